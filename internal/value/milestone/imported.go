package milestone

import (
	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// AfterImport gives customers the badges that they have reached with the past orders that the transaction has
// just recorded. They reached them elsewhere, so there is no bonus and no news.
func AfterImport(tx *tenant.Tx, customerIDs []string) {
	for _, milestone := range tx.Program.Milestones {
		if !followsOrders(milestone) {
			continue
		}
		progress := countOrders
		if milestone.Measure == program.MeasureSpend {
			progress = sumSpend
		}
		tx.Queue(`WITH person AS MATERIALIZED (
				SELECT id, id || ARRAY(SELECT jsonb_array_elements_text(merged_ids)) AS ids FROM customers
				WHERE business_id = @business AND id = ANY (@customers) ORDER BY id FOR NO KEY UPDATE)
			INSERT INTO badges (business_id, customer_id, name, awarded_at) SELECT @business, id, @badge, @now FROM person
			WHERE (SELECT count(*) FROM badges WHERE business_id = @business AND customer_id = ANY (ids) AND name = @badge) = 0
				AND (SELECT `+progress+` FROM orders WHERE business_id = @business AND customer_id = ANY (ids)) >= CAST(@reaches AS numeric)
			ON CONFLICT DO NOTHING`,
			pgx.NamedArgs{"business": tx.BusinessID, "customers": customerIDs, "badge": milestone.Badge, "reaches": milestone.Reaches.String(), "now": tx.Now})
	}
}
