// Package approval holds operations back until a manager decides.
//
// A decision is authorised and stored here, and only then signalled. The workflow's next step reads
// it from the database, so a signal by itself approves nothing.
package approval

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Ask makes the operation wait for a decision, for no longer than patience.
func Ask(run *operation.Run, request models.Approval, patience program.Duration) (*models.Approval, error) {
	request.ID, request.BusinessID, request.OperationID = models.NewID(), run.BusinessID, run.Op.ID
	request.Status, request.CustomerID, request.RequestedBy = models.ApprovalPending, run.Op.CustomerID, run.Actor.ID
	request.Deadline = patience.After(run.Now)
	run.Wait("a manager's decision on approval "+request.ID.String()+" ("+request.Type+")", &request.Deadline)
	audit.Record(run.Tx, "approval.requested", request.ID.String(), details(&request))
	err := run.DB.Create(&request).Error
	return &request, err
}

// Decision is a manager's answer.
type Decision struct {
	Decision string `json:"decision" enum:"approve,reject"`
	Note     string `json:"note,omitempty"`
}

// Decide stores a decision and wakes its operation, which the caller must then signal. The first
// decision wins; the same manager repeating it changes nothing.
func Decide(ctx context.Context, scope *tenant.Scope, id uuid.UUID, decision Decision) (*models.Operation, error) {
	if err := check.All(check.OneOf("decision", decision.Decision, "approve", "reject"), check.Text("note", decision.Note)); err != nil {
		return nil, err
	}
	status := models.ApprovalRejected
	if decision.Decision == "approve" {
		status = models.ApprovalApproved
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
		asked, err := Get(tx.Reader, id)
		if err != nil {
			return nil, err
		}
		if asked.RequestedBy == tx.Actor.ID {
			return nil, refusal.OwnRequest.New()
		}
		if asked.Status == status && asked.DecidedBy == tx.Actor.ID {
			return operation.Get(tx.Reader, asked.OperationID)
		}
		return End(tx, asked.OperationID, status, decision.Note)
	})
}

// Waiting answers a request that a manager must approve first. It is an error so that no caller can take it for the usual answer.
type Waiting struct { //nolint:errname // It is an answer.
	Status     string    `json:"status" enum:"awaiting_approval"`
	ApprovalID uuid.UUID `json:"approval_id"`
}

// WaitingFor is the answer for an approval.
func WaitingFor(id uuid.UUID) *Waiting { return &Waiting{Status: "awaiting_approval", ApprovalID: id} }

func (w *Waiting) Error() string { return "waiting for approval " + w.ApprovalID.String() }

// Retraction calls a request off.
type Retraction struct {
	Note string `json:"note,omitempty"`
}

// Cancel ends a request for whoever made it, or for a manager, and wakes its operation, which the caller must then signal.
func Cancel(ctx context.Context, scope *tenant.Scope, id uuid.UUID, retraction Retraction) (*models.Operation, error) {
	if err := check.Text("note", retraction.Note); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
		asked, err := Get(tx.Reader, id)
		if err != nil {
			return nil, err
		}
		if asked.Status == models.ApprovalCancelled {
			return operation.Get(tx.Reader, asked.OperationID)
		}
		return End(tx, asked.OperationID, models.ApprovalCancelled, retraction.Note)
	})
}

// End gives an operation's pending approval a final status, and wakes the operation. Its lock on the
// operation is what lets only one of a decision, a cancellation and the deadline take effect.
func End(tx *tenant.Tx, operationID uuid.UUID, status, note string) (*models.Operation, error) {
	op, err := operation.Wake(tx, operationID)
	if err != nil {
		return nil, err
	}
	var asked models.Approval
	if err := tx.Own().Take(&asked, "operation_id = ?", operationID).Error; err != nil {
		return nil, err
	}
	if current := standing(tx.Reader, asked).Status; current != models.ApprovalPending {
		return nil, refusal.AlreadyDecided.New("status", current)
	}
	return op, conclude(tx, &asked, status, tx.Actor.ID, note)
}

