package launch

import (
	"context"

	"github.com/google/uuid"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"
)

// MailDelivery is the workflow that sends one business's mail for as long as it has any.
const MailDelivery = "MailDelivery"

// MailInput names that business.
type MailInput struct {
	BusinessID uuid.UUID `json:"business_id"`
}

// WakeMail signals a business's workflow, starting it if need be.
func (l *Launcher) WakeMail(ctx context.Context, businessID uuid.UUID) error {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	_, err := l.Client.SignalWithStartWorkflow(ctx, MailDelivery+":"+businessID.String(), WakeSignal, nil, client.StartWorkflowOptions{
		TaskQueue:             l.TaskQueue,
		StaticSummary:         "Mail",
		TypedSearchAttributes: temporal.NewSearchAttributes(BusinessAttribute.ValueSet(businessID.String())),
	}, MailDelivery, MailInput{businessID})
	return err
}
