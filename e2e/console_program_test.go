package e2e

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func programForm(desk world.Desk, subject string) world.Page {
	return desk.Open("/console/program/form?subject=" + subject)
}

// propose changes some alternating names and values in one of the program's forms, and asks for the review.
func propose(desk world.Desk, subject string, changes ...string) world.Page {
	return programForm(desk, subject).Press("Review changes", changes...)
}

func saveProgram(review world.Page) world.Page {
	return review.Press(regexp.MustCompile(`Save as version \d+|$`).FindString(review.Body), "reason", "Autumn")
}

func TestAnOwnerEditsRatesInAForm(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	refused := propose(desk, "asset&id=points", "redeem.max_share", "300", "earn.per", "2.000")
	refused.Is(422).Says(`value="300"`, `value="2.000"`)
	assert.Equal(t, []string{"redeem.max_share"}, refusedFields(refused.Reply))

	review := refused.Press("Review changes", "redeem.max_share", "50", "lifetime_months", "")
	reads(t, review.Is(200), "Members will earn 1 point for each Rp2.000, not 1 point for each Rp1.000.",
		"Points will pay for up to 50% of an order, not 30%.", "New points will not expire with age.")
	s.Owner.Get("/v1/program").Has(`{"version": 1}`)
	review.Press("Back to the form").Is(200).Says(`value="50"`, `value="2.000"`)
	review = review.Press("Save as version 2")
	assert.Equal(t, []string{"reason"}, refusedFields(review.Is(422)))
	saveProgram(review).Says("Version 2 is in force.")
	saveProgram(review).Says("Version 2 is in force.")

	s.Owner.Get("/v1/program").Says("# A shop with tills").Has(`{"version": 2, "changes": [
		{"field": "assets.points.earn.per", "from": "1000", "to": "2000"}, {"field": "assets.points.lifetime_months", "from": "12", "to": ""},
		{"field": "assets.points.redeem.max_share", "from": "0.3", "to": "0.5"}]}`)
	reads(t, desk.Get("/console/program?view=versions"), "Version 2 Autumn By The owner", "of an order, not 30%.")
}

func TestAFormThatIsSentBackUntouchedChangesNothing(t *testing.T) {
	s := start(t, "shop")
	for _, preset := range program.PresetNames() {
		b := s.Found(t, preset)
		desk := b.SignIn(b.Hire("owner"))
		links := regexp.MustCompile(`/console/program/form\?[^"]+`).FindAllString(desk.Get("/console/program").Body, -1)
		assert.Greater(t, len(links), 12)
		for _, link := range links {
			if !strings.HasSuffix(link, "?subject=asset") {
				desk.Open(html.UnescapeString(link)).Press("Review changes").Is(422).Says("The program is already like this.")
			}
		}
	}
}

