CREATE TABLE node (
    id         BIGSERIAL PRIMARY KEY,
    hostname   TEXT NOT NULL UNIQUE,
    ip_address TEXT NOT NULL
);

CREATE TABLE image (
    id        BIGSERIAL PRIMARY KEY,
    reference TEXT NOT NULL UNIQUE
);

CREATE TABLE pod (
    uid             TEXT PRIMARY KEY,
    namespace       TEXT NOT NULL,
    name            TEXT NOT NULL,
    node_id         BIGINT REFERENCES node (id),
    owner_kind      TEXT,
    service_account TEXT NOT NULL,
    phase           TEXT NOT NULL CHECK (phase IN ('Pending', 'Running', 'Succeeded', 'Failed')),
    created_at      TIMESTAMPTZ NOT NULL,
    started_at      TIMESTAMPTZ,
    UNIQUE (namespace, name)
);

CREATE TABLE pod_label (
    pod_uid     TEXT NOT NULL REFERENCES pod (uid),
    label_key   TEXT NOT NULL,
    label_value TEXT NOT NULL,
    PRIMARY KEY (pod_uid, label_key)
);

CREATE TABLE container (
    id             BIGSERIAL PRIMARY KEY,
    pod_uid        TEXT NOT NULL REFERENCES pod (uid),
    name           TEXT NOT NULL,
    image_id       BIGINT NOT NULL REFERENCES image (id),
    cpu_request    TEXT,
    memory_request TEXT,
    memory_limit   TEXT,
    restarts       INTEGER CHECK (restarts >= 0),
    UNIQUE (pod_uid, name)
);

CREATE TABLE container_port (
    container_id BIGINT NOT NULL REFERENCES container (id),
    port         INTEGER NOT NULL CHECK (port BETWEEN 1 AND 65535),
    protocol     TEXT NOT NULL CHECK (protocol IN ('TCP', 'UDP')),
    port_name    TEXT,
    PRIMARY KEY (container_id, port)
);
