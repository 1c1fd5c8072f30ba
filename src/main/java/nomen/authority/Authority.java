package nomen.authority;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nomen.Internal;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * An authority record, whatever its flavour. It holds nothing that only staff may see.
 *
 * @param language the language of cataloguing
 * @param accessPoints every name; a living record has at least one authorized form
 * @param successors where a record that is not living leads
 */
public record Authority(
        Identity identity,
        Flavour flavour,
        RecordStatus status,
        RecordKind kind,
        EntityType type,
        @Nullable String language,
        List<AccessPoint> accessPoints,
        List<TextualReference> textualReferences,
        List<Link> successors,
        LifeDates dates,
        boolean undifferentiated,
        Documentation documentation,
        @Internal HeadingUse use) {
    /** With a heading that may be used for anything. */
    public Authority(
            Identity identity,
            Flavour flavour,
            RecordStatus status,
            RecordKind kind,
            EntityType type,
            @Nullable String language,
            List<AccessPoint> accessPoints,
            List<TextualReference> textualReferences,
            List<Link> successors,
            LifeDates dates,
            boolean undifferentiated,
            Documentation documentation) {
        this(
                identity,
                flavour,
                status,
                kind,
                type,
                language,
                accessPoints,
                textualReferences,
                successors,
                dates,
                undifferentiated,
                documentation,
                HeadingUse.ANY);
    }

    public String id() {
        return identity.id();
    }

    public String source() {
        return identity.source();
    }

    /** This record as one that has given way to those that list its number as cancelled. */
    @Internal
    public Authority replaced() {
        return new Authority(
                identity,
                flavour,
                RecordStatus.REPLACED,
                kind,
                type,
                language,
                accessPoints,
                textualReferences,
                List.of(),
                dates,
                undifferentiated,
                documentation,
                use);
    }

    public boolean isLiving() {
        return status == RecordStatus.LIVING;
    }

    /** The thesaurus in which its links to topics resolve. Agents are in one file for all thesauri, and have none. */
    @Internal
    public @Nullable String thesaurusOfLinks() {
        return type.isAgent() ? null : use.thesaurus();
    }

    /** By which other files may know its entity: its own identifiers, and other agencies' numbers in its 7XX. */
    @Internal
    public Set<Identifier> globalIdentifiers() {
        Set<Identifier> all = new HashSet<>(0);
        identity.identifiers()
                .forEach(identifier -> Optional.ofNullable(identifier.global()).ifPresent(all::add));
        for (AccessPoint parallel : names(Role.PARALLEL)) {
            parallel.tracing()
                    .numbers()
                    .forEach(number -> Optional.ofNullable(new Identifier("control-number", number).global())
                            .ifPresent(all::add));
        }
        return all;
    }

    public List<AccessPoint> names(Role role) {
        List<AccessPoint> names = new ArrayList<>(2);
        for (AccessPoint point : accessPoints) {
            if (point.role() == role) {
                names.add(point);
            }
        }
        return names;
    }

    /** The authorized form in a script, or else the first. Only a record that is not living may have none. */
    public AccessPoint heading(@Nullable String script) {
        List<AccessPoint> headings = names(Role.AUTHORIZED);
        AccessPoint chosen =
                script == null || headings.size() == 1 ? null : Scripts.choose(headings, AccessPoint::script, script);
        return chosen == null ? headings.get(0) : chosen;
    }
}
