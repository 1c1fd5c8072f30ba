package nomen.text.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import nomen.identity.Headings;
import nomen.index.WordKeys;
import nomen.testing.Mutations;
import nomen.testing.Records;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.NameMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    private static List<String> words(BiConsumer<String, WordAnalyzer.Listener> splitter, String text) {
        List<String> words = new ArrayList<>();
        splitter.accept(
                text,
                (spelling, start, end) -> words.add(start + "-" + end + " "
                        + Records.RULES.analyzer().word(spelling).folded()));
        return words;
    }

    @Test
    void theFastPathGivesTheAnalysersWords() {
        Random random = new Random(16);
        String alphabet = "abcOoXéßİłǆ0129абвОЁїαβΟςᾶ'ʹʻ’\"\u0301\u0361\u00AD\u200D   ..,-()/&\u0001\u0003";
        for (int round = 0; round < Mutations.rounds(5000); round++) {
            String text = random.ints(random.nextInt(14), 0, alphabet.length())
                    .mapToObj(i -> alphabet.substring(i, i + 1))
                    .collect(Collectors.joining());
            assertThat(words(Tokenizer::splitPlain, text)).as(text).isEqualTo(words(Tokenizer::splitByAnalyzer, text));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            มหาวิทยาลัยเชียงใหม่ | มหาวิทยาลัย เชียงใหม่
            張愛玲 | 张 爱 玲
            ﾅﾂﾒ・ソウセキ | なつめ そうせき
            Bазoв 東 | вазов 东
            """)
    void textIsDividedAndFolded(String text, String words) {
        assertThat(Records.RULES.analyzer().query(text).normalised()).isEqualTo(words);
    }

    @Test
    void noTextRaisesAnError() {
        Random random = new Random(17);
        NameAnalyzer analyzer = Records.RULES.analyzer();
        Name other = analyzer.query("Kim, Ana");
        for (int round = 0; round < Mutations.rounds(1500); round++) {
            int block = random.nextInt(round % 3 == 0 ? 0x30000 : round % 3 == 1 ? 0x1200 : 0xE100);
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(8), -8, 128)
                    .forEach(offset -> text.appendCodePoint(
                            offset < -4 ? ' ' : offset < 0 ? 0xD800 - 300 * offset : block + offset));
            Name name = analyzer.query(text.toString());
            name.words().forEach(WordKeys::of);
            name.spans().forEach(span -> WordKeys.of(span.word()));
            Headings headings = Headings.of(Records.RULES);
            assertThat(headings.askedKeys(headings.typed(text.toString(), null)))
                    .isNotNull();
            Likeness likeness =
                    name.size() == 0 ? null : new NameMatcher(name.withWholeRuns(), true, true).compare(other, null);
            assertThat(likeness == null || likeness.doubt() >= 0).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"a,true", "ž,true", "ю,true", "ᾶ,true", "’,true", "ա,false", "ก,false", "王,false"})
    void onlyLatinGreekAndCyrillicTakeTheFastPath(String character, boolean plain) {
        assertThat(Tokenizer.isPlain(character.codePointAt(0))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({"ø,true", "ю,true", "α,true", "’,true", "÷,false", "҂,false", "–,false", "王,false"})
    void aWordGoesOnThroughLettersAndApostrophesButNotSignsOrSyllables(String character, boolean continues) {
        assertThat(Tokenizer.continuesWord(character, 0)).isEqualTo(continues);
    }
}
