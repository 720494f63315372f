package medusa

import (
	"cmp"
	"context"
	"slices"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Clearance lets Medusa complete a cart.
type Clearance struct {
	Redemptions []models.Redemption `json:"redemptions" doc:"What will be taken if the order is placed."`
}

// Check decides whether Medusa may complete a cart as it stands. If it refuses because a redemption
// has lapsed, it also returns the operation that clears its discount away, for the caller to start.
func Check(ctx context.Context, scope *tenant.Scope, theirs *Cart) (clearance *Clearance, release *models.Operation, err error) {
	if err := theirs.Check(); err != nil {
		return nil, nil, err
	}
	if err := scope.Actor.Owns("cart", theirs.Customer.ID); err != nil {
		return nil, nil, err
	}
	clearance, err = tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Clearance, error) { return beginCheckout(tx, theirs) })
	if outdated := refusal.Is(err, refusal.DiscountOutdated); outdated || refusal.Is(err, refusal.DiscountEnded) {
		// The refusal stands either way, and a hold that this fails to release times out.
		release, _ = tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
			return cart.ScheduleRelease(tx, theirs.ID, cart.Changed, outdated)
		})
	}
	return clearance, release, err
}

func beginCheckout(tx *tenant.Tx, theirs *Cart) (*Clearance, error) {
	if _, err := Store(tx.Reader); err != nil {
		return nil, cmp.Or(cart.CheckCoinsOnly(tx.Reader, unpaidLines(theirs, nil)), err)
	}
	clearance := &Clearance{Redemptions: []models.Redemption{}}
	c, err := copyToCheck(tx, theirs)
	if err != nil {
		return nil, err
	}
	used, err := inUse(tx.Reader, c, theirs)
	if err != nil {
		return nil, err
	}
	if err := checkDiscounts(tx.Reader, theirs, used); err != nil {
		return nil, err
	}
	if err := cart.CheckCoinsOnly(tx.Reader, unpaidLines(theirs, used)); err != nil || !c.InMedusa {
		return clearance, err
	}
	if err := c.AwaitOrder(tx, redemptionsOf(used)...); err != nil {
		return nil, err
	}
	for _, b := range used {
		clearance.Redemptions = append(clearance.Redemptions, *b.redemption)
	}
	return clearance, nil
}

// member is the ID of the customer, unless they are a guest.
func (s Shopper) member() string {
	if s.Guest {
		return ""
	}
	return s.ID
}

// copyToCheck locks the cart's copy. It is blank for a cart in another currency, which Scrip has no reason to keep.
func copyToCheck(tx *tenant.Tx, theirs *Cart) (*cart.State, error) {
	if inCurrency(tx.Program, theirs) == nil {
		if err := cart.ReserveCopy(tx, Home, theirs.ID, theirs.Customer.member()); err != nil {
			return nil, err
		}
	}
	c, err := cart.Open(tx, theirs.ID)
	switch {
	case refusal.Is(err, refusal.NotFound):
		return &cart.State{}, nil
	case err != nil:
		return nil, err
	case !c.InMedusa:
		return nil, refusal.Invalid("id", "names a cart that was sent to Scrip, not one in Medusa")
	}
	return c, c.Changeable()
}

// checkDiscounts refuses any code of Scrip's but those of the offers in use, and those if the cart has changed.
func checkDiscounts(r tenant.Reader, theirs *Cart, used []backed) error {
	overpaid := amount.Nearest(signed(theirs.Total), r.Program.Places()).IsNegative()
	for _, b := range used {
		if !b.fits(theirs) || !b.paysItsValue(theirs, r.Program) || overpaid || inCurrency(r.Program, theirs) != nil {
			return refusal.DiscountOutdated.New("code", b.Code, "asset", b.redemption.Asset)
		}
	}
	offers, err := offersOn(r, theirs)
	for _, o := range offers {
		switch {
		case slices.ContainsFunc(used, func(b backed) bool { return b.Code == o.Code }):
		case o.CartID != theirs.ID:
			return refusal.DiscountOfAnotherCart.New("code", o.Code)
		default:
			return refusal.DiscountEnded.New("code", o.Code)
		}
	}
	return err
}

// unpaidLines are those that no coin price pays for.
func unpaidLines(theirs *Cart, used []backed) (lines []models.OrderItem) {
	paid := map[string]bool{}
	for _, b := range used {
		for _, line := range b.lines() {
			paid[line.LineID] = true
		}
	}
	for _, line := range theirs.Items {
		if !paid[line.ID] {
			lines = append(lines, line.named())
		}
	}
	return lines
}

// requireOpen asks Medusa about a cart that has passed a check or seems completed, and refuses unless it has no order.
func (v *visit) requireOpen(ctx context.Context, seemsCompleted bool) error {
	if v.Cart.CheckoutID == nil && !seemsCompleted {
		return nil
	}
	outcome, err := v.client.Outcome(ctx, v.Cart.ID)
	switch {
	case err != nil:
		return err
	case outcome.State == Placed:
		return refusal.CartCompleted.New("order_id", outcome.Order.ID)
	case outcome.State == Completing:
		return refusal.CartBusy.New()
	}
	return nil
}

// CancelKept asks whether a cart that has been to checkout has an order.
func (v *visit) CancelKept(ctx context.Context) (operation.Work, error) {
	return v.Cancel(), v.requireOpen(ctx, false)
}
