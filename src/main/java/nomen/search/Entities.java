package nomen.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.Internal;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.authority.TextualReference;
import nomen.index.RecordSummary;

/** Counts the entities among the records that bear a name. */
public final class Entities {
    /** More records than this are never one entity in parallel catalogues. */
    private static final int MAX_PARALLEL = 30;

    private final AuthorityFile file;

    /** Each id's parent, in a forest whose trees are entities. */
    private final Map<String, String> parents = new HashMap<>();

    private Entities(AuthorityFile file) {
        this.file = file;
    }

    /** Records linked by 7XX are one entity, and a reference record stands for its targets. */
    public static Outcome outcome(AuthorityFile file, List<Match> matches) {
        List<RecordSummary> bearers = matches.stream()
                .filter(Match::bearsName)
                .map(Match::record)
                .filter(record -> record.kind() != RecordKind.EXPLANATORY)
                .toList();
        if (bearers.isEmpty()) {
            return matches.isEmpty() ? Outcome.NONE : Outcome.APPROXIMATE;
        }
        return areOne(file, bearers) ? Outcome.UNIQUE : Outcome.AMBIGUOUS;
    }

    /** Whether these different records stand for one entity. */
    @Internal
    public static boolean areOne(AuthorityFile file, List<RecordSummary> records) {
        return (records.size() == 1 && records.get(0).kind() == RecordKind.AUTHORITY)
                || (records.size() <= MAX_PARALLEL && new Entities(file).count(records) == 1);
    }

    private long count(List<RecordSummary> bearers) {
        Set<String> ids = new HashSet<>();
        for (RecordSummary bearer : bearers) {
            AuthorityFile.Held held = bearer.plain() ? null : file.record(bearer.id());
            List<String> targets =
                    held == null || bearer.kind() != RecordKind.REFERENCE ? List.of() : targets(held.authority());
            ids.addAll(targets.isEmpty() ? List.of(bearer.id()) : targets);
            if (held != null) {
                joinParallels(held.authority());
            }
        }
        return ids.stream().map(this::root).distinct().count();
    }

    private List<String> targets(Authority reference) {
        List<String> targets = new ArrayList<>();
        for (TextualReference see : reference.textualReferences()) {
            AuthorityFile.Held target = file.resolve(reference.source(), see.target());
            targets.add(target == null ? " " + see.target().heading() : target.id());
            if (target != null) {
                joinParallels(target.authority());
            }
        }
        return targets;
    }

    private void joinParallels(Authority authority) {
        for (AccessPoint parallel : authority.names(Role.PARALLEL)) {
            AuthorityFile.Held target = file.resolve(authority.source(), parallel.link());
            if (target != null && !root(target.id()).equals(root(authority.id()))) {
                parents.put(root(target.id()), root(authority.id()));
            }
        }
    }

    private String root(String id) {
        String parent = parents.get(id);
        return parent == null ? id : root(parent);
    }
}
