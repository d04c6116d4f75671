package dev.glasslab.debug;

import dev.glasslab.debug.code.Place;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one viewer is looking at in the debugger. Nothing else is worked out or sent.
 *
 * @param open the paths of the variables whose parts are shown
 * @param place the selected line
 */
public record Outlook(View view, Set<String> open, @Nullable Place place) {
    /** With {@code LESSON} the page shows its text, and no view of the chip. */
    public enum View {
        LESSON,
        VARIABLES,
        REGISTERS,
        CODE,
        CPU
    }
}
