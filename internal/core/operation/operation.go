// Package operation keeps the database's record of each request that a workflow carries out.
//
// The record, not the workflow, is the truth. It holds the request, so that histories need only its
// ID. Each step locks it, so that a step takes effect once however often it runs, and so that a step
// which arrives after its compensation meets a fence. And it holds the answer, for every repeat.
package operation

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// The kinds of operation. Each is also the name of its workflow.
const (
	CartRedemption     = "CartRedemption"
	RedemptionRelease  = "RedemptionRelease"
	Checkout           = "Checkout"
	OrderBatch         = "OrderBatch"
	Refund             = "Refund"
	Conversion         = "Conversion"
	Withdrawal         = "Withdrawal"
	AdjustmentApproval = "AdjustmentApproval"
)

// Plan is a checked request, ready for its workflow. A is the type of its answer.
type Plan[A any] struct {
	Kind       string
	CustomerID string
	// Reference is what an operator would search for, such as the ID of the cart or order.
	Reference string
	Request   any
	// Identity stands in for Request when repeats are compared, if Request differs from one to the next.
	Identity any
	Natural  string
	// Newer is set if a worker of v0.1.0 would get the request wrong. It then leaves every step to a newer one.
	Newer bool
}

// Open records a request, or finds the operation that an earlier copy of it began.
func Open[A any](ctx context.Context, scope *tenant.Scope, plan Plan[A]) (*models.Operation, error) {
	return Perform(ctx, scope, plan)
}

// Perform is Open, and also runs steps in the transaction that records the request, so that nothing
// of it needs undoing if one refuses. It stops at a step that waits: the rest are for the operation's workflow.
func Perform[A any](ctx context.Context, scope *tenant.Scope, plan Plan[A], steps ...Work) (*models.Operation, error) {
	identity := plan.Identity
	if identity == nil {
		identity = plan.Request
	}
	claim, err := once.NewClaim(scope, once.Request{Kind: plan.Kind, Body: identity, Natural: plan.Natural})
	if err != nil {
		return nil, err
	}
	const attempts = 5
	for attempt := 1; ; attempt++ {
		op, err := tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
			op, err := insert(tx, plan, false)
			if err != nil {
				return nil, err
			}
			claim.Stake(tx, nil, &op.ID)
			return op, advance(&Run{Tx: tx, Op: op}, steps)
		})
		if !once.Taken(err) {
			return op, err
		}
		staked, err := claim.First(scope.Read(ctx), err)
		if once.Taken(err) && attempt < attempts {
			continue // The earlier copy was refused, and freed its keys, just now.
		} else if err != nil {
			return nil, err
		}
		return Get(scope.Read(ctx), *staked.OperationID)
	}
}

func advance(run *Run, steps []Work) error {
	if len(steps) == 0 {
		return nil
	}
	err := run.Flush() // A repeat meets its key here, before any step can refuse it for another reason.
	for i := 0; i < len(steps) && err == nil && run.Op.Status == models.OperationRunning; i++ {
		err = steps[i](run)
	}
	save(run.Tx, run.Op)
	return err
}

// Schedule records work that a transaction leaves for a workflow. If nobody starts it, the janitor does.
func Schedule[A any](tx *tenant.Tx, plan Plan[A]) (*models.Operation, error) {
	return insert(tx, plan, true)
}

func insert[A any](tx *tenant.Tx, plan Plan[A], promised bool) (op *models.Operation, err error) {
	op = &models.Operation{
		ID: models.NewID(), BusinessID: tx.BusinessID, Kind: plan.Kind, CustomerID: plan.CustomerID, Reference: plan.Reference,
		ProgramVersion: tx.ProgramVersion, Status: models.OperationRunning, Promised: promised, CreatedAt: tx.Now, UpdatedAt: tx.Now,
	}
	if op.Request, err = json.Marshal(plan.Request); err != nil {
		return nil, fmt.Errorf("store the request: %w", err)
	}
	tx.Queue(`INSERT INTO operations (id, business_id, kind, customer_id, reference, actor, program_version, request,
			status, steps, promised, created_at, updated_at)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, '[]', $10, $11, $11)`,
		op.ID, op.BusinessID, op.Kind, op.CustomerID, op.Reference, requester{tx.Actor, plan.Newer}, op.ProgramVersion, op.Request,
		op.Status, op.Promised, tx.Now)
	return op, nil
}

// Get reads one of the business's operations.
func Get(r tenant.Reader, id uuid.UUID) (*models.Operation, error) {
	return store.Get[models.Operation](r.Own(), "operation", id)
}

// Refresh reads how an operation now stands. Its request, which may be long, is not read again.
func Refresh(r tenant.Reader, op *models.Operation) (*models.Operation, error) {
	current, err := store.Get[models.Operation](r.Own().Omit("request"), "operation", op.ID)
	if err == nil {
		current.Request = op.Request
	}
	return current, err
}

// Finished reports whether nothing more will happen to the operation.
func Finished(op *models.Operation) bool {
	return op.Status == models.OperationDone || op.Status == models.OperationUndone
}

// Answered reports whether the operation has something to tell its caller. A refusal counts only
// once it is fully undone, so that a refused caller finds nothing moved.
func Answered(op *models.Operation) bool {
	return Finished(op) || (op.Answer != nil && op.Status != models.OperationUndoing)
}

// Resting reports whether the operation has gone as far as it can by itself.
func Resting(op *models.Operation) bool { return Finished(op) || op.Status == models.OperationWaiting }

// Refusal is why the operation was, or is being, undone. It is nil otherwise.
func Refusal(op *models.Operation) *refusal.Error {
	if op.Refusal == nil {
		return nil
	}
	refused := &refusal.Error{}
	if json.Unmarshal(op.Refusal, refused) != nil {
		return refusal.Internal.New()
	}
	return refused
}

// Answer decodes what an Answered operation has to say.
func Answer[A any](op *models.Operation) (answer A, err error) {
	if refused := Refusal(op); refused != nil {
		return answer, refused
	}
	err = json.Unmarshal(op.Answer, &answer)
	return answer, err
}

// WorkflowID names the operation's workflow so that an operator can recognise it.
func WorkflowID(op *models.Operation) string {
	id := op.Kind + ":" + clip(op.CustomerID)
	if op.Reference != "" {
		id += ":" + clip(op.Reference)
	}
	return id + ":" + op.ID.String()
}

// clip keeps workflow IDs within the 255 characters that Temporal's SQL stores allow.
func clip(text string) string {
	const most = 48
	runes := []rune(text)
	return string(runes[:min(len(runes), most)])
}
