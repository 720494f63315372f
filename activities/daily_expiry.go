package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
)

// ExpiryInput names a run of the daily job.
type ExpiryInput = launch.ExpiryInput

// ExpireBatch takes a run through its next batch of customers, and reports whether it has finished.
func (a *Activities) ExpireBatch(ctx context.Context, in ExpiryInput) (finished bool, err error) {
	defer keepAlive(ctx)()
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.Actor{ID: in.Actor, Role: tenant.Owner})
	if err == nil {
		err = expiry.Begin(ctx, scope, in.RunID)
	}
	if err == nil {
		finished, err = expiry.Batch(ctx, scope, in.RunID)
	}
	return finished, temporalError(ctx, err)
}
