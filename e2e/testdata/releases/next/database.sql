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
    erased_at timestamp with time zone NOT NULL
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
2366c334-e940-5d50-8703-05b54aec0dff	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 03:54:34.104849+00	2027-01-01 03:54:34.637762+00	f	2027-01-01 03:54:34.631443+00	f	\N
fb880d7d-68fa-530c-b849-be09edad7f0a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	erased-qyvvbwjhicft	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 03:54:34.659993+00	2027-01-01 03:54:34.663527+00	f	2027-01-01 03:54:34.659993+00	t	\N
e38a2fd8-e076-563e-bf56-f1efe05be364	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 02:49:11.578185+00	2026-12-31 03:52:12.982577+00	f	2026-12-31 03:52:12.982577+00	f	\N
dd777513-5dda-56d7-91ed-a9b350a693d9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 02:49:11.582135+00	2026-12-31 03:54:13.271115+00	f	2026-12-31 03:54:13.271115+00	f	\N
befe71da-f298-584a-a0cf-c369d0043441	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 02:49:11.565938+00	2027-01-01 03:55:35.417251+00	f	2027-01-01 03:55:35.417251+00	f	\N
e59d3791-4cf5-5705-9d49-9373438ad01d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 02:49:11.573663+00	2027-01-01 03:55:35.450529+00	f	2027-01-01 03:55:35.450529+00	f	\N
73430011-1054-5894-aaab-a8049ec46e3a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 03:51:12.388879+00	2026-12-25 03:51:12.388879+00	f	2026-12-25 03:51:12.388879+00	f	\N
965b32d5-c420-5fea-a5c4-da64296bb289	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 03:54:13.293872+00	2027-01-01 03:54:13.330469+00	f	2026-12-31 03:54:13.296457+00	f	\N
686153f8-c439-57d1-aaef-5e2b92812cf7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 03:54:13.371085+00	2027-01-01 03:54:13.371085+00	f	2027-01-01 03:54:13.371085+00	f	\N
1af0896f-1e08-5ce7-9747-dfc5d81976d7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 03:54:13.371085+00	2027-01-01 03:54:13.371085+00	f	2027-01-01 03:54:13.371085+00	f	\N
a363d314-da72-5567-9dcf-e71db14c9cb0	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 03:54:34.631443+00	2027-01-01 03:54:34.637762+00	t	2027-01-01 03:54:34.631443+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2ab1a-3673-74e8-b55d-4b5bc2f0b166	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	First owner	owner	\\x9583604dea38616897459a62e43128cad73d87c4a0079f0e7f9fefef7e51196d	ypjs	2026-12-25 02:49:11.539476+00	\N
01a2ab1a-3676-7d0b-9f5f-e7b389499549	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	server	server	\\x5a9fbfbe69dec804518cd9ec9ded3470a3fad1cf19f8d4f4de75d28e571c5ce1	6m7b	2026-12-25 02:49:11.542877+00	\N
01a2ab1a-3677-7c15-8714-59782135c470	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cashier	cashier	\\x48bea83b5d6af8f73764c37bef61e0e1f61c078199239b77c2bd3bf4fd65ca9e	n35y	2026-12-25 02:49:11.543815+00	\N
01a2ab1a-3678-7d2f-a6db-de155c622de5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	owner	owner	\\xece990e599d459fdedf62490668793350076397216fb7be08e850725327f29de	ykzz	2026-12-25 02:49:11.544876+00	\N
01a2ab1a-3679-76d9-846d-a6a9782e769e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	manager	manager	\\x2b6bd51931affcea0f6dd3a1372bb9ea765a68463e7dd9195eaf5e1ebd005986	ts2q	2026-12-25 02:49:11.54546+00	\N
01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	manager	manager	\\xa7ec72a78128e2ea609803a1d6babf181102612ef02f1ad7fd39a7646484a521	myc5	2026-12-25 02:49:11.546055+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2ab1a-3a72-7107-9b69-e5af842490a5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3a6b-713e-8a70-0634bdb64cc2	refund	approved			600	large	To the original payment	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.559395+00	2026-12-25 03:51:12.564626+00	2026-12-25 03:51:12.568443+00
01a2ab1a-3a9e-7be6-b76a-2c81fb763c15	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3a90-75a4-bfab-9651b98e7641	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.605553+00	2026-12-25 03:51:12.606792+00	2026-12-25 03:51:12.611768+00
01a2ab1a-3ac6-71eb-8457-166d585691bb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3ac0-7e15-9881-dd330b42303d	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.645351+00	2026-12-25 03:51:12.646152+00	2026-12-25 03:51:12.649386+00
01a2ab1a-3ae4-7132-93d8-9c6d74c93db2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3ade-75a0-81ee-779bb97cab5a	refund	rejected			600	large	To the original payment	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.674785+00	2026-12-25 03:51:12.676095+00	2026-12-25 03:51:12.678028+00
01a2ab1a-3b06-764b-b472-cd5e5b6352ca	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3afb-7ae5-949d-c04d39e65b72	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.709435+00	2026-12-25 03:51:12.710426+00	2026-12-25 03:51:12.713373+00
01a2ab1a-3b24-76fb-a0ec-d801ab846803	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3b20-7cac-9dba-03364dd8c6f9	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.740197+00	2026-12-25 03:51:12.740471+00	2026-12-25 03:51:12.743178+00
01a2ab1a-3b3f-772c-a001-815a02061e6b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3b39-7973-8c54-e8595f58482c	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ab1a-3677-7c15-8714-59782135c470	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2026-12-30 03:51:12.765733+00	2026-12-25 03:51:12.767487+00	2026-12-25 03:51:12.768472+00
01a2ab1a-3b5f-7a5b-bbc8-9046a4599864	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3b5a-7f01-b7f4-bc779763ee24	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2ab1a-3677-7c15-8714-59782135c470	system		2026-12-30 03:51:12.799097+00	2026-12-25 03:51:12.799697+00	2026-12-31 03:52:12.831582+00
01a2ab1a-3bd3-713e-9791-15629f497748	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	withdrawal	rejected	ana	diamond	10	01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	Pay out $10.00	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2027-01-07 03:52:12.910001+00	2026-12-31 03:52:12.915102+00	2026-12-31 03:52:12.918976+00
01a2ab1a-3c00-7557-ac37-3499691951d7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	withdrawal	approved	ana	diamond	10	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	Pay out $10.00	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	Checked	2027-01-07 03:52:12.956516+00	2026-12-31 03:52:12.960367+00	2026-12-31 03:52:12.963916+00
01a2ab1a-93d7-7a0f-bc5c-e948faeb870a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-93d1-7611-95e1-d6bc51067c6a	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2ab1a-3677-7c15-8714-59782135c470			2027-01-06 03:55:35.447242+00	2027-01-01 03:55:35.447686+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	credit	store_credit in USD to 2 places	2
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	diamond	points in USD to 2 places	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ruby	points in USD to 2 places	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	points	points in USD to 2 places	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	coins	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	business.created	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	{"name": "Business EWXRAOYF"}	2026-12-25 02:49:11.526921+00
2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 02:49:11.526921+00
3	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-3673-74e8-b55d-4b5bc2f0b166	{"name": "First owner", "role": "owner"}	2026-12-25 02:49:11.526921+00
4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-3676-7d0b-9f5f-e7b389499549	{"name": "server", "role": "server"}	2026-12-25 02:49:11.542841+00
5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-3677-7c15-8714-59782135c470	{"name": "cashier", "role": "cashier"}	2026-12-25 02:49:11.543783+00
6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-3678-7d2f-a6db-de155c622de5	{"name": "owner", "role": "owner"}	2026-12-25 02:49:11.544859+00
7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-3679-76d9-846d-a6a9782e769e	{"name": "manager", "role": "manager"}	2026-12-25 02:49:11.545442+00
8	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cli	key.created	01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	{"name": "manager", "role": "manager"}	2026-12-25 02:49:11.54604+00
9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 02:49:11.54981+00
10	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	staff.created	01a2ab1a-36a0-7cd9-84b8-f52d6fbadb00	{"role": "cashier", "email": "cashier-btwcqwjqe7dg5nyqwdn5nztkp7@example.com"}	2026-12-25 02:49:11.744621+00
11	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 02:49:11.747707+00
12	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 02:50:12.029716+00
13	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 02:50:12.049135+00
14	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 02:50:12.091559+00
15	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 03:51:12.128493+00
16	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 03:51:12.239304+00
17	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.captured	order_121375df639c5d0faa4dbdda447859c1	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 03:51:12.260846+00
18	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 03:51:12.338353+00
19	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2ab1a-39bd-7620-89af-77d3ccaef79d", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 03:51:12.388879+00
20	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2ab1a-3a3c-79b6-8399-d6f2ddc37a24", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 03:51:12.51701+00
21	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3a72-7107-9b69-e5af842490a5	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 03:51:12.559395+00
22	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.approved	01a2ab1a-3a72-7107-9b69-e5af842490a5	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 03:51:12.568443+00
23	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2ab1a-3a6b-713e-8a70-0634bdb64cc2", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 03:51:12.582071+00
24	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3a9e-7be6-b76a-2c81fb763c15	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 03:51:12.605553+00
25	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.approved	01a2ab1a-3a9e-7be6-b76a-2c81fb763c15	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 03:51:12.611768+00
26	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 03:51:12.626384+00
27	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3ac6-71eb-8457-166d585691bb	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.645351+00
28	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.approved	01a2ab1a-3ac6-71eb-8457-166d585691bb	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.649386+00
29	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ab1a-3ad6-79be-ae3b-b46277ea495b"}	2026-12-25 03:51:12.66172+00
30	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3ae4-7132-93d8-9c6d74c93db2	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 03:51:12.674785+00
31	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.rejected	01a2ab1a-3ae4-7132-93d8-9c6d74c93db2	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 03:51:12.678028+00
32	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3b06-764b-b472-cd5e5b6352ca	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 03:51:12.709435+00
33	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.rejected	01a2ab1a-3b06-764b-b472-cd5e5b6352ca	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 03:51:12.713373+00
71	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	mail.turned_off	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	{}	2027-01-01 03:54:34.617704+00
34	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3b24-76fb-a0ec-d801ab846803	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.740197+00
35	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.rejected	01a2ab1a-3b24-76fb-a0ec-d801ab846803	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.743178+00
36	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3b3f-772c-a001-815a02061e6b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.765733+00
37	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.approved	01a2ab1a-3b3f-772c-a001-815a02061e6b	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.768472+00
38	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ab1a-3b4e-7b6b-9053-3c27da25df4f"}	2026-12-25 03:51:12.782314+00
39	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-3b5f-7a5b-bbc8-9046a4599864	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 03:51:12.799097+00
41	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	approval.expired	01a2ab1a-3b5f-7a5b-bbc8-9046a4599864	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 03:52:12.831582+00
42	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	approval.requested	01a2ab1a-3bd3-713e-9791-15629f497748	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa", "customer_id": "ana"}	2026-12-31 03:52:12.910001+00
43	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	withdrawal.pending	01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:12.910001+00
44	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.rejected	01a2ab1a-3bd3-713e-9791-15629f497748	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa", "customer_id": "ana"}	2026-12-31 03:52:12.918976+00
45	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	withdrawal.rejected	01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:12.928608+00
46	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	approval.requested	01a2ab1a-3c00-7557-ac37-3499691951d7	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab1a-3bf7-7888-addd-2786eb7aedd3", "customer_id": "ana"}	2026-12-31 03:52:12.956516+00
47	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	withdrawal.pending	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:12.956516+00
48	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	approval.approved	01a2ab1a-3c00-7557-ac37-3499691951d7	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ab1a-3bf7-7888-addd-2786eb7aedd3", "customer_id": "ana"}	2026-12-31 03:52:12.963916+00
49	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5	withdrawal.approved	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:12.97663+00
50	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	withdrawal.paid	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:12.982577+00
51	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	settings.changed	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	{"changed": ["payout"]}	2026-12-31 03:52:13.006662+00
52	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	withdrawal.pending	01a2ab1a-3c31-79e9-981a-0b1ab8b90502	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.016362+00
53	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.approved	01a2ab1a-3c31-79e9-981a-0b1ab8b90502	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.016362+00
54	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.paying	01a2ab1a-3c31-79e9-981a-0b1ab8b90502	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.0243+00
55	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.paid	01a2ab1a-3c31-79e9-981a-0b1ab8b90502	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.034322+00
56	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	withdrawal.pending	01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.077821+00
57	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.approved	01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.077821+00
58	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.paying	01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.088794+00
59	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.failed	01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.10926+00
60	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	withdrawal.pending	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.140504+00
61	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.approved	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.140504+00
62	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.paying	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:52:13.151864+00
63	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	withdrawal.paid	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 03:54:13.271115+00
64	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	expiry.ran	01a2ab1a-3d51-7836-9c46-0785d50e608e	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 03:54:13.34618+00
65	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	import.confirmed	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 03:54:13.371085+00
66	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	import.completed	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 03:54:13.371085+00
67	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	webhook.created	01a2ab1a-3da3-7694-a30a-c30a850f675d	{"host": "127.0.0.1:36647", "types": [], "enabled": true}	2027-01-01 03:54:13.381427+00
68	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	webhook.changed	01a2ab1a-3da3-7694-a30a-c30a850f675d	{"host": "127.0.0.1:36647", "types": [], "enabled": false}	2027-01-01 03:54:34.08884+00
69	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	mail.configured	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 44915, "security": "none"}, "receipts": false}	2027-01-01 03:54:34.091049+00
70	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T03:54:34.09518Z", "given": true, "source": "api"}}	2027-01-01 03:54:34.09518+00
81	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 03:54:35.277046+00
82	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 03:55:35.417251+00
83	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3677-7c15-8714-59782135c470	approval.requested	01a2ab1a-93d7-7a0f-bc5c-e948faeb870a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 03:55:35.447242+00
72	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	customer.invited	cy	{}	2027-01-01 03:54:34.620017+00
73	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2ab1a-90a3-7240-8e62-c8475c2dc49a"}	2027-01-01 03:54:34.626503+00
74	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 03:54:34.637762+00
75	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	customer.erased	erased-qyvvbwjhicft	{"forfeited": {"coins": "2"}, "id_digests": ["b1668ac7c2c18b046a8842d9e281b551964ba37433b9177c86a0daa59e7b4380"], "written_off": {}}	2027-01-01 03:54:34.663527+00
76	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3678-7d2f-a6db-de155c622de5	medusa.connected	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	{"url": "http://127.0.0.1:41093"}	2027-01-01 03:54:34.697929+00
77	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 03:54:34.903945+00
78	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 03:54:34.934871+00
79	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 03:54:35.034019+00
80	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 03:54:35.114157+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Business EWXRAOYF	pk_xxnn54qahhukeyqwzrpmcvboarybugqr4vtpy7wcf5awbaf6ns4t	1	{"payout": {"url": "http://127.0.0.1:46775", "sealed_secret": "5PeYRhN2mw3mdEl0XuF+/Div2DjZ+UkkoIKHvzh1aZXTlFQX/Pfgf3LcU6oD7P5DDdNelfavi3uY0vFN+7Y4PtzTvQtNV+pwB1hjPySb"}}	UTC	2026-12-25 02:49:11.527091+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158"}	\N	kiosk-order	2027-01-01 03:54:35.195853+00	2027-01-01 03:55:35.417251+00	f	01a2ab1a-9345-71bb-87b0-7b308cfb1fd2	\N	Kiosk
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ab1a-91f2-79cb-bef1-c816c0421067"}	\N	order_m	2027-01-01 03:54:34.709713+00	2027-01-01 03:54:35.114157+00	t	01a2ab1a-9240-7a74-9a45-a90bc9e61306	2027-01-01 03:59:34.740773+00	
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ab1a-3920-7594-90dc-fea8f671e32b"}	\N	order_121375df639c5d0faa4dbdda447859c1	2026-12-25 02:49:11.75072+00	2026-12-25 03:51:12.260846+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2ab1a-39eb-7c2f-8b63-2952ca0cd9b5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	points	coins	10	20	2	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	1	2026-12-25 03:51:12.43541+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, erased_at, search_text) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana		\N	MTZ2A5O6SR57L	reader		t	2026-12-25 02:49:11.54981+00	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	bob		\N	MAS5UJK3EFEXY	reader		f	2026-12-31 03:54:13.293872+00	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0000		\N	M3BGBMQ6P3IDH	reader		f	2027-01-01 03:54:13.371085+00	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0001		\N	MWPVB4ESOYJIW	reader		f	2027-01-01 03:54:13.371085+00	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cy-again		\N	MF2PQBMAKCD3O	reader		f	2027-01-01 03:54:34.631443+00	\N	\N	\N	\N	cy	\N	\N	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cy	Cy	\N	MFPB4M6MAFPKQ	reader		f	2027-01-01 03:54:34.09518+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T03:54:34.09518Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	erased-qyvvbwjhicft		\N	MV2HUXNDV5XC5	reader		f	2027-01-01 03:54:34.659993+00	\N	\N	\N	\N	\N	\N	2027-01-01 03:54:34.663527+00	\N
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2ab1a-3e5b-7343-bc92-d96d1556a2d1	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	01a2ab1a-3da3-7694-a30a-c30a850f675d	82	01a2ab1a-3da8-75b7-9910-58f89705f865	ledger.grant	delivered	2	[{"at": "2027-01-01T03:54:13.565837Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T03:54:18.899035Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 03:54:13.560598+00	2027-01-01 03:54:18.899445+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2ab1a-90a3-7240-8e62-c8475c2dc49a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cy	\\x7e7f2f34aaa2e783277b4d8dbd87c0e82839bdd1a67567409e49356b948033ef	Chrome on Android	code	2027-01-01 03:54:34.628976+00	2027-01-01 03:54:34.626503+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_121375df639c5d0faa4dbdda447859c1	points	2	0	0	01a2ab1a-3946-76c0-a562-afbe50943e87	0	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	o	points	10	4	0	01a2ab1a-3993-7f2d-9f01-9131fb6b6093	0	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	lines	points	3	1	0	01a2ab1a-3a27-79b5-9477-235ceea6a625	0	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	approve	points	10	0	0	01a2ab1a-3ab4-7249-b099-4ed0e93269f1	0	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_m	points	2	0	0	01a2ab1a-928c-7385-b9aa-016b649e5e09	0	\N
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-order	points	2	0	0	01a2ab1a-93bb-71f5-80a9-26ee1912aafd	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2ab1a-3690-7b1c-a714-17e53bbe7265	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	grant	5000	5000	0	5000	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 02:49:11.565938+00
2	01a2ab1a-3690-7b1c-a714-17e53bbe7265	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 02:49:11.565938+00
3	01a2ab1a-3697-7dce-9724-c4cbcfc680a8	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	grant	5000	0	0	5000	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "5000"}]	2026-12-25 02:49:11.573663+00
4	01a2ab1a-3697-7dce-9724-c4cbcfc680a8	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 02:49:11.573663+00
5	01a2ab1a-369b-7eab-8d8d-3f02dc2d3010	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e38a2fd8-e076-563e-bf56-f1efe05be364	diamond	grant	5000	5000	0	5000	[{"lot": "01a2ab1a-369b-7ea0-964f-46406c8bc76a", "amount": "5000"}]	2026-12-25 02:49:11.578185+00
6	01a2ab1a-369b-7eab-8d8d-3f02dc2d3010	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 02:49:11.578185+00
7	01a2ab1a-369f-712e-a4a1-fc245a5ebc5c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	dd777513-5dda-56d7-91ed-a9b350a693d9	ruby	grant	5000	5000	0	5000	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "5000"}]	2026-12-25 02:49:11.582135+00
8	01a2ab1a-369f-712e-a4a1-fc245a5ebc5c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 02:49:11.582135+00
9	01a2ab1a-3946-7513-bcd2-bbdb510004c0	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	spend	-500	0	0	4500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "-500"}]	2026-12-25 03:51:12.260846+00
10	01a2ab1a-3946-7513-bcd2-bbdb510004c0	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	spend	500	0	0	\N	\N	2026-12-25 03:51:12.260846+00
11	01a2ab1a-3946-76c8-9411-c48a9dfec469	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	2	2	0	5002	[{"lot": "01a2ab1a-3946-76c0-a562-afbe50943e87", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.260846+00
12	01a2ab1a-3946-76c8-9411-c48a9dfec469	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 03:51:12.260846+00
13	01a2ab1a-3993-7e61-ac21-734ac1b8f497	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	redeem	-30	-30	0	4972	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.338353+00
14	01a2ab1a-3993-7e61-ac21-734ac1b8f497	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	redeem	30	30	0	\N	\N	2026-12-25 03:51:12.338353+00
15	01a2ab1a-3993-7f32-ade1-bf31faceba3b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	10	10	0	4982	[{"lot": "01a2ab1a-3993-7f2d-9f01-9131fb6b6093", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.338353+00
16	01a2ab1a-3993-7f32-ade1-bf31faceba3b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 03:51:12.338353+00
17	01a2ab1a-39c9-7b71-9b56-b4751932ddfb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	return	12	12	0	4994	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.388879+00
18	01a2ab1a-39c9-7b71-9b56-b4751932ddfb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	return	-12	-12	0	\N	\N	2026-12-25 03:51:12.388879+00
19	01a2ab1a-39cb-7474-b366-c848890a6522	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	73430011-1054-5894-aaab-a8049ec46e3a	credit	issue	28	28	0	28	[{"lot": "01a2ab1a-39cb-746b-a837-38ed086df0e4", "amount": "28"}]	2026-12-25 03:51:12.388879+00
20	01a2ab1a-39cb-7474-b366-c848890a6522	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 03:51:12.388879+00
21	01a2ab1a-39cc-7c29-9c54-ea881f57c12f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	take_back	-4	-4	0	4990	[{"lot": "01a2ab1a-3993-7f2d-9f01-9131fb6b6093", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.388879+00
22	01a2ab1a-39cc-7c29-9c54-ea881f57c12f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	take_back	4	4	0	\N	\N	2026-12-25 03:51:12.388879+00
23	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	convert	-10	-10	0	4980	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.437686+00
24	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	convert	20	0	0	4520	[{"lot": "01a2ab1a-39f6-7ca5-b6b9-e1b00489b261", "amount": "20"}]	2026-12-25 03:51:12.437686+00
25	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	convert	10	10	0	\N	\N	2026-12-25 03:51:12.437686+00
26	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 03:51:12.437686+00
27	01a2ab1a-3a27-79bd-b3c3-53619f48f1f4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	3	3	0	4983	[{"lot": "01a2ab1a-3a27-79b5-9477-235ceea6a625", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.484612+00
28	01a2ab1a-3a27-79bd-b3c3-53619f48f1f4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 03:51:12.484612+00
29	01a2ab1a-3a46-77f6-a727-b28527910a8f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	take_back	-1	-1	0	4982	[{"lot": "01a2ab1a-3a27-79b5-9477-235ceea6a625", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.51701+00
30	01a2ab1a-3a46-77f6-a727-b28527910a8f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	take_back	1	1	0	\N	\N	2026-12-25 03:51:12.51701+00
31	01a2ab1a-3ab4-717e-9b68-0f2b2d4d75cf	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	redeem	-80	-80	0	4902	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.626384+00
32	01a2ab1a-3ab4-717e-9b68-0f2b2d4d75cf	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	redeem	80	80	0	\N	\N	2026-12-25 03:51:12.626384+00
33	01a2ab1a-3ab4-724e-8355-c628216ab484	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	10	10	0	4912	[{"lot": "01a2ab1a-3ab4-7249-b099-4ed0e93269f1", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 03:51:12.626384+00
34	01a2ab1a-3ab4-724e-8355-c628216ab484	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 03:51:12.626384+00
35	01a2ab1a-3ad6-79be-ae3b-b46277ea495b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	adjust	7	0	0	4527	[{"lot": "01a2ab1a-3ad6-79ad-a5ba-a62a2152c6c0", "amount": "7"}]	2026-12-25 03:51:12.66172+00
36	01a2ab1a-3ad6-79be-ae3b-b46277ea495b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 03:51:12.66172+00
37	01a2ab1a-3b4e-7b6b-9053-3c27da25df4f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	adjust	7	0	0	4534	[{"lot": "01a2ab1a-3b4e-7b60-b984-b89cbb108798", "amount": "7"}]	2026-12-25 03:51:12.782314+00
38	01a2ab1a-3b4e-7b6b-9053-3c27da25df4f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 03:51:12.782314+00
39	01a2ab1a-3c1b-714e-afe3-b10aaa54993c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e38a2fd8-e076-563e-bf56-f1efe05be364	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2ab1a-369b-7ea0-964f-46406c8bc76a", "amount": "-10"}]	2026-12-31 03:52:12.982577+00
40	01a2ab1a-3c1b-714e-afe3-b10aaa54993c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 03:52:12.982577+00
41	01a2ab1a-3c4b-765e-8322-444523afa3cc	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	dd777513-5dda-56d7-91ed-a9b350a693d9	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "-10"}]	2026-12-31 03:52:13.034322+00
42	01a2ab1a-3c4b-765e-8322-444523afa3cc	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 03:52:13.034322+00
43	01a2ab1a-3d38-70a4-bfeb-3db61a562d6e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	dd777513-5dda-56d7-91ed-a9b350a693d9	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "-10"}]	2026-12-31 03:54:13.271115+00
44	01a2ab1a-3d38-70a4-bfeb-3db61a562d6e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 03:54:13.271115+00
45	01a2ab1a-3d4f-74e6-b257-13aaea0a6a2b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	965b32d5-c420-5fea-a5c4-da64296bb289	points	grant	5	5	0	5	[{"lot": "01a2ab1a-3d4f-74da-b9de-4ef7f4e4d068", "amount": "5", "expires_at": "2026-12-31T04:54:13Z"}]	2026-12-31 03:54:13.293872+00
46	01a2ab1a-3d4f-74e6-b257-13aaea0a6a2b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 03:54:13.293872+00
47	01a2ab1a-3d50-79a0-b9b4-9f1e743bcddb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	965b32d5-c420-5fea-a5c4-da64296bb289	points	grant	6	6	0	11	[{"lot": "01a2ab1a-3d50-799b-b13f-1fa65d436d36", "amount": "6", "expires_at": "2027-01-20T03:54:13Z"}]	2026-12-31 03:54:13.296457+00
48	01a2ab1a-3d50-79a0-b9b4-9f1e743bcddb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 03:54:13.296457+00
49	01a2ab1a-3d72-7c89-a2a1-a93f2bd6823b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	965b32d5-c420-5fea-a5c4-da64296bb289	points	expire	-5	-5	0	6	[{"lot": "01a2ab1a-3d4f-74da-b9de-4ef7f4e4d068", "amount": "-5", "expires_at": "2026-12-31T04:54:13Z"}]	2027-01-01 03:54:13.330469+00
50	01a2ab1a-3d72-7c89-a2a1-a93f2bd6823b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	expire	5	5	0	\N	\N	2027-01-01 03:54:13.330469+00
51	01a2ab1a-3d9f-7c93-b515-8f536627881c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	686153f8-c439-57d1-aaef-5e2b92812cf7	coins	grant	10	0	0	10	[{"lot": "01a2ab1a-3d9f-7084-9df6-3b58de9b1690", "amount": "10"}]	2027-01-01 03:54:13.371085+00
52	01a2ab1a-3d9f-7c93-b515-8f536627881c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 03:54:13.371085+00
53	01a2ab1a-3d9f-7ca3-a391-9c3038c2a019	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	1af0896f-1e08-5ce7-9747-dfc5d81976d7	coins	grant	10	0	0	10	[{"lot": "01a2ab1a-3d9f-7095-a852-02daf9d6eabc", "amount": "10"}]	2027-01-01 03:54:13.371085+00
54	01a2ab1a-3d9f-7ca3-a391-9c3038c2a019	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 03:54:13.371085+00
55	01a2ab1a-3da8-75b7-9910-58f89705f865	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	grant	1	0	0	4535	[{"lot": "01a2ab1a-3da8-75ad-90f5-7c4f976f14f5", "amount": "1"}]	2027-01-01 03:54:13.384124+00
56	01a2ab1a-3da8-75b7-9910-58f89705f865	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 03:54:13.384124+00
57	01a2ab1a-8e9a-7451-96f1-66c87705ec71	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	2366c334-e940-5d50-8703-05b54aec0dff	credit	grant	5	5	0	5	[{"lot": "01a2ab1a-8e9a-7440-8a26-4cec32858483", "amount": "5"}]	2027-01-01 03:54:34.104849+00
58	01a2ab1a-8e9a-7451-96f1-66c87705ec71	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 03:54:34.104849+00
59	01a2ab1a-90aa-729a-aecc-e81e82607f5a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	a363d314-da72-5567-9dcf-e71db14c9cb0	credit	grant	2	2	0	2	[{"lot": "01a2ab1a-90aa-7285-8054-db54ccaa3a21", "amount": "2"}]	2027-01-01 03:54:34.631443+00
60	01a2ab1a-90aa-729a-aecc-e81e82607f5a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 03:54:34.631443+00
61	01a2ab1a-90b5-7d57-b142-6f95e807f50a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	a363d314-da72-5567-9dcf-e71db14c9cb0	credit	transfer	-2	-2	0	0	[{"lot": "01a2ab1a-90aa-7285-8054-db54ccaa3a21", "amount": "-2"}]	2027-01-01 03:54:34.637762+00
62	01a2ab1a-90b5-7d57-b142-6f95e807f50a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	2366c334-e940-5d50-8703-05b54aec0dff	credit	transfer	2	2	0	7	[{"lot": "01a2ab1a-90aa-7285-8054-db54ccaa3a21", "amount": "2"}]	2027-01-01 03:54:34.637762+00
63	01a2ab1a-90c5-7781-9494-dd2a4b7215ac	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	fb880d7d-68fa-530c-b849-be09edad7f0a	coins	grant	2	0	0	2	[{"lot": "01a2ab1a-90c5-776d-b15d-16180bf22355", "amount": "2"}]	2027-01-01 03:54:34.659993+00
64	01a2ab1a-90c5-7781-9494-dd2a4b7215ac	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 03:54:34.659993+00
65	01a2ab1a-90ce-7db3-860a-09033cbcf670	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	fb880d7d-68fa-530c-b849-be09edad7f0a	coins	expire	-2	0	0	0	[{"lot": "01a2ab1a-90c5-776d-b15d-16180bf22355", "amount": "-2", "expires_at": "2027-01-01T03:54:34.663527Z"}]	2027-01-01 03:54:34.663527+00
66	01a2ab1a-90ce-7db3-860a-09033cbcf670	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	expire	2	0	0	\N	\N	2027-01-01 03:54:34.663527+00
71	01a2ab1a-93bb-7115-9e68-52a9bb4dee99	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	spend	-500	0	0	3535	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "-500"}]	2027-01-01 03:55:35.417251+00
72	01a2ab1a-93bb-7115-9e68-52a9bb4dee99	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	spend	500	0	0	\N	\N	2027-01-01 03:55:35.417251+00
73	01a2ab1a-93bb-71fc-9c7c-124ff72d46b9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	2	2	0	4916	[{"lot": "01a2ab1a-93bb-71f5-80a9-26ee1912aafd", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 03:55:35.417251+00
74	01a2ab1a-93bb-71fc-9c7c-124ff72d46b9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 03:55:35.417251+00
75	01a2ab1a-93db-74b6-9b9a-f9f8cd54fbe2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	grant	3	0	0	3538	[{"lot": "01a2ab1a-93db-749f-b7f1-f4abb596d9a8", "amount": "3"}]	2027-01-01 03:55:35.450529+00
76	01a2ab1a-93db-74b6-9b9a-f9f8cd54fbe2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 03:55:35.450529+00
67	01a2ab1a-928c-72ee-a4c8-d74fa94a8f5d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	e59d3791-4cf5-5705-9d49-9373438ad01d	coins	spend	-500	0	0	4035	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "-500"}]	2027-01-01 03:54:35.114157+00
68	01a2ab1a-928c-72ee-a4c8-d74fa94a8f5d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	coins	spend	500	0	0	\N	\N	2027-01-01 03:54:35.114157+00
69	01a2ab1a-928c-7388-b1e0-18c5751dfa38	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	befe71da-f298-584a-a0cf-c369d0043441	points	earn	2	2	0	4914	[{"lot": "01a2ab1a-928c-7385-b9aa-016b649e5e09", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 03:54:35.114157+00
70	01a2ab1a-928c-7388-b1e0-18c5751dfa38	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 03:54:35.114157+00
\.
COPY public.erased_ids (business_id, digest, erased_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	\\xb1668ac7c2c18b046a8842d9e281b551964ba37433b9177c86a0daa59e7b4380	2027-01-01 03:54:34.694902+00
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	1	01a2ab1a-366e-71fa-97d0-e9282bfc08a5	program.changed	2	2026-12-25 02:49:11.526921+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	2	01a2ab1a-3680-7936-a43d-e9ad4c961c70	customer.changed	9	2026-12-25 02:49:11.54981+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	3	01a2ab1a-3690-7b1c-a714-17e53bbe7265	ledger.grant	\N	2026-12-25 02:49:11.565938+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	4	01a2ab1a-3697-7dce-9724-c4cbcfc680a8	ledger.grant	\N	2026-12-25 02:49:11.573663+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	5	01a2ab1a-369b-7eab-8d8d-3f02dc2d3010	ledger.grant	\N	2026-12-25 02:49:11.578185+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	6	01a2ab1a-369f-712e-a4a1-fc245a5ebc5c	ledger.grant	\N	2026-12-25 02:49:11.582135+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	7	01a2ab1a-3743-7ae1-8c20-a02509387dd2	price.set	11	2026-12-25 02:49:11.747707+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	8	01a2ab1a-385e-7c58-bd05-cce4ae6903e4	redemption.held	12	2026-12-25 02:50:12.029716+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	9	01a2ab1a-3872-7b6f-83d9-7bee65ea5f98	redemption.released	13	2026-12-25 02:50:12.049135+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	10	01a2ab1a-389c-74ea-be22-358760748ab5	redemption.held	14	2026-12-25 02:50:12.091559+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	11	01a2ab1a-38c2-70ea-b663-0e18a89734cd	redemption.released	15	2026-12-25 03:51:12.128493+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	12	01a2ab1a-3930-7580-b23b-91912eef20aa	redemption.held	16	2026-12-25 03:51:12.239304+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	13	01a2ab1a-3946-7505-8f21-888af8b53bb0	redemption.captured	17	2026-12-25 03:51:12.260846+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	14	01a2ab1a-3946-7513-bcd2-bbdb510004c0	ledger.spend	\N	2026-12-25 03:51:12.260846+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	15	01a2ab1a-3946-76c8-9411-c48a9dfec469	ledger.earn	\N	2026-12-25 03:51:12.260846+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	16	01a2ab1a-3993-7e55-b695-ef95b804dcbc	redemption.captured	18	2026-12-25 03:51:12.338353+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	17	01a2ab1a-3993-7e61-ac21-734ac1b8f497	ledger.redeem	\N	2026-12-25 03:51:12.338353+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	18	01a2ab1a-3993-7f32-ade1-bf31faceba3b	ledger.earn	\N	2026-12-25 03:51:12.338353+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	19	01a2ab1a-39c9-7b71-9b56-b4751932ddfb	ledger.return	\N	2026-12-25 03:51:12.388879+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	20	01a2ab1a-39cb-7474-b366-c848890a6522	ledger.issue	\N	2026-12-25 03:51:12.388879+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	21	01a2ab1a-39cc-7c29-9c54-ea881f57c12f	ledger.take_back	\N	2026-12-25 03:51:12.388879+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	22	01a2ab1a-39cc-7c7d-903c-1966e6ad75b8	order.partially_refunded	19	2026-12-25 03:51:12.388879+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	23	01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	ledger.convert	\N	2026-12-25 03:51:12.437686+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	24	01a2ab1a-3a27-79bd-b3c3-53619f48f1f4	ledger.earn	\N	2026-12-25 03:51:12.484612+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	25	01a2ab1a-3a46-77f6-a727-b28527910a8f	ledger.take_back	\N	2026-12-25 03:51:12.51701+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	26	01a2ab1a-3a46-78c8-953e-ac383e0c2115	order.partially_refunded	20	2026-12-25 03:51:12.51701+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	27	01a2ab1a-3a72-7117-90e4-217eaec2f06e	approval.requested	21	2026-12-25 03:51:12.559395+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	28	01a2ab1a-3a7a-7a25-8f91-b14ab45a9ee8	approval.approved	22	2026-12-25 03:51:12.568443+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	29	01a2ab1a-3a88-7482-9509-5af1bdc7baba	order.partially_refunded	23	2026-12-25 03:51:12.582071+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	30	01a2ab1a-3a9e-7bf5-bfad-61fdb6ecf162	approval.requested	24	2026-12-25 03:51:12.605553+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	31	01a2ab1a-3aa4-7c00-9b3d-6c9366eb5fc0	approval.approved	25	2026-12-25 03:51:12.611768+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	32	01a2ab1a-3ab4-7172-8e27-cc4abfffe420	redemption.captured	26	2026-12-25 03:51:12.626384+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	33	01a2ab1a-3ab4-717e-9b68-0f2b2d4d75cf	ledger.redeem	\N	2026-12-25 03:51:12.626384+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	34	01a2ab1a-3ab4-724e-8355-c628216ab484	ledger.earn	\N	2026-12-25 03:51:12.626384+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	35	01a2ab1a-3ac6-7201-8ecd-f11199a073c9	approval.requested	27	2026-12-25 03:51:12.645351+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	36	01a2ab1a-3aca-7c57-ad30-9934b4b62a66	approval.approved	28	2026-12-25 03:51:12.649386+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	37	01a2ab1a-3ad6-79be-ae3b-b46277ea495b	ledger.adjust	\N	2026-12-25 03:51:12.66172+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	38	01a2ab1a-3ad6-7a54-9634-b8547a52cec4	adjustment.posted	29	2026-12-25 03:51:12.66172+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	39	01a2ab1a-3ae4-7149-af0c-8110038d2e25	approval.requested	30	2026-12-25 03:51:12.674785+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	40	01a2ab1a-3ae7-7714-8cd6-4d29fe4a4c0b	approval.rejected	31	2026-12-25 03:51:12.678028+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	41	01a2ab1a-3b06-7658-9097-e3c8ae8d225b	approval.requested	32	2026-12-25 03:51:12.709435+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	42	01a2ab1a-3b0b-76aa-aec3-4f306e81512f	approval.rejected	33	2026-12-25 03:51:12.713373+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	43	01a2ab1a-3b24-7706-9437-144206f22c3f	approval.requested	34	2026-12-25 03:51:12.740197+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	44	01a2ab1a-3b28-7072-a9c5-8cffbbe2e91a	approval.rejected	35	2026-12-25 03:51:12.743178+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	45	01a2ab1a-3b3f-773a-a359-288fd1b2750c	approval.requested	36	2026-12-25 03:51:12.765733+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	46	01a2ab1a-3b41-74cb-aa26-63603791eb47	approval.approved	37	2026-12-25 03:51:12.768472+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	47	01a2ab1a-3b4e-7b6b-9053-3c27da25df4f	ledger.adjust	\N	2026-12-25 03:51:12.782314+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	48	01a2ab1a-3b4e-7bed-8af9-0e5c04322397	adjustment.posted	38	2026-12-25 03:51:12.782314+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	49	01a2ab1a-3b5f-7a69-bf28-8851abb826b2	approval.requested	39	2026-12-25 03:51:12.799097+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	50	01a2ab1a-3b7f-7c45-a5a5-b7c772b2ae80	approval.expired	41	2026-12-31 03:52:12.831582+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	51	01a2ab1a-3bd3-714e-b720-1a547184a31d	approval.requested	42	2026-12-31 03:52:12.910001+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	52	01a2ab1a-3bd3-7be9-992d-6c0e6fe5f7d8	withdrawal.pending	43	2026-12-31 03:52:12.910001+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	53	01a2ab1a-3bd7-7ac2-bdf2-8509f16ed267	approval.rejected	44	2026-12-31 03:52:12.918976+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	54	01a2ab1a-3be1-72ae-8aa5-234336c99072	withdrawal.rejected	45	2026-12-31 03:52:12.928608+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	55	01a2ab1a-3c00-7564-ae9e-a93175834d75	approval.requested	46	2026-12-31 03:52:12.956516+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	56	01a2ab1a-3c01-712e-a3b1-b7423de4b700	withdrawal.pending	47	2026-12-31 03:52:12.956516+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	57	01a2ab1a-3c06-7125-b629-cb04a9aa80ce	approval.approved	48	2026-12-31 03:52:12.963916+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	58	01a2ab1a-3c11-71f5-a8d2-908606cb7a23	withdrawal.approved	49	2026-12-31 03:52:12.97663+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	59	01a2ab1a-3c1a-710c-bddb-168dc6aaf86a	withdrawal.paid	50	2026-12-31 03:52:12.982577+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	60	01a2ab1a-3c1b-714e-afe3-b10aaa54993c	ledger.withdraw	\N	2026-12-31 03:52:12.982577+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	61	01a2ab1a-3c3d-7f1a-9122-84c7e9dd4542	withdrawal.pending	52	2026-12-31 03:52:13.016362+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	62	01a2ab1a-3c3e-7b22-bd74-bcc13efc914c	withdrawal.approved	53	2026-12-31 03:52:13.016362+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	63	01a2ab1a-3c41-73c6-bc47-6aaab1c436be	withdrawal.paying	54	2026-12-31 03:52:13.0243+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	64	01a2ab1a-3c4a-7904-80bb-982ad290d2a1	withdrawal.paid	55	2026-12-31 03:52:13.034322+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	65	01a2ab1a-3c4b-765e-8322-444523afa3cc	ledger.withdraw	\N	2026-12-31 03:52:13.034322+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	66	01a2ab1a-3c7d-7446-b201-8b1658209691	withdrawal.pending	56	2026-12-31 03:52:13.077821+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	67	01a2ab1a-3c7e-7229-bf86-9556068478e0	withdrawal.approved	57	2026-12-31 03:52:13.077821+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	68	01a2ab1a-3c87-7e65-a446-81478422702d	withdrawal.paying	58	2026-12-31 03:52:13.088794+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	69	01a2ab1a-3c95-78a2-ac96-30118dc169cc	withdrawal.failed	59	2026-12-31 03:52:13.10926+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	70	01a2ab1a-3cbd-729f-87be-0c10801405f9	withdrawal.pending	60	2026-12-31 03:52:13.140504+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	71	01a2ab1a-3cbe-777c-9db9-f50b3d0a0cd8	withdrawal.approved	61	2026-12-31 03:52:13.140504+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	72	01a2ab1a-3cc5-7030-93eb-bb375b7895e3	withdrawal.paying	62	2026-12-31 03:52:13.151864+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	73	01a2ab1a-3d37-74fb-b870-2cbff57f998f	withdrawal.paid	63	2026-12-31 03:54:13.271115+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	74	01a2ab1a-3d38-70a4-bfeb-3db61a562d6e	ledger.withdraw	\N	2026-12-31 03:54:13.271115+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	75	01a2ab1a-3d4f-74e6-b257-13aaea0a6a2b	ledger.grant	\N	2026-12-31 03:54:13.293872+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	76	01a2ab1a-3d50-79a0-b9b4-9f1e743bcddb	ledger.grant	\N	2026-12-31 03:54:13.296457+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	77	01a2ab1a-3d72-7c89-a2a1-a93f2bd6823b	ledger.expire	\N	2027-01-01 03:54:13.330469+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	78	01a2ab1a-3d82-78d4-aabb-1710fd419f3b	expiry.ran	64	2027-01-01 03:54:13.34618+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	79	01a2ab1a-3d9f-7c93-b515-8f536627881c	ledger.grant	\N	2027-01-01 03:54:13.371085+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	80	01a2ab1a-3d9f-7ca3-a391-9c3038c2a019	ledger.grant	\N	2027-01-01 03:54:13.371085+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	81	01a2ab1a-3d9f-7cd7-9b9f-f623e61b3ae6	import.completed	66	2027-01-01 03:54:13.371085+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	82	01a2ab1a-3da8-75b7-9910-58f89705f865	ledger.grant	\N	2027-01-01 03:54:13.384124+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2ab1a-3d51-7836-9c46-0785d50e608e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	bob	6	1	1	0	2027-01-01 03:54:13.305389+00	2027-01-01 03:54:13.34618+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 02:48:59.395915
2	1	t	2026-12-25 02:48:59.408249
3	2	t	2026-12-25 02:48:59.443086
4	3	t	2026-12-25 02:48:59.470246
5	4	t	2026-12-25 02:48:59.483786
6	5	t	2026-12-25 02:48:59.4897
7	6	t	2026-12-25 02:48:59.498348
8	7	t	2026-12-25 02:48:59.508206
9	8	t	2026-12-25 02:48:59.514389
10	9	t	2026-12-25 02:48:59.51526
11	10	t	2026-12-25 02:48:59.519022
12	11	t	2026-12-25 02:48:59.521812
13	12	t	2026-12-25 02:48:59.528344
14	13	t	2026-12-25 02:48:59.534911
15	14	t	2026-12-25 02:48:59.544108
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2ab1a-374c-7590-ba0d-e9fcb10d28fa	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2026-12-25 03:19:11.772253+00	2026-12-25 02:49:11.775184+00	2026-12-25 02:49:11.786829+00
01a2ab1a-377a-7ab9-9a30-bb796610c3d6	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2026-12-25 03:19:11.810904+00	2026-12-25 02:49:11.812975+00	2026-12-25 02:49:11.82648+00
01a2ab1a-37aa-786b-8396-96ba6fc7dfad	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2026-12-25 03:19:11.8587+00	2026-12-25 02:49:11.861962+00	2026-12-25 02:50:11.903933+00
01a2ab1a-384c-759d-9c10-7397dda95645	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2026-12-25 03:20:12.021937+00	2026-12-25 02:50:12.023898+00	2026-12-25 02:50:12.049135+00
01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	timed_out	2026-12-25 03:20:12.084844+00	2026-12-25 02:50:12.087131+00	2026-12-25 03:51:12.128493+00
01a2ab1a-3920-7594-90dc-fea8f671e32b	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	captured	2026-12-25 04:21:12.232423+00	2026-12-25 03:51:12.23442+00	2026-12-25 03:51:12.260846+00
01a2ab1a-396e-7ee1-ad05-f61a5ec9ccb0	befe71da-f298-584a-a0cf-c369d0043441	30	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 03:51:12.304613+00	2026-12-25 03:51:12.30888+00
01a2ab1a-398d-7d59-ba17-63acad01deb5	befe71da-f298-584a-a0cf-c369d0043441	30	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 03:51:12.335317+00	2026-12-25 03:51:12.338353+00
01a2ab1a-39d6-7b49-8d26-779112e440a9	befe71da-f298-584a-a0cf-c369d0043441	10	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 03:51:12.411952+00	2026-12-25 03:51:12.416744+00
01a2ab1a-39eb-7c2f-8b63-2952ca0cd9b5	befe71da-f298-584a-a0cf-c369d0043441	10	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 03:51:12.43541+00	2026-12-25 03:51:12.437686+00
01a2ab1a-3a9c-7a1d-9b98-2fbb848470bc	befe71da-f298-584a-a0cf-c369d0043441	80	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 03:51:12.605553+00	2026-12-25 03:51:12.626384+00
01a2ab1a-3b03-78a9-b2ee-c021c028cd1e	befe71da-f298-584a-a0cf-c369d0043441	80	[{"lot": "01a2ab1a-3690-7b0f-9c50-0b6e3ede8545", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 03:51:12.709435+00	2026-12-25 03:51:12.726198+00
01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	e38a2fd8-e076-563e-bf56-f1efe05be364	10	[{"lot": "01a2ab1a-369b-7ea0-964f-46406c8bc76a", "amount": "10"}]	released	\N	2026-12-31 03:52:12.910001+00	2026-12-31 03:52:12.928608+00
01a2ab1a-3bf7-7888-addd-2786eb7aedd3	e38a2fd8-e076-563e-bf56-f1efe05be364	10	[{"lot": "01a2ab1a-369b-7ea0-964f-46406c8bc76a", "amount": "10"}]	captured	\N	2026-12-31 03:52:12.956516+00	2026-12-31 03:52:12.982577+00
01a2ab1a-3c31-79e9-981a-0b1ab8b90502	dd777513-5dda-56d7-91ed-a9b350a693d9	10	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "10"}]	captured	\N	2026-12-31 03:52:13.016362+00	2026-12-31 03:52:13.034322+00
01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	dd777513-5dda-56d7-91ed-a9b350a693d9	10	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "10"}]	released	\N	2026-12-31 03:52:13.077821+00	2026-12-31 03:52:13.10926+00
01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	dd777513-5dda-56d7-91ed-a9b350a693d9	10	[{"lot": "01a2ab1a-369f-7124-bdc4-17151dc8e2da", "amount": "10"}]	captured	\N	2026-12-31 03:52:13.140504+00	2026-12-31 03:54:13.271115+00
01a2ab1a-90ee-7181-a188-b1ab713a3320	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2027-01-01 04:24:34.732559+00	2027-01-01 03:54:34.735875+00	2027-01-01 03:54:34.805027+00
01a2ab1a-9174-71e6-baf7-a3e22646cfc6	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	released	2027-01-01 04:24:34.859205+00	2027-01-01 03:54:34.861037+00	2027-01-01 03:54:34.934871+00
01a2ab1a-91f2-79cb-bef1-c816c0421067	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	captured	\N	2027-01-01 03:54:34.986598+00	2027-01-01 03:54:35.114157+00
01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158	e59d3791-4cf5-5705-9d49-9373438ad01d	500	[{"lot": "01a2ab1a-3697-7dc1-ac0a-68e892b21040", "amount": "500"}]	captured	\N	2027-01-01 03:54:35.234077+00	2027-01-01 03:55:35.417251+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cart "k"	\\xc34dfb3fb7e5efa59f28b32b40b467754cbb0d1bf8514ce823ea44715319814c	\N	01a2ab1a-3933-74bf-9627-d8d446e2867e	2026-12-25 03:51:12.243309+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2ab1a-3982-704e-89c5-3beab044793d	2026-12-25 03:51:12.322017+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2ab1a-3a13-7988-a27d-54e52ca270ff	2026-12-25 03:51:12.467622+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2ab1a-3a24-796b-9f2b-5ef233073d13	2026-12-25 03:51:12.484612+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2ab1a-3a29-72ad-aebd-1d9288a3bcdb	2026-12-25 03:51:12.489173+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2ab1a-3a5d-7b9e-b453-4db4e13f5457	2026-12-25 03:51:12.541758+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2ab1a-3a90-75a4-bfab-9651b98e7641	2026-12-25 03:51:12.592366+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2ab1a-3afb-7ae5-949d-c04d39e65b72	2026-12-25 03:51:12.699712+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 03:54:34.637762+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2ab1a-9276-79e3-915d-a142a7214202	2027-01-01 03:54:35.094646+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2ab1a-93a7-7721-8031-b9424e57ffa8	2027-01-01 03:55:35.399462+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2ab1a-93db-74b6-9b9a-f9f8cd54fbe2", "rate": null, "type": "grant", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T03:55:35.450529Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 03:55:35.450529+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence) FROM stdin;
01a2ab1a-3d90-7901-bf07-7ca779c6e3b4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2ab1a-3679-76d9-846d-a6a9782e769e	1	2027-01-01 03:54:13.360607+00	2027-01-01 03:54:13.377359+00	2027-01-01 03:54:13.371085+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at) FROM stdin;
01a2ab1a-909e-7ac1-b861-bbee98d369dd	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	sign_in	cy	\N	0			key:01a2ab1a-3679-76d9-846d-a6a9782e769e	2027-01-01 03:54:34.620017+00	2027-01-08 03:54:34.620017+00	2027-01-01 03:54:34.626503+00
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2ab1a-928c-7385-b9aa-016b649e5e09	befe71da-f298-584a-a0cf-c369d0043441	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 03:54:35.114157+00
01a2ab1a-3697-7dc1-ac0a-68e892b21040	e59d3791-4cf5-5705-9d49-9373438ad01d	5000	3500	0	0	\N	\N	f	2026-12-25 02:49:11.573663+00
01a2ab1a-93bb-71f5-80a9-26ee1912aafd	befe71da-f298-584a-a0cf-c369d0043441	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 03:55:35.417251+00
01a2ab1a-93db-749f-b7f1-f4abb596d9a8	e59d3791-4cf5-5705-9d49-9373438ad01d	3	3	0	0	\N	\N	f	2027-01-01 03:55:35.450529+00
01a2ab1a-3946-76c0-a562-afbe50943e87	befe71da-f298-584a-a0cf-c369d0043441	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 03:51:12.260846+00
01a2ab1a-39cb-746b-a837-38ed086df0e4	73430011-1054-5894-aaab-a8049ec46e3a	28	28	0	0	\N	\N	f	2026-12-25 03:51:12.388879+00
01a2ab1a-3993-7f2d-9f01-9131fb6b6093	befe71da-f298-584a-a0cf-c369d0043441	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 03:51:12.338353+00
01a2ab1a-39f6-7ca5-b6b9-e1b00489b261	e59d3791-4cf5-5705-9d49-9373438ad01d	20	20	0	0	\N	\N	f	2026-12-25 03:51:12.437686+00
01a2ab1a-3a27-79b5-9477-235ceea6a625	befe71da-f298-584a-a0cf-c369d0043441	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 03:51:12.484612+00
01a2ab1a-3ab4-7249-b099-4ed0e93269f1	befe71da-f298-584a-a0cf-c369d0043441	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 03:51:12.626384+00
01a2ab1a-3ad6-79ad-a5ba-a62a2152c6c0	e59d3791-4cf5-5705-9d49-9373438ad01d	7	7	0	0	\N	\N	f	2026-12-25 03:51:12.66172+00
01a2ab1a-3690-7b0f-9c50-0b6e3ede8545	befe71da-f298-584a-a0cf-c369d0043441	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 02:49:11.565938+00
01a2ab1a-3b4e-7b60-b984-b89cbb108798	e59d3791-4cf5-5705-9d49-9373438ad01d	7	7	0	0	\N	\N	f	2026-12-25 03:51:12.782314+00
01a2ab1a-369b-7ea0-964f-46406c8bc76a	e38a2fd8-e076-563e-bf56-f1efe05be364	5000	4990	0	0	\N	\N	f	2026-12-25 02:49:11.578185+00
01a2ab1a-369f-7124-bdc4-17151dc8e2da	dd777513-5dda-56d7-91ed-a9b350a693d9	5000	4980	0	0	\N	\N	f	2026-12-25 02:49:11.582135+00
01a2ab1a-3d4f-74da-b9de-4ef7f4e4d068	965b32d5-c420-5fea-a5c4-da64296bb289	5	0	0	5	2026-12-31 04:54:13+00	\N	f	2026-12-31 03:54:13.293872+00
01a2ab1a-3d50-799b-b13f-1fa65d436d36	965b32d5-c420-5fea-a5c4-da64296bb289	6	6	0	0	2027-01-20 03:54:13+00	\N	t	2026-12-31 03:54:13.296457+00
01a2ab1a-3d9f-7084-9df6-3b58de9b1690	686153f8-c439-57d1-aaef-5e2b92812cf7	10	10	0	0	\N	\N	f	2027-01-01 03:54:13.371085+00
01a2ab1a-3d9f-7095-a852-02daf9d6eabc	1af0896f-1e08-5ce7-9747-dfc5d81976d7	10	10	0	0	\N	\N	f	2027-01-01 03:54:13.371085+00
01a2ab1a-3da8-75ad-90f5-7c4f976f14f5	e59d3791-4cf5-5705-9d49-9373438ad01d	1	1	0	0	\N	\N	f	2027-01-01 03:54:13.384124+00
01a2ab1a-8e9a-7440-8a26-4cec32858483	2366c334-e940-5d50-8703-05b54aec0dff	5	5	0	0	\N	\N	f	2027-01-01 03:54:34.104849+00
01a2ab1a-90aa-7285-8054-db54ccaa3a21	2366c334-e940-5d50-8703-05b54aec0dff	2	2	0	0	\N	\N	f	2027-01-01 03:54:34.631443+00
01a2ab1a-90c5-776d-b15d-16180bf22355	fb880d7d-68fa-530c-b849-be09edad7f0a	2	0	0	2	2027-01-01 03:54:34.663527+00	\N	f	2027-01-01 03:54:34.659993+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2ab1a-8e9a-74a6-9173-c26721de8fd0	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 03:54:34.104849+00	2027-01-01 03:54:34.592551+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2ab1a-91f2-79cb-bef1-c816c0421067	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	COINS-M5C72K	promo_COINS-M5C72K	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 03:54:34.989499+00	0	\N
01a2ab1a-9174-71e6-baf7-a3e22646cfc6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	COINS-EC2NA2	promo_COINS-EC2NA2	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 03:54:34.863618+00	0	\N
01a2ab1a-90ee-7181-a188-b1ab713a3320	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	COINS-EWCH5K	promo_COINS-EWCH5K	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 03:54:34.740773+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	http://127.0.0.1:41093	pk_fedcba9876543210	\\xe8c72b97f0c59ad9e2295094516b1ce6c1ab847c17787e875739ff59192eca352379a5a950d261a26f32d69eab8f8e	2027-01-01 03:54:34.697958+00	2027-01-01 03:54:34.697929+00	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2ab1a-3946-778b-9736-8cdadaaaf5dd	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	2	5002	order_121375df639c5d0faa4dbdda447859c1	\N	2026-12-25 03:51:12.260846+00	\N
01a2ab1a-3994-700b-be38-4c563d2d358c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	10	4982	o	\N	2026-12-25 03:51:12.338353+00	\N
01a2ab1a-39c9-7ba5-8515-846c7fd82c5c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	refunded	points	12	4994	o	\N	2026-12-25 03:51:12.388879+00	\N
01a2ab1a-39cb-749d-98e4-ef9c4c105da4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	refunded	credit	28	28	o	\N	2026-12-25 03:51:12.388879+00	\N
01a2ab1a-39cc-7c57-b951-8a404f9c81b6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	taken_back	points	4	4990	o	\N	2026-12-25 03:51:12.388879+00	\N
01a2ab1a-3a27-7a01-9040-bc57ac4017b7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	3	4983	lines	\N	2026-12-25 03:51:12.484612+00	\N
01a2ab1a-3a46-78ad-8458-e50ca02afd6d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	taken_back	points	1	4982	lines	\N	2026-12-25 03:51:12.51701+00	\N
01a2ab1a-3ab4-729b-b3bf-5f1f935a7dd7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	10	4912	approve	\N	2026-12-25 03:51:12.626384+00	\N
01a2ab1a-3be2-7273-81e3-e7723b93ad90	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	withdrawal_returned	diamond	10	5000	01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	\N	2026-12-31 03:52:12.928608+00	\N
01a2ab1a-3c1b-71e2-8c96-1c15333986e3	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	withdrawal_paid	diamond	10	4990	01a2ab1a-3bf7-7888-addd-2786eb7aedd3	\N	2026-12-31 03:52:12.982577+00	\N
01a2ab1a-3c4b-7699-a63d-4c6ae5431c18	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	withdrawal_paid	ruby	10	4990	01a2ab1a-3c31-79e9-981a-0b1ab8b90502	\N	2026-12-31 03:52:13.034322+00	\N
01a2ab1a-3c97-7096-8a31-e7412996fc6c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	withdrawal_returned	ruby	10	4990	01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	\N	2026-12-31 03:52:13.10926+00	\N
01a2ab1a-3d38-70d9-8d97-bc1583ac5590	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	withdrawal_paid	ruby	10	4980	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	\N	2026-12-31 03:54:13.271115+00	\N
01a2ab1a-3d76-72c2-9d38-f54c4ba083a7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	bob	expiring	points	6	\N		2027-01-20 03:54:13+00	2027-01-01 03:54:13.33293+00	\N
01a2ab1a-928c-73a1-a309-31ceaf06a1ae	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	2	4914	order_m	\N	2027-01-01 03:54:35.114157+00	\N
01a2ab1a-93bb-7219-ac93-ff03ee37256b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 03:55:35.417251+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0000	coins	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4	10
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	c0001	coins	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2ab1a-38c2-70f5-819a-862082199f7d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T03:20:12.084844Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T02:49:11.75072Z", "promotions": [], "updated_at": "2026-12-25T02:49:11.75072Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 03:51:12.128493+00	2026-12-25 03:51:12.14044+00	\N
01a2ab1a-377a-7ab9-9a30-bb796610c3d6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 02:49:11.802699+00	2026-12-25 02:49:11.840936+00	\N
01a2ab1a-3920-7594-90dc-fea8f671e32b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-3920-7594-90dc-fea8f671e32b"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T02:49:11.75072Z", "promotions": [{"id": "01a2ab1a-3920-7594-90dc-fea8f671e32b", "code": "COINS-27GQX4", "value": "20"}], "updated_at": "2026-12-25T02:49:11.75072Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-3920-7594-90dc-fea8f671e32b", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T04:21:12.232423Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 03:51:12.224362+00	2026-12-25 03:51:12.239304+00	\N
01a2ab1a-37aa-786b-8396-96ba6fc7dfad	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 02:49:11.850549+00	2026-12-25 03:51:12.278831+00	2026-12-25 02:50:11.884761+00
01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T02:49:11.75072Z", "promotions": [{"id": "01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6", "code": "COINS-YEUNZW", "value": "20"}], "updated_at": "2026-12-25T02:49:11.75072Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T03:20:12.084844Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 02:50:12.066942+00	2026-12-25 02:50:12.091559+00	\N
01a2ab1a-374c-7590-ba0d-e9fcb10d28fa	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 02:49:11.756361+00	2026-12-25 02:49:11.790723+00	\N
01a2ab1a-384c-759d-9c10-7397dda95645	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-384c-759d-9c10-7397dda95645"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T02:49:11.75072Z", "promotions": [{"id": "01a2ab1a-384c-759d-9c10-7397dda95645", "code": "COINS-MIRFH5", "value": "20"}], "updated_at": "2026-12-25T02:49:11.75072Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-384c-759d-9c10-7397dda95645", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T03:20:12.021937Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 02:50:12.012365+00	2026-12-25 02:50:12.029716+00	\N
01a2ab1a-386a-7edb-9d05-6bfcd758b57e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	RedemptionRelease	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab1a-384c-759d-9c10-7397dda95645", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T03:20:12.021937Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T02:49:11.75072Z", "promotions": [], "updated_at": "2026-12-25T02:49:11.75072Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 02:50:12.04297+00	2026-12-25 02:50:12.052603+00	\N
01a2ab1a-3933-74bf-9627-d8d446e2867e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	k	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"id": "order_121375df639c5d0faa4dbdda447859c1", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_121375df639c5d0faa4dbdda447859c1", "tax": "0", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T03:51:12.260846Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab1a-3941-782a-a035-ed0dd35b9588", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.243309Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.243309+00	2026-12-25 03:51:12.260846+00	\N
01a2ab1a-395b-71b9-871e-9f483b277a9f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	o	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:51:12.283109+00	2026-12-25 03:51:12.313458+00	\N
01a2ab1a-39eb-7c2f-8b63-2952ca0cd9b5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Conversion	ana	points>coins	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2ab1a-39eb-7c2f-8b63-2952ca0cd9b5", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T03:51:12.43541Z", "customer_id": "ana", "transaction_id": "01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7", "program_version": 1}	\N	2026-12-25 03:51:12.427795+00	2026-12-25 03:51:12.437686+00	\N
01a2ab1a-3982-704e-89c5-3beab044793d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	o	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.338353Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ab1a-398d-7d59-ba17-63acad01deb5", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2ab1a-398d-7dc3-b77c-88698eb04619", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.322017Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.322017+00	2026-12-25 03:51:12.338353+00	\N
01a2ab1a-3a01-7cf3-a37a-a8524413027d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	bob	refused	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 03:51:12.449846+00	2026-12-25 03:51:12.460922+00	\N
01a2ab1a-39d6-7b49-8d26-779112e440a9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Conversion	ana	points>coins	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:51:12.406736+00	2026-12-25 03:51:12.418775+00	\N
01a2ab1a-39a7-774b-985f-3964595f3e5a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Refund	ana	o	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 03:51:12.359474+00	2026-12-25 03:51:12.370709+00	\N
01a2ab1a-39bd-7620-89af-77d3ccaef79d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Refund	ana	o	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2ab1a-39bd-7620-89af-77d3ccaef79d", "to": "store_credit", "debt": {}, "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T03:51:12.338353Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2ab1a-398d-7d59-ba17-63acad01deb5", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2ab1a-398d-7dc3-b77c-88698eb04619", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T03:51:12.322017Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T03:51:12.388879Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 03:51:12.381398+00	2026-12-25 03:51:12.388879+00	\N
01a2ab1a-3b5a-7f01-b7f4-bc779763ee24	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	AdjustmentApproval	ana		{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2ab1a-3b5f-7a5b-bbc8-9046a4599864"}	{"code": "approval_expired", "figures": {"approval_id": "01a2ab1a-3b5f-7a5b-bbc8-9046a4599864"}}	2026-12-25 03:51:12.79498+00	2026-12-31 03:52:12.833053+00	2026-12-31 03:52:12.815526+00
01a2ab1a-3a13-7988-a27d-54e52ca270ff	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	OrderBatch			{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.484612Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ab1a-3a26-743d-8e57-579f83b44f06", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.484612Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.489173Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab1a-3a2a-7236-b51e-9745e9f51d44", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.489173Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 03:51:12.467622+00	2026-12-25 03:51:12.491565+00	\N
01a2ab1a-3a24-796b-9f2b-5ef233073d13	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	lines	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.484612Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ab1a-3a26-743d-8e57-579f83b44f06", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.484612Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.484612+00	2026-12-25 03:51:12.484612+00	\N
01a2ab1a-3a29-72ad-aebd-1d9288a3bcdb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout		guest	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.489173Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab1a-3a2a-7236-b51e-9745e9f51d44", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.489173Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.489173+00	2026-12-25 03:51:12.489173+00	\N
01a2ab1a-3a3c-79b6-8399-d6f2ddc37a24	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Refund	ana	lines	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2ab1a-3a3c-79b6-8399-d6f2ddc37a24", "to": "original", "debt": {}, "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T03:51:12.484612Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2ab1a-3a26-743d-8e57-579f83b44f06", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T03:51:12.484612Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T03:51:12.51701Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 03:51:12.508633+00	2026-12-25 03:51:12.51701+00	\N
01a2ab1a-3a5d-7b9e-b453-4db4e13f5457	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout		large	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.552338Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab1a-3a64-7e3b-aede-c03cc65b3f2e", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.541758Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.541758+00	2026-12-25 03:51:12.552338+00	\N
01a2ab1a-3a6b-713e-8a70-0634bdb64cc2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Refund		large	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2ab1a-3a6b-713e-8a70-0634bdb64cc2", "to": "original", "debt": {}, "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T03:51:12.552338Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab1a-3a64-7e3b-aede-c03cc65b3f2e", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T03:51:12.541758Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T03:51:12.582071Z", "approval_id": "01a2ab1a-3a72-7107-9b69-e5af842490a5", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 03:51:12.555079+00	2026-12-25 03:51:12.582071+00	\N
01a2ab1a-3ade-75a0-81ee-779bb97cab5a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Refund		large	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2ab1a-3ae4-7132-93d8-9c6d74c93db2"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab1a-3ae4-7132-93d8-9c6d74c93db2"}}	2026-12-25 03:51:12.670367+00	2026-12-25 03:51:12.692089+00	\N
01a2ab1a-3a90-75a4-bfab-9651b98e7641	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	approve	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T03:51:12.626384Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ab1a-3a9c-7a1d-9b98-2fbb848470bc", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ab1a-3a9c-7a28-9813-7d2ea13b7a6c", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.592366Z", "surcharges": "0", "approval_id": "01a2ab1a-3a9e-7be6-b76a-2c81fb763c15", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 03:51:12.592366+00	2026-12-25 03:51:12.626384+00	\N
01a2ab1a-3ac0-7e15-9881-dd330b42303d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	AdjustmentApproval	ana		{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2ab1a-3ac6-71eb-8457-166d585691bb", "transaction": {"id": "01a2ab1a-3ad6-79be-ae3b-b46277ea495b", "rate": null, "type": "adjust", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T03:51:12.66172Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 03:51:12.64092+00	2026-12-25 03:51:12.66172+00	\N
01a2ab1a-3afb-7ae5-949d-c04d39e65b72	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	reject	{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ab1a-3b03-78a9-b2ee-c021c028cd1e", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ab1a-3b03-78b9-8aac-8d6a4b537c73", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T03:51:12.699712Z", "surcharges": "0", "approval_id": "01a2ab1a-3b06-764b-b472-cd5e5b6352ca", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab1a-3b06-764b-b472-cd5e5b6352ca"}}	2026-12-25 03:51:12.699712+00	2026-12-25 03:51:12.729105+00	\N
01a2ab1a-3b20-7cac-9dba-03364dd8c6f9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	AdjustmentApproval	ana		{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2ab1a-3b24-76fb-a0ec-d801ab846803"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ab1a-3b24-76fb-a0ec-d801ab846803"}}	2026-12-25 03:51:12.736828+00	2026-12-25 03:51:12.754051+00	\N
01a2ab1a-3b39-7973-8c54-e8595f58482c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	AdjustmentApproval	ana		{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2ab1a-3b3f-772c-a001-815a02061e6b", "transaction": {"id": "01a2ab1a-3b4e-7b6b-9053-3c27da25df4f", "rate": null, "type": "adjust", "actor": "key:01a2ab1a-3677-7c15-8714-59782135c470", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T03:51:12.782314Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 03:51:12.761616+00	2026-12-25 03:51:12.782314+00	\N
01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Withdrawal	ana		{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "G8kspy7jkpNMicVCbWoTqj1bKg+JfPcUck9FHg6lRghKYwuKnPerI/AXojDQnVfa7v1qrUBShPkzryxjvkWw9Bg65WDFHEZC28Mb4WABt5fBKad9njK+24uea+F3UvyBQLBmB1a01JkG848pUSeCv3M="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa", "log": [{"at": "2026-12-31T03:52:12.910001Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T03:52:12.910001Z", "updated_at": "2026-12-31T03:52:12.915979Z", "approval_id": "01a2ab1a-3bd3-713e-9791-15629f497748", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 03:52:12.904922+00	2026-12-31 03:52:12.943108+00	\N
01a2ab1a-3bf7-7888-addd-2786eb7aedd3	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Withdrawal	ana		{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "RFpVqm0/lTNL4pFa2WIknZlGnIUz7ydmVv9BXSIvsNP6oOqHTG0+frF1/FZBTHTgN2/s2HSTWEaGXAwirhrfKr5w94+Et5rUzfla3LnnG38c0xMmKTm6m+VJO1v0MRJcPGvHtHWgYcstbwFX9HCoDsw="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2ab1a-3bf7-7888-addd-2786eb7aedd3", "log": [{"at": "2026-12-31T03:52:12.956516Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T03:52:12.956516Z", "updated_at": "2026-12-31T03:52:12.961122Z", "approval_id": "01a2ab1a-3c00-7557-ac37-3499691951d7", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 03:52:12.951557+00	2026-12-31 03:52:12.996017+00	\N
01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Withdrawal	ana		{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "3GgeBJ9BgRzmwXUKpEIYSnFnQ0aCo4XdG/yABxOCJy76mpnMOIYIQOsbE5w5w5+qEkZ5NrNffGmgGzwI/ac+mEBEGfHFbcf+No/T8PqPd/jdo2zJMGVlnKNZRbGHfSd69XnDRwGi6XRbyHxpEy1zd3M="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab1a-3c6f-7133-acc6-7284eec3dcfb", "log": [{"at": "2026-12-31T03:52:13.077821Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.077821Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T03:52:13.077821Z", "updated_at": "2026-12-31T03:52:13.086164Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 03:52:13.071076+00	2026-12-31 03:52:13.12282+00	\N
01a2ab1a-3c31-79e9-981a-0b1ab8b90502	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Withdrawal	ana		{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "AWXsfToaKbdXNmE3d6xhd9hCAExU4X1clnpNhJxf7TX54fMZWh4D6s5uvtfTWQlPApHYxCsU5V7BEW0GCUWq3Fix7Ol2WD1H9LRuXnwjPixDMRjaSya98m6z+CWSjy1i0ZnseU71ksQRkmqVgwUgHwY="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab1a-3c31-79e9-981a-0b1ab8b90502", "log": [{"at": "2026-12-31T03:52:13.016362Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.016362Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T03:52:13.016362Z", "updated_at": "2026-12-31T03:52:13.022752Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 03:52:13.009647+00	2026-12-31 03:52:13.046309+00	\N
01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Withdrawal	ana		{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "5w4bh2nP2EbfA4NJ4WKtYXQarm5i6bwMWFgXyJiNzlzfmtf+b2eJHhJT+yz12wGkDlKr7mX6KnRwBUJh7/IGMfC5YVNhxQFWPd4GDAsPSKHYQ5hLanenm1H2OVtY0nrUvsY1/4xmyQa4pqCeSdBN4LM="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25", "log": [{"at": "2026-12-31T03:52:13.140504Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.140504Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T03:52:13.140504Z", "updated_at": "2026-12-31T03:52:13.150522Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 03:52:13.135142+00	2026-12-31 03:54:13.282376+00	2026-12-31 03:54:13.209657+00
01a2ab1a-91d1-728f-9d06-4c1dd249bf09	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	RedemptionRelease	ana	m	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ab1a-9174-71e6-baf7-a3e22646cfc6", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T04:24:34.859205Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T03:54:34.709713Z", "promotions": [], "updated_at": "2027-01-01T03:54:34.883249Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 03:54:34.929164+00	2027-01-01 03:54:34.953296+00	\N
01a2ab1a-91f2-79cb-bef1-c816c0421067	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	m	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-91f2-79cb-bef1-c816c0421067"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T03:54:34.709713Z", "promotions": [{"id": "01a2ab1a-91f2-79cb-bef1-c816c0421067", "code": "COINS-M5C72K", "value": "20"}], "updated_at": "2027-01-01T03:54:35.011789Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-91f2-79cb-bef1-c816c0421067", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T04:24:34.984463Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 03:54:34.962638+00	2027-01-01 03:54:35.041021+00	\N
01a2ab1a-90ee-7181-a188-b1ab713a3320	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	m	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 03:54:34.702096+00	2027-01-01 03:54:34.824189+00	\N
01a2ab1a-9174-71e6-baf7-a3e22646cfc6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	m	{"id": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-9174-71e6-baf7-a3e22646cfc6"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T03:54:34.709713Z", "promotions": [{"id": "01a2ab1a-9174-71e6-baf7-a3e22646cfc6", "code": "COINS-EC2NA2", "value": "20"}], "updated_at": "2027-01-01T03:54:34.883249Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-9174-71e6-baf7-a3e22646cfc6", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T04:24:34.859205Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 03:54:34.836121+00	2027-01-01 03:54:34.910205+00	\N
01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T03:54:35.195853Z", "promotions": [{"id": "01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158", "code": "COINS-OJXNXF", "value": "20"}], "updated_at": "2027-01-01T03:54:35.217501Z", "customer_id": "ana", "redemptions": [{"id": "01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T04:24:35.230784Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 03:54:35.184043+00	2027-01-01 03:54:35.285132+00	\N
01a2ab1a-9276-79e3-915d-a142a7214202	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T03:54:35.114157Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab1a-9287-7300-85a3-2440e8669632", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T03:54:35.094646Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 03:54:35.094646+00	2027-01-01 03:54:35.114157+00	\N
01a2ab1a-93d1-7611-95e1-d6bc51067c6a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	AdjustmentApproval	ana		{"id": "key:01a2ab1a-3677-7c15-8714-59782135c470", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2ab1a-93d7-7a0f-bc5c-e948faeb870a (points_manual_adjustment)	2027-01-06 03:55:35.447242+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2ab1a-93d7-7a0f-bc5c-e948faeb870a"}	\N	2027-01-01 03:55:35.441393+00	2027-01-01 03:55:35.447242+00	\N
01a2ab1a-93a7-7721-8031-b9424e57ffa8	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T03:55:35.417251Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ab1a-93b6-75ee-80b0-2a5aa3d1206e", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2ab1a-93b6-7600-b164-6267ee91f909", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T03:55:35.399462Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 03:55:35.399462+00	2027-01-01 03:55:35.417251+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_121375df639c5d0faa4dbdda447859c1	01a2ab1a-3933-74bf-9627-d8d446e2867e	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2ab1a-3676-7d0b-9f5f-e7b389499549	1	2026-12-25 03:51:12.243309+00	2026-12-25 03:51:12.260846+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	approve	01a2ab1a-3a90-75a4-bfab-9651b98e7641	ana			paid	USD	100	0	0	0	0	0	f	01a2ab1a-3a9e-7be6-b76a-2c81fb763c15	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.592366+00	2026-12-25 03:51:12.626384+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	o	01a2ab1a-3982-704e-89c5-3beab044793d	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.322017+00	2026-12-25 03:51:12.338353+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	guest	01a2ab1a-3a29-72ad-aebd-1d9288a3bcdb	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.489173+00	2026-12-25 03:51:12.489173+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	lines	01a2ab1a-3a24-796b-9f2b-5ef233073d13	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.484612+00	2026-12-25 03:51:12.484612+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	large	01a2ab1a-3a5d-7b9e-b453-4db4e13f5457	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.541758+00	2026-12-25 03:51:12.552338+00	\N	\N	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	reject	01a2ab1a-3afb-7ae5-949d-c04d39e65b72	ana			rejected	USD	100	0	0	0	0	0	f	01a2ab1a-3b06-764b-b472-cd5e5b6352ca	\N	key:01a2ab1a-3677-7c15-8714-59782135c470	1	2026-12-25 03:51:12.699712+00	\N	\N	\N	\N	\N	\N	\N		0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_m	01a2ab1a-9276-79e3-915d-a142a7214202	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 03:54:35.094646+00	2027-01-01 03:54:35.114157+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-order	01a2ab1a-93a7-7721-8031-b9424e57ffa8	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 03:55:35.399462+00	2027-01-01 03:55:35.417251+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2ab1a-3941-782a-a035-ed0dd35b9588	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_121375df639c5d0faa4dbdda447859c1	points	coins	500	20	0	01a2ab1a-3920-7594-90dc-fea8f671e32b
01a2ab1a-398d-7dc3-b77c-88698eb04619	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	o	cash		70	70	0	\N
01a2ab1a-398d-7d59-ba17-63acad01deb5	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	o	points	points	30	30	12	01a2ab1a-398d-7d59-ba17-63acad01deb5
01a2ab1a-3a26-743d-8e57-579f83b44f06	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	lines	cash		30	30	0	\N
01a2ab1a-3a2a-7236-b51e-9745e9f51d44	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	guest	cash		30	30	0	\N
01a2ab1a-3a64-7e3b-aede-c03cc65b3f2e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	large	cash		2000	2000	0	\N
01a2ab1a-3a9c-7a28-9813-7d2ea13b7a6c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	approve	cash		20	20	0	\N
01a2ab1a-3a9c-7a1d-9b98-2fbb848470bc	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	approve	points	points	80	80	0	01a2ab1a-3a9c-7a1d-9b98-2fbb848470bc
01a2ab1a-3b03-78b9-8aac-8d6a4b537c73	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	reject	cash		20	20	0	\N
01a2ab1a-3b03-78a9-b2ee-c021c028cd1e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	reject	points	points	80	80	0	01a2ab1a-3b03-78a9-b2ee-c021c028cd1e
01a2ab1a-9287-7300-85a3-2440e8669632	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	order_m	points	coins	500	20	0	01a2ab1a-91f2-79cb-bef1-c816c0421067
01a2ab1a-93b6-75ee-80b0-2a5aa3d1206e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-order	points	coins	500	20	0	01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158
01a2ab1a-93b6-7600-b164-6267ee91f909	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 02:49:11.534336+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2ab1a-3920-7594-90dc-fea8f671e32b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	COINS-27GQX4	20	k	2026-12-25 03:51:12.236381+00
01a2ab1a-91f2-79cb-bef1-c816c0421067	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	COINS-M5C72K	20	m	2027-01-01 03:54:34.988549+00
01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	COINS-OJXNXF	20	kiosk-cart	2027-01-01 03:54:35.236524+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	86	01a2ab1a-90a4-7eb9-b4a6-c2860c8860c6	customer.signed_in	73	2027-01-01 03:54:34.626503+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	87	01a2ab1a-90aa-729a-aecc-e81e82607f5a	ledger.grant	\N	2027-01-01 03:54:34.631443+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	88	01a2ab1a-90b5-7d57-b142-6f95e807f50a	ledger.transfer	\N	2027-01-01 03:54:34.637762+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	89	01a2ab1a-90bb-7ca2-928e-3b96ef4a9fb3	customer.merged	74	2027-01-01 03:54:34.637762+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	90	01a2ab1a-90c5-7781-9494-dd2a4b7215ac	ledger.grant	\N	2027-01-01 03:54:34.659993+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	91	01a2ab1a-90ce-7db3-860a-09033cbcf670	ledger.expire	\N	2027-01-01 03:54:34.663527+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	92	01a2ab1a-90e6-7dec-a897-e2218ba2c090	customer.erased	75	2027-01-01 03:54:34.663527+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	93	01a2ab1a-91b8-7dce-9d1b-dad399dc1523	redemption.held	77	2027-01-01 03:54:34.903945+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	94	01a2ab1a-91d8-7573-a456-443c07c02965	redemption.released	78	2027-01-01 03:54:34.934871+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	95	01a2ab1a-923b-738c-b337-0c518aed4246	redemption.held	79	2027-01-01 03:54:35.034019+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	96	01a2ab1a-928c-72e3-aaef-f4b19bcf3343	redemption.captured	80	2027-01-01 03:54:35.114157+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	97	01a2ab1a-928c-72ee-a4c8-d74fa94a8f5d	ledger.spend	\N	2027-01-01 03:54:35.114157+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	98	01a2ab1a-928c-7388-b1e0-18c5751dfa38	ledger.earn	\N	2027-01-01 03:54:35.114157+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	84	01a2ab1a-8e90-73e9-97e8-9babe9a3075b	customer.changed	70	2027-01-01 03:54:34.09518+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	85	01a2ab1a-8e9a-7451-96f1-66c87705ec71	ledger.grant	\N	2027-01-01 03:54:34.104849+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	99	01a2ab1a-932e-758a-9a90-494100918d85	redemption.held	81	2027-01-01 03:54:35.277046+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	100	01a2ab1a-93bb-70fe-b4c6-cb2f3a10b2e4	redemption.captured	82	2027-01-01 03:55:35.417251+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	101	01a2ab1a-93bb-7115-9e68-52a9bb4dee99	ledger.spend	\N	2027-01-01 03:55:35.417251+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	102	01a2ab1a-93bb-71fc-9c7c-124ff72d46b9	ledger.earn	\N	2027-01-01 03:55:35.417251+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	103	01a2ab1a-93d7-7a23-b78b-17424d34419e	approval.requested	83	2027-01-01 03:55:35.447242+00
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	104	01a2ab1a-93db-74b6-9b9a-f9f8cd54fbe2	ledger.grant	\N	2027-01-01 03:55:35.450529+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2ab1a-384c-759d-9c10-7397dda95645	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	k	ana	coins	500	20	["mug"]	f	01a2ab1a-384c-759d-9c10-7397dda95645	released	cancelled	2026-12-25 03:20:12.021937+00	2026-12-25 02:50:12.02283+00	f
01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	k	ana	coins	500	20	["mug"]	f	01a2ab1a-3882-7e6e-bbbe-ebf9413c64c6	released	timed_out	2026-12-25 03:20:12.084844+00	2026-12-25 02:50:12.085908+00	f
01a2ab1a-3920-7594-90dc-fea8f671e32b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	k	ana	coins	500	20	["mug"]	f	01a2ab1a-3920-7594-90dc-fea8f671e32b	captured		2026-12-25 04:21:12.232423+00	2026-12-25 03:51:12.233411+00	f
01a2ab1a-9174-71e6-baf7-a3e22646cfc6	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	coins	500	20	["mug"]	f	01a2ab1a-9174-71e6-baf7-a3e22646cfc6	released	cancelled	2027-01-01 04:24:34.859205+00	2027-01-01 03:54:34.860108+00	f
01a2ab1a-91f2-79cb-bef1-c816c0421067	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	m	ana	coins	500	20	["mug"]	f	01a2ab1a-91f2-79cb-bef1-c816c0421067	captured		2027-01-01 04:24:34.984463+00	2027-01-01 03:54:34.985449+00	t
01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2ab1a-92d0-70b3-a63a-1ddb6e3a1158	captured		2027-01-01 04:24:35.230784+00	2027-01-01 03:54:35.232438+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2ab1a-39bd-7620-89af-77d3ccaef79d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2ab1a-3677-7c15-8714-59782135c470	2026-12-25 03:51:12.388879+00	\N	0	{}	{}	\N
01a2ab1a-3a3c-79b6-8399-d6f2ddc37a24	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2ab1a-3677-7c15-8714-59782135c470	2026-12-25 03:51:12.51701+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2ab1a-3a6b-713e-8a70-0634bdb64cc2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	large	completed	600	original	600	0	{}	{}	{}		key:01a2ab1a-3677-7c15-8714-59782135c470	2026-12-25 03:51:12.582071+00	\N	0	{"cash": "600"}	{}	\N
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
01a2ab1a-36a0-7cd9-84b8-f52d6fbadb00	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	cashier-btwcqwjqe7dg5nyqwdn5nztkp7@example.com	The cashier	cashier	\\x243261243131246930754f5466456e746b31434c65337147623473464f657836714e697137566c6f78417a4c3070564445424c477066686a354c7865	0	f	2026-12-25 02:49:11.744812+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2ab1a-3690-7b1c-a714-17e53bbe7265	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-25 02:49:11.565938+00
01a2ab1a-3697-7dce-9724-c4cbcfc680a8	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-25 02:49:11.573663+00
01a2ab1a-369b-7eab-8d8d-3f02dc2d3010	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-25 02:49:11.578185+00
01a2ab1a-369f-712e-a4a1-fc245a5ebc5c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-25 02:49:11.582135+00
01a2ab1a-3946-7513-bcd2-bbdb510004c0	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	spend	cart	k		key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			\N	1	2026-12-25 03:51:12.260846+00
01a2ab1a-3946-76c8-9411-c48a9dfec469	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	order_121375df639c5d0faa4dbdda447859c1		key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			0.1	1	2026-12-25 03:51:12.260846+00
01a2ab1a-3993-7e61-ac21-734ac1b8f497	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	redeem	order	o		key:01a2ab1a-3677-7c15-8714-59782135c470			1	1	2026-12-25 03:51:12.338353+00
01a2ab1a-3993-7f32-ade1-bf31faceba3b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	o		key:01a2ab1a-3677-7c15-8714-59782135c470			0.1	1	2026-12-25 03:51:12.338353+00
01a2ab1a-39c9-7b71-9b56-b4751932ddfb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	return	order	o		key:01a2ab1a-3677-7c15-8714-59782135c470			\N	1	2026-12-25 03:51:12.388879+00
01a2ab1a-39cb-7474-b366-c848890a6522	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	issue	order	o		key:01a2ab1a-3677-7c15-8714-59782135c470			\N	1	2026-12-25 03:51:12.388879+00
01a2ab1a-39cc-7c29-9c54-ea881f57c12f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	take_back	order	o		key:01a2ab1a-3677-7c15-8714-59782135c470			\N	1	2026-12-25 03:51:12.388879+00
01a2ab1a-39f6-7cb3-ab8f-cbb18f42ede7	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	convert	conversion	01a2ab1a-39eb-7c2f-8b63-2952ca0cd9b5		key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			2	1	2026-12-25 03:51:12.437686+00
01a2ab1a-3a27-79bd-b3c3-53619f48f1f4	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	lines		key:01a2ab1a-3677-7c15-8714-59782135c470			0.1	1	2026-12-25 03:51:12.484612+00
01a2ab1a-3a46-77f6-a727-b28527910a8f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	take_back	order	lines		key:01a2ab1a-3677-7c15-8714-59782135c470			\N	1	2026-12-25 03:51:12.51701+00
01a2ab1a-3ab4-717e-9b68-0f2b2d4d75cf	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	redeem	order	approve		key:01a2ab1a-3677-7c15-8714-59782135c470			1	1	2026-12-25 03:51:12.626384+00
01a2ab1a-3ab4-724e-8355-c628216ab484	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	approve		key:01a2ab1a-3677-7c15-8714-59782135c470			0.1	1	2026-12-25 03:51:12.626384+00
01a2ab1a-3ad6-79be-ae3b-b46277ea495b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	adjust	adjustment			key:01a2ab1a-3677-7c15-8714-59782135c470		Count	\N	1	2026-12-25 03:51:12.66172+00
01a2ab1a-3b4e-7b6b-9053-3c27da25df4f	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	adjust	adjustment			key:01a2ab1a-3677-7c15-8714-59782135c470		Count	\N	1	2026-12-25 03:51:12.782314+00
01a2ab1a-3c1b-714e-afe3-b10aaa54993c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	withdraw	withdrawal	01a2ab1a-3bf7-7888-addd-2786eb7aedd3		key:01a2ab1a-3679-76d9-846d-a6a9782e769e			1	1	2026-12-31 03:52:12.982577+00
01a2ab1a-3c4b-765e-8322-444523afa3cc	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	withdraw	withdrawal	01a2ab1a-3c31-79e9-981a-0b1ab8b90502		key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			1	1	2026-12-31 03:52:13.034322+00
01a2ab1a-3d38-70a4-bfeb-3db61a562d6e	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	withdraw	withdrawal	01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25		key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			1	1	2026-12-31 03:54:13.271115+00
01a2ab1a-3d4f-74e6-b257-13aaea0a6a2b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-31 03:54:13.293872+00
01a2ab1a-3d50-79a0-b9b4-9f1e743bcddb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2026-12-31 03:54:13.296457+00
01a2ab1a-3d72-7c89-a2a1-a93f2bd6823b	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	expire				system			\N	1	2027-01-01 03:54:13.330469+00
01a2ab1a-3d9f-7c93-b515-8f536627881c	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant	import	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4		key:01a2ab1a-3679-76d9-846d-a6a9782e769e		Opening balance	\N	1	2027-01-01 03:54:13.371085+00
01a2ab1a-3d9f-7ca3-a391-9c3038c2a019	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant	import	01a2ab1a-3d90-7901-bf07-7ca779c6e3b4		key:01a2ab1a-3679-76d9-846d-a6a9782e769e		Opening balance	\N	1	2027-01-01 03:54:13.371085+00
01a2ab1a-3da8-75b7-9910-58f89705f865	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2027-01-01 03:54:13.384124+00
01a2ab1a-8e9a-7451-96f1-66c87705ec71	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2027-01-01 03:54:34.104849+00
01a2ab1a-90aa-729a-aecc-e81e82607f5a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Test	\N	1	2027-01-01 03:54:34.631443+00
01a2ab1a-90b5-7d57-b142-6f95e807f50a	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	transfer	merge			key:01a2ab1a-3679-76d9-846d-a6a9782e769e			\N	1	2027-01-01 03:54:34.637762+00
01a2ab1a-90ce-7db3-860a-09033cbcf670	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	expire	erasure			key:01a2ab1a-3678-7d2f-a6db-de155c622de5			\N	1	2027-01-01 03:54:34.663527+00
01a2ab1a-90c5-7781-9494-dd2a4b7215ac	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549			\N	1	2027-01-01 03:54:34.659993+00
01a2ab1a-928c-72ee-a4c8-d74fa94a8f5d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	spend	cart	m		system			\N	1	2027-01-01 03:54:35.114157+00
01a2ab1a-928c-7388-b1e0-18c5751dfa38	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	order_m		system			0.1	1	2027-01-01 03:54:35.114157+00
01a2ab1a-93bb-7115-9e68-52a9bb4dee99	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	spend	cart	kiosk-cart		system			\N	1	2027-01-01 03:55:35.417251+00
01a2ab1a-93bb-71fc-9c7c-124ff72d46b9	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	earn	order	kiosk-order		system			0.1	1	2027-01-01 03:55:35.417251+00
01a2ab1a-93db-74b6-9b9a-f9f8cd54fbe2	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	grant				key:01a2ab1a-3676-7d0b-9f5f-e7b389499549		Kept	\N	1	2027-01-01 03:55:35.450529+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, refused, glimpse, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2ab1a-3666-7dd2-8d23-c28ffe49187d	mug	both	500	2026-12-25 02:49:11.747707+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2ab1a-3da3-7694-a30a-c30a850f675d	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	http://127.0.0.1:36647/hook?token=hush		[]	f	\\x78c4cc7072147acc88483ffbb9b4bd43aac4b2a187962aae41ec59479a219e51b0bb364d34ed696df2a24fc2a1f22c7399100c9e7ff160beab939d7e670c53e1596419363d3c057ee90f9a3668e9	\N	\N	82	0	\N	\N	2027-01-01 03:54:13.38244+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2ab1a-3bc8-7e1b-9588-7efb6d3840aa	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	diamond	10	1	10	USD	manual	rejected	\\x562be02c218ebb559bd0b530d65fa792bf72bab3cf9b88ba8a179a41347076144021465d758a262e37aa4a3b4e7af8ee3d8ce9100f41934f10549819b9d37e6c9cdb6a200b7424a92e6916191992c6f8876566171743b2b1a05450d71f40f3ca222bbada3fb4f4e546243310c122e558a5	01a2ab1a-3bd3-713e-9791-15629f497748	0		[{"at": "2026-12-31T03:52:12.910001Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:12.928608Z", "note": "Checked", "actor": "key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5", "status": "rejected"}]	1	2026-12-31 03:52:12.910001+00	2026-12-31 03:52:12.929245+00	0				\N	\N	\N
01a2ab1a-3bf7-7888-addd-2786eb7aedd3	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	diamond	10	1	10	USD	manual	paid	\\x422fe9c4622779f9b68bc9b6183583da9337fc48c2b158dc5a33043093e4906cd3c92d157be5a2f89e8657dbfb9146f7cd9984a5c6eede2e210b1268e03c02c9e4f8f76b6e0999cb26ffa24e8ffa970b5407ecb58a23db9fe8843ab6b63c418adf142320cac937a31ac4a306ef9dfa1eb1	01a2ab1a-3c00-7557-ac37-3499691951d7	0	TRX-1	[{"at": "2026-12-31T03:52:12.956516Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:12.97663Z", "note": "Checked", "actor": "key:01a2ab1a-367a-70b1-9ee4-8fd0b4d773d5", "status": "approved"}, {"at": "2026-12-31T03:52:12.982577Z", "note": "", "actor": "key:01a2ab1a-3679-76d9-846d-a6a9782e769e", "status": "paid"}]	1	2026-12-31 03:52:12.956516+00	2026-12-31 03:52:12.9861+00	0				\N	\N	\N
01a2ab1a-3c31-79e9-981a-0b1ab8b90502	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	ruby	10	1	10	USD	http	paid	\\xd9eaa522e330f94d3f58415f9ddb3e8a45530cc78df6121acd94e68a324d0124f451ecd6a901161893d639c162728787fafc482155d928ef929aa8b3ad0bf461a89355863474b9c194731f1d9d70bf77cf37143bca5b5bd558cd18e21d77191d0ec4d9bc53b4c158f96ad4c4113d4b6021	\N	1	TRX-2	[{"at": "2026-12-31T03:52:13.016362Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.016362Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T03:52:13.0243Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T03:52:13.034322Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 03:52:13.016362+00	2026-12-31 03:52:13.034616+00	0		TRX-2	a315e8c887729fd49e6adc608a9baab2bc03ed6cf5a07c4208fed2499db28b5e	\N	\N	\N
01a2ab1a-3c6f-7133-acc6-7284eec3dcfb	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	ruby	10	1	10	USD	http	failed	\\xd28916166ec640c46683ad1583bb77b643173cbaca2238b4ae89bd3a5b0d57864397de5e9377014d4cd9d654b548203d187c1d95fd63e20cc538ee8b34db8efbf7bf5e1e6b5714780d4e9198c577008b9ab3d51ba1f86b97133ca3de78c223e6dffefe5a45349bb32e2650240dc3592838	\N	1	TRX-2	[{"at": "2026-12-31T03:52:13.077821Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.077821Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T03:52:13.088794Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T03:52:13.10926Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 03:52:13.077821+00	2026-12-31 03:52:13.109592+00	0	declined	TRX-2	a315e8c887729fd49e6adc608a9baab2bc03ed6cf5a07c4208fed2499db28b5e	\N	\N	\N
01a2ab1a-3caf-7235-8d48-5e6b1c0d1f25	01a2ab1a-3666-7dd2-8d23-c28ffe49187d	ana	ruby	10	1	10	USD	http	paid	\\x063298ddd45e937e962bdb7b369e855d07f3563b08675e4fab8a07a4d15f94839c0f4d1bd3d7ccc4f65e4077cf972fc18ce4ba941160c85031bf165f9506ef2cc7ae0285677b070e23cdfef4ef32cbd5f228221b8ac46497ff55686c9baa2d7f8f31aea2057f3fef7f17a9e7e786ddd9fb	\N	1	TRX-3	[{"at": "2026-12-31T03:52:13.140504Z", "note": "", "actor": "key:01a2ab1a-3676-7d0b-9f5f-e7b389499549", "status": "pending"}, {"at": "2026-12-31T03:52:13.140504Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T03:52:13.151864Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T03:54:13.271115Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 03:52:13.140504+00	2026-12-31 03:54:13.271349+00	0		TRX-3	a315e8c887729fd49e6adc608a9baab2bc03ed6cf5a07c4208fed2499db28b5e	2026-12-31 03:52:13.167106+00	\N	\N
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
CREATE TRIGGER searchable BEFORE UPDATE OF name, phone, email, merged_ids ON public.customers FOR EACH ROW WHEN (((((old.name IS DISTINCT FROM new.name) OR (old.phone IS DISTINCT FROM new.phone)) OR (old.email IS DISTINCT FROM new.email)) OR (old.merged_ids IS DISTINCT FROM new.merged_ids))) EXECUTE FUNCTION public.forget_search_text();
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
