package dev.glasslab.http.rooms;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import dev.glasslab.classroom.rooms.Content;
import dev.glasslab.classroom.rooms.Editing;
import dev.glasslab.classroom.rooms.Op;
import dev.glasslab.classroom.rooms.Room;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Json;
import dev.glasslab.http.Line;
import dev.glasslab.input.BadInputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page's WebSocket to the document of a room. */
final class EditTalk implements Conversation {
    /** All the text of a bench twice over, as old and as new, at three bytes a character. */
    private static final int MOST_MESSAGE_BYTES = 8 * Content.MOST_CHARACTERS;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Hello.class, name = "hello"),
        @JsonSubTypes.Type(value = Push.class, name = "push"),
        @JsonSubTypes.Type(value = Cursor.class, name = "cursor")
    })
    sealed interface Message {}

    record Hello(String client, long revision) implements Message {}

    record Push(
            long sequence,
            long base,
            List<Op> ops,

            @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
            List<Texts> keep)
            implements Message {}

    record Cursor(long revision, String file, int anchor, int head) implements Message {}

    private final LinePeer peer;
    private final Room room;
    private volatile @Nullable Editing editing;

    EditTalk(Line line, Door door) {
        peer = new LinePeer(line, door);
        // A name that will not do is refused here, once.
        peer.person();
        room = door.room(line.caller());
        line.session().setMaxTextMessageSize(MOST_MESSAGE_BYTES);
        line.keepAlive();
        line.sendText("");
    }

    @Override
    public void receive(String text) {
        Message message = Json.read(text, Message.class);
        Editing page = editing;
        if (page == null && message instanceof Hello hello) {
            editing = room.edit(peer, hello.client, hello.revision);
        } else if (page != null && message instanceof Push push) {
            page.push(
                    push.sequence,
                    push.base,
                    push.ops,
                    push.keep.stream()
                            .map(old -> new Editing.Kept(old.note(), old.work()))
                            .toList());
        } else if (page != null && message instanceof Cursor cursor) {
            page.point(cursor.revision, cursor.file, cursor.anchor, cursor.head);
        } else {
            throw new BadInputException("The first message is a hello, and no other is.");
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(editing).ifPresent(Editing::close);
    }
}
