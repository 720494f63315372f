package workflows_test

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/log"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/testsuite"
	"go.temporal.io/sdk/worker"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

const day = 24 * time.Hour

var (
	// errFault is what Temporal retries, such as a database that cannot be reached.
	errFault = errors.New("the database is down")
	// refused is what it does not.
	refused = refusal.AccountFrozen.New("asset", "coins")
)

// stage runs a workflow on Temporal's test clock, with no database. In place of the activities it
// keeps one operation in memory, under the real rules of steps and fences, and lists what was run.
type stage struct {
	interceptor.WorkerInterceptorBase
	t     *testing.T
	env   *testsuite.TestWorkflowEnvironment
	began time.Time

	mutex sync.Mutex
	op    models.Operation
	home  models.Home
	// effects are what steps do to the operation, and answers are what other activities return, in turn.
	effects  map[string]operation.Work
	answers  map[string][]any
	failures map[string]*failure
	// during is called in each activity.
	during func()

	// calls has every attempt, and steps leaves out the retries of the one that is failing.
	calls, steps []string
	failing      string
	inputs       []any
}

type failure struct {
	err   error
	times int
	// late means that the activity commits before it fails.
	late bool
}

const always = -1

func newStage(t *testing.T) *stage {
	var suite testsuite.WorkflowTestSuite
	suite.SetLogger(log.NewStructuredLogger(slog.New(slog.DiscardHandler)))
	s := &stage{
		t: t, env: suite.NewTestWorkflowEnvironment(), op: models.Operation{Status: models.OperationRunning},
		effects: map[string]operation.Work{}, answers: map[string][]any{}, failures: map[string]*failure{},
	}
	s.env.SetWorkerOptions(worker.Options{Interceptors: []interceptor.WorkerInterceptor{s}, DeadlockDetectionTimeout: time.Minute})
	s.env.SetTestTimeout(time.Minute)
	s.env.RegisterActivity(&activities.Activities{})
	s.began = s.env.Now()
	return s
}

func (s *stage) on(step string, effect operation.Work) *stage {
	s.effects[step] = effect
	return s
}

func finishes(run *operation.Run) error { return run.Finish(nil) }

func promises(run *operation.Run) error { return run.Reply("Under way") }

// waits is the effect of a step that asks someone. A patience of zero has no deadline.
func waits(patience time.Duration) operation.Work {
	return func(run *operation.Run) error {
		var deadline *time.Time
		if patience > 0 {
			deadline = new(run.Now.Add(patience))
		}
		run.Wait("a manager", deadline)
		return promises(run)
	}
}

func (s *stage) fails(name string, times int, err error) *stage {
	s.failures[name] = &failure{err: err, times: times}
	return s
}

func (s *stage) refuses(name string) *stage { return s.fails(name, always, refused) }

// decideAfter stores a decision, which ends the wait, and then signals.
func (s *stage) decideAfter(delay time.Duration) {
	s.env.RegisterDelayedCallback(func() {
		s.mutex.Lock()
		s.op.Status, s.op.WaitingFor, s.op.WakeAt = models.OperationRunning, "", nil
		s.mutex.Unlock()
		s.env.SignalWorkflow(launch.WakeSignal, nil)
	}, delay)
}

func (s *stage) signalAfter(delay time.Duration) {
	s.env.RegisterDelayedCallback(func() { s.env.SignalWorkflow(launch.WakeSignal, nil) }, delay)
}

func (s *stage) cancelAfter(delay time.Duration) {
	s.env.RegisterDelayedCallback(s.env.CancelWorkflow, delay)
}

// play runs an operation's workflow to its end.
func (s *stage) play(saga any) error { return s.execute(saga, activities.Input{}) }

func (s *stage) execute(workflow any, args ...any) error {
	s.t.Helper()
	s.env.ExecuteWorkflow(workflow, args...)
	require.True(s.t, s.env.IsWorkflowCompleted())
	return s.env.GetWorkflowError()
}

// ran requires exactly these activities, in this order. One that was retried is named once.
func (s *stage) ran(names ...string) {
	s.t.Helper()
	assert.Equal(s.t, strings.Fields(strings.Join(names, " ")), s.steps)
}

