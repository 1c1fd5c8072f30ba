package nomen.duplicates;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nomen.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a pair's evidence says, and how pairs are ranked. */
class EvidenceTest extends Comparing {
    private static final String KOS = "200 #1 $aKos$bAna";

    private List<String> grounds() {
        return between("a", "b").worded(RULES.relations().defaultPhrases()).stream()
                .map(ground -> Codes.of(ground.stance()) + ": " + ground.text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $f1950- | $f1950- | for: the same year of birth, 1950
            $f7.1.1993- | $f7.1.1993- | for: the same date of birth, 1993-01-07
            $f1950- | $f1980- | against: different dates of birth, 1950 and 1980
            $f1950?- | $f1951- | doubt: unconfirmed dates of birth
            $cst. | $cml. | against: different generations, “st
            $dII | $f1950- | doubt: only one has the number
            $cslikarka | $cslikarka | neutral: the same qualifier
            ;120 ## $aa | ;120 ## $ab | doubt: their genders are coded differently
            $f1950- | ;330 ## $aNot the painter | note: a note in b: “Not the painter”
            ;820 ## $aFor her novels | $f1950- | note: a note in a: “For her novels”
            """)
    void eachPartIsNamedWithItsStance(String a, String b, String ground) {
        givenPair(KOS + a, KOS + b);
        assertThat(grounds()).anySatisfy(text -> assertThat(text).startsWith(ground));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna$r1 | for: the names agree:
            200 #1 $aKos$bAna Marija$r1 | doubt: one name is a fuller form of the other
            200 #1 $aKos$bA.$r1 | doubt: the names agree as far as both tell
            200 #1 $aKoss$bAna$r1 | doubt: the names differ slightly in spelling
            200 #1 $aAna$bKos$r1 | doubt: the names differ slightly in wording or order
            200 #1 $aRus$bEva$r1 | against: the names differ
            """)
    void itSaysHowTheNamesFit(String b, String ground) {
        givenPair(KOS + "$r1", b);
        assertThat(grounds()).anySatisfy(text -> assertThat(text).startsWith(ground));
    }

    @Test
    void itQuotesTheClosestNamesAndSaysWhichIsAVariant() {
        givenPair("200 #1 $aKos$bAna Marija;400 #1 $aKos$bAna", KOS);
        assertThat(between("a", "b").evidence().get(0)).isEqualTo("the names agree: variant “Kos, Ana” and “Kos, Ana”");
    }

    @Test
    void theWeightiestGroundComesFirst() {
        givenPair(KOS + "$f1950-;330 ## $aNot the painter", KOS + "$f1980-");
        assertThat(grounds()).map(text -> text.split(":", 2)[0]).containsExactly("against", "for", "note", "neutral");
    }

    @Test
    void conflictingOccupationsAreNamed() {
        givenPair("100 1# $aKos, Ana;374 ## $aChemist", "100 1# $aKos, Ana;374 ## $aFootballer");
        assertThat(grounds()).contains("doubt: their occupations differ: Chemist and Footballer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | the name is rare in this index
            3 | the name is shared by several records
            """)
    void itSaysHowCommonAPersonsNameIs(int others, String text) {
        givenPair(KOS, KOS, namesakes(others, "Kos, Ana"));
        assertThat(between("a", "b").evidence()).contains(text);
    }

    @Test
    void itSaysNothingOfHowCommonABodysNameIs() {
        givenPair("210 02 $aAlpine Club", "210 02 $aAlpine Club");
        assertThat(between("a", "b").evidence()).hasSize(1);
    }

    @Test
    void aNoteForStaffIsOnlyInTheReport() {
        givenPair(KOS + ";830 ## $aAsk her", KOS);
        assertThat(between("a", "b").evidence()).noneMatch(text -> text.contains("Ask her"));
        assertThat(sweep().get(0).assessment().evidence()).last().isEqualTo("a note in a: “Ask her”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $f1.2.1900-3.4.1980$r1 | $f1.2.1900-3.4.1980$r1 | 0.9 | 1
            $f1950- | $f1950- | 0.9 | 1
            $f1900-1980$r1;120 ## $bb | $f1900-1980$r1 | 0.5 | 0.89
            $f1950- | $cslikarka | 0.5 | 0.89
            $f1.2.1900-3.4.1980$r1 | $f1.2.1900-3.4.1980$r2 | 0 | 0.49
            $r1 | $r2 | 0 | 0.49
            """)
    void theScoreStaysInTheBandOfItsVerdict(String a, String b, double least, double most) {
        givenPair(KOS + a, KOS + b);
        assertThat(between("a", "b").score()).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 #1 $aKos$bAna$f1900-1980 | 200 #1 $aKos$bAna$f1900-
            200 #1 $aKos$bAna$f1900- | 200 #1 $aRus$bEva$f1900-;400 #1 $aKos$bAna
            200 #1 $aKos$bAna$f1900- | 200 #1 $aKos$bAna
            200 #1 $aKos$bAna | 200 #1 $aKos$bA.
            200 #1 $aKos$bA.$f1900- | 200 #1 $aKos$bA.
            200 #1 $aKos$bAna | 200 #1 $aKos$bAna;120 ## $bb
            200 #1 $aKos$bA. | 200 #1 $aKos$bAna$f1800-
            200 #1 $aKos$bAna$f1900-1950 | 200 #1 $aKos$bAna$f1850-1950
            200 #1 $aKos$bAna$f1800- | 200 #1 $aKos$bAna Marija$f1800-
            """)
    void theBetterCandidateComesFirst(String better, String worse) {
        givenPair(worse, better, person("own", "Kos, Ana, 1900-1980"));
        assertThat(candidates("own")).extracting(Duplicates.Candidate::id).containsExactly("b", "a");
    }

    @Test
    void itSaysThatAPseudonymHoldsThePairBack() {
        givenPair("200 #1 $aRus$bEva$f1950-;400 #1 $5e$aKos$bAna", KOS + "$f1950-");
        assertThat(grounds()).anyMatch(text -> text.startsWith("doubt: a name that they share is a pseudonym"));
    }

    @ParameterizedTest
    @CsvSource({"4,0", "5,1", "6,2"})
    void notesBeyondTheFourthAreOnlyCounted(int notes, int more) {
        givenPair(KOS + ";820 ## $aFor her novels".repeat(notes), KOS);
        assertThat(grounds().stream().filter(text -> text.contains("more notes")))
                .isEqualTo(more == 0 ? List.of() : List.of("note: more notes in a: " + more));
    }

    @Test
    void codesDoNotCrowdOutANoteInWords() {
        givenPair(KOS + ";820 ## $aX1".repeat(4) + ";820 ## $aFor her novels", KOS);
        assertThat(grounds()).contains("note: a note in a: “For her novels”");
    }

    @Test
    void aBiographicalNoteIsNotQuoted() {
        givenPair(KOS + ";340 ## $aA painter", KOS);
        assertThat(grounds()).noneMatch(text -> text.contains("painter"));
    }

    @Test
    void aSurnameThatIsAlsoAMarkOfAnotherIdentityMarksNone() {
        givenPair("200 #1 $aGeist$bAna$f1950-;400 #1 $aKos$bAna", KOS + "$f1950-");
        assertThat(grounds()).noneMatch(text -> text.contains("another identity"));
    }

    @Test
    void aRareNameScoresHigherThanACommonOne() {
        givenPair(KOS, KOS);
        double rare = between("a", "b").score();
        given(namesakes(10, "Kos, Ana"));
        assertThat(between("a", "b").score()).isLessThan(rare);
    }
}
