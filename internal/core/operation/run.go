package operation

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Run is a transaction that has an operation locked. It acts as the operation's actor, under the
// version of the program that the request was made under.
type Run struct {
	*tenant.Tx
	Op *models.Operation
	// Subject is a step's own copy of what the operation is about, for any later step in the same transaction.
	Subject any
}

// Work is the part of a step that belongs to a domain.
type Work func(*Run) error

// RequestOf decodes the operation's request.
func RequestOf[T any](run *Run) (request T, err error) {
	err = json.Unmarshal(run.Op.Request, &request)
	return request, err
}

// Reply gives the caller an answer while the operation goes on, and promises that it will.
func (r *Run) Reply(answer any) (err error) {
	r.Op.Promised = true
	r.Op.Answer, err = json.Marshal(answer)
	return err
}

// Wait parks the operation until someone wakes it or, if until is not nil, until then.
func (r *Run) Wait(what string, until *time.Time) {
	r.Op.Status, r.Op.WaitingFor, r.Op.WakeAt = models.OperationWaiting, what, until
}

// Wake ends the operation's wait. Whoever holds it must then signal its workflow.
func (r *Run) Wake() { wake(r.Op) }

// Finish ends the operation. A nil answer keeps the one that Reply gave.
func (r *Run) Finish(answer any) (err error) {
	r.Op.Status, r.Op.WaitingFor, r.Op.WakeAt = models.OperationDone, "", nil
	if answer != nil {
		r.Op.Answer, err = json.Marshal(answer)
	}
	return err
}

// FreeKey lets a natural key of this operation be used again.
func (r *Run) FreeKey(key string) {
	r.Queue(`DELETE FROM idempotency_keys WHERE business_id = $1 AND key = $2 AND operation_id = $3`, r.BusinessID, key, r.Op.ID)
}

// FreeKeys lets every key of this operation be used again.
func (r *Run) FreeKeys() { r.Queue(`DELETE FROM idempotency_keys WHERE operation_id = $1`, r.Op.ID) }

// With runs work with the operation locked, and saves whatever work changed in it.
func With(ctx context.Context, directory *tenant.Directory, id uuid.UUID, work Work) (op *models.Operation, err error) {
	err = directory.Store.Transact(ctx, func(tx *store.Tx) error {
		if op, err = lock(tx, id); err != nil {
			return err
		}
		actor, err := requesterOf(op)
		if err != nil {
			return err
		}
		scope, err := directory.EnterAt(tx.ORM(), op.BusinessID, op.ProgramVersion, actor)
		if err != nil {
			return err
		}
		run := &Run{Tx: scope.Bind(tx), Op: op}
		if err := work(run); err != nil {
			return err
		}
		save(run.Tx, op)
		return nil
	})
	return op, err
}

// Step makes work take effect once under a name, and never after the operation has been fenced.
func Step(name string, work Work) Work {
	return func(run *Run) error {
		switch op := run.Op; {
		case op.Refusal != nil:
			return refusal.Abandoned.New()
		case op.Status == models.OperationDone || slices.Contains(op.Steps, name):
			return nil
		default:
			op.Steps = append(op.Steps, name)
			return work(run)
		}
	}
}

// Undo runs a step's compensation if, and only if, that step committed and the operation is fenced.
func Undo(name string, work Work) Work {
	return func(run *Run) error {
		i := slices.Index(run.Op.Steps, name)
		if i < 0 || run.Op.Status != models.OperationUndoing {
			return nil
		}
		run.Op.Steps = slices.Delete(run.Op.Steps, i, i+1)
		return work(run)
	}
}

// Compensations are those of one kind of operation, by the name of the step that each undoes.
type Compensations map[string]Work

// Next is the step to undo first, on the way back to the named one.
func (c Compensations) Next(op *models.Operation, name string) string {
	if i := slices.Index(op.Steps, name); i >= 0 && op.Status == models.OperationUndoing {
		for _, step := range slices.Backward(op.Steps[i:]) {
			if c[step] != nil {
				return step
			}
		}
	}
	return name
}

