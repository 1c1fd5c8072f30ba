package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nomen.marc.MarcRecord;
import nomen.testing.Browser;
import nomen.testing.Library;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The autocomplete, in real Chromium, on an OPAC page of another origin. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WidgetTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String MAHFOUZ = "محفوظ، نجيب";
    private static final String PAGE = """
            <!doctype html><html lang=en><meta charset=utf-8><title>OPAC</title>
            <main><h1>OPAC</h1><form>
              <label>Author <input name=q style="font-family: monospace"></label>
              <input type=hidden name=author><button type=reset>Clear</button><button id=go>Search</button>
            </form></main>
            <script>
              var chosen = [];
              addEventListener("nomen:select", event => chosen.push(event.detail));
            </script>
            <script src="%s/nomen-autocomplete.js" data-input="[name=q]" data-id-input="[name=author]" %s></script>""";

    /** Keeps each reply from the widget until it is released, even if its request was aborted. */
    private static final String HOLD_REPLIES = """
            const real = fetch;
            window.replies = {};
            window.fetch = url => real(url).then(reply => reply.json()).then(body =>
              new Promise(resolve => replies[url.searchParams.get("q")] = () => resolve({ json: async () => body })))""";

    private Browser browser;
    private Library library;
    private HttpServer opac;
    private String url;
    private volatile String page;
    private WebElement box;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        browser = new Browser();
        library = new Library(folder);
        url = library.load(
                        person("1", "Voranc, Prežihov", "400 #1 $aKuhar$bLovro"),
                        person("2", "Kuhar, Zala"),
                        person("kim", "김소월"),
                        person("soseki", "夏目漱石", "400 #1 $aなつめそうせき"),
                        person("mahfouz", MAHFOUZ + ", 1911-", "400 #1 $aMahfouz$bNaguib"),
                        person("evil", "Markup " + MARKUP),
                        person("person", "Triglav, Ana"),
                        comarc("corporate", "210 02 $aTriglav Insurance"),
                        comarc("place", "215 ## $aTriglav"))
                .url();
        library.load(IntStream.range(0, 21)
                .mapToObj(i -> person("n" + i, "Novak, Janez, " + (1900 + i)))
                .toArray(MarcRecord[]::new));
        for (String source : List.of("a", "b")) {
            library.load(source, marc21("7", "024 7# $a0000000121032683$2isni", "100 1# $aAndrić, Ivo,$d1892-1975"));
        }
        opac = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        opac.createContext("/", exchange -> {
            try (exchange) {
                byte[] body = page.getBytes(UTF_8);
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        opac.start();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
            library.close();
        }
        if (opac != null) {
            opac.stop(0);
        }
    }

    @BeforeEach
    void useADesktop() {
        browser.resize(1200, 800);
    }

    private void open(String attributes) {
        open(url, attributes);
    }

    private void open(String server, String attributes) {
        page = PAGE.formatted(server, attributes);
        browser.get("http://127.0.0.1:" + opac.getAddress().getPort());
        box = browser.see("[role=combobox]", "");
        box.click();
    }

    private Object run(String script) {
        return browser.executeScript("const box = arguments[0];" + script, box);
    }

    private WebElement option(String text) {
        return browser.see("[role=option]", text);
    }

    private String value() {
        return box.getDomProperty("value");
    }

    private Object id() {
        return run("return box.form.author.value");
    }

    private boolean isOpen() {
        return "true".equals(box.getDomAttribute("aria-expanded"));
    }

    private String spoken() {
        return browser.findElement(By.cssSelector("[role=status]")).getDomProperty("textContent");
    }

    private void chooseZala() {
        box.sendKeys("zala");
        option("Kuhar, Zala").click();
        assertThat(id()).isEqualTo("2");
    }

    private void awaitSubmission(String query) {
        browser.await(query, () -> browser.getCurrentUrl().endsWith(query));
    }

    /** As a keyboard does it: a key marked 229, then the word so far. */
    private void compose(String text) {
        keyDown("Unidentified", 229);
        browser.executeCdpCommand(
                "Input.imeSetComposition",
                Map.of("text", text, "selectionStart", text.length(), "selectionEnd", text.length()));
    }

    /** Starts a composition on text already in the box, as Gboard does when the caret touches a word. */
    private void reopen(String start) {
        browser.executeCdpCommand(
                "Input.imeSetComposition",
                Map.of(
                        "text",
                        start,
                        "selectionStart",
                        start.length(),
                        "selectionEnd",
                        start.length(),
                        "replacementStart",
                        0,
                        "replacementEnd",
                        start.length()));
    }

    private void commit(String text) {
        browser.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    private void keyDown(String key, int code) {
        browser.executeCdpCommand(
                "Input.dispatchKeyEvent", Map.of("type", "rawKeyDown", "key", key, "windowsVirtualKeyCode", code));
    }

    private void tap(WebElement target) {
        var area = target.getRect();
        browser.executeCdpCommand(
                "Input.dispatchTouchEvent",
                Map.of(
                        "type",
                        "touchStart",
                        "touchPoints",
                        List.of(Map.of("x", area.x + area.width / 2, "y", area.y + area.height / 2))));
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    private void awaitReply(String query) {
        browser.await(
                "a reply to " + query, () -> (Boolean) browser.executeScript("return arguments[0] in replies", query));
    }

    /** Returns once the widget has dealt with the reply. */
    private void release(String query) {
        awaitReply(query);
        browser.executeAsyncScript(
                "replies[arguments[0]](); delete replies[arguments[0]]; setTimeout(arguments[1])", query);
    }

    @Test
    void arrowsAndEnterChooseTheEstablishedForm() {
        open("");
        box.sendKeys("k");
        assertThat(option("Kuhar, Lovro, see Voranc, Prežihov").getCssValue("font-family"))
                .isEqualTo("monospace");
        box.sendKeys("uhar l");
        browser.await("one hit", () -> spoken().equals("1 suggestion"));
        box.sendKeys(Keys.ARROW_DOWN);
        assertThat(box.getDomAttribute("aria-activedescendant"))
                .isEqualTo(browser.see("[aria-selected=true]", "Voranc").getDomAttribute("id"));
        box.sendKeys(Keys.ENTER);
        assertThat(run("return chosen.map(hit => hit.id)")).isEqualTo(List.of("1"));
        assertThat(value()).isEqualTo("Voranc, Prežihov");
        assertThat(isOpen()).isFalse();
    }

    @Test
    void aMisspellingIsAskedAbout() {
        open("");
        box.sendKeys("Vorancc");
        browser.see(".nomen-meant", "Did you mean");
    }

    @Test
    void recordTextIsNeverMarkup() {
        open("");
        box.sendKeys("markup");
        assertThat(option(MARKUP).findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void theBoxOutlivesItsServer(@TempDir Path folder) {
        try (Library own = new Library(folder)) {
            open(own.load(person("1", "Plain, Jane")).url(), "");
        }
        box.sendKeys("plain", Keys.ARROW_DOWN, Keys.ENTER);
        awaitSubmission("?q=plain&author=");
    }

    @Test
    void theScriptIsSmall() {
        assertThat(library.http().get("/nomen-autocomplete.js").body().getBytes(UTF_8).length)
                .isLessThan(15_000);
    }

    @Test
    void twoScriptTagsKeepTheirListsApart() {
        open("></script><input id=other><script src='" + url + "/nomen-autocomplete.js' data-input=#other");
        assertThat(browser.see("#other", "").getDomAttribute("aria-controls"))
                .isNotNull()
                .isNotEqualTo(box.getDomAttribute("aria-controls"));
    }

    @ParameterizedTest
    @CsvSource({"zal, Zala", "김소, 김소월", "なつめ, 夏目漱石"})
    void hitsAreShownWhileTextIsComposed(String text, String heading) {
        open("");
        compose(text);
        option(heading);
    }

    @ParameterizedTest
    @CsvSource({"김, 김ㅋ", "なつ, なつｘ"})
    void anUnfinishedSyllableKeepsTheListUntilItIsCommitted(String start, String unfinished) {
        open("");
        run(HOLD_REPLIES);
        compose(start);
        release(start);
        compose(unfinished);
        release(unfinished);
        assertThat(isOpen()).isTrue();
        commit(unfinished);
        release(unfinished);
        assertThat(isOpen()).isFalse();
    }

    @Test
    void aComposedWordWithNoHitsClosesTheList() {
        open("");
        compose("zal");
        option("Zala");
        compose("zalqwrtp");
        browser.await("no hits", () -> spoken().equals("No suggestions"));
        assertThat(isOpen()).isFalse();
    }

    @Test
    void aTapInMidCompositionChoosesAndEndsTheComposition() {
        open("");
        run("window.left = 0; box.addEventListener('blur', () => left++)");
        compose("zal");
        tap(option("Zala"));
        browser.await("the choice", () -> "2".equals(id()));
        assertThat(run("return left === 1 && document.activeElement === box")).isEqualTo(true);
        assertThat(isOpen()).isFalse();
        compose("x");
        assertThat(value()).isEqualTo("Kuhar, Zalax");
    }

    @Test
    void keysInACompositionBelongToTheKeyboard() {
        open("");
        compose("なつめ");
        option("夏目漱石");
        keyDown("ArrowDown", 229);
        assertThat(box.getDomAttribute("aria-activedescendant")).isNull();
        keyDown("Escape", 229);
        keyDown("Enter", 229);
        commit("なつめ");
        assertThat(value()).isEqualTo("なつめ");
        assertThat(isOpen()).isTrue();
    }

    @Test
    void enterMarked229AfterItsCompositionChoosesNothing() {
        open("");
        box.sendKeys("zala");
        option("Zala");
        box.sendKeys(Keys.ARROW_DOWN);
        keyDown("Enter", 229);
        assertThat(value()).isEqualTo("zala");
    }

    @Test
    void enterRepeatedAfterItsCompositionChoosesNothing() {
        open("");
        commit("김");
        option("김소월");
        box.sendKeys(Keys.ARROW_DOWN);
        reopen("김");
        keyDown("Enter", 229);
        commit("김");
        keyDown("Enter", 13);
        assertThat(value()).isEqualTo("김");
    }

    @Test
    void anArrowThatEndsAKoreanSyllableReachesTheList() {
        open("");
        compose("김");
        option("김소월");
        keyDown("ArrowDown", 229);
        commit("김");
        keyDown("ArrowDown", 40);
        // Firefox reports the committed text last.
        run("box.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText' }))");
        keyDown("Enter", 13);
        assertThat(id()).isEqualTo("kim");
    }

    @Test
    void aSlowReplyNeverReplacesANewerOne() {
        open("");
        run(HOLD_REPLIES);
        commit("z");
        awaitReply("z");
        box.sendKeys(Keys.BACK_SPACE, "voranc");
        release("voranc");
        release("z");
        assertThat(browser.see("[role=listbox]", "").getText())
                .contains("Voranc")
                .doesNotContain("Zala");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "box.blur()",
                "box.form.reset()",
                "box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }))"
            })
    void aSlowReplyDoesNotReopenTheList(String leave) {
        open("");
        run(HOLD_REPLIES);
        commit("zala");
        awaitReply("zala");
        run(leave);
        release("zala");
        assertThat(isOpen()).isFalse();
    }

    @Test
    void aReplyKeepsTheHighlightOnItsName() {
        open("");
        run(HOLD_REPLIES);
        commit("za");
        release("za");
        commit("l");
        box.sendKeys(Keys.ARROW_DOWN);
        release("zal");
        box.sendKeys(Keys.ENTER);
        assertThat(id()).isEqualTo("2");
    }

    @Test
    void theChosenIdIsSubmitted() {
        open("data-submit");
        box.sendKeys("zala");
        option("Zala").click();
        awaitSubmission("?q=Kuhar%2C+Zala&author=2");
    }

    @Test
    void editingClearsTheId() {
        open("");
        chooseZala();
        box.sendKeys(Keys.BACK_SPACE);
        assertThat(id()).isEqualTo("");
    }

    @Test
    void aReopenedWordKeepsTheIdUntilItChanges() {
        open("");
        chooseZala();
        reopen("Kuhar");
        assertThat(id()).isEqualTo("2");
        compose("Kuha");
        assertThat(id()).isEqualTo("");
    }

    @Test
    void resettingTheFormClearsTheId() {
        open("");
        chooseZala();
        browser.see("button", "Clear").click();
        assertThat(id()).isEqualTo("");
    }

    @Test
    void textSetByAScriptIsSubmittedWithoutTheId() {
        open("");
        chooseZala();
        run("box.value = 'other'");
        browser.see("button", "Search").click();
        awaitSubmission("?q=other&author=");
    }

    @Test
    void eachRowFillsItsOwnIdField() {
        open("");
        box = (WebElement) run("""
                box.form.insertAdjacentHTML("beforeend", "<p><input id=second><input type=hidden name=author></p>");
                NomenAutocomplete.attach(second);
                return second""");
        box.sendKeys("zala");
        option("Zala").click();
        assertThat(run("return new FormData(box.form).getAll('author')")).isEqualTo(List.of("", "2"));
    }

    @Test
    void dataAttributesBecomeParameters() {
        open(
                "data-type='person, corporate' data-group=entity data-born=1892 data-died=1975 data-country=SI data-entity-language=slv data-gender=female data-source=a data-script=Latn data-limit=3");
        run("window.fetch = url => new Promise(() => window.asked = url.search)");
        commit("a");
        browser.await("a request", () -> run("return window.asked") != null);
        assertThat(((String) run("return asked")).split("&"))
                .containsExactlyInAnyOrder(
                        "?q=a",
                        "type=person%2Ccorporate",
                        "group=entity",
                        "born=1892",
                        "died=1975",
                        "country=SI",
                        "entityLanguage=slv",
                        "gender=female",
                        "source=a",
                        "script=Latn",
                        "limit=3",
                        "lang=en");
    }

    @Test
    void severalTypesAreSuggestedTogether() {
        open("data-type=person,corporate");
        commit("triglav");
        option("Triglav");
        assertThat(browser.findElements(By.className("nomen-heading")))
                .extracting(WebElement::getText)
                .containsExactlyInAnyOrder("Triglav, Ana", "Triglav Insurance");
    }

    @Test
    void aGroupedEntityIsOneHitThatNamesItsOtherRecords() {
        open("data-group=entity");
        commit("andric ivo");
        WebElement hit = option("Andrić");
        assertThat(spoken()).isEqualTo("1 suggestion");
        hit.click();
        assertThat(run("return new Set([chosen[0].id, ...chosen[0].sameAs]).size"))
                .isEqualTo(2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en         | 1 suggestion, 2 suggestions, 3 suggestions, 5 suggestions, 21 suggestions
            sl         | 1 predlog, 2 predloga, 3 predlogi, 5 predlogov, 21 predlogov
            bg         | 1 предложение, 2 предложения, 3 предложения, 5 предложения, 21 предложения
            sr         | 1 предлог, 2 предлога, 3 предлога, 5 предлога, 21 предлог
            sr-Latn-RS | 1 predlog, 2 predloga, 3 predloga, 5 predloga, 21 predlog
            ru         | 21 suggestions
            """)
    void theCountIsSpokenWithTheRightPlural(String language, String counts) {
        for (String count : counts.split(", ", -1)) {
            open("data-lang=" + language + " data-limit=" + count.substring(0, count.indexOf(' ')));
            commit("novak");
            option("Novak");
            assertThat(spoken()).isEqualTo(count);
        }
    }

    @Test
    void aFailedRequestIsNotSpokenAsNoHits() {
        open("data-type=nonsense");
        run(HOLD_REPLIES);
        commit("zala");
        release("zala");
        assertThat(spoken()).isEmpty();
    }

    @Test
    void aRightToLeftNameKeepsItsDirectionInTheListAndTheBox() {
        open("");
        box.sendKeys("mahfouz");
        WebElement hit = option(MAHFOUZ);
        assertThat(hit.getCssValue("direction")).isEqualTo("ltr");
        assertThat(hit.findElement(By.className("nomen-heading")).getCssValue("direction"))
                .isEqualTo("rtl");
        hit.click();
        assertThat(box.getCssValue("direction")).isEqualTo("rtl");
    }

    @Test
    void theListFollowsRightToLeftText() {
        open("");
        commit("محفوظ");
        assertThat(option(MAHFOUZ).getCssValue("direction")).isEqualTo("rtl");
    }

    @Test
    void anEmptiedBoxHasThePagesDirection() {
        open("");
        run("document.dir = 'rtl'");
        box.sendKeys("z");
        assertThat(box.getCssValue("direction")).isEqualTo("ltr");
        box.sendKeys(Keys.BACK_SPACE);
        assertThat(box.getCssValue("direction")).isEqualTo("rtl");
    }

    @Test
    void theListStaysInTheVisiblePartOfThePage() {
        open("data-limit=21");
        commit("novak");
        option("Novak");
        // Zooming shrinks the visual viewport alone, as a phone's keyboard does.
        browser.executeCdpCommand("Emulation.setPageScaleFactor", Map.of("pageScaleFactor", 2));
        browser.await("a shorter list", () ->
                (Boolean) run("return document.querySelector('.nomen-list').getBoundingClientRect().bottom <= 400"));
        browser.executeCdpCommand("Emulation.setPageScaleFactor", Map.of("pageScaleFactor", 1));
    }

    @ParameterizedTest
    @CsvSource({"1200, novak", "360, novak", "360, محفوظ"})
    void theOpenListIsAccessible(int width, String text) {
        browser.resize(width, 500);
        browser.get(url + "/example");
        box = browser.see("[role=combobox]", "");
        box.click();
        browser.assertAccessible();
        commit(text);
        option("");
        box.sendKeys(Keys.ARROW_DOWN);
        browser.assertAccessible();
    }

    @Test
    void theAccessibilityCheckNamesAViolation() {
        open("");
        run("box.form.append(document.createElement('input'))");
        assertThatThrownBy(browser::assertAccessible).hasMessageContaining("Form elements must have labels");
    }
}
