package dev.glasslab.bench;

/**
 * Why a bench stands still, which is the same for all its viewers.
 *
 * @param who as the caller named them, or empty; for a break, whoever last set the bench going
 */
public record Pause(String who, Reason reason) {}
