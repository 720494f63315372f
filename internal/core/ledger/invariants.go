package ledger

// Invariant is something that is always true of the database. Its query lists the exceptions, as
// rows with a business_id and whatever else helps to find them.
type Invariant struct{ Name, Query string }

// Invariants are what makes the ledger whole.
var Invariants = []Invariant{
	{"every transaction sums to zero in each asset", `
		SELECT business_id, transaction_id, asset, sum(amount) AS sum FROM entries
		GROUP BY business_id, transaction_id, asset HAVING sum(amount) <> 0`},
	{"every transaction has entries", `
		SELECT business_id, id AS transaction_id FROM transactions t
		WHERE NOT EXISTS (SELECT FROM entries WHERE transaction_id = t.id)`},
	{"every entry is in its account's business and asset", `
		SELECT e.business_id, e.id AS entry_id FROM entries e
		JOIN transactions t ON t.id = e.transaction_id LEFT JOIN accounts a ON a.id = e.account_id
		WHERE t.business_id <> e.business_id OR a.business_id <> e.business_id OR a.asset <> e.asset`},
	{"every entry's balance after is the sum of its account's entries so far", `
		SELECT * FROM (
			SELECT business_id, account_id, id AS entry_id, balance_after,
				sum(amount) OVER (PARTITION BY account_id ORDER BY id) AS running_sum
			FROM entries WHERE account_id IS NOT NULL) e
		WHERE balance_after <> running_sum`},
	{"every entry's changes to lots and debt add up to its amount", `
		SELECT business_id, id AS entry_id, amount FROM entries e WHERE account_id IS NOT NULL AND
			amount + debt_change <> (SELECT coalesce(sum(s.amount), 0) FROM jsonb_to_recordset(e.lots) AS s(amount numeric))`},
	{"every account agrees with its entries, lots and holds", mismatchQuery},
	{"every lot agrees with the entries and holds that name it", `
		WITH scope AS (SELECT id FROM accounts), truth AS (` + trueLotsQuery + `)
		SELECT a.business_id, l.id AS lot_id, l.remaining, t.remaining AS true_remaining, l.held, t.held AS true_held
		FROM lots l JOIN accounts a ON a.id = l.account_id LEFT JOIN truth t ON t.lot = l.id
		WHERE (l.remaining, l.held, l.expired) IS DISTINCT FROM (t.remaining, t.held, t.expired)`},
	{"an account is closed if, and only if, its customer was merged into one who lists them", `
		SELECT c.business_id, c.id AS customer_id FROM customers c
		LEFT JOIN accounts a ON (a.business_id, a.customer_id) = (c.business_id, c.id)
		LEFT JOIN customers kept ON (kept.business_id, kept.id) = (c.business_id, c.merged_into) AND kept.merged_into IS NULL
		WHERE a.merged <> (c.merged_into IS NOT NULL) OR (c.merged_into IS NOT NULL AND jsonb_exists(kept.merged_ids, c.id) IS NOT TRUE)`},
	{"no account has both a debt and free value", `
		SELECT business_id, customer_id, asset, debt FROM accounts WHERE debt > 0 AND net + debt > held`},
}
