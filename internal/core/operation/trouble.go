package operation

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Troubled lists the operations that are Stuck, or that wait for someone to find out what happened, oldest first.
func Troubled(r tenant.Reader, paging store.Paging) (store.Page[models.Operation], error) {
	query := r.Own().Where("NOT finished").Where(`
		CASE status WHEN 'waiting' THEN wake_at ELSE updated_at END < ?
		OR EXISTS (SELECT FROM withdrawals w WHERE w.id = operations.id AND w.status = 'needs_attention')`, r.Now.Add(-StuckAfter))
	return store.InOrder(query, paging, "id", func(op models.Operation) uuid.UUID { return op.ID })
}
