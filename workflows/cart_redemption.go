package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
)

// CartRedemption pays for a cart, or a part of one, with a customer's value.
// The value is only held: the balance falls at checkout.
func CartRedemption(ctx workflow.Context, input activities.Input) error {
	s := begin(ctx, input)
	s.step(a.LockCart, a.UnlockCart)
	s.step(a.PriceRedemption, a.DiscardRedemption)
	s.step(a.HoldCoins, a.ReleaseCoins)
	s.step(a.CreatePromotion, a.DeletePromotion)
	s.step(a.ApplyPromotion, a.RemovePromotion)
	s.step(a.WriteMetadata, a.RestoreMetadata)
	s.step(a.ActivateAndUnlock, nil)
	return s.end()
}
