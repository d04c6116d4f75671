package dev.glasslab.debug.variables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a program's variables: in its DWARF, and those that have none there, as in assembler, among its symbols. */
final class Declarations {
    private static final Pattern SYMBOL =
            Pattern.compile("(008[01][0-9a-f]{4}) .{5}[^d]. \\.(?:data|bss|noinit|eeprom)\t0000([0-9a-f]{4}) (.+)");
    private static final Pattern RESERVED = Pattern.compile("__.*|_e(nd|data)");

    private record Symbol(String name, int address, int bytes) {}

    private final Types types = new Types();
    private final List<Variable> found = new ArrayList<>();
    private final Predicate<String> own;
    private final UnaryOperator<String> functionName;

    private Declarations(Predicate<String> own, UnaryOperator<String> functionName) {
        this.own = own.and(name -> !name.isEmpty() && !RESERVED.matcher(name).matches());
        this.functionName = functionName;
    }

    /** @param own whether a name is the program's, and not a library's */
    static List<Variable> find(String entries, String symbols, Predicate<String> own, UnaryOperator<String> functionName) {
        Declarations declarations = new Declarations(own, functionName);
        Entry.read(entries).stream()
                .filter(entry -> entry.tag.equals("variable") && !entry.has("declaration"))
                .forEach(declarations::add);
        declarations.addSymbols(symbols);
        return declarations.distinct();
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
                function = functionName.apply(scopeName);
            } else if (scope.parent != null && !scopeName.isEmpty() && function.isEmpty()) {
                name.insert(0, scopeName + "::");
            }
        }
        int address = entry.operand("location", "addr")
                .map(digits -> Integer.parseUnsignedInt(digits, 16))
                .orElse(Variable.NOWHERE);
        if (own.test(declaration.text("name")) && (address != Variable.NOWHERE || function.isEmpty())) {
            Type type = types.of(entry.has("type") ? entry : declaration);
            found.add(new Variable(name.toString(), function, type, address, entry.number("const_value")));
        }
    }

    /** A label has no size, so it takes the bytes up to the next. */
    private void addSymbols(String table) {
        List<Symbol> symbols = table.lines()
                .map(SYMBOL::matcher)
                .filter(Matcher::matches)
                .map(row -> new Symbol(
                        row.group(3), Integer.parseInt(row.group(1), 16), Integer.parseInt(row.group(2), 16)))
                .sorted(Comparator.comparingInt(Symbol::address))
                .toList();
        Set<Integer> described = new HashSet<>();
        found.forEach(variable -> described.add(variable.address()));
        List<Symbol> rest = symbols;
        for (Symbol symbol : symbols) {
            while (!rest.isEmpty() && rest.get(0).address() <= symbol.address()) {
                rest = symbols.subList(symbols.size() - rest.size() + 1, symbols.size());
            }
            if (own.test(symbol.name()) && described.add(symbol.address())) {
                boolean bounded = !rest.isEmpty() && rest.get(0).address() >> Short.SIZE == symbol.address() >> Short.SIZE;
                int bytes = symbol.bytes() > 0 ? symbol.bytes() : bounded ? rest.get(0).address() - symbol.address() : 1;
                Type type = bytes == 1 ? Type.BYTE : Type.BYTE.times(bytes);
                found.add(new Variable(symbol.name(), "", type, symbol.address(), OptionalLong.empty()));
            }
        }
    }

    /** Each file that includes a header describes its variables again. What has been removed comes last. */
    private List<Variable> distinct() {
        Set<String> seen = new HashSet<>();
        Set<String> names = new HashSet<>();
        List<Variable> variables = new ArrayList<>();
        found.sort(Comparator.comparing(variable -> variable.address() == Variable.NOWHERE));
        for (Variable variable : found) {
            boolean newName = names.add(variable.name());
            if (seen.add(variable.name() + " " + variable.address()) && (newName || variable.address() != Variable.NOWHERE)) {
                variables.add(variable);
            }
        }
        return List.copyOf(variables);
    }
}
