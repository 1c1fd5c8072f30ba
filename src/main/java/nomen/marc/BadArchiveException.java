package nomen.marc;

import nomen.NomenException;

/** An archive is damaged, or beyond a limit. What it holds cannot be known, so the whole file is refused. */
public final class BadArchiveException extends NomenException {
    private static final long serialVersionUID = 1L;

    BadArchiveException(String message) {
        super(message);
    }
}
