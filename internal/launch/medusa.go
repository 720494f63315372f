package launch

import (
	"context"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/models"
)

// MedusaSync is the workflow that brings Scrip and Medusa level about one cart.
const MedusaSync = "MedusaSync"

// SyncInput names the cart of a MedusaSync.
type SyncInput = cart.Ref

// Sync starts a MedusaSync. It never joins one that is running, which may have read Medusa too early.
func (l *Launcher) Sync(ctx context.Context, input SyncInput) error {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	_, err := l.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		ID: MedusaSync + ":" + input.CartID + ":" + models.NewID().String(), TaskQueue: l.TaskQueue,
		StaticSummary: MedusaSync + " for cart " + code(input.CartID),
		TypedSearchAttributes: temporal.NewSearchAttributes(
			BusinessAttribute.ValueSet(input.BusinessID.String()), ReferenceAttribute.ValueSet(input.CartID)),
	}, MedusaSync, input)
	return err
}
