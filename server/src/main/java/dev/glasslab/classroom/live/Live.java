package dev.glasslab.classroom.live;

import dev.glasslab.classroom.Chores;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.input.Daemons;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** The parts of teaching live, and the threads that keep them up to date. */
public final class Live implements AutoCloseable {

    private final ScheduledExecutorService rounds = Executors.newScheduledThreadPool(2, Daemons.named("live"));
    private final Hands hands;
    private final Leading leading;
    private final Races races;
    private final Whereabouts whereabouts;

    public Live(Premises premises, Library library, People people, Rooms rooms, Marks marks) {
        hands = new Hands(premises);
        leading = new Leading(premises, library.syllabus(), marks);
        races = new Races(premises, leading, marks);
        whereabouts = new Whereabouts(premises, rooms);
        every(Duration.ofSeconds(30), races::settle);
    }

    public Hands hands() {
        return hands;
    }

    public Leading leading() {
        return leading;
    }

    public Races races() {
        return races;
    }

    public Whereabouts whereabouts() {
        return whereabouts;
    }

    /** Repeats the work until this is closed, whether or not it fails. */
    public void every(Duration pause, Runnable work) {
        var unused = rounds.scheduleWithFixedDelay(
                () -> Chores.attempt(work), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        rounds.shutdownNow();
    }
}
