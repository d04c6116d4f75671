package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** One server and one browser for all tests. Each test starts with no storage and no cookies, and may log no error. */
abstract class BrowserTest {
    static final String LESSON = "/lessons/missing-inversion";
    static final Server server = Server.start();
    static final Browser browser = new Browser();

    @TempDir
    Path folder;

    @BeforeEach
    void startAfresh() {
        browser.viewport(1366, 768);
        browser.prefer("prefers-color-scheme", "light");
        browser.devTools("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    @AfterEach
    void leaveNothingBehind() {
        browser.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
        browser.driver.get("about:blank");
        browser.forget();
        // The browser also logs each refused request, and some tests are about those.
        assertThat(browser.errors())
                .filteredOn(error -> !error.matches("(?s).*(Failed to load resource|WebSocket connection to).*"))
                .isEmpty();
    }

    static void visit(String path) {
        browser.open(server.port(), path);
    }

    static void openWorkbench(String path) {
        visit(path);
        awaitRunning();
    }

    /** A workbench runs its program as soon as it opens, but a lesson that is not yet begun asks for Run. */
    static void awaitRunning() {
        eventually(() -> assertThat(browser.text("#build-state")).containsAnyOf("Built", "press Run"));
        if (browser.text("#build-state").contains("press Run")) {
            browser.control(Keys.ENTER);
        }
        awaitText("#build-state", "Built");
        awaitText("#status", "Running");
    }

    static void awaitText(String selector, String part) {
        browser.awaitText(selector, part);
    }

    static void write(String source) {
        browser.click(".cm-scroller");
        browser.control("a");
        browser.paste(source);
    }

    static void run(String source) {
        write(source);
        browser.control(Keys.ENTER);
    }

    static String editorText() {
        return browser.text(".cm-content");
    }

    static List<String> tabs() {
        return browser.texts("#file-tabs [aria-current]");
    }

    static void fileMenu(String item) {
        browser.click("#file-menu summary");
        browser.click(item);
    }

    static void openFile(Path file) {
        browser.find("#file-picker").sendKeys(file.toString());
    }

    static String solution() throws IOException {
        return source("missing-inversion/solution");
    }

    static String source(String lessonFolder) throws IOException {
        return Files.readString(Server.ROOT.resolve("lessons/" + lessonFolder + "/main.c"));
    }

    static double clockSeconds() {
        return browser.number("parseFloat(document.querySelector('#clock').textContent) || 0");
    }

    Path downloaded(String name) {
        Path file = folder.resolve(name);
        eventually(() -> assertThat(file).isNotEmptyFile());
        return file;
    }
}
