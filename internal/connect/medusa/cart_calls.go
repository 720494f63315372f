package medusa

import (
	"context"
	"net/http"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

const cartFields = "?fields=id,currency_code,customer.id,completed_at,total,item_tax_total,shipping_total,items.id,items.variant_id," +
	"items.title,items.quantity,items.unit_price,items.original_total,items.total,items.adjustments.code,items.adjustments.amount"

// Cart reads a cart through the plugin or, if that is too old to have the route, as a storefront does.
func (c *Client) Cart(ctx context.Context, id string) (*Cart, error) {
	var answer struct{ Cart Cart }
	err := c.do(ctx, http.MethodGet, "/admin/scrip/carts/"+id, nil, &answer)
	if answer.Cart.brief = answered(err, http.StatusNotFound); answer.Cart.brief {
		err = c.do(ctx, http.MethodGet, "/store/carts/"+id+cartFields, nil, &answer)
	}
	switch {
	case answered(err, http.StatusNotFound):
		return nil, refusal.Missing("cart", id)
	case err != nil:
		return nil, err
	case answer.Cart.ID != id || answer.Cart.Check() != nil:
		return nil, unavailable(ctx, "read cart "+id, errUnreadable)
	}
	return &answer.Cart, nil
}

// Editable reports whether a cart exists and is not completed.
func (c *Client) Editable(ctx context.Context, id string) (bool, error) {
	var answer struct{ Cart Cart }
	err := c.do(ctx, http.MethodGet, "/store/carts/"+id+"?fields=id,completed_at", nil, &answer)
	if answered(err, http.StatusNotFound) {
		return false, nil
	}
	return err == nil && answer.Cart.CompletedAt == "", err
}

// AddCode puts a code on a cart. Medusa accepts a code that it then does not apply, so read the cart afterwards.
func (c *Client) AddCode(ctx context.Context, cartID, code string) error {
	return c.do(ctx, http.MethodPost, "/store/carts/"+cartID+"/promotions?fields=id", object{"promo_codes": []string{code}}, nil)
}

// AddCredit gives a cart a credit line, unless it has that code's. Medusa rounds no total, so an
// amount that is the whole of one to so many places is made exactly that.
func (c *Client) AddCredit(ctx context.Context, cartID, code string, money decimal.Decimal, places int32) error {
	return c.do(ctx, http.MethodPut, creditPath(cartID, code), object{"amount": money.String(), "places": places}, nil)
}

func creditPath(cartID, code string) string {
	return "/admin/scrip/carts/" + cartID + "/credit-lines/" + code
}

// RemoveCodes takes promotions and credit lines off a cart, whether or not they are on it.
func (c *Client) RemoveCodes(ctx context.Context, cartID string, codes []string) error {
	var promotions []string
	for _, code := range codes {
		if !isCredit(code) {
			promotions = append(promotions, code)
		} else if err := c.do(ctx, http.MethodDelete, creditPath(cartID, code), nil, nil); err != nil {
			return err
		}
	}
	if promotions == nil {
		return nil
	}
	return c.do(ctx, http.MethodDelete, "/store/carts/"+cartID+"/promotions?fields=id", object{"promo_codes": promotions}, nil)
}

// SetMetadata changes some keys of a cart's metadata. An empty string deletes its key.
func (c *Client) SetMetadata(ctx context.Context, cartID string, metadata map[string]any) error {
	return c.do(ctx, http.MethodPost, "/store/carts/"+cartID+"?fields=id", object{"metadata": metadata}, nil)
}

type object = map[string]any
