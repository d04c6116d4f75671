package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;

/** Who is who. */
public final class People {
    /** An event: the class, its learners, their teams or their sessions have changed, or it is gone. */
    public record Changed(String classId) {}

    /** An event: some of this instructor's sessions have ended. */
    public record SignedOut(String instructorId) {}

    private final Sessions sessions;
    private final Classes classes;
    private final Teams teams;
    private final Learners learners;

    public People(Premises premises, Library library) {
        sessions = new Sessions(premises);
        classes = new Classes(premises, library.syllabus());
        teams = new Teams(premises);
        learners = new Learners(premises, teams);
    }

    public Sessions sessions() {
        return sessions;
    }

    public Classes classes() {
        return classes;
    }

    public Teams teams() {
        return teams;
    }

    public Learners learners() {
        return learners;
    }
}
