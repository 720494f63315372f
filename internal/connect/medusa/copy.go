package medusa

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Scrip keeps a copy of each Medusa cart that it deals with, so that pricing, holding and checkout
// are the same as for its own carts. The copy is what the cart would cost without Scrip's discount.

// copyFrom brings the copy up to date. Codes are those on the cart that Scrip made.
func copyFrom(tx *tenant.Tx, c *cart.State, theirs *Cart, codes ...string) error {
	money := func(figure amount.Input) decimal.Decimal {
		return amount.Nearest(Figure(figure), tx.Program.Places())
	}
	c.CustomerID, c.Currency, c.Items = theirs.Customer.ID, tx.Program.Currency, itemsOf(theirs)
	gross := money(theirs.Total).Add(takenOff(tx.Program, theirs, codes...))
	c.Shipping = decimal.Min(money(theirs.ShippingTotal), gross)
	c.Tax = decimal.Min(money(theirs.ItemTaxTotal), gross.Sub(c.Shipping))
	// Prices may include tax, and Medusa takes tax off along with a discount. Whatever the lines
	// do not explain is therefore counted as discount or as tax, and the total is always Medusa's.
	unexplained := gross.Sub(c.Shipping).Sub(c.Tax).Sub(c.Subtotal())
	c.Discount = decimal.Max(unexplained.Neg(), decimal.Zero)
	if unexplained.IsPositive() {
		tax := amount.Ceil(unexplained, tx.Program.Places())
		c.Tax, c.Discount = c.Tax.Add(tax), tax.Sub(unexplained)
	}
	ledger.Enrol(tx, c.CustomerID)
	return tx.DB.Save(&c.Cart).Error
}

func takenOff(rules *program.Program, theirs *Cart, codes ...string) decimal.Decimal {
	return amount.Nearest(theirs.TakenOffBy(codes...), rules.Places())
}

// itemsOf copies a cart's lines. One with no variant, or with a fraction of one, becomes a single
// item named after the line, which has no coin price.
func itemsOf(theirs *Cart) []models.CartItem {
	items := make([]models.CartItem, len(theirs.Items))
	for i, line := range theirs.Items {
		quantity, price := Figure(line.Quantity), Figure(line.UnitPrice)
		items[i] = models.CartItem{
			VariantID: line.VariantID, Quantity: quantity.IntPart(), UnitPrice: price,
			LineID: line.ID, OriginalTotal: new(Figure(line.OriginalTotal)),
		}
		if line.VariantID == "" || !quantity.IsInteger() || quantity.IsZero() {
			items[i].VariantID, items[i].Quantity, items[i].UnitPrice = line.ID, 1, price.Mul(quantity)
		}
	}
	return items
}

func inCurrency(rules *program.Program, theirs *Cart) error {
	if strings.EqualFold(theirs.CurrencyCode, rules.Currency) {
		return nil
	}
	return refusal.WrongCurrency.New("currency", strings.ToUpper(theirs.CurrencyCode), "needed", rules.Currency)
}
