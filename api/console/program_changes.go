package console

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

// programChanges says in sentences how one program differs from another. It writes the figures of both as the later does.
type programChanges struct {
	ui.Format
	before *program.Program
	said   []string
}

func tellChanges(language i18n.Language, before, after *program.Program) []string {
	c := &programChanges{Format: ui.Format{Rules: after, In: language}, before: before}
	c.region()
	compareLists(before.PointsFirst(), after.PointsFirst(), func(a *program.Asset) string { return a.Code }, c.asset)
	c.tiers()
	c.milestones()
	c.rewards()
	c.giftCards()
	c.actions()
	c.conversions()
	c.events()
	c.limits()
	c.online()
	c.accounts("", before.Accounts, after.Accounts)
	return c.said
}

// compareLists pairs the items of two lists by name. One that is in only one of them is paired with nil.
func compareLists[T any](was, will []T, name func(T) string, compare func(was, will *T)) {
	left := map[string]*T{}
	for i := range was {
		left[name(was[i])] = &was[i]
	}
	for i := range will {
		compare(left[name(will[i])], &will[i])
		delete(left, name(will[i]))
	}
	for i := range was {
		if left[name(was[i])] != nil {
			compare(&was[i], nil)
		}
	}
}

func orZero[T any](value *T) (zero T) {
	if value == nil {
		return zero
	}
	return *value
}

func (c *programChanges) say(text phrase, values ...any) string {
	return phrasebook.Say(c.In, text, values...)
}

func (c *programChanges) add(applies bool, text phrase, values ...any) {
	if applies {
		c.said = append(c.said, ui.Capital(c.say(text, values...)))
	}
}

// value tells of a setting that differs. An empty one is not set. Both sentences take about, and set ends with the new value.
func (c *programChanges) value(was, will string, set, unset phrase, about ...any) {
	switch {
	case was == will:
	case will == "":
		c.add(true, "%s.", c.say(unset, about...))
	case was == "":
		c.add(true, "%s.", c.say(set, append(about, will)...))
	default:
		c.add(true, "%s, not %s.", c.say(set, append(about, will)...), was)
	}
}

// flag tells of a setting that is turned on or off.
func (c *programChanges) flag(was, will bool, on, off phrase, about ...any) {
	c.add(was != will, "%s.", c.say(either(will, on, off), about...))
}

// knowing is the format of a program that has an asset, which may be on its way out.
func (c *programChanges) knowing(code string) ui.Format {
	return either(c.Rules.Owed()[code] == nil, ui.Format{Rules: c.before, In: c.In}, c.Format)
}

func (c *programChanges) name(code string) string { return c.knowing(code).Name(code) }

func (c *programChanges) units(code string, units decimal.Decimal) string {
	return either(units.IsZero(), "", c.knowing(code).Amount(code, units))
}

func (c *programChanges) money(money decimal.Decimal) string {
	return either(money.IsZero(), "", c.Money(money))
}

// moneyLimit and unitLimit are for limits of which zero is not the same as none.
func (c *programChanges) moneyLimit(money *decimal.Decimal) string {
	return either(money == nil, "", c.Money(orZero(money)))
}

func (c *programChanges) unitLimit(code string, units *decimal.Decimal) string {
	return either(units == nil, "", c.knowing(code).Amount(code, orZero(units)))
}

func (c *programChanges) bonus(bonus *program.Bonus) string {
	return c.units(orZero(bonus).Asset, orZero(bonus).Amount)
}

func quote(text string) string { return either(text == "", "", "“"+text+"”") }

// listed writes a set, in an order that does not depend on how it was stored.
func listed(items []string, write func(string) string) string {
	var written []string
	for _, item := range slices.Sorted(slices.Values(items)) {
		written = append(written, write(item))
	}
	return strings.Join(written, ", ")
}

func (c *programChanges) region() {
	was, will := c.before, c.Rules
	c.value(was.Currency, will.Currency, "Money will be in %s", "")
	c.value(strconv.Itoa(int(was.Places())), strconv.Itoa(int(will.Places())), "The decimal places of money will be %s", "")
	c.value(was.Locale, will.Locale, "Numbers and phone numbers will follow %s", "")
	c.value(was.TimeZone, will.TimeZone, "Days will follow the time in %s", "")
}

