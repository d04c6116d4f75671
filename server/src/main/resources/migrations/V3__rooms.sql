-- A bench that someone with no account shares by a link. Its id is the hash of the link's secret.
CREATE TABLE invitations (
    id TEXT PRIMARY KEY,
    lesson_id TEXT,
    board TEXT,
    seed INTEGER NOT NULL,
    used_at BIGINT NOT NULL
);
CREATE INDEX invitations_by_use ON invitations (used_at);

-- Who may write the documents of a class or an invitation. The token is new each time that the lease is taken.
CREATE TABLE leases (
    subject TEXT PRIMARY KEY,
    class_id TEXT REFERENCES classes ON DELETE CASCADE,
    invitation_id TEXT REFERENCES invitations ON DELETE CASCADE,
    server TEXT NOT NULL,
    token TEXT NOT NULL,
    taken_at BIGINT NOT NULL
);
CREATE INDEX leases_by_class ON leases (class_id);
CREATE INDEX leases_by_invitation ON leases (invitation_id);
CREATE INDEX leases_by_server ON leases (server);

-- The files and answers of one bench are its snapshot, and then its edits with a later revision.
CREATE TABLE documents (
    id TEXT PRIMARY KEY,
    team_id TEXT REFERENCES teams ON DELETE CASCADE,
    lesson_id TEXT,
    invitation_id TEXT REFERENCES invitations ON DELETE CASCADE,
    worked_at BIGINT
);
CREATE INDEX documents_by_team ON documents (team_id);
CREATE INDEX documents_by_invitation ON documents (invitation_id);

-- Apart from documents, whose row is rewritten at every edit.
CREATE TABLE document_snapshots (
    document_id TEXT PRIMARY KEY REFERENCES documents ON DELETE CASCADE,
    revision BIGINT NOT NULL,
    content BYTEA NOT NULL
);

CREATE TABLE document_edits (
    document_id TEXT NOT NULL REFERENCES documents ON DELETE CASCADE,
    revision BIGINT NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (document_id, revision)
);

CREATE TABLE document_versions (
    document_id TEXT NOT NULL REFERENCES documents ON DELETE CASCADE,
    number INTEGER NOT NULL,
    kind TEXT NOT NULL,
    author TEXT NOT NULL,
    note TEXT NOT NULL,
    built BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (document_id, number)
);

-- A team's files as they were when a learner left it, taken before the others change them.
CREATE TABLE keepsakes (
    document_id TEXT NOT NULL REFERENCES documents ON DELETE CASCADE,
    learner_id TEXT NOT NULL REFERENCES learners ON DELETE CASCADE,
    left_at BIGINT NOT NULL,
    revision BIGINT NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (document_id, learner_id)
);
CREATE INDEX keepsakes_by_learner ON keepsakes (learner_id);
