CREATE TABLE author (
    author_id    INTEGER PRIMARY KEY,
    username     TEXT NOT NULL UNIQUE,
    display_name TEXT NOT NULL
);

CREATE TABLE category (
    category_id INTEGER PRIMARY KEY,
    slug        TEXT NOT NULL UNIQUE,
    name        TEXT NOT NULL
);

CREATE TABLE post (
    post_id         INTEGER PRIMARY KEY,
    kind            TEXT NOT NULL CHECK (kind IN ('post', 'page')),
    author_id       INTEGER NOT NULL REFERENCES author (author_id),
    title           TEXT NOT NULL,
    status          TEXT NOT NULL,
    published_gmt   TIMESTAMP,
    body_html       TEXT NOT NULL,
    summary         TEXT,
    seo_description TEXT
);

CREATE TABLE post_category (
    post_id     INTEGER NOT NULL REFERENCES post (post_id),
    category_id INTEGER NOT NULL REFERENCES category (category_id),
    PRIMARY KEY (post_id, category_id)
);

CREATE TABLE post_tag (
    post_id INTEGER NOT NULL REFERENCES post (post_id),
    tag     TEXT NOT NULL,
    PRIMARY KEY (post_id, tag)
);

CREATE TABLE comment (
    comment_id  INTEGER PRIMARY KEY,
    post_id     INTEGER NOT NULL REFERENCES post (post_id),
    reply_to    INTEGER REFERENCES comment (comment_id),
    commenter   TEXT NOT NULL,
    written_gmt TIMESTAMP NOT NULL,
    is_approved BOOLEAN NOT NULL,
    body        TEXT NOT NULL
);
