package nomen.ingest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.authority.Identity;
import nomen.authority.Rules;
import nomen.index.IndexState;
import nomen.index.IndexUpdate;
import nomen.index.Keys;
import nomen.index.NameIndex;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import nomen.index.Usage;
import nomen.search.AuthorityFile;
import nomen.search.Retirements;

/**
 * Carries out what one record says of another, once both are stored: a record whose number another has cancelled is
 * retired for as long as that lasts, and a retired record's usage goes to its successor. The index notes what is left
 * to do, so after a crash the next change does it.
 */
@Internal
public final class Succession {
    private static final int MAX_CLAIMANTS = 100;

    private final AuthorityFile file;

    private Succession(AuthorityFile file) {
        this.file = file;
    }

    /** Call it after every change. It writes only if there is something to do. */
    public static void settle(NameIndex index, Rules rules) {
        settle(index, rules, Succession::cancellations, true);
        settle(index, rules, Succession::inheritances, false);
        keepSuccessors(index, rules);
    }

    private static void keepSuccessors(NameIndex index, Rules rules) {
        try (AuthorityFile now = new AuthorityFile(index.view(), rules)) {
            if (new Retirements(now).areSettled()) {
                return;
            }
        }
        try (IndexUpdate update = IndexUpdate.begin(index, rules)) {
            update.followsLoad();
            new Retirements(new AuthorityFile(requireNonNull(update.before()), rules)).settle(update);
            update.commit();
        }
    }

    private static void settle(
            NameIndex index, Rules rules, Function<Succession, List<StoredRecord>> changes, boolean settles) {
        try (AuthorityFile now = new AuthorityFile(index.view(), rules)) {
            IndexState state = now.view().state();
            boolean listed =
                    settles && (state.isAllUnsettled() || !state.unsettled().isEmpty());
            if (!listed && changes.apply(new Succession(now)).isEmpty()) {
                return;
            }
        }
        // Worked out again, now that no other writer can come between.
        try (IndexUpdate update = IndexUpdate.begin(index, rules)) {
            update.followsLoad();
            AuthorityFile file = new AuthorityFile(requireNonNull(update.before()), rules);
            changes.apply(new Succession(file)).forEach(update::put);
            if (settles) {
                new Retirements(file).addCorrections(file.view().state().unsettled(), update);
                update.settles();
            }
            update.commit();
        }
    }

    private List<StoredRecord> cancellations() {
        Set<String> suspects = new LinkedHashSet<>(file.view().state().unsettled());
        if (file.view().state().isAllUnsettled()) {
            String prefix = Keys.cancels("", "");
            file.view().countKeys(prefix).keySet().forEach(key -> suspects.add(key.substring(prefix.length())));
        }
        Set<String> ids = dependents();
        for (String suspect : suspects) {
            ids.add(suspect);
            ids.addAll(holders(List.of(Keys.number("", suspect))));
        }
        List<StoredRecord> changed = new ArrayList<>();
        for (String id : ids) {
            AuthorityFile.Held held = file.record(id);
            if (held != null && (held.authority().isLiving() || held.stored().cancelled())) {
                boolean cancelled = claimants(held).stream()
                        .anyMatch(claimant -> leadsToLiving(claimant, new HashSet<>(Set.of(id))));
                if (cancelled != held.stored().cancelled()) {
                    changed.add(held.stored().withCancelled(cancelled));
                }
            }
        }
        return changed;
    }

    /** Records that cancel each other's numbers all stay. */
    private boolean leadsToLiving(String id, Set<String> seen) {
        AuthorityFile.Held held = seen.add(id) && seen.size() < MAX_CLAIMANTS ? file.record(id) : null;
        if (held == null) {
            return false;
        }
        List<String> claimants = claimants(held);
        return claimants.isEmpty() || claimants.stream().anyMatch(claimant -> leadsToLiving(claimant, seen));
    }

    private List<String> claimants(AuthorityFile.Held held) {
        Identity identity = held.authority().identity();
        return holders(Stream.concat(Stream.of(identity.number()), identity.aliases().stream())
                        .map(number -> Keys.cancels(identity.source(), number))
                        .toList())
                .stream()
                .filter(id -> !id.equals(held.id()))
                .toList();
    }

    private List<String> holders(List<String> keys) {
        return file.view().names(NameQuery.anyKey(keys), MAX_CLAIMANTS).stream()
                .map(name -> name.record().id())
                .toList();
    }

    private Set<String> dependents() {
        Set<String> ids = new LinkedHashSet<>();
        file.view().forEachName(NameQuery.anyKey(List.of(Keys.DEPENDENT)), name -> {
            ids.add(name.record().id());
            return true;
        });
        return ids;
    }

    private List<StoredRecord> inheritances() {
        Map<String, StoredRecord> changed = new LinkedHashMap<>();
        for (String id : dependents()) {
            AuthorityFile.Held held = file.record(id);
            AuthorityFile.Held heir = held == null || held.stored().usage().count() == 0
                    ? null
                    : file.fate(id).single();
            if (held != null && heir != null && !heir.id().equals(id)) {
                StoredRecord known = changed.getOrDefault(heir.id(), heir.stored());
                changed.put(
                        heir.id(), known.with(known.usage().plus(held.stored().usage())));
                changed.put(id, held.stored().with(Usage.NONE));
            }
        }
        return List.copyOf(changed.values());
    }
}
