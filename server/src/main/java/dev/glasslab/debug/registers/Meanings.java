package dev.glasslab.debug.registers;

import static dev.glasslab.debug.registers.Io.hertz;
import static dev.glasslab.debug.registers.Io.interrupts;
import static dev.glasslab.debug.registers.Io.phrase;

import dev.glasslab.avr.Pins;
import dev.glasslab.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What the registers of each peripheral but the timers amount to. */
final class Meanings {
    private static final String OFF = "off";
    private static final String UNPOWERED = "switched off by PRR";

    private Meanings() {}

    static String cpu(Io io) {
        long divider = Math.round(io.clockHz() / io.cpuHz());
        return phrase(
                hertz(io.cpuHz()) + (divider == 1 ? "" : " (" + hertz((double) io.clockHz()) + " /" + divider + ")"),
                (io.register("SREG") & 0x80) == 0 ? "interrupts off" : "interrupts on");
    }

    /** DDR and PORT would not do, since a timer or the USART overrides them for the pins that it takes. */
    static String port(Io io, char letter) {
        int first = Byte.SIZE * (letter - 'A');
        int pins = io.chip().pins() >> first & 0xFF;
        int outputs = (int) (io.drive() >> (Pins.COUNT + first)) & pins;
        int ones = (int) (io.drive() >> first) & pins;
        int pulled = ones & ~outputs;
        return phrase(
                pins(letter, outputs & ones, "high"),
                pins(letter, outputs & ~ones, "low"),
                pins(letter, pulled, "pulled up"),
                pins(letter, pins & ~outputs & ~pulled, "open"));
    }

    static String usart(Io io) {
        if (io.isSet("PRUSART") || (!io.isSet("TXEN") && !io.isSet("RXEN"))) {
            return io.isSet("PRUSART") ? UNPOWERED : OFF;
        }
        int mode = io.field("UMSEL");
        int cyclesPerBit = (mode != 0 ? 2 : io.isSet("U2X") ? 8 : 16) * (io.word("UBRR") + 1);
        String frame =
                Math.min(5 + io.field("UCSZ"), 9) + "" + "NNEO".charAt(io.field("UPM")) + (io.isSet("USBS") ? 2 : 1);
        return phrase(
                Math.round(io.cpuHz() / cyclesPerBit) + " baud",
                mode == 3 ? "as an SPI master" : frame,
                mode == 1 ? "synchronous" : "",
                io.when("TXEN", "sends"),
                io.when("RXEN", "receives"),
                interrupts(
                        io.when("RXCIE", "receipt"),
                        io.when("UDRIE", "empty buffer"),
                        io.when("TXCIE", "end of sending")));
    }

    static String adc(Io io) {
        if (io.isSet("PRADC") || !io.isSet("ADEN")) {
            return io.isSet("PRADC") ? UNPOWERED : OFF;
        }
        int channel = io.field("MUX");
        int divider = Math.max(2, 1 << io.field("ADPS"));
        String input = switch (channel) {
            case 8 -> "the temperature";
            case 14 -> "the 1.1 V bandgap";
            case 15 -> "ground";
            default -> channel < 8 ? "ADC" + channel : "a reserved input";
        };
        return phrase(
                input + " against "
                        + List.of("AREF", "AVcc", "a reserved reference", "1.1 V")
                                .get(io.field("REFS")),
                "/" + divider,
                hertz(io.cpuHz() / divider),
                io.when("ADATE", io.field("ADTS") == 0 ? "free-running" : "triggered"),
                io.when("ADLAR", "left-adjusted"),
                io.isSet("ADSC") ? "converting" : "reads " + (io.word("ADC") >> (io.isSet("ADLAR") ? 6 : 0)),
                interrupts(io.when("ADIE", "each result")));
    }

    static String comparator(Io io) {
        if (io.isSet("ACD")) {
            return OFF;
        }
        String minus = io.isSet("ACME") && !io.isSet("ADEN") ? "ADC" + (io.field("MUX") & 7) : "AIN1";
        String edge =
                List.of("any change", "a reserved edge", "a fall", "a rise").get(io.field("ACIS"));
        return phrase(
                (io.isSet("ACBG") ? "1.1 V" : "AIN0") + (io.isSet("ACO") ? " is above " : " is not above ") + minus,
                interrupts(io.when("ACIE", edge)));
    }

