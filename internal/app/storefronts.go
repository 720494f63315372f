package app

import (
	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
)

// storefronts lists the remote storefronts. A cart that Scrip has not seen goes to the first that accepts it.
func storefronts(policy outbound.Policy) cart.Storefronts {
	return cart.Storefronts{
		medusa.Storefront{HTTP: policy.Client()},
	}
}
