package nomen.text.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.text.analysis.Folding;
import org.jspecify.annotations.Nullable;

/** One script's rules for reading its words. */
public final class SpellingTable {
    /** A doubled letter is almost as one. */
    private static final int DOUBLED_COST = 4;

    private final Map<Character, List<SpellingRule>> rules = new HashMap<>();
    private final Set<Character> letters = new HashSet<>();
    private final boolean latin;
    private final boolean consonantal;

    public SpellingTable(List<SpellingRule> all, boolean latin, boolean consonantal) {
        this.latin = latin;
        this.consonantal = consonantal;
        for (SpellingRule rule : all) {
            rules.computeIfAbsent(rule.letters().charAt(0), letter -> new ArrayList<>())
                    .add(rule);
            if (rule.letters().length() == 1
                    && rule.before().isEmpty()
                    && rule.after().isEmpty()) {
                letters.add(rule.letters().charAt(0));
            }
        }
    }

    /** The word in this table's letters, with the accents that it does not know set aside; null if a letter is unknown. */
    @Nullable
    public String letters(String word, Folding folding) {
        StringBuilder known = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (letters.contains(c)) {
                known.append(c);
                continue;
            }
            String letter = folding.fold(String.valueOf(c));
            if (!letter.chars().allMatch(part -> letters.contains((char) part))) {
                return null;
            }
            known.append(letter);
        }
        return known.toString();
    }

    List<SpellingRule> rulesAt(String word, int at) {
        return rules.getOrDefault(word.charAt(at), List.of()).stream()
                .filter(rule -> rule.appliesAt(word, at))
                .toList();
    }

    /** Reads a word that {@link #letters} has passed. An unfinished word may end inside a spelling such as "tch". */
    public Reading read(String word, boolean unfinished) {
        List<List<SpellingRule>> applying = new ArrayList<>(word.length());
        int[] nodeAt = new int[word.length() + 1];
        int arcCount = 0;
        for (int at = 0; at < word.length(); at++) {
            List<SpellingRule> here = new ArrayList<>(4);
            int inner = 0;
            for (SpellingRule rule : rules.getOrDefault(word.charAt(at), List.of())) {
                if (rule.appliesAt(word, at) || (unfinished && rule.cost() == 0 && rule.mayApplyAt(word, at))) {
                    here.add(rule);
                    inner += rule.sounds().length - 1;
                }
            }
            applying.add(here);
            nodeAt[at + 1] = nodeAt[at] + 1 + inner;
            arcCount += here.size() + inner + (isDoubled(word, at) ? 1 : 0);
        }
        int[] firstArc = new int[nodeAt[word.length()] + 2];
        long[] arcs = new long[arcCount];
        int count = 0;
        for (int at = 0; at < word.length(); at++) {
            count = link(word, at, applying.get(at), nodeAt, firstArc, arcs, count);
        }
        firstArc[firstArc.length - 2] = count;
        firstArc[firstArc.length - 1] = count;
        return new Reading(firstArc, arcs, latin, consonantal);
    }

    /** Adds the arcs that leave one letter, and then those between the sounds of its longer readings. */
    private static int link(
            String word, int at, List<SpellingRule> here, int[] nodeAt, int[] firstArc, long[] arcs, int first) {
        int count = first;
        firstArc[nodeAt[at]] = count;
        if (isDoubled(word, at)) {
            arcs[count++] = Reading.arc(nodeAt[at + 1], Sounds.SILENT, DOUBLED_COST, 0);
        }
        int innerArc = count + here.size();
        int innerNode = nodeAt[at] + 1;
        for (SpellingRule rule : here) {
            int end = nodeAt[Math.min(word.length(), at + rule.letters().length())];
            int[] sounds = rule.sounds();
            long conditions = rule.conditions() | (rule.appliesAt(word, at) ? 0 : Reading.GUESSED);
            arcs[count++] = Reading.arc(sounds.length == 1 ? end : innerNode, sounds[0], rule.cost(), conditions);
            for (int i = 1; i < sounds.length; i++) {
                firstArc[innerNode++] = innerArc;
                arcs[innerArc++] = Reading.arc(i == sounds.length - 1 ? end : innerNode, sounds[i], 0, 0);
            }
        }
        return innerArc;
    }

    private static boolean isDoubled(String word, int at) {
        return at + 1 < word.length()
                && word.charAt(at) == word.charAt(at + 1)
                && (at == 0 || word.charAt(at - 1) != word.charAt(at));
    }
}
