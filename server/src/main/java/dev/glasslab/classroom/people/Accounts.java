package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.input.BadInputException;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorRows;
import dev.glasslab.store.SessionRows;
import java.util.Optional;
import java.util.regex.Pattern;

/** Instructors and their passwords. */
public final class Accounts {
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@+-]{1,80}");
    private static final int LONGEST_NAME = 60;

    private final Premises premises;
    private final Invitations invitations;
    private final Sessions sessions;
    private final InstructorRows rows;

    Accounts(Premises premises, Invitations invitations, Sessions sessions) {
        this.premises = premises;
        this.invitations = invitations;
        this.sessions = sessions;
        rows = premises.database().table(InstructorRows.class);
    }

    /** A login as it is stored, or nothing if none could be typed so. */
    public static String login(String typed) {
        String login = Names.key(typed);
        return LOGIN.matcher(login).matches() ? login : "";
    }

    /** Ends the instructor's sessions too. It needs no server, and works beside one. */
    public static void resetPassword(Database database, Instructor instructor, String password) {
        String hash = Passwords.hash(password);
        database.change(instructor.id(), () -> {
            database.table(InstructorRows.class).setPasswordHash(instructor.id(), hash);
            database.table(SessionRows.class).endOfInstructor(instructor.id());
        });
    }

    public boolean any() {
        return rows.any();
    }

    /** Uses up an invitation, unless the account is refused. */
    public Instructor create(String token, String typedLogin, String name, String password) {
        // First, so that only someone with a link can make the server hash.
        invitations.require(token);
        Instructor created = new Instructor(Tokens.id(), login(typedLogin), name(name));
        if (created.login().isEmpty()) {
            throw new BadInputException("A login has 1 to 80 letters, digits and . _ - + @, with no spaces.");
        }
        String hash = Passwords.hash(password);
        premises.database().change(Invitations.SUBJECT, () -> {
            invitations.useUp(token);
            if (rows.withLogin(created.login()).isPresent()) {
                throw RefusedException.conflict("That login is taken. Choose another.");
            }
            rows.add(created, hash, premises.now());
        });
        return created;
    }

    /** The token of a new session, if the password is right. */
    public Optional<String> signIn(String typedLogin, String password) {
        String login = login(typedLogin);
        String hash = passwordHash(login);
        if (!Passwords.matches(password, hash)) {
            return Optional.empty();
        }
        Instructor instructor = rows.withLogin(login).orElseThrow();
        // The password may have been changed while it was checked.
        return premises.database()
                .transaction(
                        instructor.id(),
                        () -> passwordHash(login).equals(hash)
                                ? Optional.of(sessions.open(instructor))
                                : Optional.empty());
    }

    /** Ends all their sessions, and gives the token of a new one. */
    public String changePassword(Instructor instructor, String current, String wanted) {
        if (!Passwords.matches(current, passwordHash(instructor.login()))) {
            throw new BadInputException("That is not your current password.");
        }
        resetPassword(premises.database(), instructor, wanted);
        premises.events().publish(new People.SignedOut(instructor.id()));
        return sessions.open(instructor);
    }

    public void rename(Instructor instructor, String name) {
        premises.database().change(instructor.id(), () -> rows.rename(instructor.id(), name(name)));
    }

    /** Shows that a browser once knew this login's present password. The hash's salt keeps it from being guessed. */
    public Optional<String> browserMark(String typedLogin) {
        return rows.passwordHash(login(typedLogin)).map(Tokens::hash);
    }

    private String passwordHash(String login) {
        return rows.passwordHash(login).orElse("");
    }

    private static String name(String typed) {
        return Names.visible("Your name", typed, LONGEST_NAME);
    }
}
