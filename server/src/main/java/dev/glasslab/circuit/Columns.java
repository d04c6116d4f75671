package dev.glasslab.circuit;

import java.util.Arrays;

/** The lowest and highest voltage in each of a row of equal spans of time. Both are NaN where there is no record. */
public record Columns(float[] lowVolts, float[] highVolts) {
    static Columns empty(int count) {
        float[] none = new float[count];
        Arrays.fill(none, Float.NaN);
        return new Columns(none, none.clone());
    }

    boolean isEmpty(int column) {
        return Float.isNaN(lowVolts[column]);
    }

    /** For columns that have nothing in them yet. */
    void fill(int from, int to, double volts) {
        Arrays.fill(lowVolts, from, to, (float) volts);
        Arrays.fill(highVolts, from, to, (float) volts);
    }

    void widen(int column, double volts) {
        boolean empty = isEmpty(column);
        if (empty || volts < lowVolts[column]) {
            lowVolts[column] = (float) volts;
        }
        if (empty || volts > highVolts[column]) {
            highVolts[column] = (float) volts;
        }
    }
}
