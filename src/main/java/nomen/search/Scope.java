package nomen.search;

import java.util.ArrayList;
import java.util.List;
import nomen.authority.EntityType;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import org.jspecify.annotations.Nullable;

/** The part of the index to search; null stands for all. */
public record Scope(@Nullable EntityType type, @Nullable String source) {
    public static final Scope ALL = new Scope(null, null);

    public List<NameQuery.AnyOf> clauses() {
        List<NameQuery.AnyOf> clauses = new ArrayList<>(0);
        if (type != null) {
            clauses.add(NameQuery.AnyOf.keys(Keys.type(type)));
        }
        if (source != null) {
            clauses.add(NameQuery.AnyOf.keys(Keys.source(source)));
        }
        return clauses;
    }

    public boolean contains(RecordSummary record) {
        return (type == null || type == record.type()) && (source == null || source.equals(record.source()));
    }
}
