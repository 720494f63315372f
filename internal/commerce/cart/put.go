package cart

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Contents is a cart as the storefront's server sends it.
type Contents struct {
	CustomerID string         `json:"customer_id" required:"false" doc:"Required, unless guest is set."`
	Currency   string         `json:"currency" doc:"The program's currency."`
	Items      []item.Request `json:"items" maxItems:"2000"`
	Discount   amount.Input   `json:"discount,omitempty" doc:"Off the whole cart, beside the items' own discounts."`
	Tax        amount.Input   `json:"tax,omitempty" doc:"If the items have their own, their sum."`
	Shipping   amount.Input   `json:"shipping,omitempty"`

	Guest     bool           `json:"guest,omitempty" doc:"The cart has no customer."`
	GiftCards []giftcard.Use `json:"gift_cards,omitempty" maxItems:"20" doc:"Cards that are to pay, in this order. Their value is set aside for carts.hold."`
}

// Put creates or replaces a cart. If its items or totals change, its redemptions end in the same
// transaction, and the operation that clears their promotions away is returned for the caller to start.
func Put(ctx context.Context, scope *tenant.Scope, storefronts Storefronts, id string, sent Contents) (basket *Basket, release *models.Operation, err error) {
	if sent.GiftCards, sent.Items, err = giftcard.Conceal(scope.Read(ctx), sent.GiftCards, sent.Items); err != nil {
		return nil, nil, err
	}
	next, err := sent.check(scope, id)
	if err != nil {
		return nil, nil, err
	}
	err = scope.Transact(ctx, func(tx *tenant.Tx) error {
		if !sent.Guest {
			ledger.Enrol(tx, next.CustomerID)
		}
		if err := tx.DB.Clauses(clause.OnConflict{DoNothing: true}).Create(&next.Cart).Error; err != nil {
			return err
		}
		c, err := Open(tx, id)
		if err != nil {
			return err
		}
		if err := tx.Actor.Owns("cart", c.CustomerID); err != nil {
			return err
		}
		storefront, err := storefronts.Of(c.Home())
		if err != nil {
			return err
		}
		if err := storefront.CheckChange(); err != nil {
			return err
		}
		if same, err := tx.SamePerson(c.CustomerID, next.CustomerID); err != nil {
			return err
		} else if same {
			next.CustomerID = c.CustomerID
		}
		var released []models.Redemption
		if !c.sameAs(next) {
			released, release, err = c.replace(tx, next)
		} else if c.OrderID == nil {
			err = c.relabel(tx, next.Items)
		}
		if err == nil && c.OrderID == nil {
			err = c.holdCards(tx, sent.GiftCards)
		}
		if err != nil {
			return err
		}
		if basket, err = c.basket(tx.Reader); err == nil {
			basket.Released = released
		}
		return err
	})
	return basket, release, err
}

func (c *State) replace(tx *tenant.Tx, next *State) (released []models.Redemption, release *models.Operation, err error) {
	if err := c.Changeable(); err != nil {
		return nil, nil, err
	}
	released, err = c.end(tx, Changed, func(models.Redemption) bool { return true })
	if err == nil && len(released) > 0 {
		release, err = operation.Schedule(tx, releasePlan(&c.Cart, ReleaseRequest{}))
	}
	if err != nil {
		return nil, nil, err
	}
	c.CustomerID, c.Currency, c.Items = next.CustomerID, next.Currency, next.Items
	c.Discount, c.Tax, c.Shipping = next.Discount, next.Tax, next.Shipping
	tx.Queue(`UPDATE carts SET customer_id = nullif($3, '') WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID, c.CustomerID)
	return released, release, tx.DB.Omit("customer_id").Save(&c.Cart).Error
}

// relabel takes the same lines in another order, or under other IDs or names. What they cost is unchanged, so no redemption ends.
func (c *State) relabel(tx *tenant.Tx, items []models.CartItem) error {
	if slices.EqualFunc(c.Items, items, func(a, b models.CartItem) bool { return a.ID == b.ID && a.Name == b.Name && compareItems(a, b) == 0 }) {
		return nil
	}
	c.Items = items
	return tx.DB.Select("items").Updates(&c.Cart).Error
}

func (c *State) sameAs(other *State) bool {
	return SameItems(c.Items, other.Items) && c.CustomerID == other.CustomerID && c.Currency == other.Currency &&
		c.Discount.Equal(other.Discount) && c.Tax.Equal(other.Tax) && c.Shipping.Equal(other.Shipping)
}

// SameItems reports whether two carts have the same lines. It ignores their order, IDs and names.
func SameItems(ours, theirs []models.CartItem) bool {
	sorted := func(items []models.CartItem) []models.CartItem {
		return slices.SortedFunc(slices.Values(items), compareItems)
	}
	return slices.CompareFunc(sorted(ours), sorted(theirs), compareItems) == 0
}

func compareItems(a, b models.CartItem) int {
	return cmp.Or(cmp.Compare(a.VariantID, b.VariantID), cmp.Compare(a.Quantity, b.Quantity), a.UnitPrice.Cmp(b.UnitPrice),
		cmp.Compare(a.LineID, b.LineID), a.Discount.Cmp(b.Discount), a.Tax.Cmp(b.Tax), cmp.Compare(a.PayWith, b.PayWith),
		slices.Compare(a.Categories, b.Categories), cmp.Compare(cardOf(a), cardOf(b)))
}

// cardOf spells out what makes a line one of gift cards, if anything does.
func cardOf(line models.CartItem) string {
	if line.GiftCard == nil {
		return ""
	}
	return fmt.Sprintf("%v %q", line.GiftCard.CodeID, line.GiftCard.CardMail)
}

func (sent Contents) check(scope *tenant.Scope, id string) (*State, error) {
	rules := scope.Program
	c := &State{Cart: models.Cart{
		BusinessID: scope.BusinessID, ID: id, Currency: rules.Currency, Metadata: map[string]string{},
	}}
	var p check.Problems
	p.Add(check.ID("id", id))
	c.CustomerID = p.Text(scope.Actor.Buyer(sent.CustomerID, sent.Guest))
	if !strings.EqualFold(sent.Currency, rules.Currency) {
		p.Add(refusal.Invalid("currency", "must be the program's currency, %s", rules.Currency))
	}
	items, err := item.Check(rules, sent.Items)
	c.Items = items
	p.Add(err)
	c.Discount = p.Amount(sent.Discount.OrZero("discount", rules.Places()))
	c.Tax = p.Amount(item.Tax(rules, c.Items, sent.Tax))
	c.Shipping = p.Amount(sent.Shipping.OrZero("shipping", rules.Places()))
	if err := p.Err(); err != nil {
		return nil, err
	}
	if goods := c.Subtotal().Sub(item.CardsAmong(c.Items)); c.Discount.GreaterThan(goods) {
		return nil, refusal.Invalid("discount", "must not be more than the items, which come to %s without any gift cards", goods)
	}
	_, err = amount.Of(c.gross()).NonNegative("total", rules.Places())
	return c, err
}
