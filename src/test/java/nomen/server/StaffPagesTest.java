package nomen.server;

import static nomen.testing.Http.each;
import static nomen.testing.Records.marc21;
import static nomen.testing.Records.person;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nomen.testing.Browser;
import nomen.testing.Http;
import nomen.testing.Library;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The pages that keep a file in order, in real Chromium. With -Dscreenshots=DIR, it saves a picture of each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StaffPagesTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private Browser browser;
    private Library library;
    private Http http;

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

    @BeforeEach
    void load(@TempDir Path folder) {
        library = new Library(folder);
        http = library.load(
                "si",
                person(
                        "1",
                        "Kosovel, Srečko, 1904-1926",
                        "820 ## $aNot the painter. " + MARKUP,
                        "400 #1 $aKosovel$bS.",
                        "810 ## $aIntegrali, 1967"),
                person("2", "Kosovel, Srecko, 1904-1926", "400 #1 $aKosovel$bS.", "500 #1 $399$aKosovel$bStano"),
                person("3", "Kette, Dragotin"),
                person("4", "Kette, Dragotin"));
    }

    @AfterEach
    void close() {
        library.close();
    }

    private void openAsStaff(String query) {
        browser.get(http.url() + "/?" + query);
        browser.see("#token", "").sendKeys(Http.TOKEN, Keys.ENTER);
    }

    private void press(CharSequence keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private List<String> decisions() {
        return each(http.staff("/decisions").get("decisions"), "/a", "/decision", "/keep", "/note");
    }

    @Test
    void pairsAreDecidedSkippedAndUndoneFromTheKeyboard() {
        openAsStaff("view=queue");
        browser.see("#start", "Scan").click();
        browser.see(".evidence .note", MARKUP);
        browser.see(".pair mark", "Srečko");
        press("s");
        browser.see(".pair", "Kette");
        press("ndad\nd");
        browser.see("#results", "skipped pairs: 1");
        assertThat(decisions()).containsExactly("si:3 | different | - | dad");
        press("u");
        browser.see(".pair", "Kette");
        assertThat(browser.see("#note", "").getDomProperty("value")).isEqualTo("dad");
        press("u");
        browser.see(".pair", "Kosovel");
        press("2");
        browser.see(".pair", "Kette");
        assertThat(decisions()).containsExactly("si:1 | same | si:2 | -");
        assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
    }

    @Test
    void aColleaguesDecisionIsNotOverwritten() {
        http.runJob("/duplicates/scan");
        openAsStaff("view=queue");
        browser.see(".pair", "Kosovel");
        http.decide("si:1", "si:2", "different");
        press("1");
        browser.see("#said", "Someone else");
        assertThat(decisions()).containsExactly("si:1 | different | - | -");
    }

    @Test
    void theKeysWorkUnderACyrillicLayout() {
        http.runJob("/duplicates/scan");
        openAsStaff("view=queue&lang=bg");
        browser.see(".evidence", "година на раждане");
        browser.executeCdpCommand("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", "а", "code", "KeyD"));
        browser.see(".pair", "Kette");
        assertThat(decisions()).containsExactly("si:1 | different | - | -");
    }

    @Test
    void aWrongTokenIsAskedForAgain() {
        browser.get(http.url() + "/?view=changes");
        browser.see("#token", "").sendKeys("wrong\n");
        browser.see(".notice", "not accepted");
        browser.see("#token", "").sendKeys(Http.TOKEN + "\n");
        assertThat(browser.see("#results", "No heading has changed").isDisplayed())
                .isTrue();
    }

    @Test
    void theMergeListIsADownload(@TempDir Path downloads) throws IOException {
        http.decide("si:1", "si:2", "same", "keep", "si:1");
        openAsStaff("view=queue");
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.see("#download", "merge list").click();
        Path file = downloads.resolve("merges.csv");
        browser.await("the file", () -> file.toFile().length() > 0);
        assertThat(Files.readString(file)).contains("si:1,si:2,\"Kosovel, Srečko");
    }

    @Test
    void aFindingLeadsToItsRecord() {
        openAsStaff("view=health");
        browser.see("#start", "Check").click();
        browser.see("#results a", "number that no record has").click();
        browser.see("#results a", "Kosovel, Srecko").click();
        browser.see("h1", "Kosovel, Srecko");
        assertThat(browser.getCurrentUrl()).endsWith("id=si%3A2");
    }

    @Test
    void filtersAndFacetsAreInTheAddress() {
        library.load("lc", marc21("9", "110 2# $aKosovel Library"));
        browser.get(http.url() + "/?q=kosovel");
        browser.see("#facets", "Hits: 3");
        browser.see("#facets a", "si 2").click();
        browser.see("#facets", "Hits: 2");
        browser.see("[name=born]", "").sendKeys("1800-1850\n");
        browser.see("#results", "Nothing was found");
        assertThat(browser.getCurrentUrl()).endsWith("?q=kosovel&source=si&born=1800-1850");
    }

    @Test
    void theCaretStaysWhereItWasAfterEnter() {
        browser.get(http.url());
        browser.see("#q", "");
        press("kete" + Keys.ARROW_LEFT + Keys.ENTER);
        browser.see("#facets", "Hits");
        press("t");
        assertThat(browser.see("#q", "").getDomProperty("value")).isEqualTo("kette");
    }

    @ParameterizedTest
    @CsvSource({"en, 1200", "bg, 375"})
    void everyPageIsAccessibleAndFitsTheWindow(String language, int width, @TempDir Path folder) throws IOException {
        library.load("si", person("4", "Kette, Dragotin, 1876-1899"));
        http.decide("si:3", "si:4", "same");
        http.runJob("/duplicates/scan");
        http.runJob("/validation");
        browser.resize(width, 900);
        openAsStaff("view=queue&lang=" + language);
        for (String page : List.of(
                "view=queue .pair",
                "view=changes td",
                "view=health .tally",
                "view=health&rule=broken-link .heading",
                "q=kette&group=entity #facets>a",
                "id=si:3 .entry",
                "view=compare&a=si:1&b=si:2 .pair",
                "view=check&name=Kette .list",
                "view=browse li",
                "view=load .drop")) {
            String[] parts = page.split(" ", 2);
            browser.get(http.url() + "/?lang=" + language + "&" + parts[0]);
            browser.see(parts[1], "");
            if (parts[0].equals("view=load")) {
                Path file = Files.write(
                        folder.resolve("new.xml"), xml(person("3", "Kette, D."), person("5", "Murn, Josip")));
                browser.see("#source", "").sendKeys("si");
                browser.findElement(By.id("file")).sendKeys(file.toString());
                browser.see("#confirm", "");
            }
            browser.await(
                    "the page at rest",
                    () -> browser.executeScript(
                                    "return !document.querySelector('[aria-busy]') && !document.getAnimations().length")
                            .equals(true));
            Optional.ofNullable(System.getProperty("screenshots"))
                    .ifPresent(pictures -> browser.screenshot(
                            Path.of(pictures, language + "-" + parts[0].replaceAll("\\W", "-") + ".png")));
            browser.assertAccessible();
            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .as(page)
                    .isLessThanOrEqualTo(width);
        }
        browser.resize(1200, 900);
    }
}
