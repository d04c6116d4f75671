package dev.glasslab.http.live;

import java.util.HashMap;
import java.util.Map;

/** Counts the changes to a class's marks, so that a page asks for them again only when its own may have changed. */
final class MarkChanges {
    private final Map<String, Long> byTeam = new HashMap<>();
    private long ofEveryone;
    private long all;

    synchronized void countForTeachers() {
        all++;
    }

    synchronized void countForTeam(String teamId) {
        all++;
        byTeam.merge(teamId, 1L, Long::sum);
    }

    synchronized void countForEveryone() {
        all++;
        ofEveryone++;
    }

    synchronized News seenByTeachers() {
        return new News.MarksChanged(all);
    }

    synchronized News seenBy(String teamId) {
        return new News.MarksChanged(ofEveryone + byTeam.getOrDefault(teamId, 0L));
    }
}
