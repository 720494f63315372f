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
CREATE FUNCTION public.forget_search_text() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NEW.search_text = NULL;
    RETURN NEW;
END $$;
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
CREATE FUNCTION public.search_grams(bytes bytea) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT COST 1000
    AS $$
BEGIN
    RETURN array_to_tsvector(ARRAY(SELECT encode(substr(bytes, place, 5), 'hex') FROM generate_series(1, length(bytes)) place));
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
    merged boolean DEFAULT false NOT NULL,
    active_at timestamp with time zone,
    dormant boolean DEFAULT false NOT NULL,
    warned_of timestamp with time zone,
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
    birthday text,
    language text,
    mail_consent jsonb,
    merged_into text,
    merged_ids jsonb,
    former_name text,
    former_phone text,
    former_email text,
    erased_at timestamp with time zone,
    search_text bytea,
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
CREATE TABLE public.devices (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    hash bytea NOT NULL,
    name text NOT NULL,
    via text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    CONSTRAINT devices_via_check CHECK ((via = ANY (ARRAY['email'::text, 'code'::text])))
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
CREATE TABLE public.erased_ids (
    business_id uuid NOT NULL,
    digest bytea NOT NULL,
    erased_at timestamp with time zone NOT NULL,
    opened text[] NOT NULL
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
    frozen boolean,
    birthday text,
    language text,
    mail_consent jsonb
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
CREATE TABLE public.inactivity_rules (
    business_id uuid NOT NULL,
    asset text NOT NULL,
    months integer NOT NULL,
    time_zone text NOT NULL,
    since timestamp with time zone NOT NULL,
    until timestamp with time zone DEFAULT 'infinity'::timestamp with time zone NOT NULL,
    CONSTRAINT inactivity_rules_months_check CHECK ((months > 0))
);
CREATE TABLE public.installation (
    singleton boolean DEFAULT true NOT NULL,
    key_check bytea NOT NULL,
    CONSTRAINT installation_singleton_check CHECK (singleton)
);
CREATE TABLE public.links (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    purpose text NOT NULL,
    customer_id text NOT NULL,
    staff_id uuid,
    generation integer NOT NULL,
    email text NOT NULL,
    language text NOT NULL,
    actor text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone,
    CONSTRAINT links_purpose_check CHECK ((purpose = ANY (ARRAY['sign_in'::text, 'join'::text, 'password'::text])))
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
CREATE TABLE public.mail_settings (
    business_id uuid NOT NULL,
    sender text NOT NULL,
    receipts boolean NOT NULL,
    wallet_join boolean NOT NULL,
    base_url text NOT NULL,
    server jsonb,
    sealed_password bytea,
    failures integer NOT NULL,
    problem text NOT NULL,
    resting_until timestamp with time zone,
    attended_until timestamp with time zone,
    updated_at timestamp with time zone NOT NULL
);
CREATE TABLE public.mails (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    kind text NOT NULL,
    customer_id text NOT NULL,
    facts jsonb NOT NULL,
    urgent boolean NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    problem text DEFAULT ''::text NOT NULL,
    next_attempt_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    CONSTRAINT mails_check CHECK (((status = 'pending'::text) = (next_attempt_at IS NOT NULL))),
    CONSTRAINT mails_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'sent'::text, 'failed'::text, 'dropped'::text])))
);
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
COPY public.accounts (id, business_id, customer_id, asset, unit, places, net, held, debt, pending_until, frozen, currency_id, created_at, updated_at, merged, active_at, dormant, warned_of) FROM stdin;
c033a42c-19ef-575a-b91d-4c7b1beedbfd	01a2ab57-f269-71c0-9cbe-bdd28006944b	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 05:02:01.058591+00	2027-01-01 05:02:01.484205+00	f	2027-01-01 05:02:01.47313+00	f	\N
c9c2abc3-dcd7-5ec7-a883-58e64c689c69	01a2ab57-f269-71c0-9cbe-bdd28006944b	erased-47grcfouyq4f	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 05:02:01.507372+00	2027-01-01 05:02:01.511071+00	f	2027-01-01 05:02:01.507372+00	t	\N
c3435582-e5f6-56d7-9793-224a2cd45087	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 03:56:37.403738+00	2026-12-31 04:59:39.166984+00	f	2026-12-31 04:59:39.166984+00	f	\N
cbdb16c6-e3a9-543e-89bc-725038653457	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 03:56:37.407282+00	2026-12-31 05:01:39.483052+00	f	2026-12-31 05:01:39.483052+00	f	\N
32339662-9ab8-5120-8a8b-7b10c0161f24	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 03:56:37.392067+00	2027-01-01 05:03:02.398665+00	f	2027-01-01 05:03:02.398665+00	f	\N
7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 03:56:37.39979+00	2027-01-01 05:03:02.454137+00	f	2027-01-01 05:03:02.454137+00	f	\N
4aa17cf8-392f-54ef-b5cf-97aabb71f052	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 04:58:38.322498+00	2026-12-25 04:58:38.322498+00	f	2026-12-25 04:58:38.322498+00	f	\N
19583777-c3df-5df1-a6ed-511cf0794256	01a2ab57-f269-71c0-9cbe-bdd28006944b	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 05:01:39.520173+00	2027-01-01 05:01:39.561052+00	f	2026-12-31 05:01:39.524127+00	f	\N
ad7051c7-7fb5-5d09-8d14-29456ef9d9d6	01a2ab57-f269-71c0-9cbe-bdd28006944b	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 05:01:39.626037+00	2027-01-01 05:01:39.626037+00	f	2027-01-01 05:01:39.626037+00	f	\N
716bd9de-7f1e-5192-ad99-fdcc4648be6d	01a2ab57-f269-71c0-9cbe-bdd28006944b	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 05:01:39.626037+00	2027-01-01 05:01:39.626037+00	f	2027-01-01 05:01:39.626037+00	f	\N
1544fb56-b951-5b8a-8593-26c860c0f80d	01a2ab57-f269-71c0-9cbe-bdd28006944b	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 05:02:01.47313+00	2027-01-01 05:02:01.484205+00	t	2027-01-01 05:02:01.47313+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2ab57-f276-7c66-8d60-3bf0945b1c2b	01a2ab57-f269-71c0-9cbe-bdd28006944b	First owner	owner	\\xa47d785511d609134d5cf6bdef771f553fa8d4b5f4b916111fd944e1724e1ebf	rd6w	2026-12-25 03:56:37.366928+00	\N
01a2ab57-f279-7d39-994d-a68a49a4b90b	01a2ab57-f269-71c0-9cbe-bdd28006944b	server	server	\\x5adbb960dbc8b3e14aef5415d324e092823e2aa081b14d58985d554aefc8fc41	d7hc	2026-12-25 03:56:37.36988+00	\N
01a2ab57-f27a-7847-bccf-ee96fd11361d	01a2ab57-f269-71c0-9cbe-bdd28006944b	cashier	cashier	\\xa5fab10b9b38b4dd0c707aa8c6f4d991f9f6adce0721a85e30c2cf6a835982bd	mee4	2026-12-25 03:56:37.370556+00	\N
01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	01a2ab57-f269-71c0-9cbe-bdd28006944b	owner	owner	\\x5f55fccdb1fe399f82f533cebb198cd04f10a3bbe198f22ea747fc81c9889f98	ozpf	2026-12-25 03:56:37.371181+00	\N
01a2ab57-f27b-7c21-87f3-536985dbb7a9	01a2ab57-f269-71c0-9cbe-bdd28006944b	manager	manager	\\x529a61f98c55f927127b747415c0a8ea762b5431c004312ff06c3154e4c4926b	qwrl	2026-12-25 03:56:37.371805+00	\N
01a2ab57-f27c-7699-ab2f-e39d987b489d	01a2ab57-f269-71c0-9cbe-bdd28006944b	manager	manager	\\xddc91eae7ec8b5055d6a9b91235e494014ba348f31fc98e3b30c444020ecdb21	d45g	2026-12-25 03:56:37.372443+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2ab57-f720-7cc1-921f-70e06d7f806f	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f713-7cd8-af2b-04cdb09d158a	refund	approved			600	large	To the original payment	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.554934+00	2026-12-25 04:58:38.561109+00	2026-12-25 04:58:38.564999+00
01a2ab57-f75f-7035-9a51-005e4c5bf4ce	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f74c-79f9-9ba0-36b369c4e0f2	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.621499+00	2026-12-25 04:58:38.623036+00	2026-12-25 04:58:38.628529+00
01a2ab57-f78d-7353-8238-321ab966d8b8	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f784-7929-9fa1-e0be82a44437	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.668829+00	2026-12-25 04:58:38.669242+00	2026-12-25 04:58:38.671962+00
01a2ab57-f7b9-79b9-98b4-15ea038cb5d3	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f7af-7a07-b9ca-e8ae24ef7ca4	refund	rejected			600	large	To the original payment	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.710618+00	2026-12-25 04:58:38.713668+00	2026-12-25 04:58:38.715553+00
01a2ab57-f7ec-7be4-ad64-768155ea0ee8	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f7dc-78ec-a621-ea431555c3b5	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.763775+00	2026-12-25 04:58:38.764797+00	2026-12-25 04:58:38.768761+00
01a2ab57-f817-7d3f-b221-82ca46de06f5	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f811-771a-a0f7-2bb0bd0f17b4	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.807369+00	2026-12-25 04:58:38.807895+00	2026-12-25 04:58:38.810677+00
01a2ab57-f841-7bdf-b32c-8cefa59728b9	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f83a-73b8-8789-f5b2cf486c9c	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2026-12-30 04:58:38.849121+00	2026-12-25 04:58:38.849801+00	2026-12-25 04:58:38.851775+00
01a2ab57-f884-7ca7-9f78-c05450b6e427	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f86b-728d-a7ca-198ddbefcabc	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	system		2026-12-30 04:58:38.913744+00	2026-12-25 04:58:38.916862+00	2026-12-31 04:59:38.969551+00
01a2ab57-f922-7710-86d0-eec86930a249	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f913-7deb-b96a-1ef8711c9645	withdrawal	rejected	ana	diamond	10	01a2ab57-f913-7deb-b96a-1ef8711c9645	Pay out $10.00	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2027-01-07 04:59:39.068312+00	2026-12-31 04:59:39.074483+00	2026-12-31 04:59:39.079961+00
01a2ab57-f965-7169-9e95-7c76aa458b87	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-f959-744a-a985-77f4c8f2f872	withdrawal	approved	ana	diamond	10	01a2ab57-f959-744a-a985-77f4c8f2f872	Pay out $10.00	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	Checked	2027-01-07 04:59:39.134597+00	2026-12-31 04:59:39.141116+00	2026-12-31 04:59:39.145159+00
01a2ab58-5471-7e5d-83d1-078a5f928245	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab58-5467-7c49-ad21-61eb775b96e9	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2ab57-f27a-7847-bccf-ee96fd11361d			2027-01-06 05:03:02.448857+00	2027-01-01 05:03:02.44997+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	credit	store_credit in USD to 2 places	2
01a2ab57-f269-71c0-9cbe-bdd28006944b	diamond	points in USD to 2 places	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	ruby	points in USD to 2 places	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	points	points in USD to 2 places	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	coins	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	business.created	01a2ab57-f269-71c0-9cbe-bdd28006944b	{"name": "Business VHFVTEAK"}	2026-12-25 03:56:37.353127+00
2	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 03:56:37.353127+00
3	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f276-7c66-8d60-3bf0945b1c2b	{"name": "First owner", "role": "owner"}	2026-12-25 03:56:37.353127+00
4	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f279-7d39-994d-a68a49a4b90b	{"name": "server", "role": "server"}	2026-12-25 03:56:37.369861+00
5	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f27a-7847-bccf-ee96fd11361d	{"name": "cashier", "role": "cashier"}	2026-12-25 03:56:37.370536+00
6	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	{"name": "owner", "role": "owner"}	2026-12-25 03:56:37.371161+00
7	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f27b-7c21-87f3-536985dbb7a9	{"name": "manager", "role": "manager"}	2026-12-25 03:56:37.371791+00
8	01a2ab57-f269-71c0-9cbe-bdd28006944b	cli	key.created	01a2ab57-f27c-7699-ab2f-e39d987b489d	{"name": "manager", "role": "manager"}	2026-12-25 03:56:37.372427+00
9	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 03:56:37.376101+00
10	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	staff.created	01a2ab57-f2a1-7b6d-b29d-f47ff09171e9	{"role": "cashier", "email": "cashier-m47bctqwr5j3qyhm3qkhp7aa4j@example.com"}	2026-12-25 03:56:37.568372+00
11	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 03:56:37.571869+00
12	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 03:57:37.892738+00
13	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 03:57:37.92034+00
14	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 03:57:37.958354+00
15	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 04:58:38.018858+00
16	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 04:58:38.138789+00
17	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.captured	order_8577606f1f1156839c4aace3bd1b76a6	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 04:58:38.165758+00
18	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 04:58:38.256994+00
19	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2ab57-f625-7c26-8aa0-264f7dd6bc43", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 04:58:38.322498+00
20	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2ab57-f6e4-7184-9953-5d71a983d4c8", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 04:58:38.513071+00
21	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f720-7cc1-921f-70e06d7f806f	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 04:58:38.554934+00
22	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.approved	01a2ab57-f720-7cc1-921f-70e06d7f806f	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 04:58:38.564999+00
23	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2ab57-f713-7cd8-af2b-04cdb09d158a", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 04:58:38.585307+00
24	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f75f-7035-9a51-005e4c5bf4ce	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 04:58:38.621499+00
25	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.approved	01a2ab57-f75f-7035-9a51-005e4c5bf4ce	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 04:58:38.628529+00
26	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 04:58:38.646032+00
27	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f78d-7353-8238-321ab966d8b8	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.668829+00
28	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.approved	01a2ab57-f78d-7353-8238-321ab966d8b8	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.671962+00
29	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ab57-f7a3-740b-83b5-82beb618cb8e"}	2026-12-25 04:58:38.690537+00
30	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f7b9-79b9-98b4-15ea038cb5d3	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 04:58:38.710618+00
31	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.rejected	01a2ab57-f7b9-79b9-98b4-15ea038cb5d3	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 04:58:38.715553+00
32	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f7ec-7be4-ad64-768155ea0ee8	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 04:58:38.763775+00
33	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.rejected	01a2ab57-f7ec-7be4-ad64-768155ea0ee8	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 04:58:38.768761+00
80	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 05:02:02.054756+00
34	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f817-7d3f-b221-82ca46de06f5	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.807369+00
35	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.rejected	01a2ab57-f817-7d3f-b221-82ca46de06f5	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.810677+00
36	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f841-7bdf-b32c-8cefa59728b9	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.849121+00
37	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.approved	01a2ab57-f841-7bdf-b32c-8cefa59728b9	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.851775+00
38	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ab57-f858-7231-846d-cce0f955a68d"}	2026-12-25 04:58:38.871567+00
39	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab57-f884-7ca7-9f78-c05450b6e427	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 04:58:38.913744+00
41	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	approval.expired	01a2ab57-f884-7ca7-9f78-c05450b6e427	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 04:59:38.969551+00
42	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	approval.requested	01a2ab57-f922-7710-86d0-eec86930a249	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab57-f913-7deb-b96a-1ef8711c9645", "customer_id": "ana"}	2026-12-31 04:59:39.068312+00
43	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	withdrawal.pending	01a2ab57-f913-7deb-b96a-1ef8711c9645	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.068312+00
44	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.rejected	01a2ab57-f922-7710-86d0-eec86930a249	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab57-f913-7deb-b96a-1ef8711c9645", "customer_id": "ana"}	2026-12-31 04:59:39.079961+00
45	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	withdrawal.rejected	01a2ab57-f913-7deb-b96a-1ef8711c9645	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.094085+00
46	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	approval.requested	01a2ab57-f965-7169-9e95-7c76aa458b87	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab57-f959-744a-a985-77f4c8f2f872", "customer_id": "ana"}	2026-12-31 04:59:39.134597+00
47	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	withdrawal.pending	01a2ab57-f959-744a-a985-77f4c8f2f872	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.134597+00
48	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	approval.approved	01a2ab57-f965-7169-9e95-7c76aa458b87	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab57-f959-744a-a985-77f4c8f2f872", "customer_id": "ana"}	2026-12-31 04:59:39.145159+00
49	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27c-7699-ab2f-e39d987b489d	withdrawal.approved	01a2ab57-f959-744a-a985-77f4c8f2f872	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.158741+00
50	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	withdrawal.paid	01a2ab57-f959-744a-a985-77f4c8f2f872	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.166984+00
51	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	settings.changed	01a2ab57-f269-71c0-9cbe-bdd28006944b	{"changed": ["payout"]}	2026-12-31 04:59:39.192668+00
52	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	withdrawal.pending	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.200738+00
53	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.approved	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.200738+00
58	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.paying	01a2ab57-f9e2-7428-b6db-4bc505669721	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.284277+00
59	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.failed	01a2ab57-f9e2-7428-b6db-4bc505669721	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.296779+00
60	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	withdrawal.pending	01a2ab57-fa24-7c78-9eb9-c1f00dab8782	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.338083+00
61	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.approved	01a2ab57-fa24-7c78-9eb9-c1f00dab8782	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.338083+00
63	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.paid	01a2ab57-fa24-7c78-9eb9-c1f00dab8782	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 05:01:39.483052+00
64	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	expiry.ran	01a2ab57-fae5-7c28-91e6-89492fa2ea5d	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 05:01:39.584694+00
65	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	import.confirmed	01a2ab57-fb36-7e6d-acb4-71ace1514886	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 05:01:39.626037+00
66	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	import.completed	01a2ab57-fb36-7e6d-acb4-71ace1514886	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 05:01:39.626037+00
67	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	webhook.created	01a2ab57-fb57-743c-a031-f2523ccedd0c	{"host": "127.0.0.1:40571", "types": [], "enabled": true}	2027-01-01 05:01:39.64149+00
68	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	webhook.changed	01a2ab57-fb57-743c-a031-f2523ccedd0c	{"host": "127.0.0.1:40571", "types": [], "enabled": false}	2027-01-01 05:02:01.044899+00
54	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.paying	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.219577+00
55	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.paid	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.241107+00
56	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	withdrawal.pending	01a2ab57-f9e2-7428-b6db-4bc505669721	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.27199+00
57	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.approved	01a2ab57-f9e2-7428-b6db-4bc505669721	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.27199+00
62	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	withdrawal.paying	01a2ab57-fa24-7c78-9eb9-c1f00dab8782	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 04:59:39.346639+00
81	01a2ab57-f269-71c0-9cbe-bdd28006944b	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 05:02:02.205105+00
82	01a2ab57-f269-71c0-9cbe-bdd28006944b	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 05:03:02.398665+00
83	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	approval.requested	01a2ab58-5471-7e5d-83d1-078a5f928245	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 05:03:02.448857+00
69	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	mail.configured	01a2ab57-f269-71c0-9cbe-bdd28006944b	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 35029, "security": "none"}, "receipts": false}	2027-01-01 05:02:01.047356+00
70	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T05:02:01.050125Z", "given": true, "source": "api"}}	2027-01-01 05:02:01.050125+00
71	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	mail.turned_off	01a2ab57-f269-71c0-9cbe-bdd28006944b	{}	2027-01-01 05:02:01.457808+00
72	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	customer.invited	cy	{}	2027-01-01 05:02:01.461049+00
73	01a2ab57-f269-71c0-9cbe-bdd28006944b	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2ab58-509c-7c37-9674-ba733026a436"}	2027-01-01 05:02:01.468222+00
74	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 05:02:01.484205+00
75	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	customer.erased	erased-47grcfouyq4f	{"forfeited": {"coins": "2"}, "id_digests": ["1d1b1ae7b4d0a5dfdfbd53793491ff3aadeb9c9e1db03338af8bb275eb55c5c6"], "written_off": {}}	2027-01-01 05:02:01.511071+00
76	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6	medusa.connected	01a2ab57-f269-71c0-9cbe-bdd28006944b	{"url": "http://127.0.0.1:44399"}	2027-01-01 05:02:01.545888+00
77	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 05:02:01.777936+00
78	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 05:02:01.833529+00
79	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 05:02:01.966445+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	Business VHFVTEAK	pk_4jszmtpbguwzx5f57vfeelql63nuxaevho24vavbfme3aw5zkey5	1	{"payout": {"url": "http://127.0.0.1:45559", "sealed_secret": "14jXeaNb2Kykx9W802rWw4QQdhkoLd6SG6vo3OJymn5bBk0tc2XnsPSDtpE6YDpYXVqV/rtWFRCT3NuiOm8XYTT+QjI/p80MLvq4zQug"}}	UTC	2026-12-25 03:56:37.353303+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2ab58-5329-746b-9bc3-edb9a4aff5e7"}	\N	kiosk-order	2027-01-01 05:02:02.129408+00	2027-01-01 05:03:02.398665+00	f	01a2ab58-539d-7dab-8ab3-20eccfc5cd1b	\N	Kiosk
01a2ab57-f269-71c0-9cbe-bdd28006944b	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ab57-f568-7a75-8b2b-d1bea436e1a6"}	\N	order_8577606f1f1156839c4aace3bd1b76a6	2026-12-25 03:56:37.574783+00	2026-12-25 04:58:38.165758+00	f	\N	\N	
01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ab58-5232-7623-94e8-424cbaea1c2c"}	\N	order_m	2027-01-01 05:02:01.556233+00	2027-01-01 05:02:02.054756+00	t	01a2ab58-5296-725f-92d6-7eed8061e404	2027-01-01 05:07:01.583488+00	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2ab57-f670-7b51-9443-98f4fe1ef0e7	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	points	coins	10	20	2	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	1	2026-12-25 04:58:38.396165+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	ana		\N	MIAIXV3VGYHXC	reader		t	2026-12-25 03:56:37.376101+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001
01a2ab57-f269-71c0-9cbe-bdd28006944b	bob		\N	MBD2ETAERLYDF	reader		f	2026-12-31 05:01:39.520173+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001
01a2ab57-f269-71c0-9cbe-bdd28006944b	c0000		\N	MC5XO55NCRZS4	reader		f	2027-01-01 05:01:39.626037+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001
01a2ab57-f269-71c0-9cbe-bdd28006944b	c0001		\N	MPFNVZXIMNAQ5	reader		f	2027-01-01 05:01:39.626037+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001
01a2ab57-f269-71c0-9cbe-bdd28006944b	cy	Cy	\N	MEQQJGLAH36XG	reader		f	2027-01-01 05:02:01.050125+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T05:02:01.050125Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01
01a2ab57-f269-71c0-9cbe-bdd28006944b	cy-again		\N	M3I2CEHBLU43O	reader		f	2027-01-01 05:02:01.47313+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001
01a2ab57-f269-71c0-9cbe-bdd28006944b	erased-47grcfouyq4f		\N	MP42EPLHH3JOA	reader		f	2027-01-01 05:02:01.507372+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-01 05:02:01.511071+00	\\x6572617365642d3437677263666f7579713466202001
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2ab57-fe53-7f29-bdcc-96396dbbc647	01a2ab57-f269-71c0-9cbe-bdd28006944b	01a2ab57-fb57-743c-a031-f2523ccedd0c	82	01a2ab57-fb5d-791b-aa7f-9d9df248c923	ledger.grant	delivered	2	[{"at": "2027-01-01T05:01:40.408009Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T05:01:45.856297Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 05:01:40.401507+00	2027-01-01 05:01:45.856702+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2ab58-509c-7c37-9674-ba733026a436	01a2ab57-f269-71c0-9cbe-bdd28006944b	cy	\\xe48621cd76df2742b688f0da1688279bb4ead5819172e5e13ebd5f7fb2671ef7	Chrome on Android	code	2027-01-01 05:02:01.470397+00	2027-01-01 05:02:01.468222+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	order_8577606f1f1156839c4aace3bd1b76a6	points	2	0	0	01a2ab57-f597-7d9a-8d14-019291d9bb73	0	\N
01a2ab57-f269-71c0-9cbe-bdd28006944b	o	points	10	4	0	01a2ab57-f5f2-791e-a20c-c3f8496c4d9a	0	\N
01a2ab57-f269-71c0-9cbe-bdd28006944b	lines	points	3	1	0	01a2ab57-f6c6-7f1a-a07c-abf22788faa6	0	\N
01a2ab57-f269-71c0-9cbe-bdd28006944b	approve	points	10	0	0	01a2ab57-f777-7d69-972d-337481fcc779	0	\N
01a2ab57-f269-71c0-9cbe-bdd28006944b	order_m	points	2	0	0	01a2ab58-52ea-79e4-b6fe-d21c0fe3f234	0	\N
01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-order	points	2	0	0	01a2ab58-5442-71b1-b11d-d95c95cff07f	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2ab57-f292-7e81-8492-c70b4e067773	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	grant	5000	5000	0	5000	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:56:37.392067+00
2	01a2ab57-f292-7e81-8492-c70b4e067773	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 03:56:37.392067+00
3	01a2ab57-f299-7a81-bd14-06d0f4c1bd38	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	grant	5000	0	0	5000	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "5000"}]	2026-12-25 03:56:37.39979+00
4	01a2ab57-f299-7a81-bd14-06d0f4c1bd38	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 03:56:37.39979+00
5	01a2ab57-f29d-763a-a3ad-dfae7c1e6fd9	01a2ab57-f269-71c0-9cbe-bdd28006944b	c3435582-e5f6-56d7-9793-224a2cd45087	diamond	grant	5000	5000	0	5000	[{"lot": "01a2ab57-f29d-7625-8339-c10292a4fef7", "amount": "5000"}]	2026-12-25 03:56:37.403738+00
6	01a2ab57-f29d-763a-a3ad-dfae7c1e6fd9	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 03:56:37.403738+00
7	01a2ab57-f2a0-7320-b39e-d6f1046b64a8	01a2ab57-f269-71c0-9cbe-bdd28006944b	cbdb16c6-e3a9-543e-89bc-725038653457	ruby	grant	5000	5000	0	5000	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "5000"}]	2026-12-25 03:56:37.407282+00
8	01a2ab57-f2a0-7320-b39e-d6f1046b64a8	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 03:56:37.407282+00
9	01a2ab57-f597-7c7c-93b2-7845837daec4	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	spend	-500	0	0	4500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "-500"}]	2026-12-25 04:58:38.165758+00
10	01a2ab57-f597-7c7c-93b2-7845837daec4	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	spend	500	0	0	\N	\N	2026-12-25 04:58:38.165758+00
11	01a2ab57-f597-7da2-88a9-ed5275e814a3	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	2	2	0	5002	[{"lot": "01a2ab57-f597-7d9a-8d14-019291d9bb73", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.165758+00
12	01a2ab57-f597-7da2-88a9-ed5275e814a3	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 04:58:38.165758+00
13	01a2ab57-f5f2-777a-bf84-b52d8865305d	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	redeem	-30	-30	0	4972	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.256994+00
14	01a2ab57-f5f2-777a-bf84-b52d8865305d	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	redeem	30	30	0	\N	\N	2026-12-25 04:58:38.256994+00
15	01a2ab57-f5f2-7923-ba85-454fc9b38b56	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	10	10	0	4982	[{"lot": "01a2ab57-f5f2-791e-a20c-c3f8496c4d9a", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.256994+00
16	01a2ab57-f5f2-7923-ba85-454fc9b38b56	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 04:58:38.256994+00
17	01a2ab57-f639-7015-a3a9-b36ff1c0ec89	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	return	12	12	0	4994	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.322498+00
18	01a2ab57-f639-7015-a3a9-b36ff1c0ec89	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	return	-12	-12	0	\N	\N	2026-12-25 04:58:38.322498+00
19	01a2ab57-f63b-7336-b57c-ac621d68a226	01a2ab57-f269-71c0-9cbe-bdd28006944b	4aa17cf8-392f-54ef-b5cf-97aabb71f052	credit	issue	28	28	0	28	[{"lot": "01a2ab57-f63b-7329-a193-96be907042a4", "amount": "28"}]	2026-12-25 04:58:38.322498+00
20	01a2ab57-f63b-7336-b57c-ac621d68a226	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 04:58:38.322498+00
21	01a2ab57-f63d-7c7e-a0bf-302eb4229ccd	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	take_back	-4	-4	0	4990	[{"lot": "01a2ab57-f5f2-791e-a20c-c3f8496c4d9a", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.322498+00
22	01a2ab57-f63d-7c7e-a0bf-302eb4229ccd	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	take_back	4	4	0	\N	\N	2026-12-25 04:58:38.322498+00
23	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	convert	-10	-10	0	4980	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.405192+00
24	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	convert	20	0	0	4520	[{"lot": "01a2ab57-f687-7cda-bf7d-5f00373e70fd", "amount": "20"}]	2026-12-25 04:58:38.405192+00
25	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	convert	10	10	0	\N	\N	2026-12-25 04:58:38.405192+00
26	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 04:58:38.405192+00
27	01a2ab57-f6c6-7f24-afcb-5bf6fca03a26	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	3	3	0	4983	[{"lot": "01a2ab57-f6c6-7f1a-a07c-abf22788faa6", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.4644+00
28	01a2ab57-f6c6-7f24-afcb-5bf6fca03a26	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 04:58:38.4644+00
29	01a2ab57-f6f8-72d2-a709-2bba69da765d	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	take_back	-1	-1	0	4982	[{"lot": "01a2ab57-f6c6-7f1a-a07c-abf22788faa6", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.513071+00
30	01a2ab57-f6f8-72d2-a709-2bba69da765d	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	take_back	1	1	0	\N	\N	2026-12-25 04:58:38.513071+00
31	01a2ab57-f777-7c7a-8a6b-ec6434a2ad56	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	redeem	-80	-80	0	4902	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.646032+00
32	01a2ab57-f777-7c7a-8a6b-ec6434a2ad56	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	redeem	80	80	0	\N	\N	2026-12-25 04:58:38.646032+00
33	01a2ab57-f777-7d71-b2f0-0924df72b0b2	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	10	10	0	4912	[{"lot": "01a2ab57-f777-7d69-972d-337481fcc779", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 04:58:38.646032+00
34	01a2ab57-f777-7d71-b2f0-0924df72b0b2	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 04:58:38.646032+00
35	01a2ab57-f7a3-740b-83b5-82beb618cb8e	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	adjust	7	0	0	4527	[{"lot": "01a2ab57-f7a3-73f4-a4ef-0c5e02dae013", "amount": "7"}]	2026-12-25 04:58:38.690537+00
36	01a2ab57-f7a3-740b-83b5-82beb618cb8e	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 04:58:38.690537+00
37	01a2ab57-f858-7231-846d-cce0f955a68d	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	adjust	7	0	0	4534	[{"lot": "01a2ab57-f858-721e-83c1-40e6e3e2e748", "amount": "7"}]	2026-12-25 04:58:38.871567+00
38	01a2ab57-f858-7231-846d-cce0f955a68d	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 04:58:38.871567+00
39	01a2ab57-f982-75f3-ae8f-5457e7c1e43b	01a2ab57-f269-71c0-9cbe-bdd28006944b	c3435582-e5f6-56d7-9793-224a2cd45087	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2ab57-f29d-7625-8339-c10292a4fef7", "amount": "-10"}]	2026-12-31 04:59:39.166984+00
40	01a2ab57-f982-75f3-ae8f-5457e7c1e43b	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 04:59:39.166984+00
41	01a2ab57-f9ca-7be2-b7cd-9b1ba6e5782f	01a2ab57-f269-71c0-9cbe-bdd28006944b	cbdb16c6-e3a9-543e-89bc-725038653457	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "-10"}]	2026-12-31 04:59:39.241107+00
42	01a2ab57-f9ca-7be2-b7cd-9b1ba6e5782f	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 04:59:39.241107+00
43	01a2ab57-fabc-71ba-b864-1a29b13f1b54	01a2ab57-f269-71c0-9cbe-bdd28006944b	cbdb16c6-e3a9-543e-89bc-725038653457	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "-10"}]	2026-12-31 05:01:39.483052+00
44	01a2ab57-fabc-71ba-b864-1a29b13f1b54	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 05:01:39.483052+00
45	01a2ab57-fae2-75b6-a8de-2c8091d4c51d	01a2ab57-f269-71c0-9cbe-bdd28006944b	19583777-c3df-5df1-a6ed-511cf0794256	points	grant	5	5	0	5	[{"lot": "01a2ab57-fae2-75a7-abf4-7d515cd11ab5", "amount": "5", "expires_at": "2026-12-31T06:01:39Z"}]	2026-12-31 05:01:39.520173+00
46	01a2ab57-fae2-75b6-a8de-2c8091d4c51d	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 05:01:39.520173+00
47	01a2ab57-fae4-7626-bd95-e53daa388cae	01a2ab57-f269-71c0-9cbe-bdd28006944b	19583777-c3df-5df1-a6ed-511cf0794256	points	grant	6	6	0	11	[{"lot": "01a2ab57-fae4-761d-8103-09de35e558fb", "amount": "6", "expires_at": "2027-01-20T05:01:39Z"}]	2026-12-31 05:01:39.524127+00
48	01a2ab57-fae4-7626-bd95-e53daa388cae	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 05:01:39.524127+00
49	01a2ab57-fb09-75ab-9439-634da348b4da	01a2ab57-f269-71c0-9cbe-bdd28006944b	19583777-c3df-5df1-a6ed-511cf0794256	points	expire	-5	-5	0	6	[{"lot": "01a2ab57-fae2-75a7-abf4-7d515cd11ab5", "amount": "-5", "expires_at": "2026-12-31T06:01:39Z"}]	2027-01-01 05:01:39.561052+00
50	01a2ab57-fb09-75ab-9439-634da348b4da	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	expire	5	5	0	\N	\N	2027-01-01 05:01:39.561052+00
51	01a2ab57-fb51-7ca1-a689-5269393ab224	01a2ab57-f269-71c0-9cbe-bdd28006944b	ad7051c7-7fb5-5d09-8d14-29456ef9d9d6	coins	grant	10	0	0	10	[{"lot": "01a2ab57-fb50-7896-adca-b409a8c53518", "amount": "10"}]	2027-01-01 05:01:39.626037+00
52	01a2ab57-fb51-7ca1-a689-5269393ab224	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 05:01:39.626037+00
53	01a2ab57-fb51-7cb4-b2e4-f4e9505eb6df	01a2ab57-f269-71c0-9cbe-bdd28006944b	716bd9de-7f1e-5192-ad99-fdcc4648be6d	coins	grant	10	0	0	10	[{"lot": "01a2ab57-fb50-78a4-a091-cfed8a1e86dc", "amount": "10"}]	2027-01-01 05:01:39.626037+00
54	01a2ab57-fb51-7cb4-b2e4-f4e9505eb6df	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 05:01:39.626037+00
55	01a2ab57-fb5d-791b-aa7f-9d9df248c923	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	grant	1	0	0	4535	[{"lot": "01a2ab57-fb5d-7902-ac9f-0c6995bed185", "amount": "1"}]	2027-01-01 05:01:39.645229+00
56	01a2ab57-fb5d-791b-aa7f-9d9df248c923	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 05:01:39.645229+00
57	01a2ab58-4f03-7f33-8615-2b854ef41788	01a2ab57-f269-71c0-9cbe-bdd28006944b	c033a42c-19ef-575a-b91d-4c7b1beedbfd	credit	grant	5	5	0	5	[{"lot": "01a2ab58-4f03-7f20-9210-975b185e4718", "amount": "5"}]	2027-01-01 05:02:01.058591+00
58	01a2ab58-4f03-7f33-8615-2b854ef41788	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 05:02:01.058591+00
59	01a2ab58-50a5-7a5d-9dfd-57edd86da9e8	01a2ab57-f269-71c0-9cbe-bdd28006944b	1544fb56-b951-5b8a-8593-26c860c0f80d	credit	grant	2	2	0	2	[{"lot": "01a2ab58-50a5-7a4a-a736-fd342f037e42", "amount": "2"}]	2027-01-01 05:02:01.47313+00
60	01a2ab58-50a5-7a5d-9dfd-57edd86da9e8	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 05:02:01.47313+00
61	01a2ab58-50b4-73bc-baff-d9d5c76b63b8	01a2ab57-f269-71c0-9cbe-bdd28006944b	1544fb56-b951-5b8a-8593-26c860c0f80d	credit	transfer	-2	-2	0	0	[{"lot": "01a2ab58-50a5-7a4a-a736-fd342f037e42", "amount": "-2"}]	2027-01-01 05:02:01.484205+00
62	01a2ab58-50b4-73bc-baff-d9d5c76b63b8	01a2ab57-f269-71c0-9cbe-bdd28006944b	c033a42c-19ef-575a-b91d-4c7b1beedbfd	credit	transfer	2	2	0	7	[{"lot": "01a2ab58-50a5-7a4a-a736-fd342f037e42", "amount": "2"}]	2027-01-01 05:02:01.484205+00
63	01a2ab58-50c5-71f1-9496-b2d86ca8efe5	01a2ab57-f269-71c0-9cbe-bdd28006944b	c9c2abc3-dcd7-5ec7-a883-58e64c689c69	coins	grant	2	0	0	2	[{"lot": "01a2ab58-50c5-71e3-8a91-d048f9611dc9", "amount": "2"}]	2027-01-01 05:02:01.507372+00
64	01a2ab58-50c5-71f1-9496-b2d86ca8efe5	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 05:02:01.507372+00
65	01a2ab58-50cf-7381-91cb-829d3659ba03	01a2ab57-f269-71c0-9cbe-bdd28006944b	c9c2abc3-dcd7-5ec7-a883-58e64c689c69	coins	expire	-2	0	0	0	[{"lot": "01a2ab58-50c5-71e3-8a91-d048f9611dc9", "amount": "-2", "expires_at": "2027-01-01T05:02:01.511071Z"}]	2027-01-01 05:02:01.511071+00
66	01a2ab58-50cf-7381-91cb-829d3659ba03	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	expire	2	0	0	\N	\N	2027-01-01 05:02:01.511071+00
67	01a2ab58-52ea-78d9-9d1e-dbb519ec9c27	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	spend	-500	0	0	4035	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "-500"}]	2027-01-01 05:02:02.054756+00
68	01a2ab58-52ea-78d9-9d1e-dbb519ec9c27	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	spend	500	0	0	\N	\N	2027-01-01 05:02:02.054756+00
69	01a2ab58-52ea-79eb-ac1a-08f0951ec176	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	2	2	0	4914	[{"lot": "01a2ab58-52ea-79e4-b6fe-d21c0fe3f234", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 05:02:02.054756+00
70	01a2ab58-52ea-79eb-ac1a-08f0951ec176	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 05:02:02.054756+00
71	01a2ab58-5442-70ab-b7d3-dd30da3732ed	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	spend	-500	0	0	3535	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "-500"}]	2027-01-01 05:03:02.398665+00
72	01a2ab58-5442-70ab-b7d3-dd30da3732ed	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	spend	500	0	0	\N	\N	2027-01-01 05:03:02.398665+00
73	01a2ab58-5442-71ba-989d-6f911f910a97	01a2ab57-f269-71c0-9cbe-bdd28006944b	32339662-9ab8-5120-8a8b-7b10c0161f24	points	earn	2	2	0	4916	[{"lot": "01a2ab58-5442-71b1-b11d-d95c95cff07f", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 05:03:02.398665+00
74	01a2ab58-5442-71ba-989d-6f911f910a97	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 05:03:02.398665+00
75	01a2ab58-5478-71f8-98e1-c2fb3c18bb44	01a2ab57-f269-71c0-9cbe-bdd28006944b	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	coins	grant	3	0	0	3538	[{"lot": "01a2ab58-5478-7158-b6a3-7b539df75dae", "amount": "3"}]	2027-01-01 05:03:02.454137+00
76	01a2ab58-5478-71f8-98e1-c2fb3c18bb44	01a2ab57-f269-71c0-9cbe-bdd28006944b	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 05:03:02.454137+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	\\x1d1b1ae7b4d0a5dfdfbd53793491ff3aadeb9c9e1db03338af8bb275eb55c5c6	2027-01-01 05:02:01.51927+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	1	01a2ab57-f272-733b-af1a-9999ac7faa31	program.changed	2	2026-12-25 03:56:37.353127+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	2	01a2ab57-f282-791f-9852-923154914817	customer.changed	9	2026-12-25 03:56:37.376101+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	3	01a2ab57-f292-7e81-8492-c70b4e067773	ledger.grant	\N	2026-12-25 03:56:37.392067+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	4	01a2ab57-f299-7a81-bd14-06d0f4c1bd38	ledger.grant	\N	2026-12-25 03:56:37.39979+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	5	01a2ab57-f29d-763a-a3ad-dfae7c1e6fd9	ledger.grant	\N	2026-12-25 03:56:37.403738+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	6	01a2ab57-f2a0-7320-b39e-d6f1046b64a8	ledger.grant	\N	2026-12-25 03:56:37.407282+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	7	01a2ab57-f343-7d5b-9be2-85b6dbadd9ae	price.set	11	2026-12-25 03:56:37.571869+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	8	01a2ab57-f485-7d3a-b3db-89d192744089	redemption.held	12	2026-12-25 03:57:37.892738+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	9	01a2ab57-f4a4-7c30-9dda-7dd24c2ad520	redemption.released	13	2026-12-25 03:57:37.92034+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	10	01a2ab57-f4c7-7b47-aa80-ff65b0319cbd	redemption.held	14	2026-12-25 03:57:37.958354+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	11	01a2ab57-f504-7cad-9601-dbd7ec5fe57d	redemption.released	15	2026-12-25 04:58:38.018858+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	12	01a2ab57-f57c-712f-9cf2-08fbcf188962	redemption.held	16	2026-12-25 04:58:38.138789+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	13	01a2ab57-f597-7c6b-9c53-005a70897f0a	redemption.captured	17	2026-12-25 04:58:38.165758+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	14	01a2ab57-f597-7c7c-93b2-7845837daec4	ledger.spend	\N	2026-12-25 04:58:38.165758+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	15	01a2ab57-f597-7da2-88a9-ed5275e814a3	ledger.earn	\N	2026-12-25 04:58:38.165758+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	16	01a2ab57-f5f2-7768-b375-7fd39f01856d	redemption.captured	18	2026-12-25 04:58:38.256994+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	17	01a2ab57-f5f2-777a-bf84-b52d8865305d	ledger.redeem	\N	2026-12-25 04:58:38.256994+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	18	01a2ab57-f5f2-7923-ba85-454fc9b38b56	ledger.earn	\N	2026-12-25 04:58:38.256994+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	19	01a2ab57-f639-7015-a3a9-b36ff1c0ec89	ledger.return	\N	2026-12-25 04:58:38.322498+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	20	01a2ab57-f63b-7336-b57c-ac621d68a226	ledger.issue	\N	2026-12-25 04:58:38.322498+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	21	01a2ab57-f63d-7c7e-a0bf-302eb4229ccd	ledger.take_back	\N	2026-12-25 04:58:38.322498+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	22	01a2ab57-f63d-7ce2-984c-3f2e543a3139	order.partially_refunded	19	2026-12-25 04:58:38.322498+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	23	01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	ledger.convert	\N	2026-12-25 04:58:38.405192+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	24	01a2ab57-f6c6-7f24-afcb-5bf6fca03a26	ledger.earn	\N	2026-12-25 04:58:38.4644+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	25	01a2ab57-f6f8-72d2-a709-2bba69da765d	ledger.take_back	\N	2026-12-25 04:58:38.513071+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	26	01a2ab57-f6f8-73f2-8ce4-a5d98184c046	order.partially_refunded	20	2026-12-25 04:58:38.513071+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	27	01a2ab57-f720-7cea-82e9-48fd5893a192	approval.requested	21	2026-12-25 04:58:38.554934+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	28	01a2ab57-f727-7729-a4db-3f81e04c980a	approval.approved	22	2026-12-25 04:58:38.564999+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	29	01a2ab57-f73b-72e1-8e08-40820721df36	order.partially_refunded	23	2026-12-25 04:58:38.585307+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	30	01a2ab57-f75f-704a-8a1c-4f6f076ee02a	approval.requested	24	2026-12-25 04:58:38.621499+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	31	01a2ab57-f766-75cd-b094-e295eeab9d72	approval.approved	25	2026-12-25 04:58:38.628529+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	32	01a2ab57-f777-7c5e-be6f-1d36f0eacad7	redemption.captured	26	2026-12-25 04:58:38.646032+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	33	01a2ab57-f777-7c7a-8a6b-ec6434a2ad56	ledger.redeem	\N	2026-12-25 04:58:38.646032+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	34	01a2ab57-f777-7d71-b2f0-0924df72b0b2	ledger.earn	\N	2026-12-25 04:58:38.646032+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	35	01a2ab57-f78d-7367-8a2d-8921e885549a	approval.requested	27	2026-12-25 04:58:38.668829+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	36	01a2ab57-f792-74d2-bf59-499ebbda8a65	approval.approved	28	2026-12-25 04:58:38.671962+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	37	01a2ab57-f7a3-740b-83b5-82beb618cb8e	ledger.adjust	\N	2026-12-25 04:58:38.690537+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	38	01a2ab57-f7a3-7455-bb04-3d55ef115646	adjustment.posted	29	2026-12-25 04:58:38.690537+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	39	01a2ab57-f7b9-79dd-9823-b37e0ea9dd9a	approval.requested	30	2026-12-25 04:58:38.710618+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	40	01a2ab57-f7bc-7bac-bc71-d14f892d5721	approval.rejected	31	2026-12-25 04:58:38.715553+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	41	01a2ab57-f7ec-7bfa-ba33-a4775beb31a8	approval.requested	32	2026-12-25 04:58:38.763775+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	42	01a2ab57-f7f1-7ac1-9b68-2b8d96eb5bfa	approval.rejected	33	2026-12-25 04:58:38.768761+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	43	01a2ab57-f817-7d53-bba0-5028e77ae701	approval.requested	34	2026-12-25 04:58:38.807369+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	44	01a2ab57-f81b-7c1f-b07f-e879ab0840ba	approval.rejected	35	2026-12-25 04:58:38.810677+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	45	01a2ab57-f841-7bf2-ba90-a5576852fae4	approval.requested	36	2026-12-25 04:58:38.849121+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	46	01a2ab57-f844-7df2-97ff-1c9d3a1528f5	approval.approved	37	2026-12-25 04:58:38.851775+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	47	01a2ab57-f858-7231-846d-cce0f955a68d	ledger.adjust	\N	2026-12-25 04:58:38.871567+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	48	01a2ab57-f858-728e-a56c-36de5352baa2	adjustment.posted	38	2026-12-25 04:58:38.871567+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	49	01a2ab57-f884-7cc7-ae57-e18fe197c108	approval.requested	39	2026-12-25 04:58:38.913744+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	50	01a2ab57-f8ba-78a9-a8e5-70b41e42c034	approval.expired	41	2026-12-31 04:59:38.969551+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	51	01a2ab57-f922-7721-b49b-d2a43b418685	approval.requested	42	2026-12-31 04:59:39.068312+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	52	01a2ab57-f923-7567-b554-5111e78984e4	withdrawal.pending	43	2026-12-31 04:59:39.068312+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	53	01a2ab57-f92a-76ea-9639-1b03e712c318	approval.rejected	44	2026-12-31 04:59:39.079961+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	54	01a2ab57-f936-7ea2-be08-290ef1abbf43	withdrawal.rejected	45	2026-12-31 04:59:39.094085+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	55	01a2ab57-f965-7183-a9b8-80684c3c9503	approval.requested	46	2026-12-31 04:59:39.134597+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	56	01a2ab57-f965-7ed1-a0c4-a554d67ba38f	withdrawal.pending	47	2026-12-31 04:59:39.134597+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	57	01a2ab57-f96a-7de5-bd73-9f59163d9a0f	approval.approved	48	2026-12-31 04:59:39.145159+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	58	01a2ab57-f977-747a-bb87-468532ad3f20	withdrawal.approved	49	2026-12-31 04:59:39.158741+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	59	01a2ab57-f981-71d5-b086-ae228a7a0653	withdrawal.paid	50	2026-12-31 04:59:39.166984+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	60	01a2ab57-f982-75f3-ae8f-5457e7c1e43b	ledger.withdraw	\N	2026-12-31 04:59:39.166984+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	61	01a2ab57-f9a5-7ae1-a8ba-dfa4f6aa9a9b	withdrawal.pending	52	2026-12-31 04:59:39.200738+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	62	01a2ab57-f9b0-744b-a24a-a09ead65c4c9	withdrawal.approved	53	2026-12-31 04:59:39.200738+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	63	01a2ab57-f9b8-7933-9b56-ca9406d420c0	withdrawal.paying	54	2026-12-31 04:59:39.219577+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	64	01a2ab57-f9c9-78b3-8d0e-b4aa9e424883	withdrawal.paid	55	2026-12-31 04:59:39.241107+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	65	01a2ab57-f9ca-7be2-b7cd-9b1ba6e5782f	ledger.withdraw	\N	2026-12-31 04:59:39.241107+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	66	01a2ab57-f9f0-7bb7-a7d0-492a861eef68	withdrawal.pending	56	2026-12-31 04:59:39.27199+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	67	01a2ab57-f9f2-7373-af23-e1137b678b14	withdrawal.approved	57	2026-12-31 04:59:39.27199+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	68	01a2ab57-f9f5-7d9d-968a-612051bb8813	withdrawal.paying	58	2026-12-31 04:59:39.284277+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	69	01a2ab57-fa01-7060-a8ff-b8365b5dd47b	withdrawal.failed	59	2026-12-31 04:59:39.296779+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	70	01a2ab57-fa30-7113-b840-4136c2090b00	withdrawal.pending	60	2026-12-31 04:59:39.338083+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	71	01a2ab57-fa31-720d-931b-72908cf2464c	withdrawal.approved	61	2026-12-31 04:59:39.338083+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	72	01a2ab57-fa35-7db2-89b5-d8ce5bb21639	withdrawal.paying	62	2026-12-31 04:59:39.346639+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	73	01a2ab57-fabb-7424-b463-4c9fb338d632	withdrawal.paid	63	2026-12-31 05:01:39.483052+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	74	01a2ab57-fabc-71ba-b864-1a29b13f1b54	ledger.withdraw	\N	2026-12-31 05:01:39.483052+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	75	01a2ab57-fae2-75b6-a8de-2c8091d4c51d	ledger.grant	\N	2026-12-31 05:01:39.520173+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	76	01a2ab57-fae4-7626-bd95-e53daa388cae	ledger.grant	\N	2026-12-31 05:01:39.524127+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	77	01a2ab57-fb09-75ab-9439-634da348b4da	ledger.expire	\N	2027-01-01 05:01:39.561052+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	78	01a2ab57-fb21-7392-bccb-d2f36c4fbb54	expiry.ran	64	2027-01-01 05:01:39.584694+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	79	01a2ab57-fb51-7ca1-a689-5269393ab224	ledger.grant	\N	2027-01-01 05:01:39.626037+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	80	01a2ab57-fb51-7cb4-b2e4-f4e9505eb6df	ledger.grant	\N	2027-01-01 05:01:39.626037+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	81	01a2ab57-fb51-7cf3-bb43-b755e6973361	import.completed	66	2027-01-01 05:01:39.626037+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	82	01a2ab57-fb5d-791b-aa7f-9d9df248c923	ledger.grant	\N	2027-01-01 05:01:39.645229+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2ab57-fae5-7c28-91e6-89492fa2ea5d	01a2ab57-f269-71c0-9cbe-bdd28006944b	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	bob	6	1	1	0	2027-01-01 05:01:39.534768+00	2027-01-01 05:01:39.584694+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 03:56:33.173247
2	1	t	2026-12-25 03:56:33.18258
3	2	t	2026-12-25 03:56:33.224561
4	3	t	2026-12-25 03:56:33.251371
5	4	t	2026-12-25 03:56:33.26526
6	5	t	2026-12-25 03:56:33.271094
7	6	t	2026-12-25 03:56:33.282122
8	7	t	2026-12-25 03:56:33.294141
9	8	t	2026-12-25 03:56:33.301269
10	9	t	2026-12-25 03:56:33.302108
11	10	t	2026-12-25 03:56:33.304133
12	11	t	2026-12-25 03:56:33.307141
13	12	t	2026-12-25 03:56:33.315373
14	13	t	2026-12-25 03:56:33.323166
15	14	t	2026-12-25 03:56:33.335317
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2ab57-f34b-7712-88fd-344c3b3ea673	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2026-12-25 04:26:37.595931+00	2026-12-25 03:56:37.599686+00	2026-12-25 03:56:37.614896+00
01a2ab57-f383-7de2-b485-13b4656282cf	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2026-12-25 04:26:37.649548+00	2026-12-25 03:56:37.651798+00	2026-12-25 03:56:37.667594+00
01a2ab57-f3c2-7194-8313-20bef397f933	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2026-12-25 04:26:37.709123+00	2026-12-25 03:56:37.711348+00	2026-12-25 03:57:37.765713+00
01a2ab57-f472-723b-86db-6ee098aa8f33	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2026-12-25 04:27:37.884088+00	2026-12-25 03:57:37.886133+00	2026-12-25 03:57:37.92034+00
01a2ab57-f4b3-7c16-b4ba-36c5296cbacf	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	timed_out	2026-12-25 04:27:37.949716+00	2026-12-25 03:57:37.951891+00	2026-12-25 04:58:38.018858+00
01a2ab57-f568-7a75-8b2b-d1bea436e1a6	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	captured	2026-12-25 05:28:38.129845+00	2026-12-25 04:58:38.132396+00	2026-12-25 04:58:38.165758+00
01a2ab57-f5c6-7e19-9248-6bda84a2b287	32339662-9ab8-5120-8a8b-7b10c0161f24	30	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 04:58:38.217159+00	2026-12-25 04:58:38.222955+00
01a2ab57-f5ec-7f22-8b9a-01268dba0813	32339662-9ab8-5120-8a8b-7b10c0161f24	30	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 04:58:38.254176+00	2026-12-25 04:58:38.256994+00
01a2ab57-f648-75e1-9a56-4f2a5bde95f9	32339662-9ab8-5120-8a8b-7b10c0161f24	10	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 04:58:38.35495+00	2026-12-25 04:58:38.365496+00
01a2ab57-f670-7b51-9443-98f4fe1ef0e7	32339662-9ab8-5120-8a8b-7b10c0161f24	10	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 04:58:38.396165+00	2026-12-25 04:58:38.405192+00
01a2ab57-f75b-7efe-8d70-0eb9504ad91d	32339662-9ab8-5120-8a8b-7b10c0161f24	80	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 04:58:38.621499+00	2026-12-25 04:58:38.646032+00
01a2ab57-f7ea-7aca-b0bc-1e4f0dcc54a3	32339662-9ab8-5120-8a8b-7b10c0161f24	80	[{"lot": "01a2ab57-f292-7e72-bd53-c21b5142689e", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 04:58:38.763775+00	2026-12-25 04:58:38.786803+00
01a2ab57-f913-7deb-b96a-1ef8711c9645	c3435582-e5f6-56d7-9793-224a2cd45087	10	[{"lot": "01a2ab57-f29d-7625-8339-c10292a4fef7", "amount": "10"}]	released	\N	2026-12-31 04:59:39.068312+00	2026-12-31 04:59:39.094085+00
01a2ab57-f959-744a-a985-77f4c8f2f872	c3435582-e5f6-56d7-9793-224a2cd45087	10	[{"lot": "01a2ab57-f29d-7625-8339-c10292a4fef7", "amount": "10"}]	captured	\N	2026-12-31 04:59:39.134597+00	2026-12-31 04:59:39.166984+00
01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	cbdb16c6-e3a9-543e-89bc-725038653457	10	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "10"}]	captured	\N	2026-12-31 04:59:39.200738+00	2026-12-31 04:59:39.241107+00
01a2ab57-f9e2-7428-b6db-4bc505669721	cbdb16c6-e3a9-543e-89bc-725038653457	10	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "10"}]	released	\N	2026-12-31 04:59:39.27199+00	2026-12-31 04:59:39.296779+00
01a2ab57-fa24-7c78-9eb9-c1f00dab8782	cbdb16c6-e3a9-543e-89bc-725038653457	10	[{"lot": "01a2ab57-f2a0-7313-8ce4-fa26838c2abf", "amount": "10"}]	captured	\N	2026-12-31 04:59:39.338083+00	2026-12-31 05:01:39.483052+00
01a2ab58-50ee-7b9b-a4ba-36acbf1e14b7	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2027-01-01 05:32:01.577186+00	2027-01-01 05:02:01.579445+00	2027-01-01 05:02:01.636254+00
01a2ab58-515f-7d84-8c9e-8b7b38fea731	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	released	2027-01-01 05:32:01.693378+00	2027-01-01 05:02:01.695894+00	2027-01-01 05:02:01.833529+00
01a2ab58-5232-7623-94e8-424cbaea1c2c	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	captured	\N	2027-01-01 05:02:01.907636+00	2027-01-01 05:02:02.054756+00
01a2ab58-5329-746b-9bc3-edb9a4aff5e7	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	500	[{"lot": "01a2ab57-f299-7a74-ab53-709533308662", "amount": "500"}]	captured	\N	2027-01-01 05:02:02.15549+00	2027-01-01 05:03:02.398665+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	cart "k"	\\x8d56222504d10806946ee287e04296ccadc8d2962f23813b94fff76766a43d04	\N	01a2ab57-f57f-78ba-b932-ec9a9b6ee1cf	2026-12-25 04:58:38.143569+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2ab57-f5df-7e8a-bc16-f875f95312e1	2026-12-25 04:58:38.239949+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2ab57-f6af-7e3c-8f80-86055957ac59	2026-12-25 04:58:38.447928+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2ab57-f6c0-762d-a7d0-1e697f186723	2026-12-25 04:58:38.4644+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2ab57-f6ca-78e1-be5c-2e3fa0fb9e39	2026-12-25 04:58:38.474577+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2ab57-f706-7e85-9f6f-69c4589efe06	2026-12-25 04:58:38.534948+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2ab57-f74c-79f9-9ba0-36b369c4e0f2	2026-12-25 04:58:38.604649+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2ab57-f7dc-78ec-a621-ea431555c3b5	2026-12-25 04:58:38.748581+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 05:02:01.484205+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2ab58-52d1-74b2-9fa2-1e2a8872c083	2027-01-01 05:02:02.033303+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2ab58-5420-7dd0-9775-0d364ec86b4b	2027-01-01 05:03:02.3689+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2ab58-5478-71f8-98e1-c2fb3c18bb44", "rate": null, "type": "grant", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T05:03:02.454137Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 05:03:02.454137+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence) FROM stdin;
01a2ab57-fb36-7e6d-acb4-71ace1514886	01a2ab57-f269-71c0-9cbe-bdd28006944b	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	1	2027-01-01 05:01:39.606966+00	2027-01-01 05:01:39.636174+00	2027-01-01 05:01:39.626037+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at) FROM stdin;
01a2ab58-5098-755e-b3c4-01ad272617c9	01a2ab57-f269-71c0-9cbe-bdd28006944b	sign_in	cy	\N	0			key:01a2ab57-f27b-7c21-87f3-536985dbb7a9	2027-01-01 05:02:01.461049+00	2027-01-08 05:02:01.461049+00	2027-01-01 05:02:01.468222+00
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2ab58-52ea-79e4-b6fe-d21c0fe3f234	32339662-9ab8-5120-8a8b-7b10c0161f24	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 05:02:02.054756+00
01a2ab57-f299-7a74-ab53-709533308662	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	5000	3500	0	0	\N	\N	f	2026-12-25 03:56:37.39979+00
01a2ab58-5442-71b1-b11d-d95c95cff07f	32339662-9ab8-5120-8a8b-7b10c0161f24	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 05:03:02.398665+00
01a2ab58-5478-7158-b6a3-7b539df75dae	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	3	3	0	0	\N	\N	f	2027-01-01 05:03:02.454137+00
01a2ab57-f597-7d9a-8d14-019291d9bb73	32339662-9ab8-5120-8a8b-7b10c0161f24	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 04:58:38.165758+00
01a2ab57-f63b-7329-a193-96be907042a4	4aa17cf8-392f-54ef-b5cf-97aabb71f052	28	28	0	0	\N	\N	f	2026-12-25 04:58:38.322498+00
01a2ab57-f5f2-791e-a20c-c3f8496c4d9a	32339662-9ab8-5120-8a8b-7b10c0161f24	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 04:58:38.256994+00
01a2ab57-f687-7cda-bf7d-5f00373e70fd	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	20	20	0	0	\N	\N	f	2026-12-25 04:58:38.405192+00
01a2ab57-f6c6-7f1a-a07c-abf22788faa6	32339662-9ab8-5120-8a8b-7b10c0161f24	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 04:58:38.4644+00
01a2ab57-f777-7d69-972d-337481fcc779	32339662-9ab8-5120-8a8b-7b10c0161f24	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 04:58:38.646032+00
01a2ab57-f7a3-73f4-a4ef-0c5e02dae013	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	7	7	0	0	\N	\N	f	2026-12-25 04:58:38.690537+00
01a2ab57-f292-7e72-bd53-c21b5142689e	32339662-9ab8-5120-8a8b-7b10c0161f24	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 03:56:37.392067+00
01a2ab57-f858-721e-83c1-40e6e3e2e748	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	7	7	0	0	\N	\N	f	2026-12-25 04:58:38.871567+00
01a2ab57-f29d-7625-8339-c10292a4fef7	c3435582-e5f6-56d7-9793-224a2cd45087	5000	4990	0	0	\N	\N	f	2026-12-25 03:56:37.403738+00
01a2ab57-f2a0-7313-8ce4-fa26838c2abf	cbdb16c6-e3a9-543e-89bc-725038653457	5000	4980	0	0	\N	\N	f	2026-12-25 03:56:37.407282+00
01a2ab57-fae2-75a7-abf4-7d515cd11ab5	19583777-c3df-5df1-a6ed-511cf0794256	5	0	0	5	2026-12-31 06:01:39+00	\N	f	2026-12-31 05:01:39.520173+00
01a2ab57-fae4-761d-8103-09de35e558fb	19583777-c3df-5df1-a6ed-511cf0794256	6	6	0	0	2027-01-20 05:01:39+00	\N	t	2026-12-31 05:01:39.524127+00
01a2ab57-fb50-7896-adca-b409a8c53518	ad7051c7-7fb5-5d09-8d14-29456ef9d9d6	10	10	0	0	\N	\N	f	2027-01-01 05:01:39.626037+00
01a2ab57-fb50-78a4-a091-cfed8a1e86dc	716bd9de-7f1e-5192-ad99-fdcc4648be6d	10	10	0	0	\N	\N	f	2027-01-01 05:01:39.626037+00
01a2ab57-fb5d-7902-ac9f-0c6995bed185	7a8aa2d9-7b6d-5434-a1b9-e88d54bd76e3	1	1	0	0	\N	\N	f	2027-01-01 05:01:39.645229+00
01a2ab58-4f03-7f20-9210-975b185e4718	c033a42c-19ef-575a-b91d-4c7b1beedbfd	5	5	0	0	\N	\N	f	2027-01-01 05:02:01.058591+00
01a2ab58-50a5-7a4a-a736-fd342f037e42	c033a42c-19ef-575a-b91d-4c7b1beedbfd	2	2	0	0	\N	\N	f	2027-01-01 05:02:01.47313+00
01a2ab58-50c5-71e3-8a91-d048f9611dc9	c9c2abc3-dcd7-5ec7-a883-58e64c689c69	2	0	0	2	2027-01-01 05:02:01.511071+00	\N	f	2027-01-01 05:02:01.507372+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2ab58-4f04-7043-b5b9-07674ae034aa	01a2ab57-f269-71c0-9cbe-bdd28006944b	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 05:02:01.058591+00	2027-01-01 05:02:01.432265+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2ab58-5232-7623-94e8-424cbaea1c2c	01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	COINS-L3FOKL	promo_COINS-L3FOKL	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 05:02:01.910958+00	0	\N
01a2ab58-515f-7d84-8c9e-8b7b38fea731	01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	COINS-M6V5OJ	promo_COINS-M6V5OJ	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 05:02:01.699345+00	0	\N
01a2ab58-50ee-7b9b-a4ba-36acbf1e14b7	01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	COINS-5CPYAW	promo_COINS-5CPYAW	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 05:02:01.583488+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	http://127.0.0.1:44399	pk_fedcba9876543210	\\xfeee33d84ba86f6d8c83be56d299450e9fd6d3eb03772dacdf2ffb3665fe6326833d6866b5eebac7d96a517364a0a0	2027-01-01 05:02:01.545921+00	2027-01-01 05:02:01.545888+00	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2ab57-f597-7df6-8641-52e0de5234ed	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	2	5002	order_8577606f1f1156839c4aace3bd1b76a6	\N	2026-12-25 04:58:38.165758+00	\N
01a2ab57-f5f2-7948-b915-f79c3dfb9f34	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	10	4982	o	\N	2026-12-25 04:58:38.256994+00	\N
01a2ab57-f639-7146-8cd3-c2a49e4a6039	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	refunded	points	12	4994	o	\N	2026-12-25 04:58:38.322498+00	\N
01a2ab57-f63b-73c7-90cc-10c6cf068617	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	refunded	credit	28	28	o	\N	2026-12-25 04:58:38.322498+00	\N
01a2ab57-f63d-7cbe-897b-8a5874b23dd1	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	taken_back	points	4	4990	o	\N	2026-12-25 04:58:38.322498+00	\N
01a2ab57-f6c7-7052-8a7e-3649ba0f6e81	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	3	4983	lines	\N	2026-12-25 04:58:38.4644+00	\N
01a2ab57-f6f8-73bf-91da-22627addf721	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	taken_back	points	1	4982	lines	\N	2026-12-25 04:58:38.513071+00	\N
01a2ab57-f777-7d99-b9e1-5e2dce9a1360	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	10	4912	approve	\N	2026-12-25 04:58:38.646032+00	\N
01a2ab57-f938-74b8-be54-2a73c27e131b	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	withdrawal_returned	diamond	10	5000	01a2ab57-f913-7deb-b96a-1ef8711c9645	\N	2026-12-31 04:59:39.094085+00	\N
01a2ab57-f982-763f-89ab-6d6d690f8517	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	withdrawal_paid	diamond	10	4990	01a2ab57-f959-744a-a985-77f4c8f2f872	\N	2026-12-31 04:59:39.166984+00	\N
01a2ab57-f9ca-7c99-9eea-ac6de458666a	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	withdrawal_paid	ruby	10	4990	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	\N	2026-12-31 04:59:39.241107+00	\N
01a2ab57-fa02-7186-9602-2585bc3a763b	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	withdrawal_returned	ruby	10	4990	01a2ab57-f9e2-7428-b6db-4bc505669721	\N	2026-12-31 04:59:39.296779+00	\N
01a2ab57-fabc-7200-a870-4dfda526669a	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	withdrawal_paid	ruby	10	4980	01a2ab57-fa24-7c78-9eb9-c1f00dab8782	\N	2026-12-31 05:01:39.483052+00	\N
01a2ab57-fb0c-75b7-b1b2-3c4042ea477b	01a2ab57-f269-71c0-9cbe-bdd28006944b	bob	expiring	points	6	\N		2027-01-20 05:01:39+00	2027-01-01 05:01:39.562808+00	\N
01a2ab58-52ea-7a17-a48e-a67f3d3b8629	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	2	4914	order_m	\N	2027-01-01 05:02:02.054756+00	\N
01a2ab58-5442-71fb-b1a7-f71961da6aac	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 05:03:02.398665+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	c0000	coins	01a2ab57-fb36-7e6d-acb4-71ace1514886	10
01a2ab57-f269-71c0-9cbe-bdd28006944b	c0001	coins	01a2ab57-fb36-7e6d-acb4-71ace1514886	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2ab57-f568-7a75-8b2b-d1bea436e1a6	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab57-f568-7a75-8b2b-d1bea436e1a6"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T03:56:37.574783Z", "promotions": [{"id": "01a2ab57-f568-7a75-8b2b-d1bea436e1a6", "code": "COINS-YQVZGW", "value": "20"}], "updated_at": "2026-12-25T03:56:37.574783Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab57-f568-7a75-8b2b-d1bea436e1a6", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T05:28:38.129845Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 04:58:38.120681+00	2026-12-25 04:58:38.138789+00	\N
01a2ab57-f504-7cbb-953c-cbe8c3dd77df	01a2ab57-f269-71c0-9cbe-bdd28006944b	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab57-f4b3-7c16-b4ba-36c5296cbacf", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T04:27:37.949716Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T03:56:37.574783Z", "promotions": [], "updated_at": "2026-12-25T03:56:37.574783Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 04:58:38.018858+00	2026-12-25 04:58:38.03038+00	\N
01a2ab57-f383-7de2-b485-13b4656282cf	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:56:37.635907+00	2026-12-25 03:56:37.685259+00	\N
01a2ab57-f3c2-7194-8313-20bef397f933	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:56:37.698099+00	2026-12-25 04:58:38.196933+00	2026-12-25 03:57:37.741101+00
01a2ab57-f4b3-7c16-b4ba-36c5296cbacf	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab57-f4b3-7c16-b4ba-36c5296cbacf"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T03:56:37.574783Z", "promotions": [{"id": "01a2ab57-f4b3-7c16-b4ba-36c5296cbacf", "code": "COINS-CQZO4T", "value": "20"}], "updated_at": "2026-12-25T03:56:37.574783Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab57-f4b3-7c16-b4ba-36c5296cbacf", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T04:27:37.949716Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 03:57:37.939789+00	2026-12-25 03:57:37.958354+00	\N
01a2ab57-f34b-7712-88fd-344c3b3ea673	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:56:37.57946+00	2026-12-25 03:56:37.620625+00	\N
01a2ab57-f472-723b-86db-6ee098aa8f33	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab57-f472-723b-86db-6ee098aa8f33"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T03:56:37.574783Z", "promotions": [{"id": "01a2ab57-f472-723b-86db-6ee098aa8f33", "code": "COINS-KLERS2", "value": "20"}], "updated_at": "2026-12-25T03:56:37.574783Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab57-f472-723b-86db-6ee098aa8f33", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T04:27:37.884088Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 03:57:37.874143+00	2026-12-25 03:57:37.892738+00	\N
01a2ab57-f494-7dd3-be15-c22aa482413c	01a2ab57-f269-71c0-9cbe-bdd28006944b	RedemptionRelease	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab57-f472-723b-86db-6ee098aa8f33", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T04:27:37.884088Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T03:56:37.574783Z", "promotions": [], "updated_at": "2026-12-25T03:56:37.574783Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 03:57:37.908902+00	2026-12-25 03:57:37.927296+00	\N
01a2ab57-f57f-78ba-b932-ec9a9b6ee1cf	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	k	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"id": "order_8577606f1f1156839c4aace3bd1b76a6", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_8577606f1f1156839c4aace3bd1b76a6", "tax": "0", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T04:58:38.165758Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab57-f590-7d07-a1e2-9f6c765afec0", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.143569Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.143569+00	2026-12-25 04:58:38.165758+00	\N
01a2ab57-f5b3-7703-980a-cc2827456a82	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	o	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 04:58:38.195455+00	2026-12-25 04:58:38.228986+00	\N
01a2ab57-f670-7b51-9443-98f4fe1ef0e7	01a2ab57-f269-71c0-9cbe-bdd28006944b	Conversion	ana	points>coins	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2ab57-f670-7b51-9443-98f4fe1ef0e7", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T04:58:38.396165Z", "customer_id": "ana", "transaction_id": "01a2ab57-f687-7d9a-be30-ebc0ad72f4d9", "program_version": 1}	\N	2026-12-25 04:58:38.384737+00	2026-12-25 04:58:38.405192+00	\N
01a2ab57-f5df-7e8a-bc16-f875f95312e1	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	o	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.256994Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ab57-f5ec-7f22-8b9a-01268dba0813", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2ab57-f5ec-7f32-a204-4be486fb320c", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.239949Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.239949+00	2026-12-25 04:58:38.256994+00	\N
01a2ab57-f697-73c7-91e7-946091f0e24e	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	bob	refused	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 04:58:38.423243+00	2026-12-25 04:58:38.437918+00	\N
01a2ab57-f648-75e1-9a56-4f2a5bde95f9	01a2ab57-f269-71c0-9cbe-bdd28006944b	Conversion	ana	points>coins	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 04:58:38.344381+00	2026-12-25 04:58:38.370447+00	\N
01a2ab57-f608-7075-8670-c6f1f3d7c9d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	Refund	ana	o	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 04:58:38.280026+00	2026-12-25 04:58:38.295931+00	\N
01a2ab57-f625-7c26-8aa0-264f7dd6bc43	01a2ab57-f269-71c0-9cbe-bdd28006944b	Refund	ana	o	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2ab57-f625-7c26-8aa0-264f7dd6bc43", "to": "store_credit", "debt": {}, "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T04:58:38.256994Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2ab57-f5ec-7f22-8b9a-01268dba0813", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2ab57-f5ec-7f32-a204-4be486fb320c", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T04:58:38.239949Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T04:58:38.322498Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 04:58:38.309793+00	2026-12-25 04:58:38.322498+00	\N
01a2ab57-f86b-728d-a7ca-198ddbefcabc	01a2ab57-f269-71c0-9cbe-bdd28006944b	AdjustmentApproval	ana		{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2ab57-f884-7ca7-9f78-c05450b6e427"}	{"code": "approval_expired", "figures": {"approval_id": "01a2ab57-f884-7ca7-9f78-c05450b6e427"}}	2026-12-25 04:58:38.891164+00	2026-12-31 04:59:38.971666+00	2026-12-31 04:59:38.95002+00
01a2ab57-f6af-7e3c-8f80-86055957ac59	01a2ab57-f269-71c0-9cbe-bdd28006944b	OrderBatch			{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.4644Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ab57-f6c3-7afd-9b64-0bcf1efb40ac", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.4644Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.474577Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab57-f6cc-70a2-90be-9b678971db0d", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.474577Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 04:58:38.447928+00	2026-12-25 04:58:38.478527+00	\N
01a2ab57-f6c0-762d-a7d0-1e697f186723	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	lines	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.4644Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ab57-f6c3-7afd-9b64-0bcf1efb40ac", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.4644Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.4644+00	2026-12-25 04:58:38.4644+00	\N
01a2ab57-f6ca-78e1-be5c-2e3fa0fb9e39	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout		guest	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.474577Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab57-f6cc-70a2-90be-9b678971db0d", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.474577Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.474577+00	2026-12-25 04:58:38.474577+00	\N
01a2ab57-f6e4-7184-9953-5d71a983d4c8	01a2ab57-f269-71c0-9cbe-bdd28006944b	Refund	ana	lines	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2ab57-f6e4-7184-9953-5d71a983d4c8", "to": "original", "debt": {}, "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T04:58:38.4644Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2ab57-f6c3-7afd-9b64-0bcf1efb40ac", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T04:58:38.4644Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T04:58:38.513071Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 04:58:38.500094+00	2026-12-25 04:58:38.513071+00	\N
01a2ab57-f706-7e85-9f6f-69c4589efe06	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout		large	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.544855Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab57-f70e-70c3-a3c4-516272a95707", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.534948Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.534948+00	2026-12-25 04:58:38.544855+00	\N
01a2ab57-f713-7cd8-af2b-04cdb09d158a	01a2ab57-f269-71c0-9cbe-bdd28006944b	Refund		large	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2ab57-f713-7cd8-af2b-04cdb09d158a", "to": "original", "debt": {}, "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T04:58:38.544855Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab57-f70e-70c3-a3c4-516272a95707", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T04:58:38.534948Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T04:58:38.585307Z", "approval_id": "01a2ab57-f720-7cc1-921f-70e06d7f806f", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 04:58:38.547839+00	2026-12-25 04:58:38.585307+00	\N
01a2ab57-f7af-7a07-b9ca-e8ae24ef7ca4	01a2ab57-f269-71c0-9cbe-bdd28006944b	Refund		large	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2ab57-f7b9-79b9-98b4-15ea038cb5d3"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab57-f7b9-79b9-98b4-15ea038cb5d3"}}	2026-12-25 04:58:38.703653+00	2026-12-25 04:58:38.735428+00	\N
01a2ab57-f74c-79f9-9ba0-36b369c4e0f2	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	approve	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T04:58:38.646032Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ab57-f75b-7efe-8d70-0eb9504ad91d", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ab57-f75c-7047-b258-5657f87ccef1", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.604649Z", "surcharges": "0", "approval_id": "01a2ab57-f75f-7035-9a51-005e4c5bf4ce", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 04:58:38.604649+00	2026-12-25 04:58:38.646032+00	\N
01a2ab57-f784-7929-9fa1-e0be82a44437	01a2ab57-f269-71c0-9cbe-bdd28006944b	AdjustmentApproval	ana		{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2ab57-f78d-7353-8238-321ab966d8b8", "transaction": {"id": "01a2ab57-f7a3-740b-83b5-82beb618cb8e", "rate": null, "type": "adjust", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T04:58:38.690537Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 04:58:38.660596+00	2026-12-25 04:58:38.690537+00	\N
01a2ab57-f7dc-78ec-a621-ea431555c3b5	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	reject	{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab57-f7ea-7aca-b0bc-1e4f0dcc54a3", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ab57-f7ea-7b64-b307-47012a95a3e6", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T04:58:38.748581Z", "surcharges": "0", "approval_id": "01a2ab57-f7ec-7be4-ad64-768155ea0ee8", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab57-f7ec-7be4-ad64-768155ea0ee8"}}	2026-12-25 04:58:38.748581+00	2026-12-25 04:58:38.790401+00	\N
01a2ab57-f811-771a-a0f7-2bb0bd0f17b4	01a2ab57-f269-71c0-9cbe-bdd28006944b	AdjustmentApproval	ana		{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2ab57-f817-7d3f-b221-82ca46de06f5"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab57-f817-7d3f-b221-82ca46de06f5"}}	2026-12-25 04:58:38.801462+00	2026-12-25 04:58:38.830017+00	\N
01a2ab57-f83a-73b8-8789-f5b2cf486c9c	01a2ab57-f269-71c0-9cbe-bdd28006944b	AdjustmentApproval	ana		{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2ab57-f841-7bdf-b32c-8cefa59728b9", "transaction": {"id": "01a2ab57-f858-7231-846d-cce0f955a68d", "rate": null, "type": "adjust", "actor": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T04:58:38.871567Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 04:58:38.842241+00	2026-12-25 04:58:38.871567+00	\N
01a2ab57-f913-7deb-b96a-1ef8711c9645	01a2ab57-f269-71c0-9cbe-bdd28006944b	Withdrawal	ana		{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "sjWvzfzUDgP+BV5xscMVpGLtg+CqPsGyS9QPfjaIXC6BH68H9Ct7T79Im7FtdRVaKN5sVRLDpEAPTN7yvl56q9kvR1To8EY+Ad1a7nQgWhOeLnZhBKba3resSE11hc7q3JsbgpO+j9JSQbTwu4ZFS7Y="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab57-f913-7deb-b96a-1ef8711c9645", "log": [{"at": "2026-12-31T04:59:39.068312Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T04:59:39.068312Z", "updated_at": "2026-12-31T04:59:39.07564Z", "approval_id": "01a2ab57-f922-7710-86d0-eec86930a249", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 04:59:39.05991+00	2026-12-31 04:59:39.119986+00	\N
01a2ab57-f959-744a-a985-77f4c8f2f872	01a2ab57-f269-71c0-9cbe-bdd28006944b	Withdrawal	ana		{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "g46WDNTPzr0IOcJORRO7/m9vxCKZjApzBwgDLC55/g27v58R2tz45T6nERUQKl+jfEQJCcu8TZTdCgcs3Q6zcqaAPq0/lvseGAa5bqfaZmtyYMbDrvZT9MqaJADcAr3Fhedzk3cYNHq1tN92IfZBRLw="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2ab57-f959-744a-a985-77f4c8f2f872", "log": [{"at": "2026-12-31T04:59:39.134597Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T04:59:39.134597Z", "updated_at": "2026-12-31T04:59:39.142024Z", "approval_id": "01a2ab57-f965-7169-9e95-7c76aa458b87", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 04:59:39.129279+00	2026-12-31 04:59:39.181658+00	\N
01a2ab57-fa24-7c78-9eb9-c1f00dab8782	01a2ab57-f269-71c0-9cbe-bdd28006944b	Withdrawal	ana		{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "bD0n66wi3sQsxpC1/QkzvLCu7+nCrtDJmTxTk0/myG+ZN7UTU1z00/FSvSDpc7JEyW27SAW5NYAp9EKPEJT+YlHXmnuAGcbo9u2ZhF4HVSJubGrYLIlRp9XMofzP0cPJDmet/vmX4Fu4c5vv8rIH08w="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab57-fa24-7c78-9eb9-c1f00dab8782", "log": [{"at": "2026-12-31T04:59:39.338083Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.338083Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T04:59:39.338083Z", "updated_at": "2026-12-31T04:59:39.345169Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 04:59:39.332814+00	2026-12-31 05:01:39.500191+00	2026-12-31 05:01:39.403885+00
01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	01a2ab57-f269-71c0-9cbe-bdd28006944b	Withdrawal	ana		{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "UM23wYrH94kgsIebrv1zuRb989z8JZrO1B9KYeTbTPHgkLy15ZhcX4vihIdgbWUDdz74EYCl6z9NsviZuTkNM0jMtfwC2O8irg1MssA7ZxM9vdDt0kFNTQoelWcuqLvC2v4eaJKiB/q/kpprajIgTX4="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab57-f99a-7d2d-a9b4-e0b4848427dd", "log": [{"at": "2026-12-31T04:59:39.200738Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.200738Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T04:59:39.200738Z", "updated_at": "2026-12-31T04:59:39.216334Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 04:59:39.194861+00	2026-12-31 04:59:39.254567+00	\N
01a2ab58-52d1-74b2-9fa2-1e2a8872c083	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T05:02:02.054756Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab58-52e1-77b7-a3c6-ead3faca1eb1", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T05:02:02.033303Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 05:02:02.033303+00	2027-01-01 05:02:02.054756+00	\N
01a2ab57-f9e2-7428-b6db-4bc505669721	01a2ab57-f269-71c0-9cbe-bdd28006944b	Withdrawal	ana		{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "ObYd/xuUP9Sa7rqmpv+7o/KFP+URhpeqd0wF7W+aXPxwObAwHB8ih0SdO/jQzVMM0jdW+7+yYlgHNrnDzJiM5NOnRWl/mBD3Qon3oZgrC4WAiX4/WPKMhbkUA70WROgph1Zff1vcwCz8sy23e/kDlvA="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab57-f9e2-7428-b6db-4bc505669721", "log": [{"at": "2026-12-31T04:59:39.27199Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.27199Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T04:59:39.27199Z", "updated_at": "2026-12-31T04:59:39.282263Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 04:59:39.266269+00	2026-12-31 04:59:39.310338+00	\N
01a2ab58-50ee-7b9b-a4ba-36acbf1e14b7	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	m	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 05:02:01.550757+00	2027-01-01 05:02:01.653086+00	\N
01a2ab58-5232-7623-94e8-424cbaea1c2c	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	m	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab58-5232-7623-94e8-424cbaea1c2c"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T05:02:01.556233Z", "promotions": [{"id": "01a2ab58-5232-7623-94e8-424cbaea1c2c", "code": "COINS-L3FOKL", "value": "20"}], "updated_at": "2027-01-01T05:02:01.938407Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab58-5232-7623-94e8-424cbaea1c2c", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T05:32:01.905517Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 05:02:01.874398+00	2027-01-01 05:02:01.974694+00	\N
01a2ab58-5200-7f34-9b8c-48928650bfa9	01a2ab57-f269-71c0-9cbe-bdd28006944b	RedemptionRelease	ana	m	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab58-515f-7d84-8c9e-8b7b38fea731", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T05:32:01.693378Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T05:02:01.556233Z", "promotions": [], "updated_at": "2027-01-01T05:02:01.727593Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 05:02:01.824992+00	2027-01-01 05:02:01.860978+00	\N
01a2ab58-515f-7d84-8c9e-8b7b38fea731	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	m	{"id": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab58-515f-7d84-8c9e-8b7b38fea731"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T05:02:01.556233Z", "promotions": [{"id": "01a2ab58-515f-7d84-8c9e-8b7b38fea731", "code": "COINS-M6V5OJ", "value": "20"}], "updated_at": "2027-01-01T05:02:01.727593Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab58-515f-7d84-8c9e-8b7b38fea731", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T05:32:01.693378Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 05:02:01.663882+00	2027-01-01 05:02:01.801581+00	\N
01a2ab58-5329-746b-9bc3-edb9a4aff5e7	01a2ab57-f269-71c0-9cbe-bdd28006944b	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab58-5329-746b-9bc3-edb9a4aff5e7"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T05:02:02.129408Z", "promotions": [{"id": "01a2ab58-5329-746b-9bc3-edb9a4aff5e7", "code": "COINS-6JGBFH", "value": "20"}], "updated_at": "2027-01-01T05:02:02.142332Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab58-5329-746b-9bc3-edb9a4aff5e7", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T05:32:02.151741Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 05:02:02.121286+00	2027-01-01 05:02:02.21777+00	\N
01a2ab58-5420-7dd0-9775-0d364ec86b4b	01a2ab57-f269-71c0-9cbe-bdd28006944b	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T05:03:02.398665Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab58-5437-7d91-8fa5-cb9cf37cef83", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2ab58-5437-7da9-aee9-a38284deec64", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T05:03:02.3689Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 05:03:02.3689+00	2027-01-01 05:03:02.398665+00	\N
01a2ab58-5467-7c49-ad21-61eb775b96e9	01a2ab57-f269-71c0-9cbe-bdd28006944b	AdjustmentApproval	ana		{"id": "key:01a2ab57-f27a-7847-bccf-ee96fd11361d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2ab58-5471-7e5d-83d1-078a5f928245 (points_manual_adjustment)	2027-01-06 05:03:02.448857+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2ab58-5471-7e5d-83d1-078a5f928245"}	\N	2027-01-01 05:03:02.439801+00	2027-01-01 05:03:02.448857+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	order_8577606f1f1156839c4aace3bd1b76a6	01a2ab57-f57f-78ba-b932-ec9a9b6ee1cf	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2ab57-f279-7d39-994d-a68a49a4b90b	1	2026-12-25 04:58:38.143569+00	2026-12-25 04:58:38.165758+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	approve	01a2ab57-f74c-79f9-9ba0-36b369c4e0f2	ana			paid	USD	100	0	0	0	0	0	f	01a2ab57-f75f-7035-9a51-005e4c5bf4ce	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.604649+00	2026-12-25 04:58:38.646032+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	o	01a2ab57-f5df-7e8a-bc16-f875f95312e1	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.239949+00	2026-12-25 04:58:38.256994+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	guest	01a2ab57-f6ca-78e1-be5c-2e3fa0fb9e39	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.474577+00	2026-12-25 04:58:38.474577+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	lines	01a2ab57-f6c0-762d-a7d0-1e697f186723	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.4644+00	2026-12-25 04:58:38.4644+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	large	01a2ab57-f706-7e85-9f6f-69c4589efe06	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.534948+00	2026-12-25 04:58:38.544855+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	reject	01a2ab57-f7dc-78ec-a621-ea431555c3b5	ana			rejected	USD	100	0	0	0	0	0	f	01a2ab57-f7ec-7be4-ad64-768155ea0ee8	\N	key:01a2ab57-f27a-7847-bccf-ee96fd11361d	1	2026-12-25 04:58:38.748581+00	\N	\N	\N	\N	\N	\N	\N		0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	order_m	01a2ab58-52d1-74b2-9fa2-1e2a8872c083	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 05:02:02.033303+00	2027-01-01 05:02:02.054756+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0
01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-order	01a2ab58-5420-7dd0-9775-0d364ec86b4b	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 05:03:02.3689+00	2027-01-01 05:03:02.398665+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2ab57-f590-7d07-a1e2-9f6c765afec0	01a2ab57-f269-71c0-9cbe-bdd28006944b	order_8577606f1f1156839c4aace3bd1b76a6	points	coins	500	20	0	01a2ab57-f568-7a75-8b2b-d1bea436e1a6
01a2ab57-f5ec-7f32-a204-4be486fb320c	01a2ab57-f269-71c0-9cbe-bdd28006944b	o	cash		70	70	0	\N
01a2ab57-f5ec-7f22-8b9a-01268dba0813	01a2ab57-f269-71c0-9cbe-bdd28006944b	o	points	points	30	30	12	01a2ab57-f5ec-7f22-8b9a-01268dba0813
01a2ab57-f6c3-7afd-9b64-0bcf1efb40ac	01a2ab57-f269-71c0-9cbe-bdd28006944b	lines	cash		30	30	0	\N
01a2ab57-f6cc-70a2-90be-9b678971db0d	01a2ab57-f269-71c0-9cbe-bdd28006944b	guest	cash		30	30	0	\N
01a2ab57-f70e-70c3-a3c4-516272a95707	01a2ab57-f269-71c0-9cbe-bdd28006944b	large	cash		2000	2000	0	\N
01a2ab57-f75c-7047-b258-5657f87ccef1	01a2ab57-f269-71c0-9cbe-bdd28006944b	approve	cash		20	20	0	\N
01a2ab57-f75b-7efe-8d70-0eb9504ad91d	01a2ab57-f269-71c0-9cbe-bdd28006944b	approve	points	points	80	80	0	01a2ab57-f75b-7efe-8d70-0eb9504ad91d
01a2ab57-f7ea-7b64-b307-47012a95a3e6	01a2ab57-f269-71c0-9cbe-bdd28006944b	reject	cash		20	20	0	\N
01a2ab57-f7ea-7aca-b0bc-1e4f0dcc54a3	01a2ab57-f269-71c0-9cbe-bdd28006944b	reject	points	points	80	80	0	01a2ab57-f7ea-7aca-b0bc-1e4f0dcc54a3
01a2ab58-52e1-77b7-a3c6-ead3faca1eb1	01a2ab57-f269-71c0-9cbe-bdd28006944b	order_m	points	coins	500	20	0	01a2ab58-5232-7623-94e8-424cbaea1c2c
01a2ab58-5437-7d91-8fa5-cb9cf37cef83	01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-order	points	coins	500	20	0	01a2ab58-5329-746b-9bc3-edb9a4aff5e7
01a2ab58-5437-7da9-aee9-a38284deec64	01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 03:56:37.362369+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2ab57-f568-7a75-8b2b-d1bea436e1a6	01a2ab57-f269-71c0-9cbe-bdd28006944b	COINS-YQVZGW	20	k	2026-12-25 04:58:38.134939+00
01a2ab58-5232-7623-94e8-424cbaea1c2c	01a2ab57-f269-71c0-9cbe-bdd28006944b	COINS-L3FOKL	20	m	2027-01-01 05:02:01.90988+00
01a2ab58-5329-746b-9bc3-edb9a4aff5e7	01a2ab57-f269-71c0-9cbe-bdd28006944b	COINS-6JGBFH	20	kiosk-cart	2027-01-01 05:02:02.158242+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	96	01a2ab58-52ea-78c8-8b78-1bf939721589	redemption.captured	80	2027-01-01 05:02:02.054756+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	97	01a2ab58-52ea-78d9-9d1e-dbb519ec9c27	ledger.spend	\N	2027-01-01 05:02:02.054756+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	98	01a2ab58-52ea-79eb-ac1a-08f0951ec176	ledger.earn	\N	2027-01-01 05:02:02.054756+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	99	01a2ab58-537e-77be-bbd5-c9743bfa5878	redemption.held	81	2027-01-01 05:02:02.205105+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	100	01a2ab58-5442-7098-a998-b893736d0bce	redemption.captured	82	2027-01-01 05:03:02.398665+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	101	01a2ab58-5442-70ab-b7d3-dd30da3732ed	ledger.spend	\N	2027-01-01 05:03:02.398665+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	102	01a2ab58-5442-71ba-989d-6f911f910a97	ledger.earn	\N	2027-01-01 05:03:02.398665+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	103	01a2ab58-5471-7e77-ba11-5405cfe2c595	approval.requested	83	2027-01-01 05:03:02.448857+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	104	01a2ab58-5478-71f8-98e1-c2fb3c18bb44	ledger.grant	\N	2027-01-01 05:03:02.454137+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	84	01a2ab58-4efb-726a-af24-8c272f97e1a3	customer.changed	70	2027-01-01 05:02:01.050125+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	85	01a2ab58-4f03-7f33-8615-2b854ef41788	ledger.grant	\N	2027-01-01 05:02:01.058591+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	86	01a2ab58-509e-75d5-a25d-f4af3257ccd0	customer.signed_in	73	2027-01-01 05:02:01.468222+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	87	01a2ab58-50a5-7a5d-9dfd-57edd86da9e8	ledger.grant	\N	2027-01-01 05:02:01.47313+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	88	01a2ab58-50b4-73bc-baff-d9d5c76b63b8	ledger.transfer	\N	2027-01-01 05:02:01.484205+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	89	01a2ab58-50ba-794b-b97d-4d0b10d30cb5	customer.merged	74	2027-01-01 05:02:01.484205+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	90	01a2ab58-50c5-71f1-9496-b2d86ca8efe5	ledger.grant	\N	2027-01-01 05:02:01.507372+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	91	01a2ab58-50cf-7381-91cb-829d3659ba03	ledger.expire	\N	2027-01-01 05:02:01.511071+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	92	01a2ab58-50e7-7430-b168-214cabe061ee	customer.erased	75	2027-01-01 05:02:01.511071+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	93	01a2ab58-51d3-76c6-add5-1f7fbd77fad4	redemption.held	77	2027-01-01 05:02:01.777936+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	94	01a2ab58-520c-72a3-a31a-3c17b73660ea	redemption.released	78	2027-01-01 05:02:01.833529+00
01a2ab57-f269-71c0-9cbe-bdd28006944b	95	01a2ab58-528f-7bbd-9aa8-bb7314aea677	redemption.held	79	2027-01-01 05:02:01.966445+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2ab57-f472-723b-86db-6ee098aa8f33	01a2ab57-f269-71c0-9cbe-bdd28006944b	k	ana	coins	500	20	["mug"]	f	01a2ab57-f472-723b-86db-6ee098aa8f33	released	cancelled	2026-12-25 04:27:37.884088+00	2026-12-25 03:57:37.884983+00	f
01a2ab57-f4b3-7c16-b4ba-36c5296cbacf	01a2ab57-f269-71c0-9cbe-bdd28006944b	k	ana	coins	500	20	["mug"]	f	01a2ab57-f4b3-7c16-b4ba-36c5296cbacf	released	timed_out	2026-12-25 04:27:37.949716+00	2026-12-25 03:57:37.95072+00	f
01a2ab57-f568-7a75-8b2b-d1bea436e1a6	01a2ab57-f269-71c0-9cbe-bdd28006944b	k	ana	coins	500	20	["mug"]	f	01a2ab57-f568-7a75-8b2b-d1bea436e1a6	captured		2026-12-25 05:28:38.129845+00	2026-12-25 04:58:38.131074+00	f
01a2ab58-515f-7d84-8c9e-8b7b38fea731	01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	coins	500	20	["mug"]	f	01a2ab58-515f-7d84-8c9e-8b7b38fea731	released	cancelled	2027-01-01 05:32:01.693378+00	2027-01-01 05:02:01.694576+00	f
01a2ab58-5232-7623-94e8-424cbaea1c2c	01a2ab57-f269-71c0-9cbe-bdd28006944b	m	ana	coins	500	20	["mug"]	f	01a2ab58-5232-7623-94e8-424cbaea1c2c	captured		2027-01-01 05:32:01.905517+00	2027-01-01 05:02:01.90645+00	t
01a2ab58-5329-746b-9bc3-edb9a4aff5e7	01a2ab57-f269-71c0-9cbe-bdd28006944b	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2ab58-5329-746b-9bc3-edb9a4aff5e7	captured		2027-01-01 05:32:02.151741+00	2027-01-01 05:02:02.154002+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2ab57-f625-7c26-8aa0-264f7dd6bc43	01a2ab57-f269-71c0-9cbe-bdd28006944b	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2ab57-f27a-7847-bccf-ee96fd11361d	2026-12-25 04:58:38.322498+00	\N	0	{}	{}	\N
01a2ab57-f6e4-7184-9953-5d71a983d4c8	01a2ab57-f269-71c0-9cbe-bdd28006944b	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2ab57-f27a-7847-bccf-ee96fd11361d	2026-12-25 04:58:38.513071+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2ab57-f713-7cd8-af2b-04cdb09d158a	01a2ab57-f269-71c0-9cbe-bdd28006944b	large	completed	600	original	600	0	{}	{}	{}		key:01a2ab57-f27a-7847-bccf-ee96fd11361d	2026-12-25 04:58:38.585307+00	\N	0	{"cash": "600"}	{}	\N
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
01a2ab57-f2a1-7b6d-b29d-f47ff09171e9	01a2ab57-f269-71c0-9cbe-bdd28006944b	cashier-m47bctqwr5j3qyhm3qkhp7aa4j@example.com	The cashier	cashier	\\x243261243131246b7a6a6f3654306459433056516a356878414e6d5175356d387675547774357a5575554b413455384d6571496c6245315a56454c4f	0	f	2026-12-25 03:56:37.568562+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2ab57-f292-7e81-8492-c70b4e067773	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-25 03:56:37.392067+00
01a2ab57-f299-7a81-bd14-06d0f4c1bd38	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-25 03:56:37.39979+00
01a2ab57-f29d-763a-a3ad-dfae7c1e6fd9	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-25 03:56:37.403738+00
01a2ab57-f2a0-7320-b39e-d6f1046b64a8	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-25 03:56:37.407282+00
01a2ab57-f597-7c7c-93b2-7845837daec4	01a2ab57-f269-71c0-9cbe-bdd28006944b	spend	cart	k		key:01a2ab57-f279-7d39-994d-a68a49a4b90b			\N	1	2026-12-25 04:58:38.165758+00
01a2ab57-f597-7da2-88a9-ed5275e814a3	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	order_8577606f1f1156839c4aace3bd1b76a6		key:01a2ab57-f279-7d39-994d-a68a49a4b90b			0.1	1	2026-12-25 04:58:38.165758+00
01a2ab57-f5f2-777a-bf84-b52d8865305d	01a2ab57-f269-71c0-9cbe-bdd28006944b	redeem	order	o		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			1	1	2026-12-25 04:58:38.256994+00
01a2ab57-f5f2-7923-ba85-454fc9b38b56	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	o		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			0.1	1	2026-12-25 04:58:38.256994+00
01a2ab57-f639-7015-a3a9-b36ff1c0ec89	01a2ab57-f269-71c0-9cbe-bdd28006944b	return	order	o		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			\N	1	2026-12-25 04:58:38.322498+00
01a2ab57-f63b-7336-b57c-ac621d68a226	01a2ab57-f269-71c0-9cbe-bdd28006944b	issue	order	o		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			\N	1	2026-12-25 04:58:38.322498+00
01a2ab57-f63d-7c7e-a0bf-302eb4229ccd	01a2ab57-f269-71c0-9cbe-bdd28006944b	take_back	order	o		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			\N	1	2026-12-25 04:58:38.322498+00
01a2ab57-f687-7d9a-be30-ebc0ad72f4d9	01a2ab57-f269-71c0-9cbe-bdd28006944b	convert	conversion	01a2ab57-f670-7b51-9443-98f4fe1ef0e7		key:01a2ab57-f279-7d39-994d-a68a49a4b90b			2	1	2026-12-25 04:58:38.405192+00
01a2ab57-f6c6-7f24-afcb-5bf6fca03a26	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	lines		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			0.1	1	2026-12-25 04:58:38.4644+00
01a2ab57-f6f8-72d2-a709-2bba69da765d	01a2ab57-f269-71c0-9cbe-bdd28006944b	take_back	order	lines		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			\N	1	2026-12-25 04:58:38.513071+00
01a2ab57-f777-7c7a-8a6b-ec6434a2ad56	01a2ab57-f269-71c0-9cbe-bdd28006944b	redeem	order	approve		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			1	1	2026-12-25 04:58:38.646032+00
01a2ab57-f777-7d71-b2f0-0924df72b0b2	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	approve		key:01a2ab57-f27a-7847-bccf-ee96fd11361d			0.1	1	2026-12-25 04:58:38.646032+00
01a2ab57-f7a3-740b-83b5-82beb618cb8e	01a2ab57-f269-71c0-9cbe-bdd28006944b	adjust	adjustment			key:01a2ab57-f27a-7847-bccf-ee96fd11361d		Count	\N	1	2026-12-25 04:58:38.690537+00
01a2ab57-f858-7231-846d-cce0f955a68d	01a2ab57-f269-71c0-9cbe-bdd28006944b	adjust	adjustment			key:01a2ab57-f27a-7847-bccf-ee96fd11361d		Count	\N	1	2026-12-25 04:58:38.871567+00
01a2ab57-f982-75f3-ae8f-5457e7c1e43b	01a2ab57-f269-71c0-9cbe-bdd28006944b	withdraw	withdrawal	01a2ab57-f959-744a-a985-77f4c8f2f872		key:01a2ab57-f27b-7c21-87f3-536985dbb7a9			1	1	2026-12-31 04:59:39.166984+00
01a2ab57-f9ca-7be2-b7cd-9b1ba6e5782f	01a2ab57-f269-71c0-9cbe-bdd28006944b	withdraw	withdrawal	01a2ab57-f99a-7d2d-a9b4-e0b4848427dd		key:01a2ab57-f279-7d39-994d-a68a49a4b90b			1	1	2026-12-31 04:59:39.241107+00
01a2ab57-fabc-71ba-b864-1a29b13f1b54	01a2ab57-f269-71c0-9cbe-bdd28006944b	withdraw	withdrawal	01a2ab57-fa24-7c78-9eb9-c1f00dab8782		key:01a2ab57-f279-7d39-994d-a68a49a4b90b			1	1	2026-12-31 05:01:39.483052+00
01a2ab57-fae2-75b6-a8de-2c8091d4c51d	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-31 05:01:39.520173+00
01a2ab57-fae4-7626-bd95-e53daa388cae	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2026-12-31 05:01:39.524127+00
01a2ab57-fb09-75ab-9439-634da348b4da	01a2ab57-f269-71c0-9cbe-bdd28006944b	expire				system			\N	1	2027-01-01 05:01:39.561052+00
01a2ab57-fb51-7ca1-a689-5269393ab224	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant	import	01a2ab57-fb36-7e6d-acb4-71ace1514886		key:01a2ab57-f27b-7c21-87f3-536985dbb7a9		Opening balance	\N	1	2027-01-01 05:01:39.626037+00
01a2ab57-fb51-7cb4-b2e4-f4e9505eb6df	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant	import	01a2ab57-fb36-7e6d-acb4-71ace1514886		key:01a2ab57-f27b-7c21-87f3-536985dbb7a9		Opening balance	\N	1	2027-01-01 05:01:39.626037+00
01a2ab57-fb5d-791b-aa7f-9d9df248c923	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2027-01-01 05:01:39.645229+00
01a2ab58-4f03-7f33-8615-2b854ef41788	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2027-01-01 05:02:01.058591+00
01a2ab58-50a5-7a5d-9dfd-57edd86da9e8	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Test	\N	1	2027-01-01 05:02:01.47313+00
01a2ab58-50b4-73bc-baff-d9d5c76b63b8	01a2ab57-f269-71c0-9cbe-bdd28006944b	transfer	merge			key:01a2ab57-f27b-7c21-87f3-536985dbb7a9			\N	1	2027-01-01 05:02:01.484205+00
01a2ab58-50cf-7381-91cb-829d3659ba03	01a2ab57-f269-71c0-9cbe-bdd28006944b	expire	erasure			key:01a2ab57-f27b-728e-bcc3-1f1e70e8d6d6			\N	1	2027-01-01 05:02:01.511071+00
01a2ab58-50c5-71f1-9496-b2d86ca8efe5	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b			\N	1	2027-01-01 05:02:01.507372+00
01a2ab58-52ea-78d9-9d1e-dbb519ec9c27	01a2ab57-f269-71c0-9cbe-bdd28006944b	spend	cart	m		system			\N	1	2027-01-01 05:02:02.054756+00
01a2ab58-52ea-79eb-ac1a-08f0951ec176	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	order_m		system			0.1	1	2027-01-01 05:02:02.054756+00
01a2ab58-5442-70ab-b7d3-dd30da3732ed	01a2ab57-f269-71c0-9cbe-bdd28006944b	spend	cart	kiosk-cart		system			\N	1	2027-01-01 05:03:02.398665+00
01a2ab58-5442-71ba-989d-6f911f910a97	01a2ab57-f269-71c0-9cbe-bdd28006944b	earn	order	kiosk-order		system			0.1	1	2027-01-01 05:03:02.398665+00
01a2ab58-5478-71f8-98e1-c2fb3c18bb44	01a2ab57-f269-71c0-9cbe-bdd28006944b	grant				key:01a2ab57-f279-7d39-994d-a68a49a4b90b		Kept	\N	1	2027-01-01 05:03:02.454137+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, refused, glimpse, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2ab57-f269-71c0-9cbe-bdd28006944b	mug	both	500	2026-12-25 03:56:37.571869+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2ab57-fb57-743c-a031-f2523ccedd0c	01a2ab57-f269-71c0-9cbe-bdd28006944b	http://127.0.0.1:40571/hook?token=hush		[]	f	\\x4d6db88b1e5df7acc248db2045b0baccbd2fbed997cc280de2a7a9ea7138a048f5b746495a25b841dbffb9ed7e5c817fde6c410ef334e7fabcd31b4aaee7616dbeb2f21179928d22c0636d1c9fc0	\N	\N	82	0	\N	\N	2027-01-01 05:01:39.642873+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2ab57-f913-7deb-b96a-1ef8711c9645	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	diamond	10	1	10	USD	manual	rejected	\\x50963d33a9c0f833288096ee512449febd213d9f6556723d40fa912c832233a4268aa805c7b7cb82d8e60b4bf496fd8a48a8637a507f7a1a574e6a6cc7e182e9d7bcb6c9d1ef92818dbb06f00253cbe85608486975b2ca40e1677550059dd197458bc4f252021c400f398ba4d438ebc817	01a2ab57-f922-7710-86d0-eec86930a249	0		[{"at": "2026-12-31T04:59:39.068312Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.094085Z", "note": "Checked", "actor": "key:01a2ab57-f27c-7699-ab2f-e39d987b489d", "status": "rejected"}]	1	2026-12-31 04:59:39.068312+00	2026-12-31 04:59:39.09501+00	0				\N	\N	\N
01a2ab57-f959-744a-a985-77f4c8f2f872	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	diamond	10	1	10	USD	manual	paid	\\x85e09e60b2c1fd6cd2b3e91eacddba0805d1b920cc5f30d1786359951aa38a713e9a4700e79c7c8582edd37fc7a1c0d6798987c0190e3fe146dadb97c60a8b667d554c00860b381268ca140280577f23d9c2616443bcf63175145934eea9e93efd5cf2e7607ec19ce0d5351c0382ff5adc	01a2ab57-f965-7169-9e95-7c76aa458b87	0	TRX-1	[{"at": "2026-12-31T04:59:39.134597Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.158741Z", "note": "Checked", "actor": "key:01a2ab57-f27c-7699-ab2f-e39d987b489d", "status": "approved"}, {"at": "2026-12-31T04:59:39.166984Z", "note": "", "actor": "key:01a2ab57-f27b-7c21-87f3-536985dbb7a9", "status": "paid"}]	1	2026-12-31 04:59:39.134597+00	2026-12-31 04:59:39.169241+00	0				\N	\N	\N
01a2ab57-f99a-7d2d-a9b4-e0b4848427dd	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	ruby	10	1	10	USD	http	paid	\\xdbeb522efb0a8ba7c967fe32b5f72dd268c88c7d28478445898ff0c1fe74eb036223d1ff9d015a18af36785cbe9da8dc192a35cd35089bf87d16da701e25d96b77362a132f63ea3680eb89e93f61afa66fd662adb8f3b9d2d69b586fda635ad371ec35ef1e44f0ce5e79d5b91be098346a	\N	1	TRX-2	[{"at": "2026-12-31T04:59:39.200738Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.200738Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T04:59:39.219577Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T04:59:39.241107Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 04:59:39.200738+00	2026-12-31 04:59:39.241601+00	0		TRX-2	579ad7f994846175189758659ef9959c5b7ba687e64741a0e1b5ca6be4a6c693	\N	\N	\N
01a2ab57-f9e2-7428-b6db-4bc505669721	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	ruby	10	1	10	USD	http	failed	\\x4237d9d4695170040f9c87aab747a11f3ff098accb4f00b5f1a422b1a9ac643e8d4684f60399507c1bb378c9d2c415270e63bd9170420fd8d5979352bc0fdb4d2dfa1d9fc4472d08d63b50b4e72566203e7ba5ccb24ed42e4fcfda816def1463a9e5f02b8374b1b9192c233ba69ba78bcd	\N	1	TRX-2	[{"at": "2026-12-31T04:59:39.27199Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.27199Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T04:59:39.284277Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T04:59:39.296779Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 04:59:39.27199+00	2026-12-31 04:59:39.297059+00	0	declined	TRX-2	579ad7f994846175189758659ef9959c5b7ba687e64741a0e1b5ca6be4a6c693	\N	\N	\N
01a2ab57-fa24-7c78-9eb9-c1f00dab8782	01a2ab57-f269-71c0-9cbe-bdd28006944b	ana	ruby	10	1	10	USD	http	paid	\\xda84e9ae4bfcd032a93db6cad22bad8ec20621b52c6cd6f555ad7a663ab0429df9c2cd68b9efe5af44041c6ef062f291fecc13e1b4d489e041bca393d0c2a6dba250346a3de39d417b55057f82538d5f9f87a83eb714759183fca8e7b7a96704a10081d87cf091804e7e61a4354cdb20ee	\N	1	TRX-3	[{"at": "2026-12-31T04:59:39.338083Z", "note": "", "actor": "key:01a2ab57-f279-7d39-994d-a68a49a4b90b", "status": "pending"}, {"at": "2026-12-31T04:59:39.338083Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T04:59:39.346639Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T05:01:39.483052Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 04:59:39.338083+00	2026-12-31 05:01:39.4833+00	0		TRX-3	579ad7f994846175189758659ef9959c5b7ba687e64741a0e1b5ca6be4a6c693	2026-12-31 04:59:39.361292+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 83, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 15, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 104, true);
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
ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_pkey PRIMARY KEY (business_id, order_id, asset);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (business_id, id);
ALTER TABLE ONLY public.erased_ids
    ADD CONSTRAINT erased_ids_pkey PRIMARY KEY (business_id, digest);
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
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lots
    ADD CONSTRAINT lots_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mail_settings
    ADD CONSTRAINT mail_settings_pkey PRIMARY KEY (business_id);
ALTER TABLE ONLY public.mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.medusa_promotions
    ADD CONSTRAINT medusa_promotions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.medusa_stores
    ADD CONSTRAINT medusa_stores_pkey PRIMARY KEY (business_id);
ALTER TABLE public.accounts
    ADD CONSTRAINT merged_is_empty CHECK (((NOT merged) OR ((net = (0)::numeric) AND (debt = (0)::numeric)))) NOT VALID;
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
CREATE INDEX customers_business_id_former_email_idx ON public.customers USING btree (business_id, former_email) WHERE (former_email IS NOT NULL);
CREATE INDEX customers_business_id_former_phone_idx ON public.customers USING btree (business_id, former_phone) WHERE (former_phone IS NOT NULL);
CREATE UNIQUE INDEX customers_email ON public.customers USING btree (business_id, email) WHERE (email IS NOT NULL);
CREATE UNIQUE INDEX customers_phone ON public.customers USING btree (business_id, phone) WHERE (phone IS NOT NULL);
CREATE INDEX customers_search ON public.customers USING gin (public.search_grams(search_text)) WITH (gin_pending_list_limit='128') WHERE (search_text IS NOT NULL);
CREATE INDEX customers_unindexed ON public.customers USING btree (business_id) WHERE (search_text IS NULL);
CREATE INDEX customers_without_zeros ON public.customers USING btree (ltrim(id, '0'::text), business_id) WHERE (id ~~ '0%'::text);
CREATE INDEX deliveries_delivered ON public.deliveries USING btree (updated_at) WHERE (status = 'delivered'::text);
CREATE INDEX deliveries_failed ON public.deliveries USING btree (webhook_id, "position") WHERE (status = 'failed'::text);
CREATE INDEX deliveries_pending ON public.deliveries USING btree (webhook_id, next_attempt_at) WHERE (status = 'pending'::text);
CREATE INDEX devices_business_id_customer_id_id_idx ON public.devices USING btree (business_id, customer_id, id);
CREATE INDEX devices_seen_at_idx ON public.devices USING btree (seen_at);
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
CREATE INDEX inactivity_rules_business_id_asset_idx ON public.inactivity_rules USING btree (business_id, asset);
CREATE INDEX links_business_id_customer_id_idx ON public.links USING btree (business_id, customer_id);
CREATE INDEX links_expires_at_idx ON public.links USING btree (expires_at);
CREATE INDEX lots_pending ON public.lots USING btree (account_id, spendable_at) WHERE (open AND (spendable_at IS NOT NULL));
CREATE INDEX lots_to_spend ON public.lots USING btree (account_id, due_at, id) WHERE open;
CREATE INDEX mails_business_id_customer_id_id_idx ON public.mails USING btree (business_id, customer_id, id);
CREATE INDEX mails_business_id_id_idx ON public.mails USING btree (business_id, id);
CREATE INDEX mails_ended ON public.mails USING btree (ended_at) WHERE (status <> 'pending'::text);
CREATE INDEX mails_pending ON public.mails USING btree (business_id, urgent, next_attempt_at) WHERE (status = 'pending'::text);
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
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OF id, business_id, action, created_at OR TRUNCATE ON public.audit_records FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.program_versions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OF id, business_id, type, reference_type, branch_id, rate, program_version, created_at OR TRUNCATE ON public.transactions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER balanced AFTER INSERT ON public.entries REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_unbalanced();
CREATE TRIGGER only_to_erase BEFORE UPDATE ON public.audit_records FOR EACH STATEMENT WHEN ((current_setting('scrip.erasing'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER only_to_erase BEFORE UPDATE ON public.transactions FOR EACH STATEMENT WHEN ((current_setting('scrip.erasing'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER searchable BEFORE UPDATE OF name, phone, email, merged_ids ON public.customers FOR EACH ROW WHEN (((ROW(old.name, old.phone, old.email, old.merged_ids))::text <> (ROW(new.name, new.phone, new.email, new.merged_ids))::text)) EXECUTE FUNCTION public.forget_search_text();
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
ALTER TABLE ONLY public.devices
    ADD CONSTRAINT devices_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_business_id_order_id_fkey FOREIGN KEY (business_id, order_id) REFERENCES public.orders(business_id, id);
ALTER TABLE ONLY public.earnings
    ADD CONSTRAINT earnings_lot_id_fkey FOREIGN KEY (lot_id) REFERENCES public.lots(id);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_transaction_id_fkey FOREIGN KEY (transaction_id) REFERENCES public.transactions(id);
ALTER TABLE ONLY public.erased_ids
    ADD CONSTRAINT erased_ids_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.expiry_runs
    ADD CONSTRAINT expiry_runs_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.holds
    ADD CONSTRAINT holds_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_operation_id_fkey FOREIGN KEY (operation_id) REFERENCES public.operations(id);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.inactivity_rules
    ADD CONSTRAINT inactivity_rules_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_staff_id_fkey FOREIGN KEY (staff_id) REFERENCES public.staff(id);
ALTER TABLE ONLY public.lots
    ADD CONSTRAINT lots_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.accounts(id);
ALTER TABLE ONLY public.mail_settings
    ADD CONSTRAINT mail_settings_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
