package dev.glasslab.authoring;

import dev.glasslab.circuit.Boards;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.library.Offer;
import dev.glasslab.classroom.people.Classes;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Templates;
import dev.glasslab.store.Draft;
import dev.glasslab.store.Instructor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds lessons by their source, among those that an instructor may have: {@code lab/ID}, {@code template/ID},
 * {@code board/NAME}, {@code draft/ID} and {@code class/CLASS/LESSON}. Another's lesson is as unknown as one that is not there.
 */
public final class Sources {
    static final String DRAFT = "draft/";

    /** A lesson that can go into a course or a class, with the number of its newest version if it is the instructor's own. */
    public record Listing(String source, String title, String summary, int number) {}

    private final Classroom classroom;
    private final Lessons lessons;
    private final Drafts drafts;
    private final Editions editions;

    Sources(Classroom classroom, Drafts drafts, Editions editions) {
        this.classroom = classroom;
        this.drafts = drafts;
        this.editions = editions;
        lessons = classroom.premises().lessons();
    }

    /** Their published lessons, and then the server's. */
    public List<Listing> listings(Instructor instructor) {
        return Stream.concat(
                        editions.latestOf(instructor).stream()
                                .map(edition -> new Listing(
                                        DRAFT + edition.draftId(),
                                        edition.title(),
                                        edition.summary(),
                                        edition.number())),
                        lessons.all().stream()
                                .map(lesson ->
                                        new Listing(Offer.LAB + lesson.id(), lesson.title(), lesson.summary(), 0)))
                .toList();
    }

    /** The files to start a draft from. */
    public LessonFolder folder(Instructor instructor, String source) {
        String name = source.substring(source.indexOf('/') + 1);
        Optional<LessonFolder> found = switch (source.substring(0, source.indexOf('/') + 1)) {
            case Offer.LAB -> lessons.folder(name);
            case DRAFT ->
                own(instructor, source).map(draft -> drafts.read(draft.id()).folder());
            case "template/" ->
                Templates.all().stream()
                        .filter(template -> template.id().equals(name))
                        .map(Templates.Template::folder)
                        .findFirst();
            case "board/" -> Boards.builtIn(name).map(board -> Beginnings.onBoard(name));
            case "class/" -> taught(instructor, name);
            default -> Optional.empty();
        };
        return found.orElseThrow(() -> RefusedException.unknown("lesson"));
    }

    /** That version of the instructor's own lesson, or the newest for 0. The server's lessons are as they are now. */
    Offer offer(Instructor instructor, String source, int number) {
        if (source.startsWith(Offer.LAB)) {
            return Offer.ofServer(folder(instructor, source));
        }
        String draftId = own(instructor, source)
                .orElseThrow(() -> RefusedException.unknown("lesson"))
                .id();
        int newest = editions.of(draftId).size();
        if (newest == 0) {
            throw RefusedException.conflict("This lesson has not been published yet.");
        }
        int wanted = number == 0 ? newest : number;
        return new Offer(source, wanted, editions.folder(draftId, wanted));
    }

    Optional<Draft> own(Instructor instructor, String source) {
        return source.matches(DRAFT + "\\w+")
                ? drafts.find(instructor, source.substring(DRAFT.length()))
                : Optional.empty();
    }

    private Optional<LessonFolder> taught(Instructor instructor, String classAndLesson) {
        if (!classAndLesson.matches("\\w+/.+")) {
            return Optional.empty();
        }
        String[] ids = classAndLesson.split("/", 2);
        Classes classes = classroom.people().classes();
        return classes.find(ids[0])
                .filter(schoolClass -> classes.isTaughtBy(schoolClass, instructor))
                .map(schoolClass -> classroom.library().syllabus().lesson(schoolClass.id(), ids[1]))
                .map(lesson -> classroom.library().versions().folder(lesson.versionId()));
    }
}
