package e2e

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
)

const medusaSecret, medusaPublishable = "sk_0123456789abcdef", "pk_fedcba9876543210"

type object = map[string]any

// fakeMedusa is as much of Medusa as it takes to break the calls to it. make test-medusa uses the real one.
// Its plugin is v0.1.0's until it is upgraded.
type fakeMedusa struct {
	*httptest.Server
	sync.Mutex
	carts      map[string]*fakeCart
	promotions map[string]fakePromotion // by code
	faults     map[string]medusaFault   // by route, or "*"
	mux        *http.ServeMux
	// plugin is nil until the upgrade.
	plugin *fakePlugin
}

// fakeCart has lines that cost 20 dollars each, and that are named after their variants.
type fakeCart struct {
	customer, currency string
	quantities         map[string]float64
	shipping           float64
	// codes hold the lines that each discounts, which outlast the promotion as they do in Medusa.
	codes map[string][]string
	// values hold what a code takes off those lines, if that is not all of them. Credit is by code too.
	values, credit map[string]float64
	metadata       object
	state          string
	order          object
}

type fakePromotion struct {
	ID       string   `json:"id"`
	Metadata object   `json:"metadata"`
	Lines    []string `json:"-"`
	Value    float64  `json:"-"`
}

// medusaFault runs in place of a route. Serve does the route's work and gives its answer.
type medusaFault func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter))

func isDown(w http.ResponseWriter, _ *http.Request, _ func(http.ResponseWriter)) {
	http.Error(w, "no upstream for "+medusaSecret, http.StatusBadGateway)
}

func losesTheAnswer(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
	serve(httptest.NewRecorder())
	isDown(w, r, nil)
}

func doesItTwice(w http.ResponseWriter, _ *http.Request, serve func(http.ResponseWriter)) {
	serve(httptest.NewRecorder())
	serve(w)
}

// fakeBody has the fields of every request's body.
type fakeBody struct {
	Code       string
	PromoCodes []string `json:"promo_codes"`
	Metadata   object
	Method     struct {
		Rules []struct{ Values []string } `json:"target_rules"`
		Value float64
	} `json:"application_method"`
	Amount     float64  `json:",string"`
	VariantIDs []string `json:"variant_ids"`
	Digest     string
}

func newFakeMedusa(t *testing.T) *fakeMedusa {
	m := &fakeMedusa{carts: map[string]*fakeCart{}, promotions: map[string]fakePromotion{}, faults: map[string]medusaFault{}}
	m.mux = http.NewServeMux()
	m.add(fakeRoutes{
		"GET /store/carts/{id}":               m.onCart(func(*fakeCart, fakeBody) bool { return true }),
		"POST /store/carts/{id}":              m.onCart((*fakeCart).mergeMetadata),
		"POST /store/carts/{id}/promotions":   m.onCart(m.addCode),
		"DELETE /store/carts/{id}/promotions": m.onCart((*fakeCart).removeCodes),
		"POST /admin/promotions":              m.createPromotion,
		"GET /admin/promotions":               m.findPromotion,
		"DELETE /admin/promotions/{id}":       m.deletePromotion,
		"GET /admin/scrip/carts/{id}/outcome": m.outcome,
	})
	m.Server = httptest.NewServer(m.mux)
	t.Cleanup(m.Close)
	return m
}

type fakeRoutes map[string]func(*http.Request, fakeBody) (int, object)

func (m *fakeMedusa) add(routes fakeRoutes) {
	for route, handle := range routes {
		m.mux.HandleFunc(route, func(w http.ResponseWriter, r *http.Request) { m.serve(w, r, handle) })
	}
}

func (m *fakeMedusa) serve(w http.ResponseWriter, r *http.Request, handle func(*http.Request, fakeBody) (int, object)) {
	var body fakeBody
	_ = json.NewDecoder(r.Body).Decode(&body)
	serve := func(w http.ResponseWriter) {
		m.Lock()
		defer m.Unlock()
		status, answer := http.StatusUnauthorized, object{}
		if key, _, _ := r.BasicAuth(); key == medusaSecret || r.Header.Get("X-Publishable-Api-Key") == medusaPublishable {
			status, answer = handle(r, body)
		}
		w.WriteHeader(status)
		_ = json.NewEncoder(w).Encode(answer)
	}
	var fault medusaFault
	m.with(func() {
		if fault = m.faults[r.Pattern]; fault == nil {
			fault = m.faults["*"]
		}
	})
	if fault == nil {
		serve(w)
	} else {
		fault(w, r, serve)
	}
}

