package nomen.text;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Alphabetical order in a language: word by word, numbers by value, non-sorting words ignored. Thread-safe. */
public final class FilingOrder {
    /** The locale of the order that suits most languages. */
    public static final String ROOT = "und";

    private static final int MAX_LETTERS = 100;

    private final ThreadLocal<Collator> collators;

    public FilingOrder(String locale) {
        RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(ULocale.forLanguageTag(locale));
        collator.setStrength(Collator.SECONDARY);
        collator.setAlternateHandlingShifted(false);
        collator.setNumericCollation(true);
        Collator frozen = collator.freeze();
        // A frozen collator takes a lock for every key.
        collators = ThreadLocal.withInitial(frozen::cloneAsThawed);
    }

    /** A locale or a MARC language code as a language tag; null if no such language is known. */
    public static @Nullable String locale(String code) {
        ULocale locale = ULocale.createCanonical(ULocale.forLanguageTag(code.replace('_', '-')));
        if (code.equals(ROOT) || code.equals("root")) {
            return ROOT;
        }
        boolean known = Arrays.stream(ULocale.getAvailableLocales())
                .anyMatch(other -> other.getLanguage().equals(locale.getLanguage()));
        return known ? locale.toLanguageTag() : null;
    }

    /** Keys compare only under the same version. */
    public static String version() {
        return com.ibm.icu.util.VersionInfo.ICU_VERSION.toString();
    }

    /** A key that ends with a zero byte and holds no other. Keys compare as unsigned bytes. */
    public byte[] key(Name name) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < name.size() && text.length() < MAX_LETTERS; i++) {
            if (!name.isNonSorting(i)) {
                boolean spaced = !text.isEmpty() && !name.word(i).isSyllable();
                text.append(spaced ? " " : "").append(name.word(i).text().replace("'", ""));
            }
        }
        return collators.get().getCollationKey(text.toString()).toByteArray();
    }

    /** A key just before every name that has these letters, whatever their accents. */
    public byte[] start(Name name) {
        byte[] key = key(name);
        int end = 0;
        // The byte 1 separates a key's letters from its accents.
        while ((key[end] & 0xFF) > 1) {
            end++;
        }
        return Arrays.copyOf(key, end);
    }
}
