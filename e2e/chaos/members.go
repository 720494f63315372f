package main

import (
	"context"
	"fmt"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

const (
	mergeFact   = "merge"
	erasureFact = "erasure"
	// forgotten is in the ID, the name and the reasons of everyone who is to be erased.
	forgotten = "forgotten"
)

// duplicate merges a second account into a customer's, while a grant to the old ID races with that, and then sells to the old ID.
func (s *shopper) duplicate(ctx context.Context) {
	old, units := "twin-"+s.name(), 1+s.IntN(30)
	if s.IntN(2) == 0 { // A regular nearly always has something on hold.
		s.customer = "own-" + s.name()
		s.enrol(ctx, s.customer, `{}`)
	}
	grant := func(name, asset string) rig.Request {
		return s.request(tenant.Server, "POST /v1/grants", fmt.Sprintf(`{"customer_id": %q, "asset": %q, "amount": %d, "reason": %q}`, old, asset, units, name))
	}
	first, racing, asset, raced := s.name(), s.name(), s.anyOf("points", "coins"), make(chan bool)
	granted := s.insist(ctx, grant(first, "points"), 0).ok
	go func() { raced <- s.insist(ctx, grant(racing, asset), 1).ok }()
	if s.do(ctx, tenant.Manager, "POST /v1/customers/"+s.customer+"/merge", `{"from": %q, "reason": "Duplicate"}`, old).ok {
		s.expect(mergeFact, old, "", 1)
	} else {
		s.customer = old
		s.expect("bonus", "", "gems", s.welcome()) // It comes with their first order.
	}
	if !<-raced || !granted {
		s.complain("a grant to %s was refused", old)
	}
	s.expect("grant", first, "points", units)
	s.expect("grant", racing, asset, units)

	o := &sale{id: s.name(), customer: old, total: 10 + s.IntN(90)}
	sold := s.do(ctx, tenant.Cashier, "POST /v1/orders", "%s", o.body())
	o.customer = s.customer
	s.follow(ctx, o, sold)
}

// leave is a customer who joins, buys, and asks to be forgotten.
func (s *shopper) leave(ctx context.Context) {
	id, units := forgotten+"-"+s.name(), 1+s.IntN(30)
	o := &sale{id: s.name(), customer: id, total: 10 + s.IntN(90)}
	s.do(ctx, tenant.Cashier, "PUT /v1/customers/"+id, `{"name": "Soon %s", "email": "%[1]s@example.com"}`, id)
	s.do(ctx, tenant.Server, "POST /v1/grants", `{"customer_id": %q, "asset": "points", "amount": %d, "reason": "For %[1]s"}`, id, units)
	s.do(ctx, tenant.Cashier, "POST /v1/orders", "%s", o.body())
	erased := s.do(ctx, tenant.Owner, "DELETE /v1/customers/"+id+"?forfeit=true", ``)
	if !erased.ok {
		s.complain("the erasure of %s was refused", id)
	}
	s.promise(fact{Kind: erasureFact, Name: erased.ID, Asset: "points", Amount: -units - o.earnings()})
	s.promise(fact{Kind: erasureFact, Name: erased.ID, Asset: "gems", Amount: -s.welcome()})
}

// importMembers brings in a file of opening balances, twice.
func (s *shopper) importMembers(ctx context.Context) {
	file := "customer_id,points\n"
	for range 1 + s.IntN(3) {
		id, units := "imported-"+s.name(), 1+s.IntN(50)
		file += fmt.Sprintf("%s,%d\n", id, units)
		s.promise(fact{Kind: "grant", Name: models.OpeningReason, Customer: id, Asset: "points", Amount: units})
	}
	for service := range 2 {
		s.insist(ctx, s.request(tenant.Manager, "POST /v1/imports", file), service)
		s.accepted.Add(1)
	}
}

// traces lists the rows that still have something of someone who was erased.
func (t *trial) traces(ctx context.Context) (found []string, err error) {
	db := t.install.Read(ctx).DB
	var tables []string
	err = db.Raw(`SELECT tablename FROM pg_tables WHERE schemaname = current_schema()`).Scan(&tables).Error
	for i := 0; i < len(tables) && err == nil; i++ {
		var rows []string
		err = db.Raw(`SELECT CAST(t AS text) FROM `+tables[i]+` t WHERE CAST(t AS text) LIKE ?`, "%"+forgotten+"%").Scan(&rows).Error
		found = append(found, rows...)
	}
	return found, err
}
