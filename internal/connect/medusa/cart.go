package medusa

import (
	"context"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Cart is the part of a Medusa cart that Scrip reads. Its metadata, which anyone can write, is no part.
type Cart struct {
	ID            string       `json:"id"`
	CurrencyCode  string       `json:"currency_code"`
	Customer      Shopper      `json:"customer,omitzero" required:"false"`
	CompletedAt   string       `json:"completed_at,omitempty"`
	Total         amount.Input `json:"total"`
	ItemTaxTotal  amount.Input `json:"item_tax_total,omitempty"`
	ShippingTotal amount.Input `json:"shipping_total,omitempty"`
	Items         []CartLine   `json:"items"`
}

// Shopper is a cart's customer.
type Shopper struct {
	ID    string `json:"id"`
	Guest bool   `json:"guest,omitempty" doc:"Known only by an email address."`
}

// CartLine is one line of a Cart.
type CartLine struct {
	ID            string         `json:"id"`
	VariantID     string         `json:"variant_id,omitempty"`
	Quantity      amount.Input   `json:"quantity"`
	UnitPrice     amount.Input   `json:"unit_price"`
	OriginalTotal amount.Input   `json:"original_total" doc:"With tax, before discounts."`
	Total         amount.Input   `json:"total"`
	Adjustments   []LineDiscount `json:"adjustments,omitempty"`
}

// LineDiscount is what one promotion takes off one line.
type LineDiscount struct {
	Code   string       `json:"code"`
	Amount amount.Input `json:"amount"`
}

const cartFields = "?fields=id,currency_code,customer.id,completed_at,total,item_tax_total,shipping_total,items.id,items.variant_id," +
	"items.quantity,items.unit_price,items.original_total,items.total,items.adjustments.code,items.adjustments.amount"

// idSpelling keeps an ID from changing the path that it is put in.
var idSpelling = regexp.MustCompile(`^[\w-]{1,128}$`)

// IsID reports whether Medusa could have made an ID.
func IsID(id string) bool { return idSpelling.MatchString(id) }

// Figure reads one of Medusa's numbers. They are doubles, not rounded to any currency, so they have
// more places than package amount accepts. One that is absent or out of range reads as zero.
func Figure(number amount.Input) decimal.Decimal {
	value, _ := readFigure(number)
	return value
}

func readFigure(number amount.Input) (value decimal.Decimal, ok bool) {
	const places = 6
	double, err := strconv.ParseFloat(string(number), 64)
	if ok = err == nil && double > -1e-3 && double < 1e15; !ok {
		return decimal.Zero, false
	}
	return decimal.NewFromFloat(max(double, 0)).Round(places), true
}

// Check refuses a cart that Medusa could not have made.
func (c *Cart) Check() error {
	var p check.Problems
	number := func(field string, value amount.Input) {
		if _, ok := readFigure(value); !ok {
			p.Add(refusal.Invalid(field, "must be a number of zero or more, with at most %d digits before the point", amount.MaxDigits))
		}
	}
	if !IsID(c.ID) {
		p.Add(refusal.Invalid("id", "must be the ID of a Medusa cart"))
	}
	p.Add(check.ID("currency_code", c.CurrencyCode), check.OptionalID("customer.id", c.Customer.ID))
	number("total", c.Total)
	for i, line := range c.Items {
		prefix := fmt.Sprintf("items[%d].", i)
		p.Add(check.ID(prefix+"id", line.ID), check.OptionalID(prefix+"variant_id", line.VariantID))
		number(prefix+"quantity", line.Quantity)
		number(prefix+"unit_price", line.UnitPrice)
		number(prefix+"original_total", line.OriginalTotal)
		number(prefix+"total", line.Total)
		for _, discount := range line.Adjustments {
			p.Add(check.Text(prefix+"adjustments.code", discount.Code))
			number(prefix+"adjustments.amount", discount.Amount)
		}
	}
	return p.Err()
}

// Codes lists the codes that discount the cart's lines. A code that takes nothing off is not on a cart.
func (c *Cart) Codes() (codes []string) {
	for _, line := range c.Items {
		for _, discount := range line.Adjustments {
			codes = append(codes, discount.Code)
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// TakenOffBy is what some codes take off the cart.
func (c *Cart) TakenOffBy(codes ...string) decimal.Decimal {
	sum := decimal.Zero
	for _, line := range c.Items {
		for _, discount := range line.Adjustments {
			if slices.Contains(codes, discount.Code) {
				sum = sum.Add(Figure(discount.Amount))
			}
		}
	}
	return sum
}

// Cart reads a cart.
func (c *Client) Cart(ctx context.Context, id string) (*Cart, error) {
	return c.cart(ctx, http.MethodGet, id, "", nil)
}

// AddCode puts a code on a cart. Medusa accepts a code that it then does not apply, so read the answer.
func (c *Client) AddCode(ctx context.Context, cartID, code string) (*Cart, error) {
	return c.cart(ctx, http.MethodPost, cartID, "/promotions", object{"promo_codes": []string{code}})
}

func (c *Client) cart(ctx context.Context, method, id, below string, body any) (*Cart, error) {
	var answer struct{ Cart Cart }
	err := c.do(ctx, method, "/store/carts/"+id+below+cartFields, body, &answer)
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

// RemoveCodes takes codes off a cart, whether or not they are on it.
func (c *Client) RemoveCodes(ctx context.Context, cartID string, codes []string) error {
	if len(codes) == 0 {
		return nil
	}
	return c.do(ctx, http.MethodDelete, "/store/carts/"+cartID+"/promotions?fields=id", object{"promo_codes": codes}, nil)
}

// SetMetadata changes some keys of a cart's metadata. An empty string deletes its key.
func (c *Client) SetMetadata(ctx context.Context, cartID string, metadata map[string]any) error {
	return c.do(ctx, http.MethodPost, "/store/carts/"+cartID+"?fields=id", object{"metadata": metadata}, nil)
}

type object = map[string]any
