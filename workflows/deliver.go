package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/internal/launch"
)

// deliver runs an activity that sends whatever is due, and sleeps for as long as it asks or until a signal.
// It ends when the activity asks for no pause, and after many rounds continues as the workflow self.
func deliver(ctx workflow.Context, doing string, self, send, input any) error {
	signals := workflow.GetSignalChannel(ctx, launch.WakeSignal)
	signalled := func() bool { return signals.Len() > 0 }
	for range batchesPerRun {
		for signalled() {
			signals.Receive(ctx, nil)
		}
		workflow.SetCurrentDetails(ctx, doing)
		var pause time.Duration
		if err := workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, batchOptions), send, input).Get(ctx, &pause); err != nil {
			return err
		}
		if signalled() {
			continue
		} else if pause == 0 {
			return nil
		}
		workflow.SetCurrentDetails(ctx, "Waiting to retry")
		backoff := workflow.AwaitOptions{Timeout: pause, TimerOptions: workflow.TimerOptions{Summary: "Backoff"}}
		if _, err := workflow.AwaitWithOptions(ctx, backoff, signalled); err != nil {
			return err
		}
	}
	return workflow.NewContinueAsNewError(ctx, self, input)
}
