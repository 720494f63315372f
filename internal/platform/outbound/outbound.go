// Package outbound makes the calls whose addresses a business chooses. Such an address must not
// become a way into the network that Scrip runs in.
package outbound

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// MaxAnswerBytes bounds the body of an answer.
const MaxAnswerBytes = 256 << 10

// ErrPrivateAddress means that a call was refused before any connection was made.
var ErrPrivateAddress = errors.New("the address is private; set SCRIP_ALLOW_PRIVATE_URLS to allow it")

// Policy is what the operator allows.
type Policy struct {
	AllowPrivate   bool
	AllowRedirects bool
	// Timeout bounds a whole call. The default is 10 seconds.
	Timeout time.Duration
}

// Ranges that netip counts as global, but that are reserved or that lead to other addresses.
var reserved = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"),
	netip.MustParsePrefix("100.64.0.0/10"),
	netip.MustParsePrefix("192.0.0.0/24"),
	netip.MustParsePrefix("198.18.0.0/15"),
	netip.MustParsePrefix("240.0.0.0/4"),
	netip.MustParsePrefix("::/96"),
	netip.MustParsePrefix("64:ff9b::/32"),
	netip.MustParsePrefix("2001::/32"),
	netip.MustParsePrefix("2002::/16"),
	netip.MustParsePrefix("fec0::/10"),
}

// Allows reports whether a call may connect to an address.
func (p Policy) Allows(address netip.Addr) bool {
	address = address.Unmap().WithZone("")
	return p.AllowPrivate || address.IsGlobalUnicast() && !address.IsPrivate() &&
		!slices.ContainsFunc(reserved, func(prefix netip.Prefix) bool { return prefix.Contains(address) })
}

// CheckURL refuses at once a URL that no call would be allowed to use.
func (p Policy) CheckURL(field, text string) error {
	parsed, err := url.Parse(text)
	if err != nil || len(text) > 2000 || parsed.Hostname() == "" || parsed.User != nil ||
		(parsed.Scheme != "https" && parsed.Scheme != "http") {
		return refusal.Invalid(field, "must be an http or https URL with no user name or password")
	}
	return p.checkReachable(field, parsed.Hostname())
}

var hostName = regexp.MustCompile(`^[\w-]{1,63}(\.[\w-]{1,63})*\.?$`)

// CheckHost is CheckURL for a host's name or address alone.
func (p Policy) CheckHost(field, host string) error {
	if _, err := netip.ParseAddr(host); err != nil && !hostName.MatchString(host) {
		return refusal.Invalid(field, "must be a host's name, such as mail.example, with no scheme or port")
	}
	return p.checkReachable(field, host)
}

func (p Policy) checkReachable(field, host string) error {
	host = strings.ToLower(strings.TrimSuffix(host, "."))
	address, err := netip.ParseAddr(host)
	if (err == nil && !p.Allows(address)) || (strings.HasSuffix("."+host, ".localhost") && !p.AllowPrivate) {
		return refusal.Invalid(field, "cannot be called: %v", ErrPrivateAddress)
	}
	return nil
}

// Dialer connects under the policy. It checks the address that it is about to connect to, after
// any DNS lookup, so a name cannot pass the check and then resolve elsewhere.
func (p Policy) Dialer() *net.Dialer {
	return &net.Dialer{Timeout: cmp.Or(p.Timeout, defaultTimeout) / 2, Control: func(_, target string, _ syscall.RawConn) error {
		if address, err := netip.ParseAddrPort(target); err != nil || !p.Allows(address.Addr()) {
			return ErrPrivateAddress
		}
		return nil
	}}
}

const defaultTimeout = 10 * time.Second

// Client makes calls under the policy.
func (p Policy) Client() *http.Client {
	return &http.Client{
		Timeout: cmp.Or(p.Timeout, defaultTimeout),
		Transport: &http.Transport{
			DialContext:            p.Dialer().DialContext,
			ForceAttemptHTTP2:      true,
			MaxIdleConnsPerHost:    32, // A round of webhook deliveries.
			IdleConnTimeout:        30 * time.Second,
			MaxResponseHeaderBytes: 64 << 10,
		},
		CheckRedirect: func(_ *http.Request, via []*http.Request) error {
			if !p.AllowRedirects || len(via) > 3 {
				return http.ErrUseLastResponse
			}
			return nil
		},
	}
}

// Do makes a call and reads its answer, up to MaxAnswerBytes.
func Do(client *http.Client, request *http.Request) (status int, body []byte, err error) {
	return DoUpTo(client, request, MaxAnswerBytes)
}

// DoUpTo is Do with another bound on the answer.
func DoUpTo(client *http.Client, request *http.Request, most int) (status int, body []byte, err error) {
	request.Header.Set("User-Agent", "Scrip")
	response, err := client.Do(request) //nolint:gosec // The client's dialer is the guard.
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return 0, nil, failure.Err // Without the URL, whose query may hold a secret.
	} else if err != nil {
		return 0, nil, err
	}
	defer func() { _ = response.Body.Close() }()
	body, err = io.ReadAll(io.LimitReader(response.Body, int64(most)+1))
	if len(body) > most {
		return response.StatusCode, nil, fmt.Errorf("the answer is larger than %d bytes", most)
	}
	return response.StatusCode, body, err
}
