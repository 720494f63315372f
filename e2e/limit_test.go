package e2e

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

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
