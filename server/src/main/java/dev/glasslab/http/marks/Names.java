package dev.glasslab.http.marks;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.store.Learner;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Learners' names, by their ids. */
final class Names {
    private Names() {}

    static Map<String, String> in(Classroom classroom, String classId) {
        return classroom.people().learners().of(classId).stream().collect(Collectors.toMap(Learner::id, Learner::name));
    }

    static String of(Map<String, String> names, @Nullable String learnerId) {
        return Optional.ofNullable(learnerId).map(names::get).orElse("a former learner");
    }
}
