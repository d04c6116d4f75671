package dev.glasslab.http.live;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.live.Scoreboard;
import dev.glasslab.http.Caller;
import dev.glasslab.store.HandRows.Hand;
import dev.glasslab.store.Learner;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The open pages of one class. Events only mark facts as stale, so however many come, a round does the same work. */
final class Hall {
    // A scoreboard goes to every page, so it is renewed once a second at most.
    private static final int ROUNDS_PER_SCOREBOARD = 4;
    // For what ends by the clock, and for what another server has changed.
    private static final int ROUNDS_PER_READING = 120;

    final Facts facts;
    final MarkChanges marks = new MarkChanges();
    final Set<Attendee> attendees = ConcurrentHashMap.newKeySet();
    private final Classroom classroom;
    private final String classId;
    private final Show show;
    private final AtomicBoolean scoresMoved = new AtomicBoolean();
    private long rounds;

    Hall(Classroom classroom, String classId) {
        this.classroom = classroom;
        this.classId = classId;
        facts = new Facts(classroom, classId);
        show = new Show(classroom, classId);
    }

    void scoresMoved() {
        scoresMoved.set(true);
    }

    void point(News.Pointer pointer) {
        show.point(pointer);
    }

    /** When this returns, nobody watches a bench that is no longer presented. */
    synchronized void leadChanged() {
        facts.lead.spoil();
        show.clear(facts.lead.get().presenting(), attendees);
    }

    synchronized void release(Attendee attendee) {
        attendee.leaveStage();
    }

    synchronized void round() {
        if (++rounds % ROUNDS_PER_READING == 0) {
            facts.spoilAll();
        }
        Instant now = classroom.premises().now();
        News.Lead lead = facts.lead.get();
        show.clear(lead.presenting(), attendees);
        Optional<Scoreboard> race = race(now);
        List<Hand> hands = facts.hands.get();
        List<Attendee> ready =
                attendees.stream().filter(attendee -> !attendee.line.isBusy()).toList();
        for (Attendee attendee : ready) {
            Caller caller = attendee.line.caller();
            attendee.greet(now);
            attendee.tell(lead);
            if (caller.isTeacher()) {
                attendee.tell(new News.Hands(hands));
                attendee.tell(new News.Race(race.orElse(null)));
                attendee.tell(marks.seenByTeachers());
            } else {
                Learner learner = caller.learner();
                attendee.tell(handOf(learner, hands));
                attendee.tell(new News.Race(
                        race.map(board -> board.seenBy(learner.teamId())).orElse(null)));
                attendee.tell(marks.seenBy(learner.teamId()));
            }
        }
        showWall(ready);
        if (lead.presenting() != null) {
            show.play(
                    lead.presenting(),
                    ready.stream().filter(Attendee::wantsStage).toList());
        }
    }

    private Optional<Scoreboard> race(Instant now) {
        boolean moved = rounds % ROUNDS_PER_SCOREBOARD == 0 && scoresMoved.getAndSet(false);
        if (facts.race
                .get()
                .filter(board -> moved || (!board.over() && !now.isBefore(board.endsAt())))
                .isPresent()) {
            facts.race.spoil();
        }
        return facts.race.get();
    }

    private static News.Hand handOf(Learner learner, List<Hand> hands) {
        for (int index = 0; index < hands.size(); index++) {
            if (hands.get(index).learnerId().equals(learner.id())) {
                return new News.Hand(index + 1, hands.get(index).note());
            }
        }
        return new News.Hand(0, "");
    }

    private void showWall(List<Attendee> ready) {
        Kept<Wall> wall = new Kept<>(() -> Wall.of(
                facts,
                classroom.live().whereabouts().of(classId, facts.worked.get()),
                attendees.stream().map(attendee -> attendee.line.caller().id()).collect(toSet())));
        for (Attendee attendee : ready) {
            attendee.wall()
                    .filter(feed -> feed.isReady() && attendee.line.caller().isTeacher())
                    .flatMap(feed -> feed.changesTo(wall.get()))
                    .ifPresent(attendee.line::send);
        }
    }
}
