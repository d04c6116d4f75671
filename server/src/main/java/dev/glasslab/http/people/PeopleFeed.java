package dev.glasslab.http.people;

import dev.glasslab.classroom.Events;
import dev.glasslab.classroom.people.People;
import dev.glasslab.http.Caller;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Line;
import dev.glasslab.input.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps open pages told of their class's people. A burst of changes costs one reading of the class. */
final class PeopleFeed {
    private static final Logger LOG = LoggerFactory.getLogger(PeopleFeed.class);
    private static final Executor SOON = CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS);

    private final People people;
    private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();

    PeopleFeed(People people, Events events) {
        this.people = people;
        events.on(People.Changed.class, changed -> refreshSoon(changed.classId()));
    }

    Conversation watch(Line line) {
        Watcher watcher = new Watcher(line);
        line.keepAlive();
        watchers.add(watcher);
        refreshSoon(watcher.classId);
        return watcher;
    }

    private void refreshSoon(String classId) {
        if (stale.add(classId)) {
            SOON.execute(() -> refresh(classId));
        }
    }

    // One at a time, so that an older reading never follows a newer one.
    private synchronized void refresh(String classId) {
        stale.remove(classId);
        List<Watcher> concerned = watchers.stream()
                .filter(watcher -> watcher.classId.equals(classId))
                .toList();
        if (concerned.isEmpty()) {
            return;
        }
        try {
            ClassView view = ClassView.of(people, classId);
            concerned.forEach(watcher -> watcher.tell(view));
        } catch (RuntimeException e) {
            // The pages reconnect, and so try again or learn that the class is gone.
            LOG.debug("A class could not be read", e);
            concerned.forEach(watcher -> watcher.line.refuse(e));
        }
    }

    private final class Watcher implements Conversation {
        final Line line;
        final String classId;
        private final Set<String> formerTeamIds = new HashSet<>();
        private @Nullable Record told;

        Watcher(Line line) {
            this.line = line;
            classId = line.caller().classId();
            if (line.caller().isLearner()) {
                people.teams().everJoinedBy(line.caller().learner()).forEach(team -> formerTeamIds.add(team.id()));
            }
        }

        void tell(ClassView view) {
            Caller caller = line.caller();
            if (caller.isTeacher()) {
                send(view.forTeacher());
            } else if (caller.isLearner()) {
                view.forLearner(caller.id(), formerTeamIds).ifPresent(news -> {
                    formerTeamIds.add(news.teamId());
                    send(news);
                });
            }
        }

        private void send(Record news) {
            if (!news.equals(told)) {
                told = news;
                line.send(news);
            }
        }

        @Override
        public void receive(String message) {
            throw new BadInputException("This socket takes no messages.");
        }

        @Override
        public void close() {
            watchers.remove(this);
        }
    }
}
