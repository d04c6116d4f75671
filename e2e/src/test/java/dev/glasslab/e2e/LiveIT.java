package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.e2e.Admissions.Klass;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** An hour in class. The shared browser is the learner's, and the teacher has another. */
class LiveIT extends BrowserTest {
    private final Browser teacher = new Browser();

    @AfterEach
    void goHome() {
        teacher.driver.quit();
    }

    @Test
    void aTeacherLeadsAnHourFromTheWall() throws IOException {
        Klass klass = Admissions.createClass(teacher, server, "Live");
        openWall(klass);
        teacher.awaitText("#wall-empty", klass.code());

        aLatecomerIsLedToTheRace(klass);
        theWallShowsAFaultAndThenTheWinner();
        aRaisedHandBringsTheTeacher();
        theTeamIsToldThatItIsPresented();
        theTeachersOwnBenchIsShownUntilItIsStopped(klass);
        sendingTheClassLosesNoWork(klass);
        theResultsStayAfterTheRace();
        assertThat(teacher.errors()).noneMatch(error -> error.contains("Uncaught") || error.contains("Security"));
    }

    private void aLatecomerIsLedToTheRace(Klass klass) {
        teacher.click("#start-race");
        eventually(() -> teacher.choose("dialog [name=lessonId]", "The missing inversion"));
        teacher.choose("dialog [name=ranking]", "Least flash");
        teacher.click("dialog .primary");
        teacher.awaitText("#now-sent", "The missing inversion");

        Admissions.join(browser, server, klass, "ohm");
        eventually(() -> assertThat(browser.driver.getCurrentUrl()).endsWith(LESSON));
        awaitText("#race", ":");
        teacher.awaitText(".bench-tile", "The missing inversion");
    }

    private void theWallShowsAFaultAndThenTheWinner() throws IOException {
        awaitRunning();
        browser.click("#check");
        teacher.awaitText("#faults", "1 team: DC");
        eventually(() -> assertThat(teacher.find(".bench-tile .glass").getAccessibleName())
                .contains("2048"));
        teacher.click(".common-fault");

        write(solution());
        browser.click("#check");
        teacher.awaitText("#wall-none", "No team");
        teacher.click(".common-fault");
        teacher.awaitText(".bench-tile", "Passed");
        teacher.awaitText("#leaders", "bytes");
        awaitText("#race", "1st");
    }

    private void aRaisedHandBringsTheTeacher() {
        browser.click("#hand");
        browser.find("dialog [name=note]").sendKeys("<b>Why?</b>", Keys.ENTER);
        awaitText("#hand", "1st in line");
        teacher.awaitText("#hands", "<b>Why?</b>");

        teacher.click("#take-next");
        awaitText("#toast", "Teach is coming");
        awaitText("#hand", "Raise hand");
    }

    private void theTeamIsToldThatItIsPresented() {
        eventually(() -> teacher.click("#present"));
        awaitText("#presented", "You are presented");
        awaitText("#toast", "showing your bench");
        assertThat(browser.texts(".show-dialog")).isEmpty();
    }

    private void theTeachersOwnBenchIsShownUntilItIsStopped(Klass klass) {
        teacher.open(server.port(), klass.path() + "/lessons/flicker");
        eventually(() -> teacher.click("#present"));
        awaitText("#show-title", "Teach · Flicker");
        teacher.click(".cm-scroller");
        teacher.paste("/* look here */");
        teacher.control(Keys.ENTER);
        awaitText(".show-code", "look here");
        awaitText(".show-meters", "Hz");

        browser.click("#put-aside");
        eventually(() -> assertThat(browser.texts(".show-dialog")).isEmpty());
        browser.click("#presented");
        awaitText(".show-power", "Running");

        teacher.open(server.port(), klass.path() + "/lessons/one-segment");
        eventually(() -> teacher.click("#present"));
        awaitText(".show-dialog:modal #show-title", "Teach · One segment");

        teacher.awaitText("#present", "Stop presenting");
        teacher.click("#present");
        eventually(() -> assertThat(browser.texts(".show-dialog, #presented")).isEmpty());
    }

    private void sendingTheClassLosesNoWork(Klass klass) {
        openWall(klass);
        teacher.click("#send-class");
        eventually(() -> teacher.choose("dialog [name=lessonId]", "Flicker"));
        write("/* half done */");
        teacher.click("dialog .primary");
        eventually(() -> assertThat(browser.driver.getCurrentUrl()).endsWith("/lessons/flicker"));
        awaitText("#hand", "Raise hand");

        visit(klass.path() + LESSON);
        awaitText("#class-lesson", "Class lesson");
        awaitText(".cm-content", "half done");
    }

    private void theResultsStayAfterTheRace() {
        teacher.click("#end-race");
        teacher.click("dialog .danger");
        awaitText("#race", "Finished");

        teacher.click("#past-races");
        eventually(() -> teacher.click(".past-races a"));
        teacher.awaitText("#projector-board [data-place='1']", "ohm");
    }

    private void openWall(Klass klass) {
        teacher.open(server.port(), klass.path() + "/wall");
    }
}
