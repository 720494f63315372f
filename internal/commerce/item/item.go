// Package item reads the lines that carts and orders have in common, and works out what each comes to.
package item

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Bounds on the lines of one cart or order.
const (
	MaxLines      = 2000
	MaxQuantity   = 1_000_000
	MaxName       = 200
	maxCategories = 20
	// mostFaulty is how many bad lines a refusal describes.
	mostFaulty = 20
)

// Request is one line, as a caller sends it.
type Request struct {
	VariantID  string       `json:"variant_id" required:"false" doc:"Required, but for a gift card."`
	Quantity   int64        `json:"quantity" minimum:"1" maximum:"1000000"`
	UnitPrice  amount.Input `json:"unit_price" doc:"Before the line's discount and tax."`
	ID         string       `json:"id,omitempty" doc:"Your ID for the line, which a refund names. By default its position, from 1."`
	Name       string       `json:"name,omitempty" maxLength:"200"`
	Categories []string     `json:"categories,omitempty" maxItems:"20" doc:"What the program's rules by item match."`
	Discount   amount.Input `json:"discount,omitempty" doc:"Off the whole line."`
	Tax        amount.Input `json:"tax,omitempty" doc:"On the whole line, on top of its price."`
	PayWith    string       `json:"pay_with,omitempty" doc:"The asset of coin prices, to pay for the line at the variant's coin price."`
	GiftCard   *CardRequest `json:"gift_card,omitempty" doc:"Makes the line sell gift cards. It may be empty."`
}

// Check reads a request's items.
func Check(rules *program.Program, requests []Request) ([]models.CartItem, error) {
	if len(requests) > MaxLines {
		return nil, refusal.Invalid("items", "must have at most %d lines", MaxLines)
	}
	items, taken := make([]models.CartItem, len(requests)), make(map[string]bool, len(requests))
	var errs []error
	for i := 0; i < len(requests) && len(errs) < mostFaulty; i++ {
		var err error
		prefix := "items[" + strconv.Itoa(i) + "]."
		items[i], err = requests[i].check(rules, prefix)
		id := idOf(items[i], i)
		if err == nil && taken[id] {
			err = refusal.Invalid(prefix+"id", "is %s, which another line has; a line with no id has its position", id)
		}
		if taken[id] = true; err != nil {
			errs = append(errs, err)
		}
	}
	return items, check.All(errs...)
}

func (r Request) check(rules *program.Program, prefix string) (models.CartItem, error) {
	if r.GiftCard != nil {
		r.VariantID = cmp.Or(r.VariantID, CardVariant)
	}
	var p check.Problems
	item := models.CartItem{ID: r.ID, VariantID: r.VariantID, Name: r.Name, Categories: r.Categories, Quantity: r.Quantity, PayWith: r.PayWith}
	p.Add(check.ID(prefix+"variant_id", r.VariantID), check.OptionalID(prefix+"id", r.ID), check.Short(prefix+"name", r.Name, MaxName))
	if r.Quantity < 1 || r.Quantity > MaxQuantity {
		p.Add(refusal.Invalid(prefix+"quantity", "must be from 1 to %d", MaxQuantity))
	}
	if len(r.Categories) > maxCategories {
		return item, refusal.Invalid(prefix+"categories", "must have at most %d categories", maxCategories)
	}
	for _, category := range r.Categories {
		p.Add(check.ID(prefix+"categories", category))
	}
	item.UnitPrice = p.Amount(r.UnitPrice.NonNegative(prefix+"unit_price", rules.Places()))
	item.Discount = p.Amount(r.Discount.OrZero(prefix+"discount", rules.Places()))
	item.Tax = p.Amount(r.Tax.OrZero(prefix+"tax", rules.Places()))
	if p.Err() == nil && Net(item).IsNegative() {
		p.Add(refusal.Invalid(prefix+"discount", "must not be more than the line, which comes to %s", Net(item).Add(item.Discount)))
	}
	switch {
	case r.GiftCard != nil && p.Err() == nil:
		var err error
		item.GiftCard, err = r.GiftCard.check(rules, prefix, item)
		return item, err
	case r.PayWith == "" || r.PayWith == rules.Carts.PricedIn:
	case rules.Carts.PricedIn == "":
		p.Add(refusal.NotOffered.New("setting", "carts.priced_in"))
	default:
		p.Add(refusal.Invalid(prefix+"pay_with", "must be %s, the asset of coin prices", rules.Carts.PricedIn))
	}
	return item, p.Err()
}

