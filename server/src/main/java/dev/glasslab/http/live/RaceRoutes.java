package dev.glasslab.http.live;

import dev.glasslab.classroom.live.Races;
import dev.glasslab.classroom.live.Scoreboard;
import dev.glasslab.http.Access;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Download;
import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;
import dev.glasslab.input.Csv;
import dev.glasslab.store.SchoolClass;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;

/** Starting and ending races, and their results. */
final class RaceRoutes {
    private record Start(String lessonId, String ranking, int seconds) {}

    private record Listed(String id, String lessonId, String title, String ranking, Instant startsAt, Instant endsAt) {}

    private static final String RACES = LiveRoutes.API + "/races";

    private RaceRoutes() {}

    static void register(Routes routes, Web web) {
        Races races = web.classroom().live().races();
        routes.get("/classes/{class}/races/{race}", Access.MEMBER, ctx -> {
            String id =
                    races.find(Caller.of(ctx).classId(), ctx.pathParam("race")).id();
            LiveRoutes.page(web, ctx, "projector", id);
        });
        routes.get(
                RACES,
                Access.TEACHER,
                ctx -> ctx.json(races.of(Caller.of(ctx).classId()).stream()
                        .map(race -> new Listed(
                                race.id(),
                                race.lessonId(),
                                race.title(),
                                race.ranking(),
                                race.startsAt(),
                                race.endsAt()))
                        .toList()));
        routes.get(RACES + ".csv", Access.TEACHER, ctx -> {
            SchoolClass schoolClass = Caller.of(ctx).schoolClass();
            byte[] sheet = races.sheet(schoolClass).bytes();
            Download.as(ctx, schoolClass.name() + " races.csv", Csv.MEDIA_TYPE).result(sheet);
        });
        routes.post(RACES, Access.TEACHER, ctx -> {
            Start start = Body.json(ctx, Start.class);
            Duration length = Duration.ofSeconds(start.seconds);
            ctx.json(races.start(Caller.of(ctx).classId(), start.lessonId, start.ranking, length))
                    .status(HttpStatus.CREATED);
        });
        routes.get(RACES + "/{race}", Access.MEMBER, ctx -> {
            Caller caller = Caller.of(ctx);
            Scoreboard board = races.scoreboard(caller.classId(), caller.param("race"));
            ctx.json(caller.isTeacher() ? board : board.seenBy(caller.learner().teamId()));
        });
        routes.post(
                RACES + "/{race}/end",
                Access.TEACHER,
                ctx -> ctx.json(races.end(Caller.of(ctx).classId(), ctx.pathParam("race"))));
    }
}
