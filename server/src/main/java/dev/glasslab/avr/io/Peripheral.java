package dev.glasslab.avr.io;

import org.jspecify.annotations.Nullable;

/** A part of the chip beside the CPU. It tells the bus which registers concern it, and hears of those only. */
public abstract class Peripheral {
    protected final Bus bus;
    protected final Clock clock;
    protected final Notices notices;

    protected Peripheral(Bus bus) {
        this.bus = bus;
        this.clock = bus.clock();
        this.notices = bus.notices();
    }

    /** Called once the registers have their reset values and all alarms are cancelled. */
    public void reset() {}

    /** Starts or stops its clocks to suit a sleep mode and the power reduction register. */
    public void gateClocks(SleepMode mode) {}

    /**
     * The value of a register named to {@link Bus#onRead}. If reading has an effect, or if the value can change with no
     * alarm, it must tell the {@link Clock}.
     *
     * @param wantedBits the others may have any value
     */
    protected int read(int address, int wantedBits) {
        return bus.get(address);
    }

    /** Puts into a copy of the data memory what its registers would read as, and changes nothing else. */
    public void peek(byte[] data) {}

    /** Null unless the register, which has just been read, is a counter that is running. */
    protected @Nullable Ramp ramp(int address) {
        return null;
    }

    /** The CPU has written to a register named to {@link Bus#onWrite}, and the bus has stored the ordinary bits. */
    protected void written(int address, int before, int value) {}

    /** Whether a write that leaves every register as it was may still have an effect. */
    protected boolean actsOnEveryWrite() {
        return true;
    }
}
