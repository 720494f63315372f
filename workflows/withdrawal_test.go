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

// PayOut calls the payout service only for a withdrawal that is paying, so it is harmless for one that was returned.
const decidedAndPaid = "HoldWithdrawal CheckWait ApplyDecision PayOut ReviewPayout"

func TestAWithdrawalIsPaidOnlyAfterItsDecision(t *testing.T) {
	s := withdrawal(t)
	s.signalAfter(time.Hour)
	s.decideAfter(day)
	require.NoError(t, s.play(workflows.Withdrawal))
	s.ran(decidedAndPaid, "FinishWithdrawal")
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
	s.ran(decidedAndPaid, "FinishWithdrawal")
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
	s.ran(decidedAndPaid, "CheckWait FinishWithdrawal")
	assert.Equal(t, 6, s.attempts("PayOut"))
	assert.Equal(t, 3*day, s.took())
}

func TestAHeldWithdrawalIsNeverUndoneForAFault(t *testing.T) {
	for _, step := range []string{"CheckWait", "ApplyDecision", "ReviewPayout", "FinishWithdrawal"} {
		s := withdrawal(t).fails(step, 15, errFault)
		s.decideAfter(day)
		require.NoError(t, s.play(workflows.Withdrawal), step)
		s.ran(decidedAndPaid, "FinishWithdrawal")
	}
}

func TestCancellingAWithdrawalsWorkflowNeitherPaysNorReleases(t *testing.T) {
	s := withdrawal(t)
	s.cancelAfter(day)
	require.True(t, temporal.IsCanceledError(s.play(workflows.Withdrawal)))
	s.ran("HoldWithdrawal Fence")
	assert.Equal(t, models.OperationWaiting, s.op.Status)
}
