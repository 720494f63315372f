package e2e

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/workflow"
	"google.golang.org/protobuf/encoding/protojson"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

var recordTo = flag.String("record", "", "the directory to keep the recorded fixtures in: see make fixtures")

const fixtureProgram = `
currency: USD
assets:
  points:
    value: 1
    lifetime_months: 12
    earn: {amount: 1, per: 10}
    redeem: {max_share: 0.5, over_limit: approval}
  coins: {}
  credit: {kind: store_credit}
  diamond: {value: 1, withdraw: {minimum: {reader: 1}, payout: manual}}
  ruby: {value: 1, withdraw: {minimum: {reader: 1}, payout: http, auto_approve_below: 100}}
conversions: [{from: points, to: coins, rate: 2}]
carts: {priced_in: coins, hold: 30m}
orders: {approve_refunds_above: 500}
approvals: {deadline: 5d}`

// recorder saves the history of the latest run of a workflow.
type recorder struct {
	scene
	interceptor.WorkerInterceptorBase
	kiosk  kiosk
	dir    string
	latest sync.Map // Workflow type → workflow.Execution
}

// It records on every run, and keeps nothing unless asked to, so that it still works on the day of a release.
func TestFixturesCanBeRecorded(t *testing.T) {
	r := &recorder{dir: cmp.Or(*recordTo, t.TempDir())}
	r.scene = start(t, fixtureProgram, fixtureKey, r.kiosk.assemble, func(_ *app.Settings, options *app.Options) { options.Interceptors = append(options.Interceptors, r) })
	require.NoError(t, os.MkdirAll(filepath.Join(r.dir, "histories"), 0o750))
	r.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	for _, asset := range []string{"points", "coins", "diamond", "ruby"} {
		r.Grant("ana", asset, 5000)
	}
	r.Hire("cashier")
	r.price("mug", "both", 500)
	for _, play := range []func(){r.carts, r.orders, r.approvals, r.withdrawals, r.jobs, r.members, r.medusa, r.storefront, r.database} {
		play()
	}
	// Only a file of more than one batch needs a workflow. It comes last, to keep the dump small.
	upload(r.Manager, "", tenCoinsEach(1001))
	r.keep("Import-done")
	replayAll(t, r.dir)
}

func (r *recorder) carts() {
	r.cart("k", "ana", "mug").Is(200)
	redeem := func() testkit.Reply { return r.redeem("k") }
	r.undone("CartRedemption", "ActivateAndUnlock", redeem)
	r.Faults.Next("ReleaseCoins", world.FailBefore)
	r.Faults.Next("WriteMetadata", world.FailBefore)
	redeem().Is(503)
	r.keep("CartRedemption-compensation-retried")

	reached, resume := r.Faults.Pause("ApplyPromotion")
	defer resume()
	answer := make(chan testkit.Reply, 1)
	go func() { answer <- redeem() }()
	<-reached
	require.NoError(r.t, r.App.Launcher.Client.TerminateWorkflow(r.t.Context(), r.run("CartRedemption").ID, "", "For a fixture"))
	r.Sweep()
	(<-answer).Is(503)
	r.keep("CartRedemption-revived")

	redeem().Is(200)
	r.keep("CartRedemption-done")
	r.Server.Do("DELETE", "/v1/carts/k/redemption", ``).Is(200)
	r.keep("RedemptionRelease-cancelled")
	redeem().Is(200)
	r.Clock.Advance(time.Hour)
	r.Sweep()
	r.keep("Janitor-done")
	r.keep("RedemptionRelease-timed-out")
	redeem().Is(200)
	r.Server.Post("/v1/carts/k/complete", `{}`).Is(201)
	r.keep("Checkout-of-a-cart")
}

func (r *recorder) orders() {
	for _, c := range []struct {
		workflow, lastStep string
		call               func() testkit.Reply
	}{
		{"Checkout", "CompleteOrder", func() testkit.Reply { return r.sell("o", "ana", 100, 30) }},
		{"Refund", "PostRefund", func() testkit.Reply { return r.refund("o", `{"amount": 40, "to": "store_credit"}`) }},
		{"Conversion", "PostConversion", func() testkit.Reply {
			return r.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": "points", "to": "coins", "amount": 10}`)
		}},
	} {
		r.undone(c.workflow, c.lastStep, c.call)
		c.call().Is(201)
		r.keep(c.workflow + "-done")
	}
	r.sell("refused", "bob", 100, 30).Is(422)
	r.keep("Checkout-refused")

	const line = `"items": [{"variant_id": "pen", "quantity": 3, "unit_price": 10}], "payments": [{"method": "cash", "amount": 30}]`
	r.Cashier.Post("/v1/orders/batch", `{"orders": [{"id": "lines", "customer_id": "ana", %[1]s}, {"id": "guest", "guest": true, %[1]s}]}`, line).Is(200)
	r.keep("OrderBatch-done")
	r.refund("lines", `{"items": [{"id": "1", "quantity": 1}]}`).Is(201)
	r.keep("Refund-by-line")
}

