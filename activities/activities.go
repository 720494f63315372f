// Package activities wraps each domain step in a transaction, and makes its errors Temporal errors.
// It has one file for each workflow, and no rules of its own.
package activities

import (
	"context"
	"errors"
	"net/http"
	"time"

	"go.temporal.io/sdk/activity"
	"go.temporal.io/sdk/temporal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// Activities holds what the activities need. Every exported method is an activity.
type Activities struct {
	directory   *tenant.Directory
	launcher    *launch.Launcher
	outbound    *http.Client
	storefronts cart.Storefronts
	payer       withdrawal.Payer
	office      letter.Office
	batches     chan struct{}
}

// New makes the activities. The client is for calls to addresses that a business has chosen.
func New(directory *tenant.Directory, launcher *launch.Launcher, outbound *http.Client, storefronts ...cart.Remote) *Activities {
	payer := withdrawal.Payer{Directory: directory, Client: outbound}
	return &Activities{
		directory: directory, launcher: launcher, outbound: outbound, storefronts: storefronts, payer: payer, batches: make(chan struct{}, batchesAtOnce),
	}
}

// PayingBy lets activities pay through some providers. It is no method, because each of those is an activity.
func PayingBy(a *Activities, providers ...withdrawal.Provider) *Activities {
	a.payer.Providers = providers
	return a
}

// Input names the operation that a workflow carries out.
type Input = launch.Input

// Progress is how an operation stands after a step.
type Progress struct {
	Status     string `json:"status"`
	Promised   bool   `json:"promised,omitempty"`
	WaitingFor string `json:"waiting_for,omitempty"`
	// WakeIn is how long a wait can last. It is zero if the wait has no deadline.
	WakeIn time.Duration `json:"wake_in,omitempty"`
	// InMedusa and Storefront are the models.Home of the operation's cart. If either is set, the calls to a storefront apply.
	InMedusa   bool   `json:"in_medusa,omitempty"`
	Storefront string `json:"storefront,omitempty"`
}

// busyAttempts is how often a step tries a cart that another operation has locked: about a second and a half.
const busyAttempts = 6

// step runs work once for the operation, under a name that its compensation uses too.
func (a *Activities) step(ctx context.Context, in Input, name string, work operation.Work) (Progress, error) {
	return a.with(ctx, in, operation.Step(name, work))
}

func (a *Activities) with(ctx context.Context, in Input, work operation.Work) (Progress, error) {
	op, err := operation.With(ctx, a.directory, in.OperationID, work)
	if err != nil {
		return Progress{}, temporalError(ctx, err)
	}
	if operation.Answered(op) {
		a.launcher.Watchers.Tell(op)
	}
	home := cart.HomeOf(op)
	progress := Progress{Status: op.Status, Promised: op.Promised, WaitingFor: op.WaitingFor, InMedusa: home.InMedusa, Storefront: home.Storefront}
	if op.Status == models.OperationWaiting && op.WakeAt != nil {
		progress.WakeIn = max(op.WakeAt.Sub(op.UpdatedAt), time.Second)
	}
	return progress, nil
}

// temporalError makes a refusal final, with its code as the error's type. A fault stays retryable.
func temporalError(ctx context.Context, err error) error {
	refused := refusal.From(err)
	if refused == nil {
		return err
	}
	return temporal.NewApplicationErrorWithOptions(refused.Error(), string(refused.Code), temporal.ApplicationErrorOptions{
		NonRetryable: refused.Code != refusal.CartBusy || activity.GetInfo(ctx).Attempt >= busyAttempts,
		Category:     temporal.ApplicationErrorCategoryBenign,
		Details:      []any{refused},
	})
}

// RefusalOf is the refusal that an activity failed with, or nil if it failed with a fault.
func RefusalOf(err error) *refusal.Error {
	var refused *refusal.Error
	if failure, ok := errors.AsType[*temporal.ApplicationError](err); ok && failure.HasDetails() && failure.Details(&refused) == nil {
		return refused
	}
	return nil
}

// keepAlive heartbeats until stop is called, so that a long activity on a dead worker is soon retried.
func keepAlive(ctx context.Context) (stop func()) {
	ctx, stop = context.WithCancel(ctx)
	go func() {
		for {
			select {
			case <-time.After(5 * time.Second):
				activity.RecordHeartbeat(ctx)
			case <-ctx.Done():
				return
			}
		}
	}()
	return stop
}
