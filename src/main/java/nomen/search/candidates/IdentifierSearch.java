package nomen.search.candidates;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.DateFit;
import nomen.search.Match;
import nomen.text.Cleaning;
import nomen.text.Likeness;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** Finds records by their id, their own or a cancelled number, or any identifier that they hold. */
public final class IdentifierSearch {
    private static final int MAX_HOLDERS = 100;
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)<?(?:https?://)?(?:www\\.)?([\\w-]+(?:\\.[\\w-]+)+)(?::\\d+)?/([^#?>]*).*");
    private static final Pattern LABELLED =
            Pattern.compile("(?i)\\(?([a-z][a-z-]{1,11}?)(?:[ -]?id)?(?:\\) ?| ?[:=] ?| )(\\S.*?)(?: \\(\\D*\\))?");

    /** Hosts and labels that are not simply the scheme's name. */
    private static final Map<String, String> SCHEMES =
            Map.of("d-nb", "gnd", "dnb", "gnd", "loc", "lccn", "lc", "lccn", "lcnaf", "lccn", "wd", "wikidata");

    /** The schemes whose numbers are also the record numbers of their own files. */
    private static final Set<String> OWN_FILES = Set.of("gnd", "lccn", "idref", "ppn", "bnf", "conor", "cobiss");

    private static final Set<String> HUBS = Set.of("viaf", "isni", "orcid", "wikidata");

    private IdentifierSearch() {}

    public static List<Match> find(AuthorityFile file, String text) {
        List<Match> matches = new ArrayList<>(0);
        for (RecordSummary record : holders(file, text)) {
            IndexedName name = new IndexedName(
                    record, Role.IDENTIFIER, new NameText(Cleaning.plain(text)), null, false, null, List.of(), 0);
            matches.add(new Match(name, record, Likeness.IDENTICAL, DateFit.AGREES));
        }
        return matches;
    }

    /** Whether text that is still being typed is worth trying as an identifier: it has more digits in a row than a year. */
    public static boolean looksPasted(String text) {
        int run = 0;
        for (int i = 0; i < text.length() && run <= 4; i++) {
            run = Character.isDigit(text.charAt(i)) ? run + 1 : 0;
        }
        return run > 4
                || text.indexOf('/') >= 0
                || text.indexOf(':') >= 0
                || text.contains("0000")
                || text.matches("[Qq]\\d+");
    }

    /** Whether the text names a scheme whose numbers records hold under that scheme, so that it cannot be a name. */
    public static boolean isLabelled(String text) {
        Identifier parsed = looksPasted(text) ? parse(Cleaning.plain(text)) : null;
        return parsed != null && isKnown(parsed);
    }

    private static boolean isKnown(Identifier identifier) {
        return HUBS.contains(identifier.scheme()) || SCHEMES.containsValue(identifier.scheme());
    }

    /** An address or a labelled number as its scheme and value; null for other text. */
    private static @Nullable Identifier parse(String text) {
        Matcher address = ADDRESS.matcher(text);
        if (address.matches()) {
            String[] host = address.group(1).toLowerCase(Locale.ROOT).split("\\.", -1);
            String number = "";
            for (String segment : address.group(2).split("/", -1)) {
                number = Cleaning.any(segment, Character::isDigit)
                        ? segment.replaceFirst("(?i)(\\.[a-z]{2,9})+$", "").replace("%20", "")
                        : number;
            }
            return new Identifier(SCHEMES.getOrDefault(host[host.length - 2], host[host.length - 2]), number);
        }
        Matcher labelled = LABELLED.matcher(text);
        String label = labelled.matches() ? labelled.group(1).toLowerCase(Locale.ROOT) : null;
        return label == null ? null : new Identifier(SCHEMES.getOrDefault(label, label), labelled.group(2));
    }

    /** The living records to which it leads. */
    public static List<RecordSummary> holders(AuthorityFile file, String text) {
        String typed = Cleaning.plain(text);
        boolean numbered = typed.chars().anyMatch(Character::isDigit);
        if (!numbered && typed.indexOf(' ') >= 0) {
            return List.of();
        }
        Set<String> numbers = new LinkedHashSet<>(List.of(Identity.withoutSpaces(typed)));
        Identifier parsed = numbered ? parse(typed) : null;
        // A hub's number is no record's own, even where the digits are the same.
        if (parsed != null
                && !parsed.value().isEmpty()
                && (OWN_FILES.contains(parsed.scheme()) || (typed.contains("/") && !HUBS.contains(parsed.scheme())))) {
            numbers.add(Identity.withoutSpaces(parsed.value()));
        }
        List<RecordSummary> holders = new ArrayList<>();
        for (String number : numbers) {
            Set<String> ids = new LinkedHashSet<>(List.of(number));
            file.view().sources().forEach(source -> ids.add(Identity.id(source, number)));
            ids.forEach(id -> Optional.ofNullable(file.record(id)).ifPresent(held -> holders.add(held.summary())));
        }
        if (numbered) {
            List<String> keys = new ArrayList<>(numbers.stream()
                    .limit(parsed != null && isKnown(parsed) ? 1 : 2)
                    .map(Keys::identifier)
                    .toList());
            keys.add(Keys.number("", Identity.withoutSpaces(typed)));
            // A bare ISNI or Wikidata number also finds a record that holds its address.
            Stream.concat(
                            Stream.ofNullable(parsed),
                            Stream.of(typed.matches("[Qq]\\d+") ? "wikidata" : "isni")
                                    .map(scheme -> new Identifier(scheme, typed))
                                    .filter(bare -> bare.value().matches("[Qq]\\d+|[\\dX ]{16,19}")))
                    .map(Identifier::canonical)
                    .forEach(identifier -> keys.add(Keys.identifier(identifier.scheme() + identifier.value())));
            file.view().names(NameQuery.anyKey(keys), MAX_HOLDERS).forEach(name -> holders.add(name.record()));
        }
        return holders.stream().flatMap(holder -> file.living(holder).stream()).toList();
    }
}
