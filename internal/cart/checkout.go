package cart

import (
	"slices"

	"github.com/scrip-ledger/scrip/internal/operation"
	"github.com/scrip-ledger/scrip/internal/program"
	"github.com/scrip-ledger/scrip/internal/refusal"
	"github.com/scrip-ledger/scrip/internal/store"
	"github.com/scrip-ledger/scrip/internal/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Sale is what a checkout needs of a cart. Shipping is its surcharge.
type Sale struct {
	program.Bill
	Redemptions []models.Redemption
	// Lost is the cart's latest redemption, if the shopper lost it without asking to.
	Lost *models.Redemption
}

// BeginCheckout locks a cart and checks that it can be sold as it stands.
func BeginCheckout(run *operation.Run, id string) (*Sale, error) {
	if err := lock(run, id); err != nil {
		return nil, err
	}
	c, err := open(run.Tx, id)
	if err != nil {
		return nil, err
	}
	if len(c.Items) == 0 {
		return nil, refusal.CartEmpty.New()
	}
	sale := &Sale{Bill: program.Bill{Total: c.gross(), Tax: c.Tax, Surcharges: c.Shipping}, Redemptions: c.live()}
	if sale.Lost, err = c.lost(run.Reader); err != nil {
		return nil, err
	}
	return sale, c.checkCoinsOnly(run.Reader)
}

func (c *contents) lost(r tenant.Reader) (*models.Redemption, error) {
	latest, err := store.Find[models.Redemption](r.Own().Where("cart_id = ? AND amount > 0", c.ID).Order("id DESC"))
	switch {
	case err != nil || latest == nil:
		return nil, err
	case latest.Status == models.RedemptionActive && !latest.ExpiresAt.After(c.now):
		latest.Reason = TimedOut
	case latest.Reason != Changed && latest.Reason != TimedOut:
		return nil, nil
	}
	return latest, nil
}

// checkCoinsOnly refuses a variant that is sold only for coins, unless coins have paid for it.
func (c *contents) checkCoinsOnly(r tenant.Reader) error {
	prices, err := Prices(r, c.variantIDs()...)
	if err != nil {
		return err
	}
	for _, id := range c.variantIDs() {
		paid := slices.ContainsFunc(c.live(), func(redemption models.Redemption) bool { return slices.Contains(redemption.VariantIDs, id) })
		if prices[id].PaymentType == models.PayPoints && !paid {
			return refusal.CoinsOnly.New("variant_id", id, "asset", r.Program.Carts.PricedIn)
		}
	}
	return nil
}

// FinishCheckout marks a cart as sold, in the transaction that captures the holds that paid for it.
func FinishCheckout(run *operation.Run, order *models.Order) {
	run.Queue(`UPDATE carts SET order_id = $3, locked_by = NULL, updated_at = $4 WHERE business_id = $1 AND id = $2`,
		run.BusinessID, order.CartID, order.ID, run.Now)
	for _, payment := range order.Payments {
		if payment.HoldID != nil {
			run.Queue(`UPDATE redemptions SET status = 'captured' WHERE business_id = $1 AND cart_id = $2 AND hold_id = $3`,
				run.BusinessID, order.CartID, payment.HoldID)
		}
	}
}
