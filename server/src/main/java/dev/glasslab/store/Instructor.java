package dev.glasslab.store;

/** Someone with an account, who signs in with their login. */
public record Instructor(String id, String login, String name) {}
