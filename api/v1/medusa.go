package v1

import (
	"log/slog"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/connect/medusa"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

func medusaRoutes(s section) {
	route(s, reads("GET /v1/medusa", tenant.Administer, "Read which Medusa server is connected"), readMedusa)
	route(s, changes("PUT /v1/medusa", tenant.Administer, "Connect a Medusa server"), connectMedusa)
	route(s, changes("DELETE /v1/medusa", tenant.Administer, "Disconnect the Medusa server"), disconnectMedusa)
	route(s, changes("POST /v1/medusa/checks", tenant.SendCart, "Check a cart that Medusa is about to complete"), checkMedusaCart)
	route(s, changes("POST /v1/medusa/reports", tenant.SendCart, "Report a change to a Medusa cart's order"), reportMedusaOrder)
}

func readMedusa(c *call, _ *none) (*models.MedusaStore, error) { return medusa.Store(c.Read()) }

func connectMedusa(c *call, in *body[medusa.Credentials]) (*models.MedusaStore, error) {
	connected, err := medusa.Connect(c, c.Scope, c.Backend.Outbound, in.Body)
	if err == nil {
		c.Backend.Storefronts.PricesChanged(c, c.Scope)
	}
	return connected, err
}

func disconnectMedusa(c *call, _ *none) (*models.MedusaStore, error) {
	return medusa.Disconnect(c, c.Scope)
}

// MedusaCart is a cart as the plugin sends it.
type MedusaCart medusa.Cart

func checkMedusaCart(c *call, in *body[MedusaCart]) (*medusa.Clearance, error) {
	clearance, release, err := medusa.Check(c, c.Scope, (*medusa.Cart)(&in.Body))
	if release != nil {
		c.Backend.Launcher.Proceed(c, release)
	}
	return clearance, err
}

func reportMedusaOrder(c *call, in *body[medusa.OrderReport]) (medusa.Reported, error) {
	reported, err := medusa.NoteReport(c, c.Scope, in.Body)
	if reported.Syncing {
		if err := c.Backend.Launcher.Sync(c, cart.Ref{BusinessID: c.Scope.BusinessID, CartID: in.Body.CartID, Home: medusa.Home}); err != nil {
			slog.WarnContext(c, "cannot start a workflow; leaving it to the janitor", "cart", in.Body.CartID, "error", err)
		}
	}
	return reported, err
}
