package launch

import (
	"context"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/models"
)

// The names of the workflow that brings Scrip and a remote storefront level about one cart.
const (
	StorefrontSync = "StorefrontSync"
	MedusaSync     = "MedusaSync" // The name under which Medusa's was released.
)

// SyncInput names the cart of a sync.
type SyncInput = cart.Ref

// Sync starts a sync. It never joins one that is running, which may have read the storefront too early.
func (l *Launcher) Sync(ctx context.Context, input SyncInput) error {
	name := StorefrontSync
	if input.InMedusa {
		name = MedusaSync
	}
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	_, err := l.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		ID: name + ":" + input.CartID + ":" + models.NewID().String(), TaskQueue: l.TaskQueue,
		StaticSummary: name + " for cart " + code(input.CartID),
		TypedSearchAttributes: temporal.NewSearchAttributes(
			BusinessAttribute.ValueSet(input.BusinessID.String()), ReferenceAttribute.ValueSet(input.CartID)),
	}, name, input)
	return err
}
