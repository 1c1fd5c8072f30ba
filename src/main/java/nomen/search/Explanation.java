package nomen.search;

import java.util.List;
import nomen.search.candidates.Ranking;
import nomen.text.Likeness;
import nomen.text.WordMatch;

/**
 * Why a hit matched, and why it stands where it does.
 *
 * @param doubt what speaks against the match, where 100 is one quite different letter
 */
public record Explanation(List<Pair> words, int doubt, boolean asTyped, DateFit dates, int usedBy, String rank) {
    /** A word of the query and the word that it was taken for. */
    public record Pair(String query, String name, WordMatch.Kind kind, int cost) {}

    static Explanation of(List<Match> matches, int position) {
        Match match = matches.get(position);
        Likeness likeness = match.likeness();
        List<Pair> words = likeness.words().stream()
                .map(pair ->
                        new Pair(pair.query().word().text(), pair.name().word().text(), pair.kind(), pair.cost()))
                .toList();
        String rank = position == 0
                ? "first"
                : "after " + matches.get(position - 1).record().id() + ": "
                        + Ranking.reason(matches.get(position - 1), match);
        return new Explanation(
                words,
                likeness.doubt(),
                likeness.asTyped(),
                match.dates(),
                match.record().usage(),
                rank);
    }
}
