package model

import (
	"fmt"
	"strings"
	"time"
)

// order counts money in cents.
type order struct {
	id, customer, status    string
	total, tax, centsToEarn int
	redemptions             []*redemption
	earned                  int
	lot                     *lot
	refunded, moneyRefunded int
}

// redemption is value that pays for a cart or an order.
type redemption struct {
	account      *account
	units, cents int
	// shares are what is held, and later what has not been returned.
	shares []share
	until  time.Time
}

func (o *order) due() int {
	due := o.total
	for _, paid := range o.redemptions {
		due -= paid.cents
	}
	return due
}

func (o *order) frozen() (frozen bool) {
	for _, paid := range o.redemptions {
		frozen = frozen || paid.account.frozen
	}
	return frozen
}

func (o *order) reject() {
	o.status = "rejected"
	for _, paid := range o.redemptions {
		paid.account.release(paid.shares)
	}
}

func (r *run) complete(o *order, payLater bool) {
	for _, paid := range o.redemptions {
		paid.account.capture(paid.shares)
	}
	if o.status = "unpaid"; !payLater {
		r.markPaid(o)
	}
}

func (r *run) markPaid(o *order) {
	o.status, o.earned = "paid", (o.total-o.tax)/o.centsToEarn
	o.lot = r.account(o.customer, "points").earn(o.earned)
}

func (r *run) sell() {
	o := &order{id: r.name("order"), customer: r.customer(), total: 100 + r.IntN(1900), tax: r.IntN(100), centsToEarn: r.centsToEarn}
	points, credit := r.account(o.customer, "points"), r.account(o.customer, "credit")
	usedPoints, usedCredit := pick(r, 0, r.someOf(points), min(points.available(), o.total/7)), pick(r, 0, 0, r.someOf(credit))
	for _, paid := range []*redemption{
		{account: points, units: usedPoints, cents: usedPoints * centsPerPoint}, {account: credit, units: usedCredit, cents: usedCredit},
	} {
		if paid.units > 0 {
			o.redemptions = append(o.redemptions, paid)
		}
	}
	payLater, cash := r.oneIn(5), max(0, o.due()+pick(r, 0, 0, 0, 0, 0, 250, 250, -1))
	if payLater {
		cash = 0
	}
	why := points.cannotSpend(usedPoints).and(credit.cannotSpend(usedCredit)).and(refusals{
		"below_minimum": usedPoints > 0 && usedPoints < 5, "exceeds_due": o.due() < 0, "underpaid": !payLater && cash < o.due(),
	})
	reply, ok := r.ask(r.Cashier, "POST /v1/orders", why, `{"id": %q, "customer_id": %q, "total": %q, "tax": %q, "pay_later": %t,
		"redeem": [{"asset": "credit", "amount": %q}, {"asset": "points", "amount": %d}], "payments": [{"method": "cash", "amount": %q}]}`,
		o.id, o.customer, hundredths(o.total), hundredths(o.tax), payLater, hundredths(usedCredit), usedPoints, hundredths(cash))
	if !ok {
		return
	}
	r.orders = append(r.orders, o)
	for _, paid := range o.redemptions {
		paid.shares = paid.account.hold(paid.units)
	}
	if 2*usedPoints*centsPerPoint <= o.total {
		r.complete(o, payLater)
		reply.Is(201).Has(`{"status": %q, "change": %q, "receipt": {"points_earned": "%d", "balance_after": "%d"}}`,
			o.status, hundredths(max(0, cash-o.due())), o.earned, points.available()+points.held)
		return
	}
	r.await(reply, approvalDeadline, func() {
		if o.frozen() {
			o.reject()
		} else {
			r.complete(o, payLater)
		}
	}, o.reject)
}

func (r *run) settle() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.status == "unpaid" })
	if o == nil {
		return
	}
	wrong := o.status != "unpaid"
	if _, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/payments", refusals{"wrong_order_status": wrong, "idempotency_conflict": wrong},
		`{"payments": [{"method": "cash", "amount": %q}]}`, hundredths(o.due()+r.step)); ok {
		r.markPaid(o)
	}
}

func (r *run) refund() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.status == "paid" })
	if o == nil {
		return
	}
	left := o.total - o.refunded
	cents, to := pick(r, 1+r.IntN(left+1), 1+r.IntN(left/3+1), max(1, left), left+1), pick(r, "original", "store_credit")
	why := refusals{"wrong_order_status": o.status != "paid", "refund_too_large": cents > left}
	if reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/refunds", why, `{"amount": %q, "to": %q}`, hundredths(cents), to); ok {
		reply.Has("%s", r.giveBack(o, cents, to))
	}
}

func (r *run) void() {
	if o := pickMostly(r, r.orders, (*order).open); o != nil {
		r.voidOrder(o)
	}
}

func (o *order) open() bool { return o.status == "paid" || o.status == "unpaid" }

func (r *run) voidOrder(o *order) {
	why := refusals{"wrong_order_status": !o.open(), "idempotency_conflict": !o.open()}
	if reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/void", why, `{"reason": %q}`, r.name("mistake")); ok {
		reply.Has("%s", r.giveBack(o, o.total-o.refunded, "original"))
	}
}

// spree is how debts arise, which chance alone seldom arranges: a customer puts some points on a
// cart, spends the rest, and returns an order that earned them.
func (r *run) spree() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.open() && o.earned > 0 && len(o.redemptions) == 0 })
	if o == nil {
		return
	}
	points := r.account(o.customer, "points")
	r.grantTo(points, 30, time.Duration(30+r.IntN(60))*time.Hour)
	r.redeemOn(r.cartOf(o.customer), points, 5+r.IntN(35))
	r.spendFrom(points, max(1, points.available()))
	r.voidOrder(o)
	for range r.IntN(3) {
		pick(r, r.refund, r.wait)()
	}
}

// giveBack refunds a share of an order, and returns the JSON that must describe the refund.
func (r *run) giveBack(o *order, cents int, to string) string {
	before, paidInMoney := o.refunded, o.due()
	if o.status == "unpaid" {
		paidInMoney = 0
	}
	if o.refunded += cents; o.refunded == o.total {
		o.status = "refunded"
	}
	var returned []string
	money := o.refunded - o.moneyRefunded
	for _, paid := range o.redemptions {
		soFar := paid.units * o.refunded / o.total
		units := soFar - paid.units*before/o.total
		paid.account.restore(lastOf(paid.shares, units))
		money -= paid.cents * soFar / paid.units
		returned = append(returned, fmt.Sprintf("%q: %q", paid.account.code, paid.account.text(units)))
	}
	money, issued, reversed := max(0, min(money, paidInMoney-o.moneyRefunded)), 0, ""
	if o.moneyRefunded += money; to == "store_credit" {
		money, issued = 0, money
		r.account(o.customer, "credit").credit(issued, time.Time{})
	}
	if o.earned > 0 {
		reversed = fmt.Sprintf(`"points": "%d"`, r.account(o.customer, "points").takeBack(o.earned*o.refunded/o.total-o.earned*before/o.total, o.lot))
	}
	return fmt.Sprintf(`{"money": %q, "store_credit": %q, "returned": {%s}, "reversed": {%s}}`,
		hundredths(money), hundredths(issued), strings.Join(returned, ","), reversed)
}
