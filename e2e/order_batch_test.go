package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/workflowservice/v1"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) batch(sales ...string) testkit.Reply {
	return s.Cashier.Post("/v1/orders/batch", `{"orders": [%s]}`, strings.Join(sales, ","))
}

func (s scene) occurred(ago time.Duration) string {
	return fmt.Sprintf(`"occurred_at": %q`, s.Clock.Now().Add(-ago).Format(time.RFC3339))
}

func TestALateSaleEarnsByTheRulesAndTierOfItsMoment(t *testing.T) {
	const rules = `{currency: USD, assets: {points: {earn: {amount: %d, per: 1}}}, orders: {backdate_within: 7d},
		tiers: {levels: [{name: gold, spend: 1000, multiplier: 10}]},
		events: [{name: Tuesdays, days: [tue], earn: {points: {amount: 3}}}]}`
	s := start(t, fmt.Sprintf(rules, 1))
	s.Clock.Set(t, "2037-03-04T12:00:00Z") // A Wednesday.
	s.setProgram(fmt.Sprintf(rules, 5)).Is(200)
	s.sellLines("now", `"total": 1000`).Has(`{"earnings": [{"amount": "5000"}]}`)
	monday := `"total": 10, ` + s.occurred(2*day)
	s.Cashier.Post("/v1/quotes", sale("monday", monday)).Has(`{"earnings": {"points": "10"}}`)
	s.sellLines("monday", monday).Has(`{"program_version": 1, "earnings": [{"amount": "10"}]}`)
	s.sellLines("tuesday", `"total": 10, `+s.occurred(day)).Has(`{"earnings": [{"amount": "30"}]}`)
	s.Server.Get("/v1/orders?from=2037-03-03&to=2037-03-03").Has(`{"data": [{"id": "tuesday"}]}`)
	s.sellLines("fast clock", `"total": 10, `+s.occurred(-20*time.Second)).Has(`{"earnings": [{"amount": "500"}]}`)

	for _, bad := range []string{s.occurred(-time.Minute), s.occurred(8 * day), `"occurred_at": "2037-03-03"`, `"occurred_at": "0000-01-01T00:00:00+14:00"`} {
		s.sellLines("bad", `"total": 10, `+bad).Is(422).Has(`{"errors": [{"field": "occurred_at"}]}`)
	}
	s.Clock.Advance(30 * day)
	s.sellLines("monday", monday).Is(201) // A repeat is never too late.
}

func TestOneBadSaleStopsNoOtherAndABatchSentAgainChangesNothing(t *testing.T) {
	s := start(t, grocer)
	pen := line("pen", 1, "100")
	alone := s.sellLines("alone", `"customer_id": "bob"`, pen).Is(201)
	early := sale("early", `"redeem": [{"asset": "points", "amount": 50}]`, pen)
	sales := []string{
		early, sale("good", s.occurred(day), pen), sale("guest", guest, pen), sale("alone", `"customer_id": "bob"`, pen), sale("good", ``, pen),
		sale("typo", `"totl": 1`, pen), sale("nul", `"branch_id": "a\u0000"`, pen), `7`, `null`,
		sale("half", ``, `{"variant_id": "pen", "quantity": 1.5, "unit_price": 1}`), sale("huge", ``, `{"variant_id": "pen", "quantity": 1e2, "unit_price": 1}`),
		sale("last", `"redeem": [{"asset": "points", "amount": 40}]`, pen),
	}
	first := s.batch(sales...).Is(200).Has(`{"results": [{"code": "insufficient_balance", "status": 422}, {"id": "good", "status": "paid"},
		{"guest": true}, %s, {"code": "idempotency_conflict"}, {"errors": [{"field": "totl"}]}, {"errors": [{"field": "branch_id"}]},
		{"code": "invalid_request"}, {"code": "invalid_request"}, {"errors": [{"field": "items[0].quantity"}]}, {"code": "invalid_request"},
		{"receipt": {"balance_after": "160"}}]}`, alone.Body)
	assert.JSONEq(t, first.Body, s.batch(sales...).Is(200).Body)
	s.Holds("ana", "points", 160, 160)
	s.Cashier.Post("/v1/orders", sales[1]).Is(201).Has(`{"receipt": {"balance_after": "100"}}`)
	s.batch(early).Has(`{"results": [{"status": "paid"}]}`)

	s.Cashier.With("Accept-Language", "id").Post("/v1/orders/batch", `{"orders": [%s]}`, sale("x", `"payments": []`, pen)).Says("Tagihan")
	s.batch().Refused(422, "invalid_request")
	s.batch(slices.Repeat([]string{early}, 501)...).Refused(422, "invalid_request")
}

func TestABatchOfFiveHundredIsOneWorkflow(t *testing.T) {
	s := start(t, grocer, func(settings *app.Settings, _ *app.Options) { settings.WorkflowWait = 3 * time.Minute })
	sales := make([]string, 500)
	for i := range sales {
		sales[i] = sale(fmt.Sprint(i), ``, line("pen", 1, "1"))
	}
	assert.Equal(t, 500, s.batch(sales...).Is(200).Count("results"))
	s.Holds("ana", "points", 500, 500)
	started := func(kind string) int64 {
		counted, err := s.App.Launcher.Client.CountWorkflow(t.Context(), &workflowservice.CountWorkflowExecutionsRequest{
			Query: fmt.Sprintf("BusinessId = %q AND WorkflowType = %q", s.Scope.BusinessID, kind),
		})
		require.NoError(t, err)
		return counted.GetCount()
	}
	s.Eventually("the batch is listed", func() bool { return started("OrderBatch") == 1 })
	assert.Zero(t, started("Checkout"))
}

func TestABatchThatSoldNothingCanSucceedLater(t *testing.T) {
	s := start(t, grocer)
	sold := sale("o", `"redeem": [{"asset": "points", "amount": 50}]`, line("pen", 1, "1"))
	s.batch(sold).Has(`{"results": [{"code": "insufficient_balance"}]}`)
	s.Grant("ana", "points", 50)
	s.batch(sold).Has(`{"results": [{"status": "paid"}]}`)
}

func TestASaleOverItsLimitWaitsForAManagerApartFromItsBatch(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 900)
	results := s.batch(sale("over", `"redeem": [{"asset": "points", "amount": 900}]`, line("pen", 1, "1000")), sale("next", ``, line("pen", 1, "1000"))).
		Has(`{"results": [{"status": "awaiting_approval"}, {"status": "paid"}]}`)
	s.Manager.Post("/v1/approvals/"+results.Text("results.0.approval_id")+"/decision", `{"decision": "approve"}`).Is(200)
	s.Server.Get("/v1/orders/over").Has(`{"status": "paid", "items": [{"redeemed": {"points": "900"}}]}`)
	s.Holds("ana", "points", 2, 2)
}

func TestABatchWhoseWorkflowIsLostIsFinishedAndCanBePolled(t *testing.T) {
	s := start(t, grocer, func(settings *app.Settings, _ *app.Options) { settings.WorkflowWait = 500 * time.Millisecond })
	s.Faults.Next("SellBatch", world.FailBefore)
	running := s.batch(sale("a", ``, line("pen", 1, "1")), sale("b", `"payments": []`, line("pen", 1, "1"))).Is(202)
	s.Eventually("the janitor finishes it", func() bool {
		s.Sweep()
		return s.Rows("operations WHERE NOT finished") == 0
	})
	s.Cashier.Get(running.Text("url")).Has(`{"status": "done", "result": {"results": [{"id": "a"}, {"code": "underpaid"}]}}`)
	s.Holds("ana", "points", 1, 1)
}