func (c *programChanges) tiers() {
	compareLists(tierLevels(c.before), tierLevels(c.Rules), func(t program.Tier) string { return t.Name }, func(was, will *program.Tier) {
		switch name := wordsOf(cmp.Or(will, was).Name); {
		case will == nil:
			c.add(true, "The %s tier will be removed.", name)
		case was == nil:
			c.add(true, "A new tier, %s, will start at %s of spending, and earn %s times the usual.", name, c.Money(will.Spend), c.Number(will.Multiplier))
		default:
			c.add(!was.Spend.Equal(will.Spend), "%s will start at %s of spending, not %s.", name, c.Money(will.Spend), c.Money(was.Spend))
			c.value(c.Number(was.Multiplier), c.Number(will.Multiplier), "%s will earn %s times the usual", "", name)
		}
	})
	if c.Rules.Tiers != nil {
		c.value(inDays(c.Format, orZero(c.before.Tiers).WindowDays), inDays(c.Format, c.Rules.Tiers.WindowDays), "Tiers will count the spending of the last %s", "")
	}
}

func badgeOf(m program.Milestone) string { return m.Badge }

func (c *programChanges) milestones() {
	compareLists(c.before.Milestones, c.Rules.Milestones, badgeOf, func(was, will *program.Milestone) {
		switch {
		case will == nil:
			c.add(true, "The badge “%s” will no longer be given.", was.Badge)
			return
		case was == nil:
			c.add(true, "A new badge, “%s”, will be won at %s.", will.Badge, milestoneGoal(c.Format, *will))
		default:
			c.value(milestoneGoal(c.Format, *was), milestoneGoal(c.Format, *will), "The badge “%s” will be won at %s", "", will.Badge)
		}
		c.value(c.bonus(orZero(was).Bonus), c.bonus(will.Bonus), "The badge “%s” will come with %s", "The badge “%s” will have no bonus", will.Badge)
	})
}

func (c *programChanges) rewards() {
	c.value(c.bonus(c.before.Welcome), c.bonus(c.Rules.Welcome), "New members will get %s", "New members will get nothing for joining")
	c.value(c.bonus(c.before.Birthday), c.bonus(c.Rules.Birthday), "On their birthday, members will get %s", "Members will get nothing on their birthday")
	if c.flag(c.before.Referrals != nil, c.Rules.Referrals != nil, "Members will be able to refer friends", "Referrals will end"); c.Rules.Referrals == nil {
		return
	}
	was, will := orZero(c.before.Referrals), c.Rules.Referrals
	friends := func(n int) string { return counted(c.Format, int64(n), "%s friend", "%s friends") }
	c.value(c.bonus(was.Referrer), c.bonus(will.Referrer), "A member who brings a friend will get %s", "A member who brings a friend will get nothing")
	c.value(c.bonus(was.Friend), c.bonus(will.Friend), "A friend who is referred will get %s", "A friend who is referred will get nothing")
	c.value(c.money(was.LeastOrder), c.money(will.LeastOrder), "The friend's order will have to reach %s", "The friend's order may be of any amount")
	c.value(friends(was.MostPerYear), friends(will.MostPerYear), "In a year, a member will be rewarded for up to %s", "A member will be rewarded for any number of friends")
	c.value(was.Link, will.Link, "Members will share the link %s", "Members will share a link to the wallet")
}

func (c *programChanges) giftCards() {
	c.flag(c.before.GiftCards != nil, c.Rules.GiftCards != nil, "You will be able to sell and accept gift cards", "Gift cards will end")
	if was, will := orZero(c.before.GiftCards), c.Rules.GiftCards; will != nil {
		c.value(c.money(was.Most), c.money(will.Most), "A gift card will hold up to %s", "")
		c.value(inMonths(c.Format, was.LifetimeMonths), inMonths(c.Format, will.LifetimeMonths),
			"What is loaded on a gift card will expire after %s", "What is loaded on a gift card will never expire")
		c.accounts(program.GiftCardAsset, was.Accounts, will.Accounts)
	}
}

func (c *programChanges) actions() {
	names := slices.AppendSeq(slices.Collect(maps.Keys(c.before.Actions)), maps.Keys(c.Rules.Actions))
	slices.Sort(names)
	for _, name := range slices.Compact(names) {
		was, will := orZero(c.before.Actions[name]), orZero(c.Rules.Actions[name])
		c.value(c.units(was.Asset, was.Amount), c.units(will.Asset, will.Amount), "“%s” will earn %s", "“%s” will no longer be rewarded", wordsOf(name))
		if will.Asset != "" {
			c.value(c.unitLimit(was.Asset, was.DailyCap), c.unitLimit(will.Asset, will.DailyCap),
				"In one day, “%s” will earn up to %s", "“%s” will have no daily limit", wordsOf(name))
		}
	}
}

func routeOf(route program.Conversion) string { return route.From + " " + route.To }

