package nomen.identity;

/** What two headings are compared in. Those before {@link #NUMBER} belong to the name proper. */
public enum Part {
    NAME,
    ENTRY,
    ORDER,
    /** One name has more forenames, or spells out an initial. */
    FULLER_FORM,
    /** One name has nothing but initials for forenames. */
    INITIALS,
    /** One name lacks the other's first forename. */
    FORENAME,
    /** Articles, prepositions, legal forms, or a word that the other has as its qualifier. */
    WORDING,
    /** The names sound alike. */
    SPELLING,
    /** The names are a letter apart. */
    LETTER,
    ACCENTS,
    /** The names are in two scripts or romanisations. */
    SCRIPT,
    /** One name has Han characters, and the other only their reading. */
    CHARACTERS,
    UNIT,
    NUMBER,
    SIGN,
    SUBDIVISION,
    QUALIFIER,
    GENERATION,
    /** The year of a meeting, body or work. */
    YEAR,
    DATES,
    BIRTH,
    DEATH,
    IDENTIFIER,
    THESAURUS,
    TYPE;

    public boolean isOfName() {
        return compareTo(NUMBER) < 0;
    }

    public boolean isOfLife() {
        return this == DATES || this == BIRTH || this == DEATH;
    }
}
