-- Orders' lines, returns by line, guests' sales and sales that are sent late.

-- +goose Up

ALTER TABLE orders
    ALTER COLUMN customer_id DROP NOT NULL,
    ADD COLUMN items       jsonb,
    ADD COLUMN shares      jsonb,
    ADD COLUMN returns     jsonb,
    ADD COLUMN metadata    jsonb,
    ADD COLUMN occurred_at timestamptz,
    ADD COLUMN claimed_at  timestamptz,
    -- This also stops a process that knows nothing of lines from refunding an order that has had a return by line.
    ADD CONSTRAINT returns_follow_refunds CHECK (returns IS NULL OR refunded = (returns -> -1 ->> 'refunded')::numeric) NOT VALID;

ALTER TABLE refunds
    ADD COLUMN items           jsonb,
    ADD COLUMN surcharges      numeric NOT NULL DEFAULT 0,
    ADD COLUMN money_by_method jsonb,
    ADD COLUMN debt            jsonb,
    ADD COLUMN badges_lost     jsonb;
