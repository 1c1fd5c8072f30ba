package nomen.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nomen.Codes;
import nomen.authority.AccessPointReader;
import nomen.authority.Flavour;
import nomen.authority.FlavourDetector;
import nomen.authority.HeadingUse;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selectors;
import nomen.marc.Subfield;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/** Where one flavour of bibliographic record keeps its id, language, title, year and headings. */
final class BibliographicFormat {
    private static final String FILE = "bibliographic.txt";
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1\\d|20)\\d\\d(?!\\d)");

    private final Flavour flavour;
    private final AccessPointReader names;
    private final Table table;
    private final Selectors id;
    private final Selectors language;
    private final Selectors title;
    private final Selectors year;
    private final Selectors thesaurus;
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, String> headings;
    private final Map<String, List<String>> references;
    private final Map<String, String> subfields;
    private final Map<String, String> nonFiling;
    private final Map<String, String> thesauri;

    BibliographicFormat(Rules rules, Flavour flavour) {
        Table own = rules.config().table(FILE);
        String section = Codes.of(flavour);
        this.flavour = flavour;
        names = rules.flavours().reader(flavour).accessPoints();
        headings = own.map(section, value -> value);
        headings.keySet().removeIf(key -> !key.matches("\\d{3}"));
        references = own.map(section + "-references", Setting::words);
        own.get(section, "link");
        // A library's own file chooses the tags, but may be older than the other settings.
        table = own.over(Config.defaults().table(FILE));
        id = places(section, "id");
        language = places(section, "language");
        title = places(section, "title");
        year = places(section, "year");
        thesaurus = places(section, "thesaurus");
        table.section(section).forEach(line -> codes.put(line.key(), String.join("", line.values())));
        subfields = table.map(section + "-subfields", value -> value.replace(" ", ""));
        nonFiling = table.map(section + "-non-filing", value -> value);
        thesauri = table.map(section + "-thesauri", value -> value);
    }

    private Selectors places(String section, String key) {
        return table.get(section, key).read(() -> Selectors.parse(table.values(section, key)));
    }

    static Flavour detect(MarcRecord record) {
        return record.first("245") != null || record.first("200") == null
                ? Flavour.MARC21
                : FlavourDetector.isComarc(record) ? Flavour.COMARC : Flavour.UNIMARC;
    }

    Flavour flavour() {
        return flavour;
    }

    AccessPointReader names() {
        return names;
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

    /** The year of publication; 0 if the record gives none. */
    int year(MarcRecord record) {
        return year.all(record).stream()
                .flatMap(text -> YEAR.matcher(text).results())
                .mapToInt(found -> Integer.parseInt(found.group()))
                .findFirst()
                .orElse(0);
    }

    char link() {
        return code("link");
    }

    /** The subfield for a setting such as "previous-link"; a blank, which no subfield has, if the flavour has none. */
    char code(String setting) {
        return (codes.getOrDefault(setting, "") + " ").charAt(0);
    }

    /** The code that a subfield has in an authority record, or the other way round. */
    char swapped(char code) {
        String pair = codes.getOrDefault("swapped", "");
        return pair.length() == 2 && pair.indexOf(code) >= 0 ? pair.charAt(1 - pair.indexOf(code)) : code;
    }

    /** The tag of the field that holds a heading in another script; empty for none. */
    String alternateScript() {
        return codes.getOrDefault("alternate-script", "");
    }

    /** The last two digits of the authority field for the same kind of heading; null if the tag holds none. */
    @Nullable
    String kind(String tag) {
        return headings.get(tag);
    }

    /** The tags of headings, in the order of the configuration. */
    Set<String> tags() {
        return headings.keySet();
    }

    /** The tags for a heading's variant, related and parallel forms; none where they are not generated. */
    List<String> referenceTags(String tag) {
        return references.getOrDefault(tag, List.of());
    }

    boolean allows(String tag, char code) {
        return code != ' ' && (!subfields.containsKey(tag) || subfields.get(tag).indexOf(code) >= 0);
    }

    HeadingUse.Purpose purpose(String tag) {
        return tag.charAt(0) == '6'
                ? HeadingUse.Purpose.SUBJECT
                : tag.charAt(0) == '8' ? HeadingUse.Purpose.SERIES : HeadingUse.Purpose.NAME;
    }

    /** The indicator, 1 or 2, that counts non-filing characters; 0 for none. */
    int nonFilingIndicator(String tag) {
        return nonFiling.getOrDefault(tag, "0").charAt(0) - '0';
    }

    /** The thesaurus that a subject names; null if it names none. */
    @Nullable
    String thesaurus(Field field) {
        String named = thesauri.getOrDefault(String.valueOf(field.ind2()), thesaurus.first(field));
        return purpose(field.tag()) != HeadingUse.Purpose.SUBJECT || named.isEmpty() ? null : named;
    }

    /** A new subject, made to name its thesaurus. */
    Field withThesaurus(Field field, @Nullable String name) {
        char indicator = thesauri.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(entry -> entry.getKey().charAt(0))
                .findFirst()
                .orElse(name == null ? '4' : '7');
        List<Subfield> all = new ArrayList<>(field.subfields());
        if (name != null && indicator == '7') {
            all.add(new Subfield(thesaurus.places().get(0).code(), name));
        }
        return Field.of(field.tag(), field.ind1(), flavour == Flavour.MARC21 ? indicator : field.ind2(), all);
    }

    /** The codes of the agency that a link names by a prefix or an address; none for a bare number or another host. */
    List<String> agencies(String link) {
        String text = link.strip().replaceFirst("^\\(uri\\) ?", "");
        return text.startsWith("(") && text.indexOf(')') > 0
                ? List.of(text.substring(1, text.indexOf(')')))
                : table.values("agencies", text.replaceFirst("^https?://(?:www\\.)?([^/]*).*", "$1"));
    }
}
