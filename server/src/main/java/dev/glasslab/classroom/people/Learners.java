package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.Typed;
import dev.glasslab.store.Learner;
import dev.glasslab.store.LearnerRows;
import dev.glasslab.store.Team;
import dev.glasslab.store.TeamRows;
import java.util.List;
import java.util.Optional;

/** The learners of each class. */
public final class Learners {
    private static final int LONGEST_NAME = 60;

    private final Premises premises;
    private final Teams teams;
    private final LearnerRows rows;
    private final TeamRows teamRows;

    Learners(Premises premises, Teams teams) {
        this.premises = premises;
        this.teams = teams;
        rows = premises.database().table(LearnerRows.class);
        teamRows = premises.database().table(TeamRows.class);
    }

    /** A new learner, who works alone. */
    public Learner add(String classId, String nickname) {
        String name = Typed.line("A nickname", nickname, LONGEST_NAME);
        Learner added = premises.database().transaction(classId, () -> {
            Team solo = teams.add(classId, name, true);
            Learner learner = new Learner(Tokens.id(), classId, solo.id(), name);
            rows.add(learner, premises.now());
            teamRows.addMember(solo.id(), learner.id());
            return learner;
        });
        premises.events().publish(new People.Changed(classId));
        return added;
    }

    public Optional<Learner> find(String classId, String id) {
        return rows.find(classId, id);
    }

    /** In order of name. */
    public List<Learner> of(String classId) {
        return rows.ofClass(classId);
    }
}
