package dev.glasslab.http.live;

import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.rooms.Content;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Line;
import dev.glasslab.http.Seat;
import dev.glasslab.http.Stream;
import dev.glasslab.http.TextFile;
import java.util.List;

/** One page's place before the presented bench, with the code as far as that page has it. */
final class Spectator {
    private final Line line;
    private final String presentationId;
    private final Desk desk;
    private final Conversation stream;
    private List<Content.File> filesTold = List.of();

    Spectator(Line line, String presentationId, Desk desk) {
        this.line = line;
        this.presentationId = presentationId;
        this.desk = desk;
        stream = Stream.open(line, new Seat(desk, "", false));
    }

    boolean watches(String id) {
        return presentationId.equals(id);
    }

    boolean sitsAt(Desk other) {
        return desk.equals(other);
    }

    /** The answers to the lesson's questions are left out. */
    void show(Content content) {
        List<Content.File> files = content.files();
        if (files.equals(filesTold)) {
            return;
        }
        List<TextFile> changed = files.stream()
                .filter(file -> !filesTold.contains(file))
                .map(file -> new TextFile(file.name(), file.text()))
                .toList();
        filesTold = files;
        line.send(new News.Code(files.stream().map(Content.File::name).toList(), changed));
    }

    void receive(String message) {
        stream.receive(message);
    }

    void leave() {
        stream.close();
    }
}
