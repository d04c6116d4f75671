package dev.glasslab.http.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.classroom.people.Accounts;
import dev.glasslab.http.Cookies;
import dev.glasslab.http.Limiter;
import dev.glasslab.http.Site;
import io.javalin.http.Context;
import io.javalin.http.UnauthorizedResponse;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * Limits wrong passwords. A browser in which a login has signed in before has an allowance of its own, so that a pupil
 * who guesses from the school's one address does not keep the teacher out.
 */
final class SignInGate {
    private static final String KNOWN_BROWSER = "glasslab-browser";
    private static final String WHAT = "wrong passwords";

    private record Allowance(Limiter limiter, String key) {}

    private final Accounts accounts;
    private final Limiter perGuesser = new Limiter(WHAT, 10, Duration.ofSeconds(15));
    private final Limiter perLogin = new Limiter(WHAT, 50, Duration.ofSeconds(5));
    private final Limiter perAddress = new Limiter(WHAT, 100, Duration.ofSeconds(2));

    SignInGate(Accounts accounts) {
        this.accounts = accounts;
    }

    /** The token of a new session. */
    String signIn(Context ctx, String typedLogin, String password) {
        String login = Accounts.login(typedLogin);
        String address = Site.of(ctx).clientAddress(ctx);
        List<Allowance> allowances = isKnown(ctx, login)
                ? List.of(new Allowance(perGuesser, "known " + login))
                : List.of(
                        new Allowance(perGuesser, address + " " + login),
                        new Allowance(perAddress, address),
                        new Allowance(perLogin, login));
        allowances.forEach(allowance -> allowance.limiter.take(allowance.key));
        String token = accounts.signIn(login, password)
                .orElseThrow(() -> new UnauthorizedResponse("The login or the password is wrong."));
        allowances.forEach(allowance -> allowance.limiter.giveBack(allowance.key));
        return token;
    }

    void remember(Context ctx, String login) {
        accounts.browserMark(login).ifPresent(mark -> Cookies.set(ctx, KNOWN_BROWSER, mark, Duration.ofDays(365)));
    }

    private boolean isKnown(Context ctx, String login) {
        byte[] shown = Objects.toString(ctx.cookie(KNOWN_BROWSER), "").getBytes(UTF_8);
        return accounts.browserMark(login)
                .filter(mark -> MessageDigest.isEqual(mark.getBytes(UTF_8), shown))
                .isPresent();
    }
}
