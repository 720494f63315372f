-- Carts that live in a storefront other than Medusa.

-- +goose Up

ALTER TABLE carts ADD COLUMN storefront text NOT NULL DEFAULT '';
