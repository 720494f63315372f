package workflows

import (
	"time"

	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// WebhookDelivery sends one webhook its events, and sleeps out the pauses between retries. It ends
// when nothing is waiting, and is started again by the next event.
func WebhookDelivery(ctx workflow.Context, input activities.WebhookInput) error {
	signals := workflow.GetSignalChannel(ctx, launch.WakeSignal)
	signalled := func() bool { return signals.Len() > 0 }
	for range batchesPerRun {
		for signalled() {
			signals.Receive(ctx, nil)
		}
		workflow.SetCurrentDetails(ctx, "Sending events")
		var pause time.Duration
		if err := workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, batchOptions), a.DeliverEvents, input).Get(ctx, &pause); err != nil {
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
	return workflow.NewContinueAsNewError(ctx, WebhookDelivery, input)
}
