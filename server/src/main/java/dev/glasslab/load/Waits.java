package dev.glasslab.load;

import dev.glasslab.http.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * How long a learner waits on a quiet server, over the time that bare builds of the same files take. Each is the median of
 * several rounds, in which the server and the bare compiler take turns.
 *
 * @param run from pressing Run to the program's first frame
 * @param grade from pressing Check to having the grade
 * @param crowd from many pressing Run at once to the last one's first frame
 */
public record Waits(double bareBuildMillis, double run, double grade, double crowd) {
    public static final int CROWD = 30;
    private static final int CROWD_ROUNDS = 3;
    private static final int LONE_LEARNERS = 3;
    private static final int LONE_ROUNDS = 15;
    /** A person does not press again at once, and what a press leaves behind belongs to neither side's next time. */
    private static final long PAUSE_MILLIS = 150;
    /** The server replaces the sandboxes that a crowd has used, which must not slow the bare builds. */
    private static final long CROWD_PAUSE_MILLIS = 2000;

    static Waits measure(Client instructor, Path scratch) throws InterruptedException {
        Task task = Task.standard();
        BareCompiler bare = new BareCompiler(scratch, task.lesson().board());
        AtomicInteger programs = new AtomicInteger();
        List<Double> bareMillis = new ArrayList<>();
        List<Double> runMillis = new ArrayList<>();
        List<Double> gradeMillis = new ArrayList<>();
        List<Double> crowds = new ArrayList<>();
        try (Cohort few = new Cohort(instructor, LONE_LEARNERS, number -> task)) {
            few.requireAll();
            for (int round = 0; round < LONE_ROUNDS; round++) {
                Pupil pupil = few.pupils().get(round % LONE_LEARNERS);
                List<TextFile> files = List.of(variant(task, programs));
                Thread.sleep(PAUSE_MILLIS);
                bareMillis.add(bare.nanosFor(files) / 1e6);
                long start = System.nanoTime();
                runMillis.add((pupil.run(files) - start) / 1e6);
                Thread.sleep(PAUSE_MILLIS);
                start = System.nanoTime();
                pupil.check(List.of(variant(task, programs)));
                gradeMillis.add((System.nanoTime() - start) / 1e6);
            }
        }
        try (Cohort many = new Cohort(instructor, CROWD, number -> task)) {
            many.requireAll();
            for (int round = 0; round < CROWD_ROUNDS; round++) {
                List<TextFile> files = Stream.generate(() -> variant(task, programs))
                        .limit(CROWD)
                        .toList();
                // The bare builds get the cores to themselves: a bench that nobody watches pauses.
                many.pupils().forEach(pupil -> pupil.watcher().close());
                Thread.sleep(CROWD_PAUSE_MILLIS);
                long bareNanos = bare.nanosFor(files);
                many.together(
                                CROWD,
                                number -> many.pupils().get(number).watcher().watchAgain())
                        .join();
                long start = System.nanoTime();
                many.together(CROWD, number -> many.pupils().get(number).run(List.of(files.get(number))))
                        .join();
                crowds.add((double) (System.nanoTime() - start) / bareNanos);
            }
        }
        double build = median(bareMillis);
        return new Waits(build, median(runMillis) / build, median(gradeMillis) / build, median(crowds));
    }

    /** The solution with other machine code, so that nothing compiled or translated before can serve again. */
    private static TextFile variant(Task task, AtomicInteger programs) {
        TextFile file = task.program().get(0);
        return new TextFile(
                file.name(),
                file.text() + "volatile unsigned mark;\n__attribute__((constructor)) void sign(void) { mark = "
                        + programs.incrementAndGet() + "; }\n");
    }

    private static double median(List<Double> values) {
        return Tally.percentile(values, 0.5);
    }
}
