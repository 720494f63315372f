package past

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// price gives a sale its totals as the routes would, and reports whether it is one.
func (g *Gatherer) price(d *draft) bool {
	if d.Surcharges = orZero(d.fees); d.Lines == nil && d.reductions.IsZero() {
		d.Total, d.Tax = orZero(d.total), orZero(d.tax)
		return g.coversCharges(d)
	}
	g.totals, g.taxes = g.totals[:0], g.taxes[:0]
	for _, line := range d.Lines {
		g.totals, g.taxes = append(g.totals, line.Total), append(g.taxes, line.Tax)
	}
	discount, ownTax := d.reductions.Add(orZero(d.discount)), amount.Total(g.taxes)
	net := amount.Total(g.totals).Sub(ownTax).Sub(discount)
	if net.IsNegative() {
		for _, line := range d.rows {
			g.Leave(line, LeftOut{Reason: BelowZero})
		}
		return false
	}
	if d.Tax = ownTax; ownTax.IsZero() && d.Lines != nil {
		d.Tax = orZero(d.tax)
	}
	// The order's own total is what was paid. One that is only its first line's amount may be that line's.
	if d.Total = net.Add(d.Tax).Add(d.Surcharges); differ(d.total, &d.Total) && !d.totalsDiffer && d.Lines != nil && !d.total.Equal(d.Lines[0].Total) {
		if over := d.Total.Sub(*d.total); over.IsNegative() {
			d.Surcharges = d.Surcharges.Sub(over)
		} else {
			discount = discount.Add(over)
		}
		if d.Total = *d.total; !g.coversCharges(d) {
			return false
		}
		g.disagreeing++
	}
	if discount.IsPositive() || !d.Tax.Equal(ownTax) {
		d.spread(discount, g.places)
	}
	return true
}

// coversCharges makes a sale a bad row if its total is less than its tax and surcharges.
func (g *Gatherer) coversCharges(d *draft) bool {
	least := d.Tax.Add(d.Surcharges)
	if d.Total.LessThan(least) {
		g.bad(d.Row, "total", "includes tax and surcharges, so it must be at least "+least.String())
		return false
	}
	return true
}

// spread divides the order's discount, and its tax, among its lines.
func (d *draft) spread(discount decimal.Decimal, places int32) {
	items := make([]models.CartItem, len(d.Lines))
	for i, line := range d.Lines {
		items[i] = models.CartItem{Quantity: 1, UnitPrice: line.Total.Sub(line.Tax), Tax: line.Tax}
	}
	for i, priced := range item.Lines(items, discount, d.Tax, places) {
		d.Lines[i].Charge = d.Lines[i].at(priced.Total, priced.Tax)
	}
}
