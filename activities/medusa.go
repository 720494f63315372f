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

// ReadMedusaCart copies the cart from Medusa, and checks that it is the customer's.
func (a *Activities) ReadMedusaCart(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "read in Medusa", (*cart.Visit).Read)
}

// CreateMedusaPromotion makes the promotion in Medusa.
func (a *Activities) CreateMedusaPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "create in Medusa", (*cart.Visit).CreatePromotion)
}

// ApplyMedusaPromotion puts the promotion on Medusa's cart.
func (a *Activities) ApplyMedusaPromotion(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "apply in Medusa", (*cart.Visit).ApplyPromotion)
}

// WriteMedusaMetadata names the promotion and its cost in the metadata of Medusa's cart.
func (a *Activities) WriteMedusaMetadata(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "metadata in Medusa", (*cart.Visit).WriteMetadata)
}

// CancelAfterAskingMedusa cancels a redemption whose cart has been to checkout, if no order came of it.
func (a *Activities) CancelAfterAskingMedusa(ctx context.Context, in Input) (Progress, error) {
	return a.call(ctx, in, "ask Medusa", (*cart.Visit).CancelKept)
}

// TidyMedusaCart compensates every call to Medusa, whether or not it seemed to succeed, and clears
// away the promotions of redemptions that have ended.
func (a *Activities) TidyMedusaCart(ctx context.Context, in Input) (Progress, error) {
	var visit *cart.Visit
	progress, err := a.with(ctx, in, func(run *operation.Run) (err error) {
		visit, err = cart.VisitFor(run, a.outbound)
		return err
	})
	if err != nil {
		return progress, err
	}
	return progress, medusaError(ctx, visit.Tidy(ctx))
}

// call runs a step that calls Medusa. The fence is checked before the call, and again when its result is recorded.
func (a *Activities) call(ctx context.Context, in Input, name string, call cart.Call) (Progress, error) {
	var visit *cart.Visit
	progress, err := a.with(ctx, in, func(run *operation.Run) (err error) {
		if run.Op.Refusal != nil {
			return refusal.Abandoned.New()
		} else if run.Op.Status != models.OperationDone && !slices.Contains(run.Op.Steps, name) {
			visit, err = cart.VisitFor(run, a.outbound)
		}
		return err
	})
	if err != nil || visit == nil {
		return progress, err
	}
	record, err := call(visit, ctx)
	if err != nil {
		return progress, medusaError(ctx, err)
	}
	return a.step(ctx, in, name, record)
}

// medusaError is temporalError, but a Medusa that cannot be reached is tried again.
func medusaError(ctx context.Context, err error) error {
	if refused := refusal.From(err); refused != nil && refused.Code == refusal.Unavailable {
		return temporal.NewApplicationError(refused.Error(), string(refused.Code), refused)
	}
	return temporalError(ctx, err)
}
