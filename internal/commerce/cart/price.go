package cart

import (
	"context"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// PriceRequest says how a variant can be paid for.
type PriceRequest struct {
	PaymentType string       `json:"payment_type" enum:"currency,points,both"`
	PointPrice  amount.Input `json:"point_price,omitempty" doc:"Required for points and both, and ignored for currency."`
}

// VariantPriceRequest is a PriceRequest for a named variant.
type VariantPriceRequest struct {
	VariantID string `json:"variant_id"`
	PriceRequest
}

// PriceAsset is the asset that variants' coin prices are in.
func PriceAsset(rules *program.Program) (*program.Asset, error) {
	return rules.AssetFor("carts.priced_in", rules.Carts.PricedIn)
}

// Check reads the request as a row. Prefix goes before the names of its fields in a refusal.
func (r VariantPriceRequest) Check(asset *program.Asset, prefix string) (models.VariantPrice, error) {
	price := models.VariantPrice{VariantID: r.VariantID, PaymentType: r.PaymentType}
	var err error
	if r.PaymentType == models.PayCurrency {
		_, err = r.PointPrice.OrZero(prefix+"point_price", asset.Places)
	} else {
		price.PointPrice = new(decimal.Decimal)
		*price.PointPrice, err = r.PointPrice.Positive(prefix+"point_price", asset.Places)
	}
	return price, check.All(check.ID(prefix+"variant_id", r.VariantID),
		check.OneOf(prefix+"payment_type", r.PaymentType, models.PayCurrency, models.PayPoints, models.PayBoth), err)
}

// SetPrices saves variants' prices: all of them, or none.
func SetPrices(ctx context.Context, scope *tenant.Scope, requests ...VariantPriceRequest) ([]models.VariantPrice, error) {
	asset, err := PriceAsset(scope.Program)
	if err != nil {
		return nil, err
	}
	prices, errs, seen := make([]models.VariantPrice, len(requests)), []error{}, map[string]bool{}
	for i, request := range requests {
		prefix := ""
		if len(requests) > 1 {
			prefix = fmt.Sprintf("prices[%d].", i)
		}
		if prices[i], err = request.Check(asset, prefix); err == nil && seen[request.VariantID] {
			err = refusal.Invalid(prefix+"variant_id", "is given twice")
		}
		errs, seen[request.VariantID] = append(errs, err), true
	}
	if err := check.All(errs...); err != nil {
		return nil, err
	}
	return prices, scope.Transact(ctx, func(tx *tenant.Tx) error {
		for _, price := range prices {
			SavePrice(tx, price)
			audit.Record(tx, "price.set", price.VariantID, audit.Details{"payment_type": price.PaymentType, "point_price": price.PointPrice})
		}
		return nil
	})
}

// PriceOf reads one variant's price.
func PriceOf(r tenant.Reader, variantID string) (models.VariantPrice, error) {
	prices, err := Prices(r, variantID)
	return prices[variantID], err
}

// SavePrice writes a checked price.
func SavePrice(tx *tenant.Tx, price models.VariantPrice) {
	tx.Queue(`INSERT INTO variant_prices (business_id, variant_id, payment_type, point_price, updated_at) VALUES ($1, $2, $3, $4, $5)
		ON CONFLICT (business_id, variant_id) DO UPDATE SET payment_type = $3, point_price = $4, updated_at = $5`,
		tx.BusinessID, price.VariantID, price.PaymentType, price.PointPrice, tx.Now)
}

// Prices reads the prices of some variants. One that has none is sold for money.
func Prices(r tenant.Reader, variantIDs ...string) (map[string]models.VariantPrice, error) {
	prices := map[string]models.VariantPrice{}
	for _, id := range variantIDs {
		prices[id] = models.VariantPrice{VariantID: id, PaymentType: models.PayCurrency}
	}
	stored, err := store.All[models.VariantPrice](r.Own().Where("variant_id = ANY (?)", store.Texts(variantIDs)))
	for _, price := range stored {
		prices[price.VariantID] = price
	}
	return prices, err
}

// PricesOf reads the prices of some lines' variants.
func PricesOf(r tenant.Reader, lines []models.OrderItem) (map[string]models.VariantPrice, error) {
	ids := make([]string, len(lines))
	for i, line := range lines {
		ids[i] = line.VariantID
	}
	return Prices(r, ids...)
}

// ListPrices reads the variants that have been given a price, in order of ID, from those that begin with prefix.
func ListPrices(r tenant.Reader, prefix string, paging store.Paging) (store.Page[models.VariantPrice], error) {
	query := r.Own().Where("starts_with(variant_id, ?)", prefix)
	return store.InOrder(query, paging, "variant_id", func(price models.VariantPrice) string { return price.VariantID })
}

// CoinPrice is what a whole line costs at its variant's coin price, which is in the asset.
func CoinPrice(prices map[string]models.VariantPrice, line models.OrderItem, asset string) (decimal.Decimal, error) {
	price := prices[line.VariantID].PointPrice
	if price == nil {
		return decimal.Zero, AboutLine(refusal.NoCoinPrice, line, asset)
	}
	return price.Mul(decimal.NewFromInt(line.Quantity)), nil
}