var roleHolders = map[string]phrase{program.RoleReader: "readers", program.RoleCreator: "creators", program.RoleBoth: "those who are both"}

func (c *programChanges) conversions() {
	roles := func(route *program.Conversion) string {
		return cmp.Or(listed(orZero(route).Roles, func(role string) string { return c.say(roleHolders[role]) }), c.say("everyone"))
	}
	compareLists(c.before.Conversions, c.Rules.Conversions, routeOf, func(was, will *program.Conversion) {
		if will == nil {
			c.add(true, "Members will no longer be able to convert %s into %s.", c.name(was.From), c.name(was.To))
			return
		}
		c.value(c.units(will.To, orZero(was).Rate), c.units(will.To, will.Rate), "%s will convert into %s", "", oneUnit(c.Format, will.From))
		c.value(either(was == nil, "", roles(was)), roles(will), "Converting %s into %s will be open to %s", "", c.name(will.From), c.name(will.To))
	})
}

func (c *programChanges) events() {
	describe := func(f ui.Format, event *program.Event) string { return strings.Join(describeEvent(f, *event), " ") }
	// Two events may have one name, so those that stay as they are come out first.
	without := func(events, others []program.Event) []program.Event {
		return slices.DeleteFunc(slices.Clone(events), func(event program.Event) bool {
			return slices.ContainsFunc(others, func(other program.Event) bool { return event.Name == other.Name && reflect.DeepEqual(event, other) })
		})
	}
	was, will := without(c.before.Events, c.Rules.Events), without(c.Rules.Events, c.before.Events)
	compareLists(was, will, func(e program.Event) string { return e.Name }, func(was, will *program.Event) {
		switch {
		case will == nil:
			c.add(true, "The event “%s” will be removed.", was.Name)
		case was == nil:
			c.add(true, "There will be a new event, “%s”. %s", will.Name, describe(c.Format, will))
		default:
			then, now := describe(c.Format, will), describe(ui.Format{Rules: c.before, In: c.In}, was)
			c.add(then != now, "The event “%s” will change. %s Until now: %s", will.Name, then, now)
		}
	})
}

func (c *programChanges) period(was, will program.Duration, set, unset phrase, about ...any) {
	c.value(inTime(c.Format, was), inTime(c.Format, will), set, unset, about...)
}

func (c *programChanges) limits() {
	was, will := c.before.Orders, c.Rules.Orders
	c.value(c.moneyLimit(was.ApproveRefundsAbove), c.moneyLimit(will.ApproveRefundsAbove), "A manager will approve refunds above %s", "Refunds will need no approval")
	c.period(was.CancelWithin, will.CancelWithin, "Customers will be able to cancel an unpaid order within %s", "Customers will not be able to cancel their own orders")
	c.period(was.ClaimWithin, will.ClaimWithin, "A guest's order will be open to claim for %s", "")
	c.period(was.BackdateWithin, will.BackdateWithin, "An offline sale will be accepted for %s", "")
	c.period(c.before.Approvals.Deadline, c.Rules.Approvals.Deadline, "A request will wait for a manager for %s", "")
	c.flag(c.before.Approvals.GrantsByKeys, c.Rules.Approvals.GrantsByKeys,
		"Large gifts from your apps will need approval", "Large gifts from your apps will need no approval")
}

func (c *programChanges) online() {
	was, will := c.before.Compatible, c.Rules.Compatible
	c.value(c.name(c.before.Carts.PricedIn), c.name(c.Rules.Carts.PricedIn), "Items will be priced in %s", "Items will have no coin prices")
	c.period(c.before.Carts.Hold, c.Rules.Carts.Hold, "A cart will hold coins for %s", "")
	c.value(c.name(was.Coins), c.name(will.Coins), "The compatible routes for coins will serve %s", "The compatible routes for coins will stop working")
	c.value(c.name(was.Points), c.name(will.Points), "The compatible routes for points will serve %s", "The compatible routes for points will stop working")
	c.value(c.name(was.StoreCredit), c.name(will.StoreCredit),
		"The compatible routes for store credit will serve %s", "The compatible routes for store credit will stop working")
}

// accounts tells of those of one asset or, with no code, of the program's.
func (c *programChanges) accounts(code string, was, will program.Accounts) {
	for _, purpose := range accountPurposes {
		account := c.say(accountLabels[purpose])
		if code != "" {
			account += " (" + c.name(code) + ")"
		}
		c.value(quote(was[purpose]), quote(will[purpose]), "The journal's account “%s” will be named %s", "The journal's account “%s” will have its usual name", account)
	}
}
