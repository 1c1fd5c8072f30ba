package nomen.index.update;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.index.IndexView;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.StoredRecord;
import nomen.index.Usage;
import org.jspecify.annotations.Nullable;

/** What a record takes over from the stored one that it replaces: its learned usage, and its being cancelled. */
public final class Inheritance {
    private final @Nullable IndexView before;

    /** The ids of the records that may have been cancelled by another. */
    private final Set<String> dependents = new HashSet<>();

    public Inheritance(@Nullable IndexView before) {
        this.before = before;
    }

    /** Only for an index whose keys can be read. */
    public void findDependents() {
        if (before != null) {
            before.forEachName(NameQuery.anyKey(List.of(Keys.DEPENDENT)), name -> {
                dependents.add(name.record().id());
                return true;
            });
        }
    }

    public void noteCancelled(String id) {
        dependents.add(id);
    }

    /** It stays retired until it is seen that the other record no longer cancels it. */
    public boolean isCancelled(Authority authority) {
        StoredRecord old = before != null && authority.isLiving() && dependents.contains(authority.id())
                ? before.record(authority.id())
                : null;
        return old != null && old.cancelled();
    }

    /** Its own and, where its source is being replaced, that of the records whose numbers it cancels. */
    public Usage usage(Authority authority, boolean sourceStays) {
        Usage usage = Usage.NONE;
        List<String> numbers = new ArrayList<>(List.of(authority.identity().number()));
        numbers.addAll(sourceStays ? List.of() : authority.identity().formerNumbers());
        for (String number : numbers) {
            StoredRecord old = before == null ? null : before.record(Identity.id(authority.source(), number));
            usage = old == null ? usage : usage.plus(old.usage());
        }
        return usage;
    }
}
