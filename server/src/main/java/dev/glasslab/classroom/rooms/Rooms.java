package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.people.People;

public final class Rooms implements AutoCloseable {
    public Rooms(Premises premises, Library library, People people) {}

    @Override
    public void close() {}
}
