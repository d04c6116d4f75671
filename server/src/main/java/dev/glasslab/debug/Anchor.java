package dev.glasslab.debug;

import dev.glasslab.debug.code.Place;

/**
 * Where a breakpoint is in a file that people go on editing.
 *
 * @param line of the file as it was built; 0 is its top
 * @param below for a line that has been typed since, how far it is below that one
 */
public record Anchor(String file, int line, int below) {
    Place place() {
        return new Place(file, line);
    }
}
