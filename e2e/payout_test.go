package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// payingBy has a creator whose withdrawals go at once to a payout service of the business's own.
func payingBy(t *testing.T) (scene, *testkit.Receiver) {
	s, service := creator(t, comicsWith(t, "payout: http", "auto_approve_below: 5000000", "pay_within: 2d")), testkit.NewReceiver(t)
	s.Owner.Do("PATCH", "/v1/business", `{"payout": {"url": "`+service.URL+`"}}`).Is(200)
	return s, service
}

// pending makes a withdrawal that its service has in hand.
func (s scene) pending(service *testkit.Receiver) testkit.Reply {
	service.Answer(202, `{"status": "pending", "reference": "TRX-9"}`)
	requested := s.withdraw("diamond", "300").Is(201)
	s.Settle()
	s.Server.Get(path(requested)).Has(`{"status": "paying", "payout_reference": "TRX-9"}`)
	s.Holds("ana", "diamond", 1000, 700)
	return requested
}

// followed runs the janitor after some time, and requires the withdrawal's fields.
func (s scene) followed(after time.Duration, requested testkit.Reply, has string, args ...any) testkit.Reply {
	s.t.Helper()
	s.Clock.Advance(after)
	s.Sweep()
	s.Settle()
	return s.Server.Get(path(requested)).Has(has, args...)
}

func TestAPendingPayoutEndsByALaterAnswerToTheSameCall(t *testing.T) {
	for status, balance := range map[string]int{"paid": 700, "failed": 1000} {
		t.Run(status, func(t *testing.T) {
			s, service := payingBy(t)
			requested := s.pending(service)
			s.followed(0, requested, `{"status": "paying"}`)
			service.Answer(500, ``)
			s.followed(time.Hour, requested, `{"status": "paying"}`)
			s.followed(2*day, requested, `{"status": "needs_attention", "reason": "overdue"}`)
			s.Holds("ana", "diamond", 1000, 700)

			service.Answer(200, `{"status": "`+status+`"}`)
			s.followed(time.Hour, requested, `{"status": %q, "payout_reference": "TRX-9"}`, status)
			s.followed(day, requested, `{"status": %q}`, status)
			s.Holds("ana", "diamond", balance, balance)
			assert.Zero(t, s.Rows("operations WHERE NOT finished"))
			calls := service.Calls()
			assert.Len(t, calls, 5)
			for _, call := range calls {
				assert.Equal(t, []string{requested.Text("id"), calls[0].Body}, []string{call.Header.Get("Idempotency-Key"), call.Body})
			}
		})
	}
}

func TestStaffEndAPendingPayoutAndRecordOnceThatItCameBack(t *testing.T) {
	s, service := payingBy(t)
	requested := s.pending(service)
	record := func(body string) testkit.Reply { return s.Manager.Post(path(requested)+"/payout", "%s", body) }
	record(`{"outcome": "returned"}`).Refused(409, "wrong_withdrawal_status")
	record(`{"outcome": "paid", "reference": "statement"}`).Is(200)
	s.followed(time.Hour, requested, `{"status": "paid"}`)
	assert.Len(t, service.Calls(), 1, "a payout that has ended is never sent again")

	replies := world.Together(4, func(int) testkit.Reply { return record(`{"outcome": "returned", "note": "Account closed"}`) })
	assert.Equal(t, map[int]int{200: 4}, world.Statuses(replies))
	s.Server.Get(path(requested)).Has(`{"status": "failed", "reason": "returned"}`).Says("Account closed")
	record(`{"outcome": "paid", "reference": "statement"}`).Refused(409, "wrong_withdrawal_status")
	s.Holds("ana", "diamond", 1000, 1000)
	s.Server.Get("/v1/customers/ana/transactions?type=withdraw").Has(`{"data": [{"amount": "300", "value": "300000"}, {"amount": "-300"}]}`)
	s.Manager.Get("/v1/reports/summary?asset=diamond").Has(`{"assets": [{"withdrawn": "0", "closing": "1000"}]}`)
	s.Customer("ana").Get("/wallet/views/home").Says("The bank sent the money back")
	s.Customer("ana").With("Accept-Language", "id").Get("/wallet/views/history").Says("Pencairan dikembalikan oleh bank")
}

func TestARefusedRepeatDoesNotFailAPayoutThatIsInHand(t *testing.T) {
	s, service := payingBy(t)
	requested := s.pending(service)
	service.Answer(409, `{"status": "failed", "error": "duplicate"}`)
	s.followed(time.Minute, requested, `{"status": "paying"}`)
	s.chargeBack()
	s.followed(time.Hour, requested, `{"status": "needs_attention", "reason": "in_debt"}`).Says("may or may not have paid")
	service.Answer(200, `{"status": "paid"}`)
	s.followed(time.Hour, requested, `{"status": "paid"}`)
}

func TestAPayoutIsNeverSentToASecondService(t *testing.T) {
	s, first := payingBy(t)
	inHand := s.pending(first)
	first.Answer(500, ``)
	unknown := s.withdraw("diamond", "300").Is(201)
	s.Settle()
	moveTo := func(service *testkit.Receiver) {
		service.Answer(200, `{"status": "paid"}`)
		s.Owner.Do("PATCH", "/v1/business", `{"payout": {"url": "`+service.URL+`"}}`).Is(200)
	}
	second := testkit.NewReceiver(t)
	moveTo(second)
	const moved = `{"status": "needs_attention", "reason": "service_changed"}`
	s.followed(time.Minute, inHand, moved)
	s.Manager.Post(path(unknown)+"/resume", ``).Has(moved)
	assert.Empty(t, second.Calls())

	moveTo(first)
	s.followed(time.Hour, inHand, `{"status": "paid"}`)
	s.Manager.Post(path(unknown)+"/resume", ``).Has(`{"status": "paid"}`)
}

func TestTheLogSaysWhatExpiredWhileAPaymentWasOnItsWayBack(t *testing.T) {
	s := creator(t, "comics")
	s.grantUntil("ana", "diamond", 100, day)
	requested := s.withdraw("diamond", "300").Is(202)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "TRX-1"}`).Is(200)
	s.Clock.Advance(3 * day)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "returned"}`).Is(200).Says("100 of the 300 had expired")
	s.Holds("ana", "diamond", 1000, 1000)
}
