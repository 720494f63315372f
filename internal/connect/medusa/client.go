package medusa

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Client calls one Medusa server. Every call can be repeated, and every error is a refusal:
// Unavailable if trying again may help, and otherwise MedusaRefused or NotFound.
type Client struct {
	http        http.Client
	credentials Credentials
}

func newClient(base *http.Client, credentials Credentials) *Client {
	c := &Client{http: *base, credentials: credentials}
	c.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return c
}

// do makes one call. No error repeats what the server said, which could quote a key.
func (c *Client) do(ctx context.Context, method, path string, body, answer any) error {
	route, _, _ := strings.Cut(path, "?")
	status, content, err := c.send(ctx, method, path, body)
	switch {
	case err != nil:
	case status >= 500, status == http.StatusConflict, status == http.StatusTooManyRequests, status == http.StatusRequestTimeout:
		err = fmt.Errorf("it answered %d", status) // A 409 is Medusa's lock on the cart.
	case status != http.StatusOK:
		return refusal.MedusaRefused.New("status", status, "call", method+" "+route)
	case answer != nil && json.Unmarshal(content, answer) != nil:
		err = errUnreadable
	}
	if err != nil {
		return unavailable(ctx, method+" "+route, err)
	}
	return nil
}

// mostAnswerBytes has room for an order of 2,000 lines, as it was placed and as it is.
const mostAnswerBytes = 4 << 20

var errUnreadable = errors.New("its answer is not what Medusa v2 gives")

func unavailable(ctx context.Context, call string, cause error) error {
	slog.WarnContext(ctx, "a call to Medusa failed", "call", call, "error", cause)
	return refusal.Unavailable.New("service", "Medusa")
}

func (c *Client) send(ctx context.Context, method, path string, body any) (status int, content []byte, err error) {
	if body != nil {
		if content, err = json.Marshal(body); err != nil {
			return 0, nil, err
		}
	}
	request, err := http.NewRequestWithContext(ctx, method, c.credentials.URL+path, bytes.NewReader(content))
	if err != nil {
		return 0, nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	if strings.HasPrefix(path, "/admin/") {
		request.SetBasicAuth(c.credentials.SecretKey, "")
	} else {
		request.Header.Set("X-Publishable-Api-Key", c.credentials.PublishableKey)
	}
	return outbound.DoUpTo(&c.http, request, mostAnswerBytes)
}

// answered reports whether err is Medusa refusing a call with a status.
func answered(err error, status int) bool {
	refused := refusal.From(err)
	return refused != nil && refused.Code == refusal.MedusaRefused && refused.Figures["status"] == strconv.Itoa(status)
}
