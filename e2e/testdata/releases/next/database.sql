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
eebabd27-d980-5fdf-803d-1e816d0e9d34	01a2aca7-d3ea-752f-af93-6bba48480565	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 11:08:53.411121+00	2027-01-01 11:08:53.760092+00	f	2027-01-01 11:08:53.752715+00	f	\N
1adabf21-8549-5a52-8cd7-5f9ce332b64d	01a2aca7-d3ea-752f-af93-6bba48480565	erased-slv4iefq3lf7	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 11:08:53.775955+00	2027-01-01 11:08:53.778392+00	f	2027-01-01 11:08:53.775955+00	t	\N
62140bae-4ada-5544-be3b-85d64a1393ab	01a2aca7-d3ea-752f-af93-6bba48480565	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 10:03:29.699386+00	2026-12-31 11:06:31.581734+00	f	2026-12-31 11:06:31.581734+00	f	\N
87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	01a2aca7-d3ea-752f-af93-6bba48480565	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 10:03:29.703601+00	2026-12-31 11:08:31.928992+00	f	2026-12-31 11:08:31.928992+00	f	\N
4541db0a-b341-5c12-9782-8e89ae12685f	01a2aca7-d3ea-752f-af93-6bba48480565	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 10:03:29.685111+00	2027-01-01 11:09:54.658036+00	f	2027-01-01 11:09:54.658036+00	f	\N
8ccdde79-693d-55a6-ac65-af133aece981	01a2aca7-d3ea-752f-af93-6bba48480565	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 10:03:29.69499+00	2027-01-01 11:09:54.715734+00	f	2027-01-01 11:09:54.715734+00	f	\N
be03bfab-f7a0-515a-bdfd-54731db04770	01a2aca7-d3ea-752f-af93-6bba48480565	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 11:05:30.718155+00	2026-12-25 11:05:30.718155+00	f	2026-12-25 11:05:30.718155+00	f	\N
ed1b8b2f-d331-59db-b591-1343cf3333d1	01a2aca7-d3ea-752f-af93-6bba48480565	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 11:08:31.978317+00	2027-01-01 11:08:32.013994+00	f	2026-12-31 11:08:31.983793+00	f	\N
7ef16256-e507-568e-905f-ad035a6cca4c	01a2aca7-d3ea-752f-af93-6bba48480565	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 11:08:32.081359+00	2027-01-01 11:08:32.081359+00	f	2027-01-01 11:08:32.081359+00	f	\N
960de528-ac96-5459-b4f5-734073f51a13	01a2aca7-d3ea-752f-af93-6bba48480565	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 11:08:32.081359+00	2027-01-01 11:08:32.081359+00	f	2027-01-01 11:08:32.081359+00	f	\N
3d52d68a-9f9a-5452-8788-4efbc3c7124c	01a2aca7-d3ea-752f-af93-6bba48480565	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 11:08:53.752715+00	2027-01-01 11:08:53.760092+00	t	2027-01-01 11:08:53.752715+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2aca7-d3f7-77da-8467-93ac58de08e8	01a2aca7-d3ea-752f-af93-6bba48480565	First owner	owner	\\x07554670cb64fc75892d9d61585e3bce35035c9eea463dc88fef4bf8a2dd0f44	wf5b	2026-12-25 10:03:29.655726+00	\N
01a2aca7-d3fb-72df-a6b3-91445fbdc28e	01a2aca7-d3ea-752f-af93-6bba48480565	server	server	\\xef961f0c16eadfc646c8792d87bd9a1c29ac68508e84c324aeb96ddee0debdb4	j7ib	2026-12-25 10:03:29.659204+00	\N
01a2aca7-d3fb-7f39-8724-ed454730dce0	01a2aca7-d3ea-752f-af93-6bba48480565	cashier	cashier	\\x25919f48686a66ba55ace3b43557678e3496715624d1534cbc198c395c5ad4fe	ualv	2026-12-25 10:03:29.660007+00	\N
01a2aca7-d3fc-786c-905d-15e9f6cd3793	01a2aca7-d3ea-752f-af93-6bba48480565	owner	owner	\\xe71e63221c973ed5dd6d63f81b266ed7900e00b78be6aeb63ed83ad7c4edce4a	jsgj	2026-12-25 10:03:29.660561+00	\N
01a2aca7-d3fd-7202-9bae-6a32e878400a	01a2aca7-d3ea-752f-af93-6bba48480565	manager	manager	\\x2e622616f8933ef1222d1e56d0fdd40bc18feb339c3869b68b2ee6876f8ecdfa	5ygl	2026-12-25 10:03:29.66115+00	\N
01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	01a2aca7-d3ea-752f-af93-6bba48480565	manager	manager	\\xa4488354aec8cc3e191371c9e2198b2bde633b819f1b97b3203e6ae4e9c31aca	ikrb	2026-12-25 10:03:29.661675+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2aca7-d8f5-7db0-8093-f0983cd7cdc9	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d8ec-72bd-8719-d327516a2127	refund	approved			600	large	To the original payment	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:30.932575+00	2026-12-25 11:05:30.934099+00	2026-12-25 11:05:30.938741+00
01a2aca7-d92b-704a-8e24-59aa0e3e7a95	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d91c-7e99-b3c1-d67f0e391500	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:30.986025+00	2026-12-25 11:05:30.987039+00	2026-12-25 11:05:30.990533+00
01a2aca7-d959-764b-b4fa-4a19293dfaa7	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d951-74f1-99b8-b5eacab24a85	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:31.03302+00	2026-12-25 11:05:31.03344+00	2026-12-25 11:05:31.036148+00
01a2aca7-d988-763a-85a8-0951ebc7e83d	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d97c-7994-8091-de70498f9fc0	refund	rejected			600	large	To the original payment	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:31.076648+00	2026-12-25 11:05:31.080436+00	2026-12-25 11:05:31.082169+00
01a2aca7-d9be-733d-b400-06c51d8a01a5	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d9ac-7cf5-9595-ba08e54997f7	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:31.13323+00	2026-12-25 11:05:31.13423+00	2026-12-25 11:05:31.137909+00
01a2aca7-d9f3-7c99-812d-c63c37a9c51f	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-d9ea-7be8-a5aa-5243514c69c7	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:31.187448+00	2026-12-25 11:05:31.187856+00	2026-12-25 11:05:31.190412+00
01a2aca7-da24-74b2-83f2-c1701f3a46d7	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-da1c-76fb-bf4e-ab89debb9bad	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2026-12-30 11:05:31.23562+00	2026-12-25 11:05:31.236337+00	2026-12-25 11:05:31.240368+00
01a2aca7-da62-74b7-84c0-91b93ffedb8b	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-da5a-7776-8232-09b93392a852	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	system		2026-12-30 11:05:31.297851+00	2026-12-25 11:05:31.298363+00	2026-12-31 11:06:31.347008+00
01a2aca7-db0a-7d29-af0c-a8dde8ea546b	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-dafd-7ab0-adf2-449f46e6e242	withdrawal	rejected	ana	diamond	10	01a2aca7-dafd-7ab0-adf2-449f46e6e242	Pay out $10.00	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2027-01-07 11:06:31.461169+00	2026-12-31 11:06:31.466971+00	2026-12-31 11:06:31.474044+00
01a2aca7-db53-7f3e-a3fe-3aa7ccd28896	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-db46-77a2-bd9b-e5c7bd872507	withdrawal	approved	ana	diamond	10	01a2aca7-db46-77a2-bd9b-e5c7bd872507	Pay out $10.00	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	Checked	2027-01-07 11:06:31.533683+00	2026-12-31 11:06:31.540027+00	2026-12-31 11:06:31.55087+00
01a2aca8-35d9-7121-b20e-50cd7a8f3ed9	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca8-35cb-733f-9e56-a0ac2dafd07a	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2aca7-d3fb-7f39-8724-ed454730dce0			2027-01-06 11:09:54.712293+00	2027-01-01 11:09:54.713098+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	points	points in USD to 2 places	0
01a2aca7-d3ea-752f-af93-6bba48480565	coins	points in USD to 2 places	0
01a2aca7-d3ea-752f-af93-6bba48480565	credit	store_credit in USD to 2 places	2
01a2aca7-d3ea-752f-af93-6bba48480565	diamond	points in USD to 2 places	0
01a2aca7-d3ea-752f-af93-6bba48480565	ruby	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2aca7-d3ea-752f-af93-6bba48480565	cli	business.created	01a2aca7-d3ea-752f-af93-6bba48480565	{"name": "Business AAFQZK4U"}	2026-12-25 10:03:29.642358+00
2	01a2aca7-d3ea-752f-af93-6bba48480565	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 10:03:29.642358+00
3	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3f7-77da-8467-93ac58de08e8	{"name": "First owner", "role": "owner"}	2026-12-25 10:03:29.642358+00
4	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3fb-72df-a6b3-91445fbdc28e	{"name": "server", "role": "server"}	2026-12-25 10:03:29.659176+00
5	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3fb-7f39-8724-ed454730dce0	{"name": "cashier", "role": "cashier"}	2026-12-25 10:03:29.659992+00
6	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3fc-786c-905d-15e9f6cd3793	{"name": "owner", "role": "owner"}	2026-12-25 10:03:29.660547+00
7	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3fd-7202-9bae-6a32e878400a	{"name": "manager", "role": "manager"}	2026-12-25 10:03:29.661126+00
8	01a2aca7-d3ea-752f-af93-6bba48480565	cli	key.created	01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	{"name": "manager", "role": "manager"}	2026-12-25 10:03:29.661662+00
9	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 10:03:29.665624+00
10	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	staff.created	01a2aca7-d42a-778d-a285-b04b094b04ea	{"role": "cashier", "email": "cashier-3lucikhwpghblye7dmyqpc4aid@example.com"}	2026-12-25 10:03:29.860776+00
11	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 10:03:29.864253+00
12	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 10:04:30.283784+00
13	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 10:04:30.310017+00
14	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 10:04:30.357248+00
15	01a2aca7-d3ea-752f-af93-6bba48480565	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 11:05:30.406102+00
16	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 11:05:30.535581+00
17	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.captured	order_9e3486cae61f538cb2d675247fe1e0cc	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 11:05:30.562042+00
18	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 11:05:30.664001+00
19	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2aca7-d811-7df5-b234-ca656a20f797", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 11:05:30.718155+00
20	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2aca7-d8c2-74f0-8963-4aeaf028366d", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 11:05:30.893399+00
21	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d8f5-7db0-8093-f0983cd7cdc9	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:05:30.932575+00
22	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.approved	01a2aca7-d8f5-7db0-8093-f0983cd7cdc9	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:05:30.938741+00
23	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2aca7-d8ec-72bd-8719-d327516a2127", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 11:05:30.959664+00
24	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d92b-704a-8e24-59aa0e3e7a95	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 11:05:30.986025+00
25	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.approved	01a2aca7-d92b-704a-8e24-59aa0e3e7a95	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 11:05:30.990533+00
26	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 11:05:31.00925+00
27	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d959-764b-b4fa-4a19293dfaa7	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.03302+00
28	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.approved	01a2aca7-d959-764b-b4fa-4a19293dfaa7	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.036148+00
29	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2aca7-d96e-74ce-a866-80f2855408c7"}	2026-12-25 11:05:31.053416+00
30	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d988-763a-85a8-0951ebc7e83d	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:05:31.076648+00
31	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.rejected	01a2aca7-d988-763a-85a8-0951ebc7e83d	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 11:05:31.082169+00
32	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d9be-733d-b400-06c51d8a01a5	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 11:05:31.13323+00
33	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.rejected	01a2aca7-d9be-733d-b400-06c51d8a01a5	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 11:05:31.137909+00
34	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-d9f3-7c99-812d-c63c37a9c51f	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.187448+00
35	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.rejected	01a2aca7-d9f3-7c99-812d-c63c37a9c51f	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.190412+00
36	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-da24-74b2-83f2-c1701f3a46d7	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.23562+00
37	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.approved	01a2aca7-da24-74b2-83f2-c1701f3a46d7	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.240368+00
38	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2aca7-da40-75b6-96c6-595675d17192"}	2026-12-25 11:05:31.263752+00
39	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca7-da62-74b7-84c0-91b93ffedb8b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 11:05:31.297851+00
41	01a2aca7-d3ea-752f-af93-6bba48480565	system	approval.expired	01a2aca7-da62-74b7-84c0-91b93ffedb8b	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 11:06:31.347008+00
42	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	approval.requested	01a2aca7-db0a-7d29-af0c-a8dde8ea546b	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aca7-dafd-7ab0-adf2-449f46e6e242", "customer_id": "ana"}	2026-12-31 11:06:31.461169+00
43	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	withdrawal.pending	01a2aca7-dafd-7ab0-adf2-449f46e6e242	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.461169+00
44	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.rejected	01a2aca7-db0a-7d29-af0c-a8dde8ea546b	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aca7-dafd-7ab0-adf2-449f46e6e242", "customer_id": "ana"}	2026-12-31 11:06:31.474044+00
45	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	withdrawal.rejected	01a2aca7-dafd-7ab0-adf2-449f46e6e242	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.490255+00
46	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	approval.requested	01a2aca7-db53-7f3e-a3fe-3aa7ccd28896	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aca7-db46-77a2-bd9b-e5c7bd872507", "customer_id": "ana"}	2026-12-31 11:06:31.533683+00
47	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	withdrawal.pending	01a2aca7-db46-77a2-bd9b-e5c7bd872507	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.533683+00
48	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	approval.approved	01a2aca7-db53-7f3e-a3fe-3aa7ccd28896	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2aca7-db46-77a2-bd9b-e5c7bd872507", "customer_id": "ana"}	2026-12-31 11:06:31.55087+00
49	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c	withdrawal.approved	01a2aca7-db46-77a2-bd9b-e5c7bd872507	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.575596+00
50	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	withdrawal.paid	01a2aca7-db46-77a2-bd9b-e5c7bd872507	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.581734+00
51	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	settings.changed	01a2aca7-d3ea-752f-af93-6bba48480565	{"changed": ["payout"]}	2026-12-31 11:06:31.611248+00
52	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	withdrawal.pending	01a2aca7-db9d-7722-a95c-cf22fcf662e7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.622575+00
53	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.approved	01a2aca7-db9d-7722-a95c-cf22fcf662e7	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.622575+00
54	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.paying	01a2aca7-db9d-7722-a95c-cf22fcf662e7	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.631569+00
55	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.paid	01a2aca7-db9d-7722-a95c-cf22fcf662e7	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.656508+00
56	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	withdrawal.pending	01a2aca7-dbe4-7c0e-8a68-c051224916fe	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.692811+00
57	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.approved	01a2aca7-dbe4-7c0e-8a68-c051224916fe	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.692811+00
58	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.paying	01a2aca7-dbe4-7c0e-8a68-c051224916fe	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.701254+00
59	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.failed	01a2aca7-dbe4-7c0e-8a68-c051224916fe	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.719937+00
60	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	withdrawal.pending	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.762625+00
61	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.approved	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.762625+00
62	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.paying	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:06:31.774624+00
63	01a2aca7-d3ea-752f-af93-6bba48480565	system	withdrawal.paid	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 11:08:31.928992+00
64	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	expiry.ran	01a2aca7-dd12-781f-a3bc-85f3c1fbb106	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 11:08:32.038161+00
65	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	import.confirmed	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 11:08:32.081359+00
66	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	import.completed	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 11:08:32.081359+00
67	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	webhook.created	01a2aca7-dd7d-77b9-a724-28a11d6f4c64	{"host": "127.0.0.1:44409", "types": [], "enabled": true}	2027-01-01 11:08:32.095224+00
68	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	webhook.changed	01a2aca7-dd7d-77b9-a724-28a11d6f4c64	{"host": "127.0.0.1:44409", "types": [], "enabled": false}	2027-01-01 11:08:53.394609+00
69	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	mail.configured	01a2aca7-d3ea-752f-af93-6bba48480565	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 35609, "security": "none"}, "receipts": false}	2027-01-01 11:08:53.397118+00
70	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T11:08:53.400216Z", "given": true, "source": "api"}}	2027-01-01 11:08:53.400216+00
71	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	mail.turned_off	01a2aca7-d3ea-752f-af93-6bba48480565	{}	2027-01-01 11:08:53.737798+00
72	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	customer.invited	cy	{}	2027-01-01 11:08:53.74057+00
73	01a2aca7-d3ea-752f-af93-6bba48480565	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2aca8-3214-7826-bc60-548eb967c3d2"}	2027-01-01 11:08:53.748005+00
74	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 11:08:53.760092+00
75	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	customer.erased	erased-slv4iefq3lf7	{"forfeited": {"coins": "2"}, "id_digests": ["f01a5ac6e5bc72577aa387d98da83239e9aeab051c6ca92404ef14512c83fe2f"], "written_off": {}}	2027-01-01 11:08:53.778392+00
76	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fc-786c-905d-15e9f6cd3793	medusa.connected	01a2aca7-d3ea-752f-af93-6bba48480565	{"url": "http://127.0.0.1:43049"}	2027-01-01 11:08:53.812041+00
77	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:08:54.06871+00
78	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 11:08:54.102908+00
79	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:08:54.217755+00
80	01a2aca7-d3ea-752f-af93-6bba48480565	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 11:08:54.309784+00
81	01a2aca7-d3ea-752f-af93-6bba48480565	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 11:08:54.467929+00
82	01a2aca7-d3ea-752f-af93-6bba48480565	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 11:09:54.658036+00
83	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	approval.requested	01a2aca8-35d9-7121-b20e-50cd7a8f3ed9	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 11:09:54.712293+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	2026-12-25 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-26	2026-12-26 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-27	2026-12-27 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-28	2026-12-28 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-29	2026-12-29 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-30	2026-12-30 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-31	2026-12-31 00:00:00+00
01a2aca7-d3ea-752f-af93-6bba48480565	2027-01-01	2027-01-01 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	1	2026-12-25 10:03:29.650277+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	82	0001-01-01 00:00:00+00	2027-01-01 11:08:32.098388+00
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	Business AAFQZK4U	pk_ldnxmj3cgtmauibecnwba4mu5gbpmlt64vvkk4vjf3f5mbn5rtsz	1	{"payout": {"url": "http://127.0.0.1:36353", "sealed_secret": "J0fqv84NWFI4WWlXQwcEj35/4l10STU/HYjuWisx5kmARmf8C3RiQ+o3URM7WH4o1lOhlkwlSkN3ae4a79pyUZB2drAogLXMztVjoC7w"}}	UTC	2026-12-25 10:03:29.642546+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2aca8-3396-7a3a-b714-141d9218d2c3"}	\N	order_m	2027-01-01 11:08:53.824175+00	2027-01-01 11:08:54.309784+00	t	01a2aca8-33f0-785e-a2b9-38f373efb93a	2027-01-01 11:13:53.860996+00	
01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2aca8-347a-7279-8d49-717bb4910e35"}	\N	kiosk-order	2027-01-01 11:08:54.375127+00	2027-01-01 11:09:54.658036+00	f	01a2aca8-350a-731c-b93b-e6d90fb1b8ec	\N	Kiosk
01a2aca7-d3ea-752f-af93-6bba48480565	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2aca7-d754-709b-bae5-24381237375f"}	\N	order_9e3486cae61f538cb2d675247fe1e0cc	2026-12-25 10:03:29.867802+00	2026-12-25 11:05:30.562042+00	f	\N	\N	
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2aca7-d84d-72fe-9c8c-f034f9654d84	01a2aca7-d3ea-752f-af93-6bba48480565	ana	points	coins	10	20	2	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	1	2026-12-25 11:05:30.777804+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	ana		\N	MLLE74I7CIJ7E	reader		t	2026-12-25 10:03:29.665624+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001
01a2aca7-d3ea-752f-af93-6bba48480565	bob		\N	MMRAVI3IVIDSJ	reader		f	2026-12-31 11:08:31.978317+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001
01a2aca7-d3ea-752f-af93-6bba48480565	c0000		\N	MENQK62JP2FSP	reader		f	2027-01-01 11:08:32.081359+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001
01a2aca7-d3ea-752f-af93-6bba48480565	c0001		\N	MWB2MZTCAGNST	reader		f	2027-01-01 11:08:32.081359+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001
01a2aca7-d3ea-752f-af93-6bba48480565	cy	Cy	\N	MSKZ3DH655LRQ	reader		f	2027-01-01 11:08:53.400216+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T11:08:53.400216Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01
01a2aca7-d3ea-752f-af93-6bba48480565	cy-again		\N	MRF2ABE3TSGDU	reader		f	2027-01-01 11:08:53.752715+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001
01a2aca7-d3ea-752f-af93-6bba48480565	erased-slv4iefq3lf7		\N	M3477KQNIUOC5	reader		f	2027-01-01 11:08:53.775955+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-01 11:08:53.778392+00	\\x6572617365642d736c763469656671336c6637202001
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	coins		adjust	issued	1	14	0	35	37
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	coins		convert	converted	1	20	0	24	24
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	coins		grant	issued	1	5000	0	3	3
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	coins		spend	redeemed	1	-500	0	9	9
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	credit		issue	refunded	1	28	28	19	19
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	diamond		grant	issued	1	5000	5000	5	5
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		convert	converted	1	-10	-10	23	23
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		earn	issued	1	25	25	11	33
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		grant	issued	1	5000	5000	1	1
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		redeem	redeemed	1	-110	-110	13	31
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		return	redeemed	1	12	12	17	17
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	points		take_back	taken_back	1	-5	-5	21	29
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-25	ruby		grant	issued	1	5000	5000	7	7
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-31	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-31	points		grant	issued	1	11	11	45	47
01a2aca7-d3ea-752f-af93-6bba48480565	2026-12-31	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2aca7-d3ea-752f-af93-6bba48480565	2027-01-01	coins		grant	issued	1	1	0	55	55
01a2aca7-d3ea-752f-af93-6bba48480565	2027-01-01	coins		grant	opening	1	20	0	51	53
01a2aca7-d3ea-752f-af93-6bba48480565	2027-01-01	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2aca7-dfc7-7c9b-9766-1b11fb645eec	01a2aca7-d3ea-752f-af93-6bba48480565	01a2aca7-dd7d-77b9-a724-28a11d6f4c64	82	01a2aca7-dd82-79ec-8c2d-53c27522334a	ledger.grant	delivered	2	[{"at": "2027-01-01T11:08:32.682569Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T11:08:38.202492Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 11:08:32.676976+00	2027-01-01 11:08:38.202896+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2aca8-3214-7826-bc60-548eb967c3d2	01a2aca7-d3ea-752f-af93-6bba48480565	cy	\\xe533a1d007fa82bb7f9755a057fee6fcfdf73322ccda169c6b976bd9821805e4	Chrome on Android	code	2027-01-01 11:08:53.750135+00	2027-01-01 11:08:53.748005+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	order_9e3486cae61f538cb2d675247fe1e0cc	points	2	0	0	01a2aca7-d784-7094-8b45-7733b80015f4	0	\N
01a2aca7-d3ea-752f-af93-6bba48480565	o	points	10	4	0	01a2aca7-d7e9-792d-9ea3-7015877c3d54	0	\N
01a2aca7-d3ea-752f-af93-6bba48480565	lines	points	3	1	0	01a2aca7-d8a3-7bfb-84fb-d99d59172006	0	\N
01a2aca7-d3ea-752f-af93-6bba48480565	approve	points	10	0	0	01a2aca7-d943-71e3-80b2-38adc39bccb2	0	\N
01a2aca7-d3ea-752f-af93-6bba48480565	order_m	points	2	0	0	01a2aca8-3447-77bd-a6ed-dc73ce5c3f1f	0	\N
01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-order	points	2	0	0	01a2aca8-35a6-7127-b06c-656c58f644d2	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2aca7-d419-7133-a28c-c5aa673d06bd	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	grant	5000	5000	0	5000	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 10:03:29.685111+00
2	01a2aca7-d419-7133-a28c-c5aa673d06bd	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 10:03:29.685111+00
3	01a2aca7-d420-7e4a-a1a0-1db93dbb9951	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	grant	5000	0	0	5000	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "5000"}]	2026-12-25 10:03:29.69499+00
4	01a2aca7-d420-7e4a-a1a0-1db93dbb9951	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 10:03:29.69499+00
5	01a2aca7-d425-72fc-8290-61f021a2ada2	01a2aca7-d3ea-752f-af93-6bba48480565	62140bae-4ada-5544-be3b-85d64a1393ab	diamond	grant	5000	5000	0	5000	[{"lot": "01a2aca7-d425-72ec-a00e-b7e170b1dccd", "amount": "5000"}]	2026-12-25 10:03:29.699386+00
6	01a2aca7-d425-72fc-8290-61f021a2ada2	01a2aca7-d3ea-752f-af93-6bba48480565	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 10:03:29.699386+00
7	01a2aca7-d428-7b12-91f1-452209f97379	01a2aca7-d3ea-752f-af93-6bba48480565	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	ruby	grant	5000	5000	0	5000	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "5000"}]	2026-12-25 10:03:29.703601+00
8	01a2aca7-d428-7b12-91f1-452209f97379	01a2aca7-d3ea-752f-af93-6bba48480565	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 10:03:29.703601+00
9	01a2aca7-d783-7efe-bba8-6e5f4ca9fd9f	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	spend	-500	0	0	4500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "-500"}]	2026-12-25 11:05:30.562042+00
10	01a2aca7-d783-7efe-bba8-6e5f4ca9fd9f	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	spend	500	0	0	\N	\N	2026-12-25 11:05:30.562042+00
11	01a2aca7-d784-709a-a575-dd110d16049c	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	2	2	0	5002	[{"lot": "01a2aca7-d784-7094-8b45-7733b80015f4", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.562042+00
12	01a2aca7-d784-709a-a575-dd110d16049c	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 11:05:30.562042+00
13	01a2aca7-d7e9-76eb-aedb-3d8b9eb96270	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	redeem	-30	-30	0	4972	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.664001+00
14	01a2aca7-d7e9-76eb-aedb-3d8b9eb96270	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	redeem	30	30	0	\N	\N	2026-12-25 11:05:30.664001+00
15	01a2aca7-d7e9-7935-97cc-49c3e48ddb77	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	10	10	0	4982	[{"lot": "01a2aca7-d7e9-792d-9ea3-7015877c3d54", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.664001+00
16	01a2aca7-d7e9-7935-97cc-49c3e48ddb77	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 11:05:30.664001+00
17	01a2aca7-d822-7dde-bd0a-3df7e998a591	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	return	12	12	0	4994	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.718155+00
18	01a2aca7-d822-7dde-bd0a-3df7e998a591	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	return	-12	-12	0	\N	\N	2026-12-25 11:05:30.718155+00
19	01a2aca7-d824-7ad8-bbfd-f2d78dfa15b0	01a2aca7-d3ea-752f-af93-6bba48480565	be03bfab-f7a0-515a-bdfd-54731db04770	credit	issue	28	28	0	28	[{"lot": "01a2aca7-d824-7ac8-9866-7ad79f5b3b87", "amount": "28"}]	2026-12-25 11:05:30.718155+00
20	01a2aca7-d824-7ad8-bbfd-f2d78dfa15b0	01a2aca7-d3ea-752f-af93-6bba48480565	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 11:05:30.718155+00
21	01a2aca7-d826-76ae-8eb0-22205145fe10	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	take_back	-4	-4	0	4990	[{"lot": "01a2aca7-d7e9-792d-9ea3-7015877c3d54", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.718155+00
22	01a2aca7-d826-76ae-8eb0-22205145fe10	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	take_back	4	4	0	\N	\N	2026-12-25 11:05:30.718155+00
23	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	convert	-10	-10	0	4980	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.782418+00
24	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	convert	20	0	0	4520	[{"lot": "01a2aca7-d85f-7a32-933f-325cc8e9c167", "amount": "20"}]	2026-12-25 11:05:30.782418+00
25	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	convert	10	10	0	\N	\N	2026-12-25 11:05:30.782418+00
26	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 11:05:30.782418+00
27	01a2aca7-d8a3-7c09-9584-0119c95001de	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	3	3	0	4983	[{"lot": "01a2aca7-d8a3-7bfb-84fb-d99d59172006", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.847769+00
28	01a2aca7-d8a3-7c09-9584-0119c95001de	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 11:05:30.847769+00
29	01a2aca7-d8cf-7b8e-b37b-bdb6755780d4	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	take_back	-1	-1	0	4982	[{"lot": "01a2aca7-d8a3-7bfb-84fb-d99d59172006", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:30.893399+00
30	01a2aca7-d8cf-7b8e-b37b-bdb6755780d4	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	take_back	1	1	0	\N	\N	2026-12-25 11:05:30.893399+00
31	01a2aca7-d943-7075-abe1-4c3044faf2c4	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	redeem	-80	-80	0	4902	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:31.00925+00
32	01a2aca7-d943-7075-abe1-4c3044faf2c4	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	redeem	80	80	0	\N	\N	2026-12-25 11:05:31.00925+00
33	01a2aca7-d943-71ea-ae66-3640a010ad00	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	10	10	0	4912	[{"lot": "01a2aca7-d943-71e3-80b2-38adc39bccb2", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 11:05:31.00925+00
34	01a2aca7-d943-71ea-ae66-3640a010ad00	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 11:05:31.00925+00
35	01a2aca7-d96e-74ce-a866-80f2855408c7	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	adjust	7	0	0	4527	[{"lot": "01a2aca7-d96e-74c0-b53a-d6f4c2903ee0", "amount": "7"}]	2026-12-25 11:05:31.053416+00
36	01a2aca7-d96e-74ce-a866-80f2855408c7	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 11:05:31.053416+00
37	01a2aca7-da40-75b6-96c6-595675d17192	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	adjust	7	0	0	4534	[{"lot": "01a2aca7-da40-75a8-afc6-916b70a327c7", "amount": "7"}]	2026-12-25 11:05:31.263752+00
38	01a2aca7-da40-75b6-96c6-595675d17192	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 11:05:31.263752+00
39	01a2aca7-db81-7492-aca6-5fa3a550614e	01a2aca7-d3ea-752f-af93-6bba48480565	62140bae-4ada-5544-be3b-85d64a1393ab	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2aca7-d425-72ec-a00e-b7e170b1dccd", "amount": "-10"}]	2026-12-31 11:06:31.581734+00
40	01a2aca7-db81-7492-aca6-5fa3a550614e	01a2aca7-d3ea-752f-af93-6bba48480565	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 11:06:31.581734+00
41	01a2aca7-dbca-71e0-9cae-05248784ac53	01a2aca7-d3ea-752f-af93-6bba48480565	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "-10"}]	2026-12-31 11:06:31.656508+00
42	01a2aca7-dbca-71e0-9cae-05248784ac53	01a2aca7-d3ea-752f-af93-6bba48480565	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 11:06:31.656508+00
43	01a2aca7-dcdb-702c-8544-0b4bdf4ecb45	01a2aca7-d3ea-752f-af93-6bba48480565	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "-10"}]	2026-12-31 11:08:31.928992+00
44	01a2aca7-dcdb-702c-8544-0b4bdf4ecb45	01a2aca7-d3ea-752f-af93-6bba48480565	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 11:08:31.928992+00
45	01a2aca7-dd0d-731e-8e48-c0020af38010	01a2aca7-d3ea-752f-af93-6bba48480565	ed1b8b2f-d331-59db-b591-1343cf3333d1	points	grant	5	5	0	5	[{"lot": "01a2aca7-dd0d-7301-86a6-d054eec923ba", "amount": "5", "expires_at": "2026-12-31T12:08:31Z"}]	2026-12-31 11:08:31.978317+00
46	01a2aca7-dd0d-731e-8e48-c0020af38010	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 11:08:31.978317+00
47	01a2aca7-dd10-7758-98a0-c770bb66d7f2	01a2aca7-d3ea-752f-af93-6bba48480565	ed1b8b2f-d331-59db-b591-1343cf3333d1	points	grant	6	6	0	11	[{"lot": "01a2aca7-dd10-7749-b869-a43fed992c47", "amount": "6", "expires_at": "2027-01-20T11:08:31Z"}]	2026-12-31 11:08:31.983793+00
48	01a2aca7-dd10-7758-98a0-c770bb66d7f2	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 11:08:31.983793+00
49	01a2aca7-dd2e-745e-9529-0f656784d021	01a2aca7-d3ea-752f-af93-6bba48480565	ed1b8b2f-d331-59db-b591-1343cf3333d1	points	expire	-5	-5	0	6	[{"lot": "01a2aca7-dd0d-7301-86a6-d054eec923ba", "amount": "-5", "expires_at": "2026-12-31T12:08:31Z"}]	2027-01-01 11:08:32.013994+00
50	01a2aca7-dd2e-745e-9529-0f656784d021	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	expire	5	5	0	\N	\N	2027-01-01 11:08:32.013994+00
51	01a2aca7-dd78-7b1a-982d-968abbc42cce	01a2aca7-d3ea-752f-af93-6bba48480565	7ef16256-e507-568e-905f-ad035a6cca4c	coins	grant	10	0	0	10	[{"lot": "01a2aca7-dd77-7a4f-8b92-9d2c26ea5a2e", "amount": "10"}]	2027-01-01 11:08:32.081359+00
52	01a2aca7-dd78-7b1a-982d-968abbc42cce	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 11:08:32.081359+00
53	01a2aca7-dd78-7b34-bc88-7c4196831282	01a2aca7-d3ea-752f-af93-6bba48480565	960de528-ac96-5459-b4f5-734073f51a13	coins	grant	10	0	0	10	[{"lot": "01a2aca7-dd77-7a66-a6e6-c30acd970373", "amount": "10"}]	2027-01-01 11:08:32.081359+00
54	01a2aca7-dd78-7b34-bc88-7c4196831282	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 11:08:32.081359+00
55	01a2aca7-dd82-79ec-8c2d-53c27522334a	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	grant	1	0	0	4535	[{"lot": "01a2aca7-dd82-79df-bcba-9e6c59311a28", "amount": "1"}]	2027-01-01 11:08:32.098388+00
56	01a2aca7-dd82-79ec-8c2d-53c27522334a	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 11:08:32.098388+00
57	01a2aca8-30c4-7909-8611-44bf6bba233d	01a2aca7-d3ea-752f-af93-6bba48480565	eebabd27-d980-5fdf-803d-1e816d0e9d34	credit	grant	5	5	0	5	[{"lot": "01a2aca8-30c4-78eb-bd94-687ae01e3cde", "amount": "5"}]	2027-01-01 11:08:53.411121+00
58	01a2aca8-30c4-7909-8611-44bf6bba233d	01a2aca7-d3ea-752f-af93-6bba48480565	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 11:08:53.411121+00
59	01a2aca8-321a-7ee3-adb4-ccea3ec1ac53	01a2aca7-d3ea-752f-af93-6bba48480565	3d52d68a-9f9a-5452-8788-4efbc3c7124c	credit	grant	2	2	0	2	[{"lot": "01a2aca8-321a-7ec0-80ff-56e0836b6786", "amount": "2"}]	2027-01-01 11:08:53.752715+00
60	01a2aca8-321a-7ee3-adb4-ccea3ec1ac53	01a2aca7-d3ea-752f-af93-6bba48480565	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 11:08:53.752715+00
61	01a2aca8-3226-71dd-b183-b407a1b0cfb6	01a2aca7-d3ea-752f-af93-6bba48480565	3d52d68a-9f9a-5452-8788-4efbc3c7124c	credit	transfer	-2	-2	0	0	[{"lot": "01a2aca8-321a-7ec0-80ff-56e0836b6786", "amount": "-2"}]	2027-01-01 11:08:53.760092+00
62	01a2aca8-3226-71dd-b183-b407a1b0cfb6	01a2aca7-d3ea-752f-af93-6bba48480565	eebabd27-d980-5fdf-803d-1e816d0e9d34	credit	transfer	2	2	0	7	[{"lot": "01a2aca8-321a-7ec0-80ff-56e0836b6786", "amount": "2"}]	2027-01-01 11:08:53.760092+00
63	01a2aca8-3230-7f28-a6a5-01647e002493	01a2aca7-d3ea-752f-af93-6bba48480565	1adabf21-8549-5a52-8cd7-5f9ce332b64d	coins	grant	2	0	0	2	[{"lot": "01a2aca8-3230-7f1e-802a-e03b965fc1a3", "amount": "2"}]	2027-01-01 11:08:53.775955+00
64	01a2aca8-3230-7f28-a6a5-01647e002493	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 11:08:53.775955+00
65	01a2aca8-3239-719c-bb35-7519389c1a53	01a2aca7-d3ea-752f-af93-6bba48480565	1adabf21-8549-5a52-8cd7-5f9ce332b64d	coins	expire	-2	0	0	0	[{"lot": "01a2aca8-3230-7f1e-802a-e03b965fc1a3", "amount": "-2", "expires_at": "2027-01-01T11:08:53.778392Z"}]	2027-01-01 11:08:53.778392+00
66	01a2aca8-3239-719c-bb35-7519389c1a53	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	expire	2	0	0	\N	\N	2027-01-01 11:08:53.778392+00
67	01a2aca8-3447-7709-8393-4950e0caba36	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	spend	-500	0	0	4035	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "-500"}]	2027-01-01 11:08:54.309784+00
68	01a2aca8-3447-7709-8393-4950e0caba36	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	spend	500	0	0	\N	\N	2027-01-01 11:08:54.309784+00
69	01a2aca8-3447-77c2-9f2b-7fa980bf237c	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	2	2	0	4914	[{"lot": "01a2aca8-3447-77bd-a6ed-dc73ce5c3f1f", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 11:08:54.309784+00
70	01a2aca8-3447-77c2-9f2b-7fa980bf237c	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 11:08:54.309784+00
71	01a2aca8-35a5-7e66-a65c-c1274dcac7e5	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	spend	-500	0	0	3535	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "-500"}]	2027-01-01 11:09:54.658036+00
72	01a2aca8-35a5-7e66-a65c-c1274dcac7e5	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	spend	500	0	0	\N	\N	2027-01-01 11:09:54.658036+00
73	01a2aca8-35a6-712e-b70d-cd7540cb7b01	01a2aca7-d3ea-752f-af93-6bba48480565	4541db0a-b341-5c12-9782-8e89ae12685f	points	earn	2	2	0	4916	[{"lot": "01a2aca8-35a6-7127-b06c-656c58f644d2", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 11:09:54.658036+00
74	01a2aca8-35a6-712e-b70d-cd7540cb7b01	01a2aca7-d3ea-752f-af93-6bba48480565	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 11:09:54.658036+00
75	01a2aca8-35dc-7569-b3f0-fb4b1c94f5f0	01a2aca7-d3ea-752f-af93-6bba48480565	8ccdde79-693d-55a6-ac65-af133aece981	coins	grant	3	0	0	3538	[{"lot": "01a2aca8-35dc-755f-8741-0417f74bed54", "amount": "3"}]	2027-01-01 11:09:54.715734+00
76	01a2aca8-35dc-7569-b3f0-fb4b1c94f5f0	01a2aca7-d3ea-752f-af93-6bba48480565	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 11:09:54.715734+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	\\xf01a5ac6e5bc72577aa387d98da83239e9aeab051c6ca92404ef14512c83fe2f	2027-01-01 11:08:53.785154+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	1	01a2aca7-d3f2-7122-b601-452fac9f36f6	program.changed	2	2026-12-25 10:03:29.642358+00
01a2aca7-d3ea-752f-af93-6bba48480565	2	01a2aca7-d405-72aa-9e35-74c21089c90b	customer.changed	9	2026-12-25 10:03:29.665624+00
01a2aca7-d3ea-752f-af93-6bba48480565	3	01a2aca7-d419-7133-a28c-c5aa673d06bd	ledger.grant	\N	2026-12-25 10:03:29.685111+00
01a2aca7-d3ea-752f-af93-6bba48480565	4	01a2aca7-d420-7e4a-a1a0-1db93dbb9951	ledger.grant	\N	2026-12-25 10:03:29.69499+00
01a2aca7-d3ea-752f-af93-6bba48480565	5	01a2aca7-d425-72fc-8290-61f021a2ada2	ledger.grant	\N	2026-12-25 10:03:29.699386+00
01a2aca7-d3ea-752f-af93-6bba48480565	6	01a2aca7-d428-7b12-91f1-452209f97379	ledger.grant	\N	2026-12-25 10:03:29.703601+00
01a2aca7-d3ea-752f-af93-6bba48480565	7	01a2aca7-d4c8-7424-b5ea-3aff44738f78	price.set	11	2026-12-25 10:03:29.864253+00
01a2aca7-d3ea-752f-af93-6bba48480565	8	01a2aca7-d66d-71d5-b6aa-db4386cee7ed	redemption.held	12	2026-12-25 10:04:30.283784+00
01a2aca7-d3ea-752f-af93-6bba48480565	9	01a2aca7-d688-78c0-a89b-92a4519a7b25	redemption.released	13	2026-12-25 10:04:30.310017+00
01a2aca7-d3ea-752f-af93-6bba48480565	10	01a2aca7-d6b6-76e0-bf3d-36615f2ab4c6	redemption.held	14	2026-12-25 10:04:30.357248+00
01a2aca7-d3ea-752f-af93-6bba48480565	11	01a2aca7-d6e8-71a5-9b92-f660f167ad16	redemption.released	15	2026-12-25 11:05:30.406102+00
01a2aca7-d3ea-752f-af93-6bba48480565	12	01a2aca7-d769-7133-ae46-37183427b7e4	redemption.held	16	2026-12-25 11:05:30.535581+00
01a2aca7-d3ea-752f-af93-6bba48480565	13	01a2aca7-d783-7eed-82cb-6268ee8f2adc	redemption.captured	17	2026-12-25 11:05:30.562042+00
01a2aca7-d3ea-752f-af93-6bba48480565	14	01a2aca7-d783-7efe-bba8-6e5f4ca9fd9f	ledger.spend	\N	2026-12-25 11:05:30.562042+00
01a2aca7-d3ea-752f-af93-6bba48480565	15	01a2aca7-d784-709a-a575-dd110d16049c	ledger.earn	\N	2026-12-25 11:05:30.562042+00
01a2aca7-d3ea-752f-af93-6bba48480565	16	01a2aca7-d7e9-76d7-8b8e-340f2d7c9376	redemption.captured	18	2026-12-25 11:05:30.664001+00
01a2aca7-d3ea-752f-af93-6bba48480565	17	01a2aca7-d7e9-76eb-aedb-3d8b9eb96270	ledger.redeem	\N	2026-12-25 11:05:30.664001+00
01a2aca7-d3ea-752f-af93-6bba48480565	18	01a2aca7-d7e9-7935-97cc-49c3e48ddb77	ledger.earn	\N	2026-12-25 11:05:30.664001+00
01a2aca7-d3ea-752f-af93-6bba48480565	19	01a2aca7-d822-7dde-bd0a-3df7e998a591	ledger.return	\N	2026-12-25 11:05:30.718155+00
01a2aca7-d3ea-752f-af93-6bba48480565	20	01a2aca7-d824-7ad8-bbfd-f2d78dfa15b0	ledger.issue	\N	2026-12-25 11:05:30.718155+00
01a2aca7-d3ea-752f-af93-6bba48480565	21	01a2aca7-d826-76ae-8eb0-22205145fe10	ledger.take_back	\N	2026-12-25 11:05:30.718155+00
01a2aca7-d3ea-752f-af93-6bba48480565	22	01a2aca7-d826-771a-8714-1dec7e00fa58	order.partially_refunded	19	2026-12-25 11:05:30.718155+00
01a2aca7-d3ea-752f-af93-6bba48480565	23	01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	ledger.convert	\N	2026-12-25 11:05:30.782418+00
01a2aca7-d3ea-752f-af93-6bba48480565	24	01a2aca7-d8a3-7c09-9584-0119c95001de	ledger.earn	\N	2026-12-25 11:05:30.847769+00
01a2aca7-d3ea-752f-af93-6bba48480565	25	01a2aca7-d8cf-7b8e-b37b-bdb6755780d4	ledger.take_back	\N	2026-12-25 11:05:30.893399+00
01a2aca7-d3ea-752f-af93-6bba48480565	26	01a2aca7-d8cf-7c0b-83c6-27d549875115	order.partially_refunded	20	2026-12-25 11:05:30.893399+00
01a2aca7-d3ea-752f-af93-6bba48480565	27	01a2aca7-d8f5-7dc6-b6a4-2b18db368169	approval.requested	21	2026-12-25 11:05:30.932575+00
01a2aca7-d3ea-752f-af93-6bba48480565	28	01a2aca7-d8fe-71cd-8fa4-4358a3ec3e08	approval.approved	22	2026-12-25 11:05:30.938741+00
01a2aca7-d3ea-752f-af93-6bba48480565	29	01a2aca7-d911-7bbd-ac8d-3fbe678924ee	order.partially_refunded	23	2026-12-25 11:05:30.959664+00
01a2aca7-d3ea-752f-af93-6bba48480565	30	01a2aca7-d92b-705b-a061-1ebbb7e66776	approval.requested	24	2026-12-25 11:05:30.986025+00
01a2aca7-d3ea-752f-af93-6bba48480565	31	01a2aca7-d930-75fd-9964-03771b7d4215	approval.approved	25	2026-12-25 11:05:30.990533+00
01a2aca7-d3ea-752f-af93-6bba48480565	32	01a2aca7-d943-7066-884e-8102ec6bd138	redemption.captured	26	2026-12-25 11:05:31.00925+00
01a2aca7-d3ea-752f-af93-6bba48480565	33	01a2aca7-d943-7075-abe1-4c3044faf2c4	ledger.redeem	\N	2026-12-25 11:05:31.00925+00
01a2aca7-d3ea-752f-af93-6bba48480565	34	01a2aca7-d943-71ea-ae66-3640a010ad00	ledger.earn	\N	2026-12-25 11:05:31.00925+00
01a2aca7-d3ea-752f-af93-6bba48480565	35	01a2aca7-d959-7660-becc-72cef9dbd5b5	approval.requested	27	2026-12-25 11:05:31.03302+00
01a2aca7-d3ea-752f-af93-6bba48480565	36	01a2aca7-d95e-7c44-bb6d-59068b7a178d	approval.approved	28	2026-12-25 11:05:31.036148+00
01a2aca7-d3ea-752f-af93-6bba48480565	37	01a2aca7-d96e-74ce-a866-80f2855408c7	ledger.adjust	\N	2026-12-25 11:05:31.053416+00
01a2aca7-d3ea-752f-af93-6bba48480565	38	01a2aca7-d96e-7520-8890-da36148596e5	adjustment.posted	29	2026-12-25 11:05:31.053416+00
01a2aca7-d3ea-752f-af93-6bba48480565	39	01a2aca7-d988-7656-a2fa-2c2542c093b3	approval.requested	30	2026-12-25 11:05:31.076648+00
01a2aca7-d3ea-752f-af93-6bba48480565	40	01a2aca7-d98b-74b9-bc08-cf0767cf09de	approval.rejected	31	2026-12-25 11:05:31.082169+00
01a2aca7-d3ea-752f-af93-6bba48480565	41	01a2aca7-d9be-7350-9317-54788f796d0b	approval.requested	32	2026-12-25 11:05:31.13323+00
01a2aca7-d3ea-752f-af93-6bba48480565	42	01a2aca7-d9c3-72a3-b31c-058f1abaae78	approval.rejected	33	2026-12-25 11:05:31.137909+00
01a2aca7-d3ea-752f-af93-6bba48480565	43	01a2aca7-d9f3-7caa-8828-65ea9b438fa3	approval.requested	34	2026-12-25 11:05:31.187448+00
01a2aca7-d3ea-752f-af93-6bba48480565	44	01a2aca7-d9f7-776a-b780-f884f0c75b1c	approval.rejected	35	2026-12-25 11:05:31.190412+00
01a2aca7-d3ea-752f-af93-6bba48480565	45	01a2aca7-da24-74c9-a44d-e68ed556c3cd	approval.requested	36	2026-12-25 11:05:31.23562+00
01a2aca7-d3ea-752f-af93-6bba48480565	46	01a2aca7-da29-755b-91ab-da757d0f8b9d	approval.approved	37	2026-12-25 11:05:31.240368+00
01a2aca7-d3ea-752f-af93-6bba48480565	47	01a2aca7-da40-75b6-96c6-595675d17192	ledger.adjust	\N	2026-12-25 11:05:31.263752+00
01a2aca7-d3ea-752f-af93-6bba48480565	48	01a2aca7-da40-75fe-820a-9c34372f44a7	adjustment.posted	38	2026-12-25 11:05:31.263752+00
01a2aca7-d3ea-752f-af93-6bba48480565	49	01a2aca7-da62-74cc-b22e-38f1c2a607f6	approval.requested	39	2026-12-25 11:05:31.297851+00
01a2aca7-d3ea-752f-af93-6bba48480565	50	01a2aca7-da93-7d4b-afca-b44d33ead2c8	approval.expired	41	2026-12-31 11:06:31.347008+00
01a2aca7-d3ea-752f-af93-6bba48480565	51	01a2aca7-db0a-7d40-b520-5ddd26e638aa	approval.requested	42	2026-12-31 11:06:31.461169+00
01a2aca7-d3ea-752f-af93-6bba48480565	52	01a2aca7-db0b-7e64-95c6-9f051e830cf4	withdrawal.pending	43	2026-12-31 11:06:31.461169+00
01a2aca7-d3ea-752f-af93-6bba48480565	53	01a2aca7-db14-7574-8a35-7ccb36d9f81b	approval.rejected	44	2026-12-31 11:06:31.474044+00
01a2aca7-d3ea-752f-af93-6bba48480565	54	01a2aca7-db23-7281-b325-6b3be78e90ef	withdrawal.rejected	45	2026-12-31 11:06:31.490255+00
01a2aca7-d3ea-752f-af93-6bba48480565	55	01a2aca7-db54-7014-85c4-6a621a5c73ad	approval.requested	46	2026-12-31 11:06:31.533683+00
01a2aca7-d3ea-752f-af93-6bba48480565	56	01a2aca7-db55-736a-a50b-1ac6c5294458	withdrawal.pending	47	2026-12-31 11:06:31.533683+00
01a2aca7-d3ea-752f-af93-6bba48480565	57	01a2aca7-db69-73fe-9b6f-f677926116e9	approval.approved	48	2026-12-31 11:06:31.55087+00
01a2aca7-d3ea-752f-af93-6bba48480565	58	01a2aca7-db78-7443-b872-82e8cbd91e2a	withdrawal.approved	49	2026-12-31 11:06:31.575596+00
01a2aca7-d3ea-752f-af93-6bba48480565	59	01a2aca7-db80-71c2-b8c8-96e0e300925b	withdrawal.paid	50	2026-12-31 11:06:31.581734+00
01a2aca7-d3ea-752f-af93-6bba48480565	60	01a2aca7-db81-7492-aca6-5fa3a550614e	ledger.withdraw	\N	2026-12-31 11:06:31.581734+00
01a2aca7-d3ea-752f-af93-6bba48480565	61	01a2aca7-dbab-759b-9cb6-a54131c2d151	withdrawal.pending	52	2026-12-31 11:06:31.622575+00
01a2aca7-d3ea-752f-af93-6bba48480565	62	01a2aca7-dbac-772d-bd60-6e7557fb853a	withdrawal.approved	53	2026-12-31 11:06:31.622575+00
01a2aca7-d3ea-752f-af93-6bba48480565	63	01a2aca7-dbba-75c0-9704-57e9320d7346	withdrawal.paying	54	2026-12-31 11:06:31.631569+00
01a2aca7-d3ea-752f-af93-6bba48480565	64	01a2aca7-dbc8-7de9-afc4-1efdebe378ed	withdrawal.paid	55	2026-12-31 11:06:31.656508+00
01a2aca7-d3ea-752f-af93-6bba48480565	65	01a2aca7-dbca-71e0-9cae-05248784ac53	ledger.withdraw	\N	2026-12-31 11:06:31.656508+00
01a2aca7-d3ea-752f-af93-6bba48480565	66	01a2aca7-dbf2-7167-a1df-3a1f1f09e4dd	withdrawal.pending	56	2026-12-31 11:06:31.692811+00
01a2aca7-d3ea-752f-af93-6bba48480565	67	01a2aca7-dbf3-7268-bcda-8f77d9de6446	withdrawal.approved	57	2026-12-31 11:06:31.692811+00
01a2aca7-d3ea-752f-af93-6bba48480565	68	01a2aca7-dbf9-774c-97eb-b9886359dd05	withdrawal.paying	58	2026-12-31 11:06:31.701254+00
01a2aca7-d3ea-752f-af93-6bba48480565	69	01a2aca7-dc08-7a66-9388-ca3bad36cd13	withdrawal.failed	59	2026-12-31 11:06:31.719937+00
01a2aca7-d3ea-752f-af93-6bba48480565	70	01a2aca7-dc3a-7f3b-9c30-214ee63d9c33	withdrawal.pending	60	2026-12-31 11:06:31.762625+00
01a2aca7-d3ea-752f-af93-6bba48480565	71	01a2aca7-dc3c-791b-bc24-14b435a29451	withdrawal.approved	61	2026-12-31 11:06:31.762625+00
01a2aca7-d3ea-752f-af93-6bba48480565	72	01a2aca7-dc40-7641-8628-91fd7f0a082a	withdrawal.paying	62	2026-12-31 11:06:31.774624+00
01a2aca7-d3ea-752f-af93-6bba48480565	73	01a2aca7-dcd9-7470-8b46-4ed93a3fb34c	withdrawal.paid	63	2026-12-31 11:08:31.928992+00
01a2aca7-d3ea-752f-af93-6bba48480565	74	01a2aca7-dcdb-702c-8544-0b4bdf4ecb45	ledger.withdraw	\N	2026-12-31 11:08:31.928992+00
01a2aca7-d3ea-752f-af93-6bba48480565	75	01a2aca7-dd0d-731e-8e48-c0020af38010	ledger.grant	\N	2026-12-31 11:08:31.978317+00
01a2aca7-d3ea-752f-af93-6bba48480565	76	01a2aca7-dd10-7758-98a0-c770bb66d7f2	ledger.grant	\N	2026-12-31 11:08:31.983793+00
01a2aca7-d3ea-752f-af93-6bba48480565	77	01a2aca7-dd2e-745e-9529-0f656784d021	ledger.expire	\N	2027-01-01 11:08:32.013994+00
01a2aca7-d3ea-752f-af93-6bba48480565	78	01a2aca7-dd46-7c0b-9476-002a7022ce32	expiry.ran	64	2027-01-01 11:08:32.038161+00
01a2aca7-d3ea-752f-af93-6bba48480565	79	01a2aca7-dd78-7b1a-982d-968abbc42cce	ledger.grant	\N	2027-01-01 11:08:32.081359+00
01a2aca7-d3ea-752f-af93-6bba48480565	80	01a2aca7-dd78-7b34-bc88-7c4196831282	ledger.grant	\N	2027-01-01 11:08:32.081359+00
01a2aca7-d3ea-752f-af93-6bba48480565	81	01a2aca7-dd78-7b81-a5f2-195ffa55dcf6	import.completed	66	2027-01-01 11:08:32.081359+00
01a2aca7-d3ea-752f-af93-6bba48480565	82	01a2aca7-dd82-79ec-8c2d-53c27522334a	ledger.grant	\N	2027-01-01 11:08:32.098388+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2aca7-dd12-781f-a3bc-85f3c1fbb106	01a2aca7-d3ea-752f-af93-6bba48480565	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	bob	6	1	1	0	2027-01-01 11:08:31.992588+00	2027-01-01 11:08:32.038161+00
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 10:03:25.952051
2	1	t	2026-12-25 10:03:25.963765
3	2	t	2026-12-25 10:03:26.008688
4	3	t	2026-12-25 10:03:26.047025
5	4	t	2026-12-25 10:03:26.065496
6	5	t	2026-12-25 10:03:26.073444
7	6	t	2026-12-25 10:03:26.083796
8	7	t	2026-12-25 10:03:26.095575
9	8	t	2026-12-25 10:03:26.103064
10	9	t	2026-12-25 10:03:26.104012
11	10	t	2026-12-25 10:03:26.106324
12	11	t	2026-12-25 10:03:26.109576
13	12	t	2026-12-25 10:03:26.118888
14	13	t	2026-12-25 10:03:26.127093
15	14	t	2026-12-25 10:03:26.140329
16	15	t	2026-12-25 10:03:26.155545
17	16	t	2026-12-25 10:03:26.167131
18	17	t	2026-12-25 10:03:26.172588
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2aca7-d4d2-7acf-89aa-e122c0f33daf	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2026-12-25 10:33:29.893043+00	2026-12-25 10:03:29.897023+00	2026-12-25 10:03:29.915428+00
01a2aca7-d51f-7d5e-b40f-a1f5120f25c9	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2026-12-25 10:33:29.973127+00	2026-12-25 10:03:29.975673+00	2026-12-25 10:03:29.99366+00
01a2aca7-d56e-7988-adb3-c0f739acf1c1	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2026-12-25 10:33:30.043995+00	2026-12-25 10:03:30.04655+00	2026-12-25 10:04:30.106064+00
01a2aca7-d653-7cd1-903b-b957c809f187	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2026-12-25 10:34:30.273203+00	2026-12-25 10:04:30.276245+00	2026-12-25 10:04:30.310017+00
01a2aca7-d69f-75eb-b70e-0ca4a1f85618	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	timed_out	2026-12-25 10:34:30.348102+00	2026-12-25 10:04:30.350785+00	2026-12-25 11:05:30.406102+00
01a2aca7-d754-709b-bae5-24381237375f	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	captured	2026-12-25 11:35:30.525667+00	2026-12-25 11:05:30.528051+00	2026-12-25 11:05:30.562042+00
01a2aca7-d7b4-7e79-8dfb-32b2a0d9de23	4541db0a-b341-5c12-9782-8e89ae12685f	30	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:05:30.615262+00	2026-12-25 11:05:30.621565+00
01a2aca7-d7e3-79f4-bd10-611f5ce12a4e	4541db0a-b341-5c12-9782-8e89ae12685f	30	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:05:30.66128+00	2026-12-25 11:05:30.664001+00
01a2aca7-d834-7607-ab91-01a0394e1b5d	4541db0a-b341-5c12-9782-8e89ae12685f	10	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:05:30.747789+00	2026-12-25 11:05:30.75238+00
01a2aca7-d84d-72fe-9c8c-f034f9654d84	4541db0a-b341-5c12-9782-8e89ae12685f	10	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:05:30.777804+00	2026-12-25 11:05:30.782418+00
01a2aca7-d928-7d28-af97-1be1b3b9fe4d	4541db0a-b341-5c12-9782-8e89ae12685f	80	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 11:05:30.986025+00	2026-12-25 11:05:31.00925+00
01a2aca7-d9bb-7f1e-80ae-17b060cbe6df	4541db0a-b341-5c12-9782-8e89ae12685f	80	[{"lot": "01a2aca7-d419-711f-b8ae-d998698a52da", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 11:05:31.13323+00	2026-12-25 11:05:31.161135+00
01a2aca7-dafd-7ab0-adf2-449f46e6e242	62140bae-4ada-5544-be3b-85d64a1393ab	10	[{"lot": "01a2aca7-d425-72ec-a00e-b7e170b1dccd", "amount": "10"}]	released	\N	2026-12-31 11:06:31.461169+00	2026-12-31 11:06:31.490255+00
01a2aca7-db46-77a2-bd9b-e5c7bd872507	62140bae-4ada-5544-be3b-85d64a1393ab	10	[{"lot": "01a2aca7-d425-72ec-a00e-b7e170b1dccd", "amount": "10"}]	captured	\N	2026-12-31 11:06:31.533683+00	2026-12-31 11:06:31.581734+00
01a2aca7-db9d-7722-a95c-cf22fcf662e7	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	10	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "10"}]	captured	\N	2026-12-31 11:06:31.622575+00	2026-12-31 11:06:31.656508+00
01a2aca7-dbe4-7c0e-8a68-c051224916fe	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	10	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "10"}]	released	\N	2026-12-31 11:06:31.692811+00	2026-12-31 11:06:31.719937+00
01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	10	[{"lot": "01a2aca7-d428-7b06-98af-9eba9ad5cfe6", "amount": "10"}]	captured	\N	2026-12-31 11:06:31.762625+00	2026-12-31 11:08:31.928992+00
01a2aca8-3259-7464-ae97-d1d06774a712	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2027-01-01 11:38:53.853297+00	2027-01-01 11:08:53.856454+00	2027-01-01 11:08:53.931513+00
01a2aca8-32f2-7db8-9083-57d41f0d528b	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	released	2027-01-01 11:38:53.997955+00	2027-01-01 11:08:54.000637+00	2027-01-01 11:08:54.102908+00
01a2aca8-3396-7a3a-b714-141d9218d2c3	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	captured	\N	2027-01-01 11:08:54.164131+00	2027-01-01 11:08:54.309784+00
01a2aca8-347a-7279-8d49-717bb4910e35	8ccdde79-693d-55a6-ac65-af133aece981	500	[{"lot": "01a2aca7-d420-7e32-abc9-7b9022c4c734", "amount": "500"}]	captured	\N	2027-01-01 11:08:54.407361+00	2027-01-01 11:09:54.658036+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	cart "k"	\\x6326de93de8da77adf78029558b9892f507d5db79f5532bb7752cd8d81a4e735	\N	01a2aca7-d76c-7cc1-950e-56dd48bd8e7a	2026-12-25 11:05:30.540832+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2aca7-d7d0-7b71-810f-ec6c280c228c	2026-12-25 11:05:30.640746+00
01a2aca7-d3ea-752f-af93-6bba48480565	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2aca7-d88a-789c-a0f9-d105487aa625	2026-12-25 11:05:30.82656+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2aca7-d89f-7bd1-b754-071c0f2c8434	2026-12-25 11:05:30.847769+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2aca7-d8a6-749b-97a0-e411a477f3d3	2026-12-25 11:05:30.854297+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2aca7-d8da-7782-ba2d-44336a770a97	2026-12-25 11:05:30.906488+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2aca7-d91c-7e99-b3c1-d67f0e391500	2026-12-25 11:05:30.972953+00
01a2aca7-d3ea-752f-af93-6bba48480565	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2aca7-d9ac-7cf5-9595-ba08e54997f7	2026-12-25 11:05:31.116844+00
01a2aca7-d3ea-752f-af93-6bba48480565	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 11:08:53.760092+00
01a2aca7-d3ea-752f-af93-6bba48480565	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2aca8-342b-71db-b619-a6f9c790bc06	2027-01-01 11:08:54.283118+00
01a2aca7-d3ea-752f-af93-6bba48480565	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2aca8-3585-71f6-a6d1-6c132cab8b04	2027-01-01 11:09:54.629124+00
01a2aca7-d3ea-752f-af93-6bba48480565	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2aca8-35dc-7569-b3f0-fb4b1c94f5f0", "rate": null, "type": "grant", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T11:09:54.715734Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 11:09:54.715734+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7	01a2aca7-d3ea-752f-af93-6bba48480565	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2aca7-d3fd-7202-9bae-6a32e878400a	1	2027-01-01 11:08:32.063897+00	2027-01-01 11:08:32.090549+00	2027-01-01 11:08:32.081359+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at) FROM stdin;
01a2aca8-3210-790d-ab69-6a8fa3bc1106	01a2aca7-d3ea-752f-af93-6bba48480565	sign_in	cy	\N	0			key:01a2aca7-d3fd-7202-9bae-6a32e878400a	2027-01-01 11:08:53.74057+00	2027-01-08 11:08:53.74057+00	2027-01-01 11:08:53.748005+00
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2aca8-3447-77bd-a6ed-dc73ce5c3f1f	4541db0a-b341-5c12-9782-8e89ae12685f	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 11:08:54.309784+00
01a2aca7-d420-7e32-abc9-7b9022c4c734	8ccdde79-693d-55a6-ac65-af133aece981	5000	3500	0	0	\N	\N	f	2026-12-25 10:03:29.69499+00
01a2aca7-d784-7094-8b45-7733b80015f4	4541db0a-b341-5c12-9782-8e89ae12685f	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:05:30.562042+00
01a2aca7-d824-7ac8-9866-7ad79f5b3b87	be03bfab-f7a0-515a-bdfd-54731db04770	28	28	0	0	\N	\N	f	2026-12-25 11:05:30.718155+00
01a2aca7-d7e9-792d-9ea3-7015877c3d54	4541db0a-b341-5c12-9782-8e89ae12685f	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:05:30.664001+00
01a2aca7-d85f-7a32-933f-325cc8e9c167	8ccdde79-693d-55a6-ac65-af133aece981	20	20	0	0	\N	\N	f	2026-12-25 11:05:30.782418+00
01a2aca7-d8a3-7bfb-84fb-d99d59172006	4541db0a-b341-5c12-9782-8e89ae12685f	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:05:30.847769+00
01a2aca7-d943-71e3-80b2-38adc39bccb2	4541db0a-b341-5c12-9782-8e89ae12685f	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 11:05:31.00925+00
01a2aca7-d96e-74c0-b53a-d6f4c2903ee0	8ccdde79-693d-55a6-ac65-af133aece981	7	7	0	0	\N	\N	f	2026-12-25 11:05:31.053416+00
01a2aca7-d419-711f-b8ae-d998698a52da	4541db0a-b341-5c12-9782-8e89ae12685f	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 10:03:29.685111+00
01a2aca7-da40-75a8-afc6-916b70a327c7	8ccdde79-693d-55a6-ac65-af133aece981	7	7	0	0	\N	\N	f	2026-12-25 11:05:31.263752+00
01a2aca7-d425-72ec-a00e-b7e170b1dccd	62140bae-4ada-5544-be3b-85d64a1393ab	5000	4990	0	0	\N	\N	f	2026-12-25 10:03:29.699386+00
01a2aca7-d428-7b06-98af-9eba9ad5cfe6	87ad4fe2-0b9a-5bf5-91bd-f16e118bacb7	5000	4980	0	0	\N	\N	f	2026-12-25 10:03:29.703601+00
01a2aca7-dd0d-7301-86a6-d054eec923ba	ed1b8b2f-d331-59db-b591-1343cf3333d1	5	0	0	5	2026-12-31 12:08:31+00	\N	f	2026-12-31 11:08:31.978317+00
01a2aca7-dd10-7749-b869-a43fed992c47	ed1b8b2f-d331-59db-b591-1343cf3333d1	6	6	0	0	2027-01-20 11:08:31+00	\N	t	2026-12-31 11:08:31.983793+00
01a2aca7-dd77-7a4f-8b92-9d2c26ea5a2e	7ef16256-e507-568e-905f-ad035a6cca4c	10	10	0	0	\N	\N	f	2027-01-01 11:08:32.081359+00
01a2aca7-dd77-7a66-a6e6-c30acd970373	960de528-ac96-5459-b4f5-734073f51a13	10	10	0	0	\N	\N	f	2027-01-01 11:08:32.081359+00
01a2aca7-dd82-79df-bcba-9e6c59311a28	8ccdde79-693d-55a6-ac65-af133aece981	1	1	0	0	\N	\N	f	2027-01-01 11:08:32.098388+00
01a2aca8-30c4-78eb-bd94-687ae01e3cde	eebabd27-d980-5fdf-803d-1e816d0e9d34	5	5	0	0	\N	\N	f	2027-01-01 11:08:53.411121+00
01a2aca8-321a-7ec0-80ff-56e0836b6786	eebabd27-d980-5fdf-803d-1e816d0e9d34	2	2	0	0	\N	\N	f	2027-01-01 11:08:53.752715+00
01a2aca8-3230-7f1e-802a-e03b965fc1a3	1adabf21-8549-5a52-8cd7-5f9ce332b64d	2	0	0	2	2027-01-01 11:08:53.778392+00	\N	f	2027-01-01 11:08:53.775955+00
01a2aca8-35a6-7127-b06c-656c58f644d2	4541db0a-b341-5c12-9782-8e89ae12685f	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 11:09:54.658036+00
01a2aca8-35dc-755f-8741-0417f74bed54	8ccdde79-693d-55a6-ac65-af133aece981	3	3	0	0	\N	\N	f	2027-01-01 11:09:54.715734+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2aca8-30c4-7963-9a00-1a85353ca97e	01a2aca7-d3ea-752f-af93-6bba48480565	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 11:08:53.411121+00	2027-01-01 11:08:53.716189+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2aca8-3396-7a3a-b714-141d9218d2c3	01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	COINS-NE3O3X	promo_COINS-NE3O3X	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:08:54.167283+00	0	\N
01a2aca8-32f2-7db8-9083-57d41f0d528b	01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	COINS-ZLCNFQ	promo_COINS-ZLCNFQ	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:08:54.004475+00	0	\N
01a2aca8-3259-7464-ae97-d1d06774a712	01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	COINS-WF2OAG	promo_COINS-WF2OAG	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 11:08:53.860996+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	http://127.0.0.1:43049	pk_fedcba9876543210	\\x85cf136e9027c32f1fe4554c62dcc6a9917e7bf4a705926ef23d96b5f4a2546bf5027c2fa0d5c585555162d06208be	2027-01-01 11:08:53.812076+00	2027-01-01 11:08:53.812041+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	ana	2026-12-25	{[2026-12-25,2027-03-31)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2aca7-d784-70c0-a9be-793e485d23dd	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	2	5002	order_9e3486cae61f538cb2d675247fe1e0cc	\N	2026-12-25 11:05:30.562042+00	\N
01a2aca7-d7e9-79bb-a536-c9a85ed5b9c2	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	10	4982	o	\N	2026-12-25 11:05:30.664001+00	\N
01a2aca7-d822-7ec7-be63-7bd3dbca2821	01a2aca7-d3ea-752f-af93-6bba48480565	ana	refunded	points	12	4994	o	\N	2026-12-25 11:05:30.718155+00	\N
01a2aca7-d824-7b1a-8b45-bd7af35c24a2	01a2aca7-d3ea-752f-af93-6bba48480565	ana	refunded	credit	28	28	o	\N	2026-12-25 11:05:30.718155+00	\N
01a2aca7-d826-76ef-9e3b-9e75793412d0	01a2aca7-d3ea-752f-af93-6bba48480565	ana	taken_back	points	4	4990	o	\N	2026-12-25 11:05:30.718155+00	\N
01a2aca7-d8a3-7c56-84f7-550e334c87fe	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	3	4983	lines	\N	2026-12-25 11:05:30.847769+00	\N
01a2aca7-d8cf-7be3-82c8-683a745f6cc3	01a2aca7-d3ea-752f-af93-6bba48480565	ana	taken_back	points	1	4982	lines	\N	2026-12-25 11:05:30.893399+00	\N
01a2aca7-d943-7292-a3ef-574cf4472e30	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	10	4912	approve	\N	2026-12-25 11:05:31.00925+00	\N
01a2aca7-db24-77ba-8592-8533f3246df8	01a2aca7-d3ea-752f-af93-6bba48480565	ana	withdrawal_returned	diamond	10	5000	01a2aca7-dafd-7ab0-adf2-449f46e6e242	\N	2026-12-31 11:06:31.490255+00	\N
01a2aca7-db81-74cf-9b07-3bf3095b11ce	01a2aca7-d3ea-752f-af93-6bba48480565	ana	withdrawal_paid	diamond	10	4990	01a2aca7-db46-77a2-bd9b-e5c7bd872507	\N	2026-12-31 11:06:31.581734+00	\N
01a2aca7-dbca-722f-8867-1f24a4da7f4e	01a2aca7-d3ea-752f-af93-6bba48480565	ana	withdrawal_paid	ruby	10	4990	01a2aca7-db9d-7722-a95c-cf22fcf662e7	\N	2026-12-31 11:06:31.656508+00	\N
01a2aca7-dc0b-798b-9087-f676213ba23a	01a2aca7-d3ea-752f-af93-6bba48480565	ana	withdrawal_returned	ruby	10	4990	01a2aca7-dbe4-7c0e-8a68-c051224916fe	\N	2026-12-31 11:06:31.719937+00	\N
01a2aca7-dcdb-7097-b04d-14c784ad6359	01a2aca7-d3ea-752f-af93-6bba48480565	ana	withdrawal_paid	ruby	10	4980	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	\N	2026-12-31 11:08:31.928992+00	\N
01a2aca7-dd31-7814-9e9a-f680fa4d7004	01a2aca7-d3ea-752f-af93-6bba48480565	bob	expiring	points	6	\N		2027-01-20 11:08:31+00	2027-01-01 11:08:32.015876+00	\N
01a2aca8-3447-77e5-a7b6-3ee3f6ecefac	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	2	4914	order_m	\N	2027-01-01 11:08:54.309784+00	\N
01a2aca8-35a6-715e-93e8-a8ddb2413d0e	01a2aca7-d3ea-752f-af93-6bba48480565	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 11:09:54.658036+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	c0000	coins	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7	10
01a2aca7-d3ea-752f-af93-6bba48480565	c0001	coins	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2aca7-d754-709b-bae5-24381237375f	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca7-d754-709b-bae5-24381237375f"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:03:29.867802Z", "promotions": [{"id": "01a2aca7-d754-709b-bae5-24381237375f", "code": "COINS-PNYPZD", "value": "20"}], "updated_at": "2026-12-25T10:03:29.867802Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca7-d754-709b-bae5-24381237375f", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T11:35:30.525667Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 11:05:30.516035+00	2026-12-25 11:05:30.535581+00	\N
01a2aca7-d6e8-71b2-bbae-23a78a374b26	01a2aca7-d3ea-752f-af93-6bba48480565	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aca7-d69f-75eb-b70e-0ca4a1f85618", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T10:34:30.348102Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:03:29.867802Z", "promotions": [], "updated_at": "2026-12-25T10:03:29.867802Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 11:05:30.406102+00	2026-12-25 11:05:30.423032+00	\N
01a2aca7-d51f-7d5e-b40f-a1f5120f25c9	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:03:29.951871+00	2026-12-25 10:03:30.014103+00	\N
01a2aca7-d56e-7988-adb3-c0f739acf1c1	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:03:30.030616+00	2026-12-25 11:05:30.588851+00	2026-12-25 10:04:30.080074+00
01a2aca7-d69f-75eb-b70e-0ca4a1f85618	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca7-d69f-75eb-b70e-0ca4a1f85618"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:03:29.867802Z", "promotions": [{"id": "01a2aca7-d69f-75eb-b70e-0ca4a1f85618", "code": "COINS-UKQKM6", "value": "20"}], "updated_at": "2026-12-25T10:03:29.867802Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca7-d69f-75eb-b70e-0ca4a1f85618", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T10:34:30.348102Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 10:04:30.335383+00	2026-12-25 10:04:30.357248+00	\N
01a2aca7-d4d2-7acf-89aa-e122c0f33daf	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 10:03:29.874704+00	2026-12-25 10:03:29.921517+00	\N
01a2aca7-d653-7cd1-903b-b957c809f187	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca7-d653-7cd1-903b-b957c809f187"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:03:29.867802Z", "promotions": [{"id": "01a2aca7-d653-7cd1-903b-b957c809f187", "code": "COINS-QJ4WOG", "value": "20"}], "updated_at": "2026-12-25T10:03:29.867802Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca7-d653-7cd1-903b-b957c809f187", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T10:34:30.273203Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 10:04:30.259835+00	2026-12-25 10:04:30.283784+00	\N
01a2aca7-d67c-7d8a-aabd-dd8ad988c602	01a2aca7-d3ea-752f-af93-6bba48480565	RedemptionRelease	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aca7-d653-7cd1-903b-b957c809f187", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T10:34:30.273203Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T10:03:29.867802Z", "promotions": [], "updated_at": "2026-12-25T10:03:29.867802Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 10:04:30.300883+00	2026-12-25 10:04:30.317985+00	\N
01a2aca7-d76c-7cc1-950e-56dd48bd8e7a	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	k	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"id": "order_9e3486cae61f538cb2d675247fe1e0cc", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_9e3486cae61f538cb2d675247fe1e0cc", "tax": "0", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T11:05:30.562042Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aca7-d77d-7816-90af-ebfbd85e8191", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.540832Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.540832+00	2026-12-25 11:05:30.562042+00	\N
01a2aca7-d7a1-74fa-a9ad-862798e34bff	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	o	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:05:30.593321+00	2026-12-25 11:05:30.629277+00	\N
01a2aca8-32f2-7db8-9083-57d41f0d528b	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	m	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca8-32f2-7db8-9083-57d41f0d528b"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:08:53.824175Z", "promotions": [{"id": "01a2aca8-32f2-7db8-9083-57d41f0d528b", "code": "COINS-ZLCNFQ", "value": "20"}], "updated_at": "2027-01-01T11:08:54.037493Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca8-32f2-7db8-9083-57d41f0d528b", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T11:38:53.997955Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:08:53.970895+00	2027-01-01 11:08:54.07735+00	\N
01a2aca7-d7d0-7b71-810f-ec6c280c228c	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	o	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.664001Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2aca7-d7e3-79f4-bd10-611f5ce12a4e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2aca7-d7e3-7a09-b0f6-03d5c78a3d8c", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.640746Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.640746+00	2026-12-25 11:05:30.664001+00	\N
01a2aca8-3259-7464-ae97-d1d06774a712	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	m	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 11:08:53.817283+00	2027-01-01 11:08:53.958387+00	\N
01a2aca8-3371-79cf-a7ca-a602e94a6ddf	01a2aca7-d3ea-752f-af93-6bba48480565	RedemptionRelease	ana	m	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2aca8-32f2-7db8-9083-57d41f0d528b", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T11:38:53.997955Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:08:53.824175Z", "promotions": [], "updated_at": "2027-01-01T11:08:54.037493Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 11:08:54.09764+00	2027-01-01 11:08:54.123186+00	\N
01a2aca8-3396-7a3a-b714-141d9218d2c3	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	m	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca8-3396-7a3a-b714-141d9218d2c3"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T11:08:53.824175Z", "promotions": [{"id": "01a2aca8-3396-7a3a-b714-141d9218d2c3", "code": "COINS-NE3O3X", "value": "20"}], "updated_at": "2027-01-01T11:08:54.192795Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca8-3396-7a3a-b714-141d9218d2c3", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T11:38:54.161859Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:08:54.134666+00	2027-01-01 11:08:54.225995+00	\N
01a2aca7-d84d-72fe-9c8c-f034f9654d84	01a2aca7-d3ea-752f-af93-6bba48480565	Conversion	ana	points>coins	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2aca7-d84d-72fe-9c8c-f034f9654d84", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T11:05:30.777804Z", "customer_id": "ana", "transaction_id": "01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef", "program_version": 1}	\N	2026-12-25 11:05:30.765192+00	2026-12-25 11:05:30.782418+00	\N
01a2aca7-d7f8-7275-b195-a0b5340df4c2	01a2aca7-d3ea-752f-af93-6bba48480565	Refund	ana	o	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:05:30.680157+00	2026-12-25 11:05:30.696359+00	\N
01a2aca7-d811-7df5-b234-ca656a20f797	01a2aca7-d3ea-752f-af93-6bba48480565	Refund	ana	o	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2aca7-d811-7df5-b234-ca656a20f797", "to": "store_credit", "debt": {}, "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:05:30.664001Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2aca7-d7e3-79f4-bd10-611f5ce12a4e", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2aca7-d7e3-7a09-b0f6-03d5c78a3d8c", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T11:05:30.640746Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T11:05:30.718155Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 11:05:30.705896+00	2026-12-25 11:05:30.718155+00	\N
01a2aca7-d86c-773b-bca7-17ba5e4b600b	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	bob	refused	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 11:05:30.79647+00	2026-12-25 11:05:30.8132+00	\N
01a2aca7-d834-7607-ab91-01a0394e1b5d	01a2aca7-d3ea-752f-af93-6bba48480565	Conversion	ana	points>coins	{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 11:05:30.740391+00	2026-12-25 11:05:30.755225+00	\N
01a2aca7-d88a-789c-a0f9-d105487aa625	01a2aca7-d3ea-752f-af93-6bba48480565	OrderBatch			{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.847769Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2aca7-d8a1-7965-940b-6e08e56598b1", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.847769Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.854297Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aca7-d8a7-7bfb-b0a1-970446c44000", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.854297Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 11:05:30.82656+00	2026-12-25 11:05:30.858207+00	\N
01a2aca7-d89f-7bd1-b754-071c0f2c8434	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	lines	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.847769Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2aca7-d8a1-7965-940b-6e08e56598b1", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.847769Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.847769+00	2026-12-25 11:05:30.847769+00	\N
01a2aca7-d8a6-749b-97a0-e411a477f3d3	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout		guest	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.854297Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aca7-d8a7-7bfb-b0a1-970446c44000", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.854297Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.854297+00	2026-12-25 11:05:30.854297+00	\N
01a2aca7-d8c2-74f0-8963-4aeaf028366d	01a2aca7-d3ea-752f-af93-6bba48480565	Refund	ana	lines	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2aca7-d8c2-74f0-8963-4aeaf028366d", "to": "original", "debt": {}, "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:05:30.847769Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2aca7-d8a1-7965-940b-6e08e56598b1", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T11:05:30.847769Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T11:05:30.893399Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 11:05:30.88232+00	2026-12-25 11:05:30.893399+00	\N
01a2aca7-d8da-7782-ba2d-44336a770a97	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout		large	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:30.919291Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aca7-d8e2-7b5f-9153-ef24d6de9de9", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.906488Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.906488+00	2026-12-25 11:05:30.919291+00	\N
01a2aca7-d8ec-72bd-8719-d327516a2127	01a2aca7-d3ea-752f-af93-6bba48480565	Refund		large	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2aca7-d8ec-72bd-8719-d327516a2127", "to": "original", "debt": {}, "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T11:05:30.919291Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aca7-d8e2-7b5f-9153-ef24d6de9de9", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T11:05:30.906488Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T11:05:30.959664Z", "approval_id": "01a2aca7-d8f5-7db0-8093-f0983cd7cdc9", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 11:05:30.924175+00	2026-12-25 11:05:30.959664+00	\N
01a2aca7-d97c-7994-8091-de70498f9fc0	01a2aca7-d3ea-752f-af93-6bba48480565	Refund		large	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2aca7-d988-763a-85a8-0951ebc7e83d"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aca7-d988-763a-85a8-0951ebc7e83d"}}	2026-12-25 11:05:31.068623+00	2026-12-25 11:05:31.103401+00	\N
01a2aca7-d91c-7e99-b3c1-d67f0e391500	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	approve	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T11:05:31.00925Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2aca7-d928-7d28-af97-1be1b3b9fe4d", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2aca7-d928-7d41-bc14-0e68aac31820", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:30.972953Z", "surcharges": "0", "approval_id": "01a2aca7-d92b-704a-8e24-59aa0e3e7a95", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 11:05:30.972953+00	2026-12-25 11:05:31.00925+00	\N
01a2aca7-d951-74f1-99b8-b5eacab24a85	01a2aca7-d3ea-752f-af93-6bba48480565	AdjustmentApproval	ana		{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2aca7-d959-764b-b4fa-4a19293dfaa7", "transaction": {"id": "01a2aca7-d96e-74ce-a866-80f2855408c7", "rate": null, "type": "adjust", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T11:05:31.053416Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 11:05:31.02532+00	2026-12-25 11:05:31.053416+00	\N
01a2aca7-d9ac-7cf5-9595-ba08e54997f7	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	reject	{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2aca7-d9bb-7f1e-80ae-17b060cbe6df", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2aca7-d9bb-7f34-a193-e2b0662eb795", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T11:05:31.116844Z", "surcharges": "0", "approval_id": "01a2aca7-d9be-733d-b400-06c51d8a01a5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aca7-d9be-733d-b400-06c51d8a01a5"}}	2026-12-25 11:05:31.116844+00	2026-12-25 11:05:31.165498+00	\N
01a2aca7-d9ea-7be8-a5aa-5243514c69c7	01a2aca7-d3ea-752f-af93-6bba48480565	AdjustmentApproval	ana		{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2aca7-d9f3-7c99-812d-c63c37a9c51f"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2aca7-d9f3-7c99-812d-c63c37a9c51f"}}	2026-12-25 11:05:31.178776+00	2026-12-25 11:05:31.216382+00	\N
01a2aca7-da1c-76fb-bf4e-ab89debb9bad	01a2aca7-d3ea-752f-af93-6bba48480565	AdjustmentApproval	ana		{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2aca7-da24-74b2-83f2-c1701f3a46d7", "transaction": {"id": "01a2aca7-da40-75b6-96c6-595675d17192", "rate": null, "type": "adjust", "actor": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T11:05:31.263752Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 11:05:31.228451+00	2026-12-25 11:05:31.263752+00	\N
01a2aca7-db46-77a2-bd9b-e5c7bd872507	01a2aca7-d3ea-752f-af93-6bba48480565	Withdrawal	ana		{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "uiLqzJlBtlzv0ShNuTl11u5FZJahgmbO3SUA3Has2hM7qNlQFFxFT4A9o/zzOnom8IQWR2L7qYE/SyLu/wXIre3/5S/yoVZD7Sp+7AVrtv+Y3pb6lcWnSapCDERzZl0hRw9mtLg7covsFT8esbA8N/g="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2aca7-db46-77a2-bd9b-e5c7bd872507", "log": [{"at": "2026-12-31T11:06:31.533683Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T11:06:31.533683Z", "updated_at": "2026-12-31T11:06:31.541295Z", "approval_id": "01a2aca7-db53-7f3e-a3fe-3aa7ccd28896", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:06:31.526496+00	2026-12-31 11:06:31.598111+00	\N
01a2aca7-dafd-7ab0-adf2-449f46e6e242	01a2aca7-d3ea-752f-af93-6bba48480565	Withdrawal	ana		{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "lRr+QQbDstMJf8Up1xR8kfZaZYNfrVJNiLQctARqDD4Tr8bqjwWOj6BHOSa8k33ICnsMYg/jY9vjUndPHhgbUWVRLiPHkb2bJk6O/1ZOc7OloK+cIavb6+qoEBTU9ZGyKB/IsHuwgdQLicoWvH2KOdE="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aca7-dafd-7ab0-adf2-449f46e6e242", "log": [{"at": "2026-12-31T11:06:31.461169Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T11:06:31.461169Z", "updated_at": "2026-12-31T11:06:31.468228Z", "approval_id": "01a2aca7-db0a-7d29-af0c-a8dde8ea546b", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:06:31.453697+00	2026-12-31 11:06:31.514308+00	\N
01a2aca7-da5a-7776-8232-09b93392a852	01a2aca7-d3ea-752f-af93-6bba48480565	AdjustmentApproval	ana		{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2aca7-da62-74b7-84c0-91b93ffedb8b"}	{"code": "approval_expired", "figures": {"approval_id": "01a2aca7-da62-74b7-84c0-91b93ffedb8b"}}	2026-12-25 11:05:31.290483+00	2026-12-31 11:06:31.350134+00	2026-12-31 11:06:31.322652+00
01a2aca7-db9d-7722-a95c-cf22fcf662e7	01a2aca7-d3ea-752f-af93-6bba48480565	Withdrawal	ana		{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "OXUyDi7SkkoPVizgDlnYkd96Isfmchq+92SbbYMISTtnFKMRSryK58NBEwY7vh10RVSXH9v1+lrAc/+sl/RRQF60s+48Op+V5bFVSuIEX5qz3E4jK3cIWC9qtIv2X32MfxghvOLSdHvcd+1EeFT4iM0="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aca7-db9d-7722-a95c-cf22fcf662e7", "log": [{"at": "2026-12-31T11:06:31.622575Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.622575Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:06:31.622575Z", "updated_at": "2026-12-31T11:06:31.628512Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:06:31.613465+00	2026-12-31 11:06:31.671029+00	\N
01a2aca7-dbe4-7c0e-8a68-c051224916fe	01a2aca7-d3ea-752f-af93-6bba48480565	Withdrawal	ana		{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "sQy73yg8sGEH22d/G9OolOZm3OY74k3WFODdZekKaCDX28irEqa5VfYUxbjlpQ5x7bCl+FLNkQc6jSZ3gw+61orU3yb3pzyxYU1DUJNmTeU2lwhOgJ/I/MRTPIdhr4pbEjbcy21Zb3mmaUNsCKdNw4E="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aca7-dbe4-7c0e-8a68-c051224916fe", "log": [{"at": "2026-12-31T11:06:31.692811Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.692811Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:06:31.692811Z", "updated_at": "2026-12-31T11:06:31.699232Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:06:31.684787+00	2026-12-31 11:06:31.740555+00	\N
01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	01a2aca7-d3ea-752f-af93-6bba48480565	Withdrawal	ana		{"id": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "OYJEZp+jEEBiA/SMI25mzD7EU9l9MgXTDkmOmzAgl1ItsE3fzZwuIeNCkT09rY8UHJB/k3+hTKeRQO9gwL8fwBe5EaMBew0J5YrgyDxiz0eDN5aQr3aKStpvROFcUAUPlHClaENDj1sO1KF+F4n6cXs="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0", "log": [{"at": "2026-12-31T11:06:31.762625Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.762625Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T11:06:31.762625Z", "updated_at": "2026-12-31T11:06:31.772635Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 11:06:31.754987+00	2026-12-31 11:08:31.953874+00	2026-12-31 11:08:31.834014+00
01a2aca8-342b-71db-b619-a6f9c790bc06	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T11:08:54.309784Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aca8-3443-78d6-9750-72ea29af613b", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T11:08:54.283118Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 11:08:54.283118+00	2027-01-01 11:08:54.309784+00	\N
01a2aca8-347a-7279-8d49-717bb4910e35	01a2aca7-d3ea-752f-af93-6bba48480565	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2aca8-347a-7279-8d49-717bb4910e35"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T11:08:54.375127Z", "promotions": [{"id": "01a2aca8-347a-7279-8d49-717bb4910e35", "code": "COINS-7M6BKW", "value": "20"}], "updated_at": "2027-01-01T11:08:54.396195Z", "customer_id": "ana", "redemptions": [{"id": "01a2aca8-347a-7279-8d49-717bb4910e35", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T11:38:54.405381Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 11:08:54.362157+00	2027-01-01 11:08:54.478773+00	\N
01a2aca8-3585-71f6-a6d1-6c132cab8b04	01a2aca7-d3ea-752f-af93-6bba48480565	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T11:09:54.658036Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2aca8-3599-719a-b037-86cae7e9dbbd", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2aca8-3599-71c8-b640-a79e8f10c904", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T11:09:54.629124Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 11:09:54.629124+00	2027-01-01 11:09:54.658036+00	\N
01a2aca8-35cb-733f-9e56-a0ac2dafd07a	01a2aca7-d3ea-752f-af93-6bba48480565	AdjustmentApproval	ana		{"id": "key:01a2aca7-d3fb-7f39-8724-ed454730dce0", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2aca8-35d9-7121-b20e-50cd7a8f3ed9 (points_manual_adjustment)	2027-01-06 11:09:54.712293+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2aca8-35d9-7121-b20e-50cd7a8f3ed9"}	\N	2027-01-01 11:09:54.699208+00	2027-01-01 11:09:54.712293+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	order_9e3486cae61f538cb2d675247fe1e0cc	01a2aca7-d76c-7cc1-950e-56dd48bd8e7a	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e	1	2026-12-25 11:05:30.540832+00	2026-12-25 11:05:30.562042+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	approve	01a2aca7-d91c-7e99-b3c1-d67f0e391500	ana			paid	USD	100	0	0	0	0	0	f	01a2aca7-d92b-704a-8e24-59aa0e3e7a95	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:30.972953+00	2026-12-25 11:05:31.00925+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	o	01a2aca7-d7d0-7b71-810f-ec6c280c228c	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:30.640746+00	2026-12-25 11:05:30.664001+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	guest	01a2aca7-d8a6-749b-97a0-e411a477f3d3	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:30.854297+00	2026-12-25 11:05:30.854297+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	lines	01a2aca7-d89f-7bd1-b754-071c0f2c8434	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:30.847769+00	2026-12-25 11:05:30.847769+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	large	01a2aca7-d8da-7782-ba2d-44336a770a97	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:30.906488+00	2026-12-25 11:05:30.919291+00	\N	\N	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	reject	01a2aca7-d9ac-7cf5-9595-ba08e54997f7	ana			rejected	USD	100	0	0	0	0	0	f	01a2aca7-d9be-733d-b400-06c51d8a01a5	\N	key:01a2aca7-d3fb-7f39-8724-ed454730dce0	1	2026-12-25 11:05:31.116844+00	\N	\N	\N	\N	\N	\N	\N		0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	order_m	01a2aca8-342b-71db-b619-a6f9c790bc06	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 11:08:54.283118+00	2027-01-01 11:08:54.309784+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f
01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-order	01a2aca8-3585-71f6-a6d1-6c132cab8b04	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 11:09:54.629124+00	2027-01-01 11:09:54.658036+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id) FROM stdin;
01a2aca7-d77d-7816-90af-ebfbd85e8191	01a2aca7-d3ea-752f-af93-6bba48480565	order_9e3486cae61f538cb2d675247fe1e0cc	points	coins	500	20	0	01a2aca7-d754-709b-bae5-24381237375f
01a2aca7-d7e3-7a09-b0f6-03d5c78a3d8c	01a2aca7-d3ea-752f-af93-6bba48480565	o	cash		70	70	0	\N
01a2aca7-d7e3-79f4-bd10-611f5ce12a4e	01a2aca7-d3ea-752f-af93-6bba48480565	o	points	points	30	30	12	01a2aca7-d7e3-79f4-bd10-611f5ce12a4e
01a2aca7-d8a1-7965-940b-6e08e56598b1	01a2aca7-d3ea-752f-af93-6bba48480565	lines	cash		30	30	0	\N
01a2aca7-d8a7-7bfb-b0a1-970446c44000	01a2aca7-d3ea-752f-af93-6bba48480565	guest	cash		30	30	0	\N
01a2aca7-d8e2-7b5f-9153-ef24d6de9de9	01a2aca7-d3ea-752f-af93-6bba48480565	large	cash		2000	2000	0	\N
01a2aca7-d928-7d41-bc14-0e68aac31820	01a2aca7-d3ea-752f-af93-6bba48480565	approve	cash		20	20	0	\N
01a2aca7-d928-7d28-af97-1be1b3b9fe4d	01a2aca7-d3ea-752f-af93-6bba48480565	approve	points	points	80	80	0	01a2aca7-d928-7d28-af97-1be1b3b9fe4d
01a2aca7-d9bb-7f34-a193-e2b0662eb795	01a2aca7-d3ea-752f-af93-6bba48480565	reject	cash		20	20	0	\N
01a2aca7-d9bb-7f1e-80ae-17b060cbe6df	01a2aca7-d3ea-752f-af93-6bba48480565	reject	points	points	80	80	0	01a2aca7-d9bb-7f1e-80ae-17b060cbe6df
01a2aca8-3443-78d6-9750-72ea29af613b	01a2aca7-d3ea-752f-af93-6bba48480565	order_m	points	coins	500	20	0	01a2aca8-3396-7a3a-b714-141d9218d2c3
01a2aca8-3599-719a-b037-86cae7e9dbbd	01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-order	points	coins	500	20	0	01a2aca8-347a-7279-8d49-717bb4910e35
01a2aca8-3599-71c8-b640-a79e8f10c904	01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-order	other		5	5	0	\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 10:03:29.650277+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2aca7-d754-709b-bae5-24381237375f	01a2aca7-d3ea-752f-af93-6bba48480565	COINS-PNYPZD	20	k	2026-12-25 11:05:30.531124+00
01a2aca8-3396-7a3a-b714-141d9218d2c3	01a2aca7-d3ea-752f-af93-6bba48480565	COINS-NE3O3X	20	m	2027-01-01 11:08:54.166235+00
01a2aca8-347a-7279-8d49-717bb4910e35	01a2aca7-d3ea-752f-af93-6bba48480565	COINS-7M6BKW	20	kiosk-cart	2027-01-01 11:08:54.409379+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	96	01a2aca8-3447-76fa-9f0c-14c8bca9f065	redemption.captured	80	2027-01-01 11:08:54.309784+00
01a2aca7-d3ea-752f-af93-6bba48480565	97	01a2aca8-3447-7709-8393-4950e0caba36	ledger.spend	\N	2027-01-01 11:08:54.309784+00
01a2aca7-d3ea-752f-af93-6bba48480565	98	01a2aca8-3447-77c2-9f2b-7fa980bf237c	ledger.earn	\N	2027-01-01 11:08:54.309784+00
01a2aca7-d3ea-752f-af93-6bba48480565	99	01a2aca8-34e5-79cb-bf87-979fdb73fc55	redemption.held	81	2027-01-01 11:08:54.467929+00
01a2aca7-d3ea-752f-af93-6bba48480565	84	01a2aca8-30b9-7568-85f2-49a78e89a475	customer.changed	70	2027-01-01 11:08:53.400216+00
01a2aca7-d3ea-752f-af93-6bba48480565	85	01a2aca8-30c4-7909-8611-44bf6bba233d	ledger.grant	\N	2027-01-01 11:08:53.411121+00
01a2aca7-d3ea-752f-af93-6bba48480565	86	01a2aca8-3216-71de-8e45-5dd727a802c6	customer.signed_in	73	2027-01-01 11:08:53.748005+00
01a2aca7-d3ea-752f-af93-6bba48480565	87	01a2aca8-321a-7ee3-adb4-ccea3ec1ac53	ledger.grant	\N	2027-01-01 11:08:53.752715+00
01a2aca7-d3ea-752f-af93-6bba48480565	88	01a2aca8-3226-71dd-b183-b407a1b0cfb6	ledger.transfer	\N	2027-01-01 11:08:53.760092+00
01a2aca7-d3ea-752f-af93-6bba48480565	89	01a2aca8-322a-76f9-86ed-94d465b81a05	customer.merged	74	2027-01-01 11:08:53.760092+00
01a2aca7-d3ea-752f-af93-6bba48480565	90	01a2aca8-3230-7f28-a6a5-01647e002493	ledger.grant	\N	2027-01-01 11:08:53.775955+00
01a2aca7-d3ea-752f-af93-6bba48480565	91	01a2aca8-3239-719c-bb35-7519389c1a53	ledger.expire	\N	2027-01-01 11:08:53.778392+00
01a2aca7-d3ea-752f-af93-6bba48480565	92	01a2aca8-3251-75d6-afa5-355a7a2147b9	customer.erased	75	2027-01-01 11:08:53.778392+00
01a2aca7-d3ea-752f-af93-6bba48480565	93	01a2aca8-3355-7db7-b77c-e88e48b1d558	redemption.held	77	2027-01-01 11:08:54.06871+00
01a2aca7-d3ea-752f-af93-6bba48480565	94	01a2aca8-3378-76e6-addd-f9d9d680f14e	redemption.released	78	2027-01-01 11:08:54.102908+00
01a2aca7-d3ea-752f-af93-6bba48480565	95	01a2aca8-33ea-7dd3-9dfd-2b8702874929	redemption.held	79	2027-01-01 11:08:54.217755+00
01a2aca7-d3ea-752f-af93-6bba48480565	100	01a2aca8-35a5-7e51-9281-eac5cc720875	redemption.captured	82	2027-01-01 11:09:54.658036+00
01a2aca7-d3ea-752f-af93-6bba48480565	101	01a2aca8-35a5-7e66-a65c-c1274dcac7e5	ledger.spend	\N	2027-01-01 11:09:54.658036+00
01a2aca7-d3ea-752f-af93-6bba48480565	102	01a2aca8-35a6-712e-b70d-cd7540cb7b01	ledger.earn	\N	2027-01-01 11:09:54.658036+00
01a2aca7-d3ea-752f-af93-6bba48480565	103	01a2aca8-35d9-713a-ab51-9fd1041fd122	approval.requested	83	2027-01-01 11:09:54.712293+00
01a2aca7-d3ea-752f-af93-6bba48480565	104	01a2aca8-35dc-7569-b3f0-fb4b1c94f5f0	ledger.grant	\N	2027-01-01 11:09:54.715734+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	10	order_m	t	20	2027-01-01 11:08:54.309784+00
01a2aca7-d3ea-752f-af93-6bba48480565	11	kiosk-order	t	25	2027-01-01 11:09:54.658036+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2aca7-d653-7cd1-903b-b957c809f187	01a2aca7-d3ea-752f-af93-6bba48480565	k	ana	coins	500	20	["mug"]	f	01a2aca7-d653-7cd1-903b-b957c809f187	released	cancelled	2026-12-25 10:34:30.273203+00	2026-12-25 10:04:30.274391+00	f
01a2aca7-d69f-75eb-b70e-0ca4a1f85618	01a2aca7-d3ea-752f-af93-6bba48480565	k	ana	coins	500	20	["mug"]	f	01a2aca7-d69f-75eb-b70e-0ca4a1f85618	released	timed_out	2026-12-25 10:34:30.348102+00	2026-12-25 10:04:30.349301+00	f
01a2aca7-d754-709b-bae5-24381237375f	01a2aca7-d3ea-752f-af93-6bba48480565	k	ana	coins	500	20	["mug"]	f	01a2aca7-d754-709b-bae5-24381237375f	captured		2026-12-25 11:35:30.525667+00	2026-12-25 11:05:30.52647+00	f
01a2aca8-32f2-7db8-9083-57d41f0d528b	01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	coins	500	20	["mug"]	f	01a2aca8-32f2-7db8-9083-57d41f0d528b	released	cancelled	2027-01-01 11:38:53.997955+00	2027-01-01 11:08:53.999222+00	f
01a2aca8-3396-7a3a-b714-141d9218d2c3	01a2aca7-d3ea-752f-af93-6bba48480565	m	ana	coins	500	20	["mug"]	f	01a2aca8-3396-7a3a-b714-141d9218d2c3	captured		2027-01-01 11:38:54.161859+00	2027-01-01 11:08:54.16294+00	t
01a2aca8-347a-7279-8d49-717bb4910e35	01a2aca7-d3ea-752f-af93-6bba48480565	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2aca8-347a-7279-8d49-717bb4910e35	captured		2027-01-01 11:38:54.405381+00	2027-01-01 11:08:54.406223+00	t
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost) FROM stdin;
01a2aca7-d811-7df5-b234-ca656a20f797	01a2aca7-d3ea-752f-af93-6bba48480565	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2aca7-d3fb-7f39-8724-ed454730dce0	2026-12-25 11:05:30.718155+00	\N	0	{}	{}	\N
01a2aca7-d8c2-74f0-8963-4aeaf028366d	01a2aca7-d3ea-752f-af93-6bba48480565	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2aca7-d3fb-7f39-8724-ed454730dce0	2026-12-25 11:05:30.893399+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N
01a2aca7-d8ec-72bd-8719-d327516a2127	01a2aca7-d3ea-752f-af93-6bba48480565	large	completed	600	original	600	0	{}	{}	{}		key:01a2aca7-d3fb-7f39-8724-ed454730dce0	2026-12-25 11:05:30.959664+00	\N	0	{"cash": "600"}	{}	\N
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
01a2aca7-d42a-778d-a285-b04b094b04ea	01a2aca7-d3ea-752f-af93-6bba48480565	cashier-3lucikhwpghblye7dmyqpc4aid@example.com	The cashier	cashier	\\x24326124313124686c796a4c51515168382f6c47315173343070774775416d754e465338594c3563594d366a4842466a5470355277337a6a4c6c6b75	0	f	2026-12-25 10:03:29.860949+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2aca7-d419-7133-a28c-c5aa673d06bd	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-25 10:03:29.685111+00
01a2aca7-d420-7e4a-a1a0-1db93dbb9951	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-25 10:03:29.69499+00
01a2aca7-d425-72fc-8290-61f021a2ada2	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-25 10:03:29.699386+00
01a2aca7-d428-7b12-91f1-452209f97379	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-25 10:03:29.703601+00
01a2aca7-d783-7efe-bba8-6e5f4ca9fd9f	01a2aca7-d3ea-752f-af93-6bba48480565	spend	cart	k		key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			\N	1	2026-12-25 11:05:30.562042+00
01a2aca7-d784-709a-a575-dd110d16049c	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	order_9e3486cae61f538cb2d675247fe1e0cc		key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			0.1	1	2026-12-25 11:05:30.562042+00
01a2aca7-d7e9-76eb-aedb-3d8b9eb96270	01a2aca7-d3ea-752f-af93-6bba48480565	redeem	order	o		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			1	1	2026-12-25 11:05:30.664001+00
01a2aca7-d7e9-7935-97cc-49c3e48ddb77	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	o		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			0.1	1	2026-12-25 11:05:30.664001+00
01a2aca7-d822-7dde-bd0a-3df7e998a591	01a2aca7-d3ea-752f-af93-6bba48480565	return	order	o		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			\N	1	2026-12-25 11:05:30.718155+00
01a2aca7-d824-7ad8-bbfd-f2d78dfa15b0	01a2aca7-d3ea-752f-af93-6bba48480565	issue	order	o		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			\N	1	2026-12-25 11:05:30.718155+00
01a2aca7-d826-76ae-8eb0-22205145fe10	01a2aca7-d3ea-752f-af93-6bba48480565	take_back	order	o		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			\N	1	2026-12-25 11:05:30.718155+00
01a2aca7-d85f-7a8c-a2df-f84b3a5d33ef	01a2aca7-d3ea-752f-af93-6bba48480565	convert	conversion	01a2aca7-d84d-72fe-9c8c-f034f9654d84		key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			2	1	2026-12-25 11:05:30.782418+00
01a2aca7-d8a3-7c09-9584-0119c95001de	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	lines		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			0.1	1	2026-12-25 11:05:30.847769+00
01a2aca7-d8cf-7b8e-b37b-bdb6755780d4	01a2aca7-d3ea-752f-af93-6bba48480565	take_back	order	lines		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			\N	1	2026-12-25 11:05:30.893399+00
01a2aca7-d943-7075-abe1-4c3044faf2c4	01a2aca7-d3ea-752f-af93-6bba48480565	redeem	order	approve		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			1	1	2026-12-25 11:05:31.00925+00
01a2aca7-d943-71ea-ae66-3640a010ad00	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	approve		key:01a2aca7-d3fb-7f39-8724-ed454730dce0			0.1	1	2026-12-25 11:05:31.00925+00
01a2aca7-d96e-74ce-a866-80f2855408c7	01a2aca7-d3ea-752f-af93-6bba48480565	adjust	adjustment			key:01a2aca7-d3fb-7f39-8724-ed454730dce0		Count	\N	1	2026-12-25 11:05:31.053416+00
01a2aca7-da40-75b6-96c6-595675d17192	01a2aca7-d3ea-752f-af93-6bba48480565	adjust	adjustment			key:01a2aca7-d3fb-7f39-8724-ed454730dce0		Count	\N	1	2026-12-25 11:05:31.263752+00
01a2aca7-db81-7492-aca6-5fa3a550614e	01a2aca7-d3ea-752f-af93-6bba48480565	withdraw	withdrawal	01a2aca7-db46-77a2-bd9b-e5c7bd872507		key:01a2aca7-d3fd-7202-9bae-6a32e878400a			1	1	2026-12-31 11:06:31.581734+00
01a2aca7-dbca-71e0-9cae-05248784ac53	01a2aca7-d3ea-752f-af93-6bba48480565	withdraw	withdrawal	01a2aca7-db9d-7722-a95c-cf22fcf662e7		key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			1	1	2026-12-31 11:06:31.656508+00
01a2aca7-dcdb-702c-8544-0b4bdf4ecb45	01a2aca7-d3ea-752f-af93-6bba48480565	withdraw	withdrawal	01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0		key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			1	1	2026-12-31 11:08:31.928992+00
01a2aca7-dd0d-731e-8e48-c0020af38010	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-31 11:08:31.978317+00
01a2aca7-dd10-7758-98a0-c770bb66d7f2	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2026-12-31 11:08:31.983793+00
01a2aca7-dd2e-745e-9529-0f656784d021	01a2aca7-d3ea-752f-af93-6bba48480565	expire				system			\N	1	2027-01-01 11:08:32.013994+00
01a2aca7-dd78-7b1a-982d-968abbc42cce	01a2aca7-d3ea-752f-af93-6bba48480565	grant	import	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7		key:01a2aca7-d3fd-7202-9bae-6a32e878400a		Opening balance	\N	1	2027-01-01 11:08:32.081359+00
01a2aca7-dd78-7b34-bc88-7c4196831282	01a2aca7-d3ea-752f-af93-6bba48480565	grant	import	01a2aca7-dd5f-7d11-ba0b-1ba5f1e945e7		key:01a2aca7-d3fd-7202-9bae-6a32e878400a		Opening balance	\N	1	2027-01-01 11:08:32.081359+00
01a2aca7-dd82-79ec-8c2d-53c27522334a	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2027-01-01 11:08:32.098388+00
01a2aca8-30c4-7909-8611-44bf6bba233d	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2027-01-01 11:08:53.411121+00
01a2aca8-321a-7ee3-adb4-ccea3ec1ac53	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Test	\N	1	2027-01-01 11:08:53.752715+00
01a2aca8-3226-71dd-b183-b407a1b0cfb6	01a2aca7-d3ea-752f-af93-6bba48480565	transfer	merge			key:01a2aca7-d3fd-7202-9bae-6a32e878400a			\N	1	2027-01-01 11:08:53.760092+00
01a2aca8-3239-719c-bb35-7519389c1a53	01a2aca7-d3ea-752f-af93-6bba48480565	expire	erasure			key:01a2aca7-d3fc-786c-905d-15e9f6cd3793			\N	1	2027-01-01 11:08:53.778392+00
01a2aca8-3230-7f28-a6a5-01647e002493	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e			\N	1	2027-01-01 11:08:53.775955+00
01a2aca8-3447-7709-8393-4950e0caba36	01a2aca7-d3ea-752f-af93-6bba48480565	spend	cart	m		system			\N	1	2027-01-01 11:08:54.309784+00
01a2aca8-3447-77c2-9f2b-7fa980bf237c	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	order_m		system			0.1	1	2027-01-01 11:08:54.309784+00
01a2aca8-35a5-7e66-a65c-c1274dcac7e5	01a2aca7-d3ea-752f-af93-6bba48480565	spend	cart	kiosk-cart		system			\N	1	2027-01-01 11:09:54.658036+00
01a2aca8-35a6-712e-b70d-cd7540cb7b01	01a2aca7-d3ea-752f-af93-6bba48480565	earn	order	kiosk-order		system			0.1	1	2027-01-01 11:09:54.658036+00
01a2aca8-35dc-7569-b3f0-fb4b1c94f5f0	01a2aca7-d3ea-752f-af93-6bba48480565	grant				key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e		Kept	\N	1	2027-01-01 11:09:54.715734+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, refused, glimpse, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2aca7-d3ea-752f-af93-6bba48480565	mug	both	500	2026-12-25 10:03:29.864253+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2aca7-dd7d-77b9-a724-28a11d6f4c64	01a2aca7-d3ea-752f-af93-6bba48480565	http://127.0.0.1:44409/hook?token=hush		[]	f	\\x132065dba7abe4bf86717a009eede1b7382b2c022598d21f03c181f69cc85092c5795a82f2dc30a6f3975406cff5b61efecba6c3bb106ee9e255f28ddbed83dfdf69ba1736bb868681fd929e17c6	\N	\N	82	0	\N	\N	2027-01-01 11:08:32.096339+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2aca7-dafd-7ab0-adf2-449f46e6e242	01a2aca7-d3ea-752f-af93-6bba48480565	ana	diamond	10	1	10	USD	manual	rejected	\\x9614fedca90672c5888588a1a7ddf16b7f98735bd97f9c04276152d2005c843de72180d75b89034cb919187fb64788f4a3512c3cdc49916704ecc2f9a2e9c0044c0cf72431a90a86c38e6c897a721a1dc18b003e0830884effe572c5c38ed232ddb7c2c5d8f7c44d686411568d9488592b	01a2aca7-db0a-7d29-af0c-a8dde8ea546b	0		[{"at": "2026-12-31T11:06:31.461169Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.490255Z", "note": "Checked", "actor": "key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c", "status": "rejected"}]	1	2026-12-31 11:06:31.461169+00	2026-12-31 11:06:31.491236+00	0				\N	\N	\N
01a2aca7-db46-77a2-bd9b-e5c7bd872507	01a2aca7-d3ea-752f-af93-6bba48480565	ana	diamond	10	1	10	USD	manual	paid	\\xe166794a9dcd4308c6024ffceee29917dbfab2571a523fab1c6d870a965335c38e9955e90c12651b422914191e9a0a43f4a596cfe5a968f0391befbdef669032fbdd4bd5436bf463e403a736e4dc19fc1debf2aba2ec55970a0f3756d795b1ec56a8fac37e46a3c4170b5e887b42dc6676	01a2aca7-db53-7f3e-a3fe-3aa7ccd28896	0	TRX-1	[{"at": "2026-12-31T11:06:31.533683Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.575596Z", "note": "Checked", "actor": "key:01a2aca7-d3fd-7a2a-80be-c1ac7cc9094c", "status": "approved"}, {"at": "2026-12-31T11:06:31.581734Z", "note": "", "actor": "key:01a2aca7-d3fd-7202-9bae-6a32e878400a", "status": "paid"}]	1	2026-12-31 11:06:31.533683+00	2026-12-31 11:06:31.584194+00	0				\N	\N	\N
01a2aca7-db9d-7722-a95c-cf22fcf662e7	01a2aca7-d3ea-752f-af93-6bba48480565	ana	ruby	10	1	10	USD	http	paid	\\x57d83d0fdbdaafb2f3eca30b9d8a6c8e4c126001a21e57c2594c3daec6c24756bf78365525f2dc8348736dec7bca4843b5d7cec0fb7d8d429057add7f61c3be53b28b8719ce11888800d55f4cc29967fba3c933c84f610631ceadbbdf150e944655b80820b7c560f5bc4bcbab6ea2ca81b	\N	1	TRX-2	[{"at": "2026-12-31T11:06:31.622575Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.622575Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:06:31.631569Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:06:31.656508Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 11:06:31.622575+00	2026-12-31 11:06:31.656978+00	0		TRX-2	08d21e97648dcc5bbca1b4b0ffc238a4c55309f07f868712123d9d194afc2ae8	\N	\N	\N
01a2aca7-dbe4-7c0e-8a68-c051224916fe	01a2aca7-d3ea-752f-af93-6bba48480565	ana	ruby	10	1	10	USD	http	failed	\\x8436c5e558b22674a7babfa72e7997b19d0b1adef414086c717f511b394b959cb4600cd06ac1b9f288128ace9e26ae75852b7eec33bcd1fca28439c8baa3bed8ea8e04062e3dc37a4fff917edf5bcd303d0ccd8bfb328080e478d173c7ce0fc12dee295092b689e737424e5ae95d564222	\N	1	TRX-2	[{"at": "2026-12-31T11:06:31.692811Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.692811Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:06:31.701254Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:06:31.719937Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 11:06:31.692811+00	2026-12-31 11:06:31.720722+00	0	declined	TRX-2	08d21e97648dcc5bbca1b4b0ffc238a4c55309f07f868712123d9d194afc2ae8	\N	\N	\N
01a2aca7-dc2a-7f1c-8d8b-3a5a6c3be3b0	01a2aca7-d3ea-752f-af93-6bba48480565	ana	ruby	10	1	10	USD	http	paid	\\xb2ad1f046c7023b3196a2ddc55dbf293ac0c4e3fab8900e65a2ffbe0e1e206158e9c85cf11ff856061a498e74d6c362c6d7ea836de23d20c4d529408b961421260921f9080ca84cadf0a527b994f740b7ef520f9f30c3b20f4f148b8e0b9731a8948f2d2f46ca6e1537f8079faba61823e	\N	1	TRX-3	[{"at": "2026-12-31T11:06:31.762625Z", "note": "", "actor": "key:01a2aca7-d3fb-72df-a6b3-91445fbdc28e", "status": "pending"}, {"at": "2026-12-31T11:06:31.762625Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T11:06:31.774624Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T11:08:31.928992Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 11:06:31.762625+00	2026-12-31 11:08:31.929325+00	0		TRX-3	08d21e97648dcc5bbca1b4b0ffc238a4c55309f07f868712123d9d194afc2ae8	2026-12-31 11:06:31.78972+00	\N	\N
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
