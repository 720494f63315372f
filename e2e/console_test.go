package e2e

import (
	"html"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func saveProgram(desk world.Desk, review testkit.Reply) testkit.Reply {
	return desk.Send("/console/program/save", "version", world.Hidden(review, "version"), "yaml", world.Hidden(review, "yaml"), "reason", "Autumn")
}

func TestAnOwnerEditsRatesInAForm(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	desk.Send("/console/program/rates", "version", "1", "assets.points.redeem.max_share", "3").Is(422).Says(`aria-invalid="true"`, `value="3"`)

	review := desk.Send("/console/program/rates", "version", "1", "assets.points.earn.per", "2.000", "assets.points.redeem.max_share", "0,5",
		"assets.points.lifetime_months", "", "assets.points.value", "1").Is(200).Says("assets.points.earn.per", "2000")
	s.Owner.Get("/v1/program").Has(`{"version": 1}`)
	desk.Send("/console/program/save", "version", "1", "yaml", world.Hidden(review, "yaml")).Is(422).Says("Save as version 2")
	saveProgram(desk, review).Says("Version 2 is in force.", "Autumn", "The owner")

	s.Owner.Get("/v1/program").Says("# A shop with tills").Has(`{"changes": [
		{"field": "assets.points.earn.per", "from": "1000", "to": "2000"}, {"field": "assets.points.lifetime_months", "from": "12", "to": ""},
		{"field": "assets.points.redeem.max_share", "from": "0.3", "to": "0.5"}]}`)
	saveProgram(desk, review).Is(409).Says("now at version 2")
}

func TestAnOwnerAddsAndRemovesAnEvent(t *testing.T) {
	s := start(t, "comics")
	desk := s.desk("owner")
	date := func(days int) string { return s.Clock.Now().AddDate(0, 0, days).Format(time.DateOnly) }
	rate := func() string { return s.Server.Get("/v1/customers/ana/wallet").Text("conversions.1.rate") }

	saveProgram(desk, desk.Send("/console/program/event", "version", "1", "events[0].name", "null: #1 <b>", "events[0].starts", date(-1),
		"events[0].ends", date(2), "events[0].conversions.reward.diamond", "0,02").Is(200)).Is(200)
	assert.Equal(t, "0.02", rate())
	desk.Get("/console/program?view=events").Says("null: #1 &lt;b&gt;", "Reward coins to diamonds at 0,02")

	saveProgram(desk, desk.Send("/console/program/end-event", "version", "2", "row", "0").Is(200)).Is(200)
	assert.Equal(t, "0.01", rate())
}

func TestAMistakeInTheSourceNamesItsLineAndKeepsTheText(t *testing.T) {
	s := start(t, "shop")
	s.desk("owner").Send("/console/program/source?view=source", "version", "1", "yaml", "currency: USD\r\nassets:\r\n  coins: {valeu: 1}\r\n").
		Is(422).Says("Line 3: assets.coins.valeu", "coins: {valeu: 1}")
}

func shownOnce(t *testing.T, page testkit.Reply) string {
	t.Helper()
	found := regexp.MustCompile(`class="secret">([^<]+)<`).FindStringSubmatch(page.Body)
	require.NotNil(t, found, page.Body)
	return html.UnescapeString(found[1])
}

func TestAnOwnerManagesKeysAndStaff(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("owner")
	key := shownOnce(t, desk.Send("/console/keys/create", "name", "Warehouse", "role", "server"))
	made := testkit.NewClient(t, s.URL, key)
	made.Get("/v1/customers").Is(200)
	assert.NotContains(t, desk.Get("/console/keys").Says("Warehouse").Body, key)
	desk.Send("/console/keys/revoke", "row", s.Owner.Get("/v1/keys").Text("data.0.id")).Says("no longer works")
	made.Get("/v1/customers").Is(401)

	desk.Send("/console/keys/origins", "origins", "https://a.example\r\nhttps://b.example").Is(200)
	s.Owner.Get("/v1/business").Has(`{"allowed_origins": ["https://a.example", "https://b.example"]}`)

	password := shownOnce(t, desk.Send("/console/staff/add", "name", "Till 2", "email", "Till2@Example.com", "role", "cashier"))
	s.stranger().Send("/console/sign-in", "email", "till2@example.com", "password", password).Is(200)
	desk.Send("/console/staff/add", "email", "till2@example.com", "role", "cashier").Is(409)
	desk.Send("/console/staff/change", "row", s.Owner.Get("/v1/staff").Text("data.0.id"), "change", "disable").Is(403)
	desk.Get("/console/audit?action=key.revoked").Says("The key “Warehouse” was revoked.", "The owner")
}

func TestSavingPricesLeavesAloneTheRowsThatWereNotTouched(t *testing.T) {
	s := start(t, "shop")
	s.price("a", "currency", 0)
	desk := s.desk("manager")
	was := world.Hidden(desk.Get("/console/prices"), "prices[0].was")
	s.price("a", "both", 900)
	desk.Send("/console/prices/save", "prices[0].variant_id", "a", "prices[0].payment_type", "currency", "prices[0].was", was,
		"prices[1].variant_id", "b", "prices[1].payment_type", "both", "prices[1].point_price", "5").Says("Saved 1 price.")
	s.Manager.Get("/v1/variant-prices/a").Has(`{"point_price": "900"}`)
}

func TestAFormSentTwiceActsOnce(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 100)
	desk := s.desk("manager")
	world.Together(4, func(int) testkit.Reply {
		return desk.Send("/console/customer/adjust?id=ana", "_key", "one", "change", "add", "asset", "points", "amount", "1.500", "reason", "Goodwill")
	})
	s.Holds("ana", "points", 1600, 1600)
}

