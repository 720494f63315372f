package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

// These hold for every saga. Conversion, the shortest, stands for them all.

func TestABriefFaultIsRetriedAndUndoesNothing(t *testing.T) {
	s := conversion(t).fails("HoldConversion", 3, errFault)
	require.NoError(t, s.play(workflows.Conversion))
	s.ran("HoldConversion PostConversion")
	assert.Equal(t, 4, s.attempts("HoldConversion"))
}

func TestARefusalIsNotRetriedAndIsTheWorkflowsError(t *testing.T) {
	s := conversion(t).refuses("HoldConversion")
	assert.Equal(t, refused.Figures, activities.RefusalOf(s.play(workflows.Conversion)).Figures)
	assert.Equal(t, 1, s.attempts("HoldConversion"))
}

func TestUndoingOutlastsAFaultThatAStepWouldGiveUpOn(t *testing.T) {
	for _, name := range []string{"Fence", "ReleaseConversion", "Close"} {
		s := conversion(t).refuses("PostConversion").fails(name, 15, errFault)
		require.Error(t, s.play(workflows.Conversion))
		s.ran("HoldConversion PostConversion Fence ReleaseConversion Close")
		assert.Equal(t, 16, s.attempts(name), name)
		s.undoneFor(refused.Code)
	}
}

func TestALastStepThatCommitsButSeemsToFailIsASuccess(t *testing.T) {
	s := conversion(t)
	s.failures["PostConversion"] = &failure{err: errFault, times: always, late: true}
	require.NoError(t, s.play(workflows.Conversion))
	s.ran("HoldConversion PostConversion Fence")
	assert.Equal(t, models.OperationDone, s.op.Status)
}

func TestARestartedWorkflowThatMeetsAFenceRunsEveryCompensation(t *testing.T) {
	s := remoteRedemption(t)
	require.NoError(t, operation.Fence(refusal.Abandoned.New())(&operation.Run{Op: &s.op}))
	require.Error(t, s.play(workflows.CartRedemption))
	s.ran("LockCart Fence RestoreMetadata RemovePromotion DeletePromotion ReleaseCoins DiscardRedemption TidyStorefrontCart UnlockCart Close")
	s.undoneFor(refusal.Abandoned)
}

func TestACancelledWorkflowIsUndoneIfNothingWasPromised(t *testing.T) {
	s := conversion(t).fails("PostConversion", always, errFault)
	s.cancelAfter(100 * time.Millisecond) // Between two attempts.
	require.True(t, temporal.IsCanceledError(s.play(workflows.Conversion)))
	s.ran("HoldConversion PostConversion Fence ReleaseConversion Close")
	s.undoneFor(refusal.Abandoned)
}
