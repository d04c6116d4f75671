package dev.glasslab.bench;

import dev.glasslab.avr.Hit;
import dev.glasslab.avr.Mcu;
import dev.glasslab.avr.Position;
import dev.glasslab.avr.Traps;
import dev.glasslab.circuit.Segment;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs forwards until a goal is reached or a break is met. */
final class Hunt {
    /** @param backwardsTick where to stop for it when coming from later: before a watched access, not after */
    record Find(Reason reason, long backwardsTick) {}

    private final Breaks breaks;
    private final Goal goal;
    private final Traps traps;
    private long passedTick;
    private @Nullable Stretch stretchSeen;
    private boolean overDc;

    /**
     * @param passedTick the instruction that starts on it is not stopped before
     * @param dcIsNews whether DC that is over the limit already counts as passing it
     */
    Hunt(Run run, Breaks breaks, Goal goal, long passedTick, boolean dcIsNews) {
        this.breaks = breaks;
        this.goal = goal;
        this.passedTick = passedTick;
        Set<Integer> addresses = new HashSet<>(breaks.addresses());
        if (goal instanceof Goal.Reach reach) {
            addresses.addAll(reach.addresses());
        }
        traps = new Traps(
                addresses,
                breaks.watchpoints(),
                breaks.pins() | (goal instanceof Goal.PinChange change ? change.pins() : 0));
        stretchSeen = run.stretch();
        overDc = !dcIsNews && worstDc() != null;
    }

    long passedTick() {
        return passedTick;
    }

    /** Null if the run got to the tick with nothing found. It can be called again after a find. */
    @Nullable
    Find runUntil(Run run, long tick) {
        Mcu mcu = run.bench.mcu();
        boolean stepping = goal instanceof Goal.Instruction;
        while (run.tick() < tick) {
            long until = Math.min(tick, run.dueTick());
            boolean passing = run.tick() == passedTick;
            Hit hit;
            if (stepping && !passing && mcu.isAboutToExecute()) {
                hit = new Hit.Arrival();
            } else {
                hit = stepping || passing ? mcu.step(until, traps) : mcu.runUntil(until, traps);
                run.catchUp();
            }
            Find find = hit == null ? null : judge(run, hit);
            Find dc = judgeDc(run);
            if (find != null || dc != null) {
                return find == null ? dc : find;
            }
        }
        return null;
    }

    private @Nullable Find judge(Run run, Hit hit) {
        if (hit instanceof Hit.Access access) {
            return new Find(new Reason.Watch(access.watchpoint(), access.address()), access.startTick());
        } else if (hit instanceof Hit.Change change) {
            return new Find(new Reason.Pin(change.pins()), run.tick());
        }
        passedTick = run.tick();
        Position position = run.bench.mcu().position();
        if (!breaks.addresses().isEmpty() && breaks.addresses().contains(position.pc())) {
            return new Find(new Reason.Breakpoint(position.pc()), run.tick());
        }
        boolean reached = goal instanceof Goal.Instruction any
                ? any.wanted().test(position)
                : goal instanceof Goal.Reach reach && reach.wanted().test(position);
        return reached ? new Find(Reason.Plain.STEPPED, run.tick()) : null;
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Find judgeDc(Run run) {
        if (run.stretch() == stretchSeen) {
            return null;
        }
        stretchSeen = run.stretch();
        Reason.Dc worst = worstDc();
        boolean wasOver = overDc;
        overDc = worst != null;
        return worst == null || wasOver ? null : new Find(worst, run.tick());
    }

    /** Null unless some segment of interest is over the limit. */
    private Reason.@Nullable Dc worstDc() {
        Breaks.Dc dc = breaks.dc();
        if (dc == null || stretchSeen == null) {
            return null;
        }
        Segment only = dc.segment();
        return stretchSeen.glass().segments().stream()
                .filter(volts ->
                        only == null || only.name().equals(volts.segment().name()))
                .filter(volts -> Math.abs(volts.dcVolts()) > dc.limitVolts())
                .max(Comparator.comparingDouble(volts -> Math.abs(volts.dcVolts())))
                .map(volts -> new Reason.Dc(volts.segment(), volts.dcVolts()))
                .orElse(null);
    }
}
