package activities

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// JanitorBatch bounds the work of one janitor activity.
	JanitorBatch = 200
	// quiet is how long an operation is left to its own request and workflow.
	quiet = 15 * time.Second
)

// ReleaseTimeouts starts the release of redemptions whose holds have timed out, and counts them.
func (a *Activities) ReleaseTimeouts(ctx context.Context) (int, error) {
	defer keepAlive(ctx)()
	releases, err := cart.ScheduleTimeouts(ctx, a.directory, JanitorBatch)
	for _, release := range releases {
		a.launcher.Proceed(ctx, release)
	}
	return len(releases), err
}

// ReviveOperations finds operations whose start, signal or workflow was lost, and counts those that it revives.
func (a *Activities) ReviveOperations(ctx context.Context) (revived int, err error) {
	defer keepAlive(ctx)()
	ops, err := operation.Neglected(ctx, a.directory.Store, quiet, JanitorBatch)
	for i := range ops {
		acted, reviveErr := a.revive(ctx, &ops[i])
		if err = errors.Join(err, reviveErr); acted {
			revived++
		}
	}
	return revived, err
}

func (a *Activities) revive(ctx context.Context, op *models.Operation) (acted bool, err error) {
	running, err := a.launcher.Running(ctx, op)
	if err != nil {
		return false, err
	}
	if running {
		overdue := op.WakeAt != nil && !op.WakeAt.After(a.directory.Store.Now())
		if op.Promised && (op.Status == models.OperationRunning || overdue) {
			return true, a.launcher.Wake(ctx, op)
		}
		return false, nil
	}
	// The same workflow finishes a promised operation, and compensates any other when it meets this fence.
	if op, err = operation.With(ctx, a.directory, op.ID, operation.Fence(refusal.Abandoned.New())); err != nil || operation.Finished(op) {
		return false, err
	}
	slog.WarnContext(ctx, "restarting a lost workflow", "workflow", operation.WorkflowID(op), "status", op.Status)
	return true, a.launcher.Start(ctx, op)
}

// SyncSchedules gives each business a daily job in its time zone. Unless all is set, it visits only
// those that are new, or have changed their zone or their clocks.
func (a *Activities) SyncSchedules(ctx context.Context, all bool) (synced int, err error) {
	businesses, err := business.List(ctx, a.directory.Store)
	if err != nil {
		return 0, err
	}
	db := a.directory.Store.Query(ctx)
	for _, b := range businesses {
		scope, err := a.directory.EnterAt(db, b.ID, b.ProgramVersion, tenant.System)
		if err != nil {
			return synced, err
		}
		at := launch.DailyJobAt(scope.Program, a.directory.Store.Now())
		zone := at.Format("15:04 MST")
		if zone == b.ScheduledZone && !all {
			continue
		}
		if err := a.launcher.ScheduleExpiry(ctx, b.ID, at); err != nil {
			return synced, err
		}
		if err := db.Model(&b).Update("scheduled_zone", zone).Error; err != nil {
			return synced, err
		}
		synced++
	}
	return synced, nil
}
