package dev.glasslab.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface DraftRows {
    record StoredFile(String path, byte[] bytes) {}

    record StoredProof(String digest, String proof) {}

    @SqlUpdate("""
            INSERT INTO drafts (id, instructor_id, lesson_id, title, revision, digest, changed_at)
            VALUES (:id, :instructorId, :lessonId, :title, :revision, :digest, :changedAt)
            ON CONFLICT (id) DO UPDATE
            SET title = :title, revision = :revision, digest = :digest, changed_at = :changedAt""")
    void put(@BindMethods Draft draft);

    @SqlQuery("SELECT * FROM drafts WHERE id = :id")
    Optional<Draft> find(String id);

    @SqlQuery("SELECT * FROM drafts WHERE instructor_id = :instructorId ORDER BY changed_at DESC, id")
    List<Draft> of(String instructorId);

    @SqlUpdate("DELETE FROM drafts WHERE id = :id")
    void remove(String id);

    @SqlQuery("SELECT path, bytes FROM draft_files WHERE draft_id = :draftId")
    List<StoredFile> files(String draftId);

    @SqlUpdate("""
            INSERT INTO draft_files (draft_id, path, bytes) VALUES (:draftId, :path, :bytes)
            ON CONFLICT (draft_id, path) DO UPDATE SET bytes = excluded.bytes""")
    void putFile(String draftId, String path, byte[] bytes);

    @SqlUpdate("DELETE FROM draft_files WHERE draft_id = :draftId AND path = :path")
    void removeFile(String draftId, String path);

    @SqlUpdate("""
            INSERT INTO draft_proofs (draft_id, digest, proof) VALUES (:draftId, :digest, :proof)
            ON CONFLICT (draft_id) DO UPDATE SET digest = excluded.digest, proof = excluded.proof""")
    void putProof(String draftId, String digest, String proof);

    @SqlQuery("SELECT digest, proof FROM draft_proofs WHERE draft_id = :draftId")
    Optional<StoredProof> proof(String draftId);
}
