package console

import (
	"fmt"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// setting is a control for one of the program's fields. Its name is the field's path, so that a
// mistake which the program's own check finds is shown beside it.
type setting struct {
	ui.Field
	places int32
}

type settingGroup struct {
	title    string
	settings []setting
	// terms say what rules the group has that only the source can change.
	terms []string
}

func (g *settingGroup) add(settings ...setting) { g.settings = append(g.settings, settings...) }

// figure is a setting for a number. Zero and nil are both shown as empty.
func (v *visit) figure(path, label string, value *decimal.Decimal, places int32) setting {
	s := setting{ui.Field{Name: path, Label: label, Type: "amount"}, places}
	if value != nil && !value.IsZero() {
		s.Value = v.Rules.WriteTyped(*value)
	}
	return s
}

// limit is a figure for which zero is not the same as none.
func (v *visit) limit(path, label string, value *decimal.Decimal, places int32) setting {
	s := v.figure(path, label, value, places)
	if value != nil {
		s.Value = v.Rules.WriteTyped(*value)
	}
	return s
}

func (v *visit) whole(path, label string, value int) setting {
	return v.figure(path, label, new(decimal.NewFromInt(int64(value))), 0)
}

func period(path, label string, value program.Duration) setting {
	s := setting{Field: ui.Field{Name: path, Label: label, Hint: "Such as 30m, 24h or 7d."}}
	if text, _ := value.MarshalText(); value != 0 {
		s.Value = string(text)
	}
	return s
}

func choice(path, label, value string, options ...ui.Option) setting {
	return setting{Field: ui.Field{Name: path, Label: label, Value: value, Options: options}}
}

func (s setting) hint(text string) setting {
	s.Hint = text
	return s
}

// edit is what was sent for a setting, as the program's source writes it.
func (v *visit) edit(s setting) program.Setting {
	if s.Type == "amount" {
		return program.Setting{Field: s.Name, Value: string(v.typed(s.Name, s.places))}
	}
	return program.Setting{Field: s.Name, Value: v.sent(s.Name)}
}

func (v *visit) inMoney(label string) string { return label + ", in " + v.Rules.Currency }

func (v *visit) route(from, to string) string { return ui.Capital(v.Name(from)) + " to " + v.Name(to) }

// settingGroups are the rates and limits of the rules that the program has. Adding a rule takes the source.
func (v *visit) settingGroups() (groups []settingGroup) {
	rules := v.Rules
	for _, asset := range rules.PointsFirst() {
		groups = append(groups, v.assetSettings(asset))
	}
	actions, conversions, tiers := settingGroup{title: v.say("Actions")}, settingGroup{title: v.say("Conversions")}, settingGroup{title: v.say("Tiers")}
	for _, name := range slices.Sorted(maps.Keys(rules.Actions)) {
		action, path := rules.Actions[name], "actions."+name
		places := v.Asset(action.Asset).Places
		actions.add(v.figure(path+".amount", ui.Words(name)+", in "+v.Name(action.Asset), &action.Amount, places),
			v.limit(path+".daily_cap", ui.Words(name)+", most in a day", action.DailyCap, places).hint(v.say("Empty for no cap.")))
	}
	for i, route := range rules.Conversions {
		conversions.add(v.figure(fmt.Sprintf("conversions[%d].rate", i), v.route(route.From, route.To), &route.Rate, amount.MaxPlaces))
	}
	if rules.Tiers != nil {
		tiers.add(v.whole("tiers.window_days", v.say("Days of spending that count"), rules.Tiers.WindowDays))
		for i, tier := range rules.Tiers.Levels {
			path := fmt.Sprintf("tiers.levels[%d]", i)
			tiers.add(v.figure(path+".spend", v.inMoney(tier.Name+": from"), &tier.Spend, rules.Places()),
				v.figure(path+".multiplier", tier.Name+": earnings times", &tier.Multiplier, amount.MaxPlaces))
		}
	}
	refunds, times := settingGroup{title: v.say("Refunds")}, settingGroup{title: v.say("Times")}
	refunds.add(v.limit("orders.approve_refunds_above", v.inMoney(v.say("A manager approves refunds above")), rules.Orders.ApproveRefundsAbove, rules.Places()).
		hint(v.say("For one order, in all. Empty for no limit.")))
	times.add(period("carts.hold", v.say("A cart's hold lasts"), rules.Carts.Hold), period("approvals.deadline", v.say("An approval may wait"), rules.Approvals.Deadline),
		period("orders.cancel_within", v.say("Customers may cancel within"), rules.Orders.CancelWithin).hint(v.say("Empty for never.")),
		period("orders.claim_within", v.say("Guest sales can be claimed for"), rules.Orders.ClaimWithin),
		period("orders.backdate_within", v.say("Offline sales can be sent for"), rules.Orders.BackdateWithin))
	return slices.DeleteFunc(append(groups, actions, conversions, tiers, v.cardSettings(), v.rewardSettings(), refunds, times), func(g settingGroup) bool { return g.settings == nil })
}

func (v *visit) cardSettings() settingGroup {
	g := settingGroup{title: v.say("Gift cards")}
	if rules := v.Rules.GiftCards; rules != nil {
		g.add(v.figure("gift_cards.most", v.inMoney(v.say("Most on a card")), &rules.Most, v.Rules.Places()),
			v.whole("gift_cards.lifetime_months", v.say("Months that a card lasts"), rules.LifetimeMonths).hint(v.say("Empty for no expiry.")))
	}
	return g
}

func (v *visit) rewardSettings() settingGroup {
	g := settingGroup{title: v.say("Welcome, birthday and referrals")}
	reward := func(path, label string, bonus *program.Bonus) {
		if bonus != nil {
			g.add(v.figure(path+".amount", label+", in "+v.Name(bonus.Asset), &bonus.Amount, v.Asset(bonus.Asset).Places))
		}
	}
	reward("welcome", v.say("For joining"), v.Rules.Welcome)
	reward("birthday", v.say("For a birthday"), v.Rules.Birthday)
	if rules := v.Rules.Referrals; rules != nil {
		reward("referrals.referrer", v.say("For a referrer"), rules.Referrer)
		reward("referrals.friend", v.say("For their friend"), rules.Friend)
		g.add(v.figure("referrals.least_order", v.inMoney(v.say("The friend's least order")), &rules.LeastOrder, v.Rules.Places()),
			v.whole("referrals.most_per_year", v.say("Most referrals in a year"), rules.MostPerYear).hint(v.say("For one referrer. Empty for no limit.")))
	}
	return g
}

func (v *visit) assetSettings(a *program.Asset) settingGroup {
	g, path, money := settingGroup{title: ui.Capital(v.Name(a.Code))}, "assets."+a.Code+".", v.Rules.Places()
	if !a.IsStoreCredit() {
		g.add(v.figure(path+"value", v.inMoney(v.say("Worth of one")), &a.Value, amount.MaxPlaces))
	}
	if rule := a.Earn; rule != nil {
		g.terms = v.EarnTerms(a.Code, *rule)
		g.add(v.figure(path+"earn.amount", v.say("Earn"), &rule.Amount, a.Places).hint(either(rule.Per.IsZero(), v.say("Empty: only the rules by item earn."), "")),
			v.figure(path+"earn.per", v.inMoney(v.say("For each")), &rule.Per, money),
			choice(path+"earn.on", v.say("Of an order's"), rule.On, v.options(program.OnTotal, program.OnTotalLessTax, program.OnBase)...))
	}
	if rule := a.Redeem; rule != nil {
		g.terms = append(g.terms, v.RedeemTerms(a)...)
		g.add(v.figure(path+"redeem.minimum", v.say("Least to redeem"), &rule.Minimum, a.Places),
			v.limit(path+"redeem.max_share", v.say("Largest share of an order"), rule.MaxShare, amount.MaxPlaces).hint(v.Rules.WriteTyped(decimal.New(3, -1))+" is 30%."),
			choice(path+"redeem.over_limit", v.say("Over that share"), rule.OverLimit,
				ui.Option{Value: program.OverLimitRefuse, Label: v.say("Refuse")}, ui.Option{Value: program.OverLimitApproval, Label: v.say("Ask a manager")}))
	}
	if rule := a.Seller; rule != nil {
		g.add(v.figure(path+"seller.rate", "Seller's "+v.Name(rule.Earns)+" for each", &rule.Rate, amount.MaxPlaces))
	}
	if rule := a.Transfer; rule != nil {
		g.add(v.figure(path+"transfer.daily_cap", v.say("Most to send in a day"), &rule.DailyCap, a.Places))
	}
	if rule := a.Withdraw; rule != nil {
		for _, role := range []string{program.RoleReader, program.RoleCreator, program.RoleBoth} {
			var least *decimal.Decimal
			if listed, ok := rule.Minimum[role]; ok {
				least = &listed
			}
			g.add(v.limit(path+"withdraw.minimum."+role, "Least to withdraw: "+role, least, money).
				hint("In " + v.Rules.Currency + ". Empty " + either(role == program.RoleBoth, "takes the higher.", "forbids it.")))
		}
		g.add(v.figure(path+"withdraw.auto_approve_below", v.say("Approve withdrawals below"), &rule.AutoApproveBelow, money).hint("In "+v.Rules.Currency+". Empty for none."),
			v.limit(path+"withdraw.daily_cap", v.inMoney(v.say("Most to withdraw in a day")), rule.DailyCap, money).hint(v.say("Empty for no cap.")),
			v.limit(path+"withdraw.monthly_cap", v.inMoney(v.say("Most to withdraw in a month")), rule.MonthlyCap, money).hint(v.say("Empty for no cap.")),
			v.figure(path+"withdraw.fee", v.inMoney(v.say("Fee for a withdrawal")), &rule.Fee, money).hint(v.say("Empty for none.")),
			period(path+"withdraw.deadline", v.say("A withdrawal may wait"), rule.Deadline))
		if rule.Payout != program.PayoutManual {
			g.add(period(path+"withdraw.pay_within", v.say("A payout may be pending for"), rule.PayWithin).hint(v.say("Empty for three days.")))
		}
	}
	g.add(v.whole(path+"lifetime_months", v.say("Lifetime in months"), a.LifetimeMonths).hint(v.say("Empty for no expiry.")),
		v.whole(path+"inactive_months", v.say("Expire after idle months"), a.InactiveMonths).hint(v.say("With no earning or spending. A change starts everyone's count again.")),
		v.whole(path+"waiting_days", v.say("Days before earnings count"), a.WaitingDays),
		v.whole(path+"grace_days", v.say("Days of grace for refunds"), a.GraceDays),
		v.limit(path+"approve_adjustments_above", v.say("Approve adjustments above"), a.ApproveAdjustmentsAbove, a.Places).hint(v.say("A second manager must agree.")))
	return g
}

// eventRate is a rate that an event can override.
type eventRate struct {
	setting
	route *program.Conversion
}

func (v *visit) eventRates() (rates []eventRate) {
	add := func(field, label string, usual decimal.Decimal, places int32, route *program.Conversion) {
		rates = append(rates, eventRate{v.figure(v.newEvent(field), label, nil, places).hint("Usually " + v.Number(usual) + "."), route})
	}
	for _, a := range v.Rules.PointsFirst() {
		if a.Earn != nil && a.Earn.Per.IsZero() { // There is no usual rate, so an event needs both figures.
			name := ui.Capital(v.Name(a.Code))
			rates = append(rates,
				eventRate{setting: v.figure(v.newEvent("earn."+a.Code+".amount"), name+" to earn", nil, a.Places).hint(v.say("On top of the rules by item."))},
				eventRate{setting: v.figure(v.newEvent("earn."+a.Code+".per"), v.inMoney(name+": for each"), nil, v.Rules.Places())})
		} else if a.Earn != nil {
			add("earn."+a.Code+".amount", ui.Capital(v.Name(a.Code))+" for each "+v.Money(a.Earn.Per), a.Earn.Amount, a.Places, nil)
		}
		if a.Seller != nil {
			add("sellers."+a.Code, "Seller's rate on "+v.Name(a.Code), a.Seller.Rate, amount.MaxPlaces, nil)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(v.Rules.Actions)) {
		action := v.Rules.Actions[name]
		add("actions."+name, ui.Words(name), action.Amount, v.Asset(action.Asset).Places, nil)
	}
	for _, route := range v.Rules.Conversions {
		add("conversions."+route.From+"."+route.To, v.route(route.From, route.To), route.Rate, amount.MaxPlaces, &route)
	}
	return rates
}
