package dev.glasslab.lesson;

import dev.glasslab.input.Bundled;
import dev.glasslab.input.FileSet;
import dev.glasslab.toolchain.SourceFile;
import java.util.List;

/** The example drivers that the lab ships. */
public final class Examples {
    private static final FileSet FILES = FileSet.read(Bundled.path("firmware/examples"), LessonFolder.LIMIT);

    private Examples() {}

    /** Every built-in board has one. */
    public static List<SourceFile> forBoard(String boardName) {
        return Programs.in(FILES, boardName);
    }
}
