package dev.glasslab.debug;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.avr.Chip;
import dev.glasslab.debug.registers.Registers;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Toolchain;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Reads a program's DWARF when someone first wants it. A class that runs the same starter shares one reading. */
public final class DebugInfoReader {
    private static final int KEPT_INSTRUCTIONS = 100_000;

    private final Toolchain toolchain;
    private final Map<String, Registers> registers = new ConcurrentHashMap<>();
    private final AsyncCache<Build.Built, DebugInfo> known = Caffeine.newBuilder()
            .weakKeys()
            .maximumWeight(KEPT_INSTRUCTIONS)
            .<Build.Built, DebugInfo>weigher(
                    (built, info) -> info.listing().instructions().size())
            .executor(Runnable::run)
            .buildAsync();

    public DebugInfoReader(Toolchain toolchain) {
        this.toolchain = toolchain;
    }

    /**
     * The work is done in the owner's turn at the compiler.
     *
     * @throws dev.glasslab.input.BadInputException if the compiler's queue has no room
     */
    public CompletableFuture<DebugInfo> read(String owner, Build.Built built, Chip chip) {
        return known.get(
                built,
                (key, executor) ->
                        toolchain.dump(owner, built).thenApply(dump -> DebugInfo.read(built, dump, chip, of(chip))));
    }

    private Registers of(Chip chip) {
        return registers.computeIfAbsent(chip.name(), name -> new Registers(chip, toolchain.names(chip)));
    }
}
