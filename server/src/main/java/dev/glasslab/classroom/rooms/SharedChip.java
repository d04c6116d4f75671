package dev.glasslab.classroom.rooms;

import dev.glasslab.bench.Benches;
import dev.glasslab.circuit.Board;
import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.HistoryRows;
import dev.glasslab.toolchain.Build;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A room's bench, which is opened when someone wants it and may be given to others while nobody watches it. */
final class SharedChip {
    private final Room room;
    private final Services services;
    private @Nullable Desk desk;
    private @Nullable Run lastRun;
    private int loadedVersion;

    SharedChip(Room room, Services services) {
        this.room = room;
        this.services = services;
    }

    synchronized Optional<Desk> current() {
        return Optional.ofNullable(desk)
                .filter(open -> benches().find(open.bench().id()).isPresent());
    }

    synchronized Optional<Run> lastRun() {
        return Optional.ofNullable(lastRun);
    }

    /** A new bench is given the last program again. */
    synchronized Desk desk(boolean presented) {
        return current().orElseGet(() -> {
            Desk fresh = open(presented);
            services.errands().execute(() -> resume(fresh));
            return fresh;
        });
    }

    /** Of two runs that cross, the later version stays on the chip. */
    synchronized void show(Run run) {
        if (run.build() instanceof Build.Built built && run.version() > loadedVersion) {
            current().orElseGet(() -> open(false)).load(built);
            loadedVersion = run.version();
        }
        note(run);
    }

    synchronized void close() {
        current().ifPresent(open -> benches().close(open.bench()));
        desk = null;
        lastRun = null;
    }

    private Desk open(boolean presented) {
        if (!room.isOpen()) {
            throw Room.moved();
        }
        try {
            Board board = room.topic().board();
            desk = new Desk(
                    presented ? benches().openHoweverBusy(board) : benches().open(board, room.holder()),
                    room.topic().lesson());
        } catch (BadInputException full) {
            throw new RefusedException(RefusedException.Why.BUSY, full.reason());
        }
        loadedVersion = 0;
        return desk;
    }

    private void resume(Desk fresh) {
        Optional<HistoryRows.Version> last = services.history().lastBuilt(room.id());
        Lesson lesson = room.topic().lesson();
        // The glass must not give away a prediction that is still to be made.
        if (last.isEmpty() && lesson != null && lesson.prediction() != null) {
            return;
        }
        int number = last.map(HistoryRows.Version::number).orElse(0);
        Work work = number > 0
                ? services.history().work(room.id(), number)
                : room.content().work();
        String by = last.map(HistoryRows.Version::author).orElse("");
        var unused =
                room.build(room.id(), work.files()).thenAccept(build -> resumed(fresh, new Run(number, by, build)));
    }

    private synchronized void resumed(Desk fresh, Run run) {
        if (fresh.equals(desk) && loadedVersion == 0) {
            if (run.build() instanceof Build.Built built) {
                fresh.load(built);
            }
            note(run);
        }
    }

    private void note(Run run) {
        if (lastRun == null || run.version() > lastRun.version()) {
            lastRun = run;
            room.announce(run);
            services.publish(new Rooms.Ran(room, run));
        }
    }

    private Benches benches() {
        return services.premises().benches();
    }
}
