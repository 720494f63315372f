package webhook_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var local = outbound.Policy{AllowPrivate: true}

// rig is a webhook whose rounds the test runs itself, on a clock that moves only when told to.
type rig struct {
	*testkit.Receiver
	t     *testing.T
	now   time.Time
	scope *tenant.Scope
	id    uuid.UUID
}

func newRig(t *testing.T) *rig {
	t.Parallel()
	r := &rig{Receiver: testkit.NewReceiver(t), t: t, now: time.Now()}
	r.scope = testkit.Business(t, testkit.Directory(t, func() time.Time { return r.now }), "shop")
	hook, err := webhook.Create(t.Context(), r.scope, local, webhook.Request{URL: r.URL})
	require.NoError(t, err)
	r.id = hook.ID
	return r
}

func (r *rig) happen(events int) {
	require.NoError(r.t, r.scope.Transact(r.t.Context(), func(tx *tenant.Tx) error {
		for range events {
			audit.Record(tx, "price.set", "mug", nil)
		}
		return nil
	}))
}

// work runs rounds as the activity does, and returns how soon there is more to do.
func (r *rig) work(policy outbound.Policy) time.Duration {
	for outcome := webhook.Busy; outcome == webhook.Busy; {
		var err error
		outcome, err = webhook.Round(r.t.Context(), r.scope, policy.Client(), r.id)
		require.NoError(r.t, err)
	}
	pause, err := webhook.Leave(r.t.Context(), r.scope.Store, r.id)
	require.NoError(r.t, err)
	return pause
}

func (r *rig) log(status string) []models.Delivery {
	page, err := webhook.Deliveries(r.scope.Read(r.t.Context()), r.id, webhook.Filter{Status: status, Paging: store.Paging{Limit: 200}})
	require.NoError(r.t, err)
	return page.Data
}

func (r *rig) unattended() int {
	refs, err := webhook.Unattended(r.t.Context(), r.scope.Store, 10)
	require.NoError(r.t, err)
	return len(refs)
}

func TestADeliveryIsRetriedEverMoreSlowlyForThreeDaysAndCanThenBeSentAgain(t *testing.T) {
	r := newRig(t)
	r.Answer(500, "Oops \x00\xff")
	r.happen(1)
	began, last := r.now, time.Duration(0)
	for pause := r.work(local); pause > 0; pause = r.work(local) {
		assert.Greater(t, pause, last*9/10)
		assert.Zero(t, r.unattended(), "nothing is due yet")
		r.now, last = r.now.Add(pause), pause
	}
	assert.InDelta(t, 72, r.now.Sub(began).Hours(), 4)
	failed := r.log("failed")
	require.Len(t, failed, 1)
	assert.Equal(t, map[string]int{failed[0].EventID.String(): 11}, r.Events())
	assert.Equal(t, "Oops", failed[0].Attempts[10].Detail)

	r.Answer(204, "")
	again, err := webhook.Redeliver(t.Context(), r.scope, r.id, webhook.Redelivery{})
	require.NoError(t, err)
	assert.EqualValues(t, 1, again.Deliveries)
	assert.Equal(t, []int{1, 0}, []int{r.unattended(), r.unattended()}, "it is claimed once")
	assert.Zero(t, r.work(local))
	assert.Len(t, r.log("delivered")[0].Attempts, 12)

	for _, kept := range []int{1, 0} {
		r.now = r.now.Add(16 * 24 * time.Hour)
		require.NoError(t, webhook.Prune(t.Context(), r.scope.Store))
		assert.Len(t, r.log(""), kept)
	}
}

func TestADeadAddressIsSparedItsBacklogAndGetsAllOfItOnceItIsBack(t *testing.T) {
	r := newRig(t)
	r.Answer(503, "")
	r.happen(150)
	assert.Equal(t, time.Second, r.work(local))
	assert.Len(t, r.Calls(), 16)

	r.Answer(200, "")
	r.now = r.now.Add(time.Minute)
	assert.Zero(t, r.work(local))
	assert.Len(t, r.log("delivered"), 150)
	assert.Len(t, r.Calls(), 166)
}

func TestEventsThatAreAlwaysRefusedDoNotHoldBackOthers(t *testing.T) {
	r := newRig(t)
	r.Answer(400, "")
	r.happen(48)
	for len(r.Events()) < 48 {
		r.now = r.now.Add(r.work(local))
	}
	refused := r.Events()
	r.Handle(func(w http.ResponseWriter, request *http.Request) {
		if refused[request.Header.Get("Webhook-Id")] > 0 {
			w.WriteHeader(http.StatusBadRequest)
		}
	})
	r.now = r.now.Add(time.Hour)
	r.happen(40)
	r.work(local)
	assert.Len(t, r.log("delivered"), 40)
	assert.Len(t, r.log("pending"), 48)
}

func TestAnAnswerOfGoneDisablesAWebhookAndEnablingItLosesNothing(t *testing.T) {
	r := newRig(t)
	r.Answer(410, "")
	r.happen(1)
	assert.Zero(t, r.work(local))
	r.happen(2)
	r.now = r.now.Add(time.Hour)
	assert.Zero(t, r.unattended())

	r.Answer(200, "")
	_, err := webhook.Change(t.Context(), r.scope, local, r.id, webhook.Details{Enabled: new(true)})
	require.NoError(t, err)
	assert.Equal(t, 1, r.unattended())
	r.work(local)
	assert.Len(t, r.log("delivered"), 3)
}

func TestADeliveryToAPrivateAddressIsLoggedAndNeverMade(t *testing.T) {
	r := newRig(t)
	r.happen(1)
	r.work(outbound.Policy{})
	assert.Contains(t, r.log("pending")[0].Attempts[0].Detail, "the address is private")
	assert.Empty(t, r.Calls())
	_, err := webhook.Create(t.Context(), r.scope, outbound.Policy{}, webhook.Request{URL: r.URL})
	assert.True(t, refusal.Is(err, refusal.InvalidRequest), err)
}

func TestAWebhookCanBeDeletedInTheMiddleOfARound(t *testing.T) {
	r := newRig(t)
	r.Handle(func(http.ResponseWriter, *http.Request) {
		_, err := webhook.Delete(t.Context(), r.scope, r.id)
		assert.NoError(t, err)
	})
	r.happen(1)
	assert.Zero(t, r.work(local))
	assert.Len(t, r.Calls(), 1)
}
