package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestASplitPaymentGivesChangeAndEarnsOnTheTotalLessTax(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 30_000)
	const sale = `{"id": "o", "customer_id": "ana", "total": 111000, "tax": 11000, "branch_id": "north",
		"redeem": [{"asset": "points", "amount": 30000}], "payments": [{"method": "cash", "amount": %s}]}`
	s.Cashier.Post("/v1/quotes", sale, "100000").Has(`{"due": "81000", "change": "19000", "earnings": {"points": "100"}, "warnings": []}`)
	first := s.Cashier.Post("/v1/orders", sale, "100000").Is(201).Has(`{"status": "paid", "change": "19000",
		"payments": [{"method": "points", "value": "30000"}, {"method": "cash", "amount": "100000", "value": "81000"}],
		"receipt": {"original_total": "111000", "points_used": "30000", "points_value": "30000", "amount_due": "81000",
			"change": "19000", "points_earned": "100", "balance_after": "100"}}`)
	assert.Equal(t, first.Body, s.Server.Post("/v1/orders", sale, `"100000.00"`).Is(201).Body)
	s.Cashier.Post("/v1/orders", sale, "90000").Refused(409, "idempotency_conflict")
	s.Holds("ana", "points", 100, 100)
	s.Server.Get("/v1/customers/ana/transactions?type=earn").
		Has(`{"data": [{"amount": "100", "branch_id": "north", "rate": "0.001", "reference_id": "o", "program_version": 1}]}`)
}

func TestAnOrderMustBePaidExactlyExceptInCash(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "credit", 500_000)
	sell := func(rest string) testkit.Reply {
		return s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 200000, %s}`, rest)
	}
	sell(`"payments": [{"method": "cash", "amount": 199999}]`).Refused(422, "underpaid").Has(`{"figures": {"shortfall": "1"}}`)
	sell(`"payments": [{"method": "card", "amount": 200001}]`).Refused(422, "overpaid")
	sell(`"redeem": [{"asset": "credit", "amount": 200001}]`).Refused(422, "exceeds_due")
	sell(`"tax": 200001`).Refused(422, "invalid_request")
	// What the order would earn cannot pay for it.
	sell(`"redeem": [{"asset": "points", "amount": 200}], "payments": [{"method": "cash", "amount": 199800}]`).Refused(422, "insufficient_balance")
	assert.Zero(t, s.Rows("orders"))
	sell(`"redeem": [{"asset": "credit", "amount": 50000}], "payments": [{"method": "cash", "amount": 70000}, {"method": "card", "amount": 100000}]`).
		Is(201).Has(`{"change": "20000"}`)
}

func TestRedeemingOverTheLimitWaitsForAManager(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 40_000)
	waiting := s.sell("o", "ana", 100_000, 40_000).Is(202).Has(`{"status": "awaiting_approval"}`)
	assert.Equal(t, waiting.Body, s.sell("o", "ana", 100_000, 40_000).Is(202).Body)
	s.Holds("ana", "points", 40_000, 0)
	s.Manager.Get("/v1/approvals?status=pending").Has(`{"data": [{"type": "points_redeem_over_limit", "amount": "40000", "reference": "o"}]}`)
	s.refund("o", `{}`).Refused(409, "wrong_order_status")

	s.decide(waiting, "reject").Is(200).Has(`{"status": "rejected", "note": "Checked"}`)
	s.Holds("ana", "points", 40_000, 40_000)
	s.Cashier.Get("/v1/orders/o").Has(`{"status": "rejected"}`)
	s.sell("o", "ana", 100_000, 40_000).Refused(422, "approval_rejected")
	s.decide(waiting, "approve").Refused(409, "already_decided")

	s.decide(s.sell("p", "ana", 100_000, 40_000).Is(202), "approve").Is(200)
	s.sell("p", "ana", 100_000, 40_000).Is(201).Has(`{"status": "paid"}`)
	s.Holds("ana", "points", 100, 100)
}

func TestPayLaterSpendsNowAndEarnsAtTheOrdersRateWhenSettled(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 2000)
	const order = `{"id": %q, "customer_id": "ana", "total": 50000, "pay_later": true, "redeem": [{"asset": "points", "amount": 1000}]}`
	s.Cashier.Post("/v1/orders", order, "o").Is(201).Has(`{"status": "unpaid", "earnings": []}`)
	s.Cashier.Post("/v1/orders", order, "p").Is(201)
	s.Holds("ana", "points", 0, 0)
	s.setProgram(edited(t, "retail", "per: 1000", "per: 100")).Is(200)

	s.refund("o", `{"amount": 1}`).Refused(409, "wrong_order_status")
	s.Cashier.Post("/v1/orders/o/payments", `{"payments": [{"method": "cash", "amount": 1}]}`).Refused(422, "underpaid")
	for range 2 {
		s.Cashier.Post("/v1/orders/o/payments", `{"payments": [{"method": "cash", "amount": 50000}]}`).Is(200).
			Has(`{"status": "paid", "change": "1000", "receipt": {"points_earned": "50"}}`)
		s.Cashier.Post("/v1/orders/p/void", `{}`).Is(200).Has(`{"status": "voided", "money": "0", "returned": {"points": "1000"}}`)
	}
	s.Cashier.Post("/v1/orders/p/payments", `{"paid_elsewhere": true}`).Refused(409, "wrong_order_status")
	s.Holds("ana", "points", 1050, 1050)
}

func TestADoubleClickSellsOnce(t *testing.T) {
	s := start(t, "retail")
	replies := world.Together(8, func(int) testkit.Reply { return s.sell("o", "ana", 50_000, 0) })
	assert.Equal(t, map[int]int{201: 8}, world.Statuses(replies))
	s.Holds("ana", "points", 50, 50)
}
