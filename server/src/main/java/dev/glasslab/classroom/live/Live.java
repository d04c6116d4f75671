package dev.glasslab.classroom.live;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;

public final class Live implements AutoCloseable {
    public Live(Premises premises, Library library, People people, Rooms rooms, Marks marks) {}

    @Override
    public void close() {}
}
