package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.input;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nomen.index.UpdateOptions;
import nomen.ingest.LoadOptions;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class BrowseTest extends Behaviour {
    private static List<String> texts(JsonNode page) {
        return each(page.get("entries"), "/text");
    }

    @Test
    void formsAreInterfiledWordByWordInTheLanguageOfCataloguing() {
        Http http = library.load(
                person(
                        "1",
                        "Čater, Dušan",
                        "400 #1 $5f$aCankar$bAna",
                        "400 #1 $5z0$aCb$bHidden",
                        "500 #1 $aCc$bRelated",
                        "700 #1 $aCzater$bDuszan"),
                comarc("2", "210 02 $a<<The >>Can opener"),
                person("3", "Dolenc, Mate"),
                person("4", "Cc, Gone", "001 ## $ad$bx$ca"));
        JsonNode page = http.api("/browse?from=c");
        assertThat(texts(page))
                .containsExactly("The Can opener", "Cankar, Ana", "Czater, Duszan", "Čater, Dušan", "Dolenc, Mate");
        assertThat(at(page, "/entries/1/heading", "/entries/1/reference/phrase", "/previous", "/next"))
                .isEqualTo("Čater, Dušan | See under pseudonym: | - | -");
        assertThat(texts(http.api("/browse?type=corporate"))).containsExactly("The Can opener");
        assertThat(http.get("/api/v1/browse?cursor=zz").statusCode()).isEqualTo(400);
    }

    @Test
    void serbianCyrillicHasItsOwnOrder() {
        List<String> order =
                List.of("Дучић", "Ђурић", "Илић", "Јакшић", "Лукић", "Љубиша", "Туцић", "Ћопић", "Џунић", "Шантић");
        library.load(
                LoadOptions.into("").with(new UpdateOptions(UpdateOptions.Rebuild.NEVER, "sr", null)),
                input(
                        "x",
                        xml(order.stream()
                                .sorted()
                                .map(name -> person(name, name))
                                .toArray(MarcRecord[]::new))));
        assertThat(texts(library.http().api("/browse"))).isEqualTo(order);
    }

    @Test
    void pagingBothWaysHasNoGapsOrRepeats() {
        Random random = new Random(7);
        for (int load = 0; load < 2; load++) {
            library.load(IntStream.range(load * 400, load * 400 + 500)
                    .mapToObj(i -> person(
                            "n" + i,
                            "Novak" + "ab".charAt(random.nextInt(2)) + ", " + "AB".charAt(random.nextInt(9) / 8)))
                    .toArray(MarcRecord[]::new));
        }
        Http http = library.http();
        List<String> forwards = new ArrayList<>();
        JsonNode page = http.api("/browse?limit=67");
        for (; ; page = http.api("/browse?limit=67&cursor=" + at(page, "/next"))) {
            forwards.addAll(each(page.get("entries"), "/id"));
            if (!page.has("next")) {
                break;
            }
        }
        List<String> backwards = new ArrayList<>(each(page.get("entries"), "/id"));
        while (page.has("previous")) {
            page = http.api("/browse?limit=41&cursor=" + at(page, "/previous"));
            backwards.addAll(0, each(page.get("entries"), "/id"));
        }
        assertThat(forwards).hasSize(900).doesNotHaveDuplicates().isEqualTo(backwards);
        assertThat(http.api("/browse?from=zzz").has("previous")).isTrue();
    }
}
