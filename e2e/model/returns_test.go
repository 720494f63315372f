package model

// returns follow an order's lines through its refunds. Each time the form of refund changes, they start again from what is left.
type returns struct {
	// stakes and counts are what each line had at that start. The surcharges' count is their cents.
	stakes []stake
	counts []int
	// Since then, either an amount or some of each count has come back.
	amount int
	back   []int
}

func (o *order) startReturns(stakes []stake, counts []int) {
	counts[len(counts)-1] = stakes[len(stakes)-1].value
	o.returns = returns{stakes: stakes, counts: counts, back: make([]int, len(counts))}
}

// left is what is left of each line, and how many of it can be returned.
func (o *order) left() (stakes []stake, counts []int) {
	for i, gone := range o.gone() {
		stakes, counts = append(stakes, o.stakes[i].plus(gone, -1)), append(counts, o.counts[i]-o.back[i])
	}
	counts[len(counts)-1] = stakes[len(stakes)-1].value
	return stakes, counts
}

// gone is what each line has given back since the start.
func (o *order) gone() []stake {
	gone, all := make([]stake, len(o.stakes)), whole(o.stakes)
	if o.amount == 0 {
		for i, s := range o.stakes {
			if o.back[i] > 0 {
				gone[i] = s.part(o.back[i], o.counts[i])
			}
		}
		return gone
	}
	part := all.part(o.amount, all.value)
	divide := func(figure func(*stake) *int) {
		for i, units := range spread(*figure(&part), each(o.stakes, func(s stake) int { return *figure(&s) })) {
			*figure(&gone[i]) = units
		}
	}
	divide(func(s *stake) *int { return &s.value })
	divide(func(s *stake) *int { return &s.earned })
	for k, paid := range o.redemptions {
		divide(func(s *stake) *int { return &s.units[k] })
		if paid.account.code == "coins" {
			divide(func(s *stake) *int { return &s.worth[k] })
			continue
		}
		for i := range gone {
			gone[i].worth[k] = gone[i].units[k] * paid.cents / paid.units
		}
	}
	return gone
}

func (o *order) remains() stake {
	stakes, _ := o.left()
	return whole(stakes)
}

func (o *order) returnAmount(cents int) {
	if add(o.back) > 0 {
		o.startReturns(o.left())
	}
	if o.amount += cents; o.amount == whole(o.stakes).value {
		o.returnAll()
	}
}

func (o *order) returnLines(counts []int) {
	if o.amount > 0 {
		o.startReturns(o.left())
	}
	for i, count := range counts {
		o.back[i] += count
	}
	// Coins that paid for a whole cart are its only redemption. Its shipping goes with the last of them.
	stakes, _ := o.left()
	if last := len(stakes) - 1; o.allInCoins && whole(stakes).units[0] == 0 && stakes[last].worth[0] > 0 {
		o.back[last] = o.counts[last]
	}
}

func (o *order) returnAll() {
	o.startReturns(make([]stake, len(o.counts)), make([]int, len(o.counts)))
}
