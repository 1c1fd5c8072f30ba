package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.authority.DateParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How two persons' dates fit. */
class DatesTest {
    private static String misfitsOfDates(String asked, String found) {
        return misfits("100 1# $aKos, Ana,$d" + asked, "100 1# $aKos, Ana,$d" + found);
    }

    private static Particulars living(String dates) {
        return Particulars.NONE.withDates(DateParser.heading(dates));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900-1980 | 1900–1980 | none
            b. 1900 | 1900- | none
            d. 1980 | -1980 | none
            ca. 1900-1980 | 1900?-1980 | none
            """)
    void theSameYearsAgreeHoweverTheyAreWritten(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
        assertThat(misfitsOfDates(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900-1980 | 1903-1980 | BIRTH DIFFERS
            1900-1980 | 1900-1983 | DEATH DIFFERS
            1900- | 1901- | BIRTH DIFFERS
            1900 May 5- | 1900 May 6- | BIRTH DIFFERS
            1900 May 5-1980 | 1900 June 5-1980 | BIRTH DIFFERS
            """)
    void otherYearsDiffer(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
        assertThat(misfitsOfDates(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900-1980 | 1902-1980 | BIRTH SLIP
            1900-1980 | 1900-1981 | DEATH SLIP
            """)
    void twoYearsApartIsASlipIfTheOtherDateIsTheSame(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
        assertThat(misfitsOfDates(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900?- | 1902- | BIRTH UNCONFIRMED
            1900?- | 1903- | BIRTH DIFFERS
            """)
    void anUncertainYearAllowsTwoYearsAndNoMore(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
        assertThat(misfitsOfDates(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            384-322 B.C. | 384-322 B.C. | none
            d. 322 B.C. | d. 322 | DEATH UNCONFIRMED
            """)
    void anAncientDateMayLackItsEra(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
        assertThat(misfitsOfDates(other, one)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900- | 1900-1980 | DATES OMITTED
            1900- | 1900 May 5- | DATES OMITTED
            1900-1980 | 1900- | DEATH UNCONFIRMED
            1900 May 5- | 1900- | DATES UNCONFIRMED
            active 1900 | active 1910 | DATES UNCONFIRMED
            """)
    void theAskerMayLeaveOutADateButNotAddOne(String one, String other, String expected) {
        assertThat(misfitsOfDates(one, other)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b. 1900 | d. 1899 | true
            b. 1900 | d. 1900 | false
            b. 1800 | d. 1915 | false
            b. 1800 | d. 1916 | true
            b. 1900 | active 1850 | true
            b. 1900 | active 1950 | false
            d. 1900 | active 1950 | true
            active 1700 | active 1815 | false
            active 1700 | active 1816 | true
            b. 40 B.C. | d. 30 | false
            19..-.... | 1850-1900 | false
            b. 400 B.C. | d. 30 | true
            19..-.... | 1750-1820 | true
            19..-.... | 1850-1920 | false
            15..-.... | 1850-1920 | true
            """)
    void datesDifferIfOneLifeCannotHoldBoth(String one, String other, boolean differ) {
        assertThat(misfitsOfDates(one, other).contains("DATES DIFFERS")).isEqualTo(differ);
        assertThat(misfitsOfDates(other, one).contains("DATES DIFFERS")).isEqualTo(differ);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana | DATES OMITTED
            Kos, Ana, 1900 | DATES OMITTED
            Ana Kos 1980 | DATES OMITTED
            Ana Kos 1900-1980 | none
            Ana Kos born 1900 | DATES OMITTED
            Kos, Ana, 1980- | BIRTH DIFFERS
            Ana Kos 1950 | BIRTH DIFFERS
            """)
    void aYearTypedAloneMayBeThatOfBirthOrDeath(String typed, String expected) {
        assertThat(misfits(typed, "100 1# $aKos, Ana,$d1900-1980")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1900-1980 | none
            1920-1980 | BIRTH DIFFERS
            """)
    void datesThatAreCodedOutsideTheHeadingCount(String coded, String expected) {
        Heading bare = heading("100 1# $aKos, Ana").with(living(coded));
        Heading dated = heading("100 1# $aKos, Ana,$d1900-1980");
        assertThat(misfits(HEADINGS.compare(dated, bare))).isEqualTo(expected);
        assertThat(HEADINGS.compare(bare, dated).agrees()).isEqualTo(expected.equals("none"));
    }

    @Test
    void particularsAreComparedWithoutNames() {
        assertThat(misfits(HEADINGS.compare(living("1900-1980"), living("1900-1990"))))
                .isEqualTo("DEATH DIFFERS");
    }
}
