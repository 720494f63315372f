package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// limitedRetail has a manager approve store credit above Rp50.000, and refunds above Rp1.000.000.
func limitedRetail(t *testing.T, oldAndNew ...string) string {
	return edited(t, "retail", append([]string{
		"kind: store_credit", "kind: store_credit\n    approve_adjustments_above: 50000", "compatible:", "orders: {approve_refunds_above: 1000000}\ncompatible:",
	}, oldAndNew...)...)
}

func (s scene) waitingApproval() testkit.Reply {
	return testkit.Printed(s.t, `{"approval_id": "`+s.Manager.Get("/v1/approvals?status=pending").Text("data.0.id")+`"}`)
}

func TestStoreCreditThatStaffIssueObeysTheLimitAndIsAudited(t *testing.T) {
	s := start(t, limitedRetail(t))
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	desk := s.SignIn(s.Hire("manager"))
	issue := func(money string) testkit.Reply {
		return desk.Send("/console/customer/credit?id=ana", "amount", money, "reason", "Sorry", "reference_type", "gift")
	}
	issue("50.000").Says("Issued Rp50.000")
	issue("5.000.000").Says("waiting for a manager")
	s.Holds("ana", "credit", 50000, 50000)
	s.decide(s.waitingApproval(), "approve").Is(200)
	s.Server.Get("/v1/customers/ana/transactions?limit=1").Has(`{"data": [{"type": "grant", "amount": "5000000", "reference_type": "gift"}]}`)
	assert.Equal(t, 2, s.Rows("audit_records WHERE action = 'grant.posted' AND actor LIKE 'staff:%'"))

	// An import is no way round it, but for an owner, who sets the limit.
	preview := upload(s.Manager, "dry_run=true", "customer_id,credit\nbob,50001\n").Is(200).Text("id")
	desk.Send("/console/import/confirm?id=" + preview).Says("An owner may do it")
	s.Holds("bob", "credit", 0, 0)
	s.SignIn(s.Hire("owner")).Send("/console/import/confirm?id=" + preview)
	s.Holds("bob", "credit", 50001, 50001)
}

func TestKeysAreHeldToTheLimitOnlyIfTheProgramSaysSo(t *testing.T) {
	s := start(t, limitedRetail(t))
	s.Grant("ana", "credit", 60000)
	s.setProgram(limitedRetail(t, "deadline: 24h", "deadline: 24h\n  grants_by_keys: true")).Is(200)
	s.Grant("ana", "credit", 50000)
	topUp := func() testkit.Reply {
		return s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 60000, "type": "topup", "reference": "pay-1", "reason": "Paid"}`)
	}
	waiting := topUp().Is(202).Has(`{"status": "awaiting_approval"}`)
	assert.Equal(t, waiting.Body, topUp().Body)
	s.decide(waiting, "approve").Is(200)
	topUp().Is(201).Has(`{"type": "topup", "balance": "170000"}`)

	s.Server.Post("/v1/grants/bulk", `{"event": "x", "customer_ids": ["ana"], "asset": "credit", "amount": 60000, "reason": "x"}`).Refused(422, "over_staff_limit")
	upload(s.Manager, "", "customer_id,credit\nbob,50001\n").Refused(422, "over_staff_limit")
	issued := s.Manager.Post("/store-credit/transactions", `{"customerId": "ana", "businessId": %q, "amount": 60000, "createdBy": "7"}`, s.Scope.BusinessID)
	s.Manager.Post("/v1/approvals/"+issued.Is(202).Text("approval_id")+"/cancel", ``).Is(200)
	s.Holds("ana", "credit", 170000, 170000)
}

func TestATopUpIsCreditedOnceThoughItsApprovalExpiresOrTheLimitChanges(t *testing.T) {
	s := start(t, limitedRetail(t))
	topUp := func(payment string) testkit.Reply {
		return s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 60000, "type": "topup", "reference": %q, "reason": "Paid"}`, payment)
	}
	before := topUp("before").Is(201)
	s.setProgram(limitedRetail(t, "deadline: 24h", "deadline: 24h\n  grants_by_keys: true")).Is(200)
	assert.Equal(t, before.Body, topUp("before").Is(201).Body)

	topUp("late").Is(202)
	s.Clock.Advance(day)
	s.Sweep()
	s.Settle()
	s.decide(topUp("late").Is(202), "approve").Is(200)
	s.setProgram(limitedRetail(t)).Is(200)
	topUp("late").Is(201).Has(`{"balance": "120000"}`)
	s.Holds("ana", "credit", 120000, 120000)
}

