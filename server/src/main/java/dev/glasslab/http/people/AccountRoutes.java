package dev.glasslab.http.people;

import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.people.Sessions;
import dev.glasslab.http.Access;
import dev.glasslab.http.Body;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Cookies;
import dev.glasslab.http.Limiter;
import dev.glasslab.http.Pages;
import dev.glasslab.http.Routes;
import dev.glasslab.http.Web;
import dev.glasslab.store.Instructor;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** An instructor's way in, and their own account. */
final class AccountRoutes {
    record NewAccount(String token, String login, String name, String password) {}

    record Credentials(String login, String password) {}

    record NewPassword(String current, String password) {}

    record Named(String name) {}

    private final People people;
    private final Pages pages;
    private final SignInGate gate;
    private final Limiter passwordChanges = new Limiter("tries", 10, Duration.ofSeconds(15));

    AccountRoutes(Web web) {
        people = web.classroom().people();
        pages = web.pages();
        gate = new SignInGate(people.accounts());
    }

    void register(Routes routes) {
        routes.get("/setup", Access.ANYONE, ctx -> ctx.redirect("/sign-in"));
        routes.get("/setup/{token}", Access.ANYONE, this::setupPage);
        routes.post("/api/accounts", Access.ANYONE, this::create);
        routes.get("/sign-in", Access.ANYONE, this::signInPage);
        routes.post("/api/session", Access.ANYONE, this::signIn);
        routes.delete("/api/session", Access.ANYONE, ctx -> Visits.end(ctx, people.sessions(), Cookies.INSTRUCTOR));
        routes.get(
                "/account",
                Access.INSTRUCTOR,
                ctx -> pages.render(ctx, "people/account", Map.of("reach", Reach.of(ctx))));
        routes.put("/api/account/name", Access.INSTRUCTOR, ctx -> {
            people.accounts()
                    .rename(instructor(ctx), Body.json(ctx, Named.class).name());
            ctx.status(204);
        });
        routes.put("/api/account/password", Access.INSTRUCTOR, this::changePassword);
        routes.get(
                "/api/invitations",
                Access.INSTRUCTOR,
                ctx -> ctx.json(people.invitations().from(instructor(ctx))));
        routes.post("/api/invitations", Access.INSTRUCTOR, ctx -> {
            String path = people.invitations()
                    .invite(instructor(ctx), Body.json(ctx, Named.class).name());
            ctx.json(Map.of("link", Reach.of(ctx).origin() + path));
        });
        routes.delete("/api/invitations/{invitation}", Access.INSTRUCTOR, ctx -> {
            people.invitations().revoke(instructor(ctx), ctx.pathParam("invitation"));
            ctx.status(204);
        });
    }

    private void setupPage(Context ctx) {
        String token = ctx.pathParam("token");
        boolean open = people.invitations().find(token).isPresent();
        ctx.status(open ? HttpStatus.OK : HttpStatus.NOT_FOUND);
        pages.render(
                ctx,
                "people/setup",
                Map.of("token", token, "open", open, "first", !people.accounts().any()));
    }

    private void create(Context ctx) {
        NewAccount wanted = Body.json(ctx, NewAccount.class);
        Instructor created = people.accounts().create(wanted.token, wanted.login, wanted.name, wanted.password);
        admit(ctx, created.login(), people.sessions().open(created));
    }

    private void signInPage(Context ctx) {
        String next = Visits.next(ctx, "/teach");
        if (Caller.of(ctx).isInstructor()) {
            ctx.redirect(next);
        } else {
            pages.render(
                    ctx,
                    "people/signIn",
                    Map.of("next", next, "anyInstructor", people.accounts().any(), "shutOut", wasShutOut(ctx, next)));
        }
    }

    /** Whether the browser was a learner's in the class of that page. Signing out would have dropped the cookie. */
    private static boolean wasShutOut(Context ctx, String page) {
        List<String> parts = List.of(page.split("/", -1));
        return page.startsWith("/classes/") && ctx.cookie(Cookies.ofLearner(parts.get(2))) != null;
    }

    private void signIn(Context ctx) {
        Credentials given = Body.json(ctx, Credentials.class);
        admit(ctx, given.login, gate.signIn(ctx, given.login, given.password));
    }

    private void changePassword(Context ctx) {
        NewPassword wanted = Body.json(ctx, NewPassword.class);
        Instructor instructor = instructor(ctx);
        passwordChanges.take(instructor.id());
        admit(ctx, instructor.login(), people.accounts().changePassword(instructor, wanted.current, wanted.password));
    }

    private void admit(Context ctx, String login, String token) {
        Visits.begin(ctx, people.sessions(), Cookies.INSTRUCTOR, token, Sessions.OF_INSTRUCTOR);
        gate.remember(ctx, login);
        ctx.status(204);
    }

    private static Instructor instructor(Context ctx) {
        return Caller.of(ctx).instructor();
    }
}
