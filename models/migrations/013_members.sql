-- Members' details, the search for them, merges, erasure, and expiry by inactivity.

-- +goose Up

ALTER TABLE customers
    -- 1990-03-14, or --03-14 with no year.
    ADD COLUMN birthday     text,
    ADD COLUMN language     text,
    ADD COLUMN mail_consent jsonb,
    -- A merged ID keeps its row, and the records that were written under it. The row names the customer
    -- who was kept, never one who has been merged in turn, and that customer's row lists it.
    ADD COLUMN merged_into  text,
    ADD COLUMN merged_ids   jsonb,
    -- What a merged ID's row had. By these an old file still finds the person, and an erasure what was typed of them.
    ADD COLUMN former_name  text,
    ADD COLUMN former_phone text,
    ADD COLUMN former_email text,
    ADD COLUMN erased_at    timestamptz,
    -- What a search looks in, as package customer writes it. It is bytes, so neither the database's
    -- locale nor its encoding matters. NULL means that it has yet to be written.
    ADD COLUMN search_text  bytea;
CREATE INDEX ON customers (business_id, former_phone) WHERE former_phone IS NOT NULL;
CREATE INDEX ON customers (business_id, former_email) WHERE former_email IS NOT NULL;

-- Every run of five bytes, and the shorter runs at the end, so that any part of the text begins one of them.
-- +goose StatementBegin
CREATE FUNCTION search_grams(bytes bytea) RETURNS tsvector LANGUAGE plpgsql IMMUTABLE STRICT COST 1000 AS $$
BEGIN
    RETURN array_to_tsvector(ARRAY(SELECT encode(substr(bytes, place, 5), 'hex') FROM generate_series(1, length(bytes)) place));
END $$;
-- +goose StatementEnd
-- Each search reads the whole pending list, so it is kept short.
CREATE INDEX customers_search ON customers USING gin (search_grams(search_text)) WITH (gin_pending_list_limit = 128)
    WHERE search_text IS NOT NULL;
CREATE INDEX customers_unindexed ON customers (business_id) WHERE search_text IS NULL;

-- As a trigger it also catches a process of an earlier release.
-- +goose StatementBegin
CREATE FUNCTION forget_search_text() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.search_text = NULL;
    RETURN NEW;
END $$;
-- +goose StatementEnd
CREATE TRIGGER searchable BEFORE UPDATE OF name, phone, email, merged_ids ON customers FOR EACH ROW
    WHEN (ROW(OLD.name, OLD.phone, OLD.email, OLD.merged_ids)::text <> ROW(NEW.name, NEW.phone, NEW.email, NEW.merged_ids)::text)
    EXECUTE FUNCTION forget_search_text();

ALTER TABLE import_rows
    ADD COLUMN birthday     text,
    ADD COLUMN language     text,
    ADD COLUMN mail_consent jsonb;

ALTER TABLE accounts
    ADD COLUMN merged    boolean NOT NULL DEFAULT false,
    ADD COLUMN active_at timestamptz,
    ADD COLUMN dormant   boolean NOT NULL DEFAULT false,
    ADD COLUMN warned_of timestamptz,
    -- This stops a process that knows nothing of merges from posting where nobody would look.
    ADD CONSTRAINT merged_is_empty CHECK (NOT merged OR (net = 0 AND debt = 0)) NOT VALID;

-- Each stretch of time in which an asset had one value of inactive_months. Past ones stay, because a
-- balance that fell due under one has expired, whether or not anything has looked at it since.
CREATE TABLE inactivity_rules (
    business_id uuid NOT NULL REFERENCES businesses,
    asset       text NOT NULL,
    months      integer NOT NULL CHECK (months > 0),
    time_zone   text NOT NULL,
    since       timestamptz NOT NULL,
    until       timestamptz NOT NULL DEFAULT 'infinity'
);
CREATE INDEX ON inactivity_rules (business_id, asset);

-- The IDs, phones and e-mails of erased customers, as digests. They stop those customers' tokens, and old files that would bring them back.
CREATE TABLE erased_ids (
    business_id uuid NOT NULL REFERENCES businesses,
    digest      bytea NOT NULL,
    erased_at   timestamptz NOT NULL,
    -- The assets in which they had an opening balance, which they must not get again if they come back.
    opened      text[] NOT NULL,
    PRIMARY KEY (business_id, digest)
);

-- An erasure may rewrite the words of a transaction or an audit record. Nothing else may, no other
-- column can change, and entries stay as they are.
DROP TRIGGER append_only ON transactions;
CREATE TRIGGER append_only BEFORE DELETE OR TRUNCATE
    OR UPDATE OF id, business_id, type, reference_type, branch_id, rate, program_version, created_at ON transactions
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_to_erase BEFORE UPDATE ON transactions
    FOR EACH STATEMENT WHEN (current_setting('scrip.erasing', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION refuse_change();

DROP TRIGGER append_only ON audit_records;
CREATE TRIGGER append_only BEFORE DELETE OR TRUNCATE OR UPDATE OF id, business_id, action, created_at ON audit_records
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_to_erase BEFORE UPDATE ON audit_records
    FOR EACH STATEMENT WHEN (current_setting('scrip.erasing', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION refuse_change();
