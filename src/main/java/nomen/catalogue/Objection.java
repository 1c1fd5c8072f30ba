package nomen.catalogue;

import static nomen.identity.Reason.quoted;

import nomen.Codes;
import nomen.Internal;
import nomen.identity.Agreement;
import nomen.identity.Part;
import nomen.identity.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Why a heading was not linked to a record.
 *
 * @param id null where no record comes near
 * @param part what was unconfirmed or differed: a part of the heading, or {@code use} for what the record allows
 */
@Internal
public record Objection(@Nullable String id, String part, Agreement agreement, String text) {
    static Objection of(String id, Reason reason) {
        boolean differs = reason.fit().agreement() == Agreement.DIFFERS;
        String text = reason.found().isEmpty()
                ? "only the heading has " + quoted(reason.asked())
                : reason.asked().isEmpty()
                        ? "only the authority has " + quoted(reason.found())
                        : "the heading has " + quoted(reason.asked()) + ", the authority " + quoted(reason.found());
        return reason.part() == Part.ACCENTS && !differs
                ? unconfirmed(id, Part.ACCENTS, "the authority lacks an accent of “" + reason.asked() + "”")
                : new Objection(id, Codes.of(reason.part()), differs ? Agreement.DIFFERS : Agreement.UNCONFIRMED, text);
    }

    static Objection unconfirmed(@Nullable String id, Part part, String text) {
        return new Objection(id, Codes.of(part), Agreement.UNCONFIRMED, text);
    }

    static Objection differs(@Nullable String id, Part part, String text) {
        return new Objection(id, Codes.of(part), Agreement.DIFFERS, text);
    }

    static Objection ofUse(String id, String text) {
        return new Objection(id, "use", Agreement.DIFFERS, text);
    }

    /** For example "qualifier unconfirmed: only the heading has “Republic”". */
    String describe() {
        return part + " " + Codes.of(agreement) + ": " + text;
    }
}
