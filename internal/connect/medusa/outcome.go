package medusa

import (
	"context"
	"net/http"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// How a cart's checkout stands.
const (
	// Open means that there is no order, and that none is being made.
	Open = "open"
	// Completing means that it is too soon to tell.
	Completing = "completing"
	// Placed means that the order exists.
	Placed = "placed"
)

// Outcome is what became of a cart. Its Cart and Order are set only if its state is Placed.
// The Cart is then read from the order as it was placed, so its lines have other IDs.
type Outcome struct {
	State string `json:"state"`
	Cart  Cart   `json:"cart"`
	Order Order  `json:"order"`
}

// Order is how a placed order stands now.
type Order struct {
	ID        string `json:"id"`
	Cancelled bool   `json:"cancelled"`
	// Refunded is all the money that has been paid back.
	Refunded amount.Input `json:"refunded"`
	// Returned is how many of each variant have come back.
	Returned map[string]amount.Input `json:"returned"`

	// PlacedAt is nil, and the fields after it are empty, if the plugin is v0.1.0's.
	PlacedAt *time.Time `json:"placed_at"`
	// Captured is all the money that has been taken, and Paid means that no more is due.
	Captured amount.Input `json:"captured"`
	Paid     bool         `json:"paid"`
	// Items are the lines as staff have edited them, without what claims and exchanges sent in their place.
	Items       []OrderLine    `json:"items"`
	CreditLines []LineDiscount `json:"credit_lines"`
	// NeedsTrim means that Scrip's discounts and credit are now more than the goods that they were for.
	NeedsTrim bool `json:"needs_trim"`
}

// OrderLine is a line with the figures of its whole quantity, however much of that has come back.
type OrderLine struct {
	CartLine
	Returned amount.Input `json:"returned"`
}

// Trim has the plugin lower Scrip's discounts and credit on a cart's order to what its goods can use.
// Medusa would otherwise owe the shopper the rest in money.
func (c *Client) Trim(ctx context.Context, cartID string) error {
	return c.do(ctx, http.MethodPost, "/admin/scrip/carts/"+cartID+"/trim", object{}, nil)
}

// Outcome asks the plugin what became of a cart. Medusa's own routes cannot tell: an order exists
// for a while before its payment fails, and a cart is open for a while after its check has passed.
func (c *Client) Outcome(ctx context.Context, cartID string) (*Outcome, error) {
	var o Outcome
	if err := c.do(ctx, http.MethodGet, "/admin/scrip/carts/"+cartID+"/outcome", nil, &o); err != nil {
		return nil, err
	}
	placed := o.State == Placed && o.Cart.ID == cartID && o.Cart.Check() == nil && IsID(o.Order.ID) &&
		!slices.ContainsFunc(o.Order.Items, func(line OrderLine) bool { return !IsID(line.ID) })
	if !placed && o.State != Open && o.State != Completing {
		return nil, unavailable(ctx, "read the outcome of cart "+cartID, errUnreadable)
	}
	return &o, nil
}
