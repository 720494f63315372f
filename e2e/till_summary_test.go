package e2e

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// automatic leaves the points for the till to fill in, as a form that has just been opened does.
var automatic = []string{"suggested.points", ""}

func TestTheSummaryCapsPointsAndTheSaleTakesTheCap(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 9000)
	till := s.desk("cashier")
	summary, form := ringUp(till, "id=ana", "T-1", []string{"total", "100", "redeem.points", "8000"})
	reads(t, summary, "5,000 points −$50.00 Amount due $50.00", "Capped at 5,000 points. At most 50% of the total")
	for range 2 {
		reads(t, till.Send("/console/sale/sell?id=ana", form...).Is(200), "5,000 points −$50.00 Amount due $50.00 Cash $50.00")
	}
	s.Holds("ana", "points", 4050, 4050)

	summary, _ = ringUp(till, "id=ana", "T-2", []string{"total", "100", "redeem.points", "4500", "redeem.credit", "3"})
	reads(t, summary, "Capped at 4,050 points. Not enough points", "The sale uses no credit.", "Amount due $59.50")
}

func TestPointsThatTheTillFilledInGiveWayToCredit(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 9000)
	s.Grant("ana", "credit", 500)
	till := s.desk("cashier")
	summary, _ := ringUp(till, "id=ana", "T-1", automatic, []string{"total", "100"})
	reads(t, summary, "5,000 points −$50.00 Amount due $50.00", "Could use $50.00 credit")
	summary, form := ringUp(till, "id=ana", "T-1", automatic, []string{"total", "100", "redeem.credit", "80"})
	reads(t, summary, "2,000 points −$20.00 Credit −$80.00 Amount due $0.00")
	till.Send("/console/sale/sell?id=ana", form...).Is(200).Says("Print receipt")

	summary, form = ringUp(till, "id=ana", "T-2", automatic, []string{"total", "100", "all.credit", "yes"})
	reads(t, summary, "5,000 points −$50.00 Credit −$50.00 Amount due $0.00")
	till.Send("/console/sale/sell?id=ana", form...).Is(200).Says("Print receipt")
	s.Holds("ana", "credit", 370, 370)
}

func TestTheSummaryGivesNoChangeOnACard(t *testing.T) {
	s := start(t, cornerShop)
	till := s.desk("cashier")
	summary, _ := ringUp(till, "guest=true", "", []string{"total", "30", "method", "card", "tendered", "50"})
	assert.NotContains(t, summary.Says("Only cash gives change").Body, "Change due")
	summary, _ = ringUp(till, "guest=true", "", []string{"total", "30", "tendered", "20", "second_amount", "15"})
	reads(t, summary, "Change due $5.00")
}

func TestASaleIsMadeJustWhenItsSummaryHasNoObjection(t *testing.T) {
	s := start(t, strings.Replace(cornerShop, "max_share: 0.5,", "max_share: 0.5, minimum: 100,", 1))
	till := s.desk("cashier")
	dice := rand.New(rand.NewPCG(19, 4))
	pick := func(choices ...string) string { return choices[dice.IntN(len(choices))] }
	amountDue, sold := regexp.MustCompile(`Amount due</dt><dd class="figure">([^<]*)`), 0
	for i := range 60 {
		member := "m" + strconv.Itoa(i%6)
		s.Grant(member, "points", 1+dice.IntN(2000))
		s.Grant(member, "credit", 1+dice.IntN(20))
		fields := []string{
			"suggested.points", "", "redeem.points", pick("", "", "50", "700", "90000"), "redeem.credit", pick("", "", "4", "500"), "all.credit", pick("", "yes"),
			"method", pick("cash", "card"), "tendered", pick("", "", "", "10", "60"), "surcharges", pick("", "2"),
		}
		summary, form := ringUp(till, "id="+member, "", fields,
			tillRow(0, "variant_id", "tea", "unit_price", pick("0.35", "9", "31.99")), tillRow(1, "variant_id", "gin", "categories", pick("alcohol", "tea"), "unit_price", "12"))
		due, about := amountDue.FindString(summary.Body), fmt.Sprint(form)
		answer := till.Send("/console/sale/sell?id="+member, form...)
		objects := due == "" || strings.Contains(summary.Body, "Still to pay") || strings.Contains(summary.Body, "banner bad")
		require.Equal(t, !objects, strings.Contains(answer.Body, "Print receipt"), about)
		if !objects {
			sold++
			assert.Equal(t, due, amountDue.FindString(answer.Body), about)
		}
	}
	assert.Equal(t, sold, s.Rows("orders"))
	assert.Greater(t, sold, 30)
	assert.Less(t, sold, 60)
}

func TestAZeroOrAbsurdSumSellsOnlyOnceItIsConfirmed(t *testing.T) {
	s := start(t, "retail")
	till := s.desk("cashier")
	tick := regexp.MustCompile(`name="sure" value="(\w+)"`)
	var confirmed string
	for i, c := range []struct {
		query  string
		fields []string
	}{
		{"Change of Rp8.991.234.532.890 is unusually large.", []string{"total", "35.000", "tendered", "8991234567890"}},
		{"The total is zero.", []string{"total", "0"}},
		{"A total of Rp12.345.670 is unusually large.", []string{"total", "12345670"}},
	} {
		summary, form := ringUp(till, "guest=true", "", c.fields)
		till.Send("/console/sale/sell?guest=true", append(form, "sure", confirmed)...).Says("Nothing is sold yet", c.query)
		require.Equal(t, i, s.Rows("orders"))
		confirmed = tick.FindStringSubmatch(summary.Says(c.query).Body)[1]
		till.Send("/console/sale/sell?guest=true", append(form, "sure", confirmed)...).Says("Print receipt")
	}
	for _, usual := range [][]string{{"total", "2.000", "tendered", "100.000"}, {"total", "30.000.000"}} {
		summary, _ := ringUp(till, "guest=true", "", usual)
		assert.NotRegexp(t, tick, summary.Says("Amount due").Body)
	}

	s.Cashier.Post("/v1/orders", `{"id": "tab", "customer_id": "ana", "total": 40000, "pay_later": true}`).Is(201)
	settle := []string{"method", "cash", "amount", "8991234567890"}
	queried := till.Send("/console/order/settle?id=tab", settle...).Says("unusually large", "Settle order")
	till.Send("/console/order/settle?id=tab", append(settle, "sure", tick.FindStringSubmatch(queried.Body)[1])...).Says("The order is paid.")
}

func TestSurchargesAreRecordedAtTheTill(t *testing.T) {
	s := start(t, cornerShop)
	till := s.desk("cashier")
	sell := func(id string, fields ...[]string) {
		_, form := ringUp(till, "guest=true", id, fields...)
		till.Send("/console/sale/sell?guest=true", form...).Is(200)
		order := s.Cashier.Get("/v1/orders/" + id).Is(200)
		assert.Equal(t, []string{"30", "5"}, []string{order.Text("total"), order.Text("surcharges")})
	}
	sell("T-1", []string{"total", "30", "surcharges", "5"})
	sell("T-2", []string{"surcharges", "5"}, tillRow(0, "variant_id", "lamp", "unit_price", "25"))
}
