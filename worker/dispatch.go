package worker

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/internal/records/event"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/internal/records/webhook"
)

// wakesPerLook bounds one look for webhooks, or businesses, that have something to send.
const wakesPerLook = 100

// dispatch wakes the workflows of webhooks and mail, indexes customers, keeps the books and tidies tables, until stop is called. Looking
// costs one query, where a schedule would cost a workflow, and no request has to call Temporal for an event.
// Any number of workers may do this at once.
func dispatch(ctx context.Context, config Config) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var chores sync.WaitGroup
	chores.Go(func() {
		every(ctx, time.Second, "cannot wake webhooks", func() error {
			refs, err := webhook.Unattended(ctx, config.Store, wakesPerLook)
			for _, ref := range refs {
				if err := config.Launcher.WakeWebhook(ctx, ref); err != nil {
					return err // The claims lapse, and a later look finds them again.
				}
			}
			return err
		})
	})
	chores.Go(func() {
		every(ctx, time.Second, "cannot wake the delivery of mail", func() error {
			businesses, err := letter.Unattended(ctx, config.Store, wakesPerLook)
			for i := 0; i < len(businesses) && err == nil; i++ {
				err = config.Launcher.WakeMail(ctx, businesses[i])
			}
			return err
		})
	})
	chores.Go(func() {
		every(ctx, time.Second, "cannot index customers", func() (err error) {
			for more := true; more && err == nil; {
				more, err = customer.Index(ctx, config.Store)
			}
			return err
		})
	})
	chores.Go(func() {
		directory := &tenant.Directory{Store: config.Store}
		every(ctx, 10*time.Second, "cannot update the daily totals", func() error { return books.UpdateAll(ctx, directory) })
	})
	chores.Go(func() {
		every(ctx, time.Minute, "cannot tidy events, deliveries, mail, sign-ins and forms", func() error {
			return errors.Join(event.CatchUpAll(ctx, config.Store), webhook.Prune(ctx, config.Store),
				outbox.Prune(ctx, config.Store), link.Prune(ctx, config.Store), device.Prune(ctx, config.Store), once.PruneForms(ctx, config.Store))
		})
	})
	return func() {
		cancel()
		chores.Wait()
	}
}

// every repeats a chore until ctx ends. It logs only the first failure of a series.
func every(ctx context.Context, period time.Duration, complaint string, chore func() error) {
	for failing := false; ; {
		select {
		case <-time.After(period):
		case <-ctx.Done():
			return
		}
		err := chore()
		if err != nil && !failing && ctx.Err() == nil {
			slog.WarnContext(ctx, complaint, "error", err)
		}
		failing = err != nil
	}
}
