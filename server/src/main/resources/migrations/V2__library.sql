-- A lesson's folder as a zip, under the digest of its contents. It never changes.
CREATE TABLE lesson_versions (
    id TEXT PRIMARY KEY,
    lesson_id TEXT NOT NULL,
    title TEXT NOT NULL,
    summary TEXT NOT NULL,
    zip BYTEA NOT NULL,
    created_at BIGINT NOT NULL
);

-- A lesson that is taken out keeps its row, so that no other lesson gets its id, and with that its work and grades.
CREATE TABLE class_lessons (
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    version_id TEXT NOT NULL REFERENCES lesson_versions,
    source TEXT NOT NULL,
    number INTEGER NOT NULL,
    listed BOOLEAN NOT NULL,
    place INTEGER NOT NULL,
    PRIMARY KEY (class_id, lesson_id)
);
CREATE INDEX class_lessons_by_version ON class_lessons (version_id);
