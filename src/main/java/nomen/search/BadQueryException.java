package nomen.search;

import nomen.NomenException;

/** A query is beyond a stated limit, or a cursor is not one that Nomen gave. */
public final class BadQueryException extends NomenException {
    private static final long serialVersionUID = 1L;

    BadQueryException(String cause) {
        super(cause);
    }
}
