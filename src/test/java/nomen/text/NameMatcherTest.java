package nomen.text;

import static java.util.Objects.requireNonNull;
import static nomen.text.Examples.heading;
import static nomen.text.Examples.query;
import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a name answers a query. */
class NameMatcherTest {
    private static @Nullable Likeness compare(String typed, String name, boolean unfinished, boolean forgiving) {
        return new NameMatcher(query(typed), unfinished, forgiving).compare(heading(name), null);
    }

    private static Likeness likeness(String typed, String name) {
        return requireNonNull(compare(typed, name, false, true), "no answer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ANTONIN DVORAK | Dvořák, Antonín {1841-1904}
            obrien flann | O'Brien, Flann
            Delacruz Juan | De la Cruz, Juan
            acdc | AC/DC
            Alembert | d'Alembert
            Times | [The ]Times
            St. Pölten | Sankt Pölten
            Henry 8th | Henry VIII
            Barrie James Matthew | Barrie, J. M. {(James Matthew)}
            泽东毛 | 毛, 泽东
            毛 澤東 | 毛泽东
            """)
    void caseAccentsOrderSpacingAndOmittedQualifiersLeaveANameExact(String typed, String name) {
        assertThat(likeness(typed, name).quality()).isEqualTo(Quality.EXACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tschaikowski | Чайковский
            Чайковский | Tchaikovsky
            Chekhov | Čechov
            Mueller | Müller
            Mao Zedong | 毛泽东
            Mao Tse-tung | 毛泽东
            Kim Yong-sam | 김영삼
            """)
    void anotherScriptOrRomanisationIsTransliterated(String typed, String name) {
        assertThat(likeness(typed, name).quality()).isEqualTo(Quality.TRANSLITERATED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tolstoy L | Tolstoy, Leo
            Tolstoy Leo | Tolstoy, L.
            Tolstoi L | Толстой, Лев
            Толстой Лев | Tolstoi, L.
            Tolstoy Leo | Tolstoy, Leo Nikolayevich
            Novelist, Charles Dickens | Dickens, Charles
            Dickens Charles Monica | Dickens, Charles John
            Barrie James | Barrie, J. M. {(James Matthew)}
            Ludwig van Beethoven | Beethoven, Ludwig
            Dr David Livingstone | Livingstone, David
            University of Greifswald | Universität Greifswald
            Greifsw. Museum | Greifswalder Museum
            """)
    void initialsOrAWordOnOneSideOnlyArePartial(String typed, String name) {
        assertThat(likeness(typed, name).quality()).isEqualTo(Quality.PARTIAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickesn Charles | Dickens, Charles
            Shkespaere | Shakespeare
            Smyth John | Smith, John
            Mahfuz | محفوظ
            Natsume | 夏目
            Zhou | 朱
            """)
    void aTypoARespellingOrAGuessedReadingIsFuzzy(String typed, String name) {
        assertThat(likeness(typed, name).quality()).isEqualTo(Quality.FUZZY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickens | Hardy, Thomas
            Hardy, Charles | Dickens, Charles
            Chrales | Dickens, Charles
            Hardy, Charles John | Dickens, Charles John
            Dickens John Monica | Huffam, John Dickens
            Dickensssssss | Dickens, Charles
            van Dyck | Van Gogh, Vincent
            University of Oslo | University of Bergen
            Dickens village cricket club | Dickens, Charles
            Dickens Monica | Dickens, Charles
            Expo 1958 | Expo1959
            王薇 | 王伟
            毛东 | 毛泽东
            东泽毛 | 毛泽东
            """)
    void aNameThatSharesTooLittleIsNoAnswer(String typed, String name) {
        assertThat(compare(typed, name, false, true)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickesn Charles | Dickens, Charles
            Charles John Dickens | Dickens, Charles
            Charles J Dickens | Dickens, Charles
            Dr David Livingstone | Livingstone, David
            Oslo University | Oslo Universitet
            """)
    void withoutForgivenessEveryWordMustBeThereAndRightlySpelt(String typed, String name) {
        assertThat(compare(typed, name, false, false)).isNull();
        assertThat(compare(typed, name, false, true)).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickens Cha | Dickens, Charles
            Tschaik | Чайковский
            Ts | Чайковский
            Чайк | Tchaikovsky
            김여 | 김영삼
            """)
    void theLastWordOfAnUnfinishedQueryMayBeTheStartOfAWord(String typed, String name) {
        assertThat(requireNonNull(compare(typed, name, true, false)).quality()).isEqualTo(Quality.PARTIAL);
        assertThat(compare(typed, name, false, false)).isNull();
    }

    @Test
    void anUnfinishedWordMayHaveATypo() {
        assertThat(requireNonNull(compare("Shkaesp", "Shakespeare", true, true)).quality())
                .isEqualTo(Quality.FUZZY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Kpm | Kos | false
            Kolm | Kolb | true
            Pxrtmqn | Portman | false
            Pxrtmqnd | Portmand | true
            """)
    void aWordOfFourLettersMayHaveOneTypoAndOneOfEightTwo(String typed, String name, boolean found) {
        assertThat(compare(typed + " Alexander", name + ", Alexander", false, true))
                .matches(likeness ->
                        found == (likeness != null && likeness.words().size() == 2));
    }

    @Test
    void onlyTheLastWordIsUnfinished() {
        assertThat(compare("Dick Charles", "Dickens, Charles", true, false)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hofmann | Hoffmann | Hofmank
            Shakespeare | Shakespeaer | Shkespeaer
            Portman | Portmak | Kortman
            Dickesn Charles | Dickens, Charles | Dickens, Charles John
            Dickens Charles | Dickens, Chrales | Dickens, C.
            Thomas, Dylna | Thomas, Dylan | Dylan, Thomas
            Henry James | James, Henry | Smith, Henry James
            Vargas Llosa, Mario Pedro | Vargas Llosa, Mario | Vargas, Mario Pedro
            Paris | Paris | Louvre {(Paris)}
            Dickens Charles (writer) | Dickens, Charles | Dickens, Charles {(painter)}
            Dr David Livingstone | Livingstone, Dr David | Livingstone, David
            Greifswald Musem | Museum of Greifswald | Museum Alt Greifswald
            Marine Biolgy | Marine Biology Station | Station Marine Biology
            """)
    void theLikelierNameRaisesLessDoubt(String typed, String likelier, String other) {
        assertThat(likeness(typed, likelier).doubt())
                .isLessThan(likeness(typed, other).doubt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickens | Dickens, Charles | Dickens, Charles John
            Thomas | Thomas, Dylan | Hardy, Thomas
            Tolstoy L | Tolstoy, L. | Tolstoy, Leo
            """)
    void amongEqualsTheNameThatLeavesLessUnsaidIsNearer(String typed, String nearer, String other) {
        assertThat(likeness(typed, nearer).remoteness())
                .isLessThan(likeness(typed, other).remoteness());
    }

    @Test
    void oneSlipOfTheFingersRaisesTheDoubtThatIsNamedForIt() {
        Likeness likeness = likeness("Portmak, Anna", "Portman, Anna");
        assertThat(likeness.doubt()).isEqualTo(Likeness.ONE_SLIP);
        assertThat(likeness.words()).map(WordMatch::isOneSlip).containsExactlyInAnyOrder(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Dickens | Dickens, Charles | true
            Charles | Dickens, Charles | true
            Chekhov | Чехов, Антон | true
            Dickesn | Dickens, Charles | false
            Charles John Dickens | Dickens, Charles | false
            Charles John | Dickens, Charles John | false
            """)
    void aQueryIsAccountedForIfEachWordIsInTheNameRightlySpelt(String typed, String name, boolean accounted) {
        assertThat(likeness(typed, name).accounted()).isEqualTo(accounted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DVOŘÁK | Dvořák | true
            OBrien | O'Brien | true
            Zola É | Zola, Émile | true
            Zola E | Zola, Émile | false
            Chekhov | Чехов | false
            """)
    void aNameIsAsTypedIfItHasTheQuerysScriptAndAccents(String typed, String name, boolean asTyped) {
        assertThat(likeness(typed, name).asTyped()).isEqualTo(asTyped);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hofmann Ernst | Hoffmann, Ernst | true
            University of Greifswald | Universität Greifswald | true
            Hofmann Ernst | Hoffmann, Ernst Theodor | false
            Hofmann Ernst Theodor | Hoffmann, Ernst | false
            Portmak Anna | Portman, Anna | false
            """)
    void aNameIsNearlyWholeIfItIsOnlyRespeltOrReworded(String typed, String name, boolean nearlyWhole) {
        assertThat(likeness(typed, name).nearlyWhole()).isEqualTo(nearlyWhole);
    }

    @Test
    void numbersThatTheNameLacksAreSetAsideForTheDatesToJudge() {
        Likeness likeness = likeness("Dickens, Charles, 1812-1999", "Dickens, Charles {1812-1870}");
        assertThat(likeness.strayNumbers()).map(Word::text).containsExactly("1999");
        assertThat(likeness.doubt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ford Madox Ford | Ford, Ford Madox | 0>0 1>2 2>1
            Yorck | {(York)} Yorke Minster | 0>1
            Kim Yongsam | Kim, Yong-sam Yongs | 0>0 1>1
            York | {(York)} York Minster | 0>1
            Kos M Marija | Kos, Marjia Metka | 0>0 1>2 2>1
            Kos Mrata Marjia | Kos, Marija Marta | 0>0 1>2 2>1
            """)
    void aWordIsPairedWithTheBestWordThatIsFree(String typed, String name, String pairs) {
        assertThat(likeness(typed, name).words())
                .map(match -> match.query().from() + ">" + match.name().from())
                .containsExactlyInAnyOrder(pairs.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bel | TRANSLITERATED
            ukr | TRANSLITERATED
            rus | FUZZY
            zul | TRANSLITERATED
            """)
    void aNamesLanguageRulesOutOtherLanguagesReadings(String language, Quality quality) {
        assertThat(requireNonNull(new NameMatcher(query("Honchar"), false, true).compare(heading("Гончар"), language))
                        .quality())
                .isEqualTo(quality);
    }

    @Test
    void aQueryThatHadToBeChangedGivesAFuzzyMatch() {
        Likeness whole = likeness("Kos Ana", "Kos, Ana").doubted(20);
        assertThat(whole.quality()).isEqualTo(Quality.FUZZY);
        assertThat(whole.doubt())
                .isEqualTo(20)
                .isLessThan(likeness("Kos", "Kos, Ana").doubted(20).doubt());
    }
}
