-- Referrals, and the rewards for joining and for a birthday.

-- +goose Up
-- A referral code is public, so it is random and tells nothing of the member code. It has no vowels, and so spells nothing.
ALTER TABLE customers
    ADD COLUMN referral_code        text NOT NULL
        DEFAULT translate(left(replace(gen_random_uuid()::text, '-', ''), 12), '0123456789abcdef', '234679CFHJKMRTWX'),
    -- Set for someone who came while the program had a welcome, until they get it.
    ADD COLUMN welcome_due          boolean NOT NULL DEFAULT false,
    -- The birthday that was last rewarded.
    ADD COLUMN birthday_rewarded_on date;

CREATE UNIQUE INDEX customers_referral_code ON customers (business_id, referral_code);

CREATE TABLE referrals (
    id                   uuid PRIMARY KEY,
    business_id          uuid NOT NULL,
    customer_id          text NOT NULL,
    referrer_customer_id text NOT NULL,
    -- The order that the rewards follow, and how much of it must be kept. It is NULL while they are still to come.
    order_id             text,
    least_order          numeric NOT NULL,
    friend_reward        jsonb NOT NULL,
    referrer_reward      jsonb NOT NULL,
    created_at           timestamptz NOT NULL,
    rewarded_at          timestamptz,
    -- When the referrer was last rewarded, while they have any of that. It decides the year that it counts in.
    counted_at           timestamptz,
    UNIQUE (business_id, customer_id),
    CHECK ((order_id IS NULL) = (rewarded_at IS NULL)),
    FOREIGN KEY (business_id, customer_id) REFERENCES customers,
    FOREIGN KEY (business_id, referrer_customer_id) REFERENCES customers
);

CREATE INDEX ON referrals (business_id, referrer_customer_id);
CREATE INDEX ON referrals (business_id, order_id) WHERE order_id IS NOT NULL;

ALTER TABLE refunds ADD COLUMN referral_reversed jsonb;

-- The code in the shared link by which someone came to join.
ALTER TABLE links ADD COLUMN referral_code text NOT NULL DEFAULT '';
