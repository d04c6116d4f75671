package dev.glasslab.load;

import dev.glasslab.input.BadInputException;
import dev.glasslab.store.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/** Puts a class on a server of its own, which has a heap of 1 GB and a data folder that is deleted afterwards. */
public final class ClassBenchmark {
    /** As in the systemd unit. */
    private static final List<String> JAVA_OPTIONS = List.of("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC");

    /** A hall of 200 fills in a minute. */
    private static final Duration BETWEEN_ARRIVALS = Duration.ofMillis(300);

    private static final Duration BETWEEN_WEIGHINGS = Duration.ofMinutes(2);

    private final int learners;
    private final int unruly;
    private final int newcomers;
    private final Duration length;
    private final int terms;
    private final Consumer<String> progress;
    private final Tally tally = new Tally();

    /**
     * Sets up a class.
     *
     * @param unruly how many of the learners run firmware that toggles pins at megahertz or floods the serial port
     * @param newcomers how many more come in the first half of the time
     * @param terms whose submissions the database holds beforehand
     */
    public ClassBenchmark(
            int learners, int unruly, int newcomers, Duration length, int terms, Consumer<String> progress) {
        this.learners = learners;
        this.unruly = unruly;
        this.newcomers = newcomers;
        this.length = length;
        this.terms = terms;
        this.progress = progress;
    }

    /** The options are for {@code serve}. */
    public Figures run(List<String> serveOptions) throws InterruptedException {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("glasslab-benchmark");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            return run(scratch, serveOptions);
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }

    private Figures run(Path scratch, List<String> serveOptions) throws InterruptedException {
        // Messages are handled on the thread that reads them, which leaves more of the shared cores to the server.
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .executor(Runnable::run)
                .build();
        Path data = scratch.resolve("data");
        try (ServerProcess server = new ServerProcess(JAVA_OPTIONS, data, serveOptions)) {
            server.whenAbandoned(() -> FileUtils.deleteQuietly(scratch.toFile()));
            Client instructor = new Client(http, server.address(), tally);
            Teacher.signUp(instructor, server);
            progress.accept(learners + " learners join");
            try (Cohort cohort = new Cohort(
                    instructor,
                    learners,
                    BETWEEN_ARRIVALS,
                    number -> number < learners - unruly ? Task.ofLearner(number) : Task.unruly(number))) {
                List<Pupil> pupils = cohort.pupils();
                if (pupils.isEmpty()) {
                    throw new BadInputException(
                            "Nobody got to work: " + tally.mistakes().get(0));
                }
                int stored = terms == 0 ? 0 : archive(data, cohort);
                progress.accept("they work for " + length.toSeconds() + " s");
                var unused = tally.takeEditMillis();
                pupils.forEach(pupil -> pupil.watcher().reset());
                Duration processorBefore = server.processorTime();
                cohort.begin(Habits.OF_A_PERSON);
                List<Figures.Memory> memory;
                List<Watcher.Reading> readings;
                List<Watcher.Reading> unrulyReadings;
                int admitted;
                try (Newcomers others = new Newcomers(instructor, newcomers, length.dividedBy(2))) {
                    memory = watch(server);
                    readings = read(pupils, false);
                    unrulyReadings = read(pupils, true);
                    admitted = others.admitted();
                }
                double cores =
                        (double) server.processorTime().minus(processorBefore).toNanos() / length.toNanos();
                cohort.finish();
                List<Double> editMillis = tally.takeEditMillis();
                double heapMB = server.liveHeapMB();
                cohort.leave();
                cohort.together(pupils.size(), number -> pupils.get(number).awaitGrades())
                        .join();

                progress.accept("the quiet server is timed against bare avr-gcc");
                Waits waits = waits(instructor, scratch);

                progress.accept("the server is killed, started again, and searched for their work");
                server.kill();
                server.start();
                cohort.audit();
                return new Figures(
                        tally.errors(),
                        tally.lostEdits(),
                        slowest(readings),
                        slowest(unrulyReadings),
                        Tally.percentile(editMillis, 0.95),
                        readings.stream()
                                        .filter(reading -> reading.board().equals("avr340"))
                                        .mapToDouble(Watcher.Reading::bytesPerSecond)
                                        .max()
                                        .orElse(Double.NaN)
                                / 1000,
                        editMillis.size(),
                        cohort.total(Pupil::runs),
                        cohort.total(Pupil::checks),
                        stored,
                        cohort.total(pupil -> pupil.watcher().hadToWait() ? 1 : 0),
                        admitted,
                        cohort.teacher().wallUpdates(),
                        cores,
                        heapMB,
                        memory,
                        waits);
            }
        }
    }

    /** Returns when the class's time is up. */
    private List<Figures.Memory> watch(ServerProcess server) throws InterruptedException {
        long start = System.nanoTime();
        List<Figures.Memory> memory = new ArrayList<>();
        for (Duration at = BETWEEN_WEIGHINGS; at.compareTo(length) < 0; at = at.plus(BETWEEN_WEIGHINGS)) {
            TimeUnit.NANOSECONDS.sleep(start + at.toNanos() - System.nanoTime());
            memory.add(new Figures.Memory(at.toMinutes(), server.liveHeapMB(), server.residentMB()));
        }
        TimeUnit.NANOSECONDS.sleep(start + length.toNanos() - System.nanoTime());
        return memory;
    }

    private static List<Watcher.Reading> read(List<Pupil> pupils, boolean unruly) {
        return pupils.stream()
                .filter(pupil -> pupil.task().unruly() == unruly)
                .map(pupil -> pupil.watcher().read())
                .toList();
    }

    private static double slowest(List<Watcher.Reading> readings) {
        return readings.stream().mapToDouble(Watcher.Reading::realTime).min().orElse(Double.NaN);
    }

    private int archive(Path data, Cohort cohort) throws InterruptedException {
        progress.accept("the submissions of earlier terms are stored");
        List<Pupil> pupils = cohort.pupils();
        pupils.get(0).check(pupils.get(0).task().program());
        try (Database database = Database.in(data)) {
            return new Archive(database, cohort.teacher().classId())
                    .fill(terms, (team, lesson) -> pupils.stream().anyMatch(pupil -> pupil.isAt(team, lesson)));
        }
    }

    private Waits waits(Client instructor, Path scratch) throws InterruptedException {
        try {
            return Waits.measure(instructor, scratch);
        } catch (IllegalStateException e) {
            tally.mistake(String.valueOf(e.getMessage()));
            return new Waits(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
    }
}
