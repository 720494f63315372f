package console

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/impact"
)

// draftImpact is what a draft would do to what members hold today.
type draftImpact struct {
	// barred says why it cannot be saved, and is empty if it can.
	barred string
	// liability says what is owed, and what would be.
	liability string
	warnings  []string
}

// impactReader works a draftImpact out from the ledger. It keeps its first error, and its figures then mean nothing.
type impactReader struct {
	programChanges
	r   tenant.Reader
	all map[string]impact.Holding
	err error
}

func readImpact(r tenant.Reader, language i18n.Language, draft *program.Program) (draftImpact, error) {
	w := &impactReader{programChanges: programChanges{Format: ui.Format{Rules: draft, In: language}, before: r.Program}, r: r, all: map[string]impact.Holding{}}
	var owed, willOwe decimal.Decimal
	for code, asset := range r.Program.Owed() {
		w.all[code] = w.held(impact.Holders{Asset: code})
		owed, willOwe = owed.Add(r.Program.ValueOf(asset, w.all[code].Units)), willOwe.Add(w.worth(code, w.all[code].Units))
	}
	if err := business.CheckBalances(r, draft); refusal.Is(err, refusal.ProgramStrands) {
		return draftImpact{barred: w.stranded(refusal.From(err))}, w.err
	} else if err != nil {
		return draftImpact{}, err
	}
	for _, code := range slices.Sorted(maps.Keys(draft.Owed())) {
		if was, will := r.Program.Owed()[code], draft.Owed()[code]; was != nil && !w.all[code].Units.IsZero() {
			w.warnOfWorth(was, will)
			w.warnOfExpiry(was, will)
			w.warnOfSpending(was, will)
			w.warnOfWithdrawals(was, will)
		}
	}
	w.warnOfGenerosity()
	w.warnOfConversions()
	w.warnOfTiers()
	w.warnOfMilestones()
	w.warnOfRewards()
	w.warnOfPrices()
	liability := w.say("What you owe members today, %s, will stay as it is.", r.Program.FormatMoney(owed))
	if change := willOwe.Sub(owed); !change.IsZero() {
		liability = w.say(either[phrase](change.IsPositive(), "What you owe members will rise by %s, from %s to %s.", "What you owe members will fall by %s, from %s to %s."),
			w.Money(change.Abs()), w.Money(owed), w.Money(willOwe))
	}
	return draftImpact{liability: liability, warnings: w.said}, w.err
}

func (w *impactReader) count(n int64, err error) int64 {
	w.err = cmp.Or(w.err, err)
	return n
}

func (w *impactReader) held(who impact.Holders) impact.Holding {
	held, err := impact.Held(w.r, who)
	w.err = cmp.Or(w.err, err)
	return held
}

// worth is under the draft.
func (w *impactReader) worth(code string, units decimal.Decimal) decimal.Decimal {
	return w.Rules.ValueOf(w.Asset(code), units)
}

func (w *impactReader) members(n int64) string {
	return w.say(either[phrase](n == 1, "%s member", "%s members"), w.Count(n))
}

// priced is such as 500 points (Rp5.000).
func (w *impactReader) priced(code string, units decimal.Decimal) string {
	f := w.knowing(code)
	if worth := f.Worth(code, units); worth != "" {
		return f.Amount(code, units) + " (" + worth + ")"
	}
	return f.Amount(code, units)
}

// holding is such as 500 points (Rp5.000) held by 3 members.
func (w *impactReader) holding(code string, held impact.Holding) string {
	if code == program.GiftCardAsset {
		return w.say(either[phrase](held.Holders == 1, "%s on %s gift card", "%s on %s gift cards"), w.knowing(code).Money(held.Units), w.Count(held.Holders))
	}
	return w.say("%s held by %s", w.priced(code, held.Units), w.members(held.Holders))
}

func (w *impactReader) stranded(refused *refusal.Error) string {
	code := refused.Figures["asset"]
	after := w.Rules.Owed()[code]
	var text phrase
	switch before := w.before.Owed()[code]; {
	case after == nil && code == program.GiftCardAsset:
		text = "Gift cards have been issued, so they cannot be turned off. The books have %s."
	case after == nil:
		text = "Members have had this asset, so it cannot be removed. You can stop giving it instead. The books have %s."
	case before.Kind != after.Kind || before.Places != after.Places || w.before.Currency != w.Rules.Currency || w.before.Places() != w.Rules.Places():
		text = "Members have had balances, so the currency, an asset's kind and decimal places cannot change. The books have %s."
	default:
		text = "This would leave members with no way to spend, convert or withdraw %s."
	}
	w.Rules = w.before // Nothing will be as the draft has it.
	return w.say(text, w.holding(code, w.all[code]))
}

