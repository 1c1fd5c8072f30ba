package nomen.search;

import static org.assertj.core.api.Assertions.assertThat;

import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorldScriptsTest extends Behaviour {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            劉慈欣 | 刘慈欣 | unique | exact
            廣澤榮 | 広沢栄 | unique | exact
            单雄信 | Shan Xiongxin | unique | transliterated
            邓小平 | Teng Hsiao-p'ing | unique | transliterated
            朱德 | Zhou De | approximate | fuzzy
            Ba, Jin | 巴金 | approximate | transliterated
            川端康成 | Kawabata Yasunari | approximate | fuzzy
            ツシマ, ユウコ | Tusima Yûko | unique | transliterated
            ツシマ, ユウコ | Yūko Tsushima | unique | transliterated
            Carver, Robert | ロバート・カーヴァー | approximate | fuzzy
            최인훈 | Choi In-hoon | unique | transliterated
            최인훈 | Ch'oe In-hun | unique | transliterated
            Strauss, Peter | 피터 슈트라우스 | approximate | fuzzy
            निराला, सूर्यकांत | Nirala, Suryakant | unique | transliterated
            সেন, অমর্ত্য | Sena, Amartya | unique | transliterated
            Wilson, Mark | มาร์ก วิลสัน | approximate | fuzzy
            """)
    void aNameIsFoundAcrossScriptsAndOnlyACertainReadingBearsIt(
            String heading, String query, String outcome, String quality) {
        Http http = library.load(Records.person("1", heading), Records.person("2", "Other, Name"));
        assertThat(Http.at(http.lookup(query), "/hits/0/id", "/outcome", "/hits/0/matched/quality"))
                .isEqualTo("1 | " + outcome + " | " + quality);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ㅎ", "하", "한", "한ㄱ", "한가", "한강", "한가ㅇ"})
    void aHangulNameIsSuggestedWhileItsSyllablesAreComposed(String typed) {
        assertThat(Http.ids(library.load(Records.person("1", "한강"), Records.person("2", "한가인"))
                        .suggest(typed)))
                .contains("2");
    }
}
