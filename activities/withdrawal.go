package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
)

// HoldWithdrawal reserves the value, fixes the rate and asks for approval.
func (a *Activities) HoldWithdrawal(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "hold", withdrawal.Hold)
}

// ApplyDecision returns a refused withdrawal, or sends an approved one to be paid.
func (a *Activities) ApplyDecision(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "decision", withdrawal.ApplyDecision)
}

// ReviewPayout asks for attention if the payout's outcome is unknown.
func (a *Activities) ReviewPayout(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "review", withdrawal.Review)
}

// FinishWithdrawal ends the operation.
func (a *Activities) FinishWithdrawal(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "finish", withdrawal.Finish)
}

// PayOut calls the payout service once, and captures or releases the hold if the answer is definite.
func (a *Activities) PayOut(ctx context.Context, in Input) error {
	return withdrawal.Pay(ctx, a.directory, a.outbound, in.OperationID)
}
