package order

import (
	"cmp"
	"slices"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// PlanPlacement plans the checkout of a cart whose order a remote storefront has placed. It takes the
// redemptions. Unless the storefront has been paid, the order is left unpaid, and so earns nothing yet.
func PlanPlacement(r tenant.Reader, cartID string, placed *cart.Placement) (operation.Plan[models.Order], error) {
	plan, err := PlanCompletion(r, cartID, Completion{OrderID: placed.OrderID})
	request := checkout{CartID: cartID, Request: Request{ID: placed.OrderID}, Storefront: placed.Storefront, PlacedAt: placed.PlacedAt}
	if request.PayLater = !placed.Paid || placed.Cancelled; !request.PayLater {
		request.Payments = []Tender{{Method: models.MethodOther, Amount: amount.Of(placed.Due)}}
	}
	// Syncs that read the order at different moments still make one checkout.
	plan.Request, plan.Identity = request, []string{cartID, placed.OrderID}
	return plan, err
}

// asPlaced makes a cart's sale a storefront's order, which earns by the rules of when it was placed, however late Scrip hears of it.
func (s sale) asPlaced(r tenant.Reader, request checkout) (err error) {
	s.Storefront, s.PayLater = request.Storefront, request.PayLater
	if at := cmp.Or(request.PlacedAt, &s.CreatedAt); at.Before(s.CreatedAt) {
		s.OccurredAt = new(at.UTC())
		s.ProgramVersion, err = r.VersionAt(*at)
	}
	return err
}

// Outstanding reports whether anything that its storefront does to an order could still move value.
func Outstanding(r tenant.Reader, order *models.Order) bool {
	if !open(order) {
		return false
	}
	mayEarn := len(earningAssets(r.Program)) > 0 || len(r.Program.Milestones) > 0
	if order.CustomerID == "" {
		return mayEarn && checkClaimable(r, order) == nil
	}
	return mayEarn || order.Status == models.OrderUnpaid || len(order.Earnings) > 0 || slices.ContainsFunc(order.Payments, isRedemption)
}

// open reports whether an order has been made, and is not yet wholly undone.
func open(order *models.Order) bool { return refundable(order) || order.Status == models.OrderUnpaid }

func refundable(order *models.Order) bool {
	return order.Status == models.OrderPaid || order.Status == models.OrderPartiallyRefunded
}
