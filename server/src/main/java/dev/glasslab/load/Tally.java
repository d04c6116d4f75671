package dev.glasslab.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the simulated people have noticed. For any thread. */
final class Tally {
    private final List<String> mistakes = new ArrayList<>();
    private final List<String> interruptions = new ArrayList<>();
    private final List<Double> editMillis = new ArrayList<>();
    private int lostEdits;

    /** Something that a server must never do, even when it is killed. */
    synchronized void mistake(String what) {
        mistakes.add(what);
    }

    /** A request or a connection that failed, and is tried again. */
    synchronized void interruption(String what) {
        interruptions.add(what);
    }

    synchronized void lost(int edits) {
        lostEdits += edits;
    }

    synchronized void editSeen(long nanos) {
        editMillis.add(nanos / 1e6);
    }

    synchronized List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    synchronized List<String> interruptions() {
        return List.copyOf(interruptions);
    }

    synchronized List<String> errors() {
        return Stream.concat(mistakes.stream(), interruptions.stream()).toList();
    }

    synchronized int lostEdits() {
        return lostEdits;
    }

    /** How long each keystroke took to reach the other viewer, since the last call. */
    synchronized List<Double> takeEditMillis() {
        List<Double> taken = List.copyOf(editMillis);
        editMillis.clear();
        return taken;
    }

    /** The value that this share of them do not exceed. */
    static double percentile(List<Double> values, double share) {
        return values.stream()
                .sorted()
                .skip(Math.max(0, (long) Math.ceil(share * values.size()) - 1))
                .findFirst()
                .orElse(Double.NaN);
    }
}
