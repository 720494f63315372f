// Package worker registers Scrip's workflows and activities, and prepares Temporal for them.
package worker

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/worker"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// Config describes a worker.
type Config struct {
	Launcher   *launch.Launcher
	Activities *activities.Activities
	Store      *store.DB
	Namespace  string
	// Unscheduled leaves the janitor and the daily jobs to another worker, or to nobody.
	Unscheduled  bool
	Interceptors []interceptor.WorkerInterceptor
}

// Run works until ctx ends, waiting for Temporal for as long as it is down. It calls started once it is polling.
func Run(ctx context.Context, config Config, started func()) {
	for pause := 200 * time.Millisecond; ctx.Err() == nil; pause = min(2*pause, 3*time.Second) {
		if err := run(ctx, config, started); err != nil && ctx.Err() == nil {
			slog.WarnContext(ctx, "the worker is waiting for Temporal", "error", err)
		}
		select {
		case <-time.After(pause):
		case <-ctx.Done():
		}
	}
}

func run(ctx context.Context, config Config, started func()) error {
	if err := launch.AddSearchAttributes(ctx, config.Launcher.Client, config.Namespace); err != nil {
		return err
	}
	failed := make(chan error, 1)
	w := worker.New(config.Launcher.Client, config.Launcher.TaskQueue, worker.Options{
		Interceptors:      config.Interceptors,
		WorkerStopTimeout: 10 * time.Second,
		// The default of one second takes a busy machine for a deadlocked workflow.
		DeadlockDetectionTimeout: 5 * time.Second,
		OnFatalError:             func(err error) { failed <- err },
	})
	for _, workflow := range Workflows() {
		w.RegisterWorkflow(workflow)
	}
	w.RegisterActivity(config.Activities)
	if err := w.Start(); err != nil {
		return err
	}
	defer w.Stop()
	defer dispatch(ctx, config)()
	// The worker is already polling, because a struggling Temporal may serve workflows long before it updates a schedule.
	for err := schedule(ctx, config); err != nil && ctx.Err() == nil && len(failed) == 0; err = schedule(ctx, config) {
		slog.WarnContext(ctx, "cannot update the schedules yet", "error", err)
		time.Sleep(time.Second)
	}
	started()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
		return nil
	}
}

func schedule(ctx context.Context, config Config) error {
	if config.Unscheduled {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	if err := config.Launcher.ScheduleJanitor(ctx); err != nil {
		return fmt.Errorf("schedule the janitor: %w", err)
	}
	_, err := config.Activities.SyncSchedules(ctx, true)
	return err
}
