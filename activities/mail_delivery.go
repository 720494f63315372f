package activities

import (
	"context"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/records/letter"
)

// MailInput names the business whose mail a workflow sends.
type MailInput = launch.MailInput

// MailingBy lets activities send mail. It is no method, because each of those is an activity.
func MailingBy(a *Activities, office letter.Office) *Activities {
	a.office = office
	return a
}

// SendMail sends a business's mail until none is due, or its server is down. It returns how soon there
// will be more to do, or zero if nothing is waiting.
func (a *Activities) SendMail(ctx context.Context, in MailInput) (time.Duration, error) {
	defer keepAlive(ctx)()
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.System)
	if err != nil {
		return 0, temporalError(ctx, err)
	}
	for began, busy := time.Now(), true; busy && time.Since(began) < shift && !stopsWithin(ctx, 0); {
		if busy, err = a.office.Round(ctx, scope); err != nil {
			return 0, err
		}
	}
	return letter.Leave(ctx, a.directory.Store, in.BusinessID)
}
