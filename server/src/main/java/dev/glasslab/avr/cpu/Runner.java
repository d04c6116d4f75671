package dev.glasslab.avr.cpu;

import dev.glasslab.avr.io.Clock;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways to run one program. What it learns on the way bears only on speed, so it is no part of a chip's state. */
final class Runner {
    final Interpreter interpreter;
    private final Cpu cpu;
    private final Clock clock;
    private final Program program;
    private final Core.Controls controls;
    private final Shortcuts shortcuts;
    private final WaitingLoops loops;
    private final Translations translations;

    // The same again for the program with breakpoints in it. A replay uses none, and keeps its own translations.
    private Set<Integer> trappedAddresses = Set.of();
    private @Nullable Runner trapped;

    Runner(Cpu cpu, Program program, Core.Controls controls, Shortcuts shortcuts, Repertoire repertoire) {
        this.cpu = cpu;
        this.program = program;
        this.controls = controls;
        this.shortcuts = shortcuts;
        clock = cpu.clock;
        interpreter = new Interpreter(cpu, program, controls);
        boolean eager = shortcuts == Shortcuts.EAGER;
        loops = new WaitingLoops(cpu, program, interpreter, eager);
        translations = new Translations(cpu, program, interpreter, loops, repertoire, eager);
    }

    /** The runner that stops before each of some byte addresses. */
    @SuppressWarnings("ReferenceEquality")
    Runner stoppingAt(Set<Integer> addresses) {
        if (addresses.isEmpty()) {
            return this;
        }
        if (trapped == null || (addresses != trappedAddresses && !addresses.equals(trappedAddresses))) {
            trapped = new Runner(cpu, program.withTraps(addresses), controls, shortcuts, new Repertoire());
        }
        trappedAddresses = addresses;
        return trapped;
    }

    /** Runs at least one instruction, and on to the clock's limit. */
    void run() {
        if (cpu.tripwires.watchesData()) {
            runWatched();
            return;
        }
        do {
            if (shortcuts == Shortcuts.NONE || !(loops.tryToSkip() || translations.tryToRun())) {
                interpreter.runBlock();
            }
        } while (clock.cycle < clock.limit);
    }

    // Only the interpreter tells of each load and store.
    private void runWatched() {
        do {
            cpu.tripwires.instructionBegins();
            interpreter.step();
        } while (clock.cycle < clock.limit);
    }

    void clockMoved() {
        loops.clockMoved();
        if (trapped != null) {
            trapped.clockMoved();
        }
    }
}
