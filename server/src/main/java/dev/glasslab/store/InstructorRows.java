package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface InstructorRows {
    @SqlUpdate("""
            INSERT INTO instructors (id, login, name, password_hash, created_at)
            VALUES (:id, :login, :name, :passwordHash, :now)""")
    void add(@BindMethods Instructor instructor, String passwordHash, Instant now);

    @SqlQuery("SELECT EXISTS (SELECT 1 FROM instructors)")
    boolean any();

    @SqlQuery("SELECT login FROM instructors ORDER BY login")
    List<String> logins();

    @SqlQuery("SELECT * FROM instructors WHERE login = :login")
    Optional<Instructor> withLogin(String login);

    @SqlQuery("SELECT password_hash FROM instructors WHERE login = :login")
    Optional<String> passwordHash(String login);

    @SqlUpdate("UPDATE instructors SET password_hash = :passwordHash WHERE id = :id")
    void setPasswordHash(String id, String passwordHash);

    @SqlUpdate("UPDATE instructors SET name = :name WHERE id = :id")
    void rename(String id, String name);
}
