-- Mail, the single-use links that it carries, and the devices that members sign in on.

-- +goose Up

-- A business sends mail only while it has a row here.
CREATE TABLE mail_settings (
    business_id     uuid PRIMARY KEY REFERENCES businesses,
    sender          text NOT NULL,
    receipts        boolean NOT NULL,
    wallet_join     boolean NOT NULL,
    base_url        text NOT NULL,
    -- NULL for the installation's server.
    server          jsonb,
    sealed_password bytea,
    failures        integer NOT NULL,
    problem         text NOT NULL,
    resting_until   timestamptz,
    attended_until  timestamptz,
    updated_at      timestamptz NOT NULL
);

-- The outbox. A row has facts and no words: it is written out, and addressed, when it is sent.
CREATE TABLE mails (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL,
    kind            text NOT NULL,
    customer_id     text NOT NULL,
    facts           jsonb NOT NULL,
    -- Someone is waiting for it, so it goes ahead of a night's warnings.
    urgent          boolean NOT NULL,
    status          text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'sent', 'failed', 'dropped')),
    tries           integer NOT NULL DEFAULT 0,
    problem         text NOT NULL DEFAULT '',
    next_attempt_at timestamptz,
    created_at      timestamptz NOT NULL,
    ended_at        timestamptz,
    CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL))
);
CREATE INDEX ON mails (business_id, id);
CREATE INDEX ON mails (business_id, customer_id, id);
CREATE INDEX mails_pending ON mails (business_id, urgent, next_attempt_at) WHERE status = 'pending';
CREATE INDEX mails_ended ON mails (ended_at) WHERE status <> 'pending';

-- A link's token is made from its ID and the secret key, so this table opens nothing.
CREATE TABLE links (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL REFERENCES businesses,
    purpose     text NOT NULL CHECK (purpose IN ('sign_in', 'join', 'password')),
    customer_id text NOT NULL,
    staff_id    uuid REFERENCES staff,
    generation  integer NOT NULL,
    email       text NOT NULL,
    language    text NOT NULL,
    actor       text NOT NULL,
    created_at  timestamptz NOT NULL,
    expires_at  timestamptz NOT NULL,
    used_at     timestamptz
);
CREATE INDEX ON links (business_id, customer_id);
CREATE INDEX ON links (expires_at);

CREATE TABLE devices (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    hash        bytea NOT NULL UNIQUE,
    name        text NOT NULL,
    via         text NOT NULL CHECK (via IN ('email', 'code')),
    created_at  timestamptz NOT NULL,
    seen_at     timestamptz NOT NULL,
    FOREIGN KEY (business_id, customer_id) REFERENCES customers
);
CREATE INDEX ON devices (business_id, customer_id, id);
CREATE INDEX ON devices (seen_at);
