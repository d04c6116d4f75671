package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class KnobsIT extends BrowserTest {
    private static final String SUPPLY = "[data-setting=vcc]";
    private static final String BUTTON = "[data-setting=button]";

    /** Looks at the button only ten times a second, and sends "v" when it goes down and "^" when it comes up. */
    private static final String BUTTON_WATCHER = """
            #include <avr/io.h>
            #include <util/delay.h>
            int main(void) {
                PORTC = 32; UBRR0 = 51; UCSR0B = 8; UDR0 = '>';
                for (uint8_t was = 32;;) {
                    _delay_ms(100);
                    uint8_t now = PINC & 32;
                    if (now != was) UDR0 = now ? '^' : 'v';
                    was = now;
                }
            }
            """;

    @Test
    void supplyAndBiasResistorsChangeTheVoltsAndTheCurrentAndCanBePutBack() {
        openWorkbench(LESSON);
        awaitText("#probed", "3.30 V RMS");
        browser.find(SUPPLY).sendKeys(Keys.ARROW_LEFT.toString().repeat(40));
        awaitText(".knob.supply", "3.00 V");
        awaitText("#probed", "1.98 V RMS");
        awaitText("#load", "CPU awake");
        eventually(() -> assertThat(browser.text("#load")).containsPattern("board [67]\\d\\d µA"));

        browser.choose("[data-setting='bias.toGnd']", "none");
        browser.choose("[data-setting='bias.toVcc']", "220 kΩ");
        eventually(() -> assertThat(browser.text("#load")).containsPattern("board \\d\\d?(\\.\\d+)? µA"));
        browser.driver.navigate().refresh();
        awaitText("[data-setting='bias.toGnd'] option:checked", "none");

        browser.click("#reset-knobs");
        awaitText("#probed", "3.30 V RMS");
        assertThat(browser.text("[data-setting='bias.toVcc'] option:checked")).isEqualTo("10 kΩ");
    }

    @Test
    void potentiometerMovesItsPin() {
        openWorkbench("/boards/bias-half");
        browser.click("#schematic-tab");
        awaitText("[data-node=PC4] .volts", "0.54V");
        browser.find("[data-setting=pot]").sendKeys(Keys.END);
        awaitText("[data-node=PC4] .volts", "1.08V");
    }

    @Test
    void quickClickIsSeenAndAHeldKeyHoldsUntilTheFocusGoes() {
        openWorkbench("/boards/bias-half");
        watchTheButton();
        browser.click(BUTTON);
        awaitText("#serial-output", ">v^");

        new Actions(browser.driver).keyDown(Keys.SPACE).perform();
        awaitText("#serial-output", ">v^v");
        double pressedAt = clockSeconds();
        eventually(() -> assertThat(clockSeconds()).isGreaterThan(pressedAt + 0.6));
        assertThat(browser.text("#serial-output")).isEqualTo(">v^v");
        browser.click("#serial-output");
        awaitText("#serial-output", ">v^v^");
        new Actions(browser.driver).keyUp(Keys.SPACE).perform();
    }

    @Test
    void slowMotionIsNoOverloadAndStepMovesOneTurn() {
        openWorkbench(LESSON);
        awaitText("#reading", "2048");
        browser.choose("#pace", "1/1000");
        eventually(() -> assertThat(browser.text("#clock")).matches("\\d+\\.\\d{4} s"));
        double slowedAt = clockSeconds();
        eventually(() -> assertThat(clockSeconds()).isBetween(slowedAt + 0.002, slowedAt + 0.05));
        assertThat(browser.text("#speed")).isEmpty();

        browser.click("#schematic-tab");
        browser.click("#step");
        awaitText("#status", "Paused");
        double pausedAt = clockSeconds();
        String turn = commonThatIsLow();
        browser.click("#step");
        eventually(() -> assertThat(clockSeconds()).isCloseTo(pausedAt + 0.002, within(0.0003)));
        assertThat(commonThatIsLow()).isNotEqualTo(turn);

        browser.click("#run");
        awaitText("#pace option:checked", "real time");
    }

    @Test
    void benchThatReplacesALostOneIsSetAsThatWas() throws IOException {
        try (Relay network = new Relay(server);
                Server restarted = Server.start()) {
            browser.open(network.port(), LESSON);
            awaitRunning();
            browser.find(SUPPLY).sendKeys(Keys.END);
            awaitText("#probed", "3.63 V RMS");
            network.cut();
            awaitText("#status", "Reconnecting");
            network.connectTo(restarted);
            awaitText("#status", "Running");
            eventually(() -> assertThat(clockSeconds()).isGreaterThan(1.2));
            assertThat(browser.text("#probed")).contains("3.63 V RMS");
        }
    }

    private static void watchTheButton() {
        run(BUTTON_WATCHER);
        browser.click("#serial-tab");
        awaitText("#serial-output", ">");
    }

    private static String commonThatIsLow() {
        return browser.find(".net.low[data-node^=PD]").getDomAttribute("data-node");
    }
}
