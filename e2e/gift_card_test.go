package e2e

import (
	"encoding/hex"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/enums/v1"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const cardShop = `
currency: USD
time_zone: UTC
assets:
  points: {value: 0.01, earn: {per: 1}, redeem: {}}
  credit: {kind: store_credit}
gift_cards: {most: 500, lifetime_months: 12}
`

type card struct{ id, code string }

func (c card) path() string { return "/v1/gift-cards/" + c.id }

func (s scene) issueCard(money any) card {
	s.t.Helper()
	issued := s.Manager.Post("/v1/gift-cards", `{"amount": "%v", "reason": "Prize"}`, money).Is(201)
	return card{issued.Text("id"), issued.Text("code")}
}

func (s scene) lookUp(code string) testkit.Reply {
	return s.Cashier.Post("/v1/gift-cards/lookup", `{"code": %q}`, code)
}

func (s scene) cardHas(c card, balance, available any) {
	s.t.Helper()
	s.lookUp(c.code).Is(200).Has(`{"balance": "%v", "available": "%v"}`, balance, available)
}

func offering(cards ...card) string {
	var uses []string
	for _, c := range cards {
		uses = append(uses, fmt.Sprintf(`{"code": %q}`, c.code))
	}
	return `"gift_cards": [` + strings.Join(uses, ",") + "]"
}

// payByCards sells Ana goods, for which cards pay first and then some cash.
func (s scene) payByCards(id string, total, cash any, cards ...card) testkit.Reply {
	return s.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "total": %v, %s, "payments": [{"method": "cash", "amount": %v}]}`,
		id, total, offering(cards...), cash)
}

func TestAManagerIssuesACardWhoseCodeForgivesCaseAndSpacing(t *testing.T) {
	s := start(t, cardShop)
	s.Clock.Set(t, "2037-03-10T10:00:00Z")
	issue := func() testkit.Reply {
		return s.Manager.Once("k").Post("/v1/gift-cards", `{"amount": 25.5, "reason": "Prize"}`).Is(201)
	}
	issued := issue().Has(`{"balance": "25.5", "status": "active", "source": "issued", "next_expiry": {"expires_at": "2038-03-11T00:00:00Z"}}`)
	code := issued.Text("code")
	assert.Regexp(t, `^([2345679ACDFHJKMPQRTWXY]{4}-){3}`+issued.Text("hint")+`$`, code)
	assert.JSONEq(t, issued.Body, issue().Body)
	for _, typed := range []string{code, strings.ToLower(code), " " + strings.ReplaceAll(code, "-", "  "), strings.ReplaceAll(code, "-", "")} {
		assert.NotContains(t, s.Public.Post("/v1/gift-cards/lookup", `{"code": %q}`, typed).Has(`{"balance": "25.5"}`).Body, `"code"`)
	}
	s.Found(t, cardShop).Owner.Post("/v1/gift-cards/lookup", `{"code": %q}`, code).Refused(404, "unknown_gift_card")
	s.Found(t, "shop").Owner.Post("/v1/gift-cards", `{"amount": 1, "reason": "x"}`).Refused(422, "not_offered")
	for _, body := range []string{`{"amount": 0, "reason": "x"}`, `{"amount": 1.001, "reason": "x"}`, `{"amount": 1, "reason": " "}`, `{"amount": 1, "reason": "x", "email": "y"}`} {
		s.Manager.Post("/v1/gift-cards", body).Refused(422, "invalid_request")
	}
	s.Manager.Post("/v1/gift-cards", `{"amount": 500.01, "reason": "x"}`).Refused(422, "gift_card_too_large")
	reload := "/v1/gift-cards/" + issued.Text("id") + "/reload"
	s.Manager.Post(reload, `{"amount": 474.51, "reason": "More"}`).Refused(422, "gift_card_too_large")
	s.Manager.Post(reload, `{"amount": 474.5, "reason": "More"}`).Has(`{"balance": "500"}`)
	s.Manager.Get("/v1/gift-cards").Has(`{"data": [{"balance": "500"}]}`)
	s.Manager.Get("/v1/customers").Has(`{"data": []}`)
	s.setProgram(strings.Replace(cardShop, "gift_cards:", "#", 1)).Refused(409, "program_strands_balances")
}

