-- Carts, orders, refunds, approvals and notifications.

-- +goose Up

CREATE TABLE variant_prices (
    business_id  uuid NOT NULL REFERENCES businesses,
    variant_id   text NOT NULL,
    payment_type text NOT NULL CHECK (payment_type IN ('currency', 'points', 'both')),
    point_price  numeric CHECK (point_price > 0),
    updated_at   timestamptz NOT NULL,
    PRIMARY KEY (business_id, variant_id),
    CHECK (payment_type = 'currency' OR point_price IS NOT NULL)
);

CREATE TABLE carts (
    business_id uuid NOT NULL,
    id          text NOT NULL,
    customer_id text NOT NULL,
    currency    text NOT NULL,
    items       jsonb NOT NULL,
    discount    numeric NOT NULL CHECK (discount >= 0),
    tax         numeric NOT NULL CHECK (tax >= 0),
    shipping    numeric NOT NULL CHECK (shipping >= 0),
    metadata    jsonb NOT NULL,
    locked_by   uuid REFERENCES operations,
    order_id    text,
    created_at  timestamptz NOT NULL,
    updated_at  timestamptz NOT NULL,
    PRIMARY KEY (business_id, id),
    FOREIGN KEY (business_id, customer_id) REFERENCES customers
) WITH (fillfactor = 70);

-- A redemption has the ID of the operation that made it.
CREATE TABLE redemptions (
    id          uuid PRIMARY KEY REFERENCES operations,
    business_id uuid NOT NULL,
    cart_id     text NOT NULL,
    customer_id text NOT NULL,
    asset       text NOT NULL,
    amount      numeric NOT NULL CHECK (amount >= 0),
    value       numeric NOT NULL CHECK (value >= 0),
    variant_ids jsonb NOT NULL,
    is_payment  boolean NOT NULL,
    hold_id     uuid REFERENCES holds,
    status      text NOT NULL CHECK (status IN ('pending', 'active', 'releasing', 'released', 'captured')),
    reason      text NOT NULL DEFAULT '',
    expires_at  timestamptz NOT NULL,
    created_at  timestamptz NOT NULL,
    FOREIGN KEY (business_id, cart_id) REFERENCES carts
);
CREATE INDEX ON redemptions (business_id, cart_id);
CREATE UNIQUE INDEX one_redemption_per_asset ON redemptions (business_id, cart_id, asset) WHERE status = 'active';
CREATE INDEX redemptions_to_release ON redemptions (expires_at) WHERE status IN ('active', 'releasing');

-- A promotion has the ID of its redemption, so it can serve no other.
CREATE TABLE promotions (
    id          uuid PRIMARY KEY REFERENCES redemptions,
    business_id uuid NOT NULL,
    code        text NOT NULL,
    value       numeric NOT NULL CHECK (value >= 0),
    cart_id     text,
    created_at  timestamptz NOT NULL,
    UNIQUE (business_id, code)
);

CREATE TABLE approvals (
    id           uuid PRIMARY KEY,
    business_id  uuid NOT NULL,
    operation_id uuid NOT NULL UNIQUE REFERENCES operations,
    type         text NOT NULL,
    status       text NOT NULL CHECK (status IN ('pending', 'approved', 'rejected', 'expired', 'cancelled')),
    customer_id  text NOT NULL,
    asset        text NOT NULL,
    amount       numeric NOT NULL,
    reference    text NOT NULL,
    reason       text NOT NULL,
    requested_by text NOT NULL,
    decided_by   text NOT NULL DEFAULT '',
    note         text NOT NULL DEFAULT '',
    deadline     timestamptz NOT NULL,
    created_at   timestamptz NOT NULL,
    decided_at   timestamptz,
    CONSTRAINT not_own_request CHECK (status <> 'approved' OR decided_by <> requested_by)
);
CREATE INDEX ON approvals (business_id, status, id);

