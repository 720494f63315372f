package workflows

import (
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// Withdrawal pays a customer's value out as money. It has no compensations, because a payment
// cannot be taken back: its hold ends only when the outcome is known.
func Withdrawal(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.HoldWithdrawal, nil)
	s.await() // for the decision, a cancellation, or the deadline
	s.step(a.ApplyDecision, nil)
	if s.running() {
		// Whatever the attempts come to is in the database, where ReviewPayout reads it.
		_ = workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, payoutAttempts), a.PayOut, input).Get(ctx, nil)
		s.step(a.ReviewPayout, nil)
	}
	s.await() // for staff to record the payout, or for the janitor to learn how a pending one ended
	s.step(a.FinishWithdrawal, nil)
	return s.end()
}

// payoutAttempts spreads six calls over about half a minute. An attempt's timeout is well beyond
// that of its HTTP call, so none is still in flight when staff are asked.
var payoutAttempts = workflow.ActivityOptions{
	StartToCloseTimeout: 30 * time.Second,
	RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumAttempts: 6},
}
