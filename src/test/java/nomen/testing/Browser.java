package nomen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.FluentWait;

/** Headless Chromium: Selenium's driver, with waiting, screenshots and an accessibility check. */
public final class Browser extends ChromeDriver implements AutoCloseable {
    private static final String AXE_REPORT = """
            return axe.run({ preload: false }).then(result => result.violations.flatMap(rule => rule.nodes.map(node =>
              `${rule.id}: ${rule.help}\\n${node.html}\\n${node.failureSummary}`)).join("\\n\\n"))""";

    public Browser() {
        super(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.require("chromedriver").toFile())
                        .build(),
                options());
    }

    private static ChromeOptions options() {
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
        return options;
    }

    /** Waits until an element has the text. */
    public WebElement see(String selector, String text) {
        return waiting(selector + " with '" + text + "'")
                .until(driver -> driver.findElements(By.cssSelector(selector)).stream()
                        .filter(element -> element.getText().contains(text))
                        .findFirst()
                        .orElse(null));
    }

    public void await(String what, BooleanSupplier condition) {
        waiting(what).until(driver -> condition.getAsBoolean());
    }

    private FluentWait<Browser> waiting(String what) {
        return new FluentWait<>(this)
                .withTimeout(Duration.ofSeconds(30))
                .pollingEvery(Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .withMessage(
                        () -> what + " in: " + findElement(By.tagName("body")).getText());
    }

    /** Sets the viewport, which may be narrower than a window can be. It outlasts the page. */
    public void resize(int width, int height) {
        executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Writes the viewport as a PNG. */
    public void screenshot(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file, getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs axe-core's default rules on the page as it is now, and fails with the violations. */
    public void assertAccessible() {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            executeScript(new String(axe.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String violations = (String) executeScript(AXE_REPORT);
        assertThat(violations)
                .withFailMessage("%s is not accessible:%n%s", getCurrentUrl(), violations)
                .isEmpty();
    }

    /** Ends the browser and its driver, where Selenium's own would close one window. */
    @Override
    public void close() {
        quit();
    }
}
