package dev.glasslab.http;

import dev.glasslab.bench.Benches;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorRows;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import dev.glasslab.store.TestDatabases;
import java.time.Clock;
import java.time.ZoneId;
import java.util.stream.Stream;

/** A real server with a classroom, and short cuts to the people in it. */
public record Campus(Classroom classroom, WebServer server) implements AutoCloseable {
    /** Tests keep apart in it by making classes of their own. */
    public static Campus shared() {
        return Shared.CAMPUS;
    }

    /** Another server, which may be on the same database as an earlier one. */
    public static Campus on(Database database, Clock clock) {
        return on(new Premises(database, clock, Lab.TOOLCHAIN, Lab.LESSONS, new Benches()));
    }

    public static Campus on(Premises premises) {
        Classroom classroom = Classroom.open(premises);
        return new Campus(classroom, WebServer.start(new Site("127.0.0.1", 0, null), classroom));
    }

    /** One who has no password, and so cannot sign in but by {@link #as}. */
    public Instructor instructor(String name) {
        Instructor instructor = new Instructor(Tokens.id(), Tokens.id(), name);
        classroom
                .premises()
                .database()
                .table(InstructorRows.class)
                .add(instructor, "", classroom.premises().now());
        return instructor;
    }

    public SchoolClass newClass(Instructor teacher) {
        return classroom.people().classes().create(teacher, "Electronics", ZoneId.of("Europe/Berlin"));
    }

    public Learner learner(SchoolClass schoolClass, String nickname) {
        return classroom.people().learners().join(schoolClass.id(), nickname).learner();
    }

    public Team team(SchoolClass schoolClass, String name, Learner... members) {
        return classroom
                .people()
                .seating()
                .form(
                        schoolClass.id(),
                        name,
                        Stream.of(members).map(Learner::id).toList());
    }

    public Visitor guest() {
        return new Visitor(server.port());
    }

    public Visitor as(Instructor instructor) {
        return guest().withCookie(
                        Cookies.INSTRUCTOR, classroom.people().sessions().open(instructor));
    }

    public Visitor as(Learner learner) {
        return guest().withCookie(
                        Cookies.ofLearner(learner.classId()),
                        classroom.people().sessions().open(learner));
    }

    /** Leaves the database open. */
    @Override
    public void close() {
        server.close();
        classroom.close();
        classroom.premises().benches().close();
    }

    private static final class Shared {
        static final Campus CAMPUS = on(TestDatabases.fresh(), Clock.systemUTC());
    }
}
