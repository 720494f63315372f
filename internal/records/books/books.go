// Package books keeps daily totals of the ledger, of sales and of members, and says what each movement was worth.
//
// The totals follow the event feed, which has every transaction in the order of its commit. So no posting writes
// or waits for a row here. A worker keeps them nearly up to date, and whoever reads them first counts the rest.
//
// Reading also closes the time that it covers. A transaction that commits afterwards, but is dated within that
// time, is booked at the first moment that is still open. So an answer about the past never changes.
package books

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/event"
)

// Books are a business's totals at one moment.
type Books struct {
	tenant.Reader
	*Calendar
}

// Read brings the books up to date, and runs reads that agree with each other. It closes the days that have
// ended, and also the time before until, if that has passed. Until may be zero.
func Read[T any](ctx context.Context, scope *tenant.Scope, until time.Time, read func(Books) (T, error)) (result T, err error) {
	now := scope.Store.Now()
	err = update(ctx, scope, func(calendar *Calendar) time.Time {
		today := calendar.Start(calendar.Day(now))
		if until.After(today) && !until.After(now) {
			return until
		}
		return today
	})
	if err != nil {
		return result, err
	}
	return tenant.Snapshot(ctx, scope, func(r tenant.Reader) (T, error) {
		calendar, err := readCalendar(r)
		if err != nil {
			return result, err
		}
		return read(Books{r, calendar})
	})
}

// update counts all that had committed when it was called. Then it closes the time before a moment.
func update(ctx context.Context, scope *tenant.Scope, closing func(*Calendar) time.Time) error {
	if err := event.CatchUp(ctx, scope.Store, scope.BusinessID); err != nil {
		return err
	}
	var goal progress
	err := scope.Store.Query(ctx).Raw(`SELECT (SELECT coalesce(max(position), 0) FROM events WHERE business_id = @business),
		(SELECT coalesce(max(queued), 0) FROM queued_sales WHERE business_id = @business)`, map[string]any{"business": scope.BusinessID}).
		Row().Scan(&goal.event, &goal.sale)
	for done := false; !done && err == nil; {
		err = scope.Transact(ctx, func(tx *tenant.Tx) error {
			r, err := beginRound(tx)
			if err != nil {
				return err
			}
			if done, err = r.count(goal); done && err == nil {
				tx.Queue(`UPDATE books SET closed_until = $2 WHERE business_id = $1 AND closed_until < $2`, tx.BusinessID, closing(r.calendar))
			}
			return err
		})
	}
	return err
}

// UpdateAll counts what is new in every business, and closes nothing.
func UpdateAll(ctx context.Context, directory *tenant.Directory) error {
	const behind = `SELECT id FROM businesses b WHERE
		(SELECT min(queued) FROM queued_events WHERE business_id = b.id) IS NOT NULL OR (SELECT min(queued) FROM queued_sales WHERE business_id = b.id) IS NOT NULL OR
		(SELECT max(position) FROM events WHERE business_id = b.id) IS DISTINCT FROM (SELECT position FROM books WHERE business_id = b.id)`
	return each(ctx, directory, behind, func(scope *tenant.Scope) error {
		return update(ctx, scope, func(*Calendar) time.Time { return time.Time{} })
	})
}

// Rebuild sums every business's daily totals again from its entries. Each entry stays on the day on which it was booked.
func Rebuild(ctx context.Context, directory *tenant.Directory) error {
	return each(ctx, directory, `SELECT id FROM businesses`, func(scope *tenant.Scope) error {
		return scope.Transact(ctx, func(tx *tenant.Tx) error {
			r, err := beginRound(tx)
			if err != nil {
				return err
			}
			tx.Queue(`DELETE FROM daily_totals WHERE business_id = @business`, r.args)
			return r.sumEverything()
		})
	})
}

// each works in the businesses that a query lists. One's failure does not stop the others.
func each(ctx context.Context, directory *tenant.Directory, query string, work func(*tenant.Scope) error) error {
	var ids []uuid.UUID
	err := directory.Store.Query(ctx).Raw(query).Scan(&ids).Error
	for _, id := range ids {
		scope, failure := directory.Enter(ctx, id, tenant.System)
		if failure == nil {
			failure = work(scope)
		}
		if failure != nil {
			err = errors.Join(err, fmt.Errorf("business %s: %w", id, failure))
		}
	}
	return err
}
