package nomen.search.entity;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.TreeSet;
import nomen.Codes;
import nomen.authority.Authority;
import nomen.index.Entry;
import nomen.index.Hashes;
import nomen.index.update.Entries;
import nomen.index.update.RecordVersion;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/**
 * What a cataloguer decided of two records. It stands while both live and have the headings that they had then.
 *
 * @param keep of two that are the same, the one into which the other is to be merged; null if both stay
 * @param digest {@link #digest(Authority, Authority)} at that time
 */
public record PairDecision(
        String a,
        String b,
        Kind decision,
        @Nullable String keep,
        @Nullable String note,
        String time,
        String headingA,
        String headingB,
        @JsonIgnore long digest) {
    public enum Kind {
        SAME,
        DIFFERENT,
        UNDECIDED
    }

    /** The same for either order. No id has a space. */
    public static String key(String one, String other) {
        return one.compareTo(other) < 0 ? one + " " + other : other + " " + one;
    }

    /** Of the two records' headings, in either order. */
    public static long digest(Authority one, Authority other) {
        return digest(one) + digest(other);
    }

    private static long digest(Authority authority) {
        return Hashes.of(authority.id() + new TreeSet<>(RecordVersion.headings(authority)));
    }

    public static PairDecision of(Entry entry) {
        List<String> values = entry.values();
        return new PairDecision(
                entry.about().get(0),
                entry.about().get(1),
                Codes.parse(Kind.class, values.get(0)),
                values.get(1).isEmpty() ? null : values.get(1),
                values.get(2).isEmpty() ? null : values.get(2),
                entry.time().toString(),
                values.get(3),
                values.get(4),
                Long.parseLong(values.get(5)));
    }

    /** Replaces any earlier decision of the pair. The note may be empty. */
    public static PairDecision put(
            Entries entries, Authority a, Authority b, Kind decision, @Nullable String keep, String note) {
        return of(entries.put(
                Entry.Kind.DECISION,
                key(a.id(), b.id()),
                List.of(a.id(), b.id()),
                List.of(
                        Codes.of(decision),
                        keep == null ? "" : keep,
                        note,
                        a.heading(null).text(),
                        b.heading(null).text(),
                        Long.toString(digest(a, b)))));
    }

    public String other(String id) {
        return a.equals(id) ? b : a;
    }

    public boolean stands(AuthorityFile file) {
        AuthorityFile.Held one = file.living(a);
        AuthorityFile.Held other = file.living(b);
        return one != null && other != null && digest == digest(one.authority(), other.authority());
    }
}
