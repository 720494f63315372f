package cart

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Price works out the redemption from the stored cart and prices, and records it as pending.
func Price(run *operation.Run, storefront Storefront) error {
	request, err := operation.RequestOf[RedemptionRequest](run)
	if err != nil {
		return err
	}
	c, err := Open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	redemption, err := c.cost(run.Reader, storefront, request)
	if err != nil {
		return err
	}
	redemption.ID, redemption.BusinessID, redemption.CartID, redemption.CustomerID = run.Op.ID, run.BusinessID, c.ID, c.CustomerID
	redemption.Status, redemption.ExpiresAt = models.RedemptionPending, run.Program.Carts.Hold.After(run.Now)
	return run.DB.Create(&redemption).Error
}

// Discard undoes Price.
func Discard(run *operation.Run) error {
	return run.DB.Delete(&models.Redemption{ID: run.Op.ID}).Error
}

// Hold reserves the redemption's value. An earlier redemption of the asset keeps its own hold until
// Activate, so that it survives a failure; only what that hold lacks is reserved here.
func Hold(run *operation.Run) error {
	redemption, err := pending(run)
	if err != nil || redemption.Amount.IsZero() {
		return err
	}
	earlier, err := store.Find[models.Redemption](run.Own().
		Where("cart_id = ? AND asset = ? AND status = 'active'", redemption.CartID, redemption.Asset))
	if err != nil {
		return err
	}
	account, err := ledger.Lock(run.Tx, redemption.CustomerID, redemption.Asset)
	if err != nil {
		return err
	}
	already := decimal.Zero
	if earlier != nil {
		if already, err = account.Holding(*earlier.HoldID); err != nil {
			return err
		}
	}
	if usable := account.Available().Add(already); redemption.Amount.GreaterThan(usable) {
		return run.Program.Insufficient(account.Asset, usable, redemption.Amount)
	}
	if lacking := redemption.Amount.Sub(already); lacking.IsPositive() {
		return account.Hold(redemption.ID, lacking, &redemption.ExpiresAt)
	}
	return nil
}

// ReleaseHold undoes Hold.
func ReleaseHold(run *operation.Run) error {
	redemption, err := pending(run)
	if err != nil || redemption.Amount.IsZero() {
		return err
	}
	account, err := ledger.Lock(run.Tx, redemption.CustomerID, redemption.Asset)
	if err != nil {
		return err
	}
	return account.Release(redemption.ID)
}

// Activate makes the redemption count, ends those that it replaces, and unlocks the cart. It is the
// only step that a shopper can see, so they see all of the redemption or none of it.
func Activate(run *operation.Run) error {
	request, err := operation.RequestOf[RedemptionRequest](run)
	if err != nil {
		return err
	}
	c, err := Open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	redemption := c.Find(run.Op.ID)
	released, err := c.makeRoomFor(run.Tx, *redemption)
	if err != nil {
		return err
	}
	if redemption.Status = models.RedemptionReleased; redemption.Amount.IsPositive() {
		if err := holdInFull(run, redemption); err != nil {
			return err
		}
		redemption.Status = models.RedemptionActive
		audit.Record(run.Tx, "redemption.held", c.ID, details(*redemption))
	}
	run.Queue(`UPDATE redemptions SET status = $2, hold_id = $3 WHERE id = $1`, redemption.ID, redemption.Status, redemption.HoldID)
	if err := c.clearEnded(run.Tx); err != nil {
		return err
	}
	basket, err := c.basket(run.Reader)
	if err != nil {
		return err
	}
	basket.Released = released
	run.FreeKey(request.runningKey(c.ID))
	if err := Unlock(run); err != nil {
		return err
	}
	return run.Finish(basket)
}

// makeRoomFor ends the earlier redemption of the same asset, and then others, store credit first,
// until the cart is not paid for more than once.
func (c *State) makeRoomFor(tx *tenant.Tx, next models.Redemption) ([]models.Redemption, error) {
	released, err := c.end(tx, Replaced, func(other models.Redemption) bool { return other.Asset == next.Asset })
	if err == nil && c.Home().Remote() && len(next.VariantIDs) > 0 { // The storefront may have spread another discount over these lines.
		var displaced []models.Redemption
		displaced, err = c.end(tx, Changed, discounts)
		released = append(released, displaced...)
	}
	for _, payments := range []bool{true, false} {
		if err != nil || c.Due().Sub(item.CardsAmong(c.Items)).GreaterThanOrEqual(next.Value) {
			break
		}
		var crowded []models.Redemption
		crowded, err = c.end(tx, Changed, func(other models.Redemption) bool { return other.IsPayment == payments })
		released = append(released, crowded...)
	}
	return released, err
}

// holdInFull trades a hold on only part of the redemption for one on all of it.
func holdInFull(run *operation.Run, redemption *models.Redemption) error {
	account, err := ledger.Lock(run.Tx, redemption.CustomerID, redemption.Asset)
	if err != nil {
		return err
	}
	held, err := account.Holding(redemption.ID)
	if redemption.HoldID = &redemption.ID; err != nil || held.Equal(redemption.Amount) {
		return err
	}
	if err := account.Release(redemption.ID); err != nil {
		return err
	}
	redemption.HoldID = new(models.DeriveID(redemption.ID, "in full"))
	return account.Hold(*redemption.HoldID, redemption.Amount, &redemption.ExpiresAt)
}

func pending(run *operation.Run) (redemption models.Redemption, err error) {
	err = run.DB.Take(&redemption, "id = ?", run.Op.ID).Error
	return redemption, err
}

func details(r models.Redemption) audit.Details {
	return audit.Details{"customer_id": r.CustomerID, "asset": r.Asset, "amount": r.Amount, "value": r.Value, "reason": r.Reason}
}
