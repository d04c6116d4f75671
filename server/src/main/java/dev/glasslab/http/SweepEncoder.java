package dev.glasslab.http;

import dev.glasslab.bench.Sweep;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Writes one viewer's sweeps: 8 bits across each trace's own range, as on a real scope, with equal columns in runs. */
final class SweepEncoder {
    static final int OFF = 0;
    static final int SAME = 1;
    static final int NEW = 2;
    static final int TALL = 0x80;
    static final int NO_RECORD = 255;

    private static final int MAX_RUN = 128;
    private static final double RANGE_STEP_VOLTS = 0.01;

    private final Map<Integer, byte[]> lastColumns = new HashMap<>();

    byte[] encode(Sweep sweep) {
        Wire wire = new Wire()
                .f32(sweep.startSeconds())
                .f32(sweep.secondsPerDivision())
                .flag(sweep.triggered())
                .f32(sweep.triggerVolts());
        for (int trace = 0; trace < sweep.lines().size(); trace++) {
            Sweep.Line line = sweep.lines().get(trace);
            if (line == null) {
                wire.u8(OFF);
                continue;
            }
            byte[] columns = columns(line.lowVolts(), line.highVolts());
            boolean same = Arrays.equals(columns, lastColumns.put(trace, columns));
            wire.u8(same ? SAME : NEW)
                    .f32(line.rmsVolts())
                    .f32(line.meanVolts())
                    .f32(line.hz());
            if (!same) {
                wire.raw(columns);
            }
        }
        return wire.toBytes();
    }

    private static byte[] columns(float[] lowVolts, float[] highVolts) {
        int[] changes = changes(lowVolts, highVolts);
        Range range = Range.around(lowVolts, highVolts, changes);
        Wire wire = new Wire().millivolts(range.bottomVolts()).millivolts(range.topVolts());
        int start = 0;
        int low = 0;
        int high = 0;
        for (int column : changes) {
            int nextLow = range.step(lowVolts[column]);
            int nextHigh = range.step(highVolts[column]);
            if (nextLow != low || nextHigh != high) {
                runs(wire, column - start, low, high);
                start = column;
                low = nextLow;
                high = nextHigh;
            }
        }
        runs(wire, lowVolts.length - start, low, high);
        return wire.toBytes();
    }

    /** The columns that differ from the one before, and the first. Most of a trace is flat. */
    private static int[] changes(float[] lowVolts, float[] highVolts) {
        int[] changes = new int[lowVolts.length];
        int count = 0;
        for (int column = 0; column < lowVolts.length; ) {
            changes[count++] = column;
            column = endOfLevel(highVolts, column, endOfLevel(lowVolts, column, lowVolts.length));
        }
        return Arrays.copyOf(changes, count);
    }

    private static int endOfLevel(float[] volts, int from, int to) {
        int same = Arrays.mismatch(volts, from, to - 1, volts, from + 1, to);
        return same < 0 ? to : from + same + 1;
    }

    private static void runs(Wire wire, int columns, int low, int high) {
        for (int left = columns; left > 0; left -= MAX_RUN) {
            int length = Math.min(left, MAX_RUN);
            if (low == high) {
                wire.u8(length - 1).u8(low);
            } else {
                wire.u8(TALL | (length - 1)).u8(low).u8(high);
            }
        }
    }

    private record Range(double bottomVolts, double topVolts) {
        /** Rounded outwards, so that a steady trace has the same range every time. */
        static Range around(float[] lowVolts, float[] highVolts, int[] columns) {
            double bottom = Double.POSITIVE_INFINITY;
            double top = Double.NEGATIVE_INFINITY;
            for (int column : columns) {
                if (lowVolts[column] < bottom) {
                    bottom = lowVolts[column];
                }
                if (highVolts[column] > top) {
                    top = highVolts[column];
                }
            }
            return bottom > top
                    ? new Range(0, RANGE_STEP_VOLTS)
                    : new Range(
                            Math.floor(bottom / RANGE_STEP_VOLTS) * RANGE_STEP_VOLTS,
                            (Math.floor(top / RANGE_STEP_VOLTS) + 1) * RANGE_STEP_VOLTS);
        }

        int step(float volts) {
            return Float.isNaN(volts)
                    ? NO_RECORD
                    : (int) Math.round((NO_RECORD - 1) * (volts - bottomVolts) / (topVolts - bottomVolts));
        }
    }
}
