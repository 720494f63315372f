-- Words for the customer, kept apart from the reason, which is a note for staff.

-- +goose Up
ALTER TABLE transactions ADD COLUMN message text NOT NULL DEFAULT '';
ALTER TABLE refunds ADD COLUMN message text NOT NULL DEFAULT '';
ALTER TABLE notifications ADD COLUMN remark text NOT NULL DEFAULT '';
