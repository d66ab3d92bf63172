CREATE TABLE bank_account (
    id       BIGSERIAL PRIMARY KEY,
    iban     VARCHAR(34) NOT NULL UNIQUE,
    currency CHAR(3) NOT NULL,
    holder   TEXT NOT NULL,
    bank_bic VARCHAR(11) NOT NULL
);

CREATE TABLE statement (
    statement_ref   TEXT PRIMARY KEY,
    account_id      BIGINT NOT NULL REFERENCES bank_account (id),
    sequence_no     INTEGER NOT NULL,
    opening_balance NUMERIC(14,2) NOT NULL,
    closing_balance NUMERIC(14,2) NOT NULL,
    UNIQUE (account_id, sequence_no)
);

CREATE TABLE booking (
    id            BIGSERIAL PRIMARY KEY,
    statement_ref TEXT NOT NULL REFERENCES statement (statement_ref),
    bank_ref      TEXT NOT NULL UNIQUE,
    booked_on     DATE NOT NULL,
    value_date    DATE NOT NULL,
    signed_amount NUMERIC(14,2) NOT NULL
);

CREATE TABLE counterparty (
    iban VARCHAR(34) PRIMARY KEY,
    name TEXT NOT NULL
);

CREATE TABLE payment (
    id                BIGSERIAL PRIMARY KEY,
    booking_id        BIGINT NOT NULL REFERENCES booking (id),
    counterparty_iban VARCHAR(34) NOT NULL REFERENCES counterparty (iban),
    amount            NUMERIC(14,2) NOT NULL CHECK (amount > 0),
    end_to_end_id     TEXT UNIQUE,
    memo              TEXT
);
