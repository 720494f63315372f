SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.queue_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    INSERT INTO queued_events (business_id, id, type, created_at)
    SELECT business_id, id, 'ledger.' || type, created_at FROM added;
    RETURN NULL;
END $$;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;
CREATE FUNCTION public.refuse_unbalanced() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF EXISTS (SELECT FROM added GROUP BY transaction_id, business_id, asset HAVING sum(amount) <> 0) THEN
        RAISE EXCEPTION 'the entries of a transaction must sum to zero' USING ERRCODE = 'check_violation';
    END IF;
    RETURN NULL;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.accounts (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    asset text NOT NULL,
    unit text NOT NULL,
    places integer NOT NULL,
    net numeric DEFAULT 0 NOT NULL,
    held numeric DEFAULT 0 NOT NULL,
    debt numeric DEFAULT 0 NOT NULL,
    pending_until timestamp with time zone,
    frozen boolean DEFAULT false NOT NULL,
    currency_id text,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT accounts_check CHECK ((net = round(net, places))),
    CONSTRAINT accounts_debt_check CHECK ((debt >= (0)::numeric)),
    CONSTRAINT accounts_held_check CHECK ((held >= (0)::numeric)),
    CONSTRAINT never_overdrawn CHECK (((net + debt) >= held))
)
WITH (fillfactor='70');
CREATE TABLE public.action_rewards (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    action text NOT NULL,
    subject text NOT NULL,
    amount numeric NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT action_rewards_amount_check CHECK ((amount > (0)::numeric))
);
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash bytea NOT NULL,
    hint text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT api_keys_role_check CHECK ((role = ANY (ARRAY['server'::text, 'cashier'::text, 'manager'::text, 'owner'::text])))
);
CREATE TABLE public.approvals (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    operation_id uuid NOT NULL,
    type text NOT NULL,
    status text NOT NULL,
    customer_id text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    reference text NOT NULL,
    reason text NOT NULL,
    requested_by text NOT NULL,
    decided_by text DEFAULT ''::text NOT NULL,
    note text DEFAULT ''::text NOT NULL,
    deadline timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    decided_at timestamp with time zone,
    CONSTRAINT approvals_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'approved'::text, 'rejected'::text, 'expired'::text, 'cancelled'::text]))),
    CONSTRAINT not_own_request CHECK (((status <> 'approved'::text) OR (decided_by <> requested_by)))
);
CREATE TABLE public.assets (
    business_id uuid NOT NULL,
    code text NOT NULL,
    unit text NOT NULL,
    places integer NOT NULL
);
CREATE TABLE public.audit_records (
    id bigint NOT NULL,
    business_id uuid NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    subject text NOT NULL,
    details jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE public.audit_records ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_records_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.badges (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    name text NOT NULL,
    awarded_at timestamp with time zone NOT NULL
);
CREATE TABLE public.businesses (
    id uuid NOT NULL,
    name text NOT NULL,
    publishable_key text NOT NULL,
    program_version integer NOT NULL,
    settings jsonb NOT NULL,
    scheduled_zone text DEFAULT ''::text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.carts (
    business_id uuid NOT NULL,
    id text NOT NULL,
    customer_id text NOT NULL,
    currency text NOT NULL,
    items jsonb NOT NULL,
    discount numeric NOT NULL,
    tax numeric NOT NULL,
    shipping numeric NOT NULL,
    metadata jsonb NOT NULL,
    locked_by uuid,
    order_id text,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    in_medusa boolean DEFAULT false NOT NULL,
    checkout_id uuid,
    sync_at timestamp with time zone,
    storefront text DEFAULT ''::text NOT NULL,
    CONSTRAINT carts_discount_check CHECK ((discount >= (0)::numeric)),
    CONSTRAINT carts_shipping_check CHECK ((shipping >= (0)::numeric)),
    CONSTRAINT carts_tax_check CHECK ((tax >= (0)::numeric))
)
WITH (fillfactor='70');
CREATE TABLE public.conversions (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    from_asset text NOT NULL,
    to_asset text NOT NULL,
    debited numeric NOT NULL,
    credited numeric NOT NULL,
    rate numeric NOT NULL,
    transaction_id uuid,
    program_version integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT conversions_credited_check CHECK ((credited > (0)::numeric)),
    CONSTRAINT conversions_debited_check CHECK ((debited > (0)::numeric)),
    CONSTRAINT conversions_rate_check CHECK ((rate > (0)::numeric))
);
CREATE TABLE public.customers (
    business_id uuid NOT NULL,
    id text NOT NULL,
    name text DEFAULT ''::text NOT NULL,
    phone text,
    member_code text NOT NULL,
    role text DEFAULT 'reader'::text NOT NULL,
    fixed_tier text DEFAULT ''::text NOT NULL,
    verified boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT customers_role_check CHECK ((role = ANY (ARRAY['reader'::text, 'creator'::text, 'both'::text])))
);
CREATE TABLE public.deliveries (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    webhook_id uuid NOT NULL,
    "position" bigint NOT NULL,
    event_id uuid NOT NULL,
    event_type text NOT NULL,
    status text NOT NULL,
    tries integer NOT NULL,
    attempts jsonb NOT NULL,
    next_attempt_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT deliveries_check CHECK (((status = 'pending'::text) = (next_attempt_at IS NOT NULL))),
    CONSTRAINT deliveries_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'delivered'::text, 'failed'::text])))
);
CREATE TABLE public.earnings (
    business_id uuid NOT NULL,
    order_id text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    reversed numeric NOT NULL,
    excused numeric NOT NULL,
    lot_id uuid NOT NULL,
    CONSTRAINT earnings_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT earnings_check CHECK (((reversed >= (0)::numeric) AND (reversed <= amount))),
    CONSTRAINT earnings_check1 CHECK (((excused >= (0)::numeric) AND (excused <= reversed)))
);
CREATE TABLE public.entries (
    id bigint NOT NULL,
    transaction_id uuid NOT NULL,
    business_id uuid NOT NULL,
    account_id uuid,
    asset text NOT NULL,
    type text NOT NULL,
    amount numeric NOT NULL,
    value numeric NOT NULL,
    debt_change numeric NOT NULL,
    balance_after numeric,
    lots jsonb,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT entries_check CHECK (((account_id IS NULL) = (balance_after IS NULL)))
);
ALTER TABLE public.entries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.entries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.events (
    business_id uuid NOT NULL,
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    type text NOT NULL,
    audit_record_id bigint,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT events_position_check CHECK (("position" > 0))
);
CREATE TABLE public.expiry_runs (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    actor text NOT NULL,
    "position" text NOT NULL,
    accounts bigint NOT NULL,
    expired bigint NOT NULL,
    warned bigint NOT NULL,
    mismatches bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone
);
CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.holds (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    amount numeric NOT NULL,
    lots jsonb NOT NULL,
    status text NOT NULL,
    expires_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    CONSTRAINT holds_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT holds_check CHECK (((status = 'held'::text) = (ended_at IS NULL))),
    CONSTRAINT holds_status_check CHECK ((status = ANY (ARRAY['held'::text, 'captured'::text, 'released'::text, 'timed_out'::text])))
);
CREATE TABLE public.idempotency_keys (
    business_id uuid NOT NULL,
    key text NOT NULL,
    request_hash bytea NOT NULL,
    answer jsonb,
    operation_id uuid,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT idempotency_keys_check CHECK (((answer IS NULL) <> (operation_id IS NULL)))
);
CREATE TABLE public.import_bad_rows (
    import_id uuid NOT NULL,
    line integer NOT NULL,
    problems jsonb NOT NULL
);
CREATE TABLE public.import_rows (
    import_id uuid NOT NULL,
    subject text NOT NULL,
    line integer NOT NULL,
    asset text NOT NULL,
    amount numeric,
    value numeric,
    expiry text NOT NULL,
    expires_at timestamp with time zone,
    name text,
    phone text,
    role text,
    tier text,
    verified boolean,
    payment_type text
);
CREATE TABLE public.imports (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    kind text NOT NULL,
    file_name text NOT NULL,
    status text NOT NULL,
    rows integer NOT NULL,
    bad_rows integer NOT NULL,
    totals jsonb NOT NULL,
    notes jsonb NOT NULL,
    fingerprint bytea,
    "position" text NOT NULL,
    actor text NOT NULL,
    program_version integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    completed_at timestamp with time zone,
    CONSTRAINT imports_kind_check CHECK ((kind = ANY (ARRAY['customers'::text, 'prices'::text]))),
    CONSTRAINT imports_status_check CHECK ((status = ANY (ARRAY['reading'::text, 'previewed'::text, 'rejected'::text, 'expired'::text, 'importing'::text, 'completed'::text])))
);
CREATE TABLE public.installation (
    singleton boolean DEFAULT true NOT NULL,
    key_check bytea NOT NULL,
    CONSTRAINT installation_singleton_check CHECK (singleton)
);
CREATE TABLE public.lots (
    id uuid NOT NULL,
    account_id uuid NOT NULL,
    amount numeric NOT NULL,
    remaining numeric NOT NULL,
    held numeric DEFAULT 0 NOT NULL,
    expired numeric DEFAULT 0 NOT NULL,
    expires_at timestamp with time zone,
    spendable_at timestamp with time zone,
    warned boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone GENERATED ALWAYS AS (COALESCE(expires_at, 'infinity'::timestamp with time zone)) STORED,
    open boolean GENERATED ALWAYS AS ((remaining > (0)::numeric)) STORED,
    CONSTRAINT lots_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT never_overdrawn CHECK (((held >= (0)::numeric) AND (remaining >= held) AND (expired >= (0)::numeric) AND ((remaining + expired) <= amount)))
)
WITH (fillfactor='85');
CREATE TABLE public.medusa_promotions (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    cart_id text NOT NULL,
    customer_id text NOT NULL,
    code text NOT NULL,
    medusa_id text NOT NULL,
    items jsonb NOT NULL,
    point_prices jsonb NOT NULL,
    cleared boolean NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.medusa_stores (
    business_id uuid NOT NULL,
    url text NOT NULL,
    publishable_key text NOT NULL,
    sealed_secret_key bytea NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
CREATE TABLE public.notifications (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    type text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    balance numeric,
    reference text NOT NULL,
    expires_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    read_at timestamp with time zone
);
CREATE TABLE public.openings (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    asset text NOT NULL,
    import_id uuid NOT NULL,
    lots text NOT NULL
);
CREATE TABLE public.operations (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    kind text NOT NULL,
    customer_id text NOT NULL,
    reference text NOT NULL,
    actor jsonb NOT NULL,
    program_version integer NOT NULL,
    request jsonb NOT NULL,
    status text NOT NULL,
    steps jsonb NOT NULL,
    promised boolean NOT NULL,
    waiting_for text DEFAULT ''::text NOT NULL,
    wake_at timestamp with time zone,
    answer jsonb,
    refusal jsonb,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    checked_at timestamp with time zone,
    finished boolean GENERATED ALWAYS AS ((status = ANY (ARRAY['done'::text, 'undone'::text]))) STORED,
    CONSTRAINT operations_status_check CHECK ((status = ANY (ARRAY['running'::text, 'waiting'::text, 'undoing'::text, 'done'::text, 'undone'::text])))
)
WITH (fillfactor='70');
CREATE TABLE public.orders (
    business_id uuid NOT NULL,
    id text NOT NULL,
    operation_id uuid NOT NULL,
    customer_id text NOT NULL,
    cart_id text NOT NULL,
    branch_id text NOT NULL,
    status text NOT NULL,
    currency text NOT NULL,
    total numeric NOT NULL,
    tax numeric NOT NULL,
    surcharges numeric NOT NULL,
    change numeric NOT NULL,
    refunded numeric NOT NULL,
    money_refunded numeric NOT NULL,
    pay_later boolean NOT NULL,
    approval_id uuid,
    receipt jsonb,
    actor text NOT NULL,
    program_version integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    paid_at timestamp with time zone,
    CONSTRAINT orders_change_check CHECK ((change >= (0)::numeric)),
    CONSTRAINT orders_check CHECK (((total >= (tax + surcharges)) AND (refunded <= total) AND (money_refunded <= refunded))),
    CONSTRAINT orders_money_refunded_check CHECK ((money_refunded >= (0)::numeric)),
    CONSTRAINT orders_refunded_check CHECK ((refunded >= (0)::numeric)),
    CONSTRAINT orders_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'awaiting_approval'::text, 'rejected'::text, 'unpaid'::text, 'paid'::text, 'partially_refunded'::text, 'refunded'::text, 'voided'::text]))),
    CONSTRAINT orders_surcharges_check CHECK ((surcharges >= (0)::numeric)),
    CONSTRAINT orders_tax_check CHECK ((tax >= (0)::numeric))
);
CREATE TABLE public.password_tries (
    subject bytea NOT NULL,
    tries integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);
