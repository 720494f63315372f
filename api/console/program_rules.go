package console

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// This file has the forms for the subjects of which a program has one.

func tiersForm(f *programForm) {
	b := f.card("", "Members move up and down by what they have spent lately, less refunds. A higher tier can earn more.").group("tiers")
	spend := func(row string) decimal.Decimal {
		value, _ := amount.Parse(string(f.Rules.ReadTyped(f.typed.Get(row+".spend"), f.Rules.Places())))
		return value
	}
	var names []string
	bySpend := func(a, b string) int { return spend(a).Cmp(spend(b)) }
	b.rows(rowList{field: "levels", title: "Tier %d", add: "Add a tier", sort: bySpend}, func(row *formBlock, _ int) {
		name := f.need(row.ask("name", ui.Field{Label: f.say("Name"), Value: wordsOf(row.was("name"))}))
		names = append(names, f.coded(name, name.Value, names))
		row.set("name", codeOf(name.Value))
		row.money("spend", "Starts at", "Empty for the tier that everyone starts in.")
		f.need(row.rate("multiplier", "Earns, times the usual", "1 is the usual, and 2 is double."))
	})
	b.off = names == nil
	b.whole("window_days", "Days of spending that count", "Empty for 365.")
}

func (f *programForm) actionNames() []string { return slices.Sorted(maps.Keys(f.Rules.Actions)) }

func milestonesForm(f *programForm) {
	// A choice is a measure, and any action after a space.
	measures := []ui.Option{f.offer(program.MeasureOrders, "Number of orders"), {Value: program.MeasureSpend, Label: f.say("Spending, in %s", f.Rules.Currency)}}
	for _, name := range f.actionNames() {
		measures = append(measures, ui.Option{Value: program.MeasureAction + " " + name, Label: f.say("Times they do “%s”", wordsOf(name))})
	}
	b := f.card("", "A member wins each badge once, and any bonus with it.")
	b.rows(rowList{field: "milestones", title: "Milestone %d", add: "Add a milestone"}, func(row *formBlock, _ int) {
		f.need(row.text("badge", f.say("Name of the badge"), ""))
		chosen := row.ask("measure", ui.Field{Label: f.say("Won by"), Options: measures, Value: strings.TrimSpace(row.was("measure") + " " + row.was("action"))})
		measure, action, _ := strings.Cut(chosen.Value, " ")
		row.set("measure", measure)
		row.set("action", action)
		f.need(row.figure("reaches", f.say("When that reaches"), "", f.Rules.Places()))
		row.option("bonus", "It comes with a bonus", "").reward()
	})
}

func actionsForm(f *programForm) {
	stored := f.actionNames()
	var names []string
	b := f.card("", "Your website or app tells Scrip when a member does one of these, such as writing a review.")
	b.rows(rowList{field: "actions", title: "Action %d", add: "Add an action", stored: len(stored)}, func(row *formBlock, i int) {
		field := ui.Field{Label: f.say("Name"), Hint: f.say("Exactly as your app sends it.")}
		if i < len(stored) {
			field.Value = stored[i]
		}
		name := f.need(row.ask("name", field))
		names = append(names, f.coded(name, name.Value, names))
		row.field = "actions." + names[i]
		row.figure("daily_cap", f.say("Most in a day"), "For one member. Empty for no limit.", row.reward().Places)
	})
}

func conversionsForm(f *programForm) {
	roles := []ui.Option{f.offer(program.RoleReader, "Readers"), f.offer(program.RoleCreator, "Creators"), f.offer(program.RoleBoth, "Those who are both")}
	b := f.card("", "Members can turn one asset into another, in the direction that you list.")
	b.rows(rowList{field: "conversions", title: "Conversion %d", add: "Add a conversion"}, func(row *formBlock, _ int) {
		row.asset("from", "Members give")
		row.asset("to", "Members get")
		f.need(row.rate("rate", "How many they get for one", ""))
		row.setList("roles", row.ticks("roles", "Only for", "Tick none for everyone.", row.wasListed("roles"), roles))
	})
}

