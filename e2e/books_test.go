package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

// worth is a program whose points have a value.
func worth(value string, more ...string) string {
	return `
currency: USD
assets:
  credit: {kind: store_credit}
  points:
    value: ` + value + `
    earn: {amount: 1, per: 1}
    redeem: {}
` + strings.Join(more, "\n")
}

// deskOfToday puts the clock back first, because a session ends by the real one.
func (s scene) deskOfToday(role string) world.Desk {
	s.Clock.Set(s.t, time.Now().Format(time.RFC3339))
	return s.desk(role)
}

// answers are all that the books say of a period.
func (s scene) answers(period string) (bodies []string) {
	for _, path := range []string{"reports/summary", "reports/activity", "reports/branches", "reports/health", "reports/journal", "exports/journal", "exports/summary"} {
		bodies = append(bodies, s.Manager.Get("/v1/%s?%s", path, period).Is(200).Body)
	}
	return bodies
}

// addsUp requires that a period's opening, movements and revaluation come to its closing, which is its units at their value.
func (s scene) addsUp(period string) testkit.Reply {
	s.t.Helper()
	summary := s.Manager.Get("/v1/reports/summary?%s", period).Is(200)
	for i := range summary.Count("assets") {
		sum := func(fields ...string) (total decimal.Decimal) {
			for _, field := range fields {
				total = total.Add(decimal.RequireFromString(summary.Text(fmt.Sprint("assets.", i, ".", field))))
			}
			return total
		}
		assert.Equal(s.t, sum("closing").String(), sum("opening", "issued", "redeemed", "expired", "adjusted", "converted", "withdrawn").String(), period)
		assert.Equal(s.t, sum("closing_value").String(), sum("opening_value", "values.issued", "values.redeemed", "values.expired", "values.adjusted",
			"values.converted", "values.withdrawn", "revaluation").String(), period)
		assert.Equal(s.t, sum("closing_value").String(), sum("closing").Mul(sum("unit_value")).Truncate(2).String(), period)
	}
	return summary
}

func TestAChangeOfValueIsARevaluationOnItsOwnDay(t *testing.T) {
	s := start(t, worth("0.01"))
	s.Clock.Set(t, "2037-01-10T10:00:00Z")
	s.Grant("ana", "points", 1000)
	s.Clock.Set(t, "2037-02-05T09:00:00Z")
	s.spend("ana", "points", 100).Is(201)
	s.Clock.Set(t, "2037-02-05T12:00:00Z")
	s.setProgram(worth("0.02")).Is(200)
	s.Clock.Set(t, "2037-02-05T15:00:00Z")
	s.spend("ana", "points", 100).Is(201)
	s.Clock.Set(t, "2037-02-09T15:00:00Z")
	s.setProgram(worth("0.015")).Is(200)

	s.addsUp("asset=points&from=2037-01-01&to=2037-01-31").
		Has(`{"liability": "10", "assets": [{"unit_value": "0.01", "values": {"issued": "10"}, "revaluation": "0"}]}`)
	s.addsUp("asset=points&from=2037-02-01&to=2037-02-28").
		Has(`{"liability": "12", "assets": [{"opening_value": "10", "redeemed": "-200", "values": {"redeemed": "-3"}, "revaluation": "5"}]}`)
	s.addsUp("asset=points&from=2037-02-05T08:00:00Z&to=2037-02-05T11:00:00Z").
		Has(`{"assets": [{"opening": "1000", "values": {"redeemed": "-1"}, "revaluation": "0", "closing_value": "9"}]}`)
	s.addsUp("asset=points&from=2037-02-05T11:00:00Z&to=2037-02-09T01:00:00Z").
		Has(`{"assets": [{"opening_value": "9", "values": {"redeemed": "-2"}, "revaluation": "9", "closing_value": "16"}]}`)
	s.Manager.Get("/v1/reports/activity?asset=points&from=2037-02-04&to=2037-02-09").Has(`{"buckets": [{"revaluation": "0"},
		{"start": "2037-02-05", "revaluation": "9"}, {"revaluation": "0"}, {}, {}, {"start": "2037-02-09", "net": "0", "revaluation": "-4"}]}`)
	s.deskOfToday("manager").Get("/console/overview?from=2037-02-01&to=2037-02-28").Is(200).Says("Revalued", "+$5.00")
}

