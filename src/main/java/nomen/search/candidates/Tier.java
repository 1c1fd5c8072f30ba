package nomen.search.candidates;

import nomen.search.DateFit;
import nomen.search.Match;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.WordMatch;

/**
 * Which names get a place among the suggestions. Within a tier the index's fixed order decides, and typing on only
 * takes names out of a tier. So a name that is shown stays, unless names that the query spells in full fill the page.
 */
public final class Tier {
    public static final int WHOLE = 0;

    /** As {@link #LEADING}, with the accents that were typed. */
    static final int ACCENTED = 1;

    /** In the query's own script, and filed under its first word. */
    static final int LEADING = 2;

    static final int OWN_SCRIPT = 3;
    static final int WHOLE_IN_OTHER_SCRIPT = 4;
    static final int OTHER_SCRIPT = 5;

    /** Added where the record does not have the query's dates. */
    static final int UNDATED = 6;

    static final int LAST = 2 * UNDATED;

    private Tier() {}

    static boolean isInFixedOrder(int tier) {
        return tier % UNDATED >= ACCENTED && tier % UNDATED <= OWN_SCRIPT;
    }

    static int of(Name query, boolean unfinished, Name name, Match match) {
        Likeness likeness = match.likeness();
        int tier;
        if (likeness.nearlyWhole()) {
            return WHOLE_IN_OTHER_SCRIPT;
        } else if (!likeness.accounted()) {
            return LAST;
        } else if (!isInOwnScript(likeness)) {
            tier = likeness.quality().isSameName() ? WHOLE_IN_OTHER_SCRIPT : OTHER_SCRIPT;
        } else if (likeness.quality().isSameName()) {
            tier = WHOLE;
        } else if (!leads(query, unfinished, name)) {
            tier = OWN_SCRIPT;
        } else {
            tier = likeness.asTyped() && Questions.isAccented(query) ? ACCENTED : LEADING;
        }
        return tier + (match.dates() == DateFit.AGREES ? 0 : UNDATED);
    }

    private static boolean isInOwnScript(Likeness likeness) {
        for (WordMatch pair : likeness.words()) {
            if (pair.kind() != WordMatch.Kind.EQUIVALENT
                    && !pair.name()
                            .word()
                            .folded()
                            .startsWith(pair.query().word().folded())) {
                return false;
            }
        }
        return true;
    }

    private static boolean leads(Name query, boolean unfinished, Name name) {
        String typed = query.word(query.lead()).folded();
        String lead = name.word(name.lead()).folded();
        return Questions.isOpen(query, unfinished, query.lead()) ? lead.startsWith(typed) : lead.equals(typed);
    }
}
