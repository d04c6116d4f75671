package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.people.People;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.DocumentRows;
import dev.glasslab.store.KeepsakeRows;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Team;
import java.util.List;
import java.util.Optional;

/** Teams' work as the database has it, whichever server their benches are on. */
public final class Shelves {
    /** What became of work that a learner brought along. */
    public enum Arrival {
        /** The team had not started, so this is now what its editor shows. */
        IN_PLACE,
        AS_VERSION,
        ALREADY_THERE
    }

    /** The work of a team that a learner was in before. */
    public record Earlier(Team team, Content content) {}

    private final Premises premises;
    private final People people;
    private final History history;
    private final DocumentRows rows;
    private final KeepsakeRows keepsakes;

    Shelves(Premises premises, People people, History history) {
        this.premises = premises;
        this.people = people;
        this.history = history;
        rows = premises.database().table(DocumentRows.class);
        keepsakes = premises.database().table(KeepsakeRows.class);
    }

    /** The id by which {@link History} knows a team's bench. */
    public static String documentId(String teamId, String lessonId) {
        return Document.idOf(teamId, lessonId);
    }

    /** Each lesson that a team has edited or run, and when it last did. The latest comes last. */
    public List<DocumentRows.Worked> workedIn(String classId) {
        return rows.workedIn(classId);
    }

    /** Nothing, if the team has never opened the lesson. */
    public Optional<Content> content(String teamId, String lessonId) {
        return load(teamId, lessonId).map(Document::content);
    }

    /** As it was when they left, so that nobody reads on in a team that they are no longer in. */
    public List<Earlier> earlier(Learner learner, String lessonId) {
        return people.teams().everJoinedBy(learner).stream()
                .filter(team -> !team.id().equals(learner.teamId()))
                .flatMap(
                        team -> leftBehind(learner, team, lessonId).map(content -> new Earlier(team, content)).stream())
                .toList();
    }

    /** Overwrites nothing: where the team has opened the lesson, the work waits among its versions. */
    public Arrival bring(Learner learner, String lessonId, String note, Work work) {
        String id = Document.idOf(learner.teamId(), lessonId);
        Content content = Content.of(work);
        History.Draft draft = History.Draft.of(History.Kind.BROUGHT, learner.name(), note, false, work);
        return premises.database().transaction(id, () -> {
            if (history.has(id, draft)) {
                return Arrival.ALREADY_THERE;
            }
            boolean first = rows.snapshot(id).isEmpty() && content.fits();
            rows.add(id, learner.teamId(), lessonId, null);
            rows.touch(id, premises.now());
            history.add(id, draft);
            if (first) {
                Document.begin(id, rows, 1, content);
            }
            return first ? Arrival.IN_PLACE : Arrival.AS_VERSION;
        });
    }

    /** Puts by the files of these open rooms, all of one class, for whoever has left their teams. */
    void keepForLeavers(String classId, List<Room> rooms) {
        if (rooms.isEmpty()) {
            return;
        }
        List<String> lessonIds =
                rooms.stream().map(room -> room.lesson().id()).distinct().toList();
        for (KeepsakeRows.Departure departure : keepsakes.unkept(classId, lessonIds)) {
            rooms.stream()
                    .filter(room -> room.id().equals(departure.documentId()))
                    .forEach(room -> premises.database()
                            .change(
                                    room.id(),
                                    () -> keepsakes.put(
                                            departure, room.document().revision(), Packing.pack(room.content()))));
        }
    }

    /** With no keepsake, nobody has opened the bench since. */
    private Optional<Content> leftBehind(Learner learner, Team team, String lessonId) {
        Optional<DocumentRows.Packed> kept = people.teams()
                .leftAt(learner, team)
                .flatMap(time -> keepsakes.find(
                        new KeepsakeRows.Departure(documentId(team.id(), lessonId), learner.id(), time)));
        return kept.isPresent()
                ? kept.filter(packed -> packed.revision() > 0)
                        .map(packed -> Packing.unpack(packed.content(), Content.class))
                : load(team.id(), lessonId)
                        .filter(document -> document.revision() > 0)
                        .map(Document::content);
    }

    private Optional<Document> load(String teamId, String lessonId) {
        return Document.load(Document.idOf(teamId, lessonId), rows);
    }
}
