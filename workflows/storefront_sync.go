package workflows

import (
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/internal/launch"
)

// StorefrontSync asks a remote storefront what became of a cart, and follows it: a Checkout if an order was placed,
// a Refund if that was cancelled or returned, and a hold that can time out again if there is none.
// The storefront's reports start it, and so does the janitor, for as long as the cart is due.
func StorefrontSync(ctx workflow.Context, input launch.SyncInput) error {
	return workflow.ExecuteActivity(workflow.WithActivityOptions(ctx, storefrontAttempts), a.SyncStorefrontCart, input).Get(ctx, nil)
}
