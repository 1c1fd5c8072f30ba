package nomen.ingest;

import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** A load changed nothing because of what was in its files. */
public final class UnusableInputException extends NomenException {
    private static final long serialVersionUID = 1L;

    UnusableInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
