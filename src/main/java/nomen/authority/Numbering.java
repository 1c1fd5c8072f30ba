package nomen.authority;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.Internal;
import nomen.authority.flavour.IdentityReader;

/**
 * Knows which agencies' numbers are a record's own, so that "(DE-101)118540238" and a URI can be read as record
 * numbers without mistaking another agency's number for a local one.
 *
 * @param agencies the agencies that number this record's file; empty if it does not say
 */
public record Numbering(Set<String> agencies) {
    public static final Numbering ANY = new Numbering(Set.of());

    private static final Pattern PREFIXED = Pattern.compile("\\(([^)]+)\\)(.+)");
    private static final Pattern HUB = Pattern.compile("//(www\\.)?(viaf|isni|orcid|wikidata|geonames)\\.");

    /** The record's own agency, and any other under whose code it lists its own number. */
    @Internal
    public static Numbering of(String agency, String number, List<String> otherNumbers) {
        if (agency.isEmpty()) {
            return ANY;
        }
        Set<String> agencies = new HashSet<>(Set.of(agency));
        for (String other : otherNumbers) {
            Matcher prefixed = PREFIXED.matcher(other);
            if (prefixed.matches() && prefixed.group(2).equals(number)) {
                agencies.add(prefixed.group(1));
            }
        }
        return new Numbering(agencies);
    }

    /** The numbers that links name. Another agency's keeps its prefix, and so finds a record that lists it. */
    public List<String> targets(List<String> links) {
        if (links.isEmpty()) {
            return List.of();
        }
        Set<String> numbers = new LinkedHashSet<>();
        for (String link : links) {
            String number = Identity.withoutSpaces(link).replaceFirst("^\\(uri\\)", "");
            if (number.startsWith("http://") || number.startsWith("https://")) {
                if (!HUB.matcher(number).find()) {
                    numbers.add(number.replaceFirst("(#.*|/|\\.html)$", "").replaceFirst(".*/", ""));
                }
            } else {
                Matcher prefixed = PREFIXED.matcher(number);
                boolean local = prefixed.matches() && (agencies.isEmpty() || agencies.contains(prefixed.group(1)));
                numbers.add(local ? prefixed.group(2) : number);
            }
        }
        numbers.removeIf(number -> number.isEmpty() || number.length() > IdentityReader.MAX_NUMBER_LENGTH);
        return List.copyOf(numbers);
    }

    /** A number of this record without its prefix, if the prefix is known to be its own agency's. */
    @Internal
    public String own(String number) {
        Matcher prefixed = PREFIXED.matcher(number);
        return prefixed.matches() && agencies.contains(prefixed.group(1)) ? prefixed.group(2) : number;
    }

    /** Whether a link's number is another agency's, so that the heading may stand in for it. */
    static boolean isForeign(String number) {
        return number.startsWith("(");
    }
}
