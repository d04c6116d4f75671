package dev.glasslab.classroom.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.http.Campus;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.HistoryRows;
import dev.glasslab.toolchain.SourceFile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void oldestRunsMakeRoomAndOtherVersionsStay() {
        Classroom classroom = Campus.shared().classroom();
        History history = classroom.rooms().history();
        Work work = new Work(List.of(new SourceFile("main.c", new byte[] {'x'})), Map.of());
        Invitations invitations = classroom.rooms().invitations();
        String id = invitations.documentId(invitations.create(null, "avr340", 1, work));
        classroom
                .premises()
                .database()
                .change(
                        id,
                        () -> Stream.concat(
                                        Stream.of(History.Kind.SUBMISSION, History.Kind.KEPT),
                                        Collections.nCopies(History.MOST_VERSIONS + 1, History.Kind.RUN).stream())
                                .forEach(kind -> history.add(id, History.Draft.of(kind, "Sparky", "", true, work))));

        assertThat(history.newestFirst(id))
                .map(HistoryRows.Version::number)
                .hasSize(History.MOST_VERSIONS + 1)
                .endsWith(5, 2, 1);
    }
}
