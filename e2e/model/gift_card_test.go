package model

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

const mostOnACard = 3000

var cardTerms = &terms{code: "gift-cards", cents: true, lastsAMonth: true}

// giftCard is an account that belongs to nobody.
type giftCard struct {
	*account
	id, secret string
}

// cardPayment is what a card pays of an order. Its shares are what is held, and later what has not been returned.
type cardPayment struct {
	*giftCard
	cents, returned int
	shares          []share
	// void means that the card was replaced while the order waited.
	void bool
}

// cardSale is an order that sold or reloaded one card. Left is what has not been refunded of it.
type cardSale struct {
	*giftCard
	orderID string
	lot     *lot
	left    int
}

func (r *run) newCard(id, code string) *giftCard {
	r.cards = append(r.cards, &giftCard{&account{terms: cardTerms, now: &r.now, purse: &purse{}}, id, code})
	return r.cards[len(r.cards)-1]
}

func (r *run) anyCard() *giftCard {
	return pickMostly(r, r.cards, func(c *giftCard) bool { return c.available() > 0 })
}

func (c *giftCard) cannotTake(cents int) refusals {
	return refusals{"gift_card_frozen": c.frozen, "gift_card_too_large": c.available()+c.held+cents > mostOnACard}
}

// loadCard gives value away or sells it, on a new card or on one that there is.
func (r *run) loadCard() {
	cents, c := pick(r, 1+r.IntN(900), 1+r.IntN(900), 1+r.IntN(mostOnACard+300)), r.anyCard()
	why := refusals{"gift_card_too_large": cents > mostOnACard}
	if c == nil || r.oneIn(2) {
		c = nil
	} else {
		why = c.cannotTake(cents)
	}
	if r.oneIn(2) {
		r.sellCard(c, cents, why)
		return
	}
	route, due := "POST /v1/gift-cards", r.now.Add(time.Duration(1+r.IntN(200))*time.Hour)
	if c != nil {
		route += "/" + c.id + "/reload"
	}
	if reply, ok := r.ask(r.Manager, route, why, `{"amount": %q, "reason": "Prize", "expires_at": %q}`, hundredths(cents), due.Format(time.RFC3339)); ok {
		if c == nil {
			c = r.newCard(reply.Text("id"), reply.Text("code"))
		}
		c.credit(cents, due)
	}
}

func (r *run) sellCard(c *giftCard, cents int, why refusals) {
	id, reload := r.name("gift"), ""
	if c != nil {
		reload = fmt.Sprintf(`"code": %q`, c.secret)
	}
	reply, ok := r.ask(r.Cashier, "POST /v1/orders", why, `{"id": %q, "guest": true, "items": [{"quantity": 1, "unit_price": %q, "gift_card": {%s}}],
		"payments": [{"method": "card", "amount": %[2]q}]}`, id, hundredths(cents), reload)
	if !ok {
		return
	} else if !r.reach("a card reloaded by an order", c != nil) {
		c = r.newCard(reply.Text("issued_gift_cards.0.id"), reply.Text("issued_gift_cards.0.code"))
	}
	r.cardSales = append(r.cardSales, &cardSale{c, id, c.credit(cents, time.Time{}), cents})
}

func (r *run) refundCard() {
	sale := pickMostly(r, r.cardSales, func(sale *cardSale) bool { return sale.left > 0 })
	if sale == nil {
		return
	}
	cents := max(1, pick(r, sale.left, sale.lot.left, sale.lot.left+1, r.IntN(sale.left+1)))
	why := refusals{"wrong_order_status": sale.left == 0, "refund_too_large": cents > sale.left, "gift_card_spent": cents > sale.lot.left}
	if reply, ok := r.ask(r.Cashier, "POST /v1/orders/"+sale.orderID+"/refunds", why, `{"amount": %q}`, hundredths(cents)); ok {
		sale.left, sale.lot.left = sale.left-cents, sale.lot.left-cents
		reply.Has(`{"money": %q}`, hundredths(cents))
	}
}

