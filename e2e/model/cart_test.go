package model

import "slices"

// cart is an order that is not yet placed. Each customer has one.
type cart struct{ order }

func (c *cart) route(method, tail string) string { return method + " /v1/carts/" + c.id + tail }

func (c *cart) release(ends func(*redemption) bool) {
	c.redemptions = slices.DeleteFunc(c.redemptions, func(held *redemption) bool {
		if ends(held) {
			held.account.release(held.shares)
		}
		return ends(held)
	})
}

func (c *cart) asksForCoins() bool {
	return slices.ContainsFunc(c.items, func(l line) bool { return l.payWith })
}

func (c *cart) holdsCoins() bool {
	return slices.ContainsFunc(c.redemptions, func(held *redemption) bool { return held.account.code == "coins" })
}

// withCoins is the bill once coins are redeemed. They pay for the lines that ask for them or, if none does, for everything.
func (c *cart) withCoins() *bill {
	b := c.bill
	b.items, b.allInCoins = slices.Clone(b.items), !c.asksForCoins()
	for i, l := range b.items {
		b.items[i].inCoins = l.payWith || b.allInCoins
	}
	return &b
}

func (c *cart) billed() *bill {
	if c.holdsCoins() {
		return c.withCoins()
	}
	return &c.bill
}

func everything(*redemption) bool { return true }

func (r *run) anyCart() *cart { return r.cartOf(r.customer()) }

func (r *run) cartOf(customer string) *cart {
	if r.carts[customer] == nil {
		r.carts[customer] = &cart{order: order{id: r.name("cart"), customer: customer}}
		r.fill(r.carts[customer])
	}
	return r.carts[customer]
}

func (r *run) changeCart() { r.fill(r.anyCart()) }

func (r *run) fill(c *cart) {
	if c.items == nil || !r.oneIn(3) {
		c.bill = r.anyItems(r.account(c.customer, "coins").available())
		c.discount = pick(r, 0, r.IntN(c.net()/3+1))
		for i := range c.items {
			c.items[i].inCoins = false
		}
		c.release(everything)
	}
	reply, _ := r.ask(r.Server, c.route("PUT", ""), nil, `{"customer_id": %q, "currency": "IDR", %s, "discount": %q, "shipping": %q}`,
		c.customer, c.fields(), hundredths(c.discount), hundredths(c.surcharges))
	reply.Has(`{"due": %q}`, hundredths(c.due()))
}

func (r *run) redeem() {
	c := r.anyCart()
	a := r.account(c.customer, pick(r, "coins", "credit", "points", "points"))
	r.redeemOn(c, a, r.someOf(a))
}

func (r *run) redeemOn(c *cart, a *account, wanted int) {
	// The new redemption replaces one of the same asset, and store credit gives way to a discount.
	var earlier []share
	room := c.total()
	for _, held := range c.redemptions {
		if held.account == a {
			earlier = held.shares
		} else if held.account.code != "credit" {
			room -= held.cents
		}
	}
	next, amount, why := &redemption{account: a, until: r.now.Add(cartHold)}, "", refusals{}
	switch a.code {
	case "coins":
		covered := c.withCoins()
		next.units, next.cents = covered.coinCost()
		why = refusals{"no_coin_price": covered.lacksCoinPrice()}
	case "credit":
		next.units, next.cents, amount = min(wanted, room), min(wanted, room), `, "amount": `+a.text(wanted)
	default:
		next.units, next.cents, amount = wanted, wanted*centsPerPoint, `, "amount": `+a.text(wanted)
		why = refusals{
			"below_minimum": wanted < 5, "over_limit": 2*next.cents > c.forPoints(), "exceeds_due": next.cents > room,
			"goods_excluded": next.cents > add(c.billed().values(a.mayPayFor)),
		}
	}
	why.and(refusals{"account_frozen": a.frozen && next.units > 0, "insufficient_balance": next.units > a.availableAfter(earlier)})
	reply, ok := r.ask(r.Server, c.route("POST", "/redemption"), why, `{"asset": %q%s}`, a.code, amount)
	if !ok {
		return
	}
	c.release(func(held *redemption) bool { return held.account == a })
	for _, crowded := range []func(*redemption) bool{func(held *redemption) bool { return held.account.code == "credit" }, everything} {
		if c.due() < next.cents {
			c.release(crowded)
		}
	}
	if next.units > 0 {
		next.shares, c.redemptions = a.hold(next.units), append(c.redemptions, next)
	}
	reply.Has(`{"due": %q}`, hundredths(c.due()))
}

func (r *run) cancelRedemption() {
	c := r.anyCart()
	r.ask(r.Server, c.route("DELETE", "/redemption"), nil, ``)
	c.release(everything)
}

func (r *run) checkOut() {
	c, short := r.anyCart(), r.oneIn(6)
	if !c.holdsCoins() && (c.asksForCoins() && !r.oneIn(4) || r.oneIn(4)) {
		r.redeemOn(c, r.account(c.customer, "coins"), 0)
	}
	card := c.due()
	if short = short && card > 0; short {
		card--
	}
	why := refusals{"underpaid": short, "redemption_released": short, "account_frozen": c.frozen(), "line_not_redeemed": c.asksForCoins() && !c.holdsCoins()}
	why.and((&order{bill: *c.billed(), redemptions: c.redemptions}).misfits()) // Coins that came later may have taken the lines that points could pay for.
	if reply, ok := r.ask(r.Server, c.route("POST", "/complete"), why, `{"order_id": %q, "payments": [{"method": "card", "amount": %q}]}`, c.id, hundredths(card)); ok {
		c.bill, c.soldAt, c.card = *c.billed(), r.now, card
		r.orders = append(r.orders, &c.order)
		r.complete(&c.order, false)
		r.shows(reply, c.view())
		r.reach("a cart with a line paid in coins", c.asksForCoins())
		delete(r.carts, c.customer)
	}
}
