package ledger_test

import (
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var memo = ledger.Memo{Type: models.TypeGrant}

func units(n int) decimal.Decimal { return decimal.NewFromInt(int64(n)) }

func change(t *testing.T, scope *tenant.Scope, customer string, do func(*ledger.Account) error) error {
	return scope.Transact(t.Context(), func(tx *tenant.Tx) error {
		account, err := ledger.Lock(tx, customer, "coins")
		if err != nil {
			return err
		}
		return do(account)
	})
}

func post(leg ledger.Leg) error {
	_, err := ledger.Post(memo, leg)
	return err
}

func TestTheDatabaseItselfGuardsTheBooks(t *testing.T) {
	t.Parallel()
	scope := testkit.Business(t, testkit.Directory(t, nil), "shop")
	require.NoError(t, change(t, scope, "ana", func(a *ledger.Account) error { return post(a.Credit(units(5), nil)) }))
	db := scope.Store.Query(t.Context())
	for _, table := range []string{"entries", "transactions", "audit_records", "program_versions"} {
		for _, statement := range []string{"UPDATE %s SET created_at = now()", "DELETE FROM %s", "TRUNCATE %s CASCADE"} {
			assert.ErrorContains(t, db.Exec(fmt.Sprintf(statement, table)).Error, "append-only")
		}
	}
	assert.ErrorContains(t, db.Exec(`INSERT INTO entries (transaction_id, business_id, asset, type, amount, value, debt_change, created_at)
		SELECT id, business_id, 'coins', type, 1, 0, 0, now() FROM transactions`).Error, "sum to zero")
	for _, statement := range []string{"UPDATE accounts SET net = -1", "UPDATE accounts SET held = 6", "UPDATE lots SET remaining = -1"} {
		assert.ErrorContains(t, db.Exec(statement).Error, "never_overdrawn")
	}
}

func TestConcurrentTransfersNeitherOverdrawNorDeadlock(t *testing.T) {
	t.Parallel()
	scope := testkit.Business(t, testkit.Directory(t, nil), "shop")
	require.NoError(t, change(t, scope, "0", func(a *ledger.Account) error { return post(a.Credit(units(100), nil)) }))
	var clients sync.WaitGroup
	for client := range 12 {
		clients.Go(func() {
			for i := range 25 {
				err := scope.Transact(t.Context(), func(tx *tenant.Tx) error {
					from, to, err := ledger.LockPair(tx, ledger.Ref{Customer: fmt.Sprint(i % 3), Asset: "coins"},
						ledger.Ref{Customer: fmt.Sprint((i + 1 + client%2) % 3), Asset: "coins"})
					if err == nil {
						debit := from.Debit(units(7 + client))
						_, err = ledger.Post(memo, debit, to.Receive(debit))
					}
					return err
				})
				assert.True(t, err == nil || refusal.Is(err, refusal.InsufficientBalance), err)
			}
		})
	}
	clients.Wait()
	var total string
	require.NoError(t, scope.Store.Query(t.Context()).Raw("SELECT sum(net)::text FROM accounts").Scan(&total).Error)
	assert.Equal(t, "100", total)
}

func TestThousandsOfLotsAreSpentAndExpiredInOrder(t *testing.T) {
	t.Parallel()
	clock := &testkit.Clock{}
	scope := testkit.Business(t, testkit.Directory(t, clock.Now), "shop")
	require.NoError(t, change(t, scope, "ana", func(a *ledger.Account) (err error) {
		for i := 0; i < 3000 && err == nil; i++ {
			err = post(a.Credit(units(1), new(scope.Store.Now().Add(time.Duration(3-i/1000)*time.Hour))))
		}
		return err
	}))
	require.NoError(t, change(t, scope, "ana", func(a *ledger.Account) error { return post(a.Debit(units(400))) }))
	clock.Advance(150 * time.Minute)
	require.NoError(t, change(t, scope, "ana", func(a *ledger.Account) error {
		assert.Equal(t, "1000", a.Available().String())
		return nil
	}))
}

// Reads work a balance out in SQL, and writes by catching the account up. The two must never differ.
func TestAReadAgreesWithALockedAccountWhateverHasFallenDue(t *testing.T) {
	t.Parallel()
	now := time.Now()
	scope := testkit.Business(t, testkit.Directory(t, func() time.Time { return now }), "{currency: USD, assets: {coins: {waiting_days: 1}}}")
	rapid.Check(t, func(r *rapid.T) {
		customer, holds := models.NewID().String(), []models.Hold{{}}
		for range 12 {
			size, until := units(rapid.IntRange(1, 9).Draw(r, "size")), new(scope.Store.Now().Add(time.Duration(rapid.IntRange(1, 40).Draw(r, "hours"))*time.Hour))
			hold, action := rapid.SampledFrom(holds).Draw(r, "hold").ID, rapid.IntRange(0, 7).Draw(r, "action")
			read, err := ledger.BalanceIn(scope.Read(t.Context()), customer, "coins")
			require.NoError(r, err)
			err = change(t, scope, customer, func(a *ledger.Account) error {
				require.Equal(r, fmt.Sprint(a.Balance(), a.Available()), fmt.Sprint(read.Balance, read.Available))
				holds = append(holds, models.Hold{ID: models.NewID()})
				return []func() error{
					func() error { return post(a.Credit(size, until)) },
					func() error { return post(a.Credit(size, nil)) },
					func() error { return post(a.Earn(size)) },
					func() error { return post(a.Debit(size)) },
					func() error { return post(a.TakeBack(ledger.Recall{Amount: size, Earned: true})) },
					func() error { return post(a.Capture(hold)) },
					func() error { return a.Release(hold) },
					func() error { return a.Hold(holds[len(holds)-1].ID, size, until) },
				}[action]()
			})
			require.True(r, err == nil || refusal.From(err) != nil, err)
			now = now.Add(time.Duration(rapid.IntRange(0, 12).Draw(r, "passing")) * time.Hour)
		}
		now = now.Add(48 * time.Hour) // Every hold times out, so that the audit finds no orphan.
		require.NoError(r, change(t, scope, customer, func(*ledger.Account) error { return nil }))
	})
}

func TestAHoldThatTimesOutPaysADebtThoughItsLotFallsDueBeforeAnyoneLooks(t *testing.T) {
	t.Parallel()
	clock := &testkit.Clock{}
	scope := testkit.Business(t, testkit.Directory(t, clock.Now), "{currency: USD, assets: {coins: {places: 1}}}")
	after := func(hours time.Duration) *time.Time { return new(scope.Store.Now().Add(hours * time.Hour)) }
	require.NoError(t, change(t, scope, "ana", func(a *ledger.Account) error {
		require.NoError(t, post(a.Credit(units(10), after(2))))
		for range 12 { // More than a page of holds.
			require.NoError(t, a.Hold(models.NewID(), decimal.New(5, -1), after(1)))
		}
		require.NoError(t, a.Hold(models.NewID(), units(4), after(3))) // It outlasts the lot, so it pays nothing.
		return post(a.TakeBack(ledger.Recall{Amount: units(9), Earned: true}))
	}))
	clock.Advance(4 * time.Hour)
	for _, when := range []string{"before the account is locked", "after"} {
		balance, err := ledger.BalanceIn(scope.Read(t.Context()), "ana", "coins")
		require.NoError(t, err)
		assert.Equal(t, []string{"0", "3"}, []string{balance.Balance.String(), balance.Debt.String()}, when)
		require.NoError(t, change(t, scope, "ana", func(*ledger.Account) error { return nil }))
	}
}

func TestProcessesThatStartTogetherMigrateOnce(t *testing.T) {
	t.Parallel()
	url, applied := testkit.EmptyDatabase(t), make(chan int, 3)
	var processes sync.WaitGroup
	for range cap(applied) {
		processes.Go(func() {
			db, err := store.Open(t.Context(), store.Config{URL: url})
			if assert.NoError(t, err) {
				count, err := db.Migrate(t.Context())
				assert.NoError(t, err)
				assert.NoError(t, db.Close())
				applied <- count
			}
		})
	}
	processes.Wait()
	files, err := models.Migrations.ReadDir("migrations")
	require.NoError(t, err)
	require.Len(t, applied, cap(applied))
	assert.Equal(t, len(files), <-applied+<-applied+<-applied)
}

func TestAnAssetThatLeftTheProgramAMomentAgoIsRefused(t *testing.T) {
	t.Parallel()
	stale := testkit.Business(t, testkit.Directory(t, nil), "{currency: USD, assets: {coins: {}}}")
	_, err := business.SetProgram(t.Context(), stale, business.ProgramRequest{YAML: "{currency: USD, assets: {stars: {}}}", Reason: "Test"})
	require.NoError(t, err)
	err = change(t, stale, "ana", func(a *ledger.Account) error { return post(a.Credit(units(1), nil)) })
	assert.True(t, refusal.Is(err, refusal.UnknownAsset), err)
}
