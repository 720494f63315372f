package e2e

import (
	"bufio"
	"crypto/ed25519"
	"encoding/base64"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestACallerOverItsRateGets429AndNobodyElseDoes(t *testing.T) {
	s := start(t, "shop", func(settings *app.Settings, _ *app.Options) { settings.RateLimit, settings.CustomerRateLimit = 2, 1 })
	ana, anaAgain, bob := s.Customer("ana"), s.Customer("ana"), s.Customer("bob")
	exhaust := func(request func() testkit.Reply) (allowed int, refused testkit.Reply) {
		for refused = request(); refused.Status < 300 && allowed < 500; refused = request() {
			allowed++
		}
		assert.Equal(t, "1", refused.Refused(429, "rate_limited").Header.Get("Retry-After"))
		return allowed, refused
	}
	granted, refused := exhaust(func() testkit.Reply {
		return s.Manager.Post("/v1/grants", `{"customer_id": "ana", "asset": "coins", "amount": 1, "reason": "Test"}`)
	})
	refused.Has(`{"figures": {"limit": "2"}}`)
	assert.GreaterOrEqual(t, granted, 20)
	s.Holds("ana", "coins", granted, granted)

	exhaust(func() testkit.Reply { return ana.Get("/store/customers/me/points") })
	left, refused := exhaust(func() testkit.Reply { return anaAgain.Get("/v1/customers/me/balances") })
	refused.Has(`{"figures": {"limit": "1"}}`)
	assert.Less(t, left, 10, "a second token is not a second allowance")
	bob.Get("/v1/customers/me/balances").Is(200)
	exhaust(func() testkit.Reply { return s.Public.Get("/store/variants/v/point-config") })
	s.Eventually("the key is let in again", func() bool { return s.Manager.Get("/v1/customers").Status == 200 })
}

func TestABodyOverItsLimitGets413BeforeItIsSent(t *testing.T) {
	s := start(t, "shop")
	announce := func(path string, size int) int {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(s.URL, "http://"))
		require.NoError(t, err)
		defer func() { _ = conn.Close() }()
		_, err = fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: scrip\r\nAuthorization: %s\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n",
			path, s.Manager.Header.Get("Authorization"), size)
		require.NoError(t, err)
		response, err := http.ReadResponse(bufio.NewReader(conn), nil)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		return response.StatusCode
	}
	for path, limit := range map[string]int{"/v1/grants": edge.MaxBodyBytes, "/v1/imports?kind=customers": edge.MaxUploadBytes} {
		assert.Equal(t, []int{100, 413}, []int{announce(path, limit), announce(path, limit+1)}, path)
	}
}

// metric reads one sample from a scrape.
func metric(t *testing.T, scrape testkit.Reply, name string) string {
	t.Helper()
	sample := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(name) + ` (\S+)$`).FindStringSubmatch(scrape.Is(200).Body)
	require.NotNil(t, sample, "no %s in %s", name, scrape.Body)
	return sample[1]
}

