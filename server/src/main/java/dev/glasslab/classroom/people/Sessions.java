package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SessionRows;
import java.time.Duration;
import java.util.Optional;

/** The secrets that browsers hold in their cookies. */
public final class Sessions {
    public static final Duration OF_INSTRUCTOR = Duration.ofDays(30);
    /** A school year. */
    public static final Duration OF_LEARNER = Duration.ofDays(330);

    private final Premises premises;
    private final SessionRows rows;

    Sessions(Premises premises) {
        this.premises = premises;
        rows = premises.database().table(SessionRows.class);
    }

    public String open(Instructor instructor) {
        String token = Tokens.secret();
        rows.add(Tokens.hash(token), instructor.id(), null, premises.now().plus(OF_INSTRUCTOR));
        return token;
    }

    public String open(Learner learner) {
        String token = Tokens.secret();
        rows.add(Tokens.hash(token), null, learner.id(), premises.now().plus(OF_LEARNER));
        return token;
    }

    public Optional<Instructor> instructor(String token) {
        return rows.instructor(Tokens.hash(token), premises.now());
    }

    public Optional<Learner> learner(String token) {
        return rows.learner(Tokens.hash(token), premises.now());
    }
}
