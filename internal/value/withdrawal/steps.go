package withdrawal

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// Request asks for an amount of an asset to be paid out as money.
type Request struct {
	movement.Subject
	Destination Destination `json:"destination"`
}

// sealedRequest is a Request as its operation stores it.
type sealedRequest struct {
	movement.Subject
	Destination []byte `json:"sealed_destination"`
}

// Plan checks what can be checked of a withdrawal before its workflow starts, and seals its destination.
func Plan(scope *tenant.Scope, request Request) (plan operation.Plan[models.Withdrawal], err error) {
	if _, _, err := request.Check(scope, request.Destination.check()); err != nil {
		return plan, err
	}
	sealed, fingerprint, err := request.Destination.seal(scope, request.CustomerID)
	return operation.Plan[models.Withdrawal]{
		Kind: operation.Withdrawal, CustomerID: request.CustomerID,
		Request: sealedRequest{request.Subject, sealed}, Identity: sealedRequest{request.Subject, fingerprint},
	}, err
}

// Preview says why a request would be refused just now. It holds nothing.
func Preview(r tenant.Reader, request Request) error {
	asset, units, err := request.Check(r.Scope, request.Destination.check())
	if err == nil {
		err = checkAllowed(r, request.CustomerID, asset, units)
	}
	if err != nil {
		return err
	}
	balance, err := ledger.BalanceIn(r, request.CustomerID, asset.Code)
	if err == nil && balance.Available.LessThan(units) {
		return r.Program.Insufficient(asset, balance.Available, units)
	}
	return err
}

// Hold reserves the value, fixes the rate and asks for approval. It promises the operation in the
// same transaction, so it has no compensation: from here the withdrawal only goes forward.
func Hold(run *operation.Run) error {
	request, err := operation.RequestOf[sealedRequest](run)
	if err != nil {
		return err
	}
	asset, units := run.Program.Assets[request.Asset], request.Amount.Checked()
	if err := checkAllowed(run.Reader, request.CustomerID, asset, units); err != nil {
		return err
	}
	account, err := ledger.Lock(run.Tx, request.CustomerID, asset.Code)
	if err != nil {
		return err
	}
	if err := account.Hold(run.Op.ID, units, nil); err != nil {
		return err
	}
	w := &models.Withdrawal{
		ID: run.Op.ID, BusinessID: run.BusinessID, CustomerID: request.CustomerID, Asset: asset.Code, Amount: units, Rate: asset.Value,
		PayoutAmount: run.Program.ValueOf(asset, units), Currency: run.Program.Currency, PayoutMode: asset.Withdraw.Payout,
		SealedDestination: request.Destination, ProgramVersion: run.ProgramVersion, CreatedAt: run.Now,
	}
	automatic := w.PayoutAmount.LessThan(asset.Withdraw.AutoApproveBelow)
	if !automatic {
		asked, err := approval.Ask(run, models.Approval{
			Type: models.ApproveWithdrawal, Asset: asset.Code, Amount: units, Reference: w.ID.String(),
			Reason: "Pay out " + run.Program.FormatMoney(w.PayoutAmount),
		}, asset.Withdraw.Deadline)
		if err != nil {
			return err
		}
		w.ApprovalID = &asked.ID
	}
	if err = move(run.Tx, w, models.WithdrawalPending, run.Actor.ID, ""); err == nil && automatic {
		err = move(run.Tx, w, models.WithdrawalApproved, tenant.System.ID, "Below the amount that needs a decision")
	}
	if err != nil {
		return err
	}
	return run.Reply(w)
}

func checkAllowed(r tenant.Reader, customerID string, asset *program.Asset, units decimal.Decimal) error {
	holder, err := customer.OrNew(r, customerID)
	if err != nil {
		return err
	}
	least, err := r.Program.LeastToWithdraw(asset, holder.Role)
	switch {
	case err != nil:
		return err
	case !holder.Verified:
		return refusal.NotVerified.New()
	case units.LessThan(least):
		return refusal.BelowMinimum.New("asset", asset.Code, "requested", r.Program.Figure(asset, units), "minimum", r.Program.Figure(asset, least))
	case asset.Withdraw.Payout == program.PayoutManual:
		return nil
	}
	owner, err := business.Get(r)
	if err == nil && owner.Settings.Payout == nil {
		return refusal.NotOffered.New("setting", "a payout service (see the business's settings)")
	}
	return err
}

// ApplyDecision reads the stored decision and acts on it: a refused withdrawal is returned, and an
// approved one goes to the payout service or waits for staff to pay it.
func ApplyDecision(run *operation.Run) error {
	w, err := find(run.Reader, run.Op.ID)
	if err != nil {
		return err
	}
	if w.Status == models.WithdrawalPending {
		decided, err := approval.Outcome(run)
		if err != nil {
			return err
		}
		// An approval and a withdrawal use the same words for the ways that a decision ends.
		if err := move(run.Tx, w, decided.Status, decided.DecidedBy, decided.Note); err != nil {
			return err
		}
	}
	if w.Status != models.WithdrawalApproved {
		return nil
	}
	account, err := ledger.Lock(run.Tx, w.CustomerID, w.Asset)
	switch {
	case err != nil:
		return err
	case account.CanSpend() != nil:
		return flag(run, w, "The account was frozen after the request. Nothing has been paid.")
	case w.PayoutMode == program.PayoutHTTP:
		return move(run.Tx, w, models.WithdrawalPaying, tenant.System.ID, "")
	}
	run.Wait("staff to pay "+run.Program.FormatMoney(w.PayoutAmount)+" and record the payout", nil)
	return nil
}

// Review asks for attention if the payout service has given no definite answer.
func Review(run *operation.Run) error {
	w, err := find(run.Reader, run.Op.ID)
	switch {
	case err != nil || w.Status != models.WithdrawalPaying:
		return err
	case w.Attempts == 0:
		return flag(run, w, "The payout service could not be reached. Nothing has been paid.")
	default:
		return flag(run, w, "The payout service may or may not have paid. Check with it before recording the outcome.")
	}
}

func flag(run *operation.Run, w *models.Withdrawal, why string) error {
	run.Wait("attention: "+why, nil)
	return move(run.Tx, w, models.WithdrawalNeedsAttention, tenant.System.ID, why)
}

// Finish ends the operation of a withdrawal that has been paid or returned.
func Finish(run *operation.Run) error {
	w, err := find(run.Reader, run.Op.ID)
	if err != nil {
		return err
	} else if isOpen(w) {
		return fmt.Errorf("withdrawal %s is still %s", w.ID, w.Status)
	}
	return run.Finish(nil)
}
