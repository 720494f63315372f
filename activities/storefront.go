package activities

import (
	"context"
	"slices"

	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// ReadStorefrontCart copies the cart from its storefront, and checks that it is the customer's.
func (a *Activities) ReadStorefrontCart(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "read in", cart.Calls.Read)
}

// CreateStorefrontPromotion makes the promotion in the storefront.
func (a *Activities) CreateStorefrontPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "create in", cart.Calls.CreatePromotion)
}

// ApplyStorefrontPromotion puts the promotion on the storefront's cart.
func (a *Activities) ApplyStorefrontPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "apply in", cart.Calls.ApplyPromotion)
}

// WriteStorefrontMetadata names the promotion and its cost in the metadata of the storefront's cart.
func (a *Activities) WriteStorefrontMetadata(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "metadata in", cart.Calls.WriteMetadata)
}

// CancelAfterAskingStorefront cancels a redemption whose cart has been to checkout, if no order came of it.
func (a *Activities) CancelAfterAskingStorefront(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "ask", cart.Calls.CancelKept)
}

// TidyStorefrontCart compensates every call to the storefront, whether or not it seemed to succeed,
// and clears away the promotions of redemptions that have ended.
func (a *Activities) TidyStorefrontCart(ctx context.Context, in Input) (Progress, error) {
	var calls cart.Calls
	progress, err := a.with(ctx, in, func(run *operation.Run) (err error) {
		calls, err = a.storefronts.Visit(run.Reader, run.Op.Reference, run.Op)
		return err
	})
	if err != nil {
		return progress, err
	}
	return progress, storefrontError(ctx, calls.Tidy(ctx))
}

// call runs a step that calls a storefront, and is named for both. The fence is checked before the
// call, and again when its result is recorded.
func (a *Activities) call(ctx context.Context, in Input, verb string, call func(cart.Calls, context.Context) (operation.Work, error)) (Progress, error) {
	var calls cart.Calls
	var name string
	progress, err := a.with(ctx, in, func(run *operation.Run) (err error) {
		name = verb + " " + cart.HomeOf(run.Op).Name()
		if run.Op.Refusal != nil {
			return refusal.Abandoned.New()
		} else if run.Op.Status != models.OperationDone && !slices.Contains(run.Op.Steps, name) {
			calls, err = a.storefronts.Visit(run.Reader, run.Op.Reference, run.Op)
		}
		return err
	})
	if err != nil || calls == nil {
		return progress, err
	}
	record, err := call(calls, ctx)
	if err != nil {
		return progress, storefrontError(ctx, err)
	}
	return a.step(ctx, in, name, record)
}

// withStorefront gives work the storefront of its operation's cart.
func (a *Activities) withStorefront(work func(*operation.Run, cart.Storefront) error) operation.Work {
	return func(run *operation.Run) error {
		storefront, err := a.storefronts.Of(cart.HomeOf(run.Op))
		if err != nil {
			return err
		}
		return work(run, storefront)
	}
}

// storefrontError is temporalError, but a storefront that cannot be reached is tried again.
func storefrontError(ctx context.Context, err error) error {
	if refused := refusal.From(err); refused != nil && refused.Code == refusal.Unavailable {
		return temporal.NewApplicationError(refused.Error(), string(refused.Code), refused)
	}
	return temporalError(ctx, err)
}
