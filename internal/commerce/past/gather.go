package past

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
)

// Status is what a file says of a row's order.
type Status int

// The statuses. A row that has none goes by its order's first row, or is sold. Where columns disagree, the later here counts.
const (
	NoStatus Status = iota
	Sold
	// WasRefunded marks a sale that came back. IsReturn marks a row that is a return, whatever its sign.
	WasRefunded
	IsReturn
	NotCompleted
	Cancelled
)

// Row is one row of a file: a whole order or, if it has Goods, one line. What it leaves empty, its order's first row may have.
type Row struct {
	Line                                    int
	OrderID, CustomerID, BranchID, RefundOf string
	At                                      time.Time
	Status                                  Status

	// Goods and Charge are a line's. Its Total is below zero if it takes something off its order.
	Goods  *Goods
	Charge *Charge
	// Negative marks a quantity, or an order's total, that is below zero.
	Negative bool

	// These are the order's.
	Total, OrderDiscount, OrderTax, Surcharges, Refunded *decimal.Decimal
}

// Gatherer makes sales of rows, in whatever order they come.
type Gatherer struct {
	Orders
	places int32
	bad    func(line int, field, message string)

	drafts  map[string]*draft
	inOrder []*draft
	growing *draft
	returns []wanted
	// totals and taxes are room to add up lines in.
	totals, taxes []decimal.Decimal
	// disagreeing counts the orders whose lines do not come to the total that the file gives them.
	disagreeing int
}

// draft is a sale that may have more rows to come, or a return that has an ID of its own.
type draft struct {
	Sale
	status                               Status
	total, discount, tax, fees, refunded *decimal.Decimal
	// rows are those of the sale, and reductions is what those below zero take off it.
	rows       []int
	reductions decimal.Decimal
	// back has the lines whose status says that they came back, and last is the latest row that returned an amount.
	back map[int]int64
	last *wanted
	// totalsDiffer means that the file's total is each line's own. Cancelled means that another row says so of the whole order.
	totalsDiffer, cancelled, sold bool
}

// NewGatherer takes the places of the currency, and what to tell of each row that contradicts another.
func NewGatherer(places int32, bad func(line int, field, message string)) *Gatherer {
	return &Gatherer{places: places, bad: bad, drafts: map[string]*draft{}}
}

// Add takes the next row. It keeps no pointer to it.
func (g *Gatherer) Add(row *Row) {
	d := g.draftOf(row)
	if d == nil {
		return
	}
	switch status := cmp.Or(row.Status, d.status); {
	case row.Goods != nil && row.Charge.Quantity == 0:
		g.Leave(row.Line, LeftOut{Reason: NoQuantity})
	case status >= NotCompleted:
		d.cancelled = d.cancelled || status == Cancelled && row.Goods == nil && !row.Negative
		g.Leave(row.Line, LeftOut{Reason: Unfinished})
	case row.Negative, status == IsReturn, row.RefundOf != "" && row.RefundOf != row.OrderID,
		status == WasRefunded && row.Goods == nil && len(d.rows) > 0 && d.status != WasRefunded:
		g.want(d, row)
	default:
		g.sell(d, row)
	}
}

// draftOf is nil for a row that cannot belong to the order that it names.
func (g *Gatherer) draftOf(row *Row) *draft {
	var d *draft
	if last := len(g.inOrder) - 1; last >= 0 && g.inOrder[last].ID == row.OrderID {
		d = g.inOrder[last]
	} else {
		d = g.drafts[row.OrderID]
	}
	switch {
	case d == nil && row.At.IsZero():
		g.bad(row.Line, "occurred_at", "is required")
		return nil
	case d == nil:
		d = &draft{Sale: Sale{ID: row.OrderID, At: row.At, Row: row.Line}, status: row.Status}
		g.drafts[d.ID], g.inOrder = d, append(g.inOrder, d)
	case row.CustomerID != "" && d.CustomerID != "" && row.CustomerID != d.CustomerID:
		g.bad(row.Line, "order_id", fmt.Sprintf("is also on line %d, for another customer", d.Row))
		return nil
	}
	d.CustomerID = cmp.Or(d.CustomerID, row.CustomerID)
	return d
}

