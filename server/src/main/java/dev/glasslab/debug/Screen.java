package dev.glasslab.debug;

import dev.glasslab.bench.ScopeSettings;
import dev.glasslab.bench.Sweep;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Node;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a viewer's scope showed in one sweep, without the voltages.
 *
 * @param pins for each trace, the set of pins that drive it
 */
record Screen(double startSeconds, double columnSeconds, boolean triggered, List<Integer> pins) {
    static Screen of(Sweep sweep, ScopeSettings settings, Board board) {
        List<Integer> pins = IntStream.rangeClosed(0, ScopeSettings.DIFFERENCE)
                .mapToObj(trace -> sweep.lines().get(trace) == null
                        ? 0
                        : trace == ScopeSettings.DIFFERENCE
                                ? pins(board, settings, settings.plus()) | pins(board, settings, settings.minus())
                                : pins(board, settings, trace))
                .toList();
        return new Screen(
                sweep.startSeconds(),
                sweep.secondsPerDivision() * Sweep.DIVISIONS / Sweep.COLUMNS,
                sweep.triggered(),
                pins);
    }

    long tick(double column, long hz) {
        return Math.max(0, Math.round((startSeconds + column * columnSeconds) * hz));
    }

    int column(long tick, long hz) {
        return (int) Math.floor(((double) tick / hz - startSeconds) / columnSeconds);
    }

    int allPins() {
        return pins.stream().reduce(0, (one, other) -> one | other);
    }

    private static int pins(Board board, ScopeSettings settings, int channel) {
        Node node = settings.channels().get(channel);
        return node == null ? 0 : board.pinsDriving(node);
    }
}
