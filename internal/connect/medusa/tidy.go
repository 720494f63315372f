package medusa

import (
	"context"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// lateCalls is how long after an offer is recorded a call that timed out is still expected to land.
const lateCalls = 5 * time.Minute

// Tidy removes from Medusa what the cart's ended and undone redemptions left: first the code from
// the cart, which would otherwise keep its discount, then the metadata, then the promotion. Until
// it has done so after any late call could land, the janitor repeats it.
func (v *visit) Tidy(ctx context.Context) error {
	r := v.Scope.Read(ctx)
	stale, err := store.All[offer](r.Own().Where(`cart_id = ? AND NOT cleared AND NOT EXISTS (
		SELECT FROM redemptions r JOIN operations o USING (id)
		WHERE r.id = medusa_promotions.id AND r.status IN ('pending', 'active', 'captured') AND o.refusal IS NULL)`, v.Cart.ID).
		Order("id DESC").Limit(mostOffers))
	if err != nil || len(stale) == 0 {
		return err
	}
	err = v.Scope.Transact(ctx, func(tx *tenant.Tx) error {
		cart.SyncBy(tx, v.Cart.ID, tx.Now.Add(time.Minute))
		return nil
	})
	if err != nil {
		return err
	}
	if err := v.tidyCart(ctx, stale); err != nil {
		return err
	}
	for _, o := range stale {
		if !isCredit(o.Code) {
			if err := v.client.DeletePromotion(ctx, o.ID, o.Code); err != nil {
				return err
			}
		}
		if err := r.DB.Model(&o).Update("cleared", r.Now.Sub(o.CreatedAt) >= lateCalls).Error; err != nil {
			return err
		}
	}
	return nil
}

// mostOffers bounds one Tidy.
const mostOffers = 10

func (v *visit) tidyCart(ctx context.Context, stale []offer) error {
	editable, err := v.client.Editable(ctx, v.Cart.ID)
	if err != nil || !editable {
		return err
	}
	if err := v.client.RemoveCodes(ctx, v.Cart.ID, codesOf(stale)); err != nil {
		return err
	}
	r := v.Scope.Read(ctx)
	c, err := cart.Read(r, v.Cart.ID)
	if err != nil || (c.LockedBy != nil && (v.Op == nil || *c.LockedBy != v.Op.ID)) {
		return err // A redemption that is under way writes the metadata itself.
	}
	offers, err := standing(r, c)
	if err != nil {
		return err
	}
	// A redemption that failed had taken the codes of those that it was to replace off the cart.
	if v.Op != nil && slices.ContainsFunc(stale, func(s offer) bool { return s.ID == v.Op.ID }) {
		for _, b := range offers {
			if err := v.putOn(ctx, b.offer); err != nil {
				return err
			}
		}
	}
	return v.describe(ctx, offers...)
}

// Rest sets the next sync, which is no later than when a promotion that may yet land can be tidied for good.
func (v *visit) Rest(ctx context.Context, follow bool) error {
	return v.Scope.Transact(ctx, func(tx *tenant.Tx) error {
		if set, err := v.SetNextSync(tx, follow || v.untrimmed); err != nil || !set {
			return err
		}
		tx.Queue(`UPDATE carts SET sync_at = least(sync_at, (
				SELECT min(created_at) + $3 FROM medusa_promotions p WHERE (p.business_id, p.cart_id) = ($1, $2) AND NOT cleared
					AND NOT EXISTS (SELECT FROM redemptions r WHERE r.id = p.id AND status IN ('active', 'captured'))))
			WHERE business_id = $1 AND id = $2`, tx.BusinessID, v.Cart.ID, lateCalls)
		return nil
	})
}
