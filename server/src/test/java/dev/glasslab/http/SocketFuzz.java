package dev.glasslab.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Sends the input's parts as messages to a WebSocket of a server in this process. A random change seldom leaves JSON
 * sound, so the seeds include each sound line with each of its numbers at each extreme.
 */
abstract class SocketFuzz implements Target {
    private static final int MOST_MESSAGES = 8;
    private static final int LONGEST_MESSAGE = 2000;
    private static final Pattern NUMBER = Pattern.compile("(?<=[:,\\[])-?\\d[\\d.]*");
    private static final List<String> EXTREMES =
            List.of("-2", "0", "1e-320", "1e999", "2147483647", "9223372036854775807", "\"NaN\"", "null");

    final Campus campus = Campus.shared();
    final Instructor teacher = campus.instructor("Prof");
    final SchoolClass schoolClass = campus.newClass(teacher);
    final Learner learner = campus.learner(schoolClass, "Sparky");
    final Team team = campus.team(schoolClass, "Red", learner);
    final String lessonId = "missing-inversion";
    final String classPath = "/api/classes/" + schoolClass.id();
    final String benchPath = classPath + "/teams/" + team.id() + "/lessons/" + lessonId;

    private final String sound;

    /** Each line is one input, and the first is a single message. */
    SocketFuzz(String sound) {
        this.sound = sound;
    }

    /** Connects, and has the messages sent. */
    abstract void talk(List<String> messages);

    @Override
    public final Stream<byte[]> seeds() {
        return Stream.concat(sound.lines(), sound.lines().flatMap(SocketFuzz::extremes))
                .map(Samples::joined);
    }

    @Override
    public final void read(byte[] input) {
        List<String> messages = Samples.parts(input).stream()
                .filter(message -> message.length() <= LONGEST_MESSAGE)
                .limit(MOST_MESSAGES)
                .toList();
        // What is not even JSON is refused sooner here, by the same code.
        messages.forEach(message -> Json.read(message, JsonNode.class));
        talk(messages);
    }

    @Override
    public final boolean serves(String host, int port) {
        return List.of("127.0.0.1", "localhost").contains(host)
                && port == campus.server().port();
    }

    /** Returns when the server has read them all, which its refusal of one more, with an unknown field, shows. */
    final void send(Talk talk, List<String> messages) {
        messages.forEach(talk::send);
        String mark = UUID.randomUUID().toString();
        talk.send(sound.lines().findFirst().orElseThrow().replaceFirst("}$", ",\"" + mark + "\":0}"));
        talk.until(reply -> {
            String text = reply.path("text").asText();
            assertThat(text).doesNotContain("The server has a fault");
            return text.contains(mark);
        });
    }

    private static Stream<String> extremes(String line) {
        return NUMBER.matcher(line)
                .results()
                .flatMap(number -> EXTREMES.stream()
                        .map(value -> line.substring(0, number.start()) + value + line.substring(number.end())));
    }
}
