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
	topics := []topic{v.events(now), v.limitedEvents(offers, now)}
	for _, asset := range v.Rules.PointsFirst() {
		topics = append(topics, topic{ui.Capital(v.Name(asset.Code)), slices.Concat(v.earning(asset, offers, now), v.using(asset, offers))})
	}
	topics = append(topics, v.tiers(), v.milestones(), v.presents(), v.giftCards())
	return v.render("rules", rulesView(slices.DeleteFunc(topics, func(t topic) bool { return len(t.sentences) == 0 })))
}

func (v *visit) rule(id string, figures ...string) string { return v.say("rule."+id, figures...) }

// earning says how an asset is come by, at today's rates.
func (v *visit) earning(asset *program.Asset, offers *customer.Wallet, now time.Time) (said []string) {
	if asset.Earn != nil {
		rule, _ := v.Rules.EarnRuleOn(asset, program.Occasion{At: now})
		if rule.Per.IsPositive() {
			said = append(said, v.earnRate(asset.Code, rule))
		}
		said = append(said, v.EarnTerms(asset.Code, rule)...)
	}
	for _, name := range slices.Sorted(maps.Keys(v.Rules.Actions)) {
		if action, err := v.Rules.ActionAt(name, now); err == nil && action.Asset == asset.Code {
			said = append(said, v.actionRate(name, asset.Code, action.Amount))
			if action.DailyCap != nil {
				said[len(said)-1] += " " + v.rule("action_cap", "amount", v.Amount(asset.Code, *action.DailyCap))
			}
		}
	}
	for _, spent := range v.Rules.PointsFirst() {
		if spent.Seller != nil && spent.Seller.Earns == asset.Code && offers.Role != program.RoleReader {
			said = append(said, v.sellerRate(spent, v.Rules.SellerRuleAt(spent, now).Rate))
		}
	}
	if asset.WaitingDays > 0 {
		said = append(said, v.rule("waiting", "days", strconv.Itoa(asset.WaitingDays)))
	}
	return said
}

func (v *visit) earnRate(code string, rule program.EarnRule) string {
	return v.rule("earn_"+rule.On, "amount", v.Amount(code, rule.Amount), "money", v.Money(rule.Per))
}

func (v *visit) actionRate(name, code string, reward decimal.Decimal) string {
	return v.rule("action", "amount", v.Amount(code, reward), "action", ui.Words(name))
}

func (v *visit) sellerRate(spent *program.Asset, rate decimal.Decimal) string {
	hundred := decimal.NewFromInt(100)
	return v.rule("seller", "amount", v.Amount(spent.Seller.Earns, rate.Mul(hundred)), "spent", v.Amount(spent.Code, hundred))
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
		said = append(said, v.RedeemTerms(asset)...)
		if share := rule.MaxShare; share != nil && !asset.IsStoreCredit() {
			add(!asset.Restricted(), "redeem_share", "percent", v.Number(share.Shift(2)))
			add(asset.Restricted(), "redeem_share_of_rest", "percent", v.Number(share.Shift(2)))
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
		add(offer.Asset == asset.Code && offer.Fee.IsPositive(), "withdraw_fee", "money", v.Money(offer.Fee))
	}
	add(asset.LifetimeMonths > 0, "lifetime", "months", strconv.Itoa(asset.LifetimeMonths))
	add(asset.InactiveMonths > 0, "inactive", "months", strconv.Itoa(asset.InactiveMonths))
	return said
}

func (v *visit) tiers() topic {
	t := topic{title: v.rule("tiers")}
	if tiers := v.Rules.Tiers; tiers != nil {
		for _, tier := range tiers.Levels {
			t.sentences = append(t.sentences, v.rule("tier", "name", ui.Capital(tier.Name), "money", v.Money(tier.Spend),
				"days", strconv.Itoa(tiers.WindowDays), "times", v.Number(tier.Multiplier)))
		}
		if slices.ContainsFunc(v.Rules.PointsFirst(), hasItemBonus) {
			t.sentences = append(t.sentences, v.rule("tier_bonus"))
		}
	}
	return t
}

func hasItemBonus(asset *program.Asset) bool {
	return asset.Earn != nil && slices.ContainsFunc(asset.Earn.Items, func(rule program.ItemRule) bool { return rule.Bonus.IsPositive() })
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

// presents are the rewards for joining, for a birthday and for bringing a friend.
func (v *visit) presents() topic {
	t := topic{title: v.rule("presents")}
	add := func(id string, bonus *program.Bonus) {
		if bonus != nil {
			t.sentences = append(t.sentences, v.rule(id, "amount", v.Amount(bonus.Asset, bonus.Amount)))
		}
	}
	add("welcome", v.Rules.Welcome)
	add("birthday", v.Rules.Birthday)
	if v.Rules.Referrals != nil {
		t.sentences = append(t.sentences, referralTerms(v.Format, asMember)...)
	}
	return t
}

func (v *visit) giftCards() topic {
	t := topic{title: v.rule("gift_cards")}
	if rules := v.Rules.GiftCards; rules != nil {
		t.sentences = []string{v.rule("gift_card", "money", v.Money(rules.Most))}
		if rules.LifetimeMonths > 0 {
			t.sentences = append(t.sentences, v.rule("gift_card_lifetime", "months", strconv.Itoa(rules.LifetimeMonths)))
		}
	}
	return t
}
