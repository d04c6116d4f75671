package dev.glasslab.http.people;

import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.people.Learners;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.people.Sessions;
import dev.glasslab.http.Access;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Cookies;
import dev.glasslab.http.Limiter;
import dev.glasslab.http.Pages;
import dev.glasslab.http.Refusal;
import dev.glasslab.http.Routes;
import dev.glasslab.http.Site;
import dev.glasslab.http.Web;
import dev.glasslab.input.BadInputException;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A learner's ways in and out. */
final class JoinRoutes {
    record Code(String code) {}

    record Joining(String code, String nickname) {}

    record Found(String classId, String code, boolean personal) {}

    record Admitted(String learnerId, String teamId, String name, String code, boolean first) {}

    record Membership(String classId, String className, String name) {}

    /** Halfway between the lengths of the two kinds, so that a slip gets the right advice. */
    private static final int LONGEST_CLASS_CODE = 8;

    private final People people;
    private final Pages pages;
    private final CodeGate codes;
    private final Limiter newcomers = new Limiter("new learners from this network", 300, Duration.ofSeconds(2));
    private final Limiter returns = new Limiter("uses of this code", 20, Duration.ofSeconds(10));

    JoinRoutes(Web web, CodeGate codes) {
        this.codes = codes;
        people = web.classroom().people();
        pages = web.pages();
    }

    void register(Routes routes) {
        routes.get("/join", Access.ANYONE, ctx -> pages.render(ctx, "people/code", Map.of("problem", "")));
        routes.get("/join/{code}", Access.ANYONE, this::joinPage);
        routes.post("/api/codes", Access.ANYONE, this::lookUp);
        routes.post("/api/classes/{class}/join", Access.ANYONE, this::join);
        routes.post("/api/classes/{class}/resume", Access.ANYONE, this::resume);
        routes.delete(
                "/api/classes/{class}/session",
                Access.LEARNER,
                ctx -> Visits.end(
                        ctx, people.sessions(), Cookies.ofLearner(Caller.of(ctx).classId())));
        routes.get("/api/memberships", Access.ANYONE, ctx -> ctx.json(memberships(ctx)));
    }

    private void joinPage(Context ctx) {
        SchoolClass schoolClass;
        try {
            schoolClass = codes.schoolClass(ctx, ctx.pathParam("code"));
        } catch (NotFoundResponse | TooManyRequestsResponse refusal) {
            ctx.status(refusal.getStatus());
            pages.render(
                    ctx, "people/code", Map.of("problem", Refusal.of(refusal).message()));
            return;
        }
        String known =
                Caller.of(ctx).learnerIn(schoolClass.id()).map(Learner::name).orElse("");
        pages.render(
                ctx,
                "people/join",
                Map.of("schoolClass", schoolClass, "knownAs", known, "teaches", teaches(ctx, schoolClass)));
    }

    private void lookUp(Context ctx) {
        String code = Body.json(ctx, Code.class).code();
        if (code.codePoints().filter(Character::isLetterOrDigit).count() > LONGEST_CLASS_CODE) {
            ctx.json(new Found(codes.learner(ctx, code).classId(), code, true));
        } else {
            SchoolClass found = codes.schoolClass(ctx, code);
            ctx.json(new Found(found.id(), found.code(), false));
        }
    }

    private void join(Context ctx) {
        Joining joining = Body.json(ctx, Joining.class);
        String classId = checkClass(ctx, codes.schoolClass(ctx, joining.code).id());
        String key = Site.of(ctx).clientAddress(ctx) + " " + classId;
        newcomers.take(key);
        try {
            admit(ctx, people.learners().join(classId, joining.nickname));
        } catch (RefusedException | BadInputException e) {
            newcomers.giveBack(key);
            throw e;
        }
    }

    private void resume(Context ctx) {
        String code = Body.json(ctx, Code.class).code();
        Learner learner = codes.learner(ctx, code);
        String classId = checkClass(ctx, learner.classId());
        returns.take(learner.id());
        admit(ctx, people.learners().resume(classId, code));
    }

    private static String checkClass(Context ctx, String classOfCode) {
        if (!classOfCode.equals(ctx.pathParam("class"))) {
            throw new NotFoundResponse("That code belongs to another class.");
        }
        if (Caller.of(ctx).isTeacher()) {
            throw RefusedException.conflict(
                    "You teach this class. To see it as a learner does, use a private window or sign out.");
        }
        return classOfCode;
    }

    private void admit(Context ctx, Learners.Arrival arrival) {
        Learner learner = arrival.learner();
        Visits.begin(
                ctx, people.sessions(), Cookies.ofLearner(learner.classId()), arrival.token(), Sessions.OF_LEARNER);
        ctx.json(new Admitted(learner.id(), learner.teamId(), learner.name(), arrival.code(), arrival.first()));
    }

    private boolean teaches(Context ctx, SchoolClass schoolClass) {
        Caller caller = Caller.of(ctx);
        return caller.isInstructor() && people.classes().isTaughtBy(schoolClass, caller.instructor());
    }

    private List<Membership> memberships(Context ctx) {
        return ctx.cookieMap().keySet().stream()
                .filter(cookie -> cookie.startsWith(Cookies.LEARNER_PREFIX))
                .flatMap(cookie -> Caller.of(ctx).learnerIn(cookie.substring(Cookies.LEARNER_PREFIX.length())).stream())
                .flatMap(learner -> people.classes().find(learner.classId()).stream()
                        .map(found -> new Membership(found.id(), found.name(), learner.name())))
                .sorted(Comparator.comparing(Membership::className))
                .toList();
    }
}
