package e2e

import "testing"

func TestTheFiguresOfAProgramsHealth(t *testing.T) {
	s := start(t, worth("1"))
	s.Clock.Set(t, "2037-01-10T10:00:00Z")
	s.sell("a1", "ana", 100, 0).Is(201)
	s.sell("b1", "bob", 300, 0).Is(201)
	s.grantUntil("gifted", "points", 100, 30*day)
	s.Server.Post("/v1/grants", `{"customer_id": "bob", "asset": "credit", "amount": 500, "type": "topup", "reference": "paid-1", "reason": "Bought"}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "g", "guest": true, "total": 600, "payments": [{"method": "cash", "amount": 600}]}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "later", "customer_id": "anna", "total": 50, "pay_later": true}`).Is(201)

	s.Clock.Set(t, "2037-02-20T10:00:00Z")
	s.runExpiry().Is(201)
	s.sell("a2", "ana", 200, 80).Is(201)
	s.refund("b1", `{"amount": 100, "to": "store_credit"}`).Is(201)
	s.Cashier.Post("/v1/orders/later/payments", `{"paid_elsewhere": true}`).Is(200)

	s.Clock.Set(t, "2037-04-15T10:00:00Z")
	s.Manager.Get("/v1/reports/health").Has(`{"active_members": 2, "lapsed_members": 1}`)
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "anna", "reason": "Twice"}`).Is(200)
	s.Manager.Get("/v1/reports/health?from=2037-01-01&to=2037-04-30&interval=month").Has(`{
		"sales": "1150", "cost": "650", "cost_share": "0.565217", "breakage": "100", "orders": 5, "member_orders": 4, "repeat_orders": 1, "repeat_share": "0.25",
		"active_members": 1, "lapsed_members": 1, "assets": [{"asset": "credit"}, {"redeemed_share": "0.123077", "expired_share": "0.153846"}], "buckets": [
		{"start": "2037-01-01", "sales": "1000", "cost": "500", "cost_share": "0.5", "repeat_share": "0", "active_members": 2, "lapsed_members": 0},
		{"sales": "150", "cost": "150", "repeat_share": "0.5", "active_members": 3,
			"assets": [{}, {"redeemed_share": "0.533333", "to_date": {"redeemed_share": "0.123077"}}]},
		{"sales": "0", "cost_share": null, "repeat_share": null, "active_members": 3, "assets": [{}, {"redeemed_share": null}]},
		{"active_members": 1, "lapsed_members": 1}]}`)
	// Bob last bought on 10 January.
	s.Manager.Get("/v1/reports/health?from=2037-04-09&to=2037-04-10").Has(`{"buckets": [{"active_members": 3}, {"active_members": 2, "lapsed_members": 1}]}`)

	s.sell("b2", "bob", 10, 0).Is(201)
	s.Manager.Get("/v1/reports/health?from=2037-04-15").Has(`{"active_members": 2, "lapsed_members": 0, "repeat_share": "1"}`)
	s.Owner.Do("DELETE", "/v1/customers/bob?forfeit=true", ``).Is(200)
	s.Manager.Get("/v1/reports/health?from=2037-04-14").Has(`{"buckets": [{"active_members": 2, "lapsed_members": 1}, {"active_members": 1, "lapsed_members": 0}]}`)

	s.Clock.Advance(day)
	s.Cashier.Post("/v1/orders", `{"id": "g2", "guest": true, "total": 5, "payments": [{"method": "cash", "amount": 5}]}`).Is(201)
	s.Cashier.Post("/v1/orders/g2/claim", `{"customer_id": "cara"}`).Is(200)
	upload(s.Manager, "", "customer_id,credit\npassing,500\n").Is(200)
	s.sell("p", "passing", 0, 0).Is(201)
	s.Owner.Do("DELETE", "/v1/customers/passing?forfeit=true", ``).Is(200)
	s.Manager.Get("/v1/reports/health?from=2037-04-16").Has(`{"active_members": 2, "lapsed_members": 0, "member_orders": 1, "cost": "5", "breakage": "500"}`)

	for _, report := range []string{"summary", "activity", "branches", "health", "journal"} {
		s.Manager.Get("/v1/reports/%s?to=0001-01-01T00:00:00Z", report).Refused(422, "invalid_request")
		s.Manager.Get("/v1/reports/%s?to=0001-01-05", report).Is(200)
	}
	s.Manager.Get("/v1/reports/health?to=2037-04-14T10:00:00Z").Refused(422, "invalid_request").Says("must be a date")
	s.deskOfToday("manager").Get("/console/overview?from=2037-01-01&to=2037-02-28&asset=points").Is(200).
		Says("Cost, as a share of sales", "56.5%", "$650.00 of $1,150.00", "1 of 4 by members", "Lapsed members")
}
