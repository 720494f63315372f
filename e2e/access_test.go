package e2e

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// access lists who may use each route besides an owner: public, customer, server, till (a cashier) and
// manager. The first pattern that matches counts, and a route that matches none is for owners alone.
var access = []struct{ pattern, roles string }{
	{`GET (/v1/variant-prices.*|/store/variants/.*)`, "pcstm"},
	{`POST /v1/customers/:id/(merge|accounts/.*/extension)|GET /v1/customers/:id/export|(GET|POST) /v1/mail/outbox.*`, "m"},
	{`POST /v1/gift-cards/lookup`, "pcstm"},
	{`PUT /v1/gift-cards/:id`, "sm"},
	{`(GET|POST) /v1/gift-cards.*`, "m"},
	{`DELETE /v1/customers/:id/devices.*|POST /v1/customers/:id/(gift-cards|referral)`, "cstm"},
	{`POST /v1/customers/:id/wallet-links`, "stm"},
	{`GET /v1/(customers/:id.*|carts/:id|orders.*|transactions/:id|operations/:id)`, "cstm"},
	{`(POST|DELETE) /v1/(carts/:id/redemption|quotes)|(GET|POST|DELETE) /store/customers/.*|(GET|POST) /api/points/(balance|history|statistics|use|refund)`, "cstm"},
	{`(GET|POST) /v1/(spends|transfers|conversions.*|withdrawals(/:id(/cancel)?)?|customers/:id/notifications/read)`, "csm"},
	{`PUT /v1/customers/:id|GET /v1/(customers|branches|approvals.*|program.*)|POST /v1/(orders.*|carts/:id/complete|approvals/:id/cancel)`, "stm"},
	{`GET /store-credit/.*|POST /store-credit/(accounts|redeem)`, "stm"},
	{`POST /v1/(grants.*|actions|transactions/:id/reversal|customers/:id/tokens)|POST /api/points/earn`, "sm"},
	{`PUT /v1/(carts/:id|customers/:id/accounts/:asset)|GET /v1/(transactions|events)`, "sm"},
	{`(GET|POST) /wallet/views/.*`, "csm"},
	{`POST /v1/medusa/(checks|reports)`, "sm"},
	{`POST /v1/adjustments`, "tm"},
	{`(GET|POST) (/admin/.*|/store-credit/transactions)|PUT /v1/variant-prices.*|POST /v1/approvals/:id/decision`, "m"},
	{`(GET|POST) /v1/(withdrawals/:id/(payout|destination|background|resume)|reports/.*|audit-log|operations|expiry-runs.*|imports.*|exports.*)`, "m"},
}

// openRoutes need no credential. Pages have sessions and callbacks have tokens, with tests of their own.
var openRoutes = regexp.MustCompile(`^/(healthz|readyz|openapi\.json|docs.*|console.*|wallet/?|wallet/worker\.js|wallet/(sign-in|link|unsubscribe|gift-card|invitation)/.*|assets/.*|callbacks/.*)?$`)

var pathParameter = regexp.MustCompile(`:\w+`)

func TestEveryRouteRefusesNoCredentialAndTooLowARole(t *testing.T) {
	s := start(t, edited(t, "shop", "compatible:", "compatible:\n  points: coins"))
	callers := map[rune]testkit.Client{'p': s.Public, 'c': s.Customer("ana"), 's': s.Server, 't': s.Cashier, 'm': s.Manager}
	revoked := s.Owner.Post("/v1/keys", `{"name": "Old", "role": "owner"}`).Is(201)
	s.Owner.Do("DELETE", "/v1/keys/"+revoked.Text("id"), ``).Is(200)

	for _, route := range api.NewRouter(s.App.Backend).Routes() {
		if openRoutes.MatchString(route.Path) {
			continue
		}
		name, path, roles := route.Method+" "+route.Path, pathParameter.ReplaceAllString(route.Path, "ana"), ""
		if i := slices.IndexFunc(access, func(a struct{ pattern, roles string }) bool {
			return regexp.MustCompile(`^(` + a.pattern + `)$`).MatchString(name)
		}); i >= 0 {
			roles = access[i].roles
		}
		for _, header := range []string{"", "Bearer sk_wrong", "Bearer a.b.c", "Basic eDp5", "Bearer " + revoked.Text("key")} {
			assert.Equal(t, 401, s.Owner.With("Authorization", header).Do(route.Method, path, ``).Status, "%s with %q", name, header)
		}
		for role, caller := range callers {
			reply := caller.Do(route.Method, path, ``)
			assert.Equal(t, !strings.ContainsRune(roles, role), reply.Status == 401 || reply.Status == 403, "%s as %c: %s", name, role, reply.Body)
			assert.Less(t, reply.Status, 500, "%s as %c: %s", name, role, reply.Body)
		}
	}
}

