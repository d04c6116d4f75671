package dev.glasslab.grading;

import static dev.glasslab.input.Words.format;

import dev.glasslab.avr.Firmware;
import dev.glasslab.avr.Notice;
import dev.glasslab.bench.Bench;
import dev.glasslab.bench.Load;
import dev.glasslab.bench.Stretch;
import dev.glasslab.bench.Stretches;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Meter;
import dev.glasslab.lesson.Check;
import dev.glasslab.lesson.Scenario;
import dev.glasslab.lesson.Window;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One scenario of a lesson, run once against all the clauses that apply in it. */
final class Trial {
    private final Scenario scenario;
    private final Board board;
    private final Playback playback;
    private final Bench bench;
    private final Supplier<Firmware> solution;
    private final long mostWork;
    private final IdentityHashMap<Check.OnBench, Watch> watches = new IdentityHashMap<>();
    private @Nullable Playback solutionPlayback;
    private @Nullable Double overallHz;
    private final Group throughout;
    private @Nullable Load load;
    private final boolean finished;

    /** The watches that share a window, and so its measurements. */
    private record Group(Stretches stretches, long lastTick, List<Watch> watches) {}

    /** The solution is built and run beside the firmware only if a clause compares the two. */
    Trial(
            Scenario scenario,
            List<Check.OnBench> clauses,
            Firmware firmware,
            Tamper tamper,
            Supplier<Firmware> solution,
            long mostWork) {
        this.scenario = scenario;
        this.solution = solution;
        this.mostWork = mostWork;
        playback = new Playback(scenario, firmware, tamper, mostWork);
        bench = playback.bench();
        board = bench.board();

        Map<Window, Group> groups = new LinkedHashMap<>();
        for (Check.OnBench clause : clauses) {
            Watch watch = new Watch(clause, clauses);
            watches.put(clause, watch);
            groups.computeIfAbsent(clause.window(), this::group).watches.add(watch);
        }
        Window judged = scenario.window();
        throughout = groups.computeIfAbsent(
                new Window(judged.fromSeconds(), judged.toSeconds(), judged.toSeconds() - judged.fromSeconds()),
                this::group);
        PriorityQueue<Group> waiting =
                new PriorityQueue<>(Comparator.comparingLong(group -> group.stretches.dueTick()));
        waiting.addAll(groups.values());
        finished = run(waiting);
    }

    // A window's last stretch is the one that ends nearest to its end.
    private Group group(Window window) {
        long stretchTicks = board.ticks(window.stretchSeconds());
        return new Group(
                new Stretches(bench, board.ticks(window.fromSeconds()), stretchTicks),
                board.ticks(window.toSeconds()) + stretchTicks / 4,
                new ArrayList<>());
    }

    private boolean run(PriorityQueue<Group> waiting) {
        if (!runUntil(board.ticks(scenario.window().fromSeconds()), waiting)) {
            return false;
        }
        try (Meter overall = bench.circuit().meter(bench.tick())) {
            boolean whole = runUntil(board.ticks(scenario.window().toSeconds()), waiting);
            while (whole && !waiting.isEmpty()) {
                whole = runUntil(waiting.element().stretches.dueTick(), waiting);
            }
            overallHz = overall.read(bench.tick()).frameHz();
            return whole;
        }
    }

    private boolean runUntil(long tick, PriorityQueue<Group> waiting) {
        while (!waiting.isEmpty() && waiting.element().stretches.dueTick() <= tick) {
            Group group = waiting.remove();
            if (!playback.runUntil(group.stretches.dueTick())) {
                return false;
            }
            group.stretches.advance().ifPresent(stretch -> {
                Sample sample = new Sample(stretch, playback.trace());
                group.watches.forEach(watch -> watch.judge(sample, () -> solutionOver(stretch)));
                if (group.equals(throughout)) {
                    load = stretch.load();
                }
            });
            if (group.stretches.dueTick() <= group.lastTick) {
                waiting.add(group);
            } else {
                group.stretches.close();
            }
        }
        return playback.runUntil(tick);
    }

    private Sample solutionOver(Stretch stretch) {
        if (solutionPlayback == null) {
            solutionPlayback = new Playback(scenario, solution.get(), Tamper.NONE, mostWork);
        }
        solutionPlayback.runUntil(scenario.board().ticks(board.seconds((double) bench.tick())));
        return new Sample(stretch, solutionPlayback.trace());
    }

    /** The mean over all that is judged, if the run got to its end. */
    @Nullable
    Load load() {
        return load;
    }

    List<Notice> notices() {
        return bench.console().notices();
    }

    Finding finding(Check.OnBench clause) {
        Watch watch = Objects.requireNonNull(watches.get(clause));
        return finished || watch.failed() ? watch.finding(overallHz, playback) : unfinished();
    }

    Finding finding(Check.Serial clause) {
        if (!finished) {
            return unfinished();
        }
        Verdict verdict = TextJudge.serial(clause, new String(bench.console().serialAfter(0), StandardCharsets.UTF_8));
        return verdict.holds() ? new Finding(verdict) : new Finding(verdict.message(), lastMoment(0.005));
    }

    private Finding unfinished() {
        String message = format(
                "The pins change so fast that grading stopped after %.2f s. Glass needs a new step only every millisecond or so.",
                board.seconds((double) bench.tick()));
        return new Finding(message, lastMoment(1e-5));
    }

    private Evidence lastMoment(double secondsPerDivision) {
        return new Evidence(
                board.segments().get(0),
                playback.trace().frozen(),
                secondsPerDivision,
                playback.scene(playback.trace().endSeconds()));
    }
}
