package dev.glasslab.classroom.rooms;

import dev.glasslab.input.BadInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One room's share of one transaction. It decides and writes first, and changes nothing in memory and tells nobody until
 * the transaction is committed.
 */
final class Round {
    private static final String UNSAVED = "The server cannot write to its database just now.";

    private final Room room;
    private final Document document;
    private final List<Job> jobs;
    private final List<Job.Push> waiting = new ArrayList<>();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private final Set<String> changed = new HashSet<>();
    private Content content;
    private long revision;

    Round(Room room, List<Job> fresh) {
        this.room = room;
        document = room.document();
        content = document.content();
        revision = document.revision();
        jobs = new ArrayList<>(room.swapWaiting(List.of()));
        jobs.addAll(fresh);
    }

    Room room() {
        return room;
    }

    boolean isIdle() {
        return jobs.stream().allMatch(Job.Nudge.class::isInstance);
    }

    /** Whether the document is still there. */
    boolean write(History history, Instant now) {
        boolean versions = jobs.stream()
                .anyMatch(job -> job instanceof Job.Keep
                        || (job instanceof Job.Push push && !push.kept().isEmpty()));
        if ((versions || jobs.stream().anyMatch(Job.Push.class::isInstance)) && !document.touch(now, versions)) {
            return false;
        }
        document.tidy();
        afterCommit.add(document::tidied);
        // Greetings first: they end a page's earlier connection, so that they can say for sure what came over it.
        for (Job job : jobs) {
            if (job instanceof Job.Hello hello) {
                greet(hello);
            } else if (job instanceof Job.Keep keep) {
                int number = history.add(document.id(), keep.draft());
                afterCommit.add(() -> keep.number().complete(number));
            } else if (job instanceof Job.Push push) {
                waiting.add(push);
            }
        }
        waiting.removeIf(push -> !push.page().isOpen());
        room.turns().expire(now, waiting.stream().map(Job.Push::page).collect(Collectors.toSet()));
        for (Optional<Job.Push> next = nextInTurn(); next.isPresent(); next = nextInTurn()) {
            waiting.remove(next.get());
            decide(next.get(), history, now);
        }
        return true;
    }

    void committed() {
        room.swapWaiting(List.copyOf(waiting));
        afterCommit.forEach(Runnable::run);
    }

    void failed(RuntimeException cause) {
        document.doubt();
        for (Job job : jobs) {
            if (job instanceof Job.Hello hello) {
                hello.page().dismiss(UNSAVED);
            } else if (job instanceof Job.Keep keep) {
                keep.number().completeExceptionally(cause);
            } else if (job instanceof Job.Push push) {
                push.page().answer(new News.Unsaved(UNSAVED));
            }
        }
    }

    private void greet(Job.Hello hello) {
        Editing page = hello.page();
        room.company().supersede(page);
        List<News.Missed> missed = document.after(hello.revision()).stream()
                .map(entry -> new News.Missed(entry.client().equals(page.client()), entry.ops()))
                .toList();
        News.Welcome welcome = new News.Welcome(
                page.number(),
                revision,
                document.acceptedFrom(page.client()),
                content.files(),
                content.answers(),
                missed,
                room.versionId());
        afterCommit.add(() -> room.welcome(page, welcome));
    }

    private Optional<Job.Push> nextInTurn() {
        return waiting.stream()
                .filter(push -> !room.turns().mustWait(push.page(), push.parts()))
                .findFirst();
    }

    private void decide(Job.Push push, History history, Instant now) {
        Editing page = push.page();
        if (push.parts().stream().anyMatch(part -> changed.contains(part) || document.hasChanged(part, push.base()))) {
            room.turns().claim(page, push.parts(), push.base(), revision, now);
            News stale = new News.Stale(revision);
            afterCommit.add(() -> page.answer(stale));
            return;
        }
        room.turns().release(page);
        Content next;
        try {
            next = checked(push);
        } catch (BadInputException e) {
            afterCommit.add(() -> page.answer(new News.Refused(e.reason())));
            return;
        }
        push.kept().forEach(draft -> history.add(document.id(), draft));
        content = next;
        changed.addAll(push.parts());
        long at = ++revision;
        int bytes = document.write(at, push.entry());
        afterCommit.add(() -> {
            document.advance(push.entry(), next, bytes);
            page.answer(new News.Ack(at));
            room.edited(page, new News.Edit(at, page.number(), push.entry().ops()));
        });
    }

    private Content checked(Job.Push push) {
        if (push.base() > revision
                || push.entry().sequence() <= document.acceptedFrom(push.page().client())) {
            throw new BadInputException("An edit needs a revision that exists, and a sequence number that is new.");
        }
        return content.after(push.entry().ops()).checked();
    }
}