func TestOperationsSaysWhyAWorkflowIsStuck(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 100)
	desk := s.desk("manager")
	s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 5, "reason": "Sorry"}`).Is(202)
	workflow := s.Manager.Get("/v1/operations").Text("data.0.workflow_id")
	desk.Get("/console/operations").Says("Nothing is stuck")
	desk.Get("/console/operations?view=open").Says("Waiting for", s.App.TemporalUI+"/workflows/AdjustmentApproval")

	require.NoError(t, s.App.Launcher.Client.TerminateWorkflow(t.Context(), workflow, "", "Test"))
	s.SQL(`UPDATE operations SET wake_at = wake_at - interval '25 hours'`)
	desk.Get("/console/operations").Says("lost or terminated. The janitor will resume it")
	desk.Send("/console/operations/expire?view=daily").Says("The job has run.", "Finished")
}

func TestAManagerLooksAfterACustomer(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("manager")
	desk.Send("/console/customers/enrol", "id", "ana", "name", "Ana", "phone", "0812-3456-7890").Is(200).Says("+6281234567890")
	desk.Get("/console/till?q=%s", "%2B62+812+3456+7890").Says("Sale to Ana")

	desk.Send("/console/customer/credit?id=ana", "amount", "25.000", "reference_type", "gift", "reason", "Birthday", "expires_at", "2099-03-01").
		Is(200).Says("Birthday", "1 Mar 2099")
	desk.Send("/console/customer/verify?id=ana", "verified", "true").Is(200)
	desk.Send("/console/customer/freeze?id=ana", "row", "credit", "frozen", "true").Is(200).Says("Unfreeze")
	s.Server.Get("/v1/customers/ana").Has(`{"verified": true}`)
	s.Balance("ana", "credit").Has(`{"balance": "25000", "frozen": true}`)
	assert.Contains(t, shownOnce(t, desk.Send("/console/customer/wallet?id=ana")), s.URL+"/wallet/#token=")
}

func TestTheProgramsPageShowsRulesByItemAndLimitsAndKeepsThem(t *testing.T) {
	s := start(t, cornerShop+`
tiers: {levels: [{name: gold, spend: 100, multiplier: 2}]}
events:
  - {name: Happy hour, days: [mon, Tuesday], hours: 14:00-17:00, branches: [<b>], tiers: [gold], least_total: 20, earn: {points: {amount: 3}}}
  - {name: Sundays, days: [sun], ends: 2120-01-31, earn: {points: {per: 0.5}}}
`)
	desk := s.desk("owner")
	shown := func() {
		reads(t, desk.Get("/console/program"), "Tobacco: earn no points.", "Coffee: earn 2 times the standard rate.", "Item beans: earn 50 points extra",
			"paid with points earns no points", "Points cannot pay for tobacco or alcohol")
		reads(t, desk.Get("/console/program?view=events"), "Sundays Until 2120-01-31 1 point for each $0.50 Only on Sunday.",
			"Happy hour No first or last day 3 points for each $1.00 Only on Monday or Tuesday, from 14:00 to 17:00, at the <b> branch, "+
				"for the Gold tier, on purchases of $20.00 or more.")
	}
	shown()
	saveProgram(desk, desk.Send("/console/program/rates", append(settingsIn(desk), "orders.claim_within", "7d", "orders.backdate_within", "12h")...).Is(200)).Is(200)
	s.Owner.Get("/v1/program").Has(`{"changes": [{"field": "orders.backdate_within", "to": "12h"}, {"field": "orders.claim_within", "to": "7d"}]}`)
	shown()
}

// settingsIn is every input of the program's settings, as it is drawn.
func settingsIn(desk world.Desk) (fields []string) {
	for _, input := range regexp.MustCompile(`<input [^>]*name="([^_"][^"]*)"[^>]* value="([^"]*)"`).FindAllStringSubmatch(desk.Get("/console/program").Body, -1) {
		fields = append(fields, input[1], html.UnescapeString(input[2]))
	}
	return fields
}

func TestAnOwnerEditsAProgramThatGivesOnlyBonuses(t *testing.T) {
	s := start(t, "cafe")
	desk := s.desk("owner")
	desk.Get("/console/program").Says("only the rules by item earn", "Coffee: earn 1 stamp for each one.")
	saveProgram(desk, desk.Send("/console/program/rates", append(settingsIn(desk), "assets.stamps.lifetime_months", "6")...).Is(200)).Is(200)
	s.Owner.Get("/v1/program").Has(`{"changes": [{"field": "assets.stamps.lifetime_months"}]}`)

	assert.NotContains(t, desk.Get("/console/program?view=events").Says("events[0].earn.stamps.per").Body, "$0.00")
	saveProgram(desk, desk.Send("/console/program/event", "version", "2", "events[0].name", "Opening", "events[0].starts", "2020-01-01",
		"events[0].ends", "2120-01-01", "events[0].earn.stamps.amount", "1", "events[0].earn.stamps.per", "10").Is(200)).Is(200)
	desk.Get("/console/program?view=events").Says("1 stamp for each $10.00")
}
