package activities

import (
	"context"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/models"
)

// compensations are those of one workflow, by the name of the step that each undoes.
type compensations map[string]operation.Work

// undo compensates the named step, if it committed, and before it any later step that did. The workflow
// may not know of those: a worker can commit several steps and die before Temporal hears of any, and
// the next can then fail at the first. Each compensation has its own transaction.
func (a *Activities) undo(ctx context.Context, in Input, name string, all compensations) (progress Progress, err error) {
	for undone := ""; err == nil && undone != name; {
		progress, err = a.with(ctx, in, func(run *operation.Run) error {
			undone = all.next(run.Op, name)
			return operation.Undo(undone, all[undone])(run)
		})
	}
	return progress, err
}

// next is the step to undo first, on the way back to the named one.
func (c compensations) next(op *models.Operation, name string) string {
	if i := slices.Index(op.Steps, name); i >= 0 && op.Status == models.OperationUndoing {
		for _, step := range slices.Backward(op.Steps[i:]) {
			if c[step] != nil {
				return step
			}
		}
	}
	return name
}
