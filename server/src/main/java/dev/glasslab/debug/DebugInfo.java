package dev.glasslab.debug;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.avr.Chip;
import dev.glasslab.debug.code.Listing;
import dev.glasslab.debug.registers.Registers;
import dev.glasslab.debug.variables.Variables;
import dev.glasslab.input.Text;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Dump;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * All that is known of one program. It never changes, so a class that runs the same starter shares one.
 *
 * @param sources the text of each file as it was built; none for an ELF or HEX file
 */
record DebugInfo(Map<String, String> sources, Listing listing, Variables variables, Registers registers) {
    private static final int KEPT_INSTRUCTIONS = 50_000;
    private static final AsyncCache<Build.Built, DebugInfo> KNOWN = Caffeine.newBuilder()
            .weakKeys()
            .maximumWeight(KEPT_INSTRUCTIONS)
            .<Build.Built, DebugInfo>weigher(
                    (built, info) -> info.listing().instructions().size())
            .executor(Runnable::run)
            .buildAsync();

    /**
     * binutils run in the owner's turn at the compiler.
     *
     * @throws dev.glasslab.input.BadInputException if the compiler's queue has no room
     */
    static CompletableFuture<DebugInfo> read(String owner, Build.Built built, Chip chip) {
        return KNOWN.get(
                built, (key, executor) -> built.binutils().dump(owner).thenApplyAsync(dump -> of(built, dump, chip)));
    }

    static Map<String, String> texts(Build.Built built) {
        Map<String, String> sources = new LinkedHashMap<>();
        built.sources().forEach(file -> sources.put(file.name(), Text.decode(file.name(), file.bytes())));
        return sources;
    }

    private static DebugInfo of(Build.Built built, Dump dump, Chip chip) {
        Map<String, String> sources = texts(built);
        Listing listing = new Listing(dump, built.firmware(), sources.keySet(), chip);
        return new DebugInfo(
                sources, listing, new Variables(dump, listing, sources), new Registers(chip, dump.names()));
    }
}
