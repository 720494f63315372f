package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/value/adjustment"
)

var undoAdjustment = compensations{"ask": adjustment.CloseApproval}

// AskForAdjustment puts the adjustment to a manager.
func (a *Activities) AskForAdjustment(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "ask", adjustment.Ask)
}

// CloseAdjustment compensates AskForAdjustment.
func (a *Activities) CloseAdjustment(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "ask", undoAdjustment)
}

// PostAdjustment posts the adjustment if it was approved.
func (a *Activities) PostAdjustment(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "post", adjustment.Post)
}
