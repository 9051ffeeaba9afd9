package org.linepack.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.linepack.model.testing.TestFiles;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, at the size of a laptop's screen. */
final class Browser implements AutoCloseable {
    /** Selenium warns of DevTools versions, which these tests do not use. A logger is configured only while it is held. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    final ChromeDriver driver;

    Browser() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(TestFiles.program("chromium", "chromium").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1366,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(
                        TestFiles.program("chromedriver", "chromium-driver").toFile())
                .build();
        driver = new ChromeDriver(service, options);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits for a control to be usable, and presses it from the keyboard. */
    void press(String selector) {
        type(selector, Keys.ENTER);
    }

    void type(String selector, CharSequence... keys) {
        until(() -> {
            assertThat(find(selector).isEnabled()).as(selector + " is enabled").isTrue();
            find(selector).sendKeys(keys);
        });
    }

    /** Waits until an element shows all of these. */
    void sees(String selector, String... texts) {
        until(() -> assertThat(find(selector).getText()).contains(texts));
    }

    void until(ThrowingRunnable holds) {
        Awaitility.await()
                .atMost(Serving.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(holds);
    }

    /** What has been logged as an error since the last call: failed scripts, failed requests and blocked content. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
