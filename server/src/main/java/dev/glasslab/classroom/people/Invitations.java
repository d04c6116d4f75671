package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.Typed;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorInvitation;
import dev.glasslab.store.InstructorInvitationRows;
import dev.glasslab.store.InstructorRows;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one-time links that make instructors. */
public final class Invitations {
    /** The subject of every transaction that makes an instructor. */
    static final String SUBJECT = "instructors";

    private static final Duration VALID = Duration.ofDays(7);
    private static final int MOST_OPEN = 50;
    private static final int LONGEST_NAME = 60;

    private final Premises premises;
    private final InstructorInvitationRows rows;
    private final InstructorRows instructors;

    Invitations(Premises premises) {
        this.premises = premises;
        rows = premises.database().table(InstructorInvitationRows.class);
        instructors = premises.database().table(InstructorRows.class);
    }

    /** The path of a new link, while there is no instructor. Earlier ones stay good: other servers may have shown them. */
    public Optional<String> forFirstInstructor() {
        return premises.database()
                .transaction(SUBJECT, () -> instructors.any() ? Optional.empty() : Optional.of(add(null, "")));
    }

    /** The path of a new link, which is not stored and cannot be shown again. */
    public String invite(Instructor inviter, String invitee) {
        String name = Typed.line("The colleague's name", invitee, LONGEST_NAME);
        return premises.database().transaction(SUBJECT, () -> {
            if (from(inviter).size() >= MOST_OPEN) {
                throw RefusedException.conflict("You may have " + MOST_OPEN + " open invitations. Revoke one first.");
            }
            return add(inviter.id(), name);
        });
    }

    public List<InstructorInvitation> from(Instructor inviter) {
        return rows.from(inviter.id(), premises.now());
    }

    public void revoke(Instructor inviter, String id) {
        if (!premises.database().transaction(SUBJECT, () -> rows.revoke(inviter.id(), id))) {
            throw RefusedException.unknown("open invitation");
        }
    }

    public Optional<InstructorInvitation> find(String token) {
        return rows.find(Tokens.hash(token), premises.now());
    }

    InstructorInvitation require(String token) {
        return find(token)
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Why.UNKNOWN, "This link has been used, has expired or was revoked."));
    }

    void useUp(String token) {
        rows.useUp(require(token).id());
    }

    private String add(@Nullable String inviterId, String invitee) {
        String token = Tokens.secret();
        rows.sweep(premises.now());
        rows.add(
                new InstructorInvitation(Tokens.id(), invitee, premises.now().plus(VALID)),
                Tokens.hash(token),
                inviterId);
        return "/setup/" + token;
    }
}
