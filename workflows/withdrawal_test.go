package workflows_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/models"
	"github.com/scrip-ledger/scrip/workflows"
)

// withdrawal is one that a manager has a week to decide.
func withdrawal(t *testing.T) *stage {
	return newStage(t).on("HoldWithdrawal", waits(7*day)).on("FinishWithdrawal", finishes)
}

// afterTheWait is the same however the wait ended: the steps read that from the database, and PayOut
// calls nobody for a withdrawal that was rejected, cancelled or left to expire.
const afterTheWait = "HoldWithdrawal CheckWait ApplyDecision PayOut ReviewPayout"

func TestAWithdrawalGoesOnOnlyAfterADecisionOrItsOwnersCancellation(t *testing.T) {
	s := withdrawal(t)
	s.signalAfter(time.Hour)
	s.decideAfter(day)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran("HoldWithdrawal CheckWait CheckWait ApplyDecision PayOut ReviewPayout FinishWithdrawal")
	assert.Equal(t, day, s.took())
}

func TestAWithdrawalThatNeedsNoDecisionDoesNotWait(t *testing.T) {
	s := withdrawal(t).on("HoldWithdrawal", promises)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran("HoldWithdrawal ApplyDecision PayOut ReviewPayout FinishWithdrawal")
}

func TestAWithdrawalThatCannotBeHeldHasNothingToUndo(t *testing.T) {
	eachFailure(t, workflows.Withdrawal, withdrawal, undoing{"HoldWithdrawal", ""})
}

func TestAWithdrawalThatNobodyDecidesEndsAtItsDeadline(t *testing.T) {
	s := withdrawal(t)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran(afterTheWait, "FinishWithdrawal")
	assert.Equal(t, 7*day, s.took())
}

func TestAManualPayoutWaitsForStaffWithNoDeadlineAndCallsNobody(t *testing.T) {
	s := withdrawal(t).on("ApplyDecision", waits(0))
	s.decideAfter(day)
	s.decideAfter(400 * day)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran("HoldWithdrawal CheckWait ApplyDecision CheckWait FinishWithdrawal")
	assert.Equal(t, 400*day, s.took())
}

func TestAPayoutWithNoAnswerIsTriedSixTimesAndThenWaitsForStaff(t *testing.T) {
	s := withdrawal(t).fails("PayOut", always, errFault).on("ReviewPayout", waits(0))
	s.decideAfter(day)
	s.decideAfter(3 * day)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran(afterTheWait, "CheckWait FinishWithdrawal")
	assert.Equal(t, 6, s.attempts("PayOut"))
	assert.Equal(t, 3*day, s.took())
}

func TestAHeldWithdrawalIsNeverUndoneForAFault(t *testing.T) {
	for _, step := range []string{"CheckWait", "ApplyDecision", "ReviewPayout", "FinishWithdrawal"} {
		s := withdrawal(t).fails(step, 15, errFault)
		s.decideAfter(day)
		require.NoError(t, s.play(workflows.Withdrawal), step)
		s.ran(afterTheWait, "FinishWithdrawal")
	}
}

func TestCancellingAWithdrawalsWorkflowNeitherPaysNorReleases(t *testing.T) {
	s := withdrawal(t)
	s.cancelAfter(day)
	require.True(t, temporal.IsCanceledError(s.play(workflows.Withdrawal)))
	s.ran("HoldWithdrawal Fence")
	assert.Equal(t, models.OperationWaiting, s.op.Status)
}

func TestARefusalAfterTheHoldCompensatesNothing(t *testing.T) {
	for step, before := range map[string]string{
		"ApplyDecision": "", "ReviewPayout": "ApplyDecision PayOut", "FinishWithdrawal": "ApplyDecision PayOut ReviewPayout",
	} {
		s := withdrawal(t).on("HoldWithdrawal", promises).refuses(step)
		require.Error(t, s.play(workflows.Withdrawal))
		s.ran("HoldWithdrawal", before, step, "Fence Close")
	}
}
