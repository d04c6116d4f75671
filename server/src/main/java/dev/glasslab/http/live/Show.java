package dev.glasslab.http.live;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.rooms.Room;
import dev.glasslab.http.Drawing;
import dev.glasslab.lesson.Lesson;
import io.javalin.http.TooManyRequestsResponse;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Seats a hall's pages before the presented bench, for as long as it is presented and they ask for it. */
final class Show {
    private final Classroom classroom;
    private final String classId;
    private String presentationId = "";
    private volatile News.@Nullable Pointer pointer;

    Show(Classroom classroom, String classId) {
        this.classroom = classroom;
        this.classId = classId;
    }

    void point(News.Pointer at) {
        pointer = at;
    }

    /** Sends away those who may not stay, or do not want to. */
    void clear(News.@Nullable Presenting presenting, Collection<Attendee> attendees) {
        String id = presenting == null ? "" : presenting.id();
        if (!id.equals(presentationId)) {
            presentationId = id;
            pointer = null;
        }
        for (Attendee attendee : attendees) {
            if (attendee.spectator()
                    .filter(seated -> !seated.watches(id) || !attendee.wantsStage())
                    .isPresent()) {
                attendee.leaveStage();
            }
        }
    }

    /** With no audience, the bench is left alone. */
    void play(News.Presenting presenting, List<Attendee> audience) {
        if (audience.isEmpty()) {
            return;
        }
        try {
            room(presenting).ifPresent(room -> audience.forEach(attendee -> play(room, attendee)));
        } catch (RefusedException e) {
            audience.forEach(attendee -> attendee.refuseStage(Objects.toString(e.getMessage())));
        }
    }

    private void play(Room room, Attendee attendee) {
        Desk desk = room.deskToPresent();
        if (attendee.spectator().filter(seated -> seated.sitsAt(desk)).isEmpty()) {
            attendee.leaveStage();
            attendee.line.send(stage(room.lesson()));
            try {
                attendee.sit(new Spectator(attendee.line, presentationId, desk));
            } catch (TooManyRequestsResponse crowded) {
                attendee.refuseStage(Objects.toString(crowded.getMessage()));
                return;
            }
        }
        attendee.spectator().ifPresent(seated -> seated.show(room.content()));
        Optional.ofNullable(pointer).ifPresent(attendee::tell);
    }

    private News.Stage stage(Lesson lesson) {
        return new News.Stage(
                presentationId,
                Drawing.of(lesson.board(), lesson.mystery()),
                lesson.board().segments().indexOf(lesson.probe()),
                classroom.premises().toolchain().names(lesson.board().chip()));
    }

    /** Opening a room would take the class back from a server that it has moved to. */
    private Optional<Room> room(News.Presenting presenting) {
        return classroom
                .rooms()
                .find(presenting.teamId(), presenting.lessonId())
                .or(() -> classroom
                        .people()
                        .teams()
                        .find(classId, presenting.teamId())
                        .filter(team -> classroom.rooms().holds(classId))
                        .map(team -> classroom.rooms().open(team, presenting.lessonId())));
    }
}
