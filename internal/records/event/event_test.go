package event_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/event"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// grant credits a coin, and calls beforeCommit once the posting has reached the database.
func grant(t *testing.T, scope *tenant.Scope, customer string, beforeCommit func() error) error {
	return scope.Transact(t.Context(), func(tx *tenant.Tx) error {
		account, err := ledger.Lock(tx, customer, "coins")
		if err != nil {
			return err
		}
		if _, err := ledger.Post(ledger.Memo{Type: models.TypeGrant}, account.Credit(decimal.NewFromInt(1), nil)); err != nil {
			return err
		}
		return errors.Join(tx.Flush(), beforeCommit())
	})
}

func atOnce() error { return nil }

// follower reads a feed as a consumer would, keeping its cursor.
type follower struct {
	t      *testing.T
	scope  *tenant.Scope
	filter event.Filter
}

func follow(t *testing.T, scope *tenant.Scope, types string) *follower {
	return &follower{t: t, scope: scope, filter: event.Filter{Type: types, Paging: store.Paging{Limit: 7}}}
}

func (f *follower) next() (events []event.Event) {
	for more := true; more; {
		feed, err := event.Read(f.t.Context(), f.scope, f.filter)
		require.NoError(f.t, err)
		events, f.filter.Cursor, more = append(events, feed.Data...), feed.NextCursor, feed.HasMore
	}
	return events
}

func (f *follower) customers() (ids []string) {
	for _, e := range f.next() {
		ids = append(ids, line(f.t, e).CustomerID)
	}
	return ids
}

func line(t *testing.T, e event.Event) ledger.Line {
	posting, ok := e.Data.(*ledger.Posting)
	require.True(t, ok, "%s is not a posting", e.Type)
	return posting.Line
}

func shop(t *testing.T) *tenant.Scope {
	t.Parallel()
	return testkit.Business(t, testkit.Directory(t, nil), "shop")
}

func TestAnEventThatCommitsLateIsNotSkippedAndHoldsUpNoOther(t *testing.T) {
	scope := shop(t)
	feed := follow(t, scope, "ledger.*")
	require.NoError(t, grant(t, scope, "early", func() error {
		require.NoError(t, grant(t, scope, "late", atOnce))
		assert.Equal(t, []string{"late"}, feed.customers())
		return nil
	}))
	assert.Equal(t, []string{"early"}, feed.customers())

	require.Error(t, grant(t, scope, "undone", func() error { return errors.New("roll back") }))
	assert.Empty(t, feed.customers())
}

func TestReadersBesideWritersSeeEveryEventOnceAndEachAccountInOrder(t *testing.T) {
	scope := shop(t)
	const writers, each = 6, 25
	var writing, reading sync.WaitGroup
	var finished atomic.Bool
	seen := make([][]event.Event, 3)
	for i := range seen {
		reading.Go(func() {
			feed := follow(t, scope, "ledger.grant")
			for last := false; !last; {
				last = finished.Load()
				seen[i] = append(seen[i], feed.next()...)
			}
		})
	}
	for range writers {
		writing.Go(func() {
			for range each {
				assert.NoError(t, grant(t, scope, fmt.Sprint("c", rand.IntN(5)), func() error {
					time.Sleep(rand.N(3 * time.Millisecond)) // To shuffle the commits.
					return nil
				}))
			}
		})
	}
	writing.Wait()
	finished.Store(true)
	reading.Wait()

	require.Len(t, seen[0], writers*each)
	assert.Equal(t, seen[0], seen[1])
	assert.Equal(t, seen[0], seen[2])
	balances := map[string]int64{}
	for i, e := range seen[0] {
		assert.Equal(t, seen[0][0].Position+int64(i), e.Position)
		balances[line(t, e).CustomerID]++
		assert.Equal(t, balances[line(t, e).CustomerID], line(t, e).BalanceAfter.IntPart())
	}
}

