package wallet

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
)

// topic is a part of the program, put in sentences for one customer.
type topic struct {
	title     string
	sentences []string
}

func showRules(v *visit) error {
	now := v.Scope.Store.Now()
	offers, err := customer.WalletOf(v.Read(), v.me)
	if err != nil {
		return err
	}
	topics := []topic{v.events(now)}
	for _, asset := range v.Rules.PointsFirst() {
		topics = append(topics, topic{ui.Capital(v.Name(asset.Code)), slices.Concat(v.earning(asset, offers, now), v.using(asset, offers))})
	}
	topics = append(topics, v.tiers(), v.milestones())
	return v.render("rules", rulesView(slices.DeleteFunc(topics, func(t topic) bool { return len(t.sentences) == 0 })))
}

func (v *visit) rule(id string, figures ...string) string { return v.say("rule."+id, figures...) }

func (v *visit) events(now time.Time) topic {
	t := topic{title: v.rule("events")}
	for _, event := range v.Rules.EventsAt(now) {
		_, end, _ := event.Ends.Span(v.Rules.Zone()) // The program has been checked.
		t.sentences = append(t.sentences, v.rule("event", "name", event.Name, "date", v.LastDay(end)))
	}
	return t
}

// earning says how an asset is come by, at today's rates.
func (v *visit) earning(asset *program.Asset, offers *customer.Wallet, now time.Time) (said []string) {
	if asset.Earn != nil {
		rule, _ := v.Rules.EarnRuleOn(asset, program.Occasion{At: now})
		said = append(said, v.rule("earn_"+rule.On, "amount", v.Amount(asset.Code, rule.Amount), "money", v.Money(rule.Per)))
	}
	for _, name := range slices.Sorted(maps.Keys(v.Rules.Actions)) {
		if action, err := v.Rules.ActionAt(name, now); err == nil && action.Asset == asset.Code {
			said = append(said, v.rule("action", "amount", v.Amount(asset.Code, action.Amount), "action", ui.Words(name)))
			if action.DailyCap != nil {
				said[len(said)-1] += " " + v.rule("action_cap", "amount", v.Amount(asset.Code, *action.DailyCap))
			}
		}
	}
	for _, spent := range v.Rules.PointsFirst() {
		if spent.Seller != nil && spent.Seller.Earns == asset.Code && offers.Role != program.RoleReader {
			hundred := decimal.NewFromInt(100)
			earned := v.Amount(asset.Code, v.Rules.SellerRuleAt(spent, now).Rate.Mul(hundred))
			said = append(said, v.rule("seller", "amount", earned, "spent", v.Amount(spent.Code, hundred)))
		}
	}
	if asset.WaitingDays > 0 {
		said = append(said, v.rule("waiting", "days", strconv.Itoa(asset.WaitingDays)))
	}
	return said
}

// using says what an asset is good for, and for how long.
func (v *visit) using(asset *program.Asset, offers *customer.Wallet) (said []string) {
	add := func(applies bool, id string, figures ...string) {
		if applies {
			said = append(said, v.rule(id, figures...))
		}
	}
	add(asset.IsStoreCredit(), "credit")
	add(!asset.IsStoreCredit() && asset.Value.IsPositive(), "worth", "money", v.Money(asset.Value))
	add(v.Rules.Carts.PricedIn == asset.Code, "priced")
	add(asset.CanSpend() && asset.Redeem == nil && v.Rules.Carts.PricedIn != asset.Code, "spend")
	if rule := asset.Redeem; rule != nil {
		add(rule.Minimum.IsPositive(), "redeem_least", "amount", v.Amount(asset.Code, rule.Minimum))
		if share := rule.MaxShare; share != nil && !asset.IsStoreCredit() {
			add(true, "redeem_share", "percent", v.Number(share.Shift(2)))
		}
	}
	for _, offer := range offers.Conversions {
		add(offer.From == asset.Code, "convert", "rate", v.rate(offer))
	}
	if rule := asset.Transfer; rule != nil {
		add(true, "transfer", "amount", v.Amount(asset.Code, rule.DailyCap))
	}
	for _, offer := range offers.Withdrawals {
		add(offer.Asset == asset.Code, "withdraw", "amount", v.Amount(offer.Asset, offer.Minimum), "money", v.Money(offer.MinimumValue))
	}
	add(asset.LifetimeMonths > 0, "lifetime", "months", strconv.Itoa(asset.LifetimeMonths))
	return said
}

func (v *visit) tiers() topic {
	t := topic{title: v.rule("tiers")}
	if tiers := v.Rules.Tiers; tiers != nil {
		for _, tier := range tiers.Levels {
			t.sentences = append(t.sentences, v.rule("tier", "name", ui.Capital(tier.Name), "money", v.Money(tier.Spend),
				"days", strconv.Itoa(tiers.WindowDays), "times", v.Number(tier.Multiplier)))
		}
	}
	return t
}

func (v *visit) milestones() topic {
	t := topic{title: v.say("badges")}
	for _, milestone := range v.Rules.Milestones {
		sentence := v.rule("reach_"+milestone.Measure, "name", ui.Words(milestone.Badge),
			"count", v.Number(milestone.Reaches), "money", v.Money(milestone.Reaches), "action", ui.Words(milestone.Action))
		if bonus := milestone.Bonus; bonus != nil {
			sentence += " " + v.rule("bonus", "amount", v.Amount(bonus.Asset, bonus.Amount))
		}
		t.sentences = append(t.sentences, sentence)
	}
	return t
}
