package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// AdjustmentApproval posts an adjustment once a manager has approved it.
func AdjustmentApproval(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.AskForAdjustment, a.CloseAdjustment)
	s.await() // for the decision, or the deadline
	s.step(a.PostAdjustment, nil)
	return s.end()
}
