-- Imports of customers, opening balances and prices.

-- +goose Up

CREATE TABLE imports (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL REFERENCES businesses,
    kind            text NOT NULL CHECK (kind IN ('customers', 'prices')),
    file_name       text NOT NULL,
    status          text NOT NULL CHECK (status IN ('reading', 'previewed', 'rejected', 'expired', 'importing', 'completed')),
    rows            integer NOT NULL,
    bad_rows        integer NOT NULL,
    totals          jsonb NOT NULL,
    notes           jsonb NOT NULL,
    fingerprint     bytea,
    position        text NOT NULL,
    actor           text NOT NULL,
    program_version integer NOT NULL,
    created_at      timestamptz NOT NULL,
    updated_at      timestamptz NOT NULL,
    completed_at    timestamptz
);
CREATE INDEX ON imports (business_id, id);
CREATE INDEX imports_unconfirmed ON imports (created_at) WHERE status IN ('reading', 'previewed');
CREATE INDEX imports_unfinished ON imports (updated_at) WHERE status = 'importing';

-- A file's checked rows, kept until they are imported. A line has one row for each of its balances.
-- Checking a foreign key for each would take longer than writing it.
CREATE TABLE import_rows (
    import_id    uuid NOT NULL,
    -- The ID of a customer or a variant.
    subject      text NOT NULL,
    line         integer NOT NULL,
    asset        text NOT NULL,
    amount       numeric,
    value        numeric,
    -- As the file has it: a date, a time, "never", or empty for the asset's lifetime.
    expiry       text NOT NULL,
    expires_at   timestamptz,
    name         text,
    phone        text,
    role         text,
    tier         text,
    verified     boolean,
    payment_type text
);
CREATE INDEX ON import_rows (import_id, subject);

CREATE TABLE import_bad_rows (
    import_id uuid NOT NULL,
    line      integer NOT NULL,
    problems  jsonb NOT NULL,
    PRIMARY KEY (import_id, line)
);

-- An account has one opening balance. The primary key is what keeps any import from adding it twice.
CREATE TABLE openings (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    asset       text NOT NULL,
    import_id   uuid NOT NULL,
    -- Its amounts and expiry dates, written so that the same data always gives the same text.
    lots        text NOT NULL,
    PRIMARY KEY (business_id, customer_id, asset)
);

-- Finds the customer 007 when a spreadsheet has turned that ID into 7.
CREATE INDEX customers_without_zeros ON customers (ltrim(id, '0'), business_id) WHERE id LIKE '0%';
