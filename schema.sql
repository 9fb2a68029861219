-- The cache. Its version is `PRAGMA user_version`; cache/database.c holds the migrations.
-- Digests are XXH3-128. Times are milliseconds since 1970. docs/service.md explains the keys.

-- Immutable content, shared by all projects. The bytes are apart so that marking a use rewrites little.
CREATE TABLE blob (
    id     INTEGER PRIMARY KEY,
    digest BLOB NOT NULL UNIQUE, -- of the uncompressed bytes; checked on every read
    size   INTEGER NOT NULL,     -- uncompressed
    used   INTEGER NOT NULL
);

CREATE TABLE blob_data (
    id   INTEGER PRIMARY KEY REFERENCES blob ON DELETE CASCADE,
    data BLOB NOT NULL -- one zstd frame
);

-- Results of translations and of coqc runs. A key has several values when a step also depends on
-- what it asked for on the way, such as included headers and imported interfaces.
CREATE TABLE action (
    key      BLOB NOT NULL,
    checksum BLOB NOT NULL, -- of key and value; checked on every read
    used     INTEGER NOT NULL,
    value    BLOB NOT NULL,
    UNIQUE (key, checksum)
);

CREATE TABLE project (
    id   INTEGER PRIMARY KEY,
    root TEXT NOT NULL UNIQUE,
    used INTEGER NOT NULL
);

-- What was last seen of a file, so that an unchanged one is not read again.
CREATE TABLE file (
    project INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
    path    TEXT NOT NULL,
    facts   BLOB NOT NULL, -- times, size and inode; digests; git's verdict
    PRIMARY KEY (project, path)
) WITHOUT ROWID;

-- The last result of each step for each module, with the inputs that it was made from.
CREATE TABLE module (
    project  INTEGER NOT NULL REFERENCES project ON DELETE CASCADE,
    path     TEXT NOT NULL,
    name     TEXT,
    checksum BLOB NOT NULL, -- of steps
    steps    BLOB NOT NULL,
    UNIQUE (project, path)
);

-- The graph as last built: the module at `path` imports or requires the module `needs`.
CREATE TABLE dependency (
    project INTEGER NOT NULL,
    path    TEXT NOT NULL,
    needs   TEXT NOT NULL,
    PRIMARY KEY (project, path, needs),
    FOREIGN KEY (project, path) REFERENCES module (project, path) ON DELETE CASCADE
) WITHOUT ROWID;
