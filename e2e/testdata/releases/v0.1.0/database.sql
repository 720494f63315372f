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
57e4381b-4e1a-589b-bd25-f9e4bc25f045	01a29994-6396-7f03-b013-5ecd49033f4b	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-21 17:09:28.645965+00	2026-12-27 18:12:31.293721+00
41b8f40b-51ce-5bbf-bc35-9e752e89584b	01a29994-6396-7f03-b013-5ecd49033f4b	ana	ruby	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-21 17:09:28.648777+00	2026-12-27 18:12:31.45761+00
65dd47fd-d6ab-5629-8e77-ef27bee03a22	01a29994-6396-7f03-b013-5ecd49033f4b	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-27 18:12:31.503417+00	2026-12-28 18:12:31.558432+00
77c0bda5-035f-5c94-bac1-e8d8c8028892	01a29994-6396-7f03-b013-5ecd49033f4b	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-28 18:12:31.650832+00	2026-12-28 18:12:31.650832+00
37c0400b-3316-5540-8c26-b3c1e81a2803	01a29994-6396-7f03-b013-5ecd49033f4b	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-28 18:12:31.650832+00	2026-12-28 18:12:31.650832+00
5942ff78-aaa0-52f3-8cb8-250690c57c56	01a29994-6396-7f03-b013-5ecd49033f4b	ana	points	points in USD to 2 places	0	4912	0	0	\N	f	\N	2026-12-21 17:09:28.63424+00	2026-12-28 18:12:54.137749+00
a08f5e28-55f9-55af-b016-b6b7563e9d58	01a29994-6396-7f03-b013-5ecd49033f4b	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-21 18:11:30.218783+00	2026-12-21 18:11:30.218783+00
d3464bc4-bbac-5043-b2b2-2b896ac7295b	01a29994-6396-7f03-b013-5ecd49033f4b	ana	coins	points in USD to 2 places	0	4038	0	0	\N	f	\N	2026-12-21 17:09:28.64298+00	2026-12-28 18:12:54.269832+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a29994-63a5-7534-a969-76205b97fb40	01a29994-6396-7f03-b013-5ecd49033f4b	First owner	owner	\\xd1bba0a20932b54d60d6001943f8ff3c9aa1dae230018dd69ec78829904e10d7	wqrf	2026-12-21 17:09:28.613616+00	\N
01a29994-63a8-7b31-a6f1-7aaee930c416	01a29994-6396-7f03-b013-5ecd49033f4b	server	server	\\x739a90ad548bc5950f70cad6774fbbb282d7d6ab0b419e52fadb375c05284d4d	t7n3	2026-12-21 17:09:28.61676+00	\N
01a29994-63a9-7659-83e7-397c31525168	01a29994-6396-7f03-b013-5ecd49033f4b	cashier	cashier	\\x3e83746d89df79981cbdf513a1cf9c42ccfcc2e0505194f6be7a3d6b4eb4476c	3nis	2026-12-21 17:09:28.617432+00	\N
01a29994-63a9-7c84-9cd5-8770cf91ceac	01a29994-6396-7f03-b013-5ecd49033f4b	owner	owner	\\x6fce3a7c97c539f5aec7fe3bd2b24b5748e3323dcb8db6252d7293587e4bbf22	efm5	2026-12-21 17:09:28.617827+00	\N
01a29994-63aa-7551-b7f7-ffdd2729fbd0	01a29994-6396-7f03-b013-5ecd49033f4b	manager	manager	\\xab24d41df784959e805e9b1d5e8670c76d8d5140e1484c4f9ca4fd0a0e9f467e	zy7v	2026-12-21 17:09:28.618356+00	\N
01a29994-63aa-7d13-af46-d7e96edb5c5d	01a29994-6396-7f03-b013-5ecd49033f4b	manager	manager	\\xb0ccc95e6310aa9e2333a6c0e4b878b0e990235dc998e460f3074cb73acd0d86	j3p3	2026-12-21 17:09:28.618864+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a29994-6a99-736d-bd12-d2ddca99a278	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6a7e-766b-86bb-2898c9a12216	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a29994-63a9-7659-83e7-397c31525168	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2026-12-26 18:11:30.390787+00	2026-12-21 18:11:30.393457+00	2026-12-21 18:11:30.403342+00
01a29994-6b0a-76cb-9643-27e4651ae33e	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6ae7-7be5-8899-65114d66fe15	points_manual_adjustment	approved	ana	coins	7		Count	key:01a29994-63a9-7659-83e7-397c31525168	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2026-12-26 18:11:30.500702+00	2026-12-21 18:11:30.506488+00	2026-12-21 18:11:30.513264+00
01a29994-6b82-73ec-8780-aac4d55b6071	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6b41-72c2-acb7-db5f86798d64	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a29994-63a9-7659-83e7-397c31525168	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2026-12-26 18:11:30.624947+00	2026-12-21 18:11:30.626283+00	2026-12-21 18:11:30.634836+00
01a29994-6bed-7079-8be2-6be45f4e0b25	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6bbf-7a9e-93f3-2f2042c5dbb9	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a29994-63a9-7659-83e7-397c31525168	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2026-12-26 18:11:30.732188+00	2026-12-21 18:11:30.733076+00	2026-12-21 18:11:30.736411+00
01a29994-6c49-7d47-9631-77ead160c732	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6c3a-77ff-b99e-fc5126b07930	points_manual_adjustment	approved	ana	coins	7		Count	key:01a29994-63a9-7659-83e7-397c31525168	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2026-12-26 18:11:30.825312+00	2026-12-21 18:11:30.825903+00	2026-12-21 18:11:30.83332+00
01a29994-6cc1-7e71-a31f-9dcc27b81496	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6cac-7222-bfd9-9021e412e00a	points_manual_adjustment	expired	ana	coins	7		Count	key:01a29994-63a9-7659-83e7-397c31525168	system		2026-12-26 18:11:30.945678+00	2026-12-21 18:11:30.94597+00	2026-12-27 18:12:31.029219+00
01a29994-6d96-78c3-9cd8-768ccd18f15f	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6d84-7b39-a9f9-627d0f0f8adb	withdrawal	rejected	ana	diamond	10	01a29994-6d84-7b39-a9f9-627d0f0f8adb	Pay out $10.00	key:01a29994-63a8-7b31-a6f1-7aaee930c416	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2027-01-03 18:12:31.157169+00	2026-12-27 18:12:31.158648+00	2026-12-27 18:12:31.166517+00
01a29994-6df0-7d24-9be6-029c3a289e5e	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6de5-74b3-96f4-073c429da39f	withdrawal	approved	ana	diamond	10	01a29994-6de5-74b3-96f4-073c429da39f	Pay out $10.00	key:01a29994-63a8-7b31-a6f1-7aaee930c416	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	Checked	2027-01-03 18:12:31.247204+00	2026-12-27 18:12:31.248895+00	2026-12-27 18:12:31.253299+00
01a29994-c7d4-7808-8121-1c9decc96231	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-c7c2-743b-899a-69c56e5feb1a	points_manual_adjustment	pending	ana	coins	7		Count	key:01a29994-63a9-7659-83e7-397c31525168			2027-01-02 18:12:54.258234+00	2026-12-28 18:12:54.260566+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	diamond	points in USD to 2 places	0
01a29994-6396-7f03-b013-5ecd49033f4b	ruby	points in USD to 2 places	0
01a29994-6396-7f03-b013-5ecd49033f4b	points	points in USD to 2 places	0
01a29994-6396-7f03-b013-5ecd49033f4b	coins	points in USD to 2 places	0
01a29994-6396-7f03-b013-5ecd49033f4b	credit	store_credit in USD to 2 places	2
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a29994-6396-7f03-b013-5ecd49033f4b	cli	business.created	01a29994-6396-7f03-b013-5ecd49033f4b	{"name": "Business QDNKT74S"}	2026-12-21 17:09:28.599+00
2	01a29994-6396-7f03-b013-5ecd49033f4b	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-21 17:09:28.599+00
3	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63a5-7534-a969-76205b97fb40	{"name": "First owner", "role": "owner"}	2026-12-21 17:09:28.599+00
4	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63a8-7b31-a6f1-7aaee930c416	{"name": "server", "role": "server"}	2026-12-21 17:09:28.616725+00
5	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63a9-7659-83e7-397c31525168	{"name": "cashier", "role": "cashier"}	2026-12-21 17:09:28.61741+00
6	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63a9-7c84-9cd5-8770cf91ceac	{"name": "owner", "role": "owner"}	2026-12-21 17:09:28.617816+00
7	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63aa-7551-b7f7-ffdd2729fbd0	{"name": "manager", "role": "manager"}	2026-12-21 17:09:28.618344+00
8	01a29994-6396-7f03-b013-5ecd49033f4b	cli	key.created	01a29994-63aa-7d13-af46-d7e96edb5c5d	{"name": "manager", "role": "manager"}	2026-12-21 17:09:28.618853+00
9	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-21 17:09:28.622612+00
10	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7c84-9cd5-8770cf91ceac	staff.created	01a29994-63cb-70a5-a815-1ed6706a2927	{"role": "cashier", "email": "cashier-mj2vmnjurtvbnxas4ivd4pywpn@example.com"}	2026-12-21 17:09:28.792665+00
11	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-21 17:09:28.801979+00
12	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-21 17:10:29.526911+00
13	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-21 17:10:29.573857+00
14	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-21 17:10:29.637205+00
15	01a29994-6396-7f03-b013-5ecd49033f4b	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-21 18:11:29.710979+00
16	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-21 18:11:29.901424+00
17	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.captured	order_905ee33dd3a757108a341cc418072259	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-21 18:11:29.967576+00
18	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-21 18:11:30.110457+00
19	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a29994-69d4-7ecb-b74a-64a8bcb8278b", "customer_id": "ana", "store_credit": "28"}	2026-12-21 18:11:30.218783+00
20	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6a99-736d-bd12-d2ddca99a278	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-21 18:11:30.390787+00
21	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.approved	01a29994-6a99-736d-bd12-d2ddca99a278	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-21 18:11:30.403342+00
22	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-21 18:11:30.450424+00
23	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6b0a-76cb-9643-27e4651ae33e	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.500702+00
24	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.approved	01a29994-6b0a-76cb-9643-27e4651ae33e	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.513264+00
25	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a29994-6b2c-76f7-97ce-59371fc1cf4e"}	2026-12-21 18:11:30.539531+00
26	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6b82-73ec-8780-aac4d55b6071	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-21 18:11:30.624947+00
27	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.rejected	01a29994-6b82-73ec-8780-aac4d55b6071	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-21 18:11:30.634836+00
28	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6bed-7079-8be2-6be45f4e0b25	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.732188+00
29	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.rejected	01a29994-6bed-7079-8be2-6be45f4e0b25	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.736411+00
30	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6c49-7d47-9631-77ead160c732	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.825312+00
31	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.approved	01a29994-6c49-7d47-9631-77ead160c732	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.83332+00
32	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a29994-6c85-7801-87ea-84dfddeb2d83"}	2026-12-21 18:11:30.884876+00
33	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-6cc1-7e71-a31f-9dcc27b81496	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-21 18:11:30.945678+00
35	01a29994-6396-7f03-b013-5ecd49033f4b	system	approval.expired	01a29994-6cc1-7e71-a31f-9dcc27b81496	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-27 18:12:31.029219+00
36	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	approval.requested	01a29994-6d96-78c3-9cd8-768ccd18f15f	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a29994-6d84-7b39-a9f9-627d0f0f8adb", "customer_id": "ana"}	2026-12-27 18:12:31.157169+00
37	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	withdrawal.pending	01a29994-6d84-7b39-a9f9-627d0f0f8adb	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.157169+00
38	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.rejected	01a29994-6d96-78c3-9cd8-768ccd18f15f	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a29994-6d84-7b39-a9f9-627d0f0f8adb", "customer_id": "ana"}	2026-12-27 18:12:31.166517+00
39	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	withdrawal.rejected	01a29994-6d84-7b39-a9f9-627d0f0f8adb	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.195937+00
40	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	approval.requested	01a29994-6df0-7d24-9be6-029c3a289e5e	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a29994-6de5-74b3-96f4-073c429da39f", "customer_id": "ana"}	2026-12-27 18:12:31.247204+00
41	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	withdrawal.pending	01a29994-6de5-74b3-96f4-073c429da39f	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.247204+00
42	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	approval.approved	01a29994-6df0-7d24-9be6-029c3a289e5e	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a29994-6de5-74b3-96f4-073c429da39f", "customer_id": "ana"}	2026-12-27 18:12:31.253299+00
43	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7d13-af46-d7e96edb5c5d	withdrawal.approved	01a29994-6de5-74b3-96f4-073c429da39f	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.287177+00
44	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	withdrawal.paid	01a29994-6de5-74b3-96f4-073c429da39f	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.293721+00
45	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7c84-9cd5-8770cf91ceac	settings.changed	01a29994-6396-7f03-b013-5ecd49033f4b	{"changed": ["payout"]}	2026-12-27 18:12:31.331573+00
46	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	withdrawal.pending	01a29994-6e45-7e30-a030-9eb82d99cfc5	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.346172+00
47	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.approved	01a29994-6e45-7e30-a030-9eb82d99cfc5	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.346172+00
48	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.paying	01a29994-6e45-7e30-a030-9eb82d99cfc5	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.352533+00
49	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.paid	01a29994-6e45-7e30-a030-9eb82d99cfc5	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.36606+00
50	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	withdrawal.pending	01a29994-6e8f-7cfa-a68b-222c0fe95e67	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.421087+00
51	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.approved	01a29994-6e8f-7cfa-a68b-222c0fe95e67	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.421087+00
52	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.paying	01a29994-6e8f-7cfa-a68b-222c0fe95e67	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.426538+00
63	01a29994-6396-7f03-b013-5ecd49033f4b	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-28 18:12:54.137749+00
53	01a29994-6396-7f03-b013-5ecd49033f4b	system	withdrawal.failed	01a29994-6e8f-7cfa-a68b-222c0fe95e67	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-27 18:12:31.45761+00
54	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	expiry.ran	01a29994-6ef4-7ef3-96af-76206b5bf0c9	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-28 18:12:31.600606+00
55	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	import.confirmed	01a29994-6f71-7a08-8422-71f9113b1e39	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-28 18:12:31.650832+00
56	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	import.completed	01a29994-6f71-7a08-8422-71f9113b1e39	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-28 18:12:31.650832+00
57	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7c84-9cd5-8770cf91ceac	webhook.created	01a29994-6f8e-7569-a614-e7768b7e55e2	{"host": "127.0.0.1:34887", "types": [], "enabled": true}	2026-12-28 18:12:31.664214+00
58	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7c84-9cd5-8770cf91ceac	webhook.changed	01a29994-6f8e-7569-a614-e7768b7e55e2	{"host": "127.0.0.1:34887", "types": [], "enabled": false}	2026-12-28 18:12:53.228917+00
59	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7c84-9cd5-8770cf91ceac	medusa.connected	01a29994-6396-7f03-b013-5ecd49033f4b	{"url": "http://127.0.0.1:38155"}	2026-12-28 18:12:53.232535+00
60	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-28 18:12:53.676608+00
61	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-28 18:12:53.737525+00
62	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a8-7b31-a6f1-7aaee930c416	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-28 18:12:53.970105+00
64	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63a9-7659-83e7-397c31525168	approval.requested	01a29994-c7d4-7808-8121-1c9decc96231	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-28 18:12:54.258234+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	Business QDNKT74S	pk_zoau6apia4d3hsrzfqnvnc45hfzqo7jqfdutkvkxd4omls7iwx6b	1	{"payout": {"url": "http://127.0.0.1:43959", "sealed_secret": "1z3aOkid5Vjhch1/CoD0PPVv7wENyaEkUBHAkGWeJE1o2qkjItYRyJMI3gR779BOONqEe0GCq1nEAgFS0+fqIwSms3ktRQtacCqXH9sM"}}	UTC	2026-12-21 17:09:28.600444+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	USD	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a29994-c602-751b-aa61-462c1d6cb19d"}	\N	order_m	2026-12-28 18:12:53.253665+00	2026-12-28 18:12:54.137749+00	t	01a29994-c6bc-7705-9ef2-22c8a4a831c0	2026-12-28 18:17:53.316151+00
01a29994-6396-7f03-b013-5ecd49033f4b	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a29994-688a-7189-8d84-2f82c013b369"}	\N	order_905ee33dd3a757108a341cc418072259	2026-12-21 17:09:28.807005+00	2026-12-21 18:11:29.967576+00	f	\N	\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a29994-6a28-76a3-948d-1287a77264f3	01a29994-6396-7f03-b013-5ecd49033f4b	ana	points	coins	10	20	2	01a29994-6a40-725a-91f5-5afa0628ebea	1	2026-12-21 18:11:30.296074+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	ana		\N	M2RQOGIALR5AI	reader		t	2026-12-21 17:09:28.622612+00
01a29994-6396-7f03-b013-5ecd49033f4b	bob		\N	MCNT272FHI3PM	reader		f	2026-12-27 18:12:31.503417+00
01a29994-6396-7f03-b013-5ecd49033f4b	c0000		\N	MTNVWHMFH7VB7	reader		f	2026-12-28 18:12:31.650832+00
01a29994-6396-7f03-b013-5ecd49033f4b	c0001		\N	MSXIUTWACTHHK	reader		f	2026-12-28 18:12:31.650832+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a29994-7373-775b-b3d5-d45f06380ca8	01a29994-6396-7f03-b013-5ecd49033f4b	01a29994-6f8e-7569-a614-e7768b7e55e2	69	01a29994-6f94-7399-8bc6-9a783a89a9e1	ledger.grant	delivered	2	[{"at": "2026-12-28T18:12:32.663245Z", "detail": "Down", "status": 500, "milliseconds": 1}, {"at": "2026-12-28T18:12:38.185388Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-28 18:12:32.656583+00	2026-12-28 18:12:38.185843+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	order_905ee33dd3a757108a341cc418072259	points	2	0	0	01a29994-68f2-7049-9b55-15f7382e3197
01a29994-6396-7f03-b013-5ecd49033f4b	o	points	10	4	0	01a29994-6988-7afc-bed9-11ee685746d7
01a29994-6396-7f03-b013-5ecd49033f4b	approve	points	10	0	0	01a29994-6ad5-7bad-b4cd-5f450b52f117
01a29994-6396-7f03-b013-5ecd49033f4b	order_m	points	2	0	0	01a29994-c75b-7e6b-b361-e207f129f46c
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a29994-63bc-703e-b3f8-ba8556410e87	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	grant	5000	5000	0	5000	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "5000", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 17:09:28.63424+00
2	01a29994-63bc-703e-b3f8-ba8556410e87	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-21 17:09:28.63424+00
3	01a29994-63c3-7d42-91a9-9050b1716d3e	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	grant	5000	0	0	5000	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "5000"}]	2026-12-21 17:09:28.64298+00
4	01a29994-63c3-7d42-91a9-9050b1716d3e	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	grant	-5000	0	0	\N	\N	2026-12-21 17:09:28.64298+00
5	01a29994-63c6-7c09-bc23-521e5cd55124	01a29994-6396-7f03-b013-5ecd49033f4b	57e4381b-4e1a-589b-bd25-f9e4bc25f045	diamond	grant	5000	5000	0	5000	[{"lot": "01a29994-63c6-7bfa-85fd-82a0cbac8a63", "amount": "5000"}]	2026-12-21 17:09:28.645965+00
6	01a29994-63c6-7c09-bc23-521e5cd55124	01a29994-6396-7f03-b013-5ecd49033f4b	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-21 17:09:28.645965+00
7	01a29994-63c9-75a9-96ca-81670345eff5	01a29994-6396-7f03-b013-5ecd49033f4b	41b8f40b-51ce-5bbf-bc35-9e752e89584b	ruby	grant	5000	5000	0	5000	[{"lot": "01a29994-63c9-759d-86d9-92c14846c09d", "amount": "5000"}]	2026-12-21 17:09:28.648777+00
8	01a29994-63c9-75a9-96ca-81670345eff5	01a29994-6396-7f03-b013-5ecd49033f4b	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-21 17:09:28.648777+00
9	01a29994-68f1-7eda-9ef8-e45a17ba8f22	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	spend	-500	0	0	4500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "-500"}]	2026-12-21 18:11:29.967576+00
10	01a29994-68f1-7eda-9ef8-e45a17ba8f22	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	spend	500	0	0	\N	\N	2026-12-21 18:11:29.967576+00
11	01a29994-68f2-7051-8c50-b0392a26899e	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	earn	2	2	0	5002	[{"lot": "01a29994-68f2-7049-9b55-15f7382e3197", "amount": "2", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:29.967576+00
12	01a29994-68f2-7051-8c50-b0392a26899e	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	earn	-2	-2	0	\N	\N	2026-12-21 18:11:29.967576+00
13	01a29994-6988-7a3d-91f8-7112153af4f6	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	redeem	-30	-30	0	4972	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "-30", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.110457+00
14	01a29994-6988-7a3d-91f8-7112153af4f6	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	redeem	30	30	0	\N	\N	2026-12-21 18:11:30.110457+00
15	01a29994-6988-7b02-b0b5-8d49b0caf8e3	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	earn	10	10	0	4982	[{"lot": "01a29994-6988-7afc-bed9-11ee685746d7", "amount": "10", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.110457+00
16	01a29994-6988-7b02-b0b5-8d49b0caf8e3	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	earn	-10	-10	0	\N	\N	2026-12-21 18:11:30.110457+00
17	01a29994-69f0-7034-9dda-77e05349e36a	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	return	12	12	0	4994	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "12", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.218783+00
18	01a29994-69f0-7034-9dda-77e05349e36a	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	return	-12	-12	0	\N	\N	2026-12-21 18:11:30.218783+00
19	01a29994-69f0-70b6-b7e5-c05fd2f45711	01a29994-6396-7f03-b013-5ecd49033f4b	a08f5e28-55f9-55af-b016-b6b7563e9d58	credit	issue	28	28	0	28	[{"lot": "01a29994-69f0-70a9-97ca-873f7c5ca358", "amount": "28"}]	2026-12-21 18:11:30.218783+00
20	01a29994-69f0-70b6-b7e5-c05fd2f45711	01a29994-6396-7f03-b013-5ecd49033f4b	\N	credit	issue	-28	-28	0	\N	\N	2026-12-21 18:11:30.218783+00
21	01a29994-69f2-7bb1-b0d6-1f00079d8c35	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	take_back	-4	-4	0	4990	[{"lot": "01a29994-6988-7afc-bed9-11ee685746d7", "amount": "-4", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.218783+00
22	01a29994-69f2-7bb1-b0d6-1f00079d8c35	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	take_back	4	4	0	\N	\N	2026-12-21 18:11:30.218783+00
23	01a29994-6a40-725a-91f5-5afa0628ebea	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	convert	-10	-10	0	4980	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "-10", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.302247+00
24	01a29994-6a40-725a-91f5-5afa0628ebea	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	convert	20	0	0	4520	[{"lot": "01a29994-6a40-7249-91ef-1221309290c9", "amount": "20"}]	2026-12-21 18:11:30.302247+00
25	01a29994-6a40-725a-91f5-5afa0628ebea	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	convert	10	10	0	\N	\N	2026-12-21 18:11:30.302247+00
26	01a29994-6a40-725a-91f5-5afa0628ebea	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	convert	-20	0	0	\N	\N	2026-12-21 18:11:30.302247+00
27	01a29994-6ad5-79f4-b13a-34f95c1ed474	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	redeem	-80	-80	0	4900	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "-80", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.450424+00
28	01a29994-6ad5-79f4-b13a-34f95c1ed474	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	redeem	80	80	0	\N	\N	2026-12-21 18:11:30.450424+00
29	01a29994-6ad5-7bb6-9e83-b0931cf29b1e	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	earn	10	10	0	4910	[{"lot": "01a29994-6ad5-7bad-b4cd-5f450b52f117", "amount": "10", "expires_at": "2027-12-22T00:00:00Z"}]	2026-12-21 18:11:30.450424+00
30	01a29994-6ad5-7bb6-9e83-b0931cf29b1e	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	earn	-10	-10	0	\N	\N	2026-12-21 18:11:30.450424+00
31	01a29994-6b2c-76f7-97ce-59371fc1cf4e	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	adjust	7	0	0	4527	[{"lot": "01a29994-6b2c-76e7-89a5-d390ecd0e72c", "amount": "7"}]	2026-12-21 18:11:30.539531+00
32	01a29994-6b2c-76f7-97ce-59371fc1cf4e	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-21 18:11:30.539531+00
33	01a29994-6c85-7801-87ea-84dfddeb2d83	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	adjust	7	0	0	4534	[{"lot": "01a29994-6c85-77f3-a55e-4c3a012e7540", "amount": "7"}]	2026-12-21 18:11:30.884876+00
34	01a29994-6c85-7801-87ea-84dfddeb2d83	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-21 18:11:30.884876+00
35	01a29994-6e23-7994-89f9-f43413b1ca08	01a29994-6396-7f03-b013-5ecd49033f4b	57e4381b-4e1a-589b-bd25-f9e4bc25f045	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a29994-63c6-7bfa-85fd-82a0cbac8a63", "amount": "-10"}]	2026-12-27 18:12:31.293721+00
36	01a29994-6e23-7994-89f9-f43413b1ca08	01a29994-6396-7f03-b013-5ecd49033f4b	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-27 18:12:31.293721+00
37	01a29994-6e67-7bbe-aaaa-ab3da309a100	01a29994-6396-7f03-b013-5ecd49033f4b	41b8f40b-51ce-5bbf-bc35-9e752e89584b	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a29994-63c9-759d-86d9-92c14846c09d", "amount": "-10"}]	2026-12-27 18:12:31.36606+00
38	01a29994-6e67-7bbe-aaaa-ab3da309a100	01a29994-6396-7f03-b013-5ecd49033f4b	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-27 18:12:31.36606+00
39	01a29994-6ef0-7806-aa40-c899b457b706	01a29994-6396-7f03-b013-5ecd49033f4b	65dd47fd-d6ab-5629-8e77-ef27bee03a22	points	grant	5	5	0	5	[{"lot": "01a29994-6ef0-77ef-8b9e-48754ffa1fef", "amount": "5", "expires_at": "2026-12-27T19:12:31Z"}]	2026-12-27 18:12:31.503417+00
40	01a29994-6ef0-7806-aa40-c899b457b706	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	grant	-5	-5	0	\N	\N	2026-12-27 18:12:31.503417+00
41	01a29994-6ef3-719d-a6dc-636efd3200aa	01a29994-6396-7f03-b013-5ecd49033f4b	65dd47fd-d6ab-5629-8e77-ef27bee03a22	points	grant	6	6	0	11	[{"lot": "01a29994-6ef3-718f-be87-cff43f63c7cd", "amount": "6", "expires_at": "2027-01-16T18:12:31Z"}]	2026-12-27 18:12:31.506786+00
42	01a29994-6ef3-719d-a6dc-636efd3200aa	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	grant	-6	-6	0	\N	\N	2026-12-27 18:12:31.506786+00
43	01a29994-6f28-727a-a594-bf9cd131b216	01a29994-6396-7f03-b013-5ecd49033f4b	65dd47fd-d6ab-5629-8e77-ef27bee03a22	points	expire	-5	-5	0	6	[{"lot": "01a29994-6ef0-77ef-8b9e-48754ffa1fef", "amount": "-5", "expires_at": "2026-12-27T19:12:31Z"}]	2026-12-28 18:12:31.558432+00
44	01a29994-6f28-727a-a594-bf9cd131b216	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	expire	5	5	0	\N	\N	2026-12-28 18:12:31.558432+00
45	01a29994-6f89-7475-825a-85f78de5625f	01a29994-6396-7f03-b013-5ecd49033f4b	77c0bda5-035f-5c94-bac1-e8d8c8028892	coins	grant	10	0	0	10	[{"lot": "01a29994-6f88-7860-9cbe-81930d658f8a", "amount": "10"}]	2026-12-28 18:12:31.650832+00
46	01a29994-6f89-7475-825a-85f78de5625f	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	grant	-10	0	0	\N	\N	2026-12-28 18:12:31.650832+00
47	01a29994-6f89-7491-a035-98a0dd961941	01a29994-6396-7f03-b013-5ecd49033f4b	37c0400b-3316-5540-8c26-b3c1e81a2803	coins	grant	10	0	0	10	[{"lot": "01a29994-6f88-786f-b84e-3c2d25538332", "amount": "10"}]	2026-12-28 18:12:31.650832+00
48	01a29994-6f89-7491-a035-98a0dd961941	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	grant	-10	0	0	\N	\N	2026-12-28 18:12:31.650832+00
49	01a29994-6f94-7399-8bc6-9a783a89a9e1	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	grant	1	0	0	4535	[{"lot": "01a29994-6f94-738b-a914-4cfe2081d3e1", "amount": "1"}]	2026-12-28 18:12:31.667975+00
50	01a29994-6f94-7399-8bc6-9a783a89a9e1	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	grant	-1	0	0	\N	\N	2026-12-28 18:12:31.667975+00
51	01a29994-c75b-7dcf-951b-e425f3bd446c	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	spend	-500	0	0	4035	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "-500"}]	2026-12-28 18:12:54.137749+00
52	01a29994-c75b-7dcf-951b-e425f3bd446c	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	spend	500	0	0	\N	\N	2026-12-28 18:12:54.137749+00
53	01a29994-c75b-7e73-afd4-042b6a2e5f92	01a29994-6396-7f03-b013-5ecd49033f4b	5942ff78-aaa0-52f3-8cb8-250690c57c56	points	earn	2	2	0	4912	[{"lot": "01a29994-c75b-7e6b-b361-e207f129f46c", "amount": "2", "expires_at": "2027-12-29T00:00:00Z"}]	2026-12-28 18:12:54.137749+00
54	01a29994-c75b-7e73-afd4-042b6a2e5f92	01a29994-6396-7f03-b013-5ecd49033f4b	\N	points	earn	-2	-2	0	\N	\N	2026-12-28 18:12:54.137749+00
55	01a29994-c7e0-7177-92c1-854e919d392c	01a29994-6396-7f03-b013-5ecd49033f4b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	coins	grant	3	0	0	4038	[{"lot": "01a29994-c7e0-7167-98ae-12a1fa11b616", "amount": "3"}]	2026-12-28 18:12:54.269832+00
56	01a29994-c7e0-7177-92c1-854e919d392c	01a29994-6396-7f03-b013-5ecd49033f4b	\N	coins	grant	-3	0	0	\N	\N	2026-12-28 18:12:54.269832+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	1	01a29994-63a0-7988-ada6-1a54aed99094	program.changed	2	2026-12-21 17:09:28.599+00
01a29994-6396-7f03-b013-5ecd49033f4b	2	01a29994-63b1-7499-bc8a-a4ad18c28ef3	customer.changed	9	2026-12-21 17:09:28.622612+00
01a29994-6396-7f03-b013-5ecd49033f4b	3	01a29994-63bc-703e-b3f8-ba8556410e87	ledger.grant	\N	2026-12-21 17:09:28.63424+00
01a29994-6396-7f03-b013-5ecd49033f4b	4	01a29994-63c3-7d42-91a9-9050b1716d3e	ledger.grant	\N	2026-12-21 17:09:28.64298+00
01a29994-6396-7f03-b013-5ecd49033f4b	5	01a29994-63c6-7c09-bc23-521e5cd55124	ledger.grant	\N	2026-12-21 17:09:28.645965+00
01a29994-6396-7f03-b013-5ecd49033f4b	6	01a29994-63c9-75a9-96ca-81670345eff5	ledger.grant	\N	2026-12-21 17:09:28.648777+00
01a29994-6396-7f03-b013-5ecd49033f4b	7	01a29994-6461-7f19-aa3e-132ccaf0d6b0	price.set	11	2026-12-21 17:09:28.801979+00
01a29994-6396-7f03-b013-5ecd49033f4b	8	01a29994-6739-7639-81d4-2cd9f77b5942	redemption.held	12	2026-12-21 17:10:29.526911+00
01a29994-6396-7f03-b013-5ecd49033f4b	9	01a29994-676a-728a-83dd-86048998f371	redemption.released	13	2026-12-21 17:10:29.573857+00
01a29994-6396-7f03-b013-5ecd49033f4b	10	01a29994-67a7-7458-b6f4-31320db42634	redemption.held	14	2026-12-21 17:10:29.637205+00
01a29994-6396-7f03-b013-5ecd49033f4b	11	01a29994-67f1-75a5-b5e9-f2e7c20d5a0a	redemption.released	15	2026-12-21 18:11:29.710979+00
01a29994-6396-7f03-b013-5ecd49033f4b	12	01a29994-68ae-7b9d-95b9-c7bf1ba11290	redemption.held	16	2026-12-21 18:11:29.901424+00
01a29994-6396-7f03-b013-5ecd49033f4b	13	01a29994-68f1-7614-8551-9af7638998a4	redemption.captured	17	2026-12-21 18:11:29.967576+00
01a29994-6396-7f03-b013-5ecd49033f4b	14	01a29994-68f1-7eda-9ef8-e45a17ba8f22	ledger.spend	\N	2026-12-21 18:11:29.967576+00
01a29994-6396-7f03-b013-5ecd49033f4b	15	01a29994-68f2-7051-8c50-b0392a26899e	ledger.earn	\N	2026-12-21 18:11:29.967576+00
01a29994-6396-7f03-b013-5ecd49033f4b	16	01a29994-6987-7e05-b7c4-042a95f03efd	redemption.captured	18	2026-12-21 18:11:30.110457+00
01a29994-6396-7f03-b013-5ecd49033f4b	17	01a29994-6988-7a3d-91f8-7112153af4f6	ledger.redeem	\N	2026-12-21 18:11:30.110457+00
01a29994-6396-7f03-b013-5ecd49033f4b	18	01a29994-6988-7b02-b0b5-8d49b0caf8e3	ledger.earn	\N	2026-12-21 18:11:30.110457+00
01a29994-6396-7f03-b013-5ecd49033f4b	19	01a29994-69f0-7034-9dda-77e05349e36a	ledger.return	\N	2026-12-21 18:11:30.218783+00
01a29994-6396-7f03-b013-5ecd49033f4b	20	01a29994-69f0-70b6-b7e5-c05fd2f45711	ledger.issue	\N	2026-12-21 18:11:30.218783+00
01a29994-6396-7f03-b013-5ecd49033f4b	21	01a29994-69f2-7bb1-b0d6-1f00079d8c35	ledger.take_back	\N	2026-12-21 18:11:30.218783+00
01a29994-6396-7f03-b013-5ecd49033f4b	22	01a29994-69f2-7c5d-ba0c-d85d2c4437dd	order.partially_refunded	19	2026-12-21 18:11:30.218783+00
01a29994-6396-7f03-b013-5ecd49033f4b	23	01a29994-6a40-725a-91f5-5afa0628ebea	ledger.convert	\N	2026-12-21 18:11:30.302247+00
01a29994-6396-7f03-b013-5ecd49033f4b	24	01a29994-6a99-7385-a2b2-9fc50a10e1fe	approval.requested	20	2026-12-21 18:11:30.390787+00
01a29994-6396-7f03-b013-5ecd49033f4b	25	01a29994-6aab-78fd-a769-8b53fa457366	approval.approved	21	2026-12-21 18:11:30.403342+00
01a29994-6396-7f03-b013-5ecd49033f4b	26	01a29994-6ad4-7807-b7eb-6952f7351602	redemption.captured	22	2026-12-21 18:11:30.450424+00
01a29994-6396-7f03-b013-5ecd49033f4b	27	01a29994-6ad5-79f4-b13a-34f95c1ed474	ledger.redeem	\N	2026-12-21 18:11:30.450424+00
01a29994-6396-7f03-b013-5ecd49033f4b	28	01a29994-6ad5-7bb6-9e83-b0931cf29b1e	ledger.earn	\N	2026-12-21 18:11:30.450424+00
01a29994-6396-7f03-b013-5ecd49033f4b	29	01a29994-6b0a-76eb-9fb9-a1f23f2572ca	approval.requested	23	2026-12-21 18:11:30.500702+00
01a29994-6396-7f03-b013-5ecd49033f4b	30	01a29994-6b18-774e-940c-b406c8ee5d54	approval.approved	24	2026-12-21 18:11:30.513264+00
01a29994-6396-7f03-b013-5ecd49033f4b	31	01a29994-6b2c-76f7-97ce-59371fc1cf4e	ledger.adjust	\N	2026-12-21 18:11:30.539531+00
01a29994-6396-7f03-b013-5ecd49033f4b	32	01a29994-6b2c-7754-b4d7-3d4e5a00b0ef	adjustment.posted	25	2026-12-21 18:11:30.539531+00
01a29994-6396-7f03-b013-5ecd49033f4b	33	01a29994-6b82-7404-9a75-d5846a665488	approval.requested	26	2026-12-21 18:11:30.624947+00
01a29994-6396-7f03-b013-5ecd49033f4b	34	01a29994-6b8e-73e0-96ac-42d8545c604d	approval.rejected	27	2026-12-21 18:11:30.634836+00
01a29994-6396-7f03-b013-5ecd49033f4b	35	01a29994-6bed-70a6-b5f7-1de87bbde802	approval.requested	28	2026-12-21 18:11:30.732188+00
01a29994-6396-7f03-b013-5ecd49033f4b	36	01a29994-6bf2-7a60-bd01-304d1166923d	approval.rejected	29	2026-12-21 18:11:30.736411+00
01a29994-6396-7f03-b013-5ecd49033f4b	37	01a29994-6c49-7d5e-bf90-4194b0a91a39	approval.requested	30	2026-12-21 18:11:30.825312+00
01a29994-6396-7f03-b013-5ecd49033f4b	38	01a29994-6c55-79ea-bbaa-c54b3fdd4c96	approval.approved	31	2026-12-21 18:11:30.83332+00
01a29994-6396-7f03-b013-5ecd49033f4b	39	01a29994-6c85-7801-87ea-84dfddeb2d83	ledger.adjust	\N	2026-12-21 18:11:30.884876+00
01a29994-6396-7f03-b013-5ecd49033f4b	40	01a29994-6c85-7849-a64e-996878652909	adjustment.posted	32	2026-12-21 18:11:30.884876+00
01a29994-6396-7f03-b013-5ecd49033f4b	41	01a29994-6cc1-7e80-9f85-dd6196126253	approval.requested	33	2026-12-21 18:11:30.945678+00
01a29994-6396-7f03-b013-5ecd49033f4b	42	01a29994-6d15-7850-ba1f-46f0a219d3ea	approval.expired	35	2026-12-27 18:12:31.029219+00
01a29994-6396-7f03-b013-5ecd49033f4b	43	01a29994-6d96-78d8-8c63-f699fe69676b	approval.requested	36	2026-12-27 18:12:31.157169+00
01a29994-6396-7f03-b013-5ecd49033f4b	44	01a29994-6d98-77b7-9cd9-5b93a9042778	withdrawal.pending	37	2026-12-27 18:12:31.157169+00
01a29994-6396-7f03-b013-5ecd49033f4b	45	01a29994-6da0-744e-94ac-9378a310602d	approval.rejected	38	2026-12-27 18:12:31.166517+00
01a29994-6396-7f03-b013-5ecd49033f4b	46	01a29994-6dbd-70ca-803c-0d03812b0621	withdrawal.rejected	39	2026-12-27 18:12:31.195937+00
01a29994-6396-7f03-b013-5ecd49033f4b	47	01a29994-6df0-7d3a-944c-bf48bc189d47	approval.requested	40	2026-12-27 18:12:31.247204+00
01a29994-6396-7f03-b013-5ecd49033f4b	48	01a29994-6df2-7180-ad56-c8b98e2ee178	withdrawal.pending	41	2026-12-27 18:12:31.247204+00
01a29994-6396-7f03-b013-5ecd49033f4b	49	01a29994-6df6-746e-a94d-cd07547606d1	approval.approved	42	2026-12-27 18:12:31.253299+00
01a29994-6396-7f03-b013-5ecd49033f4b	50	01a29994-6e18-74a1-9e6f-f01ab5a91840	withdrawal.approved	43	2026-12-27 18:12:31.287177+00
01a29994-6396-7f03-b013-5ecd49033f4b	51	01a29994-6e21-7879-9ed6-f7d471290b26	withdrawal.paid	44	2026-12-27 18:12:31.293721+00
01a29994-6396-7f03-b013-5ecd49033f4b	52	01a29994-6e23-7994-89f9-f43413b1ca08	ledger.withdraw	\N	2026-12-27 18:12:31.293721+00
01a29994-6396-7f03-b013-5ecd49033f4b	53	01a29994-6e53-7ec9-ba66-2b07a8dbe194	withdrawal.pending	46	2026-12-27 18:12:31.346172+00
01a29994-6396-7f03-b013-5ecd49033f4b	54	01a29994-6e56-7921-a220-bfcbe8c3ca1d	withdrawal.approved	47	2026-12-27 18:12:31.346172+00
01a29994-6396-7f03-b013-5ecd49033f4b	55	01a29994-6e59-7bb6-b229-87daa2396b35	withdrawal.paying	48	2026-12-27 18:12:31.352533+00
01a29994-6396-7f03-b013-5ecd49033f4b	56	01a29994-6e66-76c9-a3e6-d74bd9ddf7d6	withdrawal.paid	49	2026-12-27 18:12:31.36606+00
01a29994-6396-7f03-b013-5ecd49033f4b	57	01a29994-6e67-7bbe-aaaa-ab3da309a100	ledger.withdraw	\N	2026-12-27 18:12:31.36606+00
01a29994-6396-7f03-b013-5ecd49033f4b	58	01a29994-6e9e-7b54-9fd2-0bf04faa001d	withdrawal.pending	50	2026-12-27 18:12:31.421087+00
01a29994-6396-7f03-b013-5ecd49033f4b	59	01a29994-6ea0-76c0-8a71-d23eddaa48d8	withdrawal.approved	51	2026-12-27 18:12:31.421087+00
01a29994-6396-7f03-b013-5ecd49033f4b	60	01a29994-6ea3-75e6-a5bb-25fb16045906	withdrawal.paying	52	2026-12-27 18:12:31.426538+00
01a29994-6396-7f03-b013-5ecd49033f4b	61	01a29994-6ec2-7332-b11e-9dc5a373b95c	withdrawal.failed	53	2026-12-27 18:12:31.45761+00
01a29994-6396-7f03-b013-5ecd49033f4b	62	01a29994-6ef0-7806-aa40-c899b457b706	ledger.grant	\N	2026-12-27 18:12:31.503417+00
01a29994-6396-7f03-b013-5ecd49033f4b	63	01a29994-6ef3-719d-a6dc-636efd3200aa	ledger.grant	\N	2026-12-27 18:12:31.506786+00
01a29994-6396-7f03-b013-5ecd49033f4b	64	01a29994-6f28-727a-a594-bf9cd131b216	ledger.expire	\N	2026-12-28 18:12:31.558432+00
01a29994-6396-7f03-b013-5ecd49033f4b	65	01a29994-6f51-760f-a6d7-8b7769a7f6b7	expiry.ran	54	2026-12-28 18:12:31.600606+00
01a29994-6396-7f03-b013-5ecd49033f4b	66	01a29994-6f89-7475-825a-85f78de5625f	ledger.grant	\N	2026-12-28 18:12:31.650832+00
01a29994-6396-7f03-b013-5ecd49033f4b	67	01a29994-6f89-7491-a035-98a0dd961941	ledger.grant	\N	2026-12-28 18:12:31.650832+00
01a29994-6396-7f03-b013-5ecd49033f4b	68	01a29994-6f89-74c9-a7d3-d1bf68127fc4	import.completed	56	2026-12-28 18:12:31.650832+00
01a29994-6396-7f03-b013-5ecd49033f4b	69	01a29994-6f94-7399-8bc6-9a783a89a9e1	ledger.grant	\N	2026-12-28 18:12:31.667975+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a29994-6ef4-7ef3-96af-76206b5bf0c9	01a29994-6396-7f03-b013-5ecd49033f4b	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	bob	6	1	1	0	2026-12-28 18:12:31.521103+00	2026-12-28 18:12:31.600606+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-21 17:09:24.022461
2	1	t	2026-12-21 17:09:24.038977
3	2	t	2026-12-21 17:09:24.116552
4	3	t	2026-12-21 17:09:24.161839
5	4	t	2026-12-21 17:09:24.18491
6	5	t	2026-12-21 17:09:24.196203
7	6	t	2026-12-21 17:09:24.217446
8	7	t	2026-12-21 17:09:24.256432
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a29994-6474-706e-b8f3-c23c35e0b29b	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-21 17:39:28.843774+00	2026-12-21 17:09:28.850926+00	2026-12-21 17:09:28.872018+00
01a29994-64d7-770e-bdbb-9a03e16739f8	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-21 17:39:28.946088+00	2026-12-21 17:09:28.955479+00	2026-12-21 17:09:28.989129+00
01a29994-655b-78f5-a2ee-48e72ba7f9b8	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-21 17:39:29.073208+00	2026-12-21 17:09:29.078845+00	2026-12-21 17:10:29.208368+00
01a29994-6708-7979-88cd-f746d034c664	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-21 17:40:29.500178+00	2026-12-21 17:10:29.518813+00	2026-12-21 17:10:29.573857+00
01a29994-6781-7130-8e9c-1cf64e21ca3e	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	timed_out	2026-12-21 17:40:29.626497+00	2026-12-21 17:10:29.62982+00	2026-12-21 18:11:29.710979+00
01a29994-688a-7189-8d84-2f82c013b369	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	captured	2026-12-21 18:41:29.887616+00	2026-12-21 18:11:29.893953+00	2026-12-21 18:11:29.967576+00
01a29994-693b-77df-91b4-69fdc1e52387	5942ff78-aaa0-52f3-8cb8-250690c57c56	30	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "30", "expires_at": "2027-12-22T00:00:00Z"}]	released	\N	2026-12-21 18:11:30.045651+00	2026-12-21 18:11:30.052411+00
01a29994-6972-790d-886a-e8ad079303d2	5942ff78-aaa0-52f3-8cb8-250690c57c56	30	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "30", "expires_at": "2027-12-22T00:00:00Z"}]	captured	\N	2026-12-21 18:11:30.103405+00	2026-12-21 18:11:30.110457+00
01a29994-6a00-7d91-86f7-0fc864ccee50	5942ff78-aaa0-52f3-8cb8-250690c57c56	10	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "10", "expires_at": "2027-12-22T00:00:00Z"}]	released	\N	2026-12-21 18:11:30.250709+00	2026-12-21 18:11:30.255534+00
01a29994-6a28-76a3-948d-1287a77264f3	5942ff78-aaa0-52f3-8cb8-250690c57c56	10	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "10", "expires_at": "2027-12-22T00:00:00Z"}]	captured	\N	2026-12-21 18:11:30.296074+00	2026-12-21 18:11:30.302247+00
01a29994-6a95-73c8-828c-114a3e3b510d	5942ff78-aaa0-52f3-8cb8-250690c57c56	80	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "80", "expires_at": "2027-12-22T00:00:00Z"}]	captured	\N	2026-12-21 18:11:30.390787+00	2026-12-21 18:11:30.450424+00
01a29994-6b7f-760a-bb7e-58b3cc414113	5942ff78-aaa0-52f3-8cb8-250690c57c56	80	[{"lot": "01a29994-63bc-7028-b45a-6c7bd41ff456", "amount": "80", "expires_at": "2027-12-22T00:00:00Z"}]	released	\N	2026-12-21 18:11:30.624947+00	2026-12-21 18:11:30.667973+00
01a29994-6d84-7b39-a9f9-627d0f0f8adb	57e4381b-4e1a-589b-bd25-f9e4bc25f045	10	[{"lot": "01a29994-63c6-7bfa-85fd-82a0cbac8a63", "amount": "10"}]	released	\N	2026-12-27 18:12:31.157169+00	2026-12-27 18:12:31.195937+00
01a29994-6de5-74b3-96f4-073c429da39f	57e4381b-4e1a-589b-bd25-f9e4bc25f045	10	[{"lot": "01a29994-63c6-7bfa-85fd-82a0cbac8a63", "amount": "10"}]	captured	\N	2026-12-27 18:12:31.247204+00	2026-12-27 18:12:31.293721+00
01a29994-6e45-7e30-a030-9eb82d99cfc5	41b8f40b-51ce-5bbf-bc35-9e752e89584b	10	[{"lot": "01a29994-63c9-759d-86d9-92c14846c09d", "amount": "10"}]	captured	\N	2026-12-27 18:12:31.346172+00	2026-12-27 18:12:31.36606+00
01a29994-6e8f-7cfa-a68b-222c0fe95e67	41b8f40b-51ce-5bbf-bc35-9e752e89584b	10	[{"lot": "01a29994-63c9-759d-86d9-92c14846c09d", "amount": "10"}]	released	\N	2026-12-27 18:12:31.421087+00	2026-12-27 18:12:31.45761+00
01a29994-c3d5-7aa0-92fe-c83e4c16612f	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-28 18:42:53.297523+00	2026-12-28 18:12:53.309093+00	2026-12-28 18:12:53.464894+00
01a29994-c4f0-7130-b927-e18c9b64d501	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	released	2026-12-28 18:42:53.565136+00	2026-12-28 18:12:53.568874+00	2026-12-28 18:12:53.737525+00
01a29994-c602-751b-aa61-462c1d6cb19d	d3464bc4-bbac-5043-b2b2-2b896ac7295b	500	[{"lot": "01a29994-63c3-7d2d-96ee-245b6b795815", "amount": "500"}]	captured	\N	2026-12-28 18:12:53.842973+00	2026-12-28 18:12:54.137749+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	cart "k"	\\xb4f35dc845614a18a10c7fa1c028349c8692c3cbb0a7ba72705ecf8c947c11b1	\N	01a29994-68b5-763b-a44b-e80e2273598d	2026-12-21 18:11:29.909399+00
01a29994-6396-7f03-b013-5ecd49033f4b	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a29994-695e-77fb-a144-1b06e58fecf5	2026-12-21 18:11:30.078517+00
01a29994-6396-7f03-b013-5ecd49033f4b	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a29994-6a7e-766b-86bb-2898c9a12216	2026-12-21 18:11:30.366414+00
01a29994-6396-7f03-b013-5ecd49033f4b	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a29994-6b41-72c2-acb7-db5f86798d64	2026-12-21 18:11:30.561175+00
01a29994-6396-7f03-b013-5ecd49033f4b	cart "m"	\\xf5ab47169cb9f93bfa1706fd74dde00e069ee6a211f4a435785cb09c002579ab	\N	01a29994-c730-7216-9aad-2f2026bd1aac	2026-12-28 18:12:54.09613+00
01a29994-6396-7f03-b013-5ecd49033f4b	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a29994-c7e0-7177-92c1-854e919d392c", "rate": null, "type": "grant", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "4038", "branch_id": "", "direction": "in", "created_at": "2026-12-28T18:12:54.269832Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4038", "reference_type": "", "program_version": 1}	\N	2026-12-28 18:12:54.269832+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a29994-6f71-7a08-8422-71f9113b1e39	01a29994-6396-7f03-b013-5ecd49033f4b	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a29994-63aa-7551-b7f7-ffdd2729fbd0	1	2026-12-28 18:12:31.633697+00	2026-12-28 18:12:31.659028+00	2026-12-28 18:12:31.650832+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a29994-68f2-7049-9b55-15f7382e3197	5942ff78-aaa0-52f3-8cb8-250690c57c56	2	2	0	0	2027-12-22 00:00:00+00	\N	f	2026-12-21 18:11:29.967576+00
01a29994-69f0-70a9-97ca-873f7c5ca358	a08f5e28-55f9-55af-b016-b6b7563e9d58	28	28	0	0	\N	\N	f	2026-12-21 18:11:30.218783+00
01a29994-6988-7afc-bed9-11ee685746d7	5942ff78-aaa0-52f3-8cb8-250690c57c56	10	6	0	0	2027-12-22 00:00:00+00	\N	f	2026-12-21 18:11:30.110457+00
01a29994-6a40-7249-91ef-1221309290c9	d3464bc4-bbac-5043-b2b2-2b896ac7295b	20	20	0	0	\N	\N	f	2026-12-21 18:11:30.302247+00
01a29994-6ad5-7bad-b4cd-5f450b52f117	5942ff78-aaa0-52f3-8cb8-250690c57c56	10	10	0	0	2027-12-22 00:00:00+00	\N	f	2026-12-21 18:11:30.450424+00
01a29994-6b2c-76e7-89a5-d390ecd0e72c	d3464bc4-bbac-5043-b2b2-2b896ac7295b	7	7	0	0	\N	\N	f	2026-12-21 18:11:30.539531+00
01a29994-63bc-7028-b45a-6c7bd41ff456	5942ff78-aaa0-52f3-8cb8-250690c57c56	5000	4892	0	0	2027-12-22 00:00:00+00	\N	f	2026-12-21 17:09:28.63424+00
01a29994-6c85-77f3-a55e-4c3a012e7540	d3464bc4-bbac-5043-b2b2-2b896ac7295b	7	7	0	0	\N	\N	f	2026-12-21 18:11:30.884876+00
01a29994-63c6-7bfa-85fd-82a0cbac8a63	57e4381b-4e1a-589b-bd25-f9e4bc25f045	5000	4990	0	0	\N	\N	f	2026-12-21 17:09:28.645965+00
01a29994-63c9-759d-86d9-92c14846c09d	41b8f40b-51ce-5bbf-bc35-9e752e89584b	5000	4990	0	0	\N	\N	f	2026-12-21 17:09:28.648777+00
01a29994-6ef0-77ef-8b9e-48754ffa1fef	65dd47fd-d6ab-5629-8e77-ef27bee03a22	5	0	0	5	2026-12-27 19:12:31+00	\N	f	2026-12-27 18:12:31.503417+00
01a29994-6ef3-718f-be87-cff43f63c7cd	65dd47fd-d6ab-5629-8e77-ef27bee03a22	6	6	0	0	2027-01-16 18:12:31+00	\N	t	2026-12-27 18:12:31.506786+00
01a29994-6f88-7860-9cbe-81930d658f8a	77c0bda5-035f-5c94-bac1-e8d8c8028892	10	10	0	0	\N	\N	f	2026-12-28 18:12:31.650832+00
01a29994-6f88-786f-b84e-3c2d25538332	37c0400b-3316-5540-8c26-b3c1e81a2803	10	10	0	0	\N	\N	f	2026-12-28 18:12:31.650832+00
01a29994-6f94-738b-a914-4cfe2081d3e1	d3464bc4-bbac-5043-b2b2-2b896ac7295b	1	1	0	0	\N	\N	f	2026-12-28 18:12:31.667975+00
01a29994-63c3-7d2d-96ee-245b6b795815	d3464bc4-bbac-5043-b2b2-2b896ac7295b	5000	4000	0	0	\N	\N	f	2026-12-21 17:09:28.64298+00
01a29994-c75b-7e6b-b361-e207f129f46c	5942ff78-aaa0-52f3-8cb8-250690c57c56	2	2	0	0	2027-12-29 00:00:00+00	\N	f	2026-12-28 18:12:54.137749+00
01a29994-c7e0-7167-98ae-12a1fa11b616	d3464bc4-bbac-5043-b2b2-2b896ac7295b	3	3	0	0	\N	\N	f	2026-12-28 18:12:54.269832+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at) FROM stdin;
01a29994-c602-751b-aa61-462c1d6cb19d	01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	COINS-6HJNDH	promo_COINS-6HJNDH	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-28 18:12:53.845901+00
01a29994-c4f0-7130-b927-e18c9b64d501	01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	COINS-UHU4NA	promo_COINS-UHU4NA	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-28 18:12:53.572579+00
01a29994-c3d5-7aa0-92fe-c83e4c16612f	01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	COINS-7K4EWY	promo_COINS-7K4EWY	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-28 18:12:53.316151+00
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	http://127.0.0.1:38155	pk_fedcba9876543210	\\xf53de4b6a15d29df36c798db3c5f927944658bf3bfb40a47850e1b1d161ef2fd3f1c0c6663fa1edaacb31d78d6402f	2026-12-28 18:12:53.232755+00
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a29994-68f2-7266-a960-2eb9c05521dc	01a29994-6396-7f03-b013-5ecd49033f4b	ana	earned	points	2	5002	order_905ee33dd3a757108a341cc418072259	\N	2026-12-21 18:11:29.967576+00	\N
01a29994-6988-7b2b-b771-6ebd16ad8a03	01a29994-6396-7f03-b013-5ecd49033f4b	ana	earned	points	10	4982	o	\N	2026-12-21 18:11:30.110457+00	\N
01a29994-69f0-7091-a249-48b954a51541	01a29994-6396-7f03-b013-5ecd49033f4b	ana	refunded	points	12	4994	o	\N	2026-12-21 18:11:30.218783+00	\N
01a29994-69f0-70ec-b781-36a526feb678	01a29994-6396-7f03-b013-5ecd49033f4b	ana	refunded	credit	28	28	o	\N	2026-12-21 18:11:30.218783+00	\N
01a29994-69f2-7c22-8ab7-2667c0fd19f8	01a29994-6396-7f03-b013-5ecd49033f4b	ana	taken_back	points	4	4990	o	\N	2026-12-21 18:11:30.218783+00	\N
01a29994-6ad5-7bf7-8d64-d4e77b71fae3	01a29994-6396-7f03-b013-5ecd49033f4b	ana	earned	points	10	4910	approve	\N	2026-12-21 18:11:30.450424+00	\N
01a29994-6dbe-7797-95ef-a4d1e0cade80	01a29994-6396-7f03-b013-5ecd49033f4b	ana	withdrawal_returned	diamond	10	5000	01a29994-6d84-7b39-a9f9-627d0f0f8adb	\N	2026-12-27 18:12:31.195937+00	\N
01a29994-6e23-7aee-a5e1-a7f008d72609	01a29994-6396-7f03-b013-5ecd49033f4b	ana	withdrawal_paid	diamond	10	4990	01a29994-6de5-74b3-96f4-073c429da39f	\N	2026-12-27 18:12:31.293721+00	\N
01a29994-6e67-7c10-a388-81017eabe4c2	01a29994-6396-7f03-b013-5ecd49033f4b	ana	withdrawal_paid	ruby	10	4990	01a29994-6e45-7e30-a030-9eb82d99cfc5	\N	2026-12-27 18:12:31.36606+00	\N
01a29994-6ec8-7eac-a335-7fe774bb7817	01a29994-6396-7f03-b013-5ecd49033f4b	ana	withdrawal_returned	ruby	10	4990	01a29994-6e8f-7cfa-a68b-222c0fe95e67	\N	2026-12-27 18:12:31.45761+00	\N
01a29994-6f2b-73fd-845c-7b086cf87fd1	01a29994-6396-7f03-b013-5ecd49033f4b	bob	expiring	points	6	\N		2027-01-16 18:12:31+00	2026-12-28 18:12:31.561628+00	\N
01a29994-c75b-7ea5-9050-930f49706515	01a29994-6396-7f03-b013-5ecd49033f4b	ana	earned	points	2	4912	order_m	\N	2026-12-28 18:12:54.137749+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	c0000	coins	01a29994-6f71-7a08-8422-71f9113b1e39	10
01a29994-6396-7f03-b013-5ecd49033f4b	c0001	coins	01a29994-6f71-7a08-8422-71f9113b1e39	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a29994-688a-7189-8d84-2f82c013b369	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a29994-688a-7189-8d84-2f82c013b369"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-21T17:09:28.807005Z", "promotions": [{"id": "01a29994-688a-7189-8d84-2f82c013b369", "code": "COINS-A4DRZ3", "value": "20"}], "updated_at": "2026-12-21T17:09:28.807005Z", "customer_id": "ana", "redemptions": [{"id": "01a29994-688a-7189-8d84-2f82c013b369", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-21T18:41:29.887616Z", "variant_ids": ["mug"]}]}	\N	2026-12-21 18:11:29.866096+00	2026-12-21 18:11:29.901424+00	\N
01a29994-67f1-75b6-b461-be6e8391c17d	01a29994-6396-7f03-b013-5ecd49033f4b	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a29994-6781-7130-8e9c-1cf64e21ca3e", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-21T17:40:29.626497Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-21T17:09:28.807005Z", "promotions": [], "updated_at": "2026-12-21T17:09:28.807005Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-21 18:11:29.710979+00	2026-12-21 18:11:29.734985+00	\N
01a29994-64d7-770e-bdbb-9a03e16739f8	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 17:09:28.919456+00	2026-12-21 17:09:29.029047+00	\N
01a29994-655b-78f5-a2ee-48e72ba7f9b8	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 17:09:29.051582+00	2026-12-21 18:11:30.011736+00	2026-12-21 17:10:29.155033+00
01a29994-6781-7130-8e9c-1cf64e21ca3e	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a29994-6781-7130-8e9c-1cf64e21ca3e"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-21T17:09:28.807005Z", "promotions": [{"id": "01a29994-6781-7130-8e9c-1cf64e21ca3e", "code": "COINS-I4RN3F", "value": "20"}], "updated_at": "2026-12-21T17:09:28.807005Z", "customer_id": "ana", "redemptions": [{"id": "01a29994-6781-7130-8e9c-1cf64e21ca3e", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-21T17:40:29.626497Z", "variant_ids": ["mug"]}]}	\N	2026-12-21 17:10:29.601072+00	2026-12-21 17:10:29.637205+00	\N
01a29994-6474-706e-b8f3-c23c35e0b29b	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 17:09:28.820023+00	2026-12-21 17:09:28.895203+00	\N
01a29994-6708-7979-88cd-f746d034c664	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a29994-6708-7979-88cd-f746d034c664"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-21T17:09:28.807005Z", "promotions": [{"id": "01a29994-6708-7979-88cd-f746d034c664", "code": "COINS-SW2WQC", "value": "20"}], "updated_at": "2026-12-21T17:09:28.807005Z", "customer_id": "ana", "redemptions": [{"id": "01a29994-6708-7979-88cd-f746d034c664", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-21T17:40:29.500178Z", "variant_ids": ["mug"]}]}	\N	2026-12-21 17:10:29.480615+00	2026-12-21 17:10:29.526911+00	\N
01a29994-6752-77fa-8d8b-a4812108c943	01a29994-6396-7f03-b013-5ecd49033f4b	RedemptionRelease	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a29994-6708-7979-88cd-f746d034c664", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-21T17:40:29.500178Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-21T17:09:28.807005Z", "promotions": [], "updated_at": "2026-12-21T17:09:28.807005Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-21 17:10:29.554517+00	2026-12-21 17:10:29.580719+00	\N
01a29994-69a6-751e-a924-b9b550d6a9e7	01a29994-6396-7f03-b013-5ecd49033f4b	Refund	ana	o	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 18:11:30.15033+00	2026-12-21 18:11:30.176722+00	\N
01a29994-68b5-763b-a44b-e80e2273598d	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	k	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"id": "order_905ee33dd3a757108a341cc418072259", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_905ee33dd3a757108a341cc418072259", "tax": "0", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-21T18:11:29.967576Z", "receipt": {"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a29994-68e8-7603-9768-c1662c1cdfb1", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-21T18:11:29.909399Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-21 18:11:29.909399+00	2026-12-21 18:11:29.967576+00	\N
01a29994-695e-77fb-a144-1b06e58fecf5	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	o	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-21T18:11:30.110457Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a29994-6972-790d-886a-e8ad079303d2", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a29994-6972-7939-a9eb-a73c63d5d0e5", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-21T18:11:30.078517Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-21 18:11:30.078517+00	2026-12-21 18:11:30.110457+00	\N
01a29994-69d4-7ecb-b74a-64a8bcb8278b	01a29994-6396-7f03-b013-5ecd49033f4b	Refund	ana	o	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a29994-69d4-7ecb-b74a-64a8bcb8278b", "to": "store_credit", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-21T18:11:30.110457Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a29994-6972-790d-886a-e8ad079303d2", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a29994-6972-7939-a9eb-a73c63d5d0e5", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-21T18:11:30.078517Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-21T18:11:30.216951Z", "store_credit": "28"}	\N	2026-12-21 18:11:30.196964+00	2026-12-21 18:11:30.218783+00	\N
01a29994-6a00-7d91-86f7-0fc864ccee50	01a29994-6396-7f03-b013-5ecd49033f4b	Conversion	ana	points>coins	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 18:11:30.240885+00	2026-12-21 18:11:30.259249+00	\N
01a29994-6a28-76a3-948d-1287a77264f3	01a29994-6396-7f03-b013-5ecd49033f4b	Conversion	ana	points>coins	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a29994-6a28-76a3-948d-1287a77264f3", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-21T18:11:30.296074Z", "customer_id": "ana", "transaction_id": "01a29994-6a40-725a-91f5-5afa0628ebea", "program_version": 1}	\N	2026-12-21 18:11:30.280392+00	2026-12-21 18:11:30.302247+00	\N
01a29994-c3d5-7aa0-92fe-c83e4c16612f	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	m	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-28 18:12:53.237687+00	2026-12-28 18:12:53.501767+00	\N
01a29994-c4f0-7130-b927-e18c9b64d501	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	m	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a29994-c4f0-7130-b927-e18c9b64d501"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-28T18:12:53.253665Z", "promotions": [{"id": "01a29994-c4f0-7130-b927-e18c9b64d501", "code": "COINS-UHU4NA", "value": "20"}], "updated_at": "2026-12-28T18:12:53.633143Z", "customer_id": "ana", "redemptions": [{"id": "01a29994-c4f0-7130-b927-e18c9b64d501", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-28T18:42:53.565136Z", "variant_ids": ["mug"]}]}	\N	2026-12-28 18:12:53.520072+00	2026-12-28 18:12:53.689801+00	\N
01a29994-690f-7d9e-b3ab-f21b02a97669	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	o	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-21 18:11:29.999886+00	2026-12-21 18:11:30.059353+00	\N
01a29994-c602-751b-aa61-462c1d6cb19d	01a29994-6396-7f03-b013-5ecd49033f4b	CartRedemption	ana	m	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a29994-c602-751b-aa61-462c1d6cb19d"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-28T18:12:53.253665Z", "promotions": [{"id": "01a29994-c602-751b-aa61-462c1d6cb19d", "code": "COINS-6HJNDH", "value": "20"}], "updated_at": "2026-12-28T18:12:53.904886Z", "customer_id": "ana", "redemptions": [{"id": "01a29994-c602-751b-aa61-462c1d6cb19d", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-28T18:42:53.839686Z", "variant_ids": ["mug"]}]}	\N	2026-12-28 18:12:53.794329+00	2026-12-28 18:12:53.998753+00	\N
01a29994-c5be-70ce-92f7-b1851f70854a	01a29994-6396-7f03-b013-5ecd49033f4b	RedemptionRelease	ana	m	{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a29994-c4f0-7130-b927-e18c9b64d501", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-28T18:42:53.565136Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-28T18:12:53.253665Z", "promotions": [], "updated_at": "2026-12-28T18:12:53.633143Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-28 18:12:53.726047+00	2026-12-28 18:12:53.775936+00	\N
01a29994-6a7e-766b-86bb-2898c9a12216	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	approve	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-21T18:11:30.450424Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4910"}, "redeemed": {"points": "80"}, "tendered": "20", "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4910", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a29994-6a95-73c8-828c-114a3e3b510d", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a29994-6a95-73ea-8ff0-0e2a1903bd66", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-21T18:11:30.366414Z", "surcharges": "0", "approval_id": "01a29994-6a99-736d-bd12-d2ddca99a278", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-21 18:11:30.366414+00	2026-12-21 18:11:30.450424+00	\N
01a29994-6a54-7520-af0a-342ba0f654ee	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	bob	refused	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-21 18:11:30.324331+00	2026-12-21 18:11:30.347244+00	\N
01a29994-6b41-72c2-acb7-db5f86798d64	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	reject	{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a29994-6b7f-760a-bb7e-58b3cc414113", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a29994-6b7f-763c-adf7-2842a555a852", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-21T18:11:30.561175Z", "surcharges": "0", "approval_id": "01a29994-6b82-73ec-8780-aac4d55b6071", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a29994-6b82-73ec-8780-aac4d55b6071"}}	2026-12-21 18:11:30.561175+00	2026-12-21 18:11:30.672142+00	\N
01a29994-6ae7-7be5-8899-65114d66fe15	01a29994-6396-7f03-b013-5ecd49033f4b	AdjustmentApproval	ana		{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a29994-6b0a-76cb-9643-27e4651ae33e", "transaction": {"id": "01a29994-6b2c-76f7-97ce-59371fc1cf4e", "rate": null, "type": "adjust", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-21T18:11:30.539531Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-21 18:11:30.471774+00	2026-12-21 18:11:30.539531+00	\N
01a29994-6bbf-7a9e-93f3-2f2042c5dbb9	01a29994-6396-7f03-b013-5ecd49033f4b	AdjustmentApproval	ana		{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a29994-6bed-7079-8be2-6be45f4e0b25"}	{"code": "approval_rejected", "figures": {"approval_id": "01a29994-6bed-7079-8be2-6be45f4e0b25"}}	2026-12-21 18:11:30.687689+00	2026-12-21 18:11:30.787071+00	\N
01a29994-6c3a-77ff-b99e-fc5126b07930	01a29994-6396-7f03-b013-5ecd49033f4b	AdjustmentApproval	ana		{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a29994-6c49-7d47-9631-77ead160c732", "transaction": {"id": "01a29994-6c85-7801-87ea-84dfddeb2d83", "rate": null, "type": "adjust", "actor": "key:01a29994-63a9-7659-83e7-397c31525168", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-21T18:11:30.884876Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-21 18:11:30.810518+00	2026-12-21 18:11:30.884876+00	\N
01a29994-6e45-7e30-a030-9eb82d99cfc5	01a29994-6396-7f03-b013-5ecd49033f4b	Withdrawal	ana		{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "qtsd9mPoC4hJr+O2gLh/xk8tjFaD66dlWlRN035F5/lG3kA2Q1L6OEO5n0vVzr2IFvXhIwORBkH8rgQWuMcsDoBBA4V0Uafmbr8a04xxtMaFhCu9BYBZkZC9V4KLl1lCi487h1bT3RGOJxGT39oWsUs="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a29994-6e45-7e30-a030-9eb82d99cfc5", "log": [{"at": "2026-12-27T18:12:31.346172Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.346172Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-27T18:12:31.346172Z", "updated_at": "2026-12-27T18:12:31.350636Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-27 18:12:31.333927+00	2026-12-27 18:12:31.387515+00	\N
01a29994-6de5-74b3-96f4-073c429da39f	01a29994-6396-7f03-b013-5ecd49033f4b	Withdrawal	ana		{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "fm+LXq0n6yJk1UpnVz8aHFTgo3iY1adVmATb7MtqE22At5f3X8dgw4n+H0Jv6PvQ7KWUG/tT145z7/ZA2Xwd8/pMb4UkvBLD23cjkmSWXkCOQkna2T0S9d6ejDYeZpbQpWIM23pwLsBAUpQBBck2H98="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a29994-6de5-74b3-96f4-073c429da39f", "log": [{"at": "2026-12-27T18:12:31.247204Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-27T18:12:31.247204Z", "updated_at": "2026-12-27T18:12:31.250171Z", "approval_id": "01a29994-6df0-7d24-9be6-029c3a289e5e", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-27 18:12:31.237305+00	2026-12-27 18:12:31.31693+00	\N
01a29994-6d84-7b39-a9f9-627d0f0f8adb	01a29994-6396-7f03-b013-5ecd49033f4b	Withdrawal	ana		{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "HLnu8werFwvQQyqRf7xsAac7/St8ZJuH77V/Q1/0UgMdOKhAfMcbUdgTCrKSSx2YcQeEDElDuFLRrVx5S3oWvfW21h6F2fNZ4g1WmrLeZb4Q4caw0CqQxSRYRXPhQ3le6rQcOQJX83zfb9beRGbFrnI="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a29994-6d84-7b39-a9f9-627d0f0f8adb", "log": [{"at": "2026-12-27T18:12:31.157169Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-27T18:12:31.157169Z", "updated_at": "2026-12-27T18:12:31.160826Z", "approval_id": "01a29994-6d96-78c3-9cd8-768ccd18f15f", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-27 18:12:31.140731+00	2026-12-27 18:12:31.224445+00	\N
01a29994-6cac-7222-bfd9-9021e412e00a	01a29994-6396-7f03-b013-5ecd49033f4b	AdjustmentApproval	ana		{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a29994-6cc1-7e71-a31f-9dcc27b81496"}	{"code": "approval_expired", "figures": {"approval_id": "01a29994-6cc1-7e71-a31f-9dcc27b81496"}}	2026-12-21 18:11:30.924134+00	2026-12-27 18:12:31.031215+00	2026-12-27 18:12:30.977073+00
01a29994-6e8f-7cfa-a68b-222c0fe95e67	01a29994-6396-7f03-b013-5ecd49033f4b	Withdrawal	ana		{"id": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "gyMpmnIJ0xe4cA+vhSVV1DdVlaxi9ZyKVDDiDexXMGJ9DbgpHfHJLB3GKc6NWmz5DGsOVPXf4BSrk1ToWwSCAfdPvom4+7rFvTGGMVlGd2zHeNkecuj5eD7yH21qLX/oWroo1U0bje6znimTVU5jsBg="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a29994-6e8f-7cfa-a68b-222c0fe95e67", "log": [{"at": "2026-12-27T18:12:31.421087Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.421087Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-27T18:12:31.421087Z", "updated_at": "2026-12-27T18:12:31.424489Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-27 18:12:31.407847+00	2026-12-27 18:12:31.484276+00	\N
01a29994-c730-7216-9aad-2f2026bd1aac	01a29994-6396-7f03-b013-5ecd49033f4b	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-28T18:12:54.137749Z", "receipt": {"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4912"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a29994-c754-7583-ae86-abba4dba02e1", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-28T18:12:54.09613Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-28 18:12:54.09613+00	2026-12-28 18:12:54.137749+00	\N
01a29994-c7c2-743b-899a-69c56e5feb1a	01a29994-6396-7f03-b013-5ecd49033f4b	AdjustmentApproval	ana		{"id": "key:01a29994-63a9-7659-83e7-397c31525168", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a29994-c7d4-7808-8121-1c9decc96231 (points_manual_adjustment)	2027-01-02 18:12:54.258234+00	{"status": "awaiting_approval", "balance": "4035", "approval_id": "01a29994-c7d4-7808-8121-1c9decc96231"}	\N	2026-12-28 18:12:54.242272+00	2026-12-28 18:12:54.258234+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	order_905ee33dd3a757108a341cc418072259	01a29994-68b5-763b-a44b-e80e2273598d	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a29994-63a8-7b31-a6f1-7aaee930c416	1	2026-12-21 18:11:29.909399+00	2026-12-21 18:11:29.967576+00
01a29994-6396-7f03-b013-5ecd49033f4b	o	01a29994-695e-77fb-a144-1b06e58fecf5	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a29994-63a9-7659-83e7-397c31525168	1	2026-12-21 18:11:30.078517+00	2026-12-21 18:11:30.110457+00
01a29994-6396-7f03-b013-5ecd49033f4b	approve	01a29994-6a7e-766b-86bb-2898c9a12216	ana			paid	USD	100	0	0	0	0	0	f	01a29994-6a99-736d-bd12-d2ddca99a278	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4910"}, "redeemed": {"points": "80"}, "tendered": "20", "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4910", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a29994-63a9-7659-83e7-397c31525168	1	2026-12-21 18:11:30.366414+00	2026-12-21 18:11:30.450424+00
01a29994-6396-7f03-b013-5ecd49033f4b	reject	01a29994-6b41-72c2-acb7-db5f86798d64	ana			rejected	USD	100	0	0	0	0	0	f	01a29994-6b82-73ec-8780-aac4d55b6071	\N	key:01a29994-63a9-7659-83e7-397c31525168	1	2026-12-21 18:11:30.561175+00	\N
01a29994-6396-7f03-b013-5ecd49033f4b	order_m	01a29994-c730-7216-9aad-2f2026bd1aac	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4912"}, "redeemed": {"coins": "500"}, "tendered": "0", "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-28 18:12:54.09613+00	2026-12-28 18:12:54.137749+00
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a29994-68e8-7603-9768-c1662c1cdfb1	01a29994-6396-7f03-b013-5ecd49033f4b	order_905ee33dd3a757108a341cc418072259	points	coins	500	20	0	01a29994-688a-7189-8d84-2f82c013b369
01a29994-6972-7939-a9eb-a73c63d5d0e5	01a29994-6396-7f03-b013-5ecd49033f4b	o	cash		70	70	0	\N
01a29994-6972-790d-886a-e8ad079303d2	01a29994-6396-7f03-b013-5ecd49033f4b	o	points	points	30	30	12	01a29994-6972-790d-886a-e8ad079303d2
01a29994-6a95-73ea-8ff0-0e2a1903bd66	01a29994-6396-7f03-b013-5ecd49033f4b	approve	cash		20	20	0	\N
01a29994-6a95-73c8-828c-114a3e3b510d	01a29994-6396-7f03-b013-5ecd49033f4b	approve	points	points	80	80	0	01a29994-6a95-73c8-828c-114a3e3b510d
01a29994-6b7f-763c-adf7-2842a555a852	01a29994-6396-7f03-b013-5ecd49033f4b	reject	cash		20	20	0	\N
01a29994-6b7f-760a-bb7e-58b3cc414113	01a29994-6396-7f03-b013-5ecd49033f4b	reject	points	points	80	80	0	01a29994-6b7f-760a-bb7e-58b3cc414113
01a29994-c754-7583-ae86-abba4dba02e1	01a29994-6396-7f03-b013-5ecd49033f4b	order_m	points	coins	500	20	0	01a29994-c602-751b-aa61-462c1d6cb19d
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-21 17:09:28.608862+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a29994-688a-7189-8d84-2f82c013b369	01a29994-6396-7f03-b013-5ecd49033f4b	COINS-A4DRZ3	20	k	2026-12-21 18:11:29.896685+00
01a29994-c602-751b-aa61-462c1d6cb19d	01a29994-6396-7f03-b013-5ecd49033f4b	COINS-6HJNDH	20	m	2026-12-28 18:12:53.845029+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	71	01a29994-c58e-761c-8475-ead5a00f82c9	redemption.held	60	2026-12-28 18:12:53.676608+00
01a29994-6396-7f03-b013-5ecd49033f4b	72	01a29994-c5cd-7908-b990-3f77b27568b1	redemption.released	61	2026-12-28 18:12:53.737525+00
01a29994-6396-7f03-b013-5ecd49033f4b	73	01a29994-c6b6-716f-a040-b9e2baa2fc1f	redemption.held	62	2026-12-28 18:12:53.970105+00
01a29994-6396-7f03-b013-5ecd49033f4b	74	01a29994-c75b-77a2-99fb-7e825fd3c86f	redemption.captured	63	2026-12-28 18:12:54.137749+00
01a29994-6396-7f03-b013-5ecd49033f4b	75	01a29994-c75b-7dcf-951b-e425f3bd446c	ledger.spend	\N	2026-12-28 18:12:54.137749+00
01a29994-6396-7f03-b013-5ecd49033f4b	76	01a29994-c75b-7e73-afd4-042b6a2e5f92	ledger.earn	\N	2026-12-28 18:12:54.137749+00
01a29994-6396-7f03-b013-5ecd49033f4b	77	01a29994-c7d4-7821-a956-b2588ddd6cca	approval.requested	64	2026-12-28 18:12:54.258234+00
01a29994-6396-7f03-b013-5ecd49033f4b	78	01a29994-c7e0-7177-92c1-854e919d392c	ledger.grant	\N	2026-12-28 18:12:54.269832+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a29994-6708-7979-88cd-f746d034c664	01a29994-6396-7f03-b013-5ecd49033f4b	k	ana	coins	500	20	["mug"]	f	01a29994-6708-7979-88cd-f746d034c664	released	cancelled	2026-12-21 17:40:29.500178+00	2026-12-21 17:10:29.513585+00	f
01a29994-6781-7130-8e9c-1cf64e21ca3e	01a29994-6396-7f03-b013-5ecd49033f4b	k	ana	coins	500	20	["mug"]	f	01a29994-6781-7130-8e9c-1cf64e21ca3e	released	timed_out	2026-12-21 17:40:29.626497+00	2026-12-21 17:10:29.628031+00	f
01a29994-688a-7189-8d84-2f82c013b369	01a29994-6396-7f03-b013-5ecd49033f4b	k	ana	coins	500	20	["mug"]	f	01a29994-688a-7189-8d84-2f82c013b369	captured		2026-12-21 18:41:29.887616+00	2026-12-21 18:11:29.892062+00	f
01a29994-c4f0-7130-b927-e18c9b64d501	01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	coins	500	20	["mug"]	f	01a29994-c4f0-7130-b927-e18c9b64d501	released	cancelled	2026-12-28 18:42:53.565136+00	2026-12-28 18:12:53.566496+00	f
01a29994-c602-751b-aa61-462c1d6cb19d	01a29994-6396-7f03-b013-5ecd49033f4b	m	ana	coins	500	20	["mug"]	f	01a29994-c602-751b-aa61-462c1d6cb19d	captured		2026-12-28 18:42:53.839686+00	2026-12-28 18:12:53.841538+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at) FROM stdin;
01a29994-69d4-7ecb-b74a-64a8bcb8278b	01a29994-6396-7f03-b013-5ecd49033f4b	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a29994-63a9-7659-83e7-397c31525168	2026-12-21 18:11:30.216951+00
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
01a29994-63cb-70a5-a815-1ed6706a2927	01a29994-6396-7f03-b013-5ecd49033f4b	cashier-mj2vmnjurtvbnxas4ivd4pywpn@example.com	The cashier	cashier	\\x24326124313124594146637247324f34386f46344d65424341772e432e346d73564e4c72714b424a6d4c6e5068774278306b4b6a36667675376f4f32	0	f	2026-12-21 17:09:28.792896+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a29994-63bc-703e-b3f8-ba8556410e87	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-21 17:09:28.63424+00
01a29994-63c3-7d42-91a9-9050b1716d3e	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-21 17:09:28.64298+00
01a29994-63c6-7c09-bc23-521e5cd55124	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-21 17:09:28.645965+00
01a29994-63c9-75a9-96ca-81670345eff5	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-21 17:09:28.648777+00
01a29994-68f1-7eda-9ef8-e45a17ba8f22	01a29994-6396-7f03-b013-5ecd49033f4b	spend	cart	k		key:01a29994-63a8-7b31-a6f1-7aaee930c416			\N	1	2026-12-21 18:11:29.967576+00
01a29994-68f2-7051-8c50-b0392a26899e	01a29994-6396-7f03-b013-5ecd49033f4b	earn	order	order_905ee33dd3a757108a341cc418072259		key:01a29994-63a8-7b31-a6f1-7aaee930c416			0.1	1	2026-12-21 18:11:29.967576+00
01a29994-6988-7a3d-91f8-7112153af4f6	01a29994-6396-7f03-b013-5ecd49033f4b	redeem	order	o		key:01a29994-63a9-7659-83e7-397c31525168			1	1	2026-12-21 18:11:30.110457+00
01a29994-6988-7b02-b0b5-8d49b0caf8e3	01a29994-6396-7f03-b013-5ecd49033f4b	earn	order	o		key:01a29994-63a9-7659-83e7-397c31525168			0.1	1	2026-12-21 18:11:30.110457+00
01a29994-69f0-7034-9dda-77e05349e36a	01a29994-6396-7f03-b013-5ecd49033f4b	return	order	o		key:01a29994-63a9-7659-83e7-397c31525168			\N	1	2026-12-21 18:11:30.218783+00
01a29994-69f0-70b6-b7e5-c05fd2f45711	01a29994-6396-7f03-b013-5ecd49033f4b	issue	order	o		key:01a29994-63a9-7659-83e7-397c31525168			\N	1	2026-12-21 18:11:30.218783+00
01a29994-69f2-7bb1-b0d6-1f00079d8c35	01a29994-6396-7f03-b013-5ecd49033f4b	take_back	order	o		key:01a29994-63a9-7659-83e7-397c31525168			\N	1	2026-12-21 18:11:30.218783+00
01a29994-6a40-725a-91f5-5afa0628ebea	01a29994-6396-7f03-b013-5ecd49033f4b	convert	conversion	01a29994-6a28-76a3-948d-1287a77264f3		key:01a29994-63a8-7b31-a6f1-7aaee930c416			2	1	2026-12-21 18:11:30.302247+00
01a29994-6ad5-79f4-b13a-34f95c1ed474	01a29994-6396-7f03-b013-5ecd49033f4b	redeem	order	approve		key:01a29994-63a9-7659-83e7-397c31525168			1	1	2026-12-21 18:11:30.450424+00
01a29994-6ad5-7bb6-9e83-b0931cf29b1e	01a29994-6396-7f03-b013-5ecd49033f4b	earn	order	approve		key:01a29994-63a9-7659-83e7-397c31525168			0.1	1	2026-12-21 18:11:30.450424+00
01a29994-6b2c-76f7-97ce-59371fc1cf4e	01a29994-6396-7f03-b013-5ecd49033f4b	adjust	adjustment			key:01a29994-63a9-7659-83e7-397c31525168		Count	\N	1	2026-12-21 18:11:30.539531+00
01a29994-6c85-7801-87ea-84dfddeb2d83	01a29994-6396-7f03-b013-5ecd49033f4b	adjust	adjustment			key:01a29994-63a9-7659-83e7-397c31525168		Count	\N	1	2026-12-21 18:11:30.884876+00
01a29994-6e23-7994-89f9-f43413b1ca08	01a29994-6396-7f03-b013-5ecd49033f4b	withdraw	withdrawal	01a29994-6de5-74b3-96f4-073c429da39f		key:01a29994-63aa-7551-b7f7-ffdd2729fbd0			1	1	2026-12-27 18:12:31.293721+00
01a29994-6e67-7bbe-aaaa-ab3da309a100	01a29994-6396-7f03-b013-5ecd49033f4b	withdraw	withdrawal	01a29994-6e45-7e30-a030-9eb82d99cfc5		key:01a29994-63a8-7b31-a6f1-7aaee930c416			1	1	2026-12-27 18:12:31.36606+00
01a29994-6ef0-7806-aa40-c899b457b706	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-27 18:12:31.503417+00
01a29994-6ef3-719d-a6dc-636efd3200aa	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-27 18:12:31.506786+00
01a29994-6f28-727a-a594-bf9cd131b216	01a29994-6396-7f03-b013-5ecd49033f4b	expire				system			\N	1	2026-12-28 18:12:31.558432+00
01a29994-6f89-7475-825a-85f78de5625f	01a29994-6396-7f03-b013-5ecd49033f4b	grant	import	01a29994-6f71-7a08-8422-71f9113b1e39		key:01a29994-63aa-7551-b7f7-ffdd2729fbd0		Opening balance	\N	1	2026-12-28 18:12:31.650832+00
01a29994-6f89-7491-a035-98a0dd961941	01a29994-6396-7f03-b013-5ecd49033f4b	grant	import	01a29994-6f71-7a08-8422-71f9113b1e39		key:01a29994-63aa-7551-b7f7-ffdd2729fbd0		Opening balance	\N	1	2026-12-28 18:12:31.650832+00
01a29994-6f94-7399-8bc6-9a783a89a9e1	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Test	\N	1	2026-12-28 18:12:31.667975+00
01a29994-c75b-7dcf-951b-e425f3bd446c	01a29994-6396-7f03-b013-5ecd49033f4b	spend	cart	m		system			\N	1	2026-12-28 18:12:54.137749+00
01a29994-c75b-7e73-afd4-042b6a2e5f92	01a29994-6396-7f03-b013-5ecd49033f4b	earn	order	order_m		system			0.1	1	2026-12-28 18:12:54.137749+00
01a29994-c7e0-7177-92c1-854e919d392c	01a29994-6396-7f03-b013-5ecd49033f4b	grant				key:01a29994-63a8-7b31-a6f1-7aaee930c416		Kept	\N	1	2026-12-28 18:12:54.269832+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a29994-6396-7f03-b013-5ecd49033f4b	mug	both	500	2026-12-21 17:09:28.801979+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a29994-6f8e-7569-a614-e7768b7e55e2	01a29994-6396-7f03-b013-5ecd49033f4b	http://127.0.0.1:34887/hook?token=hush		[]	f	\\xb31ad71f3ba5e094909951e1baa0224fb70f6c637794646a0882892f27d21e13c958dfe218b4e847e685f7d56ef70ad4f8418a10686c87a3f59185d053f67d57107090f09f2fbc1b5d37450d6c63	\N	\N	69	0	\N	\N	2026-12-28 18:12:31.665528+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at) FROM stdin;
01a29994-6d84-7b39-a9f9-627d0f0f8adb	01a29994-6396-7f03-b013-5ecd49033f4b	ana	diamond	10	1	10	USD	manual	rejected	\\x1cb9eef307ab170bd0432a917fbc6c01a73bfd2b7c649b87efb57f435ff452031d38a8407cc71b51d8130ab2924b1d987107840c4943b852d1ad5c794b7a16bdf5b6d61e85d9f359e20d569ab2de65be10e1c6b0d02a90c524584573e143795eeab41c390257f37cdf6fd6de4466c5ae72	01a29994-6d96-78c3-9cd8-768ccd18f15f	0		[{"at": "2026-12-27T18:12:31.157169Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.195937Z", "note": "Checked", "actor": "key:01a29994-63aa-7d13-af46-d7e96edb5c5d", "status": "rejected"}]	1	2026-12-27 18:12:31.157169+00	2026-12-27 18:12:31.197138+00
01a29994-6e8f-7cfa-a68b-222c0fe95e67	01a29994-6396-7f03-b013-5ecd49033f4b	ana	ruby	10	1	10	USD	http	failed	\\x8323299a7209d317b8700faf852555d4375595ac62f59c8a5430e20dec5730627d0db8291df1c92c1dc629ce8d5a6cf90c6b0e54f5dfe014ab9354e85b048201f74fbe89b8fbbac5bd3186315946776cc778d91e72e8f9783ef21f6d6a2d7fe85aba28d54d1b8deeb39e2993554e63b018	\N	1	TRX-2	[{"at": "2026-12-27T18:12:31.421087Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.421087Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-27T18:12:31.426538Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-27T18:12:31.45761Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-27 18:12:31.421087+00	2026-12-27 18:12:31.458245+00
01a29994-6de5-74b3-96f4-073c429da39f	01a29994-6396-7f03-b013-5ecd49033f4b	ana	diamond	10	1	10	USD	manual	paid	\\x7e6f8b5ead27eb2264d54a67573f1a1c54e0a37898d5a7559804dbeccb6a136d80b797f75fc760c389fe1f426fe8fbd0eca5941bfb53d78e73eff640d97c1df3fa4c6f8524bc12c3db77239264965e408e4249dad93d12f5de9e8c361e6696d0a5620cdb7a702ec04052940105c9361fdf	01a29994-6df0-7d24-9be6-029c3a289e5e	0	TRX-1	[{"at": "2026-12-27T18:12:31.247204Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.287177Z", "note": "Checked", "actor": "key:01a29994-63aa-7d13-af46-d7e96edb5c5d", "status": "approved"}, {"at": "2026-12-27T18:12:31.293721Z", "note": "", "actor": "key:01a29994-63aa-7551-b7f7-ffdd2729fbd0", "status": "paid"}]	1	2026-12-27 18:12:31.247204+00	2026-12-27 18:12:31.297601+00
01a29994-6e45-7e30-a030-9eb82d99cfc5	01a29994-6396-7f03-b013-5ecd49033f4b	ana	ruby	10	1	10	USD	http	paid	\\xaadb1df663e80b8849afe3b680b87fc64f2d8c5683eba7655a544dd37e45e7f946de40364352fa3843b99f4bd5cebd8816f5e12303910641fcae0416b8c72c0e804103857451a7e66ebf1ad38c71b4c685842bbd0580599190bd57828b9759428b8f3b8756d3dd118e271193dfda16b14b	\N	1	TRX-2	[{"at": "2026-12-27T18:12:31.346172Z", "note": "", "actor": "key:01a29994-63a8-7b31-a6f1-7aaee930c416", "status": "pending"}, {"at": "2026-12-27T18:12:31.346172Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-27T18:12:31.352533Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-27T18:12:31.36606Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-27 18:12:31.346172+00	2026-12-27 18:12:31.366489+00
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 64, true);
SELECT pg_catalog.setval('public.entries_id_seq', 56, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 8, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 78, true);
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
