package nomen.catalogue;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.authority.HeadingWriter;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/** An authority's heading as the field that a cataloguer would put in a bibliographic record. */
public final class ReadyFields {
    private ReadyFields() {}

    /** A line for each flavour that has a field for this kind of heading. */
    public static Map<String, String> of(Rules rules, AuthorityFile.Held held, @Nullable String script) {
        Map<String, String> lines = new LinkedHashMap<>();
        for (Flavour flavour : Flavour.values()) {
            BibliographicFormat format = new BibliographicFormat(rules, flavour);
            Field name = new HeadingWriter(rules.flavours())
                    .field(held.authority().heading(script), held.authority().flavour(), flavour, '0');
            String tag = format.tagFor(name.tag().substring(1));
            if (tag != null) {
                Field linked = HeadingRewriter.withNumber(
                        Field.of(tag, name.ind1(), name.ind2(), name.subfields()), held, false, format);
                lines.put(Codes.of(flavour), Normalizer.normalize(linked.line(), Normalizer.Form.NFC));
            }
        }
        return lines;
    }
}
