package e2e

import (
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/sdk/v1"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const (
	accountNumber = "5550001234987"
	withdrawal    = `{"customer_id": "ana", "asset": %q, "amount": %q,
		"destination": {"bank": "Test Bank", "account_number": "` + accountNumber + `", "account_name": "Holder Example"}}`
)

func (s scene) withdraw(asset, units string) testkit.Reply {
	return s.Server.Post("/v1/withdrawals", withdrawal, asset, units)
}

// creator has ana as a verified creator with 1,000 diamonds.
func creator(t *testing.T, rules string, options ...world.Option) scene {
	t.Helper()
	s := start(t, rules, options...)
	s.Server.Put("/v1/customers/ana", `{"role": "creator", "verified": true}`).Is(200)
	s.Grant("ana", "diamond", 1000)
	return s
}

func path(requested testkit.Reply) string { return "/v1/withdrawals/" + requested.Text("id") }

func TestAWithdrawalNeedsVerificationAndItsRolesMinimum(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "diamond", 700)
	s.withdraw("diamond", "20").Refused(422, "not_verified")
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.withdraw("reward", "20").Refused(422, "not_withdrawable")
	s.withdraw("diamond", "19").Refused(422, "below_minimum").Says("Rp20.000")
	s.withdraw("diamond", "20").Is(202).Has(`{"status": "pending", "payout_amount": "20000", "rate": "1000"}`)
	for _, role := range []string{"creator", "both"} {
		s.Server.Put("/v1/customers/ana", `{"role": %q}`, role).Is(200)
		s.withdraw("diamond", "299").Refused(422, "below_minimum")
		s.withdraw("diamond", "300").Is(202)
	}
	s.withdraw("diamond", "300").Refused(422, "insufficient_balance")
	s.Holds("ana", "diamond", 700, 80)
}

func TestRejectionCancellationAndTheDeadlineReleaseTheHold(t *testing.T) {
	s := creator(t, "comics")
	for status, end := range map[string]func(testkit.Reply){
		"rejected":  func(w testkit.Reply) { s.decide(w, "reject").Is(200) },
		"cancelled": func(w testkit.Reply) { s.Customer("ana").Post(path(w)+"/cancel", ``).Is(200) },
		"expired":   func(testkit.Reply) { s.Clock.Advance(7 * day); s.Sweep() },
		"failed": func(w testkit.Reply) {
			s.decide(w, "approve").Is(200)
			s.Manager.Post(path(w)+"/payout", `{"outcome": "failed"}`).Is(200)
		},
	} {
		requested := s.withdraw("diamond", "300").Is(202)
		s.Balance("ana", "diamond").Has(`{"available": "700", "held": "300"}`)
		end(requested)
		s.Eventually("the withdrawal ends", func() bool { return s.Rows("operations WHERE NOT finished") == 0 })
		s.Server.Get(path(requested)).Has(`{"status": %q}`, status)
		s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "late"}`).Refused(409, "wrong_withdrawal_status")
		s.Holds("ana", "diamond", 1000, 1000)
	}
}

func TestAWithdrawalIsPaidAtTheRateOfItsRequest(t *testing.T) {
	s := creator(t, "comics")
	requested := s.Server.Once("w").Post("/v1/withdrawals", withdrawal, "diamond", "300").Is(202)
	assert.Equal(t, requested.Body, s.Server.Once("w").Post("/v1/withdrawals", withdrawal, "diamond", "300").Body)
	s.setProgram(edited(t, "comics", "value: 1000", "value: 500")).Has(`{"changes": [{"field": "assets.diamond.value", "from": "1000", "to": "500"}]}`)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "early"}`).Is(409)

	s.decide(requested, "approve").Is(200)
	s.Server.Post(path(requested)+"/cancel", ``).Refused(409, "wrong_withdrawal_status")
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid"}`).Refused(422, "invalid_request")
	for range 2 {
		s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "TRX-1"}`).Is(200).Has(`{"status": "paid", "payout_amount": "300000",
			"log": [{"status": "pending"}, {"status": "approved", "note": "Checked"}, {"status": "paid"}]}`)
	}
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "failed"}`).Is(409)
	s.Server.Get("/v1/customers/ana/transactions?type=withdraw").Has(`{"data": [{"amount": "-300", "rate": "1000", "value": "-300000"}]}`)
}

func TestCallingOffAWithdrawalsApprovalCancelsIt(t *testing.T) {
	s := creator(t, "comics")
	requested := s.withdraw("diamond", "300").Is(202)
	s.Manager.Post("/v1/approvals/"+requested.Text("approval_id")+"/cancel", ``).Is(200)
	s.Server.Get(path(requested)).Has(`{"status": "cancelled"}`)
	s.Holds("ana", "diamond", 1000, 1000)
}

func TestOfApprovalAndCancellationAtOnceOneTakesEffect(t *testing.T) {
	s := creator(t, "comics")
	available := 1000
	for range 3 {
		requested := s.withdraw("diamond", "300").Is(202)
		cancel, decide := path(requested)+"/cancel", "/v1/approvals/"+requested.Text("approval_id")+"/decision"
		replies := world.Together(2, func(i int) testkit.Reply {
			return s.Manager.Post([]string{decide, cancel}[i], []string{`{"decision": "approve"}`, ``}[i])
		})
		require.Equal(t, map[int]int{200: 1, 409: 1}, world.Statuses(replies))
		if replies[0].Status == 200 {
			available -= 300
		}
		s.Holds("ana", "diamond", 1000, available)
	}
}

