-- The queue by which orders reach the books. It is apart from 015, so that only orders are locked while it is filled.

-- +goose Up

-- An order that was made elsewhere, and only recorded here.
ALTER TABLE orders ADD COLUMN imported boolean NOT NULL DEFAULT false;

-- A change to what paid orders come to, until daily_sales has it.
CREATE TABLE queued_sales (
    business_id uuid NOT NULL,
    queued      bigint GENERATED ALWAYS AS IDENTITY,
    order_id    text NOT NULL,
    -- False for a later change, such as a refund.
    paid        boolean NOT NULL,
    amount      numeric NOT NULL,
    -- NULL if the order does not say when.
    at          timestamptz,
    PRIMARY KEY (business_id, queued)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000, vacuum_truncate = false);

-- As a trigger it also catches a process of an earlier release. It is deferred so that it sees a refund's row complete.
-- +goose StatementBegin
CREATE FUNCTION queue_sale() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        VALUES (NEW.business_id, NEW.id, true, NEW.total - NEW.refunded, greatest(NEW.created_at, NEW.paid_at));
    ELSIF NEW.total - NEW.refunded <> OLD.total - OLD.refunded THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        SELECT NEW.business_id, NEW.id, false, NEW.total - NEW.refunded - OLD.total + OLD.refunded, max(created_at) FROM refunds
        WHERE (business_id, order_id, status) = (NEW.business_id, NEW.id, 'completed') AND NEW.refunded <> OLD.refunded;
    END IF;
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE CONSTRAINT TRIGGER counted AFTER INSERT OR UPDATE OF paid_at, total, refunded ON orders DEFERRABLE INITIALLY DEFERRED
    FOR EACH ROW WHEN (NEW.paid_at IS NOT NULL) EXECUTE FUNCTION queue_sale();

INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
SELECT business_id, id, true, total, greatest(created_at, paid_at) FROM orders WHERE paid_at IS NOT NULL
UNION ALL
SELECT f.business_id, f.order_id, false, -f.amount, greatest(f.created_at, o.paid_at)
FROM refunds f JOIN orders o ON (o.business_id, o.id) = (f.business_id, f.order_id) WHERE f.status = 'completed' AND o.paid_at IS NOT NULL;
