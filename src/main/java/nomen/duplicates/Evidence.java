package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.EntityType;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Part;
import nomen.identity.Reason;

/** What speaks for and against a pair, gathered before the verdict. */
final class Evidence {
    private final List<Ground> grounds = new ArrayList<>();
    private int confirmation;
    private boolean identified;
    private boolean conflict;
    private boolean unrelated;
    private boolean doubt;

    /** Weighs every part of two headings but the names themselves. */
    void weigh(Comparison headings, EntityType type) {
        for (Reason reason : headings.reasons()) {
            Part part = reason.part();
            if (part.isOfName()) {
                continue;
            }
            Ground.Stance stance = Ground.Stance.DOUBT;
            if (reason.fit() == Fit.SAME) {
                identified |= part == Part.IDENTIFIER;
                confirmation += weight(reason, type);
                stance = weight(reason, type) > 0 ? Ground.Stance.FOR : Ground.Stance.NEUTRAL;
            } else if (reason.fit() == Fit.DIFFERS) {
                conflict = true;
                stance = Ground.Stance.AGAINST;
                unrelated |= part == Part.SUBDIVISION || part == Part.TYPE || part == Part.SIGN;
            } else if (reason.isOneSided() && part != Part.NUMBER && part != Part.YEAR) {
                // One cataloguer knew more than the other.
                continue;
            } else {
                doubt = true;
            }
            grounds.add(Ground.of(stance, reason));
        }
    }

    /** 1 for a year, 2 for what is hard to share by chance. A place, or the dates of a work's author, confirm nothing. */
    private static int weight(Reason reason, EntityType type) {
        boolean person = type == EntityType.PERSON;
        return switch (reason.part()) {
            case IDENTIFIER -> NameEvidence.IDENTIFIER;
            case BIRTH, DEATH -> !person ? 0 : reason.asked().matches("-?\\d+") ? 1 : 2;
            case YEAR, NUMBER -> type == EntityType.MEETING || type == EntityType.CORPORATE ? 1 : 0;
            default -> 0;
        };
    }

    /** Something that a person must weigh. */
    void doubt(String code, String... values) {
        doubt = true;
        grounds.add(Ground.of(Ground.Stance.DOUBT, code, values));
    }

    List<Ground> grounds() {
        return grounds;
    }

    int confirmation() {
        return confirmation;
    }

    boolean isIdentified() {
        return identified;
    }

    boolean hasConflict() {
        return conflict;
    }

    /** Whether the two are not even namesakes, as two subdivisions of one heading are not. */
    boolean isUnrelated() {
        return unrelated;
    }

    boolean hasDoubt() {
        return doubt;
    }
}
