package dev.glasslab.circuit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A probed voltage over one span. Most uses need only where it ends, so the rest is worked out when first asked for. */
final class Shape {
    /** Closer than this to where it ends, it is drawn as a level line. */
    static final double SETTLED_VOLTS = 1e-4;

    private final double seconds;
    private final double endVolts;
    private final Supplier<Curve> source;
    private @Nullable Curve curve;
    private @Nullable Area whole;
    private float settledSeconds = Float.NaN;

    Shape(double seconds, double endVolts, Supplier<Curve> source) {
        this.seconds = seconds;
        this.endVolts = endVolts;
        this.source = source;
    }

    /** The integrals of a voltage and of its square. */
    record Area(double voltSeconds, double squareVoltSeconds) {}

    double endVolts() {
        return endVolts;
    }

    Curve curve() {
        if (curve == null) {
            curve = source.get();
        }
        return curve;
    }

    /** From when it is certainly level. */
    double settledSeconds() {
        if (Float.isNaN(settledSeconds)) {
            settledSeconds = (float) curve().settledSeconds(SETTLED_VOLTS);
        }
        return settledSeconds;
    }

    Area area() {
        if (whole == null) {
            whole = areaFrom(0);
        }
        return whole;
    }

    Area areaFrom(double skippedSeconds) {
        Curve rest = skippedSeconds == 0 ? curve() : curve().after(skippedSeconds);
        Curve.Integrator integrator = rest.integrator(seconds - skippedSeconds);
        return new Area(integrator.voltSeconds(rest), integrator.squareVoltSeconds(rest));
    }
}
