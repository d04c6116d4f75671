package dev.glasslab.bench;

import dev.glasslab.avr.Notice;
import dev.glasslab.circuit.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A live bench as one viewer is to see it now.
 *
 * @param seconds emulated, from power-on
 * @param speed how well the bench has lately kept the pace that it is set to, from 0 to 1
 * @param drive the pins, in the form of {@link dev.glasslab.avr.Pins}
 * @param nodeVolts at this instant, in the board's order
 * @param darkness from 0 to 1 for each segment, in the glass's order
 * @param stain likewise
 * @param sweep null if the last one still stands
 * @param measurement null if the last one of this run still stands
 * @param load comes with each measurement of a running chip
 * @param controls null if they are as this viewer last saw them
 * @param run changes whenever a program is loaded, or the square wave changes, or a rewind takes back what the
 *     viewer was sent
 * @param serial what this viewer has not had yet of this run
 * @param notices likewise
 */
public record Frame(
        Power power,
        double seconds,
        double speed,
        long drive,
        float[] nodeVolts,
        float[] darkness,
        float[] stain,
        @Nullable Sweep sweep,
        @Nullable Measurement measurement,
        @Nullable Load load,
        @Nullable Controls controls,
        int run,
        byte[] serial,
        List<Notice> notices) {}
