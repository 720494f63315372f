package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestABadAmountIsRefusedByNameOnEveryRouteAndMovesNothing(t *testing.T) {
	s := start(t, edited(t, "retail", "approvals:", "carts: {priced_in: points}\napprovals:"))
	s.Grant("ana", "points", 1000)
	s.sell("o", "ana", 500, 0).Is(201)
	s.Server.Put("/v1/carts/c", `{"customer_id": "ana", "currency": "IDR", "items": []}`).Is(200)
	const subject = `"customer_id": "ana", "asset": "points", "amount": %s`
	for _, route := range []struct{ method, path, body, field string }{
		{"POST", "/v1/grants", `{` + subject + `, "reason": "r"}`, "amount"},
		{"POST", "/v1/spends", `{` + subject + `, "reference": "r"}`, "amount"},
		{"POST", "/v1/carts/c/redemption", `{"asset": "points", "amount": %s}`, "amount"},
		{"POST", "/v1/orders/o/refunds", `{"amount": %s}`, "amount"},
		{"POST", "/v1/orders", `{"id": "p", "customer_id": "ana", "total": 9, "payments": [{"method": "cash", "amount": %s}]}`, "payments[0].amount"},
		{"PUT", "/v1/carts/c", `{"customer_id": "ana", "currency": "IDR", "items": [{"variant_id": "v", "quantity": 1, "unit_price": %s}]}`, "items[0].unit_price"},
		{"PUT", "/v1/variant-prices/v", `{"payment_type": "both", "point_price": %s}`, "point_price"},
	} {
		for _, amount := range []string{`-1`, `1e999999999`, `"1e-999999999"`, `1e15`, `0.5`, `"NaN"`, `"1,000"`, `""`, `true`, `[1]`, `{}`, `"` + strings.Repeat("9", 99_999) + `"`} {
			s.Owner.Do(route.method, route.path, fmt.Sprintf(route.body, amount)).Refused(422, "invalid_request").Has(`{"errors": [{"field": %q}]}`, route.field)
		}
	}
	assert.Equal(t, 1, s.Rows("transactions"))
}

func TestAnUnreadableRequestGetsAProblemThatNamesTheCause(t *testing.T) {
	s := start(t, "shop")
	const good = `"customer_id": "ana", "asset": "coins", "amount": 1`
	for _, c := range []struct {
		body   string
		status int
		says   string
	}{
		{`{"customer_id": `, 400, "is not JSON"},
		{`{} {}`, 400, "is not JSON"},
		{`[]`, 400, "must be a JSON object"},
		{"{\"reason\": \"\xff\"}", 400, "UTF-8"},
		{strings.Repeat("[", 100_000), 400, "is not JSON"},
		{``, 422, "customer_id: is required"},
		{`{` + good + `, "reason": 7}`, 422, "reason: expected string"},
		{`{` + good + `, "reason": "a\u0000b"}`, 422, "reason: must be UTF-8 text with no NUL"},
		{`{` + good + `, "reason": "r", "Reason": "r"}`, 422, "Reason: is not a field"},
		{`{` + good + `, "reason": "r", "expires_at": "2001-01-01"}`, 422, "expires_at: must be in the future"},
		{`{` + good + `, "reason": "` + strings.Repeat("r", 1001) + `"}`, 422, "at most 1000"},
		{`{"customer_id": "ana", "asset": "gold", "amount": 1, "reason": "r"}`, 422, "coins, credit"},
		{`{` + good + `, "reason": "` + strings.Repeat("r", 1<<20) + `"}`, 413, "1048576"},
	} {
		reply := s.Server.Do("POST", "/v1/grants", c.body).Is(c.status).Says(c.says)
		assert.Equal(t, "application/problem+json", reply.Header.Get("Content-Type"))
	}
	for path, status := range map[string]int{
		"/v1/carts/%00": 400, "/v1/customers?q=%ff": 400, "/v1/customers?limit=0": 422, "/v1/customers?colour=red": 422, "/v1/orders?cursor=x": 422,
		"/v1/transactions?min_amount=1e999999999": 422, "/v1/transactions?from=0000-01-01": 422, "/v1/withdrawals/7": 404, "/v2": 404,
		"/v1/program/versions/99999999999": 404, "/v1/grants": 405,
	} {
		assert.NotEmpty(t, s.Owner.Do("GET", path, ``).Is(status).Text("code"))
	}
	s.Server.With("Accept-Language", "id").Post("/v1/spends", `{`+good+`, "reference": "r"}`).Says("Saldo coins tidak cukup")
	assert.Zero(t, s.Rows("customers"))
}

