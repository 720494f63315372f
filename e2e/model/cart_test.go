package model

import "slices"

// A cart holds only mugs.
const mugCents, mugCoins = 400, 15

// cart is an order that is not yet placed. Each customer has one.
type cart struct {
	order
	mugs int
}

func (c *cart) route(method, tail string) string { return method + " /v1/carts/" + c.id + tail }

func (c *cart) release(ends func(*redemption) bool) {
	c.redemptions = slices.DeleteFunc(c.redemptions, func(held *redemption) bool {
		if ends(held) {
			held.account.release(held.shares)
		}
		return ends(held)
	})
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
	if mugs := 1 + r.IntN(3); mugs != c.mugs {
		c.mugs, c.total = mugs, mugs*mugCents
		c.release(everything)
	}
	reply, _ := r.ask(r.Server, c.route("PUT", ""), nil, `{"customer_id": %q, "currency": "USD",
		"items": [{"variant_id": "mug", "quantity": %d, "unit_price": %q}]}`, c.customer, c.mugs, hundredths(mugCents))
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
	room := c.total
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
		next.units, next.cents = c.mugs*mugCoins, c.total
	case "credit":
		next.units, next.cents, amount = min(wanted, room), min(wanted, room), `, "amount": `+a.text(wanted)
	default:
		next.units, next.cents, amount = wanted, wanted*centsPerPoint, `, "amount": `+a.text(wanted)
		why = refusals{"below_minimum": wanted < 5, "over_limit": 2*next.cents > c.total, "exceeds_due": next.cents > room}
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
	card := c.due()
	if short = short && card > 0; short {
		card--
	}
	why := refusals{"underpaid": short, "redemption_released": short, "account_frozen": c.frozen()}
	if _, ok := r.ask(r.Server, c.route("POST", "/complete"), why, `{"order_id": %q, "payments": [{"method": "card", "amount": %q}]}`, c.id, hundredths(card)); ok {
		c.centsToEarn = r.centsToEarn
		r.complete(&c.order, false)
		r.orders = append(r.orders, &c.order)
		delete(r.carts, c.customer)
	}
}
