package past

import (
	"cmp"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

const (
	// mostReturns bounds the refunds of one sale, each of which works through all of its lines.
	mostReturns = 200
	// mostCompared is how many of a customer's latest sales are searched for one of exactly a refund's amount.
	mostCompared = 100
)

// wanted is a row that is a return: of a quantity of a variant or, if it has none, of an amount.
type wanted struct {
	line     int
	own      *draft
	refundOf string
	at       time.Time
	variant  string
	quantity int64
	amount   decimal.Decimal
}

func (g *Gatherer) want(d *draft, row *Row) {
	w := wanted{line: row.Line, own: d, refundOf: row.RefundOf, at: cmp.Or(row.At, d.At), amount: orZero(row.Total).Abs()}
	if charge := row.Charge; row.Goods != nil {
		if w.amount = charge.Total.Sub(charge.Tax).Abs().Add(charge.Tax); !charge.Weighed {
			w.variant, w.quantity = row.Goods.VariantID, charge.Quantity
		}
	} else if d.last != nil && d.last.at.Equal(w.at) && d.last.amount.Equal(w.amount) && d.last.refundOf == w.refundOf {
		g.Leave(row.Line, LeftOut{Reason: Repeated})
		return
	} else {
		d.last = &w
	}
	g.returns = append(g.returns, w)
}

// bought names a customer's purchases of a variant or, with none, their sales.
type bought struct{ customer, variant string }

type purchase struct {
	sale     *Sale
	position int
}

type matcher struct {
	places int32
	// open has the purchases so far that a return will look for, the latest last.
	open     map[bought][]purchase
	back     map[*Line]int64
	refunded map[*Sale]decimal.Decimal
}

// matchReturns goes through time, so that a return finds only what had been bought by then.
func (g *Gatherer) matchReturns() {
	m := matcher{places: g.places, open: map[bought][]purchase{}, back: map[*Line]int64{}, refunded: map[*Sale]decimal.Decimal{}}
	for _, w := range g.returns {
		if customer := w.own.CustomerID; customer != "" {
			m.open[bought{customer, w.variant}], m.open[bought{customer, ""}] = nil, nil
		}
	}
	slices.SortStableFunc(g.returns, func(a, b wanted) int { return a.at.Compare(b.at) })
	sales := g.Sales
	for _, w := range g.returns {
		for ; len(sales) > 0 && !sales[0].At.After(w.at); sales = sales[1:] {
			m.remember(sales[0])
		}
		rest := w
		if named := g.drafts[cmp.Or(w.refundOf, w.own.ID)]; named != nil && named.sold {
			m.fromSale(&rest, &named.Sale)
		}
		if w.refundOf == "" && (w.variant != "" || !w.own.sold) {
			m.fromLatest(&rest)
		}
		if reason := w.unmatched(rest); reason != "" {
			g.Leave(w.line, LeftOut{Reason: reason})
		}
	}
}

func (w wanted) done() bool { return w.quantity == 0 && (w.variant != "" || w.amount.IsZero()) }

// unmatched is why some of a return is left, or empty if none is.
func (w wanted) unmatched(rest wanted) string {
	nameless := w.own.CustomerID == "" && w.refundOf == "" && !w.own.sold
	switch {
	case nameless && w.amount.IsZero():
		return StockWriteOff
	case rest.done():
		return ""
	case rest.quantity < w.quantity || rest.amount.LessThan(w.amount):
		return MoreThanBought
	case nameless:
		return GuestReturn
	}
	return NothingBought
}

func (m *matcher) remember(sale *Sale) {
	note := func(variant string, position int) bool {
		key := bought{sale.CustomerID, variant}
		earlier, sought := m.open[key]
		if sought {
			m.open[key] = append(earlier, purchase{sale, position})
		}
		return sought
	}
	if note("", 0) {
		for i, line := range sale.Lines {
			note(line.VariantID, i)
		}
	}
}

func (m *matcher) fromSale(w *wanted, sale *Sale) {
	if w.variant == "" {
		m.take(w, purchase{sale: sale})
		return
	}
	for i, line := range slices.Backward(sale.Lines) {
		if line.VariantID == w.variant {
			m.take(w, purchase{sale, i})
		}
	}
}

// fromLatest takes from the customer's latest purchases. An amount goes first to a sale that came to exactly that.
func (m *matcher) fromLatest(w *wanted) {
	key := bought{w.own.CustomerID, w.variant}
	open := m.open[key]
	for i := len(open) - 1; w.variant == "" && i >= max(0, len(open)-mostCompared); i-- {
		if m.left(open[i].sale).Equal(w.amount) {
			m.take(w, open[i])
		}
	}
	for len(open) > 0 && !w.done() {
		if m.take(w, open[len(open)-1]); !w.done() {
			open = open[:len(open)-1]
		}
		m.open[key] = open
	}
}

func (m *matcher) left(sale *Sale) decimal.Decimal { return sale.Total.Sub(m.refunded[sale]) }

func (m *matcher) takeAmount(w *wanted, sale *Sale, at time.Time, money decimal.Decimal) {
	if money = decimal.Min(money, m.left(sale)); money.IsPositive() {
		sale.Returns = append(sale.Returns, Return{At: at, Amount: money})
		w.amount, m.refunded[sale] = w.amount.Sub(money), m.refunded[sale].Add(money)
	}
}

// take gives as much of a return to a purchase as is left of that.
func (m *matcher) take(w *wanted, from purchase) {
	sale, at := from.sale, w.at
	if at.Before(sale.At) {
		at = sale.At
	}
	if len(sale.Returns) == mostReturns || m.left(sale).Sign() <= 0 && (w.variant == "" || sale.Lines[from.position].Total.IsPositive()) {
		return
	}
	if w.variant == "" {
		m.takeAmount(w, sale, at, w.amount)
		return
	}
	line := &sale.Lines[from.position]
	if line.Weighed && !w.done() { // Its one unit is not the return's.
		m.takeAmount(w, sale, at, decimal.Min(w.amount, line.Total))
		w.quantity = 0
	}
	units := min(w.quantity, line.Quantity-m.back[line])
	if units == 0 {
		return
	}
	if last := len(sale.Returns) - 1; last < 0 || sale.Returns[last].Units == nil || !sale.Returns[last].At.Equal(at) {
		sale.Returns = append(sale.Returns, Return{At: at, Units: map[int]int64{}})
	}
	sale.Returns[len(sale.Returns)-1].Units[from.position] += units
	w.quantity, m.back[line] = w.quantity-units, m.back[line]+units
	m.refunded[sale] = m.refunded[sale].Add(amount.Share(line.Total, decimal.NewFromInt(units), decimal.NewFromInt(line.Quantity), m.places))
}
