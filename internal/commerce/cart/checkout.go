package cart

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Sale is what a checkout needs of a cart. Shipping is its surcharge.
type Sale struct {
	Total, Tax, Surcharges decimal.Decimal
	Lines                  []models.OrderItem
	Redemptions            []models.Redemption
	GiftCards              []models.CardUse
	// Lost is the cart's latest redemption, if the shopper lost it without asking to.
	Lost *models.Redemption
}

// BeginCheckout locks a cart and checks that it can be sold as it stands.
func BeginCheckout(run *operation.Run, storefronts Storefronts, id string) (*Sale, error) {
	if err := lock(run, id); err != nil {
		return nil, err
	}
	c, err := Open(run.Tx, id)
	if err != nil {
		return nil, err
	}
	if len(c.Items) == 0 {
		return nil, refusal.CartEmpty.New()
	}
	storefront, err := storefronts.Of(c.Home())
	if err != nil {
		return nil, err
	}
	lost, err := storefront.CheckSale(run.Reader, c)
	if err != nil {
		return nil, err
	}
	lines, err := c.soldLines(run.Reader)
	return &Sale{Total: c.gross(), Tax: c.Tax, Surcharges: c.Shipping, Lines: lines, Redemptions: c.Live(), GiftCards: c.GiftCards, Lost: lost}, err
}

// CheckCoinsOnly refuses if any of the lines that money is to pay for is sold only for coins.
func CheckCoinsOnly(r tenant.Reader, lines []models.OrderItem) error {
	if len(lines) == 0 {
		return nil
	}
	prices, err := PricesOf(r, lines)
	for _, line := range lines {
		if prices[line.VariantID].PaymentType == models.PayPoints {
			return AboutLine(refusal.CoinsOnly, line, r.Program.Carts.PricedIn)
		}
	}
	return err
}

// AboutLine is a refusal to pay for a line in some way. Its message has the line's name, if there is one.
func AboutLine(code refusal.Code, line models.OrderItem, asset string) error {
	if line.Name == "" {
		return code.New("variant_id", line.VariantID, "asset", asset)
	}
	return code.New("variant_id", line.VariantID, "asset", asset, "name", line.Name)
}

// FinishCheckout marks a cart as sold, in the transaction that captures the holds that paid for it.
func FinishCheckout(run *operation.Run, order *models.Order) {
	run.Queue(`UPDATE carts SET order_id = $3, locked_by = NULL, updated_at = $4 WHERE business_id = $1 AND id = $2`,
		run.BusinessID, order.CartID, order.ID, run.Now)
	for _, payment := range order.Payments {
		if payment.Asset != "" {
			run.Queue(`UPDATE redemptions SET status = 'captured' WHERE business_id = $1 AND cart_id = $2 AND hold_id = $3`,
				run.BusinessID, order.CartID, payment.HoldID)
		}
	}
}
