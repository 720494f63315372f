package webhook

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// logLasts is how long a delivery is kept once it has succeeded. One that failed stays until it does.
	logLasts = 30 * 24 * time.Hour
	// mostAtOnce bounds one redelivery, and one pruning.
	mostAtOnce = 100_000
)

// Filter narrows a webhook's log.
type Filter struct {
	store.Paging
	Status string `query:"status" enum:"pending,delivered,failed"`
}

// Deliveries reads a webhook's log, the latest event first.
func Deliveries(r tenant.Reader, id uuid.UUID, filter Filter) (store.Page[models.Delivery], error) {
	if _, err := Get(r, id); err != nil {
		return store.Page[models.Delivery]{}, err
	}
	query := store.Filter(r.Own().Where("webhook_id = ?", id), "status", filter.Status)
	return store.Newest(query, filter.Paging, "position", func(delivery models.Delivery) int64 { return delivery.Position })
}

// Redelivery names what to send again.
type Redelivery struct {
	DeliveryID *uuid.UUID `json:"delivery_id,omitempty" doc:"One delivery, whatever its status. Absent: all that have failed or await a retry."`
}

// Redelivered counts what will be sent again.
type Redelivered struct {
	Deliveries int64 `json:"deliveries"`
}

// Redeliver has deliveries sent again now, each with a full set of retries.
func Redeliver(ctx context.Context, scope *tenant.Scope, id uuid.UUID, request Redelivery) (result Redelivered, err error) {
	_, err = edit(ctx, scope, id, func(tx *tenant.Tx, hook *models.Webhook) error {
		chosen := tx.Own().Table("deliveries").Select("id").Where("webhook_id = ?", id).Limit(mostAtOnce)
		if request.DeliveryID == nil {
			chosen = chosen.Where("status = 'failed' OR (status = 'pending' AND tries > 0)")
		} else if _, err := store.Get[models.Delivery](tx.Own().Where("webhook_id = ?", id), "delivery", *request.DeliveryID); err != nil {
			return err
		} else {
			chosen = chosen.Where("id = ?", *request.DeliveryID)
		}
		updated := tx.DB.Exec(`UPDATE deliveries SET status = 'pending', tries = 0, next_attempt_at = ?, updated_at = ? WHERE id IN (?)`, tx.Now, tx.Now, chosen)
		result.Deliveries, hook.RestingUntil = updated.RowsAffected, nil
		audit.Record(tx, "webhook.redelivered", id.String(), audit.Details{"delivery_id": request.DeliveryID, "deliveries": result.Deliveries})
		return updated.Error
	})
	return result, err
}

// Prune forgets old deliveries that succeeded, in every business.
func Prune(ctx context.Context, db *store.DB) error {
	return db.Query(ctx).Exec(`DELETE FROM deliveries WHERE id = ANY (ARRAY(
		SELECT id FROM deliveries WHERE status = 'delivered' AND updated_at < ? LIMIT ? FOR UPDATE SKIP LOCKED))`,
		db.Now().Add(-logLasts), mostAtOnce).Error
}
