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
CREATE FUNCTION public.queue_sale() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        VALUES (NEW.business_id, NEW.id, true, NEW.total - NEW.refunded, greatest(NEW.created_at, NEW.paid_at));
    ELSIF NEW.total - NEW.refunded <> OLD.total - OLD.refunded THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        SELECT NEW.business_id, NEW.id, false, NEW.total - NEW.refunded - OLD.total + OLD.refunded, max(created_at) FROM refunds
        WHERE (business_id, order_id, status) = (NEW.business_id, NEW.id, 'completed') AND NEW.refunded <> OLD.refunded;
    END IF;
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
CREATE TABLE public.book_days (
    business_id uuid NOT NULL,
    day date NOT NULL,
    starts_at timestamp with time zone NOT NULL
);
CREATE TABLE public.book_programs (
    business_id uuid NOT NULL,
    version integer NOT NULL,
    since timestamp with time zone NOT NULL
);
CREATE TABLE public.books (
    business_id uuid NOT NULL,
    "position" bigint NOT NULL,
    closed_until timestamp with time zone NOT NULL,
    latest timestamp with time zone NOT NULL
)
WITH (fillfactor='50');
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
CREATE TABLE public.daily_sales (
    business_id uuid NOT NULL,
    day date NOT NULL,
    sales numeric NOT NULL,
    orders bigint NOT NULL,
    member_orders bigint NOT NULL,
    repeat_orders bigint NOT NULL
)
WITH (fillfactor='85');
CREATE TABLE public.daily_totals (
    business_id uuid NOT NULL,
    day date NOT NULL,
    asset text NOT NULL,
    branch_id text NOT NULL,
    type text NOT NULL,
    movement text NOT NULL,
    program_version integer NOT NULL,
    amount numeric NOT NULL,
    value numeric NOT NULL,
    first_entry bigint NOT NULL,
    last_entry bigint NOT NULL
)
WITH (fillfactor='85');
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
    mail_consent jsonb,
    customer_id text,
    sold_at timestamp with time zone,
    sale jsonb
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
    orders jsonb,
    CONSTRAINT imports_kind_check CHECK ((kind = ANY (ARRAY['customers'::text, 'prices'::text, 'orders'::text]))),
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
CREATE TABLE public.late_postings (
    business_id uuid NOT NULL,
    transaction_id uuid NOT NULL,
    booked_at timestamp with time zone NOT NULL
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
CREATE TABLE public.member_activity (
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    since date NOT NULL,
    active datemultirange NOT NULL,
    gone_on date
)
WITH (fillfactor='85');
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
    imported boolean DEFAULT false NOT NULL,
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
CREATE TABLE public.queued_sales (
    business_id uuid NOT NULL,
    queued bigint NOT NULL,
    order_id text NOT NULL,
    paid boolean NOT NULL,
    amount numeric NOT NULL,
    at timestamp with time zone
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000', vacuum_truncate='false');
ALTER TABLE public.queued_sales ALTER COLUMN queued ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.queued_sales_queued_seq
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
72fe277a-bdf3-580b-9752-1dcef106b9f5	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 11:56:45.009858+00	2027-01-01 11:56:45.496751+00	f	2027-01-01 11:56:45.493612+00	f	\N
1031e970-830e-5d96-a753-5b9d07eda2a7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	erased-4hhmvf6rpzfy	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 11:56:45.510414+00	2027-01-01 11:56:45.512693+00	f	2027-01-01 11:56:45.510414+00	t	\N
cd80fcd0-0c18-568d-acca-26b4903554a1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 10:51:21.449163+00	2026-12-31 11:54:22.986574+00	f	2026-12-31 11:54:22.986574+00	f	\N
a8d30d87-e37a-5fe3-a5bb-7af792db899d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 10:51:21.452123+00	2026-12-31 11:56:23.322421+00	f	2026-12-31 11:56:23.322421+00	f	\N
f7486a32-77c1-58b9-8243-9e1e4bf869e1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 10:51:21.441043+00	2027-01-01 11:57:46.18831+00	f	2027-01-01 11:57:46.18831+00	f	\N
b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 10:51:21.446487+00	2027-01-01 11:57:46.218868+00	f	2027-01-01 11:57:46.218868+00	f	\N
b9e156b2-77e5-5dfc-a22f-ba8557e187c1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 11:53:22.261432+00	2026-12-25 11:53:22.261432+00	f	2026-12-25 11:53:22.261432+00	f	\N
5e38acab-4f3a-5d75-88c6-daa32c46e410	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 11:56:23.371167+00	2027-01-01 11:56:23.400633+00	f	2026-12-31 11:56:23.377363+00	f	\N
9ea853ef-154a-5547-a5de-1627f18454f2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 11:56:23.458596+00	2027-01-01 11:56:23.458596+00	f	2027-01-01 11:56:23.458596+00	f	\N
76d1a755-341a-5856-baf3-bfd1c215d67c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 11:56:23.458596+00	2027-01-01 11:56:23.458596+00	f	2027-01-01 11:56:23.458596+00	f	\N
87187f3e-d53f-5dd8-9bb9-3090dc0781d4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 11:56:45.493612+00	2027-01-01 11:56:45.496751+00	t	2027-01-01 11:56:45.493612+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2acd3-a5cc-7344-90f5-52523f91b163	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	First owner	owner	\\x2d1b6e292f9fa14fd1fd676153170a561901fa02cf81be0dce9666bce9e0de52	mhlq	2026-12-25 10:51:21.420331+00	\N
01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	server	server	\\x480f2fd781b8996d670894adb42a5be41e169231a18d3073f8f6fdc7f1a5d2b4	d23b	2026-12-25 10:51:21.422871+00	\N
01a2acd3-a5cf-74db-85a2-9ed393940172	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cashier	cashier	\\x517b4415f77a609842f8d3170abdeb414b41268098e88526eb83611ce4b72734	pbsi	2026-12-25 10:51:21.423326+00	\N
01a2acd3-a5cf-7b44-ac9e-c99896c305f6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	owner	owner	\\x655b1aeac10c7a9ef86dc605791c2e592f3b302bf2b89c9e120975fff5a647d7	2446	2026-12-25 10:51:21.423745+00	\N
01a2acd3-a5d0-7233-8b57-f645b7014980	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	manager	manager	\\x06f52e6a91da640322a90a37a4f42d3c6003e1fb73f9553e9dc9b1162a0d76f7	whbb	2026-12-25 10:51:21.424152+00	\N
01a2acd3-a5d0-7846-b519-c426fda74f71	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	manager	manager	\\xa15136528891bb21ce31e740fee8252ffe86dc5fe3a650b265ff32676e4f148d	27er	2026-12-25 10:51:21.424549+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2acd3-a9f2-7b83-a951-3b113ffbbbdf	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-a9e3-782b-9132-8ee808137d79	refund	approved			600	large	To the original payment	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.481079+00	2026-12-25 11:53:22.482977+00	2026-12-25 11:53:22.485731+00
01a2acd3-aa1f-743d-92a5-cf435eb9fa99	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aa0f-7c4a-9f4e-4f36f16f0c0d	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.526064+00	2026-12-25 11:53:22.527298+00	2026-12-25 11:53:22.53096+00
01a2acd3-aa47-7ae9-92e5-f33fc3d6e986	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aa40-7e02-b30f-141cab8e656e	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.56733+00	2026-12-25 11:53:22.567746+00	2026-12-25 11:53:22.570278+00
01a2acd3-aa6b-7480-95d3-c080423565e4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aa61-7bd6-b075-19a81558f0e1	refund	rejected			600	large	To the original payment	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.599885+00	2026-12-25 11:53:22.603318+00	2026-12-25 11:53:22.605723+00
01a2acd3-aa9b-7388-8ee8-d8254a6cce1f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aa8c-7ad6-92e7-8d387aeba5b1	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.650441+00	2026-12-25 11:53:22.65125+00	2026-12-25 11:53:22.65375+00
01a2acd3-aac2-7cfa-96a1-0f86087077ac	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aabd-7016-b93e-332b55f21ff6	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.690278+00	2026-12-25 11:53:22.690875+00	2026-12-25 11:53:22.694193+00
01a2acd3-aae7-78f0-a3fe-cac8784474e6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-aae1-7844-b430-41486f8ea812	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2acd3-a5cf-74db-85a2-9ed393940172	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2026-12-30 11:53:22.727268+00	2026-12-25 11:53:22.727603+00	2026-12-25 11:53:22.728695+00
01a2acd3-ab0e-701a-975d-f283a357a4ac	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-ab09-74aa-acc3-7ba8d8604a37	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2acd3-a5cf-74db-85a2-9ed393940172	system		2026-12-30 11:53:22.765753+00	2026-12-25 11:53:22.766026+00	2026-12-31 11:54:22.796599+00
01a2acd3-ab8e-7e91-af66-82e20cd589b5	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-ab84-728a-9c7e-1645252fb364	withdrawal	rejected	ana	diamond	10	01a2acd3-ab84-728a-9c7e-1645252fb364	Pay out $10.00	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2027-01-07 11:54:22.890259+00	2026-12-31 11:54:22.894979+00	2026-12-31 11:54:22.901158+00
01a2acd3-abce-746f-9afd-c1d76e19ba31	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-abc1-7937-aba4-f1c9dd58b628	withdrawal	approved	ana	diamond	10	01a2acd3-abc1-7937-aba4-f1c9dd58b628	Pay out $10.00	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	key:01a2acd3-a5d0-7846-b519-c426fda74f71	Checked	2027-01-07 11:54:22.951916+00	2026-12-31 11:54:22.958311+00	2026-12-31 11:54:22.962115+00
01a2acd4-06a7-777c-948a-47bef1b28852	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd4-06a2-7dba-90ec-725228b52e79	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2acd3-a5cf-74db-85a2-9ed393940172			2027-01-06 11:57:46.215034+00	2027-01-01 11:57:46.215513+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ruby	points in USD to 2 places	0
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	points	points in USD to 2 places	0
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	coins	points in USD to 2 places	0
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	credit	store_credit in USD to 2 places	2
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	diamond	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	business.created	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	{"name": "Business J3WHQJIH"}	2026-12-25 10:51:21.405584+00
2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 10:51:21.405584+00
3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5cc-7344-90f5-52523f91b163	{"name": "First owner", "role": "owner"}	2026-12-25 10:51:21.405584+00
4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	{"name": "server", "role": "server"}	2026-12-25 10:51:21.422844+00
5	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5cf-74db-85a2-9ed393940172	{"name": "cashier", "role": "cashier"}	2026-12-25 10:51:21.423314+00
6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5cf-7b44-ac9e-c99896c305f6	{"name": "owner", "role": "owner"}	2026-12-25 10:51:21.423734+00
7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5d0-7233-8b57-f645b7014980	{"name": "manager", "role": "manager"}	2026-12-25 10:51:21.424139+00
8	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cli	key.created	01a2acd3-a5d0-7846-b519-c426fda74f71	{"name": "manager", "role": "manager"}	2026-12-25 10:51:21.424539+00
9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 10:51:21.427319+00
10	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	staff.created	01a2acd3-a5ee-72a7-b4a3-02edd21e2510	{"role": "cashier", "email": "cashier-lvkoa22gwx3eoiumoilhqdf7ni@example.com"}	2026-12-25 10:51:21.589807+00
11	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 10:51:21.592536+00
12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 10:52:21.877412+00
13	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 10:52:21.898906+00
14	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 10:52:21.934862+00
15	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 11:53:21.976246+00
16	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 11:53:22.097733+00
17	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.captured	order_18727c76c95c5af7ba2203b823e32802	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 11:53:22.115074+00
18	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 11:53:22.197364+00
19	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2acd3-a906-7899-829b-44cd0cb9910b", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 11:53:22.261432+00
20	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2acd3-a9a5-7526-8b7c-6c24b6775ac7", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 11:53:22.420589+00
21	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-a9f2-7b83-a951-3b113ffbbbdf	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:53:22.481079+00
22	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.approved	01a2acd3-a9f2-7b83-a951-3b113ffbbbdf	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:53:22.485731+00
23	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2acd3-a9e3-782b-9132-8ee808137d79", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 11:53:22.501156+00
24	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aa1f-743d-92a5-cf435eb9fa99	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 11:53:22.526064+00
25	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.approved	01a2acd3-aa1f-743d-92a5-cf435eb9fa99	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 11:53:22.53096+00
26	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 11:53:22.546111+00
27	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aa47-7ae9-92e5-f33fc3d6e986	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.56733+00
28	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.approved	01a2acd3-aa47-7ae9-92e5-f33fc3d6e986	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.570278+00
29	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2acd3-aa59-7511-b224-9fb8282be9e3"}	2026-12-25 11:53:22.584646+00
30	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aa6b-7480-95d3-c080423565e4	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:53:22.599885+00
31	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.rejected	01a2acd3-aa6b-7480-95d3-c080423565e4	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:53:22.605723+00
32	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aa9b-7388-8ee8-d8254a6cce1f	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 11:53:22.650441+00
33	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.rejected	01a2acd3-aa9b-7388-8ee8-d8254a6cce1f	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 11:53:22.65375+00
34	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aac2-7cfa-96a1-0f86087077ac	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.690278+00
35	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.rejected	01a2acd3-aac2-7cfa-96a1-0f86087077ac	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.694193+00
36	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-aae7-78f0-a3fe-cac8784474e6	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.727268+00
37	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.approved	01a2acd3-aae7-78f0-a3fe-cac8784474e6	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.728695+00
38	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2acd3-aafa-7190-9beb-0a84ed2d5794"}	2026-12-25 11:53:22.745604+00
39	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd3-ab0e-701a-975d-f283a357a4ac	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:53:22.765753+00
41	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	approval.expired	01a2acd3-ab0e-701a-975d-f283a357a4ac	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 11:54:22.796599+00
42	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	approval.requested	01a2acd3-ab8e-7e91-af66-82e20cd589b5	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2acd3-ab84-728a-9c7e-1645252fb364", "customer_id": "ana"}	2026-12-31 11:54:22.890259+00
43	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	withdrawal.pending	01a2acd3-ab84-728a-9c7e-1645252fb364	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:22.890259+00
44	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.rejected	01a2acd3-ab8e-7e91-af66-82e20cd589b5	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2acd3-ab84-728a-9c7e-1645252fb364", "customer_id": "ana"}	2026-12-31 11:54:22.901158+00
45	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	withdrawal.rejected	01a2acd3-ab84-728a-9c7e-1645252fb364	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:22.91821+00
46	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	approval.requested	01a2acd3-abce-746f-9afd-c1d76e19ba31	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2acd3-abc1-7937-aba4-f1c9dd58b628", "customer_id": "ana"}	2026-12-31 11:54:22.951916+00
47	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	withdrawal.pending	01a2acd3-abc1-7937-aba4-f1c9dd58b628	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:22.951916+00
48	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	approval.approved	01a2acd3-abce-746f-9afd-c1d76e19ba31	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2acd3-abc1-7937-aba4-f1c9dd58b628", "customer_id": "ana"}	2026-12-31 11:54:22.962115+00
49	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7846-b519-c426fda74f71	withdrawal.approved	01a2acd3-abc1-7937-aba4-f1c9dd58b628	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:22.978206+00
50	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	withdrawal.paid	01a2acd3-abc1-7937-aba4-f1c9dd58b628	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:22.986574+00
51	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	settings.changed	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	{"changed": ["payout"]}	2026-12-31 11:54:23.014796+00
52	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	withdrawal.pending	01a2acd3-ac0b-700f-8f9a-a32dbd907be3	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.025618+00
53	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.approved	01a2acd3-ac0b-700f-8f9a-a32dbd907be3	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.025618+00
54	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.paying	01a2acd3-ac0b-700f-8f9a-a32dbd907be3	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.035303+00
55	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.paid	01a2acd3-ac0b-700f-8f9a-a32dbd907be3	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.059555+00
56	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	withdrawal.pending	01a2acd3-ac61-7638-87dd-66402fe28540	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.112178+00
57	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.approved	01a2acd3-ac61-7638-87dd-66402fe28540	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.112178+00
58	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.paying	01a2acd3-ac61-7638-87dd-66402fe28540	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.124539+00
59	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.failed	01a2acd3-ac61-7638-87dd-66402fe28540	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.135943+00
60	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	withdrawal.pending	01a2acd3-aca7-7568-88f3-270368daccd9	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.181875+00
61	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.approved	01a2acd3-aca7-7568-88f3-270368daccd9	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.181875+00
62	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.paying	01a2acd3-aca7-7568-88f3-270368daccd9	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:54:23.191302+00
63	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	withdrawal.paid	01a2acd3-aca7-7568-88f3-270368daccd9	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:56:23.322421+00
64	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	expiry.ran	01a2acd3-ad72-7a99-b6c2-2a058d8ebb54	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 11:56:23.42164+00
65	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	import.confirmed	01a2acd3-adb4-7530-8f6c-89db5dadc613	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 11:56:23.458596+00
66	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	import.completed	01a2acd3-adb4-7530-8f6c-89db5dadc613	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 11:56:23.458596+00
67	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	webhook.created	01a2acd3-adcd-79c0-9aca-7aca84f2a512	{"host": "127.0.0.1:35259", "types": [], "enabled": true}	2027-01-01 11:56:23.471069+00
68	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	webhook.changed	01a2acd3-adcd-79c0-9aca-7aca84f2a512	{"host": "127.0.0.1:35259", "types": [], "enabled": false}	2027-01-01 11:56:44.999814+00
69	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	mail.configured	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 40207, "security": "none"}, "receipts": false}	2027-01-01 11:56:45.001698+00
70	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T11:56:45.003946Z", "given": true, "source": "api"}}	2027-01-01 11:56:45.003946+00
71	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	mail.turned_off	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	{}	2027-01-01 11:56:45.482969+00
72	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	customer.invited	cy	{}	2027-01-01 11:56:45.485124+00
73	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2acd4-03d2-7c10-a598-f90a44d951c0"}	2027-01-01 11:56:45.490422+00
74	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 11:56:45.496751+00
75	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	customer.erased	erased-4hhmvf6rpzfy	{"forfeited": {"coins": "2"}, "id_digests": ["ea3c8357825f3963c491329580e79a7f0aabbfd586756eb47f9494aa7be04e2b"], "written_off": {}}	2027-01-01 11:56:45.512693+00
76	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6	medusa.connected	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	{"url": "http://127.0.0.1:44259"}	2027-01-01 11:56:45.540894+00
77	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:56:45.73267+00
78	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 11:56:45.765007+00
79	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:56:45.864013+00
80	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 11:56:45.965773+00
81	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:56:46.081663+00
82	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 11:57:46.18831+00
83	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5cf-74db-85a2-9ed393940172	approval.requested	01a2acd4-06a7-777c-948a-47bef1b28852	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 11:57:46.215034+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	2026-12-25 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-26	2026-12-26 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-27	2026-12-27 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-28	2026-12-28 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-29	2026-12-29 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-30	2026-12-30 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-31	2026-12-31 00:00:00+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2027-01-01	2027-01-01 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	1	2026-12-25 10:51:21.416268+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	82	0001-01-01 00:00:00+00	2027-01-01 11:56:23.474124+00
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Business J3WHQJIH	pk_hfh5x2facy42ti6h4zoblkqjt7bquja6kqkcvp3t6lujs3lecodx	1	{"payout": {"url": "http://127.0.0.1:46305", "sealed_secret": "OnWDUliQfSZCAtVT+4x/hBDFF08ssb1LatBSqQUl881o+oEX47f7e5QKlQ8ECkdfD/n8hPrPZi9i6N5nrMq+/51Kqx3tUHYT+4sjhh5I"}}	UTC	2026-12-25 10:51:21.40575+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2acd4-05e9-7bef-82ea-8fa25048d39a"}	\N	kiosk-order	2027-01-01 11:56:46.030834+00	2027-01-01 11:57:46.18831+00	f	01a2acd4-0638-7e6c-84f1-003bf8f2f114	\N	Kiosk
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2acd4-04ff-7e61-92aa-150571c69d12"}	\N	order_m	2027-01-01 11:56:45.550682+00	2027-01-01 11:56:45.965773+00	t	01a2acd4-0551-7a73-a223-2c512ddd8754	2027-01-01 12:01:45.576299+00	
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2acd3-a860-7950-86ca-f134b013cb0a"}	\N	order_18727c76c95c5af7ba2203b823e32802	2026-12-25 10:51:21.594961+00	2026-12-25 11:53:22.115074+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2acd3-a948-7244-af8f-1225bb940c47	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	points	coins	10	20	2	01a2acd3-a953-7c69-b329-20957f0d95d9	1	2026-12-25 11:53:22.320165+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana		\N	M7N5V3ILLNBD5	reader		t	2026-12-25 10:51:21.427319+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	bob		\N	MDR243SP3NYLA	reader		f	2026-12-31 11:56:23.371167+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0000		\N	MPDF655ZAVX4V	reader		f	2027-01-01 11:56:23.458596+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0001		\N	MHVSYQGM33LUS	reader		f	2027-01-01 11:56:23.458596+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cy-again		\N	MWJMSKDVM3WPM	reader		f	2027-01-01 11:56:45.493612+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cy	Cy	\N	MDNQS3JHWRAZO	reader		f	2027-01-01 11:56:45.003946+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T11:56:45.003946Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	erased-4hhmvf6rpzfy		\N	MWPS5H6JQVLIC	reader		f	2027-01-01 11:56:45.510414+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-01 11:56:45.512693+00	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	coins		adjust	issued	1	14	0	35	37
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	coins		convert	converted	1	20	0	24	24
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	coins		grant	issued	1	5000	0	3	3
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	coins		spend	redeemed	1	-500	0	9	9
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	credit		issue	refunded	1	28	28	19	19
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	diamond		grant	issued	1	5000	5000	5	5
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		convert	converted	1	-10	-10	23	23
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		earn	issued	1	25	25	11	33
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		grant	issued	1	5000	5000	1	1
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		redeem	redeemed	1	-110	-110	13	31
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		return	redeemed	1	12	12	17	17
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	points		take_back	taken_back	1	-5	-5	21	29
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-25	ruby		grant	issued	1	5000	5000	7	7
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-31	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-31	points		grant	issued	1	11	11	45	47
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2026-12-31	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2027-01-01	coins		grant	issued	1	1	0	55	55
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2027-01-01	coins		grant	opening	1	20	0	51	53
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2027-01-01	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2acd3-b19e-7269-aa3d-817529212696	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	01a2acd3-adcd-79c0-9aca-7aca84f2a512	82	01a2acd3-add2-7613-aa1c-67c7b1a5ec3c	ledger.grant	delivered	2	[{"at": "2027-01-01T11:56:24.448501Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T11:56:29.837444Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 11:56:24.442246+00	2027-01-01 11:56:29.837711+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2acd4-03d2-7c10-a598-f90a44d951c0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cy	\\xec1418c9111ec487f1aad4f88f2abdfe568bfa866ecf2ac46e3695e9e34dec86	Chrome on Android	code	2027-01-01 11:56:45.491962+00	2027-01-01 11:56:45.490422+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_18727c76c95c5af7ba2203b823e32802	points	2	0	0	01a2acd3-a884-782c-8cb9-196f22776452	0	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	o	points	10	4	0	01a2acd3-a8d7-775d-931e-7ec0bef17fa9	0	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	lines	points	3	1	0	01a2acd3-a98c-7b27-baca-7b3a1634bafc	0	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	approve	points	10	0	0	01a2acd3-aa33-7deb-bb20-c36730f4959f	0	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_m	points	2	0	0	01a2acd4-05b8-75d8-a73f-73ff26973ee2	0	\N
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-order	points	2	0	0	01a2acd4-068e-76c0-8a4c-8b3482e592ba	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2acd3-a5e3-71c2-806a-007fbdff74c2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	grant	5000	5000	0	5000	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 10:51:21.441043+00
2	01a2acd3-a5e3-71c2-806a-007fbdff74c2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 10:51:21.441043+00
3	01a2acd3-a5e7-7b14-ada7-d51fa20af8ba	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	grant	5000	0	0	5000	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "5000"}]	2026-12-25 10:51:21.446487+00
4	01a2acd3-a5e7-7b14-ada7-d51fa20af8ba	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 10:51:21.446487+00
5	01a2acd3-a5ea-7a6b-88b9-8e4c71331605	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cd80fcd0-0c18-568d-acca-26b4903554a1	diamond	grant	5000	5000	0	5000	[{"lot": "01a2acd3-a5ea-7a64-a2b6-84de17f2ab91", "amount": "5000"}]	2026-12-25 10:51:21.449163+00
6	01a2acd3-a5ea-7a6b-88b9-8e4c71331605	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 10:51:21.449163+00
7	01a2acd3-a5ec-7e2b-aec7-b1fc4d52e745	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	a8d30d87-e37a-5fe3-a5bb-7af792db899d	ruby	grant	5000	5000	0	5000	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "5000"}]	2026-12-25 10:51:21.452123+00
8	01a2acd3-a5ec-7e2b-aec7-b1fc4d52e745	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 10:51:21.452123+00
9	01a2acd3-a884-76fb-bcfa-27f41fef2427	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	spend	-500	0	0	4500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "-500"}]	2026-12-25 11:53:22.115074+00
10	01a2acd3-a884-76fb-bcfa-27f41fef2427	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	spend	500	0	0	\N	\N	2026-12-25 11:53:22.115074+00
11	01a2acd3-a884-7831-a0f6-8a0c3308411b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	2	2	0	5002	[{"lot": "01a2acd3-a884-782c-8cb9-196f22776452", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.115074+00
12	01a2acd3-a884-7831-a0f6-8a0c3308411b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 11:53:22.115074+00
13	01a2acd3-a8d7-760f-a871-fdf28b2e49ca	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	redeem	-30	-30	0	4972	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.197364+00
14	01a2acd3-a8d7-760f-a871-fdf28b2e49ca	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	redeem	30	30	0	\N	\N	2026-12-25 11:53:22.197364+00
15	01a2acd3-a8d7-7764-8630-fff76a603c24	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	10	10	0	4982	[{"lot": "01a2acd3-a8d7-775d-931e-7ec0bef17fa9", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.197364+00
16	01a2acd3-a8d7-7764-8630-fff76a603c24	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 11:53:22.197364+00
17	01a2acd3-a91c-7062-9466-286af9a78950	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	return	12	12	0	4994	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.261432+00
18	01a2acd3-a91c-7062-9466-286af9a78950	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	return	-12	-12	0	\N	\N	2026-12-25 11:53:22.261432+00
19	01a2acd3-a91d-7e1e-a3f5-995c8f7f4f9d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b9e156b2-77e5-5dfc-a22f-ba8557e187c1	credit	issue	28	28	0	28	[{"lot": "01a2acd3-a91d-7e0f-8815-7cd85798da2e", "amount": "28"}]	2026-12-25 11:53:22.261432+00
20	01a2acd3-a91d-7e1e-a3f5-995c8f7f4f9d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 11:53:22.261432+00
21	01a2acd3-a91f-7e03-8ef0-aa8ca120964c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	take_back	-4	-4	0	4990	[{"lot": "01a2acd3-a8d7-775d-931e-7ec0bef17fa9", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.261432+00
22	01a2acd3-a91f-7e03-8ef0-aa8ca120964c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	take_back	4	4	0	\N	\N	2026-12-25 11:53:22.261432+00
23	01a2acd3-a953-7c69-b329-20957f0d95d9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	convert	-10	-10	0	4980	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.322677+00
24	01a2acd3-a953-7c69-b329-20957f0d95d9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	convert	20	0	0	4520	[{"lot": "01a2acd3-a953-7c59-a11f-9ad1f06e558e", "amount": "20"}]	2026-12-25 11:53:22.322677+00
25	01a2acd3-a953-7c69-b329-20957f0d95d9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	convert	10	10	0	\N	\N	2026-12-25 11:53:22.322677+00
26	01a2acd3-a953-7c69-b329-20957f0d95d9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 11:53:22.322677+00
27	01a2acd3-a98c-7b31-b5fc-b1abb2c40ba4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	3	3	0	4983	[{"lot": "01a2acd3-a98c-7b27-baca-7b3a1634bafc", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.37657+00
28	01a2acd3-a98c-7b31-b5fc-b1abb2c40ba4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 11:53:22.37657+00
29	01a2acd3-a9b7-7763-b93f-12785c6f171f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	take_back	-1	-1	0	4982	[{"lot": "01a2acd3-a98c-7b27-baca-7b3a1634bafc", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.420589+00
30	01a2acd3-a9b7-7763-b93f-12785c6f171f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	take_back	1	1	0	\N	\N	2026-12-25 11:53:22.420589+00
31	01a2acd3-aa33-7ccb-87d5-666a5528e167	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	redeem	-80	-80	0	4902	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.546111+00
32	01a2acd3-aa33-7ccb-87d5-666a5528e167	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	redeem	80	80	0	\N	\N	2026-12-25 11:53:22.546111+00
33	01a2acd3-aa33-7df3-a1a8-d5e42e011f9e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	10	10	0	4912	[{"lot": "01a2acd3-aa33-7deb-bb20-c36730f4959f", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:53:22.546111+00
34	01a2acd3-aa33-7df3-a1a8-d5e42e011f9e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 11:53:22.546111+00
35	01a2acd3-aa59-7511-b224-9fb8282be9e3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	adjust	7	0	0	4527	[{"lot": "01a2acd3-aa59-7506-a5a1-25adaa35e4ae", "amount": "7"}]	2026-12-25 11:53:22.584646+00
36	01a2acd3-aa59-7511-b224-9fb8282be9e3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 11:53:22.584646+00
37	01a2acd3-aafa-7190-9beb-0a84ed2d5794	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	adjust	7	0	0	4534	[{"lot": "01a2acd3-aafa-7185-a749-a60056123ffc", "amount": "7"}]	2026-12-25 11:53:22.745604+00
38	01a2acd3-aafa-7190-9beb-0a84ed2d5794	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 11:53:22.745604+00
39	01a2acd3-abef-7c86-80fc-91a41a6057b1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cd80fcd0-0c18-568d-acca-26b4903554a1	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2acd3-a5ea-7a64-a2b6-84de17f2ab91", "amount": "-10"}]	2026-12-31 11:54:22.986574+00
40	01a2acd3-abef-7c86-80fc-91a41a6057b1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 11:54:22.986574+00
41	01a2acd3-ac3a-7239-9d84-d68e0fd5cd8f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	a8d30d87-e37a-5fe3-a5bb-7af792db899d	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "-10"}]	2026-12-31 11:54:23.059555+00
42	01a2acd3-ac3a-7239-9d84-d68e0fd5cd8f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 11:54:23.059555+00
43	01a2acd3-ad3b-7f26-a933-5d3b499e26e2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	a8d30d87-e37a-5fe3-a5bb-7af792db899d	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "-10"}]	2026-12-31 11:56:23.322421+00
44	01a2acd3-ad3b-7f26-a933-5d3b499e26e2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 11:56:23.322421+00
45	01a2acd3-ad6d-7261-a476-04addd662f77	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	5e38acab-4f3a-5d75-88c6-daa32c46e410	points	grant	5	5	0	5	[{"lot": "01a2acd3-ad6d-7255-a6ef-e8c040cea373", "amount": "5", "expires_at": "2026-12-31T12:56:23Z"}]	2026-12-31 11:56:23.371167+00
46	01a2acd3-ad6d-7261-a476-04addd662f77	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 11:56:23.371167+00
47	01a2acd3-ad71-7963-9182-a29debc8016f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	5e38acab-4f3a-5d75-88c6-daa32c46e410	points	grant	6	6	0	11	[{"lot": "01a2acd3-ad71-795b-b6ac-422a443cfc91", "amount": "6", "expires_at": "2027-01-20T11:56:23Z"}]	2026-12-31 11:56:23.377363+00
48	01a2acd3-ad71-7963-9182-a29debc8016f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 11:56:23.377363+00
49	01a2acd3-ad88-7e0d-9c48-d30ea3f2d0d7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	5e38acab-4f3a-5d75-88c6-daa32c46e410	points	expire	-5	-5	0	6	[{"lot": "01a2acd3-ad6d-7255-a6ef-e8c040cea373", "amount": "-5", "expires_at": "2026-12-31T12:56:23Z"}]	2027-01-01 11:56:23.400633+00
50	01a2acd3-ad88-7e0d-9c48-d30ea3f2d0d7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	expire	5	5	0	\N	\N	2027-01-01 11:56:23.400633+00
51	01a2acd3-adc8-7ea9-b800-20cc07682cbb	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	9ea853ef-154a-5547-a5de-1627f18454f2	coins	grant	10	0	0	10	[{"lot": "01a2acd3-adc8-7060-83cd-85e0138bd453", "amount": "10"}]	2027-01-01 11:56:23.458596+00
52	01a2acd3-adc8-7ea9-b800-20cc07682cbb	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 11:56:23.458596+00
53	01a2acd3-adc8-7ec1-8b70-5728eb776d0b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	76d1a755-341a-5856-baf3-bfd1c215d67c	coins	grant	10	0	0	10	[{"lot": "01a2acd3-adc8-706c-b300-96ffecd7785e", "amount": "10"}]	2027-01-01 11:56:23.458596+00
54	01a2acd3-adc8-7ec1-8b70-5728eb776d0b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 11:56:23.458596+00
55	01a2acd3-add2-7613-aa1c-67c7b1a5ec3c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	grant	1	0	0	4535	[{"lot": "01a2acd3-add2-7605-8da6-cccf2c5cc424", "amount": "1"}]	2027-01-01 11:56:23.474124+00
56	01a2acd3-add2-7613-aa1c-67c7b1a5ec3c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 11:56:23.474124+00
57	01a2acd4-01f2-7baf-95cf-06c4d67e200a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	72fe277a-bdf3-580b-9752-1dcef106b9f5	credit	grant	5	5	0	5	[{"lot": "01a2acd4-01f2-7ba3-a2a0-760a542d5ce0", "amount": "5"}]	2027-01-01 11:56:45.009858+00
58	01a2acd4-01f2-7baf-95cf-06c4d67e200a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 11:56:45.009858+00
59	01a2acd4-03d6-7ae9-ab7a-89fadca0ed5d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	87187f3e-d53f-5dd8-9bb9-3090dc0781d4	credit	grant	2	2	0	2	[{"lot": "01a2acd4-03d6-7ae0-9945-1ddd22abdc73", "amount": "2"}]	2027-01-01 11:56:45.493612+00
60	01a2acd4-03d6-7ae9-ab7a-89fadca0ed5d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 11:56:45.493612+00
61	01a2acd4-03dd-78fc-b190-bcf7056ac875	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	87187f3e-d53f-5dd8-9bb9-3090dc0781d4	credit	transfer	-2	-2	0	0	[{"lot": "01a2acd4-03d6-7ae0-9945-1ddd22abdc73", "amount": "-2"}]	2027-01-01 11:56:45.496751+00
62	01a2acd4-03dd-78fc-b190-bcf7056ac875	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	72fe277a-bdf3-580b-9752-1dcef106b9f5	credit	transfer	2	2	0	7	[{"lot": "01a2acd4-03d6-7ae0-9945-1ddd22abdc73", "amount": "2"}]	2027-01-01 11:56:45.496751+00
63	01a2acd4-03e7-778b-a1d6-c9c93533b10b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	1031e970-830e-5d96-a753-5b9d07eda2a7	coins	grant	2	0	0	2	[{"lot": "01a2acd4-03e7-777e-902a-7d6644bc2081", "amount": "2"}]	2027-01-01 11:56:45.510414+00
64	01a2acd4-03e7-778b-a1d6-c9c93533b10b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 11:56:45.510414+00
65	01a2acd4-03ef-7d28-b5cb-c66493d08693	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	1031e970-830e-5d96-a753-5b9d07eda2a7	coins	expire	-2	0	0	0	[{"lot": "01a2acd4-03e7-777e-902a-7d6644bc2081", "amount": "-2", "expires_at": "2027-01-01T11:56:45.512693Z"}]	2027-01-01 11:56:45.512693+00
66	01a2acd4-03ef-7d28-b5cb-c66493d08693	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	expire	2	0	0	\N	\N	2027-01-01 11:56:45.512693+00
67	01a2acd4-05b8-753a-8aff-e0f3590c9c0c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	spend	-500	0	0	4035	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "-500"}]	2027-01-01 11:56:45.965773+00
68	01a2acd4-05b8-753a-8aff-e0f3590c9c0c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	spend	500	0	0	\N	\N	2027-01-01 11:56:45.965773+00
69	01a2acd4-05b8-75e2-b6c4-5de44d0f6d5e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	2	2	0	4914	[{"lot": "01a2acd4-05b8-75d8-a73f-73ff26973ee2", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 11:56:45.965773+00
70	01a2acd4-05b8-75e2-b6c4-5de44d0f6d5e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 11:56:45.965773+00
71	01a2acd4-068e-761e-be82-fe3bd0f4b2a0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	spend	-500	0	0	3535	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "-500"}]	2027-01-01 11:57:46.18831+00
72	01a2acd4-068e-761e-be82-fe3bd0f4b2a0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	spend	500	0	0	\N	\N	2027-01-01 11:57:46.18831+00
73	01a2acd4-068e-76c5-bf77-c5e4d1c8e3a6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	f7486a32-77c1-58b9-8243-9e1e4bf869e1	points	earn	2	2	0	4916	[{"lot": "01a2acd4-068e-76c0-8a4c-8b3482e592ba", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 11:57:46.18831+00
74	01a2acd4-068e-76c5-bf77-c5e4d1c8e3a6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 11:57:46.18831+00
75	01a2acd4-06ab-7246-8188-fb3c6253fddd	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	coins	grant	3	0	0	3538	[{"lot": "01a2acd4-06ab-7235-acbe-549940eaf26d", "amount": "3"}]	2027-01-01 11:57:46.218868+00
76	01a2acd4-06ab-7246-8188-fb3c6253fddd	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 11:57:46.218868+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	\\xea3c8357825f3963c491329580e79a7f0aabbfd586756eb47f9494aa7be04e2b	2027-01-01 11:56:45.519891+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	1	01a2acd3-a5c8-71b0-b92e-46c06647cb37	program.changed	2	2026-12-25 10:51:21.405584+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	2	01a2acd3-a5d5-7624-b3fc-ea40094ddf9d	customer.changed	9	2026-12-25 10:51:21.427319+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	3	01a2acd3-a5e3-71c2-806a-007fbdff74c2	ledger.grant	\N	2026-12-25 10:51:21.441043+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	4	01a2acd3-a5e7-7b14-ada7-d51fa20af8ba	ledger.grant	\N	2026-12-25 10:51:21.446487+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	5	01a2acd3-a5ea-7a6b-88b9-8e4c71331605	ledger.grant	\N	2026-12-25 10:51:21.449163+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	6	01a2acd3-a5ec-7e2b-aec7-b1fc4d52e745	ledger.grant	\N	2026-12-25 10:51:21.452123+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	7	01a2acd3-a678-7841-84e4-7ba8763f0c43	price.set	11	2026-12-25 10:51:21.592536+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	8	01a2acd3-a796-7951-90fb-ce3fe8106ee9	redemption.held	12	2026-12-25 10:52:21.877412+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	9	01a2acd3-a7ac-7a72-bc80-7388b8b9011c	redemption.released	13	2026-12-25 10:52:21.898906+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	10	01a2acd3-a7cf-7dfd-8142-8e9c6c9ad13a	redemption.held	14	2026-12-25 10:52:21.934862+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	11	01a2acd3-a7fa-72de-a4e5-229e721e3dc1	redemption.released	15	2026-12-25 11:53:21.976246+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	12	01a2acd3-a872-7c37-b992-992ad8172187	redemption.held	16	2026-12-25 11:53:22.097733+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	13	01a2acd3-a884-76ef-a5da-0f91ec8cebab	redemption.captured	17	2026-12-25 11:53:22.115074+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	14	01a2acd3-a884-76fb-bcfa-27f41fef2427	ledger.spend	\N	2026-12-25 11:53:22.115074+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	15	01a2acd3-a884-7831-a0f6-8a0c3308411b	ledger.earn	\N	2026-12-25 11:53:22.115074+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	16	01a2acd3-a8d7-7601-b3f2-5a13926a0236	redemption.captured	18	2026-12-25 11:53:22.197364+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	17	01a2acd3-a8d7-760f-a871-fdf28b2e49ca	ledger.redeem	\N	2026-12-25 11:53:22.197364+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	18	01a2acd3-a8d7-7764-8630-fff76a603c24	ledger.earn	\N	2026-12-25 11:53:22.197364+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	19	01a2acd3-a91c-7062-9466-286af9a78950	ledger.return	\N	2026-12-25 11:53:22.261432+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	20	01a2acd3-a91d-7e1e-a3f5-995c8f7f4f9d	ledger.issue	\N	2026-12-25 11:53:22.261432+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	21	01a2acd3-a91f-7e03-8ef0-aa8ca120964c	ledger.take_back	\N	2026-12-25 11:53:22.261432+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	22	01a2acd3-a91f-7ed1-9f9d-60f41445e2f4	order.partially_refunded	19	2026-12-25 11:53:22.261432+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	23	01a2acd3-a953-7c69-b329-20957f0d95d9	ledger.convert	\N	2026-12-25 11:53:22.322677+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	24	01a2acd3-a98c-7b31-b5fc-b1abb2c40ba4	ledger.earn	\N	2026-12-25 11:53:22.37657+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	25	01a2acd3-a9b7-7763-b93f-12785c6f171f	ledger.take_back	\N	2026-12-25 11:53:22.420589+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	26	01a2acd3-a9b7-785b-8052-f22c3a457bbf	order.partially_refunded	20	2026-12-25 11:53:22.420589+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	27	01a2acd3-a9f2-7b9b-8e6e-6bcf30349f5c	approval.requested	21	2026-12-25 11:53:22.481079+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	28	01a2acd3-a9f7-7475-abe2-f924087348df	approval.approved	22	2026-12-25 11:53:22.485731+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	29	01a2acd3-aa06-7749-aeac-f2f6838335e5	order.partially_refunded	23	2026-12-25 11:53:22.501156+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	30	01a2acd3-aa1f-7451-a26f-c79024f070d6	approval.requested	24	2026-12-25 11:53:22.526064+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	31	01a2acd3-aa24-7b4b-b752-bf885ed34f56	approval.approved	25	2026-12-25 11:53:22.53096+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	32	01a2acd3-aa33-7cbc-8d41-47615aaeeada	redemption.captured	26	2026-12-25 11:53:22.546111+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	33	01a2acd3-aa33-7ccb-87d5-666a5528e167	ledger.redeem	\N	2026-12-25 11:53:22.546111+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	34	01a2acd3-aa33-7df3-a1a8-d5e42e011f9e	ledger.earn	\N	2026-12-25 11:53:22.546111+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	35	01a2acd3-aa47-7afd-a998-e4b3c88bf377	approval.requested	27	2026-12-25 11:53:22.56733+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	36	01a2acd3-aa4b-7c4d-832a-ecde17a584c7	approval.approved	28	2026-12-25 11:53:22.570278+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	37	01a2acd3-aa59-7511-b224-9fb8282be9e3	ledger.adjust	\N	2026-12-25 11:53:22.584646+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	38	01a2acd3-aa59-754c-b624-2306b33ceeea	adjustment.posted	29	2026-12-25 11:53:22.584646+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	39	01a2acd3-aa6b-7496-9493-0fc7744302b2	approval.requested	30	2026-12-25 11:53:22.599885+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	40	01a2acd3-aa6f-7c2c-a1d8-bd0f6dcbdf44	approval.rejected	31	2026-12-25 11:53:22.605723+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	41	01a2acd3-aa9b-739a-a966-5d1096693554	approval.requested	32	2026-12-25 11:53:22.650441+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	42	01a2acd3-aa9e-7ca4-8889-eb0f2e83a58c	approval.rejected	33	2026-12-25 11:53:22.65375+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	43	01a2acd3-aac2-7d0a-b3d3-21d3f266bfed	approval.requested	34	2026-12-25 11:53:22.690278+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	44	01a2acd3-aac7-7661-8b68-5880733c29a3	approval.rejected	35	2026-12-25 11:53:22.694193+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	45	01a2acd3-aae7-78fe-8c31-75b02c91e64a	approval.requested	36	2026-12-25 11:53:22.727268+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	46	01a2acd3-aaea-7a2a-bef6-cdd2687e7f74	approval.approved	37	2026-12-25 11:53:22.728695+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	47	01a2acd3-aafa-7190-9beb-0a84ed2d5794	ledger.adjust	\N	2026-12-25 11:53:22.745604+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	48	01a2acd3-aafa-71c9-9a8a-765ab7fa1492	adjustment.posted	38	2026-12-25 11:53:22.745604+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	49	01a2acd3-ab0e-7028-8eda-901dc04cffbe	approval.requested	39	2026-12-25 11:53:22.765753+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	50	01a2acd3-ab2c-7d41-a8a2-9d40ab672d3a	approval.expired	41	2026-12-31 11:54:22.796599+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	51	01a2acd3-ab8e-7ea4-92d1-e52d6a508005	approval.requested	42	2026-12-31 11:54:22.890259+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	52	01a2acd3-ab8f-7b60-b8be-3633b670cdaf	withdrawal.pending	43	2026-12-31 11:54:22.890259+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	53	01a2acd3-ab97-7cd4-8d1e-82621b5b23d7	approval.rejected	44	2026-12-31 11:54:22.901158+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	54	01a2acd3-aba6-7eb8-8e1d-e7a119bab5b5	withdrawal.rejected	45	2026-12-31 11:54:22.91821+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	55	01a2acd3-abce-747f-9334-a268da8f7229	approval.requested	46	2026-12-31 11:54:22.951916+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	56	01a2acd3-abcf-70c2-b547-e3879e20438f	withdrawal.pending	47	2026-12-31 11:54:22.951916+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	57	01a2acd3-abd3-71db-a3b0-ad625f4ba1ed	approval.approved	48	2026-12-31 11:54:22.962115+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	58	01a2acd3-abe2-7c7a-9e0f-25f75d4dbcda	withdrawal.approved	49	2026-12-31 11:54:22.978206+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	59	01a2acd3-abee-7951-b346-140348a24401	withdrawal.paid	50	2026-12-31 11:54:22.986574+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	60	01a2acd3-abef-7c86-80fc-91a41a6057b1	ledger.withdraw	\N	2026-12-31 11:54:22.986574+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	61	01a2acd3-ac17-7559-ab2f-1229c6b04247	withdrawal.pending	52	2026-12-31 11:54:23.025618+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	62	01a2acd3-ac18-7a24-a78e-e5308eb23b4d	withdrawal.approved	53	2026-12-31 11:54:23.025618+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	63	01a2acd3-ac24-731a-81a8-4d4a90516b02	withdrawal.paying	54	2026-12-31 11:54:23.035303+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	64	01a2acd3-ac34-71f2-8bf4-5b6638b7e130	withdrawal.paid	55	2026-12-31 11:54:23.059555+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	65	01a2acd3-ac3a-7239-9d84-d68e0fd5cd8f	ledger.withdraw	\N	2026-12-31 11:54:23.059555+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	66	01a2acd3-ac70-7f01-94e3-1a46712b02f0	withdrawal.pending	56	2026-12-31 11:54:23.112178+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	67	01a2acd3-ac72-7672-8c11-d247f07174b1	withdrawal.approved	57	2026-12-31 11:54:23.112178+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	68	01a2acd3-ac75-7d02-a214-384b44f6f349	withdrawal.paying	58	2026-12-31 11:54:23.124539+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	69	01a2acd3-ac80-73ad-9a33-99583f082af7	withdrawal.failed	59	2026-12-31 11:54:23.135943+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	70	01a2acd3-acb4-7a27-8510-a83f250f2e34	withdrawal.pending	60	2026-12-31 11:54:23.181875+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	71	01a2acd3-acb5-7b10-b1c9-dec50e655aca	withdrawal.approved	61	2026-12-31 11:54:23.181875+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	72	01a2acd3-acb8-78f9-aed6-f013f0f40909	withdrawal.paying	62	2026-12-31 11:54:23.191302+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	73	01a2acd3-ad3a-7afe-8c1e-a0333016baf2	withdrawal.paid	63	2026-12-31 11:56:23.322421+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	74	01a2acd3-ad3b-7f26-a933-5d3b499e26e2	ledger.withdraw	\N	2026-12-31 11:56:23.322421+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	75	01a2acd3-ad6d-7261-a476-04addd662f77	ledger.grant	\N	2026-12-31 11:56:23.371167+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	76	01a2acd3-ad71-7963-9182-a29debc8016f	ledger.grant	\N	2026-12-31 11:56:23.377363+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	77	01a2acd3-ad88-7e0d-9c48-d30ea3f2d0d7	ledger.expire	\N	2027-01-01 11:56:23.400633+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	78	01a2acd3-ad9e-7e02-bbc6-9daf4a499202	expiry.ran	64	2027-01-01 11:56:23.42164+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	79	01a2acd3-adc8-7ea9-b800-20cc07682cbb	ledger.grant	\N	2027-01-01 11:56:23.458596+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	80	01a2acd3-adc8-7ec1-8b70-5728eb776d0b	ledger.grant	\N	2027-01-01 11:56:23.458596+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	81	01a2acd3-adc8-7f04-b131-c4e8fe04381e	import.completed	66	2027-01-01 11:56:23.458596+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	82	01a2acd3-add2-7613-aa1c-67c7b1a5ec3c	ledger.grant	\N	2027-01-01 11:56:23.474124+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2acd3-ad72-7a99-b6c2-2a058d8ebb54	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	key:01a2acd3-a5d0-7233-8b57-f645b7014980	bob	6	1	1	0	2027-01-01 11:56:23.385403+00	2027-01-01 11:56:23.42164+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 10:51:17.065706
2	1	t	2026-12-25 10:51:17.073521
3	2	t	2026-12-25 10:51:17.10562
4	3	t	2026-12-25 10:51:17.137212
5	4	t	2026-12-25 10:51:17.149281
6	5	t	2026-12-25 10:51:17.154307
7	6	t	2026-12-25 10:51:17.161168
8	7	t	2026-12-25 10:51:17.169074
9	8	t	2026-12-25 10:51:17.174024
10	9	t	2026-12-25 10:51:17.174608
11	10	t	2026-12-25 10:51:17.176624
12	11	t	2026-12-25 10:51:17.178729
13	12	t	2026-12-25 10:51:17.184126
14	13	t	2026-12-25 10:51:17.189197
15	14	t	2026-12-25 10:51:17.199553
16	15	t	2026-12-25 10:51:17.212019
17	16	t	2026-12-25 10:51:17.220749
18	17	t	2026-12-25 10:51:17.224251
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2acd3-a67f-7129-b218-1655a593bdb2	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2026-12-25 11:21:21.611825+00	2026-12-25 10:51:21.614923+00	2026-12-25 10:51:21.62675+00
01a2acd3-a6af-73d8-b809-e065656dd5bc	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2026-12-25 11:21:21.655555+00	2026-12-25 10:51:21.657499+00	2026-12-25 10:51:21.673667+00
01a2acd3-a6e8-7b59-a633-670589d83cc7	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2026-12-25 11:21:21.714016+00	2026-12-25 10:51:21.716804+00	2026-12-25 10:52:21.769463+00
01a2acd3-a786-7669-a2a2-0c14ee5cfad7	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2026-12-25 11:22:21.869328+00	2026-12-25 10:52:21.872037+00	2026-12-25 10:52:21.898906+00
01a2acd3-a7bc-7671-9596-2c19e2dad447	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	timed_out	2026-12-25 11:22:21.926783+00	2026-12-25 10:52:21.929042+00	2026-12-25 11:53:21.976246+00
01a2acd3-a860-7950-86ca-f134b013cb0a	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	captured	2026-12-25 12:23:22.090126+00	2026-12-25 11:53:22.092298+00	2026-12-25 11:53:22.115074+00
01a2acd3-a8ab-7bc4-8e23-6d64c7f0c35d	f7486a32-77c1-58b9-8243-9e1e4bf869e1	30	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:53:22.157769+00	2026-12-25 11:53:22.163174+00
01a2acd3-a8d1-720c-8783-c40f10c06a6b	f7486a32-77c1-58b9-8243-9e1e4bf869e1	30	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:53:22.194257+00	2026-12-25 11:53:22.197364+00
01a2acd3-a92b-7a85-833b-fe0618f75c93	f7486a32-77c1-58b9-8243-9e1e4bf869e1	10	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:53:22.290014+00	2026-12-25 11:53:22.297639+00
01a2acd3-a948-7244-af8f-1225bb940c47	f7486a32-77c1-58b9-8243-9e1e4bf869e1	10	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:53:22.320165+00	2026-12-25 11:53:22.322677+00
01a2acd3-aa1c-7d19-8be7-e55351948da2	f7486a32-77c1-58b9-8243-9e1e4bf869e1	80	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:53:22.526064+00	2026-12-25 11:53:22.546111+00
01a2acd3-aa99-7449-9db6-bfd1b8b1424e	f7486a32-77c1-58b9-8243-9e1e4bf869e1	80	[{"lot": "01a2acd3-a5e3-71b4-92f5-ba9cdd375c29", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:53:22.650441+00	2026-12-25 11:53:22.671212+00
01a2acd3-ab84-728a-9c7e-1645252fb364	cd80fcd0-0c18-568d-acca-26b4903554a1	10	[{"lot": "01a2acd3-a5ea-7a64-a2b6-84de17f2ab91", "amount": "10"}]	released	\N	2026-12-31 11:54:22.890259+00	2026-12-31 11:54:22.91821+00
01a2acd3-abc1-7937-aba4-f1c9dd58b628	cd80fcd0-0c18-568d-acca-26b4903554a1	10	[{"lot": "01a2acd3-a5ea-7a64-a2b6-84de17f2ab91", "amount": "10"}]	captured	\N	2026-12-31 11:54:22.951916+00	2026-12-31 11:54:22.986574+00
01a2acd3-ac0b-700f-8f9a-a32dbd907be3	a8d30d87-e37a-5fe3-a5bb-7af792db899d	10	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "10"}]	captured	\N	2026-12-31 11:54:23.025618+00	2026-12-31 11:54:23.059555+00
01a2acd3-ac61-7638-87dd-66402fe28540	a8d30d87-e37a-5fe3-a5bb-7af792db899d	10	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "10"}]	released	\N	2026-12-31 11:54:23.112178+00	2026-12-31 11:54:23.135943+00
01a2acd3-aca7-7568-88f3-270368daccd9	a8d30d87-e37a-5fe3-a5bb-7af792db899d	10	[{"lot": "01a2acd3-a5ec-7e26-bbc4-6d2261aec905", "amount": "10"}]	captured	\N	2026-12-31 11:54:23.181875+00	2026-12-31 11:56:23.322421+00
01a2acd4-0408-7cc7-918d-edf3a3491c31	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2027-01-01 12:26:45.569495+00	2027-01-01 11:56:45.571814+00	2027-01-01 11:56:45.631537+00
01a2acd4-047d-74e1-b50f-329ce51a23e0	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	released	2027-01-01 12:26:45.68473+00	2027-01-01 11:56:45.6869+00	2027-01-01 11:56:45.765007+00
01a2acd4-04ff-7e61-92aa-150571c69d12	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	captured	\N	2027-01-01 11:56:45.817043+00	2027-01-01 11:56:45.965773+00
01a2acd4-05e9-7bef-82ea-8fa25048d39a	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	500	[{"lot": "01a2acd3-a5e7-7b0a-8504-7f58468c05aa", "amount": "500"}]	captured	\N	2027-01-01 11:56:46.047417+00	2027-01-01 11:57:46.18831+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cart "k"	\\x648f4b2faa3162fb7142eebd81de6caf042ee8183647cd89d3b9061ce994655c	\N	01a2acd3-a875-7f2d-865f-52793192dd11	2026-12-25 11:53:22.101992+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2acd3-a8c6-744f-9482-dda82715cf9a	2026-12-25 11:53:22.182279+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2acd3-a974-79c6-a0d3-e59692001b13	2026-12-25 11:53:22.356636+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2acd3-a988-78c6-924c-2d69e36cc7dc	2026-12-25 11:53:22.37657+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2acd3-a98f-70ff-80a7-8225ca9b0f40	2026-12-25 11:53:22.383063+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2acd3-a9c3-7e8f-8a06-2cf95e782bc1	2026-12-25 11:53:22.435951+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2acd3-aa0f-7c4a-9f4e-4f36f16f0c0d	2026-12-25 11:53:22.511802+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2acd3-aa8c-7ad6-92e7-8d387aeba5b1	2026-12-25 11:53:22.636707+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 11:56:45.496751+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2acd4-0595-7e18-b56c-b22b7b80967a	2027-01-01 11:56:45.94192+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2acd4-067e-768d-b770-564af195b901	2027-01-01 11:57:46.174426+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2acd4-06ab-7246-8188-fb3c6253fddd", "rate": null, "type": "grant", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T11:57:46.218868Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 11:57:46.218868+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2acd3-adb4-7530-8f6c-89db5dadc613	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2acd3-a5d0-7233-8b57-f645b7014980	1	2027-01-01 11:56:23.444361+00	2027-01-01 11:56:23.466819+00	2027-01-01 11:56:23.458596+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at) FROM stdin;
01a2acd4-03cf-77bc-8b15-7784f2ebf4c4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	sign_in	cy	\N	0			key:01a2acd3-a5d0-7233-8b57-f645b7014980	2027-01-01 11:56:45.485124+00	2027-01-08 11:56:45.485124+00	2027-01-01 11:56:45.490422+00
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2acd3-a5e7-7b0a-8504-7f58468c05aa	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	5000	3500	0	0	\N	\N	f	2026-12-25 10:51:21.446487+00
01a2acd4-068e-76c0-8a4c-8b3482e592ba	f7486a32-77c1-58b9-8243-9e1e4bf869e1	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 11:57:46.18831+00
01a2acd4-06ab-7235-acbe-549940eaf26d	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	3	3	0	0	\N	\N	f	2027-01-01 11:57:46.218868+00
01a2acd3-a884-782c-8cb9-196f22776452	f7486a32-77c1-58b9-8243-9e1e4bf869e1	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:53:22.115074+00
01a2acd3-a91d-7e0f-8815-7cd85798da2e	b9e156b2-77e5-5dfc-a22f-ba8557e187c1	28	28	0	0	\N	\N	f	2026-12-25 11:53:22.261432+00
01a2acd3-a8d7-775d-931e-7ec0bef17fa9	f7486a32-77c1-58b9-8243-9e1e4bf869e1	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:53:22.197364+00
01a2acd3-a953-7c59-a11f-9ad1f06e558e	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	20	20	0	0	\N	\N	f	2026-12-25 11:53:22.322677+00
01a2acd3-a98c-7b27-baca-7b3a1634bafc	f7486a32-77c1-58b9-8243-9e1e4bf869e1	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:53:22.37657+00
01a2acd3-aa33-7deb-bb20-c36730f4959f	f7486a32-77c1-58b9-8243-9e1e4bf869e1	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:53:22.546111+00
01a2acd3-aa59-7506-a5a1-25adaa35e4ae	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	7	7	0	0	\N	\N	f	2026-12-25 11:53:22.584646+00
01a2acd3-a5e3-71b4-92f5-ba9cdd375c29	f7486a32-77c1-58b9-8243-9e1e4bf869e1	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 10:51:21.441043+00
01a2acd3-aafa-7185-a749-a60056123ffc	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	7	7	0	0	\N	\N	f	2026-12-25 11:53:22.745604+00
01a2acd3-a5ea-7a64-a2b6-84de17f2ab91	cd80fcd0-0c18-568d-acca-26b4903554a1	5000	4990	0	0	\N	\N	f	2026-12-25 10:51:21.449163+00
01a2acd3-a5ec-7e26-bbc4-6d2261aec905	a8d30d87-e37a-5fe3-a5bb-7af792db899d	5000	4980	0	0	\N	\N	f	2026-12-25 10:51:21.452123+00
01a2acd3-ad6d-7255-a6ef-e8c040cea373	5e38acab-4f3a-5d75-88c6-daa32c46e410	5	0	0	5	2026-12-31 12:56:23+00	\N	f	2026-12-31 11:56:23.371167+00
01a2acd3-ad71-795b-b6ac-422a443cfc91	5e38acab-4f3a-5d75-88c6-daa32c46e410	6	6	0	0	2027-01-20 11:56:23+00	\N	t	2026-12-31 11:56:23.377363+00
01a2acd3-adc8-7060-83cd-85e0138bd453	9ea853ef-154a-5547-a5de-1627f18454f2	10	10	0	0	\N	\N	f	2027-01-01 11:56:23.458596+00
01a2acd3-adc8-706c-b300-96ffecd7785e	76d1a755-341a-5856-baf3-bfd1c215d67c	10	10	0	0	\N	\N	f	2027-01-01 11:56:23.458596+00
01a2acd3-add2-7605-8da6-cccf2c5cc424	b12c4db5-44f2-5ace-bdd6-1ea0ca743d12	1	1	0	0	\N	\N	f	2027-01-01 11:56:23.474124+00
01a2acd4-01f2-7ba3-a2a0-760a542d5ce0	72fe277a-bdf3-580b-9752-1dcef106b9f5	5	5	0	0	\N	\N	f	2027-01-01 11:56:45.009858+00
01a2acd4-03d6-7ae0-9945-1ddd22abdc73	72fe277a-bdf3-580b-9752-1dcef106b9f5	2	2	0	0	\N	\N	f	2027-01-01 11:56:45.493612+00
01a2acd4-03e7-777e-902a-7d6644bc2081	1031e970-830e-5d96-a753-5b9d07eda2a7	2	0	0	2	2027-01-01 11:56:45.512693+00	\N	f	2027-01-01 11:56:45.510414+00
01a2acd4-05b8-75d8-a73f-73ff26973ee2	f7486a32-77c1-58b9-8243-9e1e4bf869e1	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 11:56:45.965773+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2acd4-01f2-7bea-aef5-410cb1944693	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 11:56:45.009858+00	2027-01-01 11:56:45.465315+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2acd4-04ff-7e61-92aa-150571c69d12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	COINS-MIV5VP	promo_COINS-MIV5VP	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:56:45.819706+00	0	\N
01a2acd4-047d-74e1-b50f-329ce51a23e0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	COINS-UPG6EE	promo_COINS-UPG6EE	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:56:45.690183+00	0	\N
01a2acd4-0408-7cc7-918d-edf3a3491c31	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	COINS-65YAKA	promo_COINS-65YAKA	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:56:45.576299+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	http://127.0.0.1:44259	pk_fedcba9876543210	\\x22f6a1ac44f74356f0007d731a8928454a892a0acf82e86c7827f670ab4717630a4196465016a61e04aee9648ca1eb	2027-01-01 11:56:45.540923+00	2027-01-01 11:56:45.540894+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	2026-12-25	{[2026-12-25,2027-03-31)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2acd3-a884-7862-9dba-097a15b1923f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	2	5002	order_18727c76c95c5af7ba2203b823e32802	\N	2026-12-25 11:53:22.115074+00	\N
01a2acd3-a8d7-778c-ab06-b269b6edc1aa	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	10	4982	o	\N	2026-12-25 11:53:22.197364+00	\N
01a2acd3-a91c-70b1-8fce-862d678380e9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	refunded	points	12	4994	o	\N	2026-12-25 11:53:22.261432+00	\N
01a2acd3-a91d-7e5f-a92d-2745ed34a8e0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	refunded	credit	28	28	o	\N	2026-12-25 11:53:22.261432+00	\N
01a2acd3-a91f-7ea3-9236-cca6c50fbe73	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	taken_back	points	4	4990	o	\N	2026-12-25 11:53:22.261432+00	\N
01a2acd3-a98c-7bdd-b1ae-127c06f7e4e3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	3	4983	lines	\N	2026-12-25 11:53:22.37657+00	\N
01a2acd3-a9b7-7836-b1a7-3a7776c2730e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	taken_back	points	1	4982	lines	\N	2026-12-25 11:53:22.420589+00	\N
01a2acd3-aa33-7e20-afae-0cffeb70d725	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	10	4912	approve	\N	2026-12-25 11:53:22.546111+00	\N
01a2acd3-aba8-7307-8f39-c1c4f6c7e673	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	withdrawal_returned	diamond	10	5000	01a2acd3-ab84-728a-9c7e-1645252fb364	\N	2026-12-31 11:54:22.91821+00	\N
01a2acd3-abef-7ce5-9e64-7706d0129b3d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	withdrawal_paid	diamond	10	4990	01a2acd3-abc1-7937-aba4-f1c9dd58b628	\N	2026-12-31 11:54:22.986574+00	\N
01a2acd3-ac3a-7324-8735-6de812049edc	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	withdrawal_paid	ruby	10	4990	01a2acd3-ac0b-700f-8f9a-a32dbd907be3	\N	2026-12-31 11:54:23.059555+00	\N
01a2acd3-ac81-7413-8cd5-ff972bd50af8	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	withdrawal_returned	ruby	10	4990	01a2acd3-ac61-7638-87dd-66402fe28540	\N	2026-12-31 11:54:23.135943+00	\N
01a2acd3-ad3c-7037-8f4d-357f22c81e52	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	withdrawal_paid	ruby	10	4980	01a2acd3-aca7-7568-88f3-270368daccd9	\N	2026-12-31 11:56:23.322421+00	\N
01a2acd3-ad8b-7877-a139-057acd562505	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	bob	expiring	points	6	\N		2027-01-20 11:56:23+00	2027-01-01 11:56:23.402128+00	\N
01a2acd4-05b8-7600-84a9-cba5f9791ba3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	2	4914	order_m	\N	2027-01-01 11:56:45.965773+00	\N
01a2acd4-068e-76e4-9196-50ccb54e39bc	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 11:57:46.18831+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0000	coins	01a2acd3-adb4-7530-8f6c-89db5dadc613	10
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	c0001	coins	01a2acd3-adb4-7530-8f6c-89db5dadc613	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2acd3-a860-7950-86ca-f134b013cb0a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd3-a860-7950-86ca-f134b013cb0a"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:51:21.594961Z", "promotions": [{"id": "01a2acd3-a860-7950-86ca-f134b013cb0a", "code": "COINS-HFK3TT", "value": "20"}], "updated_at": "2026-12-25T10:51:21.594961Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd3-a860-7950-86ca-f134b013cb0a", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T12:23:22.090126Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 11:53:22.080608+00	2026-12-25 11:53:22.097733+00	\N
01a2acd3-a7fa-72ec-9228-93dad12d5af3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2acd3-a7bc-7671-9596-2c19e2dad447", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T11:22:21.926783Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:51:21.594961Z", "promotions": [], "updated_at": "2026-12-25T10:51:21.594961Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 11:53:21.976246+00	2026-12-25 11:53:21.989261+00	\N
01a2acd3-a6af-73d8-b809-e065656dd5bc	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:51:21.647248+00	2026-12-25 10:51:21.694193+00	\N
01a2acd3-a6e8-7b59-a633-670589d83cc7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:51:21.70474+00	2026-12-25 11:53:22.132642+00	2026-12-25 10:52:21.747292+00
01a2acd3-a7bc-7671-9596-2c19e2dad447	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd3-a7bc-7671-9596-2c19e2dad447"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:51:21.594961Z", "promotions": [{"id": "01a2acd3-a7bc-7671-9596-2c19e2dad447", "code": "COINS-526N2C", "value": "20"}], "updated_at": "2026-12-25T10:51:21.594961Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd3-a7bc-7671-9596-2c19e2dad447", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T11:22:21.926783Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 10:52:21.916419+00	2026-12-25 10:52:21.934862+00	\N
01a2acd3-a67f-7129-b218-1655a593bdb2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:51:21.599074+00	2026-12-25 10:51:21.631325+00	\N
01a2acd3-a786-7669-a2a2-0c14ee5cfad7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd3-a786-7669-a2a2-0c14ee5cfad7"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:51:21.594961Z", "promotions": [{"id": "01a2acd3-a786-7669-a2a2-0c14ee5cfad7", "code": "COINS-QTOQ7J", "value": "20"}], "updated_at": "2026-12-25T10:51:21.594961Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd3-a786-7669-a2a2-0c14ee5cfad7", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T11:22:21.869328Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 10:52:21.862417+00	2026-12-25 10:52:21.877412+00	\N
01a2acd3-a7a3-7843-8533-1a4848752b25	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	RedemptionRelease	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2acd3-a786-7669-a2a2-0c14ee5cfad7", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T11:22:21.869328Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:51:21.594961Z", "promotions": [], "updated_at": "2026-12-25T10:51:21.594961Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 10:52:21.891538+00	2026-12-25 10:52:21.90259+00	\N
01a2acd3-a875-7f2d-865f-52793192dd11	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	k	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"id": "order_18727c76c95c5af7ba2203b823e32802", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_18727c76c95c5af7ba2203b823e32802", "tax": "0", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T11:53:22.115074Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2acd3-a880-7428-a6d4-451d5cf8445d", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.101992Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.101992+00	2026-12-25 11:53:22.115074+00	\N
01a2acd3-a89a-71c3-b9bb-4828ccd39feb	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	o	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:53:22.138112+00	2026-12-25 11:53:22.169629+00	\N
01a2acd3-a948-7244-af8f-1225bb940c47	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Conversion	ana	points>coins	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2acd3-a948-7244-af8f-1225bb940c47", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T11:53:22.320165Z", "customer_id": "ana", "transaction_id": "01a2acd3-a953-7c69-b329-20957f0d95d9", "program_version": 1}	\N	2026-12-25 11:53:22.312145+00	2026-12-25 11:53:22.322677+00	\N
01a2acd3-a8c6-744f-9482-dda82715cf9a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	o	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.197364Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2acd3-a8d1-720c-8783-c40f10c06a6b", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2acd3-a8d1-7246-80e9-76794a723551", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.182279Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.182279+00	2026-12-25 11:53:22.197364+00	\N
01a2acd3-a95e-7dfd-ae4f-b0582dc47be9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	bob	refused	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 11:53:22.334913+00	2026-12-25 11:53:22.347358+00	\N
01a2acd3-a92b-7a85-833b-fe0618f75c93	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Conversion	ana	points>coins	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:53:22.283686+00	2026-12-25 11:53:22.300742+00	\N
01a2acd3-a8ea-740b-af0a-5bd0c062b568	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Refund	ana	o	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:53:22.218261+00	2026-12-25 11:53:22.23422+00	\N
01a2acd3-a906-7899-829b-44cd0cb9910b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Refund	ana	o	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2acd3-a906-7899-829b-44cd0cb9910b", "to": "store_credit", "debt": {}, "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:53:22.197364Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2acd3-a8d1-720c-8783-c40f10c06a6b", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2acd3-a8d1-7246-80e9-76794a723551", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T11:53:22.182279Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T11:53:22.261432Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 11:53:22.24656+00	2026-12-25 11:53:22.261432+00	\N
01a2acd3-ab09-74aa-acc3-7ba8d8604a37	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	AdjustmentApproval	ana		{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2acd3-ab0e-701a-975d-f283a357a4ac"}	{"code": "approval_expired", "figures": {"approval_id": "01a2acd3-ab0e-701a-975d-f283a357a4ac"}}	2026-12-25 11:53:22.761303+00	2026-12-31 11:54:22.798161+00	2026-12-31 11:54:22.78092+00
01a2acd3-a974-79c6-a0d3-e59692001b13	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	OrderBatch			{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.37657Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2acd3-a98a-7b87-a036-eace9d633adf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.37657Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.383063Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2acd3-a990-74ee-a5a4-9de206b218e8", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.383063Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 11:53:22.356636+00	2026-12-25 11:53:22.386333+00	\N
01a2acd3-a988-78c6-924c-2d69e36cc7dc	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	lines	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.37657Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2acd3-a98a-7b87-a036-eace9d633adf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.37657Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.37657+00	2026-12-25 11:53:22.37657+00	\N
01a2acd3-a98f-70ff-80a7-8225ca9b0f40	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout		guest	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.383063Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2acd3-a990-74ee-a5a4-9de206b218e8", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.383063Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.383063+00	2026-12-25 11:53:22.383063+00	\N
01a2acd3-a9a5-7526-8b7c-6c24b6775ac7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Refund	ana	lines	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2acd3-a9a5-7526-8b7c-6c24b6775ac7", "to": "original", "debt": {}, "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:53:22.37657Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2acd3-a98a-7b87-a036-eace9d633adf", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T11:53:22.37657Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T11:53:22.420589Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 11:53:22.405334+00	2026-12-25 11:53:22.420589+00	\N
01a2acd3-a9c3-7e8f-8a06-2cf95e782bc1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout		large	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.463663Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2acd3-a9cf-734f-84b9-51e6db080f4d", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.435951Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.435951+00	2026-12-25 11:53:22.463663+00	\N
01a2acd3-a9e3-782b-9132-8ee808137d79	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Refund		large	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2acd3-a9e3-782b-9132-8ee808137d79", "to": "original", "debt": {}, "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:53:22.463663Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2acd3-a9cf-734f-84b9-51e6db080f4d", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T11:53:22.435951Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T11:53:22.501156Z", "approval_id": "01a2acd3-a9f2-7b83-a951-3b113ffbbbdf", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 11:53:22.467532+00	2026-12-25 11:53:22.501156+00	\N
01a2acd3-aa61-7bd6-b075-19a81558f0e1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Refund		large	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2acd3-aa6b-7480-95d3-c080423565e4"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2acd3-aa6b-7480-95d3-c080423565e4"}}	2026-12-25 11:53:22.593773+00	2026-12-25 11:53:22.625061+00	\N
01a2acd3-aa0f-7c4a-9f4e-4f36f16f0c0d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	approve	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:53:22.546111Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2acd3-aa1c-7d19-8be7-e55351948da2", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2acd3-aa1c-7d2a-abfb-309f3a7949c3", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.511802Z", "surcharges": "0", "approval_id": "01a2acd3-aa1f-743d-92a5-cf435eb9fa99", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:53:22.511802+00	2026-12-25 11:53:22.546111+00	\N
01a2acd3-aa40-7e02-b30f-141cab8e656e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	AdjustmentApproval	ana		{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2acd3-aa47-7ae9-92e5-f33fc3d6e986", "transaction": {"id": "01a2acd3-aa59-7511-b224-9fb8282be9e3", "rate": null, "type": "adjust", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T11:53:22.584646Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 11:53:22.560914+00	2026-12-25 11:53:22.584646+00	\N
01a2acd3-aa8c-7ad6-92e7-8d387aeba5b1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	reject	{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2acd3-aa99-7449-9db6-bfd1b8b1424e", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2acd3-aa99-74e4-9ae3-28e8618cbe68", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:53:22.636707Z", "surcharges": "0", "approval_id": "01a2acd3-aa9b-7388-8ee8-d8254a6cce1f", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2acd3-aa9b-7388-8ee8-d8254a6cce1f"}}	2026-12-25 11:53:22.636707+00	2026-12-25 11:53:22.675426+00	\N
01a2acd3-aabd-7016-b93e-332b55f21ff6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	AdjustmentApproval	ana		{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2acd3-aac2-7cfa-96a1-0f86087077ac"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2acd3-aac2-7cfa-96a1-0f86087077ac"}}	2026-12-25 11:53:22.685003+00	2026-12-25 11:53:22.713142+00	\N
01a2acd3-aae1-7844-b430-41486f8ea812	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	AdjustmentApproval	ana		{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2acd3-aae7-78f0-a3fe-cac8784474e6", "transaction": {"id": "01a2acd3-aafa-7190-9beb-0a84ed2d5794", "rate": null, "type": "adjust", "actor": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T11:53:22.745604Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 11:53:22.72154+00	2026-12-25 11:53:22.745604+00	\N
01a2acd3-ab84-728a-9c7e-1645252fb364	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Withdrawal	ana		{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "+h5EMRGqc1XSmk9JgEoGn4NJD8bedqUt4U2Ut5HAtecthP04xk8ytUn0JIYms69wt0LaFoHh99/gzOkxdks4qWYDplAGl1LP0MMq0GJ3cENH5jSL2/cpcaWh4NWZUCr76kLDXZOKcu5zdMB9ouyErzk="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2acd3-ab84-728a-9c7e-1645252fb364", "log": [{"at": "2026-12-31T11:54:22.890259Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T11:54:22.890259Z", "updated_at": "2026-12-31T11:54:22.896016Z", "approval_id": "01a2acd3-ab8e-7e91-af66-82e20cd589b5", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:54:22.884164+00	2026-12-31 11:54:22.935804+00	\N
01a2acd3-abc1-7937-aba4-f1c9dd58b628	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Withdrawal	ana		{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "R90hNZIpQH1hdhY4xey4rT9cpTx4rEjVeyHMw5Xxtj+LFcsBA2yrRiAktGfsf4nUINIw+1UL9BIUZIDbRqakxMNgDKS2FzbQRo2Cr8TWku3wbHn5dj2vC+rlUZqciOiE83EIRTUrUWNUcO0NKQNEU7k="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2acd3-abc1-7937-aba4-f1c9dd58b628", "log": [{"at": "2026-12-31T11:54:22.951916Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T11:54:22.951916Z", "updated_at": "2026-12-31T11:54:22.959105Z", "approval_id": "01a2acd3-abce-746f-9afd-c1d76e19ba31", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:54:22.945602+00	2026-12-31 11:54:23.004253+00	\N
01a2acd3-ac61-7638-87dd-66402fe28540	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Withdrawal	ana		{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "XjMnZ3tyvFei6v9gQjgoFYGG3hsLYVu/R2z/iFXsfRzSwOa9TecYwaiMXGNR8UnaekjME5F/RhTdmNHjsSsfPyTri3DJDsJM2Il9rJdG+azq2u29NsR06SjJdENX1zpsCFfFhObBX+EBM/iY0sV7hYU="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2acd3-ac61-7638-87dd-66402fe28540", "log": [{"at": "2026-12-31T11:54:23.112178Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.112178Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:54:23.112178Z", "updated_at": "2026-12-31T11:54:23.122455Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:54:23.105405+00	2026-12-31 11:54:23.148679+00	\N
01a2acd3-ac0b-700f-8f9a-a32dbd907be3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Withdrawal	ana		{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "xIa0V1LLefX9I4mb4mj+k2mkr0SA7VoniJ/MDcO80vdXLrlA0Wn6T+iEqN2cOe2fHOeA22IEDn3Fg0V1Fg8uh/ooIh2tSfzYVbN1s3xNGTAx2D9YGjOM0kQ8bATA10o8VVGSYDynWYikolxkMGHvknk="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2acd3-ac0b-700f-8f9a-a32dbd907be3", "log": [{"at": "2026-12-31T11:54:23.025618Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.025618Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:54:23.025618Z", "updated_at": "2026-12-31T11:54:23.032711Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:54:23.019001+00	2026-12-31 11:54:23.086329+00	\N
01a2acd3-aca7-7568-88f3-270368daccd9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Withdrawal	ana		{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "BgoDWnQ6sgRjwpIJJAhlQ4FrogxZdjpMuFblq2dtxDotIuDGVwgnZPswY5GAAyWsLnUecfMAat4NaAwotSLdlMW5jZq+ZuJP7mKipbTHNSpA9J2KjKKedE3yvFlfIdMVqQlz2qYaGY+xgIEL3GE+R6M="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2acd3-aca7-7568-88f3-270368daccd9", "log": [{"at": "2026-12-31T11:54:23.181875Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.181875Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:54:23.181875Z", "updated_at": "2026-12-31T11:54:23.189753Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:54:23.175351+00	2026-12-31 11:56:23.341524+00	2026-12-31 11:56:23.246604+00
01a2acd4-04e0-75db-9584-e7729bf44aa7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	RedemptionRelease	ana	m	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2acd4-047d-74e1-b50f-329ce51a23e0", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T12:26:45.68473Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:56:45.550682Z", "promotions": [], "updated_at": "2027-01-01T11:56:45.711804Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 11:56:45.76038+00	2027-01-01 11:56:45.782903+00	\N
01a2acd4-04ff-7e61-92aa-150571c69d12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	m	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd4-04ff-7e61-92aa-150571c69d12"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:56:45.550682Z", "promotions": [{"id": "01a2acd4-04ff-7e61-92aa-150571c69d12", "code": "COINS-MIV5VP", "value": "20"}], "updated_at": "2027-01-01T11:56:45.84129Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd4-04ff-7e61-92aa-150571c69d12", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T12:26:45.815176Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:56:45.791939+00	2027-01-01 11:56:45.875083+00	\N
01a2acd4-0408-7cc7-918d-edf3a3491c31	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	m	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 11:56:45.544825+00	2027-01-01 11:56:45.65115+00	\N
01a2acd4-047d-74e1-b50f-329ce51a23e0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	m	{"id": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd4-047d-74e1-b50f-329ce51a23e0"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:56:45.550682Z", "promotions": [{"id": "01a2acd4-047d-74e1-b50f-329ce51a23e0", "code": "COINS-UPG6EE", "value": "20"}], "updated_at": "2027-01-01T11:56:45.711804Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd4-047d-74e1-b50f-329ce51a23e0", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T12:26:45.68473Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:56:45.661317+00	2027-01-01 11:56:45.739883+00	\N
01a2acd4-0595-7e18-b56c-b22b7b80967a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T11:56:45.965773Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2acd4-05aa-7267-9e7c-4504da16c935", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T11:56:45.94192Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 11:56:45.94192+00	2027-01-01 11:56:45.965773+00	\N
01a2acd4-05e9-7bef-82ea-8fa25048d39a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2acd4-05e9-7bef-82ea-8fa25048d39a"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T11:56:46.030834Z", "promotions": [{"id": "01a2acd4-05e9-7bef-82ea-8fa25048d39a", "code": "COINS-Y3ZBH3", "value": "20"}], "updated_at": "2027-01-01T11:56:46.039088Z", "customer_id": "ana", "redemptions": [{"id": "01a2acd4-05e9-7bef-82ea-8fa25048d39a", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T12:26:46.0459Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:56:46.025779+00	2027-01-01 11:56:46.087707+00	\N
01a2acd4-067e-768d-b770-564af195b901	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T11:57:46.18831Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2acd4-0688-7a93-8b0a-7498c9e6b7c1", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2acd4-0688-7aa0-8c32-dc7857dc4505", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T11:57:46.174426Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 11:57:46.174426+00	2027-01-01 11:57:46.18831+00	\N
01a2acd4-06a2-7dba-90ec-725228b52e79	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	AdjustmentApproval	ana		{"id": "key:01a2acd3-a5cf-74db-85a2-9ed393940172", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2acd4-06a7-777c-948a-47bef1b28852 (points_manual_adjustment)	2027-01-06 11:57:46.215034+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2acd4-06a7-777c-948a-47bef1b28852"}	\N	2027-01-01 11:57:46.210896+00	2027-01-01 11:57:46.215034+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_18727c76c95c5af7ba2203b823e32802	01a2acd3-a875-7f2d-865f-52793192dd11	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15	1	2026-12-25 11:53:22.101992+00	2026-12-25 11:53:22.115074+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	approve	01a2acd3-aa0f-7c4a-9f4e-4f36f16f0c0d	ana			paid	USD	100	0	0	0	0	0	f	01a2acd3-aa1f-743d-92a5-cf435eb9fa99	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.511802+00	2026-12-25 11:53:22.546111+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	o	01a2acd3-a8c6-744f-9482-dda82715cf9a	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.182279+00	2026-12-25 11:53:22.197364+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	guest	01a2acd3-a98f-70ff-80a7-8225ca9b0f40	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.383063+00	2026-12-25 11:53:22.383063+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	lines	01a2acd3-a988-78c6-924c-2d69e36cc7dc	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.37657+00	2026-12-25 11:53:22.37657+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	large	01a2acd3-a9c3-7e8f-8a06-2cf95e782bc1	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.435951+00	2026-12-25 11:53:22.463663+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	reject	01a2acd3-aa8c-7ad6-92e7-8d387aeba5b1	ana			rejected	USD	100	0	0	0	0	0	f	01a2acd3-aa9b-7388-8ee8-d8254a6cce1f	\N	key:01a2acd3-a5cf-74db-85a2-9ed393940172	1	2026-12-25 11:53:22.636707+00	\N	\N	\N	\N	\N	\N	\N		0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_m	01a2acd4-0595-7e18-b56c-b22b7b80967a	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 11:56:45.94192+00	2027-01-01 11:56:45.965773+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-order	01a2acd4-067e-768d-b770-564af195b901	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 11:57:46.174426+00	2027-01-01 11:57:46.18831+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2acd3-a880-7428-a6d4-451d5cf8445d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_18727c76c95c5af7ba2203b823e32802	points	coins	500	20	0	01a2acd3-a860-7950-86ca-f134b013cb0a
01a2acd3-a8d1-7246-80e9-76794a723551	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	o	cash		70	70	0	\N
01a2acd3-a8d1-720c-8783-c40f10c06a6b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	o	points	points	30	30	12	01a2acd3-a8d1-720c-8783-c40f10c06a6b
01a2acd3-a98a-7b87-a036-eace9d633adf	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	lines	cash		30	30	0	\N
01a2acd3-a990-74ee-a5a4-9de206b218e8	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	guest	cash		30	30	0	\N
01a2acd3-a9cf-734f-84b9-51e6db080f4d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	large	cash		2000	2000	0	\N
01a2acd3-aa1c-7d2a-abfb-309f3a7949c3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	approve	cash		20	20	0	\N
01a2acd3-aa1c-7d19-8be7-e55351948da2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	approve	points	points	80	80	0	01a2acd3-aa1c-7d19-8be7-e55351948da2
01a2acd3-aa99-74e4-9ae3-28e8618cbe68	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	reject	cash		20	20	0	\N
01a2acd3-aa99-7449-9db6-bfd1b8b1424e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	reject	points	points	80	80	0	01a2acd3-aa99-7449-9db6-bfd1b8b1424e
01a2acd4-05aa-7267-9e7c-4504da16c935	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	order_m	points	coins	500	20	0	01a2acd4-04ff-7e61-92aa-150571c69d12
01a2acd4-0688-7a93-8b0a-7498c9e6b7c1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-order	points	coins	500	20	0	01a2acd4-05e9-7bef-82ea-8fa25048d39a
01a2acd4-0688-7aa0-8c32-dc7857dc4505	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 10:51:21.416268+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2acd3-a860-7950-86ca-f134b013cb0a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	COINS-HFK3TT	20	k	2026-12-25 11:53:22.094439+00
01a2acd4-04ff-7e61-92aa-150571c69d12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	COINS-MIV5VP	20	m	2027-01-01 11:56:45.818847+00
01a2acd4-05e9-7bef-82ea-8fa25048d39a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	COINS-Y3ZBH3	20	kiosk-cart	2027-01-01 11:56:46.048763+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	99	01a2acd4-0622-7888-830a-731820e3fa43	redemption.held	81	2027-01-01 11:56:46.081663+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	100	01a2acd4-068e-7613-be3c-9f33b3c0e198	redemption.captured	82	2027-01-01 11:57:46.18831+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	101	01a2acd4-068e-761e-be82-fe3bd0f4b2a0	ledger.spend	\N	2027-01-01 11:57:46.18831+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	102	01a2acd4-068e-76c5-bf77-c5e4d1c8e3a6	ledger.earn	\N	2027-01-01 11:57:46.18831+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	103	01a2acd4-06a7-778d-96d7-de30b50e5a1b	approval.requested	83	2027-01-01 11:57:46.215034+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	104	01a2acd4-06ab-7246-8188-fb3c6253fddd	ledger.grant	\N	2027-01-01 11:57:46.218868+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	84	01a2acd4-01ec-7c91-8925-a0b490296aad	customer.changed	70	2027-01-01 11:56:45.003946+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	85	01a2acd4-01f2-7baf-95cf-06c4d67e200a	ledger.grant	\N	2027-01-01 11:56:45.009858+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	86	01a2acd4-03d3-7e7b-aefe-b5075a2e77e9	customer.signed_in	73	2027-01-01 11:56:45.490422+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	87	01a2acd4-03d6-7ae9-ab7a-89fadca0ed5d	ledger.grant	\N	2027-01-01 11:56:45.493612+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	88	01a2acd4-03dd-78fc-b190-bcf7056ac875	ledger.transfer	\N	2027-01-01 11:56:45.496751+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	89	01a2acd4-03e1-7d30-8e46-6f6763ae9d23	customer.merged	74	2027-01-01 11:56:45.496751+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	90	01a2acd4-03e7-778b-a1d6-c9c93533b10b	ledger.grant	\N	2027-01-01 11:56:45.510414+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	91	01a2acd4-03ef-7d28-b5cb-c66493d08693	ledger.expire	\N	2027-01-01 11:56:45.512693+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	92	01a2acd4-0402-7d89-b347-ea167f8832e8	customer.erased	75	2027-01-01 11:56:45.512693+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	93	01a2acd4-04c5-7e85-8a0a-e161dba46b47	redemption.held	77	2027-01-01 11:56:45.73267+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	94	01a2acd4-04e6-7dc6-ac2d-c0bf5f473c55	redemption.released	78	2027-01-01 11:56:45.765007+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	95	01a2acd4-0549-73c3-bdd0-970dd24a6beb	redemption.held	79	2027-01-01 11:56:45.864013+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	96	01a2acd4-05b8-752e-9d1d-5a6fad998961	redemption.captured	80	2027-01-01 11:56:45.965773+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	97	01a2acd4-05b8-753a-8aff-e0f3590c9c0c	ledger.spend	\N	2027-01-01 11:56:45.965773+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	98	01a2acd4-05b8-75e2-b6c4-5de44d0f6d5e	ledger.earn	\N	2027-01-01 11:56:45.965773+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	10	order_m	t	20	2027-01-01 11:56:45.965773+00
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	11	kiosk-order	t	25	2027-01-01 11:57:46.18831+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2acd3-a786-7669-a2a2-0c14ee5cfad7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	k	ana	coins	500	20	["mug"]	f	01a2acd3-a786-7669-a2a2-0c14ee5cfad7	released	cancelled	2026-12-25 11:22:21.869328+00	2026-12-25 10:52:21.870542+00	f
01a2acd3-a7bc-7671-9596-2c19e2dad447	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	k	ana	coins	500	20	["mug"]	f	01a2acd3-a7bc-7671-9596-2c19e2dad447	released	timed_out	2026-12-25 11:22:21.926783+00	2026-12-25 10:52:21.927853+00	f
01a2acd3-a860-7950-86ca-f134b013cb0a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	k	ana	coins	500	20	["mug"]	f	01a2acd3-a860-7950-86ca-f134b013cb0a	captured		2026-12-25 12:23:22.090126+00	2026-12-25 11:53:22.09108+00	f
01a2acd4-047d-74e1-b50f-329ce51a23e0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	coins	500	20	["mug"]	f	01a2acd4-047d-74e1-b50f-329ce51a23e0	released	cancelled	2027-01-01 12:26:45.68473+00	2027-01-01 11:56:45.685767+00	f
01a2acd4-04ff-7e61-92aa-150571c69d12	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	m	ana	coins	500	20	["mug"]	f	01a2acd4-04ff-7e61-92aa-150571c69d12	captured		2027-01-01 12:26:45.815176+00	2027-01-01 11:56:45.815985+00	t
01a2acd4-05e9-7bef-82ea-8fa25048d39a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2acd4-05e9-7bef-82ea-8fa25048d39a	captured		2027-01-01 12:26:46.0459+00	2027-01-01 11:56:46.046639+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2acd3-a906-7899-829b-44cd0cb9910b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2acd3-a5cf-74db-85a2-9ed393940172	2026-12-25 11:53:22.261432+00	\N	0	{}	{}	\N
01a2acd3-a9a5-7526-8b7c-6c24b6775ac7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2acd3-a5cf-74db-85a2-9ed393940172	2026-12-25 11:53:22.420589+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2acd3-a9e3-782b-9132-8ee808137d79	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	large	completed	600	original	600	0	{}	{}	{}		key:01a2acd3-a5cf-74db-85a2-9ed393940172	2026-12-25 11:53:22.501156+00	\N	0	{"cash": "600"}	{}	\N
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
01a2acd3-a5ee-72a7-b4a3-02edd21e2510	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	cashier-lvkoa22gwx3eoiumoilhqdf7ni@example.com	The cashier	cashier	\\x24326124313124364b68646f5a2e684a54332f66654e3257575164652e7236616b545a4961353279436b37653358503761796435566e57386b756a65	0	f	2026-12-25 10:51:21.589917+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2acd3-a5e3-71c2-806a-007fbdff74c2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-25 10:51:21.441043+00
01a2acd3-a5e7-7b14-ada7-d51fa20af8ba	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-25 10:51:21.446487+00
01a2acd3-a5ea-7a6b-88b9-8e4c71331605	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-25 10:51:21.449163+00
01a2acd3-a5ec-7e2b-aec7-b1fc4d52e745	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-25 10:51:21.452123+00
01a2acd3-a884-76fb-bcfa-27f41fef2427	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	spend	cart	k		key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			\N	1	2026-12-25 11:53:22.115074+00
01a2acd3-a884-7831-a0f6-8a0c3308411b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	order_18727c76c95c5af7ba2203b823e32802		key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			0.1	1	2026-12-25 11:53:22.115074+00
01a2acd3-a8d7-760f-a871-fdf28b2e49ca	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	redeem	order	o		key:01a2acd3-a5cf-74db-85a2-9ed393940172			1	1	2026-12-25 11:53:22.197364+00
01a2acd3-a8d7-7764-8630-fff76a603c24	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	o		key:01a2acd3-a5cf-74db-85a2-9ed393940172			0.1	1	2026-12-25 11:53:22.197364+00
01a2acd3-a91c-7062-9466-286af9a78950	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	return	order	o		key:01a2acd3-a5cf-74db-85a2-9ed393940172			\N	1	2026-12-25 11:53:22.261432+00
01a2acd3-a91d-7e1e-a3f5-995c8f7f4f9d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	issue	order	o		key:01a2acd3-a5cf-74db-85a2-9ed393940172			\N	1	2026-12-25 11:53:22.261432+00
01a2acd3-a91f-7e03-8ef0-aa8ca120964c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	take_back	order	o		key:01a2acd3-a5cf-74db-85a2-9ed393940172			\N	1	2026-12-25 11:53:22.261432+00
01a2acd3-a953-7c69-b329-20957f0d95d9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	convert	conversion	01a2acd3-a948-7244-af8f-1225bb940c47		key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			2	1	2026-12-25 11:53:22.322677+00
01a2acd3-a98c-7b31-b5fc-b1abb2c40ba4	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	lines		key:01a2acd3-a5cf-74db-85a2-9ed393940172			0.1	1	2026-12-25 11:53:22.37657+00
01a2acd3-a9b7-7763-b93f-12785c6f171f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	take_back	order	lines		key:01a2acd3-a5cf-74db-85a2-9ed393940172			\N	1	2026-12-25 11:53:22.420589+00
01a2acd3-aa33-7ccb-87d5-666a5528e167	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	redeem	order	approve		key:01a2acd3-a5cf-74db-85a2-9ed393940172			1	1	2026-12-25 11:53:22.546111+00
01a2acd3-aa33-7df3-a1a8-d5e42e011f9e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	approve		key:01a2acd3-a5cf-74db-85a2-9ed393940172			0.1	1	2026-12-25 11:53:22.546111+00
01a2acd3-aa59-7511-b224-9fb8282be9e3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	adjust	adjustment			key:01a2acd3-a5cf-74db-85a2-9ed393940172		Count	\N	1	2026-12-25 11:53:22.584646+00
01a2acd3-aafa-7190-9beb-0a84ed2d5794	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	adjust	adjustment			key:01a2acd3-a5cf-74db-85a2-9ed393940172		Count	\N	1	2026-12-25 11:53:22.745604+00
01a2acd3-abef-7c86-80fc-91a41a6057b1	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	withdraw	withdrawal	01a2acd3-abc1-7937-aba4-f1c9dd58b628		key:01a2acd3-a5d0-7233-8b57-f645b7014980			1	1	2026-12-31 11:54:22.986574+00
01a2acd3-ac3a-7239-9d84-d68e0fd5cd8f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	withdraw	withdrawal	01a2acd3-ac0b-700f-8f9a-a32dbd907be3		key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			1	1	2026-12-31 11:54:23.059555+00
01a2acd3-ad3b-7f26-a933-5d3b499e26e2	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	withdraw	withdrawal	01a2acd3-aca7-7568-88f3-270368daccd9		key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			1	1	2026-12-31 11:56:23.322421+00
01a2acd3-ad6d-7261-a476-04addd662f77	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-31 11:56:23.371167+00
01a2acd3-ad71-7963-9182-a29debc8016f	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2026-12-31 11:56:23.377363+00
01a2acd3-ad88-7e0d-9c48-d30ea3f2d0d7	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	expire				system			\N	1	2027-01-01 11:56:23.400633+00
01a2acd3-adc8-7ea9-b800-20cc07682cbb	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant	import	01a2acd3-adb4-7530-8f6c-89db5dadc613		key:01a2acd3-a5d0-7233-8b57-f645b7014980		Opening balance	\N	1	2027-01-01 11:56:23.458596+00
01a2acd3-adc8-7ec1-8b70-5728eb776d0b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant	import	01a2acd3-adb4-7530-8f6c-89db5dadc613		key:01a2acd3-a5d0-7233-8b57-f645b7014980		Opening balance	\N	1	2027-01-01 11:56:23.458596+00
01a2acd3-add2-7613-aa1c-67c7b1a5ec3c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2027-01-01 11:56:23.474124+00
01a2acd4-01f2-7baf-95cf-06c4d67e200a	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2027-01-01 11:56:45.009858+00
01a2acd4-03d6-7ae9-ab7a-89fadca0ed5d	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Test	\N	1	2027-01-01 11:56:45.493612+00
01a2acd4-03dd-78fc-b190-bcf7056ac875	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	transfer	merge			key:01a2acd3-a5d0-7233-8b57-f645b7014980			\N	1	2027-01-01 11:56:45.496751+00
01a2acd4-03ef-7d28-b5cb-c66493d08693	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	expire	erasure			key:01a2acd3-a5cf-7b44-ac9e-c99896c305f6			\N	1	2027-01-01 11:56:45.512693+00
01a2acd4-03e7-778b-a1d6-c9c93533b10b	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15			\N	1	2027-01-01 11:56:45.510414+00
01a2acd4-05b8-753a-8aff-e0f3590c9c0c	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	spend	cart	m		system			\N	1	2027-01-01 11:56:45.965773+00
01a2acd4-05b8-75e2-b6c4-5de44d0f6d5e	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	order_m		system			0.1	1	2027-01-01 11:56:45.965773+00
01a2acd4-068e-761e-be82-fe3bd0f4b2a0	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	spend	cart	kiosk-cart		system			\N	1	2027-01-01 11:57:46.18831+00
01a2acd4-068e-76c5-bf77-c5e4d1c8e3a6	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	earn	order	kiosk-order		system			0.1	1	2027-01-01 11:57:46.18831+00
01a2acd4-06ab-7246-8188-fb3c6253fddd	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	grant				key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15		Kept	\N	1	2027-01-01 11:57:46.218868+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, refused, glimpse, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	mug	both	500	2026-12-25 10:51:21.592536+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2acd3-adcd-79c0-9aca-7aca84f2a512	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	http://127.0.0.1:35259/hook?token=hush		[]	f	\\x54c1baf9d3da6c12da652e2c4660e31e551b15bd179b29c020f737bd75d259ef2e82552a8ca038a609f1db62bdb0f2232f6e502766e47ec2cf24acfdd1d7489e79576fb4f97a264eb89fe8e58c92	\N	\N	82	0	\N	\N	2027-01-01 11:56:23.471939+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2acd3-ab84-728a-9c7e-1645252fb364	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	diamond	10	1	10	USD	manual	rejected	\\x799c5a7dcd8600cda306ce44f6e6b9a030ab1182161ff24ec1e0d85939d56c5c24856b6faa3445d6e936366e645277b15659480607d29a03359f3704050e8193be67efbb62c5fbb356d44490997f2534f2548048672074ce0a8feab720be3c768ffb61d6d7d8555655c680be97bbd81f9e	01a2acd3-ab8e-7e91-af66-82e20cd589b5	0		[{"at": "2026-12-31T11:54:22.890259Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:22.91821Z", "note": "Checked", "actor": "key:01a2acd3-a5d0-7846-b519-c426fda74f71", "status": "rejected"}]	1	2026-12-31 11:54:22.890259+00	2026-12-31 11:54:22.919008+00	0				\N	\N	\N
01a2acd3-abc1-7937-aba4-f1c9dd58b628	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	diamond	10	1	10	USD	manual	paid	\\x12d5cb28118466dee71e6f0f36bdaafd359c8d8298a72b06afa3178888a5cb6f277974cf13e750b983bcee6cb31d87a9157525662cb1e3a9216552b8abc5c806c79771517ffe2d866620d2817057b1c8ee5acd1043aa8b426c38d11283be34e8ff42d26d6bcc9854d47ad6316085e8207e	01a2acd3-abce-746f-9afd-c1d76e19ba31	0	TRX-1	[{"at": "2026-12-31T11:54:22.951916Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:22.978206Z", "note": "Checked", "actor": "key:01a2acd3-a5d0-7846-b519-c426fda74f71", "status": "approved"}, {"at": "2026-12-31T11:54:22.986574Z", "note": "", "actor": "key:01a2acd3-a5d0-7233-8b57-f645b7014980", "status": "paid"}]	1	2026-12-31 11:54:22.951916+00	2026-12-31 11:54:22.990677+00	0				\N	\N	\N
01a2acd3-ac0b-700f-8f9a-a32dbd907be3	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	ruby	10	1	10	USD	http	paid	\\x73549f8441d9e2be741fad61e442cf12afb2bd7c4019cfeb966cf237e2313a48f65abe3134a8019e3851b08fca9543d924c30255a966fb960ae421dc4bbd63dad9ec1cb48a5288eef35562ad593f2d3adecbaf95ccda9276c9332c69549a2f7bfa4286ab5df94a357ab181f1d215f9956d	\N	1	TRX-2	[{"at": "2026-12-31T11:54:23.025618Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.025618Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:54:23.035303Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:54:23.059555Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 11:54:23.025618+00	2026-12-31 11:54:23.060192+00	0		TRX-2	a6d517eeb095022d880d306551ad812fc0f83073c5ac323c2b8471d2c73cda70	\N	\N	\N
01a2acd3-ac61-7638-87dd-66402fe28540	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	ruby	10	1	10	USD	http	failed	\\x0bf79527fb529b86449ed90b1ad4dbd7bbca94f21bbc6ca6c6b736cd45d741a9a55fe415b109386f1f28e3ecabdca7b262c0706c204b1ed741876adfc9f30fe0b37754125fb201790a061ea0223bc9f905d4503dbc85275de7ead85e58ba00eb463f5f9c606d333a026116e1c2ee2484fc	\N	1	TRX-2	[{"at": "2026-12-31T11:54:23.112178Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.112178Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:54:23.124539Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:54:23.135943Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 11:54:23.112178+00	2026-12-31 11:54:23.136272+00	0	declined	TRX-2	a6d517eeb095022d880d306551ad812fc0f83073c5ac323c2b8471d2c73cda70	\N	\N	\N
01a2acd3-aca7-7568-88f3-270368daccd9	01a2acd3-a5bd-78ae-a233-5b45ed39ea5c	ana	ruby	10	1	10	USD	http	paid	\\x7fd23ebb4a5fd470df070fce008a8fbb66b10d3a146632b1988ca7d5f75a393c288eb0ab2ef835a86c940b03a46baa20f5fb503677b1625379020bc2dd07484eba2231c5f63e0dbcdf29871e72d8e190e9617143c659f96222747b4a676c0b5c1455b0c6bc7fd892890c627bb8220fcfe6	\N	1	TRX-3	[{"at": "2026-12-31T11:54:23.181875Z", "note": "", "actor": "key:01a2acd3-a5ce-7cf6-bf9d-e313cd370d15", "status": "pending"}, {"at": "2026-12-31T11:54:23.181875Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:54:23.191302Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:56:23.322421Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 11:54:23.181875+00	2026-12-31 11:56:23.322749+00	0		TRX-3	a6d517eeb095022d880d306551ad812fc0f83073c5ac323c2b8471d2c73cda70	2026-12-31 11:54:23.202548+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 83, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 18, true);
SELECT pg_catalog.setval('public.queued_events_queued_seq', 104, true);
SELECT pg_catalog.setval('public.queued_sales_queued_seq', 11, true);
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
ALTER TABLE ONLY public.book_days
    ADD CONSTRAINT book_days_pkey PRIMARY KEY (business_id, day);
ALTER TABLE ONLY public.book_programs
    ADD CONSTRAINT book_programs_pkey PRIMARY KEY (business_id, version);
ALTER TABLE ONLY public.books
    ADD CONSTRAINT books_pkey PRIMARY KEY (business_id);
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
ALTER TABLE ONLY public.daily_sales
    ADD CONSTRAINT daily_sales_pkey PRIMARY KEY (business_id, day);
ALTER TABLE ONLY public.daily_totals
    ADD CONSTRAINT daily_totals_pkey PRIMARY KEY (business_id, day, asset, branch_id, type, movement, program_version);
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
ALTER TABLE ONLY public.late_postings
    ADD CONSTRAINT late_postings_pkey PRIMARY KEY (business_id, transaction_id);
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
ALTER TABLE ONLY public.member_activity
    ADD CONSTRAINT member_activity_pkey PRIMARY KEY (business_id, customer_id);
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
ALTER TABLE ONLY public.queued_sales
    ADD CONSTRAINT queued_sales_pkey PRIMARY KEY (business_id, queued);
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
CREATE CONSTRAINT TRIGGER counted AFTER INSERT OR UPDATE OF paid_at, total, refunded ON public.orders DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN ((new.paid_at IS NOT NULL)) EXECUTE FUNCTION public.queue_sale();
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
ALTER TABLE ONLY public.book_days
    ADD CONSTRAINT book_days_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.books(business_id);
ALTER TABLE ONLY public.book_programs
    ADD CONSTRAINT book_programs_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.books(business_id);
ALTER TABLE ONLY public.books
    ADD CONSTRAINT books_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
ALTER TABLE ONLY public.late_postings
    ADD CONSTRAINT late_postings_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.books(business_id);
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
ALTER TABLE ONLY public.member_activity
    ADD CONSTRAINT member_activity_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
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
