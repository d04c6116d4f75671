package dev.glasslab.debug.code;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Divides the flash into functions: by its symbols, or in a HEX file by the places that are called. */
final class Functions {
    private static final Pattern VECTOR = Pattern.compile("__vector_(\\d{1,2})");
    private static final String START_UP = "start-up code";
    private static final Pattern RUNTIME = Pattern.compile(
            "__(vectors|vector_default|init|[cd]tors_.*|trampolines_.*|do_(clear_bss|copy_data|global_ctors))|_GLOBAL__sub_I.*");

    private final NavigableMap<Integer, Function> byStart = new TreeMap<>();
    private final List<String> vectors;

    Functions(Firmware firmware, NavigableMap<Integer, Instruction> code, LineTable lines, Chip chip) {
        vectors = chip.layout().vectorNames();
        byStart.put(0, new Function(START_UP, 0, false));
        if (firmware.symbols().isEmpty()) {
            nameByUse(code, chip);
        } else {
            nameBySymbols(firmware.symbols(), lines);
        }
    }

    Function at(int address) {
        Map.Entry<Integer, Function> entry = byStart.floorEntry(address);
        return (entry == null ? byStart.firstEntry() : entry).getValue();
    }

    /** The first address that belongs to another. */
    int end(Function function) {
        Integer next = byStart.higherKey(function.start());
        return next == null ? Integer.MAX_VALUE : next;
    }

    String readable(String symbol) {
        Matcher vector = VECTOR.matcher(symbol);
        return vector.matches() ? handler(Integer.parseInt(vector.group(1)), 0).name() : symbol;
    }

    /** Also without the suffix of a copy that GCC has specialised, such as {@code .constprop.0}. */
    static String withoutParameters(String name) {
        return name.replace("(anonymous namespace)::", "").replaceFirst("(?<=.)(\\((?!\\)\\().*|\\..*)", "");
    }

    private void nameBySymbols(List<Firmware.Symbol> symbols, LineTable lines) {
        // Labels inside a function are not functions, and of two names for one address the telling one wins.
        List<Firmware.Symbol> ordered = symbols.stream()
                .sorted(Comparator.comparingInt(Firmware.Symbol::address)
                        .thenComparing(symbol -> !symbol.name().equals("__bad_interrupt"))
                        .thenComparing(symbol -> !VECTOR.matcher(symbol.name()).matches())
                        .thenComparing(symbol -> symbol.size() == 0)
                        .thenComparing(symbol -> symbol.name().startsWith("_"))
                        .thenComparing(Firmware.Symbol::name))
                .toList();
        int free = 0;
        for (Firmware.Symbol symbol : ordered) {
            if (symbol.address() >= free) {
                byStart.put(symbol.address(), named(symbol, lines));
                free = symbol.address() + Math.max(1, symbol.size());
            }
        }
    }

    private Function named(Firmware.Symbol symbol, LineTable lines) {
        String name = symbol.name();
        Matcher vector = VECTOR.matcher(name);
        if (vector.matches()) {
            return handler(Integer.parseInt(vector.group(1)), symbol.address());
        }
        List<Call> origins = lines.origins(symbol.address());
        if (name.startsWith("_Z") && !origins.isEmpty()) {
            name = origins.get(origins.size() - 1).function();
        }
        return new Function(
                RUNTIME.matcher(name).matches() ? START_UP : withoutParameters(name), symbol.address(), false);
    }

    private void nameByUse(NavigableMap<Integer, Instruction> code, Chip chip) {
        for (Instruction instruction : code.values()) {
            if (instruction.isCall() && instruction.target() > 0) {
                int start = instruction.target();
                byStart.put(start, new Function("function at 0x" + Integer.toHexString(start), start, false));
            }
        }
        int vectorBytes = chip.has(Chip.Feature.LONG_JUMPS) ? 4 : 2;
        Map<Integer, Function> handlers = new TreeMap<>();
        for (int number = 1; number <= vectors.size(); number++) {
            Instruction jump = code.get(number * vectorBytes);
            if (jump == null || !jump.isDeadEnd()) {
                break;
            }
            if (jump.target() > 0) {
                Function shared = new Function("unused interrupts", jump.target(), true);
                handlers.merge(jump.target(), handler(number, jump.target()), (one, other) -> shared);
            }
        }
        byStart.putAll(handlers);
    }

    private Function handler(int number, int address) {
        String vector = number >= 1 && number <= vectors.size() ? vectors.get(number - 1) : "vector " + number;
        return new Function("ISR(" + vector + ")", address, true);
    }
}
