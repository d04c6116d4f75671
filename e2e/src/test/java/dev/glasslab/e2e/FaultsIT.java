package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What a learner sees while their server fails. */
class FaultsIT extends BrowserTest {
    private Server own = Server.start();

    @AfterEach
    void stop() {
        own.close();
    }

    @Test
    void anOpenPageOutlastsAFullDiskAndAKilledServer() throws IOException {
        Admissions.Klass klass = Admissions.createClass(browser, own, "Faults");
        browser.forget();
        Admissions.join(browser, own, klass, "Ohmlet");
        browser.open(own.port(), klass.path() + LESSON);
        awaitRunning();
        typeAtTheTop("// 1\n", "Saved");

        limitFileSize("0");
        typeAtTheTop("// 2\n", "Not saved");
        limitFileSize("unlimited");
        awaitState("Saved");

        own.kill();
        awaitText("#status", "Reconnecting");
        typeAtTheTop("// 3\n", "Not saved");
        own = Server.start(own.port(), own.data());
        awaitState("Saved");
        awaitText("#status", "Running");

        browser.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
        browser.driver.navigate().refresh();
        eventually(() -> assertThat(editorText()).startsWith("// 3\n// 2\n// 1\n/*"));
    }

    private static void typeAtTheTop(String text, String state) {
        browser.click(".cm-scroller");
        browser.control(Keys.HOME);
        browser.type(text);
        awaitState(state);
    }

    private static void awaitState(String state) {
        eventually(() -> assertThat(browser.text("#sync-state")).isEqualTo(state));
    }

    /** As on a full disk, each write to a file then fails. */
    private void limitFileSize(String bytes) throws IOException {
        Process prlimit = new ProcessBuilder(
                        "prlimit", "--pid", String.valueOf(own.process().pid()), "--fsize=" + bytes + ":")
                .start();
        assertThat(prlimit.onExit().join().exitValue()).isZero();
    }
}
