package nomen.marc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import nomen.marc.container.Iso2709Reader;
import nomen.marc.list.NameList;
import org.jspecify.annotations.Nullable;

/**
 * What a file needs around its records in order to be read.
 *
 * @param opening the bytes before the first record, one in each character
 */
public record Envelope(Container container, String opening, String closing) {
    static Envelope of(Container container, String head, @Nullable Encoding declared) {
        return switch (container) {
            case MARCXML ->
                new Envelope(
                        container,
                        "<?xml version=\"1.0\" encoding=\"" + requireNonNullElse(declared, "utf-8")
                                + "\"?>\n<collection xmlns=\"" + MarcXml.NAMESPACE + "\"" + prefixes(head) + ">\n",
                        "</collection>\n");
            case LIST ->
                new Envelope(container, requireNonNull(NameList.header(head)).line() + "\n", "");
            case ISO2709, JSON, MRK, LINE, ALEPH -> new Envelope(container, "", "");
        };
    }

    private static String prefixes(String head) {
        Map<String, String> declarations = new LinkedHashMap<>();
        Pattern.compile("\\sxmlns:([\\w.-]+)=\"[^\"<]*\"")
                .matcher(head)
                .results()
                .limit(100)
                .forEach(found -> declarations.putIfAbsent(found.group(1), found.group()));
        return String.join("", declarations.values());
    }

    /** What must follow a record's bytes to part it from the next. */
    public String separator(byte[] content) {
        char end = container == Container.ISO2709 ? Iso2709Reader.RECORD_END : '\n';
        return content.length > 0 && content[content.length - 1] == end ? "" : String.valueOf(end);
    }
}
