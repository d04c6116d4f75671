package dev.glasslab.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last three seconds of every voltage on a board. */
public final class Trace {
    public static final double SECONDS = History.SECONDS;

    private final Board board;
    private final List<Track> tracks;
    private final long endTick;

    Trace(Board board, List<Track> tracks, long endTick) {
        this.board = board;
        this.tracks = tracks;
        this.endTick = endTick;
    }

    /** The trace of a board that has not been switched on. */
    public static Trace blank(Board board) {
        Circuit circuit = new Circuit(board);
        circuit.startRecording();
        return circuit.trace(0);
    }

    /** A copy that stays as it is while the circuit runs on, and that any thread may read. */
    public Trace frozen() {
        return new Trace(
                board,
                tracks.stream()
                        .map(track -> new Track(track.history.copy(), track.present))
                        .toList(),
                endTick);
    }

    public Board board() {
        return board;
    }

    public double endSeconds() {
        return board.seconds((double) endTick);
    }

    /** The voltage of one node less that of another, or of ground. */
    public Probe probe(Node plus, @Nullable Node minus) {
        return new Probe(board, new Spans(board, endTick, end(plus), minus == null ? null : end(minus)));
    }

    private Spans.End end(Node node) {
        Track track = tracks.stream()
                .filter(candidate -> candidate.network().place(node) >= 0)
                .findFirst()
                .orElseThrow();
        return new Spans.End(track, track.network().place(node), board.pinsDriving(node));
    }

    /** Tells of the pins' drive over the span for which every change is on record. */
    public void replay(Circuit.DriveListener listener) {
        record Change(long tick, long mask, long drive) {}
        long fromTick = Math.max(
                endTick - board.ticks(History.SECONDS),
                tracks.stream()
                        .mapToLong(track -> track.startTick(0, endTick))
                        .max()
                        .orElse(0));
        List<Change> changes = new ArrayList<>();
        for (Track track : tracks) {
            for (int i = track.indexAt(fromTick, endTick); i < track.size(); i++) {
                long tick = Math.max(fromTick, track.startTick(i, endTick));
                changes.add(new Change(
                        tick, track.network().driveMask(), track.piece(i).drive()));
            }
        }
        changes.sort(Comparator.comparingLong(Change::tick));
        long drive = 0;
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            drive = (drive & ~change.mask) | change.drive;
            if (i + 1 == changes.size() || changes.get(i + 1).tick != change.tick) {
                listener.driven(change.tick, drive);
            }
        }
    }

    /** One network's pieces: those that have ended, and then the one that runs up to the end of the trace. */
    record Track(History history, Piece present) {
        Network network() {
            return present.network();
        }

        int size() {
            return history.size() + 1;
        }

        Piece piece(int index) {
            return index < history.size() ? history.piece(index) : present;
        }

        long startTick(int index, long endTick) {
            return index < history.size() ? history.startTick(index) : endTick - present.ticks();
        }

        /** The piece that holds a tick, or the first if the tick is before them all. */
        int indexAt(long tick, long endTick) {
            int low = 0;
            int high = history.size();
            while (low < high) {
                int middle = (low + high + 1) >>> 1;
                if (startTick(middle, endTick) <= tick) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            return low;
        }
    }
}
