package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

func TestAReviewGivesTheRevaluationThatTheBooksThenShow(t *testing.T) {
	s := start(t, worth("0.01"))
	s.Grant("ana", "points", 1001)
	s.Grant("bob", "points", 500)
	s.Grant("bob", "credit", 7)
	s.Found(t, worth("0.01")).Grant("ana", "points", 9999)
	review := propose(s.desk("owner"), "asset&id=points", "value", "0.015")
	reads(t, review.Reply, "1 points will be worth $0.015, not $0.01.", "What you owe members will rise by $7.50, from $22.01 to $29.51.",
		"The 1,501 points held by 2 members will be revalued at once, from $15.01 to $22.51.", "will add 1.5% of it to what you owe, not 1%.")
	s.Manager.Get("/v1/reports/summary").Has(`{"liability": "22.01"}`)
	saveProgram(review).Is(200)
	s.Manager.Get("/v1/reports/summary").Has(`{"liability": "29.51"}`)
}

func TestAReviewWarnsOfWhatWillExpireOrCannotBeUsed(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	s.SQL(`UPDATE sessions SET expires_at = expires_at + interval '1 year'`)
	s.Grant("ana", "points", 5000)
	s.Clock.Advance(100 * 24 * time.Hour)
	s.Grant("bob", "points", 300)
	s.Grant("cy", "points", 50)
	points := func(changes ...string) world.Page { return propose(desk, "asset&id=points", changes...) }
	const all = "The 5.350 points (Rp5.350) held by 3 members "

	reads(t, points("lifetime_months", "1").Reply, "What you owe members today, Rp5.350, will stay as it is.", all+"will expire, or not, just as before.")
	reads(t, points("redeem.minimum", "1000").Reply, "The 300 points (Rp300) held by 1 member will become too little to use.")
	reads(t, points("redeem", "").Reply, all+"will still be owed, but cannot pay for orders.")
	reads(t, points("spendable", "").Is(409), "This cannot be saved.", "no way to spend, convert or withdraw 5.350 points")
	reads(t, points("places", "2").Is(409), "decimal places cannot change")
	reads(t, propose(desk, "region", "currency", "USD").Is(409), "so the currency", "Rp5.350")

	idle := points("inactive_months", "3")
	reads(t, idle.Reply, "idle months will be counted from today. "+all+"will expire after", "the 5.000 points (Rp5.000) held by 1 member who have already been idle")
	saveProgram(idle).Is(200)
	lapses, err := time.Parse(time.RFC3339, s.Balance("ana", "points").Text("lapses_at"))
	assert.NoError(t, err)
	reads(t, idle.Reply, "will expire after "+lapses.Add(-time.Second).In(s.Scope.Program.Zone()).Format("2 Jan 2006"))
	reads(t, propose(desk, "region", "time_zone", "Asia/Makassar").Reply, "idle months will be counted from today")
	reads(t, points("inactive_months", "").Reply, all+"will stay owed however long they are idle.")
}

