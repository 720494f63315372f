package operation

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// StuckAfter is how long an operation may go without progress before it counts as stuck.
const StuckAfter = time.Minute

// Inspect reads an operation for the actor who began it, or for one who oversees the business.
func Inspect(r tenant.Reader, id uuid.UUID) (*models.Operation, error) {
	op, err := Get(r, id)
	if err != nil {
		return nil, err
	}
	began, err := requesterOf(op)
	if err != nil {
		return nil, err
	}
	if began.ID != r.Actor.ID && !r.Actor.Can(tenant.Oversee) {
		return nil, refusal.Missing("operation", id)
	}
	return op, r.Actor.Owns("operation", op.CustomerID)
}

// Unfinished lists the business's operations that are running or waiting, oldest first.
func Unfinished(r tenant.Reader, paging store.Paging) (store.Page[models.Operation], error) {
	return store.InOrder(r.Own().Where("NOT finished"), paging, "id", func(op models.Operation) uuid.UUID { return op.ID })
}

// Stuck reports whether the operation should have made progress by now.
func Stuck(op *models.Operation, now time.Time) bool {
	if op.Status == models.OperationWaiting {
		return op.WakeAt != nil && now.Sub(*op.WakeAt) > StuckAfter
	}
	return !Finished(op) && now.Sub(op.UpdatedAt) > StuckAfter
}

// Neglected picks, across all businesses, the unfinished operations that the janitor should look at:
// those that have been quiet, with the ones that have work to do and then the longest unchecked first.
// It reads how they stand, and not their requests or answers.
func Neglected(ctx context.Context, db *store.DB, quiet time.Duration, limit int) (ops []models.Operation, err error) {
	now := db.Now()
	err = db.Query(ctx).Raw(`
		UPDATE operations SET checked_at = ? WHERE id IN (
			SELECT id FROM operations WHERE NOT finished AND updated_at <= ?
			ORDER BY status = 'waiting' AND (wake_at IS NULL OR wake_at > ?), checked_at NULLS FIRST
			LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
		RETURNING id, business_id, kind, customer_id, reference, status, promised, wake_at`, now, now.Add(-quiet), now, limit).Scan(&ops).Error
	return ops, err
}

// Troubled lists the operations that are Stuck, or that wait for someone to find out what happened, oldest first.
func Troubled(r tenant.Reader, paging store.Paging) (store.Page[models.Operation], error) {
	query := r.Own().Where("NOT finished").Where(`
		CASE status WHEN 'waiting' THEN wake_at ELSE updated_at END < ?
		OR EXISTS (SELECT FROM withdrawals w WHERE w.id = operations.id AND w.status = 'needs_attention')`, r.Now.Add(-StuckAfter))
	return store.InOrder(query, paging, "id", func(op models.Operation) uuid.UUID { return op.ID })
}
