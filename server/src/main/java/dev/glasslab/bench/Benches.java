package dev.glasslab.bench;

import dev.glasslab.circuit.Board;
import dev.glasslab.input.BadInputException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** A server's live benches, and the threads that they share. */
public final class Benches implements AutoCloseable {
    private static final int USUAL_CAPACITY = 256;
    private static final Duration KEPT_UNWATCHED = Duration.ofMinutes(30);
    /** Time for a page to connect, or to reconnect, before its bench may be given to a newcomer. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private static final Duration MOVING_ON = Duration.ofMinutes(2);
    private static final Duration DIVIDING = Duration.ofMillis(500);

    private final int capacity;
    private final Shares shares;
    private final Lanes lanes = new Lanes(Runtime.getRuntime().availableProcessors());
    private final Map<String, LiveBench> benches = new ConcurrentHashMap<>();
    private final Map<LiveBench, String> holders = new WeakHashMap<>();
    private final Machine machine = new Machine();
    private long dividedNanos = System.nanoTime();

    public Benches() {
        this(USUAL_CAPACITY);
    }

    public Benches(int capacity) {
        this(capacity, new Shares(Runtime.getRuntime().availableProcessors()));
    }

    Benches(int capacity, Shares shares) {
        this.capacity = capacity;
        this.shares = shares;
        lanes.every(
                Duration.ofMinutes(1),
                () -> benches.values().removeIf(bench -> bench.unwatchedFor().compareTo(KEPT_UNWATCHED) > 0));
        lanes.every(DIVIDING, this::divide);
    }

    private void divide() {
        long now = System.nanoTime();
        double seconds = (double) (now - dividedNanos) / 1e9;
        List<Shares.Use> uses = benches.values().stream()
                .filter(bench -> bench.viewers() > 0)
                .map(LiveBench::takeUse)
                .toList();
        shares.divide(uses, machine.busyCores(seconds), seconds);
        dividedNanos = now;
    }

    /** A newcomer's bench, switched off. On a full server it takes the place of the one unwatched for longest. */
    public synchronized LiveBench open(Board board) {
        if (!shares.strain.admit()) {
            throw new BadInputException("This server is too busy for another bench just now. Try again in a minute.");
        }
        return openHoweverBusy(board);
    }

    /** Someone who has just come from another bench, as from one lesson to the next, is no newcomer. */
    public synchronized LiveBench open(Board board, String holder) {
        boolean atWork = benches.values().stream()
                .anyMatch(bench -> holder.equals(holders.get(bench))
                        && bench.unwatchedFor().compareTo(MOVING_ON) < 0);
        LiveBench bench = atWork ? openHoweverBusy(board) : open(board);
        holders.put(bench, holder);
        return bench;
    }

    /** For a bench that many are waiting to see. */
    public synchronized LiveBench openHoweverBusy(Board board) {
        if (benches.size() >= capacity) {
            LiveBench idlest = benches.values().stream()
                    .max(Comparator.comparing(LiveBench::unwatchedFor))
                    .filter(bench -> bench.unwatchedFor().compareTo(GRACE) > 0)
                    .orElseThrow(() -> new BadInputException(
                            "All " + capacity + " benches of this server are in use. Try again in a minute."));
            benches.remove(idlest.id());
        }
        LiveBench bench = new LiveBench(UUID.randomUUID().toString(), board, lanes, shares);
        benches.put(bench.id(), bench);
        return bench;
    }

    public Optional<LiveBench> find(String id) {
        return Optional.ofNullable(benches.get(id));
    }

    /** What costly work that can wait may take just now, all of it together. */
    public double spareCores() {
        return shares.strain.spareCores();
    }

    public int openCount() {
        return benches.size();
    }

    /** How many have a viewer, and so are running. */
    public int watchedCount() {
        return (int)
                benches.values().stream().filter(bench -> bench.viewers() > 0).count();
    }

    /** Frees a bench's place, switches it off and tells its viewers. */
    public void close(LiveBench bench) {
        benches.remove(bench.id());
        bench.close();
    }

    @Override
    public void close() {
        lanes.close();
    }
}
