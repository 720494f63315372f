package console

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func (c *programChanges) asset(before, after **program.Asset) {
	if after == nil {
		c.add(true, "The asset “%s” will be removed.", c.name((*before).Code))
		return
	}
	was, will := cmp.Or(orZero(before), &program.Asset{}), *after
	code, name := will.Code, c.name(will.Code)
	c.add(before == nil, "There will be a new asset, “%s”.", name)
	c.value(quote(was.Names["en"]), quote(will.Names["en"]), "Its name in English will be %s", "It will have no name of its own in English")
	c.value(quote(was.Singular["en"]), quote(will.Singular["en"]), "In English, just one will be called %s", "In English, just one will have no name of its own")
	c.value(quote(was.Names["id"]), quote(will.Names["id"]), "Its name in Indonesian will be %s", "It will have no name of its own in Indonesian")
	c.value(quote(was.Singular["id"]), quote(will.Singular["id"]), "In Indonesian, just one will be called %s", "In Indonesian, just one will have no name of its own")
	c.flag(was.IsStoreCredit(), will.IsStoreCredit(), "“%s” will be store credit, which is money", "“%s” will no longer be store credit", name)
	if !will.IsStoreCredit() {
		c.value(c.money(was.Value), c.money(will.Value), "%s will be worth %s", "%s will be worth no money", oneUnit(c.Format, code))
		c.value(strconv.Itoa(int(was.Places)), strconv.Itoa(int(will.Places)), "The decimal places of %s will be %s", "", name)
	}
	c.earning(was, will)
	c.spending(was, will)
	c.value(inMonths(c.Format, was.LifetimeMonths), inMonths(c.Format, will.LifetimeMonths), "New %s will expire after %s", "New %s will not expire with age", name)
	c.value(inMonths(c.Format, was.InactiveMonths), inMonths(c.Format, will.InactiveMonths),
		"All of a member's %s will expire if they are idle for %s", "An idle member's %s will no longer expire", name)
	c.value(inDays(c.Format, was.GraceDays), inDays(c.Format, will.GraceDays),
		"Expired %s that a refund gives back will last %s", "Expired %s that a refund gives back will get no days of grace", name)
	c.withdrawals(was, will)
	c.value(c.unitLimit(code, was.ApproveAdjustmentsAbove), c.unitLimit(code, will.ApproveAdjustmentsAbove),
		"A second manager will approve adjustments of %s above %s", "Adjustments of %s will need no second manager", name)
	c.accounts(code, was.Accounts, will.Accounts)
}

var earningBases = map[string]phrase{
	program.OnTotal: "the whole total", program.OnTotalLessTax: "the total less tax", program.OnBase: "the total less tax and surcharges",
}

func (c *programChanges) earning(before, after *program.Asset) {
	code, name := after.Code, c.name(after.Code)
	c.add(before.Earn != nil && after.Earn == nil, "Orders will no longer earn %s.", name)
	if was, will := orZero(before.Earn), after.Earn; will != nil {
		rate := func(rule program.EarnRule) string {
			return either(rule.Per.IsZero(), "", c.say("%s for each %s", c.Amount(code, rule.Amount), c.Money(rule.Per)))
		}
		c.value(rate(was), rate(*will), "Members will earn %s", "Only the bonuses of item rules will be earned")
		c.value(c.say(earningBases[was.On]), c.say(earningBases[will.On]), "%s will be earned on %s", "", name)
		c.value(listed(was.ExcludePaidWith, c.name), listed(will.ExcludePaidWith, c.name),
			"No %s will be earned on what is paid with %s", "%s will be earned however an order is paid", name)
		c.itemRules(code, was, *will)
	}
	c.value(inDays(c.Format, before.WaitingDays), inDays(c.Format, after.WaitingDays), "Earned %s will be spendable after %s", "Earned %s will be spendable at once", name)
	c.flag(before.ForgiveDebt, after.ForgiveDebt, "Members will owe nothing for %s spent before a refund", "Members will owe back the %s spent before a refund", name)
}

func (c *programChanges) itemRules(code string, before, after program.EarnRule) {
	goods := func(item program.ItemRule) string { return item.Category + "\n" + item.Variant }
	term := func(rule program.EarnRule, item *program.ItemRule) string {
		return c.EarnTerms(code, program.EarnRule{Per: rule.Per, Items: []program.ItemRule{*item}})[0]
	}
	var kept []int
	places := map[string]int{}
	for i, item := range before.Items {
		places[goods(item)] = i
	}
	compareLists(before.Items, after.Items, goods, func(was, will *program.ItemRule) {
		switch {
		case will == nil:
			c.add(true, "An item rule will be removed. %s", term(before, was))
		case was == nil:
			c.add(true, "An item rule will be added. %s", term(after, will))
		default:
			kept = append(kept, places[goods(*was)])
			c.add(!was.Multiplier.Equal(*will.Multiplier) || !was.Bonus.Equal(will.Bonus), "An item rule will change. %s Until now: %s", term(after, will), term(before, was))
		}
	})
	var order []string
	for _, item := range after.Items {
		order = append(order, item.Category+item.Variant)
	}
	c.add(!slices.IsSorted(kept), "The item rules will be tried in this order: %s.", strings.Join(order, ", "))
}

