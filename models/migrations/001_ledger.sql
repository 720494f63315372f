-- Businesses, their customers and the ledger.
--
-- Tables that gain a row with every posting have no foreign key to businesses: checking one
-- share-locks the business's row, which every writer of that business would then contend for.

-- +goose Up

-- +goose StatementBegin
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;
-- +goose StatementEnd

-- One row, which lets a process notice that it was given another installation's secret key.
CREATE TABLE installation (
    singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
    key_check bytea NOT NULL
);

CREATE TABLE businesses (
    id              uuid PRIMARY KEY,
    name            text NOT NULL UNIQUE,
    publishable_key text NOT NULL UNIQUE,
    program_version integer NOT NULL,
    settings        jsonb NOT NULL,
    scheduled_zone  text NOT NULL DEFAULT '',
    created_at      timestamptz NOT NULL
);

CREATE TABLE program_versions (
    business_id uuid NOT NULL REFERENCES businesses,
    version     integer NOT NULL,
    source      text NOT NULL,
    changes     jsonb NOT NULL,
    actor       text NOT NULL,
    reason      text NOT NULL,
    created_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, version)
);

-- The current program's assets. Accounts refer to them, so that no change to the program can remove
-- or re-scale an asset under a balance, even one that is being created at the same moment.
CREATE TABLE assets (
    business_id uuid NOT NULL REFERENCES businesses,
    code        text NOT NULL,
    unit        text NOT NULL,
    places      integer NOT NULL,
    PRIMARY KEY (business_id, code),
    UNIQUE (business_id, code, unit, places)
);

CREATE TABLE api_keys (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL REFERENCES businesses,
    name        text NOT NULL,
    role        text NOT NULL CHECK (role IN ('server', 'cashier', 'manager', 'owner')),
    hash        bytea NOT NULL UNIQUE,
    hint        text NOT NULL,
    created_at  timestamptz NOT NULL,
    revoked_at  timestamptz
);
CREATE INDEX ON api_keys (business_id);

CREATE TABLE customers (
    business_id uuid NOT NULL REFERENCES businesses,
    id          text NOT NULL,
    name        text NOT NULL DEFAULT '',
    phone       text,
    member_code text NOT NULL,
    role        text NOT NULL DEFAULT 'reader' CHECK (role IN ('reader', 'creator', 'both')),
    fixed_tier  text NOT NULL DEFAULT '',
    verified    boolean NOT NULL DEFAULT false,
    created_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, id),
    UNIQUE (business_id, member_code)
);
CREATE UNIQUE INDEX customers_phone ON customers (business_id, phone) WHERE phone IS NOT NULL;

CREATE TABLE accounts (
    id            uuid PRIMARY KEY,
    business_id   uuid NOT NULL,
    customer_id   text NOT NULL,
    asset         text NOT NULL,
    unit          text NOT NULL,
    places        integer NOT NULL,
    net           numeric NOT NULL DEFAULT 0 CHECK (net = round(net, places)),
    held          numeric NOT NULL DEFAULT 0 CHECK (held >= 0),
    debt          numeric NOT NULL DEFAULT 0 CHECK (debt >= 0),
    pending_until timestamptz,
    frozen        boolean NOT NULL DEFAULT false,
    currency_id   text,
    created_at    timestamptz NOT NULL,
    updated_at    timestamptz NOT NULL,
    CONSTRAINT never_overdrawn CHECK (net + debt >= held),
    UNIQUE (business_id, customer_id, asset),
    FOREIGN KEY (business_id, customer_id) REFERENCES customers,
    CONSTRAINT accounts_asset FOREIGN KEY (business_id, asset, unit, places)
        REFERENCES assets (business_id, code, unit, places)
) WITH (fillfactor = 70);

CREATE TABLE transactions (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL,
    type            text NOT NULL,
    reference_type  text NOT NULL,
    reference_id    text NOT NULL,
    branch_id       text NOT NULL,
    actor           text NOT NULL,
    on_behalf_of    text NOT NULL,
    reason          text NOT NULL,
    rate            numeric,
    program_version integer NOT NULL,
    created_at      timestamptz NOT NULL
);

