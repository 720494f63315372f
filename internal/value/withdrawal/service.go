package withdrawal

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net"
	"net/http"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/models"
)

// Service makes payouts. No error repeats what it said, which could include bank details.
type Service interface {
	// Send asks for a payout. However often it is called with one instruction, the service pays once at most.
	Send(context.Context, Instruction) (Verdict, error)
}

// Tracker is a Service that can be asked about a payout with no risk of making one.
type Tracker interface {
	Service
	// Ask gives a verdict with no status if the service has no such payout.
	Ask(context.Context, Instruction) (Verdict, error)
	// Recall is Ask, but first cancels the payout if that can still be done.
	Recall(context.Context, Instruction) (Verdict, error)
	// Channels lists where the service pays a currency to.
	Channels(ctx context.Context, currency string) ([]models.PayoutChannel, error)
}

// Provider is a company that makes payouts. A program's payout setting has its name.
type Provider interface {
	Name() string
	// URL is the address of its API.
	URL() string
	Open(client *http.Client, url, secretKey string) Tracker
	// ReadCallback finds in one of its callbacks the token, and the ID of the withdrawal that it is about.
	ReadCallback(header http.Header, body []byte) (token, withdrawalID string)
}

// Instruction says what to pay. What is sent of it is the same on every attempt.
type Instruction struct {
	ID          uuid.UUID       `json:"id"`
	CustomerID  string          `json:"customer_id"`
	Amount      decimal.Decimal `json:"amount"`
	Currency    string          `json:"currency"`
	Destination Destination     `json:"destination"`
	// ProviderID is the service's name for the payout, if it has given one.
	ProviderID string `json:"-"`
	// Accepted means that the service has said that it has the payout in hand.
	Accepted bool `json:"-"`
}

// fingerprint stands for an address or a key, without giving it away.
func fingerprint(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

// What a service may say of a payout.
const (
	Pending  = "pending"
	Paid     = models.WithdrawalPaid
	Failed   = models.WithdrawalFailed
	Returned = "returned"
)

// Verdict is how a payout stands.
type Verdict struct {
	Status    string `json:"status"`
	Reference string `json:"reference"`
	// Reason is one of those in package models, and Code is the service's own for it.
	Reason, Code string `json:"-"`
	// OfRecord means that it was read from the service's record of the payout, and is not just its answer to one call.
	OfRecord bool `json:"-"`
}

// Errors after which it is certain that the call made no payout.
var (
	ErrUnreachable = errors.New("the payout service cannot be reached")
	ErrKeyRefused  = errors.New("the payout service does not accept the business's key")
)

// Call makes one call to a service, follows no redirect, and never sends it twice.
func Call(client *http.Client, request *http.Request, mostBytes int) (status int, body []byte, err error) {
	unredirected := *client
	unredirected.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	// With an Idempotency-Key and a body that it can rewind, net/http resends after a dropped connection.
	// Every send must be one of the counted attempts.
	request.GetBody = nil
	status, body, err = outbound.DoUpTo(&unredirected, request, mostBytes)
	if failure, ok := errors.AsType[*net.OpError](err); ok && failure.Op == "dial" {
		return 0, nil, fmt.Errorf("%w: %w", ErrUnreachable, failure)
	} else if err != nil {
		return 0, nil, errors.New("the payout service gave no complete answer in time")
	}
	return status, body, nil
}
