package dev.glasslab.avr.cpu;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Decides what is worth translating, and runs what has been. Each word is translated at most once. */
final class Translations {
    // A translation costs the JVM about as much as interpreting a million blocks.
    private static final int BLOCKS_BEFORE_FIRST = 50_000;
    private static final int BLOCKS_BETWEEN = 10_000;
    private static final int HOT_ARRIVALS = 100;
    /** Firmware that has fewer blocks interpreted than one in so many cycles is fast enough. */
    private static final int MOSTLY_WAITING_CYCLES = 1000;

    /** With fewer than one in so many it is in no hurry, and waits until interpreting has cost as much as translating. */
    private static final int OFTEN_WAITING_CYCLES = 50;

    private static final int BLOCKS_WITHOUT_HURRY = 1_000_000;
    private static final int LARGEST_REGION_WORDS = 192;

    private final Cpu cpu;
    private final Program program;
    private final Interpreter interpreter;
    private final WaitingLoops loops;
    private final Repertoire repertoire;
    private final boolean eager;

    private final @Nullable Translation[] byEntry;
    private final short[] longestCycles;
    private final byte[] arrivals;
    private final BitSet covered = new BitSet();

    private int blocksToWait = BLOCKS_BEFORE_FIRST;
    private int adopted;
    private long blocks;
    private long sinceCycle;
    private long unhurriedBlocks;

    Translations(
            Cpu cpu,
            Program program,
            Interpreter interpreter,
            WaitingLoops loops,
            Repertoire repertoire,
            boolean eager) {
        this.repertoire = repertoire;
        this.cpu = cpu;
        this.program = program;
        this.interpreter = interpreter;
        this.loops = loops;
        this.eager = eager;
        byEntry = new Translation[program.words()];
        longestCycles = new short[program.words()];
        arrivals = new byte[program.words()];
        adopt();
    }

    /** Tells whether it has run any of the program. */
    boolean tryToRun() {
        int pc = cpu.pc;
        if (pc >= byEntry.length) {
            return false;
        }
        Translation translation = byEntry[pc];
        if (translation == null) {
            noteArrival(pc);
        } else if (cpu.clock.cycle + longestCycles[pc] < cpu.clock.limit) {
            translation.run(longestCycles[pc]);
            return true;
        }
        return false;
    }

    private void noteArrival(int pc) {
        blocks++;
        if (arrivals[pc] < HOT_ARRIVALS) {
            arrivals[pc]++;
        }
        boolean due = eager || (blocks >= blocksToWait && arrivals[pc] == HOT_ARRIVALS);
        if (due && !covered.get(pc)) {
            adopt();
            long cyclesABlock = (cpu.clock.cycle - sinceCycle) / blocks;
            unhurriedBlocks += cyclesABlock < MOSTLY_WAITING_CYCLES ? blocks : 0;
            if (eager || cyclesABlock < OFTEN_WAITING_CYCLES || unhurriedBlocks >= BLOCKS_WITHOUT_HURRY) {
                translateUnlessDone(pc);
                blocksToWait = BLOCKS_BETWEEN;
                unhurriedBlocks = 0;
            }
            blocks = 0;
            sinceCycle = cpu.clock.cycle;
        }
    }

    /** Takes up what other chips have translated meanwhile. */
    private void adopt() {
        for (; adopted < repertoire.regions.size(); adopted++) {
            TranslatedRegion region = repertoire.regions.get(adopted);
            Translation translation = region.on(cpu, program, interpreter, loops.credit);
            covered.set(region.start, region.end);
            for (int i = 0; i < region.entries.length; i++) {
                byEntry[region.entries[i]] = translation;
                longestCycles[region.entries[i]] = (short) region.longestCycles[i];
            }
        }
    }

    private void translateUnlessDone(int pc) {
        synchronized (repertoire) {
            adopt();
            if (!covered.get(pc)) {
                repertoire.regions.add(translateAround(pc));
                adopt();
            }
        }
    }

    private TranslatedRegion translateAround(int pc) {
        int gapStart = covered.previousSetBit(pc) + 1;
        int gapEnd = covered.nextSetBit(pc) < 0 ? program.words() : covered.nextSetBit(pc);
        int[] costs = cutCosts();
        costs[gapStart] = 0;
        costs[gapEnd] = 0;
        for (int words = LARGEST_REGION_WORDS; ; words = words * 3 / 4) {
            int start = cheapestCut(costs, pc, Math.max(gapStart, pc - words / 2));
            int farthest = Math.min(gapEnd, start + words);
            int end = cheapestCut(costs, (pc + 1 + farthest) / 2, farthest);
            Region region = new Region(program, cpu, start, end, arrivalsIn(start, end));
            TranslatedRegion translated = new Translator(program, cpu, region).translate();
            if (translated != null) {
                return translated;
            }
        }
    }

    /** For each address, a guess at how often control would cross a border just before it. Loops count most. */
    private int[] cutCosts() {
        int[] costs = new int[program.words() + 1];
        for (int pc = 0; pc < program.words(); pc++) {
            Instruction in = program.at(pc);
            if (in.op().fallsThrough() || in.op().isCall()) {
                costs[pc + 1]++;
            }
            int span = Math.abs(in.target() - pc);
            if (in.op().hasTarget() && !in.op().isCall() && span < LARGEST_REGION_WORDS) {
                int weight = in.target() <= pc ? LARGEST_REGION_WORDS / (span + 1) + 2 : 1;
                int last = Math.min(Math.max(pc, in.target()), program.words());
                for (int cut = Math.min(pc, in.target()) + 1; cut <= last; cut++) {
                    costs[cut] += weight;
                }
            }
        }
        return costs;
    }

    /** Of equally cheap cuts it takes the farthest. */
    private static int cheapestCut(int[] costs, int nearest, int farthest) {
        int best = farthest;
        for (int cut = farthest; cut != nearest; ) {
            cut += Integer.signum(nearest - farthest);
            best = costs[cut] < costs[best] ? cut : best;
        }
        return best;
    }

    private BitSet arrivalsIn(int start, int end) {
        BitSet seen = new BitSet();
        for (int pc = start; pc < end; pc++) {
            seen.set(pc, arrivals[pc] > (eager ? 0 : HOT_ARRIVALS / 2));
        }
        return seen;
    }
}
