package nomen.search;

import nomen.authority.EntityType;
import nomen.authority.RecordKind;
import nomen.index.RecordSummary;
import nomen.text.NameText;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** A record in a line. */
public record Brief(
        String id,
        EntityType type,
        RecordKind kind,
        String heading,
        String script,
        @Nullable String description) {
    public static Brief of(RecordSummary record, @Nullable String script) {
        NameText heading = record.heading(script);
        return new Brief(
                record.id(),
                record.type(),
                record.kind(),
                heading.display(),
                Scripts.of(heading.marked()),
                record.description());
    }
}
