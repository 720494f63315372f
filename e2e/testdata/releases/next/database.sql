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
    email text,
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
    later_lots jsonb,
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
    payment_type text,
    email text,
    member_code text,
    lot_id text,
    pending_until timestamp with time zone,
    frozen boolean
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
    layout jsonb DEFAULT '{}'::jsonb NOT NULL,
    advice jsonb DEFAULT '[]'::jsonb NOT NULL,
    bad_rows_deleted_at timestamp with time zone,
    fence text,
    CONSTRAINT imports_kind_check CHECK ((kind = ANY (ARRAY['customers'::text, 'prices'::text]))),
    CONSTRAINT imports_status_check CHECK ((status = ANY (ARRAY['reading'::text, 'previewed'::text, 'rejected'::text, 'expired'::text, 'importing'::text, 'completed'::text]))),
    CONSTRAINT needs_newer_worker CHECK ((fence = "position"))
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
CREATE TABLE public.payout_providers (
    business_id uuid NOT NULL,
    name text NOT NULL,
    url text NOT NULL,
    sealed_keys bytea NOT NULL,
    channels jsonb NOT NULL,
    refresh_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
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
CREATE TABLE public.reversal_parts (
    id uuid NOT NULL,
    transaction_id uuid NOT NULL,
    amount numeric NOT NULL,
    excused numeric NOT NULL,
    CONSTRAINT reversal_parts_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT reversal_parts_excused_check CHECK ((excused >= (0)::numeric))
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
CREATE TABLE public.upload_parts (
    upload_id uuid NOT NULL,
    place integer NOT NULL,
    data bytea NOT NULL
);
ALTER TABLE ONLY public.upload_parts ALTER COLUMN data SET STORAGE EXTERNAL;
CREATE TABLE public.uploads (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    options jsonb NOT NULL,
    import_id uuid,
    refused jsonb,
    glimpse jsonb,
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
    fee numeric DEFAULT 0 NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    provider_id text DEFAULT ''::text NOT NULL,
    sent_to text DEFAULT ''::text NOT NULL,
    accepted_at timestamp with time zone,
    ask_at timestamp with time zone,
    return_id uuid,
    CONSTRAINT withdrawals_amount_check CHECK ((amount > (0)::numeric)),
    CONSTRAINT withdrawals_fee_check CHECK ((fee >= (0)::numeric)),
    CONSTRAINT withdrawals_payout_amount_check CHECK ((payout_amount > (0)::numeric)),
    CONSTRAINT withdrawals_payout_mode_check CHECK ((payout_mode = ANY (ARRAY['manual'::text, 'http'::text, 'xendit'::text]))),
    CONSTRAINT withdrawals_rate_check CHECK ((rate > (0)::numeric)),
    CONSTRAINT withdrawals_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'approved'::text, 'paying'::text, 'needs_attention'::text, 'paid'::text, 'failed'::text, 'rejected'::text, 'cancelled'::text, 'expired'::text])))
);
COPY public.accounts (id, business_id, customer_id, asset, unit, places, net, held, debt, pending_until, frozen, currency_id, created_at, updated_at) FROM stdin;
7662677b-1afd-5afb-bc03-7215666fa42b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 23:53:14.370651+00	2026-12-31 00:56:16.047595+00
7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-24 23:53:14.373231+00	2026-12-31 00:58:16.382646+00
4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 00:58:16.426823+00	2027-01-01 00:58:16.45857+00
c4251ed2-78d9-597f-abe0-1dc75267c266	01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 00:58:16.524228+00	2027-01-01 00:58:16.524228+00
d592c4c6-2460-5de7-90c7-147b3fbe1a29	01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 00:58:16.524228+00	2027-01-01 00:58:16.524228+00
c34b6a21-7d55-5ce6-8410-8e207526b2f1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 00:55:15.263408+00	2026-12-25 00:55:15.263408+00
e6f5e2a0-442a-5b3c-804d-da6257a091d1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-24 23:53:14.358495+00	2027-01-01 00:59:39.163117+00
8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 23:53:14.367525+00	2027-01-01 00:59:39.210415+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2aa79-1f5f-72ce-a785-eb7afd5479bf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	First owner	owner	\\x421e2f2c670f8883bdfe583ae59e90ec38154bacc40e06ec8a592b0dbd3962ea	uedp	2026-12-24 23:53:14.335544+00	\N
01a2aa79-1f64-74fd-9c6d-950733ad75ac	01a2aa79-1f58-7764-b7ff-ce7598f489e4	server	server	\\x074672fd9f527a882f231189c05d6df59dffb34340fa69fb72b5d9ae7cd83b1c	ubca	2026-12-24 23:53:14.340339+00	\N
01a2aa79-1f65-712b-af1d-d7d82144abe7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cashier	cashier	\\x4b2bf6c0c9711fcd3d910f377c549649d774278f6704f79b395f37fd3a8ae8fb	goyi	2026-12-24 23:53:14.341086+00	\N
01a2aa79-1f65-7a96-9c90-0f6e29d1835e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	owner	owner	\\x61753fd50c7bb8678c3157376326b129bae9e5fa42a0143a57735a0409c2c1ab	wu42	2026-12-24 23:53:14.341702+00	\N
01a2aa79-1f66-74bc-ae2b-d942c990233c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	manager	manager	\\xcfcc310827bf39f186a0ecdb8c94758fd0aed4a3db9ae22c23a46a53497e05ed	2z7y	2026-12-24 23:53:14.34232+00	\N
01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	manager	manager	\\x88d1c6ae0b37ab1976382199a807be4247e1fdf548a89f64c39bac60d6b68d37	2pmk	2026-12-24 23:53:14.342931+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2aa79-23f2-7602-aab0-bf47b41bde22	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-23eb-7413-9723-50d18b09f49a	refund	approved			600	large	To the original payment	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.504828+00	2026-12-25 00:55:15.50659+00	2026-12-25 00:55:15.510076+00
01a2aa79-2420-79b5-9d41-9c9bcb91fbed	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-2414-73e4-b16e-183966acc881	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.551512+00	2026-12-25 00:55:15.552662+00	2026-12-25 00:55:15.555654+00
01a2aa79-2447-7735-ac0a-1b735a7cf6f0	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-2440-7069-9233-0db0932c85ac	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.591113+00	2026-12-25 00:55:15.591515+00	2026-12-25 00:55:15.593861+00
01a2aa79-2475-7061-ada2-bd46ceb2c75b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-2469-7c52-8856-8f6565e36739	refund	rejected			600	large	To the original payment	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.63395+00	2026-12-25 00:55:15.637102+00	2026-12-25 00:55:15.638652+00
01a2aa79-24a5-7e88-988b-c736dae8fea0	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-2498-70c1-a98e-46c9fd302229	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.685289+00	2026-12-25 00:55:15.685976+00	2026-12-25 00:55:15.690179+00
01a2aa79-24da-75ea-9525-f1462c687ddf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-24d2-7e00-aba4-498912aaa8b1	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.737731+00	2026-12-25 00:55:15.738458+00	2026-12-25 00:55:15.743413+00
01a2aa79-2504-7783-af52-52707eeba507	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-24fc-7824-9e49-4bffcbc191f1	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2026-12-30 00:55:15.780186+00	2026-12-25 00:55:15.780557+00	2026-12-25 00:55:15.782598+00
01a2aa79-2537-74f3-9533-f56f2dbd768b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-252e-7eb2-bff5-eb20dbd51403	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	system		2026-12-30 00:55:15.829515+00	2026-12-25 00:55:15.831354+00	2026-12-31 00:56:15.8717+00
01a2aa79-25b5-7d7b-abc6-edf607ab588a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-25aa-7d7a-830b-53221b8580d7	withdrawal	rejected	ana	diamond	10	01a2aa79-25aa-7d7a-830b-53221b8580d7	Pay out $10.00	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2027-01-07 00:56:15.953939+00	2026-12-31 00:56:15.958031+00	2026-12-31 00:56:15.96493+00
01a2aa79-25f6-7cd8-b23c-94fe63d81c5c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	withdrawal	approved	ana	diamond	10	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	Pay out $10.00	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	Checked	2027-01-07 00:56:16.019967+00	2026-12-31 00:56:16.022865+00	2026-12-31 00:56:16.026114+00
01a2aa79-8087-74a6-a062-ea4f346017ac	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-8081-78b2-b831-fc6136cef52a	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2aa79-1f65-712b-af1d-d7d82144abe7			2027-01-06 00:59:39.207073+00	2027-01-01 00:59:39.207329+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	coins	points in USD to 2 places	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	credit	store_credit in USD to 2 places	2
01a2aa79-1f58-7764-b7ff-ce7598f489e4	diamond	points in USD to 2 places	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	ruby	points in USD to 2 places	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	points	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	business.created	01a2aa79-1f58-7764-b7ff-ce7598f489e4	{"name": "Business FGKBDR75"}	2026-12-24 23:53:14.328503+00
2	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 23:53:14.328503+00
3	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f5f-72ce-a785-eb7afd5479bf	{"name": "First owner", "role": "owner"}	2026-12-24 23:53:14.328503+00
4	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f64-74fd-9c6d-950733ad75ac	{"name": "server", "role": "server"}	2026-12-24 23:53:14.340317+00
5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f65-712b-af1d-d7d82144abe7	{"name": "cashier", "role": "cashier"}	2026-12-24 23:53:14.34107+00
6	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f65-7a96-9c90-0f6e29d1835e	{"name": "owner", "role": "owner"}	2026-12-24 23:53:14.341689+00
7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f66-74bc-ae2b-d942c990233c	{"name": "manager", "role": "manager"}	2026-12-24 23:53:14.342293+00
8	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cli	key.created	01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	{"name": "manager", "role": "manager"}	2026-12-24 23:53:14.342918+00
9	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false}	2026-12-24 23:53:14.347495+00
10	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-7a96-9c90-0f6e29d1835e	staff.created	01a2aa79-1f87-74f9-b2e1-53a690ca231f	{"role": "cashier", "email": "cashier-w7rlvz5v5xhb3uw67sqcvn22s2@example.com"}	2026-12-24 23:53:14.509449+00
11	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 23:53:14.512664+00
12	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 23:54:14.847494+00
13	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 23:54:14.868353+00
14	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 23:54:14.902722+00
15	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 00:55:14.956034+00
16	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 00:55:15.090101+00
17	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.captured	order_93301f6f667e5e11b083b583484ba937	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 00:55:15.113169+00
18	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 00:55:15.202679+00
19	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2aa79-22f4-7804-bda8-9174d9111175", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 00:55:15.263408+00
20	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2aa79-23c1-7d1c-8bea-c267e12ec873", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 00:55:15.474536+00
21	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-23f2-7602-aab0-bf47b41bde22	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 00:55:15.504828+00
22	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.approved	01a2aa79-23f2-7602-aab0-bf47b41bde22	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 00:55:15.510076+00
23	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2aa79-23eb-7413-9723-50d18b09f49a", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 00:55:15.528827+00
24	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-2420-79b5-9d41-9c9bcb91fbed	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 00:55:15.551512+00
25	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.approved	01a2aa79-2420-79b5-9d41-9c9bcb91fbed	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 00:55:15.555654+00
26	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 00:55:15.572153+00
27	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-2447-7735-ac0a-1b735a7cf6f0	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.591113+00
28	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.approved	01a2aa79-2447-7735-ac0a-1b735a7cf6f0	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.593861+00
29	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2aa79-245c-74c6-a3bf-3659442d7f9e"}	2026-12-25 00:55:15.611547+00
30	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-2475-7061-ada2-bd46ceb2c75b	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 00:55:15.63395+00
31	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.rejected	01a2aa79-2475-7061-ada2-bd46ceb2c75b	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 00:55:15.638652+00
32	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-24a5-7e88-988b-c736dae8fea0	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 00:55:15.685289+00
33	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.rejected	01a2aa79-24a5-7e88-988b-c736dae8fea0	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 00:55:15.690179+00
34	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-24da-75ea-9525-f1462c687ddf	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.737731+00
35	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.rejected	01a2aa79-24da-75ea-9525-f1462c687ddf	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.743413+00
36	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-2504-7783-af52-52707eeba507	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.780186+00
37	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.approved	01a2aa79-2504-7783-af52-52707eeba507	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.782598+00
38	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2aa79-251c-7588-a265-9b0f9284e2ee"}	2026-12-25 00:55:15.803504+00
39	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-2537-74f3-9533-f56f2dbd768b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 00:55:15.829515+00
41	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	approval.expired	01a2aa79-2537-74f3-9533-f56f2dbd768b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 00:56:15.8717+00
42	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	approval.requested	01a2aa79-25b5-7d7b-abc6-edf607ab588a	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aa79-25aa-7d7a-830b-53221b8580d7", "customer_id": "ana"}	2026-12-31 00:56:15.953939+00
43	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	withdrawal.pending	01a2aa79-25aa-7d7a-830b-53221b8580d7	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:15.953939+00
44	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.rejected	01a2aa79-25b5-7d7b-abc6-edf607ab588a	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aa79-25aa-7d7a-830b-53221b8580d7", "customer_id": "ana"}	2026-12-31 00:56:15.96493+00
45	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	withdrawal.rejected	01a2aa79-25aa-7d7a-830b-53221b8580d7	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:15.979772+00
46	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	approval.requested	01a2aa79-25f6-7cd8-b23c-94fe63d81c5c	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aa79-25ed-70ed-9bc4-2c74cc35745b", "customer_id": "ana"}	2026-12-31 00:56:16.019967+00
47	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	withdrawal.pending	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.019967+00
48	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	approval.approved	01a2aa79-25f6-7cd8-b23c-94fe63d81c5c	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aa79-25ed-70ed-9bc4-2c74cc35745b", "customer_id": "ana"}	2026-12-31 00:56:16.026114+00
49	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e	withdrawal.approved	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.041453+00
50	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	withdrawal.paid	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.047595+00
51	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-7a96-9c90-0f6e29d1835e	settings.changed	01a2aa79-1f58-7764-b7ff-ce7598f489e4	{"changed": ["payout"]}	2026-12-31 00:56:16.085061+00
52	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	withdrawal.pending	01a2aa79-2637-71e2-82ba-d7670e5303a5	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.094528+00
53	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.approved	01a2aa79-2637-71e2-82ba-d7670e5303a5	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.094528+00
58	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.paying	01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.176129+00
59	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.failed	01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.189205+00
60	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	withdrawal.pending	01a2aa79-26bf-7db0-b184-5fb55475ed35	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.230107+00
61	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.approved	01a2aa79-26bf-7db0-b184-5fb55475ed35	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.230107+00
68	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-7a96-9c90-0f6e29d1835e	webhook.changed	01a2aa79-27f9-7b99-b7fc-3721878aa6d6	{"host": "127.0.0.1:33951", "types": [], "enabled": false}	2027-01-01 00:58:38.1157+00
69	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-7a96-9c90-0f6e29d1835e	medusa.connected	01a2aa79-1f58-7764-b7ff-ce7598f489e4	{"url": "http://127.0.0.1:39611"}	2027-01-01 00:58:38.122275+00
74	01a2aa79-1f58-7764-b7ff-ce7598f489e4	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 00:58:38.958008+00
76	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	approval.requested	01a2aa79-8087-74a6-a062-ea4f346017ac	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 00:59:39.207073+00
54	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.paying	01a2aa79-2637-71e2-82ba-d7670e5303a5	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.103133+00
55	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.paid	01a2aa79-2637-71e2-82ba-d7670e5303a5	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.119518+00
56	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	withdrawal.pending	01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.167134+00
57	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.approved	01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.167134+00
62	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.paying	01a2aa79-26bf-7db0-b184-5fb55475ed35	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:56:16.236042+00
63	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	withdrawal.paid	01a2aa79-26bf-7db0-b184-5fb55475ed35	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 00:58:16.382646+00
64	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	expiry.ran	01a2aa79-278f-7364-8e50-0c93e370492b	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 00:58:16.480167+00
65	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	import.confirmed	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 00:58:16.524228+00
66	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	import.completed	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 00:58:16.524228+00
67	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f65-7a96-9c90-0f6e29d1835e	webhook.created	01a2aa79-27f9-7b99-b7fc-3721878aa6d6	{"host": "127.0.0.1:33951", "types": [], "enabled": true}	2027-01-01 00:58:16.539691+00
70	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 00:58:38.435244+00
71	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 00:58:38.487971+00
72	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 00:58:38.664044+00
73	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 00:58:38.77418+00
75	01a2aa79-1f58-7764-b7ff-ce7598f489e4	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 00:59:39.163117+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	Business FGKBDR75	pk_p5i6o7uhy7iry4dfjislrf33ruonzqubxwnv4x4by6z4ubbfcjdw	1	{"payout": {"url": "http://127.0.0.1:45095", "sealed_secret": "6VYF5nzvxZZ4t8xhssLrQteO6q85H3GMylfzXKfdV/vJN4YY7UgvNePZF+ihZuoNvLVzr+n1DRKQs0c1QYWPvppFqpKAsc1mwEM7ISly"}}	UTC	2026-12-24 23:53:14.328743+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2aa79-7de9-7041-a85d-233aa875803c"}	\N	order_m	2027-01-01 00:58:38.137878+00	2027-01-01 00:58:38.77418+00	t	01a2aa79-7e73-7aad-9bcb-b0629758ce12	2027-01-01 01:03:38.180658+00	
01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2aa79-7f1e-773a-a1cc-cfbd7ae43316"}	\N	kiosk-order	2027-01-01 00:58:38.85418+00	2027-01-01 00:59:39.163117+00	f	01a2aa79-7fb3-7623-b1d7-f73195df5922	\N	Kiosk
01a2aa79-1f58-7764-b7ff-ce7598f489e4	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2aa79-223e-7d0e-ae23-bb1fb62f29bb"}	\N	order_93301f6f667e5e11b083b583484ba937	2026-12-24 23:53:14.51567+00	2026-12-25 00:55:15.113169+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2aa79-2333-71d0-9615-5c5e9a6b4962	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	points	coins	10	20	2	01a2aa79-2346-716f-b1d6-38ed8866d8fb	1	2026-12-25 00:55:15.32514+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana		\N	M6IGZEKZV2JJA	reader		t	2026-12-24 23:53:14.347495+00	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	bob		\N	MZB4DZMBCSXK2	reader		f	2026-12-31 00:58:16.426823+00	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0000		\N	M5RK2YADVSVTQ	reader		f	2027-01-01 00:58:16.524228+00	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0001		\N	MQ24CJCGOTK45	reader		f	2027-01-01 00:58:16.524228+00	\N
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2aa79-2b33-7a32-aab2-17eefd6e3ccf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	01a2aa79-27f9-7b99-b7fc-3721878aa6d6	82	01a2aa79-27ff-7e2b-a5e5-384b21ddc0b7	ledger.grant	delivered	2	[{"at": "2027-01-01T00:58:17.366726Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T00:58:22.870926Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 00:58:17.360482+00	2027-01-01 00:58:22.871829+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_93301f6f667e5e11b083b583484ba937	points	2	0	0	01a2aa79-226a-788e-a3bd-120848b517e8	0	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	o	points	10	4	0	01a2aa79-22c4-7c24-9d65-e2d976cd3bb6	0	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	lines	points	3	1	0	01a2aa79-2394-7bbf-bfa6-9ba6e94660ab	0	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	approve	points	10	0	0	01a2aa79-2435-78a8-802a-3ea3d500aa27	0	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_m	points	2	0	0	01a2aa79-7ed9-764a-a7ec-86f835f32b64	0	\N
01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-order	points	2	0	0	01a2aa79-805d-7885-b393-d1d4f4570c3c	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2aa79-1f79-719c-98ae-ef67562ba3ad	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	grant	5000	5000	0	5000	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 23:53:14.358495+00
2	01a2aa79-1f79-719c-98ae-ef67562ba3ad	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 23:53:14.358495+00
3	01a2aa79-1f80-76bc-8cb9-64fe80667adf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	grant	5000	0	0	5000	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "5000"}]	2026-12-24 23:53:14.367525+00
4	01a2aa79-1f80-76bc-8cb9-64fe80667adf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 23:53:14.367525+00
5	01a2aa79-1f83-7691-b6dc-179b699f15b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	7662677b-1afd-5afb-bc03-7215666fa42b	diamond	grant	5000	5000	0	5000	[{"lot": "01a2aa79-1f83-7683-87d8-b68b2d56ab1a", "amount": "5000"}]	2026-12-24 23:53:14.370651+00
6	01a2aa79-1f83-7691-b6dc-179b699f15b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 23:53:14.370651+00
7	01a2aa79-1f85-7ab8-bb48-2ec8915d3883	01a2aa79-1f58-7764-b7ff-ce7598f489e4	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	ruby	grant	5000	5000	0	5000	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "5000"}]	2026-12-24 23:53:14.373231+00
8	01a2aa79-1f85-7ab8-bb48-2ec8915d3883	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 23:53:14.373231+00
9	01a2aa79-226a-7797-9856-e3d9494015f5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	spend	-500	0	0	4500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "-500"}]	2026-12-25 00:55:15.113169+00
10	01a2aa79-226a-7797-9856-e3d9494015f5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	spend	500	0	0	\N	\N	2026-12-25 00:55:15.113169+00
11	01a2aa79-226a-7897-a90f-6109f1d03a64	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	2	2	0	5002	[{"lot": "01a2aa79-226a-788e-a3bd-120848b517e8", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.113169+00
12	01a2aa79-226a-7897-a90f-6109f1d03a64	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 00:55:15.113169+00
13	01a2aa79-22c4-797a-ac7e-9084d67d1ad5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	redeem	-30	-30	0	4972	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-25 00:55:15.202679+00
14	01a2aa79-22c4-797a-ac7e-9084d67d1ad5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	redeem	30	30	0	\N	\N	2026-12-25 00:55:15.202679+00
15	01a2aa79-22c4-7c2c-b6ab-5a240fe2f691	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	10	10	0	4982	[{"lot": "01a2aa79-22c4-7c24-9d65-e2d976cd3bb6", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.202679+00
16	01a2aa79-22c4-7c2c-b6ab-5a240fe2f691	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 00:55:15.202679+00
17	01a2aa79-2304-7539-85a9-d873e7504fb1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	return	12	12	0	4994	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-25 00:55:15.263408+00
18	01a2aa79-2304-7539-85a9-d873e7504fb1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	return	-12	-12	0	\N	\N	2026-12-25 00:55:15.263408+00
19	01a2aa79-2304-75aa-802a-17a7813815c5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	c34b6a21-7d55-5ce6-8410-8e207526b2f1	credit	issue	28	28	0	28	[{"lot": "01a2aa79-2304-759c-ae2b-55e90c78691b", "amount": "28"}]	2026-12-25 00:55:15.263408+00
20	01a2aa79-2304-75aa-802a-17a7813815c5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 00:55:15.263408+00
21	01a2aa79-2306-7cec-90b4-738a34306ef9	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	take_back	-4	-4	0	4990	[{"lot": "01a2aa79-22c4-7c24-9d65-e2d976cd3bb6", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.263408+00
22	01a2aa79-2306-7cec-90b4-738a34306ef9	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	take_back	4	4	0	\N	\N	2026-12-25 00:55:15.263408+00
23	01a2aa79-2346-716f-b1d6-38ed8866d8fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	convert	-10	-10	0	4980	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-25 00:55:15.331981+00
24	01a2aa79-2346-716f-b1d6-38ed8866d8fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	convert	20	0	0	4520	[{"lot": "01a2aa79-2346-715b-9037-4201400085f6", "amount": "20"}]	2026-12-25 00:55:15.331981+00
25	01a2aa79-2346-716f-b1d6-38ed8866d8fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	convert	10	10	0	\N	\N	2026-12-25 00:55:15.331981+00
26	01a2aa79-2346-716f-b1d6-38ed8866d8fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 00:55:15.331981+00
27	01a2aa79-2394-7bca-9ff3-af17c1a0f74c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	3	3	0	4983	[{"lot": "01a2aa79-2394-7bbf-bfa6-9ba6e94660ab", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.40929+00
28	01a2aa79-2394-7bca-9ff3-af17c1a0f74c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 00:55:15.40929+00
29	01a2aa79-23d4-76ea-b4bc-f7c1a610cd3c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	take_back	-1	-1	0	4982	[{"lot": "01a2aa79-2394-7bbf-bfa6-9ba6e94660ab", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.474536+00
30	01a2aa79-23d4-76ea-b4bc-f7c1a610cd3c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	take_back	1	1	0	\N	\N	2026-12-25 00:55:15.474536+00
31	01a2aa79-2435-7754-b027-0e1dec0c2c89	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	redeem	-80	-80	0	4902	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-25 00:55:15.572153+00
32	01a2aa79-2435-7754-b027-0e1dec0c2c89	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	redeem	80	80	0	\N	\N	2026-12-25 00:55:15.572153+00
33	01a2aa79-2435-78ad-aa48-3e1162754056	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	10	10	0	4912	[{"lot": "01a2aa79-2435-78a8-802a-3ea3d500aa27", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 00:55:15.572153+00
34	01a2aa79-2435-78ad-aa48-3e1162754056	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 00:55:15.572153+00
35	01a2aa79-245c-74c6-a3bf-3659442d7f9e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	adjust	7	0	0	4527	[{"lot": "01a2aa79-245c-74b6-a691-dee8744c993b", "amount": "7"}]	2026-12-25 00:55:15.611547+00
36	01a2aa79-245c-74c6-a3bf-3659442d7f9e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 00:55:15.611547+00
37	01a2aa79-251c-7588-a265-9b0f9284e2ee	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	adjust	7	0	0	4534	[{"lot": "01a2aa79-251c-7576-8d8f-5caee51a39a4", "amount": "7"}]	2026-12-25 00:55:15.803504+00
38	01a2aa79-251c-7588-a265-9b0f9284e2ee	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 00:55:15.803504+00
39	01a2aa79-2612-7e8e-bb9a-1995a14f2ebc	01a2aa79-1f58-7764-b7ff-ce7598f489e4	7662677b-1afd-5afb-bc03-7215666fa42b	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2aa79-1f83-7683-87d8-b68b2d56ab1a", "amount": "-10"}]	2026-12-31 00:56:16.047595+00
40	01a2aa79-2612-7e8e-bb9a-1995a14f2ebc	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 00:56:16.047595+00
41	01a2aa79-2659-718c-81e4-3bfdcf762035	01a2aa79-1f58-7764-b7ff-ce7598f489e4	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "-10"}]	2026-12-31 00:56:16.119518+00
42	01a2aa79-2659-718c-81e4-3bfdcf762035	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 00:56:16.119518+00
43	01a2aa79-2760-7416-a4dc-b2f154c94c66	01a2aa79-1f58-7764-b7ff-ce7598f489e4	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "-10"}]	2026-12-31 00:58:16.382646+00
44	01a2aa79-2760-7416-a4dc-b2f154c94c66	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 00:58:16.382646+00
45	01a2aa79-278b-7dca-93be-6e1d9adb3d8b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	points	grant	5	5	0	5	[{"lot": "01a2aa79-278b-7db7-81f6-20c5ba990c37", "amount": "5", "expires_at": "2026-12-31T01:58:16Z"}]	2026-12-31 00:58:16.426823+00
46	01a2aa79-278b-7dca-93be-6e1d9adb3d8b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 00:58:16.426823+00
47	01a2aa79-278d-7e96-aebf-d32c742c3740	01a2aa79-1f58-7764-b7ff-ce7598f489e4	4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	points	grant	6	6	0	11	[{"lot": "01a2aa79-278d-7e8b-a39c-3ec6d7cd783b", "amount": "6", "expires_at": "2027-01-20T00:58:16Z"}]	2026-12-31 00:58:16.429594+00
48	01a2aa79-278d-7e96-aebf-d32c742c3740	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 00:58:16.429594+00
49	01a2aa79-27aa-7dfc-8b72-9a518ee915a8	01a2aa79-1f58-7764-b7ff-ce7598f489e4	4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	points	expire	-5	-5	0	6	[{"lot": "01a2aa79-278b-7db7-81f6-20c5ba990c37", "amount": "-5", "expires_at": "2026-12-31T01:58:16Z"}]	2027-01-01 00:58:16.45857+00
50	01a2aa79-27aa-7dfc-8b72-9a518ee915a8	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	expire	5	5	0	\N	\N	2027-01-01 00:58:16.45857+00
51	01a2aa79-27f3-7569-b381-b46f21f22a6c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	c4251ed2-78d9-597f-abe0-1dc75267c266	coins	grant	10	0	0	10	[{"lot": "01a2aa79-27f2-783a-a996-e73833400a6c", "amount": "10"}]	2027-01-01 00:58:16.524228+00
52	01a2aa79-27f3-7569-b381-b46f21f22a6c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 00:58:16.524228+00
53	01a2aa79-27f3-7579-b5f4-0bdfe1a1b618	01a2aa79-1f58-7764-b7ff-ce7598f489e4	d592c4c6-2460-5de7-90c7-147b3fbe1a29	coins	grant	10	0	0	10	[{"lot": "01a2aa79-27f2-784b-a383-0f0dbd05a77a", "amount": "10"}]	2027-01-01 00:58:16.524228+00
54	01a2aa79-27f3-7579-b5f4-0bdfe1a1b618	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 00:58:16.524228+00
55	01a2aa79-27ff-7e2b-a5e5-384b21ddc0b7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	grant	1	0	0	4535	[{"lot": "01a2aa79-27ff-7e1e-acbd-b574e5c2ed77", "amount": "1"}]	2027-01-01 00:58:16.54364+00
56	01a2aa79-27ff-7e2b-a5e5-384b21ddc0b7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 00:58:16.54364+00
57	01a2aa79-7ed9-74b9-ac18-cb4839db745b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	spend	-500	0	0	4035	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "-500"}]	2027-01-01 00:58:38.77418+00
58	01a2aa79-7ed9-74b9-ac18-cb4839db745b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	spend	500	0	0	\N	\N	2027-01-01 00:58:38.77418+00
59	01a2aa79-7ed9-7652-8f25-4adb5a421715	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	2	2	0	4914	[{"lot": "01a2aa79-7ed9-764a-a7ec-86f835f32b64", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 00:58:38.77418+00
60	01a2aa79-7ed9-7652-8f25-4adb5a421715	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 00:58:38.77418+00
61	01a2aa79-805d-779c-90f9-8eb7484f78ec	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	spend	-500	0	0	3535	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "-500"}]	2027-01-01 00:59:39.163117+00
62	01a2aa79-805d-779c-90f9-8eb7484f78ec	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	spend	500	0	0	\N	\N	2027-01-01 00:59:39.163117+00
63	01a2aa79-805d-788b-96c0-051dbbb7dd58	01a2aa79-1f58-7764-b7ff-ce7598f489e4	e6f5e2a0-442a-5b3c-804d-da6257a091d1	points	earn	2	2	0	4916	[{"lot": "01a2aa79-805d-7885-b393-d1d4f4570c3c", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 00:59:39.163117+00
64	01a2aa79-805d-788b-96c0-051dbbb7dd58	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 00:59:39.163117+00
65	01a2aa79-808a-7a88-9038-d73efcee81b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	coins	grant	3	0	0	3538	[{"lot": "01a2aa79-808a-7a7b-b5e0-7eaef26aaa8a", "amount": "3"}]	2027-01-01 00:59:39.210415+00
66	01a2aa79-808a-7a88-9038-d73efcee81b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 00:59:39.210415+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	1	01a2aa79-1f5c-7762-9bdf-f987671766da	program.changed	2	2026-12-24 23:53:14.328503+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	2	01a2aa79-1f6e-71dc-8860-4036307fdbd8	customer.changed	9	2026-12-24 23:53:14.347495+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	3	01a2aa79-1f79-719c-98ae-ef67562ba3ad	ledger.grant	\N	2026-12-24 23:53:14.358495+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	4	01a2aa79-1f80-76bc-8cb9-64fe80667adf	ledger.grant	\N	2026-12-24 23:53:14.367525+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	5	01a2aa79-1f83-7691-b6dc-179b699f15b5	ledger.grant	\N	2026-12-24 23:53:14.370651+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	6	01a2aa79-1f85-7ab8-bb48-2ec8915d3883	ledger.grant	\N	2026-12-24 23:53:14.373231+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	7	01a2aa79-2010-7a50-9523-2502cfbd76ba	price.set	11	2026-12-24 23:53:14.512664+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	8	01a2aa79-2160-7471-ae8d-35f6afba6de6	redemption.held	12	2026-12-24 23:54:14.847494+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	9	01a2aa79-2177-7423-8f00-c0816b69f270	redemption.released	13	2026-12-24 23:54:14.868353+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	10	01a2aa79-2197-7deb-a71a-7933b5124ef1	redemption.held	14	2026-12-24 23:54:14.902722+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	11	01a2aa79-21cd-7b28-a332-97261a1bffcd	redemption.released	15	2026-12-25 00:55:14.956034+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	12	01a2aa79-2252-7d50-9ec9-bd8d6a070903	redemption.held	16	2026-12-25 00:55:15.090101+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	13	01a2aa79-226a-7788-be05-606226ea2322	redemption.captured	17	2026-12-25 00:55:15.113169+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	14	01a2aa79-226a-7797-9856-e3d9494015f5	ledger.spend	\N	2026-12-25 00:55:15.113169+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	15	01a2aa79-226a-7897-a90f-6109f1d03a64	ledger.earn	\N	2026-12-25 00:55:15.113169+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	16	01a2aa79-22c4-7963-9730-6e1140283851	redemption.captured	18	2026-12-25 00:55:15.202679+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	17	01a2aa79-22c4-797a-ac7e-9084d67d1ad5	ledger.redeem	\N	2026-12-25 00:55:15.202679+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	18	01a2aa79-22c4-7c2c-b6ab-5a240fe2f691	ledger.earn	\N	2026-12-25 00:55:15.202679+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	19	01a2aa79-2304-7539-85a9-d873e7504fb1	ledger.return	\N	2026-12-25 00:55:15.263408+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	20	01a2aa79-2304-75aa-802a-17a7813815c5	ledger.issue	\N	2026-12-25 00:55:15.263408+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	21	01a2aa79-2306-7cec-90b4-738a34306ef9	ledger.take_back	\N	2026-12-25 00:55:15.263408+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	22	01a2aa79-2306-7d80-9e95-f35079a52e21	order.partially_refunded	19	2026-12-25 00:55:15.263408+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	23	01a2aa79-2346-716f-b1d6-38ed8866d8fb	ledger.convert	\N	2026-12-25 00:55:15.331981+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	24	01a2aa79-2394-7bca-9ff3-af17c1a0f74c	ledger.earn	\N	2026-12-25 00:55:15.40929+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	25	01a2aa79-23d4-76ea-b4bc-f7c1a610cd3c	ledger.take_back	\N	2026-12-25 00:55:15.474536+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	26	01a2aa79-23d4-776e-90e5-15f02cde5339	order.partially_refunded	20	2026-12-25 00:55:15.474536+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	27	01a2aa79-23f2-7625-9870-87035b508303	approval.requested	21	2026-12-25 00:55:15.504828+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	28	01a2aa79-23f9-7581-9e82-09f532694188	approval.approved	22	2026-12-25 00:55:15.510076+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	29	01a2aa79-240a-7ba4-91ba-022e3688cb09	order.partially_refunded	23	2026-12-25 00:55:15.528827+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	30	01a2aa79-2420-79e3-bfbf-fa1da3a86bf2	approval.requested	24	2026-12-25 00:55:15.551512+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	31	01a2aa79-2426-7405-aa1e-0cf79f47ba08	approval.approved	25	2026-12-25 00:55:15.555654+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	32	01a2aa79-2435-7745-9651-46417cedb88f	redemption.captured	26	2026-12-25 00:55:15.572153+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	33	01a2aa79-2435-7754-b027-0e1dec0c2c89	ledger.redeem	\N	2026-12-25 00:55:15.572153+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	34	01a2aa79-2435-78ad-aa48-3e1162754056	ledger.earn	\N	2026-12-25 00:55:15.572153+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	35	01a2aa79-2447-774d-a715-e6c6a4991e55	approval.requested	27	2026-12-25 00:55:15.591113+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	36	01a2aa79-244d-758b-bbd4-5ed457079ac7	approval.approved	28	2026-12-25 00:55:15.593861+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	37	01a2aa79-245c-74c6-a3bf-3659442d7f9e	ledger.adjust	\N	2026-12-25 00:55:15.611547+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	38	01a2aa79-245c-754c-b6ad-5428d0c5776d	adjustment.posted	29	2026-12-25 00:55:15.611547+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	39	01a2aa79-2475-713e-9f79-a3dd3b959cde	approval.requested	30	2026-12-25 00:55:15.63395+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	40	01a2aa79-2477-741b-9a18-2565d6557375	approval.rejected	31	2026-12-25 00:55:15.638652+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	41	01a2aa79-24a5-7e9a-9119-0dc440af20d9	approval.requested	32	2026-12-25 00:55:15.685289+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	42	01a2aa79-24ab-71cb-852d-b3d93a9859a6	approval.rejected	33	2026-12-25 00:55:15.690179+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	43	01a2aa79-24da-7600-b36d-ec7670e7937d	approval.requested	34	2026-12-25 00:55:15.737731+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	44	01a2aa79-24e0-7c30-87ce-bc03f1bf8e20	approval.rejected	35	2026-12-25 00:55:15.743413+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	45	01a2aa79-2504-7826-8975-46cb1bd41a69	approval.requested	36	2026-12-25 00:55:15.780186+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	46	01a2aa79-2509-71da-80d0-a9a14e7a9efd	approval.approved	37	2026-12-25 00:55:15.782598+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	47	01a2aa79-251c-7588-a265-9b0f9284e2ee	ledger.adjust	\N	2026-12-25 00:55:15.803504+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	48	01a2aa79-251c-75d0-8d8c-e40ac9528696	adjustment.posted	38	2026-12-25 00:55:15.803504+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	49	01a2aa79-2537-7508-b8eb-2f650264dcbc	approval.requested	39	2026-12-25 00:55:15.829515+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	50	01a2aa79-2561-7390-8430-28081b251b45	approval.expired	41	2026-12-31 00:56:15.8717+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	51	01a2aa79-25b6-7012-b0ea-7cb6a72ed1ea	approval.requested	42	2026-12-31 00:56:15.953939+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	52	01a2aa79-25b7-733b-8495-f8cae4f473ea	withdrawal.pending	43	2026-12-31 00:56:15.953939+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	53	01a2aa79-25bd-76de-8217-009b90b48862	approval.rejected	44	2026-12-31 00:56:15.96493+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	54	01a2aa79-25cc-78a2-85fc-40bcebbc1042	withdrawal.rejected	45	2026-12-31 00:56:15.979772+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	55	01a2aa79-25f6-7ceb-bde8-f09bc36bf2df	approval.requested	46	2026-12-31 00:56:16.019967+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	56	01a2aa79-25f7-7850-8cec-653ed6075f46	withdrawal.pending	47	2026-12-31 00:56:16.019967+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	57	01a2aa79-25fa-7aca-a0e4-26f6c4ffc5f2	approval.approved	48	2026-12-31 00:56:16.026114+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	58	01a2aa79-260a-7009-b4d4-fb16a7faee67	withdrawal.approved	49	2026-12-31 00:56:16.041453+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	59	01a2aa79-2611-7d4c-b63b-6576f69bba5c	withdrawal.paid	50	2026-12-31 00:56:16.047595+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	60	01a2aa79-2612-7e8e-bb9a-1995a14f2ebc	ledger.withdraw	\N	2026-12-31 00:56:16.047595+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	61	01a2aa79-2644-7075-9532-26038357cc57	withdrawal.pending	52	2026-12-31 00:56:16.094528+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	62	01a2aa79-2645-7093-9c5e-be0bf4e79092	withdrawal.approved	53	2026-12-31 00:56:16.094528+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	63	01a2aa79-264a-7168-a426-d5219a200c12	withdrawal.paying	54	2026-12-31 00:56:16.103133+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	64	01a2aa79-2657-7e24-9f0a-e0d44671e249	withdrawal.paid	55	2026-12-31 00:56:16.119518+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	65	01a2aa79-2659-718c-81e4-3bfdcf762035	ledger.withdraw	\N	2026-12-31 00:56:16.119518+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	66	01a2aa79-268c-72e8-b79a-987ea08339ff	withdrawal.pending	56	2026-12-31 00:56:16.167134+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	67	01a2aa79-268d-763b-896d-354a91f9f2bc	withdrawal.approved	57	2026-12-31 00:56:16.167134+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	68	01a2aa79-2691-7b58-aa04-3bea8d0d7634	withdrawal.paying	58	2026-12-31 00:56:16.176129+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	69	01a2aa79-269d-7590-8995-dfceebc4485e	withdrawal.failed	59	2026-12-31 00:56:16.189205+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	70	01a2aa79-26c9-7a9c-96bf-6c860aedfa7f	withdrawal.pending	60	2026-12-31 00:56:16.230107+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	71	01a2aa79-26ca-7935-9623-9b9f881eb288	withdrawal.approved	61	2026-12-31 00:56:16.230107+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	72	01a2aa79-26ce-70f5-9d41-39082fd79c6e	withdrawal.paying	62	2026-12-31 00:56:16.236042+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	73	01a2aa79-275e-7f0e-bb8a-59bbc789bf8d	withdrawal.paid	63	2026-12-31 00:58:16.382646+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	74	01a2aa79-2760-7416-a4dc-b2f154c94c66	ledger.withdraw	\N	2026-12-31 00:58:16.382646+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	75	01a2aa79-278b-7dca-93be-6e1d9adb3d8b	ledger.grant	\N	2026-12-31 00:58:16.426823+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	76	01a2aa79-278d-7e96-aebf-d32c742c3740	ledger.grant	\N	2026-12-31 00:58:16.429594+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	77	01a2aa79-27aa-7dfc-8b72-9a518ee915a8	ledger.expire	\N	2027-01-01 00:58:16.45857+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	78	01a2aa79-27c0-7da8-b937-c494058ff55b	expiry.ran	64	2027-01-01 00:58:16.480167+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	79	01a2aa79-27f3-7569-b381-b46f21f22a6c	ledger.grant	\N	2027-01-01 00:58:16.524228+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	80	01a2aa79-27f3-7579-b5f4-0bdfe1a1b618	ledger.grant	\N	2027-01-01 00:58:16.524228+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	81	01a2aa79-27f3-75b7-acdf-ebedec4c274e	import.completed	66	2027-01-01 00:58:16.524228+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	82	01a2aa79-27ff-7e2b-a5e5-384b21ddc0b7	ledger.grant	\N	2027-01-01 00:58:16.54364+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2aa79-278f-7364-8e50-0c93e370492b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	bob	6	1	1	0	2027-01-01 00:58:16.437307+00	2027-01-01 00:58:16.480167+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 23:53:03.379378
2	1	t	2026-12-24 23:53:03.396539
3	2	t	2026-12-24 23:53:03.434364
4	3	t	2026-12-24 23:53:03.466035
5	4	t	2026-12-24 23:53:03.48384
6	5	t	2026-12-24 23:53:03.488945
7	6	t	2026-12-24 23:53:03.496107
8	7	t	2026-12-24 23:53:03.504382
9	8	t	2026-12-24 23:53:03.508898
10	9	t	2026-12-24 23:53:03.509425
11	10	t	2026-12-24 23:53:03.511012
12	11	t	2026-12-24 23:53:03.513191
13	12	t	2026-12-24 23:53:03.518336
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2aa79-2018-7364-b573-b5ef4002639d	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2026-12-25 00:23:14.534705+00	2026-12-24 23:53:14.538197+00	2026-12-24 23:53:14.551214+00
01a2aa79-2048-7799-a55b-8b7804419e26	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2026-12-25 00:23:14.577853+00	2026-12-24 23:53:14.580419+00	2026-12-24 23:53:14.593994+00
01a2aa79-207a-78a5-ae19-bf6432993f0a	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2026-12-25 00:23:14.630117+00	2026-12-24 23:53:14.631815+00	2026-12-24 23:54:14.697751+00
01a2aa79-214f-78d8-aba6-147f89287655	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2026-12-25 00:24:14.841836+00	2026-12-24 23:54:14.843645+00	2026-12-24 23:54:14.868353+00
01a2aa79-2184-7d3a-bd84-3015b517a235	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	timed_out	2026-12-25 00:24:14.894461+00	2026-12-24 23:54:14.89698+00	2026-12-25 00:55:14.956034+00
01a2aa79-223e-7d0e-ae23-bb1fb62f29bb	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	captured	2026-12-25 01:25:15.082612+00	2026-12-25 00:55:15.084912+00	2026-12-25 00:55:15.113169+00
01a2aa79-2293-7639-99ee-53b8e05616bf	e6f5e2a0-442a-5b3c-804d-da6257a091d1	30	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-25 00:55:15.15761+00	2026-12-25 00:55:15.162618+00
01a2aa79-22bd-7803-bec6-03e29f6c7ebd	e6f5e2a0-442a-5b3c-804d-da6257a091d1	30	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-25 00:55:15.199564+00	2026-12-25 00:55:15.202679+00
01a2aa79-2313-7d81-a6b8-fcdfc9340462	e6f5e2a0-442a-5b3c-804d-da6257a091d1	10	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-25 00:55:15.292264+00	2026-12-25 00:55:15.299085+00
01a2aa79-2333-71d0-9615-5c5e9a6b4962	e6f5e2a0-442a-5b3c-804d-da6257a091d1	10	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-25 00:55:15.32514+00	2026-12-25 00:55:15.331981+00
01a2aa79-241e-74b6-b3d0-26c40a65eb3d	e6f5e2a0-442a-5b3c-804d-da6257a091d1	80	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-25 00:55:15.551512+00	2026-12-25 00:55:15.572153+00
01a2aa79-24a4-772a-9f84-6fa8011e0f56	e6f5e2a0-442a-5b3c-804d-da6257a091d1	80	[{"lot": "01a2aa79-1f79-718d-b57d-e50d04100fb8", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-25 00:55:15.685289+00	2026-12-25 00:55:15.713081+00
01a2aa79-25aa-7d7a-830b-53221b8580d7	7662677b-1afd-5afb-bc03-7215666fa42b	10	[{"lot": "01a2aa79-1f83-7683-87d8-b68b2d56ab1a", "amount": "10"}]	released	\N	2026-12-31 00:56:15.953939+00	2026-12-31 00:56:15.979772+00
01a2aa79-25ed-70ed-9bc4-2c74cc35745b	7662677b-1afd-5afb-bc03-7215666fa42b	10	[{"lot": "01a2aa79-1f83-7683-87d8-b68b2d56ab1a", "amount": "10"}]	captured	\N	2026-12-31 00:56:16.019967+00	2026-12-31 00:56:16.047595+00
01a2aa79-2637-71e2-82ba-d7670e5303a5	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	10	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "10"}]	captured	\N	2026-12-31 00:56:16.094528+00	2026-12-31 00:56:16.119518+00
01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	10	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "10"}]	released	\N	2026-12-31 00:56:16.167134+00	2026-12-31 00:56:16.189205+00
01a2aa79-26bf-7db0-b184-5fb55475ed35	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	10	[{"lot": "01a2aa79-1f85-7aaa-acd7-48f5a7151ad0", "amount": "10"}]	captured	\N	2026-12-31 00:56:16.230107+00	2026-12-31 00:58:16.382646+00
01a2aa79-7c4f-78d5-a0a2-ed04802eaccd	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2027-01-01 01:28:38.17609+00	2027-01-01 00:58:38.178579+00	2027-01-01 00:58:38.269548+00
01a2aa79-7d0b-7a51-aeee-03ed41672190	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	released	2027-01-01 01:28:38.348967+00	2027-01-01 00:58:38.351952+00	2027-01-01 00:58:38.487971+00
01a2aa79-7de9-7041-a85d-233aa875803c	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	captured	\N	2027-01-01 00:58:38.58428+00	2027-01-01 00:58:38.77418+00
01a2aa79-7f1e-773a-a1cc-cfbd7ae43316	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	500	[{"lot": "01a2aa79-1f80-766e-84d7-fe9f066e6128", "amount": "500"}]	captured	\N	2027-01-01 00:58:38.880356+00	2027-01-01 00:59:39.163117+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	cart "k"	\\x4ef8e11d01ea768880a786c2ae839a282ec4b897aff9d3119d801a68851a06b3	\N	01a2aa79-2257-72ac-aa79-6a869af3cd0d	2026-12-25 00:55:15.09517+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2aa79-22ae-712c-98a1-261f46116afb	2026-12-25 00:55:15.182072+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2aa79-2379-787f-81c9-b255239f3783	2026-12-25 00:55:15.38555+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2aa79-2391-7482-94b8-ea2910294dd8	2026-12-25 00:55:15.40929+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2aa79-2396-775a-9b2e-0077ccfcc555	2026-12-25 00:55:15.414478+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2aa79-23de-7830-a673-57961be99542	2026-12-25 00:55:15.486533+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2aa79-2414-73e4-b16e-183966acc881	2026-12-25 00:55:15.540218+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2aa79-2498-70c1-a98e-46c9fd302229	2026-12-25 00:55:15.672045+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2aa79-7eb9-73a5-8482-a8091401333e	2027-01-01 00:58:38.745234+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2aa79-8041-714b-9ebd-e24ccc33c539	2027-01-01 00:59:39.137079+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2aa79-808a-7a88-9038-d73efcee81b5", "rate": null, "type": "grant", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T00:59:39.210415Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 00:59:39.210415+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence) FROM stdin;
01a2aa79-27dd-7ee4-8e4b-ea24f6272d45	01a2aa79-1f58-7764-b7ff-ce7598f489e4	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2aa79-1f66-74bc-ae2b-d942c990233c	1	2027-01-01 00:58:16.509999+00	2027-01-01 00:58:16.533423+00	2027-01-01 00:58:16.524228+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2aa79-7ed9-764a-a7ec-86f835f32b64	e6f5e2a0-442a-5b3c-804d-da6257a091d1	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 00:58:38.77418+00
01a2aa79-1f80-766e-84d7-fe9f066e6128	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	5000	3500	0	0	\N	\N	f	2026-12-24 23:53:14.367525+00
01a2aa79-805d-7885-b393-d1d4f4570c3c	e6f5e2a0-442a-5b3c-804d-da6257a091d1	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 00:59:39.163117+00
01a2aa79-808a-7a7b-b5e0-7eaef26aaa8a	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	3	3	0	0	\N	\N	f	2027-01-01 00:59:39.210415+00
01a2aa79-226a-788e-a3bd-120848b517e8	e6f5e2a0-442a-5b3c-804d-da6257a091d1	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 00:55:15.113169+00
01a2aa79-2304-759c-ae2b-55e90c78691b	c34b6a21-7d55-5ce6-8410-8e207526b2f1	28	28	0	0	\N	\N	f	2026-12-25 00:55:15.263408+00
01a2aa79-22c4-7c24-9d65-e2d976cd3bb6	e6f5e2a0-442a-5b3c-804d-da6257a091d1	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 00:55:15.202679+00
01a2aa79-2346-715b-9037-4201400085f6	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	20	20	0	0	\N	\N	f	2026-12-25 00:55:15.331981+00
01a2aa79-2394-7bbf-bfa6-9ba6e94660ab	e6f5e2a0-442a-5b3c-804d-da6257a091d1	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 00:55:15.40929+00
01a2aa79-2435-78a8-802a-3ea3d500aa27	e6f5e2a0-442a-5b3c-804d-da6257a091d1	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 00:55:15.572153+00
01a2aa79-245c-74b6-a691-dee8744c993b	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	7	7	0	0	\N	\N	f	2026-12-25 00:55:15.611547+00
01a2aa79-1f79-718d-b57d-e50d04100fb8	e6f5e2a0-442a-5b3c-804d-da6257a091d1	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 23:53:14.358495+00
01a2aa79-251c-7576-8d8f-5caee51a39a4	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	7	7	0	0	\N	\N	f	2026-12-25 00:55:15.803504+00
01a2aa79-1f83-7683-87d8-b68b2d56ab1a	7662677b-1afd-5afb-bc03-7215666fa42b	5000	4990	0	0	\N	\N	f	2026-12-24 23:53:14.370651+00
01a2aa79-1f85-7aaa-acd7-48f5a7151ad0	7619d081-1d2d-5f37-bb0f-399bdd3ca7c1	5000	4980	0	0	\N	\N	f	2026-12-24 23:53:14.373231+00
01a2aa79-278b-7db7-81f6-20c5ba990c37	4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	5	0	0	5	2026-12-31 01:58:16+00	\N	f	2026-12-31 00:58:16.426823+00
01a2aa79-278d-7e8b-a39c-3ec6d7cd783b	4e7ab403-893b-5238-ba4e-0cf8ba1bcc9b	6	6	0	0	2027-01-20 00:58:16+00	\N	t	2026-12-31 00:58:16.429594+00
01a2aa79-27f2-783a-a996-e73833400a6c	c4251ed2-78d9-597f-abe0-1dc75267c266	10	10	0	0	\N	\N	f	2027-01-01 00:58:16.524228+00
01a2aa79-27f2-784b-a383-0f0dbd05a77a	d592c4c6-2460-5de7-90c7-147b3fbe1a29	10	10	0	0	\N	\N	f	2027-01-01 00:58:16.524228+00
01a2aa79-27ff-7e1e-acbd-b574e5c2ed77	8e3a6edc-b69a-5e59-9503-59d05ce2d8e7	1	1	0	0	\N	\N	f	2027-01-01 00:58:16.54364+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2aa79-7de9-7041-a85d-233aa875803c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	COINS-2GLINF	promo_COINS-2GLINF	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 00:58:38.589489+00	0	\N
01a2aa79-7d0b-7a51-aeee-03ed41672190	01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	COINS-GTXRMM	promo_COINS-GTXRMM	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 00:58:38.354678+00	0	\N
01a2aa79-7c4f-78d5-a0a2-ed04802eaccd	01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	COINS-THBC2I	promo_COINS-THBC2I	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 00:58:38.180658+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	http://127.0.0.1:39611	pk_fedcba9876543210	\\x5ad397cff07921e3271a614e8e0887c99f7fd98c00c8e063504bb249661df05fad62c84f80a6c8ddda978165d30523	2027-01-01 00:58:38.12234+00	2027-01-01 00:58:38.122275+00	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2aa79-226a-78c4-b4e1-fcefa4890094	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	2	5002	order_93301f6f667e5e11b083b583484ba937	\N	2026-12-25 00:55:15.113169+00	\N
01a2aa79-22c4-7c8a-a4dc-7760496fbea2	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	10	4982	o	\N	2026-12-25 00:55:15.202679+00	\N
01a2aa79-2304-758b-90f4-944a302d0060	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	refunded	points	12	4994	o	\N	2026-12-25 00:55:15.263408+00	\N
01a2aa79-2304-75cf-a3e6-26faff7be261	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	refunded	credit	28	28	o	\N	2026-12-25 00:55:15.263408+00	\N
01a2aa79-2306-7d4f-8f9d-83e5e113f16f	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	taken_back	points	4	4990	o	\N	2026-12-25 00:55:15.263408+00	\N
01a2aa79-2394-7c0d-a28e-650c1c6f19d2	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	3	4983	lines	\N	2026-12-25 00:55:15.40929+00	\N
01a2aa79-23d4-7746-bd88-7aae9570df94	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	taken_back	points	1	4982	lines	\N	2026-12-25 00:55:15.474536+00	\N
01a2aa79-2435-78de-8b26-5598aa79de1e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	10	4912	approve	\N	2026-12-25 00:55:15.572153+00	\N
01a2aa79-25cd-78b2-a558-f2551472271e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	withdrawal_returned	diamond	10	5000	01a2aa79-25aa-7d7a-830b-53221b8580d7	\N	2026-12-31 00:56:15.979772+00	\N
01a2aa79-2612-7ed3-b924-b7016d0ac896	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	withdrawal_paid	diamond	10	4990	01a2aa79-25ed-70ed-9bc4-2c74cc35745b	\N	2026-12-31 00:56:16.047595+00	\N
01a2aa79-2659-71df-b13e-262d486b6248	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	withdrawal_paid	ruby	10	4990	01a2aa79-2637-71e2-82ba-d7670e5303a5	\N	2026-12-31 00:56:16.119518+00	\N
01a2aa79-269e-70a8-b6d9-db1ae2fbd940	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	withdrawal_returned	ruby	10	4990	01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	\N	2026-12-31 00:56:16.189205+00	\N
01a2aa79-2760-7467-8fbf-57b0db8c2a81	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	withdrawal_paid	ruby	10	4980	01a2aa79-26bf-7db0-b184-5fb55475ed35	\N	2026-12-31 00:58:16.382646+00	\N
01a2aa79-27ae-7b83-acbf-a51fbfff09d6	01a2aa79-1f58-7764-b7ff-ce7598f489e4	bob	expiring	points	6	\N		2027-01-20 00:58:16+00	2027-01-01 00:58:16.46129+00	\N
01a2aa79-7ed9-7678-b158-31e195a216b1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	2	4914	order_m	\N	2027-01-01 00:58:38.77418+00	\N
01a2aa79-805d-78c0-9862-c29a66f956b1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 00:59:39.163117+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0000	coins	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45	10
01a2aa79-1f58-7764-b7ff-ce7598f489e4	c0001	coins	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2aa79-21cd-7b32-9dd8-07b0b14f02fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aa79-2184-7d3a-bd84-3015b517a235", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T00:24:14.894461Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T23:53:14.51567Z", "promotions": [], "updated_at": "2026-12-24T23:53:14.51567Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 00:55:14.956034+00	2026-12-25 00:55:14.974603+00	\N
01a2aa79-2048-7799-a55b-8b7804419e26	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 23:53:14.568494+00	2026-12-24 23:53:14.609333+00	\N
01a2aa79-223e-7d0e-ae23-bb1fb62f29bb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-223e-7d0e-ae23-bb1fb62f29bb"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T23:53:14.51567Z", "promotions": [{"id": "01a2aa79-223e-7d0e-ae23-bb1fb62f29bb", "code": "COINS-EJMKZC", "value": "20"}], "updated_at": "2026-12-24T23:53:14.51567Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-223e-7d0e-ae23-bb1fb62f29bb", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T01:25:15.082612Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 00:55:15.070851+00	2026-12-25 00:55:15.090101+00	\N
01a2aa79-2184-7d3a-bd84-3015b517a235	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-2184-7d3a-bd84-3015b517a235"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T23:53:14.51567Z", "promotions": [{"id": "01a2aa79-2184-7d3a-bd84-3015b517a235", "code": "COINS-CM2HYI", "value": "20"}], "updated_at": "2026-12-24T23:53:14.51567Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-2184-7d3a-bd84-3015b517a235", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T00:24:14.894461Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 23:54:14.884863+00	2026-12-24 23:54:14.902722+00	\N
01a2aa79-207a-78a5-ae19-bf6432993f0a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 23:53:14.618562+00	2026-12-25 00:55:15.138844+00	2026-12-24 23:54:14.658016+00
01a2aa79-2018-7364-b573-b5ef4002639d	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 23:53:14.520218+00	2026-12-24 23:53:14.555895+00	\N
01a2aa79-214f-78d8-aba6-147f89287655	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-214f-78d8-aba6-147f89287655"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T23:53:14.51567Z", "promotions": [{"id": "01a2aa79-214f-78d8-aba6-147f89287655", "code": "COINS-OQMQOX", "value": "20"}], "updated_at": "2026-12-24T23:53:14.51567Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-214f-78d8-aba6-147f89287655", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T00:24:14.841836Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 23:54:14.831573+00	2026-12-24 23:54:14.847494+00	\N
01a2aa79-216d-70a3-9677-9c4c739fb81f	01a2aa79-1f58-7764-b7ff-ce7598f489e4	RedemptionRelease	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aa79-214f-78d8-aba6-147f89287655", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T00:24:14.841836Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T23:53:14.51567Z", "promotions": [], "updated_at": "2026-12-24T23:53:14.51567Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 23:54:14.861038+00	2026-12-24 23:54:14.873013+00	\N
01a2aa79-2257-72ac-aa79-6a869af3cd0d	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	k	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"id": "order_93301f6f667e5e11b083b583484ba937", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_93301f6f667e5e11b083b583484ba937", "tax": "0", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T00:55:15.113169Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aa79-2265-7a6c-9b74-5c3cee1d85bd", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.09517Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.09517+00	2026-12-25 00:55:15.113169+00	\N
01a2aa79-2283-7e14-9966-ca98b1e6aa37	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	o	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 00:55:15.139915+00	2026-12-25 00:55:15.167241+00	\N
01a2aa79-2333-71d0-9615-5c5e9a6b4962	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Conversion	ana	points>coins	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2aa79-2333-71d0-9615-5c5e9a6b4962", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T00:55:15.32514Z", "customer_id": "ana", "transaction_id": "01a2aa79-2346-716f-b1d6-38ed8866d8fb", "program_version": 1}	\N	2026-12-25 00:55:15.315112+00	2026-12-25 00:55:15.331981+00	\N
01a2aa79-22ae-712c-98a1-261f46116afb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	o	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.202679Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2aa79-22bd-7803-bec6-03e29f6c7ebd", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2aa79-22bd-781e-95c9-5b8f7b66ba02", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.182072Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.182072+00	2026-12-25 00:55:15.202679+00	\N
01a2aa79-2313-7d81-a6b8-fcdfc9340462	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Conversion	ana	points>coins	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 00:55:15.28388+00	2026-12-25 00:55:15.302574+00	\N
01a2aa79-22dd-76dc-80f7-32296b561222	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Refund	ana	o	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 00:55:15.229444+00	2026-12-25 00:55:15.242204+00	\N
01a2aa79-22f4-7804-bda8-9174d9111175	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Refund	ana	o	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2aa79-22f4-7804-bda8-9174d9111175", "to": "store_credit", "debt": {}, "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T00:55:15.202679Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2aa79-22bd-7803-bec6-03e29f6c7ebd", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2aa79-22bd-781e-95c9-5b8f7b66ba02", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T00:55:15.182072Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T00:55:15.263408Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 00:55:15.252521+00	2026-12-25 00:55:15.263408+00	\N
01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Withdrawal	ana		{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "hFvlpkTMiItjuqKG0B2DevtNIrYV5O/VvQt5PfLxZq9nSTg7ruwULqLCemBA/gm1srAqQ57mDD7hxTPXfAtagCewKeotkStfovcnF2m/DIVLJQ/kexo+CscBhEmVlZGK1fdAl3GCyrg/7kzqATx5ubw="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227", "log": [{"at": "2026-12-31T00:56:16.167134Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.167134Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T00:56:16.167134Z", "updated_at": "2026-12-31T00:56:16.173439Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 00:56:16.152721+00	2026-12-31 00:56:16.202475+00	\N
01a2aa79-2379-787f-81c9-b255239f3783	01a2aa79-1f58-7764-b7ff-ce7598f489e4	OrderBatch			{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.40929Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2aa79-2392-7d5b-98f5-11c88c681a13", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.40929Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.414478Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aa79-2397-7c47-8d02-fb0ca074339a", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.414478Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 00:55:15.38555+00	2026-12-25 00:55:15.418424+00	\N
01a2aa79-2356-74bf-9681-56f2304ef60a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	bob	refused	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 00:55:15.350302+00	2026-12-25 00:55:15.371315+00	\N
01a2aa79-2391-7482-94b8-ea2910294dd8	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	lines	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.40929Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2aa79-2392-7d5b-98f5-11c88c681a13", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.40929Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.40929+00	2026-12-25 00:55:15.40929+00	\N
01a2aa79-2396-775a-9b2e-0077ccfcc555	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout		guest	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.414478Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aa79-2397-7c47-8d02-fb0ca074339a", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.414478Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.414478+00	2026-12-25 00:55:15.414478+00	\N
01a2aa79-23c1-7d1c-8bea-c267e12ec873	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Refund	ana	lines	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2aa79-23c1-7d1c-8bea-c267e12ec873", "to": "original", "debt": {}, "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T00:55:15.40929Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2aa79-2392-7d5b-98f5-11c88c681a13", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T00:55:15.40929Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T00:55:15.474536Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 00:55:15.457854+00	2026-12-25 00:55:15.474536+00	\N
01a2aa79-23de-7830-a673-57961be99542	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout		large	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.495947Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aa79-23e4-7ddd-ab94-b1272ded6259", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.486533Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.486533+00	2026-12-25 00:55:15.495947+00	\N
01a2aa79-2414-73e4-b16e-183966acc881	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	approve	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T00:55:15.572153Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2aa79-241e-74b6-b3d0-26c40a65eb3d", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2aa79-241e-74ce-ac96-6cff19767c21", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.540218Z", "surcharges": "0", "approval_id": "01a2aa79-2420-79b5-9d41-9c9bcb91fbed", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 00:55:15.540218+00	2026-12-25 00:55:15.572153+00	\N
01a2aa79-23eb-7413-9723-50d18b09f49a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Refund		large	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2aa79-23eb-7413-9723-50d18b09f49a", "to": "original", "debt": {}, "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T00:55:15.495947Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aa79-23e4-7ddd-ab94-b1272ded6259", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T00:55:15.486533Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T00:55:15.528827Z", "approval_id": "01a2aa79-23f2-7602-aab0-bf47b41bde22", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 00:55:15.499263+00	2026-12-25 00:55:15.528827+00	\N
01a2aa79-7de9-7041-a85d-233aa875803c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	m	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-7de9-7041-a85d-233aa875803c"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T00:58:38.137878Z", "promotions": [{"id": "01a2aa79-7de9-7041-a85d-233aa875803c", "code": "COINS-2GLINF", "value": "20"}], "updated_at": "2027-01-01T00:58:38.628517Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-7de9-7041-a85d-233aa875803c", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T01:28:38.580165Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 00:58:38.537012+00	2027-01-01 00:58:38.676259+00	\N
01a2aa79-7db1-7879-8466-9699f1ba15ff	01a2aa79-1f58-7764-b7ff-ce7598f489e4	RedemptionRelease	ana	m	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aa79-7d0b-7a51-aeee-03ed41672190", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T01:28:38.348967Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T00:58:38.137878Z", "promotions": [], "updated_at": "2027-01-01T00:58:38.396747Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 00:58:38.481548+00	2027-01-01 00:58:38.521335+00	\N
01a2aa79-2440-7069-9233-0db0932c85ac	01a2aa79-1f58-7764-b7ff-ce7598f489e4	AdjustmentApproval	ana		{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2aa79-2447-7735-ac0a-1b735a7cf6f0", "transaction": {"id": "01a2aa79-245c-74c6-a3bf-3659442d7f9e", "rate": null, "type": "adjust", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T00:55:15.611547Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 00:55:15.584022+00	2026-12-25 00:55:15.611547+00	\N
01a2aa79-2469-7c52-8856-8f6565e36739	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Refund		large	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2aa79-2475-7061-ada2-bd46ceb2c75b"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aa79-2475-7061-ada2-bd46ceb2c75b"}}	2026-12-25 00:55:15.625803+00	2026-12-25 00:55:15.661686+00	\N
01a2aa79-2498-70c1-a98e-46c9fd302229	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	reject	{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aa79-24a4-772a-9f84-6fa8011e0f56", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2aa79-24a4-773b-bcda-14d5a592f623", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T00:55:15.672045Z", "surcharges": "0", "approval_id": "01a2aa79-24a5-7e88-988b-c736dae8fea0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aa79-24a5-7e88-988b-c736dae8fea0"}}	2026-12-25 00:55:15.672045+00	2026-12-25 00:55:15.718415+00	\N
01a2aa79-24d2-7e00-aba4-498912aaa8b1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	AdjustmentApproval	ana		{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2aa79-24da-75ea-9525-f1462c687ddf"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aa79-24da-75ea-9525-f1462c687ddf"}}	2026-12-25 00:55:15.730913+00	2026-12-25 00:55:15.762493+00	\N
01a2aa79-252e-7eb2-bff5-eb20dbd51403	01a2aa79-1f58-7764-b7ff-ce7598f489e4	AdjustmentApproval	ana		{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2aa79-2537-74f3-9533-f56f2dbd768b"}	{"code": "approval_expired", "figures": {"approval_id": "01a2aa79-2537-74f3-9533-f56f2dbd768b"}}	2026-12-25 00:55:15.822958+00	2026-12-31 00:56:15.874501+00	2026-12-31 00:56:15.850228+00
01a2aa79-24fc-7824-9e49-4bffcbc191f1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	AdjustmentApproval	ana		{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2aa79-2504-7783-af52-52707eeba507", "transaction": {"id": "01a2aa79-251c-7588-a265-9b0f9284e2ee", "rate": null, "type": "adjust", "actor": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T00:55:15.803504Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 00:55:15.772528+00	2026-12-25 00:55:15.803504+00	\N
01a2aa79-25aa-7d7a-830b-53221b8580d7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Withdrawal	ana		{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "7Faovv6zARGM4UIOEHRjAqR7kEIYr4M3qIh+hsI9XVZd2cLC+hxG3vmmjyMyYNVpLFE7dKE+RLbQ8Y4M/BTZsceLGugd5R/E8zkGoMr7ZriTSnaAZ5kv92a9+vESKZeBwqH6Xx6x7kvF4YvnzpHMm78="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aa79-25aa-7d7a-830b-53221b8580d7", "log": [{"at": "2026-12-31T00:56:15.953939Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T00:56:15.953939Z", "updated_at": "2026-12-31T00:56:15.9595Z", "approval_id": "01a2aa79-25b5-7d7b-abc6-edf607ab588a", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 00:56:15.94688+00	2026-12-31 00:56:15.999599+00	\N
01a2aa79-25ed-70ed-9bc4-2c74cc35745b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Withdrawal	ana		{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "memNrV8ru8aZE7qksEAgqbX3RDzjZ6i/YVr7GgsbhZEJ03xB64eYznIBtJNTiDvTdGg/2O8eZ07zpDttfZRtIyZMAlah+SxxUZduSMTPyi6KmPnncLDVrucb4TLLW49TkIv2vbHmdmd0CEOUXJcqLOE="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2aa79-25ed-70ed-9bc4-2c74cc35745b", "log": [{"at": "2026-12-31T00:56:16.019967Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T00:56:16.019967Z", "updated_at": "2026-12-31T00:56:16.023651Z", "approval_id": "01a2aa79-25f6-7cd8-b23c-94fe63d81c5c", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 00:56:16.013057+00	2026-12-31 00:56:16.063867+00	\N
01a2aa79-26bf-7db0-b184-5fb55475ed35	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Withdrawal	ana		{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "qUuukQjuhRUp7qjVn3IRT6PUkDXXQuLrb4YR1ZsadqDW9ottKZeK4vxyyxGfoYAT5XfS7NfE6CmMZrb9GJPzZiPhnezDMCjM8v02FIxAnS953QzRW+Kb0rCZs+vsEr6oWBjWeIEve4em33S3fgh6iK4="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aa79-26bf-7db0-b184-5fb55475ed35", "log": [{"at": "2026-12-31T00:56:16.230107Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.230107Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T00:56:16.230107Z", "updated_at": "2026-12-31T00:56:16.234628Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 00:56:16.223894+00	2026-12-31 00:58:16.400024+00	2026-12-31 00:58:16.296408+00
01a2aa79-2637-71e2-82ba-d7670e5303a5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Withdrawal	ana		{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "PKBNX65og3J/4VPr+DeKZi9ArOarXKcQljweLYWMhXOwbm7gH+YN3t4KkNIa+RUy8q8vjYx3DyDIvGqHbgGLuGPOzy5FNsZXLPtuWTLMtSeGhmfNk+bYEkDe8A3RU0yZ63vy6g0hQDQiow0rdQx+RYU="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aa79-2637-71e2-82ba-d7670e5303a5", "log": [{"at": "2026-12-31T00:56:16.094528Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.094528Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T00:56:16.094528Z", "updated_at": "2026-12-31T00:56:16.101069Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 00:56:16.08712+00	2026-12-31 00:56:16.135106+00	\N
01a2aa79-7c4f-78d5-a0a2-ed04802eaccd	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	m	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 00:58:38.127574+00	2027-01-01 00:58:38.299032+00	\N
01a2aa79-7d0b-7a51-aeee-03ed41672190	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	m	{"id": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-7d0b-7a51-aeee-03ed41672190"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T00:58:38.137878Z", "promotions": [{"id": "01a2aa79-7d0b-7a51-aeee-03ed41672190", "code": "COINS-GTXRMM", "value": "20"}], "updated_at": "2027-01-01T00:58:38.396747Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-7d0b-7a51-aeee-03ed41672190", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T01:28:38.348967Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 00:58:38.315672+00	2027-01-01 00:58:38.448637+00	\N
01a2aa79-7eb9-73a5-8482-a8091401333e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T00:58:38.77418Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aa79-7ed0-7894-8f81-6da4b462770f", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T00:58:38.745234Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 00:58:38.745234+00	2027-01-01 00:58:38.818626+00	\N
01a2aa79-7f1e-773a-a1cc-cfbd7ae43316	01a2aa79-1f58-7764-b7ff-ce7598f489e4	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aa79-7f1e-773a-a1cc-cfbd7ae43316"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T00:58:38.85418Z", "promotions": [{"id": "01a2aa79-7f1e-773a-a1cc-cfbd7ae43316", "code": "COINS-2PUKII", "value": "20"}], "updated_at": "2027-01-01T00:58:38.865778Z", "customer_id": "ana", "redemptions": [{"id": "01a2aa79-7f1e-773a-a1cc-cfbd7ae43316", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T01:28:38.877349Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 00:58:38.846469+00	2027-01-01 00:58:38.969224+00	\N
01a2aa79-8041-714b-9ebd-e24ccc33c539	01a2aa79-1f58-7764-b7ff-ce7598f489e4	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T00:59:39.163117Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aa79-8055-744a-89e0-be4d36105cc6", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2aa79-8055-7458-8396-e0ad8880836b", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T00:59:39.137079Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 00:59:39.137079+00	2027-01-01 00:59:39.163117+00	\N
01a2aa79-8081-78b2-b831-fc6136cef52a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	AdjustmentApproval	ana		{"id": "key:01a2aa79-1f65-712b-af1d-d7d82144abe7", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2aa79-8087-74a6-a062-ea4f346017ac (points_manual_adjustment)	2027-01-06 00:59:39.207073+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2aa79-8087-74a6-a062-ea4f346017ac"}	\N	2027-01-01 00:59:39.201566+00	2027-01-01 00:59:39.207073+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_93301f6f667e5e11b083b583484ba937	01a2aa79-2257-72ac-aa79-6a869af3cd0d	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2aa79-1f64-74fd-9c6d-950733ad75ac	1	2026-12-25 00:55:15.09517+00	2026-12-25 00:55:15.113169+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	approve	01a2aa79-2414-73e4-b16e-183966acc881	ana			paid	USD	100	0	0	0	0	0	f	01a2aa79-2420-79b5-9d41-9c9bcb91fbed	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.540218+00	2026-12-25 00:55:15.572153+00	\N	\N	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	o	01a2aa79-22ae-712c-98a1-261f46116afb	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.182072+00	2026-12-25 00:55:15.202679+00	\N	\N	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	guest	01a2aa79-2396-775a-9b2e-0077ccfcc555	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.414478+00	2026-12-25 00:55:15.414478+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	lines	01a2aa79-2391-7482-94b8-ea2910294dd8	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.40929+00	2026-12-25 00:55:15.40929+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	large	01a2aa79-23de-7830-a673-57961be99542	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.486533+00	2026-12-25 00:55:15.495947+00	\N	\N	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	reject	01a2aa79-2498-70c1-a98e-46c9fd302229	ana			rejected	USD	100	0	0	0	0	0	f	01a2aa79-24a5-7e88-988b-c736dae8fea0	\N	key:01a2aa79-1f65-712b-af1d-d7d82144abe7	1	2026-12-25 00:55:15.672045+00	\N	\N	\N	\N	\N	\N	\N		0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_m	01a2aa79-7eb9-73a5-8482-a8091401333e	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 00:58:38.745234+00	2027-01-01 00:58:38.77418+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0
01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-order	01a2aa79-8041-714b-9ebd-e24ccc33c539	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 00:59:39.137079+00	2027-01-01 00:59:39.163117+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2aa79-2265-7a6c-9b74-5c3cee1d85bd	01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_93301f6f667e5e11b083b583484ba937	points	coins	500	20	0	01a2aa79-223e-7d0e-ae23-bb1fb62f29bb
01a2aa79-22bd-781e-95c9-5b8f7b66ba02	01a2aa79-1f58-7764-b7ff-ce7598f489e4	o	cash		70	70	0	\N
01a2aa79-22bd-7803-bec6-03e29f6c7ebd	01a2aa79-1f58-7764-b7ff-ce7598f489e4	o	points	points	30	30	12	01a2aa79-22bd-7803-bec6-03e29f6c7ebd
01a2aa79-2392-7d5b-98f5-11c88c681a13	01a2aa79-1f58-7764-b7ff-ce7598f489e4	lines	cash		30	30	0	\N
01a2aa79-2397-7c47-8d02-fb0ca074339a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	guest	cash		30	30	0	\N
01a2aa79-23e4-7ddd-ab94-b1272ded6259	01a2aa79-1f58-7764-b7ff-ce7598f489e4	large	cash		2000	2000	0	\N
01a2aa79-241e-74ce-ac96-6cff19767c21	01a2aa79-1f58-7764-b7ff-ce7598f489e4	approve	cash		20	20	0	\N
01a2aa79-241e-74b6-b3d0-26c40a65eb3d	01a2aa79-1f58-7764-b7ff-ce7598f489e4	approve	points	points	80	80	0	01a2aa79-241e-74b6-b3d0-26c40a65eb3d
01a2aa79-24a4-773b-bcda-14d5a592f623	01a2aa79-1f58-7764-b7ff-ce7598f489e4	reject	cash		20	20	0	\N
01a2aa79-24a4-772a-9f84-6fa8011e0f56	01a2aa79-1f58-7764-b7ff-ce7598f489e4	reject	points	points	80	80	0	01a2aa79-24a4-772a-9f84-6fa8011e0f56
01a2aa79-7ed0-7894-8f81-6da4b462770f	01a2aa79-1f58-7764-b7ff-ce7598f489e4	order_m	points	coins	500	20	0	01a2aa79-7de9-7041-a85d-233aa875803c
01a2aa79-8055-744a-89e0-be4d36105cc6	01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-order	points	coins	500	20	0	01a2aa79-7f1e-773a-a1cc-cfbd7ae43316
01a2aa79-8055-7458-8396-e0ad8880836b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 23:53:14.332656+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2aa79-223e-7d0e-ae23-bb1fb62f29bb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	COINS-EJMKZC	20	k	2026-12-25 00:55:15.087223+00
01a2aa79-7de9-7041-a85d-233aa875803c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	COINS-2GLINF	20	m	2027-01-01 00:58:38.587596+00
01a2aa79-7f1e-773a-a1cc-cfbd7ae43316	01a2aa79-1f58-7764-b7ff-ce7598f489e4	COINS-2PUKII	20	kiosk-cart	2027-01-01 00:58:38.882522+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	90	01a2aa79-7f8e-7d88-9ebb-b1a35f260983	redemption.held	74	2027-01-01 00:58:38.958008+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	94	01a2aa79-8087-74b8-b13e-dd497e62c012	approval.requested	76	2027-01-01 00:59:39.207073+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	95	01a2aa79-808a-7a88-9038-d73efcee81b5	ledger.grant	\N	2027-01-01 00:59:39.210415+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	84	01a2aa79-7d85-7621-88d0-68eeb772f9eb	redemption.held	70	2027-01-01 00:58:38.435244+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	85	01a2aa79-7dbc-7832-9bb6-a02b17085349	redemption.released	71	2027-01-01 00:58:38.487971+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	86	01a2aa79-7e6a-7023-94fb-0f0974c966ce	redemption.held	72	2027-01-01 00:58:38.664044+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	87	01a2aa79-7ed9-73fa-a0bc-337e175af968	redemption.captured	73	2027-01-01 00:58:38.77418+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	88	01a2aa79-7ed9-74b9-ac18-cb4839db745b	ledger.spend	\N	2027-01-01 00:58:38.77418+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	89	01a2aa79-7ed9-7652-8f25-4adb5a421715	ledger.earn	\N	2027-01-01 00:58:38.77418+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	91	01a2aa79-805d-778a-87f3-901be9cf7dc4	redemption.captured	75	2027-01-01 00:59:39.163117+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	92	01a2aa79-805d-779c-90f9-8eb7484f78ec	ledger.spend	\N	2027-01-01 00:59:39.163117+00
01a2aa79-1f58-7764-b7ff-ce7598f489e4	93	01a2aa79-805d-788b-96c0-051dbbb7dd58	ledger.earn	\N	2027-01-01 00:59:39.163117+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2aa79-214f-78d8-aba6-147f89287655	01a2aa79-1f58-7764-b7ff-ce7598f489e4	k	ana	coins	500	20	["mug"]	f	01a2aa79-214f-78d8-aba6-147f89287655	released	cancelled	2026-12-25 00:24:14.841836+00	2026-12-24 23:54:14.842691+00	f
01a2aa79-2184-7d3a-bd84-3015b517a235	01a2aa79-1f58-7764-b7ff-ce7598f489e4	k	ana	coins	500	20	["mug"]	f	01a2aa79-2184-7d3a-bd84-3015b517a235	released	timed_out	2026-12-25 00:24:14.894461+00	2026-12-24 23:54:14.895656+00	f
01a2aa79-223e-7d0e-ae23-bb1fb62f29bb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	k	ana	coins	500	20	["mug"]	f	01a2aa79-223e-7d0e-ae23-bb1fb62f29bb	captured		2026-12-25 01:25:15.082612+00	2026-12-25 00:55:15.083847+00	f
01a2aa79-7d0b-7a51-aeee-03ed41672190	01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	coins	500	20	["mug"]	f	01a2aa79-7d0b-7a51-aeee-03ed41672190	released	cancelled	2027-01-01 01:28:38.348967+00	2027-01-01 00:58:38.350315+00	f
01a2aa79-7de9-7041-a85d-233aa875803c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	m	ana	coins	500	20	["mug"]	f	01a2aa79-7de9-7041-a85d-233aa875803c	captured		2027-01-01 01:28:38.580165+00	2027-01-01 00:58:38.58225+00	t
01a2aa79-7f1e-773a-a1cc-cfbd7ae43316	01a2aa79-1f58-7764-b7ff-ce7598f489e4	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2aa79-7f1e-773a-a1cc-cfbd7ae43316	captured		2027-01-01 01:28:38.877349+00	2027-01-01 00:58:38.87914+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2aa79-22f4-7804-bda8-9174d9111175	01a2aa79-1f58-7764-b7ff-ce7598f489e4	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2aa79-1f65-712b-af1d-d7d82144abe7	2026-12-25 00:55:15.263408+00	\N	0	{}	{}	\N
01a2aa79-23c1-7d1c-8bea-c267e12ec873	01a2aa79-1f58-7764-b7ff-ce7598f489e4	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2aa79-1f65-712b-af1d-d7d82144abe7	2026-12-25 00:55:15.474536+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2aa79-23eb-7413-9723-50d18b09f49a	01a2aa79-1f58-7764-b7ff-ce7598f489e4	large	completed	600	original	600	0	{}	{}	{}		key:01a2aa79-1f65-712b-af1d-d7d82144abe7	2026-12-25 00:55:15.528827+00	\N	0	{"cash": "600"}	{}	\N
\.
COPY public.reversal_parts (id, transaction_id, amount, excused) FROM stdin;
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
01a2aa79-1f87-74f9-b2e1-53a690ca231f	01a2aa79-1f58-7764-b7ff-ce7598f489e4	cashier-w7rlvz5v5xhb3uw67sqcvn22s2@example.com	The cashier	cashier	\\x24326124313124597233366f6c7745416261506568654f55473378384f4a6f4955737950373469634f457850694674727973327739693056722e6932	0	f	2026-12-24 23:53:14.509597+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2aa79-1f79-719c-98ae-ef67562ba3ad	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-24 23:53:14.358495+00
01a2aa79-1f80-76bc-8cb9-64fe80667adf	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-24 23:53:14.367525+00
01a2aa79-1f83-7691-b6dc-179b699f15b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-24 23:53:14.370651+00
01a2aa79-1f85-7ab8-bb48-2ec8915d3883	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-24 23:53:14.373231+00
01a2aa79-226a-7797-9856-e3d9494015f5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	spend	cart	k		key:01a2aa79-1f64-74fd-9c6d-950733ad75ac			\N	1	2026-12-25 00:55:15.113169+00
01a2aa79-226a-7897-a90f-6109f1d03a64	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	order_93301f6f667e5e11b083b583484ba937		key:01a2aa79-1f64-74fd-9c6d-950733ad75ac			0.1	1	2026-12-25 00:55:15.113169+00
01a2aa79-22c4-797a-ac7e-9084d67d1ad5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	redeem	order	o		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			1	1	2026-12-25 00:55:15.202679+00
01a2aa79-22c4-7c2c-b6ab-5a240fe2f691	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	o		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			0.1	1	2026-12-25 00:55:15.202679+00
01a2aa79-2304-7539-85a9-d873e7504fb1	01a2aa79-1f58-7764-b7ff-ce7598f489e4	return	order	o		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			\N	1	2026-12-25 00:55:15.263408+00
01a2aa79-2304-75aa-802a-17a7813815c5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	issue	order	o		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			\N	1	2026-12-25 00:55:15.263408+00
01a2aa79-2306-7cec-90b4-738a34306ef9	01a2aa79-1f58-7764-b7ff-ce7598f489e4	take_back	order	o		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			\N	1	2026-12-25 00:55:15.263408+00
01a2aa79-2346-716f-b1d6-38ed8866d8fb	01a2aa79-1f58-7764-b7ff-ce7598f489e4	convert	conversion	01a2aa79-2333-71d0-9615-5c5e9a6b4962		key:01a2aa79-1f64-74fd-9c6d-950733ad75ac			2	1	2026-12-25 00:55:15.331981+00
01a2aa79-2394-7bca-9ff3-af17c1a0f74c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	lines		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			0.1	1	2026-12-25 00:55:15.40929+00
01a2aa79-23d4-76ea-b4bc-f7c1a610cd3c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	take_back	order	lines		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			\N	1	2026-12-25 00:55:15.474536+00
01a2aa79-2435-7754-b027-0e1dec0c2c89	01a2aa79-1f58-7764-b7ff-ce7598f489e4	redeem	order	approve		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			1	1	2026-12-25 00:55:15.572153+00
01a2aa79-2435-78ad-aa48-3e1162754056	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	approve		key:01a2aa79-1f65-712b-af1d-d7d82144abe7			0.1	1	2026-12-25 00:55:15.572153+00
01a2aa79-245c-74c6-a3bf-3659442d7f9e	01a2aa79-1f58-7764-b7ff-ce7598f489e4	adjust	adjustment			key:01a2aa79-1f65-712b-af1d-d7d82144abe7		Count	\N	1	2026-12-25 00:55:15.611547+00
01a2aa79-251c-7588-a265-9b0f9284e2ee	01a2aa79-1f58-7764-b7ff-ce7598f489e4	adjust	adjustment			key:01a2aa79-1f65-712b-af1d-d7d82144abe7		Count	\N	1	2026-12-25 00:55:15.803504+00
01a2aa79-2612-7e8e-bb9a-1995a14f2ebc	01a2aa79-1f58-7764-b7ff-ce7598f489e4	withdraw	withdrawal	01a2aa79-25ed-70ed-9bc4-2c74cc35745b		key:01a2aa79-1f66-74bc-ae2b-d942c990233c			1	1	2026-12-31 00:56:16.047595+00
01a2aa79-2659-718c-81e4-3bfdcf762035	01a2aa79-1f58-7764-b7ff-ce7598f489e4	withdraw	withdrawal	01a2aa79-2637-71e2-82ba-d7670e5303a5		key:01a2aa79-1f64-74fd-9c6d-950733ad75ac			1	1	2026-12-31 00:56:16.119518+00
01a2aa79-2760-7416-a4dc-b2f154c94c66	01a2aa79-1f58-7764-b7ff-ce7598f489e4	withdraw	withdrawal	01a2aa79-26bf-7db0-b184-5fb55475ed35		key:01a2aa79-1f64-74fd-9c6d-950733ad75ac			1	1	2026-12-31 00:58:16.382646+00
01a2aa79-278b-7dca-93be-6e1d9adb3d8b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-31 00:58:16.426823+00
01a2aa79-278d-7e96-aebf-d32c742c3740	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2026-12-31 00:58:16.429594+00
01a2aa79-27aa-7dfc-8b72-9a518ee915a8	01a2aa79-1f58-7764-b7ff-ce7598f489e4	expire				system			\N	1	2027-01-01 00:58:16.45857+00
01a2aa79-27f3-7569-b381-b46f21f22a6c	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant	import	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45		key:01a2aa79-1f66-74bc-ae2b-d942c990233c		Opening balance	\N	1	2027-01-01 00:58:16.524228+00
01a2aa79-27f3-7579-b5f4-0bdfe1a1b618	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant	import	01a2aa79-27dd-7ee4-8e4b-ea24f6272d45		key:01a2aa79-1f66-74bc-ae2b-d942c990233c		Opening balance	\N	1	2027-01-01 00:58:16.524228+00
01a2aa79-27ff-7e2b-a5e5-384b21ddc0b7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Test	\N	1	2027-01-01 00:58:16.54364+00
01a2aa79-7ed9-74b9-ac18-cb4839db745b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	spend	cart	m		system			\N	1	2027-01-01 00:58:38.77418+00
01a2aa79-7ed9-7652-8f25-4adb5a421715	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	order_m		system			0.1	1	2027-01-01 00:58:38.77418+00
01a2aa79-805d-779c-90f9-8eb7484f78ec	01a2aa79-1f58-7764-b7ff-ce7598f489e4	spend	cart	kiosk-cart		system			\N	1	2027-01-01 00:59:39.163117+00
01a2aa79-805d-788b-96c0-051dbbb7dd58	01a2aa79-1f58-7764-b7ff-ce7598f489e4	earn	order	kiosk-order		system			0.1	1	2027-01-01 00:59:39.163117+00
01a2aa79-808a-7a88-9038-d73efcee81b5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	grant				key:01a2aa79-1f64-74fd-9c6d-950733ad75ac		Kept	\N	1	2027-01-01 00:59:39.210415+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, refused, glimpse, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2aa79-1f58-7764-b7ff-ce7598f489e4	mug	both	500	2026-12-24 23:53:14.512664+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2aa79-27f9-7b99-b7fc-3721878aa6d6	01a2aa79-1f58-7764-b7ff-ce7598f489e4	http://127.0.0.1:33951/hook?token=hush		[]	f	\\x28a6026e8531021d7e47f2aade85fc77381ed348489d0d672a6d74e2034abc529d0d3b5d95b1ac570fb557e9b3897ba40a1ed68b55743dbbee9b3c503a1bf6f3ec9b0a02aae7e6450054450af469	\N	\N	82	0	\N	\N	2027-01-01 00:58:16.540904+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2aa79-25aa-7d7a-830b-53221b8580d7	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	diamond	10	1	10	USD	manual	rejected	\\xc05f8519d17fce90059a65ac4346d5a3b06235a2f23257367921e95b397c1d7ecc9adb8da7ce67cc66d8812f8edcc3525dc4e9287c6f5ff0da225a6778ebd52abf2cb9800c8ceab5b6845e320ecd1d6c0dd290f36f4c838b6b47298ed8bdba539c8d25a132449a8fc638051bdef533d219	01a2aa79-25b5-7d7b-abc6-edf607ab588a	0		[{"at": "2026-12-31T00:56:15.953939Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:15.979772Z", "note": "Checked", "actor": "key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e", "status": "rejected"}]	1	2026-12-31 00:56:15.953939+00	2026-12-31 00:56:15.980602+00	0				\N	\N	\N
01a2aa79-25ed-70ed-9bc4-2c74cc35745b	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	diamond	10	1	10	USD	manual	paid	\\xbabd77ea889b8763a7d860217d9bbbd1a83a06181245ee0a2571e75223ed3a9a843e0cb89e48dc47ea374c860a5c64e7915ca516f0b5926e34b2b9e1ceed0fdd7c03b445b4ba0054dbec06b41a007eb3d6197dad91e1883d0d996a905cce2f3a5de9c0e36094faf09fb6c580cafa0e95b3	01a2aa79-25f6-7cd8-b23c-94fe63d81c5c	0	TRX-1	[{"at": "2026-12-31T00:56:16.019967Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.041453Z", "note": "Checked", "actor": "key:01a2aa79-1f66-7e15-a7de-6a6954fc6a2e", "status": "approved"}, {"at": "2026-12-31T00:56:16.047595Z", "note": "", "actor": "key:01a2aa79-1f66-74bc-ae2b-d942c990233c", "status": "paid"}]	1	2026-12-31 00:56:16.019967+00	2026-12-31 00:56:16.049949+00	0				\N	\N	\N
01a2aa79-2637-71e2-82ba-d7670e5303a5	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	ruby	10	1	10	USD	http	paid	\\xa7d43b4be3cde50b324af7aab2bb57d31523af947ce753bac7ec1715a954e8f78d869197b3100775f9db902a2e1932b61f2a914cf4262c19f4253cbc1210d49ebcf3bab1258431337d5ad8772d9005c26756a572d92a95fe27aa6a817273a881701543c71419308358b80f19ec38a7e281	\N	1	TRX-2	[{"at": "2026-12-31T00:56:16.094528Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.094528Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T00:56:16.103133Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T00:56:16.119518Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 00:56:16.094528+00	2026-12-31 00:56:16.119962+00	0		TRX-2	2847e9dcf6a61552823111f5b141a7922c65496bea2874632601d37c6404060b	\N	\N	\N
01a2aa79-2678-7b0d-ad9c-8ecfdcfe4227	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	ruby	10	1	10	USD	http	failed	\\xe7b98febaec11f6fc4877d2ae07293f7b9fedab9adf5e5740d1b2140f203b1989f72fa99d91827b5b41f3054500d534cc13ca7525d98ac756bc008432683f1df7d20d5e89b321c22e94546c5750816883e203099f2902a1dcee5f02489972c846bbf96f976da2ed74c2fa9a21b281f7236	\N	1	TRX-2	[{"at": "2026-12-31T00:56:16.167134Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.167134Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T00:56:16.176129Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T00:56:16.189205Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 00:56:16.167134+00	2026-12-31 00:56:16.189391+00	0	declined	TRX-2	2847e9dcf6a61552823111f5b141a7922c65496bea2874632601d37c6404060b	\N	\N	\N
01a2aa79-26bf-7db0-b184-5fb55475ed35	01a2aa79-1f58-7764-b7ff-ce7598f489e4	ana	ruby	10	1	10	USD	http	paid	\\x01a1f74186218b086585be799014f0f60f2e63311e58cd5bf545fb1cbd2161688157505f6984ce5be9e2f6ee9be7f323db1252cec59974e100147c402e0fd0160cfd188fa40f2da4e02e70738c73b34a8dc21472a66753dd777d8cbd072e257fe67031c05119f30afec1a14f95a232470a	\N	1	TRX-3	[{"at": "2026-12-31T00:56:16.230107Z", "note": "", "actor": "key:01a2aa79-1f64-74fd-9c6d-950733ad75ac", "status": "pending"}, {"at": "2026-12-31T00:56:16.230107Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T00:56:16.236042Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T00:58:16.382646Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 00:56:16.230107+00	2026-12-31 00:58:16.383074+00	0		TRX-3	2847e9dcf6a61552823111f5b141a7922c65496bea2874632601d37c6404060b	2026-12-31 00:56:16.248644+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 76, true);
SELECT pg_catalog.setval('public.entries_id_seq', 66, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 13, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 95, true);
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
ALTER TABLE ONLY public.payout_providers
    ADD CONSTRAINT payout_providers_pkey PRIMARY KEY (business_id, name);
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
ALTER TABLE ONLY public.reversal_parts
    ADD CONSTRAINT reversal_parts_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.upload_parts
    ADD CONSTRAINT upload_parts_pkey PRIMARY KEY (upload_id, place);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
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
CREATE UNIQUE INDEX customers_email ON public.customers USING btree (business_id, email) WHERE (email IS NOT NULL);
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
CREATE INDEX imports_with_bad_rows ON public.imports USING btree (updated_at) WHERE ((bad_rows > 0) AND (bad_rows_deleted_at IS NULL));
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
CREATE INDEX reversal_parts_transaction_id_idx ON public.reversal_parts USING btree (transaction_id);
CREATE INDEX sessions_expires_at_idx ON public.sessions USING btree (expires_at);
CREATE INDEX staff_business_id_id_idx ON public.staff USING btree (business_id, id);
CREATE INDEX uploads_business_id_id_idx ON public.uploads USING btree (business_id, id);
CREATE INDEX webhooks_business_id_idx ON public.webhooks USING btree (business_id);
CREATE INDEX withdrawals_business_id_customer_id_id_idx ON public.withdrawals USING btree (business_id, customer_id, id);
CREATE INDEX withdrawals_business_id_id_idx ON public.withdrawals USING btree (business_id, id);
CREATE INDEX withdrawals_to_ask ON public.withdrawals USING btree (ask_at) WHERE ((ask_at IS NOT NULL) OR (status = 'approved'::text));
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
ALTER TABLE ONLY public.payout_providers
    ADD CONSTRAINT payout_providers_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
ALTER TABLE ONLY public.reversal_parts
    ADD CONSTRAINT reversal_parts_id_fkey FOREIGN KEY (id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.reversal_parts
    ADD CONSTRAINT reversal_parts_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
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
ALTER TABLE ONLY public.upload_parts
    ADD CONSTRAINT upload_parts_upload_id_fkey FOREIGN KEY (upload_id) REFERENCES public.uploads(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.variant_prices
    ADD CONSTRAINT variant_prices_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_approval_id_fkey FOREIGN KEY (approval_id) REFERENCES public.approvals(id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_id_fkey FOREIGN KEY (id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.withdrawals
    ADD CONSTRAINT withdrawals_return_id_fkey FOREIGN KEY (return_id) REFERENCES public.transactions(id);
