package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// This file has the names in the histories of v0.1.0, in which Medusa was the only storefront. Its
// carts keep those names in new runs too, so that during an upgrade a worker of either version can
// take any task. Another storefront adds nothing here.

var medusaActivities = map[call]any{
	readCart:        a.ReadMedusaCart,
	createPromotion: a.CreateMedusaPromotion,
	applyPromotion:  a.ApplyMedusaPromotion,
	writeMetadata:   a.WriteMedusaMetadata,
	cancelKept:      a.CancelAfterAskingMedusa,
	tidyCart:        a.TidyMedusaCart,
}

// releasedActivity is the activity for a call, if v0.1.0 had one for the operation's cart.
func releasedActivity(progress activities.Progress, c call) (activity any, ok bool) {
	return medusaActivities[c], progress.InMedusa
}

// startSyncs is the janitor's chore for every storefront.
var startSyncs = a.StartMedusaSyncs

// MedusaSync is StorefrontSync for a cart in Medusa.
func MedusaSync(ctx workflow.Context, input launch.SyncInput) error {
	return workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, storefrontAttempts), a.SyncMedusaCart, input).Get(ctx, nil)
}
