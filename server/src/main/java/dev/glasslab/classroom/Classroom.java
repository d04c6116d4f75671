package dev.glasslab.classroom;

import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.live.Live;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.grading.Grader;

/** The parts of the classroom. Each uses only those before it, and tells the later ones by {@link Events}. */
public record Classroom(
        Premises premises, GradingQueue grading, Library library, People people, Rooms rooms, Marks marks, Live live)
        implements AutoCloseable {
    /** Starts the work that goes on in the background, such as grading what was left waiting. */
    public static Classroom open(Premises premises) {
        GradingQueue grading = new GradingQueue(new Grader(premises.toolchain()), premises.benches()::spareCores);
        Library library = new Library(premises);
        People people = new People(premises, library);
        Rooms rooms = new Rooms(premises, library, people);
        Marks marks = new Marks(premises, grading, library, people, rooms);
        return new Classroom(
                premises, grading, library, people, rooms, marks, new Live(premises, library, people, rooms, marks));
    }

    @Override
    public void close() {
        live.close();
        marks.close();
        rooms.close();
        grading.close();
    }
}
