package nomen.duplicates;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.authority.PartialDate;
import org.jspecify.annotations.Nullable;

/** Weighs what two records say beside their names: dates, identifiers and coded data. */
final class Facts {
    /** Sources often differ by this much about an uncertain year, or about one of two. */
    private static final int NEAR_YEARS = 2;

    private static final int LONGEST_LIFE = 115;

    /** An entity has only one of each, so two different ones are two entities. */
    private static final Set<String> SINGLE_SCHEMES = Set.of("researcher-code", "orcid");

    private Facts() {}

    static void weighDates(LifeDates one, LifeDates other, Evidence evidence) {
        boolean anchored = sameYear(one.birth(), other.birth()) || sameYear(one.death(), other.death());
        weigh("birth", one.birth(), other.birth(), anchored, evidence);
        weigh("death", one.death(), other.death(), anchored, evidence);
        if (!evidence.hasConflict() && (cannotOverlap(one, other) || cannotOverlap(other, one))) {
            evidence.conflict("their dates do not fit into one life");
        }
    }

    private static boolean sameYear(@Nullable PartialDate one, @Nullable PartialDate other) {
        return one != null && other != null && one.year() == other.year();
    }

    private static void weigh(
            String event, @Nullable PartialDate one, @Nullable PartialDate other, boolean anchored, Evidence evidence) {
        if (one == null || other == null) {
            return;
        }
        boolean otherDay = (one.month() > 0 && other.month() > 0 && one.month() != other.month())
                || (one.day() > 0 && other.day() > 0 && one.day() != other.day());
        int apart = Math.abs(one.year() - other.year());
        String both = one.iso() + " and " + other.iso();
        if (apart == 0 && !otherDay) {
            boolean toTheDay = one.day() > 0 && other.day() > 0;
            evidence.confirm(
                    toTheDay ? 2 : 1,
                    "the same " + (toTheDay ? "date" : "year") + " of " + event + ", "
                            + (toTheDay ? one.iso() : new PartialDate(one.year(), 0, 0, false).iso()));
        } else if (apart <= NEAR_YEARS && (one.uncertain() || other.uncertain() || (anchored && apart > 0))) {
            evidence.doubt("nearly the same date of " + event + ", " + both);
        } else {
            evidence.conflict("different dates of " + event + ", " + both);
        }
    }

    private static boolean cannotOverlap(LifeDates one, LifeDates other) {
        PartialDate start = one.birth() == null ? one.active() : one.birth();
        PartialDate end = other.death() == null ? other.active() : other.death();
        if (start == null || end == null) {
            return false;
        }
        int span = end.year() - start.year();
        return span > LONGEST_LIFE || span < (one.birth() == null && other.death() == null ? -LONGEST_LIFE : 0);
    }

    static void weighIdentifiers(Authority one, Authority other, Evidence evidence) {
        Set<String> differing = new TreeSet<>();
        Set<String> shared = new HashSet<>();
        for (Identifier a : one.identity().identifiers()) {
            for (Identifier b : other.identity().identifiers()) {
                if (key(a, one.source()).equals(key(b, other.source()))) {
                    if (shared.add(a.scheme())) {
                        evidence.identify("the same " + a.scheme().replace('-', ' ') + ", " + a.value());
                    }
                } else if (a.scheme().equals(b.scheme())
                        && (SINGLE_SCHEMES.contains(a.scheme()) || a.scheme().equals("isni"))) {
                    differing.add(a.scheme());
                }
            }
        }
        differing.removeAll(shared);
        for (String scheme : differing) {
            // ISNI has duplicates of its own.
            Consumer<String> weigh = SINGLE_SCHEMES.contains(scheme) ? evidence::conflict : evidence::doubt;
            weigh.accept("different " + scheme.replace('-', ' ') + "s");
        }
    }

    /** Equal for one identifier. A control number that names no agency means something only in its own source. */
    static String key(Identifier identifier, String source) {
        String value = identifier.value().replaceFirst("^https?://[^/]*(isni|orcid|viaf|wikidata)\\.org/(.*/)?", "");
        boolean local = identifier.scheme().equals("control-number") && value.matches("[\\d\\s]*");
        return (local ? source : "") + ":" + identifier.scheme() + ":"
                + Identifier.normalise(value).replaceFirst("^0+", "");
    }

    static void weighCodes(Authority one, Authority other, Evidence evidence) {
        if (one.undifferentiated() || other.undifferentiated()) {
            evidence.doubt("a heading is undifferentiated, and may stand for several people");
        }
        Set<String> genders = Stream.of(one, other)
                .flatMap(authority -> authority.documentation().coded().getOrDefault("gender", List.of()).stream()
                        .limit(1))
                .map(gender -> gender.toLowerCase(Locale.ROOT).replaceFirst("s$", ""))
                .collect(Collectors.toSet());
        if (genders.equals(Set.of("male", "female"))) {
            evidence.doubt("their genders are coded differently");
        }
    }
}
