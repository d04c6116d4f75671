package dev.glasslab.classroom;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;

/** Random names. Their alphabet has no vowels, so it spells no words, and no characters that look alike. */
public final class Tokens {
    private static final String ALPHABET = "bcdfghjkmnpqrstvwxz2345679";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** Names a row: 56 bits. */
    public static String id() {
        return random(12);
    }

    /** Lets its holder in: 150 bits. */
    public static String secret() {
        return random(32);
    }

    /** To be read aloud and typed: 4.7 bits a character. */
    public static String code(int length) {
        return random(length).toUpperCase(Locale.ROOT);
    }

    /** What is stored of a secret, so that a copy of the database lets nobody in. */
    public static String hash(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String random(int length) {
        StringBuilder text = new StringBuilder();
        RANDOM.ints(length, 0, ALPHABET.length()).forEach(index -> text.append(ALPHABET.charAt(index)));
        return text.toString();
    }
}
