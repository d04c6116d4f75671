package dev.glasslab.grading;

import dev.glasslab.avr.Notice;
import dev.glasslab.bench.Load;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a piece of work did on a lesson.
 *
 * @param score the checks' points over their weights, from 0 to 1
 * @param notices what the chip had to say in the scenarios that are not hidden
 * @param load the mean over all that is judged of those scenarios; null if there is none, or if one was given up on
 */
public record Grade(
        boolean passed,
        double score,
        List<CheckResult> checks,
        List<Notice> notices,
        @Nullable Load load) {}
