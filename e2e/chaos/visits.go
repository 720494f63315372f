package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// shopper is one client. On each visit it is a customer chosen at random.
type shopper struct {
	*trial
	*rand.Rand
	customer string
}

func (s *shopper) visit(ctx context.Context) {
	s.visits.RLock()
	defer s.visits.RUnlock()
	s.customer = s.anyCustomer()
	visits := slices.Concat([][]func(context.Context){
		released: {
			s.grant, s.grant, s.grant, s.grant, s.grant, s.grant, s.grant, s.spend, s.spend, s.transfer, s.adjust,
			s.sell, s.sell, s.sell, s.shop, s.convert, s.withdraw, s.withdraw,
			s.topUp, s.act, s.buy, s.holdEvent, s.runTab,
		},
		mixed:   {s.sellBatch, s.duplicate},
		current: {s.giveCard, s.bringFriend, s.winCard, s.importMembers},
	}[:s.stage+1]...)
	if s.stage > released && s.IntN(60) == 0 { // It is rare, because it reads every record.
		s.leave(ctx)
	}
	if visits[s.IntN(len(visits))](ctx); s.IntN(300) == 0 {
		s.insist(ctx, s.request(tenant.Manager, "POST /v1/expiry-runs", ""), 0)
	}
}

func (s *shopper) anyCustomer() string { return fmt.Sprint("c", s.IntN(customers)) }

func (s *shopper) anyOf(choices ...string) string { return choices[s.IntN(len(choices))] }

// expect notes something that must now be in the books.
func (s *shopper) expect(kind, name, asset string, units int) {
	s.promise(fact{Kind: kind, Name: name, Customer: s.customer, Asset: asset, Amount: units})
}

func (s *shopper) subject(asset string, units int) string {
	return fmt.Sprintf(`"customer_id": %q, "asset": %q, "amount": %d`, s.customer, asset, units)
}

func (s *shopper) grant(ctx context.Context) {
	name, asset, units, expiry := s.name(), s.anyOf("points", "coins"), 1+s.IntN(60), ""
	if s.IntN(5) == 0 {
		expiry = time.Now().Add(20 * time.Second).Format(time.RFC3339)
	}
	if s.do(ctx, tenant.Server, "POST /v1/grants", `{%s, "reason": %q, "expires_at": %q}`, s.subject(asset, units), name, expiry).ok {
		s.expect("grant", name, asset, units)
	}
}

func (s *shopper) spend(ctx context.Context) {
	name, asset, units := s.name(), s.anyOf("points", "coins"), 1+s.IntN(90)
	spent := s.do(ctx, tenant.Server, "POST /v1/spends", `{%s, "reference": %q}`, s.subject(asset, units), name)
	if !spent.ok {
		return
	}
	if s.expect("spend", name, asset, -units); s.IntN(8) == 0 &&
		s.do(ctx, tenant.Server, "POST /v1/transactions/"+spent.ID+"/reversal", `{"reason": %q}`, name).ok {
		s.expect("reversal", name, asset, units)
	}
}

func (s *shopper) transfer(ctx context.Context) {
	name, to, units := s.name(), s.anyCustomer(), 1+s.IntN(40)
	if s.do(ctx, tenant.Server, "POST /v1/transfers", `{%s, "to_customer_id": %q, "reason": %q}`, s.subject("points", units), to, name).ok {
		s.expect("transfer", name, "points", -units)
		s.promise(fact{Kind: "transfer", Name: name, Customer: to, Asset: "points", Amount: units})
	}
}

// approves has a manager decide a request, if it waits for one.
func (s *shopper) approves(ctx context.Context, asked answer) bool {
	if asked.ApprovalID == "" {
		return true
	}
	decision := s.anyOf("approve", "approve", "reject")
	if !s.do(ctx, tenant.Manager, "POST /v1/approvals/"+asked.ApprovalID+"/decision", `{"decision": %q}`, decision).ok {
		s.complain("the only decision on approval %s was refused", asked.ApprovalID)
	}
	return decision == "approve"
}

