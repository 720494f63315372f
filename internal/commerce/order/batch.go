package order

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// MaxBatch is the most sales in one batch.
const MaxBatch = 500

// BatchEntry is one sale of a batch, or why it could not be read.
type BatchEntry struct {
	Sale    *Request       `json:"sale,omitempty"`
	Refusal *refusal.Error `json:"refusal,omitempty"`
}

// BatchResult is what came of one: its order, or its refusal.
type BatchResult struct {
	Order   json.RawMessage `json:"order,omitempty"`
	Refusal *refusal.Error  `json:"refusal,omitempty"`
}

// PlanBatch plans many sales under one workflow. The batch is named by what it holds, so that sending
// it again gets the first answer: a sale that was refused might otherwise now succeed, on what a later one earned.
func PlanBatch(r tenant.Reader, entries []BatchEntry) (plan operation.Plan[[]BatchResult], err error) {
	if len(entries) == 0 || len(entries) > MaxBatch {
		return plan, refusal.Invalid("orders", "must have from 1 to %d orders", MaxBatch)
	}
	for i, entry := range entries {
		if entry.Sale == nil {
			continue
		}
		// Too many guesses refuse the whole batch. As one sale's result they would rename it, and deny a sale that was made the first time.
		if err := entry.Sale.conceal(r); refusal.From(err) != nil && !refusal.Is(err, refusal.TooManyGuesses) {
			entries[i] = BatchEntry{Refusal: refusal.From(err)}
		} else if err != nil {
			return plan, err
		}
	}
	content, err := json.Marshal(entries)
	name := fmt.Sprintf("%x", sha256.Sum256(append(content, r.Actor.CustomerID...)))
	return operation.Plan[[]BatchResult]{
		Kind: operation.OrderBatch, CustomerID: r.Actor.CustomerID,
		Request: json.RawMessage(content), Identity: name, Natural: once.Name("batch of orders", name),
	}, err
}

// AcceptBatch promises the batch. Its sales are never undone, so from here it only goes forward.
func AcceptBatch(run *operation.Run) error {
	run.Op.Promised = true
	return nil
}

// Seller makes the sales of batches. Each is an operation of its own, under the same key as if it were sent alone.
type Seller struct {
	// Steps are those of a Checkout. They run in one transaction for each sale.
	Steps []operation.Work
	// Proceed starts the workflow of a sale that must wait for a manager.
	Proceed func(context.Context, *models.Operation)
}

// Sell makes a batch's sales in order, and returns the work that finishes it. It can run any number of times.
func (s Seller) Sell(ctx context.Context, scope *tenant.Scope, batch *models.Operation) (operation.Work, error) {
	var entries []BatchEntry
	if err := json.Unmarshal(batch.Request, &entries); err != nil {
		return nil, err
	}
	results, sold, final := make([]BatchResult, len(entries)), false, true
	for i, entry := range entries {
		if results[i].Refusal = entry.Refusal; entry.Refusal != nil {
			continue
		}
		order, err := s.sell(ctx, scope, *entry.Sale)
		if results[i].Refusal = refusal.From(err); err == nil {
			results[i].Order, sold = order, true
			continue
		} else if ctx.Err() != nil || store.Unreachable(err) {
			return nil, err
		} else if results[i].Refusal == nil {
			slog.ErrorContext(ctx, "a sale in a batch failed", "operation", batch.ID, "position", i, "error", err)
			results[i].Refusal = refusal.Internal.New()
		}
		final = final && results[i].Refusal.Code.Status() < http.StatusInternalServerError
	}
	return func(run *operation.Run) error {
		if !sold || !final { // Like any request that moved nothing, or that is told to try again, it is not remembered.
			run.FreeKeys()
		}
		return run.Finish(results)
	}, nil
}

func (s Seller) sell(ctx context.Context, scope *tenant.Scope, request Request) (_ json.RawMessage, err error) {
	defer func() { // A sale that panics would otherwise be retried for ever, ahead of the rest.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	plan, err := planSale(scope, request)
	if err != nil {
		return nil, err
	}
	op, err := operation.Perform(ctx, scope, plan, s.Steps...)
	switch {
	case err != nil:
		return nil, err
	case !operation.Answered(op):
		return nil, refusal.InProgress.New() // It was also sent alone, a moment ago.
	case op.Status == models.OperationWaiting:
		s.Proceed(ctx, op)
	case operation.Refusal(op) != nil:
		return nil, operation.Refusal(op)
	}
	return op.Answer, nil
}

// RevealBatch is giftcard.Reveal for each order of a batch.
func RevealBatch(r tenant.Reader, results []BatchResult) (err error) {
	for i := 0; i < len(results) && err == nil; i++ {
		results[i].Order, err = RevealStored(r, results[i].Order)
	}
	return err
}

// RevealStored is giftcard.Reveal for an order as its operation answered.
func RevealStored(r tenant.Reader, answer json.RawMessage) (json.RawMessage, error) {
	if !bytes.Contains(answer, []byte(`"issued_gift_cards"`)) {
		return answer, nil
	}
	var order models.Order
	if err := json.Unmarshal(answer, &order); err != nil {
		return nil, err
	}
	if err := giftcard.Reveal(r, &order); err != nil {
		return nil, err
	}
	return json.Marshal(&order)
}
