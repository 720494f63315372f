package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/people/branch"
)

func (s scene) listBranches(ids ...string) {
	s.t.Helper()
	for _, id := range ids {
		_, err := branch.Put(s.t.Context(), s.Scope, id)
		require.NoError(s.t, err)
	}
}

func TestAllTransactionsAreListedByNameAndFiltered(t *testing.T) {
	s := start(t, "retail")
	s.listBranches("Kemang")
	s.Server.Put("/v1/customers/c1", `{"name": "Ana Lestari", "phone": "0812-3456-7890"}`).Is(200)
	s.Server.Put("/v1/customers/c2", `{"name": "Ana Wijaya"}`).Is(200)
	s.Grant("c1", "points", 5000)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "c2", "total": 9000, "branch_id": "web", "payments": [{"method": "cash", "amount": 9000}]}`).Is(201)
	desk := s.desk("manager")
	desk.Send("/console/customer/adjust?id=c1", "change", "deduct", "asset", "points", "amount", "40", "reason", "Counted twice", "branch_id", "Kemang").Is(200)

	reads(t, desk.Get("/console/transactions"), "Ana Lestari Adjusted Reason: Counted twice", "The manager · Kemang", "All branches Kemang web")
	for query, want := range map[string][]string{
		"": {"+5.000", "+9", "−40"}, "q=7890": {"+5.000", "−40"}, "customer=c2": {"+9"}, "branch=web": {"+9"}, "direction=out": {"−40"}, "min_amount=1.000": {"+5.000"},
		"staff=" + s.staffIn("manager"): {"−40"}, "type=earn,action,sale": {"+9"}, "asset=credit": nil, "to=2020-01-01": nil, "q=ana": nil,
	} {
		page := desk.Get("/console/transactions?%s", query).Is(200)
		assert.Equal(t, len(want), strings.Count(page.Body, `<td class="number"><strong`), query)
		reads(t, page, want...)
	}
	reads(t, desk.Get("/console/transactions?q=ana"), "Which customer do you mean? Ana Lestari +6281234567890", "Ana Wijaya")
	reads(t, desk.Get("/console/transactions?q=zed"), "No customers found")
	assert.Equal(t, []string{"min_amount"}, refusedFields(desk.Get("/console/transactions?min_amount=lots").Is(422)))
	desk.Get("/console/transactions?asset=gold").Is(422).Says("Clear filters")
	s.desk("cashier").Get("/console/transactions").Is(403)

	s.Manager.Get("/v1/transactions?branch_id=Kemang&actor=staff:%s", s.staffIn("manager")).Has(`{"data": [{"amount": "-40"}]}`)
	assert.Equal(t, "9", pick(t, s.Manager.Get("/v1/exports/transactions?branch_id=web&direction=in").Is(200).Body, "amount"))
	desk.Get("/console/transactions.xlsx?branch=web&customer=c2").Is(200)
	s.Manager.Get("/v1/audit-log?action=export.requested&limit=1").Has(`{"data": [{"details": {"filters": {"branch_id": "web", "customer_id": "c2"}}}]}`)
}

func TestAConversionsRowShowsItsRateAndATransfersItsPeople(t *testing.T) {
	s := start(t, edited(t, "comics", "    seller:", "    transfer: {daily_cap: 100}\n    seller:"))
	s.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	s.Server.Put("/v1/customers/u2", `{"name": "Budi"}`).Is(200)
	s.Grant("ana", "reward", 250)
	s.Grant("ana", "reader", 5)
	s.convert("reward", "diamond", 250).Is(201)
	s.Server.Post("/v1/transfers", `{"customer_id": "ana", "to_customer_id": "u2", "asset": "reader", "amount": 5}`).Is(201)
	desk := s.desk("manager")
	for _, page := range []string{"transactions", "customer?id=ana"} {
		reads(t, desk.Get("/console/%s", page), "Converted 200 reward coins for 2 diamonds, at a rate of 0,01", "Transferred from Ana to Budi")
	}
}

func TestWhatStaffMoveByHandHasABranchThroughApprovalToTheReports(t *testing.T) {
	s := start(t, limitedRetail(t, "approvals:", "gift_cards: {most: 100000}\napprovals:"))
	s.listBranches("Kemang")
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	till, manager := s.desk("cashier"), s.desk("manager")
	ask := []string{"change", "add", "asset", "points", "amount", "70", "reason", "She shouted", "message", "Sorry for the wait", "branch_id"}
	assert.Equal(t, []string{"branch_id"}, refusedFields(till.Send("/console/customer/adjust?id=ana", append(ask, "kemng")...).Is(422)))
	till.Send("/console/customer/adjust?id=ana", append(ask, "Kemang")...).Is(200)
	manager.Send("/console/customer/credit?id=ana", "amount", "60.000", "reference_type", "gift", "reason", "Regular", "message", "Enjoy", "branch_id", "Kemang").Is(200)
	s.Manager.Get("/v1/approvals").Has(`{"data": [{"branch_id": "Kemang"}, {"branch_id": "Kemang"}]}`)
	for range 2 {
		s.decide(s.waitingApproval(), "approve").Is(200)
	}
	s.Settle()
	till.Send("/console/customer/gift-card?id=ana", "code", s.issueCard(1000).code, "branch_id", "Kemang").Is(200)

	s.Manager.Get("/v1/customers/ana/transactions?branch_id=Kemang").Has(`{"data": [{"type": "convert"},
		{"type": "adjust", "reason": "She shouted", "message": "Sorry for the wait"}, {"type": "grant", "reason": "Regular", "message": "Enjoy"}]}`)
	assert.NotContains(t, s.Customer("ana").Get("/v1/customers/me/transactions").Says("Sorry for the wait").Body, "shouted")
	s.Manager.Get("/v1/reports/branches?branch_id=Kemang").Has(`{"branches": [
		{"asset": "credit", "issued_as": {"gifts": "60000"}, "converted": "1000"}, {"asset": "gift-cards"}, {"asset": "points", "adjusted": "70"}]}`)
	reads(t, manager.Get("/console/customer?id=ana"), "Reason: She shouted Message to the customer: Sorry for the wait", "Branch: Kemang")
}

func TestReportsTellEarningsFromGifts(t *testing.T) {
	s := start(t, edited(t, "retail", "approvals:", "welcome: {asset: points, amount: 20}\ngift_cards: {most: 100000}\napprovals:"))
	s.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	upload(s.Manager, "", "customer_id,points\nbob,7\n")
	s.Grant("ana", "points", 300)
	s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "points", "amount": 4000, "reason": "Paid", "type": "topup", "reference": "p1"}`).Is(201)
	s.sell("o", "ana", 100000, 0).Is(201)
	s.refund("o", `{"amount": 40000, "to": "store_credit"}`).Is(201)
	s.issueCard(500)

	const points = `{"earned": "100", "bonuses": "20", "gifts": "300", "bought": "4000", "refunds": "0", "imported": "7", "taken_back": "-40"}`
	s.Manager.Get("/v1/reports/summary").Has(`{"assets": [{"asset": "credit", "issued": "40000", "issued_as": {"refunds": "40000", "gifts": "0"}},
		{"asset": "gift-cards", "issued_as": {"gifts": "500"}}, {"asset": "points", "issued": "4387", "issued_as": %s, "values": {"issued_as": %[1]s}}]}`, points)
	s.Manager.Get("/v1/reports/branches?asset=points").Has(`{"branches": [{"issued_as": %s}]}`, points)
	today := s.Clock.Now().In(s.Scope.Program.Zone()).Format("2006-01-02")
	s.Manager.Get("/v1/reports/activity?asset=points&from=%s", today).Has(`{"buckets": [{"issued_as": %s}]}`, points)
	assert.Equal(t, "4387|100|300|300", pick(t, s.Manager.Get("/v1/exports/summary?asset=points").Body, "issued", "issued_earned", "issued_gifts", "issued_gifts_value"))
	reads(t, s.desk("manager").Get("/console/overview?asset=points"),
		"Earnings From purchases, actions and sales +100 +Rp100", "Gifts Given by staff or by your own systems +300 +Rp300", "Issued +4.387")
}

func TestABranchsOverviewShowsNetMovementAndOffersEveryBranch(t *testing.T) {
	s := start(t, "retail")
	s.listBranches("Kemang", "Quiet")
	s.Grant("ana", "points", 5000)
	s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 1, "reason": "Test", "branch_id": "web"}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 100000, "branch_id": "Kemang",
		"redeem": [{"asset": "points", "amount": 2000}], "payments": [{"method": "cash", "amount": 98000}]}`).Is(201)
	desk := s.desk("manager")
	reads(t, desk.Get("/console/overview?from=2020-01-01&to=2020-01-31"), "All branches Kemang Quiet web", "Outstanding liability")
	page := desk.Get("/console/overview?branch=Kemang").Is(200)
	reads(t, page, "Net movement −Rp1.900", "Net movement of points −1.900")
	assert.NotRegexp(t, `(?i)outstanding|opening|closing|expiring`, page.Body)
}
