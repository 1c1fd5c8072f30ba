package nomen.marc;

import nomen.BadInputException;
import nomen.Internal;

/** One record cannot be read or written. Those around it can. */
public final class DamagedRecordException extends BadInputException {
    private static final long serialVersionUID = 1L;

    @Internal
    public DamagedRecordException(String cause) {
        super(cause);
    }
}