func (s *shopper) adjust(ctx context.Context) {
	name, units := s.name(), 1+s.IntN(20)
	if asked := s.do(ctx, tenant.Cashier, "POST /v1/adjustments", `{%s, "reason": %q}`, s.subject("diamond", units), name); asked.ok && s.approves(ctx, asked) {
		s.expect("adjust", name, "diamond", units)
	}
}

// shop pays for a cart with coins, and then checks out, changes its mind, or walks away.
func (s *shopper) shop(ctx context.Context) {
	id, mugs := s.name(), 1+s.IntN(3)
	fill := func(mugs int) {
		s.do(ctx, tenant.Server, "PUT /v1/carts/"+id, `{"customer_id": %q, "currency": "IDR",
			"items": [{"variant_id": "mug", "quantity": %d, "unit_price": 20}]}`, s.customer, mugs)
	}
	fill(mugs)
	if !s.do(ctx, tenant.Server, "POST /v1/carts/"+id+"/redemption", `{"asset": "coins"}`).ok {
		return
	}
	s.expect("redemption", id, "coins", mugs*mugCoins)
	switch s.IntN(6) {
	case 0:
		fill(mugs + 1)
	case 1:
		s.do(ctx, tenant.Server, "DELETE /v1/carts/"+id+"/redemption", `{}`)
	case 2: // The hold times out.
	default:
		if s.do(ctx, tenant.Server, "POST /v1/carts/"+id+"/complete", `{"order_id": %q}`, id).ok {
			s.expect("order", id, "", mugs*20)
			if s.stage == current {
				s.expect("line", id+"/1", "mug", mugs)
			} else { // v0.1.0 keeps no lines, and either release may have completed it.
				s.allow(fact{Kind: "line", Name: id + "/1", Customer: s.customer, Asset: "mug", Amount: mugs})
			}
			s.expect("spend", id, "coins", -mugs*mugCoins)
			s.expect("earn", id, "points", mugs*2)
			s.refund(ctx, id, 1+s.IntN(30))
		}
	}
}

func (s *shopper) convert(ctx context.Context) {
	diamonds := 1 + s.IntN(15)
	converted := s.do(ctx, tenant.Server, "POST /v1/conversions", `{"customer_id": %q, "from": "coins", "to": "diamond", "amount": %d}`, s.customer, 2*diamonds)
	if converted.ok {
		s.expect("convert", converted.ID, "coins", -2*diamonds)
		s.expect("convert", converted.ID, "diamond", diamonds)
	}
}

// withdraw leaves the payment itself to be checked against the bank's own record.
func (s *shopper) withdraw(ctx context.Context) {
	name, asset, units := s.name(), s.anyOf("diamond", "ruby"), 1+s.IntN(20)
	if s.stage < current {
		asset = "diamond"
	}
	if s.stage > released && s.IntN(4) == 0 {
		defer s.bounce(ctx)
	}
	if s.IntN(4) > 0 && s.do(ctx, tenant.Server, "POST /v1/grants", `{%s, "reason": %q}`, s.subject(asset, units), name).ok {
		s.expect("grant", name, asset, units)
	}
	asked := s.do(ctx, tenant.Server, "POST /v1/withdrawals",
		`{%s, "destination": {"bank": "ID_BCA", "account_number": "12345678", "account_name": "Holder"}}`, s.subject(asset, units))
	switch {
	case !asked.ok:
	case asked.ApprovalID != "" && s.IntN(4) == 0:
		s.do(ctx, tenant.Server, "POST /v1/withdrawals/"+asked.ID+"/cancel", ``)
		s.expect(stoppedWithdrawal, asked.ID, asset, units)
	case s.approves(ctx, asked):
		s.expect(approvedWithdrawal, asked.ID, asset, units)
	default:
		s.expect(stoppedWithdrawal, asked.ID, asset, units)
	}
}
