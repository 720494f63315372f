package activities

import (
	"context"
	"time"

	"go.temporal.io/sdk/activity"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
)

const (
	// shift bounds one activity of a webhook that is never idle.
	shift = 5 * time.Minute
	// linger is how long the activity watches for more after its last event. It is why a steady trickle
	// of events costs one workflow, and not one each.
	linger = 15 * time.Second
	glance = 250 * time.Millisecond
)

// WebhookInput names the webhook that a workflow serves.
type WebhookInput = webhook.Ref

// DeliverEvents sends a webhook its events until it is idle or failing. It returns how soon there will
// be more to do, or zero if nothing is waiting.
func (a *Activities) DeliverEvents(ctx context.Context, in WebhookInput) (time.Duration, error) {
	defer keepAlive(ctx)()
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.System)
	if err != nil {
		return 0, temporalError(ctx, err)
	}
	var lastBusy time.Time
	for began := time.Now(); time.Since(began) < shift; {
		outcome, err := webhook.Round(ctx, scope, a.outbound, in.WebhookID)
		if err != nil {
			return 0, err
		}
		pause := glance
		if outcome == webhook.Busy {
			lastBusy, pause = time.Now(), 0
		}
		if outcome == webhook.Halted || time.Since(lastBusy) > linger || stopsWithin(ctx, pause) {
			break
		}
	}
	return webhook.Leave(ctx, a.directory.Store, in.WebhookID)
}

// stopsWithin waits, and reports whether the worker is shutting down.
func stopsWithin(ctx context.Context, wait time.Duration) bool {
	select {
	case <-activity.GetWorkerStopChannel(ctx):
		return true
	case <-time.After(wait):
		return false
	}
}
