package cart

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"gorm.io/gorm/clause"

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
	CustomerID string        `json:"customer_id"`
	Currency   string        `json:"currency" doc:"The program's currency."`
	Items      []ItemRequest `json:"items" maxItems:"500"`
	Discount   amount.Input  `json:"discount,omitempty"`
	Tax        amount.Input  `json:"tax,omitempty"`
	Shipping   amount.Input  `json:"shipping,omitempty"`
}

// ItemRequest is one line of Contents.
type ItemRequest struct {
	VariantID string       `json:"variant_id"`
	Quantity  int64        `json:"quantity" minimum:"1" maximum:"1000000"`
	UnitPrice amount.Input `json:"unit_price"`
}

// Put creates or replaces a cart. If its items or totals change, its redemptions end in the same
// transaction, and the operation that clears their promotions away is returned for the caller to start.
func Put(ctx context.Context, scope *tenant.Scope, storefronts Storefronts, id string, sent Contents) (basket *Basket, release *models.Operation, err error) {
	next, err := sent.check(scope, id)
	if err != nil {
		return nil, nil, err
	}
	err = scope.Transact(ctx, func(tx *tenant.Tx) error {
		ledger.Enrol(tx, next.CustomerID)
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
		var released []models.Redemption
		if !c.sameAs(next) {
			if released, release, err = c.replace(tx, next); err != nil {
				return err
			}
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
	return released, release, tx.DB.Save(&c.Cart).Error
}

func (c *State) sameAs(other *State) bool {
	return SameItems(c.Items, other.Items) && c.CustomerID == other.CustomerID && c.Currency == other.Currency &&
		c.Discount.Equal(other.Discount) && c.Tax.Equal(other.Tax) && c.Shipping.Equal(other.Shipping)
}

// SameItems reports whether two carts have the same lines. It ignores the order of the lines.
func SameItems(ours, theirs []models.CartItem) bool {
	compare := func(a, b models.CartItem) int {
		return cmp.Or(cmp.Compare(a.VariantID, b.VariantID), cmp.Compare(a.Quantity, b.Quantity), a.UnitPrice.Cmp(b.UnitPrice),
			cmp.Compare(a.LineID, b.LineID))
	}
	return slices.CompareFunc(slices.SortedFunc(slices.Values(ours), compare), slices.SortedFunc(slices.Values(theirs), compare), compare) == 0
}

func (sent Contents) check(scope *tenant.Scope, id string) (*State, error) {
	rules := scope.Program
	c := &State{Cart: models.Cart{
		BusinessID: scope.BusinessID, ID: id, Currency: rules.Currency,
		Items: make([]models.CartItem, len(sent.Items)), Metadata: map[string]string{},
	}}
	var p check.Problems
	p.Add(check.ID("id", id))
	c.CustomerID = p.Text(scope.Actor.Customer("customer_id", sent.CustomerID))
	if !strings.EqualFold(sent.Currency, rules.Currency) {
		p.Add(refusal.Invalid("currency", "must be the program's currency, %s", rules.Currency))
	}
	for i, item := range sent.Items {
		prefix := fmt.Sprintf("items[%d].", i)
		p.Add(check.ID(prefix+"variant_id", item.VariantID))
		if item.Quantity < 1 {
			p.Add(refusal.Invalid(prefix+"quantity", "must be at least 1"))
		}
		c.Items[i] = models.CartItem{
			VariantID: item.VariantID, Quantity: item.Quantity,
			UnitPrice: p.Amount(item.UnitPrice.NonNegative(prefix+"unit_price", rules.Places())),
		}
	}
	c.Discount = p.Amount(sent.Discount.OrZero("discount", rules.Places()))
	c.Tax = p.Amount(sent.Tax.OrZero("tax", rules.Places()))
	c.Shipping = p.Amount(sent.Shipping.OrZero("shipping", rules.Places()))
	if err := p.Err(); err != nil {
		return nil, err
	}
	if c.Discount.GreaterThan(c.Subtotal()) {
		return nil, refusal.Invalid("discount", "must not be more than the items, which come to %s", c.Subtotal())
	}
	_, err := amount.Of(c.gross()).NonNegative("total", rules.Places())
	return c, err
}