func (r *recorder) adjust() testkit.Reply {
	return r.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "coins", "amount": 7, "reason": "Count"}`).Is(202)
}

func (r *recorder) approvals() {
	r.Cashier.Post("/v1/orders", `{"id": "large", "guest": true, "total": 2000, "payments": [{"method": "cash", "amount": 2000}]}`).Is(201)
	for _, decision := range []string{"approve", "reject"} {
		r.decide(r.refund("large", `{"amount": 600}`).Is(202), decision).Is(200)
		r.keep("Refund-" + decision)
		r.decide(r.sell(decision, "ana", 100, 80).Is(202), decision).Is(200)
		r.keep("Checkout-" + decision)
		r.decide(r.adjust(), decision).Is(200)
		r.keep("AdjustmentApproval-" + decision)
	}
	waiting := r.adjust()
	r.Faults.Next("PostAdjustment", world.FailBefore)
	r.decide(waiting, "approve").Is(200)
	r.keep("AdjustmentApproval-step-retried")
	r.adjust()
	r.Clock.Advance(6 * day)
	r.Sweep()
	r.keep("AdjustmentApproval-expired")
}

func (r *recorder) withdrawals() {
	r.decide(r.withdraw("diamond", "10").Is(202), "reject").Is(200)
	r.keep("Withdrawal-rejected")
	requested := r.withdraw("diamond", "10").Is(202)
	r.decide(requested, "approve").Is(200)
	r.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "TRX-1"}`).Is(200)
	r.keep("Withdrawal-paid-by-hand")

	bank := testkit.NewReceiver(r.t)
	r.Owner.Do("PATCH", "/v1/business", fmt.Sprintf(`{"payout": {"url": %q}}`, bank.URL)).Is(200)
	for _, outcome := range []string{"paid", "failed"} {
		bank.Answer(200, fmt.Sprintf(`{"status": %q, "reference": "TRX-2"}`, outcome))
		requested = r.withdraw("ruby", "10")
		r.keep("Withdrawal-" + outcome)
		r.Server.Get(path(requested)).Has(`{"status": %q}`, outcome)
	}
	bank.Answer(200, `{"status": "pending"}`)
	requested = r.withdraw("ruby", "10")
	r.Settle()
	bank.Answer(200, `{"status": "paid", "reference": "TRX-3"}`)
	r.followed(time.Minute, requested, `{"status": "paid"}`)
	r.keep("Withdrawal-pending-then-paid")
}

func (r *recorder) jobs() {
	r.grantUntil("bob", "points", 5, time.Hour)
	r.grantUntil("bob", "points", 6, 20*day)
	r.Clock.Advance(day)
	r.Manager.Post("/v1/expiry-runs", ``).Has(`{"expired": 1, "warned": 1}`)
	r.keep("DailyExpiry-done")
	upload(r.Manager, "", tenCoinsEach(2)).Has(`{"status": "completed"}`)

	hook := subscribe(r.t, r.Owner, ``)
	hook.Answer(500, "Down")
	r.Grant("ana", "coins", 1)
	r.awaitCalls(hook, 1)
	hook.Answer(200, "")
	r.awaitCalls(hook, 2)
	r.keep("WebhookDelivery-retried")
	r.Owner.Do("PATCH", hook.path, `{"enabled": false}`).Is(200) // Its port is gone by the time the dump is restored.
}

func (r *recorder) members() {
	box := r.mailOn(``)
	r.Server.Put("/v1/customers/cy", `{"name": "Cy", "email": "cy@example.com", "birthday": "03-14", "mail_consent": {"given": true}}`).Is(200)
	r.Grant("cy", "credit", 5)
	box.await(1)
	r.keep("MailDelivery-done")
	r.Owner.Do("DELETE", "/v1/mail", ``).Is(200) // Its port is gone by the time the dump is restored.
	r.scanCode("cy")
	r.Grant("cy-again", "credit", 2)
	r.merge("cy", "cy-again").Is(200)
	r.Grant("gone", "coins", 2)
	r.erase("gone").Is(200)
}

