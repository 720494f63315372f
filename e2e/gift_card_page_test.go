package e2e

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// summarise is ringUp for the receipt T-1.
func summarise(till world.Desk, query string, fields ...string) (summary testkit.Reply, form []string) {
	return ringUp(till, query, "T-1", fields)
}

func TestATillTakesCardsForJustWhatItsSummarySaid(t *testing.T) {
	s := start(t, cardShop)
	empty, ten, twenty := s.issueCard(1), s.issueCard(10), s.issueCard(20)
	s.payByCards("used up", 1, 0, empty).Is(201)
	till := s.desk("cashier")
	fields := []string{"total", "35", "gift_cards[0].code", empty.code, "gift_cards[1].code", ten.code, "gift_cards[3].code", twenty.code}
	summary, form := summarise(till, "guest=true", fields...)
	reads(t, summary, "−$10.00", "−$20.00 Left on the card $0.00", "Amount due $5.00")
	till.Send("/console/sale/sell?guest=true", append(form, "gift_cards[3].code", "")...).Says("Check the amount due")

	s.payByCards("meanwhile", 2, 0, twenty).Is(201)
	till.Send("/console/sale/sell?guest=true", form...).Is(422).Says("has $18.00, not $20.00")
	_, form = summarise(till, "guest=true", fields...)
	for range 2 {
		reads(t, till.Send("/console/sale/sell?guest=true", form...).Is(200), "−$18.00", "Amount due $7.00 Cash $7.00")
	}
	reads(t, till.Send("/console/order/preview?id=T-1", "to", "original"), "Money to pay back $7.00", "Back on gift card …"+ten.code[15:]+" $10.00")
}

func TestOneWrongCodeAtTheTillCountsAsOneGuess(t *testing.T) {
	s := start(t, cardShop)
	till := s.desk("cashier")
	form := []string{"total", "35", "gift_cards[1].code", "WRONG-CODE"}
	for range 25 {
		var summary testkit.Reply
		summary, form = summarise(till, "guest=true", form...)
		summary.Says("No gift card has this code")
	}
	till.Send("/console/gift-cards/lookup", "code", s.issueCard(9).code).Is(200).Says("$9.00")
}

func TestATillSellsACardAndShowsItsCodeOnlyToTheSellerAndOnlyAtFirst(t *testing.T) {
	s := start(t, cardShop)
	till := s.desk("cashier")
	_, form := summarise(till, "guest=true&by=card", tillRow(0, "gift_card", "yes", "unit_price", "25")...)
	receipt := till.Send("/console/sale/sell?guest=true&by=card", form...).Is(200)
	printed := regexp.MustCompile(`data-card-code>([^<]+)<`).FindStringSubmatch(receipt.Body)
	require.NotNil(t, printed, receipt.Body)
	s.cardHas(card{code: printed[1]}, 25, 25)
	assert.Contains(t, receipt.Header.Get("Cache-Control"), "no-store")
	assert.NotContains(t, s.desk("manager").Get("/console/order?id=T-1").Is(200).Body, printed[1])
	s.Clock.Advance(16 * time.Minute)
	assert.NotContains(t, till.Get("/console/order?id=T-1").Is(200).Body, printed[1])

	_, form = summarise(till, "guest=true&by=card", append(tillRow(0, "gift_card", "yes", "unit_price", "5", "gift_card.code", printed[1]), "id", "T-2")...)
	reads(t, till.Send("/console/sale/sell?guest=true&by=card", form...).Is(200), "$5.00 added")

	s.Cashier.Post("/v1/orders", `{"id": "tab", "customer_id": "ana", "total": 40, "pay_later": true}`).Is(201)
	till.Send("/console/order/settle?id=tab", "method", "cash", "gift_cards[0].code", printed[1]).Says("short by $10.00")
	till.Send("/console/order/settle?id=tab", "method", "cash", "amount", "10", "gift_cards[0].code", printed[1]).Says("The order is paid.")
}

