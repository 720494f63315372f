package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// CartRedemption pays for a cart, or a part of one, with a customer's value.
// The value is only held: the balance falls at checkout.
func CartRedemption(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.LockCart, a.UnlockCart).inStorefront(readCart)
	s.step(a.PriceRedemption, a.DiscardRedemption)
	s.step(a.HoldCoins, a.ReleaseCoins)
	s.step(a.CreatePromotion, a.DeletePromotion).inStorefront(createPromotion)
	s.step(a.ApplyPromotion, a.RemovePromotion).inStorefront(applyPromotion)
	s.step(a.WriteMetadata, a.RestoreMetadata).inStorefront(writeMetadata)
	s.step(a.ActivateAndUnlock, nil).inStorefront(tidyCart) // of the redemption that this one replaced
	return s.end()
}
