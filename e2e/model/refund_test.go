package model

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// refund is what the answer to a refund must say.
type refund struct {
	Amount, Money                     string
	StoreCredit                       string  `json:"store_credit"`
	MoneyByMethod                     figures `json:"money_by_method"`
	Returned, Expired, Reversed, Debt figures
	BadgesLost                        []lostBadge `json:"badges_lost"`
}

// refundable is mostly an order that is part way through its refunds, so that their forms mix.
func (r *run) refundable() *order {
	if o := pickMostly(r, r.orders, func(o *order) bool { return o.status == "paid" && o.forms != "" }); o != nil && r.oneIn(2) {
		return o
	}
	return pickMostly(r, r.orders, func(o *order) bool { return o.status == "paid" })
}

func (r *run) refundAmount() {
	if o := r.refundable(); o != nil {
		r.refundAmountOf(o)
	}
}

func (r *run) refundLines() {
	if o := r.refundable(); o != nil {
		r.refundLinesOf(o)
	}
}

// unwind refunds one order several times, in any forms.
func (r *run) unwind() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.status == "paid" && len(o.items) > 1 && len(o.redemptions) > 0 })
	for i := 0; o != nil && i < 5; i++ {
		pick(r, r.refundAmountOf, r.refundLinesOf, r.refundLinesOf)(o)
		r.compare()
	}
}

func (r *run) refundAmountOf(o *order) {
	left := o.total() - o.refunded
	cents := pick(r, 1+r.IntN(left+1), 1+r.IntN(left/3+1), 1+r.IntN(left/3+1), 1+r.IntN(left/9+1), max(1, left), left+1)
	why := refusals{"wrong_order_status": o.status != "paid", "refund_too_large": cents > left}
	reply, ok := r.askRefund(o, "a", why, field(true, "amount", hundredths(cents)), func() { o.returnAmount(cents) })
	if !ok && reply.Text("code") == "refund_too_large" {
		reply.Has(`{"figures": {"refundable": %q, "requested": %q}}`, hundredths(left), hundredths(cents))
	}
}

func (r *run) refundLinesOf(o *order) {
	if o.stakes == nil {
		return
	}
	before, left := o.left()
	counts, last, onlyFree := make([]int, len(left)), len(left)-1, true
	why, fields := refusals{}, ""
	var items []string
	var named []int
	for _, i := range r.Perm(len(o.items)) {
		if left[i] > 0 && (len(items) == 0 || r.oneIn(3)) || r.oneIn(25) {
			if counts[i] = max(1, pick(r, 1, 1, r.IntN(left[i]+1), left[i])); r.oneIn(15) {
				counts[i] = left[i] + 1
			}
			items = append(items, fmt.Sprintf(`{"id": %q, "quantity": %d}`, o.items[i].id, counts[i]))
			named = append(named, i)
			why.and(refusals{"return_too_large": counts[i] > left[i]})
			onlyFree = onlyFree && o.lines()[i].total() == 0
		}
	}
	if left[last] > 0 && r.oneIn(4) {
		counts[last], fields = left[last], `, "surcharges": true`
	} else if len(items) == 0 || left[last] > 0 && r.oneIn(3) {
		counts[last] = 1 + r.IntN(left[last]*5/4+1)
		fields = field(true, "surcharges", hundredths(counts[last]))
	}
	if len(items) > 0 {
		fields += `, "items": [` + strings.Join(items, ",") + "]"
	}
	onlyFree = onlyFree && counts[last] == 0
	why.and(refusals{"return_too_large": counts[last] > left[last], "wrong_order_status": o.status != "paid" && (o.status != "refunded" || !onlyFree)})
	reply, ok := r.askRefund(o, "l", why, fields, func() { o.returnLines(counts) })
	after, _ := o.left()
	for n, i := range named {
		l := o.lines()[i]
		if ok {
			require.Equal(r.t, hundredths(before[i].value-after[i].value), reply.Text(fmt.Sprintf("items.%d.amount", n)), reply.Body)
			r.reach("a return of a free line", l.total() == 0)
			r.reach("a return of a line paid in coins", l.inCoins)
		} else if reply.Text("code") == "return_too_large" && reply.Text("figures.line") == l.id {
			reply.Has(`{"figures": {"left": "%d", "quantity": "%d", "requested": "%d"}}`, left[i], l.quantity, counts[i])
		}
	}
	r.reach("a refund of surcharges", ok && counts[last] > 0)
}

