package cart

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Medusa makes an order without Scrip in its transaction. So once a cart has passed Check, its hold
// is kept: nothing times it out, replaces it or cancels it until Medusa has said that there is no order.

// reportDue is how long after a check the janitor waits for the plugin to report an order.
const reportDue = 20 * time.Second

// Clearance lets Medusa complete a cart.
type Clearance struct {
	Redemptions []models.Redemption `json:"redemptions" doc:"What will be taken if the order is placed."`
}

// Check decides whether Medusa may complete a cart as it stands. If it refuses because a redemption
// has lapsed, it also returns the operation that clears its discount away, for the caller to start.
func Check(ctx context.Context, scope *tenant.Scope, theirs *medusa.Cart) (clearance *Clearance, release *models.Operation, err error) {
	if err := theirs.Check(); err != nil {
		return nil, nil, err
	}
	if err := scope.Actor.Owns("cart", theirs.Customer.ID); err != nil {
		return nil, nil, err
	}
	clearance, err = tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Clearance, error) { return beginMedusaCheckout(tx, theirs) })
	if outdated := refusal.Is(err, refusal.DiscountOutdated); outdated || refusal.Is(err, refusal.DiscountEnded) {
		// The refusal stands either way, and a hold that this fails to release times out.
		release, _ = tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
			return scheduleRelease(tx, theirs.ID, Changed, outdated)
		})
	}
	return clearance, release, err
}

func beginMedusaCheckout(tx *tenant.Tx, theirs *medusa.Cart) (*Clearance, error) {
	clearance := &Clearance{Redemptions: []models.Redemption{}}
	c, err := copyToCheck(tx, theirs)
	if err != nil {
		return nil, err
	}
	redemption, o, err := c.standing(tx.Reader)
	if err != nil {
		return nil, err
	}
	if o != nil && !o.usedBy(theirs) {
		redemption, o = nil, nil // The shopper took the code off, and pays with money.
	}
	if err := checkDiscounts(tx.Reader, theirs, o); err != nil {
		return nil, err
	}
	if err := checkCoinsOnly(tx.Reader, unpaidVariants(theirs, o)); err != nil || !c.InMedusa {
		return clearance, err
	}
	if redemption != nil {
		if err := setKept(tx, redemption, true); err != nil {
			return nil, err
		}
		clearance.Redemptions = append(clearance.Redemptions, *redemption)
	}
	c.CheckoutID, c.SyncAt = new(models.NewID()), new(tx.Now.Add(reportDue))
	return clearance, tx.DB.Save(&c.Cart).Error
}

// recordable reports whether the cart's order belongs in Scrip even if no coins pay for it, as it may earn.
func recordable(r tenant.Reader, theirs *medusa.Cart) bool {
	return theirs.Customer.ID != "" && !theirs.Customer.Guest && inCurrency(r.Program, theirs) == nil
}

// copyToCheck locks the cart's copy. It is blank for a cart that Scrip has no reason to keep.
func copyToCheck(tx *tenant.Tx, theirs *medusa.Cart) (*contents, error) {
	if _, err := medusa.Store(tx.Reader); err != nil {
		return nil, err
	}
	if recordable(tx.Reader, theirs) {
		if err := reserveCopy(tx, theirs.ID, theirs.Customer.ID); err != nil {
			return nil, err
		}
	}
	c, err := open(tx, theirs.ID)
	switch {
	case refusal.Is(err, refusal.NotFound):
		return &contents{}, nil
	case err != nil:
		return nil, err
	case !c.InMedusa:
		return nil, refusal.Invalid("id", "names a cart that was sent to Scrip, not one in Medusa")
	}
	return c, changeable(&c.Cart)
}

// checkDiscounts refuses any code of Scrip's but that of the offer in use, and that one if the cart has changed.
func checkDiscounts(r tenant.Reader, theirs *medusa.Cart, used *offer) error {
	if used != nil && (!used.fits(theirs) || inCurrency(r.Program, theirs) != nil) {
		return refusal.DiscountOutdated.New("code", used.Code, "asset", r.Program.Carts.PricedIn)
	}
	offers, err := offersOn(r, theirs)
	for _, o := range offers {
		switch {
		case used != nil && o.Code == used.Code:
		case o.CartID != theirs.ID:
			return refusal.DiscountOfAnotherCart.New("code", o.Code)
		default:
			return refusal.DiscountEnded.New("code", o.Code)
		}
	}
	return err
}

func unpaidVariants(theirs *medusa.Cart, used *offer) (ids []string) {
	var paid []models.CartItem
	if used != nil {
		paid = used.lines()
	}
	for _, line := range theirs.Items {
		if !slices.ContainsFunc(paid, func(item models.CartItem) bool { return item.LineID == line.ID }) {
			ids = append(ids, line.VariantID)
		}
	}
	return ids
}

// setKept stops a redemption's hold from timing out, or gives it back the time that it had.
func setKept(tx *tenant.Tx, redemption *models.Redemption, kept bool) error {
	account, err := ledger.Lock(tx, redemption.CustomerID, redemption.Asset)
	if err != nil {
		return err
	}
	timeout := &redemption.ExpiresAt
	if kept {
		if timeout, err = nil, account.CanSpend(); err != nil {
			return err
		}
	}
	redemption.Kept = kept
	tx.Queue(`UPDATE redemptions SET kept = $2 WHERE id = $1`, redemption.ID, kept)
	return account.SetTimeout(*redemption.HoldID, timeout)
}

