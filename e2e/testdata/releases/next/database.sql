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
bfe37ca7-a13a-57e3-98fd-25b8f725083d	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 09:41:37.6072+00	2026-12-30 10:44:39.015102+00
04de231b-971e-548c-bf93-6910409a70ad	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	ruby	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 09:41:37.610241+00	2026-12-30 10:44:39.127357+00
2f16b906-b8fc-5790-a857-09a20d4a32c6	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-30 10:44:39.167397+00	2026-12-31 10:44:39.197668+00
176adda3-5ca7-5cc9-af35-72d427893b12	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 10:44:39.255136+00	2026-12-31 10:44:39.255136+00
e1a606c1-a450-54bb-a01e-51315775bad4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 10:44:39.255136+00	2026-12-31 10:44:39.255136+00
ce5e7d79-25f0-535a-aaee-61bb91af8e79	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-24 10:43:38.427651+00	2026-12-24 10:43:38.427651+00
2169c4f9-2ab3-5aee-9364-a106140f6e98	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-24 09:41:37.595391+00	2026-12-31 10:46:01.110442+00
fe1bcb95-6785-5603-9b51-9ee3eb32cf74	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 09:41:37.604244+00	2026-12-31 10:46:01.165331+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2a76d-72a4-7904-91ee-93bad45aa159	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	First owner	owner	\\x8d2fa0eaa49e5e958151e525a1d0f5a0a5882fb268f3eeeefec9bccf92d634cb	isqf	2026-12-24 09:41:37.572828+00	\N
01a2a76d-72a8-72bc-be7a-fcbfac2eda53	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	server	server	\\xfa48634e1e4a1ea0861df3ad886308683b28d3a008542dc0ff4583ec426e2ff4	4uxn	2026-12-24 09:41:37.576194+00	\N
01a2a76d-72a8-7efb-89d4-6c8fd3d491df	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cashier	cashier	\\x9c818c104c7304fa682c2b726024ce44d3d0c98a4b49a486a7f3671a3ac3809e	q7vh	2026-12-24 09:41:37.576992+00	\N
01a2a76d-72a9-78f1-bdd0-65be710969d3	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	owner	owner	\\x5005740f1280ca115f2fc89cb0afd58c8c9d258f0883287494583874eba28133	doer	2026-12-24 09:41:37.5776+00	\N
01a2a76d-72aa-7308-b8ff-19b684075111	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	manager	manager	\\x15e354550fe0a308a2666631924f44b25b65e835437c4a5aa93448b420478399	khx3	2026-12-24 09:41:37.578216+00	\N
01a2a76d-72aa-7d31-8126-c5959455e2fd	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	manager	manager	\\xf8855e2a2a19a33669257dd9cc30a9f4d7c95da9beea42697c7dbc7c9f848f75	op4m	2026-12-24 09:41:37.578872+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2a76d-768e-7286-90e6-676af2c8c966	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-7680-734b-8ac4-7a002496aa74	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2026-12-29 10:43:38.573248+00	2026-12-24 10:43:38.574308+00	2026-12-24 10:43:38.579163+00
01a2a76d-76b9-7771-9105-eacb3cb3fb99	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-76b2-7dfe-81ab-9480d913e423	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2026-12-29 10:43:38.617156+00	2026-12-24 10:43:38.617519+00	2026-12-24 10:43:38.621135+00
01a2a76d-76e4-7a54-9b54-a03220931fdb	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-76d7-70f0-bd20-d8f0bb09ed10	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2026-12-29 10:43:38.660003+00	2026-12-24 10:43:38.660692+00	2026-12-24 10:43:38.662916+00
01a2a76d-770d-77e3-b9be-7c257e895ed5	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-7706-761a-8c5a-fad02852cf3c	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2026-12-29 10:43:38.701159+00	2026-12-24 10:43:38.701538+00	2026-12-24 10:43:38.703333+00
01a2a76d-7733-760d-8a89-479d22d0bf53	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-772c-74ff-8d1d-ef49d5f35179	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2026-12-29 10:43:38.739119+00	2026-12-24 10:43:38.739436+00	2026-12-24 10:43:38.741321+00
01a2a76d-7765-7382-aeea-a1354a61438a	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-775c-76ad-b265-619e9224e8e8	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	system		2026-12-29 10:43:38.78881+00	2026-12-24 10:43:38.789257+00	2026-12-30 10:44:38.836294+00
01a2a76d-77ec-78ed-8b52-67fea62b4e11	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	withdrawal	rejected	ana	diamond	10	01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	Pay out $10.00	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2027-01-06 10:44:38.923688+00	2026-12-30 10:44:38.924604+00	2026-12-30 10:44:38.930375+00
01a2a76d-782d-7946-bd38-287d9d673582	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-7823-7442-b559-3387705c5922	withdrawal	approved	ana	diamond	10	01a2a76d-7823-7442-b559-3387705c5922	Pay out $10.00	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	Checked	2027-01-06 10:44:38.988569+00	2026-12-30 10:44:38.989653+00	2026-12-30 10:44:38.992961+00
01a2a76d-cec9-785b-8aca-1371a5beda09	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-cec2-7e52-876b-d1d094803243	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			2027-01-05 10:46:01.160789+00	2026-12-31 10:46:01.161757+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	points	points in USD to 2 places	0
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	coins	points in USD to 2 places	0
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	credit	store_credit in USD to 2 places	2
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	diamond	points in USD to 2 places	0
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ruby	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	business.created	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	{"name": "Business BQG7PK2W"}	2026-12-24 09:41:37.558953+00
2	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 09:41:37.558953+00
3	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72a4-7904-91ee-93bad45aa159	{"name": "First owner", "role": "owner"}	2026-12-24 09:41:37.558953+00
4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72a8-72bc-be7a-fcbfac2eda53	{"name": "server", "role": "server"}	2026-12-24 09:41:37.576164+00
5	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72a8-7efb-89d4-6c8fd3d491df	{"name": "cashier", "role": "cashier"}	2026-12-24 09:41:37.576976+00
6	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72a9-78f1-bdd0-65be710969d3	{"name": "owner", "role": "owner"}	2026-12-24 09:41:37.577582+00
7	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72aa-7308-b8ff-19b684075111	{"name": "manager", "role": "manager"}	2026-12-24 09:41:37.578194+00
8	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cli	key.created	01a2a76d-72aa-7d31-8126-c5959455e2fd	{"name": "manager", "role": "manager"}	2026-12-24 09:41:37.57886+00
9	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-24 09:41:37.583152+00
10	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a9-78f1-bdd0-65be710969d3	staff.created	01a2a76d-72cc-7568-9bd3-697cc960c78b	{"role": "cashier", "email": "cashier-abiqlk4v6aky5jdkgterisdyev@example.com"}	2026-12-24 09:41:37.770717+00
11	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 09:41:37.773496+00
12	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 09:42:38.087477+00
13	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 09:42:38.106601+00
14	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 09:42:38.13593+00
15	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-24 10:43:38.174273+00
16	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 10:43:38.26222+00
17	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.captured	order_a382de2b35665d8489238c15c43dc261	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-24 10:43:38.293601+00
18	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-24 10:43:38.385105+00
19	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2a76d-75f4-7d23-bf47-2e34adcd794c", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-24 10:43:38.427651+00
20	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2a76d-766a-7f07-8922-8bad4ca783ca", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-24 10:43:38.546383+00
21	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-768e-7286-90e6-676af2c8c966	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 10:43:38.573248+00
22	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.approved	01a2a76d-768e-7286-90e6-676af2c8c966	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 10:43:38.579163+00
23	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-24 10:43:38.595111+00
24	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-76b9-7771-9105-eacb3cb3fb99	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.617156+00
25	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.approved	01a2a76d-76b9-7771-9105-eacb3cb3fb99	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.621135+00
26	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a76d-76ce-7069-9438-f7af8d6228b4"}	2026-12-24 10:43:38.637332+00
27	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-76e4-7a54-9b54-a03220931fdb	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 10:43:38.660003+00
28	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.rejected	01a2a76d-76e4-7a54-9b54-a03220931fdb	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 10:43:38.662916+00
29	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-770d-77e3-b9be-7c257e895ed5	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.701159+00
30	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.rejected	01a2a76d-770d-77e3-b9be-7c257e895ed5	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.703333+00
31	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-7733-760d-8a89-479d22d0bf53	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.739119+00
32	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.approved	01a2a76d-7733-760d-8a89-479d22d0bf53	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.741321+00
33	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a76d-7749-79b5-bd47-261c2429e2a9"}	2026-12-24 10:43:38.761183+00
34	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-7765-7382-aeea-a1354a61438a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 10:43:38.78881+00
36	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	approval.expired	01a2a76d-7765-7382-aeea-a1354a61438a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-30 10:44:38.836294+00
37	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	approval.requested	01a2a76d-77ec-78ed-8b52-67fea62b4e11	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1", "customer_id": "ana"}	2026-12-30 10:44:38.923688+00
38	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	withdrawal.pending	01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:38.923688+00
39	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.rejected	01a2a76d-77ec-78ed-8b52-67fea62b4e11	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1", "customer_id": "ana"}	2026-12-30 10:44:38.930375+00
40	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	withdrawal.rejected	01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:38.948999+00
41	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	approval.requested	01a2a76d-782d-7946-bd38-287d9d673582	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a76d-7823-7442-b559-3387705c5922", "customer_id": "ana"}	2026-12-30 10:44:38.988569+00
42	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	withdrawal.pending	01a2a76d-7823-7442-b559-3387705c5922	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:38.988569+00
43	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	approval.approved	01a2a76d-782d-7946-bd38-287d9d673582	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a76d-7823-7442-b559-3387705c5922", "customer_id": "ana"}	2026-12-30 10:44:38.992961+00
44	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7d31-8126-c5959455e2fd	withdrawal.approved	01a2a76d-7823-7442-b559-3387705c5922	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.011298+00
45	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	withdrawal.paid	01a2a76d-7823-7442-b559-3387705c5922	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.015102+00
46	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a9-78f1-bdd0-65be710969d3	settings.changed	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	{"changed": ["payout"]}	2026-12-30 10:44:39.040973+00
47	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	withdrawal.pending	01a2a76d-7863-7a5a-a98b-55303f440601	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.05007+00
48	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.approved	01a2a76d-7863-7a5a-a98b-55303f440601	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.05007+00
49	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.paying	01a2a76d-7863-7a5a-a98b-55303f440601	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.059043+00
50	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.paid	01a2a76d-7863-7a5a-a98b-55303f440601	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.070366+00
51	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	withdrawal.pending	01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.114233+00
52	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.approved	01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.114233+00
53	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.paying	01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.118678+00
54	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	withdrawal.failed	01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 10:44:39.127357+00
59	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a9-78f1-bdd0-65be710969d3	webhook.changed	01a2a76d-793f-7979-8229-ac28075b3f35	{"host": "127.0.0.1:44379", "types": [], "enabled": false}	2026-12-31 10:45:00.210507+00
60	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a9-78f1-bdd0-65be710969d3	medusa.connected	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	{"url": "http://127.0.0.1:46489"}	2026-12-31 10:45:00.213809+00
61	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:45:00.469626+00
62	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-31 10:45:00.508887+00
63	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:45:00.638611+00
64	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 10:45:00.757946+00
55	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	expiry.ran	01a2a76d-78e4-7195-96df-b211e21aa291	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-31 10:44:39.219982+00
56	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	import.confirmed	01a2a76d-792d-77a1-9480-c6d4799c1a12	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-31 10:44:39.255136+00
57	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	import.completed	01a2a76d-792d-77a1-9480-c6d4799c1a12	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-31 10:44:39.255136+00
58	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a9-78f1-bdd0-65be710969d3	webhook.created	01a2a76d-793f-7979-8229-ac28075b3f35	{"host": "127.0.0.1:44379", "types": [], "enabled": true}	2026-12-31 10:44:39.265189+00
65	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 10:45:00.922264+00
66	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 10:46:01.110442+00
67	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	approval.requested	01a2a76d-cec9-785b-8aca-1371a5beda09	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 10:46:01.160789+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Business BQG7PK2W	pk_2e3pqeod5uo7a7did4sbl7irxtbehx2ww5sc5oqsldjluxr3426m	1	{"payout": {"url": "http://127.0.0.1:37749", "sealed_secret": "cqDmdmEsbCvmt2dcBBML8ZS3t9CZgQmeIn5KF9ivnRSHoFLw1N/pZhhhIsyDzYVaa8aQDQSnyjD+N0VYGXEKNXTOEmuaPq5E3xGhSooO"}}	UTC	2026-12-24 09:41:37.559112+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	USD	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a76d-cc60-7bac-ae7f-95c6b12d15c4"}	\N	order_m	2026-12-31 10:45:00.224409+00	2026-12-31 10:45:00.757946+00	t	01a2a76d-ccc9-75f7-a124-0e4fb57bebbb	2026-12-31 10:50:00.259111+00	
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2a76d-cd76-7698-88ac-c406d981159e"}	\N	kiosk-order	2026-12-31 10:45:00.829698+00	2026-12-31 10:46:01.110442+00	f	01a2a76d-cdfc-7b1e-8de0-adc64f517b77	\N	Kiosk
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a76d-7546-7086-8891-4b081e5536be"}	\N	order_a382de2b35665d8489238c15c43dc261	2026-12-24 09:41:37.775389+00	2026-12-24 10:43:38.293601+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2a76d-761e-79ea-970e-939747a74d89	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	points	coins	10	20	2	01a2a76d-7627-7db2-bfac-8b579a1378ff	1	2026-12-24 10:43:38.467893+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana		\N	MGAJLGOR2BOTP	reader		t	2026-12-24 09:41:37.583152+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	bob		\N	MQE6DDSB46Q4E	reader		f	2026-12-30 10:44:39.167397+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0000		\N	MOR5SGRYGRSXM	reader		f	2026-12-31 10:44:39.255136+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0001		\N	MRXM2Z6J2T46H	reader		f	2026-12-31 10:44:39.255136+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2a76d-7a8f-7916-97e2-a0df7530acdc	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	01a2a76d-793f-7979-8229-ac28075b3f35	72	01a2a76d-7944-7455-8035-97b7f2e61222	ledger.grant	delivered	2	[{"at": "2026-12-31T10:44:39.602724Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2026-12-31T10:44:45.029395Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-31 10:44:39.596379+00	2026-12-31 10:44:45.029834+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_a382de2b35665d8489238c15c43dc261	points	2	0	0	01a2a76d-7577-78c2-960d-27a2313dc7b7
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	o	points	10	4	0	01a2a76d-75d2-71c0-828f-ba95312a9fc7
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	lines	points	3	1	0	01a2a76d-7653-78ec-b768-6b34636cc213
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	approve	points	10	0	0	01a2a76d-76a4-7c64-8475-d87e84e6b6c9
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_m	points	2	0	0	01a2a76d-cd38-71a7-b48c-23d02c0f28da
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-order	points	2	0	0	01a2a76d-ce9d-7e86-879a-c1fd1332326f
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2a76d-72bd-76f5-9880-7839b0513022	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	grant	5000	5000	0	5000	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 09:41:37.595391+00
2	01a2a76d-72bd-76f5-9880-7839b0513022	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 09:41:37.595391+00
3	01a2a76d-72c5-7465-8795-c19d50722154	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	grant	5000	0	0	5000	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "5000"}]	2026-12-24 09:41:37.604244+00
4	01a2a76d-72c5-7465-8795-c19d50722154	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 09:41:37.604244+00
5	01a2a76d-72c8-71c3-806e-7e88371599c0	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	bfe37ca7-a13a-57e3-98fd-25b8f725083d	diamond	grant	5000	5000	0	5000	[{"lot": "01a2a76d-72c8-71b8-bc94-f4d5f37113be", "amount": "5000"}]	2026-12-24 09:41:37.6072+00
6	01a2a76d-72c8-71c3-806e-7e88371599c0	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 09:41:37.6072+00
7	01a2a76d-72ca-7d22-a9ab-8b182d81eb1a	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	04de231b-971e-548c-bf93-6910409a70ad	ruby	grant	5000	5000	0	5000	[{"lot": "01a2a76d-72ca-7d16-b476-e1992c7626f2", "amount": "5000"}]	2026-12-24 09:41:37.610241+00
8	01a2a76d-72ca-7d22-a9ab-8b182d81eb1a	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 09:41:37.610241+00
9	01a2a76d-7577-77b9-8c1a-3bbbd1465e0d	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	spend	-500	0	0	4500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "-500"}]	2026-12-24 10:43:38.293601+00
10	01a2a76d-7577-77b9-8c1a-3bbbd1465e0d	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	spend	500	0	0	\N	\N	2026-12-24 10:43:38.293601+00
11	01a2a76d-7577-78cd-99d5-48e32aa1a518	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	2	2	0	5002	[{"lot": "01a2a76d-7577-78c2-960d-27a2313dc7b7", "amount": "2", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.293601+00
12	01a2a76d-7577-78cd-99d5-48e32aa1a518	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-2	-2	0	\N	\N	2026-12-24 10:43:38.293601+00
13	01a2a76d-75d2-7135-93fb-17f8e676118b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	redeem	-30	-30	0	4972	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.385105+00
14	01a2a76d-75d2-7135-93fb-17f8e676118b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	redeem	30	30	0	\N	\N	2026-12-24 10:43:38.385105+00
15	01a2a76d-75d2-71c5-a849-48cd1dd329de	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	10	10	0	4982	[{"lot": "01a2a76d-75d2-71c0-828f-ba95312a9fc7", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.385105+00
16	01a2a76d-75d2-71c5-a849-48cd1dd329de	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 10:43:38.385105+00
17	01a2a76d-7600-712c-9522-0c0b0c5ed717	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	return	12	12	0	4994	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.427651+00
18	01a2a76d-7600-712c-9522-0c0b0c5ed717	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	return	-12	-12	0	\N	\N	2026-12-24 10:43:38.427651+00
19	01a2a76d-7600-7197-b4a6-f627b6bb3578	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ce5e7d79-25f0-535a-aaee-61bb91af8e79	credit	issue	28	28	0	28	[{"lot": "01a2a76d-7600-717d-b866-89458a7e59b2", "amount": "28"}]	2026-12-24 10:43:38.427651+00
20	01a2a76d-7600-7197-b4a6-f627b6bb3578	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	credit	issue	-28	-28	0	\N	\N	2026-12-24 10:43:38.427651+00
21	01a2a76d-7602-7794-96f2-4c62f971b916	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	take_back	-4	-4	0	4990	[{"lot": "01a2a76d-75d2-71c0-828f-ba95312a9fc7", "amount": "-4", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.427651+00
22	01a2a76d-7602-7794-96f2-4c62f971b916	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	take_back	4	4	0	\N	\N	2026-12-24 10:43:38.427651+00
23	01a2a76d-7627-7db2-bfac-8b579a1378ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	convert	-10	-10	0	4980	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.470596+00
24	01a2a76d-7627-7db2-bfac-8b579a1378ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	convert	20	0	0	4520	[{"lot": "01a2a76d-7627-7da6-92dc-a0be524bfd12", "amount": "20"}]	2026-12-24 10:43:38.470596+00
25	01a2a76d-7627-7db2-bfac-8b579a1378ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	convert	10	10	0	\N	\N	2026-12-24 10:43:38.470596+00
26	01a2a76d-7627-7db2-bfac-8b579a1378ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	convert	-20	0	0	\N	\N	2026-12-24 10:43:38.470596+00
27	01a2a76d-7653-78f5-a15c-daa24fb172af	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	3	3	0	4983	[{"lot": "01a2a76d-7653-78ec-b768-6b34636cc213", "amount": "3", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.512818+00
28	01a2a76d-7653-78f5-a15c-daa24fb172af	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-3	-3	0	\N	\N	2026-12-24 10:43:38.512818+00
29	01a2a76d-7674-7adb-9553-18c7f87fb256	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	take_back	-1	-1	0	4982	[{"lot": "01a2a76d-7653-78ec-b768-6b34636cc213", "amount": "-1", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.546383+00
30	01a2a76d-7674-7adb-9553-18c7f87fb256	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	take_back	1	1	0	\N	\N	2026-12-24 10:43:38.546383+00
31	01a2a76d-76a4-7ac6-814c-9c8b5c0e8422	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	redeem	-80	-80	0	4902	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.595111+00
32	01a2a76d-76a4-7ac6-814c-9c8b5c0e8422	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	redeem	80	80	0	\N	\N	2026-12-24 10:43:38.595111+00
33	01a2a76d-76a4-7c6d-9288-030d7dd6cf60	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	10	10	0	4912	[{"lot": "01a2a76d-76a4-7c64-8475-d87e84e6b6c9", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 10:43:38.595111+00
34	01a2a76d-76a4-7c6d-9288-030d7dd6cf60	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 10:43:38.595111+00
35	01a2a76d-76ce-7069-9438-f7af8d6228b4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	adjust	7	0	0	4527	[{"lot": "01a2a76d-76ce-7059-9840-a514db572554", "amount": "7"}]	2026-12-24 10:43:38.637332+00
36	01a2a76d-76ce-7069-9438-f7af8d6228b4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 10:43:38.637332+00
37	01a2a76d-7749-79b5-bd47-261c2429e2a9	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	adjust	7	0	0	4534	[{"lot": "01a2a76d-7749-79ac-a195-559bea908cc2", "amount": "7"}]	2026-12-24 10:43:38.761183+00
38	01a2a76d-7749-79b5-bd47-261c2429e2a9	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 10:43:38.761183+00
39	01a2a76d-7849-7ed2-9cc9-66da4660c9ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	bfe37ca7-a13a-57e3-98fd-25b8f725083d	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2a76d-72c8-71b8-bc94-f4d5f37113be", "amount": "-10"}]	2026-12-30 10:44:39.015102+00
40	01a2a76d-7849-7ed2-9cc9-66da4660c9ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-30 10:44:39.015102+00
41	01a2a76d-787f-7c4a-b2db-145239c8ea20	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	04de231b-971e-548c-bf93-6910409a70ad	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2a76d-72ca-7d16-b476-e1992c7626f2", "amount": "-10"}]	2026-12-30 10:44:39.070366+00
42	01a2a76d-787f-7c4a-b2db-145239c8ea20	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 10:44:39.070366+00
43	01a2a76d-78e0-758f-a68d-eab5fbaaf54c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2f16b906-b8fc-5790-a857-09a20d4a32c6	points	grant	5	5	0	5	[{"lot": "01a2a76d-78e0-757c-82f0-8117190cc05d", "amount": "5", "expires_at": "2026-12-30T11:44:39Z"}]	2026-12-30 10:44:39.167397+00
44	01a2a76d-78e0-758f-a68d-eab5fbaaf54c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	grant	-5	-5	0	\N	\N	2026-12-30 10:44:39.167397+00
45	01a2a76d-78e2-7c0a-afc6-8918e8f48928	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2f16b906-b8fc-5790-a857-09a20d4a32c6	points	grant	6	6	0	11	[{"lot": "01a2a76d-78e2-7bff-b4d3-c48619d69fe0", "amount": "6", "expires_at": "2027-01-19T10:44:39Z"}]	2026-12-30 10:44:39.170502+00
46	01a2a76d-78e2-7c0a-afc6-8918e8f48928	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	grant	-6	-6	0	\N	\N	2026-12-30 10:44:39.170502+00
47	01a2a76d-78fe-709c-81ef-e97d42e10e3c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2f16b906-b8fc-5790-a857-09a20d4a32c6	points	expire	-5	-5	0	6	[{"lot": "01a2a76d-78e0-757c-82f0-8117190cc05d", "amount": "-5", "expires_at": "2026-12-30T11:44:39Z"}]	2026-12-31 10:44:39.197668+00
48	01a2a76d-78fe-709c-81ef-e97d42e10e3c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	expire	5	5	0	\N	\N	2026-12-31 10:44:39.197668+00
49	01a2a76d-793b-7728-ae88-0d79cb562147	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	176adda3-5ca7-5cc9-af35-72d427893b12	coins	grant	10	0	0	10	[{"lot": "01a2a76d-793a-7d4b-885e-d56008956027", "amount": "10"}]	2026-12-31 10:44:39.255136+00
50	01a2a76d-793b-7728-ae88-0d79cb562147	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 10:44:39.255136+00
51	01a2a76d-793b-773b-b4dc-1e56409a5aa2	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	e1a606c1-a450-54bb-a01e-51315775bad4	coins	grant	10	0	0	10	[{"lot": "01a2a76d-793a-7d5b-a443-953e0427420f", "amount": "10"}]	2026-12-31 10:44:39.255136+00
52	01a2a76d-793b-773b-b4dc-1e56409a5aa2	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 10:44:39.255136+00
53	01a2a76d-7944-7455-8035-97b7f2e61222	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	grant	1	0	0	4535	[{"lot": "01a2a76d-7944-744b-a3e5-f7833291be85", "amount": "1"}]	2026-12-31 10:44:39.268071+00
54	01a2a76d-7944-7455-8035-97b7f2e61222	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	grant	-1	0	0	\N	\N	2026-12-31 10:44:39.268071+00
55	01a2a76d-cd38-70b8-a585-c527aee87861	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	spend	-500	0	0	4035	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "-500"}]	2026-12-31 10:45:00.757946+00
56	01a2a76d-cd38-70b8-a585-c527aee87861	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	spend	500	0	0	\N	\N	2026-12-31 10:45:00.757946+00
57	01a2a76d-cd38-71b8-a9c1-bdb52b58d689	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	2	2	0	4914	[{"lot": "01a2a76d-cd38-71a7-b48c-23d02c0f28da", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 10:45:00.757946+00
58	01a2a76d-cd38-71b8-a9c1-bdb52b58d689	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 10:45:00.757946+00
59	01a2a76d-ce9d-7d1a-8d94-3bec3f04ced5	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	spend	-500	0	0	3535	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "-500"}]	2026-12-31 10:46:01.110442+00
60	01a2a76d-ce9d-7d1a-8d94-3bec3f04ced5	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	spend	500	0	0	\N	\N	2026-12-31 10:46:01.110442+00
61	01a2a76d-ce9d-7e90-a8de-a357ce7cba32	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2169c4f9-2ab3-5aee-9364-a106140f6e98	points	earn	2	2	0	4916	[{"lot": "01a2a76d-ce9d-7e86-879a-c1fd1332326f", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 10:46:01.110442+00
62	01a2a76d-ce9d-7e90-a8de-a357ce7cba32	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 10:46:01.110442+00
63	01a2a76d-cecd-7b3c-b27a-30fb7a7741ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	coins	grant	3	0	0	3538	[{"lot": "01a2a76d-cecd-7b31-9785-db42e52ed52d", "amount": "3"}]	2026-12-31 10:46:01.165331+00
64	01a2a76d-cecd-7b3c-b27a-30fb7a7741ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	\N	coins	grant	-3	0	0	\N	\N	2026-12-31 10:46:01.165331+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	1	01a2a76d-72a1-7411-9f38-e87254a3c7ac	program.changed	2	2026-12-24 09:41:37.558953+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	2	01a2a76d-72b1-792a-8f11-aa744738e5cf	customer.changed	9	2026-12-24 09:41:37.583152+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	3	01a2a76d-72bd-76f5-9880-7839b0513022	ledger.grant	\N	2026-12-24 09:41:37.595391+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	4	01a2a76d-72c5-7465-8795-c19d50722154	ledger.grant	\N	2026-12-24 09:41:37.604244+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	5	01a2a76d-72c8-71c3-806e-7e88371599c0	ledger.grant	\N	2026-12-24 09:41:37.6072+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	6	01a2a76d-72ca-7d22-a9ab-8b182d81eb1a	ledger.grant	\N	2026-12-24 09:41:37.610241+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	7	01a2a76d-736d-77a7-9297-bc6d75c32822	price.set	11	2026-12-24 09:41:37.773496+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	8	01a2a76d-74a8-75f1-9264-aba8ae2c9986	redemption.held	12	2026-12-24 09:42:38.087477+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	9	01a2a76d-74bb-7d49-8d37-d1f96974d1b6	redemption.released	13	2026-12-24 09:42:38.106601+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	10	01a2a76d-74d8-7cb4-b9f2-affabdc1b73a	redemption.held	14	2026-12-24 09:42:38.13593+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	11	01a2a76d-74ff-798f-bed9-c0e7cb60e135	redemption.released	15	2026-12-24 10:43:38.174273+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	12	01a2a76d-7557-7210-94d6-fa5544fdf46e	redemption.held	16	2026-12-24 10:43:38.26222+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	13	01a2a76d-7577-77ad-b661-2fa8dc923fe8	redemption.captured	17	2026-12-24 10:43:38.293601+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	14	01a2a76d-7577-77b9-8c1a-3bbbd1465e0d	ledger.spend	\N	2026-12-24 10:43:38.293601+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	15	01a2a76d-7577-78cd-99d5-48e32aa1a518	ledger.earn	\N	2026-12-24 10:43:38.293601+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	16	01a2a76d-75d2-7107-9d3d-e7f2a0462724	redemption.captured	18	2026-12-24 10:43:38.385105+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	17	01a2a76d-75d2-7135-93fb-17f8e676118b	ledger.redeem	\N	2026-12-24 10:43:38.385105+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	18	01a2a76d-75d2-71c5-a849-48cd1dd329de	ledger.earn	\N	2026-12-24 10:43:38.385105+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	19	01a2a76d-7600-712c-9522-0c0b0c5ed717	ledger.return	\N	2026-12-24 10:43:38.427651+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	20	01a2a76d-7600-7197-b4a6-f627b6bb3578	ledger.issue	\N	2026-12-24 10:43:38.427651+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	21	01a2a76d-7602-7794-96f2-4c62f971b916	ledger.take_back	\N	2026-12-24 10:43:38.427651+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	22	01a2a76d-7602-77e9-812b-a5b8a9a584aa	order.partially_refunded	19	2026-12-24 10:43:38.427651+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	23	01a2a76d-7627-7db2-bfac-8b579a1378ff	ledger.convert	\N	2026-12-24 10:43:38.470596+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	24	01a2a76d-7653-78f5-a15c-daa24fb172af	ledger.earn	\N	2026-12-24 10:43:38.512818+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	25	01a2a76d-7674-7adb-9553-18c7f87fb256	ledger.take_back	\N	2026-12-24 10:43:38.546383+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	26	01a2a76d-7674-7b5f-ba6d-6aca0f9c4c06	order.partially_refunded	20	2026-12-24 10:43:38.546383+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	27	01a2a76d-768e-7294-8f35-47c978d54156	approval.requested	21	2026-12-24 10:43:38.573248+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	28	01a2a76d-7695-70c3-a574-2093437add0c	approval.approved	22	2026-12-24 10:43:38.579163+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	29	01a2a76d-76a4-7ab5-b772-3e8b2e3404d1	redemption.captured	23	2026-12-24 10:43:38.595111+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	30	01a2a76d-76a4-7ac6-814c-9c8b5c0e8422	ledger.redeem	\N	2026-12-24 10:43:38.595111+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	31	01a2a76d-76a4-7c6d-9288-030d7dd6cf60	ledger.earn	\N	2026-12-24 10:43:38.595111+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	32	01a2a76d-76b9-778c-8fdf-8d383aa67946	approval.requested	24	2026-12-24 10:43:38.617156+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	33	01a2a76d-76bf-7123-840e-578858eb5c01	approval.approved	25	2026-12-24 10:43:38.621135+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	34	01a2a76d-76ce-7069-9438-f7af8d6228b4	ledger.adjust	\N	2026-12-24 10:43:38.637332+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	35	01a2a76d-76ce-70b8-9e19-aa7f135a8c9e	adjustment.posted	26	2026-12-24 10:43:38.637332+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	36	01a2a76d-76e4-7a63-907e-be2923f70f46	approval.requested	27	2026-12-24 10:43:38.660003+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	37	01a2a76d-76e7-7c2d-9399-210d7113c4d5	approval.rejected	28	2026-12-24 10:43:38.662916+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	38	01a2a76d-770d-77f2-aea3-1ff21cdfec01	approval.requested	29	2026-12-24 10:43:38.701159+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	39	01a2a76d-7710-7e67-807a-4fbcf75290fb	approval.rejected	30	2026-12-24 10:43:38.703333+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	40	01a2a76d-7733-761d-9d28-c41f953267c7	approval.requested	31	2026-12-24 10:43:38.739119+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	41	01a2a76d-7736-75be-9fc7-b331dd7b80e9	approval.approved	32	2026-12-24 10:43:38.741321+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	42	01a2a76d-7749-79b5-bd47-261c2429e2a9	ledger.adjust	\N	2026-12-24 10:43:38.761183+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	43	01a2a76d-7749-7a24-83e2-5200ec5cdf4b	adjustment.posted	33	2026-12-24 10:43:38.761183+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	44	01a2a76d-7765-7397-9c8a-c7291e881b93	approval.requested	34	2026-12-24 10:43:38.78881+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	45	01a2a76d-7794-793d-9de2-6e0062ca9528	approval.expired	36	2026-12-30 10:44:38.836294+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	46	01a2a76d-77ec-7900-aaf2-515d9287cddc	approval.requested	37	2026-12-30 10:44:38.923688+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	47	01a2a76d-77ed-7a6b-b194-6ac445183774	withdrawal.pending	38	2026-12-30 10:44:38.923688+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	48	01a2a76d-77f3-7c93-8463-f552adbad1b8	approval.rejected	39	2026-12-30 10:44:38.930375+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	49	01a2a76d-7806-72a2-9b72-2be4b898af5c	withdrawal.rejected	40	2026-12-30 10:44:38.948999+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	50	01a2a76d-782d-795a-9f79-aa8278ab1cea	approval.requested	41	2026-12-30 10:44:38.988569+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	51	01a2a76d-782e-779d-b54f-4c504a275043	withdrawal.pending	42	2026-12-30 10:44:38.988569+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	52	01a2a76d-7832-70da-91ec-18217f1b6daa	approval.approved	43	2026-12-30 10:44:38.992961+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	53	01a2a76d-7844-726c-8551-1bb54e1b1188	withdrawal.approved	44	2026-12-30 10:44:39.011298+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	54	01a2a76d-7848-78e8-b6dd-8b97fdc27b37	withdrawal.paid	45	2026-12-30 10:44:39.015102+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	55	01a2a76d-7849-7ed2-9cc9-66da4660c9ac	ledger.withdraw	\N	2026-12-30 10:44:39.015102+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	56	01a2a76d-786c-7512-b9b9-3c648c9e0d8f	withdrawal.pending	47	2026-12-30 10:44:39.05007+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	57	01a2a76d-7870-7c66-b7d7-e73e4ffd705c	withdrawal.approved	48	2026-12-30 10:44:39.05007+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	58	01a2a76d-7873-7cd8-821d-edf161ef6dec	withdrawal.paying	49	2026-12-30 10:44:39.059043+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	59	01a2a76d-787e-7a1e-a9ca-a4e3aabafe09	withdrawal.paid	50	2026-12-30 10:44:39.070366+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	60	01a2a76d-787f-7c4a-b2db-145239c8ea20	ledger.withdraw	\N	2026-12-30 10:44:39.070366+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	61	01a2a76d-78ab-78b7-94b8-c32fcd3a9dc0	withdrawal.pending	51	2026-12-30 10:44:39.114233+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	62	01a2a76d-78ad-7102-94b3-d8d613f6d13d	withdrawal.approved	52	2026-12-30 10:44:39.114233+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	63	01a2a76d-78af-76c8-816b-93ea33efabfb	withdrawal.paying	53	2026-12-30 10:44:39.118678+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	64	01a2a76d-78b7-7852-8219-0ccd2ef20aa4	withdrawal.failed	54	2026-12-30 10:44:39.127357+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	65	01a2a76d-78e0-758f-a68d-eab5fbaaf54c	ledger.grant	\N	2026-12-30 10:44:39.167397+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	66	01a2a76d-78e2-7c0a-afc6-8918e8f48928	ledger.grant	\N	2026-12-30 10:44:39.170502+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	67	01a2a76d-78fe-709c-81ef-e97d42e10e3c	ledger.expire	\N	2026-12-31 10:44:39.197668+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	68	01a2a76d-7914-79bc-8369-6428e5e82870	expiry.ran	55	2026-12-31 10:44:39.219982+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	69	01a2a76d-793b-7728-ae88-0d79cb562147	ledger.grant	\N	2026-12-31 10:44:39.255136+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	70	01a2a76d-793b-773b-b4dc-1e56409a5aa2	ledger.grant	\N	2026-12-31 10:44:39.255136+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	71	01a2a76d-793b-776c-8758-1d05f4e16f73	import.completed	57	2026-12-31 10:44:39.255136+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	72	01a2a76d-7944-7455-8035-97b7f2e61222	ledger.grant	\N	2026-12-31 10:44:39.268071+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2a76d-78e4-7195-96df-b211e21aa291	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	key:01a2a76d-72aa-7308-b8ff-19b684075111	bob	6	1	1	0	2026-12-31 10:44:39.176376+00	2026-12-31 10:44:39.219982+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 09:41:32.347808
2	1	t	2026-12-24 09:41:32.359508
3	2	t	2026-12-24 09:41:32.40149
4	3	t	2026-12-24 09:41:32.434427
5	4	t	2026-12-24 09:41:32.450951
6	5	t	2026-12-24 09:41:32.460258
7	6	t	2026-12-24 09:41:32.469707
8	7	t	2026-12-24 09:41:32.482005
9	8	t	2026-12-24 09:41:32.489279
10	9	t	2026-12-24 09:41:32.490194
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2a76d-7373-7b2e-985a-f5eb6857a314	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-24 10:11:37.794099+00	2026-12-24 09:41:37.797734+00	2026-12-24 09:41:37.813197+00
01a2a76d-73a8-7adb-961d-a8b5d88194b4	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-24 10:11:37.843333+00	2026-12-24 09:41:37.846046+00	2026-12-24 09:41:37.862802+00
01a2a76d-73e4-7d53-a587-ae7f83e7b1ff	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-24 10:11:37.906053+00	2026-12-24 09:41:37.909026+00	2026-12-24 09:42:37.970461+00
01a2a76d-7497-7aa4-a610-c0ebd224460c	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-24 10:12:38.081127+00	2026-12-24 09:42:38.082847+00	2026-12-24 09:42:38.106601+00
01a2a76d-74ca-71ea-a445-2d1b73dc8da8	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	timed_out	2026-12-24 10:12:38.129662+00	2026-12-24 09:42:38.13137+00	2026-12-24 10:43:38.174273+00
01a2a76d-7546-7086-8891-4b081e5536be	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	captured	2026-12-24 11:13:38.255563+00	2026-12-24 10:43:38.25767+00	2026-12-24 10:43:38.293601+00
01a2a76d-759d-7c3b-91c3-fe11b5b0e043	2169c4f9-2ab3-5aee-9364-a106140f6e98	30	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:43:38.335431+00	2026-12-24 10:43:38.339402+00
01a2a76d-75ce-71ed-8a2f-cbd3e1ecbf9e	2169c4f9-2ab3-5aee-9364-a106140f6e98	30	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:43:38.383163+00	2026-12-24 10:43:38.385105+00
01a2a76d-760b-70c5-a2e6-4c4d7deb6490	2169c4f9-2ab3-5aee-9364-a106140f6e98	10	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:43:38.448049+00	2026-12-24 10:43:38.452747+00
01a2a76d-761e-79ea-970e-939747a74d89	2169c4f9-2ab3-5aee-9364-a106140f6e98	10	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:43:38.467893+00	2026-12-24 10:43:38.470596+00
01a2a76d-768c-729a-945c-72550c3f5e40	2169c4f9-2ab3-5aee-9364-a106140f6e98	80	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 10:43:38.573248+00	2026-12-24 10:43:38.595111+00
01a2a76d-76e2-7dab-91b4-6b62374b69cc	2169c4f9-2ab3-5aee-9364-a106140f6e98	80	[{"lot": "01a2a76d-72bd-76e6-a92e-00f9cef46691", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 10:43:38.660003+00	2026-12-24 10:43:38.68049+00
01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	bfe37ca7-a13a-57e3-98fd-25b8f725083d	10	[{"lot": "01a2a76d-72c8-71b8-bc94-f4d5f37113be", "amount": "10"}]	released	\N	2026-12-30 10:44:38.923688+00	2026-12-30 10:44:38.948999+00
01a2a76d-7823-7442-b559-3387705c5922	bfe37ca7-a13a-57e3-98fd-25b8f725083d	10	[{"lot": "01a2a76d-72c8-71b8-bc94-f4d5f37113be", "amount": "10"}]	captured	\N	2026-12-30 10:44:38.988569+00	2026-12-30 10:44:39.015102+00
01a2a76d-7863-7a5a-a98b-55303f440601	04de231b-971e-548c-bf93-6910409a70ad	10	[{"lot": "01a2a76d-72ca-7d16-b476-e1992c7626f2", "amount": "10"}]	captured	\N	2026-12-30 10:44:39.05007+00	2026-12-30 10:44:39.070366+00
01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	04de231b-971e-548c-bf93-6910409a70ad	10	[{"lot": "01a2a76d-72ca-7d16-b476-e1992c7626f2", "amount": "10"}]	released	\N	2026-12-30 10:44:39.114233+00	2026-12-30 10:44:39.127357+00
01a2a76d-cb19-74cc-89e1-0c4e4dc64d56	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-31 11:15:00.250597+00	2026-12-31 10:45:00.254184+00	2026-12-31 10:45:00.319916+00
01a2a76d-cba9-7782-a94d-2e2892065642	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	released	2026-12-31 11:15:00.39637+00	2026-12-31 10:45:00.398671+00	2026-12-31 10:45:00.508887+00
01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	captured	\N	2026-12-31 10:45:00.576154+00	2026-12-31 10:45:00.757946+00
01a2a76d-cd76-7698-88ac-c406d981159e	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	500	[{"lot": "01a2a76d-72c5-7455-a633-b433497c529e", "amount": "500"}]	captured	\N	2026-12-31 10:45:00.858916+00	2026-12-31 10:46:01.110442+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cart "k"	\\x5af6b6ea8fd713c3b7ca451c92412a9cf05c083e2e095202c6b0985a2f238c4f	\N	01a2a76d-7559-7999-ba77-576575730297	2026-12-24 10:43:38.265626+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2a76d-75bd-7ad4-89ed-e0ba65fc36ae	2026-12-24 10:43:38.365705+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2a76d-7644-793e-9f08-1e4319aadfe7	2026-12-24 10:43:38.500603+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2a76d-7650-7c8e-b219-cec4acc78b44	2026-12-24 10:43:38.512818+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2a76d-7655-739f-9969-9a01eaaea434	2026-12-24 10:43:38.517235+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2a76d-7680-734b-8ac4-7a002496aa74	2026-12-24 10:43:38.560213+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2a76d-76d7-70f0-bd20-d8f0bb09ed10	2026-12-24 10:43:38.647058+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cart "m"	\\xf5ab47169cb9f93bfa1706fd74dde00e069ee6a211f4a435785cb09c002579ab	\N	01a2a76d-cd1c-74f2-8e9c-aaa733d6e9b3	2026-12-31 10:45:00.73232+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cart "kiosk-cart"	\\xd5a456ef1655d14d730ac5bee2ba06f941a6adc8e544015e68d9e366a5d03a4c	\N	01a2a76d-ce7f-7747-9fae-aaedb30add7b	2026-12-31 10:46:01.087472+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2a76d-cecd-7b3c-b27a-30fb7a7741ac", "rate": null, "type": "grant", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2026-12-31T10:46:01.165331Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2026-12-31 10:46:01.165331+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a2a76d-792d-77a1-9480-c6d4799c1a12	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2a76d-72aa-7308-b8ff-19b684075111	1	2026-12-31 10:44:39.245521+00	2026-12-31 10:44:39.261276+00	2026-12-31 10:44:39.255136+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2a76d-cd38-71a7-b48c-23d02c0f28da	2169c4f9-2ab3-5aee-9364-a106140f6e98	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 10:45:00.757946+00
01a2a76d-72c5-7455-a633-b433497c529e	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	5000	3500	0	0	\N	\N	f	2026-12-24 09:41:37.604244+00
01a2a76d-ce9d-7e86-879a-c1fd1332326f	2169c4f9-2ab3-5aee-9364-a106140f6e98	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 10:46:01.110442+00
01a2a76d-cecd-7b31-9785-db42e52ed52d	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	3	3	0	0	\N	\N	f	2026-12-31 10:46:01.165331+00
01a2a76d-7577-78c2-960d-27a2313dc7b7	2169c4f9-2ab3-5aee-9364-a106140f6e98	2	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:43:38.293601+00
01a2a76d-7600-717d-b866-89458a7e59b2	ce5e7d79-25f0-535a-aaee-61bb91af8e79	28	28	0	0	\N	\N	f	2026-12-24 10:43:38.427651+00
01a2a76d-75d2-71c0-828f-ba95312a9fc7	2169c4f9-2ab3-5aee-9364-a106140f6e98	10	6	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:43:38.385105+00
01a2a76d-7627-7da6-92dc-a0be524bfd12	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	20	20	0	0	\N	\N	f	2026-12-24 10:43:38.470596+00
01a2a76d-7653-78ec-b768-6b34636cc213	2169c4f9-2ab3-5aee-9364-a106140f6e98	3	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:43:38.512818+00
01a2a76d-76a4-7c64-8475-d87e84e6b6c9	2169c4f9-2ab3-5aee-9364-a106140f6e98	10	10	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 10:43:38.595111+00
01a2a76d-76ce-7059-9840-a514db572554	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	7	7	0	0	\N	\N	f	2026-12-24 10:43:38.637332+00
01a2a76d-72bd-76e6-a92e-00f9cef46691	2169c4f9-2ab3-5aee-9364-a106140f6e98	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 09:41:37.595391+00
01a2a76d-7749-79ac-a195-559bea908cc2	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	7	7	0	0	\N	\N	f	2026-12-24 10:43:38.761183+00
01a2a76d-72c8-71b8-bc94-f4d5f37113be	bfe37ca7-a13a-57e3-98fd-25b8f725083d	5000	4990	0	0	\N	\N	f	2026-12-24 09:41:37.6072+00
01a2a76d-72ca-7d16-b476-e1992c7626f2	04de231b-971e-548c-bf93-6910409a70ad	5000	4990	0	0	\N	\N	f	2026-12-24 09:41:37.610241+00
01a2a76d-78e0-757c-82f0-8117190cc05d	2f16b906-b8fc-5790-a857-09a20d4a32c6	5	0	0	5	2026-12-30 11:44:39+00	\N	f	2026-12-30 10:44:39.167397+00
01a2a76d-78e2-7bff-b4d3-c48619d69fe0	2f16b906-b8fc-5790-a857-09a20d4a32c6	6	6	0	0	2027-01-19 10:44:39+00	\N	t	2026-12-30 10:44:39.170502+00
01a2a76d-793a-7d4b-885e-d56008956027	176adda3-5ca7-5cc9-af35-72d427893b12	10	10	0	0	\N	\N	f	2026-12-31 10:44:39.255136+00
01a2a76d-793a-7d5b-a443-953e0427420f	e1a606c1-a450-54bb-a01e-51315775bad4	10	10	0	0	\N	\N	f	2026-12-31 10:44:39.255136+00
01a2a76d-7944-744b-a3e5-f7833291be85	fe1bcb95-6785-5603-9b51-9ee3eb32cf74	1	1	0	0	\N	\N	f	2026-12-31 10:44:39.268071+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at) FROM stdin;
01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	COINS-Z36DYX	promo_COINS-Z36DYX	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:45:00.579595+00
01a2a76d-cba9-7782-a94d-2e2892065642	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	COINS-GZDUAQ	promo_COINS-GZDUAQ	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:45:00.402759+00
01a2a76d-cb19-74cc-89e1-0c4e4dc64d56	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	COINS-L6U2IP	promo_COINS-L6U2IP	[{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 10:45:00.259111+00
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	http://127.0.0.1:46489	pk_fedcba9876543210	\\x8a918d14e19fbda15a49bbfc7602965e71ebcfc984ed5913fa34087d615c71f6c223733e9dad7ff3e865e749db6048	2026-12-31 10:45:00.214003+00
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2a76d-7577-7913-b536-75fabe276677	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	2	5002	order_a382de2b35665d8489238c15c43dc261	\N	2026-12-24 10:43:38.293601+00	\N
01a2a76d-75d2-723b-a093-d8b498efef06	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	10	4982	o	\N	2026-12-24 10:43:38.385105+00	\N
01a2a76d-7600-716c-a9d6-1a5a40cdb8c2	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	refunded	points	12	4994	o	\N	2026-12-24 10:43:38.427651+00	\N
01a2a76d-7600-71ba-a812-8089b8122470	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	refunded	credit	28	28	o	\N	2026-12-24 10:43:38.427651+00	\N
01a2a76d-7602-77c5-a0aa-173530363dae	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	taken_back	points	4	4990	o	\N	2026-12-24 10:43:38.427651+00	\N
01a2a76d-7653-7968-bdb2-308e0f2fb838	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	3	4983	lines	\N	2026-12-24 10:43:38.512818+00	\N
01a2a76d-7674-7b30-be9c-065e57133a36	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	taken_back	points	1	4982	lines	\N	2026-12-24 10:43:38.546383+00	\N
01a2a76d-76a4-7cac-ac77-501560e52af6	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	10	4912	approve	\N	2026-12-24 10:43:38.595111+00	\N
01a2a76d-7807-754b-8fe0-bed14c7bdf4a	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	withdrawal_returned	diamond	10	5000	01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	\N	2026-12-30 10:44:38.948999+00	\N
01a2a76d-784a-705a-86c5-5c76a44a5459	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	withdrawal_paid	diamond	10	4990	01a2a76d-7823-7442-b559-3387705c5922	\N	2026-12-30 10:44:39.015102+00	\N
01a2a76d-787f-7ca6-b2e3-f782967f364e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	withdrawal_paid	ruby	10	4990	01a2a76d-7863-7a5a-a98b-55303f440601	\N	2026-12-30 10:44:39.070366+00	\N
01a2a76d-78b8-73fd-a769-c98331baf58e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	withdrawal_returned	ruby	10	4990	01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	\N	2026-12-30 10:44:39.127357+00	\N
01a2a76d-7900-788b-9859-c7e47b63b9bd	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	bob	expiring	points	6	\N		2027-01-19 10:44:39+00	2026-12-31 10:44:39.199235+00	\N
01a2a76d-cd38-71eb-b9ba-088fd0a7245c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	2	4914	order_m	\N	2026-12-31 10:45:00.757946+00	\N
01a2a76d-ce9d-7eca-928c-e7fd2727b456	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	earned	points	2	4916	kiosk-order	\N	2026-12-31 10:46:01.110442+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0000	coins	01a2a76d-792d-77a1-9480-c6d4799c1a12	10
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	c0001	coins	01a2a76d-792d-77a1-9480-c6d4799c1a12	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2a76d-7546-7086-8891-4b081e5536be	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-7546-7086-8891-4b081e5536be"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:41:37.775389Z", "promotions": [{"id": "01a2a76d-7546-7086-8891-4b081e5536be", "code": "COINS-46VX3M", "value": "20"}], "updated_at": "2026-12-24T09:41:37.775389Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-7546-7086-8891-4b081e5536be", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T11:13:38.255563Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 10:43:38.24603+00	2026-12-24 10:43:38.26222+00	\N
01a2a76d-74ff-7998-b5f1-036a2b1d970b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a76d-74ca-71ea-a445-2d1b73dc8da8", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-24T10:12:38.129662Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:41:37.775389Z", "promotions": [], "updated_at": "2026-12-24T09:41:37.775389Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 10:43:38.174273+00	2026-12-24 10:43:38.185964+00	\N
01a2a76d-73a8-7adb-961d-a8b5d88194b4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:41:37.832707+00	2026-12-24 09:41:37.879654+00	\N
01a2a76d-73e4-7d53-a587-ae7f83e7b1ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:41:37.892869+00	2026-12-24 10:43:38.314616+00	2026-12-24 09:42:37.943957+00
01a2a76d-74ca-71ea-a445-2d1b73dc8da8	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-74ca-71ea-a445-2d1b73dc8da8"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:41:37.775389Z", "promotions": [{"id": "01a2a76d-74ca-71ea-a445-2d1b73dc8da8", "code": "COINS-3HVWIF", "value": "20"}], "updated_at": "2026-12-24T09:41:37.775389Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-74ca-71ea-a445-2d1b73dc8da8", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T10:12:38.129662Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 09:42:38.122122+00	2026-12-24 09:42:38.13593+00	\N
01a2a76d-7373-7b2e-985a-f5eb6857a314	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 09:41:37.779722+00	2026-12-24 09:41:37.818693+00	\N
01a2a76d-7497-7aa4-a610-c0ebd224460c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-7497-7aa4-a610-c0ebd224460c"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:41:37.775389Z", "promotions": [{"id": "01a2a76d-7497-7aa4-a610-c0ebd224460c", "code": "COINS-2I3LBE", "value": "20"}], "updated_at": "2026-12-24T09:41:37.775389Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-7497-7aa4-a610-c0ebd224460c", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T10:12:38.081127Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 09:42:38.071694+00	2026-12-24 09:42:38.087477+00	\N
01a2a76d-74b4-737d-b0fc-e95fc59ae392	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	RedemptionRelease	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a76d-7497-7aa4-a610-c0ebd224460c", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-24T10:12:38.081127Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T09:41:37.775389Z", "promotions": [], "updated_at": "2026-12-24T09:41:37.775389Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 09:42:38.100225+00	2026-12-24 09:42:38.109237+00	\N
01a2a76d-7559-7999-ba77-576575730297	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	k	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"id": "order_a382de2b35665d8489238c15c43dc261", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_a382de2b35665d8489238c15c43dc261", "tax": "0", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-24T10:43:38.293601Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a76d-7571-7d81-9a3f-4fcdd3e07ecf", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.265626Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:43:38.265626+00	2026-12-24 10:43:38.293601+00	\N
01a2a76d-758d-74c1-a192-bcd64c8bfe5b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	o	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:43:38.317307+00	2026-12-24 10:43:38.343925+00	\N
01a2a76d-761e-79ea-970e-939747a74d89	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Conversion	ana	points>coins	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2a76d-761e-79ea-970e-939747a74d89", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-24T10:43:38.467893Z", "customer_id": "ana", "transaction_id": "01a2a76d-7627-7db2-bfac-8b579a1378ff", "program_version": 1}	\N	2026-12-24 10:43:38.462647+00	2026-12-24 10:43:38.470596+00	\N
01a2a76d-75bd-7ad4-89ed-e0ba65fc36ae	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	o	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.385105Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a76d-75ce-71ed-8a2f-cbd3e1ecbf9e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2a76d-75ce-71fc-af68-0b1a9495c48b", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.365705Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:43:38.365705+00	2026-12-24 10:43:38.385105+00	\N
01a2a76d-7634-713a-b07f-e497e25ae84b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	bob	refused	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-24 10:43:38.484077+00	2026-12-24 10:43:38.492855+00	\N
01a2a76d-760b-70c5-a2e6-4c4d7deb6490	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Conversion	ana	points>coins	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:43:38.443047+00	2026-12-24 10:43:38.454858+00	\N
01a2a76d-75e0-7ab9-8fed-b63572c575bd	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Refund	ana	o	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 10:43:38.400699+00	2026-12-24 10:43:38.412074+00	\N
01a2a76d-75f4-7d23-bf47-2e34adcd794c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Refund	ana	o	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2a76d-75f4-7d23-bf47-2e34adcd794c", "to": "store_credit", "debt": {}, "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T10:43:38.385105Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2a76d-75ce-71ed-8a2f-cbd3e1ecbf9e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2a76d-75ce-71fc-af68-0b1a9495c48b", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-24T10:43:38.365705Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-24T10:43:38.427651Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-24 10:43:38.420858+00	2026-12-24 10:43:38.427651+00	\N
01a2a76d-7644-793e-9f08-1e4319aadfe7	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	OrderBatch			{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.512818Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a76d-7652-7608-9d44-074e95657977", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.512818Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.517235Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a76d-7656-74a5-b87d-1dc0795f69bb", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.517235Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-24 10:43:38.500603+00	2026-12-24 10:43:38.520052+00	\N
01a2a76d-7650-7c8e-b219-cec4acc78b44	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	lines	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.512818Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a76d-7652-7608-9d44-074e95657977", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.512818Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:43:38.512818+00	2026-12-24 10:43:38.512818+00	\N
01a2a76d-7655-739f-9969-9a01eaaea434	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout		guest	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.517235Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a76d-7656-74a5-b87d-1dc0795f69bb", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.517235Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:43:38.517235+00	2026-12-24 10:43:38.517235+00	\N
01a2a76d-766a-7f07-8922-8bad4ca783ca	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Refund	ana	lines	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2a76d-766a-7f07-8922-8bad4ca783ca", "to": "original", "debt": {}, "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T10:43:38.512818Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2a76d-7652-7608-9d44-074e95657977", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-24T10:43:38.512818Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-24T10:43:38.546383Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-24 10:43:38.538981+00	2026-12-24 10:43:38.546383+00	\N
01a2a76d-76d7-70f0-bd20-d8f0bb09ed10	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	reject	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a76d-76e2-7dab-91b4-6b62374b69cc", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a76d-76e2-7dbc-afef-807d217995bb", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.647058Z", "surcharges": "0", "approval_id": "01a2a76d-76e4-7a54-9b54-a03220931fdb", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a76d-76e4-7a54-9b54-a03220931fdb"}}	2026-12-24 10:43:38.647058+00	2026-12-24 10:43:38.683864+00	\N
01a2a76d-7680-734b-8ac4-7a002496aa74	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	approve	{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T10:43:38.595111Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a76d-768c-729a-945c-72550c3f5e40", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a76d-768c-72aa-b774-90ff966c38d4", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T10:43:38.560213Z", "surcharges": "0", "approval_id": "01a2a76d-768e-7286-90e6-676af2c8c966", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 10:43:38.560213+00	2026-12-24 10:43:38.595111+00	\N
01a2a76d-76b2-7dfe-81ab-9480d913e423	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	AdjustmentApproval	ana		{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2a76d-76b9-7771-9105-eacb3cb3fb99", "transaction": {"id": "01a2a76d-76ce-7069-9438-f7af8d6228b4", "rate": null, "type": "adjust", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T10:43:38.637332Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 10:43:38.610913+00	2026-12-24 10:43:38.637332+00	\N
01a2a76d-7706-761a-8c5a-fad02852cf3c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	AdjustmentApproval	ana		{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2a76d-770d-77e3-b9be-7c257e895ed5"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a76d-770d-77e3-b9be-7c257e895ed5"}}	2026-12-24 10:43:38.694397+00	2026-12-24 10:43:38.72151+00	\N
01a2a76d-775c-76ad-b265-619e9224e8e8	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	AdjustmentApproval	ana		{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2a76d-7765-7382-aeea-a1354a61438a"}	{"code": "approval_expired", "figures": {"approval_id": "01a2a76d-7765-7382-aeea-a1354a61438a"}}	2026-12-24 10:43:38.780434+00	2026-12-30 10:44:38.839165+00	2026-12-30 10:44:38.81227+00
01a2a76d-772c-74ff-8d1d-ef49d5f35179	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	AdjustmentApproval	ana		{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2a76d-7733-760d-8a89-479d22d0bf53", "transaction": {"id": "01a2a76d-7749-79b5-bd47-261c2429e2a9", "rate": null, "type": "adjust", "actor": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T10:43:38.761183Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 10:43:38.732325+00	2026-12-24 10:43:38.761183+00	\N
01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Withdrawal	ana		{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "Vq4EwhEA2y+VTipEEmWwKNzZjEP97R3k00lBVt5r0VhKbEBS6r7V+/SIWS2skrm9vyEGfyxbGTTG/Tix+4QyMPcURQp4UbpeVApf8YVE1L9WGEWtCWjo32/DWztYlMSwGYFl7ILqF24/IZ9jXhAKNak="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1", "log": [{"at": "2026-12-30T10:44:38.923688Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T10:44:38.923688Z", "updated_at": "2026-12-30T10:44:38.926044Z", "approval_id": "01a2a76d-77ec-78ed-8b52-67fea62b4e11", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:44:38.916815+00	2026-12-30 10:44:38.969468+00	\N
01a2a76d-7863-7a5a-a98b-55303f440601	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Withdrawal	ana		{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "5mZ5KgOq3g5uthpq1z1O1C/Di8VpOn5kuNoAFV9VeO4PrCwQvc7p2a8EXj8PLhzAMO4373r/63GbuoFc1CyMhH0vGGP05sNjselXx1CKj8mm7X9496ayacjWwLxjJwDsbfAhM9J3OwGZDU0cbyTE3lA="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a76d-7863-7a5a-a98b-55303f440601", "log": [{"at": "2026-12-30T10:44:39.05007Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:39.05007Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T10:44:39.05007Z", "updated_at": "2026-12-30T10:44:39.056859Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:44:39.043675+00	2026-12-30 10:44:39.085734+00	\N
01a2a76d-7823-7442-b559-3387705c5922	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Withdrawal	ana		{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "utnqb3ZWNA4zZnD54NklKrFLD72yMJVMb8sLYy5gYPI6IKOuAdx9FDqZT+YKg/WmJcQIw+Xux7yzQ28TR9Tx0PZR0jUhI2idlmviwDBB55z3PuJCnq4HIzTTxuGAEuk/VutNbG6736/qPysVWjtCQX0="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2a76d-7823-7442-b559-3387705c5922", "log": [{"at": "2026-12-30T10:44:38.988569Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T10:44:38.988569Z", "updated_at": "2026-12-30T10:44:38.990572Z", "approval_id": "01a2a76d-782d-7946-bd38-287d9d673582", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:44:38.979276+00	2026-12-30 10:44:39.030321+00	\N
01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Withdrawal	ana		{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "trxNKMGByeypFvSiTpH522qrB1LRzq1MLSlNSozScn+NtoQO0dza0zI7mY3CkQd9AT/zdkNf1Pu93GPBVsAxFqrTUufNMmmlzGJImbt0WAo0CZjcfU3QPuapOt6VRRCWAO5GAzEossO54531hp2SCGk="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a76d-78a3-7cbd-80ab-f6da05b7f60f", "log": [{"at": "2026-12-30T10:44:39.114233Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:39.114233Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T10:44:39.114233Z", "updated_at": "2026-12-30T10:44:39.117141Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 10:44:39.107832+00	2026-12-30 10:44:39.139511+00	\N
01a2a76d-cb19-74cc-89e1-0c4e4dc64d56	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	m	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-31 10:45:00.217311+00	2026-12-31 10:45:00.34504+00	\N
01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	m	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-cc60-7bac-ae7f-95c6b12d15c4"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:45:00.224409Z", "promotions": [{"id": "01a2a76d-cc60-7bac-ae7f-95c6b12d15c4", "code": "COINS-Z36DYX", "value": "20"}], "updated_at": "2026-12-31T10:45:00.606898Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-cc60-7bac-ae7f-95c6b12d15c4", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T11:15:00.573581Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:45:00.544758+00	2026-12-31 10:45:00.649402+00	\N
01a2a76d-cc35-7cf0-ad0d-4a15a09cc038	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	RedemptionRelease	ana	m	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a76d-cba9-7782-a94d-2e2892065642", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-31T11:15:00.39637Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:45:00.224409Z", "promotions": [], "updated_at": "2026-12-31T10:45:00.437673Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-31 10:45:00.501844+00	2026-12-31 10:45:00.533596+00	\N
01a2a76d-cba9-7782-a94d-2e2892065642	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	m	{"id": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"line_id": "li_mug", "quantity": 1, "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-cba9-7782-a94d-2e2892065642"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T10:45:00.224409Z", "promotions": [{"id": "01a2a76d-cba9-7782-a94d-2e2892065642", "code": "COINS-GZDUAQ", "value": "20"}], "updated_at": "2026-12-31T10:45:00.437673Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-cba9-7782-a94d-2e2892065642", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T11:15:00.39637Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:45:00.361489+00	2026-12-31 10:45:00.479109+00	\N
01a2a76d-cd1c-74f2-8e9c-aaa733d6e9b3	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-31T10:45:00.757946Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a76d-cd32-784b-80c6-ac6350ca7970", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T10:45:00.73232Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 10:45:00.73232+00	2026-12-31 10:45:00.757946+00	\N
01a2a76d-cd76-7698-88ac-c406d981159e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a76d-cd76-7698-88ac-c406d981159e"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2026-12-31T10:45:00.829698Z", "promotions": [{"id": "01a2a76d-cd76-7698-88ac-c406d981159e", "code": "COINS-76TOFK", "value": "20"}], "updated_at": "2026-12-31T10:45:00.842379Z", "customer_id": "ana", "redemptions": [{"id": "01a2a76d-cd76-7698-88ac-c406d981159e", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T11:15:00.854824Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 10:45:00.822428+00	2026-12-31 10:45:00.93443+00	\N
01a2a76d-ce7f-7747-9fae-aaedb30add7b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2026-12-31T10:46:01.110442Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a76d-ce91-735f-9bb5-9fb3dae4033f", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2a76d-ce91-7379-9bbf-5ac47b278fe6", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T10:46:01.087472Z", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 10:46:01.087472+00	2026-12-31 10:46:01.110442+00	\N
01a2a76d-cec2-7e52-876b-d1d094803243	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	AdjustmentApproval	ana		{"id": "key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2a76d-cec9-785b-8aca-1371a5beda09 (points_manual_adjustment)	2027-01-05 10:46:01.160789+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2a76d-cec9-785b-8aca-1371a5beda09"}	\N	2026-12-31 10:46:01.154934+00	2026-12-31 10:46:01.160789+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_a382de2b35665d8489238c15c43dc261	01a2a76d-7559-7999-ba77-576575730297	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53	1	2026-12-24 10:43:38.265626+00	2026-12-24 10:43:38.293601+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	approve	01a2a76d-7680-734b-8ac4-7a002496aa74	ana			paid	USD	100	0	0	0	0	0	f	01a2a76d-768e-7286-90e6-676af2c8c966	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	1	2026-12-24 10:43:38.560213+00	2026-12-24 10:43:38.595111+00	\N	\N	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	o	01a2a76d-75bd-7ad4-89ed-e0ba65fc36ae	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	1	2026-12-24 10:43:38.365705+00	2026-12-24 10:43:38.385105+00	\N	\N	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	reject	01a2a76d-76d7-70f0-bd20-d8f0bb09ed10	ana			rejected	USD	100	0	0	0	0	0	f	01a2a76d-76e4-7a54-9b54-a03220931fdb	\N	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	1	2026-12-24 10:43:38.647058+00	\N	\N	\N	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	guest	01a2a76d-7655-739f-9969-9a01eaaea434	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	1	2026-12-24 10:43:38.517235+00	2026-12-24 10:43:38.517235+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	lines	01a2a76d-7650-7c8e-b219-cec4acc78b44	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	1	2026-12-24 10:43:38.512818+00	2026-12-24 10:43:38.512818+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_m	01a2a76d-cd1c-74f2-8e9c-aaa733d6e9b3	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-31 10:45:00.73232+00	2026-12-31 10:45:00.757946+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-order	01a2a76d-ce7f-7747-9fae-aaedb30add7b	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2026-12-31 10:46:01.087472+00	2026-12-31 10:46:01.110442+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2a76d-7571-7d81-9a3f-4fcdd3e07ecf	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_a382de2b35665d8489238c15c43dc261	points	coins	500	20	0	01a2a76d-7546-7086-8891-4b081e5536be
01a2a76d-75ce-71fc-af68-0b1a9495c48b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	o	cash		70	70	0	\N
01a2a76d-75ce-71ed-8a2f-cbd3e1ecbf9e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	o	points	points	30	30	12	01a2a76d-75ce-71ed-8a2f-cbd3e1ecbf9e
01a2a76d-7652-7608-9d44-074e95657977	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	lines	cash		30	30	0	\N
01a2a76d-7656-74a5-b87d-1dc0795f69bb	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	guest	cash		30	30	0	\N
01a2a76d-768c-72aa-b774-90ff966c38d4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	approve	cash		20	20	0	\N
01a2a76d-768c-729a-945c-72550c3f5e40	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	approve	points	points	80	80	0	01a2a76d-768c-729a-945c-72550c3f5e40
01a2a76d-76e2-7dbc-afef-807d217995bb	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	reject	cash		20	20	0	\N
01a2a76d-76e2-7dab-91b4-6b62374b69cc	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	reject	points	points	80	80	0	01a2a76d-76e2-7dab-91b4-6b62374b69cc
01a2a76d-cd32-784b-80c6-ac6350ca7970	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	order_m	points	coins	500	20	0	01a2a76d-cc60-7bac-ae7f-95c6b12d15c4
01a2a76d-ce91-735f-9bb5-9fb3dae4033f	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-order	points	coins	500	20	0	01a2a76d-cd76-7698-88ac-c406d981159e
01a2a76d-ce91-7379-9bbf-5ac47b278fe6	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-order	other		5	5	0	\N
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 09:41:37.569468+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2a76d-7546-7086-8891-4b081e5536be	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	COINS-46VX3M	20	k	2026-12-24 10:43:38.259362+00
01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	COINS-Z36DYX	20	m	2026-12-31 10:45:00.57859+00
01a2a76d-cd76-7698-88ac-c406d981159e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	COINS-76TOFK	20	kiosk-cart	2026-12-31 10:45:00.864874+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	74	01a2a76d-cc16-7da1-bf01-30d3c4993742	redemption.held	61	2026-12-31 10:45:00.469626+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	75	01a2a76d-cc3e-7865-b25d-92e3fb485123	redemption.released	62	2026-12-31 10:45:00.508887+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	76	01a2a76d-ccbf-7df9-a295-fe69a9088ea5	redemption.held	63	2026-12-31 10:45:00.638611+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	77	01a2a76d-cd38-70a6-ab9e-eb3eb3582036	redemption.captured	64	2026-12-31 10:45:00.757946+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	78	01a2a76d-cd38-70b8-a585-c527aee87861	ledger.spend	\N	2026-12-31 10:45:00.757946+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	79	01a2a76d-cd38-71b8-a9c1-bdb52b58d689	ledger.earn	\N	2026-12-31 10:45:00.757946+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	80	01a2a76d-cddc-7446-addd-e87ef6b81578	redemption.held	65	2026-12-31 10:45:00.922264+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	81	01a2a76d-ce9d-7d08-9ec4-e39d3f4341ce	redemption.captured	66	2026-12-31 10:46:01.110442+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	82	01a2a76d-ce9d-7d1a-8d94-3bec3f04ced5	ledger.spend	\N	2026-12-31 10:46:01.110442+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	83	01a2a76d-ce9d-7e90-a8de-a357ce7cba32	ledger.earn	\N	2026-12-31 10:46:01.110442+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	84	01a2a76d-cec9-7871-94bb-b00762f09c48	approval.requested	67	2026-12-31 10:46:01.160789+00
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	85	01a2a76d-cecd-7b3c-b27a-30fb7a7741ac	ledger.grant	\N	2026-12-31 10:46:01.165331+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2a76d-7497-7aa4-a610-c0ebd224460c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	k	ana	coins	500	20	["mug"]	f	01a2a76d-7497-7aa4-a610-c0ebd224460c	released	cancelled	2026-12-24 10:12:38.081127+00	2026-12-24 09:42:38.081907+00	f
01a2a76d-74ca-71ea-a445-2d1b73dc8da8	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	k	ana	coins	500	20	["mug"]	f	01a2a76d-74ca-71ea-a445-2d1b73dc8da8	released	timed_out	2026-12-24 10:12:38.129662+00	2026-12-24 09:42:38.130397+00	f
01a2a76d-7546-7086-8891-4b081e5536be	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	k	ana	coins	500	20	["mug"]	f	01a2a76d-7546-7086-8891-4b081e5536be	captured		2026-12-24 11:13:38.255563+00	2026-12-24 10:43:38.256521+00	f
01a2a76d-cba9-7782-a94d-2e2892065642	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	coins	500	20	["mug"]	f	01a2a76d-cba9-7782-a94d-2e2892065642	released	cancelled	2026-12-31 11:15:00.39637+00	2026-12-31 10:45:00.397372+00	f
01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	m	ana	coins	500	20	["mug"]	f	01a2a76d-cc60-7bac-ae7f-95c6b12d15c4	captured		2026-12-31 11:15:00.573581+00	2026-12-31 10:45:00.574723+00	t
01a2a76d-cd76-7698-88ac-c406d981159e	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2a76d-cd76-7698-88ac-c406d981159e	captured		2026-12-31 11:15:00.854824+00	2026-12-31 10:45:00.856586+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2a76d-75f4-7d23-bf47-2e34adcd794c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	2026-12-24 10:43:38.427651+00	\N	0	{}	{}	\N
01a2a76d-766a-7f07-8922-8bad4ca783ca	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df	2026-12-24 10:43:38.546383+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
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
01a2a76d-72cc-7568-9bd3-697cc960c78b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	cashier-abiqlk4v6aky5jdkgterisdyev@example.com	The cashier	cashier	\\x2432612431312453335956326f42356461345a6c747a2e352f6d453075734d54596c4857724e53724f32575852616e61395a414b4b586450474a2f71	0	f	2026-12-24 09:41:37.770878+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2a76d-72bd-76f5-9880-7839b0513022	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-24 09:41:37.595391+00
01a2a76d-72c5-7465-8795-c19d50722154	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-24 09:41:37.604244+00
01a2a76d-72c8-71c3-806e-7e88371599c0	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-24 09:41:37.6072+00
01a2a76d-72ca-7d22-a9ab-8b182d81eb1a	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-24 09:41:37.610241+00
01a2a76d-7577-77b9-8c1a-3bbbd1465e0d	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	spend	cart	k		key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53			\N	1	2026-12-24 10:43:38.293601+00
01a2a76d-7577-78cd-99d5-48e32aa1a518	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	order_a382de2b35665d8489238c15c43dc261		key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53			0.1	1	2026-12-24 10:43:38.293601+00
01a2a76d-75d2-7135-93fb-17f8e676118b	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	redeem	order	o		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			1	1	2026-12-24 10:43:38.385105+00
01a2a76d-75d2-71c5-a849-48cd1dd329de	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	o		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			0.1	1	2026-12-24 10:43:38.385105+00
01a2a76d-7600-712c-9522-0c0b0c5ed717	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	return	order	o		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			\N	1	2026-12-24 10:43:38.427651+00
01a2a76d-7600-7197-b4a6-f627b6bb3578	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	issue	order	o		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			\N	1	2026-12-24 10:43:38.427651+00
01a2a76d-7602-7794-96f2-4c62f971b916	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	take_back	order	o		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			\N	1	2026-12-24 10:43:38.427651+00
01a2a76d-7627-7db2-bfac-8b579a1378ff	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	convert	conversion	01a2a76d-761e-79ea-970e-939747a74d89		key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53			2	1	2026-12-24 10:43:38.470596+00
01a2a76d-7653-78f5-a15c-daa24fb172af	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	lines		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			0.1	1	2026-12-24 10:43:38.512818+00
01a2a76d-7674-7adb-9553-18c7f87fb256	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	take_back	order	lines		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			\N	1	2026-12-24 10:43:38.546383+00
01a2a76d-76a4-7ac6-814c-9c8b5c0e8422	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	redeem	order	approve		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			1	1	2026-12-24 10:43:38.595111+00
01a2a76d-76a4-7c6d-9288-030d7dd6cf60	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	approve		key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df			0.1	1	2026-12-24 10:43:38.595111+00
01a2a76d-76ce-7069-9438-f7af8d6228b4	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	adjust	adjustment			key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df		Count	\N	1	2026-12-24 10:43:38.637332+00
01a2a76d-7749-79b5-bd47-261c2429e2a9	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	adjust	adjustment			key:01a2a76d-72a8-7efb-89d4-6c8fd3d491df		Count	\N	1	2026-12-24 10:43:38.761183+00
01a2a76d-7849-7ed2-9cc9-66da4660c9ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	withdraw	withdrawal	01a2a76d-7823-7442-b559-3387705c5922		key:01a2a76d-72aa-7308-b8ff-19b684075111			1	1	2026-12-30 10:44:39.015102+00
01a2a76d-787f-7c4a-b2db-145239c8ea20	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	withdraw	withdrawal	01a2a76d-7863-7a5a-a98b-55303f440601		key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53			1	1	2026-12-30 10:44:39.070366+00
01a2a76d-78e0-758f-a68d-eab5fbaaf54c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-30 10:44:39.167397+00
01a2a76d-78e2-7c0a-afc6-8918e8f48928	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-30 10:44:39.170502+00
01a2a76d-78fe-709c-81ef-e97d42e10e3c	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	expire				system			\N	1	2026-12-31 10:44:39.197668+00
01a2a76d-793b-7728-ae88-0d79cb562147	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant	import	01a2a76d-792d-77a1-9480-c6d4799c1a12		key:01a2a76d-72aa-7308-b8ff-19b684075111		Opening balance	\N	1	2026-12-31 10:44:39.255136+00
01a2a76d-793b-773b-b4dc-1e56409a5aa2	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant	import	01a2a76d-792d-77a1-9480-c6d4799c1a12		key:01a2a76d-72aa-7308-b8ff-19b684075111		Opening balance	\N	1	2026-12-31 10:44:39.255136+00
01a2a76d-7944-7455-8035-97b7f2e61222	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Test	\N	1	2026-12-31 10:44:39.268071+00
01a2a76d-cd38-70b8-a585-c527aee87861	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	spend	cart	m		system			\N	1	2026-12-31 10:45:00.757946+00
01a2a76d-cd38-71b8-a9c1-bdb52b58d689	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	order_m		system			0.1	1	2026-12-31 10:45:00.757946+00
01a2a76d-ce9d-7d1a-8d94-3bec3f04ced5	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	spend	cart	kiosk-cart		system			\N	1	2026-12-31 10:46:01.110442+00
01a2a76d-ce9d-7e90-a8de-a357ce7cba32	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	earn	order	kiosk-order		system			0.1	1	2026-12-31 10:46:01.110442+00
01a2a76d-cecd-7b3c-b27a-30fb7a7741ac	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	grant				key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53		Kept	\N	1	2026-12-31 10:46:01.165331+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	mug	both	500	2026-12-24 09:41:37.773496+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2a76d-793f-7979-8229-ac28075b3f35	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	http://127.0.0.1:44379/hook?token=hush		[]	f	\\x53e6272880e77291ba029825920391048b30faf814b826520132a343f080652b23329b59cbbced3e10221d22c06796415ff1c73a3c62d9f88f920f981e800293eea4ecf1bbf98e818d78e1b9a8e9	\N	\N	72	0	\N	\N	2026-12-31 10:44:39.266135+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at) FROM stdin;
01a2a76d-77e4-7c7b-bc4b-4f4525df6bd1	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	diamond	10	1	10	USD	manual	rejected	\\x56ae04c21100db2f954e2a441265b028dcd98c43fded1de4d3494156de6bd1584a6c4052eabed5fbf488592dac92b9bdbf21067f2c5b1934c6fd38b1fb843230f714450a7851ba5e540a5ff18544d4bf561845ad0968e8df6fc35b3b5894c4b0198165ec82ea176e3f219f635e100a35a9	01a2a76d-77ec-78ed-8b52-67fea62b4e11	0		[{"at": "2026-12-30T10:44:38.923688Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:38.948999Z", "note": "Checked", "actor": "key:01a2a76d-72aa-7d31-8126-c5959455e2fd", "status": "rejected"}]	1	2026-12-30 10:44:38.923688+00	2026-12-30 10:44:38.950224+00
01a2a76d-78a3-7cbd-80ab-f6da05b7f60f	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	ruby	10	1	10	USD	http	failed	\\xb6bc4d28c181c9eca916f4a24e91f9db6aab0752d1cead4c2d294d4a8cd2727f8db6840ed1dcdad3323b998dc291077d013ff376435fd4fbbddc63c156c03116aad352e7cd3269a5cc624899bb74580a340998dc7d4dd03ee6a93ade9545109600ee46033128b2c3b9e39df5869d920869	\N	1	TRX-2	[{"at": "2026-12-30T10:44:39.114233Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:39.114233Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T10:44:39.118678Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T10:44:39.127357Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-30 10:44:39.114233+00	2026-12-30 10:44:39.127573+00
01a2a76d-7823-7442-b559-3387705c5922	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	diamond	10	1	10	USD	manual	paid	\\xbad9ea6f7656340e336670f9e0d9252ab14b0fbdb230954c6fcb0b632e6060f23a20a3ae01dc7d143a994fe60a83f5a625c408c3e5eec7bcb3436f1347d4f1d0f651d2352123689d966be2c03041e79cf73ee2429eae072334d3c6e18012e93f56eb4d6c6ebbdfafea3f2b155a3b42417d	01a2a76d-782d-7946-bd38-287d9d673582	0	TRX-1	[{"at": "2026-12-30T10:44:38.988569Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:39.011298Z", "note": "Checked", "actor": "key:01a2a76d-72aa-7d31-8126-c5959455e2fd", "status": "approved"}, {"at": "2026-12-30T10:44:39.015102Z", "note": "", "actor": "key:01a2a76d-72aa-7308-b8ff-19b684075111", "status": "paid"}]	1	2026-12-30 10:44:38.988569+00	2026-12-30 10:44:39.016613+00
01a2a76d-7863-7a5a-a98b-55303f440601	01a2a76d-7296-7e4e-9d04-ca10e3a7c1ab	ana	ruby	10	1	10	USD	http	paid	\\xe666792a03aade0e6eb61a6ad73d4ed42fc38bc5693a7e64b8da00155f5578ee0fac2c10bdcee9d9af045e3f0f2e1cc030ee37ef7affeb719bba815cd42c8c847d2f1863f4e6c363b1e957c7508a8fc9a6ed7f78f7a6b269c8d6c0bc632700ec6df02133d2773b01990d4d1c6f24c4de50	\N	1	TRX-2	[{"at": "2026-12-30T10:44:39.05007Z", "note": "", "actor": "key:01a2a76d-72a8-72bc-be7a-fcbfac2eda53", "status": "pending"}, {"at": "2026-12-30T10:44:39.05007Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T10:44:39.059043Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T10:44:39.070366Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 10:44:39.05007+00	2026-12-30 10:44:39.070697+00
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