func (w *impactReader) warnOfWorth(was, will *program.Asset) {
	held := w.all[will.Code]
	w.add(!was.Value.Equal(will.Value), "The %s held by %s will be revalued at once, from %s to %s. The journal books the difference today.",
		w.Amount(will.Code, held.Units), w.members(held.Holders), w.Money(w.before.ValueOf(was, held.Units)), w.Money(w.worth(will.Code, held.Units)))
}

func (w *impactReader) warnOfExpiry(was, will *program.Asset) {
	all := w.holding(will.Code, w.all[will.Code])
	w.add(was.LifetimeMonths != will.LifetimeMonths, "The %s will expire, or not, just as before. Only what is received from now on follows the new rule.", all)
	switch {
	case will.InactiveMonths == 0:
		w.add(was.InactiveMonths > 0, "The %s will stay owed however long they are idle. What has already expired will not come back.", all)
	case was.InactiveMonths != will.InactiveMonths || w.before.TimeZone != w.Rules.TimeZone:
		w.add(true, "Everyone's idle months will be counted from today. The %s will expire after %s, unless they earn or spend.",
			all, w.LastDay(*w.Rules.MonthsAfter(w.r.Now, will.InactiveMonths)))
		idle := w.held(impact.Holders{Asset: will.Code, IdleMonths: will.InactiveMonths})
		w.add(idle.Holders > 0, "Most likely to expire: the %s who have already been idle that long.", w.holding(will.Code, idle))
	}
}

func (w *impactReader) warnOfSpending(was, will *program.Asset) {
	code := will.Code
	switch all := w.holding(code, w.all[code]); {
	case code == program.GiftCardAsset:
		if most := w.Rules.GiftCards.Most; most.LessThan(w.before.GiftCards.Most) {
			over := w.held(impact.Holders{Asset: code, From: most.Add(decimal.New(1, -will.Places))})
			w.add(over.Holders > 0, "The %s above the new limit can still be spent.", w.holding(code, over))
		}
	case was.CanSpend() && !will.CanSpend():
		w.add(true, "The %s will still be owed, but cannot be spent.", all)
	case was.Redeem != nil && will.Redeem == nil:
		w.add(true, "The %s will still be owed, but cannot pay for orders.", all)
	case was.Redeem == nil && will.Redeem != nil:
		w.add(true, "The %s will be able to pay for orders at once.", all)
	case was.Redeem != nil && will.Redeem.Minimum.GreaterThan(was.Redeem.Minimum):
		short := w.held(impact.Holders{Asset: code, From: was.Redeem.Minimum, Below: will.Redeem.Minimum})
		w.add(short.Holders > 0, "The %s will become too little to use.", w.holding(code, short))
	}
}

func (w *impactReader) warnOfWithdrawals(was, will *program.Asset) {
	if reflect.DeepEqual(was.Withdraw, will.Withdraw) && (was.Value.Equal(will.Value) || will.Withdraw == nil) {
		return
	}
	var gain, lose impact.Holding
	for _, role := range customerRoles {
		from, couldNot := w.before.LeastToWithdraw(was, role)
		to, cannot := w.Rules.LeastToWithdraw(will, role)
		who, sum := impact.Holders{Asset: will.Code, Roles: []string{role}}, &gain
		switch {
		case cannot == nil && (couldNot != nil || to.LessThan(from)):
			who.From, who.Below = to, from
		case couldNot == nil && (cannot != nil || from.LessThan(to)):
			who.From, who.Below, sum = from, to, &lose
		default:
			continue
		}
		held := w.held(who)
		sum.Units, sum.Holders = sum.Units.Add(held.Units), sum.Holders+held.Holders
	}
	w.add(gain.Holders > 0, "The %s will become open to withdrawal, which you pay in real money.", w.holding(will.Code, gain))
	w.add(lose.Holders > 0, "The %s will no longer be open to withdrawal.", w.holding(will.Code, lose))
	open, money, err := impact.OpenWithdrawals(w.r, will.Code)
	w.add(w.count(open, err) > 0, "Withdrawals that are under way keep their terms: %s, for %s in all.", w.Count(open), w.Money(money))
}

// warnOfGenerosity puts an earning rate as a share of sales, in which a slip of a few zeros stands out.
func (w *impactReader) warnOfGenerosity() {
	share := func(asset *program.Asset) decimal.Decimal {
		if asset == nil || asset.Earn == nil || asset.Earn.Per.IsZero() {
			return decimal.Zero
		}
		return asset.Earn.Amount.Mul(asset.Value).DivRound(asset.Earn.Per, 6)
	}
	for _, asset := range w.Rules.PointsFirst() {
		was, will := share(w.before.Assets[asset.Code]), share(asset)
		w.add(!was.Equal(will) && will.IsPositive(), "From now on, the %s that a sale earns will add %s of it to what you owe, not %s.",
			w.name(asset.Code), inPercent(w.Format, will), inPercent(w.Format, was))
	}
}

