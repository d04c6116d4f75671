package dev.glasslab.avr.cpu;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The translations of one program, which all chips that run it share. The JVM takes far longer to compile one than a
 * chip takes to run it for a minute, and a program is run again by each scenario of a grade and each learner of a class.
 */
final class Repertoire {
    private static final int MOST_PROGRAMS = 100;
    private static final Cache<Key, Repertoire> RECENT = Caffeine.newBuilder()
            .maximumSize(MOST_PROGRAMS)
            .executor(Runnable::run)
            .build();

    /** It only grows. Whoever adds to it holds this object's lock, so that no two overlap. */
    final List<TranslatedRegion> regions = new CopyOnWriteArrayList<>();

    /** All that a translation depends on. */
    private record Key(String chip, ByteBuffer flash, List<Firmware.Symbol> symbols, BitSet plainRegisters) {}

    static Repertoire of(Chip chip, Firmware firmware, Cpu cpu) {
        BitSet plain = new BitSet();
        for (int address = 0; address < cpu.ramStart; address++) {
            plain.set(address, cpu.isPlain(address));
        }
        return RECENT.get(
                new Key(chip.name(), ByteBuffer.wrap(firmware.flash()), firmware.symbols(), plain),
                key -> new Repertoire());
    }
}
