package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestAMugPaidInCoinsGivesBackItsCoinsAndNoMoney(t *testing.T) {
	s := start(t, grocer)
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", 500)
	s.sellLines("o", `"payments": [{"method": "card", "amount": 30}]`, line("mug", 1, "20", withCoins), line("lamp", 1, "30")).Is(201)
	mug := s.takeBack("o", "1", 1).Is(201).Has(`{"amount": "20", "money": "0", "returned": {"coins": "500"}, "reversed": {"points": "20"},
		"items": [{"id": "1", "variant_id": "mug", "quantity": 1, "amount": "20"}], "order": {"items": [{"returned": 1}, {"returned": 0}]}}`)
	assert.Empty(t, mug.At("money_by_method"))
	s.takeBack("o", "1", 1).Refused(422, "return_too_large").Has(`{"figures": {"line": "1", "left": "0", "quantity": "1", "requested": "1"}}`)
	s.takeBack("o", "2", 1).Has(`{"money": "30", "money_by_method": {"card": "30"}, "returned": {"coins": "0"}, "order": {"status": "refunded"}}`)
	s.Server.Get("/v1/orders/o/refunds").Has(`{"data": [{"items": [{"id": "1"}]}, {"money_by_method": {"card": "30"}}]}`)
	s.Server.Get("/v1/events?type=order.refunded").Has(`{"data": [{"data": {"details": {"items": [{"variant_id": "lamp"}]}}}]}`)
}

func TestEachUnitGivesBackItsPartOfTheLinesShares(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 30000)
	s.sellLines("o", `"redeem": [{"asset": "points", "amount": 30000}]`, line("pen", 3, "33334", `"discount": 2`)).Is(201)
	for _, want := range [][3]int{{33333, 33, 23333}, {33333, 33, 23333}, {33334, 34, 23334}} {
		s.takeBack("o", "1", 1).Has(`{"amount": "%d", "returned": {"points": "10000"}, "reversed": {"points": "%d"}, "money": "%d"}`, want[0], want[1], want[2])
	}
}

func TestAnAmountLowersWhatIsLeftOfEveryLine(t *testing.T) {
	s := start(t, grocer)
	s.sellLines("o", `"surcharges": 10, "payments": [{"method": "card", "amount": 25}, {"method": "cash", "amount": 100}]`,
		line("pen", 2, "30"), line("cigar", 1, "30", tobacco), line("bag", 1, "0")).Has(`{"earnings": [{"amount": "70"}]}`)
	s.takeBack("o", "1", 1).Has(`{"money": "30", "reversed": {"points": "30"}, "money_by_method": {"card": "7.5", "cash": "22.5"}}`)
	s.previewed("o", `{"amount": 35, "to": "store_credit"}`).Has(`{"store_credit": "35", "reversed": {"points": "20"}}`)
	s.takeBack("o", "2", 1).Has(`{"money": "15", "reversed": {"points": "0"}}`)
	s.previewed("o", `{"surcharges": 5.01}`).Refused(422, "return_too_large").Has(`{"figures": {"left": "5"}}`)
	s.previewed("o", `{"surcharges": 2}`).Has(`{"money": "2", "surcharges": "2", "reversed": {"points": "2"}}`)
	s.previewed("o", `{"items": [{"id": "1", "quantity": 1}], "surcharges": true}`).Has(`{"money": "18", "order": {"status": "refunded", "money_refunded": "100"}}`)
	s.Holds("ana", "points", 0, 0)
	s.takeBack("o", "3", 1).Is(201).Has(`{"amount": "0", "order": {"status": "refunded"}}`)
	s.previewed("o", `{"surcharges": true}`).Refused(422, "return_too_large")
}

func TestSurchargesHaveEarningsOnlyIfTheProgramEarnsOnThem(t *testing.T) {
	for on, reversed := range map[string]int{"base": 0, "total": 10} {
		t.Run(on, func(t *testing.T) {
			s := start(t, `{currency: USD, assets: {points: {earn: {per: 1, on: `+on+`}}}}`)
			s.sellLines("lines", `"surcharges": 10`, line("pen", 1, "90")).Is(201)
			s.sellLines("none", `"surcharges": 10, "total": 100`).Is(201)
			for _, id := range []string{"lines", "none"} {
				s.previewed(id, `{"surcharges": true}`).Has(`{"money": "10", "reversed": {"points": "%d"}}`, reversed)
				s.previewed(id, `{}`).Has(`{"money": "90", "reversed": {"points": "90"}}`)
			}
		})
	}
}

