package nomen.catalogue;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import nomen.marc.MarcRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** COMARC/B's 90X and 91X. */
class ReferenceFieldsTest extends Linking {
    private static final MarcRecord VORANC = person(
            "1",
            "Voranc, Prežihov, 1893-1950",
            "400 #1 $5f$aKuhar$bLovro",
            "400 #1 $9ger$aWoranz$bP.",
            "500 #1 $5e$aOther$bPen",
            "700 #1 $9rus$aВоранц$bПрежихов");

    @Test
    void aLinkedNameGetsItsVariantRelatedAndParallelFormsInTagOrder() {
        given(VORANC);
        assertThat(fields(comarcBook("701 #1 $aKuhar$bLovro$4070", "996 ## $aKept")))
                .containsExactly(
                        "701 #1 $31$aVoranc$bPrežihov$f1893-1950$4070",
                        "901 #1 $31$5f$sba$aKuhar$bLovro",
                        "903 #1 $31$5e$sba$aOther$bPen",
                        "904 #1 $31$9rus$sca$aВоранц$bПрежихов",
                        "996 ## $aKept");
    }

    @Test
    void aVariantWithALanguageIsAddedToABookInThatLanguage() {
        given(VORANC);
        assertThat(fields(comarcBookIn("ger", "b", "700 #1 $31")))
                .containsSubsequence("900 #1 $31$5f$sba$aKuhar$bLovro", "900 #1 $31$9ger$sba$aWoranz$bP.");
    }

    @Test
    void linkingAgainChangesNothing() {
        given(VORANC);
        MarcRecord once = link(comarcBook("701 #1 $aKuhar$bLovro")).record();
        assertThat(link(once).record()).isEqualTo(once);
    }

    @Test
    void aCorrectedHeadingIsEstablishedTheNextTime() {
        given(VORANC);
        MarcRecord once = link(comarcBook("701 #1 $aKuhar$bLovro")).record();
        assertThat(finding(once).status()).isEqualTo(Standing.ESTABLISHED);
    }

    @Test
    void aBodyGetsItsFormsIn91X() {
        given(comarc("1", "210 02 $aAlpine Club", "410 02 $5d$aAC", "510 12 $aAlpine Congress"));
        assertThat(fields(comarcBook("712 02 $aAlpine Club")))
                .containsExactly("712 02 $31$aAlpine Club", "912 02 $31$5d$aAC", "913 12 $31$aAlpine Congress");
    }

    @ParameterizedTest
    @ValueSource(strings = {"400 #1 $5z0$aRus$bEva", "510 02 $aAlpine Club", "550 ## $aBees"})
    void aSuppressedNameOrOneOfAnotherKindIsNotAdded(String tracing) {
        given(person("1", "Kos, Ana", tracing));
        assertThat(fields(comarcBook("700 #1 $31"))).containsExactly("700 #1 $31$aKos$bAna");
    }

    @Test
    void aSubjectGetsNone() {
        given(VORANC);
        assertThat(fields(comarcBook("600 #1 $31"))).hasSize(1);
    }

    @Test
    void aFormThatTheAuthorityNoLongerHasIsRemovedAndOtherFieldsStay() {
        given(person("1", "Kos, Ana"));
        assertThat(fields(comarcBook("700 #1 $31", "900 #1 $31$aGone", "900 #1 $aBy hand", "900 #1 $37$aAnother's")))
                .containsExactly("700 #1 $31$aKos$bAna", "900 #1 $aBy hand", "900 #1 $37$aAnother's");
    }

    @Test
    void theFormsOfAMergedRecordAreRemoved() {
        given(person("1", "Kos, Ana"), person("2", "Rus, Eva", "001 ## $ad$bx$ca$x1"));
        assertThat(fields(comarcBook("700 #1 $32", "900 #1 $32$aGone"))).containsExactly("700 #1 $31$aKos$bAna$92");
    }

    @Test
    void aFormThatIsAlreadyRightKeepsItsPlace() {
        given(person("1", "Kos, Ana", "400 #1 $aRus$bEva"));
        MarcRecord book = comarcBook("900 #1 $31$sba$aRus$bEva", "700 #1 $31$aKos$bAna");
        assertThat(link(book).record()).isEqualTo(book);
    }
}