func (c *programChanges) spending(before, after *program.Asset) {
	code, name := after.Code, c.name(after.Code)
	c.flag(before.CanSpend(), after.CanSpend(), "Members will be able to spend %s", "Members will not be able to spend %s", name)
	c.add(before.Redeem != nil && after.Redeem == nil, "%s will no longer pay for orders.", name)
	if was, will := orZero(before.Redeem), after.Redeem; will != nil {
		c.value(either(was.MaxShare == nil, "", inPercent(c.Format, orZero(was.MaxShare))), inPercent(c.Format, *will.MaxShare), "%s will pay for up to %s of an order", "", name)
		c.value(c.units(code, was.Minimum), c.units(code, will.Minimum), "The least %s to use at a time will be %s", "Any amount of %s will be usable", name)
		c.flag(was.OverLimit == program.OverLimitApproval, will.OverLimit == program.OverLimitApproval,
			"A manager will be able to allow more %s than the limit for an order", "Using more %s than the limit for an order will be refused", name)
		c.value(listed(was.ExcludeCategories, quote), listed(will.ExcludeCategories, quote), "The goods that %s cannot pay for will be %s", "%s will pay for any goods", name)
	}
	c.value(c.units(code, orZero(before.Transfer).DailyCap), c.units(code, orZero(after.Transfer).DailyCap),
		"Members will be able to send %s to each other, in one day up to %s", "Members will no longer be able to send %s to each other", name)
	was, will := orZero(before.Seller), orZero(after.Seller)
	c.value(c.units(was.Earns, was.Rate), c.units(will.Earns, will.Rate), "When %s is spent, its seller will get %s", "When %s is spent, its seller will get nothing", oneUnit(c.Format, code))
}

var payers = map[string]phrase{program.PayoutManual: "your staff", program.PayoutHTTP: "your own payout service", program.PayoutXendit: "Xendit"}

func (c *programChanges) withdrawals(before, after *program.Asset) {
	name := c.name(after.Code)
	c.flag(before.Withdraw != nil, after.Withdraw != nil, "Members will be able to withdraw %s as money", "Members will no longer be able to withdraw %s", name)
	was, will := orZero(before.Withdraw), after.Withdraw
	if will == nil {
		return
	}
	least := func(minimums map[string]decimal.Decimal, role string) string {
		money, has := minimums[role]
		return either(has, c.Money(money), "")
	}
	for _, role := range customerRoles {
		c.value(least(was.Minimum, role), least(will.Minimum, role), "For %s, the least withdrawal of %s will be %s",
			either[phrase](role == program.RoleBoth, "For %s, the least withdrawal of %s will be the higher of the other two", "%s will not be able to withdraw %s"),
			c.say(roleHolders[role]), name)
	}
	c.value(c.moneyLimit(was.DailyCap), c.moneyLimit(will.DailyCap), "In one day, a member will be able to withdraw %s worth up to %s", "Withdrawals of %s will have no daily limit", name)
	c.value(c.moneyLimit(was.MonthlyCap), c.moneyLimit(will.MonthlyCap),
		"In one month, a member will be able to withdraw %s worth up to %s", "Withdrawals of %s will have no monthly limit", name)
	c.value(c.money(was.Fee), c.money(will.Fee), "The fee for withdrawing %s will be %s", "There will be no fee for withdrawing %s", name)
	c.value(c.money(was.AutoApproveBelow), c.money(will.AutoApproveBelow),
		"Withdrawals of %s will need no approval below %s", "Every withdrawal of %s will need approval", name)
	c.period(was.Deadline, will.Deadline, "A withdrawal of %s will wait for approval for %s", "", name)
	c.value(c.say(payers[was.Payout]), c.say(payers[will.Payout]), "Withdrawals of %s will be paid by %s", "", name)
	c.period(was.PayWithin, will.PayWithin, "Staff will be asked about a payout of %s that is pending for %s", "Staff will be asked about a payout of %s that is pending for 3 days", name)
}

var customerRoles = []string{program.RoleReader, program.RoleCreator, program.RoleBoth}
