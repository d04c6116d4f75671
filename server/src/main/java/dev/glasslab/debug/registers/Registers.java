package dev.glasslab.debug.registers;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.io.Layout;
import dev.glasslab.toolchain.ChipName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One chip's I/O registers, by the names that a program calls them. */
public final class Registers {
    /** Its bits are named from bit 0, and a name may be empty. A register that is just a number lists none. */
    public record Register(String name, int address, List<String> bits) {}

    public record Peripheral(String name, List<Register> registers) {}

    /** The registers are a pattern of the layout's names. */
    private record Kind(String name, String registers, Function<Io, String> meaning) {}

    private static final List<Kind> KINDS = List.of(
            port('A'),
            port('B'),
            port('C'),
            port('D'),
            timer(0),
            timer(1),
            timer(2),
            new Kind("CPU", "SREG|SP[LH]|CLKPR|OSCCAL|MCUSR|GPIOR.|GTCCR|SPMCSR", Meanings::cpu),
            new Kind("Sleep", "SMCR|MCUCR|PRR", Meanings::sleep),
            new Kind("Pin interrupts", "EI.*|PC.*|GIMSK", Meanings::pinInterrupts),
            new Kind("ADC", "AD.*|DIDR0", Meanings::adc),
            new Kind("USART", "U[CBD].*", Meanings::usart),
            new Kind("Watchdog", "WDTCSR", Meanings::watchdog),
            new Kind("EEPROM", "EE.*", Meanings::eeprom),
            new Kind("Comparator", "ACSR|DIDR1?", Meanings::comparator),
            new Kind("SPI", "SP[CSD]R", Meanings::spi),
            new Kind("TWI", "TW.*", Meanings::twi),
            new Kind("USI", "USI.*", Meanings::usi));

    /** As a program sets them up; any others follow by name. */
    private static final List<String> ORDER =
            List.of("DDR", "PORT", "TCCR", "TCNT", "OCR", "ICR", "TIMSK", "SREG", "SP", "ADMUX", "ADCSR", "UCSR");

    private final Chip chip;
    private final Set<String> spellings;
    private final Map<String, Io.Bit> bits = new HashMap<>();
    private final Map<Integer, Register> byAddress = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Peripheral> peripherals = new ArrayList<>();

    /** The names are avr-libc's for this chip. */
    public Registers(Chip chip, List<ChipName> names) {
        this.chip = chip;
        this.spellings = names.stream().map(ChipName::name).collect(toSet());
        List<Layout.Register> all = chip.layout().registers().stream()
                .filter(register -> spelling(register.name()).isPresent())
                .sorted(Comparator.comparingInt(Registers::rank).thenComparing(Layout.Register::name))
                .toList();
        all.forEach(register -> byAddress.put(register.address(), describe(register)));
        for (Kind kind : KINDS) {
            List<Register> own = all.stream()
                    .filter(register -> register.name().matches(kind.registers()))
                    .flatMap(register -> at(register.address()).stream())
                    .toList();
            if (!own.isEmpty()) {
                kinds.add(kind);
                peripherals.add(new Peripheral(kind.name(), own));
            }
        }
    }

    public List<Peripheral> peripherals() {
        return peripherals;
    }

    /** By its address in the data space. */
    public Optional<Register> at(int address) {
        return Optional.ofNullable(byAddress.get(address));
    }

    /**
     * What each of the peripherals is doing, in their order.
     *
     * @param clockHz before the prescaler
     * @param drive what the chip does to its pins, as {@link dev.glasslab.avr.Pins} has it
     */
    public List<String> meanings(byte[] data, long drive, long clockHz) {
        Io io = new Io(chip, clockHz, bits, data, drive);
        return kinds.stream().map(kind -> kind.meaning().apply(io)).toList();
    }

    private Register describe(Layout.Register register) {
        String name = register.name();
        String[] names = new String[Byte.SIZE];
        Arrays.fill(names, "");
        chip.layout().bits(register).forEach((bit, mask) -> {
            bits.put(bit, new Io.Bit(register.address(), mask));
            names[Integer.numberOfTrailingZeros(mask)] = spelling(bit).orElse("");
        });
        if (name.equals("SREG")) {
            Arrays.setAll(names, bit -> "CZNVSHTI".substring(bit, bit + 1));
        } else if (name.matches("(PORT|DDR|PIN).|PCMSK.")) {
            int last = name.charAt(name.length() - 1);
            int port = name.startsWith("PCMSK") ? last - '0' + 1 : last - 'A';
            Arrays.setAll(
                    names,
                    bit -> (chip.pins() >> (Byte.SIZE * port + bit) & 1) == 0 ? "" : "P" + (char) ('A' + port) + bit);
        }
        boolean number = Stream.of(names).allMatch(String::isEmpty);
        return new Register(spelling(name).orElseThrow(), register.address(), number ? List.of() : List.of(names));
    }

    /** The layout has one name for what avr-libc calls UCSR0A on an ATmega and UCSRA on an ATtiny. */
    private Optional<String> spelling(String name) {
        return Stream.of(
                        name,
                        name + "0",
                        name.replaceFirst(".$", "0$0"),
                        name.replaceFirst("0$", ""),
                        name.replace("PSRSYNC", "PSR10"))
                .filter(spelling -> spellings.contains(spelling) || spelling.matches("SREG|SP[LH]"))
                .findFirst();
    }

    private static int rank(Layout.Register register) {
        return (int) ORDER.stream()
                .takeWhile(start -> !register.name().startsWith(start))
                .count();
    }

    private static Kind port(char letter) {
        return new Kind("Port " + letter, "(PORT|DDR|PIN)" + letter, io -> Meanings.port(io, letter));
    }

    /** On the ATtiny2313 both timers share TIMSK and TIFR. */
    private static Kind timer(int number) {
        String own = "(TCCR|TCNT|OCR|ICR|TIMSK|TIFR)" + number + ".*|" + (number == 2 ? "ASSR" : "TIMSK|TIFR");
        return new Kind("Timer" + number, own, io -> new TimerWords(io, number).describe());
    }
}
