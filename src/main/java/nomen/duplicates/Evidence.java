package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;

/** What speaks for and against a pair, gathered before the verdict. */
final class Evidence {
    private final List<String> lines = new ArrayList<>();
    private int confirmation;
    private boolean identified;
    private boolean conflict;
    private boolean doubt;

    void note(String text) {
        lines.add(text);
    }

    /** A weight of 1 is a year or a place; 2 is hard to share by chance. */
    void confirm(int weight, String text) {
        confirmation += weight;
        lines.add(text);
    }

    void identify(String text) {
        identified = true;
        confirm(3, text);
    }

    /** Something tells the two apart. */
    void conflict(String text) {
        conflict = true;
        lines.add(text);
    }

    /** Something that a person must weigh. */
    void doubt(String text) {
        doubt = true;
        lines.add(text);
    }

    List<String> lines() {
        return lines;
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

    boolean hasDoubt() {
        return doubt;
    }
}
