package nomen;

/** A failure whose cause is in what the user sent, so that over HTTP it is a 400. */
public class BadInputException extends NomenException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }
}