// tendCard freezes, replaces or moves one. At most one is frozen.
func (r *run) tendCard() {
	c := r.anyCard()
	if i := slices.IndexFunc(r.cards, func(c *giftCard) bool { return c.frozen }); i >= 0 {
		c = r.cards[i]
	} else if c == nil {
		return
	}
	switch r.IntN(3) {
	case 0:
		c.frozen = !c.frozen
		r.ask(r.Manager, "PUT /v1/gift-cards/"+c.id, nil, `{"frozen": %t}`, c.frozen)
	case 1:
		reply, _ := r.ask(r.Manager, "POST /v1/gift-cards/"+c.id+"/replace", nil, `{"reason": "Lost"}`)
		r.ask(r.Cashier, "POST /v1/gift-cards/lookup", refusals{"unknown_gift_card": true}, `{"code": %q}`, c.secret)
		c.secret, c.frozen = reply.Text("code"), false
		for _, o := range r.orders {
			for _, p := range o.gifts {
				if p.giftCard == c && o.status == "" {
					p.release(p.shares)
					p.shares, p.void = nil, true
				}
			}
		}
	default:
		credit := r.anyAccount("credit")
		why := refusals{"gift_card_frozen": c.frozen, "gift_card_empty": c.available() == 0}
		if _, ok := r.ask(r.Server, "POST /v1/customers/"+credit.customer+"/gift-cards", why, `{"code": %q}`, c.secret); r.reach("a card moved", ok) {
			for _, s := range c.debit(c.available()) {
				credit.credit(s.units, s.lot.due)
			}
		}
	}
}

// offerCards has up to two pay for a sale, and returns the field that names them.
func (r *run) offerCards(s *sale) string {
	var uses []string
	for _, c := range slices.Compact([]*giftCard{r.anyCard(), r.anyCard()}) {
		if c == nil || r.oneIn(6) {
			continue
		}
		most, limited := c.available(), !r.oneIn(3)
		if limited {
			most = pick(r, r.someOf(c.account), 1+r.IntN(150))
		}
		cents := max(0, min(most, s.due()))
		if s.why.and(refusals{"gift_card_frozen": c.frozen, "gift_card_short": cents > c.available()}); cents > 0 {
			s.gifts = append(s.gifts, &cardPayment{giftCard: c, cents: cents})
		}
		uses = append(uses, fmt.Sprintf(`{"code": %q%s}`, c.secret, field(limited, "amount", hundredths(most))))
	}
	return `"gift_cards": [` + strings.Join(uses, ",") + "]"
}

func (o *order) byGifts() int { return add(each(o.gifts, func(p *cardPayment) int { return p.cents })) }

// returnToCards gives the cards their part of some more that goes back, and returns the rest.
func (r *run) returnToCards(o *order, back int) (money int) {
	if o.gifts == nil {
		return back
	}
	o.paidBack += back
	paid := o.byGifts()
	due := paid * o.paidBack / (paid + o.card + o.cash)
	for _, p := range o.gifts {
		more := p.cents*due/paid - p.returned
		r.reach("a refund to a card that had expired", p.restore(lastOf(p.shares, more)) > 0)
		r.reach("a refund to two cards", more > 0 && p != o.gifts[0])
		p.returned, back = p.returned+more, back-more
		due, paid = due-p.returned, paid-p.cents
	}
	return back
}

func (r *run) compareCards() {
	var wanted []string
	for _, c := range slices.Backward(r.cards) {
		wanted = append(wanted, fmt.Sprintf(`{"id": %q, "balance": %q, "available": %q}`, c.id, hundredths(c.available()+c.held), hundredths(c.available())))
	}
	r.Manager.Get("/v1/gift-cards?limit=200").Has(`{"data": [%s]}`, strings.Join(wanted, ","))
}
