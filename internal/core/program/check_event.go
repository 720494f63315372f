package program

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkEvents(p *Program) {
	type reach struct {
		rates      []string
		start, end time.Time
		week       week
	}
	reaches := make([]reach, len(p.Events))
	for i, event := range p.Events {
		path, r := fmt.Sprintf("events[%d]", i), &reaches[i]
		if event.Name == "" {
			m.add(path+".name", "is required")
		}
		m.checkEventDates(p, event, path)
		m.checkEventLimits(p, event, path)
		if r.rates = m.checkEventRates(p, event, path); len(r.rates) == 0 {
			m.add(path, "must override at least one rate")
		}
		r.start, r.end = p.span(event)
		r.week = event.week()
		for j, earlier := range reaches[:i] {
			other := p.Events[j]
			shared := slices.IndexFunc(r.rates, func(rate string) bool { return slices.Contains(earlier.rates, rate) })
			if shared >= 0 && r.start.Before(earlier.end) && earlier.start.Before(r.end) && r.week.meets(earlier.week) &&
				mayMeet(event.Branches, other.Branches) && mayMeet(event.Tiers, other.Tiers) {
				m.add(path, "overlaps the event %q, which also sets %s", other.Name, r.rates[shared])
				break
			}
		}
	}
}

// mayMeet reports whether two limits have something in common. An empty one allows everything.
func mayMeet(a, b []string) bool {
	return len(a) == 0 || len(b) == 0 || slices.ContainsFunc(a, func(name string) bool { return slices.Contains(b, name) })
}

func (m *mistakes) checkEventDates(p *Program, event Event, path string) {
	_, _, startsErr := event.Starts.Span(p.zone)
	_, _, endsErr := event.Ends.Span(p.zone)
	switch start, end := p.span(event); {
	case startsErr != nil && (event.Starts != "" || !event.Limited()):
		m.add(path+".starts", "%v", startsErr)
	case endsErr != nil && (event.Ends != "" || !event.Limited()):
		m.add(path+".ends", "%v", endsErr)
	case !end.After(start):
		m.add(path+".ends", "must be after starts")
	}
}

func (m *mistakes) checkEventLimits(p *Program, event Event, path string) {
	for field, empty := range map[string]bool{"days": len(event.Days) == 0, "branches": len(event.Branches) == 0, "tiers": len(event.Tiers) == 0} {
		if empty && m.lines[path+"."+field] != 0 {
			m.add(path+"."+field, "must list at least one, or be left out to mean all")
		}
	}
	for i, name := range event.Days {
		if _, ok := name.Day(); !ok {
			m.add(fmt.Sprintf("%s.days[%d]", path, i), "must be one of: mon, tue, wed, thu, fri, sat, sun")
		}
	}
	if _, err := event.Hours.minutes(); err != nil {
		m.add(path+".hours", "%v", err)
	}
	m.names(path+".branches", event.Branches)
	for i, name := range event.Tiers {
		if p.TierNamed(name) == nil {
			m.add(fmt.Sprintf("%s.tiers[%d]", path, i), "must name one of the tiers")
		}
	}
	m.notNegative(path+".least_total", event.LeastTotal, p.Places())
	if event.ForSomeOrders() && len(event.Actions)+len(event.Sellers)+len(event.Conversions) > 0 {
		m.add(path, "can set only earn, because branches, tiers and least_total are limits on orders")
	}
}

// checkEventRates returns the names of the rates that the event overrides.
func (m *mistakes) checkEventRates(p *Program, event Event, path string) (rates []string) {
	for _, code := range slices.Sorted(maps.Keys(event.Earn)) {
		rate, override := "earn."+code, event.Earn[code]
		rates = append(rates, rate)
		asset := p.Assets[code]
		switch {
		case asset == nil || asset.Earn == nil:
			m.add(path+"."+rate, "must name an asset that has an earn rule")
		case override.Amount.IsZero() && override.Per.IsZero():
			m.add(path+"."+rate, "must set amount or per")
		case asset.Earn.Per.IsZero() && (override.Amount.IsZero() || override.Per.IsZero()):
			m.add(path+"."+rate, "must set both amount and per, because the asset's own rule gives only bonuses")
		default:
			m.notNegative(path+"."+rate+".amount", override.Amount, asset.Places)
			m.notNegative(path+"."+rate+".per", override.Per, p.Places())
		}
	}
	for name, reward := range event.Actions {
		rates = append(rates, "actions."+name)
		if action := p.Actions[name]; action == nil {
			m.add(path+".actions."+name, "must name one of the actions")
		} else if asset := p.Assets[action.Asset]; asset != nil {
			m.positive(path+".actions."+name, reward, asset.Places)
		}
	}
	for code, rate := range event.Sellers {
		rates = append(rates, "sellers."+code)
		if asset := p.Assets[code]; asset == nil || asset.Seller == nil {
			m.add(path+".sellers."+code, "must name an asset that has a seller rule")
		}
		m.positive(path+".sellers."+code, rate, amount.MaxPlaces)
	}
	for i, override := range event.Conversions {
		at, rate := fmt.Sprintf("%s.conversions[%d]", path, i), "the rate of "+override.From+" to "+override.To
		if p.route(override.From, override.To) == nil || slices.Contains(rates, rate) {
			m.add(at, "must name one of the conversions, once")
		}
		rates = append(rates, rate)
		m.positive(at+".rate", override.Rate, amount.MaxPlaces)
	}
	return rates
}
