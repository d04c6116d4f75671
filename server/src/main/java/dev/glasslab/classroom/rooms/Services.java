package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Premises;
import java.util.concurrent.Executor;

/**
 * What all rooms share.
 *
 * @param errands runs what must keep neither the writer nor the compiler waiting
 */
record Services(Premises premises, History history, Writer writer, Executor errands) {
    void publish(Record event) {
        errands.execute(() -> premises.events().publish(event));
    }
}
