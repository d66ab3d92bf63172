CREATE TABLE organisation (
    id     BIGSERIAL PRIMARY KEY,
    name   TEXT NOT NULL UNIQUE,
    sector TEXT NOT NULL
);

CREATE TABLE trial (
    nct_number      CHAR(11) PRIMARY KEY,
    title_official  TEXT NOT NULL,
    lead_sponsor_id BIGINT NOT NULL REFERENCES organisation (id),
    status          TEXT NOT NULL,
    stop_reason     TEXT,
    phase           TEXT,
    started_on      DATE NOT NULL,
    completion_date DATE NOT NULL,
    participants    INTEGER NOT NULL CHECK (participants >= 0),
    enrollment_type TEXT NOT NULL
);

CREATE TABLE trial_collaborator (
    nct_number      CHAR(11) NOT NULL REFERENCES trial (nct_number),
    organisation_id BIGINT NOT NULL REFERENCES organisation (id),
    PRIMARY KEY (nct_number, organisation_id)
);

CREATE TABLE trial_condition (
    nct_number     CHAR(11) NOT NULL REFERENCES trial (nct_number),
    condition_name TEXT NOT NULL,
    PRIMARY KEY (nct_number, condition_name)
);

CREATE TABLE outcome (
    id          BIGSERIAL PRIMARY KEY,
    nct_number  CHAR(11) NOT NULL REFERENCES trial (nct_number),
    kind        TEXT NOT NULL CHECK (kind IN ('primary_outcome', 'secondary_outcome', 'other_outcome')),
    measure     TEXT NOT NULL,
    assessed_at TEXT NOT NULL
);

CREATE TABLE site (
    id         BIGSERIAL PRIMARY KEY,
    nct_number CHAR(11) NOT NULL REFERENCES trial (nct_number),
    facility   TEXT,
    city       TEXT NOT NULL,
    country    TEXT NOT NULL
);
