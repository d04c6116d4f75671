package dev.glasslab.bench;

/** Which way in time. */
public enum Direction {
    FORWARDS,
    BACKWARDS
}
