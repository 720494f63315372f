package console

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
)

// programSummary says in a few sentences how a subject stands. One that is off says nothing.
type programSummary struct {
	ui.Format
	said []string
}

func summarise(f ui.Format, tell func(*programSummary)) []string {
	s := programSummary{Format: f}
	tell(&s)
	return s.said
}

func (s *programSummary) add(applies bool, text phrase, values ...any) {
	if applies {
		s.said = append(s.said, ui.Capital(phrasebook.Say(s.In, text, values...)))
	}
}

func oneUnit(f ui.Format, code string) string { return f.Amount(code, decimal.NewFromInt(1)) }

// counted is such as 3 months. It is empty for none.
func counted(f ui.Format, n int64, one, many phrase) string {
	return either(n == 0, "", phrasebook.Say(f.In, either(n == 1, one, many), f.Count(n)))
}

func inMonths(f ui.Format, n int) string { return counted(f, int64(n), "%s month", "%s months") }

func inDays(f ui.Format, n int) string { return counted(f, int64(n), "%s day", "%s days") }

// inTime is a length of time in words. It is empty for none.
func inTime(f ui.Format, length program.Duration) string {
	text, _ := length.MarshalText()
	count, unit := text[:len(text)-1], text[len(text)-1]
	n, _ := strconv.ParseInt(string(count), 10, 64)
	names := map[byte][2]phrase{'d': {"%s day", "%s days"}, 'h': {"%s hour", "%s hours"}, 'm': {"%s minute", "%s minutes"}, 's': {"%s second", "%s seconds"}}[unit]
	return counted(f, n, names[0], names[1])
}

// inPercent keeps every digit of a share.
func inPercent(f ui.Format, share decimal.Decimal) string { return f.Number(share.Shift(2)) + "%" }

func (s *programSummary) asset(a *program.Asset) {
	s.add(a.Value.IsPositive() && !a.IsStoreCredit(), "%s is worth %s.", oneUnit(s.Format, a.Code), s.Money(a.Value))
	s.add(a.IsStoreCredit(), "It is money that members can spend only with you.")
	if rule := a.Earn; rule != nil {
		s.add(rule.Per.IsPositive(), "Members earn %s for each %s.", s.Amount(a.Code, rule.Amount), s.Money(rule.Per))
		s.said = append(s.said, s.EarnTerms(a.Code, *rule)...)
	}
	s.add(a.WaitingDays > 0, "Earnings can be spent after %s.", inDays(s.Format, a.WaitingDays))
	if rule := a.Redeem; rule != nil {
		s.add(true, "It pays for up to %s of an order.", inPercent(s.Format, *rule.MaxShare))
		s.add(rule.Minimum.IsPositive(), "The least to use at a time is %s.", s.Amount(a.Code, rule.Minimum))
		s.said = append(s.said, s.RedeemTerms(a)...)
	}
	s.add(!a.CanSpend(), "It cannot be spent.")
	if rule := a.Seller; rule != nil {
		s.add(true, "When %s is spent, its seller gets %s.", oneUnit(s.Format, a.Code), s.Amount(rule.Earns, rule.Rate))
	}
	s.add(a.Transfer != nil, "Members can send it to each other.")
	s.add(a.Withdraw != nil, "Members can withdraw it as money.")
	s.add(a.LifetimeMonths > 0, "It expires %s after it is received.", inMonths(s.Format, a.LifetimeMonths))
	s.add(a.InactiveMonths > 0, "All of it expires after %s with no earning or spending.", inMonths(s.Format, a.InactiveMonths))
	s.add(a.LifetimeMonths+a.InactiveMonths == 0, "It never expires.")
}

func (s *programSummary) tiers() {
	for _, tier := range tierLevels(s.Rules) {
		s.add(true, "%s starts at %s of spending, and earns %s times the usual.", wordsOf(tier.Name), s.Money(tier.Spend), s.Number(tier.Multiplier))
	}
}

