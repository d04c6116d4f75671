package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.Typed;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.store.ClassRows;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.SchoolClass;
import java.time.ZoneId;
import java.util.Optional;

/** Classes, and who teaches them. */
public final class Classes {
    private static final int CODE_LENGTH = 6;
    private static final int LONGEST_NAME = 80;

    private final Premises premises;
    private final Syllabus syllabus;
    private final ClassRows rows;

    Classes(Premises premises, Syllabus syllabus) {
        this.premises = premises;
        this.syllabus = syllabus;
        rows = premises.database().table(ClassRows.class);
    }

    public SchoolClass create(Instructor teacher, String name, ZoneId zone) {
        SchoolClass created = new SchoolClass(
                Tokens.id(),
                Tokens.code(CODE_LENGTH),
                Typed.line("The name of a class", name, LONGEST_NAME),
                zone.getId(),
                false,
                premises.now());
        premises.database().change(created.id(), () -> {
            rows.add(created);
            rows.addTeacher(created.id(), teacher.id());
            syllabus.begin(created.id());
        });
        return created;
    }

    public Optional<SchoolClass> find(String id) {
        return rows.find(id);
    }

    public boolean isTaughtBy(SchoolClass schoolClass, Instructor instructor) {
        return rows.isTaughtBy(schoolClass.id(), instructor.id());
    }
}
