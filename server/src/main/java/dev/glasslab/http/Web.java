package dev.glasslab.http;

import dev.glasslab.classroom.Classroom;

/** What the routes of every area work with. */
public record Web(Classroom classroom, Pages pages, Desks desks) {}
