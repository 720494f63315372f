package simulation

import (
	"cmp"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// purse is a member's account in one asset. It does in memory what package ledger does with lots, debts and
// expiry, which TestASimulationAgreesWithTheSameOrdersSentThroughTheRoutes holds it to.
type purse struct {
	rules *program.Program
	asset *program.Asset
	// open has the lots with something left, the soonest to expire first. Recent has all since the purse last lapsed.
	open, recent []*lot
	// pending are the earnings that cannot be spent yet, oldest first.
	pending       []*lot
	balance, debt decimal.Decimal
	// lapsesAt is when inactivity expires the balance. It is nil while nothing is counted.
	lapsesAt *time.Time
	made     int
	expired  func(at time.Time, units decimal.Decimal)
}

type lot struct {
	number        int
	left, expired decimal.Decimal
	due           time.Time
	freeAt        *time.Time
}

// part is an amount that was taken from a lot.
type part struct {
	*lot
	units decimal.Decimal
}

var never = time.Date(9999, 1, 1, 0, 0, 0, 0, time.UTC)

func sooner(a, b *lot) int { return cmp.Or(a.due.Compare(b.due), a.number-b.number) }

func (p *purse) available() decimal.Decimal {
	return p.balance.Sub(amount.Sum(p.pending, func(l *lot) decimal.Decimal { return l.left }))
}

// catchUp expires what has fallen due by a moment, and frees what has waited long enough.
func (p *purse) catchUp(now time.Time) {
	if at := p.lapsesAt; at != nil && !at.After(now) {
		for _, l := range p.recent {
			if l.due.After(*at) {
				l.due = *at
			}
		}
		p.recent, p.lapsesAt = nil, nil
		slices.SortFunc(p.open, sooner)
	}
	for len(p.open) > 0 && !p.open[0].due.After(now) {
		l := p.open[0]
		p.expired(l.due, l.left)
		l.expired = l.expired.Add(l.left)
		p.take(l, l.left)
	}
	for len(p.pending) > 0 && !p.pending[0].freeAt.After(now) {
		p.pending[0].freeAt, p.pending = nil, p.pending[1:]
	}
}

func (p *purse) active(now time.Time) { p.lapsesAt = p.rules.MonthsAfter(now, p.asset.InactiveMonths) }

// put pays any debt first.
func (p *purse) put(l *lot, units decimal.Decimal) {
	paid := decimal.Min(units, p.debt)
	if p.debt, units = p.debt.Sub(paid), units.Sub(paid); !units.IsPositive() {
		return
	}
	if place, open := slices.BinarySearchFunc(p.open, l, sooner); !open {
		p.open = slices.Insert(p.open, place, l)
	}
	l.left, p.balance = l.left.Add(units), p.balance.Add(units)
}

func (p *purse) take(l *lot, units decimal.Decimal) {
	if l.left, p.balance = l.left.Sub(units), p.balance.Sub(units); !l.left.IsZero() {
		return
	}
	if place, open := slices.BinarySearchFunc(p.open, l, sooner); open && place == 0 {
		p.open = p.open[1:]
	} else if open {
		p.open = slices.Delete(p.open, place, place+1)
	}
}

func (p *purse) newLot(units decimal.Decimal, due, freeAt *time.Time) *lot {
	p.made++
	l := &lot{number: p.made, due: *cmp.Or(due, &never), freeAt: freeAt}
	if p.recent = append(p.recent, l); freeAt != nil {
		p.pending = append(p.pending, l)
	}
	p.put(l, units)
	return l
}

func (p *purse) earn(now time.Time, units decimal.Decimal) *lot {
	p.active(now)
	return p.newLot(units, p.rules.Expiry(p.asset, now), p.asset.SpendableAt(now))
}

// receive is earn for a gift, which waits for nothing. One that the member did nothing for restarts no count that is running.
func (p *purse) receive(now time.Time, units decimal.Decimal, active bool) {
	if active || p.lapsesAt == nil || p.balance.LessThanOrEqual(p.debt) {
		p.active(now)
	}
	p.newLot(units, p.rules.Expiry(p.asset, now), nil)
}

// draw takes up to some units, the soonest to expire first.
func (p *purse) draw(units decimal.Decimal, pendingToo bool) (parts []part, short decimal.Decimal) {
	for i := 0; i < len(p.open) && units.IsPositive(); {
		if l := p.open[i]; l.freeAt != nil && !pendingToo {
			i++
		} else {
			taken := decimal.Min(units, l.left)
			parts, units = append(parts, part{l, taken}), units.Sub(taken)
			p.take(l, taken)
		}
	}
	return parts, units
}

func (p *purse) spend(now time.Time, units decimal.Decimal) []part {
	p.active(now)
	parts, _ := p.draw(units, false)
	return parts
}

// restore gives back the last units of what was spent, and leaves spent with the rest.
func (p *purse) restore(now time.Time, spent []part, units decimal.Decimal) {
	if p.lapsesAt == nil || p.balance.LessThanOrEqual(p.debt) {
		p.active(now)
	}
	var back []part
	for i := len(spent) - 1; i >= 0 && units.IsPositive(); i-- {
		given := decimal.Min(units, spent[i].units)
		back, units, spent[i].units = append(back, part{spent[i].lot, given}), units.Sub(given), spent[i].units.Sub(given)
	}
	graced, graceEnds := decimal.Zero, p.rules.EndOfDayAfter(now, p.asset.GraceDays)
	slices.SortFunc(back, func(a, b part) int { return sooner(a.lot, b.lot) })
	for _, given := range back {
		if graced.IsPositive() && given.due.After(graceEnds) { // What expires soonest pays any debt.
			p.newLot(graced, &graceEnds, nil)
			graced = decimal.Zero
		}
		switch {
		case given.due.After(now):
			p.put(given.lot, given.units)
		case p.asset.GraceDays > 0:
			graced = graced.Add(given.units)
		default:
			given.expired = given.expired.Add(given.units)
			p.expired(now, given.units)
		}
	}
	if graced.IsPositive() {
		p.newLot(graced, &graceEnds, nil)
	}
}

// earned is a credit that a refund may take back.
type earned struct {
	*lot
	// excused is what was not taken back of it, because that had expired.
	excused decimal.Decimal
}

// takeBack undoes some of a credit, and returns how much it took or left owing.
func (p *purse) takeBack(credit *earned, units decimal.Decimal) decimal.Decimal {
	own := decimal.Min(units, credit.left)
	if own.IsPositive() {
		p.take(credit.lot, own)
	}
	excused := amount.Clamp(units.Sub(own), credit.expired.Sub(credit.excused))
	credit.excused, units = credit.excused.Add(excused), units.Sub(excused)
	_, short := p.draw(units.Sub(own), true)
	if p.asset.ForgiveDebt {
		return units.Sub(short)
	}
	p.debt = p.debt.Add(short)
	return units
}
