package once_test

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/internal/value/movement"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var ana = ledger.Ref{Customer: "ana", Asset: "coins"}

type request func(*tenant.Scope) (*movement.Result, error)

func subject(units amount.Input) movement.Subject {
	return movement.Subject{CustomerID: ana.Customer, Asset: ana.Asset, Amount: units}
}

func grant(ctx context.Context, key string, units amount.Input) request {
	return func(scope *tenant.Scope) (*movement.Result, error) {
		scope.IdempotencyKey = key
		return movement.Grant(ctx, scope, movement.GrantRequest{Subject: subject(units), Reason: "Gift"})
	}
}

func spend(ctx context.Context, units amount.Input) request {
	return func(scope *tenant.Scope) (*movement.Result, error) {
		return movement.Spend(ctx, scope, movement.SpendRequest{Subject: subject(units), Reference: "thing"})
	}
}

func grantTo(ctx context.Context, customer string) request {
	return func(scope *tenant.Scope) (*movement.Result, error) {
		return movement.Grant(ctx, scope, movement.GrantRequest{Subject: movement.Subject{CustomerID: customer, Asset: "coins", Amount: "1"}, Reason: "Gift"})
	}
}

func onAna(ctx context.Context, scope *tenant.Scope, work func(*tenant.Tx) error) error {
	_, err := once.Do(ctx, scope, once.Request{Account: &ana}, func(tx *tenant.Tx) (any, error) { return nil, work(tx) })
	return err
}

// inConvoy keeps the business busy until the requests have boarded, in order and each as an actor of its own.
func inConvoy(t *testing.T, scope *tenant.Scope, requests ...request) ([]*movement.Result, []error) {
	results, errs := make([]*movement.Result, len(requests)), make([]error, len(requests))
	var calls sync.WaitGroup
	waiting, depart := once.HoldUp(scope)
	for i, send := range requests {
		own := *scope
		own.Actor.ID = fmt.Sprint("key:", i)
		calls.Go(func() { results[i], errs[i] = send(&own) })
		require.Eventually(t, func() bool { return waiting() == i+1 }, time.Minute, time.Millisecond)
	}
	depart()
	calls.Wait()
	return results, errs
}

// open gives customers empty accounts.
func open(t *testing.T, scope *tenant.Scope, customers ...string) {
	for _, customer := range customers {
		require.NoError(t, scope.Transact(t.Context(), func(tx *tenant.Tx) error { return ledger.LockAll(tx, ledger.Ref{Customer: customer, Asset: "coins"}) }))
	}
}

func shop(t *testing.T) *tenant.Scope {
	t.Parallel()
	scope := testkit.Business(t, testkit.Directory(t, nil), "shop")
	open(t, scope, ana.Customer)
	return scope
}

func column(t *testing.T, scope *tenant.Scope, query string) (values []string) {
	require.NoError(t, scope.Read(t.Context()).DB.Raw(query).Scan(&values).Error)
	return values
}

func TestAConvoyCommitsOnceThoughItsLeaderHangsUp(t *testing.T) {
	scope := shop(t)
	gone, hangUp := context.WithCancel(t.Context())
	hangUp()
	results, errs := inConvoy(t, scope, grant(gone, "a", "10"), spend(t.Context(), "3"), grant(t.Context(), "b", "5"), spend(t.Context(), "12"))
	require.Equal(t, make([]error, 4), errs)
	for i, balance := range []string{"10", "7", "12", "0"} {
		assert.Equal(t, balance, results[i].Balance.String())
	}
	assert.Equal(t, []string{"key:0", "key:1", "key:2", "key:3"}, column(t, scope, `SELECT actor FROM transactions ORDER BY id`))
	assert.Len(t, column(t, scope, `SELECT DISTINCT xmin::text FROM transactions`), 1)
	assert.Len(t, column(t, scope, `SELECT type FROM queued_events WHERE type LIKE 'ledger.%'`), 4)
}

func TestOneRidersRefusalIsNoOneElses(t *testing.T) {
	scope := shop(t)
	_, errs := inConvoy(t, scope, grant(t.Context(), "", "10"), spend(t.Context(), "100"), grant(t.Context(), "", "5"))
	assert.NoError(t, errs[0])
	assert.True(t, refusal.Is(errs[1], refusal.InsufficientBalance), errs[1])
	assert.NoError(t, errs[2])
	assert.Equal(t, []string{"15"}, column(t, scope, `SELECT net::text FROM accounts`))
}

func TestCopiesOfARequestInOneConvoyTakeEffectOnce(t *testing.T) {
	scope := shop(t)
	results, errs := inConvoy(t, scope, grant(t.Context(), "a", "10"), grant(t.Context(), "a", "10"), grant(t.Context(), "", "5"))
	require.Equal(t, make([]error, 3), errs)
	assert.Equal(t, results[0].ID, results[1].ID)
	assert.Equal(t, []string{"15"}, column(t, scope, `SELECT net::text FROM accounts`))
}

