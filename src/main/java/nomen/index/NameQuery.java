package nomen.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Asks for the names that meet every clause. */
public record NameQuery(List<AnyOf> clauses) {
    /** Met by a name that has one of the keys, or a key that starts with one of the prefixes. */
    public record AnyOf(Collection<String> keys, Collection<String> prefixes) {
        public static AnyOf keys(String... keys) {
            return new AnyOf(List.of(keys), List.of());
        }
    }

    public static NameQuery anyKey(Collection<String> keys) {
        return new NameQuery(List.of(new AnyOf(keys, List.of())));
    }

    public NameQuery and(List<AnyOf> more) {
        List<AnyOf> all = new ArrayList<>(clauses);
        all.addAll(more);
        return new NameQuery(all);
    }
}
