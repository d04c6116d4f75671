package dev.glasslab.classroom.live;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.marks.ClassTime;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Csv;
import dev.glasslab.store.ClassLesson;
import dev.glasslab.store.RaceRows;
import dev.glasslab.store.RaceRows.Entry;
import dev.glasslab.store.RaceRows.Race;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Submission;
import dev.glasslab.store.Team;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Timed races. A race is only a span of time: its results are read from the submissions until it is settled. */
public final class Races {
    /** An event: a race has been started, or ended early. */
    public record Changed(String classId) {}

    private static final Duration LONGEST = Duration.ofHours(3);
    private static final Duration SHOWN_AFTER_END = Duration.ofMinutes(10);
    // A submission is stored once it has compiled, which may be well after it arrived.
    private static final Duration COMPILING = Duration.ofMinutes(3);
    private static final int MOST_LISTED = 200;

    private final Premises premises;
    private final Leading leading;
    private final Marks marks;
    private final RaceRows rows;

    Races(Premises premises, Leading leading, Marks marks) {
        this.premises = premises;
        this.leading = leading;
        this.marks = marks;
        rows = premises.database().table(RaceRows.class);
    }

    /** Starts it now, and sends the class to its lesson. */
    public Scoreboard start(String classId, String lessonId, String rankedBy, Duration length) {
        Ranking ranking = Ranking.named(rankedBy);
        if (length.toSeconds() < 1 || length.compareTo(LONGEST) > 0) {
            throw new BadInputException("A race lasts from 1 second to " + LONGEST.toHours() + " hours.");
        }
        ClassLesson lesson = leading.openLesson(classId, lessonId);
        if (marks.assignments().scoresHidden(classId, lessonId)) {
            throw RefusedException.conflict(
                    "The scores of “" + lesson.title()
                            + "” are hidden, and a scoreboard would give them away. Show them first, or race on another lesson.");
        }
        Race race = premises.database().transaction(classId, () -> {
            Instant now = premises.now();
            if (rows.latest(classId, 1).stream().anyMatch(last -> last.endsAt().isAfter(now))) {
                throw RefusedException.conflict("A race is under way. End it before you start another.");
            }
            Race added = new Race(
                    Tokens.id(), classId, lessonId, lesson.title(), ranking.key(), now, now.plus(length), false);
            rows.add(added);
            return added;
        });
        premises.events().publish(new Changed(classId));
        leading.send(classId, lessonId);
        return scoreboard(race);
    }

    /** Leaves a race that is over as it is. */
    public Scoreboard end(String classId, String id) {
        premises.database().change(classId, () -> rows.end(find(classId, id).id(), premises.now()));
        premises.events().publish(new Changed(classId));
        return scoreboard(classId, id);
    }

    /** The latest first. */
    public List<Race> of(String classId) {
        return rows.latest(classId, MOST_LISTED);
    }

    public Race find(String classId, String id) {
        return rows.find(classId, id).orElseThrow(() -> RefusedException.unknown("race"));
    }

    public Scoreboard scoreboard(String classId, String id) {
        return scoreboard(find(classId, id));
    }

    /** The race that is under way, or has just ended. */
    public Optional<Scoreboard> current(String classId) {
        return rows.latest(classId, 1).stream()
                .filter(race -> race.endsAt().plus(SHOWN_AFTER_END).isAfter(premises.now()))
                .findFirst()
                .map(this::scoreboard);
    }

    /** A row for each team in each race, for a spreadsheet. */
    public Csv sheet(SchoolClass schoolClass) {
        Csv csv = new Csv(List.of("Started", "Lesson", "Ranked by", "Place", "Team", "Figure", "Seconds", "Score"));
        ClassTime time = new ClassTime(schoolClass.zone());
        for (Race race : rows.latest(schoolClass.id(), Integer.MAX_VALUE)) {
            for (Placing placing : scoreboard(race).placings()) {
                csv.row(
                        time.typed(race.startsAt()).replace('T', ' '),
                        race.title(),
                        race.ranking(),
                        placing.place() == 0 ? null : placing.place(),
                        placing.name(),
                        placing.figure(),
                        placing.seconds(),
                        placing.score());
            }
        }
        return csv;
    }

    /** Stores the results of the races that nothing more can come in for. */
    public void settle() {
        for (Race race : rows.unsettledBefore(premises.now().minus(COMPILING))) {
            premises.database().change(race.classId(), () -> {
                if (waiting(race) == 0 && rows.settle(race.id())) {
                    rows.addEntries(race.id(), entries(race));
                }
            });
        }
    }

    private Scoreboard scoreboard(Race race) {
        // Counted first, so that a submission which is graded meanwhile is not missing from both.
        int waiting = race.settled() ? 0 : waiting(race);
        List<Entry> entries = race.settled() ? rows.entries(race.id()) : entries(race);
        Map<String, String> names = rows.teams(race.classId()).stream().collect(Collectors.toMap(Team::id, Team::name));
        List<Placing> placings = Placing.of(entries, names);
        return new Scoreboard(
                race.id(),
                race.lessonId(),
                race.title(),
                race.ranking(),
                race.startsAt(),
                race.endsAt(),
                !premises.now().isBefore(race.endsAt()),
                waiting,
                marks.assignments().scoresHidden(race.classId(), race.lessonId()),
                (int) placings.stream().filter(placing -> placing.place() > 0).count(),
                placings);
    }

    private List<Entry> entries(Race race) {
        return Placing.entries(
                Ranking.named(race.ranking()),
                race.startsAt(),
                marks.results(race.classId(), race.lessonId(), race.startsAt(), race.endsAt()));
    }

    private int waiting(Race race) {
        return (int) marks.waiting(race.classId()).stream()
                .filter(submission -> submission.lessonId().equals(race.lessonId()))
                .map(Submission::arrivedAt)
                .filter(time -> !time.isBefore(race.startsAt()) && !time.isAfter(race.endsAt()))
                .count();
    }
}