func TestAConvoyWhoseCommitIsInDoubtIsNotTriedAgain(t *testing.T) {
	scope, tries := shop(t), 0
	_, errs := inConvoy(t, scope, grant(t.Context(), "", "10"), func(scope *tenant.Scope) (*movement.Result, error) {
		return nil, onAna(t.Context(), scope, func(tx *tenant.Tx) error {
			tries++
			tx.Queue(`COMMIT`)
			tx.Queue(`SELECT pg_terminate_backend(pg_backend_pid())`) // The commit's answer is lost.
			return nil
		})
	})
	assert.Error(t, errs[0])
	assert.Error(t, errs[1])
	assert.Equal(t, 1, tries)
	assert.Equal(t, []string{"10"}, column(t, scope, `SELECT net::text FROM accounts`))
}

func TestARidersPanicFailsItsConvoyAndFreesTheAccount(t *testing.T) {
	scope := shop(t)
	_, errs := inConvoy(t, scope, func(scope *tenant.Scope) (*movement.Result, error) {
		assert.Panics(t, func() {
			_ = onAna(t.Context(), scope, func(*tenant.Tx) error { panic("a bug") })
		})
		return nil, nil
	}, grant(t.Context(), "", "10"))
	assert.Error(t, errs[1])
	result, err := grant(t.Context(), "", "5")(scope)
	require.NoError(t, err)
	assert.Equal(t, "5", result.Balance.String())
}

func TestPostingsToDifferentAccountsShareACommit(t *testing.T) {
	scope := shop(t)
	open(t, scope, "bo", "cy")
	_, errs := inConvoy(t, scope, grantTo(t.Context(), "ana"), grantTo(t.Context(), "bo"), grantTo(t.Context(), "new"), grantTo(t.Context(), "cy"))
	require.Equal(t, make([]error, 4), errs)
	assert.Equal(t, []string{"ana bo cy", "new"}, column(t, scope, `SELECT string_agg(customer_id, ' ' ORDER BY customer_id)
		FROM entries e JOIN accounts a ON a.id = e.account_id GROUP BY e.xmin::text ORDER BY 1`))
}

func TestWhatIsLockedElsewhereHoldsUpNobodyElse(t *testing.T) {
	for name, hold := range map[string]func(*tenant.Tx) error{
		"an account": func(tx *tenant.Tx) error { return ledger.LockAll(tx, ana) },
		"a key": func(tx *tenant.Tx) error {
			return tx.DB.Exec(`INSERT INTO idempotency_keys VALUES (?, 'Idempotency-Key "a"', '', '{}', NULL, now())`, tx.BusinessID).Error
		},
	} {
		t.Run(name, func(t *testing.T) {
			scope := shop(t)
			open(t, scope, "bo")
			held, served, rolledBack := make(chan error), make(chan struct{}), errors.New("rolled back")
			go func() {
				held <- scope.Transact(t.Context(), func(tx *tenant.Tx) error {
					held <- hold(tx)
					<-served
					return rolledBack
				})
			}()
			require.NoError(t, <-held)
			_, errs := inConvoy(t, scope, grant(t.Context(), "a", "10"), func(scope *tenant.Scope) (*movement.Result, error) {
				defer close(served)
				return grantTo(t.Context(), "bo")(scope)
			})
			require.ErrorIs(t, <-held, rolledBack)
			require.Equal(t, make([]error, 2), errs)
			assert.Equal(t, []string{"1", "10"}, column(t, scope, `SELECT net::text FROM accounts ORDER BY 1`))
		})
	}
}

func TestSpendsInOneConvoyTakeTheSoonestToExpireFirst(t *testing.T) {
	scope := shop(t)
	until := func(year int) request {
		return func(scope *tenant.Scope) (*movement.Result, error) {
			return movement.Grant(t.Context(), scope, movement.GrantRequest{Subject: subject("10"), Reason: "Gift", ExpiresAt: program.Moment(fmt.Sprint(year, "-06-01"))})
		}
	}
	for year := 2110; year <= 2160; year += 10 { // More than come with the lock.
		_, err := until(year)(scope)
		require.NoError(t, err)
	}
	_, errs := inConvoy(t, scope, until(2155), until(2115), spend(t.Context(), "15"), until(2100), spend(t.Context(), "60"), until(2105), spend(t.Context(), "7"))
	require.Equal(t, make([]error, 7), errs)
	assert.Equal(t, []string{"2105 3", "2155 5", "2160 10"}, column(t, scope, `SELECT to_char(expires_at, 'YYYY ') || remaining FROM lots WHERE open ORDER BY 1`))
	assert.Len(t, column(t, scope, `SELECT DISTINCT xmin::text FROM transactions`), 7)
}
