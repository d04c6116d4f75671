package dev.glasslab.circuit;

import dev.glasslab.avr.Pins;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Running integrals over time, from which any span's averages are one subtraction: for each segment its volts and their
 * square, and for each common its volts and how long its pin was in each state.
 */
final class Totals {
    private static final int STATES = Pins.State.values().length;

    private final Board board;
    private final Island island;
    private final List<Segment> segments;
    private final List<Node> commons;
    private final int[] commonPins;
    private final double[] sums;
    private final transient @Nullable Piece[] knownPieces;
    private final transient double[][] knownIntegrals;

    Totals(Board board, Glass glass, Island island) {
        this.board = board;
        this.island = island;
        segments = glass.segments();
        commons = glass.commons().stream()
                .filter(common -> Integer.bitCount(board.pinsDriving(common)) == 1)
                .toList();
        commonPins = commons.stream()
                .mapToInt(common -> Integer.numberOfTrailingZeros(board.pinsDriving(common)))
                .toArray();
        sums = new double[2 * segments.size() + (STATES + 1) * commons.size()];
        knownPieces = new Piece[island.slots()];
        knownIntegrals = new double[island.slots()][];
    }

    /** Adds the piece that the island has just ended. */
    @SuppressWarnings("ReferenceEquality")
    void add(Piece piece) {
        int slot = island.lastSlot();
        if (knownPieces[slot] != piece) {
            knownPieces[slot] = piece;
            knownIntegrals[slot] = integrate(piece);
        }
        addTo(sums, knownIntegrals[slot]);
    }

    /** The totals up to a tick of the present piece. Only the difference of two has a meaning. */
    Mark at(long tick) {
        double[] now = sums.clone();
        if (tick > island.sinceTick()) {
            addTo(now, integrate(island.pieceUntil(tick)));
        }
        return new Mark(tick, now);
    }

    private static void addTo(double[] sums, double[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }

    private double[] integrate(Piece piece) {
        Network network = piece.network();
        Modes.Response response = piece.response();
        double seconds = board.seconds((double) piece.ticks());
        double[] integrals = new double[sums.length];
        Curve.Integrator integrator = response.curve(0, Modes.GROUND).integrator(seconds);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            Curve curve = response.curve(network.place(segment.line()), network.place(segment.common()));
            integrals[2 * i] = integrator.voltSeconds(curve);
            integrals[2 * i + 1] = integrator.squareVoltSeconds(curve);
        }
        for (int i = 0; i < commonPins.length; i++) {
            integrals[stateIndex(i, Pins.state(piece.drive(), commonPins[i]))] = seconds;
            integrals[voltsIndex(i)] =
                    integrator.voltSeconds(response.curve(network.place(commons.get(i)), Modes.GROUND));
        }
        return integrals;
    }

    @SuppressWarnings("EnumOrdinal")
    private int stateIndex(int common, Pins.State state) {
        return 2 * segments.size() + STATES * common + state.ordinal();
    }

    private int voltsIndex(int common) {
        return 2 * segments.size() + STATES * commons.size() + common;
    }

    double meanVolts(Mark from, Mark to, int segment) {
        return mean(from, to, 2 * segment);
    }

    double meanSquareVolts(Mark from, Mark to, int segment) {
        return Math.max(0, mean(from, to, 2 * segment + 1));
    }

    /** The commons that one pin drives. */
    List<Node> commons() {
        return commons;
    }

    double commonVolts(Mark from, Mark to, int common) {
        return mean(from, to, voltsIndex(common));
    }

    double share(Mark from, Mark to, int common, Pins.State state) {
        return mean(from, to, stateIndex(common, state));
    }

    private double mean(Mark from, Mark to, int index) {
        return to.tick == from.tick
                ? 0
                : (to.sums[index] - from.sums[index]) / board.seconds((double) (to.tick - from.tick));
    }

    /** The totals at one moment. */
    record Mark(long tick, double[] sums) {}
}
