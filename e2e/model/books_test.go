package model

import (
	"cmp"
	"slices"
	"sync/atomic"
	"time"
)

// This file is the model's ledger. It shares no code with the real one, and differs from it on
// purpose: it counts in integers, a hold takes its value out of the lots, and everything happens at
// the moment that it falls due rather than when an account is next used.

var never = time.Date(3000, 1, 1, 0, 0, 0, 0, time.UTC)

// terms are what the program says of one asset.
type terms struct {
	code                   string
	cents, lastsAMonth     bool
	waitingDays, graceDays int
	forgives               bool
}

type lot struct {
	left, expired  int
	due, spendable time.Time
	// made orders the lots that fall due together.
	made int64
}

var lotsMade atomic.Int64

type share struct {
	lot   *lot
	units int
}

func sum(shares []share) (units int) {
	for _, s := range shares {
		units += s.units
	}
	return units
}

type account struct {
	*terms
	now      *time.Time
	customer string
	*purse
}

// purse is what an account has. After a merge, whatever pointed to either account finds the same purse.
type purse struct {
	// lots are in the order in which they are spent.
	lots       []*lot
	held, debt int
	frozen     bool
	// used is all that was spent and not given back, and lost all that expired.
	used, lost int
}

func (a *account) overdue(l *lot) bool { return !l.due.After(*a.now) }
func (a *account) ready(l *lot) bool   { return !l.spendable.After(*a.now) }
func anyLot(*lot) bool                 { return true }

func (a *account) count(counts func(*lot) bool) (units int) {
	for _, l := range a.lots {
		if counts(l) {
			units += l.left
		}
	}
	return units
}

func (a *account) available() int { return a.count(a.ready) }
func (a *account) pending() int   { return a.count(anyLot) - a.available() }

// take removes up to units from the lots that are usable.
func (a *account) take(units int, usable func(*lot) bool) (taken []share) {
	for _, l := range a.lots {
		if part := min(units, l.left); part > 0 && usable(l) {
			l.left, units, taken = l.left-part, units-part, append(taken, share{l, part})
		}
	}
	return taken
}

// settle expires what is overdue, and pays the debt from what is not.
func (a *account) settle() {
	for _, l := range a.lots {
		if a.overdue(l) {
			l.left, l.expired, a.lost = 0, l.expired+l.left, a.lost+l.left
		}
	}
	a.debt -= sum(a.take(a.debt, anyLot))
}

func (a *account) add(l *lot) *lot {
	l.made, a.lots = cmp.Or(l.made, lotsMade.Add(1)), append(a.lots, l)
	slices.SortFunc(a.lots, func(x, y *lot) int { return cmp.Or(x.due.Compare(y.due), cmp.Compare(x.made, y.made)) })
	return l
}

// credit adds a lot that lasts until due or, if that is zero, for the asset's lifetime.
func (a *account) credit(units int, due time.Time) *lot {
	defer a.settle()
	if due.IsZero() {
		due = a.lifetime()
	}
	return a.add(&lot{left: units, due: due})
}

func (a *account) earn(units int) *lot {
	earned := a.credit(units, time.Time{})
	earned.spendable = a.now.AddDate(0, 0, a.waitingDays)
	return earned
}

// lifetime ends with the same day of next month, or with that month if it is too short.
func (a *account) lifetime() time.Time {
	if !a.lastsAMonth {
		return never
	}
	last := midnight(*a.now).AddDate(0, 1, 0)
	if last.Day() != a.now.Day() {
		last = last.AddDate(0, 0, -last.Day())
	}
	return last.AddDate(0, 0, 1)
}

func midnight(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location())
}

func (a *account) debit(units int) []share {
	a.used += units
	return a.take(units, a.ready)
}

func (a *account) hold(units int) []share {
	a.held += units
	return a.take(units, a.ready)
}

func (a *account) capture(held []share) { a.held, a.used = a.held-sum(held), a.used+sum(held) }

func (a *account) release(held []share) {
	a.held -= sum(held)
	for _, s := range held {
		s.lot.left += s.units
	}
	a.settle()
}

// availableAfter is what would be available if a hold were released.
func (a *account) availableAfter(held []share) int {
	live := slices.DeleteFunc(slices.Clone(held), func(s share) bool { return a.overdue(s.lot) })
	return max(0, a.available()+sum(live)-a.debt)
}

// restore gives spent value back, and returns how much of it expired at once.
func (a *account) restore(spent []share) (expired int) {
	a.used -= sum(spent)
	graced := 0
	for _, s := range spent {
		if a.overdue(s.lot) && a.graceDays > 0 {
			graced += s.units
		} else if s.lot.left += s.units; a.overdue(s.lot) {
			expired += s.units
		}
	}
	a.add(&lot{left: graced, due: midnight(*a.now).AddDate(0, 0, a.graceDays+1)})
	a.settle()
	return expired
}

// takeBack undoes a credit that made a lot, and returns how much the customer lost by it.
func (a *account) takeBack(units int, own *lot) (lost int) {
	lost = sum(a.take(units, func(l *lot) bool { return l == own }))
	excused := min(units-lost, own.expired)
	own.expired -= excused
	lost += sum(a.take(units-excused-lost, anyLot))
	if a.forgives {
		return lost
	}
	a.debt += units - excused - lost
	return units - excused
}

// lastOf removes units from the end of shares, where the value that lasts longest is.
func lastOf(shares []share, units int) (last []share) {
	for i := range slices.Backward(shares) {
		part := min(units, shares[i].units)
		shares[i].units, units, last = shares[i].units-part, units-part, append(last, share{shares[i].lot, part})
	}
	return last
}
