package medusa

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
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
	// CreditLines are only Scrip's.
	CreditLines []LineDiscount `json:"credit_lines,omitempty" doc:"Scrip's store credit, which the total is net of."`
	// brief marks a cart from a store whose plugin is v0.1.0's.
	brief bool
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

	Title            string       `json:"title,omitempty" doc:"The product's, with the variant's."`
	Categories       []string     `json:"categories,omitempty" doc:"The handles of the product's categories, and of those above them."`
	OriginalTaxTotal amount.Input `json:"original_tax_total,omitempty" doc:"The tax in original_total."`
	TaxIncluded      bool         `json:"tax_included,omitempty" doc:"The unit price includes tax."`
	NoDiscount       bool         `json:"no_discount,omitempty" doc:"No promotion may discount the line."`
}

// LineDiscount is what one promotion takes off one line.
type LineDiscount struct {
	Code   string       `json:"code"`
	Amount amount.Input `json:"amount"`
}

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

// signed is Figure for a number that may be negative.
func signed(number amount.Input) decimal.Decimal {
	if number != unsigned(number) {
		return Figure(unsigned(number)).Neg()
	}
	return Figure(number)
}

func unsigned(number amount.Input) amount.Input {
	return amount.Input(strings.TrimPrefix(string(number), "-"))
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
	number("total", unsigned(c.Total)) // Store credit can be more than a cart that has since shrunk.
	discounts := func(field string, discounts []LineDiscount) {
		for _, discount := range discounts {
			p.Add(check.Text(field+".code", discount.Code))
			number(field+".amount", discount.Amount)
		}
	}
	discounts("credit_lines", c.CreditLines)
	for i, line := range c.Items {
		prefix := fmt.Sprintf("items[%d].", i)
		p.Add(check.ID(prefix+"id", line.ID), check.OptionalID(prefix+"variant_id", line.VariantID))
		number(prefix+"quantity", line.Quantity)
		number(prefix+"unit_price", line.UnitPrice)
		number(prefix+"original_total", line.OriginalTotal)
		number(prefix+"total", line.Total)
		discounts(prefix+"adjustments", line.Adjustments)
	}
	return p.Err()
}

// Codes lists the codes that discount the cart's lines, and those of its credit lines. A code that takes nothing off is not on a cart.
func (c *Cart) Codes() (codes []string) {
	for _, discount := range c.discounts() {
		codes = append(codes, discount.Code)
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// TakenOffBy is what some codes take off the cart.
func (c *Cart) TakenOffBy(codes ...string) decimal.Decimal { return sumOf(c.discounts(), codes...) }

func (c *Cart) discounts() []LineDiscount {
	all := slices.Clone(c.CreditLines)
	for _, line := range c.Items {
		all = append(all, line.Adjustments...)
	}
	return all
}

func sumOf(discounts []LineDiscount, codes ...string) (sum decimal.Decimal) {
	for _, discount := range discounts {
		if slices.Contains(codes, discount.Code) {
			sum = sum.Add(Figure(discount.Amount))
		}
	}
	return sum
}

// name is the line's title, cut to what a line in Scrip may have.
func (l CartLine) name() string {
	title := []rune(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, l.Title))
	return string(title[:min(len(title), item.MaxName)])
}

// named is as much of a line as a refusal needs.
func (l CartLine) named() models.OrderItem {
	return models.OrderItem{ReceiptItem: models.ReceiptItem{VariantID: l.VariantID, Name: l.name()}}
}
