package verify

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/models"
)

// rewardInvariants hold referrals, welcomes and birthdays to once each.
var rewardInvariants = []ledger.Invariant{
	{Name: "every referral has paid what it says, for an order of which enough is left", Query: `
		SELECT business_id, referral_id FROM (
			SELECT e.business_id, t.reference_id AS referral_id, e.amount FROM entries e JOIN transactions t ON t.id = e.transaction_id
			WHERE e.account_id IS NOT NULL AND e.type IN ('bonus', 'take_back') AND t.reference_type = 'referral'
			UNION ALL SELECT business_id, CAST(id AS text), -CAST(part AS numeric)
			FROM referrals, unnest(ARRAY[friend_reward, referrer_reward]) reward,
				LATERAL (SELECT reward ->> 'amount' UNION ALL SELECT value FROM jsonb_each_text(reward -> 'kept')) parts (part)
		) sides GROUP BY 1, 2 HAVING sum(amount) <> 0
		UNION ALL SELECT f.business_id, CAST(f.id AS text) FROM referrals f LEFT JOIN orders o ON (o.business_id, o.id) = (f.business_id, f.order_id)
		WHERE f.order_id IS NOT NULL AND (o.paid_at IS NOT NULL AND ` + models.OrderSpend + ` > 0 AND ` + models.OrderSpend + ` >= least_order) IS NOT TRUE`},

	{Name: "no customer's ID has had two welcomes, or two birthdays in one year", Query: `
		SELECT a.business_id, a.customer_id, t.reference_type FROM entries e JOIN accounts a ON a.id = e.account_id JOIN transactions t ON t.id = e.transaction_id
		WHERE e.type = 'bonus' AND t.reference_type IN ('welcome', 'birthday') GROUP BY 1, 2, 3, t.reference_id HAVING count(*) > 1`},
}
