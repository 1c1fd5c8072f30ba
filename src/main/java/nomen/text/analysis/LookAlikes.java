package nomen.text.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nomen.config.Setting;
import nomen.config.Table;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Repairs words in which letters of one script stand in for their twins in another, as in "Bазoв" with a Latin B and o. */
public final class LookAlikes {
    private final List<Repair> repairs = new ArrayList<>();

    private record Repair(String from, String to, Map<Character, Character> twins) {}

    public LookAlikes(Table table) {
        for (Setting setting : table.section("look-alikes")) {
            Map<Character, Character> toOwn = new HashMap<>();
            Map<Character, Character> toLatin = new HashMap<>();
            for (String pair : setting.values()) {
                if (pair.length() != 2) {
                    throw setting.fault("'" + pair + "' is not a Latin letter followed by its twin");
                }
                toOwn.putIfAbsent(pair.charAt(0), pair.charAt(1));
                toLatin.putIfAbsent(pair.charAt(1), pair.charAt(0));
            }
            repairs.add(new Repair(Scripts.LATIN, setting.key(), toOwn));
            repairs.add(new Repair(setting.key(), Scripts.LATIN, toLatin));
        }
    }

    /** A word of two scripts in one of them, if twins allow it; the one that needs fewer changes. */
    public String repair(String word) {
        String best = word;
        int fewest = Integer.MAX_VALUE;
        for (Repair repair : repairs) {
            int changes = count(word, repair.from());
            if (changes > 0 && changes < fewest && count(word, repair.to()) > 0) {
                String repaired = apply(repair, word);
                if (repaired != null) {
                    best = repaired;
                    fewest = changes;
                }
            }
        }
        return best;
    }

    /** A Latin word in the given script, or null unless every letter has a twin there. */
    @Nullable
    public String in(String script, String word) {
        for (Repair repair : repairs) {
            if (repair.to().equals(script) && repair.from().equals(Scripts.LATIN)) {
                return apply(repair, word);
            }
        }
        return null;
    }

    private static @Nullable String apply(Repair repair, String word) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            Character twin =
                    Scripts.of(c).equals(repair.from()) ? repair.twins().get(c) : Character.valueOf(c);
            if (twin == null) {
                return null;
            }
            out.append(twin.charValue());
        }
        return out.toString();
    }

    private static int count(String word, String script) {
        int count = 0;
        for (int i = 0; i < word.length(); i++) {
            count += Scripts.of(word.charAt(i)).equals(script) ? 1 : 0;
        }
        return count;
    }
}
