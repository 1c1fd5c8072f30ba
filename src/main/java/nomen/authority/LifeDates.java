package nomen.authority;

import org.jspecify.annotations.Nullable;

/**
 * A person's birth and death, or a body's start and end.
 *
 * @param active a year in which the person flourished, where that is all the heading says
 */
public record LifeDates(
        @Nullable PartialDate birth,
        @Nullable PartialDate death,
        @Nullable PartialDate active) {
    public static final LifeDates UNKNOWN = new LifeDates(null, null, null);

    public boolean isKnown() {
        return birth != null || death != null;
    }

    /** These dates, with the other's where these are missing or less precise. */
    public LifeDates or(LifeDates other) {
        return new LifeDates(
                better(birth, other.birth), better(death, other.death), active == null ? other.active : active);
    }

    private static @Nullable PartialDate better(@Nullable PartialDate first, @Nullable PartialDate second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        PartialDate precise = first.year() == second.year() && first.day() == 0 && second.month() > 0 ? second : first;
        return new PartialDate(precise.year(), precise.month(), precise.day(), first.uncertain() || second.uncertain());
    }

    /** Such as "1914-1988" or "106 BC-43 BC". */
    public String years() {
        return (birth == null ? "" : birth.yearText()) + "-" + (death == null ? "" : death.yearText());
    }
}
