package cart

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// RedemptionRequest sets one asset against a cart, in place of any earlier redemption of that asset.
type RedemptionRequest struct {
	Asset      string       `json:"asset"`
	Amount     amount.Input `json:"amount,omitempty" doc:"Absent: the items' coin prices, or else as much as fits. Zero: nothing."`
	VariantIDs []string     `json:"variant_ids,omitempty" minItems:"1" maxItems:"500" doc:"Pay for only these lines, at their coin prices."`
}

func (r RedemptionRequest) atCoinPrices(rules *program.Program) bool {
	return r.Asset == rules.Carts.PricedIn && !r.Amount.Given()
}

// runningKey merges copies of the request while one is running, as a double click sends.
func (r RedemptionRequest) runningKey(cartID string) string {
	hash := models.DeriveID(uuid.Nil, once.Name(r.Asset, append([]string{string(r.Amount)}, r.VariantIDs...)...))
	return once.Name("running redemption", cartID, hash.String())
}

// PlanRedemption checks what can be checked of a redemption before its workflow starts.
func PlanRedemption(r tenant.Reader, cartID string, request RedemptionRequest) (plan operation.Plan[Basket], err error) {
	asset, err := r.Program.Asset(request.Asset)
	if err != nil {
		return plan, err
	}
	units, err := request.Amount.OrZero("amount", asset.Places)
	if err != nil {
		return plan, err
	} else if request.Amount.Given() {
		request.Amount = amount.Of(units)
	}
	if request.VariantIDs != nil && !request.atCoinPrices(r.Program) {
		return plan, refusal.Invalid("variant_ids", "needs the asset of coin prices, and no amount")
	}
	if request.VariantIDs != nil && len(request.VariantIDs) == 0 {
		return plan, refusal.Invalid("variant_ids", "must name a variant, or be left out")
	}
	plan = operation.Plan[Basket]{Kind: operation.CartRedemption, Reference: cartID, Request: request, Identity: []any{cartID, request}}
	if r.IdempotencyKey == "" {
		plan.Natural = request.runningKey(cartID)
	}
	known, err := heading(r, cartID)
	switch {
	case err == nil && !known.InMedusa:
		plan.CustomerID = known.CustomerID
		return plan, r.Actor.Owns("cart", known.CustomerID)
	case err != nil && !refusal.Is(err, refusal.NotFound):
		return plan, err
	}
	plan.CustomerID, err = ownerInMedusa(r, cartID, known, request)
	// Nobody has checked the owner yet, so a stranger's request must not pass for a copy of theirs.
	plan.Request, plan.Identity = medusaRedemption{request, true}, []any{cartID, request, plan.CustomerID}
	return plan, err
}

// medusaRedemption is the request of an operation on a cart that lives in Medusa.
type medusaRedemption struct {
	RedemptionRequest
	InMedusa bool `json:"in_medusa"`
}

// Lock keeps everything else from changing the operation's cart until Unlock.
func Lock(run *operation.Run) error {
	if InMedusa(run.Op) {
		if err := reserveCopy(run.Tx, run.Op.Reference, run.Op.CustomerID); err != nil {
			return err
		}
	}
	return lock(run, run.Op.Reference)
}

// Unlock undoes Lock.
func Unlock(run *operation.Run) error {
	if InMedusa(run.Op) { // A copy that was never filled in may be of no cart at all.
		run.Queue(`DELETE FROM carts WHERE business_id = $1 AND id = $2 AND locked_by = $3 AND currency = '' AND checkout_id IS NULL`,
			run.BusinessID, run.Op.Reference, run.Op.ID)
	}
	return Free(run, run.Op.Reference)
}

func lock(run *operation.Run, id string) error {
	cart, err := store.Get[models.Cart](run.Own().Clauses(store.ForUpdate), "cart", id)
	if err != nil {
		return err
	}
	if cart.CustomerID != run.Op.CustomerID && (!cart.InMedusa || !InMedusa(run.Op)) { // Medusa says whose its carts are.
		return refusal.NotOwner.New("kind", "cart")
	}
	run.Queue(`UPDATE carts SET locked_by = $3 WHERE business_id = $1 AND id = $2`, run.BusinessID, id, run.Op.ID)
	return changeable(cart)
}

// Free lifts the operation's lock from a cart.
func Free(run *operation.Run, id string) error {
	run.Queue(`UPDATE carts SET locked_by = NULL WHERE business_id = $1 AND id = $2 AND locked_by = $3`, run.BusinessID, id, run.Op.ID)
	return nil
}

// Price works out the redemption from the stored cart and prices, and records it as pending.
func Price(run *operation.Run) error {
	request, err := operation.RequestOf[RedemptionRequest](run)
	if err != nil {
		return err
	}
	c, err := open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	redemption, err := c.cost(run.Reader, request)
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
	c, err := open(run.Tx, run.Op.Reference)
	if err != nil {
		return err
	}
	redemption := c.find(run.Op.ID)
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
func (c *contents) makeRoomFor(tx *tenant.Tx, next models.Redemption) ([]models.Redemption, error) {
	released, err := c.end(tx, Replaced, func(other models.Redemption) bool { return other.Asset == next.Asset })
	for _, payments := range []bool{true, false} {
		if err != nil || c.due().GreaterThanOrEqual(next.Value) {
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

func (c *contents) find(id uuid.UUID) *models.Redemption {
	for i := range c.redemptions {
		if c.redemptions[i].ID == id {
			return &c.redemptions[i]
		}
	}
	return nil
}

func details(r models.Redemption) audit.Details {
	return audit.Details{"customer_id": r.CustomerID, "asset": r.Asset, "amount": r.Amount, "value": r.Value, "reason": r.Reason}
}
