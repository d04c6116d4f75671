CREATE TABLE instructors (
    id TEXT PRIMARY KEY,
    login TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- One with no inviter makes the first instructor.
CREATE TABLE instructor_invitations (
    id TEXT PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    inviter_id TEXT REFERENCES instructors ON DELETE CASCADE,
    invitee TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX instructor_invitations_by_inviter ON instructor_invitations (inviter_id);

CREATE TABLE classes (
    id TEXT PRIMARY KEY,
    code TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    locked BOOLEAN NOT NULL,
    -- The largest team that learners may pick, or 0 if they may not.
    team_size INTEGER NOT NULL DEFAULT 3,
    created_at BIGINT NOT NULL
);

CREATE TABLE class_teachers (
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    instructor_id TEXT NOT NULL REFERENCES instructors ON DELETE CASCADE,
    PRIMARY KEY (class_id, instructor_id)
);
CREATE INDEX class_teachers_by_instructor ON class_teachers (instructor_id);

-- A learner who works alone is in a solo team, which waits for them while they are in another.
CREATE TABLE teams (
    id TEXT PRIMARY KEY,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    name TEXT NOT NULL,
    solo BOOLEAN NOT NULL,
    seed INTEGER NOT NULL
);
CREATE INDEX teams_by_class ON teams (class_id);

CREATE TABLE learners (
    id TEXT PRIMARY KEY,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    team_id TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL,
    code TEXT NOT NULL UNIQUE,
    student_id TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    -- Null for someone from a roster who has not used their code yet.
    arrived_at BIGINT,
    UNIQUE (class_id, name_key)
);
CREATE INDEX learners_by_team ON learners (team_id);

-- Every team that a learner has ever been in, since its work is theirs too.
CREATE TABLE team_members (
    team_id TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
    left_at BIGINT,
    PRIMARY KEY (team_id, learner_id)
);
CREATE INDEX team_members_by_learner ON team_members (learner_id);

CREATE TABLE sessions (
    token_hash TEXT PRIMARY KEY,
    instructor_id TEXT REFERENCES instructors ON DELETE CASCADE,
    learner_id TEXT REFERENCES learners ON DELETE CASCADE,
    expires_at BIGINT NOT NULL
);
CREATE INDEX sessions_by_instructor ON sessions (instructor_id);
CREATE INDEX sessions_by_learner ON sessions (learner_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
