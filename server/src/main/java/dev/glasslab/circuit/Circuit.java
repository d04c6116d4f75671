package dev.glasslab.circuit;

import dev.glasslab.avr.Pins;
import dev.glasslab.avr.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A board's voltages from power-on, as its pins are driven. Observing them never changes them. */
public final class Circuit implements Wiring {
    /** Of {@link #work}, in a second of the board's time: over ten times what any program of the course makes. */
    public static final double MUCH_WORK_A_SECOND = 1e6;

    /** More than it takes to work out all the drives of a large glass for the first time. */
    public static final double MUCH_WORK_AT_ONCE = 3e6;

    private static final int WORK_A_CHANGE = 8;

    private final Island[] islands;
    private final int[] islandOfPin = new int[Pins.COUNT];
    private final int[] placeOfPin = new int[Pins.COUNT];
    private final long commonsMask;

    private final double lowVolts;
    private Board board;
    private @Nullable Totals totals;
    private transient Bystanders bystanders;
    private long drive;
    private long changes;

    public Circuit(Board board) {
        this(board, 0);
    }

    /** The glass alone, where a high output and a low one are so many volts apart, on either side of ground. */
    public static Circuit onJig(Board board, double volts, boolean pullDowns) {
        return new Circuit(Variants.onJig(board, volts / 2, pullDowns), -volts / 2);
    }

    private Circuit(Board board, double lowVolts) {
        this.board = board;
        this.lowVolts = lowVolts;
        bystanders = new Bystanders(board, Network.of(board, lowVolts));
        islands = bystanders.networks.stream()
                .map(network -> new Island(board, network))
                .toArray(Island[]::new);
        for (int i = 0; i < islands.length; i++) {
            Network network = islands[i].network();
            for (Node node : network.nodes()) {
                if (node.pin() >= 0) {
                    islandOfPin[node.pin()] = i;
                    placeOfPin[node.pin()] = network.place(node);
                }
            }
        }
        commonsMask = Pins.mask(board.pinsDrivingCommons());
    }

    /** Hears of every change of the pins' drive. */
    @FunctionalInterface
    public interface DriveListener {
        void driven(long tick, long drive);
    }

