package console

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	pricesShown = 100
	newPrices   = 3
)

func priceRoutes(r routes) {
	r.page("/prices", tenant.SetPrices, showPrices).action("review", tenant.SetPrices, reviewPrices).action("save", tenant.SetPrices, savePrices)
}

var paymentTypes = []alternative{{models.PayCurrency, "Money only"}, {models.PayBoth, "Coins or money"}, {models.PayPoints, "Coins only"}}

// priceRow is a row of the table, as text.
type priceRow struct {
	variant, paymentType, price string
	// was is what the row showed before it was edited, and is empty for a new variant.
	was string
}

func (r priceRow) state() string { return r.paymentType + "/" + r.price }

func priceField(row int, name string) string { return fmt.Sprintf("prices[%d].%s", row, name) }

func (v *visit) priceRow(price models.VariantPrice) priceRow {
	row := priceRow{variant: price.VariantID, paymentType: price.PaymentType}
	if price.PointPrice != nil {
		row.price = v.Rules.WriteTyped(*price.PointPrice)
	}
	row.was = row.state()
	return row
}

func (v *visit) sentPrices() (rows []priceRow) {
	for i := 0; i < pricesShown+newPrices && v.Gin.Request.PostForm.Has(priceField(i, "variant_id")); i++ {
		sent := func(name string) string { return v.sent(priceField(i, name)) }
		rows = append(rows, priceRow{sent("variant_id"), sent("payment_type"), sent("point_price"), sent("was")})
	}
	return rows
}

func showPrices(v *visit) error {
	asset, err := cart.PriceAsset(v.Rules)
	if err != nil {
		return err
	}
	prices, err := cart.ListPrices(v.Read(), v.query("prefix"), store.Paging{Cursor: v.query("cursor"), Limit: pricesShown})
	if err != nil {
		return err
	}
	rows := v.sentPrices()
	if rows == nil {
		for _, price := range prices.Data {
			rows = append(rows, v.priceRow(price))
		}
		for range newPrices {
			rows = append(rows, priceRow{paymentType: models.PayBoth})
		}
	}
	return v.render(v.say("Coin pricing"), pricesPage(v, asset.Code, rows, prices.NextCursor))
}

// editedPrices leaves out the rows that were not touched, so that saving undoes nobody else's change.
func (v *visit) editedPrices() (requests []cart.VariantPriceRequest, prices []models.VariantPrice, err error) {
	asset, err := cart.PriceAsset(v.Rules)
	if err != nil {
		return nil, nil, err
	}
	var problems check.Problems
	for i, row := range v.sentPrices() {
		if row.state() == row.was || row.variant+row.price == "" {
			continue
		}
		request := cart.VariantPriceRequest{VariantID: row.variant}
		request.PaymentType, request.PointPrice = row.paymentType, v.Rules.ReadTyped(row.price, asset.Places)
		price, err := request.Check(asset, priceField(i, ""))
		problems.Add(err)
		requests, prices = append(requests, request), append(prices, price)
	}
	if len(requests) == 0 {
		problems.Add(refusal.Invalid("prices", "are as they were: change one, or add a variant"))
	}
	return requests, prices, problems.Err()
}

func reviewPrices(v *visit) error {
	_, prices, err := v.editedPrices()
	if err != nil {
		return err
	}
	ids := make([]string, len(prices))
	for i, price := range prices {
		ids[i] = price.VariantID
	}
	before, err := cart.Prices(v.Read(), ids...)
	if err != nil {
		return err
	}
	return v.render(v.say("Confirm prices"), confirmPrices(v, before, prices))
}

func savePrices(v *visit) error {
	if v.sent("edit") != "" {
		return showPrices(v)
	}
	requests, _, err := v.editedPrices()
	if err == nil {
		_, err = v.SetPrices(requests...)
	}
	return v.done(err, v.count(len(requests), "Saved %s price.", "Saved %s prices."))
}

func (v *visit) describePrice(price models.VariantPrice) string {
	if price.PointPrice == nil {
		return v.say("Money only")
	}
	return v.say(either[phrase](price.PaymentType == models.PayBoth, "%s, or money", "%s only"), v.Amount(v.Rules.Carts.PricedIn, *price.PointPrice))
}
