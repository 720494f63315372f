package verify

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// cardEntries are the entries of gift cards, each with its transaction's reference and its card's ID.
const cardEntries = `(
	SELECT e.business_id, e.type, e.amount, t.reference_id, CAST(right(a.customer_id, 36) AS uuid) AS card
	FROM accounts a JOIN entries e ON e.account_id = a.id JOIN transactions t ON t.id = e.transaction_id WHERE a.asset = '` + program.GiftCardAsset + `')`

// giftCardInvariants tie gift cards to the orders that sell them, and to those that they pay for.
var giftCardInvariants = []ledger.Invariant{
	{Name: "only gift cards have accounts of gift cards, and one that is not active has nothing", Query: `
		SELECT a.business_id, a.customer_id, a.asset FROM accounts a
		LEFT JOIN gift_cards c ON c.business_id = a.business_id AND a.customer_id = '` + models.CardHolderPrefix + `' || c.id
		WHERE (a.asset = '` + program.GiftCardAsset + `') <> starts_with(a.customer_id, '` + models.CardHolderPrefix + `')
			OR (a.asset = '` + program.GiftCardAsset + `' AND (a.debt > 0 OR a.net <> 0 AND c.activated_at IS NULL))`},

	{Name: "every gift card that was sold got its price once, and has given back what was refunded of it", Query: `
		SELECT business_id, order_id, card, sum(amount) AS over FROM (
			SELECT business_id, reference_id AS order_id, card, amount FROM ` + cardEntries + ` e WHERE type IN ('topup', 'take_back')
			UNION ALL SELECT business_id, o.id, sold.id, sold.taken_back - sold.amount
			FROM orders o, jsonb_to_recordset(issued_gift_cards) AS sold (id uuid, amount numeric, taken_back numeric) WHERE paid_at IS NOT NULL
		) sides GROUP BY 1, 2, 3 HAVING sum(amount) <> 0`},

	{Name: "the gift cards that an order has left are those that it sold, and its money still covers them", Query: `
		SELECT business_id, id AS order_id, gift_cards_left FROM orders o WHERE issued_gift_cards IS NOT NULL AND paid_at IS NOT NULL AND (
			gift_cards_left <> (SELECT sum(amount - taken_back) FROM jsonb_to_recordset(issued_gift_cards) AS sold (amount numeric, taken_back numeric))
			OR gift_cards_left + money_refunded > (
				SELECT coalesce(sum(value), 0) FROM payments WHERE (business_id, order_id, asset) = (o.business_id, o.id, '') AND gift_card_id IS NULL))`},

	{Name: "every gift card has paid what its orders say, less what their refunds say, and all of it is back once they are refunded", Query: `
		WITH paid AS (
			SELECT p.*, o.status FROM payments p JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id)
			WHERE gift_card_id IS NOT NULL AND paid_at IS NOT NULL)
		SELECT business_id, order_id, card FROM (
			SELECT business_id, reference_id AS order_id, card, amount, 0 AS returned FROM ` + cardEntries + ` e WHERE type IN ('redeem', 'return')
			UNION ALL SELECT business_id, order_id, gift_card_id, amount - returned, returned FROM paid
			UNION ALL SELECT business_id, order_id, back.id, 0, -back.amount FROM refunds, jsonb_to_recordset(gift_cards) AS back (id uuid, amount numeric)
		) sides GROUP BY 1, 2, 3 HAVING sum(amount) <> 0 OR sum(returned) <> 0
		UNION ALL SELECT business_id, order_id, gift_card_id FROM paid WHERE status IN ('refunded', 'voided') AND returned <> amount`},
}
