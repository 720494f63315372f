package activities

import (
	"context"
	"errors"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// SyncStorefrontCart brings Scrip and a remote storefront level about one cart. Any number may run at once.
func (a *Activities) SyncStorefrontCart(ctx context.Context, in launch.SyncInput) error {
	scope, err := a.directory.Enter(ctx, in.BusinessID, tenant.System)
	if err != nil {
		return err
	}
	calls, err := a.storefronts.Visit(scope.Read(ctx), in.CartID, nil)
	if err != nil {
		return storefrontError(ctx, err)
	}
	follow := false
	placed, err := calls.Settle(ctx)
	if err == nil && placed != nil {
		follow, err = a.followOrder(ctx, scope, in.CartID, placed)
	}
	if err == nil {
		err = calls.Tidy(ctx)
	}
	if err == nil {
		err = calls.Rest(ctx, follow)
	}
	return storefrontError(ctx, err)
}

// followOrder runs the same Checkout and Refund as any other order has, and reports whether a later refund would matter.
func (a *Activities) followOrder(ctx context.Context, scope *tenant.Scope, cartID string, placed *cart.Placement) (bool, error) {
	if !placed.Recorded {
		plan, err := order.PlanPlacement(scope.Read(ctx), cartID, placed)
		if err == nil {
			_, err = launch.Run(ctx, a.launcher, scope, plan)
		}
		if err != nil {
			return false, err
		}
	}
	sold, err := order.Get(scope.Read(ctx), placed.OrderID)
	if err != nil {
		return false, err
	}
	plan, err := order.PlanCatchUp(scope.Read(ctx), sold, placed)
	if err != nil || plan == nil {
		return order.Outstanding(sold), err
	}
	refunded, err := launch.Run(ctx, a.launcher, scope, *plan)
	return err == nil && order.Outstanding(refunded.Order), err
}

// startSyncs starts a sync of each remote cart that is due for one, and counts them.
func (a *Activities) startSyncs(ctx context.Context) (int, error) {
	defer keepAlive(ctx)()
	due, err := cart.DueForSync(ctx, a.directory.Store, JanitorBatch)
	for _, ref := range due {
		err = errors.Join(err, a.launcher.Sync(ctx, ref))
	}
	return len(due), err
}
