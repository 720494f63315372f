package tenant_test

import (
	"context"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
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

// inConvoy keeps the account busy until the requests have boarded, in order and each as an actor of its own.
func inConvoy(t *testing.T, scope *tenant.Scope, requests ...request) ([]*movement.Result, []error) {
	account, busy, boarded := ledger.AccountID(scope.BusinessID, ana), make(chan struct{}), make(chan struct{})
	results, errs := make([]*movement.Result, len(requests)), make([]error, len(requests))
	var calls sync.WaitGroup
	calls.Go(func() {
		assert.NoError(t, scope.TransactOn(t.Context(), account, func(*tenant.Tx) error {
			close(busy)
			<-boarded
			return nil
		}))
	})
	<-busy
	for i, send := range requests {
		own := *scope
		own.Actor.ID = fmt.Sprint("key:", i)
		calls.Go(func() { results[i], errs[i] = send(&own) })
		require.Eventually(t, func() bool { return scope.Waiting(account) == i+1 }, time.Minute, time.Millisecond)
	}
	close(boarded)
	calls.Wait()
	return results, errs
}

func shop(t *testing.T) *tenant.Scope {
	t.Parallel()
	return testkit.Business(t, testkit.Directory(t, nil), "shop")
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
		return nil, scope.TransactOn(t.Context(), ledger.AccountID(scope.BusinessID, ana), func(tx *tenant.Tx) error {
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
			_ = scope.TransactOn(t.Context(), ledger.AccountID(scope.BusinessID, ana), func(*tenant.Tx) error { panic("a bug") })
		})
		return nil, nil
	}, grant(t.Context(), "", "10"))
	assert.Error(t, errs[1])
	result, err := grant(t.Context(), "", "5")(scope)
	require.NoError(t, err)
	assert.Equal(t, "5", result.Balance.String())
}
