package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/workflows"
)

func TestMailSleepsWhileItsServerIsDownAndEndsWhenTheOutboxIsEmpty(t *testing.T) {
	s := newStage(t)
	s.answers["SendMail"] = []any{5 * time.Minute, time.Duration(0)}
	require.NoError(t, s.execute(workflows.MailDelivery, activities.MailInput{}))
	assert.Equal(t, 2, s.attempts("SendMail"))
	assert.Equal(t, 5*time.Minute, s.took())
}
