package dev.glasslab.http.people;

import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import io.javalin.http.Handler;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Handlers that change something about a class, and have nothing to answer. */
final class Change {
    private Change() {}

    /** The change is given the class's id and the request's body. */
    static <T> Handler of(Class<T> body, BiConsumer<String, T> change) {
        return ctx -> {
            change.accept(Caller.of(ctx).classId(), Body.json(ctx, body));
            ctx.status(204);
        };
    }

    static Handler by(Consumer<Caller> change) {
        return ctx -> {
            change.accept(Caller.of(ctx));
            ctx.status(204);
        };
    }
}
