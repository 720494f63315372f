package e2e

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"time"
)

// fakePlugin is what today's plugin keeps.
type fakePlugin struct {
	coinsOnly []string
	digest    string
	placed    map[string]time.Time // by cart
}

// upgrade adds the routes that the plugin has gained since v0.1.0.
func (m *fakeMedusa) upgrade() {
	p := &fakePlugin{placed: map[string]time.Time{}}
	m.with(func() { m.plugin = p })
	onCredit := func(r *http.Request, body fakeBody) (int, object) {
		return m.onCart(func(c *fakeCart, _ fakeBody) bool {
			if delete(c.credit, r.PathValue("code")); r.Method == http.MethodPut {
				c.credit[r.PathValue("code")] = body.Amount
			}
			return true
		})(r, body)
	}
	m.add(fakeRoutes{
		"GET /admin/scrip/carts/{id}":                        m.onCart(func(*fakeCart, fakeBody) bool { return true }),
		"PUT /admin/scrip/carts/{id}/credit-lines/{code}":    onCredit,
		"DELETE /admin/scrip/carts/{id}/credit-lines/{code}": onCredit,
		"GET /admin/scrip/orders":                            p.listOrders,
		"GET /admin/scrip/coins-only": func(*http.Request, fakeBody) (int, object) {
			return http.StatusOK, object{"digest": p.digest}
		},
		"PUT /admin/scrip/coins-only": func(_ *http.Request, body fakeBody) (int, object) {
			p.coinsOnly, p.digest = body.VariantIDs, body.Digest
			return http.StatusOK, object{}
		},
	})
}

// listOrders gives two orders to a page, which begins with the last of the page before.
func (p *fakePlugin) listOrders(r *http.Request, _ fakeBody) (int, object) {
	since, err := time.Parse(time.RFC3339Nano, r.URL.Query().Get("since"))
	if err != nil {
		return http.StatusBadRequest, nil
	}
	ids := slices.SortedFunc(maps.Keys(p.placed), func(a, b string) int { return p.placed[a].Compare(p.placed[b]) })
	ids = slices.DeleteFunc(ids, func(id string) bool { return p.placed[id].Before(since) })
	page := ids[:min(len(ids), 2)]
	if len(page) > 0 {
		since = p.placed[page[len(page)-1]]
	}
	return http.StatusOK, object{"cart_ids": page, "next": since, "more": len(ids) > len(page)}
}

// fakeOrder is what has happened to an order, which today's plugin reports by line.
type fakeOrder struct {
	captured, refunded float64
	paid, cancelled    bool
	returned           map[string]float64
	// added are units that staff have put on it, for money.
	added map[string]float64
}

func (o *fakeOrder) render(cartID string, c *fakeCart, placedAt time.Time) object {
	sold := c.render(cartID)
	lines, _ := sold["items"].([]object)
	for variant, units := range o.added {
		lines = append(lines, object{"id": "added_" + variant, "variant_id": variant, "quantity": units, "unit_price": 20, "original_total": 20 * units, "total": 20 * units})
	}
	for _, line := range lines {
		line["returned"] = o.returned[fmt.Sprint(line["variant_id"])]
	}
	return object{
		"id": "order_" + cartID, "placed_at": placedAt, "cancelled": o.cancelled, "captured": o.captured, "refunded": o.refunded,
		"paid": o.paid, "items": lines, "credit_lines": sold["credit_lines"],
	}
}
