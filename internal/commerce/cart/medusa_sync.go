package cart

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// lateCalls is how long after an offer is recorded a call that timed out is still expected to land.
	lateCalls = 5 * time.Minute
	// followFor is how long Scrip goes on asking about an order, in case a report of its cancellation or return was lost.
	followFor = 90 * 24 * time.Hour
)

// Tidy removes from Medusa what the cart's ended and undone redemptions left: first the code from
// the cart, which would otherwise keep its discount, then the metadata, then the promotion. Until
// it has done so after any late call could land, the janitor repeats it.
func (v *Visit) Tidy(ctx context.Context) error {
	r := v.scope.Read(ctx)
	stale, err := store.All[offer](r.Own().Where(`cart_id = ? AND NOT cleared AND NOT EXISTS (
		SELECT FROM redemptions r JOIN operations o USING (id)
		WHERE r.id = medusa_promotions.id AND r.status IN ('pending', 'active', 'captured') AND o.refusal IS NULL)`, v.cart.ID).
		Order("id DESC").Limit(mostOffers))
	if err != nil || len(stale) == 0 {
		return err
	}
	err = v.scope.Transact(ctx, func(tx *tenant.Tx) error {
		syncBy(tx, v.cart.ID, tx.Now.Add(time.Minute))
		return nil
	})
	if err != nil {
		return err
	}
	if err := v.tidyCart(ctx, stale); err != nil {
		return err
	}
	for _, o := range stale {
		if err := v.client.DeletePromotion(ctx, o.ID, o.Code); err != nil {
			return err
		}
		if err := r.DB.Model(&o).Update("cleared", r.Now.Sub(o.CreatedAt) >= lateCalls).Error; err != nil {
			return err
		}
	}
	return nil
}

// mostOffers bounds one Tidy.
const mostOffers = 10

func (v *Visit) tidyCart(ctx context.Context, stale []offer) error {
	editable, err := v.client.Editable(ctx, v.cart.ID)
	if err != nil || !editable {
		return err
	}
	if err := v.client.RemoveCodes(ctx, v.cart.ID, codesOf(stale)); err != nil {
		return err
	}
	r := v.scope.Read(ctx)
	c, err := read(r, v.cart.ID)
	if err != nil || (c.LockedBy != nil && (v.op == nil || *c.LockedBy != v.op.ID)) {
		return err // A redemption that is under way writes the metadata itself.
	}
	redemption, o, err := c.standing(r)
	if err != nil {
		return err
	}
	// A redemption that failed had taken the code of the one before it off the cart.
	if o != nil && o.MedusaID != "" && v.op != nil && slices.ContainsFunc(stale, func(s offer) bool { return s.ID == v.op.ID }) {
		if _, err := v.client.AddCode(ctx, c.ID, o.Code); err != nil {
			return err
		}
	}
	return v.describe(ctx, redemption, o)
}

// syncBy has the janitor sync a cart no later than a time.
func syncBy(tx *tenant.Tx, cartID string, at time.Time) {
	tx.Queue(`UPDATE carts SET sync_at = least(sync_at, $3) WHERE business_id = $1 AND id = $2`, tx.BusinessID, cartID, at)
}

// OrderReport says that something has happened to a cart's order. Scrip believes only what it then reads from Medusa.
type OrderReport struct {
	CartID string `json:"cart_id"`
}

// Reported is the answer to an OrderReport.
type Reported struct {
	Syncing bool `json:"syncing" doc:"False if Scrip keeps no record of the cart."`
}

// NoteReport makes a cart due for a sync, so that the janitor does it if the caller's start is lost.
func NoteReport(ctx context.Context, scope *tenant.Scope, report OrderReport) (Reported, error) {
	if err := check.ID("cart_id", report.CartID); err != nil {
		return Reported{}, err
	}
	r := scope.Read(ctx)
	noted := r.Own().Model(&models.Cart{}).Where("id = ? AND in_medusa", report.CartID).UpdateColumn("sync_at", r.Now.Add(reportDue))
	return Reported{Syncing: noted.RowsAffected > 0}, noted.Error
}

// Ref names a cart in any business.
type Ref struct {
	BusinessID uuid.UUID `json:"business_id"`
	CartID     string    `json:"cart_id"`
}

// DueForSync takes up to limit Medusa carts that are due, those with a checkout first. Each is put
// off, by longer the longer it has been quiet, so that a store that is down cannot crowd out the rest.
func DueForSync(ctx context.Context, db *store.DB, limit int) (due []Ref, err error) {
	err = db.Query(ctx).Raw(`
		UPDATE carts SET sync_at = now.at + least(greatest((now.at - updated_at) / 10, interval '50 seconds'), interval '1 hour')
		FROM (SELECT ?::timestamptz AS at) now WHERE (business_id, id) IN (
			SELECT business_id, id FROM carts WHERE sync_at <= ?
			ORDER BY order_id IS NOT NULL, sync_at LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
		RETURNING business_id, id AS cart_id`, db.Now(), db.Now(), limit).Scan(&due).Error
	return due, err
}

// Rest ends a sync that did all it had to, and sets the next. If follow is set, the cart's order
// still has value to give or take back. It leaves alone a sync that was asked for during the visit.
func (v *Visit) Rest(ctx context.Context, follow bool) error {
	return v.scope.Transact(ctx, func(tx *tenant.Tx) error {
		c, err := open(tx, v.cart.ID)
		if err != nil || c.SyncAt == nil || v.cart.SyncAt == nil || !c.SyncAt.Equal(*v.cart.SyncAt) {
			return err
		}
		var next *time.Time
		if age := tx.Now.Sub(c.UpdatedAt); follow && age < followFor {
			next = new(tx.Now.Add(min(max(age, 5*time.Minute), 24*time.Hour)))
		}
		tx.Queue(`UPDATE carts SET sync_at = least($3, (
				SELECT min(created_at) + $4 FROM medusa_promotions p WHERE (p.business_id, p.cart_id) = ($1, $2) AND NOT cleared
					AND NOT EXISTS (SELECT FROM redemptions r WHERE r.id = p.id AND status IN ('active', 'captured'))))
			WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID, next, lateCalls)
		return nil
	})
}
