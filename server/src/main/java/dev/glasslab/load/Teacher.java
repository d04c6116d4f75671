package dev.glasslab.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Tokens;
import java.util.Map;

/** A simulated instructor with a new class, who watches its wall. */
final class Teacher extends Channel {
    private static final String CLASSES = "/api/classes/";

    private final String classId;
    private final String classCode;
    private int wallUpdates;

    private Teacher(Client client, String classId, String classCode) {
        super(client, CLASSES + classId + "/live");

        this.classId = classId;
        this.classCode = classCode;
    }

    /** Becomes a fresh server's first instructor, by the link that it has printed. */
    static void signUp(Client client, ServerProcess server) throws InterruptedException {
        String token = server.printed("/setup/(\\w+)");
        client.post(
                "/api/accounts",
                Map.of("token", token, "login", "benchmark", "name", "Benchmark", "password", Tokens.secret()));
    }

    static Teacher ofNewClass(Client signedIn) throws InterruptedException {
        JsonNode created = signedIn.post("/api/classes", Map.of("name", "Benchmark", "timeZone", "UTC"));
        Teacher teacher = new Teacher(
                signedIn, created.get("id").asText(), created.get("code").asText());
        teacher.open();
        return teacher;
    }

    String classId() {
        return classId;
    }

    String classPath() {
        return CLASSES + classId;
    }

    String classCode() {
        return classCode;
    }

    synchronized int wallUpdates() {
        return wallUpdates;
    }

    @Override
    void connected() {
        send(Map.of("type", "wall", "shown", true));
    }

    @Override
    void heard(String type, JsonNode message) {
        if (type.equals("wall")) {
            wallUpdates++;
            send(Map.of("type", "seen"));
        }
    }
}
