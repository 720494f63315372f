package customer

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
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
func Tier(r tenant.Reader, id string) (*program.Tier, error) { return TierAt(r, id, r.Program, nil) }

// TierAt is the tier that some rules give a customer for what they had spent by a moment, or by now if that is nil.
func TierAt(r tenant.Reader, id string, rules *program.Program, moment *time.Time) (*program.Tier, error) {
	if rules.Tiers == nil {
		return nil, nil
	}
	row, err := OrNew(r, id)
	if err != nil {
		return nil, err
	}
	spends, err := rollingSpends(r, rules, row.IDs(), moment)
	if name := rank(rules, *row, spends).Tier; name != nil {
		return rules.TierNamed(*name), err
	}
	return nil, err
}

func rank(rules *program.Program, row models.Customer, spends map[string]decimal.Decimal) Rank {
	if rules.Tiers == nil {
		return Rank{}
	}
	spend := amount.Sum(row.IDs(), func(id string) decimal.Decimal { return spends[id] })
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

func rollingSpends(r tenant.Reader, rules *program.Program, ids []string, until *time.Time) (map[string]decimal.Decimal, error) {
	spends := map[string]decimal.Decimal{}
	if rules.Tiers == nil {
		return spends, nil
	}
	query, end := r.Own(), r.Now
	if until != nil {
		query, end = query.Where("paid_at <= ?", *until), *until
	}
	var rows []struct {
		CustomerID string
		Spend      decimal.Decimal
	}
	err := query.Table("orders").Select("customer_id, sum("+models.OrderSpend+") AS spend").
		Where("customer_id IN ? AND paid_at > ?", ids, rules.Tiers.Since(end)).
		Group("customer_id").Scan(&rows).Error
	for _, row := range rows {
		spends[row.CustomerID] = row.Spend
	}
	return spends, err
}
