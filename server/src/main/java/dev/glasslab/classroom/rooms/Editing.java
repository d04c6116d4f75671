package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.RefusedException;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Work;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** One page's part in the editing of a room's document. */
public final class Editing {
    private static final Pattern CLIENT = Pattern.compile("[\\w-]{8,40}");
    private static final int MOST_OPS = 1000;
    private static final int LONGEST_ID = 40;

    /** Files and answers as a page had them, before it replaced them. */
    public record Kept(String note, Work work) {}

    private final Room room;
    private final Peer peer;
    private final int number;
    private final String client;
    private final AtomicBoolean pushing = new AtomicBoolean();
    private volatile boolean open = true;
    private boolean welcomed;

    Editing(Room room, Peer peer, int number, String client) {
        if (!CLIENT.matcher(client).matches()) {
            throw new BadInputException("A client's id has from 8 to 40 letters and digits.");
        }
        this.room = room;
        this.peer = peer;
        this.number = number;
        this.client = client;
    }

    /** The answer comes through the peer. Until then the page sends no other edit. */
    public void push(long sequence, long base, List<Op> ops, List<Kept> kept) {
        Person person = peer.person();
        if (!person.mayTouch()) {
            throw new RefusedException(
                    RefusedException.Why.FORBIDDEN, "You are watching this bench, and cannot change it.");
        }
        if (ops.size() > MOST_OPS || kept.size() > 1) {
            throw new BadInputException("An edit has at most " + MOST_OPS + " steps, and keeps at most one version.");
        }
        List<History.Draft> drafts = kept.stream()
                .map(old -> History.Draft.of(History.Kind.KEPT, person.name(), old.note, false, old.work))
                .toList();
        if (!isWelcomed() || !pushing.compareAndSet(false, true)) {
            throw RefusedException.conflict("Wait for the server's answer before sending another edit.");
        }
        room.submit(new Job.Push(this, base, new Document.Entry(client, sequence, ops), drafts));
    }

    /** The positions are in the file as it was at the revision. */
    public void point(long revision, String file, int anchor, int head) {
        if (file.length() > LONGEST_ID || anchor < 0 || head < 0) {
            throw new BadInputException("A cursor has the id of a file, and two positions in it.");
        }
        room.company().tellOthers(this, new News.Cursor(number, revision, file, anchor, head));
    }

    public void close() {
        open = false;
        room.company().leave(this);
        // Others may be waiting for this page's turn.
        room.submit(new Job.Nudge());
    }

    Peer peer() {
        return peer;
    }

    int number() {
        return number;
    }

    String client() {
        return client;
    }

    boolean isOpen() {
        return open;
    }

    synchronized boolean isWelcomed() {
        return welcomed;
    }

    /** No other news overtakes it. */
    synchronized void welcome(News.Welcome welcome) {
        welcomed = true;
        peer.tell(welcome);
    }

    void answer(News answer) {
        pushing.set(false);
        peer.tell(answer);
    }

    /** Nothing that is still on its way from this connection counts. */
    void dismiss(String why) {
        open = false;
        peer.dismiss(why);
    }
}
