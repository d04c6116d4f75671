package dev.glasslab.authoring;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Premises;

/** The parts of authoring. None keeps anything outside the database, so any server can take any request. */
public record Studio(
        Drafts drafts, Trials trials, Editions editions, Sources sources, Courses courses, Teaching teaching) {
    public static Studio of(Classroom classroom) {
        Premises premises = classroom.premises();
        Drafts drafts = new Drafts(premises);
        Trials trials = new Trials(premises, classroom.grading().turns(), drafts);
        Editions editions = new Editions(premises, classroom.library().versions(), drafts, trials);
        Sources sources = new Sources(classroom, drafts, editions);
        Courses courses = new Courses(premises, sources);
        Teaching teaching = new Teaching(classroom, sources, editions, courses);
        return new Studio(drafts, trials, editions, sources, courses, teaching);
    }
}