func TestEveryRowOfABulkPostingHasAnEvent(t *testing.T) {
	scope := shop(t)
	const rows = 5100 // More than one batch of placing.
	db := scope.Read(t.Context()).DB
	require.NoError(t, db.Exec(`
		WITH posted AS (
			INSERT INTO transactions (id, business_id, type, reference_type, reference_id, branch_id, actor, on_behalf_of, reason, program_version, created_at)
			SELECT gen_random_uuid(), ?, 'grant', '', '', '', 'cli', '', '', 1, now() FROM generate_series(1, ?) RETURNING *)
		INSERT INTO entries (transaction_id, business_id, asset, type, amount, value, debt_change, created_at)
		SELECT id, business_id, 'coins', type, 0, 0, 0, created_at FROM posted`, scope.BusinessID, rows).Error)
	require.NoError(t, event.CatchUpAll(t.Context(), scope.Store))
	var placed, span int
	require.NoError(t, db.Raw(`SELECT count(*), max(position) - min(position) + 1 FROM events JOIN transactions USING (id)`).Row().Scan(&placed, &span))
	assert.Equal(t, []int{rows, rows}, []int{placed, span})
}

func TestDecisionsAreEventsAndAdministrationIsNot(t *testing.T) {
	scope := shop(t)
	feed, approvals := follow(t, scope, ""), follow(t, scope, "approval.*, price.set")
	feed.next()
	require.NoError(t, scope.Transact(t.Context(), func(tx *tenant.Tx) error {
		audit.Record(tx, "key.created", "k", nil)
		audit.Record(tx, "withdrawal.destination_read", "w", nil)
		audit.Record(tx, "withdrawal.paid", "w", nil)
		audit.Record(tx, "approval.approved", "a", audit.Details{"amount": decimal.New(15, -1)})
		return nil
	}))
	assert.Len(t, feed.next(), 2)
	events := approvals.next()
	require.Len(t, events, 1)
	assert.Equal(t, event.Decision{Actor: "cli", Subject: "a", Details: map[string]any{"amount": "1.5"}}, events[0].Data)
}

func TestAFilterOrCursorThatCannotBeRightIsRefused(t *testing.T) {
	scope := shop(t)
	other := follow(t, testkit.Business(t, scope.Directory, "shop"), "")
	require.NoError(t, grant(t, other.scope, "ana", atOnce))
	other.next()
	assert.Empty(t, follow(t, scope, "ledger.*").next())
	for filter, code := range map[event.Filter]refusal.Code{
		{Type: "ledger.gift"}:                               refusal.InvalidRequest,
		{Type: "key.*"}:                                     refusal.InvalidRequest,
		{From: "yesterday"}:                                 refusal.InvalidRequest,
		{Paging: store.Paging{Cursor: "MTI"}}:               refusal.InvalidRequest,
		{Paging: store.Paging{Cursor: "____________"}}:      refusal.InvalidRequest,
		{Paging: store.Paging{Cursor: other.filter.Cursor}}: refusal.UnknownCursor,
	} {
		_, err := event.Read(t.Context(), scope, filter)
		assert.True(t, refusal.Is(err, code), "%+v: %v", filter, err)
	}
}

func TestACursorSurvivesADumpAndRestoreIntoAnotherCluster(t *testing.T) {
	t.Parallel()
	enter := func(url string) *tenant.Directory {
		db, err := store.Open(t.Context(), store.Config{URL: url})
		require.NoError(t, err)
		t.Cleanup(func() { assert.NoError(t, db.Close()) })
		return &tenant.Directory{Store: db}
	}
	url := testkit.Database(t)
	scope := testkit.Business(t, enter(url), "shop")
	feed := follow(t, scope, "ledger.*")
	cursorAfter := func(customer string) string {
		assert.Equal(t, []string{customer}, feed.customers())
		return feed.filter.Cursor
	}
	require.NoError(t, grant(t, scope, "placed", atOnce))
	placed := cursorAfter("placed")
	require.NoError(t, grant(t, scope, "queued", atOnce))
	restore := testkit.Backup(t, url)
	queued := cursorAfter("queued")
	require.NoError(t, grant(t, scope, "lost", atOnce))
	lost := cursorAfter("lost")

	restored, err := enter(restore()).Enter(t.Context(), scope.BusinessID, tenant.CommandLine)
	require.NoError(t, err)
	require.NoError(t, grant(t, restored, "new", atOnce))

	feed.scope, feed.filter.Cursor = restored, queued
	assert.Equal(t, []string{"new"}, feed.customers())
	feed.filter.Cursor = placed
	assert.Equal(t, []string{"queued", "new"}, feed.customers())
	_, err = event.Read(t.Context(), restored, event.Filter{Paging: store.Paging{Cursor: lost}})
	assert.True(t, refusal.Is(err, refusal.UnknownCursor), "reading on would skip the new event: %v", err)
	testkit.Audit(t, restored.Store)
}
