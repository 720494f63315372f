package launch

import (
	"context"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/records/webhook"
)

// WebhookDelivery is the workflow that serves one webhook for as long as it has something to send.
const WebhookDelivery = "WebhookDelivery"

// WakeWebhook signals a webhook's workflow, starting it if need be.
func (l *Launcher) WakeWebhook(ctx context.Context, ref webhook.Ref) error {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	id := ref.WebhookID.String()
	_, err := l.Client.SignalWithStartWorkflow(ctx, WebhookDelivery+":"+id, WakeSignal, nil, client.StartWorkflowOptions{
		TaskQueue:             l.TaskQueue,
		StaticSummary:         "Deliveries to webhook " + code(id),
		TypedSearchAttributes: temporal.NewSearchAttributes(BusinessAttribute.ValueSet(ref.BusinessID.String()), ReferenceAttribute.ValueSet(id)),
	}, WebhookDelivery, ref)
	return err
}
