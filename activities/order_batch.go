package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/models"
)

// batchesAtOnce bounds a worker's batches. Each has all its sales in memory, and keeps a connection from the requests that someone is waiting for.
const batchesAtOnce = 4

// AcceptBatch promises that every sale of the batch will be tried.
func (a *Activities) AcceptBatch(ctx context.Context, in Input) (Progress, error) {
	return a.step(ctx, in, "accept", order.AcceptBatch)
}

// SellBatch makes each sale in a transaction of its own, and stores their results.
func (a *Activities) SellBatch(ctx context.Context, in Input) (Progress, error) {
	defer keepAlive(ctx)()
	select {
	case a.batches <- struct{}{}:
		defer func() { <-a.batches }()
	case <-ctx.Done():
		return Progress{}, ctx.Err()
	}
	var batch operation.Run
	progress, err := a.with(ctx, in, func(run *operation.Run) error {
		batch = *run
		return nil
	})
	if err != nil || progress.Status != models.OperationRunning {
		return progress, err
	}
	seller := order.Seller{Proceed: a.launcher.Proceed, Steps: []operation.Work{
		operation.Step(validateOrder, a.validate), operation.Step(holdRedemptions, order.Hold), operation.Step(completeOrder, order.Complete),
	}}
	finish, err := seller.Sell(ctx, batch.Scope, batch.Op)
	if err != nil {
		return progress, err
	}
	return a.step(ctx, in, "sell", finish)
}
