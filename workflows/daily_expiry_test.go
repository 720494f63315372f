package workflows_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/converter"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/workflows"
)

func TestADailyRunTakesBatchesUnderOneIDUntilItIsFinished(t *testing.T) {
	s := newStage(t)
	s.answers["ExpireBatch"] = []any{false, false, true}
	require.NoError(t, s.execute(workflows.DailyExpiry, activities.ExpiryInput{}))
	assert.Equal(t, slices.Repeat(s.inputs[:1], 3), s.inputs)
	assert.NotEqual(t, activities.ExpiryInput{}, s.inputs[0])
}

func TestALongDailyRunContinuesAsNewUnderItsID(t *testing.T) {
	s := newStage(t)
	s.answers["ExpireBatch"] = []any{false}
	var continued *workflow.ContinueAsNewError
	require.ErrorAs(t, s.execute(workflows.DailyExpiry, activities.ExpiryInput{}), &continued)
	var next activities.ExpiryInput
	require.NoError(t, converter.GetDefaultDataConverter().FromPayloads(continued.Input, &next))
	assert.Equal(t, s.inputs[0], next)
	assert.Equal(t, 100, s.attempts("ExpireBatch"))
}
