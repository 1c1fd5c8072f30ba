package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import nomen.testing.Http;
import nomen.testing.Library;
import nomen.testing.Tools;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The workbench and the autocomplete, in real Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private ChromeDriver browser;
    private Library library;
    private String url;

    @BeforeAll
    void start(@TempDir Path folder) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium", "chromium-browser", "google-chrome")
                        .toFile());
        options.addArguments(
                "--headless",
                "--lang=en",
                "--window-size=1200,900",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.require("chromedriver").toFile())
                        .build(),
                options);
        library = new Library(folder);
        library.loadSample();
        url = library.load(comarc(
                        "evil",
                        "200 #0 $aMarkup " + MARKUP,
                        "856 4# $ujavascript:alert(1)",
                        "856 4# $uhttps://example.org/"))
                .url();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.quit();
            library.close();
        }
    }

    /** Waits until an element has the text. */
    private WebElement see(String selector, String text) {
        return new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .withMessage(() -> selector + " with '" + text + "' in: "
                        + browser.findElement(By.tagName("body")).getText())
                .until(driver -> driver.findElements(By.cssSelector(selector)).stream()
                        .filter(element -> element.getText().contains(text))
                        .findFirst()
                        .orElse(null));
    }

    @Test
    void typingLeadsToARecordAndBack() {
        browser.get(url);
        see("#q", "").sendKeys("vladimir pavs");
        see("#results li", "See under pseudonym:");
        see("#results mark", "Pavšič");
        see("#results a", "Bor, Matej").click();
        see(".entry", "Pavšič, Vladimir (real name)");
        see("button", "COMARC 700").click();
        see("#toast", "700 #1 $31001$aBor$bMatej");
        see("#marc summary", "MARC").click();
        see("#marc pre", "400 #1 $5 f $a Pavšič");
        browser.navigate().back();
        see("#results a", "Bor, Matej");
        assertThat(browser.getCurrentUrl()).endsWith("/?q=vladimir+pavs");
    }

    @Test
    void deepLinksDiagramBrowseAndLanguagesWork() {
        browser.get(url + "/?id=m1");
        see(".diagram a", "Clemens").click();
        see("h1", "Clemens");
        browser.get(url + "/?id=1040");
        see(".notice", "was split");
        browser.get(url + "/?view=browse&from=Pavs&lang=sl");
        see("#results li", "Glej pod psevdonimom:");
        see("a", "Naprej").click();
        see("a[rel=previous]", "Nazaj");
        assertThat(browser.getCurrentUrl()).contains("cursor=");
    }

    @Test
    void aHeadingIsCheckedAndTwoRecordsCompared() {
        browser.get(url + "/?view=check");
        see("[name=name]", "").sendKeys("Taras Shevchenko", Keys.TAB, "1814", Keys.ENTER);
        see("#results li", "the same year of birth");
        browser.get(url + "/?id=1025");
        see("a", "Compare").click();
        see(".card", "the same year of birth");
        assertThat(see("td mark", "Шевченко").isDisplayed()).isTrue();
    }

    @Test
    void staffLoadAFile(@TempDir Path folder) throws IOException {
        String file = Files.write(folder.resolve("new.xml"), xml(person("new", "Kosovel, Srečko"), comarc("bad")))
                .toString();
        browser.get(url + "/?view=load");
        see("#token", "").sendKeys("wrong");
        browser.findElement(By.id("file")).sendKeys(file);
        see(".error", "not accepted");
        see("#token", "").sendKeys(Keys.chord(Keys.CONTROL, "a"), Http.TOKEN);
        browser.findElement(By.id("file")).sendKeys(file);
        see("#results", "has no heading");
        assertThat(Http.ids(library.http().lookup("Kosovel"))).containsExactly("new");
    }

    @Test
    void recordTextIsNeverMarkup() {
        browser.get(url + "/?id=evil");
        see("h1", MARKUP);
        assertThat(browser.findElements(By.cssSelector("main img, a[href^=javascript]")))
                .isEmpty();
        assertThat(browser.findElements(By.cssSelector("a[href='https://example.org/']")))
                .hasSize(1);
        assertThat(library.http()
                        .get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void theApiCanBeTried() {
        browser.get(url + "/docs");
        see("#lookup summary", "/api/v1/lookup").click();
        see("#lookup [name=q]", "").sendKeys("Twain", Keys.ENTER);
        assertThat(see("#lookup pre", "Twain, Mark").getText()).contains("200");
    }

    @Test
    void theWidgetWorksFromAnotherOriginByKeyboardAndOutlivesItsServer(@TempDir Path folder) throws IOException {
        HttpServer opac = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Library own = new Library(folder);
        Http nomen = own.load(person("1", "Voranc, Prežihov", "400 #1 $aKuhar$bLovro"), person("2", "Kuhar, Zala"));
        byte[] page =
                ("<!doctype html><meta charset=utf-8><form><input name=q autofocus style='font-family:monospace'></form><p id=chosen></p><script src='"
                                + nomen.url()
                                + "/nomen-autocomplete.js' data-input='[name=q]'></script><script>addEventListener('nomen:select', e => chosen.textContent = 'id ' + e.detail.id)</script>")
                        .getBytes(UTF_8);
        opac.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, page.length);
                exchange.getResponseBody().write(page);
            }
        });
        opac.start();
        try {
            WebElement box;
            try (own) {
                assertThat(nomen.get("/nomen-autocomplete.js").body().getBytes(UTF_8).length)
                        .isLessThan(10_000);
                browser.get("http://127.0.0.1:" + opac.getAddress().getPort());
                box = see("[role=combobox]", "");
                box.sendKeys("Vorancc");
                see(".nomen-meant", "Did you mean");
                box.sendKeys(org.openqa.selenium.Keys.BACK_SPACE.toString().repeat("Vorancc".length()));
                box.sendKeys("k");
                assertThat(see("[role=option]", "Kuhar, Lovro, see Voranc, Prežihov")
                                .getCssValue("font-family"))
                        .isEqualTo("monospace");
                box.sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
                assertThat(box.getDomAttribute("aria-activedescendant"))
                        .isEqualTo(see("[aria-selected=true]", "Voranc").getDomAttribute("id"));
                browser.executeScript(
                        "arguments[0].dispatchEvent(new KeyboardEvent('keydown', {key: 'Enter', isComposing: true}))",
                        box);
                assertThat(box.getDomAttribute("aria-expanded")).isEqualTo("true");
                box.sendKeys(Keys.ENTER);
                see("#chosen", "id 1");
                assertThat(List.of(box.getDomProperty("value"), box.getDomAttribute("aria-expanded")))
                        .containsExactly("Voranc, Prežihov", "false");
            }
            box.sendKeys(Keys.chord(Keys.CONTROL, "a"), "plain", Keys.ARROW_DOWN, Keys.ENTER);
            new WebDriverWait(browser, Duration.ofSeconds(30))
                    .until(driver -> driver.getCurrentUrl().endsWith("?q=plain"));
        } finally {
            opac.stop(0);
        }
    }
}
