package dev.glasslab.classroom.people;

import dev.glasslab.input.BadInputException;
import dev.glasslab.store.LearnerCard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides, entry by entry, what a roster does to a class. People are told apart by student id where both have one, and
 * else by name, so that the same roster never adds anyone twice.
 */
final class Enrolment {
    /**
     * @param entry as it would be stored
     * @param learnerId of the one who is meant, if they are in the class already
     */
    record Verdict(Rosters.Fate fate, Rosters.Entry entry, String learnerId, String note) {}

    private record Person(String learnerId, String name, String studentId) {}

    private final Map<String, Person> byName = new HashMap<>();
    private final Map<String, Person> byStudentId = new HashMap<>();
    private final Set<String> listed = new HashSet<>();

    Enrolment(List<LearnerCard> present) {
        present.forEach(card -> note(new Person(card.id(), card.name(), card.studentId())));
    }

    Verdict consider(Rosters.Entry typed) {
        try {
            return decide(new Rosters.Entry(
                    Learners.name(typed.name()),
                    Learners.studentId(typed.studentId()),
                    typed.team().isBlank() ? "" : teamName(typed.team())));
        } catch (BadInputException e) {
            return skip(typed, e.reason());
        }
    }

    private Verdict decide(Rosters.Entry entry) {
        Person namesake = byName.get(Names.key(entry.name()));
        Person same = byStudentId.get(Names.key(entry.studentId()));
        if (same == null
                && namesake != null
                && (namesake.studentId.isEmpty() || entry.studentId().isEmpty())) {
            same = namesake;
        }
        if (same == null) {
            return add(entry, namesake != null);
        }
        boolean renamed = !Names.key(same.name).equals(Names.key(entry.name()));
        if (!listed.add(Names.key(same.name))) {
            return skip(entry, renamed ? "The same student id as " + same.name + "." : "Listed twice.");
        }
        String studentId = same.studentId.isEmpty() ? entry.studentId() : same.studentId;
        note(new Person(same.learnerId, same.name, studentId));
        return new Verdict(
                Rosters.Fate.PRESENT,
                new Rosters.Entry(same.name, studentId, entry.team()),
                same.learnerId,
                renamed ? "Listed as " + entry.name() + ", with this student id." : "");
    }

    private Verdict add(Rosters.Entry entry, boolean hasNamesake) {
        if (byName.size() >= Learners.MOST_IN_A_CLASS) {
            return skip(entry, Learners.FULL);
        }
        String name = entry.name();
        for (int number = 2; byName.containsKey(Names.key(name)); number++) {
            name = Learners.name(entry.name() + " (" + number + ")");
        }
        note(new Person("", name, entry.studentId()));
        listed.add(Names.key(name));
        return new Verdict(
                Rosters.Fate.NEW,
                new Rosters.Entry(name, entry.studentId(), entry.team()),
                "",
                hasNamesake ? "A namesake, with another student id." : "");
    }

    private void note(Person person) {
        byName.put(Names.key(person.name), person);
        if (!Names.key(person.studentId).isEmpty()) {
            byStudentId.put(Names.key(person.studentId), person);
        }
    }

    static Verdict skip(Rosters.Entry entry, String why) {
        return new Verdict(Rosters.Fate.SKIPPED, entry, "", why);
    }

    private static String teamName(String typed) {
        String name = Teams.name(typed);
        return name.matches("\\d{1,4}") ? "Team " + name : name;
    }
}
