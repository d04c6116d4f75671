package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Chores;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.classroom.people.People;
import dev.glasslab.input.Daemons;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.DocumentRows;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InvitationRows;
import dev.glasslab.store.Team;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The shared benches that are open on this server. */
public final class Rooms implements AutoCloseable {
    static final Duration KEPT_UNUSED = Duration.ofMinutes(10);

    /** An event: the class has moved to another server, or is gone, and its rooms here are closed. */
    public record Lost(String classId) {}

    /** An event: an edit is committed. This and those below come on a thread of their own, for friends' rooms too. */
    public record Edited(Room room) {}

    /** An event: a program was run, whether or not it was built. */
    public record Ran(Room room, Run run) {}

    /** An event: someone has come or gone. */
    public record Attended(Room room) {}

    /** An event: the room is let go. */
    public record Closed(Room room) {}

    private final Map<String, Room> rooms = new ConcurrentHashMap<>();
    private final ScheduledThreadPoolExecutor errands =
            new ScheduledThreadPoolExecutor(2, Daemons.named("rooms"), new ThreadPoolExecutor.DiscardPolicy());
    private final Premises premises;
    private final Library library;
    private final DocumentRows rows;
    private final Leases leases;
    private final Services services;
    private final Shelves shelves;
    private final Invitations invitations;

