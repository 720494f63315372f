-- Customers' e-mail, and imports that ask before they guess.

-- +goose Up

-- It is stored in lower case, so the index does not depend on the database's locale.
ALTER TABLE customers ADD COLUMN email text;
CREATE UNIQUE INDEX customers_email ON customers (business_id, email) WHERE email IS NOT NULL;

ALTER TABLE imports
    ADD COLUMN layout              jsonb NOT NULL DEFAULT '{}',
    ADD COLUMN advice              jsonb NOT NULL DEFAULT '[]',
    ADD COLUMN bad_rows_deleted_at timestamptz,
    -- Set for an import that has rows which v0.1.0 would import only in part. A v0.1.0 worker moves the
    -- position alone, so its batch fails here, and is left to a newer worker.
    ADD COLUMN fence               text CONSTRAINT needs_newer_worker CHECK (fence = position);
CREATE INDEX imports_with_bad_rows ON imports (updated_at) WHERE bad_rows > 0 AND bad_rows_deleted_at IS NULL;

-- A row's amount is negative for a debt.
ALTER TABLE import_rows
    ADD COLUMN email         text,
    ADD COLUMN member_code   text,
    -- Tells apart two lots that have the same dates.
    ADD COLUMN lot_id        text,
    ADD COLUMN pending_until timestamptz,
    ADD COLUMN frozen        boolean;

-- A file that was uploaded to the console, kept for a day so that it can be read again with other options.
CREATE TABLE uploads (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL REFERENCES businesses,
    options     jsonb NOT NULL,
    -- Its latest check, if that got as far as the rows.
    import_id   uuid,
    -- Why it did not, and the first rows, to show beside that. These and the parts are sealed with the secret key.
    findings    bytea NOT NULL,
    created_at  timestamptz NOT NULL
);
CREATE INDEX ON uploads (business_id, id);

CREATE TABLE upload_parts (
    upload_id uuid NOT NULL REFERENCES uploads ON DELETE CASCADE,
    place     integer NOT NULL,
    data      bytea NOT NULL,
    PRIMARY KEY (upload_id, place)
);
-- Compressing a part would take longer than writing it.
ALTER TABLE upload_parts ALTER data SET STORAGE EXTERNAL;
