package e2e

import (
	"html"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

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
