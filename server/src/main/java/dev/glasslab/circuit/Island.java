package dev.glasslab.circuit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A network as it runs: its drive, when that began, and the voltages then. */
final class Island {
    // One decomposition of a usual glass takes about as long as solving and integrating this many pieces.
    private static final int PIECES_A_DECOMPOSITION = 16;

    private final Board board;

    private final transient @Nullable Piece[] known;
    private final transient @Nullable Curve[] curves;
    private transient Network network;
    private long drive;
    private long sinceTick;
    private double[] startVolts;
    private transient Modes.@Nullable Response response;
    private int lastSlot;
    private long solved;
    private double coulombs;

    Island(Board board, Network network) {
        this.board = board;
        this.network = network;
        known = new Piece[network.size() == 1 ? 64 : 1024];
        curves = new Curve[network.size()];
        startVolts = new double[network.size()];
    }

    Network network() {
        return network;
    }

    long sinceTick() {
        return sinceTick;
    }

    /** Ends the present piece, and starts the next with another drive. */
    @SuppressWarnings("ReferenceEquality")
    Piece change(long tick, long nextDrive) {
        long ticks = tick - sinceTick;
        lastSlot = slot(ticks);
        Piece piece = known[lastSlot];
        if (piece == null
                || piece.network() != network
                || piece.drive() != drive
                || piece.ticks() != ticks
                || !Arrays.equals(piece.startVolts(), startVolts)) {
            piece = pieceUntil(tick);
            known[lastSlot] = piece;
            solved++;
        }
        drive = nextDrive & network.driveMask();
        sinceTick = tick;
        coulombs += piece.coulombs();
        startVolts = piece.endVolts();
        if (response != null) {
            response = null;
            Arrays.fill(curves, null);
        }
        return piece;
    }

    /** Takes the same nodes with other resistors or another supply, just after a {@link #change}. */
    void rewire(Network next) {
        solved += PIECES_A_DECOMPOSITION * network.decompositions();
        network = next;
    }

    /** Forgets what it had worked out, since an earlier state has been put back. */
    void restored(Network wired) {
        network = wired;
        response = null;
        Arrays.fill(curves, null);
    }

    /** Drawn from the supply since power-on. */
    double coulombs(long tick) {
        return coulombs + response().coulombs(seconds(tick));
    }

    /** Where the piece that {@link #change} last returned is remembered, for others to keep their results beside it. */
    int lastSlot() {
        return lastSlot;
    }

    int slots() {
        return known.length;
    }

    /** The arithmetic spent on pieces and drives that were new. */
    long work() {
        return (solved + PIECES_A_DECOMPOSITION * network.decompositions()) * network.size() * network.size();
    }

    /** The present piece so far. */
    Piece pieceUntil(long tick) {
        long ticks = tick - sinceTick;
        return ticks == 0
                ? new Piece(network, drive, 0, startVolts, startVolts, 0)
                : new Piece(
                        network,
                        drive,
                        ticks,
                        startVolts,
                        response().voltsAt(seconds(tick)),
                        response().coulombs(seconds(tick)));
    }

    double volts(int place, long tick) {
        return tick == sinceTick ? startVolts[place] : curve(place).at(seconds(tick));
    }

    long staysBetween(int place, long tick, double lowVolts, double highVolts) {
        double ticks = curve(place).staysBetween(seconds(tick), lowVolts, highVolts)
                * (double) board.clocking().hz();
        return ticks > Long.MAX_VALUE / 2.0 ? Long.MAX_VALUE : tick + Math.max(1, (long) ticks);
    }

    private Curve curve(int place) {
        Curve curve = curves[place];
        if (curve == null) {
            curve = response().curve(place, Modes.GROUND);
            curves[place] = curve;
        }
        return curve;
    }

    private Modes.Response response() {
        if (response == null) {
            response = network.modes(drive).from(startVolts);
        }
        return response;
    }

    private double seconds(long tick) {
        return board.seconds((double) (tick - sinceTick));
    }

    private int slot(long ticks) {
        long hash = drive * 0x9E3779B97F4A7C15L + ticks;
        for (double volts : startVolts) {
            hash = Long.rotateLeft(hash, 7) + Double.doubleToRawLongBits(volts);
        }
        return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 40) & (known.length - 1);
    }
}