CREATE TABLE orders (
    business_id     uuid NOT NULL,
    id              text NOT NULL,
    operation_id    uuid NOT NULL UNIQUE REFERENCES operations,
    customer_id     text NOT NULL,
    cart_id         text NOT NULL,
    branch_id       text NOT NULL,
    status          text NOT NULL CHECK (status IN
        ('pending', 'awaiting_approval', 'rejected', 'unpaid', 'paid', 'partially_refunded', 'refunded', 'voided')),
    currency        text NOT NULL,
    total           numeric NOT NULL,
    tax             numeric NOT NULL CHECK (tax >= 0),
    surcharges      numeric NOT NULL CHECK (surcharges >= 0),
    change          numeric NOT NULL CHECK (change >= 0),
    refunded        numeric NOT NULL CHECK (refunded >= 0),
    money_refunded  numeric NOT NULL CHECK (money_refunded >= 0),
    pay_later       boolean NOT NULL,
    approval_id     uuid REFERENCES approvals,
    receipt         jsonb,
    actor           text NOT NULL,
    program_version integer NOT NULL,
    created_at      timestamptz NOT NULL,
    paid_at         timestamptz,
    PRIMARY KEY (business_id, id),
    FOREIGN KEY (business_id, customer_id) REFERENCES customers,
    CHECK (total >= tax + surcharges AND refunded <= total AND money_refunded <= refunded)
);
CREATE INDEX ON orders (business_id, operation_id);
CREATE INDEX ON orders (business_id, customer_id, operation_id);

CREATE TABLE payments (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL,
    order_id    text NOT NULL,
    method      text NOT NULL,
    asset       text NOT NULL,
    amount      numeric NOT NULL CHECK (amount > 0),
    value       numeric NOT NULL CHECK (value >= 0),
    returned    numeric NOT NULL CHECK (returned >= 0 AND returned <= amount),
    hold_id     uuid REFERENCES holds,
    FOREIGN KEY (business_id, order_id) REFERENCES orders ON DELETE CASCADE
);
CREATE INDEX ON payments (business_id, order_id);

CREATE TABLE earnings (
    business_id uuid NOT NULL,
    order_id    text NOT NULL,
    asset       text NOT NULL,
    amount      numeric NOT NULL CHECK (amount > 0),
    reversed    numeric NOT NULL CHECK (reversed >= 0 AND reversed <= amount),
    excused     numeric NOT NULL CHECK (excused >= 0 AND excused <= reversed),
    lot_id      uuid NOT NULL REFERENCES lots,
    PRIMARY KEY (business_id, order_id, asset),
    FOREIGN KEY (business_id, order_id) REFERENCES orders
);

-- A refund has the ID of the operation that made it.
CREATE TABLE refunds (
    id           uuid PRIMARY KEY REFERENCES operations,
    business_id  uuid NOT NULL,
    order_id     text NOT NULL,
    status       text NOT NULL CHECK (status IN ('reserved', 'completed')),
    amount       numeric NOT NULL CHECK (amount >= 0),
    destination  text NOT NULL CHECK (destination IN ('original', 'store_credit')),
    money        numeric NOT NULL CHECK (money >= 0),
    store_credit numeric NOT NULL CHECK (store_credit >= 0),
    returned     jsonb NOT NULL,
    expired      jsonb NOT NULL,
    reversed     jsonb NOT NULL,
    reason       text NOT NULL,
    actor        text NOT NULL,
    created_at   timestamptz NOT NULL,
    FOREIGN KEY (business_id, order_id) REFERENCES orders
);
CREATE INDEX ON refunds (business_id, order_id);

CREATE TABLE notifications (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    type        text NOT NULL,
    asset       text NOT NULL,
    amount      numeric NOT NULL,
    balance     numeric,
    reference   text NOT NULL,
    expires_at  timestamptz,
    created_at  timestamptz NOT NULL,
    read_at     timestamptz
);
CREATE INDEX ON notifications (business_id, customer_id, id);

CREATE TABLE expiry_runs (
    id          uuid PRIMARY KEY,
    business_id uuid NOT NULL REFERENCES businesses,
    actor       text NOT NULL,
    position    text NOT NULL,
    accounts    bigint NOT NULL,
    expired     bigint NOT NULL,
    warned      bigint NOT NULL,
    mismatches  bigint NOT NULL,
    started_at  timestamptz NOT NULL,
    finished_at timestamptz
);
CREATE INDEX ON expiry_runs (business_id, id);
