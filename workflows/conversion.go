package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// Conversion turns one of a customer's assets into another.
func Conversion(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.HoldConversion, a.ReleaseConversion)
	s.step(a.PostConversion, nil)
	return s.end()
}
