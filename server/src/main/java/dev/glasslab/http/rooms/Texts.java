package dev.glasslab.http.rooms;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.glasslab.classroom.rooms.Content;
import dev.glasslab.http.TextFile;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Files and answers as an editor holds them, with a few words on where they come from. */
record Texts(
        @JsonSetter(nulls = Nulls.AS_EMPTY) String note,
        List<TextFile> files,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        Map<String, String> answers) {
    /** JSON may spell a byte of a source as two. */
    static final int MOST_BYTES = 2 * Limits.TOTAL_BYTES;

    static Texts of(String note, Content content) {
        return new Texts(
                note,
                content.files().stream()
                        .map(file -> new TextFile(file.name(), file.text()))
                        .toList(),
                content.answers());
    }

    Work work() {
        if (files.isEmpty()) {
            throw new BadInputException("A program has at least one file.");
        }
        return new Work(
                files.stream()
                        .map(file -> new SourceFile(file.name(), file.text().getBytes(StandardCharsets.UTF_8)))
                        .toList(),
                answers);
    }
}
