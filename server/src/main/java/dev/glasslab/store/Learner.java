package dev.glasslab.store;

/** A member of a class. Their team is the one that they are in now: their solo team if they work alone. */
public record Learner(String id, String classId, String teamId, String name) {}
