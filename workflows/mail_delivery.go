package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// MailDelivery sends one business's mail, and sleeps out the pauses while its server is down. It ends
// when the outbox is empty, and is started again by the next mail.
func MailDelivery(ctx workflow.Context, input activities.MailInput) error {
	return deliver(ctx, "Sending mail", MailDelivery, a.SendMail, input)
}
