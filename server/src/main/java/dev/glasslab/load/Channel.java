package dev.glasslab.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Json;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A page's WebSocket, which reconnects. A subclass hears one thing at a time, while this object's lock is held. */
class Channel implements AutoCloseable {
    /** Where a page's pauses between tries level off. */
    private static final long WAITING_RETRY_MILLIS = 3000;

    final Tally tally;

    private final Client client;
    private final String path;
    private @Nullable Connection current;

    Channel(Client client, String path) {
        this.client = client;
        this.path = path;
        tally = client.tally();
    }

    void connected() {}

    void heard(String type, JsonNode message) {}

    /** A large message comes in several parts. */
    void heardBytes(ByteBuffer part, boolean first) {}

    /** Whether this is a reason for a connection to end that is no error. */
    boolean isToldToWait(String why) {
        return false;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    final synchronized void open() {
        Connection connection = new Connection();
        current = connection;
        client.connect(path, connection).exceptionally(failure -> {
            connection.ended(failure.toString());
            return null;
        });
    }

    /** Without a connection it is dropped. */
    final synchronized void send(Object message) {
        if (current != null && current.sending != null) {
            String text = Json.write(message);
            current.sending = current.sending.thenCompose(socket -> socket.sendText(text, true));
        }
    }

    /** The condition is tested after each message. */
    final synchronized void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + Client.PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new IllegalStateException(path + ": waited in vain for " + what);
            }
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    @Override
    public final synchronized void close() {
        if (current != null && current.socket != null) {
            current.socket.abort();
        }
        current = null;
    }

    private final class Connection implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();
        private @Nullable WebSocket socket;
        private @Nullable CompletableFuture<WebSocket> sending;
        private boolean inMessage;
        private boolean over;

        @Override
        public void onOpen(WebSocket opened) {
            synchronized (Channel.this) {
                if (current != this) {
                    opened.abort();
                    return;
                }
                socket = opened;
                sending = CompletableFuture.completedFuture(opened);
                opened.request(Long.MAX_VALUE);
                connected();
            }
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket unused, CharSequence part, boolean last) {
            text.append(part);
            if (last && !text.isEmpty()) {
                JsonNode message = Json.read(text.toString(), JsonNode.class);
                String type = message.path("type").asText();
                text.setLength(0);
                if (type.equals("problem") || type.equals("refused")) {
                    tally.mistake(path + ": " + message);
                }
                deliver(() -> heard(type, message));
            }
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onBinary(WebSocket unused, ByteBuffer part, boolean last) {
            deliver(() -> heardBytes(part, !inMessage));
            inMessage = !last;
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket unused, int code, String reason) {
            ended("closed with " + code + " " + reason);
            return null;
        }

        @Override
        public void onError(WebSocket unused, Throwable error) {
            ended(error.toString());
        }

        private void deliver(Runnable news) {
            synchronized (Channel.this) {
                if (current == this) {
                    news.run();
                    Channel.this.notifyAll();
                }
            }
        }

        private void ended(String why) {
            deliver(() -> {
                if (!over) {
                    over = true;
                    boolean waiting = isToldToWait(why);
                    if (!waiting) {
                        tally.interruption(path + ": " + why);
                    }
                    CompletableFuture.delayedExecutor(
                                    waiting ? WAITING_RETRY_MILLIS : Client.RETRY_MILLIS, TimeUnit.MILLISECONDS)
                            .execute(() -> deliver(Channel.this::open));
                }
            });
        }
    }
}
