package nomen.catalogue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import nomen.Codes;
import nomen.authority.AccessPoint;
import nomen.authority.AccessPointReader;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.authority.FlavourDetector;
import nomen.authority.Identity;
import nomen.authority.Layout;
import nomen.authority.NamePart;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;
import nomen.marc.Subfield;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/** Where one flavour of bibliographic record keeps its id, language, title and headings. */
final class BibliographicFormat {
    private final Flavour flavour;
    private final AccessPointReader names;
    private final Selectors id;
    private final Selectors language;
    private final Selectors title;
    private final char link;
    private final String previousLink;
    private final Map<String, String> headings;
    private final Map<String, List<String>> references;

    BibliographicFormat(Rules rules, Flavour flavour) {
        Table table = rules.config().table("bibliographic.txt");
        String section = Codes.of(flavour);
        Function<String, Selectors> places =
                key -> table.get(section, key).read(() -> Selectors.parse(table.values(section, key)));
        this.flavour = flavour;
        names = rules.flavours().reader(flavour).accessPoints();
        id = places.apply("id");
        language = places.apply("language");
        title = places.apply("title");
        link = (table.get(section, "link").value() + " ").charAt(0);
        previousLink = String.join("", table.values(section, "previous-link"));
        headings = table.map(section, value -> value);
        headings.keySet().removeIf(key -> !key.matches("\\d{3}"));
        references = table.map(section + "-references", Setting::words);
    }

    static Flavour detect(MarcRecord record) {
        return record.first("245") != null || record.first("200") == null
                ? Flavour.MARC21
                : FlavourDetector.isComarc(record) ? Flavour.COMARC : Flavour.UNIMARC;
    }

    Flavour flavour() {
        return flavour;
    }

    String id(MarcRecord record) {
        return Identity.withoutSpaces(id.first(record));
    }

    List<String> languages(MarcRecord record) {
        return language.all(record);
    }

    /** Without non-sorting marks, or the punctuation that leads on to the next element. */
    String title(MarcRecord record) {
        return Cleaning.plain(title.first(record)).replaceFirst("\\s*([/:;=,]|(?<!\\.)\\.)$", "");
    }

    char link() {
        return link;
    }

    /** The subfield code for a number that was replaced; empty if the flavour has none. */
    String previousLink() {
        return previousLink;
    }

    /** The first tag for a kind of access point, by the last two digits of its authority tag; null if there is none. */
    @Nullable
    String tagFor(String kind) {
        return headings.entrySet().stream()
                .filter(entry -> entry.getValue().equals(kind))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** The tags for a heading's variant, related and parallel forms; none where they are not generated. */
    List<String> referenceTags(String tag) {
        return references.getOrDefault(tag, List.of());
    }

    /** The heading in a field, with or without its subject subdivisions; null if the field has none. */
    @Nullable
    Heading heading(Field field, boolean subdivided) {
        String kind = headings.get(field.tag());
        Layout layout = kind == null ? null : names.layout("0" + kind, field.ind1());
        if (layout == null) {
            return null;
        }
        // Outside the subject block the same codes mean other things, such as a volume number.
        boolean subjects = subdivided && field.tag().charAt(0) == '6';
        Set<Character> codes = new HashSet<>(layout.parts().keySet());
        codes.removeIf(code -> !subjects && layout.parts().get(code) == NamePart.Kind.SUBJECT);
        if (flavour == Flavour.COMARC && layout.type() == EntityType.PERSON) {
            codes.remove('g');
        }
        List<Subfield> own = field.subfields().stream()
                .filter(subfield -> codes.contains(subfield.code()))
                .toList();
        AccessPoint name = names.read(Field.of("0" + kind, field.ind1(), ' ', own), Role.AUTHORIZED);
        return name == null ? null : new Heading(field, name, codes, field.all(link));
    }

    /**
     * A heading as a bibliographic record has it.
     *
     * @param codes the subfields that make up the name
     */
    record Heading(Field field, AccessPoint name, Set<Character> codes, List<String> links) {}
}
