package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
)

var undoRefund = compensations{"reserve": order.Unreserve}

// ReserveRefund sets the refund's share of the order aside.
func (a *Activities) ReserveRefund(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "reserve", order.Reserve)
}

// UnreserveRefund compensates ReserveRefund.
func (a *Activities) UnreserveRefund(ctx context.Context, in Input) (Progress, error) {
	return a.undo(ctx, in, "reserve", undoRefund)
}

// PostRefund returns, reverses and issues credit in one transaction.
func (a *Activities) PostRefund(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "post", order.PostRefund)
}
