package model

import "slices"

func (r *run) settle() {
	o := pickMostly(r, r.orders, func(o *order) bool { return o.status == "unpaid" })
	if o == nil {
		return
	}
	final, changes := r.revise(o)
	wrong := o.status != "unpaid"
	why := final.misfits().and(refusals{
		"wrong_order_status": wrong, "idempotency_conflict": wrong, "invalid_request": final.due() < 0,
		"over_limit": final.overLimit() && final.forPoints() < o.forPoints(),
	})
	reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+o.id+"/payments", why, `{%s%s}`, r.tender(final, 1+r.step), changes)
	if !ok {
		return
	}
	r.reach("a settlement with another tax", len(o.items) > 0 && final.total()-final.surcharges != o.total()-o.surcharges && final.net() == o.net())
	r.reach("a settlement with other lines", len(final.items) > 0 && final.net() != o.net())
	*o = *final
	r.markPaid(o, r.now)
	r.shows(reply, o.view())
}

// revise returns a copy of an order with its final bill, and the fields that ask for it.
func (r *run) revise(o *order) (final *order, changes string) {
	final = new(*o)
	switch change := pick(r, "nothing", "tax", "tax", "tax", "lines", "lines", "total"); {
	case change == "tax" && o.net() > 0:
		tax, lines := r.IntN(o.net()/4+1), o.lines()
		changes, final.tax, final.items = field(true, "tax", hundredths(tax)), tax, slices.Clone(o.items)
		if len(o.items) == 0 {
			final.lump += o.tax - tax // The total stays as it was.
		} else if taxes := each(lines[:len(o.items)], func(l line) int { return l.tax }); add(taxes) > 0 {
			for i, part := range spread(tax, taxes) {
				final.items[i].tax, final.tax = part, 0
			}
		}
	case change == "lines":
		final.bill = r.anyItems(0, slices.DeleteFunc(slices.Clone(o.items), func(l line) bool { return !l.inCoins && r.oneIn(3) })...)
		if changes = ", " + final.fields(); r.oneIn(2) {
			changes += field(true, "surcharges", hundredths(final.surcharges))
		} else {
			final.surcharges = o.surcharges
		}
	case change == "total" && len(o.items) == 0:
		final.bill = r.anyLump()
		changes = ", " + final.fields() + field(true, "surcharges", hundredths(final.surcharges))
	}
	final.redemptions = each(o.redemptions, func(paid *redemption) *redemption {
		if paid = new(*paid); paid.account.code == "coins" {
			_, paid.cents = final.coinCost()
		}
		return paid
	})
	return final, changes
}
