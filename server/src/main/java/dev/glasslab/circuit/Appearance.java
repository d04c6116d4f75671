package dev.glasslab.circuit;

import dev.glasslab.circuit.Totals.Mark;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What an eye sees on one piece of glass, which keeps its stains from one program to the next. The constants are chosen
 * to look right, and the harm that DC does is sped up from days to a minute.
 */
public final class Appearance {
    /** How often {@link #step} is to be called. */
    public static final double STEP_SECONDS = 4e-3;

    // Four quick stages leave 3% of the ripple of a 30 Hz drive, and a third of that of a 12 Hz one.
    private static final int QUICK_STAGES = 4;
    private static final double QUICK = smoothing(0.011);
    private static final double CRYSTAL = smoothing(0.11);
    private static final double DC = smoothing(0.25);
    private static final double RECOVERY = smoothing(4);
    private static final double FADED_VOLT_SECONDS = 120;
    private static final double STAINED_VOLT_SECONDS = 240;
    /** Keeps the filters from decaying into subnormal numbers, on which a processor is many times slower. */
    private static final double TRICKLE = 1e-100;

    private final Glass glass;
    private final Cell[] cells;
    private @Nullable Totals totals;
    private @Nullable Mark last;

    public Appearance(Glass glass) {
        this.glass = glass;
        cells = glass.segments().stream().map(segment -> new Cell()).toArray(Cell[]::new);
    }

    /** Swaps it for a new piece, on the same wires. */
    public void renew() {
        Arrays.setAll(cells, i -> new Cell());
    }

    /** Wires the glass to a circuit at its present tick, or to none. */
    public void connect(@Nullable Circuit circuit, long tick) {
        totals = circuit == null ? null : circuit.totals();
        last = totals == null ? null : totals.at(tick);
    }

    /** Takes in the step of time that ends at the circuit's present tick. */
    public void step(long tick) {
        if (totals == null || last == null) {
            for (Cell cell : cells) {
                cell.step(0, 0);
            }
            return;
        }
        Mark now = totals.at(tick);
        for (int i = 0; i < cells.length; i++) {
            cells[i].step(totals.meanVolts(last, now, i), totals.meanSquareVolts(last, now, i));
        }
        last = now;
    }

    /** From 0 to 1 for each segment, in the glass's order. */
    public float[] darkness() {
        float[] darkness = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            darkness[i] = (float) cells[i].darkness();
        }
        return darkness;
    }

    /** From 0 to 1 for each segment, in the glass's order. It never falls. */
    public float[] stain() {
        float[] stain = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            stain[i] = (float) cells[i].stain;
        }
        return stain;
    }

    private static double smoothing(double timeConstantSeconds) {
        return -Math.expm1(-STEP_SECONDS / timeConstantSeconds);
    }

    private final class Cell {
        private final double[] quickSquare = new double[QUICK_STAGES];
        private double slowSquare;
        private double turned;
        private double roughDc;
        private double dcVolts;
        private double driftVoltSeconds;
        private double stain;

        void step(double meanVolts, double meanSquareVolts) {
            double square = meanSquareVolts + TRICKLE;
            for (int stage = 0; stage < QUICK_STAGES; stage++) {
                quickSquare[stage] += QUICK * (square - quickSquare[stage]);
                square = quickSquare[stage];
            }
            slowSquare += CRYSTAL * (square - slowSquare);
            turned += CRYSTAL * (glass.darkness(Math.sqrt(square)) - turned);

            // DC sweeps ions to one side, where they first screen the field and then attack the electrode.
            roughDc += DC * (meanVolts + TRICKLE - roughDc);
            dcVolts += DC * (roughDc - dcVolts);
            double excessVolts = Math.abs(dcVolts) - Glass.SAFE_DC_VOLTS;
            if (excessVolts > 0) {
                driftVoltSeconds += Math.copySign(excessVolts, dcVolts) * STEP_SECONDS;
                driftVoltSeconds = Math.max(-FADED_VOLT_SECONDS, Math.min(FADED_VOLT_SECONDS, driftVoltSeconds));
                stain = Math.min(1, stain + screening() * excessVolts * STEP_SECONDS / STAINED_VOLT_SECONDS);
            } else {
                driftVoltSeconds -= RECOVERY * driftVoltSeconds;
            }
        }

        double darkness() {
            if (slowSquare < 1e-6) {
                return 0;
            }
            double flicker = Math.min(1, quickSquare[QUICK_STAGES - 1] / slowSquare);
            double dcShare = Math.min(1, dcVolts * dcVolts / slowSquare);
            return turned * flicker * (1 - 0.9 * screening() * dcShare);
        }

        private double screening() {
            double drift = Math.abs(driftVoltSeconds) / FADED_VOLT_SECONDS;
            return drift * drift * (3 - 2 * drift);
        }
    }
}
