// Package xendit pays withdrawals to Indonesian banks and wallets, through Xendit's Payouts API v2.
//
// A withdrawal's ID is both the payout's idempotency key, which never expires there, and its reference.
// Xendit's own Go SDK is not used: it holds amounts as float32, which loses rupiah above 16,777,216.
package xendit

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"regexp"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
)

// Provider is Xendit as a withdrawal.Provider.
type Provider struct {
	// Address replaces Xendit's own, for a business that names none.
	Address string
}

// Name is "xendit".
func (Provider) Name() string { return program.PayoutXendit }

// URL is the same for test keys and live ones.
func (p Provider) URL() string { return cmp.Or(p.Address, "https://api.xendit.co") }

// Open makes a client for one account.
func (Provider) Open(base *http.Client, url, secretKey string) withdrawal.Tracker {
	return client{base, url, secretKey}
}

// ReadCallback reads the fixed token that stands in for a signature, and the payout's reference.
func (Provider) ReadCallback(header http.Header, body []byte) (token, withdrawalID string) {
	var callback struct{ Data payout }
	_ = json.Unmarshal(body, &callback) // One that cannot be read names nothing.
	return header.Get("X-Callback-Token"), callback.Data.ReferenceID
}

type client struct {
	http           *http.Client
	url, secretKey string
}

// refusedError is an answer other than 200.
type refusedError struct {
	status int
	Code   string `json:"error_code"`
}

func (e *refusedError) Error() string { return fmt.Sprintf("Xendit answered %d %s", e.status, e.Code) }

// codeSpelling keeps anything but a code out of the logs.
var codeSpelling = regexp.MustCompile(`^[A-Z_]{1,64}$`)

// mostAnswerBytes has room for every channel.
const mostAnswerBytes = 2 << 20

var errUnreadable = errors.New("the answer is not what Xendit gives")

// do makes one call. A key is sent only with a body.
func (c client) do(ctx context.Context, method, path, idempotencyKey string, body, answer any) (err error) {
	var content []byte
	if body != nil {
		if content, err = json.Marshal(body); err != nil {
			return err
		}
	}
	request, err := http.NewRequestWithContext(ctx, method, c.url+path, bytes.NewReader(content))
	if err != nil {
		return err
	}
	if request.SetBasicAuth(c.secretKey, ""); body != nil {
		request.Header.Set("Content-Type", "application/json")
		request.Header.Set("Idempotency-Key", idempotencyKey)
	}
	status, content, err := withdrawal.Call(c.http, request, mostAnswerBytes)
	switch {
	case err != nil:
		return err
	case status != http.StatusOK:
		return refusalIn(status, content)
	case json.Unmarshal(content, answer) != nil:
		return errUnreadable
	}
	return nil
}

// refusalIn believes a status only with one of Xendit's codes. Alone, it may come from a proxy.
func refusalIn(status int, body []byte) error {
	refused := &refusedError{status: status}
	if json.Unmarshal(body, refused) != nil || !codeSpelling.MatchString(refused.Code) {
		refused.Code = ""
	}
	if refused.Code != "" && (status == http.StatusUnauthorized || status == http.StatusForbidden) {
		return fmt.Errorf("%w: %w", withdrawal.ErrKeyRefused, refused)
	}
	return refused
}
