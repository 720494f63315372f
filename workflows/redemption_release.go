package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// RedemptionRelease undoes a redemption that was cancelled, that timed out, or whose cart changed.
// It has no compensations: once the discount is gone, the rest must follow.
func RedemptionRelease(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.EndRedemptions, nil)
	if !s.progress.Promised {
		s.inStorefront(cancelKept) // The cart has been to its checkout.
	}
	s.inStorefront(tidyCart)
	s.step(a.ClearRedemptions, nil)
	return s.end()
}
