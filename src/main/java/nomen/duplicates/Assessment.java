package nomen.duplicates;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nomen.Internal;
import nomen.authority.Phrases;
import nomen.authority.Rules;
import nomen.search.AuthorityFile;

/**
 * The judgement of one pair.
 *
 * @param score from 0 to 1: at least 0.9 for the same, at least 0.5 for possible
 * @param evidence what spoke for and against, in words
 * @param grounds the same before it is put into words
 */
public record Assessment(
        Verdict verdict,
        double score,
        List<String> evidence,
        @Internal @JsonIgnore List<Ground> grounds) {
    public Assessment(Verdict verdict, double score, List<String> evidence) {
        this(verdict, score, evidence, List.of());
    }

    /** Not yet in words. */
    @Internal
    public static Assessment of(Verdict verdict, double score, List<Ground> grounds) {
        return new Assessment(verdict, score, List.of(), grounds);
    }

    @Internal
    public Assessment in(Phrases phrases) {
        return new Assessment(
                verdict,
                score,
                grounds.stream().map(ground -> ground.in(phrases).text()).toList(),
                grounds);
    }

    /** The grounds in words, the weightiest first. */
    @Internal
    public List<Ground.Worded> worded(Phrases phrases) {
        return grounds.stream()
                .sorted(Comparator.comparing(Ground::stance))
                .map(ground -> ground.in(phrases))
                .toList();
    }

    /** With what cataloguers have noted in a record for staff alone. Not yet in words. */
    @Internal
    public Assessment withStaffNotes(AuthorityFile.Held held, Rules rules) {
        List<Ground> all = new ArrayList<>(grounds);
        all.addAll(Notes.grounds(held.id(), Notes.ofStaff(held, rules)));
        return of(verdict, score, all);
    }

    /** After a cataloguer has decided that the two are different. Not yet in words. */
    Assessment overruled() {
        List<Ground> all = new ArrayList<>(List.of(Ground.of(Ground.Stance.AGAINST, "decided-different")));
        all.addAll(grounds);
        return of(Verdict.NAMESAKE, verdict == Verdict.NAMESAKE ? score : 0.1, all);
    }
}
