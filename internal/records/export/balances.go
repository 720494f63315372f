package export

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// holding is a customer's balance in one asset.
type holding struct {
	customer models.Customer
	ledger.Balance
}

func balances(r tenant.Reader, q Query, o *output) error {
	next := func(part func(ledger.NextExpiry) any) func(holding) any {
		return func(h holding) any {
			if h.NextExpiry == nil {
				return nil
			}
			return part(*h.NextExpiry)
		}
	}
	return writeTable(o, []column[holding]{
		{"customer_id", func(h holding) any { return h.customer.ID }},
		{"name", func(h holding) any { return h.customer.Name }},
		{"phone", func(h holding) any { return optional(h.customer.Phone) }},
		{"member_code", func(h holding) any { return h.customer.MemberCode }},
		{"asset", func(h holding) any { return h.Asset }},
		{"balance", func(h holding) any { return h.Balance.Balance }},
		{"held", func(h holding) any { return h.Held }},
		{"available", func(h holding) any { return h.Available }},
		{"pending", func(h holding) any { return h.Pending }},
		{"debt", func(h holding) any { return h.Debt }},
		{"value", func(h holding) any { return h.Value }},
		{"next_expiry", next(func(n ledger.NextExpiry) any { return r.Program.LastDay(n.ExpiresAt) })},
		{"next_expiry_amount", next(func(n ledger.NextExpiry) any { return n.Amount })},
		{"frozen", func(h holding) any { return h.Frozen }},
	}, func(paging store.Paging) (store.Page[holding], error) { return holdings(r, q, paging) })
}

func holdings(r tenant.Reader, q Query, paging store.Paging) (page store.Page[holding], err error) {
	// What an erasure left is listed only if a late refund has put something in it, so that the file adds up to the books.
	query := r.Own().Where(models.IsPerson + ` AND merged_into IS NULL AND
		(erased_at IS NULL OR (SELECT true FROM accounts WHERE (business_id, customer_id) = (customers.business_id, customers.id) AND net <> 0 LIMIT 1))`)
	if q.CustomerID != "" {
		query = r.Person(q.CustomerID)
	}
	people, err := store.InOrder(query, paging, "id", func(c models.Customer) string { return c.ID })
	if err != nil {
		return page, err
	}
	ids := make([]string, len(people.Data))
	for i, customer := range people.Data {
		ids[i] = customer.ID
	}
	held, err := ledger.BalancesOf(r, ids)
	for _, customer := range people.Data {
		for _, balance := range held[customer.ID] {
			if q.Asset == "" || q.Asset == balance.Asset {
				page.Data = append(page.Data, holding{customer, balance})
			}
		}
	}
	page.NextCursor = people.NextCursor
	return page, err
}
