package dev.glasslab.lesson;

import static dev.glasslab.input.TestZips.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.glasslab.input.BadInputException;
import java.util.HexFormat;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class LessonFolderTest {
    private static final Lessons BUILT_IN = Lessons.builtIn();
    private static final LessonFolder OWN_BOARD = Templates.all().get(1).folder();

    private static LessonFolder edited(LessonFolder folder, String path, String old, String replacement) {
        String text = new String(Objects.requireNonNull(folder.files().get(path)), UTF_8);
        assertThat(text).contains(old);
        return folder.with(path, text.replace(old, replacement).getBytes(UTF_8));
    }

    private static LessonFolder withText(String markdown) {
        return OWN_BOARD.with("lesson.md", markdown.getBytes(UTF_8));
    }

    @Test
    void everyBuiltInLessonComesBackTheSameFromItsZip() {
        assertThat(BUILT_IN.all()).isNotEmpty().allSatisfy(lesson -> {
            LessonFolder folder = BUILT_IN.folder(lesson.id()).orElseThrow().with(".vscode/notes", new byte[] {0, 13});
            LessonFolder back = LessonFolder.unzip("other", folder.zip());
            assertThat(back.id()).isEqualTo(lesson.id());
            assertThat(back.files())
                    .containsKey(".vscode/notes")
                    .usingRecursiveComparison()
                    .isEqualTo(folder.files());
            assertThat(back.zip()).isEqualTo(folder.zip());
            assertThat(back.remarks()).isEmpty();
            assertThat(back.open(1).html())
                    .contains("src=\"data:image/svg+xml;base64,")
                    .doesNotContain("/pictures/");
        });
    }

    @Test
    void theDigestChangesWithTheIdAPathOrAByteAndWithNothingElse() {
        LessonFolder folder = OWN_BOARD.with("a", new byte[] {1});
        String digest = folder.digest();
        Objects.requireNonNull(folder.files().get("a"))[0] = 2;
        assertThat(LessonFolder.of(folder.id(), folder.files()).digest()).isEqualTo(digest);
        assertThat(digest)
                .isNotIn(
                        folder.named("x").digest(),
                        OWN_BOARD.with("b", new byte[] {1}).digest(),
                        folder.with("a", new byte[] {2}).digest());
    }

    @Test
    void aZipsLessonMayBeAtItsTopOrInFoldersButMustBeOne() {
        assertThat(LessonFolder.unzip("My Lesson (2).zip", zip("UTF-8", "lesson.yaml", ""))
                        .id())
                .isEqualTo("My-Lesson-2");
        assertThat(LessonFolder.unzip("x", zip("UTF-8", "a/b/lesson.yaml", "")).id())
                .isEqualTo("b");
        assertThatThrownBy(() -> LessonFolder.unzip("x", zip("UTF-8", "a/lesson.yaml", "", "b/lesson.yaml", "")))
                .hasMessageContaining("has 2 lessons");
        assertThatThrownBy(() -> LessonFolder.unzip("x", zip("UTF-8", "main.c", "")))
                .hasMessageContaining("no lesson.yaml");
    }

    @Test
    void mistakesInSeparatePartsAreReportedTogether() {
        LessonFolder folder = edited(
                        edited(OWN_BOARD, "lesson.yaml", "ghosting: {", "gohsting: {"),
                        "lesson.yaml",
                        "display:",
                        "dispaly:")
                .with("pictures/a.png", "text".getBytes(UTF_8))
                .without("starter");
        assertThat(catchThrowableOfType(BadInputException.class, () -> folder.open(1))
                        .all())
                .extracting(Throwable::getMessage)
                .satisfiesExactly(
                        first ->
                                assertThat(first).startsWith("lesson.yaml:12: ").endsWith("Did you mean display?"),
                        second -> assertThat(second)
                                .startsWith("lesson.yaml:15: ")
                                .endsWith("Did you mean ghosting?"),
                        third -> assertThat(third).startsWith("pictures/a.png: This is not"),
                        fourth -> assertThat(fourth).startsWith("starter: "));
    }

    @Test
    void aMisspeltKeyAtTheTopIsOneMistakeAndHidesNoOther() {
        LessonFolder folder =
                edited(edited(OWN_BOARD, "lesson.yaml", "checks:", "cheks:"), "lesson.yaml", "within", "witin");
        assertThat(catchThrowableOfType(BadInputException.class, () -> folder.open(1))
                        .all())
                .extracting(mistake -> mistake.reason().replaceFirst(".*mean ", ""))
                .containsExactly("checks?", "within?");
    }

    @Test
    void aBoardsMistakesAreReportedTogether() {
        LessonFolder folder = edited(
                edited(OWN_BOARD, "board.yaml", "vcc: 3V", "vcc: 30V"), "board.yaml", "[PD0, PC3]", "[PD0, PC9]");
        assertThat(catchThrowableOfType(BadInputException.class, () -> folder.open(1))
                        .all())
                .extracting(mistake -> mistake.file() + ":" + mistake.line())
                .containsExactly("board.yaml:4", "board.yaml:24");
    }

    @Test
    void aFileThatAnEditorMisnamedIsPointedOut() {
        assertThatThrownBy(() -> OWN_BOARD
                        .without("lesson.yaml")
                        .with("lesson.yaml.txt", OWN_BOARD.manifest())
                        .open(1))
                .hasMessage("lesson.yaml: There is no such file. Is it the one named lesson.yaml.txt?");
    }

    @Test
    void everyFileMayBeAsNotepadSavesIt() {
        LessonFolder saved = OWN_BOARD;
        for (var file : OWN_BOARD.files().entrySet()) {
            saved = saved.with(
                    file.getKey(),
                    new String(file.getValue(), UTF_8).replace("\n", "\r\n").getBytes(UTF_16));
        }
        assertThat(saved.open(1))
                .extracting(Lesson::html, Lesson::board, Lesson::checks)
                .containsExactly(
                        OWN_BOARD.open(1).html(),
                        OWN_BOARD.open(1).board(),
                        OWN_BOARD.open(1).checks());
    }

    @Test
    void textInACodePageIsReadAndRemarkedOn() {
        LessonFolder folder = OWN_BOARD.with("lesson.md", "Größe".getBytes(ISO_8859_1));
        assertThat(folder.open(1).html()).contains("Größe");
        assertThat(folder.remarks()).singleElement().asString().startsWith("lesson.md: This is not UTF-8");
    }

    @Test
    void aDraftWithOnlyABoardHasAPreview() {
        LessonFolder draft = withText("*Hi*").with("lesson.yaml", "format: 1\nboard: avr340".getBytes(UTF_8));
        assertThat(draft.preview(1).html()).contains("<em>Hi</em>");
        assertThat(draft.preview(1).checks()).isEmpty();
        assertThatThrownBy(() -> draft.open(1)).hasMessageContaining("\"title\" is missing");
    }

    @Test
    void picturesAreKnownByTheirContentsAndAMissingOneIsRemarkedOn() {
        LessonFolder folder = withText("![a](pictures/my%20photo.png)\n\n![b](<pictures\\b.JPG>)\n![c](pictures/b.jpg)")
                .with("pictures/my photo.png", HexFormat.of().parseHex("89504e470d0a1a0a"))
                .with("pictures/b.JPG", HexFormat.of().parseHex("ffd8ffe0"));
        assertThat(folder.open(1).html())
                .contains("data:image/png;base64,iVBORw0KGgo=", "data:image/jpeg;base64,/9j/4A==");
        assertThat(folder.remarks())
                .containsExactly("lesson.md:4: There is no picture \"b.jpg\" in pictures/. Did you mean b.JPG?");
    }

    @Test
    void textCannotBlowUpOrLinkToAPageOfItsOwnMaking() {
        assertThat(withText("[a](data:text/html,x)").open(1).html()).doesNotContain("data:");
        assertThatThrownBy(() -> withText(">".repeat(5000) + " a").open(1)).hasMessageContaining("nest 64 deep");
        assertThatThrownBy(() -> withText("[a]: " + "x".repeat(9999) + "\n\n" + "[a] ".repeat(999))
                        .open(1))
                .hasMessageContaining("limit of 2 MiB");
        byte[] large = ("<svg><text>" + "a".repeat(100_000) + "</text></svg>").getBytes(UTF_8);
        assertThatThrownBy(() -> withText("![a](a.svg)".repeat(100))
                        .with("pictures/a.svg", large)
                        .open(1))
                .hasMessageContaining("limit of 8 MiB");
    }
}
