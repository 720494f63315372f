-- The books: daily totals of the ledger, of sales and of members. Only package books writes them, after
-- the transactions that they count have committed. So a posting neither writes nor waits for any of these rows.

-- +goose Up

CREATE TABLE books (
    business_id  uuid PRIMARY KEY REFERENCES businesses,
    -- The last event that has been counted.
    position     bigint NOT NULL,
    -- A report has covered the time before this, so nothing more is booked there.
    closed_until timestamptz NOT NULL,
    -- The latest moment at which anything has been booked.
    latest       timestamptz NOT NULL
) WITH (fillfactor = 50);

-- From when each version of the program gives the books their values and their time zone.
CREATE TABLE book_programs (
    business_id uuid NOT NULL REFERENCES books,
    version     integer NOT NULL,
    since       timestamptz NOT NULL,
    PRIMARY KEY (business_id, version)
);

-- When each day that has totals began. A later change of time zone does not move it.
CREATE TABLE book_days (
    business_id uuid NOT NULL REFERENCES books,
    day         date NOT NULL,
    starts_at   timestamptz NOT NULL,
    PRIMARY KEY (business_id, day)
);

-- Transactions that committed after a report had covered their time, and when they were booked instead.
CREATE TABLE late_postings (
    business_id    uuid NOT NULL REFERENCES books,
    transaction_id uuid NOT NULL,
    booked_at      timestamptz NOT NULL,
    PRIMARY KEY (business_id, transaction_id)
);

CREATE TABLE daily_totals (
    business_id     uuid NOT NULL,
    day             date NOT NULL,
    asset           text NOT NULL,
    branch_id       text NOT NULL,
    type            text NOT NULL,
    movement        text NOT NULL,
    program_version integer NOT NULL,
    amount          numeric NOT NULL,
    value           numeric NOT NULL,
    -- Its entries lie between these, which is how a part of a day is read.
    first_entry     bigint NOT NULL,
    last_entry      bigint NOT NULL,
    PRIMARY KEY (business_id, day, asset, branch_id, type, movement, program_version)
) WITH (fillfactor = 85);

CREATE TABLE daily_sales (
    business_id   uuid NOT NULL,
    day           date NOT NULL,
    sales         numeric NOT NULL,
    orders        bigint NOT NULL,
    member_orders bigint NOT NULL,
    repeat_orders bigint NOT NULL,
    PRIMARY KEY (business_id, day)
) WITH (fillfactor = 85);

-- The days on which a member counts as active. On the others, from since until gone_on, they count as lapsed.
CREATE TABLE member_activity (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    since       date NOT NULL,
    active      datemultirange NOT NULL,
    -- When they were merged into another, or erased.
    gone_on     date,
    PRIMARY KEY (business_id, customer_id),
    CONSTRAINT member_activity_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES customers
) WITH (fillfactor = 85);

-- An order that was made elsewhere, and only recorded here.
ALTER TABLE orders ADD COLUMN imported boolean NOT NULL DEFAULT false;

-- A change to what paid orders come to, until daily_sales has it.
CREATE TABLE queued_sales (
    business_id uuid NOT NULL,
    queued      bigint GENERATED ALWAYS AS IDENTITY,
    order_id    text NOT NULL,
    -- False for a later change, such as a refund.
    paid        boolean NOT NULL,
    amount      numeric NOT NULL,
    -- NULL if the order does not say when.
    at          timestamptz,
    PRIMARY KEY (business_id, queued)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000, vacuum_truncate = false);

-- As a trigger it also catches a process of an earlier release. It is deferred so that it sees a refund's row complete.
-- +goose StatementBegin
CREATE FUNCTION queue_sale() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        VALUES (NEW.business_id, NEW.id, true, NEW.total - NEW.refunded, greatest(NEW.created_at, NEW.paid_at));
    ELSIF NEW.total - NEW.refunded <> OLD.total - OLD.refunded THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        SELECT NEW.business_id, NEW.id, false, NEW.total - NEW.refunded - OLD.total + OLD.refunded, max(created_at) FROM refunds
        WHERE (business_id, order_id, status) = (NEW.business_id, NEW.id, 'completed') AND NEW.refunded <> OLD.refunded;
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE CONSTRAINT TRIGGER counted AFTER INSERT OR UPDATE OF paid_at, total, refunded ON orders DEFERRABLE INITIALLY DEFERRED
    FOR EACH ROW WHEN (NEW.paid_at IS NOT NULL) EXECUTE FUNCTION queue_sale();

INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
SELECT business_id, id, true, total, greatest(created_at, paid_at) FROM orders WHERE paid_at IS NOT NULL
UNION ALL
SELECT f.business_id, f.order_id, false, -f.amount, greatest(f.created_at, o.paid_at)
FROM refunds f JOIN orders o ON (o.business_id, o.id) = (f.business_id, f.order_id) WHERE f.status = 'completed' AND o.paid_at IS NOT NULL;
