package dev.glasslab.http;

import dev.glasslab.circuit.Board;
import dev.glasslab.lesson.Examples;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.toolchain.ChipName;
import dev.glasslab.toolchain.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a workbench page is told at the start. It is spelt out field by field, so that no solution can slip in. */
public record Setup(
        @Nullable String lesson,
        int seed,
        Drawing board,
        List<TextFile> starter,
        int probe,
        List<ChipName> names,
        Bounds limits) {
    private static final Bounds LIMITS = new Bounds(Limits.FILES, Limits.TOTAL_BYTES, Command.Serial.MAX_BYTES);

    public record Bounds(int files, int uploadBytes, int serialBytes) {}

    public static Setup of(Lesson lesson, List<ChipName> names) {
        Board board = lesson.board();
        return new Setup(
                lesson.id(),
                lesson.seed(),
                Drawing.of(board, lesson.mystery()),
                TextFile.decode(lesson.starter()),
                board.segments().indexOf(lesson.probe()),
                names,
                LIMITS);
    }

    public static Setup of(Board board, List<ChipName> names) {
        List<TextFile> example = TextFile.decode(Examples.forBoard(board.name()));
        return new Setup(null, Lessons.FIRST_SEED, Drawing.of(board, false), example, 0, names, LIMITS);
    }
}
