CREATE TABLE hands (
    learner_id TEXT PRIMARY KEY REFERENCES learners ON DELETE CASCADE,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    -- Orders the queue, since two hands may go up in one millisecond.
    turn BIGINT NOT NULL,
    note TEXT NOT NULL,
    raised_at BIGINT NOT NULL
);
CREATE INDEX hands_by_class ON hands (class_id, turn);

CREATE TABLE sendings (
    class_id TEXT PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
    id TEXT NOT NULL,
    lesson_id TEXT NOT NULL,
    ends_at BIGINT NOT NULL
);

CREATE TABLE presentations (
    class_id TEXT PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
    id TEXT NOT NULL,
    team_id TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    ends_at BIGINT NOT NULL
);
CREATE INDEX presentations_by_team ON presentations (team_id);

CREATE TABLE races (
    id TEXT PRIMARY KEY,
    class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
    lesson_id TEXT NOT NULL,
    title TEXT NOT NULL,
    ranking TEXT NOT NULL,
    starts_at BIGINT NOT NULL,
    ends_at BIGINT NOT NULL,
    settled BOOLEAN NOT NULL
);
CREATE INDEX races_by_class ON races (class_id, starts_at);
CREATE INDEX races_unsettled ON races (ends_at) WHERE NOT settled;

-- The results of a settled race, which no regrading changes.
CREATE TABLE race_entries (
    race_id TEXT NOT NULL REFERENCES races ON DELETE CASCADE,
    team_id TEXT NOT NULL REFERENCES teams ON DELETE CASCADE,
    score DOUBLE PRECISION NOT NULL,
    millis BIGINT NOT NULL,
    figure DOUBLE PRECISION,
    PRIMARY KEY (race_id, team_id)
);
CREATE INDEX race_entries_by_team ON race_entries (team_id);
