package medusa

import (
	"context"
	"net/http"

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
}

// Outcome asks the plugin what became of a cart. Medusa's own routes cannot tell: an order exists
// for a while before its payment fails, and a cart is open for a while after its check has passed.
func (c *Client) Outcome(ctx context.Context, cartID string) (*Outcome, error) {
	var o Outcome
	if err := c.do(ctx, http.MethodGet, "/admin/scrip/carts/"+cartID+"/outcome", nil, &o); err != nil {
		return nil, err
	}
	placed := o.State == Placed && o.Cart.ID == cartID && o.Cart.Check() == nil && IsID(o.Order.ID)
	if !placed && o.State != Open && o.State != Completing {
		return nil, unavailable(ctx, "read the outcome of cart "+cartID, errUnreadable)
	}
	return &o, nil
}
