-- Events, and the webhooks that deliver them.

-- +goose Up

-- An event is written here, in the transaction that it tells of. Writers share no row and no lock, so
-- they commit in any order, and `queued` cannot serve as a cursor. Package event later moves what has
-- committed into `events`, where each gets its position.
--
-- An event only points at its record: the transaction with the same ID, or an audit record. Neither can change.
CREATE TABLE queued_events (
    business_id     uuid NOT NULL,
    queued          bigint GENERATED ALWAYS AS IDENTITY,
    id              uuid NOT NULL,
    type            text NOT NULL,
    audit_record_id bigint,
    created_at      timestamptz NOT NULL,
    PRIMARY KEY (business_id, queued)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000, vacuum_truncate = false);

CREATE TABLE events (
    business_id     uuid NOT NULL,
    position        bigint NOT NULL CHECK (position > 0),
    id              uuid NOT NULL,
    type            text NOT NULL,
    audit_record_id bigint,
    created_at      timestamptz NOT NULL,
    PRIMARY KEY (business_id, position)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- As a trigger it costs no round trip, and no way of posting, one at a time or in bulk, can forget it.
-- +goose StatementBegin
CREATE FUNCTION queue_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO queued_events (business_id, id, type, created_at)
    SELECT business_id, id, 'ledger.' || type, created_at FROM added;
    RETURN NULL;
END $$;
-- +goose StatementEnd
CREATE TRIGGER announced AFTER INSERT ON transactions REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION queue_events();

CREATE TABLE webhooks (
    id                    uuid PRIMARY KEY,
    business_id           uuid NOT NULL REFERENCES businesses,
    url                   text NOT NULL,
    description           text NOT NULL,
    types                 jsonb NOT NULL,
    enabled               boolean NOT NULL,
    sealed_secret         bytea NOT NULL,
    sealed_old_secret     bytea,
    old_secret_expires_at timestamptz,
    position              bigint NOT NULL,
    failures              integer NOT NULL,
    resting_until         timestamptz,
    attended_until        timestamptz,
    created_at            timestamptz NOT NULL
) WITH (fillfactor = 50);
CREATE INDEX ON webhooks (business_id);

CREATE TABLE deliveries (
    id              uuid PRIMARY KEY,
    business_id     uuid NOT NULL,
    webhook_id      uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    position        bigint NOT NULL,
    event_id        uuid NOT NULL,
    event_type      text NOT NULL,
    status          text NOT NULL CHECK (status IN ('pending', 'delivered', 'failed')),
    tries           integer NOT NULL,
    attempts        jsonb NOT NULL,
    next_attempt_at timestamptz,
    created_at      timestamptz NOT NULL,
    updated_at      timestamptz NOT NULL,
    UNIQUE (webhook_id, position),
    CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL))
);
CREATE INDEX deliveries_pending ON deliveries (webhook_id, next_attempt_at) WHERE status = 'pending';
CREATE INDEX deliveries_failed ON deliveries (webhook_id, position) WHERE status = 'failed';
CREATE INDEX deliveries_delivered ON deliveries (updated_at) WHERE status = 'delivered';
