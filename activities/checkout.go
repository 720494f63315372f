package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/operation"
)

// ValidateOrder checks the sale and records it as pending.
func (a *Activities) ValidateOrder(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "validate", func(run *operation.Run) error { return order.Validate(run, a.storefronts) })
}

// WithdrawOrder compensates ValidateOrder.
func (a *Activities) WithdrawOrder(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "validate", order.Withdraw)
}

// HoldRedemptions reserves what the order redeems, and asks a manager if that is over the limit.
func (a *Activities) HoldRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "hold", order.Hold)
}

// ReleaseRedemptions compensates HoldRedemptions.
func (a *Activities) ReleaseRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "hold", order.ReleaseHolds)
}

// CompleteOrder captures, pays and earns in one transaction.
func (a *Activities) CompleteOrder(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "complete", order.Complete)
}
