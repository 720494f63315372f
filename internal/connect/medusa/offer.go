package medusa

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// offer is a promotion that Scrip asked Medusa to make.
type offer struct{ models.MedusaPromotion }

func (offer) TableName() string { return "medusa_promotions" }

// offersOn finds which of a cart's codes are Scrip's, whichever cart they were made for.
func offersOn(r tenant.Reader, theirs *Cart) ([]offer, error) {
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
func (o *offer) fits(theirs *Cart) bool {
	return o.CartID == theirs.ID && o.CustomerID == theirs.Customer.ID && cart.SameItems(o.Items, itemsOf(theirs))
}

// usedBy reports whether a cart, or the order that was made of it, is relying on the redemption.
func (o *offer) usedBy(theirs *Cart) bool {
	if o.face().IsZero() {
		return cart.SameItems(unnamed(o.Items), unnamed(itemsOf(theirs))) // Medusa keeps no code on lines that cost no money.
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
func standing(r tenant.Reader, c *cart.State) (*models.Redemption, *offer, error) {
	latest := c.LatestDiscount()
	if latest == nil {
		return nil, nil, nil
	}
	o, err := store.Get[offer](r.Own(), "promotion", latest.ID)
	return latest, o, err
}
