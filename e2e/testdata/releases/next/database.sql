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
633a290a-3ed1-5534-bc1c-a6f0ca7422bb	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-24 20:16:41.498952+00	2026-12-30 21:19:43.610507+00
e3c9cd02-49ae-5b35-a332-b61ddf7889a3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-24 20:16:41.502157+00	2026-12-30 21:21:44.010415+00
4a35424e-4c73-5488-8c9d-308cb14e80c3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-30 21:21:44.057041+00	2026-12-31 21:21:44.093186+00
2ccdf508-6ce8-52a7-a2a5-5bc1bcf79bff	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 21:21:44.161715+00	2026-12-31 21:21:44.161715+00
a6bc5b71-a63c-5b7c-bf55-f74196ed26f1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2026-12-31 21:21:44.161715+00	2026-12-31 21:21:44.161715+00
8b88ec81-faee-5618-882d-3a64e27ee170	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-24 21:18:42.614577+00	2026-12-24 21:18:42.614577+00
76c05daa-7f7e-55db-b6a7-29d4d31f8223	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-24 20:16:41.487249+00	2026-12-31 21:23:05.485408+00
a75e3101-195b-51d3-85f1-cb0f4e626b27	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-24 20:16:41.495668+00	2026-12-31 21:23:05.524848+00
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2a9b2-ddfa-7289-9864-1e0937e55029	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	First owner	owner	\\x4d780df1ffa9b3f908eb37001763273717d247d7796299e08c5b79d7a3cbef74	je4q	2026-12-24 20:16:41.466298+00	\N
01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	server	server	\\xd42ac06b16b3460fc0363c3de2e5cc001c72added913ea5e10798d49ab05f5e2	owjj	2026-12-24 20:16:41.469508+00	\N
01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cashier	cashier	\\xc2fd1fca94768d7c9db0f928ab42e27e65b33700dcfdc69df96d01373917c438	bxbc	2026-12-24 20:16:41.470197+00	\N
01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	owner	owner	\\xa291bc7f15177710ac3c956c341ae2d963a6d51f12b3226305437c44f974b762	6ktx	2026-12-24 20:16:41.470822+00	\N
01a2a9b2-ddff-75ac-a370-310b7b1af845	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	manager	manager	\\xcb6269c9940f63a2a806cd01ff88ed424a2d5c7168bddc92eb17db73ca026973	h2ty	2026-12-24 20:16:41.471381+00	\N
01a2a9b2-ddff-7df1-a33b-0c640f412b17	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	manager	manager	\\x4714d22857610ea7bad933d7da3f9f3d23420ca3a3739012be364bdc7a617a29	ezle	2026-12-24 20:16:41.471939+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2a9b2-e386-7dbc-9623-b9af2385b18c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e371-741d-86c5-0914b22ce55e	refund	approved			600	large	To the original payment	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:42.883997+00	2026-12-24 21:18:42.887151+00	2026-12-24 21:18:42.891029+00
01a2a9b2-e3c2-7608-8b33-e0f01f2c6fb0	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e3b2-774a-aba1-75a6e83d0925	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:42.945347+00	2026-12-24 21:18:42.946417+00	2026-12-24 21:18:42.949198+00
01a2a9b2-e3f2-7106-a34d-50d43e3590fb	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e3e9-7b91-82cd-91181a249730	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:42.993639+00	2026-12-24 21:18:42.994094+00	2026-12-24 21:18:42.997301+00
01a2a9b2-e425-74c9-8b39-6de1e23cb821	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e417-7552-ba2a-4d64ba551ef0	refund	rejected			600	large	To the original payment	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:43.043674+00	2026-12-24 21:18:43.045341+00	2026-12-24 21:18:43.047724+00
01a2a9b2-e464-7799-bf43-9c54752ca0a4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e453-774d-a25a-0c506c0b2308	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:43.107326+00	2026-12-24 21:18:43.108528+00	2026-12-24 21:18:43.112865+00
01a2a9b2-e49e-74c2-8fcc-09236171b7f4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e494-7c14-b434-60eedf4b549a	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:43.165823+00	2026-12-24 21:18:43.166352+00	2026-12-24 21:18:43.170459+00
01a2a9b2-e4d5-7922-84c6-4a42c301311a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e4cb-76a7-b776-45b50b0ff73a	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2026-12-29 21:18:43.221091+00	2026-12-24 21:18:43.221639+00	2026-12-24 21:18:43.224222+00
01a2a9b2-e51a-781e-8056-7a2ea5377b31	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e511-79a5-b684-34c11245d198	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	system		2026-12-29 21:18:43.290102+00	2026-12-24 21:18:43.290568+00	2026-12-30 21:19:43.355837+00
01a2a9b2-e5e3-7163-8782-cd57634294c9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e5d2-7171-8a0f-a30e5919e219	withdrawal	rejected	ana	diamond	10	01a2a9b2-e5d2-7171-8a0f-a30e5919e219	Pay out $10.00	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2027-01-06 21:19:43.482784+00	2026-12-30 21:19:43.491122+00	2026-12-30 21:19:43.501803+00
01a2a9b2-e63c-74a3-b782-81a1a8f1c85e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	withdrawal	approved	ana	diamond	10	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	Pay out $10.00	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	Checked	2027-01-06 21:19:43.5752+00	2026-12-30 21:19:43.580331+00	2026-12-30 21:19:43.585671+00
01a2a9b3-3bf2-79fd-b87c-991391c8ab32	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b3-3beb-7edf-a9ab-efc2671b76b7	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			2027-01-05 21:23:05.522249+00	2026-12-31 21:23:05.522677+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	coins	points in USD to 2 places	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	credit	store_credit in USD to 2 places	2
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	diamond	points in USD to 2 places	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ruby	points in USD to 2 places	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	points	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	business.created	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	{"name": "Business RZDA774D"}	2026-12-24 20:16:41.456536+00
2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-24 20:16:41.456536+00
3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddfa-7289-9864-1e0937e55029	{"name": "First owner", "role": "owner"}	2026-12-24 20:16:41.456536+00
4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	{"name": "server", "role": "server"}	2026-12-24 20:16:41.46949+00
5	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	{"name": "cashier", "role": "cashier"}	2026-12-24 20:16:41.470179+00
6	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	{"name": "owner", "role": "owner"}	2026-12-24 20:16:41.470808+00
7	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddff-75ac-a370-310b7b1af845	{"name": "manager", "role": "manager"}	2026-12-24 20:16:41.471368+00
8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cli	key.created	01a2a9b2-ddff-7df1-a33b-0c640f412b17	{"name": "manager", "role": "manager"}	2026-12-24 20:16:41.471909+00
9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	customer.changed	ana	{"role": null, "tier": null, "name_set": false, "verified": true, "phone_set": false}	2026-12-24 20:16:41.47565+00
10	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	staff.created	01a2a9b2-de20-756c-8ee8-9c2628cdc36b	{"role": "cashier", "email": "cashier-en6lcw5lzzneonex7buo7xl2kc@example.com"}	2026-12-24 20:16:41.684168+00
11	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-24 20:16:41.689067+00
12	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 20:17:42.111475+00
13	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-24 20:17:42.138835+00
14	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 20:17:42.190423+00
15	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-24 21:18:42.242894+00
16	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-24 21:18:42.396224+00
17	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.captured	order_cc22b7e34f9059e0a5790f89cdb8ba7c	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-24 21:18:42.4275+00
18	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-24 21:18:42.545391+00
19	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2a9b2-e269-7e61-b219-158dc9190829", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-24 21:18:42.614577+00
20	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2a9b2-e33a-7dc7-a374-8576b8233803", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-24 21:18:42.827474+00
21	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e386-7dbc-9623-b9af2385b18c	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-24 21:18:42.883997+00
22	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.approved	01a2a9b2-e386-7dbc-9623-b9af2385b18c	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-24 21:18:42.891029+00
23	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2a9b2-e371-741d-86c5-0914b22ce55e", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-24 21:18:42.913724+00
24	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e3c2-7608-8b33-e0f01f2c6fb0	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 21:18:42.945347+00
25	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.approved	01a2a9b2-e3c2-7608-8b33-e0f01f2c6fb0	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-24 21:18:42.949198+00
26	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-24 21:18:42.967416+00
27	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e3f2-7106-a34d-50d43e3590fb	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:42.993639+00
28	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.approved	01a2a9b2-e3f2-7106-a34d-50d43e3590fb	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:42.997301+00
29	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a9b2-e406-708e-8b8a-be9d6fee3fb8"}	2026-12-24 21:18:43.013339+00
30	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e425-74c9-8b39-6de1e23cb821	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-24 21:18:43.043674+00
31	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.rejected	01a2a9b2-e425-74c9-8b39-6de1e23cb821	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-24 21:18:43.047724+00
32	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e464-7799-bf43-9c54752ca0a4	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 21:18:43.107326+00
33	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.rejected	01a2a9b2-e464-7799-bf43-9c54752ca0a4	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-24 21:18:43.112865+00
74	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 21:22:05.3399+00
34	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e49e-74c2-8fcc-09236171b7f4	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:43.165823+00
35	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.rejected	01a2a9b2-e49e-74c2-8fcc-09236171b7f4	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:43.170459+00
36	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e4d5-7922-84c6-4a42c301311a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:43.221091+00
37	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.approved	01a2a9b2-e4d5-7922-84c6-4a42c301311a	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:43.224222+00
38	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1"}	2026-12-24 21:18:43.253183+00
39	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b2-e51a-781e-8056-7a2ea5377b31	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-24 21:18:43.290102+00
41	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	approval.expired	01a2a9b2-e51a-781e-8056-7a2ea5377b31	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-30 21:19:43.355837+00
42	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	approval.requested	01a2a9b2-e5e3-7163-8782-cd57634294c9	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a9b2-e5d2-7171-8a0f-a30e5919e219", "customer_id": "ana"}	2026-12-30 21:19:43.482784+00
43	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	withdrawal.pending	01a2a9b2-e5d2-7171-8a0f-a30e5919e219	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.482784+00
44	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.rejected	01a2a9b2-e5e3-7163-8782-cd57634294c9	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a9b2-e5d2-7171-8a0f-a30e5919e219", "customer_id": "ana"}	2026-12-30 21:19:43.501803+00
45	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	withdrawal.rejected	01a2a9b2-e5d2-7171-8a0f-a30e5919e219	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.519931+00
46	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	approval.requested	01a2a9b2-e63c-74a3-b782-81a1a8f1c85e	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a9b2-e62d-75d5-a899-4cd289ab0ae9", "customer_id": "ana"}	2026-12-30 21:19:43.5752+00
47	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	withdrawal.pending	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.5752+00
48	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	approval.approved	01a2a9b2-e63c-74a3-b782-81a1a8f1c85e	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2a9b2-e62d-75d5-a899-4cd289ab0ae9", "customer_id": "ana"}	2026-12-30 21:19:43.585671+00
49	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-7df1-a33b-0c640f412b17	withdrawal.approved	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.600284+00
50	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	withdrawal.paid	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.610507+00
51	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	settings.changed	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	{"changed": ["payout"]}	2026-12-30 21:19:43.656765+00
52	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	withdrawal.pending	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.667041+00
53	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.approved	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.667041+00
54	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.paying	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.678871+00
55	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.paid	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.702222+00
56	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	withdrawal.pending	01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.756949+00
57	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.approved	01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.756949+00
58	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.paying	01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.765551+00
59	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.failed	01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.782111+00
60	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	withdrawal.pending	01a2a9b2-e729-70ea-ad07-6e473fff120a	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.826057+00
61	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.approved	01a2a9b2-e729-70ea-ad07-6e473fff120a	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.826057+00
62	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.paying	01a2a9b2-e729-70ea-ad07-6e473fff120a	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:19:43.83378+00
63	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	withdrawal.paid	01a2a9b2-e729-70ea-ad07-6e473fff120a	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-30 21:21:44.010415+00
64	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	expiry.ran	01a2a9b2-e820-751f-9e49-0bad1195bc20	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2026-12-31 21:21:44.121093+00
65	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	import.confirmed	01a2a9b2-e873-7c4d-be63-663c4aab0e8f	{"kind": "customers", "rows": 2, "file_name": ""}	2026-12-31 21:21:44.161715+00
66	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	import.completed	01a2a9b2-e873-7c4d-be63-663c4aab0e8f	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2026-12-31 21:21:44.161715+00
67	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	webhook.created	01a2a9b2-e891-78bd-bf6c-6bfcc74ebc4d	{"host": "127.0.0.1:35809", "types": [], "enabled": true}	2026-12-31 21:21:44.179786+00
68	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	webhook.changed	01a2a9b2-e891-78bd-bf6c-6bfcc74ebc4d	{"host": "127.0.0.1:35809", "types": [], "enabled": false}	2026-12-31 21:22:04.769142+00
69	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-7c67-8bdf-4a28fee16d1e	medusa.connected	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	{"url": "http://127.0.0.1:35117"}	2026-12-31 21:22:04.771775+00
70	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 21:22:04.970885+00
71	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-31 21:22:04.999444+00
72	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-31 21:22:05.136046+00
73	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 21:22:05.217525+00
75	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-31 21:23:05.485408+00
76	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	approval.requested	01a2a9b3-3bf2-79fd-b87c-991391c8ab32	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 21:23:05.522249+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Business RZDA774D	pk_xdxjaknyiagfxys2kdacvd4t2543ve4fo2jiyqcei4jq76w2tjk7	1	{"payout": {"url": "http://127.0.0.1:42069", "sealed_secret": "SSmGR9+lXD4eZqh0XwuOv0GnSPIgSSTb6whQ7vmz63K44mUqJq/G+zsot/ldij3sy0e0xI53F64m/VryB7nRM9+pmX0g2sIYmT8YdojN"}}	UTC	2026-12-24 20:16:41.456722+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8"}	\N	kiosk-order	2026-12-31 21:22:05.282423+00	2026-12-31 21:23:05.485408+00	f	01a2a9b3-3b56-7b0b-8f58-f6c7377f90d8	\N	Kiosk
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a9b3-3a0b-729a-91e0-637b6b23eb4e"}	\N	order_m	2026-12-31 21:22:04.782278+00	2026-12-31 21:22:05.217525+00	t	01a2a9b3-3a77-7208-adcf-31288ff77c0e	2026-12-31 21:27:04.818284+00	
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2a9b2-e184-7c35-91cd-20baaf6d6364"}	\N	order_cc22b7e34f9059e0a5790f89cdb8ba7c	2026-12-24 20:16:41.693403+00	2026-12-24 21:18:42.4275+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2a9b2-e2b5-7aab-bc8e-ab9fe6e8416c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	points	coins	10	20	2	01a2a9b2-e2c5-7959-9d83-311c977d4da2	1	2026-12-24 21:18:42.688706+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana		\N	MNGERRK5RNNAK	reader		t	2026-12-24 20:16:41.47565+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	bob		\N	MCUEO4BCVQMUT	reader		f	2026-12-30 21:21:44.057041+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0000		\N	MBSSHCWCAPYAI	reader		f	2026-12-31 21:21:44.161715+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0001		\N	MRKJSZQH42B7E	reader		f	2026-12-31 21:21:44.161715+00
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2a9b2-e9d6-7cfd-a100-c99830c0ab85	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	01a2a9b2-e891-78bd-bf6c-6bfcc74ebc4d	82	01a2a9b2-e898-7251-bb47-b271e3494bae	ledger.grant	delivered	2	[{"at": "2026-12-31T21:21:44.506135Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2026-12-31T21:21:49.613882Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2026-12-31 21:21:44.499922+00	2026-12-31 21:21:49.614296+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_cc22b7e34f9059e0a5790f89cdb8ba7c	points	2	0	0	01a2a9b2-e1be-75af-aafc-2a130ed0b486	0	\N
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	o	points	10	4	0	01a2a9b2-e232-7d60-b13b-4c7bd3ef2f99	0	\N
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	lines	points	3	1	0	01a2a9b2-e30b-7ae1-904a-46413a01790a	0	\N
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	approve	points	10	0	0	01a2a9b2-e3d9-78d6-afb5-4efe02a3323d	0	\N
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_m	points	2	0	0	01a2a9b3-3ac3-7a1f-9e4d-67c6c7ccfccb	0	\N
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-order	points	2	0	0	01a2a9b3-3bce-7b52-9d0d-e11770dae84c	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2a9b2-de11-70cd-a9af-91e72c645a41	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	grant	5000	5000	0	5000	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "5000", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 20:16:41.487249+00
2	01a2a9b2-de11-70cd-a9af-91e72c645a41	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-24 20:16:41.487249+00
3	01a2a9b2-de18-7b70-b7f3-33469f0cd051	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	grant	5000	0	0	5000	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "5000"}]	2026-12-24 20:16:41.495668+00
4	01a2a9b2-de18-7b70-b7f3-33469f0cd051	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	grant	-5000	0	0	\N	\N	2026-12-24 20:16:41.495668+00
5	01a2a9b2-de1c-70b2-a08c-72dc38a7ad2a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	633a290a-3ed1-5534-bc1c-a6f0ca7422bb	diamond	grant	5000	5000	0	5000	[{"lot": "01a2a9b2-de1c-709e-b7a7-0aabeed1cf21", "amount": "5000"}]	2026-12-24 20:16:41.498952+00
6	01a2a9b2-de1c-70b2-a08c-72dc38a7ad2a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-24 20:16:41.498952+00
7	01a2a9b2-de1e-7b4e-98de-b84a8512533a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	ruby	grant	5000	5000	0	5000	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "5000"}]	2026-12-24 20:16:41.502157+00
8	01a2a9b2-de1e-7b4e-98de-b84a8512533a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-24 20:16:41.502157+00
9	01a2a9b2-e1be-721a-8e2e-bbc6116b3671	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	spend	-500	0	0	4500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "-500"}]	2026-12-24 21:18:42.4275+00
10	01a2a9b2-e1be-721a-8e2e-bbc6116b3671	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	spend	500	0	0	\N	\N	2026-12-24 21:18:42.4275+00
11	01a2a9b2-e1be-75bd-a255-822ef60e3f9c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	2	2	0	5002	[{"lot": "01a2a9b2-e1be-75af-aafc-2a130ed0b486", "amount": "2", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.4275+00
12	01a2a9b2-e1be-75bd-a255-822ef60e3f9c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-2	-2	0	\N	\N	2026-12-24 21:18:42.4275+00
13	01a2a9b2-e232-7c1f-a1d2-342cde7c9227	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	redeem	-30	-30	0	4972	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "-30", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.545391+00
14	01a2a9b2-e232-7c1f-a1d2-342cde7c9227	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	redeem	30	30	0	\N	\N	2026-12-24 21:18:42.545391+00
15	01a2a9b2-e232-7d67-b7ea-56ddfc85fdd2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	10	10	0	4982	[{"lot": "01a2a9b2-e232-7d60-b13b-4c7bd3ef2f99", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.545391+00
16	01a2a9b2-e232-7d67-b7ea-56ddfc85fdd2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 21:18:42.545391+00
17	01a2a9b2-e27c-7998-ac89-db4fe4daf928	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	return	12	12	0	4994	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "12", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.614577+00
18	01a2a9b2-e27c-7998-ac89-db4fe4daf928	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	return	-12	-12	0	\N	\N	2026-12-24 21:18:42.614577+00
19	01a2a9b2-e27c-7a1d-9ce4-91803ee4b968	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	8b88ec81-faee-5618-882d-3a64e27ee170	credit	issue	28	28	0	28	[{"lot": "01a2a9b2-e27c-7a10-aee5-a85d1f353f34", "amount": "28"}]	2026-12-24 21:18:42.614577+00
20	01a2a9b2-e27c-7a1d-9ce4-91803ee4b968	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	credit	issue	-28	-28	0	\N	\N	2026-12-24 21:18:42.614577+00
21	01a2a9b2-e280-7703-b357-216ff2169d96	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	take_back	-4	-4	0	4990	[{"lot": "01a2a9b2-e232-7d60-b13b-4c7bd3ef2f99", "amount": "-4", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.614577+00
22	01a2a9b2-e280-7703-b357-216ff2169d96	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	take_back	4	4	0	\N	\N	2026-12-24 21:18:42.614577+00
23	01a2a9b2-e2c5-7959-9d83-311c977d4da2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	convert	-10	-10	0	4980	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "-10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.691537+00
24	01a2a9b2-e2c5-7959-9d83-311c977d4da2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	convert	20	0	0	4520	[{"lot": "01a2a9b2-e2c5-7914-bdd5-2f2a12037f9b", "amount": "20"}]	2026-12-24 21:18:42.691537+00
25	01a2a9b2-e2c5-7959-9d83-311c977d4da2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	convert	10	10	0	\N	\N	2026-12-24 21:18:42.691537+00
26	01a2a9b2-e2c5-7959-9d83-311c977d4da2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	convert	-20	0	0	\N	\N	2026-12-24 21:18:42.691537+00
27	01a2a9b2-e30b-7aef-a044-db7efc0502de	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	3	3	0	4983	[{"lot": "01a2a9b2-e30b-7ae1-904a-46413a01790a", "amount": "3", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.756315+00
28	01a2a9b2-e30b-7aef-a044-db7efc0502de	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-3	-3	0	\N	\N	2026-12-24 21:18:42.756315+00
29	01a2a9b2-e34e-7138-a2e0-dd12750bf9f4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	take_back	-1	-1	0	4982	[{"lot": "01a2a9b2-e30b-7ae1-904a-46413a01790a", "amount": "-1", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.827474+00
30	01a2a9b2-e34e-7138-a2e0-dd12750bf9f4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	take_back	1	1	0	\N	\N	2026-12-24 21:18:42.827474+00
31	01a2a9b2-e3d9-77a3-b28f-ea11c6d2e1b3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	redeem	-80	-80	0	4902	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "-80", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.967416+00
32	01a2a9b2-e3d9-77a3-b28f-ea11c6d2e1b3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	redeem	80	80	0	\N	\N	2026-12-24 21:18:42.967416+00
33	01a2a9b2-e3d9-78e2-bbf2-222cc9e867f9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	10	10	0	4912	[{"lot": "01a2a9b2-e3d9-78d6-afb5-4efe02a3323d", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	2026-12-24 21:18:42.967416+00
34	01a2a9b2-e3d9-78e2-bbf2-222cc9e867f9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-10	-10	0	\N	\N	2026-12-24 21:18:42.967416+00
35	01a2a9b2-e406-708e-8b8a-be9d6fee3fb8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	adjust	7	0	0	4527	[{"lot": "01a2a9b2-e406-707d-ac67-062b2e2e08d7", "amount": "7"}]	2026-12-24 21:18:43.013339+00
36	01a2a9b2-e406-708e-8b8a-be9d6fee3fb8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 21:18:43.013339+00
37	01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	adjust	7	0	0	4534	[{"lot": "01a2a9b2-e4f5-7de8-8aa6-380a9d48ee62", "amount": "7"}]	2026-12-24 21:18:43.253183+00
38	01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	adjust	-7	0	0	\N	\N	2026-12-24 21:18:43.253183+00
39	01a2a9b2-e660-7c9c-8acf-2a7b10e49c03	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	633a290a-3ed1-5534-bc1c-a6f0ca7422bb	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2a9b2-de1c-709e-b7a7-0aabeed1cf21", "amount": "-10"}]	2026-12-30 21:19:43.610507+00
40	01a2a9b2-e660-7c9c-8acf-2a7b10e49c03	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-30 21:19:43.610507+00
41	01a2a9b2-e6b8-7e0b-bbad-049e59d6f125	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "-10"}]	2026-12-30 21:19:43.702222+00
42	01a2a9b2-e6b8-7e0b-bbad-049e59d6f125	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 21:19:43.702222+00
43	01a2a9b2-e7eb-7f13-898e-409871113d8d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "-10"}]	2026-12-30 21:21:44.010415+00
44	01a2a9b2-e7eb-7f13-898e-409871113d8d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-30 21:21:44.010415+00
45	01a2a9b2-e81b-704c-ae69-7e51d703812f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	4a35424e-4c73-5488-8c9d-308cb14e80c3	points	grant	5	5	0	5	[{"lot": "01a2a9b2-e81b-7037-bb4b-f8d48a550b75", "amount": "5", "expires_at": "2026-12-30T22:21:44Z"}]	2026-12-30 21:21:44.057041+00
46	01a2a9b2-e81b-704c-ae69-7e51d703812f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	grant	-5	-5	0	\N	\N	2026-12-30 21:21:44.057041+00
47	01a2a9b2-e81e-70e3-9ed5-6c82b21b8f82	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	4a35424e-4c73-5488-8c9d-308cb14e80c3	points	grant	6	6	0	11	[{"lot": "01a2a9b2-e81e-70cf-bea9-cdb2e1a913bc", "amount": "6", "expires_at": "2027-01-19T21:21:44Z"}]	2026-12-30 21:21:44.061703+00
48	01a2a9b2-e81e-70e3-9ed5-6c82b21b8f82	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	grant	-6	-6	0	\N	\N	2026-12-30 21:21:44.061703+00
49	01a2a9b2-e83d-77b8-a9f5-e9e9dac55363	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	4a35424e-4c73-5488-8c9d-308cb14e80c3	points	expire	-5	-5	0	6	[{"lot": "01a2a9b2-e81b-7037-bb4b-f8d48a550b75", "amount": "-5", "expires_at": "2026-12-30T22:21:44Z"}]	2026-12-31 21:21:44.093186+00
50	01a2a9b2-e83d-77b8-a9f5-e9e9dac55363	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	expire	5	5	0	\N	\N	2026-12-31 21:21:44.093186+00
51	01a2a9b2-e88a-7958-898a-d3cc4ff7423a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	2ccdf508-6ce8-52a7-a2a5-5bc1bcf79bff	coins	grant	10	0	0	10	[{"lot": "01a2a9b2-e889-71e1-bb02-f3cd79f92f6a", "amount": "10"}]	2026-12-31 21:21:44.161715+00
52	01a2a9b2-e88a-7958-898a-d3cc4ff7423a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 21:21:44.161715+00
53	01a2a9b2-e88a-7984-9afd-ec67f474ed63	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a6bc5b71-a63c-5b7c-bf55-f74196ed26f1	coins	grant	10	0	0	10	[{"lot": "01a2a9b2-e889-7208-8278-e51457f0abc8", "amount": "10"}]	2026-12-31 21:21:44.161715+00
54	01a2a9b2-e88a-7984-9afd-ec67f474ed63	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	grant	-10	0	0	\N	\N	2026-12-31 21:21:44.161715+00
55	01a2a9b2-e898-7251-bb47-b271e3494bae	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	grant	1	0	0	4535	[{"lot": "01a2a9b2-e898-723f-902b-7d4f42e3cc85", "amount": "1"}]	2026-12-31 21:21:44.183853+00
56	01a2a9b2-e898-7251-bb47-b271e3494bae	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	grant	-1	0	0	\N	\N	2026-12-31 21:21:44.183853+00
57	01a2a9b3-3ac3-7944-8aa7-396b4fa7f558	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	spend	-500	0	0	4035	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "-500"}]	2026-12-31 21:22:05.217525+00
58	01a2a9b3-3ac3-7944-8aa7-396b4fa7f558	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	spend	500	0	0	\N	\N	2026-12-31 21:22:05.217525+00
59	01a2a9b3-3ac3-7a25-a361-96b7745ff43d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	2	2	0	4914	[{"lot": "01a2a9b3-3ac3-7a1f-9e4d-67c6c7ccfccb", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 21:22:05.217525+00
60	01a2a9b3-3ac3-7a25-a361-96b7745ff43d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 21:22:05.217525+00
61	01a2a9b3-3bce-7aa5-a2c6-7ba10678820f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	spend	-500	0	0	3535	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "-500"}]	2026-12-31 21:23:05.485408+00
62	01a2a9b3-3bce-7aa5-a2c6-7ba10678820f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	spend	500	0	0	\N	\N	2026-12-31 21:23:05.485408+00
63	01a2a9b3-3bce-7b58-9bbd-098ed7b65ad1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76c05daa-7f7e-55db-b6a7-29d4d31f8223	points	earn	2	2	0	4916	[{"lot": "01a2a9b3-3bce-7b52-9d0d-e11770dae84c", "amount": "2", "expires_at": "2028-01-01T00:00:00Z"}]	2026-12-31 21:23:05.485408+00
64	01a2a9b3-3bce-7b58-9bbd-098ed7b65ad1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	points	earn	-2	-2	0	\N	\N	2026-12-31 21:23:05.485408+00
65	01a2a9b3-3bf5-707c-b1b7-090bd6d125ef	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	a75e3101-195b-51d3-85f1-cb0f4e626b27	coins	grant	3	0	0	3538	[{"lot": "01a2a9b3-3bf5-7070-b4fa-b5c52c7952c9", "amount": "3"}]	2026-12-31 21:23:05.524848+00
66	01a2a9b3-3bf5-707c-b1b7-090bd6d125ef	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	\N	coins	grant	-3	0	0	\N	\N	2026-12-31 21:23:05.524848+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	1	01a2a9b2-ddf5-7ec7-9281-ba6f338c25d2	program.changed	2	2026-12-24 20:16:41.456536+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	2	01a2a9b2-de06-7bbe-9a85-8b4476c23e98	customer.changed	9	2026-12-24 20:16:41.47565+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	3	01a2a9b2-de11-70cd-a9af-91e72c645a41	ledger.grant	\N	2026-12-24 20:16:41.487249+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	4	01a2a9b2-de18-7b70-b7f3-33469f0cd051	ledger.grant	\N	2026-12-24 20:16:41.495668+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	5	01a2a9b2-de1c-70b2-a08c-72dc38a7ad2a	ledger.grant	\N	2026-12-24 20:16:41.498952+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	6	01a2a9b2-de1e-7b4e-98de-b84a8512533a	ledger.grant	\N	2026-12-24 20:16:41.502157+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	7	01a2a9b2-ded9-7125-829f-ee68caecbefe	price.set	11	2026-12-24 20:16:41.689067+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	8	01a2a9b2-e081-704d-937b-b2c4403743e0	redemption.held	12	2026-12-24 20:17:42.111475+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	9	01a2a9b2-e09c-7827-8c56-2f293c2be504	redemption.released	13	2026-12-24 20:17:42.138835+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	10	01a2a9b2-e0cf-7ca7-a50d-c13458052687	redemption.held	14	2026-12-24 20:17:42.190423+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	11	01a2a9b2-e104-7e8e-b4bc-590626d3ae9a	redemption.released	15	2026-12-24 21:18:42.242894+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	12	01a2a9b2-e19d-75ae-a254-f133581a3d65	redemption.held	16	2026-12-24 21:18:42.396224+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	13	01a2a9b2-e1be-71f6-b05b-7050bb9ab0b7	redemption.captured	17	2026-12-24 21:18:42.4275+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	14	01a2a9b2-e1be-721a-8e2e-bbc6116b3671	ledger.spend	\N	2026-12-24 21:18:42.4275+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	15	01a2a9b2-e1be-75bd-a255-822ef60e3f9c	ledger.earn	\N	2026-12-24 21:18:42.4275+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	16	01a2a9b2-e232-7c10-acff-e5f90f630d95	redemption.captured	18	2026-12-24 21:18:42.545391+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	17	01a2a9b2-e232-7c1f-a1d2-342cde7c9227	ledger.redeem	\N	2026-12-24 21:18:42.545391+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	18	01a2a9b2-e232-7d67-b7ea-56ddfc85fdd2	ledger.earn	\N	2026-12-24 21:18:42.545391+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	19	01a2a9b2-e27c-7998-ac89-db4fe4daf928	ledger.return	\N	2026-12-24 21:18:42.614577+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	20	01a2a9b2-e27c-7a1d-9ce4-91803ee4b968	ledger.issue	\N	2026-12-24 21:18:42.614577+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	21	01a2a9b2-e280-7703-b357-216ff2169d96	ledger.take_back	\N	2026-12-24 21:18:42.614577+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	22	01a2a9b2-e280-7835-a89c-9c9bff3c5833	order.partially_refunded	19	2026-12-24 21:18:42.614577+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	23	01a2a9b2-e2c5-7959-9d83-311c977d4da2	ledger.convert	\N	2026-12-24 21:18:42.691537+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	24	01a2a9b2-e30b-7aef-a044-db7efc0502de	ledger.earn	\N	2026-12-24 21:18:42.756315+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	25	01a2a9b2-e34e-7138-a2e0-dd12750bf9f4	ledger.take_back	\N	2026-12-24 21:18:42.827474+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	26	01a2a9b2-e34e-71b7-96bd-ed530895cc9e	order.partially_refunded	20	2026-12-24 21:18:42.827474+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	27	01a2a9b2-e386-7dd7-bd18-c236494ca103	approval.requested	21	2026-12-24 21:18:42.883997+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	28	01a2a9b2-e38d-73ca-b9d4-0416018f6ede	approval.approved	22	2026-12-24 21:18:42.891029+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	29	01a2a9b2-e3a3-79c7-b623-32e788d22a43	order.partially_refunded	23	2026-12-24 21:18:42.913724+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	30	01a2a9b2-e3c2-761a-8124-5152e2cdf2bb	approval.requested	24	2026-12-24 21:18:42.945347+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	31	01a2a9b2-e3c6-7a0a-9f8f-a586745b7b45	approval.approved	25	2026-12-24 21:18:42.949198+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	32	01a2a9b2-e3d9-778d-aa1d-d42221959e44	redemption.captured	26	2026-12-24 21:18:42.967416+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	33	01a2a9b2-e3d9-77a3-b28f-ea11c6d2e1b3	ledger.redeem	\N	2026-12-24 21:18:42.967416+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	34	01a2a9b2-e3d9-78e2-bbf2-222cc9e867f9	ledger.earn	\N	2026-12-24 21:18:42.967416+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	35	01a2a9b2-e3f2-7118-9415-71c0e7eb459c	approval.requested	27	2026-12-24 21:18:42.993639+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	36	01a2a9b2-e3f7-7676-bce7-6469ce070e72	approval.approved	28	2026-12-24 21:18:42.997301+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	37	01a2a9b2-e406-708e-8b8a-be9d6fee3fb8	ledger.adjust	\N	2026-12-24 21:18:43.013339+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	38	01a2a9b2-e406-70d4-89f6-701ade9ac6d0	adjustment.posted	29	2026-12-24 21:18:43.013339+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	39	01a2a9b2-e425-74e5-8e65-48936bb253c2	approval.requested	30	2026-12-24 21:18:43.043674+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	40	01a2a9b2-e428-7e2b-9486-4a392ac4b423	approval.rejected	31	2026-12-24 21:18:43.047724+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	41	01a2a9b2-e464-77b2-888d-b1f83e8fed63	approval.requested	32	2026-12-24 21:18:43.107326+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	42	01a2a9b2-e46a-702f-a83a-2184c5219daf	approval.rejected	33	2026-12-24 21:18:43.112865+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	43	01a2a9b2-e49e-74de-b9e4-70a74a9ce4c9	approval.requested	34	2026-12-24 21:18:43.165823+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	44	01a2a9b2-e4a4-70ee-ac30-46c3562b9b33	approval.rejected	35	2026-12-24 21:18:43.170459+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	45	01a2a9b2-e4d5-793c-b13d-f50030663b8d	approval.requested	36	2026-12-24 21:18:43.221091+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	46	01a2a9b2-e4da-73b7-9edc-ce2bf6efb654	approval.approved	37	2026-12-24 21:18:43.224222+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	47	01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1	ledger.adjust	\N	2026-12-24 21:18:43.253183+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	48	01a2a9b2-e4f5-7e6a-abb2-9582155659c4	adjustment.posted	38	2026-12-24 21:18:43.253183+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	49	01a2a9b2-e51a-7842-8dbe-603c5bb6583b	approval.requested	39	2026-12-24 21:18:43.290102+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	50	01a2a9b2-e55c-75ef-a946-8db522473ebf	approval.expired	41	2026-12-30 21:19:43.355837+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	51	01a2a9b2-e5e3-7177-b52f-931ceaf35be9	approval.requested	42	2026-12-30 21:19:43.482784+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	52	01a2a9b2-e5e6-7112-aabe-27ab513984c4	withdrawal.pending	43	2026-12-30 21:19:43.482784+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	53	01a2a9b2-e5ef-7e6c-8113-513e000bfaa4	approval.rejected	44	2026-12-30 21:19:43.501803+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	54	01a2a9b2-e601-7289-a0c2-6ae9eba8f58d	withdrawal.rejected	45	2026-12-30 21:19:43.519931+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	55	01a2a9b2-e63c-74b5-b777-0bd80da196fe	approval.requested	46	2026-12-30 21:19:43.5752+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	56	01a2a9b2-e63d-78e0-9d83-9939bbddf547	withdrawal.pending	47	2026-12-30 21:19:43.5752+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	57	01a2a9b2-e643-7842-a65b-e1734abc271a	approval.approved	48	2026-12-30 21:19:43.585671+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	58	01a2a9b2-e651-715e-b7fd-abc28e7be198	withdrawal.approved	49	2026-12-30 21:19:43.600284+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	59	01a2a9b2-e65e-7e13-b4a9-8923136fdb52	withdrawal.paid	50	2026-12-30 21:19:43.610507+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	60	01a2a9b2-e660-7c9c-8acf-2a7b10e49c03	ledger.withdraw	\N	2026-12-30 21:19:43.610507+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	61	01a2a9b2-e69b-74dc-a9f6-3084cf9fcf63	withdrawal.pending	52	2026-12-30 21:19:43.667041+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	62	01a2a9b2-e69c-77d9-8ffe-e7ad0e7b81f0	withdrawal.approved	53	2026-12-30 21:19:43.667041+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	63	01a2a9b2-e6a4-77db-8ff2-4a3d194247b5	withdrawal.paying	54	2026-12-30 21:19:43.678871+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	64	01a2a9b2-e6b6-7e61-aa82-84e7b9b1cdf0	withdrawal.paid	55	2026-12-30 21:19:43.702222+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	65	01a2a9b2-e6b8-7e0b-bbad-049e59d6f125	ledger.withdraw	\N	2026-12-30 21:19:43.702222+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	66	01a2a9b2-e6f1-79e1-aeb2-45a319b274a1	withdrawal.pending	56	2026-12-30 21:19:43.756949+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	67	01a2a9b2-e6f3-72bb-b510-7f5b540f897f	withdrawal.approved	57	2026-12-30 21:19:43.756949+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	68	01a2a9b2-e6f8-7321-8818-671b06bce7e7	withdrawal.paying	58	2026-12-30 21:19:43.765551+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	69	01a2a9b2-e706-774d-b996-08e51f1659d8	withdrawal.failed	59	2026-12-30 21:19:43.782111+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	70	01a2a9b2-e737-7080-b6e2-26d062166040	withdrawal.pending	60	2026-12-30 21:19:43.826057+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	71	01a2a9b2-e738-7165-a242-b83066d28058	withdrawal.approved	61	2026-12-30 21:19:43.826057+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	72	01a2a9b2-e73b-74d3-b00c-af4047a5ee87	withdrawal.paying	62	2026-12-30 21:19:43.83378+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	73	01a2a9b2-e7ea-7b78-8520-b762571c0b05	withdrawal.paid	63	2026-12-30 21:21:44.010415+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	74	01a2a9b2-e7eb-7f13-898e-409871113d8d	ledger.withdraw	\N	2026-12-30 21:21:44.010415+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	75	01a2a9b2-e81b-704c-ae69-7e51d703812f	ledger.grant	\N	2026-12-30 21:21:44.057041+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	76	01a2a9b2-e81e-70e3-9ed5-6c82b21b8f82	ledger.grant	\N	2026-12-30 21:21:44.061703+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	77	01a2a9b2-e83d-77b8-a9f5-e9e9dac55363	ledger.expire	\N	2026-12-31 21:21:44.093186+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	78	01a2a9b2-e859-7b03-a5e2-6a7e07b6235c	expiry.ran	64	2026-12-31 21:21:44.121093+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	79	01a2a9b2-e88a-7958-898a-d3cc4ff7423a	ledger.grant	\N	2026-12-31 21:21:44.161715+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	80	01a2a9b2-e88a-7984-9afd-ec67f474ed63	ledger.grant	\N	2026-12-31 21:21:44.161715+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	81	01a2a9b2-e88a-7a06-bf5c-12359d10fe34	import.completed	66	2026-12-31 21:21:44.161715+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	82	01a2a9b2-e898-7251-bb47-b271e3494bae	ledger.grant	\N	2026-12-31 21:21:44.183853+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2a9b2-e820-751f-9e49-0bad1195bc20	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	bob	6	1	1	0	2026-12-31 21:21:44.07055+00	2026-12-31 21:21:44.121093+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-24 20:16:36.374671
2	1	t	2026-12-24 20:16:36.38623
3	2	t	2026-12-24 20:16:36.435318
4	3	t	2026-12-24 20:16:36.474933
5	4	t	2026-12-24 20:16:36.494866
6	5	t	2026-12-24 20:16:36.503379
7	6	t	2026-12-24 20:16:36.514254
8	7	t	2026-12-24 20:16:36.527794
9	8	t	2026-12-24 20:16:36.535749
10	9	t	2026-12-24 20:16:36.536842
11	10	t	2026-12-24 20:16:36.539192
12	11	t	2026-12-24 20:16:36.542523
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2a9b2-dee3-7a53-bc85-cc80663e994b	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-24 20:46:41.717444+00	2026-12-24 20:16:41.721667+00	2026-12-24 20:16:41.73884+00
01a2a9b2-df22-7872-a9f1-73934673bae4	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-24 20:46:41.774637+00	2026-12-24 20:16:41.777739+00	2026-12-24 20:16:41.804548+00
01a2a9b2-df7b-7846-8982-730335f10fb3	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-24 20:46:41.863215+00	2026-12-24 20:16:41.869599+00	2026-12-24 20:17:41.938525+00
01a2a9b2-e069-7a78-b54e-6e9dc3fd819d	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-24 20:47:42.10135+00	2026-12-24 20:17:42.104994+00	2026-12-24 20:17:42.138835+00
01a2a9b2-e0b2-7ded-b797-8d8fa5927305	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	timed_out	2026-12-24 20:47:42.178625+00	2026-12-24 20:17:42.183463+00	2026-12-24 21:18:42.242894+00
01a2a9b2-e184-7c35-91cd-20baaf6d6364	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	captured	2026-12-24 21:48:42.385588+00	2026-12-24 21:18:42.388035+00	2026-12-24 21:18:42.4275+00
01a2a9b2-e1fa-70fd-ad2d-6c6edbb5bfc6	76c05daa-7f7e-55db-b6a7-29d4d31f8223	30	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 21:18:42.492761+00	2026-12-24 21:18:42.498831+00
01a2a9b2-e22c-76cb-acbc-b6dae4de7e3e	76c05daa-7f7e-55db-b6a7-29d4d31f8223	30	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "30", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 21:18:42.542268+00	2026-12-24 21:18:42.545391+00
01a2a9b2-e291-7184-82bd-9cf04c5e9ff8	76c05daa-7f7e-55db-b6a7-29d4d31f8223	10	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 21:18:42.650177+00	2026-12-24 21:18:42.655181+00
01a2a9b2-e2b5-7aab-bc8e-ab9fe6e8416c	76c05daa-7f7e-55db-b6a7-29d4d31f8223	10	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "10", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 21:18:42.688706+00	2026-12-24 21:18:42.691537+00
01a2a9b2-e3c0-714f-8256-6131d8d1959c	76c05daa-7f7e-55db-b6a7-29d4d31f8223	80	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	captured	\N	2026-12-24 21:18:42.945347+00	2026-12-24 21:18:42.967416+00
01a2a9b2-e461-780d-8385-77f3987a3ede	76c05daa-7f7e-55db-b6a7-29d4d31f8223	80	[{"lot": "01a2a9b2-de11-70be-9cc3-58c101389846", "amount": "80", "expires_at": "2027-12-25T00:00:00Z"}]	released	\N	2026-12-24 21:18:43.107326+00	2026-12-24 21:18:43.137493+00
01a2a9b2-e5d2-7171-8a0f-a30e5919e219	633a290a-3ed1-5534-bc1c-a6f0ca7422bb	10	[{"lot": "01a2a9b2-de1c-709e-b7a7-0aabeed1cf21", "amount": "10"}]	released	\N	2026-12-30 21:19:43.482784+00	2026-12-30 21:19:43.519931+00
01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	633a290a-3ed1-5534-bc1c-a6f0ca7422bb	10	[{"lot": "01a2a9b2-de1c-709e-b7a7-0aabeed1cf21", "amount": "10"}]	captured	\N	2026-12-30 21:19:43.5752+00	2026-12-30 21:19:43.610507+00
01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	10	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "10"}]	captured	\N	2026-12-30 21:19:43.667041+00	2026-12-30 21:19:43.702222+00
01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	10	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "10"}]	released	\N	2026-12-30 21:19:43.756949+00	2026-12-30 21:19:43.782111+00
01a2a9b2-e729-70ea-ad07-6e473fff120a	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	10	[{"lot": "01a2a9b2-de1e-7b43-956a-01bf9433d9c3", "amount": "10"}]	captured	\N	2026-12-30 21:19:43.826057+00	2026-12-30 21:21:44.010415+00
01a2a9b3-3907-7be4-aae8-8b61670a4dfa	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-31 21:52:04.811337+00	2026-12-31 21:22:04.814138+00	2026-12-31 21:22:04.866425+00
01a2a9b3-3985-7000-bdae-09fc006a5e34	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	released	2026-12-31 21:52:04.923408+00	2026-12-31 21:22:04.92551+00	2026-12-31 21:22:04.999444+00
01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	captured	\N	2026-12-31 21:22:05.079444+00	2026-12-31 21:22:05.217525+00
01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8	a75e3101-195b-51d3-85f1-cb0f4e626b27	500	[{"lot": "01a2a9b2-de18-7b63-9a72-8d25baf1346e", "amount": "500"}]	captured	\N	2026-12-31 21:22:05.299617+00	2026-12-31 21:23:05.485408+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cart "k"	\\x3d24990cfd9a8a9497c58b13cbaf045010cfdd408fae221a802d93a5d4a9611b	\N	01a2a9b2-e1a1-7de4-bb21-26e396581bda	2026-12-24 21:18:42.401905+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2a9b2-e21e-7774-bf12-7af07ac33e10	2026-12-24 21:18:42.526484+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2a9b2-e2f1-76d1-9848-15e8e6e8a3af	2026-12-24 21:18:42.737442+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2a9b2-e304-74e4-a7f8-6e378cfc7b45	2026-12-24 21:18:42.756315+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2a9b2-e30e-70ba-9ff5-3cb5f839225f	2026-12-24 21:18:42.766042+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2a9b2-e35d-7b17-a387-ccccb5191adc	2026-12-24 21:18:42.845721+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2a9b2-e3b2-774a-aba1-75a6e83d0925	2026-12-24 21:18:42.930473+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2a9b2-e453-774d-a25a-0c506c0b2308	2026-12-24 21:18:43.091473+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2a9b3-3aa7-7428-8e2f-06cc97d4d3a3	2026-12-31 21:22:05.191268+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2a9b3-3bc0-7cc9-88fe-8bdb262f0790	2026-12-31 21:23:05.472833+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2a9b3-3bf5-707c-b1b7-090bd6d125ef", "rate": null, "type": "grant", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2026-12-31T21:23:05.524848Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2026-12-31 21:23:05.524848+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at) FROM stdin;
01a2a9b2-e873-7c4d-be63-663c4aab0e8f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "accounts": 2, "already_imported": "0"}], "records": 2}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2a9b2-ddff-75ac-a370-310b7b1af845	1	2026-12-31 21:21:44.147831+00	2026-12-31 21:21:44.174068+00	2026-12-31 21:21:44.161715+00
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2a9b3-3ac3-7a1f-9e4d-67c6c7ccfccb	76c05daa-7f7e-55db-b6a7-29d4d31f8223	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 21:22:05.217525+00
01a2a9b2-de18-7b63-9a72-8d25baf1346e	a75e3101-195b-51d3-85f1-cb0f4e626b27	5000	3500	0	0	\N	\N	f	2026-12-24 20:16:41.495668+00
01a2a9b3-3bce-7b52-9d0d-e11770dae84c	76c05daa-7f7e-55db-b6a7-29d4d31f8223	2	2	0	0	2028-01-01 00:00:00+00	\N	f	2026-12-31 21:23:05.485408+00
01a2a9b3-3bf5-7070-b4fa-b5c52c7952c9	a75e3101-195b-51d3-85f1-cb0f4e626b27	3	3	0	0	\N	\N	f	2026-12-31 21:23:05.524848+00
01a2a9b2-e1be-75af-aafc-2a130ed0b486	76c05daa-7f7e-55db-b6a7-29d4d31f8223	2	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 21:18:42.4275+00
01a2a9b2-e27c-7a10-aee5-a85d1f353f34	8b88ec81-faee-5618-882d-3a64e27ee170	28	28	0	0	\N	\N	f	2026-12-24 21:18:42.614577+00
01a2a9b2-e232-7d60-b13b-4c7bd3ef2f99	76c05daa-7f7e-55db-b6a7-29d4d31f8223	10	6	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 21:18:42.545391+00
01a2a9b2-e2c5-7914-bdd5-2f2a12037f9b	a75e3101-195b-51d3-85f1-cb0f4e626b27	20	20	0	0	\N	\N	f	2026-12-24 21:18:42.691537+00
01a2a9b2-e30b-7ae1-904a-46413a01790a	76c05daa-7f7e-55db-b6a7-29d4d31f8223	3	2	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 21:18:42.756315+00
01a2a9b2-e3d9-78d6-afb5-4efe02a3323d	76c05daa-7f7e-55db-b6a7-29d4d31f8223	10	10	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 21:18:42.967416+00
01a2a9b2-e406-707d-ac67-062b2e2e08d7	a75e3101-195b-51d3-85f1-cb0f4e626b27	7	7	0	0	\N	\N	f	2026-12-24 21:18:43.013339+00
01a2a9b2-de11-70be-9cc3-58c101389846	76c05daa-7f7e-55db-b6a7-29d4d31f8223	5000	4892	0	0	2027-12-25 00:00:00+00	\N	f	2026-12-24 20:16:41.487249+00
01a2a9b2-e4f5-7de8-8aa6-380a9d48ee62	a75e3101-195b-51d3-85f1-cb0f4e626b27	7	7	0	0	\N	\N	f	2026-12-24 21:18:43.253183+00
01a2a9b2-de1c-709e-b7a7-0aabeed1cf21	633a290a-3ed1-5534-bc1c-a6f0ca7422bb	5000	4990	0	0	\N	\N	f	2026-12-24 20:16:41.498952+00
01a2a9b2-de1e-7b43-956a-01bf9433d9c3	e3c9cd02-49ae-5b35-a332-b61ddf7889a3	5000	4980	0	0	\N	\N	f	2026-12-24 20:16:41.502157+00
01a2a9b2-e81b-7037-bb4b-f8d48a550b75	4a35424e-4c73-5488-8c9d-308cb14e80c3	5	0	0	5	2026-12-30 22:21:44+00	\N	f	2026-12-30 21:21:44.057041+00
01a2a9b2-e81e-70cf-bea9-cdb2e1a913bc	4a35424e-4c73-5488-8c9d-308cb14e80c3	6	6	0	0	2027-01-19 21:21:44+00	\N	t	2026-12-30 21:21:44.061703+00
01a2a9b2-e889-71e1-bb02-f3cd79f92f6a	2ccdf508-6ce8-52a7-a2a5-5bc1bcf79bff	10	10	0	0	\N	\N	f	2026-12-31 21:21:44.161715+00
01a2a9b2-e889-7208-8278-e51457f0abc8	a6bc5b71-a63c-5b7c-bf55-f74196ed26f1	10	10	0	0	\N	\N	f	2026-12-31 21:21:44.161715+00
01a2a9b2-e898-723f-902b-7d4f42e3cc85	a75e3101-195b-51d3-85f1-cb0f4e626b27	1	1	0	0	\N	\N	f	2026-12-31 21:21:44.183853+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	COINS-J3IXCW	promo_COINS-J3IXCW	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 21:22:05.082264+00	0	\N
01a2a9b3-3985-7000-bdae-09fc006a5e34	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	COINS-R3T2YN	promo_COINS-R3T2YN	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 21:22:04.928351+00	0	\N
01a2a9b3-3907-7be4-aae8-8b61670a4dfa	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	COINS-TD6IZP	promo_COINS-TD6IZP	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2026-12-31 21:22:04.818284+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	http://127.0.0.1:35117	pk_fedcba9876543210	\\x7c36e422ae385de6b520c1fe05032bbbac5247baccbeadc49c1840a3729112bc4829fea8c21730363f88b560629d2f	2026-12-31 21:22:04.771802+00	2026-12-31 21:22:04.771775+00	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2a9b2-e1be-75ff-8277-7019d4fabd6b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	2	5002	order_cc22b7e34f9059e0a5790f89cdb8ba7c	\N	2026-12-24 21:18:42.4275+00	\N
01a2a9b2-e232-7d8d-b154-38f89bb3cff2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	10	4982	o	\N	2026-12-24 21:18:42.545391+00	\N
01a2a9b2-e27c-79f8-9d51-b4165b09e4f0	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	refunded	points	12	4994	o	\N	2026-12-24 21:18:42.614577+00	\N
01a2a9b2-e27c-7a4d-9126-256029a7353b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	refunded	credit	28	28	o	\N	2026-12-24 21:18:42.614577+00	\N
01a2a9b2-e280-77f4-879c-ab1e3f65fe34	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	taken_back	points	4	4990	o	\N	2026-12-24 21:18:42.614577+00	\N
01a2a9b2-e30b-7b3a-b8df-5add8242192e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	3	4983	lines	\N	2026-12-24 21:18:42.756315+00	\N
01a2a9b2-e34e-7190-b01d-d894e3a27b4b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	taken_back	points	1	4982	lines	\N	2026-12-24 21:18:42.827474+00	\N
01a2a9b2-e3d9-791c-a0b2-1d2eac6b7750	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	10	4912	approve	\N	2026-12-24 21:18:42.967416+00	\N
01a2a9b2-e603-77bc-a599-2937c0f37dbc	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	withdrawal_returned	diamond	10	5000	01a2a9b2-e5d2-7171-8a0f-a30e5919e219	\N	2026-12-30 21:19:43.519931+00	\N
01a2a9b2-e660-7d35-a9d7-60297f3db177	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	withdrawal_paid	diamond	10	4990	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	\N	2026-12-30 21:19:43.610507+00	\N
01a2a9b2-e6b8-7ea3-ab75-0840d169f72d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	withdrawal_paid	ruby	10	4990	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	\N	2026-12-30 21:19:43.702222+00	\N
01a2a9b2-e707-7efd-9aeb-8b35a2fcfae4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	withdrawal_returned	ruby	10	4990	01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	\N	2026-12-30 21:19:43.782111+00	\N
01a2a9b2-e7ec-703c-b635-db2479add2d3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	withdrawal_paid	ruby	10	4980	01a2a9b2-e729-70ea-ad07-6e473fff120a	\N	2026-12-30 21:21:44.010415+00	\N
01a2a9b2-e841-7516-9f88-90410ebf0b55	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	bob	expiring	points	6	\N		2027-01-19 21:21:44+00	2026-12-31 21:21:44.095966+00	\N
01a2a9b3-3ac3-7a4b-8874-d8a7152c7aed	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	2	4914	order_m	\N	2026-12-31 21:22:05.217525+00	\N
01a2a9b3-3bce-7b76-939a-0a8b11040331	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	earned	points	2	4916	kiosk-order	\N	2026-12-31 21:23:05.485408+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0000	coins	01a2a9b2-e873-7c4d-be63-663c4aab0e8f	10
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	c0001	coins	01a2a9b2-e873-7c4d-be63-663c4aab0e8f	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2a9b2-e184-7c35-91cd-20baaf6d6364	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b2-e184-7c35-91cd-20baaf6d6364"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T20:16:41.693403Z", "promotions": [{"id": "01a2a9b2-e184-7c35-91cd-20baaf6d6364", "code": "COINS-6RP3SG", "value": "20"}], "updated_at": "2026-12-24T20:16:41.693403Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b2-e184-7c35-91cd-20baaf6d6364", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T21:48:42.385588Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 21:18:42.372786+00	2026-12-24 21:18:42.396224+00	\N
01a2a9b2-e104-7e9d-a5c3-d79993f242c0	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a9b2-e0b2-7ded-b797-8d8fa5927305", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-24T20:47:42.178625Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T20:16:41.693403Z", "promotions": [], "updated_at": "2026-12-24T20:16:41.693403Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 21:18:42.242894+00	2026-12-24 21:18:42.260407+00	\N
01a2a9b2-df22-7872-a9f1-73934673bae4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:16:41.76255+00	2026-12-24 20:16:41.834862+00	\N
01a2a9b2-df7b-7846-8982-730335f10fb3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:16:41.851539+00	2026-12-24 21:18:42.473001+00	2026-12-24 20:17:41.911237+00
01a2a9b2-e0b2-7ded-b797-8d8fa5927305	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b2-e0b2-7ded-b797-8d8fa5927305"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T20:16:41.693403Z", "promotions": [{"id": "01a2a9b2-e0b2-7ded-b797-8d8fa5927305", "code": "COINS-ZTAU42", "value": "20"}], "updated_at": "2026-12-24T20:16:41.693403Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b2-e0b2-7ded-b797-8d8fa5927305", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T20:47:42.178625Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 20:17:42.162908+00	2026-12-24 20:17:42.190423+00	\N
01a2a9b2-dee3-7a53-bc85-cc80663e994b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 20:16:41.699672+00	2026-12-24 20:16:41.745038+00	\N
01a2a9b2-e069-7a78-b54e-6e9dc3fd819d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b2-e069-7a78-b54e-6e9dc3fd819d"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T20:16:41.693403Z", "promotions": [{"id": "01a2a9b2-e069-7a78-b54e-6e9dc3fd819d", "code": "COINS-NM5X2I", "value": "20"}], "updated_at": "2026-12-24T20:16:41.693403Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b2-e069-7a78-b54e-6e9dc3fd819d", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-24T20:47:42.10135Z", "variant_ids": ["mug"]}]}	\N	2026-12-24 20:17:42.089682+00	2026-12-24 20:17:42.111475+00	\N
01a2a9b2-e092-7696-b8df-48bce000ab52	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	RedemptionRelease	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a9b2-e069-7a78-b54e-6e9dc3fd819d", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-24T20:47:42.10135Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-24T20:16:41.693403Z", "promotions": [], "updated_at": "2026-12-24T20:16:41.693403Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-24 20:17:42.130426+00	2026-12-24 20:17:42.151482+00	\N
01a2a9b2-e1a1-7de4-bb21-26e396581bda	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	k	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"id": "order_cc22b7e34f9059e0a5790f89cdb8ba7c", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_cc22b7e34f9059e0a5790f89cdb8ba7c", "tax": "0", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-24T21:18:42.4275Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a9b2-e1b5-7529-bae5-1c3d1bb829af", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.401905Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.401905+00	2026-12-24 21:18:42.4275+00	\N
01a2a9b2-e1e3-77d3-9eeb-626c77ead5d8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	o	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 21:18:42.467507+00	2026-12-24 21:18:42.506139+00	\N
01a2a9b2-e2b5-7aab-bc8e-ab9fe6e8416c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Conversion	ana	points>coins	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2a9b2-e2b5-7aab-bc8e-ab9fe6e8416c", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-24T21:18:42.688706Z", "customer_id": "ana", "transaction_id": "01a2a9b2-e2c5-7959-9d83-311c977d4da2", "program_version": 1}	\N	2026-12-24 21:18:42.677695+00	2026-12-24 21:18:42.691537+00	\N
01a2a9b2-e21e-7774-bf12-7af07ac33e10	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	o	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.545391Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a9b2-e22c-76cb-acbc-b6dae4de7e3e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2a9b2-e22c-76df-9ab8-b245720e1906", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.526484Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.526484+00	2026-12-24 21:18:42.545391+00	\N
01a2a9b2-e2d2-7ec5-8313-ed4cb6fc4fd4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	bob	refused	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-24 21:18:42.706963+00	2026-12-24 21:18:42.721854+00	\N
01a2a9b2-e291-7184-82bd-9cf04c5e9ff8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Conversion	ana	points>coins	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 21:18:42.641094+00	2026-12-24 21:18:42.659297+00	\N
01a2a9b2-e24b-718d-8a1b-d17e01dd123b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Refund	ana	o	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-24 21:18:42.571095+00	2026-12-24 21:18:42.588651+00	\N
01a2a9b2-e269-7e61-b219-158dc9190829	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Refund	ana	o	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2a9b2-e269-7e61-b219-158dc9190829", "to": "store_credit", "debt": {}, "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T21:18:42.545391Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2a9b2-e22c-76cb-acbc-b6dae4de7e3e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2a9b2-e22c-76df-9ab8-b245720e1906", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-24T21:18:42.526484Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-24T21:18:42.614577Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-24 21:18:42.601938+00	2026-12-24 21:18:42.614577+00	\N
01a2a9b2-e511-79a5-b684-34c11245d198	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	AdjustmentApproval	ana		{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2a9b2-e51a-781e-8056-7a2ea5377b31"}	{"code": "approval_expired", "figures": {"approval_id": "01a2a9b2-e51a-781e-8056-7a2ea5377b31"}}	2026-12-24 21:18:43.281627+00	2026-12-30 21:19:43.358927+00	2026-12-30 21:19:43.322492+00
01a2a9b2-e2f1-76d1-9848-15e8e6e8a3af	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	OrderBatch			{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.756315Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a9b2-e309-754b-be28-fdca4ec022bf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.756315Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.766042Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a9b2-e317-74bf-ae84-b3b58cbbb29b", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.766042Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-24 21:18:42.737442+00	2026-12-24 21:18:42.779724+00	\N
01a2a9b2-e304-74e4-a7f8-6e378cfc7b45	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	lines	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.756315Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2a9b2-e309-754b-be28-fdca4ec022bf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.756315Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.756315+00	2026-12-24 21:18:42.756315+00	\N
01a2a9b2-e30e-70ba-9ff5-3cb5f839225f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout		guest	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.766042Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a9b2-e317-74bf-ae84-b3b58cbbb29b", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.766042Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.766042+00	2026-12-24 21:18:42.766042+00	\N
01a2a9b2-e33a-7dc7-a374-8576b8233803	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Refund	ana	lines	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2a9b2-e33a-7dc7-a374-8576b8233803", "to": "original", "debt": {}, "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T21:18:42.756315Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2a9b2-e309-754b-be28-fdca4ec022bf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-24T21:18:42.756315Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-24T21:18:42.827474Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-24 21:18:42.810895+00	2026-12-24 21:18:42.827474+00	\N
01a2a9b2-e35d-7b17-a387-ccccb5191adc	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout		large	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.861705Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a9b2-e368-721b-951e-ba0052c05121", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.845721Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.845721+00	2026-12-24 21:18:42.861705+00	\N
01a2a9b2-e371-741d-86c5-0914b22ce55e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Refund		large	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2a9b2-e371-741d-86c5-0914b22ce55e", "to": "original", "debt": {}, "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-24T21:18:42.861705Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a9b2-e368-721b-951e-ba0052c05121", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-24T21:18:42.845721Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-24T21:18:42.913724Z", "approval_id": "01a2a9b2-e386-7dbc-9623-b9af2385b18c", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-24 21:18:42.865264+00	2026-12-24 21:18:42.913724+00	\N
01a2a9b2-e417-7552-ba2a-4d64ba551ef0	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Refund		large	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2a9b2-e425-74c9-8b39-6de1e23cb821"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a9b2-e425-74c9-8b39-6de1e23cb821"}}	2026-12-24 21:18:43.031343+00	2026-12-24 21:18:43.075115+00	\N
01a2a9b2-e3b2-774a-aba1-75a6e83d0925	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	approve	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-24T21:18:42.967416Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2a9b2-e3c0-714f-8256-6131d8d1959c", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a9b2-e3c0-7165-8f5a-5a8a63020517", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:42.930473Z", "surcharges": "0", "approval_id": "01a2a9b2-e3c2-7608-8b33-e0f01f2c6fb0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-24 21:18:42.930473+00	2026-12-24 21:18:42.967416+00	\N
01a2a9b2-e3e9-7b91-82cd-91181a249730	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	AdjustmentApproval	ana		{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2a9b2-e3f2-7106-a34d-50d43e3590fb", "transaction": {"id": "01a2a9b2-e406-708e-8b8a-be9d6fee3fb8", "rate": null, "type": "adjust", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T21:18:43.013339Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 21:18:42.985753+00	2026-12-24 21:18:43.013339+00	\N
01a2a9b2-e453-774d-a25a-0c506c0b2308	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	reject	{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2a9b2-e461-780d-8385-77f3987a3ede", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2a9b2-e461-7826-ae90-a87e12c101aa", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-24T21:18:43.091473Z", "surcharges": "0", "approval_id": "01a2a9b2-e464-7799-bf43-9c54752ca0a4", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a9b2-e464-7799-bf43-9c54752ca0a4"}}	2026-12-24 21:18:43.091473+00	2026-12-24 21:18:43.142342+00	\N
01a2a9b2-e494-7c14-b434-60eedf4b549a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	AdjustmentApproval	ana		{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2a9b2-e49e-74c2-8fcc-09236171b7f4"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2a9b2-e49e-74c2-8fcc-09236171b7f4"}}	2026-12-24 21:18:43.156787+00	2026-12-24 21:18:43.19642+00	\N
01a2a9b2-e4cb-76a7-b776-45b50b0ff73a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	AdjustmentApproval	ana		{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2a9b2-e4d5-7922-84c6-4a42c301311a", "transaction": {"id": "01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1", "rate": null, "type": "adjust", "actor": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-24T21:18:43.253183Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-24 21:18:43.211432+00	2026-12-24 21:18:43.253183+00	\N
01a2a9b2-e5d2-7171-8a0f-a30e5919e219	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Withdrawal	ana		{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "S/Lz/1Y9KDii66IeINm9im/DEcCAQv68cmA+Zie9yPuxJbV00QfVWfUd/iI56CELNRJpYLnBdCmplcolm7UUT6FGnEpUND8yB2139UkCWupLpHgyI+PpRpm4vCSLtMqoKIdoQqXq+4Y2U5HmmvL6yGk="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a9b2-e5d2-7171-8a0f-a30e5919e219", "log": [{"at": "2026-12-30T21:19:43.482784Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T21:19:43.482784Z", "updated_at": "2026-12-30T21:19:43.494467Z", "approval_id": "01a2a9b2-e5e3-7163-8782-cd57634294c9", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 21:19:43.47409+00	2026-12-30 21:19:43.548974+00	\N
01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Withdrawal	ana		{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "dDMx0j1B2CRimpuWffyJvakJJ5DQiS9J6yqr2gFPxO3Cq1tskMRV0nSHbtkDrdeljdckDVKSMCcw6gujBVo1HCUwK+4v/ErJz9TjDLJj21ScZOv7QbWm7BNZ6fpB1KpFAiVXj8omwdsvZaFdLcdDzwU="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2a9b2-e62d-75d5-a899-4cd289ab0ae9", "log": [{"at": "2026-12-30T21:19:43.5752Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-30T21:19:43.5752Z", "updated_at": "2026-12-30T21:19:43.581646Z", "approval_id": "01a2a9b2-e63c-74a3-b782-81a1a8f1c85e", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 21:19:43.565379+00	2026-12-30 21:19:43.633944+00	\N
01a2a9b2-e729-70ea-ad07-6e473fff120a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Withdrawal	ana		{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "ok/GMT2FADoZWjmaLDY2b0dRT5AVUJPMyFpQoOGxubEb2Qrz3qBWBOwXQftujtnjlMQdqXYSOmMMsltw5KGKRaaOsWoTCB7ksWsdbvMEGyAl+nyzffAIl2C5rTJOE4yXcrDdC4M3Fe6cdcNSk6z6j4I="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a9b2-e729-70ea-ad07-6e473fff120a", "log": [{"at": "2026-12-30T21:19:43.826057Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.826057Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T21:19:43.826057Z", "updated_at": "2026-12-30T21:19:43.832126Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 21:19:43.817057+00	2026-12-30 21:21:44.028957+00	2026-12-30 21:21:43.902306+00
01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Withdrawal	ana		{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "giil9H6Xlukw2hryAKJEuX/gNRFai+EFQVHVL8pbDgVG7eE85qaFY4oJmNOVpx/KFyb+QDhOun+wYMj8NKOiA7BGuN6f7NS+wakA8Hb0uHcIlJi9tuxMxcw61UMPIu1OKiwk5qC6N9zspQ2S7MiESlU="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8", "log": [{"at": "2026-12-30T21:19:43.667041Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.667041Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T21:19:43.667041Z", "updated_at": "2026-12-30T21:19:43.676543Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 21:19:43.659163+00	2026-12-30 21:19:43.721833+00	\N
01a2a9b3-3907-7be4-aae8-8b61670a4dfa	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	m	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2026-12-31 21:22:04.775775+00	2026-12-31 21:22:04.886986+00	\N
01a2a9b3-3985-7000-bdae-09fc006a5e34	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	m	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b3-3985-7000-bdae-09fc006a5e34"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T21:22:04.782278Z", "promotions": [{"id": "01a2a9b3-3985-7000-bdae-09fc006a5e34", "code": "COINS-R3T2YN", "value": "20"}], "updated_at": "2026-12-31T21:22:04.949514Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b3-3985-7000-bdae-09fc006a5e34", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T21:52:04.923408Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 21:22:04.900996+00	2026-12-31 21:22:04.97782+00	\N
01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Withdrawal	ana		{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "pxPeT66cC8YWyTPOQ4zb4vbFOsdekUkYab1h0F34P2ajxWTRZ9bp0IJe0G/CZY3e4uO0LlV9O9NnozDcHOWNYnAjYTG184YprSRmuVjxat2d5k+YH1v+cE8kRJLjy7w0Y4hZsclHDOxv2brkrMZiVsg="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7", "log": [{"at": "2026-12-30T21:19:43.756949Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.756949Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-30T21:19:43.756949Z", "updated_at": "2026-12-30T21:19:43.763241Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-30 21:19:43.749594+00	2026-12-30 21:19:43.802072+00	\N
01a2a9b3-39e1-7f30-823a-760d7af39352	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	RedemptionRelease	ana	m	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2a9b3-3985-7000-bdae-09fc006a5e34", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-31T21:52:04.923408Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T21:22:04.782278Z", "promotions": [], "updated_at": "2026-12-31T21:22:04.949514Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-31 21:22:04.993992+00	2026-12-31 21:22:05.01989+00	\N
01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	m	{"id": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b3-3a0b-729a-91e0-637b6b23eb4e"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2026-12-31T21:22:04.782278Z", "promotions": [{"id": "01a2a9b3-3a0b-729a-91e0-637b6b23eb4e", "code": "COINS-J3IXCW", "value": "20"}], "updated_at": "2026-12-31T21:22:05.107463Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b3-3a0b-729a-91e0-637b6b23eb4e", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T21:52:05.077257Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 21:22:05.035167+00	2026-12-31 21:22:05.144724+00	\N
01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2026-12-31T21:22:05.282423Z", "promotions": [{"id": "01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8", "code": "COINS-CBBGDS", "value": "20"}], "updated_at": "2026-12-31T21:22:05.289966Z", "customer_id": "ana", "redemptions": [{"id": "01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-31T21:52:05.297901Z", "variant_ids": ["mug"]}]}	\N	2026-12-31 21:22:05.275186+00	2026-12-31 21:22:05.350918+00	\N
01a2a9b3-3bc0-7cc9-88fe-8bdb262f0790	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2026-12-31T21:23:05.485408Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a9b3-3bca-7eeb-8f6c-e769c2055526", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2a9b3-3bca-7efa-81d9-90ab95472f25", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T21:23:05.472833Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 21:23:05.472833+00	2026-12-31 21:23:05.485408+00	\N
01a2a9b3-3aa7-7428-8e2f-06cc97d4d3a3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2026-12-31T21:22:05.217525Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2a9b3-3abc-713a-8b9c-6439add6185f", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-31T21:22:05.191268Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-31 21:22:05.191268+00	2026-12-31 21:22:05.217525+00	\N
01a2a9b3-3beb-7edf-a9ab-efc2671b76b7	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	AdjustmentApproval	ana		{"id": "key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2a9b3-3bf2-79fd-b87c-991391c8ab32 (points_manual_adjustment)	2027-01-05 21:23:05.522249+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2a9b3-3bf2-79fd-b87c-991391c8ab32"}	\N	2026-12-31 21:23:05.515972+00	2026-12-31 21:23:05.522249+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_cc22b7e34f9059e0a5790f89cdb8ba7c	01a2a9b2-e1a1-7de4-bb21-26e396581bda	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1	1	2026-12-24 21:18:42.401905+00	2026-12-24 21:18:42.4275+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	approve	01a2a9b2-e3b2-774a-aba1-75a6e83d0925	ana			paid	USD	100	0	0	0	0	0	f	01a2a9b2-e3c2-7608-8b33-e0f01f2c6fb0	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:42.930473+00	2026-12-24 21:18:42.967416+00	\N	\N	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	o	01a2a9b2-e21e-7774-bf12-7af07ac33e10	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:42.526484+00	2026-12-24 21:18:42.545391+00	\N	\N	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	guest	01a2a9b2-e30e-70ba-9ff5-3cb5f839225f	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:42.766042+00	2026-12-24 21:18:42.766042+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	lines	01a2a9b2-e304-74e4-a7f8-6e378cfc7b45	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:42.756315+00	2026-12-24 21:18:42.756315+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	large	01a2a9b2-e35d-7b17-a387-ccccb5191adc	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:42.845721+00	2026-12-24 21:18:42.861705+00	\N	\N	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	reject	01a2a9b2-e453-774d-a25a-0c506c0b2308	ana			rejected	USD	100	0	0	0	0	0	f	01a2a9b2-e464-7799-bf43-9c54752ca0a4	\N	key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	1	2026-12-24 21:18:43.091473+00	\N	\N	\N	\N	\N	\N	\N		0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_m	01a2a9b3-3aa7-7428-8e2f-06cc97d4d3a3	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2026-12-31 21:22:05.191268+00	2026-12-31 21:22:05.217525+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-order	01a2a9b3-3bc0-7cc9-88fe-8bdb262f0790	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2026-12-31 21:23:05.472833+00	2026-12-31 21:23:05.485408+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2a9b2-e1b5-7529-bae5-1c3d1bb829af	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_cc22b7e34f9059e0a5790f89cdb8ba7c	points	coins	500	20	0	01a2a9b2-e184-7c35-91cd-20baaf6d6364
01a2a9b2-e22c-76df-9ab8-b245720e1906	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	o	cash		70	70	0	\N
01a2a9b2-e22c-76cb-acbc-b6dae4de7e3e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	o	points	points	30	30	12	01a2a9b2-e22c-76cb-acbc-b6dae4de7e3e
01a2a9b2-e309-754b-be28-fdca4ec022bf	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	lines	cash		30	30	0	\N
01a2a9b2-e317-74bf-ae84-b3b58cbbb29b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	guest	cash		30	30	0	\N
01a2a9b2-e368-721b-951e-ba0052c05121	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	large	cash		2000	2000	0	\N
01a2a9b2-e3c0-7165-8f5a-5a8a63020517	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	approve	cash		20	20	0	\N
01a2a9b2-e3c0-714f-8256-6131d8d1959c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	approve	points	points	80	80	0	01a2a9b2-e3c0-714f-8256-6131d8d1959c
01a2a9b2-e461-7826-ae90-a87e12c101aa	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	reject	cash		20	20	0	\N
01a2a9b2-e461-780d-8385-77f3987a3ede	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	reject	points	points	80	80	0	01a2a9b2-e461-780d-8385-77f3987a3ede
01a2a9b3-3abc-713a-8b9c-6439add6185f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	order_m	points	coins	500	20	0	01a2a9b3-3a0b-729a-91e0-637b6b23eb4e
01a2a9b3-3bca-7eeb-8f6c-e769c2055526	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-order	points	coins	500	20	0	01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8
01a2a9b3-3bca-7efa-81d9-90ab95472f25	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-24 20:16:41.46222+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2a9b2-e184-7c35-91cd-20baaf6d6364	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	COINS-6RP3SG	20	k	2026-12-24 21:18:42.390851+00
01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	COINS-J3IXCW	20	m	2026-12-31 21:22:05.081255+00
01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	COINS-CBBGDS	20	kiosk-cart	2026-12-31 21:22:05.301105+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	90	01a2a9b3-3b3d-7034-866b-73e91640d192	redemption.held	74	2026-12-31 21:22:05.3399+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	91	01a2a9b3-3bce-7a99-9c37-fb4cbbe3da1d	redemption.captured	75	2026-12-31 21:23:05.485408+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	92	01a2a9b3-3bce-7aa5-a2c6-7ba10678820f	ledger.spend	\N	2026-12-31 21:23:05.485408+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	93	01a2a9b3-3bce-7b58-9bbd-098ed7b65ad1	ledger.earn	\N	2026-12-31 21:23:05.485408+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	94	01a2a9b3-3bf2-7a0d-94b4-3a1e6ab368be	approval.requested	76	2026-12-31 21:23:05.522249+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	95	01a2a9b3-3bf5-707c-b1b7-090bd6d125ef	ledger.grant	\N	2026-12-31 21:23:05.524848+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	84	01a2a9b3-39cc-7002-bbf1-b6569d5088d3	redemption.held	70	2026-12-31 21:22:04.970885+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	85	01a2a9b3-39e9-761d-aac3-51dbc43db27b	redemption.released	71	2026-12-31 21:22:04.999444+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	86	01a2a9b3-3a71-7437-98ad-d500f25440b1	redemption.held	72	2026-12-31 21:22:05.136046+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	87	01a2a9b3-3ac3-7936-8743-3bc76e202a19	redemption.captured	73	2026-12-31 21:22:05.217525+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	88	01a2a9b3-3ac3-7944-8aa7-396b4fa7f558	ledger.spend	\N	2026-12-31 21:22:05.217525+00
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	89	01a2a9b3-3ac3-7a25-a361-96b7745ff43d	ledger.earn	\N	2026-12-31 21:22:05.217525+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2a9b2-e069-7a78-b54e-6e9dc3fd819d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	k	ana	coins	500	20	["mug"]	f	01a2a9b2-e069-7a78-b54e-6e9dc3fd819d	released	cancelled	2026-12-24 20:47:42.10135+00	2026-12-24 20:17:42.102953+00	f
01a2a9b2-e0b2-7ded-b797-8d8fa5927305	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	k	ana	coins	500	20	["mug"]	f	01a2a9b2-e0b2-7ded-b797-8d8fa5927305	released	timed_out	2026-12-24 20:47:42.178625+00	2026-12-24 20:17:42.181696+00	f
01a2a9b2-e184-7c35-91cd-20baaf6d6364	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	k	ana	coins	500	20	["mug"]	f	01a2a9b2-e184-7c35-91cd-20baaf6d6364	captured		2026-12-24 21:48:42.385588+00	2026-12-24 21:18:42.386595+00	f
01a2a9b3-3985-7000-bdae-09fc006a5e34	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	coins	500	20	["mug"]	f	01a2a9b3-3985-7000-bdae-09fc006a5e34	released	cancelled	2026-12-31 21:52:04.923408+00	2026-12-31 21:22:04.924417+00	f
01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	m	ana	coins	500	20	["mug"]	f	01a2a9b3-3a0b-729a-91e0-637b6b23eb4e	captured		2026-12-31 21:52:05.077257+00	2026-12-31 21:22:05.078201+00	t
01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2a9b3-3afb-72e7-80d5-dbdbb904fcc8	captured		2026-12-31 21:52:05.297901+00	2026-12-31 21:22:05.298748+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2a9b2-e269-7e61-b219-158dc9190829	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	2026-12-24 21:18:42.614577+00	\N	0	{}	{}	\N
01a2a9b2-e33a-7dc7-a374-8576b8233803	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	2026-12-24 21:18:42.827474+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2a9b2-e371-741d-86c5-0914b22ce55e	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	large	completed	600	original	600	0	{}	{}	{}		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef	2026-12-24 21:18:42.913724+00	\N	0	{"cash": "600"}	{}	\N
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
01a2a9b2-de20-756c-8ee8-9c2628cdc36b	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	cashier-en6lcw5lzzneonex7buo7xl2kc@example.com	The cashier	cashier	\\x24326124313124437a68502e51373557544c566f426a596c736169762e474f5957737769305a384e4d5a69486c33346c4b594831696c4e432f4e4e69	0	f	2026-12-24 20:16:41.68449+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2a9b2-de11-70cd-a9af-91e72c645a41	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-24 20:16:41.487249+00
01a2a9b2-de18-7b70-b7f3-33469f0cd051	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-24 20:16:41.495668+00
01a2a9b2-de1c-70b2-a08c-72dc38a7ad2a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-24 20:16:41.498952+00
01a2a9b2-de1e-7b4e-98de-b84a8512533a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-24 20:16:41.502157+00
01a2a9b2-e1be-721a-8e2e-bbc6116b3671	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	spend	cart	k		key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1			\N	1	2026-12-24 21:18:42.4275+00
01a2a9b2-e1be-75bd-a255-822ef60e3f9c	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	order_cc22b7e34f9059e0a5790f89cdb8ba7c		key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1			0.1	1	2026-12-24 21:18:42.4275+00
01a2a9b2-e232-7c1f-a1d2-342cde7c9227	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	redeem	order	o		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			1	1	2026-12-24 21:18:42.545391+00
01a2a9b2-e232-7d67-b7ea-56ddfc85fdd2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	o		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			0.1	1	2026-12-24 21:18:42.545391+00
01a2a9b2-e27c-7998-ac89-db4fe4daf928	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	return	order	o		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			\N	1	2026-12-24 21:18:42.614577+00
01a2a9b2-e27c-7a1d-9ce4-91803ee4b968	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	issue	order	o		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			\N	1	2026-12-24 21:18:42.614577+00
01a2a9b2-e280-7703-b357-216ff2169d96	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	take_back	order	o		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			\N	1	2026-12-24 21:18:42.614577+00
01a2a9b2-e2c5-7959-9d83-311c977d4da2	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	convert	conversion	01a2a9b2-e2b5-7aab-bc8e-ab9fe6e8416c		key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1			2	1	2026-12-24 21:18:42.691537+00
01a2a9b2-e30b-7aef-a044-db7efc0502de	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	lines		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			0.1	1	2026-12-24 21:18:42.756315+00
01a2a9b2-e34e-7138-a2e0-dd12750bf9f4	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	take_back	order	lines		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			\N	1	2026-12-24 21:18:42.827474+00
01a2a9b2-e3d9-77a3-b28f-ea11c6d2e1b3	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	redeem	order	approve		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			1	1	2026-12-24 21:18:42.967416+00
01a2a9b2-e3d9-78e2-bbf2-222cc9e867f9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	approve		key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef			0.1	1	2026-12-24 21:18:42.967416+00
01a2a9b2-e406-708e-8b8a-be9d6fee3fb8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	adjust	adjustment			key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef		Count	\N	1	2026-12-24 21:18:43.013339+00
01a2a9b2-e4f5-7e02-8ddc-dbe553dda7e1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	adjust	adjustment			key:01a2a9b2-ddfe-72d1-9327-fb3e1f19b4ef		Count	\N	1	2026-12-24 21:18:43.253183+00
01a2a9b2-e660-7c9c-8acf-2a7b10e49c03	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	withdraw	withdrawal	01a2a9b2-e62d-75d5-a899-4cd289ab0ae9		key:01a2a9b2-ddff-75ac-a370-310b7b1af845			1	1	2026-12-30 21:19:43.610507+00
01a2a9b2-e6b8-7e0b-bbad-049e59d6f125	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	withdraw	withdrawal	01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8		key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1			1	1	2026-12-30 21:19:43.702222+00
01a2a9b2-e7eb-7f13-898e-409871113d8d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	withdraw	withdrawal	01a2a9b2-e729-70ea-ad07-6e473fff120a		key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1			1	1	2026-12-30 21:21:44.010415+00
01a2a9b2-e81b-704c-ae69-7e51d703812f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-30 21:21:44.057041+00
01a2a9b2-e81e-70e3-9ed5-6c82b21b8f82	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-30 21:21:44.061703+00
01a2a9b2-e83d-77b8-a9f5-e9e9dac55363	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	expire				system			\N	1	2026-12-31 21:21:44.093186+00
01a2a9b2-e88a-7958-898a-d3cc4ff7423a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant	import	01a2a9b2-e873-7c4d-be63-663c4aab0e8f		key:01a2a9b2-ddff-75ac-a370-310b7b1af845		Opening balance	\N	1	2026-12-31 21:21:44.161715+00
01a2a9b2-e88a-7984-9afd-ec67f474ed63	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant	import	01a2a9b2-e873-7c4d-be63-663c4aab0e8f		key:01a2a9b2-ddff-75ac-a370-310b7b1af845		Opening balance	\N	1	2026-12-31 21:21:44.161715+00
01a2a9b2-e898-7251-bb47-b271e3494bae	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Test	\N	1	2026-12-31 21:21:44.183853+00
01a2a9b3-3ac3-7944-8aa7-396b4fa7f558	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	spend	cart	m		system			\N	1	2026-12-31 21:22:05.217525+00
01a2a9b3-3ac3-7a25-a361-96b7745ff43d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	order_m		system			0.1	1	2026-12-31 21:22:05.217525+00
01a2a9b3-3bce-7aa5-a2c6-7ba10678820f	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	spend	cart	kiosk-cart		system			\N	1	2026-12-31 21:23:05.485408+00
01a2a9b3-3bce-7b58-9bbd-098ed7b65ad1	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	earn	order	kiosk-order		system			0.1	1	2026-12-31 21:23:05.485408+00
01a2a9b3-3bf5-707c-b1b7-090bd6d125ef	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	grant				key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1		Kept	\N	1	2026-12-31 21:23:05.524848+00
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	mug	both	500	2026-12-24 20:16:41.689067+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2a9b2-e891-78bd-bf6c-6bfcc74ebc4d	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	http://127.0.0.1:35809/hook?token=hush		[]	f	\\x971827d9f4316e522941f3bd6540f06a71f56eecc692141f068f0132cc2f1ccc246b00eb7e02aacdebfb564eb8b87ce9a765919b9afc064344568aacc1ac9423e3ebef44dbc6d0cee774cf9e8e9d	\N	\N	82	0	\N	\N	2026-12-31 21:21:44.181196+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2a9b2-e5d2-7171-8a0f-a30e5919e219	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	diamond	10	1	10	USD	manual	rejected	\\x74950bd876f2f53f0c68226f9e1f70364f809676f40beab5099b398c41816853f92b6eaef26a532f3c2e2021557e9582dfba5621aa0b2faf7849c4422d4d59d4d2f172b9e9715e68debb7504ef40ffadb213a49e6f60cde7cbd5a23c7e1b18b5a7943f09f8194ebdb46d9c41088802f2fa	01a2a9b2-e5e3-7163-8782-cd57634294c9	0		[{"at": "2026-12-30T21:19:43.482784Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.519931Z", "note": "Checked", "actor": "key:01a2a9b2-ddff-7df1-a33b-0c640f412b17", "status": "rejected"}]	1	2026-12-30 21:19:43.482784+00	2026-12-30 21:19:43.521237+00	0				\N	\N	\N
01a2a9b2-e62d-75d5-a899-4cd289ab0ae9	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	diamond	10	1	10	USD	manual	paid	\\x17d44c3bc50cb633b5e2c112b543900ebb541e3df4cb73d1bd284113a48cbe0fdea5bc1f9e0e0c779b8cecd5f71089bb0884b3ecfe6470e63e2be277ddcbdb49a80aa9a97c3440925e6f728171a0ffc734e815d67164059e037f4e9ab962c1ad40258a4c49d7c06f17fa77bec3be6824a3	01a2a9b2-e63c-74a3-b782-81a1a8f1c85e	0	TRX-1	[{"at": "2026-12-30T21:19:43.5752Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.600284Z", "note": "Checked", "actor": "key:01a2a9b2-ddff-7df1-a33b-0c640f412b17", "status": "approved"}, {"at": "2026-12-30T21:19:43.610507Z", "note": "", "actor": "key:01a2a9b2-ddff-75ac-a370-310b7b1af845", "status": "paid"}]	1	2026-12-30 21:19:43.5752+00	2026-12-30 21:19:43.614978+00	0				\N	\N	\N
01a2a9b2-e68b-72a5-8492-a2e1c5b0cfd8	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	ruby	10	1	10	USD	http	paid	\\xdffac04dc162ee8924c812ad7f2b6794494b7361a904013fc0df34edb03dd985f2de8d2e72b99560987fa7240e1b55730e6762481dae70cfa023c0f7fe1b6aeedfd75200fc5085d3bdefa364e71fd20d70c4db92d710457e73686113c0beae450bcfeee832e85090e9dbe0897a024a2094	\N	1	TRX-2	[{"at": "2026-12-30T21:19:43.667041Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.667041Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T21:19:43.678871Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T21:19:43.702222Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 21:19:43.667041+00	2026-12-30 21:19:43.703056+00	0		TRX-2	92fbb52cb0216b79d19b87226b5e2a060c6d8999c982b0bd06b49b4a119941ec	\N	\N	\N
01a2a9b2-e6e5-791b-8c97-6fd3c24a7cb7	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	ruby	10	1	10	USD	http	failed	\\x409a661746dc19f8838921b90f917b217dc63e5abbafd8b6df22e4a1460ba436aa568e8091857231dfdbb6a55704d2ebba0a4d36967ce81436a06b155ad65bf8d42ec25cae941e268b2d782b7131e9d462fb3ea2d848d7b385df45c98467c3ea2ae2229a60ac43dfde2e41ffb670c6ea73	\N	1	TRX-2	[{"at": "2026-12-30T21:19:43.756949Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.756949Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T21:19:43.765551Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T21:19:43.782111Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-30 21:19:43.756949+00	2026-12-30 21:19:43.782523+00	0	declined	TRX-2	92fbb52cb0216b79d19b87226b5e2a060c6d8999c982b0bd06b49b4a119941ec	\N	\N	\N
01a2a9b2-e729-70ea-ad07-6e473fff120a	01a2a9b2-ddf0-77f0-a9f8-79744f7c89f5	ana	ruby	10	1	10	USD	http	paid	\\x4efb0656147d114880df6e76efdd80ae807a06fb8f949ec61356b55327a37a793a523f13aa3f20d9a2833559acf8b3ae1b2cbd63f94627e6875fa54811868c26b6f3fe473ac52d93a05d730e0a7d18881f62592af5a61cc1b914f1f56dd60e98ca43b9acfe8c7372dee0a3a124b6cba146	\N	1	TRX-3	[{"at": "2026-12-30T21:19:43.826057Z", "note": "", "actor": "key:01a2a9b2-ddfd-7796-8b81-3c30d3d7c1f1", "status": "pending"}, {"at": "2026-12-30T21:19:43.826057Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-30T21:19:43.83378Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-30T21:21:44.010415Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-30 21:19:43.826057+00	2026-12-30 21:21:44.010804+00	0		TRX-3	92fbb52cb0216b79d19b87226b5e2a060c6d8999c982b0bd06b49b4a119941ec	2026-12-30 21:19:43.851215+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 76, true);
SELECT pg_catalog.setval('public.entries_id_seq', 66, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);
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
CREATE INDEX reversal_parts_transaction_id_idx ON public.reversal_parts USING btree (transaction_id);
CREATE INDEX sessions_expires_at_idx ON public.sessions USING btree (expires_at);
CREATE INDEX staff_business_id_id_idx ON public.staff USING btree (business_id, id);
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
