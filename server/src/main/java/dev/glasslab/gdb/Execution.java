package dev.glasslab.gdb;

import dev.glasslab.avr.Firmware;
import dev.glasslab.avr.Notice;
import dev.glasslab.avr.Position;
import dev.glasslab.avr.Watchpoint;
import dev.glasslab.bench.Breaks;
import dev.glasslab.bench.Console;
import dev.glasslab.bench.Direction;
import dev.glasslab.bench.Engine;
import dev.glasslab.bench.Goal;
import dev.glasslab.bench.Reason;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets the chip going in one of GDB's ways, and words the reply for when it has stopped. */
final class Execution {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(40);

    /** Longer than the longest sleep that the watchdog ends. */
    private static final double LONGEST_STEP_SECONDS = 10;

    // GDB's numbers for SIGINT, SIGILL and SIGTRAP.
    private static final String INTERRUPTED = "T02";
    private static final String ILLEGAL = "T04";
    static final String TRAPPED = "T05";

    private final Packets packets;
    private final Engine engine;
    private final Set<Integer> software = new HashSet<>();
    private final Set<Integer> hardware = new HashSet<>();
    private final List<Watchpoint> watchpoints = new ArrayList<>();
    private long serialShown;
    private int noticesShown;

    Execution(Packets packets, Engine engine) {
        this.packets = packets;
        this.engine = engine;
    }

    void breakpoint(int address, boolean inHardware, boolean set) {
        change(inHardware ? hardware : software, address, set);
    }

    void watchpoint(Watchpoint watchpoint, boolean set) {
        change(watchpoints, watchpoint, set);
    }

    private static <T> void change(Collection<T> all, T one, boolean set) {
        all.remove(one);
        if (set) {
            all.add(one);
        }
    }

    String proceed(Direction direction) throws IOException {
        return go(new Goal.Break(), direction, Double.POSITIVE_INFINITY);
    }

    /** Interrupts run, but are not stepped into: a timer's would otherwise take every other step. */
    String step(Direction direction) throws IOException {
        return go(new Goal.Instruction(noDeeper()), direction, LONGEST_STEP_SECONDS);
    }

    /** This is what lets {@code next} pass over a delay loop at full speed. */
    String stepOutOf(int fromAddress, int toAddress) throws IOException {
        if (fromAddress >= toAddress) {
            return step(Direction.FORWARDS);
        }
        Set<Integer> outside = IntStream.iterate(
                        0, address -> address < engine.firmware().flash().length, address -> address + 2)
                .filter(address -> address < fromAddress || address >= toAddress)
                .boxed()
                .collect(Collectors.toSet());
        return go(new Goal.Reach(outside, noDeeper()), Direction.FORWARDS, Double.POSITIVE_INFINITY);
    }

    private Predicate<Position> noDeeper() {
        int depth = engine.position().interruptDepth();
        return position -> position.interruptDepth() <= depth;
    }

    private String go(Goal goal, Direction direction, double mostSeconds) throws IOException {
        Set<Integer> addresses = new HashSet<>(software);
        addresses.addAll(hardware);
        engine.breaks(new Breaks(addresses, watchpoints, 0, null));
        engine.go(goal, direction, mostSeconds, "");
        for (engine.work(BETWEEN_LOOKS); engine.busy(); engine.work(BETWEEN_LOOKS)) {
            if (direction == Direction.FORWARDS) {
                showOutput();
            }
            if (packets.interrupted()) {
                engine.pause("");
            }
        }
        showOutput();
        return reply(Objects.requireNonNull(engine.pause()).reason());
    }

    private void showOutput() throws IOException {
        Console console = engine.bench().console();
        packets.print(console.serialAfter(Math.min(serialShown, console.serialCount())));
        for (Notice notice : console.notices().stream().skip(noticesShown).toList()) {
            packets.print((notice.message() + "\n").getBytes(StandardCharsets.UTF_8));
        }
        serialShown = console.serialCount();
        noticesShown = console.notices().size();
    }

    private String reply(Reason reason) {
        if (reason instanceof Reason.Breakpoint breakpoint) {
            return TRAPPED + (software.contains(breakpoint.address()) ? "swbreak:;" : "hwbreak:;");
        } else if (reason instanceof Reason.Watch watch) {
            String kind = switch (watch.watchpoint().kind()) {
                case READ -> "rwatch:";
                case ACCESS -> "awatch:";
                case WRITE, CHANGE -> "watch:";
            };
            return TRAPPED + kind + Integer.toHexString(Firmware.DATA_BASE + watch.address()) + ";";
        }
        return switch ((Reason.Plain) reason) {
            case ASKED -> INTERRUPTED;
            case HALTED -> ILLEGAL;
            case START_OF_HISTORY -> TRAPPED + "replaylog:begin;";
            default -> TRAPPED;
        };
    }
}
