package launch

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/google/uuid"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
	"github.com/scrip-ledger/scrip/models"
)

// The workflows that run on a schedule.
const (
	DailyExpiry = "DailyExpiry"
	Janitor     = "Janitor"
)

// ExpiryInput names a run of the daily job. A schedule leaves RunID for the workflow to make.
type ExpiryInput struct {
	BusinessID uuid.UUID `json:"business_id"`
	RunID      uuid.UUID `json:"run_id,omitzero"`
	Actor      string    `json:"actor"`
}

// ScheduleJanitor has the janitor run every minute.
func (l *Launcher) ScheduleJanitor(ctx context.Context) error {
	return l.schedule(ctx, Janitor, client.ScheduleSpec{Intervals: []client.ScheduleIntervalSpec{{Every: time.Minute}}},
		time.Minute, &client.ScheduleWorkflowAction{Workflow: Janitor, WorkflowExecutionTimeout: 15 * time.Minute})
}

// DailyJobAt is when a business's daily job is next due, in UTC. Temporal is never given the zone: it skips a time that the
// clocks jump over, and it may not know the zone's name. The answer moves on a few hours after each run, so that a schedule
// which follows it neither misses that run nor repeats it.
func DailyJobAt(rules *program.Program, now time.Time) time.Time {
	return rules.EndOfDayAfter(now.Add(-3*time.Hour), 0).Add(5 * time.Minute).UTC()
}

// ScheduleExpiry has a business's daily job run every day at the time of day of DailyJobAt.
func (l *Launcher) ScheduleExpiry(ctx context.Context, businessID uuid.UUID, at time.Time) error {
	spec := client.ScheduleSpec{
		Calendars: []client.ScheduleCalendarSpec{{Hour: []client.ScheduleRange{{Start: at.Hour()}}, Minute: []client.ScheduleRange{{Start: at.Minute()}}}},
		Jitter:    10 * time.Minute,
	}
	return l.schedule(ctx, DailyExpiry+":"+businessID.String(), spec, 23*time.Hour, &client.ScheduleWorkflowAction{
		Workflow:              DailyExpiry,
		Args:                  []any{ExpiryInput{BusinessID: businessID, Actor: tenant.System.ID}},
		TypedSearchAttributes: temporal.NewSearchAttributes(BusinessAttribute.ValueSet(businessID.String())),
	})
}

// schedule creates or updates a schedule. A run that was missed by less than catchUp is made up once.
func (l *Launcher) schedule(ctx context.Context, name string, spec client.ScheduleSpec, catchUp time.Duration, action *client.ScheduleWorkflowAction) error {
	id, schedules := l.TaskQueue+":"+name, l.Client.ScheduleClient()
	action.ID, action.TaskQueue = id, l.TaskQueue
	_, err := schedules.Create(ctx, client.ScheduleOptions{ID: id, Spec: spec, Action: action, CatchupWindow: catchUp})
	if !errors.Is(err, temporal.ErrScheduleAlreadyRunning) {
		return err
	}
	return schedules.GetHandle(ctx, id).Update(ctx, client.ScheduleUpdateOptions{
		DoUpdate: func(current client.ScheduleUpdateInput) (*client.ScheduleUpdate, error) {
			schedule := current.Description.Schedule
			schedule.Spec, schedule.Action = &spec, action
			return &client.ScheduleUpdate{Schedule: &schedule}, nil
		},
	})
}

// RunJanitor runs a round of the janitor now, and returns its report.
func RunJanitor[Report any](ctx context.Context, l *Launcher) (report Report, err error) {
	id := models.NewID().String()
	round, err := l.Client.ExecuteWorkflow(ctx, client.StartWorkflowOptions{
		ID: Janitor + ":" + id, TaskQueue: l.TaskQueue, TypedSearchAttributes: temporal.NewSearchAttributes(ReferenceAttribute.ValueSet(id)),
	}, Janitor)
	if err == nil {
		err = round.Get(ctx, &report)
	}
	return report, err
}

// RunExpiry runs the daily job now. It returns the run once it has finished, or as it stands when patience ends.
func (l *Launcher) RunExpiry(ctx context.Context, scope *tenant.Scope) (*models.ExpiryRun, error) {
	input := ExpiryInput{BusinessID: scope.BusinessID, RunID: models.NewID(), Actor: scope.Actor.ID}
	call, cancel := context.WithTimeout(ctx, callTimeout)
	defer cancel()
	started, err := l.Client.ExecuteWorkflow(call, client.StartWorkflowOptions{
		ID: DailyExpiry + ":" + input.RunID.String(), TaskQueue: l.TaskQueue,
		TypedSearchAttributes: temporal.NewSearchAttributes(BusinessAttribute.ValueSet(scope.BusinessID.String())),
	}, DailyExpiry, input)
	if err != nil {
		slog.WarnContext(ctx, "cannot start the daily job", "error", err)
		return nil, refusal.Unavailable.New("service", "Temporal")
	}
	if err := expiry.Begin(ctx, scope, input.RunID); err != nil {
		return nil, err
	}
	wait, cancel := context.WithTimeout(ctx, l.Patience)
	defer cancel()
	_ = started.Get(wait, nil) // The run's row says how far it got.
	return expiry.Get(scope.Read(ctx), input.RunID)
}
