package program

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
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

// EarnRuleAt is the asset's earn rule with any event applied. The asset must have one.
func (p *Program) EarnRuleAt(asset *Asset, at time.Time) EarnRule {
	rule := *asset.Earn
	for _, event := range p.EventsAt(at) {
		override := event.Earn[asset.Code]
		if !override.Amount.IsZero() {
			rule.Amount = override.Amount
		}
		if !override.Per.IsZero() {
			rule.Per = override.Per
		}
	}
	return rule
}

// ActionAt is an action's reward with any event applied.
func (p *Program) ActionAt(name string, at time.Time) (Action, error) {
	listed, ok := p.Actions[name]
	if !ok {
		return Action{}, refusal.UnknownAction.New("action", name)
	}
	action := *listed
	for _, event := range p.EventsAt(at) {
		if reward, ok := event.Actions[name]; ok {
			action.Amount = reward
		}
	}
	return action, nil
}

// SellerRuleAt is the asset's seller rule with any event applied. The asset must have one.
func (p *Program) SellerRuleAt(asset *Asset, at time.Time) SellerRule {
	rule := *asset.Seller
	for _, event := range p.EventsAt(at) {
		if rate, ok := event.Sellers[asset.Code]; ok {
			rule.Rate = rate
		}
	}
	return rule
}

// EventsAt lists the events that are running. No two of them set the same rate.
func (p *Program) EventsAt(at time.Time) []Event {
	var running []Event
	for _, event := range p.Events {
		if start, end := p.span(event); !at.Before(start) && at.Before(end) {
			running = append(running, event)
		}
	}
	return running
}

// span runs from the start of an event's first day to the end of its last.
func (p *Program) span(event Event) (start, end time.Time) {
	start, _, _ = event.Starts.Span(p.zone)
	_, end, _ = event.Ends.Span(p.zone)
	return start, end
}

// TierFor is the highest tier that a spend reaches, or nil.
func (p *Program) TierFor(spend decimal.Decimal) (tier *Tier) {
	for i := range p.levels() {
		if level := &p.Tiers.Levels[i]; spend.GreaterThanOrEqual(level.Spend) {
			tier = level
		}
	}
	return tier
}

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
