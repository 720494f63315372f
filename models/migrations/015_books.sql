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
