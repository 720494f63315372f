-- Imports of past orders.

-- +goose Up

-- Such an import always has a fence, so a v0.1.0 worker leaves it alone.
ALTER TABLE imports
    DROP CONSTRAINT imports_kind_check,
    ADD CONSTRAINT imports_kind_check CHECK (kind IN ('customers', 'prices', 'orders')),
    ADD COLUMN orders jsonb;

-- For an order, the subject is its ID, the amount its total, and the value what came back of it.
ALTER TABLE import_rows
    ADD COLUMN customer_id text,
    ADD COLUMN sold_at     timestamptz,
    ADD COLUMN sale        jsonb;
