package e2e

import (
	"fmt"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
)

func TestOpeningPlusMovementsIsClosingForAnyPeriod(t *testing.T) {
	s := start(t, "retail")
	s.Clock.Set(t, "2027-01-31T23:30:00+07:00")
	s.grantUntil("ana", "points", 5000, 10*day)
	s.Clock.Set(t, "2027-02-01T00:30:00+07:00")
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 100000, "branch_id": "north",
		"redeem": [{"asset": "points", "amount": 2000}], "payments": [{"method": "cash", "amount": 98000}]}`).Is(201)
	s.refund("o", `{"amount": 50000, "to": "store_credit"}`).Is(201)
	adjust(s.Manager, -7).Is(201)
	s.Manager.Get("/v1/reports/expiring").Has(`{"assets": [{"asset": "points", "amount": "3993", "customers": 1, "overdue": "0"}]}`)
	s.Clock.Advance(20 * day)
	s.runExpiry().Is(201)

	s.Manager.Get("/v1/reports/summary?from=2027-02-01&to=2027-02-28").Has(`{"liability": "49050", "assets": [
		{"asset": "credit", "opening": "0", "issued": "49000", "closing": "49000"},
		{"asset": "points", "opening": "5000", "issued": "50", "redeemed": "-1000", "adjusted": "-7", "expired": "-3993", "closing": "50"}]}`)
	s.Holds("ana", "points", 50, 50)
	for _, query := range []string{"", "from=2027-01-31&to=2027-01-31", "from=2027-02-02", "branch_id=north", "to=2027-02-01T00:00:00Z"} {
		summary, sum := s.Manager.Get("/v1/reports/summary?asset=points&"+query).Is(200), decimal.Zero
		for _, field := range []string{"opening", "issued", "redeemed", "expired", "adjusted", "converted", "withdrawn"} {
			sum = sum.Add(decimal.RequireFromString(summary.Text(fmt.Sprint("assets.0.", field))))
		}
		assert.Equal(t, summary.Text("assets.0.closing"), sum.String(), query)
	}

	s.Manager.Get("/v1/reports/activity?asset=points&from=2027-01-15&interval=month").
		Has(`{"buckets": [{"start": "2027-01-01", "net": "5000"}, {"start": "2027-02-01", "net": "-4950"}]}`)
	s.Manager.Get("/v1/reports/activity?asset=points&from=2027-01-31&to=2027-02-08&interval=week").
		Has(`{"buckets": [{"start": "2027-01-25", "net": "5000"}, {"start": "2027-02-01", "net": "-957"}, {"start": "2027-02-08", "net": "0"}]}`)
	s.Manager.Get("/v1/reports/branches?asset=points").Has(`{"branches": [{"branch_id": ""}, {"branch_id": "north", "issued": "50", "redeemed": "-1000"}]}`)
	s.Manager.Get("/v1/reports/activity?from=1990-01-01").Refused(422, "invalid_request")
}
