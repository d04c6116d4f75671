package dev.glasslab.http;

import java.util.function.Predicate;

/** Who may use a route. A rule about a class or a team takes it from {@code {class}} or {@code {team}} in the path. */
public record Access(String name, Predicate<Caller> admits) {
    /** Anyone, at a route that neither trusts nor gives a session, so that a forged request gains nothing. */
    public static final Access PUBLIC = new Access("public", caller -> true);

    public static final Access ANYONE = new Access("anyone", caller -> true);
    public static final Access INSTRUCTOR = new Access("instructor", Caller::isInstructor);
    /** An instructor of the class. */
    public static final Access TEACHER = new Access("teacher", Caller::isTeacher);

    public static final Access LEARNER = new Access("learner", Caller::isLearner);
    public static final Access MEMBER = new Access("member", caller -> caller.isTeacher() || caller.isLearner());
    /** Those who are in the team now. */
    public static final Access TEAM_MATE = new Access("team-mate", Caller::isInTeam);

    public static final Access TEAM_OR_TEACHER =
            new Access("team or teacher", caller -> caller.isTeacher() || caller.isInTeam());
}
