package nomen.text.analysis;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.RuleBasedBreakIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.icu.ICUNormalizer2Filter;
import org.apache.lucene.analysis.icu.segmentation.DefaultICUTokenizerConfig;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Divides a name into its words, in NFKC. Thai, Lao, Khmer and Myanmar are divided by ICU's dictionaries. Each Han or
 * Hangul character is a word. An apostrophe stays inside a word, and a full stop ends one. Thread-safe.
 */
public final class WordAnalyzer extends Analyzer {
    public static final String APOSTROPHES = "'`´‘’‚‛′″ʹʺʻʼʽʾʿˈˊˋ׳״";

    private static final Set<Integer> BY_DICTIONARY = Set.of(UScript.THAI, UScript.LAO, UScript.KHMER, UScript.MYANMAR);

    /** Hears of each word, with its place in the text. */
    public interface Listener {
        void word(String spelling, int start, int end);
    }

    private final RuleBasedBreakIterator words = new RuleBasedBreakIterator(
            """
            !!quoted_literals_only;
            $Apostrophe = [%s];
            $Syllable = [[:Ideographic:]\\u3005\\uAC00-\\uD7A3\\u3131-\\u318E];
            $Letter = [[:L:][:Nd:][:Nl:] - $Apostrophe - $Syllable];
            $Inside = [$Letter $Apostrophe [:Mn:][:Mc:][:Cf:] - [:Nl:]];
            $Quote = [\\u0022];
            $Letter ($Inside | $Quote [$Inside & [:L:]])* $Quote? {200};
            $Syllable {200};
            """.formatted(APOSTROPHES.chars().mapToObj("\\u%04X"::formatted).collect(Collectors.joining())));

    @Override
    protected TokenStreamComponents createComponents(String field) {
        ICUTokenizer tokenizer = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true) {
            @Override
            public RuleBasedBreakIterator getBreakIterator(int script) {
                return BY_DICTIONARY.contains(script)
                        ? super.getBreakIterator(script)
                        : (RuleBasedBreakIterator) words.clone();
            }
        });
        return new TokenStreamComponents(
                tokenizer, new ICUNormalizer2Filter(new MixedScriptFilter(tokenizer), Normalizer2.getNFKCInstance()));
    }

    public void split(String text, Listener listener) {
        try (TokenStream tokens = tokenStream("", text)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            OffsetAttribute place = tokens.addAttribute(OffsetAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                listener.word(term.toString(), place.startOffset(), place.endOffset());
            }
            tokens.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
