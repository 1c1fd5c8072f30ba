package nomen.identity;

import java.util.List;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.LifeDates;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an entity beside its name.
 *
 * @param dates a person's, wherever they are written
 * @param subdivision the tag of a record that is only a subdivision of other headings; else null
 */
public record Particulars(
        LifeDates dates,
        List<Identifier> identifiers,
        @Nullable String thesaurus,
        @Nullable String subdivision) {
    public static final Particulars NONE = new Particulars(LifeDates.UNKNOWN, List.of(), null, null);

    public static Particulars of(Authority authority) {
        return new Particulars(
                authority.type() == EntityType.PERSON ? authority.dates() : LifeDates.UNKNOWN,
                authority.identity().identifiers(),
                authority.use().thesaurus(),
                authority.use().subdivision());
    }

    public Particulars withDates(LifeDates other) {
        return new Particulars(other, identifiers, thesaurus, subdivision);
    }

    public Particulars withIdentifiers(List<Identifier> others) {
        return new Particulars(dates, others, thesaurus, subdivision);
    }

    public Particulars withThesaurus(@Nullable String other) {
        return new Particulars(dates, identifiers, other, subdivision);
    }
}
