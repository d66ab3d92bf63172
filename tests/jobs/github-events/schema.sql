CREATE TABLE account (
    account_id BIGINT PRIMARY KEY,
    login      TEXT NOT NULL UNIQUE
);

CREATE TABLE repository (
    repo_id   BIGINT PRIMARY KEY,
    full_name TEXT NOT NULL UNIQUE,
    org_login TEXT
);

CREATE TABLE event (
    event_id    BIGINT PRIMARY KEY,
    kind        TEXT NOT NULL,
    actor_id    BIGINT NOT NULL REFERENCES account (account_id),
    repo_id     BIGINT NOT NULL REFERENCES repository (repo_id),
    action      TEXT,
    occurred_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE push (
    push_id      BIGINT PRIMARY KEY,
    event_id     BIGINT NOT NULL UNIQUE REFERENCES event (event_id),
    branch       TEXT NOT NULL,
    head_sha     CHAR(40) NOT NULL,
    commit_count INTEGER NOT NULL CHECK (commit_count >= 0)
);

CREATE TABLE push_commit (
    push_id      BIGINT NOT NULL REFERENCES push (push_id),
    sha          CHAR(40) NOT NULL,
    author_name  TEXT NOT NULL,
    author_email TEXT NOT NULL,
    message      TEXT NOT NULL,
    PRIMARY KEY (push_id, sha)
);

CREATE TABLE pull_request (
    pr_id         BIGINT PRIMARY KEY,
    event_id      BIGINT NOT NULL REFERENCES event (event_id),
    pr_number     INTEGER NOT NULL,
    title         TEXT NOT NULL,
    author_id     BIGINT NOT NULL REFERENCES account (account_id),
    target_branch TEXT NOT NULL,
    merged_at     TIMESTAMPTZ,
    lines_added   INTEGER NOT NULL
);
