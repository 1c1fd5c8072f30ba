package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.compare;
import static nomen.identity.Examples.heading;
import static nomen.testing.Records.authority;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aJames, Henry | 100 1# $aHenry, James | ENTRY
            100 1# $aSmith, A. B. | 100 1# $aSmith, B. A. | ORDER
            150 ## $aC++ | 150 ## $aC# | SIGN
            150 ## $aC | 150 ## $aC++ | SIGN
            100 0# $aRamses$bII | 100 0# $aRamses$bIII | NUMBER
            111 2# $aOlympiad$n(5th :$d1990) | 111 2# $aOlympiad$n(6th :$d1990) | NUMBER
            151 ## $aGreece | 151 ## $aGreece$xHistory | SUBDIVISION
            150 ## $aArt$xHistory$zItaly | 150 ## $aArt$zItaly$xHistory | SUBDIVISION
            110 2# $aYale University | 110 2# $aYale University.$bLibrary | UNIT
            151 ## $aParis (France) | 151 ## $aParis (Tex.) | QUALIFIER
            100 1# $aDumas, A.,$d1802-1870 | 100 1# $aDumas, A.,$d1824-1895 | BIRTH
            100 1# $aPirnat, Miha,$cst. | 100 1# $aPirnat, Miha,$cml. | GENERATION
            150 ## $aΝερό | 150 ## $aNero | NAME
            100 0# $a王薇 | 100 0# $a王伟 | NAME
            110 2# $aWashington State University | 110 2# $aUniversity of Washington | NAME
            """)
    void aPartThatDiffersIsNamed(String one, String other, Part part) {
        for (Comparison comparison : List.of(compare(one, other), compare(other, one))) {
            assertThat(comparison.agreement()).isEqualTo(Agreement.DIFFERS);
            assertThat(comparison.has(part)).as(comparison.toString()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            151 ## $aGeorgia (Republic) | 151 ## $aGeorgia
            100 1# $aSmith, John,$d1950- | 100 1# $aSmith, John
            100 0# $aRamses | 100 0# $aRamses$bII
            100 1# $aSmith, J. | 100 1# $aSmith, John
            100 1# $aMüller, Hans | 100 1# $aMùller, Hans
            100 1# $aBloch, Ernst$c(Philosopher) | 100 1# $aBloch, Ernst$c(Philosoph und Autor)
            100 1# $aDufay, G.,$d1397?-1474 | 100 1# $aDufay, G.,$d1398-1474
            """)
    void whatTheRecordCannotVouchForIsUnconfirmed(String asked, String found) {
        assertThat(compare(asked, found).agreement()).isEqualTo(Agreement.UNCONFIRMED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MC DONALD, ANN | 100 1# $aMcDonald, Ann
            IBM | 110 2# $aI.B.M.
            St. Mary's Hospital | 110 2# $aSaint Mary's Hospital
            Harper and Row | 110 2# $aHarper & Row
            Mueller, Hans | 100 1# $aMüller, Hans
            Muller, Hans | 100 1# $aMüller, Hans
            Андрић, Иво | 100 1# $aAndrić, Ivo
            Henry James | 100 1# $aJames, Henry,$d1843-1916
            James Henry | 100 1# $aJames, Henry
            Henry James (1843-1916) | 100 1# $aJames, Henry,$d1843-1916
            Ramses 2 | 100 0# $aRamses$bII,$cKing of Egypt
            Paris, France | 151 ## $aParis (France)
            Air Force. Squadron (M), 380th | 110 2# $aAir Force.$bSquadron (M), 380th
            IAU. Symposium (331st : 2017) | 110 2# $aIAU.$bSymposium$n(331st :$d2017)
            Greece--History | 151 ## $aGreece$xHistory
            Barrie, James Matthew | 100 1# $aBarrie, J. M.$q(James Matthew)
            """)
    void spellingAndOmissionsMakeNoDifferenceAndTheKeysMeet(String asked, String found) {
        assertThat(compare(asked, found).agreement()).isEqualTo(Agreement.AGREES);
        assertThat(HEADINGS.askedKeys(heading(asked))).containsAnyElementsOf(HEADINGS.storedKeys(heading(found)));
    }

    @Test
    void aSubfieldThatAHeadingShouldNotHaveStillTellsItApart() {
        assertThat(authority(Records.unimarc("1", "250 ## $aSociology$fPolytropon"))
                        .heading(null)
                        .text())
                .isEqualTo("Sociology (Polytropon)");
    }

    @Test
    void oneThesaurusHasSeveralCodes() {
        Particulars lcsh = Particulars.NONE.withThesaurus("lcsh");
        assertThat(HEADINGS.compare(lcsh, lcsh.withThesaurus("LC")).agrees()).isTrue();
        assertThat(HEADINGS.compare(lcsh, Particulars.NONE).agrees()).isTrue();
        assertThat(HEADINGS.compare(lcsh, lcsh.withThesaurus("mesh")).agreement())
                .isEqualTo(Agreement.DIFFERS);
    }
}
