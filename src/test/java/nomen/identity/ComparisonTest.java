package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a comparison tells its caller. */
class ComparisonTest {
    private static final Reason SAME_BIRTH = new Reason(Part.BIRTH, Fit.SAME, "1900", "1900");
    private static final Reason NO_ACCENT = new Reason(Part.ACCENTS, Fit.OMITTED, "e", "é");
    private static final Reason NO_DATES = new Reason(Part.DATES, Fit.OMITTED, "", "1900-");
    private static final Reason INITIALS = new Reason(Part.INITIALS, Fit.UNCONFIRMED, "A.", "Ana");
    private static final Reason OTHER_NUMBER = new Reason(Part.NUMBER, Fit.DIFFERS, "1", "2");
    private static final Reason OTHER_NAME = new Reason(Part.NAME, Fit.DIFFERS, "Ana", "Eva");

    private static Comparison of(Reason... reasons) {
        return new Comparison(List.of(reasons));
    }

    @Test
    void theFirstOfTheWorstPartsDecides() {
        assertThat(of(NO_DATES, OTHER_NUMBER, INITIALS, OTHER_NAME).decisive()).isEqualTo(OTHER_NUMBER);
        assertThat(of(SAME_BIRTH).decisive()).isNull();
    }

    @Test
    void agreementInFullMayLackOnlyAccents() {
        assertThat(of(SAME_BIRTH, NO_ACCENT).agreesInFull()).isTrue();
        assertThat(of(NO_DATES).agreesInFull()).isFalse();
        assertThat(of(INITIALS).agreesInFull()).isFalse();
    }

    @Test
    void itHasOnlyThePartsThatItsReasonsName() {
        Comparison comparison = of(SAME_BIRTH, OTHER_NUMBER);
        assertThat(Stream.of(Part.values()).filter(comparison::has)).containsExactly(Part.NUMBER, Part.BIRTH);
        assertThat(Stream.of(Fit.values()).filter(fit -> comparison.has(Part.BIRTH, fit)))
                .containsExactly(Fit.SAME);
    }

    @Test
    void theNameProperIsWithoutNumbersAndDates() {
        assertThat(of(NO_DATES, INITIALS, OTHER_NUMBER).ofName()).isEqualTo(of(INITIALS));
    }

    @Test
    void theCloserHasTheSameNameThenTheBetterFitThenFewerMisfits() {
        List<Comparison> closestFirst = List.of(
                of(SAME_BIRTH),
                of(NO_DATES, SAME_BIRTH),
                of(NO_DATES, NO_ACCENT),
                of(INITIALS),
                of(OTHER_NUMBER, NO_DATES, NO_ACCENT),
                of(OTHER_NUMBER, INITIALS),
                of(OTHER_NAME));
        assertThat(Stream.of(6, 5, 4, 3, 2, 1, 0).map(closestFirst::get).sorted(Comparison.CLOSEST))
                .containsExactlyElementsOf(closestFirst);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aKos, Ana,$d1900- | 100 1# $aKos, Ana,$d1900- | BIRTH | SAME | 1900 | 1900
            100 1# $aKos, Ana,$d1900 May 5- | 100 1# $aKos, Ana,$d1900 May 5- | BIRTH | SAME | 1900-05-05 | 1900-05-05
            100 1# $aKos, Ana,$d1900- | 100 1# $aKos, Ana,$d1950- | BIRTH | DIFFERS | 1900 | 1950
            100 1# $aKos, Ana,$dactive 1700 | 100 1# $aKos, Ana,$d1950- | DATES | DIFFERS | active 1700 | 1950-
            Kos, Ana | 100 1# $aKos, Ana,$d1900?- | DATES | OMITTED | `` | 1900?-
            Kos, A. | 100 1# $aKos, Ana | INITIALS | UNCONFIRMED | Kos, A. | Kos, Ana
            Paris (France) | 151 ## $aParis (France) | QUALIFIER | SAME | France | France
            Paris | 151 ## $aParis (France) | QUALIFIER | OMITTED | `` | France
            111 2# $aOlympiad$d(1990) | 111 2# $aOlympiad$d(1990) | YEAR | SAME | 1990 | 1990
            Art--Modern history | 150 ## $aArt | SUBDIVISION | DIFFERS | modern history | ``
            150 ## $aC++ | 150 ## $aC# | SIGN | DIFFERS | c++ | c#
            """)
    void aReasonHasWhatEachSideSays(String asked, String found, Part part, Fit fit, String own, String theirs) {
        assertThat(compare(asked, found).reasons()).contains(new Reason(part, fit, own, theirs));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana | 100 1# $aKos, Ana
            110 2# $aExpo 2000 | 110 2# $aExpo 2000
            150 ## $aWorld War, 1939-1945 | 150 ## $aWorld War, 1939-1945
            """)
    void whatIsPartOfBothNamesConfirmsNothing(String asked, String found) {
        assertThat(compare(asked, found).reasons()).isEmpty();
    }

    @Test
    void theCheapComparisonAnswersOnlyForTheSameWords() {
        Heading found = heading("100 1# $aKos, Ana,$d1900-");
        assertThat(HEADINGS.compareIfAlike(heading("Ana Kos 1950"), found))
                .isEqualTo(HEADINGS.compare(heading("Ana Kos 1950"), found));
        assertThat(HEADINGS.compareIfAlike(heading("Kos, A."), found)).isNull();
    }

    @Test
    void aHeadingWithoutWordsAgreesWithNothing() {
        assertThat(misfits("?!", "?!")).isEqualTo("NAME DIFFERS");
        assertThat(HEADINGS.compareIfAlike(heading("?!"), heading("?!"))).isNull();
        assertThat(HEADINGS.storedKeys(heading("?!"))).isEmpty();
    }
}
