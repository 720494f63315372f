package order

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// PlanPlacement plans the checkout of a cart whose order a remote storefront has placed.
func PlanPlacement(r tenant.Reader, cartID string, placed *cart.Placement) (operation.Plan[models.Order], error) {
	return PlanCompletion(r, cartID, Completion{
		OrderID: placed.OrderID, Payments: []Tender{{Method: models.MethodOther, Amount: amount.Of(placed.Due)}},
	})
}

// PlanCatchUp plans the refund that brings an order level with its storefront's. It is nil if they are level.
//
// Coins come back with the lines that they paid for, and not with money: the storefront has paid a
// refund of money in full. An order that no coins paid for follows the money.
func PlanCatchUp(r tenant.Reader, order *models.Order, placed *cart.Placement) (*operation.Plan[Refunded], error) {
	if !refundable(order) {
		return nil, nil
	}
	request, places := refund{OrderID: order.ID}, r.Program.Places()
	switch {
	case placed.Cancelled:
		request.Void, request.Reason = true, "Cancelled in "+placed.Storefront
	case placed.Coins.IsPositive() && placed.CoinsBack.Equal(placed.Coins):
		request.Reason = "Returned in " + placed.Storefront
	default:
		running, reason := decimal.Min(amount.Nearest(placed.Refunded, places), order.Total), "Refunded in "+placed.Storefront
		if placed.Coins.IsPositive() {
			running, reason = amount.CeilDiv(order.Total.Mul(placed.CoinsBack), placed.Coins, places), "Returned in "+placed.Storefront
		}
		if !running.GreaterThan(order.Refunded) {
			return nil, nil
		}
		request.Amount, request.Reason = amount.Of(running.Sub(order.Refunded)), reason
	}
	plan, err := request.plan(r)
	// Of two syncs that start from the same running total, only one may refund.
	plan.Natural = once.Name(placed.Storefront+"'s refund of order, from", order.ID, order.Refunded.String())
	return &plan, err
}

// Outstanding reports whether refunding the order would still move any value.
func Outstanding(order *models.Order) bool {
	redeemed := false
	for _, payment := range order.Payments {
		redeemed = redeemed || isRedemption(payment)
	}
	return refundable(order) && (redeemed || len(order.Earnings) > 0)
}

func refundable(order *models.Order) bool {
	return order.Status == models.OrderPaid || order.Status == models.OrderPartiallyRefunded
}