func (w *impactReader) warnOfConversions() {
	if loops := w.Rules.Multiplies(w.r.Now); len(loops) > 0 {
		w.add(true, "By converting in a circle, members will be able to multiply these without limit: %s.", listed(loops, w.name))
	}
	compareLists(w.before.Conversions, w.Rules.Conversions, routeOf, func(was, will *program.Conversion) {
		route := cmp.Or(will, was)
		if was != nil && will != nil && was.Rate.Equal(will.Rate) && slices.Equal(was.Roles, will.Roles) {
			return
		}
		who := impact.Holders{Asset: route.From, From: decimal.New(1, -w.knowing(route.From).Asset(route.From).Places)}
		if len(route.Roles) > 0 {
			who.Roles = append(slices.Clone(route.Roles), program.RoleBoth)
		}
		held := w.held(who)
		yield := func(rate decimal.Decimal) string {
			return w.priced(route.To, held.Units.Mul(rate).RoundFloor(w.Asset(route.To).Places))
		}
		switch from := w.holding(route.From, held); {
		case held.Holders == 0:
		case will == nil:
			w.add(true, "The %s will no longer be convertible into %s.", from, w.name(route.To))
		case was == nil || was.Rate.Equal(will.Rate):
			w.add(true, "If the %s were all converted, you would owe up to %s instead.", from, yield(will.Rate))
		default:
			w.add(true, "If the %s were all converted, you would owe up to %s instead, where today's rate gives %s.", from, yield(will.Rate), yield(was.Rate))
		}
	})
}

func (w *impactReader) warnOfTiers() {
	if reflect.DeepEqual(w.before.Tiers, w.Rules.Tiers) {
		return
	}
	moves, err := impact.TierMoves(w.r, w.Rules)
	w.err = cmp.Or(w.err, err)
	for _, move := range moves {
		who := w.members(move.Members)
		w.add(move.Was == "", "%s will be in %s at once.", who, wordsOf(move.Becomes))
		w.add(move.Becomes == "", "%s will lose %s at once, and have no tier.", who, wordsOf(move.Was))
		w.add(move.Was != "" && move.Becomes != "", "%s will move from %s to %s at once.", who, wordsOf(move.Was), wordsOf(move.Becomes))
	}
}

func (w *impactReader) warnOfMilestones() {
	compareLists(w.before.Milestones, w.Rules.Milestones, badgeOf, func(was, will *program.Milestone) {
		if will == nil {
			holders := w.count(impact.Badges(w.r, was.Badge))
			w.add(holders > 0, "%s will keep the badge “%s”.", w.members(holders), was.Badge)
		} else if reflect.DeepEqual(was, will) {
			return
		} else if past := w.count(impact.PastMilestone(w.r, *will)); past > 0 && will.Bonus == nil {
			w.add(true, "%s already reached “%s”, and will get it with their next order or action.", w.members(past), will.Badge)
		} else if past > 0 {
			w.add(true, "%s already reached “%s”, and will get it with their next order or action. Their bonuses will add %s to what you owe.",
				w.members(past), will.Badge, w.timesBonus(will.Bonus, past))
		}
	})
}

func (w *impactReader) timesBonus(bonus *program.Bonus, times int64) string {
	return w.priced(bonus.Asset, bonus.Amount.Mul(decimal.NewFromInt(times)))
}

func (w *impactReader) warnOfRewards() {
	if bonus := w.Rules.Birthday; bonus != nil && w.bonus(bonus) != w.bonus(w.before.Birthday) {
		known := w.count(impact.Birthdays(w.r))
		w.add(known > 0, "You have the birthday of %s. That will add %s a year to what you owe.", w.members(known), w.timesBonus(bonus, known))
	}
	was, will := orZero(w.before.Referrals), orZero(w.Rules.Referrals)
	if w.bonus(was.Referrer) == w.bonus(will.Referrer) && w.bonus(was.Friend) == w.bonus(will.Friend) {
		return
	}
	waiting := w.count(impact.WaitingReferrals(w.r))
	var rewards []string
	for _, bonus := range []*program.Bonus{will.Referrer, will.Friend} {
		if bonus != nil {
			rewards = append(rewards, w.timesBonus(bonus, waiting))
		}
	}
	w.add(waiting > 0 && rewards == nil, "%s came by referral and had yet to be rewarded. Nobody will get those rewards.", w.members(waiting))
	w.add(waiting > 0 && rewards != nil, "%s came by referral and had yet to be rewarded. The new rewards apply to them, and may add %s to what you owe.",
		w.members(waiting), strings.Join(rewards, " + "))
}

func (w *impactReader) warnOfPrices() {
	if code := w.Rules.Carts.PricedIn; code != w.before.Carts.PricedIn {
		prices := w.count(impact.CoinPrices(w.r))
		items := counted(w.Format, prices, "%s item", "%s items")
		w.add(prices > 0 && code == "", "The coin prices of %s will no longer apply.", items)
		w.add(prices > 0 && code != "", "The coin prices of %s will keep their figures, but be in %s.", items, w.name(code))
	}
}
