package dev.glasslab.debug.registers;

import java.util.List;

/** What a timer is set to do, such as "CTC, /64, 500 Hz". The frequency is that of its whole count. */
final class TimerWords {
    private static final int CRYSTAL_HZ = 32_768;
    private static final List<Integer> PRESCALER = List.of(0, 1, 8, 64, 256, 1024);
    private static final List<Integer> PRESCALER_OF_TIMER2 = List.of(0, 1, 8, 32, 64, 128, 256, 1024);
    private static final String NORMAL = "normal";
    private static final String CTC = "CTC";
    private static final String FAST = "fast PWM";
    private static final String PHASE = "phase-correct PWM";
    private static final String FREQUENCY = "phase- and frequency-correct PWM";
    private static final String RESERVED = "a reserved mode";

    /** The top is a number, or the name of the register that holds it. */
    private record Mode(String name, String top) {}

    // By the value of the WGM bits.
    private static final List<Mode> OF_8_BITS = List.of(
            new Mode(NORMAL, "255"),
            new Mode(PHASE, "255"),
            new Mode(CTC, "OCR#A"),
            new Mode(FAST, "255"),
            new Mode(RESERVED, "255"),
            new Mode(PHASE, "OCR#A"),
            new Mode(RESERVED, "255"),
            new Mode(FAST, "OCR#A"));
    private static final List<Mode> OF_16_BITS = List.of(
            new Mode(NORMAL, "65535"),
            new Mode(PHASE, "255"),
            new Mode(PHASE, "511"),
            new Mode(PHASE, "1023"),
            new Mode(CTC, "OCR1A"),
            new Mode(FAST, "255"),
            new Mode(FAST, "511"),
            new Mode(FAST, "1023"),
            new Mode(FREQUENCY, "ICR1"),
            new Mode(FREQUENCY, "OCR1A"),
            new Mode(PHASE, "ICR1"),
            new Mode(PHASE, "OCR1A"),
            new Mode(CTC, "ICR1"),
            new Mode(RESERVED, "65535"),
            new Mode(FAST, "ICR1"),
            new Mode(FAST, "OCR1A"));

    private final Io io;
    private final int timer;
    private final int waveform;
    private final Mode mode;

    TimerWords(Io io, int timer) {
        this.io = io;
        this.timer = timer;
        this.waveform = io.field("WGM" + timer);
        this.mode = (timer == 1 ? OF_16_BITS : OF_8_BITS).get(waveform);
    }

    String describe() {
        boolean crystal = timer == 2 && io.isSet("AS2");
        int select = io.field("CS" + timer);
        if (io.isSet("PRTIM" + timer) && !crystal) {
            return "switched off by PRR";
        }
        if (select == 0) {
            return "stopped";
        }
        return Io.phrase(
                mode.name(),
                clock(select, crystal),
                output("A"),
                output("B"),
                Io.interrupts(
                        io.when("OCIE" + timer + "A", "compare A"),
                        io.when("OCIE" + timer + "B", "compare B"),
                        io.when("TOIE" + timer, "overflow"),
                        io.when("ICIE" + timer, "capture")));
    }

    private String clock(int select, boolean crystal) {
        List<Integer> prescaler = timer == 2 ? PRESCALER_OF_TIMER2 : PRESCALER;
        if (select >= prescaler.size()) {
            return "counts " + (select % 2 == 0 ? "falling" : "rising") + " edges on T" + timer;
        }
        String register = mode.top().replace("#", Integer.toString(timer));
        int top = register.matches("\\d+") ? Integer.parseInt(register) : io.word(register);
        int counts = mode.name().contains("correct") ? Math.max(1, 2 * top) : top + 1;
        double hz = (crystal ? CRYSTAL_HZ : io.cpuHz()) / prescaler.get(select) / counts;
        return (crystal ? "watch crystal /" : "/") + prescaler.get(select) + ", " + Io.hertz(hz);
    }

    private String output(String unit) {
        String pin = "OC" + timer + unit;
        boolean pwm = mode.name().contains("PWM");
        return switch (io.field("COM" + timer + unit)) {
            // In PWM only unit A can toggle, and only in the upper half of the modes.
            case 1 -> !pwm || (unit.equals("A") && waveform >= (timer == 1 ? 8 : 4)) ? "toggles " + pin : "";
            case 2 -> (pwm ? "PWM on " : "clears ") + pin;
            case 3 -> (pwm ? "inverted PWM on " : "sets ") + pin;
            default -> "";
        };
    }
}