func tierLevels(rules *program.Program) []program.Tier {
	if rules.Tiers == nil {
		return nil
	}
	return rules.Tiers.Levels
}

// milestoneGoal is such as 10 orders.
func milestoneGoal(f ui.Format, m program.Milestone) string {
	switch m.Measure {
	case program.MeasureSpend:
		return phrasebook.Say(f.In, "%s of spending", f.Money(m.Reaches))
	case program.MeasureAction:
		return f.Number(m.Reaches) + " × “" + wordsOf(m.Action) + "”"
	default:
		return phrasebook.Say(f.In, either[phrase](m.Reaches.Equal(decimal.NewFromInt(1)), "%s order", "%s orders"), f.Number(m.Reaches))
	}
}

func (s *programSummary) milestones() {
	for _, m := range s.Rules.Milestones {
		s.add(m.Bonus == nil, "“%s” is won at %s.", m.Badge, milestoneGoal(s.Format, m))
		s.bonus(m.Bonus, "“%s” is won at %s, and comes with %s.", m.Badge, milestoneGoal(s.Format, m))
	}
}

func (s *programSummary) bonus(bonus *program.Bonus, text phrase, values ...any) {
	if bonus != nil {
		s.add(true, text, append(values, s.Amount(bonus.Asset, bonus.Amount))...)
	}
}

func (s *programSummary) presents() {
	s.bonus(s.Rules.Welcome, "New members get %s.")
	s.bonus(s.Rules.Birthday, "On their birthday, members get %s.")
}

func (s *programSummary) referrals() {
	if rules := s.Rules.Referrals; rules != nil {
		s.bonus(rules.Referrer, "A member who brings a friend gets %s.")
		s.bonus(rules.Friend, "The friend gets %s.")
		s.add(rules.LeastOrder.IsPositive(), "The friend must spend %s in one order.", s.Money(rules.LeastOrder))
	}
}

func (s *programSummary) giftCards() {
	if rules := s.Rules.GiftCards; rules != nil {
		s.add(true, "A card holds up to %s.", s.Money(rules.Most))
		s.add(rules.LifetimeMonths > 0, "It expires %s after it is loaded.", inMonths(s.Format, rules.LifetimeMonths))
	}
}

func (s *programSummary) actions() {
	for _, name := range slices.Sorted(maps.Keys(s.Rules.Actions)) {
		action := s.Rules.Actions[name]
		s.add(true, "“%s” earns %s.", wordsOf(name), s.Amount(action.Asset, action.Amount))
	}
}

func (s *programSummary) conversions() {
	for _, route := range s.Rules.Conversions {
		s.add(true, "%s converts into %s.", oneUnit(s.Format, route.From), s.Amount(route.To, route.Rate))
	}
}

func (s *programSummary) limits() {
	if limit := s.Rules.Orders.ApproveRefundsAbove; limit != nil {
		s.add(true, "A manager approves refunds above %s.", s.Money(*limit))
	} else {
		s.add(true, "Refunds need no approval.")
	}
	s.add(true, "A guest's order can be claimed for %s.", inTime(s.Format, s.Rules.Orders.ClaimWithin))
}

func (s *programSummary) online() {
	s.add(s.Rules.Carts.PricedIn != "", "Items can be priced in %s.", s.Name(s.Rules.Carts.PricedIn))
	s.add(s.Rules.Carts.PricedIn == "", "Items have no coin prices.")
}

func (s *programSummary) accounts() {
	s.add(len(s.Rules.Accounts) == 0, "They have their usual names.")
	s.add(len(s.Rules.Accounts) > 0, "You have named these: %s.", strings.Join(slices.Compact(slices.Sorted(maps.Values(s.Rules.Accounts))), ", "))
}

func (s *programSummary) region() {
	s.add(true, "Money is in %s, and is written as %s.", s.Rules.Currency, s.Money(decimal.NewFromInt(25000)))
	s.add(true, "Days follow the time in %s.", s.Rules.TimeZone)
}
