package workflows_test

import (
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/workflows"
)

// failingWebhook asks for a pause of an hour, and then has nothing left to send.
func failingWebhook(t *testing.T) *stage {
	s := newStage(t)
	s.answers["DeliverEvents"] = []any{time.Hour, time.Duration(0)}
	return s
}

func TestADeliverySleepsOutItsPauseAndEndsWhenNothingIsWaiting(t *testing.T) {
	s := failingWebhook(t)
	require.NoError(t, s.execute(workflows.WebhookDelivery, activities.WebhookInput{}))
	assert.Equal(t, 2, s.attempts("DeliverEvents"))
	assert.Equal(t, time.Hour, s.took())
}

func TestASignalCutsADeliverysPauseShort(t *testing.T) {
	s := failingWebhook(t)
	s.signalAfter(5 * time.Minute)
	require.NoError(t, s.execute(workflows.WebhookDelivery, activities.WebhookInput{}))
	assert.Equal(t, 5*time.Minute, s.took())
}

func TestAnEventThatComesDuringADeliveryIsNotLeftBehind(t *testing.T) {
	s := newStage(t)
	s.answers["DeliverEvents"] = []any{time.Duration(0)}
	s.during = sync.OnceFunc(func() { s.env.SignalWorkflow(launch.WakeSignal, nil) })
	require.NoError(t, s.execute(workflows.WebhookDelivery, activities.WebhookInput{}))
	s.ran("DeliverEvents DeliverEvents")
}

func TestADeliveryThatIsNeverDoneContinuesAsNew(t *testing.T) {
	s := newStage(t)
	s.answers["DeliverEvents"] = []any{time.Minute}
	assert.True(t, workflow.IsContinueAsNewError(s.execute(workflows.WebhookDelivery, activities.WebhookInput{})))
}