func TestBankDetailsAreSealedMaskedAndOutOfHistoriesAndLogs(t *testing.T) {
	s := creator(t, "comics")
	requested := s.withdraw("diamond", "300").Is(202)
	s.Manager.Get("/v1/withdrawals?status=pending").Has(`{"data": [{"destination": {"account_number": "****4987", "account_name": "H*** E***"}}]}`)
	s.Manager.Get(path(requested)+"/destination").Has(`{"account_number": %q}`, accountNumber)
	s.Manager.Get("/v1/audit-log?limit=1").Has(`{"data": [{"action": "withdrawal.destination_read"}]}`)

	temporal, id := s.App.Launcher.Client, s.waitingWorkflow()
	answer, err := temporal.QueryWorkflow(t.Context(), id, "", "__temporal_workflow_metadata")
	require.NoError(t, err)
	var shown sdk.WorkflowMetadata
	require.NoError(t, answer.Get(&shown))
	assert.Contains(t, shown.GetCurrentDetails(), "Waiting for a manager's decision on approval "+requested.Text("approval_id"))

	written := testkit.Log.String()
	for history := temporal.GetWorkflowHistory(t.Context(), id, "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT); history.HasNext(); {
		event, err := history.Next()
		require.NoError(t, err)
		written += event.String()
	}
	require.Contains(t, written, "HoldWithdrawal")
	for _, detail := range []string{accountNumber, "Holder Example", "Test Bank"} {
		assert.NotContains(t, written, detail)
		for _, table := range []string{"withdrawals", "operations", "audit_records", "approvals", "idempotency_keys"} {
			assert.Zero(t, s.Rows(table+" t WHERE strpos(t::text, ?) > 0", detail), table)
		}
	}
}

func TestAWithdrawalFromAnAccountFrozenSinceNeedsAttention(t *testing.T) {
	s := creator(t, "comics")
	requested := s.withdraw("diamond", "300").Is(202)
	s.Manager.Put("/v1/customers/ana/accounts/diamond", `{"frozen": true}`).Is(200)
	s.withdraw("diamond", "300").Refused(422, "account_frozen")
	s.decide(requested, "approve").Is(200)
	s.Server.Get(path(requested)).Has(`{"status": "needs_attention"}`)
}

// attempt is how a payout service treats one call.
type attempt func(http.ResponseWriter, *http.Request)

func answers(status int, body string) attempt {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestAnHTTPPayoutIsNeverBothPaidAndReturned(t *testing.T) {
	t.Parallel()
	const paidBody = `{"status": "paid", "reference": "TRX-9"}`
	paid, failed := answers(200, paidBody), answers(422, `{"status": "failed"}`)
	drops := func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }
	slow := func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }
	twice := func(w http.ResponseWriter, _ *http.Request) {
		conn, _, _ := http.NewResponseController(w).Hijack()
		_, _ = io.WriteString(conn, "HTTP/1.1 200 OK\r\nContent-Length: 40\r\n\r\n"+paidBody+"HTTP/1.1 422 No\r\nContent-Length: 20\r\n\r\n"+`{"status": "failed"}`)
		_ = conn.Close()
	}
	for name, c := range map[string]struct {
		attempts           []attempt // The last one repeats.
		status             string
		balance, available int
	}{
		"pays":                                {[]attempt{paid}, "paid", 700, 700},
		"definitely fails":                    {[]attempt{failed}, "failed", 1000, 1000},
		"is slow":                             {[]attempt{slow, paid}, "paid", 700, 700},
		"breaks, then recovers":               {[]attempt{answers(500, `{"status": "failed"}`), answers(404, ``), paid}, "paid", 700, 700},
		"answers twice":                       {[]attempt{twice}, "paid", 700, 700},
		"pays and drops the connection":       {[]attempt{drops, paid}, "paid", 700, 700},
		"pays, drops, and refuses the repeat": {[]attempt{drops, failed}, "needs_attention", 1000, 700},
	} {
		t.Run(name, func(t *testing.T) {
			s := creator(t, edited(t, "comics", "payout: manual", "payout: http\n      auto_approve_below: 500000"),
				func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 3 * time.Second })
			s.withdraw("diamond", "300").Refused(422, "not_offered")

			var calls atomic.Int64
			var signer atomic.Pointer[standardwebhooks.Webhook]
			keys := make(chan string, 10)
			service := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				body, _ := io.ReadAll(r.Body)
				assert.NoError(t, signer.Load().Verify(body, r.Header))
				assert.Contains(t, string(body), `"amount":"300000"`)
				keys <- r.Header.Get("Idempotency-Key")
				c.attempts[min(int(calls.Add(1)), len(c.attempts))-1](w, r)
			}))
			defer service.Close()
			webhook, err := standardwebhooks.NewWebhook(s.Owner.Do("PATCH", "/v1/business", `{"payout": {"url": "`+service.URL+`"}}`).Text("payout.secret"))
			require.NoError(t, err)
			signer.Store(webhook)

			requested := s.withdraw("diamond", "300").Is(201)
			s.Manager.Post(path(requested)+"/payout", `{"outcome": "failed", "reference": "by hand"}`).Is(409) // Not while calls go on.
			s.Settle()
			s.Server.Get(path(requested)).Has(`{"status": %q}`, c.status)
			s.Holds("ana", "diamond", c.balance, c.available)
			for range calls.Load() {
				assert.Equal(t, requested.Text("id"), <-keys)
			}
			if c.status == "needs_attention" {
				s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "TRX-9"}`).Is(200)
				s.Holds("ana", "diamond", 700, 700)
			}
		})
	}
}