    public Rooms(Premises premises, Library library, People people) {
        this(premises, library, people, Executors.newSingleThreadExecutor(Daemons.named("writer")));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    Rooms(Premises premises, Library library, People people, ExecutorService writing) {
        this.premises = premises;
        this.library = library;
        rows = premises.database().table(DocumentRows.class);
        leases = new Leases(premises);
        History history = new History(premises);
        services = new Services(premises, history, new Writer(premises, leases, history, writing, this::lose), errands);
        shelves = new Shelves(premises, people, history);
        invitations = new Invitations(premises);
        premises.events()
                .on(
                        Syllabus.Changed.class,
                        changed -> ofClass(changed.classId()).forEach(this::update));
        premises.events().on(People.Changed.class, changed -> regroup(changed.classId()));
        errands.scheduleWithFixedDelay(() -> Chores.attempt(invitations::removeUnused), 1, 1, TimeUnit.HOURS);
        errands.scheduleWithFixedDelay(
                () -> Chores.attempt(() -> invitations.shrinkTo(Invitations.MOST_BYTES)), 1, 1, TimeUnit.MINUTES);
        errands.scheduleWithFixedDelay(() -> Chores.attempt(this::tick), 1, 1, TimeUnit.SECONDS);
    }

    public History history() {
        return services.history();
    }

    public Shelves shelves() {
        return shelves;
    }

    public Invitations invitations() {
        return invitations;
    }

    /** Brings the class to this server, if it is on another. Only a request that the proxy sent here may do so. */
    public void hold(String classId) {
        leases.hold(classId, true);
    }

    public boolean holds(String classId) {
        return leases.holds(classId);
    }

    /** As {@link #hold}, this brings the class here. */
    public Room open(Team team, String lessonId) {
        Topic topic = topic(team, lessonId);
        String id = Document.idOf(team.id(), lessonId);
        Room room =
                open(id, leases.hold(team.classId(), true), team, topic, () -> rows.add(id, team.id(), lessonId, null));
        if (!room.versionId().equals(topic.versionId())) {
            update(room);
        }
        return room;
    }

    /** The bench of an invitation, by the secret in its link. */
    public Room open(String secret) {
        InvitationRows.Invitation invitation = invitations.use(secret);
        return open(
                invitation.id(), leases.hold(invitation.id(), false), null, invitations.topic(invitation), () -> {});
    }

    /** Opens nothing, and leaves the class where it is. */
    public Optional<Room> find(String teamId, String lessonId) {
        return Optional.ofNullable(rooms.get(Document.idOf(teamId, lessonId))).filter(Room::isOpen);
    }

    public List<Room> ofClass(String classId) {
        return rooms.values().stream()
                .filter(room -> room.isOpen() && room.lease().subject().equals(classId))
                .toList();
    }

    public int openCount() {
        return rooms.size();
    }

    /** The lesson as a team has it. */
    public Topic topic(Team team, String lessonId) {
        String versionId = library.syllabus().lesson(team.classId(), lessonId).versionId();
        return Topic.of(library.versions().open(versionId, team.seed()), versionId);
    }

    /** A team with no members, whose benches are for a teacher to demonstrate on. It is made at the first call. */
    public Team ownTeam(String classId, Instructor teacher) {
        Team team = new Team(ownTeamId(classId, teacher.id()), classId, teacher.name(), true, Lessons.FIRST_SEED);
        premises.database().change(classId, () -> rows.addTeachersTeam(team));
        return team;
    }

    public static String ownTeamId(String classId, String instructorId) {
        return Tokens.hash(classId + instructorId).substring(0, 16);
    }

    @Override
    public void close() {
        services.writer().close();
        errands.shutdownNow();
        rooms.values().forEach(Room::close);
        Chores.attempt(leases::releaseAll);
    }

    private Room open(String id, Leases.Lease lease, @Nullable Team team, Topic topic, Runnable addRow) {
        Room room = rooms.compute(id, (key, present) -> {
            if (present != null && present.isOpen() && present.lease().equals(lease)) {
                present.use(premises.now());
                return present;
            }
            if (present != null) {
                present.close();
            }
            Room opened = new Room(services, lease, team, topic, load(id, lease, topic, addRow));
            if (team != null && !team.solo()) {
                shelves.keepForLeavers(team.classId(), List.of(opened));
            }
            return opened;
        });
        if (!leases.holds(lease)) {
            room.close();
            throw Room.moved();
        }
        return room;
    }

    /** A starter that nobody has touched follows its lesson. */
    private Document load(String id, Leases.Lease lease, Topic topic, Runnable addRow) {
        return premises.database().transaction(id, () -> {
            if (!leases.confirm(lease)) {
                errands.execute(() -> lose(lease));
                throw Room.moved();
            }
            return Document.load(id, rows)
                    .filter(stored -> stored.revision() > 0)
                    .orElseGet(() -> {
                        addRow.run();
                        Document.begin(id, rows, 0, topic.starter());
                        return Document.load(id, rows).orElseThrow();
                    });
        });
    }

    private void regroup(String classId) {
        List<Room> open = ofClass(classId);
        open.forEach(room -> room.document().touchSoon());
        shelves.keepForLeavers(classId, open);
    }

    private void update(Room room) {
        try {
            Topic topic = topic(room.team(), room.lesson().id());
            if (topic.versionId().equals(room.versionId())) {
                return;
            }
            if (room.document().revision() == 0) {
                room.close();
            } else {
                room.moveTo(topic);
            }
        } catch (RefusedException takenOut) {
            room.close();
        }
    }

    private void lose(Leases.Lease lease) {
        if (leases.forget(lease)) {
            rooms.values().stream().filter(room -> room.lease().equals(lease)).forEach(Room::close);
            if (lease.ofClass()) {
                services.publish(new Lost(lease.subject()));
            }
        }
    }

    private void tick() {
        Instant now = premises.now();
        rooms.values().forEach(room -> room.tick(now));
        leases.lost().forEach(this::lose);
        for (Room room : rooms.values()) {
            if (!room.isOpen() || room.isUnusedSince(now.minus(KEPT_UNUSED))) {
                letGo(room, now);
            }
        }
    }

    private void letGo(Room room, Instant now) {
        rooms.computeIfPresent(room.id(), (id, present) -> {
            if (present.isOpen() && !present.isUnusedSince(now.minus(KEPT_UNUSED))) {
                return present;
            }
            present.close();
            return null;
        });
        if (!room.isOpen() && !room.lease().ofClass()) {
            leases.release(room.lease());
        }
    }
}
