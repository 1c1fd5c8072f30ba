package nomen;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A failure whose message names the cause in the user's terms, and is shown without a stack trace. */
public class NomenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NomenException(String message) {
        super(message);
    }

    public NomenException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** For example "cannot read names.mrc: no such file or folder". */
    public static NomenException cannot(String action, IOException cause) {
        return new NomenException("cannot " + action + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (cause instanceof FileSystemException problem && problem.getReason() != null) {
            return problem.getReason();
        }
        return requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    }
}