func presentsForm(f *programForm) {
	f.card("", "").option("welcome", "Reward new members for joining", "Once each. Members who have already joined get nothing.").reward()
	f.card("", "").option("birthday", "Reward members on their birthday", "Once a year, if they have given the date.").reward()
}

func referralsForm(f *programForm) {
	b := f.card("", "").option("referrals", "Reward members who bring a friend", "Rewards are given when the friend first buys enough.")
	b.option("referrer", "Reward the member", "").reward()
	b.option("friend", "Reward the friend", "").reward()
	b.money("least_order", "The friend must spend", "In one order. Empty for any amount.")
	b.whole("most_per_year", "Most rewards in a year", "For one member. Empty for no limit.")
	b.text("link", f.say("Link that members share"), "Put {code} where their code goes. Empty for a page of the wallet.")
}

func giftCardsForm(f *programForm) {
	b := f.card("", "").option("gift_cards", "Sell and accept gift cards", "")
	f.need(b.money("most", "Most on one card", ""))
	b.whole("lifetime_months", "Months until it expires", "Counted from each time that it is loaded. Empty for never.")
	b.folded("", "Its own accounts in the journal").accounts(func(purpose string) string {
		return either(f.Rules.GiftCards == nil, "", f.Rules.Account(program.GiftCardAsset, purpose))
	})
}

func limitsForm(f *programForm) {
	b := f.card("Orders and refunds", "")
	b.money("orders.approve_refunds_above", "A manager approves refunds above", "For one order, in all. Empty for no limit.")
	b.period("orders.cancel_within", "Time to cancel an unpaid order", "By the customer. Empty for never.")
	b.period("orders.claim_within", "Time to claim a guest's order", "Empty for 30 days.")
	b.period("orders.backdate_within", "Time to send an offline sale", "Empty for 30 days.")
	b = f.card("Approvals", "")
	b.period("approvals.deadline", "Time for a manager to decide", "Empty for 1 day.")
	b.tick("approvals.grants_by_keys", false, "Large gifts from your apps need approval too", "Above each asset's limit for a second manager.")
}

func onlineForm(f *programForm) {
	assets := f.AssetOptions(f.offer("", "None"))
	b := f.card("Coin prices", "Items can have a price in points or coins, besides their price in money.")
	b.choice("carts.priced_in", "Items are priced in", "", assets...)
	b.period("carts.hold", "Time that a cart holds coins", "Empty for 30 minutes.")
	b = f.card("Apps made for another system", "Only for an app that uses Scrip's compatible routes. Its developer will know.")
	b.choice("compatible.coins", "Its coins are", "The same as items are priced in.", assets...)
	b.choice("compatible.points", "Its points are", "", assets...)
	b.choice("compatible.store_credit", "Its store credit is", "", assets...)
}

func accountsForm(f *programForm) {
	f.card("", "Use the names in your own books. An empty one keeps the name that is shown in grey.").
		accounts(func(purpose string) string { return new(program.Program).Account("…", purpose) })
}

func regionForm(f *programForm) {
	b := f.card("", "The currency cannot change once a member has had a balance.")
	f.need(b.text("currency", f.say("Currency"), "Its three capitals, such as IDR or USD.")).suggestions = slices.Sorted(slices.Values(currency.GetCurrencyCodes()))
	if usual, _ := currency.GetDigits(f.Rules.Currency); b.was("currency_places") == strconv.Itoa(int(usual)) {
		delete(f.stored, "currency_places")
	}
	b.whole("currency_places", "Decimal places", "0 for whole rupiah. Empty for the currency's own.")
	b.text("locale", f.say("Language and country"), "For writing numbers and reading phone numbers: id-ID is Indonesia.").
		suggestions = []string{"id-ID", "en-US", "en-GB", "en-SG", "en-AU", "ms-MY"}
	b.text("time_zone", f.say("Time zone"), "Where your days begin and end, such as Asia/Jakarta.").
		suggestions = []string{"Asia/Jakarta", "Asia/Makassar", "Asia/Jayapura", "Asia/Singapore", "Europe/London", "America/New_York", "UTC"}
}
