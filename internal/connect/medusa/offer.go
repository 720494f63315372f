package medusa

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// offer is a promotion, or a credit line, that Scrip asked Medusa to make.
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

// creditPrefix begins the code of an offer of store credit. That is a payment, which must not lower
// the tax, so in Medusa it is a credit line and not a promotion.
const creditPrefix = "CREDIT-"

func isCredit(code string) bool { return strings.HasPrefix(code, creditPrefix) }

func (o *offer) atCoinPrices() bool { return len(o.PointPrices) > 0 }

// face is the most that a promotion takes off. For coins that is their lines before any other discount,
// so that they come to nothing in whichever order Medusa applies a cart's promotions.
func (o *offer) face(places int32) decimal.Decimal {
	if o.atCoinPrices() {
		return amount.Ceil(amount.Sum(o.lines(), func(item models.CartItem) decimal.Decimal { return *item.OriginalTotal }), places)
	}
	room := decimal.Zero
	for _, line := range o.Items {
		if slices.Contains(o.LineIDs, line.LineID) {
			room = room.Add(item.Net(line)).Add(line.Tax)
		}
	}
	if o.Value.GreaterThanOrEqual(room) { // It must leave no fraction of a cent to be paid.
		return o.Value.Add(smallest(places))
	}
	return o.Value
}

func smallest(places int32) decimal.Decimal { return decimal.New(1, -places) }

// free reports whether the offer is for lines that cost no money, which need no promotion.
func (o *offer) free() bool { return o.atCoinPrices() && o.face(amount.MaxPlaces).IsZero() }

// fits reports whether a cart has the customer and the lines that were redeemed. Shipping and tax may change.
func (o *offer) fits(theirs *Cart) bool {
	return o.CartID == theirs.ID && o.CustomerID == theirs.Customer.ID && cart.SameItems(goods(o.Items, true), itemsOf(theirs))
}

// paysItsValue reports whether an offer of an amount takes that off a cart, to within Medusa's lack of rounding.
func (o *offer) paysItsValue(theirs *Cart, rules *program.Program) bool {
	return o.atCoinPrices() || takenOff(rules, theirs, o.Code).Sub(o.Value).Abs().LessThanOrEqual(smallest(rules.Places()))
}

// usedBy reports whether a cart, or the order that was made of it, is relying on the redemption.
func (o *offer) usedBy(theirs *Cart) bool {
	if o.free() {
		return cart.SameItems(goods(o.Items, false), goods(itemsOf(theirs), false)) // Medusa keeps no code on lines that cost no money.
	}
	return slices.Contains(theirs.Codes(), o.Code)
}

// goods leaves of items only what they are. The IDs of lines go too unless named, as an order does not keep its cart's.
func goods(items []models.CartItem, named bool) []models.CartItem {
	bare := make([]models.CartItem, len(items))
	for i, line := range items {
		bare[i] = models.CartItem{VariantID: line.VariantID, Quantity: line.Quantity, UnitPrice: line.UnitPrice}
		if named {
			bare[i].LineID = line.LineID
		} else if line.VariantID == line.LineID {
			bare[i].VariantID = ""
		}
	}
	return bare
}

// backed is an offer with the live redemption behind it.
type backed struct {
	offer
	redemption *models.Redemption
}

// standing finds the cart's live redemptions and their offers, oldest first.
func standing(r tenant.Reader, c *cart.State) (all []backed, err error) {
	for _, live := range c.Live() {
		o, err := store.Get[offer](r.Own(), "promotion", live.ID)
		if err != nil {
			return nil, err
		}
		all = append(all, backed{*o, c.Find(live.ID)})
	}
	return all, nil
}

// inUse is those of standing that a cart relies on. The shopper has taken the codes of the others off, to pay with money.
func inUse(r tenant.Reader, c *cart.State, theirs *Cart) ([]backed, error) {
	all, err := standing(r, c)
	return slices.DeleteFunc(all, func(b backed) bool { return !b.usedBy(theirs) }), err
}

func redemptionsOf(offers []backed) []*models.Redemption {
	redemptions := make([]*models.Redemption, len(offers))
	for i, b := range offers {
		redemptions[i] = b.redemption
	}
	return redemptions
}

// useOffers copies a cart that some offers pay for, and values their redemptions at what Medusa takes off.
func useOffers(tx *tenant.Tx, c *cart.State, theirs *Cart, offers ...backed) error {
	codes := make([]string, len(offers))
	for i, b := range offers {
		codes[i] = b.Code
		c.Revalue(tx, b.ID, takenOff(tx.Program, theirs, b.Code))
	}
	return copyFrom(tx, c, theirs, codes...)
}
