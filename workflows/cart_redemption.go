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
	s.inMedusa(a.ReadMedusaCart, a.TidyMedusaCart) // The one compensation undoes every call below.
	s.step(a.PriceRedemption, a.DiscardRedemption)
	s.step(a.HoldCoins, a.ReleaseCoins)
	s.step(a.CreatePromotion, a.DeletePromotion)
	s.inMedusa(a.CreateMedusaPromotion, nil)
	s.step(a.ApplyPromotion, a.RemovePromotion)
	s.inMedusa(a.ApplyMedusaPromotion, nil)
	s.step(a.WriteMetadata, a.RestoreMetadata)
	s.inMedusa(a.WriteMedusaMetadata, nil)
	s.step(a.ActivateAndUnlock, nil)
	s.tidy(a.TidyMedusaCart) // of the redemption that this one replaced
	return s.end()
}