func (g *Gatherer) sell(d *draft, row *Row) {
	if len(d.rows) == 0 { // A return of it may have come first.
		d.At, d.Row, d.status = cmp.Or(row.At, d.At), row.Line, cmp.Or(row.Status, d.status)
	} else if field, message := d.contradiction(row); field != "" {
		g.bad(row.Line, field, message)
		return
	} else if row.Goods == nil {
		g.Leave(row.Line, LeftOut{Reason: Repeated})
		return
	}
	if !row.At.IsZero() && row.At.Before(d.At) {
		d.At = row.At
	}
	d.totalsDiffer = d.totalsDiffer || differ(d.total, row.Total)
	d.BranchID, d.rows = cmp.Or(d.BranchID, row.BranchID), append(d.rows, row.Line)
	d.total, d.discount, d.tax = cmp.Or(d.total, row.Total), cmp.Or(d.discount, row.OrderDiscount), cmp.Or(d.tax, row.OrderTax)
	d.fees, d.refunded = cmp.Or(d.fees, row.Surcharges), cmp.Or(d.refunded, row.Refunded)
	if row.Goods == nil {
		return
	}
	charge := row.Charge
	if charge.Total.IsNegative() || !charge.Tax.IsZero() && charge.Total.LessThan(charge.Tax) {
		d.reductions = d.reductions.Add(charge.Tax).Sub(charge.Total)
		charge = charge.at(charge.Tax, charge.Tax)
	}
	if charge.UnitPrice.IsNegative() {
		return
	}
	if cmp.Or(row.Status, d.status) == WasRefunded {
		if d.back == nil {
			d.back = map[int]int64{}
		}
		d.back[len(d.Lines)] = charge.Quantity
	}
	g.addLine(d, Line{row.Goods, charge})
}

// at is the same units at another total.
func (c Charge) at(total, tax decimal.Decimal) *Charge {
	c.Total, c.Tax = total, tax
	return &c
}

// addLine has a new sale grow in a slice that is used again, since its lines usually come together.
func (g *Gatherer) addLine(d *draft, line Line) {
	if d.Lines == nil {
		if earlier := g.growing; earlier != nil {
			d.Lines, earlier.Lines = earlier.Lines[:0], slices.Clone(earlier.Lines)
		}
		g.growing = d
	}
	d.Lines = append(d.Lines, line)
}

func differ(a, b *decimal.Decimal) bool { return a != nil && b != nil && a != b && !a.Equal(*b) }

// contradiction says why a row cannot be a further row of a sale. A till may take a while over the lines of one.
func (d *draft) contradiction(row *Row) (field, message string) {
	also := func(how string) (string, string) {
		return "order_id", fmt.Sprintf("is also on line %d, %s", d.Row, how)
	}
	switch {
	case !row.At.IsZero() && row.At.Sub(d.At).Abs() > 12*time.Hour:
		return also("on another day")
	case row.BranchID != "" && d.BranchID != "" && row.BranchID != d.BranchID:
		return also("at another branch")
	case row.Goods == nil && differ(d.total, row.Total):
		return also("with another total")
	case row.Goods != nil && d.Lines == nil && d.reductions.IsZero():
		return also("which has no goods")
	case differ(d.discount, row.OrderDiscount), differ(d.tax, row.OrderTax), differ(d.fees, row.Surcharges), differ(d.refunded, row.Refunded):
		return also("with another discount, tax, surcharge or refund for the whole order")
	case len(d.Lines) == item.MaxLines:
		return "order_id", fmt.Sprintf("has more than %d lines", item.MaxLines)
	}
	return "", ""
}

// Finish prices the sales, and gives each return to the sales that it is of.
func (g *Gatherer) Finish() *Orders {
	slices.SortStableFunc(g.inOrder, func(a, b *draft) int { return a.At.Compare(b.At) })
	for _, d := range g.inOrder {
		if d.sold = len(d.rows) > 0 && g.price(d); d.sold {
			g.Sales = append(g.Sales, &d.Sale)
		}
		d.rows = nil
	}
	g.matchReturns()
	for _, d := range g.inOrder {
		if d.sold && d.Returns == nil {
			d.Returns = d.undated()
		}
	}
	if g.disagreeing > 0 {
		g.Notes = append(g.Notes, fmt.Sprintf("Orders have a total that their lines do not come to: %d. The difference counts as a discount, or as surcharges.", g.disagreeing))
	}
	orders := g.Orders
	return &orders
}

// undated is what a sale's own rows say came back of it. They do not say when.
func (d *draft) undated() []Return {
	switch {
	case d.refunded != nil:
		return []Return{{At: d.At, Amount: *d.refunded}}
	case d.cancelled, d.status == WasRefunded && len(d.back) == len(d.Lines):
		return []Return{{At: d.At, Amount: d.Total}}
	case d.back != nil:
		return []Return{{At: d.At, Units: d.back}}
	}
	return nil
}

func orZero(value *decimal.Decimal) decimal.Decimal { return *cmp.Or(value, &decimal.Zero) }
