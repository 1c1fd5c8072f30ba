package nomen.index;

import nomen.Codes;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.text.Name;

/** The keys by which names are found, other than their words. The first character says what kind a key is. */
public final class Keys {
    /** Starts the key that counts a record under its source and type. */
    public static final String TALLY = "C";

    private Keys() {}

    public static String source(String source) {
        return "O" + source;
    }

    public static String type(EntityType type) {
        return "Y" + Codes.of(type);
    }

    /** On the first name of a record. The type is "deleted" for one that is not living. */
    static String tally(String source, String type) {
        return TALLY + source + "/" + type;
    }

    /** On the first name of a record, for each alias and former number. */
    public static String number(String source, String number) {
        return "N" + Identity.id(source, number);
    }

    /** On the first name of a record. */
    public static String identifier(String value) {
        return "I" + Identifier.normalise(value);
    }

    /** On the first name of a harvested record. Hashed, so compare the item of what it finds. */
    public static String item(String source, String item) {
        return "A" + Hashes.text(source + ":" + item);
    }

    /** On the authorized forms of a living record. Hashed, so compare the names that it finds. */
    public static String heading(String source, Name heading) {
        return "H" + hashed(source, heading);
    }

    /** On a related name, and on the first name of a record that was merged into the target. */
    public static String linkToNumber(String source, String number) {
        return "T" + Identity.id(source, number);
    }

    public static String linkToHeading(String source, Name heading) {
        return "U" + hashed(source, heading);
    }

    private static String hashed(String source, Name heading) {
        return Hashes.text(source + ":" + heading.normalised());
    }
}