// askRefund previews a refund and then makes it. The two must agree with the model, and with each other.
func (r *run) askRefund(o *order, form string, why refusals, fields string, giveBack func()) (reply testkit.Reply, ok bool) {
	to, route := pick(r, "original", "original", "store_credit"), "POST /v1/orders/"+o.id+"/refunds"
	why.and(refusals{"guest_order": o.customer == "" && to == "store_credit"})
	if to == "store_credit" && isErased(o.customer) { // Whether that is refused depends on whether any money is due.
		to = "original"
	}
	preview, _ := r.ask(r.Cashier, route+"/preview", why, `{"to": %q%s}`, to, fields)
	if reply, ok = r.ask(r.Cashier, route, why, `{"to": %q%s}`, to, fields); !ok {
		return reply, false
	}
	r.refunds(reply, r.giveBack(o, to, giveBack))
	previewed, made := read[map[string]any](r, preview), read[map[string]any](r, reply)
	for _, own := range []string{"id", "order"} {
		delete(previewed, own)
		delete(made, own)
	}
	require.Equal(r.t, made, previewed, "the preview")
	r.reach("a refund of a merged customer's order", o.merged)
	r.reach("a refund of an erased customer's order", isErased(o.customer))
	o.forms += form
	r.reach("lines after an amount", strings.HasSuffix(o.forms, "al"))
	r.reach("an amount after lines", strings.HasSuffix(o.forms, "la"))
	require.Equal(r.t, o.status == "refunded", reply.Text("order.status") == "refunded", reply.Body)
	return reply, true
}

func (r *run) refunds(reply testkit.Reply, wanted refund) {
	r.t.Helper()
	got := read[refund](r, reply)
	for _, lost := range [][]lostBadge{wanted.BadgesLost, got.BadgesLost} {
		slices.SortFunc(lost, func(a, b lostBadge) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
	}
	require.Equal(r.t, wanted, got, reply.Body)
	r.reach("money back to two methods", len(wanted.MoneyByMethod) == 2)
	r.reach("a badge lost", len(wanted.BadgesLost) > 0)
}

func (r *run) void() {
	if o := pickMostly(r, r.orders, (*order).open); o != nil {
		r.voidOrder(o)
	}
}

func (r *run) voidOrder(o *order) {
	why := refusals{"wrong_order_status": !o.open(), "idempotency_conflict": !o.open()}
	if reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/void", why, `{"reason": %q}`, r.name("mistake")); ok {
		wanted := r.giveBack(o, "original", o.returnAll)
		o.status = "voided"
		reply.Has(`{"status": "voided", "money": %q}`, wanted.Money)
		// Only the refund's own record says what expired and what is owed.
		records := read[struct{ Data []json.RawMessage }](r, r.Cashier.Get("/v1/orders/%s/refunds?limit=200", o.id)).Data
		i := slices.IndexFunc(records, func(record json.RawMessage) bool { return strings.Contains(string(record), reply.Text("refund_id")) })
		r.refunds(testkit.Printed(r.t, string(records[i])), wanted)
	}
}

// spree is how debts arise, which chance alone seldom arranges: a customer puts some points on a
// cart, spends the rest, and returns an order that earned them.
func (r *run) spree() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.open() && o.earned > 0 && len(o.redemptions) == 0 })
	if o == nil || o.customer == "" || isErased(o.customer) {
		return
	}
	points := r.account(o.customer, "points")
	r.grantTo(points, 30, time.Duration(30+r.IntN(60))*time.Hour)
	r.redeemOn(r.cartOf(o.customer), points, 5+r.IntN(15))
	r.spendFrom(points, max(1, points.available()))
	r.voidOrder(o)
	for range r.IntN(3) {
		pick(r, r.refundAmount, r.wait)()
	}
}

// giveBack moves what an order has left before some returns and not after them.
func (r *run) giveBack(o *order, to string, returns func()) (f refund) {
	before := o.remains()
	returns()
	left := o.remains()
	gone := before.plus(left, -1)
	o.refunded += gone.value
	for k, paid := range o.redemptions {
		f.Returned.set(paid.account.code, paid.account.text(gone.units[k]))
		f.Expired.set(paid.account.code, paid.account.text(paid.account.restore(lastOf(paid.shares, gone.units[k]))))
	}
	// The shop keeps the money for what is left, beyond what the shares that are left have paid.
	kept := max(0, left.value-add(left.worth[:]))
	money, issued := r.returnToCards(o, max(0, o.card+o.cash+o.byGifts()-kept-max(o.moneyRefunded, o.paidBack))), 0
	if o.moneyRefunded += money; money > 0 && to == "original" {
		toCard := o.card*o.moneyRefunded/(o.card+o.cash) - o.card*(o.moneyRefunded-money)/(o.card+o.cash)
		f.MoneyByMethod.set("card", hundredths(toCard))
		f.MoneyByMethod.set("cash", hundredths(money-toCard))
	}
	if to == "store_credit" {
		money, issued = 0, money
		r.account(o.customer, "credit").credit(issued, time.Time{})
	}
	if left == (stake{}) {
		o.status = "refunded"
	}
	debts := each(r.accounts, func(a *account) int { return a.debt })
	if o.earned > 0 {
		f.Reversed.set("points", fmt.Sprint(r.account(o.customer, "points").takeBack(gone.earned, o.lot)))
	}
	f.BadgesLost = r.reconsider(o.customer)
	defer r.undoReferral(o)()
	for i, a := range r.accounts {
		f.Debt.set(a.code, a.text(a.debt-debts[i]))
	}
	f.Amount, f.Money, f.StoreCredit = hundredths(gone.value), hundredths(money), hundredths(issued)
	return f
}
