package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

const itemRules = `
currency: USD
assets:
  points:
    value: 0.01
    lifetime_months: 12
    earn:
      amount: 1
      per: 1
      exclude_paid_with: [points]
      items:
        - {category: tobacco, multiplier: 0}
        - {category: coffee, multiplier: 2}
        - {category: bakery, multiplier: 1.5}
        - {variant: sku-00003, bonus: 50}
    redeem: {max_share: 0.5, exclude_categories: [tobacco]}`

// batchSize is a busy hour of a till that was offline.
const batchSize = 100

// samples is how many long orders of each size are sold and returned in a round.
const samples = 5

var shelves = []struct{ name, categories string }{
	{"House blend, whole bean, 250 g", `"grocery", "coffee"`}, {"Sourdough loaf, sliced", `"fresh", "bakery"`},
	{"Semi-skimmed milk, 2 l", `"fresh", "dairy"`}, {"Stoneware mug, slate blue", `"home", "kitchen"`},
	{"Rolling tobacco, 30 g", `"kiosk", "tobacco"`}, {"Washing-up liquid, lemon", `"home", "cleaning"`},
	{"Vine tomatoes, 500 g", `"fresh", "produce"`},
}

// basket is the fields of a sale that redeems and earns: with its lines, and the same without them. Its returns name every line.
type basket struct{ itemised, plain, returns string }

func fillBasket(size int) basket {
	var items, returns []string
	var total, taxes int
	for i := range size {
		shelf, quantity, price, discount := shelves[i%len(shelves)], 1+i%3, 199+i*137%1800, i%4/3*50
		net := quantity*price - discount
		total, taxes = total+net+net/10, taxes+net/10
		items = append(items, fmt.Sprintf(`{"variant_id": "sku-%05d", "name": %q, "categories": [%s], "quantity": %d, "unit_price": %s, "discount": %s, "tax": %s}`,
			i, shelf.name, shelf.categories, quantity, dollars(price), dollars(discount), dollars(net/10)))
		returns = append(returns, fmt.Sprintf(`{"id": "%d", "quantity": %d}`, i+1, quantity))
	}
	plain := fmt.Sprintf(`"total": %s, "tax": %s, "redeem": [{"asset": "points", "amount": %d}], "payments": [{"method": "card", "amount": %s}]`,
		dollars(total), dollars(taxes), total/10, dollars(total-total/10))
	return basket{itemised: plain + `, "items": [` + strings.Join(items, ",") + "]", plain: plain, returns: strings.Join(returns, ",")}
}

func dollars(cents int) string { return fmt.Sprintf("%d.%02d", cents/100, cents%100) }

func sale(series string, n int, fields string) string {
	return fmt.Sprintf(`{"id": "%s-%d", "customer_id": %q, %s}`, series, n, customer(n), fields)
}

func lines(ctx context.Context, r *rig.Rig, out *table) error {
	s, err := serve(ctx, r, itemRules)
	if err != nil {
		return err
	}
	if err := s.fund(ctx, "points"); err != nil {
		return err
	}
	ten := fillBasket(10)
	selling := func(series, fields string) work {
		return func(ctx context.Context, n int) error {
			return s.send(ctx, "POST /v1/orders", "%s", sale(series, n, fields))
		}
	}
	plain := &load{name: "sale with no lines", do: selling("plain", ten.plain)}
	itemised := &load{name: "sale of 10 lines", do: selling("itemised", ten.itemised)}
	batches := &load{name: "sale of 10 lines", do: func(ctx context.Context, n int) error { return s.sellBatch(ctx, n, ten.itemised) }}
	if err := compete(ctx, *clients, *length, s.rest(r, plain), plain, itemised, batches); err != nil {
		return err
	}
	if err := s.timeLongOrders(ctx, out); err != nil {
		return err
	}

	out.heading("Sales", "per second", "median", "p99", "ratio", "target")
	out.row(plain.cells("", "")...)
	ratio := itemised.against(plain)
	out.row(itemised.cells(fmt.Sprintf("%.2f×", ratio), verdict(ratio >= 0.9, "0.9×"))...)
	out.row(batches.cellsPerSale(fmt.Sprintf("%.2f×", batches.against(plain)*batchSize), "")...)
	return s.finish(out)
}

// cellsPerSale is cells for a load of batches. It counts sales, though its times are a batch's.
func (l *load) cellsPerSale(more ...string) []string {
	cells := l.cells(more...)
	cells[0], cells[1] = fmt.Sprintf("%s, in batches of %d", l.name, batchSize), fmt.Sprintf("%.0f", l.typical().perSecond*batchSize)
	return cells
}

// sellBatch fails unless every sale is paid, since a batch answers 200 whatever comes of them.
func (s service) sellBatch(ctx context.Context, n int, fields string) error {
	sales := make([]string, batchSize)
	for i := range sales {
		sales[i] = sale("batched", n*batchSize+i, fields)
	}
	answer := request("POST /v1/orders/batch", s.Keys[tenant.Manager], `{"orders": [%s]}`, strings.Join(sales, ",")).Send(ctx, s.URL())
	type result struct{ Status, Code any }
	var batch struct{ Results []result }
	if err := json.Unmarshal(answer.Body, &batch); err != nil || answer.Status != http.StatusOK || len(batch.Results) != batchSize {
		return errors.Join(err, fmt.Errorf("the batch answered %d %.500s", answer.Status, answer.Body))
	}
	if i := slices.IndexFunc(batch.Results, func(r result) bool { return r.Status != "paid" }); i >= 0 {
		return fmt.Errorf("sale %d of the batch was not paid: %+v", i+1, batch.Results[i])
	}
	return nil
}

// timeLongOrders has one client sell an order of each size in turn, and return all its lines. The first turn only warms up.
func (s service) timeLongOrders(ctx context.Context, out *table) error {
	baskets := [2]basket{fillBasket(100), fillBasket(1000)}
	steps := []struct {
		name string
		do   func(n int, b basket) error
		took [2][]time.Duration
	}{
		{name: "sale", do: func(n int, b basket) error { return s.send(ctx, "POST /v1/orders", "%s", sale("long", n, b.itemised)) }},
		{name: "return of every line", do: func(n int, b basket) error {
			return s.send(ctx, fmt.Sprintf("POST /v1/orders/long-%d/refunds", n), `{"items": [%s]}`, b.returns)
		}},
	}
	for n := range len(baskets) * (1 + samples**rounds) {
		size := n % len(baskets)
		for i, step := range steps {
			began := time.Now()
			if err := step.do(n, baskets[size]); err != nil {
				return err
			}
			steps[i].took[size] = append(steps[i].took[size], time.Since(began))
		}
	}
	median := func(took []time.Duration) time.Duration {
		return slices.Sorted(slices.Values(took[1:]))[(len(took)-1)/2]
	}
	out.heading("Long orders, one client", "100 lines", "1,000 lines", "ratio", "target")
	for _, step := range steps {
		short, long := median(step.took[0]), median(step.took[1])
		ratio := long.Seconds() / short.Seconds()
		out.row(step.name, milliseconds(short), milliseconds(long), fmt.Sprintf("%.2f×", ratio), verdict(ratio <= 12, "within 12×"))
	}
	return nil
}
