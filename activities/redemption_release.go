package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
)

// EndRedemptions takes the discount away and frees its hold.
func (a *Activities) EndRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "end", cart.EndRedemptions)
}

// ClearRedemptions removes the promotion and the metadata.
func (a *Activities) ClearRedemptions(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "clear", cart.ClearRedemptions)
}
