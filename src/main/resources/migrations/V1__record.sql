-- The same text runs on SQLite and PostgreSQL. Times are ISO 8601 in UTC, which sort as text.

CREATE TABLE chain (
    seq     BIGINT PRIMARY KEY,
    at      TEXT NOT NULL,
    actor   TEXT NOT NULL,
    kind    TEXT NOT NULL,
    subject TEXT NOT NULL,
    content TEXT NOT NULL,
    secret  TEXT NOT NULL,
    hash    TEXT NOT NULL
);
CREATE INDEX chain_changes ON chain (seq) WHERE kind <> 'calculation';

-- Every writer locks this one row first.
CREATE TABLE chain_head (
    seq  BIGINT NOT NULL,
    hash TEXT NOT NULL
);
INSERT INTO chain_head VALUES (0, '');

CREATE TABLE calculations (
    id           TEXT PRIMARY KEY,
    seq          BIGINT NOT NULL UNIQUE,
    at           TEXT NOT NULL,
    caller       TEXT NOT NULL,
    base         TEXT,
    as_of        TEXT NOT NULL,
    pack         TEXT NOT NULL,
    pack_version TEXT NOT NULL,
    rule_set     TEXT NOT NULL,
    product      TEXT NOT NULL,
    input        TEXT NOT NULL,
    answer       TEXT NOT NULL,
    row_counts   TEXT NOT NULL,
    retry_key    TEXT,
    fingerprint  TEXT
);
CREATE INDEX calculations_at ON calculations (at);
CREATE INDEX calculations_as_of ON calculations (as_of, seq);
CREATE INDEX calculations_caller ON calculations (caller, seq);
CREATE UNIQUE INDEX calculations_retry ON calculations (retry_key) WHERE retry_key IS NOT NULL;

-- A calculation's book and results, cut so that none has to be in memory whole.
CREATE TABLE pieces (
    owner   TEXT NOT NULL,
    name    TEXT NOT NULL,
    n       INTEGER NOT NULL,
    packed  INTEGER NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (owner, name, n)
);

CREATE TABLE row_index (
    owner  TEXT NOT NULL,
    bucket INTEGER NOT NULL,
    ids    TEXT NOT NULL,
    PRIMARY KEY (owner, bucket)
);
CREATE INDEX row_index_bucket ON row_index (bucket);

-- Rule files, and the lists of them, under the hash of their content.
CREATE TABLE rule_files (
    hash    TEXT PRIMARY KEY,
    content BYTEA NOT NULL
);

CREATE TABLE jobs (
    id          TEXT PRIMARY KEY,
    at          TEXT NOT NULL,
    caller      TEXT NOT NULL,
    input       TEXT NOT NULL,
    bytes       BIGINT NOT NULL,
    state       TEXT NOT NULL,
    attempt     INTEGER NOT NULL,
    worker      TEXT NOT NULL,
    beat        TEXT NOT NULL,
    step        TEXT NOT NULL,
    done        INTEGER NOT NULL,
    total       INTEGER NOT NULL,
    problems    TEXT NOT NULL,
    retry_key   TEXT UNIQUE,
    fingerprint TEXT
);
CREATE INDEX jobs_state ON jobs (state, at);

-- Who is signed in to the workbench, by the hash of their cookie.
CREATE TABLE sessions (
    hash    TEXT PRIMARY KEY,
    caller  TEXT NOT NULL,
    proof   TEXT NOT NULL,
    expires TEXT NOT NULL
);

-- Books that wait for their columns to be matched. They are no part of the record, and expire.
CREATE TABLE uploads (
    id      TEXT PRIMARY KEY,
    at      TEXT NOT NULL,
    caller  TEXT NOT NULL,
    content TEXT NOT NULL
);

CREATE TABLE upload_pieces (
    owner   TEXT NOT NULL,
    name    TEXT NOT NULL,
    n       INTEGER NOT NULL,
    packed  INTEGER NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (owner, n)
);

-- The last mapping for each set of headings, by its hash.
CREATE TABLE mappings (
    headings TEXT PRIMARY KEY,
    content  TEXT NOT NULL
);
