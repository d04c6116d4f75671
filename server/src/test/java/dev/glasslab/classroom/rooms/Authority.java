package dev.glasslab.classroom.rooms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.TestClock;
import dev.glasslab.http.Campus;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.SourceFile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The real rooms on a real database, for web/test/typists.ts to talk to one step at a time. */
final class Authority implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Person TYPIST = new Person("typist", "Typist", Person.Role.MEMBER);

    /** With no message, the connection is closed. */
    record Delivery(int wire, @Nullable News message) {}

    private record Wire(int id, Queue<Delivery> out) implements Peer {
        @Override
        public Person person() {
            return TYPIST;
        }

        @Override
        public void tell(Object message) {
            out.add(new Delivery(id, (News) message));
        }

        @Override
        public void dismiss(String why) {
            out.add(new Delivery(id, null));
        }
    }

    private final Classroom classroom = Campus.shared().classroom();
    private final TestClock clock = TestClock.stoppedAt(Instant.now());
    private final Queue<Delivery> out = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Editing> pages = new HashMap<>();
    private final String secret;
    private ExecutorService writing = Executors.newSingleThreadExecutor();
    private Rooms rooms = start();
    private Room room;

    Authority() {
        Work starter =
                new Work(List.of(new SourceFile("main.c", "int x;\n".getBytes(StandardCharsets.UTF_8))), Map.of());
        secret = rooms.invitations().create(null, "avr340", 1, starter);
        room = rooms.open(secret);
    }

    /** Takes all the messages of a request into one transaction, and gives what the room then says. */
    List<Delivery> serve(JsonNode request) {
        if (request.has("crash")) {
            crash();
        }
        clock.advance(Duration.ofMillis(request.path("waitMs").asLong()));
        CompletableFuture<Void> gate = new CompletableFuture<>();
        writing.execute(gate::join);
        request.get("sent").forEach(this::receive);
        room.submit(new Job.Nudge());
        gate.complete(null);
        CompletableFuture.runAsync(() -> {}, writing).join();
        return Stream.generate(out::poll).takeWhile(Objects::nonNull).toList();
    }

    /** As another server finds it in the database. */
    Content stored() {
        crash();
        return room.content();
    }

    @Override
    public void close() {
        rooms.close();
    }

    private void receive(JsonNode message) {
        int wire = message.get("wire").asInt();
        Editing page = pages.get(wire);
        if (message.get("type").asText().equals("hello")) {
            pages.put(
                    wire,
                    room.edit(
                            new Wire(wire, out),
                            message.get("client").asText(),
                            message.get("revision").asLong()));
        } else if (page != null) {
            List<Op> ops = List.of(JSON.convertValue(message.get("ops"), Op[].class));
            page.push(message.get("sequence").asLong(), message.get("base").asLong(), ops, List.of());
        }
    }

    /** The next server takes the lease and loads the document before this one has done anything about stopping. */
    private void crash() {
        Rooms old = rooms;
        clock.advance(Duration.ofSeconds(3));
        writing = Executors.newSingleThreadExecutor();
        rooms = start();
        room = rooms.open(secret);
        old.close();
        pages.clear();
    }

    private Rooms start() {
        Premises shared = classroom.premises();
        Premises premises =
                new Premises(shared.database(), clock, shared.toolchain(), shared.lessons(), shared.benches());
        return new Rooms(premises, classroom.library(), classroom.people(), writing);
    }
}
