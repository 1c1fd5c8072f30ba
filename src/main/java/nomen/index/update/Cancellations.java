package nomen.index.update;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.index.Hashes;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.LongSet;
import nomen.index.NameQuery;
import org.jspecify.annotations.Nullable;

/** Notes, during one update, the records whose numbers another record may have cancelled. */
public final class Cancellations {
    private static final int BATCH = 500;

    private final @Nullable IndexView before;

    /** Cancelled in a source that is new, so they matter only if this update also puts their record. */
    private final Set<String> cancelledInNewSource = new LinkedHashSet<>();

    private final Set<String> suspects = new LinkedHashSet<>();
    private final LongSet aliases = new LongSet();

    /** The ids of records yet to be asked about, by the key that a record which cancels them would have. */
    private final Map<String, String> unasked = new HashMap<>();

    private boolean sawFormerNumbers;

    /** {@code before} is null unless records that stay in the index have former numbers. */
    public Cancellations(@Nullable IndexView before) {
        this.before = before;
    }

    /** {@code occupied} tells whether the record's source has records from earlier updates. */
    public void note(Authority authority, boolean occupied) {
        Identity identity = authority.identity();
        for (String number : identity.formerNumbers()) {
            sawFormerNumbers = true;
            (occupied ? suspects : cancelledInNewSource).add(Identity.id(identity.source(), number));
        }
        if (!authority.isLiving()) {
            return;
        }
        identity.aliases().forEach(alias -> aliases.add(Hashes.of(Identity.id(identity.source(), alias))));
        if (occupied && before != null) {
            unasked.put(Keys.cancels(identity.source(), identity.number()), authority.id());
            identity.aliases().forEach(alias -> unasked.put(Keys.cancels(identity.source(), alias), authority.id()));
        }
        if (unasked.size() >= BATCH) {
            ask();
        }
    }

    /** Nearly always no record has cancelled any of a batch, and one question settles that. */
    private void ask() {
        if (!unasked.isEmpty() && isCancelled(unasked.keySet())) {
            unasked.forEach((key, id) -> {
                if (isCancelled(List.of(key))) {
                    suspects.add(id);
                }
            });
        }
        unasked.clear();
    }

    private boolean isCancelled(Collection<String> keys) {
        return before != null && !before.names(NameQuery.anyKey(keys), 1).isEmpty();
    }

    public boolean sawFormerNumbers() {
        return sawFormerNumbers;
    }

    /** Ids and aliases, given the hashes of the ids that were put. */
    public Set<String> suspects(LongSet ids) {
        ask();
        cancelledInNewSource.stream()
                .filter(id -> ids.contains(Hashes.of(id)) || aliases.contains(Hashes.of(id)))
                .forEach(suspects::add);
        return suspects;
    }
}
