package cart

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/models"
)

// Placement is an order that a remote storefront has placed, and that belongs in Scrip, as it stands now.
// It says where the order is, and not how it got there, so Scrip ends alike whatever came first.
type Placement struct {
	Storefront string
	OrderID    string
	// Recorded means that Scrip has the order already. If it has not, Due is the money that the shopper was to pay.
	Recorded bool
	Due      decimal.Decimal
	// PlacedAt is nil if the storefront does not say.
	PlacedAt *time.Time
	// CustomerID is empty for a guest.
	CustomerID string
	Cancelled  bool
	// Paid means that the storefront has all the money that the order now comes to.
	Paid bool
	// Refunded is the money that it has paid back, and Money is what it has taken for the order, less that.
	Refunded, Money decimal.Decimal
	// Lines are what the shopper keeps. A line that is missing has been removed.
	Lines []KeptLine
	// Applied is the money that each asset still takes off the order, but for coins that paid for lines.
	Applied models.Amounts

	// These two are for an order that v0.1.0 recorded, which has no lines. Coins is what the lines that
	// coins paid for cost, and CoinsBack is the part of it that has been returned.
	Coins, CoinsBack decimal.Decimal
}

// KeptLine is one of a placed order's lines, less the units that were returned. Its total is before any redemption.
type KeptLine struct {
	models.OrderItem
	// Covered is how many units the storefront still counts as paid for, if coins paid for the line.
	Covered int64
	// SomeReturned tells a return from an edit.
	SomeReturned bool
}
