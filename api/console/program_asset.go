package console

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// assetForm has every rule of one asset.
func assetForm(f *programForm) {
	asset := assetBasics(f)
	assetEarning(f.card("Earning", ""), asset)
	assetSpending(f.card("Spending", ""), asset)

	expiry := f.card("Expiry", "If you set both rules, the sooner date counts.")
	expiry.whole("lifetime_months", "Months until it expires", "Counted from the day that it is received. Empty for never.")
	expiry.whole("inactive_months", "Idle months until all of it expires", "With no earning or spending. Empty for never.")
	expiry.whole("grace_days", "Days of grace after a refund", "If a refund gives back what has already expired.")

	assetWithdrawals(f.card("Withdrawals", ""))

	staff := f.card("Staff and bookkeeping", "")
	staff.figure("approve_adjustments_above", f.say("A second manager approves gifts above"), "For adjustments and issued credit. Empty for no limit.", asset.Places)
	staff.folded("", "Its own accounts in the journal").accounts(func(purpose string) string {
		return either(f.id == "", "", f.Rules.Account(f.id, purpose))
	})
}

// assetBasics gives the asset as the form has it so far.
func assetBasics(f *programForm) *program.Asset {
	b := f.card("Name and worth", "")
	english := b.text("names.en", f.say("Name in English"), "As in “100 points”.")
	b.text("singular.en", f.say("Name of just one, in English"), "As in “1 point”.")
	indonesian := b.text("names.id", f.say("Name in Indonesian"), "As in “100 poin”.")
	b.text("singular.id", f.say("Name of just one, in Indonesian"), "Only if it differs.")
	if f.code = f.id; f.id == "" {
		c := b.ask("code", ui.Field{Label: f.say("Code"), Hint: f.say("What files and apps call it, for good. Empty to use its name.")})
		if name := cmp.Or(c.Value, english.Value, indonesian.Value); name == "" {
			f.need(english)
		} else {
			f.code = f.coded(c, name, f.Rules.AssetCodes())
		}
	}
	asset := &program.Asset{Code: f.code, Names: map[string]string{"en": english.Value, "id": indonesian.Value}}
	asset.Kind = b.choice("kind", "Kind", "", f.offer(program.KindPoints, "Points, coins or stamps"), f.offer(program.KindStoreCredit, "Store credit: money"))

	points := b.unless(asset.IsStoreCredit(), "unless-credit")
	if f.stored["kind"] == program.KindStoreCredit { // Those are the currency's.
		delete(f.stored, "value")
		delete(f.stored, "places")
	}
	points.figure("value", f.say("Worth of one, in %s", f.Rules.Currency), "Needed to pay for orders, or to be withdrawn.", amount.MaxPlaces)
	places, _ := strconv.ParseUint(points.whole("places", "Decimal places", "Empty for whole numbers.").Value, 10, 4)
	asset.Places = either(asset.IsStoreCredit(), f.Rules.Places(), int32(places))
	return asset
}

