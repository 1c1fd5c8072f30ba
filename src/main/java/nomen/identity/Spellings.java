package nomen.identity;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nomen.text.Scripts;
import nomen.text.Word;
import nomen.text.WordComparison;
import org.jspecify.annotations.Nullable;

/** Whether two words are one word: with other accents, abbreviated, or in another script. Not thread-safe. */
final class Spellings {
    /** A longer word is no name, and is not worth reading aloud. */
    static final int MAX_READ = 48;

    private static final String UNHUSHED = "sczd";
    private static final String HUSHED = "ščžđ";

    private final Vocabulary vocabulary;
    private final WordComparison words;
    private @Nullable String askedLanguage;
    private @Nullable String foundLanguage;

    /** How far two words may be apart and still be one. */
    enum Latitude {
        /** A word of a language, which is never transliterated. */
        TERM,
        /** A name, which is the same in any script. */
        NAME,
        /** A name from another script, which is also the same in any romanisation. */
        ROMANISED
    }

    Spellings(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.words = new WordComparison(vocabulary.analyzer());
    }

    /** The coded languages of the next two headings. Гончар is Honchar in Ukrainian, but not in Russian. */
    void readIn(@Nullable String asked, @Nullable String found) {
        askedLanguage = asked;
        foundLanguage = found;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** 0 for words that read alike, {@link WordComparison#INITIAL}, or the doubt that their difference raises. */
    int cost(Word one, Word other) {
        if (Math.max(one.folded().length(), other.folded().length()) > MAX_READ) {
            return one.folded().equals(other.folded()) ? 0 : WordComparison.UNLIKE;
        }
        return one.text().compareTo(other.text()) < 0 ? words.cost(one, other) : words.cost(other, one);
    }

    /** Whether one abbreviates the other, or they are one number in two notations. */
    boolean isEquivalent(Term one, Term other) {
        if (one.number() != Term.NO_NUMBER && one.number() == other.number()) {
            return one.numeral() || other.numeral();
        }
        for (Word word : vocabulary.otherLengths(one.word())) {
            if (word.folded().equals(other.folded())) {
                return true;
            }
        }
        return false;
    }

    /** Whether words with other letters are one word in two scripts or romanisations. If so, says how they fit. */
    boolean isTransliteration(Word asked, Word found, Latitude latitude, List<Reason> reasons) {
        if (latitude == Latitude.TERM || asked.isNumber() || found.isNumber()) {
            return false;
        }
        boolean latin = asked.script().equals(Scripts.LATIN) && found.script().equals(Scripts.LATIN);
        boolean same = latin
                ? isSpeltOut(asked, found)
                        || isSpeltOut(found, asked)
                        || (latitude == Latitude.ROMANISED && cost(asked, found) == 0)
                : !asked.script().equals(found.script()) && cost(asked, found) == 0;
        if (!same || !readsAs(asked, askedLanguage, found) || !readsAs(found, foundLanguage, asked)) {
            return false;
        }
        reasons.add(new Reason(Part.SCRIPT, Fit.SAME, asked.text(), found.text()));
        if (isHan(asked) || isHan(found)) {
            // Many characters have one reading, so the characters say more.
            reasons.add(
                    isHan(asked)
                            ? new Reason(Part.CHARACTERS, Fit.UNCONFIRMED, asked.text(), "")
                            : new Reason(Part.CHARACTERS, Fit.OMITTED, "", found.text()));
        } else if (lacksAccent(asked, found) || lacksAccent(found, asked)) {
            Fit fit = asked.script().equals(Scripts.LATIN) ? Fit.OMITTED : Fit.ADDED;
            reasons.add(new Reason(Part.ACCENTS, fit, asked.text(), found.text()));
        }
        return true;
    }

    private boolean readsAs(Word word, @Nullable String language, Word other) {
        return language == null || word.script().equals(Scripts.LATIN) || words.readAlike(other, word, language);
    }

    private static boolean isHan(Word word) {
        return word.text().codePoints().anyMatch(Character::isIdeographic);
    }

    private boolean isSpeltOut(Word accented, Word plain) {
        return !accented.text().equals(accented.folded())
                && vocabulary.speltOut(accented).equals(plain.folded());
    }

    /** Whether a Latin word has s where the Cyrillic one has š, and the like: Saric for Шарић. */
    private boolean lacksAccent(Word latin, Word other) {
        if (!latin.script().equals(Scripts.LATIN) || !other.script().equals(Scripts.CYRILLIC)) {
            return false;
        }
        String text = latin.text();
        for (int i = 0; i < text.length(); i++) {
            int letter = UNHUSHED.indexOf(text.charAt(i));
            if (letter >= 0) {
                String hushed = text.substring(0, i) + HUSHED.charAt(letter) + text.substring(i + 1);
                if (cost(vocabulary.word(hushed, null), other) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Says how the accents of two words with the same letters fit, if they are not the same. */
    void compareAccents(String asked, String found, List<Reason> reasons) {
        if (asked.equals(found)) {
            return;
        }
        List<String> one = accents(asked);
        List<String> other = accents(found);
        boolean added = false;
        boolean omitted = false;
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            boolean unlike = !one.get(i).equals(other.get(i));
            added |= unlike && !one.get(i).isEmpty();
            omitted |= unlike && !other.get(i).isEmpty();
        }
        if (added || omitted) {
            Fit fit = added && omitted ? Fit.UNCONFIRMED : added ? Fit.ADDED : Fit.OMITTED;
            reasons.add(new Reason(Part.ACCENTS, fit, asked, found));
        }
    }

    /** The accents on each letter of the folded word. */
    private List<String> accents(String text) {
        List<String> accents = new ArrayList<>(text.length());
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray()) {
            if (c >= 0x300 && c < 0x370 && !accents.isEmpty()) {
                accents.set(accents.size() - 1, accents.get(accents.size() - 1) + mark(c, text));
            } else {
                String letter = Character.toString(c);
                String folded = vocabulary.word(letter, null).folded();
                // A stroke, as in ł or ø, is an accent; a ligature or a final form is not.
                boolean stroked = folded.length() == 1
                        && !folded.equals(letter)
                        && Scripts.of(letter).equals(Scripts.LATIN);
                accents.addAll(Collections.nCopies(folded.length(), stroked ? letter : ""));
            }
        }
        return accents;
    }

    /** Greek is the same in the monotonic and polytonic systems, and a comma below a letter is a cedilla. */
    private static String mark(int c, String word) {
        if (Scripts.of(word).equals(Scripts.GREEK)) {
            return c == 0x300 || c == 0x301 || c == 0x342 ? "\u0301" : "";
        }
        return Character.toString(c == 0x326 ? 0x327 : c);
    }
}
