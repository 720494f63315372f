// Package medusa is the storefront of a business whose carts live in a Medusa v2 server.
//
// Client makes the calls, and has no rules. Storefront decides what to ask, and keeps Scrip's copy
// of a cart level with Medusa's.
package medusa

import (
	"net/http"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Home is that of every cart in Medusa.
var Home = models.HomeIn(models.Medusa)

// Storefront is Medusa as a cart.Remote.
type Storefront struct {
	// HTTP must come from package outbound.
	HTTP *http.Client
}

// Name is "Medusa".
func (Storefront) Name() string { return models.Medusa }

// CheckRedemption takes any request, for a business that has connected a server.
func (Storefront) CheckRedemption(r tenant.Reader, cartID string, _ cart.RedemptionRequest) error {
	_, err := Store(r)
	if refusal.Is(err, refusal.NotFound) || !IsID(cartID) {
		return refusal.Missing("cart", cartID)
	}
	return err
}

// CheckChange always refuses: the cart changes in Medusa.
func (Storefront) CheckChange() error { return refusal.CartInMedusa.New() }

// CheckSale lets only a sync, which has seen Medusa's order, complete a cart. It was checked before that was placed.
func (Storefront) CheckSale(r tenant.Reader, _ *cart.State) (*models.Redemption, error) {
	if r.Actor.ID != tenant.System.ID {
		return nil, refusal.CartInMedusa.New()
	}
	return nil, nil
}

// CoversShipping is false, because Scrip's promotion in Medusa targets lines.
func (Storefront) CoversShipping() bool { return false }

// visit is a cart.Calls.
type visit struct {
	cart.Visit
	client *Client
	// untrimmed means that the order has more of Scrip's value on it than goods, which Medusa could not yet put right.
	untrimmed bool
}

// Prepare makes a client for the business's server.
func (s Storefront) Prepare(r tenant.Reader, seen cart.Visit) (cart.Calls, error) {
	client, err := ClientOf(r, s.HTTP)
	if err != nil {
		return nil, err
	}
	return &visit{Visit: seen, client: client}, nil
}