// requireOpen asks Medusa about a cart that has passed a check or seems completed, and refuses unless it has no order.
func (v *Visit) requireOpen(ctx context.Context, seemsCompleted bool) error {
	if v.cart.CheckoutID == nil && !seemsCompleted {
		return nil
	}
	outcome, err := v.client.Outcome(ctx, v.cart.ID)
	switch {
	case err != nil:
		return err
	case outcome.State == medusa.Placed:
		return refusal.CartCompleted.New("order_id", outcome.Order.ID)
	case outcome.State == medusa.Completing:
		return refusal.CartBusy.New()
	}
	return nil
}

// reopen ends a checkout that Medusa says made no order. It refuses if another has passed its check
// since Medusa was asked, because the answer says nothing about that one.
func (c *contents) reopen(tx *tenant.Tx, askedAbout *uuid.UUID) error {
	if c.CheckoutID == nil {
		return nil
	} else if askedAbout == nil || *askedAbout != *c.CheckoutID || c.OrderID != nil {
		return refusal.CartBusy.New()
	}
	c.CheckoutID = nil
	tx.Queue(`UPDATE carts SET checkout_id = NULL WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID)
	return c.stopKeeping(tx)
}

func (c *contents) stopKeeping(tx *tenant.Tx) error {
	for i, redemption := range c.redemptions {
		if redemption.Kept && redemption.Status == models.RedemptionActive {
			return setKept(tx, &c.redemptions[i], false)
		}
	}
	return nil
}

// CancelKept finishes a cancellation that EndRedemptions had to leave, if Medusa has no order for the cart.
func (v *Visit) CancelKept(ctx context.Context) (operation.Work, error) {
	return v.onCart(func(run *operation.Run, c *contents) error {
		if err := c.reopen(run.Tx, v.cart.CheckoutID); err != nil {
			return err
		}
		return EndRedemptions(run)
	}), v.requireOpen(ctx, false)
}

// Placement is an order that Medusa has placed and that belongs in Scrip.
type Placement struct {
	medusa.Order
	// Recorded means that Scrip has the order already. If it has not, Due is the money that Medusa took.
	Recorded bool
	Due      decimal.Decimal
	// Coins is what the lines that coins paid for cost, and CoinsBack is the part of it that has been returned.
	Coins, CoinsBack decimal.Decimal
}

// Settle asks Medusa what became of the cart. With no order, a kept hold can time out again. With
// one, the copy is made ready for checkout. The placement is nil if there is nothing to record.
func (v *Visit) Settle(ctx context.Context) (*Placement, error) {
	if v.cart.CheckoutID == nil && v.cart.OrderID == nil {
		return nil, nil
	}
	outcome, err := v.client.Outcome(ctx, v.cart.ID)
	if err != nil {
		return nil, err
	} else if outcome.State == medusa.Completing {
		return nil, refusal.CartBusy.New()
	}
	return tenant.Write(ctx, v.scope, func(tx *tenant.Tx) (*Placement, error) {
		c, err := open(tx, v.cart.ID)
		switch {
		case err != nil:
			return nil, err
		case outcome.State == medusa.Placed:
			return c.place(tx, outcome)
		case c.OrderID != nil:
			return nil, nil // The order has been deleted from Medusa. It was real, so it stands.
		}
		if err := c.reopen(tx, v.cart.CheckoutID); err != nil {
			return nil, err
		}
		return nil, c.drop(tx, TimedOut, false)
	})
}

func (c *contents) place(tx *tenant.Tx, outcome *medusa.Outcome) (*Placement, error) {
	theirs, placement := &outcome.Cart, &Placement{Order: outcome.Order, Recorded: c.OrderID != nil}
	_, o, err := c.standing(tx.Reader)
	switch {
	case err != nil:
	case placement.Recorded:
	case o != nil && o.usedBy(theirs):
		theirs.Customer.ID = o.CustomerID
		err = c.useOffer(tx, theirs, o)
	default:
		if err := c.reopen(tx, c.CheckoutID); err != nil {
			return nil, err
		}
		if err := c.drop(tx, Cancelled, true); err != nil || !recordable(tx.Reader, theirs) {
			return nil, err
		}
		o, c.CheckoutID = nil, new(models.NewID()) // If recording fails, the next sync must ask again.
		err = c.copyFrom(tx, theirs)
	}
	if placement.Due = c.due(); o != nil {
		placement.Coins, placement.CoinsBack = o.returned(outcome.Order)
	}
	return placement, err
}

// returned weighs the offer's lines, and those of them that have come back, at their coin prices.
func (o *offer) returned(order medusa.Order) (all, back decimal.Decimal) {
	bought := models.Amounts{}
	for _, line := range o.lines() {
		bought[line.VariantID] = bought[line.VariantID].Add(decimal.NewFromInt(line.Quantity))
	}
	for id, quantity := range bought {
		all = all.Add(o.PointPrices[id].Mul(quantity))
		back = back.Add(o.PointPrices[id].Mul(decimal.Min(quantity, medusa.Figure(order.Returned[id]))))
	}
	return all, back
}