func TestIDsAndTextAreKeptExactly(t *testing.T) {
	s := start(t, "shop")
	id := "a/b?c '\"; -- @x %s " + strings.Repeat("語", 100)
	s.price("mug", "both", 5)
	s.Grant(id, "coins", 5)
	s.cart(url.PathEscape(id), id, "mug").Has(`{"id": %q}`, id)
	s.redeem(url.PathEscape(id)).Is(200)
	s.Holds(id, "coins", 5, 0)
}

func TestAnIdempotencyKeyGivesTheFirstAnswerOrAConflict(t *testing.T) {
	s := start(t, "shop")
	const grant = `{"customer_id": "ana", "asset": "coins", "amount": %s, "reason": "r"}`
	replies := world.Together(12, func(int) testkit.Reply { return s.Server.Once("k").Post("/v1/grants", grant, "10") })
	for _, reply := range append(replies, s.Manager.Once("k").Post("/v1/grants", grant, `"10.0"`)) {
		assert.Equal(t, replies[0].Body, reply.Is(201).Body)
	}
	s.Server.Once("k").Post("/v1/grants", grant, "11").Refused(409, "idempotency_conflict")
	s.Found(t, "shop").Server.Once("k").Post("/v1/grants", grant, "11").Is(201)

	const spend = `{"customer_id": "ana", "asset": "coins", "amount": 10, "reference": "r"}`
	s.Server.Once("k").Post("/v1/spends", spend).Refused(409, "idempotency_conflict")
	for range 2 { // A customer's keys are their own, and a repeat succeeds though the coins are gone.
		s.Customer("ana").Once("k").Post("/v1/spends", spend).Is(201).Has(`{"balance": "0"}`)
	}
}

func TestAFrozenAccountReceivesButDoesNotSpend(t *testing.T) {
	s := shop(t, 1000)
	s.redeem("c").Is(200)
	s.Manager.Put("/v1/customers/ana/accounts/coins", `{"frozen": true, "reason": "Fraud check"}`).Has(`{"frozen": true}`)
	s.Grant("ana", "coins", 1)
	s.spend("ana", "coins", 1).Refused(422, "account_frozen")
	s.Server.Post("/v1/carts/c/complete", `{}`).Refused(422, "account_frozen")
	s.Manager.Put("/v1/customers/ana/accounts/coins", `{"frozen": false}`).Is(200)
	s.Server.Post("/v1/carts/c/complete", `{}`).Is(201)
}

func TestHistoryIsFilteredAndPaged(t *testing.T) {
	s := start(t, "shop")
	for units := 1; units <= 5; units++ {
		s.Clock.Set(t, fmt.Sprintf("2027-03-0%dT12:00:00Z", units))
		s.Grant("ana", []string{"credit", "coins"}[units%2], units)
	}
	s.spend("ana", "coins", 3).Is(201)
	for query, want := range map[string]string{
		"limit=2": "-3 5 4 3 2 1", "asset=credit": "4 2", "direction=used": "-3", "type=grant,topup&min_amount=3&max_amount=4": "4 3",
		"from=2027-03-02&to=2027-03-03&limit=1": "3 2",
	} {
		var amounts []string
		for cursor := any(""); cursor != nil; {
			page := s.Server.Get("/v1/customers/ana/transactions?%s&cursor=%s", query, cursor).Is(200)
			for i := range page.Count("data") {
				amounts = append(amounts, page.Text(fmt.Sprintf("data.%d.amount", i)))
			}
			cursor = page.At("next_cursor")
		}
		assert.Equal(t, want, strings.Join(amounts, " "), query)
	}
}

func TestAnIDInAPathKeepsItsPlusSlashAndPercent(t *testing.T) {
	s := start(t, "shop")
	for path, id := range map[string]string{
		"ana+x%40example.com": "ana+x@example.com", "+62811": "+62811", "a%2Fb+c": "a/b+c", "a%20b": "a b", "100%2525": "100%25", "%C3%A9+": "é+",
	} {
		s.Server.Do("PUT", "/v1/customers/"+path, `{}`).Has(`{"id": %q}`, id)
	}
}

func TestAKeyIsUsedUpByARepeatOfANamedRequest(t *testing.T) {
	s := start(t, "retail")
	const topup = `{"customer_id": "ana", "asset": "points", "amount": 5, "type": "topup", "reference": %q, "reason": "Paid"}`
	s.Server.Post("/v1/grants", topup, "pay-1").Is(201)
	s.Server.Once("k").Post("/v1/grants", topup, "pay-1").Is(201)
	s.Server.Once("k").Post("/v1/grants", topup, "pay-2").Refused(409, "idempotency_conflict")

	const sale = `{"id": %q, "customer_id": "ana", "total": 0}`
	s.Server.Post("/v1/orders", sale, "o-1").Is(201)
	s.Server.Once("l").Post("/v1/orders", sale, "o-1").Is(201)
	s.Server.Once("l").Post("/v1/orders", sale, "o-2").Refused(409, "idempotency_conflict")
	s.Holds("ana", "points", 5, 5)
}
