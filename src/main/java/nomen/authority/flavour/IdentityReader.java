package nomen.authority.flavour;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.authority.Numbering;
import nomen.authority.UnusableRecordException;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Selector;
import nomen.marc.Selectors;
import nomen.text.Cleaning;

/** Reads a record's numbers and identifiers. */
public final class IdentityReader {
    public static final int MAX_NUMBER_LENGTH = 200;

    private final Selectors number;
    private final Selectors agency;
    private final Selectors otherNumbers;
    private final Selectors formerNumbers;
    private final Map<Pattern, List<String>> shortNumbers = new LinkedHashMap<>();
    private final Map<String, Selectors> identifiers;
    private final Map<String, String> agencySchemes;
    private final String numberPlaces;

    public IdentityReader(Table mapping) {
        numberPlaces = String.join(" or ", mapping.get("record", "number").values());
        number = Mappings.selectors(mapping, "record", "number");
        agencySchemes = mapping.map("agency-schemes", value -> value);
        agency = Mappings.selectors(mapping, "record", "agency");
        otherNumbers = Mappings.selectors(mapping, "record", "other-number");
        formerNumbers = Mappings.selectors(mapping, "record", "former-number");
        mapping.section("short-numbers")
                .forEach(line -> shortNumbers.put(line.read(() -> Pattern.compile(line.key())), line.values()));
        identifiers = mapping.map("identifiers", value -> Selectors.parse(Setting.words(value)));
    }

    public String number(MarcRecord record) {
        String own = Identity.withoutSpaces(number.first(record));
        if (own.isEmpty()) {
            throw new UnusableRecordException("the record has no number in " + numberPlaces);
        }
        if (own.length() > MAX_NUMBER_LENGTH) {
            throw new UnusableRecordException(
                    "the record's number is longer than the limit of " + MAX_NUMBER_LENGTH + " characters");
        }
        return own;
    }

    public Numbering numbering(MarcRecord record, String own) {
        return Numbering.of(agency.first(record), own, numbers(otherNumbers, record));
    }

    public Identity read(MarcRecord record, String source, String own, Numbering numbering) {
        Set<String> aliases = new LinkedHashSet<>();
        numbers(otherNumbers, record).forEach(other -> aliases.add(numbering.own(other)));
        shortNumbers.forEach((pattern, forms) -> {
            if (pattern.matcher(own).matches()) {
                forms.forEach(form -> aliases.add(pattern.matcher(own).replaceFirst(form)));
            }
        });
        aliases.remove(own);
        Set<String> former = new LinkedHashSet<>();
        numbers(formerNumbers, record).forEach(old -> former.add(numbering.own(old)));
        former.remove(own);
        return new Identity(source, own, List.copyOf(aliases), List.copyOf(former), identifiers(record));
    }

    private static List<String> numbers(Selectors places, MarcRecord record) {
        List<String> numbers = places.all(record);
        numbers.replaceAll(Identity::withoutSpaces);
        numbers.removeIf(text -> text.isEmpty() || text.length() > MAX_NUMBER_LENGTH);
        return numbers;
    }

    private List<Identifier> identifiers(MarcRecord record) {
        Set<Identifier> found = new LinkedHashSet<>();
        identifiers.forEach((scheme, places) -> {
            for (Selector place : places.places()) {
                for (Field field : record.fields()) {
                    if (field.tag().equals(place.tag())) {
                        List<String> values = new ArrayList<>();
                        place.collect(field, values);
                        String name = scheme.startsWith("$")
                                ? requireNonNullElse(field.first(scheme.charAt(scheme.length() - 1)), "other")
                                : scheme;
                        String named =
                                field.first('2') != null && scheme.equals("control-number") ? field.first('2') : null;
                        for (String value : values) {
                            add(
                                    new Identifier(
                                            Cleaning.plain(requireNonNullElse(named, name))
                                                    .toLowerCase(Locale.ROOT),
                                            Cleaning.plain(value)),
                                    found);
                        }
                    }
                }
            }
        });
        return List.copyOf(found);
    }

    /** A hub's address is under the hub's scheme. A number with a known agency's prefix is also under that agency's. */
    private void add(Identifier identifier, Set<Identifier> found) {
        String hub = new Identifier("", identifier.value()).canonical().scheme();
        boolean address = identifier.value().startsWith("http");
        found.add(
                address && identifier.scheme().equals("other")
                        ? new Identifier(hub.isEmpty() ? "uri" : hub, identifier.value())
                        : identifier);
        int end = identifier.value().indexOf(')');
        String scheme = end < 0 ? null : agencySchemes.get(identifier.value().substring(0, end + 1));
        if (scheme != null) {
            found.add(
                    new Identifier(scheme, identifier.value().substring(end + 1).strip()));
        }
    }
}