func TestARefundIsNeverMoreThanItsManagerSaw(t *testing.T) {
	for _, route := range []string{"refunds", "void"} {
		t.Run(route, func(t *testing.T) {
			s := start(t, limitedRetail(t))
			s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 20000000, "payments": [{"method": "cash", "amount": 20000000}]}`).Is(201)
			rest := func(key string) testkit.Reply {
				return s.Cashier.With("Idempotency-Key", key).Post("/v1/orders/o/"+route, `{"to": "store_credit"}`)
			}
			most, small := s.refund("o", `{"amount": 19999000}`).Is(202), rest("first").Is(202)
			s.decide(most, "reject").Is(200)
			s.decide(small, "approve")
			rest("first").Refused(409, "refund_more_than_approved").Says("Rp20.000.000", "Rp1.000")
			s.Holds("ana", "credit", 0, 0)
			s.Manager.Get("/v1/approvals/" + rest("second").Is(202).Text("approval_id")).Has(`{"amount": "20000000"}`)
		})
	}
}

func TestRefundsOverTheLimitWaitForAManagerHoweverTheyAreCut(t *testing.T) {
	s := start(t, limitedRetail(t))
	sell := func(id, customer string) {
		s.Cashier.Post("/v1/orders", `{"id": %q, %s, "items": [{"variant_id": "tv", "quantity": 25, "unit_price": 800000}],
			"payments": [{"method": "cash", "amount": 20000000}]}`, id, customer).Is(201)
	}
	sell("o", `"customer_id": "ana"`)
	waiting := s.refund("o", `{"to": "store_credit"}`).Is(202).Has(`{"status": "awaiting_approval"}`)
	s.Manager.Get("/v1/approvals?type=refund").Has(`{"data": [{"amount": "20000000", "reference": "o", "reason": "As store credit"}]}`)
	s.SignIn(s.Hire("manager")).Get("/console/order?id=o").Says("A refund of Rp20.000.000 is waiting")
	s.decide(waiting, "reject").Is(200)
	s.Holds("ana", "credit", 0, 0)

	const oneLine = `{"items": [{"id": "1", "quantity": 1}], "to": "store_credit"}`
	replies := world.Together(3, func(int) testkit.Reply { return s.refund("o", oneLine) })
	assert.Equal(t, 1, world.Statuses(replies)[201])
	s.Holds("ana", "credit", 800000, 800000)
	waiting = s.Cashier.Once("again").Post("/v1/orders/o/refunds", oneLine).Is(202)
	s.decide(waiting, "approve").Is(200)
	s.Cashier.Once("again").Post("/v1/orders/o/refunds", oneLine).Is(201).Has(`{"store_credit": "800000", "approval_id": %q}`, waiting.Text("approval_id"))

	// A void that nobody decided can be asked for again.
	sell("g", `"guest": true`)
	void := func() testkit.Reply { return s.Cashier.Post("/v1/orders/g/void", `{}`) }
	void().Is(202)
	s.SignIn(s.Hire("manager")).Get("/console/approvals").Says("Refund Rp20.000.000", "Guest")
	s.Clock.Advance(day)
	s.Sweep()
	s.Settle()
	s.decide(void().Is(202), "approve").Is(200)
	void().Is(200).Has(`{"status": "voided", "money": "20000000"}`)
}

func TestWhoeverAskedOrAManagerCanCallARequestOff(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 9000)
	cancel := func(by testkit.Client, waiting testkit.Reply) testkit.Reply {
		return by.Post("/v1/approvals/"+waiting.Text("approval_id")+"/cancel", `{"note": "Rung again"}`)
	}
	first := s.sell("first", "ana", 10000, 5000).Is(202)
	s.Holds("ana", "points", 9000, 4000)
	cancel(s.Server, first).Is(403)
	for range 2 {
		cancel(s.Cashier, first).Is(200).Has(`{"status": "cancelled", "note": "Rung again"}`)
	}
	s.Holds("ana", "points", 9000, 9000)
	s.decide(first, "approve").Refused(409, "already_decided")
	s.sell("first", "ana", 10000, 5000).Refused(422, "approval_cancelled")

	second := s.sell("second", "ana", 10000, 5000).Is(202)
	replies := world.Together(2, func(i int) testkit.Reply {
		if i == 0 {
			return s.decide(second, "approve")
		}
		return cancel(s.Manager2, second)
	})
	assert.Equal(t, map[int]int{200: 1, 409: 1}, world.Statuses(replies))
	s.Server.Get("/v1/orders/second").Has(`{"status": %q}`, map[int]string{200: "paid", 409: "rejected"}[replies[0].Status])
}
