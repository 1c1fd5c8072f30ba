package nomen.index;

import nomen.Codes;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Identifier;
import nomen.authority.Identity;
import nomen.text.Name;

/** The keys by which names are found, other than their words. The first character says what kind a key is. */
public final class Keys {
    /** Starts the key that counts a record under its source and type. */
    public static final String TALLY = "C";

    /** 36 bits. What such a key finds is compared anyway, so a collision only costs a little time. */
    private static final int NAME_KEY_LENGTH = 6;

    /** On the first name of a record that another has cancelled, or that is retired and still has usage. */
    @Internal
    public static final String DEPENDENT = "D";

    private Keys() {}

    /** Whether a key stands for a record, a number or a whole name, and not for a word or a trait. */
    @Internal
    public static boolean isIdentifying(String key) {
        return !key.isEmpty() && key.charAt(0) < 'a' && !isTrait(key);
    }

    /** Whether a key is one of the few that very many names share, such as a type or a number of words. */
    @Internal
    public static boolean isTrait(String key) {
        return !key.isEmpty() && "OYHndu".indexOf(key.charAt(0)) >= 0;
    }

    /** Whether a key is on a link, for what it leads to. */
    @Internal
    public static boolean isLink(String key) {
        return !key.isEmpty() && "TUV".indexOf(key.charAt(0)) >= 0;
    }

    public static String source(String source) {
        return "O" + source;
    }

    public static String type(EntityType type) {
        return "Y" + Codes.of(type);
    }

    /** On the authorized forms of a living record: how many words each has, qualifiers included. */
    public static String heading(Name heading) {
        return "H" + heading.size();
    }

    static String entry(int kind, String id) {
        return "E" + kind + " " + id;
    }

    /** On the first name of a record. The type is "deleted" for one that is not living. */
    @Internal
    public static String tally(String source, String type) {
        return TALLY + source + "/" + type;
    }

    /** On the first name of a record, for each alias and former number. */
    public static String number(String source, String number) {
        return "N" + Identity.id(source, number);
    }

    /** On the first name of a record that is not deleted, for each former number. */
    @Internal
    public static String cancels(String source, String number) {
        return "X" + Identity.id(source, number);
    }

    /** On the first name of a record. */
    public static String identifier(String value) {
        return "I" + Identifier.normalise(value);
    }

    /** On the first name of a record, for each of its global identifiers. Hashed, so compare what it finds. */
    @Internal
    public static String entity(Identifier global) {
        return "G" + Hashes.text(Hashes.of(global.scheme() + " " + global.value()), NAME_KEY_LENGTH);
    }

    /** On the first name of a harvested record. Hashed, so compare the item of what it finds. */
    public static String item(String source, String item) {
        return "A" + Hashes.text(source + ":" + item);
    }

    /** On a related name, and on the first name of a record that was merged into the target. */
    public static String linkToNumber(String source, String number) {
        return "T" + Identity.id(source, number);
    }

    /** On every name but a related one, for each of its {@link Headings#storedKeys}. */
    @Internal
    public static String wholeName(long key) {
        return "W" + Hashes.text(key, NAME_KEY_LENGTH);
    }

    /** On a link without a number, for each stored key of its heading. Check where what it finds leads. */
    @Internal
    public static String linkToName(String source, long key) {
        return "V" + Hashes.text(key + Hashes.of(source), NAME_KEY_LENGTH);
    }

    /** On a link without a number, for its very words. Hashed, so check where what it finds leads. */
    public static String linkToHeading(String source, Name heading) {
        return "U" + Hashes.text(source + ":" + heading.normalised());
    }
}
