package wallet

import (
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
)

// goalTitle names what a goal leads to.
func (v *visit) goalTitle(g passbook.Goal) string {
	if g.Kind == passbook.GoalTier {
		return v.say("tier", "tier", ui.Capital(g.Name))
	}
	return v.say("goal."+g.Kind, "badge", ui.Words(g.Name), "asset", v.Name(g.Asset))
}

// goalFigure writes an amount of what a goal counts.
func (v *visit) goalFigure(g passbook.Goal, figure decimal.Decimal) string {
	if g.Measure == program.MeasureSpend {
		return v.Money(figure)
	}
	return v.Number(figure)
}

// goalAdvice says what is left to do, and what comes of it.
func (v *visit) goalAdvice(g passbook.Goal) string {
	left := v.goalFigure(g, g.Left())
	switch g.Kind {
	case passbook.GoalTier:
		return v.say("goal.tier_left", "money", left, "days", strconv.Itoa(v.Rules.Tiers.WindowDays), "times", v.Number(v.Rules.TierNamed(g.Name).Multiplier))
	case passbook.GoalMinimum, passbook.GoalPrice:
		return v.say("goal."+g.Kind+"_left", "amount", v.Amount(g.Asset, g.Left()))
	}
	text := "goal.left_" + g.Measure
	if g.Left().IsZero() || (g.Measure != program.MeasureSpend && g.Left().Equal(decimal.NewFromInt(1))) {
		text = "goal.last_" + g.Measure
	}
	advice := v.say(text, "left", left, "action", ui.Words(g.Action))
	if g.Bonus != nil {
		advice += " " + v.rule("bonus", "amount", v.Amount(g.Bonus.Asset, g.Bonus.Amount))
	}
	return advice
}
