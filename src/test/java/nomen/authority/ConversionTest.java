package nomen.authority;

import static nomen.testing.Records.RULES;
import static nomen.testing.Records.authority;
import static nomen.testing.Records.field;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.unimarc;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nomen.index.IndexView;
import nomen.marc.MarcRecord;
import nomen.testing.Library;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConversionTest {
    private static List<String> essentials(Authority authority) {
        List<String> facts = new ArrayList<>(List.of(
                authority.id(),
                authority.isLiving() + " " + authority.successors().size(),
                "" + authority.documentation().sources(),
                "" + authority.textualReferences()));
        facts.add(
                authority.type() == EntityType.PERSON
                        ? authority.dates().birth() + " " + authority.dates().death()
                        : "");
        authority.accessPoints().stream()
                .filter(point -> point.role() != Role.FORMER
                        && point.role() != Role.PARALLEL
                        && !"nne".equals(point.field().first('w')))
                .map(point -> point.role() + " "
                        + RULES.analyzer().analyse(point.name()).normalised() + " "
                        + point.tracing().suppressed() + point.tracing().numbers()
                        + point.tracing().relation())
                .sorted()
                .forEach(facts::add);
        return facts;
    }

    @ParameterizedTest
    @EnumSource
    void theSampleKeepsItsHeadingsTracingsLinksAndDates(Flavour flavour, @TempDir Path folder) {
        try (Library library = new Library(folder)) {
            library.loadSample();
            try (IndexView view = library.index().view()) {
                view.forEachRecord(stored -> {
                    Authority before = stored.authority(RULES);
                    Authority after = authority(Conversion.of(RULES, stored.marc(), before, flavour));
                    assertThat(after.flavour()).isEqualTo(flavour);
                    if (before.accessPoints().stream()
                            .allMatch(point -> point.tracing().phrase() == null)) {
                        assertThat(essentials(after)).isEqualTo(essentials(before));
                    }
                });
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 #1 $aEliot$bT. S.$gThomas Stearns$f1888-1965 | 100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965
            210 12 $aKongres$d3$f1999$eBled | 111 2# $aKongres$n(3 :$d1999 :$cBled)
            210 02 $aNarodni muzej$bBiblioteka | 110 2# $aNarodni muzej.$bBiblioteka
            """)
    void namesGetEachFlavoursOwnSubfields(String unimarc, String marc21) {
        MarcRecord source = unimarc("1", unimarc);
        MarcRecord there = Conversion.of(RULES, source, authority(source), Flavour.MARC21);
        assertThat(there.fields()).contains(field(marc21));
        assertThat(there.first("008").data()).hasSize(40);
        assertThat(Conversion.of(RULES, there, authority(there), Flavour.UNIMARC)
                        .fields())
                .contains(field(unimarc));
    }
}
