package dev.glasslab.avr.cpu;

import dev.glasslab.avr.io.Clock;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loops that only wait, and jumps over their rounds.
 *
 * <p>A {@link Countdown} is plain from the code. Any other loop needs a {@link Probe}, which takes time, so loops are
 * surveyed only now and then, and one stays watched for as long as skipping it pays.
 */
final class WaitingLoops {
    private static final int SHORTEST_SURVEY_CYCLES = 64;
    private static final int LONGEST_SURVEY_CYCLES = 1 << 19;
    private static final int MOST_CREDIT = 30_000;

    /** By address: the cycles that skipping there has saved lately. Translated code stops where it is not zero. */
    final short[] credit;

    private final Cpu cpu;
    private final Clock clock;
    private final Interpreter interpreter;
    private final int longestSurveyCycles;
    private final Probe idleProbe;
    private final Probe trendProbe;
    private final @Nullable Countdown[] countdowns;
    /** By address: null, or for the head of a loop the probe to try there next. */
    private final @Nullable Probe[] probes;

    private final BitSet triedWithTrend = new BitSet();
    private long restUntil;
    private long nextSurvey;
    private int surveyCycles = SHORTEST_SURVEY_CYCLES;

    WaitingLoops(Cpu cpu, Program program, Interpreter interpreter, boolean eager) {
        this.cpu = cpu;
        this.interpreter = interpreter;
        longestSurveyCycles = eager ? SHORTEST_SURVEY_CYCLES : LONGEST_SURVEY_CYCLES;
        clock = cpu.clock;
        idleProbe = new IdleProbe(cpu, this::runBlock);
        trendProbe = new TrendProbe(cpu, program, interpreter);
        credit = new short[program.words()];
        probes = new Probe[program.words()];
        countdowns = new Countdown[program.words()];
        for (int pc = 0; pc < program.words(); pc++) {
            Instruction in = program.at(pc);
            if (in.op().hasTarget() && !in.op().isCall() && in.target() <= pc) {
                probes[in.target()] = idleProbe;
                countdowns[in.target()] = Countdown.at(program, in.target(), countdowns);
                credit[in.target()] = (short) (countdowns[in.target()] == null ? 0 : MOST_CREDIT);
            }
        }
    }

    /** Forgets the times that it has set itself, since the clock has been put back. */
    void clockMoved() {
        restUntil = 0;
        nextSurvey = 0;
    }

    /** Tells whether it has run any of the program. */
    boolean tryToSkip() {
        int pc = cpu.pc;
        Probe probe = pc < probes.length ? probes[pc] : null;
        if (probe == null) {
            return false;
        }
        if (countdowns[pc] != null) {
            runBlock();
        } else if (clock.cycle < restUntil) {
            return false;
        } else if (credit[pc] != 0) {
            look(pc, probe);
        } else if (clock.cycle >= nextSurvey) {
            surveyCycles = Math.min(2 * surveyCycles, longestSurveyCycles);
            look(pc, probe);
            nextSurvey = clock.cycle + surveyCycles;
        } else {
            return false;
        }
        return true;
    }

    private void look(int head, Probe probe) {
        boolean repeats = probe.findsRepeat();
        if (repeats && clock.steadyUntil() < clock.limit && !triedWithTrend.get(head)) {
            // It is idle only until something that it reads changes. If that is a timer, its trend reaches further.
            triedWithTrend.set(head);
            probes[head] = trendProbe;
        }
        long saving = (repeats ? skip(probe) : 0) - probe.cost();
        if (saving > 0 && credit[head] <= 1) {
            // Where one new waiting loop has turned up, more are likely.
            surveyCycles = Math.max(surveyCycles / 4, SHORTEST_SURVEY_CYCLES);
        }
        credit[head] = (short) Math.max(0, Math.min(credit[head] + saving, MOST_CREDIT));
        if (credit[head] == 0) {
            // The cheap probe is tried first, and the other gets one chance each time that it fails.
            boolean secondChance = probe.equals(idleProbe);
            probes[head] = secondChance ? trendProbe : idleProbe;
            credit[head] = (short) (secondChance ? 1 : 0);
        }
    }

    /**
     * Leaves one whole round to be run, which also renews whatever holds a time, such as the watchdog's count. Returns
     * the cycles skipped.
     */
    private long skip(Probe probe) {
        long period = probe.periodCycles();
        long horizon = Math.min(clock.limit, clock.steadyUntil());
        long rounds = (horizon - clock.cycle) / period - 1;
        if (rounds <= 0) {
            return 0;
        }
        probe.skip(rounds);
        clock.cycle += rounds * period;
        // The rest is too short to skip. And when what the loop waits for has come, it is likely to be left.
        restUntil = horizon == clock.limit ? horizon : horizon + 2 * period;
        return rounds * period;
    }

    private void runBlock() {
        Countdown countdown = cpu.pc < countdowns.length ? countdowns[cpu.pc] : null;
        if (countdown != null) {
            countdown.skip(cpu);
        }
        interpreter.runBlock();
    }
}
