package dev.glasslab.load;

import dev.glasslab.http.TextFile;
import dev.glasslab.input.Bundled;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Programs;
import java.util.List;
import java.util.Map;

/**
 * The lesson that a simulated learner is on, and the work that they hand in.
 *
 * @param mustPass whether the work is right whatever the learner's seed
 * @param unruly whether its bench may be slowed
 */
record Task(Lesson lesson, List<TextFile> program, Map<String, String> answers, boolean mustPass, boolean unruly) {
    private static final int ONE_BUSY_IN = 20;
    private static final Lessons COURSE = Lessons.builtIn();

    /** The course's solutions in turn, and for one learner in twenty a program that is never idle. */
    static Task ofLearner(int number) {
        if (number % ONE_BUSY_IN == ONE_BUSY_IN - 1) {
            return benchmark("compute.c", false);
        }

        return solving(COURSE.all().get(number % COURSE.all().size()));
    }

    /** In turn, a program that toggles a port at megahertz and one that floods the serial port. */
    static Task unruly(int number) {
        return benchmark(number % 2 == 0 ? "toggle.c" : "flood.c", true);
    }

    private static Task benchmark(String file, boolean unruly) {
        List<TextFile> program = TextFile.decode(Programs.of(
                List.of(Bundled.path("firmware/benchmarks/" + file), Bundled.path("firmware/benchmarks/mux.h"))));
        return new Task(standard().lesson, program, Map.of(), false, unruly);
    }

    static Task standard() {
        return solving(COURSE.find("missing-inversion").orElseThrow());
    }

    private static Task solving(Lesson lesson) {
        return new Task(
                lesson,
                TextFile.decode(lesson.solution().files()),
                lesson.solution().answers(),
                !lesson.seeded(),
                false);
    }
}
