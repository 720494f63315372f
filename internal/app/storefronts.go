package app

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
)

// storefronts lists the remote storefronts. A cart that Scrip has not seen goes to the first that accepts it.
func storefronts(policy outbound.Policy) cart.Storefronts {
	return cart.Storefronts{
		medusa.Storefront{HTTP: policy.Client()},
	}
}

// PricesChanged tells a business's storefronts of prices that a command has set. Their keys are
// sealed, so a command that was not given SCRIP_SECRET_KEY leaves that to the janitor.
func PricesChanged(ctx context.Context, scope *tenant.Scope) {
	if settings, err := ReadSettings(nil); err == nil && Unlock(ctx, scope.Directory) == nil {
		storefronts(settings.outbound(0)).PricesChanged(ctx, scope)
	}
}