func TestNobodyReachesAnotherCustomersOrAnotherBusinesssRecords(t *testing.T) {
	rules := edited(t, "comics", "actions:", "carts: {priced_in: reader}\ngift_cards: {most: 100}\nreferrals: {friend: {asset: reader, amount: 1}}\nactions:")
	s := creator(t, rules)
	s.Grant("ana", "reward", 100)
	requested := s.withdraw("diamond", "300").Is(202)
	s.Server.Put("/v1/carts/mine", `{"customer_id": "ana", "currency": "IDR", "items": []}`).Is(200)
	s.Server.Post("/v1/orders", `{"id": "mine", "customer_id": "ana", "total": 0}`).Is(201)
	s.Hire("cashier")
	connectXendit(t, s.Owner, false)
	s.price("mine", "both", 5)
	records := map[string]string{
		"staff": s.Owner.Get("/v1/staff").Text("data.0.id"), "variant-prices": "mine", "payout-providers": "xendit",
		"branches":   s.Owner.Put("/v1/branches/north", ``).Is(200).Text("id"),
		"webhooks":   s.Owner.Post("/v1/webhooks", `{"url": %q, "types": ["program.changed"]}`, s.URL+"/healthz").Is(201).Text("id"),
		"imports":    s.Owner.With("Content-Type", "text/csv").Post("/v1/imports?dry_run=true", "customer_id,reward\nana,5\n").Is(200).Text("id"),
		"gift-cards": s.issueCard(5).id,
		"customers":  "ana", "carts": "mine", "orders": "mine", "transactions": s.Grant("ana", "reader", 5).Text("id"),
		"conversions": s.convert("reward", "diamond", 100).Text("id"), "withdrawals": requested.Text("id"), "operations": requested.Text("id"),
		"approvals": requested.Text("approval_id"), "expiry-runs": s.runExpiry().Text("id"), "keys": s.Owner.Get("/v1/keys").Text("data.0.id"),
	}
	bodies := map[string]string{
		"redemption": `{"asset": "reader"}`, "decision": `{"decision": "approve"}`, "payout": `{"outcome": "failed"}`, "reversal": `{"reason": "x"}`,
		"reload": `{"amount": 1, "reason": "x"}`, "replace": `{"reason": "x"}`, "mail": `{"email": "x@example.com"}`, "gift-cards": `{"code": "x"}`, "referral": `{"code": "x"}`,
		"claim": `{"customer_id": "bob"}`, "merge": `{"from": "bob", "reason": "x"}`,
	}
	other, bob := s.Found(t, rules), s.Customer("bob")
	for _, route := range api.NewRouter(s.App.Backend).Routes() {
		parts := strings.Split(route.Path, "/")
		if len(parts) < 3 || parts[1] != "v1" {
			continue
		}
		if len(parts) == 3 && route.Method == "GET" {
			for _, stranger := range []testkit.Client{other.Owner, bob} {
				assert.NotContains(t, stranger.Get(route.Path).Body, `"ana"`, route.Path)
			}
		}
		if len(parts) < 4 || parts[3] != ":id" {
			continue
		}
		id := records[parts[2]]
		require.NotEmpty(t, id, "this test has no record for %s", route.Path)
		if parts[2] == "variant-prices" { // A business's prices are public, and any variant has one.
			other.Owner.Get("/v1/variant-prices/" + id).Has(`{"payment_type": "currency"}`)
			continue
		}
		path, body := strings.NewReplacer(":id", id, ":asset", "diamond").Replace(route.Path), bodies[parts[len(parts)-1]]
		assert.Contains(t, []int{403, 404}, bob.Do(route.Method, path, body).Status, "%s %s", route.Method, path)
		if parts[2] != "customers" && route.Method != "PUT" { // Each business has its own ana, and its own cart IDs.
			assert.Equal(t, 404, other.Owner.Do(route.Method, path, body).Status, "%s %s", route.Method, path)
		}
	}
	for _, kind := range []string{"transactions", "balances", "withdrawals", "audit-log"} {
		assert.NotContains(t, other.Owner.Get("/v1/exports/"+kind).Is(200).Body, "ana,", kind)
	}
	other.Owner.Put("/v1/gift-cards/"+records["gift-cards"], `{"frozen": true}`).Is(404)
	other.Owner.Post("/v1/customers/bob/referral", `{"code": %q}`, s.referralCode("ana")).Is(404)
	other.Owner.Put("/v1/customers/bob", `{}`).Is(200)
	other.Owner.Post("/v1/customers/bob/merge", `{"from": "ana", "reason": "x"}`).Is(404)
	other.Owner.Do("DELETE", "/v1/customers/ana?forfeit=true", ``).Is(404)
	other.Owner.Get("/v1/customers/ana/export").Is(404)
	s.Manager.With("X-Customer-Id", "bob").Post("/v1/customers/me/merge", `{"from": "ana", "reason": "x"}`).Refused(403, "not_owner")
	other.Holds("ana", "diamond", 0, 0)
	other.Customer("ana").Get("/v1/customers/me/transactions").Has(`{"data": []}`)
	for _, route := range []string{"spends", "transfers", "withdrawals"} {
		extra := map[string]string{"spends": `"reference": "x"`, "transfers": `"to_customer_id": "bob"`,
			"withdrawals": `"destination": {"bank": "b", "account_number": "1", "account_name": "n"}`}[route]
		bob.Post("/v1/"+route, `{"customer_id": "ana", "asset": "reader", "amount": 1, %s}`, extra).Refused(403, "not_owner")
	}
	bob.With("X-Customer-Id", "ana").Get("/v1/customers/me/balances").Refused(403, "not_owner")
	s.Server.With("X-Customer-Id", "bob").Get("/v1/customers/ana/balances").Refused(403, "not_owner")
	bob.With("X-Publishable-Api-Key", other.PublishableKey).Get("/v1/customers/me/balances").Is(401)
}

