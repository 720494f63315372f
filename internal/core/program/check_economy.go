package program

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkActions(p *Program) {
	for name, action := range p.Actions {
		path := "actions." + name
		m.code(path, name)
		asset := m.asset(p, path+".asset", action.Asset)
		if asset == nil {
			continue
		}
		m.positive(path+".amount", action.Amount, asset.Places)
		if action.DailyCap != nil && action.DailyCap.LessThan(action.Amount) {
			m.add(path+".daily_cap", "must be at least the amount")
		}
	}
}

func (m *mistakes) checkConversions(p *Program) {
	for i, route := range p.Conversions {
		path := fmt.Sprintf("conversions[%d]", i)
		m.asset(p, path+".from", route.From)
		m.asset(p, path+".to", route.To)
		m.positive(path+".rate", route.Rate, amount.MaxPlaces)
		if route.From == route.To {
			m.add(path+".to", "must differ from from")
		}
		if p.route(route.From, route.To) != &p.Conversions[i] {
			m.add(path, "repeats the conversion of %s to %s", route.From, route.To)
		}
		for j, role := range route.Roles {
			m.role(fmt.Sprintf("%s.roles[%d]", path, j), role)
		}
	}
}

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

func (m *mistakes) checkMilestones(p *Program) {
	badges := map[string]bool{}
	for i := range p.Milestones {
		milestone, path := &p.Milestones[i], fmt.Sprintf("milestones[%d]", i)
		if milestone.Badge == "" || len(milestone.Badge) > 80 || badges[milestone.Badge] {
			m.add(path+".badge", "must be a name of up to 80 characters that no other milestone has")
		}
		badges[milestone.Badge] = true
		m.oneOf(path+".measure", &milestone.Measure, MeasureOrders, MeasureSpend, MeasureAction)
		m.positive(path+".reaches", milestone.Reaches, p.Places())
		if milestone.Measure == MeasureAction && p.Actions[milestone.Action] == nil {
			m.add(path+".action", "must name one of the actions")
		} else if milestone.Measure != MeasureAction && milestone.Action != "" {
			m.add(path+".action", "needs measure: action")
		}
		if bonus := milestone.Bonus; bonus != nil {
			if asset := m.asset(p, path+".bonus.asset", bonus.Asset); asset != nil {
				m.positive(path+".bonus.amount", bonus.Amount, asset.Places)
			}
		}
	}
}
