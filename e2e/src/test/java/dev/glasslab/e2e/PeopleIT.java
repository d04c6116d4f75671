package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** One browser plays each part in turn. */
class PeopleIT extends BrowserTest {
    @Test
    void learnerJoinsStartsATeamSignsOutAndResumes() throws IOException {
        Admissions.Klass klass = Admissions.createClass(browser, server, "Electronics");
        assertThat(browser.text(".people-notice")).contains("--host");
        eventually(() -> assertThat(browser.number("document.querySelector('#qr').naturalWidth"))
                .isPositive());
        assertAccessible();
        browser.forget();

        String code = Admissions.join(browser, server, klass, "<b>sparky");
        browser.click("#new-team");
        browser.type("Red leads", Keys.ENTER);
        awaitText("#teams", "Red leads\n<b>sparky");
        assertAccessible();
        visit("/");
        awaitText("#memberships", "Electronics\nGo on as <b>sparky");
        browser.click("#memberships a");
        awaitText("#own-team", "Red leads");
        browser.click("#sign-out");
        assertThat(browser.text("dialog")).contains(code);
        browser.click("dialog .primary");
        awaitText("h1", "Join a class");

        visit(klass.path());
        assertAccessible();
        browser.find("[name=code]").sendKeys(code.toLowerCase(Locale.ROOT), Keys.ENTER);
        awaitText("#own-team", "Red leads");
    }

    @Test
    void teacherImportsARosterShufflesRenamesAndDeletesTheClass() throws IOException {
        Admissions.Klass klass = Admissions.createClass(browser, server, "Short-lived");
        Path roster = Files.writeString(
                folder.resolve("roster.csv"),
                "Class list;;\r\n\r\nSurname;First name;ID\r\nOhm;Zoë;007\r\nVolt;René;8\r\nAmp;Max;9\r\n",
                Charset.forName("windows-1252"));
        visit(klass.path() + "/learners");
        browser.click("#import");
        browser.find("#roster-file").sendKeys(roster.toString());
        awaitText("#roster-summary", "3 new");
        browser.click("[aria-label='Import line 6, Max Amp']");
        assertAccessible();
        browser.click("dialog .primary");
        awaitText("#learners", "Zoë Ohm\nnot in yet\n007");
        assertThat(browser.text("#headcount")).isEqualTo("2");

        browser.click("#shuffle");
        browser.click("dialog .primary");
        awaitText("#teams", "Team 1\nRené Volt, Zoë Ohm");
        browser.click("[aria-label='Rename: Zoë Ohm']");
        browser.control("a");
        browser.type("Zed", Keys.ENTER);
        awaitText("#teams", "René Volt, Zed");

        visit(klass.path() + "/settings");
        browser.click("#delete");
        browser.find("dialog input").sendKeys("Short", Keys.ENTER);
        awaitText("dialog .problem", "not the name");
        browser.type("-lived", Keys.ENTER);
        awaitText("h1", "Your classes");
        assertThat(browser.text("main")).doesNotContain("Short-lived");
    }

    private static void assertAccessible() throws IOException {
        assertThat(AccessibilityIT.faults("document")).isEmpty();
    }
}
