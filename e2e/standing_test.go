package e2e

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// comicsWith is the comics preset with more settings for withdrawals, in place of its manual payout.
func comicsWith(t *testing.T, settings ...string) string {
	return edited(t, "comics", "payout: manual", strings.Join(settings, "\n      "))
}

// chargeBack leaves ana owing 620 reader coins, in an account that she does not withdraw from.
func (s scene) chargeBack() {
	topup := s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "reader", "amount": 700, "reason": "Top-up"}`).Is(201)
	s.spend("ana", "reader", 620).Is(201)
	s.undo(topup, `, "allow_debt": true`).Is(201)
}

func TestASellerWhoseSaleIsReversedIsNotPaid(t *testing.T) { reverseASellersSale(start(t, "comics")) }

func TestWhatIsHeldForAWithdrawalIsNotForgiven(t *testing.T) {
	reverseASellersSale(start(t, edited(t, "comics", "singular: {en: diamond}", "singular: {en: diamond}\n    forgive_debt: true")))
}

func reverseASellersSale(s scene) {
	s.Server.Put("/v1/customers/ana", `{"role": "creator", "verified": true}`).Is(200)
	s.Grant("bob", "reader", 3000)
	sale := s.Server.Post("/v1/spends", `{"customer_id": "bob", "asset": "reader", "amount": 3000, "reference": "comic", "seller_id": "ana"}`).Is(201)
	requested := s.withdraw("diamond", "300").Is(202)
	s.undo(sale, ``).Is(201)

	s.Manager.Get(path(requested) + "/background").Has(`{"barred": {"code": "in_debt"}, "debts": {"diamond": "300"}, "new_destination": true, "earlier": [],
		"sources": [{"type": "sale", "from_customer_id": "bob", "from_asset": "reader", "amount": "300", "credits": 1}]}`)
	desk := s.SignIn(s.Hire("manager"))
	desk.Get("/console/withdrawal?id=%s", requested.Text("id")).Says("Do not pay this customer", "300 diamonds", "Earned from a sale", "No, it is new")
	assert.NotContains(s.t, desk.Get("/console/approvals").Says("Review and decide").Body, ">Approve<")

	s.decide(requested, "approve").Is(200)
	s.Server.Get(path(requested)).Has(`{"status": "needs_attention", "reason": "in_debt"}`).Says("is owed", "Nothing has been paid")
	s.Manager.Get(path(requested)+"/destination").Refused(422, "in_debt")
	s.Manager.Post(path(requested)+"/resume", ``).Refused(422, "in_debt")
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "failed"}`).Is(200)
	s.Balance("ana", "diamond").Has(`{"balance": "0", "debt": "0"}`)
}

// barrings each take ana's standing away, by the code of their refusal.
var barrings = map[string]func(scene){
	"in_debt":        scene.chargeBack,
	"account_frozen": func(s scene) { s.Manager.Put("/v1/customers/ana/accounts/reward", `{"frozen": true}`).Is(200) },
	"not_verified":   func(s scene) { s.Server.Put("/v1/customers/ana", `{"verified": false}`).Is(200) },
}

func TestAnyOfACustomersAccountsCanStopAManualPayoutUntilTheLastMoment(t *testing.T) {
	for code, bar := range barrings {
		t.Run(code, func(t *testing.T) {
			s := creator(t, "comics")
			var approved []testkit.Reply
			for range 3 {
				approved = append(approved, s.withdraw("diamond", "300").Is(202))
				s.decide(approved[len(approved)-1], "approve").Is(200)
			}
			s.Grant("ana", "diamond", 300)
			bar(s)
			s.withdraw("diamond", "300").Refused(422, code)
			s.Server.Get("/v1/customers/ana/wallet").Has(`{"withdrawals": [{"allowed": false}]}`)

			const paid = `{"outcome": "paid", "reference": "TRX-1"}`
			s.Manager.Get(path(approved[0])+"/destination").Refused(409, "standing_lost")
			s.Manager.Post(path(approved[1])+"/payout", paid).Refused(409, "standing_lost")
			s.Sweep()
			for _, w := range approved {
				s.Server.Get(path(w)).Has(`{"status": "needs_attention", "reason": %q}`, code)
			}
			s.Holds("ana", "diamond", 1300, 400)
			s.Manager.Post(path(approved[1])+"/payout", paid).Is(200).Has(`{"status": "paid"}`) // The money had already left.
		})
	}
}

