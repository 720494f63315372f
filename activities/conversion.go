package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/value/conversion"
)

var undoConversion = compensations{"hold": conversion.Release}

// HoldConversion fixes the rate and reserves the source.
func (a *Activities) HoldConversion(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "hold", conversion.Hold)
}

// ReleaseConversion compensates HoldConversion.
func (a *Activities) ReleaseConversion(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "hold", undoConversion)
}

// PostConversion captures the source and credits the target in one transaction.
func (a *Activities) PostConversion(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "post", conversion.Post)
}
