package dev.glasslab.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers builds by their inputs, and lets identical ones share a run. A refusal may not recur, so none is kept. */
final class BuildCache {
    private static final int CAPACITY_BYTES = 32 << 20;
    private static final int OBJECT_BYTES = 100;

    private final Cache<String, Build> finished = Caffeine.newBuilder()
            .maximumWeight(CAPACITY_BYTES)
            .<String, Build>weigher((key, build) -> weight(build))
            .executor(Runnable::run)
            .build();
    private final Map<String, CompletableFuture<Build>> running = new HashMap<>();

    /** Each caller gets a future of its own, and can cancel it without harm to the others. */
    CompletableFuture<Build> get(
            List<SourceFile> files, Chip chip, long clockHz, Supplier<CompletableFuture<Build>> start) {
        String key = key(files, chip, clockHz);
        synchronized (this) {
            Build known = finished.getIfPresent(key);
            if (known != null) {
                return CompletableFuture.completedFuture(known);
            }
            CompletableFuture<Build> run = running.get(key);
            if (run == null) {
                run = start.get().whenComplete((build, failure) -> finish(key, build));
                if (!run.isDone()) {
                    running.put(key, run);
                }
            }
            return run.copy();
        }
    }

    private synchronized void finish(String key, @Nullable Build build) {
        running.remove(key);
        if (build != null && !(build instanceof Build.Refused)) {
            finished.put(key, build);
        }
    }

    private static String key(List<SourceFile> files, Chip chip, long clockHz) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        for (SourceFile file : files) {
            for (byte[] part : List.of(file.name().getBytes(UTF_8), file.bytes())) {
                digest.update(ByteBuffer.allocate(4).putInt(part.length).array());
                digest.update(part);
            }
        }
        return chip.name() + " " + clockHz + " " + HexFormat.of().formatHex(digest.digest());
    }

    private static int weight(Build build) {
        int bytes = 4 * OBJECT_BYTES;
        for (Diagnostic diagnostic : build.diagnostics()) {
            bytes += OBJECT_BYTES + 2 * diagnostic.message().length();
        }
        if (build instanceof Build.Built built) {
            bytes += built.firmware().flash().length + built.firmware().eeprom().length + built.elf().length;
            for (SourceFile source : built.sources()) {
                bytes += OBJECT_BYTES + source.bytes().length;
            }
            for (Firmware.Symbol symbol : built.firmware().symbols()) {
                bytes += OBJECT_BYTES + symbol.name().length();
            }
        }
        return bytes;
    }
}
