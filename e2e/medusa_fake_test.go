package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"
	"testing"
)

const medusaSecret, medusaPublishable = "sk_0123456789abcdef", "pk_fedcba9876543210"

type object = map[string]any

// fakeMedusa is as much of Medusa as it takes to break the calls to it. make test-medusa uses the real one.
type fakeMedusa struct {
	*httptest.Server
	sync.Mutex
	carts      map[string]*fakeCart
	promotions map[string]fakePromotion // by code
	faults     map[string]medusaFault   // by route, or "*"
}

// fakeCart has lines that cost 20 dollars each, and that are named after their variants.
type fakeCart struct {
	customer, currency string
	quantities         map[string]float64
	shipping           float64
	// codes hold the lines that each discounts, which outlast the promotion as they do in Medusa.
	codes    map[string][]string
	metadata object
	state    string
	order    object
}

type fakePromotion struct {
	ID       string   `json:"id"`
	Metadata object   `json:"metadata"`
	Lines    []string `json:"-"`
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
	} `json:"application_method"`
}

func newFakeMedusa(t *testing.T) *fakeMedusa {
	m := &fakeMedusa{carts: map[string]*fakeCart{}, promotions: map[string]fakePromotion{}, faults: map[string]medusaFault{}}
	mux := http.NewServeMux()
	for route, handle := range map[string]func(*http.Request, fakeBody) (int, object){
		"GET /store/carts/{id}":               m.onCart(func(*fakeCart, fakeBody) bool { return true }),
		"POST /store/carts/{id}":              m.onCart((*fakeCart).mergeMetadata),
		"POST /store/carts/{id}/promotions":   m.onCart(m.addCode),
		"DELETE /store/carts/{id}/promotions": m.onCart((*fakeCart).removeCodes),
		"POST /admin/promotions":              m.createPromotion,
		"GET /admin/promotions":               m.findPromotion,
		"DELETE /admin/promotions/{id}":       m.deletePromotion,
		"GET /admin/scrip/carts/{id}/outcome": m.outcome,
	} {
		mux.HandleFunc(route, func(w http.ResponseWriter, r *http.Request) { m.serve(w, r, handle) })
	}
	m.Server = httptest.NewServer(mux)
	t.Cleanup(m.Close)
	return m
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
		c.codes[body.PromoCodes[0]] = promotion.Lines
	}
	return exists
}

func (c *fakeCart) removeCodes(body fakeBody) bool {
	maps.DeleteFunc(c.codes, func(code string, _ []string) bool { return slices.Contains(body.PromoCodes, code) })
	return true
}

// render discounts every line that a code names, but for a gift card.
func (c *fakeCart) render(id string) object {
	items, total := []object{}, c.shipping
	for variant, quantity := range c.quantities {
		cost := 20 * quantity
		line := object{"id": "li_" + variant, "variant_id": variant, "quantity": quantity, "unit_price": 20, "original_total": cost}
		for code, lines := range c.codes {
			if slices.Contains(lines, "li_"+variant) && variant != "giftcard" && cost > 0 {
				line["adjustments"], cost = []object{{"code": code, "amount": cost}}, 0
			}
		}
		line["total"], items, total = cost, append(items, line), total+cost
	}
	cart := object{"id": id, "currency_code": c.currency, "customer": object{"id": c.customer}, "items": items, "total": total, "shipping_total": c.shipping}
	if c.order != nil {
		cart["completed_at"] = "2027-01-01T00:00:00Z"
	}
	return cart
}

func (m *fakeMedusa) createPromotion(_ *http.Request, body fakeBody) (int, object) {
	if _, exists := m.promotions[body.Code]; exists {
		return http.StatusBadRequest, nil
	}
	m.promotions[body.Code] = fakePromotion{fmt.Sprint("promo_", body.Code), body.Metadata, body.Method.Rules[0].Values}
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
