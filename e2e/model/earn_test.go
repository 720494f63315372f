package model

import (
	"math/big"
	"slices"
	"time"
)

const beansBonus, eventLeastTotal = 3, 500

// rate is how many cents earned a point, from some moment.
type rate struct {
	since time.Time
	cents int
}

func (r *run) centsToEarnAt(moment time.Time) int {
	cents := r.rates[0].cents
	for _, later := range r.rates {
		if !later.since.After(moment) {
			cents = later.cents
		}
	}
	return cents
}

// inEvent is whether the event doubles an order's rate. Its hours run past midnight, and belong to the day on which they start.
func (r *run) inEvent(o *order) bool {
	began := o.soldAt.Add(-20 * time.Hour)
	limits := map[string]bool{
		"days": began.Weekday() != time.Wednesday && began.Weekday() != time.Saturday, "hours": began.Hour() < 18,
		"branches": o.branch == "harbour", "least_total": o.total()-o.refunded >= eventLeastTotal,
	}
	var unmet []string
	for name, holds := range limits {
		if !holds {
			unmet = append(unmet, name)
		}
	}
	if len(unmet) == 1 {
		r.reach("an event missed by its "+unmet[0], true)
	}
	return r.reach("an event", len(unmet) == 0)
}

// earnings are each line's share of what an order earns on what is left of it.
func (r *run) earnings(o *order) []int {
	stakes, counts := o.left()
	var bases, bonuses []*big.Rat
	for i, l := range o.lines() {
		base, tax, units := stakes[i].value, 0, ratio(counts[i], 1)
		if l.total() > 0 {
			tax, units = l.tax*base/l.total(), slices.MinFunc([]*big.Rat{units, ratio(l.quantity*base, l.total())}, (*big.Rat).Cmp)
		}
		switch {
		case r.earnsOn == "base" && i == len(stakes)-1:
			base = 0
		case r.earnsOn != "total":
			base -= tax
		}
		multiplier, bonus := ratio(1, 1), 0
		switch {
		case l.is("tobacco"):
			multiplier = ratio(0, 1)
		case r.reach("a multiplier", l.is("coffee")):
			multiplier = ratio(3, 2)
		case r.reach("a bonus", l.name == "beans"):
			bonus = beansBonus
		}
		counted := o.countedPart(i, r.earnsNothing)
		r.reach("a part that earns nothing", !counted.IsInt())
		bases, bonuses = append(bases, times(ratio(base, 1), multiplier, counted)), append(bonuses, times(ratio(bonus, 1), units, counted))
	}
	byRate := floor(addExactly(bases)) / r.centsToEarnAt(o.soldAt)
	if r.inEvent(o) {
		byRate *= 2
	}
	shares := spreadExactly(byRate, bases)
	for i, bonus := range spreadExactly(floor(addExactly(bonuses)), bonuses) {
		shares[i] += bonus
	}
	return shares
}

// countedPart is the part of a line that no excluded asset paid.
func (o *order) countedPart(i int, excluded []string) *big.Rat {
	l := o.lines()[i]
	if l.inCoins && slices.Contains(excluded, "coins") {
		return ratio(0, 1)
	}
	if l.total() == 0 {
		return ratio(1, 1)
	}
	left := l.total()
	for _, paid := range o.redemptions {
		if paid.account.code != "coins" && slices.Contains(excluded, paid.account.code) {
			left -= spread(paid.cents, o.room(paid.account))[i]
		}
	}
	return ratio(max(0, left), l.total())
}

// earn credits the customer of an order that has just been paid or claimed.
func (r *run) earn(o *order) {
	shares := r.earnings(o)
	o.startReturns(o.left())
	for i, units := range shares {
		o.stakes[i].earned = units
	}
	o.earned = add(shares)
	o.lot = r.account(o.customer, "points").earn(o.earned)
	r.rewardReferral(o)
	r.award(o.customer)
}
