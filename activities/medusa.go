package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/launch"
)

// These are the names under which v0.1.0 ran the calls to a storefront. Medusa's carts keep them:
// see workflows/medusa.go. They have no logic of their own.

// ReadMedusaCart is ReadStorefrontCart.
func (a *Activities) ReadMedusaCart(ctx context.Context, in Input) (Progress, error) {
	return a.ReadStorefrontCart(ctx, in)
}

// CreateMedusaPromotion is CreateStorefrontPromotion.
func (a *Activities) CreateMedusaPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.CreateStorefrontPromotion(ctx, in)
}

// ApplyMedusaPromotion is ApplyStorefrontPromotion.
func (a *Activities) ApplyMedusaPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.ApplyStorefrontPromotion(ctx, in)
}

// WriteMedusaMetadata is WriteStorefrontMetadata.
func (a *Activities) WriteMedusaMetadata(ctx context.Context, in Input) (Progress, error) {
	return a.WriteStorefrontMetadata(ctx, in)
}

// CancelAfterAskingMedusa is CancelAfterAskingStorefront.
func (a *Activities) CancelAfterAskingMedusa(ctx context.Context, in Input) (Progress, error) {
	return a.CancelAfterAskingStorefront(ctx, in)
}

// TidyMedusaCart is TidyStorefrontCart.
func (a *Activities) TidyMedusaCart(ctx context.Context, in Input) (Progress, error) {
	return a.TidyStorefrontCart(ctx, in)
}

// SyncMedusaCart is SyncStorefrontCart.
func (a *Activities) SyncMedusaCart(ctx context.Context, in launch.SyncInput) error {
	return a.SyncStorefrontCart(ctx, in)
}

// StartMedusaSyncs starts the syncs that are due in every storefront, and counts them.
func (a *Activities) StartMedusaSyncs(ctx context.Context) (int, error) { return a.startSyncs(ctx) }
