package verify

import "github.com/scrip-ledger/scrip/internal/core/ledger"

// domainInvariants tie operations, carts and withdrawals to the ledger. They hold while workflows run.
var domainInvariants = []ledger.Invariant{
	{Name: "every open hold has a cart, order, conversion or withdrawal that needs it", Query: strayHolds},
	{Name: "no finished operation has left a lock, or a half-made record", Query: `
		SELECT o.business_id, o.id AS operation_id, remains.kind FROM operations o JOIN (
			SELECT locked_by AS id, 'cart lock' AS kind FROM carts WHERE locked_by IS NOT NULL
			UNION ALL SELECT id, 'redemption' FROM redemptions WHERE status = 'pending'
			UNION ALL SELECT operation_id, 'order' FROM orders WHERE status IN ('pending', 'awaiting_approval')
			UNION ALL SELECT id, 'refund' FROM refunds WHERE status = 'reserved'
			UNION ALL SELECT id, 'conversion' FROM conversions WHERE transaction_id IS NULL
			UNION ALL SELECT operation_id, 'approval' FROM approvals WHERE status = 'pending'
			UNION ALL SELECT id, 'withdrawal' FROM withdrawals WHERE status IN ('pending', 'approved', 'paying', 'needs_attention')
		) remains USING (id) WHERE o.finished`},
	{Name: "no released redemption has left a promotion", Query: `
		SELECT p.business_id, p.code FROM promotions p JOIN redemptions r USING (id) WHERE r.status = 'released'`},
	{Name: "every withdrawal is held while open, captured if paid, and released otherwise", Query: `
		SELECT w.business_id, w.id AS withdrawal_id, w.status, h.status AS hold FROM withdrawals w LEFT JOIN holds h USING (id)
		WHERE (h.amount, h.status) IS DISTINCT FROM (w.amount, CASE
			WHEN w.status IN ('pending', 'approved', 'paying', 'needs_attention') THEN 'held'
			WHEN w.status = 'paid' OR w.return_id IS NOT NULL THEN 'captured' ELSE 'released' END)`},
	{Name: "every paid withdrawal was taken once, and one that came back was given back once", Query: `
		SELECT w.business_id, w.id AS withdrawal_id, w.status FROM withdrawals w LEFT JOIN (
			SELECT t.reference_id, sum(e.amount) AS net, count(*) AS entries FROM entries e JOIN transactions t ON t.id = e.transaction_id
			WHERE e.type = 'withdraw' AND e.account_id IS NOT NULL GROUP BY t.reference_id) moved ON moved.reference_id = w.id::text
		WHERE coalesce(net, 0) <> CASE w.status WHEN 'paid' THEN -w.amount ELSE 0 END
			OR coalesce(entries, 0) <> CASE WHEN w.status = 'paid' THEN 1 WHEN w.return_id IS NOT NULL THEN 2 ELSE 0 END`},
	{Name: "no transaction's reversals add up to more than it was", Query: `
		SELECT t.business_id, t.id AS transaction_id, parts.amount FROM transactions t
		JOIN (SELECT transaction_id, sum(amount) AS amount FROM reversal_parts GROUP BY transaction_id) parts ON parts.transaction_id = t.id
		WHERE parts.amount > (SELECT max(abs(amount)) FROM entries e WHERE e.transaction_id = t.id AND e.type = t.type)`},
}
