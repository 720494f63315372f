// Package cart keeps carts, variants' coin prices, and the redemptions that pay for carts.
//
// A redemption's row is the truth about a discount. The promotion and the metadata are its effects:
// they count only while the redemption is live, so a discount is gone the moment that its hold is.
//
// A cart lives in a Storefront: in Scrip, to which a shop's server sends it, or in a Remote one, from
// which Scrip copies it. Pricing, holding and checkout are the same for both.
package cart

import (
	"maps"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// The keys that a redemption writes in a cart's metadata.
const (
	MetadataPromotion = "points_promo_id"
	MetadataCost      = "points_cost"
)

// Reasons for which a redemption is released.
const (
	Cancelled = "cancelled"
	Changed   = "cart_changed"
	TimedOut  = "timed_out"
	Replaced  = "replaced"
)

// Basket is a cart with its totals and redemptions.
type Basket struct {
	models.Cart
	Status      string              `json:"status" enum:"open,completed"`
	Subtotal    decimal.Decimal     `json:"subtotal"`
	Total       decimal.Decimal     `json:"total" doc:"After the discount and promotions, with tax and shipping."`
	Due         decimal.Decimal     `json:"due" doc:"The total less store credit and gift cards: the money to pay."`
	Promotions  []models.Promotion  `json:"promotions"`
	Redemptions []models.Redemption `json:"redemptions"`
	Cards       []CardPayment       `json:"gift_cards,omitempty"`
	Released    []models.Redemption `json:"released,omitempty" doc:"The redemptions that this request released."`
	Notice      string              `json:"notice,omitempty" doc:"For the shopper, if the redemption cannot cover shipping."`
}

// State is a cart with every redemption that has not been cleared away, oldest first.
type State struct {
	models.Cart
	redemptions []models.Redemption
	now         time.Time
}

// Get reads a cart.
func Get(r tenant.Reader, id string) (*Basket, error) {
	c, err := Read(r, id)
	if err != nil {
		return nil, err
	}
	if err := r.Actor.Owns("cart", c.CustomerID); err != nil {
		return nil, err
	}
	return c.basket(r)
}

// OwnerOf finds whose a cart is, and refuses an actor who is confined to someone else.
func OwnerOf(r tenant.Reader, id string) (string, error) {
	cart, err := heading(r, id)
	if err != nil {
		return "", err
	}
	return cart.CustomerID, r.Actor.Owns("cart", cart.CustomerID)
}

// heading reads only whose a cart is and where it lives.
func heading(r tenant.Reader, id string) (*models.Cart, error) {
	return store.Get[models.Cart](r.Own().Select("id, customer_id, "+models.HomeColumns), "cart", id)
}

// Read reads a cart without locking it.
func Read(r tenant.Reader, id string) (*State, error) {
	cart, err := store.Get[models.Cart](r.Own(), "cart", id)
	if err != nil {
		return nil, err
	}
	return fill(r, cart)
}

// Open reads a cart and locks its row for the rest of the transaction.
func Open(tx *tenant.Tx, id string) (*State, error) {
	cart, err := store.Get[models.Cart](tx.Own().Clauses(store.ForUpdate), "cart", id)
	if err != nil {
		return nil, err
	}
	return fill(tx.Reader, cart)
}

func fill(r tenant.Reader, cart *models.Cart) (*State, error) {
	redemptions, err := store.All[models.Redemption](r.Own().Where("cart_id = ? AND status <> 'released'", cart.ID).Order("id"))
	return &State{Cart: *cart, redemptions: redemptions, now: r.Now}, err
}

// Changeable refuses a cart that is completed, or that an operation is changing.
func (c *State) Changeable() error {
	if c.OrderID != nil {
		return refusal.CartCompleted.New("order_id", *c.OrderID)
	}
	if c.LockedBy != nil {
		return refusal.CartBusy.New()
	}
	return nil
}

// Live lists the redemptions that pay for the cart now.
func (c *State) Live() []models.Redemption {
	live := []models.Redemption{}
	for _, redemption := range c.redemptions {
		if redemption.Status == models.RedemptionCaptured || (redemption.Status == models.RedemptionActive && !c.timedOut(redemption)) {
			live = append(live, redemption)
		}
	}
	return live
}

func (c *State) timedOut(redemption models.Redemption) bool {
	return !redemption.Kept && !redemption.ExpiresAt.After(c.now)
}

// Subtotal is what the lines come to, after their own discounts.
func (c *State) Subtotal() decimal.Decimal { return amount.Sum(c.Items, item.Net) }

// gross is what the cart costs before any redemption.
func (c *State) gross() decimal.Decimal {
	return c.Subtotal().Sub(c.Discount).Add(c.Tax).Add(c.Shipping)
}

// Due is the money that the redemptions leave to pay.
func (c *State) Due() decimal.Decimal { return c.gross().Sub(amount.Sum(c.Live(), valueOf)) }

func (c *State) basket(r tenant.Reader) (*Basket, error) {
	basket := &Basket{
		Cart: c.Cart, Status: "open", Subtotal: c.Subtotal(), Total: c.gross(), Due: c.Due(),
		Promotions: []models.Promotion{}, Redemptions: c.Live(), Cards: c.cardPayments(),
	}
	for _, card := range basket.Cards {
		basket.Due = basket.Due.Sub(card.Amount)
	}
	if c.OrderID != nil {
		basket.Status = "completed"
	}
	var discounts []string
	for _, redemption := range basket.Redemptions {
		if !redemption.IsPayment {
			basket.Total, discounts = basket.Total.Sub(redemption.Value), append(discounts, redemption.ID.String())
		}
	}
	if !slices.Contains(discounts, c.Metadata[MetadataPromotion]) {
		basket.Metadata = withoutRedemption(c.Metadata)
	}
	if discounts == nil {
		return basket, nil
	}
	return basket, r.DB.Where("id IN ? AND cart_id = ?", discounts, c.ID).Order("id").Find(&basket.Promotions).Error
}

func withoutRedemption(metadata map[string]string) map[string]string {
	metadata = maps.Clone(metadata)
	delete(metadata, MetadataPromotion)
	delete(metadata, MetadataCost)
	return metadata
}

func valueOf(redemption models.Redemption) decimal.Decimal { return redemption.Value }

// Explain adds a notice if the shopper has paid coin prices and must still pay for shipping.
func (b *Basket) Explain(storefront Storefront, rules *program.Program, language i18n.Language) {
	i := slices.IndexFunc(b.Redemptions, func(redemption models.Redemption) bool { return len(redemption.VariantIDs) > 0 })
	if i >= 0 && b.Shipping.IsPositive() && b.Due.IsPositive() && !storefront.CoversShipping() {
		b.Notice = language.Text("cart.shipping_due", map[string]string{
			"asset": rules.Assets[b.Redemptions[i].Asset].Name(language), "shipping": rules.FormatMoney(decimal.Min(b.Shipping, b.Due)),
		})
	}
}

// Find is one of the cart's redemptions, or nil.
func (c *State) Find(id uuid.UUID) *models.Redemption {
	for i := range c.redemptions {
		if c.redemptions[i].ID == id {
			return &c.redemptions[i]
		}
	}
	return nil
}
