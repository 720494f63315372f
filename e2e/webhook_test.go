package e2e

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/workflowservice/v1"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// subscriber is a webhook and the server behind it.
type subscriber struct {
	*testkit.Receiver
	id, path, secret string
}

func subscribe(t *testing.T, owner testkit.Client, types string) subscriber {
	t.Helper()
	receiver := testkit.NewReceiver(t)
	created := owner.Post("/v1/webhooks", `{"url": %q, "types": [%s]}`, receiver.URL+"/hook?token=hush", types).Is(201)
	return subscriber{receiver, created.Text("id"), "/v1/webhooks/" + created.Text("id"), created.Text("secret")}
}

func (s scene) awaitCalls(to subscriber, count int) []testkit.Reply {
	s.t.Helper()
	s.Eventually(fmt.Sprint(count, " calls arrive"), func() bool { return len(to.Calls()) >= count })
	return to.Calls()
}

func signedWith(t *testing.T, secret string, call testkit.Reply) bool {
	verifier, err := standardwebhooks.NewWebhook(secret)
	require.NoError(t, err)
	return verifier.Verify([]byte(call.Body), call.Header) == nil
}

func TestAWebhookIsSentWhatTheFeedShowsSigned(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 1)
	before := s.Server.Get("/v1/events").Has(`{"has_more": false}`).Text("next_cursor")
	all, some := subscribe(t, s.Owner, ``), subscribe(t, s.Owner, `"approval.*"`)
	s.Found(t, "retail").Grant("stranger", "points", 1)

	s.Grant("ana", "points", 500)
	s.decide(s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": -20, "reason": "Slip"}`).Is(202), "approve").Is(200)
	s.Settle()
	feed := s.Server.Get("/v1/events?cursor=%s", before).Has(`{"data": [
		{"type": "ledger.grant", "data": {"customer_id": "ana", "amount": "500", "balance_after": "501"}},
		{"type": "approval.requested"}, {"type": "approval.approved", "data": {"details": {"note": "Checked"}}},
		{"type": "ledger.adjust", "data": {"amount": "-20"}}, {"type": "adjustment.posted"}]}`)
	s.Server.Get("/v1/events?cursor=%s", feed.Text("next_cursor")).Has(`{"data": [], "next_cursor": %q}`, feed.Text("next_cursor"))
	s.Server.Get("/v1/events?from=2999-01-01").Has(`{"data": []}`)
	s.Server.With("X-Customer-Id", "bob").Get("/v1/events").Refused(403, "not_owner")

	var sent []any
	for _, call := range s.awaitCalls(all, 5) {
		assert.True(t, signedWith(t, all.secret, call))
		assert.False(t, signedWith(t, some.secret, call))
		assert.Equal(t, call.Text("id"), call.Header.Get("Webhook-Id"))
		sent = append(sent, testkit.Printed(t, `{"event": `+call.Body+`}`).At("event"))
	}
	assert.ElementsMatch(t, feed.At("data"), sent)
	for _, call := range s.awaitCalls(some, 2) {
		assert.Contains(t, call.Text("type"), "approval.")
	}
}

func TestADeadWebhookDelaysNoOtherAndEventsShareAWorkflow(t *testing.T) {
	s := start(t, "shop", func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 10 * time.Minute })
	dead, live := subscribe(t, s.Owner, ``), subscribe(t, s.Owner, ``)
	revived := make(chan struct{})
	dead.Handle(func(_ http.ResponseWriter, r *http.Request) {
		select {
		case <-revived:
		case <-r.Context().Done():
		}
	})
	s.Grant("ana", "coins", 1)
	s.awaitCalls(dead, 1)
	for range 59 {
		s.Grant("ana", "coins", 1)
	}
	s.awaitCalls(live, 60)
	assert.Len(t, live.Events(), 60)
	assert.Len(t, dead.Calls(), 1)
	close(revived)
	s.Eventually("the other catches up", func() bool { return len(dead.Events()) == 60 })

	var runs int64
	s.Eventually("the workflow is listed", func() bool {
		counted, err := s.App.Launcher.Client.CountWorkflow(t.Context(), &workflowservice.CountWorkflowExecutionsRequest{Query: `Reference = "` + live.id + `"`})
		runs = counted.GetCount()
		return err == nil && runs > 0
	})
	assert.LessOrEqual(t, runs, int64(2))
}