func TestAReviewCountsTheMembersWhoseTierOrBadgeWillChange(t *testing.T) {
	s := start(t, edited(t, "retail")+`
tiers: {levels: [{name: silver, spend: 1000000, multiplier: 1.5}, {name: gold, spend: 3000000, multiplier: 2}]}
milestones: [{badge: Patron, measure: spend, reaches: 5000000}]
`)
	for id, total := range map[string]int{"ana": 2000000, "anna": 2000000, "bob": 6000000, "cy": 1000000, "dee": 3500000, "eve": 3000000} {
		s.sell(id, id, total, 0).Is(201)
	}
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "anna", "reason": "Twice"}`).Is(200)
	s.refund("dee", `{"amount": 3000000}`).Is(201)
	s.Manager.Put("/v1/customers/eve", `{"tier": "gold"}`).Is(200)
	desk := s.desk("owner")

	review := propose(desk, "tiers", "tiers.levels[1].spend", "5.000.000", "tiers.levels[0].spend", "1.500.000")
	reads(t, review.Reply, "Gold will start at Rp5.000.000 of spending, not Rp3.000.000.",
		"1 member will move from Gold to Silver at once.", "1 member will lose Silver at once, and have no tier.")
	saveProgram(review).Is(200)
	for id, tier := range map[string]string{"ana": `"silver"`, "bob": `"gold"`, "cy": "null", "eve": `"gold"`} {
		s.Server.Get("/v1/customers/"+id).Has(`{"tier": %s}`, tier)
	}
	reads(t, programForm(desk, "tiers").Press("Remove Tier 1").Press("Remove Tier 1").Press("Review changes").Reply, "2 members will lose Gold at once")

	reads(t, propose(desk, "milestones", "milestones[0].reaches", "3.000.000", "milestones[0].bonus", "true", "milestones[0].bonus.amount", "700").Reply,
		"2 members already reached “Patron”", "Their bonuses will add 1.400 points (Rp1.400) to what you owe.")
	reads(t, propose(desk, "milestones", "milestones[0].measure", "orders", "milestones[0].reaches", "2").Reply, "1 member already reached “Patron”")
	reads(t, programForm(desk, "milestones").Press("Remove Milestone 1").Press("Review changes").Reply, "1 member will keep the badge “Patron”.")
}

func TestAReviewWarnsOfConversionsAndWithdrawals(t *testing.T) {
	s := start(t, "comics")
	s.Server.Put("/v1/customers/ana", `{"role": "creator", "verified": true}`).Is(200)
	s.Grant("ana", "diamond", 400)
	s.Grant("bob", "diamond", 30)
	s.Grant("ana", "reward", 1000)
	s.Grant("bob", "reward", 500)
	s.Server.Post("/v1/actions", `{"customer_id": "bob", "action": "page_read", "subject": "1"}`).Is(201)
	s.Server.Post("/v1/withdrawals", withdrawal, "diamond", "300").Is(202)
	desk := s.desk("owner")

	reads(t, propose(desk, "conversions", "conversions[2].rate", "0,1").Reply, "1 reward coin will convert into 0,1 diamonds, not 0,01 diamonds.",
		"If the 1.501 reward coins held by 2 members were all converted, you would owe up to 150 diamonds (Rp150.000) instead, where today's rate gives 15 diamonds (Rp15.000).")
	form := programForm(desk, "conversions")
	reads(t, form.Press("Remove Conversion 1").Press("Review changes").Reply, "The 501 reward coins held by 1 member will no longer be convertible into reader coins.")
	back := func(rate string) string {
		return form.Press("Add a conversion").Press("Review changes", "conversions[3].from", "diamond", "conversions[3].to", "reward", "conversions[3].rate", rate).Is(200).Body
	}
	assert.Contains(t, back("101"), "multiply these without limit: diamonds, reward coins.")
	assert.NotContains(t, back("100"), "without limit")

	reads(t, propose(desk, "asset&id=diamond", "withdraw.minimum.reader", "50.000").Reply,
		"The 30 diamonds (Rp30.000) held by 1 member will no longer be open to withdrawal.", "under way keep their terms: 1, for Rp300.000 in all.")
	reads(t, propose(desk, "asset&id=reward", "value", "100", "withdraw", "true", "withdraw.minimum.creator", "10.000").Reply,
		"will rise by Rp150.100, from Rp430.000 to Rp580.100.", "The 1.000 reward coins (Rp100.000) held by 1 member will become open to withdrawal")
	reads(t, programForm(desk, "milestones").Press("Add a milestone").
		Press("Review changes", "milestones[0].badge", "Bookworm", "milestones[0].measure", "action page_read", "milestones[0].reaches", "1").Reply,
		"1 member already reached “Bookworm”")
}

func TestAReviewWarnsOfRewardsCardsAndPrices(t *testing.T) {
	s := start(t, edited(t, "shop")+"\ngift_cards: {most: 500}\nreferrals: {friend: {asset: credit, amount: 5}}\n")
	s.Server.Put("/v1/customers/ana", `{"birthday": "1990-03-14"}`).Is(200)
	s.Server.Put("/v1/customers/bob", `{"birthday": "1991-04-15"}`).Is(200)
	s.desk("cashier").Send("/console/customer/referral?id=bob", "code", s.referralCode("ana")).Is(200)
	s.Manager.Post("/v1/gift-cards", `{"amount": 300, "reason": "Prize"}`).Is(201)
	s.price("mug", "both", 500)
	desk := s.desk("owner")

	reads(t, propose(desk, "presents", "birthday", "true", "birthday.asset", "credit", "birthday.amount", "2.50").Reply,
		"You have the birthday of 2 members. That will add $5.00 store credit a year to what you owe.")
	reads(t, propose(desk, "referrals", "referrals.friend.amount", "8").Reply, "1 member came by referral", "may add $8.00 store credit")
	reads(t, propose(desk, "referrals", "referrals", "").Reply, "Referrals will end.", "Nobody will get those rewards.")
	reads(t, propose(desk, "gift-cards", "gift_cards.most", "100").Reply, "The $300.00 on 1 gift card above the new limit can still be spent.")
	reads(t, propose(desk, "gift-cards", "gift_cards", "").Is(409), "they cannot be turned off. The books have $300.00 on 1 gift card.")
	reads(t, propose(desk, "online", "carts.priced_in", "", "compatible.coins", "").Reply, "The coin prices of 1 item will no longer apply.")
}
