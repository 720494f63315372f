package simulation

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// months are those from one moment to another, in the zone of the first.
type months struct{ from, to time.Time }

func (m months) place(at time.Time) int {
	year, month, _ := at.In(m.from.Location()).Date()
	return 12*(year-m.from.Year()) + int(month-m.from.Month())
}

// tally is what has happened to some of the members.
type tally struct {
	span    months
	byMonth []Month

	orders, guestOrders, returns, members int
	memberSales, returned                 decimal.Decimal
	tiers, holders                        map[string]int
	takings, debts                        models.Amounts
	firstRewards                          []firstReward
	presents                              Presents
}

// firstReward is how long after their first order a member could first have had one, and after how many orders.
type firstReward struct {
	after  time.Duration
	orders int
}

func newTally(rules *program.Program, span months) *tally {
	t := &tally{span: span, tiers: map[string]int{}, holders: map[string]int{}, takings: models.Amounts{}, debts: models.Amounts{}}
	for i := range span.place(span.to) + 1 {
		month := Month{Start: time.Date(span.from.Year(), span.from.Month()+time.Month(i), 1, 0, 0, 0, 0, time.UTC).Format(time.DateOnly), Assets: map[string]*Moved{}}
		for code := range rules.Assets {
			month.Assets[code] = &Moved{}
		}
		t.byMonth = append(t.byMonth, month)
	}
	return t
}

func add(sum *decimal.Decimal, more decimal.Decimal) { *sum = sum.Add(more) }

func (t *tally) month(at time.Time) *Month { return &t.byMonth[t.span.place(at)] }

func (t *tally) moved(at time.Time, asset string) *Moved { return t.month(at).Assets[asset] }

func (t *tally) sold(sale *past.Sale, at time.Time) {
	if add(&t.month(at).Sales, sale.Total); sale.CustomerID == "" {
		t.guestOrders++
	} else {
		add(&t.memberSales, sale.Total)
	}
	t.orders++
}

func (t *tally) refunded(money decimal.Decimal, at time.Time, guest bool) {
	if add(&t.month(at).Sales, money.Neg()); !guest {
		add(&t.memberSales, money.Neg())
	}
	t.returns, t.returned = t.returns+1, t.returned.Add(money)
}

func (t *tally) takenBack(at time.Time, asset string, units decimal.Decimal) {
	add(&t.moved(at, asset).Earned, units.Neg())
	t.takings[asset] = t.takings[asset].Add(units)
}

// absorb adds another tally of the same months.
func (t *tally) absorb(other *tally) {
	t.orders, t.guestOrders, t.returns, t.members = t.orders+other.orders, t.guestOrders+other.guestOrders, t.returns+other.returns, t.members+other.members
	t.memberSales, t.returned = t.memberSales.Add(other.memberSales), t.returned.Add(other.returned)
	t.firstRewards = append(t.firstRewards, other.firstRewards...)
	t.presents = Presents{t.presents.Welcomes + other.presents.Welcomes, t.presents.Birthdays + other.presents.Birthdays, t.presents.Referrals + other.presents.Referrals}
	for name, members := range other.tiers {
		t.tiers[name] += members
	}
	for name, members := range other.holders {
		t.holders[name] += members
	}
	for code := range t.byMonth[0].Assets {
		t.takings[code], t.debts[code] = t.takings[code].Add(other.takings[code]), t.debts[code].Add(other.debts[code])
	}
	for i, month := range other.byMonth {
		t.byMonth[i].Sales, t.byMonth[i].Rewarded = t.byMonth[i].Sales.Add(month.Sales), t.byMonth[i].Rewarded+month.Rewarded
		for code, moved := range month.Assets {
			t.byMonth[i].Assets[code].add(moved)
		}
	}
}
