package nomen.catalogue;

import static nomen.testing.Records.person;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.marc.MarcRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A person's dates are added only if the book does not speak against them. */
class AddedDatesTest extends Linking {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1716-1771 | 1726
            1716-1771 | 1760
            1716-1771 | 1781
            1850- | 1960
            -1771 | 1681
            -1771 | 1781
            active 1700 | 1650
            active 1700 | 1800
            18th century | 1700
            18th century | 1900
            """)
    void theyAreAddedFromTenYearsAfterBirthToTenAfterDeath(String dates, int year) {
        given("100 1# $aGray, Tom,$d" + dates);
        assertThat(written(bookOf(year, "700 1# $aGray, Tom"))).isEqualTo("700 1# $aGray, Tom,$d" + dates + "$01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1716-1771 | 1725
            1716-1771 | 1782
            1716-1771 | 2000
            1850- | 1961
            -1771 | 1680
            -1771 | 1782
            active 1700 | 1649
            active 1700 | 1801
            18th century | 1699
            18th century | 1901
            """)
    void aBookOfAnotherTimeSpeaksAgainstThem(String dates, int year) {
        given("100 1# $aGray, Tom,$d" + dates);
        assertThat(refusal(bookOf(year, "700 1# $aGray, Tom"))).isEqualTo("ambiguous: dates unconfirmed");
    }

    @Test
    void aBookOfNoKnownYearDoesNotSpeakAgainstThem() {
        given("100 1# $aGray, Tom,$d1716-1771");
        assertThat(written("700 1# $aGray, Tom")).isEqualTo("700 1# $aGray, Tom,$d1716-1771$01");
    }

    @Test
    void aHeadingThatOnlyGainsDatesIsEstablished() {
        given("100 1# $aGray, Tom,$d1716-1771");
        assertThat(finding(book("700 1# $aGray, Tom")).status()).isEqualTo(Standing.ESTABLISHED);
    }

    @Test
    void aHeadingThatHasTheDatesIsLinkedInAnyYear() {
        given("100 1# $aGray, Tom,$d1716-1771");
        assertThat(finding(bookOf(2000, "700 1# $aGray, Tom,$d1716-1771")).id()).isEqualTo("1");
    }

    @Test
    void aVariantWithoutDatesIsHeldToTheSameYears() {
        given("100 1# $aGray, Tom,$d1716-1771 + 400 1# $aGrey, Thomas");
        assertThat(refusal(bookOf(2000, "700 1# $aGrey, Thomas"))).isEqualTo("ambiguous: dates unconfirmed");
    }

    @Test
    void theAuthorOfAWorkIsHeldToTheSameYears() {
        given("100 1# $aGray, Tom,$d1716-1771.$tElegy");
        assertThat(refusal(bookOf(2000, "700 1# $aGray, Tom.$tElegy"))).isEqualTo("ambiguous: dates unconfirmed");
    }

    @Test
    void aBookFromBeforeTheBirthIsNotLinkedThoughTheHeadingGainsNothing() {
        given("046 ## $f1950 + 100 1# $aGray, Tom");
        assertThat(refusal(bookOf(1949, "700 1# $aGray, Tom"))).isEqualTo("ambiguous: dates unconfirmed");
    }

    @ParameterizedTest
    @ValueSource(ints = {1850, 2020})
    void aHeadingThatGainsNothingIsLinkedInAnyYearFromTheBirthOn(int year) {
        given("046 ## $f1850$g1900 + 100 1# $aGray, Tom");
        assertThat(finding(bookOf(year, "700 1# $aGray, Tom")).id()).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Collected poems / | 670 ## $aCollected poems, 1924 | 1
            Collected poems | 670 ## $aHis Collected poems of youth | 1
            Collected poems | 672 #0 $aCollected poems | 1
            Poems. | 670 ## $aPope, A. Poems, 1924 | 1
            Poems | 670 ## $aCollected poems, 1924 |
            Collected poems | 670 ## $aUncollected poems, 1924 |
            ... | 670 ## $aCollected poems, 1924. |
            """)
    void aLateBookIsLinkedIfTheAuthorityCitesItsTitle(String title, String citation, String id) {
        given("100 1# $aPope, Alex,$d1688-1744 + " + citation);
        MarcRecord book = record(BOOK, "008 260101s2000    xx ", "245 10 $a" + title, "700 1# $aPope, Alex");
        assertThat(finding(book).id()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"260 ## $cc2000.", "264 #1 $c[2000?]"})
    void theYearMayComeFromTheImprint(String imprint) {
        given("100 1# $aGray, Tom,$d1716-1771");
        assertThat(left(book(imprint, "700 1# $aGray, Tom")).note()).contains("2000", "1716-1771");
    }

    @Test
    void aComarcBookHasItsYearIn100() {
        given(person("1", "Gray, Tom, 1716-1771"));
        assertThat(left(comarcBook("100 ## $c2000", "700 #1 $aGray$bTom")).note())
                .contains("2000");
    }

    @Test
    void aVariantDoesNotLeadToAMeetingHeldLongAfterTheBook() {
        given("111 2# $aAlpine Games$d(1984 :$cBled) + 411 2# $aWinter Games of the Alps");
        String heading = "711 2# $aWinter Games of the Alps";
        assertThat(refusal(bookOf(1930, heading))).isEqualTo("ambiguous: year unconfirmed");
        assertThat(finding(bookOf(1980, heading)).id()).isEqualTo("1");
    }

    @Test
    void aHeadingWithNoDatesIsRefusedOnlyForABookFromBeforeTheBirth() {
        given("046 ## $f1950 + 100 1# $aKos, Ana");
        assertThat(refusal(bookOf(1949, "700 1# $aKos, Ana"))).isEqualTo("ambiguous: dates unconfirmed");
        assertThat(finding(bookOf(1950, "700 1# $aKos, Ana")).id()).isEqualTo("1");
    }

    @Test
    void aVariantDoesNotLeadToABodysMeetingHeldLongAfterTheBook() {
        given("110 2# $aBee Society.$bCongress$d(2015 :$cParis) + 410 2# $aHoney Society.$bCongress");
        assertThat(refusal(bookOf(1960, "710 2# $aHoney Society.$bCongress"))).isEqualTo("ambiguous: year unconfirmed");
    }
}
