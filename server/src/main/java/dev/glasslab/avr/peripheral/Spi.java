package dev.glasslab.avr.peripheral;

import dev.glasslab.avr.io.Alarm;
import dev.glasslab.avr.io.Bit;
import dev.glasslab.avr.io.Bus;
import dev.glasslab.avr.io.Field;
import dev.glasslab.avr.io.GatedClock;
import dev.glasslab.avr.io.Layout;
import dev.glasslab.avr.io.Peripheral;
import dev.glasslab.avr.io.SleepMode;

/** The SPI as a master. It clocks SCK and MOSI, and receives whatever level MISO has. */
final class Spi extends Peripheral {
    /** Half a period of SCK, by the SPR bits. SPI2X halves it again. */
    private static final int[] HALF_PERIOD_CYCLES = {2, 8, 32, 64};

    private static final int EDGES = 16;

    private final Ports ports;
    private final Inputs inputs;
    private final Takeover takeover;
    private final Inputs.Watch selectWatch;
    private final GatedClock gate;
    private final Alarm alarm;
    private final int spdr;
    private final int sck;
    private final int mosi;
    private final int miso;
    private final int ss;
    private final Bit spe;
    private final Bit mstr;
    private final Bit dord;
    private final Bit cpol;
    private final Bit cpha;
    private final Bit spif;
    private final Bit wcol;
    private final Bit spi2x;
    private final Field spr;
    private final Bit powerReduction;

    /** Sends from its top and receives at its bottom, whatever DORD says. */
    private int shifter;

    private int edges;
    private boolean mosiHigh;
    /** The flags that the last read of SPSR saw. An access to SPDR clears those. */
    private int flagsSeen;

    Spi(Bus bus, Ports ports, Inputs inputs) {
        super(bus);
        this.ports = ports;
        this.inputs = inputs;
        takeover = ports.newTakeover("SPI", "SPDR");
        selectWatch = inputs.newWatch((changed, high) -> configure());
        gate = new GatedClock(clock);
        alarm = clock.alarm(gate, this::edge);
        Layout layout = bus.layout();
        sck = 1 << layout.pin("SCK");
        mosi = 1 << layout.pin("MOSI");
        miso = 1 << layout.pin("MISO");
        ss = layout.pin("SS");
        spdr = bus.address("SPDR");
        spe = bus.bit("SPE");
        mstr = bus.bit("MSTR");
        dord = bus.bit("DORD");
        cpol = bus.bit("CPOL");
        cpha = bus.bit("CPHA");
        spif = bus.bit("SPIF");
        wcol = bus.bit("WCOL");
        spi2x = bus.bit("SPI2X");
        spr = bus.field("SPR");
        powerReduction = bus.powerReduction("PRSPI", spdr, spe.address(), spif.address());
        bus.onWrite(this, spdr, spe.address());
        bus.onRead(this, spdr, spif.address());
    }

    @Override
    public void reset() {
        edges = 0;
        flagsSeen = 0;
        mosiHigh = false;
    }

    @Override
    public void gateClocks(SleepMode mode) {
        gate.run(mode.runsIoClock() && !powerReduction.isSet());
    }

    @Override
    protected int read(int address, int wantedBits) {
        if (address == spdr) {
            clearFlagsSeen();
        } else if (flagsSeen != bus.get(address)) {
            flagsSeen = bus.get(address);
            clock.disturb();
        }
        return bus.get(address);
    }

    private void clearFlagsSeen() {
        if (flagsSeen != 0) {
            spif.set(spif.isSet() && !spif.isSetIn(flagsSeen));
            wcol.set(wcol.isSet() && !wcol.isSetIn(flagsSeen));
            flagsSeen = 0;
            clock.disturb();
        }
    }

    @Override
    protected void written(int address, int before, int value) {
        if (address != spdr) {
            configure();
            return;
        }
        clearFlagsSeen();
        if (alarm.isSet()) {
            wcol.set();
        } else if (isMaster()) {
            shifter = inOrder(value);
            if (!cpha.isSet()) {
                mosiHigh = (shifter & 0x80) != 0;
            }
            drivePins();
            alarm.after(halfPeriodCycles());
        } else if (spe.isSet()) {
            warnOfSlaveMode();
        }
    }

    private void warnOfSlaveMode() {
        notices.warn("The SPI is a slave (MSTR is clear). Slave mode is not modelled, so no transfer will finish.");
    }

    private boolean isMaster() {
        return spe.isSet() && mstr.isSet();
    }

    private void configure() {
        selectWatch.set(isMaster() ? 1 << ss : 0);
        if (isMaster() && !ports.isOutputInDdr(ss) && !selectWatch.isHigh(ss)) {
            notices.warn("SS is an input and low, which has made the SPI a slave. Make SS an output, or pull it up,"
                    + " before setting MSTR.");
            mstr.clear();
            spif.set();
        } else if (spe.isSet() && !mstr.isSet()) {
            warnOfSlaveMode();
        }
        if (!isMaster()) {
            alarm.cancel();
            edges = 0;
        }
        drivePins();
    }

    private int halfPeriodCycles() {
        return HALF_PERIOD_CYCLES[spr.value()] / (spi2x.isSet() ? 2 : 1);
    }

    private int inOrder(int value) {
        return dord.isSet() ? Integer.reverse(value) >>> 24 : value & 0xff;
    }

    private void edge() {
        boolean leading = edges++ % 2 == 0;
        if (leading != cpha.isSet()) {
            shifter = shifter << 1 | (inputs.read(miso) != 0 ? 1 : 0);
        } else if (edges < EDGES) {
            mosiHigh = (shifter & 0x80) != 0;
        }
        if (edges < EDGES) {
            alarm.after(halfPeriodCycles());
        } else {
            edges = 0;
            bus.put(spdr, inOrder(shifter));
            spif.set();
        }
        drivePins();
    }

    private void drivePins() {
        takeover.directed = isMaster() ? miso : spe.isSet() ? sck | mosi | 1 << ss : 0;
        takeover.levelled = isMaster() ? sck | mosi : 0;
        takeover.high = ((edges % 2 != 0) != cpol.isSet() ? sck : 0) | (mosiHigh ? mosi : 0);
        ports.apply(takeover);
    }
}
