package nomen.text.analysis;

import com.ibm.icu.lang.UScript;
import java.io.IOException;
import java.util.Set;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.icu.tokenattributes.ScriptAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/** Joins again a word that the tokenizer cut where Latin, Greek and Cyrillic meet, so that its look-alikes can be repaired. */
final class MixedScriptFilter extends TokenFilter {
    private static final Set<Integer> LOOK_ALIKE = Set.of(UScript.LATIN, UScript.GREEK, UScript.CYRILLIC);

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute place = addAttribute(OffsetAttribute.class);
    private final ScriptAttribute script = addAttribute(ScriptAttribute.class);
    private @Nullable State ahead;
    private boolean ended;

    MixedScriptFilter(TokenStream input) {
        super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (ahead != null) {
            restoreState(ahead);
            ahead = null;
        } else if (!next()) {
            return false;
        }
        while (LOOK_ALIKE.contains(script.getCode())) {
            State word = captureState();
            int end = place.endOffset();
            boolean more = next();
            if (!more
                    || place.startOffset() != end
                    || !Character.isLetter(term.charAt(0))
                    || !LOOK_ALIKE.contains(script.getCode())) {
                ahead = more ? captureState() : null;
                restoreState(word);
                break;
            }
            String rest = term.toString();
            end = place.endOffset();
            restoreState(word);
            term.append(rest);
            place.setOffset(place.startOffset(), end);
        }
        // A quotation mark was kept in case a letter of another script followed it.
        if (term.charAt(term.length() - 1) == '"') {
            term.setLength(term.length() - 1);
            place.setOffset(place.startOffset(), place.endOffset() - 1);
        }
        return true;
    }

    private boolean next() throws IOException {
        ended = ended || !input.incrementToken();
        return !ended;
    }

    @Override
    public void reset() throws IOException {
        super.reset();
        ahead = null;
        ended = false;
    }
}
