package program

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func (m *mistakes) checkEarn(p *Program, asset *Asset, path string) {
	rule := asset.Earn
	amountGiven := m.lines[path+".amount"] != 0
	hasBonus := slices.ContainsFunc(rule.Items, func(item ItemRule) bool { return item.Bonus.IsPositive() })
	if hasBonus && rule.Amount.IsZero() && (amountGiven || rule.Per.IsZero()) {
		rule.Per = decimal.Zero // Only the bonuses earn.
	} else {
		if !amountGiven {
			rule.Amount = one
		}
		m.positive(path+".amount", rule.Amount, asset.Places)
		m.positive(path+".per", rule.Per, p.Places())
	}
	m.oneOf(path+".on", &rule.On, OnTotalLessTax, OnTotal, OnBase)
	for i, code := range rule.ExcludePaidWith {
		at := fmt.Sprintf("%s.exclude_paid_with[%d]", path, i)
		if m.asset(p, at, code); slices.Index(rule.ExcludePaidWith, code) < i {
			m.add(at, "is given twice")
		}
	}
	rule.firstFor = map[goods]int{}
	for i := range rule.Items {
		item, at := &rule.Items[i], fmt.Sprintf("%s.items[%d]", path, i)
		switch first, repeated := rule.firstFor[item.goods()]; {
		case (item.Category == "") == (item.Variant == ""):
			m.add(at, "must name either a category or a variant")
		case item.Multiplier == nil && m.lines[at+".bonus"] == 0:
			m.add(at, "must set multiplier or bonus")
		case repeated:
			m.add(at, "can never apply, because items[%d] matches the same goods first", first)
		default:
			rule.firstFor[item.goods()] = i
			m.name(at, item.Category+item.Variant)
		}
		item.Multiplier = cmp.Or(item.Multiplier, &one)
		m.notNegative(at+".multiplier", *item.Multiplier, amount.MaxPlaces)
		m.notNegative(at+".bonus", item.Bonus, asset.Places)
	}
}
