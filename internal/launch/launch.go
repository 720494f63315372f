package launch

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"time"

	"github.com/google/uuid"
	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// WakeSignal tells a waiting workflow to look at the database again. It carries nothing.
const WakeSignal = "wake"

// callTimeout bounds one call to Temporal, whose client otherwise retries for as long as it is let.
const callTimeout = 4 * time.Second

// A request that waits for a workflow reads the database after pauses that double between these.
const shortPause, longPause = 40 * time.Millisecond, 400 * time.Millisecond

// Input is all that an operation's workflow is told. The request stays in the database, so no
// name, reason or bank account can reach a history.
type Input struct {
	OperationID uuid.UUID `json:"operation_id"`
}

// Launcher is a process's way of reaching its workflows.
type Launcher struct {
	Client    client.Client
	TaskQueue string
	// Patience is how long a request waits for its workflow before it answers that it is still running.
	Patience time.Duration
	Watchers operation.Watchers
}

// StillRunningError means that an operation outlasted the caller's wait. It goes on regardless.
type StillRunningError struct{ Operation *models.Operation }

func (e *StillRunningError) Error() string {
	return fmt.Sprintf("operation %s is still running", e.Operation.ID)
}

// Run carries out a plan, or joins the run of an earlier copy, and returns its answer.
func Run[A any](ctx context.Context, l *Launcher, scope *tenant.Scope, plan operation.Plan[A]) (answer A, err error) {
	op, err := operation.Open(ctx, scope, plan)
	if err == nil && !operation.Answered(op) {
		op, err = l.drive(ctx, scope, op)
	}
	if err != nil {
		return answer, err
	}
	return operation.Answer[A](op)
}

func (l *Launcher) drive(ctx context.Context, scope *tenant.Scope, op *models.Operation) (*models.Operation, error) {
	news, stop := l.Watchers.Watch(op.ID)
	defer stop()
	// A caller who hangs up must not leave an operation with no workflow.
	if err := l.Start(context.WithoutCancel(ctx), op); err != nil {
		slog.WarnContext(ctx, "cannot start a workflow", "operation", op.ID, "error", err)
		unavailable := operation.Retract(refusal.Unavailable.New("service", "Temporal"))
		if op, err = operation.With(context.WithoutCancel(ctx), scope.Directory, op.ID, unavailable); err != nil {
			return nil, err
		}
	}
	pause := shortPause
	if l.Watchers.HaveWorker() {
		pause = longPause // That worker was handed the task, and polling would only slow it down.
	}
	return l.await(ctx, scope, op, news, pause, operation.Answered)
}

// Start makes sure that an operation's workflow is running. If this process has a worker, the first
// task is handed straight to it.
func (l *Launcher) Start(ctx context.Context, op *models.Operation) error {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	reference := op.Reference
	if reference == "" {
		reference = op.ID.String()
	}
	_, err := l.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		ID:                       operation.WorkflowID(op),
		TaskQueue:                l.TaskQueue,
		WorkflowIDConflictPolicy: enums.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING,
		EnableEagerStart:         true,
		StaticSummary:            op.Kind + " for customer " + code(op.CustomerID) + ", reference " + code(reference),
		TypedSearchAttributes: temporal.NewSearchAttributes(
			BusinessAttribute.ValueSet(op.BusinessID.String()), CustomerAttribute.ValueSet(op.CustomerID), ReferenceAttribute.ValueSet(reference)),
	}, op.Kind, Input{op.ID})
	return err
}

// Proceed starts an operation that a transaction has scheduled. If it cannot, the janitor will.
func (l *Launcher) Proceed(ctx context.Context, op *models.Operation) {
	if err := l.Start(context.WithoutCancel(ctx), op); err != nil {
		slog.WarnContext(ctx, "cannot start a workflow; leaving it to the janitor", "operation", op.ID, "error", err)
	}
}

// Resume signals an operation that a transaction has woken, and waits for it to come to rest. What
// woke it is already stored, so a failure here only delays it until the janitor's next round.
func (l *Launcher) Resume(ctx context.Context, scope *tenant.Scope, op *models.Operation) *models.Operation {
	if operation.Resting(op) {
		return op
	}
	news, stop := l.Watchers.Watch(op.ID)
	defer stop()
	if err := l.Wake(context.WithoutCancel(ctx), op); err != nil {
		slog.WarnContext(ctx, "cannot signal a workflow; leaving it to the janitor", "operation", op.ID, "error", err)
		return op
	}
	if rested, err := l.await(ctx, scope, op, news, shortPause, operation.Resting); err == nil {
		return rested
	}
	return op
}

// Wake signals an operation's workflow, or starts it again if it was lost.
func (l *Launcher) Wake(ctx context.Context, op *models.Operation) error {
	call, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	err := l.Client.SignalWorkflow(call, operation.WorkflowID(op), "", WakeSignal, nil)
	if _, gone := errors.AsType[*serviceerror.NotFound](err); gone {
		return l.Start(ctx, op)
	}
	return err
}

// Running reports whether an operation has a workflow that is open.
func (l *Launcher) Running(ctx context.Context, op *models.Operation) (bool, error) {
	ctx, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	described, err := l.Client.DescribeWorkflowExecution(ctx, operation.WorkflowID(op), "")
	if _, gone := errors.AsType[*serviceerror.NotFound](err); gone {
		return false, nil
	}
	return described.GetWorkflowExecutionInfo().GetStatus() == enums.WORKFLOW_EXECUTION_STATUS_RUNNING, err
}

// await listens for this process's worker, and polls the database in case the work is being done elsewhere.
func (l *Launcher) await(
	ctx context.Context, scope *tenant.Scope, op *models.Operation, news <-chan *models.Operation,
	pause time.Duration, ready func(*models.Operation) bool,
) (*models.Operation, error) {
	patience := time.After(l.Patience)
	for !ready(op) {
		select {
		case op = <-news:
		case <-time.After(pause):
			pause = min(pause*2, longPause)
			if current, err := operation.Refresh(scope.Read(ctx), op); err == nil {
				op = current
			}
		case <-patience:
			return nil, &StillRunningError{op}
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return op, nil
}

// code keeps a caller's ID from being read as Markdown, which is how the Temporal UI shows summaries.
func code(id string) string {
	return "`" + strings.ReplaceAll(id, "`", "'") + "`"
}
