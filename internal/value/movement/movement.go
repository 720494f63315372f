// Package movement moves value in one database transaction: grants, rewards, spends, transfers and
// their reversal. None of them needs a workflow, so all of them work while Temporal is down.
package movement

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Result is a movement's transaction, and the customer's balance after it.
type Result struct {
	ledger.Posting
	Balance decimal.Decimal  `json:"balance"`
	Debt    *decimal.Decimal `json:"debt,omitempty" doc:"What a reversal could not take, and the customer now owes."`
}

// post writes legs, the first of which is on account. A customer is not shown anyone else's line.
func post(tx *tenant.Tx, account *ledger.Account, memo ledger.Memo, legs ...ledger.Leg) (*Result, error) {
	posting, err := ledger.Post(memo, legs...)
	if err != nil {
		return nil, err
	}
	if tx.Actor.CustomerID != "" {
		posting.Related = nil
	}
	return &Result{Posting: *posting, Balance: account.Balance()}, nil
}

// underAnotherID finds the answer that a request got under another of a merged customer's IDs, or nil. Key is its natural key.
func underAnotherID(r tenant.Reader, customerID string, key func(string) string) (*Result, error) {
	ids, err := r.IDsOf(customerID)
	if err != nil || len(ids) == 1 {
		return nil, err
	}
	for i, id := range ids {
		ids[i] = key(id)
	}
	return once.Answered[Result](r, ids)
}

// Subject is the customer, asset and amount that most requests begin with.
type Subject struct {
	CustomerID string       `json:"customer_id"`
	Asset      string       `json:"asset"`
	Amount     amount.Input `json:"amount"`
}

// Check resolves the customer in place, and reads the asset and a positive amount. It reports
// problems with other fields together with its own.
func (s *Subject) Check(scope *tenant.Scope, others ...error) (*program.Asset, decimal.Decimal, error) {
	asset, err := scope.Program.Asset(s.Asset)
	if err != nil {
		return nil, decimal.Zero, err
	}
	var p check.Problems
	s.CustomerID = p.Text(scope.Actor.Customer("customer_id", s.CustomerID))
	units := p.Amount(s.Amount.Positive("amount", asset.Places))
	p.Add(others...)
	return asset, units, p.Err()
}

func (s *Subject) account() *ledger.Ref { return &ledger.Ref{Customer: s.CustomerID, Asset: s.Asset} }

// Expiry reads when a credit falls due: at an instant, or at the end of a date. Empty gives nil.
func Expiry(r tenant.Reader, field string, when program.Moment) (*time.Time, error) {
	if when == "" {
		return nil, nil
	}
	_, end, err := when.Span(r.Program.Zone())
	if end = end.UTC().Truncate(time.Microsecond); err != nil {
		return nil, refusal.Invalid(field, "%v", err)
	} else if !end.After(r.Now) {
		return nil, refusal.Invalid(field, "must be in the future")
	}
	return &end, nil
}
