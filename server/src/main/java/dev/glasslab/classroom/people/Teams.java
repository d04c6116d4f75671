package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.Typed;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Learner;
import dev.glasslab.store.LearnerRows;
import dev.glasslab.store.Team;
import dev.glasslab.store.TeamRows;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Who works with whom. */
public final class Teams {
    private static final int LONGEST_NAME = 40;

    private final Premises premises;
    private final TeamRows rows;
    private final LearnerRows learners;

    Teams(Premises premises) {
        this.premises = premises;
        rows = premises.database().table(TeamRows.class);
        learners = premises.database().table(LearnerRows.class);
    }

    /** A new team, to which these learners move. */
    public Team form(String classId, String name, List<Learner> members) {
        Team team = premises.database().transaction(classId, () -> {
            Team formed = add(classId, Typed.line("The name of a team", name, LONGEST_NAME), false);
            for (Learner member : members) {
                learners.move(member.id(), formed.id());
                rows.addMember(formed.id(), member.id());
            }
            return formed;
        });
        premises.events().publish(new People.Changed(classId));
        return team;
    }

    public Optional<Team> find(String classId, String id) {
        return rows.find(classId, id);
    }

    /** The teams that have members now, solo ones included. */
    public List<Team> inUse(String classId) {
        return rows.inUse(classId);
    }

    public List<Learner> members(Team team) {
        return learners.ofTeam(team.id());
    }

    /** Their solo team, their present one, and those that they have left. */
    public List<Team> everJoinedBy(Learner learner) {
        return rows.everJoinedBy(learner.id());
    }

    Team add(String classId, String name, boolean solo) {
        int seed = ThreadLocalRandom.current().nextInt(Lessons.FIRST_SEED, Lessons.LAST_SEED + 1);
        Team team = new Team(Tokens.id(), classId, name, solo, seed);
        rows.add(team);
        return team;
    }
}
