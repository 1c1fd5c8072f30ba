package nomen.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import nomen.index.IndexUnavailableException;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Mutations;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class LimitsTest extends Behaviour {
    private Search search(Duration deadline) {
        library.load(Records.person("1", "Kos, Ana"));
        return new Search(library.index(), Records.RULES, new Limits(deadline, 1, 0, Duration.ZERO));
    }

    @Test
    void heavyWorkBeyondItsShareIsRefusedWhileLightWorkGoesOn() {
        Search search = search(Duration.ofHours(1));
        try (AuthorityFile running = search.openForHeavyWork();
                AuthorityFile light = search.open()) {
            assertThatThrownBy(search::openForHeavyWork).isInstanceOf(IndexUnavailableException.class);
            assertThat(light.record("1")).isEqualTo(running.record("1"));
        }
        search.openForHeavyWork().close();
    }

    @Test
    void workStopsAtItsDeadline() {
        try (AuthorityFile file = search(Duration.ZERO).open()) {
            assertThatThrownBy(() -> new Finder(file).lookup("Kos", Scope.ALL, 1))
                    .hasMessageContaining("more than the limit");
        }
    }

    @Test
    void aMutatedCursorGivesAPageOrABadRequest() {
        Http http = library.loadSample();
        String cursor = http.api("/browse?from=m").get("next").asText();
        Random random = new Random(9);
        for (int round = 0; round < Mutations.rounds(60); round++) {
            String mutated = Mutations.of(cursor, "0123456789abcdef00ffz", random);
            assertThat(http.get("/api/v1/browse?cursor=" + mutated).statusCode())
                    .as(mutated)
                    .isIn(200, 400);
        }
    }
}