// Fence stops every later step, including one that timed out and is still on its way. It is too
// late if the last step has committed: the operation is then done, and stays so. A promised
// operation is fenced only by a business refusal, never abandoned for a fault.
func Fence(why *refusal.Error) Work {
	return func(run *Run) (err error) {
		op := run.Op
		if op.Status != models.OperationDone && op.Refusal == nil && (!op.Promised || why.Code != refusal.Abandoned) {
			op.Status, op.WaitingFor, op.WakeAt = models.OperationUndoing, "", nil
			op.Refusal, err = json.Marshal(why)
		}
		return err
	}
}

// Close ends an operation whose steps are all undone. Its keys can then be used again, unless its
// caller was told to wait: a repeat of that request must learn how it ended, not ask again.
func Close(run *Run) error {
	if run.Op.Status != models.OperationUndoing {
		return nil
	}
	run.Op.Status = models.OperationUndone
	if !run.Op.Promised {
		run.FreeKeys()
	}
	return nil
}

// Retract ends an operation whose workflow could not be started. If a step has run, the workflow
// started after all, and the operation is left to it.
func Retract(why *refusal.Error) Work {
	return func(run *Run) error {
		if len(run.Op.Steps) > 0 || run.Op.Promised {
			return nil
		}
		if err := Fence(why)(run); err != nil {
			return err
		}
		return Close(run)
	}
}

// WakeIfDue ends a wait whose time has come.
func WakeIfDue(run *Run) error {
	if op := run.Op; op.WakeAt != nil && !op.WakeAt.After(run.Now) {
		wake(op)
	}
	return nil
}

// Wake locks an operation and ends its wait, in the transaction that stores what it was waiting
// for. The caller then signals its workflow.
func Wake(tx *tenant.Tx, id uuid.UUID) (*models.Operation, error) {
	return Amend(tx, id, func(run *Run) error {
		run.Wake()
		return nil
	})
}

// Amend is With for someone other than the operation's actor: work runs in their transaction, and acts as them.
func Amend(tx *tenant.Tx, id uuid.UUID, work Work) (*models.Operation, error) {
	op, err := lock(tx.Tx, id)
	if err != nil {
		return nil, err
	}
	if err := work(&Run{Tx: tx, Op: op}); err != nil {
		return nil, err
	}
	save(tx, op)
	return op, nil
}

func wake(op *models.Operation) {
	if op.Status == models.OperationWaiting {
		op.Status, op.WaitingFor, op.WakeAt = models.OperationRunning, "", nil
	}
}

func lock(tx *store.Tx, id uuid.UUID) (*models.Operation, error) {
	op := &models.Operation{ID: id}
	tx.Queue(`SELECT business_id, kind, customer_id, reference, actor, program_version, request, status, steps, promised,
			waiting_for, wake_at, answer, refusal, created_at
		FROM operations WHERE id = $1 FOR NO KEY UPDATE`, id).QueryRow(func(row pgx.Row) error {
		return row.Scan(&op.BusinessID, &op.Kind, &op.CustomerID, &op.Reference, (*[]byte)(&op.Actor), &op.ProgramVersion,
			(*[]byte)(&op.Request), &op.Status, &op.Steps, &op.Promised, &op.WaitingFor, &op.WakeAt,
			(*[]byte)(&op.Answer), (*[]byte)(&op.Refusal), &op.CreatedAt)
	})
	if err := tx.Flush(); err != nil {
		return nil, fmt.Errorf("lock operation %s: %w", id, err)
	}
	return op, nil
}

func save(tx *tenant.Tx, op *models.Operation) {
	op.UpdatedAt = tx.Now
	tx.Queue(`UPDATE operations SET status = $2, steps = $3, promised = $4, waiting_for = $5, wake_at = $6, answer = $7,
			refusal = $8, updated_at = $9 WHERE id = $1`,
		op.ID, op.Status, op.Steps, op.Promised, op.WaitingFor, op.WakeAt, op.Answer, op.Refusal, op.UpdatedAt)
}
