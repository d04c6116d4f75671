package dev.glasslab.debug;

import dev.glasslab.bench.Engine;
import dev.glasslab.bench.Scene;
import dev.glasslab.bench.ScopeSettings;
import dev.glasslab.bench.Sweep;
import dev.glasslab.debug.code.Place;
import dev.glasslab.input.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Ties one viewer's scope to the code, in both directions. Any thread may call it. */
public final class Probing {
    /** More than can be on their way to a page. */
    private static final int KEPT_SWEEPS = 40;

    private interface Question {
        CompletableFuture<Parts.Cause> put(Engine engine, DebugInfo info);
    }

    private final Debugger debugger;
    private final Deque<Screen> screens = new ArrayDeque<>();
    private Marks marks = new Marks();
    private @Nullable ScopeSettings settings;
    private @Nullable Scene recording;
    private @Nullable Question question;
    private @Nullable CompletableFuture<Parts.Cause> search;

    Probing(Debugger debugger) {
        this.debugger = debugger;
    }

    public synchronized void scope(ScopeSettings next) {
        settings = next;
        if (next.running()) {
            recording = null;
        }
    }

    /** The scope shows a check's recording in place of the bench, until it is set running. */
    public synchronized void showRecording(@Nullable Scene of) {
        recording = of;
    }

    public synchronized void swept(Sweep sweep) {
        if (settings != null) {
            screens.addFirst(Screen.of(sweep, settings, debugger.board()));
        }
        if (screens.size() > KEPT_SWEEPS) {
            screens.removeLast();
        }
    }

    /** The start tells which sweep was clicked, as coarsely as a frame carries it. */
    public synchronized void click(double startSeconds, int trace, int column) {
        if (trace < 0 || trace > ScopeSettings.DIFFERENCE || column < 0 || column >= Sweep.COLUMNS) {
            throw new BadInputException("The scope has no such trace or column.");
        }
        Screen screen = screens.stream()
                .filter(each -> (float) each.startSeconds() == (float) startSeconds)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "That picture is from an earlier connection. Resume the scope, and click again."));
        question = (engine, info) -> isOfAnotherRun(engine)
                ? CompletableFuture.completedFuture(
                        Causes.none("This is a check's recording, and the bench is not in that run."))
                : Causes.find(engine, info, screen, trace, column);
    }

    /** Asks after the change that the bench has paused at, in place of any that it has left behind. */
    synchronized void explainLatest() {
        question = Causes::latest;
        search = null;
    }

    synchronized void forget() {
        marks = new Marks();
    }

    /** For the bench's thread. */
    synchronized List<Parts.Mark> marks(@Nullable Engine engine, @Nullable DebugInfo info, @Nullable Place place) {
        if (engine == null || info == null || place == null || screens.isEmpty() || isOfAnotherRun(engine)) {
            return List.of();
        }
        Screen screen = screens.getFirst();
        return marks.on(
                screen,
                List.of(screen.columnSeconds(), screen.pins(), String.valueOf(settings)),
                place,
                engine,
                info.listing());
    }

    /**
     * The cause of the edge that was last clicked, once it is found. For the bench's thread.
     *
     * @param reading whether the program's lines are still to come
     */
    synchronized Optional<Parts.Cause> answer(@Nullable Engine engine, @Nullable DebugInfo info, boolean reading) {
        if (search != null && search.isDone()) {
            Parts.Cause cause = search.exceptionally(failure -> Causes.none("The bench has moved on. Click again."))
                    .join();
            search = null;
            return Optional.of(cause);
        }
        Question asked = question;
        if (asked == null || search != null || reading) {
            return Optional.empty();
        }
        question = null;
        if (engine == null || info == null) {
            return Optional.of(Causes.none("No program is running, so no line made this edge."));
        }

        try {
            search = asked.put(engine, info);
            return Optional.empty();
        } catch (BadInputException busy) {
            return Optional.of(Causes.none(busy.reason()));
        }
    }

    private boolean isOfAnotherRun(Engine engine) {
        return recording != null && !debugger.isIn(recording, engine);
    }
}