func TestAnOwnerAddsAndRemovesAnAssetThatThenWorks(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	form := programForm(desk, "asset").Press("Add an item rule", "names.en", "Coffee stamps", "earn", "true", "earn.exclude_paid_with._", "true")
	assert.Empty(t, refusedFields(form.Is(200)))
	review := form.Press("Review changes", "earn.items[0].goods", "coffee", "earn.items[0].bonus", "1")
	reads(t, review.Is(200), "There will be a new asset, “Coffee stamps”.", "An item rule will be added. Coffee: earn 1 Coffee stamps for each one.")
	saveProgram(review).Says("Version 2 is in force.")
	s.Owner.Get("/v1/program").Has(`{"program": {"assets": {"coffee_stamps": {"earn": {"exclude_paid_with": ["coffee_stamps"]}}}}}`)

	saveProgram(propose(desk, "asset", "names.id", "bintang")).Says("Version 3 is in force.")
	saveProgram(programForm(desk, "asset&id=bintang").Press("Remove this asset")).Says("Version 4 is in force.")
	programForm(desk, "asset&id=bintang").Is(404)

	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 40000, "payments": [{"method": "cash", "amount": 40000}],
		"items": [{"variant_id": "latte", "categories": ["coffee"], "quantity": 2, "unit_price": 20000}]}`).Is(201)
	s.Holds("ana", "coffee_stamps", 2, 2)
	barred := programForm(desk, "asset&id=coffee_stamps").Press("Remove this asset")
	reads(t, barred.Is(409), "Members have had this asset, so it cannot be removed.", "2 Coffee stamps held by 1 member")
	assert.NotContains(t, barred.Body, "Save as version")
	programForm(desk, "asset&id=credit").Press("Remove this asset").Is(422).Says("“Coin prices and apps” still depends on this.", "subject=online")
}

func TestAnOwnerAddsChangesAndRemovesAnEvent(t *testing.T) {
	s := start(t, "comics")
	desk := s.desk("owner")
	date := func(days int) string { return s.Clock.Now().AddDate(0, 0, days).Format(time.DateOnly) }
	rate := func() string { return s.Server.Get("/v1/customers/ana/wallet").Text("conversions.1.rate") }

	saveProgram(propose(desk, "event", "name", "null: #1 <b>", "starts", date(-1), "ends", date(2), "rates.reward.diamond", "0,02")).Is(200)
	assert.Equal(t, "0.02", rate())
	desk.Get("/console/program?view=events").Says("null: #1 &lt;b&gt;", "1 reward coin converts into 0,02 diamonds.")

	saveProgram(propose(desk, "event&id=0", "starts", date(2), "starts_time", "09:30")).Is(200)
	s.Owner.Get("/v1/program").Has(`{"changes": [{"field": "events[0].starts", "to": "%sT09:30:00+07:00"}]}`, date(2))
	assert.Equal(t, "0.01", rate())

	saveProgram(programForm(desk, "event&id=0").Press("Remove this event")).Says("No events yet")
	programForm(desk, "event&id=0").Is(404)
}

func TestAMistakeInTheSourceNamesItsLineAndKeepsTheText(t *testing.T) {
	s := start(t, "shop")
	refused := propose(s.desk("owner"), "source", "yaml", "currency: USD\r\nassets:\r\n  coins: {valeu: 1}\r\n")
	refused.Is(422).Says("Line 3: assets.coins.valeu", "coins: {valeu: 1}")
	saveProgram(refused.Press("Review changes", "yaml", "currency: USD\r\nassets:\r\n  coins: {value: 1}\r\n")).Says("Version 2 is in force.")
	s.Owner.Get("/v1/program").Has(`{"yaml": "currency: USD\nassets:\n  coins: {value: 1}\n"}`)
}

func TestACashierReadsTheProgramAndCannotChangeIt(t *testing.T) {
	s := start(t, cornerShop+`
tiers: {levels: [{name: gold, spend: 100, multiplier: 2}]}
events:
  - {name: Happy hour, days: [mon, Tuesday], hours: 14:00-17:00, branches: [<b>], tiers: [gold], least_total: 20, earn: {points: {amount: 3}}}
  - {name: Sundays, days: [sun], ends: 2120-01-31, earn: {points: {per: 0.5}}}
