package cart

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// cost works out what a request takes from the customer and what it covers of the cart.
func (c *State) cost(r tenant.Reader, storefront Storefront, request RedemptionRequest) (models.Redemption, error) {
	redemption := models.Redemption{Asset: request.Asset, VariantIDs: []string{}}
	asset, err := r.Program.Asset(request.Asset)
	if err != nil {
		return redemption, err
	}
	redemption.IsPayment = asset.IsStoreCredit()
	if len(c.Items) == 0 {
		return redemption, refusal.CartEmpty.New()
	}
	if request.AtCoinPrices(r.Program) {
		return c.costOfLines(r, storefront, redemption, request.VariantIDs)
	}
	if redemption.Amount, err = c.costOfAmount(r, storefront, asset, request.Amount); err == nil {
		redemption.Value = r.Program.ValueOf(asset, redemption.Amount)
	}
	return redemption, err
}

// costOfLines prices lines in coins: those of the chosen variants, or those marked with pay_with, or
// else them all, which covers the whole total. Some lines cover their share of the items, after
// discount and tax; shipping stays due, as it always does in a storefront that cannot cover it.
func (c *State) costOfLines(r tenant.Reader, storefront Storefront, redemption models.Redemption, chosen []string) (models.Redemption, error) {
	inCart := c.variantIDs()
	for _, id := range chosen {
		if !slices.Contains(inCart, id) {
			return redemption, refusal.Invalid("variant_ids", "names %s, which is not in the cart", id)
		}
	}
	if chosen != nil && c.marked() {
		return redemption, refusal.Invalid("variant_ids", "must be left out, because the cart's items say with pay_with which are paid for")
	}
	prices, err := Prices(r, inCart...)
	if err != nil {
		return redemption, err
	}
	places, pays, whole := r.Program.Places(), c.paysFor(chosen), chosen == nil && !c.marked()
	net, total := decimal.Zero, decimal.Zero
	for i, line := range item.Lines(c.Items, c.Discount, c.Tax, places) {
		if !whole && !pays(c.Items[i]) {
			continue
		} else if line.GiftCard != nil {
			return redemption, refusal.GiftCardNeedsMoney.New("sold", r.Program.Money(item.CardsAmong(c.Items)))
		}
		coins, err := CoinPrice(prices, line, redemption.Asset)
		if err != nil {
			return redemption, err
		}
		redemption.Amount, redemption.VariantIDs = redemption.Amount.Add(coins), append(redemption.VariantIDs, line.VariantID)
		net, total = net.Add(item.Net(c.Items[i])), total.Add(line.Total)
	}
	switch {
	case whole && storefront.CoversShipping():
		redemption.Value = c.gross()
	case slices.ContainsFunc(c.Items, func(i models.CartItem) bool { return i.PayWith != "" || i.Tax.IsPositive() || i.GiftCard != nil }):
		redemption.Value = total
	default:
		redemption.Value = amount.Share(c.gross().Sub(c.Shipping), net, c.Subtotal(), places)
	}
	return redemption, nil
}

// costOfAmount checks an amount against the program's limits or, given none, finds the most that fits.
func (c *State) costOfAmount(r tenant.Reader, storefront Storefront, asset *program.Asset, wanted amount.Input) (decimal.Decimal, error) {
	units, err := wanted.OrZero("amount", asset.Places)
	if err != nil || (wanted.Given() && units.IsZero()) {
		return units, err
	}
	balance, err := ledger.BalanceIn(r, c.CustomerID, asset.Code)
	if err != nil {
		return units, err
	}
	// What this asset already pays is being replaced, and store credit gives way to a discount.
	available, due := balance.Available, c.gross()
	for _, other := range c.Live() {
		if other.Asset == asset.Code {
			available = available.Add(other.Amount)
		} else if !other.IsPayment {
			due = due.Sub(other.Value)
		}
	}
	lines := c.lines(r.Program.Places(), asset.Code)
	if !asset.IsStoreCredit() {
		due = due.Sub(c.beyondDiscount(storefront, asset, lines))
	}
	limits, err := r.Program.LimitsOn(asset, lines, c.gross(), due)
	switch {
	case err != nil:
		return units, err
	case !wanted.Given():
		return limits.Most(available), nil
	case asset.IsStoreCredit():
		units = decimal.Min(units, limits.ByDue)
	}
	if units.IsZero() {
		return units, nil
	}
	return limits.Trim(units), limits.Check(units, available)
}

// beyondDiscount is the money that no promotion of the storefront's can take off, less any that the asset's own rule bars already.
func (c *State) beyondDiscount(storefront Storefront, asset *program.Asset, lines []models.OrderItem) (money decimal.Decimal) {
	if !storefront.CoversShipping() {
		money = c.Shipping
	}
	for i, line := range lines {
		if c.Items[i].NoDiscount && line.PayWith == "" && !asset.Excludes(line.Categories) {
			money = money.Add(line.Total)
		}
	}
	return money
}

// Discountable lists the items that an amount of an asset may be spread over.
func (c *State) Discountable(rules *program.Program, asset string) (items []models.CartItem) {
	for i, line := range c.lines(rules.Places(), asset) {
		if line.PayWith == "" && !c.Items[i].NoDiscount && !rules.Assets[asset].Excludes(line.Categories) {
			items = append(items, c.Items[i])
		}
	}
	return items
}

func (c *State) variantIDs() []string {
	ids := make([]string, len(c.Items))
	for i, item := range c.Items {
		ids[i] = item.VariantID
	}
	return ids
}
