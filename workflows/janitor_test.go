package workflows_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/workflows"
)

const chores = "ReviveOperations ReleaseTimeouts SyncSchedules TidyImports StartMedusaSyncs FollowPayouts"

func TestOneChoresFailureStopsNoOtherAndIsNotRetried(t *testing.T) {
	for chore := range strings.FieldsSeq(chores) {
		s := newStage(t).fails(chore, always, errFault)
		require.ErrorContains(t, s.execute(workflows.Janitor), errFault.Error(), chore)
		assert.Equal(t, strings.Fields(chores), s.calls)
	}
}

func TestARoundReleasesAtMostTenBatchesOfTimeouts(t *testing.T) {
	s := newStage(t)
	s.answers["ReleaseTimeouts"] = []any{activities.JanitorBatch}
	require.NoError(t, s.execute(workflows.Janitor))
	var sweep workflows.Sweep
	require.NoError(t, s.env.GetWorkflowResult(&sweep))
	assert.Equal(t, workflows.Sweep{TimedOut: 10 * activities.JanitorBatch}, sweep)
}
