// Package past describes orders that have already happened, as another system's export or a business's
// own records give them. It performs no I/O.
package past

import (
	"slices"
	"strconv"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/models"
)

// Sale is an order, and what came back of it. It has no CustomerID if it was a guest's.
type Sale struct {
	ID, CustomerID, BranchID string
	At                       time.Time
	Total, Tax, Surcharges   decimal.Decimal
	Lines                    []Line
	// Returns are oldest first.
	Returns []Return
	// Row is the line of its file on which it begins.
	Row int `json:"-"`
}

// Line is one line of a sale. A year has many that are alike, so lines share their parts, which nothing may change.
type Line struct {
	*Goods
	*Charge
}

// Goods are what a line sold.
type Goods struct {
	VariantID, Name string
	Categories      []string `json:",omitempty"`
}

// Charge is what a line came to. Its Total is after every discount, and includes its Tax.
type Charge struct {
	Quantity              int64
	UnitPrice, Total, Tax decimal.Decimal
	// Weighed marks a quantity that is not whole, and counts as one.
	Weighed bool `json:"-"`
}

// Return is a refund: of units of lines, by their positions from 0, and of surcharges. One with no Units is of an Amount of the total.
type Return struct {
	At                 time.Time
	Units              map[int]int64
	Amount, Surcharges decimal.Decimal
}

// ByLine reports whether any of the sale came back by line.
func (s *Sale) ByLine() bool {
	return slices.ContainsFunc(s.Returns, func(r Return) bool { return r.Units != nil })
}

// Order is the sale before it is paid for.
func (s *Sale) Order() *models.Order {
	order := &models.Order{
		ID: s.ID, CustomerID: s.CustomerID, BranchID: s.BranchID, OccurredAt: &s.At, Total: s.Total, Tax: s.Tax, Surcharges: s.Surcharges,
	}
	order.Items = slices.Grow(order.Items, len(s.Lines))
	for i, line := range s.Lines {
		order.Items = append(order.Items, models.OrderItem{Categories: line.Categories, ReceiptItem: models.ReceiptItem{
			ID: strconv.Itoa(i + 1), VariantID: line.VariantID, Name: line.Name, Quantity: line.Quantity, UnitPrice: line.UnitPrice, Total: line.Total, Tax: line.Tax,
		}})
	}
	return order
}

// Itemised is Order with each line's discount worked out, which only a receipt needs.
func (s *Sale) Itemised() *models.Order {
	order := s.Order()
	for i, line := range order.Items {
		item.SetTotal(&order.Items[i], line.Total, line.Tax)
	}
	return order
}

// Orders are the sales of a file, oldest first, and what became of its other rows.
type Orders struct {
	Sales []*Sale
	// Rows counts the file's rows of data.
	Rows    int
	LeftOut []LeftOut
	Notes   []string
}

// Why a row is left out. Each has its words in the locales, under left_out.
const (
	Unreadable     = "unreadable"
	Unfinished     = "unfinished"
	Repeated       = "repeated"
	NoQuantity     = "no_quantity"
	BelowZero      = "below_zero"
	StockWriteOff  = "stock_write_off"
	GuestReturn    = "guest_return"
	NothingBought  = "nothing_bought"
	MoreThanBought = "more_than_bought"
)

// LeftOut counts the rows that were not used for one reason.
type LeftOut struct {
	Reason string `json:"reason"`
	// Field and Example are those of an unreadable row.
	Field   string `json:"field,omitempty"`
	Example string `json:"example,omitempty"`
	Rows    int    `json:"rows"`
	// Lines are those of the first few.
	Lines []int `json:"lines"`
}

// Leave counts a row as left out.
func (o *Orders) Leave(line int, why LeftOut) {
	const mostLines = 3
	i := slices.IndexFunc(o.LeftOut, func(other LeftOut) bool { return other.Reason == why.Reason && other.Field == why.Field })
	if i < 0 {
		i, o.LeftOut = len(o.LeftOut), append(o.LeftOut, why)
	}
	if o.LeftOut[i].Rows++; len(o.LeftOut[i].Lines) < mostLines {
		o.LeftOut[i].Lines = append(o.LeftOut[i].Lines, line)
	}
}

// Unused counts the rows that were left out, in whole or in part.
func (o *Orders) Unused() (rows int) {
	for _, left := range o.LeftOut {
		rows += left.Rows
	}
	return rows
}
