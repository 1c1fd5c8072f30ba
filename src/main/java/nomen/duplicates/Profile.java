package nomen.duplicates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.BodyName;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Particulars;
import nomen.identity.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A record or draft, ready to be compared.
 *
 * @param names its headings first
 * @param particulars what is known beside its names, as far as that can tell two records apart
 */
record Profile(Authority authority, Particulars particulars, List<Profile.Name> names) {
    /** More variants add little but time. */
    private static final int MAX_NAMES = 24;

    private static final Pattern ACRONYM = Pattern.compile("[\\p{Lu}\\d.&/ -]{1,9}|\\S{1,4}");

    /** One name, with its words as those of a person or of a body. Only one of the two is ever worked out. */
    static final class Name {
        private final AccessPoint point;
        private final Heading heading;
        private final Headings headings;
        private @Nullable PersonName person;
        private @Nullable List<BodyName> bodies;

        Name(AccessPoint point, Heading heading, Headings headings) {
            this.point = point;
            this.heading = heading;
            this.headings = headings;
        }

        AccessPoint point() {
            return point;
        }

        Heading heading() {
            return heading;
        }

        PersonName person() {
            person = person == null ? headings.personName(heading) : person;
            return person;
        }

        /** Each reading of the name, the plain one first. */
        List<BodyName> bodies() {
            bodies = bodies == null ? headings.bodyNames(heading) : bodies;
            return bodies;
        }

        /** The reading that sets most apart as qualifiers. */
        BodyName body() {
            return Collections.min(
                    bodies(), Comparator.comparingInt(name -> name.words().size()));
        }

        boolean isVariant() {
            return point.role() != Role.AUTHORIZED && point.role() != Role.PARALLEL;
        }

        /** A pseudonym or a real name that is traced as a variant. Another file may give it a record of its own. */
        boolean isOtherIdentity() {
            String relation = point.tracing().relation();
            return isVariant() && ("pseudonym".equals(relation) || "real-name".equals(relation));
        }

        /** Whether a person's name is only single letters, also in a script that has no capitals to mark initials. */
        boolean isLetters() {
            return person().words().stream().allMatch(word -> word.folded().length() == 1 && !word.isSyllable());
        }

        boolean isAbridged() {
            return person().isAbridged() || isLetters();
        }

        boolean isAcronym() {
            return "acronym".equals(point.tracing().relation())
                    || (!point.type().isTopical()
                            && ACRONYM.matcher(point.name().base().replaceAll("[\\s,]+\\d.*", ""))
                                    .matches());
        }
    }

    static Profile of(Authority authority, LifeDates dates, Headings headings) {
        List<AccessPoint> points = new ArrayList<>(authority.accessPoints());
        points.removeIf(point -> point.role() == Role.RELATED
                || point.tracing().suppressed()
                || "shared-pseudonym".equals(point.tracing().relation()));
        points.sort(Comparator.comparing(AccessPoint::role));
        List<Name> names = new ArrayList<>(points.size());
        for (AccessPoint point : points.subList(0, Math.min(points.size(), MAX_NAMES))) {
            names.add(new Name(point, headings.heading(point), headings));
        }
        return new Profile(authority, particulars(authority, dates), names);
    }

    /** A heading that someone typed, which need not be in the order or punctuation of a catalogue. */
    static Profile typed(Authority draft, String text, LifeDates dates, Headings headings) {
        return new Profile(
                draft,
                particulars(draft, dates),
                List.of(new Name(draft.heading(null), headings.typed(text, draft.type()), headings)));
    }

    private static Particulars particulars(Authority authority, LifeDates dates) {
        // A control number that names no agency means something only in its own source.
        List<Identifier> identifiers = authority.identity().identifiers().stream()
                .map(identifier -> identifier.scheme().equals("control-number")
                                && identifier.value().matches("[\\d\\s]*")
                                && !authority.source().isEmpty()
                        ? new Identifier(identifier.scheme(), "(" + authority.source() + ")" + identifier.value())
                        : identifier)
                .toList();
        return Particulars.of(authority)
                .withDates(authority.type() == EntityType.PERSON ? dates : LifeDates.UNKNOWN)
                .withIdentifiers(identifiers)
                // One person or place may be in two thesauri, but a topic is its thesaurus's own.
                .withThesaurus(authority.type().isTopical() ? authority.use().thesaurus() : null);
    }

    static boolean isComparable(Authority authority) {
        return authority.isLiving() && authority.kind() == RecordKind.AUTHORITY;
    }

    Name heading() {
        return names.get(0);
    }

    boolean isPerson() {
        return authority.type() == EntityType.PERSON;
    }

    /** Files differ on whether a meeting is a body. */
    EntityType family() {
        return authority.type() == EntityType.MEETING ? EntityType.CORPORATE : authority.type();
    }
}
