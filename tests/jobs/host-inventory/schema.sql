CREATE TABLE host (
    id          BIGSERIAL PRIMARY KEY,
    ipv4        TEXT NOT NULL UNIQUE,
    state       TEXT NOT NULL CHECK (state IN ('up', 'down')),
    mac_address CHAR(17),
    nic_vendor  TEXT,
    ptr_name    TEXT
);

CREATE TABLE service (
    id   BIGSERIAL PRIMARY KEY,
    name TEXT NOT NULL UNIQUE
);

CREATE TABLE port (
    id               BIGSERIAL PRIMARY KEY,
    host_id          BIGINT NOT NULL REFERENCES host (id),
    protocol         TEXT NOT NULL,
    port_number      INTEGER NOT NULL CHECK (port_number BETWEEN 1 AND 65535),
    state            TEXT NOT NULL CHECK (state IN ('open', 'filtered', 'closed')),
    service_id       BIGINT REFERENCES service (id),
    software         TEXT,
    software_version TEXT,
    UNIQUE (host_id, protocol, port_number)
);

CREATE TABLE script_result (
    port_id BIGINT NOT NULL REFERENCES port (id),
    script  TEXT NOT NULL,
    result  TEXT NOT NULL,
    PRIMARY KEY (port_id, script)
);

CREATE TABLE operating_system (
    id     BIGSERIAL PRIMARY KEY,
    name   TEXT NOT NULL UNIQUE,
    family TEXT NOT NULL
);

CREATE TABLE os_guess (
    host_id    BIGINT NOT NULL REFERENCES host (id),
    os_id      BIGINT NOT NULL REFERENCES operating_system (id),
    confidence INTEGER NOT NULL,
    PRIMARY KEY (host_id, os_id)
);
