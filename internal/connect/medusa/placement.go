package medusa

import (
	"context"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Settle asks Medusa what became of the cart. With no order, a kept hold can time out again. With
// one, the copy is made ready for checkout. The placement is nil if there is nothing to record.
func (v *visit) Settle(ctx context.Context) (*cart.Placement, error) {
	if v.Cart.CheckoutID == nil && v.Cart.OrderID == nil {
		return nil, nil
	}
	outcome, err := v.client.Outcome(ctx, v.Cart.ID)
	if err != nil {
		return nil, err
	} else if outcome.State == Completing {
		return nil, refusal.CartBusy.New()
	}
	return tenant.Write(ctx, v.Scope, func(tx *tenant.Tx) (*cart.Placement, error) {
		c, err := cart.Open(tx, v.Cart.ID)
		switch {
		case err != nil:
			return nil, err
		case outcome.State == Placed:
			return place(tx, c, outcome)
		case c.OrderID != nil:
			return nil, nil // The order has been deleted from Medusa. It was real, so it stands.
		}
		if err := c.Reopen(tx, v.Cart.CheckoutID); err != nil {
			return nil, err
		}
		return nil, c.Drop(tx, cart.TimedOut, false)
	})
}

func place(tx *tenant.Tx, c *cart.State, outcome *Outcome) (*cart.Placement, error) {
	theirs, placement := &outcome.Cart, &cart.Placement{
		Storefront: models.Medusa, OrderID: outcome.Order.ID, Recorded: c.OrderID != nil,
		Cancelled: outcome.Order.Cancelled, Refunded: Figure(outcome.Order.Refunded),
	}
	_, o, err := standing(tx.Reader, c)
	switch {
	case err != nil:
	case placement.Recorded:
	case o != nil && o.usedBy(theirs):
		theirs.Customer.ID = o.CustomerID
		err = useOffer(tx, c, theirs, o)
	default:
		if err := c.Reopen(tx, c.CheckoutID); err != nil {
			return nil, err
		}
		if err := c.Drop(tx, cart.Cancelled, true); err != nil || !recordable(tx.Reader, theirs) {
			return nil, err
		}
		o, c.CheckoutID = nil, new(models.NewID()) // If recording fails, the next sync must ask again.
		err = copyFrom(tx, c, theirs)
	}
	if placement.Due = c.Due(); o != nil {
		placement.Coins, placement.CoinsBack = o.returned(outcome.Order)
	}
	return placement, err
}

// returned weighs the offer's lines, and those of them that have come back, at their coin prices.
func (o *offer) returned(order Order) (all, back decimal.Decimal) {
	bought := models.Amounts{}
	for _, line := range o.lines() {
		bought[line.VariantID] = bought[line.VariantID].Add(decimal.NewFromInt(line.Quantity))
	}
	for id, quantity := range bought {
		all = all.Add(o.PointPrices[id].Mul(quantity))
		back = back.Add(o.PointPrices[id].Mul(decimal.Min(quantity, Figure(order.Returned[id]))))
	}
	return all, back
}

// OrderReport says that something has happened to a cart's order. Scrip believes only what it then reads from Medusa.
type OrderReport struct {
	CartID string `json:"cart_id"`
}

// Reported is the answer to an OrderReport.
type Reported struct {
	Syncing bool `json:"syncing" doc:"False if Scrip keeps no record of the cart."`
}

// NoteReport makes a cart due for a sync, so that the janitor does it if the caller's start is lost.
func NoteReport(ctx context.Context, scope *tenant.Scope, report OrderReport) (Reported, error) {
	if err := check.ID("cart_id", report.CartID); err != nil {
		return Reported{}, err
	}
	r := scope.Read(ctx)
	noted := r.Own().Model(&models.Cart{}).Where("id = ? AND in_medusa", report.CartID).UpdateColumn("sync_at", r.Now.Add(cart.ReportDue))
	return Reported{Syncing: noted.RowsAffected > 0}, noted.Error
}
