CREATE TABLE journal (
    id           BIGSERIAL PRIMARY KEY,
    nlm_id       TEXT NOT NULL UNIQUE,
    name         TEXT NOT NULL,
    linking_issn CHAR(9) NOT NULL
);

CREATE TABLE article (
    pmid       INTEGER PRIMARY KEY,
    journal_id BIGINT NOT NULL REFERENCES journal (id),
    title      TEXT NOT NULL,
    pub_year   INTEGER NOT NULL,
    volume     TEXT,
    issue      TEXT,
    pages      TEXT,
    doi        TEXT UNIQUE,
    pmcid      TEXT UNIQUE
);

CREATE TABLE article_author (
    pmid         INTEGER NOT NULL REFERENCES article (pmid),
    author_order INTEGER NOT NULL,
    surname      TEXT,
    given_name   TEXT,
    group_name   TEXT,
    orcid        TEXT,
    PRIMARY KEY (pmid, author_order)
);

CREATE TABLE abstract_section (
    pmid       INTEGER NOT NULL REFERENCES article (pmid),
    section_no INTEGER NOT NULL,
    label      TEXT,
    body       TEXT NOT NULL,
    PRIMARY KEY (pmid, section_no)
);

CREATE TABLE mesh_term (
    mesh_id TEXT PRIMARY KEY,
    term    TEXT NOT NULL UNIQUE
);

CREATE TABLE article_mesh (
    pmid     INTEGER NOT NULL REFERENCES article (pmid),
    mesh_id  TEXT NOT NULL REFERENCES mesh_term (mesh_id),
    is_major BOOLEAN NOT NULL,
    PRIMARY KEY (pmid, mesh_id)
);