func TestPointsWorthLessThanACentAddUpWithNoRevaluation(t *testing.T) {
	s := start(t, worth("0.0037"))
	s.Clock.Set(t, "2037-03-01T10:00:00Z")
	for i := range 9 {
		s.Grant("ana", "points", 1)
		s.Grant("ana", "points", 2+i)
		s.spend("ana", "points", 1+i%2).Is(201)
		s.Clock.Advance(day)
	}
	for _, period := range []string{"from=2037-03-01", "from=2037-03-02&to=2037-03-02", "from=2037-03-03&to=2037-03-07", "from=2037-03-04T11:00:00Z"} {
		s.addsUp("asset=points&" + period).Has(`{"assets": [{"revaluation": "0"}]}`)
	}
	s.addsUp("asset=points&from=2037-03-01").Has(`{"liability": "0.18", "assets": [{"closing": "50"}]}`)
}

func TestAPeriodThatHasEndedKeepsItsAnswerWhateverArrivesLate(t *testing.T) {
	s := start(t, worth("1"))
	s.Clock.Set(t, "2037-01-30T10:00:00Z")
	for _, name := range []string{"ana", "anna", "bob"} {
		s.sell("first-"+name, name, 100, 0).Is(201)
	}
	s.Cashier.Post("/v1/orders", `{"id": "guest", "guest": true, "total": 40, "payments": [{"method": "cash", "amount": 40}]}`).Is(201)
	s.grantUntil("bob", "points", 7, 30*time.Hour)

	// This posting begins in January, and commits only after January has been reported.
	s.Clock.Set(t, "2037-01-31T23:59:00Z")
	posted, commit, done := make(chan struct{}), make(chan struct{}), make(chan error)
	go func() {
		done <- s.Scope.Transact(t.Context(), func(tx *tenant.Tx) error {
			account, err := ledger.Lock(tx, "slow", "points")
			if err == nil {
				_, err = ledger.Post(ledger.Memo{Type: models.TypeGrant}, account.Credit(decimal.NewFromInt(55), nil))
			}
			assert.NoError(t, tx.Flush())
			close(posted)
			<-commit
			return err
		})
	}()
	<-posted
	s.Clock.Set(t, "2037-02-01T00:01:00Z")
	const january = "from=2037-01-01&to=2037-01-31"
	reported := s.answers(january)
	s.addsUp(january).Has(`{"liability": "307"}`)
	close(commit)
	require.NoError(t, <-done)
	s.addsUp("asset=points&from=2037-02-01&to=2037-02-01").Has(`{"assets": [{"opening": "307", "issued": "55"}]}`)

	s.Cashier.Post("/v1/orders", `{"id": "offline", "customer_id": "ana", "total": 60, "occurred_at": "2037-01-31T09:00:00Z",
		"payments": [{"method": "cash", "amount": 60}]}`).Is(201)
	s.Cashier.Post("/v1/orders/guest/claim", `{"customer_id": "cara"}`).Is(200)
	s.refund("first-ana", `{"amount": 30}`).Is(201)
	s.runExpiry().Is(201)
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "anna", "reason": "Twice"}`).Is(200)
	s.Owner.Do("DELETE", "/v1/customers/bob?forfeit=true", ``).Is(200)
	s.setProgram(worth("2", "  gems: {value: 5}", "time_zone: America/Los_Angeles")).Is(200)
	s.Grant("ana", "gems", 1)
	s.Clock.Advance(200 * day)
	assert.Equal(t, reported, s.answers(january))
	s.addsUp("from=2037-02-01").Has(`{"from": "2037-02-01T00:00:00Z", "liability": "655"}`)
}

func TestAPeriodThatEndsAtATimeIsClosedToo(t *testing.T) {
	s := start(t, worth("1"))
	s.Clock.Set(t, "2037-01-30T10:00:00Z")
	s.Grant("ana", "points", 5)
	s.Clock.Set(t, "2037-01-30T12:00:00Z")
	const morning = "asset=points&to=2037-01-30T11:00:00Z"
	reported := s.addsUp(morning).Has(`{"liability": "5"}`).Body

	s.Clock.Set(t, "2037-01-30T10:30:00Z") // As on a server whose clock is slow.
	s.Grant("ana", "points", 3)
	s.setProgram(worth("2")).Is(200)
	s.Clock.Set(t, "2037-01-30T12:00:00Z")
	assert.Equal(t, reported, s.addsUp(morning).Body)
	s.addsUp("asset=points&from=2037-01-30T11:00:00Z").Has(`{"assets": [{"opening_value": "5", "issued": "3", "closing_value": "16"}]}`)
}

func TestAChangeOfTimeZoneMovesNoDayThatHasBegun(t *testing.T) {
	s := start(t, worth("1", "time_zone: Asia/Jakarta"))
	grantAt := func(when string, units int) {
		s.Clock.Set(t, when)
		s.Grant("ana", "points", units)
	}
	grantAt("2037-05-01T23:00:00+07:00", 1)
	grantAt("2037-05-02T01:00:00+07:00", 10)
	s.setProgram(worth("1", "time_zone: America/New_York")).Is(200) // There it is still the first.
	grantAt("2037-05-01T20:00:00-04:00", 100)
	grantAt("2037-05-03T20:00:00-04:00", 1000)
	s.setProgram(worth("1", "time_zone: Asia/Jakarta")).Is(200) // There it is already the fourth.
	grantAt("2037-05-04T07:30:00+07:00", 10000)
	s.Manager.Get("/v1/reports/activity?asset=points&from=2037-05-01").Has(`{"from": "2037-05-01T00:00:00+07:00", "to": "2037-05-05T00:00:00+07:00",
		"buckets": [{"net": "1"}, {"net": "110"}, {"net": "1000"}, {"start": "2037-05-04", "net": "10000"}]}`)
}

func TestReportsThatRacePostingsCountEachOnce(t *testing.T) {
	s := start(t, worth("1"))
	const postings = 120
	asked := make([]string, postings+40)
	replies := world.Together(len(asked), func(i int) testkit.Reply {
		if i%4 > 0 {
			return s.Grant(fmt.Sprint("c", i%7), "points", 1)
		}
		asked[i] = "/v1/reports/summary?asset=points&to=" + url.QueryEscape(s.Clock.Now().Format(time.RFC3339Nano))
		return s.Manager.Get("%s", asked[i]).Is(200)
	})
	for i, path := range asked {
		if path != "" {
			assert.Equal(t, replies[i].Body, s.Manager.Get("%s", path).Body)
		}
	}
	s.addsUp("asset=points").Has(`{"liability": "%d"}`, postings)
}

func TestVerifyFindsAWrongTotalAndCanRebuildIt(t *testing.T) {
	s := start(t, worth("1"))
	scrip := commands{t, s.Settings.DatabaseURL}
	s.sell("o", "ana", 100, 0).Is(201)
	s.Eventually("a worker has counted the sale", func() bool { return s.Rows("daily_totals")+s.Rows("daily_sales") == 2 })
	for _, damage := range []string{`UPDATE daily_totals SET amount = 99`, `UPDATE daily_totals SET day = day - 1`, `DELETE FROM daily_totals`} {
		s.SQL(damage)
		assert.Contains(t, scrip.run(1, "verify"), "FAIL  every daily total", damage)
		scrip.run(0, "verify", "--rebuild-totals")
		s.addsUp("").Has(`{"liability": "100"}`)
	}
	s.SQL(`UPDATE daily_sales SET sales = 99`)
	assert.Contains(t, scrip.run(1, "verify"), "FAIL  the daily sales")
	s.SQL(`UPDATE daily_sales SET sales = 100`)
}
