-- An instructor's own lesson, as it is being written. The digest is that of its files now.
CREATE TABLE drafts (
    id TEXT PRIMARY KEY,
    instructor_id TEXT NOT NULL REFERENCES instructors ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    title TEXT NOT NULL,
    revision INTEGER NOT NULL,
    digest TEXT NOT NULL,
    changed_at BIGINT NOT NULL
);
CREATE INDEX drafts_by_instructor ON drafts (instructor_id);

CREATE TABLE draft_files (
    draft_id TEXT NOT NULL REFERENCES drafts ON DELETE CASCADE,
    path TEXT NOT NULL,
    bytes BYTEA NOT NULL,
    PRIMARY KEY (draft_id, path)
);

-- A draft's latest proof, as JSON, and the digest of the files that it was made of.
CREATE TABLE draft_proofs (
    draft_id TEXT PRIMARY KEY REFERENCES drafts ON DELETE CASCADE,
    digest TEXT NOT NULL,
    proof TEXT NOT NULL
);

CREATE TABLE editions (
    draft_id TEXT NOT NULL REFERENCES drafts ON DELETE CASCADE,
    number INTEGER NOT NULL,
    version_id TEXT NOT NULL REFERENCES lesson_versions,
    note TEXT NOT NULL,
    published_at BIGINT NOT NULL,
    PRIMARY KEY (draft_id, number)
);
CREATE INDEX editions_by_version ON editions (version_id);

CREATE TABLE courses (
    id TEXT PRIMARY KEY,
    instructor_id TEXT NOT NULL REFERENCES instructors ON DELETE CASCADE,
    name TEXT NOT NULL
);
CREATE INDEX courses_by_instructor ON courses (instructor_id);

CREATE TABLE course_lessons (
    course_id TEXT NOT NULL REFERENCES courses ON DELETE CASCADE,
    place INTEGER NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (course_id, place)
);
