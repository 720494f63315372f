package cart

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// followFor is how long Scrip goes on asking about an order, in case a report of its cancellation or return was lost.
const followFor = 90 * 24 * time.Hour

// SyncBy has the janitor sync a cart no later than a time.
func SyncBy(tx *tenant.Tx, cartID string, at time.Time) {
	tx.Queue(`UPDATE carts SET sync_at = least(sync_at, $3) WHERE business_id = $1 AND id = $2`, tx.BusinessID, cartID, at)
}

// Ref names a cart in any business.
type Ref struct {
	BusinessID  uuid.UUID `json:"business_id"`
	CartID      string    `json:"cart_id"`
	models.Home `json:"-"`
}

// DueForSync takes up to limit remote carts that are due, those with a checkout first. Each is put
// off, by longer the longer it has been quiet, so that a store that is down cannot crowd out the rest.
func DueForSync(ctx context.Context, db *store.DB, limit int) (due []Ref, err error) {
	err = db.Query(ctx).Raw(`
		UPDATE carts SET sync_at = now.at + least(greatest((now.at - updated_at) / 10, interval '50 seconds'), interval '1 hour')
		FROM (SELECT ?::timestamptz AS at) now WHERE (business_id, id) IN (
			SELECT business_id, id FROM carts WHERE sync_at <= ?
			ORDER BY order_id IS NOT NULL, sync_at LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
		RETURNING business_id, id AS cart_id, `+models.HomeColumns, db.Now(), db.Now(), limit).Scan(&due).Error
	return due, err
}

// SetNextSync sets when the cart is next synced, if ever. If follow is set, its order still has value
// to give or take back. A sync that was asked for during the visit is left alone, and set is false.
func (v Visit) SetNextSync(tx *tenant.Tx, follow bool) (set bool, err error) {
	c, err := Open(tx, v.Cart.ID)
	if err != nil || c.SyncAt == nil || v.Cart.SyncAt == nil || !c.SyncAt.Equal(*v.Cart.SyncAt) {
		return false, err
	}
	var next *time.Time
	if age := tx.Now.Sub(c.UpdatedAt); follow && age < followFor {
		next = new(tx.Now.Add(min(max(age, 5*time.Minute), 24*time.Hour)))
	}
	tx.Queue(`UPDATE carts SET sync_at = $3 WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID, next)
	return true, nil
}
