package nomen.authority;

import nomen.Codes;

/** The three authority formats. */
public enum Flavour {
    COMARC,
    UNIMARC,
    MARC21;

    /** Ignores case, spaces and a trailing "/A". */
    public static Flavour parse(String name) {
        return Codes.parse(Flavour.class, name.replaceAll("(?i)[ _-]|/a$", ""));
    }
}
