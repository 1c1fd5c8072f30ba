package nomen.authority;

import nomen.BadInputException;

/** A record was read, but is no authority record that can be indexed. */
public final class UnusableRecordException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public UnusableRecordException(String cause) {
        super(cause);
    }
}