func (r *recorder) medusa() {
	s := medusaShop{scene: r.scene, medusa: newFakeMedusa(r.t), ana: r.Server.With("X-Customer-Id", "ana")}
	s.connect(s.medusa.URL, medusaSecret, medusaPublishable).Is(200)
	s.open("m", "mug")
	r.Faults.Next("ActivateAndUnlock", world.FailBefore)
	s.redeem("m").Is(503)
	r.keep("CartRedemption-undone-in-medusa")
	s.redeem("m").Is(200)
	r.keep("CartRedemption-done-in-medusa")
	s.cancel("m").Is(200)
	r.keep("RedemptionRelease-cancelled-in-medusa")
	s.redeem("m").Is(200)
	s.check("m").Is(200)
	s.place("m")
	s.synced("m")
	r.keep("MedusaSync-order-placed")
}

func (r *recorder) storefront() {
	r.Customer("ana").Post("/v1/carts/"+kioskCart+"/redemption", `{"asset": "coins"}`).Is(200)
	r.keep("CartRedemption-done-in-a-storefront")
	r.kiosk.place(r.scene)
	r.Sweep()
	r.keep("StorefrontSync-order-placed")
	r.SQL("UPDATE carts SET sync_at = NULL WHERE id = ?", kioskCart) // The kiosk is gone by the time the dump is restored.
}

// database leaves a request to be repeated and another to be decided, and dumps everything.
func (r *recorder) database() {
	kept := keptAnswers{Business: r.Scope.BusinessID, Approval: r.adjust().Text("approval_id")}
	kept.Grant = json.RawMessage(keptGrant(r.Server).Body)
	kept.Customers, kept.Now = json.RawMessage(r.Server.Get("/v1/customers").Is(200).Body), r.Clock.Now()
	answers, err := json.MarshalIndent(kept, "", " ")
	require.NoError(r.t, err)
	r.write("answers.json", string(answers)+"\n")
	r.write("database.sql", dump(r.t, r.Settings.DatabaseURL))
}

// undone fails a workflow's last step, so that every compensation runs.
func (r *recorder) undone(workflowType, lastStep string, call func() testkit.Reply) {
	r.Faults.Next(lastStep, world.FailBefore)
	call().Refused(503, "abandoned")
	r.keep(workflowType + "-undone")
}

func (r *recorder) InterceptWorkflow(ctx workflow.Context, next interceptor.WorkflowInboundInterceptor) interceptor.WorkflowInboundInterceptor {
	info := workflow.GetInfo(ctx)
	r.latest.Store(info.WorkflowType.Name, info.WorkflowExecution)
	return next
}

func (r *recorder) run(workflowType string) (execution workflow.Execution) {
	r.Eventually(workflowType+" runs", func() (found bool) {
		stored, _ := r.latest.Load(workflowType)
		execution, found = stored.(workflow.Execution)
		return found
	})
	return execution
}

// machineNames are the fields of a history that name the computer that it was recorded on.
var machineNames = regexp.MustCompile(`("identity":")[^"]*|("name":")[^"]*:[0-9a-f-]{36}`)

// keep waits for the latest run of a workflow to end, and saves its history, an event to a line. The
// name begins with the workflow's.
func (r *recorder) keep(name string) {
	workflowType, _, _ := strings.Cut(name, "-")
	r.Settle()
	run := r.run(workflowType)
	ctx, cancel := context.WithTimeout(r.t.Context(), 90*time.Second)
	defer cancel()
	var lines []string
	for events := r.App.Launcher.Client.GetWorkflowHistory(ctx, run.ID, run.RunID, true, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT); events.HasNext(); {
		event, err := events.Next()
		require.NoError(r.t, err, name)
		spaced, err := protojson.Marshal(event)
		require.NoError(r.t, err)
		var line bytes.Buffer
		require.NoError(r.t, json.Compact(&line, spaced))
		lines = append(lines, machineNames.ReplaceAllString(line.String(), "${1}${2}worker"))
	}
	r.latest.Delete(workflowType)
	r.write("histories/"+name+".json", "{\"events\":[\n"+strings.Join(lines, ",\n")+"\n]}\n")
}

func (r *recorder) write(name, content string) {
	require.NoError(r.t, os.WriteFile(filepath.Join(r.dir, name), []byte(content), 0o600))
}
