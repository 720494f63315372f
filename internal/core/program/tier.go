package program

import (
	"time"

	"github.com/shopspring/decimal"
)

// TierFor is the highest tier that a spend reaches, or nil.
func (p *Program) TierFor(spend decimal.Decimal) (tier *Tier) {
	for i := range p.levels() {
		if level := &p.Tiers.Levels[i]; spend.GreaterThanOrEqual(level.Spend) {
			tier = level
		}
	}
	return tier
}

// Since is the moment after which spending counts towards the tier of another.
func (t *Tiers) Since(moment time.Time) time.Time { return moment.UTC().AddDate(0, 0, -t.WindowDays) }

// TierNamed finds a tier, or returns nil.
func (p *Program) TierNamed(name string) *Tier {
	for i, level := range p.levels() {
		if level.Name == name {
			return &p.Tiers.Levels[i]
		}
	}
	return nil
}

func (p *Program) levels() []Tier {
	if p.Tiers == nil {
		return nil
	}
	return p.Tiers.Levels
}
