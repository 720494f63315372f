// Package scrip is a client of Scrip's API that is safe to use on a bad network. Each method sends its request until it
// is answered, under one idempotency key, so that value moves once.
//
// An error is usually one of three. A [Refusal] has moved nothing. An [AwaitingApproval] waits for a manager.
// After an [Unanswered], the request may or may not have been carried out, and can be repeated to find out.
package scrip

import (
	"net/http"
	"time"

	"github.com/shopspring/decimal"
)

// Amount is an exact decimal: of money, or of an asset such as points.
type Amount = decimal.Decimal

// Client calls one Scrip with one credential. It is a value: copy it freely, and use it from many goroutines.
type Client struct {
	// URL is where Scrip is, such as https://points.example.com.
	URL string
	// Token is an API key, or a customer's token.
	Token string
	// Language is that of refusals' messages: en, the default, or id.
	Language string
	// Patience is how long a request goes on being repeated. The default is a minute, and a negative one sends it once.
	// A context's deadline may end it sooner.
	Patience time.Duration
	// Timeout bounds one attempt, with its answer. The default is 30 seconds. Raise it for a large import or export.
	Timeout time.Duration
	// Transport replaces http.DefaultTransport.
	Transport http.RoundTripper

	customerID     *string
	idempotencyKey string
}

// For confines an API key to one customer, whose ID is then "me".
func (c Client) For(customerID string) Client {
	c.customerID = &customerID
	return c
}

// Once names a request, in place of the random key that it would get. Use a name from your own records, such as
// "welcome-ana", and the request acts once even if your program is run again. Give each request a name of its own.
func (c Client) Once(idempotencyKey string) Client {
	c.idempotencyKey = idempotencyKey
	return c
}

// Ptr fills an optional field. Those are pointers, since an absent amount may mean everything and zero never does.
func Ptr[T any](value T) *T { return &value }
