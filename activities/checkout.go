package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/operation"
)

// The names of a checkout's steps, which a batch runs too.
const (
	validateOrder   = "validate"
	holdRedemptions = "hold"
	completeOrder   = "complete"
)

var undoCheckout = compensations{validateOrder: order.Withdraw, holdRedemptions: order.ReleaseHolds}

func (a *Activities) validate(run *operation.Run) error { return order.Validate(run, a.storefronts) }

// ValidateOrder checks the sale and records it as pending.
func (a *Activities) ValidateOrder(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, validateOrder, a.validate)
}

// WithdrawOrder compensates ValidateOrder.
func (a *Activities) WithdrawOrder(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, validateOrder, undoCheckout)
}

// HoldRedemptions reserves what the order redeems, and asks a manager if that is over the limit.
func (a *Activities) HoldRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, holdRedemptions, order.Hold)
}

// ReleaseRedemptions compensates HoldRedemptions.
func (a *Activities) ReleaseRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, holdRedemptions, undoCheckout)
}

// CompleteOrder captures, pays and earns in one transaction.
func (a *Activities) CompleteOrder(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, completeOrder, order.Complete)
}
