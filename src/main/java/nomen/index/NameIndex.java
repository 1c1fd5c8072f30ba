package nomen.index;

import java.util.function.Predicate;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A search engine as Nomen needs it. It stores ready-made keys and returns names in a fixed order; analysis and
 * ranking stay outside, so that every engine gives the same answers. Thread-safe.
 */
public interface NameIndex extends AutoCloseable {
    /** The state of the last commit; null if nothing has been loaded. */
    @Nullable
    IndexState state();

    /** The index as it is now. Fails if nothing has been loaded. */
    IndexView view();

    /** Starts the only change in progress, waiting a while for another writer to finish. */
    IndexChange change();

    /** The same for a change that drops everything, and so can be made to a damaged index too. */
    @Internal
    default IndexChange replacement() {
        return change();
    }

    /** Makes later views show what other processes have committed, if the state is acceptable. */
    void refresh(Predicate<IndexState> acceptable);

    @Override
    void close();
}
