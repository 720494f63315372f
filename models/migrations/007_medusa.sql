-- Carts that live in a Medusa store.

-- +goose Up

CREATE TABLE medusa_stores (
    business_id       uuid PRIMARY KEY REFERENCES businesses,
    url               text NOT NULL,
    publishable_key   text NOT NULL,
    sealed_secret_key bytea NOT NULL,
    updated_at        timestamptz NOT NULL
);

ALTER TABLE carts
    ADD COLUMN in_medusa   boolean NOT NULL DEFAULT false,
    ADD COLUMN checkout_id uuid,
    ADD COLUMN sync_at     timestamptz;
CREATE INDEX carts_to_sync ON carts (sync_at) WHERE sync_at IS NOT NULL;

ALTER TABLE redemptions ADD COLUMN kept boolean NOT NULL DEFAULT false;

-- A row has the ID of its redemption, and outlives it: checkout must know a code that has lost its coins.
CREATE TABLE medusa_promotions (
    id           uuid PRIMARY KEY REFERENCES operations,
    business_id  uuid NOT NULL,
    cart_id      text NOT NULL,
    customer_id  text NOT NULL,
    code         text NOT NULL,
    medusa_id    text NOT NULL,
    items        jsonb NOT NULL,
    point_prices jsonb NOT NULL,
    cleared      boolean NOT NULL,
    created_at   timestamptz NOT NULL,
    FOREIGN KEY (business_id, cart_id) REFERENCES carts
);
CREATE INDEX ON medusa_promotions (business_id, cart_id);
CREATE INDEX ON medusa_promotions (business_id, code);
