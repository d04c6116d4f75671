package dev.glasslab.http.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.people.Invitations;
import dev.glasslab.classroom.people.People;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorRows;
import dev.glasslab.store.TestDatabases;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountsTest {
    private static final String PASSWORD = "four commons";
    private static final Database DATABASE = TestDatabases.fresh();
    // A server of its own, since these tests use up its allowance of wrong passwords.
    private static final Campus CAMPUS = Campus.on(DATABASE, Clock.systemUTC());
    private static final People PEOPLE = CAMPUS.classroom().people();

    @AfterAll
    static void close() {
        CAMPUS.close();
    }

    @Test
    void raceForTheFirstAccountMakesOne() {
        Database database = TestDatabases.fresh();
        try (Campus fresh = Campus.on(database, Clock.systemUTC())) {
            Invitations invitations = fresh.classroom().people().invitations();
            String earlier = invitations.forFirstInstructor().orElseThrow();
            String later = invitations.forFirstInstructor().orElseThrow();
            assertThat(fresh.guest().get("/sign-in").text()).contains("no instructor yet");

            List<CompletableFuture<Integer>> racers = Stream.of(earlier, later, later)
                    .map(link -> CompletableFuture.supplyAsync(
                            () -> create(fresh.guest(), link, Tokens.id(), PASSWORD)
                                    .status(),
                            work -> new Thread(work).start()))
                    .toList();

            assertThat(racers).map(CompletableFuture::join).containsExactlyInAnyOrder(204, 404, 404);
            assertThat(database.table(InstructorRows.class).logins()).hasSize(1);
            assertThat(invitations.forFirstInstructor()).isEmpty();
            assertThat(fresh.guest().get(earlier).text()).contains("no longer works");
        }
    }

    @Test
    void refusedAccountLeavesTheInvitationGood() {
        Instructor inviter = CAMPUS.instructor("Inviter");
        String link = CAMPUS.as(inviter)
                .post("/api/invitations", Map.of("name", "Volt"))
                .json()
                .get("link")
                .asText();
        Visitor colleague = CAMPUS.guest();

        assertThat(create(colleague, link, "volt", "short").refusal(400)).contains("8 to 200");
        assertThat(create(colleague, link, "two words", PASSWORD).refusal(400)).contains("no spaces");
        assertThat(create(colleague, link, inviter.login(), PASSWORD).refusal(409))
                .contains("taken");
        assertThat(create(colleague, link, "Volt", PASSWORD).status()).isEqualTo(204);

        assertThat(colleague.get("/teach").status()).isEqualTo(200);
        assertThat(create(CAMPUS.guest(), link, "again", PASSWORD).refusal(404)).contains("has been used");
        assertThat(DATABASE.table(InstructorRows.class).passwordHash("volt").orElseThrow())
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
    }

    @Test
    void onlyItsInviterRevokesAnInvitation() {
        Instructor inviter = CAMPUS.instructor("Inviter");
        String link = PEOPLE.invitations().invite(inviter, "Volt");
        String path = "/api/invitations/"
                + CAMPUS.as(inviter).get("/api/invitations").json().at("/0/id").asText();

        assertThat(CAMPUS.as(CAMPUS.instructor("Other")).delete(path).status()).isEqualTo(404);
        assertThat(CAMPUS.guest().get(link).status()).isEqualTo(200);
        assertThat(CAMPUS.as(inviter).delete(path).status()).isEqualTo(204);
        assertThat(CAMPUS.guest().get(link).status()).isEqualTo(404);
    }

    @Test
    void invitationsAndSessionsExpireAndAreSwept() {
        Instructor instructor = CAMPUS.instructor("Old");
        String link = PEOPLE.invitations().invite(instructor, "Volt");
        String token = PEOPLE.sessions().open(instructor);
        Premises now = CAMPUS.classroom().premises();
        Clock later = Clock.offset(now.clock(), Duration.ofDays(31));
        People then = new People(
                new Premises(DATABASE, later, now.toolchain(), now.lessons(), now.benches()),
                CAMPUS.classroom().library());

        assertThat(then.invitations().find(tokenOf(link))).isEmpty();
        assertThat(then.sessions().instructor(token)).isEmpty();
        assertThat(PEOPLE.sessions().instructor(token)).isPresent();
        then.sessions().open(instructor);
        assertThat(PEOPLE.sessions().instructor(token)).isEmpty();
    }

    @Test
    void newPasswordEndsTheOtherSessionsAndSigningOutEndsThisOne() {
        Visitor desk = account("ohm");
        Visitor laptop = CAMPUS.guest();
        assertThat(signIn(laptop, " OHM ", PASSWORD).status()).isEqualTo(204);

        assertThat(desk.put("/api/account/password", Map.of("current", "a guess", "password", "caf\u00e9 au lait"))
                        .refusal(400))
                .contains("current password");
        desk.put("/api/account/password", Map.of("current", PASSWORD, "password", "caf\u00e9 au lait"));

        assertThat(desk.get("/api/classes").status()).isEqualTo(200);
        assertThat(laptop.get("/api/classes").status()).isEqualTo(401);
        assertThat(signIn(laptop, "ohm", PASSWORD).refusal(401))
                .isEqualTo(signIn(laptop, "nobody", PASSWORD).refusal(401));
        String cookie = signIn(laptop, "ohm", "cafe\u0301 au lait")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        String token = cookie.replaceAll("^[^=]*=|;.*", "");
        assertThat(PEOPLE.sessions().instructor(token)).isPresent();
        laptop.delete("/api/session");
        assertThat(PEOPLE.sessions().instructor(token)).isEmpty();
    }

    @Test
    void guesserIsStoppedWhileTheTeachersOwnBrowserStillGetsIn() {
        Visitor teacher = account("farad");
        teacher.delete("/api/session");
        Visitor prankster = CAMPUS.guest();

        assertThat(IntStream.range(0, 20)
                        .map(guess ->
                                signIn(prankster, "farad", "guess " + guess).status())
                        .anyMatch(status -> status == 429))
                .isTrue();

        assertThat(signIn(teacher, "farad", PASSWORD).status()).isEqualTo(204);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"//other.example", "/\\other.example", "https://other.example", "/\t/other", "/.//other", ""})
    void nextLeadsOnlyInsideTheSite(String next) {
        Visitor teacher = CAMPUS.as(CAMPUS.instructor("Teacher"));
        assertThat(teacher.get("/sign-in?next=" + URLEncoder.encode(next, UTF_8))
                        .headers()
                        .firstValue("Location"))
                .contains("/teach");
        assertThat(teacher.get("/sign-in?next=/account").headers().firstValue("Location"))
                .contains("/account");
    }

    private static Visitor account(String login) {
        Visitor visitor = CAMPUS.guest();
        create(visitor, PEOPLE.invitations().invite(CAMPUS.instructor("Inviter"), login), login, PASSWORD);
        return visitor;
    }

    private static Visitor.Answer create(Visitor visitor, String link, String login, String password) {
        return visitor.post(
                "/api/accounts", Map.of("token", tokenOf(link), "login", login, "name", "Teach", "password", password));
    }

    private static Visitor.Answer signIn(Visitor visitor, String login, String password) {
        return visitor.post("/api/session", Map.of("login", login, "password", password));
    }

    private static String tokenOf(String link) {
        return link.substring(link.lastIndexOf('/') + 1);
    }
}
