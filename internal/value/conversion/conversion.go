// Package conversion turns one of a customer's assets into another, along a route that the program lists.
package conversion

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Request offers an amount of one asset for another.
type Request struct {
	CustomerID   string       `json:"customer_id"`
	From         string       `json:"from"`
	To           string       `json:"to"`
	Amount       amount.Input `json:"amount" doc:"The most to take. Only what the rounded-down target needs is taken."`
	ExpectedRate amount.Input `json:"expected_rate,omitempty" doc:"The rate that the customer was shown. If it has changed, nothing moves."`
}

// Plan checks what can be checked of a conversion before its workflow starts.
func Plan(scope *tenant.Scope, request Request) (operation.Plan[models.Conversion], error) {
	var p check.Problems
	request.CustomerID = p.Text(scope.Actor.Customer("customer_id", request.CustomerID))
	from, fromErr := scope.Program.Asset(request.From)
	_, toErr := scope.Program.Asset(request.To)
	if p.Add(fromErr, toErr); fromErr == nil {
		p.Amount(request.Amount.Positive("amount", from.Places))
	}
	p.Amount(request.ExpectedRate.OrZero("expected_rate", amount.MaxPlaces))
	return operation.Plan[models.Conversion]{
		Kind: operation.Conversion, CustomerID: request.CustomerID, Reference: request.From + ">" + request.To, Request: request,
	}, p.Err()
}

// Hold fixes the rate at that of the request's moment, and reserves the source.
func Hold(run *operation.Run) error {
	request, err := operation.RequestOf[Request](run)
	if err != nil {
		return err
	}
	holder, err := customer.OrNew(run.Reader, request.CustomerID)
	if err != nil {
		return err
	}
	route, err := run.Program.ConversionAt(request.From, request.To, holder.Role, run.Op.CreatedAt)
	if err != nil {
		return err
	}
	if request.ExpectedRate.Given() && !request.ExpectedRate.Checked().Equal(route.Rate) {
		return refusal.RateChanged.New("rate", route.Rate, "expected", request.ExpectedRate.Checked())
	}
	debited, credited, err := run.Program.Convert(route, request.Amount.Checked())
	if err != nil {
		return err
	}
	source, err := ledger.Lock(run.Tx, request.CustomerID, request.From)
	if err != nil {
		return err
	}
	if err := source.Hold(run.Op.ID, debited, nil); err != nil {
		return err
	}
	run.Queue(`INSERT INTO conversions (id, business_id, customer_id, from_asset, to_asset, debited, credited, rate, program_version, created_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)`,
		run.Op.ID, run.BusinessID, request.CustomerID, route.From, route.To, debited, credited, route.Rate, run.ProgramVersion, run.Now)
	return nil
}

// Release undoes Hold.
func Release(run *operation.Run) error {
	held, err := store.Get[models.Conversion](run.Own(), "conversion", run.Op.ID)
	if err != nil {
		return err
	}
	source, err := ledger.Lock(run.Tx, held.CustomerID, held.FromAsset)
	if err != nil {
		return err
	}
	run.Queue(`DELETE FROM conversions WHERE id = $1`, held.ID)
	return source.Release(held.ID)
}

// Post captures the source and credits the target, in one transaction.
func Post(run *operation.Run) error {
	held, err := store.Get[models.Conversion](run.Own(), "conversion", run.Op.ID)
	if err != nil {
		return err
	}
	source, target, err := ledger.LockPair(run.Tx,
		ledger.Ref{Customer: held.CustomerID, Asset: held.FromAsset}, ledger.Ref{Customer: held.CustomerID, Asset: held.ToAsset})
	if err != nil {
		return err
	}
	memo := ledger.Memo{Type: models.TypeConvert, ReferenceType: "conversion", ReferenceID: held.ID.String(), Rate: &held.Rate}
	posting, err := ledger.Post(memo, source.Capture(held.ID), target.Credit(held.Credited, nil))
	if err != nil {
		return err
	}
	held.TransactionID = &posting.ID
	run.Queue(`UPDATE conversions SET transaction_id = $2 WHERE id = $1`, held.ID, posting.ID)
	return run.Finish(held)
}

// Get reads a conversion.
func Get(r tenant.Reader, id uuid.UUID) (*models.Conversion, error) {
	done, err := store.Get[models.Conversion](r.Own().Where("transaction_id IS NOT NULL"), "conversion", id)
	if err != nil {
		return nil, err
	}
	return done, r.Actor.Owns("conversion", done.CustomerID)
}

// List reads a customer's conversions, or everyone's, newest first.
func List(r tenant.Reader, customerID string, paging store.Paging) (store.Page[models.Conversion], error) {
	customerID, err := r.Actor.CustomerFilter(customerID)
	if err != nil {
		return store.Page[models.Conversion]{}, err
	}
	query := r.Of(customerID).Where("transaction_id IS NOT NULL")
	return store.Newest(query, paging, "id", func(c models.Conversion) uuid.UUID { return c.ID })
}
