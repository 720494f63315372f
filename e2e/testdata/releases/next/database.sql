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
baff3e39-f63e-5908-a6a4-c9f04057666b	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-05 23:19:31.554961+00	2027-01-05 23:19:32.211969+00	f	2027-01-05 23:19:32.210098+00	f	\N
c347e407-791a-5f4b-b730-8442a614f917	01a2c3de-33eb-7c52-976f-d6c82dd60eef	erased-5aoe5ssey5y4	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-05 23:19:32.223268+00	2027-01-05 23:19:32.224903+00	f	2027-01-05 23:19:32.223268+00	t	\N
d9f3380a-0d0c-536c-bfcf-21e84f368c1d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-29 22:14:09.162614+00	2027-01-04 23:17:10.391448+00	f	2027-01-04 23:17:10.391448+00	f	\N
0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-29 22:14:09.165019+00	2027-01-04 23:19:10.670157+00	f	2027-01-04 23:19:10.670157+00	f	\N
d1553435-9113-5320-a8e3-b40b59fce612	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-29 22:14:09.155327+00	2027-01-05 23:20:32.853963+00	f	2027-01-05 23:20:32.853963+00	f	\N
3e547ad5-2fa2-5251-b184-506baa8ae3f9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-29 22:14:09.160178+00	2027-01-05 23:20:32.892743+00	f	2027-01-05 23:20:32.892743+00	f	\N
524b6d06-99a9-5e1d-9aaf-d5a15c55c849	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-29 23:16:09.832098+00	2026-12-29 23:16:09.832098+00	f	2026-12-29 23:16:09.832098+00	f	\N
1413d9c9-9ddf-5950-84df-1bf1980ff0b0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2027-01-04 23:19:10.699419+00	2027-01-05 23:19:10.728696+00	f	2027-01-04 23:19:10.702524+00	f	\N
94e4b083-59e2-552d-868f-c88002081691	01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-05 23:19:10.805105+00	2027-01-05 23:19:10.805105+00	f	2027-01-05 23:19:10.805105+00	f	\N
cd8eca34-39b9-538b-83a5-1eeb3c71b340	01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-05 23:19:10.805105+00	2027-01-05 23:19:10.805105+00	f	2027-01-05 23:19:10.805105+00	f	\N
3181ea48-ebce-5d97-9304-997251a8d6b5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-05 23:19:32.210098+00	2027-01-05 23:19:32.211969+00	t	2027-01-05 23:19:32.210098+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2c3de-33f2-7835-beb0-5986c3c3e2eb	01a2c3de-33eb-7c52-976f-d6c82dd60eef	First owner	owner	\\xd1134fdbb31825c72db5fff5bde851d2e4550043504ce244b472f4023e056536	wlmq	2026-12-29 22:14:09.138633+00	\N
01a2c3de-33f4-7c77-8811-af0810b4178d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	server	server	\\x9e4f7a571a8f40391574c3be881a64d4896ba9edf611273d7defcad1cca2cecc	yilo	2026-12-29 22:14:09.140823+00	\N
01a2c3de-33f5-7310-a74c-d5eacf70af5c	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cashier	cashier	\\xb8dd63ac76847e70c72610ef0eec2075967542e5092f6403068871d302722cd0	rt2d	2026-12-29 22:14:09.141206+00	\N
01a2c3de-33f5-7848-9d10-5902d166e26a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	owner	owner	\\x29a482f2cb93535c8754f5e2ee0eedce11fb0caf011d0a6b3db68883baf65810	d5iw	2026-12-29 22:14:09.141547+00	\N
01a2c3de-33f5-7e69-81ba-2d463c1a7c13	01a2c3de-33eb-7c52-976f-d6c82dd60eef	manager	manager	\\x979722124b91e63ad888901a475ce0b52631f07eed7f23f6d04a11db96864bca	irrz	2026-12-29 22:14:09.141962+00	\N
01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	manager	manager	\\x82108a2da432c6e265f70a1fb541cf694fc76347b8489396501d56a1cb57a51d	522c	2026-12-29 22:14:09.142327+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at, branch_id) FROM stdin;
01a2c3de-3729-7463-ac67-b7d9132528a0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-3720-7c7f-bc38-7d30d734fd7b	refund	approved			600	large	To the original payment	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:09.960118+00	2026-12-29 23:16:09.961424+00	2026-12-29 23:16:09.96437+00	
01a2c3de-3748-768f-9040-a60577c062ce	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-373f-75dc-bb08-ac10d97c9796	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:09.991736+00	2026-12-29 23:16:09.992442+00	2026-12-29 23:16:09.994363+00	
01a2c3de-3765-74ee-b654-f9fa3927bb8a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-375e-7ca3-9245-a8736282437d	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:10.020014+00	2026-12-29 23:16:10.021339+00	2026-12-29 23:16:10.022579+00	
01a2c3de-3784-738d-916e-308c1535cc7e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-377d-7155-995b-8f86d9cfeabb	refund	rejected			600	large	To the original payment	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:10.050525+00	2026-12-29 23:16:10.052249+00	2026-12-29 23:16:10.054591+00	
01a2c3de-37a3-7f0c-be01-6e2b804683cd	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-379b-7b8d-821f-e6c47f0571ad	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:10.083221+00	2026-12-29 23:16:10.083999+00	2026-12-29 23:16:10.085998+00	
01a2c3de-37c4-7cf3-979e-aa9c3d5de671	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-37c0-73a3-9851-b7688b41af3b	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:10.116568+00	2026-12-29 23:16:10.116893+00	2026-12-29 23:16:10.119979+00	
01a2c3de-37ec-7dae-87f1-d17ac87480de	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-37e2-7df3-9596-76f7232eb755	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-03 23:16:10.154853+00	2026-12-29 23:16:10.156928+00	2026-12-29 23:16:10.162495+00	
01a2c3de-3820-7c1b-b277-1d940c0d13dd	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-381b-734f-b73e-07169b2ba65f	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	system		2027-01-03 23:16:10.208115+00	2026-12-29 23:16:10.208816+00	2027-01-04 23:17:10.252324+00	
01a2c3de-3896-79f0-b12d-0c5026ccaa2d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-388b-732f-8889-8e8e6f82ad26	withdrawal	rejected	ana	diamond	10	01a2c3de-388b-732f-8889-8e8e6f82ad26	Pay out $10.00	key:01a2c3de-33f4-7c77-8811-af0810b4178d	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-11 23:17:10.320807+00	2027-01-04 23:17:10.326687+00	2027-01-04 23:17:10.332908+00	
01a2c3de-38c4-7331-be09-ebcdc46d1073	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	withdrawal	approved	ana	diamond	10	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	Pay out $10.00	key:01a2c3de-33f4-7c77-8811-af0810b4178d	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	Checked	2027-01-11 23:17:10.367434+00	2027-01-04 23:17:10.372221+00	2027-01-04 23:17:10.375836+00	
01a2c3de-90b8-77e4-9e2f-bf3443c09305	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-90b3-732e-ac88-e073acb6d49a	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			2027-01-10 23:20:32.888151+00	2027-01-05 23:20:32.88854+00	\N	
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	points	points in USD to 2 places	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	coins	points in USD to 2 places	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	credit	store_credit in USD to 2 places	2
01a2c3de-33eb-7c52-976f-d6c82dd60eef	diamond	points in USD to 2 places	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	ruby	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	business.created	01a2c3de-33eb-7c52-976f-d6c82dd60eef	{"name": "Business QISDZL5W"}	2026-12-29 22:14:09.131824+00
2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-29 22:14:09.131824+00
3	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f2-7835-beb0-5986c3c3e2eb	{"name": "First owner", "role": "owner"}	2026-12-29 22:14:09.131824+00
4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f4-7c77-8811-af0810b4178d	{"name": "server", "role": "server"}	2026-12-29 22:14:09.140813+00
5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f5-7310-a74c-d5eacf70af5c	{"name": "cashier", "role": "cashier"}	2026-12-29 22:14:09.141198+00
6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f5-7848-9d10-5902d166e26a	{"name": "owner", "role": "owner"}	2026-12-29 22:14:09.14154+00
7	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f5-7e69-81ba-2d463c1a7c13	{"name": "manager", "role": "manager"}	2026-12-29 22:14:09.141941+00
8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cli	key.created	01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	{"name": "manager", "role": "manager"}	2026-12-29 22:14:09.142314+00
9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	customer.changed	ana	{"role": null, "tier": null, "added": [], "changed": ["verified"], "removed": [], "enrolled": true, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-29 22:14:09.144801+00
10	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	staff.created	01a2c3de-340e-7dea-9f98-b2cdc110691f	{"role": "cashier", "email": "cashier-nyfimf24ynkh7ekwwhnupavhrd@example.com", "branch_id": ""}	2026-12-29 22:14:09.300564+00
11	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-29 22:14:09.302794+00
12	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 22:15:09.508745+00
13	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-29 22:15:09.523201+00
14	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 22:15:09.546285+00
15	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-29 23:16:09.579536+00
16	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-29 23:16:09.669343+00
17	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.captured	order_7f3c73836bf554eb8cd62be3ed774b00	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-29 23:16:09.694878+00
18	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-29 23:16:09.78852+00
19	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2c3de-369f-7dd4-81ca-af4cd36de736", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-29 23:16:09.832098+00
20	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2c3de-3709-77b3-9608-59f43dbde2b9", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-29 23:16:09.936367+00
21	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-3729-7463-ac67-b7d9132528a0	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 23:16:09.960118+00
22	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.approved	01a2c3de-3729-7463-ac67-b7d9132528a0	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 23:16:09.96437+00
23	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2c3de-3720-7c7f-bc38-7d30d734fd7b", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-29 23:16:09.974584+00
24	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-3748-768f-9040-a60577c062ce	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-29 23:16:09.991736+00
25	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.approved	01a2c3de-3748-768f-9040-a60577c062ce	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "approve", "customer_id": "ana"}	2026-12-29 23:16:09.994363+00
26	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-29 23:16:10.005065+00
27	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-3765-74ee-b654-f9fa3927bb8a	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.020014+00
28	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.approved	01a2c3de-3765-74ee-b654-f9fa3927bb8a	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.022579+00
29	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c3de-3774-7801-8ad0-816fa1520aa6"}	2026-12-29 23:16:10.035949+00
30	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-3784-738d-916e-308c1535cc7e	{"note": "", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 23:16:10.050525+00
31	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.rejected	01a2c3de-3784-738d-916e-308c1535cc7e	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "branch_id": "", "reference": "large", "customer_id": ""}	2026-12-29 23:16:10.054591+00
32	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-37a3-7f0c-be01-6e2b804683cd	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-29 23:16:10.083221+00
33	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.rejected	01a2c3de-37a3-7f0c-be01-6e2b804683cd	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "branch_id": "", "reference": "reject", "customer_id": "ana"}	2026-12-29 23:16:10.085998+00
34	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-37c4-7cf3-979e-aa9c3d5de671	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.116568+00
35	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.rejected	01a2c3de-37c4-7cf3-979e-aa9c3d5de671	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.119979+00
36	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-37ec-7dae-87f1-d17ac87480de	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.154853+00
37	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.approved	01a2c3de-37ec-7dae-87f1-d17ac87480de	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.162495+00
38	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "branch_id": "", "transaction_id": "01a2c3de-3803-736f-9120-207c453baacf"}	2026-12-29 23:16:10.178248+00
39	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-3820-7c1b-b277-1d940c0d13dd	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2026-12-29 23:16:10.208115+00
41	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	approval.expired	01a2c3de-3820-7c1b-b277-1d940c0d13dd	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-04 23:17:10.252324+00
42	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	approval.requested	01a2c3de-3896-79f0-b12d-0c5026ccaa2d	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3de-388b-732f-8889-8e8e6f82ad26", "customer_id": "ana"}	2027-01-04 23:17:10.320807+00
43	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	withdrawal.pending	01a2c3de-388b-732f-8889-8e8e6f82ad26	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.320807+00
44	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.rejected	01a2c3de-3896-79f0-b12d-0c5026ccaa2d	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3de-388b-732f-8889-8e8e6f82ad26", "customer_id": "ana"}	2027-01-04 23:17:10.332908+00
45	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	withdrawal.rejected	01a2c3de-388b-732f-8889-8e8e6f82ad26	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.342617+00
46	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	approval.requested	01a2c3de-38c4-7331-be09-ebcdc46d1073	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3de-38bb-772c-a0b6-86eee9f9a0d0", "customer_id": "ana"}	2027-01-04 23:17:10.367434+00
47	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	withdrawal.pending	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.367434+00
48	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	approval.approved	01a2c3de-38c4-7331-be09-ebcdc46d1073	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "branch_id": "", "reference": "01a2c3de-38bb-772c-a0b6-86eee9f9a0d0", "customer_id": "ana"}	2027-01-04 23:17:10.375836+00
49	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5	withdrawal.approved	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.386051+00
50	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	withdrawal.paid	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.391448+00
51	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	settings.changed	01a2c3de-33eb-7c52-976f-d6c82dd60eef	{"changed": ["payout"]}	2027-01-04 23:17:10.410918+00
52	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	withdrawal.pending	01a2c3de-38ec-7892-af61-e676dfd68bf6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.416259+00
53	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.approved	01a2c3de-38ec-7892-af61-e676dfd68bf6	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.416259+00
56	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	withdrawal.pending	01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.475385+00
57	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.approved	01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.475385+00
62	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.paying	01a2c3de-3961-789d-91c4-b41c9805a3a2	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.541055+00
81	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	customer.token_minted	ana	{"expires_at": "2027-01-06T23:19:32Z"}	2027-01-05 23:19:32.666148+00
82	01a2c3de-33eb-7c52-976f-d6c82dd60eef	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 23:19:32.726593+00
83	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-05 23:20:32.853963+00
84	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	approval.requested	01a2c3de-90b8-77e4-9e2f-bf3443c09305	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "branch_id": "", "reference": "", "customer_id": "ana"}	2027-01-05 23:20:32.888151+00
54	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.paying	01a2c3de-38ec-7892-af61-e676dfd68bf6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.423059+00
55	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.paid	01a2c3de-38ec-7892-af61-e676dfd68bf6	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.436666+00
58	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.paying	01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.482657+00
59	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.failed	01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.494541+00
60	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	withdrawal.pending	01a2c3de-3961-789d-91c4-b41c9805a3a2	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.533441+00
61	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.approved	01a2c3de-3961-789d-91c4-b41c9805a3a2	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:17:10.533441+00
63	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	withdrawal.paid	01a2c3de-3961-789d-91c4-b41c9805a3a2	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2027-01-04 23:19:10.670157+00
64	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	expiry.ran	01a2c3de-3a13-76d6-9ed5-46b4d0e61b5d	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-05 23:19:10.769157+00
65	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	import.confirmed	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-05 23:19:10.805105+00
66	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	import.completed	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-05 23:19:10.805105+00
67	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	webhook.created	01a2c3de-3a7f-70d4-b368-801b2f504a27	{"host": "127.0.0.1:37857", "types": [], "enabled": true}	2027-01-05 23:19:10.816632+00
68	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	webhook.changed	01a2c3de-3a7f-70d4-b368-801b2f504a27	{"host": "127.0.0.1:37857", "types": [], "enabled": false}	2027-01-05 23:19:31.545649+00
69	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	mail.configured	01a2c3de-33eb-7c52-976f-d6c82dd60eef	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 35695, "security": "none"}, "receipts": false}	2027-01-05 23:19:31.54757+00
70	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	customer.changed	cy	{"role": null, "tier": null, "added": ["name", "email", "birthday", "mail_consent"], "changed": ["name", "email", "birthday", "mail_consent"], "removed": [], "enrolled": true, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-05T23:19:31.549562Z", "given": true, "source": "api"}}	2027-01-05 23:19:31.549562+00
71	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	mail.turned_off	01a2c3de-33eb-7c52-976f-d6c82dd60eef	{}	2027-01-05 23:19:32.201382+00
72	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	customer.invited	cy	{}	2027-01-05 23:19:32.20329+00
73	01a2c3de-33eb-7c52-976f-d6c82dd60eef	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2c3de-8e0f-7c2e-a42b-ea22617c64c7"}	2027-01-05 23:19:32.20748+00
74	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-05 23:19:32.211969+00
75	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	customer.erased	erased-5aoe5ssey5y4	{"forfeited": {"coins": "2"}, "id_digests": ["c94c08c6589feae89b67f2f943f4a6e977e021a83936e7f52802cdbe901e908e"], "written_off": {}}	2027-01-05 23:19:32.224903+00
76	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7848-9d10-5902d166e26a	medusa.connected	01a2c3de-33eb-7c52-976f-d6c82dd60eef	{"url": "http://127.0.0.1:45239"}	2027-01-05 23:19:32.25084+00
77	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 23:19:32.408176+00
78	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-05 23:19:32.436208+00
79	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f4-7c77-8811-af0810b4178d	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-05 23:19:32.520452+00
80	01a2c3de-33eb-7c52-976f-d6c82dd60eef	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-05 23:19:32.617643+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	2026-12-29 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-30	2026-12-30 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-31	2026-12-31 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-01	2027-01-01 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-02	2027-01-02 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-03	2027-01-03 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-04	2027-01-04 00:00:00+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-05	2027-01-05 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	1	2026-12-29 22:14:09.135213+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	82	0001-01-01 00:00:00+00	2027-01-05 23:19:10.828375+00
\.
COPY public.branches (business_id, id, created_at) FROM stdin;
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at, dismissed_steps) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	Business QISDZL5W	pk_xyiqdqblmjv2r4f3f2p6mcvabpz3dbabdenxyukmpmfekemg42wo	1	{"payout": {"url": "http://127.0.0.1:37147", "sealed_secret": "iFobcJkToSjTvm0S0IHqycLgnWi8iWR9d3H0XrQEQbXUlqTgIiuodJLYBuqH8/Hkr+E0v6kEZ1NViGQOiMNJHEe/XTwCjwKvKZ8QMIjN"}}	00:05 UTC	2026-12-29 22:14:09.131961+00	{}
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront, gift_cards) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c3de-8f0c-7bc1-8a50-3bc8bba12635"}	\N	order_m	2027-01-05 23:19:32.258728+00	2027-01-05 23:19:32.617643+00	t	01a2c3de-8f4e-7312-8958-a86bd90d1b0a	2027-01-05 23:24:32.275583+00		\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e"}	\N	kiosk-order	2027-01-05 23:19:32.67345+00	2027-01-05 23:20:32.853963+00	f	01a2c3de-902b-74d9-9be8-2094e46fc114	\N	Kiosk	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2c3de-35f7-769d-8fe5-566d0dc89cc5"}	\N	order_7f3c73836bf554eb8cd62be3ed774b00	2026-12-29 22:14:09.305119+00	2026-12-29 23:16:09.694878+00	f	\N	\N		\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2c3de-36cf-7626-9902-9eb300054c44	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	points	coins	10	20	2	01a2c3de-36d7-708c-9168-1959d7f2cdaa	1	2026-12-29 23:16:09.875599+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text, referral_code, welcome_due, birthday_rewarded_on) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana		\N	MYPJHVDMLCVIV	reader		t	2026-12-29 22:14:09.144801+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001	JHWRC9J6KCHX	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	bob		\N	MSFBRARPW7I4X	reader		f	2027-01-04 23:19:10.699419+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001	H3TJMH6MW722	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0000		\N	MY2CBGF3R3PVE	reader		f	2027-01-05 23:19:10.805105+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001	6MJ2R6WMC7HW	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0001		\N	MWDBWTAFJE4OZ	reader		f	2027-01-05 23:19:10.805105+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001	6M3JWMWK2TFM	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy-again		\N	MFIYJWN2QMUPA	reader		f	2027-01-05 23:19:32.210098+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\N	23RWJ376X24C	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy	Cy	\N	MT6T5BVMR5A2I	reader		f	2027-01-05 23:19:31.549562+00	cy@example.com	--03-14	\N	{"at": "2027-01-05T23:19:31.549562Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01	4XKKWC4344X7	f	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	erased-5aoe5ssey5y4		\N	MYLZZHAQYAC4L	reader		f	2027-01-05 23:19:32.223268+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-05 23:19:32.224903+00	\N	9MXC6MKH2X34	f	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	coins		adjust	issued	1	14	0	35	37
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	coins		convert	converted	1	20	0	24	24
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	coins		grant	issued	1	5000	0	3	3
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	coins		spend	redeemed	1	-500	0	9	9
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	credit		issue	refunded	1	28	28	19	19
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	diamond		grant	issued	1	5000	5000	5	5
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		convert	converted	1	-10	-10	23	23
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		earn	issued	1	25	25	11	33
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		grant	issued	1	5000	5000	1	1
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		redeem	redeemed	1	-110	-110	13	31
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		return	redeemed	1	12	12	17	17
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	points		take_back	taken_back	1	-5	-5	21	29
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2026-12-29	ruby		grant	issued	1	5000	5000	7	7
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-04	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-04	points		grant	issued	1	11	11	45	47
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-04	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-05	coins		grant	issued	1	1	0	55	55
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-05	coins		grant	opening	1	20	0	51	53
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2027-01-05	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2c3de-3be2-7569-9e75-bea69ad1aa8a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	01a2c3de-3a7f-70d4-b368-801b2f504a27	82	01a2c3de-3a8d-7dfa-a60b-802ea7d2f062	ledger.grant	delivered	2	[{"at": "2027-01-05T23:19:11.172474Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-05T23:19:16.39585Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-05 23:19:11.16799+00	2027-01-05 23:19:16.396086+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2c3de-8e0f-7c2e-a42b-ea22617c64c7	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy	\\x3ac2a4f0f342e2dc70478ba3583feb968e2824a31f1b3ed4deafa75a2d58a35d	Chrome on Android	code	2027-01-05 23:19:32.208845+00	2027-01-05 23:19:32.20748+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_7f3c73836bf554eb8cd62be3ed774b00	points	2	0	0	01a2c3de-3620-7e88-bac9-17d33aff5657	0	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	o	points	10	4	0	01a2c3de-367d-7d09-8110-e247edadc72e	0	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	lines	points	3	1	0	01a2c3de-36f9-72d6-8675-030004c5dc7c	0	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	approve	points	10	0	0	01a2c3de-3756-73d1-b668-124f6662cf85	0	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_m	points	2	0	0	01a2c3de-8fab-7b9e-ab60-23e583c37272	0	\N
01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-order	points	2	0	0	01a2c3de-9098-7366-a69d-f1addda3f835	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2c3de-3405-728c-80ad-7ec6e08a6869	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	grant	5000	5000	0	5000	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "5000", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 22:14:09.155327+00
2	01a2c3de-3405-728c-80ad-7ec6e08a6869	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-29 22:14:09.155327+00
3	01a2c3de-3409-74b8-8e73-e60ed3bdf477	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	grant	5000	0	0	5000	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "5000"}]	2026-12-29 22:14:09.160178+00
4	01a2c3de-3409-74b8-8e73-e60ed3bdf477	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-5000	0	0	\N	\N	2026-12-29 22:14:09.160178+00
5	01a2c3de-340b-7add-a516-7c85adff5786	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d9f3380a-0d0c-536c-bfcf-21e84f368c1d	diamond	grant	5000	5000	0	5000	[{"lot": "01a2c3de-340b-7ad1-b7a6-2b556c4845d7", "amount": "5000"}]	2026-12-29 22:14:09.162614+00
6	01a2c3de-340b-7add-a516-7c85adff5786	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-29 22:14:09.162614+00
7	01a2c3de-340d-7b8a-8f30-969ea2c8444e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	ruby	grant	5000	5000	0	5000	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "5000"}]	2026-12-29 22:14:09.165019+00
8	01a2c3de-340d-7b8a-8f30-969ea2c8444e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-29 22:14:09.165019+00
9	01a2c3de-3620-7db3-9666-d88a99040a52	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	spend	-500	0	0	4500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "-500"}]	2026-12-29 23:16:09.694878+00
10	01a2c3de-3620-7db3-9666-d88a99040a52	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	spend	500	0	0	\N	\N	2026-12-29 23:16:09.694878+00
11	01a2c3de-3620-7e8f-b1dd-9fc953461011	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	2	2	0	5002	[{"lot": "01a2c3de-3620-7e88-bac9-17d33aff5657", "amount": "2", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.694878+00
12	01a2c3de-3620-7e8f-b1dd-9fc953461011	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-2	-2	0	\N	\N	2026-12-29 23:16:09.694878+00
13	01a2c3de-367d-7c48-8095-7f1353cad46c	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	redeem	-30	-30	0	4972	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "-30", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.78852+00
14	01a2c3de-367d-7c48-8095-7f1353cad46c	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	redeem	30	30	0	\N	\N	2026-12-29 23:16:09.78852+00
15	01a2c3de-367d-7d10-919e-5d12ae6637db	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	10	10	0	4982	[{"lot": "01a2c3de-367d-7d09-8110-e247edadc72e", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.78852+00
16	01a2c3de-367d-7d10-919e-5d12ae6637db	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-10	-10	0	\N	\N	2026-12-29 23:16:09.78852+00
17	01a2c3de-36ad-799b-8305-88459676c4e8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	return	12	12	0	4994	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "12", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.832098+00
18	01a2c3de-36ad-799b-8305-88459676c4e8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	return	-12	-12	0	\N	\N	2026-12-29 23:16:09.832098+00
19	01a2c3de-36af-73eb-bb5b-a4348c7d2278	01a2c3de-33eb-7c52-976f-d6c82dd60eef	524b6d06-99a9-5e1d-9aaf-d5a15c55c849	credit	issue	28	28	0	28	[{"lot": "01a2c3de-36af-73e0-ab23-5330e60230ed", "amount": "28"}]	2026-12-29 23:16:09.832098+00
20	01a2c3de-36af-73eb-bb5b-a4348c7d2278	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	credit	issue	-28	-28	0	\N	\N	2026-12-29 23:16:09.832098+00
21	01a2c3de-36b0-7b3d-9fd9-628b57a1577a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	take_back	-4	-4	0	4990	[{"lot": "01a2c3de-367d-7d09-8110-e247edadc72e", "amount": "-4", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.832098+00
22	01a2c3de-36b0-7b3d-9fd9-628b57a1577a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	take_back	4	4	0	\N	\N	2026-12-29 23:16:09.832098+00
23	01a2c3de-36d7-708c-9168-1959d7f2cdaa	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	convert	-10	-10	0	4980	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "-10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.877556+00
24	01a2c3de-36d7-708c-9168-1959d7f2cdaa	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	convert	20	0	0	4520	[{"lot": "01a2c3de-36d7-7083-9706-1f7f89869fdf", "amount": "20"}]	2026-12-29 23:16:09.877556+00
25	01a2c3de-36d7-708c-9168-1959d7f2cdaa	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	convert	10	10	0	\N	\N	2026-12-29 23:16:09.877556+00
26	01a2c3de-36d7-708c-9168-1959d7f2cdaa	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	convert	-20	0	0	\N	\N	2026-12-29 23:16:09.877556+00
27	01a2c3de-36f9-72dd-ad20-c4fc2da24617	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	3	3	0	4983	[{"lot": "01a2c3de-36f9-72d6-8675-030004c5dc7c", "amount": "3", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.909483+00
28	01a2c3de-36f9-72dd-ad20-c4fc2da24617	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-3	-3	0	\N	\N	2026-12-29 23:16:09.909483+00
29	01a2c3de-3711-7ba5-9b31-0836eded2ce4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	take_back	-1	-1	0	4982	[{"lot": "01a2c3de-36f9-72d6-8675-030004c5dc7c", "amount": "-1", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:09.936367+00
30	01a2c3de-3711-7ba5-9b31-0836eded2ce4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	take_back	1	1	0	\N	\N	2026-12-29 23:16:09.936367+00
31	01a2c3de-3756-7330-b716-6b41a23eeab0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	redeem	-80	-80	0	4902	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "-80", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:10.005065+00
32	01a2c3de-3756-7330-b716-6b41a23eeab0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	redeem	80	80	0	\N	\N	2026-12-29 23:16:10.005065+00
33	01a2c3de-3756-73d5-8910-6da37423cfe7	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	10	10	0	4912	[{"lot": "01a2c3de-3756-73d1-b668-124f6662cf85", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	2026-12-29 23:16:10.005065+00
34	01a2c3de-3756-73d5-8910-6da37423cfe7	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-10	-10	0	\N	\N	2026-12-29 23:16:10.005065+00
35	01a2c3de-3774-7801-8ad0-816fa1520aa6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	adjust	7	0	0	4527	[{"lot": "01a2c3de-3774-77f8-ae8d-dc93d8f885df", "amount": "7"}]	2026-12-29 23:16:10.035949+00
36	01a2c3de-3774-7801-8ad0-816fa1520aa6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	adjust	-7	0	0	\N	\N	2026-12-29 23:16:10.035949+00
37	01a2c3de-3803-736f-9120-207c453baacf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	adjust	7	0	0	4534	[{"lot": "01a2c3de-3803-7366-9768-d8960092e326", "amount": "7"}]	2026-12-29 23:16:10.178248+00
38	01a2c3de-3803-736f-9120-207c453baacf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	adjust	-7	0	0	\N	\N	2026-12-29 23:16:10.178248+00
39	01a2c3de-38dc-7144-a95f-0c49262d2a8f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d9f3380a-0d0c-536c-bfcf-21e84f368c1d	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2c3de-340b-7ad1-b7a6-2b556c4845d7", "amount": "-10"}]	2027-01-04 23:17:10.391448+00
40	01a2c3de-38dc-7144-a95f-0c49262d2a8f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	diamond	withdraw	10	10	0	\N	\N	2027-01-04 23:17:10.391448+00
41	01a2c3de-3905-7a27-be51-6d09a4e15a79	01a2c3de-33eb-7c52-976f-d6c82dd60eef	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "-10"}]	2027-01-04 23:17:10.436666+00
42	01a2c3de-3905-7a27-be51-6d09a4e15a79	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-04 23:17:10.436666+00
43	01a2c3de-39ef-7226-8a70-e536051b667d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "-10"}]	2027-01-04 23:19:10.670157+00
44	01a2c3de-39ef-7226-8a70-e536051b667d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	ruby	withdraw	10	10	0	\N	\N	2027-01-04 23:19:10.670157+00
45	01a2c3de-3a0c-7674-a76b-cc9cbd8800d6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	1413d9c9-9ddf-5950-84df-1bf1980ff0b0	points	grant	5	5	0	5	[{"lot": "01a2c3de-3a0c-766a-8d9f-278ea6768c4a", "amount": "5", "expires_at": "2027-01-05T00:19:10Z"}]	2027-01-04 23:19:10.699419+00
46	01a2c3de-3a0c-7674-a76b-cc9cbd8800d6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	grant	-5	-5	0	\N	\N	2027-01-04 23:19:10.699419+00
47	01a2c3de-3a0e-7c2e-86b9-240adbd4089d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	1413d9c9-9ddf-5950-84df-1bf1980ff0b0	points	grant	6	6	0	11	[{"lot": "01a2c3de-3a0e-7c26-ad04-e91c12882974", "amount": "6", "expires_at": "2027-01-24T23:19:10Z"}]	2027-01-04 23:19:10.702524+00
48	01a2c3de-3a0e-7c2e-86b9-240adbd4089d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	grant	-6	-6	0	\N	\N	2027-01-04 23:19:10.702524+00
49	01a2c3de-3a28-7df8-b78a-3c7427559706	01a2c3de-33eb-7c52-976f-d6c82dd60eef	1413d9c9-9ddf-5950-84df-1bf1980ff0b0	points	expire	-5	-5	0	6	[{"lot": "01a2c3de-3a0c-766a-8d9f-278ea6768c4a", "amount": "-5", "expires_at": "2027-01-05T00:19:10Z"}]	2027-01-05 23:19:10.728696+00
50	01a2c3de-3a28-7df8-b78a-3c7427559706	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	expire	5	5	0	\N	\N	2027-01-05 23:19:10.728696+00
51	01a2c3de-3a7a-7d89-a6fc-82467491975d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	94e4b083-59e2-552d-868f-c88002081691	coins	grant	10	0	0	10	[{"lot": "01a2c3de-3a7a-734d-b9eb-d075942defda", "amount": "10"}]	2027-01-05 23:19:10.805105+00
52	01a2c3de-3a7a-7d89-a6fc-82467491975d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-10	0	0	\N	\N	2027-01-05 23:19:10.805105+00
53	01a2c3de-3a7a-7d9a-b26d-3d0b4d88a0d9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cd8eca34-39b9-538b-83a5-1eeb3c71b340	coins	grant	10	0	0	10	[{"lot": "01a2c3de-3a7a-7357-91a6-9a9a0cf01d92", "amount": "10"}]	2027-01-05 23:19:10.805105+00
54	01a2c3de-3a7a-7d9a-b26d-3d0b4d88a0d9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-10	0	0	\N	\N	2027-01-05 23:19:10.805105+00
55	01a2c3de-3a8d-7dfa-a60b-802ea7d2f062	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	grant	1	0	0	4535	[{"lot": "01a2c3de-3a8d-7def-acb4-49764424884d", "amount": "1"}]	2027-01-05 23:19:10.828375+00
56	01a2c3de-3a8d-7dfa-a60b-802ea7d2f062	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-1	0	0	\N	\N	2027-01-05 23:19:10.828375+00
57	01a2c3de-8b83-7d49-967f-657c18d04fdf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	baff3e39-f63e-5908-a6a4-c9f04057666b	credit	grant	5	5	0	5	[{"lot": "01a2c3de-8b83-7d3c-9351-3c62dc0fd73c", "amount": "5"}]	2027-01-05 23:19:31.554961+00
58	01a2c3de-8b83-7d49-967f-657c18d04fdf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	credit	grant	-5	-5	0	\N	\N	2027-01-05 23:19:31.554961+00
59	01a2c3de-8e12-7a0c-ac1d-d489d62a0b62	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3181ea48-ebce-5d97-9304-997251a8d6b5	credit	grant	2	2	0	2	[{"lot": "01a2c3de-8e12-7a03-bc1c-8bc9fdeeeeda", "amount": "2"}]	2027-01-05 23:19:32.210098+00
60	01a2c3de-8e12-7a0c-ac1d-d489d62a0b62	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	credit	grant	-2	-2	0	\N	\N	2027-01-05 23:19:32.210098+00
61	01a2c3de-8e17-7d89-a2cf-0514454d2050	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3181ea48-ebce-5d97-9304-997251a8d6b5	credit	transfer	-2	-2	0	0	[{"lot": "01a2c3de-8e12-7a03-bc1c-8bc9fdeeeeda", "amount": "-2"}]	2027-01-05 23:19:32.211969+00
62	01a2c3de-8e17-7d89-a2cf-0514454d2050	01a2c3de-33eb-7c52-976f-d6c82dd60eef	baff3e39-f63e-5908-a6a4-c9f04057666b	credit	transfer	2	2	0	7	[{"lot": "01a2c3de-8e12-7a03-bc1c-8bc9fdeeeeda", "amount": "2"}]	2027-01-05 23:19:32.211969+00
63	01a2c3de-8e1f-7df9-8d0a-dea2b7923c95	01a2c3de-33eb-7c52-976f-d6c82dd60eef	c347e407-791a-5f4b-b730-8442a614f917	coins	grant	2	0	0	2	[{"lot": "01a2c3de-8e1f-7dec-9b40-7c1aff1ba57b", "amount": "2"}]	2027-01-05 23:19:32.223268+00
64	01a2c3de-8e1f-7df9-8d0a-dea2b7923c95	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-2	0	0	\N	\N	2027-01-05 23:19:32.223268+00
65	01a2c3de-8e26-7189-88b8-768b8dddd0a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	c347e407-791a-5f4b-b730-8442a614f917	coins	expire	-2	0	0	0	[{"lot": "01a2c3de-8e1f-7dec-9b40-7c1aff1ba57b", "amount": "-2", "expires_at": "2027-01-05T23:19:32.224903Z"}]	2027-01-05 23:19:32.224903+00
66	01a2c3de-8e26-7189-88b8-768b8dddd0a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	expire	2	0	0	\N	\N	2027-01-05 23:19:32.224903+00
67	01a2c3de-8fab-7afc-b0eb-1598323547d4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	spend	-500	0	0	4035	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "-500"}]	2027-01-05 23:19:32.617643+00
68	01a2c3de-8fab-7afc-b0eb-1598323547d4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	spend	500	0	0	\N	\N	2027-01-05 23:19:32.617643+00
69	01a2c3de-8fab-7ba8-83bf-49396d9408d5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	2	2	0	4914	[{"lot": "01a2c3de-8fab-7b9e-ab60-23e583c37272", "amount": "2", "expires_at": "2028-01-06T00:00:00Z"}]	2027-01-05 23:19:32.617643+00
70	01a2c3de-8fab-7ba8-83bf-49396d9408d5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-2	-2	0	\N	\N	2027-01-05 23:19:32.617643+00
71	01a2c3de-9098-70e9-a7d1-f00706498145	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	spend	-500	0	0	3535	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "-500"}]	2027-01-05 23:20:32.853963+00
72	01a2c3de-9098-70e9-a7d1-f00706498145	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	spend	500	0	0	\N	\N	2027-01-05 23:20:32.853963+00
73	01a2c3de-9098-736b-bc1b-6b0a5a395ba9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	d1553435-9113-5320-a8e3-b40b59fce612	points	earn	2	2	0	4916	[{"lot": "01a2c3de-9098-7366-a69d-f1addda3f835", "amount": "2", "expires_at": "2028-01-06T00:00:00Z"}]	2027-01-05 23:20:32.853963+00
74	01a2c3de-9098-736b-bc1b-6b0a5a395ba9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	points	earn	-2	-2	0	\N	\N	2027-01-05 23:20:32.853963+00
75	01a2c3de-90bd-70a9-99cc-667d015bf014	01a2c3de-33eb-7c52-976f-d6c82dd60eef	3e547ad5-2fa2-5251-b184-506baa8ae3f9	coins	grant	3	0	0	3538	[{"lot": "01a2c3de-90bd-70a0-a88f-83b435b6a4e8", "amount": "3"}]	2027-01-05 23:20:32.892743+00
76	01a2c3de-90bd-70a9-99cc-667d015bf014	01a2c3de-33eb-7c52-976f-d6c82dd60eef	\N	coins	grant	-3	0	0	\N	\N	2027-01-05 23:20:32.892743+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	\\xc94c08c6589feae89b67f2f943f4a6e977e021a83936e7f52802cdbe901e908e	2027-01-05 23:19:32.230131+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	1	01a2c3de-33ef-71a3-a5d8-4091fd9ef2d2	program.changed	2	2026-12-29 22:14:09.131824+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	2	01a2c3de-33fa-792f-b912-b42289bd7c15	customer.changed	9	2026-12-29 22:14:09.144801+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	3	01a2c3de-3405-728c-80ad-7ec6e08a6869	ledger.grant	\N	2026-12-29 22:14:09.155327+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	4	01a2c3de-3409-74b8-8e73-e60ed3bdf477	ledger.grant	\N	2026-12-29 22:14:09.160178+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	5	01a2c3de-340b-7add-a516-7c85adff5786	ledger.grant	\N	2026-12-29 22:14:09.162614+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	6	01a2c3de-340d-7b8a-8f30-969ea2c8444e	ledger.grant	\N	2026-12-29 22:14:09.165019+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	7	01a2c3de-3496-7c2f-99ca-e2e5f0020b98	price.set	11	2026-12-29 22:14:09.302794+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	8	01a2c3de-3565-7ad7-a25d-6ee94041e046	redemption.held	12	2026-12-29 22:15:09.508745+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	9	01a2c3de-3575-775c-8460-8df936234535	redemption.released	13	2026-12-29 22:15:09.523201+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	10	01a2c3de-358b-707d-b4e7-f5d65ce0aaf5	redemption.held	14	2026-12-29 22:15:09.546285+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	11	01a2c3de-35ad-7180-9eac-725630f70884	redemption.released	15	2026-12-29 23:16:09.579536+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	12	01a2c3de-3606-72bb-ac2d-1fa8d0b32eef	redemption.held	16	2026-12-29 23:16:09.669343+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	13	01a2c3de-3620-7da6-82d3-2de0915212d3	redemption.captured	17	2026-12-29 23:16:09.694878+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	14	01a2c3de-3620-7db3-9666-d88a99040a52	ledger.spend	\N	2026-12-29 23:16:09.694878+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	15	01a2c3de-3620-7e8f-b1dd-9fc953461011	ledger.earn	\N	2026-12-29 23:16:09.694878+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	16	01a2c3de-367d-7c38-ab18-70709e2ff28b	redemption.captured	18	2026-12-29 23:16:09.78852+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	17	01a2c3de-367d-7c48-8095-7f1353cad46c	ledger.redeem	\N	2026-12-29 23:16:09.78852+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	18	01a2c3de-367d-7d10-919e-5d12ae6637db	ledger.earn	\N	2026-12-29 23:16:09.78852+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	19	01a2c3de-36ad-799b-8305-88459676c4e8	ledger.return	\N	2026-12-29 23:16:09.832098+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	20	01a2c3de-36af-73eb-bb5b-a4348c7d2278	ledger.issue	\N	2026-12-29 23:16:09.832098+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	21	01a2c3de-36b0-7b3d-9fd9-628b57a1577a	ledger.take_back	\N	2026-12-29 23:16:09.832098+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	22	01a2c3de-36b2-7ac5-ac12-87032e2e33d6	order.partially_refunded	19	2026-12-29 23:16:09.832098+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	23	01a2c3de-36d7-708c-9168-1959d7f2cdaa	ledger.convert	\N	2026-12-29 23:16:09.877556+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	24	01a2c3de-36f9-72dd-ad20-c4fc2da24617	ledger.earn	\N	2026-12-29 23:16:09.909483+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	25	01a2c3de-3711-7ba5-9b31-0836eded2ce4	ledger.take_back	\N	2026-12-29 23:16:09.936367+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	26	01a2c3de-3712-77f8-a89e-3539652614c1	order.partially_refunded	20	2026-12-29 23:16:09.936367+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	27	01a2c3de-3729-7470-be81-a8ca27340dd4	approval.requested	21	2026-12-29 23:16:09.960118+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	28	01a2c3de-372d-783e-8d19-99d8d81d9e64	approval.approved	22	2026-12-29 23:16:09.96437+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	29	01a2c3de-3737-7b24-8aba-3ec65fa8e192	order.partially_refunded	23	2026-12-29 23:16:09.974584+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	30	01a2c3de-3748-769b-a46f-47f244f9abf5	approval.requested	24	2026-12-29 23:16:09.991736+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	31	01a2c3de-374c-764d-b271-63e1f40c3b47	approval.approved	25	2026-12-29 23:16:09.994363+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	32	01a2c3de-3756-7326-b9f1-ed0859471f67	redemption.captured	26	2026-12-29 23:16:10.005065+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	33	01a2c3de-3756-7330-b716-6b41a23eeab0	ledger.redeem	\N	2026-12-29 23:16:10.005065+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	34	01a2c3de-3756-73d5-8910-6da37423cfe7	ledger.earn	\N	2026-12-29 23:16:10.005065+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	35	01a2c3de-3765-74fb-ba50-3ca5dd51b155	approval.requested	27	2026-12-29 23:16:10.020014+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	36	01a2c3de-3767-7f3a-a3e3-f94eccd7a1be	approval.approved	28	2026-12-29 23:16:10.022579+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	37	01a2c3de-3774-7801-8ad0-816fa1520aa6	ledger.adjust	\N	2026-12-29 23:16:10.035949+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	38	01a2c3de-3774-7850-b900-3f3da0625bbc	adjustment.posted	29	2026-12-29 23:16:10.035949+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	39	01a2c3de-3784-739c-81c2-9f0498a32787	approval.requested	30	2026-12-29 23:16:10.050525+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	40	01a2c3de-3787-7638-8886-3db0bc464362	approval.rejected	31	2026-12-29 23:16:10.054591+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	41	01a2c3de-37a3-7f19-819c-b12ac1a2dd9e	approval.requested	32	2026-12-29 23:16:10.083221+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	42	01a2c3de-37a7-78c6-bd23-167bdcd14c94	approval.rejected	33	2026-12-29 23:16:10.085998+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	43	01a2c3de-37c4-7d07-b84f-61d69fdb3df1	approval.requested	34	2026-12-29 23:16:10.116568+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	44	01a2c3de-37c9-7232-95ce-6afdbaefe221	approval.rejected	35	2026-12-29 23:16:10.119979+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	45	01a2c3de-37ec-7dbd-9f46-36eb818cface	approval.requested	36	2026-12-29 23:16:10.154853+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	46	01a2c3de-37f3-7ef4-a189-d9f97f293274	approval.approved	37	2026-12-29 23:16:10.162495+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	47	01a2c3de-3803-736f-9120-207c453baacf	ledger.adjust	\N	2026-12-29 23:16:10.178248+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	48	01a2c3de-3803-73c2-8848-c1eb702a3608	adjustment.posted	38	2026-12-29 23:16:10.178248+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	49	01a2c3de-3820-7c2d-82bd-eee26903ca60	approval.requested	39	2026-12-29 23:16:10.208115+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	50	01a2c3de-384c-785b-8c62-385e269a0e81	approval.expired	41	2027-01-04 23:17:10.252324+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	51	01a2c3de-3896-7a00-975a-b9470aa6fb98	approval.requested	42	2027-01-04 23:17:10.320807+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	52	01a2c3de-3897-7cf9-b56c-394fa47c4800	withdrawal.pending	43	2027-01-04 23:17:10.320807+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	53	01a2c3de-389d-7e6b-bc2b-b17f79eb7148	approval.rejected	44	2027-01-04 23:17:10.332908+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	54	01a2c3de-38a7-7280-8a89-6730ee127cd5	withdrawal.rejected	45	2027-01-04 23:17:10.342617+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	55	01a2c3de-38c4-733c-b8c5-49dab66178ad	approval.requested	46	2027-01-04 23:17:10.367434+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	56	01a2c3de-38c4-7e7a-9012-6d5049dfbf28	withdrawal.pending	47	2027-01-04 23:17:10.367434+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	57	01a2c3de-38c8-7de6-9660-529861e0d4a9	approval.approved	48	2027-01-04 23:17:10.375836+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	58	01a2c3de-38d2-756e-bd56-b7e971b9895e	withdrawal.approved	49	2027-01-04 23:17:10.386051+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	59	01a2c3de-38db-7104-83fa-9000353c32b1	withdrawal.paid	50	2027-01-04 23:17:10.391448+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	60	01a2c3de-38dc-7144-a95f-0c49262d2a8f	ledger.withdraw	\N	2027-01-04 23:17:10.391448+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	61	01a2c3de-38f5-72b1-85e5-05a0c182c3bf	withdrawal.pending	52	2027-01-04 23:17:10.416259+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	62	01a2c3de-38f5-7ee9-829a-6c64b0ee1fb4	withdrawal.approved	53	2027-01-04 23:17:10.416259+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	63	01a2c3de-38fa-7b6f-8c8c-1f3e16a5ae8c	withdrawal.paying	54	2027-01-04 23:17:10.423059+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	64	01a2c3de-3904-7e81-91ed-86037c16e8d9	withdrawal.paid	55	2027-01-04 23:17:10.436666+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	65	01a2c3de-3905-7a27-be51-6d09a4e15a79	ledger.withdraw	\N	2027-01-04 23:17:10.436666+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	66	01a2c3de-3930-7d59-8a77-ca2722e7425a	withdrawal.pending	56	2027-01-04 23:17:10.475385+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	67	01a2c3de-3931-78c6-a66a-6a213bee4160	withdrawal.approved	57	2027-01-04 23:17:10.475385+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	68	01a2c3de-3935-7685-928a-0e23c57c3bab	withdrawal.paying	58	2027-01-04 23:17:10.482657+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	69	01a2c3de-393e-7c52-8564-029929cbb766	withdrawal.failed	59	2027-01-04 23:17:10.494541+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	70	01a2c3de-396b-70de-a0bb-d6080e4ac010	withdrawal.pending	60	2027-01-04 23:17:10.533441+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	71	01a2c3de-396c-7087-927a-edb6f4761348	withdrawal.approved	61	2027-01-04 23:17:10.533441+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	72	01a2c3de-396e-73dd-8234-5dd23c6e6632	withdrawal.paying	62	2027-01-04 23:17:10.541055+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	73	01a2c3de-39ee-75df-959e-4e5f716b627b	withdrawal.paid	63	2027-01-04 23:19:10.670157+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	74	01a2c3de-39ef-7226-8a70-e536051b667d	ledger.withdraw	\N	2027-01-04 23:19:10.670157+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	75	01a2c3de-3a0c-7674-a76b-cc9cbd8800d6	ledger.grant	\N	2027-01-04 23:19:10.699419+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	76	01a2c3de-3a0e-7c2e-86b9-240adbd4089d	ledger.grant	\N	2027-01-04 23:19:10.702524+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	77	01a2c3de-3a28-7df8-b78a-3c7427559706	ledger.expire	\N	2027-01-05 23:19:10.728696+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	78	01a2c3de-3a51-779c-936d-957f4cafcb95	expiry.ran	64	2027-01-05 23:19:10.769157+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	79	01a2c3de-3a7a-7d89-a6fc-82467491975d	ledger.grant	\N	2027-01-05 23:19:10.805105+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	80	01a2c3de-3a7a-7d9a-b26d-3d0b4d88a0d9	ledger.grant	\N	2027-01-05 23:19:10.805105+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	81	01a2c3de-3a7a-7dfa-ad2a-fa11ab780e44	import.completed	66	2027-01-05 23:19:10.805105+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	82	01a2c3de-3a8d-7dfa-a60b-802ea7d2f062	ledger.grant	\N	2027-01-05 23:19:10.828375+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2c3de-3a13-76d6-9ed5-46b4d0e61b5d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	bob	6	1	1	0	2027-01-05 23:19:10.715248+00	2027-01-05 23:19:10.769157+00
\.
COPY public.gift_card_codes (id, business_id, gift_card_id, number, digest, sealed) FROM stdin;
\.
COPY public.gift_cards (id, business_id, source, reference, hint, replacements, created_at, activated_at) FROM stdin;
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-29 22:14:05.76231
2	1	t	2026-12-29 22:14:05.77822
3	2	t	2026-12-29 22:14:05.809904
4	3	t	2026-12-29 22:14:05.834738
5	4	t	2026-12-29 22:14:05.848087
6	5	t	2026-12-29 22:14:05.853769
7	6	t	2026-12-29 22:14:05.86135
8	7	t	2026-12-29 22:14:05.869759
9	8	t	2026-12-29 22:14:05.874962
10	9	t	2026-12-29 22:14:05.875732
11	10	t	2026-12-29 22:14:05.877442
12	11	t	2026-12-29 22:14:05.879906
13	12	t	2026-12-29 22:14:05.886449
14	13	t	2026-12-29 22:14:05.892242
15	14	t	2026-12-29 22:14:05.901519
16	15	t	2026-12-29 22:14:05.911568
17	16	t	2026-12-29 22:14:05.91896
18	17	t	2026-12-29 22:14:05.922744
19	18	t	2026-12-29 22:14:05.923874
20	19	t	2026-12-29 22:14:05.931294
21	20	t	2026-12-29 22:14:05.939829
22	21	t	2026-12-29 22:14:05.942857
23	22	t	2026-12-29 22:14:05.944244
24	23	t	2026-12-29 22:14:05.94847
25	24	t	2026-12-29 22:14:05.950367
26	25	t	2026-12-29 22:14:05.951417
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2c3de-349c-7a8d-a098-1ff6055418e4	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2026-12-29 22:44:09.318901+00	2026-12-29 22:14:09.321092+00	2026-12-29 22:14:09.329961+00
01a2c3de-34bf-71fe-8093-d6c34837f71f	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2026-12-29 22:44:09.348519+00	2026-12-29 22:14:09.349998+00	2026-12-29 22:14:09.359281+00
01a2c3de-34e0-741c-9ae7-731c97442b4d	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2026-12-29 22:44:09.384964+00	2026-12-29 22:14:09.386532+00	2026-12-29 22:15:09.417685+00
01a2c3de-3559-732c-9566-2001c52464a0	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2026-12-29 22:45:09.503515+00	2026-12-29 22:15:09.505094+00	2026-12-29 22:15:09.523201+00
01a2c3de-357e-7660-be1e-1738f40a7127	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	timed_out	2026-12-29 22:45:09.540389+00	2026-12-29 22:15:09.542603+00	2026-12-29 23:16:09.579536+00
01a2c3de-35f7-769d-8fe5-566d0dc89cc5	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	captured	2026-12-29 23:46:09.662263+00	2026-12-29 23:16:09.664483+00	2026-12-29 23:16:09.694878+00
01a2c3de-3656-7d04-9510-07b126902761	d1553435-9113-5320-a8e3-b40b59fce612	30	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "30", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 23:16:09.755097+00	2026-12-29 23:16:09.760303+00
01a2c3de-3679-731a-8bd7-2bd018d7fee9	d1553435-9113-5320-a8e3-b40b59fce612	30	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "30", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 23:16:09.786256+00	2026-12-29 23:16:09.78852+00
01a2c3de-36bb-7342-a890-9d64aeb4debe	d1553435-9113-5320-a8e3-b40b59fce612	10	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 23:16:09.856521+00	2026-12-29 23:16:09.861635+00
01a2c3de-36cf-7626-9902-9eb300054c44	d1553435-9113-5320-a8e3-b40b59fce612	10	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "10", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 23:16:09.875599+00	2026-12-29 23:16:09.877556+00
01a2c3de-3746-7e86-a27f-0d26d648f9dd	d1553435-9113-5320-a8e3-b40b59fce612	80	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "80", "expires_at": "2027-12-30T00:00:00Z"}]	captured	\N	2026-12-29 23:16:09.991736+00	2026-12-29 23:16:10.005065+00
01a2c3de-37a2-7779-a50c-a4708b65e8cd	d1553435-9113-5320-a8e3-b40b59fce612	80	[{"lot": "01a2c3de-3405-7281-9611-d84b1ae27177", "amount": "80", "expires_at": "2027-12-30T00:00:00Z"}]	released	\N	2026-12-29 23:16:10.083221+00	2026-12-29 23:16:10.101456+00
01a2c3de-388b-732f-8889-8e8e6f82ad26	d9f3380a-0d0c-536c-bfcf-21e84f368c1d	10	[{"lot": "01a2c3de-340b-7ad1-b7a6-2b556c4845d7", "amount": "10"}]	released	\N	2027-01-04 23:17:10.320807+00	2027-01-04 23:17:10.342617+00
01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	d9f3380a-0d0c-536c-bfcf-21e84f368c1d	10	[{"lot": "01a2c3de-340b-7ad1-b7a6-2b556c4845d7", "amount": "10"}]	captured	\N	2027-01-04 23:17:10.367434+00	2027-01-04 23:17:10.391448+00
01a2c3de-38ec-7892-af61-e676dfd68bf6	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	10	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "10"}]	captured	\N	2027-01-04 23:17:10.416259+00	2027-01-04 23:17:10.436666+00
01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	10	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "10"}]	released	\N	2027-01-04 23:17:10.475385+00	2027-01-04 23:17:10.494541+00
01a2c3de-3961-789d-91c4-b41c9805a3a2	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	10	[{"lot": "01a2c3de-340d-7b84-aa3d-5a659c6af438", "amount": "10"}]	captured	\N	2027-01-04 23:17:10.533441+00	2027-01-04 23:19:10.670157+00
01a2c3de-8e3d-7aa8-a89a-ef77bb437b98	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2027-01-05 23:49:32.272073+00	2027-01-05 23:19:32.27342+00	2027-01-05 23:19:32.313228+00
01a2c3de-8e92-75bb-ba33-3de6e0a4cad8	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	released	2027-01-05 23:49:32.3663+00	2027-01-05 23:19:32.367979+00	2027-01-05 23:19:32.436208+00
01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	captured	\N	2027-01-05 23:19:32.481715+00	2027-01-05 23:19:32.617643+00
01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	3e547ad5-2fa2-5251-b184-506baa8ae3f9	500	[{"lot": "01a2c3de-3409-74b2-af7d-9d31e7f2c431", "amount": "500"}]	captured	\N	2027-01-05 23:19:32.689561+00	2027-01-05 23:20:32.853963+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	cart "k"	\\xdd7118059a52187858b1bab6620f033c6023bebfd7accb21211fbefe35a20535	\N	01a2c3de-3608-7f18-832c-ecc22d0c0365	2026-12-29 23:16:09.672987+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2c3de-366f-735d-ba80-41cbf2e7e26e	2026-12-29 23:16:09.775218+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2c3de-36ec-7738-bbba-e11b3a84472e	2026-12-29 23:16:09.900472+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2c3de-36f5-7767-842e-5e89f5fcf483	2026-12-29 23:16:09.909483+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2c3de-36fa-78b2-8e29-bbace8e35509	2026-12-29 23:16:09.914568+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2c3de-3718-7756-bee8-05c834ccbb8d	2026-12-29 23:16:09.944479+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2c3de-373f-75dc-bb08-ac10d97c9796	2026-12-29 23:16:09.983382+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2c3de-379b-7b8d-821f-e6c47f0571ad	2026-12-29 23:16:10.075755+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-05 23:19:32.211969+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2c3de-8f8e-7792-b7e3-9cee25b95756	2027-01-05 23:19:32.590493+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2c3de-9084-7de5-b3fc-cb22a564c751	2027-01-05 23:20:32.836907+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2c3de-90bd-70a9-99cc-667d015bf014", "rate": null, "type": "grant", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-05T23:20:32.892743Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-05 23:20:32.892743+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c	01a2c3de-33eb-7c52-976f-d6c82dd60eef	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	1	2027-01-05 23:19:10.788704+00	2027-01-05 23:19:10.812575+00	2027-01-05 23:19:10.805105+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check, sealed_first_key) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730	\\x95f4b2cbd1666fd8d4952a6ed2a781ab0679dcdafd6d61479014aaefef6b773808ce7834418887267a0fed0a730ecfde53f8a1dfdd6cd380549d27d6
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at, referral_code) FROM stdin;
01a2c3de-8e0d-7338-97da-b2d0b82970b8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	sign_in	cy	\N	0			key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13	2027-01-05 23:19:32.20329+00	2027-01-12 23:19:32.20329+00	2027-01-05 23:19:32.20748+00	
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2c3de-3409-74b2-af7d-9d31e7f2c431	3e547ad5-2fa2-5251-b184-506baa8ae3f9	5000	3500	0	0	\N	\N	f	2026-12-29 22:14:09.160178+00
01a2c3de-9098-7366-a69d-f1addda3f835	d1553435-9113-5320-a8e3-b40b59fce612	2	2	0	0	2028-01-06 00:00:00+00	\N	f	2027-01-05 23:20:32.853963+00
01a2c3de-90bd-70a0-a88f-83b435b6a4e8	3e547ad5-2fa2-5251-b184-506baa8ae3f9	3	3	0	0	\N	\N	f	2027-01-05 23:20:32.892743+00
01a2c3de-3620-7e88-bac9-17d33aff5657	d1553435-9113-5320-a8e3-b40b59fce612	2	2	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 23:16:09.694878+00
01a2c3de-36af-73e0-ab23-5330e60230ed	524b6d06-99a9-5e1d-9aaf-d5a15c55c849	28	28	0	0	\N	\N	f	2026-12-29 23:16:09.832098+00
01a2c3de-367d-7d09-8110-e247edadc72e	d1553435-9113-5320-a8e3-b40b59fce612	10	6	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 23:16:09.78852+00
01a2c3de-36d7-7083-9706-1f7f89869fdf	3e547ad5-2fa2-5251-b184-506baa8ae3f9	20	20	0	0	\N	\N	f	2026-12-29 23:16:09.877556+00
01a2c3de-36f9-72d6-8675-030004c5dc7c	d1553435-9113-5320-a8e3-b40b59fce612	3	2	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 23:16:09.909483+00
01a2c3de-3756-73d1-b668-124f6662cf85	d1553435-9113-5320-a8e3-b40b59fce612	10	10	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 23:16:10.005065+00
01a2c3de-3774-77f8-ae8d-dc93d8f885df	3e547ad5-2fa2-5251-b184-506baa8ae3f9	7	7	0	0	\N	\N	f	2026-12-29 23:16:10.035949+00
01a2c3de-3405-7281-9611-d84b1ae27177	d1553435-9113-5320-a8e3-b40b59fce612	5000	4892	0	0	2027-12-30 00:00:00+00	\N	f	2026-12-29 22:14:09.155327+00
01a2c3de-3803-7366-9768-d8960092e326	3e547ad5-2fa2-5251-b184-506baa8ae3f9	7	7	0	0	\N	\N	f	2026-12-29 23:16:10.178248+00
01a2c3de-340b-7ad1-b7a6-2b556c4845d7	d9f3380a-0d0c-536c-bfcf-21e84f368c1d	5000	4990	0	0	\N	\N	f	2026-12-29 22:14:09.162614+00
01a2c3de-340d-7b84-aa3d-5a659c6af438	0582de7e-469c-5cd3-b6ca-3ad41c6dcfe4	5000	4980	0	0	\N	\N	f	2026-12-29 22:14:09.165019+00
01a2c3de-3a0c-766a-8d9f-278ea6768c4a	1413d9c9-9ddf-5950-84df-1bf1980ff0b0	5	0	0	5	2027-01-05 00:19:10+00	\N	f	2027-01-04 23:19:10.699419+00
01a2c3de-3a0e-7c26-ad04-e91c12882974	1413d9c9-9ddf-5950-84df-1bf1980ff0b0	6	6	0	0	2027-01-24 23:19:10+00	\N	t	2027-01-04 23:19:10.702524+00
01a2c3de-3a7a-734d-b9eb-d075942defda	94e4b083-59e2-552d-868f-c88002081691	10	10	0	0	\N	\N	f	2027-01-05 23:19:10.805105+00
01a2c3de-3a7a-7357-91a6-9a9a0cf01d92	cd8eca34-39b9-538b-83a5-1eeb3c71b340	10	10	0	0	\N	\N	f	2027-01-05 23:19:10.805105+00
01a2c3de-3a8d-7def-acb4-49764424884d	3e547ad5-2fa2-5251-b184-506baa8ae3f9	1	1	0	0	\N	\N	f	2027-01-05 23:19:10.828375+00
01a2c3de-8b83-7d3c-9351-3c62dc0fd73c	baff3e39-f63e-5908-a6a4-c9f04057666b	5	5	0	0	\N	\N	f	2027-01-05 23:19:31.554961+00
01a2c3de-8e12-7a03-bc1c-8bc9fdeeeeda	baff3e39-f63e-5908-a6a4-c9f04057666b	2	2	0	0	\N	\N	f	2027-01-05 23:19:32.210098+00
01a2c3de-8e1f-7dec-9b40-7c1aff1ba57b	c347e407-791a-5f4b-b730-8442a614f917	2	0	0	2	2027-01-05 23:19:32.224903+00	\N	f	2027-01-05 23:19:32.223268+00
01a2c3de-8fab-7b9e-ab60-23e583c37272	d1553435-9113-5320-a8e3-b40b59fce612	2	2	0	0	2028-01-06 00:00:00+00	\N	f	2027-01-05 23:19:32.617643+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2c3de-8b83-7db1-93a5-285a20413913	01a2c3de-33eb-7c52-976f-d6c82dd60eef	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-05 23:19:31.554961+00	2027-01-05 23:19:32.181408+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	COINS-4X4QVO	promo_COINS-4X4QVO	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 23:19:32.483794+00	0	\N
01a2c3de-8e92-75bb-ba33-3de6e0a4cad8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	COINS-WBMFBI	promo_COINS-WBMFBI	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 23:19:32.370103+00	0	\N
01a2c3de-8e3d-7aa8-a89a-ef77bb437b98	01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	COINS-2INSLL	promo_COINS-2INSLL	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-05 23:19:32.275583+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	http://127.0.0.1:45239	pk_fedcba9876543210	\\xee4ea8288772e88c802645f372b0dbf4ff591e1c013b617741dac0901c6860f62458e8a57f6a37ced83d549227e443	2027-01-05 23:19:32.250865+00	2027-01-05 23:19:32.25084+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	2026-12-29	{[2026-12-29,2027-04-04)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at, remark) FROM stdin;
01a2c3de-3620-7eb3-b1c6-eda832cc1dfd	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	2	5002	order_7f3c73836bf554eb8cd62be3ed774b00	\N	2026-12-29 23:16:09.694878+00	\N	
01a2c3de-367d-7d36-90d9-074939762212	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	10	4982	o	\N	2026-12-29 23:16:09.78852+00	\N	
01a2c3de-36ad-79e0-8826-40f6e35dd192	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	refunded	points	12	4994	o	\N	2026-12-29 23:16:09.832098+00	\N	
01a2c3de-36af-743c-bab1-44dd852cb1a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	refunded	credit	28	28	o	\N	2026-12-29 23:16:09.832098+00	\N	
01a2c3de-36b0-7b73-8433-6e7d837bde23	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	taken_back	points	4	4990	o	\N	2026-12-29 23:16:09.832098+00	\N	
01a2c3de-36f9-7312-8f0a-49c43310d6b1	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	3	4983	lines	\N	2026-12-29 23:16:09.909483+00	\N	
01a2c3de-3711-7bde-bc0d-dab34de2c25f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	taken_back	points	1	4982	lines	\N	2026-12-29 23:16:09.936367+00	\N	
01a2c3de-3756-73f1-a6ca-0ffe80bda156	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	10	4912	approve	\N	2026-12-29 23:16:10.005065+00	\N	
01a2c3de-3774-7838-bc84-86bae3977352	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	added	coins	7	4527		\N	2026-12-29 23:16:10.035949+00	\N	
01a2c3de-3803-73a7-be4d-c32486e76a58	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	added	coins	7	4534		\N	2026-12-29 23:16:10.178248+00	\N	
01a2c3de-38a8-76a3-90db-d4a2640d2260	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	withdrawal_returned	diamond	10	5000	01a2c3de-388b-732f-8889-8e8e6f82ad26	\N	2027-01-04 23:17:10.342617+00	\N	
01a2c3de-38dc-717b-b322-fb5240da48af	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	withdrawal_paid	diamond	10	4990	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	\N	2027-01-04 23:17:10.391448+00	\N	
01a2c3de-3905-7a9d-9303-48d88b03f934	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	withdrawal_paid	ruby	10	4990	01a2c3de-38ec-7892-af61-e676dfd68bf6	\N	2027-01-04 23:17:10.436666+00	\N	
01a2c3de-393f-795a-a8f2-9d784550abb1	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	withdrawal_returned	ruby	10	4990	01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	\N	2027-01-04 23:17:10.494541+00	\N	
01a2c3de-39ef-7262-9161-ed339d15bd8a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	withdrawal_paid	ruby	10	4980	01a2c3de-3961-789d-91c4-b41c9805a3a2	\N	2027-01-04 23:19:10.670157+00	\N	
01a2c3de-3a2b-7328-a53f-53596d6236bb	01a2c3de-33eb-7c52-976f-d6c82dd60eef	bob	expiring	points	6	\N		2027-01-24 23:19:10+00	2027-01-05 23:19:10.730018+00	\N	
01a2c3de-8b83-7da4-9935-b147e5ade530	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy	credit	credit	5	5		\N	2027-01-05 23:19:31.554961+00	\N	
01a2c3de-8e12-7a4e-b0b7-50567ab7ecee	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cy-again	credit	credit	2	2		\N	2027-01-05 23:19:32.210098+00	\N	
01a2c3de-8fab-7bc5-a5e1-776db72fb4d0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	2	4914	order_m	\N	2027-01-05 23:19:32.617643+00	\N	
01a2c3de-9098-739e-a142-dcd293e33a10	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	earned	points	2	4916	kiosk-order	\N	2027-01-05 23:20:32.853963+00	\N	
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0000	coins	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c	10
01a2c3de-33eb-7c52-976f-d6c82dd60eef	c0001	coins	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2c3de-356e-7d56-a401-760057310b82	01a2c3de-33eb-7c52-976f-d6c82dd60eef	RedemptionRelease	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3de-3559-732c-9566-2001c52464a0", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-29T22:45:09.503515Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T22:14:09.305119Z", "promotions": [], "updated_at": "2026-12-29T22:14:09.305119Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-29 22:15:09.518872+00	2026-12-29 22:15:09.526481+00	\N
01a2c3de-35f7-769d-8fe5-566d0dc89cc5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-35f7-769d-8fe5-566d0dc89cc5"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T22:14:09.305119Z", "promotions": [{"id": "01a2c3de-35f7-769d-8fe5-566d0dc89cc5", "code": "COINS-J4VZSR", "value": "20"}], "updated_at": "2026-12-29T22:14:09.305119Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-35f7-769d-8fe5-566d0dc89cc5", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T23:46:09.662263Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 23:16:09.655431+00	2026-12-29 23:16:09.669343+00	\N
01a2c3de-34bf-71fe-8093-d6c34837f71f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:14:09.343126+00	2026-12-29 22:14:09.368403+00	\N
01a2c3de-35ad-718a-8e96-1aa7a7fabd7a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3de-357e-7660-be1e-1738f40a7127", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-29T22:45:09.540389Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T22:14:09.305119Z", "promotions": [], "updated_at": "2026-12-29T22:14:09.305119Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-29 23:16:09.579536+00	2026-12-29 23:16:09.588717+00	\N
01a2c3de-34e0-741c-9ae7-731c97442b4d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:14:09.376267+00	2026-12-29 23:16:09.718652+00	2026-12-29 22:15:09.405143+00
01a2c3de-349c-7a8d-a098-1ff6055418e4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 22:14:09.308689+00	2026-12-29 22:14:09.33312+00	\N
01a2c3de-3559-732c-9566-2001c52464a0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-3559-732c-9566-2001c52464a0"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T22:14:09.305119Z", "promotions": [{"id": "01a2c3de-3559-732c-9566-2001c52464a0", "code": "COINS-DBLDLU", "value": "20"}], "updated_at": "2026-12-29T22:14:09.305119Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-3559-732c-9566-2001c52464a0", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T22:45:09.503515Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 22:15:09.497206+00	2026-12-29 22:15:09.508745+00	\N
01a2c3de-357e-7660-be1e-1738f40a7127	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-357e-7660-be1e-1738f40a7127"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-29T22:14:09.305119Z", "promotions": [{"id": "01a2c3de-357e-7660-be1e-1738f40a7127", "code": "COINS-AAT33L", "value": "20"}], "updated_at": "2026-12-29T22:14:09.305119Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-357e-7660-be1e-1738f40a7127", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-29T22:45:09.540389Z", "variant_ids": ["mug"]}]}	\N	2026-12-29 22:15:09.534416+00	2026-12-29 22:15:09.546285+00	\N
01a2c3de-3608-7f18-832c-ecc22d0c0365	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	k	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"id": "order_7f3c73836bf554eb8cd62be3ed774b00", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_7f3c73836bf554eb8cd62be3ed774b00", "tax": "0", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-29T23:16:09.694878Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3de-361a-7983-8c29-2046506fccb3", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.672987Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.672987+00	2026-12-29 23:16:09.694878+00	\N
01a2c3de-363a-7c02-8d2f-577705674314	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	o	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 23:16:09.722782+00	2026-12-29 23:16:09.765259+00	\N
01a2c3de-36cf-7626-9902-9eb300054c44	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Conversion	ana	points>coins	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2c3de-36cf-7626-9902-9eb300054c44", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-29T23:16:09.875599Z", "customer_id": "ana", "transaction_id": "01a2c3de-36d7-708c-9168-1959d7f2cdaa", "program_version": 1}	\N	2026-12-29 23:16:09.871401+00	2026-12-29 23:16:09.877556+00	\N
01a2c3de-366f-735d-ba80-41cbf2e7e26e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	o	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.78852Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c3de-3679-731a-8bd7-2bd018d7fee9", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2c3de-3679-7329-a81a-54983858d804", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.775218Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.775218+00	2026-12-29 23:16:09.78852+00	\N
01a2c3de-36de-71be-88b3-c9a36549fa88	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	bob	refused	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-29 23:16:09.886112+00	2026-12-29 23:16:09.894443+00	\N
01a2c3de-36bb-7342-a890-9d64aeb4debe	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Conversion	ana	points>coins	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 23:16:09.851211+00	2026-12-29 23:16:09.86395+00	\N
01a2c3de-368c-78a1-b309-40f27ec071d8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Refund	ana	o	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-29 23:16:09.804563+00	2026-12-29 23:16:09.816647+00	\N
01a2c3de-369f-7dd4-81ca-af4cd36de736	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Refund	ana	o	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2c3de-369f-7dd4-81ca-af4cd36de736", "to": "store_credit", "debt": {}, "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T23:16:09.78852Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2c3de-3679-731a-8bd7-2bd018d7fee9", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2c3de-3679-7329-a81a-54983858d804", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-29T23:16:09.775218Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-29T23:16:09.832098Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-29 23:16:09.823904+00	2026-12-29 23:16:09.832098+00	\N
01a2c3de-37e2-7df3-9596-76f7232eb755	01a2c3de-33eb-7c52-976f-d6c82dd60eef	AdjustmentApproval	ana		{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2c3de-37ec-7dae-87f1-d17ac87480de", "transaction": {"id": "01a2c3de-3803-736f-9120-207c453baacf", "rate": null, "type": "adjust", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-29T23:16:10.178248Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-29 23:16:10.14691+00	2026-12-29 23:16:10.178248+00	\N
01a2c3de-36ec-7738-bbba-e11b3a84472e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	OrderBatch			{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.909483Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c3de-36f8-7062-a202-feb0e8e182e4", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.909483Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.914568Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3de-36fb-7737-8096-3eafa5ba9780", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.914568Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-29 23:16:09.900472+00	2026-12-29 23:16:09.916885+00	\N
01a2c3de-36f5-7767-842e-5e89f5fcf483	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	lines	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.909483Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2c3de-36f8-7062-a202-feb0e8e182e4", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.909483Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.909483+00	2026-12-29 23:16:09.909483+00	\N
01a2c3de-36fa-78b2-8e29-bbace8e35509	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout		guest	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.914568Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3de-36fb-7737-8096-3eafa5ba9780", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.914568Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.914568+00	2026-12-29 23:16:09.914568+00	\N
01a2c3de-3709-77b3-9608-59f43dbde2b9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Refund	ana	lines	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2c3de-3709-77b3-9608-59f43dbde2b9", "to": "original", "debt": {}, "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T23:16:09.909483Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2c3de-36f8-7062-a202-feb0e8e182e4", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-29T23:16:09.909483Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-29T23:16:09.936367Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-29 23:16:09.929503+00	2026-12-29 23:16:09.936367+00	\N
01a2c3de-3718-7756-bee8-05c834ccbb8d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout		large	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:09.951082Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3de-371d-7c59-b2f8-fad775fd4476", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.944479Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.944479+00	2026-12-29 23:16:09.951082+00	\N
01a2c3de-3720-7c7f-bc38-7d30d734fd7b	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Refund		large	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2c3de-3720-7c7f-bc38-7d30d734fd7b", "to": "original", "debt": {}, "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-29T23:16:09.951082Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3de-371d-7c59-b2f8-fad775fd4476", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-29T23:16:09.944479Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-29T23:16:09.974584Z", "approval_id": "01a2c3de-3729-7463-ac67-b7d9132528a0", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-29 23:16:09.952817+00	2026-12-29 23:16:09.974584+00	\N
01a2c3de-377d-7155-995b-8f86d9cfeabb	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Refund		large	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2c3de-3784-738d-916e-308c1535cc7e"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3de-3784-738d-916e-308c1535cc7e"}}	2026-12-29 23:16:10.045084+00	2026-12-29 23:16:10.067582+00	\N
01a2c3de-373f-75dc-bb08-ac10d97c9796	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	approve	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-29T23:16:10.005065Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2c3de-3746-7e86-a27f-0d26d648f9dd", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c3de-3746-7e9b-b0e3-393e79193d0a", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:09.983382Z", "surcharges": "0", "approval_id": "01a2c3de-3748-768f-9040-a60577c062ce", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-29 23:16:09.983382+00	2026-12-29 23:16:10.005065+00	\N
01a2c3de-375e-7ca3-9245-a8736282437d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	AdjustmentApproval	ana		{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2c3de-3765-74ee-b654-f9fa3927bb8a", "transaction": {"id": "01a2c3de-3774-7801-8ad0-816fa1520aa6", "rate": null, "type": "adjust", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-29T23:16:10.035949Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-29 23:16:10.014825+00	2026-12-29 23:16:10.035949+00	\N
01a2c3de-379b-7b8d-821f-e6c47f0571ad	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	reject	{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2c3de-37a2-7779-a50c-a4708b65e8cd", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2c3de-37a2-7787-924d-2b8a1ba4d0cb", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-29T23:16:10.075755Z", "surcharges": "0", "approval_id": "01a2c3de-37a3-7f0c-be01-6e2b804683cd", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3de-37a3-7f0c-be01-6e2b804683cd"}}	2026-12-29 23:16:10.075755+00	2026-12-29 23:16:10.104179+00	\N
01a2c3de-381b-734f-b73e-07169b2ba65f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	AdjustmentApproval	ana		{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2c3de-3820-7c1b-b277-1d940c0d13dd"}	{"code": "approval_expired", "figures": {"approval_id": "01a2c3de-3820-7c1b-b277-1d940c0d13dd"}}	2026-12-29 23:16:10.203214+00	2027-01-04 23:17:10.25507+00	2027-01-04 23:17:10.236605+00
01a2c3de-37c0-73a3-9851-b7688b41af3b	01a2c3de-33eb-7c52-976f-d6c82dd60eef	AdjustmentApproval	ana		{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2c3de-37c4-7cf3-979e-aa9c3d5de671"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2c3de-37c4-7cf3-979e-aa9c3d5de671"}}	2026-12-29 23:16:10.112236+00	2026-12-29 23:16:10.130423+00	\N
01a2c3de-388b-732f-8889-8e8e6f82ad26	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Withdrawal	ana		{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "lqBZsAQ/kejYCYazTYU5LN01g7Lcbc6rjgSyS+7hypEwnz9l5ttp+c8EpK6BexZkuWOkr9avQ8Pv4e0R72/B20WchIgV4mGcDTn5i6/hJGJae3ENcVufCmvkZXgaht2MUx3J+/9IGnXdIUT4EL9L1kA="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3de-388b-732f-8889-8e8e6f82ad26", "log": [{"at": "2027-01-04T23:17:10.320807Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-04T23:17:10.320807Z", "updated_at": "2027-01-04T23:17:10.328079Z", "approval_id": "01a2c3de-3896-79f0-b12d-0c5026ccaa2d", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 23:17:10.315207+00	2027-01-04 23:17:10.356113+00	\N
01a2c3de-38ec-7892-af61-e676dfd68bf6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Withdrawal	ana		{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "JoNn6eth2G0PVmXShbwOFXvjkDy2elzH2yN87SuHQu8gU9XJgMb7xZfd2JA2Ga38vOAoPnun4IEalyTPX+/G13O4vloGscGqqZ/D8AS9jsDUeQPuiTwigceAcGC2gkHMixbk5LpnxhvSWDddvYyTU/8="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3de-38ec-7892-af61-e676dfd68bf6", "log": [{"at": "2027-01-04T23:17:10.416259Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.416259Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T23:17:10.416259Z", "updated_at": "2027-01-04T23:17:10.422001Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 23:17:10.41256+00	2027-01-04 23:17:10.446913+00	\N
01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Withdrawal	ana		{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "y/XxZbj0pVdx2r0TgMyOnK6pjohT7/ANzV0+3bNyA+1ncgrtlzX2bFhq2hhkO5yApsmhR1cl48Fr0/0xkJtGM1rLqadaTL4GbiJix98MlURIzaXiU5k6/iRHvcvAYHkXijmP1Fqtz66ZVFTg+kyENVE="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2c3de-38bb-772c-a0b6-86eee9f9a0d0", "log": [{"at": "2027-01-04T23:17:10.367434Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2027-01-04T23:17:10.367434Z", "updated_at": "2027-01-04T23:17:10.372986Z", "approval_id": "01a2c3de-38c4-7331-be09-ebcdc46d1073", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 23:17:10.363468+00	2027-01-04 23:17:10.404627+00	\N
01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Withdrawal	ana		{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "L1cT8S+Mhz35gW5TSLYG5q5P3KyRcpDmGdpv/MHtA3Cr/Q7ghPFIclza7aQvC0O3W16EiYhi/ZNushZyWzP/vALjiZnHWVL3DUZsQTZ/f4nXsjQ48YZkDQSyM7Vr2LInFwDW5M3zjBF+9HPEA3xNBiA="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3de-3926-7cf9-9fb9-e7dded9e5d12", "log": [{"at": "2027-01-04T23:17:10.475385Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.475385Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T23:17:10.475385Z", "updated_at": "2027-01-04T23:17:10.4816Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 23:17:10.470849+00	2027-01-04 23:17:10.50407+00	\N
01a2c3de-90b3-732e-ac88-e073acb6d49a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	AdjustmentApproval	ana		{"id": "key:01a2c3de-33f5-7310-a74c-d5eacf70af5c", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2c3de-90b8-77e4-9e2f-bf3443c09305 (points_manual_adjustment)	2027-01-10 23:20:32.888151+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2c3de-90b8-77e4-9e2f-bf3443c09305"}	\N	2027-01-05 23:20:32.883206+00	2027-01-05 23:20:32.888151+00	\N
01a2c3de-3961-789d-91c4-b41c9805a3a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Withdrawal	ana		{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "8tAKEfFZQ/DONRMD8WL3gTK79+jKw+iJww5ferqc+Tnz0ipnYm7fB17RYavCAWNg/siv3cVkt2uHHelgyCV3COGV6N61206OGxVW5KV0N5TUjzC4yYgSPrwIYhuvQ+Ca/DqUVJ5zLbctTKleqBQ+v1s="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2c3de-3961-789d-91c4-b41c9805a3a2", "log": [{"at": "2027-01-04T23:17:10.533441Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.533441Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2027-01-04T23:17:10.533441Z", "updated_at": "2027-01-04T23:17:10.540056Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2027-01-04 23:17:10.529563+00	2027-01-04 23:19:10.683741+00	2027-01-04 23:19:10.572609+00
01a2c3de-8e3d-7aa8-a89a-ef77bb437b98	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	m	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-05 23:19:32.253696+00	2027-01-05 23:19:32.328363+00	\N
01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	m	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-8f0c-7bc1-8a50-3bc8bba12635"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T23:19:32.258728Z", "promotions": [{"id": "01a2c3de-8f0c-7bc1-8a50-3bc8bba12635", "code": "COINS-4X4QVO", "value": "20"}], "updated_at": "2027-01-05T23:19:32.502357Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-8f0c-7bc1-8a50-3bc8bba12635", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:49:32.480254Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 23:19:32.460768+00	2027-01-05 23:19:32.52601+00	\N
01a2c3de-8eef-7e52-a599-1478ff880383	01a2c3de-33eb-7c52-976f-d6c82dd60eef	RedemptionRelease	ana	m	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2c3de-8e92-75bb-ba33-3de6e0a4cad8", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-05T23:49:32.3663Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T23:19:32.258728Z", "promotions": [], "updated_at": "2027-01-05T23:19:32.389169Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-05 23:19:32.431935+00	2027-01-05 23:19:32.452847+00	\N
01a2c3de-8e92-75bb-ba33-3de6e0a4cad8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	m	{"id": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-8e92-75bb-ba33-3de6e0a4cad8"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-05T23:19:32.258728Z", "promotions": [{"id": "01a2c3de-8e92-75bb-ba33-3de6e0a4cad8", "code": "COINS-WBMFBI", "value": "20"}], "updated_at": "2027-01-05T23:19:32.389169Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-8e92-75bb-ba33-3de6e0a4cad8", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:49:32.3663Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 23:19:32.338372+00	2027-01-05 23:19:32.415622+00	\N
01a2c3de-8f8e-7792-b7e3-9cee25b95756	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-05T23:19:32.617643Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3de-8fa6-7486-be65-532b67fc211f", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-05T23:19:32.590493Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-05 23:19:32.590493+00	2027-01-05 23:19:32.617643+00	\N
01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-05T23:19:32.67345Z", "promotions": [{"id": "01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e", "code": "COINS-V7AD63", "value": "20"}], "updated_at": "2027-01-05T23:19:32.681133Z", "customer_id": "ana", "redemptions": [{"id": "01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-05T23:49:32.687644Z", "variant_ids": ["mug"]}]}	\N	2027-01-05 23:19:32.669098+00	2027-01-05 23:19:32.733196+00	\N
01a2c3de-9084-7de5-b3fc-cb22a564c751	01a2c3de-33eb-7c52-976f-d6c82dd60eef	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-05T23:20:32.853963Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2c3de-908f-79dc-a017-72638eba9882", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2c3de-908f-79e9-94eb-365170575c98", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-05T23:20:32.836907Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-05 23:20:32.836907+00	2027-01-05 23:20:32.853963+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported, issued_gift_cards, gift_cards_left) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_7f3c73836bf554eb8cd62be3ed774b00	01a2c3de-3608-7f18-832c-ecc22d0c0365	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2c3de-33f4-7c77-8811-af0810b4178d	1	2026-12-29 23:16:09.672987+00	2026-12-29 23:16:09.694878+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	approve	01a2c3de-373f-75dc-bb08-ac10d97c9796	ana			paid	USD	100	0	0	0	0	0	f	01a2c3de-3748-768f-9040-a60577c062ce	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:09.983382+00	2026-12-29 23:16:10.005065+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	o	01a2c3de-366f-735d-ba80-41cbf2e7e26e	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:09.775218+00	2026-12-29 23:16:09.78852+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	guest	01a2c3de-36fa-78b2-8e29-bbace8e35509	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:09.914568+00	2026-12-29 23:16:09.914568+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	lines	01a2c3de-36f5-7767-842e-5e89f5fcf483	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:09.909483+00	2026-12-29 23:16:09.909483+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	large	01a2c3de-3718-7756-bee8-05c834ccbb8d	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:09.944479+00	2026-12-29 23:16:09.951082+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	reject	01a2c3de-379b-7b8d-821f-e6c47f0571ad	ana			rejected	USD	100	0	0	0	0	0	f	01a2c3de-37a3-7f0c-be01-6e2b804683cd	\N	key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	1	2026-12-29 23:16:10.075755+00	\N	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_m	01a2c3de-8f8e-7792-b7e3-9cee25b95756	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-05 23:19:32.590493+00	2027-01-05 23:19:32.617643+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f	\N	0
01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-order	01a2c3de-9084-7de5-b3fc-cb22a564c751	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-05 23:20:32.836907+00	2027-01-05 23:20:32.853963+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f	\N	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint, gift_card_code_id) FROM stdin;
01a2c3de-361a-7983-8c29-2046506fccb3	01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_7f3c73836bf554eb8cd62be3ed774b00	points	coins	500	20	0	01a2c3de-35f7-769d-8fe5-566d0dc89cc5	\N		\N
01a2c3de-3679-7329-a81a-54983858d804	01a2c3de-33eb-7c52-976f-d6c82dd60eef	o	cash		70	70	0	\N	\N		\N
01a2c3de-3679-731a-8bd7-2bd018d7fee9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	o	points	points	30	30	12	01a2c3de-3679-731a-8bd7-2bd018d7fee9	\N		\N
01a2c3de-36f8-7062-a202-feb0e8e182e4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	lines	cash		30	30	0	\N	\N		\N
01a2c3de-36fb-7737-8096-3eafa5ba9780	01a2c3de-33eb-7c52-976f-d6c82dd60eef	guest	cash		30	30	0	\N	\N		\N
01a2c3de-371d-7c59-b2f8-fad775fd4476	01a2c3de-33eb-7c52-976f-d6c82dd60eef	large	cash		2000	2000	0	\N	\N		\N
01a2c3de-3746-7e9b-b0e3-393e79193d0a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	approve	cash		20	20	0	\N	\N		\N
01a2c3de-3746-7e86-a27f-0d26d648f9dd	01a2c3de-33eb-7c52-976f-d6c82dd60eef	approve	points	points	80	80	0	01a2c3de-3746-7e86-a27f-0d26d648f9dd	\N		\N
01a2c3de-37a2-7787-924d-2b8a1ba4d0cb	01a2c3de-33eb-7c52-976f-d6c82dd60eef	reject	cash		20	20	0	\N	\N		\N
01a2c3de-37a2-7779-a50c-a4708b65e8cd	01a2c3de-33eb-7c52-976f-d6c82dd60eef	reject	points	points	80	80	0	01a2c3de-37a2-7779-a50c-a4708b65e8cd	\N		\N
01a2c3de-8fa6-7486-be65-532b67fc211f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	order_m	points	coins	500	20	0	01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	\N		\N
01a2c3de-908f-79dc-a017-72638eba9882	01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-order	points	coins	500	20	0	01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	\N		\N
01a2c3de-908f-79e9-94eb-365170575c98	01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-order	other		5	5	0	\N	\N		\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-29 22:14:09.135213+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2c3de-35f7-769d-8fe5-566d0dc89cc5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	COINS-J4VZSR	20	k	2026-12-29 23:16:09.666459+00
01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	01a2c3de-33eb-7c52-976f-d6c82dd60eef	COINS-4X4QVO	20	m	2027-01-05 23:19:32.483127+00
01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	COINS-V7AD63	20	kiosk-cart	2027-01-05 23:19:32.691416+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	99	01a2c3de-9017-780c-a21a-cd126bf5b581	redemption.held	82	2027-01-05 23:19:32.726593+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	100	01a2c3de-9098-70cd-8856-1c7fc2dab65a	redemption.captured	83	2027-01-05 23:20:32.853963+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	101	01a2c3de-9098-70e9-a7d1-f00706498145	ledger.spend	\N	2027-01-05 23:20:32.853963+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	102	01a2c3de-9098-736b-bc1b-6b0a5a395ba9	ledger.earn	\N	2027-01-05 23:20:32.853963+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	103	01a2c3de-90b8-77f5-ad3c-697c275b4bf5	approval.requested	84	2027-01-05 23:20:32.888151+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	104	01a2c3de-90bd-70a9-99cc-667d015bf014	ledger.grant	\N	2027-01-05 23:20:32.892743+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	84	01a2c3de-8b7e-7427-9cc9-2559f9bdce49	customer.changed	70	2027-01-05 23:19:31.549562+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	85	01a2c3de-8b83-7d49-967f-657c18d04fdf	ledger.grant	\N	2027-01-05 23:19:31.554961+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	86	01a2c3de-8e10-7cc5-8e52-ab8fab9003a2	customer.signed_in	73	2027-01-05 23:19:32.20748+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	87	01a2c3de-8e12-7a0c-ac1d-d489d62a0b62	ledger.grant	\N	2027-01-05 23:19:32.210098+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	88	01a2c3de-8e17-7d89-a2cf-0514454d2050	ledger.transfer	\N	2027-01-05 23:19:32.211969+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	89	01a2c3de-8e1b-75e9-adfe-2b8da2da3a91	customer.merged	74	2027-01-05 23:19:32.211969+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	90	01a2c3de-8e1f-7df9-8d0a-dea2b7923c95	ledger.grant	\N	2027-01-05 23:19:32.223268+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	91	01a2c3de-8e26-7189-88b8-768b8dddd0a2	ledger.expire	\N	2027-01-05 23:19:32.224903+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	92	01a2c3de-8e39-732e-9f66-a7fd13ab0d66	customer.erased	75	2027-01-05 23:19:32.224903+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	93	01a2c3de-8ed9-7064-a8cc-c5ec2a5b174f	redemption.held	77	2027-01-05 23:19:32.408176+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	94	01a2c3de-8ef5-7d46-89d2-6d9af579eb89	redemption.released	78	2027-01-05 23:19:32.436208+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	95	01a2c3de-8f49-73b4-807b-3697388c76bf	redemption.held	79	2027-01-05 23:19:32.520452+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	96	01a2c3de-8fab-7af1-abfd-a8afac0ca3c0	redemption.captured	80	2027-01-05 23:19:32.617643+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	97	01a2c3de-8fab-7afc-b0eb-1598323547d4	ledger.spend	\N	2027-01-05 23:19:32.617643+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	98	01a2c3de-8fab-7ba8-83bf-49396d9408d5	ledger.earn	\N	2027-01-05 23:19:32.617643+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	10	order_m	t	20	2027-01-05 23:19:32.617643+00
01a2c3de-33eb-7c52-976f-d6c82dd60eef	11	kiosk-order	t	25	2027-01-05 23:20:32.853963+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2c3de-3559-732c-9566-2001c52464a0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	k	ana	coins	500	20	["mug"]	f	01a2c3de-3559-732c-9566-2001c52464a0	released	cancelled	2026-12-29 22:45:09.503515+00	2026-12-29 22:15:09.504148+00	f
01a2c3de-357e-7660-be1e-1738f40a7127	01a2c3de-33eb-7c52-976f-d6c82dd60eef	k	ana	coins	500	20	["mug"]	f	01a2c3de-357e-7660-be1e-1738f40a7127	released	timed_out	2026-12-29 22:45:09.540389+00	2026-12-29 22:15:09.541838+00	f
01a2c3de-35f7-769d-8fe5-566d0dc89cc5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	k	ana	coins	500	20	["mug"]	f	01a2c3de-35f7-769d-8fe5-566d0dc89cc5	captured		2026-12-29 23:46:09.662263+00	2026-12-29 23:16:09.663232+00	f
01a2c3de-8e92-75bb-ba33-3de6e0a4cad8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	coins	500	20	["mug"]	f	01a2c3de-8e92-75bb-ba33-3de6e0a4cad8	released	cancelled	2027-01-05 23:49:32.3663+00	2027-01-05 23:19:32.367075+00	f
01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	01a2c3de-33eb-7c52-976f-d6c82dd60eef	m	ana	coins	500	20	["mug"]	f	01a2c3de-8f0c-7bc1-8a50-3bc8bba12635	captured		2027-01-05 23:49:32.480254+00	2027-01-05 23:19:32.480924+00	t
01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2c3de-8fdd-7189-a5b7-6e2c0f277d7e	captured		2027-01-05 23:49:32.687644+00	2027-01-05 23:19:32.688525+00	t
\.
COPY public.referrals (id, business_id, customer_id, referrer_customer_id, order_id, least_order, friend_reward, referrer_reward, created_at, rewarded_at, counted_at) FROM stdin;
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost, gift_cards, gift_cards_taken_back, referral_reversed, message) FROM stdin;
01a2c3de-369f-7dd4-81ca-af4cd36de736	01a2c3de-33eb-7c52-976f-d6c82dd60eef	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	2026-12-29 23:16:09.832098+00	\N	0	{}	{}	\N	\N	\N	\N	
01a2c3de-3709-77b3-9608-59f43dbde2b9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	2026-12-29 23:16:09.936367+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N	\N	\N	\N	
01a2c3de-3720-7c7f-bc38-7d30d734fd7b	01a2c3de-33eb-7c52-976f-d6c82dd60eef	large	completed	600	original	600	0	{}	{}	{}		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c	2026-12-29 23:16:09.974584+00	\N	0	{"cash": "600"}	{}	\N	\N	\N	\N	
\.
COPY public.reversal_parts (id, transaction_id, amount, excused) FROM stdin;
\.
COPY public.reversals (transaction_id, reversal_id) FROM stdin;
\.
COPY public.sales (transaction_id, seller_id, asset, share) FROM stdin;
\.
COPY public.secret_keys (key_check, used_at) FROM stdin;
\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730	2026-12-29 22:14:29.011285+00
\.
COPY public.seller_carries (account_id, amount) FROM stdin;
\.
COPY public.sent_forms (key, content, business_id, attempt, busy_until, acted, answer, created_at) FROM stdin;
\.
COPY public.sessions (token_hash, data, expires_at) FROM stdin;
\.
COPY public.staff (id, business_id, email, name, role, password_hash, generation, disabled, created_at, signed_in_at, branch_id, language) FROM stdin;
01a2c3de-340e-7dea-9f98-b2cdc110691f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	cashier-nyfimf24ynkh7ekwwhnupavhrd@example.com	The cashier	cashier	\\x243261243131247844566e656c556d6531485a54514f6f2f69576c79756f6645396d6d6f507a5551432f413045444d416d444e30396a542e5861764b	0	f	2026-12-29 22:14:09.300702+00	\N		
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at, message) FROM stdin;
01a2c3de-3405-728c-80ad-7ec6e08a6869	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2026-12-29 22:14:09.155327+00	
01a2c3de-3409-74b8-8e73-e60ed3bdf477	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2026-12-29 22:14:09.160178+00	
01a2c3de-340b-7add-a516-7c85adff5786	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2026-12-29 22:14:09.162614+00	
01a2c3de-340d-7b8a-8f30-969ea2c8444e	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2026-12-29 22:14:09.165019+00	
01a2c3de-3620-7db3-9666-d88a99040a52	01a2c3de-33eb-7c52-976f-d6c82dd60eef	spend	cart	k		key:01a2c3de-33f4-7c77-8811-af0810b4178d			\N	1	2026-12-29 23:16:09.694878+00	
01a2c3de-3620-7e8f-b1dd-9fc953461011	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	order_7f3c73836bf554eb8cd62be3ed774b00		key:01a2c3de-33f4-7c77-8811-af0810b4178d			0.1	1	2026-12-29 23:16:09.694878+00	
01a2c3de-367d-7c48-8095-7f1353cad46c	01a2c3de-33eb-7c52-976f-d6c82dd60eef	redeem	order	o		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			1	1	2026-12-29 23:16:09.78852+00	
01a2c3de-367d-7d10-919e-5d12ae6637db	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	o		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			0.1	1	2026-12-29 23:16:09.78852+00	
01a2c3de-36ad-799b-8305-88459676c4e8	01a2c3de-33eb-7c52-976f-d6c82dd60eef	return	order	o		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			\N	1	2026-12-29 23:16:09.832098+00	
01a2c3de-36af-73eb-bb5b-a4348c7d2278	01a2c3de-33eb-7c52-976f-d6c82dd60eef	issue	order	o		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			\N	1	2026-12-29 23:16:09.832098+00	
01a2c3de-36b0-7b3d-9fd9-628b57a1577a	01a2c3de-33eb-7c52-976f-d6c82dd60eef	take_back	order	o		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			\N	1	2026-12-29 23:16:09.832098+00	
01a2c3de-36d7-708c-9168-1959d7f2cdaa	01a2c3de-33eb-7c52-976f-d6c82dd60eef	convert	conversion	01a2c3de-36cf-7626-9902-9eb300054c44		key:01a2c3de-33f4-7c77-8811-af0810b4178d			2	1	2026-12-29 23:16:09.877556+00	
01a2c3de-36f9-72dd-ad20-c4fc2da24617	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	lines		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			0.1	1	2026-12-29 23:16:09.909483+00	
01a2c3de-3711-7ba5-9b31-0836eded2ce4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	take_back	order	lines		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			\N	1	2026-12-29 23:16:09.936367+00	
01a2c3de-3756-7330-b716-6b41a23eeab0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	redeem	order	approve		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			1	1	2026-12-29 23:16:10.005065+00	
01a2c3de-3756-73d5-8910-6da37423cfe7	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	approve		key:01a2c3de-33f5-7310-a74c-d5eacf70af5c			0.1	1	2026-12-29 23:16:10.005065+00	
01a2c3de-3774-7801-8ad0-816fa1520aa6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	adjust	adjustment			key:01a2c3de-33f5-7310-a74c-d5eacf70af5c		Count	\N	1	2026-12-29 23:16:10.035949+00	
01a2c3de-3803-736f-9120-207c453baacf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	adjust	adjustment			key:01a2c3de-33f5-7310-a74c-d5eacf70af5c		Count	\N	1	2026-12-29 23:16:10.178248+00	
01a2c3de-38dc-7144-a95f-0c49262d2a8f	01a2c3de-33eb-7c52-976f-d6c82dd60eef	withdraw	withdrawal	01a2c3de-38bb-772c-a0b6-86eee9f9a0d0		key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13			1	1	2027-01-04 23:17:10.391448+00	
01a2c3de-3905-7a27-be51-6d09a4e15a79	01a2c3de-33eb-7c52-976f-d6c82dd60eef	withdraw	withdrawal	01a2c3de-38ec-7892-af61-e676dfd68bf6		key:01a2c3de-33f4-7c77-8811-af0810b4178d			1	1	2027-01-04 23:17:10.436666+00	
01a2c3de-39ef-7226-8a70-e536051b667d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	withdraw	withdrawal	01a2c3de-3961-789d-91c4-b41c9805a3a2		key:01a2c3de-33f4-7c77-8811-af0810b4178d			1	1	2027-01-04 23:19:10.670157+00	
01a2c3de-3a0c-7674-a76b-cc9cbd8800d6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2027-01-04 23:19:10.699419+00	
01a2c3de-3a0e-7c2e-86b9-240adbd4089d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2027-01-04 23:19:10.702524+00	
01a2c3de-3a28-7df8-b78a-3c7427559706	01a2c3de-33eb-7c52-976f-d6c82dd60eef	expire				system			\N	1	2027-01-05 23:19:10.728696+00	
01a2c3de-3a7a-7d89-a6fc-82467491975d	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant	import	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c		key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13		Opening balance	\N	1	2027-01-05 23:19:10.805105+00	
01a2c3de-3a7a-7d9a-b26d-3d0b4d88a0d9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant	import	01a2c3de-3a64-7a26-9d1c-1f93fa3e9c6c		key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13		Opening balance	\N	1	2027-01-05 23:19:10.805105+00	
01a2c3de-3a8d-7dfa-a60b-802ea7d2f062	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2027-01-05 23:19:10.828375+00	
01a2c3de-8b83-7d49-967f-657c18d04fdf	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2027-01-05 23:19:31.554961+00	
01a2c3de-8e12-7a0c-ac1d-d489d62a0b62	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Test	\N	1	2027-01-05 23:19:32.210098+00	
01a2c3de-8e17-7d89-a2cf-0514454d2050	01a2c3de-33eb-7c52-976f-d6c82dd60eef	transfer	merge			key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13			\N	1	2027-01-05 23:19:32.211969+00	
01a2c3de-8e26-7189-88b8-768b8dddd0a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	expire	erasure			key:01a2c3de-33f5-7848-9d10-5902d166e26a			\N	1	2027-01-05 23:19:32.224903+00	
01a2c3de-8e1f-7df9-8d0a-dea2b7923c95	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d			\N	1	2027-01-05 23:19:32.223268+00	
01a2c3de-8fab-7afc-b0eb-1598323547d4	01a2c3de-33eb-7c52-976f-d6c82dd60eef	spend	cart	m		system			\N	1	2027-01-05 23:19:32.617643+00	
01a2c3de-8fab-7ba8-83bf-49396d9408d5	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	order_m		system			0.1	1	2027-01-05 23:19:32.617643+00	
01a2c3de-9098-70e9-a7d1-f00706498145	01a2c3de-33eb-7c52-976f-d6c82dd60eef	spend	cart	kiosk-cart		system			\N	1	2027-01-05 23:20:32.853963+00	
01a2c3de-9098-736b-bc1b-6b0a5a395ba9	01a2c3de-33eb-7c52-976f-d6c82dd60eef	earn	order	kiosk-order		system			0.1	1	2027-01-05 23:20:32.853963+00	
01a2c3de-90bd-70a9-99cc-667d015bf014	01a2c3de-33eb-7c52-976f-d6c82dd60eef	grant				key:01a2c3de-33f4-7c77-8811-af0810b4178d		Kept	\N	1	2027-01-05 23:20:32.892743+00	
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, findings, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2c3de-33eb-7c52-976f-d6c82dd60eef	mug	both	500	2026-12-29 22:14:09.302794+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2c3de-3a7f-70d4-b368-801b2f504a27	01a2c3de-33eb-7c52-976f-d6c82dd60eef	http://127.0.0.1:37857/hook?token=hush		[]	f	\\x5589a5b94c190f9a65da7fcc88af562d1de1bd7774bdd7e24696b5d507f9a18833c0b866a23a661f84326fccac0e8c1ea8d29a5fc1b51dd664b843c7b2dac5c7a31a0a3ddc36572bf738611c046d	\N	\N	82	0	\N	\N	2027-01-05 23:19:10.818159+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2c3de-388b-732f-8889-8e8e6f82ad26	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	diamond	10	1	10	USD	manual	rejected	\\x400ab3632e1b5f6f70fe6bd594333884a04a35059d1d4541c78af2bfe0b0e91fc7f3201055c5a360d77a61cb48db3eb72200fde5d91858969836ba284e85fbdb6c32b320249824ea29e3dda36ebc70cc1df507e04f334ccc41dff2ad703e284edfdc584262791c0b2099a8e26cf94cc895	01a2c3de-3896-79f0-b12d-0c5026ccaa2d	0		[{"at": "2027-01-04T23:17:10.320807Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.342617Z", "note": "Checked", "actor": "key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5", "status": "rejected"}]	1	2027-01-04 23:17:10.320807+00	2027-01-04 23:17:10.343189+00	0				\N	\N	\N
01a2c3de-38bb-772c-a0b6-86eee9f9a0d0	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	diamond	10	1	10	USD	manual	paid	\\x0ff0f6e2b507c2897d7b23026444aca76895290604f8109d4bfcb33aa41b132252228eeeb69f214457f4ecdf38ced25821c4325395475b29a3c0d7ebe8933899ae9344c21be38ded741becf7783832fc59e8c58b08e0fb1fc4e3d7e100f96ba943eb58b4e95519b3e8a5a8f485031c96fe	01a2c3de-38c4-7331-be09-ebcdc46d1073	0	TRX-1	[{"at": "2027-01-04T23:17:10.367434Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.386051Z", "note": "Checked", "actor": "key:01a2c3de-33f6-74d4-b5bd-4d28b47c58b5", "status": "approved"}, {"at": "2027-01-04T23:17:10.391448Z", "note": "", "actor": "key:01a2c3de-33f5-7e69-81ba-2d463c1a7c13", "status": "paid"}]	1	2027-01-04 23:17:10.367434+00	2027-01-04 23:17:10.395094+00	0				\N	\N	\N
01a2c3de-38ec-7892-af61-e676dfd68bf6	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	ruby	10	1	10	USD	http	paid	\\xdfaf42546c9640a90be09550f75916cc966526d45f1ebaabff312e662ff3a9a7b556d9f4f380b6008b9438ce1064895c4e4d372dff1fcb39876496c91850194e8b41d9f07c8bfa7fa451f5c7f9cde341aa4fbbe1b8d7b71a092e0e7910a9f55f222e246c2cd1b0847c266973519487d60d	\N	1	TRX-2	[{"at": "2027-01-04T23:17:10.416259Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.416259Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T23:17:10.423059Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T23:17:10.436666Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-04 23:17:10.416259+00	2027-01-04 23:17:10.436973+00	0		TRX-2	e95dac5992de9d13a7036e175f3a2ced4d177db7a2de88814f23712242c94bb4	\N	\N	\N
01a2c3de-3926-7cf9-9fb9-e7dded9e5d12	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	ruby	10	1	10	USD	http	failed	\\xccf7ec714a49bb80296f427175e84268561188f4847fb6de6641b29984b25be647fc93090a70f934b1bd174d816fbab435f2ed3034ea0af482b7de6944f2488d7fcc0aaba4c3e3331db57b1b5ef280f08817fbe8431006965fabee1fb4dbf348e36edfa2a7e72d11fd327eee8771d0be05	\N	1	TRX-2	[{"at": "2027-01-04T23:17:10.475385Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.475385Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T23:17:10.482657Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T23:17:10.494541Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2027-01-04 23:17:10.475385+00	2027-01-04 23:17:10.494831+00	0	declined	TRX-2	e95dac5992de9d13a7036e175f3a2ced4d177db7a2de88814f23712242c94bb4	\N	\N	\N
01a2c3de-3961-789d-91c4-b41c9805a3a2	01a2c3de-33eb-7c52-976f-d6c82dd60eef	ana	ruby	10	1	10	USD	http	paid	\\xc674882e5171bf6716f4017aa7c918b9f72a856e5d9c7c7071300461af1a8b404c128fe6c91b04823a5e0932980347024ca9504cef6cf7c9c6a88df3084d5218da52a7e650587bd87efcf3d201e170f4b08458bba58ef46507be1b8dfefc66c73d2dfcea71505d4eb16dbe600781796f41	\N	1	TRX-3	[{"at": "2027-01-04T23:17:10.533441Z", "note": "", "actor": "key:01a2c3de-33f4-7c77-8811-af0810b4178d", "status": "pending"}, {"at": "2027-01-04T23:17:10.533441Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2027-01-04T23:17:10.541055Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2027-01-04T23:19:10.670157Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2027-01-04 23:17:10.533441+00	2027-01-04 23:19:10.670412+00	0		TRX-3	e95dac5992de9d13a7036e175f3a2ced4d177db7a2de88814f23712242c94bb4	2027-01-04 23:17:10.549089+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 84, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 26, true);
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
