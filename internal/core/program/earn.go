package program

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// Bill is the money of an order. Total includes Tax and Surcharges.
type Bill struct{ Total, Tax, Surcharges decimal.Decimal }

// Earning is what an order earns in one asset.
type Earning struct {
	Asset  *Asset
	Amount decimal.Decimal
	// Rate is in units for each unit of money, with any event and tier.
	Rate decimal.Decimal
}

// Earnings works out what a bill earns at the rates of a moment. The tier may be nil.
func (p *Program) Earnings(bill Bill, tier *Tier, at time.Time) []Earning {
	var earnings []Earning
	for _, code := range p.AssetCodes() {
		asset := p.Assets[code]
		if asset.Earn == nil {
			continue
		}
		rule := p.EarnRuleAt(asset, at)
		if tier != nil {
			rule.Amount = rule.Amount.Mul(tier.Multiplier)
		}
		steps := amount.FloorDiv(rule.eligible(bill), rule.Per, 0)
		if earned := amount.Floor(steps.Mul(rule.Amount), asset.Places); earned.IsPositive() {
			earnings = append(earnings, Earning{asset, earned, amount.FloorDiv(rule.Amount, rule.Per, amount.MaxPlaces)})
		}
	}
	return earnings
}

func (r EarnRule) eligible(bill Bill) decimal.Decimal {
	switch r.On {
	case OnTotal:
		return bill.Total
	case OnBase:
		return bill.Total.Sub(bill.Tax).Sub(bill.Surcharges)
	default:
		return bill.Total.Sub(bill.Tax)
	}
}
