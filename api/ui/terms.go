package ui

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// term is one of the phrases for a program's rules, filled from alternating names and values.
func (f Format) term(id string, figures ...string) string {
	values := map[string]string{}
	for i := 0; i+1 < len(figures); i += 2 {
		values[figures[i]] = figures[i+1]
	}
	return f.In.Text("terms."+id, values)
}

// anyOf is such as tea, coffee or cake.
func anyOf[T any](f Format, choices []T, name func(T) string) string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = name(choice)
	}
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return f.term("or", "some", strings.Join(names[:last], ", "), "last", names[last])
}

func asWritten(name string) string { return name }

// EarnTerms are sentences for what an earn rule says besides its rate: its rules by item, and what it leaves out.
func (f Format) EarnTerms(code string, rule program.EarnRule) (said []string) {
	for _, item := range rule.Items {
		goods := f.ruleName(models.ByCategory, item.Category)
		if item.Variant != "" {
			goods = f.ruleName(models.ByVariant, item.Variant)
		}
		said = append(said, f.term("item_"+effectOf(item, rule.Per.IsPositive()),
			"goods", goods, "asset", f.Name(code), "times", f.Number(*item.Multiplier), "bonus", f.Amount(code, item.Bonus)))
	}
	if len(rule.Items) > 1 {
		said = append(said, f.term("first_match"))
	}
	if len(rule.ExcludePaidWith) > 0 {
		said = append(said, f.term("paid_with", "assets", anyOf(f, rule.ExcludePaidWith, f.Name), "asset", f.Name(code)))
	}
	return said
}

// effectOf picks the sentence for a rule by item. With no rate, there is nothing for it to multiply.
func effectOf(rule program.ItemRule, hasRate bool) string {
	none, usual := rule.Multiplier.IsZero(), rule.Multiplier.Equal(decimal.NewFromInt(1))
	switch bonus := rule.Bonus.IsPositive(); {
	case bonus && (none || !hasRate):
		return "bonus_alone"
	case bonus && usual:
		return "bonus"
	case bonus:
		return "times_and_bonus"
	case none:
		return "nothing"
	case !hasRate:
		return "no_bonus"
	case usual:
		return "usual"
	default:
		return "times"
	}
}

// RedeemTerms is a sentence for the goods that an asset cannot pay for, if there are any.
func (f Format) RedeemTerms(asset *program.Asset) []string {
	if !asset.Restricted() {
		return nil
	}
	id := "excluded"
	if f.Rules.Carts.PricedIn == asset.Code {
		id = "excluded_unless_priced"
	}
	return []string{Capital(f.term(id, "asset", f.Name(asset.Code), "goods", anyOf(f, asset.Redeem.ExcludeCategories, asWritten)))}
}

// EventLimits is a sentence for all that limits an event but its dates. It is empty if nothing does.
func (f Format) EventLimits(event program.Event) string {
	var limits []string
	add := func(applies bool, id string, figures ...string) {
		if applies {
			limits = append(limits, f.term(id, figures...))
		}
	}
	from, to, _ := strings.Cut(strings.NewReplacer("–", "-", " ", "").Replace(string(event.Hours)), "-")
	add(len(event.Days) > 0, "days", "days", anyOf(f, event.Days, f.weekday))
	add(event.Hours != "", "hours", "from", from, "to", to)
	add(len(event.Branches) > 0, "branches", "branches", anyOf(f, event.Branches, asWritten))
	add(len(event.Tiers) > 0, "tiers", "tiers", anyOf(f, event.Tiers, Capital))
	add(event.LeastTotal.IsPositive(), "least_total", "money", f.Money(event.LeastTotal))
	if limits == nil {
		return ""
	}
	return f.term("only", "limits", strings.Join(limits, ", "))
}

func (f Format) weekday(name program.Weekday) string {
	day, _ := name.Day() // The program has been checked.
	return strings.Fields(f.term("weekdays"))[day]
}
