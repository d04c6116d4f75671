package dev.glasslab.http;

import dev.glasslab.classroom.Desk;

/**
 * Someone's place at a desk.
 *
 * @param name what the others at the desk see, or empty for someone who is alone
 * @param mayTouch false for a viewer, who has a scope of their own and changes nothing else
 */
public record Seat(Desk desk, String name, boolean mayTouch) {}
