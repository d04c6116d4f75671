package dev.glasslab.authoring;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.Typed;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.input.BadInputException;
import dev.glasslab.store.CourseRows;
import dev.glasslab.store.Instructor;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Instructors' own lists of lessons, to give to one class after another. */
public final class Courses {
    private static final int MOST = 100;
    private static final int LONGEST_NAME = 80;

    /** Its lessons go by their sources. One that has been deleted since is left out. */
    public record Course(String id, String name, List<String> lessons) {}

    private final Premises premises;
    private final Sources sources;
    private final CourseRows rows;

    Courses(Premises premises, Sources sources) {
        this.premises = premises;
        this.sources = sources;
        rows = premises.database().table(CourseRows.class);
    }

    public List<Course> of(Instructor owner) {
        Set<String> available = available(owner);
        return rows.of(owner.id()).stream()
                .map(course -> new Course(
                        course.id(),
                        course.name(),
                        rows.sources(course.id()).stream()
                                .filter(available::contains)
                                .toList()))
                .toList();
    }

    public Course find(Instructor owner, String id) {
        return of(owner).stream()
                .filter(course -> course.id.equals(id))
                .findFirst()
                .orElseThrow(() -> RefusedException.unknown("course"));
    }

    public Course create(Instructor owner, String name, List<String> lessons) {
        return premises.database().transaction(owner.id(), () -> {
            if (rows.of(owner.id()).size() >= MOST) {
                throw RefusedException.conflict("An instructor has at most " + MOST + " courses.");
            }
            return store(owner, Tokens.id(), name, lessons);
        });
    }

    public Course change(Instructor owner, String id, String name, List<String> lessons) {
        return premises.database().transaction(owner.id(), () -> store(owner, find(owner, id).id, name, lessons));
    }

    /** Classes that were given it keep their lessons. */
    public void remove(Instructor owner, String id) {
        premises.database().change(owner.id(), () -> rows.remove(find(owner, id).id));
    }

    private Course store(Instructor owner, String id, String name, List<String> lessons) {
        Course course = new Course(
                id,
                Typed.line("The name of a course", name, LONGEST_NAME),
                lessons.stream().distinct().toList());
        if (course.lessons.size() > Syllabus.MOST_LESSONS) {
            throw new BadInputException("A course has at most " + Syllabus.MOST_LESSONS + " lessons.");
        }
        if (!available(owner).containsAll(lessons)) {
            throw RefusedException.unknown("published lesson");
        }
        rows.put(id, owner.id(), course.name);
        rows.empty(id);
        for (int place = 0; place < course.lessons.size(); place++) {
            rows.addLesson(id, place, course.lessons.get(place));
        }
        return course;
    }

    private Set<String> available(Instructor owner) {
        return sources.listings(owner).stream().map(Sources.Listing::source).collect(Collectors.toSet());
    }
}