func TestAManagerLooksAfterCardsInTheConsole(t *testing.T) {
	s := start(t, cardShop)
	desk := s.desk("manager")
	issue := func() string {
		return shownOnce(t, desk.Send("/console/gift-cards/issue", "_key", "one", "amount", "30", "reason", "<b>Prize</b>"))
	}
	code := issue()
	assert.Equal(t, code, issue())
	id := s.lookUp(code).Text("id")
	assert.NotContains(t, desk.Send("/console/gift-cards/lookup", "code", code).Says("$30.00", "&lt;b&gt;Prize").Body, code)
	desk.Get("/console/gift-cards?hint=%s", code[15:]).Says(id)
	desk.Send("/console/gift-card/reload?id="+id, "amount", "5", "reason", "Sorry").Says("Added $5.00.")
	desk.Send("/console/gift-card/freeze?id="+id, "frozen", "true").Says("Unfreeze")
	code = shownOnce(t, desk.Send("/console/gift-card/replace?id="+id, "reason", "Lost"))
	reads(t, desk.Get("/console/overview?asset=gift-cards"), "Gift cards outstanding $35.00")
	desk.Get("/console/journal?asset=gift-cards").Says("liabilities:gift cards")

	till := s.desk("cashier")
	assert.NotContains(t, till.Get("/console/gift-cards").Is(200).Body, id)
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	till.Send("/console/customer/gift-card?id=ana", "code", code).Says("Moved $35.00")
}

func TestStaffGiveNoMoreOnACardThanInStoreCredit(t *testing.T) {
	s := start(t, strings.Replace(cardShop, "kind: store_credit", "kind: store_credit, approve_adjustments_above: 50", 1)+"approvals: {grants_by_keys: true}")
	desk := s.desk("manager")
	desk.Send("/console/gift-cards/issue", "amount", "50.01", "reason", "Mine").Says("$50.00", "owner")
	c := s.issueCard(50)
	s.Manager.Post(c.path()+"/reload", `{"amount": 51, "reason": "Mine"}`).Has(`{"code": "over_staff_limit"}`)
	upload(s.Manager, "kind=gift_cards", "code,balance\nABCDEFGH1,50\nABCDEFGH2,51\n").Has(`{"code": "over_staff_limit"}`)
	assert.Equal(t, 1, s.Rows("gift_cards"))
	s.Owner.Post(c.path()+"/reload", `{"amount": 51, "reason": "Prize"}`).Has(`{"balance": "101"}`)
}

func TestAMemberChecksACardAndMovesItInTheWallet(t *testing.T) {
	s := start(t, referringShop+"welcome: {asset: points, amount: 100}\nbirthday: {asset: points, amount: 200}")
	c := s.issueCard(30)
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	ana := s.Customer("ana")
	sendWalletForm(ana, "gift-card/review", "form", "card", "code", "WRONG").Says("No gift card has this code", `value="WRONG"`)
	sendWalletForm(ana, "gift-card/review", "code", c.code).Is(200).Says("$30.00", "Move it into my credit")
	s.cardHas(c, 30, 30)
	sendWalletForm(ana, "gift-card/confirm", "code", c.code).Is(200).Says("You moved $30.00")
	sendWalletForm(ana, "invite/confirm", "code", s.referralCode("bob")).Is(200).Says("code is saved", "Get $5.00 credit")
	ana.Get("/wallet/views/rules").Says("A new member starts with 100 points.", "200 points on your birthday", "holds up to $500.00", "a 12-month life")
	for _, view := range []string{"home", "history", "inbox", "rules", "gift-card", "invite"} {
		for _, member := range []testkit.Client{ana, s.Customer("newcomer")} {
			assert.NotRegexp(t, `wallet\.[a-z]|<no value>`, member.With("Accept-Language", "id").Get("/wallet/views/"+view).Is(200).Body)
		}
	}
	for range 19 {
		sendWalletForm(ana, "gift-card/review", "code", "WRONG").Is(404)
	}
	sendWalletForm(ana, "gift-card/review", "code", "WRONG").Is(200).Says("Too many wrong gift card codes")
}

func TestACashierEnrolsAFriendWithTheirReferrersCode(t *testing.T) {
	s := start(t, referringShop+"welcome: {asset: points, amount: 100}")
	till, code := s.desk("cashier"), s.referralCode("bob")
	till.Send("/console/till/enrol", "id", "ana", "name", "Ana", "referral_code", "WRONG").Is(404).Says("Nobody has this referral code.", `value="Ana"`)
	till.Send("/console/till/enrol", "id", "ana", "name", "Ana", "referral_code", code).Says("Ana is enrolled.")
	s.Holds("ana", "points", 100, 100)
	s.Server.Put("/v1/customers/cy", `{}`).Is(200)
	reads(t, till.Send("/console/customer/referral?id=cy", "code", code), "Brought by bob Rewarded for No order yet")
	s.sell("o", "ana", 20, 0).Is(201)
	reads(t, till.Get("/console/customer?id=bob"), "Their code "+code, "Friends brought 2 Earned $10.00 credit")

	owner := s.desk("owner")
	saveProgram(propose(owner, "referrals", "referrals.friend.amount", "7.50")).Is(200)
	s.Owner.Get("/v1/program").Has(`{"changes": [{"field": "referrals.friend.amount", "to": "7.5"}]}`)
}
