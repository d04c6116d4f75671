package dev.glasslab.classroom.rooms;

import dev.glasslab.circuit.Board;
import dev.glasslab.lesson.Examples;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a bench is for.
 *
 * @param lesson none in a playground
 * @param versionId of the lesson, in a class; otherwise empty
 */
public record Topic(Board board, @Nullable Lesson lesson, String versionId) {
    static Topic of(Lesson lesson, String versionId) {
        return new Topic(lesson.board(), lesson, versionId);
    }

    Content starter() {
        return Content.of(new Work(lesson == null ? Examples.forBoard(board.name()) : lesson.starter(), Map.of()));
    }
}
