package main

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

const mugCoins, beansBonus = 12, 3

type line struct {
	variant, category string
	quantity, price   int
	inCoins           bool
	// returned is how many the client was told have come back.
	returned int
}

var goods = []line{{variant: "mug", category: "home"}, {variant: "latte", category: "coffee"}, {variant: "beans", category: "pantry"}}

// sale is an order as its client sees it. A guest's has no customer.
type sale struct {
	id, customer  string
	lines         []line
	total, points int
	occurredAt    time.Time
}

// anySale may have lines, be a guest's, be sent late, or redeem more than it may without a manager.
func (s *shopper) anySale(customer string) *sale {
	o := &sale{id: s.name(), customer: customer}
	if s.stage > released {
		s.elaborate(o)
	}
	if o.lines == nil {
		o.total = 10 + s.IntN(90)
	}
	if _, inMoney := o.coins(); o.customer != "" {
		o.points = min(inMoney, []int{0, s.IntN(1 + inMoney/2), s.IntN(1 + inMoney/2), 1 + o.total/2}[s.IntN(4)])
	}
	return o
}

// elaborate gives a sale what v0.1.0 has no fields for.
func (s *shopper) elaborate(o *sale) {
	if s.IntN(5) == 0 {
		o.customer = ""
	}
	// A late sale earns by the program of its time, and an upgrade's first had no rules by item.
	shelves, late := goods, s.IntN(4) == 0
	if late {
		o.occurredAt = time.Now().Add(-time.Duration(1+s.IntN(100)) * time.Hour).Truncate(time.Second)
	}
	if s.stage < current || (late && *from != "") {
		shelves = goods[:1]
	}
	for range s.IntN(4) {
		l := shelves[s.IntN(len(shelves))]
		l.quantity, l.price, l.inCoins = 1+s.IntN(3), 2+s.IntN(20), l.variant == "mug" && o.customer != "" && s.IntN(4) > 0
		o.lines, o.total = append(o.lines, l), o.total+l.quantity*l.price
	}
}

// coins is what the lines that are paid in coins cost, and what the others come to.
func (o *sale) coins() (coins, inMoney int) {
	inMoney = o.total
	for _, l := range o.lines {
		if l.inCoins {
			coins, inMoney = coins+l.quantity*mugCoins, inMoney-l.quantity*l.price
		}
	}
	return coins, inMoney
}

// earnings are those of the whole sale. Coffee counts twice.
func (o *sale) earnings() int {
	money, bonus := o.total, 0
	for _, l := range o.lines {
		switch l.variant {
		case "latte":
			money += l.quantity * l.price
		case "beans":
			bonus += l.quantity * beansBonus
		}
	}
	return money/10 + bonus
}

func (o *sale) body() string {
	_, inMoney := o.coins()
	fields := fmt.Sprintf(`"id": %q, "total": %d, "payments": [{"method": "cash", "amount": %d}]`, o.id, o.total, inMoney-o.points)
	if o.customer == "" {
		fields += `, "guest": true`
	} else {
		fields += fmt.Sprintf(`, "customer_id": %q, "redeem": [{"asset": "points", "amount": %d}]`, o.customer, o.points)
	}
	if !o.occurredAt.IsZero() {
		fields += fmt.Sprintf(`, "occurred_at": %q`, o.occurredAt.Format(time.RFC3339))
	}
	var items []string
	for _, l := range o.lines {
		item := fmt.Sprintf(`"variant_id": %q, "categories": [%q], "quantity": %d, "unit_price": %d`, l.variant, l.category, l.quantity, l.price)
		if l.inCoins {
			item += `, "pay_with": "coins"`
		}
		items = append(items, "{"+item+"}")
	}
	if items != nil {
		fields += `, "items": [` + strings.Join(items, ",") + "]"
	}
	return "{" + fields + "}"
}

func (s *shopper) sell(ctx context.Context) {
	o := s.anySale(s.customer)
	s.follow(ctx, o, s.do(ctx, tenant.Cashier, "POST /v1/orders", "%s", o.body()))
}

// runTab makes an order that store credit pays a part of, and then settles or voids it.
func (s *shopper) runTab(ctx context.Context) {
	id, total, credit := s.name(), 20+s.IntN(60), 1+s.IntN(10)
	if !s.do(ctx, tenant.Cashier, "POST /v1/orders", `{"id": %q, "customer_id": %q, "total": %d, "pay_later": true, "redeem": [{"asset": "credit", "amount": %d}]}`,
		id, s.customer, total, credit).ok {
		return
	}
	s.expect("order", id, "", total)
	s.expect("redeem", id, "credit", -credit)
	if s.IntN(2) == 0 {
		s.do(ctx, tenant.Cashier, "POST /v1/orders/"+id+"/payments", `{"payments": [{"method": "card", "amount": %d}]}`, total-credit)
		s.expect("earn", id, "points", total/10)
	} else {
		voided := s.undo(ctx, "POST /v1/orders/"+id+"/void", `"to": "original"`)
		s.expect("refund", voided.Reason, "", total) // Its answer is the order, which has no amount.
	}
}

// follow takes a sale from its answer through any approval, refunds and claim.
func (s *shopper) follow(ctx context.Context, o *sale, sold answer) {
	if !sold.ok || !s.approves(ctx, sold) {
		return
	}
	if s.customer = o.customer; o.customer == "" {
		s.claim(ctx, o)
	}
	coins, _ := o.coins()
	s.expect("order", o.id, "", o.total)
	s.expect("redeem", o.id, "points", -o.points)
	s.expect("redeem", o.id, "coins", -coins)
	if s.customer != "" {
		s.expect("earn", o.id, "points", o.earnings())
	}
	if !o.occurredAt.IsZero() {
		s.expect("late sale", o.id, "", int(o.occurredAt.Unix()))
	}
	for range s.IntN(4) {
		if len(o.lines) == 0 || s.IntN(3) == 0 {
			s.refund(ctx, o.id, 1+s.IntN(o.total))
		} else {
			s.takeBack(ctx, o)
		}
	}
	for i, l := range o.lines {
		s.expect("line", fmt.Sprint(o.id, "/", i+1), l.variant, l.quantity)
		s.expect("returned line", fmt.Sprint(o.id, "/", i+1), l.variant, l.returned)
	}
}

// claim usually finds a guest's sale a customer. Two ask at once, and exactly one must get it.
func (s *shopper) claim(ctx context.Context, o *sale) {
	if s.IntN(4) == 0 {
		return
	}
	first := s.IntN(customers)
	rivals, won := []string{fmt.Sprint("c", first), fmt.Sprint("c", (first+1)%customers)}, make(chan string)
	for service, rival := range rivals {
		go func() {
			if !s.insist(ctx, s.request(tenant.Cashier, "POST /v1/orders/"+o.id+"/claim", fmt.Sprintf(`{"customer_id": %q}`, rival)), service).ok {
				rival = ""
			}
			won <- rival
		}()
	}
	a, b := <-won, <-won
	if (a == "") == (b == "") {
		s.complain("order %s was claimed by %q and %q", o.id, a, b)
	}
	s.accepted.Add(1)
	s.refused.Add(1)
	s.customer = a + b
	s.expect("claim", o.id, "", 1)
}
