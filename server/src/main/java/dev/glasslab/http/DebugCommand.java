package dev.glasslab.http;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.Nulls;
import dev.glasslab.bench.Direction;
import dev.glasslab.debug.Anchor;
import dev.glasslab.debug.Outlook;
import dev.glasslab.debug.Stride;
import dev.glasslab.debug.Typed;
import dev.glasslab.debug.code.Place;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a page can say to the debugger. */
@JsonSubTypes({
    @JsonSubTypes.Type(name = "inspect", value = DebugCommand.Inspect.class),
    @JsonSubTypes.Type(name = "fold", value = DebugCommand.Fold.class),
    @JsonSubTypes.Type(name = "cause", value = DebugCommand.FindCause.class),
    @JsonSubTypes.Type(name = "travel", value = DebugCommand.Travel.class),
    @JsonSubTypes.Type(name = "rewind", value = DebugCommand.Rewind.class),
    @JsonSubTypes.Type(name = "seek", value = DebugCommand.Seek.class),
    @JsonSubTypes.Type(name = "visit", value = DebugCommand.Visit.class),
    @JsonSubTypes.Type(name = "leave", value = DebugCommand.Leave.class),
    @JsonSubTypes.Type(name = "break-line", value = DebugCommand.BreakLine.class),
    @JsonSubTypes.Type(name = "break-pin", value = DebugCommand.BreakPin.class),
    @JsonSubTypes.Type(name = "break-dc", value = DebugCommand.BreakDc.class)
})
sealed interface DebugCommand extends Command {
    /** Looking changes nothing for the others. */
    sealed interface Looking extends DebugCommand {
        @Override
        default boolean isPersonal() {
            return true;
        }
    }

    record Inspect(
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            Outlook.View view,

            Set<String> open,
            @JsonSetter(nulls = Nulls.SET) @Nullable Place place)
            implements Looking {
        @Override
        public void perform(Stream stream) {
            stream.inspector().look(new Outlook(view, open, place));
        }
    }

    record Fold() implements Looking {
        @Override
        public void perform(Stream stream) {
            stream.inspector().look(null);
        }
    }

    record FindCause(double startSeconds, int trace, int column) implements Looking {
        @Override
        public void perform(Stream stream) {
            stream.inspector().probing().click(startSeconds, trace, column);
        }
    }

    record Travel(
            @JsonFormat(with = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            Stride by,

            boolean forwards) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            Direction direction = forwards ? Direction.FORWARDS : Direction.BACKWARDS;
            stream.follow(stream.desk().debugger().travel(by, direction, stream.name()));
        }
    }

    record Rewind(double seconds) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.follow(stream.desk().debugger().rewind(seconds, stream.name()));
        }
    }

    record Seek(long tick) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.follow(stream.desk().debugger().seek(tick, stream.name()));
        }
    }

    record Visit(String check) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.desk().visit(check, stream.name());
        }
    }

    record Leave() implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.desk().leaveCheck();
        }
    }

    record BreakLine(
            String file,
            int line,
            int below,
            @JsonSetter(nulls = Nulls.SET) @Nullable Typed typed,
            boolean on) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.desk().debugger().breakAt(new Anchor(file, line, below), typed, on, stream.name());
        }
    }

    record BreakPin(int node, boolean on) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.desk().debugger().breakAt(stream.node(node), on, stream.name());
        }
    }

    record BreakDc(int segment, double volts) implements DebugCommand {
        @Override
        public void perform(Stream stream) {
            stream.desk().debugger().breakAtDc(segment, volts, stream.name());
        }
    }
}