func TestACardsAccountCannotBeReachedAsACustomers(t *testing.T) {
	s := start(t, cardShop)
	c := s.issueCard(50)
	holder := "scrip:gift-card:" + c.id
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	for _, reply := range []testkit.Reply{
		s.Server.Post("/v1/spends", `{"customer_id": %q, "asset": "gift-cards", "amount": 1, "reference": "x"}`, holder),
		s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "gift-cards", "amount": 1, "reason": "x"}`),
		s.Server.Post("/v1/grants/bulk", `{"event": "e", "customer_ids": [%q], "asset": "credit", "amount": 1, "reason": "x"}`, holder),
		s.Server.Post("/v1/customers/"+holder+"/tokens", ``), s.merge("ana", holder), s.merge(holder, "ana"), s.erase(holder),
		s.Server.With("X-Customer-Id", holder).Get("/v1/customers/me/transactions"),
		s.Server.Post("/v1/transactions/"+s.Manager.Get(c.path()+"/transactions").Text("data.0.id")+"/reversal", `{"reason": "x"}`),
		upload(s.Manager, "", "customer_id,credit\n"+holder+",5\n"),
	} {
		assert.Equal(t, 4, reply.Status/100, "%s: %s", reply.Request, reply.Body)
	}
	s.cardHas(c, 50, 50)
}

func TestWrongGuessesAreThrottledForWhoeverMakesThem(t *testing.T) {
	s := start(t, cardShop)
	c := s.issueCard(10)
	guess := func(by testkit.Client, code string) testkit.Reply {
		return by.Post("/v1/gift-cards/lookup", `{"code": %q}`, code)
	}
	eve := s.Server.With("X-Shopper", "eve")
	assert.Equal(t, map[int]int{200: 30}, world.Statuses(world.Together(30, func(int) testkit.Reply { return guess(eve, c.code) })))
	assert.Equal(t, map[int]int{404: 20, 429: 10}, world.Statuses(world.Together(30, func(i int) testkit.Reply {
		wrong := offering(card{code: fmt.Sprint("WRONG-", i)})
		switch i % 3 {
		case 0:
			return eve.Post("/v1/quotes", `{"guest": true, "total": 1, %s}`, wrong)
		case 1:
			return eve.Put("/v1/carts/c", `{"guest": true, "currency": "USD", "items": [], %s}`, wrong)
		}
		return guess(eve, fmt.Sprint("WRONG-", i))
	})))
	assert.Equal(t, "900", guess(eve, c.code).Refused(429, "too_many_guesses").Header.Get("Retry-After"))
	guess(s.Server.With("X-Shopper", "ana"), c.code).Is(200)
	s.Clock.Advance(15 * time.Minute)
	guess(eve, c.code).Is(200)

	for i := range 20 {
		guess(s.Public.With("X-Shopper", fmt.Sprint(i)), "WRONG").Is(404)
	}
	guess(s.Public.With("X-Shopper", "another"), "WRONG").Is(429)
}

func TestNoCodeIsInTheDatabaseALogOrAWorkflowsHistory(t *testing.T) {
	s := start(t, cardShop)
	box := s.mailOn(``)
	issued := s.issueCard(50)
	body := `{"id": "gift", "guest": true, "payments": [{"method": "cash", "amount": 25}], "items": [
		{"quantity": 1, "unit_price": 20, "gift_card": {"email": "bo@example.com"}}, {"quantity": 1, "unit_price": 5, "gift_card": {"code": "` + issued.code + `"}}]}`
	sold := s.Cashier.Post("/v1/orders", body).Is(201)
	assert.JSONEq(t, sold.Body, s.Cashier.Post("/v1/orders", body).Is(201).Body)
	bought := card{code: sold.Text("issued_gift_cards.0.code")}
	assert.Contains(t, box.await(1).Text, bought.code)
	assert.NotContains(t, s.Server.Post("/v1/orders", body).Body+s.Manager.Get("/v1/orders/gift").Body, bought.code, "to someone who can only read the order")

	paid := s.payByCards("goods", 30, 0, bought, issued).Is(201)
	s.Server.Put("/v1/carts/c", `{"guest": true, "currency": "USD", "items": [{"variant_id": "v", "quantity": 1, "unit_price": 2}], %s}`, offering(issued)).Is(200)
	s.Server.Post("/v1/carts/c/complete", `{%s}`, offering(issued)).Is(201)
	s.Cashier.Post("/v1/orders/batch", `{"orders": [{"id": "b", "guest": true, "total": 1, %s}, {"id": "bad", "total": "x", %[1]s}]}`, offering(issued)).Is(200)
	s.Server.Post("/v1/customers/ana/gift-cards", `{"code": %q}`, issued.code).Is(201)
	replaced := s.Manager.Once("k").Post(issued.path()+"/replace", `{"reason": "Lost"}`).Is(200).Text("code")
	assert.JSONEq(t, paid.Body, s.payByCards("goods", 30, 0, bought, issued).Body, "though the code has ended")
	const imported = "OLDSYSTEM77881"
	desk := s.desk("manager")
	s.sendFile(desk, "/console/imports/check", "code,balance\n"+imported+",5\n7,"+imported+"\n", "kind", "gift_cards").Says("1 bad row")
	upload(s.Manager, "kind=gift_cards", "code,balance\n"+imported+",5\n").Is(200)
	shown := shownOnce(t, desk.Send("/console/gift-cards/issue", "amount", "5", "reason", "Prize"))

	written := dump(t, s.Settings.DatabaseURL, "--data-only") + testkit.Log.String()
	var operations []string
	require.NoError(t, s.Scope.Read(t.Context()).DB.Raw(`SELECT id FROM operations`).Scan(&operations).Error)
	for _, operation := range operations {
		id := s.Manager.Get("/v1/operations/" + operation).Text("workflow_id")
		for history := s.App.Launcher.Client.GetWorkflowHistory(t.Context(), id, "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT); history.HasNext(); {
			event, err := history.Next()
			if err != nil { // A sale in a batch has no workflow of its own.
				break
			}
			written += event.String()
		}
	}
	require.Positive(t, strings.Count(written, "CompleteOrder"), "no history was read")
	written = strings.ToUpper(strings.ReplaceAll(written, "-", ""))
	for _, code := range []string{issued.code, bought.code, replaced, imported, shown} {
		assert.Zero(t, strings.Count(written, giftcard.Normal(code)), code)
		assert.Zero(t, strings.Count(written, strings.ToUpper(hex.EncodeToString([]byte(giftcard.Normal(code))))), "%s, as bytes", code)
	}
}

func TestALostCardIsFrozenAndReplaced(t *testing.T) {
	s := start(t, cardShop)
	lost := s.issueCard(50)
	s.payByCards("before", 20, 0, lost).Is(201)
	expiry := s.lookUp(lost.code).Text("next_expiry.expires_at")
	s.Manager.Put(lost.path(), `{"frozen": true}`).Has(`{"status": "frozen"}`)
	s.payByCards("thief", 5, 0, lost).Refused(422, "gift_card_frozen")
	s.Server.Post("/v1/customers/ana/gift-cards", `{"code": %q}`, lost.code).Refused(422, "gift_card_frozen")
	s.refund("before", `{"amount": 5}`).Is(201)

	s.Clock.Advance(40 * day)
	replace := func() testkit.Reply {
		return s.Manager.Once("k").Post(lost.path()+"/replace", `{"reason": "Lost"}`).Is(200)
	}
	found := card{lost.id, replace().Has(`{"status": "active", "balance": "35", "next_expiry": {"expires_at": %q}}`, expiry).Text("code")}
	assert.Equal(t, found.code, replace().Text("code"))
	s.lookUp(lost.code).Refused(404, "unknown_gift_card")
	s.payByCards("thief", 5, 0, lost).Refused(404, "unknown_gift_card")
	s.refund("before", `{}`).Is(201)
	s.cardHas(found, 50, 50)
	s.Server.Get("/v1/events").Says("gift_card.issued", "gift_card.frozen", "gift_card.replaced", "gift_card.unfrozen")
}

func TestAMemberMovesACardIntoStoreCreditWithItsDates(t *testing.T) {
	s := start(t, cardShop)
	c := s.issueCard(50)
	expiry := s.lookUp(c.code).Text("next_expiry.expires_at")
	s.Server.Post("/v1/customers/typo/gift-cards", `{"code": %q}`, c.code).Is(404)
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	s.Server.Put("/v1/customers/bob", `{}`).Is(200)
	s.Clock.Advance(100 * day)
	assert.Equal(t, map[int]int{201: 1, 422: 3}, world.Statuses(world.Together(4, func(int) testkit.Reply {
		return s.Customer("ana").Post("/v1/customers/me/gift-cards", `{"code": %q}`, c.code)
	})))
	s.Customer("bob").Post("/v1/customers/me/gift-cards", `{"code": %q}`, c.code).Refused(422, "gift_card_empty")
	s.Balance("ana", "credit").Has(`{"balance": "50", "next_expiry": {"expires_at": %q}}`, expiry)
	s.Server.Get("/v1/customers/ana/transactions").Has(`{"data": [{"type": "convert", "amount": "50"}]}`)
}

func TestACardIsMailedOnlyOnceItHasItsValue(t *testing.T) {
	s := start(t, cardShop)
	const body = `{"id": "o", "customer_id": "ana", "pay_later": true,
		"items": [{"quantity": 1, "unit_price": 20, "gift_card": {"email": "budi@example.com", "message": "<b>Selamat</b>\r\nBcc: x", "language": "id"}}]}`
	s.Cashier.Post("/v1/orders", body).Refused(409, "mail_off")
	box := s.mailOn(``)
	code := s.Cashier.Post("/v1/orders", body).Is(201).Text("issued_gift_cards.0.code")
	box.await(0)
	s.Cashier.Post("/v1/orders/o/payments", `{"payments": [{"method": "card", "amount": 20}]}`).Is(200)
	mail := box.await(1)
	assert.Contains(t, mail.Text, code)
	assert.Contains(t, mail.HTML, "&lt;b&gt;Selamat&lt;/b&gt;")
	assert.False(t, mail.Header.Has("Bcc"))

	page := s.linkIn(mail)
	assert.NotContains(t, page, code[:4])
	s.stranger().Send(page, "code", code).Is(200).Says("$20.00", "Kartu hadiah berakhiran")
	s.stranger().Send(page, "code", "WRONG").Is(422).Says("Tidak ada kartu hadiah")
	s.Manager.Post("/v1/gift-cards/"+s.lookUp(code).Text("id")+"/mail", `{"email": "again@example.com"}`).Is(200)
	assert.Contains(t, box.await(2).Text, "Here is $20.00")
}

func TestCardsHaveTheirOwnLineInTheReportsAndTheJournal(t *testing.T) {
	s := start(t, cardShop)
	s.issueCard(7)
	sold := s.sellCards("gift", 2, 50)
	s.payByCards("goods", 30, 0, sold[0]).Is(201)
	s.refund("gift", `{"items": [{"id": "1", "quantity": 1}]}`).Is(201)
	s.Manager.Get("/v1/reports/summary?asset=gift-cards").Has(`{"liability": "27", "assets": [{"asset": "gift-cards", "redeemed": "-30", "closing": "27"}]}`)
	s.Manager.Get("/v1/reports/health").Has(`{"sales": "30", "orders": 1, "repeat_orders": 0}`)
	s.Manager.Get("/v1/reports/expiring?days=366").Says(`"gift-cards"`)
	s.Manager.Get("/v1/reports/journal?asset=gift-cards").Has(`{"entries": [
		{"movement": "issued", "debit": "expenses:gift cards:issued", "credit": "liabilities:gift cards", "amount": "7"},
		{"movement": "sold", "debit": "assets:clearing:gift cards", "credit": "liabilities:gift cards", "amount": "50"},
		{"movement": "redeemed", "debit": "liabilities:gift cards", "credit": "income:gift cards:redeemed", "amount": "30"}]}`)
	file := s.Manager.Get("/v1/exports/gift-cards").Is(200).Says(sold[0].id).Body
	assert.NotContains(t, file, sold[0].code[:9])
	assert.NotContains(t, s.Manager.Get("/v1/exports/balances").Body+s.Manager.Get("/v1/exports/transactions").Body, "scrip:")

	s.Clock.Advance(367 * day)
	s.runExpiry().Is(201).Has(`{"mismatches": 0}`)
	s.Manager.Get("/v1/reports/summary?asset=gift-cards").Has(`{"liability": "0", "assets": [{"expired": "-27"}]}`)
	assert.Zero(t, s.Rows("notifications WHERE customer_id <> 'ana'"))
}

func TestAnotherSystemsCardsAreImportedWithTheirCodesOnce(t *testing.T) {
	s := start(t, cardShop)
	const file = "Gift Card Number,Initial Value,Current Balance,Expiry Date,Status\n" +
		"7783 3200 0000 0011,50,12.50,2099-03-31,Active\n0042-ABCD,20,20,,Active\n7783320000000033,5,5,,Deactivated\n"
	upload(s.Manager, "kind=gift_cards&column=Status=active&dry_run=true", file).Is(200).Has(`{"totals": {"records": 2, "left_out": 1, "assets": [{"amount": "32.5"}]}}`)
	s.lookUp("0042abcd").Is(404)
	upload(s.Manager, "kind=gift_cards&column=Status=active", file).Is(200).Has(`{"status": "completed"}`)
	s.lookUp("7783320000000011").Has(`{"balance": "12.5", "source": "imported", "next_expiry": {"expires_at": "2099-04-01T00:00:00Z"}}`)
	s.payByCards("o", 15, 0, card{code: "0042abcd"}).Is(201)

	later := s.saved("cards.csv", "code,balance\n0042abcd,20\nNEW-CARD-0001,3\n")
	for key, says := range map[string]string{testkit.SecretKey: "completed", strings.Repeat("another ", 5): "SCRIP_SECRET_KEY"} {
		command, err := testkit.Command([]string{"DATABASE_URL=" + s.Settings.DatabaseURL, "SCRIP_SECRET_KEY=" + key},
			"scrip", "import", "gift-cards", later, "-b", s.Scope.BusinessID.String())
		require.NoError(t, err)
		out, _ := command.CombinedOutput()
		assert.Contains(t, string(out), says)
	}
	s.cardHas(card{code: "0042-ABCD"}, 5, 5)
	s.cardHas(card{code: "new card 0001"}, 3, 3)
	for row, problem := range map[string]string{
		"************1234,5": "partly hidden", "12345,5": "from 6 to 64", "ABCDEFGH,501": "at most $500.00", "ABCDEFGH,-1": "balance", "ABCDEFGH,": "is required",
		"7.78332E+15,5": "code", "ABCDEFGH,1\nabcd-efgh,1": "repeats line 2",
	} {
		upload(s.Manager, "kind=gift_cards", "code,balance\n"+row+"\n").Is(422).Says(problem)
	}
	assert.NotRegexp(t, `778.?332`, upload(s.Manager, "kind=gift_cards", "code,balance\nABCDEFGH,778332000012\n").Is(422).Body)
	s.Manager.Get("/v1/reports/summary?asset=gift-cards").Has(`{"liability": "20.5"}`)
}
