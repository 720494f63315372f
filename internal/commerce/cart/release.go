package cart

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// ReleaseRequest clears away a cart's ended redemptions, after cancelling some if it says so.
type ReleaseRequest struct {
	CartID string `json:"cart_id"`
	Cancel bool   `json:"cancel,omitempty"`
	// Asset narrows the cancellation. Empty cancels every redemption.
	Asset string `json:"asset,omitempty"`
	models.Home
}

// PlanCancellation checks a request to take a cart's redemption of an asset, or all of them, back.
func PlanCancellation(r tenant.Reader, cartID, asset string) (plan operation.Plan[Basket], err error) {
	if asset != "" {
		if _, err := r.Program.Asset(asset); err != nil {
			return plan, err
		}
	}
	cart, err := heading(r, cartID)
	if err != nil {
		return plan, err
	}
	return releasePlan(cart, ReleaseRequest{Cancel: true, Asset: asset}), r.Actor.Owns("cart", cart.CustomerID)
}

func releasePlan(cart *models.Cart, request ReleaseRequest) operation.Plan[Basket] {
	request.CartID, request.Home = cart.ID, cart.Home()
	return operation.Plan[Basket]{Kind: operation.RedemptionRelease, CustomerID: cart.CustomerID, Reference: cart.ID, Request: request}
}

// ScheduleRelease ends a cart's redemptions that have timed out, or all of them, and records the
// operation that will clear them away. That is nil if none ended.
func ScheduleRelease(tx *tenant.Tx, cartID, reason string, all bool) (*models.Operation, error) {
	c, err := Open(tx, cartID)
	if err != nil {
		return nil, err
	}
	if ended, err := c.end(tx, reason, func(models.Redemption) bool { return all }); err != nil || ended == nil {
		return nil, err
	}
	return operation.Schedule(tx, releasePlan(&c.Cart, ReleaseRequest{}))
}

// EndRedemptions takes the discount away and frees the hold, together. From here the release only goes forward.
// It leaves the cancellation of a cart that has been to a remote checkout to Calls.CancelKept.
func EndRedemptions(run *operation.Run) error {
	request, err := operation.RequestOf[ReleaseRequest](run)
	if err != nil {
		return err
	}
	c, err := Open(run.Tx, request.CartID)
	if err != nil {
		return err
	}
	if request.Cancel {
		if err := c.Changeable(); err != nil || c.CheckoutID != nil {
			return err
		}
	}
	run.Op.Promised = true
	_, err = c.end(run.Tx, Cancelled, func(r models.Redemption) bool {
		return request.Cancel && (request.Asset == "" || request.Asset == r.Asset)
	})
	return err
}

// ClearRedemptions removes the promotions and metadata of the cart's ended redemptions.
func ClearRedemptions(run *operation.Run) error {
	c, err := Open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	ended := c.ended()
	if err := c.clearEnded(run.Tx); err != nil {
		return err
	}
	basket, err := c.basket(run.Reader)
	if err != nil {
		return err
	}
	basket.Released = ended
	return run.Finish(basket)
}

// end frees the holds of the active redemptions that are chosen, and of any that have timed out.
func (c *State) end(tx *tenant.Tx, reason string, chosen func(models.Redemption) bool) (ended []models.Redemption, err error) {
	for i := range c.redemptions {
		redemption := &c.redemptions[i]
		switch {
		case redemption.Status != models.RedemptionActive || redemption.Kept:
			continue
		case c.timedOut(*redemption):
			redemption.Reason = TimedOut
		case chosen(*redemption):
			redemption.Reason = reason
		default:
			continue
		}
		account, err := ledger.Lock(tx, redemption.CustomerID, redemption.Asset)
		if err != nil {
			return nil, err
		}
		if err := account.Release(*redemption.HoldID); err != nil {
			return nil, err
		}
		redemption.Status = models.RedemptionReleasing
		tx.Queue(`UPDATE redemptions SET status = $2, reason = $3 WHERE id = $1`, redemption.ID, redemption.Status, redemption.Reason)
		audit.Record(tx, "redemption.released", c.ID, details(*redemption))
		ended = append(ended, *redemption)
	}
	return ended, nil
}

func (c *State) ended() (ended []models.Redemption) {
	for _, redemption := range c.redemptions {
		if redemption.Status == models.RedemptionReleasing {
			ended = append(ended, redemption)
		}
	}
	return ended
}

func (c *State) clearEnded(tx *tenant.Tx) error {
	for _, redemption := range c.ended() {
		c.Find(redemption.ID).Status = models.RedemptionReleased
		tx.Queue(`DELETE FROM promotions WHERE id = $1`, redemption.ID)
		tx.Queue(`UPDATE redemptions SET status = 'released' WHERE id = $1`, redemption.ID)
		if c.Metadata[MetadataPromotion] == redemption.ID.String() {
			if err := c.describe(tx, c.LatestDiscount()); err != nil {
				return err
			}
		}
	}
	return nil
}

// ScheduleTimeouts ends up to limit redemptions whose holds have timed out, in any business, and
// returns the operations that will clear them away.
func ScheduleTimeouts(ctx context.Context, directory *tenant.Directory, limit int) ([]*models.Operation, error) {
	var carts []struct {
		BusinessID uuid.UUID
		CartID     string
	}
	err := directory.Store.Query(ctx).Raw(`SELECT DISTINCT business_id, cart_id FROM (
		SELECT business_id, cart_id FROM redemptions WHERE status = 'active' AND NOT kept AND expires_at <= ? ORDER BY expires_at LIMIT ?) due`,
		directory.Store.Now(), limit).Scan(&carts).Error
	if err != nil {
		return nil, err
	}
	var releases []*models.Operation
	for _, due := range carts {
		scope, err := directory.Enter(ctx, due.BusinessID, tenant.System)
		if err != nil {
			return releases, err
		}
		release, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
			return ScheduleRelease(tx, due.CartID, TimedOut, false)
		})
		if err != nil {
			return releases, err
		} else if release != nil {
			releases = append(releases, release)
		}
	}
	return releases, nil
}

// Drop ends and clears away the redemption if it has timed out, or if chosen. The next Tidy tells the storefront.
func (c *State) Drop(tx *tenant.Tx, reason string, chosen bool) error {
	if _, err := c.end(tx, reason, func(models.Redemption) bool { return chosen }); err != nil {
		return err
	}
	return c.clearEnded(tx)
}
