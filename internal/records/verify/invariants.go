package verify

import "github.com/scrip-ledger/scrip/internal/core/ledger"

// domainInvariants tie carts, orders and withdrawals to the ledger. They hold while workflows run.
var domainInvariants = []ledger.Invariant{
	{Name: "every open hold has a redemption, order, conversion or withdrawal that needs it", Query: `
		SELECT a.business_id, h.id AS hold_id, h.amount FROM holds h JOIN accounts a ON a.id = h.account_id
		WHERE h.status = 'held' AND h.id NOT IN (
			SELECT hold_id FROM redemptions WHERE hold_id IS NOT NULL AND status IN ('pending', 'active')
			UNION ALL SELECT p.hold_id FROM payments p JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id)
				WHERE p.hold_id IS NOT NULL AND o.status IN ('pending', 'awaiting_approval')
			UNION ALL SELECT id FROM operations WHERE NOT finished)`},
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
	{Name: "every paid order's payments add up to its total", Query: `
		SELECT business_id, id AS order_id, total FROM orders o WHERE paid_at IS NOT NULL AND
			total <> (SELECT coalesce(sum(value), 0) FROM payments WHERE business_id = o.business_id AND order_id = o.id)`},
	{Name: "every redemption that paid for an order was captured", Query: `
		SELECT p.business_id, p.order_id, p.asset FROM payments p
		JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id) LEFT JOIN holds h ON h.id = p.hold_id
		WHERE p.asset <> '' AND o.status NOT IN ('pending', 'awaiting_approval', 'rejected')
			AND (h.status, h.amount) IS DISTINCT FROM ('captured', p.amount)`},
	{Name: "every order's refunds add up to what it has refunded", Query: `
		SELECT business_id, id AS order_id, refunded FROM orders o WHERE (refunded, money_refunded) <> (
			SELECT coalesce(sum(amount), 0), coalesce(sum(money + store_credit), 0) FROM refunds
			WHERE business_id = o.business_id AND order_id = o.id AND status = 'completed')`},
	{Name: "every withdrawal is held while open, captured if paid, and released otherwise", Query: `
		SELECT w.business_id, w.id AS withdrawal_id, w.status, h.status AS hold FROM withdrawals w LEFT JOIN holds h USING (id)
		WHERE (h.amount, h.status) IS DISTINCT FROM (w.amount, CASE
			WHEN w.status IN ('pending', 'approved', 'paying', 'needs_attention') THEN 'held'
			WHEN w.status = 'paid' THEN 'captured' ELSE 'released' END)`},
}
