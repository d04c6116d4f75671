package dev.glasslab.debug.variables;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.glasslab.debug.code.Listing;
import dev.glasslab.toolchain.Dump;
import dev.glasslab.toolchain.source.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a program's variables: in its DWARF, and those that have none there, as in assembler, among its symbols. */
final class Declarations {
    private static final int MOST_FOUND = 2 * Variables.MOST_ROWS;
    private static final Pattern SYMBOL =
            Pattern.compile("(00[0-9a-f]{6}) .{5}[^d]. (\\.\\S+)\t0000([0-9a-f]{4}) (.+)");
    private static final Pattern RESERVED = Pattern.compile("|__.*|_e(nd|data)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w$]+");

    private static final Pattern ASSIGNED = Pattern.compile("\\b(\\w++)\\s*+(?:=(?!=)|[\\[{])");

    private record Symbol(String name, String section, int address, int bytes) {}

    private final Types types = new Types();
    private final List<Variable> found = new ArrayList<>();
    private final NavigableMap<Integer, List<Symbol>> symbols = new TreeMap<>();
    private final Set<String> assigned = new HashSet<>();
    private final Map<String, String> sources;
    private final Listing listing;

    private Declarations(Map<String, String> sources, Listing listing) {
        this.sources = sources;
        this.listing = listing;
        sources.values().forEach(text -> ASSIGNED.matcher(text).results().forEach(word -> assigned.add(word.group(1))));
    }

    static List<Variable> find(Dump dump, Map<String, String> sources, Listing listing) {
        Declarations declarations = new Declarations(sources, listing);
        dump.symbols().lines().map(SYMBOL::matcher).filter(Matcher::matches).forEach(declarations::addSymbol);
        Predicate<String> own = declarations.namedIn(file -> true);
        Entry.read(dump.entries()).stream()
                .filter(entry -> entry.tag.equals("variable") && !entry.has("declaration"))
                .filter(entry -> own.test(entry.declaration().text("name")))
                .takeWhile(entry -> declarations.found.size() < MOST_FOUND)
                .forEach(declarations::add);
        declarations.addUndescribed();
        return declarations.distinct();
    }

    /** Headers and libraries bring variables of their own, which the learner has never heard of. */
    private Predicate<String> namedIn(Predicate<String> files) {
        Set<String> words = sources.entrySet().stream()
                .filter(file -> files.test(file.getKey()))
                .flatMap(file -> BETWEEN_WORDS.splitAsStream(file.getValue()))
                .collect(toSet());
        return name -> !RESERVED.matcher(name).matches() && (sources.isEmpty() || words.contains(name));
    }

    private void addSymbol(Matcher row) {
        int address = Integer.parseInt(row.group(1), 16);
        symbols.computeIfAbsent(address, key -> new ArrayList<>())
                .add(new Symbol(row.group(4), row.group(2), address, Integer.parseInt(row.group(3), 16)));
    }

    private void add(Entry entry) {
        Entry declaration = entry.declaration();
        StringBuilder name = new StringBuilder(declaration.text("name"));
        String function = "";
        for (Entry scope = declaration.parent; scope != null; scope = scope.parent) {
            String scopeName = scope.declaration().text("name");
            if (scope.text("producer").startsWith("avr-libc")) {
                // The start-up code declares every I/O register as a variable.
                return;
            } else if (scope.tag.matches("subprogram|inlined_subroutine") && function.isEmpty()) {
                function = listing.functionName(scopeName);
            } else if (scope.parent != null && !scopeName.isEmpty() && function.isEmpty()) {
                name.insert(0, scopeName + "::");
            }
        }
        int address = entry.operand("location", "addr")
                .map(digits -> Integer.parseUnsignedInt(digits, 16))
                .orElse(Variable.NOWHERE);
        if (address == Variable.NOWHERE
                && (!function.isEmpty() || (entry.has("const_value") && !isSetInSources(declaration.text("name"))))) {
            return;
        }
        Type type = types.of(entry.has("type") ? entry : declaration);
        if (type.bytes() == 0 && address != Variable.NOWHERE) {
            String word = declaration.text("name");
            String text = sources.values().stream()
                    .flatMap(String::lines)
                    .filter(line -> line.contains(word))
                    .collect(joining("\n"));
            type = SpelledTypes.find(word, bytesAt(address), text);
        }
        found.add(new Variable(name.toString(), function, type, address, entry.number("const_value")));
    }

    /** A header's constant, such as A0, is only used there. */
    private boolean isSetInSources(String name) {

        return sources.isEmpty() || assigned.contains(name);
    }

    private void addUndescribed() {
        Predicate<String> own = namedIn(file -> Language.of(file).orElse(null) == Language.ASSEMBLER);
        Set<Integer> described = new HashSet<>();
        found.forEach(variable -> described.add(variable.address()));
        for (Symbol symbol : symbols.values().stream().flatMap(List::stream).toList()) {
            if (symbol.section().matches("\\.(data|bss|noinit|eeprom)")
                    && own.test(symbol.name())
                    && described.add(symbol.address())) {
                Type type = Type.bytes(bytesAt(symbol.address()));
                found.add(new Variable(symbol.name(), "", type, symbol.address(), OptionalLong.empty()));
            }
        }
    }

    /** A label has no size, so it takes the bytes up to the next in its memory. */
    private int bytesAt(int address) {
        Integer next = symbols.higherKey(address);
        return symbols.getOrDefault(address, List.of()).stream()
                .mapToInt(Symbol::bytes)
                .filter(bytes -> bytes > 0)
                .max()
                .orElse(next != null && next >> Short.SIZE == address >> Short.SIZE ? next - address : 1);
    }

    /** Each file that includes a header describes its variables again. What can change comes first, and what has been removed last. */
    private List<Variable> distinct() {
        Set<String> seen = new HashSet<>();
        Set<String> names = new HashSet<>();
        List<Variable> variables = new ArrayList<>();
        found.sort(Comparator.comparing((Variable variable) -> variable.address() == Variable.NOWHERE)
                .thenComparing(variable -> variable.type().name().startsWith("const ")));
        for (Variable variable : found) {
            boolean newName = names.add(variable.name());
            if (seen.add(variable.name() + " " + variable.address())
                    && (newName || variable.address() != Variable.NOWHERE)) {
                variables.add(variable);
            }
        }
        return variables.stream().limit(Variables.MOST_ROWS).toList();
    }
}
