package dev.glasslab.circuit;

import org.jspecify.annotations.Nullable;

/** How a piece begins, which does not depend on how long it will last. */
final class Onset {
    final Modes.Response response;

    /** Left here by {@link Totals}. */
    Totals.@Nullable Tails tails;

    private final @Nullable Curve[] curves;

    Onset(Network network, long drive, double[] startVolts) {
        response = network.modes(drive).from(startVolts);
        curves = new Curve[network.size()];
    }

    Curve curve(int place) {
        Curve curve = curves[place];
        if (curve == null) {
            curve = response.curve(place, Modes.GROUND);
            curves[place] = curve;
        }
        return curve;
    }
}
