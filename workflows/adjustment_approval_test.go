package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

func adjustment(t *testing.T) *stage {
	return newStage(t).on("AskForAdjustment", waits(day)).on("PostAdjustment", finishes)
}

func TestAnAdjustmentIsPostedWhenAManagerDecides(t *testing.T) {
	s := adjustment(t)
	s.decideAfter(time.Hour)
	require.NoError(t, s.play(workflows.AdjustmentApproval))
	s.ran("AskForAdjustment CheckWait PostAdjustment")
	assert.Equal(t, time.Hour, s.took())
}

func TestAnAdjustmentThatCannotBeAskedForIsClosed(t *testing.T) {
	eachFailure(t, workflows.AdjustmentApproval, adjustment, undoing{"AskForAdjustment", "CloseAdjustment"})
}

func TestSignalsWithNoDecisionNeitherEndTheWaitNorMoveItsDeadline(t *testing.T) {
	s := adjustment(t).fails("PostAdjustment", always, refusal.ApprovalExpired.New())
	s.signalAfter(time.Hour)
	s.signalAfter(20 * time.Hour)
	require.Error(t, s.play(workflows.AdjustmentApproval))
	s.ran("AskForAdjustment CheckWait CheckWait CheckWait PostAdjustment Fence CloseAdjustment Close")
	assert.Equal(t, day, s.took())
	s.undoneFor(refusal.ApprovalExpired)
}

func TestAFaultAfterADecisionDoesNotLoseIt(t *testing.T) {
	s := adjustment(t).fails("CheckWait", 15, errFault).fails("PostAdjustment", 15, errFault)
	s.decideAfter(time.Hour)
	require.NoError(t, s.play(workflows.AdjustmentApproval))
	s.ran("AskForAdjustment CheckWait PostAdjustment")
}

func TestCancellingAWaitingAdjustmentLeavesItsApprovalOpen(t *testing.T) {
	s := adjustment(t)
	s.cancelAfter(time.Hour)
	require.True(t, temporal.IsCanceledError(s.play(workflows.AdjustmentApproval)))
	s.ran("AskForAdjustment Fence")
	assert.Equal(t, models.OperationWaiting, s.op.Status)
}
