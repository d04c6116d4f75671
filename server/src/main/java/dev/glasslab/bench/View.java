package dev.glasslab.bench;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the viewers of a bench have in common at one frame, so that a class who watch one pay for it once. */
final class View {
    final Rig rig;
    final double speed;
    final Controls controls;
    final float[] nodeVolts;
    final float[] darkness;
    final float[] stain;

    /** Whether the scopes are due: they take every other frame. */
    final boolean sweeps;

    private final Map<ScopeSettings, Swept> swept = new HashMap<>();

    private record Swept(Scope scope, @Nullable Sweep sweep) {}

    View(Rig rig, double speed, boolean sweeps) {
        this.rig = rig;
        this.speed = speed;
        this.sweeps = sweeps;
        controls = rig.controls();
        nodeVolts = rig.nodeVolts();
        darkness = rig.darkness();
        stain = rig.stain();
    }

    /** Running scopes with their knobs alike show the same picture. */
    @Nullable
    Sweep sweep(Scope scope) {
        ScopeSettings settings = scope.runningSettings();
        Swept twin = swept.get(settings);
        if (twin != null) {
            scope.follow(twin.scope);
            return twin.sweep;
        }
        Sweep sweep = scope.sweep(rig::trace, controls.pace() < 1);
        if (settings != null) {
            swept.put(settings, new Swept(scope, sweep));
        }
        return sweep;
    }
}
