package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// Refund gives back a share of an order, or voids it.
func Refund(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.ReserveRefund, a.UnreserveRefund)
	s.await() // for a manager, if it is over the limit
	s.step(a.PostRefund, nil)
	return s.end()
}
