CREATE TABLE club (
    club_id      INTEGER PRIMARY KEY,
    name         TEXT NOT NULL UNIQUE,
    abbreviation CHAR(3) NOT NULL
);

CREATE TABLE player (
    id        BIGSERIAL PRIMARY KEY,
    source_id INTEGER NOT NULL UNIQUE,
    full_name TEXT NOT NULL
);

CREATE TABLE fixture (
    fixture_id   INTEGER PRIMARY KEY,
    round_no     INTEGER NOT NULL,
    kickoff      TIMESTAMPTZ NOT NULL,
    status       TEXT NOT NULL,
    home_club_id INTEGER NOT NULL REFERENCES club (club_id),
    away_club_id INTEGER NOT NULL REFERENCES club (club_id),
    home_goals   INTEGER,
    away_goals   INTEGER,
    crowd        INTEGER,
    referee      TEXT,
    CHECK (home_club_id <> away_club_id)
);

CREATE TABLE goal (
    id          BIGSERIAL PRIMARY KEY,
    fixture_id  INTEGER NOT NULL REFERENCES fixture (fixture_id),
    minute      INTEGER NOT NULL,
    for_club_id INTEGER NOT NULL REFERENCES club (club_id),
    scorer_id   BIGINT NOT NULL REFERENCES player (id),
    assisted_by BIGINT REFERENCES player (id),
    is_penalty  BOOLEAN NOT NULL
);

CREATE TABLE booking (
    id         BIGSERIAL PRIMARY KEY,
    fixture_id INTEGER NOT NULL REFERENCES fixture (fixture_id),
    minute     INTEGER NOT NULL,
    player_id  BIGINT NOT NULL REFERENCES player (id),
    colour     TEXT NOT NULL CHECK (colour IN ('YELLOW', 'YELLOW_RED', 'RED'))
);
