package main

import (
	"context"
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

const coinsForAVisit = 2

// topUp buys coins, and may have a part of the payment charged back, whether or not they are still there.
func (s *shopper) topUp(ctx context.Context) {
	name, units := s.name(), 2+s.IntN(40)
	bought := s.do(ctx, tenant.Server, "POST /v1/grants", `{%s, "type": "topup", "reference": %q, "reason": %[2]q}`, s.subject("coins", units), name)
	if s.expect("topup", name, "coins", units); s.stage == released || s.IntN(3) > 0 {
		return
	}
	part := 1 + s.IntN(units)
	s.do(ctx, tenant.Server, "POST /v1/transactions/"+bought.ID+"/reversal", `{"amount": %d, "allow_debt": true, "reason": %q}`, part, name)
	s.expect("reversal", name, "coins", -part)
}

func (s *shopper) act(ctx context.Context) {
	subject := s.name()
	s.do(ctx, tenant.Server, "POST /v1/actions", `{"customer_id": %q, "action": "visit", "subject": %q}`, s.customer, subject)
	s.expect("action", subject, "coins", coinsForAVisit)
}

// buy spends coins on another customer's work.
func (s *shopper) buy(ctx context.Context) {
	name, seller, units := s.name(), s.anyCustomer(), 1+s.IntN(30)
	if !s.do(ctx, tenant.Server, "POST /v1/spends", `{%s, "reference": %q, "seller_id": %q}`, s.subject("coins", units), name, seller).ok {
		return
	}
	if s.expect("spend", name, "coins", -units); seller != s.customer {
		s.promise(fact{Kind: "sale", Name: name, Customer: seller, Asset: "diamond", Amount: units})
	}
}

// holdEvent rewards two lists of customers, and whoever is on both only once.
func (s *shopper) holdEvent(ctx context.Context) {
	event, first, units := s.name(), s.IntN(customers), 1+s.IntN(10)
	guest := func(i int) string { return fmt.Sprint("c", (first+i)%customers) }
	for list := range 2 {
		s.do(ctx, tenant.Server, "POST /v1/grants/bulk", `{"event": %q, "reason": %[1]q, "asset": "points", "amount": %d, "customer_ids": [%q, %q]}`,
			event, units, guest(list), guest(list+1))
	}
	for i := range 3 {
		s.promise(fact{Kind: "grant", Name: event, Customer: guest(i), Asset: "points", Amount: units})
	}
}
