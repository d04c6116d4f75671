package dev.glasslab.http.people;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.SchoolClass;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoiningTest {
    private final Campus campus = Campus.shared();
    private final Klass klass = new Klass(campus);
    private final String home = "/classes/" + klass.row.id();

    @Test
    void learnerJoinsByASloppyCodeAndResumesElsewhereEvenWhenLocked() {
        Visitor desk = campus.guest();
        String sloppy = " " + klass.row.code().toLowerCase(Locale.ROOT).replaceFirst("...", "$0 – ");
        assertThat(desk.post("/api/codes", Map.of("code", sloppy))
                        .json()
                        .get("classId")
                        .asText())
                .isEqualTo(klass.row.id());
        JsonNode joined = klass.join(desk, "<Ohm>").json();
        assertThat(desk.get(home).text()).contains("&lt;Ohm&gt;", "missing-inversion");
        assertThat(desk.get("/api/memberships").json().at("/0/name").asText()).isEqualTo("<Ohm>");

        klass.teacher.put(klass.api + "/lock", Map.of("locked", true));

        Visitor phone = campus.guest();
        assertThat(klass.join(phone, "Volt").refusal(409)).contains("locked");
        String code = joined.get("code").asText().toLowerCase(Locale.ROOT).replaceFirst(".....", "$0-");
        assertThat(phone.post("/api/codes", Map.of("code", code))
                        .json()
                        .get("personal")
                        .asBoolean())
                .isTrue();
        assertThat(klass.resume(phone, code).json().get("learnerId")).isEqualTo(joined.get("learnerId"));
        phone.delete(klass.api + "/session");
        assertThat(phone.get(home).status()).isEqualTo(302);
        assertThat(desk.get(home).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZOË STRASSE", " zoe\u0308  straße", "Ｚoë Straße", "Zo\u200Dë Straße\u00AD"})
    void nameIsTakenWhateverItsCaseOrForm(String name) {
        klass.add("Zoë Straße");
        assertThat(klass.join(campus.guest(), name).refusal(409)).contains("use your personal code");
    }

    @Test
    void nameMustBeVisibleAndShort() {
        assertThat(klass.join(campus.guest(), "\u3164\u200D ").refusal(400)).contains("empty");
        assertThat(klass.join(campus.guest(), "x".repeat(61)).refusal(400)).contains("60");
    }

    @Test
    void codesWorkForTheirOwnClassAloneAndUntilTheyAreReplaced() {
        Klass other = new Klass(campus);
        other.add("Ohm");
        assertThat(klass.resume(campus.guest(), other.cards().get(0).code()).status())
                .isEqualTo(404);
        assertThat(campus.guest()
                        .post(klass.api + "/join", Map.of("code", other.row.code(), "nickname", "Volt"))
                        .status())
                .isEqualTo(404);
        assertThat(klass.join(klass.teacher, "Me").refusal(409)).contains("You teach");

        String renewed = klass.teacher
                .post(klass.api + "/code", Map.of())
                .json()
                .get("code")
                .asText();

        assertThat(klass.join(campus.guest(), "Volt").refusal(404)).contains("No class has that code");
        assertThat(campus.guest().get("/join/" + renewed).text()).contains("Your nickname");
    }

    @Test
    void wholeClassWithTyposGetsInFromOneAddressWhileAGuesserIsStopped() {
        ExecutorService pupils = Executors.newFixedThreadPool(20);
        try (Campus school = Campus.on(campus.classroom().premises().database(), Clock.systemUTC())) {
            Klass crowd = new Klass(school);
            List<CompletableFuture<Integer>> joins = IntStream.range(0, 200)
                    .mapToObj(number -> CompletableFuture.supplyAsync(
                            () -> {
                                assertThat(guess(school, "AAAAAA")).isEqualTo(404);
                                return crowd.join(school.guest(), "Pupil " + number)
                                        .status();
                            },
                            pupils))
                    .toList();
            assertThat(joins).map(CompletableFuture::join).containsOnly(200);

            assertThat(IntStream.range(0, 300).anyMatch(turn -> guess(school, "AAAAAA") == 429))
                    .isTrue();

            // A right code that is new to this address is refused too, though a turn may come back at any moment.
            Stream<SchoolClass> unseen =
                    Stream.generate(() -> school.newClass(crowd.instructor)).limit(3);
            assertThat(unseen.anyMatch(other -> guess(school, "AAAAAA") == 429 && guess(school, other.code()) == 429))
                    .isTrue();
            assertThat(crowd.join(school.guest(), "Latecomer").status()).isEqualTo(200);
            assertThat(crowd.resume(school.guest(), crowd.cards().get(0).code()).status())
                    .isEqualTo(200);
        } finally {
            pupils.shutdown();
        }
    }

    private static int guess(Campus school, String code) {
        return school.guest().post("/api/codes", Map.of("code", code)).status();
    }
}
