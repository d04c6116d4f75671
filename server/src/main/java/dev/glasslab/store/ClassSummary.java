package dev.glasslab.store;

/** A class in its teacher's list. */
public record ClassSummary(String id, String code, String name, boolean locked, int learners) {}
