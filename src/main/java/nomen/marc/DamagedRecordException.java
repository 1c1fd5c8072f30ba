package nomen.marc;

import nomen.NomenException;

/** One record cannot be read or written. Those around it can. */
public final class DamagedRecordException extends NomenException {
    private static final long serialVersionUID = 1L;

    DamagedRecordException(String cause) {
        super(cause);
    }
}
