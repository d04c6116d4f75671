package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The ways into a class, through the pages. */
final class Admissions {
    static final String LOGIN = "teach";
    static final String PASSWORD = "four commons, half bias";

    private static final Set<Path> SET_UP = new HashSet<>();

    /** @param path of its home, such as {@code /classes/ID} */
    record Klass(String id, String code, String path) {}

    private Admissions() {}

    /** Signs the instructor in, whom the first call for a data folder creates by the link that the server printed. */
    static void signIn(Browser browser, Server server) {
        if (SET_UP.add(server.data())) {
            browser.driver.get(setupLink(server));
            browser.find("[name=name]").sendKeys("Teach");
        } else {
            browser.open(server.port(), "/sign-in");
            if (browser.driver.findElements(By.id("sign-in-form")).isEmpty()) {
                return;
            }
        }
        browser.find("[name=login]").sendKeys(LOGIN);
        browser.find("[name=password]").sendKeys(PASSWORD, Keys.ENTER);
        eventually(() -> assertThat(browser.text("h1")).isEqualTo("Your classes"));
    }

    /** Signs in too, and ends on the projector's page. */
    static Klass createClass(Browser browser, Server server, String name) {
        signIn(browser, server);
        eventually(() -> assertThat(browser.text("#time-zone")).isNotEmpty());
        browser.find("[name=name]").sendKeys(name, Keys.ENTER);
        eventually(() -> assertThat(browser.text("#arrived")).isNotEmpty());
        String id = Objects.requireNonNull(browser.find("#office").getDomAttribute("data-class"));
        return new Klass(id, browser.text("#class-code"), "/classes/" + id);
    }

    /** Ends on the learner's home, and gives their personal code. The browser must not be the teacher's. */
    static String join(Browser browser, Server server, Klass klass, String nickname) {
        browser.open(server.port(), "/join/" + klass.code());
        browser.find("[name=nickname]").sendKeys(nickname, Keys.ENTER);
        eventually(() -> assertThat(browser.text("#welcome-code")).isNotEmpty());
        String code = browser.text("#welcome-code");
        browser.click("#noted");
        return code;
    }

    private static String setupLink(Server server) {
        return server.output()
                .lines()
                .filter(line -> line.contains("/setup/"))
                .map(line -> line.substring(line.indexOf("http")))
                .findFirst()
                .orElseThrow();
    }
}
