package nomen.index;

import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** The index cannot do this now, but may later: it is busy, or part of it cannot be reached. */
public final class IndexUnavailableException extends NomenException {
    private static final long serialVersionUID = 1L;

    public IndexUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