func assetEarning(card *formBlock, asset *program.Asset) {
	if card.was("earn.per") == "0" { // Only bonuses earn.
		delete(card.stored, "earn.per")
	}
	b := card.option("earn", "Members earn it on what they buy", "")
	b.figure("amount", b.say("How much they earn"), "For a stamp card, leave this and the next empty, and add an item rule with a bonus.", asset.Places)
	b.money("per", "For each whole", "")
	b.choice("on", "Counting", "", b.offer(program.OnTotalLessTax, "The total, less tax"), b.offer(program.OnTotal, "The whole total"),
		b.offer(program.OnBase, "Less tax and surcharges"))

	const itself = "_" // A new asset has no code when its form is drawn.
	payers := b.AssetOptions()
	if b.id == "" {
		payers = append(payers, b.offer(itself, "This asset"))
	}
	excluded := b.ticks("exclude_paid_with", "Nothing is earned on what is paid with", "", b.wasListed("exclude_paid_with"), payers)
	if i := slices.Index(excluded, itself); i >= 0 {
		excluded[i] = asset.Code
	}
	b.setList("exclude_paid_with", excluded)

	b.rows(rowList{field: "items", title: "Item rule %d", add: "Add an item rule", ordered: true}, func(row *formBlock, _ int) {
		by := row.ask("by", ui.Field{
			Label: b.say("Applies to"), Value: either(row.has("variant"), "variant", "category"),
			Options: []ui.Option{b.offer("category", "A category"), b.offer("variant", "One item")},
		})
		goods := row.need(row.ask("goods", ui.Field{Label: b.say("Category, or item's code"), Value: row.was("category") + row.was("variant")}))
		row.set(by.Value, goods.Value)
		goods.field = row.field
		times := row.rate("multiplier", "Times the usual", "0 earns nothing, and 2 earns double.")
		if bonus := row.figure("bonus", b.say("Bonus for each one sold"), "", asset.Places); bonus.Value == "" {
			row.need(times)
		}
	}).hint = b.say("Item rules change what some goods earn. If several match, the first one counts.")

	card.whole("waiting_days", "Days before earnings can be spent", "Empty for at once.")
	card.tick("forgive_debt", false, "Forgive earnings that were spent before a refund", "Otherwise they come off the member's next earnings.")
}

func assetSpending(card *formBlock, asset *program.Asset) {
	spendable := card.tick("spendable", true, "Members can spend it", "Untick this for something that is only converted or withdrawn.")
	b := card.unless(!spendable, "unless-unspendable").
		option("redeem", "It pays for orders, at its worth", either[phrase](asset.IsStoreCredit(), "Store credit always does. This sets its limits.", ""))
	b.figure("minimum", b.say("Least to use at a time"), "Empty for any amount.", asset.Places)
	b.percent("max_share", "Most of an order it may pay, in %", "Empty for all of it.")
	b.choice("over_limit", "If a member asks for more", "", b.offer(program.OverLimitRefuse, "Refuse"), b.offer(program.OverLimitApproval, "Ask a manager"))
	b.setList("exclude_categories", b.lines("exclude_categories", "Categories it cannot pay for", "One on each line.", b.wasListed("exclude_categories")))

	b = card.option("transfer", "Members can send it to each other", "")
	b.need(b.figure("daily_cap", b.say("Most to send in a day"), "", asset.Places))

	b = card.option("seller", "Sellers get a share when it is spent", "For an app in which members sell to each other.")
	b.asset("earns", "Sellers are paid in")
	b.need(b.rate("rate", "How much, for each one spent", ""))
}

func assetWithdrawals(card *formBlock) {
	b := card.option("withdraw", "Members can withdraw it as money", "")
	b.money("minimum."+program.RoleReader, "Least for a reader", "Members are readers unless your app says otherwise. Empty if they may not withdraw.")
	b.money("minimum."+program.RoleCreator, "Least for a creator", "Empty if they may not withdraw.")
	b.money("minimum."+program.RoleBoth, "Least for someone who is both", "Empty for the higher of the two.")
	b.money("daily_cap", "Most in a day", "For one member. Empty for no limit.")
	b.money("monthly_cap", "Most in a month", "For one member. Empty for no limit.")
	b.money("fee", "Fee that you keep", "Empty for none.")
	b.money("auto_approve_below", "No approval needed below", "For one member in 24 hours. Empty to approve each one.")
	b.period("deadline", "Time to approve one", "Empty for 7 days.")
	b.choice("payout", "Who pays it", "", b.offer(program.PayoutManual, "Your staff, by hand"), b.offer(program.PayoutHTTP, "Your own payout service"),
		ui.Option{Value: program.PayoutXendit, Label: "Xendit"})
	b.period("pay_within", "Time for a service to pay", "Staff are then asked to look. Empty for 3 days.")
}