// Outcome reads how the operation's approval ended. A step calls it once the wait is over,
// so an approval that is still pending has run out of time.
func Outcome(run *operation.Run) (*models.Approval, error) {
	asked := &models.Approval{}
	if err := run.Own().Take(asked, "operation_id = ?", run.Op.ID).Error; err != nil || asked.Status != models.ApprovalPending {
		return asked, err
	}
	return asked, conclude(run.Tx, asked, models.ApprovalExpired, tenant.System.ID, "")
}

// Require refuses unless the operation was approved. The refusal rolls back its step,
// so the step that asked must call Outcome when it is compensated.
func Require(run *operation.Run) (*models.Approval, error) {
	switch asked, err := Outcome(run); {
	case err != nil || asked.Status == models.ApprovalApproved:
		return asked, err
	case asked.Status == models.ApprovalExpired:
		return nil, refusal.ApprovalExpired.New("approval_id", asked.ID)
	case asked.Status == models.ApprovalCancelled:
		return nil, refusal.ApprovalCancelled.New("approval_id", asked.ID)
	default:
		return nil, refusal.ApprovalRejected.New("approval_id", asked.ID)
	}
}

func conclude(tx *tenant.Tx, asked *models.Approval, status, by, note string) error {
	asked.Status, asked.DecidedBy, asked.Note, asked.DecidedAt = status, by, note, &tx.Now
	audit.RecordAs(tx, by, "approval."+status, asked.ID.String(), details(asked))
	return tx.DB.Save(asked).Error
}

func details(a *models.Approval) audit.Details {
	return audit.Details{
		"type": a.Type, "customer_id": a.CustomerID, "asset": a.Asset, "amount": a.Amount, "reference": a.Reference, "note": a.Note,
		"branch_id": a.BranchID,
	}
}

// standing shows an approval as expired from its deadline on, whether or not its workflow has noticed.
func standing(r tenant.Reader, asked models.Approval) models.Approval {
	if asked.Status == models.ApprovalPending && !asked.Deadline.After(r.Now) {
		asked.Status = models.ApprovalExpired
	}
	return asked
}

// Get reads an approval.
func Get(r tenant.Reader, id uuid.UUID) (*models.Approval, error) {
	asked, err := store.Get[models.Approval](r.Own(), "approval", id)
	if err != nil {
		return nil, err
	}
	if asked.RequestedBy != r.Actor.ID {
		if err := r.Actor.Require(tenant.Decide); err != nil {
			return nil, err
		}
	}
	return new(standing(r, *asked)), r.Actor.Owns("approval", asked.CustomerID)
}

// Filter narrows the list of approvals.
type Filter struct {
	store.Paging
	Status     string `query:"status" enum:"pending,approved,rejected,expired,cancelled"`
	Type       string `query:"type" enum:"points_redeem_over_limit,points_manual_adjustment,withdrawal,refund"`
	CustomerID string `query:"customer_id"`
	Reference  string `query:"reference" doc:"The ID of an order or a withdrawal."`
}

// List reads approvals, newest first. An actor who cannot decide sees only their own requests.
func List(r tenant.Reader, filter Filter) (page store.Page[models.Approval], err error) {
	customerID, err := r.Actor.CustomerFilter(filter.CustomerID)
	if err != nil {
		return page, err
	}
	query := store.Filter(r.Of(customerID), "type", filter.Type)
	switch query = store.Filter(query, "reference", filter.Reference); filter.Status {
	case models.ApprovalPending:
		query = query.Where("status = 'pending' AND deadline > ?", r.Now)
	case models.ApprovalExpired:
		query = query.Where("status = 'expired' OR (status = 'pending' AND deadline <= ?)", r.Now)
	default:
		query = store.Filter(query, "status", filter.Status)
	}
	if !r.Actor.Can(tenant.Decide) {
		query = query.Where("requested_by = ?", r.Actor.ID)
	}
	page, err = store.Newest(query, filter.Paging, "id", func(a models.Approval) uuid.UUID { return a.ID })
	for i, asked := range page.Data {
		page.Data[i] = standing(r, asked)
	}
	return page, err
}
