package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;

/** Who is who. */
public final class People {
    /**
     * An event: the class, its learners, their teams or their sessions have changed, or it is gone.
     *
     * @param onlyArrivals whether all that has happened is that someone came in, so that nobody's rights have changed
     */
    public record Changed(String classId, boolean onlyArrivals) {
        public Changed(String classId) {
            this(classId, false);
        }
    }

    /** An event: some of this instructor's sessions have ended. */
    public record SignedOut(String instructorId) {}

    private final Sessions sessions;
    private final Invitations invitations;
    private final Accounts accounts;
    private final Classes classes;
    private final Teams teams;
    private final Seating seating;
    private final Learners learners;
    private final Rosters rosters;

    public People(Premises premises, Library library) {
        sessions = new Sessions(premises);
        invitations = new Invitations(premises);
        accounts = new Accounts(premises, invitations, sessions);
        classes = new Classes(premises, library.syllabus());
        teams = new Teams(premises);
        seating = new Seating(premises, teams);
        learners = new Learners(premises, teams, sessions);
        rosters = new Rosters(premises, learners, teams);
    }

    public Sessions sessions() {
        return sessions;
    }

    public Invitations invitations() {
        return invitations;
    }

    public Accounts accounts() {
        return accounts;
    }

    public Classes classes() {
        return classes;
    }

    public Teams teams() {
        return teams;
    }

    public Seating seating() {
        return seating;
    }

    public Learners learners() {
        return learners;
    }

    public Rosters rosters() {
        return rosters;
    }
}
