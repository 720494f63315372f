package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) undo(original testkit.Reply, more string) testkit.Reply {
	return s.Server.Post("/v1/transactions/"+original.Text("id")+"/reversal", `{"reason": "Chargeback"%s}`, more)
}

func TestAChargebackLeavesADebtOnlyWhenItIsAllowedTo(t *testing.T) {
	s := start(t, edited(t, "comics", "singular: {en: reader coin}", "forgive_debt: true"))
	topup := s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "reader", "amount": 700, "type": "topup", "reference": "pay-1", "reason": "Top-up"}`)
	s.spend("ana", "reader", 620).Is(201)
	s.undo(topup, ``).Refused(422, "insufficient_balance")
	s.undo(topup, `, "amount": 50`).Is(201).Has(`{"amount": "-50", "balance": "30"}`)
	s.undo(topup, `, "amount": 651, "allow_debt": true`).Refused(422, "reversal_too_large").Says("650")
	for _, wrong := range []string{"0", "-1", "1.5"} {
		s.undo(topup, `, "amount": `+wrong).Refused(422, "invalid_request")
	}
	for range 2 {
		s.undo(topup, `, "allow_debt": true`).Is(201).Has(`{"amount": "-650", "balance": "0", "debt": "620"}`)
	}
	s.undo(topup, `, "amount": 1, "allow_debt": true`).Refused(422, "reversal_too_large")
	s.Grant("ana", "reader", 700).Has(`{"balance": "80"}`)
}

func TestPartsOfAReversalAtOnceNeverExceedTheWhole(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "reader", 1000)
	sale := s.Server.Post("/v1/spends", `{"customer_id": "ana", "asset": "reader", "amount": 100, "reference": "comic", "seller_id": "bob"}`).Is(201)
	replies := world.Together(8, func(int) testkit.Reply { return s.undo(sale, `, "amount": 15`) })
	assert.Equal(t, map[int]int{201: 6, 422: 2}, world.Statuses(replies))
	s.Holds("bob", "diamond", 1, 1)
	s.undo(sale, ``).Is(201).Has(`{"amount": "10", "balance": "1000"}`)
	s.Server.Get("/v1/customers/bob/wallet").Has(`{"coins": {"diamond": "0"}, "carried": {"diamond": "0"}}`)

	// v0.1.0 recorded no parts.
	grant := s.Grant("ana", "reader", 10)
	s.undo(grant, ``).Is(201)
	s.SQL("DELETE FROM reversal_parts WHERE transaction_id = ?", grant.Text("id"))
	s.undo(grant, `, "amount": 1`).Refused(422, "reversal_too_large")
}

func TestWhatExpiredOfAGrantExcusesOnlyOneOfItsParts(t *testing.T) {
	s := start(t, "comics")
	grant := s.grantUntil("ana", "reader", 100, time.Hour)
	s.spend("ana", "reader", 70).Is(201)
	s.Clock.Advance(2 * time.Hour)
	s.undo(grant, `, "amount": 50, "allow_debt": true`).Is(201).Has(`{"debt": "20"}`)
	s.undo(grant, `, "amount": 50, "allow_debt": true`).Is(201).Has(`{"debt": "50"}`)
}
