package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// OrderBatch makes many sales, such as those of a till that was offline. It has no compensations:
// each sale is made whole or not at all, and one that is made stands whatever becomes of the others.
func OrderBatch(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.AcceptBatch, nil)
	if s.running() {
		s.note(s.record(workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, batchOptions), a.SellBatch, input)))
	}
	return s.end()
}