    @Override
    public void drive(long tick, long nextDrive) {
        long changed = (drive ^ nextDrive) & Pins.mask(board.chip().pins());
        drive = nextDrive;
        changes++;
        List<Meter> meters = bystanders.meters;
        List<DriveListener> listeners = bystanders.listeners;
        for (long left = changed; left != 0; ) {
            int index = islandOfPin[Long.numberOfTrailingZeros(left) % Pins.COUNT];
            endPiece(index, tick);
            left &= ~islands[index].network().driveMask();
        }
        if ((changed & commonsMask) != 0 && !meters.isEmpty()) {
            Totals.Mark mark = totals().note();
            for (int i = 0; i < meters.size(); i++) {
                meters.get(i).commonsChanged(mark, nextDrive & commonsMask);
            }
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).driven(tick, nextDrive);
        }
    }

    private void endPiece(int island, long tick) {
        if (island == 0) {
            bystanders.beforeChange.accept(tick);
        }
        Piece piece = islands[island].change(tick, drive);
        if (island == 0 && totals != null) {
            totals.add(piece);
        }
        if (bystanders.histories != null) {
            bystanders.histories[island].add(tick - piece.ticks(), piece);
        }
    }

    /** Turns one of the board's settings at the present tick. They only move resistors to rails, so no island changes shape. */
    public void set(long tick, String setting, double value) {
        board = board.set(setting, value);
        List<Network> networks = bystanders.networksFor(board, lowVolts);
        for (int i = 0; i < islands.length; i++) {
            endPiece(i, tick);
            islands[i].rewire(networks.get(i));
        }
    }

    /** As it is set now. */
    public Board board() {
        return board;
    }

    /** The charge that everything but the chip itself has drawn from the supply, up to the present tick. */
    public double coulombs(long tick) {
        return Arrays.stream(islands)
                .mapToDouble(island -> island.coulombs(tick))
                .sum();
    }

    /** In the board's order. */
    public float[] nodeVolts(long tick) {
        float[] volts = new float[board.nodes().size()];
        for (Island island : islands) {
            double[] now = island.voltsAt(tick);
            List<Node> nodes = island.network().nodes();
            for (int place = 0; place < now.length; place++) {
                volts[nodes.get(place).index()] = (float) now[place];
            }
        }
        return volts;
    }

    /** The present drive, in the form of {@link Pins}. */
    public long drive() {
        return drive;
    }

    @Override
    public double volts(int pin, long tick) {
        return exists(pin) ? islands[islandOfPin[pin]].volts(placeOfPin[pin], tick) : voltsOfAbsent(pin);
    }

    @Override
    public long staysBetween(int pin, long tick, double lowVolts, double highVolts) {
        return exists(pin)
                ? islands[islandOfPin[pin]].staysBetween(placeOfPin[pin], tick, lowVolts, highVolts)
                : Long.MAX_VALUE;
    }

    private boolean exists(int pin) {
        return (board.chip().pins() >>> pin & 1) != 0;
    }

    private double voltsOfAbsent(int pin) {
        return pin == board.chip().resetPin() ? board.vccVolts() : 0;
    }

    @Override
    public double vccVolts() {
        return board.vccVolts();
    }

    public void listen(DriveListener listener) {
        bystanders.listeners.add(listener);
    }

    /** Sets the one observer that is told the tick of each change at the glass, while the time up to it can still be read. */
    public void beforeChange(LongConsumer observer) {
        bystanders.beforeChange = observer;
    }

    /** Its meters, listeners and recording, which are no part of its state. */
    public Bystanders bystanders() {
        return bystanders;
    }

    /**
     * Goes on from a state that has been put back into its fields.
     *
     * @param former those that it had in that state, or null for none
     */
    public void restored(@Nullable Bystanders former) {
        bystanders = former == null ? bystanders.dismissed() : former;
        List<Network> networks = bystanders.networksFor(board, lowVolts);
        for (int i = 0; i < islands.length; i++) {
            islands[i].restored(networks.get(i));
        }
        if (totals != null) {
            totals.restored();
        }
    }

    /** Starts measuring the glass, which the board must have, at the present tick. */
    public Meter meter(long tick) {
        Meter meter = new Meter(board, glass(), totals(), tick, drive & commonsMask, bystanders.meters::remove);
        bystanders.meters.add(meter);
        return meter;
    }

    /** Starts remembering the voltages, for {@link #trace}. */
    public void startRecording() {
        bystanders.histories = new History[islands.length];
        Arrays.setAll(bystanders.histories, i -> new History(board));
    }

    /** What has been recorded up to the present tick. It is good until the next pin change, unless it is frozen. */
    public Trace trace(long tick) {
        History[] histories = bystanders.histories;
        if (histories == null) {
            throw new IllegalStateException("Nothing is being recorded.");
        }
        List<Trace.Track> tracks = new ArrayList<>();
        for (int i = 0; i < islands.length; i++) {
            tracks.add(new Trace.Track(histories[i], islands[i].pieceUntil(tick)));
        }
        return new Trace(board, tracks, tick);
    }

    /** A count of the arithmetic so far that does not depend on the machine, so a limit on it keeps grades repeatable. */
    public long work() {
        long work = WORK_A_CHANGE * changes;
        for (Island island : islands) {
            work += island.work();
        }
        return work;
    }

    Totals totals() {
        if (totals == null) {
            totals = new Totals(board, glass(), islands[0]);
        }
        return totals;
    }

    private Glass glass() {
        if (board.glass() == null) {
            throw new IllegalStateException("The board " + board.name() + " has no glass.");
        }
        return board.glass();
    }
}
