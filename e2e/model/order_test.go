package model

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// order counts money in cents. A guest's has no customer.
type order struct {
	bill
	returns
	id, customer, branch, status string
	merged                       bool
	soldAt, paidAt               time.Time
	// ownerID is what Scrip called its customer when it became theirs.
	ownerID string
	// gifts are the gift cards that paid, and paidBack is all that has gone back to them or as money.
	gifts       []*cardPayment
	paidBack    int
	redemptions []*redemption
	// card and cash are what each paid, after change.
	card, cash       int
	moneyRefunded    int
	earned, refunded int
	lot              *lot
	// forms has a letter for each refund so far: a for an amount, and l for lines.
	forms string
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
	due := o.total() - o.byGifts()
	for _, paid := range o.redemptions {
		due -= paid.cents
	}
	return due
}

func (o *order) frozen() (frozen bool) {
	for _, paid := range o.redemptions {
		frozen = frozen || paid.account.frozen
	}
	return frozen || slices.ContainsFunc(o.gifts, func(p *cardPayment) bool { return p.frozen || p.void })
}

func (o *order) open() bool { return o.status == "paid" || o.status == "unpaid" }

func (o *order) reject() {
	o.status = "rejected"
	for _, paid := range o.redemptions {
		paid.account.release(paid.shares)
	}
	for _, p := range o.gifts {
		p.release(p.shares)
	}
}

// coinCost is how many coins pay for the lines that they pay for, and what those lines come to.
func (b *bill) coinCost() (units, cents int) {
	for _, l := range b.lines() {
		if l.inCoins {
			units, cents = units+l.coins(), cents+l.total()
		}
	}
	return units, cents
}

func (b *bill) lacksCoinPrice() bool {
	return slices.ContainsFunc(b.items, func(l line) bool { return l.inCoins && l.coinPrice == 0 })
}

// forPoints is the money of which points may pay half.
func (b *bill) forPoints() int {
	return add(b.values(func(l line) bool { return !l.is("tobacco") }))
}

func (o *order) overLimit() bool {
	return slices.ContainsFunc(o.redemptions, func(paid *redemption) bool { return paid.account.code == "points" && 2*paid.cents > o.forPoints() })
}

// misfits are the ways in which the redemptions are too much for the bill.
func (o *order) misfits() refusals {
	why := refusals{"exceeds_due": o.due() < 0}
	for _, paid := range o.redemptions {
		why.and(refusals{"goods_excluded": paid.account.code == "points" && paid.cents > add(o.values(paid.account.mayPayFor))})
	}
	return why
}

// tender pays what is due, by card and in cash. With more, there is change.
func (r *run) tender(o *order, more int) (payments string) {
	due := max(0, o.due())
	o.card = pick(r, 0, r.IntN(due+1))
	o.cash = due - o.card
	var tenders []string
	for i, cents := range []int{o.card + min(0, o.cash+more), o.cash + more} {
		if cents > 0 {
			tenders = append(tenders, fmt.Sprintf(`{"method": %q, "amount": %q}`, []string{"card", "cash"}[i], hundredths(cents)))
		}
	}
	return `"payments": [` + strings.Join(tenders, ",") + "]"
}

func (r *run) complete(o *order, payLater bool) {
	for _, paid := range o.redemptions {
		paid.account.capture(paid.shares)
	}
	for _, p := range o.gifts {
		p.capture(p.shares)
	}
	if o.ownerID == "" {
		o.ownerID = r.ids[o.customer].kept
	}
	if o.status = "unpaid"; payLater {
		o.share()
	} else {
		r.markPaid(o, o.soldAt)
	}
}

func (o *order) share() {
	o.startReturns(o.divide(), each(o.lines(), func(l line) int { return l.quantity }))
}

func (r *run) markPaid(o *order, at time.Time) {
	o.status, o.paidAt = "paid", at
	if o.share(); o.customer != "" {
		r.earn(o)
	}
	for i, l := range o.items {
		r.reach("a line paid in coins", l.inCoins)
		r.reach("a variant on several lines", slices.ContainsFunc(o.items[:i], func(other line) bool { return other.name == l.name }))
		r.reach("points kept off a line", l.is("tobacco") && slices.ContainsFunc(o.redemptions, func(paid *redemption) bool { return paid.account.code == "points" }))
	}
}
