package dev.glasslab.classroom.library;

import dev.glasslab.classroom.Premises;

/** The lessons that the database holds. */
public final class Library {
    private final Versions versions;
    private final Syllabus syllabus;

    public Library(Premises premises) {
        versions = new Versions(premises);
        syllabus = new Syllabus(premises, versions);
    }

    public Versions versions() {
        return versions;
    }

    public Syllabus syllabus() {
        return syllabus;
    }
}
