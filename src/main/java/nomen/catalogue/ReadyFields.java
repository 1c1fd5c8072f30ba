package nomen.catalogue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.authority.Flavour;
import nomen.authority.HeadingUse;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.Subfield;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/** An authority's heading as the field that a cataloguer would put in a bibliographic record. */
public final class ReadyFields {
    private ReadyFields() {}

    /** A line for each flavour that has a field in which this heading may be used. */
    public static Map<String, String> of(Rules rules, AuthorityFile.Held held, @Nullable String script) {
        Map<String, String> lines = new LinkedHashMap<>();
        Authority authority = held.authority();
        FieldWriter writer = new FieldWriter(rules);
        for (Flavour flavour : Flavour.values()) {
            BibliographicFormat format = new BibliographicFormat(rules, flavour);
            format.tags().stream()
                    .filter(tag -> authority.use().allows(format.purpose(tag)) && format.allows(tag, format.link()))
                    .map(tag -> writer.name(
                            authority.heading(script), authority, format, Field.of(tag, ' ', ' ', List.of())))
                    .filter(Objects::nonNull)
                    // The field of the heading's own kind, before one that only has the same subfields.
                    .min(Comparator.comparing(field -> !writer.plain(authority.heading(script), authority, format)
                            .tag()
                            .equals("0" + format.kind(field.tag()))))
                    .map(name -> linked(name, held, format).line())
                    .ifPresent(line -> lines.put(Codes.of(flavour), Normalizer.normalize(line, Normalizer.Form.NFC)));
        }
        return lines;
    }

    private static Field linked(Field name, AuthorityFile.Held held, BibliographicFormat format) {
        Field field = format.purpose(name.tag()) == HeadingUse.Purpose.SUBJECT
                ? format.withThesaurus(name, held.authority().use().thesaurus())
                : name;
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        subfields.add(format.flavour() == Flavour.MARC21 ? subfields.size() : 0, HeadingRewriter.number(held, format));
        return HeadingRewriter.withResearcherCode(field.with(subfields), held, format, false);
    }
}
