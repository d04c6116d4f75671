package dev.glasslab.circuit;

import dev.glasslab.avr.Pins;
import dev.glasslab.circuit.Trace.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a recorded voltage, or a difference of two, into spans over each of which it is one {@link Curve}. */
final class Spans {
    /** A node on record, with the set of pins that drive it. */
    record End(Track track, int place, int pins) {}

    private final Board board;
    private final long endTick;
    private final End plus;
    private final @Nullable End minus;
    private final boolean twoNetworks;

    @SuppressWarnings("ReferenceEquality")
    Spans(Board board, long endTick, End plus, @Nullable End minus) {
        this.board = board;
        this.endTick = endTick;
        this.plus = plus;
        this.minus = minus;
        twoNetworks = minus != null && minus.track != plus.track;
    }

    long endTick() {
        return endTick;
    }

    /** From when every change is on record. */
    long exactFromTick() {
        return Math.max(plus.track.startTick(0, endTick), minus == null ? 0 : minus.track.startTick(0, endTick));
    }

    End plus() {
        return plus;
    }

    @Nullable
    End minus() {
        return minus;
    }

    /** One end's own voltage. */
    Spans of(End end) {
        return new Spans(board, endTick, end, null);
    }

    /** The bits of a span's drive that belong to the pins of the two ends. */
    long ownDriveMask() {
        return Pins.mask(plus.pins | (minus == null ? 0 : minus.pins));
    }

    /** The spans that reach in between two ticks, in order. */
    List<Span> between(double fromTick, double toTick) {
        Track one = plus.track;
        Track other = minus == null ? one : minus.track;
        long from = Math.max(exactFromTick(), (long) fromTick);
        int i = one.indexAt(from, endTick);
        List<Span> spans = new ArrayList<>(Math.max(0, one.indexAt((long) toTick, endTick) - i + 1));
        int j = other.indexAt(from, endTick);

        while (i < one.size() && j < other.size()) {
            long oneStart = one.startTick(i, endTick);
            long otherStart = other.startTick(j, endTick);
            long oneEnd = oneStart + one.piece(i).ticks();
            long otherEnd = otherStart + other.piece(j).ticks();
            long start = Math.max(oneStart, otherStart);
            long end = Math.min(oneEnd, otherEnd);
            if (start >= toTick) {
                break;
            }
            if (end > start && end > from) {
                Shape shape = twoNetworks
                        ? across(one.piece(i), start - oneStart, other.piece(j), start - otherStart, end - start)
                        : one.piece(i).shape(plus.place, minus == null ? Modes.GROUND : minus.place);
                spans.add(new Span(
                        start, end, one.piece(i).drive() | other.piece(j).drive(), shape));
            }
            i += oneEnd == end ? 1 : 0;
            j += otherEnd == end ? 1 : 0;
        }
        return spans;
    }

    private Shape across(Piece one, long intoOne, Piece other, long intoOther, long ticks) {
        Curve curve = one.shape(plus.place, Modes.GROUND)
                .curve()
                .after(board.seconds((double) intoOne))
                .minus(other.shape((minus == null ? plus : minus).place, Modes.GROUND)
                        .curve()
                        .after(board.seconds((double) intoOther)));
        double seconds = board.seconds((double) ticks);
        return new Shape(seconds, curve.at(seconds), () -> curve);
    }

    /** A stretch of the voltage with no pin change in it. */
    record Span(long startTick, long endTick, long drive, Shape shape) {}
}
