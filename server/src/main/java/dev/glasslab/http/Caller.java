package dev.glasslab.http;

import dev.glasslab.classroom.people.People;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a request, and what they are to the class and the team in its path. A getter may be used where the route's
 * {@link Access} promises its value.
 */
public final class Caller {
    static final String ATTRIBUTE = "caller";

    private final People people;
    private final Map<String, String> cookies;
    private final Map<String, String> path;
    private final @Nullable Instructor instructor;
    private final @Nullable SchoolClass schoolClass;
    private final boolean teaches;
    private final @Nullable Learner learner;

    Caller(People people, Map<String, String> cookies, Map<String, String> path) {
        this.people = people;
        this.cookies = Map.copyOf(cookies);
        this.path = Map.copyOf(path);
        instructor = Optional.ofNullable(cookies.get(Cookies.INSTRUCTOR))
                .flatMap(people.sessions()::instructor)
                .orElse(null);
        schoolClass = Optional.ofNullable(path.get("class"))
                .flatMap(people.classes()::find)
                .orElse(null);
        teaches = instructor != null && schoolClass != null && people.classes().isTaughtBy(schoolClass, instructor);
        learner = schoolClass == null || teaches
                ? null
                : learnerIn(schoolClass.id()).orElse(null);
    }

    /** Not on a {@link Access#PUBLIC} route. */
    public static Caller of(Context ctx) {
        return Objects.requireNonNull(ctx.attribute(ATTRIBUTE));
    }

    /** The same request, as the database sees it now. */
    Caller afresh() {
        return new Caller(people, cookies, path);
    }

    /** Who this browser is in any class. */
    public Optional<Learner> learnerIn(String classId) {
        return Optional.ofNullable(cookies.get(Cookies.ofLearner(classId)))
                .flatMap(people.sessions()::learner)
                .filter(found -> found.classId().equals(classId));
    }

    public boolean isInstructor() {
        return instructor != null;
    }

    public boolean isTeacher() {
        return teaches;
    }

    /** A teacher of the class is never its learner as well. */
    public boolean isLearner() {
        return learner != null;
    }

    public boolean isInTeam() {
        return learner != null && learner.teamId().equals(path.get("team"));
    }

    public Instructor instructor() {
        return Objects.requireNonNull(instructor);
    }

    public Learner learner() {
        return Objects.requireNonNull(learner);
    }

    public SchoolClass schoolClass() {
        return Objects.requireNonNull(schoolClass);
    }

    public String classId() {
        return schoolClass().id();
    }

    /** The team in the path, which must be one of this class. */
    public Team team() {
        return people.teams().get(classId(), param("team"));
    }

    /** Of the learner, or else of the instructor. */
    public String id() {
        return learner != null ? learner.id() : instructor().id();
    }

    public String name() {
        return learner != null ? learner.name() : instructor().name();
    }

    public String param(String name) {
        return Objects.requireNonNull(path.get(name), name);
    }

    boolean asksAbout(String classId) {
        return classId.equals(path.get("class"));
    }
}
