package dev.glasslab.grading;

import org.jspecify.annotations.Nullable;

/**
 * How a piece of work did on one check.
 *
 * @param points the weight if it passed, and so did the checks that it needs; else 0
 * @param message what was measured
 * @param evidence for a failure that the scope can show
 * @param fault the kind of a failure in a word or two, such as "DC" or "wrong reading"; empty for a pass
 */
public record CheckResult(
        String name,
        String title,
        boolean passed,
        int weight,
        int points,
        String message,
        @Nullable Evidence evidence,
        String fault) {}
