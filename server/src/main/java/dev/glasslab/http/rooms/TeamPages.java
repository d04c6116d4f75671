package dev.glasslab.http.rooms;

import dev.glasslab.classroom.rooms.Content;
import dev.glasslab.classroom.rooms.Person;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.classroom.rooms.Shelves;
import dev.glasslab.classroom.rooms.Topic;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Place;
import dev.glasslab.http.Web;
import dev.glasslab.http.Workbench;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.ClassLesson;
import dev.glasslab.store.Team;
import dev.glasslab.toolchain.SourceFile;
import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A team's workbench, the way to it, and the work that a learner brings to it. */
record TeamPages(Web web, TeamDoor door) {
    /** Leads to the caller's own bench. */
    void lesson(Context ctx) {
        Caller caller = Caller.of(ctx);
        String lessonId = door.openLesson(caller);
        String teamId = caller.isTeacher()
                ? rooms().ownTeam(caller.classId(), caller.instructor()).id()
                : caller.learner().teamId();
        ctx.redirect(Place.Link.toLesson("", teamPath(caller, teamId), lessonId).path());
    }

    /** A learner who comes with the address of another team, as from a bookmark, is led to their own. */
    void workbench(Context ctx) {
        Caller caller = Caller.of(ctx);
        if (caller.isLearner() && !caller.isInTeam()) {
            lesson(ctx);
            return;
        }
        Team team = caller.team();
        String lessonId = door.openLesson(caller);
        Topic topic = rooms().topic(team, lessonId);
        Person person = door.person(caller, ctx::queryParam);
        Sharing sharing = new Sharing(
                Place.Link.toLesson("", "/api" + teamPath(caller, team.id()), lessonId)
                        .path(),
                Content.MOST_CHARACTERS,
                topic.versionId(),
                new Sharing.InClass(
                        caller.classId(),
                        caller.schoolClass().name(),
                        caller.schoolClass().timeZone(),
                        team.id(),
                        team.name(),
                        person,
                        caller.isTeacher()));
        sharing.on(Workbench.of(web, Objects.requireNonNull(topic.lesson())))
                .with(setup -> setup.withoutSeed().withStorage(person.id() + "/" + lessonId))
                .at(place(caller, team, lessonId))
                .render(ctx, web.pages());
    }

    void earlier(Context ctx) {
        Caller caller = Caller.of(ctx);
        List<Texts> earlier = rooms().shelves().earlier(caller.learner(), door.openLesson(caller)).stream()
                .map(work -> Texts.of(
                        work.team().solo() ? "Working alone" : work.team().name(), work.content()))
                .toList();
        ctx.json(Map.of("earlier", earlier));
    }

    /** A lesson that is not open yet takes it too, since that shows nothing of the lesson. */
    void bring(Context ctx) {
        Caller caller = Caller.of(ctx);
        Texts texts = Body.json(ctx, Texts.class, Texts.MOST_BYTES);
        String lessonId = web.classroom()
                .library()
                .syllabus()
                .lesson(caller.classId(), caller.param("lesson"))
                .lessonId();
        web.desks().takeTurn(caller.id());
        // Someone may have answered the questions and left the files alone.
        Work work = texts.files().isEmpty() ? new Work(starter(caller, lessonId), texts.answers()) : texts.work();
        Shelves.Arrival arrival = rooms().shelves().bring(caller.learner(), lessonId, texts.note(), work);
        ctx.json(Map.of("arrival", arrival.name().toLowerCase(Locale.ROOT).replace('_', '-')));
    }

    private List<SourceFile> starter(Caller caller, String lessonId) {
        Team team = web.classroom()
                .people()
                .teams()
                .get(caller.classId(), caller.learner().teamId());
        return Objects.requireNonNull(rooms().topic(team, lessonId).lesson()).starter();
    }

    private Place place(Caller caller, Team team, String lessonId) {
        Set<String> closed = door.closedLessons(caller);
        List<ClassLesson> course = web.classroom().library().syllabus().of(caller.classId());
        List<ClassLesson> open = course.stream()
                .filter(lesson -> !closed.contains(lesson.lessonId()))
                .toList();
        Place amongOpen = Place.among(
                open.stream()
                        .map(lesson ->
                                Place.Link.toLesson(lesson.title(), teamPath(caller, team.id()), lesson.lessonId()))
                        .toList(),
                indexOf(lessonId, open),
                "/classes/" + caller.classId());
        // The links skip what is closed, but a lesson has one number for the whole class.
        return new Place(
                indexOf(lessonId, course) + 1, course.size(), amongOpen.previous(), amongOpen.next(), amongOpen.home());
    }

    private static int indexOf(String lessonId, List<ClassLesson> lessons) {
        return lessons.stream().map(ClassLesson::lessonId).toList().indexOf(lessonId);
    }

    private static String teamPath(Caller caller, String teamId) {
        return "/classes/" + caller.classId() + "/teams/" + teamId;
    }

    private Rooms rooms() {
        return web.classroom().rooms();
    }
}
