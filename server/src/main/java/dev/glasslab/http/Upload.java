package dev.glasslab.http;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.glasslab.classroom.rooms.Content;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SourceFile;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** The body of a request that carries files. They travel as bytes, since their encoding is the toolchain's to find. */
public record Upload(
        List<File> files,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        Map<String, String> answers) {
    /** Base64 makes four bytes of three, and the names need room too. */
    static final int MAX_BODY_BYTES = Limits.TOTAL_BYTES / 3 * 4 + 65_536;

    public record File(String name, byte[] base64) {}

    public static Upload read(Context ctx) {
        String tooLarge =
                "The files are too large: the lab takes at most " + Limits.TOTAL_BYTES / 1024 + " kB at once.";
        Upload upload = Json.read(Body.bytes(ctx, MAX_BODY_BYTES, tooLarge), Upload.class);
        if (upload.files.size() > Limits.FILES) {
            throw new BadInputException("A program has at most " + Limits.FILES + " files.");
        }
        if (upload.answers.values().stream().anyMatch(answer -> answer.length() > Content.LONGEST_ANSWER)) {
            throw new BadInputException("An answer has at most " + Content.LONGEST_ANSWER + " characters.");
        }
        return upload;
    }

    public Work work() {
        return new Work(sources(), answers);
    }

    public List<SourceFile> sources() {
        return files.stream()
                .map(file -> new SourceFile(file.name(), file.base64()))
                .toList();
    }
}