func TestAnAutomaticPayoutChecksStandingJustBeforeItsCallAndCanBeResumed(t *testing.T) {
	s, service := payingBy(t)
	service.Answer(200, `{"status": "paid", "reference": "TRX-9"}`)
	reached, resume := s.Faults.Pause("PayOut")
	defer resume()
	requested := s.withdraw("diamond", "300").Is(201)
	<-reached
	s.chargeBack()
	resume()
	s.Settle()
	s.Server.Get(path(requested)).Has(`{"status": "needs_attention", "reason": "in_debt"}`)
	assert.Empty(t, service.Calls())

	s.Grant("ana", "reader", 620)
	s.Manager.Post(path(requested)+"/resume", ``).Is(200).Has(`{"status": "paid", "payout_reference": "TRX-9"}`)
	s.Manager.Post(path(requested)+"/resume", ``).Refused(409, "wrong_withdrawal_status")
	assert.Len(t, service.Calls(), 1)
	s.Holds("ana", "diamond", 700, 700)
}

func TestTheWorkflowsLateReviewDoesNotStopAPayoutThatStaffHaveResumed(t *testing.T) {
	s, service := payingBy(t)
	service.Answer(200, `{"status": "paid", "reference": "TRX-9"}`)
	paying, pay := s.Faults.Pause("PayOut")
	defer pay()
	reviewed := make(chan struct{})
	s.Faults.Next("ReviewPayout", func(ctx context.Context, run world.Run) (any, error) {
		defer close(reviewed)
		s.SQL(`UPDATE withdrawals SET status = 'paying', reason = ''`) // As a resumption leaves it, just before it calls.
		return run(ctx)
	})
	requested := s.withdraw("diamond", "300").Is(201)
	<-paying
	s.chargeBack()
	pay()
	<-reviewed
	s.Server.Get(path(requested)).Has(`{"status": "paying"}`)
}

func TestCapsAndTheFeeAreInMoneyAndHoldAgainstRequestsAtOnce(t *testing.T) {
	s := creator(t, comicsWith(t, "daily_cap: 700000", "monthly_cap: 1000000", "fee: 2500"))
	s.Clock.Set(t, "2031-01-30T12:00:00+07:00")
	s.Grant("ana", "diamond", 1000)
	replies := world.Together(4, func(int) testkit.Reply { return s.withdraw("diamond", "300") })
	assert.Equal(t, map[int]int{202: 2, 422: 2}, world.Statuses(replies))
	s.withdraw("diamond", "300").Refused(422, "withdrawal_cap_reached").Says("a day", "Rp100.000")

	s.Clock.Set(t, "2031-01-31T00:00:00+07:00")
	s.withdraw("diamond", "401").Refused(422, "withdrawal_cap_reached").Says("a month", "Rp400.000")
	s.Server.Post(path(s.withdraw("diamond", "400").Is(202))+"/cancel", ``).Is(200)
	requested := s.withdraw("diamond", "400").Is(202).Has(`{"payout_amount": "397500", "fee": "2500"}`)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "TRX-1"}`).Is(200)
	s.Server.Get("/v1/customers/ana/transactions?type=withdraw").Has(`{"data": [{"amount": "-400", "value": "-400000"}]}`)

	s.Clock.Set(t, "2031-02-01T00:00:00+07:00")
	again := s.Server.Post("/v1/withdrawals", `{"customer_id": "ana", "asset": "diamond", "amount": 700, "same_destination_as": %q}`, requested.Text("id"))
	again.Is(202).Has(`{"destination": {"account_number": "****4987"}}`)
	s.Manager.Get(path(again) + "/background").Has(`{"new_destination": false, "debts": {}}`)
	s.Server.Post("/v1/withdrawals", `{"customer_id": "bob", "asset": "diamond", "amount": 700, "same_destination_as": %q}`, requested.Text("id")).Is(403)

	for setting, mistake := range map[string]string{"fee: 20000": "more than the fee", "daily_cap: 1000": "never withdraw", "monthly_cap: 0": "more than zero"} {
		s.setProgram(comicsWith(t, setting)).Is(422).Says(mistake)
	}
}

func TestManySmallWithdrawalsDoNotGetRoundAManager(t *testing.T) {
	s := creator(t, comicsWith(t, "auto_approve_below: 100000"))
	s.Server.Put("/v1/customers/ana", `{"role": "reader"}`).Is(200)
	replies := world.Together(5, func(int) testkit.Reply { return s.withdraw("diamond", "40") })
	assert.Equal(t, map[int]int{201: 2, 202: 3}, world.Statuses(replies))
	s.Clock.Advance(23 * time.Hour)
	s.withdraw("diamond", "20").Is(202)
	s.Clock.Advance(time.Hour)
	s.withdraw("diamond", "99").Is(201)
}