func idOf(item models.CartItem, position int) string {
	if item.ID != "" {
		return item.ID
	}
	return strconv.Itoa(position + 1)
}

// Net is what a line comes to after its own discount, and before tax.
func Net(item models.CartItem) decimal.Decimal {
	net := item.UnitPrice.Mul(decimal.NewFromInt(item.Quantity)).Sub(item.Discount)
	if item.TaxIncluded {
		return net.Sub(item.Tax)
	}
	return net
}

func ownTax(item models.CartItem) decimal.Decimal { return item.Tax }

// Tax reads the tax of a cart or an order. If its lines have their own, it is their sum.
func Tax(rules *program.Program, items []models.CartItem, given amount.Input) (decimal.Decimal, error) {
	ofLines := amount.Sum(items, ownTax)
	if !given.Given() {
		return ofLines, nil
	}
	tax, err := given.NonNegative("tax", rules.Places())
	if err == nil && ofLines.IsPositive() && !tax.Equal(ofLines) {
		err = refusal.Invalid("tax", "must be %s, which is the tax on the items, or be left out", ofLines)
	}
	if tax.IsPositive() && len(items) > 0 && !slices.ContainsFunc(items, func(item models.CartItem) bool { return !sellsCards(item) }) {
		err = refusal.Invalid("tax", "must be left out: tax falls on the goods that a gift card later buys")
	}
	return tax, err
}

// Lines prices items as an order's lines. A discount on them all is spread by value, and so is the
// tax, unless the items have their own. Neither falls on gift cards.
func Lines(items []models.CartItem, discount, tax decimal.Decimal, places int32) []models.OrderItem {
	if len(items) == 0 {
		return nil
	}
	nets, taxes, fits := make([]decimal.Decimal, 0, len(items)), make([]decimal.Decimal, 0, len(items)), true
	for _, item := range items {
		if net := Net(item); !sellsCards(item) {
			nets, taxes = append(nets, net), append(taxes, item.Tax)
			fits = fits && amount.Fits(net, places) // A remote storefront's prices may be finer than its totals.
		}
	}
	if discount.IsPositive() || !fits {
		nets = amount.Spread(amount.Total(nets).Sub(discount), nets, places)
	}
	if !amount.Total(taxes).Equal(tax) {
		taxes = amount.Spread(tax, nets, places)
	}
	lines := make([]models.OrderItem, len(items))
	for i, item := range items {
		lines[i] = models.OrderItem{Categories: item.Categories, NoDiscount: item.NoDiscount, GiftCard: item.GiftCard, ReceiptItem: models.ReceiptItem{
			ID: idOf(item, i), VariantID: item.VariantID, Name: item.Name, Quantity: item.Quantity, UnitPrice: item.UnitPrice, PayWith: item.PayWith,
			TaxIncluded: item.TaxIncluded,
		}}
		if sellsCards(item) {
			SetTotal(&lines[i], Net(item), decimal.Zero)
			continue
		}
		SetTotal(&lines[i], nets[0].Add(taxes[0]), taxes[0])
		nets, taxes = nets[1:], taxes[1:]
	}
	return lines
}

// SetTotal gives a line its total and tax. Whatever they leave of its price is its discount.
func SetTotal(line *models.OrderItem, total, tax decimal.Decimal) {
	if line.Total, line.Tax = total, tax; line.TaxIncluded {
		tax = decimal.Zero
	}
	line.Discount = decimal.Max(line.UnitPrice.Mul(decimal.NewFromInt(line.Quantity)).Add(tax).Sub(total), decimal.Zero)
}

// Total is a line's total.
func Total(line models.OrderItem) decimal.Decimal { return line.Total }

// PaidInCoins is the total of the lines that are paid for at their coin prices, and what they cost in coins.
func PaidInCoins(lines []models.OrderItem) (value, coins decimal.Decimal) {
	for _, line := range lines {
		if line.PayWith != "" {
			value, coins = value.Add(line.Total), coins.Add(line.Coins)
		}
	}
	return value, coins
}
