// Package worker registers Scrip's workflows and activities, and prepares Temporal for them.
package worker

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/interceptor"
	"go.temporal.io/sdk/temporal"
	"go.temporal.io/sdk/worker"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/store"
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
	if err := addSearchAttributes(ctx, config.Launcher.Client, config.Namespace); err != nil {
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

// addSearchAttributes adds those that are missing. Temporal Cloud does not let a worker; there an operator adds them.
func addSearchAttributes(ctx context.Context, temporalClient client.Client, namespace string) error {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	// This tells a wrong key or namespace, which must be reported, from a key that may only do less.
	if _, err := temporalClient.WorkflowService().DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: namespace}); err != nil {
		return err
	}
	operator := temporalClient.OperatorService()
	existing, err := operator.ListSearchAttributes(ctx, &operatorservice.ListSearchAttributesRequest{Namespace: namespace})
	if _, denied := errors.AsType[*serviceerror.PermissionDenied](err); denied {
		slog.InfoContext(ctx, "not allowed to manage search attributes; assuming that they exist")
		return nil
	} else if err != nil {
		return fmt.Errorf("list search attributes: %w", err)
	}
	missing := map[string]enums.IndexedValueType{}
	for _, key := range []temporal.SearchAttributeKeyKeyword{launch.BusinessAttribute, launch.CustomerAttribute, launch.ReferenceAttribute} {
		if _, ok := existing.GetCustomAttributes()[key.GetName()]; !ok {
			missing[key.GetName()] = key.GetValueType()
		}
	}
	if len(missing) == 0 {
		return nil
	}
	_, err = operator.AddSearchAttributes(ctx, &operatorservice.AddSearchAttributesRequest{Namespace: namespace, SearchAttributes: missing})
	return err
}
