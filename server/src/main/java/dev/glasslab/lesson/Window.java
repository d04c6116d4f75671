package dev.glasslab.lesson;

/** A span of a run in which a demand must hold in every stretch of the given length. */
public record Window(double fromSeconds, double toSeconds, double stretchSeconds) {
    /** How long a {@code readings} check looks at the glass, unless it has a stretch of its own. */
    public static final double GLANCE_SECONDS = 0.1;
}
