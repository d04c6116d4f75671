package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SessionRows;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The secrets that browsers hold in their cookies. Each new one sweeps out those that have expired. */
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
        return open(instructor.id(), null, OF_INSTRUCTOR);
    }

    public String open(Learner learner) {
        return open(null, learner.id(), OF_LEARNER);
    }

    public Optional<Instructor> instructor(String token) {
        return rows.instructor(Tokens.hash(token), premises.now());
    }

    public Optional<Learner> learner(String token) {
        return rows.learner(Tokens.hash(token), premises.now());
    }

    /** Signs one browser out. */
    public void end(String token) {
        Optional<Record> event = instructor(token)
                .<Record>map(instructor -> new People.SignedOut(instructor.id()))
                .or(() -> learner(token).map(learner -> new People.Changed(learner.classId())));
        if (event.isPresent()) {
            String hash = Tokens.hash(token);
            premises.database().change(hash, () -> rows.end(hash));
            premises.events().publish(event.get());
        }
    }

    void endAll(Learner learner) {
        rows.endOfLearner(learner.id());
    }

    private String open(@Nullable String instructorId, @Nullable String learnerId, Duration kept) {
        String token = Tokens.secret();
        String hash = Tokens.hash(token);
        premises.database().change(hash, () -> {
            rows.sweep(premises.now());
            rows.add(hash, instructorId, learnerId, premises.now().plus(kept));
        });
        return token;
    }
}
