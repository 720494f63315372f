package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/activities"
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
