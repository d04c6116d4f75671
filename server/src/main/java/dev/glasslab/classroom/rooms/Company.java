package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.RefusedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Who is in a room: the pages that edit, and the connections to its chip. */
final class Company {
    private static final int MOST_PAGES = 100;

    private final List<Editing> pages = new CopyOnWriteArrayList<>();
    private final List<Peer> viewers = new CopyOnWriteArrayList<>();
    private final Runnable onChange;
    private List<News.Presence> told = List.of();

    Company(Runnable onChange) {
        this.onChange = onChange;
    }

    synchronized void enter(Editing page) {
        if (pages.size() >= MOST_PAGES) {
            throw new RefusedException(
                    RefusedException.Why.BUSY, "This bench is open in " + MOST_PAGES + " pages, which is the limit.");
        }
        pages.add(page);
    }

    void leave(Editing page) {
        pages.remove(page);
        review();
    }

    void addViewer(Peer viewer) {
        viewers.add(viewer);
        review();
    }

    void removeViewer(Peer viewer) {
        viewers.remove(viewer);
        review();
    }

    /** Ends the connections that the page made before this one. */
    void supersede(Editing page) {
        List<Editing> earlier = pages.stream()
                .filter(other ->
                        other.number() < page.number() && other.client().equals(page.client()))
                .toList();
        pages.removeAll(earlier);
        earlier.forEach(other -> other.dismiss("The page has connected again."));
    }

    boolean isEmpty() {
        return pages.isEmpty() && viewers.isEmpty();
    }

    List<Person> people() {
        return Stream.concat(pages.stream().map(Editing::peer), viewers.stream())
                .map(Peer::person)
                .distinct()
                .toList();
    }

    void tellAll(Object message) {
        welcomed().forEach(page -> page.peer().tell(message));
    }

    void tellOthers(Editing author, News news) {
        welcomed()
                .filter(page -> !page.equals(author))
                .forEach(page -> page.peer().tell(news));
    }

    /** Tells everyone who is there, if that has changed. */
    synchronized void review() {
        List<News.Presence> present = new ArrayList<>();
        Set<Person> listed = new HashSet<>();
        welcomed().forEach(page -> {
            Person person = page.peer().person();
            listed.add(person);
            present.add(new News.Presence(page.number(), person.name(), person.role()));
        });
        viewers.stream()
                .map(Peer::person)
                .filter(listed::add)
                .forEach(person -> present.add(new News.Presence(0, person.name(), person.role())));
        if (!present.equals(told)) {
            told = present;
            tellAll(new News.People(present));
            onChange.run();
        }
    }

    void dismissAll(String why) {
        pages.forEach(page -> page.dismiss(why));
        viewers.forEach(viewer -> viewer.dismiss(why));
    }

    private Stream<Editing> welcomed() {
        return pages.stream().filter(Editing::isWelcomed);
    }
}
