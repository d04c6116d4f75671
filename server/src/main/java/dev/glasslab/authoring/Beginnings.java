package dev.glasslab.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.classroom.Typed;
import dev.glasslab.input.YamlText;
import dev.glasslab.lesson.Examples;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.toolchain.SourceFile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The first files of a new lesson. */
public final class Beginnings {
    private static final String PROMPT = "Say here, in one sentence, what the glass must do.";
    private static final String TEXT = """
            **%s**

            ## Your task

            Write a driver that keeps the glass free of DC and flicker.
            """.formatted(PROMPT);
    private static final String STARTER = """
            #include <avr/io.h>

            int main(void)
            {
                for (;;) {
                }
            }
            """;

    private Beginnings() {}

    /** The same lesson under a title of its own, from which its id comes too. */
    public static LessonFolder titled(LessonFolder folder, String typed) {
        String title = Typed.line("A title", typed, Drafts.LONGEST_TITLE);
        byte[] manifest = YamlText.with(LessonFolder.MANIFEST, folder.manifest(), "title", title);
        return folder.named(LessonFolder.idFrom(title.toLowerCase(Locale.ROOT))).with(LessonFolder.MANIFEST, manifest);
    }

    /** A lesson with that program as its solution and no checks yet, on the board of another. */
    public static LessonFolder around(List<SourceFile> solution, LessonFolder other, Map<String, String> turned) {
        Map<String, Object> manifest = YamlText.data(LessonFolder.MANIFEST, other.manifest());
        String board = String.valueOf(manifest.get("board"));
        Map<String, byte[]> theirs = other.files();
        Map<Object, Object> settings = new LinkedHashMap<>();
        if (manifest.get("set") instanceof Map<?, ?> set) {
            settings.putAll(set);
        }
        settings.putAll(turned);
        Map<String, byte[]> files = skeleton(board, settings, solution);
        byte[] boardFile = theirs.get(board);
        if (boardFile != null) {
            files.put(board, boardFile);
            if (YamlText.data(board, boardFile).get("glass") instanceof Map<?, ?> glass
                    && glass.get("artwork") instanceof String artwork
                    && theirs.containsKey(artwork)) {
                files.put(artwork, theirs.get(artwork));
            }
        }
        return LessonFolder.of(other.id(), files);
    }

    /** With the example driver of that built-in board as its solution. */
    static LessonFolder onBoard(String board) {
        return LessonFolder.of(board, skeleton(board, Map.of(), Examples.forBoard(board)));
    }

    /** Whether its text still speaks to the author. */
    static boolean isUnwritten(LessonFolder folder) {
        return new String(folder.files().getOrDefault("lesson.md", new byte[0]), UTF_8).contains(PROMPT);
    }

    private static Map<String, byte[]> skeleton(String board, Map<?, ?> settings, List<SourceFile> solution) {
        Map<String, Object> manifest = new LinkedHashMap<>();
        manifest.put("format", 1);
        manifest.put("title", board);
        manifest.put("board", board);
        if (!settings.isEmpty()) {
            manifest.put("set", settings);
        }
        Map<String, byte[]> files = new HashMap<>();
        files.put(LessonFolder.MANIFEST, YamlText.write(manifest).getBytes(UTF_8));
        files.put("lesson.md", TEXT.getBytes(UTF_8));
        files.put("starter/main.c", STARTER.getBytes(UTF_8));
        solution.forEach(file -> files.put("solution/" + file.name(), file.bytes()));
        return files;
    }
}
