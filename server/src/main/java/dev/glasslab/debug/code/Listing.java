package dev.glasslab.debug.code;

import static java.util.stream.Collectors.groupingBy;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import dev.glasslab.toolchain.Dump;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;

/** The instructions of a program, with their functions and lines. It never changes, so benches can share it. */
public final class Listing {
    private final NavigableMap<Integer, Instruction> code;
    private final Functions functions;
    private final Map<Place, Set<Integer>> starts;
    private final Map<Function, List<Instruction>> exits;

    /** The sources are the names of the files that it was built from, where these are known. */
    public Listing(Dump dump, Firmware firmware, Set<String> sources, Chip chip) {
        LineTable lines = new LineTable(dump, sources);
        code = Disassembly.read(dump.disassembly(), lines, chip);
        functions = new Functions(firmware, code, lines, chip);
        starts = LineStarts.find(code.values());
        exits = code.values().stream().filter(this::leaves).collect(groupingBy(exit -> function(exit.address())));
    }

    public Collection<Instruction> instructions() {
        return code.values();
    }

    /** The instruction that an address is part of. */
    public Optional<Instruction> at(int address) {
        return Optional.ofNullable(code.floorEntry(address))
                .map(Map.Entry::getValue)
                .filter(instruction -> address < instruction.end());
    }

    public Function function(int address) {
        return functions.at(address);
    }

    /** What people call a function that DWARF names, which differs for an interrupt's handler. */
    public String functionName(String symbol) {
        return functions.readable(symbol);
    }

    /** An address with up to so many instructions on each side. */
    public List<Instruction> around(int address, int each) {
        int from = code.headMap(address, false).descendingKeySet().stream()
                .limit(each)
                .reduce(address, Math::min);
        return code.tailMap(from).values().stream().limit(2L * each + 1).toList();
    }

    /** The lines that have machine code. */
    public Set<Place> places() {
        return starts.keySet();
    }

    /** Where a line begins; nowhere if it has no code. */
    public Set<Integer> starts(Place place) {
        return starts.getOrDefault(place, Set.of());
    }

    /** The line itself if it has code, and else the next in its file that has. */
    public Optional<Place> nextWithCode(Place place) {
        return starts.keySet().stream()
                .filter(other -> other.file().equals(place.file()) && other.line() >= place.line())
                .min(Comparator.comparingInt(Place::line));
    }

    /**
     * Where the program counter is, and the calls that led there, innermost first.
     *
     * @param stack the RAM above the stack pointer
     */
    public List<Call> calls(int pc, byte[] stack) {
        return frames(pc, stack).stream()
                .flatMap(frame -> origins(frame).stream())
                .toList();
    }

    /** As {@link #calls}, by the instructions and without the functions that were inlined. */
    public List<Instruction> frames(int pc, byte[] stack) {
        return new CallStack(this)
                .unwind(at(pc).map(here -> pastVector(here).address()).orElse(pc), stack);
    }

    /** An instruction's origins, of which there is always one: the function that it is in. */
    public List<Call> origins(Instruction at) {
        Instruction instruction = pastVector(at);
        List<Call> origins = new ArrayList<>(instruction.origins());
        Place outermost =
                origins.isEmpty() ? null : origins.remove(origins.size() - 1).place();
        origins.add(new Call(function(instruction.address()).name(), outermost));
        return origins;
    }

    List<Instruction> exits(Function function) {
        return exits.getOrDefault(function, List.of());
    }

    /** The jump in the table of vectors counts as the first instruction of its handler. */
    private Instruction pastVector(Instruction instruction) {
        boolean vector = instruction.jumps()
                && function(instruction.address()).start() == 0
                && function(instruction.target()).handler();
        return vector ? at(instruction.target()).orElse(instruction) : instruction;
    }

    /** By a jump, or as assembler does by running on past the next label. */
    private boolean leaves(Instruction instruction) {
        Function function = function(instruction.address());
        return instruction.jumps()
                ? !function(instruction.target()).equals(function)
                : instruction.end() == functions.end(function) && !instruction.isDeadEnd() && !instruction.isCall();
    }
}
