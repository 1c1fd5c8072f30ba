package nomen.server;

import static nomen.testing.Records.comarc;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nomen.testing.Browser;
import nomen.testing.Http;
import nomen.testing.Library;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The workbench, in real Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Browser browser;
    private Library library;
    private String url;

    @BeforeAll
    void start(@TempDir Path folder) {
        browser = new Browser();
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
            browser.close();
            library.close();
        }
    }

    private WebElement see(String selector, String text) {
        return browser.see(selector, text);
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
        assertThat(see(".pair mark", "Шевченко").isDisplayed()).isTrue();
    }

    @Test
    void staffSeeADryRunAndThenLoadAFile(@TempDir Path folder) throws IOException {
        String file = Files.write(folder.resolve("new.xml"), xml(person("new", "Kosovel, Srečko"), comarc("bad")))
                .toString();
        browser.get(url + "/?view=load");
        see("#token", "").sendKeys("wrong");
        browser.findElement(By.id("file")).sendKeys(file);
        see(".error", "not accepted");
        see("#token", "").sendKeys(Keys.chord(Keys.CONTROL, "a"), Http.TOKEN);
        browser.findElement(By.id("file")).sendKeys(file);
        see("#results", "has no heading");
        see("#results td", "Kosovel, Srečko");
        assertThat(Http.ids(library.http().lookup("Kosovel"))).isEmpty();
        see("#confirm", "Load now").click();
        see("#results h2", "LOADED");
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
}
