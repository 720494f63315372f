-- The forms that were sent lately, so that none acts twice.

-- +goose Up
CREATE TABLE sent_forms (
    -- Both are keyed digests: of the form's key, and of all that was sent with it.
    key         bytea PRIMARY KEY,
    content     bytea NOT NULL,
    -- Null for a form that is sent before any business is known.
    business_id uuid REFERENCES businesses,
    -- The request that carries the form out. Any other waits until busy_until, which that one keeps putting off.
    attempt     uuid NOT NULL,
    busy_until  timestamptz NOT NULL,
    -- Set in the transaction that does the work.
    acted       boolean NOT NULL,
    -- What a repeat is told, sealed. Null until the form has gone through.
    answer      bytea,
    created_at  timestamptz NOT NULL
);

CREATE INDEX sent_forms_age ON sent_forms (created_at);
