package dev.glasslab.http.live;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a query gave, until an event makes it stale. One thread at a time reads it, and any may spoil it. */
final class Kept<T> {
    private final Supplier<T> query;
    private final AtomicBoolean stale = new AtomicBoolean();
    private @Nullable T value;

    Kept(Supplier<T> query) {
        this.query = query;
    }

    T get() {
        if (stale.getAndSet(false)) {
            value = null;
        }
        if (value == null) {
            value = query.get();
        }
        return value;
    }

    void spoil() {
        stale.set(true);
    }
}
