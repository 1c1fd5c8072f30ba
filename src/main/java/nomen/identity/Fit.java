package nomen.identity;

/** How one part of two headings fits, best first. */
public enum Fit {
    SAME(Agreement.AGREES),
    /** Only the record has it, and a person may leave it out. */
    OMITTED(Agreement.AGREES),
    /** Only the asker has an accent. */
    ADDED(Agreement.AGREES),
    UNCONFIRMED(Agreement.UNCONFIRMED),
    /** It differs, but plausibly by mistake. */
    SLIP(Agreement.DIFFERS),
    DIFFERS(Agreement.DIFFERS);

    private final Agreement agreement;

    Fit(Agreement agreement) {
        this.agreement = agreement;
    }

    public Agreement agreement() {
        return agreement;
    }
}