`)
	desk := s.desk("cashier")
	reads(t, desk.Get("/console/program"), "Tobacco: earn no points.", "Coffee: earn 2 times the standard rate.", "Item beans: earn 50 points extra",
		"paid with points earns no points", "Points cannot pay for tobacco or alcohol", "Gold starts at $100.00 of spending")
	reads(t, desk.Get("/console/program?view=events"), "Sundays Members earn 1 point for each $0.50. Until 31 Jan 2120. Only on Sunday.",
		"Happy hour Members earn 3 points for each $1.00. No first or last day. Only on Monday or Tuesday, from 14:00 to 17:00, at the <b> branch, "+
			"for the Gold tier, on purchases of $20.00 or more.")
	assert.NotContains(t, programForm(desk, "tiers").Says(`value="Gold"`, "disabled").Body, "Review changes")
}

func TestTwoPeopleWhoChangeDifferentPartsKeepBothChanges(t *testing.T) {
	s := start(t, "retail")
	ana, budi := s.desk("owner"), s.desk("owner")
	form := programForm(ana, "asset&id=points")
	saveProgram(propose(budi, "asset&id=points", "value", "2")).Is(200)

	review := form.Press("Review changes", "lifetime_months", "6")
	reads(t, review.Is(200), "The owner saved version 2: “Autumn” 1 point will be worth Rp2, not Rp1.", "What will change New points will expire after 6 months, not 12 months. The settings")
	saveProgram(propose(budi, "gift-cards", "gift_cards", "true", "gift_cards.most", "500.000")).Is(200)

	again := saveProgram(review)
	again.Is(409).Says("The program was changed while you were working.", "Save as version 4", `value="Autumn"`)
	s.Owner.Get("/v1/program").Has(`{"version": 3}`)
	saveProgram(again).Says("Version 4 is in force.")
	s.Owner.Get("/v1/program").Has(`{"program": {"gift_cards": {"most": "500000"}, "assets": {"points": {"value": "2", "lifetime_months": 6}}}}`)
}

func TestOfTwoPeopleWhoChangeOnePartTheSecondIsToldAndChooses(t *testing.T) {
	s := start(t, "retail")
	ana, budi := s.desk("owner"), s.desk("owner")
	tier := func(desk world.Desk, name string) world.Page {
		return programForm(desk, "tiers").Press("Add a tier").
			Press("Review changes", "tiers.levels[0].name", name, "tiers.levels[0].spend", "1.000.000", "tiers.levels[0].multiplier", "2")
	}
	review, source := tier(ana, "Gold"), programForm(ana, "source")
	saveProgram(tier(budi, "Silver")).Is(200)

	clash := saveProgram(review)
	clash.Is(409).Says("Someone changed the same part", "A new tier, Silver, will start at", `value="Gold"`)
	source.Press("Review changes").Is(409).Says("Someone changed the same part")
	s.Owner.Get("/v1/program").Has(`{"version": 2}`)
	review = clash.Press("Review changes")
	review.Is(200).Says("The Silver tier will be removed.")
	saveProgram(review).Says("Version 3 is in force.")
}

func TestAnEditFollowsItsEventWhenAnotherIsRemoved(t *testing.T) {
	events := "\nevents:\n"
	for _, day := range []string{"mon", "tue", "wed"} {
		events += fmt.Sprintf("  - {name: %s, days: [%[1]s], earn: {points: {amount: 2}}}\n", day)
	}
	s := start(t, edited(t, "retail")+events)
	ana, budi := s.desk("owner"), s.desk("owner")
	monday, tuesday, fresh := programForm(ana, "event&id=0"), programForm(ana, "event&id=1"), programForm(ana, "event")
	saveProgram(programForm(budi, "event&id=0").Press("Remove this event")).Is(200)

	saveProgram(tuesday.Press("Review changes", "earn.points.amount", "5")).Is(200)
	saveProgram(fresh.Press("Review changes", "name", "sun", "days.sun", "true", "earn.points.amount", "7")).Is(200)
	monday.Press("Review changes", "earn.points.amount", "9").Is(409).Says("The event “mon” will be removed.")
	s.Owner.Get("/v1/program").Has(`{"program": {"events": [{"name": "tue", "earn": {"points": {"amount": "5"}}},
		{"name": "wed", "earn": {"points": {"amount": "2"}}}, {"name": "sun"}]}}`)
}

func TestOwnersWhoSaveAtOneMomentLoseNothing(t *testing.T) {
	s := start(t, "retail")
	reviews := make([]world.Page, 4)
	for i := range reviews {
		reviews[i] = propose(s.desk("owner"), "asset&id=points", "grace_days", fmt.Sprint(i+1))
	}
	replies := world.Together(len(reviews), func(i int) testkit.Reply { return saveProgram(reviews[i]).Reply })
	assert.Equal(t, map[int]int{200: 1, 409: 3}, world.Statuses(replies))
	for i, reply := range replies {
		if reply.Status == 409 {
			assert.Regexp(t, fmt.Sprintf(`name="grace_days"[^>]* value="%d"`, i+1), reply.Body)
		}
	}
	s.Owner.Get("/v1/program").Has(`{"version": 2}`)
}

func TestAFormWithAbsurdRowsIsRefusedQuickly(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	form := programForm(desk, "tiers")
	for _, count := range []string{"-1", "x", "99999999999"} {
		form.Press("Review changes", "tiers.levels#", count).Is(422)
	}
	for _, button := range []string{"remove tiers.levels 7", "up tiers.levels -1", "add", "add nothing 0"} {
		desk.Send("/console/program/form/edit?subject=tiers", "_base", "1", "_row", button).Is(200)
	}
	desk.Send("/console/program/form/save?subject=tiers", "_base", "9", "_reviewed", "1").Is(404)
	for _, subject := range []string{"", "tiers&id=0", "asset&id=points.earn", "event&id=-1"} {
		programForm(desk, subject).Is(404)
	}
	s.Owner.Get("/v1/program").Has(`{"version": 1}`)
}
