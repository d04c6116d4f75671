package dev.glasslab.bench;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in the record of a run's inputs. Each leads only to the next, so the inputs before the oldest snapshot are
 * forgotten by themselves.
 */
final class Tape {
    /** This object, a stimulus, and a setting's name or the head of an array. */
    private static final int BYTES_AN_INPUT = 128;

    /** The memory that all the inputs before this place took. */
    final long bytes;

    private @Nullable Stimulus input;
    private @Nullable Tape next;

    Tape() {
        this(0);
    }

    private Tape(long bytes) {
        this.bytes = bytes;
    }

    /** Makes an input the one that follows this place, instead of all that did, and gives the place after it. */
    Tape record(Stimulus stimulus) {
        input = stimulus;
        next = new Tape(
                bytes + BYTES_AN_INPUT + (stimulus instanceof Stimulus.Typing typing ? typing.bytes().length : 0));
        return next;
    }

    /** {@link Long#MAX_VALUE} at the end. */
    long dueTick() {
        return input == null ? Long.MAX_VALUE : input.tick();
    }

    Stimulus input() {
        return Objects.requireNonNull(input);
    }

    Tape next() {
        return Objects.requireNonNull(next);
    }
}
