package cart

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// marked reports whether the cart's items say themselves which of them coins are to pay for.
func (c *State) marked() bool {
	return slices.ContainsFunc(c.Items, func(i models.CartItem) bool { return i.PayWith != "" })
}

// paysFor tells which items a redemption for some variants pays for.
func (c *State) paysFor(variantIDs []string) func(models.CartItem) bool {
	if c.marked() {
		return func(i models.CartItem) bool { return i.PayWith != "" }
	}
	paid := make(map[string]bool, len(variantIDs))
	for _, id := range variantIDs {
		paid[id] = true
	}
	return func(i models.CartItem) bool { return paid[i.VariantID] }
}

// coinRedemption is the live redemption that pays for lines at their coin prices, or nil.
func (c *State) coinRedemption() *models.Redemption {
	for _, redemption := range c.Live() {
		if len(redemption.VariantIDs) > 0 {
			return &redemption
		}
	}
	return nil
}

// lines are the cart's as its order will have them. One has PayWith only if a live redemption pays
// for it, other than of the asset that is being replaced.
func (c *State) lines(places int32, replaced string) []models.OrderItem {
	lines := item.Lines(c.Items, c.Discount, c.Tax, places)
	for i := range lines {
		lines[i].PayWith = ""
	}
	if coins := c.coinRedemption(); coins != nil && coins.Asset != replaced {
		pays := c.paysFor(coins.VariantIDs)
		for i := range lines {
			if pays(c.Items[i]) {
				lines[i].PayWith = coins.Asset
			}
		}
	}
	return lines
}

// soldLines are lines with the coins that paid for each.
func (c *State) soldLines(r tenant.Reader) ([]models.OrderItem, error) {
	lines, coins := c.lines(r.Program.Places(), ""), c.coinRedemption()
	var paid, others []*models.OrderItem
	for i := range lines {
		if lines[i].PayWith != "" {
			paid = append(paid, &lines[i])
		} else {
			others = append(others, &lines[i])
		}
	}
	if paid == nil {
		return lines, nil
	}
	prices, err := Prices(r, coins.VariantIDs...)
	if err != nil {
		return nil, err
	}
	// The redemption has the coins that were held. A price may have changed since, or gone.
	weights := make([]decimal.Decimal, len(paid))
	for i, line := range paid {
		if weights[i], err = CoinPrice(prices, *line, coins.Asset); err != nil {
			weights[i] = decimal.NewFromInt(line.Quantity)
		}
	}
	for i, share := range amount.Spread(coins.Amount, weights, r.Program.Assets[coins.Asset].Places) {
		paid[i].Coins = share
	}
	// It also has the money that they cover, which was rounded for them all together. They must come
	// to exactly that, or returning one would pay out a cent.
	if value, _ := item.PaidInCoins(lines); others != nil && !value.Equal(coins.Value) {
		goods := c.gross().Sub(c.Shipping)
		covered := decimal.Min(coins.Value, goods)
		if c.Home().Remote() { // Its lines have their own taxes, at rates that may differ.
			retotal(paid, covered, r.Program.Places())
			retotal(others, goods.Sub(covered), r.Program.Places())
			return lines, nil
		}
		tax := amount.Spread(c.Tax, []decimal.Decimal{covered, goods.Sub(covered)}, r.Program.Places())
		resize(paid, covered, tax[0], r.Program.Places())
		resize(others, goods.Sub(covered), tax[1], r.Program.Places())
	}
	return lines, nil
}

// retotal makes some lines come to a total, in the proportions that they have, and returns their new totals.
func retotal(lines []*models.OrderItem, total decimal.Decimal, places int32) []decimal.Decimal {
	totals := make([]decimal.Decimal, len(lines))
	for i, line := range lines {
		totals[i] = line.Total
	}
	totals = amount.Spread(total, totals, places)
	for i, line := range lines {
		item.SetTotal(line, totals[i], line.Tax)
	}
	return totals
}

// resize is retotal, and spreads a tax over them too.
func resize(lines []*models.OrderItem, total, tax decimal.Decimal, places int32) {
	for i, share := range amount.Spread(tax, retotal(lines, total, places), places) {
		item.SetTotal(lines[i], lines[i].Total, share)
	}
}
