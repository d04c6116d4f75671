package dev.glasslab.load;

import dev.glasslab.input.Daemons;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Another class, who come while the first is at work. Each keeps asking for a bench, as a page does, and then works too. */
final class Newcomers implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("newcomer"));
    private final AtomicInteger admitted = new AtomicInteger();
    private final Tally tally;
    private final Teacher teacher;

    /** They come evenly over the span. */
    Newcomers(Client instructor, int count, Duration span) throws InterruptedException {
        tally = instructor.tally();
        teacher = Teacher.ofNewClass(instructor);
        for (int index = 0; index < count; index++) {
            int number = index;
            threads.execute(() -> come(
                    instructor.another(new Tally()),
                    number,
                    span.multipliedBy(number).dividedBy(count)));
        }
    }

    int admitted() {
        return admitted.get();
    }

    @Override
    public void close() throws InterruptedException {
        threads.shutdownNow();
        var unused = threads.awaitTermination(Client.PATIENCE.toNanos(), TimeUnit.NANOSECONDS);
        teacher.close();
    }

    private void come(Client client, int number, Duration after) {
        try {
            TimeUnit.NANOSECONDS.sleep(after.toNanos());
            try (Pupil pupil = Pupil.arrive(client, teacher, "Newcomer " + (number + 1), Task.ofLearner(number))) {
                admitted.incrementAndGet();
                pupil.work(Habits.OF_A_PERSON, new Random(-1L - number * 7919L), () -> true);
            }
        } catch (InterruptedException timeIsUp) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            client.tally().mistake(String.valueOf(e.getMessage()));
        } finally {
            // A full server may keep them waiting for good.
            client.tally().errors().stream()
                    .filter(error -> !error.endsWith(Watcher.A_FRAME))
                    .forEach(tally::mistake);
        }
    }
}
