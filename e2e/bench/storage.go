package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// storage measures what each kind of work adds to Scrip's database, and to Temporal's.
func storage(ctx context.Context, r *rig.Rig, out *table) error {
	s, err := serve(ctx, r, rules)
	if err != nil {
		return err
	}
	temporalURLs, err := r.TemporalDatabases(ctx)
	if err != nil {
		return err
	}
	sizes := func() (scrip, temporal int64, err error) {
		if err := awaitTemporal(ctx, r.Client, s.TaskQueue); err != nil {
			return 0, 0, err
		}
		scrip, scripErr := compactSize(ctx, s.DatabaseURL)
		temporal, err = compactSize(ctx, temporalURLs...)
		return scrip, temporal, errors.Join(scripErr, err)
	}
	line := `{"variant_id": "sku-%d", "name": "An ordinary product", "categories": ["home"], "quantity": 1, "unit_price": 20}`
	var five []string
	for i := range 5 {
		five = append(five, fmt.Sprintf(line, i))
	}
	launcher := &launch.Launcher{Client: r.Client, TaskQueue: s.TaskQueue}
	out.heading("Storage", "times", "Scrip, each", "Temporal, each")
	for _, kind := range []struct {
		name  string
		times int
		do    work
	}{
		{"a member", customers, func(ctx context.Context, n int) error {
			return s.send(ctx, "PUT /v1/customers/"+customer(n), `{"name": "Member Number %d", "phone": "+1202555%04[1]d", "email": "member%[1]d@example.com"}`, n)
		}},
		{"a grant", 3 * customers, func(ctx context.Context, n int) error {
			return s.send(ctx, "POST /v1/grants", `{"customer_id": %q, "asset": "points", "amount": 1000000, "reason": "Opening"}`, customer(n))
		}},
		{"a sale that redeems and earns", customers, s.sell},
		{"a sale of five lines that earns", customers, func(ctx context.Context, n int) error {
			return s.send(ctx, "POST /v1/orders", `{"id": "l%d", "customer_id": %q, "total": 100, "items": [%s], "payments": [{"method": "cash", "amount": 100}]}`,
				n, customer(n), strings.Join(five, ","))
		}},
		{"a refund", customers, func(ctx context.Context, n int) error {
			return s.send(ctx, fmt.Sprintf("POST /v1/orders/o-%d/refunds", n), `{"amount": 10}`)
		}},
		{"a round of the janitor", 200, func(ctx context.Context, _ int) error {
			_, err := launch.RunJanitor[any](ctx, launcher)
			return err
		}},
	} {
		scripWas, temporalWas, err := sizes()
		if err == nil {
			err = repeat(ctx, kind.times, kind.do)
		}
		if err != nil {
			return err
		}
		scrip, temporal, err := sizes()
		if err != nil {
			return err
		}
		each := func(bytes int64) string { return fmt.Sprintf("%.1f kB", float64(bytes)/1000/float64(kind.times)) }
		out.row(kind.name, fmt.Sprint(kind.times), each(scrip-scripWas), each(temporal-temporalWas))
	}
	return s.finish(out)
}

// compactSize is the bytes that some databases' tables and indexes take, once they have no dead rows.
func compactSize(ctx context.Context, urls ...string) (total int64, err error) {
	for _, url := range urls {
		db, err := store.Open(ctx, store.Config{URL: url})
		if err != nil {
			return 0, err
		}
		var vacuums []string
		var size int64
		err = db.Query(ctx).Raw(`SELECT 'VACUUM FULL ' || CAST(relid AS regclass) FROM pg_stat_user_tables`).Scan(&vacuums).Error
		for _, vacuum := range vacuums {
			err = errors.Join(err, db.Query(ctx).Exec(vacuum).Error)
		}
		err = errors.Join(err, db.Query(ctx).Raw(`SELECT sum(pg_total_relation_size(relid)) FROM pg_stat_user_tables`).Scan(&size).Error, db.Close())
		if total += size; err != nil {
			return 0, err
		}
	}
	return total, nil
}