func (s *stage) attempts(name string) int {
	return len(slices.DeleteFunc(slices.Clone(s.calls), func(call string) bool { return call != name }))
}

func (s *stage) took() time.Duration { return s.env.Now().Sub(s.began).Round(time.Minute) }

// undoneFor requires the operation to have been closed, with a reason for its caller.
func (s *stage) undoneFor(code refusal.Code) {
	s.t.Helper()
	require.Equal(s.t, models.OperationUndone, s.op.Status)
	assert.Equal(s.t, code, operation.Refusal(&s.op).Code)
}

// undoing is a step, and the compensations that must follow its failure. The step's own is among
// them, because a step that seems to fail may have committed.
type undoing struct{ step, compensations string }

// eachFailure refuses each of a saga's steps in turn, and then has it fail until it is given up.
func eachFailure(t *testing.T, saga any, arrange func(*testing.T) *stage, steps ...undoing) {
	var reached []string
	for _, c := range steps {
		reached = append(reached, c.step)
		for code, err := range map[refusal.Code]error{refused.Code: refused, refusal.Abandoned: errFault} {
			t.Run(c.step+" is "+string(code), func(t *testing.T) {
				s := arrange(t).fails(c.step, always, err)
				require.Error(t, s.play(saga))
				s.ran(strings.Join(reached, " "), "Fence", c.compensations, "Close")
				s.undoneFor(code)
			})
		}
	}
}

func (s *stage) InterceptActivity(_ context.Context, next interceptor.ActivityInboundInterceptor) interceptor.ActivityInboundInterceptor {
	return &standIn{ActivityInboundInterceptorBase: interceptor.ActivityInboundInterceptorBase{Next: next}, stage: s}
}

type standIn struct {
	interceptor.ActivityInboundInterceptorBase
	*stage
}

func (s *standIn) ExecuteActivity(ctx context.Context, in *interceptor.ExecuteActivityInput) (any, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	name := activity.GetInfo(ctx).ActivityType.Name
	if s.failing != name {
		s.steps = append(s.steps, name)
	}
	s.calls, s.inputs, s.failing = append(s.calls, name), append(s.inputs, in.Args...), ""
	if s.during != nil {
		s.during()
	}
	if f := s.failures[name]; f != nil && f.times != 0 {
		s.failing = name
		if f.times--; f.late {
			_, _ = s.perform(name, in.Args)
		}
		return nil, asTemporal(f.err)
	}
	if answers := s.answers[name]; len(answers) > 0 {
		s.answers[name] = answers[min(1, len(answers)-1):] // The last answer stands.
		return answers[0], nil
	}
	return s.perform(name, in.Args)
}

func (s *stage) perform(name string, args []any) (any, error) {
	if len(args) == 0 || args[0] != (activities.Input{}) {
		return nil, nil // It is no step of an operation.
	}
	run := &operation.Run{Op: &s.op, Tx: &tenant.Tx{Reader: tenant.Reader{Now: s.env.Now()}}}
	var err error
	switch {
	case name == "Fence":
		why, _ := args[1].(*refusal.Error)
		err = operation.Fence(why)(run)
	case name == "Close":
		s.op.Status = models.OperationUndone
	case name == "CheckWait":
		err = operation.WakeIfDue(run)
	case s.op.Refusal != nil && slices.Contains(s.calls, "Fence"): // It is a compensation.
	case s.effects[name] != nil:
		err = operation.Step(name, s.effects[name])(run)
	default:
		err = operation.Step(name, func(*operation.Run) error { return nil })(run)
	}
	progress := activities.Progress{
		Status: s.op.Status, Promised: s.op.Promised, WaitingFor: s.op.WaitingFor, InMedusa: s.home.InMedusa, Storefront: s.home.Storefront,
	}
	if s.op.WakeAt != nil {
		progress.WakeIn = s.op.WakeAt.Sub(run.Now)
	}
	return progress, asTemporal(err)
}

func asTemporal(err error) error {
	if refused := refusal.From(err); refused != nil {
		return temporal.NewNonRetryableApplicationError(refused.Error(), string(refused.Code), nil, refused)
	}
	return err
}
