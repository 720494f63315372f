package report

import (
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/models"
)

// Health says how a program did in a period, and bucket by bucket.
type Health struct {
	books.Period
	Currency   string `json:"currency"`
	Interval   string `json:"interval" enum:"day,week,month"`
	ActiveDays int    `json:"active_days" doc:"How long a member counts as active after they last bought, spent or earned."`
	Figures
	Buckets []HealthBucket `json:"buckets" doc:"One for each interval, oldest first."`
}

// HealthBucket has the figures of a day, a week from Monday, or a month.
type HealthBucket struct {
	Start string `json:"start" format:"date"`
	Figures
}

// Figures are those of a stretch of days. A share is a fraction of 1, and is null if there is nothing for it to be a share of.
type Figures struct {
	Sales     decimal.Decimal  `json:"sales" doc:"The totals of the orders that were paid, guests' too, less refunds. A gift card counts when it pays, and not when it is sold."`
	Cost      decimal.Decimal  `json:"cost" doc:"The money that rewards, gifts and conversions added to what is owed, less what was taken back or deducted."`
	CostShare *decimal.Decimal `json:"cost_share" doc:"Of sales."`
	Breakage  decimal.Decimal  `json:"breakage" doc:"The money that expired or was forfeited. It is not taken off the cost, since some may have been paid for or brought in."`

	Orders       int64            `json:"orders"`
	MemberOrders int64            `json:"member_orders"`
	RepeatOrders int64            `json:"repeat_orders" doc:"Those of members who had bought before."`
	RepeatShare  *decimal.Decimal `json:"repeat_share" doc:"Of members' orders."`

	ActiveMembers int64 `json:"active_members" doc:"On the last day."`
	LapsedMembers int64 `json:"lapsed_members" doc:"Those who had been active, and on the last day were not."`

	Assets []AssetShares `json:"assets"`
}

// AssetShares say what became of an asset.
type AssetShares struct {
	Asset string `json:"asset"`
	Shares
	ToDate Shares `json:"to_date" doc:"The same from the business's first day until the last of these."`
}

// Shares are of what was issued in the same time, so in a short one they can be over 1.
type Shares struct {
	RedeemedShare *decimal.Decimal `json:"redeemed_share"`
	ExpiredShare  *decimal.Decimal `json:"expired_share"`
}

// costs are the movements that a program's rules cause. Opening balances, top-ups and refunds were paid for.
var costs = []string{program.Issued, program.TakenBack, program.Converted, program.WrittenOff}

// Gauge reads the figures of whole days, for the whole business.
func Gauge(b books.Books, q Query, interval string) (*Health, error) {
	period, starts, err := q.buckets(b, &interval)
	if err != nil {
		return nil, err
	}
	first, last := b.Days(period)
	if !b.Start(last.AddDate(0, 0, 1)).Equal(period.To) {
		return nil, refusal.Invalid("to", "must be a date: sales and members are counted by the day")
	} else if !b.Start(first).Equal(period.From) {
		return nil, refusal.Invalid("from", "must be a date: sales and members are counted by the day")
	}
	h := &Health{Period: period, Currency: b.Before(period.To).Currency, Interval: interval, ActiveDays: books.ActiveDays}
	for _, start := range starts {
		h.Buckets = append(h.Buckets, HealthBucket{Start: start.Format(time.DateOnly)})
	}
	statements, err := b.Statements(period, books.Filter{})
	if err != nil {
		return nil, err
	}
	for _, statement := range statements {
		h.addAsset(statement, starts)
	}
	sales, err := b.Sales(first, last)
	if err != nil {
		return nil, err
	}
	for _, day := range sales {
		h.addSales(day)
		h.Buckets[starts.of(day.Day)].addSales(day)
	}
	changes, err := b.MemberChanges(first, last)
	for i := range h.Buckets {
		for ; len(changes) > 0 && starts.of(changes[0].Day) == i; changes = changes[1:] {
			h.ActiveMembers, h.LapsedMembers = h.ActiveMembers+changes[0].Active, h.LapsedMembers+changes[0].Known-changes[0].Active
		}
		h.Buckets[i].ActiveMembers, h.Buckets[i].LapsedMembers = h.ActiveMembers, h.LapsedMembers
	}
	return h, err
}

func (h *Health) addAsset(s books.Statement, starts buckets) {
	var toDate, whole Movements
	for _, total := range s.Earlier {
		toDate.add(total.Type, total.Movement, total.Amount)
	}
	moves := s.Moves
	for i := range h.Buckets {
		var own Movements
		for bucket := &h.Buckets[i]; len(moves) > 0 && starts.of(moves[0].Day) == i; moves = moves[1:] {
			for _, sum := range []*Movements{&own, &whole, &toDate} {
				sum.add(moves[0].Type, moves[0].Movement, moves[0].Units)
			}
			if moves[0].Type == models.TypeExpire {
				h.Breakage, bucket.Breakage = h.Breakage.Sub(moves[0].Money), bucket.Breakage.Sub(moves[0].Money)
			} else if slices.Contains(costs, moves[0].Movement) {
				h.Cost, bucket.Cost = h.Cost.Add(moves[0].Money), bucket.Cost.Add(moves[0].Money)
			}
		}
		h.Buckets[i].Assets = append(h.Buckets[i].Assets, AssetShares{s.Asset, own.shares(), toDate.shares()})
	}
	h.Assets = append(h.Assets, AssetShares{s.Asset, whole.shares(), toDate.shares()})
}

func (m Movements) shares() Shares {
	return Shares{amount.Fraction(m.Redeemed.Neg(), m.Issued), amount.Fraction(m.Expired.Neg(), m.Issued)}
}

// addSales comes after the cost is known.
func (f *Figures) addSales(day books.DaySales) {
	f.Sales, f.Orders = f.Sales.Add(day.Sales), f.Orders+day.Orders
	f.MemberOrders, f.RepeatOrders = f.MemberOrders+day.MemberOrders, f.RepeatOrders+day.RepeatOrders
	f.CostShare, f.RepeatShare = amount.Fraction(f.Cost, f.Sales), amount.Fraction(decimal.NewFromInt(f.RepeatOrders), decimal.NewFromInt(f.MemberOrders))
}
