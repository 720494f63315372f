package outbound_test

import (
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/platform/outbound"
)

var strict, local = outbound.Policy{}, outbound.Policy{AllowPrivate: true}

// These addresses are only compared. The tests that make calls make them to servers that they start.
func TestOnlyPublicAddressesAreAllowed(t *testing.T) {
	for _, text := range []string{
		"127.0.0.1", "127.255.0.9", "0.0.0.0", "0.1.2.3", "10.0.0.1", "172.16.0.1", "172.31.255.255", "192.168.1.1", "169.254.0.1",
		"100.64.0.1", "100.127.255.255", "192.0.0.8", "198.19.0.1", "224.0.0.1", "240.0.0.1", "255.255.255.255",
		"::", "::1", "fe80::1", "fe80::1%eth0", "fd00::1", "fec0::1", "ff02::1",
		"::ffff:127.0.0.1", "::ffff:10.0.0.1", "::10.0.0.1", "64:ff9b::a00:1", "64:ff9b:1::1", "2002:a00:1::", "2001::1",
	} {
		assert.False(t, strict.Allows(netip.MustParseAddr(text)), text)
		assert.True(t, local.Allows(netip.MustParseAddr(text)), text)
	}
	for _, text := range []string{"11.0.0.1", "172.15.255.255", "172.32.0.1", "100.128.0.1", "::ffff:11.0.0.1", "2a00::1"} {
		assert.True(t, strict.Allows(netip.MustParseAddr(text)), text)
	}
}

func TestAURLThatCouldNeverBeCalledIsRefusedAtOnce(t *testing.T) {
	for _, url := range []string{
		"", "shop.example/hook", "ftp://shop.example", "https://", "https://me:pw@shop.example", "https://shop.example/\n",
		"https://shop.example/" + strings.Repeat("a", 2000),
	} {
		assert.ErrorContains(t, local.CheckURL("url", url), "must be an http or https URL", url)
	}
	for _, url := range []string{"http://localhost:3000", "http://LocalHost.", "http://app.localhost", "http://10.0.0.1", "http://[::1]:80"} {
		assert.ErrorContains(t, strict.CheckURL("url", url), "SCRIP_ALLOW_PRIVATE_URLS", url)
		assert.NoError(t, local.CheckURL("url", url))
	}
	assert.NoError(t, strict.CheckURL("url", "https://notlocalhost.example/hook?token=1"))
}

func serve(t *testing.T, handler http.HandlerFunc) (url string, calls *atomic.Int32) {
	calls = &atomic.Int32{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		calls.Add(1)
		handler(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL, calls
}

func get(t *testing.T, policy outbound.Policy, url string) (int, []byte, error) {
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	require.NoError(t, err)
	return outbound.Do(policy.Client(), request)
}

func TestAPrivateServerIsNotReachedByAddressOrByName(t *testing.T) {
	url, calls := serve(t, func(http.ResponseWriter, *http.Request) {})
	for _, spelling := range []string{url, strings.Replace(url, "127.0.0.1", "localhost", 1)} {
		_, _, err := get(t, strict, spelling+"/?token=hush")
		require.ErrorIs(t, err, outbound.ErrPrivateAddress)
		assert.NotContains(t, err.Error(), "hush")
	}
	assert.Zero(t, calls.Load())
	status, _, err := get(t, local, url)
	require.NoError(t, err)
	assert.Equal(t, 200, status)
}

func TestRedirectsAreFollowedOnlyIfAllowedAndOnlyAFew(t *testing.T) {
	following := outbound.Policy{AllowPrivate: true, AllowRedirects: true}
	target, reached := serve(t, func(http.ResponseWriter, *http.Request) {})
	moved, _ := serve(t, http.RedirectHandler(target, http.StatusTemporaryRedirect).ServeHTTP)
	loop, laps := serve(t, http.RedirectHandler("/", http.StatusFound).ServeHTTP)
	for _, c := range []struct {
		policy          outbound.Policy
		url             string
		status, reached int
	}{{local, moved, 307, 0}, {following, loop, 302, 0}, {following, moved, 200, 1}} {
		status, _, err := get(t, c.policy, c.url)
		require.NoError(t, err)
		assert.Equal(t, []int{c.status, c.reached}, []int{status, int(reached.Load())})
	}
	assert.EqualValues(t, 4, laps.Load())
}

func TestAnAnswerIsBoundedInSizeAndTime(t *testing.T) {
	for size, fits := range map[int]bool{outbound.MaxAnswerBytes: true, outbound.MaxAnswerBytes + 1: false} {
		url, _ := serve(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, size)) })
		_, body, err := get(t, local, url)
		assert.Equal(t, fits, err == nil && len(body) == size, "%d bytes: %v", size, err)
	}
	for _, begins := range []bool{false, true} {
		url, _ := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if begins {
				_ = http.NewResponseController(w).Flush()
			}
			<-r.Context().Done()
		})
		_, _, err := get(t, outbound.Policy{AllowPrivate: true, Timeout: 200 * time.Millisecond}, url)
		var timeout interface{ Timeout() bool }
		require.ErrorAs(t, err, &timeout)
		assert.True(t, timeout.Timeout())
	}
}
