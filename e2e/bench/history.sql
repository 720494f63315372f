-- Grants of 10, dealt to the accounts in turn over the last 360 days. Each has a lot that lasts a year.
WITH dealt AS (
    SELECT id AS account_id, business_id, row_number() OVER (ORDER BY id) - 1 AS turn FROM accounts
), grants AS MATERIALIZED (
    -- As the service's own do, the IDs sort by time.
    SELECT n, account_id, business_id, lpad(to_hex(n), 32, '0')::uuid AS id, at, date_trunc('day', at) + interval '366 days' AS due
    FROM generate_series(0, CAST(@size AS integer) - 1) AS n
    JOIN dealt ON turn = n % CAST(@customers AS integer),
    LATERAL (SELECT now() - interval '360 days' * (1 - n / CAST(CAST(@size AS integer) AS float8)) AS at) moment
    ORDER BY n
), transactions AS (
    INSERT INTO transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, program_version, created_at)
    SELECT id, business_id, 'grant', '', '', 'branch-' || n % 7, 'cli', '', 'Gift', 1, at FROM grants
), lots AS (
    INSERT INTO lots (id, account_id, amount, remaining, expires_at, created_at) SELECT id, account_id, 10, 10, due, at FROM grants
), entries AS (
    INSERT INTO entries (transaction_id, business_id, account_id, asset, type, amount, value, debt_change, balance_after, lots, created_at)
    SELECT id, business_id, side.account_id, 'points', 'grant', side.amount, side.amount * 0.01, 0, side.balance_after, side.lots, at
    FROM grants, LATERAL (VALUES
        (account_id, 10, 10 * (n / CAST(@customers AS integer) + 1), jsonb_build_array(jsonb_build_object('lot', id, 'amount', '10', 'expires_at', due))),
        (NULL, -10, NULL, NULL)
    ) AS side (account_id, amount, balance_after, lots)
)
UPDATE accounts SET net = granted FROM (SELECT account_id, 10 * count(*) AS granted FROM grants GROUP BY account_id) sums WHERE account_id = accounts.id
