package customer

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Rank is a customer's tier. It is worked out from orders when it is needed, so it follows refunds
// and the passing of time with no job to run.
type Rank struct {
	Tier         *string          `json:"tier"`
	TierFixed    bool             `json:"tier_fixed,omitempty" doc:"The tier was set by hand."`
	RollingSpend *decimal.Decimal `json:"rolling_spend,omitempty" doc:"Money spent in the tiers' window, less refunds."`
}

// Tier is the tier that a customer is in now, or nil.
func Tier(r tenant.Reader, id string) (*program.Tier, error) {
	if r.Program.Tiers == nil {
		return nil, nil
	}
	row, err := OrNew(r, id)
	if err != nil {
		return nil, err
	}
	spends, err := rollingSpends(r, []string{id})
	if name := rank(r.Program, *row, spends[id]).Tier; name != nil {
		return r.Program.TierNamed(*name), err
	}
	return nil, err
}

func rank(rules *program.Program, row models.Customer, spend decimal.Decimal) Rank {
	if rules.Tiers == nil {
		return Rank{}
	}
	ranked := Rank{RollingSpend: &spend}
	tier := rules.TierNamed(row.FixedTier)
	if ranked.TierFixed = tier != nil; tier == nil {
		tier = rules.TierFor(spend)
	}
	if tier != nil {
		ranked.Tier = &tier.Name
	}
	return ranked
}

func rollingSpends(r tenant.Reader, ids []string) (map[string]decimal.Decimal, error) {
	spends := map[string]decimal.Decimal{}
	if r.Program.Tiers == nil {
		return spends, nil
	}
	var rows []struct {
		CustomerID string
		Spend      decimal.Decimal
	}
	err := r.Own().Table("orders").Select("customer_id, sum(total - refunded) AS spend").
		Where("customer_id IN ? AND paid_at > ?", ids, r.Now.AddDate(0, 0, -r.Program.Tiers.WindowDays)).
		Group("customer_id").Scan(&rows).Error
	for _, row := range rows {
		spends[row.CustomerID] = row.Spend
	}
	return spends, err
}
