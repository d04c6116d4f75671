package dev.glasslab.store;

/** @param login what they sign in with */
public record Instructor(String id, String login, String name) {}
