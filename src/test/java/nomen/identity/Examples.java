package nomen.identity;

import static nomen.testing.Records.RULES;

import java.util.stream.Collectors;
import nomen.testing.Records;

/** Headings and comparisons in the notation of this package's tables. */
final class Examples {
    static final Headings HEADINGS = Headings.of(RULES);

    private Examples() {}

    /** A MARC 21 field, or else text as someone typed it. */
    static Heading heading(String text) {
        return text.matches("1\\d\\d .. \\$.*")
                ? HEADINGS.heading(Records.authority(Records.marc21("1", text)).heading(null))
                : HEADINGS.typed(text, null);
    }

    static Comparison compare(String asked, String found) {
        return HEADINGS.compare(heading(asked), heading(found));
    }

    /** The parts that are not the same, as in "BIRTH DIFFERS, QUALIFIER OMITTED", or else "none". */
    static String misfits(Comparison comparison) {
        String misfits = comparison.reasons().stream()
                .filter(reason -> reason.fit() != Fit.SAME)
                .map(reason -> reason.part() + " " + reason.fit())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return misfits.isEmpty() ? "none" : misfits;
    }

    static String misfits(String asked, String found) {
        return misfits(compare(asked, found));
    }

    static boolean keysMeet(String asked, String found) {
        return HEADINGS.askedKeys(heading(asked)).stream().anyMatch(HEADINGS.storedKeys(heading(found))::contains);
    }
}
