package nomen.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import nomen.testing.Browser;
import nomen.testing.Http;
import nomen.testing.Library;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The autocomplete, in real Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WidgetTest {
    private Browser browser;

    @BeforeAll
    void start() {
        browser = new Browser();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theExamplePageIsAccessible(@TempDir Path folder) {
        try (Library library = new Library(folder)) {
            browser.get(library.loadSample().url() + "/example");
            browser.resize(360, 640);
            browser.assertAccessible();
            browser.executeScript("document.querySelector('main').append(document.createElement('input'))");
            org.assertj.core.api.Assertions.assertThatThrownBy(browser::assertAccessible)
                    .hasMessageContaining("Form elements must have labels");
        }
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
                box = browser.see("[role=combobox]", "");
                box.sendKeys("Vorancc");
                browser.see(".nomen-meant", "Did you mean");
                box.sendKeys(org.openqa.selenium.Keys.BACK_SPACE.toString().repeat("Vorancc".length()));
                box.sendKeys("k");
                assertThat(browser.see("[role=option]", "Kuhar, Lovro, see Voranc, Prežihov")
                                .getCssValue("font-family"))
                        .isEqualTo("monospace");
                box.sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
                assertThat(box.getDomAttribute("aria-activedescendant"))
                        .isEqualTo(browser.see("[aria-selected=true]", "Voranc").getDomAttribute("id"));
                browser.executeScript(
                        "arguments[0].dispatchEvent(new KeyboardEvent('keydown', {key: 'Enter', isComposing: true}))",
                        box);
                assertThat(box.getDomAttribute("aria-expanded")).isEqualTo("true");
                box.sendKeys(Keys.ENTER);
                browser.see("#chosen", "id 1");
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
