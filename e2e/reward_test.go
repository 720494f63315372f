package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func rewardForm(event, customers string, more ...string) []string {
	return append([]string{"event", event, "asset", "points", "amount", "1.500", "reason", "Anniversary", "customers", customers}, more...)
}

// confirmation is the form of a reward's preview.
func confirmation(preview testkit.Reply) (fields []string) {
	for _, name := range []string{"event", "asset", "amount", "customers", "reason", "message", "expires_at", "branch_id", "previewed"} {
		fields = append(fields, name, world.Hidden(preview, name))
	}
	return fields
}

func TestARewardForManyIsPreviewedAndGivenOnceToEach(t *testing.T) {
	s := start(t, "retail")
	s.listBranches("Kemang")
	s.Server.Put("/v1/customers/ana", `{"name": "Ana", "phone": "0812-3456-7890"}`).Is(200)
	s.Server.Put("/v1/customers/bob", `{"name": "Bob", "email": "bob@example.com"}`).Is(200)
	s.Server.Put("/v1/customers/cy", `{"name": "Cy", "phone": "0813-0000-1111"}`).Is(200)
	s.Server.Put("/v1/customers/081300001111", `{"name": "Di"}`).Is(200)
	oldCard := s.Server.Put("/v1/customers/twin", `{}`).Text("member_code")
	s.merge("ana", "twin").Is(200)
	desk := s.desk("manager")

	list := "\ufeff\"+62 812 3456 7890\"\r\n\r\nBOB@example.com\r\nnobody<b>\r\n" + strings.ToLower(oldCard) + "\r\n081300001111"
	preview := desk.Send("/console/reward/preview", rewardForm("Launch", list, "message", "Thank you", "branch_id", "Kemang")...).Is(200)
	reads(t, preview, "2 lines could not be matched", "Customers 2 Amount for each 1.500 points Total 3.000 points",
		"4 nobody<b> No customer has this", "Ana is already on line 1.", "It could mean Di or Cy.")
	assert.Zero(t, s.Rows("transactions"))

	// Two clicks of one form, and two of another tab's.
	replies := world.Together(4, func(i int) testkit.Reply {
		return desk.Send("/console/reward/confirm", append(confirmation(preview), "_key", fmt.Sprint(i%2))...)
	})
	assert.Equal(t, map[int]int{200: 4}, world.Statuses(replies))
	s.Manager.Get("/v1/transactions?event=Launch").Has(`{"data": [
		{"customer_id": "bob", "amount": "1500"}, {"customer_id": "ana", "amount": "1500", "branch_id": "Kemang", "message": "Thank you"}]}`)
	assert.Equal(t, 5, s.Rows("customers"), "an unknown line enrols nobody")

	again := desk.Send("/console/reward/preview", rewardForm("LAUNCH", "twin\ncy")...).Is(200)
	reads(t, again, "Ana has already had this reward.", "Reward 1 customer")
	desk.Send("/console/reward/confirm", confirmation(again)...).Says("Gave 1.500 points to 1 customer.")
	for _, id := range []string{"ana", "bob", "cy"} {
		s.Holds(id, "points", 1500, 1500)
	}
}

func TestARewardGoesOnlyToThoseWhoWerePreviewed(t *testing.T) {
	s := start(t, "retail")
	s.Server.Put("/v1/customers/ana", `{"phone": "0812-3456-7890"}`).Is(200)
	desk := s.desk("manager")
	preview := desk.Send("/console/reward/preview", rewardForm("Launch", "0812-3456-7890")...).Is(200)
	erased := s.erase("ana").Is(200).Text("id")
	s.Server.Put("/v1/customers/bob", `{"phone": "0812-3456-7890"}`).Is(200)
	desk.Send("/console/reward/confirm", confirmation(preview)...).Says("no longer names the same customers")

	nobody := desk.Send("/console/reward/preview", rewardForm("Launch", erased)...).Says("1 line could not be matched")
	desk.Send("/console/reward/confirm", confirmation(nobody)...).Is(200)
	assert.Zero(t, s.Rows("transactions"))
}

func TestARewardForManyKeepsToItsLimitsAndKeepsWhatWasTyped(t *testing.T) {
	s := start(t, limitedRetail(t))
	s.SQL(`INSERT INTO customers (business_id, id, member_code, created_at) SELECT ?, 'c' || n, 'M' || n, now() FROM generate_series(1, 1000) n`, s.Scope.BusinessID)
	var list string
	for n := range 1000 {
		list += fmt.Sprintln("c" + fmt.Sprint(n+1))
	}
	desk := s.desk("manager")
	desk.Send("/console/reward/preview", rewardForm("Launch", list+"c1")...).Is(422).Says("at most 1000 lines", "c999\n")
	assert.ElementsMatch(t, []string{"event", "amount", "customers", "expires_at"},
		refusedFields(desk.Send("/console/reward/preview", rewardForm("", " \n", "amount", "0", "expires_at", "2020-01-01")...).Is(422)))
	for _, step := range []string{"preview", "confirm"} {
		over := desk.Send("/console/reward/"+step, rewardForm("Launch", "c1", "asset", "credit", "amount", "50.001")...).Says("50.000", `value="Launch"`)
		assert.GreaterOrEqual(t, over.Status, 400)
	}
	s.desk("cashier").Send("/console/reward/confirm", rewardForm("Launch", "c1")...).Is(403)
	assert.Zero(t, s.Rows("transactions"))

	preview := desk.Send("/console/reward/preview", rewardForm("Launch", list)...).Is(200)
	desk.Send("/console/reward/edit", confirmation(preview)...).Is(200).Says(`value="Launch"`, "c999\n")
	desk.Send("/console/reward/confirm", confirmation(preview)...).Says("Gave 1.500.000 points to 1.000 customers.")
}

func TestAGrantToManyCanBePreviewedThroughTheAPI(t *testing.T) {
	s := start(t, "retail")
	s.Grant("bob", "points", 1)
	const request = `{"event": "Launch", "customer_ids": [%s], "asset": "points", "amount": 5, "reason": "Thanks"}`
	s.Server.Post("/v1/grants/bulk", request, `"ana"`).Is(201)
	const list, outcome = `"ana", "bob", "new", "bob", "new"`, `{"granted": 2, "skipped": ["ana", "bob", "new"], "total": "10"}`
	s.Server.Post("/v1/grants/bulk/preview", request, list).Is(200).Has(outcome).Has(`{"unknown": ["new"]}`)
	assert.Equal(t, 2, s.Rows("customers"))
	s.Server.Post("/v1/grants/bulk", request, list).Is(201).Has(outcome)
}
