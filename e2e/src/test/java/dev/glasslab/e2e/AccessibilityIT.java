package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class AccessibilityIT extends BrowserTest {
    /** Every segment of digit 1 on and off together, four times a second. */
    private static final String BLINKER = """
            #include <avr/io.h>
            int main(void) {
                DDRD = 15; DDRC = 63; DDRB = 3;
                for (;;) { PORTC ^= 3; __builtin_avr_delay_cycles(125000); }
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void axeFindsNoFaultOnAnyPage(String theme) throws IOException {
        browser.prefer("prefers-color-scheme", theme);
        for (String page : List.of("/", "/nowhere")) {
            visit(page);
            assertThat(faults("document")).as(page).isEmpty();
        }

        openWorkbench(LESSON);
        browser.click("#next-hint");
        browser.click("#check");
        awaitText("#verdict", "Not yet");
        browser.click("#checks .failed button");
        browser.click("#file-menu summary");
        assertThat(faults("document")).as("lesson").isEmpty();

        openWorkbench("/boards/lcd3digit");
        run("int main(void) { int unused; return missing; }");
        awaitText("#diagnostics", "error");
        browser.click("#serial-tab");
        assertThat(faults("document")).as("playground").isEmpty();
    }

    @Test
    void axeFindsNoFaultInAnyLesson() throws IOException {
        visit("/");
        List<String> paths = browser.links("#course a");
        assertThat(paths).hasSize(15);
        for (String path : paths) {
            visit(path);
            browser.click("#prediction button");
            assertThat(faults("document")).as(path).isEmpty();
        }
        visit("/");
        assertThat(faults("document")).as("home, with progress").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"light, /lessons/third-bias", "dark, /lessons/third-bias", "light, /lessons/mystery-glass"})
    void axeFindsNoFaultOnAnyTab(String theme, String path) throws IOException {
        browser.prefer("prefers-color-scheme", theme);
        openWorkbench(path);
        awaitText("#current", "A");
        browser.click("#cursors");
        browser.click("#step");
        for (WebElement tab : browser.driver.findElements(By.cssSelector("[role=tab]"))) {
            tab.click();
            assertThat(faults("'.lower'")).as(tab.getText()).isEmpty();
        }
    }

    @Test
    void axeDoesNoticeAFault() throws IOException {
        visit("/");
        browser.driver.executeScript("document.querySelector('img').removeAttribute('alt')");
        assertThat(faults("document")).singleElement().asString().contains("image-alt");
    }

    @Test
    void tabKeyReachesEveryInstrumentAndLeavesTheEditor() {
        openWorkbench(LESSON);
        List<Object> stops = new ArrayList<>();
        while (stops.size() < 80 && !stops.contains("screen")) {
            browser.type(Keys.ESCAPE, Keys.TAB);
            stops.add(browser.driver.executeScript("return document.activeElement.id || document.activeElement.role"));
        }
        assertThat(stops)
                .containsSubsequence(
                        "pace",
                        "step",
                        "next-lesson",
                        "next-hint",
                        "run",
                        "check",
                        "textbox",
                        "new-glass",
                        "radio",
                        "knob-0",
                        "scope-tab",
                        "scope-run",
                        "cursors",
                        "screen");
        assertThat(browser.text("#build-state")).doesNotContain("Edited");
    }

    @Test
    void reducedMotionTamesFlicker() {
        openWorkbench("/boards/avr340");
        run(BLINKER);
        eventually(() -> assertThat(swing()).isGreaterThan(0.4));
        browser.prefer("prefers-reduced-motion", "reduce");
        eventually(() -> assertThat(swing()).isBetween(0.01, 0.15));
    }

    /** How far the darkness of a segment ranges over its next twelve changes. */
    private static double swing() {
        return ((Number) browser.driver.executeAsyncScript("""
                const done = arguments[0], seen = [];
                const index = [...document.querySelectorAll("[data-segment]")].findIndex((s) => s.dataset.segment === "1a");
                const ink = document.querySelectorAll("#glass .ink")[index];
                new MutationObserver((_, observer) => {
                    if (seen.push(Number(ink.getAttribute("opacity"))) < 12) return;
                    observer.disconnect();
                    done(Math.max(...seen) - Math.min(...seen));
                }).observe(ink, { attributes: true });""")).doubleValue();
    }

    static List<?> faults(String within) throws IOException {
        browser.driver.executeScript(Files.readString(Server.ROOT.resolve("web/node_modules/axe-core/axe.min.js")));
        return (List<?>) browser.driver.executeAsyncScript("""
                axe.run(%s, { preload: false, resultTypes: ["violations"] }).then(({ violations }) => arguments[0](violations.flatMap(
                    ({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`))))""".formatted(within));
    }
}
