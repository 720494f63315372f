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
    IF TG_OP = 'INSERT' OR OLD.paid_at IS NULL THEN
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
25720d22-5adb-589e-962e-a2166664b732	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cy	credit	store_credit in USD to 2 places	2	7	0	0	\N	f	\N	2027-01-01 18:44:20.967612+00	2027-01-01 18:44:21.425277+00	f	2027-01-01 18:44:21.418699+00	f	\N
a28aeedc-4515-539a-bd0f-16f4c4d27190	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	erased-cgebuq2bcv3c	coins	points in USD to 2 places	0	0	0	0	\N	f	\N	2027-01-01 18:44:21.467363+00	2027-01-01 18:44:21.472271+00	f	2027-01-01 18:44:21.467363+00	t	\N
df929b22-9593-5519-887c-ceb1ee7e41a6	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	diamond	points in USD to 2 places	0	4990	0	0	\N	f	\N	2026-12-25 17:38:57.303476+00	2026-12-31 18:41:59.558881+00	f	2026-12-31 18:41:59.558881+00	f	\N
5272d7db-3ec5-53c9-bc71-2a67dc528211	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	ruby	points in USD to 2 places	0	4980	0	0	\N	f	\N	2026-12-25 17:38:57.30784+00	2026-12-31 18:43:59.971621+00	f	2026-12-31 18:43:59.971621+00	f	\N
00634bf3-c10f-5410-929d-78642df75764	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	points	points in USD to 2 places	0	4916	0	0	\N	f	\N	2026-12-25 17:38:57.290053+00	2027-01-01 18:45:23.280327+00	f	2027-01-01 18:45:23.280327+00	f	\N
f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	coins	points in USD to 2 places	0	3538	0	0	\N	f	\N	2026-12-25 17:38:57.298969+00	2027-01-01 18:45:23.377375+00	f	2027-01-01 18:45:23.377375+00	f	\N
12167070-e829-5857-b30e-71f4fbf4a686	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	credit	store_credit in USD to 2 places	2	28	0	0	\N	f	\N	2026-12-25 18:40:58.498005+00	2026-12-25 18:40:58.498005+00	f	2026-12-25 18:40:58.498005+00	f	\N
7b7cb569-7505-52a6-8bd6-be2ce3206355	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	bob	points	points in USD to 2 places	0	6	0	0	\N	f	\N	2026-12-31 18:44:00.020526+00	2027-01-01 18:44:00.069008+00	f	2026-12-31 18:44:00.023676+00	f	\N
6fc0c127-bacb-5263-bd4d-fbf68ddd8632	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0000	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 18:44:00.191964+00	2027-01-01 18:44:00.191964+00	f	2027-01-01 18:44:00.191964+00	f	\N
fd537435-e563-5f36-9a5a-b2b2183fa1c4	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0001	coins	points in USD to 2 places	0	10	0	0	\N	f	\N	2027-01-01 18:44:00.191964+00	2027-01-01 18:44:00.191964+00	f	2027-01-01 18:44:00.191964+00	f	\N
4ffb5ebc-5b2a-5c92-857a-6deecb6a769c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cy-again	credit	store_credit in USD to 2 places	2	0	0	0	\N	f	\N	2027-01-01 18:44:21.418699+00	2027-01-01 18:44:21.425277+00	t	2027-01-01 18:44:21.418699+00	t	\N
\.
COPY public.action_rewards (business_id, customer_id, action, subject, amount, created_at) FROM stdin;
\.
COPY public.api_keys (id, business_id, name, role, hash, hint, created_at, revoked_at) FROM stdin;
01a2ae48-d06a-76b2-9184-db3c9a47228a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	First owner	owner	\\x49cbf0a0117ff609f77afe6f3789eb3a4dc77e562b100851c83a999bd41464d5	n26l	2026-12-25 17:38:57.258638+00	\N
01a2ae48-d06e-7bfd-90d4-31617c187391	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	server	server	\\x32f16240686ba91faee81f5c55b174042477c692abbf5a6f3c24f8b18edba306	hazo	2026-12-25 17:38:57.262808+00	\N
01a2ae48-d06f-7c05-9552-2dff4fcd5e51	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cashier	cashier	\\xd0c8e6af0b57d0f23d72df840949dcf984436e67ec4de1e4aa3722c8351d40d1	odfr	2026-12-25 17:38:57.263804+00	\N
01a2ae48-d070-77a7-bb51-9064febdde03	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	owner	owner	\\x0ade53b8b919ca5e43c6be7e224a97f18d6d73c0d6df6da32c4159de08e68784	bodu	2026-12-25 17:38:57.264515+00	\N
01a2ae48-d071-72f5-ac19-344275fe339c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	manager	manager	\\xf1840353cfeab55fd7d8981fd7124487e593b951cc9651348b16a079445cc142	kpew	2026-12-25 17:38:57.265204+00	\N
01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	manager	manager	\\xf7a5a2af44de7e6bdad34265069af335549efaaa117dde090a2ad75d9e4df8a3	v2ld	2026-12-25 17:38:57.265927+00	\N
\.
COPY public.approvals (id, business_id, operation_id, type, status, customer_id, asset, amount, reference, reason, requested_by, decided_by, note, deadline, created_at, decided_at) FROM stdin;
01a2ae48-d63a-7b89-bae1-8b3d26548361	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d630-7ebd-97ac-afd0183ed479	refund	approved			600	large	To the original payment	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:58.74435+00	2026-12-25 18:40:58.74697+00	2026-12-25 18:40:58.754081+00
01a2ae48-d683-7688-bc98-5cbc15df3736	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d670-772f-bd95-95c287752a10	points_redeem_over_limit	approved	ana	points	80	approve	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:58.818024+00	2026-12-25 18:40:58.81945+00	2026-12-25 18:40:58.823196+00
01a2ae48-d6be-721b-93c1-b1b24d218fb4	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d6b2-7ece-a7bb-721c8f925acd	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:58.877523+00	2026-12-25 18:40:58.878203+00	2026-12-25 18:40:58.880145+00
01a2ae48-d6f7-7569-8d6a-e52ed02157ca	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d6eb-7e37-838d-4a8d82c73694	refund	rejected			600	large	To the original payment	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:58.933496+00	2026-12-25 18:40:58.935383+00	2026-12-25 18:40:58.938534+00
01a2ae48-d736-7596-90f8-96f1b900810b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d721-7370-aa2e-81f330dabd9b	points_redeem_over_limit	rejected	ana	points	80	reject	At most 50% of the total can be paid in points: 50 ($50.00), not 80 ($80.00).	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:58.996743+00	2026-12-25 18:40:58.998389+00	2026-12-25 18:40:59.004475+00
01a2ae48-d77a-7b43-9d51-ad193895e380	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d76f-705f-bbc2-56ae2aff793f	points_manual_adjustment	rejected	ana	coins	7		Count	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:59.065667+00	2026-12-25 18:40:59.06677+00	2026-12-25 18:40:59.070394+00
01a2ae48-d7b9-7ad3-b23c-f464c7814a59	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d7aa-78ae-b6df-5701ae56e306	points_manual_adjustment	approved	ana	coins	7		Count	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2026-12-30 18:40:59.12906+00	2026-12-25 18:40:59.129819+00	2026-12-25 18:40:59.13592+00
01a2ae48-d7fb-7e6c-9578-453f4a2938e6	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d7f2-77f7-a281-bed2cd1cae64	points_manual_adjustment	expired	ana	coins	7		Count	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	system		2026-12-30 18:40:59.195558+00	2026-12-25 18:40:59.195976+00	2026-12-31 18:41:59.251912+00
01a2ae48-d8cb-7ab3-8a3c-1c91410d1643	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	withdrawal	rejected	ana	diamond	10	01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	Pay out $10.00	key:01a2ae48-d06e-7bfd-90d4-31617c187391	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2027-01-07 18:41:59.385966+00	2026-12-31 18:41:59.403737+00	2026-12-31 18:41:59.420217+00
01a2ae48-d93f-76c0-a451-945ee73b1a21	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	withdrawal	approved	ana	diamond	10	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	Pay out $10.00	key:01a2ae48-d06e-7bfd-90d4-31617c187391	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	Checked	2027-01-07 18:41:59.511908+00	2026-12-31 18:41:59.51947+00	2026-12-31 18:41:59.526044+00
01a2ae49-3668-7b99-b93c-6c514f685811	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae49-365c-73b8-bc68-cf8feba25b5b	points_manual_adjustment	pending	ana	coins	7		Count	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			2027-01-06 18:45:23.367785+00	2027-01-01 18:45:23.368792+00	\N
\.
COPY public.assets (business_id, code, unit, places) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ruby	points in USD to 2 places	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	points	points in USD to 2 places	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	coins	points in USD to 2 places	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	credit	store_credit in USD to 2 places	2
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	diamond	points in USD to 2 places	0
\.
COPY public.audit_records (id, business_id, actor, action, subject, details, created_at) FROM stdin;
1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	business.created	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	{"name": "Business FF2ZEJX2"}	2026-12-25 17:38:57.240357+00
2	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	program.changed	1	{"reason": "First version", "changes": []}	2026-12-25 17:38:57.240357+00
3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d06a-76b2-9184-db3c9a47228a	{"name": "First owner", "role": "owner"}	2026-12-25 17:38:57.240357+00
4	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d06e-7bfd-90d4-31617c187391	{"name": "server", "role": "server"}	2026-12-25 17:38:57.262775+00
5	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d06f-7c05-9552-2dff4fcd5e51	{"name": "cashier", "role": "cashier"}	2026-12-25 17:38:57.263782+00
6	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d070-77a7-bb51-9064febdde03	{"name": "owner", "role": "owner"}	2026-12-25 17:38:57.264497+00
7	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d071-72f5-ac19-344275fe339c	{"name": "manager", "role": "manager"}	2026-12-25 17:38:57.265188+00
8	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cli	key.created	01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	{"name": "manager", "role": "manager"}	2026-12-25 17:38:57.265912+00
9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	customer.changed	ana	{"role": null, "tier": null, "language": null, "name_set": false, "verified": true, "email_set": false, "phone_set": false, "birthday_set": false}	2026-12-25 17:38:57.27079+00
10	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	staff.created	01a2ae48-d0aa-7c3a-8a3a-fc573e7d3c7e	{"role": "cashier", "email": "cashier-m3nlsavwuhumilysgfi5hf56fy@example.com"}	2026-12-25 17:38:57.471952+00
11	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	price.set	mug	{"point_price": "500", "payment_type": "both"}	2026-12-25 17:38:57.475518+00
12	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 17:39:57.959953+00
13	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2026-12-25 17:39:57.988162+00
14	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 17:39:58.030879+00
15	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	redemption.released	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "customer_id": "ana"}	2026-12-25 18:40:58.091921+00
16	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.held	k	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2026-12-25 18:40:58.277617+00
17	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.captured	order_95f2df2732c05c198e94aecebaa4e3e7	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2026-12-25 18:40:58.31668+00
18	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	redemption.captured	o	{"asset": "points", "value": "30", "amount": "30", "customer_id": "ana"}	2026-12-25 18:40:58.427101+00
19	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	order.partially_refunded	o	{"money": "0", "amount": "40", "reason": "", "returned": {"points": "12"}, "reversed": {"points": "4"}, "refund_id": "01a2ae48-d531-791c-93cd-bc69bb804936", "customer_id": "ana", "store_credit": "28", "money_by_method": {}}	2026-12-25 18:40:58.498005+00
20	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	order.partially_refunded	lines	{"items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "amount": "10", "reason": "", "returned": {}, "reversed": {"points": "1"}, "refund_id": "01a2ae48-d601-7a3b-91cd-017c98f5aa53", "surcharges": "0", "customer_id": "ana", "store_credit": "0", "money_by_method": {"cash": "10"}}	2026-12-25 18:40:58.704663+00
21	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d63a-7b89-bae1-8b3d26548361	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:40:58.74435+00
22	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.approved	01a2ae48-d63a-7b89-bae1-8b3d26548361	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:40:58.754081+00
23	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	order.partially_refunded	large	{"money": "600", "amount": "600", "reason": "", "returned": {}, "reversed": {}, "refund_id": "01a2ae48-d630-7ebd-97ac-afd0183ed479", "customer_id": "", "store_credit": "0", "money_by_method": {"cash": "600"}}	2026-12-25 18:40:58.780308+00
24	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d683-7688-bc98-5cbc15df3736	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 18:40:58.818024+00
25	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.approved	01a2ae48-d683-7688-bc98-5cbc15df3736	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "approve", "customer_id": "ana"}	2026-12-25 18:40:58.823196+00
26	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	redemption.captured	approve	{"asset": "points", "value": "80", "amount": "80", "customer_id": "ana"}	2026-12-25 18:40:58.847468+00
27	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d6be-721b-93c1-b1b24d218fb4	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:58.877523+00
28	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.approved	01a2ae48-d6be-721b-93c1-b1b24d218fb4	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:58.880145+00
29	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ae48-d6d4-7909-afd6-4808c010cb46"}	2026-12-25 18:40:58.899766+00
30	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d6f7-7569-8d6a-e52ed02157ca	{"note": "", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:40:58.933496+00
31	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.rejected	01a2ae48-d6f7-7569-8d6a-e52ed02157ca	{"note": "Checked", "type": "refund", "asset": "", "amount": "600", "reference": "large", "customer_id": ""}	2026-12-25 18:40:58.938534+00
32	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d736-7596-90f8-96f1b900810b	{"note": "", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 18:40:58.996743+00
33	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.rejected	01a2ae48-d736-7596-90f8-96f1b900810b	{"note": "Checked", "type": "points_redeem_over_limit", "asset": "points", "amount": "80", "reference": "reject", "customer_id": "ana"}	2026-12-25 18:40:59.004475+00
34	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d77a-7b43-9d51-ad193895e380	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:59.065667+00
35	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.rejected	01a2ae48-d77a-7b43-9d51-ad193895e380	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:59.070394+00
36	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d7b9-7ad3-b23c-f464c7814a59	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:59.12906+00
37	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.approved	01a2ae48-d7b9-7ad3-b23c-f464c7814a59	{"note": "Checked", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:59.13592+00
38	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	adjustment.posted	ana	{"asset": "coins", "amount": "7", "reason": "Count", "transaction_id": "01a2ae48-d7d8-7283-9e27-3ae5e15211ec"}	2026-12-25 18:40:59.159454+00
39	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae48-d7fb-7e6c-9578-453f4a2938e6	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-25 18:40:59.195558+00
54	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.paying	01a2ae48-d990-7eb5-9f63-f549330b339f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.625729+00
55	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.paid	01a2ae48-d990-7eb5-9f63-f549330b339f	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.653093+00
56	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	withdrawal.pending	01a2ae48-d9f3-77bc-80da-88a7e8c545e6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.710268+00
57	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.approved	01a2ae48-d9f3-77bc-80da-88a7e8c545e6	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.710268+00
62	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.paying	01a2ae48-da50-745c-a3a2-0cc4db90c46f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.816326+00
80	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	redemption.captured	order_m	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 18:44:22.416989+00
41	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	approval.expired	01a2ae48-d7fb-7e6c-9578-453f4a2938e6	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2026-12-31 18:41:59.251912+00
42	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	approval.requested	01a2ae48-d8cb-7ab3-8a3c-1c91410d1643	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae48-d8a9-7ae6-ab71-c17180cacc1c", "customer_id": "ana"}	2026-12-31 18:41:59.385966+00
43	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	withdrawal.pending	01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.385966+00
44	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.rejected	01a2ae48-d8cb-7ab3-8a3c-1c91410d1643	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae48-d8a9-7ae6-ab71-c17180cacc1c", "customer_id": "ana"}	2026-12-31 18:41:59.420217+00
45	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	withdrawal.rejected	01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.452418+00
46	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	approval.requested	01a2ae48-d93f-76c0-a451-945ee73b1a21	{"note": "", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae48-d92f-708e-9ac4-e6ef7caf7374", "customer_id": "ana"}	2026-12-31 18:41:59.511908+00
47	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	withdrawal.pending	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.511908+00
48	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	approval.approved	01a2ae48-d93f-76c0-a451-945ee73b1a21	{"note": "Checked", "type": "withdrawal", "asset": "diamond", "amount": "10", "reference": "01a2ae48-d92f-708e-9ac4-e6ef7caf7374", "customer_id": "ana"}	2026-12-31 18:41:59.526044+00
49	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d	withdrawal.approved	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	{"note": "Checked", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.546773+00
50	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	withdrawal.paid	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	{"note": "", "rate": "1", "asset": "diamond", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.558881+00
51	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	settings.changed	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	{"changed": ["payout"]}	2026-12-31 18:41:59.597965+00
52	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	withdrawal.pending	01a2ae48-d990-7eb5-9f63-f549330b339f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.609122+00
53	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.approved	01a2ae48-d990-7eb5-9f63-f549330b339f	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.609122+00
58	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.paying	01a2ae48-d9f3-77bc-80da-88a7e8c545e6	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.721701+00
59	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.failed	01a2ae48-d9f3-77bc-80da-88a7e8c545e6	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "reason": "declined", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.744028+00
60	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	withdrawal.pending	01a2ae48-da50-745c-a3a2-0cc4db90c46f	{"note": "", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.802966+00
61	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.approved	01a2ae48-da50-745c-a3a2-0cc4db90c46f	{"note": "Below the amount that needs a decision", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:41:59.802966+00
63	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	withdrawal.paid	01a2ae48-da50-745c-a3a2-0cc4db90c46f	{"note": "Reported by the payout service", "rate": "1", "asset": "ruby", "amount": "10", "customer_id": "ana", "payout_amount": "10"}	2026-12-31 18:43:59.971621+00
64	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	expiry.ran	01a2ae48-db3a-7138-b71c-1f43cd66b25f	{"warned": 1, "expired": 1, "accounts": 6, "mismatches": 0}	2027-01-01 18:44:00.112098+00
65	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	import.confirmed	01a2ae48-dbc3-7471-a538-a47348b9268f	{"kind": "customers", "rows": 2, "file_name": ""}	2027-01-01 18:44:00.191964+00
66	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	import.completed	01a2ae48-dbc3-7471-a538-a47348b9268f	{"kind": "customers", "rows": 2, "added": {"coins": "20"}, "records": 2}	2027-01-01 18:44:00.191964+00
67	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	webhook.created	01a2ae48-dbf5-7a52-b81a-fa3a966c45bd	{"host": "127.0.0.1:38753", "types": [], "enabled": true}	2027-01-01 18:44:00.216338+00
68	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	webhook.changed	01a2ae48-dbf5-7a52-b81a-fa3a966c45bd	{"host": "127.0.0.1:38753", "types": [], "enabled": false}	2027-01-01 18:44:20.934088+00
69	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	mail.configured	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	{"from": "Corner Shop <hello@shop.example>", "join": false, "server": {"host": "127.0.0.1", "port": 34101, "security": "none"}, "receipts": false}	2027-01-01 18:44:20.938114+00
70	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	customer.changed	cy	{"role": null, "tier": null, "language": null, "name_set": true, "verified": null, "email_set": true, "phone_set": false, "birthday_set": true, "mail_consent": {"at": "2027-01-01T18:44:20.945268Z", "given": true, "source": "api"}}	2027-01-01 18:44:20.945268+00
71	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	mail.turned_off	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	{}	2027-01-01 18:44:21.378014+00
72	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	customer.invited	cy	{}	2027-01-01 18:44:21.397895+00
73	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	customer:cy	customer.signed_in	cy	{"via": "code", "device_id": "01a2ae49-2ec6-7084-a379-0e035727f1f9"}	2027-01-01 18:44:21.413423+00
74	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	customer.merged	cy	{"moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "reason": "Same person", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	2027-01-01 18:44:21.425277+00
75	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	customer.erased	erased-cgebuq2bcv3c	{"forfeited": {"coins": "2"}, "id_digests": ["9774a5218aaca9552a5a2fa5fb0d7081c913079fe66689abb88db47f19d9ea09"], "written_off": {}}	2027-01-01 18:44:21.472271+00
76	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d070-77a7-bb51-9064febdde03	medusa.connected	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	{"url": "http://127.0.0.1:36455"}	2027-01-01 18:44:21.567337+00
77	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:44:21.927526+00
78	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.released	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "customer_id": "ana"}	2027-01-01 18:44:21.998624+00
79	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06e-7bfd-90d4-31617c187391	redemption.held	m	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:44:22.224079+00
81	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	customer:ana	redemption.held	kiosk-cart	{"asset": "coins", "value": "20", "amount": "500", "reason": "", "customer_id": "ana"}	2027-01-01 18:44:22.827959+00
82	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	system	redemption.captured	kiosk-order	{"asset": "coins", "value": "20", "amount": "500", "customer_id": "ana"}	2027-01-01 18:45:23.280327+00
83	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	approval.requested	01a2ae49-3668-7b99-b93c-6c514f685811	{"note": "", "type": "points_manual_adjustment", "asset": "coins", "amount": "7", "reference": "", "customer_id": "ana"}	2027-01-01 18:45:23.367785+00
\.
COPY public.badges (business_id, customer_id, name, awarded_at) FROM stdin;
\.
COPY public.book_days (business_id, day, starts_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	2026-12-25 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-26	2026-12-26 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-27	2026-12-27 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-28	2026-12-28 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-29	2026-12-29 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-30	2026-12-30 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-31	2026-12-31 00:00:00+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2027-01-01	2027-01-01 00:00:00+00
\.
COPY public.book_programs (business_id, version, since) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	1	2026-12-25 17:38:57.251693+00
\.
COPY public.books (business_id, "position", closed_until, latest) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	82	0001-01-01 00:00:00+00	2027-01-01 18:44:00.223487+00
\.
COPY public.businesses (id, name, publishable_key, program_version, settings, scheduled_zone, created_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Business FF2ZEJX2	pk_7tv4lk3ywfdugumqs2rfrw7gwwgumixf7qzoljxd43erqa2b4gdx	1	{"payout": {"url": "http://127.0.0.1:35457", "sealed_secret": "Cui+1Uz7tkzjhWiMjner25GhfMDEMQjU/bD6YfnsYgnIdhV//ApUZRAs99By7roHfNOibs4N1pcp+cq0mB0F+nxFG+86dafFGCMf6Bo2"}}	UTC	2026-12-25 17:38:57.240579+00
\.
COPY public.carts (business_id, id, customer_id, currency, items, discount, tax, shipping, metadata, locked_by, order_id, created_at, updated_at, in_medusa, checkout_id, sync_at, storefront, gift_cards) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	USD	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ae49-314f-73dd-814c-2c16a43a0958"}	\N	order_m	2027-01-01 18:44:21.58687+00	2027-01-01 18:44:22.416989+00	t	01a2ae49-3207-7e64-806b-93e2ef15f951	2027-01-01 18:49:21.638111+00		\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	k	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	0	{"points_cost": "500", "points_promo_id": "01a2ae48-d44b-7303-b50a-350f8271c489"}	\N	order_95f2df2732c05c198e94aecebaa4e3e7	2026-12-25 17:38:57.479056+00	2026-12-25 18:40:58.31668+00	f	\N	\N		\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-cart	ana	USD	[{"quantity": 1, "unit_price": "20", "variant_id": "mug"}]	0	0	5	{"points_cost": "500", "points_promo_id": "01a2ae49-338f-74de-b77b-0f06b79a865b"}	\N	kiosk-order	2027-01-01 18:44:22.665406+00	2027-01-01 18:45:23.280327+00	f	01a2ae49-34c8-7d06-a911-4e571fe26b47	\N	Kiosk	\N
\.
COPY public.conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, transaction_id, program_version, created_at) FROM stdin;
01a2ae48-d582-7527-b004-dcf8406995b9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	points	coins	10	20	2	01a2ae48-d596-7ccb-80d6-406bcd18701b	1	2026-12-25 18:40:58.572682+00
\.
COPY public.customers (business_id, id, name, phone, member_code, role, fixed_tier, verified, created_at, email, birthday, language, mail_consent, merged_into, merged_ids, former_name, former_phone, former_email, erased_at, search_text, referral_code, welcome_due, birthday_rewarded_on) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana		\N	M2OOYMGK6MANF	reader		t	2026-12-25 17:38:57.27079+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x616e61202001	9R6KK67KKRJ9	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	bob		\N	MG33CFTH2JSBS	reader		f	2026-12-31 18:44:00.020526+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x626f62202001	6H74X97CJ642	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0000		\N	M4LA2RVQWZYYU	reader		f	2027-01-01 18:44:00.191964+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303030202001	R4KX7H2WXHM6	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0001		\N	MIRIUTPWRFP35	reader		f	2027-01-01 18:44:00.191964+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	\\x6330303031202001	FWT99XCMJTWR	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cy	Cy	\N	MA6FGH6FF44HF	reader		f	2027-01-01 18:44:20.945268+00	cy@example.com	--03-14	\N	{"at": "2027-01-01T18:44:20.945268Z", "given": true, "source": "api"}	\N	["cy-again"]	\N	\N	\N	\N	\\x63792063792d616761696e206379206379406578616d706c652e636f6d01	FJ4W69372CHF	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cy-again		\N	M5SZAMKX5ZM5T	reader		f	2027-01-01 18:44:21.418699+00	\N	\N	\N	\N	cy	\N		\N	\N	\N	\\x63792d616761696e202001	J2KFW7TXKHJJ	f	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	erased-cgebuq2bcv3c		\N	M3QTJKPZSBKPF	reader		f	2027-01-01 18:44:21.467363+00	\N	\N	\N	\N	\N	\N	\N	\N	\N	2027-01-01 18:44:21.472271+00	\\x6572617365642d636765627571326263763363202001	MKMJW6HWJMW4	f	\N
\.
COPY public.daily_sales (business_id, day, sales, orders, member_orders, repeat_orders) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	1630	6	4	3
\.
COPY public.daily_totals (business_id, day, asset, branch_id, type, movement, program_version, amount, value, first_entry, last_entry) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	coins		adjust	issued	1	14	0	35	37
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	coins		convert	converted	1	20	0	24	24
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	coins		grant	issued	1	5000	0	3	3
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	coins		spend	redeemed	1	-500	0	9	9
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	credit		issue	refunded	1	28	28	19	19
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	diamond		grant	issued	1	5000	5000	5	5
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		convert	converted	1	-10	-10	23	23
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		earn	issued	1	25	25	11	33
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		grant	issued	1	5000	5000	1	1
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		redeem	redeemed	1	-110	-110	13	31
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		return	redeemed	1	12	12	17	17
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	points		take_back	taken_back	1	-5	-5	21	29
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-25	ruby		grant	issued	1	5000	5000	7	7
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-31	diamond		withdraw	paid_out	1	-10	-10	39	39
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-31	points		grant	issued	1	11	11	45	47
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2026-12-31	ruby		withdraw	paid_out	1	-20	-20	41	43
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2027-01-01	coins		grant	issued	1	1	0	55	55
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2027-01-01	coins		grant	opening	1	20	0	51	53
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2027-01-01	points		expire	expired	1	-5	-5	49	49
\.
COPY public.deliveries (id, business_id, webhook_id, "position", event_id, event_type, status, tries, attempts, next_attempt_at, created_at, updated_at) FROM stdin;
01a2ae48-dc3e-792a-a362-e2bb85da60d3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	01a2ae48-dbf5-7a52-b81a-fa3a966c45bd	82	01a2ae48-dbff-7dc7-a06b-88ce3f00dd76	ledger.grant	delivered	2	[{"at": "2027-01-01T18:44:00.28971Z", "detail": "Down", "status": 500, "milliseconds": 0}, {"at": "2027-01-01T18:44:05.655483Z", "detail": "", "status": 200, "milliseconds": 0}]	\N	2027-01-01 18:44:00.283444+00	2027-01-01 18:44:05.656045+00
\.
COPY public.devices (id, business_id, customer_id, hash, name, via, created_at, seen_at) FROM stdin;
01a2ae49-2ec6-7084-a379-0e035727f1f9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cy	\\xf1d2d70797f0bd6c3bc37d9c281965c2646e20e7a59f90a685181a5a10936c2f	Chrome on Android	code	2027-01-01 18:44:21.415763+00	2027-01-01 18:44:21.413423+00
\.
COPY public.earnings (business_id, order_id, asset, amount, reversed, excused, lot_id, added, later_lots) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_95f2df2732c05c198e94aecebaa4e3e7	points	2	0	0	01a2ae48-d48f-7755-bcdd-2692c3a2990b	0	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	o	points	10	4	0	01a2ae48-d4fc-7508-b54a-77ebc7709ca3	0	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	lines	points	3	1	0	01a2ae48-d5e2-7686-aed1-177b0753634e	0	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	approve	points	10	0	0	01a2ae48-d6a1-76c6-9fe3-425afd04a947	0	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_m	points	2	0	0	01a2ae49-32db-7636-a56d-383df4a9ebe8	0	\N
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-order	points	2	0	0	01a2ae49-3615-74d1-b961-e2cdad89ca02	0	\N
\.
COPY public.entries (id, transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at) FROM stdin;
1	01a2ae48-d08d-7921-8248-2dde7c3c11c9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	grant	5000	5000	0	5000	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "5000", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 17:38:57.290053+00
2	01a2ae48-d08d-7921-8248-2dde7c3c11c9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	grant	-5000	-5000	0	\N	\N	2026-12-25 17:38:57.290053+00
3	01a2ae48-d094-7daf-9f3f-7ee42040b38b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	grant	5000	0	0	5000	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "5000"}]	2026-12-25 17:38:57.298969+00
4	01a2ae48-d094-7daf-9f3f-7ee42040b38b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-5000	0	0	\N	\N	2026-12-25 17:38:57.298969+00
5	01a2ae48-d099-731e-8f73-02e7813857dc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	df929b22-9593-5519-887c-ceb1ee7e41a6	diamond	grant	5000	5000	0	5000	[{"lot": "01a2ae48-d099-730b-9a32-4fb895e56990", "amount": "5000"}]	2026-12-25 17:38:57.303476+00
6	01a2ae48-d099-731e-8f73-02e7813857dc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	diamond	grant	-5000	-5000	0	\N	\N	2026-12-25 17:38:57.303476+00
7	01a2ae48-d0a3-70b8-b272-e292ccffa6c3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	5272d7db-3ec5-53c9-bc71-2a67dc528211	ruby	grant	5000	5000	0	5000	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "5000"}]	2026-12-25 17:38:57.30784+00
8	01a2ae48-d0a3-70b8-b272-e292ccffa6c3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	ruby	grant	-5000	-5000	0	\N	\N	2026-12-25 17:38:57.30784+00
9	01a2ae48-d48f-75af-994d-33e28bd5a0b9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	spend	-500	0	0	4500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "-500"}]	2026-12-25 18:40:58.31668+00
10	01a2ae48-d48f-75af-994d-33e28bd5a0b9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	spend	500	0	0	\N	\N	2026-12-25 18:40:58.31668+00
11	01a2ae48-d48f-775b-b360-5422e96b9f7f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	2	2	0	5002	[{"lot": "01a2ae48-d48f-7755-bcdd-2692c3a2990b", "amount": "2", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.31668+00
12	01a2ae48-d48f-775b-b360-5422e96b9f7f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-2	-2	0	\N	\N	2026-12-25 18:40:58.31668+00
13	01a2ae48-d4fc-73a3-aedc-817ed9ff0b73	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	redeem	-30	-30	0	4972	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "-30", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.427101+00
14	01a2ae48-d4fc-73a3-aedc-817ed9ff0b73	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	redeem	30	30	0	\N	\N	2026-12-25 18:40:58.427101+00
15	01a2ae48-d4fc-750f-909f-79d30cb4bf28	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	10	10	0	4982	[{"lot": "01a2ae48-d4fc-7508-b54a-77ebc7709ca3", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.427101+00
16	01a2ae48-d4fc-750f-909f-79d30cb4bf28	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 18:40:58.427101+00
17	01a2ae48-d548-7b09-82c2-79b4e33efbed	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	return	12	12	0	4994	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "12", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.498005+00
18	01a2ae48-d548-7b09-82c2-79b4e33efbed	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	return	-12	-12	0	\N	\N	2026-12-25 18:40:58.498005+00
19	01a2ae48-d54a-7a5b-90f6-20c735fd598a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	12167070-e829-5857-b30e-71f4fbf4a686	credit	issue	28	28	0	28	[{"lot": "01a2ae48-d54a-7a4c-80d3-a3570b26b989", "amount": "28"}]	2026-12-25 18:40:58.498005+00
20	01a2ae48-d54a-7a5b-90f6-20c735fd598a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	credit	issue	-28	-28	0	\N	\N	2026-12-25 18:40:58.498005+00
21	01a2ae48-d54c-79ad-9fa6-6dceead3a99f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	take_back	-4	-4	0	4990	[{"lot": "01a2ae48-d4fc-7508-b54a-77ebc7709ca3", "amount": "-4", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.498005+00
22	01a2ae48-d54c-79ad-9fa6-6dceead3a99f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	take_back	4	4	0	\N	\N	2026-12-25 18:40:58.498005+00
23	01a2ae48-d596-7ccb-80d6-406bcd18701b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	convert	-10	-10	0	4980	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "-10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.577059+00
24	01a2ae48-d596-7ccb-80d6-406bcd18701b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	convert	20	0	0	4520	[{"lot": "01a2ae48-d596-7cbb-9698-f8629aefe6f9", "amount": "20"}]	2026-12-25 18:40:58.577059+00
25	01a2ae48-d596-7ccb-80d6-406bcd18701b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	convert	10	10	0	\N	\N	2026-12-25 18:40:58.577059+00
26	01a2ae48-d596-7ccb-80d6-406bcd18701b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	convert	-20	0	0	\N	\N	2026-12-25 18:40:58.577059+00
27	01a2ae48-d5e2-7692-a304-29cd5c02ea39	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	3	3	0	4983	[{"lot": "01a2ae48-d5e2-7686-aed1-177b0753634e", "amount": "3", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.652499+00
28	01a2ae48-d5e2-7692-a304-29cd5c02ea39	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-3	-3	0	\N	\N	2026-12-25 18:40:58.652499+00
29	01a2ae48-d613-781f-b61b-abbf8963b9aa	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	take_back	-1	-1	0	4982	[{"lot": "01a2ae48-d5e2-7686-aed1-177b0753634e", "amount": "-1", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.704663+00
30	01a2ae48-d613-781f-b61b-abbf8963b9aa	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	take_back	1	1	0	\N	\N	2026-12-25 18:40:58.704663+00
31	01a2ae48-d6a1-75d1-bc66-772d43b9b9b1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	redeem	-80	-80	0	4902	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "-80", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.847468+00
32	01a2ae48-d6a1-75d1-bc66-772d43b9b9b1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	redeem	80	80	0	\N	\N	2026-12-25 18:40:58.847468+00
33	01a2ae48-d6a1-76cf-acd9-579b0e7f5af5	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	10	10	0	4912	[{"lot": "01a2ae48-d6a1-76c6-9fe3-425afd04a947", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	2026-12-25 18:40:58.847468+00
34	01a2ae48-d6a1-76cf-acd9-579b0e7f5af5	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-10	-10	0	\N	\N	2026-12-25 18:40:58.847468+00
35	01a2ae48-d6d4-7909-afd6-4808c010cb46	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	adjust	7	0	0	4527	[{"lot": "01a2ae48-d6d4-78fd-90e4-19c2d381ba4a", "amount": "7"}]	2026-12-25 18:40:58.899766+00
36	01a2ae48-d6d4-7909-afd6-4808c010cb46	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 18:40:58.899766+00
37	01a2ae48-d7d8-7283-9e27-3ae5e15211ec	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	adjust	7	0	0	4534	[{"lot": "01a2ae48-d7d8-7277-958d-ed1c2f334a61", "amount": "7"}]	2026-12-25 18:40:59.159454+00
38	01a2ae48-d7d8-7283-9e27-3ae5e15211ec	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	adjust	-7	0	0	\N	\N	2026-12-25 18:40:59.159454+00
39	01a2ae48-d96e-7e5a-a2d8-6b1be0d61ea1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	df929b22-9593-5519-887c-ceb1ee7e41a6	diamond	withdraw	-10	-10	0	4990	[{"lot": "01a2ae48-d099-730b-9a32-4fb895e56990", "amount": "-10"}]	2026-12-31 18:41:59.558881+00
40	01a2ae48-d96e-7e5a-a2d8-6b1be0d61ea1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	diamond	withdraw	10	10	0	\N	\N	2026-12-31 18:41:59.558881+00
41	01a2ae48-d9c6-7a01-a6f2-385bbb328813	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	5272d7db-3ec5-53c9-bc71-2a67dc528211	ruby	withdraw	-10	-10	0	4990	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "-10"}]	2026-12-31 18:41:59.653093+00
42	01a2ae48-d9c6-7a01-a6f2-385bbb328813	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 18:41:59.653093+00
43	01a2ae48-db05-73fa-ad9a-1c4d37ecc57b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	5272d7db-3ec5-53c9-bc71-2a67dc528211	ruby	withdraw	-10	-10	0	4980	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "-10"}]	2026-12-31 18:43:59.971621+00
44	01a2ae48-db05-73fa-ad9a-1c4d37ecc57b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	ruby	withdraw	10	10	0	\N	\N	2026-12-31 18:43:59.971621+00
45	01a2ae48-db35-7ec1-951d-291db118e35f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	7b7cb569-7505-52a6-8bd6-be2ce3206355	points	grant	5	5	0	5	[{"lot": "01a2ae48-db35-7eaf-adc2-5e477361b0e7", "amount": "5", "expires_at": "2026-12-31T19:44:00Z"}]	2026-12-31 18:44:00.020526+00
46	01a2ae48-db35-7ec1-951d-291db118e35f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	grant	-5	-5	0	\N	\N	2026-12-31 18:44:00.020526+00
47	01a2ae48-db38-7100-a81c-0c74f990782c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	7b7cb569-7505-52a6-8bd6-be2ce3206355	points	grant	6	6	0	11	[{"lot": "01a2ae48-db38-70eb-9666-47f9f2bb7e05", "amount": "6", "expires_at": "2027-01-20T18:44:00Z"}]	2026-12-31 18:44:00.023676+00
48	01a2ae48-db38-7100-a81c-0c74f990782c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	grant	-6	-6	0	\N	\N	2026-12-31 18:44:00.023676+00
49	01a2ae48-db68-7728-a5bb-2c815ad06240	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	7b7cb569-7505-52a6-8bd6-be2ce3206355	points	expire	-5	-5	0	6	[{"lot": "01a2ae48-db35-7eaf-adc2-5e477361b0e7", "amount": "-5", "expires_at": "2026-12-31T19:44:00Z"}]	2027-01-01 18:44:00.069008+00
50	01a2ae48-db68-7728-a5bb-2c815ad06240	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	expire	5	5	0	\N	\N	2027-01-01 18:44:00.069008+00
51	01a2ae48-dbee-72bb-8a11-1f1860f485bc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	6fc0c127-bacb-5263-bd4d-fbf68ddd8632	coins	grant	10	0	0	10	[{"lot": "01a2ae48-dbec-7cae-90f1-4d373a70d957", "amount": "10"}]	2027-01-01 18:44:00.191964+00
52	01a2ae48-dbee-72bb-8a11-1f1860f485bc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 18:44:00.191964+00
53	01a2ae48-dbee-72d9-b82d-486d77590dd3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	fd537435-e563-5f36-9a5a-b2b2183fa1c4	coins	grant	10	0	0	10	[{"lot": "01a2ae48-dbec-7cc2-8d96-d2a3bd6a3be4", "amount": "10"}]	2027-01-01 18:44:00.191964+00
54	01a2ae48-dbee-72d9-b82d-486d77590dd3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-10	0	0	\N	\N	2027-01-01 18:44:00.191964+00
55	01a2ae48-dbff-7dc7-a06b-88ce3f00dd76	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	grant	1	0	0	4535	[{"lot": "01a2ae48-dbff-7db9-a8ac-45474bc3ffe3", "amount": "1"}]	2027-01-01 18:44:00.223487+00
56	01a2ae48-dbff-7dc7-a06b-88ce3f00dd76	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-1	0	0	\N	\N	2027-01-01 18:44:00.223487+00
57	01a2ae49-2d0a-7b31-9168-23add5cff37d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	25720d22-5adb-589e-962e-a2166664b732	credit	grant	5	5	0	5	[{"lot": "01a2ae49-2d0a-7b1f-b429-7396a6f3de04", "amount": "5"}]	2027-01-01 18:44:20.967612+00
58	01a2ae49-2d0a-7b31-9168-23add5cff37d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	credit	grant	-5	-5	0	\N	\N	2027-01-01 18:44:20.967612+00
59	01a2ae49-2ece-70b1-8582-1b741d1ed68c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	4ffb5ebc-5b2a-5c92-857a-6deecb6a769c	credit	grant	2	2	0	2	[{"lot": "01a2ae49-2ece-709d-8556-cf60bd99d92a", "amount": "2"}]	2027-01-01 18:44:21.418699+00
60	01a2ae49-2ece-70b1-8582-1b741d1ed68c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	credit	grant	-2	-2	0	\N	\N	2027-01-01 18:44:21.418699+00
61	01a2ae49-2ee2-7943-8b56-4a4ed9864fb2	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	4ffb5ebc-5b2a-5c92-857a-6deecb6a769c	credit	transfer	-2	-2	0	0	[{"lot": "01a2ae49-2ece-709d-8556-cf60bd99d92a", "amount": "-2"}]	2027-01-01 18:44:21.425277+00
62	01a2ae49-2ee2-7943-8b56-4a4ed9864fb2	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	25720d22-5adb-589e-962e-a2166664b732	credit	transfer	2	2	0	7	[{"lot": "01a2ae49-2ece-709d-8556-cf60bd99d92a", "amount": "2"}]	2027-01-01 18:44:21.425277+00
63	01a2ae49-2efc-7e2d-8882-951c7a4b2032	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	a28aeedc-4515-539a-bd0f-16f4c4d27190	coins	grant	2	0	0	2	[{"lot": "01a2ae49-2efc-7e1a-8fea-5e79cea45a22", "amount": "2"}]	2027-01-01 18:44:21.467363+00
64	01a2ae49-2efc-7e2d-8882-951c7a4b2032	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-2	0	0	\N	\N	2027-01-01 18:44:21.467363+00
65	01a2ae49-2f15-795d-a112-df78eb65c8a0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	a28aeedc-4515-539a-bd0f-16f4c4d27190	coins	expire	-2	0	0	0	[{"lot": "01a2ae49-2efc-7e1a-8fea-5e79cea45a22", "amount": "-2", "expires_at": "2027-01-01T18:44:21.472271Z"}]	2027-01-01 18:44:21.472271+00
66	01a2ae49-2f15-795d-a112-df78eb65c8a0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	expire	2	0	0	\N	\N	2027-01-01 18:44:21.472271+00
67	01a2ae49-32db-755c-9fc8-18dfd3056f0a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	spend	-500	0	0	4035	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "-500"}]	2027-01-01 18:44:22.416989+00
68	01a2ae49-32db-755c-9fc8-18dfd3056f0a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	spend	500	0	0	\N	\N	2027-01-01 18:44:22.416989+00
69	01a2ae49-32db-763c-b40c-e2d794cc01b8	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	2	2	0	4914	[{"lot": "01a2ae49-32db-7636-a56d-383df4a9ebe8", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 18:44:22.416989+00
70	01a2ae49-32db-763c-b40c-e2d794cc01b8	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 18:44:22.416989+00
71	01a2ae49-3615-71f7-adba-f84bcd4fd44a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	spend	-500	0	0	3535	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "-500"}]	2027-01-01 18:45:23.280327+00
72	01a2ae49-3615-71f7-adba-f84bcd4fd44a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	spend	500	0	0	\N	\N	2027-01-01 18:45:23.280327+00
73	01a2ae49-3615-74da-831d-10fca5f0d242	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	00634bf3-c10f-5410-929d-78642df75764	points	earn	2	2	0	4916	[{"lot": "01a2ae49-3615-74d1-b961-e2cdad89ca02", "amount": "2", "expires_at": "2028-01-02T00:00:00Z"}]	2027-01-01 18:45:23.280327+00
74	01a2ae49-3615-74da-831d-10fca5f0d242	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	points	earn	-2	-2	0	\N	\N	2027-01-01 18:45:23.280327+00
75	01a2ae49-3671-7e0e-ad8c-849b2d71d03f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	coins	grant	3	0	0	3538	[{"lot": "01a2ae49-3671-7e00-8173-6b46e27a7cf7", "amount": "3"}]	2027-01-01 18:45:23.377375+00
76	01a2ae49-3671-7e0e-ad8c-849b2d71d03f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\N	coins	grant	-3	0	0	\N	\N	2027-01-01 18:45:23.377375+00
\.
COPY public.erased_ids (business_id, digest, erased_at, opened) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	\\x9774a5218aaca9552a5a2fa5fb0d7081c913079fe66689abb88db47f19d9ea09	2027-01-01 18:44:21.493678+00	{}
\.
COPY public.events (business_id, "position", id, type, audit_record_id, created_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	1	01a2ae48-d063-7751-a5f7-c6f88ab0251b	program.changed	2	2026-12-25 17:38:57.240357+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	2	01a2ae48-d07a-7451-bcd7-cc97c6e01b12	customer.changed	9	2026-12-25 17:38:57.27079+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	3	01a2ae48-d08d-7921-8248-2dde7c3c11c9	ledger.grant	\N	2026-12-25 17:38:57.290053+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	4	01a2ae48-d094-7daf-9f3f-7ee42040b38b	ledger.grant	\N	2026-12-25 17:38:57.298969+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	5	01a2ae48-d099-731e-8f73-02e7813857dc	ledger.grant	\N	2026-12-25 17:38:57.303476+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	6	01a2ae48-d0a3-70b8-b272-e292ccffa6c3	ledger.grant	\N	2026-12-25 17:38:57.30784+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	7	01a2ae48-d143-780c-a69f-f444a6d8d7d3	price.set	11	2026-12-25 17:38:57.475518+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	8	01a2ae48-d32a-745b-a427-0c3acaccc832	redemption.held	12	2026-12-25 17:39:57.959953+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	9	01a2ae48-d347-76c8-b69d-9f4d426bb472	redemption.released	13	2026-12-25 17:39:57.988162+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	10	01a2ae48-d370-7846-b192-4d7fd01a6a16	redemption.held	14	2026-12-25 17:39:58.030879+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	11	01a2ae48-d3ae-754a-8315-40d1a8430e5c	redemption.released	15	2026-12-25 18:40:58.091921+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	12	01a2ae48-d467-7af0-83bc-b2c4eaa0d62e	redemption.held	16	2026-12-25 18:40:58.277617+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	13	01a2ae48-d48f-75a1-8328-0409022df645	redemption.captured	17	2026-12-25 18:40:58.31668+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	14	01a2ae48-d48f-75af-994d-33e28bd5a0b9	ledger.spend	\N	2026-12-25 18:40:58.31668+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	15	01a2ae48-d48f-775b-b360-5422e96b9f7f	ledger.earn	\N	2026-12-25 18:40:58.31668+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	16	01a2ae48-d4fc-7396-87eb-d51eddec6db8	redemption.captured	18	2026-12-25 18:40:58.427101+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	17	01a2ae48-d4fc-73a3-aedc-817ed9ff0b73	ledger.redeem	\N	2026-12-25 18:40:58.427101+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	18	01a2ae48-d4fc-750f-909f-79d30cb4bf28	ledger.earn	\N	2026-12-25 18:40:58.427101+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	19	01a2ae48-d548-7b09-82c2-79b4e33efbed	ledger.return	\N	2026-12-25 18:40:58.498005+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	20	01a2ae48-d54a-7a5b-90f6-20c735fd598a	ledger.issue	\N	2026-12-25 18:40:58.498005+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	21	01a2ae48-d54c-79ad-9fa6-6dceead3a99f	ledger.take_back	\N	2026-12-25 18:40:58.498005+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	22	01a2ae48-d54f-714e-b8ab-0db4644b8bb8	order.partially_refunded	19	2026-12-25 18:40:58.498005+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	23	01a2ae48-d596-7ccb-80d6-406bcd18701b	ledger.convert	\N	2026-12-25 18:40:58.577059+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	24	01a2ae48-d5e2-7692-a304-29cd5c02ea39	ledger.earn	\N	2026-12-25 18:40:58.652499+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	25	01a2ae48-d613-781f-b61b-abbf8963b9aa	ledger.take_back	\N	2026-12-25 18:40:58.704663+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	26	01a2ae48-d615-70e4-a0a2-be9322c2cbd9	order.partially_refunded	20	2026-12-25 18:40:58.704663+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	27	01a2ae48-d63a-7ba3-a2b7-d56efb8bafed	approval.requested	21	2026-12-25 18:40:58.74435+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	28	01a2ae48-d648-7ae4-ab32-7bcbf3344b93	approval.approved	22	2026-12-25 18:40:58.754081+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	29	01a2ae48-d65f-7102-a969-4dd921b8c84e	order.partially_refunded	23	2026-12-25 18:40:58.780308+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	30	01a2ae48-d683-769c-8bda-3fcfebeb54b8	approval.requested	24	2026-12-25 18:40:58.818024+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	31	01a2ae48-d689-7cab-a92e-d921e0941b95	approval.approved	25	2026-12-25 18:40:58.823196+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	32	01a2ae48-d6a1-75c3-843a-9c25f10ee974	redemption.captured	26	2026-12-25 18:40:58.847468+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	33	01a2ae48-d6a1-75d1-bc66-772d43b9b9b1	ledger.redeem	\N	2026-12-25 18:40:58.847468+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	34	01a2ae48-d6a1-76cf-acd9-579b0e7f5af5	ledger.earn	\N	2026-12-25 18:40:58.847468+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	35	01a2ae48-d6be-728f-9da5-2e4b88bea744	approval.requested	27	2026-12-25 18:40:58.877523+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	36	01a2ae48-d6c2-716f-93fd-bbfb6122af8e	approval.approved	28	2026-12-25 18:40:58.880145+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	37	01a2ae48-d6d4-7909-afd6-4808c010cb46	ledger.adjust	\N	2026-12-25 18:40:58.899766+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	38	01a2ae48-d6d4-796b-ac98-729be5391b42	adjustment.posted	29	2026-12-25 18:40:58.899766+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	39	01a2ae48-d6f7-7583-9e9b-32073479a910	approval.requested	30	2026-12-25 18:40:58.933496+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	40	01a2ae48-d6fb-7ede-9cce-d9d58fd3cca7	approval.rejected	31	2026-12-25 18:40:58.938534+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	41	01a2ae48-d736-75a7-9c27-bf703933bcea	approval.requested	32	2026-12-25 18:40:58.996743+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	42	01a2ae48-d73e-7a46-ab48-902e23580027	approval.rejected	33	2026-12-25 18:40:59.004475+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	43	01a2ae48-d77a-7b58-a8c2-be5d855d80b0	approval.requested	34	2026-12-25 18:40:59.065667+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	44	01a2ae48-d780-70cd-9b1c-4dd6d2cee564	approval.rejected	35	2026-12-25 18:40:59.070394+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	45	01a2ae48-d7b9-7aee-9862-cfeb88a186ba	approval.requested	36	2026-12-25 18:40:59.12906+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	46	01a2ae48-d7c1-7665-a827-b3e76ae8c8e4	approval.approved	37	2026-12-25 18:40:59.13592+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	47	01a2ae48-d7d8-7283-9e27-3ae5e15211ec	ledger.adjust	\N	2026-12-25 18:40:59.159454+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	48	01a2ae48-d7d8-72cb-9c82-630eb71717c2	adjustment.posted	38	2026-12-25 18:40:59.159454+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	49	01a2ae48-d7fb-7e8c-9b3d-e49c28af3699	approval.requested	39	2026-12-25 18:40:59.195558+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	50	01a2ae48-d838-789d-9565-b2059bd15ae2	approval.expired	41	2026-12-31 18:41:59.251912+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	51	01a2ae48-d8cb-7acc-af56-a298136a1bc3	approval.requested	42	2026-12-31 18:41:59.385966+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	52	01a2ae48-d8cd-7436-a515-472d7d1d6112	withdrawal.pending	43	2026-12-31 18:41:59.385966+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	53	01a2ae48-d8de-7b4f-8ead-f467b777298d	approval.rejected	44	2026-12-31 18:41:59.420217+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	54	01a2ae48-d8fd-790c-a4d7-5f17d08b582c	withdrawal.rejected	45	2026-12-31 18:41:59.452418+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	55	01a2ae48-d93f-76d4-98f3-341b0c6510a9	approval.requested	46	2026-12-31 18:41:59.511908+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	56	01a2ae48-d940-774b-8934-cd60b566b453	withdrawal.pending	47	2026-12-31 18:41:59.511908+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	57	01a2ae48-d947-7da7-a698-764684b5efb0	approval.approved	48	2026-12-31 18:41:59.526044+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	58	01a2ae48-d95b-7b4d-bab6-9a42af5178ec	withdrawal.approved	49	2026-12-31 18:41:59.546773+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	59	01a2ae48-d96c-7d35-97ba-85f81fca26c3	withdrawal.paid	50	2026-12-31 18:41:59.558881+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	60	01a2ae48-d96e-7e5a-a2d8-6b1be0d61ea1	ledger.withdraw	\N	2026-12-31 18:41:59.558881+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	61	01a2ae48-d9a4-7150-89fd-b58cd5732284	withdrawal.pending	52	2026-12-31 18:41:59.609122+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	62	01a2ae48-d9a5-75cb-836d-f131e1fccb8d	withdrawal.approved	53	2026-12-31 18:41:59.609122+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	63	01a2ae48-d9ad-7dd5-bb1b-ddfb023be16e	withdrawal.paying	54	2026-12-31 18:41:59.625729+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	64	01a2ae48-d9c5-7737-b454-ba16fb2e1216	withdrawal.paid	55	2026-12-31 18:41:59.653093+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	65	01a2ae48-d9c6-7a01-a6f2-385bbb328813	ledger.withdraw	\N	2026-12-31 18:41:59.653093+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	66	01a2ae48-da04-7f3b-bb20-db557e8fb302	withdrawal.pending	56	2026-12-31 18:41:59.710268+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	67	01a2ae48-da07-721f-9d6d-73911494ec9e	withdrawal.approved	57	2026-12-31 18:41:59.710268+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	68	01a2ae48-da0e-7b19-978d-556a4ef45a67	withdrawal.paying	58	2026-12-31 18:41:59.721701+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	69	01a2ae48-da20-784e-8c9a-18920f9092b1	withdrawal.failed	59	2026-12-31 18:41:59.744028+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	70	01a2ae48-da64-744e-b057-14d7fbe40d89	withdrawal.pending	60	2026-12-31 18:41:59.802966+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	71	01a2ae48-da65-74fb-a70d-1f1053c03713	withdrawal.approved	61	2026-12-31 18:41:59.802966+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	72	01a2ae48-da6a-7950-9f7b-faf01ebd8301	withdrawal.paying	62	2026-12-31 18:41:59.816326+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	73	01a2ae48-db04-715f-ba7c-1006ce369f07	withdrawal.paid	63	2026-12-31 18:43:59.971621+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	74	01a2ae48-db05-73fa-ad9a-1c4d37ecc57b	ledger.withdraw	\N	2026-12-31 18:43:59.971621+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	75	01a2ae48-db35-7ec1-951d-291db118e35f	ledger.grant	\N	2026-12-31 18:44:00.020526+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	76	01a2ae48-db38-7100-a81c-0c74f990782c	ledger.grant	\N	2026-12-31 18:44:00.023676+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	77	01a2ae48-db68-7728-a5bb-2c815ad06240	ledger.expire	\N	2027-01-01 18:44:00.069008+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	78	01a2ae48-db91-7257-916c-20178765d989	expiry.ran	64	2027-01-01 18:44:00.112098+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	79	01a2ae48-dbee-72bb-8a11-1f1860f485bc	ledger.grant	\N	2027-01-01 18:44:00.191964+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	80	01a2ae48-dbee-72d9-b82d-486d77590dd3	ledger.grant	\N	2027-01-01 18:44:00.191964+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	81	01a2ae48-dbee-7342-b96b-fde951198f2d	import.completed	66	2027-01-01 18:44:00.191964+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	82	01a2ae48-dbff-7dc7-a06b-88ce3f00dd76	ledger.grant	\N	2027-01-01 18:44:00.223487+00
\.
COPY public.expiry_runs (id, business_id, actor, "position", accounts, expired, warned, mismatches, started_at, finished_at) FROM stdin;
01a2ae48-db3a-7138-b71c-1f43cd66b25f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	key:01a2ae48-d071-72f5-ac19-344275fe339c	bob	6	1	1	0	2027-01-01 18:44:00.033411+00	2027-01-01 18:44:00.112098+00
\.
COPY public.gift_card_codes (id, business_id, gift_card_id, number, digest, sealed) FROM stdin;
\.
COPY public.gift_cards (id, business_id, source, reference, hint, replacements, created_at, activated_at) FROM stdin;
\.
COPY public.goose_db_version (id, version_id, is_applied, tstamp) FROM stdin;
1	0	t	2026-12-25 17:38:53.645951
2	1	t	2026-12-25 17:38:53.66103
3	2	t	2026-12-25 17:38:53.709381
4	3	t	2026-12-25 17:38:53.750397
5	4	t	2026-12-25 17:38:53.769822
6	5	t	2026-12-25 17:38:53.776517
7	6	t	2026-12-25 17:38:53.786266
8	7	t	2026-12-25 17:38:53.802817
9	8	t	2026-12-25 17:38:53.810147
10	9	t	2026-12-25 17:38:53.811474
11	10	t	2026-12-25 17:38:53.814454
12	11	t	2026-12-25 17:38:53.817599
13	12	t	2026-12-25 17:38:53.8253
14	13	t	2026-12-25 17:38:53.833651
15	14	t	2026-12-25 17:38:53.846424
16	15	t	2026-12-25 17:38:53.858635
17	16	t	2026-12-25 17:38:53.868183
18	17	t	2026-12-25 17:38:53.872579
19	18	t	2026-12-25 17:38:53.873517
20	19	t	2026-12-25 17:38:53.880484
\.
COPY public.holds (id, account_id, amount, lots, status, expires_at, created_at, ended_at) FROM stdin;
01a2ae48-d14e-71fe-9ecc-6b5ded0dd3a0	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2026-12-25 18:08:57.506568+00	2026-12-25 17:38:57.513321+00	2026-12-25 17:38:57.533305+00
01a2ae48-d1a7-74c9-9373-20991dfb22d8	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2026-12-25 18:08:57.594722+00	2026-12-25 17:38:57.600761+00	2026-12-25 17:38:57.62889+00
01a2ae48-d208-70ad-9e8d-bc516ff23f6e	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2026-12-25 18:08:57.691172+00	2026-12-25 17:38:57.694768+00	2026-12-25 17:39:57.763209+00
01a2ae48-d30e-7769-8adb-0f90b25d3247	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2026-12-25 18:09:57.94742+00	2026-12-25 17:39:57.950729+00	2026-12-25 17:39:57.988162+00
01a2ae48-d358-7791-97d0-73c31ed391f7	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	timed_out	2026-12-25 18:09:58.019844+00	2026-12-25 17:39:58.024075+00	2026-12-25 18:40:58.091921+00
01a2ae48-d44b-7303-b50a-350f8271c489	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	captured	2026-12-25 19:10:58.266536+00	2026-12-25 18:40:58.269259+00	2026-12-25 18:40:58.31668+00
01a2ae48-d4bc-769d-ace3-40fa1ae0a393	00634bf3-c10f-5410-929d-78642df75764	30	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:40:58.367579+00	2026-12-25 18:40:58.372823+00
01a2ae48-d4f5-7e5e-b0db-1519a774d20b	00634bf3-c10f-5410-929d-78642df75764	30	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "30", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:40:58.424456+00	2026-12-25 18:40:58.427101+00
01a2ae48-d55d-702b-b437-7927747dea1a	00634bf3-c10f-5410-929d-78642df75764	10	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:40:58.536932+00	2026-12-25 18:40:58.543932+00
01a2ae48-d582-7527-b004-dcf8406995b9	00634bf3-c10f-5410-929d-78642df75764	10	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "10", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:40:58.572682+00	2026-12-25 18:40:58.577059+00
01a2ae48-d680-73c8-ad74-dc0b08ca8708	00634bf3-c10f-5410-929d-78642df75764	80	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	captured	\N	2026-12-25 18:40:58.818024+00	2026-12-25 18:40:58.847468+00
01a2ae48-d732-7911-990d-180f48b57f27	00634bf3-c10f-5410-929d-78642df75764	80	[{"lot": "01a2ae48-d08d-7903-9831-71a3d2d3ac2d", "amount": "80", "expires_at": "2027-12-26T00:00:00Z"}]	released	\N	2026-12-25 18:40:58.996743+00	2026-12-25 18:40:59.0316+00
01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	df929b22-9593-5519-887c-ceb1ee7e41a6	10	[{"lot": "01a2ae48-d099-730b-9a32-4fb895e56990", "amount": "10"}]	released	\N	2026-12-31 18:41:59.385966+00	2026-12-31 18:41:59.452418+00
01a2ae48-d92f-708e-9ac4-e6ef7caf7374	df929b22-9593-5519-887c-ceb1ee7e41a6	10	[{"lot": "01a2ae48-d099-730b-9a32-4fb895e56990", "amount": "10"}]	captured	\N	2026-12-31 18:41:59.511908+00	2026-12-31 18:41:59.558881+00
01a2ae48-d990-7eb5-9f63-f549330b339f	5272d7db-3ec5-53c9-bc71-2a67dc528211	10	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "10"}]	captured	\N	2026-12-31 18:41:59.609122+00	2026-12-31 18:41:59.653093+00
01a2ae48-d9f3-77bc-80da-88a7e8c545e6	5272d7db-3ec5-53c9-bc71-2a67dc528211	10	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "10"}]	released	\N	2026-12-31 18:41:59.710268+00	2026-12-31 18:41:59.744028+00
01a2ae48-da50-745c-a3a2-0cc4db90c46f	5272d7db-3ec5-53c9-bc71-2a67dc528211	10	[{"lot": "01a2ae48-d0a3-70a0-98d2-035e514875eb", "amount": "10"}]	captured	\N	2026-12-31 18:41:59.802966+00	2026-12-31 18:43:59.971621+00
01a2ae49-2f67-75b3-bb37-c68c3a350827	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2027-01-01 19:14:21.627309+00	2027-01-01 18:44:21.630796+00	2027-01-01 18:44:21.730212+00
01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	released	2027-01-01 19:14:21.830429+00	2027-01-01 18:44:21.834301+00	2027-01-01 18:44:21.998624+00
01a2ae49-314f-73dd-814c-2c16a43a0958	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	captured	\N	2027-01-01 18:44:22.116547+00	2027-01-01 18:44:22.416989+00
01a2ae49-338f-74de-b77b-0f06b79a865b	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	500	[{"lot": "01a2ae48-d094-7d9c-b117-09778128f30e", "amount": "500"}]	captured	\N	2027-01-01 18:44:22.705085+00	2027-01-01 18:45:23.280327+00
\.
COPY public.idempotency_keys (business_id, key, request_hash, answer, operation_id, created_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cart "k"	\\xf21ad1464c1c6e3c88038b46c1ebd491244a15781606d8a85a5bedba6915ba7f	\N	01a2ae48-d46d-72db-a634-7afe0fd303b7	2026-12-25 18:40:58.285183+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "o"	\\xbefde62651c2341602d5c1c0a716d1ee46ff151e6d690aef55620934b0b99d6c	\N	01a2ae48-d4e4-7197-ad46-2f802d504abf	2026-12-25 18:40:58.4041+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	batch of orders "86b86cd1fa68932fb042dcb4728448eb938ee6317d4fdb22c624965817921a18"	\\x86b07e78f18dceeba00a33e0c34a2b59d6aaaca34f731e54b5a17a39bc03068b	\N	01a2ae48-d5c9-746f-bb94-a3e114a7607d	2026-12-25 18:40:58.633285+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "lines"	\\x571044e88a049632fcd23c1d6d455677a530937826aa96bdd7d407447a9b42ac	\N	01a2ae48-d5dc-77b2-9b16-29f1687e3eeb	2026-12-25 18:40:58.652499+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "guest"	\\xe0c7273636293f51aa404f315bf02660c11b422775a83352b149a3fdcad5dea5	\N	01a2ae48-d5e5-7331-8e3b-bcd0650d3a0e	2026-12-25 18:40:58.661204+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "large"	\\x59a547206f3b1db62e43c56df1bd51f2e6842540086062353c66cf4b755d3a81	\N	01a2ae48-d61f-7676-9d37-d730c4c9f90c	2026-12-25 18:40:58.71942+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "approve"	\\xfc8b86fa645078b708bc9d0f7be417e575015fc2f4a1cdd5eda0d02042b5b75a	\N	01a2ae48-d670-772f-bd95-95c287752a10	2026-12-25 18:40:58.800467+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order "reject"	\\x914780ac5eb3491aab33007f4ad03c0be04bba2a377e274737fd31a6e859a15a	\N	01a2ae48-d721-7370-aa2e-81f330dabd9b	2026-12-25 18:40:58.977222+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	merge of customers "cy-again" "cy"	\\xd009ef843c0b26a0097fd45bc745102dbc1628a8c4f857d66c3970f929b88b57	{"tier": null, "moved": [{"debt": "0", "lots": 1, "asset": "credit", "amount": "2", "frozen": false}], "badges": [], "preview": false, "balances": [{"debt": "0", "held": "0", "asset": "coins", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "credit", "value": "7", "frozen": false, "balance": "7", "pending": "0", "available": "7", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "diamond", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "points", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}, {"debt": "0", "held": "0", "asset": "ruby", "value": "0", "frozen": false, "balance": "0", "pending": "0", "available": "0", "next_expiry": null}], "customer_id": "cy", "details_taken": [], "details_dropped": [], "from_customer_id": "cy-again"}	\N	2027-01-01 18:44:21.425277+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cart "m"	\\x310413ec7ac03e83eb947213eba5b93a4e534366453d53e5216dca4f11884811	\N	01a2ae49-326d-7e40-8db5-0612f76a9315	2027-01-01 18:44:22.349928+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cart "kiosk-cart"	\\x38c27a6a39235c8f7ac9b41534a7573a895127f8351498c55aa561ff6d507268	\N	01a2ae49-35e7-7249-9758-8a39c93e4ba9	2027-01-01 18:45:23.239142+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Idempotency-Key "kept"	\\x758a90bda8b449ac2968bf5c076f2e2020e1e407630eee2dd590e4a817499916	{"id": "01a2ae49-3671-7e0e-ad8c-849b2d71d03f", "rate": null, "type": "grant", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "asset": "coins", "value": "0", "amount": "3", "reason": "Kept", "balance": "3538", "branch_id": "", "direction": "in", "created_at": "2027-01-01T18:45:23.377375Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "3538", "reference_type": "", "program_version": 1}	\N	2027-01-01 18:45:23.377375+00
\.
COPY public.import_bad_rows (import_id, line, problems) FROM stdin;
\.
COPY public.import_rows (import_id, subject, line, asset, amount, value, expiry, expires_at, name, phone, role, tier, verified, payment_type, email, member_code, lot_id, pending_until, frozen, birthday, language, mail_consent, customer_id, sold_at, sale, card) FROM stdin;
\.
COPY public.imports (id, business_id, kind, file_name, status, rows, bad_rows, totals, notes, fingerprint, "position", actor, program_version, created_at, updated_at, completed_at, layout, advice, bad_rows_deleted_at, fence, orders) FROM stdin;
01a2ae48-dbc3-7471-a538-a47348b9268f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	customers		completed	2	0	{"new": 2, "done": 2, "assets": [{"debt": "0", "added": "20", "asset": "coins", "value": "0", "amount": "20", "in_use": 0, "pending": "0", "accounts": 2, "already_imported": "0"}], "records": 2, "left_out": 0}	[]	\\x0122ec52fe0264d4a1ed8987a9b6ce2c1846dc6991b06d71ebd317e86c366dfecf	c0001	key:01a2ae48-d071-72f5-ac19-344275fe339c	1	2027-01-01 18:44:00.163317+00	2027-01-01 18:44:00.208739+00	2027-01-01 18:44:00.191964+00	{"columns": [{"field": "customer_id", "number": 1, "heading": "customer_id"}, {"field": "coins_balance", "number": 2, "heading": "coins"}], "keyed_by": "customer_id"}	[]	\N	\N	\N
\.
COPY public.inactivity_rules (business_id, asset, months, time_zone, since, until) FROM stdin;
\.
COPY public.installation (singleton, key_check) FROM stdin;
t	\\x8ad116f4e533f169b5798cca4a80bf66eed6efe9d2af8db9af60eedaf95c5730
\.
COPY public.late_postings (business_id, transaction_id, booked_at) FROM stdin;
\.
COPY public.links (id, business_id, purpose, customer_id, staff_id, generation, email, language, actor, created_at, expires_at, used_at, referral_code) FROM stdin;
01a2ae49-2ebe-70a1-b58f-b73d3ce64ec9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	sign_in	cy	\N	0			key:01a2ae48-d071-72f5-ac19-344275fe339c	2027-01-01 18:44:21.397895+00	2027-01-08 18:44:21.397895+00	2027-01-01 18:44:21.413423+00	
\.
COPY public.lots (id, account_id, amount, remaining, held, expired, expires_at, spendable_at, warned, created_at) FROM stdin;
01a2ae49-32db-7636-a56d-383df4a9ebe8	00634bf3-c10f-5410-929d-78642df75764	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 18:44:22.416989+00
01a2ae48-d094-7d9c-b117-09778128f30e	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	5000	3500	0	0	\N	\N	f	2026-12-25 17:38:57.298969+00
01a2ae48-d48f-7755-bcdd-2692c3a2990b	00634bf3-c10f-5410-929d-78642df75764	2	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:40:58.31668+00
01a2ae48-d54a-7a4c-80d3-a3570b26b989	12167070-e829-5857-b30e-71f4fbf4a686	28	28	0	0	\N	\N	f	2026-12-25 18:40:58.498005+00
01a2ae48-d4fc-7508-b54a-77ebc7709ca3	00634bf3-c10f-5410-929d-78642df75764	10	6	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:40:58.427101+00
01a2ae48-d596-7cbb-9698-f8629aefe6f9	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	20	20	0	0	\N	\N	f	2026-12-25 18:40:58.577059+00
01a2ae48-d5e2-7686-aed1-177b0753634e	00634bf3-c10f-5410-929d-78642df75764	3	2	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:40:58.652499+00
01a2ae48-d6a1-76c6-9fe3-425afd04a947	00634bf3-c10f-5410-929d-78642df75764	10	10	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 18:40:58.847468+00
01a2ae48-d6d4-78fd-90e4-19c2d381ba4a	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	7	7	0	0	\N	\N	f	2026-12-25 18:40:58.899766+00
01a2ae48-d08d-7903-9831-71a3d2d3ac2d	00634bf3-c10f-5410-929d-78642df75764	5000	4892	0	0	2027-12-26 00:00:00+00	\N	f	2026-12-25 17:38:57.290053+00
01a2ae48-d7d8-7277-958d-ed1c2f334a61	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	7	7	0	0	\N	\N	f	2026-12-25 18:40:59.159454+00
01a2ae48-d099-730b-9a32-4fb895e56990	df929b22-9593-5519-887c-ceb1ee7e41a6	5000	4990	0	0	\N	\N	f	2026-12-25 17:38:57.303476+00
01a2ae48-d0a3-70a0-98d2-035e514875eb	5272d7db-3ec5-53c9-bc71-2a67dc528211	5000	4980	0	0	\N	\N	f	2026-12-25 17:38:57.30784+00
01a2ae48-db35-7eaf-adc2-5e477361b0e7	7b7cb569-7505-52a6-8bd6-be2ce3206355	5	0	0	5	2026-12-31 19:44:00+00	\N	f	2026-12-31 18:44:00.020526+00
01a2ae48-db38-70eb-9666-47f9f2bb7e05	7b7cb569-7505-52a6-8bd6-be2ce3206355	6	6	0	0	2027-01-20 18:44:00+00	\N	t	2026-12-31 18:44:00.023676+00
01a2ae48-dbec-7cae-90f1-4d373a70d957	6fc0c127-bacb-5263-bd4d-fbf68ddd8632	10	10	0	0	\N	\N	f	2027-01-01 18:44:00.191964+00
01a2ae48-dbec-7cc2-8d96-d2a3bd6a3be4	fd537435-e563-5f36-9a5a-b2b2183fa1c4	10	10	0	0	\N	\N	f	2027-01-01 18:44:00.191964+00
01a2ae48-dbff-7db9-a8ac-45474bc3ffe3	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	1	1	0	0	\N	\N	f	2027-01-01 18:44:00.223487+00
01a2ae49-2d0a-7b1f-b429-7396a6f3de04	25720d22-5adb-589e-962e-a2166664b732	5	5	0	0	\N	\N	f	2027-01-01 18:44:20.967612+00
01a2ae49-2ece-709d-8556-cf60bd99d92a	25720d22-5adb-589e-962e-a2166664b732	2	2	0	0	\N	\N	f	2027-01-01 18:44:21.418699+00
01a2ae49-2efc-7e1a-8fea-5e79cea45a22	a28aeedc-4515-539a-bd0f-16f4c4d27190	2	0	0	2	2027-01-01 18:44:21.472271+00	\N	f	2027-01-01 18:44:21.467363+00
01a2ae49-3615-74d1-b961-e2cdad89ca02	00634bf3-c10f-5410-929d-78642df75764	2	2	0	0	2028-01-02 00:00:00+00	\N	f	2027-01-01 18:45:23.280327+00
01a2ae49-3671-7e00-8173-6b46e27a7cf7	f78e6c29-c0a7-5d5c-9700-8debb2f8b9bf	3	3	0	0	\N	\N	f	2027-01-01 18:45:23.377375+00
\.
COPY public.mail_settings (business_id, sender, receipts, wallet_join, base_url, server, sealed_password, failures, problem, resting_until, attended_until, updated_at) FROM stdin;
\.
COPY public.mails (id, business_id, kind, customer_id, facts, urgent, status, tries, problem, next_attempt_at, created_at, ended_at) FROM stdin;
01a2ae49-2d0a-7b9e-866b-8430da11645d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	credit	cy	{"asset": "credit", "amount": "5"}	f	sent	1		\N	2027-01-01 18:44:20.967612+00	2027-01-01 18:44:21.332417+00
\.
COPY public.medusa_promotions (id, business_id, cart_id, customer_id, code, medusa_id, items, point_prices, cleared, created_at, value, line_ids) FROM stdin;
01a2ae49-314f-73dd-814c-2c16a43a0958	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	COINS-4AFZ5C	promo_COINS-4AFZ5C	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:44:22.122758+00	0	\N
01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	COINS-BIRE76	promo_COINS-BIRE76	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:44:21.838697+00	0	\N
01a2ae49-2f67-75b3-bb37-c68c3a350827	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	COINS-2WDJLK	promo_COINS-2WDJLK	[{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}]	{"mug": "500"}	f	2027-01-01 18:44:21.638111+00	0	\N
\.
COPY public.medusa_stores (business_id, url, publishable_key, sealed_secret_key, updated_at, connected_at, listed_to) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	http://127.0.0.1:36455	pk_fedcba9876543210	\\xfcde05ed4fa1c0ea22847e2fb0e73ac4cfdf9ec7b42c717a4bd577b599df01808bd232fea877267963f45bcf12cd8a	2027-01-01 18:44:21.567425+00	2027-01-01 18:44:21.567337+00	\N
\.
COPY public.member_activity (business_id, customer_id, since, active, gone_on) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	2026-12-25	{[2026-12-25,2027-03-31)}	\N
\.
COPY public.notifications (id, business_id, customer_id, type, asset, amount, balance, reference, expires_at, created_at, read_at) FROM stdin;
01a2ae48-d48f-7878-b9e1-621c99ce2ce0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	2	5002	order_95f2df2732c05c198e94aecebaa4e3e7	\N	2026-12-25 18:40:58.31668+00	\N
01a2ae48-d4fc-7566-ba65-0ecb27e4321f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	10	4982	o	\N	2026-12-25 18:40:58.427101+00	\N
01a2ae48-d548-7bbf-998c-b853a3c0adaa	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	refunded	points	12	4994	o	\N	2026-12-25 18:40:58.498005+00	\N
01a2ae48-d54a-7aa2-a583-83eb1fb37d76	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	refunded	credit	28	28	o	\N	2026-12-25 18:40:58.498005+00	\N
01a2ae48-d54c-7afc-8ec7-b697569f9aa7	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	taken_back	points	4	4990	o	\N	2026-12-25 18:40:58.498005+00	\N
01a2ae48-d5e2-76dd-b54d-d15fc74c1be9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	3	4983	lines	\N	2026-12-25 18:40:58.652499+00	\N
01a2ae48-d613-7874-99fa-143fbe6c10a9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	taken_back	points	1	4982	lines	\N	2026-12-25 18:40:58.704663+00	\N
01a2ae48-d6a1-7727-b020-112437c43f2f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	10	4912	approve	\N	2026-12-25 18:40:58.847468+00	\N
01a2ae48-d8ff-7db2-b7ed-f4b7fc1c808c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	withdrawal_returned	diamond	10	5000	01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	\N	2026-12-31 18:41:59.452418+00	\N
01a2ae48-d96e-7ec4-a197-8563cc0cd2d2	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	withdrawal_paid	diamond	10	4990	01a2ae48-d92f-708e-9ac4-e6ef7caf7374	\N	2026-12-31 18:41:59.558881+00	\N
01a2ae48-d9c6-7a63-bd28-21638a4297e1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	withdrawal_paid	ruby	10	4990	01a2ae48-d990-7eb5-9f63-f549330b339f	\N	2026-12-31 18:41:59.653093+00	\N
01a2ae48-da22-76ae-a4d2-b26b83341a85	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	withdrawal_returned	ruby	10	4990	01a2ae48-d9f3-77bc-80da-88a7e8c545e6	\N	2026-12-31 18:41:59.744028+00	\N
01a2ae48-db05-744d-bd53-4175aceb2913	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	withdrawal_paid	ruby	10	4980	01a2ae48-da50-745c-a3a2-0cc4db90c46f	\N	2026-12-31 18:43:59.971621+00	\N
01a2ae48-db6d-7258-9375-ff78634a9d8e	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	bob	expiring	points	6	\N		2027-01-20 18:44:00+00	2027-01-01 18:44:00.074937+00	\N
01a2ae49-32db-7658-91b1-6ebeac621f79	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	2	4914	order_m	\N	2027-01-01 18:44:22.416989+00	\N
01a2ae49-3615-7504-bd7d-a9307001202c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	earned	points	2	4916	kiosk-order	\N	2027-01-01 18:45:23.280327+00	\N
\.
COPY public.openings (business_id, customer_id, asset, import_id, lots) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0000	coins	01a2ae48-dbc3-7471-a538-a47348b9268f	10
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	c0001	coins	01a2ae48-dbc3-7471-a538-a47348b9268f	10
\.
COPY public.operations (id, business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised, waiting_for, wake_at, answer, refusal, created_at, updated_at, checked_at) FROM stdin;
01a2ae48-d44b-7303-b50a-350f8271c489	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae48-d44b-7303-b50a-350f8271c489"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:38:57.479056Z", "promotions": [{"id": "01a2ae48-d44b-7303-b50a-350f8271c489", "code": "COINS-Y33TYB", "value": "20"}], "updated_at": "2026-12-25T17:38:57.479056Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae48-d44b-7303-b50a-350f8271c489", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T19:10:58.266536Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 18:40:58.251191+00	2026-12-25 18:40:58.277617+00	\N
01a2ae48-d3ae-7559-b648-d0326bab164c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	RedemptionRelease	ana	k	{"id": "system", "role": "owner"}	1	{"cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae48-d358-7791-97d0-73c31ed391f7", "asset": "coins", "value": "20", "amount": "500", "reason": "timed_out", "expires_at": "2026-12-25T18:09:58.019844Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:38:57.479056Z", "promotions": [], "updated_at": "2026-12-25T17:38:57.479056Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 18:40:58.091921+00	2026-12-25 18:40:58.107995+00	\N
01a2ae48-d1a7-74c9-9373-20991dfb22d8	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:38:57.575308+00	2026-12-25 17:38:57.654099+00	\N
01a2ae48-d358-7791-97d0-73c31ed391f7	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae48-d358-7791-97d0-73c31ed391f7"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:38:57.479056Z", "promotions": [{"id": "01a2ae48-d358-7791-97d0-73c31ed391f7", "code": "COINS-EXN2PR", "value": "20"}], "updated_at": "2026-12-25T17:38:57.479056Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae48-d358-7791-97d0-73c31ed391f7", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T18:09:58.019844Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 17:39:58.008491+00	2026-12-25 17:39:58.030879+00	\N
01a2ae48-d14e-71fe-9ecc-6b5ded0dd3a0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:38:57.486126+00	2026-12-25 17:38:57.542337+00	\N
01a2ae48-d30e-7769-8adb-0f90b25d3247	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	done	["lock", "price", "hold", "create promotion", "apply promotion", "metadata", "activate"]	f		\N	{"id": "k", "due": "0", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae48-d30e-7769-8adb-0f90b25d3247"}, "order_id": null, "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:38:57.479056Z", "promotions": [{"id": "01a2ae48-d30e-7769-8adb-0f90b25d3247", "code": "COINS-Q4FMYC", "value": "20"}], "updated_at": "2026-12-25T17:38:57.479056Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae48-d30e-7769-8adb-0f90b25d3247", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2026-12-25T18:09:57.94742Z", "variant_ids": ["mug"]}]}	\N	2026-12-25 17:39:57.934482+00	2026-12-25 17:39:57.959953+00	\N
01a2ae48-d33b-74a6-b089-3940556b5972	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	RedemptionRelease	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"cancel": true, "cart_id": "k"}	done	["end", "clear"]	t		\N	{"id": "k", "due": "20", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae48-d30e-7769-8adb-0f90b25d3247", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2026-12-25T18:09:57.94742Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "created_at": "2026-12-25T17:38:57.479056Z", "promotions": [], "updated_at": "2026-12-25T17:38:57.479056Z", "customer_id": "ana", "redemptions": []}	\N	2026-12-25 17:39:57.979299+00	2026-12-25 17:39:57.994154+00	\N
01a2ae48-d208-70ad-9e8d-bc516ff23f6e	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "coins"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 17:38:57.672039+00	2026-12-25 18:40:58.355404+00	2026-12-25 17:39:57.733922+00
01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Withdrawal	ana		{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "6+Pv1qBY2Vp0Znw0oDl/EtLXhn1+q3KtmoFEw2RzdYBIDzHeAGBX+y+x/dc+zZO/EKnK3MRd3lYqMgdY6z9t/+NoF5aptlZEuXDSR8o5SAnZM10aI89pZDagLk3lYcWclfh4MPD258Jua/gWnzHR9KQ="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae48-d8a9-7ae6-ab71-c17180cacc1c", "log": [{"at": "2026-12-31T18:41:59.385966Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T18:41:59.385966Z", "updated_at": "2026-12-31T18:41:59.405597Z", "approval_id": "01a2ae48-d8cb-7ab3-8a3c-1c91410d1643", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:41:59.369711+00	2026-12-31 18:41:59.486367+00	\N
01a2ae48-d46d-72db-a634-7afe0fd303b7	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	k	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"id": "order_95f2df2732c05c198e94aecebaa4e3e7", "total": null, "cart_id": "k", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_95f2df2732c05c198e94aecebaa4e3e7", "tax": "0", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "k", "paid_at": "2026-12-25T18:40:58.31668Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae48-d485-7dcc-8e12-f038f56ae991", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.285183Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.285183+00	2026-12-25 18:40:58.31668+00	\N
01a2ae48-d92f-708e-9ac4-e6ef7caf7374	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Withdrawal	ana		{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "diamond", "amount": "10", "customer_id": "ana", "sealed_destination": "uEi54M8ITiAboZ85+wEUlGylBERJU21ZBsyhuR8dxY/CZoQDKhBEqO2/x3lMIOu/lqHGXjoVa+NfwrBiQfNuB2gjVE/sxs3aYzEdi7Qf2YG6zJhtwo5qN/oPZVVVs9wPB9MI9XetHYV6Jkvs+1B5X6w="}	done	["hold", "decision", "finish"]	t		\N	{"id": "01a2ae48-d92f-708e-9ac4-e6ef7caf7374", "log": [{"at": "2026-12-31T18:41:59.511908Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}], "rate": "1", "asset": "diamond", "amount": "10", "status": "pending", "currency": "USD", "created_at": "2026-12-31T18:41:59.511908Z", "updated_at": "2026-12-31T18:41:59.520624Z", "approval_id": "01a2ae48-d93f-76c0-a451-945ee73b1a21", "customer_id": "ana", "payout_mode": "manual", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:41:59.503034+00	2026-12-31 18:41:59.582759+00	\N
01a2ae48-d990-7eb5-9f63-f549330b339f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Withdrawal	ana		{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "ng5lu1d4UqXqvpoyL+6gYbmJFxY1LLqk0CXaMHxBC6pHgATd5os+n3+pjofXaQtbGKiERiDz4U7adWr8dUeoKuwuoWeb3A6TGHAmKCI3ek0POZ/2S8PZbfaS3nhO6welf8GA+Dg945qRxFMLj3wVJ0w="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae48-d990-7eb5-9f63-f549330b339f", "log": [{"at": "2026-12-31T18:41:59.609122Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.609122Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:41:59.609122Z", "updated_at": "2026-12-31T18:41:59.621417Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:41:59.600961+00	2026-12-31 18:41:59.672876+00	\N
01a2ae48-da50-745c-a3a2-0cc4db90c46f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Withdrawal	ana		{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "0r3lHhStKQ2GDPZG4v6IoPB5i2PgSCKCdkBJa4KyYnLV6KMr1bo+Lc2p2Xxr0A76itltF9eUXnprQ5j1GOya72oCwtopizTM+i1RGdfdei2Y/ikcUMsyuDggdN/DO1jPcNyJHFc08j2l913TVCa576M="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae48-da50-745c-a3a2-0cc4db90c46f", "log": [{"at": "2026-12-31T18:41:59.802966Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.802966Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:41:59.802966Z", "updated_at": "2026-12-31T18:41:59.813365Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:41:59.792283+00	2026-12-31 18:43:59.993609+00	2026-12-31 18:43:59.877573+00
01a2ae48-d4a1-7466-a55d-1906c910575a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	o	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:40:58.337284+00	2026-12-25 18:40:58.380366+00	\N
01a2ae48-d4e4-7197-ad46-2f802d504abf	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	o	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "o", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	f		\N	{"id": "o", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.427101Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ae48-d4f5-7e5e-b0db-1519a774d20b", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "0"}, {"id": "01a2ae48-d4f5-7e75-b1bd-16f5abb41312", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.4041Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.4041+00	2026-12-25 18:40:58.427101+00	\N
01a2ae48-d582-7527-b004-dcf8406995b9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Conversion	ana	points>coins	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	done	["hold", "post"]	f		\N	{"id": "01a2ae48-d582-7527-b004-dcf8406995b9", "to": "coins", "from": "points", "rate": "2", "debited": "10", "credited": "20", "created_at": "2026-12-25T18:40:58.572682Z", "customer_id": "ana", "transaction_id": "01a2ae48-d596-7ccb-80d6-406bcd18701b", "program_version": 1}	\N	2026-12-25 18:40:58.562333+00	2026-12-25 18:40:58.577059+00	\N
01a2ae48-d512-7015-a4e8-97c570ff8232	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Refund	ana	o	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:40:58.45+00	2026-12-25 18:40:58.468058+00	\N
01a2ae48-d531-791c-93cd-bc69bb804936	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Refund	ana	o	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"to": "store_credit", "amount": "40", "order_id": "o"}	done	["reserve", "post"]	f		\N	{"id": "01a2ae48-d531-791c-93cd-bc69bb804936", "to": "store_credit", "debt": {}, "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "money": "0", "order": {"id": "o", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "total": "100", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:40:58.427101Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "4"}], "payments": [{"id": "01a2ae48-d4f5-7e5e-b0db-1519a774d20b", "asset": "points", "value": "30", "amount": "30", "method": "points", "returned": "12"}, {"id": "01a2ae48-d4f5-7e75-b1bd-16f5abb41312", "value": "70", "amount": "70", "method": "cash", "returned": "0"}], "refunded": "40", "pay_later": false, "created_at": "2026-12-25T18:40:58.4041Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "28", "program_version": 1}, "amount": "40", "reason": "", "expired": {}, "balances": {"credit": "28", "points": "4990"}, "order_id": "o", "returned": {"points": "12"}, "reversed": {"points": "4"}, "created_at": "2026-12-25T18:40:58.498005Z", "store_credit": "28", "money_by_method": {}}	\N	2026-12-25 18:40:58.481592+00	2026-12-25 18:40:58.498005+00	\N
01a2ae48-d5a7-784a-a7d6-7704170cb514	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	bob	refused	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "refused", "total": "100", "redeem": [{"asset": "points", "amount": "30"}], "payments": [{"amount": "70", "method": "cash"}], "customer_id": "bob"}	undone	[]	f		\N	\N	{"code": "insufficient_balance", "labels": {"needed": "30 ($30.00)", "available": "0 ($0.00)", "shortfall": "30 ($30.00)"}, "figures": {"asset": "points", "needed": "30", "available": "0", "shortfall": "30"}}	2026-12-25 18:40:58.59954+00	2026-12-25 18:40:58.621017+00	\N
01a2ae48-d55d-702b-b437-7927747dea1a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Conversion	ana	points>coins	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"to": "coins", "from": "points", "amount": "10", "customer_id": "ana"}	undone	[]	f		\N	\N	{"code": "abandoned"}	2026-12-25 18:40:58.525006+00	2026-12-25 18:40:58.547206+00	\N
01a2ae48-d5c9-746f-bb94-a3e114a7607d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	OrderBatch			{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	[{"sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}}, {"sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}}]	done	["accept", "sell"]	t		\N	[{"order": {"id": "lines", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.652499Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ae48-d5df-7ec3-a890-867f2ce34ced", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.652499Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}}, {"order": {"id": "guest", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.661204Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae48-d5e6-7d22-afea-c485e68fdb90", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.661204Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}}]	\N	2026-12-25 18:40:58.633285+00	2026-12-25 18:40:58.665135+00	\N
01a2ae48-d5dc-77b2-9b16-29f1687e3eeb	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	lines	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "", "sale": {"id": "lines", "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": "ana"}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "lines", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.652499Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "0"}], "payments": [{"id": "01a2ae48-d5df-7ec3-a890-867f2ce34ced", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.652499Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.652499+00	2026-12-25 18:40:58.652499+00	\N
01a2ae48-d5e5-7331-8e3b-bcd0650d3a0e	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout		guest	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "", "sale": {"id": "guest", "guest": true, "items": [{"quantity": 3, "unit_price": "10", "variant_id": "pen"}], "total": null, "payments": [{"amount": "30", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "guest", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "guest": true, "items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.661204Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae48-d5e6-7d22-afea-c485e68fdb90", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.661204Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.661204+00	2026-12-25 18:40:58.661204+00	\N
01a2ae48-d601-7a3b-91cd-017c98f5aa53	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Refund	ana	lines	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"to": "original", "items": [{"id": "1", "quantity": 1}], "order_id": ""}	done	["reserve", "post"]	f		\N	{"id": "01a2ae48-d601-7a3b-91cd-017c98f5aa53", "to": "original", "debt": {}, "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "items": [{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}], "money": "10", "order": {"id": "lines", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "items": [{"id": "1", "tax": "0", "total": "30", "earned": {"points": "3"}, "discount": "0", "quantity": 3, "returned": 1, "unit_price": "10", "variant_id": "pen"}], "total": "30", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:40:58.652499Z", "receipt": {"items": [{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "unit_price": "10", "variant_id": "pen"}], "change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "3", "reversed": "1"}], "payments": [{"id": "01a2ae48-d5df-7ec3-a890-867f2ce34ced", "value": "30", "amount": "30", "method": "cash", "returned": "0"}], "refunded": "10", "pay_later": false, "created_at": "2026-12-25T18:40:58.652499Z", "surcharges": "0", "customer_id": "ana", "money_refunded": "10", "program_version": 1}, "amount": "10", "reason": "", "expired": {}, "balances": {"points": "4982"}, "order_id": "lines", "returned": {}, "reversed": {"points": "1"}, "created_at": "2026-12-25T18:40:58.704663Z", "store_credit": "0", "money_by_method": {"cash": "10"}}	\N	2026-12-25 18:40:58.689665+00	2026-12-25 18:40:58.704663+00	\N
01a2ae48-d61f-7676-9d37-d730c4c9f90c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout		large	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "", "sale": {"id": "large", "guest": true, "total": "2000", "payments": [{"amount": "2000", "method": "cash"}], "customer_id": ""}, "total": null, "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "large", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "guest": true, "total": "2000", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.732784Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae48-d629-7894-b0fc-cb9496457d12", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.71942Z", "surcharges": "0", "customer_id": "", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.71942+00	2026-12-25 18:40:58.732784+00	\N
01a2ae48-d630-7ebd-97ac-afd0183ed479	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Refund		large	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	done	["reserve", "post"]	t		\N	{"id": "01a2ae48-d630-7ebd-97ac-afd0183ed479", "to": "original", "debt": {}, "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "money": "600", "order": {"id": "large", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "guest": true, "total": "2000", "change": "0", "status": "partially_refunded", "paid_at": "2026-12-25T18:40:58.732784Z", "receipt": {"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae48-d629-7894-b0fc-cb9496457d12", "value": "2000", "amount": "2000", "method": "cash", "returned": "0"}], "refunded": "600", "pay_later": false, "created_at": "2026-12-25T18:40:58.71942Z", "surcharges": "0", "customer_id": "", "money_refunded": "600", "program_version": 1}, "amount": "600", "reason": "", "expired": {}, "balances": {}, "order_id": "large", "returned": {}, "reversed": {}, "created_at": "2026-12-25T18:40:58.780308Z", "approval_id": "01a2ae48-d63a-7b89-bae1-8b3d26548361", "store_credit": "0", "money_by_method": {"cash": "600"}}	\N	2026-12-25 18:40:58.73696+00	2026-12-25 18:40:58.780308+00	\N
01a2ae48-d6eb-7e37-838d-4a8d82c73694	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Refund		large	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"to": "original", "amount": "600", "order_id": "large"}	undone	[]	t		\N	{"status": "awaiting_approval", "approval_id": "01a2ae48-d6f7-7569-8d6a-e52ed02157ca"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae48-d6f7-7569-8d6a-e52ed02157ca"}}	2026-12-25 18:40:58.923926+00	2026-12-25 18:40:58.964154+00	\N
01a2ae48-d670-772f-bd95-95c287752a10	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	approve	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "approve", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	done	["validate", "hold", "complete"]	t		\N	{"id": "approve", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "total": "100", "change": "0", "status": "paid", "paid_at": "2026-12-25T18:40:58.847468Z", "receipt": {"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "10", "reversed": "0"}], "payments": [{"id": "01a2ae48-d680-73c8-ad74-dc0b08ca8708", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ae48-d680-73e3-ba99-983279bd451c", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.800467Z", "surcharges": "0", "approval_id": "01a2ae48-d683-7688-bc98-5cbc15df3736", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2026-12-25 18:40:58.800467+00	2026-12-25 18:40:58.847468+00	\N
01a2ae48-d6b2-7ece-a7bb-721c8f925acd	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	AdjustmentApproval	ana		{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4527", "approval_id": "01a2ae48-d6be-721b-93c1-b1b24d218fb4", "transaction": {"id": "01a2ae48-d6d4-7909-afd6-4808c010cb46", "rate": null, "type": "adjust", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T18:40:58.899766Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4527", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 18:40:58.866967+00	2026-12-25 18:40:58.899766+00	\N
01a2ae48-d721-7370-aa2e-81f330dabd9b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	reject	{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"id": "reject", "total": "100", "redeem": [{"asset": "points", "amount": "80"}], "payments": [{"amount": "20", "method": "cash"}], "customer_id": "ana"}	undone	[]	t		\N	{"id": "reject", "tax": "0", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "total": "100", "change": "0", "status": "awaiting_approval", "paid_at": null, "currency": "USD", "earnings": [], "payments": [{"id": "01a2ae48-d732-7911-990d-180f48b57f27", "asset": "points", "value": "80", "amount": "80", "method": "points", "returned": "0"}, {"id": "01a2ae48-d732-792d-9c57-1cf64e1010eb", "value": "20", "amount": "20", "method": "cash", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2026-12-25T18:40:58.977222Z", "surcharges": "0", "approval_id": "01a2ae48-d736-7596-90f8-96f1b900810b", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae48-d736-7596-90f8-96f1b900810b"}}	2026-12-25 18:40:58.977222+00	2026-12-25 18:40:59.038903+00	\N
01a2ae48-d76f-705f-bbc2-56ae2aff793f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	AdjustmentApproval	ana		{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4527", "approval_id": "01a2ae48-d77a-7b43-9d51-ad193895e380"}	{"code": "approval_rejected", "figures": {"approval_id": "01a2ae48-d77a-7b43-9d51-ad193895e380"}}	2026-12-25 18:40:59.05502+00	2026-12-25 18:40:59.098801+00	\N
01a2ae48-d7aa-78ae-b6df-5701ae56e306	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	AdjustmentApproval	ana		{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	done	["ask", "post"]	t		\N	{"status": "posted", "balance": "4534", "approval_id": "01a2ae48-d7b9-7ad3-b23c-f464c7814a59", "transaction": {"id": "01a2ae48-d7d8-7283-9e27-3ae5e15211ec", "rate": null, "type": "adjust", "actor": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "asset": "coins", "value": "0", "amount": "7", "reason": "Count", "branch_id": "", "direction": "in", "created_at": "2026-12-25T18:40:59.159454Z", "expires_at": null, "customer_id": "ana", "reference_id": "", "balance_after": "4534", "reference_type": "adjustment", "program_version": 1}}	\N	2026-12-25 18:40:59.114564+00	2026-12-25 18:40:59.159454+00	\N
01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	m	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:44:21.58687Z", "promotions": [{"id": "01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1", "code": "COINS-BIRE76", "value": "20"}], "updated_at": "2027-01-01T18:44:21.887613Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:14:21.830429Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:44:21.786974+00	2027-01-01 18:44:21.938439+00	\N
01a2ae49-2f67-75b3-bb37-c68c3a350827	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	m	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	undone	["read in Medusa", "create in Medusa", "apply in Medusa", "metadata in Medusa"]	f		\N	\N	{"code": "abandoned"}	2027-01-01 18:44:21.575369+00	2027-01-01 18:44:21.766754+00	\N
01a2ae48-d9f3-77bc-80da-88a7e8c545e6	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Withdrawal	ana		{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server"}	1	{"asset": "ruby", "amount": "10", "customer_id": "ana", "sealed_destination": "sYeE0DWyDk+tBAln8VjYNlHi4I+OK05JOX3VgmCcSOAfhqt3LA7EUqpr9QIJ6ao1IhjijBqvBg154vBA2LVjkz3BLx69AExPwIqeCQRC2kdmZWI7X8hpj5XmZEv1qqqeikhjPBHUTE8mXd3lFrU0W9Q="}	done	["hold", "decision", "review", "finish"]	t		\N	{"id": "01a2ae48-d9f3-77bc-80da-88a7e8c545e6", "log": [{"at": "2026-12-31T18:41:59.710268Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.710268Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}], "rate": "1", "asset": "ruby", "amount": "10", "status": "approved", "currency": "USD", "created_at": "2026-12-31T18:41:59.710268Z", "updated_at": "2026-12-31T18:41:59.719205Z", "approval_id": null, "customer_id": "ana", "payout_mode": "http", "payout_amount": "10", "program_version": 1, "payout_reference": ""}	\N	2026-12-31 18:41:59.699504+00	2026-12-31 18:41:59.764972+00	\N
01a2ae48-d7f2-77f7-a281-bed2cd1cae64	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	AdjustmentApproval	ana		{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	undone	[]	t		\N	{"status": "awaiting_approval", "balance": "4534", "approval_id": "01a2ae48-d7fb-7e6c-9578-453f4a2938e6"}	{"code": "approval_expired", "figures": {"approval_id": "01a2ae48-d7fb-7e6c-9578-453f4a2938e6"}}	2026-12-25 18:40:59.186518+00	2026-12-31 18:41:59.260708+00	2026-12-31 18:41:59.218829+00
01a2ae49-314f-73dd-814c-2c16a43a0958	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	m	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server", "customer_id": "ana"}	1	{"asset": "coins", "in_medusa": true}	done	["lock", "read in Medusa", "price", "hold", "create promotion", "create in Medusa", "apply promotion", "apply in Medusa", "metadata", "metadata in Medusa", "activate"]	f		\N	{"id": "m", "due": "0", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "0", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae49-314f-73dd-814c-2c16a43a0958"}, "order_id": null, "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:44:21.58687Z", "promotions": [{"id": "01a2ae49-314f-73dd-814c-2c16a43a0958", "code": "COINS-4AFZ5C", "value": "20"}], "updated_at": "2027-01-01T18:44:22.173415Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae49-314f-73dd-814c-2c16a43a0958", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:14:22.11317Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:44:22.063243+00	2027-01-01 18:44:22.244864+00	\N
01a2ae49-3104-72bb-aae8-99d1ac54b7cf	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	RedemptionRelease	ana	m	{"id": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "role": "server", "customer_id": "ana"}	1	{"cancel": true, "cart_id": "m", "in_medusa": true}	done	["end", "clear"]	t		\N	{"id": "m", "due": "20", "tax": "0", "items": [{"id": "li_mug", "line_id": "li_mug", "quantity": 1, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug", "original_total": "20"}], "total": "20", "status": "open", "currency": "USD", "discount": "0", "metadata": {}, "order_id": null, "released": [{"id": "01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1", "asset": "coins", "value": "20", "amount": "500", "reason": "cancelled", "expires_at": "2027-01-01T19:14:21.830429Z", "variant_ids": ["mug"]}], "shipping": "0", "subtotal": "20", "in_medusa": true, "created_at": "2027-01-01T18:44:21.58687Z", "promotions": [], "updated_at": "2027-01-01T18:44:21.887613Z", "customer_id": "ana", "redemptions": []}	\N	2027-01-01 18:44:21.988172+00	2027-01-01 18:44:22.039347+00	\N
01a2ae49-338f-74de-b77b-0f06b79a865b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	CartRedemption	ana	kiosk-cart	{"id": "customer:ana", "role": "customer", "customer_id": "ana"}	1	{"asset": "coins", "storefront": "Kiosk"}	done	["lock", "read in Kiosk", "price", "hold", "create promotion", "create in Kiosk", "apply promotion", "apply in Kiosk", "metadata", "metadata in Kiosk", "activate"]	f		\N	{"id": "kiosk-cart", "due": "5", "tax": "0", "items": [{"quantity": 1, "unit_price": "20", "variant_id": "mug"}], "total": "5", "status": "open", "currency": "USD", "discount": "0", "metadata": {"points_cost": "500", "points_promo_id": "01a2ae49-338f-74de-b77b-0f06b79a865b"}, "order_id": null, "shipping": "5", "subtotal": "20", "created_at": "2027-01-01T18:44:22.665406Z", "promotions": [{"id": "01a2ae49-338f-74de-b77b-0f06b79a865b", "code": "COINS-NNMLIZ", "value": "20"}], "updated_at": "2027-01-01T18:44:22.683164Z", "customer_id": "ana", "redemptions": [{"id": "01a2ae49-338f-74de-b77b-0f06b79a865b", "asset": "coins", "value": "20", "amount": "500", "expires_at": "2027-01-01T19:14:22.699948Z", "variant_ids": ["mug"]}]}	\N	2027-01-01 18:44:22.639312+00	2027-01-01 18:44:22.851327+00	\N
01a2ae49-326d-7e40-8db5-0612f76a9315	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	m	{"id": "system", "role": "owner"}	1	{"id": "order_m", "total": null, "cart_id": "m", "payments": [{"amount": "0", "method": "other"}], "storefront": "Medusa", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "order_m", "tax": "0", "actor": "system", "items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}], "total": "20", "change": "0", "status": "paid", "cart_id": "m", "paid_at": "2027-01-01T18:44:22.416989Z", "receipt": {"items": [{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae49-329a-71d6-aef2-c07e95a4629c", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T18:44:22.349928Z", "storefront": "Medusa", "surcharges": "0", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 18:44:22.349928+00	2027-01-01 18:44:22.416989+00	\N
01a2ae49-365c-73b8-bc68-cf8feba25b5b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	AdjustmentApproval	ana		{"id": "key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51", "role": "cashier"}	1	{"asset": "coins", "amount": "7", "reason": "Count", "customer_id": "ana"}	waiting	["ask"]	t	a manager's decision on approval 01a2ae49-3668-7b99-b93c-6c514f685811 (points_manual_adjustment)	2027-01-06 18:45:23.367785+00	{"status": "awaiting_approval", "balance": "3535", "approval_id": "01a2ae49-3668-7b99-b93c-6c514f685811"}	\N	2027-01-01 18:45:23.356239+00	2027-01-01 18:45:23.367785+00	\N
01a2ae49-35e7-7249-9758-8a39c93e4ba9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	Checkout	ana	kiosk-cart	{"id": "system", "role": "owner"}	1	{"id": "kiosk-order", "total": null, "cart_id": "kiosk-cart", "payments": [{"amount": "5", "method": "other"}], "storefront": "Kiosk", "customer_id": ""}	done	["validate", "hold", "complete"]	f		\N	{"id": "kiosk-order", "tax": "0", "actor": "system", "items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "earned": {"points": "2"}, "discount": "0", "pay_with": "coins", "quantity": 1, "redeemed": {"coins": "500"}, "returned": 0, "unit_price": "20", "variant_id": "mug"}], "total": "25", "change": "0", "status": "paid", "cart_id": "kiosk-cart", "paid_at": "2027-01-01T18:45:23.280327Z", "receipt": {"items": [{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "unit_price": "20", "variant_id": "mug"}], "change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}, "currency": "USD", "earnings": [{"asset": "points", "amount": "2", "reversed": "0"}], "payments": [{"id": "01a2ae49-3604-77ed-8e2b-4b0d75cf02b0", "asset": "coins", "value": "20", "amount": "500", "method": "points", "returned": "0"}, {"id": "01a2ae49-3604-780d-9368-be80134b7cfd", "value": "5", "amount": "5", "method": "other", "returned": "0"}], "refunded": "0", "pay_later": false, "created_at": "2027-01-01T18:45:23.239142Z", "storefront": "Kiosk", "surcharges": "5", "customer_id": "ana", "money_refunded": "0", "program_version": 1}	\N	2027-01-01 18:45:23.239142+00	2027-01-01 18:45:23.280327+00	\N
\.
COPY public.orders (business_id, id, operation_id, customer_id, cart_id, branch_id, status, currency, total, tax, surcharges, change, refunded, money_refunded, pay_later, approval_id, receipt, actor, program_version, created_at, paid_at, items, shares, returns, metadata, occurred_at, claimed_at, storefront, revision, waived, imported, issued_gift_cards, gift_cards_left) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_95f2df2732c05c198e94aecebaa4e3e7	01a2ae48-d46d-72db-a634-7afe0fd303b7	ana	k		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4500", "points": "5002"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4500", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	key:01a2ae48-d06e-7bfd-90d4-31617c187391	1	2026-12-25 18:40:58.285183+00	2026-12-25 18:40:58.31668+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	approve	01a2ae48-d670-772f-bd95-95c287752a10	ana			paid	USD	100	0	0	0	0	0	f	01a2ae48-d683-7688-bc98-5cbc15df3736	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4912"}, "redeemed": {"points": "80"}, "tendered": "20", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "20", "points_used": "80", "points_value": "80", "balance_after": "4912", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.800467+00	2026-12-25 18:40:58.847468+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	o	01a2ae48-d4e4-7197-ad46-2f802d504abf	ana			partially_refunded	USD	100	0	0	0	40	28	f	\N	{"change": "0", "earned": {"points": "10"}, "balances": {"points": "4982"}, "redeemed": {"points": "30"}, "tendered": "70", "earned_by": [{"rule": "rate", "asset": "points", "amount": "10"}], "amount_due": "70", "points_used": "30", "points_value": "30", "balance_after": "4982", "points_earned": "10", "original_total": "100", "store_credit_used": "0"}	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.4041+00	2026-12-25 18:40:58.427101+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	guest	01a2ae48-d5e5-7331-8e3b-bcd0650d3a0e	\N			paid	USD	30	0	0	0	0	0	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "30", "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "30", "store_credit_used": "0"}	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.661204+00	2026-12-25 18:40:58.661204+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {}, "redeemed": {}}	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	lines	01a2ae48-d5dc-77b2-9b16-29f1687e3eeb	ana			partially_refunded	USD	30	0	0	0	10	10	f	\N	{"change": "0", "earned": {"points": "3"}, "balances": {"points": "4983"}, "redeemed": {}, "tendered": "30", "earned_by": [{"rule": "rate", "asset": "points", "amount": "3"}], "amount_due": "30", "points_used": "0", "points_value": "0", "balance_after": "4983", "points_earned": "3", "original_total": "30", "store_credit_used": "0"}	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.652499+00	2026-12-25 18:40:58.652499+00	[{"id": "1", "tax": "0", "total": "30", "discount": "0", "quantity": 3, "returned": 0, "unit_price": "10", "variant_id": "pen"}]	{"worth": {}, "earned": {"points": ["3", "0"]}, "redeemed": {}}	[{"lines": {"0": "1"}, "refunded": "10"}]	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	large	01a2ae48-d61f-7676-9d37-d730c4c9f90c	\N			partially_refunded	USD	2000	0	0	0	600	600	f	\N	{"change": "0", "earned": {}, "balances": {}, "redeemed": {}, "tendered": "2000", "amount_due": "2000", "points_used": "0", "points_value": "0", "balance_after": "0", "points_earned": "0", "original_total": "2000", "store_credit_used": "0"}	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.71942+00	2026-12-25 18:40:58.732784+00	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	reject	01a2ae48-d721-7370-aa2e-81f330dabd9b	ana			rejected	USD	100	0	0	0	0	0	f	01a2ae48-d736-7596-90f8-96f1b900810b	\N	key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	1	2026-12-25 18:40:58.977222+00	\N	\N	\N	\N	\N	\N	\N		0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_m	01a2ae49-326d-7e40-8db5-0612f76a9315	ana	m		paid	USD	20	0	0	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "4035", "points": "4914"}, "redeemed": {"coins": "500"}, "tendered": "0", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "0", "points_used": "500", "points_value": "20", "balance_after": "4035", "points_earned": "0", "original_total": "20", "store_credit_used": "0"}	system	1	2027-01-01 18:44:22.349928+00	2027-01-01 18:44:22.416989+00	[{"id": "li_mug", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "categories": ["mugs"], "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Medusa	0	0	f	\N	0
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-order	01a2ae49-35e7-7249-9758-8a39c93e4ba9	ana	kiosk-cart		paid	USD	25	0	5	0	0	0	f	\N	{"change": "0", "earned": {"points": "2"}, "balances": {"coins": "3535", "points": "4916"}, "redeemed": {"coins": "500"}, "tendered": "5", "earned_by": [{"rule": "rate", "asset": "points", "amount": "2"}], "amount_due": "5", "points_used": "500", "points_value": "20", "balance_after": "3535", "points_earned": "0", "original_total": "25", "store_credit_used": "0"}	system	1	2027-01-01 18:45:23.239142+00	2027-01-01 18:45:23.280327+00	[{"id": "1", "tax": "0", "coins": "500", "total": "20", "discount": "0", "pay_with": "coins", "quantity": 1, "returned": 0, "unit_price": "20", "variant_id": "mug"}]	{"worth": {"coins": ["20", "0"]}, "earned": {"points": ["2", "0"]}, "redeemed": {"coins": ["500", "0"]}}	\N	\N	\N	\N	Kiosk	0	0	f	\N	0
\.
COPY public.password_tries (subject, tries, resets_at) FROM stdin;
\.
COPY public.payments (id, business_id, order_id, method, asset, amount, value, returned, hold_id, gift_card_id, gift_card_hint) FROM stdin;
01a2ae48-d485-7dcc-8e12-f038f56ae991	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_95f2df2732c05c198e94aecebaa4e3e7	points	coins	500	20	0	01a2ae48-d44b-7303-b50a-350f8271c489	\N	
01a2ae48-d4f5-7e75-b1bd-16f5abb41312	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	o	cash		70	70	0	\N	\N	
01a2ae48-d4f5-7e5e-b0db-1519a774d20b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	o	points	points	30	30	12	01a2ae48-d4f5-7e5e-b0db-1519a774d20b	\N	
01a2ae48-d5df-7ec3-a890-867f2ce34ced	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	lines	cash		30	30	0	\N	\N	
01a2ae48-d5e6-7d22-afea-c485e68fdb90	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	guest	cash		30	30	0	\N	\N	
01a2ae48-d629-7894-b0fc-cb9496457d12	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	large	cash		2000	2000	0	\N	\N	
01a2ae48-d680-73e3-ba99-983279bd451c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	approve	cash		20	20	0	\N	\N	
01a2ae48-d680-73c8-ad74-dc0b08ca8708	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	approve	points	points	80	80	0	01a2ae48-d680-73c8-ad74-dc0b08ca8708	\N	
01a2ae48-d732-792d-9c57-1cf64e1010eb	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	reject	cash		20	20	0	\N	\N	
01a2ae48-d732-7911-990d-180f48b57f27	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	reject	points	points	80	80	0	01a2ae48-d732-7911-990d-180f48b57f27	\N	
01a2ae49-329a-71d6-aef2-c07e95a4629c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	order_m	points	coins	500	20	0	01a2ae49-314f-73dd-814c-2c16a43a0958	\N	
01a2ae49-3604-77ed-8e2b-4b0d75cf02b0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-order	points	coins	500	20	0	01a2ae49-338f-74de-b77b-0f06b79a865b	\N	
01a2ae49-3604-780d-9368-be80134b7cfd	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-order	other		5	5	0	\N	\N	
\.
COPY public.payout_providers (business_id, name, url, sealed_keys, channels, refresh_at, updated_at) FROM stdin;
\.
COPY public.program_versions (business_id, version, source, changes, actor, reason, created_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	1	\ncurrency: USD\nassets:\n  points:\n    value: 1\n    lifetime_months: 12\n    earn: {amount: 1, per: 10}\n    redeem: {max_share: 0.5, over_limit: approval}\n  coins: {}\n  credit: {kind: store_credit}\n  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}\n  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}\nconversions: [{from: points, to: coins, rate: 2}]\ncarts: {priced_in: coins, hold: 30m}\norders: {approve_refunds_above: 500}\napprovals: {deadline: 5d}	[]	cli	First version	2026-12-25 17:38:57.251693+00
\.
COPY public.promotions (id, business_id, code, value, cart_id, created_at) FROM stdin;
01a2ae48-d44b-7303-b50a-350f8271c489	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	COINS-Y33TYB	20	k	2026-12-25 18:40:58.272585+00
01a2ae49-314f-73dd-814c-2c16a43a0958	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	COINS-4AFZ5C	20	m	2027-01-01 18:44:22.120797+00
01a2ae49-338f-74de-b77b-0f06b79a865b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	COINS-NNMLIZ	20	kiosk-cart	2027-01-01 18:44:22.709698+00
\.
COPY public.queued_events (business_id, queued, id, type, audit_record_id, created_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	96	01a2ae49-32db-754d-9540-38ba00c2118b	redemption.captured	80	2027-01-01 18:44:22.416989+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	97	01a2ae49-32db-755c-9fc8-18dfd3056f0a	ledger.spend	\N	2027-01-01 18:44:22.416989+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	98	01a2ae49-32db-763c-b40c-e2d794cc01b8	ledger.earn	\N	2027-01-01 18:44:22.416989+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	84	01a2ae49-2cf3-76b3-b08a-4668206a00dc	customer.changed	70	2027-01-01 18:44:20.945268+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	85	01a2ae49-2d0a-7b31-9168-23add5cff37d	ledger.grant	\N	2027-01-01 18:44:20.967612+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	86	01a2ae49-2ec7-7a70-8ac9-68ca0f962602	customer.signed_in	73	2027-01-01 18:44:21.413423+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	87	01a2ae49-2ece-70b1-8582-1b741d1ed68c	ledger.grant	\N	2027-01-01 18:44:21.418699+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	88	01a2ae49-2ee2-7943-8b56-4a4ed9864fb2	ledger.transfer	\N	2027-01-01 18:44:21.425277+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	89	01a2ae49-2ef0-70b1-90fb-ec505875bf0c	customer.merged	74	2027-01-01 18:44:21.425277+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	90	01a2ae49-2efc-7e2d-8882-951c7a4b2032	ledger.grant	\N	2027-01-01 18:44:21.467363+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	91	01a2ae49-2f15-795d-a112-df78eb65c8a0	ledger.expire	\N	2027-01-01 18:44:21.472271+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	92	01a2ae49-2f59-7d6b-bfe1-a347273d5825	customer.erased	75	2027-01-01 18:44:21.472271+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	93	01a2ae49-30ca-70be-ad7c-d313d1334891	redemption.held	77	2027-01-01 18:44:21.927526+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	94	01a2ae49-3110-72f8-93bc-e57c29848b49	redemption.released	78	2027-01-01 18:44:21.998624+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	95	01a2ae49-31f4-71f3-9fff-9bc5b018a237	redemption.held	79	2027-01-01 18:44:22.224079+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	99	01a2ae49-344e-780f-9b19-097d980188dc	redemption.held	81	2027-01-01 18:44:22.827959+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	100	01a2ae49-3615-71e6-914c-39ac4e9e0377	redemption.captured	82	2027-01-01 18:45:23.280327+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	101	01a2ae49-3615-71f7-adba-f84bcd4fd44a	ledger.spend	\N	2027-01-01 18:45:23.280327+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	102	01a2ae49-3615-74da-831d-10fca5f0d242	ledger.earn	\N	2027-01-01 18:45:23.280327+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	103	01a2ae49-3668-7bb1-9ec6-47b53546332d	approval.requested	83	2027-01-01 18:45:23.367785+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	104	01a2ae49-3671-7e0e-ad8c-849b2d71d03f	ledger.grant	\N	2027-01-01 18:45:23.377375+00
\.
COPY public.queued_sales (business_id, queued, order_id, paid, amount, at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	10	order_m	t	20	2027-01-01 18:44:22.416989+00
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	11	kiosk-order	t	25	2027-01-01 18:45:23.280327+00
\.
COPY public.redemptions (id, business_id, cart_id, customer_id, asset, amount, value, variant_ids, is_payment, hold_id, status, reason, expires_at, created_at, kept) FROM stdin;
01a2ae48-d30e-7769-8adb-0f90b25d3247	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	k	ana	coins	500	20	["mug"]	f	01a2ae48-d30e-7769-8adb-0f90b25d3247	released	cancelled	2026-12-25 18:09:57.94742+00	2026-12-25 17:39:57.949117+00	f
01a2ae48-d358-7791-97d0-73c31ed391f7	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	k	ana	coins	500	20	["mug"]	f	01a2ae48-d358-7791-97d0-73c31ed391f7	released	timed_out	2026-12-25 18:09:58.019844+00	2026-12-25 17:39:58.022116+00	f
01a2ae48-d44b-7303-b50a-350f8271c489	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	k	ana	coins	500	20	["mug"]	f	01a2ae48-d44b-7303-b50a-350f8271c489	captured		2026-12-25 19:10:58.266536+00	2026-12-25 18:40:58.26763+00	f
01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	coins	500	20	["mug"]	f	01a2ae49-303a-7ef6-b6ae-5cd90e7fa5f1	released	cancelled	2027-01-01 19:14:21.830429+00	2027-01-01 18:44:21.832475+00	f
01a2ae49-314f-73dd-814c-2c16a43a0958	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	m	ana	coins	500	20	["mug"]	f	01a2ae49-314f-73dd-814c-2c16a43a0958	captured		2027-01-01 19:14:22.11317+00	2027-01-01 18:44:22.115051+00	t
01a2ae49-338f-74de-b77b-0f06b79a865b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	kiosk-cart	ana	coins	500	20	["mug"]	f	01a2ae49-338f-74de-b77b-0f06b79a865b	captured		2027-01-01 19:14:22.699948+00	2027-01-01 18:44:22.703298+00	t
\.
COPY public.referrals (id, business_id, customer_id, referrer_customer_id, order_id, least_order, friend_reward, referrer_reward, created_at, rewarded_at) FROM stdin;
\.
COPY public.refunds (id, business_id, order_id, status, amount, destination, money, store_credit, returned, expired, reversed, reason, actor, created_at, items, surcharges, money_by_method, debt, badges_lost, gift_cards, gift_cards_taken_back, referral_reversed) FROM stdin;
01a2ae48-d531-791c-93cd-bc69bb804936	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	o	completed	40	store_credit	0	28	{"points": "12"}	{}	{"points": "4"}		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	2026-12-25 18:40:58.498005+00	\N	0	{}	{}	\N	\N	\N	\N
01a2ae48-d601-7a3b-91cd-017c98f5aa53	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	lines	completed	10	original	10	0	{}	{}	{"points": "1"}		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	2026-12-25 18:40:58.704663+00	[{"id": "1", "amount": "10", "quantity": 1, "variant_id": "pen"}]	0	{"cash": "10"}	{}	\N	\N	\N	\N
01a2ae48-d630-7ebd-97ac-afd0183ed479	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	large	completed	600	original	600	0	{}	{}	{}		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51	2026-12-25 18:40:58.780308+00	\N	0	{"cash": "600"}	{}	\N	\N	\N	\N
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
01a2ae48-d0aa-7c3a-8a3a-fc573e7d3c7e	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	cashier-m3nlsavwuhumilysgfi5hf56fy@example.com	The cashier	cashier	\\x24326124313124703974586b504a483645436a5966704178504743742e51736c665668356e494d686a476644354b4a4d6b396f5167786b38466b694f	0	f	2026-12-25 17:38:57.472253+00	\N
\.
COPY public.transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, rate, program_version, created_at) FROM stdin;
01a2ae48-d08d-7921-8248-2dde7c3c11c9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-25 17:38:57.290053+00
01a2ae48-d094-7daf-9f3f-7ee42040b38b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-25 17:38:57.298969+00
01a2ae48-d099-731e-8f73-02e7813857dc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-25 17:38:57.303476+00
01a2ae48-d0a3-70b8-b272-e292ccffa6c3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-25 17:38:57.30784+00
01a2ae48-d48f-75af-994d-33e28bd5a0b9	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	spend	cart	k		key:01a2ae48-d06e-7bfd-90d4-31617c187391			\N	1	2026-12-25 18:40:58.31668+00
01a2ae48-d48f-775b-b360-5422e96b9f7f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	order_95f2df2732c05c198e94aecebaa4e3e7		key:01a2ae48-d06e-7bfd-90d4-31617c187391			0.1	1	2026-12-25 18:40:58.31668+00
01a2ae48-d4fc-73a3-aedc-817ed9ff0b73	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	redeem	order	o		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			1	1	2026-12-25 18:40:58.427101+00
01a2ae48-d4fc-750f-909f-79d30cb4bf28	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	o		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			0.1	1	2026-12-25 18:40:58.427101+00
01a2ae48-d548-7b09-82c2-79b4e33efbed	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	return	order	o		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			\N	1	2026-12-25 18:40:58.498005+00
01a2ae48-d54a-7a5b-90f6-20c735fd598a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	issue	order	o		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			\N	1	2026-12-25 18:40:58.498005+00
01a2ae48-d54c-79ad-9fa6-6dceead3a99f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	take_back	order	o		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			\N	1	2026-12-25 18:40:58.498005+00
01a2ae48-d596-7ccb-80d6-406bcd18701b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	convert	conversion	01a2ae48-d582-7527-b004-dcf8406995b9		key:01a2ae48-d06e-7bfd-90d4-31617c187391			2	1	2026-12-25 18:40:58.577059+00
01a2ae48-d5e2-7692-a304-29cd5c02ea39	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	lines		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			0.1	1	2026-12-25 18:40:58.652499+00
01a2ae48-d613-781f-b61b-abbf8963b9aa	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	take_back	order	lines		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			\N	1	2026-12-25 18:40:58.704663+00
01a2ae48-d6a1-75d1-bc66-772d43b9b9b1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	redeem	order	approve		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			1	1	2026-12-25 18:40:58.847468+00
01a2ae48-d6a1-76cf-acd9-579b0e7f5af5	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	approve		key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51			0.1	1	2026-12-25 18:40:58.847468+00
01a2ae48-d6d4-7909-afd6-4808c010cb46	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	adjust	adjustment			key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51		Count	\N	1	2026-12-25 18:40:58.899766+00
01a2ae48-d7d8-7283-9e27-3ae5e15211ec	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	adjust	adjustment			key:01a2ae48-d06f-7c05-9552-2dff4fcd5e51		Count	\N	1	2026-12-25 18:40:59.159454+00
01a2ae48-d96e-7e5a-a2d8-6b1be0d61ea1	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	withdraw	withdrawal	01a2ae48-d92f-708e-9ac4-e6ef7caf7374		key:01a2ae48-d071-72f5-ac19-344275fe339c			1	1	2026-12-31 18:41:59.558881+00
01a2ae48-d9c6-7a01-a6f2-385bbb328813	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	withdraw	withdrawal	01a2ae48-d990-7eb5-9f63-f549330b339f		key:01a2ae48-d06e-7bfd-90d4-31617c187391			1	1	2026-12-31 18:41:59.653093+00
01a2ae48-db05-73fa-ad9a-1c4d37ecc57b	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	withdraw	withdrawal	01a2ae48-da50-745c-a3a2-0cc4db90c46f		key:01a2ae48-d06e-7bfd-90d4-31617c187391			1	1	2026-12-31 18:43:59.971621+00
01a2ae48-db35-7ec1-951d-291db118e35f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-31 18:44:00.020526+00
01a2ae48-db38-7100-a81c-0c74f990782c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2026-12-31 18:44:00.023676+00
01a2ae48-db68-7728-a5bb-2c815ad06240	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	expire				system			\N	1	2027-01-01 18:44:00.069008+00
01a2ae48-dbee-72bb-8a11-1f1860f485bc	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant	import	01a2ae48-dbc3-7471-a538-a47348b9268f		key:01a2ae48-d071-72f5-ac19-344275fe339c		Opening balance	\N	1	2027-01-01 18:44:00.191964+00
01a2ae48-dbee-72d9-b82d-486d77590dd3	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant	import	01a2ae48-dbc3-7471-a538-a47348b9268f		key:01a2ae48-d071-72f5-ac19-344275fe339c		Opening balance	\N	1	2027-01-01 18:44:00.191964+00
01a2ae48-dbff-7dc7-a06b-88ce3f00dd76	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2027-01-01 18:44:00.223487+00
01a2ae49-2d0a-7b31-9168-23add5cff37d	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2027-01-01 18:44:20.967612+00
01a2ae49-2ece-70b1-8582-1b741d1ed68c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Test	\N	1	2027-01-01 18:44:21.418699+00
01a2ae49-2ee2-7943-8b56-4a4ed9864fb2	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	transfer	merge			key:01a2ae48-d071-72f5-ac19-344275fe339c			\N	1	2027-01-01 18:44:21.425277+00
01a2ae49-2f15-795d-a112-df78eb65c8a0	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	expire	erasure			key:01a2ae48-d070-77a7-bb51-9064febdde03			\N	1	2027-01-01 18:44:21.472271+00
01a2ae49-2efc-7e2d-8882-951c7a4b2032	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391			\N	1	2027-01-01 18:44:21.467363+00
01a2ae49-32db-755c-9fc8-18dfd3056f0a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	spend	cart	m		system			\N	1	2027-01-01 18:44:22.416989+00
01a2ae49-32db-763c-b40c-e2d794cc01b8	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	order_m		system			0.1	1	2027-01-01 18:44:22.416989+00
01a2ae49-3615-71f7-adba-f84bcd4fd44a	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	spend	cart	kiosk-cart		system			\N	1	2027-01-01 18:45:23.280327+00
01a2ae49-3615-74da-831d-10fca5f0d242	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	earn	order	kiosk-order		system			0.1	1	2027-01-01 18:45:23.280327+00
01a2ae49-3671-7e0e-ad8c-849b2d71d03f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	grant				key:01a2ae48-d06e-7bfd-90d4-31617c187391		Kept	\N	1	2027-01-01 18:45:23.377375+00
\.
COPY public.upload_parts (upload_id, place, data) FROM stdin;
\.
COPY public.uploads (id, business_id, options, import_id, findings, created_at) FROM stdin;
\.
COPY public.variant_prices (business_id, variant_id, payment_type, point_price, updated_at) FROM stdin;
01a2ae48-d058-7531-a62a-2bf3c51f3d2b	mug	both	500	2026-12-25 17:38:57.475518+00
\.
COPY public.webhooks (id, business_id, url, description, types, enabled, sealed_secret, sealed_old_secret, old_secret_expires_at, "position", failures, resting_until, attended_until, created_at) FROM stdin;
01a2ae48-dbf5-7a52-b81a-fa3a966c45bd	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	http://127.0.0.1:38753/hook?token=hush		[]	f	\\xad427d561568a3f856c7d1c2fa54551f4e342afc77f48871d54d5f7f09560d4b48dfa3def093578e25794ab4f6ff768a08dfd6687bde13c25629554fb77c2846e8587f3482e54e37bf570d069753	\N	\N	82	0	\N	\N	2027-01-01 18:44:00.218285+00
\.
COPY public.withdrawals (id, business_id, customer_id, asset, amount, rate, payout_amount, currency, payout_mode, status, sealed_destination, approval_id, attempts, payout_reference, log, program_version, created_at, updated_at, fee, reason, provider_id, sent_to, accepted_at, ask_at, return_id) FROM stdin;
01a2ae48-d8a9-7ae6-ab71-c17180cacc1c	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	diamond	10	1	10	USD	manual	rejected	\\x34980f980d23a718fcf4ba3448b48497f8ea124e0c978201ec00f8edbb036fad878c59f801b590a9e2b194c17840ed6acdd8ba8924d45d4f38600c2f7b36963d9d019bc0466726a634de1048a9dffad6a14545220b36d36ad0b8a870e4a1c6f1bcc08ca276382efe4b1ce3145bfe590e77	01a2ae48-d8cb-7ab3-8a3c-1c91410d1643	0		[{"at": "2026-12-31T18:41:59.385966Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.452418Z", "note": "Checked", "actor": "key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d", "status": "rejected"}]	1	2026-12-31 18:41:59.385966+00	2026-12-31 18:41:59.453698+00	0				\N	\N	\N
01a2ae48-d92f-708e-9ac4-e6ef7caf7374	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	diamond	10	1	10	USD	manual	paid	\\xef9c7bb7ea57579351c3bbf22d5cc05eec7eeffdc29771f888649b94f9783cc610d12bc126763506e17b709f5941dce9ab77f840a4ccc8f3885dc164b50f52075bd14b7112c6a6e6c134cd956c639ad6e088e6b3e76604a05111be9be0d473c49dbb94b78877d361e97e2f194363782db0	01a2ae48-d93f-76c0-a451-945ee73b1a21	0	TRX-1	[{"at": "2026-12-31T18:41:59.511908Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.546773Z", "note": "Checked", "actor": "key:01a2ae48-d071-7dfd-9e28-7cfd1ab87c8d", "status": "approved"}, {"at": "2026-12-31T18:41:59.558881Z", "note": "", "actor": "key:01a2ae48-d071-72f5-ac19-344275fe339c", "status": "paid"}]	1	2026-12-31 18:41:59.511908+00	2026-12-31 18:41:59.564944+00	0				\N	\N	\N
01a2ae48-d990-7eb5-9f63-f549330b339f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	ruby	10	1	10	USD	http	paid	\\xf9c28951fcb76a12e73397986e8a5209c60476a334508506c5cb898d5283aaf3f1b55c63e2e8d247bbcac2eca3c268a64c7946efd79f72d7d1c3e641b38a888a7ce09a37d4f2acc66d542a92cb02b01c001433694ebb08ff533395e764d4458e0480185d4bb00f3ef206a0d30101d2a5e5	\N	1	TRX-2	[{"at": "2026-12-31T18:41:59.609122Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.609122Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:41:59.625729Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:41:59.653093Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 18:41:59.609122+00	2026-12-31 18:41:59.653525+00	0		TRX-2	10e962764d0a79ba94f81506bf08fc054ef78a8593134ad8c74b1f64c29d6012	\N	\N	\N
01a2ae48-d9f3-77bc-80da-88a7e8c545e6	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	ruby	10	1	10	USD	http	failed	\\xf279b516af5cd306ac14f80f261ef4f6533e690c07bbaaa78034c44b5df3fe199cbeace2aa6719c280a23906cee65e2f49ec8a30d432f251f92ac3161e604442d7949cef78ce32b8b59fbb8f5dcf5f1a086c42a7aac26617b2e354188a2e05cb2c9a83e8c68563ab1ce395a0118b9a17a8	\N	1	TRX-2	[{"at": "2026-12-31T18:41:59.710268Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.710268Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:41:59.721701Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:41:59.744028Z", "note": "Reported by the payout service", "actor": "system", "status": "failed"}]	1	2026-12-31 18:41:59.710268+00	2026-12-31 18:41:59.744591+00	0	declined	TRX-2	10e962764d0a79ba94f81506bf08fc054ef78a8593134ad8c74b1f64c29d6012	\N	\N	\N
01a2ae48-da50-745c-a3a2-0cc4db90c46f	01a2ae48-d058-7531-a62a-2bf3c51f3d2b	ana	ruby	10	1	10	USD	http	paid	\\x6133a760db8a1e93c8ee1f2fc97acc928b50dd559e218a14071c62b7e0a88dceadd4b2501060def70de47b57f5764b2ae42fd06681a82a7ce493c3613a900f92945ee3f2a1c1504b2bfebca4b95e4811f3f641f9314bceb2129e070dc9dfdd7a3402e1eb444801b7786e958e10744a116e	\N	1	TRX-3	[{"at": "2026-12-31T18:41:59.802966Z", "note": "", "actor": "key:01a2ae48-d06e-7bfd-90d4-31617c187391", "status": "pending"}, {"at": "2026-12-31T18:41:59.802966Z", "note": "Below the amount that needs a decision", "actor": "system", "status": "approved"}, {"at": "2026-12-31T18:41:59.816326Z", "note": "", "actor": "system", "status": "paying"}, {"at": "2026-12-31T18:43:59.971621Z", "note": "Reported by the payout service", "actor": "system", "status": "paid"}]	1	2026-12-31 18:41:59.802966+00	2026-12-31 18:43:59.972129+00	0		TRX-3	10e962764d0a79ba94f81506bf08fc054ef78a8593134ad8c74b1f64c29d6012	2026-12-31 18:41:59.831342+00	\N	\N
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
