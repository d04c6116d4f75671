package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;

class ConnectionIT extends BrowserTest {
    @Test
    void droppedConnectionResumesOnTheSameChip() throws IOException {
        try (Relay network = new Relay(server)) {
            openThrough(network);
            run(ChipIT.SHOUTING_ECHO);
            browser.click("#serial-tab");
            awaitText("#serial-output", "ready");
            browser.find("#serial-line").sendKeys("before\n");
            awaitText("#serial-output", "BEFORE");

            network.cut();
            awaitText("#status", "Reconnecting");
            network.connectTo(server);
            awaitText("#status", "Running");
            browser.find("#serial-line").sendKeys("after\n");
            awaitText("#serial-output", "AFTER");
            assertThat(browser.text("#serial-output").strip()).isEqualTo("ready\nBEFORE\nAFTER");
        }
    }

    @Test
    void restartedServerIsGivenTheLastProgramAgain() throws IOException {
        try (Relay network = new Relay(server);
                Server restarted = Server.start()) {
            openThrough(network);
            write("not yet a program");
            network.cut();
            awaitText("#status", "Reconnecting");
            browser.click("#run");
            awaitText("#diagnostics", "cannot be reached");

            network.connectTo(restarted);
            awaitText("#status", "Running");
            eventually(() ->
                    assertThat(new Eye(browser).digits("4", "3", "2", "1")).isEqualTo("2048"));
            assertThat(editorText()).isEqualTo("not yet a program");
        }
    }

    @Test
    void benchPausesWhileItsTabIsHidden() {
        openWorkbench(LESSON);
        browser.driver.executeScript("""
                const clock = document.querySelector("#clock");
                let last = parseFloat(clock.textContent);
                window.longestStep = 0;
                new MutationObserver(() => {
                    const now = parseFloat(clock.textContent);
                    [longestStep, last] = [Math.max(longestStep, now - last), now];
                }).observe(clock, { childList: true });""");
        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        openWorkbench("/boards/static2313");
        eventually(() -> assertThat(clockSeconds()).isGreaterThan(4));
        browser.driver.close();
        browser.show(first);

        double back = clockSeconds();
        eventually(() -> assertThat(clockSeconds()).isGreaterThan(back));
        assertThat(browser.number("longestStep")).isBetween(0.05, 2.0);
    }

    private static void openThrough(Relay network) {
        browser.open(network.port(), LESSON);
        awaitRunning();
    }
}
