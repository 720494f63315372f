package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
)

var undoRedemption = compensations{
	"lock":             cart.Unlock,
	"price":            cart.Discard,
	"hold":             cart.ReleaseHold,
	"create promotion": cart.DeletePromotion,
	"apply promotion":  cart.RemovePromotion,
	"metadata":         cart.RestoreMetadata,
}

// LockCart keeps other changes off the cart.
func (a *Activities) LockCart(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "lock", cart.Lock)
}

// UnlockCart compensates LockCart.
func (a *Activities) UnlockCart(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "lock", undoRedemption)
}

// PriceRedemption validates the cart and works out what it costs.
func (a *Activities) PriceRedemption(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "price", a.withStorefront(cart.Price))
}

// DiscardRedemption compensates PriceRedemption.
func (a *Activities) DiscardRedemption(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "price", undoRedemption)
}

// HoldCoins reserves the customer's value.
func (a *Activities) HoldCoins(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "hold", cart.Hold)
}

// ReleaseCoins compensates HoldCoins.
func (a *Activities) ReleaseCoins(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "hold", undoRedemption)
}

// CreatePromotion makes the single-use promotion.
func (a *Activities) CreatePromotion(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "create promotion", a.withStorefront(cart.CreatePromotion))
}

// DeletePromotion compensates CreatePromotion.
func (a *Activities) DeletePromotion(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "create promotion", undoRedemption)
}

// ApplyPromotion puts the promotion on the cart.
func (a *Activities) ApplyPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "apply promotion", cart.ApplyPromotion)
}

// RemovePromotion compensates ApplyPromotion.
func (a *Activities) RemovePromotion(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "apply promotion", undoRedemption)
}

// WriteMetadata names the promotion and its cost in the cart's metadata.
func (a *Activities) WriteMetadata(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "metadata", cart.WriteMetadata)
}

// RestoreMetadata compensates WriteMetadata.
func (a *Activities) RestoreMetadata(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "metadata", undoRedemption)
}

// ActivateAndUnlock makes the redemption count, and unlocks the cart.
func (a *Activities) ActivateAndUnlock(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "activate", cart.Activate)
}
