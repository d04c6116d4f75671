package dev.glasslab.classroom.marks;

import static dev.glasslab.http.marks.Course.CLOCK;
import static dev.glasslab.http.marks.Course.QUIZ;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.GradingTurns;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.people.People;
import dev.glasslab.http.marks.Course;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Database;
import dev.glasslab.store.GradingRows;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorRows;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Submission;
import dev.glasslab.store.Team;
import dev.glasslab.store.TestDatabases;
import dev.glasslab.toolchain.SourceFile;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The queue, with servers whose graders do one step when the test says so. */
class QueueTest {
    private static final Database DATABASE = TestDatabases.fresh();

    private final Premises premises = Course.premisesOn(DATABASE);
    private final Library library = new Library(premises);
    private final People people = new People(premises, library);
    private final Assignments assignments = new Assignments(premises, library.syllabus(), people.classes());
    private final Examiner examiner = new Examiner(premises, library.versions());
    private final Results results = new Results(premises);
    private final Graders idle = new Graders(premises, oneTurn(), examiner::examine, results);
    private final Submissions submissions = new Submissions(premises, assignments, idle, results);
    private final SchoolClass schoolClass = newClass();
    private final Learner owl = learner("Owl");
    private final List<String> heard = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        premises.events()
                .on(Marks.Graded.class, graded -> heard.add(graded.result().submissionId()));
    }

    @Test
    void teamsTakeTurnsAndARegradeWaitsBehindThem() {
        String first = submit(owl);
        Regrades regrades = new Regrades(premises, library, people.learners(), assignments, idle);
        regrades.preview(schoolClass.id(), QUIZ, "");
        String second = submit(owl);
        String third = submit(owl);
        assertThatThrownBy(() -> submit(owl)).hasMessageContaining("3 of your team's submissions are waiting");
        String other = submit(learner("Fox"));

        for (int count = 0; count < 4; count++) {
            idle.gradeOne(Runnable::run);
        }

        assertThat(heard).containsExactly(first, other, second, third);
        assertThat(idle.gradeOne(Runnable::run)).isTrue();
        assertThat(idle.gradeOne(Runnable::run)).isFalse();
    }

    @Test
    void serversAtOnceNeverClaimTheSameWork() {
        IntStream.range(0, 12).forEach(index -> submit(learner("Bird " + index)));

        List<CompletableFuture<Optional<GradingRows.Claim>>> claims = IntStream.range(0, 12)
                .mapToObj(index -> CompletableFuture.supplyAsync(idle::claim, task -> new Thread(task).start()))
                .toList();

        assertThat(claims).map(claim -> claim.join().orElseThrow().id()).doesNotHaveDuplicates();
    }

    @Test
    void deadServersWorkIsFinishedByTheNextToStart() {
        String id = submit(owl);
        assertThat(idle.claim()).isPresent();
        assertThat(idle.gradeOne(Runnable::run)).isFalse();
        CLOCK.advance(Graders.CLAIM);

        Classroom restarted = Classroom.open(Course.premisesOn(DATABASE));
        try {
            restarted
                    .marks()
                    .submissions()
                    .settled(get(id))
                    .orTimeout(45, TimeUnit.SECONDS)
                    .join();
        } finally {
            restarted.close();
        }

        assertThat(get(id).score()).isEqualTo(0.5);
    }

    @Test
    void claimLastsForAsLongAsItsServerIsAtWork() {
        String id = submit(owl);
        AtomicReference<Graders> busy = new AtomicReference<>();
        busy.set(elsewhere(submission -> {
            for (int count = 0; count < 4; count++) {
                CLOCK.advance(Graders.CLAIM.dividedBy(2));
                Objects.requireNonNull(busy.get()).beat();
            }
            assertThat(idle.claim()).isEmpty();
            return examiner.examine(submission);
        }));

        Objects.requireNonNull(busy.get()).gradeOne(Runnable::run);

        assertThat(get(id).isGraded()).isTrue();
    }

    @Test
    void firstResultWinsAndTheClasssServerHearsOfItOnce() {
        String id = submit(owl);
        CompletableFuture<Void> settled = submissions.settled(get(id));
        Graders slow = elsewhere(submission -> {
            CLOCK.advance(Graders.CLAIM);
            assertThat(elsewhere(examiner::examine).gradeOne(Runnable::run)).isTrue();
            return examiner.prepare(submission).join();
        });

        slow.gradeOne(Runnable::run);
        assertThat(settled).isNotDone();
        results.look();
        results.look();

        assertThat(get(id).score()).isEqualTo(0.5);
        assertThat(settled).isDone();
        assertThat(heard).containsExactly(id);
    }

    @Test
    void workThatKeepsFailingIsSetAsideAtNoCostAndARegradeSavesIt() {
        assignments.put(schoolClass, QUIZ, new AssignmentForm("", "", null, null, 0, 1, null, null, null));
        String id = submit(owl);
        Graders broken = elsewhere(submission -> {
            throw new BadInputException("The compiler is away.");
        });

        for (int count = 0; count < Graders.MOST_FAILURES; count++) {
            assertThat(get(id).isWaiting()).isTrue();
            assertThat(broken.gradeOne(Runnable::run)).isTrue();
            assertThat(broken.gradeOne(Runnable::run)).isFalse();
            CLOCK.advance(Duration.ofMinutes(1));
        }
        assertThat(get(id).state()).isEqualTo(Submission.State.SET_ASIDE);
        assertThat(get(id).problem()).isEqualTo("The compiler is away.");

        String next = submit(owl);
        Regrades regrades = new Regrades(premises, library, people.learners(), assignments, idle);
        regrades.preview(schoolClass.id(), QUIZ, "");
        assertThat(IntStream.range(0, 3).mapToObj(count -> idle.gradeOne(Runnable::run)))
                .containsOnly(true);
        regrades.apply(
                schoolClass.id(),
                QUIZ,
                regrades.preview(schoolClass.id(), QUIZ, "").token());

        Mark mark = Mark.of(assignments.get(schoolClass.id(), QUIZ), owl.id(), submissions.of(owl, QUIZ), null);
        assertThat(get(id).isGraded()).isTrue();
        assertThat(mark.attemptsUsed()).isEqualTo(1);
        assertThat(mark.roles()).isEqualTo(Map.of(id, Mark.Role.ON_TIME, next, Mark.Role.ON_TIME));
    }

    @Test
    void workThatOutlivesEveryServerIsSetAside() {
        String id = submit(owl);
        for (int count = 0; count < Graders.MOST_CLAIMS; count++) {
            assertThat(idle.claim()).isPresent();
            CLOCK.advance(Graders.CLAIM);
        }

        idle.gradeOne(Runnable::run);

        assertThat(get(id).state()).isEqualTo(Submission.State.SET_ASIDE);
    }

    @AfterEach
    void deletingTheClassEmptiesTheQueue() {
        people.classes().delete(schoolClass.id());
        CLOCK.advance(Duration.ofHours(1));
        assertThat(idle.claim()).isEmpty();
    }

    private static GradingTurns oneTurn() {
        return new GradingTurns(1, () -> 1);
    }

    private Graders elsewhere(Function<Submission, Examiner.Examined> grading) {
        Premises other = Course.premisesOn(DATABASE);
        return new Graders(other, oneTurn(), grading, new Results(other));
    }

    private String submit(Learner learner) {
        Team team = people.teams().find(schoolClass.id(), learner.teamId()).orElseThrow();
        Work work = new Work(List.of(new SourceFile("main.c", Course.LIT.getBytes(UTF_8))), Map.of());
        Submissions.Request request = new Submissions.Request(learner, team, QUIZ, Tokens.id(), premises.now());
        return submissions
                .accept(
                        request,
                        library.syllabus().lesson(schoolClass.id(), QUIZ).versionId(),
                        work)
                .id();
    }

    private Learner learner(String nickname) {
        return people.learners().join(schoolClass.id(), nickname).learner();
    }

    private Submission get(String id) {
        return submissions.get(schoolClass.id(), id);
    }

    private SchoolClass newClass() {
        Instructor teacher = new Instructor(Tokens.id(), Tokens.id(), "Teach");
        DATABASE.table(InstructorRows.class).add(teacher, "", premises.now());
        return people.classes().create(teacher, "Electronics", ZoneId.of("UTC"));
    }
}
