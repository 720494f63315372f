-- Gift cards. A card's value is in an ordinary account, whose row in customers has an ID that no request can name.

-- +goose Up
CREATE TABLE gift_cards (
    id           uuid PRIMARY KEY,
    business_id  uuid NOT NULL REFERENCES businesses,
    source       text NOT NULL CHECK (source IN ('issued', 'sold', 'imported')),
    -- The order that sold it, or the import that brought it.
    reference    text NOT NULL,
    hint         text NOT NULL,
    replacements integer NOT NULL,
    created_at   timestamptz NOT NULL,
    activated_at timestamptz
);

CREATE INDEX ON gift_cards (business_id, id);
CREATE INDEX ON gift_cards (business_id, hint, id);

-- A code is found by a digest and stored sealed, both under the secret key. One that has been replaced
-- stays, so that importing it again adds nothing, and a request that used it can be repeated.
CREATE TABLE gift_card_codes (
    id           uuid PRIMARY KEY,
    business_id  uuid NOT NULL,
    gift_card_id uuid NOT NULL REFERENCES gift_cards ON DELETE CASCADE,
    -- It is the card's code while this is the card's count of replacements.
    number       integer NOT NULL,
    digest       bytea NOT NULL,
    sealed       bytea NOT NULL,
    UNIQUE (gift_card_id, number),
    CONSTRAINT gift_card_codes_digest UNIQUE (business_id, digest)
);

ALTER TABLE payments
    ADD COLUMN gift_card_id   uuid REFERENCES gift_cards,
    ADD COLUMN gift_card_hint text NOT NULL DEFAULT '',
    -- The code that was given. If it is replaced while the order waits, the card does not pay.
    ADD COLUMN gift_card_code_id uuid;

CREATE INDEX ON payments (gift_card_id) WHERE gift_card_id IS NOT NULL;

ALTER TABLE orders
    ADD COLUMN issued_gift_cards jsonb,
    -- The part of total - refunded that is for gift cards, and so is not spending.
    ADD COLUMN gift_cards_left   numeric NOT NULL DEFAULT 0;

ALTER TABLE refunds
    ADD COLUMN gift_cards            jsonb,
    ADD COLUMN gift_cards_taken_back jsonb;

ALTER TABLE carts ADD COLUMN gift_cards jsonb;

ALTER TABLE imports
    DROP CONSTRAINT imports_kind_check,
    ADD CONSTRAINT imports_kind_check CHECK (kind IN ('customers', 'prices', 'orders', 'gift_cards'));

-- For a gift card, the subject is the digest of its code.
ALTER TABLE import_rows ADD COLUMN card jsonb;

-- A card counts as a sale when it buys goods, and not when it is bought.
-- +goose StatementBegin
CREATE OR REPLACE FUNCTION queue_sale() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    spend numeric = NEW.total - NEW.refunded - NEW.gift_cards_left;
BEGIN
    IF NEW.issued_gift_cards IS NOT NULL AND NEW.total = (SELECT sum(amount) FROM jsonb_to_recordset(NEW.issued_gift_cards) AS sold (amount numeric)) THEN
        RETURN NULL;
    ELSIF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        VALUES (NEW.business_id, NEW.id, true, spend, greatest(NEW.created_at, NEW.paid_at));
    ELSIF spend <> OLD.total - OLD.refunded - OLD.gift_cards_left THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        SELECT NEW.business_id, NEW.id, false, spend - OLD.total + OLD.refunded + OLD.gift_cards_left, max(created_at) FROM refunds
        WHERE (business_id, order_id, status) = (NEW.business_id, NEW.id, 'completed') AND NEW.refunded <> OLD.refunded;
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
