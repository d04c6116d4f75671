package dev.glasslab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LessonFolderTest {
    private static final Lessons BUILT_IN = Lessons.builtIn();

    @Test
    void everyBuiltInLessonComesBackTheSameFromItsZip() {
        assertThat(BUILT_IN.all()).isNotEmpty().allSatisfy(lesson -> {
            LessonFolder folder = BUILT_IN.folder(lesson.id()).orElseThrow();
            LessonFolder back = LessonFolder.unzip("other", folder.zip());
            assertThat(back.id()).isEqualTo(lesson.id());
            assertThat(back.files()).usingRecursiveComparison().isEqualTo(folder.files());
            assertThat(back.zip()).isEqualTo(folder.zip());
            assertThat(back.open(1).html())
                    .contains("src=\"data:image/svg+xml;base64,")
                    .doesNotContain("/pictures/");
        });
    }
}
