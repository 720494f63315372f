package verify

import "github.com/scrip-ledger/scrip/internal/core/ledger"

// orderInvariants tie orders to their lines, their refunds and the ledger. They hold while workflows run.
var orderInvariants = []ledger.Invariant{
	{Name: "every paid order's payments add up to its total", Query: `
		SELECT business_id, id AS order_id, total FROM orders o WHERE paid_at IS NOT NULL AND
			total - waived <> (SELECT coalesce(sum(value), 0) FROM payments WHERE business_id = o.business_id AND order_id = o.id)`},
	{Name: "every redemption and gift card that paid for an order was captured", Query: `
		SELECT p.business_id, p.order_id, p.asset FROM payments p
		JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id) LEFT JOIN holds h ON h.id = p.hold_id
		WHERE (p.asset <> '' OR p.gift_card_id IS NOT NULL) AND o.status NOT IN ('pending', 'awaiting_approval', 'rejected')
			AND (h.status, h.amount) IS DISTINCT FROM ('captured', p.amount)`},
	{Name: "every order's refunds add up to what it has refunded", Query: `
		SELECT business_id, id AS order_id, refunded FROM orders o WHERE (refunded, money_refunded) <> (
			SELECT coalesce(sum(amount), 0), coalesce(sum(money + store_credit), 0) FROM refunds
			WHERE business_id = o.business_id AND order_id = o.id AND status = 'completed')`},
	{Name: "every order's lines add up to its total and its tax", Query: `
		SELECT business_id, id AS order_id, total FROM orders WHERE items IS NOT NULL AND (total - surcharges, tax) <> (
			SELECT coalesce(sum(total), 0), coalesce(sum(tax), 0) FROM jsonb_to_recordset(items) AS line (total numeric, tax numeric))`},
	{Name: "every redemption and earning is the sum of its lines' shares", Query: `
		SELECT business_id, order_id, kind, asset, amount FROM (
			SELECT business_id, order_id, 'redeemed' AS kind, asset, amount FROM payments WHERE asset <> ''
			UNION ALL SELECT business_id, order_id, 'worth', asset, value FROM payments WHERE asset <> ''
			UNION ALL SELECT business_id, order_id, 'earned', asset, amount FROM earnings
		) whole JOIN (SELECT business_id, id AS order_id, shares FROM orders WHERE shares IS NOT NULL) o USING (business_id, order_id)
		WHERE amount IS DISTINCT FROM (
			SELECT sum(share::numeric) FROM jsonb_array_elements_text(shares -> kind -> asset) share HAVING min(share::numeric) >= 0)`},
	{Name: "every refund's lines add up to its amount, and its methods to its money", Query: `
		SELECT business_id, order_id, id AS refund_id FROM refunds
		WHERE ((items IS NOT NULL OR surcharges > 0)
				AND amount - surcharges <> (SELECT coalesce(sum(amount), 0) FROM jsonb_to_recordset(items) AS line (amount numeric)))
			OR (money_by_method IS NOT NULL AND money <> (SELECT coalesce(sum(value::numeric), 0) FROM jsonb_each_text(money_by_method)))`},
	// A line of gift cards comes back by money, and any other by units.
	{Name: "no line has come back more often than it was sold, or than its refunds say", Query: `
		SELECT business_id, order_id, line, sold, recorded, refunded FROM (
			SELECT business_id, order_id, line, max(sold) AS sold, sum(recorded) AS recorded,
				CASE WHEN bool_or(cards) THEN sum(money) ELSE sum(units) END AS refunded
			FROM (
				SELECT o.business_id, o.id AS order_id, item ->> 'id' AS line, item ->> 'gift_card' IS NOT NULL AS cards, 0 AS units, 0 AS money,
					(item ->> CASE WHEN item ->> 'gift_card' IS NULL THEN 'quantity' ELSE 'total' END)::numeric AS sold,
					(SELECT coalesce(sum((run -> 'lines' ->> (n - 1)::text)::numeric), 0) FROM jsonb_array_elements(o.returns) run) AS recorded
				FROM orders o, jsonb_array_elements(o.items) WITH ORDINALITY AS items (item, n) WHERE o.returns IS NOT NULL
				UNION ALL SELECT business_id, order_id, line.id, false, line.quantity, line.amount, 0, 0
				FROM refunds, jsonb_to_recordset(items) AS line (id text, quantity numeric, amount numeric)
			) counts GROUP BY business_id, order_id, line
		) lines WHERE recorded <> refunded OR refunded > sold`},
	{Name: "every order has returned what its refunds say, and all of it once refunded", Query: `
		SELECT p.business_id, p.order_id, p.asset FROM payments p JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id)
		WHERE p.asset <> '' AND ((o.status IN ('refunded', 'voided') AND p.returned <> p.amount) OR p.returned <> (
			SELECT coalesce(sum((f.returned ->> p.asset)::numeric), 0) FROM refunds f WHERE (f.business_id, f.order_id) = (o.business_id, o.id)))
		UNION ALL SELECT e.business_id, e.order_id, e.asset FROM earnings e JOIN orders o ON (o.business_id, o.id) = (e.business_id, e.order_id)
		WHERE o.status IN ('refunded', 'voided') AND e.reversed <> e.amount`},
	{Name: "every earning was credited to its order's customer, and a guest has none", Query: `
		SELECT e.business_id, e.order_id, e.asset FROM earnings e JOIN orders o ON (o.business_id, o.id) = (e.business_id, e.order_id)
		JOIN lots l ON l.id = e.lot_id JOIN accounts a ON a.id = l.account_id LEFT JOIN customers c ON (c.business_id, c.id) = (o.business_id, o.customer_id)
		WHERE (a.customer_id, a.asset, l.amount) IS DISTINCT FROM (coalesce(c.merged_into, c.id), e.asset, e.amount - e.added)`},
	{Name: "every milestone's bonus has its badge, or went when the badge was lost", Query: `
		SELECT business_id, coalesce(merged_into, customer_id) AS customer_id, badge FROM (
			SELECT a.business_id, a.customer_id, t.reference_id AS badge, 1 AS bonuses
			FROM entries e JOIN accounts a ON a.id = e.account_id JOIN transactions t ON t.id = e.transaction_id WHERE e.type = 'bonus'
				AND t.reference_type = 'milestone'
			UNION ALL SELECT business_id, customer_id, name, -1 FROM badges
			UNION ALL SELECT o.business_id, o.customer_id, lost.name, -1
			FROM refunds f JOIN orders o ON (o.business_id, o.id) = (f.business_id, f.order_id), jsonb_to_recordset(f.badges_lost) AS lost (name text)
		) counts JOIN (SELECT business_id, id AS customer_id, merged_into FROM customers) c USING (business_id, customer_id)
		GROUP BY 1, 2, 3 HAVING sum(bonuses) > 0`},
}
