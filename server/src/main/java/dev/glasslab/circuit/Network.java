package dev.glasslab.circuit;

import dev.glasslab.avr.Pins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a group of nodes that nothing joins to the rest of the board. The glass and all that is wired to it
 * are one network; a pin with nothing on it is another, so that however fast it toggles it costs the glass nothing.
 */
final class Network {
    private static final double OUTPUT_OHMS = 25;
    private static final double LEAK_OHMS = 1e9;
    private static final double STRAY_FARADS = 10e-12;
    /** The rail of a low output, which is ground except under the square-wave probe. */
    private static final int LOW_RAIL = -3;

    private static final int REMEMBERED_COEFFICIENTS = 128 * 1024;

    private final Board board;
    private final double lowVolts;
    private final List<Node> nodes;
    private final int[] places;
    private final int[] parts;
    private final long driveMask;
    private final DMatrixRMaj lower;
    private final DMatrixRMaj lowerInverse;
    private final Map<Long, Modes> modesByDrive = new LinkedHashMap<>(16, 0.75f, true);
    private final Equations equations;
    /** Spares most look-ups the lock. Threads may race for a slot, since what it holds never changes. */
    private final @Nullable Solved[] latest;

    private long decompositions;

    /** All that a network's modes depend on, apart from the drive. */
    record Equations(
            List<Node> nodes,
            List<Resistor> resistors,
            List<Segment> segments,
            double segmentFarads,
            double pullUpOhms,
            double vccVolts,
            double lowVolts) {
        // The segments are slow to hash, and seldom all that differs.
        @Override
        public int hashCode() {
            return Objects.hash(nodes.get(0), nodes.size(), resistors, segmentFarads, pullUpOhms, vccVolts);
        }
    }

    private record Solved(long drive, Modes modes) {}

    private Network(Board board, double lowVolts, List<Node> nodes, int[] parts) {
        this.board = board;
        this.lowVolts = lowVolts;
        this.nodes = nodes;
        this.parts = parts;
        equations = Decompositions.shared(new Equations(
                nodes,
                board.resistors(),
                board.segments(),
                board.glass() == null ? 0 : board.glass().capacitanceFarads(),
                board.pullUpOhms(),
                board.vccVolts(),
                lowVolts));
        latest = new Solved[nodes.size() == 1 ? 4 : 128];
        places = board.nodes().stream().mapToInt(nodes::indexOf).toArray();
        driveMask = Pins.mask(nodes.stream()
                .filter(node -> node.pin() >= 0)
                .mapToInt(node -> 1 << node.pin())
                .sum());

        DMatrixRMaj farads = CommonOps_DDRM.identity(size());
        CommonOps_DDRM.scale(STRAY_FARADS, farads);
        if (board.glass() != null) {
            joinSegments(farads, board.glass().capacitanceFarads());
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size(), true);
        cholesky.decompose(farads);
        lower = cholesky.getT(null);
        lowerInverse = lower.copy();
        CommonOps_DDRM.invert(lowerInverse);
    }

    /** A board's networks, the glass's first, where a low output is at the given voltage. */
    static List<Network> of(Board board, double lowVolts) {
        int[] parts = IntStream.range(0, board.nodes().size()).toArray();
        board.resistors().stream()
                .filter(resistor -> !resistor.endsAtRail())
                .forEach(resistor -> merge(parts, resistor.from(), resistor.to()));
        List<Segment> segments = board.segments();
        segments.forEach(
                segment -> merge(parts, segment.common().index(), segment.line().index()));

        // Digits with commons of their own are separate parts, but they are measured together.
        int[] groups = parts.clone();
        Map<Integer, List<Node>> members = new LinkedHashMap<>();
        if (!segments.isEmpty()) {
            int first = segments.get(0).common().index();
            segments.forEach(segment -> merge(groups, first, segment.common().index()));
            members.put(groups[first], new ArrayList<>());
        }
        board.nodes()
                .forEach(node -> members.computeIfAbsent(groups[node.index()], group -> new ArrayList<>())
                        .add(node));
        return members.values().stream()
                .map(nodes -> new Network(board, lowVolts, nodes, parts))
                .toList();
    }

