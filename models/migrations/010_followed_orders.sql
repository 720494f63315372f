-- Orders that follow a remote storefront's: through its captures, edits and returns, and for guests.

-- +goose Up

-- A copy has no customer if its cart is a guest's, or has not been read yet.
ALTER TABLE carts ALTER COLUMN customer_id DROP NOT NULL;

ALTER TABLE orders
    ADD COLUMN storefront text NOT NULL DEFAULT '',
    ADD COLUMN revision   integer NOT NULL DEFAULT 0,
    ADD COLUMN waived     numeric NOT NULL DEFAULT 0;

ALTER TABLE earnings
    ADD COLUMN added      numeric NOT NULL DEFAULT 0,
    ADD COLUMN later_lots jsonb;

ALTER TABLE medusa_stores
    ADD COLUMN connected_at timestamptz NOT NULL DEFAULT now(),
    ADD COLUMN listed_to    timestamptz;

ALTER TABLE medusa_promotions
    ADD COLUMN value    numeric NOT NULL DEFAULT 0,
    ADD COLUMN line_ids jsonb;
