package cart

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Scrip keeps a copy of each Medusa cart that it deals with, so that pricing, holding and checkout
// are the same as for its own carts. The copy is what the cart would cost without Scrip's discount.

// reserveCopy makes an empty copy, with no currency, unless there is one.
func reserveCopy(tx *tenant.Tx, id, customerID string) error {
	ledger.Enrol(tx, customerID)
	return tx.DB.Clauses(clause.OnConflict{DoNothing: true}).Create(&models.Cart{
		BusinessID: tx.BusinessID, ID: id, CustomerID: customerID, InMedusa: true, Items: []models.CartItem{}, Metadata: map[string]string{},
	}).Error
}

// copyFrom brings the copy up to date. Codes are those on the cart that Scrip made.
func (c *contents) copyFrom(tx *tenant.Tx, theirs *medusa.Cart, codes ...string) error {
	money := func(figure amount.Input) decimal.Decimal {
		return amount.Nearest(medusa.Figure(figure), tx.Program.Places())
	}
	c.CustomerID, c.Currency, c.Items = theirs.Customer.ID, tx.Program.Currency, itemsOf(theirs)
	gross := money(theirs.Total).Add(takenOff(tx.Program, theirs, codes...))
	c.Shipping = decimal.Min(money(theirs.ShippingTotal), gross)
	c.Tax = decimal.Min(money(theirs.ItemTaxTotal), gross.Sub(c.Shipping))
	// Prices may include tax, and Medusa takes tax off along with a discount. Whatever the lines
	// do not explain is therefore counted as discount or as tax, and the total is always Medusa's.
	unexplained := gross.Sub(c.Shipping).Sub(c.Tax).Sub(c.subtotal())
	c.Discount = decimal.Max(unexplained.Neg(), decimal.Zero)
	if unexplained.IsPositive() {
		tax := amount.Ceil(unexplained, tx.Program.Places())
		c.Tax, c.Discount = c.Tax.Add(tax), tax.Sub(unexplained)
	}
	ledger.Enrol(tx, c.CustomerID)
	return tx.DB.Save(&c.Cart).Error
}

func takenOff(rules *program.Program, theirs *medusa.Cart, codes ...string) decimal.Decimal {
	return amount.Nearest(theirs.TakenOffBy(codes...), rules.Places())
}

// itemsOf copies a cart's lines. One with no variant, or with a fraction of one, becomes a single
// item named after the line, which has no coin price.
func itemsOf(theirs *medusa.Cart) []models.CartItem {
	items := make([]models.CartItem, len(theirs.Items))
	for i, line := range theirs.Items {
		quantity, price := medusa.Figure(line.Quantity), medusa.Figure(line.UnitPrice)
		items[i] = models.CartItem{
			VariantID: line.VariantID, Quantity: quantity.IntPart(), UnitPrice: price,
			LineID: line.ID, OriginalTotal: new(medusa.Figure(line.OriginalTotal)),
		}
		if line.VariantID == "" || !quantity.IsInteger() || quantity.IsZero() {
			items[i].VariantID, items[i].Quantity, items[i].UnitPrice = line.ID, 1, price.Mul(quantity)
		}
	}
	return items
}

func inCurrency(rules *program.Program, theirs *medusa.Cart) error {
	if strings.EqualFold(theirs.CurrencyCode, rules.Currency) {
		return nil
	}
	return refusal.WrongCurrency.New("currency", strings.ToUpper(theirs.CurrencyCode), "needed", rules.Currency)
}

// offer is a promotion that Scrip asked Medusa to make.
type offer struct{ models.MedusaPromotion }

func (offer) TableName() string { return "medusa_promotions" }

// offersOn finds which of a cart's codes are Scrip's, whichever cart they were made for.
func offersOn(r tenant.Reader, theirs *medusa.Cart) ([]offer, error) {
	return store.All[offer](r.Own().Where("code IN ?", theirs.Codes()).Order("id"))
}

func codesOf(offers []offer) []string {
	codes := make([]string, len(offers))
	for i, o := range offers {
		codes[i] = o.Code
	}
	return codes
}

// lines are those that the coins paid for.
func (o *offer) lines() []models.CartItem {
	return slices.DeleteFunc(slices.Clone(o.Items), func(item models.CartItem) bool {
		_, paid := o.PointPrices[item.VariantID]
		return !paid
	})
}

// face is the most that the promotion takes off: its lines before any other discount, so that
// they come to nothing in whichever order Medusa applies a cart's promotions.
func (o *offer) face() decimal.Decimal {
	return amount.Sum(o.lines(), func(item models.CartItem) decimal.Decimal { return *item.OriginalTotal })
}

// fits reports whether a cart has the customer and the lines that were redeemed. Shipping and tax may change.
func (o *offer) fits(theirs *medusa.Cart) bool {
	return o.CartID == theirs.ID && o.CustomerID == theirs.Customer.ID && sameItems(o.Items, itemsOf(theirs))
}

// usedBy reports whether a cart, or the order that was made of it, is relying on the redemption.
func (o *offer) usedBy(theirs *medusa.Cart) bool {
	if o.face().IsZero() {
		return sameItems(unnamed(o.Items), unnamed(itemsOf(theirs))) // Medusa keeps no code on lines that cost no money.
	}
	return slices.Contains(theirs.Codes(), o.Code)
}

// unnamed drops the IDs of lines, which an order does not keep from its cart.
func unnamed(items []models.CartItem) []models.CartItem {
	items = slices.Clone(items)
	for i := range items {
		if items[i].VariantID == items[i].LineID {
			items[i].VariantID = ""
		}
		items[i].LineID = ""
	}
	return items
}

// standing finds the cart's live redemption and its offer. A Medusa cart has at most one.
func (c *contents) standing(r tenant.Reader) (*models.Redemption, *offer, error) {
	latest := c.latestDiscount()
	if latest == nil {
		return nil, nil, nil
	}
	o, err := store.Get[offer](r.Own(), "promotion", latest.ID)
	return c.find(latest.ID), o, err
}

// Explain adds a notice if the shopper has redeemed and must still pay for shipping.
func (b *Basket) Explain(rules *program.Program, language i18n.Language) {
	if b.InMedusa && len(b.Redemptions) > 0 && b.Shipping.IsPositive() {
		b.Notice = language.Text("cart.shipping_due", map[string]string{
			"asset": rules.Assets[b.Redemptions[0].Asset].Name(language), "shipping": rules.FormatMoney(b.Shipping),
		})
	}
}
