package nomen.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.Facts;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import org.jspecify.annotations.Nullable;

/** The part of the index to search; null stands for all. */
public record Scope(
        @Nullable EntityType type,
        @Nullable String source,
        @Internal Filters filters) {
    public static final Scope ALL = new Scope(null, null);

    public Scope(@Nullable EntityType type, @Nullable String source) {
        this(type, source, Filters.NONE);
    }

    /** A single type among the filters becomes the scope's own. */
    @Internal
    public static Scope of(@Nullable String source, Filters filters) {
        return filters.types().size() == 1
                ? new Scope(filters.types().iterator().next(), source, new Filters(Set.of(), filters.facts()))
                : new Scope(null, source, filters);
    }

    public List<NameQuery.AnyOf> clauses() {
        List<NameQuery.AnyOf> clauses = new ArrayList<>(0);
        if (type != null) {
            clauses.add(NameQuery.AnyOf.keys(Keys.type(type)));
        }
        if (source != null) {
            clauses.add(NameQuery.AnyOf.keys(Keys.source(source)));
        }
        if (!filters.types().isEmpty()) {
            clauses.add(new NameQuery.AnyOf(
                    filters.types().stream().map(Keys::type).sorted().toList(), List.of()));
        }
        clauses.addAll(filters.facts());
        return clauses;
    }

    /** As far as a summary tells: it does not have the facts. */
    public boolean contains(RecordSummary record) {
        return (type == null || type == record.type())
                && (source == null || source.equals(record.source()))
                && (filters.types().isEmpty() || filters.types().contains(record.type()));
    }

    /** The same with the facts, for which the record is read. */
    @Internal
    public boolean contains(RecordSummary record, AuthorityFile file) {
        if (!contains(record) || filters.facts().isEmpty()) {
            return contains(record);
        }
        AuthorityFile.Held held = file.record(record.id());
        List<String> keys = held == null
                ? List.of()
                : Facts.keys(held.authority(), file.rules().languages());
        return filters.facts().stream().allMatch(clause -> Facts.meet(keys, clause));
    }

    /** The same for a match. A living record's name that met this scope's clauses has the facts. */
    @Internal
    public boolean contains(Match match, AuthorityFile file) {
        boolean asked =
                match.name().role() != Role.IDENTIFIER && match.name().record().living();
        return asked ? contains(match.record()) : contains(match.record(), file);
    }
}
