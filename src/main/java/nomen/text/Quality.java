package nomen.text;

/** How well a name matches a query, best first. */
public enum Quality {
    /** The same name, with case, accents, punctuation, word order and omitted qualifiers aside. */
    EXACT,
    /** The same name in another script or romanisation. */
    TRANSLITERATED,
    /** A prefix, initials, or words more or fewer. */
    PARTIAL,
    /** Misspelt or respelt. */
    FUZZY;

    public boolean isSameName() {
        return this == EXACT || this == TRANSLITERATED;
    }
}