func TestARefundThatNamesNoLineRefundsNothing(t *testing.T) {
	s := start(t, grocer)
	s.sellLines("o", `"surcharges": 1`, line("pen", 2, "10")).Is(201)
	for _, body := range []string{
		`{"items": []}`, `{"items": null}`, `{"surcharges": null}`, `{"surcharges": false}`, `{"surcharges": 0}`, `{"surcharges": ""}`, `{"surcharges": -1}`,
		`{"items": [{"id": "9", "quantity": 1}]}`, `{"items": [{"id": "1"}]}`, `{"items": [{"id": "1", "quantity": -1}]}`,
		`{"items": [{"id": "1", "quantity": 1}, {"id": "1", "quantity": 1}]}`, `{"items": [{"id": "1", "quantity": 1}], "amount": 1}`,
	} {
		s.previewed("o", body).Refused(422, "invalid_request")
	}
	assert.Zero(t, s.Rows("refunds"))
}

func TestOfManyReturnsOfTheSameUnitsOnlyThoseThatFitSucceed(t *testing.T) {
	s := start(t, grocer)
	s.sellLines("o", ``, line("pen", 3, "10"), line("lamp", 1, "100")).Is(201)
	replies := world.Together(8, func(int) testkit.Reply { return s.refund("o", `{"items": [{"id": "1", "quantity": 1}]}`) })
	assert.Equal(t, map[int]int{201: 3, 422: 5}, world.Statuses(replies))
	s.Holds("ana", "points", 100, 100)
}

func TestAFullRefundThatAReturnOvertakesGivesOnlyTheRest(t *testing.T) {
	s := start(t, grocer)
	s.sellLines("o", ``, line("pen", 1, "10"), line("lamp", 1, "100")).Is(201)
	reached, resume := s.Faults.Pause("PostRefund")
	defer resume()
	full := make(chan testkit.Reply, 1)
	go func() { full <- s.refund("o", `{}`) }()
	<-reached
	s.takeBack("o", "1", 1).Has(`{"money": "10"}`)
	resume()
	(<-full).Has(`{"money": "100", "order": {"status": "refunded"}}`)
}

func TestAPreviewHasTheRefundsExpiryAndDebtAndMovesNothing(t *testing.T) {
	s := start(t, grocer)
	s.grantUntil("ana", "points", 200, day)
	s.sellLines("o", `"redeem": [{"asset": "points", "amount": 200}]`, line("pen", 2, "50")).Is(201)
	s.spend("ana", "points", 80).Is(201)
	s.Clock.Advance(2 * day)
	entries, events := s.Rows("entries"), s.Rows("audit_records")
	s.Cashier.Post("/v1/orders/o/refunds/preview", `{}`).Is(200)
	assert.Equal(t, []int{entries, events}, []int{s.Rows("entries"), s.Rows("audit_records")})
	s.takeBack("o", "1", 1).Has(`{"returned": {"points": "100"}, "expired": {"points": "100"}, "reversed": {"points": "50"}, "debt": {"points": "30"}}`)
}

func TestTheLongestOrderChangesFormOnlySoOftenAndCanAlwaysBeFinished(t *testing.T) {
	s := start(t, `{currency: USD, assets: {coins: {}}}`)
	s.sellLines("o", ``, slices.Repeat([]string{line("pen", 1, "1")}, 1999)...).Is(201)
	for i := range 10 {
		s.refund("o", fmt.Sprintf(`{"items": [{"id": "%d", "quantity": 1}]}`, i+1)).Is(201)
		s.refund("o", `{"amount": 1}`).Is(201)
	}
	s.takeBack("o", "99", 1).Refused(422, "too_many_refund_forms")
	s.refund("o", `{"amount": 1}`).Is(201)
	s.refund("o", `{}`).Has(`{"order": {"status": "refunded", "money_refunded": "1999"}}`)
}

func TestAfterAnAmountAReturnedPointStillStandsForItsWholeValue(t *testing.T) {
	s := start(t, `{currency: USD, assets: {points: {value: 0.05, redeem: {}}}}`)
	s.Grant("ana", "points", 2)
	s.sellLines("o", `"redeem": [{"asset": "points", "amount": 2}]`, line("pen", 1, "1"), line("pad", 1, "1")).Is(201)
	s.refund("o", `{"amount": 1}`).Has(`{"money": "0.95", "returned": {"points": "1"}}`)
	s.takeBack("o", "2", 1).Has(`{"money": "0.45", "returned": {"points": "1"}}`)
	s.takeBack("o", "1", 1).Has(`{"money": "0.5", "returned": {"points": "0"}}`)
}
