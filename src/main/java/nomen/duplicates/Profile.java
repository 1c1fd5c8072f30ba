package nomen.duplicates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.LifeDates;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.text.NameAnalyzer;

/** A record or draft, ready to be compared. It has names of one of the two kinds, its headings first. */
record Profile(Authority authority, LifeDates dates, List<PersonName> personNames, List<BodyName> bodyNames) {
    /** More variants add little but time. */
    private static final int MAX_NAMES = 24;

    static Profile of(Authority authority, LifeDates dates, NameAnalyzer analyzer, Vocabulary vocabulary) {
        List<AccessPoint> points = new ArrayList<>(authority.accessPoints());
        points.removeIf(point -> point.role() == Role.RELATED
                || point.tracing().suppressed()
                || "shared-pseudonym".equals(point.tracing().relation()));
        points.sort(Comparator.comparing(AccessPoint::role));
        List<PersonName> persons = new ArrayList<>();
        List<BodyName> bodies = new ArrayList<>();
        for (AccessPoint point : points.subList(0, Math.min(points.size(), MAX_NAMES))) {
            if (authority.type() == EntityType.PERSON) {
                persons.add(PersonName.of(point, analyzer, vocabulary));
            } else {
                bodies.add(BodyName.of(point, analyzer, vocabulary));
            }
        }
        return new Profile(authority, dates, persons, bodies);
    }

    static boolean isComparable(Authority authority) {
        return authority.isLiving() && authority.kind() == RecordKind.AUTHORITY;
    }

    /** Files differ on whether a meeting is a body. */
    EntityType family() {
        return authority.type() == EntityType.MEETING ? EntityType.CORPORATE : authority.type();
    }
}
