-- What finds every audit record about a person, and the branch at which an approval was asked for.

-- +goose Up
CREATE INDEX audit_records_by_actor ON audit_records (business_id, actor, id);
CREATE INDEX audit_records_by_subject ON audit_records (business_id, subject);
-- Package audit has the same expression, as namedCustomer.
CREATE INDEX audit_records_by_customer ON audit_records
    (business_id, coalesce(details ->> 'customer_id', details ->> 'referrer_customer_id', details #>> '{filters,customer_id}'));
CREATE INDEX audit_records_by_order ON audit_records (business_id, (details ->> 'order_id')) WHERE details ->> 'order_id' IS NOT NULL;
CREATE INDEX audit_records_by_event ON audit_records (business_id, lower(subject)) WHERE action = 'event.granted';

CREATE INDEX approvals_of_customer ON approvals (business_id, customer_id, id);

ALTER TABLE approvals ADD COLUMN branch_id text NOT NULL DEFAULT '';

UPDATE approvals a SET branch_id = o.request ->> 'branch_id' FROM operations o
WHERE o.id = a.operation_id AND a.type = 'points_manual_adjustment' AND o.request ->> 'branch_id' <> '';

UPDATE approvals a SET branch_id = o.branch_id FROM orders o
WHERE (o.business_id, o.id) = (a.business_id, a.reference) AND a.type IN ('points_redeem_over_limit', 'refund') AND o.branch_id <> '';
