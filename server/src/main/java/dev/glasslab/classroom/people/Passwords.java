package dev.glasslab.classroom.people;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.input.BadInputException;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Argon2id, at OWASP's 19 MiB, two passes and one lane. A hash names its parameters, so they can be raised. */
final class Passwords {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 200;
    private static final int SALT_BYTES = 16;
    private static final int PATIENCE_SECONDS = 10;
    private static final Argon2Function ARGON = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    // Each hash takes a core and its memory from the benches.
    private static final Semaphore TURNS =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    private Passwords() {}

    /** Refuses one that is too short or too long. */
    static String hash(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST || password.isBlank()) {
            throw new BadInputException(
                    "A password has " + SHORTEST + " to " + LONGEST + " characters, and not only spaces.");
        }
        return digest(password);
    }

    /** Takes as long where there is no hash, so that the time does not tell which logins exist. */
    static boolean matches(String password, String hash) {
        if (hash.isEmpty()) {
            digest(password);
            return false;
        }
        return inTurn(() -> Password.check(normal(password), hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    private static String digest(String password) {
        return inTurn(() -> Password.hash(normal(password))
                .addRandomSalt(SALT_BYTES)
                .with(ARGON)
                .getResult());
    }

    // Keyboards differ in how they compose an accented letter.
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        try {
            if (TURNS.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                try {
                    return work.get();
                } finally {
                    TURNS.release();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new RefusedException(RefusedException.Why.BUSY, "Many are signing in just now. Try again in a moment.");
    }
}
