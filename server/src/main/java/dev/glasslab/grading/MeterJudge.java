package dev.glasslab.grading;

import static dev.glasslab.input.Quantity.AMPERES;
import static dev.glasslab.input.Words.format;

import dev.glasslab.bench.Load;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.Demand;
import java.util.Arrays;

/** Judges what the bench's other meters say: a node's levels, the CPU's time and the supply current. */
final class MeterJudge {
    /** A voltage within this share of the supply of a level is at that level. */
    static final double SAME_LEVEL = 0.04;
    /** A level counts when it is held for this share of the time. Edges take less. */
    private static final double HELD = 0.02;

    private MeterJudge() {}

    static Verdict levels(Demand.Levels demand, Sample sample) {
        double[] volts = sample.volts(demand.node());
        double near = SAME_LEVEL * sample.vccVolts();
        double[] wanted = demand.shares().stream()
                .mapToDouble(share -> share * sample.vccVolts())
                .toArray();
        String name = demand.node().label();
        String all = Words.list(
                Arrays.stream(wanted).mapToObj(level -> format("%.2f V", level)).toList());

        int[] visits = new int[wanted.length];
        int strayCount = 0;
        for (double value : volts) {
            boolean stray = true;
            for (int i = 0; i < wanted.length; i++) {
                if (Math.abs(value - wanted[i]) <= near) {
                    visits[i]++;
                    stray = false;
                }
            }
            if (stray) {
                volts[strayCount++] = value;
            }
        }
        if (strayCount > HELD * volts.length) {
            double[] strays = Arrays.copyOf(volts, strayCount);
            Arrays.sort(strays);

            String message = format(
                    "%s spends %.0f%% of the time at other levels, typically %.2f V. It should keep to %s.",
                    name, 100.0 * strays.length / volts.length, strays[strays.length / 2], all);
            return new Verdict(false, message, sample.showing(demand.node()));
        }
        for (int i = 0; i < wanted.length; i++) {
            if (visits[i] <= HELD * volts.length) {

                return new Verdict(
                        false,
                        format("%s never stays at %.2f V. It should visit %s.", name, wanted[i], all),
                        sample.showing(demand.node()));
            }
        }
        return new Verdict(true, name + " keeps to " + all + ".");
    }

    static Verdict voltmeter(Demand.Voltmeter demand, Sample sample) {
        double volts = Arrays.stream(sample.volts(demand.node())).average().orElse(0);
        long wanted = Math.round(volts / demand.unitVolts());
        String seen = sample.stretch().glass().display();
        String digits = seen.replace(".", "").stripLeading();
        boolean holds =
                digits.matches("\\d{1,18}") && Math.abs(Long.parseLong(digits) - wanted) <= demand.withinCounts();
        return new Verdict(
                holds,
                format("With %s at %.3f V the glass reads \"%s\"", demand.node().label(), volts, seen)
                        + (holds
                                ? "."
                                : format(", and should read %d, give or take %d.", wanted, demand.withinCounts())));
    }

    static Verdict awake(Demand.Awake demand, Load load) {
        boolean holds = load.awakeShare() <= demand.share();
        return Verdict.byMargin(
                demand.share() - load.awakeShare(),
                format(
                                "The CPU is awake for %.2f%% of the time; the limit is %.2f%%.",
                                100 * load.awakeShare(), 100 * demand.share())
                        + (!holds && load.awakeShare() > 0.999 ? " It never sleeps." : ""));
    }

    static Verdict current(Demand.Current demand, Load load) {
        return Verdict.byMargin(
                demand.amperes() - load.amperes(),
                format(
                        "The supply current is %s: %s for the chip, which is awake for %.1f%% of the time, and %s for the board's resistors and glass. The limit is %s.",
                        AMPERES.format(load.amperes()),
                        AMPERES.format(load.chipAmperes()),
                        100 * load.awakeShare(),
                        AMPERES.format(Math.max(0, (double) Math.round(load.boardAmperes() * 1e9) / 1e9)),
                        AMPERES.format(demand.amperes())));
    }
}
