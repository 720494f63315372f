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
624d373a-b303-51c7-a5e9-e57375fa72e7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 11:00:10.427472+00	2026-12-30 12:03:12.098206+00
600d4fa2-72e9-573d-a90b-58637fdcd6ca	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	ruby	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 11:00:10.429644+00	2026-12-30 12:03:12.198493+00
913a160c-6b76-5238-96bf-00edae2e9363	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-30 12:03:12.236703+00	2026-12-31 12:03:12.262455+00
7d909279-e4b5-502a-b269-33e62468713a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 12:03:12.314395+00	2026-12-31 12:03:12.314395+00
e671da4f-fcd8-5d85-82e3-11b5e0757da7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 12:03:12.314395+00	2026-12-31 12:03:12.314395+00
b22931db-d81b-5bdc-a933-2565e5330a94	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-24 12:02:11.320639+00	2026-12-24 12:02:11.320639+00
77d9efe4-6952-5ed2-b4df-6a0452986d89	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-24 11:00:10.418012+00	2026-12-31 12:04:33.889358+00
3e16d1f0-1141-57a5-8c20-1d191447e9df	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 11:00:10.424999+00	2026-12-31 12:04:33.930708+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2a7b5-5c22-7754-bb23-761199d7998e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	First owner	owner	\\x8051f90323b8cd4930d07a2f69a37e1c9c055f743bb61a7c0013d2df51f15021	vwed	2026-12-24 11:00:10.402637+00	\N
01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	server	server	\\xb6c72b7ba88e23b44fa07819ef59c4ea3ec576b5f5612f0fa9d21bda1e7f0ad0	iga2	2026-12-24 11:00:10.405252+00	\N
01a2a7b5-5c25-7a97-b578-78445225da64	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cashier	cashier	\\xae2a3479e1cffce6d26fded6a6485bfce97eb77169037dfb93514a4462abcefc	x7c5	2026-12-24 11:00:10.405703+00	\N
01a2a7b5-5c26-7180-854c-38fa8b90dc5c	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	owner	owner	\\xfd2db624de1220a7d7ff98d42e5f2bb7e8bc1391f901f670f1a19528d57ef569	cp35	2026-12-24 11:00:10.406108+00	\N
01a2a7b5-5c26-792e-a37b-6ee224383aea	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	manager	manager	\\xbaa5a73f788b16a4c2d72e3da5b5316f83c51f74079239254ffa5809400b1c71	qoe5	2026-12-24 11:00:10.406613+00	\N
01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	manager	manager	\\x722879a97f768098db4f5afb90d254f41f49e1a0a6180d0ae675655268e12247	bo6y	2026-12-24 11:00:10.407146+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2a7b5-60c2-7602-9fe8-5b2dd6a1ce90	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-60b4-716b-b74d-471eaa3441bc	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a7b5-5c25-7a97-b578-78445225da64	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2026-12-29 12:02:11.58536+00	2026-12-24 12:02:11.586572+00	2026-12-24 12:02:11.590786+00
01a2a7b5-6109-75bc-aad4-a7bf79cd47ae	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-60f8-79ac-b3dc-45238d5e154d	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a7b5-5c25-7a97-b578-78445225da64	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2026-12-29 12:02:11.657011+00	2026-12-24 12:02:11.6574+00	2026-12-24 12:02:11.659682+00
01a2a7b5-6142-7ae7-b0ef-c4948d017bad	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-6134-7c46-9a8a-88807f117fa2	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a7b5-5c25-7a97-b578-78445225da64	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2026-12-29 12:02:11.7137+00	2026-12-24 12:02:11.714733+00	2026-12-24 12:02:11.734784+00
01a2a7b5-6182-7ccc-9f0d-2846251b84f7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-617a-75e8-af06-c5ad4f021492	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2a7b5-5c25-7a97-b578-78445225da64	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2026-12-29 12:02:11.778477+00	2026-12-24 12:02:11.778867+00	2026-12-24 12:02:11.782732+00
01a2a7b5-61b7-7b08-a12e-ee3018e510ec	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-61a5-75e1-9e1a-aa07a2200961	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a7b5-5c25-7a97-b578-78445225da64	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2026-12-29 12:02:11.831393+00	2026-12-24 12:02:11.831749+00	2026-12-24 12:02:11.833761+00
01a2a7b5-61e7-7715-9772-9b5583c4c1d1	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-61dd-78df-be6f-c3864ebd628c	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2a7b5-5c25-7a97-b578-78445225da64	system		2026-12-29 12:02:11.879198+00	2026-12-24 12:02:11.879482+00	2026-12-30 12:03:11.932745+00
01a2a7b5-627b-7e4d-b5ff-3d72207a4eb2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-6273-74c4-8b51-cab99080e4fc	withdrawal	rejected	ana	diamond	10	01a2a7b5-6273-74c4-8b51-cab99080e4fc	Pay out $10.00	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2027-01-06 12:03:12.02573+00	2026-12-30 12:03:12.027954+00	2026-12-30 12:03:12.034112+00
01a2a7b5-62b1-7039-9f32-5c78c78ac7b8	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-62aa-7671-8e21-ae1dde062859	withdrawal	approved	ana	diamond	10	01a2a7b5-62aa-7671-8e21-ae1dde062859	Pay out $10.00	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	Checked	2027-01-06 12:03:12.080199+00	2026-12-30 12:03:12.081053+00	2026-12-30 12:03:12.083984+00
01a2a7b5-b807-7375-9c13-3ba03a1fc6cd	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-b800-7ddb-8e82-09655db7a0b4	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2a7b5-5c25-7a97-b578-78445225da64			2027-01-05 12:04:33.926864+00	2026-12-31 12:04:33.927252+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ruby	points in USD to 2 places	0
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	points	points in USD to 2 places	0
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	coins	points in USD to 2 places	0
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	credit	store_credit in USD to 2 places	2
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	diamond	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	business.created	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	{"name": "Business ZPB7TSHL"}	2026-12-24 11:00:10.388744+00
2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 11:00:10.388744+00
3	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c22-7754-bb23-761199d7998e	{"name": "First owner", "role": "owner"}	2026-12-24 11:00:10.388744+00
4	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	{"name": "server", "role": "server"}	2026-12-24 11:00:10.405236+00
5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c25-7a97-b578-78445225da64	{"name": "cashier", "role": "cashier"}	2026-12-24 11:00:10.405689+00
6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c26-7180-854c-38fa8b90dc5c	{"name": "owner", "role": "owner"}	2026-12-24 11:00:10.406094+00
7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c26-792e-a37b-6ee224383aea	{"name": "manager", "role": "manager"}	2026-12-24 11:00:10.406596+00
8	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cli	key.created	01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	{"name": "manager", "role": "manager"}	2026-12-24 11:00:10.407134+00
9	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-24 11:00:10.410359+00
10	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-7180-854c-38fa8b90dc5c	staff.created	01a2a7b5-5c3f-7669-a7cf-7015c7649d81	{"role": "cashier", "email": "cashier-kqly25c63ss3iv22mtb32grs7b@example.com"}	2026-12-24 11:00:10.571711+00
11	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 11:00:10.574566+00
12	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 11:01:10.909109+00
13	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 11:01:10.935625+00
14	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 11:01:10.970632+00
15	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-24 12:02:11.019003+00
16	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 12:02:11.124421+00
17	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.captured	order_3970944827b35a12a182028820de9f16	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-24 12:02:11.154525+00
18	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-24 12:02:11.250627+00
19	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2a7b5-5fa7-77e7-b0f1-87a320372f09", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-24 12:02:11.320639+00
20	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2a7b5-6096-742f-8300-844d1bf23936", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-24 12:02:11.55565+00
21	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-60c2-7602-9fe8-5b2dd6a1ce90	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 12:02:11.58536+00
22	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.approved	01a2a7b5-60c2-7602-9fe8-5b2dd6a1ce90	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 12:02:11.590786+00
23	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-24 12:02:11.613619+00
24	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-6109-75bc-aad4-a7bf79cd47ae	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.657011+00
25	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.approved	01a2a7b5-6109-75bc-aad4-a7bf79cd47ae	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.659682+00
26	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a7b5-6127-73e7-bcb9-c267828a8d77"}	2026-12-24 12:02:11.686565+00
27	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-6142-7ae7-b0ef-c4948d017bad	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 12:02:11.7137+00
28	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.rejected	01a2a7b5-6142-7ae7-b0ef-c4948d017bad	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 12:02:11.734784+00
29	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-6182-7ccc-9f0d-2846251b84f7	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.778477+00
30	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.rejected	01a2a7b5-6182-7ccc-9f0d-2846251b84f7	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.782732+00
31	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-61b7-7b08-a12e-ee3018e510ec	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.831393+00
32	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.approved	01a2a7b5-61b7-7b08-a12e-ee3018e510ec	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.833761+00
33	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a7b5-61cb-7625-8703-21e543d3961b"}	2026-12-24 12:02:11.850721+00
34	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-61e7-7715-9772-9b5583c4c1d1	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 12:02:11.879198+00
36	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	approval.expired	01a2a7b5-61e7-7715-9772-9b5583c4c1d1	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-30 12:03:11.932745+00
37	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	approval.requested	01a2a7b5-627b-7e4d-b5ff-3d72207a4eb2	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a7b5-6273-74c4-8b51-cab99080e4fc", "customer_id": "ana"}	2026-12-30 12:03:12.02573+00
38	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	withdrawal.pending	01a2a7b5-6273-74c4-8b51-cab99080e4fc	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.02573+00
39	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.rejected	01a2a7b5-627b-7e4d-b5ff-3d72207a4eb2	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a7b5-6273-74c4-8b51-cab99080e4fc", "customer_id": "ana"}	2026-12-30 12:03:12.034112+00
40	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	withdrawal.rejected	01a2a7b5-6273-74c4-8b51-cab99080e4fc	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.046044+00
41	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	approval.requested	01a2a7b5-62b1-7039-9f32-5c78c78ac7b8	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a7b5-62aa-7671-8e21-ae1dde062859", "customer_id": "ana"}	2026-12-30 12:03:12.080199+00
42	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	withdrawal.pending	01a2a7b5-62aa-7671-8e21-ae1dde062859	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.080199+00
43	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	approval.approved	01a2a7b5-62b1-7039-9f32-5c78c78ac7b8	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a7b5-62aa-7671-8e21-ae1dde062859", "customer_id": "ana"}	2026-12-30 12:03:12.083984+00
44	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e	withdrawal.approved	01a2a7b5-62aa-7671-8e21-ae1dde062859	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.09507+00
45	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	withdrawal.paid	01a2a7b5-62aa-7671-8e21-ae1dde062859	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.098206+00
46	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-7180-854c-38fa8b90dc5c	settings.changed	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	{"changed": ["payout"]}	2026-12-30 12:03:12.118465+00
47	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	withdrawal.pending	01a2a7b5-62d8-72ef-adf5-a7e41c750c58	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.12543+00
48	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.approved	01a2a7b5-62d8-72ef-adf5-a7e41c750c58	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.12543+00
49	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.paying	01a2a7b5-62d8-72ef-adf5-a7e41c750c58	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.129836+00
50	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.paid	01a2a7b5-62d8-72ef-adf5-a7e41c750c58	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.140129+00
53	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.paying	01a2a7b5-6310-77a8-9d0f-5e3154f7b384	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.188182+00
54	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.failed	01a2a7b5-6310-77a8-9d0f-5e3154f7b384	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.198493+00
55	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	expiry.ran	01a2a7b5-6350-77f4-a34f-41aef79ef629	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-31 12:03:12.279099+00
56	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	import.confirmed	01a2a7b5-6390-7a96-aee7-0b818b0737da	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-31 12:03:12.314395+00
57	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	import.completed	01a2a7b5-6390-7a96-aee7-0b818b0737da	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-31 12:03:12.314395+00
58	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-7180-854c-38fa8b90dc5c	webhook.created	01a2a7b5-63a4-746a-bc17-e98cc5b3cf0b	{"host": "127.0.0.1:44121", "types": [], "enabled": true}	2026-12-31 12:03:12.325863+00
59	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-7180-854c-38fa8b90dc5c	webhook.changed	01a2a7b5-63a4-746a-bc17-e98cc5b3cf0b	{"host": "127.0.0.1:44121", "types": [], "enabled": false}	2026-12-31 12:03:33.051852+00
60	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-7180-854c-38fa8b90dc5c	medusa.connected	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	{"url": "http://127.0.0.1:39301"}	2026-12-31 12:03:33.054896+00
61	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 12:03:33.323582+00
62	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-31 12:03:33.363885+00
63	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 12:03:33.482852+00
51	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	withdrawal.pending	01a2a7b5-6310-77a8-9d0f-5e3154f7b384	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.183317+00
52	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	withdrawal.approved	01a2a7b5-6310-77a8-9d0f-5e3154f7b384	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 12:03:12.183317+00
64	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 12:03:33.597302+00
65	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 12:03:33.745059+00
66	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 12:04:33.889358+00
67	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c25-7a97-b578-78445225da64	approval.requested	01a2a7b5-b807-7375-9c13-3ba03a1fc6cd	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 12:04:33.926864+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Business ZPB7TSHL	pk_cqcalqxlhuivw6hhnugxcys3t4jnaxflqnm26mldbv6p65kjy6gy	1	{"payout": {"url": "http://127.0.0.1:37233", "sealed_secret": "6OZO2O2iEt2cBugGg2PVTbL5Gz8arW3AxClAu8Bvmv2xXCbdOng6mKUk4TcQ3F+Bn1vPAyju4K4aXkA6M7P/nkXAKegJEniTnBm5h/4z"}}	UTC	2026-12-24 11:00:10.388942+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	USD	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460"}	\N	order_m	2026-12-31 12:03:33.065598+00	2026-12-31 12:03:33.597302+00	t	01a2a7b5-b650-7c89-8519-1d2518fd5c8e	2026-12-31 12:08:33.096873+00	
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a7b5-5ee2-7a35-907c-119aa6f06f72"}	\N	order_3970944827b35a12a182028820de9f16	2026-12-24 11:00:10.576572+00	2026-12-24 12:02:11.154525+00	f	\N	\N	
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2a7b5-b6f6-7455-b1b0-7d51e9314520"}	\N	kiosk-order	2026-12-31 12:03:33.663529+00	2026-12-31 12:04:33.889358+00	f	01a2a7b5-b76a-7a53-9ebc-9378b2f6a377	\N	Kiosk
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2a7b5-5fe5-7a8e-8c57-a72c81593748	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	points	coins	10	20	2	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	1	2026-12-24 12:02:11.372679+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana		\N	MDL2OHNWFWONJ	reader		t	2026-12-24 11:00:10.410359+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	bob		\N	M32JPXT2ZYDK6	reader		f	2026-12-30 12:03:12.236703+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0000		\N	MOSR7UQUAK23C	reader		f	2026-12-31 12:03:12.314395+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0001		\N	MAFHNLW6E3KLF	reader		f	2026-12-31 12:03:12.314395+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2a7b5-640b-769c-9b07-cc5a1674b240	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	01a2a7b5-63a4-746a-bc17-e98cc5b3cf0b	72	01a2a7b5-63a9-781b-8667-1543a167c5eb	ledger.grant	delivered	2	[{"at": "2026-12-31T12:03:12.430586Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2026-12-31T12:03:17.879387Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-31 12:03:12.42474+00	2026-12-31 12:03:17.879794+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_3970944827b35a12a182028820de9f16	points	2	0	0	01a2a7b5-5f15-7086-b652-3310fc594f29
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	o	points	10	4	0	01a2a7b5-5f74-7076-8f01-ee9e4199965b
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	lines	points	3	1	0	01a2a7b5-6051-7520-8a3a-5807696b5a31
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	approve	points	10	0	0	01a2a7b5-60df-73b4-8450-5192ac5fa4c9
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_m	points	2	0	0	01a2a7b5-b6c0-7612-bea7-01e4a1e71a2e
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-order	points	2	0	0	01a2a7b5-b7e3-73d5-b7fc-cea5f5601612
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2a7b5-5c33-74c1-8664-15cb3be3ca4d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	grant	5000	5000	0	5000	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 11:00:10.418012+00
2	01a2a7b5-5c33-74c1-8664-15cb3be3ca4d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 11:00:10.418012+00
3	01a2a7b5-5c39-7e55-afbb-b563f420da13	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	grant	5000	0	0	5000	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "5000"}]	2026-12-24 11:00:10.424999+00
4	01a2a7b5-5c39-7e55-afbb-b563f420da13	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 11:00:10.424999+00
5	01a2a7b5-5c3c-737f-8e14-68c2c2e06a5e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	624d373a-b303-51c7-a5e9-e57375fa72e7	diamond	grant	5000	5000	0	5000	[{"lot": "01a2a7b5-5c3c-7376-b5b3-a437e6f94c30", "amount": "5000"}]	2026-12-24 11:00:10.427472+00
6	01a2a7b5-5c3c-737f-8e14-68c2c2e06a5e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 11:00:10.427472+00
7	01a2a7b5-5c3e-71ac-9303-3b02d80686ee	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	600d4fa2-72e9-573d-a90b-58637fdcd6ca	ruby	grant	5000	5000	0	5000	[{"lot": "01a2a7b5-5c3e-719f-9db7-104fd9afe1f0", "amount": "5000"}]	2026-12-24 11:00:10.429644+00
8	01a2a7b5-5c3e-71ac-9303-3b02d80686ee	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 11:00:10.429644+00
9	01a2a7b5-5f14-7e26-bc56-83d53fbab83a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	spend	-500	0	0	4500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "-500"}]	2026-12-24 12:02:11.154525+00
10	01a2a7b5-5f14-7e26-bc56-83d53fbab83a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	spend	500	0	0	\N	\N	2026-12-24 12:02:11.154525+00
11	01a2a7b5-5f15-708d-8621-a9303c27f746	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	2	2	0	5002	[{"lot": "01a2a7b5-5f15-7086-b652-3310fc594f29", "amount": "2", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.154525+00
12	01a2a7b5-5f15-708d-8621-a9303c27f746	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-2	-2	0	\N	\N	2026-12-24 12:02:11.154525+00
13	01a2a7b5-5f73-7ebd-8007-97d37341dc70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	redeem	-30	-30	0	4972	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.250627+00
14	01a2a7b5-5f73-7ebd-8007-97d37341dc70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	redeem	30	30	0	\N	\N	2026-12-24 12:02:11.250627+00
15	01a2a7b5-5f74-707c-8b34-82a22d92acb8	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	10	10	0	4982	[{"lot": "01a2a7b5-5f74-7076-8f01-ee9e4199965b", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.250627+00
16	01a2a7b5-5f74-707c-8b34-82a22d92acb8	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 12:02:11.250627+00
17	01a2a7b5-5fbd-784e-b725-96c68e6538a0	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	return	12	12	0	4994	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.320639+00
18	01a2a7b5-5fbd-784e-b725-96c68e6538a0	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	return	-12	-12	0	\N	\N	2026-12-24 12:02:11.320639+00
19	01a2a7b5-5fbd-78ad-aa25-3378ff5eab70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	b22931db-d81b-5bdc-a933-2565e5330a94	credit	issue	28	28	0	28	[{"lot": "01a2a7b5-5fbd-78a3-b9f2-07ee8f52dac3", "amount": "28"}]	2026-12-24 12:02:11.320639+00
20	01a2a7b5-5fbd-78ad-aa25-3378ff5eab70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	credit	issue	-28	-28	0	\N	\N	2026-12-24 12:02:11.320639+00
21	01a2a7b5-5fc0-7723-ae1c-9e61131b495a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	take_back	-4	-4	0	4990	[{"lot": "01a2a7b5-5f74-7076-8f01-ee9e4199965b", "amount": "-4", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.320639+00
22	01a2a7b5-5fc0-7723-ae1c-9e61131b495a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	take_back	4	4	0	\N	\N	2026-12-24 12:02:11.320639+00
23	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	convert	-10	-10	0	4980	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.375104+00
24	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	convert	20	0	0	4520	[{"lot": "01a2a7b5-5ff0-7630-91eb-e067bbe938a1", "amount": "20"}]	2026-12-24 12:02:11.375104+00
25	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	convert	10	10	0	\N	\N	2026-12-24 12:02:11.375104+00
26	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	convert	-20	0	0	\N	\N	2026-12-24 12:02:11.375104+00
27	01a2a7b5-6051-7529-86ac-c9d8c586ec14	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	3	3	0	4983	[{"lot": "01a2a7b5-6051-7520-8a3a-5807696b5a31", "amount": "3", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.469648+00
28	01a2a7b5-6051-7529-86ac-c9d8c586ec14	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-3	-3	0	\N	\N	2026-12-24 12:02:11.469648+00
29	01a2a7b5-60a6-7b90-b5e6-37b28b7a0ccb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	take_back	-1	-1	0	4982	[{"lot": "01a2a7b5-6051-7520-8a3a-5807696b5a31", "amount": "-1", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.55565+00
30	01a2a7b5-60a6-7b90-b5e6-37b28b7a0ccb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	take_back	1	1	0	\N	\N	2026-12-24 12:02:11.55565+00
31	01a2a7b5-60df-72bb-9178-96a6c7ff8576	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	redeem	-80	-80	0	4902	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.613619+00
32	01a2a7b5-60df-72bb-9178-96a6c7ff8576	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	redeem	80	80	0	\N	\N	2026-12-24 12:02:11.613619+00
33	01a2a7b5-60df-73bb-8e88-e1d3ec3ee575	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	10	10	0	4912	[{"lot": "01a2a7b5-60df-73b4-8450-5192ac5fa4c9", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 12:02:11.613619+00
34	01a2a7b5-60df-73bb-8e88-e1d3ec3ee575	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 12:02:11.613619+00
35	01a2a7b5-6127-73e7-bcb9-c267828a8d77	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	adjust	7	0	0	4527	[{"lot": "01a2a7b5-6127-73d8-b0f3-024c5f8294b8", "amount": "7"}]	2026-12-24 12:02:11.686565+00
36	01a2a7b5-6127-73e7-bcb9-c267828a8d77	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 12:02:11.686565+00
37	01a2a7b5-61cb-7625-8703-21e543d3961b	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	adjust	7	0	0	4534	[{"lot": "01a2a7b5-61cb-7618-9cb9-f2a037a34dc7", "amount": "7"}]	2026-12-24 12:02:11.850721+00
38	01a2a7b5-61cb-7625-8703-21e543d3961b	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 12:02:11.850721+00
39	01a2a7b5-62c5-7399-a2ff-b491017320e6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	624d373a-b303-51c7-a5e9-e57375fa72e7	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2a7b5-5c3c-7376-b5b3-a437e6f94c30", "amount": "-10"}]	2026-12-30 12:03:12.098206+00
40	01a2a7b5-62c5-7399-a2ff-b491017320e6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-30 12:03:12.098206+00
41	01a2a7b5-62ed-70dd-ac4c-222908eeeb30	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	600d4fa2-72e9-573d-a90b-58637fdcd6ca	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2a7b5-5c3e-719f-9db7-104fd9afe1f0", "amount": "-10"}]	2026-12-30 12:03:12.140129+00
42	01a2a7b5-62ed-70dd-ac4c-222908eeeb30	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 12:03:12.140129+00
43	01a2a7b5-634d-7a32-9ce7-99f2efbf352a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	913a160c-6b76-5238-96bf-00edae2e9363	points	grant	5	5	0	5	[{"lot": "01a2a7b5-634d-7a1d-a5b3-1f8d535e0f0e", "amount": "5", "expires_at": "2026-12-30T13:03:12Z"}]	2026-12-30 12:03:12.236703+00
44	01a2a7b5-634d-7a32-9ce7-99f2efbf352a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	grant	-5	-5	0	\N	\N	2026-12-30 12:03:12.236703+00
45	01a2a7b5-634f-7624-873c-2b464619c319	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	913a160c-6b76-5238-96bf-00edae2e9363	points	grant	6	6	0	11	[{"lot": "01a2a7b5-634f-761c-adfc-8a70ab2e2360", "amount": "6", "expires_at": "2027-01-19T12:03:12Z"}]	2026-12-30 12:03:12.2392+00
46	01a2a7b5-634f-7624-873c-2b464619c319	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	grant	-6	-6	0	\N	\N	2026-12-30 12:03:12.2392+00
47	01a2a7b5-6366-7b83-8359-e22198880b7c	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	913a160c-6b76-5238-96bf-00edae2e9363	points	expire	-5	-5	0	6	[{"lot": "01a2a7b5-634d-7a1d-a5b3-1f8d535e0f0e", "amount": "-5", "expires_at": "2026-12-30T13:03:12Z"}]	2026-12-31 12:03:12.262455+00
48	01a2a7b5-6366-7b83-8359-e22198880b7c	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	expire	5	5	0	\N	\N	2026-12-31 12:03:12.262455+00
49	01a2a7b5-639f-7838-a9bc-113abed18bed	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	7d909279-e4b5-502a-b269-33e62468713a	coins	grant	10	0	0	10	[{"lot": "01a2a7b5-639e-7ce1-a73e-35db1deba3ce", "amount": "10"}]	2026-12-31 12:03:12.314395+00
50	01a2a7b5-639f-7838-a9bc-113abed18bed	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 12:03:12.314395+00
51	01a2a7b5-639f-784c-93eb-6bc76a34b7b6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	e671da4f-fcd8-5d85-82e3-11b5e0757da7	coins	grant	10	0	0	10	[{"lot": "01a2a7b5-639e-7d49-97ce-da03e49866e9", "amount": "10"}]	2026-12-31 12:03:12.314395+00
52	01a2a7b5-639f-784c-93eb-6bc76a34b7b6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 12:03:12.314395+00
53	01a2a7b5-63a9-781b-8667-1543a167c5eb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	grant	1	0	0	4535	[{"lot": "01a2a7b5-63a9-780f-b256-f2e3b3d7ccce", "amount": "1"}]	2026-12-31 12:03:12.32931+00
54	01a2a7b5-63a9-781b-8667-1543a167c5eb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	grant	-1	0	0	\N	\N	2026-12-31 12:03:12.32931+00
55	01a2a7b5-b6c0-7520-9d6d-68742e3d0963	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	spend	-500	0	0	4035	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "-500"}]	2026-12-31 12:03:33.597302+00
56	01a2a7b5-b6c0-7520-9d6d-68742e3d0963	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	spend	500	0	0	\N	\N	2026-12-31 12:03:33.597302+00
57	01a2a7b5-b6c0-7618-b104-010ae72a1416	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	2	2	0	4914	[{"lot": "01a2a7b5-b6c0-7612-bea7-01e4a1e71a2e", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 12:03:33.597302+00
58	01a2a7b5-b6c0-7618-b104-010ae72a1416	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 12:03:33.597302+00
59	01a2a7b5-b7e3-7323-8bb2-059e94d9d71f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	spend	-500	0	0	3535	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "-500"}]	2026-12-31 12:04:33.889358+00
60	01a2a7b5-b7e3-7323-8bb2-059e94d9d71f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	spend	500	0	0	\N	\N	2026-12-31 12:04:33.889358+00
61	01a2a7b5-b7e3-73da-9087-d8391ee13452	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77d9efe4-6952-5ed2-b4df-6a0452986d89	points	earn	2	2	0	4916	[{"lot": "01a2a7b5-b7e3-73d5-b7fc-cea5f5601612", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 12:04:33.889358+00
62	01a2a7b5-b7e3-73da-9087-d8391ee13452	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 12:04:33.889358+00
63	01a2a7b5-b80b-738a-85f9-aebf03d81b08	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3e16d1f0-1141-57a5-8c20-1d191447e9df	coins	grant	3	0	0	3538	[{"lot": "01a2a7b5-b80b-737b-b564-77b342dfd4ba", "amount": "3"}]	2026-12-31 12:04:33.930708+00
64	01a2a7b5-b80b-738a-85f9-aebf03d81b08	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	\N	coins	grant	-3	0	0	\N	\N	2026-12-31 12:04:33.930708+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	1	01a2a7b5-5c1f-7867-be8e-93e59ad0c970	program.changed	2	2026-12-24 11:00:10.388744+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	2	01a2a7b5-5c2b-7b39-89fe-e89ff3c092b6	customer.changed	9	2026-12-24 11:00:10.410359+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	3	01a2a7b5-5c33-74c1-8664-15cb3be3ca4d	ledger.grant	\N	2026-12-24 11:00:10.418012+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	4	01a2a7b5-5c39-7e55-afbb-b563f420da13	ledger.grant	\N	2026-12-24 11:00:10.424999+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	5	01a2a7b5-5c3c-737f-8e14-68c2c2e06a5e	ledger.grant	\N	2026-12-24 11:00:10.427472+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	6	01a2a7b5-5c3e-71ac-9303-3b02d80686ee	ledger.grant	\N	2026-12-24 11:00:10.429644+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	7	01a2a7b5-5cce-78c1-b65b-5cecad9e4364	price.set	11	2026-12-24 11:00:10.574566+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	8	01a2a7b5-5e1e-750d-98a6-d99bbedf5ad9	redemption.held	12	2026-12-24 11:01:10.909109+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	9	01a2a7b5-5e3a-713b-8f02-9c98f19cf609	redemption.released	13	2026-12-24 11:01:10.935625+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	10	01a2a7b5-5e5b-7d1d-b302-159d8ee9a442	redemption.held	14	2026-12-24 11:01:10.970632+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	11	01a2a7b5-5e8c-7ed5-9334-bbfda0794ffc	redemption.released	15	2026-12-24 12:02:11.019003+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	12	01a2a7b5-5ef5-77d7-b78a-2ec735199eb6	redemption.held	16	2026-12-24 12:02:11.124421+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	13	01a2a7b5-5f14-7d67-a1d1-b314548e029d	redemption.captured	17	2026-12-24 12:02:11.154525+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	14	01a2a7b5-5f14-7e26-bc56-83d53fbab83a	ledger.spend	\N	2026-12-24 12:02:11.154525+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	15	01a2a7b5-5f15-708d-8621-a9303c27f746	ledger.earn	\N	2026-12-24 12:02:11.154525+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	16	01a2a7b5-5f73-7eb0-b9d7-563827d8f50b	redemption.captured	18	2026-12-24 12:02:11.250627+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	17	01a2a7b5-5f73-7ebd-8007-97d37341dc70	ledger.redeem	\N	2026-12-24 12:02:11.250627+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	18	01a2a7b5-5f74-707c-8b34-82a22d92acb8	ledger.earn	\N	2026-12-24 12:02:11.250627+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	19	01a2a7b5-5fbd-784e-b725-96c68e6538a0	ledger.return	\N	2026-12-24 12:02:11.320639+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	20	01a2a7b5-5fbd-78ad-aa25-3378ff5eab70	ledger.issue	\N	2026-12-24 12:02:11.320639+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	21	01a2a7b5-5fc0-7723-ae1c-9e61131b495a	ledger.take_back	\N	2026-12-24 12:02:11.320639+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	22	01a2a7b5-5fc0-77bb-9f4a-bd1576d4e857	order.partially_refunded	19	2026-12-24 12:02:11.320639+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	23	01a2a7b5-5ff0-763c-b07d-55cfcbf05712	ledger.convert	\N	2026-12-24 12:02:11.375104+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	24	01a2a7b5-6051-7529-86ac-c9d8c586ec14	ledger.earn	\N	2026-12-24 12:02:11.469648+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	25	01a2a7b5-60a6-7b90-b5e6-37b28b7a0ccb	ledger.take_back	\N	2026-12-24 12:02:11.55565+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	26	01a2a7b5-60a6-7c82-8efc-9432701f128d	order.partially_refunded	20	2026-12-24 12:02:11.55565+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	27	01a2a7b5-60c2-7615-b4a3-d002be7d8078	approval.requested	21	2026-12-24 12:02:11.58536+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	28	01a2a7b5-60ca-7e06-896c-afdcc924266a	approval.approved	22	2026-12-24 12:02:11.590786+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	29	01a2a7b5-60df-72ac-a909-72a8c52954f4	redemption.captured	23	2026-12-24 12:02:11.613619+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	30	01a2a7b5-60df-72bb-9178-96a6c7ff8576	ledger.redeem	\N	2026-12-24 12:02:11.613619+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	31	01a2a7b5-60df-73bb-8e88-e1d3ec3ee575	ledger.earn	\N	2026-12-24 12:02:11.613619+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	32	01a2a7b5-6109-75cf-9943-a25ba21a3b8b	approval.requested	24	2026-12-24 12:02:11.657011+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	33	01a2a7b5-6111-792f-a9e4-35a1d81c92a4	approval.approved	25	2026-12-24 12:02:11.659682+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	34	01a2a7b5-6127-73e7-bcb9-c267828a8d77	ledger.adjust	\N	2026-12-24 12:02:11.686565+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	35	01a2a7b5-6127-7425-bf4d-210fefde21e8	adjustment.posted	26	2026-12-24 12:02:11.686565+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	36	01a2a7b5-6142-7afb-9c33-94cabf26c374	approval.requested	27	2026-12-24 12:02:11.7137+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	37	01a2a7b5-6157-7f00-bbad-3945104fb3d4	approval.rejected	28	2026-12-24 12:02:11.734784+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	38	01a2a7b5-6182-7ce1-8096-c14ea988a5bd	approval.requested	29	2026-12-24 12:02:11.778477+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	39	01a2a7b5-6187-78db-b9b8-3123d9426f2c	approval.rejected	30	2026-12-24 12:02:11.782732+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	40	01a2a7b5-61b7-7b1f-b8c4-dbfc3dc12afb	approval.requested	31	2026-12-24 12:02:11.831393+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	41	01a2a7b5-61ba-7a4a-80ef-1526373e6067	approval.approved	32	2026-12-24 12:02:11.833761+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	42	01a2a7b5-61cb-7625-8703-21e543d3961b	ledger.adjust	\N	2026-12-24 12:02:11.850721+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	43	01a2a7b5-61cb-765a-8c7f-10d278d8d850	adjustment.posted	33	2026-12-24 12:02:11.850721+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	44	01a2a7b5-61e7-7723-aa83-be0942f0085e	approval.requested	34	2026-12-24 12:02:11.879198+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	45	01a2a7b5-621c-7f06-a458-95f7e8a980fc	approval.expired	36	2026-12-30 12:03:11.932745+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	46	01a2a7b5-627b-7e5b-8c2f-cd943eda2533	approval.requested	37	2026-12-30 12:03:12.02573+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	47	01a2a7b5-627c-7ce6-b40e-70738b35928d	withdrawal.pending	38	2026-12-30 12:03:12.02573+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	48	01a2a7b5-6283-72f2-86e0-963c7f7d711b	approval.rejected	39	2026-12-30 12:03:12.034112+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	49	01a2a7b5-628e-7e8e-8e8b-638d5c581181	withdrawal.rejected	40	2026-12-30 12:03:12.046044+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	50	01a2a7b5-62b1-7091-8aca-3bf523ce9bd7	approval.requested	41	2026-12-30 12:03:12.080199+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	51	01a2a7b5-62b1-7bcb-932f-c5b2629ceb1b	withdrawal.pending	42	2026-12-30 12:03:12.080199+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	52	01a2a7b5-62b4-7c8a-98d3-4df8f95448c5	approval.approved	43	2026-12-30 12:03:12.083984+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	53	01a2a7b5-62bf-785a-9118-3b92f2be85fd	withdrawal.approved	44	2026-12-30 12:03:12.09507+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	54	01a2a7b5-62c3-7ed7-aa60-4ae4a11bc9d0	withdrawal.paid	45	2026-12-30 12:03:12.098206+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	55	01a2a7b5-62c5-7399-a2ff-b491017320e6	ledger.withdraw	\N	2026-12-30 12:03:12.098206+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	56	01a2a7b5-62de-7530-bfa5-9ede309a3433	withdrawal.pending	47	2026-12-30 12:03:12.12543+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	57	01a2a7b5-62e0-7724-94d3-a1896187b45e	withdrawal.approved	48	2026-12-30 12:03:12.12543+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	58	01a2a7b5-62e2-783d-89b4-833738a8e0da	withdrawal.paying	49	2026-12-30 12:03:12.129836+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	59	01a2a7b5-62ec-7541-bfc5-bd7c7e19111d	withdrawal.paid	50	2026-12-30 12:03:12.140129+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	60	01a2a7b5-62ed-70dd-ac4c-222908eeeb30	ledger.withdraw	\N	2026-12-30 12:03:12.140129+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	61	01a2a7b5-6318-776f-b610-e2d8ccb426ab	withdrawal.pending	51	2026-12-30 12:03:12.183317+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	62	01a2a7b5-631a-766e-8ea1-cf0bc1b3fd5e	withdrawal.approved	52	2026-12-30 12:03:12.183317+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	63	01a2a7b5-631c-7f36-a704-ae545d4d6917	withdrawal.paying	53	2026-12-30 12:03:12.188182+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	64	01a2a7b5-6326-7b8a-ad0e-25dd4f8e59a6	withdrawal.failed	54	2026-12-30 12:03:12.198493+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	65	01a2a7b5-634d-7a32-9ce7-99f2efbf352a	ledger.grant	\N	2026-12-30 12:03:12.236703+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	66	01a2a7b5-634f-7624-873c-2b464619c319	ledger.grant	\N	2026-12-30 12:03:12.2392+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	67	01a2a7b5-6366-7b83-8359-e22198880b7c	ledger.expire	\N	2026-12-31 12:03:12.262455+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	68	01a2a7b5-6377-7a10-889e-d6d51d3ccadb	expiry.ran	55	2026-12-31 12:03:12.279099+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	69	01a2a7b5-639f-7838-a9bc-113abed18bed	ledger.grant	\N	2026-12-31 12:03:12.314395+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	70	01a2a7b5-639f-784c-93eb-6bc76a34b7b6	ledger.grant	\N	2026-12-31 12:03:12.314395+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	71	01a2a7b5-639f-7879-8279-b4bb77ef2552	import.completed	57	2026-12-31 12:03:12.314395+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	72	01a2a7b5-63a9-781b-8667-1543a167c5eb	ledger.grant	\N	2026-12-31 12:03:12.32931+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2a7b5-6350-77f4-a34f-41aef79ef629	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	bob	6	1	1	0	2026-12-31 12:03:12.245574+00	2026-12-31 12:03:12.279099+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 10:59:56.539868
2	1	t	2026-12-24 10:59:56.550241
3	2	t	2026-12-24 10:59:56.599032
4	3	t	2026-12-24 10:59:56.638519
5	4	t	2026-12-24 10:59:56.658373
6	5	t	2026-12-24 10:59:56.666674
7	6	t	2026-12-24 10:59:56.677652
8	7	t	2026-12-24 10:59:56.69016
9	8	t	2026-12-24 10:59:56.697849
10	9	t	2026-12-24 10:59:56.698921
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2a7b5-5cd4-7b69-bf98-1727db8a4dbf	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-24 11:30:10.603387+00	2026-12-24 11:00:10.607132+00	2026-12-24 11:00:10.619929+00
01a2a7b5-5d12-7ab5-8473-ac0f8867c4de	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-24 11:30:10.65361+00	2026-12-24 11:00:10.656463+00	2026-12-24 11:00:10.673029+00
01a2a7b5-5d50-7027-8a1e-f87cdc00bf58	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-24 11:30:10.714131+00	2026-12-24 11:00:10.718436+00	2026-12-24 11:01:10.775403+00
01a2a7b5-5e0a-7d18-b1c5-aa71b424c118	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-24 11:31:10.900871+00	2026-12-24 11:01:10.903277+00	2026-12-24 11:01:10.935625+00
01a2a7b5-5e47-74a9-928b-a1776ef63b69	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	timed_out	2026-12-24 11:31:10.96217+00	2026-12-24 11:01:10.964554+00	2026-12-24 12:02:11.019003+00
01a2a7b5-5ee2-7a35-907c-119aa6f06f72	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	captured	2026-12-24 12:32:11.114956+00	2026-12-24 12:02:11.117997+00	2026-12-24 12:02:11.154525+00
01a2a7b5-5f48-79f7-b724-71defd6eb81a	77d9efe4-6952-5ed2-b4df-6a0452986d89	30	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 12:02:11.211008+00	2026-12-24 12:02:11.216249+00
01a2a7b5-5f6e-7601-b5c5-7f8dd5c0b6ce	77d9efe4-6952-5ed2-b4df-6a0452986d89	30	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 12:02:11.247936+00	2026-12-24 12:02:11.250627+00
01a2a7b5-5fcd-750b-88fc-49acc439fab2	77d9efe4-6952-5ed2-b4df-6a0452986d89	10	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 12:02:11.34792+00	2026-12-24 12:02:11.353958+00
01a2a7b5-5fe5-7a8e-8c57-a72c81593748	77d9efe4-6952-5ed2-b4df-6a0452986d89	10	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 12:02:11.372679+00	2026-12-24 12:02:11.375104+00
01a2a7b5-60bf-7eea-b0fe-d7293e6c8d09	77d9efe4-6952-5ed2-b4df-6a0452986d89	80	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 12:02:11.58536+00	2026-12-24 12:02:11.613619+00
01a2a7b5-6140-75bf-99b1-cee960a12e58	77d9efe4-6952-5ed2-b4df-6a0452986d89	80	[{"lot": "01a2a7b5-5c33-74b6-b851-ce9180322950", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 12:02:11.7137+00	2026-12-24 12:02:11.755212+00
01a2a7b5-6273-74c4-8b51-cab99080e4fc	624d373a-b303-51c7-a5e9-e57375fa72e7	10	[{"lot": "01a2a7b5-5c3c-7376-b5b3-a437e6f94c30", "amount": "10"}]	released	\N	2026-12-30 12:03:12.02573+00	2026-12-30 12:03:12.046044+00
01a2a7b5-62aa-7671-8e21-ae1dde062859	624d373a-b303-51c7-a5e9-e57375fa72e7	10	[{"lot": "01a2a7b5-5c3c-7376-b5b3-a437e6f94c30", "amount": "10"}]	captured	\N	2026-12-30 12:03:12.080199+00	2026-12-30 12:03:12.098206+00
01a2a7b5-62d8-72ef-adf5-a7e41c750c58	600d4fa2-72e9-573d-a90b-58637fdcd6ca	10	[{"lot": "01a2a7b5-5c3e-719f-9db7-104fd9afe1f0", "amount": "10"}]	captured	\N	2026-12-30 12:03:12.12543+00	2026-12-30 12:03:12.140129+00
01a2a7b5-6310-77a8-9d0f-5e3154f7b384	600d4fa2-72e9-573d-a90b-58637fdcd6ca	10	[{"lot": "01a2a7b5-5c3e-719f-9db7-104fd9afe1f0", "amount": "10"}]	released	\N	2026-12-30 12:03:12.183317+00	2026-12-30 12:03:12.198493+00
01a2a7b5-b4a2-7284-9bdb-4342dff8dc3e	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-31 12:33:33.091198+00	2026-12-31 12:03:33.093572+00	2026-12-31 12:03:33.160442+00
01a2a7b5-b541-7203-837b-4c20e86fd4b5	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	released	2026-12-31 12:33:33.254692+00	2026-12-31 12:03:33.256985+00	2026-12-31 12:03:33.363885+00
01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	captured	\N	2026-12-31 12:03:33.426871+00	2026-12-31 12:03:33.597302+00
01a2a7b5-b6f6-7455-b1b0-7d51e9314520	3e16d1f0-1141-57a5-8c20-1d191447e9df	500	[{"lot": "01a2a7b5-5c39-7e45-9f14-0200f621e0c5", "amount": "500"}]	captured	\N	2026-12-31 12:03:33.690094+00	2026-12-31 12:04:33.889358+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cart "k"	\\x3a8e5183db0f61b5c1f9472a273e689c619e7bdcb2b8ba6bec4e2fcf64fdd4f5	\N	01a2a7b5-5ef8-7c45-b6f0-1233012098c2	2026-12-24 12:02:11.128802+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2a7b5-5f63-733d-a515-d2cbbe748505	2026-12-24 12:02:11.235209+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2a7b5-6038-7271-9a4e-110ac5e8d7c2	2026-12-24 12:02:11.448156+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2a7b5-604d-79fc-bf1f-5dbac2f7a439	2026-12-24 12:02:11.469648+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2a7b5-6053-769d-a6cc-17f4d3bb407d	2026-12-24 12:02:11.47543+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2a7b5-60b4-716b-b74d-471eaa3441bc	2026-12-24 12:02:11.572089+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2a7b5-6134-7c46-9a8a-88807f117fa2	2026-12-24 12:02:11.700801+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cart "m"	\\xf5ab47169cb9f93bfa1706fd74dde00e069ee6a211f4a435785cb09c002579ab	\N	01a2a7b5-b692-7a2f-a270-bb1f211a8b61	2026-12-31 12:03:33.554663+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cart "kiosk-cart"	\\xd5a456ef1655d14d730ac5bee2ba06f941a6adc8e544015e68d9e366a5d03a4c	\N	01a2a7b5-b7cc-7014-b4d6-89abb0fa0388	2026-12-31 12:04:33.867999+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2a7b5-b80b-738a-85f9-aebf03d81b08", "rate": null, "type": "grant", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2026-12-31T12:04:33.930708Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2026-12-31 12:04:33.930708+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a2a7b5-6390-7a96-aee7-0b818b0737da	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2a7b5-5c26-792e-a37b-6ee224383aea	1	2026-12-31 12:03:12.304722+00	2026-12-31 12:03:12.32151+00	2026-12-31 12:03:12.314395+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2a7b5-b6c0-7612-bea7-01e4a1e71a2e	77d9efe4-6952-5ed2-b4df-6a0452986d89	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 12:03:33.597302+00
01a2a7b5-5c39-7e45-9f14-0200f621e0c5	3e16d1f0-1141-57a5-8c20-1d191447e9df	5000	3500	0	0	\N	\N	f	2026-12-24 11:00:10.424999+00
01a2a7b5-b7e3-73d5-b7fc-cea5f5601612	77d9efe4-6952-5ed2-b4df-6a0452986d89	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 12:04:33.889358+00
01a2a7b5-b80b-737b-b564-77b342dfd4ba	3e16d1f0-1141-57a5-8c20-1d191447e9df	3	3	0	0	\N	\N	f	2026-12-31 12:04:33.930708+00
01a2a7b5-5f15-7086-b652-3310fc594f29	77d9efe4-6952-5ed2-b4df-6a0452986d89	2	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 12:02:11.154525+00
01a2a7b5-5fbd-78a3-b9f2-07ee8f52dac3	b22931db-d81b-5bdc-a933-2565e5330a94	28	28	0	0	\N	\N	f	2026-12-24 12:02:11.320639+00
01a2a7b5-5f74-7076-8f01-ee9e4199965b	77d9efe4-6952-5ed2-b4df-6a0452986d89	10	6	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 12:02:11.250627+00
01a2a7b5-5ff0-7630-91eb-e067bbe938a1	3e16d1f0-1141-57a5-8c20-1d191447e9df	20	20	0	0	\N	\N	f	2026-12-24 12:02:11.375104+00
01a2a7b5-6051-7520-8a3a-5807696b5a31	77d9efe4-6952-5ed2-b4df-6a0452986d89	3	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 12:02:11.469648+00
01a2a7b5-60df-73b4-8450-5192ac5fa4c9	77d9efe4-6952-5ed2-b4df-6a0452986d89	10	10	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 12:02:11.613619+00
01a2a7b5-6127-73d8-b0f3-024c5f8294b8	3e16d1f0-1141-57a5-8c20-1d191447e9df	7	7	0	0	\N	\N	f	2026-12-24 12:02:11.686565+00
01a2a7b5-5c33-74b6-b851-ce9180322950	77d9efe4-6952-5ed2-b4df-6a0452986d89	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 11:00:10.418012+00
01a2a7b5-61cb-7618-9cb9-f2a037a34dc7	3e16d1f0-1141-57a5-8c20-1d191447e9df	7	7	0	0	\N	\N	f	2026-12-24 12:02:11.850721+00
01a2a7b5-5c3c-7376-b5b3-a437e6f94c30	624d373a-b303-51c7-a5e9-e57375fa72e7	5000	4990	0	0	\N	\N	f	2026-12-24 11:00:10.427472+00
01a2a7b5-5c3e-719f-9db7-104fd9afe1f0	600d4fa2-72e9-573d-a90b-58637fdcd6ca	5000	4990	0	0	\N	\N	f	2026-12-24 11:00:10.429644+00
01a2a7b5-634d-7a1d-a5b3-1f8d535e0f0e	913a160c-6b76-5238-96bf-00edae2e9363	5	0	0	5	2026-12-30 13:03:12+00	\N	f	2026-12-30 12:03:12.236703+00
01a2a7b5-634f-761c-adfc-8a70ab2e2360	913a160c-6b76-5238-96bf-00edae2e9363	6	6	0	0	2027-01-19 12:03:12+00	\N	t	2026-12-30 12:03:12.2392+00
01a2a7b5-639e-7ce1-a73e-35db1deba3ce	7d909279-e4b5-502a-b269-33e62468713a	10	10	0	0	\N	\N	f	2026-12-31 12:03:12.314395+00
01a2a7b5-639e-7d49-97ce-da03e49866e9	e671da4f-fcd8-5d85-82e3-11b5e0757da7	10	10	0	0	\N	\N	f	2026-12-31 12:03:12.314395+00
01a2a7b5-63a9-780f-b256-f2e3b3d7ccce	3e16d1f0-1141-57a5-8c20-1d191447e9df	1	1	0	0	\N	\N	f	2026-12-31 12:03:12.32931+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at) FROM stdin;
01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	COINS-SMPE4N	promo_COINS-SMPE4N	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 12:03:33.429881+00
01a2a7b5-b541-7203-837b-4c20e86fd4b5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	COINS-MU5GCO	promo_COINS-MU5GCO	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 12:03:33.260008+00
01a2a7b5-b4a2-7284-9bdb-4342dff8dc3e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	COINS-5TJUXW	promo_COINS-5TJUXW	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 12:03:33.096873+00
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	http://127.0.0.1:39301	pk_fedcba9876543210	\\xcd0e611012fd8a1a05ba73380f7727b3dfccd17e55524f3eac56f0cbdcf60cfcd0f09c9994104c39d021aca6940098	2026-12-31 12:03:33.055069+00
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2a7b5-5f15-71ee-a6aa-4025c4f1e244	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	2	5002	order_3970944827b35a12a182028820de9f16	\N	2026-12-24 12:02:11.154525+00	\N
01a2a7b5-5f74-70a0-9268-1eaab1b0236e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	10	4982	o	\N	2026-12-24 12:02:11.250627+00	\N
01a2a7b5-5fbd-788f-a1b4-83f14d745838	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	refunded	points	12	4994	o	\N	2026-12-24 12:02:11.320639+00	\N
01a2a7b5-5fbd-78d5-b03a-e823bb8fe5cb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	refunded	credit	28	28	o	\N	2026-12-24 12:02:11.320639+00	\N
01a2a7b5-5fc0-7790-b92c-d7ea60688495	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	taken_back	points	4	4990	o	\N	2026-12-24 12:02:11.320639+00	\N
01a2a7b5-6051-757e-a78f-a6994a8dc62f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	3	4983	lines	\N	2026-12-24 12:02:11.469648+00	\N
01a2a7b5-60a6-7c56-847d-3a4ffbb65ac7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	taken_back	points	1	4982	lines	\N	2026-12-24 12:02:11.55565+00	\N
01a2a7b5-60df-73ed-a866-c940a6915fa5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	10	4912	approve	\N	2026-12-24 12:02:11.613619+00	\N
01a2a7b5-628f-7dfa-9018-42ed913802be	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	withdrawal_returned	diamond	10	5000	01a2a7b5-6273-74c4-8b51-cab99080e4fc	\N	2026-12-30 12:03:12.046044+00	\N
01a2a7b5-62c5-73da-b9c0-b2302ccaa3ee	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	withdrawal_paid	diamond	10	4990	01a2a7b5-62aa-7671-8e21-ae1dde062859	\N	2026-12-30 12:03:12.098206+00	\N
01a2a7b5-62ed-716f-ae52-c8e2ce1c8a32	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	withdrawal_paid	ruby	10	4990	01a2a7b5-62d8-72ef-adf5-a7e41c750c58	\N	2026-12-30 12:03:12.140129+00	\N
01a2a7b5-6327-7a92-bf20-39dd0b1b6fa7	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	withdrawal_returned	ruby	10	4990	01a2a7b5-6310-77a8-9d0f-5e3154f7b384	\N	2026-12-30 12:03:12.198493+00	\N
01a2a7b5-6369-728f-92d2-6bc5e4d52af5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	bob	expiring	points	6	\N		2027-01-19 12:03:12+00	2026-12-31 12:03:12.263812+00	\N
01a2a7b5-b6c0-763f-a717-9e62c58d389a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	2	4914	order_m	\N	2026-12-31 12:03:33.597302+00	\N
01a2a7b5-b7e3-744f-be6c-13dbfa6ce78e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	earned	points	2	4916	kiosk-order	\N	2026-12-31 12:04:33.889358+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0000	coins	01a2a7b5-6390-7a96-aee7-0b818b0737da	10
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	c0001	coins	01a2a7b5-6390-7a96-aee7-0b818b0737da	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2a7b5-5ee2-7a35-907c-119aa6f06f72	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-5ee2-7a35-907c-119aa6f06f72"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T11:00:10.576572Z", "promotions": [{"id": "01a2a7b5-5ee2-7a35-907c-119aa6f06f72", "code": "COINS-2OLILS", "value": "20"}], "updated_at": "2026-12-24T11:00:10.576572Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-5ee2-7a35-907c-119aa6f06f72", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T12:32:11.114956Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 12:02:11.106665+00	2026-12-24 12:02:11.124421+00	\N
01a2a7b5-5e8c-7ee2-bbdb-c9b6f8f6d94b	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a7b5-5e47-74a9-928b-a1776ef63b69", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-24T11:31:10.96217Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T11:00:10.576572Z", "promotions": [], "updated_at": "2026-12-24T11:00:10.576572Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 12:02:11.019003+00	2026-12-24 12:02:11.031228+00	\N
01a2a7b5-5d12-7ab5-8473-ac0f8867c4de	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 11:00:10.642697+00	2026-12-24 11:00:10.691194+00	\N
01a2a7b5-5d50-7027-8a1e-f87cdc00bf58	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 11:00:10.704006+00	2026-12-24 12:02:11.182113+00	2026-12-24 11:01:10.749774+00
01a2a7b5-5e47-74a9-928b-a1776ef63b69	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-5e47-74a9-928b-a1776ef63b69"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T11:00:10.576572Z", "promotions": [{"id": "01a2a7b5-5e47-74a9-928b-a1776ef63b69", "code": "COINS-ZSDPVZ", "value": "20"}], "updated_at": "2026-12-24T11:00:10.576572Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-5e47-74a9-928b-a1776ef63b69", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T11:31:10.96217Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 11:01:10.951302+00	2026-12-24 11:01:10.970632+00	\N
01a2a7b5-5cd4-7b69-bf98-1727db8a4dbf	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 11:00:10.580745+00	2026-12-24 11:00:10.624995+00	\N
01a2a7b5-5e0a-7d18-b1c5-aa71b424c118	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-5e0a-7d18-b1c5-aa71b424c118"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T11:00:10.576572Z", "promotions": [{"id": "01a2a7b5-5e0a-7d18-b1c5-aa71b424c118", "code": "COINS-LMKAQ5", "value": "20"}], "updated_at": "2026-12-24T11:00:10.576572Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-5e0a-7d18-b1c5-aa71b424c118", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T11:31:10.900871Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 11:01:10.890854+00	2026-12-24 11:01:10.909109+00	\N
01a2a7b5-5e2f-7b2d-bab9-ed4e71606862	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	RedemptionRelease	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a7b5-5e0a-7d18-b1c5-aa71b424c118", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-24T11:31:10.900871Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T11:00:10.576572Z", "promotions": [], "updated_at": "2026-12-24T11:00:10.576572Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 11:01:10.927728+00	2026-12-24 11:01:10.940065+00	\N
01a2a7b5-5ef8-7c45-b6f0-1233012098c2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	k	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"id": "order_3970944827b35a12a182028820de9f16", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_3970944827b35a12a182028820de9f16", "tax": "0", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-24T12:02:11.154525Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a7b5-5f0d-7c8d-83f1-2adabec5e79d", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.128802Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 12:02:11.128802+00	2026-12-24 12:02:11.154525+00	\N
01a2a7b5-5f33-72f1-84b0-b59e0b255e09	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	o	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 12:02:11.187173+00	2026-12-24 12:02:11.222366+00	\N
01a2a7b5-5fe5-7a8e-8c57-a72c81593748	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Conversion	ana	points>coins	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2a7b5-5fe5-7a8e-8c57-a72c81593748", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-24T12:02:11.372679Z", "customer_id": "ana", "transaction_id": "01a2a7b5-5ff0-763c-b07d-55cfcbf05712", "program_version": 1}	\N	2026-12-24 12:02:11.365689+00	2026-12-24 12:02:11.375104+00	\N
01a2a7b5-5f63-733d-a515-d2cbbe748505	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	o	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.250627Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a7b5-5f6e-7601-b5c5-7f8dd5c0b6ce", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2a7b5-5f6e-76b0-ad99-fc596de896cf", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.235209Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 12:02:11.235209+00	2026-12-24 12:02:11.250627+00	\N
01a2a7b5-5ffb-7aef-b488-ee29977053de	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	bob	refused	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-24 12:02:11.387713+00	2026-12-24 12:02:11.401429+00	\N
01a2a7b5-5fcd-750b-88fc-49acc439fab2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Conversion	ana	points>coins	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 12:02:11.341327+00	2026-12-24 12:02:11.356183+00	\N
01a2a7b5-5f89-7855-ac89-83649c61bc71	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Refund	ana	o	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 12:02:11.273542+00	2026-12-24 12:02:11.289627+00	\N
01a2a7b5-5fa7-77e7-b0f1-87a320372f09	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Refund	ana	o	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2a7b5-5fa7-77e7-b0f1-87a320372f09", "to": "store_credit", "debt": {}, "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T12:02:11.250627Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2a7b5-5f6e-7601-b5c5-7f8dd5c0b6ce", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2a7b5-5f6e-76b0-ad99-fc596de896cf", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-24T12:02:11.235209Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-24T12:02:11.320639Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-24 12:02:11.303514+00	2026-12-24 12:02:11.320639+00	\N
01a2a7b5-b4a2-7284-9bdb-4342dff8dc3e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	m	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-31 12:03:33.058161+00	2026-12-31 12:03:33.185354+00	\N
01a2a7b5-6038-7271-9a4e-110ac5e8d7c2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	OrderBatch			{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.469648Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a7b5-604f-7624-9e57-b8ec42b754f9", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.469648Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.47543Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a7b5-6055-7569-ac92-7640ee46ea37", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.47543Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-24 12:02:11.448156+00	2026-12-24 12:02:11.479923+00	\N
01a2a7b5-604d-79fc-bf1f-5dbac2f7a439	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	lines	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.469648Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a7b5-604f-7624-9e57-b8ec42b754f9", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.469648Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 12:02:11.469648+00	2026-12-24 12:02:11.469648+00	\N
01a2a7b5-6053-769d-a6cc-17f4d3bb407d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout		guest	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.47543Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a7b5-6055-7569-ac92-7640ee46ea37", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.47543Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 12:02:11.47543+00	2026-12-24 12:02:11.47543+00	\N
01a2a7b5-6096-742f-8300-844d1bf23936	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Refund	ana	lines	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2a7b5-6096-742f-8300-844d1bf23936", "to": "original", "debt": {}, "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T12:02:11.469648Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2a7b5-604f-7624-9e57-b8ec42b754f9", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-24T12:02:11.469648Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-24T12:02:11.55565Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-24 12:02:11.542268+00	2026-12-24 12:02:11.55565+00	\N
01a2a7b5-6134-7c46-9a8a-88807f117fa2	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	reject	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a7b5-6140-75bf-99b1-cee960a12e58", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a7b5-6140-75d1-9cd9-4a70eccb2604", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.700801Z", "surcharges": "0", "approval_id": "01a2a7b5-6142-7ae7-b0ef-c4948d017bad", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a7b5-6142-7ae7-b0ef-c4948d017bad"}}	2026-12-24 12:02:11.700801+00	2026-12-24 12:02:11.759364+00	\N
01a2a7b5-60b4-716b-b74d-471eaa3441bc	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	approve	{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T12:02:11.613619Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a7b5-60bf-7eea-b0fe-d7293e6c8d09", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a7b5-60bf-7efe-8092-8a6bbfcca54f", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T12:02:11.572089Z", "surcharges": "0", "approval_id": "01a2a7b5-60c2-7602-9fe8-5b2dd6a1ce90", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 12:02:11.572089+00	2026-12-24 12:02:11.613619+00	\N
01a2a7b5-60f8-79ac-b3dc-45238d5e154d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	AdjustmentApproval	ana		{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2a7b5-6109-75bc-aad4-a7bf79cd47ae", "transaction": {"id": "01a2a7b5-6127-73e7-bcb9-c267828a8d77", "rate": null, "type": "adjust", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T12:02:11.686565Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 12:02:11.64063+00	2026-12-24 12:02:11.686565+00	\N
01a2a7b5-617a-75e8-af06-c5ad4f021492	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	AdjustmentApproval	ana		{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2a7b5-6182-7ccc-9f0d-2846251b84f7"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a7b5-6182-7ccc-9f0d-2846251b84f7"}}	2026-12-24 12:02:11.770383+00	2026-12-24 12:02:11.802549+00	\N
01a2a7b5-61dd-78df-be6f-c3864ebd628c	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	AdjustmentApproval	ana		{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2a7b5-61e7-7715-9772-9b5583c4c1d1"}	{"code": "approval_expired", "figures": {"approval_id": "01a2a7b5-61e7-7715-9772-9b5583c4c1d1"}}	2026-12-24 12:02:11.869578+00	2026-12-30 12:03:11.936625+00	2026-12-30 12:03:11.902806+00
01a2a7b5-61a5-75e1-9e1a-aa07a2200961	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	AdjustmentApproval	ana		{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2a7b5-61b7-7b08-a12e-ee3018e510ec", "transaction": {"id": "01a2a7b5-61cb-7625-8703-21e543d3961b", "rate": null, "type": "adjust", "actor": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T12:02:11.850721Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 12:02:11.813382+00	2026-12-24 12:02:11.850721+00	\N
01a2a7b5-6273-74c4-8b51-cab99080e4fc	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Withdrawal	ana		{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "sft3MhPWxwYZ029f3TfdfzicDGiVF5/04nUM6yU9MI5S1iGIla/sNTR0WFGl1ABmqciQTTp4yqrrztbhS2owt+J8lsJPmSdSP0xseqxclYm/YGC78XBhEN9XzATMjCvSgqQLPEfwwhQjQRp1FKKWwkg="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a7b5-6273-74c4-8b51-cab99080e4fc", "log": [{"at": "2026-12-30T12:03:12.02573Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T12:03:12.02573Z", "updated_at": "2026-12-30T12:03:12.029105Z", "approval_id": "01a2a7b5-627b-7e4d-b5ff-3d72207a4eb2", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 12:03:12.019309+00	2026-12-30 12:03:12.066344+00	\N
01a2a7b5-62d8-72ef-adf5-a7e41c750c58	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Withdrawal	ana		{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "IM7j8RXH/f/gst7CoiUvqcMPHOcKR0VenzF61NiEc4U/1Wyl5DXtpOiwcwLZT/OUo7PlUjlgghsUDdyq3tHRxHB5zIj/UMl54EchlZtxrgwHeauZPe3XHWizdAmmXN8REAFaYQLkETgSFgkp+G5XbU8="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a7b5-62d8-72ef-adf5-a7e41c750c58", "log": [{"at": "2026-12-30T12:03:12.12543Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.12543Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T12:03:12.12543Z", "updated_at": "2026-12-30T12:03:12.128498Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 12:03:12.12019+00	2026-12-30 12:03:12.152379+00	\N
01a2a7b5-62aa-7671-8e21-ae1dde062859	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Withdrawal	ana		{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "pOmgFPHxTEBBuPwdiSZBiJe7PyTYr7vllUb4UJVce5JldbkhDmXQU2cPYcVHxepXtNBZom7/Fd078zDX5BYur2WAEeIVx92AoyKZASHvfjmDksBX2aXGli4AB1tp16LyvpyymS2pxvWkWJCuvGXB/5I="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2a7b5-62aa-7671-8e21-ae1dde062859", "log": [{"at": "2026-12-30T12:03:12.080199Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T12:03:12.080199Z", "updated_at": "2026-12-30T12:03:12.081824Z", "approval_id": "01a2a7b5-62b1-7039-9f32-5c78c78ac7b8", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 12:03:12.07442+00	2026-12-30 12:03:12.110275+00	\N
01a2a7b5-6310-77a8-9d0f-5e3154f7b384	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Withdrawal	ana		{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "TydQXpvfg6g8lYSIHO8Sl0fGh9IqAtbmAHkGnTOJdFqtWf6+gSKZm1oHvYfxX+d0wqxWLKYFJFfcFoH8ZE5PtGO5e/g68GqES2ntj4WjwWGa398j48ahVnmlvY1JvsmF2WpN7pP3sK/gVS/Sgz5Pigo="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a7b5-6310-77a8-9d0f-5e3154f7b384", "log": [{"at": "2026-12-30T12:03:12.183317Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.183317Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T12:03:12.183317Z", "updated_at": "2026-12-30T12:03:12.186462Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 12:03:12.176499+00	2026-12-30 12:03:12.212096+00	\N
01a2a7b5-b541-7203-837b-4c20e86fd4b5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	m	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-b541-7203-837b-4c20e86fd4b5"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T12:03:33.065598Z", "promotions": [{"id": "01a2a7b5-b541-7203-837b-4c20e86fd4b5", "code": "COINS-MU5GCO", "value": "20"}], "updated_at": "2026-12-31T12:03:33.292239Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-b541-7203-837b-4c20e86fd4b5", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T12:33:33.254692Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 12:03:33.217127+00	2026-12-31 12:03:33.332954+00	\N
01a2a7b5-b5cd-7576-a3be-5c80f48ce985	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	RedemptionRelease	ana	m	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a7b5-b541-7203-837b-4c20e86fd4b5", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-31T12:33:33.254692Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T12:03:33.065598Z", "promotions": [], "updated_at": "2026-12-31T12:03:33.292239Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-31 12:03:33.357354+00	2026-12-31 12:03:33.38677+00	\N
01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	m	{"id": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T12:03:33.065598Z", "promotions": [{"id": "01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460", "code": "COINS-SMPE4N", "value": "20"}], "updated_at": "2026-12-31T12:03:33.457816Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T12:33:33.424469Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 12:03:33.397651+00	2026-12-31 12:03:33.490494+00	\N
01a2a7b5-b692-7a2f-a270-bb1f211a8b61	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-31T12:03:33.597302Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a7b5-b6b9-72bc-85f9-2e53abbab79e", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T12:03:33.554663Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 12:03:33.554663+00	2026-12-31 12:03:33.597302+00	\N
01a2a7b5-b6f6-7455-b1b0-7d51e9314520	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a7b5-b6f6-7455-b1b0-7d51e9314520"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2026-12-31T12:03:33.663529Z", "promotions": [{"id": "01a2a7b5-b6f6-7455-b1b0-7d51e9314520", "code": "COINS-EPV57P", "value": "20"}], "updated_at": "2026-12-31T12:03:33.676646Z", "customer_id": "ana", "redemptions": [{"id": "01a2a7b5-b6f6-7455-b1b0-7d51e9314520", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T12:33:33.686454Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 12:03:33.65428+00	2026-12-31 12:03:33.754353+00	\N
01a2a7b5-b7cc-7014-b4d6-89abb0fa0388	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2026-12-31T12:04:33.889358Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a7b5-b7dd-7aab-b8df-9e1203df5fa4", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2a7b5-b7dd-7ab8-985c-ac721af5168a", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T12:04:33.867999Z", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 12:04:33.867999+00	2026-12-31 12:04:33.889358+00	\N
01a2a7b5-b800-7ddb-8e82-09655db7a0b4	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	AdjustmentApproval	ana		{"id": "key:01a2a7b5-5c25-7a97-b578-78445225da64", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2a7b5-b807-7375-9c13-3ba03a1fc6cd (points_manual_adjustment)	2027-01-05 12:04:33.926864+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2a7b5-b807-7375-9c13-3ba03a1fc6cd"}	\N	2026-12-31 12:04:33.920886+00	2026-12-31 12:04:33.926864+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_3970944827b35a12a182028820de9f16	01a2a7b5-5ef8-7c45-b6f0-1233012098c2	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f	1	2026-12-24 12:02:11.128802+00	2026-12-24 12:02:11.154525+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_m	01a2a7b5-b692-7a2f-a270-bb1f211a8b61	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-31 12:03:33.554663+00	2026-12-31 12:03:33.597302+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	o	01a2a7b5-5f63-733d-a515-d2cbbe748505	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a7b5-5c25-7a97-b578-78445225da64	1	2026-12-24 12:02:11.235209+00	2026-12-24 12:02:11.250627+00	\N	\N	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	guest	01a2a7b5-6053-769d-a6cc-17f4d3bb407d	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2a7b5-5c25-7a97-b578-78445225da64	1	2026-12-24 12:02:11.47543+00	2026-12-24 12:02:11.47543+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	lines	01a2a7b5-604d-79fc-bf1f-5dbac2f7a439	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2a7b5-5c25-7a97-b578-78445225da64	1	2026-12-24 12:02:11.469648+00	2026-12-24 12:02:11.469648+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-order	01a2a7b5-b7cc-7014-b4d6-89abb0fa0388	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2026-12-31 12:04:33.867999+00	2026-12-31 12:04:33.889358+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	approve	01a2a7b5-60b4-716b-b74d-471eaa3441bc	ana			paid	USD	100	0	0	0	0	0	f	01a2a7b5-60c2-7602-9fe8-5b2dd6a1ce90	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a7b5-5c25-7a97-b578-78445225da64	1	2026-12-24 12:02:11.572089+00	2026-12-24 12:02:11.613619+00	\N	\N	\N	\N	\N	\N
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	reject	01a2a7b5-6134-7c46-9a8a-88807f117fa2	ana			rejected	USD	100	0	0	0	0	0	f	01a2a7b5-6142-7ae7-b0ef-c4948d017bad	\N	key:01a2a7b5-5c25-7a97-b578-78445225da64	1	2026-12-24 12:02:11.700801+00	\N	\N	\N	\N	\N	\N	\N
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2a7b5-5f0d-7c8d-83f1-2adabec5e79d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_3970944827b35a12a182028820de9f16	points	coins	500	20	0	01a2a7b5-5ee2-7a35-907c-119aa6f06f72
01a2a7b5-5f6e-76b0-ad99-fc596de896cf	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	o	cash		70	70	0	\N
01a2a7b5-5f6e-7601-b5c5-7f8dd5c0b6ce	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	o	points	points	30	30	12	01a2a7b5-5f6e-7601-b5c5-7f8dd5c0b6ce
01a2a7b5-604f-7624-9e57-b8ec42b754f9	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	lines	cash		30	30	0	\N
01a2a7b5-6055-7569-ac92-7640ee46ea37	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	guest	cash		30	30	0	\N
01a2a7b5-60bf-7efe-8092-8a6bbfcca54f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	approve	cash		20	20	0	\N
01a2a7b5-60bf-7eea-b0fe-d7293e6c8d09	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	approve	points	points	80	80	0	01a2a7b5-60bf-7eea-b0fe-d7293e6c8d09
01a2a7b5-6140-75d1-9cd9-4a70eccb2604	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	reject	cash		20	20	0	\N
01a2a7b5-6140-75bf-99b1-cee960a12e58	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	reject	points	points	80	80	0	01a2a7b5-6140-75bf-99b1-cee960a12e58
01a2a7b5-b6b9-72bc-85f9-2e53abbab79e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	order_m	points	coins	500	20	0	01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460
01a2a7b5-b7dd-7aab-b8df-9e1203df5fa4	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-order	points	coins	500	20	0	01a2a7b5-b6f6-7455-b1b0-7d51e9314520
01a2a7b5-b7dd-7ab8-985c-ac721af5168a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-order	other		5	5	0	\N
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 11:00:10.399764+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2a7b5-5ee2-7a35-907c-119aa6f06f72	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	COINS-2OLILS	20	k	2026-12-24 12:02:11.120773+00
01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	COINS-SMPE4N	20	m	2026-12-31 12:03:33.428882+00
01a2a7b5-b6f6-7455-b1b0-7d51e9314520	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	COINS-EPV57P	20	kiosk-cart	2026-12-31 12:03:33.695323+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	74	01a2a7b5-b5ad-721c-aa0a-ab1d4327aacc	redemption.held	61	2026-12-31 12:03:33.323582+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	75	01a2a7b5-b5d5-7633-9562-0ceffdb1e44c	redemption.released	62	2026-12-31 12:03:33.363885+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	76	01a2a7b5-b64b-7e28-b66f-8047b2f1f75c	redemption.held	63	2026-12-31 12:03:33.482852+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	77	01a2a7b5-b6c0-7511-92fe-d01fb307df4b	redemption.captured	64	2026-12-31 12:03:33.597302+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	78	01a2a7b5-b6c0-7520-9d6d-68742e3d0963	ledger.spend	\N	2026-12-31 12:03:33.597302+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	79	01a2a7b5-b6c0-7618-b104-010ae72a1416	ledger.earn	\N	2026-12-31 12:03:33.597302+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	80	01a2a7b5-b752-7a70-81e6-8a6a8d2c5bd2	redemption.held	65	2026-12-31 12:03:33.745059+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	81	01a2a7b5-b7e3-72a7-a08b-6cd940d1abd7	redemption.captured	66	2026-12-31 12:04:33.889358+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	82	01a2a7b5-b7e3-7323-8bb2-059e94d9d71f	ledger.spend	\N	2026-12-31 12:04:33.889358+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	83	01a2a7b5-b7e3-73da-9087-d8391ee13452	ledger.earn	\N	2026-12-31 12:04:33.889358+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	84	01a2a7b5-b807-738a-9043-ff89c1fa6bb4	approval.requested	67	2026-12-31 12:04:33.926864+00
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	85	01a2a7b5-b80b-738a-85f9-aebf03d81b08	ledger.grant	\N	2026-12-31 12:04:33.930708+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2a7b5-5e0a-7d18-b1c5-aa71b424c118	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	k	ana	coins	500	20	["mug"]	f	01a2a7b5-5e0a-7d18-b1c5-aa71b424c118	released	cancelled	2026-12-24 11:31:10.900871+00	2026-12-24 11:01:10.901953+00	f
01a2a7b5-5e47-74a9-928b-a1776ef63b69	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	k	ana	coins	500	20	["mug"]	f	01a2a7b5-5e47-74a9-928b-a1776ef63b69	released	timed_out	2026-12-24 11:31:10.96217+00	2026-12-24 11:01:10.963316+00	f
01a2a7b5-5ee2-7a35-907c-119aa6f06f72	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	k	ana	coins	500	20	["mug"]	f	01a2a7b5-5ee2-7a35-907c-119aa6f06f72	captured		2026-12-24 12:32:11.114956+00	2026-12-24 12:02:11.116194+00	f
01a2a7b5-b541-7203-837b-4c20e86fd4b5	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	coins	500	20	["mug"]	f	01a2a7b5-b541-7203-837b-4c20e86fd4b5	released	cancelled	2026-12-31 12:33:33.254692+00	2026-12-31 12:03:33.255728+00	f
01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	m	ana	coins	500	20	["mug"]	f	01a2a7b5-b5f5-79fa-82a3-8f0c9eda5460	captured		2026-12-31 12:33:33.424469+00	2026-12-31 12:03:33.425641+00	t
01a2a7b5-b6f6-7455-b1b0-7d51e9314520	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2a7b5-b6f6-7455-b1b0-7d51e9314520	captured		2026-12-31 12:33:33.686454+00	2026-12-31 12:03:33.688123+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2a7b5-5fa7-77e7-b0f1-87a320372f09	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2a7b5-5c25-7a97-b578-78445225da64	2026-12-24 12:02:11.320639+00	\N	0	{}	{}	\N
01a2a7b5-6096-742f-8300-844d1bf23936	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2a7b5-5c25-7a97-b578-78445225da64	2026-12-24 12:02:11.55565+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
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
01a2a7b5-5c3f-7669-a7cf-7015c7649d81	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	cashier-kqly25c63ss3iv22mtb32grs7b@example.com	The cashier	cashier	\\x2432612431312451715741564e4b58424767534b6b35784e6362437265367663644e47535a4f6f4b6e38582e326f3749646d67514e7155565a4b7061	0	f	2026-12-24 11:00:10.571854+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2a7b5-5c33-74c1-8664-15cb3be3ca4d	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-24 11:00:10.418012+00
01a2a7b5-5c39-7e55-afbb-b563f420da13	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-24 11:00:10.424999+00
01a2a7b5-5c3c-737f-8e14-68c2c2e06a5e	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-24 11:00:10.427472+00
01a2a7b5-5c3e-71ac-9303-3b02d80686ee	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-24 11:00:10.429644+00
01a2a7b5-5f14-7e26-bc56-83d53fbab83a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	spend	cart	k		key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f			\N	1	2026-12-24 12:02:11.154525+00
01a2a7b5-5f15-708d-8621-a9303c27f746	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	order_3970944827b35a12a182028820de9f16		key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f			0.1	1	2026-12-24 12:02:11.154525+00
01a2a7b5-5f73-7ebd-8007-97d37341dc70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	redeem	order	o		key:01a2a7b5-5c25-7a97-b578-78445225da64			1	1	2026-12-24 12:02:11.250627+00
01a2a7b5-5f74-707c-8b34-82a22d92acb8	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	o		key:01a2a7b5-5c25-7a97-b578-78445225da64			0.1	1	2026-12-24 12:02:11.250627+00
01a2a7b5-5fbd-784e-b725-96c68e6538a0	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	return	order	o		key:01a2a7b5-5c25-7a97-b578-78445225da64			\N	1	2026-12-24 12:02:11.320639+00
01a2a7b5-5fbd-78ad-aa25-3378ff5eab70	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	issue	order	o		key:01a2a7b5-5c25-7a97-b578-78445225da64			\N	1	2026-12-24 12:02:11.320639+00
01a2a7b5-5fc0-7723-ae1c-9e61131b495a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	take_back	order	o		key:01a2a7b5-5c25-7a97-b578-78445225da64			\N	1	2026-12-24 12:02:11.320639+00
01a2a7b5-5ff0-763c-b07d-55cfcbf05712	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	convert	conversion	01a2a7b5-5fe5-7a8e-8c57-a72c81593748		key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f			2	1	2026-12-24 12:02:11.375104+00
01a2a7b5-6051-7529-86ac-c9d8c586ec14	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	lines		key:01a2a7b5-5c25-7a97-b578-78445225da64			0.1	1	2026-12-24 12:02:11.469648+00
01a2a7b5-60a6-7b90-b5e6-37b28b7a0ccb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	take_back	order	lines		key:01a2a7b5-5c25-7a97-b578-78445225da64			\N	1	2026-12-24 12:02:11.55565+00
01a2a7b5-60df-72bb-9178-96a6c7ff8576	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	redeem	order	approve		key:01a2a7b5-5c25-7a97-b578-78445225da64			1	1	2026-12-24 12:02:11.613619+00
01a2a7b5-60df-73bb-8e88-e1d3ec3ee575	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	approve		key:01a2a7b5-5c25-7a97-b578-78445225da64			0.1	1	2026-12-24 12:02:11.613619+00
01a2a7b5-6127-73e7-bcb9-c267828a8d77	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	adjust	adjustment			key:01a2a7b5-5c25-7a97-b578-78445225da64		Count	\N	1	2026-12-24 12:02:11.686565+00
01a2a7b5-61cb-7625-8703-21e543d3961b	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	adjust	adjustment			key:01a2a7b5-5c25-7a97-b578-78445225da64		Count	\N	1	2026-12-24 12:02:11.850721+00
01a2a7b5-62c5-7399-a2ff-b491017320e6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	withdraw	withdrawal	01a2a7b5-62aa-7671-8e21-ae1dde062859		key:01a2a7b5-5c26-792e-a37b-6ee224383aea			1	1	2026-12-30 12:03:12.098206+00
01a2a7b5-62ed-70dd-ac4c-222908eeeb30	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	withdraw	withdrawal	01a2a7b5-62d8-72ef-adf5-a7e41c750c58		key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f			1	1	2026-12-30 12:03:12.140129+00
01a2a7b5-634d-7a32-9ce7-99f2efbf352a	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-30 12:03:12.236703+00
01a2a7b5-634f-7624-873c-2b464619c319	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-30 12:03:12.2392+00
01a2a7b5-6366-7b83-8359-e22198880b7c	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	expire				system			\N	1	2026-12-31 12:03:12.262455+00
01a2a7b5-639f-7838-a9bc-113abed18bed	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant	import	01a2a7b5-6390-7a96-aee7-0b818b0737da		key:01a2a7b5-5c26-792e-a37b-6ee224383aea		Opening balance	\N	1	2026-12-31 12:03:12.314395+00
01a2a7b5-639f-784c-93eb-6bc76a34b7b6	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant	import	01a2a7b5-6390-7a96-aee7-0b818b0737da		key:01a2a7b5-5c26-792e-a37b-6ee224383aea		Opening balance	\N	1	2026-12-31 12:03:12.314395+00
01a2a7b5-63a9-781b-8667-1543a167c5eb	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Test	\N	1	2026-12-31 12:03:12.32931+00
01a2a7b5-b6c0-7520-9d6d-68742e3d0963	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	spend	cart	m		system			\N	1	2026-12-31 12:03:33.597302+00
01a2a7b5-b6c0-7618-b104-010ae72a1416	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	order_m		system			0.1	1	2026-12-31 12:03:33.597302+00
01a2a7b5-b7e3-7323-8bb2-059e94d9d71f	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	spend	cart	kiosk-cart		system			\N	1	2026-12-31 12:04:33.889358+00
01a2a7b5-b7e3-73da-9087-d8391ee13452	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	earn	order	kiosk-order		system			0.1	1	2026-12-31 12:04:33.889358+00
01a2a7b5-b80b-738a-85f9-aebf03d81b08	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	grant				key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f		Kept	\N	1	2026-12-31 12:04:33.930708+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	mug	both	500	2026-12-24 11:00:10.574566+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2a7b5-63a4-746a-bc17-e98cc5b3cf0b	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	http://127.0.0.1:44121/hook?token=hush		[]	f	\\xe8eae879256f34e75d8bac0bac088965390fd123743d9e1294f715536fb6cdcf42b5c245bb8022a6bc74a157e358071bfaf8c824cb52d4a95e4ed0c5e9b142b6784af0fef05c0123a3ca3581879d	\N	\N	72	0	\N	\N	2026-12-31 12:03:12.326927+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at) FROM stdin;
01a2a7b5-6273-74c4-8b51-cab99080e4fc	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	diamond	10	1	10	USD	manual	rejected	\\xb1fb773213d6c70619d36f5fdd37dd7f389c0c6895179ff4e2750ceb253d308e52d6218895afec3534745851a5d40066a9c8904d3a78caaaebced6e14b6a30b7e27c96c24f9927523f4c6c7aac5c9589bf6060bbf1706110df57cc04cc8c2bd282a40b3c47f0c21423411a7514a296c248	01a2a7b5-627b-7e4d-b5ff-3d72207a4eb2	0		[{"at": "2026-12-30T12:03:12.02573Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.046044Z", "note": "Checked", "actor": "key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e", "status": "rejected"}]	1	2026-12-30 12:03:12.02573+00	2026-12-30 12:03:12.047019+00
01a2a7b5-6310-77a8-9d0f-5e3154f7b384	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	ruby	10	1	10	USD	http	failed	\\x4f27505e9bdf83a83c9584881cef129747c687d22a02d6e60079069d3389745aad59febe8122999b5a07bd87f15fe774c2ac562ca6052457dc1681fc644e4fb463b97bf83af06a844b69ed8f85a3c1619adfdf23e3c6a15679a5bd8d49bec985d96a4dee93f7b0afe0552fd2833e4f8a0a	\N	1	TRX-2	[{"at": "2026-12-30T12:03:12.183317Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.183317Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T12:03:12.188182Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T12:03:12.198493Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-30 12:03:12.183317+00	2026-12-30 12:03:12.198784+00
01a2a7b5-62aa-7671-8e21-ae1dde062859	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	diamond	10	1	10	USD	manual	paid	\\xa4e9a014f1f14c4041b8fc1d8926418897bb3f24d8afbbe59546f850955c7b926575b9210e65d053670f61c547c5ea57b4d059a26eff15dd3bf330d7e4162eaf658011e215c7dd80a322990121ef7e398392c057d9a5c6962e00075b69d7a2f2be9cb2992da9c6f5a45890aebc65c1ff92	01a2a7b5-62b1-7039-9f32-5c78c78ac7b8	0	TRX-1	[{"at": "2026-12-30T12:03:12.080199Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.09507Z", "note": "Checked", "actor": "key:01a2a7b5-5c27-721b-b309-1d8f0b6e5b6e", "status": "approved"}, {"at": "2026-12-30T12:03:12.098206Z", "note": "", "actor": "key:01a2a7b5-5c26-792e-a37b-6ee224383aea", "status": "paid"}]	1	2026-12-30 12:03:12.080199+00	2026-12-30 12:03:12.100023+00
01a2a7b5-62d8-72ef-adf5-a7e41c750c58	01a2a7b5-5c14-7b1c-9d20-4d29b612bbc2	ana	ruby	10	1	10	USD	http	paid	\\x20cee3f115c7fdffe0b2dec2a2252fa9c30f1ce70a47455e9f317ad4d88473853fd56ca5e435eda4e8b07302d94ff394a3b3e5523960821b140ddcaaded1d1c47079cc88ff50c979e04721959b71ae0c0779ab993dedd71d68b37409a65cdf1110015a6102e4113812160929f86e576d4f	\N	1	TRX-2	[{"at": "2026-12-30T12:03:12.12543Z", "note": "", "actor": "key:01a2a7b5-5c25-73af-90a5-b5cfe74f4b4f", "status": "pending"}, {"at": "2026-12-30T12:03:12.12543Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T12:03:12.129836Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T12:03:12.140129Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 12:03:12.12543+00	2026-12-30 12:03:12.14037+00
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 67, true);
SELECT pg_catalog.setval('public.entries_id_seq', 64, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 10, true);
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
