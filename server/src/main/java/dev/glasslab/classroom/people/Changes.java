package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.store.ClassRows;
import dev.glasslab.store.SchoolClass;
import java.util.function.Function;
import java.util.function.Supplier;

/** Changes a class's people in one transaction, and then says so. */
final class Changes {
    private final Premises premises;
    private final ClassRows classes;

    Changes(Premises premises) {
        this.premises = premises;
        classes = premises.database().table(ClassRows.class);
    }

    /** The work is given the class as it is once nothing else can change it. */
    <T> T make(People.Changed event, Function<SchoolClass, T> work) {
        T result = premises.database()
                .transaction(
                        event.classId(),
                        () -> work.apply(
                                classes.find(event.classId()).orElseThrow(() -> RefusedException.unknown("class"))));
        premises.events().publish(event);
        return result;
    }

    <T> T make(String classId, Supplier<T> work) {
        return make(new People.Changed(classId), schoolClass -> work.get());
    }

    void apply(String classId, Runnable work) {
        make(classId, () -> {
            work.run();
            return true;
        });
    }
}
