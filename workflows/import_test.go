package workflows_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/workflows"
)

func TestAnImportTakesBatchesThroughFaultsUntilItIsFinished(t *testing.T) {
	s := newStage(t).fails("ImportBatches", 2, errFault)
	s.answers["ImportBatches"] = []any{activities.ImportProgress{}, activities.ImportProgress{Finished: true}}
	require.NoError(t, s.execute(workflows.Import, activities.ImportInput{}))
	assert.Equal(t, 4, s.attempts("ImportBatches"))
}

func TestALongImportContinuesAsNew(t *testing.T) {
	s := newStage(t)
	s.answers["ImportBatches"] = []any{activities.ImportProgress{}}
	assert.True(t, workflow.IsContinueAsNewError(s.execute(workflows.Import, activities.ImportInput{})))
}
