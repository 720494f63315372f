// Package workflows holds Scrip's business processes, one to a file. They do no I/O.
//
// A workflow that may be running during an upgrade must replay: guard any change to the order of its
// steps with workflow.GetVersion.
package workflows

import (
	"cmp"
	"slices"
	"time"

	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/workflow"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// a names activities. It is never called: the worker runs the methods of its own instance.
var a *activities.Activities

var (
	// briefly is for a database step that a caller waits for.
	briefly = workflow.LocalActivityOptions{
		StartToCloseTimeout:    5 * time.Second,
		ScheduleToCloseTimeout: 20 * time.Second,
		RetryPolicy:            &temporal.RetryPolicy{InitialInterval: 50 * time.Millisecond, MaximumInterval: 2 * time.Second, MaximumAttempts: 8},
	}
	// untilDone is for a step that must happen. While it fails, the Temporal UI shows why.
	untilDone = workflow.ActivityOptions{
		StartToCloseTimeout: 30 * time.Second,
		RetryPolicy:         &temporal.RetryPolicy{InitialInterval: time.Second, MaximumInterval: 30 * time.Second},
	}
)

// saga runs an operation's steps in order and, if one fails, the compensations of those before it.
// After a failure its methods skip their work, so a workflow reads as a plain list that ends with end.
type saga struct {
	ctx           workflow.Context
	input         activities.Input
	progress      activities.Progress
	compensations []func() error
	failure       error
	// fenced means that an earlier run began the undoing, and may have got further than this one.
	fenced bool
}

func begin(ctx workflow.Context, input activities.Input) *saga { return &saga{ctx: ctx, input: input} }

// step registers its compensation first, because a step that times out may still commit.
func (s *saga) step(do, undo any) *saga {
	if undo != nil {
		s.register(func() error { return s.insist(undo) })
	}
	switch {
	case s.failure != nil:
	case s.progress.Promised:
		s.note(s.insist(do))
	default:
		s.note(s.try(do))
	}
	return s
}

func (s *saga) register(compensation func() error) {
	if s.failure == nil || s.fenced {
		s.compensations = append(s.compensations, compensation)
	}
}

func (s *saga) note(failure error) {
	refused := activities.RefusalOf(failure)
	s.failure, s.fenced = failure, refused != nil && refused.Code == refusal.Abandoned
}

func (s *saga) try(activity any, args ...any) error {
	ctx := workflow.WithLocalActivityOptions(s.ctx, briefly)
	return s.record(workflow.ExecuteLocalActivity(ctx, activity, append([]any{s.input}, args...)...))
}

// insist retries a fault for as long as it takes. Only a refusal or a cancellation ends it.
func (s *saga) insist(activity any, args ...any) error {
	if err := s.try(activity, args...); err == nil || activities.RefusalOf(err) != nil {
		return err
	}
	ctx := workflow.WithActivityOptions(s.ctx, untilDone)
	return s.record(workflow.ExecuteActivity(ctx, activity, append([]any{s.input}, args...)...))
}

func (s *saga) record(result workflow.Future) error {
	var progress activities.Progress
	err := result.Get(s.ctx, &progress)
	if err == nil {
		s.progress = progress
	}
	return err
}

// running reports whether the operation has work to do now.
func (s *saga) running() bool {
	return s.failure == nil && s.progress.Status == models.OperationRunning
}

// await sleeps for as long as the database says that the operation is waiting. A signal or the
// deadline only makes it look again.
func (s *saga) await() {
	for s.failure == nil && s.progress.Status == models.OperationWaiting {
		workflow.SetCurrentDetails(s.ctx, "Waiting for "+s.progress.WaitingFor)
		signals := workflow.GetSignalChannel(s.ctx, launch.WakeSignal)
		signalled := func() bool { return signals.Len() > 0 }
		if s.progress.WakeIn == 0 {
			s.failure = workflow.Await(s.ctx, signalled)
		} else {
			deadline := workflow.AwaitOptions{Timeout: s.progress.WakeIn, TimerOptions: workflow.TimerOptions{Summary: "Deadline"}}
			_, s.failure = workflow.AwaitWithOptions(s.ctx, deadline, signalled)
		}
		for signals.ReceiveAsync(nil) { // Receiving is the work.
		}
		workflow.SetCurrentDetails(s.ctx, "")
		s.step(a.CheckWait, nil)
	}
}

// end compensates a failure, even if the workflow was cancelled, and returns it.
func (s *saga) end() error {
	if s.failure == nil {
		return nil
	}
	s.ctx, _ = workflow.NewDisconnectedContext(s.ctx)
	why := activities.RefusalOf(s.failure)
	if why == nil {
		why = refusal.Abandoned.New()
	}
	if err := s.insist(a.Fence, why); err != nil {
		return err
	}
	switch s.progress.Status {
	case models.OperationDone:
		return nil // The last step committed, though it seemed to fail.
	case models.OperationRunning, models.OperationWaiting:
		return s.failure // The operation was promised, so the janitor resumes it.
	}
	slices.Reverse(s.compensations)
	for _, undo := range s.compensations {
		if err := undo(); err != nil {
			return err
		}
	}
	return cmp.Or(s.insist(a.Close), s.failure)
}
