package nomen.upkeep;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import nomen.NomenException;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.index.Entry;
import nomen.index.IndexUpdate;
import nomen.index.NameIndex;
import nomen.search.AuthorityFile;
import nomen.search.entity.PairDecision;
import org.jspecify.annotations.Nullable;

/**
 * A cataloguer's word on a pair, as it was given.
 *
 * @param keep for two that are the same, the one into which the other is to be merged; null if both stay
 * @param note may be empty
 * @param ifUndecided whether to fail rather than replace a decision that stands
 */
public record DecisionRequest(
        String a,
        String b,
        PairDecision.Kind decision,
        @Nullable String keep,
        String note,
        boolean ifUndecided) {
    /** Names the part of a request that cannot be followed. */
    public static final class Refusal extends NomenException {
        private static final long serialVersionUID = 1L;

        private final String part;

        Refusal(String part, String cause) {
            super(cause);
            this.part = part;
        }

        public String part() {
            return part;
        }
    }

    private static final int MAX_NOTE = 2000;

    /** Makes it durable. Returns null if the pair is now undecided. Fails with the part that is wrong. */
    public @Nullable PairDecision store(NameIndex index, Rules rules) {
        String one = Identity.withoutSpaces(a);
        String other = Identity.withoutSpaces(b);
        String kept = keep == null ? null : Identity.withoutSpaces(keep);
        if (one.equals(other)) {
            throw new Refusal("b", "a pair must be two records, but both are " + one);
        }
        if (kept != null && !kept.equals(one) && !kept.equals(other)) {
            throw new Refusal("keep", "the record to keep must be " + one + " or " + other + ", not " + kept);
        }
        if (note.codePointCount(0, note.length()) > MAX_NOTE) {
            throw new Refusal("note", "the note is longer than the limit of " + MAX_NOTE + " characters");
        }
        index.view().close();
        try (IndexUpdate update = IndexUpdate.begin(index, rules)) {
            AuthorityFile file = new AuthorityFile(requireNonNull(update.before()), rules);
            List<Entry> earlier = file.view().entries(Entry.Kind.DECISION, List.of(one)).stream()
                    .filter(entry -> entry.key().equals(PairDecision.key(one, other)))
                    .toList();
            if (ifUndecided
                    && earlier.stream().anyMatch(entry -> PairDecision.of(entry).stands(file))) {
                throw new Refusal("ifUndecided", "the pair has been decided meanwhile");
            }
            if (decision == PairDecision.Kind.UNDECIDED && !earlier.isEmpty()) {
                earlier.forEach(update.entries()::remove);
                update.commit();
                return null;
            }
            Authority first = living(file, "a", one);
            Authority second = living(file, "b", other);
            if (decision == PairDecision.Kind.UNDECIDED) {
                return null;
            }
            PairDecision made = PairDecision.put(
                    update.entries(),
                    first,
                    second,
                    decision,
                    decision == PairDecision.Kind.SAME ? kept : null,
                    Normalizer.normalize(note.strip(), Normalizer.Form.NFC));
            update.commit();
            return made;
        }
    }

    private static Authority living(AuthorityFile file, String name, String id) {
        AuthorityFile.Held held = file.living(id);
        if (held == null) {
            throw new Refusal(name, "no living record has the id " + id);
        }
        return held.authority();
    }
}
