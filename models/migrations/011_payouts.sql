-- Payouts that take time, bounce or go through a provider, and reversals in parts.

-- +goose Up

ALTER TABLE withdrawals
    ADD COLUMN fee         numeric NOT NULL DEFAULT 0 CHECK (fee >= 0),
    ADD COLUMN reason      text NOT NULL DEFAULT '',
    ADD COLUMN provider_id text NOT NULL DEFAULT '',
    ADD COLUMN sent_to     text NOT NULL DEFAULT '',
    ADD COLUMN accepted_at timestamptz,
    ADD COLUMN ask_at      timestamptz,
    ADD COLUMN return_id   uuid REFERENCES transactions,
    DROP CONSTRAINT withdrawals_payout_mode_check,
    ADD CONSTRAINT withdrawals_payout_mode_check CHECK (payout_mode IN ('manual', 'http', 'xendit'));
CREATE INDEX withdrawals_to_ask ON withdrawals (ask_at) WHERE ask_at IS NOT NULL OR status = 'approved';

CREATE TABLE payout_providers (
    business_id  uuid NOT NULL REFERENCES businesses,
    name         text NOT NULL,
    url          text NOT NULL,
    sealed_keys  bytea NOT NULL,
    channels     jsonb NOT NULL,
    refresh_at   timestamptz NOT NULL,
    updated_at   timestamptz NOT NULL,
    PRIMARY KEY (business_id, name)
);

CREATE TABLE reversal_parts (
    id             uuid PRIMARY KEY REFERENCES transactions,
    transaction_id uuid NOT NULL REFERENCES transactions,
    amount         numeric NOT NULL CHECK (amount > 0),
    excused        numeric NOT NULL CHECK (excused >= 0)
);
CREATE INDEX ON reversal_parts (transaction_id);
