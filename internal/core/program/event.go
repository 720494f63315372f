package program

import (
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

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