func (m *fakeMedusa) with(change func()) {
	m.Lock()
	defer m.Unlock()
	change()
}

// fail breaks a route, or with nil mends it.
func (m *fakeMedusa) fail(route string, fault medusaFault) {
	m.with(func() { m.faults[route] = fault })
}

func (m *fakeMedusa) onCart(change func(*fakeCart, fakeBody) bool) func(*http.Request, fakeBody) (int, object) {
	return func(r *http.Request, body fakeBody) (int, object) {
		c := m.carts[r.PathValue("id")]
		if c == nil {
			return http.StatusNotFound, nil
		} else if (r.Method != http.MethodGet && c.order != nil) || !change(c, body) {
			return http.StatusBadRequest, nil
		}
		return http.StatusOK, object{"cart": c.render(r.PathValue("id"))}
	}
}

func (c *fakeCart) mergeMetadata(body fakeBody) bool {
	maps.Copy(c.metadata, body.Metadata)
	maps.DeleteFunc(c.metadata, func(_ string, value any) bool { return value == "" })
	return true
}

func (m *fakeMedusa) addCode(c *fakeCart, body fakeBody) bool {
	promotion, exists := m.promotions[body.PromoCodes[0]]
	if exists {
		c.codes[body.PromoCodes[0]], c.values[body.PromoCodes[0]] = promotion.Lines, promotion.Value
	}
	return exists
}

func (c *fakeCart) removeCodes(body fakeBody) bool {
	maps.DeleteFunc(c.codes, func(code string, _ []string) bool { return slices.Contains(body.PromoCodes, code) })
	return true
}

// render spreads each code over the lines that it names, but for a gift card. A book is in the category books.
func (c *fakeCart) render(id string) object {
	items, credit, total := []object{}, []object{}, c.shipping
	for _, variant := range slices.Sorted(maps.Keys(c.quantities)) {
		quantity, adjustments := c.quantities[variant], []object{}
		cost := 20 * quantity
		for code, lines := range c.codes {
			if slices.Contains(lines, "li_"+variant) && variant != "giftcard" && cost > 0 {
				off := min(cost, cmp.Or(c.values[code], math.Inf(1))*quantity/c.unitsOf(lines))
				adjustments, cost = append(adjustments, object{"code": code, "amount": off}), cost-off
			}
		}
		total, items = total+cost, append(items, object{
			"id": "li_" + variant, "variant_id": variant, "quantity": quantity, "unit_price": 20, "original_total": 20 * quantity,
			"total": cost, "adjustments": adjustments, "categories": []string{variant + "s"},
		})
	}
	for code, money := range c.credit {
		credit, total = append(credit, object{"code": code, "amount": money}), total-money
	}
	cart := object{"id": id, "currency_code": c.currency, "customer": object{"id": c.customer}, "items": items, "total": total, "shipping_total": c.shipping}
	if cart["credit_lines"] = credit; c.order != nil {
		cart["completed_at"] = "2027-01-01T00:00:00Z"
	}
	return cart
}

func (c *fakeCart) unitsOf(lines []string) (units float64) {
	for _, line := range lines {
		units += c.quantities[strings.TrimPrefix(line, "li_")]
	}
	return units
}

func (m *fakeMedusa) createPromotion(_ *http.Request, body fakeBody) (int, object) {
	if _, exists := m.promotions[body.Code]; exists {
		return http.StatusBadRequest, nil
	}
	m.promotions[body.Code] = fakePromotion{fmt.Sprint("promo_", body.Code), body.Metadata, body.Method.Rules[0].Values, body.Method.Value}
	return http.StatusOK, object{"promotion": m.promotions[body.Code]}
}

func (m *fakeMedusa) findPromotion(r *http.Request, _ fakeBody) (int, object) {
	found := []fakePromotion{}
	if promotion, exists := m.promotions[r.URL.Query().Get("code")]; exists {
		found = append(found, promotion)
	}
	return http.StatusOK, object{"promotions": found}
}

func (m *fakeMedusa) deletePromotion(r *http.Request, _ fakeBody) (int, object) {
	maps.DeleteFunc(m.promotions, func(_ string, promotion fakePromotion) bool { return promotion.ID == r.PathValue("id") })
	return http.StatusOK, nil
}

func (m *fakeMedusa) outcome(r *http.Request, _ fakeBody) (int, object) {
	c := m.carts[r.PathValue("id")]
	if c == nil {
		return http.StatusOK, object{"state": "open"}
	}
	return http.StatusOK, object{"state": c.state, "cart": c.render(r.PathValue("id")), "order": c.order}
}