func TestATokenThatScripMintedExpires(t *testing.T) {
	s := start(t, "shop")
	minted := s.Server.Post("/v1/customers/ana/tokens", ``).Is(201)
	assert.Equal(t, s.URL+"/wallet/#token="+minted.Text("token"), minted.Text("wallet_url"))
	ana := testkit.NewClient(t, s.URL, minted.Text("token"))
	ana.Get("/v1/customers/me/balances").Has(`{"customer_id": "ana"}`)
	s.Clock.Advance(time.Hour)
	ana.Get("/v1/customers/me/balances").Refused(401, "token_expired")
}

func TestBrowsersMayCallOnlyFromTheBusinesssOrigins(t *testing.T) {
	s := start(t, "shop")
	const origin = "https://shop.example"
	allowed := func(by testkit.Client, method string) string {
		return by.With("Origin", origin).Do(method, "/store/variants/v/point-config", ``).Header.Get("Access-Control-Allow-Origin")
	}
	assert.Empty(t, allowed(s.Public, "OPTIONS"))
	s.Owner.Do("PATCH", "/v1/business", `{"allowed_origins": ["https://shop.example/path"]}`).Is(422)
	s.Owner.Do("PATCH", "/v1/business", `{"allowed_origins": ["`+origin+`"]}`).Is(200)
	assert.Equal(t, origin, allowed(s.Public, "OPTIONS"))
	assert.Equal(t, origin, allowed(s.Public, "GET"))
	assert.Empty(t, allowed(s.Found(t, "shop").Public, "GET"))
}

func TestARepeatedRequestForACredentialMakesOneAndGetsItAgain(t *testing.T) {
	s := start(t, "shop")
	for table, body := range map[string]string{"keys": `{"name": "%s", "role": "server"}`, "staff": `{"name": "%s", "role": "cashier", "email": "budi@example.com"}`} {
		owner := s.Owner.Once("new")
		replies := world.Together(3, func(int) testkit.Reply { return owner.Post("/v1/"+table, body, "Budi").Is(201) })
		for _, reply := range replies {
			assert.JSONEq(t, replies[0].Body, reply.Body)
		}
		owner.Post("/v1/"+table, body, "Citra").Refused(409, "idempotency_conflict")
		assert.Equal(t, 1, s.Rows(strings.Replace(table, "keys", "api_keys", 1)+" WHERE name IN ('Budi', 'Citra')"))
	}
}
