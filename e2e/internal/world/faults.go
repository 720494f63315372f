package world

import (
	"context"
	"sync"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/temporal"
)

// ErrBroken is a fault that is not retried, so that a test does not sit through the backoff.
var ErrBroken = temporal.NewNonRetryableApplicationError("broken by a test", "Broken", nil)

// Run runs the real activity.
type Run func(context.Context) (any, error)

// Fault runs in place of an activity.
type Fault func(ctx context.Context, run Run) (any, error)

// FailBefore fails without running the activity.
func FailBefore(context.Context, Run) (any, error) { return nil, ErrBroken }

// FailAfter lets the activity commit, and then loses its answer.
func FailAfter(ctx context.Context, run Run) (any, error) {
	if _, err := run(ctx); err != nil {
		return nil, err
	}
	return nil, ErrBroken
}

// Faults intercepts a worker's activities.
type Faults struct {
	interceptor.WorkerInterceptorBase
	next sync.Map
}

// Next replaces the next execution of the named activity.
func (f *Faults) Next(name string, fault Fault) { f.next.Store(name, fault) }

// Pause stops the next execution of the named activity before it runs, until resume is called.
func (f *Faults) Pause(name string) (reached <-chan struct{}, resume func()) {
	arrived, resumed := make(chan struct{}), make(chan struct{})
	f.Next(name, func(ctx context.Context, run Run) (any, error) {
		close(arrived)
		<-resumed
		return run(context.WithoutCancel(ctx))
	})
	return arrived, sync.OnceFunc(func() { close(resumed) })
}

// InterceptActivity is called by the worker.
func (f *Faults) InterceptActivity(_ context.Context, next interceptor.ActivityInboundInterceptor) interceptor.ActivityInboundInterceptor {
	return &faulty{ActivityInboundInterceptorBase: interceptor.ActivityInboundInterceptorBase{Next: next}, faults: f}
}

type faulty struct {
	interceptor.ActivityInboundInterceptorBase
	faults *Faults
}

func (f *faulty) ExecuteActivity(ctx context.Context, in *interceptor.ExecuteActivityInput) (any, error) {
	run := func(ctx context.Context) (any, error) { return f.Next.ExecuteActivity(ctx, in) }
	stored, _ := f.faults.next.LoadAndDelete(activity.GetInfo(ctx).ActivityType.Name)
	if fault, ok := stored.(Fault); ok {
		return fault(ctx, run)
	}
	return run(ctx)
}
