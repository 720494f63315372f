package program

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Event overrides rates from Starts to Ends. One that is limited in another way may leave either out.
type Event struct {
	Name   string `json:"name"`
	Starts Moment `json:"starts"`
	Ends   Moment `json:"ends"`
	// Days and Hours are in the business's time zone. Hours that pass midnight belong to the day that they began on.
	Days  []Weekday `json:"days,omitempty"`
	Hours Hours     `json:"hours,omitempty"`
	// Branches, Tiers and LeastTotal limit the event to some orders, so it can then set only Earn.
	Branches   []string        `json:"branches,omitempty"`
	Tiers      []string        `json:"tiers,omitempty"`
	LeastTotal decimal.Decimal `json:"least_total,omitzero"`

	Earn        map[string]EventEarn       `json:"earn,omitempty"`
	Actions     map[string]decimal.Decimal `json:"actions,omitempty"`
	Sellers     map[string]decimal.Decimal `json:"sellers,omitempty"`
	Conversions []EventConversion          `json:"conversions,omitempty"`
}

// EventEarn replaces either or both figures of an EarnRule.
type EventEarn struct {
	Amount decimal.Decimal `json:"amount,omitzero"`
	Per    decimal.Decimal `json:"per,omitzero"`
}

// EventConversion replaces the rate of a listed conversion.
type EventConversion struct {
	From string          `json:"from"`
	To   string          `json:"to"`
	Rate decimal.Decimal `json:"rate"`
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

// Occasion is what decides which events and which tier apply to an order.
type Occasion struct {
	At     time.Time
	Branch string
	// Tier may be nil.
	Tier  *Tier
	Total decimal.Decimal
}

// EarnRuleOn is the asset's earn rule with any event applied, and that event's name. The asset must have a rule.
func (p *Program) EarnRuleOn(asset *Asset, occasion Occasion) (rule EarnRule, eventName string) {
	for _, event := range p.EventsAt(occasion.At) {
		if override, ok := event.Earn[asset.Code]; ok && event.covers(occasion) {
			return override.Apply(*asset.Earn), event.Name
		}
	}
	return *asset.Earn, ""
}

// Apply is a rule with the event's figures in place of its own.
func (e EventEarn) Apply(rule EarnRule) EarnRule {
	if !e.Amount.IsZero() {
		rule.Amount = e.Amount
	}
	if !e.Per.IsZero() {
		rule.Per = e.Per
	}
	return rule
}

func (e Event) covers(occasion Occasion) bool {
	return (len(e.Branches) == 0 || slices.Contains(e.Branches, occasion.Branch)) &&
		(len(e.Tiers) == 0 || (occasion.Tier != nil && slices.Contains(e.Tiers, occasion.Tier.Name))) &&
		occasion.Total.GreaterThanOrEqual(e.LeastTotal)
}

// ForSomeOrders reports whether the event is limited by branch, tier or total.
func (e Event) ForSomeOrders() bool {
	return len(e.Branches)+len(e.Tiers) > 0 || !e.LeastTotal.IsZero()
}

// Limited reports whether anything but its dates limits the event.
func (e Event) Limited() bool { return e.ForSomeOrders() || len(e.Days) > 0 || e.Hours != "" }

// EventsAt lists the events that are running. No two of them set the same rate for the same order.
func (p *Program) EventsAt(at time.Time) []Event {
	return slices.DeleteFunc(p.EventsInSeason(at), func(event Event) bool { return !event.week().contains(at.In(p.zone)) })
}

// EventsInSeason lists the events that are between their dates, whatever their days and hours.
func (p *Program) EventsInSeason(at time.Time) []Event {
	var running []Event
	for _, event := range p.Events {
		if start, end := p.span(event); !at.Before(start) && at.Before(end) {
			running = append(running, event)
		}
	}
	return running
}

// Overlaps reports whether an event's dates reach into the time from one moment to another.
func (p *Program) Overlaps(event Event, from, to time.Time) bool {
	start, end := p.span(event)
	return !start.After(to) && end.After(from)
}

// forEver is later than any Moment.
var forEver = time.Date(9999, 1, 1, 0, 0, 0, 0, time.UTC)

// span runs from the start of an event's first day to the end of its last.
func (p *Program) span(event Event) (start, end time.Time) {
	start, _, _ = event.Starts.Span(p.zone)
	if event.Ends == "" {
		return start, forEver
	}
	_, end, _ = event.Ends.Span(p.zone)
	return start, end
}
