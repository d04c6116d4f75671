package dev.glasslab.http.live;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.glasslab.classroom.live.Scoreboard;
import dev.glasslab.http.Drawing;
import dev.glasslab.http.TextFile;
import dev.glasslab.store.HandRows;
import dev.glasslab.toolchain.ChipName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the server says on a class's live socket. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
sealed interface News {
    @JsonTypeName("hello")
    record Hello(boolean teacher, String id, @Nullable String teamId, Instant now) implements News {}

    @JsonTypeName("class")
    record Lead(@Nullable Sent sent, @Nullable Presenting presenting) implements News {}

    @JsonTypeName("hand")
    record Hand(int place, String note) implements News {}

    @JsonTypeName("called")
    record Called(String by) implements News {}

    @JsonTypeName("hands")
    record Hands(List<HandRows.Hand> hands) implements News {}

    @JsonTypeName("race")
    record Race(@Nullable Scoreboard race) implements News {}

    @JsonTypeName("marks")
    record MarksChanged(long changes) implements News {}

    @JsonTypeName("wall")
    record WallChanges(
            boolean afresh,
            Map<String, Look.Plan> boards,
            List<Tile> tiles,
            Map<String, Look> glasses,
            List<String> gone)
            implements News {}

    @JsonTypeName("stage")
    record Stage(String id, Drawing board, int probe, List<ChipName> names) implements News {}

    @JsonTypeName("code")
    record Code(List<String> names, List<TextFile> changed) implements News {}

    @JsonTypeName("pointer")
    record Pointer(String file, int line, int segment, double secondsPerDivision) implements News {}

    record Sent(String id, String lessonId, String title) {}

    record Presenting(String id, String teamId, String lessonId, String name, String title) {}
}
