package medusa

import (
	"context"
	"maps"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Settle asks Medusa what became of the cart. With no order, a kept hold can time out again. With
// one, the copy is made ready for checkout. The placement is nil if there is nothing to record.
func (v *visit) Settle(ctx context.Context) (*cart.Placement, error) {
	outcome, err := v.client.Outcome(ctx, v.Cart.ID)
	if err == nil && outcome.Order.NeedsTrim {
		// Medusa refuses while staff have a change open. Scrip gives back only what Medusa has let go of, so that can wait.
		if v.client.Trim(ctx, v.Cart.ID) == nil {
			outcome, err = v.client.Outcome(ctx, v.Cart.ID)
		}
		v.untrimmed = err == nil && outcome.Order.NeedsTrim
	}
	if err != nil {
		return nil, err
	} else if outcome.State == Completing {
		return nil, refusal.CartBusy.New()
	}
	return tenant.Write(ctx, v.Scope, func(tx *tenant.Tx) (*cart.Placement, error) {
		c, err := cart.Open(tx, v.Cart.ID)
		switch {
		case err != nil:
			return nil, err
		case outcome.State == Placed:
			return place(tx, c, outcome)
		case c.OrderID != nil:
			return nil, nil // The order has been deleted from Medusa. It was real, so it stands.
		}
		if err := c.Reopen(tx, v.Cart.CheckoutID); err != nil {
			return nil, err
		}
		return nil, c.Drop(tx, cart.TimedOut, false)
	})
}

func place(tx *tenant.Tx, c *cart.State, outcome *Outcome) (*cart.Placement, error) {
	theirs := &outcome.Cart
	used, err := inUse(tx.Reader, c, theirs)
	if err != nil {
		return nil, err
	}
	if theirs.Customer.ID = theirs.Customer.member(); len(used) > 0 {
		theirs.Customer.ID = used[0].CustomerID
	}
	if c.OrderID == nil {
		belongs, err := belongs(tx.Reader, c, outcome)
		if err == nil && !belongs {
			if err := c.Reopen(tx, c.CheckoutID); err != nil {
				return nil, err
			}
			return nil, c.Drop(tx, cart.Cancelled, true)
		}
		if err == nil {
			err = c.KeepOnly(tx, redemptionsOf(used)...)
		}
		if err == nil {
			err = useOffers(tx, c, theirs, used...)
		}
		if err != nil {
			return nil, err
		}
	}
	return outcome.placement(c, used, tx.Program.Places()), nil
}

// belongs reports whether Scrip records an order. One that it never checked must be from after the
// store was connected, or a return on last year's order would make that earn.
func belongs(r tenant.Reader, c *cart.State, outcome *Outcome) (bool, error) {
	connected, err := Store(r)
	if err != nil {
		return false, err
	}
	recent := outcome.Order.PlacedAt != nil && !outcome.Order.PlacedAt.Before(connected.ConnectedAt)
	ours := inCurrency(r.Program, &outcome.Cart) == nil
	return ours && len(outcome.Cart.Items) > 0 && (c.CheckoutID != nil || recent), nil
}

// placement says how the order stands, in Scrip's terms. Used are the offers that it was placed with.
func (o *Outcome) placement(c *cart.State, used []backed, places int32) *cart.Placement {
	order := o.Order
	if order.PlacedAt == nil {
		order = o.assumed()
	}
	p := &cart.Placement{
		Storefront: models.Medusa, OrderID: order.ID, Recorded: c.OrderID != nil, Due: c.Due(), PlacedAt: order.PlacedAt,
		CustomerID: o.Cart.Customer.ID, Cancelled: order.Cancelled, Paid: order.Paid, Refunded: Figure(order.Refunded),
		Money: decimal.Max(Figure(order.Captured).Sub(Figure(order.Refunded)), decimal.Zero), Applied: models.Amounts{},
	}
	var codes []string
	coins := ""
	for _, b := range used {
		if codes = append(codes, b.Code); b.atCoinPrices() {
			coins = b.Code
			p.Coins, p.CoinsBack = b.returned(order)
			continue
		}
		onLines := amount.Sum(order.Items, func(line OrderLine) decimal.Decimal { return line.kept(sumOf(line.Adjustments, b.Code)) })
		p.Applied[b.redemption.Asset] = amount.Nearest(onLines.Add(sumOf(order.CreditLines, b.Code)), places)
	}
	sold := make(map[string]CartLine, len(o.Cart.Items))
	for _, line := range o.Cart.Items {
		sold[line.ID] = line
	}
	for _, line := range order.Items {
		kept := o.keptLine(line, codes, places)
		kept.Covered = line.covered(sold[line.ID], coins)
		p.Lines = append(p.Lines, kept)
	}
	return p
}

// assumed fills in what the plugin of v0.1.0 does not say: the order is taken to be paid, and never edited.
func (o *Outcome) assumed() Order {
	order, returned := o.Order, maps.Clone(o.Order.Returned)
	order.Paid, order.Captured = true, o.Cart.Total
	for _, line := range o.Cart.Items {
		back := decimal.Min(Figure(returned[line.VariantID]), Figure(line.Quantity))
		if back.IsPositive() {
			returned[line.VariantID] = amount.Of(Figure(returned[line.VariantID]).Sub(back))
		}
		order.Items = append(order.Items, OrderLine{CartLine: line, Returned: amount.Of(back)})
	}
	return order
}

// left is how much of the line's quantity has not come back.
func (l OrderLine) left() decimal.Decimal {
	return decimal.Max(Figure(l.Quantity).Sub(Figure(l.Returned)), decimal.Zero)
}

// kept is the part of one of the line's figures that goes with what is left.
func (l OrderLine) kept(figure decimal.Decimal) decimal.Decimal {
	if l.left().IsZero() {
		return decimal.Zero
	}
	return amount.Share(figure, l.left(), Figure(l.Quantity), amount.MaxPlaces)
}

func (o *Outcome) keptLine(line OrderLine, codes []string, places int32) cart.KeptLine {
	copied, total := itemOf(line.CartLine, line.left()), amount.Nearest(line.kept(line.before(codes)), places)
	if line.left().IsZero() {
		copied.Quantity = 0
	}
	return cart.KeptLine{SomeReturned: Figure(line.Returned).IsPositive(), OrderItem: models.OrderItem{
		Categories: line.Categories, ReceiptItem: models.ReceiptItem{
			ID: line.ID, VariantID: copied.VariantID, Name: line.name(), Quantity: copied.Quantity, UnitPrice: copied.UnitPrice,
			Total: total, Tax: o.Cart.taxIn(line.CartLine, total, places), TaxIncluded: line.TaxIncluded,
		},
	}}
}

// covered is how many of the units that were sold a code still discounts, or discounts in part. Coins
// go by that and not by the quantity, so that no unit gets both its coins back and its discount.
func (l OrderLine) covered(sold CartLine, code string) int64 {
	was := sumOf(sold.Adjustments, code)
	if was.IsZero() {
		return l.left().IntPart()
	}
	const places = 3 // Fewer than Figure's, whose rounding must not make up a unit.
	// A unit whose price has been lowered needs less of the discount.
	each, price := was.Mul(decimal.Min(Figure(l.UnitPrice), Figure(sold.UnitPrice))), Figure(sold.UnitPrice)
	if each.IsZero() {
		return l.left().IntPart()
	}
	units := amount.Share(Figure(sold.Quantity), l.kept(sumOf(l.Adjustments, code)).Mul(price), each, places)
	return amount.Ceil(units, 0).IntPart()
}

// returned weighs the offer's lines, and those of them that have come back, at their coin prices.
func (o *offer) returned(order Order) (all, back decimal.Decimal) {
	bought := models.Amounts{}
	for _, line := range o.lines() {
		bought[line.VariantID] = bought[line.VariantID].Add(decimal.NewFromInt(line.Quantity))
	}
	for id, quantity := range bought {
		all = all.Add(o.PointPrices[id].Mul(quantity))
		back = back.Add(o.PointPrices[id].Mul(decimal.Min(quantity, Figure(order.Returned[id]))))
	}
	return all, back
}
