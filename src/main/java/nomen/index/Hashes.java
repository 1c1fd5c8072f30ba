package nomen.index;

/** A 64-bit hash of text. Its values are stored in indexes, so a change is a new format. */
public final class Hashes {
    static final int TEXT_LENGTH = 8;

    private Hashes() {}

    /** FNV-1a, then MurmurHash3's finaliser so that every bit depends on all the text. */
    public static long of(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        hash = (hash ^ hash >>> 33) * 0xFF51AFD7ED558CCDL;
        hash = (hash ^ hash >>> 33) * 0xC4CEB9FE1A85EC53L;
        return hash ^ hash >>> 33;
    }

    /** 48 bits of the hash in eight printable characters. */
    static String text(String text) {
        return text(of(text), TEXT_LENGTH);
    }

    /** Six bits of a hash in each printable character. */
    static String text(long hash, int length) {
        char[] digits = new char[length];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (char) ('0' + ((hash >>> (6 * i)) & 63));
        }
        return new String(digits);
    }
}