func TestAFailedDeliveryIsRetriedLoggedAndCanBeSentAgain(t *testing.T) {
	s := start(t, "shop")
	hook := subscribe(t, s.Owner, ``)
	hook.Answer(500, "Database is down")
	granted := s.Grant("ana", "coins", 5).Text("id")
	s.awaitCalls(hook, 1)
	hook.Answer(200, "")
	s.Eventually("it is delivered", func() bool { return s.Owner.Get(hook.path+"/deliveries?status=delivered").Count("data") == 1 })
	log := s.Owner.Get(hook.path+"/deliveries").Has(`{"data": [{"event_id": %q, "event_type": "ledger.grant", "next_attempt_at": null,
		"attempts": [{"status": 500, "detail": "Database is down"}, {"status": 200}]}]}`, granted)
	s.Owner.Get(hook.path).Has(`{"failures": 0}`)

	again := fmt.Sprintf(`{"delivery_id": %q}`, log.Text("data.0.id"))
	s.Owner.Post(subscribe(t, s.Owner, ``).path+"/redeliveries", again).Is(404)
	s.Owner.Post(hook.path+"/redeliveries", ``).Has(`{"deliveries": 0}`)
	s.Owner.Post(hook.path+"/redeliveries", again).Has(`{"deliveries": 1}`)
	calls := s.awaitCalls(hook, 3)
	assert.Equal(t, map[string]int{granted: 3}, hook.Events())
	assert.Equal(t, calls[0].Body, calls[2].Body)
}

func TestATerminatedDeliveryWorkflowIsStartedAgain(t *testing.T) {
	s := start(t, "shop")
	hook := subscribe(t, s.Owner, ``)
	hook.Answer(503, "")
	s.Grant("ana", "coins", 5)
	s.Eventually("it waits to retry", func() bool { return s.Rows("webhooks WHERE failures > 0 AND attended_until IS NULL") == 1 })
	require.NoError(t, s.App.Launcher.Client.TerminateWorkflow(t.Context(), launch.WebhookDelivery+":"+hook.id, "", "Test"))
	hook.Answer(200, "")
	s.Clock.Advance(time.Minute)
	s.Eventually("it is delivered", func() bool { return s.Rows("deliveries WHERE status = 'delivered'") == 1 })
}

func TestAWebhooksSecretIsShownOnceSealedAndReplacedWithADaysOverlap(t *testing.T) {
	s := start(t, "shop")
	hook := subscribe(t, s.Owner.Once("first"), ``)
	s.Owner.Once("first").Post("/v1/webhooks", `{"url": %q, "types": []}`, hook.URL+"/hook?token=hush").Has(`{"id": %q, "secret": %q}`, hook.id, hook.secret)
	assert.NotContains(t, s.Owner.Get("/v1/webhooks").Has(`{"data": [{"id": %q}]}`, hook.id).Body, "whsec_")
	newer := s.Owner.Post(hook.path+"/secret", ``).Is(200).Text("secret")
	for i, oldSigns := range []bool{true, false} {
		s.Owner.Post(hook.path+"/ping", ``).Has(`{"status": 200}`)
		ping := hook.Calls()[i].Has(`{"type": "ping"}`)
		assert.Equal(t, []bool{true, oldSigns}, []bool{signedWith(t, newer, ping), signedWith(t, hook.secret, ping)})
		s.Clock.Advance(day)
	}
	for _, secret := range []string{hook.secret, newer} {
		for _, table := range []string{"webhooks", "audit_records", "idempotency_keys"} {
			assert.Zero(t, s.Rows(table+" t WHERE strpos(t::text, ?) + strpos(t::text, ?) > 0", secret, fmt.Sprintf("%x", secret)), table)
		}
		assert.NotContains(t, testkit.Log.String(), secret)
	}
	assert.NotContains(t, s.Owner.Get("/v1/audit-log").Says("webhook.created", "webhook.secret_rotated").Body+testkit.Log.String(), "hush")
}

func TestWebhooksAreCheckedCountedAndKeptToTheirBusiness(t *testing.T) {
	s := start(t, "shop")
	hook, stranger := subscribe(t, s.Owner, ``), s.Found(t, "shop").Owner
	s.Owner.Post("/v1/webhooks", `{"url": "shop.example", "types": ["order.shipped"]}`).Is(422).Has(`{"errors": [{"field": "url"}, {"field": "types"}]}`)
	s.Owner.Do("PATCH", hook.path, `{"url": ""}`).Is(422)
	s.Owner.Do("PATCH", hook.path, `{"description": "CRM", "enabled": false}`).Has(`{"description": "CRM", "enabled": false, "types": []}`)
	for _, route := range [][2]string{{"GET"}, {"PATCH"}, {"DELETE"}, {"POST", "/secret"}, {"POST", "/ping"}, {"GET", "/deliveries"}, {"POST", "/redeliveries"}} {
		stranger.Do(route[0], hook.path+route[1], ``).Is(404)
	}
	another := func() testkit.Reply { return s.Owner.Post("/v1/webhooks", `{"url": %q}`, hook.URL) }
	for range webhook.MostWebhooks - 1 {
		another().Is(201)
	}
	another().Refused(409, "too_many_webhooks")
	s.Owner.Do("DELETE", hook.path, ``).Is(200)
	another().Is(201)
}
