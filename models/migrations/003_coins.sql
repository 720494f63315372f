-- Rewards, purchases, conversions, withdrawals and badges.

-- +goose Up

CREATE TABLE action_rewards (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    action      text NOT NULL,
    subject     text NOT NULL,
    amount      numeric NOT NULL CHECK (amount > 0),
    created_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, customer_id, action, subject)
);
CREATE INDEX ON action_rewards (business_id, customer_id, action, created_at);

-- The fraction of a seller's share that was too small to credit.
CREATE TABLE seller_carries (
    account_id uuid PRIMARY KEY REFERENCES accounts,
    amount     numeric NOT NULL CHECK (amount >= 0 AND amount < 1)
);

-- The seller's side of a purchase. Its share may have been too small to leave an entry.
CREATE TABLE sales (
    transaction_id uuid PRIMARY KEY REFERENCES transactions,
    seller_id      text NOT NULL,
    asset          text NOT NULL,
    share          numeric NOT NULL CHECK (share > 0)
);

CREATE TABLE reversals (
    transaction_id uuid PRIMARY KEY REFERENCES transactions,
    reversal_id    uuid NOT NULL REFERENCES transactions
);

-- A conversion or a withdrawal has the ID of the operation that made it, and so has its hold.
CREATE TABLE conversions (
    id              uuid PRIMARY KEY REFERENCES operations,
    business_id     uuid NOT NULL,
    customer_id     text NOT NULL,
    from_asset      text NOT NULL,
    to_asset        text NOT NULL,
    debited         numeric NOT NULL CHECK (debited > 0),
    credited        numeric NOT NULL CHECK (credited > 0),
    rate            numeric NOT NULL CHECK (rate > 0),
    transaction_id  uuid REFERENCES transactions,
    program_version integer NOT NULL,
    created_at      timestamptz NOT NULL
);
CREATE INDEX ON conversions (business_id, id);
CREATE INDEX ON conversions (business_id, customer_id, id);

CREATE TABLE withdrawals (
    id                 uuid PRIMARY KEY REFERENCES operations,
    business_id        uuid NOT NULL,
    customer_id        text NOT NULL,
    asset              text NOT NULL,
    amount             numeric NOT NULL CHECK (amount > 0),
    rate               numeric NOT NULL CHECK (rate > 0),
    payout_amount      numeric NOT NULL CHECK (payout_amount > 0),
    currency           text NOT NULL,
    payout_mode        text NOT NULL CHECK (payout_mode IN ('manual', 'http')),
    status             text NOT NULL CHECK (status IN
        ('pending', 'approved', 'paying', 'needs_attention', 'paid', 'failed', 'rejected', 'cancelled', 'expired')),
    sealed_destination bytea NOT NULL,
    approval_id        uuid REFERENCES approvals,
    attempts           integer NOT NULL,
    payout_reference   text NOT NULL,
    log                jsonb NOT NULL,
    program_version    integer NOT NULL,
    created_at         timestamptz NOT NULL,
    updated_at         timestamptz NOT NULL
);
CREATE INDEX ON withdrawals (business_id, id);
CREATE INDEX ON withdrawals (business_id, customer_id, id);

CREATE TABLE badges (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    name        text NOT NULL,
    awarded_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, customer_id, name),
    FOREIGN KEY (business_id, customer_id) REFERENCES customers
);
