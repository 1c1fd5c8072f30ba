package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.keysMeet;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.authority.DateParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sides of each limit in the comparison of headings. */
class EdgesTest {
    private static String dated(String dates) {
        return "100 1# $aKos, Ana,$d" + dates;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1899 | 19..-.... | true
            -1900 | 19..-.... | false
            1700- | 15..-.... | false
            1701- | 15..-.... | true
            -999 | 10..-.... | true
            """)
    void aLifeDiffersFromACenturyOnlyIfItCannotTouchIt(String life, String century, boolean differs) {
        assertThat(compare(dated(life), dated(century)).fit() == Fit.DIFFERS).isEqualTo(differs);
    }

    @Test
    void aConflictWithACenturyQuotesBothSidesAsTheyAreKnown() {
        Heading undated =
                heading("100 1# $aKos, Ana").with(Particulars.NONE.withDates(DateParser.heading("1816-1883")));
        Heading vague = heading(dated("19..-...."));
        assertThat(HEADINGS.compare(undated, vague).decisive())
                .isEqualTo(new Reason(Part.DATES, Fit.DIFFERS, "1816-1883", "19..-...."));
        assertThat(HEADINGS.compare(vague, undated).decisive())
                .isEqualTo(new Reason(Part.DATES, Fit.DIFFERS, "19..-....", "1816-1883"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b. 120 B.C. | d. 5 | false
            b. 121 B.C. | d. 5 | true
            """)
    void acrossTheErasOnlyTheWrittenYearsCountSinceAnEraMayBeLeftOut(String one, String other, boolean differs) {
        assertThat(compare(dated(one), dated(other)).fit() == Fit.DIFFERS).isEqualTo(differs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1900 May 5- | 1900-
            1900- | 1900 May 5-
            """)
    void aDayThatOnlyOneHasConfirmsNoMoreThanTheYear(String one, String other) {
        assertThat(compare(dated(one), dated(other)).reasons())
                .contains(new Reason(Part.BIRTH, Fit.SAME, "1900", "1900"));
    }

    @Test
    void aLoneYearInAFormerHeadingMayBeThatOfDeath() {
        assertThat(compare(dated("-1980"), "Kos, Ana, 1980").has(Part.DEATH, Fit.SAME))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 1# $aKos Rus, Ana | 100 1# $aKos, Rus Ana | ENTRY SLIP
            100 1# $aKos, Rus Ana | 100 1# $aKos Rus, Ana | ENTRY SLIP
            100 1# $aAnder, Son | 100 0# $aAnderson | ENTRY DIFFERS
            100 0# $aAnderson | 100 1# $aAnder, Son | ENTRY DIFFERS
            100 1# $aKos, Ana | 100 0# $aKos Ana | ENTRY UNCONFIRMED
            100 0# $aKos Ana | 100 1# $aKos, Ana | ENTRY UNCONFIRMED
            """)
    void aCommaInAnotherPlaceIsASlipButInsideAWordItMakesAnotherName(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @Test
    void wordsTooLongToReadAloudAreTheSameOnlyByTheirLetters() {
        String long49 = "a".repeat(24) + "b".repeat(25);
        assertThat(misfits("100 1# $a" + long49 + ", A.", "100 1# $a" + long49 + ", Ana"))
                .isEqualTo("INITIALS UNCONFIRMED");
        assertThat(misfits("100 1# $a" + long49 + "b, A.", "100 1# $a" + long49 + ", Ana"))
                .isEqualTo("NAME DIFFERS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            110 2# $aAlpine Club | 110 2# $aAlpine Club.$bLibrary | UNIT DIFFERS
            110 2# $aAlpine Club | 110 2# $aRowing Union.$bLibrary | NAME DIFFERS
            110 2# $aAlpine Rowing Club | 110 2# $aRowing Club Alpine | ORDER DIFFERS
            110 2# $aAlpine Rowing Club | 110 2# $aClub Alpine Club | NAME DIFFERS
            110 2# $aClub Alpine Club | 110 2# $aAlpine Rowing Club | NAME DIFFERS
            110 2# $aMuseum Celje | 110 2# $aMuseum (Kranj) | NAME DIFFERS, QUALIFIER OMITTED
            """)
    void twoBodiesDifferInThePartThatSetsThemApart(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
    }

    @Test
    void aTypedDashMayStartASubdivision() {
        assertThat(compare("Art – History", "150 ## $aArt$xHistory").agrees()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kos, Ana, 19-- | 100 1# $aKos, Ana,$d19--
            Kos, Ana, 1940--1949 | 100 1# $aKos, Ana,$d1940-1949
            Expo 1998--History | 150 ## $aExpo 1998$xHistory
            Apollo 11--History | 150 ## $aApollo 11$xHistory
            """)
    void twoHyphensStartASubdivisionExceptWithinDates(String typed, String found) {
        assertThat(misfits(typed, found)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kos, Peter | 100 1# $aKos, Peter,$cMrs. | true
            Kos, Peter | 100 1# $aKos, Peter,$cSir,$d1900-$c(Spirit) | true
            Kos, Peter | 100 1# $aKos, Peter$c(Workshop of the elder) | true
            Kos, Peter | 100 1# $aKos, Peter,$cJr. | false
            Kos, Peter | 100 1# $aKos, Peter$c(School teacher) | false
            Kos, Peter | 100 1# $aKos, Peter,$d1900- | false
            Kos, Peter, Mrs. | 100 1# $aKos, Peter,$cMrs. | false
            """)
    void aNameIsBorrowedOnlyIfAWholeAdditionSaysSo(String asked, String found, boolean borrowed) {
        assertThat(HEADINGS.borrowsName(compare(asked, found))).isEqualTo(borrowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kos, Ana | 100 1# $aRus, Eva
            Kos, Ana | 100 1# $aKos, Eva
            Petrov, Boris | 100 1# $aPetrov, Dobrin
            Li, Na | 100 1# $aLu, No
            """)
    void otherNamesHaveOtherKeys(String asked, String found) {
        assertThat(keysMeet(asked, found)).isFalse();
    }
}
