package program

import (
	"fmt"
	"maps"
	"slices"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkEvents(p *Program) {
	rates := make([][]string, len(p.Events))
	for i, event := range p.Events {
		path := fmt.Sprintf("events[%d]", i)
		if event.Name == "" {
			m.add(path+".name", "is required")
		}
		_, _, startsErr := event.Starts.Span(p.zone)
		_, _, endsErr := event.Ends.Span(p.zone)
		start, end := p.span(event)
		switch {
		case startsErr != nil:
			m.add(path+".starts", "%v", startsErr)
		case endsErr != nil:
			m.add(path+".ends", "%v", endsErr)
		case !end.After(start):
			m.add(path+".ends", "must be after starts")
		}
		if rates[i] = m.checkEventRates(p, event, path); len(rates[i]) == 0 {
			m.add(path, "must override at least one rate")
		}
		for j, earlier := range p.Events[:i] {
			earlierStart, earlierEnd := p.span(earlier)
			shared := slices.IndexFunc(rates[i], func(rate string) bool { return slices.Contains(rates[j], rate) })
			if shared >= 0 && start.Before(earlierEnd) && earlierStart.Before(end) {
				m.add(path, "overlaps the event %q, which also sets %s", earlier.Name, rates[i][shared])
			}
		}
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
