package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// WebhookDelivery sends one webhook its events, and sleeps out the pauses between retries. It ends
// when nothing is waiting, and is started again by the next event.
func WebhookDelivery(ctx workflow.Context, input activities.WebhookInput) error {
	return deliver(ctx, "Sending events", WebhookDelivery, a.DeliverEvents, input)
}