func TestMetricsShowStuckWorkflowsMismatchesAndFailingWebhooks(t *testing.T) {
	s := start(t, "retail")
	monitor := httptest.NewServer(api.NewMonitor(s.App.Backend))
	defer monitor.Close()
	scrape := func() testkit.Reply { return testkit.NewClient(t, monitor.URL, "").Get("/metrics") }
	shows := func(samples map[string]string) {
		t.Helper()
		scraped := scrape()
		for name, value := range samples {
			assert.Equal(t, value, metric(t, scraped, "scrip_"+name), name)
		}
	}
	s.Owner.Get("/metrics").Is(404)
	shows(map[string]string{"database_up": "1", "workflows_stuck": "0", "reconciliation_mismatches_total": "0", "webhooks_failing": "0"})

	subscribe(t, s.Owner, `"ledger.grant"`).Answer(500, "")
	s.Grant("ana", "points", 5)
	s.SQL("UPDATE accounts SET net = net + 1")
	s.runExpiry()
	s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 5, "reason": "Slip"}`).Is(202)
	s.Eventually("the webhook fails", func() bool { return metric(t, scrape(), "scrip_webhooks_failing") == "1" })
	shows(map[string]string{
		"workflows_waiting": "1", "workflows_stuck": "0", "reconciliation_mismatches_total": "1", "webhook_deliveries_pending": "1",
		`http_requests_total{method="POST",route="/v1/grants",status="201"}`: "1",
		`http_requests_total{method="other",route="unmatched",status="404"}`: "1",
	})

	s.Clock.Advance(60 * day) // Past the deadline, which Temporal's own clock has not reached.
	s.Manager.Get("/v1/operations").Has(`{"data": [{"stuck": true}]}`)
	shows(map[string]string{"workflows_stuck": "1"})
	assert.Regexp(t, `^5\.18\d*e\+06$`, metric(t, scrape(), "scrip_daily_job_age_seconds"))
	s.Sweep()
	s.Eventually("nothing is stuck", func() bool { return metric(t, scrape(), "scrip_workflows_stuck") == "0" })
}

func TestALogLineHasTheRequestsIDAndNoSecretOrPhone(t *testing.T) {
	s := start(t, "shop")
	const id = "trace-0042"
	reply := s.Cashier.With("X-Request-Id", id).Get("/v1/customers?phone=%s", "2025550143").Is(200)
	assert.Equal(t, id, reply.Header.Get("X-Request-Id"))
	var line string
	s.Eventually("it is logged", func() bool {
		line = regexp.MustCompile(`(?m)^.*` + id + `.*$`).FindString(testkit.Log.String())
		return line != ""
	})
	testkit.Printed(t, line).Has(`{"msg": "request", "route": "/v1/customers", "status": 200, "request_id": %q, "business": %q}`, id, s.Scope.BusinessID)
	for _, secret := range []string{"2025550143", strings.TrimPrefix(s.Cashier.Header.Get("Authorization"), "Bearer "), testkit.SecretKey} {
		assert.NotContains(t, testkit.Log.String(), secret)
	}
	refused := s.Cashier.With("X-Request-Id", `"quoted"`).Get("/v1/keys").Is(403)
	assert.Regexp(t, `^\w{26}$`, refused.Header.Get("X-Request-Id"))
	refused.Has(`{"request_id": %q}`, refused.Header.Get("X-Request-Id"))
}

func TestAnIDInAPathKeepsItsPlusSlashAndPercent(t *testing.T) {
	s := start(t, "shop")
	for path, id := range map[string]string{
		"ana+x%40example.com": "ana+x@example.com", "+62811": "+62811", "a%2Fb+c": "a/b+c", "a%20b": "a b", "100%2525": "100%25", "%C3%A9+": "é+",
	} {
		s.Server.Do("PUT", "/v1/customers/"+path, `{}`).Has(`{"id": %q}`, id)
	}
}

func TestAJWKSThatHangsStopsNoTokenWhoseKeyIsKnown(t *testing.T) {
	s := start(t, "shop", func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 10 * time.Minute })
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	keys := testkit.NewReceiver(t)
	keys.Answer(200, `{"keys": [{"kty": "OKP", "crv": "Ed25519", "x": "`+base64.RawURLEncoding.EncodeToString(public)+`"}]}`)
	s.Owner.Do("PATCH", "/v1/business", `{"tokens": {"jwks_url": "`+keys.URL+`"}}`).Is(200)
	token, err := jwt.NewWithClaims(jwt.SigningMethodEdDSA, jwt.MapClaims{"sub": "ana", "exp": time.Now().Add(day).Unix()}).SignedString(private)
	require.NoError(t, err)
	ana := s.Public.With("Authorization", "Bearer "+token)
	ana.Get("/v1/customers/me/balances").Is(200)

	keys.Handle(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	s.Clock.Advance(time.Hour)
	began := time.Now()
	ana.Get("/v1/customers/me/balances").Is(200)
	ana.Get("/v1/customers/me/balances").Is(200)
	assert.Less(t, time.Since(began), time.Minute)
	assert.Len(t, keys.Calls(), 2)
}
