-- What lets SCRIP_SECRET_KEY be changed.

-- +goose Up
-- The keys that anything may be sealed under. No process starts unless it has them all.
CREATE TABLE secret_keys (
    key_check bytea PRIMARY KEY,
    -- A process that seals with the key keeps moving this on.
    used_at   timestamptz NOT NULL
);

INSERT INTO secret_keys SELECT key_check, now() FROM installation;

-- What was derived from the installation's first key. Stored digests are under it for good.
ALTER TABLE installation ADD COLUMN sealed_first_key bytea;
