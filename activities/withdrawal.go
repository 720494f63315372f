package activities

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/scrip-ledger/scrip/internal/core/operation"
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
	return a.payer.Pay(ctx, in.OperationID)
}

// FollowPayouts asks about the payouts that are due, checks those that wait for staff, and keeps providers' channels fresh.
// A service's failure is logged, and stops no other. Whatever there is no time for is due in the next round.
func (a *Activities) FollowPayouts(ctx context.Context) error {
	defer keepAlive(ctx)()
	ctx, cancel := context.WithTimeout(ctx, 40*time.Second)
	defer cancel()
	due, err := a.payer.Due(ctx, JanitorBatch)
	var group errgroup.Group
	group.SetLimit(8)
	for _, id := range due {
		group.Go(func() error {
			op, err := a.payer.Follow(ctx, id)
			if op != nil && !operation.Resting(op) {
				err = errors.Join(err, a.launcher.Wake(ctx, op))
			}
			if err != nil {
				slog.WarnContext(ctx, "cannot follow a payout", "withdrawal", id, "error", err)
			}
			return nil
		})
	}
	const mostProviders = 4
	return errors.Join(err, a.payer.RefreshChannels(ctx, mostProviders), group.Wait())
}
