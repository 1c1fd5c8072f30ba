package nomen.search;

import static nomen.testing.Http.at;
import static nomen.testing.Http.each;
import static nomen.testing.Http.ids;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import org.junit.jupiter.api.Test;

class ScriptsTest extends Behaviour {
    private Http load(List<String> headings) {
        return library.load(IntStream.range(0, headings.size())
                .mapToObj(i -> person("p" + i, headings.get(i)))
                .toArray(MarcRecord[]::new));
    }

    /** In each row, whichever form the record holds, the others find it as the same name. */
    @Test
    void romanisationsAndTheirOriginalAreOneName() {
        List<List<String>> names = List.of(
                List.of(
                        "Шостакович, Дмитрий",
                        "Shostakovich, Dmitry",
                        "Šostakovič, Dmitrij",
                        "Chostakovitch, Dmitri",
                        "Schostakowitsch, Dmitri"),
                List.of("Хрущёв, Никита", "Khrushchev, Nikita", "Hruŝëv, Nikita", "Chruschtschow, Nikita"),
                List.of("Сковорода, Григорій", "Skovoroda, Hryhorii", "Skovoroda, Grigorij"),
                List.of("Быкаў, Васіль", "Bykaŭ, Vasilʹ", "Bykau, Vasil"),
                List.of("Щърков, Цветан", "Shtarkov, Tsvetan", "Shtŭrkov, T︠S︡vetan", "Ŝǎrkov, Cvetan"),
                List.of("Ђинђић, Љубомир", "Đinđić, Ljubomir", "Djindjic, Ljubomir", "Dindic, Ljubomir"),
                List.of("Ќулавкова, Ѓурѓа", "Kjulavkova, Gjurgja", "Ḱulavkova, Ǵurǵa"),
                List.of("Θεοδωράκης, Μίκης", "Theodorakis, Mikis", "Theodōrakēs, Mikēs"),
                List.of("შევარდნაძე, ედუარდ", "Shevardnadze, Eduard"));
        Http http = load(names.stream().map(forms -> forms.get(0)).toList());
        for (int row = 0; row < names.size(); row++) {
            for (String form : names.get(row).subList(1, names.get(row).size())) {
                String source = "s" + Integer.toHexString(form.hashCode());
                library.load(source, person("1", form));
                assertThat(at(http.first(names.get(row).get(0), "source=" + source), "/matched/quality"))
                        .as(form)
                        .isEqualTo("transliterated");
                assertThat(each(http.lookup(form).get("hits"), "/id", "/matched/quality"))
                        .as(form)
                        .contains("p" + row + " | transliterated");
            }
        }
    }

    @Test
    void respelledAndMistypedNamesAreFoundButNeverClaimed() {
        Map<String, List<String>> queries = Map.of(
                "Hemingway, Ernest",
                        List.of(
                                "Хемингуэй, Эрнест",
                                "Χέμινγουεϊ Έρνεστ",
                                "همنغواي إرنست",
                                "המינגוויי ארנסט",
                                "Hemingwya, Ernest",
                                "Ernst Hemmingway"),
                "Гоголь, Николай Васильевич", List.of("ujujkm ybrjkfq", "N. V. Gogol", "Микола Гоголь"),
                "Smith, Zadie", List.of("Smyth, Zadie", "Zadie Adeline Smith", "яфвшу ыьшер"),
                "Beauvoir, Simone de", List.of("Simone Beauvoir", "Симона де Бовуар"),
                "Gogh, Vincent", List.of("Vincent van Gogh"),
                "毛, 泽东", List.of("Mao Tsedong"));
        List<String> headings = List.copyOf(queries.keySet());
        Http http = load(headings);
        queries.forEach((heading, forms) ->
                forms.forEach(form -> assertThat(at(http.lookup(form), "/outcome", "/hits/0/heading"))
                        .as(form)
                        .isEqualTo("approximate | " + heading)));
        assertThat(at(http.lookup("Smith, Bartholomew"), "/outcome")).isEqualTo("none");
        assertThat(at(http.lookup("Qwrtzk Xylpff"), "/outcome")).isEqualTo("none");
    }

    @Test
    void suggestCrossesScriptsAndForgivesTheUnfinishedWord() {
        Http http = load(List.of(
                "Чехов, Антон Павлович", "Böll, Heinrich", "Tolkien, John", "Mаяковcкий, Владимир", "نيوتن, إسحاق"));
        Map.of(
                        "tc",
                        "p0",
                        "chekhov an",
                        "p0",
                        "tschech",
                        "p0",
                        "boell h",
                        "p1",
                        "толк",
                        "p2",
                        "tolkein",
                        "p2",
                        "tokli",
                        "p2",
                        "mayak",
                        "p3",
                        "маяковск",
                        "p3",
                        "newton",
                        "p4")
                .forEach((typed, id) ->
                        assertThat(ids(http.suggest(typed))).as(typed).first().isEqualTo(id));
    }

    @Test
    void aLooseMatchNeverOutranksAndFuzzyHitsGiveWay() {
        Http http = load(List.of("Петров, Иван", "Petrov, Ivan Ilič", "Petrova, Ivana", "Petrov, Ivan"));
        assertThat(each(http.lookup("Ivan Petrov").get("hits"), "/id", "/matched/quality"))
                .containsExactly("p3 | exact", "p0 | transliterated", "p1 | partial");
        JsonNode explained = http.lookup("Ivan Petrov", "explain=true");
        assertThat(at(explained, "/hits/1/explanation/rank")).isEqualTo("after p3: its match is of a lower quality");
        assertThat(at(explained, "/analysis/words/1/folded", "/hits/1/explanation/words/0/kind"))
                .isEqualTo("petrov | transliterated");
    }

    @Test
    void explainShowsThePlanWithTheStagesThatWereSkipped() {
        Http http = library.load(person("1", "Petrov, Ivan"));

        assertThat(each(http.lookup("Ivan Petrov", "explain=true").get("plan"), "/stage", "/when", "/ran", "/names"))
                .startsWith("all words | always | true | 1", "whole names | there may be more close names | false | 0");
    }

    @Test
    void aSlipInAnUnknownWordLeavesTheOtherWordsUnvaried() {
        Http http = library.load(person("1", "Hoffmeister, Stefan"));

        JsonNode explained = http.lookup("Hoffmeistor Stefan", "explain=true");

        assertThat(ids(explained)).startsWith("1");
        assertThat(each(explained.get("plan"), "/stage", "/ran"))
                .contains("respellings of as many words | false", "one word respelt | true");
    }

    @Test
    void aCodedLanguageRulesOutAnothersReadings() {
        Http http = library.load(comarc("1", "200 #1 $9ukr$aГончар"), comarc("2", "200 #1 $9rus$aГончар"));
        assertThat(each(http.lookup("Honchar").get("hits"), "/id", "/matched/quality"))
                .containsExactly("1 | transliterated");
        assertThat(ids(http.lookup("Gonchar"))).containsExactly("1", "2");
    }
}
