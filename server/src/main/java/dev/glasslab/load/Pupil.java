package dev.glasslab.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.http.TextFile;
import dev.glasslab.http.Upload;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** A simulated learner with a workbench open. They type a comment, so that no two builds are alike. */
final class Pupil implements AutoCloseable {
    private static final int LINE_KEYS = 60;
    /** Grading one flood of the serial port takes half a minute of a core. */
    private static final Duration UNRULY_PATIENCE = Duration.ofMinutes(15);

    private final Client client;
    private final String classPath;
    private final String bench;
    private final Task task;
    private final Typist typist;
    private final Watcher watcher;
    private final List<Channel> channels;
    private final Map<String, List<TextFile>> submissions = new ConcurrentHashMap<>();
    private int keys;
    private final AtomicInteger runs = new AtomicInteger();

    private Pupil(Client client, String classPath, String bench, Task task) {
        this.client = client;
        this.classPath = classPath;
        this.bench = bench;
        this.task = task;
        typist = new Typist(client, bench, task.program());
        watcher = new Watcher(client, bench, task.lesson());
        channels = List.of(typist, typist.onlooker(client, bench), watcher, new Channel(client, classPath + "/live"));
    }

    /** Joins the class, opens the lesson, and gets the program running. */
    static Pupil arrive(Client client, Teacher teacher, String nickname, Task task) throws InterruptedException {
        String classPath = teacher.classPath();
        JsonNode joined = client.post(classPath + "/join", Map.of("code", teacher.classCode(), "nickname", nickname));
        String bench = classPath + "/teams/" + joined.get("teamId").asText() + "/lessons/"
                + task.lesson().id();
        client.visit(bench.substring("/api".length()));
        Pupil pupil = new Pupil(client, classPath, bench, task);
        try {
            pupil.channels.forEach(Channel::open);
            pupil.typist.type("\n// " + nickname + " ");
            pupil.typist.awaitSaved();
            // The first frame of a connection looks like that of a new run.
            pupil.watcher.awaitFrame();
            var unused = pupil.run(pupil.typist.files());
            return pupil;
        } catch (InterruptedException | RuntimeException e) {
            pupil.close();
            throw e;
        }
    }

    void work(Habits habits, Random random, BooleanSupplier goOn) throws InterruptedException {
        typist.startTiming();
        long now = System.nanoTime();
        // Somewhere in each interval, as in a class that has been at work for a while.
        long nextRun = now + (long) (habits.run().toNanos() * random.nextDouble());
        long nextCheck = now + (long) (habits.check().toNanos() * random.nextDouble());
        long nextChange = now + (long) (habits.burst().toNanos() * random.nextDouble());
        boolean typing = random.nextBoolean();
        while (goOn.getAsBoolean()) {
            TimeUnit.NANOSECONDS.sleep(Habits.nanos(habits.keystroke(), random));
            now = System.nanoTime();
            if (now - nextChange > 0) {
                typing = !typing;
                nextChange = now + Habits.nanos(habits.burst(), random);
            }
            if (now - nextCheck > 0) {
                check(typist.files());
                nextCheck = now + Habits.nanos(habits.check(), random);
            } else if (now - nextRun > 0) {
                var unused = run(typist.files());
                nextRun = now + Habits.nanos(habits.run(), random);
            } else if (typing) {
                press((char) ('a' + random.nextInt(26)));
            }
        }
        typist.awaitSaved();
    }

    synchronized void press(char letter) {
        typist.type(++keys % LINE_KEYS == 0 ? "\n// " : String.valueOf(letter));
    }

    /** Presses Run, and gives the moment of the new program's first frame. */
    long run(List<TextFile> files) throws InterruptedException {
        int earlierRuns = watcher.runs();
        JsonNode report = client.post(bench + "/run", Map.of("files", upload(files)));
        if (!report.path("status").asText().equals("ok")) {
            throw new IllegalStateException(bench + " did not build: " + report);
        }
        runs.incrementAndGet();
        return watcher.awaitRunAfter(earlierRuns);
    }

    /** Presses Check, and waits for the grade. */
    void check(List<TextFile> files) throws InterruptedException {
        JsonNode receipt = client.post(
                bench + "/submissions?key=" + Tokens.id(), Map.of("files", upload(files), "answers", task.answers()));
        if (!receipt.has("id")) {
            throw new IllegalStateException(bench + " did not take a submission: " + receipt);
        }
        submissions.put(receipt.get("id").asText(), files);
        // An unruly program is graded in the time that the class leaves.
        if (!task.unruly()) {
            awaitGrade(receipt.get("id").asText(), files);
        }
    }

    void awaitGrades() throws InterruptedException {
        for (Map.Entry<String, List<TextFile>> submission : submissions.entrySet()) {
            awaitGrade(submission.getKey(), submission.getValue());
        }
    }

    /** Looks for every edit and submission that was acknowledged. */
    void audit() throws InterruptedException {
        typist.audit();
        awaitGrades();
        int kept = client.get(bench + "/marks").get("submissions").size();
        if (kept > submissions.size()) {
            client.tally().mistake(bench + " has " + kept + " submissions, and made " + submissions.size());
        }
    }

    boolean isAt(String teamId, String lessonId) {
        return bench.endsWith("/" + teamId + "/lessons/" + lessonId);
    }

    Task task() {
        return task;
    }

    Watcher watcher() {
        return watcher;
    }

    int savedLength() {
        return typist.savedLength();
    }

    int runs() {
        return runs.get();
    }

    int checks() {
        return submissions.size();
    }

    @Override
    public void close() {
        channels.forEach(Channel::close);
    }

    private void awaitGrade(String id, List<TextFile> files) throws InterruptedException {
        long deadline = System.nanoTime() + (task.unruly() ? UNRULY_PATIENCE : Client.PATIENCE).toNanos();
        JsonNode submission;
        do {
            submission = client.get(classPath + "/submissions/" + id + "?wait");
        } while (submission.get("state").asText().equals("waiting") && System.nanoTime() - deadline < 0);
        if (!submission.get("state").asText().equals("graded")) {
            client.tally().mistake(bench + ": a submission is " + submission.get("state"));
        } else if (task.mustPass() && !submission.get("passed").asBoolean()) {
            client.tally().mistake(bench + ": a right answer did not pass");
        } else if (!submission.at("/files/0/text").asText().equals(files.get(0).text())) {
            client.tally().mistake(bench + ": a submission has other text than was sent");
        }
    }

    private static List<Upload.File> upload(List<TextFile> files) {
        return files.stream()
                .map(file -> new Upload.File(file.name(), file.text().getBytes(StandardCharsets.UTF_8)))
                .toList();
    }
}
