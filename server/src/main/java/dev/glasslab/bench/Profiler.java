package dev.glasslab.bench;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Mcu;
import dev.glasslab.avr.Traps;
import java.util.Map;
import java.util.TreeMap;

/** Counts every tick of a replay against the instruction that took it. */
final class Profiler implements Excursion.Errand {
    private final long[] ticksByWord;
    private long asleepTicks;
    private long fromTick;
    private long toTick;

    Profiler(Chip chip) {
        // A program that runs off the end of flash halts just beyond it.
        ticksByWord = new long[chip.flashBytes() / 2 + 4];
    }

    @Override
    public void begin(Run run) {
        fromTick = run.tick();
        toTick = fromTick;
    }

    @Override
    public void runUntil(Run run, long tick) {
        Mcu mcu = run.bench.mcu();
        while (toTick < tick) {
            long until = Math.min(tick, run.dueTick());
            do {
                step(mcu, until);
            } while (mcu.tick() < until);
            run.catchUp();
        }
    }

    private void step(Mcu mcu, long untilTick) {
        boolean asleep = mcu.asleep();
        boolean executes = mcu.isAboutToExecute();
        int pc = mcu.position().pc();
        mcu.step(untilTick, Traps.NONE);
        long ticks = mcu.tick() - toTick;
        toTick += ticks;
        if (asleep) {
            asleepTicks += ticks;
        } else {
            ticksByWord[(executes ? pc : mcu.position().pc()) / 2] += ticks;
        }
    }

    Profile profile() {
        Map<Integer, Long> ticksByAddress = new TreeMap<>();
        for (int word = 0; word < ticksByWord.length; word++) {
            if (ticksByWord[word] > 0) {
                ticksByAddress.put(2 * word, ticksByWord[word]);
            }
        }
        return new Profile(fromTick, toTick, ticksByAddress, asleepTicks);
    }
}
