package dev.glasslab.grading;

import dev.glasslab.lesson.LessonFolder;
import java.util.List;
import java.util.Map;

/**
 * Checks for a lesson, made from what its solution was measured to do. The solution passes each, on every seed tried.
 *
 * @param scenarios items for lesson.yaml if the lesson had no scenarios, and else none
 */
public record Proposals(List<Map<String, Object>> scenarios, List<Proposal> checks) {
    /**
     * One check, for its author to take or leave.
     *
     * @param measured a sentence on what the solution did
     * @param recommended false if it asks for more than most lessons should, or excuses a fault of the solution's
     * @param check the item for lesson.yaml
     */
    public record Proposal(
            String name, String title, String measured, boolean recommended, Map<String, Object> check) {}

    /**
     * Runs the solution of a lesson, which need not have checks or scenarios yet.
     *
     * @throws dev.glasslab.input.BadInputException if its board or scenarios have a mistake, or its solution does not build
     */
    public static Proposals of(LessonFolder draft, Grader grader) {
        return Proposer.propose(draft, grader);
    }
}
