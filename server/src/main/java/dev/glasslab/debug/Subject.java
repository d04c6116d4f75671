package dev.glasslab.debug;

import dev.glasslab.bench.Engine;
import dev.glasslab.input.BadInputException;
import dev.glasslab.toolchain.Build;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The program on a bench. Its DWARF is not read until someone asks. */
final class Subject {
    private static final Logger LOG = LoggerFactory.getLogger(Subject.class);

    private final Build.Built built;
    private final Supplier<CompletableFuture<DebugInfo>> reader;
    private final Runnable whenRead;
    private @Nullable CompletableFuture<?> reading;
    private volatile @Nullable DebugInfo info;
    private volatile boolean unreadable;

    Subject(Build.Built built, Supplier<CompletableFuture<DebugInfo>> reader, Runnable whenRead) {
        this.built = built;
        this.reader = reader;
        this.whenRead = whenRead;
    }

    Build.Built built() {
        return built;
    }

    /** A bench takes a moment to change programs. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOn(Engine engine) {
        return engine.firmware() == built.firmware();
    }

    /** Null until it has been read. */
    @Nullable
    DebugInfo info() {
        return info;
    }

    boolean unreadable() {
        return unreadable;
    }

    /** Starts the reading, if that is still to do. Where the compiler's queue is full, the next call tries again. */
    synchronized CompletableFuture<?> read() {
        if (reading == null) {
            try {
                reading = reader.get().whenComplete((found, failure) -> {
                    if (failure != null) {
                        LOG.error("A program's debugging information could not be read", failure);
                    }
                    unreadable = failure != null;
                    info = found;
                    whenRead.run();
                });
            } catch (BadInputException full) {
                return CompletableFuture.failedFuture(full);
            }
        }
        return reading;
    }
}
