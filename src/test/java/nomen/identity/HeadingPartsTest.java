package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.heading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nomen.authority.EntityType;
import nomen.authority.Link;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is read from one heading. */
class HeadingPartsTest {
    private static PersonName person(String heading) {
        return HEADINGS.personName(heading(heading));
    }

    private static BodyName body(String heading) {
        return HEADINGS.bodyNames(heading(heading)).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana, 1900-1980 | 1900-1980
            Ana Kos (1900-) | 1900-
            Ana Kos 1900 | 1900
            Kos, Ana, -1980 | -1980
            Kos, Ana, †1980 | †1980
            Kos, Ana, ca. 1900-1980? | ca. 1900-1980?
            Kos, Ana, 19..-.... | 19..-....
            Ovid, 43 B.C.-17 A.D. | 43 B.C.-17 A.D.
            Pliny, 23-79 | 23-79
            Kos, Ana, 1900-1980 -- Letters | 1900-1980
            Kos, D. 1900- | 1900-
            Kos, Ana |
            Kos, Ana, 19.. | 19..
            Pliny, 23- | 23-
            Alcuin 735 | 735
            Mann, Thomas, 1875-1955. 3 Novellen | 1875-1955.
            Squadron, 99 |
            Kos, May |
            Louis 14 |
            Squadron, 380th |
            1984 |
            2001 Club |
            """)
    void datesAreKeptAsTheyAreWritten(String typed, @Nullable String dates) {
        assertThat(heading(typed).dates()).isEqualTo(dates);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana | false
            Kos, Ana, 1900- | true
            Paris (France) | true
            Sammy Davis Jr. | true
            (France) | false
            110 2# $aRealschule, Schönberg | true
            110 2# $aYale University. Library | false
            110 2# $aYale University.$bBeinecke | false
            110 2# $aSt. Pancras | false
            110 2# $aAssociation of Butchers, Bakers Brewers Grocers Vintners | false
            130 #0 $aGoodbye, Columbus | false
            150 ## $aArt, Modern | false
            """)
    void aHeadingIsQualifiedIfSomethingMayStandBesideItsName(String text, boolean qualified) {
        assertThat(heading(text).isQualified()).isEqualTo(qualified);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $aHomer | true
            100 1# $aLloyd Webber, A. | true
            110 2# $aI.B.M. | true
            150 ## $aDNA | true
            150 ## $aD.N.A. | true
            150 ## $aCats | false
            150 ## $aDNA repair | false
            100 1# $aKos, Ana | false
            100 0# $aJean Paul | false
            100 1# $aKos, A.,$d1900- | false
            151 ## $aGreece$xHistory | false
            """)
    void oneWordOrInitialsAreTooSlightToLinkBy(String text, boolean slight) {
        assertThat(heading(text).isSlight()).isEqualTo(slight);
    }

    @Test
    void subdivisionsAreGivenFolded() {
        assertThat(heading("150 ## $aArt$zCôte d'Ivoire$xHistory").subdivisions())
                .isEqualTo("cotedivoirehistory");
        assertThat(heading("150 ## $aArt").subdivisions()).isEmpty();
    }

    @Test
    void aLinkIsReadAsAHeadingOnlyIfItHasATracing() {
        Link tracing = new Link(List.of(), "Art", new NameText("Art"), EntityType.TOPIC);
        assertThat(HEADINGS.heading(tracing).type()).isEqualTo(EntityType.TOPIC);
        assertThat(HEADINGS.heading(new Link(List.of(), "Art")).type()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 1# $aBeethoven, Ludwig van,$d1770-1827 | [beethoven] | [ludwig]
            100 1# $aLe, Duan | [le] | [duan]
            100 0# $aJohn Paul$bII,$cPope | [] | [john, paul]
            """)
    void aPersonsNameIsWithoutParticlesNumeralsOrAdditions(String text, String surname, String forenames) {
        assertThat(person(text).surname()).hasToString(surname);
        assertThat(person(text).forenames()).hasToString(forenames);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana Marija | [kos]
            Vargas Llosa, Mario | [vargas, llosa]
            Ana Marija Kos | [ana, kos]
            """)
    void aPersonMayBeFiledUnderEitherEndOfTheSurname(String text, String leads) {
        assertThat(person(text).leads()).hasToString(leads);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kos, Ana Marija | ana
            Ana Kos | kos
            Homer | null
            """)
    void besideALeadStandsTheFirstOtherWord(String text, String beside) {
        PersonName name = person(text);
        assertThat(String.valueOf(name.beside(name.leads().get(0)))).isEqualTo(beside);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Homer | true
            A. Kos | true
            Vargas Llosa, M. | true
            Kos, A. Marija | false
            Ana Kos | false
            """)
    void aNameIsAbridgedIfItHasOneWordOrOnlyInitialsForForenames(String text, boolean abridged) {
        assertThat(person(text).isAbridged()).isEqualTo(abridged);
    }

    @Test
    void aBodysNameIsItsTellingWordsPlacesAndNumbers() {
        BodyName name = body("111 2# $aThe Congress of Art & Design$n(3rd :$d1990 :$cOslo)");
        assertThat(name.words()).hasToString("[congress, art, design]");
        assertThat(name.places()).hasToString("[oslo]");
        assertThat(name.numbers()).containsExactly(3, 1990);
        assertThat(name.year()).isEqualTo(1990);
    }

    @Test
    void aNameOfOnlyGenericWordsFitsManyBodies() {
        assertThat(body("110 2# $aFaculty of Law").generic()).isTrue();
        assertThat(body("110 2# $aYale Faculty of Law").generic()).isFalse();
    }

    @Test
    void tellingWordsAreWithoutNumbersArticlesAndPrepositions() {
        assertThat(HEADINGS.tellingWords("The 3 voyages of d'Urville")).hasToString("[voyages, urville]");
    }

    @Test
    void theWordsOfAnotherIdentityAreGivenFolded() {
        assertThat(HEADINGS.otherIdentityWords()).contains("spirit", "ecole");
    }
}
