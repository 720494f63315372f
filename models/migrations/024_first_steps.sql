-- The first steps that an owner has set aside. A business that is already running has no use for any.

-- +goose Up
ALTER TABLE businesses ADD COLUMN dismissed_steps text[] NOT NULL DEFAULT '{program,branches,staff,members,sale,key}';
ALTER TABLE businesses ALTER COLUMN dismissed_steps SET DEFAULT '{}';
