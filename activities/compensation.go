package activities

import (
	"context"

	"github.com/scrip-ledger/scrip/internal/core/operation"
)

type compensations = operation.Compensations

// undo compensates the named step, if it committed, and before it any later step that did. The workflow
// may not know of those: a worker can commit several steps and die before Temporal hears of any, and
// the next can then fail at the first. Each compensation has its own transaction.
func (a *Activities) undo(ctx context.Context, in Input, name string, all compensations) (progress Progress, err error) {
	for undone := ""; err == nil && undone != name; {
		progress, err = a.with(ctx, in, func(run *operation.Run) error {
			undone = all.Next(run.Op, name)
			return operation.Undo(undone, all[undone])(run)
		})
	}
	return progress, err
}
