package dev.glasslab.store;

/** @param teamId the team that they are in now, which is their solo team if they work alone */
public record Learner(String id, String classId, String teamId, String name) {}
