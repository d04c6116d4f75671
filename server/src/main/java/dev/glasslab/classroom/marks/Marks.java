package dev.glasslab.classroom.marks;

import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;

public final class Marks implements AutoCloseable {
    public Marks(Premises premises, GradingQueue grading, Library library, People people, Rooms rooms) {}

    @Override
    public void close() {}
}
