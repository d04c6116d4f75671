CREATE TABLE assignments (
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    title TEXT NOT NULL,
    opens_at BIGINT NOT NULL,
    due_at BIGINT,
    points DOUBLE PRECISION NOT NULL,
    late TEXT NOT NULL,
    late_penalty_percent INTEGER NOT NULL,
    attempts INTEGER,
    counts TEXT NOT NULL,
    scores TEXT NOT NULL,
    solution TEXT NOT NULL,
    scores_released BOOLEAN NOT NULL,
    solution_released BOOLEAN NOT NULL,
    PRIMARY KEY (class_id, lesson_id)
);

CREATE TABLE extensions (
    class_id TEXT NOT NULL,
    lesson_id TEXT NOT NULL,
    learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
    due_at BIGINT,
    attempts INTEGER NOT NULL,
    PRIMARY KEY (class_id, lesson_id, learner_id),
    FOREIGN KEY (class_id, lesson_id) REFERENCES assignments ON DELETE CASCADE
);
CREATE INDEX extensions_by_learner ON extensions (learner_id);

-- A teacher's override and comment. They belong to no submission, so a regrade leaves them alone.
CREATE TABLE remarks (
    class_id TEXT NOT NULL,
    lesson_id TEXT NOT NULL,
    learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
    points DOUBLE PRECISION,
    comment TEXT NOT NULL,
    author TEXT NOT NULL,
    written_at BIGINT NOT NULL,
    PRIMARY KEY (class_id, lesson_id, learner_id),
    FOREIGN KEY (class_id, lesson_id) REFERENCES assignments ON DELETE CASCADE
);
CREATE INDEX remarks_by_learner ON remarks (learner_id);

-- One that was ever set aside is free: it costs no attempt, even if a regrade gives it a score.
CREATE TABLE submissions (
    id TEXT PRIMARY KEY,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    team_id TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    version_id TEXT NOT NULL REFERENCES lesson_versions,
    seed INTEGER NOT NULL,
    request_key TEXT NOT NULL,
    sender_id TEXT REFERENCES learners ON DELETE SET NULL,
    arrived_at BIGINT NOT NULL,
    free BOOLEAN NOT NULL,
    UNIQUE (team_id, lesson_id, request_key)
);
CREATE INDEX submissions_by_class ON submissions (class_id, lesson_id, arrived_at);
CREATE INDEX submissions_by_version ON submissions (version_id);
CREATE INDEX submissions_by_sender ON submissions (sender_id);

-- The files and answers as deflated JSON, apart from the rows that a gradebook reads by the thousand.
CREATE TABLE submission_work (
    submission_id TEXT PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    work BYTEA NOT NULL
);

CREATE TABLE submission_members (
    submission_id TEXT NOT NULL REFERENCES submissions ON DELETE CASCADE,
    learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
    PRIMARY KEY (submission_id, learner_id)
);
CREATE INDEX submission_members_by_learner ON submission_members (learner_id);

CREATE TABLE regrades (
    id TEXT PRIMARY KEY,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    version_id TEXT NOT NULL REFERENCES lesson_versions,
    started_at BIGINT NOT NULL,
    UNIQUE (class_id, lesson_id)
);
CREATE INDEX regrades_by_version ON regrades (version_id);

-- The queue, and its results. Each submission has one row with no regrade, and that one counts.
CREATE TABLE gradings (
    id TEXT PRIMARY KEY,
    submission_id TEXT NOT NULL REFERENCES submissions ON DELETE CASCADE,
    regrade_id TEXT REFERENCES regrades ON DELETE CASCADE,
    version_id TEXT NOT NULL REFERENCES lesson_versions,
    place BIGINT NOT NULL,
    state TEXT NOT NULL DEFAULT 'WAITING',
    claimed_until BIGINT NOT NULL DEFAULT 0,
    claims INTEGER NOT NULL DEFAULT 0,
    failures INTEGER NOT NULL DEFAULT 0,
    problem TEXT NOT NULL DEFAULT '',
    passed BOOLEAN NOT NULL DEFAULT FALSE,
    score DOUBLE PRECISION NOT NULL DEFAULT 0,
    checks_passed INTEGER NOT NULL DEFAULT 0,
    checks INTEGER NOT NULL DEFAULT 0,
    faults TEXT NOT NULL DEFAULT '',
    flash_bytes INTEGER NOT NULL DEFAULT 0,
    ram_bytes INTEGER NOT NULL DEFAULT 0,
    amperes DOUBLE PRECISION,
    awake_share DOUBLE PRECISION,
    findings BYTEA
);
CREATE INDEX gradings_by_submission ON gradings (submission_id);
CREATE INDEX gradings_by_regrade ON gradings (regrade_id) WHERE regrade_id IS NOT NULL;
CREATE INDEX gradings_by_version ON gradings (version_id);
CREATE INDEX gradings_waiting ON gradings (place) WHERE state = 'WAITING';