-- An entry with no account is on the business's system account for the asset. That account has no
-- row, so there is nothing to lock.
CREATE TABLE entries (
    id             bigint GENERATED ALWAYS AS IDENTITY,
    transaction_id uuid NOT NULL REFERENCES transactions,
    business_id    uuid NOT NULL,
    account_id     uuid REFERENCES accounts,
    asset          text NOT NULL,
    type           text NOT NULL,
    amount         numeric NOT NULL,
    value          numeric NOT NULL,
    debt_change    numeric NOT NULL,
    balance_after  numeric,
    lots           jsonb,
    created_at     timestamptz NOT NULL,
    PRIMARY KEY (business_id, id),
    CHECK ((account_id IS NULL) = (balance_after IS NULL))
);
CREATE INDEX ON entries (transaction_id);
CREATE INDEX entries_of_account ON entries (account_id, id) WHERE account_id IS NOT NULL;

-- +goose StatementBegin
CREATE FUNCTION refuse_unbalanced() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (SELECT FROM added GROUP BY transaction_id, business_id, asset HAVING sum(amount) <> 0) THEN
        RAISE EXCEPTION 'the entries of a transaction must sum to zero' USING ERRCODE = 'check_violation';
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE TRIGGER balanced AFTER INSERT ON entries REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_unbalanced();

CREATE TABLE lots (
    id           uuid PRIMARY KEY,
    account_id   uuid NOT NULL REFERENCES accounts,
    amount       numeric NOT NULL CHECK (amount > 0),
    remaining    numeric NOT NULL,
    held         numeric NOT NULL DEFAULT 0,
    expired      numeric NOT NULL DEFAULT 0,
    expires_at   timestamptz,
    spendable_at timestamptz,
    warned       boolean NOT NULL DEFAULT false,
    created_at   timestamptz NOT NULL,
    due_at       timestamptz GENERATED ALWAYS AS (coalesce(expires_at, 'infinity')) STORED,
    -- Indexes name this rather than remaining, so that spending part of a lot rewrites no index.
    open         boolean GENERATED ALWAYS AS (remaining > 0) STORED,
    CONSTRAINT never_overdrawn CHECK (held >= 0 AND remaining >= held AND expired >= 0 AND remaining + expired <= amount)
) WITH (fillfactor = 85);
CREATE INDEX lots_to_spend ON lots (account_id, due_at, id) WHERE open;
CREATE INDEX lots_pending ON lots (account_id, spendable_at) WHERE open AND spendable_at IS NOT NULL;

CREATE TABLE holds (
    id         uuid PRIMARY KEY,
    account_id uuid NOT NULL REFERENCES accounts,
    amount     numeric NOT NULL CHECK (amount > 0),
    lots       jsonb NOT NULL,
    status     text NOT NULL CHECK (status IN ('held', 'captured', 'released', 'timed_out')),
    expires_at timestamptz,
    created_at timestamptz NOT NULL,
    ended_at   timestamptz,
    CHECK ((status = 'held') = (ended_at IS NULL))
);
CREATE INDEX holds_open ON holds (account_id, expires_at) WHERE status = 'held';

CREATE TABLE audit_records (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    business_id uuid NOT NULL,
    actor       text NOT NULL,
    action      text NOT NULL,
    subject     text NOT NULL,
    details     jsonb NOT NULL,
    created_at  timestamptz NOT NULL
);
CREATE INDEX ON audit_records (business_id, id);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON entries
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON transactions
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_records
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON program_versions
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TABLE operations (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL,
    kind            text NOT NULL,
    customer_id     text NOT NULL,
    reference       text NOT NULL,
    actor           jsonb NOT NULL,
    program_version integer NOT NULL,
    request         jsonb NOT NULL,
    status          text NOT NULL CHECK (status IN ('running', 'waiting', 'undoing', 'done', 'undone')),
    steps           jsonb NOT NULL,
    promised        boolean NOT NULL,
    waiting_for     text NOT NULL DEFAULT '',
    wake_at         timestamptz,
    answer          jsonb,
    refusal         jsonb,
    created_at      timestamptz NOT NULL,
    updated_at      timestamptz NOT NULL,
    checked_at      timestamptz,
    finished        boolean GENERATED ALWAYS AS (status IN ('done', 'undone')) STORED
) WITH (fillfactor = 70);
CREATE INDEX operations_unfinished ON operations (business_id, id) WHERE NOT finished;

-- A key holds the answer of a request that took one transaction, or names the operation that has it.
CREATE TABLE idempotency_keys (
    business_id  uuid NOT NULL,
    key          text NOT NULL,
    request_hash bytea NOT NULL,
    answer       jsonb,
    operation_id uuid REFERENCES operations,
    created_at   timestamptz NOT NULL,
    PRIMARY KEY (business_id, key),
    CHECK ((answer IS NULL) <> (operation_id IS NULL))
);
CREATE INDEX ON idempotency_keys (operation_id) WHERE operation_id IS NOT NULL;
