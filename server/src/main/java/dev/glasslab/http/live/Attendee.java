package dev.glasslab.http.live;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Json;
import dev.glasslab.http.Line;
import dev.glasslab.input.BadInputException;
import io.javalin.http.ForbiddenResponse;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One page in a hall: what it asks for, and what it has been told. Its role is looked at anew for each message. */
final class Attendee implements Conversation {
    private record Shown(String type, boolean shown) {}

    private record Point(String type, String file, int line, int segment, double secondsPerDivision) {
        private static final int LONGEST_FILE_NAME = 255;

        News.Pointer checked() {
            if (file.length() > LONGEST_FILE_NAME
                    || line < 1
                    || segment < 0
                    || !(secondsPerDivision >= 1e-7 && secondsPerDivision <= 0.2)) {
                throw new BadInputException(
                        "Point at a file, a line from 1, a segment from 0, and 100 ns to 200 ms a division.");
            }
            return new News.Pointer(file, line, segment, secondsPerDivision);
        }
    }

    final Line line;
    private final Hall hall;
    private final Consumer<Attendee> onClose;
    private final Map<Class<?>, News> told = new ConcurrentHashMap<>();
    private volatile @Nullable WallFeed wall;
    private volatile boolean wantsStage;
    private volatile @Nullable Spectator spectator;

    Attendee(Line line, Hall hall, Consumer<Attendee> onClose) {
        this.line = line;
        this.hall = hall;
        this.onClose = onClose;
    }

    @Override
    public void receive(String message) {
        switch (Json.read(message, JsonNode.class).path("type").asText()) {
            case "wall" -> {
                requireTeacher();
                wall = Json.read(message, Shown.class).shown ? new WallFeed() : null;
            }
            case "seen" -> {
                requireTeacher();
                wall().ifPresent(WallFeed::seen);
            }
            case "point" -> {
                requireTeacher();
                News.Pointer pointer = Json.read(message, Point.class).checked();
                told.put(News.Pointer.class, pointer);
                hall.point(pointer);
            }
            case "stage" -> wantsStage = Json.read(message, Shown.class).shown;
            // These may still be on their way when the presenting ends, and then mean nothing.
            case "ack", "scope" -> spectator().ifPresent(seated -> seated.receive(message));
            default ->
                throw new ForbiddenResponse(
                        "This socket takes wall, seen, point, stage, ack and scope. A presented bench cannot be changed.");
        }
    }

    @Override
    public void close() {
        onClose.accept(this);
    }

    /** Starts afresh whenever the page's owner has another role or team. */
    void greet(Instant now) {
        Caller caller = line.caller();
        String teamId = caller.isLearner() ? caller.learner().teamId() : null;
        if (!(told.get(News.Hello.class) instanceof News.Hello last
                && last.id().equals(caller.id())
                && Objects.equals(last.teamId(), teamId))) {
            told.clear();
            tell(new News.Hello(caller.isTeacher(), caller.id(), teamId, now));
        }
    }

    /** Unless it is what the page was last told of that kind. */
    void tell(News news) {
        if (!news.equals(told.put(news.getClass(), news))) {
            line.send(news);
        }
    }

    Optional<WallFeed> wall() {
        return Optional.ofNullable(wall);
    }

    boolean wantsStage() {
        return wantsStage;
    }

    Optional<Spectator> spectator() {
        return Optional.ofNullable(spectator);
    }

    void sit(Spectator seated) {
        spectator = seated;
    }

    void leaveStage() {
        spectator().ifPresent(Spectator::leave);
        spectator = null;
        told.remove(News.Pointer.class);
    }

    /** It has to ask again. */
    void refuseStage(String why) {
        wantsStage = false;
        line.sendProblem(why);
    }

    private void requireTeacher() {
        if (!line.caller().isTeacher()) {
            throw new ForbiddenResponse("Only a teacher of the class may do that.");
        }
    }
}
