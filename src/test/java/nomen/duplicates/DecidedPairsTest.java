package nomen.duplicates;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.index.IndexUpdate;
import nomen.search.AuthorityFile;
import nomen.search.entity.PairDecision;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A pair that a cataloguer has decided is two. */
class DecidedPairsTest extends Comparing {
    @BeforeEach
    void decideThatTwoAreDifferent() {
        givenPair("200 #1 $aKos$bAna$f1950-", "200 #1 $aKos$bAna$f1950-");
        decide(PairDecision.Kind.DIFFERENT);
    }

    private void decide(PairDecision.Kind decision) {
        try (AuthorityFile file = open();
                IndexUpdate update = IndexUpdate.begin(library.index(), RULES)) {
            PairDecision.put(
                    update.entries(),
                    file.record("a").authority(),
                    file.record("b").authority(),
                    decision,
                    null,
                    "");
            update.commit();
        }
    }

    @Test
    void itIsOnlyANamesake() {
        assertVerdict("namesake");
    }

    @Test
    void itHasANamesakesScore() {
        assertThat(between("a", "b").score()).isLessThan(0.5);
    }

    @Test
    void itsEvidenceStartsWithTheDecision() {
        assertThat(between("a", "b").evidence()).first().isEqualTo("a cataloguer has decided that they are different");
    }

    @Test
    void itIsJudgedAgainOnceAHeadingChanges() {
        given(person("b", "Kos, Ana, 1950-2020"));
        assertVerdict("same");
    }

    @Test
    void theOppositeDecisionHidesNothing() {
        decide(PairDecision.Kind.SAME);
        assertVerdict("same");
    }
}
