package dev.glasslab.bench;

/**
 * A live bench as it looks from across the room. Nobody changes the arrays.
 *
 * @param speed as in a {@link Frame}, like the darkness and the stain
 * @param reading the digits as last measured, or empty
 */
public record Glance(
        Power power, boolean paused, double seconds, double speed, float[] darkness, float[] stain, String reading) {}
