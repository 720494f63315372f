package program

import (
	"cmp"
	"fmt"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkTiers(p *Program) {
	if p.Tiers == nil {
		return
	}
	p.Tiers.WindowDays = cmp.Or(p.Tiers.WindowDays, 365)
	m.between("tiers.window_days", p.Tiers.WindowDays, maxDays)
	if len(p.Tiers.Levels) == 0 {
		m.add("tiers.levels", "must list at least one tier")
	}
	for i, tier := range p.Tiers.Levels {
		path := fmt.Sprintf("tiers.levels[%d]", i)
		m.code(path+".name", tier.Name)
		if p.TierNamed(tier.Name) != &p.Tiers.Levels[i] {
			m.add(path+".name", "is given twice")
		}
		m.notNegative(path+".spend", tier.Spend, p.Places())
		m.positive(path+".multiplier", tier.Multiplier, amount.MaxPlaces)
		if i > 0 && !tier.Spend.GreaterThan(p.Tiers.Levels[i-1].Spend) {
			m.add(path+".spend", "must be more than that of the tier before")
		}
	}
}
