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
aef91dc1-4eaf-5b38-889d-21cb004077d2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 18:57:16.183674+00	2027-01-01 18:57:16.777056+00	f	2027-01-01 18:57:16.771406+00	f	\N
ee7cb6a9-9bcd-598b-98cb-1cecc61144c3	01a2ae54-a128-7d90-8f6d-8e70ebc25291	erased-phejxqw52nwa	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 18:57:16.816346+00	2027-01-01 18:57:16.824808+00	f	2027-01-01 18:57:16.816346+00	t	\N
6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 17:51:51.641678+00	2026-12-31 18:54:53.981917+00	f	2026-12-31 18:54:53.981917+00	f	\N
4e06ebda-ec7e-5911-a603-4a7b246e431c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 17:51:51.645625+00	2026-12-31 18:56:54.49091+00	f	2026-12-31 18:56:54.49091+00	f	\N
51805a6b-d098-5e7c-980b-d89e10c6c5ba	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 17:51:51.627936+00	2027-01-01 18:58:18.390779+00	f	2027-01-01 18:58:18.390779+00	f	\N
3a115f36-12e3-562b-a4c9-a4f0a613ab0f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 17:51:51.636681+00	2027-01-01 18:58:18.460465+00	f	2027-01-01 18:58:18.460465+00	f	\N
bd45096a-eae1-57df-bcb3-fe64b6ca5315	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 18:53:52.77264+00	2026-12-25 18:53:52.77264+00	f	2026-12-25 18:53:52.77264+00	f	\N
ec2cf460-992a-5824-b395-64742be6da7d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 18:56:54.540616+00	2027-01-01 18:56:54.595012+00	f	2026-12-31 18:56:54.549299+00	f	\N
aa676416-e256-51af-869c-29b26660da4b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 18:56:54.695887+00	2027-01-01 18:56:54.695887+00	f	2027-01-01 18:56:54.695887+00	f	\N
789acbd9-60b1-5d04-97c8-95909eb71c6a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 18:56:54.695887+00	2027-01-01 18:56:54.695887+00	f	2027-01-01 18:56:54.695887+00	f	\N
88035bdb-0b81-5497-a5dc-5973782673ee	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 18:57:16.771406+00	2027-01-01 18:57:16.777056+00	t	2027-01-01 18:57:16.771406+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2ae54-a133-7171-8aeb-cbd3e66b1dd2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	First owner	owner	\\xa3f8b7dbaf53f9d4ecfe514a342b4c71a151b198471bb992e784b598bd81c272	6fi4	2026-12-25 17:51:51.603276+00	\N
01a2ae54-a135-7ee1-9295-333db72e5359	01a2ae54-a128-7d90-8f6d-8e70ebc25291	server	server	\\x614c64593b58d76c40465569750b82122fb6942127e9c99400b868be1c89176b	vw6b	2026-12-25 17:51:51.605989+00	\N
01a2ae54-a136-785d-b40c-e38d3ee3172d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cashier	cashier	\\x8d65655d94675ee97620d9e14661257bbc6c669f3de5e68d64547fdaa208c386	sgs7	2026-12-25 17:51:51.606561+00	\N
01a2ae54-a137-707f-b7c7-28ca5a9a12f1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	owner	owner	\\x70013a00818098ca5c3fd89427c7c76ce6d07edf01fb8ad588f7383356794ecd	6v3q	2026-12-25 17:51:51.607045+00	\N
01a2ae54-a137-7772-b45b-ca6b5c38d0fc	01a2ae54-a128-7d90-8f6d-8e70ebc25291	manager	manager	\\x0af9ef743eba727f69dd5b698ca1c853788d55369a7faf0819426515effbc3d0	yec6	2026-12-25 17:51:51.607498+00	\N
01a2ae54-a137-7e69-8b45-623d6277fb13	01a2ae54-a128-7d90-8f6d-8e70ebc25291	manager	manager	\\xb68760b2b120172b79048e58b7e362d40554930849efd86f79534912b99f088f	vy62	2026-12-25 17:51:51.607957+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2ae54-a6d6-7177-9121-786957657476	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a6c4-782b-bc94-1f93ddf1af70	refund	approved			600	large	To the original payment	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.044523+00	2026-12-25 18:53:53.046278+00	2026-12-25 18:53:53.050702+00
01a2ae54-a71e-7e6f-b239-560ad657efa1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a70c-7ea8-ad48-a622c5a9d69b	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.11791+00	2026-12-25 18:53:53.119074+00	2026-12-25 18:53:53.122424+00
01a2ae54-a756-7f03-a958-0ee0903246e4	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a74c-733a-8ed0-bb82c7e46d4f	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.174464+00	2026-12-25 18:53:53.175015+00	2026-12-25 18:53:53.180014+00
01a2ae54-a78e-777a-a9a6-466b6c8abfd0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a781-75ff-a56d-fd47c9dc2b20	refund	rejected			600	large	To the original payment	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.228623+00	2026-12-25 18:53:53.230557+00	2026-12-25 18:53:53.235405+00
01a2ae54-a7d2-7410-8c13-970cda17f6a4	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a7c3-7130-9dd3-77795ddeb956	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.29717+00	2026-12-25 18:53:53.298287+00	2026-12-25 18:53:53.30233+00
01a2ae54-a800-7bd7-b349-3bbc95ebc400	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a7f7-7c71-80bc-65f7deeb7ec7	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.344385+00	2026-12-25 18:53:53.344806+00	2026-12-25 18:53:53.348028+00
01a2ae54-a839-751d-8ea5-daf386848073	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a82e-77f2-8343-65a69f3d2cc8	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2026-12-30 18:53:53.400941+00	2026-12-25 18:53:53.401371+00	2026-12-25 18:53:53.403627+00
01a2ae54-a879-78ed-967a-5194eb30ce62	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a86f-77c3-9567-577a595c6ab1	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	system		2026-12-30 18:53:53.465127+00	2026-12-25 18:53:53.465617+00	2026-12-31 18:54:53.527191+00
01a2ae54-a989-7ef4-a9ca-bb9ea84f7d26	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-a968-7d50-b9a7-5892088b16a0	withdrawal	rejected	ana	diamond	10	01a2ae54-a968-7d50-b9a7-5892088b16a0	Pay out $10.00	key:01a2ae54-a135-7ee1-9295-333db72e5359	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2027-01-07 18:54:53.721643+00	2026-12-31 18:54:53.738017+00	2026-12-31 18:54:53.752384+00
01a2ae54-aa4f-7749-89f4-9cee80845496	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-aa34-7246-81b7-b74dc474a460	withdrawal	approved	ana	diamond	10	01a2ae54-aa34-7246-81b7-b74dc474a460	Pay out $10.00	key:01a2ae54-a135-7ee1-9295-333db72e5359	key:01a2ae54-a137-7e69-8b45-623d6277fb13	Checked	2027-01-07 18:54:53.917382+00	2026-12-31 18:54:53.935505+00	2026-12-31 18:54:53.94035+00
01a2ae55-0a1a-73f4-9919-37bbf852ffcb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae55-0a0c-7cf5-a4a0-5bd51b139f4f	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2ae54-a136-785d-b40c-e38d3ee3172d			2027-01-06 18:58:18.457811+00	2027-01-01 18:58:18.458283+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	ruby	points in USD to 2 places	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	points	points in USD to 2 places	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	coins	points in USD to 2 places	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	credit	store_credit in USD to 2 places	2
01a2ae54-a128-7d90-8f6d-8e70ebc25291	diamond	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	business.created	01a2ae54-a128-7d90-8f6d-8e70ebc25291	{"name": "Business LBNH5OOM"}	2026-12-25 17:51:51.592908+00
2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 17:51:51.592908+00
3	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a133-7171-8aeb-cbd3e66b1dd2	{"name": "First owner", "role": "owner"}	2026-12-25 17:51:51.592908+00
4	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a135-7ee1-9295-333db72e5359	{"name": "server", "role": "server"}	2026-12-25 17:51:51.605967+00
5	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a136-785d-b40c-e38d3ee3172d	{"name": "cashier", "role": "cashier"}	2026-12-25 17:51:51.60654+00
6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a137-707f-b7c7-28ca5a9a12f1	{"name": "owner", "role": "owner"}	2026-12-25 17:51:51.607027+00
7	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a137-7772-b45b-ca6b5c38d0fc	{"name": "manager", "role": "manager"}	2026-12-25 17:51:51.607482+00
8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cli	key.created	01a2ae54-a137-7e69-8b45-623d6277fb13	{"name": "manager", "role": "manager"}	2026-12-25 17:51:51.607935+00
9	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 17:51:51.611714+00
10	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	staff.created	01a2ae54-a160-707b-aa30-79f0668b85fd	{"role": "cashier", "email": "cashier-iaojwf6iy3oehcbgpeghpggnae@example.com"}	2026-12-25 17:51:51.795301+00
11	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 17:51:51.798687+00
12	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 17:52:52.26624+00
13	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 17:52:52.296837+00
14	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 17:52:52.345886+00
15	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 18:53:52.398501+00
16	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 18:53:52.564362+00
17	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.captured	order_a9f7612751bb5def9d79036daf1c4549	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 18:53:52.597912+00
18	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 18:53:52.704009+00
19	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2ae54-a5b8-79fa-a6a6-e5b3cfc2fac8", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 18:53:52.77264+00
20	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2ae54-a68b-766e-9799-d5ebce1c8c1c", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 18:53:52.983358+00
21	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a6d6-7177-9121-786957657476	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:53:53.044523+00
22	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.approved	01a2ae54-a6d6-7177-9121-786957657476	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:53:53.050702+00
23	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2ae54-a6c4-782b-bc94-1f93ddf1af70", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 18:53:53.079919+00
24	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a71e-7e6f-b239-560ad657efa1	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 18:53:53.11791+00
25	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.approved	01a2ae54-a71e-7e6f-b239-560ad657efa1	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 18:53:53.122424+00
26	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 18:53:53.145028+00
27	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a756-7f03-a958-0ee0903246e4	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.174464+00
28	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.approved	01a2ae54-a756-7f03-a958-0ee0903246e4	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.180014+00
29	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ae54-a774-7d72-830c-4f0315dc0142"}	2026-12-25 18:53:53.203929+00
30	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a78e-777a-a9a6-466b6c8abfd0	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:53:53.228623+00
31	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.rejected	01a2ae54-a78e-777a-a9a6-466b6c8abfd0	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:53:53.235405+00
32	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a7d2-7410-8c13-970cda17f6a4	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 18:53:53.29717+00
33	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.rejected	01a2ae54-a7d2-7410-8c13-970cda17f6a4	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 18:53:53.30233+00
34	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a800-7bd7-b349-3bbc95ebc400	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.344385+00
35	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.rejected	01a2ae54-a800-7bd7-b349-3bbc95ebc400	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.348028+00
36	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a839-751d-8ea5-daf386848073	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.400941+00
37	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.approved	01a2ae54-a839-751d-8ea5-daf386848073	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.403627+00
38	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ae54-a859-7db5-a973-17cc23a8456a"}	2026-12-25 18:53:53.433143+00
39	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae54-a879-78ed-967a-5194eb30ce62	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:53:53.465127+00
41	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	approval.expired	01a2ae54-a879-78ed-967a-5194eb30ce62	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 18:54:53.527191+00
42	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	approval.requested	01a2ae54-a989-7ef4-a9ca-bb9ea84f7d26	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae54-a968-7d50-b9a7-5892088b16a0", "customer_id": "ana"}	2026-12-31 18:54:53.721643+00
43	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	withdrawal.pending	01a2ae54-a968-7d50-b9a7-5892088b16a0	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:53.721643+00
44	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.rejected	01a2ae54-a989-7ef4-a9ca-bb9ea84f7d26	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae54-a968-7d50-b9a7-5892088b16a0", "customer_id": "ana"}	2026-12-31 18:54:53.752384+00
45	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	withdrawal.rejected	01a2ae54-a968-7d50-b9a7-5892088b16a0	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:53.819831+00
46	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	approval.requested	01a2ae54-aa4f-7749-89f4-9cee80845496	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae54-aa34-7246-81b7-b74dc474a460", "customer_id": "ana"}	2026-12-31 18:54:53.917382+00
47	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	withdrawal.pending	01a2ae54-aa34-7246-81b7-b74dc474a460	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:53.917382+00
48	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	approval.approved	01a2ae54-aa4f-7749-89f4-9cee80845496	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae54-aa34-7246-81b7-b74dc474a460", "customer_id": "ana"}	2026-12-31 18:54:53.94035+00
49	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7e69-8b45-623d6277fb13	withdrawal.approved	01a2ae54-aa34-7246-81b7-b74dc474a460	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:53.970799+00
50	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	withdrawal.paid	01a2ae54-aa34-7246-81b7-b74dc474a460	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:53.981917+00
51	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	settings.changed	01a2ae54-a128-7d90-8f6d-8e70ebc25291	{"changed": ["payout"]}	2026-12-31 18:54:54.042521+00
52	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	withdrawal.pending	01a2ae54-aabf-75b3-821f-7112b99b71cf	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.061195+00
53	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.approved	01a2ae54-aabf-75b3-821f-7112b99b71cf	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.061195+00
54	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.paying	01a2ae54-aabf-75b3-821f-7112b99b71cf	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.083061+00
55	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.paid	01a2ae54-aabf-75b3-821f-7112b99b71cf	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.11743+00
56	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	withdrawal.pending	01a2ae54-ab34-72c5-997e-a95d06aae147	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.175634+00
57	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.approved	01a2ae54-ab34-72c5-997e-a95d06aae147	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.175634+00
58	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.paying	01a2ae54-ab34-72c5-997e-a95d06aae147	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.202821+00
59	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.failed	01a2ae54-ab34-72c5-997e-a95d06aae147	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.229097+00
60	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	withdrawal.pending	01a2ae54-aba3-7366-8351-fc06879debec	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.289066+00
61	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.approved	01a2ae54-aba3-7366-8351-fc06879debec	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.289066+00
62	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.paying	01a2ae54-aba3-7366-8351-fc06879debec	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:54:54.298169+00
63	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	withdrawal.paid	01a2ae54-aba3-7366-8351-fc06879debec	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:56:54.49091+00
64	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	expiry.ran	01a2ae54-acb7-7e0a-93f3-4b61d07aa3f8	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 18:56:54.641695+00
65	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	import.confirmed	01a2ae54-ad31-73ee-93ba-2aa55ee8e714	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 18:56:54.695887+00
66	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	import.completed	01a2ae54-ad31-73ee-93ba-2aa55ee8e714	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 18:56:54.695887+00
67	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	webhook.created	01a2ae54-ad65-7a6b-bd11-b5052511e37e	{"host": "127.0.0.1:42571", "types": [], "enabled": true}	2027-01-01 18:56:54.728411+00
71	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	mail.turned_off	01a2ae54-a128-7d90-8f6d-8e70ebc25291	{}	2027-01-01 18:57:16.748022+00
72	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	customer.invited	cy	{}	2027-01-01 18:57:16.751557+00
73	01a2ae54-a128-7d90-8f6d-8e70ebc25291	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2ae55-037c-75c3-bb3d-60782c244bbf"}	2027-01-01 18:57:16.763406+00
74	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 18:57:16.777056+00
75	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	customer.erased	erased-phejxqw52nwa	{"forfeited": {"coins": "2"}, "id_digests": ["2c4ef23eeb154ed86f30ee469d946c9b52cc0ab6003db6c3aba280c4d416f550"], "written_off": {}}	2027-01-01 18:57:16.824808+00
76	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	medusa.connected	01a2ae54-a128-7d90-8f6d-8e70ebc25291	{"url": "http://127.0.0.1:42065"}	2027-01-01 18:57:16.884773+00
77	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:57:17.315128+00
78	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 18:57:17.391953+00
79	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:57:17.638653+00
68	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	webhook.changed	01a2ae54-ad65-7a6b-bd11-b5052511e37e	{"host": "127.0.0.1:42571", "types": [], "enabled": false}	2027-01-01 18:57:16.16482+00
69	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1	mail.configured	01a2ae54-a128-7d90-8f6d-8e70ebc25291	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 40371, "security": "none"}, "receipts": false}	2027-01-01 18:57:16.168303+00
70	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a135-7ee1-9295-333db72e5359	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T18:57:16.172016Z", "given": true, "source": "api"}}	2027-01-01 18:57:16.172016+00
80	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 18:57:17.817047+00
81	01a2ae54-a128-7d90-8f6d-8e70ebc25291	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:57:18.069853+00
82	01a2ae54-a128-7d90-8f6d-8e70ebc25291	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 18:58:18.390779+00
83	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	approval.requested	01a2ae55-0a1a-73f4-9919-37bbf852ffcb	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 18:58:18.457811+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	2026-12-25 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-26	2026-12-26 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-27	2026-12-27 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-28	2026-12-28 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-29	2026-12-29 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-30	2026-12-30 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-31	2026-12-31 00:00:00+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2027-01-01	2027-01-01 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	1	2026-12-25 17:51:51.599451+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	82	0001-01-01 00:00:00+00	2027-01-01 18:56:54.738565+00
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	Business LBNH5OOM	pk_x7jnfl5cx4lahwvialjpcvr4et3kiorc4b23ac45ttsd6hvdtesh	1	{"payout": {"url": "http://127.0.0.1:35399", "sealed_secret": "MqT+eGXvh0k2eDXhqonCRRzBBVqw7rftIlciKc0dgoPJXMbhK88L+ceUSlcjo4jXSiex0fVXYPAR8+TwixlczslIUc4L6N/rkabh1MKL"}}	UTC	2026-12-25 17:51:51.593057+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront, gift_cards) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ae55-0636-7209-bfb2-591c7b40bb08"}	\N	order_m	2027-01-01 18:57:16.904527+00	2027-01-01 18:57:17.817047+00	t	01a2ae55-06f4-789c-8350-1f8fc0a30f8a	2027-01-01 19:02:16.965155+00		\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2ae55-07f7-7710-a6e5-b1bc04a6b797"}	\N	kiosk-order	2027-01-01 18:57:17.922245+00	2027-01-01 18:58:18.390779+00	f	01a2ae55-08c1-78b5-9fdb-d7382ff16a9c	\N	Kiosk	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1"}	\N	order_a9f7612751bb5def9d79036daf1c4549	2026-12-25 17:51:51.801565+00	2026-12-25 18:53:52.597912+00	f	\N	\N		\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2ae54-a604-7929-b7ab-b4dd312e01c0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	points	coins	10	20	2	01a2ae54-a612-748f-b5a7-f11243c2481d	1	2026-12-25 18:53:52.845873+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text, referral_code, welcome_due, birthday_rewarded_on) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana		\N	M65DFIOFLN2NR	reader		t	2026-12-25 17:51:51.611714+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001	CFTX29XJJHT6	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	bob		\N	MAZWUJYQT75BA	reader		f	2026-12-31 18:56:54.540616+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001	9X3JKHMCC9R7	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0000		\N	M4R2M3HXBZ4VM	reader		f	2027-01-01 18:56:54.695887+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001	WCW76HF4H3FX	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0001		\N	MOXSL23MZ4PT3	reader		f	2027-01-01 18:56:54.695887+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001	J926XT6M6FM2	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	cy	Cy	\N	MKTGXAWMWFDJR	reader		f	2027-01-01 18:57:16.172016+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T18:57:16.172016Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01	TT7464K734KJ	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	cy-again		\N	MAYPJICG26O44	reader		f	2027-01-01 18:57:16.771406+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001	6KRTMJ32M2R6	f	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	erased-phejxqw52nwa		\N	MRHR6SV6NMLJ3	reader		f	2027-01-01 18:57:16.816346+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-01 18:57:16.824808+00	\\x6572617365642d7068656a78717735326e7761202001	THXWC9TC6J67	f	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	coins		adjust	issued	1	14	0	35	37
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	coins		convert	converted	1	20	0	24	24
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	coins		grant	issued	1	5000	0	3	3
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	coins		spend	redeemed	1	-500	0	9	9
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	credit		issue	refunded	1	28	28	19	19
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	diamond		grant	issued	1	5000	5000	5	5
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		convert	converted	1	-10	-10	23	23
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		earn	issued	1	25	25	11	33
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		grant	issued	1	5000	5000	1	1
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		redeem	redeemed	1	-110	-110	13	31
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		return	redeemed	1	12	12	17	17
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	points		take_back	taken_back	1	-5	-5	21	29
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-25	ruby		grant	issued	1	5000	5000	7	7
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-31	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-31	points		grant	issued	1	11	11	45	47
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2026-12-31	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2027-01-01	coins		grant	issued	1	1	0	55	55
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2027-01-01	coins		grant	opening	1	20	0	51	53
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2027-01-01	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2ae54-b106-7ee6-b513-efc051b443d2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	01a2ae54-ad65-7a6b-bd11-b5052511e37e	82	01a2ae54-ad73-7071-97ea-d5fcfdd61e76	ledger.grant	delivered	2	[{"at": "2027-01-01T18:56:55.657731Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T18:57:00.866758Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 18:56:55.6517+00	2027-01-01 18:57:00.86712+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2ae55-037c-75c3-bb3d-60782c244bbf	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cy	\\x8bf8276a8b7cb192077cef06f5c1f7fd1612da91cd3a32c093e7fcfdc7376b30	Chrome on Android	code	2027-01-01 18:57:16.768192+00	2027-01-01 18:57:16.763406+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_a9f7612751bb5def9d79036daf1c4549	points	2	0	0	01a2ae54-a526-7835-aed1-f34f04ea702d	0	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	o	points	10	4	0	01a2ae54-a582-7050-898a-2d41b2cd6ce3	0	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	lines	points	3	1	0	01a2ae54-a665-7f35-873e-9d4c3a604c6f	0	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	approve	points	10	0	0	01a2ae54-a73b-743d-905b-6258bd8f8177	0	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_m	points	2	0	0	01a2ae55-079f-7103-9fa2-483f06bc3320	0	\N
01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-order	points	2	0	0	01a2ae55-09da-7df4-b5a5-c0793b1ced14	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2ae54-a14f-74d3-aa7c-862ef5b80ac7	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	grant	5000	5000	0	5000	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 17:51:51.627936+00
2	01a2ae54-a14f-74d3-aa7c-862ef5b80ac7	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 17:51:51.627936+00
3	01a2ae54-a156-7a91-9c61-aa635086b338	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	grant	5000	0	0	5000	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "5000"}]	2026-12-25 17:51:51.636681+00
4	01a2ae54-a156-7a91-9c61-aa635086b338	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 17:51:51.636681+00
5	01a2ae54-a15b-7825-9a5a-d76f59038761	01a2ae54-a128-7d90-8f6d-8e70ebc25291	6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	diamond	grant	5000	5000	0	5000	[{"lot": "01a2ae54-a15b-7814-990f-cbc8a490cb93", "amount": "5000"}]	2026-12-25 17:51:51.641678+00
6	01a2ae54-a15b-7825-9a5a-d76f59038761	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 17:51:51.641678+00
7	01a2ae54-a15e-7924-850e-16e381e177f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	4e06ebda-ec7e-5911-a603-4a7b246e431c	ruby	grant	5000	5000	0	5000	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "5000"}]	2026-12-25 17:51:51.645625+00
8	01a2ae54-a15e-7924-850e-16e381e177f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 17:51:51.645625+00
9	01a2ae54-a526-7749-bb85-e96bca1c8704	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	spend	-500	0	0	4500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "-500"}]	2026-12-25 18:53:52.597912+00
10	01a2ae54-a526-7749-bb85-e96bca1c8704	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	spend	500	0	0	\N	\N	2026-12-25 18:53:52.597912+00
11	01a2ae54-a526-783d-a30e-1f3da24390df	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	2	2	0	5002	[{"lot": "01a2ae54-a526-7835-aed1-f34f04ea702d", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.597912+00
12	01a2ae54-a526-783d-a30e-1f3da24390df	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 18:53:52.597912+00
13	01a2ae54-a581-7ea5-860c-2a45cd472e4d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	redeem	-30	-30	0	4972	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.704009+00
14	01a2ae54-a581-7ea5-860c-2a45cd472e4d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	redeem	30	30	0	\N	\N	2026-12-25 18:53:52.704009+00
15	01a2ae54-a582-709c-8873-09e35111ad90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	10	10	0	4982	[{"lot": "01a2ae54-a582-7050-898a-2d41b2cd6ce3", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.704009+00
16	01a2ae54-a582-709c-8873-09e35111ad90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 18:53:52.704009+00
17	01a2ae54-a5c9-712d-8a91-c12a25b01a77	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	return	12	12	0	4994	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.77264+00
18	01a2ae54-a5c9-712d-8a91-c12a25b01a77	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	return	-12	-12	0	\N	\N	2026-12-25 18:53:52.77264+00
19	01a2ae54-a5ca-7ca4-981f-199bbd046173	01a2ae54-a128-7d90-8f6d-8e70ebc25291	bd45096a-eae1-57df-bcb3-fe64b6ca5315	credit	issue	28	28	0	28	[{"lot": "01a2ae54-a5ca-7c91-ac59-fdba75cfca69", "amount": "28"}]	2026-12-25 18:53:52.77264+00
20	01a2ae54-a5ca-7ca4-981f-199bbd046173	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 18:53:52.77264+00
21	01a2ae54-a5cc-76e1-a1ce-df5bf99b4569	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	take_back	-4	-4	0	4990	[{"lot": "01a2ae54-a582-7050-898a-2d41b2cd6ce3", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.77264+00
22	01a2ae54-a5cc-76e1-a1ce-df5bf99b4569	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	take_back	4	4	0	\N	\N	2026-12-25 18:53:52.77264+00
23	01a2ae54-a612-748f-b5a7-f11243c2481d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	convert	-10	-10	0	4980	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.848633+00
24	01a2ae54-a612-748f-b5a7-f11243c2481d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	convert	20	0	0	4520	[{"lot": "01a2ae54-a612-747d-b335-04c3847af6c4", "amount": "20"}]	2026-12-25 18:53:52.848633+00
25	01a2ae54-a612-748f-b5a7-f11243c2481d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	convert	10	10	0	\N	\N	2026-12-25 18:53:52.848633+00
26	01a2ae54-a612-748f-b5a7-f11243c2481d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 18:53:52.848633+00
27	01a2ae54-a665-7f40-a607-bc062a79a6f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	3	3	0	4983	[{"lot": "01a2ae54-a665-7f35-873e-9d4c3a604c6f", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.929896+00
28	01a2ae54-a665-7f40-a607-bc062a79a6f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 18:53:52.929896+00
29	01a2ae54-a699-7ac5-a9b7-f9ccdea6dafe	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	take_back	-1	-1	0	4982	[{"lot": "01a2ae54-a665-7f35-873e-9d4c3a604c6f", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:52.983358+00
30	01a2ae54-a699-7ac5-a9b7-f9ccdea6dafe	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	take_back	1	1	0	\N	\N	2026-12-25 18:53:52.983358+00
31	01a2ae54-a73b-7313-8f58-4f4f8d6d2d66	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	redeem	-80	-80	0	4902	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:53.145028+00
32	01a2ae54-a73b-7313-8f58-4f4f8d6d2d66	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	redeem	80	80	0	\N	\N	2026-12-25 18:53:53.145028+00
33	01a2ae54-a73b-7443-8c84-38fc81a91f04	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	10	10	0	4912	[{"lot": "01a2ae54-a73b-743d-905b-6258bd8f8177", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:53:53.145028+00
34	01a2ae54-a73b-7443-8c84-38fc81a91f04	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 18:53:53.145028+00
35	01a2ae54-a774-7d72-830c-4f0315dc0142	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	adjust	7	0	0	4527	[{"lot": "01a2ae54-a774-7d66-80c9-a45971ecc6ee", "amount": "7"}]	2026-12-25 18:53:53.203929+00
36	01a2ae54-a774-7d72-830c-4f0315dc0142	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 18:53:53.203929+00
37	01a2ae54-a859-7db5-a973-17cc23a8456a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	adjust	7	0	0	4534	[{"lot": "01a2ae54-a859-7d95-aab9-8e1ad153651a", "amount": "7"}]	2026-12-25 18:53:53.433143+00
38	01a2ae54-a859-7db5-a973-17cc23a8456a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 18:53:53.433143+00
39	01a2ae54-aa86-75ca-ab9d-88f43c8e4918	01a2ae54-a128-7d90-8f6d-8e70ebc25291	6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2ae54-a15b-7814-990f-cbc8a490cb93", "amount": "-10"}]	2026-12-31 18:54:53.981917+00
40	01a2ae54-aa86-75ca-ab9d-88f43c8e4918	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 18:54:53.981917+00
41	01a2ae54-ab0a-7836-955c-110dbc9e53f0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	4e06ebda-ec7e-5911-a603-4a7b246e431c	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "-10"}]	2026-12-31 18:54:54.11743+00
42	01a2ae54-ab0a-7836-955c-110dbc9e53f0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 18:54:54.11743+00
43	01a2ae54-ac7d-72b6-99f5-4d5ac43a322a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	4e06ebda-ec7e-5911-a603-4a7b246e431c	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "-10"}]	2026-12-31 18:56:54.49091+00
44	01a2ae54-ac7d-72b6-99f5-4d5ac43a322a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 18:56:54.49091+00
45	01a2ae54-acb0-7abd-81e6-911f1c64be4f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ec2cf460-992a-5824-b395-64742be6da7d	points	grant	5	5	0	5	[{"lot": "01a2ae54-acb0-7aa6-bcc7-523a76c78501", "amount": "5", "expires_at": "2026-12-31T19:56:54Z"}]	2026-12-31 18:56:54.540616+00
46	01a2ae54-acb0-7abd-81e6-911f1c64be4f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 18:56:54.540616+00
47	01a2ae54-acb5-7e44-a790-f30831ccab90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ec2cf460-992a-5824-b395-64742be6da7d	points	grant	6	6	0	11	[{"lot": "01a2ae54-acb5-7e2f-98b4-c16935ebe831", "amount": "6", "expires_at": "2027-01-20T18:56:54Z"}]	2026-12-31 18:56:54.549299+00
48	01a2ae54-acb5-7e44-a790-f30831ccab90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 18:56:54.549299+00
49	01a2ae54-ace3-7831-9cc9-e567b5051d8f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ec2cf460-992a-5824-b395-64742be6da7d	points	expire	-5	-5	0	6	[{"lot": "01a2ae54-acb0-7aa6-bcc7-523a76c78501", "amount": "-5", "expires_at": "2026-12-31T19:56:54Z"}]	2027-01-01 18:56:54.595012+00
50	01a2ae54-ace3-7831-9cc9-e567b5051d8f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	expire	5	5	0	\N	\N	2027-01-01 18:56:54.595012+00
51	01a2ae54-ad5c-750e-8302-74d709da32b1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	aa676416-e256-51af-869c-29b26660da4b	coins	grant	10	0	0	10	[{"lot": "01a2ae54-ad59-70a7-afb7-59d9a10a5772", "amount": "10"}]	2027-01-01 18:56:54.695887+00
52	01a2ae54-ad5c-750e-8302-74d709da32b1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 18:56:54.695887+00
53	01a2ae54-ad5c-754c-8f0b-51e3b6a5cb98	01a2ae54-a128-7d90-8f6d-8e70ebc25291	789acbd9-60b1-5d04-97c8-95909eb71c6a	coins	grant	10	0	0	10	[{"lot": "01a2ae54-ad59-70ba-b633-24447340c347", "amount": "10"}]	2027-01-01 18:56:54.695887+00
54	01a2ae54-ad5c-754c-8f0b-51e3b6a5cb98	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 18:56:54.695887+00
55	01a2ae54-ad73-7071-97ea-d5fcfdd61e76	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	grant	1	0	0	4535	[{"lot": "01a2ae54-ad73-7060-b209-afe6b15bfde7", "amount": "1"}]	2027-01-01 18:56:54.738565+00
56	01a2ae54-ad73-7071-97ea-d5fcfdd61e76	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 18:56:54.738565+00
59	01a2ae55-0384-7e5f-ba1e-5948b9421e29	01a2ae54-a128-7d90-8f6d-8e70ebc25291	88035bdb-0b81-5497-a5dc-5973782673ee	credit	grant	2	2	0	2	[{"lot": "01a2ae55-0384-7e36-a950-2e812a3c45f1", "amount": "2"}]	2027-01-01 18:57:16.771406+00
60	01a2ae55-0384-7e5f-ba1e-5948b9421e29	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 18:57:16.771406+00
61	01a2ae55-0396-7b10-8fb9-28016ac25bdb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	88035bdb-0b81-5497-a5dc-5973782673ee	credit	transfer	-2	-2	0	0	[{"lot": "01a2ae55-0384-7e36-a950-2e812a3c45f1", "amount": "-2"}]	2027-01-01 18:57:16.777056+00
62	01a2ae55-0396-7b10-8fb9-28016ac25bdb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	aef91dc1-4eaf-5b38-889d-21cb004077d2	credit	transfer	2	2	0	7	[{"lot": "01a2ae55-0384-7e36-a950-2e812a3c45f1", "amount": "2"}]	2027-01-01 18:57:16.777056+00
63	01a2ae55-03b2-7e68-a448-5ea9b1bbd8d9	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ee7cb6a9-9bcd-598b-98cb-1cecc61144c3	coins	grant	2	0	0	2	[{"lot": "01a2ae55-03b2-7e56-963f-da39675bf083", "amount": "2"}]	2027-01-01 18:57:16.816346+00
64	01a2ae55-03b2-7e68-a448-5ea9b1bbd8d9	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 18:57:16.816346+00
65	01a2ae55-03cb-7004-a902-76fa69ef3dc0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ee7cb6a9-9bcd-598b-98cb-1cecc61144c3	coins	expire	-2	0	0	0	[{"lot": "01a2ae55-03b2-7e56-963f-da39675bf083", "amount": "-2", "expires_at": "2027-01-01T18:57:16.824808Z"}]	2027-01-01 18:57:16.824808+00
66	01a2ae55-03cb-7004-a902-76fa69ef3dc0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	expire	2	0	0	\N	\N	2027-01-01 18:57:16.824808+00
57	01a2ae55-0138-7f26-a170-07acf64b66c2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	aef91dc1-4eaf-5b38-889d-21cb004077d2	credit	grant	5	5	0	5	[{"lot": "01a2ae55-0138-7f13-adc3-2847daa4ff16", "amount": "5"}]	2027-01-01 18:57:16.183674+00
58	01a2ae55-0138-7f26-a170-07acf64b66c2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 18:57:16.183674+00
67	01a2ae55-079e-7ecd-bf40-32c9dece6b6e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	spend	-500	0	0	4035	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "-500"}]	2027-01-01 18:57:17.817047+00
68	01a2ae55-079e-7ecd-bf40-32c9dece6b6e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	spend	500	0	0	\N	\N	2027-01-01 18:57:17.817047+00
69	01a2ae55-079f-710a-94b0-d2bd0facc388	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	2	2	0	4914	[{"lot": "01a2ae55-079f-7103-9fa2-483f06bc3320", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 18:57:17.817047+00
70	01a2ae55-079f-710a-94b0-d2bd0facc388	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 18:57:17.817047+00
71	01a2ae55-09da-7d0a-819c-dd47f896bd4c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	spend	-500	0	0	3535	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "-500"}]	2027-01-01 18:58:18.390779+00
72	01a2ae55-09da-7d0a-819c-dd47f896bd4c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	spend	500	0	0	\N	\N	2027-01-01 18:58:18.390779+00
73	01a2ae55-09da-7e00-aaad-415e095b3c4b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	51805a6b-d098-5e7c-980b-d89e10c6c5ba	points	earn	2	2	0	4916	[{"lot": "01a2ae55-09da-7df4-b5a5-c0793b1ced14", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 18:58:18.390779+00
74	01a2ae55-09da-7e00-aaad-415e095b3c4b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 18:58:18.390779+00
75	01a2ae55-0a1c-7bc7-ad58-c4aecd66ef82	01a2ae54-a128-7d90-8f6d-8e70ebc25291	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	coins	grant	3	0	0	3538	[{"lot": "01a2ae55-0a1c-7bbb-8047-f0dc5added08", "amount": "3"}]	2027-01-01 18:58:18.460465+00
76	01a2ae55-0a1c-7bc7-ad58-c4aecd66ef82	01a2ae54-a128-7d90-8f6d-8e70ebc25291	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 18:58:18.460465+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	\\x2c4ef23eeb154ed86f30ee469d946c9b52cc0ab6003db6c3aba280c4d416f550	2027-01-01 18:57:16.843211+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	1	01a2ae54-a12f-72f1-aec8-b7b11ef35db9	program.changed	2	2026-12-25 17:51:51.592908+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	2	01a2ae54-a13e-7ab6-b8e4-4d30941824c6	customer.changed	9	2026-12-25 17:51:51.611714+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	3	01a2ae54-a14f-74d3-aa7c-862ef5b80ac7	ledger.grant	\N	2026-12-25 17:51:51.627936+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	4	01a2ae54-a156-7a91-9c61-aa635086b338	ledger.grant	\N	2026-12-25 17:51:51.636681+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	5	01a2ae54-a15b-7825-9a5a-d76f59038761	ledger.grant	\N	2026-12-25 17:51:51.641678+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	6	01a2ae54-a15e-7924-850e-16e381e177f6	ledger.grant	\N	2026-12-25 17:51:51.645625+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	7	01a2ae54-a1f6-7a95-b489-e346afdfd6bc	price.set	11	2026-12-25 17:51:51.798687+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	8	01a2ae54-a3cb-7719-8a85-52988ccb6700	redemption.held	12	2026-12-25 17:52:52.26624+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	9	01a2ae54-a3ec-74a4-96a5-efb36515669e	redemption.released	13	2026-12-25 17:52:52.296837+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	10	01a2ae54-a41a-7e7f-aed9-daa8f3edf98a	redemption.held	14	2026-12-25 17:52:52.345886+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	11	01a2ae54-a452-75d9-a66c-78acce845136	redemption.released	15	2026-12-25 18:53:52.398501+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	12	01a2ae54-a4f7-7c81-82c2-6673721ff232	redemption.held	16	2026-12-25 18:53:52.564362+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	13	01a2ae54-a526-773a-a73e-1ac5899a8c0c	redemption.captured	17	2026-12-25 18:53:52.597912+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	14	01a2ae54-a526-7749-bb85-e96bca1c8704	ledger.spend	\N	2026-12-25 18:53:52.597912+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	15	01a2ae54-a526-783d-a30e-1f3da24390df	ledger.earn	\N	2026-12-25 18:53:52.597912+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	16	01a2ae54-a581-7e93-bc57-b70e456bc581	redemption.captured	18	2026-12-25 18:53:52.704009+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	17	01a2ae54-a581-7ea5-860c-2a45cd472e4d	ledger.redeem	\N	2026-12-25 18:53:52.704009+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	18	01a2ae54-a582-709c-8873-09e35111ad90	ledger.earn	\N	2026-12-25 18:53:52.704009+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	19	01a2ae54-a5c9-712d-8a91-c12a25b01a77	ledger.return	\N	2026-12-25 18:53:52.77264+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	20	01a2ae54-a5ca-7ca4-981f-199bbd046173	ledger.issue	\N	2026-12-25 18:53:52.77264+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	21	01a2ae54-a5cc-76e1-a1ce-df5bf99b4569	ledger.take_back	\N	2026-12-25 18:53:52.77264+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	22	01a2ae54-a5ce-7ca8-a981-1828e96eddc5	order.partially_refunded	19	2026-12-25 18:53:52.77264+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	23	01a2ae54-a612-748f-b5a7-f11243c2481d	ledger.convert	\N	2026-12-25 18:53:52.848633+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	24	01a2ae54-a665-7f40-a607-bc062a79a6f6	ledger.earn	\N	2026-12-25 18:53:52.929896+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	25	01a2ae54-a699-7ac5-a9b7-f9ccdea6dafe	ledger.take_back	\N	2026-12-25 18:53:52.983358+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	26	01a2ae54-a69b-752d-9227-0557da083243	order.partially_refunded	20	2026-12-25 18:53:52.983358+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	27	01a2ae54-a6d6-718c-884a-8c2ac6485781	approval.requested	21	2026-12-25 18:53:53.044523+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	28	01a2ae54-a6dc-71eb-8e25-e4722291e270	approval.approved	22	2026-12-25 18:53:53.050702+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	29	01a2ae54-a6fb-7a4e-be77-0542f3c9dd7b	order.partially_refunded	23	2026-12-25 18:53:53.079919+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	30	01a2ae54-a71f-70d3-b081-2a913b85d3ed	approval.requested	24	2026-12-25 18:53:53.11791+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	31	01a2ae54-a724-74b3-9bf9-262633ada2c9	approval.approved	25	2026-12-25 18:53:53.122424+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	32	01a2ae54-a73b-7306-9d9d-7a5bfbb75b44	redemption.captured	26	2026-12-25 18:53:53.145028+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	33	01a2ae54-a73b-7313-8f58-4f4f8d6d2d66	ledger.redeem	\N	2026-12-25 18:53:53.145028+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	34	01a2ae54-a73b-7443-8c84-38fc81a91f04	ledger.earn	\N	2026-12-25 18:53:53.145028+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	35	01a2ae54-a756-7f1e-9b15-16ae058fb446	approval.requested	27	2026-12-25 18:53:53.174464+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	36	01a2ae54-a75d-71c7-9839-fc428cfbf6cf	approval.approved	28	2026-12-25 18:53:53.180014+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	37	01a2ae54-a774-7d72-830c-4f0315dc0142	ledger.adjust	\N	2026-12-25 18:53:53.203929+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	38	01a2ae54-a774-7db7-8aa2-fdd3795882a8	adjustment.posted	29	2026-12-25 18:53:53.203929+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	39	01a2ae54-a78e-7792-894e-aca9029c62a8	approval.requested	30	2026-12-25 18:53:53.228623+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	40	01a2ae54-a794-7c29-9401-2142f465df3f	approval.rejected	31	2026-12-25 18:53:53.235405+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	41	01a2ae54-a7d2-7427-98c9-cacdfde42e58	approval.requested	32	2026-12-25 18:53:53.29717+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	42	01a2ae54-a7d7-7222-93a6-2e94f4e98b57	approval.rejected	33	2026-12-25 18:53:53.30233+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	43	01a2ae54-a800-7bf3-819d-296888a4903d	approval.requested	34	2026-12-25 18:53:53.344385+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	44	01a2ae54-a805-7453-88f3-cae280a56704	approval.rejected	35	2026-12-25 18:53:53.348028+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	45	01a2ae54-a839-7530-899d-fae1330eefb6	approval.requested	36	2026-12-25 18:53:53.400941+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	46	01a2ae54-a83e-7198-b78e-2823f2508c2f	approval.approved	37	2026-12-25 18:53:53.403627+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	47	01a2ae54-a859-7db5-a973-17cc23a8456a	ledger.adjust	\N	2026-12-25 18:53:53.433143+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	48	01a2ae54-a859-7e28-bf96-510d96dd0119	adjustment.posted	38	2026-12-25 18:53:53.433143+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	49	01a2ae54-a879-7905-a9fd-7d92fa6df146	approval.requested	39	2026-12-25 18:53:53.465127+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	50	01a2ae54-a8b7-7969-8ef1-df0d5221991c	approval.expired	41	2026-12-31 18:54:53.527191+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	51	01a2ae54-a989-7f19-8d26-808ff754803f	approval.requested	42	2026-12-31 18:54:53.721643+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	52	01a2ae54-a98f-740c-b572-286354846fd5	withdrawal.pending	43	2026-12-31 18:54:53.721643+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	53	01a2ae54-a99c-7b61-9673-56c8b77c3809	approval.rejected	44	2026-12-31 18:54:53.752384+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	54	01a2ae54-a9ee-7d93-ac8b-6dd53742afa4	withdrawal.rejected	45	2026-12-31 18:54:53.819831+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	55	01a2ae54-aa4f-775e-9b2e-558e4911b1cf	approval.requested	46	2026-12-31 18:54:53.917382+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	56	01a2ae54-aa50-790e-8a65-c42765febaa6	withdrawal.pending	47	2026-12-31 18:54:53.917382+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	57	01a2ae54-aa55-7cdb-9349-47470325d5a8	approval.approved	48	2026-12-31 18:54:53.94035+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	58	01a2ae54-aa73-7912-9818-5482b0a582a6	withdrawal.approved	49	2026-12-31 18:54:53.970799+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	59	01a2ae54-aa84-7203-b60b-b8533d7ca547	withdrawal.paid	50	2026-12-31 18:54:53.981917+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	60	01a2ae54-aa86-75ca-ab9d-88f43c8e4918	ledger.withdraw	\N	2026-12-31 18:54:53.981917+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	61	01a2ae54-aadb-798a-9eb9-62d3e1956c56	withdrawal.pending	52	2026-12-31 18:54:54.061195+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	62	01a2ae54-aadd-7819-afa5-acd74b2d73d7	withdrawal.approved	53	2026-12-31 18:54:54.061195+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	63	01a2ae54-aae8-727d-b151-c3796855357b	withdrawal.paying	54	2026-12-31 18:54:54.083061+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	64	01a2ae54-ab07-71d3-a736-8629a8dbd412	withdrawal.paid	55	2026-12-31 18:54:54.11743+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	65	01a2ae54-ab0a-7836-955c-110dbc9e53f0	ledger.withdraw	\N	2026-12-31 18:54:54.11743+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	66	01a2ae54-ab53-7638-a450-6be0a856d681	withdrawal.pending	56	2026-12-31 18:54:54.175634+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	67	01a2ae54-ab55-7ae5-ab58-c0cc7c56f2f0	withdrawal.approved	57	2026-12-31 18:54:54.175634+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	68	01a2ae54-ab60-7b53-a6ec-aa6693404d61	withdrawal.paying	58	2026-12-31 18:54:54.202821+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	69	01a2ae54-ab76-744d-bf74-04c5e5e52542	withdrawal.failed	59	2026-12-31 18:54:54.229097+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	70	01a2ae54-abb6-77f7-b063-4f3ad65e6c63	withdrawal.pending	60	2026-12-31 18:54:54.289066+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	71	01a2ae54-abb7-7c88-a568-a9a01054a41e	withdrawal.approved	61	2026-12-31 18:54:54.289066+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	72	01a2ae54-abbc-7345-b773-51b664f97a8f	withdrawal.paying	62	2026-12-31 18:54:54.298169+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	73	01a2ae54-ac7b-73c3-aaaf-b2ad406ae29e	withdrawal.paid	63	2026-12-31 18:56:54.49091+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	74	01a2ae54-ac7d-72b6-99f5-4d5ac43a322a	ledger.withdraw	\N	2026-12-31 18:56:54.49091+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	75	01a2ae54-acb0-7abd-81e6-911f1c64be4f	ledger.grant	\N	2026-12-31 18:56:54.540616+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	76	01a2ae54-acb5-7e44-a790-f30831ccab90	ledger.grant	\N	2026-12-31 18:56:54.549299+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	77	01a2ae54-ace3-7831-9cc9-e567b5051d8f	ledger.expire	\N	2027-01-01 18:56:54.595012+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	78	01a2ae54-ad12-7d78-a8a5-fe2ace590723	expiry.ran	64	2027-01-01 18:56:54.641695+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	79	01a2ae54-ad5c-750e-8302-74d709da32b1	ledger.grant	\N	2027-01-01 18:56:54.695887+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	80	01a2ae54-ad5c-754c-8f0b-51e3b6a5cb98	ledger.grant	\N	2027-01-01 18:56:54.695887+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	81	01a2ae54-ad5c-75c6-bb1a-78006e7ee508	import.completed	66	2027-01-01 18:56:54.695887+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	82	01a2ae54-ad73-7071-97ea-d5fcfdd61e76	ledger.grant	\N	2027-01-01 18:56:54.738565+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2ae54-acb7-7e0a-93f3-4b61d07aa3f8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	bob	6	1	1	0	2027-01-01 18:56:54.560225+00	2027-01-01 18:56:54.641695+00
\.
COPY public.gift_card_codes (id, business_id, gift_card_id, number, digest, sealed) FROM stdin;
\.
COPY public.gift_cards (id, business_id, source, reference, hint, replacements, created_at, activated_at) FROM stdin;
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 17:51:46.327311
2	1	t	2026-12-25 17:51:46.340204
3	2	t	2026-12-25 17:51:46.389537
4	3	t	2026-12-25 17:51:46.433115
5	4	t	2026-12-25 17:51:46.454603
6	5	t	2026-12-25 17:51:46.466371
7	6	t	2026-12-25 17:51:46.479814
8	7	t	2026-12-25 17:51:46.495279
9	8	t	2026-12-25 17:51:46.504378
10	9	t	2026-12-25 17:51:46.505111
11	10	t	2026-12-25 17:51:46.513717
12	11	t	2026-12-25 17:51:46.516632
13	12	t	2026-12-25 17:51:46.525237
14	13	t	2026-12-25 17:51:46.532861
15	14	t	2026-12-25 17:51:46.545961
16	15	t	2026-12-25 17:51:46.558306
17	16	t	2026-12-25 17:51:46.572603
18	17	t	2026-12-25 17:51:46.58182
19	18	t	2026-12-25 17:51:46.583707
20	19	t	2026-12-25 17:51:46.600745
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2ae54-a1ff-749d-88f8-5a8911a2db3e	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2026-12-25 18:21:51.823196+00	2026-12-25 17:51:51.8267+00	2026-12-25 17:51:51.840549+00
01a2ae54-a241-74a1-8e8a-ae8ae7c5b232	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2026-12-25 18:21:51.889573+00	2026-12-25 17:51:51.897894+00	2026-12-25 17:51:51.91791+00
01a2ae54-a296-7b80-8255-4a5e50ffa589	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2026-12-25 18:21:51.98089+00	2026-12-25 17:51:51.98648+00	2026-12-25 17:52:52.086932+00
01a2ae54-a3af-784b-91ce-e4f1e3491062	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2026-12-25 18:22:52.253181+00	2026-12-25 17:52:52.258553+00	2026-12-25 17:52:52.296837+00
01a2ae54-a3ff-758e-8898-0aa7207890f0	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	timed_out	2026-12-25 18:22:52.331978+00	2026-12-25 17:52:52.336536+00	2026-12-25 18:53:52.398501+00
01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	captured	2026-12-25 19:23:52.550135+00	2026-12-25 18:53:52.552702+00	2026-12-25 18:53:52.597912+00
01a2ae54-a551-734b-9b8d-dca91b7ded6b	51805a6b-d098-5e7c-980b-d89e10c6c5ba	30	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:53:52.658725+00	2026-12-25 18:53:52.662887+00
01a2ae54-a579-714c-a468-2a819a35fefa	51805a6b-d098-5e7c-980b-d89e10c6c5ba	30	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:53:52.6989+00	2026-12-25 18:53:52.704009+00
01a2ae54-a5db-7bb2-9417-2f781520e9a6	51805a6b-d098-5e7c-980b-d89e10c6c5ba	10	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:53:52.810274+00	2026-12-25 18:53:52.815478+00
01a2ae54-a604-7929-b7ab-b4dd312e01c0	51805a6b-d098-5e7c-980b-d89e10c6c5ba	10	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:53:52.845873+00	2026-12-25 18:53:52.848633+00
01a2ae54-a71c-7335-b60c-386f97bb43a3	51805a6b-d098-5e7c-980b-d89e10c6c5ba	80	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:53:53.11791+00	2026-12-25 18:53:53.145028+00
01a2ae54-a7cf-7b19-b2ca-d82d6d0e7698	51805a6b-d098-5e7c-980b-d89e10c6c5ba	80	[{"lot": "01a2ae54-a14f-74c0-867c-2c85a1ce2c70", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:53:53.29717+00	2026-12-25 18:53:53.320023+00
01a2ae54-a968-7d50-b9a7-5892088b16a0	6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	10	[{"lot": "01a2ae54-a15b-7814-990f-cbc8a490cb93", "amount": "10"}]	released	\N	2026-12-31 18:54:53.721643+00	2026-12-31 18:54:53.819831+00
01a2ae54-aa34-7246-81b7-b74dc474a460	6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	10	[{"lot": "01a2ae54-a15b-7814-990f-cbc8a490cb93", "amount": "10"}]	captured	\N	2026-12-31 18:54:53.917382+00	2026-12-31 18:54:53.981917+00
01a2ae54-aabf-75b3-821f-7112b99b71cf	4e06ebda-ec7e-5911-a603-4a7b246e431c	10	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "10"}]	captured	\N	2026-12-31 18:54:54.061195+00	2026-12-31 18:54:54.11743+00
01a2ae54-ab34-72c5-997e-a95d06aae147	4e06ebda-ec7e-5911-a603-4a7b246e431c	10	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "10"}]	released	\N	2026-12-31 18:54:54.175634+00	2026-12-31 18:54:54.229097+00
01a2ae54-aba3-7366-8351-fc06879debec	4e06ebda-ec7e-5911-a603-4a7b246e431c	10	[{"lot": "01a2ae54-a15e-791b-9a94-23cdc0f80100", "amount": "10"}]	captured	\N	2026-12-31 18:54:54.289066+00	2026-12-31 18:56:54.49091+00
01a2ae55-03fb-78d8-95db-49455d840342	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2027-01-01 19:27:16.950379+00	2027-01-01 18:57:16.956968+00	2027-01-01 18:57:17.116011+00
01a2ae55-051d-75ca-ba21-73a73de3addb	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	released	2027-01-01 19:27:17.222136+00	2027-01-01 18:57:17.228616+00	2027-01-01 18:57:17.391953+00
01a2ae55-0636-7209-bfb2-591c7b40bb08	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	captured	\N	2027-01-01 18:57:17.524943+00	2027-01-01 18:57:17.817047+00
01a2ae55-07f7-7710-a6e5-b1bc04a6b797	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	500	[{"lot": "01a2ae54-a156-7a80-9125-55b317828fe9", "amount": "500"}]	captured	\N	2027-01-01 18:57:17.971819+00	2027-01-01 18:58:18.390779+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	cart "k"	\\x9a5345a012bdf9542df4a4c8645b73dad402c867c5f3fa60843df1c1a5869884	\N	01a2ae54-a4fe-70a8-9acd-a66f5a553c59	2026-12-25 18:53:52.574038+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2ae54-a56c-7039-9f6d-b658045aae41	2026-12-25 18:53:52.684009+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2ae54-a648-7a75-995f-d572b5164395	2026-12-25 18:53:52.90468+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2ae54-a661-7dc4-ac3c-28175a268d6d	2026-12-25 18:53:52.929896+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2ae54-a668-72ec-85de-56c6bf20916d	2026-12-25 18:53:52.936187+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2ae54-a6a9-71eb-9a35-2a01b779fb55	2026-12-25 18:53:53.001118+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2ae54-a70c-7ea8-ad48-a622c5a9d69b	2026-12-25 18:53:53.100956+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2ae54-a7c3-7130-9dd3-77795ddeb956	2026-12-25 18:53:53.283073+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 18:57:16.777056+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2ae55-076f-761d-bdbd-6ed523d92d7d	2027-01-01 18:57:17.775394+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2ae55-09b2-7f2f-bc4a-c0ba552bce0f	2027-01-01 18:58:18.354989+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2ae55-0a1c-7bc7-ad58-c4aecd66ef82", "rate": null, "type": "grant", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T18:58:18.460465Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 18:58:18.460465+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2ae54-ad31-73ee-93ba-2aa55ee8e714	01a2ae54-a128-7d90-8f6d-8e70ebc25291	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	1	2027-01-01 18:56:54.67329+00	2027-01-01 18:56:54.720098+00	2027-01-01 18:56:54.695887+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at, referral_code) FROM stdin;
01a2ae55-0375-781a-977b-62560d24e708	01a2ae54-a128-7d90-8f6d-8e70ebc25291	sign_in	cy	\N	0			key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc	2027-01-01 18:57:16.751557+00	2027-01-08 18:57:16.751557+00	2027-01-01 18:57:16.763406+00	
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2ae54-a156-7a80-9125-55b317828fe9	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	5000	3500	0	0	\N	\N	f	2026-12-25 17:51:51.636681+00
01a2ae55-09da-7df4-b5a5-c0793b1ced14	51805a6b-d098-5e7c-980b-d89e10c6c5ba	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 18:58:18.390779+00
01a2ae55-0a1c-7bbb-8047-f0dc5added08	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	3	3	0	0	\N	\N	f	2027-01-01 18:58:18.460465+00
01a2ae54-a526-7835-aed1-f34f04ea702d	51805a6b-d098-5e7c-980b-d89e10c6c5ba	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:53:52.597912+00
01a2ae54-a5ca-7c91-ac59-fdba75cfca69	bd45096a-eae1-57df-bcb3-fe64b6ca5315	28	28	0	0	\N	\N	f	2026-12-25 18:53:52.77264+00
01a2ae54-a582-7050-898a-2d41b2cd6ce3	51805a6b-d098-5e7c-980b-d89e10c6c5ba	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:53:52.704009+00
01a2ae54-a612-747d-b335-04c3847af6c4	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	20	20	0	0	\N	\N	f	2026-12-25 18:53:52.848633+00
01a2ae54-a665-7f35-873e-9d4c3a604c6f	51805a6b-d098-5e7c-980b-d89e10c6c5ba	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:53:52.929896+00
01a2ae54-a73b-743d-905b-6258bd8f8177	51805a6b-d098-5e7c-980b-d89e10c6c5ba	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:53:53.145028+00
01a2ae54-a774-7d66-80c9-a45971ecc6ee	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	7	7	0	0	\N	\N	f	2026-12-25 18:53:53.203929+00
01a2ae54-a14f-74c0-867c-2c85a1ce2c70	51805a6b-d098-5e7c-980b-d89e10c6c5ba	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 17:51:51.627936+00
01a2ae54-a859-7d95-aab9-8e1ad153651a	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	7	7	0	0	\N	\N	f	2026-12-25 18:53:53.433143+00
01a2ae54-a15b-7814-990f-cbc8a490cb93	6bc1f01a-8f54-5cc7-8d26-41dc0aeaf3ee	5000	4990	0	0	\N	\N	f	2026-12-25 17:51:51.641678+00
01a2ae54-a15e-791b-9a94-23cdc0f80100	4e06ebda-ec7e-5911-a603-4a7b246e431c	5000	4980	0	0	\N	\N	f	2026-12-25 17:51:51.645625+00
01a2ae54-acb0-7aa6-bcc7-523a76c78501	ec2cf460-992a-5824-b395-64742be6da7d	5	0	0	5	2026-12-31 19:56:54+00	\N	f	2026-12-31 18:56:54.540616+00
01a2ae54-acb5-7e2f-98b4-c16935ebe831	ec2cf460-992a-5824-b395-64742be6da7d	6	6	0	0	2027-01-20 18:56:54+00	\N	t	2026-12-31 18:56:54.549299+00
01a2ae54-ad59-70a7-afb7-59d9a10a5772	aa676416-e256-51af-869c-29b26660da4b	10	10	0	0	\N	\N	f	2027-01-01 18:56:54.695887+00
01a2ae54-ad59-70ba-b633-24447340c347	789acbd9-60b1-5d04-97c8-95909eb71c6a	10	10	0	0	\N	\N	f	2027-01-01 18:56:54.695887+00
01a2ae54-ad73-7060-b209-afe6b15bfde7	3a115f36-12e3-562b-a4c9-a4f0a613ab0f	1	1	0	0	\N	\N	f	2027-01-01 18:56:54.738565+00
01a2ae55-0138-7f13-adc3-2847daa4ff16	aef91dc1-4eaf-5b38-889d-21cb004077d2	5	5	0	0	\N	\N	f	2027-01-01 18:57:16.183674+00
01a2ae55-0384-7e36-a950-2e812a3c45f1	aef91dc1-4eaf-5b38-889d-21cb004077d2	2	2	0	0	\N	\N	f	2027-01-01 18:57:16.771406+00
01a2ae55-03b2-7e56-963f-da39675bf083	ee7cb6a9-9bcd-598b-98cb-1cecc61144c3	2	0	0	2	2027-01-01 18:57:16.824808+00	\N	f	2027-01-01 18:57:16.816346+00
01a2ae55-079f-7103-9fa2-483f06bc3320	51805a6b-d098-5e7c-980b-d89e10c6c5ba	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 18:57:17.817047+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2ae55-0139-7047-a6ca-7273c4a68038	01a2ae54-a128-7d90-8f6d-8e70ebc25291	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 18:57:16.183674+00	2027-01-01 18:57:16.705295+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2ae55-0636-7209-bfb2-591c7b40bb08	01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	COINS-NHYCSR	promo_COINS-NHYCSR	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:57:17.530794+00	0	\N
01a2ae55-051d-75ca-ba21-73a73de3addb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	COINS-NC34IX	promo_COINS-NC34IX	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:57:17.23537+00	0	\N
01a2ae55-03fb-78d8-95db-49455d840342	01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	COINS-WRM4NP	promo_COINS-WRM4NP	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:57:16.965155+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	http://127.0.0.1:42065	pk_fedcba9876543210	\\x7bb489f85b641549992e74a0c323eaf2ce8b9b73575b7f48ab674f8789da84a030d0f32eccd785d5393e809483bf2b	2027-01-01 18:57:16.884812+00	2027-01-01 18:57:16.884773+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	2026-12-25	{[2026-12-25,2027-03-31)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2ae54-a526-785d-aaee-15ca74aa0452	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	2	5002	order_a9f7612751bb5def9d79036daf1c4549	\N	2026-12-25 18:53:52.597912+00	\N
01a2ae54-a582-70f0-97f5-54fbd311f0d4	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	10	4982	o	\N	2026-12-25 18:53:52.704009+00	\N
01a2ae54-a5c9-71bd-8cc9-b396ff33cc5b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	refunded	points	12	4994	o	\N	2026-12-25 18:53:52.77264+00	\N
01a2ae54-a5ca-7d15-9d19-9acd5dd20cb4	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	refunded	credit	28	28	o	\N	2026-12-25 18:53:52.77264+00	\N
01a2ae54-a5cc-7765-a884-256801c095e3	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	taken_back	points	4	4990	o	\N	2026-12-25 18:53:52.77264+00	\N
01a2ae54-a666-7079-97f9-86160b4d5ef5	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	3	4983	lines	\N	2026-12-25 18:53:52.929896+00	\N
01a2ae54-a699-7b30-b02e-31d86c962796	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	taken_back	points	1	4982	lines	\N	2026-12-25 18:53:52.983358+00	\N
01a2ae54-a73b-7469-ba55-5286662ff604	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	10	4912	approve	\N	2026-12-25 18:53:53.145028+00	\N
01a2ae54-a9f6-788b-b671-877b0d7dc7fc	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	withdrawal_returned	diamond	10	5000	01a2ae54-a968-7d50-b9a7-5892088b16a0	\N	2026-12-31 18:54:53.819831+00	\N
01a2ae54-aa86-7635-9b9a-0f5294470cca	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	withdrawal_paid	diamond	10	4990	01a2ae54-aa34-7246-81b7-b74dc474a460	\N	2026-12-31 18:54:53.981917+00	\N
01a2ae54-ab0a-7899-9c48-79b8f0e26aba	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	withdrawal_paid	ruby	10	4990	01a2ae54-aabf-75b3-821f-7112b99b71cf	\N	2026-12-31 18:54:54.11743+00	\N
01a2ae54-ab79-7d6b-adc7-5bab547c4965	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	withdrawal_returned	ruby	10	4990	01a2ae54-ab34-72c5-997e-a95d06aae147	\N	2026-12-31 18:54:54.229097+00	\N
01a2ae54-ac7d-73a4-b50c-11e019322bc2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	withdrawal_paid	ruby	10	4980	01a2ae54-aba3-7366-8351-fc06879debec	\N	2026-12-31 18:56:54.49091+00	\N
01a2ae54-ace8-7d59-aea9-75a35383f233	01a2ae54-a128-7d90-8f6d-8e70ebc25291	bob	expiring	points	6	\N		2027-01-20 18:56:54+00	2027-01-01 18:56:54.597828+00	\N
01a2ae55-079f-71a2-81f2-92d3cafbbef6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	2	4914	order_m	\N	2027-01-01 18:57:17.817047+00	\N
01a2ae55-09da-7e21-a785-04d0697fbf0f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 18:58:18.390779+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0000	coins	01a2ae54-ad31-73ee-93ba-2aa55ee8e714	10
01a2ae54-a128-7d90-8f6d-8e70ebc25291	c0001	coins	01a2ae54-ad31-73ee-93ba-2aa55ee8e714	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2ae54-a241-74a1-8e8a-ae8ae7c5b232	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:51:51.8733+00	2026-12-25 17:51:51.946453+00	\N
01a2ae54-a296-7b80-8255-4a5e50ffa589	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:51:51.958747+00	2026-12-25 18:53:52.642609+00	2026-12-25 17:52:52.03252+00
01a2ae54-a1ff-749d-88f8-5a8911a2db3e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:51:51.807299+00	2026-12-25 17:51:51.84619+00	\N
01a2ae54-a3af-784b-91ce-e4f1e3491062	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae54-a3af-784b-91ce-e4f1e3491062"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:51:51.801565Z", "promotions": [{"id": "01a2ae54-a3af-784b-91ce-e4f1e3491062", "code": "COINS-U267W7", "value": "20"}], "updated_at": "2026-12-25T17:51:51.801565Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae54-a3af-784b-91ce-e4f1e3491062", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T18:22:52.253181Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 17:52:52.239519+00	2026-12-25 17:52:52.26624+00	\N
01a2ae54-a3dd-794e-8255-5106c17f469b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	RedemptionRelease	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae54-a3af-784b-91ce-e4f1e3491062", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T18:22:52.253181Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:51:51.801565Z", "promotions": [], "updated_at": "2026-12-25T17:51:51.801565Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 17:52:52.285604+00	2026-12-25 17:52:52.302191+00	\N
01a2ae54-a3ff-758e-8898-0aa7207890f0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae54-a3ff-758e-8898-0aa7207890f0"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:51:51.801565Z", "promotions": [{"id": "01a2ae54-a3ff-758e-8898-0aa7207890f0", "code": "COINS-OAE2YQ", "value": "20"}], "updated_at": "2026-12-25T17:51:51.801565Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae54-a3ff-758e-8898-0aa7207890f0", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T18:22:52.331978Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 17:52:52.319326+00	2026-12-25 17:52:52.345886+00	\N
01a2ae54-a452-75e8-9d89-068875c3e04c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae54-a3ff-758e-8898-0aa7207890f0", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T18:22:52.331978Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:51:51.801565Z", "promotions": [], "updated_at": "2026-12-25T17:51:51.801565Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 18:53:52.398501+00	2026-12-25 18:53:52.41861+00	\N
01a2ae54-a56c-7039-9f6d-b658045aae41	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	o	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:52.704009Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ae54-a579-714c-a468-2a819a35fefa", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2ae54-a579-7170-9919-d1558c4b9604", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.684009Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:52.684009+00	2026-12-25 18:53:52.704009+00	\N
01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:51:51.801565Z", "promotions": [{"id": "01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1", "code": "COINS-PXTNPI", "value": "20"}], "updated_at": "2026-12-25T17:51:51.801565Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T19:23:52.550135Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 18:53:52.535991+00	2026-12-25 18:53:52.564362+00	\N
01a2ae54-a53f-7054-b21c-9d107238e4db	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	o	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:53:52.639017+00	2026-12-25 18:53:52.669203+00	\N
01a2ae54-a597-7c76-a671-d8e35e24541b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Refund	ana	o	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:53:52.72781+00	2026-12-25 18:53:52.747607+00	\N
01a2ae54-a4fe-70a8-9acd-a66f5a553c59	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	k	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"id": "order_a9f7612751bb5def9d79036daf1c4549", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_a9f7612751bb5def9d79036daf1c4549", "tax": "0", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T18:53:52.597912Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae54-a50e-739c-864e-57adf6f34f80", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.574038Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:52.574038+00	2026-12-25 18:53:52.597912+00	\N
01a2ae54-a5b8-79fa-a6a6-e5b3cfc2fac8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Refund	ana	o	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2ae54-a5b8-79fa-a6a6-e5b3cfc2fac8", "to": "store_credit", "debt": {}, "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:53:52.704009Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2ae54-a579-714c-a468-2a819a35fefa", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2ae54-a579-7170-9919-d1558c4b9604", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T18:53:52.684009Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T18:53:52.77264Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 18:53:52.760651+00	2026-12-25 18:53:52.77264+00	\N
01a2ae54-a6a9-71eb-9a35-2a01b779fb55	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout		large	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:53.022853Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae54-a6bb-795c-bc59-41252b23d3ef", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:53.001118Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:53.001118+00	2026-12-25 18:53:53.022853+00	\N
01a2ae54-a5db-7bb2-9417-2f781520e9a6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Conversion	ana	points>coins	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:53:52.795762+00	2026-12-25 18:53:52.818714+00	\N
01a2ae54-a70c-7ea8-ad48-a622c5a9d69b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	approve	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:53.145028Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ae54-a71c-7335-b60c-386f97bb43a3", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ae54-a71c-734c-87b7-87c513a8a66e", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:53.100956Z", "surcharges": "0", "approval_id": "01a2ae54-a71e-7e6f-b239-560ad657efa1", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:53.100956+00	2026-12-25 18:53:53.145028+00	\N
01a2ae54-a604-7929-b7ab-b4dd312e01c0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Conversion	ana	points>coins	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2ae54-a604-7929-b7ab-b4dd312e01c0", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T18:53:52.845873Z", "customer_id": "ana", "transaction_id": "01a2ae54-a612-748f-b5a7-f11243c2481d", "program_version": 1}	\N	2026-12-25 18:53:52.836597+00	2026-12-25 18:53:52.848633+00	\N
01a2ae54-a628-7049-bcb7-758800b135c6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	bob	refused	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 18:53:52.872014+00	2026-12-25 18:53:52.889042+00	\N
01a2ae54-a6c4-782b-bc94-1f93ddf1af70	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Refund		large	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2ae54-a6c4-782b-bc94-1f93ddf1af70", "to": "original", "debt": {}, "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:53:53.022853Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae54-a6bb-795c-bc59-41252b23d3ef", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T18:53:53.001118Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T18:53:53.079919Z", "approval_id": "01a2ae54-a6d6-7177-9121-786957657476", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 18:53:53.02853+00	2026-12-25 18:53:53.079919+00	\N
01a2ae54-a648-7a75-995f-d572b5164395	01a2ae54-a128-7d90-8f6d-8e70ebc25291	OrderBatch			{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:52.929896Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ae54-a663-7b07-a61d-a2d9cb90552a", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.929896Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:52.936187Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae54-a66a-724f-83b5-4ded212e912c", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.936187Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 18:53:52.90468+00	2026-12-25 18:53:52.940294+00	\N
01a2ae54-a661-7dc4-ac3c-28175a268d6d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	lines	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:52.929896Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ae54-a663-7b07-a61d-a2d9cb90552a", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.929896Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:52.929896+00	2026-12-25 18:53:52.929896+00	\N
01a2ae54-a668-72ec-85de-56c6bf20916d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout		guest	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:53:52.936187Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae54-a66a-724f-83b5-4ded212e912c", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:52.936187Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:53:52.936187+00	2026-12-25 18:53:52.936187+00	\N
01a2ae54-a68b-766e-9799-d5ebce1c8c1c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Refund	ana	lines	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2ae54-a68b-766e-9799-d5ebce1c8c1c", "to": "original", "debt": {}, "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:53:52.929896Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2ae54-a663-7b07-a61d-a2d9cb90552a", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T18:53:52.929896Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T18:53:52.983358Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 18:53:52.971417+00	2026-12-25 18:53:52.983358+00	\N
01a2ae55-0636-7209-bfb2-591c7b40bb08	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	m	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae55-0636-7209-bfb2-591c7b40bb08"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:57:16.904527Z", "promotions": [{"id": "01a2ae55-0636-7209-bfb2-591c7b40bb08", "code": "COINS-NHYCSR", "value": "20"}], "updated_at": "2027-01-01T18:57:17.585152Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae55-0636-7209-bfb2-591c7b40bb08", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:27:17.515428Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:57:17.462128+00	2027-01-01 18:57:17.657045+00	\N
01a2ae55-05df-7038-8b36-c71cff0b1e69	01a2ae54-a128-7d90-8f6d-8e70ebc25291	RedemptionRelease	ana	m	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae55-051d-75ca-ba21-73a73de3addb", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T19:27:17.222136Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:57:16.904527Z", "promotions": [], "updated_at": "2027-01-01T18:57:17.273233Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 18:57:17.375009+00	2027-01-01 18:57:17.441579+00	\N
01a2ae54-a74c-733a-8ed0-bb82c7e46d4f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	AdjustmentApproval	ana		{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2ae54-a756-7f03-a958-0ee0903246e4", "transaction": {"id": "01a2ae54-a774-7d72-830c-4f0315dc0142", "rate": null, "type": "adjust", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T18:53:53.203929Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 18:53:53.164204+00	2026-12-25 18:53:53.203929+00	\N
01a2ae55-0a0c-7cf5-a4a0-5bd51b139f4f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	AdjustmentApproval	ana		{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2ae55-0a1a-73f4-9919-37bbf852ffcb (points_manual_adjustment)	2027-01-06 18:58:18.457811+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2ae55-0a1a-73f4-9919-37bbf852ffcb"}	\N	2027-01-01 18:58:18.444844+00	2027-01-01 18:58:18.457811+00	\N
01a2ae54-a781-75ff-a56d-fd47c9dc2b20	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Refund		large	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2ae54-a78e-777a-a9a6-466b6c8abfd0"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae54-a78e-777a-a9a6-466b6c8abfd0"}}	2026-12-25 18:53:53.217387+00	2026-12-25 18:53:53.261893+00	\N
01a2ae54-a7c3-7130-9dd3-77795ddeb956	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	reject	{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae54-a7cf-7b19-b2ca-d82d6d0e7698", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ae54-a7cf-7b2d-be6e-b3f8410761d1", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:53:53.283073Z", "surcharges": "0", "approval_id": "01a2ae54-a7d2-7410-8c13-970cda17f6a4", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae54-a7d2-7410-8c13-970cda17f6a4"}}	2026-12-25 18:53:53.283073+00	2026-12-25 18:53:53.32391+00	\N
01a2ae54-a7f7-7c71-80bc-65f7deeb7ec7	01a2ae54-a128-7d90-8f6d-8e70ebc25291	AdjustmentApproval	ana		{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2ae54-a800-7bd7-b349-3bbc95ebc400"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae54-a800-7bd7-b349-3bbc95ebc400"}}	2026-12-25 18:53:53.335809+00	2026-12-25 18:53:53.378459+00	\N
01a2ae54-a86f-77c3-9567-577a595c6ab1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	AdjustmentApproval	ana		{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2ae54-a879-78ed-967a-5194eb30ce62"}	{"code": "approval_expired", "figures": {"approval_id": "01a2ae54-a879-78ed-967a-5194eb30ce62"}}	2026-12-25 18:53:53.455504+00	2026-12-31 18:54:53.541839+00	2026-12-31 18:54:53.500308+00
01a2ae54-a82e-77f2-8343-65a69f3d2cc8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	AdjustmentApproval	ana		{"id": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2ae54-a839-751d-8ea5-daf386848073", "transaction": {"id": "01a2ae54-a859-7db5-a973-17cc23a8456a", "rate": null, "type": "adjust", "actor": "key:01a2ae54-a136-785d-b40c-e38d3ee3172d", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T18:53:53.433143Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 18:53:53.390516+00	2026-12-25 18:53:53.433143+00	\N
01a2ae54-a968-7d50-b9a7-5892088b16a0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Withdrawal	ana		{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "qq9eYyQ8uoyPjNRA7BxvORVpJpQkQE/nwBRlD0rGB+aTYYR1ghWiZ1JJED9ir+pkmNZCPLh3BYPb99NGutE8t5b+K3CUQRDWO8m7ndo9L+1xTwSAC99g/RMrqNXpIVRYj1T9x+Pl89//JaEO+fIiZFg="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae54-a968-7d50-b9a7-5892088b16a0", "log": [{"at": "2026-12-31T18:54:53.721643Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T18:54:53.721643Z", "updated_at": "2026-12-31T18:54:53.743659Z", "approval_id": "01a2ae54-a989-7ef4-a9ca-bb9ea84f7d26", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:54:53.704869+00	2026-12-31 18:54:53.883563+00	\N
01a2ae54-aa34-7246-81b7-b74dc474a460	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Withdrawal	ana		{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "hNLDbsGL6t0rYXGYJp/XuyDGVwcjl6cFIDuYEdNHJNyQ+4EpcY8Fs2FwyYfflkei8XU9mMkCtVtOfKo+4zHa+FIcPGX5Ltr3K4QXbJBJcDC9B+/s3wD14A/UPVDNJ/dscn/KK6Z3/Spi30nJvq0WetI="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2ae54-aa34-7246-81b7-b74dc474a460", "log": [{"at": "2026-12-31T18:54:53.917382Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T18:54:53.917382Z", "updated_at": "2026-12-31T18:54:53.936668Z", "approval_id": "01a2ae54-aa4f-7749-89f4-9cee80845496", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:54:53.908146+00	2026-12-31 18:54:54.022072+00	\N
01a2ae54-aba3-7366-8351-fc06879debec	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Withdrawal	ana		{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "rRHCKMcp6D2Gb58w83Iz97byhKBXHGPVq/xkKOvMNvY6RpgZ2r1piZhW7Qq8/cmX6pNjA34KfwVFi61WGIEET7W5NPTXZOXSlu9SY5f0gnr3OQYtdnkpMlrQDrjZKR2oAuHA5sPkJLxHodI3haXm+uU="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae54-aba3-7366-8351-fc06879debec", "log": [{"at": "2026-12-31T18:54:54.289066Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.289066Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:54:54.289066Z", "updated_at": "2026-12-31T18:54:54.295865Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:54:54.27522+00	2026-12-31 18:56:54.516768+00	2026-12-31 18:56:54.36478+00
01a2ae54-aabf-75b3-821f-7112b99b71cf	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Withdrawal	ana		{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "MEsUSTinpfzWXqRJI9JGVz7ujAovuCw9um5SFXRMiOTSSMuBsSpixbM2Tpk87sKDCrp38884DZD/HQyZnaRVfdZ5911kPYOAcYrNQ/Q1dxvO/RBgmUQPOrGgZjqkgZbWpUhhESjRolxQhWgsMW1sZus="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae54-aabf-75b3-821f-7112b99b71cf", "log": [{"at": "2026-12-31T18:54:54.061195Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.061195Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:54:54.061195Z", "updated_at": "2026-12-31T18:54:54.07758Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:54:54.047371+00	2026-12-31 18:54:54.14029+00	\N
01a2ae55-03fb-78d8-95db-49455d840342	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	m	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 18:57:16.891574+00	2027-01-01 18:57:17.154516+00	\N
01a2ae55-051d-75ca-ba21-73a73de3addb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	m	{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae55-051d-75ca-ba21-73a73de3addb"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:57:16.904527Z", "promotions": [{"id": "01a2ae55-051d-75ca-ba21-73a73de3addb", "code": "COINS-NC34IX", "value": "20"}], "updated_at": "2027-01-01T18:57:17.273233Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae55-051d-75ca-ba21-73a73de3addb", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:27:17.222136Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:57:17.181375+00	2027-01-01 18:57:17.331201+00	\N
01a2ae54-ab34-72c5-997e-a95d06aae147	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Withdrawal	ana		{"id": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "R6knNnyeKnWWgxh2YLYIUtu8ZxmmXY7HAnINm1Ip960hmdRnd02ttkk6s6wM8mkmmxI+2Fkp98WgiaCY6Isu73taX9cQDvXHFJ9FvnKKL9JHupH4P/S8h2XbPNL6WRD0oAahokA5C2X5tf9lzQB+xRo="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae54-ab34-72c5-997e-a95d06aae147", "log": [{"at": "2026-12-31T18:54:54.175634Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.175634Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:54:54.175634Z", "updated_at": "2026-12-31T18:54:54.197813Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:54:54.164178+00	2026-12-31 18:54:54.253433+00	\N
01a2ae55-07f7-7710-a6e5-b1bc04a6b797	01a2ae54-a128-7d90-8f6d-8e70ebc25291	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae55-07f7-7710-a6e5-b1bc04a6b797"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T18:57:17.922245Z", "promotions": [{"id": "01a2ae55-07f7-7710-a6e5-b1bc04a6b797", "code": "COINS-MBVMGS", "value": "20"}], "updated_at": "2027-01-01T18:57:17.945023Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae55-07f7-7710-a6e5-b1bc04a6b797", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:27:17.966222Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:57:17.911457+00	2027-01-01 18:57:18.080926+00	\N
01a2ae55-076f-761d-bdbd-6ed523d92d7d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T18:57:17.817047Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae55-0792-7426-a10f-ed82d7ee6859", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T18:57:17.775394Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 18:57:17.775394+00	2027-01-01 18:57:17.817047+00	\N
01a2ae55-09b2-7f2f-bc4a-c0ba552bce0f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T18:58:18.390779Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae55-09ce-7549-a545-0913ea275c93", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2ae55-09ce-7569-be34-a007f57311b8", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T18:58:18.354989Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 18:58:18.354989+00	2027-01-01 18:58:18.390779+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported, issued_gift_cards, gift_cards_left) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_a9f7612751bb5def9d79036daf1c4549	01a2ae54-a4fe-70a8-9acd-a66f5a553c59	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2ae54-a135-7ee1-9295-333db72e5359	1	2026-12-25 18:53:52.574038+00	2026-12-25 18:53:52.597912+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	approve	01a2ae54-a70c-7ea8-ad48-a622c5a9d69b	ana			paid	USD	100	0	0	0	0	0	f	01a2ae54-a71e-7e6f-b239-560ad657efa1	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:53.100956+00	2026-12-25 18:53:53.145028+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	o	01a2ae54-a56c-7039-9f6d-b658045aae41	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:52.684009+00	2026-12-25 18:53:52.704009+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	guest	01a2ae54-a668-72ec-85de-56c6bf20916d	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:52.936187+00	2026-12-25 18:53:52.936187+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	lines	01a2ae54-a661-7dc4-ac3c-28175a268d6d	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:52.929896+00	2026-12-25 18:53:52.929896+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	large	01a2ae54-a6a9-71eb-9a35-2a01b779fb55	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:53.001118+00	2026-12-25 18:53:53.022853+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	reject	01a2ae54-a7c3-7130-9dd3-77795ddeb956	ana			rejected	USD	100	0	0	0	0	0	f	01a2ae54-a7d2-7410-8c13-970cda17f6a4	\N	key:01a2ae54-a136-785d-b40c-e38d3ee3172d	1	2026-12-25 18:53:53.283073+00	\N	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_m	01a2ae55-076f-761d-bdbd-6ed523d92d7d	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 18:57:17.775394+00	2027-01-01 18:57:17.817047+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f	\N	0
01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-order	01a2ae55-09b2-7f2f-bc4a-c0ba552bce0f	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 18:58:18.354989+00	2027-01-01 18:58:18.390779+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f	\N	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint, gift_card_code_id) FROM stdin;
01a2ae54-a50e-739c-864e-57adf6f34f80	01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_a9f7612751bb5def9d79036daf1c4549	points	coins	500	20	0	01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	\N		\N
01a2ae54-a579-7170-9919-d1558c4b9604	01a2ae54-a128-7d90-8f6d-8e70ebc25291	o	cash		70	70	0	\N	\N		\N
01a2ae54-a579-714c-a468-2a819a35fefa	01a2ae54-a128-7d90-8f6d-8e70ebc25291	o	points	points	30	30	12	01a2ae54-a579-714c-a468-2a819a35fefa	\N		\N
01a2ae54-a663-7b07-a61d-a2d9cb90552a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	lines	cash		30	30	0	\N	\N		\N
01a2ae54-a66a-724f-83b5-4ded212e912c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	guest	cash		30	30	0	\N	\N		\N
01a2ae54-a6bb-795c-bc59-41252b23d3ef	01a2ae54-a128-7d90-8f6d-8e70ebc25291	large	cash		2000	2000	0	\N	\N		\N
01a2ae54-a71c-734c-87b7-87c513a8a66e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	approve	cash		20	20	0	\N	\N		\N
01a2ae54-a71c-7335-b60c-386f97bb43a3	01a2ae54-a128-7d90-8f6d-8e70ebc25291	approve	points	points	80	80	0	01a2ae54-a71c-7335-b60c-386f97bb43a3	\N		\N
01a2ae54-a7cf-7b2d-be6e-b3f8410761d1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	reject	cash		20	20	0	\N	\N		\N
01a2ae54-a7cf-7b19-b2ca-d82d6d0e7698	01a2ae54-a128-7d90-8f6d-8e70ebc25291	reject	points	points	80	80	0	01a2ae54-a7cf-7b19-b2ca-d82d6d0e7698	\N		\N
01a2ae55-0792-7426-a10f-ed82d7ee6859	01a2ae54-a128-7d90-8f6d-8e70ebc25291	order_m	points	coins	500	20	0	01a2ae55-0636-7209-bfb2-591c7b40bb08	\N		\N
01a2ae55-09ce-7549-a545-0913ea275c93	01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-order	points	coins	500	20	0	01a2ae55-07f7-7710-a6e5-b1bc04a6b797	\N		\N
01a2ae55-09ce-7569-be34-a007f57311b8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-order	other		5	5	0	\N	\N		\N
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 17:51:51.599451+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	COINS-PXTNPI	20	k	2026-12-25 18:53:52.555941+00
01a2ae55-0636-7209-bfb2-591c7b40bb08	01a2ae54-a128-7d90-8f6d-8e70ebc25291	COINS-NHYCSR	20	m	2027-01-01 18:57:17.529212+00
01a2ae55-07f7-7710-a6e5-b1bc04a6b797	01a2ae54-a128-7d90-8f6d-8e70ebc25291	COINS-MBVMGS	20	kiosk-cart	2027-01-01 18:57:17.975537+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	84	01a2ae55-012d-77a3-981b-9f6f15296ce1	customer.changed	70	2027-01-01 18:57:16.172016+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	85	01a2ae55-0138-7f26-a170-07acf64b66c2	ledger.grant	\N	2027-01-01 18:57:16.183674+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	99	01a2ae55-0897-7a30-bc6d-70fbbbd67a75	redemption.held	81	2027-01-01 18:57:18.069853+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	100	01a2ae55-09da-7cf8-8220-249acb57902a	redemption.captured	82	2027-01-01 18:58:18.390779+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	101	01a2ae55-09da-7d0a-819c-dd47f896bd4c	ledger.spend	\N	2027-01-01 18:58:18.390779+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	102	01a2ae55-09da-7e00-aaad-415e095b3c4b	ledger.earn	\N	2027-01-01 18:58:18.390779+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	103	01a2ae55-0a1a-7407-953e-83f5b9b93944	approval.requested	83	2027-01-01 18:58:18.457811+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	104	01a2ae55-0a1c-7bc7-ad58-c4aecd66ef82	ledger.grant	\N	2027-01-01 18:58:18.460465+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	86	01a2ae55-0380-7281-8beb-3cfeb9b6470b	customer.signed_in	73	2027-01-01 18:57:16.763406+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	87	01a2ae55-0384-7e5f-ba1e-5948b9421e29	ledger.grant	\N	2027-01-01 18:57:16.771406+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	88	01a2ae55-0396-7b10-8fb9-28016ac25bdb	ledger.transfer	\N	2027-01-01 18:57:16.777056+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	89	01a2ae55-039d-767c-91b8-2df31efcb972	customer.merged	74	2027-01-01 18:57:16.777056+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	90	01a2ae55-03b2-7e68-a448-5ea9b1bbd8d9	ledger.grant	\N	2027-01-01 18:57:16.816346+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	91	01a2ae55-03cb-7004-a902-76fa69ef3dc0	ledger.expire	\N	2027-01-01 18:57:16.824808+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	92	01a2ae55-03f1-76f6-aa02-a76aa682abf9	customer.erased	75	2027-01-01 18:57:16.824808+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	93	01a2ae55-05a5-7eda-912f-379059a6f4cb	redemption.held	77	2027-01-01 18:57:17.315128+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	94	01a2ae55-05f2-7279-8394-47b5a6f902e2	redemption.released	78	2027-01-01 18:57:17.391953+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	95	01a2ae55-06ea-735c-8be7-50739ff2da07	redemption.held	79	2027-01-01 18:57:17.638653+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	96	01a2ae55-079e-7eb8-a0fe-5377be84e629	redemption.captured	80	2027-01-01 18:57:17.817047+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	97	01a2ae55-079e-7ecd-bf40-32c9dece6b6e	ledger.spend	\N	2027-01-01 18:57:17.817047+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	98	01a2ae55-079f-710a-94b0-d2bd0facc388	ledger.earn	\N	2027-01-01 18:57:17.817047+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	10	order_m	t	20	2027-01-01 18:57:17.817047+00
01a2ae54-a128-7d90-8f6d-8e70ebc25291	11	kiosk-order	t	25	2027-01-01 18:58:18.390779+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2ae54-a3af-784b-91ce-e4f1e3491062	01a2ae54-a128-7d90-8f6d-8e70ebc25291	k	ana	coins	500	20	["mug"]	f	01a2ae54-a3af-784b-91ce-e4f1e3491062	released	cancelled	2026-12-25 18:22:52.253181+00	2026-12-25 17:52:52.254733+00	f
01a2ae54-a3ff-758e-8898-0aa7207890f0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	k	ana	coins	500	20	["mug"]	f	01a2ae54-a3ff-758e-8898-0aa7207890f0	released	timed_out	2026-12-25 18:22:52.331978+00	2026-12-25 17:52:52.334479+00	f
01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	k	ana	coins	500	20	["mug"]	f	01a2ae54-a4d7-7f2f-96c8-f52d4a74e5d1	captured		2026-12-25 19:23:52.550135+00	2026-12-25 18:53:52.551132+00	f
01a2ae55-051d-75ca-ba21-73a73de3addb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	coins	500	20	["mug"]	f	01a2ae55-051d-75ca-ba21-73a73de3addb	released	cancelled	2027-01-01 19:27:17.222136+00	2027-01-01 18:57:17.226018+00	f
01a2ae55-0636-7209-bfb2-591c7b40bb08	01a2ae54-a128-7d90-8f6d-8e70ebc25291	m	ana	coins	500	20	["mug"]	f	01a2ae55-0636-7209-bfb2-591c7b40bb08	captured		2027-01-01 19:27:17.515428+00	2027-01-01 18:57:17.521154+00	t
01a2ae55-07f7-7710-a6e5-b1bc04a6b797	01a2ae54-a128-7d90-8f6d-8e70ebc25291	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2ae55-07f7-7710-a6e5-b1bc04a6b797	captured		2027-01-01 19:27:17.966222+00	2027-01-01 18:57:17.967793+00	t
\.
COPY public.referrals (id, business_id, customer_id, referrer_customer_id, order_id, least_order, friend_reward, referrer_reward, created_at, rewarded_at, counted_at) FROM stdin;
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost, gift_cards, gift_cards_taken_back, referral_reversed) FROM stdin;
01a2ae54-a5b8-79fa-a6a6-e5b3cfc2fac8	01a2ae54-a128-7d90-8f6d-8e70ebc25291	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2ae54-a136-785d-b40c-e38d3ee3172d	2026-12-25 18:53:52.77264+00	\N	0	{}	{}	\N	\N	\N	\N
01a2ae54-a68b-766e-9799-d5ebce1c8c1c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2ae54-a136-785d-b40c-e38d3ee3172d	2026-12-25 18:53:52.983358+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N	\N	\N	\N
01a2ae54-a6c4-782b-bc94-1f93ddf1af70	01a2ae54-a128-7d90-8f6d-8e70ebc25291	large	completed	600	original	600	0	{}	{}	{}		key:01a2ae54-a136-785d-b40c-e38d3ee3172d	2026-12-25 18:53:53.079919+00	\N	0	{"cash": "600"}	{}	\N	\N	\N	\N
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
01a2ae54-a160-707b-aa30-79f0668b85fd	01a2ae54-a128-7d90-8f6d-8e70ebc25291	cashier-iaojwf6iy3oehcbgpeghpggnae@example.com	The cashier	cashier	\\x243261243131246c4c75356c2f66307a375a4f62764442306977354f756d67646344686c5133574370762f583173616961717663336f617276414a47	0	f	2026-12-25 17:51:51.795436+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2ae54-a14f-74d3-aa7c-862ef5b80ac7	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-25 17:51:51.627936+00
01a2ae54-a156-7a91-9c61-aa635086b338	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-25 17:51:51.636681+00
01a2ae54-a15b-7825-9a5a-d76f59038761	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-25 17:51:51.641678+00
01a2ae54-a15e-7924-850e-16e381e177f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-25 17:51:51.645625+00
01a2ae54-a526-7749-bb85-e96bca1c8704	01a2ae54-a128-7d90-8f6d-8e70ebc25291	spend	cart	k		key:01a2ae54-a135-7ee1-9295-333db72e5359			\N	1	2026-12-25 18:53:52.597912+00
01a2ae54-a526-783d-a30e-1f3da24390df	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	order_a9f7612751bb5def9d79036daf1c4549		key:01a2ae54-a135-7ee1-9295-333db72e5359			0.1	1	2026-12-25 18:53:52.597912+00
01a2ae54-a581-7ea5-860c-2a45cd472e4d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	redeem	order	o		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			1	1	2026-12-25 18:53:52.704009+00
01a2ae54-a582-709c-8873-09e35111ad90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	o		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			0.1	1	2026-12-25 18:53:52.704009+00
01a2ae54-a5c9-712d-8a91-c12a25b01a77	01a2ae54-a128-7d90-8f6d-8e70ebc25291	return	order	o		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			\N	1	2026-12-25 18:53:52.77264+00
01a2ae54-a5ca-7ca4-981f-199bbd046173	01a2ae54-a128-7d90-8f6d-8e70ebc25291	issue	order	o		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			\N	1	2026-12-25 18:53:52.77264+00
01a2ae54-a5cc-76e1-a1ce-df5bf99b4569	01a2ae54-a128-7d90-8f6d-8e70ebc25291	take_back	order	o		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			\N	1	2026-12-25 18:53:52.77264+00
01a2ae54-a612-748f-b5a7-f11243c2481d	01a2ae54-a128-7d90-8f6d-8e70ebc25291	convert	conversion	01a2ae54-a604-7929-b7ab-b4dd312e01c0		key:01a2ae54-a135-7ee1-9295-333db72e5359			2	1	2026-12-25 18:53:52.848633+00
01a2ae54-a665-7f40-a607-bc062a79a6f6	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	lines		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			0.1	1	2026-12-25 18:53:52.929896+00
01a2ae54-a699-7ac5-a9b7-f9ccdea6dafe	01a2ae54-a128-7d90-8f6d-8e70ebc25291	take_back	order	lines		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			\N	1	2026-12-25 18:53:52.983358+00
01a2ae54-a73b-7313-8f58-4f4f8d6d2d66	01a2ae54-a128-7d90-8f6d-8e70ebc25291	redeem	order	approve		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			1	1	2026-12-25 18:53:53.145028+00
01a2ae54-a73b-7443-8c84-38fc81a91f04	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	approve		key:01a2ae54-a136-785d-b40c-e38d3ee3172d			0.1	1	2026-12-25 18:53:53.145028+00
01a2ae54-a774-7d72-830c-4f0315dc0142	01a2ae54-a128-7d90-8f6d-8e70ebc25291	adjust	adjustment			key:01a2ae54-a136-785d-b40c-e38d3ee3172d		Count	\N	1	2026-12-25 18:53:53.203929+00
01a2ae54-a859-7db5-a973-17cc23a8456a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	adjust	adjustment			key:01a2ae54-a136-785d-b40c-e38d3ee3172d		Count	\N	1	2026-12-25 18:53:53.433143+00
01a2ae54-aa86-75ca-ab9d-88f43c8e4918	01a2ae54-a128-7d90-8f6d-8e70ebc25291	withdraw	withdrawal	01a2ae54-aa34-7246-81b7-b74dc474a460		key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc			1	1	2026-12-31 18:54:53.981917+00
01a2ae54-ab0a-7836-955c-110dbc9e53f0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	withdraw	withdrawal	01a2ae54-aabf-75b3-821f-7112b99b71cf		key:01a2ae54-a135-7ee1-9295-333db72e5359			1	1	2026-12-31 18:54:54.11743+00
01a2ae54-ac7d-72b6-99f5-4d5ac43a322a	01a2ae54-a128-7d90-8f6d-8e70ebc25291	withdraw	withdrawal	01a2ae54-aba3-7366-8351-fc06879debec		key:01a2ae54-a135-7ee1-9295-333db72e5359			1	1	2026-12-31 18:56:54.49091+00
01a2ae54-acb0-7abd-81e6-911f1c64be4f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-31 18:56:54.540616+00
01a2ae54-acb5-7e44-a790-f30831ccab90	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2026-12-31 18:56:54.549299+00
01a2ae54-ace3-7831-9cc9-e567b5051d8f	01a2ae54-a128-7d90-8f6d-8e70ebc25291	expire				system			\N	1	2027-01-01 18:56:54.595012+00
01a2ae54-ad5c-750e-8302-74d709da32b1	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant	import	01a2ae54-ad31-73ee-93ba-2aa55ee8e714		key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc		Opening balance	\N	1	2027-01-01 18:56:54.695887+00
01a2ae54-ad5c-754c-8f0b-51e3b6a5cb98	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant	import	01a2ae54-ad31-73ee-93ba-2aa55ee8e714		key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc		Opening balance	\N	1	2027-01-01 18:56:54.695887+00
01a2ae54-ad73-7071-97ea-d5fcfdd61e76	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2027-01-01 18:56:54.738565+00
01a2ae55-0138-7f26-a170-07acf64b66c2	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2027-01-01 18:57:16.183674+00
01a2ae55-0384-7e5f-ba1e-5948b9421e29	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Test	\N	1	2027-01-01 18:57:16.771406+00
01a2ae55-0396-7b10-8fb9-28016ac25bdb	01a2ae54-a128-7d90-8f6d-8e70ebc25291	transfer	merge			key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc			\N	1	2027-01-01 18:57:16.777056+00
01a2ae55-03cb-7004-a902-76fa69ef3dc0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	expire	erasure			key:01a2ae54-a137-707f-b7c7-28ca5a9a12f1			\N	1	2027-01-01 18:57:16.824808+00
01a2ae55-03b2-7e68-a448-5ea9b1bbd8d9	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359			\N	1	2027-01-01 18:57:16.816346+00
01a2ae55-079e-7ecd-bf40-32c9dece6b6e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	spend	cart	m		system			\N	1	2027-01-01 18:57:17.817047+00
01a2ae55-079f-710a-94b0-d2bd0facc388	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	order_m		system			0.1	1	2027-01-01 18:57:17.817047+00
01a2ae55-09da-7d0a-819c-dd47f896bd4c	01a2ae54-a128-7d90-8f6d-8e70ebc25291	spend	cart	kiosk-cart		system			\N	1	2027-01-01 18:58:18.390779+00
01a2ae55-09da-7e00-aaad-415e095b3c4b	01a2ae54-a128-7d90-8f6d-8e70ebc25291	earn	order	kiosk-order		system			0.1	1	2027-01-01 18:58:18.390779+00
01a2ae55-0a1c-7bc7-ad58-c4aecd66ef82	01a2ae54-a128-7d90-8f6d-8e70ebc25291	grant				key:01a2ae54-a135-7ee1-9295-333db72e5359		Kept	\N	1	2027-01-01 18:58:18.460465+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, findings, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2ae54-a128-7d90-8f6d-8e70ebc25291	mug	both	500	2026-12-25 17:51:51.798687+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2ae54-ad65-7a6b-bd11-b5052511e37e	01a2ae54-a128-7d90-8f6d-8e70ebc25291	http://127.0.0.1:42571/hook?token=hush		[]	f	\\x0e23b8fc973c5ccdffdff22c1800503b16b309a60223b2245be178058e60ff882a5c1ba2798375a771d0d79ea28973259d1855e8c75d4bda022a13cd9bca985c384b84d9697ab6e1032a0c5806e1	\N	\N	82	0	\N	\N	2027-01-01 18:56:54.731857+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2ae54-a968-7d50-b9a7-5892088b16a0	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	diamond	10	1	10	USD	manual	rejected	\\x72b71f74e2650c478d4476133478715c961bbd46f75c9af0ae2fc39a0dbc684d976abd7da2825382df16409cefd834a9f996db1fb31a0121300d52171206ec866d73e2a0ec684d8baee8d2da40e3be33a6d09d8539236830b38911d444e1d337476054349770699df695a8139c97fff1f4	01a2ae54-a989-7ef4-a9ca-bb9ea84f7d26	0		[{"at": "2026-12-31T18:54:53.721643Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:53.819831Z", "note": "Checked", "actor": "key:01a2ae54-a137-7e69-8b45-623d6277fb13", "status": "rejected"}]	1	2026-12-31 18:54:53.721643+00	2026-12-31 18:54:53.839024+00	0				\N	\N	\N
01a2ae54-aa34-7246-81b7-b74dc474a460	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	diamond	10	1	10	USD	manual	paid	\\xb2956e79b80f1ad6068eb97a6f64985b133bab8d5db7a5777de6c0d0a32ed4a8f1be269db99ca3131cb6e2e10373700956830b835100d3247566daba5ba23ac18667791b9001b81ad67eaf7db970c574bf3b4956539199177d4b8b77046498a7522f719a425f3993398b9f9bb1bc2de122	01a2ae54-aa4f-7749-89f4-9cee80845496	0	TRX-1	[{"at": "2026-12-31T18:54:53.917382Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:53.970799Z", "note": "Checked", "actor": "key:01a2ae54-a137-7e69-8b45-623d6277fb13", "status": "approved"}, {"at": "2026-12-31T18:54:53.981917Z", "note": "", "actor": "key:01a2ae54-a137-7772-b45b-ca6b5c38d0fc", "status": "paid"}]	1	2026-12-31 18:54:53.917382+00	2026-12-31 18:54:53.988208+00	0				\N	\N	\N
01a2ae54-aabf-75b3-821f-7112b99b71cf	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	ruby	10	1	10	USD	http	paid	\\x8ce3ffd2e4d722aa79e0a7359a8fbb24c42fefaca0eff47707a902e0efb0b33adfa4c95730f651b6e738c8c698a33aeacd1f66f89674927f8824ca228f9ffd4bdbadb9109652c58494965e1464e91c45c423a0b2f8c9276fcb354b4f53a3f14705f0a6d7464b3e404a523c26e43f9dadf7	\N	1	TRX-2	[{"at": "2026-12-31T18:54:54.061195Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.061195Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:54:54.083061Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:54:54.11743Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 18:54:54.061195+00	2026-12-31 18:54:54.119178+00	0		TRX-2	7a0acce9ff556e39d7b8fb5ebc81c2cf489ca6ed55148192d98a3dca99a70942	\N	\N	\N
01a2ae54-ab34-72c5-997e-a95d06aae147	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	ruby	10	1	10	USD	http	failed	\\x630fff17986c75e6d5926d18e7adfa5fbc9a3c948f083ecee2e488f2b3a966da50332a4c4f8d811ca7e2c07276ea29ecc4e8ef5e82e1d6514819689c3aabbfe84014377485e27113e7f98829b3d0072719a3a3afac9b6a17c8f33f192f5fc62747d05436de5220343371ed3c213b591f8b	\N	1	TRX-2	[{"at": "2026-12-31T18:54:54.175634Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.175634Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:54:54.202821Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:54:54.229097Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 18:54:54.175634+00	2026-12-31 18:54:54.230379+00	0	declined	TRX-2	7a0acce9ff556e39d7b8fb5ebc81c2cf489ca6ed55148192d98a3dca99a70942	\N	\N	\N
01a2ae54-aba3-7366-8351-fc06879debec	01a2ae54-a128-7d90-8f6d-8e70ebc25291	ana	ruby	10	1	10	USD	http	paid	\\x2055359fed657566e1fcfc502626848f5e559bc1bc0dd578a9400fd4609fa723459b45faa2dd6a3f5037fcf8ceea764291cf8370674fc3a9671827195d439f2247b93c804729a5bd042e305ee3b50533d71e788780c302c172b2b31fdecfd76c1381461755e059d7c909d130f50a2606c1	\N	1	TRX-3	[{"at": "2026-12-31T18:54:54.289066Z", "note": "", "actor": "key:01a2ae54-a135-7ee1-9295-333db72e5359", "status": "pending"}, {"at": "2026-12-31T18:54:54.289066Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:54:54.298169Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:56:54.49091Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 18:54:54.289066+00	2026-12-31 18:56:54.491284+00	0		TRX-3	7a0acce9ff556e39d7b8fb5ebc81c2cf489ca6ed55148192d98a3dca99a70942	2026-12-31 18:54:54.315226+00	\N	\N
\.
SELECT pg_catalog.setval('public.audit_records_id_seq', 83, true);
SELECT pg_catalog.setval('public.entries_id_seq', 76, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 20, true);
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
