package e2e

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/sdk/client"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/records/verify"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) runExpiry() testkit.Reply { return s.Manager.Post("/v1/expiry-runs", ``) }

func TestOnlyWhatIsLeftOfALotExpiresAndOnlyOnce(t *testing.T) {
	s := start(t, "retail")
	s.grantUntil("ana", "points", 50, 100*day)
	s.grantUntil("ana", "points", 100, 40*day)
	s.spend("ana", "points", 80).Is(201)
	s.Balance("ana", "points").Has(`{"next_expiry": {"amount": "20"}}`)
	s.Clock.Advance(41 * day)

	s.Holds("ana", "points", 50, 50)
	s.spend("ana", "points", 51).Refused(422, "insufficient_balance")
	s.runExpiry().Is(201).Has(`{"expired": 1, "accounts": 1, "mismatches": 0}`)
	s.runExpiry().Is(201).Has(`{"expired": 0}`)
	s.Server.Get("/v1/customers/ana/transactions?type=expire").Has(`{"data": [{"amount": "-20", "balance_after": "50", "actor": "system"}]}`)
	assert.Equal(t, 2, s.Manager.Get("/v1/audit-log?action=expiry.ran").Count("data"))
}

func TestRunsThatAreKilledOrDoubledExpireEachLotOnce(t *testing.T) {
	s := start(t, "retail")
	const customers = 700 // More than one batch.
	ids := make([]string, customers)
	for i := range ids {
		ids[i] = fmt.Sprintf(`"c%d"`, i)
	}
	s.Server.Post("/v1/grants/bulk", `{"event": "e", "asset": "points", "amount": 5, "reason": "Test", "customer_ids": [%s]}`, strings.Join(ids, ",")).Is(201)
	s.Clock.Advance(400 * day)
	s.Faults.Next("ExpireBatch", func(ctx context.Context, run world.Run) (any, error) {
		ctx, kill := context.WithCancel(ctx)
		defer kill()
		go func() {
			for ctx.Err() == nil && s.Rows("entries WHERE type = 'expire'") == 0 {
				time.Sleep(time.Millisecond)
			}
			kill()
		}()
		_, _ = run(ctx)
		return nil, errors.New("killed halfway")
	})
	assert.Equal(t, map[int]int{201: 2}, world.Statuses(world.Together(2, func(int) testkit.Reply { return s.runExpiry() })))
	assert.Equal(t, customers, s.Rows("transactions WHERE type = 'expire'"))
	assert.Zero(t, s.Rows("accounts WHERE net <> 0"))
	assert.Equal(t, 1, s.Rows("(SELECT FROM expiry_runs HAVING sum(expired) = ?) total", customers))
}

func TestTwelveMonthsFromALeapDayEndWithTheTwentyEighth(t *testing.T) {
	s := start(t, "retail")
	s.Clock.Set(t, "2028-02-29T00:30:00+07:00")
	s.sell("o", "ana", 100_000, 0).Is(201)
	s.Clock.Set(t, "2029-02-28T23:59:50+07:00")
	s.Holds("ana", "points", 100, 100)
	s.Clock.Set(t, "2029-03-01T00:00:00+07:00")
	s.Holds("ana", "points", 0, 0)
}

func TestCustomersAreWarnedOnceThirtyDaysBefore(t *testing.T) {
	s := start(t, "retail")
	s.Clock.Set(t, "2027-01-10T12:00:00+07:00")
	s.Grant("ana", "points", 60)
	s.Grant("ana", "points", 40)
	s.Clock.Set(t, "2027-12-10T00:10:00+07:00")
	s.runExpiry().Has(`{"warned": 0}`)
	s.Clock.Advance(day)
	s.runExpiry().Has(`{"warned": 2}`)
	s.runExpiry().Has(`{"warned": 0}`)
	s.Server.Get("/v1/customers/ana/notifications").Has(`{"data": [{"message": "100 points will expire on 2028-01-10."}]}`)
}

func TestAHeldLotThatFallsDueCanBeCapturedButExpiresIfReleased(t *testing.T) {
	s := start(t, "retail")
	s.grantUntil("ana", "points", 2500, time.Hour)
	approved, rejected := s.sell("o", "ana", 1000, 1000).Is(202), s.sell("p", "ana", 1000, 1000).Is(202)
	s.Clock.Advance(2 * time.Hour)
	s.Holds("ana", "points", 2000, 0)
	s.runExpiry().Is(201)
	s.decide(approved, "approve").Is(200)
	s.decide(rejected, "reject").Is(200)
	s.Holds("ana", "points", 1, 1)
	s.Server.Get("/v1/customers/ana/transactions?type=expire").Has(`{"data": [{"amount": "-1000"}, {"amount": "-500"}]}`)
}

func TestReconciliationReportsAndRepairsACorruptCache(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 100)
	s.Grant("bob", "points", 100)
	s.SQL(`UPDATE accounts SET net = 999 WHERE customer_id = 'ana'`)
	s.SQL(`UPDATE lots SET remaining = 1 WHERE account_id = (SELECT id FROM accounts WHERE customer_id = 'bob')`)
	report, err := verify.Run(t.Context(), s.Scope.Store)
	require.NoError(t, err)
	assert.Len(t, report.Broken(), 2)
	s.spend("ana", "points", 500).Is(500) // Even a wrong cache overdraws nothing.

	s.runExpiry().Has(`{"mismatches": 2}`)
	s.Holds("ana", "points", 100, 100)
	s.Manager.Get("/v1/audit-log?action=reconciliation.mismatch&subject=ana").
		Has(`{"data": [{"details": {"account": {"cached_net": "999", "true_net": "100"}}}]}`)
}

func TestEachBusinessHasADailyScheduleInItsTimeZone(t *testing.T) {
	s := start(t, "retail")
	schedule := s.App.Launcher.Client.ScheduleClient().GetHandle(t.Context(), s.Settings.Temporal.TaskQueue+":DailyExpiry:"+s.Scope.BusinessID.String())
	movesTo := func(utc string) {
		assert.Equal(t, 1, s.Sweep().Scheduled)
		s.Eventually("the schedule is at "+utc, func() bool {
			described, err := schedule.Describe(t.Context())
			return err == nil && described.Schedule.Spec.TimeZoneName == "" &&
				described.Info.NextActionTimes[0].UTC().Add(-5*time.Minute).Truncate(10*time.Minute).Add(5*time.Minute).Format("15:04") == utc
		})
	}
	movesTo("17:05")
	s.setProgram(edited(t, "retail", "Asia/Jakarta", "Asia/Calcutta")).Is(200)
	movesTo("18:35")
	s.Clock.Set(t, "2037-09-05T12:00:00-04:00") // Tonight, Santiago's clocks go from 24:00 to 01:00.
	s.setProgram(edited(t, "retail", "Asia/Jakarta", "America/Santiago")).Is(200)
	movesTo("04:05")
	s.Clock.Set(t, "2037-09-06T01:01:00-03:00")
	assert.Zero(t, s.Sweep().Scheduled)
	s.Clock.Set(t, "2037-09-06T12:00:00-03:00")
	movesTo("03:05")
	s.grantUntil("ana", "points", 5, time.Hour)
	s.Clock.Advance(day)
	require.NoError(t, schedule.Trigger(t.Context(), client.ScheduleTriggerOptions{}))
	s.Eventually("the scheduled run ends", func() bool { return s.Rows("expiry_runs WHERE expired = 1 AND finished_at IS NOT NULL") == 1 })
}
