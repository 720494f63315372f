package medusa

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Scrip keeps a copy of each Medusa cart that it deals with, so that pricing, holding and checkout
// are the same as for its own carts. The copy is what the cart would cost without Scrip's discount.

// copyFrom brings the copy up to date. Codes are those on the cart that Scrip made.
//
// Medusa rounds nothing. Its total is rounded once and spread over the lines, so that the copy comes
// to what the shopper pays, and each line has the tax of its own rate.
func copyFrom(tx *tenant.Tx, c *cart.State, theirs *Cart, codes ...string) error {
	places := tx.Program.Places()
	gross := amount.Nearest(signed(theirs.Total), places)
	for _, code := range codes {
		gross = gross.Add(takenOff(tx.Program, theirs, code))
	}
	gross = decimal.Max(gross, decimal.Zero)
	c.CustomerID, c.Currency, c.Items = theirs.Customer.ID, tx.Program.Currency, itemsOf(theirs)
	c.Shipping, c.Discount, c.Tax = decimal.Min(amount.Nearest(Figure(theirs.ShippingTotal), places), gross), decimal.Zero, decimal.Zero

	exact := make([]decimal.Decimal, len(theirs.Items))
	for i, line := range theirs.Items {
		exact[i] = line.before(codes)
	}
	for i, total := range amount.Spread(gross.Sub(c.Shipping), exact, places) {
		line, copied := theirs.Items[i], &c.Items[i]
		copied.ID, copied.Name, copied.Categories, copied.NoDiscount = line.ID, line.name(), line.Categories, line.NoDiscount
		copied.Tax, copied.TaxIncluded = theirs.taxIn(line, total, places), theirs.taxIncluded(line)
		copied.Discount = item.Net(*copied).Add(copied.Tax).Sub(total)
		c.Tax = c.Tax.Add(copied.Tax)
	}
	return c.Save(tx)
}

// before is the line's total without the discounts of some codes.
func (l CartLine) before(codes []string) decimal.Decimal {
	return decimal.Max(signed(l.Total).Add(sumOf(l.Adjustments, codes...)), decimal.Zero)
}

// listed is the line at its unit price.
func (l CartLine) listed() decimal.Decimal { return Figure(l.UnitPrice).Mul(Figure(l.Quantity)) }

// taxIncluded reports whether a line's unit price includes its tax. The plugin of v0.1.0 does not say, but then the tax adds nothing.
func (c *Cart) taxIncluded(line CartLine) bool {
	return line.TaxIncluded || (!line.OriginalTaxTotal.Given() && Figure(c.ItemTaxTotal).IsPositive() && Figure(line.OriginalTotal).Equal(line.listed()))
}

// taxIn is the tax in some of a line's money.
func (c *Cart) taxIn(line CartLine, money decimal.Decimal, places int32) decimal.Decimal {
	tax, of := Figure(line.OriginalTaxTotal), Figure(line.OriginalTotal)
	switch {
	case line.OriginalTaxTotal.Given():
	case c.taxIncluded(line): // Only the cart's own rate is known.
		tax, of = Figure(c.ItemTaxTotal), Figure(c.Total).Sub(Figure(c.ShippingTotal))
	default:
		tax = of.Sub(line.listed())
	}
	if !of.IsPositive() {
		return decimal.Zero
	}
	return amount.Clamp(amount.Nearest(amount.Share(money, tax, of, amount.MaxPlaces), places), money)
}

func takenOff(rules *program.Program, theirs *Cart, codes ...string) decimal.Decimal {
	return amount.Nearest(theirs.TakenOffBy(codes...), rules.Places())
}

// itemsOf copies what a cart's lines are: see itemOf.
func itemsOf(theirs *Cart) []models.CartItem {
	items := make([]models.CartItem, len(theirs.Items))
	for i, line := range theirs.Items {
		items[i] = itemOf(line, Figure(line.Quantity))
	}
	return items
}

// itemOf copies a quantity of a line. One with no variant, or with a fraction of one, becomes a single
// item named after the line, which has no coin price.
func itemOf(line CartLine, quantity decimal.Decimal) models.CartItem {
	copied := models.CartItem{
		VariantID: line.VariantID, Quantity: quantity.IntPart(), UnitPrice: Figure(line.UnitPrice),
		LineID: line.ID, OriginalTotal: new(Figure(line.OriginalTotal)),
	}
	if line.VariantID == "" || !quantity.IsInteger() || quantity.IsZero() {
		copied.VariantID, copied.Quantity, copied.UnitPrice = line.ID, 1, copied.UnitPrice.Mul(quantity)
	}
	return copied
}

func inCurrency(rules *program.Program, theirs *Cart) error {
	if strings.EqualFold(theirs.CurrencyCode, rules.Currency) {
		return nil
	}
	return refusal.WrongCurrency.New("currency", strings.ToUpper(theirs.CurrencyCode), "needed", rules.Currency)
}
