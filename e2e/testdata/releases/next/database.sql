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
3db66791-2a13-512b-be18-88aca2697c6f	01a2c3b2-9523-7230-a42b-f1846e7b7755	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-05 22:31:52.678366+00	2027-01-05 22:31:53.535124+00	f	2027-01-05 22:31:53.530525+00	f	\N
61e03ade-e567-5f42-8753-afccdb7a200d	01a2c3b2-9523-7230-a42b-f1846e7b7755	erased-wmfpu3cdkfio	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-05 22:31:53.555177+00	2027-01-05 22:31:53.55756+00	f	2027-01-05 22:31:53.555177+00	t	\N
dcf49050-e771-53e5-a943-1c7a121c54fb	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-29 21:26:30.47938+00	2027-01-04 22:29:31.651061+00	f	2027-01-04 22:29:31.651061+00	f	\N
82be1e63-313a-5a75-b097-f444891626ab	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-29 21:26:30.482672+00	2027-01-04 22:31:31.900366+00	f	2027-01-04 22:31:31.900366+00	f	\N
322aff15-2937-5ad4-ba04-41bd32bf1362	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-29 21:26:30.469297+00	2027-01-05 22:32:54.422765+00	f	2027-01-05 22:32:54.422765+00	f	\N
80e2a3ac-ad51-54ef-bb33-87db43e0d67c	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-29 21:26:30.476001+00	2027-01-05 22:32:54.457593+00	f	2027-01-05 22:32:54.457593+00	f	\N
3ee522ef-ed1f-5a95-a9e9-a5e0e3224915	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-29 22:28:31.146071+00	2026-12-29 22:28:31.146071+00	f	2026-12-29 22:28:31.146071+00	f	\N
93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	01a2c3b2-9523-7230-a42b-f1846e7b7755	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2027-01-04 22:31:31.936577+00	2027-01-05 22:31:31.968276+00	f	2027-01-04 22:31:31.939875+00	f	\N
f5154704-3c1a-5bc1-b6d6-92ef3faba717	01a2c3b2-9523-7230-a42b-f1846e7b7755	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-05 22:31:32.015128+00	2027-01-05 22:31:32.015128+00	f	2027-01-05 22:31:32.015128+00	f	\N
2d4af236-8f05-5043-ba26-e4c8ee356bd0	01a2c3b2-9523-7230-a42b-f1846e7b7755	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-05 22:31:32.015128+00	2027-01-05 22:31:32.015128+00	f	2027-01-05 22:31:32.015128+00	f	\N
fd8801bf-42d6-5741-9e8c-ae04591a5606	01a2c3b2-9523-7230-a42b-f1846e7b7755	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-05 22:31:53.530525+00	2027-01-05 22:31:53.535124+00	t	2027-01-05 22:31:53.530525+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2c3b2-952e-749d-b3de-0500d48341a9	01a2c3b2-9523-7230-a42b-f1846e7b7755	First owner	owner	\\xe0d055ac1ca0caa994f486fef05af95c6aad83dcd0550f3d622d63cb57aaf432	gkpw	2026-12-29 21:26:30.446773+00	\N
01a2c3b2-9531-7a88-a6c2-12b38dd695b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	server	server	\\xd56a27646d0614368e431e28119923229244ea6d419ed035ab5b5a0d526cd538	yi72	2026-12-29 21:26:30.449701+00	\N
01a2c3b2-9532-74df-985c-85c995a3bdc4	01a2c3b2-9523-7230-a42b-f1846e7b7755	cashier	cashier	\\x3e78b2b467fd7b6d04d53ca2daa80596b851b8457acd66200a32c5fb181d09a7	leu6	2026-12-29 21:26:30.450331+00	\N
01a2c3b2-9532-7dac-b31a-97fabd9980ab	01a2c3b2-9523-7230-a42b-f1846e7b7755	owner	owner	\\xa20e3e54adf97fc4c27a668b0f1df5913df22d810baaf6ac7aaf14e9b775486d	7mcz	2026-12-29 21:26:30.450905+00	\N
01a2c3b2-9533-77fa-988d-e0ecc067bf3f	01a2c3b2-9523-7230-a42b-f1846e7b7755	manager	manager	\\xc38c4e7012ff6adf0af3879922d2f5290ff1d6f7fd818ed80f9a2a9697e1bc71	o4pk	2026-12-29 21:26:30.451532+00	\N
01a2c3b2-9534-72f6-8c66-496bb98c44c1	01a2c3b2-9523-7230-a42b-f1846e7b7755	manager	manager	\\x1cb35fbf919ecf99173fe3db3caf236028bcc594eda83b1e0cd63d8447f71e53	y3tp	2026-12-29 21:26:30.452204+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at, branch_id) FROM stdin;
01a2c3b2-9869-71ce-8dc7-e3f5c4cea46e	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-9861-79a1-9bec-eba278a5881c	refund	approved			600	large	To the original payment	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.271504+00	2026-12-29 22:28:31.273251+00	2026-12-29 22:28:31.275214+00	
01a2c3b2-9888-740f-a0f5-4b066abd827e	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-987e-7378-8f61-2c943b09613a	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.303597+00	2026-12-29 22:28:31.304277+00	2026-12-29 22:28:31.306512+00	
01a2c3b2-98a2-7210-acc9-aaf080051f55	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-989e-7275-9ad1-ef5a12a4406d	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.329924+00	2026-12-29 22:28:31.330149+00	2026-12-29 22:28:31.332857+00	
01a2c3b2-98ba-7b8a-ada1-897b5041c4d9	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-98b6-7501-b91a-3d47e2fbbb09	refund	rejected			600	large	To the original payment	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.353773+00	2026-12-29 22:28:31.354773+00	2026-12-29 22:28:31.356163+00	
01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-98d4-753f-9179-6470940ba436	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.387237+00	2026-12-29 22:28:31.38786+00	2026-12-29 22:28:31.389523+00	
01a2c3b2-98f6-74c3-a2a5-bfecf4941411	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-98f2-7229-85f3-1daf7a8f01f4	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.414007+00	2026-12-29 22:28:31.414326+00	2026-12-29 22:28:31.415462+00	
01a2c3b2-9917-7510-8e55-0fda0216fda6	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-990b-78a4-b890-fef71c7770ec	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-03 22:28:31.446712+00	2026-12-29 22:28:31.447352+00	2026-12-29 22:28:31.450163+00	
01a2c3b2-9942-7168-97e0-bf561141e708	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-993d-72ad-bab0-ae3ee1645156	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	system		2027-01-03 22:28:31.489631+00	2026-12-29 22:28:31.490114+00	2027-01-04 22:29:31.519027+00	
01a2c3b2-999e-7bda-9ea4-dbcfc63341c2	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-9995-720c-8396-6fa662b36e8f	withdrawal	rejected	ana	diamond	10	01a2c3b2-9995-720c-8396-6fa662b36e8f	Pay out $10.00	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-11 22:29:31.576851+00	2027-01-04 22:29:31.582792+00	2027-01-04 22:29:31.586662+00	
01a2c3b2-99cf-79ee-9bb8-a0efa549b573	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	withdrawal	approved	ana	diamond	10	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	Pay out $10.00	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	Checked	2027-01-11 22:29:31.625335+00	2027-01-04 22:29:31.631669+00	2027-01-04 22:29:31.635127+00	
01a2c3b2-f2f6-76b4-b776-486b5d0b8ac3	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-f2f0-7c19-9086-371dcf0cf8aa	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2c3b2-9532-74df-985c-85c995a3bdc4			2027-01-10 22:32:54.454077+00	2027-01-05 22:32:54.454465+00	\N	
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	diamond	points in USD to 2 places	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	ruby	points in USD to 2 places	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	points	points in USD to 2 places	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	coins	points in USD to 2 places	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	credit	store_credit in USD to 2 places	2
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	business.created	01a2c3b2-9523-7230-a42b-f1846e7b7755	{"name": "Business OHFHNYVJ"}	2026-12-29 21:26:30.435169+00
2	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-29 21:26:30.435169+00
3	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-952e-749d-b3de-0500d48341a9	{"name": "First owner", "role": "owner"}	2026-12-29 21:26:30.435169+00
4	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-9531-7a88-a6c2-12b38dd695b6	{"name": "server", "role": "server"}	2026-12-29 21:26:30.449684+00
5	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-9532-74df-985c-85c995a3bdc4	{"name": "cashier", "role": "cashier"}	2026-12-29 21:26:30.450314+00
6	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-9532-7dac-b31a-97fabd9980ab	{"name": "owner", "role": "owner"}	2026-12-29 21:26:30.450891+00
7	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-9533-77fa-988d-e0ecc067bf3f	{"name": "manager", "role": "manager"}	2026-12-29 21:26:30.451518+00
8	01a2c3b2-9523-7230-a42b-f1846e7b7755	cli	key.created	01a2c3b2-9534-72f6-8c66-496bb98c44c1	{"name": "manager", "role": "manager"}	2026-12-29 21:26:30.45219+00
9	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	customer.changed	ana	{"role": null, "tier": null, "added": [], "changed": ["verified"], "removed": [], "enrolled": true, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-29 21:26:30.455686+00
10	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	staff.created	01a2c3b2-9554-7e39-acc9-1b3ce2308313	{"role": "cashier", "email": "cashier-4bnchahr43sorj2sbsk5235yiw@example.com", "branch_id": ""}	2026-12-29 21:26:30.62742+00
11	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-29 21:26:30.63039+00
12	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 21:27:30.880252+00
13	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-29 21:27:30.89471+00
14	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 21:27:30.9171+00
15	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-29 22:28:30.944486+00
16	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 22:28:31.024183+00
17	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.captured	order_97841e8c4f365ed4884dd3c721f1f59f	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-29 22:28:31.040224+00
18	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-29 22:28:31.109498+00
19	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2c3b2-97e3-7767-af3d-9a0facb3b145", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-29 22:28:31.146071+00
20	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2c3b2-9847-794d-987d-7a5728a6873d", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-29 22:28:31.247509+00
21	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-9869-71ce-8dc7-e3f5c4cea46e	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 22:28:31.271504+00
22	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.approved	01a2c3b2-9869-71ce-8dc7-e3f5c4cea46e	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 22:28:31.275214+00
23	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2c3b2-9861-79a1-9bec-eba278a5881c", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-29 22:28:31.286095+00
24	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-9888-740f-a0f5-4b066abd827e	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-29 22:28:31.303597+00
25	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.approved	01a2c3b2-9888-740f-a0f5-4b066abd827e	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-29 22:28:31.306512+00
26	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-29 22:28:31.317351+00
27	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-98a2-7210-acc9-aaf080051f55	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.329924+00
28	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.approved	01a2c3b2-98a2-7210-acc9-aaf080051f55	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.332857+00
29	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c3b2-98ae-7c07-9829-a14412272bd3"}	2026-12-29 22:28:31.342231+00
30	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-98ba-7b8a-ada1-897b5041c4d9	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 22:28:31.353773+00
31	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.rejected	01a2c3b2-98ba-7b8a-ada1-897b5041c4d9	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 22:28:31.356163+00
32	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-29 22:28:31.387237+00
33	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.rejected	01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-29 22:28:31.389523+00
34	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-98f6-74c3-a2a5-bfecf4941411	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.414007+00
35	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.rejected	01a2c3b2-98f6-74c3-a2a5-bfecf4941411	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.415462+00
83	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-05 22:32:54.422765+00
84	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-f2f6-76b4-b776-486b5d0b8ac3	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-05 22:32:54.454077+00
36	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-9917-7510-8e55-0fda0216fda6	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.446712+00
37	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.approved	01a2c3b2-9917-7510-8e55-0fda0216fda6	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.450163+00
38	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c3b2-9929-7bed-a447-1dfbcb40c7be"}	2026-12-29 22:28:31.465233+00
39	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	approval.requested	01a2c3b2-9942-7168-97e0-bf561141e708	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 22:28:31.489631+00
41	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	approval.expired	01a2c3b2-9942-7168-97e0-bf561141e708	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-04 22:29:31.519027+00
42	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	approval.requested	01a2c3b2-999e-7bda-9ea4-dbcfc63341c2	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3b2-9995-720c-8396-6fa662b36e8f", "customer_id": "ana"}	2027-01-04 22:29:31.576851+00
43	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	withdrawal.pending	01a2c3b2-9995-720c-8396-6fa662b36e8f	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.576851+00
44	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.rejected	01a2c3b2-999e-7bda-9ea4-dbcfc63341c2	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3b2-9995-720c-8396-6fa662b36e8f", "customer_id": "ana"}	2027-01-04 22:29:31.586662+00
45	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	withdrawal.rejected	01a2c3b2-9995-720c-8396-6fa662b36e8f	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.598798+00
46	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	approval.requested	01a2c3b2-99cf-79ee-9bb8-a0efa549b573	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3b2-99c4-7c3d-8d55-59b93e2987f4", "customer_id": "ana"}	2027-01-04 22:29:31.625335+00
47	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	withdrawal.pending	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.625335+00
48	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	approval.approved	01a2c3b2-99cf-79ee-9bb8-a0efa549b573	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3b2-99c4-7c3d-8d55-59b93e2987f4", "customer_id": "ana"}	2027-01-04 22:29:31.635127+00
49	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9534-72f6-8c66-496bb98c44c1	withdrawal.approved	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.645716+00
50	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	withdrawal.paid	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.651061+00
51	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	settings.changed	01a2c3b2-9523-7230-a42b-f1846e7b7755	{"changed": ["payout"]}	2027-01-04 22:29:31.6754+00
52	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	withdrawal.pending	01a2c3b2-99fc-7bc1-94da-72be3469b7b6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.680762+00
53	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.approved	01a2c3b2-99fc-7bc1-94da-72be3469b7b6	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.680762+00
54	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.paying	01a2c3b2-99fc-7bc1-94da-72be3469b7b6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.688091+00
55	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.paid	01a2c3b2-99fc-7bc1-94da-72be3469b7b6	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.707304+00
56	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	withdrawal.pending	01a2c3b2-9a37-7248-8774-b148bfcb5c6a	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.739462+00
57	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.approved	01a2c3b2-9a37-7248-8774-b148bfcb5c6a	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.739462+00
58	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.paying	01a2c3b2-9a37-7248-8774-b148bfcb5c6a	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.749414+00
59	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.failed	01a2c3b2-9a37-7248-8774-b148bfcb5c6a	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.759852+00
60	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	withdrawal.pending	01a2c3b2-9a61-7314-80a0-abfff140dbbc	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.782078+00
61	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.approved	01a2c3b2-9a61-7314-80a0-abfff140dbbc	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.782078+00
62	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.paying	01a2c3b2-9a61-7314-80a0-abfff140dbbc	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:29:31.788373+00
63	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	withdrawal.paid	01a2c3b2-9a61-7314-80a0-abfff140dbbc	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 22:31:31.900366+00
64	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	expiry.ran	01a2c3b2-9b04-7d48-a75e-5108005f89f6	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-05 22:31:31.987471+00
65	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	import.confirmed	01a2c3b2-9b42-7b26-bce4-4424329552db	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-05 22:31:32.015128+00
66	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	import.completed	01a2c3b2-9b42-7b26-bce4-4424329552db	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-05 22:31:32.015128+00
67	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	webhook.created	01a2c3b2-9b57-7d28-98b6-bb813e674bd2	{"host": "127.0.0.1:45153", "types": [], "enabled": true}	2027-01-05 22:31:32.025173+00
81	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	customer.token_minted	ana	{"expires_at": "2027-01-06T22:31:54Z"}	2027-01-05 22:31:54.21849+00
82	01a2c3b2-9523-7230-a42b-f1846e7b7755	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 22:31:54.298082+00
68	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	webhook.changed	01a2c3b2-9b57-7d28-98b6-bb813e674bd2	{"host": "127.0.0.1:45153", "types": [], "enabled": false}	2027-01-05 22:31:52.666097+00
69	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	mail.configured	01a2c3b2-9523-7230-a42b-f1846e7b7755	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 44611, "security": "none"}, "receipts": false}	2027-01-05 22:31:52.668644+00
70	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	customer.changed	cy	{"role": null, "tier": null, "added": ["name", "email", "birthday", "mail_consent"], "changed": ["name", "email", "birthday", "mail_consent"], "removed": [], "enrolled": true, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-05T22:31:52.670927Z", "given": true, "source": "api"}}	2027-01-05 22:31:52.670927+00
71	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	mail.turned_off	01a2c3b2-9523-7230-a42b-f1846e7b7755	{}	2027-01-05 22:31:53.518839+00
72	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	customer.invited	cy	{}	2027-01-05 22:31:53.5214+00
73	01a2c3b2-9523-7230-a42b-f1846e7b7755	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2c3b2-ef56-7c88-b997-21031886c111"}	2027-01-05 22:31:53.526112+00
74	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-05 22:31:53.535124+00
75	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	customer.erased	erased-wmfpu3cdkfio	{"forfeited": {"coins": "2"}, "id_digests": ["d4f8a5d28698017933f0641ec41ed7a2e4f4830907f522b15c9f1a9fbe07f1ad"], "written_off": {}}	2027-01-05 22:31:53.55756+00
76	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9532-7dac-b31a-97fabd9980ab	medusa.connected	01a2c3b2-9523-7230-a42b-f1846e7b7755	{"url": "http://127.0.0.1:35463"}	2027-01-05 22:31:53.596047+00
77	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 22:31:53.865762+00
78	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-05 22:31:53.907409+00
79	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 22:31:54.039731+00
80	01a2c3b2-9523-7230-a42b-f1846e7b7755	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-05 22:31:54.163564+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	2026-12-29 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-30	2026-12-30 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-31	2026-12-31 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-01	2027-01-01 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-02	2027-01-02 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-03	2027-01-03 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-04	2027-01-04 00:00:00+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-05	2027-01-05 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	1	2026-12-29 21:26:30.439854+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	82	0001-01-01 00:00:00+00	2027-01-05 22:31:32.027489+00
\.
COPY public.branches (business_id, id, created_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at, dismissed_steps) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	Business OHFHNYVJ	pk_pf2oerfsl7qugcomacqxz6ig2xnspjansy4c3daiarld2jak7vkh	1	{"payout": {"url": "http://127.0.0.1:45991", "sealed_secret": "ziG8WR+aZDFDDKWL+I+oKWa++CY/qnknffZ8OPZcxLY03eEnGGmFC2/+jNs8HqAwmp90bzQhf0Ce1t+wvlve0HuOr64BcznM+quzT4hT"}}	UTC	2026-12-29 21:26:30.435303+00	{}
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront, gift_cards) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2c3b2-f211-7332-abf3-36e68c558789"}	\N	kiosk-order	2027-01-05 22:31:54.233786+00	2027-01-05 22:32:54.422765+00	f	01a2c3b2-f273-7730-9cc4-0d950207dfa2	\N	Kiosk	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c3b2-f0fa-7170-b73b-2ae33e6782c9"}	\N	order_m	2027-01-05 22:31:53.607936+00	2027-01-05 22:31:54.163564+00	t	01a2c3b2-f160-715b-9408-504b11e557f9	2027-01-05 22:36:53.641316+00		\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c3b2-9763-7c79-a649-b9252862aac7"}	\N	order_97841e8c4f365ed4884dd3c721f1f59f	2026-12-29 21:26:30.633416+00	2026-12-29 22:28:31.040224+00	f	\N	\N		\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2c3b2-980b-7306-af01-3a8ccc395738	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	points	coins	10	20	2	01a2c3b2-9812-7075-8749-dca251a23943	1	2026-12-29 22:28:31.182571+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text, referral_code, welcome_due, birthday_rewarded_on) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	ana		\N	MBMPPYUM6ST2J	reader		t	2026-12-29 21:26:30.455686+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001	W4FC32FXHK44	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	bob		\N	MKFJN5L3EZFQM	reader		f	2027-01-04 22:31:31.936577+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001	H6KFW77CWK64	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	c0000		\N	MMFQQP4UKW2CV	reader		f	2027-01-05 22:31:32.015128+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001	TFXJ97XJM4CH	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	c0001		\N	MINMN6NZFXIAF	reader		f	2027-01-05 22:31:32.015128+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001	R4FHRJCWM76M	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	cy	Cy	\N	MJ3RX37UP4VYS	reader		f	2027-01-05 22:31:52.670927+00	cy@example.com	--03-14	\N	{"at": "2027-01-05T22:31:52.670927Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01	RKCW44X4XJKM	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	cy-again		\N	MIXLWSX3WHWSM	reader		f	2027-01-05 22:31:53.530525+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001	KMKK9T79K9RX	f	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	erased-wmfpu3cdkfio		\N	MRYXE4F5QFCKP	reader		f	2027-01-05 22:31:53.555177+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-05 22:31:53.55756+00	\\x6572617365642d776d6670753363646b66696f202001	MRF7WFK733FC	f	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	coins		adjust	issued	1	14	0	35	37
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	coins		convert	converted	1	20	0	24	24
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	coins		grant	issued	1	5000	0	3	3
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	coins		spend	redeemed	1	-500	0	9	9
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	credit		issue	refunded	1	28	28	19	19
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	diamond		grant	issued	1	5000	5000	5	5
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		convert	converted	1	-10	-10	23	23
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		earn	issued	1	25	25	11	33
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		grant	issued	1	5000	5000	1	1
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		redeem	redeemed	1	-110	-110	13	31
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		return	redeemed	1	12	12	17	17
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	points		take_back	taken_back	1	-5	-5	21	29
01a2c3b2-9523-7230-a42b-f1846e7b7755	2026-12-29	ruby		grant	issued	1	5000	5000	7	7
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-04	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-04	points		grant	issued	1	11	11	45	47
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-04	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-05	coins		grant	issued	1	1	0	55	55
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-05	coins		grant	opening	1	20	0	51	53
01a2c3b2-9523-7230-a42b-f1846e7b7755	2027-01-05	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2c3b2-9d24-7de4-b290-3c7559defe41	01a2c3b2-9523-7230-a42b-f1846e7b7755	01a2c3b2-9b57-7d28-98b6-bb813e674bd2	82	01a2c3b2-9b5b-7a7b-a97b-7ff2640858d4	ledger.grant	delivered	2	[{"at": "2027-01-05T22:31:32.490739Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-05T22:31:37.522367Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-05 22:31:32.482073+00	2027-01-05 22:31:37.522621+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2c3b2-ef56-7c88-b997-21031886c111	01a2c3b2-9523-7230-a42b-f1846e7b7755	cy	\\x2bc3417326833e153772d870ef90c7e01d6c26010e2476477e4fb9565c49f9f4	Chrome on Android	code	2027-01-05 22:31:53.528653+00	2027-01-05 22:31:53.526112+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	order_97841e8c4f365ed4884dd3c721f1f59f	points	2	0	0	01a2c3b2-9781-7afe-9719-c087650b8902	0	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	o	points	10	4	0	01a2c3b2-97c6-7a6f-b5a6-8b3d924810d4	0	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	lines	points	3	1	0	01a2c3b2-9835-769c-832a-7d7246b9462f	0	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	approve	points	10	0	0	01a2c3b2-9896-7745-84b9-2d37d6dab1c0	0	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	order_m	points	2	0	0	01a2c3b2-f1db-79df-9734-58a690865465	0	\N
01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-order	points	2	0	0	01a2c3b2-f2d9-71d9-82a4-23b9ef398701	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2c3b2-9547-7bcc-bec3-64d7870cbde9	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	grant	5000	5000	0	5000	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "5000", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 21:26:30.469297+00
2	01a2c3b2-9547-7bcc-bec3-64d7870cbde9	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-29 21:26:30.469297+00
3	01a2c3b2-954d-7941-b910-2a347c95e09d	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	grant	5000	0	0	5000	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "5000"}]	2026-12-29 21:26:30.476001+00
4	01a2c3b2-954d-7941-b910-2a347c95e09d	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-5000	0	0	\N	\N	2026-12-29 21:26:30.476001+00
5	01a2c3b2-9550-7e24-8602-cc421203e7de	01a2c3b2-9523-7230-a42b-f1846e7b7755	dcf49050-e771-53e5-a943-1c7a121c54fb	diamond	grant	5000	5000	0	5000	[{"lot": "01a2c3b2-9550-7e1a-b20d-711c27ed9456", "amount": "5000"}]	2026-12-29 21:26:30.47938+00
6	01a2c3b2-9550-7e24-8602-cc421203e7de	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-29 21:26:30.47938+00
7	01a2c3b2-9553-77de-8250-2553b756a5e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	82be1e63-313a-5a75-b097-f444891626ab	ruby	grant	5000	5000	0	5000	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "5000"}]	2026-12-29 21:26:30.482672+00
8	01a2c3b2-9553-77de-8250-2553b756a5e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-29 21:26:30.482672+00
9	01a2c3b2-9781-7a32-8ea9-0e5440175b4a	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	spend	-500	0	0	4500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "-500"}]	2026-12-29 22:28:31.040224+00
10	01a2c3b2-9781-7a32-8ea9-0e5440175b4a	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	spend	500	0	0	\N	\N	2026-12-29 22:28:31.040224+00
11	01a2c3b2-9781-7b03-9f43-ba9dbc147717	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	2	2	0	5002	[{"lot": "01a2c3b2-9781-7afe-9719-c087650b8902", "amount": "2", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.040224+00
12	01a2c3b2-9781-7b03-9f43-ba9dbc147717	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-2	-2	0	\N	\N	2026-12-29 22:28:31.040224+00
13	01a2c3b2-97c6-79c3-8a03-a676df8a13b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	redeem	-30	-30	0	4972	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "-30", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.109498+00
14	01a2c3b2-97c6-79c3-8a03-a676df8a13b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	redeem	30	30	0	\N	\N	2026-12-29 22:28:31.109498+00
15	01a2c3b2-97c6-7a73-9627-bf05340ef5ed	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	10	10	0	4982	[{"lot": "01a2c3b2-97c6-7a6f-b5a6-8b3d924810d4", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.109498+00
16	01a2c3b2-97c6-7a73-9627-bf05340ef5ed	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-10	-10	0	\N	\N	2026-12-29 22:28:31.109498+00
17	01a2c3b2-97ef-720b-be52-e72c6428f4de	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	return	12	12	0	4994	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "12", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.146071+00
18	01a2c3b2-97ef-720b-be52-e72c6428f4de	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	return	-12	-12	0	\N	\N	2026-12-29 22:28:31.146071+00
19	01a2c3b2-97f0-779b-abc7-4257795a4a78	01a2c3b2-9523-7230-a42b-f1846e7b7755	3ee522ef-ed1f-5a95-a9e9-a5e0e3224915	credit	issue	28	28	0	28	[{"lot": "01a2c3b2-97f0-7790-bfeb-c01e93783c75", "amount": "28"}]	2026-12-29 22:28:31.146071+00
20	01a2c3b2-97f0-779b-abc7-4257795a4a78	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	credit	issue	-28	-28	0	\N	\N	2026-12-29 22:28:31.146071+00
21	01a2c3b2-97f1-7c73-aa14-cf43bafaf439	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	take_back	-4	-4	0	4990	[{"lot": "01a2c3b2-97c6-7a6f-b5a6-8b3d924810d4", "amount": "-4", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.146071+00
22	01a2c3b2-97f1-7c73-aa14-cf43bafaf439	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	take_back	4	4	0	\N	\N	2026-12-29 22:28:31.146071+00
23	01a2c3b2-9812-7075-8749-dca251a23943	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	convert	-10	-10	0	4980	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "-10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.185277+00
24	01a2c3b2-9812-7075-8749-dca251a23943	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	convert	20	0	0	4520	[{"lot": "01a2c3b2-9812-706d-b03f-ca71e4e76be0", "amount": "20"}]	2026-12-29 22:28:31.185277+00
25	01a2c3b2-9812-7075-8749-dca251a23943	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	convert	10	10	0	\N	\N	2026-12-29 22:28:31.185277+00
26	01a2c3b2-9812-7075-8749-dca251a23943	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	convert	-20	0	0	\N	\N	2026-12-29 22:28:31.185277+00
27	01a2c3b2-9835-76a3-8bc3-810156abf679	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	3	3	0	4983	[{"lot": "01a2c3b2-9835-769c-832a-7d7246b9462f", "amount": "3", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.218839+00
28	01a2c3b2-9835-76a3-8bc3-810156abf679	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-3	-3	0	\N	\N	2026-12-29 22:28:31.218839+00
29	01a2c3b2-9850-7f36-9edb-6878561d5561	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	take_back	-1	-1	0	4982	[{"lot": "01a2c3b2-9835-769c-832a-7d7246b9462f", "amount": "-1", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.247509+00
30	01a2c3b2-9850-7f36-9edb-6878561d5561	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	take_back	1	1	0	\N	\N	2026-12-29 22:28:31.247509+00
31	01a2c3b2-9896-7670-af6a-c5b7e169c161	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	redeem	-80	-80	0	4902	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "-80", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.317351+00
32	01a2c3b2-9896-7670-af6a-c5b7e169c161	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	redeem	80	80	0	\N	\N	2026-12-29 22:28:31.317351+00
33	01a2c3b2-9896-7749-b2e3-fd4811c0776d	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	10	10	0	4912	[{"lot": "01a2c3b2-9896-7745-84b9-2d37d6dab1c0", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:28:31.317351+00
34	01a2c3b2-9896-7749-b2e3-fd4811c0776d	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-10	-10	0	\N	\N	2026-12-29 22:28:31.317351+00
35	01a2c3b2-98ae-7c07-9829-a14412272bd3	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	adjust	7	0	0	4527	[{"lot": "01a2c3b2-98ae-7bff-ae74-188cac66e855", "amount": "7"}]	2026-12-29 22:28:31.342231+00
36	01a2c3b2-98ae-7c07-9829-a14412272bd3	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	adjust	-7	0	0	\N	\N	2026-12-29 22:28:31.342231+00
37	01a2c3b2-9929-7bed-a447-1dfbcb40c7be	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	adjust	7	0	0	4534	[{"lot": "01a2c3b2-9929-7bdc-9c04-1fc638766e27", "amount": "7"}]	2026-12-29 22:28:31.465233+00
38	01a2c3b2-9929-7bed-a447-1dfbcb40c7be	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	adjust	-7	0	0	\N	\N	2026-12-29 22:28:31.465233+00
39	01a2c3b2-99e8-71db-a686-92f114eef102	01a2c3b2-9523-7230-a42b-f1846e7b7755	dcf49050-e771-53e5-a943-1c7a121c54fb	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2c3b2-9550-7e1a-b20d-711c27ed9456", "amount": "-10"}]	2027-01-04 22:29:31.651061+00
40	01a2c3b2-99e8-71db-a686-92f114eef102	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	diamond	withdraw	10	10	0	\N	\N	2027-01-04 22:29:31.651061+00
41	01a2c3b2-9a1d-7064-889e-5d7e1195e7f7	01a2c3b2-9523-7230-a42b-f1846e7b7755	82be1e63-313a-5a75-b097-f444891626ab	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "-10"}]	2027-01-04 22:29:31.707304+00
42	01a2c3b2-9a1d-7064-889e-5d7e1195e7f7	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-04 22:29:31.707304+00
43	01a2c3b2-9add-75e7-a2d5-bcf7469a2317	01a2c3b2-9523-7230-a42b-f1846e7b7755	82be1e63-313a-5a75-b097-f444891626ab	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "-10"}]	2027-01-04 22:31:31.900366+00
44	01a2c3b2-9add-75e7-a2d5-bcf7469a2317	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-04 22:31:31.900366+00
45	01a2c3b2-9b01-7767-85cb-d497d89aa7ef	01a2c3b2-9523-7230-a42b-f1846e7b7755	93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	points	grant	5	5	0	5	[{"lot": "01a2c3b2-9b01-7757-8211-cd70096a1ec9", "amount": "5", "expires_at": "2027-01-04T23:31:31Z"}]	2027-01-04 22:31:31.936577+00
46	01a2c3b2-9b01-7767-85cb-d497d89aa7ef	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	grant	-5	-5	0	\N	\N	2027-01-04 22:31:31.936577+00
47	01a2c3b2-9b04-717b-8a96-2658353aa3e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	points	grant	6	6	0	11	[{"lot": "01a2c3b2-9b04-7173-9aa8-cb77cb40f5be", "amount": "6", "expires_at": "2027-01-24T22:31:31Z"}]	2027-01-04 22:31:31.939875+00
48	01a2c3b2-9b04-717b-8a96-2658353aa3e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	grant	-6	-6	0	\N	\N	2027-01-04 22:31:31.939875+00
49	01a2c3b2-9b20-7853-b0ea-421d60eded9b	01a2c3b2-9523-7230-a42b-f1846e7b7755	93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	points	expire	-5	-5	0	6	[{"lot": "01a2c3b2-9b01-7757-8211-cd70096a1ec9", "amount": "-5", "expires_at": "2027-01-04T23:31:31Z"}]	2027-01-05 22:31:31.968276+00
50	01a2c3b2-9b20-7853-b0ea-421d60eded9b	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	expire	5	5	0	\N	\N	2027-01-05 22:31:31.968276+00
51	01a2c3b2-9b54-729c-a6a3-fced25b0931b	01a2c3b2-9523-7230-a42b-f1846e7b7755	f5154704-3c1a-5bc1-b6d6-92ef3faba717	coins	grant	10	0	0	10	[{"lot": "01a2c3b2-9b53-784c-83f7-e20900f8b0dd", "amount": "10"}]	2027-01-05 22:31:32.015128+00
52	01a2c3b2-9b54-729c-a6a3-fced25b0931b	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-10	0	0	\N	\N	2027-01-05 22:31:32.015128+00
53	01a2c3b2-9b54-72a9-9025-f1603b4a3bc9	01a2c3b2-9523-7230-a42b-f1846e7b7755	2d4af236-8f05-5043-ba26-e4c8ee356bd0	coins	grant	10	0	0	10	[{"lot": "01a2c3b2-9b53-7856-af6d-1bf1c7e58a6e", "amount": "10"}]	2027-01-05 22:31:32.015128+00
54	01a2c3b2-9b54-72a9-9025-f1603b4a3bc9	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-10	0	0	\N	\N	2027-01-05 22:31:32.015128+00
55	01a2c3b2-9b5b-7a7b-a97b-7ff2640858d4	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	grant	1	0	0	4535	[{"lot": "01a2c3b2-9b5b-7a72-99cb-bbfcb5a0ee8a", "amount": "1"}]	2027-01-05 22:31:32.027489+00
56	01a2c3b2-9b5b-7a7b-a97b-7ff2640858d4	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-1	0	0	\N	\N	2027-01-05 22:31:32.027489+00
57	01a2c3b2-ec08-7805-975a-de43684aecce	01a2c3b2-9523-7230-a42b-f1846e7b7755	3db66791-2a13-512b-be18-88aca2697c6f	credit	grant	5	5	0	5	[{"lot": "01a2c3b2-ec08-77f7-a99c-6e4cf317b687", "amount": "5"}]	2027-01-05 22:31:52.678366+00
58	01a2c3b2-ec08-7805-975a-de43684aecce	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	credit	grant	-5	-5	0	\N	\N	2027-01-05 22:31:52.678366+00
59	01a2c3b2-ef5c-776d-99a0-bdd5e7132325	01a2c3b2-9523-7230-a42b-f1846e7b7755	fd8801bf-42d6-5741-9e8c-ae04591a5606	credit	grant	2	2	0	2	[{"lot": "01a2c3b2-ef5c-7760-911c-cf1dadd8c253", "amount": "2"}]	2027-01-05 22:31:53.530525+00
60	01a2c3b2-ef5c-776d-99a0-bdd5e7132325	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	credit	grant	-2	-2	0	\N	\N	2027-01-05 22:31:53.530525+00
61	01a2c3b2-ef64-7dd1-9d43-ce27ce64f67a	01a2c3b2-9523-7230-a42b-f1846e7b7755	fd8801bf-42d6-5741-9e8c-ae04591a5606	credit	transfer	-2	-2	0	0	[{"lot": "01a2c3b2-ef5c-7760-911c-cf1dadd8c253", "amount": "-2"}]	2027-01-05 22:31:53.535124+00
62	01a2c3b2-ef64-7dd1-9d43-ce27ce64f67a	01a2c3b2-9523-7230-a42b-f1846e7b7755	3db66791-2a13-512b-be18-88aca2697c6f	credit	transfer	2	2	0	7	[{"lot": "01a2c3b2-ef5c-7760-911c-cf1dadd8c253", "amount": "2"}]	2027-01-05 22:31:53.535124+00
63	01a2c3b2-ef74-72bf-b9e9-ffb35e9fc0dd	01a2c3b2-9523-7230-a42b-f1846e7b7755	61e03ade-e567-5f42-8753-afccdb7a200d	coins	grant	2	0	0	2	[{"lot": "01a2c3b2-ef74-72b2-a5f5-a4e4d81ed735", "amount": "2"}]	2027-01-05 22:31:53.555177+00
64	01a2c3b2-ef74-72bf-b9e9-ffb35e9fc0dd	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-2	0	0	\N	\N	2027-01-05 22:31:53.555177+00
65	01a2c3b2-ef7c-7a9f-bbe5-a3c5850de2b4	01a2c3b2-9523-7230-a42b-f1846e7b7755	61e03ade-e567-5f42-8753-afccdb7a200d	coins	expire	-2	0	0	0	[{"lot": "01a2c3b2-ef74-72b2-a5f5-a4e4d81ed735", "amount": "-2", "expires_at": "2027-01-05T22:31:53.55756Z"}]	2027-01-05 22:31:53.55756+00
66	01a2c3b2-ef7c-7a9f-bbe5-a3c5850de2b4	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	expire	2	0	0	\N	\N	2027-01-05 22:31:53.55756+00
67	01a2c3b2-f1db-7905-8c0f-f65bfec1267d	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	spend	-500	0	0	4035	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "-500"}]	2027-01-05 22:31:54.163564+00
68	01a2c3b2-f1db-7905-8c0f-f65bfec1267d	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	spend	500	0	0	\N	\N	2027-01-05 22:31:54.163564+00
69	01a2c3b2-f1db-79e3-a121-1d2c9b6580a4	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	2	2	0	4914	[{"lot": "01a2c3b2-f1db-79df-9734-58a690865465", "amount": "2", "expires_at": "2028-01-06T00:00:00Z"}]	2027-01-05 22:31:54.163564+00
70	01a2c3b2-f1db-79e3-a121-1d2c9b6580a4	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-2	-2	0	\N	\N	2027-01-05 22:31:54.163564+00
71	01a2c3b2-f2d9-712a-9204-bd8bd0a53ff4	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	spend	-500	0	0	3535	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "-500"}]	2027-01-05 22:32:54.422765+00
72	01a2c3b2-f2d9-712a-9204-bd8bd0a53ff4	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	spend	500	0	0	\N	\N	2027-01-05 22:32:54.422765+00
73	01a2c3b2-f2d9-71dd-9d9e-c715ea5fe2f9	01a2c3b2-9523-7230-a42b-f1846e7b7755	322aff15-2937-5ad4-ba04-41bd32bf1362	points	earn	2	2	0	4916	[{"lot": "01a2c3b2-f2d9-71d9-82a4-23b9ef398701", "amount": "2", "expires_at": "2028-01-06T00:00:00Z"}]	2027-01-05 22:32:54.422765+00
74	01a2c3b2-f2d9-71dd-9d9e-c715ea5fe2f9	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	points	earn	-2	-2	0	\N	\N	2027-01-05 22:32:54.422765+00
75	01a2c3b2-f2fa-70c4-b7a9-b4ace266ed85	01a2c3b2-9523-7230-a42b-f1846e7b7755	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	coins	grant	3	0	0	3538	[{"lot": "01a2c3b2-f2fa-70b5-a377-ccbaf507eca0", "amount": "3"}]	2027-01-05 22:32:54.457593+00
76	01a2c3b2-f2fa-70c4-b7a9-b4ace266ed85	01a2c3b2-9523-7230-a42b-f1846e7b7755	\N	coins	grant	-3	0	0	\N	\N	2027-01-05 22:32:54.457593+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	\\xd4f8a5d28698017933f0641ec41ed7a2e4f4830907f522b15c9f1a9fbe07f1ad	2027-01-05 22:31:53.564744+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	1	01a2c3b2-9527-7ae0-92b6-388322c89752	program.changed	2	2026-12-29 21:26:30.435169+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	2	01a2c3b2-953a-7393-9916-929e38c4c9b8	customer.changed	9	2026-12-29 21:26:30.455686+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	3	01a2c3b2-9547-7bcc-bec3-64d7870cbde9	ledger.grant	\N	2026-12-29 21:26:30.469297+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	4	01a2c3b2-954d-7941-b910-2a347c95e09d	ledger.grant	\N	2026-12-29 21:26:30.476001+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	5	01a2c3b2-9550-7e24-8602-cc421203e7de	ledger.grant	\N	2026-12-29 21:26:30.47938+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	6	01a2c3b2-9553-77de-8250-2553b756a5e6	ledger.grant	\N	2026-12-29 21:26:30.482672+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	7	01a2c3b2-95e6-760e-b868-d7ef5ab043be	price.set	11	2026-12-29 21:26:30.63039+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	8	01a2c3b2-96e1-7365-afab-7445c8cd3d1e	redemption.held	12	2026-12-29 21:27:30.880252+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	9	01a2c3b2-96ef-7bf0-a8b3-dacd25dce98a	redemption.released	13	2026-12-29 21:27:30.89471+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	10	01a2c3b2-9705-7e8b-ba85-db3e74294432	redemption.held	14	2026-12-29 21:27:30.9171+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	11	01a2c3b2-9721-7cac-a0e8-0384ed8abf2b	redemption.released	15	2026-12-29 22:28:30.944486+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	12	01a2c3b2-9770-7cbd-a9e3-7a5cf14ee9c7	redemption.held	16	2026-12-29 22:28:31.024183+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	13	01a2c3b2-9781-7a27-9409-8845688164a6	redemption.captured	17	2026-12-29 22:28:31.040224+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	14	01a2c3b2-9781-7a32-8ea9-0e5440175b4a	ledger.spend	\N	2026-12-29 22:28:31.040224+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	15	01a2c3b2-9781-7b03-9f43-ba9dbc147717	ledger.earn	\N	2026-12-29 22:28:31.040224+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	16	01a2c3b2-97c6-79ba-aaf4-d90fff691164	redemption.captured	18	2026-12-29 22:28:31.109498+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	17	01a2c3b2-97c6-79c3-8a03-a676df8a13b6	ledger.redeem	\N	2026-12-29 22:28:31.109498+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	18	01a2c3b2-97c6-7a73-9627-bf05340ef5ed	ledger.earn	\N	2026-12-29 22:28:31.109498+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	19	01a2c3b2-97ef-720b-be52-e72c6428f4de	ledger.return	\N	2026-12-29 22:28:31.146071+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	20	01a2c3b2-97f0-779b-abc7-4257795a4a78	ledger.issue	\N	2026-12-29 22:28:31.146071+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	21	01a2c3b2-97f1-7c73-aa14-cf43bafaf439	ledger.take_back	\N	2026-12-29 22:28:31.146071+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	22	01a2c3b2-97f3-7646-8e90-c2870a518021	order.partially_refunded	19	2026-12-29 22:28:31.146071+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	23	01a2c3b2-9812-7075-8749-dca251a23943	ledger.convert	\N	2026-12-29 22:28:31.185277+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	24	01a2c3b2-9835-76a3-8bc3-810156abf679	ledger.earn	\N	2026-12-29 22:28:31.218839+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	25	01a2c3b2-9850-7f36-9edb-6878561d5561	ledger.take_back	\N	2026-12-29 22:28:31.247509+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	26	01a2c3b2-9851-7cff-b101-be7eb4139eea	order.partially_refunded	20	2026-12-29 22:28:31.247509+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	27	01a2c3b2-9869-71de-ac4f-d790a7146fff	approval.requested	21	2026-12-29 22:28:31.271504+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	28	01a2c3b2-986d-70cd-8cb8-9c74e827a2a5	approval.approved	22	2026-12-29 22:28:31.275214+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	29	01a2c3b2-9877-7552-95aa-b7107ead28aa	order.partially_refunded	23	2026-12-29 22:28:31.286095+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	30	01a2c3b2-9888-741c-b0a8-60f26cdb54d5	approval.requested	24	2026-12-29 22:28:31.303597+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	31	01a2c3b2-988c-732c-a7da-dd61f6582516	approval.approved	25	2026-12-29 22:28:31.306512+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	32	01a2c3b2-9896-7666-a4c7-0c073f33a750	redemption.captured	26	2026-12-29 22:28:31.317351+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	33	01a2c3b2-9896-7670-af6a-c5b7e169c161	ledger.redeem	\N	2026-12-29 22:28:31.317351+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	34	01a2c3b2-9896-7749-b2e3-fd4811c0776d	ledger.earn	\N	2026-12-29 22:28:31.317351+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	35	01a2c3b2-98a2-721c-8a15-2befaa1b085f	approval.requested	27	2026-12-29 22:28:31.329924+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	36	01a2c3b2-98a5-7bdb-af0a-b63c7f9c2ab1	approval.approved	28	2026-12-29 22:28:31.332857+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	37	01a2c3b2-98ae-7c07-9829-a14412272bd3	ledger.adjust	\N	2026-12-29 22:28:31.342231+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	38	01a2c3b2-98ae-7c4d-b861-654175fc340d	adjustment.posted	29	2026-12-29 22:28:31.342231+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	39	01a2c3b2-98ba-7b9d-8eb6-642f74bdca46	approval.requested	30	2026-12-29 22:28:31.353773+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	40	01a2c3b2-98bc-7c56-af7c-2275392f4b19	approval.rejected	31	2026-12-29 22:28:31.356163+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	41	01a2c3b2-98db-7cf8-90e5-11ae20376638	approval.requested	32	2026-12-29 22:28:31.387237+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	42	01a2c3b2-98de-719c-8539-8279b4da0362	approval.rejected	33	2026-12-29 22:28:31.389523+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	43	01a2c3b2-98f6-74d1-81fd-62d24020578a	approval.requested	34	2026-12-29 22:28:31.414007+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	44	01a2c3b2-98f9-72a7-ba47-612c44aa4e9a	approval.rejected	35	2026-12-29 22:28:31.415462+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	45	01a2c3b2-9917-7521-b494-7422e6419a07	approval.requested	36	2026-12-29 22:28:31.446712+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	46	01a2c3b2-991c-76ad-bd87-21fa20a536fa	approval.approved	37	2026-12-29 22:28:31.450163+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	47	01a2c3b2-9929-7bed-a447-1dfbcb40c7be	ledger.adjust	\N	2026-12-29 22:28:31.465233+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	48	01a2c3b2-9929-7c37-8fd8-a0ec0697c2e6	adjustment.posted	38	2026-12-29 22:28:31.465233+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	49	01a2c3b2-9942-7178-b0c3-e236139a938a	approval.requested	39	2026-12-29 22:28:31.489631+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	50	01a2c3b2-995f-746b-a1a2-8817a59a990c	approval.expired	41	2027-01-04 22:29:31.519027+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	51	01a2c3b2-999e-7be9-8d03-96096ecf32b2	approval.requested	42	2027-01-04 22:29:31.576851+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	52	01a2c3b2-999f-76b3-b8a8-329f5db69851	withdrawal.pending	43	2027-01-04 22:29:31.576851+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	53	01a2c3b2-99a3-7ce4-8787-993f321f3948	approval.rejected	44	2027-01-04 22:29:31.586662+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	54	01a2c3b2-99af-76d2-8b49-aeda388c4a9f	withdrawal.rejected	45	2027-01-04 22:29:31.598798+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	55	01a2c3b2-99cf-79fd-b320-c36493784295	approval.requested	46	2027-01-04 22:29:31.625335+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	56	01a2c3b2-99d0-780e-80ad-0a7b55840268	withdrawal.pending	47	2027-01-04 22:29:31.625335+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	57	01a2c3b2-99d3-7db6-8b78-101fbf638e35	approval.approved	48	2027-01-04 22:29:31.635127+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	58	01a2c3b2-99de-70f7-9af9-f2000288a6a4	withdrawal.approved	49	2027-01-04 22:29:31.645716+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	59	01a2c3b2-99e7-7083-a483-29895a7417b6	withdrawal.paid	50	2027-01-04 22:29:31.651061+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	60	01a2c3b2-99e8-71db-a686-92f114eef102	ledger.withdraw	\N	2027-01-04 22:29:31.651061+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	61	01a2c3b2-9a05-74eb-9945-42481b7516e1	withdrawal.pending	52	2027-01-04 22:29:31.680762+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	62	01a2c3b2-9a06-7195-9737-c30444f81b2f	withdrawal.approved	53	2027-01-04 22:29:31.680762+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	63	01a2c3b2-9a0f-7b06-9bc6-b94fe91196b2	withdrawal.paying	54	2027-01-04 22:29:31.688091+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	64	01a2c3b2-9a1b-7881-9acc-49cbdf7ab782	withdrawal.paid	55	2027-01-04 22:29:31.707304+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	65	01a2c3b2-9a1d-7064-889e-5d7e1195e7f7	ledger.withdraw	\N	2027-01-04 22:29:31.707304+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	66	01a2c3b2-9a42-7af2-a6b0-f9dcdf4a97ad	withdrawal.pending	56	2027-01-04 22:29:31.739462+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	67	01a2c3b2-9a43-7cfb-9194-f6d11640b173	withdrawal.approved	57	2027-01-04 22:29:31.739462+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	68	01a2c3b2-9a47-7864-b9c1-f744052a47bf	withdrawal.paying	58	2027-01-04 22:29:31.749414+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	69	01a2c3b2-9a50-718c-86e5-679420edb00b	withdrawal.failed	59	2027-01-04 22:29:31.759852+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	70	01a2c3b2-9a69-7e9c-ad7c-1968c5989d96	withdrawal.pending	60	2027-01-04 22:29:31.782078+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	71	01a2c3b2-9a6a-7a27-bf70-ea8315f9e150	withdrawal.approved	61	2027-01-04 22:29:31.782078+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	72	01a2c3b2-9a6e-7dd5-a4b1-ec72352dd74c	withdrawal.paying	62	2027-01-04 22:29:31.788373+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	73	01a2c3b2-9adc-791b-a31c-47076da9ef93	withdrawal.paid	63	2027-01-04 22:31:31.900366+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	74	01a2c3b2-9add-75e7-a2d5-bcf7469a2317	ledger.withdraw	\N	2027-01-04 22:31:31.900366+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	75	01a2c3b2-9b01-7767-85cb-d497d89aa7ef	ledger.grant	\N	2027-01-04 22:31:31.936577+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	76	01a2c3b2-9b04-717b-8a96-2658353aa3e6	ledger.grant	\N	2027-01-04 22:31:31.939875+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	77	01a2c3b2-9b20-7853-b0ea-421d60eded9b	ledger.expire	\N	2027-01-05 22:31:31.968276+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	78	01a2c3b2-9b33-7d87-b042-234032a9cefc	expiry.ran	64	2027-01-05 22:31:31.987471+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	79	01a2c3b2-9b54-729c-a6a3-fced25b0931b	ledger.grant	\N	2027-01-05 22:31:32.015128+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	80	01a2c3b2-9b54-72a9-9025-f1603b4a3bc9	ledger.grant	\N	2027-01-05 22:31:32.015128+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	81	01a2c3b2-9b54-72da-9d75-7b013b41d8b8	import.completed	66	2027-01-05 22:31:32.015128+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	82	01a2c3b2-9b5b-7a7b-a97b-7ff2640858d4	ledger.grant	\N	2027-01-05 22:31:32.027489+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2c3b2-9b04-7d48-a75e-5108005f89f6	01a2c3b2-9523-7230-a42b-f1846e7b7755	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	bob	6	1	1	0	2027-01-05 22:31:31.954493+00	2027-01-05 22:31:31.987471+00
\.
COPY public.gift_card_codes (id, business_id, gift_card_id, number, digest, sealed) FROM stdin;
\.
COPY public.gift_cards (id, business_id, source, reference, hint, replacements, created_at, activated_at) FROM stdin;
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-29 21:26:26.99169
2	1	t	2026-12-29 21:26:27.002284
3	2	t	2026-12-29 21:26:27.034699
4	3	t	2026-12-29 21:26:27.059728
5	4	t	2026-12-29 21:26:27.072339
6	5	t	2026-12-29 21:26:27.077849
7	6	t	2026-12-29 21:26:27.085255
8	7	t	2026-12-29 21:26:27.093909
9	8	t	2026-12-29 21:26:27.099204
10	9	t	2026-12-29 21:26:27.099967
11	10	t	2026-12-29 21:26:27.101639
12	11	t	2026-12-29 21:26:27.104258
13	12	t	2026-12-29 21:26:27.110267
14	13	t	2026-12-29 21:26:27.116817
15	14	t	2026-12-29 21:26:27.126854
16	15	t	2026-12-29 21:26:27.137195
17	16	t	2026-12-29 21:26:27.145158
18	17	t	2026-12-29 21:26:27.149271
19	18	t	2026-12-29 21:26:27.150464
20	19	t	2026-12-29 21:26:27.158312
21	20	t	2026-12-29 21:26:27.167584
22	21	t	2026-12-29 21:26:27.171056
23	22	t	2026-12-29 21:26:27.172466
24	23	t	2026-12-29 21:26:27.177304
25	24	t	2026-12-29 21:26:27.179506
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2c3b2-95ee-73b9-8805-a4541aa049c1	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2026-12-29 21:56:30.654183+00	2026-12-29 21:26:30.657826+00	2026-12-29 21:26:30.673011+00
01a2c3b2-9625-7045-a2a6-4b8d7c98de0e	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2026-12-29 21:56:30.703376+00	2026-12-29 21:26:30.706285+00	2026-12-29 21:26:30.720254+00
01a2c3b2-9655-7563-874b-f6a18d3f71f7	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2026-12-29 21:56:30.748746+00	2026-12-29 21:26:30.750719+00	2026-12-29 21:27:30.785332+00
01a2c3b2-96d3-7ecf-ac13-50e7a25ef548	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2026-12-29 21:57:30.874055+00	2026-12-29 21:27:30.876052+00	2026-12-29 21:27:30.89471+00
01a2c3b2-96f8-7a11-80c2-e2b41d458c56	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	timed_out	2026-12-29 21:57:30.911239+00	2026-12-29 21:27:30.912943+00	2026-12-29 22:28:30.944486+00
01a2c3b2-9763-7c79-a649-b9252862aac7	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	captured	2026-12-29 22:58:31.017712+00	2026-12-29 22:28:31.020314+00	2026-12-29 22:28:31.040224+00
01a2c3b2-97a9-7e25-8d59-de3ef72eeff7	322aff15-2937-5ad4-ba04-41bd32bf1362	30	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "30", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 22:28:31.083346+00	2026-12-29 22:28:31.08714+00
01a2c3b2-97c2-7c7b-a6f2-86b16661af59	322aff15-2937-5ad4-ba04-41bd32bf1362	30	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "30", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 22:28:31.107653+00	2026-12-29 22:28:31.109498+00
01a2c3b2-97fa-7c83-844f-5cd8a1129bf8	322aff15-2937-5ad4-ba04-41bd32bf1362	10	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 22:28:31.166718+00	2026-12-29 22:28:31.170738+00
01a2c3b2-980b-7306-af01-3a8ccc395738	322aff15-2937-5ad4-ba04-41bd32bf1362	10	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 22:28:31.182571+00	2026-12-29 22:28:31.185277+00
01a2c3b2-9886-7d4b-ba29-80685fb84f7a	322aff15-2937-5ad4-ba04-41bd32bf1362	80	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "80", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 22:28:31.303597+00	2026-12-29 22:28:31.317351+00
01a2c3b2-98da-77a2-841d-f060f60ccab4	322aff15-2937-5ad4-ba04-41bd32bf1362	80	[{"lot": "01a2c3b2-9547-7bbb-98a6-92389441e17d", "amount": "80", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 22:28:31.387237+00	2026-12-29 22:28:31.400332+00
01a2c3b2-9995-720c-8396-6fa662b36e8f	dcf49050-e771-53e5-a943-1c7a121c54fb	10	[{"lot": "01a2c3b2-9550-7e1a-b20d-711c27ed9456", "amount": "10"}]	released	\N	2027-01-04 22:29:31.576851+00	2027-01-04 22:29:31.598798+00
01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	dcf49050-e771-53e5-a943-1c7a121c54fb	10	[{"lot": "01a2c3b2-9550-7e1a-b20d-711c27ed9456", "amount": "10"}]	captured	\N	2027-01-04 22:29:31.625335+00	2027-01-04 22:29:31.651061+00
01a2c3b2-99fc-7bc1-94da-72be3469b7b6	82be1e63-313a-5a75-b097-f444891626ab	10	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "10"}]	captured	\N	2027-01-04 22:29:31.680762+00	2027-01-04 22:29:31.707304+00
01a2c3b2-9a37-7248-8774-b148bfcb5c6a	82be1e63-313a-5a75-b097-f444891626ab	10	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "10"}]	released	\N	2027-01-04 22:29:31.739462+00	2027-01-04 22:29:31.759852+00
01a2c3b2-9a61-7314-80a0-abfff140dbbc	82be1e63-313a-5a75-b097-f444891626ab	10	[{"lot": "01a2c3b2-9553-77d5-98a9-d59f4ccc3a55", "amount": "10"}]	captured	\N	2027-01-04 22:29:31.782078+00	2027-01-04 22:31:31.900366+00
01a2c3b2-efa0-7a3b-87b7-826cc042563a	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2027-01-05 23:01:53.632633+00	2027-01-05 22:31:53.63576+00	2027-01-05 22:31:53.720813+00
01a2c3b2-f047-7d78-8d42-45153d170b42	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	released	2027-01-05 23:01:53.799851+00	2027-01-05 22:31:53.802204+00	2027-01-05 22:31:53.907409+00
01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	captured	\N	2027-01-05 22:31:53.978715+00	2027-01-05 22:31:54.163564+00
01a2c3b2-f211-7332-abf3-36e68c558789	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	500	[{"lot": "01a2c3b2-954d-792a-aed1-6485f691994e", "amount": "500"}]	captured	\N	2027-01-05 22:31:54.254713+00	2027-01-05 22:32:54.422765+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	cart "k"	\\xb511cb54d25c3861c96204c1e5da673a7b30adc72af7390b8327f5a0b2d4811e	\N	01a2c3b2-9773-726d-80e6-ce8b308a6f76	2026-12-29 22:28:31.027151+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2c3b2-97bb-7180-b5bb-94c5cbd88b3f	2026-12-29 22:28:31.099096+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2c3b2-9827-7327-b844-cc623337edc4	2026-12-29 22:28:31.207204+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2c3b2-9832-7cd6-8b1f-45b7c9418889	2026-12-29 22:28:31.218839+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2c3b2-9836-7eb9-94bd-ce062e07ff20	2026-12-29 22:28:31.222963+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2c3b2-9858-7210-b032-6d90ca344d22	2026-12-29 22:28:31.256133+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2c3b2-987e-7378-8f61-2c943b09613a	2026-12-29 22:28:31.294225+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2c3b2-98d4-753f-9179-6470940ba436	2026-12-29 22:28:31.380341+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-05 22:31:53.535124+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2c3b2-f1a6-71dc-b963-b9afa785ce59	2027-01-05 22:31:54.118118+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2c3b2-f2c8-78c5-b4e3-f9f08cf69346	2027-01-05 22:32:54.408571+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2c3b2-f2fa-70c4-b7a9-b4ace266ed85", "rate": null, "type": "grant", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-05T22:32:54.457593Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-05 22:32:54.457593+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2c3b2-9b42-7b26-bce4-4424329552db	01a2c3b2-9523-7230-a42b-f1846e7b7755	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	1	2027-01-05 22:31:32.002745+00	2027-01-05 22:31:32.021727+00	2027-01-05 22:31:32.015128+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at, referral_code) FROM stdin;
01a2c3b2-ef53-7888-92a0-8233e1194644	01a2c3b2-9523-7230-a42b-f1846e7b7755	sign_in	cy	\N	0			key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f	2027-01-05 22:31:53.5214+00	2027-01-12 22:31:53.5214+00	2027-01-05 22:31:53.526112+00	
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2c3b2-954d-792a-aed1-6485f691994e	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	5000	3500	0	0	\N	\N	f	2026-12-29 21:26:30.476001+00
01a2c3b2-f2d9-71d9-82a4-23b9ef398701	322aff15-2937-5ad4-ba04-41bd32bf1362	2	2	0	0	2028-01-06 00:00:00+00	\N	f	2027-01-05 22:32:54.422765+00
01a2c3b2-f2fa-70b5-a377-ccbaf507eca0	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	3	3	0	0	\N	\N	f	2027-01-05 22:32:54.457593+00
01a2c3b2-9781-7afe-9719-c087650b8902	322aff15-2937-5ad4-ba04-41bd32bf1362	2	2	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 22:28:31.040224+00
01a2c3b2-97f0-7790-bfeb-c01e93783c75	3ee522ef-ed1f-5a95-a9e9-a5e0e3224915	28	28	0	0	\N	\N	f	2026-12-29 22:28:31.146071+00
01a2c3b2-97c6-7a6f-b5a6-8b3d924810d4	322aff15-2937-5ad4-ba04-41bd32bf1362	10	6	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 22:28:31.109498+00
01a2c3b2-9812-706d-b03f-ca71e4e76be0	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	20	20	0	0	\N	\N	f	2026-12-29 22:28:31.185277+00
01a2c3b2-9835-769c-832a-7d7246b9462f	322aff15-2937-5ad4-ba04-41bd32bf1362	3	2	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 22:28:31.218839+00
01a2c3b2-9896-7745-84b9-2d37d6dab1c0	322aff15-2937-5ad4-ba04-41bd32bf1362	10	10	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 22:28:31.317351+00
01a2c3b2-98ae-7bff-ae74-188cac66e855	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	7	7	0	0	\N	\N	f	2026-12-29 22:28:31.342231+00
01a2c3b2-9547-7bbb-98a6-92389441e17d	322aff15-2937-5ad4-ba04-41bd32bf1362	5000	4892	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 21:26:30.469297+00
01a2c3b2-9929-7bdc-9c04-1fc638766e27	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	7	7	0	0	\N	\N	f	2026-12-29 22:28:31.465233+00
01a2c3b2-9550-7e1a-b20d-711c27ed9456	dcf49050-e771-53e5-a943-1c7a121c54fb	5000	4990	0	0	\N	\N	f	2026-12-29 21:26:30.47938+00
01a2c3b2-9553-77d5-98a9-d59f4ccc3a55	82be1e63-313a-5a75-b097-f444891626ab	5000	4980	0	0	\N	\N	f	2026-12-29 21:26:30.482672+00
01a2c3b2-9b01-7757-8211-cd70096a1ec9	93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	5	0	0	5	2027-01-04 23:31:31+00	\N	f	2027-01-04 22:31:31.936577+00
01a2c3b2-9b04-7173-9aa8-cb77cb40f5be	93eaa61f-91bb-5fc0-9e7d-04a9afd5cf3c	6	6	0	0	2027-01-24 22:31:31+00	\N	t	2027-01-04 22:31:31.939875+00
01a2c3b2-9b53-784c-83f7-e20900f8b0dd	f5154704-3c1a-5bc1-b6d6-92ef3faba717	10	10	0	0	\N	\N	f	2027-01-05 22:31:32.015128+00
01a2c3b2-9b53-7856-af6d-1bf1c7e58a6e	2d4af236-8f05-5043-ba26-e4c8ee356bd0	10	10	0	0	\N	\N	f	2027-01-05 22:31:32.015128+00
01a2c3b2-9b5b-7a72-99cb-bbfcb5a0ee8a	80e2a3ac-ad51-54ef-bb33-87db43e0d67c	1	1	0	0	\N	\N	f	2027-01-05 22:31:32.027489+00
01a2c3b2-ec08-77f7-a99c-6e4cf317b687	3db66791-2a13-512b-be18-88aca2697c6f	5	5	0	0	\N	\N	f	2027-01-05 22:31:52.678366+00
01a2c3b2-ef5c-7760-911c-cf1dadd8c253	3db66791-2a13-512b-be18-88aca2697c6f	2	2	0	0	\N	\N	f	2027-01-05 22:31:53.530525+00
01a2c3b2-ef74-72b2-a5f5-a4e4d81ed735	61e03ade-e567-5f42-8753-afccdb7a200d	2	0	0	2	2027-01-05 22:31:53.55756+00	\N	f	2027-01-05 22:31:53.555177+00
01a2c3b2-f1db-79df-9734-58a690865465	322aff15-2937-5ad4-ba04-41bd32bf1362	2	2	0	0	2028-01-06 00:00:00+00	\N	f	2027-01-05 22:31:54.163564+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2c3b2-ec08-7864-a697-27704e464756	01a2c3b2-9523-7230-a42b-f1846e7b7755	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-05 22:31:52.678366+00	2027-01-05 22:31:53.497093+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	COINS-5NHUKK	promo_COINS-5NHUKK	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 22:31:53.981993+00	0	\N
01a2c3b2-f047-7d78-8d42-45153d170b42	01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	COINS-FS7Z72	promo_COINS-FS7Z72	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 22:31:53.805635+00	0	\N
01a2c3b2-efa0-7a3b-87b7-826cc042563a	01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	COINS-2PRBYR	promo_COINS-2PRBYR	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 22:31:53.641316+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	http://127.0.0.1:35463	pk_fedcba9876543210	\\x33eec7effd4c09d079ff3a376da377d9354d84938d88c340d9979a538f20032c23ee3cd9aaf815f3b191f7ad39ccb7	2027-01-05 22:31:53.596073+00	2027-01-05 22:31:53.596047+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	2026-12-29	{[2026-12-29,2027-04-04)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at, remark) FROM stdin;
01a2c3b2-9781-7b1b-bc80-febe07c9a5e3	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	2	5002	order_97841e8c4f365ed4884dd3c721f1f59f	\N	2026-12-29 22:28:31.040224+00	\N	
01a2c3b2-97c6-7a8d-a119-ed3a5c12a565	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	10	4982	o	\N	2026-12-29 22:28:31.109498+00	\N	
01a2c3b2-97ef-7243-8713-01edbf605fa0	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	refunded	points	12	4994	o	\N	2026-12-29 22:28:31.146071+00	\N	
01a2c3b2-97f0-77cc-bcc6-eee2a7e48d49	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	refunded	credit	28	28	o	\N	2026-12-29 22:28:31.146071+00	\N	
01a2c3b2-97f1-7cf0-8f35-74e0b37c7f12	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	taken_back	points	4	4990	o	\N	2026-12-29 22:28:31.146071+00	\N	
01a2c3b2-9835-76cd-9cda-62cec0eecc6f	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	3	4983	lines	\N	2026-12-29 22:28:31.218839+00	\N	
01a2c3b2-9851-7083-bdce-8a109844fd95	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	taken_back	points	1	4982	lines	\N	2026-12-29 22:28:31.247509+00	\N	
01a2c3b2-9896-777b-8a92-2092047f1a7d	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	10	4912	approve	\N	2026-12-29 22:28:31.317351+00	\N	
01a2c3b2-98ae-7c34-b628-e0de222a1236	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	added	coins	7	4527		\N	2026-12-29 22:28:31.342231+00	\N	
01a2c3b2-9929-7c24-85a9-8bd1fb43b431	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	added	coins	7	4534		\N	2026-12-29 22:28:31.465233+00	\N	
01a2c3b2-99b0-76d4-ae24-f47c4b5a78fe	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	withdrawal_returned	diamond	10	5000	01a2c3b2-9995-720c-8396-6fa662b36e8f	\N	2027-01-04 22:29:31.598798+00	\N	
01a2c3b2-99e8-7229-9733-0c433b342f79	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	withdrawal_paid	diamond	10	4990	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	\N	2027-01-04 22:29:31.651061+00	\N	
01a2c3b2-9a1d-70c9-8799-d680e696bfab	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	withdrawal_paid	ruby	10	4990	01a2c3b2-99fc-7bc1-94da-72be3469b7b6	\N	2027-01-04 22:29:31.707304+00	\N	
01a2c3b2-9a50-7d56-a10a-b492f96ff841	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	withdrawal_returned	ruby	10	4990	01a2c3b2-9a37-7248-8774-b148bfcb5c6a	\N	2027-01-04 22:29:31.759852+00	\N	
01a2c3b2-9add-7636-a9d0-0a87218ae9ef	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	withdrawal_paid	ruby	10	4980	01a2c3b2-9a61-7314-80a0-abfff140dbbc	\N	2027-01-04 22:31:31.900366+00	\N	
01a2c3b2-9b23-708a-9a43-b3f7b08da33d	01a2c3b2-9523-7230-a42b-f1846e7b7755	bob	expiring	points	6	\N		2027-01-24 22:31:31+00	2027-01-05 22:31:31.96967+00	\N	
01a2c3b2-ec08-7858-ab78-c49c7718ce9f	01a2c3b2-9523-7230-a42b-f1846e7b7755	cy	credit	credit	5	5		\N	2027-01-05 22:31:52.678366+00	\N	
01a2c3b2-ef5c-77ad-a4b7-6f1b1940bdba	01a2c3b2-9523-7230-a42b-f1846e7b7755	cy-again	credit	credit	2	2		\N	2027-01-05 22:31:53.530525+00	\N	
01a2c3b2-f1db-7a37-bf62-fec6d83bee50	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	2	4914	order_m	\N	2027-01-05 22:31:54.163564+00	\N	
01a2c3b2-f2d9-71f6-976d-58cedefb611e	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	earned	points	2	4916	kiosk-order	\N	2027-01-05 22:32:54.422765+00	\N	
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	c0000	coins	01a2c3b2-9b42-7b26-bce4-4424329552db	10
01a2c3b2-9523-7230-a42b-f1846e7b7755	c0001	coins	01a2c3b2-9b42-7b26-bce4-4424329552db	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2c3b2-9763-7c79-a649-b9252862aac7	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-9763-7c79-a649-b9252862aac7"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T21:26:30.633416Z", "promotions": [{"id": "01a2c3b2-9763-7c79-a649-b9252862aac7", "code": "COINS-VDNPSU", "value": "20"}], "updated_at": "2026-12-29T21:26:30.633416Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-9763-7c79-a649-b9252862aac7", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T22:58:31.017712Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 22:28:31.011814+00	2026-12-29 22:28:31.024183+00	\N
01a2c3b2-9721-7cb3-9864-5db9eb3848fe	01a2c3b2-9523-7230-a42b-f1846e7b7755	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3b2-96f8-7a11-80c2-e2b41d458c56", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-29T21:57:30.911239Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T21:26:30.633416Z", "promotions": [], "updated_at": "2026-12-29T21:26:30.633416Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-29 22:28:30.944486+00	2026-12-29 22:28:30.955626+00	\N
01a2c3b2-9625-7045-a2a6-4b8d7c98de0e	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 21:26:30.693013+00	2026-12-29 21:26:30.733019+00	\N
01a2c3b2-9655-7563-874b-f6a18d3f71f7	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 21:26:30.741349+00	2026-12-29 22:28:31.065123+00	2026-12-29 21:27:30.770645+00
01a2c3b2-96f8-7a11-80c2-e2b41d458c56	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-96f8-7a11-80c2-e2b41d458c56"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T21:26:30.633416Z", "promotions": [{"id": "01a2c3b2-96f8-7a11-80c2-e2b41d458c56", "code": "COINS-5ISQR6", "value": "20"}], "updated_at": "2026-12-29T21:26:30.633416Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-96f8-7a11-80c2-e2b41d458c56", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T21:57:30.911239Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 21:27:30.904657+00	2026-12-29 21:27:30.9171+00	\N
01a2c3b2-95ee-73b9-8805-a4541aa049c1	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 21:26:30.638241+00	2026-12-29 21:26:30.677751+00	\N
01a2c3b2-96d3-7ecf-ac13-50e7a25ef548	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-96d3-7ecf-ac13-50e7a25ef548"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T21:26:30.633416Z", "promotions": [{"id": "01a2c3b2-96d3-7ecf-ac13-50e7a25ef548", "code": "COINS-HJE5K4", "value": "20"}], "updated_at": "2026-12-29T21:26:30.633416Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-96d3-7ecf-ac13-50e7a25ef548", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T21:57:30.874055Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 21:27:30.867966+00	2026-12-29 21:27:30.880252+00	\N
01a2c3b2-96ea-762b-bd15-2587cd177acf	01a2c3b2-9523-7230-a42b-f1846e7b7755	RedemptionRelease	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3b2-96d3-7ecf-ac13-50e7a25ef548", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-29T21:57:30.874055Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T21:26:30.633416Z", "promotions": [], "updated_at": "2026-12-29T21:26:30.633416Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-29 21:27:30.890402+00	2026-12-29 21:27:30.897019+00	\N
01a2c3b2-9773-726d-80e6-ce8b308a6f76	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	k	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"id": "order_97841e8c4f365ed4884dd3c721f1f59f", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_97841e8c4f365ed4884dd3c721f1f59f", "tax": "0", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-29T22:28:31.040224Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3b2-977d-73a3-a394-cc285fc2ef88", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.027151Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.027151+00	2026-12-29 22:28:31.040224+00	\N
01a2c3b2-979c-785a-be32-c75527794c8a	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	o	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:28:31.068544+00	2026-12-29 22:28:31.091392+00	\N
01a2c3b2-980b-7306-af01-3a8ccc395738	01a2c3b2-9523-7230-a42b-f1846e7b7755	Conversion	ana	points>coins	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2c3b2-980b-7306-af01-3a8ccc395738", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-29T22:28:31.182571Z", "customer_id": "ana", "transaction_id": "01a2c3b2-9812-7075-8749-dca251a23943", "program_version": 1}	\N	2026-12-29 22:28:31.179196+00	2026-12-29 22:28:31.185277+00	\N
01a2c3b2-97bb-7180-b5bb-94c5cbd88b3f	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	o	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.109498Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c3b2-97c2-7c7b-a6f2-86b16661af59", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2c3b2-97c2-7c88-9d0a-43cab8bd7bd9", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.099096Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.099096+00	2026-12-29 22:28:31.109498+00	\N
01a2c3b2-9818-7d35-b785-b841095f598c	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	bob	refused	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-29 22:28:31.192863+00	2026-12-29 22:28:31.201195+00	\N
01a2c3b2-97fa-7c83-844f-5cd8a1129bf8	01a2c3b2-9523-7230-a42b-f1846e7b7755	Conversion	ana	points>coins	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:28:31.162818+00	2026-12-29 22:28:31.17248+00	\N
01a2c3b2-97d3-77ad-b1c7-0d91e91fdb2e	01a2c3b2-9523-7230-a42b-f1846e7b7755	Refund	ana	o	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:28:31.1235+00	2026-12-29 22:28:31.132444+00	\N
01a2c3b2-97e3-7767-af3d-9a0facb3b145	01a2c3b2-9523-7230-a42b-f1846e7b7755	Refund	ana	o	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2c3b2-97e3-7767-af3d-9a0facb3b145", "to": "store_credit", "debt": {}, "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T22:28:31.109498Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2c3b2-97c2-7c7b-a6f2-86b16661af59", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2c3b2-97c2-7c88-9d0a-43cab8bd7bd9", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-29T22:28:31.099096Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-29T22:28:31.146071Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-29 22:28:31.139483+00	2026-12-29 22:28:31.146071+00	\N
01a2c3b2-993d-72ad-bab0-ae3ee1645156	01a2c3b2-9523-7230-a42b-f1846e7b7755	AdjustmentApproval	ana		{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2c3b2-9942-7168-97e0-bf561141e708"}	{"code": "approval_expired", "figures": {"approval_id": "01a2c3b2-9942-7168-97e0-bf561141e708"}}	2026-12-29 22:28:31.485172+00	2027-01-04 22:29:31.520396+00	2027-01-04 22:29:31.50578+00
01a2c3b2-9827-7327-b844-cc623337edc4	01a2c3b2-9523-7230-a42b-f1846e7b7755	OrderBatch			{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.218839Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c3b2-9834-74ae-94d3-402e398c7573", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.218839Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.222963Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3b2-9837-7e11-b8e2-c87ae641fe44", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.222963Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-29 22:28:31.207204+00	2026-12-29 22:28:31.225455+00	\N
01a2c3b2-9832-7cd6-8b1f-45b7c9418889	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	lines	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.218839Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c3b2-9834-74ae-94d3-402e398c7573", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.218839Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.218839+00	2026-12-29 22:28:31.218839+00	\N
01a2c3b2-9836-7eb9-94bd-ce062e07ff20	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout		guest	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.222963Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3b2-9837-7e11-b8e2-c87ae641fe44", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.222963Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.222963+00	2026-12-29 22:28:31.222963+00	\N
01a2c3b2-9847-794d-987d-7a5728a6873d	01a2c3b2-9523-7230-a42b-f1846e7b7755	Refund	ana	lines	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2c3b2-9847-794d-987d-7a5728a6873d", "to": "original", "debt": {}, "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T22:28:31.218839Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2c3b2-9834-74ae-94d3-402e398c7573", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-29T22:28:31.218839Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-29T22:28:31.247509Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-29 22:28:31.239607+00	2026-12-29 22:28:31.247509+00	\N
01a2c3b2-9858-7210-b032-6d90ca344d22	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout		large	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.26374Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3b2-985d-74ae-b535-b7d237cfb908", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.256133Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.256133+00	2026-12-29 22:28:31.26374+00	\N
01a2c3b2-9861-79a1-9bec-eba278a5881c	01a2c3b2-9523-7230-a42b-f1846e7b7755	Refund		large	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2c3b2-9861-79a1-9bec-eba278a5881c", "to": "original", "debt": {}, "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T22:28:31.26374Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3b2-985d-74ae-b535-b7d237cfb908", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-29T22:28:31.256133Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-29T22:28:31.286095Z", "approval_id": "01a2c3b2-9869-71ce-8dc7-e3f5c4cea46e", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-29 22:28:31.265629+00	2026-12-29 22:28:31.286095+00	\N
01a2c3b2-98b6-7501-b91a-3d47e2fbbb09	01a2c3b2-9523-7230-a42b-f1846e7b7755	Refund		large	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2c3b2-98ba-7b8a-ada1-897b5041c4d9"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3b2-98ba-7b8a-ada1-897b5041c4d9"}}	2026-12-29 22:28:31.350326+00	2026-12-29 22:28:31.370495+00	\N
01a2c3b2-987e-7378-8f61-2c943b09613a	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	approve	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-29T22:28:31.317351Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c3b2-9886-7d4b-ba29-80685fb84f7a", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c3b2-9886-7d57-8f54-2bed88179426", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.294225Z", "surcharges": "0", "approval_id": "01a2c3b2-9888-740f-a0f5-4b066abd827e", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 22:28:31.294225+00	2026-12-29 22:28:31.317351+00	\N
01a2c3b2-989e-7275-9ad1-ef5a12a4406d	01a2c3b2-9523-7230-a42b-f1846e7b7755	AdjustmentApproval	ana		{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2c3b2-98a2-7210-acc9-aaf080051f55", "transaction": {"id": "01a2c3b2-98ae-7c07-9829-a14412272bd3", "rate": null, "type": "adjust", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-29T22:28:31.342231Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-29 22:28:31.326159+00	2026-12-29 22:28:31.342231+00	\N
01a2c3b2-98d4-753f-9179-6470940ba436	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	reject	{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3b2-98da-77a2-841d-f060f60ccab4", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c3b2-98da-77ae-a6c3-87bfd775bb84", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T22:28:31.380341Z", "surcharges": "0", "approval_id": "01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3"}}	2026-12-29 22:28:31.380341+00	2026-12-29 22:28:31.402752+00	\N
01a2c3b2-98f2-7229-85f3-1daf7a8f01f4	01a2c3b2-9523-7230-a42b-f1846e7b7755	AdjustmentApproval	ana		{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2c3b2-98f6-74c3-a2a5-bfecf4941411"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3b2-98f6-74c3-a2a5-bfecf4941411"}}	2026-12-29 22:28:31.410139+00	2026-12-29 22:28:31.428164+00	\N
01a2c3b2-990b-78a4-b890-fef71c7770ec	01a2c3b2-9523-7230-a42b-f1846e7b7755	AdjustmentApproval	ana		{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2c3b2-9917-7510-8e55-0fda0216fda6", "transaction": {"id": "01a2c3b2-9929-7bed-a447-1dfbcb40c7be", "rate": null, "type": "adjust", "actor": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-29T22:28:31.465233Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-29 22:28:31.435564+00	2026-12-29 22:28:31.465233+00	\N
01a2c3b2-9995-720c-8396-6fa662b36e8f	01a2c3b2-9523-7230-a42b-f1846e7b7755	Withdrawal	ana		{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "+/MBVTXymV3jBkRAu7Btv77hRX+HTGpI3mcbMdYMO7NoPTRv/ZM7HCb/Q1gGpi3H6qGGd8kENIEweNvkTVLSJMzdxj6chMSdtwe9egM3LqS7UHm+aYSRk45rdz3Qwcq+OguwiefBaI5pvK5oXtsys10="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3b2-9995-720c-8396-6fa662b36e8f", "log": [{"at": "2027-01-04T22:29:31.576851Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-04T22:29:31.576851Z", "updated_at": "2027-01-04T22:29:31.583639Z", "approval_id": "01a2c3b2-999e-7bda-9ea4-dbcfc63341c2", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 22:29:31.573132+00	2027-01-04 22:29:31.612338+00	\N
01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	01a2c3b2-9523-7230-a42b-f1846e7b7755	Withdrawal	ana		{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "zPfmXu6VJSldJIf0EvyG2tQ+iV9VIjwExdfd2oS8Wn+DZRWR6Gtbw2Pny3Ll9GU8URspgkUxQOKCCYviVp0XNU7NR36LYEt36wEYFXSgW6wXsgjd+PWzsH3Cjr+DpYcWPhyQx2ST4e+5LUW/JzTb9XQ="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2c3b2-99c4-7c3d-8d55-59b93e2987f4", "log": [{"at": "2027-01-04T22:29:31.625335Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-04T22:29:31.625335Z", "updated_at": "2027-01-04T22:29:31.632568Z", "approval_id": "01a2c3b2-99cf-79ee-9bb8-a0efa549b573", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 22:29:31.6208+00	2027-01-04 22:29:31.665545+00	\N
01a2c3b2-9a37-7248-8774-b148bfcb5c6a	01a2c3b2-9523-7230-a42b-f1846e7b7755	Withdrawal	ana		{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "UJUDNVa2aniESAi7jsTuKzz9RmTOAQYKwn+9TP5a/SlL79akbZ/FZh1KeMCCLQPqhwNWE/6z7iqZL7u9/AUzNExkWn13+4inBe5RUcRxBVVjAqSEGLusEccwF0PXxbBO0FQq6ZATaBcac/80YILhlr0="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3b2-9a37-7248-8774-b148bfcb5c6a", "log": [{"at": "2027-01-04T22:29:31.739462Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.739462Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T22:29:31.739462Z", "updated_at": "2027-01-04T22:29:31.747888Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 22:29:31.735148+00	2027-01-04 22:29:31.76921+00	\N
01a2c3b2-99fc-7bc1-94da-72be3469b7b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	Withdrawal	ana		{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "IBoRvG3OzpitWOdRMqzvnxY+59ZhqpMDYWiAplf0i/aHg5R1jmSKSsfJM+C+tY6W+aW734WM0lF2yVy6PI0f09KaGVmmSNDd0kGmiDgprOyH7eWutAqRxn8uTjcKuaWZ56NVPQQY3kF320obfZmQKks="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3b2-99fc-7bc1-94da-72be3469b7b6", "log": [{"at": "2027-01-04T22:29:31.680762Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.680762Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T22:29:31.680762Z", "updated_at": "2027-01-04T22:29:31.68613Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 22:29:31.676769+00	2027-01-04 22:29:31.721368+00	\N
01a2c3b2-9a61-7314-80a0-abfff140dbbc	01a2c3b2-9523-7230-a42b-f1846e7b7755	Withdrawal	ana		{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "oSmUzumEOacdKticFANUkXe4E2CIZxp7IPoSyfXLoL8IsVY4GXEUWGHHHddvqEdWjgPBYuV4wf1EJTyB4rKtk3sBaqb54OKYBolhbXEjdsSQ5puBIknoISll0FlAj8Nqz2nBgrb20vecwA0m4sh0wYg="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3b2-9a61-7314-80a0-abfff140dbbc", "log": [{"at": "2027-01-04T22:29:31.782078Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.782078Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T22:29:31.782078Z", "updated_at": "2027-01-04T22:29:31.786688Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 22:29:31.7772+00	2027-01-04 22:31:31.922266+00	2027-01-04 22:31:31.840858+00
01a2c3b2-f0cd-7c08-b475-7669fa96869a	01a2c3b2-9523-7230-a42b-f1846e7b7755	RedemptionRelease	ana	m	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3b2-f047-7d78-8d42-45153d170b42", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-05T23:01:53.799851Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T22:31:53.607936Z", "promotions": [], "updated_at": "2027-01-05T22:31:53.834826Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-05 22:31:53.901784+00	2027-01-05 22:31:53.933385+00	\N
01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	m	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-f0fa-7170-b73b-2ae33e6782c9"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T22:31:53.607936Z", "promotions": [{"id": "01a2c3b2-f0fa-7170-b73b-2ae33e6782c9", "code": "COINS-5NHUKK", "value": "20"}], "updated_at": "2027-01-05T22:31:54.010841Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-f0fa-7170-b73b-2ae33e6782c9", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:01:53.976322Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 22:31:53.94609+00	2027-01-05 22:31:54.049565+00	\N
01a2c3b2-efa0-7a3b-87b7-826cc042563a	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	m	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-05 22:31:53.600667+00	2027-01-05 22:31:53.751719+00	\N
01a2c3b2-f047-7d78-8d42-45153d170b42	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	m	{"id": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-f047-7d78-8d42-45153d170b42"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T22:31:53.607936Z", "promotions": [{"id": "01a2c3b2-f047-7d78-8d42-45153d170b42", "code": "COINS-FS7Z72", "value": "20"}], "updated_at": "2027-01-05T22:31:53.834826Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-f047-7d78-8d42-45153d170b42", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:01:53.799851Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 22:31:53.767875+00	2027-01-05 22:31:53.875028+00	\N
01a2c3b2-f211-7332-abf3-36e68c558789	01a2c3b2-9523-7230-a42b-f1846e7b7755	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3b2-f211-7332-abf3-36e68c558789"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-05T22:31:54.233786Z", "promotions": [{"id": "01a2c3b2-f211-7332-abf3-36e68c558789", "code": "COINS-4E4MKO", "value": "20"}], "updated_at": "2027-01-05T22:31:54.243285Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3b2-f211-7332-abf3-36e68c558789", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:01:54.252581Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 22:31:54.225206+00	2027-01-05 22:31:54.304853+00	\N
01a2c3b2-f1a6-71dc-b963-b9afa785ce59	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-05T22:31:54.163564Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3b2-f1cc-74a3-adfd-f71ce2018af3", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-05T22:31:54.118118Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-05 22:31:54.118118+00	2027-01-05 22:31:54.163564+00	\N
01a2c3b2-f2c8-78c5-b4e3-f9f08cf69346	01a2c3b2-9523-7230-a42b-f1846e7b7755	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-05T22:32:54.422765Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3b2-f2d3-7c72-aa9c-9330431da214", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2c3b2-f2d3-7c8a-a42c-bbe94c70ca3a", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-05T22:32:54.408571Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-05 22:32:54.408571+00	2027-01-05 22:32:54.422765+00	\N
01a2c3b2-f2f0-7c19-9086-371dcf0cf8aa	01a2c3b2-9523-7230-a42b-f1846e7b7755	AdjustmentApproval	ana		{"id": "key:01a2c3b2-9532-74df-985c-85c995a3bdc4", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2c3b2-f2f6-76b4-b776-486b5d0b8ac3 (points_manual_adjustment)	2027-01-10 22:32:54.454077+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2c3b2-f2f6-76b4-b776-486b5d0b8ac3"}	\N	2027-01-05 22:32:54.448789+00	2027-01-05 22:32:54.454077+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported, issued_gift_cards, gift_cards_left) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	order_97841e8c4f365ed4884dd3c721f1f59f	01a2c3b2-9773-726d-80e6-ce8b308a6f76	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6	1	2026-12-29 22:28:31.027151+00	2026-12-29 22:28:31.040224+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	approve	01a2c3b2-987e-7378-8f61-2c943b09613a	ana			paid	USD	100	0	0	0	0	0	f	01a2c3b2-9888-740f-a0f5-4b066abd827e	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.294225+00	2026-12-29 22:28:31.317351+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	o	01a2c3b2-97bb-7180-b5bb-94c5cbd88b3f	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.099096+00	2026-12-29 22:28:31.109498+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	guest	01a2c3b2-9836-7eb9-94bd-ce062e07ff20	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.222963+00	2026-12-29 22:28:31.222963+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	lines	01a2c3b2-9832-7cd6-8b1f-45b7c9418889	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.218839+00	2026-12-29 22:28:31.218839+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	large	01a2c3b2-9858-7210-b032-6d90ca344d22	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.256133+00	2026-12-29 22:28:31.26374+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	reject	01a2c3b2-98d4-753f-9179-6470940ba436	ana			rejected	USD	100	0	0	0	0	0	f	01a2c3b2-98db-7ceb-b9d3-cd127d1f50a3	\N	key:01a2c3b2-9532-74df-985c-85c995a3bdc4	1	2026-12-29 22:28:31.380341+00	\N	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	order_m	01a2c3b2-f1a6-71dc-b963-b9afa785ce59	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-05 22:31:54.118118+00	2027-01-05 22:31:54.163564+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f	\N	0
01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-order	01a2c3b2-f2c8-78c5-b4e3-f9f08cf69346	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-05 22:32:54.408571+00	2027-01-05 22:32:54.422765+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f	\N	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint, gift_card_code_id) FROM stdin;
01a2c3b2-977d-73a3-a394-cc285fc2ef88	01a2c3b2-9523-7230-a42b-f1846e7b7755	order_97841e8c4f365ed4884dd3c721f1f59f	points	coins	500	20	0	01a2c3b2-9763-7c79-a649-b9252862aac7	\N		\N
01a2c3b2-97c2-7c88-9d0a-43cab8bd7bd9	01a2c3b2-9523-7230-a42b-f1846e7b7755	o	cash		70	70	0	\N	\N		\N
01a2c3b2-97c2-7c7b-a6f2-86b16661af59	01a2c3b2-9523-7230-a42b-f1846e7b7755	o	points	points	30	30	12	01a2c3b2-97c2-7c7b-a6f2-86b16661af59	\N		\N
01a2c3b2-9834-74ae-94d3-402e398c7573	01a2c3b2-9523-7230-a42b-f1846e7b7755	lines	cash		30	30	0	\N	\N		\N
01a2c3b2-9837-7e11-b8e2-c87ae641fe44	01a2c3b2-9523-7230-a42b-f1846e7b7755	guest	cash		30	30	0	\N	\N		\N
01a2c3b2-985d-74ae-b535-b7d237cfb908	01a2c3b2-9523-7230-a42b-f1846e7b7755	large	cash		2000	2000	0	\N	\N		\N
01a2c3b2-9886-7d57-8f54-2bed88179426	01a2c3b2-9523-7230-a42b-f1846e7b7755	approve	cash		20	20	0	\N	\N		\N
01a2c3b2-9886-7d4b-ba29-80685fb84f7a	01a2c3b2-9523-7230-a42b-f1846e7b7755	approve	points	points	80	80	0	01a2c3b2-9886-7d4b-ba29-80685fb84f7a	\N		\N
01a2c3b2-98da-77ae-a6c3-87bfd775bb84	01a2c3b2-9523-7230-a42b-f1846e7b7755	reject	cash		20	20	0	\N	\N		\N
01a2c3b2-98da-77a2-841d-f060f60ccab4	01a2c3b2-9523-7230-a42b-f1846e7b7755	reject	points	points	80	80	0	01a2c3b2-98da-77a2-841d-f060f60ccab4	\N		\N
01a2c3b2-f1cc-74a3-adfd-f71ce2018af3	01a2c3b2-9523-7230-a42b-f1846e7b7755	order_m	points	coins	500	20	0	01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	\N		\N
01a2c3b2-f2d3-7c72-aa9c-9330431da214	01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-order	points	coins	500	20	0	01a2c3b2-f211-7332-abf3-36e68c558789	\N		\N
01a2c3b2-f2d3-7c8a-a42c-bbe94c70ca3a	01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-order	other		5	5	0	\N	\N		\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-29 21:26:30.439854+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2c3b2-9763-7c79-a649-b9252862aac7	01a2c3b2-9523-7230-a42b-f1846e7b7755	COINS-VDNPSU	20	k	2026-12-29 22:28:31.021906+00
01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	01a2c3b2-9523-7230-a42b-f1846e7b7755	COINS-5NHUKK	20	m	2027-01-05 22:31:53.980942+00
01a2c3b2-f211-7332-abf3-36e68c558789	01a2c3b2-9523-7230-a42b-f1846e7b7755	COINS-4E4MKO	20	kiosk-cart	2027-01-05 22:31:54.256643+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	84	01a2c3b2-ec00-70fd-9d89-272b32a99eb4	customer.changed	70	2027-01-05 22:31:52.670927+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	85	01a2c3b2-ec08-7805-975a-de43684aecce	ledger.grant	\N	2027-01-05 22:31:52.678366+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	86	01a2c3b2-ef58-799b-a4d7-1a0ed866049c	customer.signed_in	73	2027-01-05 22:31:53.526112+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	87	01a2c3b2-ef5c-776d-99a0-bdd5e7132325	ledger.grant	\N	2027-01-05 22:31:53.530525+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	88	01a2c3b2-ef64-7dd1-9d43-ce27ce64f67a	ledger.transfer	\N	2027-01-05 22:31:53.535124+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	89	01a2c3b2-ef6d-7e0e-9962-904a6a9e3bcc	customer.merged	74	2027-01-05 22:31:53.535124+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	90	01a2c3b2-ef74-72bf-b9e9-ffb35e9fc0dd	ledger.grant	\N	2027-01-05 22:31:53.555177+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	91	01a2c3b2-ef7c-7a9f-bbe5-a3c5850de2b4	ledger.expire	\N	2027-01-05 22:31:53.55756+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	92	01a2c3b2-ef99-73a3-81b8-7f4a21a730ac	customer.erased	75	2027-01-05 22:31:53.55756+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	93	01a2c3b2-f0ab-73f0-9553-4f4cff71b9cf	redemption.held	77	2027-01-05 22:31:53.865762+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	94	01a2c3b2-f0d6-7c5e-94b8-97553130337b	redemption.released	78	2027-01-05 22:31:53.907409+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	95	01a2c3b2-f159-73f2-b31e-e8dc2341c1af	redemption.held	79	2027-01-05 22:31:54.039731+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	100	01a2c3b2-f2d9-7116-a636-f9ea390f4cca	redemption.captured	83	2027-01-05 22:32:54.422765+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	101	01a2c3b2-f2d9-712a-9204-bd8bd0a53ff4	ledger.spend	\N	2027-01-05 22:32:54.422765+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	102	01a2c3b2-f2d9-71dd-9d9e-c715ea5fe2f9	ledger.earn	\N	2027-01-05 22:32:54.422765+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	103	01a2c3b2-f2f6-76cb-86ec-74684df83c82	approval.requested	84	2027-01-05 22:32:54.454077+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	104	01a2c3b2-f2fa-70c4-b7a9-b4ace266ed85	ledger.grant	\N	2027-01-05 22:32:54.457593+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	96	01a2c3b2-f1db-78f5-abd9-3376707bd117	redemption.captured	80	2027-01-05 22:31:54.163564+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	97	01a2c3b2-f1db-7905-8c0f-f65bfec1267d	ledger.spend	\N	2027-01-05 22:31:54.163564+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	98	01a2c3b2-f1db-79e3-a121-1d2c9b6580a4	ledger.earn	\N	2027-01-05 22:31:54.163564+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	99	01a2c3b2-f25b-76de-84dc-1094686d536c	redemption.held	82	2027-01-05 22:31:54.298082+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	10	order_m	t	20	2027-01-05 22:31:54.163564+00
01a2c3b2-9523-7230-a42b-f1846e7b7755	11	kiosk-order	t	25	2027-01-05 22:32:54.422765+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2c3b2-96d3-7ecf-ac13-50e7a25ef548	01a2c3b2-9523-7230-a42b-f1846e7b7755	k	ana	coins	500	20	["mug"]	f	01a2c3b2-96d3-7ecf-ac13-50e7a25ef548	released	cancelled	2026-12-29 21:57:30.874055+00	2026-12-29 21:27:30.875024+00	f
01a2c3b2-96f8-7a11-80c2-e2b41d458c56	01a2c3b2-9523-7230-a42b-f1846e7b7755	k	ana	coins	500	20	["mug"]	f	01a2c3b2-96f8-7a11-80c2-e2b41d458c56	released	timed_out	2026-12-29 21:57:30.911239+00	2026-12-29 21:27:30.91204+00	f
01a2c3b2-9763-7c79-a649-b9252862aac7	01a2c3b2-9523-7230-a42b-f1846e7b7755	k	ana	coins	500	20	["mug"]	f	01a2c3b2-9763-7c79-a649-b9252862aac7	captured		2026-12-29 22:58:31.017712+00	2026-12-29 22:28:31.018607+00	f
01a2c3b2-f047-7d78-8d42-45153d170b42	01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	coins	500	20	["mug"]	f	01a2c3b2-f047-7d78-8d42-45153d170b42	released	cancelled	2027-01-05 23:01:53.799851+00	2027-01-05 22:31:53.800953+00	f
01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	01a2c3b2-9523-7230-a42b-f1846e7b7755	m	ana	coins	500	20	["mug"]	f	01a2c3b2-f0fa-7170-b73b-2ae33e6782c9	captured		2027-01-05 23:01:53.976322+00	2027-01-05 22:31:53.977451+00	t
01a2c3b2-f211-7332-abf3-36e68c558789	01a2c3b2-9523-7230-a42b-f1846e7b7755	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2c3b2-f211-7332-abf3-36e68c558789	captured		2027-01-05 23:01:54.252581+00	2027-01-05 22:31:54.253597+00	t
\.
COPY public.referrals (id, business_id, customer_id, referrer_customer_id, order_id, least_order, friend_reward, referrer_reward, created_at, rewarded_at, counted_at) FROM stdin;
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost, gift_cards, gift_cards_taken_back, referral_reversed, message) FROM stdin;
01a2c3b2-97e3-7767-af3d-9a0facb3b145	01a2c3b2-9523-7230-a42b-f1846e7b7755	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2c3b2-9532-74df-985c-85c995a3bdc4	2026-12-29 22:28:31.146071+00	\N	0	{}	{}	\N	\N	\N	\N	
01a2c3b2-9847-794d-987d-7a5728a6873d	01a2c3b2-9523-7230-a42b-f1846e7b7755	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2c3b2-9532-74df-985c-85c995a3bdc4	2026-12-29 22:28:31.247509+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N	\N	\N	\N	
01a2c3b2-9861-79a1-9bec-eba278a5881c	01a2c3b2-9523-7230-a42b-f1846e7b7755	large	completed	600	original	600	0	{}	{}	{}		key:01a2c3b2-9532-74df-985c-85c995a3bdc4	2026-12-29 22:28:31.286095+00	\N	0	{"cash": "600"}	{}	\N	\N	\N	\N	
\.
COPY public.reversal_parts (id, transaction_id, amount, excused) FROM stdin;
\.
COPY public.reversals (transaction_id, reversal_id) FROM stdin;
\.
COPY public.sales (transaction_id, seller_id, asset, share) FROM stdin;
\.
COPY public.seller_carries (account_id, amount) FROM stdin;
\.
COPY public.sent_forms (key, content, business_id, attempt, busy_until, acted, answer, created_at) FROM stdin;
\.
COPY public.sessions (token_hash, data, expires_at) FROM stdin;
\.
COPY public.staff (id, business_id, email, name, role, password_hash, generation, disabled, created_at, signed_in_at, branch_id, language) FROM stdin;
01a2c3b2-9554-7e39-acc9-1b3ce2308313	01a2c3b2-9523-7230-a42b-f1846e7b7755	cashier-4bnchahr43sorj2sbsk5235yiw@example.com	The cashier	cashier	\\x24326124313124584b682f6655434e796d6163506a6c324d4e6b786a653761636259506e35475a6f412e2f572f544733764b4731424c63736c6e584f	0	f	2026-12-29 21:26:30.627615+00	\N		
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at, message) FROM stdin;
01a2c3b2-9547-7bcc-bec3-64d7870cbde9	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2026-12-29 21:26:30.469297+00	
01a2c3b2-954d-7941-b910-2a347c95e09d	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2026-12-29 21:26:30.476001+00	
01a2c3b2-9550-7e24-8602-cc421203e7de	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2026-12-29 21:26:30.47938+00	
01a2c3b2-9553-77de-8250-2553b756a5e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2026-12-29 21:26:30.482672+00	
01a2c3b2-9781-7a32-8ea9-0e5440175b4a	01a2c3b2-9523-7230-a42b-f1846e7b7755	spend	cart	k		key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			\N	1	2026-12-29 22:28:31.040224+00	
01a2c3b2-9781-7b03-9f43-ba9dbc147717	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	order_97841e8c4f365ed4884dd3c721f1f59f		key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			0.1	1	2026-12-29 22:28:31.040224+00	
01a2c3b2-97c6-79c3-8a03-a676df8a13b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	redeem	order	o		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			1	1	2026-12-29 22:28:31.109498+00	
01a2c3b2-97c6-7a73-9627-bf05340ef5ed	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	o		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			0.1	1	2026-12-29 22:28:31.109498+00	
01a2c3b2-97ef-720b-be52-e72c6428f4de	01a2c3b2-9523-7230-a42b-f1846e7b7755	return	order	o		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			\N	1	2026-12-29 22:28:31.146071+00	
01a2c3b2-97f0-779b-abc7-4257795a4a78	01a2c3b2-9523-7230-a42b-f1846e7b7755	issue	order	o		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			\N	1	2026-12-29 22:28:31.146071+00	
01a2c3b2-97f1-7c73-aa14-cf43bafaf439	01a2c3b2-9523-7230-a42b-f1846e7b7755	take_back	order	o		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			\N	1	2026-12-29 22:28:31.146071+00	
01a2c3b2-9812-7075-8749-dca251a23943	01a2c3b2-9523-7230-a42b-f1846e7b7755	convert	conversion	01a2c3b2-980b-7306-af01-3a8ccc395738		key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			2	1	2026-12-29 22:28:31.185277+00	
01a2c3b2-9835-76a3-8bc3-810156abf679	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	lines		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			0.1	1	2026-12-29 22:28:31.218839+00	
01a2c3b2-9850-7f36-9edb-6878561d5561	01a2c3b2-9523-7230-a42b-f1846e7b7755	take_back	order	lines		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			\N	1	2026-12-29 22:28:31.247509+00	
01a2c3b2-9896-7670-af6a-c5b7e169c161	01a2c3b2-9523-7230-a42b-f1846e7b7755	redeem	order	approve		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			1	1	2026-12-29 22:28:31.317351+00	
01a2c3b2-9896-7749-b2e3-fd4811c0776d	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	approve		key:01a2c3b2-9532-74df-985c-85c995a3bdc4			0.1	1	2026-12-29 22:28:31.317351+00	
01a2c3b2-98ae-7c07-9829-a14412272bd3	01a2c3b2-9523-7230-a42b-f1846e7b7755	adjust	adjustment			key:01a2c3b2-9532-74df-985c-85c995a3bdc4		Count	\N	1	2026-12-29 22:28:31.342231+00	
01a2c3b2-9929-7bed-a447-1dfbcb40c7be	01a2c3b2-9523-7230-a42b-f1846e7b7755	adjust	adjustment			key:01a2c3b2-9532-74df-985c-85c995a3bdc4		Count	\N	1	2026-12-29 22:28:31.465233+00	
01a2c3b2-99e8-71db-a686-92f114eef102	01a2c3b2-9523-7230-a42b-f1846e7b7755	withdraw	withdrawal	01a2c3b2-99c4-7c3d-8d55-59b93e2987f4		key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f			1	1	2027-01-04 22:29:31.651061+00	
01a2c3b2-9a1d-7064-889e-5d7e1195e7f7	01a2c3b2-9523-7230-a42b-f1846e7b7755	withdraw	withdrawal	01a2c3b2-99fc-7bc1-94da-72be3469b7b6		key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			1	1	2027-01-04 22:29:31.707304+00	
01a2c3b2-9add-75e7-a2d5-bcf7469a2317	01a2c3b2-9523-7230-a42b-f1846e7b7755	withdraw	withdrawal	01a2c3b2-9a61-7314-80a0-abfff140dbbc		key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			1	1	2027-01-04 22:31:31.900366+00	
01a2c3b2-9b01-7767-85cb-d497d89aa7ef	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2027-01-04 22:31:31.936577+00	
01a2c3b2-9b04-717b-8a96-2658353aa3e6	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2027-01-04 22:31:31.939875+00	
01a2c3b2-9b20-7853-b0ea-421d60eded9b	01a2c3b2-9523-7230-a42b-f1846e7b7755	expire				system			\N	1	2027-01-05 22:31:31.968276+00	
01a2c3b2-9b54-729c-a6a3-fced25b0931b	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant	import	01a2c3b2-9b42-7b26-bce4-4424329552db		key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f		Opening balance	\N	1	2027-01-05 22:31:32.015128+00	
01a2c3b2-9b54-72a9-9025-f1603b4a3bc9	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant	import	01a2c3b2-9b42-7b26-bce4-4424329552db		key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f		Opening balance	\N	1	2027-01-05 22:31:32.015128+00	
01a2c3b2-9b5b-7a7b-a97b-7ff2640858d4	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2027-01-05 22:31:32.027489+00	
01a2c3b2-ec08-7805-975a-de43684aecce	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2027-01-05 22:31:52.678366+00	
01a2c3b2-ef5c-776d-99a0-bdd5e7132325	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Test	\N	1	2027-01-05 22:31:53.530525+00	
01a2c3b2-ef64-7dd1-9d43-ce27ce64f67a	01a2c3b2-9523-7230-a42b-f1846e7b7755	transfer	merge			key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f			\N	1	2027-01-05 22:31:53.535124+00	
01a2c3b2-ef7c-7a9f-bbe5-a3c5850de2b4	01a2c3b2-9523-7230-a42b-f1846e7b7755	expire	erasure			key:01a2c3b2-9532-7dac-b31a-97fabd9980ab			\N	1	2027-01-05 22:31:53.55756+00	
01a2c3b2-ef74-72bf-b9e9-ffb35e9fc0dd	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6			\N	1	2027-01-05 22:31:53.555177+00	
01a2c3b2-f1db-7905-8c0f-f65bfec1267d	01a2c3b2-9523-7230-a42b-f1846e7b7755	spend	cart	m		system			\N	1	2027-01-05 22:31:54.163564+00	
01a2c3b2-f1db-79e3-a121-1d2c9b6580a4	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	order_m		system			0.1	1	2027-01-05 22:31:54.163564+00	
01a2c3b2-f2d9-712a-9204-bd8bd0a53ff4	01a2c3b2-9523-7230-a42b-f1846e7b7755	spend	cart	kiosk-cart		system			\N	1	2027-01-05 22:32:54.422765+00	
01a2c3b2-f2d9-71dd-9d9e-c715ea5fe2f9	01a2c3b2-9523-7230-a42b-f1846e7b7755	earn	order	kiosk-order		system			0.1	1	2027-01-05 22:32:54.422765+00	
01a2c3b2-f2fa-70c4-b7a9-b4ace266ed85	01a2c3b2-9523-7230-a42b-f1846e7b7755	grant				key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6		Kept	\N	1	2027-01-05 22:32:54.457593+00	
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, findings, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2c3b2-9523-7230-a42b-f1846e7b7755	mug	both	500	2026-12-29 21:26:30.63039+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2c3b2-9b57-7d28-98b6-bb813e674bd2	01a2c3b2-9523-7230-a42b-f1846e7b7755	http://127.0.0.1:45153/hook?token=hush		[]	f	\\x0f084969640c75c3d36a197abda964852c531b0a98a6ef0be08cdbec5bf015ea4ba457adec93fb5a9b7a2be4be668f07583f9767c9716851c6f00ac3ffeceb8ffcddea014c705fe48ffc2610b937	\N	\N	82	0	\N	\N	2027-01-05 22:31:32.02603+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2c3b2-9995-720c-8396-6fa662b36e8f	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	diamond	10	1	10	USD	manual	rejected	\\x1bbc9791bb1a50dcbed7a0de277ca068d268b2c8f633c9afe9d6f0a615c9373519775891d4c64722d56c95a0d09f13b7a4c0fb9a8ea42ae3734f93b0113508dbb3600e66bf96e5b7c73f83e3935070661caef60c45f6f536c77cd62c449c102c4a48b21176aaa4d9c2e4b8572b97e77ddf	01a2c3b2-999e-7bda-9ea4-dbcfc63341c2	0		[{"at": "2027-01-04T22:29:31.576851Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.598798Z", "note": "Checked", "actor": "key:01a2c3b2-9534-72f6-8c66-496bb98c44c1", "status": "rejected"}]	1	2027-01-04 22:29:31.576851+00	2027-01-04 22:29:31.599504+00	0				\N	\N	\N
01a2c3b2-99c4-7c3d-8d55-59b93e2987f4	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	diamond	10	1	10	USD	manual	paid	\\x6a6ca7f267620b52c624ab0c42b5e91a6065bb675bdb5ef44999e4e41129c90a54db46257b1163968838f691491a4151743c0b90a75d06ebee75aa5fabe24dabd76a01675b90c3d7b9956ed4384f1a0a40d623f1fd9a247d6effbff47fb431a2eb3326ba326d55fd19e9feae898102b6d4	01a2c3b2-99cf-79ee-9bb8-a0efa549b573	0	TRX-1	[{"at": "2027-01-04T22:29:31.625335Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.645716Z", "note": "Checked", "actor": "key:01a2c3b2-9534-72f6-8c66-496bb98c44c1", "status": "approved"}, {"at": "2027-01-04T22:29:31.651061Z", "note": "", "actor": "key:01a2c3b2-9533-77fa-988d-e0ecc067bf3f", "status": "paid"}]	1	2027-01-04 22:29:31.625335+00	2027-01-04 22:29:31.655103+00	0				\N	\N	\N
01a2c3b2-99fc-7bc1-94da-72be3469b7b6	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	ruby	10	1	10	USD	http	paid	\\x3f4133d97ea10f65bee21bdd6187f047c1a30b43448db491cc9aa78d73c0cb2769752daf65233a4f57f9c3227c6843f42f2dd29f39ce41b47c9ae4dd4579a0ab0070619a5bf21bdd84b83057371db2d8d028e6c63b655c5dfbada90993976a75a7751d0c32fdb312c3fe88881062ba9819	\N	1	TRX-2	[{"at": "2027-01-04T22:29:31.680762Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.680762Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T22:29:31.688091Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T22:29:31.707304Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-04 22:29:31.680762+00	2027-01-04 22:29:31.707582+00	0		TRX-2	b92918b149b211cee70ac219da17e5c9f17e801307086b3c01e9708b95c8de93	\N	\N	\N
01a2c3b2-9a37-7248-8774-b148bfcb5c6a	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	ruby	10	1	10	USD	http	failed	\\xa28a2b5d53fd194b952d686b61ca564c4971bf6ee94102bfe0d48ec285a5e7fd17452e8710bb3e9c7c30764afd32e3948229b1b672133271e62b78bf0e546227db820446a14032b9c0e8e25a6fb55262ac3025a572b4dffdbfeb07cf5a574d91040bc0364ddf11ebd63180b623cf208261	\N	1	TRX-2	[{"at": "2027-01-04T22:29:31.739462Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.739462Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T22:29:31.749414Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T22:29:31.759852Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2027-01-04 22:29:31.739462+00	2027-01-04 22:29:31.760128+00	0	declined	TRX-2	b92918b149b211cee70ac219da17e5c9f17e801307086b3c01e9708b95c8de93	\N	\N	\N
01a2c3b2-9a61-7314-80a0-abfff140dbbc	01a2c3b2-9523-7230-a42b-f1846e7b7755	ana	ruby	10	1	10	USD	http	paid	\\x2049dbd0f7c2dfbef45c7497df98985f9ca888d4b9369124f02132d721c5c3449e098461c1e206fff7b08a35639c14b0bc4eea00362e0bc320a15330e817011842ca5191e8c8f5bb9587febd5be8db8059b132bd1137c0e7f171d602d60a19c6ce4dd7fc2856ea2e3f5d2183ed5661fc24	\N	1	TRX-3	[{"at": "2027-01-04T22:29:31.782078Z", "note": "", "actor": "key:01a2c3b2-9531-7a88-a6c2-12b38dd695b6", "status": "pending"}, {"at": "2027-01-04T22:29:31.782078Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T22:29:31.788373Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T22:31:31.900366Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-04 22:29:31.782078+00	2027-01-04 22:31:31.900641+00	0		TRX-3	b92918b149b211cee70ac219da17e5c9f17e801307086b3c01e9708b95c8de93	2027-01-04 22:29:31.799345+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 84, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 25, true);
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
