package nomen.text;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Slips of the fingers: a letter dropped, added, replaced, or swapped with the next. */
public final class Typos {
    private static final Map<String, String> ALPHABETS = Map.of(
            Scripts.LATIN,
            "abcdefghijklmnopqrstuvwxyz",
            Scripts.CYRILLIC,
            "абвгдежзиклмнопрстуфхцчшщъыьэюяієђјљњћџѕ",
            Scripts.GREEK,
            "αβγδεζηθικλμνξοπρστυφχψω",
            "Arab",
            "ابتثجحخدذرزسشصضطظعغفقكلمنهوي",
            "Hebr",
            "אבגדהוזחטיכלמנסעפצקרשת");

    private Typos() {}

    /** The folded words that are one slip away from this one. */
    public static Set<String> of(Word word) {
        return edits(word.folded(), ALPHABETS.getOrDefault(word.script(), ""));
    }

    static Set<String> edits(String word, String alphabet) {
        Set<String> edits = new LinkedHashSet<>(4 * (word.length() + 1) * (alphabet.length() + 1));
        StringBuilder text = new StringBuilder(word);
        for (int at = 0; at <= word.length(); at++) {
            text.insert(at, ' ');
            addEach(text, at, alphabet, edits);
            text.deleteCharAt(at);
            if (at < word.length()) {
                addEach(text, at, alphabet, edits);
                edits.add(text.deleteCharAt(at).toString());
                if (at + 1 < word.length()) {
                    edits.add(new StringBuilder(text)
                            .insert(at + 1, word.charAt(at))
                            .toString());
                }
                text.insert(at, word.charAt(at));
            }
        }
        edits.remove(word);
        return edits;
    }

    private static void addEach(StringBuilder text, int at, String alphabet, Set<String> edits) {
        for (int i = 0; i < alphabet.length(); i++) {
            text.setCharAt(at, alphabet.charAt(i));
            edits.add(text.toString());
        }
    }

    /** The slips between two words, or between the first and any start of the second; {@code most + 1} if more. */
    static int count(String typed, String found, boolean prefix, int most) {
        if (typed.length() - found.length() > most || (!prefix && found.length() - typed.length() > most)) {
            return most + 1;
        }
        int[] older = new int[found.length() + 1];
        int[] old = new int[found.length() + 1];
        int[] row = new int[found.length() + 1];
        Arrays.setAll(row, j -> j);
        int least = 0;
        for (int i = 1; i <= typed.length() && least <= most; i++) {
            int[] spare = older;
            older = old;
            old = row;
            row = spare;
            row[0] = i;
            least = i;
            for (int j = 1; j <= found.length(); j++) {
                row[j] = Math.min(
                        Math.min(old[j], row[j - 1]) + 1,
                        old[j - 1] + (typed.charAt(i - 1) == found.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == found.charAt(j - 2)
                        && typed.charAt(i - 2) == found.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
        }
        return Math.min(most + 1, prefix || least > most ? least : row[found.length()]);
    }
}
