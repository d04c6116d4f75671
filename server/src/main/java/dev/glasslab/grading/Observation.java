package dev.glasslab.grading;

import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Scenario;
import dev.glasslab.lesson.Window;
import dev.glasslab.toolchain.Build;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a solution does on one seed, in each scenario.
 *
 * @param judged in the scenario's own stretches
 * @param glances in stretches as short as those of a {@code readings} check
 */
record Observation(Lesson lesson, Build.Built build, List<Survey> judged, List<Survey> glances) {
    static Observation of(Lesson lesson, Build.Built build) {
        return new Observation(
                lesson,
                build,
                surveys(lesson, build, scenario -> scenario.window().stretchSeconds()),
                surveys(lesson, build, scenario -> Window.GLANCE_SECONDS));
    }

    private static List<Survey> surveys(Lesson lesson, Build.Built build, ToDoubleFunction<Scenario> stretch) {
        List<Survey> surveys = lesson.scenarios().stream()
                .map(scenario -> Survey.of(scenario, build.firmware(), Tamper.NONE, stretch.applyAsDouble(scenario)))
                .toList();
        if (surveys.stream().anyMatch(survey -> survey.stretches().isEmpty())) {
            throw new BadInputException(
                    "The solution's pins change too fast to be measured. Glass needs a new step only every millisecond or so.");
        }
        return surveys;
    }
}
