package workflows

import (
	"fmt"

	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// Import takes a confirmed import to its end. The import's row says how far it has got, so any batch can run twice.
func Import(ctx workflow.Context, input activities.ImportInput) error {
	ctx = workflow.WithActivityOptions(ctx, batchOptions)
	for range batchesPerRun {
		var progress activities.ImportProgress
		if err := workflow.ExecuteActivity(ctx, a.ImportBatches, input).Get(ctx, &progress); err != nil || progress.Finished {
			return err
		}
		workflow.SetCurrentDetails(ctx, fmt.Sprintf("Imported %d of %d", progress.Done, progress.Records))
	}
	return workflow.NewContinueAsNewError(ctx, Import, input)
}
