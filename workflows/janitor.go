package workflows

import (
	"errors"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// mostReleaseBatches bounds one round. The next round takes up what is left.
const mostReleaseBatches = 10

// choreOptions do not retry, because the next round is a minute away.
var choreOptions = workflow.ActivityOptions{
	StartToCloseTimeout: 2 * time.Minute,
	RetryPolicy:         &temporal.RetryPolicy{MaximumAttempts: 1},
}

// Sweep is what one round of the janitor did.
type Sweep struct {
	Revived   int `json:"operations_revived"`
	TimedOut  int `json:"redemptions_timed_out"`
	Scheduled int `json:"schedules_synced"`
	Synced    int `json:"medusa_carts_synced"`
}

// Janitor finishes or undoes what a lost signal, a lost start or a terminated workflow left, releases
// timed-out redemptions, keeps the daily jobs scheduled, and follows payouts and carts in remote storefronts.
// One chore's failure does not stop the others.
func Janitor(ctx workflow.Context) (sweep Sweep, err error) {
	ctx = workflow.WithActivityOptions(ctx, choreOptions)
	watched := workflow.WithHeartbeatTimeout(ctx, batchOptions.HeartbeatTimeout)
	err = workflow.ExecuteActivity(watched, a.ReviveOperations).Get(ctx, &sweep.Revived)
	for range mostReleaseBatches {
		var released int
		err = errors.Join(err, workflow.ExecuteActivity(watched, a.ReleaseTimeouts).Get(ctx, &released))
		if sweep.TimedOut += released; released < activities.JanitorBatch/2 {
			break
		}
	}
	err = errors.Join(err, workflow.ExecuteActivity(ctx, a.SyncSchedules, false).Get(ctx, &sweep.Scheduled))
	err = errors.Join(err, workflow.ExecuteActivity(watched, a.TidyImports).Get(ctx, nil))
	err = errors.Join(err, workflow.ExecuteActivity(watched, startSyncs).Get(ctx, &sweep.Synced))
	if workflow.GetVersion(ctx, "payouts", workflow.DefaultVersion, 1) == 1 {
		err = errors.Join(err, workflow.ExecuteActivity(watched, a.FollowPayouts).Get(ctx, nil))
	}
	return sweep, err
}
