package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/worker"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/models"
)

const baselineQueue = "baseline"

// cartsPerSecond is more than any machine's redemptions, so that each of them finds a cart of its own.
const cartsPerSecond = 400

// Empty is the cheapest workflow that does anything: the most that this Temporal can serve.
func Empty(ctx workflow.Context) error {
	ctx = workflow.WithLocalActivityOptions(ctx, workflow.LocalActivityOptions{StartToCloseTimeout: 5 * time.Second})
	return workflow.ExecuteLocalActivity(ctx, nothing).Get(ctx, nil)
}

func nothing(context.Context) error { return nil }

func workflows(ctx context.Context, r *rig.Rig, out *table) error {
	w := worker.New(r.Client, baselineQueue, worker.Options{})
	w.RegisterWorkflow(Empty)
	if err := w.Start(); err != nil {
		return err
	}
	defer w.Stop()
	s, err := serve(ctx, r, rules)
	if err != nil {
		return err
	}
	carts := int(length.Seconds()*cartsPerSecond) * (*rounds + 1)
	if err := s.stock(ctx, carts); err != nil {
		return err
	}

	baseline := &load{name: "empty workflow", do: func(ctx context.Context, _ int) error {
		run, err := r.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{ID: models.NewID().String(), TaskQueue: baselineQueue, EnableEagerStart: true}, Empty)
		if err != nil {
			return err
		}
		return run.Get(ctx, nil)
	}}
	loads := []*load{
		{name: "checkout", do: func(ctx context.Context, n int) error { return s.sell(ctx, refundable+n) }},
		{name: "refund", do: func(ctx context.Context, n int) error {
			return s.send(ctx, fmt.Sprintf("POST /v1/orders/o-%d/refunds", n%refundable), `{"amount": 10}`)
		}},
		{name: "conversion", do: func(ctx context.Context, n int) error {
			return s.send(ctx, "POST /v1/conversions", `{"customer_id": %q, "from": "points", "to": "coins", "amount": 10}`, customer(n))
		}},
		{name: "cart redemption", do: func(ctx context.Context, n int) error {
			return s.send(ctx, fmt.Sprintf("POST /v1/carts/k%d/redemption", n%carts), `{"asset": "coins"}`)
		}},
	}
	batches := &load{name: "checkout", do: func(ctx context.Context, n int) error { return s.sellBatch(ctx, n, checkout) }}
	if err := compete(ctx, *clients, *length, s.rest(r, baseline), slices.Concat([]*load{baseline}, loads, []*load{batches})...); err != nil {
		return err
	}
	out.heading("Workflows", "per second", "median", "p99", "ratio", "target")
	out.row(baseline.cells("", "")...)
	for i, target := range []float64{0.65, 0.65, 0.65, 0.55} {
		ratio := loads[i].against(baseline)
		out.row(loads[i].cells(fmt.Sprintf("%.2f×", ratio), verdict(ratio >= target, "%.2f×", target))...)
	}
	ratio := batches.against(baseline) * batchSize
	out.row(batches.cellsPerSale(fmt.Sprintf("%.2f×", ratio), verdict(ratio >= 4, "4×"))...)
	return s.finish(out)
}

// refundable orders are made beforehand. Each can be refunded a thousand times, and each refund returns points and takes back earnings.
const refundable = 200

// checkout is the fields of a sale that redeems and earns.
const checkout = `"total": 10000, "redeem": [{"asset": "points", "amount": 100000}], "payments": [{"method": "cash", "amount": 9000}]`

func (s service) sell(ctx context.Context, n int) error {
	return s.send(ctx, "POST /v1/orders", "%s", sale("o", n, checkout))
}

// stock gives the customers value, carts and orders.
func (s service) stock(ctx context.Context, carts int) error {
	err := errors.Join(s.fund(ctx, "points"), s.fund(ctx, "coins"),
		s.send(ctx, "PUT /v1/variant-prices/mug", `{"payment_type": "both", "point_price": 500}`))
	if err != nil {
		return err
	}
	return errors.Join(repeat(ctx, carts, func(ctx context.Context, n int) error {
		return s.send(ctx, fmt.Sprint("PUT /v1/carts/k", n),
			`{"customer_id": %q, "currency": "USD", "items": [{"variant_id": "mug", "quantity": 1, "unit_price": 20}]}`, customer(n))
	}), repeat(ctx, refundable, s.sell))
}

// rest is what follows each round of workflows. Autovacuum comes once a minute, and until it has, PostgreSQL
// plans as if these new tables were empty, so they are analysed until the first load has warmed up.
func (s service) rest(r *rig.Rig, first *load) func(context.Context) error {
	return func(ctx context.Context) (err error) {
		if warmingUp := len(first.rounds) == 0; warmingUp {
			err = s.Store.Query(ctx).Exec(`ANALYZE`).Error
		}
		return errors.Join(err, awaitTemporal(ctx, r.Client, s.TaskQueue))
	}
}

// awaitTemporal waits until Temporal has indexed the loads' workflows as closed, so that no load pays for the one before it.
func awaitTemporal(ctx context.Context, temporal client.Client, taskQueue string) error {
	query := fmt.Sprintf(`ExecutionStatus = "Running" AND TaskQueue IN (%q, %q)`, baselineQueue, taskQueue)
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()
	for calm := 0; calm < 3; time.Sleep(100 * time.Millisecond) {
		open, err := temporal.CountWorkflow(ctx, &workflowservice.CountWorkflowExecutionsRequest{Query: query})
		if err != nil {
			return err
		}
		if calm++; open.GetCount() > 0 {
			calm = 0
		}
	}
	return nil
}
