package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Fence records why the operation is being undone, and stops any step that is still on its way.
func (a *Activities) Fence(ctx context.Context, in Input, why *refusal.Error) (Progress, error) {
	return a.with(ctx, in, operation.Fence(why))
}

// Close ends an operation whose compensations have all run.
func (a *Activities) Close(ctx context.Context, in Input) (Progress, error) {
	return a.with(ctx, in, operation.Close)
}

// CheckWait reads whether the operation is still waiting, and ends a wait that has run out of time.
func (a *Activities) CheckWait(ctx context.Context, in Input) (Progress, error) {
	return a.with(ctx, in, operation.WakeIfDue)
}
