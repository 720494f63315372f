package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

const busyProgram = `
currency: USD
assets:
  credit: {kind: store_credit}
  stamps: {}
  points:
    value: 0.015
    earn: {amount: 1, per: 1}
    redeem: {}
    transfer: {daily_cap: 100}
  gems:
    value: 0.5
    withdraw: {minimum: {reader: 1}, auto_approve_below: 1000}
conversions: [{from: points, to: gems, rate: 0.02}]
`

// busy makes every kind of movement, in January and February.
func busy(t *testing.T) scene {
	s := start(t, busyProgram)
	s.Clock.Set(t, "2037-01-10T10:00:00Z")
	s.Owner.With("Content-Type", "text/csv").Post("/v1/imports", "customer_id,points,verified\nana,2001,yes\nbob,200,no\n").Is(200)
	topup := s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 50, "type": "topup", "reference": "p", "reason": "Bought"}`).Is(201)
	s.Grant("ana", "stamps", 3)
	s.grantUntil("cara", "points", 100, day)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 400, "redeem": [{"asset": "points", "amount": 200}],
		"payments": [{"method": "cash", "amount": 397}]}`).Is(201)
	s.Server.Post("/v1/transfers", `{"customer_id": "ana", "to_customer_id": "cara", "asset": "points", "amount": 33}`).Is(201)

	s.Clock.Set(t, "2037-02-03T10:00:00Z")
	s.runExpiry().Is(201)
	s.refund("o", `{"amount": 200, "to": "store_credit"}`).Is(201)
	s.Server.Post("/v1/transactions/"+topup.Text("id")+"/reversal", `{"amount": 20, "reason": "Chargeback"}`).Is(201)
	s.convert("points", "gems", 1000).Is(201)
	adjust(s.Manager, -40).Is(201)
	s.Owner.Do("DELETE", "/v1/customers/bob?forfeit=true", ``).Is(200)
	requested := s.withdraw("gems", "10")
	s.Settle()

	s.Clock.Set(t, "2037-02-04T10:00:00Z")
	s.setProgram(strings.Replace(busyProgram, "value: 0.5", "value: 0.75", 1)).Is(200)
	s.Clock.Set(t, "2037-02-05T10:00:00Z")
	s.Manager.Post("/v1/withdrawals/"+requested.Text("id")+"/payout", `{"outcome": "paid", "reference": "bank-1"}`).Is(200)
	s.Settle()
	return s
}

func TestTheJournalAsCSVAndAsAPage(t *testing.T) {
	s := busy(t)
	const narration = `,"Loyalty and store credit. At face value, with no estimate of breakage"` + "\n"
	assert.Equal(t, "date,journal_no,account,description,debit,credit,amount,currency,movement,asset,units,narration\n"+
		"2037-02-04,SCRIP-20370204,expenses:loyalty:revalued,Revalued: gems,5.00,,5.00,USD,revalued,gems,0"+narration+
		"2037-02-04,SCRIP-20370204,liabilities:loyalty:gems,Revalued: gems,,5.00,-5.00,USD,revalued,gems,0"+narration+
		"2037-02-05,SCRIP-20370205,liabilities:loyalty:gems,Paid out: gems,5.00,,5.00,USD,paid_out,gems,-10"+narration+
		"2037-02-05,SCRIP-20370205,assets:clearing:payouts,Paid out: gems,,5.00,-5.00,USD,paid_out,gems,-10"+narration+
		"2037-02-05,SCRIP-20370205,liabilities:loyalty:gems,Revalued: gems,2.50,,2.50,USD,revalued,gems,0"+narration+
		"2037-02-05,SCRIP-20370205,expenses:loyalty:revalued,Revalued: gems,,2.50,-2.50,USD,revalued,gems,0"+narration,
		s.Manager.Get("/v1/exports/journal?from=2037-02-04").Is(200).Body)

	desk := s.deskOfToday("manager")
	desk.Get("/console/journal?to=2037-12-31").Is(200).Says("with no estimate of breakage", "liabilities:loyalty:credit", "$228.50", "Taken back: points")
	desk.Get("/console/export?kind=journal&format=hledger").Is(200).Says("decimal-mark .")
	desk.Get("/console/journal?from=2037-03-01&to=2037-03-31").Is(200).Says("No entries")
}

func namedAccounts(t *testing.T, accounts string) string {
	return edited(t, "retail", "approvals:", "accounts: "+accounts+"\napprovals:", "kind: store_credit", "kind: store_credit\n    accounts: {liability: 2410}")
}

func TestAProgramNamesItsAccounts(t *testing.T) {
	s := start(t, namedAccounts(t, `{liability: Utang poin, issued: 6100}`))
	s.Grant("ana", "points", 1500)
	s.Grant("ana", "credit", 1000)
	s.Manager.Get("/v1/reports/journal").Has(`{"liability": "2500", "entries": [
		{"debit": "6100", "credit": "2410", "amount": "1000"}, {"debit": "6100", "credit": "Utang poin", "amount": "1500"}]}`)

	for accounts, mistake := range map[string]string{
		`{issued: "a  b"}`: "single spaces", `{issued: "a\n    b  1 IDR"}`: "single spaces", `{issued: "(virtual)"}`: "must begin with", `{issued: "=1+1"}`: "must begin with",
		`{issued: "a ; b"}`: "no semicolon", `{isued: a}`: "is not an account", `{issued: 2410}`: "must differ", `{liability: "income:loyalty:expired"}`: "must differ",
	} {
		s.setProgram(namedAccounts(t, accounts)).Refused(422, "invalid_program").Says(mistake)
	}
}
