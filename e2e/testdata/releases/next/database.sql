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
    customer_id text,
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
    added numeric DEFAULT 0 NOT NULL,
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
    created_at timestamp with time zone NOT NULL,
    value numeric DEFAULT 0 NOT NULL,
    line_ids jsonb
);
CREATE TABLE public.medusa_stores (
    business_id uuid NOT NULL,
    url text NOT NULL,
    publishable_key text NOT NULL,
    sealed_secret_key bytea NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    connected_at timestamp with time zone DEFAULT now() NOT NULL,
    listed_to timestamp with time zone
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
    customer_id text,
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
    items jsonb,
    shares jsonb,
    returns jsonb,
    metadata jsonb,
    occurred_at timestamp with time zone,
    claimed_at timestamp with time zone,
    storefront text DEFAULT ''::text NOT NULL,
    revision integer DEFAULT 0 NOT NULL,
    waived numeric DEFAULT 0 NOT NULL,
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
    items jsonb,
    surcharges numeric DEFAULT 0 NOT NULL,
    money_by_method jsonb,
    debt jsonb,
    badges_lost jsonb,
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
520337a5-af61-5bd0-9a4d-6b5801a7bc9b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 19:15:50.159544+00	2026-12-30 20:18:53.645336+00
cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	ruby	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 19:15:50.162179+00	2026-12-30 20:18:53.811337+00
d0c49e38-36c7-548d-94dc-436a2dad25ae	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-30 20:18:53.845929+00	2026-12-31 20:18:53.899566+00
8442c5fc-30ac-584d-89e0-631d737a3f54	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 20:18:53.992138+00	2026-12-31 20:18:53.992138+00
235753d9-8898-5cb0-b4ab-c7b8b25424d6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 20:18:53.992138+00	2026-12-31 20:18:53.992138+00
bc2c558b-0218-5e74-85fd-ff88a928e0c4	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-24 20:17:52.227338+00	2026-12-24 20:17:52.227338+00
b785c7b2-f935-5dd2-a29d-d62b2ca83882	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-24 19:15:50.148766+00	2026-12-31 20:20:15.692228+00
97ecca33-7388-56bb-9c60-d543857faa3d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 19:15:50.156583+00	2026-12-31 20:20:15.766232+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2a97b-26f1-74bb-bd37-5b541891ae75	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	First owner	owner	\\x1d1ce0d0888c10c76adcd2cc1e7dbedf75497915d18d8d8e5676aee1ffd35f9c	gafm	2026-12-24 19:15:50.129455+00	\N
01a2a97b-26f4-75f8-ab28-b26e76fd4b31	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	server	server	\\x23b8c5e3fb1546ffff83a766fa15afabe774ff7245e8e4645f1fbfcc5047ddd1	lkko	2026-12-24 19:15:50.132404+00	\N
01a2a97b-26f5-735d-94d1-b29f0b5d17ac	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cashier	cashier	\\x521473206e95b56b122b820fbf3291fe6106c04c460790f1b9fd4cfad62d1f48	3bhj	2026-12-24 19:15:50.133254+00	\N
01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	owner	owner	\\x8275d63cb555c0b3aa0248dd30f962ba025474140c0b9e84fec670de00260b84	taka	2026-12-24 19:15:50.133935+00	\N
01a2a97b-26f6-759f-b2e5-e4e69244926a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	manager	manager	\\xd6b4477c2a1caaae4041bcfd08e87bfe4d9ed2433e2604b85a02c9b31ad11302	3dkf	2026-12-24 19:15:50.134376+00	\N
01a2a97b-26f6-7e49-ac94-ceb66ff3df21	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	manager	manager	\\x4e099dcc4dfa23da6d14b7b20fbd92c5d882e0f316a4abc6d449921dbdc205a8	iew4	2026-12-24 19:15:50.134944+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2a97b-30c5-73a6-8a16-5f2c9913a1a9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-30ac-7669-8b7c-1c90def05119	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2026-12-29 20:17:52.643645+00	2026-12-24 20:17:52.645384+00	2026-12-24 20:17:52.656964+00
01a2a97b-3137-789d-bc78-6aef39075524	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-311c-77e6-a58a-73c76d74774e	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2026-12-29 20:17:52.758848+00	2026-12-24 20:17:52.759589+00	2026-12-24 20:17:52.766681+00
01a2a97b-31a4-71d4-a9d2-c7a533c6a11e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-3190-740e-9ee5-e3e1bf54498b	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2026-12-29 20:17:52.866077+00	2026-12-24 20:17:52.868146+00	2026-12-24 20:17:52.874245+00
01a2a97b-31da-7f0f-9740-fc5b1ebf2a55	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-31d0-7942-8ed8-84b5e674b7ff	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2026-12-29 20:17:52.922681+00	2026-12-24 20:17:52.923012+00	2026-12-24 20:17:52.943971+00
01a2a97b-326e-7966-a6f4-08668f0277dd	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-325c-7000-894d-8b67767eab14	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2026-12-29 20:17:53.0673+00	2026-12-24 20:17:53.070653+00	2026-12-24 20:17:53.079934+00
01a2a97b-32d0-7375-bf68-4793dd98c8bc	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-32c4-7d5b-b787-4f38c4c9b914	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	system		2026-12-29 20:17:53.166275+00	2026-12-24 20:17:53.168271+00	2026-12-30 20:18:53.261007+00
01a2a97b-33d7-7f07-abdc-f380a5dd3f1c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-33c5-7ebe-8d08-c10125a7a971	withdrawal	rejected	ana	diamond	10	01a2a97b-33c5-7ebe-8d08-c10125a7a971	Pay out $10.00	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2027-01-06 20:18:53.430633+00	2026-12-30 20:18:53.432038+00	2026-12-30 20:18:53.446105+00
01a2a97b-346e-7360-9035-c297386403a8	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-3460-770d-b34a-dd6363258807	withdrawal	approved	ana	diamond	10	01a2a97b-3460-770d-b34a-dd6363258807	Pay out $10.00	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	Checked	2027-01-06 20:18:53.581272+00	2026-12-30 20:18:53.582241+00	2026-12-30 20:18:53.592758+00
01a2a97b-8b13-7431-a2f4-472146ffd79a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-8b0b-73bc-b7da-e8df938820d3	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			2027-01-05 20:20:15.762789+00	2026-12-31 20:20:15.763294+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ruby	points in USD to 2 places	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	points	points in USD to 2 places	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	coins	points in USD to 2 places	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	credit	store_credit in USD to 2 places	2
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	diamond	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	business.created	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	{"name": "Business NWPC7YY7"}	2026-12-24 19:15:50.112041+00
2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 19:15:50.112041+00
3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f1-74bb-bd37-5b541891ae75	{"name": "First owner", "role": "owner"}	2026-12-24 19:15:50.112041+00
4	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f4-75f8-ab28-b26e76fd4b31	{"name": "server", "role": "server"}	2026-12-24 19:15:50.132353+00
5	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f5-735d-94d1-b29f0b5d17ac	{"name": "cashier", "role": "cashier"}	2026-12-24 19:15:50.133214+00
6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	{"name": "owner", "role": "owner"}	2026-12-24 19:15:50.133884+00
7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f6-759f-b2e5-e4e69244926a	{"name": "manager", "role": "manager"}	2026-12-24 19:15:50.134365+00
8	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cli	key.created	01a2a97b-26f6-7e49-ac94-ceb66ff3df21	{"name": "manager", "role": "manager"}	2026-12-24 19:15:50.134932+00
9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-24 19:15:50.138536+00
10	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	staff.created	01a2a97b-2714-7467-af98-52a3d9260903	{"role": "cashier", "email": "cashier-pyt3uxtaty22uw5t5bxecae3e7@example.com"}	2026-12-24 19:15:50.515581+00
11	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 19:15:50.518008+00
12	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 19:16:51.355526+00
13	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 19:16:51.440957+00
14	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 19:16:51.506113+00
15	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-24 20:17:51.611237+00
16	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 20:17:51.902298+00
17	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.captured	order_4dd75460d245554c9a2d0527d06d227f	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-24 20:17:51.968484+00
18	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-24 20:17:52.138777+00
19	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2a97b-2f09-7c11-99fa-68c91c9562aa", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-24 20:17:52.227338+00
20	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2a97b-3081-798d-80d6-5c2f64d59fe7", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-24 20:17:52.596548+00
21	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-30c5-73a6-8a16-5f2c9913a1a9	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 20:17:52.643645+00
22	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.approved	01a2a97b-30c5-73a6-8a16-5f2c9913a1a9	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 20:17:52.656964+00
23	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-24 20:17:52.698109+00
24	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-3137-789d-bc78-6aef39075524	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:52.758848+00
25	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.approved	01a2a97b-3137-789d-bc78-6aef39075524	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:52.766681+00
26	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a97b-3165-757a-b5d8-9428c25993ff"}	2026-12-24 20:17:52.804752+00
27	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-31a4-71d4-a9d2-c7a533c6a11e	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 20:17:52.866077+00
28	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.rejected	01a2a97b-31a4-71d4-a9d2-c7a533c6a11e	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 20:17:52.874245+00
29	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-31da-7f0f-9740-fc5b1ebf2a55	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:52.922681+00
30	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.rejected	01a2a97b-31da-7f0f-9740-fc5b1ebf2a55	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:52.943971+00
31	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-326e-7966-a6f4-08668f0277dd	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:53.0673+00
32	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.approved	01a2a97b-326e-7966-a6f4-08668f0277dd	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:53.079934+00
33	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a97b-3297-71da-9d96-74e914f1b170"}	2026-12-24 20:17:53.110566+00
34	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-32d0-7375-bf68-4793dd98c8bc	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 20:17:53.166275+00
36	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	approval.expired	01a2a97b-32d0-7375-bf68-4793dd98c8bc	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-30 20:18:53.261007+00
37	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	approval.requested	01a2a97b-33d7-7f07-abdc-f380a5dd3f1c	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a97b-33c5-7ebe-8d08-c10125a7a971", "customer_id": "ana"}	2026-12-30 20:18:53.430633+00
38	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	withdrawal.pending	01a2a97b-33c5-7ebe-8d08-c10125a7a971	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.430633+00
39	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.rejected	01a2a97b-33d7-7f07-abdc-f380a5dd3f1c	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a97b-33c5-7ebe-8d08-c10125a7a971", "customer_id": "ana"}	2026-12-30 20:18:53.446105+00
40	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	withdrawal.rejected	01a2a97b-33c5-7ebe-8d08-c10125a7a971	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.512723+00
41	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	approval.requested	01a2a97b-346e-7360-9035-c297386403a8	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a97b-3460-770d-b34a-dd6363258807", "customer_id": "ana"}	2026-12-30 20:18:53.581272+00
42	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	withdrawal.pending	01a2a97b-3460-770d-b34a-dd6363258807	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.581272+00
43	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	approval.approved	01a2a97b-346e-7360-9035-c297386403a8	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a97b-3460-770d-b34a-dd6363258807", "customer_id": "ana"}	2026-12-30 20:18:53.592758+00
44	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21	withdrawal.approved	01a2a97b-3460-770d-b34a-dd6363258807	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.636419+00
45	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	withdrawal.paid	01a2a97b-3460-770d-b34a-dd6363258807	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.645336+00
46	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	settings.changed	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	{"changed": ["payout"]}	2026-12-30 20:18:53.710247+00
47	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	withdrawal.pending	01a2a97b-34f3-79f9-b2c1-25624dd42a3e	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.724631+00
48	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.approved	01a2a97b-34f3-79f9-b2c1-25624dd42a3e	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.724631+00
49	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.paying	01a2a97b-34f3-79f9-b2c1-25624dd42a3e	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.729537+00
50	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.paid	01a2a97b-34f3-79f9-b2c1-25624dd42a3e	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.738409+00
51	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	withdrawal.pending	01a2a97b-3531-7999-ac6c-9af3dfd844c7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.786922+00
52	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.approved	01a2a97b-3531-7999-ac6c-9af3dfd844c7	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.786922+00
53	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.paying	01a2a97b-3531-7999-ac6c-9af3dfd844c7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.791249+00
54	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	withdrawal.failed	01a2a97b-3531-7999-ac6c-9af3dfd844c7	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 20:18:53.811337+00
55	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	expiry.ran	01a2a97b-3586-7645-8ff5-e375dfbe2f58	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-31 20:18:53.939939+00
56	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	import.confirmed	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-31 20:18:53.992138+00
57	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	import.completed	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-31 20:18:53.992138+00
58	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	webhook.created	01a2a97b-361c-7c4d-8722-c7f9104ab842	{"host": "127.0.0.1:41639", "types": [], "enabled": true}	2026-12-31 20:18:54.01439+00
59	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	webhook.changed	01a2a97b-361c-7c4d-8722-c7f9104ab842	{"host": "127.0.0.1:41639", "types": [], "enabled": false}	2026-12-31 20:19:14.503396+00
60	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-7e01-b601-f5f2b2cec3bf	medusa.connected	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	{"url": "http://127.0.0.1:33313"}	2026-12-31 20:19:14.505578+00
61	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 20:19:14.686409+00
62	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-31 20:19:14.719426+00
63	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 20:19:14.83936+00
64	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 20:19:14.917632+00
65	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 20:19:15.101448+00
66	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 20:20:15.692228+00
67	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	approval.requested	01a2a97b-8b13-7431-a2f4-472146ffd79a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 20:20:15.762789+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Business NWPC7YY7	pk_hnfh57cif7rx4w3oxd66pwecui3446ssj3x4mof7zs56ocnm4agx	1	{"payout": {"url": "http://127.0.0.1:46711", "sealed_secret": "tUSKoxirm8NNgz9gpPAW36eLyprP/1Uyz4sVswtTgbWbtTuwxVFHuZZ5nj97npyZNXJqP12lOfEpMBjLbUxkUuxt0z+NhY2LhCjZ2MwA"}}	UTC	2026-12-24 19:15:50.112165+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2a97b-8813-764b-82e7-17a57c46539f"}	\N	kiosk-order	2026-12-31 20:19:15.004569+00	2026-12-31 20:20:15.692228+00	f	01a2a97b-88a9-7043-9771-039bce31d825	\N	Kiosk
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7"}	\N	order_4dd75460d245554c9a2d0527d06d227f	2026-12-24 19:15:50.524984+00	2026-12-24 20:17:51.968484+00	f	\N	\N	
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a97b-8724-7db2-997a-c69977747837"}	\N	order_m	2026-12-31 20:19:14.519197+00	2026-12-31 20:19:14.917632+00	t	01a2a97b-877e-7958-b975-c5eb0bc8f181	2026-12-31 20:24:14.541447+00	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2a97b-2fca-7e01-a92a-6693ae6e0c2b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	points	coins	10	20	2	01a2a97b-2fe7-7858-90f6-fd7df79531d3	1	2026-12-24 20:17:52.410133+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana		\N	MMVL4EJR726V6	reader		t	2026-12-24 19:15:50.138536+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	bob		\N	MZ43JEUNON6NM	reader		f	2026-12-30 20:18:53.845929+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0000		\N	MOPX44LOSLZ4N	reader		f	2026-12-31 20:18:53.992138+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0001		\N	MYNVKNM6R4RUE	reader		f	2026-12-31 20:18:53.992138+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2a97b-36b2-72cf-bd50-55ebc043da76	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	01a2a97b-361c-7c4d-8722-c7f9104ab842	72	01a2a97b-3628-74fa-8ead-e1a36c7cd4f9	ledger.grant	delivered	2	[{"at": "2026-12-31T20:18:54.165113Z", "detail": "Down", "status": 500, "milliseconds": 1}, {"at": "2026-12-31T20:18:59.315328Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-31 20:18:54.160112+00	2026-12-31 20:18:59.315673+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_4dd75460d245554c9a2d0527d06d227f	points	2	0	0	01a2a97b-2e22-7bcf-b5f2-834f09193f06	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	o	points	10	4	0	01a2a97b-2ece-71b5-b69c-738bc215583d	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	lines	points	3	1	0	01a2a97b-3047-7054-98e7-8df954d35364	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	approve	points	10	0	0	01a2a97b-30fc-7994-96f6-0ea8e1f41370	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_m	points	2	0	0	01a2a97b-87c9-714b-be12-472a8e264251	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-order	points	2	0	0	01a2a97b-8acf-7ded-b8dd-1fe4ebcb9725	0
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2a97b-2706-7692-bb7e-0d17ed21267c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	grant	5000	5000	0	5000	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 19:15:50.148766+00
2	01a2a97b-2706-7692-bb7e-0d17ed21267c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 19:15:50.148766+00
3	01a2a97b-270d-7a85-9672-4704d3d918b9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	grant	5000	0	0	5000	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "5000"}]	2026-12-24 19:15:50.156583+00
4	01a2a97b-270d-7a85-9672-4704d3d918b9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 19:15:50.156583+00
5	01a2a97b-2710-7688-8e80-520720c2920a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	520337a5-af61-5bd0-9a4d-6b5801a7bc9b	diamond	grant	5000	5000	0	5000	[{"lot": "01a2a97b-2710-7653-8bf4-81dde30930e5", "amount": "5000"}]	2026-12-24 19:15:50.159544+00
6	01a2a97b-2710-7688-8e80-520720c2920a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 19:15:50.159544+00
7	01a2a97b-2712-7ab6-9350-704a4ec9b4d8	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	ruby	grant	5000	5000	0	5000	[{"lot": "01a2a97b-2712-7aab-a82b-16e54a6750be", "amount": "5000"}]	2026-12-24 19:15:50.162179+00
8	01a2a97b-2712-7ab6-9350-704a4ec9b4d8	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 19:15:50.162179+00
9	01a2a97b-2e22-7af1-87af-222e9d905911	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	spend	-500	0	0	4500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "-500"}]	2026-12-24 20:17:51.968484+00
10	01a2a97b-2e22-7af1-87af-222e9d905911	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	spend	500	0	0	\N	\N	2026-12-24 20:17:51.968484+00
11	01a2a97b-2e22-7bd6-b8c5-5f14365ed9fe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	2	2	0	5002	[{"lot": "01a2a97b-2e22-7bcf-b5f2-834f09193f06", "amount": "2", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:51.968484+00
12	01a2a97b-2e22-7bd6-b8c5-5f14365ed9fe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-2	-2	0	\N	\N	2026-12-24 20:17:51.968484+00
13	01a2a97b-2ece-705b-bf99-d1394c1ff60d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	redeem	-30	-30	0	4972	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.138777+00
14	01a2a97b-2ece-705b-bf99-d1394c1ff60d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	redeem	30	30	0	\N	\N	2026-12-24 20:17:52.138777+00
15	01a2a97b-2ece-71c4-86e3-ab483a8c6ebb	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	10	10	0	4982	[{"lot": "01a2a97b-2ece-71b5-b69c-738bc215583d", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.138777+00
16	01a2a97b-2ece-71c4-86e3-ab483a8c6ebb	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 20:17:52.138777+00
17	01a2a97b-2f33-7278-a687-f5b09ddcb79d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	return	12	12	0	4994	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.227338+00
18	01a2a97b-2f33-7278-a687-f5b09ddcb79d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	return	-12	-12	0	\N	\N	2026-12-24 20:17:52.227338+00
19	01a2a97b-2f33-72db-a010-51b59214432b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	bc2c558b-0218-5e74-85fd-ff88a928e0c4	credit	issue	28	28	0	28	[{"lot": "01a2a97b-2f33-72d4-b014-6ae8aafa5ac0", "amount": "28"}]	2026-12-24 20:17:52.227338+00
20	01a2a97b-2f33-72db-a010-51b59214432b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	credit	issue	-28	-28	0	\N	\N	2026-12-24 20:17:52.227338+00
21	01a2a97b-2f3d-78e0-8c74-ca6895b953ce	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	take_back	-4	-4	0	4990	[{"lot": "01a2a97b-2ece-71b5-b69c-738bc215583d", "amount": "-4", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.227338+00
22	01a2a97b-2f3d-78e0-8c74-ca6895b953ce	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	take_back	4	4	0	\N	\N	2026-12-24 20:17:52.227338+00
23	01a2a97b-2fe7-7858-90f6-fd7df79531d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	convert	-10	-10	0	4980	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.416675+00
24	01a2a97b-2fe7-7858-90f6-fd7df79531d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	convert	20	0	0	4520	[{"lot": "01a2a97b-2fe7-7845-a4c5-5634b78cf495", "amount": "20"}]	2026-12-24 20:17:52.416675+00
25	01a2a97b-2fe7-7858-90f6-fd7df79531d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	convert	10	10	0	\N	\N	2026-12-24 20:17:52.416675+00
26	01a2a97b-2fe7-7858-90f6-fd7df79531d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	convert	-20	0	0	\N	\N	2026-12-24 20:17:52.416675+00
27	01a2a97b-3047-7060-bf4d-83987554dafe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	3	3	0	4983	[{"lot": "01a2a97b-3047-7054-98e7-8df954d35364", "amount": "3", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.514641+00
28	01a2a97b-3047-7060-bf4d-83987554dafe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-3	-3	0	\N	\N	2026-12-24 20:17:52.514641+00
29	01a2a97b-3099-793e-a065-cd92e850fc1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	take_back	-1	-1	0	4982	[{"lot": "01a2a97b-3047-7054-98e7-8df954d35364", "amount": "-1", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.596548+00
30	01a2a97b-3099-793e-a065-cd92e850fc1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	take_back	1	1	0	\N	\N	2026-12-24 20:17:52.596548+00
31	01a2a97b-30fc-78f7-a157-6632e0df1f1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	redeem	-80	-80	0	4902	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.698109+00
32	01a2a97b-30fc-78f7-a157-6632e0df1f1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	redeem	80	80	0	\N	\N	2026-12-24 20:17:52.698109+00
33	01a2a97b-30fc-7998-b718-8b5e3922056a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	10	10	0	4912	[{"lot": "01a2a97b-30fc-7994-96f6-0ea8e1f41370", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:17:52.698109+00
34	01a2a97b-30fc-7998-b718-8b5e3922056a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 20:17:52.698109+00
35	01a2a97b-3165-757a-b5d8-9428c25993ff	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	adjust	7	0	0	4527	[{"lot": "01a2a97b-3165-756c-bbd4-3c0d39f32b0b", "amount": "7"}]	2026-12-24 20:17:52.804752+00
36	01a2a97b-3165-757a-b5d8-9428c25993ff	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 20:17:52.804752+00
37	01a2a97b-3297-71da-9d96-74e914f1b170	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	adjust	7	0	0	4534	[{"lot": "01a2a97b-3297-71d1-b732-c8f73f71dd1a", "amount": "7"}]	2026-12-24 20:17:53.110566+00
38	01a2a97b-3297-71da-9d96-74e914f1b170	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 20:17:53.110566+00
39	01a2a97b-34c3-7a0d-b373-5dcae3f2a28b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	520337a5-af61-5bd0-9a4d-6b5801a7bc9b	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2a97b-2710-7653-8bf4-81dde30930e5", "amount": "-10"}]	2026-12-30 20:18:53.645336+00
40	01a2a97b-34c3-7a0d-b373-5dcae3f2a28b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-30 20:18:53.645336+00
41	01a2a97b-350c-7d8e-9274-e8124a92c513	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2a97b-2712-7aab-a82b-16e54a6750be", "amount": "-10"}]	2026-12-30 20:18:53.738409+00
42	01a2a97b-350c-7d8e-9274-e8124a92c513	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 20:18:53.738409+00
43	01a2a97b-357a-7a68-8ad5-ea3c62a20c17	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	d0c49e38-36c7-548d-94dc-436a2dad25ae	points	grant	5	5	0	5	[{"lot": "01a2a97b-357a-7a52-9b3b-8799026fdffc", "amount": "5", "expires_at": "2026-12-30T21:18:53Z"}]	2026-12-30 20:18:53.845929+00
44	01a2a97b-357a-7a68-8ad5-ea3c62a20c17	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	grant	-5	-5	0	\N	\N	2026-12-30 20:18:53.845929+00
45	01a2a97b-3584-7acb-a359-c924762354d6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	d0c49e38-36c7-548d-94dc-436a2dad25ae	points	grant	6	6	0	11	[{"lot": "01a2a97b-3584-7aae-842f-1b021dd015b3", "amount": "6", "expires_at": "2027-01-19T20:18:53Z"}]	2026-12-30 20:18:53.860317+00
46	01a2a97b-3584-7acb-a359-c924762354d6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	grant	-6	-6	0	\N	\N	2026-12-30 20:18:53.860317+00
47	01a2a97b-35ac-7a81-86ae-5718f66cbd19	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	d0c49e38-36c7-548d-94dc-436a2dad25ae	points	expire	-5	-5	0	6	[{"lot": "01a2a97b-357a-7a52-9b3b-8799026fdffc", "amount": "-5", "expires_at": "2026-12-30T21:18:53Z"}]	2026-12-31 20:18:53.899566+00
48	01a2a97b-35ac-7a81-86ae-5718f66cbd19	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	expire	5	5	0	\N	\N	2026-12-31 20:18:53.899566+00
49	01a2a97b-360f-7a41-982b-47a978898a6b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	8442c5fc-30ac-584d-89e0-631d737a3f54	coins	grant	10	0	0	10	[{"lot": "01a2a97b-360e-7578-804b-c70114e4cbcd", "amount": "10"}]	2026-12-31 20:18:53.992138+00
50	01a2a97b-360f-7a41-982b-47a978898a6b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 20:18:53.992138+00
51	01a2a97b-360f-7a5a-87c9-33eac0efbbf2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	235753d9-8898-5cb0-b4ab-c7b8b25424d6	coins	grant	10	0	0	10	[{"lot": "01a2a97b-360e-758c-8140-c0124d24d708", "amount": "10"}]	2026-12-31 20:18:53.992138+00
52	01a2a97b-360f-7a5a-87c9-33eac0efbbf2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 20:18:53.992138+00
53	01a2a97b-3628-74fa-8ead-e1a36c7cd4f9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	grant	1	0	0	4535	[{"lot": "01a2a97b-3628-74e7-a05b-46cdae4ce1e0", "amount": "1"}]	2026-12-31 20:18:54.024054+00
54	01a2a97b-3628-74fa-8ead-e1a36c7cd4f9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	grant	-1	0	0	\N	\N	2026-12-31 20:18:54.024054+00
55	01a2a97b-87c7-7a31-bf8f-003ae30690ae	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	spend	-500	0	0	4035	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "-500"}]	2026-12-31 20:19:14.917632+00
56	01a2a97b-87c7-7a31-bf8f-003ae30690ae	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	spend	500	0	0	\N	\N	2026-12-31 20:19:14.917632+00
57	01a2a97b-87c9-7152-8431-be960be6704b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	2	2	0	4914	[{"lot": "01a2a97b-87c9-714b-be12-472a8e264251", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 20:19:14.917632+00
58	01a2a97b-87c9-7152-8431-be960be6704b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 20:19:14.917632+00
59	01a2a97b-8acf-7d32-8dd4-1eb97ce516ac	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	spend	-500	0	0	3535	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "-500"}]	2026-12-31 20:20:15.692228+00
60	01a2a97b-8acf-7d32-8dd4-1eb97ce516ac	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	spend	500	0	0	\N	\N	2026-12-31 20:20:15.692228+00
61	01a2a97b-8acf-7df8-98a6-11638972c350	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	b785c7b2-f935-5dd2-a29d-d62b2ca83882	points	earn	2	2	0	4916	[{"lot": "01a2a97b-8acf-7ded-b8dd-1fe4ebcb9725", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 20:20:15.692228+00
62	01a2a97b-8acf-7df8-98a6-11638972c350	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 20:20:15.692228+00
63	01a2a97b-8b16-76e8-b549-cd1379ac448e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	97ecca33-7388-56bb-9c60-d543857faa3d	coins	grant	3	0	0	3538	[{"lot": "01a2a97b-8b16-76df-a4f7-9e46573263d7", "amount": "3"}]	2026-12-31 20:20:15.766232+00
64	01a2a97b-8b16-76e8-b549-cd1379ac448e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	\N	coins	grant	-3	0	0	\N	\N	2026-12-31 20:20:15.766232+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	1	01a2a97b-26ea-7459-9b96-78185d560237	program.changed	2	2026-12-24 19:15:50.112041+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	2	01a2a97b-26fc-7987-a313-32335b91aedb	customer.changed	9	2026-12-24 19:15:50.138536+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	3	01a2a97b-2706-7692-bb7e-0d17ed21267c	ledger.grant	\N	2026-12-24 19:15:50.148766+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	4	01a2a97b-270d-7a85-9672-4704d3d918b9	ledger.grant	\N	2026-12-24 19:15:50.156583+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	5	01a2a97b-2710-7688-8e80-520720c2920a	ledger.grant	\N	2026-12-24 19:15:50.159544+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	6	01a2a97b-2712-7ab6-9350-704a4ec9b4d8	ledger.grant	\N	2026-12-24 19:15:50.162179+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	7	01a2a97b-2876-7061-b758-725fbdef4c15	price.set	11	2026-12-24 19:15:50.518008+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	8	01a2a97b-2bbd-7de6-977b-e2d66e7de4b0	redemption.held	12	2026-12-24 19:16:51.355526+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	9	01a2a97b-2c12-7338-a486-76be74627f0e	redemption.released	13	2026-12-24 19:16:51.440957+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	10	01a2a97b-2c53-797f-b691-6e27ecac381f	redemption.held	14	2026-12-24 19:16:51.506113+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	11	01a2a97b-2cbf-7ab4-b2b1-0a6db7d6de96	redemption.released	15	2026-12-24 20:17:51.611237+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	12	01a2a97b-2ddf-7226-8e44-9403f688eea9	redemption.held	16	2026-12-24 20:17:51.902298+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	13	01a2a97b-2e22-7ae1-9e93-84e9d842cc1f	redemption.captured	17	2026-12-24 20:17:51.968484+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	14	01a2a97b-2e22-7af1-87af-222e9d905911	ledger.spend	\N	2026-12-24 20:17:51.968484+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	15	01a2a97b-2e22-7bd6-b8c5-5f14365ed9fe	ledger.earn	\N	2026-12-24 20:17:51.968484+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	16	01a2a97b-2ece-703d-a134-5367b39d0f3b	redemption.captured	18	2026-12-24 20:17:52.138777+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	17	01a2a97b-2ece-705b-bf99-d1394c1ff60d	ledger.redeem	\N	2026-12-24 20:17:52.138777+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	18	01a2a97b-2ece-71c4-86e3-ab483a8c6ebb	ledger.earn	\N	2026-12-24 20:17:52.138777+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	19	01a2a97b-2f33-7278-a687-f5b09ddcb79d	ledger.return	\N	2026-12-24 20:17:52.227338+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	20	01a2a97b-2f33-72db-a010-51b59214432b	ledger.issue	\N	2026-12-24 20:17:52.227338+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	21	01a2a97b-2f3d-78e0-8c74-ca6895b953ce	ledger.take_back	\N	2026-12-24 20:17:52.227338+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	22	01a2a97b-2f3d-7a23-bdca-6298b015c519	order.partially_refunded	19	2026-12-24 20:17:52.227338+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	23	01a2a97b-2fe7-7858-90f6-fd7df79531d3	ledger.convert	\N	2026-12-24 20:17:52.416675+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	24	01a2a97b-3047-7060-bf4d-83987554dafe	ledger.earn	\N	2026-12-24 20:17:52.514641+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	25	01a2a97b-3099-793e-a065-cd92e850fc1b	ledger.take_back	\N	2026-12-24 20:17:52.596548+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	26	01a2a97b-3099-79b2-bfd6-f5731d26dec2	order.partially_refunded	20	2026-12-24 20:17:52.596548+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	27	01a2a97b-30c5-73b4-9252-5445b1be28cf	approval.requested	21	2026-12-24 20:17:52.643645+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	28	01a2a97b-30d8-7a0d-aa22-5b70953e3795	approval.approved	22	2026-12-24 20:17:52.656964+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	29	01a2a97b-30fc-78ec-84dc-4a705b3089f9	redemption.captured	23	2026-12-24 20:17:52.698109+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	30	01a2a97b-30fc-78f7-a157-6632e0df1f1b	ledger.redeem	\N	2026-12-24 20:17:52.698109+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	31	01a2a97b-30fc-7998-b718-8b5e3922056a	ledger.earn	\N	2026-12-24 20:17:52.698109+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	32	01a2a97b-3137-78ac-a733-d6e66e045d0c	approval.requested	24	2026-12-24 20:17:52.758848+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	33	01a2a97b-3144-78e9-b1a7-90ab784de8a6	approval.approved	25	2026-12-24 20:17:52.766681+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	34	01a2a97b-3165-757a-b5d8-9428c25993ff	ledger.adjust	\N	2026-12-24 20:17:52.804752+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	35	01a2a97b-3165-75b3-a848-a002905a7ab7	adjustment.posted	26	2026-12-24 20:17:52.804752+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	36	01a2a97b-31a4-71e5-9dbe-fd2c37998be4	approval.requested	27	2026-12-24 20:17:52.866077+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	37	01a2a97b-31ab-7640-b7d0-77f64983aeda	approval.rejected	28	2026-12-24 20:17:52.874245+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	38	01a2a97b-31da-7f20-b7a8-d319742a74bf	approval.requested	29	2026-12-24 20:17:52.922681+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	39	01a2a97b-31f1-7be5-974b-679f698f7b1a	approval.rejected	30	2026-12-24 20:17:52.943971+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	40	01a2a97b-326e-797c-b19c-3626e8b11c88	approval.requested	31	2026-12-24 20:17:53.0673+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	41	01a2a97b-3279-707c-942f-4a24c7f08c15	approval.approved	32	2026-12-24 20:17:53.079934+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	42	01a2a97b-3297-71da-9d96-74e914f1b170	ledger.adjust	\N	2026-12-24 20:17:53.110566+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	43	01a2a97b-3297-7242-901b-eebbd68db6db	adjustment.posted	33	2026-12-24 20:17:53.110566+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	44	01a2a97b-32d0-738a-86db-7f4cfc525eb2	approval.requested	34	2026-12-24 20:17:53.166275+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	45	01a2a97b-332d-7eb7-bf3d-4b1017e9792f	approval.expired	36	2026-12-30 20:18:53.261007+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	46	01a2a97b-33d7-7f1c-b6be-bbf27c679b38	approval.requested	37	2026-12-30 20:18:53.430633+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	47	01a2a97b-33da-70ba-b294-76f6b600b150	withdrawal.pending	38	2026-12-30 20:18:53.430633+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	48	01a2a97b-33e7-7876-9141-523322c4994b	approval.rejected	39	2026-12-30 20:18:53.446105+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	49	01a2a97b-3429-7b8e-add4-f6e46b2f1467	withdrawal.rejected	40	2026-12-30 20:18:53.512723+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	50	01a2a97b-346e-736d-803c-3c0dc2d7880f	approval.requested	41	2026-12-30 20:18:53.581272+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	51	01a2a97b-3470-7b1e-85b5-4784b952bee3	withdrawal.pending	42	2026-12-30 20:18:53.581272+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	52	01a2a97b-347c-7d92-9467-dbcb7b41e03d	approval.approved	43	2026-12-30 20:18:53.592758+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	53	01a2a97b-34a6-799c-b786-60e63da89db5	withdrawal.approved	44	2026-12-30 20:18:53.636419+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	54	01a2a97b-34c1-7dae-84f2-ecf419186e7d	withdrawal.paid	45	2026-12-30 20:18:53.645336+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	55	01a2a97b-34c3-7a0d-b373-5dcae3f2a28b	ledger.withdraw	\N	2026-12-30 20:18:53.645336+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	56	01a2a97b-34fe-75dc-afbe-139bc4d434aa	withdrawal.pending	47	2026-12-30 20:18:53.724631+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	57	01a2a97b-34ff-7987-879e-dd1212c94ea7	withdrawal.approved	48	2026-12-30 20:18:53.724631+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	58	01a2a97b-3502-733a-8536-a131201825e7	withdrawal.paying	49	2026-12-30 20:18:53.729537+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	59	01a2a97b-350a-798b-a024-fa16fbd509fe	withdrawal.paid	50	2026-12-30 20:18:53.738409+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	60	01a2a97b-350c-7d8e-9274-e8124a92c513	ledger.withdraw	\N	2026-12-30 20:18:53.738409+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	61	01a2a97b-353b-7d3c-8080-c8348e343a7d	withdrawal.pending	51	2026-12-30 20:18:53.786922+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	62	01a2a97b-353d-70e8-a590-a6c1623f71c3	withdrawal.approved	52	2026-12-30 20:18:53.786922+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	63	01a2a97b-3542-702b-833e-7807df483a38	withdrawal.paying	53	2026-12-30 20:18:53.791249+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	64	01a2a97b-3553-7db5-826b-d8d9c9c6f5d9	withdrawal.failed	54	2026-12-30 20:18:53.811337+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	65	01a2a97b-357a-7a68-8ad5-ea3c62a20c17	ledger.grant	\N	2026-12-30 20:18:53.845929+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	66	01a2a97b-3584-7acb-a359-c924762354d6	ledger.grant	\N	2026-12-30 20:18:53.860317+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	67	01a2a97b-35ac-7a81-86ae-5718f66cbd19	ledger.expire	\N	2026-12-31 20:18:53.899566+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	68	01a2a97b-35d4-7856-9482-43ecff47c880	expiry.ran	55	2026-12-31 20:18:53.939939+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	69	01a2a97b-360f-7a41-982b-47a978898a6b	ledger.grant	\N	2026-12-31 20:18:53.992138+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	70	01a2a97b-360f-7a5a-87c9-33eac0efbbf2	ledger.grant	\N	2026-12-31 20:18:53.992138+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	71	01a2a97b-360f-7a91-afa9-85eeab5b6666	import.completed	57	2026-12-31 20:18:53.992138+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	72	01a2a97b-3628-74fa-8ead-e1a36c7cd4f9	ledger.grant	\N	2026-12-31 20:18:54.024054+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2a97b-3586-7645-8ff5-e375dfbe2f58	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	bob	6	1	1	0	2026-12-31 20:18:53.869228+00	2026-12-31 20:18:53.939939+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 19:15:17.441757
2	1	t	2026-12-24 19:15:17.460546
3	2	t	2026-12-24 19:15:17.502634
4	3	t	2026-12-24 19:15:17.528069
5	4	t	2026-12-24 19:15:17.540863
6	5	t	2026-12-24 19:15:17.545733
7	6	t	2026-12-24 19:15:17.552114
8	7	t	2026-12-24 19:15:17.559285
9	8	t	2026-12-24 19:15:17.56389
10	9	t	2026-12-24 19:15:17.564542
11	10	t	2026-12-24 19:15:17.56596
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2a97b-2882-7565-9245-4c77ef69c14c	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-24 19:45:50.560668+00	2026-12-24 19:15:50.565893+00	2026-12-24 19:15:50.58924+00
01a2a97b-28e0-79a5-9ac9-807de604c7c7	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-24 19:45:50.639681+00	2026-12-24 19:15:50.647514+00	2026-12-24 19:15:50.676318+00
01a2a97b-299f-7806-9603-e05ac2e7c321	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-24 19:45:50.829737+00	2026-12-24 19:15:50.831721+00	2026-12-24 19:16:50.926536+00
01a2a97b-2b65-77a1-8c6e-620d7e641050	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-24 19:46:51.322267+00	2026-12-24 19:16:51.331718+00	2026-12-24 19:16:51.440957+00
01a2a97b-2c39-7f1c-8dda-d5847b554b96	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	timed_out	2026-12-24 19:46:51.495417+00	2026-12-24 19:16:51.498127+00	2026-12-24 20:17:51.611237+00
01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	captured	2026-12-24 20:47:51.884212+00	2026-12-24 20:17:51.889753+00	2026-12-24 20:17:51.968484+00
01a2a97b-2e62-7bb9-9d3d-f55aa826f88d	b785c7b2-f935-5dd2-a29d-d62b2ca83882	30	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 20:17:52.036347+00	2026-12-24 20:17:52.056336+00
01a2a97b-2ec4-78c5-be25-2561841ffefa	b785c7b2-f935-5dd2-a29d-d62b2ca83882	30	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 20:17:52.135621+00	2026-12-24 20:17:52.138777+00
01a2a97b-2f71-7355-807c-6a72c72868bf	b785c7b2-f935-5dd2-a29d-d62b2ca83882	10	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 20:17:52.357735+00	2026-12-24 20:17:52.369368+00
01a2a97b-2fca-7e01-a92a-6693ae6e0c2b	b785c7b2-f935-5dd2-a29d-d62b2ca83882	10	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 20:17:52.410133+00	2026-12-24 20:17:52.416675+00
01a2a97b-30c2-7708-8bc5-dac7c87833a6	b785c7b2-f935-5dd2-a29d-d62b2ca83882	80	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 20:17:52.643645+00	2026-12-24 20:17:52.698109+00
01a2a97b-31a0-7b4b-ba33-8a48f9fd8d6c	b785c7b2-f935-5dd2-a29d-d62b2ca83882	80	[{"lot": "01a2a97b-2706-7682-a55c-1110f3e7e297", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 20:17:52.866077+00	2026-12-24 20:17:52.893106+00
01a2a97b-33c5-7ebe-8d08-c10125a7a971	520337a5-af61-5bd0-9a4d-6b5801a7bc9b	10	[{"lot": "01a2a97b-2710-7653-8bf4-81dde30930e5", "amount": "10"}]	released	\N	2026-12-30 20:18:53.430633+00	2026-12-30 20:18:53.512723+00
01a2a97b-3460-770d-b34a-dd6363258807	520337a5-af61-5bd0-9a4d-6b5801a7bc9b	10	[{"lot": "01a2a97b-2710-7653-8bf4-81dde30930e5", "amount": "10"}]	captured	\N	2026-12-30 20:18:53.581272+00	2026-12-30 20:18:53.645336+00
01a2a97b-34f3-79f9-b2c1-25624dd42a3e	cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	10	[{"lot": "01a2a97b-2712-7aab-a82b-16e54a6750be", "amount": "10"}]	captured	\N	2026-12-30 20:18:53.724631+00	2026-12-30 20:18:53.738409+00
01a2a97b-3531-7999-ac6c-9af3dfd844c7	cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	10	[{"lot": "01a2a97b-2712-7aab-a82b-16e54a6750be", "amount": "10"}]	released	\N	2026-12-30 20:18:53.786922+00	2026-12-30 20:18:53.811337+00
01a2a97b-862d-7542-a90c-3ba76a0b8c15	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-31 20:49:14.536173+00	2026-12-31 20:19:14.53819+00	2026-12-31 20:19:14.593909+00
01a2a97b-869e-74bc-81b8-cfd5250fe35f	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	released	2026-12-31 20:49:14.641726+00	2026-12-31 20:19:14.6444+00	2026-12-31 20:19:14.719426+00
01a2a97b-8724-7db2-997a-c69977747837	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	captured	\N	2026-12-31 20:19:14.786283+00	2026-12-31 20:19:14.917632+00
01a2a97b-8813-764b-82e7-17a57c46539f	97ecca33-7388-56bb-9c60-d543857faa3d	500	[{"lot": "01a2a97b-270d-7a79-b3d1-06519b54f2bf", "amount": "500"}]	captured	\N	2026-12-31 20:19:15.029815+00	2026-12-31 20:20:15.692228+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cart "k"	\\x9948b55ca8d6fb7e706a47ec32f581e18e857bfcb45074a0d977ec6287ddeacf	\N	01a2a97b-2de7-73f6-87aa-1839be2dbe6e	2026-12-24 20:17:51.911255+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2a97b-2eac-7548-85eb-687140d18727	2026-12-24 20:17:52.108343+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2a97b-3026-734d-a015-4c1c7ab1ef76	2026-12-24 20:17:52.486213+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2a97b-3042-79dc-8c84-6fd4c3bdf143	2026-12-24 20:17:52.514641+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2a97b-3049-7ea3-a689-4ea41dde7ca9	2026-12-24 20:17:52.521956+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2a97b-30ac-7669-8b7c-1c90def05119	2026-12-24 20:17:52.620416+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2a97b-3190-740e-9ee5-e3e1bf54498b	2026-12-24 20:17:52.848261+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2a97b-87a7-7060-a265-078802ebfc06	2026-12-31 20:19:14.887022+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2a97b-8a68-7d05-a145-8499ccf30b6c	2026-12-31 20:20:15.592848+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2a97b-8b16-76e8-b549-cd1379ac448e", "rate": null, "type": "grant", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2026-12-31T20:20:15.766232Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2026-12-31 20:20:15.766232+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a2a97b-35fc-7185-ba1a-8cc3742a8e7f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2a97b-26f6-759f-b2e5-e4e69244926a	1	2026-12-31 20:18:53.980122+00	2026-12-31 20:18:54.002267+00	2026-12-31 20:18:53.992138+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2a97b-87c9-714b-be12-472a8e264251	b785c7b2-f935-5dd2-a29d-d62b2ca83882	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 20:19:14.917632+00
01a2a97b-270d-7a79-b3d1-06519b54f2bf	97ecca33-7388-56bb-9c60-d543857faa3d	5000	3500	0	0	\N	\N	f	2026-12-24 19:15:50.156583+00
01a2a97b-8acf-7ded-b8dd-1fe4ebcb9725	b785c7b2-f935-5dd2-a29d-d62b2ca83882	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 20:20:15.692228+00
01a2a97b-8b16-76df-a4f7-9e46573263d7	97ecca33-7388-56bb-9c60-d543857faa3d	3	3	0	0	\N	\N	f	2026-12-31 20:20:15.766232+00
01a2a97b-2e22-7bcf-b5f2-834f09193f06	b785c7b2-f935-5dd2-a29d-d62b2ca83882	2	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 20:17:51.968484+00
01a2a97b-2f33-72d4-b014-6ae8aafa5ac0	bc2c558b-0218-5e74-85fd-ff88a928e0c4	28	28	0	0	\N	\N	f	2026-12-24 20:17:52.227338+00
01a2a97b-2ece-71b5-b69c-738bc215583d	b785c7b2-f935-5dd2-a29d-d62b2ca83882	10	6	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 20:17:52.138777+00
01a2a97b-2fe7-7845-a4c5-5634b78cf495	97ecca33-7388-56bb-9c60-d543857faa3d	20	20	0	0	\N	\N	f	2026-12-24 20:17:52.416675+00
01a2a97b-3047-7054-98e7-8df954d35364	b785c7b2-f935-5dd2-a29d-d62b2ca83882	3	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 20:17:52.514641+00
01a2a97b-30fc-7994-96f6-0ea8e1f41370	b785c7b2-f935-5dd2-a29d-d62b2ca83882	10	10	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 20:17:52.698109+00
01a2a97b-3165-756c-bbd4-3c0d39f32b0b	97ecca33-7388-56bb-9c60-d543857faa3d	7	7	0	0	\N	\N	f	2026-12-24 20:17:52.804752+00
01a2a97b-2706-7682-a55c-1110f3e7e297	b785c7b2-f935-5dd2-a29d-d62b2ca83882	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 19:15:50.148766+00
01a2a97b-3297-71d1-b732-c8f73f71dd1a	97ecca33-7388-56bb-9c60-d543857faa3d	7	7	0	0	\N	\N	f	2026-12-24 20:17:53.110566+00
01a2a97b-2710-7653-8bf4-81dde30930e5	520337a5-af61-5bd0-9a4d-6b5801a7bc9b	5000	4990	0	0	\N	\N	f	2026-12-24 19:15:50.159544+00
01a2a97b-2712-7aab-a82b-16e54a6750be	cc0c0d17-59f6-5ba4-aadf-8f75b9fdfc22	5000	4990	0	0	\N	\N	f	2026-12-24 19:15:50.162179+00
01a2a97b-357a-7a52-9b3b-8799026fdffc	d0c49e38-36c7-548d-94dc-436a2dad25ae	5	0	0	5	2026-12-30 21:18:53+00	\N	f	2026-12-30 20:18:53.845929+00
01a2a97b-3584-7aae-842f-1b021dd015b3	d0c49e38-36c7-548d-94dc-436a2dad25ae	6	6	0	0	2027-01-19 20:18:53+00	\N	t	2026-12-30 20:18:53.860317+00
01a2a97b-360e-7578-804b-c70114e4cbcd	8442c5fc-30ac-584d-89e0-631d737a3f54	10	10	0	0	\N	\N	f	2026-12-31 20:18:53.992138+00
01a2a97b-360e-758c-8140-c0124d24d708	235753d9-8898-5cb0-b4ab-c7b8b25424d6	10	10	0	0	\N	\N	f	2026-12-31 20:18:53.992138+00
01a2a97b-3628-74e7-a05b-46cdae4ce1e0	97ecca33-7388-56bb-9c60-d543857faa3d	1	1	0	0	\N	\N	f	2026-12-31 20:18:54.024054+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2a97b-8724-7db2-997a-c69977747837	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	COINS-IWWOZ3	promo_COINS-IWWOZ3	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 20:19:14.788732+00	0	\N
01a2a97b-869e-74bc-81b8-cfd5250fe35f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	COINS-TSYASA	promo_COINS-TSYASA	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 20:19:14.647504+00	0	\N
01a2a97b-862d-7542-a90c-3ba76a0b8c15	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	COINS-MGKPBJ	promo_COINS-MGKPBJ	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 20:19:14.541447+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	http://127.0.0.1:33313	pk_fedcba9876543210	\\xb50ffde40841236feec7c6684c6924438cef79dd6f68e0d703b4cdb05bdc451b19db6acbb13d1102aa1c694e30fc10	2026-12-31 20:19:14.505599+00	2026-12-31 20:19:14.505578+00	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2a97b-2e22-7c04-804f-5d84a1731668	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	2	5002	order_4dd75460d245554c9a2d0527d06d227f	\N	2026-12-24 20:17:51.968484+00	\N
01a2a97b-2ece-71e9-a954-394108dbac66	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	10	4982	o	\N	2026-12-24 20:17:52.138777+00	\N
01a2a97b-2f33-72b9-93fb-fdccb182facf	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	refunded	points	12	4994	o	\N	2026-12-24 20:17:52.227338+00	\N
01a2a97b-2f33-72fc-9ae9-f67afc9729b5	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	refunded	credit	28	28	o	\N	2026-12-24 20:17:52.227338+00	\N
01a2a97b-2f3d-79e5-9fa7-56d1e80e529b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	taken_back	points	4	4990	o	\N	2026-12-24 20:17:52.227338+00	\N
01a2a97b-3047-70a7-9340-10ec75107831	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	3	4983	lines	\N	2026-12-24 20:17:52.514641+00	\N
01a2a97b-3099-7987-83c9-75777af3e7f7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	taken_back	points	1	4982	lines	\N	2026-12-24 20:17:52.596548+00	\N
01a2a97b-30fc-79b1-bf9c-2237877e7e0b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	10	4912	approve	\N	2026-12-24 20:17:52.698109+00	\N
01a2a97b-342d-742c-91f7-d230ae3ba7c2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	withdrawal_returned	diamond	10	5000	01a2a97b-33c5-7ebe-8d08-c10125a7a971	\N	2026-12-30 20:18:53.512723+00	\N
01a2a97b-34c3-7a59-9768-b35ac632552a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	withdrawal_paid	diamond	10	4990	01a2a97b-3460-770d-b34a-dd6363258807	\N	2026-12-30 20:18:53.645336+00	\N
01a2a97b-350c-7dd8-9f35-c298c7a19303	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	withdrawal_paid	ruby	10	4990	01a2a97b-34f3-79f9-b2c1-25624dd42a3e	\N	2026-12-30 20:18:53.738409+00	\N
01a2a97b-3558-77a2-97df-72d09fc4f025	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	withdrawal_returned	ruby	10	4990	01a2a97b-3531-7999-ac6c-9af3dfd844c7	\N	2026-12-30 20:18:53.811337+00	\N
01a2a97b-35af-79f3-b2d6-7dfefb58587a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	bob	expiring	points	6	\N		2027-01-19 20:18:53+00	2026-12-31 20:18:53.901871+00	\N
01a2a97b-87c9-717c-abaa-cd20504e7f93	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	2	4914	order_m	\N	2026-12-31 20:19:14.917632+00	\N
01a2a97b-8acf-7e28-a184-20472dba08d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	earned	points	2	4916	kiosk-order	\N	2026-12-31 20:20:15.692228+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0000	coins	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f	10
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	c0001	coins	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T19:15:50.524984Z", "promotions": [{"id": "01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7", "code": "COINS-HJU4UQ", "value": "20"}], "updated_at": "2026-12-24T19:15:50.524984Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T20:47:51.884212Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 20:17:51.837027+00	2026-12-24 20:17:51.902298+00	\N
01a2a97b-2cbf-7ac7-881f-343e11ae0b88	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a97b-2c39-7f1c-8dda-d5847b554b96", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-24T19:46:51.495417Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T19:15:50.524984Z", "promotions": [], "updated_at": "2026-12-24T19:15:50.524984Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 20:17:51.611237+00	2026-12-24 20:17:51.637648+00	\N
01a2a97b-28e0-79a5-9ac9-807de604c7c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 19:15:50.624628+00	2026-12-24 19:15:50.782898+00	\N
01a2a97b-299f-7806-9603-e05ac2e7c321	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 19:15:50.815523+00	2026-12-24 20:17:52.025148+00	2026-12-24 19:16:50.881483+00
01a2a97b-2c39-7f1c-8dda-d5847b554b96	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-2c39-7f1c-8dda-d5847b554b96"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T19:15:50.524984Z", "promotions": [{"id": "01a2a97b-2c39-7f1c-8dda-d5847b554b96", "code": "COINS-TXMLT6", "value": "20"}], "updated_at": "2026-12-24T19:15:50.524984Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-2c39-7f1c-8dda-d5847b554b96", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T19:46:51.495417Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 19:16:51.481985+00	2026-12-24 19:16:51.506113+00	\N
01a2a97b-2882-7565-9245-4c77ef69c14c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 19:15:50.530351+00	2026-12-24 19:15:50.593657+00	\N
01a2a97b-2b65-77a1-8c6e-620d7e641050	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-2b65-77a1-8c6e-620d7e641050"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T19:15:50.524984Z", "promotions": [{"id": "01a2a97b-2b65-77a1-8c6e-620d7e641050", "code": "COINS-Z3ZS2B", "value": "20"}], "updated_at": "2026-12-24T19:15:50.524984Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-2b65-77a1-8c6e-620d7e641050", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T19:46:51.322267Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 19:16:51.269494+00	2026-12-24 19:16:51.355526+00	\N
01a2a97b-2bfa-76a4-a666-ca163c2473dc	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	RedemptionRelease	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a97b-2b65-77a1-8c6e-620d7e641050", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-24T19:46:51.322267Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T19:15:50.524984Z", "promotions": [], "updated_at": "2026-12-24T19:15:50.524984Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 19:16:51.418431+00	2026-12-24 19:16:51.447091+00	\N
01a2a97b-2de7-73f6-87aa-1839be2dbe6e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	k	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"id": "order_4dd75460d245554c9a2d0527d06d227f", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_4dd75460d245554c9a2d0527d06d227f", "tax": "0", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-24T20:17:51.968484Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a97b-2e1c-7077-a368-bab597ac5dd0", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:51.911255Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 20:17:51.911255+00	2026-12-24 20:17:51.968484+00	\N
01a2a97b-2e50-7b29-8496-7f6c7a94c8da	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	o	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:17:52.016726+00	2026-12-24 20:17:52.077198+00	\N
01a2a97b-2fca-7e01-a92a-6693ae6e0c2b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Conversion	ana	points>coins	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2a97b-2fca-7e01-a92a-6693ae6e0c2b", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-24T20:17:52.410133Z", "customer_id": "ana", "transaction_id": "01a2a97b-2fe7-7858-90f6-fd7df79531d3", "program_version": 1}	\N	2026-12-24 20:17:52.394913+00	2026-12-24 20:17:52.416675+00	\N
01a2a97b-2eac-7548-85eb-687140d18727	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	o	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.138777Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a97b-2ec4-78c5-be25-2561841ffefa", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2a97b-2ec4-78e0-9ade-428599e53c07", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.108343Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 20:17:52.108343+00	2026-12-24 20:17:52.138777+00	\N
01a2a97b-2ff9-7ecf-81a1-443682aad2c5	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	bob	refused	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-24 20:17:52.441967+00	2026-12-24 20:17:52.464447+00	\N
01a2a97b-2f71-7355-807c-6a72c72868bf	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Conversion	ana	points>coins	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:17:52.305215+00	2026-12-24 20:17:52.375032+00	\N
01a2a97b-2eeb-7dec-b0da-062a05b4ee7f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Refund	ana	o	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:17:52.171908+00	2026-12-24 20:17:52.191084+00	\N
01a2a97b-2f09-7c11-99fa-68c91c9562aa	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Refund	ana	o	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2a97b-2f09-7c11-99fa-68c91c9562aa", "to": "store_credit", "debt": {}, "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T20:17:52.138777Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2a97b-2ec4-78c5-be25-2561841ffefa", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2a97b-2ec4-78e0-9ade-428599e53c07", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-24T20:17:52.108343Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-24T20:17:52.227338Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-24 20:17:52.201788+00	2026-12-24 20:17:52.227338+00	\N
01a2a97b-862d-7542-a90c-3ba76a0b8c15	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	m	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-31 20:19:14.509342+00	2026-12-31 20:19:14.613054+00	\N
01a2a97b-3026-734d-a015-4c1c7ab1ef76	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	OrderBatch			{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.514641Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a97b-3044-7116-8da4-6226e0ef597d", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.514641Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.521956Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a97b-304b-7d42-85c3-78b27157e0a2", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.521956Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-24 20:17:52.486213+00	2026-12-24 20:17:52.530439+00	\N
01a2a97b-3042-79dc-8c84-6fd4c3bdf143	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	lines	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.514641Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a97b-3044-7116-8da4-6226e0ef597d", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.514641Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 20:17:52.514641+00	2026-12-24 20:17:52.514641+00	\N
01a2a97b-3049-7ea3-a689-4ea41dde7ca9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout		guest	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.521956Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a97b-304b-7d42-85c3-78b27157e0a2", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.521956Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 20:17:52.521956+00	2026-12-24 20:17:52.521956+00	\N
01a2a97b-3081-798d-80d6-5c2f64d59fe7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Refund	ana	lines	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2a97b-3081-798d-80d6-5c2f64d59fe7", "to": "original", "debt": {}, "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T20:17:52.514641Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2a97b-3044-7116-8da4-6226e0ef597d", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-24T20:17:52.514641Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-24T20:17:52.596548Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-24 20:17:52.577622+00	2026-12-24 20:17:52.596548+00	\N
01a2a97b-3190-740e-9ee5-e3e1bf54498b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	reject	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a97b-31a0-7b4b-ba33-8a48f9fd8d6c", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a97b-31a0-7b62-a8f9-67d6f6cb6516", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.848261Z", "surcharges": "0", "approval_id": "01a2a97b-31a4-71d4-a9d2-c7a533c6a11e", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a97b-31a4-71d4-a9d2-c7a533c6a11e"}}	2026-12-24 20:17:52.848261+00	2026-12-24 20:17:52.897683+00	\N
01a2a97b-30ac-7669-8b7c-1c90def05119	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	approve	{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T20:17:52.698109Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a97b-30c2-7708-8bc5-dac7c87833a6", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a97b-30c2-7717-b26c-ed5511a745d3", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T20:17:52.620416Z", "surcharges": "0", "approval_id": "01a2a97b-30c5-73a6-8a16-5f2c9913a1a9", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 20:17:52.620416+00	2026-12-24 20:17:52.698109+00	\N
01a2a97b-311c-77e6-a58a-73c76d74774e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	AdjustmentApproval	ana		{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2a97b-3137-789d-bc78-6aef39075524", "transaction": {"id": "01a2a97b-3165-757a-b5d8-9428c25993ff", "rate": null, "type": "adjust", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T20:17:52.804752Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 20:17:52.732514+00	2026-12-24 20:17:52.804752+00	\N
01a2a97b-31d0-7942-8ed8-84b5e674b7ff	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	AdjustmentApproval	ana		{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2a97b-31da-7f0f-9740-fc5b1ebf2a55"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a97b-31da-7f0f-9740-fc5b1ebf2a55"}}	2026-12-24 20:17:52.912603+00	2026-12-24 20:17:53.020211+00	\N
01a2a97b-325c-7000-894d-8b67767eab14	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	AdjustmentApproval	ana		{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2a97b-326e-7966-a6f4-08668f0277dd", "transaction": {"id": "01a2a97b-3297-71da-9d96-74e914f1b170", "rate": null, "type": "adjust", "actor": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T20:17:53.110566Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 20:17:53.051996+00	2026-12-24 20:17:53.110566+00	\N
01a2a97b-32c4-7d5b-b787-4f38c4c9b914	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	AdjustmentApproval	ana		{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2a97b-32d0-7375-bf68-4793dd98c8bc"}	{"code": "approval_expired", "figures": {"approval_id": "01a2a97b-32d0-7375-bf68-4793dd98c8bc"}}	2026-12-24 20:17:53.156872+00	2026-12-30 20:18:53.263879+00	2026-12-30 20:18:53.223609+00
01a2a97b-33c5-7ebe-8d08-c10125a7a971	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Withdrawal	ana		{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "oW9TN57pVinYSWwh1Ppl4RsuJSkBtsFc2KFxOkE92YgX1Chp7maz54ZYvoyEwVD6Zj0ZcA1YZMeLlJOmKK5/Una1Lc1mU1SY5hylY430Jwz4j8stvVL+uhR7mWIOUcq4XmGyxfgsaXFIUecFxzsMmHk="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a97b-33c5-7ebe-8d08-c10125a7a971", "log": [{"at": "2026-12-30T20:18:53.430633Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T20:18:53.430633Z", "updated_at": "2026-12-30T20:18:53.434635Z", "approval_id": "01a2a97b-33d7-7f07-abdc-f380a5dd3f1c", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 20:18:53.413962+00	2026-12-30 20:18:53.547499+00	\N
01a2a97b-34f3-79f9-b2c1-25624dd42a3e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Withdrawal	ana		{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "TpNMFZFIMrjyW0AOAFwfHMPxTISceabdfOn+mU8niSHECToZvtjgC0OUB1lO2JxmN3d8Q7QSb2IjjjhwA/TmcwlxG6dUpOaFoRG4QsRgK+31z7XljEe04oEMceXWcrnbJmbmqbvfWQjTONf2rZvxwU4="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a97b-34f3-79f9-b2c1-25624dd42a3e", "log": [{"at": "2026-12-30T20:18:53.724631Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.724631Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T20:18:53.724631Z", "updated_at": "2026-12-30T20:18:53.727649Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 20:18:53.715652+00	2026-12-30 20:18:53.759411+00	\N
01a2a97b-3460-770d-b34a-dd6363258807	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Withdrawal	ana		{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "FMqQ2uTNaFnCZrLVLyW4OYDG21LQM07/Dw07qDpPtJWI+BMrekjLj5eaGgrIMYQJMTf2YL/ZtlV/e+KlfQeYR2AgMFcMKvB+rhX+bEJ43seNOiKZ82Hi+mrwWmnO/YUGogP+NurlQ8vCDAU7v5hZpBg="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2a97b-3460-770d-b34a-dd6363258807", "log": [{"at": "2026-12-30T20:18:53.581272Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T20:18:53.581272Z", "updated_at": "2026-12-30T20:18:53.584773Z", "approval_id": "01a2a97b-346e-7360-9035-c297386403a8", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 20:18:53.568459+00	2026-12-30 20:18:53.690728+00	\N
01a2a97b-3531-7999-ac6c-9af3dfd844c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Withdrawal	ana		{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "YRvMU9e6oD2e7/BMA/ToPWYNxn+TK7UXRU64YF3kyJCzSpW+mspHHrs9gt0AEuHhDuVcNfl7WXjSCgMerMo6KIX0Awy2CDreQSwfBsB1Ti7RLmrG9d7IU502L8iSoVZnt6fY3HuhKFCQXXEzH2HgAGY="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a97b-3531-7999-ac6c-9af3dfd844c7", "log": [{"at": "2026-12-30T20:18:53.786922Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.786922Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T20:18:53.786922Z", "updated_at": "2026-12-30T20:18:53.789091Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 20:18:53.777627+00	2026-12-30 20:18:53.829663+00	\N
01a2a97b-87a7-7060-a265-078802ebfc06	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-31T20:19:14.917632Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a97b-87bf-7408-ab94-e7cd5c790d52", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T20:19:14.887022Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 20:19:14.887022+00	2026-12-31 20:19:14.917632+00	\N
01a2a97b-869e-74bc-81b8-cfd5250fe35f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	m	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-869e-74bc-81b8-cfd5250fe35f"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T20:19:14.519197Z", "promotions": [{"id": "01a2a97b-869e-74bc-81b8-cfd5250fe35f", "code": "COINS-TSYASA", "value": "20"}], "updated_at": "2026-12-31T20:19:14.666041Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-869e-74bc-81b8-cfd5250fe35f", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T20:49:14.641726Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 20:19:14.622305+00	2026-12-31 20:19:14.692069+00	\N
01a2a97b-8813-764b-82e7-17a57c46539f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-8813-764b-82e7-17a57c46539f"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2026-12-31T20:19:15.004569Z", "promotions": [{"id": "01a2a97b-8813-764b-82e7-17a57c46539f", "code": "COINS-CPMM75", "value": "20"}], "updated_at": "2026-12-31T20:19:15.015916Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-8813-764b-82e7-17a57c46539f", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T20:49:15.025984Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 20:19:14.99541+00	2026-12-31 20:19:15.11737+00	\N
01a2a97b-86f7-7dde-a8af-1ea29afa4370	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	RedemptionRelease	ana	m	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a97b-869e-74bc-81b8-cfd5250fe35f", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-31T20:49:14.641726Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T20:19:14.519197Z", "promotions": [], "updated_at": "2026-12-31T20:19:14.666041Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-31 20:19:14.711905+00	2026-12-31 20:19:14.744569+00	\N
01a2a97b-8724-7db2-997a-c69977747837	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	CartRedemption	ana	m	{"id": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a97b-8724-7db2-997a-c69977747837"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T20:19:14.519197Z", "promotions": [{"id": "01a2a97b-8724-7db2-997a-c69977747837", "code": "COINS-IWWOZ3", "value": "20"}], "updated_at": "2026-12-31T20:19:14.813532Z", "customer_id": "ana", "redemptions": [{"id": "01a2a97b-8724-7db2-997a-c69977747837", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T20:49:14.784583Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 20:19:14.756894+00	2026-12-31 20:19:14.853223+00	\N
01a2a97b-8a68-7d05-a145-8499ccf30b6c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2026-12-31T20:20:15.692228Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a97b-8ac5-7ef5-b403-091735ad7203", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2a97b-8ac5-7f40-aeed-8ef2aafdb783", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T20:20:15.592848Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 20:20:15.592848+00	2026-12-31 20:20:15.692228+00	\N
01a2a97b-8b0b-73bc-b7da-e8df938820d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	AdjustmentApproval	ana		{"id": "key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2a97b-8b13-7431-a2f4-472146ffd79a (points_manual_adjustment)	2027-01-05 20:20:15.762789+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2a97b-8b13-7431-a2f4-472146ffd79a"}	\N	2026-12-31 20:20:15.755242+00	2026-12-31 20:20:15.762789+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_4dd75460d245554c9a2d0527d06d227f	01a2a97b-2de7-73f6-87aa-1839be2dbe6e	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31	1	2026-12-24 20:17:51.911255+00	2026-12-24 20:17:51.968484+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	reject	01a2a97b-3190-740e-9ee5-e3e1bf54498b	ana			rejected	USD	100	0	0	0	0	0	f	01a2a97b-31a4-71d4-a9d2-c7a533c6a11e	\N	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	1	2026-12-24 20:17:52.848261+00	\N	\N	\N	\N	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	o	01a2a97b-2eac-7548-85eb-687140d18727	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	1	2026-12-24 20:17:52.108343+00	2026-12-24 20:17:52.138777+00	\N	\N	\N	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	guest	01a2a97b-3049-7ea3-a689-4ea41dde7ca9	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	1	2026-12-24 20:17:52.521956+00	2026-12-24 20:17:52.521956+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	lines	01a2a97b-3042-79dc-8c84-6fd4c3bdf143	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	1	2026-12-24 20:17:52.514641+00	2026-12-24 20:17:52.514641+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_m	01a2a97b-87a7-7060-a265-078802ebfc06	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-31 20:19:14.887022+00	2026-12-31 20:19:14.917632+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	approve	01a2a97b-30ac-7669-8b7c-1c90def05119	ana			paid	USD	100	0	0	0	0	0	f	01a2a97b-30c5-73a6-8a16-5f2c9913a1a9	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	1	2026-12-24 20:17:52.620416+00	2026-12-24 20:17:52.698109+00	\N	\N	\N	\N	\N	\N		0	0
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-order	01a2a97b-8a68-7d05-a145-8499ccf30b6c	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2026-12-31 20:20:15.592848+00	2026-12-31 20:20:15.692228+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2a97b-2e1c-7077-a368-bab597ac5dd0	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_4dd75460d245554c9a2d0527d06d227f	points	coins	500	20	0	01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7
01a2a97b-2ec4-78e0-9ade-428599e53c07	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	o	cash		70	70	0	\N
01a2a97b-2ec4-78c5-be25-2561841ffefa	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	o	points	points	30	30	12	01a2a97b-2ec4-78c5-be25-2561841ffefa
01a2a97b-3044-7116-8da4-6226e0ef597d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	lines	cash		30	30	0	\N
01a2a97b-304b-7d42-85c3-78b27157e0a2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	guest	cash		30	30	0	\N
01a2a97b-30c2-7717-b26c-ed5511a745d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	approve	cash		20	20	0	\N
01a2a97b-30c2-7708-8bc5-dac7c87833a6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	approve	points	points	80	80	0	01a2a97b-30c2-7708-8bc5-dac7c87833a6
01a2a97b-31a0-7b62-a8f9-67d6f6cb6516	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	reject	cash		20	20	0	\N
01a2a97b-31a0-7b4b-ba33-8a48f9fd8d6c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	reject	points	points	80	80	0	01a2a97b-31a0-7b4b-ba33-8a48f9fd8d6c
01a2a97b-87bf-7408-ab94-e7cd5c790d52	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	order_m	points	coins	500	20	0	01a2a97b-8724-7db2-997a-c69977747837
01a2a97b-8ac5-7ef5-b403-091735ad7203	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-order	points	coins	500	20	0	01a2a97b-8813-764b-82e7-17a57c46539f
01a2a97b-8ac5-7f40-aeed-8ef2aafdb783	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-order	other		5	5	0	\N
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 19:15:50.122454+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	COINS-HJU4UQ	20	k	2026-12-24 20:17:51.892054+00
01a2a97b-8724-7db2-997a-c69977747837	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	COINS-IWWOZ3	20	m	2026-12-31 20:19:14.787801+00
01a2a97b-8813-764b-82e7-17a57c46539f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	COINS-CPMM75	20	kiosk-cart	2026-12-31 20:19:15.034866+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	74	01a2a97b-86df-77a8-83a5-3a62868500c0	redemption.held	61	2026-12-31 20:19:14.686409+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	75	01a2a97b-8704-79c2-9e7c-d92447f1fc96	redemption.released	62	2026-12-31 20:19:14.719426+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	76	01a2a97b-8778-7231-a0cc-1d1ec082ed93	redemption.held	63	2026-12-31 20:19:14.83936+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	77	01a2a97b-87c7-7a26-85d9-45001bea3118	redemption.captured	64	2026-12-31 20:19:14.917632+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	78	01a2a97b-87c7-7a31-bf8f-003ae30690ae	ledger.spend	\N	2026-12-31 20:19:14.917632+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	79	01a2a97b-87c9-7152-8431-be960be6704b	ledger.earn	\N	2026-12-31 20:19:14.917632+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	80	01a2a97b-887f-72c2-92b7-37787df25c8b	redemption.held	65	2026-12-31 20:19:15.101448+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	81	01a2a97b-8acf-7d26-a5d2-cbede23ca7cf	redemption.captured	66	2026-12-31 20:20:15.692228+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	82	01a2a97b-8acf-7d32-8dd4-1eb97ce516ac	ledger.spend	\N	2026-12-31 20:20:15.692228+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	83	01a2a97b-8acf-7df8-98a6-11638972c350	ledger.earn	\N	2026-12-31 20:20:15.692228+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	84	01a2a97b-8b13-7440-a342-0cf69ce4cc0b	approval.requested	67	2026-12-31 20:20:15.762789+00
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	85	01a2a97b-8b16-76e8-b549-cd1379ac448e	ledger.grant	\N	2026-12-31 20:20:15.766232+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2a97b-2b65-77a1-8c6e-620d7e641050	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	k	ana	coins	500	20	["mug"]	f	01a2a97b-2b65-77a1-8c6e-620d7e641050	released	cancelled	2026-12-24 19:46:51.322267+00	2026-12-24 19:16:51.327815+00	f
01a2a97b-2c39-7f1c-8dda-d5847b554b96	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	k	ana	coins	500	20	["mug"]	f	01a2a97b-2c39-7f1c-8dda-d5847b554b96	released	timed_out	2026-12-24 19:46:51.495417+00	2026-12-24 19:16:51.496354+00	f
01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	k	ana	coins	500	20	["mug"]	f	01a2a97b-2d9d-707a-ab0a-e9bf48cca3c7	captured		2026-12-24 20:47:51.884212+00	2026-12-24 20:17:51.888035+00	f
01a2a97b-869e-74bc-81b8-cfd5250fe35f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	coins	500	20	["mug"]	f	01a2a97b-869e-74bc-81b8-cfd5250fe35f	released	cancelled	2026-12-31 20:49:14.641726+00	2026-12-31 20:19:14.642797+00	f
01a2a97b-8724-7db2-997a-c69977747837	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	m	ana	coins	500	20	["mug"]	f	01a2a97b-8724-7db2-997a-c69977747837	captured		2026-12-31 20:49:14.784583+00	2026-12-31 20:19:14.78536+00	t
01a2a97b-8813-764b-82e7-17a57c46539f	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2a97b-8813-764b-82e7-17a57c46539f	captured		2026-12-31 20:49:15.025984+00	2026-12-31 20:19:15.0274+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2a97b-2f09-7c11-99fa-68c91c9562aa	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	2026-12-24 20:17:52.227338+00	\N	0	{}	{}	\N
01a2a97b-3081-798d-80d6-5c2f64d59fe7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac	2026-12-24 20:17:52.596548+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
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
01a2a97b-2714-7467-af98-52a3d9260903	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	cashier-pyt3uxtaty22uw5t5bxecae3e7@example.com	The cashier	cashier	\\x243261243131244a626f686f416d42553645544a3035792e74564738652e45362e4a4c52515365485361746f6c67686e417575736e50324559576275	0	f	2026-12-24 19:15:50.515715+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2a97b-2706-7692-bb7e-0d17ed21267c	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-24 19:15:50.148766+00
01a2a97b-270d-7a85-9672-4704d3d918b9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-24 19:15:50.156583+00
01a2a97b-2710-7688-8e80-520720c2920a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-24 19:15:50.159544+00
01a2a97b-2712-7ab6-9350-704a4ec9b4d8	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-24 19:15:50.162179+00
01a2a97b-2e22-7af1-87af-222e9d905911	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	spend	cart	k		key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31			\N	1	2026-12-24 20:17:51.968484+00
01a2a97b-2e22-7bd6-b8c5-5f14365ed9fe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	order_4dd75460d245554c9a2d0527d06d227f		key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31			0.1	1	2026-12-24 20:17:51.968484+00
01a2a97b-2ece-705b-bf99-d1394c1ff60d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	redeem	order	o		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			1	1	2026-12-24 20:17:52.138777+00
01a2a97b-2ece-71c4-86e3-ab483a8c6ebb	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	o		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			0.1	1	2026-12-24 20:17:52.138777+00
01a2a97b-2f33-7278-a687-f5b09ddcb79d	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	return	order	o		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			\N	1	2026-12-24 20:17:52.227338+00
01a2a97b-2f33-72db-a010-51b59214432b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	issue	order	o		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			\N	1	2026-12-24 20:17:52.227338+00
01a2a97b-2f3d-78e0-8c74-ca6895b953ce	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	take_back	order	o		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			\N	1	2026-12-24 20:17:52.227338+00
01a2a97b-2fe7-7858-90f6-fd7df79531d3	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	convert	conversion	01a2a97b-2fca-7e01-a92a-6693ae6e0c2b		key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31			2	1	2026-12-24 20:17:52.416675+00
01a2a97b-3047-7060-bf4d-83987554dafe	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	lines		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			0.1	1	2026-12-24 20:17:52.514641+00
01a2a97b-3099-793e-a065-cd92e850fc1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	take_back	order	lines		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			\N	1	2026-12-24 20:17:52.596548+00
01a2a97b-30fc-78f7-a157-6632e0df1f1b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	redeem	order	approve		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			1	1	2026-12-24 20:17:52.698109+00
01a2a97b-30fc-7998-b718-8b5e3922056a	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	approve		key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac			0.1	1	2026-12-24 20:17:52.698109+00
01a2a97b-3165-757a-b5d8-9428c25993ff	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	adjust	adjustment			key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac		Count	\N	1	2026-12-24 20:17:52.804752+00
01a2a97b-3297-71da-9d96-74e914f1b170	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	adjust	adjustment			key:01a2a97b-26f5-735d-94d1-b29f0b5d17ac		Count	\N	1	2026-12-24 20:17:53.110566+00
01a2a97b-34c3-7a0d-b373-5dcae3f2a28b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	withdraw	withdrawal	01a2a97b-3460-770d-b34a-dd6363258807		key:01a2a97b-26f6-759f-b2e5-e4e69244926a			1	1	2026-12-30 20:18:53.645336+00
01a2a97b-350c-7d8e-9274-e8124a92c513	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	withdraw	withdrawal	01a2a97b-34f3-79f9-b2c1-25624dd42a3e		key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31			1	1	2026-12-30 20:18:53.738409+00
01a2a97b-357a-7a68-8ad5-ea3c62a20c17	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-30 20:18:53.845929+00
01a2a97b-3584-7acb-a359-c924762354d6	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-30 20:18:53.860317+00
01a2a97b-35ac-7a81-86ae-5718f66cbd19	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	expire				system			\N	1	2026-12-31 20:18:53.899566+00
01a2a97b-360f-7a41-982b-47a978898a6b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant	import	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f		key:01a2a97b-26f6-759f-b2e5-e4e69244926a		Opening balance	\N	1	2026-12-31 20:18:53.992138+00
01a2a97b-360f-7a5a-87c9-33eac0efbbf2	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant	import	01a2a97b-35fc-7185-ba1a-8cc3742a8e7f		key:01a2a97b-26f6-759f-b2e5-e4e69244926a		Opening balance	\N	1	2026-12-31 20:18:53.992138+00
01a2a97b-3628-74fa-8ead-e1a36c7cd4f9	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Test	\N	1	2026-12-31 20:18:54.024054+00
01a2a97b-87c7-7a31-bf8f-003ae30690ae	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	spend	cart	m		system			\N	1	2026-12-31 20:19:14.917632+00
01a2a97b-87c9-7152-8431-be960be6704b	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	order_m		system			0.1	1	2026-12-31 20:19:14.917632+00
01a2a97b-8acf-7d32-8dd4-1eb97ce516ac	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	spend	cart	kiosk-cart		system			\N	1	2026-12-31 20:20:15.692228+00
01a2a97b-8acf-7df8-98a6-11638972c350	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	earn	order	kiosk-order		system			0.1	1	2026-12-31 20:20:15.692228+00
01a2a97b-8b16-76e8-b549-cd1379ac448e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	grant				key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31		Kept	\N	1	2026-12-31 20:20:15.766232+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2a97b-26e0-706a-a7e9-4ed358b41ba1	mug	both	500	2026-12-24 19:15:50.518008+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2a97b-361c-7c4d-8722-c7f9104ab842	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	http://127.0.0.1:41639/hook?token=hush		[]	f	\\x49a6e7a071862e2622e8f8a8478883a1bfcd3cc4efad816ba7d8da595d00539324607e9b067ab3b17ec0e3822e44c29d4acc42e02bac478261df0167289540d223d35bf9d5cb0fefacd80af58387	\N	\N	72	0	\N	\N	2026-12-31 20:18:54.015211+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at) FROM stdin;
01a2a97b-33c5-7ebe-8d08-c10125a7a971	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	diamond	10	1	10	USD	manual	rejected	\\xa16f53379ee95629d8496c21d4fa65e11b2e252901b6c15cd8a1713a413dd98817d42869ee66b3e78658be8c84c150fa663d19700d5864c78b9493a628ae7f5276b52dcd66535498e61ca5638df4270cf88fcb2dbd52feba147b99620e51cab85e61b2c5f82c69714851e705c73b0c9879	01a2a97b-33d7-7f07-abdc-f380a5dd3f1c	0		[{"at": "2026-12-30T20:18:53.430633Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.512723Z", "note": "Checked", "actor": "key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21", "status": "rejected"}]	1	2026-12-30 20:18:53.430633+00	2026-12-30 20:18:53.513805+00
01a2a97b-3531-7999-ac6c-9af3dfd844c7	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	ruby	10	1	10	USD	http	failed	\\x611bcc53d7baa03d9eeff04c03f4e83d660dc67f932bb517454eb8605de4c890b34a95be9aca471ebb3d82dd0012e1e10ee55c35f97b5978d20a031eacca3a2885f4030cb6083ade412c1f06c0754e2ed12e6ac6f5dec8539d362fc892a15667b7a7d8dc7ba12850905d71331f61e00066	\N	1	TRX-2	[{"at": "2026-12-30T20:18:53.786922Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.786922Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T20:18:53.791249Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T20:18:53.811337Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-30 20:18:53.786922+00	2026-12-30 20:18:53.811937+00
01a2a97b-3460-770d-b34a-dd6363258807	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	diamond	10	1	10	USD	manual	paid	\\x14ca90dae4cd6859c266b2d52f25b83980c6db52d0334eff0f0d3ba83a4fb49588f8132b7a48cb8f979a1a0ac83184093137f660bfd9b6557f7be2a57d079847602030570c2af07eae15fe6c4278dec78d3a2299f361e2fa6af05a69cefd8506a203fe36eae543cbc20c053bbf9859a418	01a2a97b-346e-7360-9035-c297386403a8	0	TRX-1	[{"at": "2026-12-30T20:18:53.581272Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.636419Z", "note": "Checked", "actor": "key:01a2a97b-26f6-7e49-ac94-ceb66ff3df21", "status": "approved"}, {"at": "2026-12-30T20:18:53.645336Z", "note": "", "actor": "key:01a2a97b-26f6-759f-b2e5-e4e69244926a", "status": "paid"}]	1	2026-12-30 20:18:53.581272+00	2026-12-30 20:18:53.665943+00
01a2a97b-34f3-79f9-b2c1-25624dd42a3e	01a2a97b-26e0-706a-a7e9-4ed358b41ba1	ana	ruby	10	1	10	USD	http	paid	\\x4e934c15914832b8f25b400e005c1f1cc3f14c849c79a6dd7ce9fe994f278921c4093a19bed8e00b439407594ed89c6637777c43b4126f62238e387003f4e67309711ba754a4e685a111b842c4602bedf5cfb5e58c47b4e2810c71e5d672b9db2666e6a9bbdf5908d338d7f6ad9bf1c14e	\N	1	TRX-2	[{"at": "2026-12-30T20:18:53.724631Z", "note": "", "actor": "key:01a2a97b-26f4-75f8-ab28-b26e76fd4b31", "status": "pending"}, {"at": "2026-12-30T20:18:53.724631Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T20:18:53.729537Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T20:18:53.738409Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 20:18:53.724631+00	2026-12-30 20:18:53.73865+00
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 67, true);
SELECT pg_catalog.setval('public.entries_id_seq', 64, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 11, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 85, true);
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
ALTER TABLE public.orders
    ADD CONSTRAINT returns_follow_refunds CHECK (((returns IS NULL) OR (refunded = (((returns -> '-1'::integer) ->> 'refunded'::text))::numeric))) NOT VALID;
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
