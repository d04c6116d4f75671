package dev.glasslab.http.live;

import dev.glasslab.classroom.Chores;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.classroom.live.Hands;
import dev.glasslab.classroom.live.Leading;
import dev.glasslab.classroom.live.Races;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Line;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A hall for each class that has a page open on this server, and the events that concern it. */
final class Halls {
    private static final Duration ROUND = Duration.ofMillis(250);

    private final Classroom classroom;
    private final Map<String, Hall> halls = new ConcurrentHashMap<>();

    Halls(Classroom classroom) {
        this.classroom = classroom;
        on(People.Changed.class, People.Changed::classId, (hall, event) -> {
            hall.facts.spoilPeople();
            hall.marks.countForTeachers();
        });
        on(Syllabus.Changed.class, Syllabus.Changed::classId, (hall, event) -> courseChanged(hall));
        on(Marks.Changed.class, Marks.Changed::classId, (hall, event) -> courseChanged(hall));
        on(Marks.Submitted.class, Marks.Submitted::classId, (hall, event) -> queueMoved(hall, event.teamId()));
        on(Marks.SetAside.class, Marks.SetAside::classId, (hall, event) -> queueMoved(hall, event.teamId()));
        on(Marks.Graded.class, Marks.Graded::classId, (hall, event) -> {
            hall.facts.graded(event.result());
            queueMoved(hall, event.result().teamId());
        });
        on(Marks.Remarked.class, Marks.Remarked::classId, (hall, event) -> hall.marks.countForTeam(event.teamId()));
        on(Hands.Changed.class, Hands.Changed::classId, (hall, event) -> hall.facts.hands.spoil());
        on(Hands.Taken.class, Hands.Taken::classId, Halls::call);
        on(Leading.Changed.class, Leading.Changed::classId, (hall, event) -> hall.leadChanged());
        on(Races.Changed.class, Races.Changed::classId, (hall, event) -> hall.facts.race.spoil());
        on(
                Rooms.Closed.class,
                closed -> closed.room().isOfClass() ? closed.room().team().classId() : "",
                (hall, event) -> hall.facts.worked.spoil());
        on(
                Rooms.Lost.class,
                Rooms.Lost::classId,
                (hall, event) -> hall.attendees.forEach(
                        attendee -> attendee.line.close(Line.REFUSED + 503, "The class has moved. Reconnecting…")));
        classroom.live().every(ROUND, () -> halls.values().forEach(hall -> Chores.attempt(hall::round)));
    }

    Conversation enter(Line line) {
        String classId = line.caller().classId();
        classroom.rooms().hold(classId);
        line.keepAlive();
        Attendee[] entered = new Attendee[1];
        halls.compute(classId, (id, present) -> {
            Hall hall = present == null ? new Hall(classroom, id) : present;
            entered[0] = new Attendee(line, hall, attendee -> leave(classId, hall, attendee));
            entered[0].greet(classroom.premises().now());
            hall.attendees.add(entered[0]);
            return hall;
        });
        return Objects.requireNonNull(entered[0]);
    }

    private void leave(String classId, Hall hall, Attendee attendee) {
        hall.attendees.remove(attendee);
        halls.computeIfPresent(classId, (id, present) -> present.attendees.isEmpty() ? null : present);
        hall.release(attendee);
    }

    private static void courseChanged(Hall hall) {
        hall.facts.spoilAll();
        hall.marks.countForEveryone();
    }

    private static void queueMoved(Hall hall, String teamId) {
        hall.marks.countForTeam(teamId);
        hall.facts.grading.spoil();
        hall.scoresMoved();
    }

    private static void call(Hall hall, Hands.Taken taken) {
        hall.attendees.stream()
                .filter(attendee -> attendee.line.caller().id().equals(taken.learnerId()))
                .forEach(attendee -> attendee.line.send(new News.Called(taken.teacherName())));
    }

    private <E extends Record> void on(Class<E> kind, Function<E, String> classId, BiConsumer<Hall, E> listener) {
        classroom
                .premises()
                .events()
                .on(
                        kind,
                        event -> Optional.ofNullable(halls.get(classId.apply(event)))
                                .ifPresent(hall -> listener.accept(hall, event)));
    }
}
