package dev.glasslab.classroom;

/** A well-formed request that cannot be granted. Its message is for the person who made it. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Why {
        UNKNOWN,
        FORBIDDEN,
        /** It does not fit the way things stand: the name is taken, or the time is up. */
        CONFLICT,
        /** It may work in a moment. */
        BUSY
    }

    private final Why why;

    public RefusedException(Why why, String message) {
        super(message);
        this.why = why;
    }

    /** Says "There is no such {@code thing}." */
    public static RefusedException unknown(String thing) {
        return new RefusedException(Why.UNKNOWN, "There is no such " + thing + ".");
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Why.CONFLICT, message);
    }

    public Why why() {
        return why;
    }
}
