package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface HistoryRows {
    /** What a list shows of a version. It is {@code built} if it went onto the chip. */
    record Version(int number, String kind, String author, String note, boolean built, Instant createdAt) {}

    record Size(int number, String kind, long bytes) {}

    @SqlUpdate("""
            INSERT INTO document_versions
            VALUES (:documentId, :number, :kind, :author, :note, :built, :createdAt, :content)""")
    void add(String documentId, @BindMethods Version version, byte[] content);

    @SqlQuery("""
            SELECT number, kind, author, note, built, created_at FROM document_versions
            WHERE document_id = :documentId ORDER BY number DESC""")
    List<Version> newestFirst(String documentId);

    @SqlQuery("""
            SELECT number, kind, length(content) AS bytes FROM document_versions
            WHERE document_id = :documentId ORDER BY number DESC""")
    List<Size> sizes(String documentId);

    @SqlQuery("SELECT content FROM document_versions WHERE document_id = :documentId AND number = :number")
    Optional<byte[]> content(String documentId, int number);

    @SqlQuery("""
            SELECT number, kind, author, note, built, created_at FROM document_versions
            WHERE document_id = :documentId AND built ORDER BY number DESC LIMIT 1""")
    Optional<Version> lastBuilt(String documentId);

    @SqlQuery("""
            SELECT EXISTS (SELECT 1 FROM document_versions
                WHERE document_id = :documentId AND kind = :kind AND content = :content)""")
    boolean has(String documentId, String kind, byte[] content);

    @SqlUpdate("DELETE FROM document_versions WHERE document_id = :documentId AND number = :number")
    void remove(String documentId, int number);
}
