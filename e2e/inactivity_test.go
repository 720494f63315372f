package e2e

import (
	"fmt"
	"strings"
	"testing"
)

func idleAfter(months string) string {
	return strings.Replace(memberProgram, "lifetime_months: 12", months, 1) + "\ntime_zone: Asia/Jakarta\ncarts: {hold: 30d}"
}

// startIdle is a world in which points lapse after two months, as of the last day of 2027.
func startIdle(t *testing.T) scene {
	s := start(t, idleAfter(""))
	s.Clock.Set(t, "2027-12-31T10:00:00+07:00")
	s.setProgram(idleAfter("inactive_months: 2")).Is(200)
	return s
}

func TestABalanceLapsesAfterItsIdleMonthsWhetherOrNotAJobRuns(t *testing.T) {
	t.Parallel()
	for _, job := range []bool{false, true} {
		t.Run(fmt.Sprint("job ", job), func(t *testing.T) {
			s := startIdle(t)
			at := func(when string) {
				if s.Clock.Set(t, when+"+07:00"); job {
					s.runExpiry()
				}
			}
			for _, id := range []string{"idle", "spends", "earns", "adjusted"} {
				s.Grant(id, "points", 100)
			}
			s.sell("o", "idle", 9, 9).Is(201)
			s.grantUntil("idle", "points", 5, 10*day)
			const lapses = `{"lapses_at": "2028-02-29T17:00:00Z", "next_expiry": {"amount": %q}}`
			s.Balance("idle", "points").Has(lapses, "5")

			at("2028-02-20T10:00:00")
			s.spend("spends", "points", 1).Is(201)
			s.sell("p", "earns", 10, 0).Is(201)
			s.Manager.Post("/v1/adjustments", `{"customer_id": "adjusted", "asset": "points", "amount": 1, "reason": "Count"}`).Is(201)
			s.Manager.Get("/v1/reports/expiring?days=30").Has(`{"assets": [{"amount": "192", "customers": 2}]}`)
			at("2028-02-29T23:59:00")
			s.Balance("idle", "points").Has(lapses, "91")
			at("2028-03-01T00:00:00")
			for id, left := range map[string]int{"idle": 0, "spends": 99, "earns": 101, "adjusted": 0} {
				s.Holds(id, "points", left, left)
			}
			s.Server.Get("/v1/customers/idle/accounts/points/lots").Has(`{"data": []}`)
			s.spend("idle", "points", 1).Refused(422, "insufficient_balance")

			// What has lapsed stays so when the rule goes, and the rest no longer does.
			s.setProgram(idleAfter("")).Is(200)
			s.Holds("adjusted", "points", 0, 0)
			s.refund("o", `{}`).Has(`{"expired": {"points": "9"}}`)
			s.Grant("adjusted", "points", 3).Has(`{"balance": "3"}`)
			at("2030-01-01T00:00:00")
			s.Holds("spends", "points", 99, 99)
			s.Holds("adjusted", "points", 3, 3)

			// A new rule counts from its own day.
			s.setProgram(idleAfter("inactive_months: 1")).Is(200)
			s.Balance("spends", "points").Has(`{"balance": "99", "lapses_at": "2030-02-01T17:00:00Z"}`)
		})
	}
}

func TestAnIdleMemberIsWarnedOnceOfEachDate(t *testing.T) {
	s := startIdle(t)
	s.Grant("ana", "points", 60)
	s.grantUntil("ana", "points", 40, 70*day)
	s.runExpiry().Has(`{"warned": 0}`)
	s.Clock.Set(t, "2028-02-15T10:00:00+07:00")
	s.runExpiry().Has(`{"warned": 2}`)
	s.runExpiry().Has(`{"warned": 0}`)
	s.Server.Get("/v1/customers/ana/notifications").
		Has(`{"data": [{"type": "expiring", "message": "100 points will expire on 2028-02-29, unless you earn or spend some by then."}]}`)
	s.spend("ana", "points", 1).Is(201)
	s.runExpiry().Has(`{"warned": 1}`)
	s.Clock.Set(t, "2028-04-01T10:00:00+07:00")
	s.runExpiry().Has(`{"warned": 1, "expired": 1}`)
	s.Clock.Set(t, "2028-04-16T10:00:00+07:00")
	s.runExpiry().Has(`{"warned": 0, "expired": 1}`)
	s.Manager.Get("/v1/reports/summary?asset=points").Has(`{"assets": [{"closing": "0"}]}`)
}

func TestACreditToAnEmptyAccountGetsTheWholeTermAndAMergeRepeatsNoWarning(t *testing.T) {
	s := startIdle(t)
	s.Grant("ana", "points", 5)
	s.spend("ana", "points", 5).Is(201)
	s.Grant("old", "points", 8)
	s.Server.Put("/v1/customers/new", `{}`).Is(200)
	s.Clock.Set(t, "2028-02-29T10:00:00+07:00")
	s.Manager.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 9, "reason": "Count"}`).Is(201)
	s.runExpiry().Has(`{"warned": 1}`)
	s.merge("new", "old").Is(200)
	s.runExpiry().Has(`{"warned": 0}`)
	s.Clock.Advance(2 * day)
	s.Holds("ana", "points", 9, 9)
	s.Holds("new", "points", 0, 0)
}

func TestAHoldOutlastsALapseAndAMergeIsNoActivity(t *testing.T) {
	s := startIdle(t)
	s.Grant("ana", "points", 30)
	s.Grant("old", "points", 8)
	s.Server.Put("/v1/customers/new", `{}`).Is(200)
	s.Clock.Set(t, "2028-02-20T10:00:00+07:00")
	s.merge("new", "old").Has(`{"balances": [{}, {}, {"balance": "8", "lapses_at": "2028-02-29T17:00:00Z"}]}`)
	for _, id := range []string{"kept", "dropped"} {
		s.cart(id, "ana", "mug").Is(200)
		s.Server.Post("/v1/carts/"+id+"/redemption", `{"asset": "points", "amount": 10}`).Is(200)
	}
	s.Clock.Set(t, "2028-03-02T10:00:00+07:00")
	s.Holds("ana", "points", 20, 0)
	s.Server.Post("/v1/carts/kept/complete", `{"payments": [{"method": "cash", "amount": 10}]}`).Is(201)
	s.Holds("ana", "points", 12, 2)
	s.Clock.Set(t, "2028-03-25T10:00:00+07:00")
	s.Holds("ana", "points", 2, 2)
	s.Holds("new", "points", 0, 0)
}

// PostgreSQL takes CET for an offset that has no summer time.
func TestABalanceLapsesAtMidnightHoweverItsZoneIsNamed(t *testing.T) {
	s := start(t, strings.Replace(idleAfter("inactive_months: 2"), "Asia/Jakarta", "CET", 1))
	s.Clock.Set(t, "2037-05-10T10:00:00+02:00")
	s.Grant("ana", "points", 100)
	const midnight = `{"lapses_at": "2037-07-10T22:00:00Z"}`
	s.Balance("ana", "points").Has(midnight)

	s.SQL(`UPDATE inactivity_rules SET time_zone = 'CET'`)
	s.twin()
	s.Balance("ana", "points").Has(midnight)
}
