package dev.glasslab.http.rooms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.glasslab.bench.Benches;
import dev.glasslab.bench.Power;
import dev.glasslab.classroom.TestClock;
import dev.glasslab.classroom.rooms.Room;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.input.BadInputException;
import dev.glasslab.store.Database;
import dev.glasslab.store.TestDatabases;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Servers that stop, databases that fail, and time that passes. */
class FailuresTest {
    private static final Database DATABASE = TestDatabases.fresh();
    private static final String PROGRAM = "int main(void) { for (;;) {} }";

    public interface Sabotage {
        @SqlUpdate("ALTER TABLE document_edits RENAME TO lost")
        void loseTable();

        @SqlUpdate("ALTER TABLE lost RENAME TO document_edits")
        void findTable();
    }

    private final TestClock clock = TestClock.stoppedAt(Instant.now());
    private final Campus campus = Campus.on(DATABASE, clock);
    private final Pair pair = Pair.in(campus);

    @AfterEach
    void stop() {
        campus.close();
    }

    @Test
    void secondServerTakesOverAllThatWasAcknowledgedAndTheFirstWritesNoMore() {
        List<String> lost = new CopyOnWriteArrayList<>();
        campus.classroom().premises().events().on(Rooms.Lost.class, event -> lost.add(event.classId()));
        try (Campus second = Campus.on(DATABASE, clock);
                Typist before = new Typist(campus.as(pair.sparky()), pair.edits())) {
            // Past a snapshot.
            for (int count = 0; count < 205; count++) {
                before.insert(count, count, "a");
                before.talk.next("ack");
            }
            campus.as(pair.sparky())
                    .post(pair.bench() + "/run", Pair.upload(PROGRAM))
                    .json();
            assertThat(second.as(pair.ohmlet()).connect(pair.edits()).closeCode())
                    .isEqualTo(4503);

            clock.advance(Duration.ofSeconds(2));
            Room moved = second.classroom().rooms().open(pair.team(), Pair.LESSON);
            campus.classroom()
                    .rooms()
                    .find(pair.team().id(), Pair.LESSON)
                    .ifPresent(room -> before.insert(205, 205, "late"));
            assertThat(before.talk.closeCode()).isEqualTo(1012);
            await().untilAsserted(() ->
                    assertThat(lost).containsExactly(pair.schoolClass().id()));
            assertThat(second.classroom().rooms().shelves().content(pair.team().id(), Pair.LESSON))
                    .contains(moved.content());

            try (Typist after = new Typist(second.as(pair.ohmlet()), pair.edits());
                    Talk stream = second.as(pair.ohmlet()).connect(pair.bench() + "/stream")) {
                assertThat(after.text()).isEqualTo("a".repeat(205) + before.text());
                assertThat(after.talk.next("ran").get("by").asText()).isEqualTo("Sparky");
                await().until(() -> moved.desk().bench().glance().power() == Power.RUNNING);
            }
        }
    }

    @Test
    void editIsNotAcknowledgedUntilTheDatabaseIsBack() {
        try (Typist typist = new Typist(campus.as(pair.sparky()), pair.edits())) {
            DATABASE.table(Sabotage.class).loseTable();
            try {
                typist.insert(0, 0, "a");
                typist.talk.next("unsaved");
            } finally {
                DATABASE.table(Sabotage.class).findTable();
            }
            typist.insert(0, 0, "a");
            assertThat(typist.talk.next("ack").get("revision").asInt()).isEqualTo(1);
        }
    }

    @Test
    void roomThatNobodyUsesIsLetGoWithItsBench() {
        Rooms rooms = campus.classroom().rooms();
        rooms.open(pair.team(), Pair.LESSON).desk();
        clock.advance(Duration.ofMinutes(11));
        await().until(() -> rooms.openCount() == 0);
        assertThat(campus.classroom().premises().benches().openCount()).isZero();
    }

    @Test
    void fullServerSaysSoAndStillSaves() {
        Room room = campus.classroom().rooms().open(pair.team(), Pair.LESSON);
        Benches benches = campus.classroom().premises().benches();
        assertThatThrownBy(() -> Stream.generate(room.topic()::board).forEach(benches::open))
                .isInstanceOf(BadInputException.class);
        try (Typist typist = new Typist(campus.as(pair.sparky()), pair.edits())) {
            assertThat(campus.as(pair.sparky())
                            .post(pair.bench() + "/run", Pair.upload(PROGRAM))
                            .refusal(503))
                    .contains("benches of this server are in use");
            typist.insert(0, 0, "a");
            typist.talk.next("ack");
        }
    }

    @Test
    void invitationLastsWhileItIsUsed() {
        Visitor guest = campus.guest();
        Object wish = Map.of("board", "avr340", "seed", 1, "work", Pair.texts(PROGRAM));
        String link = "/together/"
                + guest.post("/api/together", wish).json().get("id").asText();
        clock.advance(Duration.ofDays(29));
        new Typist(guest, "/api" + link + "/edits").close();
        clock.advance(Duration.ofDays(29));
        assertThat(guest.get(link).status()).isEqualTo(200);
        clock.advance(Duration.ofDays(2));
        assertThat(guest.get("/api" + link + "/versions").refusal(404)).contains("30 days");
    }
}
