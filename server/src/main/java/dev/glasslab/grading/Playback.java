package dev.glasslab.grading;

import dev.glasslab.avr.Firmware;
import dev.glasslab.bench.Bench;
import dev.glasslab.bench.Scene;
import dev.glasslab.bench.Stimulus;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Circuit;
import dev.glasslab.circuit.Trace;
import dev.glasslab.lesson.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A bench on which a scenario's events happen when their time comes, and that gives up on firmware too costly to follow. */
final class Playback {
    private static final double SLICE_SECONDS = 0.01;
    private static final int SERIAL_BYTES = 64 * 1024;

    /** The part of its limit that a scenario has from the start. The limit itself comes evenly over its length. */
    private static final double HEAD_START = 0.1;

    private final Board board;
    private final Bench bench;
    private final Firmware firmware;
    private final List<Stimulus> inputs;
    private final Deque<Stimulus> events;
    private final long mostWork;
    private final double workATick;

    /** The limit is on {@link Circuit#work()}. */
    Playback(Scenario scenario, Firmware firmware, Tamper tamper, long mostWork) {
        bench = tamper.bench(scenario, firmware, SERIAL_BYTES);
        board = bench.board();
        bench.circuit().startRecording();
        this.firmware = firmware;
        inputs = scenario.events().stream().map(this::stimulus).toList();
        events = new ArrayDeque<>(inputs);
        this.mostWork = mostWork;
        workATick = (double) mostWork / (double) board.ticks(scenario.window().toSeconds());
    }

    Bench bench() {
        return bench;
    }

    Trace trace() {
        return bench.circuit().trace(bench.tick());
    }

    /** Of a moment that has passed. */
    Scene scene(double seconds) {
        return new Scene(board, firmware, inputs, seconds);
    }

    /** False if it gave up on the way. An event at that very tick is still to come. */
    boolean runUntil(long tick) {
        while (bench.tick() < tick) {
            long work = bench.circuit().work();
            if ((double) work > HEAD_START * (double) mostWork + workATick * (double) bench.tick()) {
                return false;
            } else if ((double) work
                    > Circuit.MUCH_WORK_AT_ONCE + Circuit.MUCH_WORK_A_SECOND * board.seconds((double) bench.tick())) {
                Brake.apply();
            }
            while (nextEventTick() <= bench.tick()) {
                perform(events.remove());
            }
            bench.runUntil(Math.min(Math.min(tick, nextEventTick()), bench.tick() + board.ticks(SLICE_SECONDS)));
        }
        return true;
    }

    private long nextEventTick() {
        return events.isEmpty() ? Long.MAX_VALUE : events.element().tick();
    }

    private Stimulus stimulus(Scenario.Event event) {
        long tick = board.ticks(event.atSeconds());
        return event instanceof Scenario.Turn turn
                ? new Stimulus.Turn(tick, turn.setting(), turn.value())
                : new Stimulus.Typing(tick, ((Scenario.Typing) event).text().getBytes(StandardCharsets.UTF_8));
    }

    private void perform(Stimulus event) {
        if (event instanceof Stimulus.Turn turn) {
            bench.set(turn.setting(), turn.value());
        } else if (event instanceof Stimulus.Typing typing) {
            bench.type(typing.bytes());
        }
    }
}
