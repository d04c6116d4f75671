package dev.glasslab.avr.peripheral;

import dev.glasslab.avr.Pins;
import dev.glasslab.avr.Wiring;
import dev.glasslab.avr.io.Bit;
import dev.glasslab.avr.io.Bus;
import dev.glasslab.avr.io.Layout;
import dev.glasslab.avr.io.Peripheral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The I/O ports: DDRx, PORTx, PUD and the peripherals' takeovers become one drive, and PINx reads the pins. */
final class Ports extends Peripheral {
    private static final int DDR = 1;
    private static final int PORT = 2;

    /** A bit of DIDRn and its pin. */
    private record InputDisable(Bit bit, int pin) {}

    private final Wiring wiring;
    private final Inputs inputs;
    private final Bit pud;
    /** By address: the number of the port's first pin, times four, plus the offset from PINx; otherwise -1. */
    private final transient int[] roles;

    private final List<InputDisable> inputDisables = new ArrayList<>();
    private final List<Takeover> takeovers = new ArrayList<>();
    private final Takeover taken = new Takeover("", 0);
    private Takeover lastMover = taken;

    private int ddr;
    private int port;
    private int didr;
    private long drive;

    Ports(Bus bus, Wiring wiring, Inputs inputs) {
        super(bus);
        this.wiring = wiring;
        this.inputs = inputs;
        Layout layout = bus.layout();
        roles = new int[layout.ramStart()];
        Arrays.fill(roles, -1);
        for (int firstPin = 0; firstPin < Pins.COUNT; firstPin += 8) {
            String name = "PIN" + (char) ('A' + firstPin / 8);
            if (layout.has(name)) {
                int address = bus.address(name);
                for (int offset = 0; offset <= PORT; offset++) {
                    roles[address + offset] = 4 * firstPin + offset;
                    bus.onWrite(this, address + offset);
                }
                bus.onRead(this, address);
                bus.strobes(address);
            }
        }
        pud = bus.bit("PUD");
        bus.onWrite(this, pud.address());
        for (String function : List.of("AIN0", "AIN1", "ADC0", "ADC1", "ADC2", "ADC3", "ADC4", "ADC5")) {
            if (layout.has(function + "D")) {
                Bit bit = bus.bit(function + "D");
                inputDisables.add(new InputDisable(bit, layout.pin(function)));
                bus.onWrite(this, bit.address());
            }
        }
    }

    /** Where two takeovers want the level of one pin, the later made wins. */
    Takeover newTakeover(String owner, String setUpRegister) {
        Takeover takeover = new Takeover(owner, bus.address(setUpRegister));
        takeovers.add(takeover);
        return takeover;
    }

    @Override
    public void reset() {
        ddr = 0;
        port = 0;
        didr = 0;
        takeovers.forEach(Takeover::release);
        apply(taken);
    }

    boolean isOutputInDdr(int pin) {
        return (ddr >> pin & 1) != 0;
    }

    @Override
    protected int read(int address, int wantedBits) {
        int firstPin = roles[address] / 4;
        return inputs.read(wantedBits << firstPin) >>> firstPin;
    }

    @Override
    public void peek(byte[] data) {
        int high = inputs.levels();
        for (int address = 0; address < roles.length; address++) {
            if (roles[address] % 4 == 0) {
                data[address] = (byte) (high >>> (roles[address] / 4));
            }
        }
    }

    @Override
    protected boolean actsOnEveryWrite() {
        return false;
    }

    @Override
    protected void written(int address, int before, int value) {
        int role = roles[address];
        int firstPin = role / 4;
        if (role < 0) {
            didr = 0;
            for (InputDisable disable : inputDisables) {
                didr |= disable.bit.isSet() ? 1 << disable.pin : 0;
            }
            inputs.disable(didr | taken.detached);
        } else if (role % 4 == DDR) {
            ddr = (ddr & ~(0xff << firstPin)) | bus.get(address) << firstPin;
        } else if (role % 4 == PORT) {
            port = (port & ~(0xff << firstPin)) | bus.get(address) << firstPin;
        } else {
            // Writing a one to PINx toggles that bit of PORTx.
            port ^= value << firstPin & bus.layout().pins();
            bus.put(address + PORT, port >> firstPin);
        }
        updateDrive();
    }

    /** The takeover that was last applied. */
    Takeover lastMover() {
        return lastMover;
    }

    /** Called after a takeover has changed. */
    void apply(Takeover changed) {
        lastMover = changed;
        taken.release();
        for (Takeover takeover : takeovers) {
            taken.directed |= takeover.directed;
            taken.outputs |= takeover.outputs;
            taken.levelled |= takeover.levelled;
            taken.high = (taken.high & ~takeover.levelled) | (takeover.high & takeover.levelled);
            taken.detached |= takeover.detached;
        }
        inputs.disable(didr | taken.detached);
        updateDrive();
    }

    private void updateDrive() {
        int outputs = ((ddr & ~taken.directed) | taken.outputs) & ~taken.detached;
        int levels = (port & ~taken.levelled) | taken.high;
        int pullUps = pud.isSet() ? 0 : port & ~taken.detached;
        long newDrive = Pins.drive(outputs, (levels & outputs) | (pullUps & ~outputs));
        if (newDrive != drive) {
            int changedLevels = (int) (newDrive ^ drive);
            int heldOutputs = outputs & (int) (drive >>> Pins.COUNT) & ~changedLevels;
            bus.tripwires().pinsChanged(Pins.changed(drive, newDrive));
            drive = newDrive;
            wiring.drive(clock.tick(), newDrive);
            clock.disturb();
            inputs.voltagesChanged(heldOutputs);
        }
    }
}
