package dev.glasslab.store;

import java.time.Instant;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface InstructorRows {
    @SqlUpdate("""
            INSERT INTO instructors (id, login, name, password_hash, created_at)
            VALUES (:id, :login, :name, :passwordHash, :now)""")
    void add(@BindMethods Instructor instructor, String passwordHash, Instant now);
}
