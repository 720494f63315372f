package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

var tenDollars = []string{"total", "10"}

func TestASecondSaleUnderAUsedNumberIsRefusedAndARepeatIsNot(t *testing.T) {
	s := start(t, cornerShop)
	till := s.desk("cashier")
	forms := make([][]string, 4)
	for i := range forms {
		_, forms[i] = ringUp(till, "guest=true", "0001", tenDollars)
	}
	var first []string
	for i, answer := range world.Together(len(forms), func(i int) testkit.Reply { return till.Send("/console/sale/sell?guest=true", forms[i]...) }) {
		if strings.Contains(answer.Body, "Print receipt") {
			assert.Nil(t, first, "two sales were shown one receipt")
			first = forms[i]
		} else {
			assert.Equal(t, []string{"id"}, refusedFields(answer.Is(422)))
		}
	}
	till.Send("/console/sale/sell?guest=true", first...).Is(200).Says("Print receipt", "The sale is recorded once.")
	summary, _ := ringUp(till, "guest=true", "0001", tenDollars)
	reads(t, summary, "Receipt number already belongs to another sale.")
	assert.Equal(t, 1, s.Rows("orders"))
}

func TestAFormThatHasSoldSaysSoBeforeItSellsSomethingElse(t *testing.T) {
	s := start(t, cornerShop)
	till := s.desk("cashier")
	_, form := ringUp(till, "guest=true", "", tenDollars, []string{"_key", "used"})
	till.Send("/console/sale/sell?guest=true", form...).Says("Print receipt")
	_, form = ringUp(till, "guest=true", "", []string{"total", "25", "_key", "used"})
	told := till.Send("/console/sale/sell?guest=true", form...).Says("already sent, as sale " + s.Cashier.Get("/v1/orders").Text("data.0.id"))
	assert.Equal(t, 1, s.Rows("orders"))
	till.Send("/console/sale/sell?guest=true", append(form, formTo(t, told, "sale/sell")...)...).Says("Print receipt", "$25.00")
	assert.Equal(t, 2, s.Rows("orders"))
}

func TestASlowSaleIsTriedAgainAsItWasSent(t *testing.T) {
	s := start(t, cornerShop, impatient)
	s.Grant("ana", "points", 300)
	till := s.desk("cashier")
	_, resume := s.Faults.Pause("CompleteOrder")
	defer resume()
	_, form := ringUp(till, "id=ana", "", automatic, tenDollars)
	slow := till.Send("/console/sale/sell?id=ana", form...).Is(503).Says("Try that sale again")
	resume()
	s.Settle()
	till.Send("/console/sale/sell?id=ana", formTo(t, slow, "sale/sell")...).Is(200).Says("Print receipt")
	assert.Equal(t, 1, s.Rows("orders"))
	s.Holds("ana", "points", 7, 7)
}

func TestEachBranchHasItsOwnReceiptNumbers(t *testing.T) {
	s := start(t, cornerShop)
	for _, branch := range []string{"Central", "North"} {
		s.Owner.Put("/v1/branches/"+branch, "").Is(200)
	}
	s.Cashier.Post("/v1/orders", `{"id": "0002", "guest": true, "total": 0, "branch_id": "North"}`).Is(201)
	till := s.desk("cashier")
	sell := func(branch, number string) testkit.Reply {
		_, form := ringUp(till, "guest=true", number, tenDollars, []string{"branch_id", branch})
		return till.Send("/console/sale/sell?guest=true", form...)
	}
	sell("Central", "0001").Says("Order Central-0001")
	sell("North", "0001").Says("Order North-0001")
	sell("Central", "0002").Says("Order Central-0002")
	for _, number := range []string{"0001", "0002"} {
		assert.Equal(t, []string{"id"}, refusedFields(sell("North", number).Is(422)))
	}
	assert.Equal(t, []string{"branch_id"}, refusedFields(sell("centrl", "0003").Is(422)))
	till.Get("/console/orders?q=0001").Says("Central-0001", "North-0001")
	till.Get("/console/orders?q=North-0001").Says("Print receipt")
}
