package dev.glasslab.avr.peripheral;

import dev.glasslab.avr.io.Alarm;
import dev.glasslab.avr.io.Bit;
import dev.glasslab.avr.io.Bus;
import dev.glasslab.avr.io.Field;
import dev.glasslab.avr.io.GatedClock;
import dev.glasslab.avr.io.Peripheral;
import dev.glasslab.avr.io.SleepMode;

/** The TWI as the only master on an empty bus: it pulls SCL and SDA low in time, and nobody acknowledges. */
final class Twi extends Peripheral {
    // The datasheet's status codes.
    private static final int START = 0x08;
    private static final int REPEATED_START = 0x10;
    private static final int WRITE_ADDRESS_NACK = 0x20;
    private static final int DATA_SENT_NACK = 0x30;
    private static final int READ_ADDRESS_NACK = 0x48;
    private static final int DATA_RECEIVED_ACK = 0x50;
    private static final int DATA_RECEIVED_NACK = 0x58;
    private static final int NO_STATE = 0xf8;

    /** Eight bits and the acknowledge, each with SCL low and then high. */
    private static final int HALF_PERIODS_IN_BYTE = 18;

    private final Ports ports;
    private final Inputs inputs;
    private final Takeover takeover;
    private final GatedClock gate;
    private final Alarm alarm;
    private final int twbr;
    private final int twdr;
    private final int twar;
    private final int scl;
    private final int sda;
    private final Bit twint;
    private final Bit twea;
    private final Bit twsta;
    private final Bit twsto;
    private final Bit twwc;
    private final Bit twen;
    private final Field tws;
    private final Field twps;
    private final Bit powerReduction;

    /** What the operation under way ends in, or what the last one did. NO_STATE is a STOP, or a free bus. */
    private int status = NO_STATE;
    // The levels of the two lines for each half period that is left, the next in the highest place.
    private int sclLevels;
    private int sdaLevels;
    private int halfPeriodsLeft;

    Twi(Bus bus, Ports ports, Inputs inputs) {
        super(bus);
        this.ports = ports;
        this.inputs = inputs;
        takeover = ports.newTakeover("TWI", "TWCR");
        gate = new GatedClock(clock);
        alarm = clock.alarm(gate, this::nextHalfPeriod);
        twbr = bus.address("TWBR");
        twdr = bus.address("TWDR");
        twar = bus.address("TWAR");
        scl = 1 << bus.layout().pin("SCL");
        sda = 1 << bus.layout().pin("SDA");
        twint = bus.bit("TWINT");
        twea = bus.bit("TWEA");
        twsta = bus.bit("TWSTA");
        twsto = bus.bit("TWSTO");
        twwc = bus.bit("TWWC");
        twen = bus.bit("TWEN");
        tws = bus.field("TWS");
        twps = bus.field("TWPS");
        powerReduction = bus.powerReduction("PRTWI", twbr, twdr, twar, twen.address(), bus.address("TWSR"));
        bus.onWrite(this, twdr, twar, twen.address());
    }

    @Override
    public void reset() {
        status = NO_STATE;
    }

    @Override
    public void gateClocks(SleepMode mode) {
        gate.run(mode.runsIoClock() && !powerReduction.isSet());
    }

    @Override
    protected void written(int address, int before, int value) {
        if (address == twar) {
            notices.warn("TWAR gives the TWI a slave address. Slave mode is not modelled, and no master will call.");
        } else if (address == twdr) {
            twwc.set(!twint.isSet());
            if (twint.isSet()) {
                bus.put(twdr, value);
            }
        } else {
            control();
        }
    }

    private void control() {
        takeover.directed = twen.isSet() ? scl | sda : 0;
        takeover.levelled = takeover.directed;
        if (!twen.isSet()) {
            alarm.cancel();
            status = NO_STATE;
            tws.set(NO_STATE >> 3);
            takeover.outputs = 0;
        }
        ports.apply(takeover);
        if (twen.isSet() && !twint.isSet() && !alarm.isSet()) {
            proceed();
        }
    }

    private void proceed() {
        boolean ownsBus = status != NO_STATE;
        if (twsto.isSet() && ownsBus) {
            begin(NO_STATE, 0b01, 0b00, 2);
            return;
        }
        twsto.clear();
        if (twsta.isSet() && ownsBus) {
            begin(REPEATED_START, 0b011, 0b110, 3);
        } else if (twsta.isSet()) {
            begin(START, 0b11, 0b10, 2);
        } else if (status == START || status == REPEATED_START) {
            transfer((bus.get(twdr) & 1) == 0 ? WRITE_ADDRESS_NACK : READ_ADDRESS_NACK, false);
        } else if (status == WRITE_ADDRESS_NACK || status == DATA_SENT_NACK) {
            transfer(DATA_SENT_NACK, false);
        } else if (ownsBus) {
            bus.put(twdr, 0xff);
            transfer(twea.isSet() ? DATA_RECEIVED_ACK : DATA_RECEIVED_NACK, twea.isSet());
        }
    }

    private void transfer(int outcome, boolean acknowledge) {
        int bits = bus.get(twdr) << 1 | (acknowledge ? 0 : 1);
        int data = 0;
        for (int bit = 8; bit >= 0; bit--) {
            data = data << 2 | (bits >> bit & 1) * 0b11;
        }
        begin(outcome, 0x15555, data, HALF_PERIODS_IN_BYTE);
    }

    private void begin(int outcome, int clockLevels, int dataLevels, int halfPeriods) {
        status = outcome;
        sclLevels = clockLevels;
        sdaLevels = dataLevels;
        halfPeriodsLeft = halfPeriods;
        tws.set(NO_STATE >> 3);
        nextHalfPeriod();
    }

    private void nextHalfPeriod() {
        if (halfPeriodsLeft > 0) {
            halfPeriodsLeft--;
            pullLow((~sclLevels >> halfPeriodsLeft & 1) * scl | (~sdaLevels >> halfPeriodsLeft & 1) * sda);
            alarm.after(8 + ((long) bus.get(twbr) << (2 * twps.value())));
        } else if (status == NO_STATE) {
            pullLow(0);
            twsto.clear();
            proceed();
        } else {
            if (status == START && inputs.read(scl) == 0) {
                notices.warn(
                        "SCL is low with nothing pulling it up. A real TWI would wait for ever; this one goes on.");
            }
            // The master holds SCL low for as long as TWINT is set.
            pullLow(takeover.outputs | scl);
            tws.set(status >> 3);
            twint.set();
        }
    }

    private void pullLow(int pins) {
        takeover.outputs = pins;
        ports.apply(takeover);
    }
}
