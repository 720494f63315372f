package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// Checkout turns a cart, or a sale at a till, into an order.
func Checkout(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.ValidateOrder, a.WithdrawOrder)
	s.step(a.HoldRedemptions, a.ReleaseRedemptions)
	s.await() // for a manager, if a redemption is over its limit
	s.step(a.CompleteOrder, nil)
	return s.end()
}
