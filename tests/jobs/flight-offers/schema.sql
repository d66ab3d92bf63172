CREATE TABLE airline (
    code CHAR(2) PRIMARY KEY,
    name TEXT NOT NULL
);

CREATE TABLE airport (
    iata      CHAR(3) PRIMARY KEY,
    city_code CHAR(3) NOT NULL,
    country   CHAR(2) NOT NULL
);

CREATE TABLE offer (
    offer_no           INTEGER PRIMARY KEY,
    validating_airline CHAR(2) NOT NULL REFERENCES airline (code),
    book_by            DATE NOT NULL,
    seats_left         INTEGER NOT NULL,
    currency           CHAR(3) NOT NULL,
    grand_total        NUMERIC(10,2) NOT NULL CHECK (grand_total > 0)
);

CREATE TABLE journey (
    id               BIGSERIAL PRIMARY KEY,
    offer_no         INTEGER NOT NULL REFERENCES offer (offer_no),
    journey_no       INTEGER NOT NULL,
    duration_minutes INTEGER NOT NULL,
    UNIQUE (offer_no, journey_no)
);

CREATE TABLE flight_leg (
    journey_id        BIGINT NOT NULL REFERENCES journey (id),
    leg_no            INTEGER NOT NULL,
    origin            CHAR(3) NOT NULL REFERENCES airport (iata),
    origin_terminal   TEXT,
    destination       CHAR(3) NOT NULL REFERENCES airport (iata),
    departs_at        TIMESTAMP NOT NULL,
    arrives_at        TIMESTAMP NOT NULL,
    marketing_carrier CHAR(2) NOT NULL REFERENCES airline (code),
    flight_number     TEXT NOT NULL,
    operated_by       CHAR(2) NOT NULL REFERENCES airline (code),
    PRIMARY KEY (journey_id, leg_no)
);

CREATE TABLE passenger_fare (
    offer_no       INTEGER NOT NULL REFERENCES offer (offer_no),
    passenger_no   INTEGER NOT NULL,
    passenger_type TEXT NOT NULL,
    fare           NUMERIC(10,2) NOT NULL,
    PRIMARY KEY (offer_no, passenger_no)
);
