package dev.glasslab.debug.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the addresses at which each line begins, so that a breakpoint stops once each time that the line is run.
 *
 * <p>The optimiser interleaves lines, copies them, and lifts parts of them out of loops, so neither a line's lowest
 * address nor all its pieces will do. A line begins at its first instruction in each basic block that can be entered
 * from outside the line. A loop that waits within one line, as a delay does, is not entered anew at each turn.
 */
final class LineStarts {
    private static final class Block {
        final List<Instruction> instructions = new ArrayList<>();
        final Map<Place, Integer> firsts = new HashMap<>();
        final List<Block> entries = new ArrayList<>();
        boolean called;

        int start() {
            return instructions.get(0).address();
        }

        Instruction last() {
            return instructions.get(instructions.size() - 1);
        }

        boolean mayFallThrough() {
            return !last().isDeadEnd()
                    || (instructions.size() > 1
                            && instructions.get(instructions.size() - 2).skips());
        }
    }

    private final NavigableMap<Integer, Block> blocks = new TreeMap<>();

    private LineStarts() {}

    static Map<Place, Set<Integer>> find(Collection<Instruction> code) {
        LineStarts graph = new LineStarts();
        graph.divide(code);
        graph.connect();
        Map<Place, Set<Integer>> starts = new HashMap<>();
        for (Block block : graph.blocks.values()) {
            block.firsts.forEach((place, address) -> {
                if (graph.begins(block, place)) {
                    starts.computeIfAbsent(place, key -> new HashSet<>()).add(address);
                }
            });
        }
        return starts;
    }

    private void divide(Collection<Instruction> code) {
        Set<Integer> called = new HashSet<>();
        Set<Integer> leaders = new HashSet<>();
        for (Instruction instruction : code) {
            if (instruction.isCall()) {
                called.add(instruction.target());
            } else if (instruction.jumps()) {
                leaders.add(instruction.target());
            }
            if (instruction.jumps() || instruction.isDeadEnd()) {
                leaders.add(instruction.end());
            }
        }
        Block block = new Block();
        for (Instruction instruction : code) {
            int address = instruction.address();
            if (blocks.isEmpty() || leaders.contains(address) || called.contains(address)) {
                block = new Block();
                block.called = called.contains(address);
                blocks.put(address, block);
            }
            block.instructions.add(instruction);
            for (Place place : instruction.places()) {
                block.firsts.putIfAbsent(place, address);
            }
        }
    }

    private void connect() {
        for (Block block : blocks.values()) {
            Block next = blocks.get(block.last().end());
            if (next != null && block.mayFallThrough()) {
                next.entries.add(block);
            }
            Block target = blocks.get(block.last().target());
            if (target != null && block.last().jumps()) {
                target.entries.add(block);
            }
        }
    }

    private boolean begins(Block block, Place place) {
        return block.called
                || block.entries.isEmpty()
                || !block.entries.stream().allMatch(entry -> staysWithin(place, entry, block));
    }

    private boolean staysWithin(Place place, Block from, Block to) {
        if (from.start() < to.start()) {
            return from.firsts.containsKey(place);
        }
        Collection<Block> loop =
                blocks.subMap(to.start(), true, from.start(), true).values();
        return loop.stream().anyMatch(Block::mayFallThrough)
                && loop.stream()
                        .flatMap(block -> block.instructions.stream())
                        .allMatch(instruction -> instruction.places().contains(place));
    }
}
