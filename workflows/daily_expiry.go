package workflows

import (
	"fmt"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/models"
)

// batchesPerRun keeps a history short, however many customers a business has.
const batchesPerRun = 100

var batchOptions = workflow.ActivityOptions{
	StartToCloseTimeout: time.Hour,
	HeartbeatTimeout:    20 * time.Second,
	RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: time.Minute},
}

// DailyExpiry reconciles a business's accounts, expires what is due and warns of what soon will be.
func DailyExpiry(ctx workflow.Context, input activities.ExpiryInput) error {
	if input.RunID.Version() == 0 {
		if err := workflow.SideEffect(ctx, func(workflow.Context) any { return models.NewID() }).Get(&input.RunID); err != nil {
			return err
		}
	}
	for batch := range batchesPerRun {
		workflow.SetCurrentDetails(ctx, fmt.Sprintf("Batch %d of run %s", batch+1, input.RunID))
		var finished bool
		err := workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, batchOptions), a.ExpireBatch, input).Get(ctx, &finished)
		if err != nil || finished {
			return err
		}
	}
	return workflow.NewContinueAsNewError(ctx, DailyExpiry, input)
}
