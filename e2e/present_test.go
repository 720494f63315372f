package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const (
	welcomingShop = cardShop + "welcome: {asset: points, amount: 100}\n"
	birthdayShop  = cardShop + "birthday: {asset: points, amount: 200}\n"
)

func TestAPersonIsWelcomedOnce(t *testing.T) {
	s := start(t, cardShop)
	s.Server.Put("/v1/customers/old", `{}`).Is(200)
	s.setProgram(welcomingShop).Is(200)
	world.Together(4, func(int) testkit.Reply { return s.Cashier.Put("/v1/customers/ana", `{"email": "ana@example.com"}`) })
	s.code(s.Cashier, "ana")
	s.Grant("granted", "points", 1)
	s.Holds("granted", "points", 1, 1)
	s.Grant("early", "points", 1)
	upload(s.Manager, "", "customer_id,name\nimported,Ida\nearly,Eve\n").Is(200)
	upload(s.Manager, "kind=orders", "order_id,customer_id,occurred_at,total\n1,past,2020-01-31,10\n").Is(200)
	for id, points := range map[string]int{"ana": 110, "walk-in": 110, "granted": 111, "old": 10, "imported": 10, "early": 11, "past": 10} {
		s.sell("order of "+id, id, 10, 0).Is(201)
		s.Server.Put("/v1/customers/"+id, `{"name": "Again"}`).Is(200)
		s.Holds(id, "points", points, points)
	}
	s.Customer("ana").Get("/wallet/views/history").Says("Welcome reward")
	s.Server.Get("/v1/events?limit=100").Says("welcome.rewarded")

	s.Grant("twin", "points", 1)
	s.merge("twin", "old").Is(200)
	s.sell("after the merge", "twin", 10, 0).Is(201)
	s.Holds("twin", "points", 21, 21)

	s.erase("ana").Is(200)
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	s.Server.Put("/v1/customers/other-ana", `{"email": "ana@example.com"}`).Is(200)
	s.Holds("ana", "points", 0, 0)
	s.Holds("other-ana", "points", 0, 0)
}

// onDay runs the daily job at the start of a date.
func (s scene) onDay(date string) {
	s.t.Helper()
	s.Clock.Set(s.t, date+"T00:05:00Z")
	s.runExpiry().Is(201)
}

func (s scene) born(id, birthday string) {
	s.t.Helper()
	s.Server.Put("/v1/customers/"+id, `{"birthday": %q}`, birthday).Is(200)
}

func TestABirthdayIsRewardedOnceAYearWhateverBecomesOfTheDate(t *testing.T) {
	s := start(t, birthdayShop)
	s.onDay("2037-03-01")
	box := s.mailOn(``)
	s.subscriber("ana", `"birthday": "1990-03-14", "language": "id"`)
	s.born("twin", "--03-20")
	s.born("late", "--02-27")
	s.onDay("2037-03-13")
	s.Holds("ana", "points", 0, 0)
	s.Clock.Advance(day)
	world.Together(3, func(int) testkit.Reply { return s.runExpiry() })
	s.Holds("ana", "points", 200, 200)
	assert.Contains(t, box.await(1).Text, "Selamat ulang tahun")

	s.born("ana", "--03-15")
	s.onDay("2037-03-15")
	s.merge("twin", "ana").Is(200)
	s.onDay("2037-03-20")
	s.born("twin", "--01-01")
	s.onDay("2038-01-01")
	s.Holds("twin", "points", 200, 200)
	s.Holds("late", "points", 0, 0)
	s.born("twin", "--03-14")
	s.onDay("2038-03-14")
	s.Holds("twin", "points", 400, 400)
	s.Holds("late", "points", 200, 200)
	s.Server.Get("/v1/events?limit=100").Says("birthday.rewarded")

	s.erase("twin").Is(200)
	s.born("twin", "--03-15")
	s.onDay("2038-03-15")
	s.Holds("twin", "points", 0, 0)
	s.onDay("2039-03-15")
	s.Holds("twin", "points", 200, 200)
}

func TestAMissedBirthdayIsMadeUpAndThe29thOfFebruaryComesEveryYear(t *testing.T) {
	s := start(t, cardShop)
	s.onDay("2038-12-01")
	s.born("leap", "1992-02-29")
	s.born("eve", "--12-31")
	s.born("before", "--12-10")
	s.Clock.Set(t, "2038-12-20T10:00:00Z")
	s.setProgram(birthdayShop).Is(200)
	s.onDay("2039-01-03")
	s.Holds("eve", "points", 200, 200)
	s.Holds("before", "points", 0, 0)
	for _, c := range []struct {
		date   string
		points int
	}{{"2039-02-27", 0}, {"2039-02-28", 200}, {"2039-03-01", 200}, {"2040-02-28", 200}, {"2040-02-29", 400}, {"2041-02-28", 600}} {
		s.onDay(c.date)
		s.Holds("leap", "points", c.points, c.points)
	}
}

func TestABirthdayDoesNotKeepAnIdleBalanceAlive(t *testing.T) {
	s := start(t, "{currency: USD, time_zone: UTC, assets: {points: {inactive_months: 2}}, birthday: {asset: points, amount: 200}}")
	s.onDay("2037-03-01")
	s.born("ana", "--04-01")
	s.Grant("ana", "points", 5)
	s.onDay("2037-04-01")
	s.Holds("ana", "points", 205, 205)
	s.onDay("2037-05-03")
	s.Holds("ana", "points", 0, 0)
}