CREATE TABLE public.payments (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    order_id text NOT NULL,
    method text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    value numeric NOT NULL,
    returned numeric NOT NULL,
    hold_id uuid,
    CONSTRAINT payments_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT payments_check CHECK (((returned >= (0)::numeric) AND (returned <= amount))),
    CONSTRAINT payments_value_check CHECK ((value >= (0)::numeric))
);
CREATE TABLE public.program_versions (
    business_id uuid NOT NULL,
    version integer NOT NULL,
    source text NOT NULL,
    changes jsonb NOT NULL,
    actor text NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.promotions (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    code text NOT NULL,
    value numeric NOT NULL,
    cart_id text,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT promotions_value_check CHECK ((value >= (0)::numeric))
);
CREATE TABLE public.queued_events (
    business_id uuid NOT NULL,
    queued bigint NOT NULL,
    id uuid NOT NULL,
    type text NOT NULL,
    audit_record_id bigint,
    created_at timestamp with time zone NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000', vacuum_truncate='false');
ALTER TABLE public.queued_events ALTER COLUMN queued ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.queued_events_queued_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.redemptions (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    cart_id text NOT NULL,
    customer_id text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    value numeric NOT NULL,
    variant_ids jsonb NOT NULL,
    is_payment boolean NOT NULL,
    hold_id uuid,
    status text NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    kept boolean DEFAULT false NOT NULL,
    CONSTRAINT redemptions_amount_check CHECK ((amount >= (0)::numeric)),
    CONSTRAINT redemptions_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'active'::text, 'releasing'::text, 'released'::text, 'captured'::text]))),
    CONSTRAINT redemptions_value_check CHECK ((value >= (0)::numeric))
);
CREATE TABLE public.refunds (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    order_id text NOT NULL,
    status text NOT NULL,
    amount numeric NOT NULL,
    destination text NOT NULL,
    money numeric NOT NULL,
    store_credit numeric NOT NULL,
    returned jsonb NOT NULL,
    expired jsonb NOT NULL,
    reversed jsonb NOT NULL,
    reason text NOT NULL,
    actor text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT refunds_amount_check CHECK ((amount >= (0)::numeric)),
    CONSTRAINT refunds_destination_check CHECK ((destination = ANY (ARRAY['original'::text, 'store_credit'::text]))),
    CONSTRAINT refunds_money_check CHECK ((money >= (0)::numeric)),
    CONSTRAINT refunds_status_check CHECK ((status = ANY (ARRAY['reserved'::text, 'completed'::text]))),
    CONSTRAINT refunds_store_credit_check CHECK ((store_credit >= (0)::numeric))
);
CREATE TABLE public.reversals (
    transaction_id uuid NOT NULL,
    reversal_id uuid NOT NULL
);
CREATE TABLE public.sales (
    transaction_id uuid NOT NULL,
    seller_id text NOT NULL,
    asset text NOT NULL,
    share numeric NOT NULL,
    CONSTRAINT sales_share_check CHECK ((share > (0)::numeric))
);
CREATE TABLE public.seller_carries (
    account_id uuid NOT NULL,
    amount numeric NOT NULL,
    CONSTRAINT seller_carries_amount_check CHECK (((amount >= (0)::numeric) AND (amount < (1)::numeric)))
);
CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    data bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.staff (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    password_hash bytea NOT NULL,
    generation integer NOT NULL,
    disabled boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    signed_in_at timestamp with time zone,
    CONSTRAINT staff_email_check CHECK ((email = lower(email))),
    CONSTRAINT staff_role_check CHECK ((role = ANY (ARRAY['cashier'::text, 'manager'::text, 'owner'::text])))
);
CREATE TABLE public.transactions (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    type text NOT NULL,
    reference_type text NOT NULL,
    reference_id text NOT NULL,
    branch_id text NOT NULL,
    actor text NOT NULL,
    on_behalf_of text NOT NULL,
    reason text NOT NULL,
    rate numeric,
    program_version integer NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.variant_prices (
    business_id uuid NOT NULL,
    variant_id text NOT NULL,
    payment_type text NOT NULL,
    point_price numeric,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT variant_prices_check CHECK (((payment_type = 'currency'::text) OR (point_price IS NOT NULL))),
    CONSTRAINT variant_prices_payment_type_check CHECK ((payment_type = ANY (ARRAY['currency'::text, 'points'::text, 'both'::text]))),
    CONSTRAINT variant_prices_point_price_check CHECK ((point_price > (0)::numeric))
);
CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    url text NOT NULL,
    description text NOT NULL,
    types jsonb NOT NULL,
    enabled boolean NOT NULL,
    sealed_secret bytea NOT NULL,
    sealed_old_secret bytea,
    old_secret_expires_at timestamp with time zone,
    "position" bigint NOT NULL,
    failures integer NOT NULL,
    resting_until timestamp with time zone,
    attended_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE public.withdrawals (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    asset text NOT NULL,
    amount numeric NOT NULL,
    rate numeric NOT NULL,
    payout_amount numeric NOT NULL,
    currency text NOT NULL,
    payout_mode text NOT NULL,
    status text NOT NULL,
    sealed_destination bytea NOT NULL,
    approval_id uuid,
    attempts integer NOT NULL,
    payout_reference text NOT NULL,
    log jsonb NOT NULL,
    program_version integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT withdrawals_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT withdrawals_payout_amount_check CHECK ((payout_amount > (0)::numeric)),
    CONSTRAINT withdrawals_payout_mode_check CHECK ((payout_mode = ANY (ARRAY['manual'::text, 'http'::text]))),
    CONSTRAINT withdrawals_rate_check CHECK ((rate > (0)::numeric)),
    CONSTRAINT withdrawals_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'approved'::text, 'paying'::text, 'needs_attention'::text, 'paid'::text, 'failed'::text, 'rejected'::text, 'cancelled'::text, 'expired'::text])))
);
COPY public.accounts (id, business_id, customer_id, asset, unit, places, net, held, debt, pending_until, frozen, currency_id, created_at, updated_at) FROM stdin;
a350dac0-23ab-54e1-b19b-c24d742fb235	01a2a750-786e-77a9-aca2-cefa44649442	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 09:09:58.550633+00	2026-12-30 10:12:59.561273+00
46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	01a2a750-786e-77a9-aca2-cefa44649442	ana	ruby	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 09:09:58.553431+00	2026-12-30 10:12:59.637841+00
c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	01a2a750-786e-77a9-aca2-cefa44649442	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-30 10:12:59.655269+00	2026-12-31 10:12:59.67521+00
c4533768-aeba-538d-b07e-0fa2ee8e0c4c	01a2a750-786e-77a9-aca2-cefa44649442	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 10:12:59.715798+00	2026-12-31 10:12:59.715798+00
d53289e6-e8a5-5e88-871d-c004f6056feb	01a2a750-786e-77a9-aca2-cefa44649442	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 10:12:59.715798+00	2026-12-31 10:12:59.715798+00
59c76b8c-c5ee-571d-b187-acf3dc7efad7	01a2a750-786e-77a9-aca2-cefa44649442	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-24 10:11:59.163951+00	2026-12-24 10:11:59.163951+00
6c43afe0-ff3f-54a2-ac23-db7163b85c31	01a2a750-786e-77a9-aca2-cefa44649442	ana	points	points in USD to 2 places	0	4914	0	0	\N	f	\N	2026-12-24 09:09:58.540062+00	2026-12-31 10:14:21.763095+00
7e9ba58a-b002-5680-97d4-92ae9924a4a3	01a2a750-786e-77a9-aca2-cefa44649442	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 09:09:58.547946+00	2026-12-31 10:14:21.810794+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2a750-7879-75ab-971c-659a890ec709	01a2a750-786e-77a9-aca2-cefa44649442	First owner	owner	\\xcf8ef37e6661c8ee8a74e5af288fcef7021d7ca73aef73d9649cf83e6442e643	uifz	2026-12-24 09:09:58.521465+00	\N
01a2a750-787c-76a5-839b-cff22d8bebe5	01a2a750-786e-77a9-aca2-cefa44649442	server	server	\\x3784723cbbb1c50e5b304da080583090360644e69215469b9859774c5d280aa6	ipri	2026-12-24 09:09:58.52447+00	\N
01a2a750-787d-71ad-8004-a14f59e063c8	01a2a750-786e-77a9-aca2-cefa44649442	cashier	cashier	\\xcd6d8116d9d2fe5d944db005ff9d2f983f306a0e7cb177dbd52a754aa3b2517f	swb2	2026-12-24 09:09:58.525123+00	\N
01a2a750-787d-7af2-9c80-581d4235eed5	01a2a750-786e-77a9-aca2-cefa44649442	owner	owner	\\x58651a1397b706d0b1b8a0c1f51f82e6bd4d1f688893a266557c2d5b62a08576	3z2f	2026-12-24 09:09:58.525735+00	\N
01a2a750-787e-73b0-827d-c6a6645ae670	01a2a750-786e-77a9-aca2-cefa44649442	manager	manager	\\x7d994e916df2c754be1324c609120acb4259fc5c199ad6b86bd4c6a8a307470d	3upi	2026-12-24 09:09:58.526246+00	\N
01a2a750-787e-7bc2-91bc-6773396ea63d	01a2a750-786e-77a9-aca2-cefa44649442	manager	manager	\\x3e4a41375b3142913a855c97fd3d46fb631b25a7f68e12a3608edf7c92580101	3hiu	2026-12-24 09:09:58.526776+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2a750-7b43-7bb6-8a21-c4c82f299aff	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7b3b-7ce8-9bab-48ce6cb30d28	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a750-787d-71ad-8004-a14f59e063c8	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2026-12-29 10:11:59.234929+00	2026-12-24 10:11:59.235933+00	2026-12-24 10:11:59.239745+00
01a2a750-7b62-78f1-8eba-ccf3b75b3c3b	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7b5e-73be-9164-ce27b13e2454	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a750-787d-71ad-8004-a14f59e063c8	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2026-12-29 10:11:59.266352+00	2026-12-24 10:11:59.266687+00	2026-12-24 10:11:59.269501+00
01a2a750-7b80-78b9-969a-cf8c1b3ca6d3	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7b77-74c4-b221-35112146585b	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a750-787d-71ad-8004-a14f59e063c8	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2026-12-29 10:11:59.295865+00	2026-12-24 10:11:59.296586+00	2026-12-24 10:11:59.298604+00
01a2a750-7ba1-7cc4-8f2d-df9871bb3ef5	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7b9b-72e2-b6c6-1241b79bfa57	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2a750-787d-71ad-8004-a14f59e063c8	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2026-12-29 10:11:59.329538+00	2026-12-24 10:11:59.329866+00	2026-12-24 10:11:59.333206+00
01a2a750-7bc4-77cf-8809-3d995b6a3721	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7bc0-716f-b6c4-491e1a7ecda1	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a750-787d-71ad-8004-a14f59e063c8	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2026-12-29 10:11:59.364278+00	2026-12-24 10:11:59.364529+00	2026-12-24 10:11:59.367684+00
01a2a750-7bea-75d0-a812-be2aa9c6bcf5	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7be4-759f-8e51-151433d1c6a4	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2a750-787d-71ad-8004-a14f59e063c8	system		2026-12-29 10:11:59.402118+00	2026-12-24 10:11:59.402403+00	2026-12-30 10:12:59.438721+00
01a2a750-7c41-7c8c-920f-c2adbc91cb59	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	withdrawal	rejected	ana	diamond	10	01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	Pay out $10.00	key:01a2a750-787c-76a5-839b-cff22d8bebe5	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2027-01-06 10:12:59.489124+00	2026-12-30 10:12:59.489844+00	2026-12-30 10:12:59.493568+00
01a2a750-7c74-7bbd-a9f3-a6467ce55a13	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7c6f-7403-b428-9c71e0b613d2	withdrawal	approved	ana	diamond	10	01a2a750-7c6f-7403-b428-9c71e0b613d2	Pay out $10.00	key:01a2a750-787c-76a5-839b-cff22d8bebe5	key:01a2a750-787e-7bc2-91bc-6773396ea63d	Checked	2027-01-06 10:12:59.539744+00	2026-12-30 10:12:59.540785+00	2026-12-30 10:12:59.544878+00
01a2a750-d36e-78ef-acc9-f61e171777ec	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-d365-739f-a601-dc6b29705f18	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2a750-787d-71ad-8004-a14f59e063c8			2027-01-05 10:14:21.804794+00	2026-12-31 10:14:21.806618+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	points	points in USD to 2 places	0
01a2a750-786e-77a9-aca2-cefa44649442	coins	points in USD to 2 places	0
01a2a750-786e-77a9-aca2-cefa44649442	credit	store_credit in USD to 2 places	2
01a2a750-786e-77a9-aca2-cefa44649442	diamond	points in USD to 2 places	0
01a2a750-786e-77a9-aca2-cefa44649442	ruby	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2a750-786e-77a9-aca2-cefa44649442	cli	business.created	01a2a750-786e-77a9-aca2-cefa44649442	{"name": "Business MR726SY3"}	2026-12-24 09:09:58.510516+00
2	01a2a750-786e-77a9-aca2-cefa44649442	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 09:09:58.510516+00
3	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-7879-75ab-971c-659a890ec709	{"name": "First owner", "role": "owner"}	2026-12-24 09:09:58.510516+00
4	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-787c-76a5-839b-cff22d8bebe5	{"name": "server", "role": "server"}	2026-12-24 09:09:58.52443+00
5	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-787d-71ad-8004-a14f59e063c8	{"name": "cashier", "role": "cashier"}	2026-12-24 09:09:58.525106+00
6	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-787d-7af2-9c80-581d4235eed5	{"name": "owner", "role": "owner"}	2026-12-24 09:09:58.525714+00
7	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-787e-73b0-827d-c6a6645ae670	{"name": "manager", "role": "manager"}	2026-12-24 09:09:58.526239+00
8	01a2a750-786e-77a9-aca2-cefa44649442	cli	key.created	01a2a750-787e-7bc2-91bc-6773396ea63d	{"name": "manager", "role": "manager"}	2026-12-24 09:09:58.526768+00
9	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-24 09:09:58.530107+00
10	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-7af2-9c80-581d4235eed5	staff.created	01a2a750-789b-786c-ac9d-4e6146b4a0fb	{"role": "cashier", "email": "cashier-6i7xbpcc6gbt5anfg54yuasxyw@example.com"}	2026-12-24 09:09:58.688511+00
11	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 09:09:58.691187+00
12	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 09:10:58.905606+00
13	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 09:10:58.920263+00
14	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 09:10:58.942905+00
15	01a2a750-786e-77a9-aca2-cefa44649442	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-24 10:11:58.968532+00
16	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 10:11:59.041907+00
17	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.captured	order_612cdf20d7f2530c968a69cf8c496646	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-24 10:11:59.059487+00
18	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-24 10:11:59.119487+00
19	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2a750-7af4-7363-92e7-5a34d38ecaba", "customer_id": "ana", "store_credit": "28"}	2026-12-24 10:11:59.163951+00
20	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7b43-7bb6-8a21-c4c82f299aff	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 10:11:59.234929+00
21	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.approved	01a2a750-7b43-7bb6-8a21-c4c82f299aff	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 10:11:59.239745+00
22	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-24 10:11:59.252625+00
23	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7b62-78f1-8eba-ccf3b75b3c3b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.266352+00
24	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.approved	01a2a750-7b62-78f1-8eba-ccf3b75b3c3b	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.269501+00
25	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a750-7b70-716f-86d3-73d0af5799c6"}	2026-12-24 10:11:59.27955+00
26	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7b80-78b9-969a-cf8c1b3ca6d3	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 10:11:59.295865+00
27	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.rejected	01a2a750-7b80-78b9-969a-cf8c1b3ca6d3	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 10:11:59.298604+00
28	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7ba1-7cc4-8f2d-df9871bb3ef5	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.329538+00
29	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.rejected	01a2a750-7ba1-7cc4-8f2d-df9871bb3ef5	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.333206+00
30	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7bc4-77cf-8809-3d995b6a3721	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.364278+00
31	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.approved	01a2a750-7bc4-77cf-8809-3d995b6a3721	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.367684+00
32	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a750-7bd4-7cd6-9558-3809bc1fc839"}	2026-12-24 10:11:59.380419+00
33	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-7bea-75d0-a812-be2aa9c6bcf5	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:11:59.402118+00
35	01a2a750-786e-77a9-aca2-cefa44649442	system	approval.expired	01a2a750-7bea-75d0-a812-be2aa9c6bcf5	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-30 10:12:59.438721+00
36	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	approval.requested	01a2a750-7c41-7c8c-920f-c2adbc91cb59	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a750-7c3b-7ec1-87cb-84e786c5bc2d", "customer_id": "ana"}	2026-12-30 10:12:59.489124+00
37	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	withdrawal.pending	01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.489124+00
38	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.rejected	01a2a750-7c41-7c8c-920f-c2adbc91cb59	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a750-7c3b-7ec1-87cb-84e786c5bc2d", "customer_id": "ana"}	2026-12-30 10:12:59.493568+00
39	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	withdrawal.rejected	01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.510591+00
52	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.paying	01a2a750-7cc3-7bec-a57a-abcfac6874a1	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.628773+00
53	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.failed	01a2a750-7cc3-7bec-a57a-abcfac6874a1	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.637841+00
54	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	expiry.ran	01a2a750-7cea-72b8-b63e-634e715ba4dc	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-31 10:12:59.689225+00
55	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	import.confirmed	01a2a750-7d19-72a5-938f-5fb11c3cb163	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-31 10:12:59.715798+00
56	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	import.completed	01a2a750-7d19-72a5-938f-5fb11c3cb163	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-31 10:12:59.715798+00
57	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-7af2-9c80-581d4235eed5	webhook.created	01a2a750-7d2d-73b0-a270-36c2dd05192d	{"host": "127.0.0.1:46107", "types": [], "enabled": true}	2026-12-31 10:12:59.727118+00
58	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-7af2-9c80-581d4235eed5	webhook.changed	01a2a750-7d2d-73b0-a270-36c2dd05192d	{"host": "127.0.0.1:46107", "types": [], "enabled": false}	2026-12-31 10:13:20.899764+00
59	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-7af2-9c80-581d4235eed5	medusa.connected	01a2a750-786e-77a9-aca2-cefa44649442	{"url": "http://127.0.0.1:39353"}	2026-12-31 10:13:20.902951+00
60	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:13:21.179397+00
61	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-31 10:13:21.21239+00
62	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:13:21.346481+00
40	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	approval.requested	01a2a750-7c74-7bbd-a9f3-a6467ce55a13	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a750-7c6f-7403-b428-9c71e0b613d2", "customer_id": "ana"}	2026-12-30 10:12:59.539744+00
41	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	withdrawal.pending	01a2a750-7c6f-7403-b428-9c71e0b613d2	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.539744+00
42	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	approval.approved	01a2a750-7c74-7bbd-a9f3-a6467ce55a13	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a750-7c6f-7403-b428-9c71e0b613d2", "customer_id": "ana"}	2026-12-30 10:12:59.544878+00
43	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-7bc2-91bc-6773396ea63d	withdrawal.approved	01a2a750-7c6f-7403-b428-9c71e0b613d2	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.558404+00
44	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	withdrawal.paid	01a2a750-7c6f-7403-b428-9c71e0b613d2	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.561273+00
45	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-7af2-9c80-581d4235eed5	settings.changed	01a2a750-786e-77a9-aca2-cefa44649442	{"changed": ["payout"]}	2026-12-30 10:12:59.582032+00
46	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	withdrawal.pending	01a2a750-7ca0-7ced-a43b-410dbd007007	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.591225+00
47	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.approved	01a2a750-7ca0-7ced-a43b-410dbd007007	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.591225+00
48	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.paying	01a2a750-7ca0-7ced-a43b-410dbd007007	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.594705+00
49	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.paid	01a2a750-7ca0-7ced-a43b-410dbd007007	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.601137+00
50	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787c-76a5-839b-cff22d8bebe5	withdrawal.pending	01a2a750-7cc3-7bec-a57a-abcfac6874a1	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.624175+00
51	01a2a750-786e-77a9-aca2-cefa44649442	system	withdrawal.approved	01a2a750-7cc3-7bec-a57a-abcfac6874a1	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:12:59.624175+00
63	01a2a750-786e-77a9-aca2-cefa44649442	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 10:13:21.446473+00
64	01a2a750-786e-77a9-aca2-cefa44649442	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:13:21.604444+00
65	01a2a750-786e-77a9-aca2-cefa44649442	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 10:14:21.763095+00
66	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787d-71ad-8004-a14f59e063c8	approval.requested	01a2a750-d36e-78ef-acc9-f61e171777ec	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 10:14:21.804794+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	Business MR726SY3	pk_tye6c744j6qx3kesdendlvsjnkolhys2bwtxjdwbufwp4ol6eumc	1	{"payout": {"url": "http://127.0.0.1:34639", "sealed_secret": "f/kuBHqGUmFvwESrVqIPYM9IliTgdfivPsGq3GZUBflCq3whjqBnakHAaLAisit/CSa+GNA1wLh/w5+KNAVza4CXxSJv06jB1O1AFYCu"}}	UTC	2026-12-24 09:09:58.510629+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	m	ana	USD	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a750-d144-7e00-a536-43d61a4e6c90"}	\N	order_m	2026-12-31 10:13:20.914969+00	2026-12-31 10:13:21.446473+00	t	01a2a750-d1aa-7b87-9dd4-09c470c67dd3	2026-12-31 10:18:20.972487+00	
01a2a750-786e-77a9-aca2-cefa44649442	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2a750-d246-705d-9002-93ad26c01b0b"}	\N	kiosk-order	2026-12-31 10:13:21.5218+00	2026-12-31 10:14:21.763095+00	f	01a2a750-d2c2-7c96-9672-4f2650473f5f	\N	Kiosk
01a2a750-786e-77a9-aca2-cefa44649442	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a750-7a75-7023-b590-b6f665757e5c"}	\N	order_612cdf20d7f2530c968a69cf8c496646	2026-12-24 09:09:58.693061+00	2026-12-24 10:11:59.059487+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2a750-7b1a-7adb-b932-7aba6d7f8ac1	01a2a750-786e-77a9-aca2-cefa44649442	ana	points	coins	10	20	2	01a2a750-7b23-7116-94f8-40f93f92c197	1	2026-12-24 10:11:59.199527+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	ana		\N	MV3VFC37KQRUP	reader		t	2026-12-24 09:09:58.530107+00
01a2a750-786e-77a9-aca2-cefa44649442	bob		\N	M4MDBRKEMTT33	reader		f	2026-12-30 10:12:59.655269+00
01a2a750-786e-77a9-aca2-cefa44649442	c0000		\N	MH7UTZUYWGUC6	reader		f	2026-12-31 10:12:59.715798+00
01a2a750-786e-77a9-aca2-cefa44649442	c0001		\N	MPRWVIWDOVNT7	reader		f	2026-12-31 10:12:59.715798+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2a750-8060-716f-ad0b-f8db5dcb5a57	01a2a750-786e-77a9-aca2-cefa44649442	01a2a750-7d2d-73b0-a270-36c2dd05192d	69	01a2a750-7d32-7993-bdbc-050c8eaae781	ledger.grant	delivered	2	[{"at": "2026-12-31T10:13:00.546718Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2026-12-31T10:13:05.721879Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-31 10:13:00.541737+00	2026-12-31 10:13:05.722231+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	order_612cdf20d7f2530c968a69cf8c496646	points	2	0	0	01a2a750-7a94-7d5a-ba04-1ddf63ab7d53
01a2a750-786e-77a9-aca2-cefa44649442	o	points	10	4	0	01a2a750-7ad0-75b0-8cc8-aecf2c13f0fb
01a2a750-786e-77a9-aca2-cefa44649442	approve	points	10	0	0	01a2a750-7b55-7b72-acb2-27d9d70873e5
01a2a750-786e-77a9-aca2-cefa44649442	order_m	points	2	0	0	01a2a750-d208-77e5-801a-2a0a45594f6e
01a2a750-786e-77a9-aca2-cefa44649442	kiosk-order	points	2	0	0	01a2a750-d344-7a35-ada2-4498b8a1f036
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2a750-788d-7f0d-80dc-24a67c0bddf3	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	grant	5000	5000	0	5000	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 09:09:58.540062+00
2	01a2a750-788d-7f0d-80dc-24a67c0bddf3	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 09:09:58.540062+00
3	01a2a750-7894-7c27-9534-833e9533d1a7	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	grant	5000	0	0	5000	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "5000"}]	2026-12-24 09:09:58.547946+00
4	01a2a750-7894-7c27-9534-833e9533d1a7	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 09:09:58.547946+00
5	01a2a750-7897-79ac-80dc-667609ac12d2	01a2a750-786e-77a9-aca2-cefa44649442	a350dac0-23ab-54e1-b19b-c24d742fb235	diamond	grant	5000	5000	0	5000	[{"lot": "01a2a750-7897-79a2-b09e-04ac71e18eee", "amount": "5000"}]	2026-12-24 09:09:58.550633+00
6	01a2a750-7897-79ac-80dc-667609ac12d2	01a2a750-786e-77a9-aca2-cefa44649442	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 09:09:58.550633+00
7	01a2a750-789a-70c2-9006-6b91c18da665	01a2a750-786e-77a9-aca2-cefa44649442	46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	ruby	grant	5000	5000	0	5000	[{"lot": "01a2a750-789a-70b6-8c7a-917185a56bcd", "amount": "5000"}]	2026-12-24 09:09:58.553431+00
8	01a2a750-789a-70c2-9006-6b91c18da665	01a2a750-786e-77a9-aca2-cefa44649442	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 09:09:58.553431+00
9	01a2a750-7a94-7ce2-83dd-f3272300c484	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	spend	-500	0	0	4500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "-500"}]	2026-12-24 10:11:59.059487+00
10	01a2a750-7a94-7ce2-83dd-f3272300c484	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	spend	500	0	0	\N	\N	2026-12-24 10:11:59.059487+00
11	01a2a750-7a94-7d5f-af3e-d612c91f4e8c	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	earn	2	2	0	5002	[{"lot": "01a2a750-7a94-7d5a-ba04-1ddf63ab7d53", "amount": "2", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.059487+00
12	01a2a750-7a94-7d5f-af3e-d612c91f4e8c	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	earn	-2	-2	0	\N	\N	2026-12-24 10:11:59.059487+00
13	01a2a750-7ad0-752e-a964-779897b737e0	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	redeem	-30	-30	0	4972	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.119487+00
14	01a2a750-7ad0-752e-a964-779897b737e0	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	redeem	30	30	0	\N	\N	2026-12-24 10:11:59.119487+00
15	01a2a750-7ad0-75b5-b8c7-13013de64011	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	earn	10	10	0	4982	[{"lot": "01a2a750-7ad0-75b0-8cc8-aecf2c13f0fb", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.119487+00
16	01a2a750-7ad0-75b5-b8c7-13013de64011	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 10:11:59.119487+00
17	01a2a750-7aff-70fe-90ef-f9ba6b0918bc	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	return	12	12	0	4994	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.163951+00
18	01a2a750-7aff-70fe-90ef-f9ba6b0918bc	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	return	-12	-12	0	\N	\N	2026-12-24 10:11:59.163951+00
19	01a2a750-7aff-71af-bb75-c6531d488b0f	01a2a750-786e-77a9-aca2-cefa44649442	59c76b8c-c5ee-571d-b187-acf3dc7efad7	credit	issue	28	28	0	28	[{"lot": "01a2a750-7aff-71aa-9e3a-9ca276007732", "amount": "28"}]	2026-12-24 10:11:59.163951+00
20	01a2a750-7aff-71af-bb75-c6531d488b0f	01a2a750-786e-77a9-aca2-cefa44649442	\N	credit	issue	-28	-28	0	\N	\N	2026-12-24 10:11:59.163951+00
21	01a2a750-7b01-7015-9b69-8b27b2827305	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	take_back	-4	-4	0	4990	[{"lot": "01a2a750-7ad0-75b0-8cc8-aecf2c13f0fb", "amount": "-4", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.163951+00
22	01a2a750-7b01-7015-9b69-8b27b2827305	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	take_back	4	4	0	\N	\N	2026-12-24 10:11:59.163951+00
23	01a2a750-7b23-7116-94f8-40f93f92c197	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	convert	-10	-10	0	4980	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.2021+00
24	01a2a750-7b23-7116-94f8-40f93f92c197	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	convert	20	0	0	4520	[{"lot": "01a2a750-7b23-710b-8ece-e95087f7ee4a", "amount": "20"}]	2026-12-24 10:11:59.2021+00
25	01a2a750-7b23-7116-94f8-40f93f92c197	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	convert	10	10	0	\N	\N	2026-12-24 10:11:59.2021+00
26	01a2a750-7b23-7116-94f8-40f93f92c197	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	convert	-20	0	0	\N	\N	2026-12-24 10:11:59.2021+00
27	01a2a750-7b55-7b17-94b8-685f1a8d4bc7	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	redeem	-80	-80	0	4900	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.252625+00
28	01a2a750-7b55-7b17-94b8-685f1a8d4bc7	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	redeem	80	80	0	\N	\N	2026-12-24 10:11:59.252625+00
29	01a2a750-7b55-7b76-93a0-03f55a1181d6	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	earn	10	10	0	4910	[{"lot": "01a2a750-7b55-7b72-acb2-27d9d70873e5", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:11:59.252625+00
30	01a2a750-7b55-7b76-93a0-03f55a1181d6	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 10:11:59.252625+00
31	01a2a750-7b70-716f-86d3-73d0af5799c6	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	adjust	7	0	0	4527	[{"lot": "01a2a750-7b70-715f-b10a-32f05a953379", "amount": "7"}]	2026-12-24 10:11:59.27955+00
32	01a2a750-7b70-716f-86d3-73d0af5799c6	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 10:11:59.27955+00
33	01a2a750-7bd4-7cd6-9558-3809bc1fc839	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	adjust	7	0	0	4534	[{"lot": "01a2a750-7bd4-7ccb-a544-e090c37fb30d", "amount": "7"}]	2026-12-24 10:11:59.380419+00
34	01a2a750-7bd4-7cd6-9558-3809bc1fc839	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 10:11:59.380419+00
35	01a2a750-7c8b-78dc-9b0a-831842164e17	01a2a750-786e-77a9-aca2-cefa44649442	a350dac0-23ab-54e1-b19b-c24d742fb235	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2a750-7897-79a2-b09e-04ac71e18eee", "amount": "-10"}]	2026-12-30 10:12:59.561273+00
36	01a2a750-7c8b-78dc-9b0a-831842164e17	01a2a750-786e-77a9-aca2-cefa44649442	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-30 10:12:59.561273+00
37	01a2a750-7cb2-7106-ac40-8a075540a99f	01a2a750-786e-77a9-aca2-cefa44649442	46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2a750-789a-70b6-8c7a-917185a56bcd", "amount": "-10"}]	2026-12-30 10:12:59.601137+00
38	01a2a750-7cb2-7106-ac40-8a075540a99f	01a2a750-786e-77a9-aca2-cefa44649442	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 10:12:59.601137+00
39	01a2a750-7ce8-7196-8bee-63cff7b6f777	01a2a750-786e-77a9-aca2-cefa44649442	c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	points	grant	5	5	0	5	[{"lot": "01a2a750-7ce8-715d-b617-f746b9e0a7ae", "amount": "5", "expires_at": "2026-12-30T11:12:59Z"}]	2026-12-30 10:12:59.655269+00
40	01a2a750-7ce8-7196-8bee-63cff7b6f777	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	grant	-5	-5	0	\N	\N	2026-12-30 10:12:59.655269+00
41	01a2a750-7ce9-76b6-a51b-571f385fbe87	01a2a750-786e-77a9-aca2-cefa44649442	c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	points	grant	6	6	0	11	[{"lot": "01a2a750-7ce9-76ab-a86b-b62b16710bf4", "amount": "6", "expires_at": "2027-01-19T10:12:59Z"}]	2026-12-30 10:12:59.657236+00
42	01a2a750-7ce9-76b6-a51b-571f385fbe87	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	grant	-6	-6	0	\N	\N	2026-12-30 10:12:59.657236+00
43	01a2a750-7cfb-76e3-ba5d-8fc85d71a76a	01a2a750-786e-77a9-aca2-cefa44649442	c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	points	expire	-5	-5	0	6	[{"lot": "01a2a750-7ce8-715d-b617-f746b9e0a7ae", "amount": "-5", "expires_at": "2026-12-30T11:12:59Z"}]	2026-12-31 10:12:59.67521+00
44	01a2a750-7cfb-76e3-ba5d-8fc85d71a76a	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	expire	5	5	0	\N	\N	2026-12-31 10:12:59.67521+00
45	01a2a750-7d28-7d53-b2b3-7b9741456a46	01a2a750-786e-77a9-aca2-cefa44649442	c4533768-aeba-538d-b07e-0fa2ee8e0c4c	coins	grant	10	0	0	10	[{"lot": "01a2a750-7d28-70b5-a2fe-41d1029eca7b", "amount": "10"}]	2026-12-31 10:12:59.715798+00
46	01a2a750-7d28-7d53-b2b3-7b9741456a46	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 10:12:59.715798+00
47	01a2a750-7d28-7d62-9e61-6df3c66f0f61	01a2a750-786e-77a9-aca2-cefa44649442	d53289e6-e8a5-5e88-871d-c004f6056feb	coins	grant	10	0	0	10	[{"lot": "01a2a750-7d28-70c0-991a-295e76c812e7", "amount": "10"}]	2026-12-31 10:12:59.715798+00
48	01a2a750-7d28-7d62-9e61-6df3c66f0f61	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 10:12:59.715798+00
49	01a2a750-7d32-7993-bdbc-050c8eaae781	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	grant	1	0	0	4535	[{"lot": "01a2a750-7d32-7988-91be-2827218d928b", "amount": "1"}]	2026-12-31 10:12:59.730396+00
50	01a2a750-7d32-7993-bdbc-050c8eaae781	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	grant	-1	0	0	\N	\N	2026-12-31 10:12:59.730396+00
51	01a2a750-d208-7741-93d9-21b7684bf4ce	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	spend	-500	0	0	4035	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "-500"}]	2026-12-31 10:13:21.446473+00
52	01a2a750-d208-7741-93d9-21b7684bf4ce	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	spend	500	0	0	\N	\N	2026-12-31 10:13:21.446473+00
53	01a2a750-d208-77ed-92b1-777c1e2d3a4c	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	earn	2	2	0	4912	[{"lot": "01a2a750-d208-77e5-801a-2a0a45594f6e", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 10:13:21.446473+00
54	01a2a750-d208-77ed-92b1-777c1e2d3a4c	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 10:13:21.446473+00
55	01a2a750-d344-79b6-af72-ab9a0e68e952	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	spend	-500	0	0	3535	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "-500"}]	2026-12-31 10:14:21.763095+00
56	01a2a750-d344-79b6-af72-ab9a0e68e952	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	spend	500	0	0	\N	\N	2026-12-31 10:14:21.763095+00
57	01a2a750-d344-7a3c-9ed7-958e1103cc06	01a2a750-786e-77a9-aca2-cefa44649442	6c43afe0-ff3f-54a2-ac23-db7163b85c31	points	earn	2	2	0	4914	[{"lot": "01a2a750-d344-7a35-ada2-4498b8a1f036", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 10:14:21.763095+00
58	01a2a750-d344-7a3c-9ed7-958e1103cc06	01a2a750-786e-77a9-aca2-cefa44649442	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 10:14:21.763095+00
59	01a2a750-d373-75a7-ab28-7039ce6406c7	01a2a750-786e-77a9-aca2-cefa44649442	7e9ba58a-b002-5680-97d4-92ae9924a4a3	coins	grant	3	0	0	3538	[{"lot": "01a2a750-d373-7593-95a1-8e8c4eb2282e", "amount": "3"}]	2026-12-31 10:14:21.810794+00
60	01a2a750-d373-75a7-ab28-7039ce6406c7	01a2a750-786e-77a9-aca2-cefa44649442	\N	coins	grant	-3	0	0	\N	\N	2026-12-31 10:14:21.810794+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	1	01a2a750-7875-7b3d-a552-597c33f7d8c3	program.changed	2	2026-12-24 09:09:58.510516+00
01a2a750-786e-77a9-aca2-cefa44649442	2	01a2a750-7883-7efc-a8ee-8186a7254b98	customer.changed	9	2026-12-24 09:09:58.530107+00
01a2a750-786e-77a9-aca2-cefa44649442	3	01a2a750-788d-7f0d-80dc-24a67c0bddf3	ledger.grant	\N	2026-12-24 09:09:58.540062+00
01a2a750-786e-77a9-aca2-cefa44649442	4	01a2a750-7894-7c27-9534-833e9533d1a7	ledger.grant	\N	2026-12-24 09:09:58.547946+00
01a2a750-786e-77a9-aca2-cefa44649442	5	01a2a750-7897-79ac-80dc-667609ac12d2	ledger.grant	\N	2026-12-24 09:09:58.550633+00
01a2a750-786e-77a9-aca2-cefa44649442	6	01a2a750-789a-70c2-9006-6b91c18da665	ledger.grant	\N	2026-12-24 09:09:58.553431+00
01a2a750-786e-77a9-aca2-cefa44649442	7	01a2a750-7923-7319-8be9-be9e9cc292ca	price.set	11	2026-12-24 09:09:58.691187+00
01a2a750-786e-77a9-aca2-cefa44649442	8	01a2a750-79fa-7426-9ab1-c03d083c2b6d	redemption.held	12	2026-12-24 09:10:58.905606+00
01a2a750-786e-77a9-aca2-cefa44649442	9	01a2a750-7a09-7a7b-b81e-1a2bfcc54ba5	redemption.released	13	2026-12-24 09:10:58.920263+00
01a2a750-786e-77a9-aca2-cefa44649442	10	01a2a750-7a1f-7972-8d72-022e81567404	redemption.held	14	2026-12-24 09:10:58.942905+00
01a2a750-786e-77a9-aca2-cefa44649442	11	01a2a750-7a39-7e3f-8b3e-f5f1f1fb26c9	redemption.released	15	2026-12-24 10:11:58.968532+00
01a2a750-786e-77a9-aca2-cefa44649442	12	01a2a750-7a82-78b4-9fe7-11cccd459978	redemption.held	16	2026-12-24 10:11:59.041907+00
01a2a750-786e-77a9-aca2-cefa44649442	13	01a2a750-7a94-7cd7-893a-ff6d4c1641eb	redemption.captured	17	2026-12-24 10:11:59.059487+00
01a2a750-786e-77a9-aca2-cefa44649442	14	01a2a750-7a94-7ce2-83dd-f3272300c484	ledger.spend	\N	2026-12-24 10:11:59.059487+00
01a2a750-786e-77a9-aca2-cefa44649442	15	01a2a750-7a94-7d5f-af3e-d612c91f4e8c	ledger.earn	\N	2026-12-24 10:11:59.059487+00
01a2a750-786e-77a9-aca2-cefa44649442	16	01a2a750-7ad0-74cc-b82a-ac22d02c54d9	redemption.captured	18	2026-12-24 10:11:59.119487+00
01a2a750-786e-77a9-aca2-cefa44649442	17	01a2a750-7ad0-752e-a964-779897b737e0	ledger.redeem	\N	2026-12-24 10:11:59.119487+00
01a2a750-786e-77a9-aca2-cefa44649442	18	01a2a750-7ad0-75b5-b8c7-13013de64011	ledger.earn	\N	2026-12-24 10:11:59.119487+00
01a2a750-786e-77a9-aca2-cefa44649442	19	01a2a750-7aff-70fe-90ef-f9ba6b0918bc	ledger.return	\N	2026-12-24 10:11:59.163951+00
01a2a750-786e-77a9-aca2-cefa44649442	20	01a2a750-7aff-71af-bb75-c6531d488b0f	ledger.issue	\N	2026-12-24 10:11:59.163951+00
01a2a750-786e-77a9-aca2-cefa44649442	21	01a2a750-7b01-7015-9b69-8b27b2827305	ledger.take_back	\N	2026-12-24 10:11:59.163951+00
01a2a750-786e-77a9-aca2-cefa44649442	22	01a2a750-7b01-706f-9e3b-0960a4f3581e	order.partially_refunded	19	2026-12-24 10:11:59.163951+00
01a2a750-786e-77a9-aca2-cefa44649442	23	01a2a750-7b23-7116-94f8-40f93f92c197	ledger.convert	\N	2026-12-24 10:11:59.2021+00
01a2a750-786e-77a9-aca2-cefa44649442	24	01a2a750-7b43-7bc1-a803-66c86d93f8bc	approval.requested	20	2026-12-24 10:11:59.234929+00
01a2a750-786e-77a9-aca2-cefa44649442	25	01a2a750-7b4a-74a3-90a2-53aad1046221	approval.approved	21	2026-12-24 10:11:59.239745+00
01a2a750-786e-77a9-aca2-cefa44649442	26	01a2a750-7b55-7b05-8b6d-a143d0471273	redemption.captured	22	2026-12-24 10:11:59.252625+00
01a2a750-786e-77a9-aca2-cefa44649442	27	01a2a750-7b55-7b17-94b8-685f1a8d4bc7	ledger.redeem	\N	2026-12-24 10:11:59.252625+00
01a2a750-786e-77a9-aca2-cefa44649442	28	01a2a750-7b55-7b76-93a0-03f55a1181d6	ledger.earn	\N	2026-12-24 10:11:59.252625+00
01a2a750-786e-77a9-aca2-cefa44649442	29	01a2a750-7b62-7a45-9a4d-8102d19e67d0	approval.requested	23	2026-12-24 10:11:59.266352+00
01a2a750-786e-77a9-aca2-cefa44649442	30	01a2a750-7b66-749a-bed2-1fdfa2a27f6e	approval.approved	24	2026-12-24 10:11:59.269501+00
01a2a750-786e-77a9-aca2-cefa44649442	31	01a2a750-7b70-716f-86d3-73d0af5799c6	ledger.adjust	\N	2026-12-24 10:11:59.27955+00
01a2a750-786e-77a9-aca2-cefa44649442	32	01a2a750-7b70-71f0-a2fd-c426e37a5141	adjustment.posted	25	2026-12-24 10:11:59.27955+00
01a2a750-786e-77a9-aca2-cefa44649442	33	01a2a750-7b80-78c7-b20a-537c9ec4f562	approval.requested	26	2026-12-24 10:11:59.295865+00
01a2a750-786e-77a9-aca2-cefa44649442	34	01a2a750-7b83-7bb6-9907-6bcc26a90183	approval.rejected	27	2026-12-24 10:11:59.298604+00
01a2a750-786e-77a9-aca2-cefa44649442	35	01a2a750-7ba1-7cd0-a23d-09a451668834	approval.requested	28	2026-12-24 10:11:59.329538+00
01a2a750-786e-77a9-aca2-cefa44649442	36	01a2a750-7ba6-762b-b266-5c0a27f7111a	approval.rejected	29	2026-12-24 10:11:59.333206+00
01a2a750-786e-77a9-aca2-cefa44649442	37	01a2a750-7bc4-77db-9f27-a3523d32908e	approval.requested	30	2026-12-24 10:11:59.364278+00
01a2a750-786e-77a9-aca2-cefa44649442	38	01a2a750-7bc8-746d-bb1e-e2d5bf17591e	approval.approved	31	2026-12-24 10:11:59.367684+00
01a2a750-786e-77a9-aca2-cefa44649442	39	01a2a750-7bd4-7cd6-9558-3809bc1fc839	ledger.adjust	\N	2026-12-24 10:11:59.380419+00
01a2a750-786e-77a9-aca2-cefa44649442	40	01a2a750-7bd4-7d5a-9d9f-c8424a2889f4	adjustment.posted	32	2026-12-24 10:11:59.380419+00
01a2a750-786e-77a9-aca2-cefa44649442	41	01a2a750-7bea-75dc-9b34-2bc242bb9d77	approval.requested	33	2026-12-24 10:11:59.402118+00
01a2a750-786e-77a9-aca2-cefa44649442	42	01a2a750-7c0e-7e6c-a093-d124e4ce285e	approval.expired	35	2026-12-30 10:12:59.438721+00
01a2a750-786e-77a9-aca2-cefa44649442	43	01a2a750-7c41-7cb2-9995-fc1613020172	approval.requested	36	2026-12-30 10:12:59.489124+00
01a2a750-786e-77a9-aca2-cefa44649442	44	01a2a750-7c42-79a4-909b-999fff745c80	withdrawal.pending	37	2026-12-30 10:12:59.489124+00
01a2a750-786e-77a9-aca2-cefa44649442	45	01a2a750-7c46-722e-9b7f-d303a6936fa2	approval.rejected	38	2026-12-30 10:12:59.493568+00
01a2a750-786e-77a9-aca2-cefa44649442	46	01a2a750-7c57-7e4a-8717-56ebd2817e0e	withdrawal.rejected	39	2026-12-30 10:12:59.510591+00
01a2a750-786e-77a9-aca2-cefa44649442	47	01a2a750-7c74-7bcb-95b4-1a19b7dcd94d	approval.requested	40	2026-12-30 10:12:59.539744+00
01a2a750-786e-77a9-aca2-cefa44649442	48	01a2a750-7c76-716f-9b63-9ea344aec5ed	withdrawal.pending	41	2026-12-30 10:12:59.539744+00
01a2a750-786e-77a9-aca2-cefa44649442	49	01a2a750-7c7a-705b-9260-11cc730a4b25	approval.approved	42	2026-12-30 10:12:59.544878+00
01a2a750-786e-77a9-aca2-cefa44649442	50	01a2a750-7c86-7f3b-b93a-6542bfd0a28f	withdrawal.approved	43	2026-12-30 10:12:59.558404+00
01a2a750-786e-77a9-aca2-cefa44649442	51	01a2a750-7c8a-73b6-b0ce-dc00005ff5cf	withdrawal.paid	44	2026-12-30 10:12:59.561273+00
01a2a750-786e-77a9-aca2-cefa44649442	52	01a2a750-7c8b-78dc-9b0a-831842164e17	ledger.withdraw	\N	2026-12-30 10:12:59.561273+00
01a2a750-786e-77a9-aca2-cefa44649442	53	01a2a750-7ca8-7ad2-8cb2-4240a27c1a93	withdrawal.pending	46	2026-12-30 10:12:59.591225+00
01a2a750-786e-77a9-aca2-cefa44649442	54	01a2a750-7ca9-7ac1-b6bc-798cfffbc375	withdrawal.approved	47	2026-12-30 10:12:59.591225+00
01a2a750-786e-77a9-aca2-cefa44649442	55	01a2a750-7cab-7377-abe3-a5304de11694	withdrawal.paying	48	2026-12-30 10:12:59.594705+00
01a2a750-786e-77a9-aca2-cefa44649442	56	01a2a750-7cb1-75b7-8bac-91a36b86a586	withdrawal.paid	49	2026-12-30 10:12:59.601137+00
01a2a750-786e-77a9-aca2-cefa44649442	57	01a2a750-7cb2-7106-ac40-8a075540a99f	ledger.withdraw	\N	2026-12-30 10:12:59.601137+00
01a2a750-786e-77a9-aca2-cefa44649442	58	01a2a750-7cc9-70af-b20c-02508f0ea8d4	withdrawal.pending	50	2026-12-30 10:12:59.624175+00
01a2a750-786e-77a9-aca2-cefa44649442	59	01a2a750-7cca-7dcd-90b4-68204b8ea3d9	withdrawal.approved	51	2026-12-30 10:12:59.624175+00
01a2a750-786e-77a9-aca2-cefa44649442	60	01a2a750-7ccd-776b-9380-fc7d27369f4c	withdrawal.paying	52	2026-12-30 10:12:59.628773+00
01a2a750-786e-77a9-aca2-cefa44649442	61	01a2a750-7cd6-7165-bda3-7ef8e46704a3	withdrawal.failed	53	2026-12-30 10:12:59.637841+00
01a2a750-786e-77a9-aca2-cefa44649442	62	01a2a750-7ce8-7196-8bee-63cff7b6f777	ledger.grant	\N	2026-12-30 10:12:59.655269+00
01a2a750-786e-77a9-aca2-cefa44649442	63	01a2a750-7ce9-76b6-a51b-571f385fbe87	ledger.grant	\N	2026-12-30 10:12:59.657236+00
01a2a750-786e-77a9-aca2-cefa44649442	64	01a2a750-7cfb-76e3-ba5d-8fc85d71a76a	ledger.expire	\N	2026-12-31 10:12:59.67521+00
01a2a750-786e-77a9-aca2-cefa44649442	65	01a2a750-7d09-7bfe-b582-4bc803854296	expiry.ran	54	2026-12-31 10:12:59.689225+00
01a2a750-786e-77a9-aca2-cefa44649442	66	01a2a750-7d28-7d53-b2b3-7b9741456a46	ledger.grant	\N	2026-12-31 10:12:59.715798+00
01a2a750-786e-77a9-aca2-cefa44649442	67	01a2a750-7d28-7d62-9e61-6df3c66f0f61	ledger.grant	\N	2026-12-31 10:12:59.715798+00
01a2a750-786e-77a9-aca2-cefa44649442	68	01a2a750-7d28-7d8f-bfca-328249d2bfde	import.completed	56	2026-12-31 10:12:59.715798+00
01a2a750-786e-77a9-aca2-cefa44649442	69	01a2a750-7d32-7993-bdbc-050c8eaae781	ledger.grant	\N	2026-12-31 10:12:59.730396+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2a750-7cea-72b8-b63e-634e715ba4dc	01a2a750-786e-77a9-aca2-cefa44649442	key:01a2a750-787e-73b0-827d-c6a6645ae670	bob	6	1	1	0	2026-12-31 10:12:59.661597+00	2026-12-31 10:12:59.689225+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 09:09:55.678263
2	1	t	2026-12-24 09:09:55.687853
3	2	t	2026-12-24 09:09:55.717439
4	3	t	2026-12-24 09:09:55.740426
5	4	t	2026-12-24 09:09:55.752052
6	5	t	2026-12-24 09:09:55.756994
7	6	t	2026-12-24 09:09:55.763632
8	7	t	2026-12-24 09:09:55.770931
9	8	t	2026-12-24 09:09:55.775377
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2a750-7928-782c-8752-60a9f2f19d67	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-24 09:39:58.71014+00	2026-12-24 09:09:58.712973+00	2026-12-24 09:09:58.72596+00
01a2a750-7954-7c7f-80f9-431335ee8d2a	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-24 09:39:58.750836+00	2026-12-24 09:09:58.752764+00	2026-12-24 09:09:58.766452+00
01a2a750-7983-70dc-9aa4-e2155e1196c9	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-24 09:39:58.792785+00	2026-12-24 09:09:58.794388+00	2026-12-24 09:10:58.826442+00
01a2a750-79ed-766f-9a75-ef07c64a7682	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-24 09:40:58.89934+00	2026-12-24 09:10:58.901714+00	2026-12-24 09:10:58.920263+00
01a2a750-7a13-726f-9237-d9e081b190ea	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	timed_out	2026-12-24 09:40:58.937551+00	2026-12-24 09:10:58.938975+00	2026-12-24 10:11:58.968532+00
01a2a750-7a75-7023-b590-b6f665757e5c	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	captured	2026-12-24 10:41:59.036544+00	2026-12-24 10:11:59.038107+00	2026-12-24 10:11:59.059487+00
01a2a750-7ab3-774d-a0e6-2a3c57f3d2ee	6c43afe0-ff3f-54a2-ac23-db7163b85c31	30	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:11:59.093204+00	2026-12-24 10:11:59.096866+00
01a2a750-7acc-7dab-8de4-76baaa5ab7f7	6c43afe0-ff3f-54a2-ac23-db7163b85c31	30	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:11:59.117845+00	2026-12-24 10:11:59.119487+00
01a2a750-7b09-7287-8e97-79013c3e25b6	6c43afe0-ff3f-54a2-ac23-db7163b85c31	10	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:11:59.182596+00	2026-12-24 10:11:59.185934+00
01a2a750-7b1a-7adb-b932-7aba6d7f8ac1	6c43afe0-ff3f-54a2-ac23-db7163b85c31	10	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:11:59.199527+00	2026-12-24 10:11:59.2021+00
01a2a750-7b42-70c8-b862-746190f7029b	6c43afe0-ff3f-54a2-ac23-db7163b85c31	80	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:11:59.234929+00	2026-12-24 10:11:59.252625+00
01a2a750-7b7f-71a8-bf96-61377786a7dc	6c43afe0-ff3f-54a2-ac23-db7163b85c31	80	[{"lot": "01a2a750-788d-7f01-98c2-1bd9d268dc9d", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:11:59.295865+00	2026-12-24 10:11:59.311939+00
01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	a350dac0-23ab-54e1-b19b-c24d742fb235	10	[{"lot": "01a2a750-7897-79a2-b09e-04ac71e18eee", "amount": "10"}]	released	\N	2026-12-30 10:12:59.489124+00	2026-12-30 10:12:59.510591+00
01a2a750-7c6f-7403-b428-9c71e0b613d2	a350dac0-23ab-54e1-b19b-c24d742fb235	10	[{"lot": "01a2a750-7897-79a2-b09e-04ac71e18eee", "amount": "10"}]	captured	\N	2026-12-30 10:12:59.539744+00	2026-12-30 10:12:59.561273+00
01a2a750-7ca0-7ced-a43b-410dbd007007	46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	10	[{"lot": "01a2a750-789a-70b6-8c7a-917185a56bcd", "amount": "10"}]	captured	\N	2026-12-30 10:12:59.591225+00	2026-12-30 10:12:59.601137+00
01a2a750-7cc3-7bec-a57a-abcfac6874a1	46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	10	[{"lot": "01a2a750-789a-70b6-8c7a-917185a56bcd", "amount": "10"}]	released	\N	2026-12-30 10:12:59.624175+00	2026-12-30 10:12:59.637841+00
01a2a750-cfea-7d6a-91f5-5163b5c7e9ff	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-31 10:43:20.946057+00	2026-12-31 10:13:20.963475+00	2026-12-31 10:13:21.050918+00
01a2a750-d0a4-749e-b697-2866f71d30bb	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	released	2026-12-31 10:43:21.11907+00	2026-12-31 10:13:21.121888+00	2026-12-31 10:13:21.21239+00
01a2a750-d144-7e00-a536-43d61a4e6c90	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	captured	\N	2026-12-31 10:13:21.285142+00	2026-12-31 10:13:21.446473+00
01a2a750-d246-705d-9002-93ad26c01b0b	7e9ba58a-b002-5680-97d4-92ae9924a4a3	500	[{"lot": "01a2a750-7894-7c1b-b7d7-bfe4557838c0", "amount": "500"}]	captured	\N	2026-12-31 10:13:21.546013+00	2026-12-31 10:14:21.763095+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	cart "k"	\\xf9c2b6692b1996eb1c589c0e417f53f5db30dfc5ab703f2d5e166613a8a5f706	\N	01a2a750-7a84-7686-8cce-241024f47d07	2026-12-24 10:11:59.044422+00
01a2a750-786e-77a9-aca2-cefa44649442	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2a750-7ac6-734d-8620-dcb020f26c41	2026-12-24 10:11:59.110213+00
01a2a750-786e-77a9-aca2-cefa44649442	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2a750-7b3b-7ce8-9bab-48ce6cb30d28	2026-12-24 10:11:59.227843+00
01a2a750-786e-77a9-aca2-cefa44649442	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2a750-7b77-74c4-b221-35112146585b	2026-12-24 10:11:59.28731+00
01a2a750-786e-77a9-aca2-cefa44649442	cart "m"	\\xf5ab47169cb9f93bfa1706fd74dde00e069ee6a211f4a435785cb09c002579ab	\N	01a2a750-d1ed-730d-8217-5f07c22ffc78	2026-12-31 10:13:21.421196+00
01a2a750-786e-77a9-aca2-cefa44649442	cart "kiosk-cart"	\\xd5a456ef1655d14d730ac5bee2ba06f941a6adc8e544015e68d9e366a5d03a4c	\N	01a2a750-d330-72ca-bd2f-0413abe5e5bb	2026-12-31 10:14:21.744178+00
01a2a750-786e-77a9-aca2-cefa44649442	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2a750-d373-75a7-ab28-7039ce6406c7", "rate": null, "type": "grant", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2026-12-31T10:14:21.810794Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2026-12-31 10:14:21.810794+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a2a750-7d19-72a5-938f-5fb11c3cb163	01a2a750-786e-77a9-aca2-cefa44649442	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2a750-787e-73b0-827d-c6a6645ae670	1	2026-12-31 10:12:59.70519+00	2026-12-31 10:12:59.722862+00	2026-12-31 10:12:59.715798+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2a750-7894-7c1b-b7d7-bfe4557838c0	7e9ba58a-b002-5680-97d4-92ae9924a4a3	5000	3500	0	0	\N	\N	f	2026-12-24 09:09:58.547946+00
01a2a750-7a94-7d5a-ba04-1ddf63ab7d53	6c43afe0-ff3f-54a2-ac23-db7163b85c31	2	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:11:59.059487+00
01a2a750-7aff-71aa-9e3a-9ca276007732	59c76b8c-c5ee-571d-b187-acf3dc7efad7	28	28	0	0	\N	\N	f	2026-12-24 10:11:59.163951+00
01a2a750-7ad0-75b0-8cc8-aecf2c13f0fb	6c43afe0-ff3f-54a2-ac23-db7163b85c31	10	6	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:11:59.119487+00
01a2a750-7b23-710b-8ece-e95087f7ee4a	7e9ba58a-b002-5680-97d4-92ae9924a4a3	20	20	0	0	\N	\N	f	2026-12-24 10:11:59.2021+00
01a2a750-7b55-7b72-acb2-27d9d70873e5	6c43afe0-ff3f-54a2-ac23-db7163b85c31	10	10	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:11:59.252625+00
01a2a750-7b70-715f-b10a-32f05a953379	7e9ba58a-b002-5680-97d4-92ae9924a4a3	7	7	0	0	\N	\N	f	2026-12-24 10:11:59.27955+00
01a2a750-788d-7f01-98c2-1bd9d268dc9d	6c43afe0-ff3f-54a2-ac23-db7163b85c31	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 09:09:58.540062+00
01a2a750-7bd4-7ccb-a544-e090c37fb30d	7e9ba58a-b002-5680-97d4-92ae9924a4a3	7	7	0	0	\N	\N	f	2026-12-24 10:11:59.380419+00
01a2a750-7897-79a2-b09e-04ac71e18eee	a350dac0-23ab-54e1-b19b-c24d742fb235	5000	4990	0	0	\N	\N	f	2026-12-24 09:09:58.550633+00
01a2a750-789a-70b6-8c7a-917185a56bcd	46ab3121-9906-5a0a-9cd8-da8f21d5d3bb	5000	4990	0	0	\N	\N	f	2026-12-24 09:09:58.553431+00
01a2a750-7ce8-715d-b617-f746b9e0a7ae	c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	5	0	0	5	2026-12-30 11:12:59+00	\N	f	2026-12-30 10:12:59.655269+00
01a2a750-7ce9-76ab-a86b-b62b16710bf4	c17edcfc-bcf2-5db1-a3fa-ac1b54cb4f42	6	6	0	0	2027-01-19 10:12:59+00	\N	t	2026-12-30 10:12:59.657236+00
01a2a750-7d28-70b5-a2fe-41d1029eca7b	c4533768-aeba-538d-b07e-0fa2ee8e0c4c	10	10	0	0	\N	\N	f	2026-12-31 10:12:59.715798+00
01a2a750-7d28-70c0-991a-295e76c812e7	d53289e6-e8a5-5e88-871d-c004f6056feb	10	10	0	0	\N	\N	f	2026-12-31 10:12:59.715798+00
01a2a750-7d32-7988-91be-2827218d928b	7e9ba58a-b002-5680-97d4-92ae9924a4a3	1	1	0	0	\N	\N	f	2026-12-31 10:12:59.730396+00
01a2a750-d208-77e5-801a-2a0a45594f6e	6c43afe0-ff3f-54a2-ac23-db7163b85c31	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 10:13:21.446473+00
01a2a750-d344-7a35-ada2-4498b8a1f036	6c43afe0-ff3f-54a2-ac23-db7163b85c31	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 10:14:21.763095+00
01a2a750-d373-7593-95a1-8e8c4eb2282e	7e9ba58a-b002-5680-97d4-92ae9924a4a3	3	3	0	0	\N	\N	f	2026-12-31 10:14:21.810794+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at) FROM stdin;
01a2a750-d144-7e00-a536-43d61a4e6c90	01a2a750-786e-77a9-aca2-cefa44649442	m	ana	COINS-ZHJYCO	promo_COINS-ZHJYCO	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:13:21.287946+00
01a2a750-d0a4-749e-b697-2866f71d30bb	01a2a750-786e-77a9-aca2-cefa44649442	m	ana	COINS-E3ZFKI	promo_COINS-E3ZFKI	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:13:21.125257+00
01a2a750-cfea-7d6a-91f5-5163b5c7e9ff	01a2a750-786e-77a9-aca2-cefa44649442	m	ana	COINS-QVILBL	promo_COINS-QVILBL	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:13:20.972487+00
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	http://127.0.0.1:39353	pk_fedcba9876543210	\\x4095455a65c4f7fc7acc5dd5ac4a67330942eada14559f8af639e332f366d430b23b436d6c741499142da3f3f3c52c	2026-12-31 10:13:20.903138+00
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2a750-7a94-7da8-804b-91bb3403437f	01a2a750-786e-77a9-aca2-cefa44649442	ana	earned	points	2	5002	order_612cdf20d7f2530c968a69cf8c496646	\N	2026-12-24 10:11:59.059487+00	\N
01a2a750-7ad0-75d0-a5b2-60ef4d2d695e	01a2a750-786e-77a9-aca2-cefa44649442	ana	earned	points	10	4982	o	\N	2026-12-24 10:11:59.119487+00	\N
01a2a750-7aff-719c-89dd-c41426a1a9d6	01a2a750-786e-77a9-aca2-cefa44649442	ana	refunded	points	12	4994	o	\N	2026-12-24 10:11:59.163951+00	\N
01a2a750-7aff-71ce-95b7-08a4c7e1bb08	01a2a750-786e-77a9-aca2-cefa44649442	ana	refunded	credit	28	28	o	\N	2026-12-24 10:11:59.163951+00	\N
01a2a750-7b01-7044-bf4d-b9b2b1e37ab1	01a2a750-786e-77a9-aca2-cefa44649442	ana	taken_back	points	4	4990	o	\N	2026-12-24 10:11:59.163951+00	\N
01a2a750-7b55-7b95-b563-8835a31fc289	01a2a750-786e-77a9-aca2-cefa44649442	ana	earned	points	10	4910	approve	\N	2026-12-24 10:11:59.252625+00	\N
01a2a750-7c59-7590-acd2-d3c3dd69cbd1	01a2a750-786e-77a9-aca2-cefa44649442	ana	withdrawal_returned	diamond	10	5000	01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	\N	2026-12-30 10:12:59.510591+00	\N
01a2a750-7c8b-7b21-bc84-b4657e4879a4	01a2a750-786e-77a9-aca2-cefa44649442	ana	withdrawal_paid	diamond	10	4990	01a2a750-7c6f-7403-b428-9c71e0b613d2	\N	2026-12-30 10:12:59.561273+00	\N
01a2a750-7cb2-713d-99d7-b69ee8926908	01a2a750-786e-77a9-aca2-cefa44649442	ana	withdrawal_paid	ruby	10	4990	01a2a750-7ca0-7ced-a43b-410dbd007007	\N	2026-12-30 10:12:59.601137+00	\N
01a2a750-7cd7-7321-aecf-7080117bed08	01a2a750-786e-77a9-aca2-cefa44649442	ana	withdrawal_returned	ruby	10	4990	01a2a750-7cc3-7bec-a57a-abcfac6874a1	\N	2026-12-30 10:12:59.637841+00	\N
01a2a750-7cfd-703a-9f0e-eaf7de1ad7b8	01a2a750-786e-77a9-aca2-cefa44649442	bob	expiring	points	6	\N		2027-01-19 10:12:59+00	2026-12-31 10:12:59.67616+00	\N
01a2a750-d208-782e-9e61-81fc6eae2997	01a2a750-786e-77a9-aca2-cefa44649442	ana	earned	points	2	4912	order_m	\N	2026-12-31 10:13:21.446473+00	\N
01a2a750-d344-7a74-ad62-19f009c8e326	01a2a750-786e-77a9-aca2-cefa44649442	ana	earned	points	2	4914	kiosk-order	\N	2026-12-31 10:14:21.763095+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	c0000	coins	01a2a750-7d19-72a5-938f-5fb11c3cb163	10
01a2a750-786e-77a9-aca2-cefa44649442	c0001	coins	01a2a750-7d19-72a5-938f-5fb11c3cb163	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2a750-7a75-7023-b590-b6f665757e5c	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-7a75-7023-b590-b6f665757e5c"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:09:58.693061Z", "promotions": [{"id": "01a2a750-7a75-7023-b590-b6f665757e5c", "code": "COINS-X4LMJO", "value": "20"}], "updated_at": "2026-12-24T09:09:58.693061Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-7a75-7023-b590-b6f665757e5c", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T10:41:59.036544Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 10:11:59.029006+00	2026-12-24 10:11:59.041907+00	\N
01a2a750-7a39-7e4d-9a4a-8c239d2a7048	01a2a750-786e-77a9-aca2-cefa44649442	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a750-7a13-726f-9237-d9e081b190ea", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-24T09:40:58.937551Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:09:58.693061Z", "promotions": [], "updated_at": "2026-12-24T09:09:58.693061Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 10:11:58.968532+00	2026-12-24 10:11:58.977346+00	\N
01a2a750-7954-7c7f-80f9-431335ee8d2a	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:09:58.740816+00	2026-12-24 09:09:58.778483+00	\N
01a2a750-7983-70dc-9aa4-e2155e1196c9	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:09:58.787054+00	2026-12-24 10:11:59.077151+00	2026-12-24 09:10:58.812839+00
01a2a750-7a13-726f-9237-d9e081b190ea	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-7a13-726f-9237-d9e081b190ea"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:09:58.693061Z", "promotions": [{"id": "01a2a750-7a13-726f-9237-d9e081b190ea", "code": "COINS-EPEGUP", "value": "20"}], "updated_at": "2026-12-24T09:09:58.693061Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-7a13-726f-9237-d9e081b190ea", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T09:40:58.937551Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 09:10:58.931157+00	2026-12-24 09:10:58.942905+00	\N
01a2a750-7928-782c-8752-60a9f2f19d67	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:09:58.696533+00	2026-12-24 09:09:58.730044+00	\N
01a2a750-79ed-766f-9a75-ef07c64a7682	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-79ed-766f-9a75-ef07c64a7682"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:09:58.693061Z", "promotions": [{"id": "01a2a750-79ed-766f-9a75-ef07c64a7682", "code": "COINS-W4XICL", "value": "20"}], "updated_at": "2026-12-24T09:09:58.693061Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-79ed-766f-9a75-ef07c64a7682", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T09:40:58.89934Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 09:10:58.893419+00	2026-12-24 09:10:58.905606+00	\N
01a2a750-7a03-7588-9e30-f5aa45d29e55	01a2a750-786e-77a9-aca2-cefa44649442	RedemptionRelease	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a750-79ed-766f-9a75-ef07c64a7682", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-24T09:40:58.89934Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:09:58.693061Z", "promotions": [], "updated_at": "2026-12-24T09:09:58.693061Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 09:10:58.91536+00	2026-12-24 09:10:58.922963+00	\N
01a2a750-7ac6-734d-8620-dcb020f26c41	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	o	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:11:59.119487Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a750-7acc-7dab-8de4-76baaa5ab7f7", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2a750-7acc-7de3-ab4d-7dc5265c8645", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:11:59.110213Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:11:59.110213+00	2026-12-24 10:11:59.119487+00	\N
01a2a750-7a84-7686-8cce-241024f47d07	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	k	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"id": "order_612cdf20d7f2530c968a69cf8c496646", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_612cdf20d7f2530c968a69cf8c496646", "tax": "0", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-24T10:11:59.059487Z", "receipt": {"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a750-7a8e-762e-b52c-f3c7c91a78fb", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:11:59.044422Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:11:59.044422+00	2026-12-24 10:11:59.059487+00	\N
01a2a750-7adc-7cf2-84cf-2a47aa9f08e6	01a2a750-786e-77a9-aca2-cefa44649442	Refund	ana	o	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:11:59.132846+00	2026-12-24 10:11:59.146967+00	\N
01a2a750-7aa7-77e4-aec2-cf9b0aed922b	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	o	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:11:59.079514+00	2026-12-24 10:11:59.101024+00	\N
01a2a750-7af4-7363-92e7-5a34d38ecaba	01a2a750-786e-77a9-aca2-cefa44649442	Refund	ana	o	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2a750-7af4-7363-92e7-5a34d38ecaba", "to": "store_credit", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T10:11:59.119487Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2a750-7acc-7dab-8de4-76baaa5ab7f7", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2a750-7acc-7de3-ab4d-7dc5265c8645", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-24T10:11:59.110213Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-24T10:11:59.161167Z", "store_credit": "28"}	\N	2026-12-24 10:11:59.15622+00	2026-12-24 10:11:59.163951+00	\N
01a2a750-7b2a-7d56-bb21-6fe5aa0fea30	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	bob	refused	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-24 10:11:59.210871+00	2026-12-24 10:11:59.220642+00	\N
01a2a750-7b09-7287-8e97-79013c3e25b6	01a2a750-786e-77a9-aca2-cefa44649442	Conversion	ana	points>coins	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:11:59.177164+00	2026-12-24 10:11:59.187675+00	\N
01a2a750-7b3b-7ce8-9bab-48ce6cb30d28	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	approve	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:11:59.252625Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4910"}, "redeemed": {"points": "80"}, "tendered": "20", "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4910", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a750-7b42-70c8-b862-746190f7029b", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a750-7b42-70d4-bdf3-fa1545a3b56d", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:11:59.227843Z", "surcharges": "0", "approval_id": "01a2a750-7b43-7bb6-8a21-c4c82f299aff", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:11:59.227843+00	2026-12-24 10:11:59.252625+00	\N
01a2a750-7b1a-7adb-b932-7aba6d7f8ac1	01a2a750-786e-77a9-aca2-cefa44649442	Conversion	ana	points>coins	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2a750-7b1a-7adb-b932-7aba6d7f8ac1", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-24T10:11:59.199527Z", "customer_id": "ana", "transaction_id": "01a2a750-7b23-7116-94f8-40f93f92c197", "program_version": 1}	\N	2026-12-24 10:11:59.194709+00	2026-12-24 10:11:59.2021+00	\N
01a2a750-7b5e-73be-9164-ce27b13e2454	01a2a750-786e-77a9-aca2-cefa44649442	AdjustmentApproval	ana		{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2a750-7b62-78f1-8eba-ccf3b75b3c3b", "transaction": {"id": "01a2a750-7b70-716f-86d3-73d0af5799c6", "rate": null, "type": "adjust", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T10:11:59.27955Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 10:11:59.262243+00	2026-12-24 10:11:59.27955+00	\N
01a2a750-7b77-74c4-b221-35112146585b	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	reject	{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a750-7b7f-71a8-bf96-61377786a7dc", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a750-7b7f-71b7-a7da-51c071bdd6ea", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:11:59.28731Z", "surcharges": "0", "approval_id": "01a2a750-7b80-78b9-969a-cf8c1b3ca6d3", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a750-7b80-78b9-969a-cf8c1b3ca6d3"}}	2026-12-24 10:11:59.28731+00	2026-12-24 10:11:59.31445+00	\N
01a2a750-7b9b-72e2-b6c6-1241b79bfa57	01a2a750-786e-77a9-aca2-cefa44649442	AdjustmentApproval	ana		{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2a750-7ba1-7cc4-8f2d-df9871bb3ef5"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a750-7ba1-7cc4-8f2d-df9871bb3ef5"}}	2026-12-24 10:11:59.323186+00	2026-12-24 10:11:59.351685+00	\N
01a2a750-7be4-759f-8e51-151433d1c6a4	01a2a750-786e-77a9-aca2-cefa44649442	AdjustmentApproval	ana		{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2a750-7bea-75d0-a812-be2aa9c6bcf5"}	{"code": "approval_expired", "figures": {"approval_id": "01a2a750-7bea-75d0-a812-be2aa9c6bcf5"}}	2026-12-24 10:11:59.396366+00	2026-12-30 10:12:59.439915+00	2026-12-30 10:12:59.421302+00
01a2a750-7bc0-716f-b6c4-491e1a7ecda1	01a2a750-786e-77a9-aca2-cefa44649442	AdjustmentApproval	ana		{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2a750-7bc4-77cf-8809-3d995b6a3721", "transaction": {"id": "01a2a750-7bd4-7cd6-9558-3809bc1fc839", "rate": null, "type": "adjust", "actor": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T10:11:59.380419Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 10:11:59.360092+00	2026-12-24 10:11:59.380419+00	\N
01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	01a2a750-786e-77a9-aca2-cefa44649442	Withdrawal	ana		{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "o3/DviG7uT0PZOmabfTcDA3aPPsLgEiURlG/0UYZx35NdkGNOEqg080blhzeRo0wxtDuxeBmxFZJ/Pr0jirqpd5gEWcMvLBw+vHEycmxBWZovFnJxG+v2LJfeujnEqTU5HVHsj2FEMphgA2jL3nXBtI="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a750-7c3b-7ec1-87cb-84e786c5bc2d", "log": [{"at": "2026-12-30T10:12:59.489124Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T10:12:59.489124Z", "updated_at": "2026-12-30T10:12:59.490797Z", "approval_id": "01a2a750-7c41-7c8c-920f-c2adbc91cb59", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:12:59.483965+00	2026-12-30 10:12:59.528248+00	\N
01a2a750-cfea-7d6a-91f5-5163b5c7e9ff	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	m	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-31 10:13:20.906872+00	2026-12-31 10:13:21.079127+00	\N
01a2a750-d116-7dd7-978b-404d10b2d898	01a2a750-786e-77a9-aca2-cefa44649442	RedemptionRelease	ana	m	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a750-d0a4-749e-b697-2866f71d30bb", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-31T10:43:21.11907Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:13:20.914969Z", "promotions": [], "updated_at": "2026-12-31T10:13:21.152503Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-31 10:13:21.206903+00	2026-12-31 10:13:21.241207+00	\N
01a2a750-d0a4-749e-b697-2866f71d30bb	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	m	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-d0a4-749e-b697-2866f71d30bb"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:13:20.914969Z", "promotions": [{"id": "01a2a750-d0a4-749e-b697-2866f71d30bb", "code": "COINS-E3ZFKI", "value": "20"}], "updated_at": "2026-12-31T10:13:21.152503Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-d0a4-749e-b697-2866f71d30bb", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T10:43:21.11907Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:13:21.092297+00	2026-12-31 10:13:21.189749+00	\N
01a2a750-d144-7e00-a536-43d61a4e6c90	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	m	{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-d144-7e00-a536-43d61a4e6c90"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:13:20.914969Z", "promotions": [{"id": "01a2a750-d144-7e00-a536-43d61a4e6c90", "code": "COINS-ZHJYCO", "value": "20"}], "updated_at": "2026-12-31T10:13:21.316417Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-d144-7e00-a536-43d61a4e6c90", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T10:43:21.282933Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:13:21.252913+00	2026-12-31 10:13:21.36024+00	\N
01a2a750-7c6f-7403-b428-9c71e0b613d2	01a2a750-786e-77a9-aca2-cefa44649442	Withdrawal	ana		{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "sFqBXxWpA7rnyeivXAw9tSni48NbivFIkFbnDw7JlNbuLx/1dI55n/dCZwN9F4+lRbyyxDBsDmTea81Pi7neMLxuuZ6Cx+2S6uirvPITwrd4p6Ag4zdl3FrgsB4UD4za+HJ0PtZFLkU5jxSmUSmpmjA="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2a750-7c6f-7403-b428-9c71e0b613d2", "log": [{"at": "2026-12-30T10:12:59.539744Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T10:12:59.539744Z", "updated_at": "2026-12-30T10:12:59.542666Z", "approval_id": "01a2a750-7c74-7bbd-a9f3-a6467ce55a13", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:12:59.535261+00	2026-12-30 10:12:59.571543+00	\N
01a2a750-7ca0-7ced-a43b-410dbd007007	01a2a750-786e-77a9-aca2-cefa44649442	Withdrawal	ana		{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "pju3WGkcrZe+YXpOsDquwFMdAs328bjt7QovGprERPoaXOuEOoqSxyXBij3OyI6dYqM1R9NrU1Sp/15F6fJLy1QXcD6f2d4/G0ndXWqvRNsVXWRtILyBAn+TsOMqBG81TmftyduBh4M/G4aB93CqG+M="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a750-7ca0-7ced-a43b-410dbd007007", "log": [{"at": "2026-12-30T10:12:59.591225Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.591225Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T10:12:59.591225Z", "updated_at": "2026-12-30T10:12:59.593724Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:12:59.584845+00	2026-12-30 10:12:59.61139+00	\N
01a2a750-7cc3-7bec-a57a-abcfac6874a1	01a2a750-786e-77a9-aca2-cefa44649442	Withdrawal	ana		{"id": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "yUQ8goJ01cx8NuvAFxbYZshGfWv+AwSJq7YsZ4TPn5ZZsDZopUwPmArBbo5LR8VBJRw0LCkVRpqpiZHVLqYuz54LT8YTMB4W9jOnRh5WRDo0vqllw7q2maV6wbYq9d4lVWs/FwyX8TjND6Xu51fSdhc="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a750-7cc3-7bec-a57a-abcfac6874a1", "log": [{"at": "2026-12-30T10:12:59.624175Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.624175Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T10:12:59.624175Z", "updated_at": "2026-12-30T10:12:59.626939Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:12:59.619779+00	2026-12-30 10:12:59.648248+00	\N
01a2a750-d1ed-730d-8217-5f07c22ffc78	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-31T10:13:21.446473Z", "receipt": {"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4912"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a750-d203-73a6-8114-38f4667b3a1b", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T10:13:21.421196Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 10:13:21.421196+00	2026-12-31 10:13:21.446473+00	\N
01a2a750-d246-705d-9002-93ad26c01b0b	01a2a750-786e-77a9-aca2-cefa44649442	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a750-d246-705d-9002-93ad26c01b0b"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2026-12-31T10:13:21.5218Z", "promotions": [{"id": "01a2a750-d246-705d-9002-93ad26c01b0b", "code": "COINS-RAQGUZ", "value": "20"}], "updated_at": "2026-12-31T10:13:21.532261Z", "customer_id": "ana", "redemptions": [{"id": "01a2a750-d246-705d-9002-93ad26c01b0b", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T10:43:21.543668Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:13:21.510019+00	2026-12-31 10:13:21.615266+00	\N
01a2a750-d365-739f-a601-dc6b29705f18	01a2a750-786e-77a9-aca2-cefa44649442	AdjustmentApproval	ana		{"id": "key:01a2a750-787d-71ad-8004-a14f59e063c8", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2a750-d36e-78ef-acc9-f61e171777ec (points_manual_adjustment)	2027-01-05 10:14:21.804794+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2a750-d36e-78ef-acc9-f61e171777ec"}	\N	2026-12-31 10:14:21.797234+00	2026-12-31 10:14:21.804794+00	\N
01a2a750-d330-72ca-bd2f-0413abe5e5bb	01a2a750-786e-77a9-aca2-cefa44649442	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2026-12-31T10:14:21.763095Z", "receipt": {"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "5", "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a750-d340-7428-b2ed-f92cc0517d7e", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2a750-d340-744c-a00d-4a7afd426382", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T10:14:21.744178Z", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 10:14:21.744178+00	2026-12-31 10:14:21.763095+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	order_612cdf20d7f2530c968a69cf8c496646	01a2a750-7a84-7686-8cce-241024f47d07	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2a750-787c-76a5-839b-cff22d8bebe5	1	2026-12-24 10:11:59.044422+00	2026-12-24 10:11:59.059487+00
01a2a750-786e-77a9-aca2-cefa44649442	o	01a2a750-7ac6-734d-8620-dcb020f26c41	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a750-787d-71ad-8004-a14f59e063c8	1	2026-12-24 10:11:59.110213+00	2026-12-24 10:11:59.119487+00
01a2a750-786e-77a9-aca2-cefa44649442	approve	01a2a750-7b3b-7ce8-9bab-48ce6cb30d28	ana			paid	USD	100	0	0	0	0	0	f	01a2a750-7b43-7bb6-8a21-c4c82f299aff	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4910"}, "redeemed": {"points": "80"}, "tendered": "20", "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4910", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a750-787d-71ad-8004-a14f59e063c8	1	2026-12-24 10:11:59.227843+00	2026-12-24 10:11:59.252625+00
01a2a750-786e-77a9-aca2-cefa44649442	reject	01a2a750-7b77-74c4-b221-35112146585b	ana			rejected	USD	100	0	0	0	0	0	f	01a2a750-7b80-78b9-969a-cf8c1b3ca6d3	\N	key:01a2a750-787d-71ad-8004-a14f59e063c8	1	2026-12-24 10:11:59.28731+00	\N
01a2a750-786e-77a9-aca2-cefa44649442	order_m	01a2a750-d1ed-730d-8217-5f07c22ffc78	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4912"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-31 10:13:21.421196+00	2026-12-31 10:13:21.446473+00
01a2a750-786e-77a9-aca2-cefa44649442	kiosk-order	01a2a750-d330-72ca-bd2f-0413abe5e5bb	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "5", "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2026-12-31 10:14:21.744178+00	2026-12-31 10:14:21.763095+00
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2a750-7a8e-762e-b52c-f3c7c91a78fb	01a2a750-786e-77a9-aca2-cefa44649442	order_612cdf20d7f2530c968a69cf8c496646	points	coins	500	20	0	01a2a750-7a75-7023-b590-b6f665757e5c
01a2a750-7acc-7de3-ab4d-7dc5265c8645	01a2a750-786e-77a9-aca2-cefa44649442	o	cash		70	70	0	\N
01a2a750-7acc-7dab-8de4-76baaa5ab7f7	01a2a750-786e-77a9-aca2-cefa44649442	o	points	points	30	30	12	01a2a750-7acc-7dab-8de4-76baaa5ab7f7
01a2a750-7b42-70d4-bdf3-fa1545a3b56d	01a2a750-786e-77a9-aca2-cefa44649442	approve	cash		20	20	0	\N
01a2a750-7b42-70c8-b862-746190f7029b	01a2a750-786e-77a9-aca2-cefa44649442	approve	points	points	80	80	0	01a2a750-7b42-70c8-b862-746190f7029b
01a2a750-7b7f-71b7-a7da-51c071bdd6ea	01a2a750-786e-77a9-aca2-cefa44649442	reject	cash		20	20	0	\N
01a2a750-7b7f-71a8-bf96-61377786a7dc	01a2a750-786e-77a9-aca2-cefa44649442	reject	points	points	80	80	0	01a2a750-7b7f-71a8-bf96-61377786a7dc
01a2a750-d203-73a6-8114-38f4667b3a1b	01a2a750-786e-77a9-aca2-cefa44649442	order_m	points	coins	500	20	0	01a2a750-d144-7e00-a536-43d61a4e6c90
01a2a750-d340-7428-b2ed-f92cc0517d7e	01a2a750-786e-77a9-aca2-cefa44649442	kiosk-order	points	coins	500	20	0	01a2a750-d246-705d-9002-93ad26c01b0b
01a2a750-d340-744c-a00d-4a7afd426382	01a2a750-786e-77a9-aca2-cefa44649442	kiosk-order	other		5	5	0	\N
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 09:09:58.517892+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2a750-7a75-7023-b590-b6f665757e5c	01a2a750-786e-77a9-aca2-cefa44649442	COINS-X4LMJO	20	k	2026-12-24 10:11:59.039579+00
01a2a750-d144-7e00-a536-43d61a4e6c90	01a2a750-786e-77a9-aca2-cefa44649442	COINS-ZHJYCO	20	m	2026-12-31 10:13:21.287058+00
01a2a750-d246-705d-9002-93ad26c01b0b	01a2a750-786e-77a9-aca2-cefa44649442	COINS-RAQGUZ	20	kiosk-cart	2026-12-31 10:13:21.547834+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	71	01a2a750-d0fc-75ef-b3dc-bf550cc11642	redemption.held	60	2026-12-31 10:13:21.179397+00
01a2a750-786e-77a9-aca2-cefa44649442	72	01a2a750-d121-742c-ae41-f8db8f0ae1bc	redemption.released	61	2026-12-31 10:13:21.21239+00
01a2a750-786e-77a9-aca2-cefa44649442	73	01a2a750-d1a3-7cb7-b364-d3db21c9dba1	redemption.held	62	2026-12-31 10:13:21.346481+00
01a2a750-786e-77a9-aca2-cefa44649442	74	01a2a750-d208-7730-a2bc-198325bfd380	redemption.captured	63	2026-12-31 10:13:21.446473+00
01a2a750-786e-77a9-aca2-cefa44649442	75	01a2a750-d208-7741-93d9-21b7684bf4ce	ledger.spend	\N	2026-12-31 10:13:21.446473+00
01a2a750-786e-77a9-aca2-cefa44649442	76	01a2a750-d208-77ed-92b1-777c1e2d3a4c	ledger.earn	\N	2026-12-31 10:13:21.446473+00
01a2a750-786e-77a9-aca2-cefa44649442	77	01a2a750-d2a6-7490-8d55-be5eae54f8a5	redemption.held	64	2026-12-31 10:13:21.604444+00
01a2a750-786e-77a9-aca2-cefa44649442	78	01a2a750-d344-79a6-ad6f-bdd8128e3978	redemption.captured	65	2026-12-31 10:14:21.763095+00
01a2a750-786e-77a9-aca2-cefa44649442	79	01a2a750-d344-79b6-af72-ab9a0e68e952	ledger.spend	\N	2026-12-31 10:14:21.763095+00
01a2a750-786e-77a9-aca2-cefa44649442	80	01a2a750-d344-7a3c-9ed7-958e1103cc06	ledger.earn	\N	2026-12-31 10:14:21.763095+00
01a2a750-786e-77a9-aca2-cefa44649442	81	01a2a750-d36e-7907-b1ec-d42caa7b8e8b	approval.requested	66	2026-12-31 10:14:21.804794+00
01a2a750-786e-77a9-aca2-cefa44649442	82	01a2a750-d373-75a7-ab28-7039ce6406c7	ledger.grant	\N	2026-12-31 10:14:21.810794+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2a750-79ed-766f-9a75-ef07c64a7682	01a2a750-786e-77a9-aca2-cefa44649442	k	ana	coins	500	20	["mug"]	f	01a2a750-79ed-766f-9a75-ef07c64a7682	released	cancelled	2026-12-24 09:40:58.89934+00	2026-12-24 09:10:58.900763+00	f
01a2a750-7a13-726f-9237-d9e081b190ea	01a2a750-786e-77a9-aca2-cefa44649442	k	ana	coins	500	20	["mug"]	f	01a2a750-7a13-726f-9237-d9e081b190ea	released	timed_out	2026-12-24 09:40:58.937551+00	2026-12-24 09:10:58.938156+00	f
01a2a750-7a75-7023-b590-b6f665757e5c	01a2a750-786e-77a9-aca2-cefa44649442	k	ana	coins	500	20	["mug"]	f	01a2a750-7a75-7023-b590-b6f665757e5c	captured		2026-12-24 10:41:59.036544+00	2026-12-24 10:11:59.037242+00	f
01a2a750-d0a4-749e-b697-2866f71d30bb	01a2a750-786e-77a9-aca2-cefa44649442	m	ana	coins	500	20	["mug"]	f	01a2a750-d0a4-749e-b697-2866f71d30bb	released	cancelled	2026-12-31 10:43:21.11907+00	2026-12-31 10:13:21.120522+00	f
01a2a750-d144-7e00-a536-43d61a4e6c90	01a2a750-786e-77a9-aca2-cefa44649442	m	ana	coins	500	20	["mug"]	f	01a2a750-d144-7e00-a536-43d61a4e6c90	captured		2026-12-31 10:43:21.282933+00	2026-12-31 10:13:21.283964+00	t
01a2a750-d246-705d-9002-93ad26c01b0b	01a2a750-786e-77a9-aca2-cefa44649442	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2a750-d246-705d-9002-93ad26c01b0b	captured		2026-12-31 10:43:21.543668+00	2026-12-31 10:13:21.544753+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at) FROM stdin;
01a2a750-7af4-7363-92e7-5a34d38ecaba	01a2a750-786e-77a9-aca2-cefa44649442	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2a750-787d-71ad-8004-a14f59e063c8	2026-12-24 10:11:59.161167+00
\.
COPY public.reversals (transaction_id, reversal_id) FROM stdin;
\.
COPY public.sales (transaction_id, seller_id, asset, share) FROM stdin;
\.
COPY public.seller_carries (account_id, amount) FROM stdin;
\.
COPY public.sessions (token_hash, data, expires_at) FROM stdin;
\.
COPY public.staff (id, business_id, email, name, role, password_hash, generation, disabled, created_at, signed_in_at) FROM stdin;
01a2a750-789b-786c-ac9d-4e6146b4a0fb	01a2a750-786e-77a9-aca2-cefa44649442	cashier-6i7xbpcc6gbt5anfg54yuasxyw@example.com	The cashier	cashier	\\x2432612431312475766438542f795934536578744f70594e4e71796a656f714a555979314771787964734b34697353446937466f6f4a546637634232	0	f	2026-12-24 09:09:58.688634+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2a750-788d-7f0d-80dc-24a67c0bddf3	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-24 09:09:58.540062+00
01a2a750-7894-7c27-9534-833e9533d1a7	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-24 09:09:58.547946+00
01a2a750-7897-79ac-80dc-667609ac12d2	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-24 09:09:58.550633+00
01a2a750-789a-70c2-9006-6b91c18da665	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-24 09:09:58.553431+00
01a2a750-7a94-7ce2-83dd-f3272300c484	01a2a750-786e-77a9-aca2-cefa44649442	spend	cart	k		key:01a2a750-787c-76a5-839b-cff22d8bebe5			\N	1	2026-12-24 10:11:59.059487+00
01a2a750-7a94-7d5f-af3e-d612c91f4e8c	01a2a750-786e-77a9-aca2-cefa44649442	earn	order	order_612cdf20d7f2530c968a69cf8c496646		key:01a2a750-787c-76a5-839b-cff22d8bebe5			0.1	1	2026-12-24 10:11:59.059487+00
01a2a750-7ad0-752e-a964-779897b737e0	01a2a750-786e-77a9-aca2-cefa44649442	redeem	order	o		key:01a2a750-787d-71ad-8004-a14f59e063c8			1	1	2026-12-24 10:11:59.119487+00
01a2a750-7ad0-75b5-b8c7-13013de64011	01a2a750-786e-77a9-aca2-cefa44649442	earn	order	o		key:01a2a750-787d-71ad-8004-a14f59e063c8			0.1	1	2026-12-24 10:11:59.119487+00
01a2a750-7aff-70fe-90ef-f9ba6b0918bc	01a2a750-786e-77a9-aca2-cefa44649442	return	order	o		key:01a2a750-787d-71ad-8004-a14f59e063c8			\N	1	2026-12-24 10:11:59.163951+00
01a2a750-7aff-71af-bb75-c6531d488b0f	01a2a750-786e-77a9-aca2-cefa44649442	issue	order	o		key:01a2a750-787d-71ad-8004-a14f59e063c8			\N	1	2026-12-24 10:11:59.163951+00
01a2a750-7b01-7015-9b69-8b27b2827305	01a2a750-786e-77a9-aca2-cefa44649442	take_back	order	o		key:01a2a750-787d-71ad-8004-a14f59e063c8			\N	1	2026-12-24 10:11:59.163951+00
01a2a750-7b23-7116-94f8-40f93f92c197	01a2a750-786e-77a9-aca2-cefa44649442	convert	conversion	01a2a750-7b1a-7adb-b932-7aba6d7f8ac1		key:01a2a750-787c-76a5-839b-cff22d8bebe5			2	1	2026-12-24 10:11:59.2021+00
01a2a750-7b55-7b17-94b8-685f1a8d4bc7	01a2a750-786e-77a9-aca2-cefa44649442	redeem	order	approve		key:01a2a750-787d-71ad-8004-a14f59e063c8			1	1	2026-12-24 10:11:59.252625+00
01a2a750-7b55-7b76-93a0-03f55a1181d6	01a2a750-786e-77a9-aca2-cefa44649442	earn	order	approve		key:01a2a750-787d-71ad-8004-a14f59e063c8			0.1	1	2026-12-24 10:11:59.252625+00
01a2a750-7b70-716f-86d3-73d0af5799c6	01a2a750-786e-77a9-aca2-cefa44649442	adjust	adjustment			key:01a2a750-787d-71ad-8004-a14f59e063c8		Count	\N	1	2026-12-24 10:11:59.27955+00
01a2a750-7bd4-7cd6-9558-3809bc1fc839	01a2a750-786e-77a9-aca2-cefa44649442	adjust	adjustment			key:01a2a750-787d-71ad-8004-a14f59e063c8		Count	\N	1	2026-12-24 10:11:59.380419+00
01a2a750-7c8b-78dc-9b0a-831842164e17	01a2a750-786e-77a9-aca2-cefa44649442	withdraw	withdrawal	01a2a750-7c6f-7403-b428-9c71e0b613d2		key:01a2a750-787e-73b0-827d-c6a6645ae670			1	1	2026-12-30 10:12:59.561273+00
01a2a750-7cb2-7106-ac40-8a075540a99f	01a2a750-786e-77a9-aca2-cefa44649442	withdraw	withdrawal	01a2a750-7ca0-7ced-a43b-410dbd007007		key:01a2a750-787c-76a5-839b-cff22d8bebe5			1	1	2026-12-30 10:12:59.601137+00
01a2a750-7ce8-7196-8bee-63cff7b6f777	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-30 10:12:59.655269+00
01a2a750-7ce9-76b6-a51b-571f385fbe87	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-30 10:12:59.657236+00
01a2a750-7cfb-76e3-ba5d-8fc85d71a76a	01a2a750-786e-77a9-aca2-cefa44649442	expire				system			\N	1	2026-12-31 10:12:59.67521+00
01a2a750-7d28-7d53-b2b3-7b9741456a46	01a2a750-786e-77a9-aca2-cefa44649442	grant	import	01a2a750-7d19-72a5-938f-5fb11c3cb163		key:01a2a750-787e-73b0-827d-c6a6645ae670		Opening balance	\N	1	2026-12-31 10:12:59.715798+00
01a2a750-7d28-7d62-9e61-6df3c66f0f61	01a2a750-786e-77a9-aca2-cefa44649442	grant	import	01a2a750-7d19-72a5-938f-5fb11c3cb163		key:01a2a750-787e-73b0-827d-c6a6645ae670		Opening balance	\N	1	2026-12-31 10:12:59.715798+00
01a2a750-7d32-7993-bdbc-050c8eaae781	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Test	\N	1	2026-12-31 10:12:59.730396+00
01a2a750-d208-7741-93d9-21b7684bf4ce	01a2a750-786e-77a9-aca2-cefa44649442	spend	cart	m		system			\N	1	2026-12-31 10:13:21.446473+00
01a2a750-d208-77ed-92b1-777c1e2d3a4c	01a2a750-786e-77a9-aca2-cefa44649442	earn	order	order_m		system			0.1	1	2026-12-31 10:13:21.446473+00
01a2a750-d344-79b6-af72-ab9a0e68e952	01a2a750-786e-77a9-aca2-cefa44649442	spend	cart	kiosk-cart		system			\N	1	2026-12-31 10:14:21.763095+00
01a2a750-d344-7a3c-9ed7-958e1103cc06	01a2a750-786e-77a9-aca2-cefa44649442	earn	order	kiosk-order		system			0.1	1	2026-12-31 10:14:21.763095+00
01a2a750-d373-75a7-ab28-7039ce6406c7	01a2a750-786e-77a9-aca2-cefa44649442	grant				key:01a2a750-787c-76a5-839b-cff22d8bebe5		Kept	\N	1	2026-12-31 10:14:21.810794+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2a750-786e-77a9-aca2-cefa44649442	mug	both	500	2026-12-24 09:09:58.691187+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2a750-7d2d-73b0-a270-36c2dd05192d	01a2a750-786e-77a9-aca2-cefa44649442	http://127.0.0.1:46107/hook?token=hush		[]	f	\\x92ace71b5604eca48b5c09f58de6f5854122c6c5653f67b3ee95a3ba2873e922f58c0eb9a7245df0265c7a4c6b99a3ddfde22216a91977bbbd2329c543a07fff041677088246dface187060491c7	\N	\N	69	0	\N	\N	2026-12-31 10:12:59.728304+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at) FROM stdin;
01a2a750-7c3b-7ec1-87cb-84e786c5bc2d	01a2a750-786e-77a9-aca2-cefa44649442	ana	diamond	10	1	10	USD	manual	rejected	\\xa37fc3be21bbb93d0f64e99a6df4dc0c0dda3cfb0b8048944651bfd14619c77e4d76418d384aa0d3cd1b961cde468d30c6d0eec5e066c45649fcfaf48e2aeaa5de6011670cbcb070faf1c4c9c9b1056668bc59c9c46fafd8b25f7ae8e712a4d4e47547b23d8510ca61800da32f79d706d2	01a2a750-7c41-7c8c-920f-c2adbc91cb59	0		[{"at": "2026-12-30T10:12:59.489124Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.510591Z", "note": "Checked", "actor": "key:01a2a750-787e-7bc2-91bc-6773396ea63d", "status": "rejected"}]	1	2026-12-30 10:12:59.489124+00	2026-12-30 10:12:59.511978+00
01a2a750-7cc3-7bec-a57a-abcfac6874a1	01a2a750-786e-77a9-aca2-cefa44649442	ana	ruby	10	1	10	USD	http	failed	\\xc9443c828274d5cc7c36ebc01716d866c8467d6bfe030489abb62c6784cf9f9659b03668a54c0f980ac16e8e4b47c541251c342c2915469aa98991d52ea62ecf9e0b4fc613301e16f633a7461e56443a34bea965c3bab699a57ac1b62af5de25556b3f170c97f138cd0fa5eee757d27617	\N	1	TRX-2	[{"at": "2026-12-30T10:12:59.624175Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.624175Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T10:12:59.628773Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T10:12:59.637841Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-30 10:12:59.624175+00	2026-12-30 10:12:59.638117+00
01a2a750-7c6f-7403-b428-9c71e0b613d2	01a2a750-786e-77a9-aca2-cefa44649442	ana	diamond	10	1	10	USD	manual	paid	\\xb05a815f15a903bae7c9e8af5c0c3db529e2e3c35b8af1489056e70f0ec994d6ee2f1ff5748e799ff74267037d178fa545bcb2c4306c0e64de6bcd4f8bb9de30bc6eb99e82c7ed92eae8abbcf213c2b778a7a020e33765dc5ae0b01e140f8cdaf872743ed6452e45398f14a65129a99a30	01a2a750-7c74-7bbd-a9f3-a6467ce55a13	0	TRX-1	[{"at": "2026-12-30T10:12:59.539744Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.558404Z", "note": "Checked", "actor": "key:01a2a750-787e-7bc2-91bc-6773396ea63d", "status": "approved"}, {"at": "2026-12-30T10:12:59.561273Z", "note": "", "actor": "key:01a2a750-787e-73b0-827d-c6a6645ae670", "status": "paid"}]	1	2026-12-30 10:12:59.539744+00	2026-12-30 10:12:59.562276+00
01a2a750-7ca0-7ced-a43b-410dbd007007	01a2a750-786e-77a9-aca2-cefa44649442	ana	ruby	10	1	10	USD	http	paid	\\xa63bb758691cad97be617a4eb03aaec0531d02cdf6f1b8eded0a2f1a9ac444fa1a5ceb843a8a92c725c18a3dcec88e9d62a33547d36b5354a9ff5e45e9f24bcb5417703e9fd9de3f1b49dd5d6aaf44db155d646d20bc81027f93b0e32a046f354e67edc9db8187833f1b8681f770aa1be3	\N	1	TRX-2	[{"at": "2026-12-30T10:12:59.591225Z", "note": "", "actor": "key:01a2a750-787c-76a5-839b-cff22d8bebe5", "status": "pending"}, {"at": "2026-12-30T10:12:59.591225Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T10:12:59.594705Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T10:12:59.601137Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 10:12:59.591225+00	2026-12-30 10:12:59.601394+00
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 66, true);
SELECT pg_catalog.setval('public.entries_id_seq', 60, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 9, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 82, true);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_business_id_customer_id_asset_key UNIQUE (business_id, customer_id, asset);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.action_rewards
    ADD CONSTRAINT action_rewards_pkey PRIMARY KEY (business_id, customer_id, action, subject);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.approvals
    ADD CONSTRAINT approvals_operation_id_key UNIQUE (operation_id);
ALTER TABLE ONLY public.approvals
    ADD CONSTRAINT approvals_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_business_id_code_unit_places_key UNIQUE (business_id, code, unit, places);
ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_pkey PRIMARY KEY (business_id, code);
ALTER TABLE ONLY public.audit_records
    ADD CONSTRAINT audit_records_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.badges
    ADD CONSTRAINT badges_pkey PRIMARY KEY (business_id, customer_id, name);
ALTER TABLE ONLY public.businesses
    ADD CONSTRAINT businesses_name_key UNIQUE (name);
ALTER TABLE ONLY public.businesses
    ADD CONSTRAINT businesses_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.businesses
    ADD CONSTRAINT businesses_publishable_key_key UNIQUE (publishable_key);
ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_pkey PRIMARY KEY (business_id, id);
ALTER TABLE ONLY public.conversions
    ADD CONSTRAINT conversions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_business_id_member_code_key UNIQUE (business_id, member_code);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (business_id, id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_webhook_id_position_key UNIQUE (webhook_id, "position");
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_pkey PRIMARY KEY (business_id, order_id, asset);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (business_id, id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (business_id, "position");
ALTER TABLE ONLY public.expiry_runs
    ADD CONSTRAINT expiry_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (business_id, key);
ALTER TABLE ONLY public.import_bad_rows
    ADD CONSTRAINT import_bad_rows_pkey PRIMARY KEY (import_id, line);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.lots
    ADD CONSTRAINT lots_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.medusa_promotions
    ADD CONSTRAINT medusa_promotions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.medusa_stores
    ADD CONSTRAINT medusa_stores_pkey PRIMARY KEY (business_id);
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.openings
    ADD CONSTRAINT openings_pkey PRIMARY KEY (business_id, customer_id, asset);
ALTER TABLE ONLY public.operations
    ADD CONSTRAINT operations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_operation_id_key UNIQUE (operation_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (business_id, id);
ALTER TABLE ONLY public.password_tries
    ADD CONSTRAINT password_tries_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.program_versions
    ADD CONSTRAINT program_versions_pkey PRIMARY KEY (business_id, version);
ALTER TABLE ONLY public.promotions
    ADD CONSTRAINT promotions_business_id_code_key UNIQUE (business_id, code);
ALTER TABLE ONLY public.promotions
    ADD CONSTRAINT promotions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queued_events
    ADD CONSTRAINT queued_events_pkey PRIMARY KEY (business_id, queued);
ALTER TABLE ONLY public.redemptions
    ADD CONSTRAINT redemptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_pkey PRIMARY KEY (transaction_id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_pkey PRIMARY KEY (transaction_id);
ALTER TABLE ONLY public.seller_carries
    ADD CONSTRAINT seller_carries_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_email UNIQUE (email, business_id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.variant_prices
    ADD CONSTRAINT variant_prices_pkey PRIMARY KEY (business_id, variant_id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_pkey PRIMARY KEY (id);
CREATE INDEX action_rewards_business_id_customer_id_action_created_at_idx ON public.action_rewards USING btree (business_id, customer_id, action, created_at);
CREATE INDEX api_keys_business_id_idx ON public.api_keys USING btree (business_id);
CREATE INDEX approvals_business_id_status_id_idx ON public.approvals USING btree (business_id, status, id);
CREATE INDEX audit_records_business_id_id_idx ON public.audit_records USING btree (business_id, id);
CREATE INDEX carts_to_sync ON public.carts USING btree (sync_at) WHERE (sync_at IS NOT NULL);
CREATE INDEX conversions_business_id_customer_id_id_idx ON public.conversions USING btree (business_id, customer_id, id);
CREATE INDEX conversions_business_id_id_idx ON public.conversions USING btree (business_id, id);
CREATE UNIQUE INDEX customers_phone ON public.customers USING btree (business_id, phone) WHERE (phone IS NOT NULL);
CREATE INDEX customers_without_zeros ON public.customers USING btree (ltrim(id, '0'::text), business_id) WHERE (id ~~ '0%'::text);
CREATE INDEX deliveries_delivered ON public.deliveries USING btree (updated_at) WHERE (status = 'delivered'::text);
CREATE INDEX deliveries_failed ON public.deliveries USING btree (webhook_id, "position") WHERE (status = 'failed'::text);
CREATE INDEX deliveries_pending ON public.deliveries USING btree (webhook_id, next_attempt_at) WHERE (status = 'pending'::text);
CREATE INDEX entries_of_account ON public.entries USING btree (account_id, id) WHERE (account_id IS NOT NULL);
CREATE INDEX entries_transaction_id_idx ON public.entries USING btree (transaction_id);
CREATE INDEX expiry_runs_business_id_id_idx ON public.expiry_runs USING btree (business_id, id);
CREATE INDEX holds_open ON public.holds USING btree (account_id, expires_at) WHERE (status = 'held'::text);
CREATE INDEX idempotency_keys_operation_id_idx ON public.idempotency_keys USING btree (operation_id) WHERE (operation_id IS NOT NULL);
CREATE INDEX import_rows_import_id_subject_idx ON public.import_rows USING btree (import_id, subject);
CREATE INDEX imports_business_id_id_idx ON public.imports USING btree (business_id, id);
CREATE INDEX imports_unconfirmed ON public.imports USING btree (created_at) WHERE (status = ANY (ARRAY['reading'::text, 'previewed'::text]));
CREATE INDEX imports_unfinished ON public.imports USING btree (updated_at) WHERE (status = 'importing'::text);
CREATE INDEX lots_pending ON public.lots USING btree (account_id, spendable_at) WHERE (open AND (spendable_at IS NOT NULL));
CREATE INDEX lots_to_spend ON public.lots USING btree (account_id, due_at, id) WHERE open;
CREATE INDEX medusa_promotions_business_id_cart_id_idx ON public.medusa_promotions USING btree (business_id, cart_id);
CREATE INDEX medusa_promotions_business_id_code_idx ON public.medusa_promotions USING btree (business_id, code);
CREATE INDEX notifications_business_id_customer_id_id_idx ON public.notifications USING btree (business_id, customer_id, id);
CREATE UNIQUE INDEX one_redemption_per_asset ON public.redemptions USING btree (business_id, cart_id, asset) WHERE (status = 'active'::text);
CREATE INDEX operations_unfinished ON public.operations USING btree (business_id, id) WHERE (NOT finished);
CREATE INDEX orders_business_id_customer_id_operation_id_idx ON public.orders USING btree (business_id, customer_id, operation_id);
CREATE INDEX orders_business_id_operation_id_idx ON public.orders USING btree (business_id, operation_id);
CREATE INDEX password_tries_resets_at_idx ON public.password_tries USING btree (resets_at);
CREATE INDEX payments_business_id_order_id_idx ON public.payments USING btree (business_id, order_id);
CREATE INDEX redemptions_business_id_cart_id_idx ON public.redemptions USING btree (business_id, cart_id);
CREATE INDEX redemptions_to_release ON public.redemptions USING btree (expires_at) WHERE (status = ANY (ARRAY['active'::text, 'releasing'::text]));
CREATE INDEX refunds_business_id_order_id_idx ON public.refunds USING btree (business_id, order_id);
CREATE INDEX sessions_expires_at_idx ON public.sessions USING btree (expires_at);
CREATE INDEX staff_business_id_id_idx ON public.staff USING btree (business_id, id);
CREATE INDEX webhooks_business_id_idx ON public.webhooks USING btree (business_id);
CREATE INDEX withdrawals_business_id_customer_id_id_idx ON public.withdrawals USING btree (business_id, customer_id, id);
CREATE INDEX withdrawals_business_id_id_idx ON public.withdrawals USING btree (business_id, id);
CREATE TRIGGER announced AFTER INSERT ON public.transactions REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.queue_events();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_records FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.program_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.transactions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER balanced AFTER INSERT ON public.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_unbalanced();
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_asset FOREIGN KEY (business_id, asset, unit, places) REFERENCES public.assets(business_id, code, unit, places);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.approvals
    ADD CONSTRAINT approvals_operation_id_fkey FOREIGN KEY (operation_id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.badges
    ADD CONSTRAINT badges_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_locked_by_fkey FOREIGN KEY (locked_by) REFERENCES public.operations(id);
ALTER TABLE ONLY public.conversions
    ADD CONSTRAINT conversions_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.conversions
    ADD CONSTRAINT conversions_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhooks(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_business_id_order_id_fkey FOREIGN KEY (business_id, order_id) REFERENCES public.orders(business_id, id);
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_lot_id_fkey FOREIGN KEY (lot_id) REFERENCES public.lots(id);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.expiry_runs
    ADD CONSTRAINT expiry_runs_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_operation_id_fkey FOREIGN KEY (operation_id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.lots
    ADD CONSTRAINT lots_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.medusa_promotions
    ADD CONSTRAINT medusa_promotions_business_id_cart_id_fkey FOREIGN KEY (business_id, cart_id) REFERENCES public.carts(business_id, id);
ALTER TABLE ONLY public.medusa_promotions
    ADD CONSTRAINT medusa_promotions_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.medusa_stores
    ADD CONSTRAINT medusa_stores_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_approval_id_fkey FOREIGN KEY (approval_id) REFERENCES public.approvals(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_operation_id_fkey FOREIGN KEY (operation_id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_business_id_order_id_fkey FOREIGN KEY (business_id, order_id) REFERENCES public.orders(business_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_hold_id_fkey FOREIGN KEY (hold_id) REFERENCES public.holds(id);
ALTER TABLE ONLY public.program_versions
    ADD CONSTRAINT program_versions_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.promotions
    ADD CONSTRAINT promotions_id_fkey FOREIGN KEY (id) REFERENCES public.redemptions(id);
ALTER TABLE ONLY public.redemptions
    ADD CONSTRAINT redemptions_business_id_cart_id_fkey FOREIGN KEY (business_id, cart_id) REFERENCES public.carts(business_id, id);
ALTER TABLE ONLY public.redemptions
    ADD CONSTRAINT redemptions_hold_id_fkey FOREIGN KEY (hold_id) REFERENCES public.holds(id);
ALTER TABLE ONLY public.redemptions
    ADD CONSTRAINT redemptions_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_business_id_order_id_fkey FOREIGN KEY (business_id, order_id) REFERENCES public.orders(business_id, id);
ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_reversal_id_fkey FOREIGN KEY (reversal_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.seller_carries
    ADD CONSTRAINT seller_carries_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.variant_prices
    ADD CONSTRAINT variant_prices_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_approval_id_fkey FOREIGN KEY (approval_id) REFERENCES public.approvals(id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
