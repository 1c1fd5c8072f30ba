package nomen.index;

import nomen.Internal;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** What an index holds is not what was written to it. */
@Internal
public final class IndexDamagedException extends NomenException {
    private static final long serialVersionUID = 1L;

    public IndexDamagedException(String damage, @Nullable Throwable cause) {
        super(
                "the index is damaged: " + damage
                        + "; bring back a backup with 'nomen restore', or load the files into a new folder",
                cause);
    }
}
