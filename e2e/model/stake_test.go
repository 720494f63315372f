package model

import (
	"math/big"
	"slices"
)

// stake is a line's part of an order: its value, its share of the earnings, and its share of each of
// the order's redemptions, with the cents that the share paid.
type stake struct {
	value, earned int
	units, worth  [3]int
}

func (s stake) plus(other stake, times int) stake {
	s.value, s.earned = s.value+times*other.value, s.earned+times*other.earned
	for k := range s.units {
		s.units[k], s.worth[k] = s.units[k]+times*other.units[k], s.worth[k]+times*other.worth[k]
	}
	return s
}

func whole(stakes []stake) (all stake) {
	for _, s := range stakes {
		all = all.plus(s, 1)
	}
	return all
}

// part is what has been given back once r of n have.
func (s stake) part(r, n int) (part stake) {
	if r == n {
		return s
	}
	part.value, part.earned = s.value*r/n, s.earned*r/n
	for k, units := range s.units {
		if part.units[k], part.worth[k] = units*r/n, s.worth[k]*r/n; units > 0 {
			part.worth[k] = s.worth[k] * part.units[k] / units
		}
	}
	return part
}

// divide gives each line its share of the order's redemptions.
func (o *order) divide() []stake {
	stakes := each(o.lines(), func(l line) stake { return stake{value: l.total()} })
	for k, paid := range o.redemptions {
		if paid.account.code == "coins" {
			for i, l := range o.lines() {
				if l.inCoins {
					stakes[i].units[k], stakes[i].worth[k] = l.coins(), l.total()
				}
			}
			continue
		}
		for i, units := range spread(paid.units, o.room(paid.account)) {
			stakes[i].units[k], stakes[i].worth[k] = units, units*paid.cents/paid.units
		}
	}
	return stakes
}

// room is how much of each line an asset could pay for. Points, which some goods exclude, go before store credit.
func (o *order) room(a *account) []int {
	room := o.values(a.mayPayFor)
	for _, paid := range o.redemptions {
		if a.code == "credit" && paid.account.code == "points" {
			for i, cents := range spread(paid.cents, o.room(paid.account)) {
				room[i] -= cents
			}
		}
	}
	return room
}

func (t *terms) mayPayFor(l line) bool { return !l.inCoins && (t.code != "points" || !l.is("tobacco")) }

func spread(units int, weights []int) []int {
	return spreadExactly(units, each(weights, func(weight int) *big.Rat { return ratio(weight, 1) }))
}

// spreadExactly rounds each part down, and then hands out what is left a unit at a time, to the first of those who are owed most.
func spreadExactly(units int, weights []*big.Rat) []int {
	parts, all := make([]int, len(weights)), addExactly(weights)
	if units == 0 {
		return parts
	}
	owed := each(weights, func(weight *big.Rat) *big.Rat { return times(weight, ratio(units, 1), new(big.Rat).Inv(all)) })
	give := func(i, units int) {
		parts[i] += units
		owed[i].Sub(owed[i], ratio(units, 1))
	}
	for i := range owed {
		give(i, floor(owed[i]))
	}
	for add(parts) < units {
		give(slices.Index(owed, slices.MaxFunc(owed, (*big.Rat).Cmp)), 1)
	}
	return parts
}

func ratio(a, b int) *big.Rat { return big.NewRat(int64(a), int64(b)) }
func floor(x *big.Rat) int    { return int(new(big.Int).Quo(x.Num(), x.Denom()).Int64()) }

func times(factors ...*big.Rat) *big.Rat {
	product := ratio(1, 1)
	for _, factor := range factors {
		product.Mul(product, factor)
	}
	return product
}

func addExactly(parts []*big.Rat) *big.Rat {
	all := new(big.Rat)
	for _, part := range parts {
		all.Add(all, part)
	}
	return all
}
