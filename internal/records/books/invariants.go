package books

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/models"
)

// Invariants tie the totals to the records that they sum. They hold however far behind the books are.
var Invariants = []ledger.Invariant{
	{Name: "every daily total is the sum of its entries", Query: `
		SELECT b.business_id, wrong.* FROM books b, LATERAL (
			WITH ` + daysOf("b.business_id") + `, booked AS (` + counted("b.business_id") + `)
			SELECT day, ` + totalsKey + `, sum(amount) FILTER (WHERE kept) AS amount, sum(amount) FILTER (WHERE NOT kept) AS true_amount FROM (
				SELECT false AS kept, * FROM (` + totalsOfBooked + `) truth UNION ALL
				SELECT true, day, ` + totalsKey + `, amount, value, first_entry, last_entry FROM daily_totals WHERE business_id = b.business_id) sides
			GROUP BY day, ` + totalsKey + `
			HAVING count(*) <> 2 OR (min(amount), min(value), min(first_entry), min(last_entry)) <> (max(amount), max(value), max(first_entry), max(last_entry))
		) wrong`},
	{Name: "the daily sales add up to the paid orders, less their refunds", Query: `
		SELECT business_id, sum(sales) AS sales_over, sum(orders) AS orders_over FROM (
			SELECT business_id, sales, orders FROM daily_sales
			UNION ALL SELECT q.business_id, amount, CAST(paid AS integer) FROM queued_sales q
				JOIN orders o ON (o.business_id, o.id) = (q.business_id, q.order_id) WHERE NOT imported
			UNION ALL SELECT business_id, -` + models.OrderSpend + `, -1 FROM orders WHERE paid_at IS NOT NULL AND NOT imported AND ` + models.OrderHasGoods + `
		) sides GROUP BY business_id HAVING sum(sales) <> 0 OR sum(orders) <> 0`},
}
