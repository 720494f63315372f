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
DECLARE
    spend numeric = NEW.total - NEW.refunded - NEW.gift_cards_left;
BEGIN
    IF NEW.issued_gift_cards IS NOT NULL AND NEW.total = (SELECT sum(amount) FROM jsonb_to_recordset(NEW.issued_gift_cards) AS sold (amount numeric)) THEN
        RETURN NULL;
    ELSIF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        VALUES (NEW.business_id, NEW.id, true, spend, greatest(NEW.created_at, NEW.paid_at));
    ELSIF spend <> OLD.total - OLD.refunded - OLD.gift_cards_left THEN
        INSERT INTO queued_sales (business_id, order_id, paid, amount, at)
        SELECT NEW.business_id, NEW.id, false, spend - OLD.total + OLD.refunded + OLD.gift_cards_left, max(created_at) FROM refunds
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
CREATE FUNCTION public.refuse_merged_owner() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF (SELECT merged_into FROM customers WHERE (business_id, id) = (NEW.business_id, NEW.customer_id) FOR KEY SHARE) IS NOT NULL THEN
        RAISE check_violation USING MESSAGE = 'needs_newer_process: the customer has been merged';
    END IF;
    RETURN NEW;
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
    branch_id text DEFAULT ''::text NOT NULL,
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
CREATE TABLE public.branches (
    business_id uuid NOT NULL,
    id text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.businesses (
    id uuid NOT NULL,
    name text NOT NULL,
    publishable_key text NOT NULL,
    program_version integer NOT NULL,
    settings jsonb NOT NULL,
    scheduled_zone text DEFAULT ''::text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    dismissed_steps text[] DEFAULT '{}'::text[] NOT NULL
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
    gift_cards jsonb,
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
    referral_code text DEFAULT translate("left"(replace((gen_random_uuid())::text, '-'::text, ''::text), 12), '0123456789abcdef'::text, '234679CFHJKMRTWX'::text) NOT NULL,
    welcome_due boolean DEFAULT false NOT NULL,
    birthday_rewarded_on date,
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
CREATE TABLE public.gift_card_codes (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    gift_card_id uuid NOT NULL,
    number integer NOT NULL,
    digest bytea NOT NULL,
    sealed bytea NOT NULL
);
CREATE TABLE public.gift_cards (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    source text NOT NULL,
    reference text NOT NULL,
    hint text NOT NULL,
    replacements integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    activated_at timestamp with time zone,
    CONSTRAINT gift_cards_source_check CHECK ((source = ANY (ARRAY['issued'::text, 'sold'::text, 'imported'::text])))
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
    sale jsonb,
    card jsonb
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
    CONSTRAINT imports_kind_check CHECK ((kind = ANY (ARRAY['customers'::text, 'prices'::text, 'orders'::text, 'gift_cards'::text]))),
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
    sealed_first_key bytea,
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
    referral_code text DEFAULT ''::text NOT NULL,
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
    read_at timestamp with time zone,
    remark text DEFAULT ''::text NOT NULL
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
    issued_gift_cards jsonb,
    gift_cards_left numeric DEFAULT 0 NOT NULL,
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
    gift_card_id uuid,
    gift_card_hint text DEFAULT ''::text NOT NULL,
    gift_card_code_id uuid,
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
CREATE TABLE public.referrals (
    id uuid NOT NULL,
    business_id uuid NOT NULL,
    customer_id text NOT NULL,
    referrer_customer_id text NOT NULL,
    order_id text,
    least_order numeric NOT NULL,
    friend_reward jsonb NOT NULL,
    referrer_reward jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    rewarded_at timestamp with time zone,
    counted_at timestamp with time zone,
    CONSTRAINT referrals_check CHECK (((order_id IS NULL) = (rewarded_at IS NULL)))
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
    gift_cards jsonb,
    gift_cards_taken_back jsonb,
    referral_reversed jsonb,
    message text DEFAULT ''::text NOT NULL,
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
CREATE TABLE public.secret_keys (
    key_check bytea NOT NULL,
    used_at timestamp with time zone NOT NULL
);
CREATE TABLE public.seller_carries (
    account_id uuid NOT NULL,
    amount numeric NOT NULL,
    CONSTRAINT seller_carries_amount_check CHECK (((amount >= (0)::numeric) AND (amount < (1)::numeric)))
);
CREATE TABLE public.sent_forms (
    key bytea NOT NULL,
    content bytea NOT NULL,
    business_id uuid,
    attempt uuid NOT NULL,
    busy_until timestamp with time zone NOT NULL,
    acted boolean NOT NULL,
    answer bytea,
    created_at timestamp with time zone NOT NULL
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
    branch_id text DEFAULT ''::text NOT NULL,
    language text DEFAULT ''::text NOT NULL,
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
    created_at timestamp with time zone NOT NULL,
    message text DEFAULT ''::text NOT NULL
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
    findings bytea NOT NULL,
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
ea9db60f-0760-5f69-a716-665cf7706686	01a2c499-a794-7120-bf17-a95398a48bcb	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-06 02:44:18.490424+00	2027-01-06 02:44:19.133131+00	f	2027-01-06 02:44:19.128588+00	f	\N
bc6bc25e-89ec-5a50-986d-f5ddb0d43b2f	01a2c499-a794-7120-bf17-a95398a48bcb	erased-oxynsj3q7hii	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-06 02:44:19.168456+00	2027-01-06 02:44:19.173119+00	f	2027-01-06 02:44:19.168456+00	t	\N
76b08b53-d67a-572e-9974-69d5e78b42f6	01a2c499-a794-7120-bf17-a95398a48bcb	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-30 01:38:54.064865+00	2027-01-05 02:41:56.574023+00	f	2027-01-05 02:41:56.574023+00	f	\N
08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	01a2c499-a794-7120-bf17-a95398a48bcb	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-30 01:38:54.072655+00	2027-01-05 02:43:57.076314+00	f	2027-01-05 02:43:57.076314+00	f	\N
4a40a285-ab94-5d64-b628-f94933aa08ae	01a2c499-a794-7120-bf17-a95398a48bcb	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-30 01:38:54.042666+00	2027-01-06 02:45:20.844684+00	f	2027-01-06 02:45:20.844684+00	f	\N
b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	01a2c499-a794-7120-bf17-a95398a48bcb	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-30 01:38:54.058589+00	2027-01-06 02:45:20.936031+00	f	2027-01-06 02:45:20.936031+00	f	\N
678fb65a-8649-537e-bd19-4caec025c122	01a2c499-a794-7120-bf17-a95398a48bcb	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-30 02:40:55.320684+00	2026-12-30 02:40:55.320684+00	f	2026-12-30 02:40:55.320684+00	f	\N
2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	01a2c499-a794-7120-bf17-a95398a48bcb	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2027-01-05 02:43:57.155735+00	2027-01-06 02:43:57.202093+00	f	2027-01-05 02:43:57.164506+00	f	\N
eb6f30f6-b639-5665-9579-690a4e1d5d1e	01a2c499-a794-7120-bf17-a95398a48bcb	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-06 02:43:57.332662+00	2027-01-06 02:43:57.332662+00	f	2027-01-06 02:43:57.332662+00	f	\N
8074fdfd-e7d9-50eb-ac1e-910af7dfc4bb	01a2c499-a794-7120-bf17-a95398a48bcb	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-06 02:43:57.332662+00	2027-01-06 02:43:57.332662+00	f	2027-01-06 02:43:57.332662+00	f	\N
1681f297-9ef7-5a62-a145-6cc96148dd03	01a2c499-a794-7120-bf17-a95398a48bcb	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-06 02:44:19.128588+00	2027-01-06 02:44:19.133131+00	t	2027-01-06 02:44:19.128588+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2c499-a7a6-79c0-afdd-96249f0e84c8	01a2c499-a794-7120-bf17-a95398a48bcb	First owner	owner	\\x8b839638faf538fa32be8ff644ff62939b4e6d364ad313949449defacd127b4e	pw36	2026-12-30 01:38:53.991024+00	\N
01a2c499-a7aa-7413-9a0b-4828d7270025	01a2c499-a794-7120-bf17-a95398a48bcb	server	server	\\xf31dec22265e9f8327f4d34c792fa1eeb220e166616eacd47f648b308a239944	ag7h	2026-12-30 01:38:53.994283+00	\N
01a2c499-a7ab-701e-a2c2-29029d209256	01a2c499-a794-7120-bf17-a95398a48bcb	cashier	cashier	\\x4edfcd29ca9393596ed1621063fe5ffa74804854e14622f150843ba9df009827	7vaz	2026-12-30 01:38:53.995026+00	\N
01a2c499-a7ad-7eac-9b2f-233e07dd40fd	01a2c499-a794-7120-bf17-a95398a48bcb	owner	owner	\\x5b3ad943c8dd6b5ebcdcd8b58d69fb7b2a92cd8075ae36d7bd1d366795be8d9c	rmyq	2026-12-30 01:38:53.998+00	\N
01a2c499-a7ae-79ab-bc47-1315a0fba80c	01a2c499-a794-7120-bf17-a95398a48bcb	manager	manager	\\xef17cf6dd3f53ce973f1ba8f5a2fcfb75fbec456679544e977be37af53247656	fw44	2026-12-30 01:38:53.998646+00	\N
01a2c499-a7af-743d-8267-93135f59a401	01a2c499-a794-7120-bf17-a95398a48bcb	manager	manager	\\xcdc5bc304754aee12d940e80176587f894f713f09de7630ce5beb36dcc1017c0	t6p6	2026-12-30 01:38:53.999292+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at, branch_id) FROM stdin;
01a2c499-ae02-71af-acc8-564f6978a46b	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-adf1-7618-bf24-ed71e9d36074	refund	approved			600	large	To the original payment	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.610567+00	2026-12-30 02:40:55.618576+00	2026-12-30 02:40:55.625265+00	
01a2c499-ae5d-78ab-a7fb-620ae3dcfe13	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-ae37-7d97-b3c7-9edc6422efe0	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.693143+00	2026-12-30 02:40:55.709596+00	2026-12-30 02:40:55.718625+00	
01a2c499-ae9b-7947-8a47-a7622a6a9759	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-ae92-79b7-9cda-0ef0e41fc6c6	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.771213+00	2026-12-30 02:40:55.771647+00	2026-12-30 02:40:55.776551+00	
01a2c499-aeda-7d9c-9d58-56220b21c86c	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-aec8-7a1a-842a-6755bc52548e	refund	rejected			600	large	To the original payment	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.831527+00	2026-12-30 02:40:55.834923+00	2026-12-30 02:40:55.840694+00	
01a2c499-af1e-7bbc-ab50-bb94ca4469e0	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-af0d-7cb1-a1b3-73ffeb563db1	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.90129+00	2026-12-30 02:40:55.9028+00	2026-12-30 02:40:55.90977+00	
01a2c499-af63-7a59-8557-7ce5e8292baa	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-af58-7f0c-bbab-87c7bd03603e	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:55.971155+00	2026-12-30 02:40:55.971709+00	2026-12-30 02:40:55.975617+00	
01a2c499-afa7-75b8-9d6a-18d06d217c6f	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-af97-7f42-9577-3f6953b55443	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c499-a7ab-701e-a2c2-29029d209256	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-04 02:40:56.034211+00	2026-12-30 02:40:56.039416+00	2026-12-30 02:40:56.047008+00	
01a2c499-b001-7151-8d30-ae7c916b5d47	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-aff7-750b-b9cf-473769174b4c	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2c499-a7ab-701e-a2c2-29029d209256	system		2027-01-04 02:40:56.126391+00	2026-12-30 02:40:56.129116+00	2027-01-05 02:41:56.176632+00	
01a2c499-b0e3-78d8-baa1-7589c405354f	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-b0cb-79be-b7d7-551b779de0e0	withdrawal	rejected	ana	diamond	10	01a2c499-b0cb-79be-b7d7-551b779de0e0	Pay out $10.00	key:01a2c499-a7aa-7413-9a0b-4828d7270025	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-12 02:41:56.342302+00	2027-01-05 02:41:56.355612+00	2027-01-05 02:41:56.365255+00	
01a2c499-b191-7ac8-b248-e98baff3892b	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-b17e-7d0a-8172-9da4c92e8d37	withdrawal	approved	ana	diamond	10	01a2c499-b17e-7d0a-8172-9da4c92e8d37	Pay out $10.00	key:01a2c499-a7aa-7413-9a0b-4828d7270025	key:01a2c499-a7af-743d-8267-93135f59a401	Checked	2027-01-12 02:41:56.521197+00	2027-01-05 02:41:56.52976+00	2027-01-05 02:41:56.538044+00	
01a2c49a-10e4-7e7a-9cba-fe22bc7e1b4c	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c49a-10db-7ce0-a03e-048dd0240608	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2c499-a7ab-701e-a2c2-29029d209256			2027-01-11 02:45:20.932318+00	2027-01-06 02:45:20.933091+00	\N	
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	points	points in USD to 2 places	0
01a2c499-a794-7120-bf17-a95398a48bcb	coins	points in USD to 2 places	0
01a2c499-a794-7120-bf17-a95398a48bcb	credit	store_credit in USD to 2 places	2
01a2c499-a794-7120-bf17-a95398a48bcb	diamond	points in USD to 2 places	0
01a2c499-a794-7120-bf17-a95398a48bcb	ruby	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2c499-a794-7120-bf17-a95398a48bcb	cli	business.created	01a2c499-a794-7120-bf17-a95398a48bcb	{"name": "Business CWWTSN56"}	2026-12-30 01:38:53.972094+00
2	01a2c499-a794-7120-bf17-a95398a48bcb	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-30 01:38:53.972094+00
3	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7a6-79c0-afdd-96249f0e84c8	{"name": "First owner", "role": "owner"}	2026-12-30 01:38:53.972094+00
4	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7aa-7413-9a0b-4828d7270025	{"name": "server", "role": "server"}	2026-12-30 01:38:53.994258+00
5	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7ab-701e-a2c2-29029d209256	{"name": "cashier", "role": "cashier"}	2026-12-30 01:38:53.995001+00
6	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7ad-7eac-9b2f-233e07dd40fd	{"name": "owner", "role": "owner"}	2026-12-30 01:38:53.997954+00
7	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7ae-79ab-bc47-1315a0fba80c	{"name": "manager", "role": "manager"}	2026-12-30 01:38:53.998628+00
8	01a2c499-a794-7120-bf17-a95398a48bcb	cli	key.created	01a2c499-a7af-743d-8267-93135f59a401	{"name": "manager", "role": "manager"}	2026-12-30 01:38:53.999272+00
9	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	customer.changed	ana	{"role": null, "tier": null, "added": [], "changed": ["verified"], "removed": [], "enrolled": true, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-30 01:38:54.009931+00
10	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	staff.created	01a2c499-a7fe-7713-92b3-93733d3889fa	{"role": "cashier", "email": "cashier-exsqd3zpxanwkl5xsyflnwkfi6@example.com", "branch_id": ""}	2026-12-30 01:38:54.249269+00
11	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-30 01:38:54.25726+00
12	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-30 01:39:54.743927+00
13	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-30 01:39:54.778715+00
14	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-30 01:39:54.830368+00
15	01a2c499-a794-7120-bf17-a95398a48bcb	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-30 02:40:54.887897+00
16	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-30 02:40:55.076064+00
17	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.captured	order_ea85c173a6485b32a51b2fbe14f65728	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-30 02:40:55.127921+00
18	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-30 02:40:55.240093+00
19	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2c499-acc7-7961-bef4-4dfa97f4b6ce", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-30 02:40:55.320684+00
20	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2c499-ada9-7887-a59c-af75305d9abc", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-30 02:40:55.547308+00
21	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-ae02-71af-acc8-564f6978a46b	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-30 02:40:55.610567+00
22	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.approved	01a2c499-ae02-71af-acc8-564f6978a46b	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-30 02:40:55.625265+00
23	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2c499-adf1-7618-bf24-ed71e9d36074", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-30 02:40:55.650407+00
24	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-ae5d-78ab-a7fb-620ae3dcfe13	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-30 02:40:55.693143+00
25	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.approved	01a2c499-ae5d-78ab-a7fb-620ae3dcfe13	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-30 02:40:55.718625+00
26	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-30 02:40:55.744144+00
27	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-ae9b-7947-8a47-a7622a6a9759	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:55.771213+00
28	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.approved	01a2c499-ae9b-7947-8a47-a7622a6a9759	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:55.776551+00
29	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c499-aeb9-7225-99be-ffe7d8438df8"}	2026-12-30 02:40:55.80005+00
30	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-aeda-7d9c-9d58-56220b21c86c	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-30 02:40:55.831527+00
31	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.rejected	01a2c499-aeda-7d9c-9d58-56220b21c86c	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-30 02:40:55.840694+00
32	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-af1e-7bbc-ab50-bb94ca4469e0	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-30 02:40:55.90129+00
33	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.rejected	01a2c499-af1e-7bbc-ab50-bb94ca4469e0	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-30 02:40:55.90977+00
34	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-af63-7a59-8557-7ce5e8292baa	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:55.971155+00
35	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.rejected	01a2c499-af63-7a59-8557-7ce5e8292baa	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:55.975617+00
36	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-afa7-75b8-9d6a-18d06d217c6f	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:56.034211+00
37	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.approved	01a2c499-afa7-75b8-9d6a-18d06d217c6f	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:56.047008+00
38	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c499-afd4-7e64-aeba-b596596f36ef"}	2026-12-30 02:40:56.082955+00
39	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c499-b001-7151-8d30-ae7c916b5d47	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-30 02:40:56.126391+00
41	01a2c499-a794-7120-bf17-a95398a48bcb	system	approval.expired	01a2c499-b001-7151-8d30-ae7c916b5d47	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-05 02:41:56.176632+00
42	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	approval.requested	01a2c499-b0e3-78d8-baa1-7589c405354f	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c499-b0cb-79be-b7d7-551b779de0e0", "customer_id": "ana"}	2027-01-05 02:41:56.342302+00
43	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	withdrawal.pending	01a2c499-b0cb-79be-b7d7-551b779de0e0	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.342302+00
44	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.rejected	01a2c499-b0e3-78d8-baa1-7589c405354f	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c499-b0cb-79be-b7d7-551b779de0e0", "customer_id": "ana"}	2027-01-05 02:41:56.365255+00
45	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	withdrawal.rejected	01a2c499-b0cb-79be-b7d7-551b779de0e0	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.418869+00
46	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	approval.requested	01a2c499-b191-7ac8-b248-e98baff3892b	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c499-b17e-7d0a-8172-9da4c92e8d37", "customer_id": "ana"}	2027-01-05 02:41:56.521197+00
47	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	withdrawal.pending	01a2c499-b17e-7d0a-8172-9da4c92e8d37	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.521197+00
48	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	approval.approved	01a2c499-b191-7ac8-b248-e98baff3892b	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c499-b17e-7d0a-8172-9da4c92e8d37", "customer_id": "ana"}	2027-01-05 02:41:56.538044+00
49	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7af-743d-8267-93135f59a401	withdrawal.approved	01a2c499-b17e-7d0a-8172-9da4c92e8d37	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.560876+00
50	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	withdrawal.paid	01a2c499-b17e-7d0a-8172-9da4c92e8d37	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.574023+00
51	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	settings.changed	01a2c499-a794-7120-bf17-a95398a48bcb	{"changed": ["payout"]}	2027-01-05 02:41:56.617417+00
52	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	withdrawal.pending	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.632268+00
53	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.approved	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.632268+00
54	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.paying	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.644563+00
55	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.paid	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.666795+00
56	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	withdrawal.pending	01a2c499-b23e-7b7e-a898-a6f3fd9366c9	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.716391+00
57	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.approved	01a2c499-b23e-7b7e-a898-a6f3fd9366c9	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.716391+00
58	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.paying	01a2c499-b23e-7b7e-a898-a6f3fd9366c9	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.739256+00
59	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.failed	01a2c499-b23e-7b7e-a898-a6f3fd9366c9	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.768142+00
60	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	withdrawal.pending	01a2c499-b2b5-77b7-a6a2-f2993800f595	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.8369+00
61	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.approved	01a2c499-b2b5-77b7-a6a2-f2993800f595	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.8369+00
63	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.paid	01a2c499-b2b5-77b7-a6a2-f2993800f595	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:43:57.076314+00
64	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	expiry.ran	01a2c499-b40f-730c-a1b2-e415e7f4899f	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-06 02:43:57.232005+00
65	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	import.confirmed	01a2c499-b48b-768a-a105-422b3f7da377	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-06 02:43:57.332662+00
66	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	import.completed	01a2c499-b48b-768a-a105-422b3f7da377	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-06 02:43:57.332662+00
67	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	webhook.created	01a2c499-b4d7-7875-b0c6-eb3ae69b2152	{"host": "127.0.0.1:35469", "types": [], "enabled": true}	2027-01-06 02:43:57.370943+00
83	01a2c499-a794-7120-bf17-a95398a48bcb	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-06 02:45:20.844684+00
62	01a2c499-a794-7120-bf17-a95398a48bcb	system	withdrawal.paying	01a2c499-b2b5-77b7-a6a2-f2993800f595	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-05 02:41:56.850759+00
71	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	mail.turned_off	01a2c499-a794-7120-bf17-a95398a48bcb	{}	2027-01-06 02:44:19.099921+00
72	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	customer.invited	cy	{}	2027-01-06 02:44:19.106338+00
73	01a2c499-a794-7120-bf17-a95398a48bcb	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2c49a-09d0-7636-b8c8-eea9a4c3456b"}	2027-01-06 02:44:19.119851+00
74	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-06 02:44:19.133131+00
75	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	customer.erased	erased-oxynsj3q7hii	{"forfeited": {"coins": "2"}, "id_digests": ["bd4be5081a6eecad1d2a6a5740375fe44746eef6c83b23041d9178dd932fe21c"], "written_off": {}}	2027-01-06 02:44:19.173119+00
76	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	medusa.connected	01a2c499-a794-7120-bf17-a95398a48bcb	{"url": "http://127.0.0.1:44973"}	2027-01-06 02:44:19.245759+00
77	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-06 02:44:19.86995+00
78	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-06 02:44:19.985418+00
79	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-06 02:44:20.13479+00
81	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	customer.token_minted	ana	{"expires_at": "2027-01-07T02:44:20Z"}	2027-01-06 02:44:20.367141+00
82	01a2c499-a794-7120-bf17-a95398a48bcb	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-06 02:44:20.564409+00
84	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ab-701e-a2c2-29029d209256	approval.requested	01a2c49a-10e4-7e7a-9cba-fe22bc7e1b4c	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-06 02:45:20.932318+00
68	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	webhook.changed	01a2c499-b4d7-7875-b0c6-eb3ae69b2152	{"host": "127.0.0.1:35469", "types": [], "enabled": false}	2027-01-06 02:44:18.471857+00
69	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd	mail.configured	01a2c499-a794-7120-bf17-a95398a48bcb	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 39051, "security": "none"}, "receipts": false}	2027-01-06 02:44:18.475635+00
70	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7aa-7413-9a0b-4828d7270025	customer.changed	cy	{"role": null, "tier": null, "added": ["name", "email", "birthday", "mail_consent"], "changed": ["name", "email", "birthday", "mail_consent"], "removed": [], "enrolled": true, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-06T02:44:18.478822Z", "given": true, "source": "api"}}	2027-01-06 02:44:18.478822+00
80	01a2c499-a794-7120-bf17-a95398a48bcb	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-06 02:44:20.251618+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	2026-12-30 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-31	2026-12-31 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-01	2027-01-01 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-02	2027-01-02 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-03	2027-01-03 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-04	2027-01-04 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-05	2027-01-05 00:00:00+00
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-06	2027-01-06 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	1	2026-12-30 01:38:53.983218+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	82	0001-01-01 00:00:00+00	2027-01-06 02:43:57.378141+00
\.
COPY public.branches (business_id, id, created_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at, dismissed_steps) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	Business CWWTSN56	pk_eobm23kkm4m3taekeblhd5amcruzei7b2f4zg2whp2dpctm545jw	1	{"payout": {"url": "http://127.0.0.1:46785", "sealed_secret": "zomS3IaXbgvEWF4qpUSFLiNlyvomkFA0v54ljRdYkakDFVrtit3nQEcakO3WDvLlHRAfISzhUdsiAXEndtkMlUaYrlbp0+MV9fGZJPOp"}}	00:05 UTC	2026-12-30 01:38:53.972254+00	{}
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront, gift_cards) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2c49a-0ec0-764b-89d3-314382fac0a0"}	\N	kiosk-order	2027-01-06 02:44:20.403658+00	2027-01-06 02:45:20.844684+00	f	01a2c49a-0f9f-79e2-aa14-a01af2e8dc22	\N	Kiosk	\N
01a2c499-a794-7120-bf17-a95398a48bcb	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c499-abbe-7bd9-9c97-c2cf1be90856"}	\N	order_ea85c173a6485b32a51b2fbe14f65728	2026-12-30 01:38:54.26057+00	2026-12-30 02:40:55.127921+00	f	\N	\N		\N
01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c49a-0d64-7df5-9718-91ebf068c289"}	\N	order_m	2027-01-06 02:44:19.281231+00	2027-01-06 02:44:20.251618+00	t	01a2c49a-0dcd-78f8-9cb5-83b2cd85208f	2027-01-06 02:49:19.356935+00		\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2c499-ad18-7d7c-8c55-eb62312277bb	01a2c499-a794-7120-bf17-a95398a48bcb	ana	points	coins	10	20	2	01a2c499-ad2a-7175-93d5-615208fc02ec	1	2026-12-30 02:40:55.39386+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text, referral_code, welcome_due, birthday_rewarded_on) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	ana		\N	MWMGY63EOGAZ2	reader		t	2026-12-30 01:38:54.009931+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001	XWW4R39RCX2H	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	bob		\N	MX33SIRPIA3YJ	reader		f	2027-01-05 02:43:57.155735+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001	X27X94W7KHR6	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	c0000		\N	MVJLGSYFCTDHY	reader		f	2027-01-06 02:43:57.332662+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001	WKWTJXM6F46H	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	c0001		\N	M2IYRFLVBJSHG	reader		f	2027-01-06 02:43:57.332662+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001	F236JKXTJTWF	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	cy	Cy	\N	M25KN7X5FA7E4	reader		f	2027-01-06 02:44:18.478822+00	cy@example.com	--03-14	\N	{"at": "2027-01-06T02:44:18.478822Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01	64FT33M93FF2	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	cy-again		\N	M3FDDIBUNI5DP	reader		f	2027-01-06 02:44:19.128588+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001	MH2HRJT29HK4	f	\N
01a2c499-a794-7120-bf17-a95398a48bcb	erased-oxynsj3q7hii		\N	MT36EBOEFMSU4	reader		f	2027-01-06 02:44:19.168456+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-06 02:44:19.173119+00	\\x6572617365642d6f78796e736a337137686969202001	R4CH4XMF2CKH	f	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	coins		adjust	issued	1	14	0	35	37
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	coins		convert	converted	1	20	0	24	24
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	coins		grant	issued	1	5000	0	3	3
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	coins		spend	redeemed	1	-500	0	9	9
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	credit		issue	refunded	1	28	28	19	19
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	diamond		grant	issued	1	5000	5000	5	5
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		convert	converted	1	-10	-10	23	23
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		earn	issued	1	25	25	11	33
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		grant	issued	1	5000	5000	1	1
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		redeem	redeemed	1	-110	-110	13	31
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		return	redeemed	1	12	12	17	17
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	points		take_back	taken_back	1	-5	-5	21	29
01a2c499-a794-7120-bf17-a95398a48bcb	2026-12-30	ruby		grant	issued	1	5000	5000	7	7
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-05	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-05	points		grant	issued	1	11	11	45	47
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-05	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-06	coins		grant	issued	1	1	0	55	55
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-06	coins		grant	opening	1	20	0	51	53
01a2c499-a794-7120-bf17-a95398a48bcb	2027-01-06	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2c499-b7a2-7150-b779-4675f71c2fcb	01a2c499-a794-7120-bf17-a95398a48bcb	01a2c499-b4d7-7875-b0c6-eb3ae69b2152	82	01a2c499-b4e2-7d0d-8bf7-a89dd670d0fb	ledger.grant	delivered	2	[{"at": "2027-01-06T02:43:58.086684Z", "detail": "Down", "status": 500, "milliseconds": 1}, {"at": "2027-01-06T02:44:03.208435Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-06 02:43:58.079007+00	2027-01-06 02:44:03.208755+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2c49a-09d0-7636-b8c8-eea9a4c3456b	01a2c499-a794-7120-bf17-a95398a48bcb	cy	\\x53386d60461b7b982ba8338b0fe9246be41c6f00a04f85f41f267810f1290a7e	Chrome on Android	code	2027-01-06 02:44:19.123039+00	2027-01-06 02:44:19.119851+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	order_ea85c173a6485b32a51b2fbe14f65728	points	2	0	0	01a2c499-ac1b-7d06-bd35-a8eeab3f5a3e	0	\N
01a2c499-a794-7120-bf17-a95398a48bcb	o	points	10	4	0	01a2c499-ac89-77b2-95a4-171d9e9cb84a	0	\N
01a2c499-a794-7120-bf17-a95398a48bcb	lines	points	3	1	0	01a2c499-ad84-77a7-9f40-6362ebc29697	0	\N
01a2c499-a794-7120-bf17-a95398a48bcb	approve	points	10	0	0	01a2c499-ae82-739d-987a-458da6998947	0	\N
01a2c499-a794-7120-bf17-a95398a48bcb	order_m	points	2	0	0	01a2c49a-0e47-7a3c-94dd-75ae004c1d14	0	\N
01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-order	points	2	0	0	01a2c49a-1092-773c-ba24-e546f8c8c706	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2c499-a7dd-7906-9d4b-52ddecbfc873	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	grant	5000	5000	0	5000	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "5000", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 01:38:54.042666+00
2	01a2c499-a7dd-7906-9d4b-52ddecbfc873	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-30 01:38:54.042666+00
3	01a2c499-a7ed-7de3-996a-deed80fa3d45	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	grant	5000	0	0	5000	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "5000"}]	2026-12-30 01:38:54.058589+00
4	01a2c499-a7ed-7de3-996a-deed80fa3d45	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-5000	0	0	\N	\N	2026-12-30 01:38:54.058589+00
5	01a2c499-a7f2-7684-9601-ee6edca72766	01a2c499-a794-7120-bf17-a95398a48bcb	76b08b53-d67a-572e-9974-69d5e78b42f6	diamond	grant	5000	5000	0	5000	[{"lot": "01a2c499-a7f2-7678-94df-ea8344b7341c", "amount": "5000"}]	2026-12-30 01:38:54.064865+00
6	01a2c499-a7f2-7684-9601-ee6edca72766	01a2c499-a794-7120-bf17-a95398a48bcb	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-30 01:38:54.064865+00
7	01a2c499-a7f9-7a10-92af-d345dfed1332	01a2c499-a794-7120-bf17-a95398a48bcb	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	ruby	grant	5000	5000	0	5000	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "5000"}]	2026-12-30 01:38:54.072655+00
8	01a2c499-a7f9-7a10-92af-d345dfed1332	01a2c499-a794-7120-bf17-a95398a48bcb	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-30 01:38:54.072655+00
9	01a2c499-ac1b-7aca-bce6-b8829716472f	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	spend	-500	0	0	4500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "-500"}]	2026-12-30 02:40:55.127921+00
10	01a2c499-ac1b-7aca-bce6-b8829716472f	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	spend	500	0	0	\N	\N	2026-12-30 02:40:55.127921+00
11	01a2c499-ac1b-7d0f-86f4-e37f1fa26b49	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	2	2	0	5002	[{"lot": "01a2c499-ac1b-7d06-bd35-a8eeab3f5a3e", "amount": "2", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.127921+00
12	01a2c499-ac1b-7d0f-86f4-e37f1fa26b49	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-2	-2	0	\N	\N	2026-12-30 02:40:55.127921+00
13	01a2c499-ac89-76c4-a427-cba6b25ffb63	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	redeem	-30	-30	0	4972	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "-30", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.240093+00
14	01a2c499-ac89-76c4-a427-cba6b25ffb63	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	redeem	30	30	0	\N	\N	2026-12-30 02:40:55.240093+00
15	01a2c499-ac89-77bb-9d73-9b9b7e6eacac	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	10	10	0	4982	[{"lot": "01a2c499-ac89-77b2-95a4-171d9e9cb84a", "amount": "10", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.240093+00
16	01a2c499-ac89-77bb-9d73-9b9b7e6eacac	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-10	-10	0	\N	\N	2026-12-30 02:40:55.240093+00
17	01a2c499-acdf-7ce2-9822-6fd546e4f71e	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	return	12	12	0	4994	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "12", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.320684+00
18	01a2c499-acdf-7ce2-9822-6fd546e4f71e	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	return	-12	-12	0	\N	\N	2026-12-30 02:40:55.320684+00
19	01a2c499-ace2-72b8-bdc5-94d4b537dd18	01a2c499-a794-7120-bf17-a95398a48bcb	678fb65a-8649-537e-bd19-4caec025c122	credit	issue	28	28	0	28	[{"lot": "01a2c499-ace2-729f-873e-811a91eeba14", "amount": "28"}]	2026-12-30 02:40:55.320684+00
20	01a2c499-ace2-72b8-bdc5-94d4b537dd18	01a2c499-a794-7120-bf17-a95398a48bcb	\N	credit	issue	-28	-28	0	\N	\N	2026-12-30 02:40:55.320684+00
21	01a2c499-ace4-78c4-9948-e66e74636c1a	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	take_back	-4	-4	0	4990	[{"lot": "01a2c499-ac89-77b2-95a4-171d9e9cb84a", "amount": "-4", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.320684+00
22	01a2c499-ace4-78c4-9948-e66e74636c1a	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	take_back	4	4	0	\N	\N	2026-12-30 02:40:55.320684+00
23	01a2c499-ad2a-7175-93d5-615208fc02ec	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	convert	-10	-10	0	4980	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "-10", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.400597+00
24	01a2c499-ad2a-7175-93d5-615208fc02ec	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	convert	20	0	0	4520	[{"lot": "01a2c499-ad2a-7166-9227-cb8fab41bb19", "amount": "20"}]	2026-12-30 02:40:55.400597+00
25	01a2c499-ad2a-7175-93d5-615208fc02ec	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	convert	10	10	0	\N	\N	2026-12-30 02:40:55.400597+00
26	01a2c499-ad2a-7175-93d5-615208fc02ec	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	convert	-20	0	0	\N	\N	2026-12-30 02:40:55.400597+00
27	01a2c499-ad84-77b3-8830-bef6d8ca118e	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	3	3	0	4983	[{"lot": "01a2c499-ad84-77a7-9f40-6362ebc29697", "amount": "3", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.487584+00
28	01a2c499-ad84-77b3-8830-bef6d8ca118e	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-3	-3	0	\N	\N	2026-12-30 02:40:55.487584+00
29	01a2c499-adbd-7bf3-b733-23581f405943	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	take_back	-1	-1	0	4982	[{"lot": "01a2c499-ad84-77a7-9f40-6362ebc29697", "amount": "-1", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.547308+00
30	01a2c499-adbd-7bf3-b733-23581f405943	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	take_back	1	1	0	\N	\N	2026-12-30 02:40:55.547308+00
31	01a2c499-ae82-7287-8207-2eefe535a6e4	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	redeem	-80	-80	0	4902	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "-80", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.744144+00
32	01a2c499-ae82-7287-8207-2eefe535a6e4	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	redeem	80	80	0	\N	\N	2026-12-30 02:40:55.744144+00
33	01a2c499-ae82-73a4-b491-c06259374d64	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	10	10	0	4912	[{"lot": "01a2c499-ae82-739d-987a-458da6998947", "amount": "10", "expires_at": "2027-12-31T00:00:00Z"}]	2026-12-30 02:40:55.744144+00
34	01a2c499-ae82-73a4-b491-c06259374d64	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-10	-10	0	\N	\N	2026-12-30 02:40:55.744144+00
35	01a2c499-aeb9-7225-99be-ffe7d8438df8	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	adjust	7	0	0	4527	[{"lot": "01a2c499-aeb9-7216-a8d6-d59d6e055b50", "amount": "7"}]	2026-12-30 02:40:55.80005+00
36	01a2c499-aeb9-7225-99be-ffe7d8438df8	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	adjust	-7	0	0	\N	\N	2026-12-30 02:40:55.80005+00
37	01a2c499-afd4-7e64-aeba-b596596f36ef	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	adjust	7	0	0	4534	[{"lot": "01a2c499-afd4-7e50-a221-1b011f947463", "amount": "7"}]	2026-12-30 02:40:56.082955+00
38	01a2c499-afd4-7e64-aeba-b596596f36ef	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	adjust	-7	0	0	\N	\N	2026-12-30 02:40:56.082955+00
39	01a2c499-b1c8-738b-a8c3-362df3f94b6e	01a2c499-a794-7120-bf17-a95398a48bcb	76b08b53-d67a-572e-9974-69d5e78b42f6	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2c499-a7f2-7678-94df-ea8344b7341c", "amount": "-10"}]	2027-01-05 02:41:56.574023+00
40	01a2c499-b1c8-738b-a8c3-362df3f94b6e	01a2c499-a794-7120-bf17-a95398a48bcb	\N	diamond	withdraw	10	10	0	\N	\N	2027-01-05 02:41:56.574023+00
41	01a2c499-b21d-7077-9564-e01d6ceccd09	01a2c499-a794-7120-bf17-a95398a48bcb	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "-10"}]	2027-01-05 02:41:56.666795+00
42	01a2c499-b21d-7077-9564-e01d6ceccd09	01a2c499-a794-7120-bf17-a95398a48bcb	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-05 02:41:56.666795+00
43	01a2c499-b3ba-7317-906c-d2ed75d827e3	01a2c499-a794-7120-bf17-a95398a48bcb	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "-10"}]	2027-01-05 02:43:57.076314+00
44	01a2c499-b3ba-7317-906c-d2ed75d827e3	01a2c499-a794-7120-bf17-a95398a48bcb	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-05 02:43:57.076314+00
45	01a2c499-b408-7432-bf02-2c8d6d66d54b	01a2c499-a794-7120-bf17-a95398a48bcb	2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	points	grant	5	5	0	5	[{"lot": "01a2c499-b408-741d-b883-ba0a1b410d97", "amount": "5", "expires_at": "2027-01-05T03:43:57Z"}]	2027-01-05 02:43:57.155735+00
46	01a2c499-b408-7432-bf02-2c8d6d66d54b	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	grant	-5	-5	0	\N	\N	2027-01-05 02:43:57.155735+00
47	01a2c499-b40d-7380-8c7b-76b38e7f8443	01a2c499-a794-7120-bf17-a95398a48bcb	2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	points	grant	6	6	0	11	[{"lot": "01a2c499-b40d-7375-a121-6bfe631f88d2", "amount": "6", "expires_at": "2027-01-25T02:43:57Z"}]	2027-01-05 02:43:57.164506+00
48	01a2c499-b40d-7380-8c7b-76b38e7f8443	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	grant	-6	-6	0	\N	\N	2027-01-05 02:43:57.164506+00
49	01a2c499-b432-7751-a687-ba9d3f692555	01a2c499-a794-7120-bf17-a95398a48bcb	2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	points	expire	-5	-5	0	6	[{"lot": "01a2c499-b408-741d-b883-ba0a1b410d97", "amount": "-5", "expires_at": "2027-01-05T03:43:57Z"}]	2027-01-06 02:43:57.202093+00
50	01a2c499-b432-7751-a687-ba9d3f692555	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	expire	5	5	0	\N	\N	2027-01-06 02:43:57.202093+00
51	01a2c499-b4c6-7f33-9d4e-61486a597ef2	01a2c499-a794-7120-bf17-a95398a48bcb	eb6f30f6-b639-5665-9579-690a4e1d5d1e	coins	grant	10	0	0	10	[{"lot": "01a2c499-b4c4-7ed7-9ecb-89dd8be0f161", "amount": "10"}]	2027-01-06 02:43:57.332662+00
52	01a2c499-b4c6-7f33-9d4e-61486a597ef2	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-10	0	0	\N	\N	2027-01-06 02:43:57.332662+00
53	01a2c499-b4c7-7010-99ba-f1c78983ad86	01a2c499-a794-7120-bf17-a95398a48bcb	8074fdfd-e7d9-50eb-ac1e-910af7dfc4bb	coins	grant	10	0	0	10	[{"lot": "01a2c499-b4c4-7eef-a56d-f77559ec7a6d", "amount": "10"}]	2027-01-06 02:43:57.332662+00
54	01a2c499-b4c7-7010-99ba-f1c78983ad86	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-10	0	0	\N	\N	2027-01-06 02:43:57.332662+00
55	01a2c499-b4e2-7d0d-8bf7-a89dd670d0fb	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	grant	1	0	0	4535	[{"lot": "01a2c499-b4e2-7cf8-b34b-0c8c8a3c6c46", "amount": "1"}]	2027-01-06 02:43:57.378141+00
56	01a2c499-b4e2-7d0d-8bf7-a89dd670d0fb	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-1	0	0	\N	\N	2027-01-06 02:43:57.378141+00
71	01a2c49a-1092-75dd-8249-1dd6e9804068	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	spend	-500	0	0	3535	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "-500"}]	2027-01-06 02:45:20.844684+00
72	01a2c49a-1092-75dd-8249-1dd6e9804068	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	spend	500	0	0	\N	\N	2027-01-06 02:45:20.844684+00
73	01a2c49a-1092-7744-a408-b63610fc0667	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	2	2	0	4916	[{"lot": "01a2c49a-1092-773c-ba24-e546f8c8c706", "amount": "2", "expires_at": "2028-01-07T00:00:00Z"}]	2027-01-06 02:45:20.844684+00
74	01a2c49a-1092-7744-a408-b63610fc0667	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-2	-2	0	\N	\N	2027-01-06 02:45:20.844684+00
57	01a2c49a-075b-74b0-b1bb-a8979c1d6865	01a2c499-a794-7120-bf17-a95398a48bcb	ea9db60f-0760-5f69-a716-665cf7706686	credit	grant	5	5	0	5	[{"lot": "01a2c49a-075b-74a4-8c4a-a12ff00f717a", "amount": "5"}]	2027-01-06 02:44:18.490424+00
58	01a2c49a-075b-74b0-b1bb-a8979c1d6865	01a2c499-a794-7120-bf17-a95398a48bcb	\N	credit	grant	-5	-5	0	\N	\N	2027-01-06 02:44:18.490424+00
67	01a2c49a-0e47-78ae-acee-28922d44c7bd	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	spend	-500	0	0	4035	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "-500"}]	2027-01-06 02:44:20.251618+00
68	01a2c49a-0e47-78ae-acee-28922d44c7bd	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	spend	500	0	0	\N	\N	2027-01-06 02:44:20.251618+00
69	01a2c49a-0e47-7a43-90fd-4e89e0bfde65	01a2c499-a794-7120-bf17-a95398a48bcb	4a40a285-ab94-5d64-b628-f94933aa08ae	points	earn	2	2	0	4914	[{"lot": "01a2c49a-0e47-7a3c-94dd-75ae004c1d14", "amount": "2", "expires_at": "2028-01-07T00:00:00Z"}]	2027-01-06 02:44:20.251618+00
70	01a2c49a-0e47-7a43-90fd-4e89e0bfde65	01a2c499-a794-7120-bf17-a95398a48bcb	\N	points	earn	-2	-2	0	\N	\N	2027-01-06 02:44:20.251618+00
59	01a2c49a-09da-7867-900d-7da1af298eb9	01a2c499-a794-7120-bf17-a95398a48bcb	1681f297-9ef7-5a62-a145-6cc96148dd03	credit	grant	2	2	0	2	[{"lot": "01a2c49a-09da-784f-8fae-cbf0d6138566", "amount": "2"}]	2027-01-06 02:44:19.128588+00
60	01a2c49a-09da-7867-900d-7da1af298eb9	01a2c499-a794-7120-bf17-a95398a48bcb	\N	credit	grant	-2	-2	0	\N	\N	2027-01-06 02:44:19.128588+00
61	01a2c49a-09e4-746e-8560-b54e4bd7f2ba	01a2c499-a794-7120-bf17-a95398a48bcb	1681f297-9ef7-5a62-a145-6cc96148dd03	credit	transfer	-2	-2	0	0	[{"lot": "01a2c49a-09da-784f-8fae-cbf0d6138566", "amount": "-2"}]	2027-01-06 02:44:19.133131+00
62	01a2c49a-09e4-746e-8560-b54e4bd7f2ba	01a2c499-a794-7120-bf17-a95398a48bcb	ea9db60f-0760-5f69-a716-665cf7706686	credit	transfer	2	2	0	7	[{"lot": "01a2c49a-09da-784f-8fae-cbf0d6138566", "amount": "2"}]	2027-01-06 02:44:19.133131+00
63	01a2c49a-0a02-7599-8cf1-e101184c4ab1	01a2c499-a794-7120-bf17-a95398a48bcb	bc6bc25e-89ec-5a50-986d-f5ddb0d43b2f	coins	grant	2	0	0	2	[{"lot": "01a2c49a-0a02-7583-a9eb-1d4945460e57", "amount": "2"}]	2027-01-06 02:44:19.168456+00
64	01a2c49a-0a02-7599-8cf1-e101184c4ab1	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-2	0	0	\N	\N	2027-01-06 02:44:19.168456+00
65	01a2c49a-0a20-75c4-bd09-8c1814d8a344	01a2c499-a794-7120-bf17-a95398a48bcb	bc6bc25e-89ec-5a50-986d-f5ddb0d43b2f	coins	expire	-2	0	0	0	[{"lot": "01a2c49a-0a02-7583-a9eb-1d4945460e57", "amount": "-2", "expires_at": "2027-01-06T02:44:19.173119Z"}]	2027-01-06 02:44:19.173119+00
66	01a2c49a-0a20-75c4-bd09-8c1814d8a344	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	expire	2	0	0	\N	\N	2027-01-06 02:44:19.173119+00
75	01a2c49a-10e9-7e32-b542-ab24c772a8be	01a2c499-a794-7120-bf17-a95398a48bcb	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	coins	grant	3	0	0	3538	[{"lot": "01a2c49a-10e9-7e21-8237-cc5eae3f9bf2", "amount": "3"}]	2027-01-06 02:45:20.936031+00
76	01a2c49a-10e9-7e32-b542-ab24c772a8be	01a2c499-a794-7120-bf17-a95398a48bcb	\N	coins	grant	-3	0	0	\N	\N	2027-01-06 02:45:20.936031+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	\\xbd4be5081a6eecad1d2a6a5740375fe44746eef6c83b23041d9178dd932fe21c	2027-01-06 02:44:19.200444+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	1	01a2c499-a79e-781b-af10-51eaa8b9ed13	program.changed	2	2026-12-30 01:38:53.972094+00
01a2c499-a794-7120-bf17-a95398a48bcb	2	01a2c499-a7c1-78da-a42a-6151b5ff9432	customer.changed	9	2026-12-30 01:38:54.009931+00
01a2c499-a794-7120-bf17-a95398a48bcb	3	01a2c499-a7dd-7906-9d4b-52ddecbfc873	ledger.grant	\N	2026-12-30 01:38:54.042666+00
01a2c499-a794-7120-bf17-a95398a48bcb	4	01a2c499-a7ed-7de3-996a-deed80fa3d45	ledger.grant	\N	2026-12-30 01:38:54.058589+00
01a2c499-a794-7120-bf17-a95398a48bcb	5	01a2c499-a7f2-7684-9601-ee6edca72766	ledger.grant	\N	2026-12-30 01:38:54.064865+00
01a2c499-a794-7120-bf17-a95398a48bcb	6	01a2c499-a7f9-7a10-92af-d345dfed1332	ledger.grant	\N	2026-12-30 01:38:54.072655+00
01a2c499-a794-7120-bf17-a95398a48bcb	7	01a2c499-a8b1-7465-b936-e3db05cf199d	price.set	11	2026-12-30 01:38:54.25726+00
01a2c499-a794-7120-bf17-a95398a48bcb	8	01a2c499-aa99-7ddd-a326-db9d6715b2db	redemption.held	12	2026-12-30 01:39:54.743927+00
01a2c499-a794-7120-bf17-a95398a48bcb	9	01a2c499-aabd-7b4d-a769-f9615497d386	redemption.released	13	2026-12-30 01:39:54.778715+00
01a2c499-a794-7120-bf17-a95398a48bcb	10	01a2c499-aaef-7aaa-a484-1a94bcbc366f	redemption.held	14	2026-12-30 01:39:54.830368+00
01a2c499-a794-7120-bf17-a95398a48bcb	11	01a2c499-ab29-7b32-9fa4-06f99243d936	redemption.released	15	2026-12-30 02:40:54.887897+00
01a2c499-a794-7120-bf17-a95398a48bcb	12	01a2c499-abe6-77e5-bbe9-cf73096beed8	redemption.held	16	2026-12-30 02:40:55.076064+00
01a2c499-a794-7120-bf17-a95398a48bcb	13	01a2c499-ac1b-7ab5-84d3-4b395bde170d	redemption.captured	17	2026-12-30 02:40:55.127921+00
01a2c499-a794-7120-bf17-a95398a48bcb	14	01a2c499-ac1b-7aca-bce6-b8829716472f	ledger.spend	\N	2026-12-30 02:40:55.127921+00
01a2c499-a794-7120-bf17-a95398a48bcb	15	01a2c499-ac1b-7d0f-86f4-e37f1fa26b49	ledger.earn	\N	2026-12-30 02:40:55.127921+00
01a2c499-a794-7120-bf17-a95398a48bcb	16	01a2c499-ac89-76b1-858f-f2d12dd3bc23	redemption.captured	18	2026-12-30 02:40:55.240093+00
01a2c499-a794-7120-bf17-a95398a48bcb	17	01a2c499-ac89-76c4-a427-cba6b25ffb63	ledger.redeem	\N	2026-12-30 02:40:55.240093+00
01a2c499-a794-7120-bf17-a95398a48bcb	18	01a2c499-ac89-77bb-9d73-9b9b7e6eacac	ledger.earn	\N	2026-12-30 02:40:55.240093+00
01a2c499-a794-7120-bf17-a95398a48bcb	19	01a2c499-acdf-7ce2-9822-6fd546e4f71e	ledger.return	\N	2026-12-30 02:40:55.320684+00
01a2c499-a794-7120-bf17-a95398a48bcb	20	01a2c499-ace2-72b8-bdc5-94d4b537dd18	ledger.issue	\N	2026-12-30 02:40:55.320684+00
01a2c499-a794-7120-bf17-a95398a48bcb	21	01a2c499-ace4-78c4-9948-e66e74636c1a	ledger.take_back	\N	2026-12-30 02:40:55.320684+00
01a2c499-a794-7120-bf17-a95398a48bcb	22	01a2c499-ace7-7640-b444-9132e16a2727	order.partially_refunded	19	2026-12-30 02:40:55.320684+00
01a2c499-a794-7120-bf17-a95398a48bcb	23	01a2c499-ad2a-7175-93d5-615208fc02ec	ledger.convert	\N	2026-12-30 02:40:55.400597+00
01a2c499-a794-7120-bf17-a95398a48bcb	24	01a2c499-ad84-77b3-8830-bef6d8ca118e	ledger.earn	\N	2026-12-30 02:40:55.487584+00
01a2c499-a794-7120-bf17-a95398a48bcb	25	01a2c499-adbd-7bf3-b733-23581f405943	ledger.take_back	\N	2026-12-30 02:40:55.547308+00
01a2c499-a794-7120-bf17-a95398a48bcb	26	01a2c499-adbf-7594-95fb-9fb657c22c34	order.partially_refunded	20	2026-12-30 02:40:55.547308+00
01a2c499-a794-7120-bf17-a95398a48bcb	27	01a2c499-ae02-71ca-8f91-87f241981bf2	approval.requested	21	2026-12-30 02:40:55.610567+00
01a2c499-a794-7120-bf17-a95398a48bcb	28	01a2c499-ae0b-7b1d-8883-d8bb1e42d0e1	approval.approved	22	2026-12-30 02:40:55.625265+00
01a2c499-a794-7120-bf17-a95398a48bcb	29	01a2c499-ae26-7cb9-a730-f63caebe83a4	order.partially_refunded	23	2026-12-30 02:40:55.650407+00
01a2c499-a794-7120-bf17-a95398a48bcb	30	01a2c499-ae5d-78c5-9a01-ba7db4c9ea56	approval.requested	24	2026-12-30 02:40:55.693143+00
01a2c499-a794-7120-bf17-a95398a48bcb	31	01a2c499-ae67-7cd8-841d-fb1de7deed6a	approval.approved	25	2026-12-30 02:40:55.718625+00
01a2c499-a794-7120-bf17-a95398a48bcb	32	01a2c499-ae82-7274-b6ff-ffee7d18d0a2	redemption.captured	26	2026-12-30 02:40:55.744144+00
01a2c499-a794-7120-bf17-a95398a48bcb	33	01a2c499-ae82-7287-8207-2eefe535a6e4	ledger.redeem	\N	2026-12-30 02:40:55.744144+00
01a2c499-a794-7120-bf17-a95398a48bcb	34	01a2c499-ae82-73a4-b491-c06259374d64	ledger.earn	\N	2026-12-30 02:40:55.744144+00
01a2c499-a794-7120-bf17-a95398a48bcb	35	01a2c499-ae9b-7966-92ad-68cf13f84dfa	approval.requested	27	2026-12-30 02:40:55.771213+00
01a2c499-a794-7120-bf17-a95398a48bcb	36	01a2c499-aea3-71ad-bcde-014d3eb2cb67	approval.approved	28	2026-12-30 02:40:55.776551+00
01a2c499-a794-7120-bf17-a95398a48bcb	37	01a2c499-aeb9-7225-99be-ffe7d8438df8	ledger.adjust	\N	2026-12-30 02:40:55.80005+00
01a2c499-a794-7120-bf17-a95398a48bcb	38	01a2c499-aeb9-7314-bd97-5c62e4aece37	adjustment.posted	29	2026-12-30 02:40:55.80005+00
01a2c499-a794-7120-bf17-a95398a48bcb	39	01a2c499-aeda-7dc2-bcbc-21391af0dc03	approval.requested	30	2026-12-30 02:40:55.831527+00
01a2c499-a794-7120-bf17-a95398a48bcb	40	01a2c499-aee2-74f3-b3ed-2920b0cf1374	approval.rejected	31	2026-12-30 02:40:55.840694+00
01a2c499-a794-7120-bf17-a95398a48bcb	41	01a2c499-af1e-7bea-bb35-8108a2715bc8	approval.requested	32	2026-12-30 02:40:55.90129+00
01a2c499-a794-7120-bf17-a95398a48bcb	42	01a2c499-af26-7e81-9a92-3723c5a5b546	approval.rejected	33	2026-12-30 02:40:55.90977+00
01a2c499-a794-7120-bf17-a95398a48bcb	43	01a2c499-af63-7a6f-bef1-842d1c565f7e	approval.requested	34	2026-12-30 02:40:55.971155+00
01a2c499-a794-7120-bf17-a95398a48bcb	44	01a2c499-af69-7250-bd78-a2d3f159dadd	approval.rejected	35	2026-12-30 02:40:55.975617+00
01a2c499-a794-7120-bf17-a95398a48bcb	45	01a2c499-afa7-75d8-84bd-e7ed0d0de0fc	approval.requested	36	2026-12-30 02:40:56.034211+00
01a2c499-a794-7120-bf17-a95398a48bcb	46	01a2c499-afb1-792a-83d7-14feeb4c230a	approval.approved	37	2026-12-30 02:40:56.047008+00
01a2c499-a794-7120-bf17-a95398a48bcb	47	01a2c499-afd4-7e64-aeba-b596596f36ef	ledger.adjust	\N	2026-12-30 02:40:56.082955+00
01a2c499-a794-7120-bf17-a95398a48bcb	48	01a2c499-afd4-7ef3-8beb-830c7c1ae4b8	adjustment.posted	38	2026-12-30 02:40:56.082955+00
01a2c499-a794-7120-bf17-a95398a48bcb	49	01a2c499-b001-7168-8408-1e3300472b95	approval.requested	39	2026-12-30 02:40:56.126391+00
01a2c499-a794-7120-bf17-a95398a48bcb	50	01a2c499-b031-7a2f-8798-473b1e65377b	approval.expired	41	2027-01-05 02:41:56.176632+00
01a2c499-a794-7120-bf17-a95398a48bcb	51	01a2c499-b0e3-78f2-9991-59feba005acf	approval.requested	42	2027-01-05 02:41:56.342302+00
01a2c499-a794-7120-bf17-a95398a48bcb	52	01a2c499-b0e5-7c0b-9284-96ce2f7cf430	withdrawal.pending	43	2027-01-05 02:41:56.342302+00
01a2c499-a794-7120-bf17-a95398a48bcb	53	01a2c499-b0f7-707e-b7c5-c1ad988ad365	approval.rejected	44	2027-01-05 02:41:56.365255+00
01a2c499-a794-7120-bf17-a95398a48bcb	54	01a2c499-b123-7de0-ad73-c404bd70e8f7	withdrawal.rejected	45	2027-01-05 02:41:56.418869+00
01a2c499-a794-7120-bf17-a95398a48bcb	55	01a2c499-b191-7ae4-ac49-d674a8e6953d	approval.requested	46	2027-01-05 02:41:56.521197+00
01a2c499-a794-7120-bf17-a95398a48bcb	56	01a2c499-b193-7467-9afb-ddc364bce81d	withdrawal.pending	47	2027-01-05 02:41:56.521197+00
01a2c499-a794-7120-bf17-a95398a48bcb	57	01a2c499-b19b-7cc7-96a6-32607792dd8b	approval.approved	48	2027-01-05 02:41:56.538044+00
01a2c499-a794-7120-bf17-a95398a48bcb	58	01a2c499-b1b1-7d9f-b02c-620347de56ea	withdrawal.approved	49	2027-01-05 02:41:56.560876+00
01a2c499-a794-7120-bf17-a95398a48bcb	59	01a2c499-b1c4-734b-b623-c9442c5d1497	withdrawal.paid	50	2027-01-05 02:41:56.574023+00
01a2c499-a794-7120-bf17-a95398a48bcb	60	01a2c499-b1c8-738b-a8c3-362df3f94b6e	ledger.withdraw	\N	2027-01-05 02:41:56.574023+00
01a2c499-a794-7120-bf17-a95398a48bcb	61	01a2c499-b200-7d77-8a67-76f3c5ad7858	withdrawal.pending	52	2027-01-05 02:41:56.632268+00
01a2c499-a794-7120-bf17-a95398a48bcb	62	01a2c499-b202-76af-9f3a-01d1a73026fd	withdrawal.approved	53	2027-01-05 02:41:56.632268+00
01a2c499-a794-7120-bf17-a95398a48bcb	63	01a2c499-b20a-7acb-82f5-b655d4c97091	withdrawal.paying	54	2027-01-05 02:41:56.644563+00
01a2c499-a794-7120-bf17-a95398a48bcb	64	01a2c499-b21b-739a-a13f-81dd72f65946	withdrawal.paid	55	2027-01-05 02:41:56.666795+00
01a2c499-a794-7120-bf17-a95398a48bcb	65	01a2c499-b21d-7077-9564-e01d6ceccd09	ledger.withdraw	\N	2027-01-05 02:41:56.666795+00
01a2c499-a794-7120-bf17-a95398a48bcb	66	01a2c499-b25d-7ec2-a99c-4029d1ac39e3	withdrawal.pending	56	2027-01-05 02:41:56.716391+00
01a2c499-a794-7120-bf17-a95398a48bcb	67	01a2c499-b25f-783d-b855-6c7618bd9e6c	withdrawal.approved	57	2027-01-05 02:41:56.716391+00
01a2c499-a794-7120-bf17-a95398a48bcb	68	01a2c499-b26c-70e7-922f-e8b9786736bd	withdrawal.paying	58	2027-01-05 02:41:56.739256+00
01a2c499-a794-7120-bf17-a95398a48bcb	69	01a2c499-b280-7675-87be-f3c7ad17eb94	withdrawal.failed	59	2027-01-05 02:41:56.768142+00
01a2c499-a794-7120-bf17-a95398a48bcb	70	01a2c499-b2cb-76a4-9405-46a4d9c277ea	withdrawal.pending	60	2027-01-05 02:41:56.8369+00
01a2c499-a794-7120-bf17-a95398a48bcb	71	01a2c499-b2cc-7cca-9cd2-047a5d989349	withdrawal.approved	61	2027-01-05 02:41:56.8369+00
01a2c499-a794-7120-bf17-a95398a48bcb	72	01a2c499-b2d5-762b-b251-827a2008625c	withdrawal.paying	62	2027-01-05 02:41:56.850759+00
01a2c499-a794-7120-bf17-a95398a48bcb	73	01a2c499-b3b4-7a79-aa2c-073541ca8d9d	withdrawal.paid	63	2027-01-05 02:43:57.076314+00
01a2c499-a794-7120-bf17-a95398a48bcb	74	01a2c499-b3ba-7317-906c-d2ed75d827e3	ledger.withdraw	\N	2027-01-05 02:43:57.076314+00
01a2c499-a794-7120-bf17-a95398a48bcb	75	01a2c499-b408-7432-bf02-2c8d6d66d54b	ledger.grant	\N	2027-01-05 02:43:57.155735+00
01a2c499-a794-7120-bf17-a95398a48bcb	76	01a2c499-b40d-7380-8c7b-76b38e7f8443	ledger.grant	\N	2027-01-05 02:43:57.164506+00
01a2c499-a794-7120-bf17-a95398a48bcb	77	01a2c499-b432-7751-a687-ba9d3f692555	ledger.expire	\N	2027-01-06 02:43:57.202093+00
01a2c499-a794-7120-bf17-a95398a48bcb	78	01a2c499-b450-7987-bc3f-4e0ed4dd2fd8	expiry.ran	64	2027-01-06 02:43:57.232005+00
01a2c499-a794-7120-bf17-a95398a48bcb	79	01a2c499-b4c6-7f33-9d4e-61486a597ef2	ledger.grant	\N	2027-01-06 02:43:57.332662+00
01a2c499-a794-7120-bf17-a95398a48bcb	80	01a2c499-b4c7-7010-99ba-f1c78983ad86	ledger.grant	\N	2027-01-06 02:43:57.332662+00
01a2c499-a794-7120-bf17-a95398a48bcb	81	01a2c499-b4c7-7076-8a4b-c7d7a7ada3f0	import.completed	66	2027-01-06 02:43:57.332662+00
01a2c499-a794-7120-bf17-a95398a48bcb	82	01a2c499-b4e2-7d0d-8bf7-a89dd670d0fb	ledger.grant	\N	2027-01-06 02:43:57.378141+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2c499-b40f-730c-a1b2-e415e7f4899f	01a2c499-a794-7120-bf17-a95398a48bcb	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	bob	6	1	1	0	2027-01-06 02:43:57.173896+00	2027-01-06 02:43:57.232005+00
\.
COPY public.gift_card_codes (id, business_id, gift_card_id, number, digest, sealed) FROM stdin;
\.
COPY public.gift_cards (id, business_id, source, reference, hint, replacements, created_at, activated_at) FROM stdin;
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-30 01:38:35.628673
2	1	t	2026-12-30 01:38:35.650686
3	2	t	2026-12-30 01:38:35.702101
4	3	t	2026-12-30 01:38:35.744845
5	4	t	2026-12-30 01:38:35.766288
6	5	t	2026-12-30 01:38:35.774681
7	6	t	2026-12-30 01:38:35.786875
8	7	t	2026-12-30 01:38:35.799715
9	8	t	2026-12-30 01:38:35.808495
10	9	t	2026-12-30 01:38:35.809305
11	10	t	2026-12-30 01:38:35.811499
12	11	t	2026-12-30 01:38:35.814877
13	12	t	2026-12-30 01:38:35.824991
14	13	t	2026-12-30 01:38:35.834285
15	14	t	2026-12-30 01:38:35.848491
16	15	t	2026-12-30 01:38:35.86398
17	16	t	2026-12-30 01:38:35.876464
18	17	t	2026-12-30 01:38:35.882817
19	18	t	2026-12-30 01:38:35.884463
20	19	t	2026-12-30 01:38:35.896717
21	20	t	2026-12-30 01:38:35.911521
22	21	t	2026-12-30 01:38:35.915849
23	22	t	2026-12-30 01:38:35.917784
24	23	t	2026-12-30 01:38:35.924714
25	24	t	2026-12-30 01:38:35.927978
26	25	t	2026-12-30 01:38:35.929261
27	26	t	2026-12-30 01:38:35.932052
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2c499-a8bc-7d71-b776-e9881bb955b4	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2026-12-30 02:08:54.294588+00	2026-12-30 01:38:54.298542+00	2026-12-30 01:38:54.315064+00
01a2c499-a905-7c6e-bfc5-26c9431ab25c	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2026-12-30 02:08:54.355162+00	2026-12-30 01:38:54.359633+00	2026-12-30 01:38:54.381415+00
01a2c499-a954-74a5-9f34-c923597e17ee	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2026-12-30 02:08:54.436856+00	2026-12-30 01:38:54.440076+00	2026-12-30 01:39:54.520085+00
01a2c499-aa7c-7941-8a6b-fec367444872	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2026-12-30 02:09:54.732478+00	2026-12-30 01:39:54.736485+00	2026-12-30 01:39:54.778715+00
01a2c499-aad3-744e-845c-45c3ce3bd011	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	timed_out	2026-12-30 02:09:54.818019+00	2026-12-30 01:39:54.821495+00	2026-12-30 02:40:54.887897+00
01a2c499-abbe-7bd9-9c97-c2cf1be90856	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	captured	2026-12-30 03:10:55.056079+00	2026-12-30 02:40:55.061039+00	2026-12-30 02:40:55.127921+00
01a2c499-ac54-72b1-b05d-59111c46a548	4a40a285-ab94-5d64-b628-f94933aa08ae	30	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "30", "expires_at": "2027-12-31T00:00:00Z"}]	released	\N	2026-12-30 02:40:55.191339+00	2026-12-30 02:40:55.197041+00
01a2c499-ac82-7bf4-923b-1444c212ce73	4a40a285-ab94-5d64-b628-f94933aa08ae	30	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "30", "expires_at": "2027-12-31T00:00:00Z"}]	captured	\N	2026-12-30 02:40:55.236468+00	2026-12-30 02:40:55.240093+00
01a2c499-acf7-771c-a559-4262484239c0	4a40a285-ab94-5d64-b628-f94933aa08ae	10	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "10", "expires_at": "2027-12-31T00:00:00Z"}]	released	\N	2026-12-30 02:40:55.360613+00	2026-12-30 02:40:55.365569+00
01a2c499-ad18-7d7c-8c55-eb62312277bb	4a40a285-ab94-5d64-b628-f94933aa08ae	10	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "10", "expires_at": "2027-12-31T00:00:00Z"}]	captured	\N	2026-12-30 02:40:55.39386+00	2026-12-30 02:40:55.400597+00
01a2c499-ae47-7228-aad9-912ca7a2bf6a	4a40a285-ab94-5d64-b628-f94933aa08ae	80	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "80", "expires_at": "2027-12-31T00:00:00Z"}]	captured	\N	2026-12-30 02:40:55.693143+00	2026-12-30 02:40:55.744144+00
01a2c499-af1b-7c75-babb-2aa553f610de	4a40a285-ab94-5d64-b628-f94933aa08ae	80	[{"lot": "01a2c499-a7dd-78ed-b145-f33cdd5d254d", "amount": "80", "expires_at": "2027-12-31T00:00:00Z"}]	released	\N	2026-12-30 02:40:55.90129+00	2026-12-30 02:40:55.937942+00
01a2c499-b0cb-79be-b7d7-551b779de0e0	76b08b53-d67a-572e-9974-69d5e78b42f6	10	[{"lot": "01a2c499-a7f2-7678-94df-ea8344b7341c", "amount": "10"}]	released	\N	2027-01-05 02:41:56.342302+00	2027-01-05 02:41:56.418869+00
01a2c499-b17e-7d0a-8172-9da4c92e8d37	76b08b53-d67a-572e-9974-69d5e78b42f6	10	[{"lot": "01a2c499-a7f2-7678-94df-ea8344b7341c", "amount": "10"}]	captured	\N	2027-01-05 02:41:56.521197+00	2027-01-05 02:41:56.574023+00
01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	10	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "10"}]	captured	\N	2027-01-05 02:41:56.632268+00	2027-01-05 02:41:56.666795+00
01a2c499-b23e-7b7e-a898-a6f3fd9366c9	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	10	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "10"}]	released	\N	2027-01-05 02:41:56.716391+00	2027-01-05 02:41:56.768142+00
01a2c499-b2b5-77b7-a6a2-f2993800f595	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	10	[{"lot": "01a2c499-a7f9-7a02-9f36-69305301083d", "amount": "10"}]	captured	\N	2027-01-05 02:41:56.8369+00	2027-01-05 02:43:57.076314+00
01a2c49a-0a56-7d97-b914-24bc1ee6d335	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2027-01-06 03:14:19.346657+00	2027-01-06 02:44:19.35001+00	2027-01-06 02:44:19.536733+00
01a2c49a-0bfb-7921-9440-d9c871f9f753	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	released	2027-01-06 03:14:19.748913+00	2027-01-06 02:44:19.753793+00	2027-01-06 02:44:19.985418+00
01a2c49a-0d64-7df5-9718-91ebf068c289	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	captured	\N	2027-01-06 02:44:20.076402+00	2027-01-06 02:44:20.251618+00
01a2c49a-0ec0-764b-89d3-314382fac0a0	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	500	[{"lot": "01a2c499-a7ed-7dcf-9390-57cd52d22ad8", "amount": "500"}]	captured	\N	2027-01-06 02:44:20.442723+00	2027-01-06 02:45:20.844684+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	cart "k"	\\x2c068e39fbe6c1226dd1f589507a3b95c920247a647aaad6e09f5029e55c16bd	\N	01a2c499-abef-78ef-9da7-e32534d92260	2026-12-30 02:40:55.08758+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2c499-ac74-7828-b4cb-cea80e6ca710	2026-12-30 02:40:55.22053+00
01a2c499-a794-7120-bf17-a95398a48bcb	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2c499-ad64-7954-90ba-f732def912ec	2026-12-30 02:40:55.460607+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "lines"	\\x3ce2ab935571960504c6c68568cbb48c47895f21c066f91fcf91662856151bdc	\N	01a2c499-ad7f-7905-945f-6c51f006f825	2026-12-30 02:40:55.487584+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "guest"	\\x47540fa1f8bb765d9354eb58998a47d6e690aa1113ca4ad786649463928f67f9	\N	01a2c499-ad87-756a-a940-c0066cf0cc0d	2026-12-30 02:40:55.495351+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "large"	\\xb00c83ce0d93234f5eebef67dd03f9fd479d56853ee0ea114dc32f1f97ba6e2b	\N	01a2c499-add4-7bfb-a920-a048b89b89de	2026-12-30 02:40:55.572766+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2c499-ae37-7d97-b3c7-9edc6422efe0	2026-12-30 02:40:55.671887+00
01a2c499-a794-7120-bf17-a95398a48bcb	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2c499-af0d-7cb1-a1b3-73ffeb563db1	2026-12-30 02:40:55.885828+00
01a2c499-a794-7120-bf17-a95398a48bcb	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-06 02:44:19.133131+00
01a2c499-a794-7120-bf17-a95398a48bcb	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2c49a-0e0d-78a5-ba9f-a1e22f8c01a1	2027-01-06 02:44:20.205562+00
01a2c499-a794-7120-bf17-a95398a48bcb	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2c49a-104e-7b39-9951-884db2438bad	2027-01-06 02:45:20.78273+00
01a2c499-a794-7120-bf17-a95398a48bcb	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2c49a-10e9-7e32-b542-ab24c772a8be", "rate": null, "type": "grant", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-06T02:45:20.936031Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-06 02:45:20.936031+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2c499-b48b-768a-a105-422b3f7da377	01a2c499-a794-7120-bf17-a95398a48bcb	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	1	2027-01-06 02:43:57.291455+00	2027-01-06 02:43:57.356991+00	2027-01-06 02:43:57.332662+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check, sealed_first_key) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730	\\xe4c2f490b6b3b0b926f73ebbf838a8c8ea823f5c9dfcae3df1508fc72a14c3e708f8b7baf29cbf4fafce79798ec2beac288854f45ff9839c6133a46f
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at, referral_code) FROM stdin;
01a2c49a-09c5-7c13-88c0-f0a492f7b3e0	01a2c499-a794-7120-bf17-a95398a48bcb	sign_in	cy	\N	0			key:01a2c499-a7ae-79ab-bc47-1315a0fba80c	2027-01-06 02:44:19.106338+00	2027-01-13 02:44:19.106338+00	2027-01-06 02:44:19.119851+00	
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2c49a-0e47-7a3c-94dd-75ae004c1d14	4a40a285-ab94-5d64-b628-f94933aa08ae	2	2	0	0	2028-01-07 00:00:00+00	\N	f	2027-01-06 02:44:20.251618+00
01a2c499-a7ed-7dcf-9390-57cd52d22ad8	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	5000	3500	0	0	\N	\N	f	2026-12-30 01:38:54.058589+00
01a2c49a-1092-773c-ba24-e546f8c8c706	4a40a285-ab94-5d64-b628-f94933aa08ae	2	2	0	0	2028-01-07 00:00:00+00	\N	f	2027-01-06 02:45:20.844684+00
01a2c499-ac1b-7d06-bd35-a8eeab3f5a3e	4a40a285-ab94-5d64-b628-f94933aa08ae	2	2	0	0	2027-12-31 00:00:00+00	\N	f	2026-12-30 02:40:55.127921+00
01a2c499-ace2-729f-873e-811a91eeba14	678fb65a-8649-537e-bd19-4caec025c122	28	28	0	0	\N	\N	f	2026-12-30 02:40:55.320684+00
01a2c499-ac89-77b2-95a4-171d9e9cb84a	4a40a285-ab94-5d64-b628-f94933aa08ae	10	6	0	0	2027-12-31 00:00:00+00	\N	f	2026-12-30 02:40:55.240093+00
01a2c499-ad2a-7166-9227-cb8fab41bb19	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	20	20	0	0	\N	\N	f	2026-12-30 02:40:55.400597+00
01a2c499-ad84-77a7-9f40-6362ebc29697	4a40a285-ab94-5d64-b628-f94933aa08ae	3	2	0	0	2027-12-31 00:00:00+00	\N	f	2026-12-30 02:40:55.487584+00
01a2c499-ae82-739d-987a-458da6998947	4a40a285-ab94-5d64-b628-f94933aa08ae	10	10	0	0	2027-12-31 00:00:00+00	\N	f	2026-12-30 02:40:55.744144+00
01a2c499-aeb9-7216-a8d6-d59d6e055b50	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	7	7	0	0	\N	\N	f	2026-12-30 02:40:55.80005+00
01a2c499-a7dd-78ed-b145-f33cdd5d254d	4a40a285-ab94-5d64-b628-f94933aa08ae	5000	4892	0	0	2027-12-31 00:00:00+00	\N	f	2026-12-30 01:38:54.042666+00
01a2c499-afd4-7e50-a221-1b011f947463	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	7	7	0	0	\N	\N	f	2026-12-30 02:40:56.082955+00
01a2c499-a7f2-7678-94df-ea8344b7341c	76b08b53-d67a-572e-9974-69d5e78b42f6	5000	4990	0	0	\N	\N	f	2026-12-30 01:38:54.064865+00
01a2c499-a7f9-7a02-9f36-69305301083d	08fb3bf9-8b6e-50cb-bd1b-5e450c1ac5ce	5000	4980	0	0	\N	\N	f	2026-12-30 01:38:54.072655+00
01a2c499-b408-741d-b883-ba0a1b410d97	2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	5	0	0	5	2027-01-05 03:43:57+00	\N	f	2027-01-05 02:43:57.155735+00
01a2c499-b40d-7375-a121-6bfe631f88d2	2a5b51cf-4d12-50e9-ade1-ddb5bcaa1d8c	6	6	0	0	2027-01-25 02:43:57+00	\N	t	2027-01-05 02:43:57.164506+00
01a2c499-b4c4-7ed7-9ecb-89dd8be0f161	eb6f30f6-b639-5665-9579-690a4e1d5d1e	10	10	0	0	\N	\N	f	2027-01-06 02:43:57.332662+00
01a2c499-b4c4-7eef-a56d-f77559ec7a6d	8074fdfd-e7d9-50eb-ac1e-910af7dfc4bb	10	10	0	0	\N	\N	f	2027-01-06 02:43:57.332662+00
01a2c499-b4e2-7cf8-b34b-0c8c8a3c6c46	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	1	1	0	0	\N	\N	f	2027-01-06 02:43:57.378141+00
01a2c49a-075b-74a4-8c4a-a12ff00f717a	ea9db60f-0760-5f69-a716-665cf7706686	5	5	0	0	\N	\N	f	2027-01-06 02:44:18.490424+00
01a2c49a-09da-784f-8fae-cbf0d6138566	ea9db60f-0760-5f69-a716-665cf7706686	2	2	0	0	\N	\N	f	2027-01-06 02:44:19.128588+00
01a2c49a-0a02-7583-a9eb-1d4945460e57	bc6bc25e-89ec-5a50-986d-f5ddb0d43b2f	2	0	0	2	2027-01-06 02:44:19.173119+00	\N	f	2027-01-06 02:44:19.168456+00
01a2c49a-10e9-7e21-8237-cc5eae3f9bf2	b7f0d59f-cd56-5e6c-b142-bb8a79c86a6e	3	3	0	0	\N	\N	f	2027-01-06 02:45:20.936031+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2c49a-075b-75a3-8372-0ae8eec3bdeb	01a2c499-a794-7120-bf17-a95398a48bcb	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-06 02:44:18.490424+00	2027-01-06 02:44:19.057246+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2c49a-0d64-7df5-9718-91ebf068c289	01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	COINS-WFMFN7	promo_COINS-WFMFN7	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-06 02:44:20.080152+00	0	\N
01a2c49a-0bfb-7921-9440-d9c871f9f753	01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	COINS-PWNRGP	promo_COINS-PWNRGP	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-06 02:44:19.759909+00	0	\N
01a2c49a-0a56-7d97-b914-24bc1ee6d335	01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	COINS-PCUOOC	promo_COINS-PCUOOC	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-06 02:44:19.356935+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	http://127.0.0.1:44973	pk_fedcba9876543210	\\x32b4c829f832ac999ccdc982381a75820773c22c4fdcecccd61d889929eb3f6bc26eec3bc98ff3019a8d8edf658e9e	2027-01-06 02:44:19.245839+00	2027-01-06 02:44:19.245759+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	ana	2026-12-30	{[2026-12-30,2027-04-05)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at, remark) FROM stdin;
01a2c499-ac1b-7d74-a7a6-614ef451e818	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	2	5002	order_ea85c173a6485b32a51b2fbe14f65728	\N	2026-12-30 02:40:55.127921+00	\N	
01a2c499-ac89-7821-8e28-4a88dbc6d9be	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	10	4982	o	\N	2026-12-30 02:40:55.240093+00	\N	
01a2c499-acdf-7d47-9aef-7aaea6949fe2	01a2c499-a794-7120-bf17-a95398a48bcb	ana	refunded	points	12	4994	o	\N	2026-12-30 02:40:55.320684+00	\N	
01a2c499-ace2-731c-891c-8a8bbdecfbac	01a2c499-a794-7120-bf17-a95398a48bcb	ana	refunded	credit	28	28	o	\N	2026-12-30 02:40:55.320684+00	\N	
01a2c499-ace4-7927-9a3d-23e794e30fa9	01a2c499-a794-7120-bf17-a95398a48bcb	ana	taken_back	points	4	4990	o	\N	2026-12-30 02:40:55.320684+00	\N	
01a2c499-ad84-7831-9ad7-8c8c5f0baad3	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	3	4983	lines	\N	2026-12-30 02:40:55.487584+00	\N	
01a2c499-adbd-7d3d-ab6e-3703c2858214	01a2c499-a794-7120-bf17-a95398a48bcb	ana	taken_back	points	1	4982	lines	\N	2026-12-30 02:40:55.547308+00	\N	
01a2c499-ae82-73df-bc0b-a22df6437830	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	10	4912	approve	\N	2026-12-30 02:40:55.744144+00	\N	
01a2c499-aeb9-72ef-8d23-0782ce3bc5fc	01a2c499-a794-7120-bf17-a95398a48bcb	ana	added	coins	7	4527		\N	2026-12-30 02:40:55.80005+00	\N	
01a2c499-afd4-7ed3-bf25-2fea4737fc52	01a2c499-a794-7120-bf17-a95398a48bcb	ana	added	coins	7	4534		\N	2026-12-30 02:40:56.082955+00	\N	
01a2c499-b126-7610-8bef-919d1ff1e911	01a2c499-a794-7120-bf17-a95398a48bcb	ana	withdrawal_returned	diamond	10	5000	01a2c499-b0cb-79be-b7d7-551b779de0e0	\N	2027-01-05 02:41:56.418869+00	\N	
01a2c499-b1c8-740b-963e-13fe6192aef3	01a2c499-a794-7120-bf17-a95398a48bcb	ana	withdrawal_paid	diamond	10	4990	01a2c499-b17e-7d0a-8172-9da4c92e8d37	\N	2027-01-05 02:41:56.574023+00	\N	
01a2c499-b21d-70f5-9bdc-6bc523fa1157	01a2c499-a794-7120-bf17-a95398a48bcb	ana	withdrawal_paid	ruby	10	4990	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	\N	2027-01-05 02:41:56.666795+00	\N	
01a2c499-b281-7a45-9585-2a7206abe8f0	01a2c499-a794-7120-bf17-a95398a48bcb	ana	withdrawal_returned	ruby	10	4990	01a2c499-b23e-7b7e-a898-a6f3fd9366c9	\N	2027-01-05 02:41:56.768142+00	\N	
01a2c499-b3ba-738d-ab2c-66c6e88dc9f8	01a2c499-a794-7120-bf17-a95398a48bcb	ana	withdrawal_paid	ruby	10	4980	01a2c499-b2b5-77b7-a6a2-f2993800f595	\N	2027-01-05 02:43:57.076314+00	\N	
01a2c499-b436-776e-a45e-711d09d83641	01a2c499-a794-7120-bf17-a95398a48bcb	bob	expiring	points	6	\N		2027-01-25 02:43:57+00	2027-01-06 02:43:57.204391+00	\N	
01a2c49a-075b-7599-8337-aad07aa64e80	01a2c499-a794-7120-bf17-a95398a48bcb	cy	credit	credit	5	5		\N	2027-01-06 02:44:18.490424+00	\N	
01a2c49a-09da-7940-b97f-4d91bde7edb0	01a2c499-a794-7120-bf17-a95398a48bcb	cy-again	credit	credit	2	2		\N	2027-01-06 02:44:19.128588+00	\N	
01a2c49a-0e47-7a7c-b801-292fabdb14d9	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	2	4914	order_m	\N	2027-01-06 02:44:20.251618+00	\N	
01a2c49a-1092-7777-bbb7-ef54086cf89b	01a2c499-a794-7120-bf17-a95398a48bcb	ana	earned	points	2	4916	kiosk-order	\N	2027-01-06 02:45:20.844684+00	\N	
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	c0000	coins	01a2c499-b48b-768a-a105-422b3f7da377	10
01a2c499-a794-7120-bf17-a95398a48bcb	c0001	coins	01a2c499-b48b-768a-a105-422b3f7da377	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2c499-aaad-7ebb-a228-02b392c6cd93	01a2c499-a794-7120-bf17-a95398a48bcb	RedemptionRelease	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c499-aa7c-7941-8a6b-fec367444872", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-30T02:09:54.732478Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-30T01:38:54.26057Z", "promotions": [], "updated_at": "2026-12-30T01:38:54.26057Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-30 01:39:54.76596+00	2026-12-30 01:39:54.783924+00	\N
01a2c499-ab29-7b40-82bf-00edbfd35a4e	01a2c499-a794-7120-bf17-a95398a48bcb	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c499-aad3-744e-845c-45c3ce3bd011", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-30T02:09:54.818019Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-30T01:38:54.26057Z", "promotions": [], "updated_at": "2026-12-30T01:38:54.26057Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-30 02:40:54.887897+00	2026-12-30 02:40:54.909676+00	\N
01a2c499-a905-7c6e-bfc5-26c9431ab25c	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 01:38:54.341756+00	2026-12-30 01:38:54.404365+00	\N
01a2c499-abbe-7bd9-9c97-c2cf1be90856	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c499-abbe-7bd9-9c97-c2cf1be90856"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-30T01:38:54.26057Z", "promotions": [{"id": "01a2c499-abbe-7bd9-9c97-c2cf1be90856", "code": "COINS-CRLVZA", "value": "20"}], "updated_at": "2026-12-30T01:38:54.26057Z", "customer_id": "ana", "redemptions": [{"id": "01a2c499-abbe-7bd9-9c97-c2cf1be90856", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-30T03:10:55.056079Z", "variant_ids": ["mug"]}]}	\N	2026-12-30 02:40:55.038743+00	2026-12-30 02:40:55.076064+00	\N
01a2c499-a954-74a5-9f34-c923597e17ee	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 01:38:54.4203+00	2026-12-30 02:40:55.168701+00	2026-12-30 01:39:54.489557+00
01a2c499-aad3-744e-845c-45c3ce3bd011	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c499-aad3-744e-845c-45c3ce3bd011"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-30T01:38:54.26057Z", "promotions": [{"id": "01a2c499-aad3-744e-845c-45c3ce3bd011", "code": "COINS-3I52ES", "value": "20"}], "updated_at": "2026-12-30T01:38:54.26057Z", "customer_id": "ana", "redemptions": [{"id": "01a2c499-aad3-744e-845c-45c3ce3bd011", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-30T02:09:54.818019Z", "variant_ids": ["mug"]}]}	\N	2026-12-30 01:39:54.803276+00	2026-12-30 01:39:54.830368+00	\N
01a2c499-a8bc-7d71-b776-e9881bb955b4	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 01:38:54.268875+00	2026-12-30 01:38:54.320759+00	\N
01a2c499-aa7c-7941-8a6b-fec367444872	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c499-aa7c-7941-8a6b-fec367444872"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-30T01:38:54.26057Z", "promotions": [{"id": "01a2c499-aa7c-7941-8a6b-fec367444872", "code": "COINS-PGRIEB", "value": "20"}], "updated_at": "2026-12-30T01:38:54.26057Z", "customer_id": "ana", "redemptions": [{"id": "01a2c499-aa7c-7941-8a6b-fec367444872", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-30T02:09:54.732478Z", "variant_ids": ["mug"]}]}	\N	2026-12-30 01:39:54.716601+00	2026-12-30 01:39:54.743927+00	\N
01a2c499-abef-78ef-9da7-e32534d92260	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	k	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"id": "order_ea85c173a6485b32a51b2fbe14f65728", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_ea85c173a6485b32a51b2fbe14f65728", "tax": "0", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-30T02:40:55.127921Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c499-ac0e-744f-a795-66d213f0cd78", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.08758Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.08758+00	2026-12-30 02:40:55.127921+00	\N
01a2c499-ac37-76ef-9e34-fabb4f80ea46	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	o	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 02:40:55.159451+00	2026-12-30 02:40:55.203633+00	\N
01a2c499-ad18-7d7c-8c55-eb62312277bb	01a2c499-a794-7120-bf17-a95398a48bcb	Conversion	ana	points>coins	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2c499-ad18-7d7c-8c55-eb62312277bb", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-30T02:40:55.39386Z", "customer_id": "ana", "transaction_id": "01a2c499-ad2a-7175-93d5-615208fc02ec", "program_version": 1}	\N	2026-12-30 02:40:55.384878+00	2026-12-30 02:40:55.400597+00	\N
01a2c499-ac74-7828-b4cb-cea80e6ca710	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	o	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.240093Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c499-ac82-7bf4-923b-1444c212ce73", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2c499-ac82-7c0d-aff7-6c34d365dc5e", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.22053Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.22053+00	2026-12-30 02:40:55.240093+00	\N
01a2c499-ad3e-7ac8-ae42-bf47f5da7668	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	bob	refused	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-30 02:40:55.422702+00	2026-12-30 02:40:55.443823+00	\N
01a2c499-acf7-771c-a559-4262484239c0	01a2c499-a794-7120-bf17-a95398a48bcb	Conversion	ana	points>coins	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 02:40:55.35146+00	2026-12-30 02:40:55.368879+00	\N
01a2c499-aca3-703c-8876-47eea29476e5	01a2c499-a794-7120-bf17-a95398a48bcb	Refund	ana	o	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-30 02:40:55.267009+00	2026-12-30 02:40:55.286102+00	\N
01a2c499-acc7-7961-bef4-4dfa97f4b6ce	01a2c499-a794-7120-bf17-a95398a48bcb	Refund	ana	o	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2c499-acc7-7961-bef4-4dfa97f4b6ce", "to": "store_credit", "debt": {}, "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-30T02:40:55.240093Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2c499-ac82-7bf4-923b-1444c212ce73", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2c499-ac82-7c0d-aff7-6c34d365dc5e", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-30T02:40:55.22053Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-30T02:40:55.320684Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-30 02:40:55.303609+00	2026-12-30 02:40:55.320684+00	\N
01a2c499-add4-7bfb-a920-a048b89b89de	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout		large	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.595299Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c499-ade7-7a50-b7da-83483253c084", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.572766Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.572766+00	2026-12-30 02:40:55.595299+00	\N
01a2c499-ad64-7954-90ba-f732def912ec	01a2c499-a794-7120-bf17-a95398a48bcb	OrderBatch			{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.487584Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c499-ad82-753f-a3d9-ae8517658521", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.487584Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.495351Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c499-ad89-7726-b8a8-03a6ba7a4627", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.495351Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-30 02:40:55.460607+00	2026-12-30 02:40:55.499512+00	\N
01a2c499-ad7f-7905-945f-6c51f006f825	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	lines	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.487584Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c499-ad82-753f-a3d9-ae8517658521", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.487584Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.487584+00	2026-12-30 02:40:55.487584+00	\N
01a2c499-ad87-756a-a940-c0066cf0cc0d	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout		guest	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.495351Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c499-ad89-7726-b8a8-03a6ba7a4627", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.495351Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.495351+00	2026-12-30 02:40:55.495351+00	\N
01a2c499-ada9-7887-a59c-af75305d9abc	01a2c499-a794-7120-bf17-a95398a48bcb	Refund	ana	lines	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": "lines"}	done	["reserve", "post"]	f		\N	{"id": "01a2c499-ada9-7887-a59c-af75305d9abc", "to": "original", "debt": {}, "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-30T02:40:55.487584Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2c499-ad82-753f-a3d9-ae8517658521", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-30T02:40:55.487584Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-30T02:40:55.547308Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-30 02:40:55.529553+00	2026-12-30 02:40:55.547308+00	\N
01a2c499-ae37-7d97-b3c7-9edc6422efe0	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	approve	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-30T02:40:55.744144Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c499-ae47-7228-aad9-912ca7a2bf6a", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c499-ae47-7250-a136-542c0eb39b2d", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.671887Z", "surcharges": "0", "approval_id": "01a2c499-ae5d-78ab-a7fb-620ae3dcfe13", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-30 02:40:55.671887+00	2026-12-30 02:40:55.744144+00	\N
01a2c499-adf1-7618-bf24-ed71e9d36074	01a2c499-a794-7120-bf17-a95398a48bcb	Refund		large	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2c499-adf1-7618-bf24-ed71e9d36074", "to": "original", "debt": {}, "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-30T02:40:55.595299Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c499-ade7-7a50-b7da-83483253c084", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-30T02:40:55.572766Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-30T02:40:55.650407Z", "approval_id": "01a2c499-ae02-71af-acc8-564f6978a46b", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-30 02:40:55.601394+00	2026-12-30 02:40:55.650407+00	\N
01a2c499-ae92-79b7-9cda-0ef0e41fc6c6	01a2c499-a794-7120-bf17-a95398a48bcb	AdjustmentApproval	ana		{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2c499-ae9b-7947-8a47-a7622a6a9759", "transaction": {"id": "01a2c499-aeb9-7225-99be-ffe7d8438df8", "rate": null, "type": "adjust", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-30T02:40:55.80005Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-30 02:40:55.762631+00	2026-12-30 02:40:55.80005+00	\N
01a2c499-aec8-7a1a-842a-6755bc52548e	01a2c499-a794-7120-bf17-a95398a48bcb	Refund		large	{"ID": true, "id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2c499-aeda-7d9c-9d58-56220b21c86c"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c499-aeda-7d9c-9d58-56220b21c86c"}}	2026-12-30 02:40:55.816657+00	2026-12-30 02:40:55.870508+00	\N
01a2c499-af0d-7cb1-a1b3-73ffeb563db1	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	reject	{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c499-af1b-7c75-babb-2aa553f610de", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c499-af1b-7c8d-abbf-f04c9985c378", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-30T02:40:55.885828Z", "surcharges": "0", "approval_id": "01a2c499-af1e-7bbc-ab50-bb94ca4469e0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c499-af1e-7bbc-ab50-bb94ca4469e0"}}	2026-12-30 02:40:55.885828+00	2026-12-30 02:40:55.942925+00	\N
01a2c499-af58-7f0c-bbab-87c7bd03603e	01a2c499-a794-7120-bf17-a95398a48bcb	AdjustmentApproval	ana		{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2c499-af63-7a59-8557-7ce5e8292baa"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c499-af63-7a59-8557-7ce5e8292baa"}}	2026-12-30 02:40:55.960982+00	2026-12-30 02:40:56.00739+00	\N
01a2c49a-0bfb-7921-9440-d9c871f9f753	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	m	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c49a-0bfb-7921-9440-d9c871f9f753"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-06T02:44:19.281231Z", "promotions": [{"id": "01a2c49a-0bfb-7921-9440-d9c871f9f753", "code": "COINS-PWNRGP", "value": "20"}], "updated_at": "2027-01-06T02:44:19.812892Z", "customer_id": "ana", "redemptions": [{"id": "01a2c49a-0bfb-7921-9440-d9c871f9f753", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-06T03:14:19.748913Z", "variant_ids": ["mug"]}]}	\N	2027-01-06 02:44:19.67559+00	2027-01-06 02:44:19.888028+00	\N
01a2c499-b23e-7b7e-a898-a6f3fd9366c9	01a2c499-a794-7120-bf17-a95398a48bcb	Withdrawal	ana		{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "FahqdofW0kZVhv9Vfx8D7X7NZOVkKg7/lPQ/sGq3PS43r7XpoiegGdsUPuPPe2AV+uxORbkZN5oxHNIh/0jWzRU0NcZ91zm/APCIoiboawn3e+0FjX25Z53GyIDnvlcjs8mI5I4qu5bpRf1DvCtqhLs="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c499-b23e-7b7e-a898-a6f3fd9366c9", "log": [{"at": "2027-01-05T02:41:56.716391Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.716391Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-05T02:41:56.716391Z", "updated_at": "2027-01-05T02:41:56.73558Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-05 02:41:56.702749+00	2027-01-05 02:41:56.786941+00	\N
01a2c49a-0a56-7d97-b914-24bc1ee6d335	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	m	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-06 02:44:19.254887+00	2027-01-06 02:44:19.624152+00	\N
01a2c49a-0d18-7f19-9ef3-55294774945c	01a2c499-a794-7120-bf17-a95398a48bcb	RedemptionRelease	ana	m	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c49a-0bfb-7921-9440-d9c871f9f753", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-06T03:14:19.748913Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-06T02:44:19.281231Z", "promotions": [], "updated_at": "2027-01-06T02:44:19.812892Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-06 02:44:19.960986+00	2027-01-06 02:44:20.016791+00	\N
01a2c499-af97-7f42-9577-3f6953b55443	01a2c499-a794-7120-bf17-a95398a48bcb	AdjustmentApproval	ana		{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2c499-afa7-75b8-9d6a-18d06d217c6f", "transaction": {"id": "01a2c499-afd4-7e64-aeba-b596596f36ef", "rate": null, "type": "adjust", "actor": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-30T02:40:56.082955Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-30 02:40:56.023995+00	2026-12-30 02:40:56.082955+00	\N
01a2c499-b0cb-79be-b7d7-551b779de0e0	01a2c499-a794-7120-bf17-a95398a48bcb	Withdrawal	ana		{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "+t9KJ63Px//NjhoYpvcaFIAahG8lxMNvMbqfgySrJpQPsdK0ZFplrtv34Dk8Bt/vi73Ks9hC9jD8e68r4stePYhaiNprDLqF6SX5uxDBWFC0D+Gp1hxQjlHJ2KmZXH9/93XNnrIKeDSlka/CfY1L8TI="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c499-b0cb-79be-b7d7-551b779de0e0", "log": [{"at": "2027-01-05T02:41:56.342302Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-05T02:41:56.342302Z", "updated_at": "2027-01-05T02:41:56.358194Z", "approval_id": "01a2c499-b0e3-78d8-baa1-7589c405354f", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-05 02:41:56.331635+00	2027-01-05 02:41:56.48279+00	\N
01a2c499-aff7-750b-b9cf-473769174b4c	01a2c499-a794-7120-bf17-a95398a48bcb	AdjustmentApproval	ana		{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2c499-b001-7151-8d30-ae7c916b5d47"}	{"code": "approval_expired", "figures": {"approval_id": "01a2c499-b001-7151-8d30-ae7c916b5d47"}}	2026-12-30 02:40:56.119327+00	2027-01-05 02:41:56.181756+00	2027-01-05 02:41:56.149548+00
01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	01a2c499-a794-7120-bf17-a95398a48bcb	Withdrawal	ana		{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "dO970xJWzMpuNPnvrhUDMOrLgWjNzBu+chtyiC/74KMgw+fDkBhLWwUpxz0IGHksGM/bZ6Qwb0tUG2VsLx4szvZFr6igLuhQ+c6Otrfwv6Qy3NyQFBl4vRAEGNHhlB42nCq3zLOEjL1ANwlMHmiCjo8="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6", "log": [{"at": "2027-01-05T02:41:56.632268Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.632268Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-05T02:41:56.632268Z", "updated_at": "2027-01-05T02:41:56.642492Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-05 02:41:56.620668+00	2027-01-05 02:41:56.6867+00	\N
01a2c499-b17e-7d0a-8172-9da4c92e8d37	01a2c499-a794-7120-bf17-a95398a48bcb	Withdrawal	ana		{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "uYqtkrHfqaIsq0k/izu1MF/koc+/ZJBM7t/UftFekH2+6Ti2NA5dv7KN2PHRKnuG3pGIau7RZHBAFyUMHf/EtR64nIs78teFN1h9mHdAyf6WjsqYeaXw1ZT//Im/AreqQf2HMWMaGPOYz6E9ezu93xA="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2c499-b17e-7d0a-8172-9da4c92e8d37", "log": [{"at": "2027-01-05T02:41:56.521197Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-05T02:41:56.521197Z", "updated_at": "2027-01-05T02:41:56.531361Z", "approval_id": "01a2c499-b191-7ac8-b248-e98baff3892b", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-05 02:41:56.510851+00	2027-01-05 02:41:56.602535+00	\N
01a2c499-b2b5-77b7-a6a2-f2993800f595	01a2c499-a794-7120-bf17-a95398a48bcb	Withdrawal	ana		{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "Sm66Dn8M7kANJ9o0mxYQODHaxstVVFi5zI7vbIw+NhShkC8/eI0CPheFkTUdDcndwg+FSjyshBFqZaEZj+sEC3OshecHM+wyhWPhm3TF+LPT4ZF1P+8LeV7cU0lutnTYiu620MVp8BuFpinO5id58n4="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c499-b2b5-77b7-a6a2-f2993800f595", "log": [{"at": "2027-01-05T02:41:56.8369Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.8369Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-05T02:41:56.8369Z", "updated_at": "2027-01-05T02:41:56.844878Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-05 02:41:56.821502+00	2027-01-05 02:43:57.11129+00	2027-01-05 02:43:56.931913+00
01a2c49a-104e-7b39-9951-884db2438bad	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-06T02:45:20.844684Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c49a-1076-78f1-8730-ca28a243b82e", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2c49a-1076-7919-bc10-57bfcae06220", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-06T02:45:20.78273Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-06 02:45:20.78273+00	2027-01-06 02:45:20.844684+00	\N
01a2c49a-0d64-7df5-9718-91ebf068c289	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	m	{"id": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c49a-0d64-7df5-9718-91ebf068c289"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-06T02:44:19.281231Z", "promotions": [{"id": "01a2c49a-0d64-7df5-9718-91ebf068c289", "code": "COINS-WFMFN7", "value": "20"}], "updated_at": "2027-01-06T02:44:20.106442Z", "customer_id": "ana", "redemptions": [{"id": "01a2c49a-0d64-7df5-9718-91ebf068c289", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-06T03:14:20.074101Z", "variant_ids": ["mug"]}]}	\N	2027-01-06 02:44:20.03691+00	2027-01-06 02:44:20.142336+00	\N
01a2c49a-0e0d-78a5-ba9f-a1e22f8c01a1	01a2c499-a794-7120-bf17-a95398a48bcb	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-06T02:44:20.251618Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c49a-0e30-7753-b745-4dc724ff1bb8", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-06T02:44:20.205562Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-06 02:44:20.205562+00	2027-01-06 02:44:20.350018+00	\N
01a2c49a-0ec0-764b-89d3-314382fac0a0	01a2c499-a794-7120-bf17-a95398a48bcb	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c49a-0ec0-764b-89d3-314382fac0a0"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-06T02:44:20.403658Z", "promotions": [{"id": "01a2c49a-0ec0-764b-89d3-314382fac0a0", "code": "COINS-NXGFM7", "value": "20"}], "updated_at": "2027-01-06T02:44:20.422047Z", "customer_id": "ana", "redemptions": [{"id": "01a2c49a-0ec0-764b-89d3-314382fac0a0", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-06T03:14:20.437736Z", "variant_ids": ["mug"]}]}	\N	2027-01-06 02:44:20.384406+00	2027-01-06 02:44:20.578598+00	\N
01a2c49a-10db-7ce0-a03e-048dd0240608	01a2c499-a794-7120-bf17-a95398a48bcb	AdjustmentApproval	ana		{"id": "key:01a2c499-a7ab-701e-a2c2-29029d209256", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2c49a-10e4-7e7a-9cba-fe22bc7e1b4c (points_manual_adjustment)	2027-01-11 02:45:20.932318+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2c49a-10e4-7e7a-9cba-fe22bc7e1b4c"}	\N	2027-01-06 02:45:20.92384+00	2027-01-06 02:45:20.932318+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported, issued_gift_cards, gift_cards_left) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	order_ea85c173a6485b32a51b2fbe14f65728	01a2c499-abef-78ef-9da7-e32534d92260	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2c499-a7aa-7413-9a0b-4828d7270025	1	2026-12-30 02:40:55.08758+00	2026-12-30 02:40:55.127921+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	approve	01a2c499-ae37-7d97-b3c7-9edc6422efe0	ana			paid	USD	100	0	0	0	0	0	f	01a2c499-ae5d-78ab-a7fb-620ae3dcfe13	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.671887+00	2026-12-30 02:40:55.744144+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	o	01a2c499-ac74-7828-b4cb-cea80e6ca710	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.22053+00	2026-12-30 02:40:55.240093+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	guest	01a2c499-ad87-756a-a940-c0066cf0cc0d	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.495351+00	2026-12-30 02:40:55.495351+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	lines	01a2c499-ad7f-7905-945f-6c51f006f825	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.487584+00	2026-12-30 02:40:55.487584+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	large	01a2c499-add4-7bfb-a920-a048b89b89de	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.572766+00	2026-12-30 02:40:55.595299+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	reject	01a2c499-af0d-7cb1-a1b3-73ffeb563db1	ana			rejected	USD	100	0	0	0	0	0	f	01a2c499-af1e-7bbc-ab50-bb94ca4469e0	\N	key:01a2c499-a7ab-701e-a2c2-29029d209256	1	2026-12-30 02:40:55.885828+00	\N	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	order_m	01a2c49a-0e0d-78a5-ba9f-a1e22f8c01a1	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-06 02:44:20.205562+00	2027-01-06 02:44:20.251618+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f	\N	0
01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-order	01a2c49a-104e-7b39-9951-884db2438bad	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-06 02:45:20.78273+00	2027-01-06 02:45:20.844684+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f	\N	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint, gift_card_code_id) FROM stdin;
01a2c499-ac0e-744f-a795-66d213f0cd78	01a2c499-a794-7120-bf17-a95398a48bcb	order_ea85c173a6485b32a51b2fbe14f65728	points	coins	500	20	0	01a2c499-abbe-7bd9-9c97-c2cf1be90856	\N		\N
01a2c499-ac82-7c0d-aff7-6c34d365dc5e	01a2c499-a794-7120-bf17-a95398a48bcb	o	cash		70	70	0	\N	\N		\N
01a2c499-ac82-7bf4-923b-1444c212ce73	01a2c499-a794-7120-bf17-a95398a48bcb	o	points	points	30	30	12	01a2c499-ac82-7bf4-923b-1444c212ce73	\N		\N
01a2c499-ad82-753f-a3d9-ae8517658521	01a2c499-a794-7120-bf17-a95398a48bcb	lines	cash		30	30	0	\N	\N		\N
01a2c499-ad89-7726-b8a8-03a6ba7a4627	01a2c499-a794-7120-bf17-a95398a48bcb	guest	cash		30	30	0	\N	\N		\N
01a2c499-ade7-7a50-b7da-83483253c084	01a2c499-a794-7120-bf17-a95398a48bcb	large	cash		2000	2000	0	\N	\N		\N
01a2c499-ae47-7250-a136-542c0eb39b2d	01a2c499-a794-7120-bf17-a95398a48bcb	approve	cash		20	20	0	\N	\N		\N
01a2c499-ae47-7228-aad9-912ca7a2bf6a	01a2c499-a794-7120-bf17-a95398a48bcb	approve	points	points	80	80	0	01a2c499-ae47-7228-aad9-912ca7a2bf6a	\N		\N
01a2c499-af1b-7c8d-abbf-f04c9985c378	01a2c499-a794-7120-bf17-a95398a48bcb	reject	cash		20	20	0	\N	\N		\N
01a2c499-af1b-7c75-babb-2aa553f610de	01a2c499-a794-7120-bf17-a95398a48bcb	reject	points	points	80	80	0	01a2c499-af1b-7c75-babb-2aa553f610de	\N		\N
01a2c49a-0e30-7753-b745-4dc724ff1bb8	01a2c499-a794-7120-bf17-a95398a48bcb	order_m	points	coins	500	20	0	01a2c49a-0d64-7df5-9718-91ebf068c289	\N		\N
01a2c49a-1076-78f1-8730-ca28a243b82e	01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-order	points	coins	500	20	0	01a2c49a-0ec0-764b-89d3-314382fac0a0	\N		\N
01a2c49a-1076-7919-bc10-57bfcae06220	01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-order	other		5	5	0	\N	\N		\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-30 01:38:53.983218+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2c499-abbe-7bd9-9c97-c2cf1be90856	01a2c499-a794-7120-bf17-a95398a48bcb	COINS-CRLVZA	20	k	2026-12-30 02:40:55.068592+00
01a2c49a-0d64-7df5-9718-91ebf068c289	01a2c499-a794-7120-bf17-a95398a48bcb	COINS-WFMFN7	20	m	2027-01-06 02:44:20.079062+00
01a2c49a-0ec0-764b-89d3-314382fac0a0	01a2c499-a794-7120-bf17-a95398a48bcb	COINS-NXGFM7	20	kiosk-cart	2027-01-06 02:44:20.445607+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	84	01a2c49a-074f-7be0-b2b9-56a54715a8c4	customer.changed	70	2027-01-06 02:44:18.478822+00
01a2c499-a794-7120-bf17-a95398a48bcb	85	01a2c49a-075b-74b0-b1bb-a8979c1d6865	ledger.grant	\N	2027-01-06 02:44:18.490424+00
01a2c499-a794-7120-bf17-a95398a48bcb	86	01a2c49a-09d3-7057-a6a6-3913c790c6eb	customer.signed_in	73	2027-01-06 02:44:19.119851+00
01a2c499-a794-7120-bf17-a95398a48bcb	87	01a2c49a-09da-7867-900d-7da1af298eb9	ledger.grant	\N	2027-01-06 02:44:19.128588+00
01a2c499-a794-7120-bf17-a95398a48bcb	88	01a2c49a-09e4-746e-8560-b54e4bd7f2ba	ledger.transfer	\N	2027-01-06 02:44:19.133131+00
01a2c499-a794-7120-bf17-a95398a48bcb	89	01a2c49a-09ef-7a83-ac95-dc9ac33778d9	customer.merged	74	2027-01-06 02:44:19.133131+00
01a2c499-a794-7120-bf17-a95398a48bcb	90	01a2c49a-0a02-7599-8cf1-e101184c4ab1	ledger.grant	\N	2027-01-06 02:44:19.168456+00
01a2c499-a794-7120-bf17-a95398a48bcb	91	01a2c49a-0a20-75c4-bd09-8c1814d8a344	ledger.expire	\N	2027-01-06 02:44:19.173119+00
01a2c499-a794-7120-bf17-a95398a48bcb	92	01a2c49a-0a45-7215-b8d3-0be7e4688778	customer.erased	75	2027-01-06 02:44:19.173119+00
01a2c499-a794-7120-bf17-a95398a48bcb	93	01a2c49a-0cc0-7ad8-8bd3-079378703a1c	redemption.held	77	2027-01-06 02:44:19.86995+00
01a2c499-a794-7120-bf17-a95398a48bcb	94	01a2c49a-0d34-7b43-bbf2-c34cd862d8c9	redemption.released	78	2027-01-06 02:44:19.985418+00
01a2c499-a794-7120-bf17-a95398a48bcb	95	01a2c49a-0dc8-705f-9533-403250ca6bfa	redemption.held	79	2027-01-06 02:44:20.13479+00
01a2c499-a794-7120-bf17-a95398a48bcb	96	01a2c49a-0e47-77fd-b07a-abf33012f90b	redemption.captured	80	2027-01-06 02:44:20.251618+00
01a2c499-a794-7120-bf17-a95398a48bcb	97	01a2c49a-0e47-78ae-acee-28922d44c7bd	ledger.spend	\N	2027-01-06 02:44:20.251618+00
01a2c499-a794-7120-bf17-a95398a48bcb	98	01a2c49a-0e47-7a43-90fd-4e89e0bfde65	ledger.earn	\N	2027-01-06 02:44:20.251618+00
01a2c499-a794-7120-bf17-a95398a48bcb	99	01a2c49a-0f76-788f-bad4-e0aa62dd9c66	redemption.held	82	2027-01-06 02:44:20.564409+00
01a2c499-a794-7120-bf17-a95398a48bcb	103	01a2c49a-10e4-7e92-b50f-b18743d046fc	approval.requested	84	2027-01-06 02:45:20.932318+00
01a2c499-a794-7120-bf17-a95398a48bcb	104	01a2c49a-10e9-7e32-b542-ab24c772a8be	ledger.grant	\N	2027-01-06 02:45:20.936031+00
01a2c499-a794-7120-bf17-a95398a48bcb	100	01a2c49a-1092-75bc-81a2-fb2d74f6fbc2	redemption.captured	83	2027-01-06 02:45:20.844684+00
01a2c499-a794-7120-bf17-a95398a48bcb	101	01a2c49a-1092-75dd-8249-1dd6e9804068	ledger.spend	\N	2027-01-06 02:45:20.844684+00
01a2c499-a794-7120-bf17-a95398a48bcb	102	01a2c49a-1092-7744-a408-b63610fc0667	ledger.earn	\N	2027-01-06 02:45:20.844684+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	10	order_m	t	20	2027-01-06 02:44:20.251618+00
01a2c499-a794-7120-bf17-a95398a48bcb	11	kiosk-order	t	25	2027-01-06 02:45:20.844684+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2c499-aa7c-7941-8a6b-fec367444872	01a2c499-a794-7120-bf17-a95398a48bcb	k	ana	coins	500	20	["mug"]	f	01a2c499-aa7c-7941-8a6b-fec367444872	released	cancelled	2026-12-30 02:09:54.732478+00	2026-12-30 01:39:54.734228+00	f
01a2c499-aad3-744e-845c-45c3ce3bd011	01a2c499-a794-7120-bf17-a95398a48bcb	k	ana	coins	500	20	["mug"]	f	01a2c499-aad3-744e-845c-45c3ce3bd011	released	timed_out	2026-12-30 02:09:54.818019+00	2026-12-30 01:39:54.819929+00	f
01a2c499-abbe-7bd9-9c97-c2cf1be90856	01a2c499-a794-7120-bf17-a95398a48bcb	k	ana	coins	500	20	["mug"]	f	01a2c499-abbe-7bd9-9c97-c2cf1be90856	captured		2026-12-30 03:10:55.056079+00	2026-12-30 02:40:55.058959+00	f
01a2c49a-0bfb-7921-9440-d9c871f9f753	01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	coins	500	20	["mug"]	f	01a2c49a-0bfb-7921-9440-d9c871f9f753	released	cancelled	2027-01-06 03:14:19.748913+00	2027-01-06 02:44:19.750865+00	f
01a2c49a-0d64-7df5-9718-91ebf068c289	01a2c499-a794-7120-bf17-a95398a48bcb	m	ana	coins	500	20	["mug"]	f	01a2c49a-0d64-7df5-9718-91ebf068c289	captured		2027-01-06 03:14:20.074101+00	2027-01-06 02:44:20.075135+00	t
01a2c49a-0ec0-764b-89d3-314382fac0a0	01a2c499-a794-7120-bf17-a95398a48bcb	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2c49a-0ec0-764b-89d3-314382fac0a0	captured		2027-01-06 03:14:20.437736+00	2027-01-06 02:44:20.440632+00	t
\.
COPY public.referrals (id, business_id, customer_id, referrer_customer_id, order_id, least_order, friend_reward, referrer_reward, created_at, rewarded_at, counted_at) FROM stdin;
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost, gift_cards, gift_cards_taken_back, referral_reversed, message) FROM stdin;
01a2c499-acc7-7961-bef4-4dfa97f4b6ce	01a2c499-a794-7120-bf17-a95398a48bcb	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2c499-a7ab-701e-a2c2-29029d209256	2026-12-30 02:40:55.320684+00	\N	0	{}	{}	\N	\N	\N	\N	
01a2c499-ada9-7887-a59c-af75305d9abc	01a2c499-a794-7120-bf17-a95398a48bcb	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2c499-a7ab-701e-a2c2-29029d209256	2026-12-30 02:40:55.547308+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N	\N	\N	\N	
01a2c499-adf1-7618-bf24-ed71e9d36074	01a2c499-a794-7120-bf17-a95398a48bcb	large	completed	600	original	600	0	{}	{}	{}		key:01a2c499-a7ab-701e-a2c2-29029d209256	2026-12-30 02:40:55.650407+00	\N	0	{"cash": "600"}	{}	\N	\N	\N	\N	
\.
COPY public.reversal_parts (id, transaction_id, amount, excused) FROM stdin;
\.
COPY public.reversals (transaction_id, reversal_id) FROM stdin;
\.
COPY public.sales (transaction_id, seller_id, asset, share) FROM stdin;
\.
COPY public.secret_keys (key_check, used_at) FROM stdin;
\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730	2026-12-30 01:39:13.704784+00
\.
COPY public.seller_carries (account_id, amount) FROM stdin;
\.
COPY public.sent_forms (key, content, business_id, attempt, busy_until, acted, answer, created_at) FROM stdin;
\.
COPY public.sessions (token_hash, data, expires_at) FROM stdin;
\.
COPY public.staff (id, business_id, email, name, role, password_hash, generation, disabled, created_at, signed_in_at, branch_id, language) FROM stdin;
01a2c499-a7fe-7713-92b3-93733d3889fa	01a2c499-a794-7120-bf17-a95398a48bcb	cashier-exsqd3zpxanwkl5xsyflnwkfi6@example.com	The cashier	cashier	\\x243261243131246e446371476c667536323277636d58412e436d446c75796e56323241775a664f793862684b33384e3773334c4178584d767462584b	0	f	2026-12-30 01:38:54.249469+00	\N		
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at, message) FROM stdin;
01a2c499-a7dd-7906-9d4b-52ddecbfc873	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2026-12-30 01:38:54.042666+00	
01a2c499-a7ed-7de3-996a-deed80fa3d45	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2026-12-30 01:38:54.058589+00	
01a2c499-a7f2-7684-9601-ee6edca72766	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2026-12-30 01:38:54.064865+00	
01a2c499-a7f9-7a10-92af-d345dfed1332	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2026-12-30 01:38:54.072655+00	
01a2c499-ac1b-7aca-bce6-b8829716472f	01a2c499-a794-7120-bf17-a95398a48bcb	spend	cart	k		key:01a2c499-a7aa-7413-9a0b-4828d7270025			\N	1	2026-12-30 02:40:55.127921+00	
01a2c499-ac1b-7d0f-86f4-e37f1fa26b49	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	order_ea85c173a6485b32a51b2fbe14f65728		key:01a2c499-a7aa-7413-9a0b-4828d7270025			0.1	1	2026-12-30 02:40:55.127921+00	
01a2c499-ac89-76c4-a427-cba6b25ffb63	01a2c499-a794-7120-bf17-a95398a48bcb	redeem	order	o		key:01a2c499-a7ab-701e-a2c2-29029d209256			1	1	2026-12-30 02:40:55.240093+00	
01a2c499-ac89-77bb-9d73-9b9b7e6eacac	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	o		key:01a2c499-a7ab-701e-a2c2-29029d209256			0.1	1	2026-12-30 02:40:55.240093+00	
01a2c499-acdf-7ce2-9822-6fd546e4f71e	01a2c499-a794-7120-bf17-a95398a48bcb	return	order	o		key:01a2c499-a7ab-701e-a2c2-29029d209256			\N	1	2026-12-30 02:40:55.320684+00	
01a2c499-ace2-72b8-bdc5-94d4b537dd18	01a2c499-a794-7120-bf17-a95398a48bcb	issue	order	o		key:01a2c499-a7ab-701e-a2c2-29029d209256			\N	1	2026-12-30 02:40:55.320684+00	
01a2c499-ace4-78c4-9948-e66e74636c1a	01a2c499-a794-7120-bf17-a95398a48bcb	take_back	order	o		key:01a2c499-a7ab-701e-a2c2-29029d209256			\N	1	2026-12-30 02:40:55.320684+00	
01a2c499-ad2a-7175-93d5-615208fc02ec	01a2c499-a794-7120-bf17-a95398a48bcb	convert	conversion	01a2c499-ad18-7d7c-8c55-eb62312277bb		key:01a2c499-a7aa-7413-9a0b-4828d7270025			2	1	2026-12-30 02:40:55.400597+00	
01a2c499-ad84-77b3-8830-bef6d8ca118e	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	lines		key:01a2c499-a7ab-701e-a2c2-29029d209256			0.1	1	2026-12-30 02:40:55.487584+00	
01a2c499-adbd-7bf3-b733-23581f405943	01a2c499-a794-7120-bf17-a95398a48bcb	take_back	order	lines		key:01a2c499-a7ab-701e-a2c2-29029d209256			\N	1	2026-12-30 02:40:55.547308+00	
01a2c499-ae82-7287-8207-2eefe535a6e4	01a2c499-a794-7120-bf17-a95398a48bcb	redeem	order	approve		key:01a2c499-a7ab-701e-a2c2-29029d209256			1	1	2026-12-30 02:40:55.744144+00	
01a2c499-ae82-73a4-b491-c06259374d64	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	approve		key:01a2c499-a7ab-701e-a2c2-29029d209256			0.1	1	2026-12-30 02:40:55.744144+00	
01a2c499-aeb9-7225-99be-ffe7d8438df8	01a2c499-a794-7120-bf17-a95398a48bcb	adjust	adjustment			key:01a2c499-a7ab-701e-a2c2-29029d209256		Count	\N	1	2026-12-30 02:40:55.80005+00	
01a2c499-afd4-7e64-aeba-b596596f36ef	01a2c499-a794-7120-bf17-a95398a48bcb	adjust	adjustment			key:01a2c499-a7ab-701e-a2c2-29029d209256		Count	\N	1	2026-12-30 02:40:56.082955+00	
01a2c499-b1c8-738b-a8c3-362df3f94b6e	01a2c499-a794-7120-bf17-a95398a48bcb	withdraw	withdrawal	01a2c499-b17e-7d0a-8172-9da4c92e8d37		key:01a2c499-a7ae-79ab-bc47-1315a0fba80c			1	1	2027-01-05 02:41:56.574023+00	
01a2c499-b21d-7077-9564-e01d6ceccd09	01a2c499-a794-7120-bf17-a95398a48bcb	withdraw	withdrawal	01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6		key:01a2c499-a7aa-7413-9a0b-4828d7270025			1	1	2027-01-05 02:41:56.666795+00	
01a2c499-b3ba-7317-906c-d2ed75d827e3	01a2c499-a794-7120-bf17-a95398a48bcb	withdraw	withdrawal	01a2c499-b2b5-77b7-a6a2-f2993800f595		key:01a2c499-a7aa-7413-9a0b-4828d7270025			1	1	2027-01-05 02:43:57.076314+00	
01a2c499-b408-7432-bf02-2c8d6d66d54b	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2027-01-05 02:43:57.155735+00	
01a2c499-b40d-7380-8c7b-76b38e7f8443	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2027-01-05 02:43:57.164506+00	
01a2c499-b432-7751-a687-ba9d3f692555	01a2c499-a794-7120-bf17-a95398a48bcb	expire				system			\N	1	2027-01-06 02:43:57.202093+00	
01a2c499-b4c6-7f33-9d4e-61486a597ef2	01a2c499-a794-7120-bf17-a95398a48bcb	grant	import	01a2c499-b48b-768a-a105-422b3f7da377		key:01a2c499-a7ae-79ab-bc47-1315a0fba80c		Opening balance	\N	1	2027-01-06 02:43:57.332662+00	
01a2c499-b4c7-7010-99ba-f1c78983ad86	01a2c499-a794-7120-bf17-a95398a48bcb	grant	import	01a2c499-b48b-768a-a105-422b3f7da377		key:01a2c499-a7ae-79ab-bc47-1315a0fba80c		Opening balance	\N	1	2027-01-06 02:43:57.332662+00	
01a2c499-b4e2-7d0d-8bf7-a89dd670d0fb	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2027-01-06 02:43:57.378141+00	
01a2c49a-075b-74b0-b1bb-a8979c1d6865	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2027-01-06 02:44:18.490424+00	
01a2c49a-09da-7867-900d-7da1af298eb9	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Test	\N	1	2027-01-06 02:44:19.128588+00	
01a2c49a-09e4-746e-8560-b54e4bd7f2ba	01a2c499-a794-7120-bf17-a95398a48bcb	transfer	merge			key:01a2c499-a7ae-79ab-bc47-1315a0fba80c			\N	1	2027-01-06 02:44:19.133131+00	
01a2c49a-0a20-75c4-bd09-8c1814d8a344	01a2c499-a794-7120-bf17-a95398a48bcb	expire	erasure			key:01a2c499-a7ad-7eac-9b2f-233e07dd40fd			\N	1	2027-01-06 02:44:19.173119+00	
01a2c49a-0a02-7599-8cf1-e101184c4ab1	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025			\N	1	2027-01-06 02:44:19.168456+00	
01a2c49a-0e47-78ae-acee-28922d44c7bd	01a2c499-a794-7120-bf17-a95398a48bcb	spend	cart	m		system			\N	1	2027-01-06 02:44:20.251618+00	
01a2c49a-0e47-7a43-90fd-4e89e0bfde65	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	order_m		system			0.1	1	2027-01-06 02:44:20.251618+00	
01a2c49a-1092-75dd-8249-1dd6e9804068	01a2c499-a794-7120-bf17-a95398a48bcb	spend	cart	kiosk-cart		system			\N	1	2027-01-06 02:45:20.844684+00	
01a2c49a-1092-7744-a408-b63610fc0667	01a2c499-a794-7120-bf17-a95398a48bcb	earn	order	kiosk-order		system			0.1	1	2027-01-06 02:45:20.844684+00	
01a2c49a-10e9-7e32-b542-ab24c772a8be	01a2c499-a794-7120-bf17-a95398a48bcb	grant				key:01a2c499-a7aa-7413-9a0b-4828d7270025		Kept	\N	1	2027-01-06 02:45:20.936031+00	
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, findings, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2c499-a794-7120-bf17-a95398a48bcb	mug	both	500	2026-12-30 01:38:54.25726+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2c499-b4d7-7875-b0c6-eb3ae69b2152	01a2c499-a794-7120-bf17-a95398a48bcb	http://127.0.0.1:35469/hook?token=hush		[]	f	\\x9dbec428455d7956311953b561869a49fda21878fdcf79bd245f5a265c99647d9b3d07cde8ec08d35183ac3ff89ccba39ea5837663fb218cba47300d4e821fad4a7a9a8a34993c837a93fc43c92e	\N	\N	82	0	\N	\N	2027-01-06 02:43:57.37227+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2c499-b0cb-79be-b7d7-551b779de0e0	01a2c499-a794-7120-bf17-a95398a48bcb	ana	diamond	10	1	10	USD	manual	rejected	\\xbbbb3994edb81fee1cfd130b463a101e1fcad2fb93e0f397a1d324d5407cee5f6c22b805b7f1071f523bed60d47468579fb29b584ef56b44d8454f4af5aa84c9ccc6194df09a56e2df8cbf70925306e6dcd62cc03f7652442bdf6646d6fe72accce5aecb7f1451baef734fc3d94e46cbaa	01a2c499-b0e3-78d8-baa1-7589c405354f	0		[{"at": "2027-01-05T02:41:56.342302Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.418869Z", "note": "Checked", "actor": "key:01a2c499-a7af-743d-8267-93135f59a401", "status": "rejected"}]	1	2027-01-05 02:41:56.342302+00	2027-01-05 02:41:56.419972+00	0				\N	\N	\N
01a2c499-b17e-7d0a-8172-9da4c92e8d37	01a2c499-a794-7120-bf17-a95398a48bcb	ana	diamond	10	1	10	USD	manual	paid	\\x2653b5aefb9839b2398d933e8b1417fe177d725a250508dd500a2c59871a7dd8d8ad6a0a31041e8ac97d9521fafaa2ae1ba1008c1b2793c1a9c3b4360c423dcad90151df45dab5977820213bfe46d10dd6d82ff8337beb2f407876d6e966dbe31fa5910a65c564d0b28b8f80a7ac180085	01a2c499-b191-7ac8-b248-e98baff3892b	0	TRX-1	[{"at": "2027-01-05T02:41:56.521197Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.560876Z", "note": "Checked", "actor": "key:01a2c499-a7af-743d-8267-93135f59a401", "status": "approved"}, {"at": "2027-01-05T02:41:56.574023Z", "note": "", "actor": "key:01a2c499-a7ae-79ab-bc47-1315a0fba80c", "status": "paid"}]	1	2027-01-05 02:41:56.521197+00	2027-01-05 02:41:56.580303+00	0				\N	\N	\N
01a2c499-b1ec-7a3b-b08d-cf3a8d37d8a6	01a2c499-a794-7120-bf17-a95398a48bcb	ana	ruby	10	1	10	USD	http	paid	\\x65ed78ec72f0c8285c9a4fcba1dcdbfcc1abc4893c166b16e2a4d9f13fbbc2a0ff7c13e971586d6cd21bfbd37f383a57d28b68a195d669216c7da272088659aa0e725e904bd8f7d2eb760b7e0bdf4cd62a749f81304646cf0bd0fdb3240251d3f642a9ad195c6e6288b49df47cf562ca96	\N	1	TRX-2	[{"at": "2027-01-05T02:41:56.632268Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.632268Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-05T02:41:56.644563Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-05T02:41:56.666795Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-05 02:41:56.632268+00	2027-01-05 02:41:56.667285+00	0		TRX-2	f82ce607c44b7bbee46979a815632566ab6d65f713c401498fe574f50b18b961	\N	\N	\N
01a2c499-b23e-7b7e-a898-a6f3fd9366c9	01a2c499-a794-7120-bf17-a95398a48bcb	ana	ruby	10	1	10	USD	http	failed	\\xdd8767363aad2724c14c8e13da563c2e4a46c84d475c3bf3dc41aac86fdc04795d0b473985f5a460ce6af0a546ec6c2a429e12a887ed983475b39f32b75f2d5e0bf91bbaa9893dff306be6845d44f3dc4c184b5e2178f189a1c41ada45ec3e8948d9ef4857d4640eb5bee921f79b0d9ddb	\N	1	TRX-2	[{"at": "2027-01-05T02:41:56.716391Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.716391Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-05T02:41:56.739256Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-05T02:41:56.768142Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2027-01-05 02:41:56.716391+00	2027-01-05 02:41:56.768455+00	0	declined	TRX-2	f82ce607c44b7bbee46979a815632566ab6d65f713c401498fe574f50b18b961	\N	\N	\N
01a2c499-b2b5-77b7-a6a2-f2993800f595	01a2c499-a794-7120-bf17-a95398a48bcb	ana	ruby	10	1	10	USD	http	paid	\\x211ae7114a1dfaa03eac6baead1f88fd1aee1e681c61cac403afb355f50804e26bbab8f2a880671488f1644edcfb3b304801e63578648beb8997c231966a8a55be543401a70cda43e3f65af9a18e3e22ab662f6b5d74ccd1ced95bb94b0eea777a65fa43e98659c58432a574347b5944f4	\N	1	TRX-3	[{"at": "2027-01-05T02:41:56.8369Z", "note": "", "actor": "key:01a2c499-a7aa-7413-9a0b-4828d7270025", "status": "pending"}, {"at": "2027-01-05T02:41:56.8369Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-05T02:41:56.850759Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-05T02:43:57.076314Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-05 02:41:56.8369+00	2027-01-05 02:43:57.07676+00	0		TRX-3	f82ce607c44b7bbee46979a815632566ab6d65f713c401498fe574f50b18b961	2027-01-05 02:41:56.870393+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 84, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 27, true);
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
ALTER TABLE ONLY public.branches
    ADD CONSTRAINT branches_pkey PRIMARY KEY (business_id, id);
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
ALTER TABLE ONLY public.gift_card_codes
    ADD CONSTRAINT gift_card_codes_digest UNIQUE (business_id, digest);
ALTER TABLE ONLY public.gift_card_codes
    ADD CONSTRAINT gift_card_codes_gift_card_id_number_key UNIQUE (gift_card_id, number);
ALTER TABLE ONLY public.gift_card_codes
    ADD CONSTRAINT gift_card_codes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.gift_cards
    ADD CONSTRAINT gift_cards_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);
ALTER TABLE public.customers
    ADD CONSTRAINT guests_have_no_row CHECK ((id <> ''::text)) NOT VALID;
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
ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT referrals_business_id_customer_id_key UNIQUE (business_id, customer_id);
ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT referrals_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.secret_keys
    ADD CONSTRAINT secret_keys_pkey PRIMARY KEY (key_check);
ALTER TABLE ONLY public.seller_carries
    ADD CONSTRAINT seller_carries_pkey PRIMARY KEY (account_id);
ALTER TABLE ONLY public.sent_forms
    ADD CONSTRAINT sent_forms_pkey PRIMARY KEY (key);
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
CREATE INDEX approvals_of_customer ON public.approvals USING btree (business_id, customer_id, id);
CREATE INDEX audit_records_business_id_id_idx ON public.audit_records USING btree (business_id, id);
CREATE INDEX audit_records_by_actor ON public.audit_records USING btree (business_id, actor, id);
CREATE INDEX audit_records_by_customer ON public.audit_records USING btree (business_id, COALESCE((details ->> 'customer_id'::text), (details ->> 'referrer_customer_id'::text), (details #>> '{filters,customer_id}'::text[])));
CREATE INDEX audit_records_by_event ON public.audit_records USING btree (business_id, lower(subject)) WHERE (action = 'event.granted'::text);
CREATE INDEX audit_records_by_order ON public.audit_records USING btree (business_id, ((details ->> 'order_id'::text))) WHERE ((details ->> 'order_id'::text) IS NOT NULL);
CREATE INDEX audit_records_by_subject ON public.audit_records USING btree (business_id, subject);
CREATE UNIQUE INDEX branches_spelling ON public.branches USING btree (business_id, lower(id));
CREATE INDEX carts_to_sync ON public.carts USING btree (sync_at) WHERE (sync_at IS NOT NULL);
CREATE INDEX conversions_business_id_customer_id_id_idx ON public.conversions USING btree (business_id, customer_id, id);
CREATE INDEX conversions_business_id_id_idx ON public.conversions USING btree (business_id, id);
CREATE INDEX customers_business_id_former_email_idx ON public.customers USING btree (business_id, former_email) WHERE (former_email IS NOT NULL);
CREATE INDEX customers_business_id_former_phone_idx ON public.customers USING btree (business_id, former_phone) WHERE (former_phone IS NOT NULL);
CREATE UNIQUE INDEX customers_email ON public.customers USING btree (business_id, email) WHERE (email IS NOT NULL);
CREATE UNIQUE INDEX customers_phone ON public.customers USING btree (business_id, phone) WHERE (phone IS NOT NULL);
CREATE UNIQUE INDEX customers_referral_code ON public.customers USING btree (business_id, referral_code);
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
CREATE INDEX gift_cards_business_id_hint_id_idx ON public.gift_cards USING btree (business_id, hint, id);
CREATE INDEX gift_cards_business_id_id_idx ON public.gift_cards USING btree (business_id, id);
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
CREATE INDEX payments_gift_card_id_idx ON public.payments USING btree (gift_card_id) WHERE (gift_card_id IS NOT NULL);
CREATE INDEX redemptions_business_id_cart_id_idx ON public.redemptions USING btree (business_id, cart_id);
CREATE INDEX redemptions_to_release ON public.redemptions USING btree (expires_at) WHERE (status = ANY (ARRAY['active'::text, 'releasing'::text]));
CREATE INDEX referrals_business_id_order_id_idx ON public.referrals USING btree (business_id, order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX referrals_business_id_referrer_customer_id_idx ON public.referrals USING btree (business_id, referrer_customer_id);
CREATE INDEX refunds_business_id_order_id_idx ON public.refunds USING btree (business_id, order_id);
CREATE INDEX reversal_parts_transaction_id_idx ON public.reversal_parts USING btree (transaction_id);
CREATE INDEX sent_forms_age ON public.sent_forms USING btree (created_at);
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
CREATE TRIGGER owner_is_kept BEFORE INSERT ON public.accounts FOR EACH ROW WHEN (((NOT new.dormant) AND (new.active_at IS NULL))) EXECUTE FUNCTION public.refuse_merged_owner();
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
ALTER TABLE ONLY public.branches
    ADD CONSTRAINT branches_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
ALTER TABLE ONLY public.gift_card_codes
    ADD CONSTRAINT gift_card_codes_gift_card_id_fkey FOREIGN KEY (gift_card_id) REFERENCES public.gift_cards(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.gift_cards
    ADD CONSTRAINT gift_cards_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
    ADD CONSTRAINT payments_gift_card_id_fkey FOREIGN KEY (gift_card_id) REFERENCES public.gift_cards(id);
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
ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT referrals_business_id_customer_id_fkey FOREIGN KEY (business_id, customer_id) REFERENCES public.customers(business_id, id);
ALTER TABLE ONLY public.referrals
    ADD CONSTRAINT referrals_business_id_referrer_customer_id_fkey FOREIGN KEY (business_id, referrer_customer_id) REFERENCES public.customers(business_id, id);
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
ALTER TABLE ONLY public.sent_forms
    ADD CONSTRAINT sent_forms_business_id_fkey FOREIGN KEY (business_id) REFERENCES public.businesses(id);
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
