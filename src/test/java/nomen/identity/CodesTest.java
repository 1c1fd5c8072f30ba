package nomen.identity;

import static nomen.identity.Examples.HEADINGS;
import static nomen.identity.Examples.heading;
import static nomen.identity.Examples.misfits;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import nomen.authority.DateParser;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.testing.Records;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How kinds of entity, identifiers and thesauri fit. */
class CodesTest {
    /** From "scheme:value scheme:value". */
    private static Particulars numbered(String identifiers) {
        return Particulars.NONE.withIdentifiers(Stream.of(identifiers.split(" "))
                .map(text -> text.split(":", 2))
                .map(parts -> new Identifier(parts[0], parts[1]))
                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            100 0# $aMercury | 150 ## $aMercury | TYPE DIFFERS
            110 2# $aMercury | 130 #0 $aMercury | TYPE DIFFERS
            110 1# $aFrance | 151 ## $aFrance | none
            110 2# $aOlympiad | 111 2# $aOlympiad | none
            """)
    void kindsOfEntityDifferButAMeetingOrPlaceMayBeABody(String asked, String found, String expected) {
        assertThat(misfits(asked, found)).isEqualTo(expected);
        assertThat(misfits(found, asked)).isEqualTo(expected);
    }

    @Test
    void aSubdivisionRecordIsNotTheHeadingOfItsWords() {
        Heading topic = heading("150 ## $aHistory");
        Heading subdivision = topic.with(new Particulars(LifeDates.UNKNOWN, List.of(), null, "180"));
        assertThat(HEADINGS.compare(topic, subdivision).reasons())
                .containsExactly(new Reason(Part.TYPE, Fit.DIFFERS, "heading", "subdivision 180"));
        assertThat(HEADINGS.compare(heading("History"), subdivision).agrees()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            viaf:1 | viaf:2 | IDENTIFIER DIFFERS
            researcher-code:1 | researcher-code:2 | IDENTIFIER DIFFERS
            viaf:1 wikidata:Q1 | viaf:1 wikidata:Q2 | IDENTIFIER DIFFERS
            viaf:1 | viaf:2 viaf:1 viaf:3 | none
            viaf:1 | wikidata:Q2 | none
            local:1 | local:2 | none
            """)
    void anEntityHasOneNumberInEachSchemeOfEntities(String one, String other, String expected) {
        assertThat(misfits(HEADINGS.compare(numbered(one), numbered(other)))).isEqualTo(expected);
        assertThat(misfits(HEADINGS.compare(numbered(other), numbered(one)))).isEqualTo(expected);
    }

    @Test
    void aSharedIdentifierConfirmsEvenAsAnAddress() {
        assertThat(HEADINGS.compare(numbered("viaf:42"), numbered("uri:http://viaf.org/viaf/42"))
                        .reasons())
                .containsExactly(new Reason(Part.IDENTIFIER, Fit.SAME, "viaf 42", "viaf 42"));
    }

    @Test
    void anIdentifierOnOneSideSaysNothing() {
        assertThat(HEADINGS.compare(numbered("viaf:1"), Particulars.NONE).reasons())
                .isEmpty();
        assertThat(HEADINGS.compare(Particulars.NONE, numbered("viaf:1")).reasons())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gnd | SWD | none
            mesh | mesh/ger | none
            lcsh | mesh | THESAURUS DIFFERS
             | mesh | none
            """)
    void oneTermInTwoThesauriIsTwoHeadings(@Nullable String one, String other, String expected) {
        Heading term = heading("150 ## $aAsthma");
        Heading asked = term.with(Particulars.NONE.withThesaurus(one));
        Heading found = term.with(Particulars.NONE.withThesaurus(other));
        assertThat(misfits(HEADINGS.compare(asked, found))).isEqualTo(expected);
    }

    @Test
    void aRecordGivesItsDatesAndIdentifiers() {
        Particulars particulars = Particulars.of(
                Records.authority(Records.marc21("1", "024 7# $a42$2viaf", "100 1# $aKos, Ana,$d1900-1980")));
        assertThat(particulars.dates()).isEqualTo(DateParser.heading("1900-1980"));
        assertThat(particulars.identifiers()).contains(new Identifier("viaf", "42"));
    }
}
