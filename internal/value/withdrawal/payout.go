package withdrawal

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/models"
)

// instruction is what the payout service is sent. It is the same on every attempt.
type instruction struct {
	ID          uuid.UUID       `json:"id"`
	CustomerID  string          `json:"customer_id"`
	Amount      decimal.Decimal `json:"amount"`
	Currency    string          `json:"currency"`
	Destination Destination     `json:"destination"`
}

// verdict is what the payout service answers.
type verdict struct {
	Status    string `json:"status"`
	Reference string `json:"reference"`
}

// Pay makes one call to the payout service, and records a definite answer. It returns an error while
// the outcome is unknown, and may then be called again. No error repeats what the service said, which
// could include bank details.
func Pay(ctx context.Context, directory *tenant.Directory, client *http.Client, id uuid.UUID) error {
	// The attempt is counted before it is made, so that one cut short by a crash is still known of.
	var request *http.Request
	_, err := operation.With(ctx, directory, id, whilePaying(func(run *operation.Run, w *models.Withdrawal) (err error) {
		if request, err = instruct(ctx, run.Reader, w); err != nil {
			return err
		}
		return run.DB.Model(w).Update("attempts", w.Attempts+1).Error
	}))
	if err != nil || request == nil {
		return err
	}

	answer, callErr := call(client, request)
	_, err = operation.With(context.WithoutCancel(ctx), directory, id, whilePaying(func(run *operation.Run, w *models.Withdrawal) error {
		switch failure, _ := errors.AsType[*net.OpError](callErr); {
		case failure != nil && failure.Op == "dial":
			return run.DB.Model(w).Update("attempts", w.Attempts-1).Error
		case callErr != nil:
			return nil //nolint:nilerr // There is nothing to record. Pay returns the error.
		case answer.Status == models.WithdrawalFailed && w.Attempts > 1:
			// A service that paid an earlier attempt may call this one a failed duplicate.
			callErr = errors.New("the payout service reports failure, after an attempt whose outcome is unknown")
			return nil
		}
		w.PayoutReference = answer.Reference
		return move(run.Tx, w, answer.Status, tenant.System.ID, "Reported by the payout service")
	}))
	return errors.Join(callErr, err)
}

func whilePaying(work func(*operation.Run, *models.Withdrawal) error) operation.Work {
	return func(run *operation.Run) error {
		w, err := find(run.Reader, run.Op.ID)
		if err != nil || w.Status != models.WithdrawalPaying {
			return err
		}
		return work(run, w)
	}
}

func instruct(ctx context.Context, r tenant.Reader, w *models.Withdrawal) (*http.Request, error) {
	owner, err := business.Get(r)
	if err != nil {
		return nil, err
	} else if owner.Settings.Payout == nil {
		return nil, errors.New("the business has no payout service")
	}
	secret, err := r.Secrets.Open(business.PayoutSecretLabel(owner), owner.Settings.Payout.SealedSecret)
	if err != nil {
		return nil, err
	}
	destination, err := unseal(r.Scope, w.CustomerID, w.SealedDestination)
	if err != nil {
		return nil, err
	}
	body, err := json.Marshal(instruction{w.ID, w.CustomerID, w.PayoutAmount, w.Currency, destination})
	if err != nil {
		return nil, err
	}
	request, err := outbound.SignedPost(ctx, owner.Settings.Payout.URL, string(secret), w.ID.String(), body)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Idempotency-Key", w.ID.String())
	// With that header and a body that it can rewind, net/http resends after a dropped connection.
	// Every send must be one of the counted attempts.
	request.GetBody = nil
	return request, nil
}

// call takes only an explicit verdict as definite. A status code alone may come from a proxy.
func call(client *http.Client, request *http.Request) (answer verdict, err error) {
	unredirected := *client
	unredirected.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	status, body, err := outbound.Do(&unredirected, request)
	if failure, ok := errors.AsType[*net.OpError](err); ok {
		return answer, fmt.Errorf("call the payout service: %w", failure)
	} else if err != nil {
		return answer, errors.New("the payout service gave no complete answer in time")
	}
	_ = json.Unmarshal(body, &answer) // Anything unreadable leaves no verdict.
	if check.OptionalID("reference", answer.Reference) != nil {
		answer.Reference = ""
	}
	succeeded, refused := status/100 == 2, status/100 == 4
	if (answer.Status == models.WithdrawalPaid && succeeded) || (answer.Status == models.WithdrawalFailed && (succeeded || refused)) {
		return answer, nil
	}
	return answer, fmt.Errorf("the payout service answered %d without a status of paid or failed", status)
}
