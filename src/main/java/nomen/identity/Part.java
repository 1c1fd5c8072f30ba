package nomen.identity;

/** What two headings are compared in. Those before {@link #NUMBER} belong to the name proper. */
public enum Part {
    NAME("name", "names"),
    ENTRY("entry element", "entry elements"),
    ORDER("order of words", "orders of words"),
    /** One name has more forenames, or spells out an initial. */
    FULLER_FORM("fuller form", "fuller forms"),
    /** One name has nothing but initials for forenames. */
    INITIALS("initials", "initials"),
    /** One name lacks the other's first forename. */
    FORENAME("forename", "forenames"),
    /** Articles, prepositions, legal forms, or a word that the other has as its qualifier. */
    WORDING("wording", "wordings"),
    /** The names sound alike. */
    SPELLING("spelling", "spellings"),
    /** The names are a letter apart. */
    LETTER("letter", "letters"),
    ACCENTS("accents", "accents"),
    /** The names are in two scripts or romanisations. */
    SCRIPT("script", "scripts"),
    /** One name has Han characters, and the other only their reading. */
    CHARACTERS("Han characters", "Han characters"),
    UNIT("unit or title", "units or titles"),
    NUMBER("number", "numbers"),
    SIGN("sign", "signs"),
    SUBDIVISION("subdivision", "subdivisions"),
    QUALIFIER("qualifier", "qualifiers"),
    GENERATION("generation", "generations"),
    /** The year of a meeting, body or work. */
    YEAR("year", "years"),
    DATES("dates", "dates"),
    BIRTH("date of birth", "dates of birth"),
    DEATH("date of death", "dates of death"),
    IDENTIFIER("identifier", "identifiers"),
    THESAURUS("thesaurus", "thesauri"),
    TYPE("kind of entity", "kinds of entity");

    private final String singular;
    private final String plural;

    Part(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    public boolean isOfName() {
        return compareTo(NUMBER) < 0;
    }

    public boolean isOfLife() {
        return this == DATES || this == BIRTH || this == DEATH;
    }

    String singular() {
        return singular;
    }

    String plural() {
        return plural;
    }
}
