package simulation

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// These bound the time and memory of trying a draft, for which someone is waiting. A larger business is sampled.
const (
	mostOrders = 25_000
	mostLines  = 250_000
)

// trying has a process try one draft at a time, since each uses every processor.
var trying = make(chan struct{}, 1)

// TryDraft sets a draft beside the program in force, on the business's own orders of the last year, imported ones too.
func TryDraft(ctx context.Context, scope *tenant.Scope, draft *program.Program, habit Habit, referred decimal.Decimal) (*Simulation, error) {
	if !sameMoney(draft, scope.Program) { // None of the orders is in the draft's money.
		return nil, refusal.NoOrders.New()
	}
	select {
	case trying <- struct{}{}:
		defer func() { <-trying }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	y, err := tenant.Snapshot(ctx, scope, readYear)
	if err != nil {
		return nil, err
	}
	if draft.Carts.PricedIn != scope.Program.Carts.PricedIn {
		y.CoinPrices = nil
	}
	y.Habit, y.Referred = habit, referred
	s, err := Run(ctx, y.sales, y.Options, draft, scope.Program)
	if err == nil && y.oneIn > 1 {
		s.OneIn = y.oneIn
	}
	return s, err
}

type year struct {
	Options
	sales []*past.Sale
	oneIn int
	goods map[string]*past.Goods
}

const (
	lastYear = `orders o WHERE business_id = @business AND paid_at IS NOT NULL AND coalesce(occurred_at, created_at) > @since`
	lineList = `CASE WHEN jsonb_typeof(items) = 'array' THEN items ELSE '[]' END`
)

func readYear(r tenant.Reader) (*year, error) {
	y := &year{Options: Options{Until: r.Now, CoinPrices: map[string]decimal.Decimal{}}, goods: map[string]*past.Goods{}}
	args := map[string]any{"business": r.BusinessID, "since": r.Now.AddDate(-1, 0, 0)}
	var orders, lines int
	err := r.DB.Raw(`SELECT count(*), coalesce(sum(jsonb_array_length(`+lineList+`)), 0) FROM `+lastYear, args).Row().Scan(&orders, &lines)
	if err != nil {
		return nil, err
	} else if orders == 0 {
		return nil, refusal.NoOrders.New()
	}
	prices, err := store.All[models.VariantPrice](r.Own().Where("payment_type <> ?", models.PayCurrency))
	if err != nil {
		return nil, err
	}
	for _, price := range prices {
		y.CoinPrices[price.VariantID] = *price.PointPrice
	}
	y.oneIn = 1 + max((orders-1)/mostOrders, (lines-1)/mostLines)
	args["one_in"] = y.oneIn
	if err := y.readSales(r, args); err != nil {
		return nil, err
	}
	return y, y.readPeople(r)
}

// readPeople finds the birthday and the referrer of each who has bought.
func (y *year) readPeople(r tenant.Reader) error {
	y.People = map[string]Person{}
	for _, sale := range y.sales {
		y.People[sale.CustomerID] = Person{}
	}
	ids, _ := json.Marshal(slices.Collect(maps.Keys(y.People))) // They are only text.
	var people []struct {
		ID string
		Person
	}
	err := r.DB.Raw(`SELECT id, coalesce(birthday, '') AS birthday, coalesce((
			SELECT coalesce(up.merged_into, up.id) FROM referrals f JOIN customers up ON (up.business_id, up.id) = (f.business_id, f.referrer_customer_id)
			WHERE (f.business_id, f.customer_id) = (c.business_id, c.id) AND coalesce(up.merged_into, up.id) <> c.id), '') AS referrer_id
		FROM customers c WHERE business_id = ? AND id IN (SELECT jsonb_array_elements_text(CAST(? AS jsonb)))`, r.BusinessID, string(ids)).Scan(&people).Error
	for _, person := range people {
		y.People[person.ID] = person.Person
	}
	return err
}

// readSales takes a member's orders all or none. A few members may have most of them, so it also stops at twice the bounds.
func (y *year) readSales(r tenant.Reader, args map[string]any) error {
	rows, err := r.DB.Raw(`SELECT id, coalesce(buyer, ''), branch_id, sold_at, total, tax, surcharges, `+lineList+`,
			(SELECT jsonb_agg(jsonb_build_object('created_at', created_at, 'amount', amount, 'surcharges', surcharges, 'items', items) ORDER BY created_at, id)
				FROM refunds WHERE refunded > 0 AND (business_id, order_id, status) = (o.business_id, o.id, 'completed'))
		FROM (SELECT *, coalesce(occurred_at, created_at) AS sold_at,
			(SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = (o.business_id, o.customer_id)) AS buyer FROM `+lastYear+`) o
		WHERE hashtext(coalesce(buyer, id)) % @one_in = 0 ORDER BY hashtext(coalesce(buyer, id)), sold_at`, args).Rows()
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	for lines := 0; len(y.sales) < 2*mostOrders && lines < 2*mostLines && rows.Next(); {
		var items, refunds []byte
		sale := &past.Sale{}
		if err := rows.Scan(&sale.ID, &sale.CustomerID, &sale.BranchID, &sale.At, &sale.Total, &sale.Tax, &sale.Surcharges, &items, &refunds); err != nil {
			return err
		}
		if err := y.fill(sale, items, refunds); err != nil {
			return err
		}
		if len(sale.Lines) > 0 || sale.Total.IsPositive() || string(items) == "[]" { // Any other sold only gift cards.
			y.sales, lines = append(y.sales, sale), lines+len(sale.Lines)
		}
	}
	slices.SortStableFunc(y.sales, func(a, b *past.Sale) int { return a.At.Compare(b.At) })
	return rows.Err()
}

// fill gives a sale its lines and its returns. Gift cards are left out of both, since they count when they buy goods.
func (y *year) fill(sale *past.Sale, itemsJSON, refundsJSON []byte) error {
	var items []struct {
		ID         string
		VariantID  string `json:"variant_id"`
		Categories []string
		Quantity   int64
		Total, Tax decimal.Decimal
		GiftCard   *struct{} `json:"gift_card"`
	}
	if err := json.Unmarshal(itemsJSON, &items); err != nil {
		return err
	}
	positions := map[string]int{}
	for _, item := range items {
		if item.GiftCard != nil {
			sale.Total = sale.Total.Sub(item.Total)
			continue
		}
		goods := y.goods[item.VariantID]
		if goods == nil || !slices.Equal(goods.Categories, item.Categories) {
			goods = &past.Goods{VariantID: item.VariantID, Categories: item.Categories}
			y.goods[item.VariantID] = goods
		}
		positions[item.ID] = len(sale.Lines)
		sale.Lines = append(sale.Lines, past.Line{Goods: goods, Charge: &past.Charge{Quantity: item.Quantity, Total: item.Total, Tax: item.Tax}})
	}
	if refundsJSON == nil {
		return nil
	}
	var refunds []models.Refund
	err := json.Unmarshal(refundsJSON, &refunds)
	for _, refund := range refunds {
		back := past.Return{At: slices.MaxFunc([]time.Time{refund.CreatedAt, sale.At}, time.Time.Compare), Amount: refund.Amount, Surcharges: refund.Surcharges}
		if len(refund.Items) > 0 || refund.Surcharges.IsPositive() {
			back.Units = map[int]int64{}
		}
		for _, item := range refund.Items {
			if position, goods := positions[item.ID]; goods {
				back.Units[position] += item.Quantity
			}
		}
		if back.Units == nil || len(back.Units) > 0 || back.Surcharges.IsPositive() {
			sale.Returns = append(sale.Returns, back)
		}
	}
	return err
}
