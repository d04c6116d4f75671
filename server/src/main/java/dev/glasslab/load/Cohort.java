package dev.glasslab.load;

import dev.glasslab.input.Daemons;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A class of simulated learners, each on a thread. One who meets something that a page could not get past drops out. */
final class Cohort implements AutoCloseable {
    interface Act {
        void perform(int number) throws InterruptedException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("learner"));
    private final int size;
    private final Teacher teacher;
    private final List<Pupil> pupils = new CopyOnWriteArrayList<>();
    private CompletableFuture<Void> working = CompletableFuture.completedFuture(null);
    private volatile boolean goOn;

    /** They all join at once. Returns when every bench is running. */
    Cohort(Client instructor, int learners, IntFunction<Task> tasks) throws InterruptedException {
        this(instructor, learners, Duration.ZERO, tasks);
    }

    /** Each joins so long after the one before. */
    Cohort(Client instructor, int learners, Duration apart, IntFunction<Task> tasks) throws InterruptedException {
        size = learners;
        teacher = Teacher.ofNewClass(instructor);
        together(learners, number -> {
                    Thread.sleep(apart.toMillis() * number);
                    pupils.add(Pupil.arrive(
                            instructor.another(), teacher, "Learner " + (number + 1), tasks.apply(number)));
                })
                .join();
    }

    void requireAll() {
        if (pupils.size() < size) {
            throw new IllegalStateException("Only " + pupils.size() + " of " + size + " learners got to work.");
        }
    }

    Teacher teacher() {
        return teacher;
    }

    List<Pupil> pupils() {
        return new ArrayList<>(pupils);
    }

    int total(ToIntFunction<Pupil> count) {
        return pupils.stream().mapToInt(count).sum();
    }

    void begin(Habits habits) {
        goOn = true;
        working = together(
                pupils.size(), number -> pupils.get(number).work(habits, new Random(number * 7919L + 1), () -> goOn));
    }

    /** Returns when all that was typed is saved, and all that was submitted is graded. */
    void finish() {
        goOn = false;
        working.join();
    }

    void audit() {
        together(pupils.size(), number -> pupils.get(number).audit()).join();
    }

    CompletableFuture<Void> together(int count, Act act) {
        return CompletableFuture.allOf(IntStream.range(0, count)
                .mapToObj(number -> CompletableFuture.runAsync(() -> perform(act, number), threads))
                .toArray(CompletableFuture[]::new));
    }

    /** Closes every page. An audit can still follow. */
    void leave() {
        teacher.close();
        pupils.forEach(Pupil::close);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        leave();
    }

    private void perform(Act act, int number) {
        try {
            act.perform(number);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            teacher.tally.mistake(e instanceof IllegalStateException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }
}
