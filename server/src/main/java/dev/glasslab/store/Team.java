package dev.glasslab.store;

/**
 * Those who share a bench.
 *
 * @param solo whether it is one learner's own, and bears their name
 * @param seed picks the team's variant of each lesson, and never reaches a learner's browser
 */
public record Team(String id, String classId, String name, boolean solo, int seed) {}