    private static void merge(int[] groups, int one, int other) {
        int keep = groups[one];
        int lose = groups[other];
        Arrays.setAll(groups, node -> groups[node] == lose ? keep : groups[node]);
    }

    int size() {
        return nodes.size();
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Where a node's voltage stands in this network's arrays, or -1 if it belongs to another. */
    int place(Node node) {
        return places[node.index()];
    }

    /** The bits of a drive that matter here. */
    long driveMask() {
        return driveMask;
    }

    synchronized long decompositions() {
        return decompositions;
    }

    double seconds(long ticks) {
        return board.seconds((double) ticks);
    }

    Modes modes(long drive) {
        int slot = (int) (((drive ^ (drive >>> 29)) * 0x9E3779B97F4A7C15L) >>> 48) & (latest.length - 1);
        Solved solved = latest[slot];
        if (solved == null || solved.drive != drive) {
            solved = new Solved(drive, remembered(drive));
            latest[slot] = solved;
        }
        return solved.modes;
    }

    // Synchronized because a frozen trace takes its network to other threads. A decomposition counts as work whether or
    // not another bench has done it already.
    private synchronized Modes remembered(long drive) {
        Modes modes = modesByDrive.get(drive);
        if (modes == null) {
            modes = Decompositions.of(equations, drive, () -> decompose(drive));
            decompositions++;
            modesByDrive.put(drive, modes);
            if (modesByDrive.size() > Math.min(1024, 64 + REMEMBERED_COEFFICIENTS / (size() * size()))) {
                modesByDrive.remove(modesByDrive.keySet().iterator().next());
            }
        }
        return modes;
    }

    private Modes decompose(long drive) {
        List<Resistor> resistors = new ArrayList<>(board.resistors());
        for (Node node : nodes) {
            switch (node.pin() < 0 ? Pins.State.OPEN : Pins.state(drive, node.pin())) {
                case OPEN -> {}
                case PULL_UP -> resistors.add(new Resistor(node.index(), Resistor.VCC, board.pullUpOhms()));
                case LOW -> resistors.add(new Resistor(node.index(), LOW_RAIL, OUTPUT_OHMS));
                case HIGH -> resistors.add(new Resistor(node.index(), Resistor.VCC, OUTPUT_OHMS));
            }
        }
        DMatrixRMaj siemens = new DMatrixRMaj(size(), size());
        double[] amperes = new double[size()];
        double[] supplySiemens = new double[size()];
        boolean[] anchored = new boolean[parts.length];
        joinSegments(siemens, 1 / LEAK_OHMS);
        for (Resistor resistor : resistors) {
            int from = places[resistor.from()];
            if (from >= 0 && resistor.endsAtRail()) {
                siemens.add(from, from, 1 / resistor.ohms());
                if (resistor.to() == Resistor.VCC) {
                    amperes[from] += board.vccVolts() / resistor.ohms();
                    supplySiemens[from] += 1 / resistor.ohms();
                } else if (resistor.to() == LOW_RAIL) {
                    amperes[from] += lowVolts / resistor.ohms();
                }
                anchored[parts[resistor.from()]] = true;
            } else if (from >= 0) {
                join(siemens, from, places[resistor.to()], 1 / resistor.ohms());
            }
        }
        long floating = nodes.stream()
                .mapToInt(node -> parts[node.index()])
                .distinct()
                .filter(part -> !anchored[part])
                .count();
        return new Modes(
                lower,
                lowerInverse,
                siemens,
                amperes,
                (int) floating,
                new Modes.Supply(board.vccVolts(), supplySiemens));
    }

    private void joinSegments(DMatrixRMaj matrix, double value) {
        for (Segment segment : board.segments()) {
            if (place(segment.common()) >= 0) {
                join(matrix, place(segment.common()), place(segment.line()), value);
            }
        }
    }

    private static void join(DMatrixRMaj matrix, int one, int other, double value) {
        matrix.add(one, one, value);
        matrix.add(other, other, value);
        matrix.add(one, other, -value);
        matrix.add(other, one, -value);
    }
}
