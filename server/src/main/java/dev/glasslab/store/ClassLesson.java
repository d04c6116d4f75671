package dev.glasslab.store;

/** A lesson of a class's course, in the version that the class is on. */
public record ClassLesson(String lessonId, String versionId, String title, String summary) {}
