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

func checkout(t *testing.T) *stage { return newStage(t).on("CompleteOrder", finishes) }

// overLimit is a checkout that a manager has a day to decide.
func overLimit(t *testing.T) *stage { return checkout(t).on("HoldRedemptions", waits(day)) }

func TestACheckoutValidatesHoldsAndCompletes(t *testing.T) {
	s := checkout(t)
	require.NoError(t, s.play(workflows.Checkout))
	s.ran("ValidateOrder HoldRedemptions CompleteOrder")
}

func TestAFailedCheckoutReleasesItsHoldsAndThenWithdrawsTheOrder(t *testing.T) {
	eachFailure(t, workflows.Checkout, checkout,
		undoing{"ValidateOrder", "WithdrawOrder"},
		undoing{"HoldRedemptions", "ReleaseRedemptions WithdrawOrder"},
		undoing{"CompleteOrder", "ReleaseRedemptions WithdrawOrder"},
	)
}

func TestACheckoutOverTheLimitCompletesWhenAManagerDecides(t *testing.T) {
	s := overLimit(t)
	s.decideAfter(time.Hour)
	require.NoError(t, s.play(workflows.Checkout))
	s.ran("ValidateOrder HoldRedemptions CheckWait CompleteOrder")
	assert.Equal(t, time.Hour, s.took())
}

func TestAnApprovedCheckoutIsFinishedHoweverLongAFaultLasts(t *testing.T) {
	s := overLimit(t).fails("CompleteOrder", 15, errFault)
	s.decideAfter(time.Hour)
	require.NoError(t, s.play(workflows.Checkout))
	s.ran("ValidateOrder HoldRedemptions CheckWait CompleteOrder")
}

func TestARejectedCheckoutIsUndone(t *testing.T) {
	s := overLimit(t).fails("CompleteOrder", always, refusal.ApprovalRejected.New())
	s.decideAfter(time.Hour)
	require.Error(t, s.play(workflows.Checkout))
	s.ran("ValidateOrder HoldRedemptions CheckWait CompleteOrder Fence ReleaseRedemptions WithdrawOrder Close")
	s.undoneFor(refusal.ApprovalRejected)
}

func TestACheckoutThatNobodyDecidesIsUndoneAtItsDeadline(t *testing.T) {
	s := overLimit(t).fails("CompleteOrder", always, refusal.ApprovalExpired.New())
	require.Error(t, s.play(workflows.Checkout))
	s.ran("ValidateOrder HoldRedemptions CheckWait CompleteOrder Fence ReleaseRedemptions WithdrawOrder Close")
	s.undoneFor(refusal.ApprovalExpired)
	assert.Equal(t, day, s.took())
}

func TestCancellingAWaitingCheckoutUndoesNothingAndLeavesItToTheJanitor(t *testing.T) {
	s := overLimit(t)
	s.cancelAfter(time.Hour)
	require.True(t, temporal.IsCanceledError(s.play(workflows.Checkout)))
	s.ran("ValidateOrder HoldRedemptions Fence")
	assert.Equal(t, models.OperationWaiting, s.op.Status)
}