    static String pinInterrupts(Io io) {
        List<String> parts = new ArrayList<>();
        for (int number = 0; number < 2; number++) {
            String sense = List.of("while low", "on any change", "on a fall", "on a rise")
                    .get(io.field("ISC" + number));
            parts.add(io.when("INT" + number, "INT" + number + " " + sense));
        }
        for (int group = 0; group < 3; group++) {
            parts.add(
                    io.when("PCIE" + group, pins((char) ('B' + group), io.register("PCMSK" + group), "on any change")));
        }
        String all = phrase(parts.toArray(String[]::new));
        return all.isEmpty() ? OFF : all;
    }

    static String spi(Io io) {
        if (io.isSet("PRSPI") || !io.isSet("SPE")) {
            return io.isSet("PRSPI") ? UNPOWERED : OFF;
        }
        int divider = List.of(4, 16, 64, 128).get(io.field("SPR")) / (io.isSet("SPI2X") ? 2 : 1);
        return phrase(
                io.isSet("MSTR") ? "master, /" + divider + ", " + hertz(io.cpuHz() / divider) : "slave",
                "mode " + ((io.isSet("CPOL") ? 2 : 0) + (io.isSet("CPHA") ? 1 : 0)),
                io.isSet("DORD") ? "low bit first" : "high bit first",
                interrupts(io.when("SPIE", "each byte")));
    }

    static String twi(Io io) {
        if (io.isSet("PRTWI") || !io.isSet("TWEN")) {
            return io.isSet("PRTWI") ? UNPOWERED : OFF;
        }
        return phrase(
                hertz(io.cpuHz() / (16 + 2 * io.register("TWBR") * (1 << (2 * io.field("TWPS"))))),
                Words.format("status 0x%02x", io.register("TWSR") & 0xF8),
                interrupts(io.when("TWIE", "each step")));
    }

    static String usi(Io io) {
        return List.of(OFF, "three wires", "two wires", "two wires").get(io.field("USIWM"));
    }

    static String eeprom(Io io) {
        return phrase(
                io.isSet("EEPE") ? "writing address " + io.word("EEAR") : "ready",
                interrupts(io.when("EERIE", "being ready")));
    }

    /** It counts 2,048 cycles of 128 kHz, or a power of two times that. */
    static String watchdog(Io io) {
        if (!io.isSet("WDE") && !io.isSet("WDIE")) {
            return OFF;
        }
        String action = !io.isSet("WDIE") ? "resets" : io.isSet("WDE") ? "interrupts and then resets" : "interrupts";
        return action + " after " + (16 << Math.min(io.field("WDP"), 9)) + " ms";
    }

    static String sleep(Io io) {
        String mode = io.chip()
                .layout()
                .sleepMode(io.field("SM"))
                .map(chosen ->
                        chosen.name().toLowerCase(Locale.ROOT).replace('_', '-').replace("adc", "ADC"))
                .orElse("a reserved");
        return phrase(
                io.isSet("SE") ? "may sleep, in " + mode + " mode" : "sleep not enabled",
                io.when("PUD", "all pull-ups off"));
    }

    /** Such as "PB0 PB2–5 high". */
    private static String pins(char port, int mask, String state) {
        int base = Byte.SIZE * (port - 'A');
        List<String> runs = new ArrayList<>();
        for (int rest = mask; rest != 0; ) {
            int first = Integer.numberOfTrailingZeros(rest);
            int end = first + Integer.numberOfTrailingZeros(~(rest >> first));
            if (end - first > 2) {
                runs.add(Pins.name(base + first) + "–" + (end - 1));
            } else {
                IntStream.range(first, end).forEach(bit -> runs.add(Pins.name(base + bit)));
            }
            rest &= -1 << end;
        }
        return runs.isEmpty() ? "" : String.join(" ", runs) + " " + state;
    }
}
