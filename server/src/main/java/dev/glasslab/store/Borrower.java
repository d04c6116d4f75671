package dev.glasslab.store;

import java.util.concurrent.Callable;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.extension.ExtensionContext;
import org.jdbi.v3.core.extension.Extensions;
import org.jdbi.v3.core.extension.HandleSupplier;

/**
 * Runs each statement on its thread's transaction, or else on a connection that is borrowed for it. Jdbi's
 * {@code onDemand} does the same, but prepares every method of the interface anew for each call.
 */
record Borrower(Jdbi jdbi) implements HandleSupplier {
    <T> T attach(Class<T> statements) {
        return jdbi.getConfig(Extensions.class).findFor(statements, this).orElseThrow();
    }

    @Override
    public <V> V invokeInContext(ExtensionContext context, Callable<V> statement) throws Exception {
        return jdbi.withHandle(handle -> jdbi.getHandleScope().get().invokeInContext(context, statement));
    }

    @Override
    public Handle getHandle() {
        return jdbi.getHandleScope().get().getHandle();
    }

    @Override
    public ConfigRegistry getConfig() {
        HandleSupplier current = jdbi.getHandleScope().get();
        return current == null ? jdbi.getConfig() : current.getConfig();
    }

    @Override
    public Jdbi getJdbi() {
        return jdbi;
    }
}
