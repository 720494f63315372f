package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestPartRefundsEndWhereOneFullRefundWould(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 30_000)
	s.sell("o", "ana", 100_000, 30_000).Is(201)
	for _, r := range []struct{ amount, want string }{
		{"33333", `{"returned": {"points": "9999"}, "reversed": {"points": "33"}, "money": "23334"}`},
		{"33333", `{"returned": {"points": "10000"}, "reversed": {"points": "33"}, "money": "23333"}`},
		{"33334", `{"returned": {"points": "10001"}, "reversed": {"points": "34"}, "money": "23333"}`},
	} {
		body := `{"amount": ` + r.amount + `}`
		s.Cashier.Post("/v1/orders/o/refunds/preview", body).Is(200).Has(r.want)
		s.refund("o", body).Is(201).Has(r.want)
	}
	s.Holds("ana", "points", 30_000, 30_000)
	s.Cashier.Get("/v1/orders/o").Has(`{"status": "refunded", "refunded": "100000", "money_refunded": "70000"}`)
	assert.Equal(t, 3, s.Cashier.Get("/v1/orders/o/refunds").Count("data"))
	s.refund("o", `{"amount": 1}`).Refused(422, "refund_too_large").Has(`{"figures": {"refundable": "0"}}`)
	s.refund("o", `{}`).Refused(409, "wrong_order_status")
}

func TestARefundTakesBackWhatWasEarnedNotWhatWouldBeNow(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 1000)
	s.sell("o", "ana", 50_000, 0).Has(`{"receipt": {"points_earned": "50"}}`)
	s.setProgram(edited(t, "retail", "per: 1000", "per: 500")).Is(200)
	s.refund("o", `{"amount": ""}`).Refused(422, "invalid_request")
	for range 2 {
		s.Cashier.Once("r").Post("/v1/orders/o/refunds", `{}`).Is(201).Has(`{"reversed": {"points": "50"}}`)
	}
	s.Server.Get("/v1/customers/ana/accounts/points/lots").Has(`{"data": [{"remaining": "1000"}]}`)
}

func TestEarningsThatWereSpentLeaveADebt(t *testing.T) {
	s := start(t, "retail")
	s.sell("first", "ana", 200_000, 0).Is(201)
	s.sell("second", "ana", 900, 200).Is(201)
	s.refund("first", `{}`).Is(201)
	s.Balance("ana", "points").Has(`{"balance": "0", "available": "0", "debt": "200"}`)
	s.sell("third", "ana", 300_000, 0).Is(201)
	s.Balance("ana", "points").Has(`{"balance": "100", "debt": "0"}`)
}

func TestAProgramMayForgiveDebt(t *testing.T) {
	s := start(t, edited(t, "retail", "value: 1", "value: 1\n    forgive_debt: true"))
	s.sell("o", "ana", 200_000, 0).Is(201)
	s.spend("ana", "points", 150).Is(201)
	s.refund("o", `{}`).Has(`{"reversed": {"points": "50"}}`)
	s.Balance("ana", "points").Has(`{"balance": "0", "debt": "0"}`)
}

func TestValueFreedFromAHoldPaysADebt(t *testing.T) {
	s := start(t, "retail")
	s.sell("o", "ana", 200_000, 0).Is(201)
	waiting := s.sell("held", "ana", 300, 200).Is(202)
	s.refund("o", `{}`).Is(201)
	s.Balance("ana", "points").Has(`{"held": "200", "debt": "200"}`)
	s.decide(waiting, "reject").Is(200)
	s.Balance("ana", "points").Has(`{"balance": "0", "debt": "0"}`)
}

