package dev.glasslab.e2e;

import static dev.glasslab.e2e.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class LessonFolderIT extends BrowserTest {
    /** Of the template's two symbols, which are the ones that its artwork draws. */
    private static double darkness(int symbol) {
        return browser.number(
                "Number(document.querySelectorAll('#glass .ink.drawn')[" + symbol + "].getAttribute('opacity'))");
    }

    @Test
    void aNewLessonIsServedWithItsArtworkAndEditsArePickedUp() throws IOException, InterruptedException {
        Path lesson = folder.resolve("humidity");
        assertThat(Server.glasslab(List.of("new", lesson.toString(), "--from", "own-board"))
                        .start()
                        .waitFor())
                .isZero();
        try (Server own = Server.start("--lessons", folder.toString())) {
            browser.open(own.port(), "/lessons/humidity");
            awaitRunning();
            run(Files.readString(lesson.resolve("solution/main.c")));
            eventually(() -> assertThat(darkness(0)).isGreaterThan(0.9));
            assertThat(darkness(1)).isLessThan(0.1);
            browser.click("[data-segment='drop']");
            awaitText("#probed", "Segment drop: lit");

            Path pictures = Files.createDirectory(lesson.resolve("pictures"));
            ImageIO.write(
                    new BufferedImage(7, 5, BufferedImage.TYPE_INT_RGB),
                    "png",
                    pictures.resolve("my photo.png").toFile());
            Files.writeString(lesson.resolve("lesson.md"), "Edited. ![A photo](<pictures/my photo.png>)");
            eventually(() -> {
                browser.open(own.port(), "/lessons/humidity");
                assertThat(browser.text(".prose")).contains("Edited.");
            });
            assertThat(browser.number("document.querySelector('.prose img').naturalWidth"))
                    .isEqualTo(7);
        }
    }
}
