package cart

import (
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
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
	if c.InMedusa {
		// Only a sync, which has seen Medusa's order, completes such a cart. It was checked before that was placed.
		if run.Actor != tenant.System {
			return nil, refusal.CartInMedusa.New()
		}
		return sale, nil
	}
	if sale.Lost, err = c.lost(run.Reader); err != nil {
		return nil, err
	}
	return sale, checkCoinsOnly(run.Reader, c.unpaidVariants())
}

func (c *contents) lost(r tenant.Reader) (*models.Redemption, error) {
	latest, err := store.Find[models.Redemption](r.Own().Where("cart_id = ? AND amount > 0", c.ID).Order("id DESC"))
	switch {
	case err != nil || latest == nil:
		return nil, err
	case latest.Status == models.RedemptionActive && c.timedOut(*latest):
		latest.Reason = TimedOut
	case latest.Reason != Changed && latest.Reason != TimedOut:
		return nil, nil
	}
	return latest, nil
}

// unpaidVariants are those that no redemption has paid for at their coin prices.
func (c *contents) unpaidVariants() []string {
	return slices.DeleteFunc(c.variantIDs(), func(id string) bool {
		return slices.ContainsFunc(c.live(), func(redemption models.Redemption) bool { return slices.Contains(redemption.VariantIDs, id) })
	})
}

// checkCoinsOnly refuses if any of the variants that money is to pay for is sold only for coins.
func checkCoinsOnly(r tenant.Reader, variantIDs []string) error {
	if len(variantIDs) == 0 {
		return nil
	}
	prices, err := Prices(r, variantIDs...)
	for _, id := range variantIDs {
		if prices[id].PaymentType == models.PayPoints {
			return refusal.CoinsOnly.New("variant_id", id, "asset", r.Program.Carts.PricedIn)
		}
	}
	return err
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
