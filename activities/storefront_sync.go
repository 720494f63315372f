package activities

import (
	"context"
	"errors"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// SyncStorefrontCart brings Scrip and a remote storefront level about one cart. Any number may run at once.
func (a *Activities) SyncStorefrontCart(ctx context.Context, in launch.SyncInput) error {
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.System)
	if err != nil {
		return err
	}
	// The first round may only record the order. Any later one follows a sync that got in first.
	const mostRounds = 6
	for round := 1; ; round++ {
		if err = a.syncOnce(ctx, scope, in.CartID); !errors.Is(err, order.ErrOvertaken) || round == mostRounds {
			return storefrontError(ctx, err)
		}
	}
}

func (a *Activities) syncOnce(ctx context.Context, scope *tenant.Scope, cartID string) error {
	revision, err := order.RevisionOf(scope.Read(ctx), cartID)
	if err != nil {
		return err
	}
	calls, err := a.storefronts.Visit(scope.Read(ctx), cartID, nil)
	if err != nil {
		return err
	}
	follow := false
	placed, err := calls.Settle(ctx)
	if err == nil && placed != nil {
		follow, err = a.followOrder(ctx, cartID, order.Follower{Scope: scope, Placed: placed, Revision: revision})
	}
	if err == nil {
		err = calls.Tidy(ctx)
	}
	if err != nil {
		return err
	}
	return calls.Rest(ctx, follow)
}

// followOrder runs the same Checkout and Refund as any other order has, and reports whether a later change would matter.
func (a *Activities) followOrder(ctx context.Context, cartID string, follower order.Follower) (bool, error) {
	scope := follower.Scope
	if !follower.Placed.Recorded {
		plan, err := order.PlanPlacement(scope.Read(ctx), cartID, follower.Placed)
		if err == nil {
			_, err = launch.Run(ctx, a.launcher, scope, plan)
		}
		if err != nil {
			return false, err
		}
	}
	follower.Refund = func(plan operation.Plan[order.Refunded]) error {
		_, err := launch.Run(ctx, a.launcher, scope, plan)
		return err
	}
	sold, err := follower.Follow(ctx)
	return err == nil && order.Outstanding(scope.Read(ctx), sold), err
}

// startSyncs has each storefront look for orders that nobody reported, then starts a sync of each cart that is due, and counts them.
func (a *Activities) startSyncs(ctx context.Context) (_ int, err error) {
	defer keepAlive(ctx)()
	for _, remote := range a.storefronts {
		err = errors.Join(err, remote.Survey(ctx, a.directory))
	}
	due, dueErr := cart.DueForSync(ctx, a.directory.Store, JanitorBatch)
	for _, ref := range due {
		err = errors.Join(err, a.launcher.Sync(ctx, ref))
	}
	return len(due), errors.Join(err, dueErr)
}
