-- The people who sign in to the console.

-- +goose Up

CREATE TABLE staff (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL REFERENCES businesses,
    email           text NOT NULL CHECK (email = lower(email)),
    name            text NOT NULL,
    role            text NOT NULL CHECK (role IN ('cashier', 'manager', 'owner')),
    password_hash   bytea NOT NULL,
    generation      integer NOT NULL,
    disabled        boolean NOT NULL,
    created_at      timestamptz NOT NULL,
    signed_in_at    timestamptz,
    CONSTRAINT staff_email UNIQUE (email, business_id)
);
CREATE INDEX ON staff (business_id, id);

CREATE TABLE sessions (
    token_hash text PRIMARY KEY,
    data       bytea NOT NULL,
    expires_at timestamptz NOT NULL
);
CREATE INDEX ON sessions (expires_at);

-- Tries at a password, counted here so that every process sees them all.
CREATE TABLE password_tries (
    subject   bytea PRIMARY KEY,
    tries     integer NOT NULL,
    resets_at timestamptz NOT NULL
);
CREATE INDEX ON password_tries (resets_at);