func TestStoreCreditComesBackByRefundAndVoid(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "credit", 100_000)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 60000, "redeem": [{"asset": "credit", "amount": 60000}]}`).Is(201)
	s.refund("o", `{"amount": 20000}`).Has(`{"money": "0", "returned": {"credit": "20000"}, "order": {"status": "partially_refunded"}}`)
	s.Cashier.Post("/v1/orders/o/void", ``).Is(200).Has(`{"status": "voided", "returned": {"credit": "40000"}}`)
	s.Holds("ana", "credit", 100_000, 100_000)
	s.Holds("ana", "points", 0, 0)
}

func TestACashOrderIsRefundedToStoreCredit(t *testing.T) {
	s := start(t, "retail")
	s.sell("o", "ana", 48_000, 0).Is(201)
	s.refund("o", `{"to": "store_credit"}`).Has(`{"money": "0", "store_credit": "48000"}`)
	s.Holds("ana", "credit", 48_000, 48_000)
}

func TestOfTwoRefundsOfSixtyPercentOneSucceeds(t *testing.T) {
	s := start(t, "retail")
	s.sell("o", "ana", 100_000, 0).Is(201)
	replies := world.Together(2, func(int) testkit.Reply { return s.refund("o", `{"amount": 60000}`) })
	assert.Equal(t, map[int]int{201: 1, 422: 1}, world.Statuses(replies))
	s.Holds("ana", "points", 40, 40)
}

func TestEarningsThatExpiredAreNotTakenAgain(t *testing.T) {
	s := start(t, "retail")
	s.sell("o", "ana", 100_000, 0).Is(201)
	s.spend("ana", "points", 30).Is(201)
	s.Clock.Advance(370 * day)
	s.Grant("ana", "points", 500)
	s.refund("o", `{"amount": 50000}`).Has(`{"reversed": {"points": "0"}}`)
	s.refund("o", `{}`).Has(`{"reversed": {"points": "30"}}`)
	s.Holds("ana", "points", 470, 470)
}

func TestValueReturnedToAnExpiredLotExpiresUnlessThereIsGrace(t *testing.T) {
	s := start(t, "retail")
	s.grantUntil("ana", "points", 2000, day)
	s.grantUntil("ana", "points", 1000, 90*day)
	s.sell("o", "ana", 10_000, 1000).Is(201)
	s.sell("p", "ana", 10_000, 2000).Is(201)
	s.Clock.Advance(2 * day)
	s.refund("o", `{}`).Has(`{"returned": {"points": "1000"}, "balances": {"points": "10"}}`)

	s.setProgram(edited(t, "retail", "value: 1", "value: 1\n    grace_days: 7")).Is(200)
	s.refund("p", `{}`).Is(201)
	s.Holds("ana", "points", 2000, 2000)
	s.Clock.Advance(9 * day)
	s.Holds("ana", "points", 1000, 1000)
}

func TestValueInItsGracePeriodTakesItsTurnAtPayingADebt(t *testing.T) {
	for name, lasts := range map[string]time.Duration{"the grace period ends first": 90 * day, "the other lot ends first": 4 * day} {
		t.Run(name, func(t *testing.T) {
			s := start(t, edited(t, "retail", "value: 1", "value: 1\n    grace_days: 7"))
			s.grantUntil("ana", "points", 100, day)
			s.grantUntil("ana", "points", 100, lasts)
			spent := s.spend("ana", "points", 200).Is(201)
			s.sell("o", "ana", 60_000, 0).Is(201)
			s.spend("ana", "points", 60).Is(201)
			s.refund("o", `{}`).Is(201)
			s.Clock.Advance(2 * day)

			s.Manager.Post("/v1/transactions/"+spent.Text("id")+"/reversal", `{"reason": "Mistake"}`).Is(201)
			s.Balance("ana", "points").Has(`{"balance": "140", "debt": "0", "next_expiry": {"amount": "40"}}`)
		})
	}
}

func TestOfReturnedLotsThatExpireTogetherTheOldestPaysADebt(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 100)
	s.Grant("ana", "points", 50)
	spent := s.spend("ana", "points", 150).Is(201)
	s.sell("o", "ana", 60_000, 0).Is(201)
	s.spend("ana", "points", 60).Is(201)
	s.refund("o", `{}`).Is(201)

	s.Manager.Post("/v1/transactions/"+spent.Text("id")+"/reversal", `{"reason": "Mistake"}`).Is(201)
	s.Server.Get("/v1/customers/ana/accounts/points/lots").Has(`{"data": [{"amount": "100", "remaining": "40"}, {"amount": "50", "remaining": "50"}]}`)
}

func TestANullAmountIsNotAWholeRefund(t *testing.T) {
	s := start(t, "retail")
	s.sell("o", "ana", 50_000, 0).Is(201)
	s.refund("o", `{"amount": null}`).Refused(422, "invalid_request").Says("must not be null")
	s.Server.Get("/v1/orders/o").Has(`{"status": "paid"}`)
}

func TestARefundSaysWhatItReturnedToExpiredLots(t *testing.T) {
	s := start(t, "retail")
	s.grantUntil("ana", "points", 200, day)
	s.Grant("ana", "points", 100)
	s.sell("o", "ana", 1000, 300).Is(201)
	s.Clock.Advance(2 * day)
	s.refund("o", `{}`).Has(`{"returned": {"points": "300"}, "expired": {"points": "200"}, "balances": {"points": "100"}}`)
	s.Server.Get("/v1/customers/ana/notifications").Says("100 points came back")
}

func TestReturnedValuePaysADebtWithWhatExpiresSoonest(t *testing.T) {
	s := start(t, `{currency: USD, assets: {points: {value: 1, earn: {per: 1, exclude_paid_with: [points]}, redeem: {}}}}`)
	s.sell("earns", "ana", 10, 0).Is(201)
	s.spend("ana", "points", 10).Is(201)
	s.grantUntil("ana", "points", 10, day)
	s.grantUntil("ana", "points", 10, 9*day)
	s.sell("spends", "ana", 20, 20).Is(201)
	s.refund("earns", `{}`).Has(`{"debt": {"points": "10"}}`)
	s.refund("spends", `{}`).Is(201)
	s.Clock.Advance(2 * day)
	s.Holds("ana", "points", 10, 10)
}
