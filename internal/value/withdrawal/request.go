package withdrawal

import (
	"slices"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// Request asks for an amount of an asset to be paid out as money.
type Request struct {
	movement.Subject
	Destination       Destination `json:"destination,omitzero" required:"false"`
	SameDestinationAs *uuid.UUID  `json:"same_destination_as,omitempty" doc:"In place of destination: the ID of one of the customer's earlier withdrawals."`
}

// sealedRequest is a Request as its operation stores it.
type sealedRequest struct {
	movement.Subject
	Destination []byte `json:"sealed_destination"`
}

// resolve checks the request's fields, and fills in a destination that it only names.
func (q *Request) resolve(r tenant.Reader) error {
	if q.SameDestinationAs == nil {
		_, _, err := q.Check(r.Scope, q.Destination.check())
		return err
	} else if q.Destination != (Destination{}) {
		return refusal.Invalid("destination", "must be left out if same_destination_as is given")
	}
	if _, _, err := q.Check(r.Scope); err != nil {
		return err
	}
	ids, err := r.IDsOf(q.CustomerID)
	if err != nil {
		return err
	}
	earlier, err := find(r, *q.SameDestinationAs)
	if err == nil && !slices.Contains(ids, earlier.CustomerID) {
		err = refusal.NotOwner.New("kind", "withdrawal")
	}
	if err == nil {
		q.Destination, err = unseal(r.Scope, earlier.CustomerID, earlier.SealedDestination)
	}
	return err
}

// Plan checks what can be checked of a withdrawal before its workflow starts, and seals its destination.
func Plan(r tenant.Reader, request Request) (plan operation.Plan[models.Withdrawal], err error) {
	if err := request.resolve(r); err != nil {
		return plan, err
	}
	sealed, fingerprint, err := request.Destination.seal(r.Scope, request.CustomerID)
	return operation.Plan[models.Withdrawal]{
		Kind: operation.Withdrawal, CustomerID: request.CustomerID,
		Request: sealedRequest{request.Subject, sealed}, Identity: sealedRequest{request.Subject, fingerprint},
	}, err
}

// Preview shows the withdrawal that a request would make just now, or says why it would be refused. It holds nothing.
func Preview(r tenant.Reader, request Request) (*Masked, error) {
	if err := request.resolve(r); err != nil {
		return nil, err
	}
	w, destination, err := draft(r, request.Subject, request.Destination)
	if err != nil {
		return nil, err
	}
	balance, err := ledger.BalanceIn(r, w.CustomerID, w.Asset)
	if err == nil && balance.Available.LessThan(w.Amount) {
		err = r.Program.Insufficient(r.Program.Assets[w.Asset], balance.Available, w.Amount)
	}
	if request.SameDestinationAs != nil { // Only what has just been typed is shown whole.
		destination = destination.Masked()
	}
	return &Masked{*w, destination}, err
}

// draft works out a withdrawal, if the customer may make it, and its destination as that will be paid.
func draft(r tenant.Reader, subject movement.Subject, typed Destination) (*models.Withdrawal, Destination, error) {
	asset, units := r.Program.Assets[subject.Asset], subject.Amount.Checked()
	if err := checkEntitled(r, subject.CustomerID, asset, units); err != nil {
		return nil, typed, err
	}
	rule := asset.Withdraw
	w := &models.Withdrawal{
		BusinessID: r.BusinessID, CustomerID: subject.CustomerID, Asset: asset.Code, Amount: units, Rate: asset.Value, Fee: rule.Fee,
		PayoutAmount: r.Program.ValueOf(asset, units).Sub(rule.Fee), Currency: r.Program.Currency, PayoutMode: rule.Payout,
		ProgramVersion: r.ProgramVersion, CreatedAt: r.Now,
	}
	if err := checkCaps(r, w, rule); err != nil {
		return nil, typed, err
	}
	destination, err := checkPayable(r, w, typed)
	return w, destination, err
}
